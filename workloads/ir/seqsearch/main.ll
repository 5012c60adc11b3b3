; ModuleID = 'int/seqsearch/main.c'
source_filename = "int/seqsearch/main.c"
target datalayout = "e-m:e-p:64:64-i64:64-i128:128-n32:64-S128"
target triple = "riscv64-unknown-unknown-elf"

%struct.Profile = type { i32, [81 x i8], [81 x %struct.Transitions], [20 x [81 x i32]] }
%struct.Transitions = type { i32, i32, i32, i32, i32, i32, i32 }
%struct.Sequence = type { i32, [160 x i8] }
%struct.Random = type { i64 }
%struct.Alignment = type { i32, i32, i32, i32, [240 x i8] }

@main.families = internal global [3 x %struct.Profile] zeroinitializer, align 4
@main.proteins = internal global [70 x %struct.Sequence] zeroinitializer, align 4
@main.ancestors = internal unnamed_addr global [70 x ptr] zeroinitializer, align 8
@.str = private unnamed_addr constant [34 x i8] c"a path has the score of its table\00", align 1
@.str.1 = private unnamed_addr constant [38 x i8] c"relatives are found, and nothing else\00", align 1
@.str.2 = private unnamed_addr constant [11 x i8] c"alignments\00", align 1
@.str.3 = private unnamed_addr constant [5 x i8] c"hits\00", align 1
@.str.4 = private unnamed_addr constant [12 x i8] c"total score\00", align 1
@.str.5 = private unnamed_addr constant [26 x i8] c"a path stays in the table\00", align 1

; Function Attrs: nounwind
define dso_local noundef signext i32 @main() local_unnamed_addr #0 {
  %1 = alloca %struct.Random, align 8
  %2 = alloca %struct.Alignment, align 4
  call void @llvm.lifetime.start.p0(i64 8, ptr nonnull %1) #4
  store i64 5365970797239853425, ptr %1, align 8
  call void @train_profile(ptr noundef nonnull @main.families, ptr noundef nonnull %1) #5
  call void @train_profile(ptr noundef nonnull getelementptr inbounds (i8, ptr @main.families, i64 8836), ptr noundef nonnull %1) #5
  call void @train_profile(ptr noundef nonnull getelementptr inbounds (i8, ptr @main.families, i64 17672), ptr noundef nonnull %1) #5
  br label %8

3:                                                ; preds = %35
  call void @begin_work() #5
  %4 = getelementptr inbounds i8, ptr %2, i64 4
  %5 = getelementptr inbounds i8, ptr %2, i64 8
  %6 = getelementptr inbounds i8, ptr %2, i64 12
  %7 = getelementptr inbounds i8, ptr %2, i64 16
  br label %40

8:                                                ; preds = %0, %35
  %9 = phi i64 [ 0, %0 ], [ %38, %35 ]
  %10 = load i64, ptr %1, align 8, !tbaa !5
  %11 = lshr i64 %10, 12
  %12 = xor i64 %11, %10
  %13 = shl i64 %12, 25
  %14 = xor i64 %13, %12
  %15 = lshr i64 %14, 27
  %16 = xor i64 %15, %14
  store i64 %16, ptr %1, align 8, !tbaa !5
  %17 = mul i64 %16, 2685821657736338717
  %18 = icmp ult i64 %17, 6148914694099828736
  br i1 %18, label %22, label %19

19:                                               ; preds = %8
  %20 = getelementptr inbounds [70 x ptr], ptr @main.ancestors, i64 0, i64 %9
  %21 = load ptr, ptr %20, align 8, !tbaa !10
  br label %35

