; ModuleID = 'int/seqsearch/viterbi.c'
source_filename = "int/seqsearch/viterbi.c"
target datalayout = "e-m:e-p:64:64-i64:64-i128:128-n32:64-S128"
target triple = "riscv64-unknown-unknown-elf"

%struct.Cell = type { i32, i32, i32 }
%struct.Transitions = type { i32, i32, i32, i32, i32, i32, i32 }

@table = internal unnamed_addr global [161 x [81 x %struct.Cell]] zeroinitializer, align 4

; Function Attrs: nofree norecurse nosync nounwind memory(readwrite, inaccessiblemem: none)
define dso_local void @align(ptr nocapture noundef readonly %0, ptr nocapture noundef readonly %1, ptr nocapture noundef %2) local_unnamed_addr #0 {
  %4 = load i32, ptr %0, align 4, !tbaa !5
  %5 = icmp slt i32 %4, 0
  br i1 %5, label %9, label %6

6:                                                ; preds = %3
  %7 = load i32, ptr %0, align 4, !tbaa !5
  %8 = sext i32 %7 to i64
  br label %22

9:                                                ; preds = %22, %3
  %10 = load i32, ptr %1, align 4, !tbaa !10
  %11 = icmp slt i32 %10, 1
  br i1 %11, label %29, label %12

12:                                               ; preds = %9
  %13 = getelementptr inbounds i8, ptr %0, i64 2356
  %14 = getelementptr inbounds i8, ptr %1, i64 4
  %15 = getelementptr inbounds i8, ptr %0, i64 88
  %16 = load i32, ptr %0, align 4, !tbaa !5
  %17 = icmp slt i32 %16, 1
  %18 = add nuw i32 %16, 1
  %19 = zext i32 %18 to i64
  %20 = load i32, ptr %1, align 4, !tbaa !10
  %21 = sext i32 %20 to i64
  br label %115

22:                                               ; preds = %6, %22
  %23 = phi i64 [ %27, %22 ], [ 0, %6 ]
  %24 = getelementptr inbounds [81 x %struct.Cell], ptr @table, i64 0, i64 %23
  store i32 -1000000, ptr %24, align 4, !tbaa !12
  %25 = getelementptr inbounds i8, ptr %24, i64 4
  store i32 -1000000, ptr %25, align 4, !tbaa !12
  %26 = getelementptr inbounds i8, ptr %24, i64 8
  store i32 -1000000, ptr %26, align 4, !tbaa !12
  %27 = add nuw nsw i64 %23, 1
  %28 = icmp slt i64 %23, %8
  br i1 %28, label %22, label %9, !llvm.loop !13

29:                                               ; preds = %183, %9
  %30 = phi i32 [ 0, %9 ], [ %193, %183 ]
  %31 = phi i32 [ 0, %9 ], [ %195, %183 ]
  %32 = sext i32 %31 to i64
  %33 = sext i32 %30 to i64
  %34 = getelementptr inbounds [161 x [81 x %struct.Cell]], ptr @table, i64 0, i64 %32, i64 %33
  %35 = load i32, ptr %34, align 4, !tbaa !15
  store i32 %35, ptr %2, align 4, !tbaa !17
  %36 = getelementptr inbounds i8, ptr %2, i64 12
  %37 = getelementptr inbounds i8, ptr %2, i64 16
  %38 = getelementptr inbounds i8, ptr %0, i64 88
  %39 = getelementptr inbounds i8, ptr %0, i64 2356
  %40 = getelementptr inbounds i8, ptr %1, i64 4
  br label %41

41:                                               ; preds = %107, %29
  %42 = phi i32 [ 0, %29 ], [ %111, %107 ]
  %43 = phi i32 [ 0, %29 ], [ %108, %107 ]
  %44 = phi i32 [ %30, %29 ], [ %109, %107 ]
  %45 = phi i32 [ %31, %29 ], [ %110, %107 ]
  %46 = trunc nuw nsw i32 %43 to i8
  %47 = add nsw i32 %42, 1
  store i32 %47, ptr %36, align 4, !tbaa !19
  %48 = sext i32 %42 to i64
  %49 = getelementptr inbounds [240 x i8], ptr %37, i64 0, i64 %48
  store i8 %46, ptr %49, align 1, !tbaa !20
  %50 = sext i32 %44 to i64
  %51 = getelementptr inbounds [81 x %struct.Transitions], ptr %38, i64 0, i64 %50
  %52 = sext i32 %45 to i64
  %53 = getelementptr inbounds [161 x [81 x %struct.Cell]], ptr @table, i64 0, i64 %52, i64 %50
  switch i32 %43, label %78 [
    i32 1, label %54
    i32 2, label %66
  ]

