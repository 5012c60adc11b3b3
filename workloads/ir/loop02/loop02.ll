; ModuleID = 'livermore/loop02/loop02.c'
source_filename = "livermore/loop02/loop02.c"
target datalayout = "e-m:e-p:64:64-i64:64-i128:128-n32:64-S128"
target triple = "riscv64-unknown-unknown-elf"

@x = dso_local local_unnamed_addr global [202 x double] zeroinitializer, align 8
@v = dso_local local_unnamed_addr global [202 x double] zeroinitializer, align 8
@.str = private unnamed_addr constant [28 x i8] c"a level restores its parent\00", align 1
@.str.1 = private unnamed_addr constant [2 x i8] c"x\00", align 1
@passes_done = internal global i64 0, align 8

; Function Attrs: nofree noinline norecurse nosync nounwind memory(readwrite, argmem: none, inaccessiblemem: none)
define dso_local void @kernel(i64 noundef %0) local_unnamed_addr #0 {
  %2 = icmp sgt i64 %0, 1
  br i1 %2, label %4, label %3

3:                                                ; preds = %9, %1
  ret void

4:                                                ; preds = %1, %9
  %5 = phi i64 [ %7, %9 ], [ 0, %1 ]
  %6 = phi i64 [ %10, %9 ], [ %0, %1 ]
  %7 = add nuw nsw i64 %5, %6
  %8 = add nuw nsw i64 %5, 1
  br label %12

9:                                                ; preds = %12
  %10 = lshr i64 %6, 1
  %11 = icmp ugt i64 %6, 3
  br i1 %11, label %4, label %3, !llvm.loop !5

12:                                               ; preds = %4, %12
  %13 = phi i64 [ %8, %4 ], [ %33, %12 ]
  %14 = phi i64 [ %7, %4 ], [ %31, %12 ]
  %15 = getelementptr inbounds [202 x double], ptr @x, i64 0, i64 %13
  %16 = load double, ptr %15, align 8, !tbaa !7
  %17 = getelementptr inbounds [202 x double], ptr @v, i64 0, i64 %13
  %18 = load double, ptr %17, align 8, !tbaa !7
  %19 = add nsw i64 %13, -1
  %20 = getelementptr inbounds [202 x double], ptr @x, i64 0, i64 %19
  %21 = load double, ptr %20, align 8, !tbaa !7
  %22 = fmul double %18, %21
  %23 = fsub double %16, %22
  %24 = add nuw nsw i64 %13, 1
  %25 = getelementptr inbounds [202 x double], ptr @v, i64 0, i64 %24
  %26 = load double, ptr %25, align 8, !tbaa !7
  %27 = getelementptr inbounds [202 x double], ptr @x, i64 0, i64 %24
  %28 = load double, ptr %27, align 8, !tbaa !7
  %29 = fmul double %26, %28
  %30 = fsub double %23, %29
  %31 = add nuw nsw i64 %14, 1
  %32 = getelementptr inbounds [202 x double], ptr @x, i64 0, i64 %14
  store double %30, ptr %32, align 8, !tbaa !7
  %33 = add nuw nsw i64 %13, 2
  %34 = icmp ult i64 %33, %7
  br i1 %34, label %12, label %9, !llvm.loop !11
}

; Function Attrs: nounwind
define dso_local noundef signext i32 @main() local_unnamed_addr #1 {
  br label %1

1:                                                ; preds = %1, %0
  %2 = phi i64 [ 0, %0 ], [ %16, %1 ]
  %3 = phi i64 [ -2691343689449507777, %0 ], [ %9, %1 ]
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
  store double %14, ptr %15, align 8, !tbaa !7
  %16 = add nuw nsw i64 %2, 1
  %17 = icmp eq i64 %16, 202
  br i1 %17, label %18, label %1, !llvm.loop !12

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
  %31 = fmul double %30, 4.000000e-01
  %32 = fadd double %31, 0.000000e+00
  %33 = getelementptr inbounds double, ptr @v, i64 %19
  store double %32, ptr %33, align 8, !tbaa !7
  %34 = add nuw nsw i64 %19, 1
  %35 = icmp eq i64 %34, 202
  br i1 %35, label %36, label %18, !llvm.loop !12

36:                                               ; preds = %18
  tail call void @begin_work() #5
  br label %37

