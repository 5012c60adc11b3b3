; ModuleID = 'livermore/loop11/loop11.c'
source_filename = "livermore/loop11/loop11.c"
target datalayout = "e-m:e-p:64:64-i64:64-i128:128-n32:64-S128"
target triple = "riscv64-unknown-unknown-elf"

@y = dso_local local_unnamed_addr global [1001 x double] zeroinitializer, align 8
@x = dso_local local_unnamed_addr global [1001 x double] zeroinitializer, align 8
@.str = private unnamed_addr constant [42 x i8] c"each term is in every sum from its own on\00", align 1
@.str.1 = private unnamed_addr constant [2 x i8] c"x\00", align 1
@passes_done = internal global i64 0, align 8

; Function Attrs: nofree noinline norecurse nosync nounwind memory(readwrite, argmem: none, inaccessiblemem: none)
define dso_local void @kernel(i64 noundef %0) local_unnamed_addr #0 {
  %2 = load double, ptr @y, align 8, !tbaa !5
  store double %2, ptr @x, align 8, !tbaa !5
  %3 = icmp sgt i64 %0, 1
  br i1 %3, label %5, label %4

4:                                                ; preds = %5, %1
  ret void

5:                                                ; preds = %1, %5
  %6 = phi double [ %10, %5 ], [ %2, %1 ]
  %7 = phi i64 [ %12, %5 ], [ 1, %1 ]
  %8 = getelementptr inbounds [1001 x double], ptr @y, i64 0, i64 %7
  %9 = load double, ptr %8, align 8, !tbaa !5
  %10 = fadd double %6, %9
  %11 = getelementptr inbounds [1001 x double], ptr @x, i64 0, i64 %7
  store double %10, ptr %11, align 8, !tbaa !5
  %12 = add nuw nsw i64 %7, 1
  %13 = icmp eq i64 %12, %0
  br i1 %13, label %4, label %5, !llvm.loop !9
}

; Function Attrs: nounwind
define dso_local noundef signext i32 @main() local_unnamed_addr #1 {
  br label %1

1:                                                ; preds = %1, %0
  %2 = phi i64 [ 0, %0 ], [ %16, %1 ]
  %3 = phi i64 [ 7681369315911520509, %0 ], [ %9, %1 ]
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
  %15 = getelementptr inbounds double, ptr @y, i64 %2
  store double %14, ptr %15, align 8, !tbaa !5
  %16 = add nuw nsw i64 %2, 1
  %17 = icmp eq i64 %16, 1001
  br i1 %17, label %18, label %1, !llvm.loop !11

18:                                               ; preds = %1
  tail call void @begin_work() #5
  br label %19

19:                                               ; preds = %19, %18
  %20 = phi i64 [ 1, %18 ], [ %21, %19 ]
  tail call void @kernel(i64 noundef 1001) #6
  store volatile i64 %20, ptr @passes_done, align 8, !tbaa !12
  %21 = add nuw nsw i64 %20, 1
  %22 = icmp eq i64 %21, 351
  br i1 %22, label %51, label %19, !llvm.loop !14

23:                                               ; preds = %51, %23
  %24 = phi i64 [ %29, %23 ], [ 0, %51 ]
  %25 = phi double [ %28, %23 ], [ 0.000000e+00, %51 ]
  %26 = getelementptr inbounds double, ptr @x, i64 %24
  %27 = load double, ptr %26, align 8, !tbaa !5
  %28 = fadd double %25, %27
  %29 = add nuw nsw i64 %24, 1
  %30 = icmp eq i64 %29, 1001
  br i1 %30, label %31, label %23, !llvm.loop !15

31:                                               ; preds = %23
  %32 = fsub double %28, %59
  %33 = tail call noundef double @llvm.fabs.f64(double %32)
  %34 = tail call noundef double @llvm.fabs.f64(double %59)
  %35 = fadd double %34, 1.000000e+00
  %36 = fmul double %35, 1.000000e-09
  %37 = fcmp ugt double %33, %36
  br i1 %37, label %38, label %39