22:                                               ; preds = %8
  %23 = lshr i64 %16, 12
  %24 = xor i64 %23, %16
  %25 = shl i64 %24, 25
  %26 = xor i64 %25, %24
  %27 = lshr i64 %26, 27
  %28 = xor i64 %27, %26
  store i64 %28, ptr %1, align 8, !tbaa !5
  %29 = mul i64 %28, 2685821657736338717
  %30 = lshr i64 %29, 32
  %31 = mul nuw nsw i64 %30, 3
  %32 = lshr i64 %31, 32
  %33 = getelementptr inbounds [3 x %struct.Profile], ptr @main.families, i64 0, i64 %32
  %34 = getelementptr inbounds [70 x ptr], ptr @main.ancestors, i64 0, i64 %9
  store ptr %33, ptr %34, align 8, !tbaa !10
  br label %35

35:                                               ; preds = %19, %22
  %36 = phi ptr [ %21, %19 ], [ %33, %22 ]
  %37 = getelementptr inbounds [70 x %struct.Sequence], ptr @main.proteins, i64 0, i64 %9
  call void @generate_protein(ptr noundef nonnull %37, ptr noundef %36, ptr noundef nonnull %1) #5
  %38 = add nuw nsw i64 %9, 1
  %39 = icmp eq i64 %38, 70
  br i1 %39, label %3, label %8, !llvm.loop !12

40:                                               ; preds = %3, %48
  %41 = phi i64 [ 0, %3 ], [ %49, %48 ]
  %42 = phi i64 [ 0, %3 ], [ %194, %48 ]
  %43 = phi i64 [ 0, %3 ], [ %192, %48 ]
  %44 = getelementptr inbounds [70 x %struct.Sequence], ptr @main.proteins, i64 0, i64 %41
  %45 = getelementptr inbounds i8, ptr %44, i64 4
  %46 = getelementptr inbounds [70 x ptr], ptr @main.ancestors, i64 0, i64 %41
  br label %51

47:                                               ; preds = %48
  call void @report(ptr noundef nonnull @.str.2, i64 noundef 210) #5
  call void @report(ptr noundef nonnull @.str.3, i64 noundef %192) #5
  call void @report(ptr noundef nonnull @.str.4, i64 noundef %194) #5
  call void @llvm.lifetime.end.p0(i64 8, ptr nonnull %1) #4
  ret i32 0

48:                                               ; preds = %190
  %49 = add nuw nsw i64 %41, 1
  %50 = icmp eq i64 %49, 70
  br i1 %50, label %47, label %40, !llvm.loop !14

51:                                               ; preds = %40, %190
  %52 = phi i64 [ 0, %40 ], [ %195, %190 ]
  %53 = phi i64 [ %42, %40 ], [ %194, %190 ]
  %54 = phi i64 [ %43, %40 ], [ %192, %190 ]
  %55 = getelementptr inbounds i8, ptr @main.families, i64 %52
  call void @llvm.lifetime.start.p0(i64 256, ptr nonnull %2) #4
  call void @align(ptr noundef nonnull %55, ptr noundef nonnull %44, ptr noundef nonnull %2) #5
  %56 = load i32, ptr %2, align 4, !tbaa !15
  %57 = load i32, ptr %4, align 4, !tbaa !18
  %58 = load i32, ptr %5, align 4, !tbaa !19
  %59 = getelementptr inbounds i8, ptr %55, i64 2356
  %60 = add nsw i32 %57, -1
  %61 = sext i32 %60 to i64
  %62 = getelementptr inbounds [160 x i8], ptr %45, i64 0, i64 %61
  %63 = load i8, ptr %62, align 1, !tbaa !20
  %64 = zext i8 %63 to i64
  %65 = sext i32 %58 to i64
  %66 = getelementptr inbounds [20 x [81 x i32]], ptr %59, i64 0, i64 %64, i64 %65
  %67 = load i32, ptr %66, align 4, !tbaa !21
  %68 = load i32, ptr %6, align 4, !tbaa !22
  %69 = icmp sgt i32 %68, 1
  br i1 %69, label %70, label %180

