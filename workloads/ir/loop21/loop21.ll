; ModuleID = 'livermore/loop21/loop21.c'
source_filename = "livermore/loop21/loop21.c"
target datalayout = "e-m:e-p:64:64-i64:64-i128:128-n32:64-S128"
target triple = "riscv64-unknown-unknown-elf"

@v = dso_local local_unnamed_addr global [25 x [25 x double]] zeroinitializer, align 8
@c = dso_local local_unnamed_addr global [101 x [25 x double]] zeroinitializer, align 8
@p = dso_local local_unnamed_addr global [101 x [25 x double]] zeroinitializer, align 8
@.str = private unnamed_addr constant [24 x i8] c"Freivalds's test passes\00", align 1
@.str.1 = private unnamed_addr constant [2 x i8] c"p\00", align 1
@passes_done = internal global i64 0, align 8

; Function Attrs: nofree noinline norecurse nosync nounwind memory(readwrite, argmem: none, inaccessiblemem: none)
define dso_local void @kernel(i64 noundef %0) local_unnamed_addr #0 {
  %2 = icmp sgt i64 %0, 0
  br label %3

3:                                                ; preds = %1, %11
  %4 = phi i64 [ 0, %1 ], [ %12, %11 ]
  br label %6

5:                                                ; preds = %11
  ret void

6:                                                ; preds = %3, %14
  %7 = phi i64 [ 0, %3 ], [ %15, %14 ]
  br i1 %2, label %8, label %14

8:                                                ; preds = %6
  %9 = getelementptr inbounds [25 x [25 x double]], ptr @v, i64 0, i64 %4, i64 %7
  %10 = load double, ptr %9, align 8, !tbaa !5
  br label %17

11:                                               ; preds = %14
  %12 = add nuw nsw i64 %4, 1
  %13 = icmp eq i64 %12, 25
  br i1 %13, label %5, label %3, !llvm.loop !9

14:                                               ; preds = %17, %6
  %15 = add nuw nsw i64 %7, 1
  %16 = icmp eq i64 %15, 25
  br i1 %16, label %11, label %6, !llvm.loop !11

17:                                               ; preds = %8, %17
  %18 = phi i64 [ 0, %8 ], [ %25, %17 ]
  %19 = getelementptr inbounds [101 x [25 x double]], ptr @c, i64 0, i64 %18, i64 %4
  %20 = load double, ptr %19, align 8, !tbaa !5
  %21 = fmul double %10, %20
  %22 = getelementptr inbounds [101 x [25 x double]], ptr @p, i64 0, i64 %18, i64 %7
  %23 = load double, ptr %22, align 8, !tbaa !5
  %24 = fadd double %23, %21
  store double %24, ptr %22, align 8, !tbaa !5
  %25 = add nuw nsw i64 %18, 1
  %26 = icmp eq i64 %25, %0
  br i1 %26, label %14, label %17, !llvm.loop !12
}

; Function Attrs: mustprogress nocallback nofree nosync nounwind willreturn memory(argmem: readwrite)
declare void @llvm.lifetime.start.p0(i64 immarg, ptr nocapture) #1

; Function Attrs: mustprogress nocallback nofree nosync nounwind willreturn memory(argmem: readwrite)
declare void @llvm.lifetime.end.p0(i64 immarg, ptr nocapture) #1

; Function Attrs: nounwind
define dso_local noundef signext i32 @main() local_unnamed_addr #2 {
  %1 = alloca [25 x double], align 8
  %2 = alloca [25 x double], align 8
  br label %3

3:                                                ; preds = %3, %0
  %4 = phi i64 [ -7438691006823355953, %0 ], [ %11, %3 ]
  %5 = phi i64 [ 0, %0 ], [ %18, %3 ]
  %6 = lshr i64 %4, 12
  %7 = xor i64 %6, %4
  %8 = shl i64 %7, 25
  %9 = xor i64 %8, %7
  %10 = lshr i64 %9, 27
  %11 = xor i64 %10, %9
  %12 = mul i64 %11, 2685821657736338717
  %13 = lshr i64 %12, 11
  %14 = uitofp nneg i64 %13 to double
  %15 = fmul double %14, 0x3CA0000000000000
  %16 = fadd double %15, 0.000000e+00
  %17 = getelementptr inbounds double, ptr @c, i64 %5
  store double %16, ptr %17, align 8, !tbaa !5
  %18 = add nuw nsw i64 %5, 1
  %19 = icmp eq i64 %18, 2525
  br i1 %19, label %20, label %3, !llvm.loop !13

