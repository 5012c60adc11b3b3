; ModuleID = 'int/lzhuff/main.c'
source_filename = "int/lzhuff/main.c"
target datalayout = "e-m:e-p:64:64-i64:64-i128:128-n32:64-S128"
target triple = "riscv64-unknown-unknown-elf"

@.str = private unnamed_addr constant [28 x i8] c"a block unpacks to its size\00", align 1
@.str.1 = private unnamed_addr constant [28 x i8] c"a block unpacks to its text\00", align 1
@.str.2 = private unnamed_addr constant [11 x i8] c"text bytes\00", align 1
@.str.3 = private unnamed_addr constant [7 x i8] c"tokens\00", align 1
@.str.4 = private unnamed_addr constant [13 x i8] c"packed bytes\00", align 1
@.str.5 = private unnamed_addr constant [9 x i8] c"checksum\00", align 1

; Function Attrs: nounwind
define dso_local noundef signext i32 @main() local_unnamed_addr #0 {
  %1 = tail call ptr @allocate(i64 noundef 393216) #3
  %2 = tail call ptr @allocate(i64 noundef 393216) #3
  %3 = tail call ptr @allocate(i64 noundef 393216) #3
  %4 = tail call ptr @allocate(i64 noundef 16384) #3
  %5 = tail call ptr @allocate(i64 noundef 262160) #3
  tail call void @generate_log(ptr noundef %1, i64 noundef 393216) #3
  store ptr %1, ptr %5, align 8, !tbaa !5
  %6 = getelementptr inbounds i8, ptr %5, i64 8
  store i32 393216, ptr %6, align 8, !tbaa !11
  tail call void @begin_work() #3
  br label %8

7:                                                ; preds = %30
  tail call void @report(ptr noundef nonnull @.str.2, i64 noundef 393216) #3
  tail call void @report(ptr noundef nonnull @.str.3, i64 noundef %33) #3
  tail call void @report(ptr noundef nonnull @.str.4, i64 noundef %32) #3
  tail call void @report_hex(ptr noundef nonnull @.str.5, i64 noundef %31) #3
  ret i32 0

8:                                                ; preds = %0, %30
  %9 = phi i64 [ 0, %0 ], [ %14, %30 ]
  %10 = phi i64 [ 0, %0 ], [ %32, %30 ]
  %11 = phi i64 [ 0, %0 ], [ %33, %30 ]
  %12 = phi i64 [ -3750763034362895579, %0 ], [ %31, %30 ]
  %13 = phi i32 [ 0, %0 ], [ %15, %30 ]
  %14 = add nuw nsw i64 %9, 4096
  %15 = add nuw nsw i32 %13, 4096
  %16 = trunc nuw nsw i64 %9 to i32
  %17 = tail call i64 @find_tokens(ptr noundef nonnull %5, i32 noundef signext %16, i32 noundef signext %15, ptr noundef %4) #3
  %18 = getelementptr inbounds i8, ptr %3, i64 %10
  %19 = tail call i64 @encode_block(ptr noundef %4, i64 noundef %17, ptr noundef %18) #3
  %20 = getelementptr inbounds i8, ptr %2, i64 %9
  %21 = tail call ptr @decode_block(ptr noundef %18, ptr noundef %20) #3
  %22 = getelementptr inbounds i8, ptr %20, i64 4096
  %23 = icmp eq ptr %21, %22
  br i1 %23, label %25, label %24

24:                                               ; preds = %8
  tail call void @fail(ptr noundef nonnull @.str) #4
  unreachable

25:                                               ; preds = %8
  %26 = getelementptr inbounds i8, ptr %1, i64 %9
  %27 = tail call signext i32 @memcmp(ptr noundef %26, ptr noundef %20, i64 noundef 4096) #3
  %28 = icmp eq i32 %27, 0
  br i1 %28, label %30, label %29

29:                                               ; preds = %25
  tail call void @fail(ptr noundef nonnull @.str.1) #4
  unreachable

30:                                               ; preds = %25
  %31 = tail call i64 @checksum_bytes(i64 noundef %12, ptr noundef %18, i64 noundef %19) #3
  %32 = add i64 %19, %10
  %33 = add i64 %17, %11
  %34 = icmp ult i64 %9, 389120
  br i1 %34, label %8, label %7, !llvm.loop !12
}

declare dso_local ptr @allocate(i64 noundef) local_unnamed_addr #1

declare dso_local void @generate_log(ptr noundef, i64 noundef) local_unnamed_addr #1

declare dso_local void @begin_work() local_unnamed_addr #1

declare dso_local i64 @find_tokens(ptr noundef, i32 noundef signext, i32 noundef signext, ptr noundef) local_unnamed_addr #1

declare dso_local i64 @encode_block(ptr noundef, i64 noundef, ptr noundef) local_unnamed_addr #1

declare dso_local ptr @decode_block(ptr noundef, ptr noundef) local_unnamed_addr #1

declare dso_local signext i32 @memcmp(ptr noundef, ptr noundef, i64 noundef) local_unnamed_addr #1

declare dso_local i64 @checksum_bytes(i64 noundef, ptr noundef, i64 noundef) local_unnamed_addr #1

declare dso_local void @report(ptr noundef, i64 noundef) local_unnamed_addr #1

declare dso_local void @report_hex(ptr noundef, i64 noundef) local_unnamed_addr #1

; Function Attrs: noreturn
declare dso_local void @fail(ptr noundef) local_unnamed_addr #2

attributes #0 = { nounwind "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #1 = { "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #2 = { noreturn "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #3 = { nobuiltin nounwind "no-builtins" }
attributes #4 = { nobuiltin noreturn nounwind "no-builtins" }

!llvm.module.flags = !{!0, !1, !2, !4}

!0 = !{i32 1, !"wchar_size", i32 4}
!1 = !{i32 1, !"target-abi", !"lp64d"}
!2 = !{i32 6, !"riscv-isa", !3}
!3 = !{!"rv64i2p1_m2p0_a2p1_f2p2_d2p2_c2p0_zicsr2p0_zifencei2p0_zmmul1p0"}
!4 = !{i32 8, !"SmallDataLimit", i32 8}
!5 = !{!6, !7, i64 0}
!6 = !{!"", !7, i64 0, !10, i64 8, !8, i64 12, !8, i64 131084}
!7 = !{!"any pointer", !8, i64 0}
!8 = !{!"omnipotent char", !9, i64 0}
!9 = !{!"Simple C/C++ TBAA"}
!10 = !{!"int", !8, i64 0}
!11 = !{!6, !10, i64 8}
!12 = distinct !{!12, !13}
!13 = !{!"llvm.loop.mustprogress"}
