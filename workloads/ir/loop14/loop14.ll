; ModuleID = 'livermore/loop14/loop14.c'
source_filename = "livermore/loop14/loop14.c"
target datalayout = "e-m:e-p:64:64-i64:64-i128:128-n32:64-S128"
target triple = "riscv64-unknown-unknown-elf"

@velocity = dso_local local_unnamed_addr global [1001 x double] zeroinitializer, align 8
@position = dso_local local_unnamed_addr global [1001 x double] zeroinitializer, align 8
@start = dso_local local_unnamed_addr global [1001 x double] zeroinitializer, align 8
@first_cell = dso_local local_unnamed_addr global [1001 x i64] zeroinitializer, align 8
@origin = dso_local local_unnamed_addr global [1001 x double] zeroinitializer, align 8
@field = dso_local local_unnamed_addr global [1001 x double] zeroinitializer, align 8
@felt = dso_local local_unnamed_addr global [1001 x double] zeroinitializer, align 8
@slope = dso_local local_unnamed_addr global [1001 x double] zeroinitializer, align 8
@felt_slope = dso_local local_unnamed_addr global [1001 x double] zeroinitializer, align 8
@flow = dso_local local_unnamed_addr global double 0.000000e+00, align 8
@fraction = dso_local local_unnamed_addr global [1001 x double] zeroinitializer, align 8
@cell = dso_local local_unnamed_addr global [1001 x i64] zeroinitializer, align 8
@charge = dso_local local_unnamed_addr global [2049 x double] zeroinitializer, align 8
@.str = private unnamed_addr constant [20 x i8] c"charge is conserved\00", align 1
@.str.1 = private unnamed_addr constant [37 x i8] c"the charge has the particles' centre\00", align 1
@.str.2 = private unnamed_addr constant [7 x i8] c"charge\00", align 1
@passes_done = internal global i64 0, align 8

; Function Attrs: nofree noinline norecurse nosync nounwind memory(readwrite, argmem: none, inaccessiblemem: none)
define dso_local void @kernel(i64 noundef %0) local_unnamed_addr #0 {
  %2 = icmp sgt i64 %0, 0
  br i1 %2, label %6, label %55

3:                                                ; preds = %6
  br i1 %2, label %4, label %55

4:                                                ; preds = %3
  %5 = load double, ptr @flow, align 8, !tbaa !5
  br label %26

6:                                                ; preds = %1, %6
  %7 = phi i64 [ %23, %6 ], [ 0, %1 ]
  %8 = getelementptr inbounds [1001 x double], ptr @velocity, i64 0, i64 %7
  store double 0.000000e+00, ptr %8, align 8, !tbaa !5
  %9 = getelementptr inbounds [1001 x double], ptr @position, i64 0, i64 %7
  store double 0.000000e+00, ptr %9, align 8, !tbaa !5
  %10 = getelementptr inbounds [1001 x double], ptr @start, i64 0, i64 %7
  %11 = load double, ptr %10, align 8, !tbaa !5
  %12 = fptosi double %11 to i64
  %13 = getelementptr inbounds [1001 x i64], ptr @first_cell, i64 0, i64 %7
  store i64 %12, ptr %13, align 8, !tbaa !9
  %14 = sitofp i64 %12 to double
  %15 = getelementptr inbounds [1001 x double], ptr @origin, i64 0, i64 %7
  store double %14, ptr %15, align 8, !tbaa !5
  %16 = add nsw i64 %12, -1
  %17 = getelementptr inbounds [1001 x double], ptr @field, i64 0, i64 %16
  %18 = load double, ptr %17, align 8, !tbaa !5
  %19 = getelementptr inbounds [1001 x double], ptr @felt, i64 0, i64 %7
  store double %18, ptr %19, align 8, !tbaa !5
  %20 = getelementptr inbounds [1001 x double], ptr @slope, i64 0, i64 %16
  %21 = load double, ptr %20, align 8, !tbaa !5
  %22 = getelementptr inbounds [1001 x double], ptr @felt_slope, i64 0, i64 %7
  store double %21, ptr %22, align 8, !tbaa !5
  %23 = add nuw nsw i64 %7, 1
  %24 = icmp eq i64 %23, %0
  br i1 %24, label %3, label %6, !llvm.loop !11

25:                                               ; preds = %26
  br i1 %2, label %56, label %55

