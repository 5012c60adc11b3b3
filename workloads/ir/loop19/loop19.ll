; ModuleID = 'livermore/loop19/loop19.c'
source_filename = "livermore/loop19/loop19.c"
target datalayout = "e-m:e-p:64:64-i64:64-i128:128-n32:64-S128"
target triple = "riscv64-unknown-unknown-elf"

@state = dso_local local_unnamed_addr global double 0.000000e+00, align 8
@p = dso_local local_unnamed_addr global [101 x double] zeroinitializer, align 8
@q = dso_local local_unnamed_addr global [101 x double] zeroinitializer, align 8
@b = dso_local local_unnamed_addr global [101 x double] zeroinitializer, align 8
@.str = private unnamed_addr constant [39 x i8] c"the state is the fixed point of a pass\00", align 1
@.str.1 = private unnamed_addr constant [2 x i8] c"b\00", align 1
@passes_done = internal global i64 0, align 8

; Function Attrs: nofree noinline norecurse nosync nounwind memory(readwrite, argmem: none, inaccessiblemem: none)
define dso_local void @kernel(i64 noundef %0) local_unnamed_addr #0 {
  %2 = load double, ptr @state, align 8, !tbaa !5
  %3 = icmp sgt i64 %0, 0
  br i1 %3, label %5, label %18

4:                                                ; preds = %5
  br i1 %3, label %20, label %18

5:                                                ; preds = %1, %5
  %6 = phi i64 [ %16, %5 ], [ 0, %1 ]
  %7 = phi double [ %15, %5 ], [ %2, %1 ]
  %8 = getelementptr inbounds [101 x double], ptr @p, i64 0, i64 %6
  %9 = load double, ptr %8, align 8, !tbaa !5
  %10 = getelementptr inbounds [101 x double], ptr @q, i64 0, i64 %6
  %11 = load double, ptr %10, align 8, !tbaa !5
  %12 = fmul double %7, %11
  %13 = fadd double %9, %12
  %14 = getelementptr inbounds [101 x double], ptr @b, i64 0, i64 %6
  store double %13, ptr %14, align 8, !tbaa !5
  %15 = fsub double %13, %7
  %16 = add nuw nsw i64 %6, 1
  %17 = icmp eq i64 %16, %0
  br i1 %17, label %4, label %5, !llvm.loop !9

18:                                               ; preds = %20, %1, %4
  %19 = phi double [ %15, %4 ], [ %2, %1 ], [ %31, %20 ]
  store double %19, ptr @state, align 8, !tbaa !5
  ret void

20:                                               ; preds = %4, %20
  %21 = phi i64 [ %23, %20 ], [ %0, %4 ]
  %22 = phi double [ %31, %20 ], [ %15, %4 ]
  %23 = add nsw i64 %21, -1
  %24 = getelementptr inbounds [101 x double], ptr @p, i64 0, i64 %23
  %25 = load double, ptr %24, align 8, !tbaa !5
  %26 = getelementptr inbounds [101 x double], ptr @q, i64 0, i64 %23
  %27 = load double, ptr %26, align 8, !tbaa !5
  %28 = fmul double %22, %27
  %29 = fadd double %25, %28
  %30 = getelementptr inbounds [101 x double], ptr @b, i64 0, i64 %23
  store double %29, ptr %30, align 8, !tbaa !5
  %31 = fsub double %29, %22
  %32 = icmp ugt i64 %21, 1
  br i1 %32, label %20, label %18, !llvm.loop !11
}

; Function Attrs: nounwind
define dso_local noundef signext i32 @main() local_unnamed_addr #1 {
  br label %1

1:                                                ; preds = %1, %0
  %2 = phi i64 [ 0, %0 ], [ %16, %1 ]
  %3 = phi i64 [ 6653367501949350309, %0 ], [ %9, %1 ]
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
  %15 = getelementptr inbounds double, ptr @p, i64 %2
  store double %14, ptr %15, align 8, !tbaa !5
  %16 = add nuw nsw i64 %2, 1
  %17 = icmp eq i64 %16, 101
  br i1 %17, label %18, label %1, !llvm.loop !12