54:                                               ; preds = %41
  %55 = getelementptr inbounds i8, ptr %53, i64 4
  %56 = load i32, ptr %55, align 4, !tbaa !21
  %57 = add nsw i32 %45, -1
  %58 = sext i32 %57 to i64
  %59 = getelementptr inbounds [161 x [81 x %struct.Cell]], ptr @table, i64 0, i64 %58, i64 %50
  %60 = load i32, ptr %59, align 4, !tbaa !15
  %61 = getelementptr inbounds i8, ptr %51, i64 20
  %62 = load i32, ptr %61, align 4, !tbaa !22
  %63 = add nsw i32 %62, %60
  %64 = icmp ne i32 %56, %63
  %65 = zext i1 %64 to i32
  br label %107

66:                                               ; preds = %41
  %67 = getelementptr inbounds i8, ptr %53, i64 8
  %68 = load i32, ptr %67, align 4, !tbaa !24
  %69 = add nsw i32 %44, -1
  %70 = sext i32 %69 to i64
  %71 = getelementptr inbounds [161 x [81 x %struct.Cell]], ptr @table, i64 0, i64 %52, i64 %70
  %72 = load i32, ptr %71, align 4, !tbaa !15
  %73 = getelementptr inbounds i8, ptr %51, i64 12
  %74 = load i32, ptr %73, align 4, !tbaa !25
  %75 = add nsw i32 %74, %72
  %76 = icmp eq i32 %68, %75
  %77 = select i1 %76, i32 0, i32 2
  br label %107

78:                                               ; preds = %41
  %79 = load i32, ptr %53, align 4, !tbaa !15
  %80 = add nsw i32 %45, -1
  %81 = sext i32 %80 to i64
  %82 = getelementptr inbounds [160 x i8], ptr %40, i64 0, i64 %81
  %83 = load i8, ptr %82, align 1, !tbaa !20
  %84 = zext i8 %83 to i64
  %85 = getelementptr inbounds [20 x [81 x i32]], ptr %39, i64 0, i64 %84, i64 %50
  %86 = load i32, ptr %85, align 4, !tbaa !12
  %87 = sub nsw i32 %79, %86
  %88 = icmp eq i32 %79, %86
  br i1 %88, label %112, label %89

89:                                               ; preds = %78
  %90 = add nsw i32 %44, -1
  %91 = sext i32 %90 to i64
  %92 = getelementptr inbounds [161 x [81 x %struct.Cell]], ptr @table, i64 0, i64 %81, i64 %91
  %93 = getelementptr inbounds i8, ptr %92, i64 4
  %94 = load i32, ptr %93, align 4, !tbaa !21
  %95 = getelementptr inbounds i8, ptr %51, i64 4
  %96 = load i32, ptr %95, align 4, !tbaa !26
  %97 = add nsw i32 %96, %94
  %98 = icmp eq i32 %87, %97
  br i1 %98, label %107, label %99

99:                                               ; preds = %89
  %100 = getelementptr inbounds i8, ptr %92, i64 8
  %101 = load i32, ptr %100, align 4, !tbaa !24
  %102 = getelementptr inbounds i8, ptr %51, i64 8
  %103 = load i32, ptr %102, align 4, !tbaa !27
  %104 = add nsw i32 %103, %101
  %105 = icmp eq i32 %87, %104
  %106 = select i1 %105, i32 2, i32 %43
  br label %107

107:                                              ; preds = %99, %89, %66, %54
  %108 = phi i32 [ %65, %54 ], [ %77, %66 ], [ %106, %99 ], [ 1, %89 ]
  %109 = phi i32 [ %44, %54 ], [ %69, %66 ], [ %90, %99 ], [ %90, %89 ]
  %110 = phi i32 [ %57, %54 ], [ %45, %66 ], [ %80, %99 ], [ %80, %89 ]
  %111 = load i32, ptr %36, align 4, !tbaa !19
  br label %41

112:                                              ; preds = %78
  %113 = getelementptr inbounds i8, ptr %2, i64 4
  store i32 %45, ptr %113, align 4, !tbaa !28
  %114 = getelementptr inbounds i8, ptr %2, i64 8
  store i32 %44, ptr %114, align 4, !tbaa !29
  ret void

