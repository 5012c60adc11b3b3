; ModuleID = 'livermore/loop10/loop10.c'
source_filename = "livermore/loop10/loop10.c"
target datalayout = "e-m:e-p:64:64-i64:64-i128:128-n32:64-S128"
target triple = "riscv64-unknown-unknown-elf"

@p = dso_local local_unnamed_addr global [101 x [25 x double]] zeroinitializer, align 8
@c = dso_local local_unnamed_addr global [101 x [25 x double]] zeroinitializer, align 8
@.str = private unnamed_addr constant [34 x i8] c"the ninth difference of t^9 is 9!\00", align 1
@.str.1 = private unnamed_addr constant [2 x i8] c"p\00", align 1
@passes_done = internal global i64 0, align 8

; Function Attrs: nofree noinline norecurse nosync nounwind memory(readwrite, argmem: none, inaccessiblemem: none)
define dso_local void @kernel(i64 noundef %0) local_unnamed_addr #0 {
  %2 = icmp sgt i64 %0, 0
  br i1 %2, label %4, label %3

3:                                                ; preds = %4, %1
  ret void

4:                                                ; preds = %1, %4
  %5 = phi i64 [ %36, %4 ], [ 0, %1 ]
  %6 = getelementptr inbounds [101 x [25 x double]], ptr @p, i64 0, i64 %5, i64 4
  %7 = getelementptr inbounds i8, ptr %6, i64 16
  %8 = getelementptr inbounds i8, ptr %6, i64 8
  %9 = getelementptr inbounds [101 x [25 x double]], ptr @c, i64 0, i64 %5, i64 4
  %10 = load double, ptr %9, align 8, !tbaa !5
  %11 = load double, ptr %6, align 8, !tbaa !5
  %12 = fsub double %10, %11
  store double %10, ptr %6, align 8, !tbaa !5
  %13 = load double, ptr %8, align 8, !tbaa !5
  %14 = fsub double %12, %13
  store double %12, ptr %8, align 8, !tbaa !5
  %15 = load double, ptr %7, align 8, !tbaa !5
  %16 = fsub double %14, %15
  store double %14, ptr %7, align 8, !tbaa !5
  %17 = getelementptr inbounds i8, ptr %6, i64 40
  %18 = getelementptr inbounds i8, ptr %6, i64 32
  %19 = getelementptr inbounds i8, ptr %6, i64 24
  %20 = load double, ptr %19, align 8, !tbaa !5
  %21 = fsub double %16, %20
  store double %16, ptr %19, align 8, !tbaa !5
  %22 = load double, ptr %18, align 8, !tbaa !5
  %23 = fsub double %21, %22
  store double %21, ptr %18, align 8, !tbaa !5
  %24 = load double, ptr %17, align 8, !tbaa !5
  %25 = fsub double %23, %24
  store double %23, ptr %17, align 8, !tbaa !5
  %26 = getelementptr inbounds i8, ptr %6, i64 64
  %27 = getelementptr inbounds i8, ptr %6, i64 56
  %28 = getelementptr inbounds i8, ptr %6, i64 48
  %29 = load double, ptr %28, align 8, !tbaa !5
  %30 = fsub double %25, %29
  store double %25, ptr %28, align 8, !tbaa !5
  %31 = load double, ptr %27, align 8, !tbaa !5
  %32 = fsub double %30, %31
  store double %30, ptr %27, align 8, !tbaa !5
  %33 = load double, ptr %26, align 8, !tbaa !5
  %34 = fsub double %32, %33
  store double %32, ptr %26, align 8, !tbaa !5
  %35 = getelementptr inbounds i8, ptr %6, i64 72
  store double %34, ptr %35, align 8, !tbaa !5
  %36 = add nuw nsw i64 %5, 1
  %37 = icmp eq i64 %36, %0
  br i1 %37, label %3, label %4, !llvm.loop !9
}

; Function Attrs: nounwind
define dso_local noundef signext i32 @main() local_unnamed_addr #1 {
  br label %1

1:                                                ; preds = %1, %0
  %2 = phi i64 [ 0, %0 ], [ %16, %1 ]
  %3 = phi i64 [ -3719345503411677977, %0 ], [ %9, %1 ]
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
  %17 = icmp eq i64 %16, 2525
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
  %32 = getelementptr inbounds double, ptr @c, i64 %19
  store double %31, ptr %32, align 8, !tbaa !5
  %33 = add nuw nsw i64 %19, 1
  %34 = icmp eq i64 %33, 2525
  br i1 %34, label %35, label %18, !llvm.loop !11