18:                                               ; preds = %1, %18
  %19 = phi i64 [ %34, %18 ], [ 0, %1 ]
  %20 = phi i64 [ %26, %18 ], [ -1673880267287793375, %1 ]
  %21 = lshr i64 %20, 12
  %22 = xor i64 %21, %20
  %23 = shl i64 %22, 25
  %24 = xor i64 %23, %22
  %25 = lshr i64 %24, 27
  %26 = xor i64 %25, %24
  %27 = mul i64 %26, 2685821657736338717
  %28 = lshr i64 %27, 11
  %29 = uitofp nneg i64 %28 to double
  %30 = fmul double %29, 0x3CA0000000000000
  %31 = fmul double %30, 8.000000e-01
  %32 = fadd double %31, 1.000000e-01
  %33 = getelementptr inbounds double, ptr @q, i64 %19
  store double %32, ptr %33, align 8, !tbaa !5
  %34 = add nuw nsw i64 %19, 1
  %35 = icmp eq i64 %34, 101
  br i1 %35, label %36, label %18, !llvm.loop !12

36:                                               ; preds = %18
  tail call void @begin_work() #5
  br label %37

37:                                               ; preds = %37, %36
  %38 = phi i64 [ 1, %36 ], [ %39, %37 ]
  tail call void @kernel(i64 noundef 101) #6
  store volatile i64 %38, ptr @passes_done, align 8, !tbaa !13
  %39 = add nuw nsw i64 %38, 1
  %40 = icmp eq i64 %39, 1201
  br i1 %40, label %64, label %37, !llvm.loop !15

41:                                               ; preds = %64
  %42 = load double, ptr @state, align 8, !tbaa !5
  %43 = fsub double 1.000000e+00, %78
  %44 = fdiv double %74, %43
  %45 = fsub double %42, %44
  %46 = tail call noundef double @llvm.fabs.f64(double %45)
  %47 = tail call noundef double @llvm.fabs.f64(double %44)
  %48 = fadd double %47, 1.000000e+00
  %49 = fmul double %48, 1.000000e-09
  %50 = fcmp ugt double %46, %49
  br i1 %50, label %51, label %52

51:                                               ; preds = %41
  tail call void @fail(ptr noundef nonnull @.str) #7
  unreachable

52:                                               ; preds = %41, %52
  %53 = phi i64 [ %60, %52 ], [ -3750763034362895579, %41 ]
  %54 = phi i64 [ %61, %52 ], [ 0, %41 ]
  %55 = getelementptr inbounds double, ptr @b, i64 %54
  %56 = load i64, ptr %55, align 8, !tbaa !5
  %57 = xor i64 %56, %53
  %58 = mul i64 %57, 1099511628211
  %59 = lshr i64 %58, 32
  %60 = xor i64 %59, %58
  %61 = add nuw nsw i64 %54, 1
  %62 = icmp eq i64 %61, 101
  br i1 %62, label %63, label %52, !llvm.loop !16

63:                                               ; preds = %52
  tail call void @report_hex(ptr noundef nonnull @.str.1, i64 noundef %60) #5
  ret i32 0

64:                                               ; preds = %37, %64
  %65 = phi double [ %78, %64 ], [ 1.000000e+00, %37 ]
  %66 = phi i64 [ %79, %64 ], [ 0, %37 ]
  %67 = phi double [ %74, %64 ], [ 0.000000e+00, %37 ]
  %68 = icmp ult i64 %66, 101
  %69 = sub nuw nsw i64 201, %66
  %70 = select i1 %68, i64 %66, i64 %69
  %71 = getelementptr inbounds [101 x double], ptr @p, i64 0, i64 %70
  %72 = load double, ptr %71, align 8, !tbaa !5
  %73 = fmul double %65, %72
  %74 = fadd double %67, %73
  %75 = getelementptr inbounds [101 x double], ptr @q, i64 0, i64 %70
  %76 = load double, ptr %75, align 8, !tbaa !5
  %77 = fadd double %76, -1.000000e+00
  %78 = fmul double %65, %77
  %79 = add nuw nsw i64 %66, 1
  %80 = icmp eq i64 %79, 202
  br i1 %80, label %41, label %64, !llvm.loop !17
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
!12 = distinct !{!12, !10}
!13 = !{!14, !14, i64 0}
!14 = !{!"long", !7, i64 0}
!15 = distinct !{!15, !10}
!16 = distinct !{!16, !10}
!17 = distinct !{!17, !10}
