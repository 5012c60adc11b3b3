; ModuleID = 'int/compiler/dead.c'
source_filename = "int/compiler/dead.c"
target datalayout = "e-m:e-p:64:64-i64:64-i128:128-n32:64-S128"
target triple = "riscv64-unknown-unknown-elf"

%struct.Function = type { ptr, [256 x ptr], i32, i32, i32, i32, ptr, ptr }

@function = external dso_local local_unnamed_addr global %struct.Function, align 8

; Function Attrs: nofree nosync nounwind memory(readwrite, inaccessiblemem: none)
define dso_local void @remove_dead_values() local_unnamed_addr #0 {
  %1 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 8), align 8, !tbaa !5
  %2 = icmp eq ptr %1, null
  br i1 %2, label %40, label %4

3:                                                ; preds = %15
  br i1 %2, label %40, label %22

4:                                                ; preds = %0, %15
  %5 = phi ptr [ %17, %15 ], [ %1, %0 ]
  %6 = phi ptr [ %16, %15 ], [ getelementptr inbounds (i8, ptr @function, i64 8), %0 ]
  %7 = load ptr, ptr %5, align 8, !tbaa !9
  %8 = icmp eq ptr %7, null
  br i1 %8, label %15, label %9

9:                                                ; preds = %4, %9
  %10 = phi ptr [ %12, %9 ], [ %7, %4 ]
  %11 = getelementptr inbounds i8, ptr %10, i64 80
  %12 = load ptr, ptr %11, align 8, !tbaa !13
  %13 = getelementptr inbounds i8, ptr %10, i64 16
  store i32 0, ptr %13, align 8, !tbaa !15
  %14 = icmp eq ptr %12, null
  br i1 %14, label %15, label %9, !llvm.loop !16

15:                                               ; preds = %9, %4
  %16 = getelementptr inbounds i8, ptr %6, i64 8
  %17 = load ptr, ptr %16, align 8, !tbaa !5
  %18 = icmp eq ptr %17, null
  br i1 %18, label %3, label %4, !llvm.loop !18

19:                                               ; preds = %33
  %20 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 8), align 8, !tbaa !5
  %21 = icmp eq ptr %20, null
  br i1 %21, label %40, label %41

22:                                               ; preds = %3, %33
  %23 = phi ptr [ %35, %33 ], [ %1, %3 ]
  %24 = phi ptr [ %34, %33 ], [ getelementptr inbounds (i8, ptr @function, i64 8), %3 ]
  %25 = load ptr, ptr %23, align 8, !tbaa !9
  %26 = icmp eq ptr %25, null
  br i1 %26, label %33, label %27

27:                                               ; preds = %22, %38
  %28 = phi ptr [ %30, %38 ], [ %25, %22 ]
  %29 = getelementptr inbounds i8, ptr %28, i64 80
  %30 = load ptr, ptr %29, align 8, !tbaa !13
  %31 = load i32, ptr %28, align 8, !tbaa !19
  %32 = icmp ugt i32 %31, 26
  br i1 %32, label %37, label %38

33:                                               ; preds = %38, %22
  %34 = getelementptr inbounds i8, ptr %24, i64 8
  %35 = load ptr, ptr %34, align 8, !tbaa !5
  %36 = icmp eq ptr %35, null
  br i1 %36, label %19, label %22, !llvm.loop !20

37:                                               ; preds = %27
  tail call fastcc void @use_operands(ptr noundef nonnull %28) #1
  br label %38

38:                                               ; preds = %27, %37
  %39 = icmp eq ptr %30, null
  br i1 %39, label %33, label %27, !llvm.loop !21

40:                                               ; preds = %53, %0, %3, %19
  ret void

41:                                               ; preds = %19, %53
  %42 = phi ptr [ %55, %53 ], [ %20, %19 ]
  %43 = phi ptr [ %54, %53 ], [ getelementptr inbounds (i8, ptr @function, i64 8), %19 ]
  %44 = load ptr, ptr %42, align 8, !tbaa !9
  %45 = icmp eq ptr %44, null
  br i1 %45, label %53, label %46