35:                                               ; preds = %18
  tail call void @begin_work() #4
  br label %36

36:                                               ; preds = %36, %35
  %37 = phi i64 [ 1, %35 ], [ %38, %36 ]
  tail call void @kernel(i64 noundef 101) #5
  store volatile i64 %37, ptr @passes_done, align 8, !tbaa !12
  %38 = add nuw nsw i64 %37, 1
  %39 = icmp eq i64 %38, 701
  br i1 %39, label %40, label %36, !llvm.loop !14

40:                                               ; preds = %36, %46
  %41 = phi i64 [ %47, %46 ], [ 1, %36 ]
  %42 = mul nuw nsw i64 %41, %41
  %43 = mul nuw nsw i64 %42, %41
  %44 = mul i64 %43, %43
  %45 = mul i64 %44, %43
  br label %49

46:                                               ; preds = %49
  tail call void @kernel(i64 noundef 101) #5
  %47 = add nuw nsw i64 %41, 1
  %48 = icmp eq i64 %47, 11
  br i1 %48, label %71, label %40, !llvm.loop !15

49:                                               ; preds = %40, %49
  %50 = phi i64 [ 0, %40 ], [ %54, %49 ]
  %51 = mul i64 %45, %50
  %52 = uitofp nneg i64 %51 to double
  %53 = getelementptr inbounds [101 x [25 x double]], ptr @c, i64 0, i64 %50, i64 4
  store double %52, ptr %53, align 8, !tbaa !5
  %54 = add nuw nsw i64 %50, 1
  %55 = icmp eq i64 %54, 101
  br i1 %55, label %46, label %49, !llvm.loop !16

56:                                               ; preds = %71
  %57 = add nuw nsw i64 %72, 1
  %58 = icmp eq i64 %57, 101
  br i1 %58, label %59, label %71, !llvm.loop !17

59:                                               ; preds = %56, %59
  %60 = phi i64 [ %67, %59 ], [ -3750763034362895579, %56 ]
  %61 = phi i64 [ %68, %59 ], [ 0, %56 ]
  %62 = getelementptr inbounds double, ptr @p, i64 %61
  %63 = load i64, ptr %62, align 8, !tbaa !5
  %64 = xor i64 %63, %60
  %65 = mul i64 %64, 1099511628211
  %66 = lshr i64 %65, 32
  %67 = xor i64 %66, %65
  %68 = add nuw nsw i64 %61, 1
  %69 = icmp eq i64 %68, 2525
  br i1 %69, label %70, label %59, !llvm.loop !18

70:                                               ; preds = %59
  tail call void @report_hex(ptr noundef nonnull @.str.1, i64 noundef %67) #4
  ret i32 0

71:                                               ; preds = %46, %56
  %72 = phi i64 [ %57, %56 ], [ 0, %46 ]
  %73 = getelementptr inbounds [101 x [25 x double]], ptr @p, i64 0, i64 %72, i64 13
  %74 = load double, ptr %73, align 8, !tbaa !5
  %75 = mul nuw nsw i64 %72, 362880
  %76 = uitofp nneg i64 %75 to double
  %77 = fcmp oeq double %74, %76
  br i1 %77, label %56, label %78

78:                                               ; preds = %71
  tail call void @fail(ptr noundef nonnull @.str) #6
  unreachable
}

declare dso_local void @begin_work() local_unnamed_addr #2

; Function Attrs: noreturn
declare dso_local void @fail(ptr noundef) local_unnamed_addr #3

declare dso_local void @report_hex(ptr noundef, i64 noundef) local_unnamed_addr #2

attributes #0 = { nofree noinline norecurse nosync nounwind memory(readwrite, argmem: none, inaccessiblemem: none) "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #1 = { nounwind "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #2 = { "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #3 = { noreturn "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #4 = { nobuiltin nounwind "no-builtins" }
attributes #5 = { nobuiltin "no-builtins" }
attributes #6 = { nobuiltin noreturn nounwind "no-builtins" }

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
!18 = distinct !{!18, !10}