20:                                               ; preds = %3, %20
  %21 = phi i64 [ %28, %20 ], [ %11, %3 ]
  %22 = phi i64 [ %35, %20 ], [ 0, %3 ]
  %23 = lshr i64 %21, 12
  %24 = xor i64 %23, %21
  %25 = shl i64 %24, 25
  %26 = xor i64 %25, %24
  %27 = lshr i64 %26, 27
  %28 = xor i64 %27, %26
  %29 = mul i64 %28, 2685821657736338717
  %30 = lshr i64 %29, 11
  %31 = uitofp nneg i64 %30 to double
  %32 = fmul double %31, 0x3CA0000000000000
  %33 = fadd double %32, 0.000000e+00
  %34 = getelementptr inbounds double, ptr @v, i64 %22
  store double %33, ptr %34, align 8, !tbaa !5
  %35 = add nuw nsw i64 %22, 1
  %36 = icmp eq i64 %35, 625
  br i1 %36, label %37, label %20, !llvm.loop !13

37:                                               ; preds = %20
  tail call void @begin_work() #6
  tail call void @kernel(i64 noundef 101) #7
  store volatile i64 1, ptr @passes_done, align 8, !tbaa !14
  tail call void @kernel(i64 noundef 101) #7
  store volatile i64 2, ptr @passes_done, align 8, !tbaa !14
  tail call void @kernel(i64 noundef 101) #7
  store volatile i64 3, ptr @passes_done, align 8, !tbaa !14
  tail call void @kernel(i64 noundef 101) #7
  store volatile i64 4, ptr @passes_done, align 8, !tbaa !14
  tail call void @kernel(i64 noundef 101) #7
  store volatile i64 5, ptr @passes_done, align 8, !tbaa !14
  call void @llvm.lifetime.start.p0(i64 200, ptr nonnull %1) #8
  call void @llvm.lifetime.start.p0(i64 200, ptr nonnull %2) #8
  br label %38

38:                                               ; preds = %38, %37
  %39 = phi i64 [ %28, %37 ], [ %46, %38 ]
  %40 = phi i64 [ 0, %37 ], [ %53, %38 ]
  %41 = lshr i64 %39, 12
  %42 = xor i64 %41, %39
  %43 = shl i64 %42, 25
  %44 = xor i64 %43, %42
  %45 = lshr i64 %44, 27
  %46 = xor i64 %45, %44
  %47 = mul i64 %46, 2685821657736338717
  %48 = lshr i64 %47, 11
  %49 = uitofp nneg i64 %48 to double
  %50 = fmul double %49, 0x3CA0000000000000
  %51 = fadd double %50, 0.000000e+00
  %52 = getelementptr inbounds double, ptr %1, i64 %40
  store double %51, ptr %52, align 8, !tbaa !5
  %53 = add nuw nsw i64 %40, 1
  %54 = icmp eq i64 %53, 25
  br i1 %54, label %55, label %38, !llvm.loop !13

55:                                               ; preds = %38, %69
  %56 = phi i64 [ %71, %69 ], [ 0, %38 ]
  %57 = getelementptr inbounds [25 x [25 x double]], ptr @v, i64 0, i64 %56
  br label %58

58:                                               ; preds = %58, %55
  %59 = phi i64 [ 0, %55 ], [ %67, %58 ]
  %60 = phi double [ 0.000000e+00, %55 ], [ %66, %58 ]
  %61 = getelementptr inbounds double, ptr %57, i64 %59
  %62 = load double, ptr %61, align 8, !tbaa !5
  %63 = getelementptr inbounds double, ptr %1, i64 %59
  %64 = load double, ptr %63, align 8, !tbaa !5
  %65 = fmul double %62, %64
  %66 = fadd double %60, %65
  %67 = add nuw nsw i64 %59, 1
  %68 = icmp eq i64 %67, 25
  br i1 %68, label %69, label %58, !llvm.loop !16

69:                                               ; preds = %58
  %70 = getelementptr inbounds [25 x double], ptr %2, i64 0, i64 %56
  store double %66, ptr %70, align 8, !tbaa !5
  %71 = add nuw nsw i64 %56, 1
  %72 = icmp eq i64 %71, 25
  br i1 %72, label %88, label %55, !llvm.loop !17

73:                                               ; preds = %115
  %74 = add nuw nsw i64 %89, 1
  %75 = icmp eq i64 %74, 101
  br i1 %75, label %76, label %88, !llvm.loop !18