70:                                               ; preds = %51
  %71 = load i32, ptr %44, align 4, !tbaa !23
  %72 = getelementptr inbounds i8, ptr %55, i64 88
  %73 = zext nneg i32 %68 to i64
  %74 = add nsw i64 %73, -1
  %75 = getelementptr inbounds [240 x i8], ptr %7, i64 0, i64 %74
  %76 = load i8, ptr %75, align 1, !tbaa !20
  %77 = add nsw i64 %73, -2
  %78 = getelementptr inbounds [240 x i8], ptr %7, i64 0, i64 %77
  %79 = load i8, ptr %78, align 1, !tbaa !20
  %80 = icmp ne i8 %79, 2
  %81 = zext i1 %80 to i32
  %82 = add nsw i32 %57, %81
  %83 = icmp ne i8 %79, 1
  %84 = zext i1 %83 to i32
  %85 = add nsw i32 %58, %84
  %86 = icmp sgt i32 %82, %71
  br i1 %86, label %144, label %87

87:                                               ; preds = %70
  %88 = load i32, ptr %55, align 4, !tbaa !25
  %89 = icmp sgt i32 %85, %88
  br i1 %89, label %144, label %90

90:                                               ; preds = %87
  %91 = sext i32 %85 to i64
  %92 = getelementptr inbounds [81 x %struct.Transitions], ptr %72, i64 0, i64 %91
  switch i8 %79, label %116 [
    i8 0, label %99
    i8 1, label %93
  ]

93:                                               ; preds = %90
  %94 = icmp eq i8 %76, 0
  %95 = select i1 %94, i64 20, i64 24
  %96 = getelementptr inbounds i8, ptr %92, i64 %95
  %97 = load i32, ptr %96, align 4, !tbaa !21
  %98 = add nsw i32 %97, %67
  br label %122

99:                                               ; preds = %90
  switch i8 %76, label %102 [
    i8 0, label %104
    i8 1, label %100
  ]

100:                                              ; preds = %99
  %101 = getelementptr inbounds i8, ptr %92, i64 4
  br label %104

102:                                              ; preds = %99
  %103 = getelementptr inbounds i8, ptr %92, i64 8
  br label %104

104:                                              ; preds = %102, %100, %99
  %105 = phi ptr [ %101, %100 ], [ %103, %102 ], [ %92, %99 ]
  %106 = load i32, ptr %105, align 4, !tbaa !21
  %107 = add nsw i32 %106, %67
  %108 = add nsw i32 %82, -1
  %109 = sext i32 %108 to i64
  %110 = getelementptr inbounds [160 x i8], ptr %45, i64 0, i64 %109
  %111 = load i8, ptr %110, align 1, !tbaa !20
  %112 = zext i8 %111 to i64
  %113 = getelementptr inbounds [20 x [81 x i32]], ptr %59, i64 0, i64 %112, i64 %91
  %114 = load i32, ptr %113, align 4, !tbaa !21
  %115 = add nsw i32 %107, %114
  br label %122

116:                                              ; preds = %90
  %117 = icmp eq i8 %76, 0
  %118 = select i1 %117, i64 12, i64 16
  %119 = getelementptr inbounds i8, ptr %92, i64 %118
  %120 = load i32, ptr %119, align 4, !tbaa !21
  %121 = add nsw i32 %120, %67
  br label %122

122:                                              ; preds = %116, %104, %93
  %123 = phi i32 [ %115, %104 ], [ %98, %93 ], [ %121, %116 ]
  %124 = icmp eq i32 %68, 2
  br i1 %124, label %180, label %125