38:                                               ; preds = %31
  tail call void @fail(ptr noundef nonnull @.str) #7
  unreachable

39:                                               ; preds = %31, %39
  %40 = phi i64 [ %47, %39 ], [ -3750763034362895579, %31 ]
  %41 = phi i64 [ %48, %39 ], [ 0, %31 ]
  %42 = getelementptr inbounds double, ptr @x, i64 %41
  %43 = load i64, ptr %42, align 8, !tbaa !5
  %44 = xor i64 %43, %40
  %45 = mul i64 %44, 1099511628211
  %46 = lshr i64 %45, 32
  %47 = xor i64 %46, %45
  %48 = add nuw nsw i64 %41, 1
  %49 = icmp eq i64 %48, 1001
  br i1 %49, label %50, label %39, !llvm.loop !16

50:                                               ; preds = %39
  tail call void @report_hex(ptr noundef nonnull @.str.1, i64 noundef %47) #5
  ret i32 0

51:                                               ; preds = %19, %51
  %52 = phi i64 [ %60, %51 ], [ 0, %19 ]
  %53 = phi double [ %59, %51 ], [ 0.000000e+00, %19 ]
  %54 = sub nuw nsw i64 1001, %52
  %55 = uitofp nneg i64 %54 to double
  %56 = getelementptr inbounds [1001 x double], ptr @y, i64 0, i64 %52
  %57 = load double, ptr %56, align 8, !tbaa !5
  %58 = fmul double %57, %55
  %59 = fadd double %53, %58
  %60 = add nuw nsw i64 %52, 1
  %61 = icmp eq i64 %60, 1001
  br i1 %61, label %23, label %51, !llvm.loop !17
}

declare dso_local void @begin_work() local_unnamed_addr #2

; Function Attrs: noreturn
declare dso_local void @fail(ptr noundef) local_unnamed_addr #3

; Function Attrs: mustprogress nocallback nofree nosync nounwind speculatable willreturn memory(none)
declare double @llvm.fabs.f64(double) #4

declare dso_local void @report_hex(ptr noundef, i64 noundef) local_unnamed_addr #2

attributes #0 = { nofree noinline norecurse nosync nounwind memory(readwrite, argmem: none, inaccessiblemem: none) "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #1 = { nounwind "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #2 = { "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #3 = { noreturn "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #4 = { mustprogress nocallback nofree nosync nounwind speculatable willreturn memory(none) }
attributes #5 = { nobuiltin nounwind "no-builtins" }
attributes #6 = { nobuiltin "no-builtins" }
attributes #7 = { nobuiltin noreturn nounwind "no-builtins" }

!llvm.module.flags = !{!0, !1, !2, !4}

!0 = !{i32 1, !"wchar_size", i32 4}
!1 = !{i32 1, !"target-abi", !"lp64d"}
!2 = !{i32 6, !"riscv-isa", !3}
!3 = !{!"rv64i2p1_m2p0_a2p1_f2p2_d2p2_c2p0_zicsr2p0_zifencei2p0_zmmul1p0"}
!4 = !{i32 8, !"SmallDataLimit", i32 8}
!5 = !{!6, !6, i64 0}
!6 = !{!"double", !7, i64 0}
!7 = !{!"omnipotent char", !8, i64 0}
!8 = !{!"Simple C/C++ TBAA"}
!9 = distinct !{!9, !10}
!10 = !{!"llvm.loop.mustprogress"}
!11 = distinct !{!11, !10}
!12 = !{!13, !13, i64 0}
!13 = !{!"long", !7, i64 0}
!14 = distinct !{!14, !10}
!15 = distinct !{!15, !10}
!16 = distinct !{!16, !10}
!17 = distinct !{!17, !10}
