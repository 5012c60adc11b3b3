; ModuleID = 'int/compiler/verify.c'
source_filename = "int/compiler/verify.c"
target datalayout = "e-m:e-p:64:64-i64:64-i128:128-n32:64-S128"
target triple = "riscv64-unknown-unknown-elf"

%struct.Function = type { ptr, [256 x ptr], i32, i32, i32, i32, ptr, ptr }

@function = external dso_local local_unnamed_addr global %struct.Function, align 8
@.str = private unnamed_addr constant [34 x i8] c"a block holds its own live values\00", align 1
@.str.1 = private unnamed_addr constant [17 x i8] c"phis head a join\00", align 1
@.str.2 = private unnamed_addr constant [32 x i8] c"a definition dominates its uses\00", align 1
@.str.3 = private unnamed_addr constant [27 x i8] c"a block ends in a transfer\00", align 1
@.str.4 = private unnamed_addr constant [30 x i8] c"a transfer has its successors\00", align 1
@.str.5 = private unnamed_addr constant [30 x i8] c"an edge is known at both ends\00", align 1

; Function Attrs: nounwind
define dso_local void @verify_function() local_unnamed_addr #0 {
  %1 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 8), align 8, !tbaa !5
  %2 = icmp eq ptr %1, null
  br i1 %2, label %3, label %4

3:                                                ; preds = %60, %0
  ret void

4:                                                ; preds = %0, %60
  %5 = phi ptr [ %62, %60 ], [ %1, %0 ]
  %6 = phi ptr [ %61, %60 ], [ getelementptr inbounds (i8, ptr @function, i64 8), %0 ]
  %7 = getelementptr inbounds i8, ptr %5, i64 8
  %8 = load ptr, ptr %7, align 8, !tbaa !9
  %9 = load i32, ptr %8, align 8, !tbaa !13
  %10 = icmp ugt i32 %9, 29
  br i1 %10, label %12, label %11

11:                                               ; preds = %4
  tail call void @fail(ptr noundef nonnull @.str.3) #2
  unreachable

12:                                               ; preds = %4
  %13 = getelementptr inbounds i8, ptr %5, i64 52
  %14 = load i32, ptr %13, align 4, !tbaa !15
  %15 = icmp eq i32 %9, 32
  %16 = icmp eq i32 %9, 30
  %17 = select i1 %16, i32 1, i32 2
  %18 = select i1 %15, i32 0, i32 %17
  %19 = icmp eq i32 %14, %18
  br i1 %19, label %20, label %25

20:                                               ; preds = %12
  %21 = icmp eq i32 %14, 0
  br i1 %21, label %45, label %22

22:                                               ; preds = %20
  %23 = getelementptr inbounds i8, ptr %5, i64 32
  %24 = zext nneg i32 %14 to i64
  br label %26

25:                                               ; preds = %12
  tail call void @fail(ptr noundef nonnull @.str.4) #2
  unreachable

26:                                               ; preds = %42, %22
  %27 = phi i64 [ 0, %22 ], [ %43, %42 ]
  %28 = getelementptr inbounds [2 x ptr], ptr %23, i64 0, i64 %27
  %29 = load ptr, ptr %28, align 8, !tbaa !5
  %30 = getelementptr inbounds i8, ptr %29, i64 16
  %31 = load ptr, ptr %30, align 8, !tbaa !5
  %32 = icmp eq ptr %31, %5
  br i1 %32, label %42, label %33

33:                                               ; preds = %26
  %34 = getelementptr inbounds i8, ptr %29, i64 48
  %35 = load i32, ptr %34, align 8, !tbaa !16
  %36 = icmp eq i32 %35, 2
  br i1 %36, label %37, label %41

37:                                               ; preds = %33
  %38 = getelementptr inbounds i8, ptr %29, i64 24
  %39 = load ptr, ptr %38, align 8, !tbaa !5
  %40 = icmp eq ptr %39, %5
  br i1 %40, label %42, label %41

41:                                               ; preds = %37, %33
  tail call void @fail(ptr noundef nonnull @.str.5) #2
  unreachable

