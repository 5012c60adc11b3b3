; ModuleID = 'livermore/loop05/loop05.c'
source_filename = "livermore/loop05/loop05.c"
target datalayout = "e-m:e-p:64:64-i64:64-i128:128-n32:64-S128"
target triple = "riscv64-unknown-unknown-elf"

@z = dso_local local_unnamed_addr global [1001 x double] zeroinitializer, align 8
@y = dso_local local_unnamed_addr global [1001 x double] zeroinitializer, align 8
@x = dso_local local_unnamed_addr global [1001 x double] zeroinitializer, align 8
@.str = private unnamed_addr constant [31 x i8] c"x solves the bidiagonal system\00", align 1
@.str.1 = private unnamed_addr constant [2 x i8] c"x\00", align 1
@passes_done = internal global i64 0, align 8

; Function Attrs: nofree noinline norecurse nosync nounwind memory(readwrite, argmem: none, inaccessiblemem: none)
define dso_local void @kernel(i64 noundef %0) local_unnamed_addr #0 {
  %2 = icmp sgt i64 %0, 1
  br i1 %2, label %3, label %5

3:                                                ; preds = %1
  %4 = load double, ptr @x, align 8, !tbaa !5
  br label %6

5:                                                ; preds = %6, %1
  ret void

6:                                                ; preds = %3, %6
  %7 = phi double [ %14, %6 ], [ %4, %3 ]
  %8 = phi i64 [ %16, %6 ], [ 1, %3 ]
  %9 = getelementptr inbounds [1001 x double], ptr @z, i64 0, i64 %8
  %10 = load double, ptr %9, align 8, !tbaa !5
  %11 = getelementptr inbounds [1001 x double], ptr @y, i64 0, i64 %8
  %12 = load double, ptr %11, align 8, !tbaa !5
  %13 = fsub double %12, %7
  %14 = fmul double %10, %13
  %15 = getelementptr inbounds [1001 x double], ptr @x, i64 0, i64 %8
  store double %14, ptr %15, align 8, !tbaa !5
  %16 = add nuw nsw i64 %8, 1
  %17 = icmp eq i64 %16, %0
  br i1 %17, label %5, label %6, !llvm.loop !9
}

; Function Attrs: nounwind
define dso_local noundef signext i32 @main() local_unnamed_addr #1 {
  br label %1

1:                                                ; preds = %1, %0
  %2 = phi i64 [ 0, %0 ], [ %16, %1 ]
  %3 = phi i64 [ -5382687378899015553, %0 ], [ %9, %1 ]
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

18:                                               ; preds = %1, %18
  %19 = phi i64 [ %34, %18 ], [ 0, %1 ]
  %20 = phi i64 [ %26, %18 ], [ %9, %1 ]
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
  %33 = getelementptr inbounds double, ptr @z, i64 %19
  store double %32, ptr %33, align 8, !tbaa !5
  %34 = add nuw nsw i64 %19, 1
  %35 = icmp eq i64 %34, 1001
  br i1 %35, label %36, label %18, !llvm.loop !11

36:                                               ; preds = %18
  store double 5.000000e-01, ptr @x, align 8, !tbaa !5
  tail call void @begin_work() #5
  br label %37

37:                                               ; preds = %37, %36
  %38 = phi i64 [ 1, %36 ], [ %39, %37 ]
  tail call void @kernel(i64 noundef 1001) #6
  store volatile i64 %38, ptr @passes_done, align 8, !tbaa !12
  %39 = add nuw nsw i64 %38, 1
  %40 = icmp eq i64 %39, 251
  br i1 %40, label %41, label %37, !llvm.loop !14

41:                                               ; preds = %37
  %42 = load double, ptr @x, align 8, !tbaa !5
  br label %58

43:                                               ; preds = %58
  %44 = add nuw nsw i64 %60, 1
  %45 = icmp eq i64 %44, 1001
  br i1 %45, label %46, label %58, !llvm.loop !15

46:                                               ; preds = %43, %46
  %47 = phi i64 [ %54, %46 ], [ -3750763034362895579, %43 ]
  %48 = phi i64 [ %55, %46 ], [ 0, %43 ]
  %49 = getelementptr inbounds double, ptr @x, i64 %48
  %50 = load i64, ptr %49, align 8, !tbaa !5
  %51 = xor i64 %50, %47
  %52 = mul i64 %51, 1099511628211
  %53 = lshr i64 %52, 32
  %54 = xor i64 %53, %52
  %55 = add nuw nsw i64 %48, 1
  %56 = icmp eq i64 %55, 1001
  br i1 %56, label %57, label %46, !llvm.loop !16

57:                                               ; preds = %46
  tail call void @report_hex(ptr noundef nonnull @.str.1, i64 noundef %54) #5
  ret i32 0

58:                                               ; preds = %41, %43
  %59 = phi double [ %62, %43 ], [ %42, %41 ]
  %60 = phi i64 [ %44, %43 ], [ 1, %41 ]
  %61 = getelementptr inbounds [1001 x double], ptr @x, i64 0, i64 %60
  %62 = load double, ptr %61, align 8, !tbaa !5
  %63 = getelementptr inbounds [1001 x double], ptr @z, i64 0, i64 %60
  %64 = load double, ptr %63, align 8, !tbaa !5
  %65 = fdiv double %62, %64
  %66 = fadd double %59, %65
  %67 = getelementptr inbounds [1001 x double], ptr @y, i64 0, i64 %60
  %68 = load double, ptr %67, align 8, !tbaa !5
  %69 = fsub double %66, %68
  %70 = tail call noundef double @llvm.fabs.f64(double %69)
  %71 = tail call noundef double @llvm.fabs.f64(double %68)
  %72 = fadd double %71, 1.000000e+00
  %73 = fmul double %72, 1.000000e-09
  %74 = fcmp ugt double %70, %73
  br i1 %74, label %75, label %43

75:                                               ; preds = %58
  tail call void @fail(ptr noundef nonnull @.str) #7
  unreachable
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