26:                                               ; preds = %4, %26
  %27 = phi i64 [ 0, %4 ], [ %53, %26 ]
  %28 = getelementptr inbounds [1001 x double], ptr @felt, i64 0, i64 %27
  %29 = load double, ptr %28, align 8, !tbaa !5
  %30 = getelementptr inbounds [1001 x double], ptr @position, i64 0, i64 %27
  %31 = load double, ptr %30, align 8, !tbaa !5
  %32 = getelementptr inbounds [1001 x double], ptr @origin, i64 0, i64 %27
  %33 = load double, ptr %32, align 8, !tbaa !5
  %34 = fsub double %31, %33
  %35 = getelementptr inbounds [1001 x double], ptr @felt_slope, i64 0, i64 %27
  %36 = load double, ptr %35, align 8, !tbaa !5
  %37 = fmul double %34, %36
  %38 = fadd double %29, %37
  %39 = getelementptr inbounds [1001 x double], ptr @velocity, i64 0, i64 %27
  %40 = load double, ptr %39, align 8, !tbaa !5
  %41 = fadd double %40, %38
  store double %41, ptr %39, align 8, !tbaa !5
  %42 = fadd double %41, %5
  %43 = fadd double %31, %42
  %44 = fptosi double %43 to i64
  %45 = sitofp i64 %44 to double
  %46 = fsub double %43, %45
  %47 = getelementptr inbounds [1001 x double], ptr @fraction, i64 0, i64 %27
  store double %46, ptr %47, align 8, !tbaa !5
  %48 = and i64 %44, 2047
  %49 = add nuw nsw i64 %48, 1
  %50 = getelementptr inbounds [1001 x i64], ptr @cell, i64 0, i64 %27
  store i64 %49, ptr %50, align 8, !tbaa !9
  %51 = uitofp nneg i64 %49 to double
  %52 = fadd double %46, %51
  store double %52, ptr %30, align 8, !tbaa !5
  %53 = add nuw nsw i64 %27, 1
  %54 = icmp eq i64 %53, %0
  br i1 %54, label %25, label %26, !llvm.loop !13

55:                                               ; preds = %56, %1, %3, %25
  ret void

56:                                               ; preds = %25, %56
  %57 = phi i64 [ %70, %56 ], [ 0, %25 ]
  %58 = getelementptr inbounds [1001 x double], ptr @fraction, i64 0, i64 %57
  %59 = load double, ptr %58, align 8, !tbaa !5
  %60 = fsub double 1.000000e+00, %59
  %61 = getelementptr inbounds [1001 x i64], ptr @cell, i64 0, i64 %57
  %62 = load i64, ptr %61, align 8, !tbaa !9
  %63 = add nsw i64 %62, -1
  %64 = getelementptr inbounds [2049 x double], ptr @charge, i64 0, i64 %63
  %65 = load double, ptr %64, align 8, !tbaa !5
  %66 = fadd double %60, %65
  store double %66, ptr %64, align 8, !tbaa !5
  %67 = getelementptr inbounds [2049 x double], ptr @charge, i64 0, i64 %62
  %68 = load double, ptr %67, align 8, !tbaa !5
  %69 = fadd double %59, %68
  store double %69, ptr %67, align 8, !tbaa !5
  %70 = add nuw nsw i64 %57, 1
  %71 = icmp eq i64 %70, %0
  br i1 %71, label %55, label %56, !llvm.loop !14
}

; Function Attrs: nounwind
define dso_local noundef signext i32 @main() local_unnamed_addr #1 {
  br label %1

1:                                                ; preds = %1, %0
  %2 = phi i64 [ 0, %0 ], [ %17, %1 ]
  %3 = phi i64 [ 4990025626462012731, %0 ], [ %9, %1 ]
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
  %14 = fmul double %13, 1.000000e+03
  %15 = fadd double %14, 1.000000e+00
  %16 = getelementptr inbounds double, ptr @start, i64 %2
  store double %15, ptr %16, align 8, !tbaa !5
  %17 = add nuw nsw i64 %2, 1
  %18 = icmp eq i64 %17, 1001
  br i1 %18, label %19, label %1, !llvm.loop !15

19:                                               ; preds = %1, %19
  %20 = phi i64 [ %34, %19 ], [ 0, %1 ]
  %21 = phi i64 [ %27, %19 ], [ %9, %1 ]
  %22 = lshr i64 %21, 12
  %23 = xor i64 %22, %21
  %24 = shl i64 %23, 25
  %25 = xor i64 %24, %23
  %26 = lshr i64 %25, 27
  %27 = xor i64 %26, %25
  %28 = mul i64 %27, 2685821657736338717
  %29 = lshr i64 %28, 11
  %30 = uitofp nneg i64 %29 to double
  %31 = fmul double %30, 0x3CA0000000000000
  %32 = fadd double %31, 0.000000e+00
  %33 = getelementptr inbounds double, ptr @field, i64 %20
  store double %32, ptr %33, align 8, !tbaa !5
  %34 = add nuw nsw i64 %20, 1
  %35 = icmp eq i64 %34, 1001
  br i1 %35, label %36, label %19, !llvm.loop !15

36:                                               ; preds = %19, %36
  %37 = phi i64 [ %52, %36 ], [ 0, %19 ]
  %38 = phi i64 [ %44, %36 ], [ %27, %19 ]
  %39 = lshr i64 %38, 12
  %40 = xor i64 %39, %38
  %41 = shl i64 %40, 25
  %42 = xor i64 %41, %40
  %43 = lshr i64 %42, 27
  %44 = xor i64 %43, %42
  %45 = mul i64 %44, 2685821657736338717
  %46 = lshr i64 %45, 11
  %47 = uitofp nneg i64 %46 to double
  %48 = fmul double %47, 0x3CA0000000000000
  %49 = fmul double %48, 2.000000e+00
  %50 = fadd double %49, -2.000000e+00
  %51 = getelementptr inbounds double, ptr @slope, i64 %37
  store double %50, ptr %51, align 8, !tbaa !5
  %52 = add nuw nsw i64 %37, 1
  %53 = icmp eq i64 %52, 1001
  br i1 %53, label %54, label %36, !llvm.loop !15

