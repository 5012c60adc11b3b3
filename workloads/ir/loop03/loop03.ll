; ModuleID = 'livermore/loop03/loop03.c'
source_filename = "livermore/loop03/loop03.c"
target datalayout = "e-m:e-p:64:64-i64:64-i128:128-n32:64-S128"
target triple = "riscv64-unknown-unknown-elf"

@z = dso_local local_unnamed_addr global [1001 x double] zeroinitializer, align 8
@x = dso_local local_unnamed_addr global [1001 x double] zeroinitializer, align 8
@q = dso_local local_unnamed_addr global double 0.000000e+00, align 8
@.str = private unnamed_addr constant [32 x i8] c"the polarisation identity holds\00", align 1
@.str.1 = private unnamed_addr constant [2 x i8] c"q\00", align 1
@passes_done = internal global i64 0, align 8

; Function Attrs: nofree noinline norecurse nosync nounwind memory(readwrite, argmem: none, inaccessiblemem: none)
define dso_local void @kernel(i64 noundef %0) local_unnamed_addr #0 {
  %2 = icmp sgt i64 %0, 0
  br i1 %2, label %5, label %3

3:                                                ; preds = %5, %1
  %4 = phi double [ 0.000000e+00, %1 ], [ %13, %5 ]
  store double %4, ptr @q, align 8, !tbaa !5
  ret void

5:                                                ; preds = %1, %5
  %6 = phi i64 [ %14, %5 ], [ 0, %1 ]
  %7 = phi double [ %13, %5 ], [ 0.000000e+00, %1 ]
  %8 = getelementptr inbounds [1001 x double], ptr @z, i64 0, i64 %6
  %9 = load double, ptr %8, align 8, !tbaa !5
  %10 = getelementptr inbounds [1001 x double], ptr @x, i64 0, i64 %6
  %11 = load double, ptr %10, align 8, !tbaa !5
  %12 = fmul double %9, %11
  %13 = fadd double %7, %12
  %14 = add nuw nsw i64 %6, 1
  %15 = icmp eq i64 %14, %0
  br i1 %15, label %3, label %5, !llvm.loop !9
}

; Function Attrs: nounwind
define dso_local noundef signext i32 @main() local_unnamed_addr #1 {
  br label %1

1:                                                ; preds = %1, %0
  %2 = phi i64 [ 0, %0 ], [ %16, %1 ]
  %3 = phi i64 [ 8709371129873690709, %0 ], [ %9, %1 ]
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
  store double %14, ptr %15, align 8, !tbaa !5
  %16 = add nuw nsw i64 %2, 1
  %17 = icmp eq i64 %16, 1001
  br i1 %17, label %18, label %1, !llvm.loop !11

18:                                               ; preds = %1, %18
  %19 = phi i64 [ %33, %18 ], [ 0, %1 ]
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
  %31 = fadd double %30, 0.000000e+00
  %32 = getelementptr inbounds double, ptr @z, i64 %19
  store double %31, ptr %32, align 8, !tbaa !5
  %33 = add nuw nsw i64 %19, 1
  %34 = icmp eq i64 %33, 1001
  br i1 %34, label %35, label %18, !llvm.loop !11

35:                                               ; preds = %18
  tail call void @begin_work() #5
  br label %36

36:                                               ; preds = %36, %35
  %37 = phi i64 [ 1, %35 ], [ %38, %36 ]
  tail call void @kernel(i64 noundef 1001) #6
  store volatile i64 %37, ptr @passes_done, align 8, !tbaa !12
  %38 = add nuw nsw i64 %37, 1
  %39 = icmp eq i64 %38, 301
  br i1 %39, label %56, label %36, !llvm.loop !14

40:                                               ; preds = %56
  %41 = load double, ptr @q, align 8
  %42 = fmul double %68, 2.500000e-01
  %43 = fsub double %41, %42
  %44 = tail call noundef double @llvm.fabs.f64(double %43)
  %45 = tail call noundef double @llvm.fabs.f64(double %42)
  %46 = fadd double %45, 1.000000e+00
  %47 = fmul double %46, 1.000000e-09
  %48 = fcmp ugt double %44, %47
  br i1 %48, label %49, label %50

49:                                               ; preds = %40
  tail call void @fail(ptr noundef nonnull @.str) #7
  unreachable

50:                                               ; preds = %40
  %51 = bitcast double %41 to i64
  %52 = xor i64 %51, -3750763034362895579
  %53 = mul i64 %52, 1099511628211
  %54 = lshr i64 %53, 32
  %55 = xor i64 %54, %53
  tail call void @report_hex(ptr noundef nonnull @.str.1, i64 noundef %55) #5
  ret i32 0

56:                                               ; preds = %36, %56
  %57 = phi i64 [ %69, %56 ], [ 0, %36 ]
  %58 = phi double [ %68, %56 ], [ 0.000000e+00, %36 ]
  %59 = getelementptr inbounds [1001 x double], ptr @x, i64 0, i64 %57
  %60 = load double, ptr %59, align 8, !tbaa !5
  %61 = getelementptr inbounds [1001 x double], ptr @z, i64 0, i64 %57
  %62 = load double, ptr %61, align 8, !tbaa !5
  %63 = fadd double %60, %62
  %64 = fmul double %63, %63
  %65 = fsub double %60, %62
  %66 = fmul double %65, %65
  %67 = fsub double %64, %66
  %68 = fadd double %58, %67
  %69 = add nuw nsw i64 %57, 1
  %70 = icmp eq i64 %69, 1001
  br i1 %70, label %40, label %56, !llvm.loop !15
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
