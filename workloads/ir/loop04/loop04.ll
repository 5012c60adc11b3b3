; ModuleID = 'livermore/loop04/loop04.c'
source_filename = "livermore/loop04/loop04.c"
target datalayout = "e-m:e-p:64:64-i64:64-i128:128-n32:64-S128"
target triple = "riscv64-unknown-unknown-elf"

@x = dso_local local_unnamed_addr global [1201 x double] zeroinitializer, align 8
@y = dso_local local_unnamed_addr global [1001 x double] zeroinitializer, align 8
@.str = private unnamed_addr constant [37 x i8] c"the passes have reached the solution\00", align 1
@.str.1 = private unnamed_addr constant [2 x i8] c"x\00", align 1
@passes_done = internal global i64 0, align 8

; Function Attrs: nofree noinline norecurse nosync nounwind memory(readwrite, argmem: none, inaccessiblemem: none)
define dso_local void @kernel(i64 noundef %0) local_unnamed_addr #0 {
  %2 = icmp sgt i64 %0, 4
  %3 = load double, ptr getelementptr inbounds (i8, ptr @y, i64 32), align 8, !tbaa !5
  %4 = add i64 %0, -5
  %5 = udiv i64 %4, 5
  %6 = load double, ptr getelementptr inbounds (i8, ptr @x, i64 40), align 8, !tbaa !5
  br i1 %2, label %53, label %7

7:                                                ; preds = %1
  %8 = fmul double %6, %3
  store double %8, ptr getelementptr inbounds (i8, ptr @x, i64 40), align 8, !tbaa !5
  %9 = load double, ptr getelementptr inbounds (i8, ptr @x, i64 4016), align 8, !tbaa !5
  br label %28

10:                                               ; preds = %53
  %11 = fmul double %63, %3
  store double %11, ptr getelementptr inbounds (i8, ptr @x, i64 40), align 8, !tbaa !5
  %12 = load double, ptr getelementptr inbounds (i8, ptr @x, i64 4016), align 8, !tbaa !5
  br i1 %2, label %13, label %28

13:                                               ; preds = %10
  %14 = add nuw nsw i64 %5, 497
  br label %15

15:                                               ; preds = %15, %13
  %16 = phi i64 [ %26, %15 ], [ 4, %13 ]
  %17 = phi double [ %25, %15 ], [ %12, %13 ]
  %18 = phi i64 [ %19, %15 ], [ 497, %13 ]
  %19 = add nuw nsw i64 %18, 1
  %20 = getelementptr inbounds [1201 x double], ptr @x, i64 0, i64 %18
  %21 = load double, ptr %20, align 8, !tbaa !5
  %22 = getelementptr inbounds [1001 x double], ptr @y, i64 0, i64 %16
  %23 = load double, ptr %22, align 8, !tbaa !5
  %24 = fmul double %21, %23
  %25 = fsub double %17, %24
  %26 = add nuw nsw i64 %16, 5
  %27 = icmp eq i64 %18, %14
  br i1 %27, label %32, label %15, !llvm.loop !9

28:                                               ; preds = %7, %10
  %29 = phi double [ %9, %7 ], [ %12, %10 ]
  %30 = fmul double %29, %3
  store double %30, ptr getelementptr inbounds (i8, ptr @x, i64 4016), align 8, !tbaa !5
  %31 = load double, ptr getelementptr inbounds (i8, ptr @x, i64 7992), align 8, !tbaa !5
  br label %50

32:                                               ; preds = %15
  %33 = fmul double %25, %3
  store double %33, ptr getelementptr inbounds (i8, ptr @x, i64 4016), align 8, !tbaa !5
  %34 = load double, ptr getelementptr inbounds (i8, ptr @x, i64 7992), align 8, !tbaa !5
  br i1 %2, label %35, label %50

35:                                               ; preds = %32
  %36 = add nuw nsw i64 %5, 994
  br label %37

37:                                               ; preds = %37, %35
  %38 = phi i64 [ %48, %37 ], [ 4, %35 ]
  %39 = phi double [ %47, %37 ], [ %34, %35 ]
  %40 = phi i64 [ %41, %37 ], [ 994, %35 ]
  %41 = add nuw nsw i64 %40, 1
  %42 = getelementptr inbounds [1201 x double], ptr @x, i64 0, i64 %40
  %43 = load double, ptr %42, align 8, !tbaa !5
  %44 = getelementptr inbounds [1001 x double], ptr @y, i64 0, i64 %38
  %45 = load double, ptr %44, align 8, !tbaa !5
  %46 = fmul double %43, %45
  %47 = fsub double %39, %46
  %48 = add nuw nsw i64 %38, 5
  %49 = icmp eq i64 %40, %36
  br i1 %49, label %50, label %37, !llvm.loop !9

