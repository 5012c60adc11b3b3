; ModuleID = 'livermore/loop24/loop24.c'
source_filename = "livermore/loop24/loop24.c"
target datalayout = "e-m:e-p:64:64-i64:64-i128:128-n32:64-S128"
target triple = "riscv64-unknown-unknown-elf"

@x = dso_local local_unnamed_addr global [1001 x double] zeroinitializer, align 8
@place = dso_local local_unnamed_addr global i64 0, align 8
@.str = private unnamed_addr constant [33 x i8] c"the first of two minima is found\00", align 1
@.str.1 = private unnamed_addr constant [6 x i8] c"place\00", align 1
@passes_done = internal global i64 0, align 8

; Function Attrs: nofree noinline norecurse nosync nounwind memory(readwrite, argmem: none, inaccessiblemem: none)
define dso_local void @kernel(i64 noundef %0) local_unnamed_addr #0 {
  %2 = icmp sgt i64 %0, 1
  br i1 %2, label %5, label %3

3:                                                ; preds = %5, %1
  %4 = phi i64 [ 0, %1 ], [ %13, %5 ]
  store i64 %4, ptr @place, align 8, !tbaa !5
  ret void

5:                                                ; preds = %1, %5
  %6 = phi i64 [ %14, %5 ], [ 1, %1 ]
  %7 = phi i64 [ %13, %5 ], [ 0, %1 ]
  %8 = getelementptr inbounds [1001 x double], ptr @x, i64 0, i64 %6
  %9 = load double, ptr %8, align 8, !tbaa !9
  %10 = getelementptr inbounds [1001 x double], ptr @x, i64 0, i64 %7
  %11 = load double, ptr %10, align 8, !tbaa !9
  %12 = fcmp olt double %9, %11
  %13 = select i1 %12, i64 %6, i64 %7
  %14 = add nuw nsw i64 %6, 1
  %15 = icmp eq i64 %14, %0
  br i1 %15, label %3, label %5, !llvm.loop !11
}

; Function Attrs: nounwind
define dso_local noundef signext i32 @main() local_unnamed_addr #1 {
  br label %1

1:                                                ; preds = %1, %0
  %2 = phi i64 [ 0, %0 ], [ %16, %1 ]
  %3 = phi i64 [ 8316709377436687885, %0 ], [ %9, %1 ]
  %4 = lshr i64 %3, 12
  %5 = xor i64 %4, %3
  %6 = shl i64 %5, 25
  %7 = xor i64 %6, %5
  %8 = lshr i64 %7, 27
  %9 = xor i64 %8, %7
  %10 = mul i64 %9, 2685821657736338717
  %11 = lshr i64 %10, 11
  %12 = uitofp nneg i64 %11 to double
  %13 = fmul double %12, 0x3CA0000000000000
  %14 = fadd double %13, 0.000000e+00
  %15 = getelementptr inbounds double, ptr @x, i64 %2
  store double %14, ptr %15, align 8, !tbaa !9
  %16 = add nuw nsw i64 %2, 1
  %17 = icmp eq i64 %16, 1001
  br i1 %17, label %18, label %1, !llvm.loop !13

18:                                               ; preds = %1
  store double -1.000000e+00, ptr getelementptr inbounds (i8, ptr @x, i64 7992), align 8, !tbaa !9
  store double -1.000000e+00, ptr getelementptr inbounds (i8, ptr @x, i64 4000), align 8, !tbaa !9
  tail call void @begin_work() #4
  br label %19

19:                                               ; preds = %19, %18
  %20 = phi i64 [ 1, %18 ], [ %21, %19 ]
  tail call void @kernel(i64 noundef 1001) #5
  store volatile i64 %20, ptr @passes_done, align 8, !tbaa !5
  %21 = add nuw nsw i64 %20, 1
  %22 = icmp eq i64 %21, 351
  br i1 %22, label %23, label %19, !llvm.loop !14

23:                                               ; preds = %19
  %24 = load i64, ptr @place, align 8, !tbaa !5
  %25 = icmp eq i64 %24, 500
  br i1 %25, label %27, label %26

26:                                               ; preds = %23
  tail call void @fail(ptr noundef nonnull @.str) #6
  unreachable

27:                                               ; preds = %23
  tail call void @report(ptr noundef nonnull @.str.1, i64 noundef 500) #4
  ret i32 0
}

declare dso_local void @report(ptr noundef, i64 noundef) local_unnamed_addr #2

declare dso_local void @begin_work() local_unnamed_addr #2

; Function Attrs: noreturn
declare dso_local void @fail(ptr noundef) local_unnamed_addr #3

attributes #0 = { nofree noinline norecurse nosync nounwind memory(readwrite, argmem: none, inaccessiblemem: none) "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #1 = { nounwind "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #2 = { "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #3 = { noreturn "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #4 = { nobuiltin nounwind "no-builtins" }
attributes #5 = { nobuiltin "no-builtins" }
attributes #6 = { nobuiltin noreturn nounwind "no-builtins" }

!llvm.module.flags = !{!0, !1, !2, !4}

!0 = !{i32 1, !"wchar_size", i32 4}
!1 = !{i32 1, !"target-abi", !"lp64d"}
!2 = !{i32 6, !"riscv-isa", !3}
!3 = !{!"rv64i2p1_m2p0_a2p1_f2p2_d2p2_c2p0_zicsr2p0_zifencei2p0_zmmul1p0"}
!4 = !{i32 8, !"SmallDataLimit", i32 8}
!5 = !{!6, !6, i64 0}
!6 = !{!"long", !7, i64 0}
!7 = !{!"omnipotent char", !8, i64 0}
!8 = !{!"Simple C/C++ TBAA"}
!9 = !{!10, !10, i64 0}
!10 = !{!"double", !7, i64 0}
!11 = distinct !{!11, !12}
!12 = !{!"llvm.loop.mustprogress"}
!13 = distinct !{!13, !12}
!14 = distinct !{!14, !12}
