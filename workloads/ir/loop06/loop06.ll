; ModuleID = 'livermore/loop06/loop06.c'
source_filename = "livermore/loop06/loop06.c"
target datalayout = "e-m:e-p:64:64-i64:64-i128:128-n32:64-S128"
target triple = "riscv64-unknown-unknown-elf"

@w = dso_local local_unnamed_addr global [64 x double] zeroinitializer, align 8
@b = dso_local local_unnamed_addr global [64 x [64 x double]] zeroinitializer, align 8
@.str = private unnamed_addr constant [31 x i8] c"substitution by columns agrees\00", align 1
@.str.1 = private unnamed_addr constant [2 x i8] c"w\00", align 1
@passes_done = internal global i64 0, align 8

; Function Attrs: nofree noinline norecurse nosync nounwind memory(readwrite, argmem: none, inaccessiblemem: none)
define dso_local void @kernel(i64 noundef %0) local_unnamed_addr #0 {
  %2 = icmp sgt i64 %0, 1
  br i1 %2, label %4, label %3

3:                                                ; preds = %7, %1
  ret void

4:                                                ; preds = %1, %7
  %5 = phi i64 [ %8, %7 ], [ 1, %1 ]
  %6 = getelementptr inbounds [64 x double], ptr @w, i64 0, i64 %5
  br label %10

7:                                                ; preds = %10
  store double %20, ptr %6, align 8, !tbaa !5
  %8 = add nuw nsw i64 %5, 1
  %9 = icmp eq i64 %8, %0
  br i1 %9, label %3, label %4, !llvm.loop !9

10:                                               ; preds = %4, %10
  %11 = phi i64 [ 0, %4 ], [ %21, %10 ]
  %12 = phi double [ 1.000000e-02, %4 ], [ %20, %10 ]
  %13 = getelementptr inbounds [64 x [64 x double]], ptr @b, i64 0, i64 %11, i64 %5
  %14 = load double, ptr %13, align 8, !tbaa !5
  %15 = xor i64 %11, -1
  %16 = add nsw i64 %5, %15
  %17 = getelementptr inbounds [64 x double], ptr @w, i64 0, i64 %16
  %18 = load double, ptr %17, align 8, !tbaa !5
  %19 = fmul double %14, %18
  %20 = fadd double %12, %19
  %21 = add nuw nsw i64 %11, 1
  %22 = icmp eq i64 %21, %5
  br i1 %22, label %7, label %10, !llvm.loop !11
}

; Function Attrs: mustprogress nocallback nofree nosync nounwind willreturn memory(argmem: readwrite)
declare void @llvm.lifetime.start.p0(i64 immarg, ptr nocapture) #1

; Function Attrs: mustprogress nocallback nofree nosync nounwind willreturn memory(argmem: readwrite)
declare void @llvm.lifetime.end.p0(i64 immarg, ptr nocapture) #1

; Function Attrs: nounwind
define dso_local noundef signext i32 @main() local_unnamed_addr #2 {
  %1 = alloca [64 x double], align 8
  br label %2

2:                                                ; preds = %2, %0
  %3 = phi i64 [ 0, %0 ], [ %18, %2 ]
  %4 = phi i64 [ 6018027440424182931, %0 ], [ %10, %2 ]
  %5 = lshr i64 %4, 12
  %6 = xor i64 %5, %4
  %7 = shl i64 %6, 25
  %8 = xor i64 %7, %6
  %9 = lshr i64 %8, 27
  %10 = xor i64 %9, %8
  %11 = mul i64 %10, 2685821657736338717
  %12 = lshr i64 %11, 11
  %13 = uitofp nneg i64 %12 to double
  %14 = fmul double %13, 0x3CA0000000000000
  %15 = fmul double %14, 5.000000e-02
  %16 = fadd double %15, 0.000000e+00
  %17 = getelementptr inbounds double, ptr @b, i64 %3
  store double %16, ptr %17, align 8, !tbaa !5
  %18 = add nuw nsw i64 %3, 1
  %19 = icmp eq i64 %18, 4096
  br i1 %19, label %20, label %2, !llvm.loop !12

20:                                               ; preds = %2
  store double 1.000000e+00, ptr @w, align 8, !tbaa !5
  tail call void @begin_work() #7
  br label %21

21:                                               ; preds = %21, %20
  %22 = phi i64 [ 1, %20 ], [ %23, %21 ]
  tail call void @kernel(i64 noundef 64) #8
  store volatile i64 %22, ptr @passes_done, align 8, !tbaa !13
  %23 = add nuw nsw i64 %22, 1
  %24 = icmp eq i64 %23, 151
  br i1 %24, label %25, label %21, !llvm.loop !15

25:                                               ; preds = %21
  call void @llvm.lifetime.start.p0(i64 512, ptr nonnull %1) #9
  %26 = getelementptr inbounds i8, ptr %1, i64 8
  call void @llvm.memset.p0.i64(ptr noundef nonnull align 8 dereferenceable(512) %26, i8 0, i64 504, i1 false)
  store double 1.000000e+00, ptr %1, align 8
  br label %41

