; ModuleID = 'int/blocksort/main.c'
source_filename = "int/blocksort/main.c"
target datalayout = "e-m:e-p:64:64-i64:64-i128:128-n32:64-S128"
target triple = "riscv64-unknown-unknown-elf"

%struct.Model = type { [256 x i8], %struct.NumberModel, [2 x %struct.NumberModel] }
%struct.NumberModel = type { [13 x i16], [13 x [13 x i16]] }

@main.encoder = internal global %struct.Model zeroinitializer, align 2
@main.decoder = internal global %struct.Model zeroinitializer, align 2
@.str = private unnamed_addr constant [28 x i8] c"a block unpacks to its text\00", align 1
@.str.1 = private unnamed_addr constant [11 x i8] c"text bytes\00", align 1
@.str.2 = private unnamed_addr constant [13 x i8] c"packed bytes\00", align 1
@.str.3 = private unnamed_addr constant [9 x i8] c"checksum\00", align 1

; Function Attrs: nounwind
define dso_local noundef signext i32 @main() local_unnamed_addr #0 {
  %1 = tail call ptr @allocate(i64 noundef 129024) #3
  %2 = tail call ptr @allocate(i64 noundef 129024) #3
  %3 = tail call ptr @allocate(i64 noundef 4608) #3
  %4 = tail call ptr @allocate(i64 noundef 4608) #3
  %5 = tail call ptr @allocate(i64 noundef 4608) #3
  tail call void @generate_prose(ptr noundef %1, i64 noundef 129024) #3
  tail call void @start_model(ptr noundef nonnull @main.encoder) #3
  tail call void @start_model(ptr noundef nonnull @main.decoder) #3
  tail call void @begin_work() #3
  br label %7

6:                                                ; preds = %18
  tail call void @report(ptr noundef nonnull @.str.1, i64 noundef 129024) #3
  tail call void @report(ptr noundef nonnull @.str.2, i64 noundef %25) #3
  tail call void @report_hex(ptr noundef nonnull @.str.3, i64 noundef %24) #3
  ret i32 0

7:                                                ; preds = %0, %18
  %8 = phi i64 [ 0, %0 ], [ %25, %18 ]
  %9 = phi i64 [ -3750763034362895579, %0 ], [ %24, %18 ]
  %10 = phi i64 [ 0, %0 ], [ %26, %18 ]
  %11 = getelementptr inbounds i8, ptr %1, i64 %10
  %12 = tail call signext i32 @sort_block(ptr noundef %11, ptr noundef %3) #3
  %13 = getelementptr inbounds i8, ptr %2, i64 %8
  %14 = tail call i64 @encode_column(ptr noundef nonnull @main.encoder, ptr noundef %3, ptr noundef %13) #3
  tail call void @decode_column(ptr noundef nonnull @main.decoder, ptr noundef %13, ptr noundef %4) #3
  tail call void @unsort_block(ptr noundef %4, i32 noundef signext %12, ptr noundef %5) #3
  %15 = tail call signext i32 @memcmp(ptr noundef %11, ptr noundef %5, i64 noundef 4608) #3
  %16 = icmp eq i32 %15, 0
  br i1 %16, label %18, label %17

17:                                               ; preds = %7
  tail call void @fail(ptr noundef nonnull @.str) #4
  unreachable

18:                                               ; preds = %7
  %19 = zext i32 %12 to i64
  %20 = xor i64 %9, %19
  %21 = mul i64 %20, 1099511628211
  %22 = lshr i64 %21, 32
  %23 = xor i64 %22, %21
  %24 = tail call i64 @checksum_bytes(i64 noundef %23, ptr noundef %13, i64 noundef %14) #3
  %25 = add i64 %14, %8
  %26 = add nuw nsw i64 %10, 4608
  %27 = icmp ult i64 %10, 124416
  br i1 %27, label %7, label %6, !llvm.loop !5
}

declare dso_local ptr @allocate(i64 noundef) local_unnamed_addr #1

declare dso_local void @generate_prose(ptr noundef, i64 noundef) local_unnamed_addr #1

declare dso_local void @start_model(ptr noundef) local_unnamed_addr #1

declare dso_local void @begin_work() local_unnamed_addr #1

declare dso_local signext i32 @sort_block(ptr noundef, ptr noundef) local_unnamed_addr #1

declare dso_local i64 @encode_column(ptr noundef, ptr noundef, ptr noundef) local_unnamed_addr #1

declare dso_local void @decode_column(ptr noundef, ptr noundef, ptr noundef) local_unnamed_addr #1

declare dso_local void @unsort_block(ptr noundef, i32 noundef signext, ptr noundef) local_unnamed_addr #1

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
!5 = distinct !{!5, !6}
!6 = !{!"llvm.loop.mustprogress"}