42:                                               ; preds = %37, %26
  %43 = add nuw nsw i64 %27, 1
  %44 = icmp eq i64 %43, %24
  br i1 %44, label %45, label %26, !llvm.loop !17

45:                                               ; preds = %42, %20
  %46 = load ptr, ptr %5, align 8, !tbaa !19
  %47 = icmp eq ptr %46, null
  br i1 %47, label %60, label %48

48:                                               ; preds = %45
  %49 = getelementptr inbounds i8, ptr %5, i64 48
  %50 = getelementptr inbounds i8, ptr %5, i64 16
  br label %53

51:                                               ; preds = %129, %83
  %52 = icmp eq ptr %56, null
  br i1 %52, label %60, label %53, !llvm.loop !20

53:                                               ; preds = %48, %51
  %54 = phi ptr [ %46, %48 ], [ %56, %51 ]
  %55 = getelementptr inbounds i8, ptr %54, i64 80
  %56 = load ptr, ptr %55, align 8, !tbaa !21
  %57 = getelementptr inbounds i8, ptr %54, i64 96
  %58 = load ptr, ptr %57, align 8, !tbaa !22
  %59 = icmp eq ptr %58, %5
  br i1 %59, label %64, label %68

60:                                               ; preds = %51, %45
  %61 = getelementptr inbounds i8, ptr %6, i64 8
  %62 = load ptr, ptr %61, align 8, !tbaa !5
  %63 = icmp eq ptr %62, null
  br i1 %63, label %3, label %4, !llvm.loop !23

64:                                               ; preds = %53
  %65 = getelementptr inbounds i8, ptr %54, i64 64
  %66 = load ptr, ptr %65, align 8, !tbaa !24
  %67 = icmp eq ptr %66, null
  br i1 %67, label %69, label %68

68:                                               ; preds = %53, %64
  tail call void @fail(ptr noundef nonnull @.str) #2
  unreachable

69:                                               ; preds = %64
  %70 = load i32, ptr %54, align 8, !tbaa !13
  %71 = icmp eq i32 %70, 23
  br i1 %71, label %72, label %83

72:                                               ; preds = %69
  %73 = load i32, ptr %49, align 8, !tbaa !16
  %74 = icmp eq i32 %73, 2
  br i1 %74, label %75, label %82

75:                                               ; preds = %72
  %76 = getelementptr inbounds i8, ptr %54, i64 72
  %77 = load ptr, ptr %76, align 8, !tbaa !25
  %78 = icmp eq ptr %77, null
  br i1 %78, label %83, label %79

79:                                               ; preds = %75
  %80 = load i32, ptr %77, align 8, !tbaa !13
  %81 = icmp eq i32 %80, 23
  br i1 %81, label %83, label %82

82:                                               ; preds = %72, %79
  tail call void @fail(ptr noundef nonnull @.str.1) #2
  unreachable

83:                                               ; preds = %75, %79, %69
  %84 = getelementptr inbounds i8, ptr %54, i64 4
  %85 = load i32, ptr %84, align 4, !tbaa !26
  %86 = icmp sgt i32 %85, 0
  br i1 %86, label %87, label %51

87:                                               ; preds = %83
  %88 = getelementptr inbounds i8, ptr %54, i64 40
  %89 = zext nneg i32 %85 to i64
  br label %90

90:                                               ; preds = %87, %129
  %91 = phi i64 [ 0, %87 ], [ %130, %129 ]
  %92 = getelementptr inbounds [3 x ptr], ptr %88, i64 0, i64 %91
  %93 = load ptr, ptr %92, align 8, !tbaa !5
  %94 = getelementptr inbounds i8, ptr %93, i64 64
  %95 = load ptr, ptr %94, align 8, !tbaa !24
  %96 = icmp eq ptr %95, null
  br i1 %96, label %102, label %97

97:                                               ; preds = %90, %97
  %98 = phi ptr [ %100, %97 ], [ %95, %90 ]
  store ptr %98, ptr %92, align 8, !tbaa !5
  %99 = getelementptr inbounds i8, ptr %98, i64 64
  %100 = load ptr, ptr %99, align 8, !tbaa !24
  %101 = icmp eq ptr %100, null
  br i1 %101, label %102, label %97, !llvm.loop !27