54:                                               ; preds = %36
  store double 1.000000e-03, ptr @flow, align 8, !tbaa !5
  tail call void @begin_work() #5
  br label %55

55:                                               ; preds = %55, %54
  %56 = phi i64 [ 1, %54 ], [ %57, %55 ]
  tail call void @kernel(i64 noundef 1001) #6
  store volatile i64 %56, ptr @passes_done, align 8, !tbaa !9
  %57 = add nuw nsw i64 %56, 1
  %58 = icmp eq i64 %57, 46
  br i1 %58, label %101, label %55, !llvm.loop !16

59:                                               ; preds = %101, %59
  %60 = phi i64 [ %65, %59 ], [ 0, %101 ]
  %61 = phi double [ %64, %59 ], [ 0.000000e+00, %101 ]
  %62 = getelementptr inbounds double, ptr @charge, i64 %60
  %63 = load double, ptr %62, align 8, !tbaa !5
  %64 = fadd double %61, %63
  %65 = add nuw nsw i64 %60, 1
  %66 = icmp eq i64 %65, 2049
  br i1 %66, label %67, label %59, !llvm.loop !17

67:                                               ; preds = %59
  %68 = fadd double %64, -4.504500e+04
  %69 = tail call noundef double @llvm.fabs.f64(double %68)
  %70 = fcmp ugt double %69, 4.504600e-05
  br i1 %70, label %71, label %72

71:                                               ; preds = %67
  tail call void @fail(ptr noundef nonnull @.str) #7
  unreachable

72:                                               ; preds = %67, %72
  %73 = phi i64 [ %78, %72 ], [ 0, %67 ]
  %74 = phi double [ %77, %72 ], [ 0.000000e+00, %67 ]
  %75 = getelementptr inbounds double, ptr @position, i64 %73
  %76 = load double, ptr %75, align 8, !tbaa !5
  %77 = fadd double %74, %76
  %78 = add nuw nsw i64 %73, 1
  %79 = icmp eq i64 %78, 1001
  br i1 %79, label %80, label %72, !llvm.loop !17

80:                                               ; preds = %72
  %81 = fmul double %77, 4.500000e+01
  %82 = fsub double %109, %81
  %83 = tail call noundef double @llvm.fabs.f64(double %82)
  %84 = tail call noundef double @llvm.fabs.f64(double %81)
  %85 = fadd double %84, 1.000000e+00
  %86 = fmul double %85, 1.000000e-09
  %87 = fcmp ugt double %83, %86
  br i1 %87, label %88, label %89

88:                                               ; preds = %80
  tail call void @fail(ptr noundef nonnull @.str.1) #7
  unreachable

89:                                               ; preds = %80, %89
  %90 = phi i64 [ %97, %89 ], [ -3750763034362895579, %80 ]
  %91 = phi i64 [ %98, %89 ], [ 0, %80 ]
  %92 = getelementptr inbounds double, ptr @charge, i64 %91
  %93 = load i64, ptr %92, align 8, !tbaa !5
  %94 = xor i64 %93, %90
  %95 = mul i64 %94, 1099511628211
  %96 = lshr i64 %95, 32
  %97 = xor i64 %96, %95
  %98 = add nuw nsw i64 %91, 1
  %99 = icmp eq i64 %98, 2049
  br i1 %99, label %100, label %89, !llvm.loop !18

100:                                              ; preds = %89
  tail call void @report_hex(ptr noundef nonnull @.str.2, i64 noundef %97) #5
  ret i32 0

101:                                              ; preds = %55, %101
  %102 = phi i64 [ %104, %101 ], [ 0, %55 ]
  %103 = phi double [ %109, %101 ], [ 0.000000e+00, %55 ]
  %104 = add nuw nsw i64 %102, 1
  %105 = uitofp nneg i64 %104 to double
  %106 = getelementptr inbounds [2049 x double], ptr @charge, i64 0, i64 %102
  %107 = load double, ptr %106, align 8, !tbaa !5
  %108 = fmul double %107, %105
  %109 = fadd double %103, %108
  %110 = icmp eq i64 %104, 2049
  br i1 %110, label %59, label %101, !llvm.loop !19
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
!9 = !{!10, !10, i64 0}
!10 = !{!"long", !7, i64 0}
!11 = distinct !{!11, !12}
!12 = !{!"llvm.loop.mustprogress"}
!13 = distinct !{!13, !12}
!14 = distinct !{!14, !12}
!15 = distinct !{!15, !12}
!16 = distinct !{!16, !12}
!17 = distinct !{!17, !12}
!18 = distinct !{!18, !12}
!19 = distinct !{!19, !12}