50:                                               ; preds = %37, %28, %32
  %51 = phi double [ %34, %32 ], [ %31, %28 ], [ %47, %37 ]
  %52 = fmul double %51, %3
  store double %52, ptr getelementptr inbounds (i8, ptr @x, i64 7992), align 8, !tbaa !5
  ret void

53:                                               ; preds = %1, %53
  %54 = phi i64 [ %64, %53 ], [ 4, %1 ]
  %55 = phi double [ %63, %53 ], [ %6, %1 ]
  %56 = phi i64 [ %57, %53 ], [ 0, %1 ]
  %57 = add nuw nsw i64 %56, 1
  %58 = getelementptr inbounds [1201 x double], ptr @x, i64 0, i64 %56
  %59 = load double, ptr %58, align 8, !tbaa !5
  %60 = getelementptr inbounds [1001 x double], ptr @y, i64 0, i64 %54
  %61 = load double, ptr %60, align 8, !tbaa !5
  %62 = fmul double %59, %61
  %63 = fsub double %55, %62
  %64 = add nuw nsw i64 %54, 5
  %65 = icmp eq i64 %56, %5
  br i1 %65, label %10, label %53, !llvm.loop !9
}

; Function Attrs: nounwind
define dso_local noundef signext i32 @main() local_unnamed_addr #1 {
  br label %1

1:                                                ; preds = %1, %0
  %2 = phi i64 [ 1663341875487337577, %0 ], [ %9, %1 ]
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
  %15 = getelementptr inbounds double, ptr @x, i64 %3
  store double %14, ptr %15, align 8, !tbaa !5
  %16 = add nuw nsw i64 %3, 1
  %17 = icmp eq i64 %16, 1201
  br i1 %17, label %18, label %1, !llvm.loop !11

18:                                               ; preds = %1, %18
  %19 = phi i64 [ %26, %18 ], [ %9, %1 ]
  %20 = phi i64 [ %34, %18 ], [ 0, %1 ]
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
  %31 = fmul double %30, 0x3FD3333333333334
  %32 = fadd double %31, 1.000000e-01
  %33 = getelementptr inbounds double, ptr @y, i64 %20
  store double %32, ptr %33, align 8, !tbaa !5
  %34 = add nuw nsw i64 %20, 1
  %35 = icmp eq i64 %34, 1001
  br i1 %35, label %36, label %18, !llvm.loop !11

36:                                               ; preds = %18
  tail call void @begin_work() #5
  br label %37

37:                                               ; preds = %37, %36
  %38 = phi i64 [ 1, %36 ], [ %39, %37 ]
  tail call void @kernel(i64 noundef 1001) #6
  store volatile i64 %38, ptr @passes_done, align 8, !tbaa !12
  %39 = add nuw nsw i64 %38, 1
  %40 = icmp eq i64 %39, 501
  br i1 %40, label %41, label %37, !llvm.loop !14

41:                                               ; preds = %37
  %42 = load double, ptr getelementptr inbounds (i8, ptr @y, i64 32), align 8, !tbaa !5
  br label %114

43:                                               ; preds = %103, %43
  %44 = phi i64 [ %55, %43 ], [ 199, %103 ]
  %45 = phi double [ %54, %43 ], [ 0.000000e+00, %103 ]
  %46 = add nuw nsw i64 %44, 497
  %47 = getelementptr inbounds [1201 x double], ptr @x, i64 0, i64 %46
  %48 = load double, ptr %47, align 8, !tbaa !5
  %49 = mul nuw nsw i64 %44, 5
  %50 = add nuw nsw i64 %49, 4
  %51 = getelementptr inbounds [1001 x double], ptr @y, i64 0, i64 %50
  %52 = load double, ptr %51, align 8, !tbaa !5
  %53 = fmul double %48, %52
  %54 = fadd double %45, %53
  %55 = add nsw i64 %44, -1
  %56 = icmp eq i64 %44, 0
  br i1 %56, label %57, label %43, !llvm.loop !15