115:                                              ; preds = %12, %183
  %116 = phi i64 [ 1, %12 ], [ %196, %183 ]
  %117 = phi i32 [ 0, %12 ], [ %195, %183 ]
  %118 = phi i32 [ 0, %12 ], [ %193, %183 ]
  %119 = add nsw i64 %116, -1
  %120 = getelementptr inbounds [160 x i8], ptr %14, i64 0, i64 %119
  %121 = load i8, ptr %120, align 1, !tbaa !20
  %122 = zext i8 %121 to i64
  %123 = getelementptr inbounds [20 x [81 x i32]], ptr %13, i64 0, i64 %122
  %124 = getelementptr inbounds [161 x [81 x %struct.Cell]], ptr @table, i64 0, i64 %119
  %125 = getelementptr inbounds [161 x [81 x %struct.Cell]], ptr @table, i64 0, i64 %116
  store i32 -1000000, ptr %125, align 4, !tbaa !12
  %126 = getelementptr inbounds i8, ptr %125, i64 4
  store i32 -1000000, ptr %126, align 4, !tbaa !12
  %127 = getelementptr inbounds i8, ptr %125, i64 8
  store i32 -1000000, ptr %127, align 4, !tbaa !12
  br i1 %17, label %183, label %128

128:                                              ; preds = %115
  %129 = load i32, ptr %124, align 4, !tbaa !15
  br label %130

130:                                              ; preds = %130, %128
  %131 = phi i32 [ -1000000, %128 ], [ %175, %130 ]
  %132 = phi i32 [ -1000000, %128 ], [ %156, %130 ]
  %133 = phi i32 [ %129, %128 ], [ %158, %130 ]
  %134 = phi i64 [ 1, %128 ], [ %181, %130 ]
  %135 = phi i32 [ 0, %128 ], [ %180, %130 ]
  %136 = phi i32 [ -1000000, %128 ], [ %178, %130 ]
  %137 = getelementptr inbounds [81 x %struct.Transitions], ptr %15, i64 0, i64 %134
  %138 = getelementptr %struct.Cell, ptr %124, i64 %134
  %139 = getelementptr i8, ptr %138, i64 -8
  %140 = load i32, ptr %139, align 4, !tbaa !21
  %141 = getelementptr inbounds i8, ptr %137, i64 4
  %142 = load i32, ptr %141, align 4, !tbaa !26
  %143 = add nsw i32 %142, %140
  %144 = getelementptr i8, ptr %138, i64 -4
  %145 = load i32, ptr %144, align 4, !tbaa !24
  %146 = getelementptr inbounds i8, ptr %137, i64 8
  %147 = load i32, ptr %146, align 4, !tbaa !27
  %148 = add nsw i32 %147, %145
  %149 = tail call noundef i32 @llvm.smax.i32(i32 %143, i32 %148)
  %150 = load i32, ptr %137, align 4, !tbaa !30
  %151 = add nsw i32 %150, %133
  %152 = tail call i32 @llvm.smax.i32(i32 %149, i32 %151)
  %153 = tail call i32 @llvm.smax.i32(i32 %152, i32 0)
  %154 = getelementptr inbounds i32, ptr %123, i64 %134
  %155 = load i32, ptr %154, align 4, !tbaa !12
  %156 = add nsw i32 %153, %155
  %157 = getelementptr inbounds %struct.Cell, ptr %125, i64 %134
  store i32 %156, ptr %157, align 4, !tbaa !15
  %158 = load i32, ptr %138, align 4, !tbaa !15
  %159 = getelementptr inbounds i8, ptr %137, i64 20
  %160 = load i32, ptr %159, align 4, !tbaa !22
  %161 = add nsw i32 %160, %158
  %162 = getelementptr inbounds i8, ptr %138, i64 4
  %163 = load i32, ptr %162, align 4, !tbaa !21
  %164 = getelementptr inbounds i8, ptr %137, i64 24
  %165 = load i32, ptr %164, align 4, !tbaa !31
  %166 = add nsw i32 %165, %163
  %167 = tail call noundef i32 @llvm.smax.i32(i32 %161, i32 %166)
  %168 = getelementptr inbounds i8, ptr %157, i64 4
  store i32 %167, ptr %168, align 4, !tbaa !21
  %169 = getelementptr inbounds i8, ptr %137, i64 12
  %170 = load i32, ptr %169, align 4, !tbaa !25
  %171 = add nsw i32 %170, %132
  %172 = getelementptr inbounds i8, ptr %137, i64 16
  %173 = load i32, ptr %172, align 4, !tbaa !32
  %174 = add nsw i32 %173, %131
  %175 = tail call noundef i32 @llvm.smax.i32(i32 %171, i32 %174)
  %176 = getelementptr inbounds i8, ptr %157, i64 8
  store i32 %175, ptr %176, align 4, !tbaa !24
  %177 = icmp sgt i32 %156, %136
  %178 = tail call i32 @llvm.smax.i32(i32 %156, i32 %136)
  %179 = trunc nuw nsw i64 %134 to i32
  %180 = select i1 %177, i32 %179, i32 %135
  %181 = add nuw nsw i64 %134, 1
  %182 = icmp eq i64 %181, %19
  br i1 %182, label %183, label %130, !llvm.loop !33