27:                                               ; preds = %65, %60
  %28 = icmp eq i64 %61, 64
  br i1 %28, label %29, label %41, !llvm.loop !16

29:                                               ; preds = %27, %29
  %30 = phi i64 [ %37, %29 ], [ -3750763034362895579, %27 ]
  %31 = phi i64 [ %38, %29 ], [ 0, %27 ]
  %32 = getelementptr inbounds double, ptr @w, i64 %31
  %33 = load i64, ptr %32, align 8, !tbaa !5
  %34 = xor i64 %33, %30
  %35 = mul i64 %34, 1099511628211
  %36 = lshr i64 %35, 32
  %37 = xor i64 %36, %35
  %38 = add nuw nsw i64 %31, 1
  %39 = icmp eq i64 %38, 64
  br i1 %39, label %40, label %29, !llvm.loop !17

40:                                               ; preds = %29
  tail call void @report_hex(ptr noundef nonnull @.str.1, i64 noundef %37) #7
  call void @llvm.lifetime.end.p0(i64 512, ptr nonnull %1) #9
  ret i32 0

41:                                               ; preds = %25, %27
  %42 = phi i64 [ 0, %25 ], [ %61, %27 ]
  %43 = icmp eq i64 %42, 0
  br i1 %43, label %48, label %44

44:                                               ; preds = %41
  %45 = getelementptr inbounds [64 x double], ptr %1, i64 0, i64 %42
  %46 = load double, ptr %45, align 8, !tbaa !5
  %47 = fadd double %46, 1.000000e-02
  store double %47, ptr %45, align 8, !tbaa !5
  br label %48

48:                                               ; preds = %41, %44
  %49 = phi double [ %47, %44 ], [ 1.000000e+00, %41 ]
  %50 = getelementptr inbounds [64 x double], ptr @w, i64 0, i64 %42
  %51 = load double, ptr %50, align 8, !tbaa !5
  %52 = getelementptr inbounds [64 x double], ptr %1, i64 0, i64 %42
  %53 = fsub double %51, %49
  %54 = tail call noundef double @llvm.fabs.f64(double %53)
  %55 = tail call noundef double @llvm.fabs.f64(double %49)
  %56 = fadd double %55, 1.000000e+00
  %57 = fmul double %56, 1.000000e-09
  %58 = fcmp ugt double %54, %57
  br i1 %58, label %59, label %60

59:                                               ; preds = %48
  tail call void @fail(ptr noundef nonnull @.str) #10
  unreachable

60:                                               ; preds = %48
  %61 = add nuw nsw i64 %42, 1
  %62 = icmp ult i64 %42, 63
  br i1 %62, label %63, label %27

63:                                               ; preds = %60
  %64 = xor i64 %42, -1
  br label %65

65:                                               ; preds = %63, %65
  %66 = phi i64 [ %61, %63 ], [ %75, %65 ]
  %67 = add nsw i64 %66, %64
  %68 = getelementptr inbounds [64 x [64 x double]], ptr @b, i64 0, i64 %67, i64 %66
  %69 = load double, ptr %68, align 8, !tbaa !5
  %70 = load double, ptr %52, align 8, !tbaa !5
  %71 = fmul double %69, %70
  %72 = getelementptr inbounds [64 x double], ptr %1, i64 0, i64 %66
  %73 = load double, ptr %72, align 8, !tbaa !5
  %74 = fadd double %73, %71
  store double %74, ptr %72, align 8, !tbaa !5
  %75 = add nuw nsw i64 %66, 1
  %76 = icmp eq i64 %75, 64
  br i1 %76, label %27, label %65, !llvm.loop !18
}

; Function Attrs: mustprogress nocallback nofree nounwind willreturn memory(argmem: write)
declare void @llvm.memset.p0.i64(ptr nocapture writeonly, i8, i64, i1 immarg) #3

declare dso_local void @begin_work() local_unnamed_addr #4

; Function Attrs: noreturn
declare dso_local void @fail(ptr noundef) local_unnamed_addr #5

; Function Attrs: mustprogress nocallback nofree nosync nounwind speculatable willreturn memory(none)
declare double @llvm.fabs.f64(double) #6

declare dso_local void @report_hex(ptr noundef, i64 noundef) local_unnamed_addr #4

attributes #0 = { nofree noinline norecurse nosync nounwind memory(readwrite, argmem: none, inaccessiblemem: none) "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #1 = { mustprogress nocallback nofree nosync nounwind willreturn memory(argmem: readwrite) }
attributes #2 = { nounwind "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #3 = { mustprogress nocallback nofree nounwind willreturn memory(argmem: write) }
attributes #4 = { "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #5 = { noreturn "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #6 = { mustprogress nocallback nofree nosync nounwind speculatable willreturn memory(none) }
attributes #7 = { nobuiltin nounwind "no-builtins" }
attributes #8 = { nobuiltin "no-builtins" }
attributes #9 = { nounwind }
attributes #10 = { nobuiltin noreturn nounwind "no-builtins" }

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
!18 = distinct !{!18, !10}