37:                                               ; preds = %37, %36
  %38 = phi i64 [ 1, %36 ], [ %39, %37 ]
  tail call void @kernel(i64 noundef 101) #6
  store volatile i64 %38, ptr @passes_done, align 8, !tbaa !13
  %39 = add nuw nsw i64 %38, 1
  %40 = icmp eq i64 %39, 1401
  br i1 %40, label %41, label %37, !llvm.loop !15

41:                                               ; preds = %37, %61
  %42 = phi i64 [ %45, %61 ], [ 0, %37 ]
  %43 = phi i64 [ %44, %61 ], [ 101, %37 ]
  %44 = lshr i64 %43, 1
  %45 = add nuw nsw i64 %42, %43
  br label %63

46:                                               ; preds = %61, %46
  %47 = phi i64 [ %54, %46 ], [ -3750763034362895579, %61 ]
  %48 = phi i64 [ %55, %46 ], [ 0, %61 ]
  %49 = getelementptr inbounds double, ptr @x, i64 %48
  %50 = load i64, ptr %49, align 8, !tbaa !7
  %51 = xor i64 %50, %47
  %52 = mul i64 %51, 1099511628211
  %53 = lshr i64 %52, 32
  %54 = xor i64 %53, %52
  %55 = add nuw nsw i64 %48, 1
  %56 = icmp eq i64 %55, 202
  br i1 %56, label %57, label %46, !llvm.loop !16

57:                                               ; preds = %46
  tail call void @report_hex(ptr noundef nonnull @.str.1, i64 noundef %54) #5
  ret i32 0

58:                                               ; preds = %63
  %59 = add nuw nsw i64 %64, 1
  %60 = icmp eq i64 %59, %44
  br i1 %60, label %61, label %63, !llvm.loop !17

61:                                               ; preds = %58
  %62 = icmp ugt i64 %43, 3
  br i1 %62, label %41, label %46, !llvm.loop !18

63:                                               ; preds = %41, %58
  %64 = phi i64 [ 0, %41 ], [ %59, %58 ]
  %65 = shl nuw nsw i64 %64, 1
  %66 = add nuw nsw i64 %65, %42
  %67 = add nuw nsw i64 %66, 1
  %68 = add nuw nsw i64 %45, %64
  %69 = getelementptr inbounds [202 x double], ptr @x, i64 0, i64 %68
  %70 = load double, ptr %69, align 8, !tbaa !7
  %71 = add nuw nsw i64 %66, 2
  %72 = getelementptr inbounds [202 x double], ptr @v, i64 0, i64 %71
  %73 = load double, ptr %72, align 8, !tbaa !7
  %74 = getelementptr inbounds [202 x double], ptr @x, i64 0, i64 %71
  %75 = load double, ptr %74, align 8, !tbaa !7
  %76 = fmul double %73, %75
  %77 = fadd double %70, %76
  %78 = getelementptr inbounds [202 x double], ptr @v, i64 0, i64 %67
  %79 = load double, ptr %78, align 8, !tbaa !7
  %80 = getelementptr inbounds [202 x double], ptr @x, i64 0, i64 %66
  %81 = load double, ptr %80, align 8, !tbaa !7
  %82 = fmul double %79, %81
  %83 = fadd double %77, %82
  %84 = getelementptr inbounds [202 x double], ptr @x, i64 0, i64 %67
  %85 = load double, ptr %84, align 8, !tbaa !7
  %86 = fsub double %83, %85
  %87 = tail call noundef double @llvm.fabs.f64(double %86)
  %88 = tail call noundef double @llvm.fabs.f64(double %85)
  %89 = fadd double %88, 1.000000e+00
  %90 = fmul double %89, 1.000000e-09
  %91 = fcmp ugt double %87, %90
  br i1 %91, label %92, label %58

92:                                               ; preds = %63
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
!5 = distinct !{!5, !6}
!6 = !{!"llvm.loop.mustprogress"}
!7 = !{!8, !8, i64 0}
!8 = !{!"double", !9, i64 0}
!9 = !{!"omnipotent char", !10, i64 0}
!10 = !{!"Simple C/C++ TBAA"}
!11 = distinct !{!11, !6}
!12 = distinct !{!12, !6}
!13 = !{!14, !14, i64 0}
!14 = !{!"long", !9, i64 0}
!15 = distinct !{!15, !6}
!16 = distinct !{!16, !6}
!17 = distinct !{!17, !6}
!18 = distinct !{!18, !6}