125:                                              ; preds = %122, %177
  %126 = phi i8 [ %134, %177 ], [ %79, %122 ]
  %127 = phi i64 [ %131, %177 ], [ %74, %122 ]
  %128 = phi i32 [ %137, %177 ], [ %82, %122 ]
  %129 = phi i32 [ %140, %177 ], [ %85, %122 ]
  %130 = phi i32 [ %178, %177 ], [ %123, %122 ]
  %131 = add nsw i64 %127, -1
  %132 = add nsw i64 %127, -2
  %133 = getelementptr inbounds [240 x i8], ptr %7, i64 0, i64 %132
  %134 = load i8, ptr %133, align 1, !tbaa !20
  %135 = icmp ne i8 %134, 2
  %136 = zext i1 %135 to i32
  %137 = add nsw i32 %128, %136
  %138 = icmp ne i8 %134, 1
  %139 = zext i1 %138 to i32
  %140 = add nsw i32 %129, %139
  %141 = icmp sgt i32 %137, %71
  %142 = icmp sgt i32 %140, %88
  %143 = select i1 %141, i1 true, i1 %142
  br i1 %143, label %144, label %145

144:                                              ; preds = %87, %70, %125
  call void @fail(ptr noundef nonnull @.str.5) #6
  unreachable

145:                                              ; preds = %125
  %146 = sext i32 %140 to i64
  %147 = getelementptr inbounds [81 x %struct.Transitions], ptr %72, i64 0, i64 %146
  switch i8 %134, label %171 [
    i8 0, label %148
    i8 1, label %165
  ]

148:                                              ; preds = %145
  switch i8 %126, label %151 [
    i8 0, label %153
    i8 1, label %149
  ]

149:                                              ; preds = %148
  %150 = getelementptr inbounds i8, ptr %147, i64 4
  br label %153

151:                                              ; preds = %148
  %152 = getelementptr inbounds i8, ptr %147, i64 8
  br label %153

153:                                              ; preds = %151, %149, %148
  %154 = phi ptr [ %150, %149 ], [ %152, %151 ], [ %147, %148 ]
  %155 = load i32, ptr %154, align 4, !tbaa !21
  %156 = add nsw i32 %155, %130
  %157 = add nsw i32 %137, -1
  %158 = sext i32 %157 to i64
  %159 = getelementptr inbounds [160 x i8], ptr %45, i64 0, i64 %158
  %160 = load i8, ptr %159, align 1, !tbaa !20
  %161 = zext i8 %160 to i64
  %162 = getelementptr inbounds [20 x [81 x i32]], ptr %59, i64 0, i64 %161, i64 %146
  %163 = load i32, ptr %162, align 4, !tbaa !21
  %164 = add nsw i32 %156, %163
  br label %177

165:                                              ; preds = %145
  %166 = icmp eq i8 %126, 0
  %167 = select i1 %166, i64 20, i64 24
  %168 = getelementptr inbounds i8, ptr %147, i64 %167
  %169 = load i32, ptr %168, align 4, !tbaa !21
  %170 = add nsw i32 %169, %130
  br label %177

171:                                              ; preds = %145
  %172 = icmp eq i8 %126, 0
  %173 = select i1 %172, i64 12, i64 16
  %174 = getelementptr inbounds i8, ptr %147, i64 %173
  %175 = load i32, ptr %174, align 4, !tbaa !21
  %176 = add nsw i32 %175, %130
  br label %177

177:                                              ; preds = %171, %165, %153
  %178 = phi i32 [ %164, %153 ], [ %170, %165 ], [ %176, %171 ]
  %179 = icmp ugt i64 %127, 2
  br i1 %179, label %125, label %180, !llvm.loop !27

180:                                              ; preds = %177, %51, %122
  %181 = phi i32 [ %67, %51 ], [ %123, %122 ], [ %178, %177 ]
  %182 = icmp eq i32 %56, %181
  br i1 %182, label %184, label %183

183:                                              ; preds = %180
  call void @fail(ptr noundef nonnull @.str) #6
  unreachable

184:                                              ; preds = %180
  %185 = icmp sgt i32 %56, 2999
  %186 = load ptr, ptr %46, align 8, !tbaa !10
  %187 = icmp ne ptr %186, %55
  %188 = xor i1 %185, %187
  br i1 %188, label %190, label %189

