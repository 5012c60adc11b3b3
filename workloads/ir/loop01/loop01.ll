; ModuleID = 'livermore/loop01/loop01.c'
source_filename = "livermore/loop01/loop01.c"
target datalayout = "e-m:e-p:64:64-i64:64-i128:128-n32:64-S128"
target triple = "riscv64-unknown-unknown-elf"

@q = dso_local local_unnamed_addr global double 0.000000e+00, align 8
@y = dso_local local_unnamed_addr global [1001 x double] zeroinitializer, align 8
@r = dso_local local_unnamed_addr global double 0.000000e+00, align 8
@z = dso_local local_unnamed_addr global [1012 x double] zeroinitializer, align 8
@t = dso_local local_unnamed_addr global double 0.000000e+00, align 8
@x = dso_local local_unnamed_addr global [1001 x double] zeroinitializer, align 8
@.str = private unnamed_addr constant [40 x i8] c"the total is that of two inner products\00", align 1
@.str.1 = private unnamed_addr constant [2 x i8] c"x\00", align 1
@passes_done = internal global i64 0, align 8

; Function Attrs: nofree noinline norecurse nosync nounwind memory(readwrite, argmem: none, inaccessiblemem: none)
define dso_local void @kernel(i64 noundef %0) local_unnamed_addr #0 {
  %2 = icmp sgt i64 %0, 0
  br i1 %2, label %3, label %8

3:                                                ; preds = %1
  %4 = load double, ptr @q, align 8, !tbaa !5
  %5 = load double, ptr @r, align 8, !tbaa !5
  %6 = load double, ptr @t, align 8, !tbaa !5
  %7 = load double, ptr getelementptr inbounds (i8, ptr @z, i64 80), align 8, !tbaa !5
  br label %9

8:                                                ; preds = %9, %1
  ret void

9:                                                ; preds = %3, %9
  %10 = phi double [ %7, %3 ], [ %17, %9 ]
  %11 = phi i64 [ 0, %3 ], [ %23, %9 ]
  %12 = getelementptr inbounds [1001 x double], ptr @y, i64 0, i64 %11
  %13 = load double, ptr %12, align 8, !tbaa !5
  %14 = fmul double %5, %10
  %15 = add nuw nsw i64 %11, 11
  %16 = getelementptr inbounds [1012 x double], ptr @z, i64 0, i64 %15
  %17 = load double, ptr %16, align 8, !tbaa !5
  %18 = fmul double %6, %17
  %19 = fadd double %14, %18
  %20 = fmul double %13, %19
  %21 = fadd double %4, %20
  %22 = getelementptr inbounds [1001 x double], ptr @x, i64 0, i64 %11
  store double %21, ptr %22, align 8, !tbaa !5
  %23 = add nuw nsw i64 %11, 1
  %24 = icmp eq i64 %23, %0
  br i1 %24, label %8, label %9, !llvm.loop !9
}

; Function Attrs: nounwind
define dso_local noundef signext i32 @main() local_unnamed_addr #1 {
  br label %1

1:                                                ; preds = %1, %0
  %2 = phi i64 [ 4354685564936845355, %0 ], [ %9, %1 ]
  %3 = phi i64 [ 0, %0 ], [ %16, %1 ]
  %4 = lshr i64 %2, 12
  %5 = xor i64 %4, %2
  %6 = shl i64 %5, 25
  %7 = xor i64 %6, %5
  %8 = lshr i64 %7, 27
  %9 = xor i64 %8, %7
  %10 = mul i64 %9, 2685821657736338717
  %11 = lshr i64 %10, 11
  %12 = uitofp nneg i64 %11 to double
  %13 = fmul double %12, 0x3CA0000000000000
  %14 = fadd double %13, 0.000000e+00
  %15 = getelementptr inbounds double, ptr @y, i64 %3
  store double %14, ptr %15, align 8, !tbaa !5
  %16 = add nuw nsw i64 %3, 1
  %17 = icmp eq i64 %16, 1001
  br i1 %17, label %18, label %1, !llvm.loop !11

18:                                               ; preds = %1, %18
  %19 = phi i64 [ %26, %18 ], [ %9, %1 ]
  %20 = phi i64 [ %33, %18 ], [ 0, %1 ]
  %21 = lshr i64 %19, 12
  %22 = xor i64 %21, %19
  %23 = shl i64 %22, 25
  %24 = xor i64 %23, %22
  %25 = lshr i64 %24, 27
  %26 = xor i64 %25, %24
  %27 = mul i64 %26, 2685821657736338717
  %28 = lshr i64 %27, 11
  %29 = uitofp nneg i64 %28 to double
  %30 = fmul double %29, 0x3CA0000000000000
  %31 = fadd double %30, 0.000000e+00
  %32 = getelementptr inbounds double, ptr @z, i64 %20
  store double %31, ptr %32, align 8, !tbaa !5
  %33 = add nuw nsw i64 %20, 1
  %34 = icmp eq i64 %33, 1012
  br i1 %34, label %35, label %18, !llvm.loop !11