46:                                               ; preds = %41, %82
  %47 = phi ptr [ %49, %82 ], [ %44, %41 ]
  %48 = getelementptr inbounds i8, ptr %47, i64 80
  %49 = load ptr, ptr %48, align 8, !tbaa !13
  %50 = getelementptr inbounds i8, ptr %47, i64 16
  %51 = load i32, ptr %50, align 8, !tbaa !15
  %52 = icmp eq i32 %51, 0
  br i1 %52, label %57, label %82

53:                                               ; preds = %82, %41
  %54 = getelementptr inbounds i8, ptr %43, i64 8
  %55 = load ptr, ptr %54, align 8, !tbaa !5
  %56 = icmp eq ptr %55, null
  br i1 %56, label %40, label %41, !llvm.loop !22

57:                                               ; preds = %46
  %58 = load i32, ptr %47, align 8, !tbaa !19
  %59 = icmp ugt i32 %58, 26
  br i1 %59, label %82, label %60

60:                                               ; preds = %57
  %61 = getelementptr inbounds i8, ptr %47, i64 72
  %62 = load ptr, ptr %61, align 8, !tbaa !23
  %63 = icmp eq ptr %62, null
  br i1 %63, label %66, label %64

64:                                               ; preds = %60
  %65 = getelementptr inbounds i8, ptr %62, i64 80
  br label %69

66:                                               ; preds = %60
  %67 = getelementptr inbounds i8, ptr %47, i64 96
  %68 = load ptr, ptr %67, align 8, !tbaa !24
  br label %69

69:                                               ; preds = %66, %64
  %70 = phi ptr [ %65, %64 ], [ %68, %66 ]
  store ptr %49, ptr %70, align 8, !tbaa !5
  %71 = load ptr, ptr %61, align 8, !tbaa !23
  %72 = load ptr, ptr %48, align 8, !tbaa !13
  %73 = icmp eq ptr %72, null
  br i1 %73, label %76, label %74

74:                                               ; preds = %69
  %75 = getelementptr inbounds i8, ptr %72, i64 72
  br label %80

76:                                               ; preds = %69
  %77 = getelementptr inbounds i8, ptr %47, i64 96
  %78 = load ptr, ptr %77, align 8, !tbaa !24
  %79 = getelementptr inbounds i8, ptr %78, i64 8
  br label %80

80:                                               ; preds = %74, %76
  %81 = phi ptr [ %75, %74 ], [ %79, %76 ]
  store ptr %71, ptr %81, align 8, !tbaa !5
  br label %82

82:                                               ; preds = %46, %57, %80
  %83 = icmp eq ptr %49, null
  br i1 %83, label %53, label %46, !llvm.loop !25
}

; Function Attrs: nofree nosync nounwind memory(readwrite, inaccessiblemem: none)
define internal fastcc void @use_operands(ptr nocapture noundef %0) unnamed_addr #0 {
  %2 = getelementptr inbounds i8, ptr %0, i64 4
  %3 = load i32, ptr %2, align 4, !tbaa !26
  %4 = icmp sgt i32 %3, 0
  br i1 %4, label %5, label %7

5:                                                ; preds = %1
  %6 = getelementptr inbounds i8, ptr %0, i64 40
  br label %8

7:                                                ; preds = %32, %1
  ret void

8:                                                ; preds = %5, %32
  %9 = phi i32 [ %3, %5 ], [ %33, %32 ]
  %10 = phi i64 [ 0, %5 ], [ %34, %32 ]
  %11 = getelementptr inbounds [3 x ptr], ptr %6, i64 0, i64 %10
  %12 = load ptr, ptr %11, align 8, !tbaa !5
  %13 = getelementptr inbounds i8, ptr %12, i64 64
  %14 = load ptr, ptr %13, align 8, !tbaa !27
  %15 = icmp eq ptr %14, null
  br i1 %15, label %21, label %16