189:                                              ; preds = %184
  call void @fail(ptr noundef nonnull @.str.1) #6
  unreachable

190:                                              ; preds = %184
  %191 = zext i1 %185 to i64
  %192 = add nsw i64 %54, %191
  %193 = sext i32 %56 to i64
  %194 = add nsw i64 %53, %193
  call void @llvm.lifetime.end.p0(i64 256, ptr nonnull %2) #4
  %195 = add nuw nsw i64 %52, 8836
  %196 = icmp ult i64 %52, 17672
  br i1 %196, label %51, label %48, !llvm.loop !29
}

; Function Attrs: mustprogress nocallback nofree nosync nounwind willreturn memory(argmem: readwrite)
declare void @llvm.lifetime.start.p0(i64 immarg, ptr nocapture) #1

declare dso_local void @train_profile(ptr noundef, ptr noundef) local_unnamed_addr #2

; Function Attrs: mustprogress nocallback nofree nosync nounwind willreturn memory(argmem: readwrite)
declare void @llvm.lifetime.end.p0(i64 immarg, ptr nocapture) #1

declare dso_local void @generate_protein(ptr noundef, ptr noundef, ptr noundef) local_unnamed_addr #2

declare dso_local void @begin_work() local_unnamed_addr #2

declare dso_local void @align(ptr noundef, ptr noundef, ptr noundef) local_unnamed_addr #2

declare dso_local void @report(ptr noundef, i64 noundef) local_unnamed_addr #2

; Function Attrs: noreturn
declare dso_local void @fail(ptr noundef) local_unnamed_addr #3

attributes #0 = { nounwind "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #1 = { mustprogress nocallback nofree nosync nounwind willreturn memory(argmem: readwrite) }
attributes #2 = { "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #3 = { noreturn "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #4 = { nounwind }
attributes #5 = { nobuiltin nounwind "no-builtins" }
attributes #6 = { nobuiltin noreturn nounwind "no-builtins" }

!llvm.module.flags = !{!0, !1, !2, !4}

!0 = !{i32 1, !"wchar_size", i32 4}
!1 = !{i32 1, !"target-abi", !"lp64d"}
!2 = !{i32 6, !"riscv-isa", !3}
!3 = !{!"rv64i2p1_m2p0_a2p1_f2p2_d2p2_c2p0_zicsr2p0_zifencei2p0_zmmul1p0"}
!4 = !{i32 8, !"SmallDataLimit", i32 8}
!5 = !{!6, !7, i64 0}
!6 = !{!"", !7, i64 0}
!7 = !{!"long", !8, i64 0}
!8 = !{!"omnipotent char", !9, i64 0}
!9 = !{!"Simple C/C++ TBAA"}
!10 = !{!11, !11, i64 0}
!11 = !{!"any pointer", !8, i64 0}
!12 = distinct !{!12, !13}
!13 = !{!"llvm.loop.mustprogress"}
!14 = distinct !{!14, !13}
!15 = !{!16, !17, i64 0}
!16 = !{!"", !17, i64 0, !17, i64 4, !17, i64 8, !17, i64 12, !8, i64 16}
!17 = !{!"int", !8, i64 0}
!18 = !{!16, !17, i64 4}
!19 = !{!16, !17, i64 8}
!20 = !{!8, !8, i64 0}
!21 = !{!17, !17, i64 0}
!22 = !{!16, !17, i64 12}
!23 = !{!24, !17, i64 0}
!24 = !{!"", !17, i64 0, !8, i64 4}
!25 = !{!26, !17, i64 0}
!26 = !{!"", !17, i64 0, !8, i64 4, !8, i64 88, !8, i64 2356}
!27 = distinct !{!27, !13, !28}
!28 = !{!"llvm.loop.peeled.count", i32 1}
!29 = distinct !{!29, !13}