35:                                               ; preds = %18
  store double 3.000000e-01, ptr @q, align 8, !tbaa !5
  store double 0x3FE6666666666666, ptr @r, align 8, !tbaa !5
  store double 2.000000e-01, ptr @t, align 8, !tbaa !5
  tail call void @begin_work() #5
  br label %36

36:                                               ; preds = %36, %35
  %37 = phi i64 [ 1, %35 ], [ %38, %36 ]
  tail call void @kernel(i64 noundef 1001) #6
  store volatile i64 %37, ptr @passes_done, align 8, !tbaa !12
  %38 = add nuw nsw i64 %37, 1
  %39 = icmp eq i64 %38, 201
  br i1 %39, label %40, label %36, !llvm.loop !14

40:                                               ; preds = %36
  %41 = load double, ptr getelementptr inbounds (i8, ptr @z, i64 80), align 8, !tbaa !5
  br label %78

42:                                               ; preds = %78, %42
  %43 = phi i64 [ %48, %42 ], [ 0, %78 ]
  %44 = phi double [ %47, %42 ], [ 0.000000e+00, %78 ]
  %45 = getelementptr inbounds double, ptr @x, i64 %43
  %46 = load double, ptr %45, align 8, !tbaa !5
  %47 = fadd double %44, %46
  %48 = add nuw nsw i64 %43, 1
  %49 = icmp eq i64 %48, 1001
  br i1 %49, label %50, label %42, !llvm.loop !15

50:                                               ; preds = %42
  %51 = load double, ptr @q, align 8, !tbaa !5
  %52 = fmul double %51, 1.001000e+03
  %53 = load double, ptr @r, align 8, !tbaa !5
  %54 = fmul double %86, %53
  %55 = fadd double %52, %54
  %56 = load double, ptr @t, align 8, !tbaa !5
  %57 = fmul double %91, %56
  %58 = fadd double %55, %57
  %59 = fsub double %47, %58
  %60 = tail call noundef double @llvm.fabs.f64(double %59)
  %61 = tail call noundef double @llvm.fabs.f64(double %58)
  %62 = fadd double %61, 1.000000e+00
  %63 = fmul double %62, 1.000000e-09
  %64 = fcmp ugt double %60, %63
  br i1 %64, label %65, label %66

65:                                               ; preds = %50
  tail call void @fail(ptr noundef nonnull @.str) #7
  unreachable

66:                                               ; preds = %50, %66
  %67 = phi i64 [ %74, %66 ], [ -3750763034362895579, %50 ]
  %68 = phi i64 [ %75, %66 ], [ 0, %50 ]
  %69 = getelementptr inbounds double, ptr @x, i64 %68
  %70 = load i64, ptr %69, align 8, !tbaa !5
  %71 = xor i64 %70, %67
  %72 = mul i64 %71, 1099511628211
  %73 = lshr i64 %72, 32
  %74 = xor i64 %73, %72
  %75 = add nuw nsw i64 %68, 1
  %76 = icmp eq i64 %75, 1001
  br i1 %76, label %77, label %66, !llvm.loop !16

77:                                               ; preds = %66
  tail call void @report_hex(ptr noundef nonnull @.str.1, i64 noundef %74) #5
  ret i32 0

78:                                               ; preds = %40, %78
  %79 = phi double [ %89, %78 ], [ %41, %40 ]
  %80 = phi i64 [ %92, %78 ], [ 0, %40 ]
  %81 = phi double [ %91, %78 ], [ 0.000000e+00, %40 ]
  %82 = phi double [ %86, %78 ], [ 0.000000e+00, %40 ]
  %83 = getelementptr inbounds [1001 x double], ptr @y, i64 0, i64 %80
  %84 = load double, ptr %83, align 8, !tbaa !5
  %85 = fmul double %84, %79
  %86 = fadd double %82, %85
  %87 = add nuw nsw i64 %80, 11
  %88 = getelementptr inbounds [1012 x double], ptr @z, i64 0, i64 %87
  %89 = load double, ptr %88, align 8, !tbaa !5
  %90 = fmul double %84, %89
  %91 = fadd double %81, %90
  %92 = add nuw nsw i64 %80, 1
  %93 = icmp eq i64 %92, 1001
  br i1 %93, label %42, label %78, !llvm.loop !17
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