16:                                               ; preds = %8, %16
  %17 = phi ptr [ %19, %16 ], [ %14, %8 ]
  store ptr %17, ptr %11, align 8, !tbaa !5
  %18 = getelementptr inbounds i8, ptr %17, i64 64
  %19 = load ptr, ptr %18, align 8, !tbaa !27
  %20 = icmp eq ptr %19, null
  br i1 %20, label %21, label %16, !llvm.loop !28

21:                                               ; preds = %16, %8
  %22 = phi ptr [ %12, %8 ], [ %17, %16 ]
  %23 = getelementptr inbounds i8, ptr %22, i64 16
  %24 = load i32, ptr %23, align 8, !tbaa !15
  %25 = add nsw i32 %24, 1
  store i32 %25, ptr %23, align 8, !tbaa !15
  %26 = icmp eq i32 %24, 0
  br i1 %26, label %27, label %32

27:                                               ; preds = %21
  %28 = load i32, ptr %22, align 8, !tbaa !19
  %29 = icmp ugt i32 %28, 26
  br i1 %29, label %32, label %30

30:                                               ; preds = %27
  tail call fastcc void @use_operands(ptr noundef nonnull %22) #1
  %31 = load i32, ptr %2, align 4, !tbaa !26
  br label %32

32:                                               ; preds = %30, %27, %21
  %33 = phi i32 [ %31, %30 ], [ %9, %27 ], [ %9, %21 ]
  %34 = add nuw nsw i64 %10, 1
  %35 = sext i32 %33 to i64
  %36 = icmp slt i64 %34, %35
  br i1 %36, label %8, label %7, !llvm.loop !29
}

attributes #0 = { nofree nosync nounwind memory(readwrite, inaccessiblemem: none) "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #1 = { nobuiltin "no-builtins" }

!llvm.module.flags = !{!0, !1, !2, !4}

!0 = !{i32 1, !"wchar_size", i32 4}
!1 = !{i32 1, !"target-abi", !"lp64d"}
!2 = !{i32 6, !"riscv-isa", !3}
!3 = !{!"rv64i2p1_m2p0_a2p1_f2p2_d2p2_c2p0_zicsr2p0_zifencei2p0_zmmul1p0"}
!4 = !{i32 8, !"SmallDataLimit", i32 8}
!5 = !{!6, !6, i64 0}
!6 = !{!"any pointer", !7, i64 0}
!7 = !{!"omnipotent char", !8, i64 0}
!8 = !{!"Simple C/C++ TBAA"}
!9 = !{!10, !6, i64 0}
!10 = !{!"Block", !6, i64 0, !6, i64 8, !7, i64 16, !7, i64 32, !11, i64 48, !11, i64 52, !11, i64 56, !11, i64 60, !11, i64 64, !11, i64 68, !6, i64 72, !6, i64 80, !6, i64 88, !12, i64 96, !12, i64 104, !12, i64 112, !6, i64 120, !6, i64 128, !6, i64 136, !6, i64 144}
!11 = !{!"int", !7, i64 0}
!12 = !{!"long", !7, i64 0}
!13 = !{!14, !6, i64 80}
!14 = !{!"Value", !11, i64 0, !11, i64 4, !11, i64 8, !11, i64 12, !11, i64 16, !11, i64 20, !11, i64 24, !11, i64 28, !11, i64 32, !7, i64 40, !6, i64 64, !6, i64 72, !6, i64 80, !6, i64 88, !6, i64 96, !6, i64 104}
!15 = !{!14, !11, i64 16}
!16 = distinct !{!16, !17}
!17 = !{!"llvm.loop.mustprogress"}
!18 = distinct !{!18, !17}
!19 = !{!14, !11, i64 0}
!20 = distinct !{!20, !17}
!21 = distinct !{!21, !17}
!22 = distinct !{!22, !17}
!23 = !{!14, !6, i64 72}
!24 = !{!14, !6, i64 96}
!25 = distinct !{!25, !17}
!26 = !{!14, !11, i64 4}
!27 = !{!14, !6, i64 64}
!28 = distinct !{!28, !17}
!29 = distinct !{!29, !17}