183:                                              ; preds = %130, %115
  %184 = phi i32 [ 0, %115 ], [ %180, %130 ]
  %185 = sext i32 %184 to i64
  %186 = getelementptr inbounds [161 x [81 x %struct.Cell]], ptr @table, i64 0, i64 %116, i64 %185
  %187 = load i32, ptr %186, align 4, !tbaa !15
  %188 = sext i32 %117 to i64
  %189 = sext i32 %118 to i64
  %190 = getelementptr inbounds [161 x [81 x %struct.Cell]], ptr @table, i64 0, i64 %188, i64 %189
  %191 = load i32, ptr %190, align 4, !tbaa !15
  %192 = icmp sgt i32 %187, %191
  %193 = select i1 %192, i32 %184, i32 %118
  %194 = trunc nuw nsw i64 %116 to i32
  %195 = select i1 %192, i32 %194, i32 %117
  %196 = add nuw nsw i64 %116, 1
  %197 = icmp slt i64 %116, %21
  br i1 %197, label %115, label %29, !llvm.loop !34
}

; Function Attrs: nocallback nofree nosync nounwind speculatable willreturn memory(none)
declare i32 @llvm.smax.i32(i32, i32) #1

attributes #0 = { nofree norecurse nosync nounwind memory(readwrite, inaccessiblemem: none) "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #1 = { nocallback nofree nosync nounwind speculatable willreturn memory(none) }

!llvm.module.flags = !{!0, !1, !2, !4}

!0 = !{i32 1, !"wchar_size", i32 4}
!1 = !{i32 1, !"target-abi", !"lp64d"}
!2 = !{i32 6, !"riscv-isa", !3}
!3 = !{!"rv64i2p1_m2p0_a2p1_f2p2_d2p2_c2p0_zicsr2p0_zifencei2p0_zmmul1p0"}
!4 = !{i32 8, !"SmallDataLimit", i32 8}
!5 = !{!6, !7, i64 0}
!6 = !{!"", !7, i64 0, !8, i64 4, !8, i64 88, !8, i64 2356}
!7 = !{!"int", !8, i64 0}
!8 = !{!"omnipotent char", !9, i64 0}
!9 = !{!"Simple C/C++ TBAA"}
!10 = !{!11, !7, i64 0}
!11 = !{!"", !7, i64 0, !8, i64 4}
!12 = !{!7, !7, i64 0}
!13 = distinct !{!13, !14}
!14 = !{!"llvm.loop.mustprogress"}
!15 = !{!16, !7, i64 0}
!16 = !{!"", !7, i64 0, !7, i64 4, !7, i64 8}
!17 = !{!18, !7, i64 0}
!18 = !{!"", !7, i64 0, !7, i64 4, !7, i64 8, !7, i64 12, !8, i64 16}
!19 = !{!18, !7, i64 12}
!20 = !{!8, !8, i64 0}
!21 = !{!16, !7, i64 4}
!22 = !{!23, !7, i64 20}
!23 = !{!"", !7, i64 0, !7, i64 4, !7, i64 8, !7, i64 12, !7, i64 16, !7, i64 20, !7, i64 24}
!24 = !{!16, !7, i64 8}
!25 = !{!23, !7, i64 12}
!26 = !{!23, !7, i64 4}
!27 = !{!23, !7, i64 8}
!28 = !{!18, !7, i64 4}
!29 = !{!18, !7, i64 8}
!30 = !{!23, !7, i64 0}
!31 = !{!23, !7, i64 24}
!32 = !{!23, !7, i64 16}
!33 = distinct !{!33, !14}
!34 = distinct !{!34, !14}