76:                                               ; preds = %73, %76
  %77 = phi i64 [ %84, %76 ], [ -3750763034362895579, %73 ]
  %78 = phi i64 [ %85, %76 ], [ 0, %73 ]
  %79 = getelementptr inbounds double, ptr @p, i64 %78
  %80 = load i64, ptr %79, align 8, !tbaa !5
  %81 = xor i64 %80, %77
  %82 = mul i64 %81, 1099511628211
  %83 = lshr i64 %82, 32
  %84 = xor i64 %83, %82
  %85 = add nuw nsw i64 %78, 1
  %86 = icmp eq i64 %85, 2525
  br i1 %86, label %87, label %76, !llvm.loop !19

87:                                               ; preds = %76
  tail call void @report_hex(ptr noundef nonnull @.str.1, i64 noundef %84) #6
  call void @llvm.lifetime.end.p0(i64 200, ptr nonnull %2) #8
  call void @llvm.lifetime.end.p0(i64 200, ptr nonnull %1) #8
  ret i32 0

88:                                               ; preds = %69, %73
  %89 = phi i64 [ %74, %73 ], [ 0, %69 ]
  %90 = getelementptr inbounds [101 x [25 x double]], ptr @p, i64 0, i64 %89
  br label %91

91:                                               ; preds = %91, %88
  %92 = phi i64 [ 0, %88 ], [ %100, %91 ]
  %93 = phi double [ 0.000000e+00, %88 ], [ %99, %91 ]
  %94 = getelementptr inbounds double, ptr %90, i64 %92
  %95 = load double, ptr %94, align 8, !tbaa !5
  %96 = getelementptr inbounds double, ptr %1, i64 %92
  %97 = load double, ptr %96, align 8, !tbaa !5
  %98 = fmul double %95, %97
  %99 = fadd double %93, %98
  %100 = add nuw nsw i64 %92, 1
  %101 = icmp eq i64 %100, 25
  br i1 %101, label %102, label %91, !llvm.loop !16

102:                                              ; preds = %91
  %103 = getelementptr inbounds [101 x [25 x double]], ptr @c, i64 0, i64 %89
  br label %104

104:                                              ; preds = %104, %102
  %105 = phi i64 [ 0, %102 ], [ %113, %104 ]
  %106 = phi double [ 0.000000e+00, %102 ], [ %112, %104 ]
  %107 = getelementptr inbounds double, ptr %103, i64 %105
  %108 = load double, ptr %107, align 8, !tbaa !5
  %109 = getelementptr inbounds double, ptr %2, i64 %105
  %110 = load double, ptr %109, align 8, !tbaa !5
  %111 = fmul double %108, %110
  %112 = fadd double %106, %111
  %113 = add nuw nsw i64 %105, 1
  %114 = icmp eq i64 %113, 25
  br i1 %114, label %115, label %104, !llvm.loop !16

115:                                              ; preds = %104
  %116 = fmul double %112, 5.000000e+00
  %117 = fsub double %99, %116
  %118 = tail call noundef double @llvm.fabs.f64(double %117)
  %119 = tail call noundef double @llvm.fabs.f64(double %116)
  %120 = fadd double %119, 1.000000e+00
  %121 = fmul double %120, 1.000000e-09
  %122 = fcmp ugt double %118, %121
  br i1 %122, label %123, label %73

123:                                              ; preds = %115
  tail call void @fail(ptr noundef nonnull @.str) #9
  unreachable
}

declare dso_local void @begin_work() local_unnamed_addr #3

; Function Attrs: noreturn
declare dso_local void @fail(ptr noundef) local_unnamed_addr #4

; Function Attrs: mustprogress nocallback nofree nosync nounwind speculatable willreturn memory(none)
declare double @llvm.fabs.f64(double) #5

declare dso_local void @report_hex(ptr noundef, i64 noundef) local_unnamed_addr #3

attributes #0 = { nofree noinline norecurse nosync nounwind memory(readwrite, argmem: none, inaccessiblemem: none) "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #1 = { mustprogress nocallback nofree nosync nounwind willreturn memory(argmem: readwrite) }
attributes #2 = { nounwind "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #3 = { "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #4 = { noreturn "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #5 = { mustprogress nocallback nofree nosync nounwind speculatable willreturn memory(none) }
attributes #6 = { nobuiltin nounwind "no-builtins" }
attributes #7 = { nobuiltin "no-builtins" }
attributes #8 = { nounwind }
attributes #9 = { nobuiltin noreturn nounwind "no-builtins" }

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
!13 = distinct !{!13, !10}
!14 = !{!15, !15, i64 0}
!15 = !{!"long", !7, i64 0}
!16 = distinct !{!16, !10}
!17 = distinct !{!17, !10}
!18 = distinct !{!18, !10}
!19 = distinct !{!19, !10}