57:                                               ; preds = %43
  %58 = load double, ptr getelementptr inbounds (i8, ptr @x, i64 4016), align 8, !tbaa !5
  %59 = fdiv double %58, %42
  %60 = fadd double %54, %59
  %61 = fsub double %60, %58
  %62 = tail call noundef double @llvm.fabs.f64(double %61)
  %63 = tail call noundef double @llvm.fabs.f64(double %58)
  %64 = fadd double %63, 1.000000e+00
  %65 = fmul double %64, 1.000000e-09
  %66 = fcmp ugt double %62, %65
  br i1 %66, label %113, label %67

67:                                               ; preds = %57, %67
  %68 = phi i64 [ %79, %67 ], [ 199, %57 ]
  %69 = phi double [ %78, %67 ], [ 0.000000e+00, %57 ]
  %70 = add nuw nsw i64 %68, 994
  %71 = getelementptr inbounds [1201 x double], ptr @x, i64 0, i64 %70
  %72 = load double, ptr %71, align 8, !tbaa !5
  %73 = mul nuw nsw i64 %68, 5
  %74 = add nuw nsw i64 %73, 4
  %75 = getelementptr inbounds [1001 x double], ptr @y, i64 0, i64 %74
  %76 = load double, ptr %75, align 8, !tbaa !5
  %77 = fmul double %72, %76
  %78 = fadd double %69, %77
  %79 = add nsw i64 %68, -1
  %80 = icmp eq i64 %68, 0
  br i1 %80, label %81, label %67, !llvm.loop !15

81:                                               ; preds = %67
  %82 = load double, ptr getelementptr inbounds (i8, ptr @x, i64 7992), align 8, !tbaa !5
  %83 = fdiv double %82, %42
  %84 = fadd double %78, %83
  %85 = fsub double %84, %82
  %86 = tail call noundef double @llvm.fabs.f64(double %85)
  %87 = tail call noundef double @llvm.fabs.f64(double %82)
  %88 = fadd double %87, 1.000000e+00
  %89 = fmul double %88, 1.000000e-09
  %90 = fcmp ugt double %86, %89
  br i1 %90, label %113, label %91

91:                                               ; preds = %81, %91
  %92 = phi i64 [ %99, %91 ], [ -3750763034362895579, %81 ]
  %93 = phi i64 [ %100, %91 ], [ 0, %81 ]
  %94 = getelementptr inbounds double, ptr @x, i64 %93
  %95 = load i64, ptr %94, align 8, !tbaa !5
  %96 = xor i64 %95, %92
  %97 = mul i64 %96, 1099511628211
  %98 = lshr i64 %97, 32
  %99 = xor i64 %98, %97
  %100 = add nuw nsw i64 %93, 1
  %101 = icmp eq i64 %100, 1201
  br i1 %101, label %102, label %91, !llvm.loop !16

102:                                              ; preds = %91
  tail call void @report_hex(ptr noundef nonnull @.str.1, i64 noundef %99) #5
  ret i32 0

103:                                              ; preds = %114
  %104 = load double, ptr getelementptr inbounds (i8, ptr @x, i64 40), align 8, !tbaa !5
  %105 = fdiv double %104, %42
  %106 = fadd double %124, %105
  %107 = fsub double %106, %104
  %108 = tail call noundef double @llvm.fabs.f64(double %107)
  %109 = tail call noundef double @llvm.fabs.f64(double %104)
  %110 = fadd double %109, 1.000000e+00
  %111 = fmul double %110, 1.000000e-09
  %112 = fcmp ugt double %108, %111
  br i1 %112, label %113, label %43

113:                                              ; preds = %81, %57, %103
  tail call void @fail(ptr noundef nonnull @.str) #7
  unreachable

114:                                              ; preds = %41, %114
  %115 = phi i64 [ 199, %41 ], [ %125, %114 ]
  %116 = phi double [ 0.000000e+00, %41 ], [ %124, %114 ]
  %117 = getelementptr inbounds [1201 x double], ptr @x, i64 0, i64 %115
  %118 = load double, ptr %117, align 8, !tbaa !5
  %119 = mul nuw nsw i64 %115, 5
  %120 = add nuw nsw i64 %119, 4
  %121 = getelementptr inbounds [1001 x double], ptr @y, i64 0, i64 %120
  %122 = load double, ptr %121, align 8, !tbaa !5
  %123 = fmul double %118, %122
  %124 = fadd double %116, %123
  %125 = add nsw i64 %115, -1
  %126 = icmp eq i64 %115, 0
  br i1 %126, label %103, label %114, !llvm.loop !15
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