102:                                              ; preds = %97, %90
  %103 = phi ptr [ %93, %90 ], [ %98, %97 ]
  %104 = getelementptr inbounds i8, ptr %103, i64 96
  %105 = load ptr, ptr %104, align 8, !tbaa !22
  br i1 %71, label %106, label %109

106:                                              ; preds = %102
  %107 = getelementptr inbounds [2 x ptr], ptr %50, i64 0, i64 %91
  %108 = load ptr, ptr %107, align 8, !tbaa !5
  br label %109

109:                                              ; preds = %102, %106
  %110 = phi ptr [ %108, %106 ], [ %5, %102 ]
  %111 = icmp eq ptr %105, null
  br i1 %111, label %129, label %112

112:                                              ; preds = %109
  %113 = getelementptr inbounds i8, ptr %105, i64 56
  %114 = load i32, ptr %113, align 8, !tbaa !28
  %115 = getelementptr inbounds i8, ptr %110, i64 56
  %116 = load i32, ptr %115, align 8, !tbaa !28
  %117 = icmp sgt i32 %116, %114
  br i1 %117, label %118, label %125

118:                                              ; preds = %112, %118
  %119 = phi ptr [ %121, %118 ], [ %110, %112 ]
  %120 = getelementptr inbounds i8, ptr %119, i64 72
  %121 = load ptr, ptr %120, align 8, !tbaa !29
  %122 = getelementptr inbounds i8, ptr %121, i64 56
  %123 = load i32, ptr %122, align 8, !tbaa !28
  %124 = icmp sgt i32 %123, %114
  br i1 %124, label %118, label %125, !llvm.loop !30

125:                                              ; preds = %118, %112
  %126 = phi ptr [ %110, %112 ], [ %121, %118 ]
  %127 = icmp eq ptr %126, %105
  br i1 %127, label %129, label %128

128:                                              ; preds = %125
  tail call void @fail(ptr noundef nonnull @.str.2) #2
  unreachable

129:                                              ; preds = %109, %125
  %130 = add nuw nsw i64 %91, 1
  %131 = icmp eq i64 %130, %89
  br i1 %131, label %51, label %90, !llvm.loop !31
}

; Function Attrs: noreturn
declare dso_local void @fail(ptr noundef) local_unnamed_addr #1

attributes #0 = { nounwind "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #1 = { noreturn "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #2 = { nobuiltin noreturn nounwind "no-builtins" }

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
!9 = !{!10, !6, i64 8}
!10 = !{!"Block", !6, i64 0, !6, i64 8, !7, i64 16, !7, i64 32, !11, i64 48, !11, i64 52, !11, i64 56, !11, i64 60, !11, i64 64, !11, i64 68, !6, i64 72, !6, i64 80, !6, i64 88, !12, i64 96, !12, i64 104, !12, i64 112, !6, i64 120, !6, i64 128, !6, i64 136, !6, i64 144}
!11 = !{!"int", !7, i64 0}
!12 = !{!"long", !7, i64 0}
!13 = !{!14, !11, i64 0}
!14 = !{!"Value", !11, i64 0, !11, i64 4, !11, i64 8, !11, i64 12, !11, i64 16, !11, i64 20, !11, i64 24, !11, i64 28, !11, i64 32, !7, i64 40, !6, i64 64, !6, i64 72, !6, i64 80, !6, i64 88, !6, i64 96, !6, i64 104}
!15 = !{!10, !11, i64 52}
!16 = !{!10, !11, i64 48}
!17 = distinct !{!17, !18}
!18 = !{!"llvm.loop.mustprogress"}
!19 = !{!10, !6, i64 0}
!20 = distinct !{!20, !18}
!21 = !{!14, !6, i64 80}
!22 = !{!14, !6, i64 96}
!23 = distinct !{!23, !18}
!24 = !{!14, !6, i64 64}
!25 = !{!14, !6, i64 72}
!26 = !{!14, !11, i64 4}
!27 = distinct !{!27, !18}
!28 = !{!10, !11, i64 56}
!29 = !{!10, !6, i64 72}
!30 = distinct !{!30, !18}
!31 = distinct !{!31, !18}
