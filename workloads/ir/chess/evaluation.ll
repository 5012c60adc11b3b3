; ModuleID = 'int/chess/evaluation.c'
source_filename = "int/chess/evaluation.c"
target datalayout = "e-m:e-p:64:64-i64:64-i128:128-n32:64-S128"
target triple = "riscv64-unknown-unknown-elf"

%struct.Survey = type { [2 x [10 x i8]], [2 x i32] }

@VALUES = dso_local local_unnamed_addr constant [7 x i16] [i16 0, i16 100, i16 320, i16 330, i16 500, i16 950, i16 0], align 2
@CENTRALITY = internal unnamed_addr constant [8 x i8] c"\00\02\04\06\06\04\02\00", align 1
@PASSED_PAWN = internal unnamed_addr constant [8 x i8] c"\00\05\0A\14#<d\00", align 1
@STEPS = external dso_local local_unnamed_addr constant [7 x [9 x i8]], align 1
@MOBILITY_WEIGHT = internal unnamed_addr constant [7 x i8] c"\00\00\00\04\02\01\00", align 1

; Function Attrs: nofree norecurse nosync nounwind memory(argmem: read)
define dso_local signext i32 @evaluate(ptr nocapture noundef readonly %0) local_unnamed_addr #0 {
  %2 = alloca %struct.Survey, align 4
  call void @llvm.lifetime.start.p0(i64 28, ptr nonnull %2) #3
  call void @llvm.memset.p0.i64(ptr noundef nonnull align 4 dereferenceable(28) %2, i8 0, i64 28, i1 false)
  %3 = getelementptr inbounds i8, ptr %0, i64 288
  %4 = getelementptr inbounds i8, ptr %0, i64 128
  %5 = getelementptr inbounds i8, ptr %2, i64 20
  %6 = load i32, ptr %3, align 4, !tbaa !5
  %7 = icmp sgt i32 %6, 1
  br i1 %7, label %8, label %12

8:                                                ; preds = %1
  %9 = zext nneg i32 %6 to i64
  %10 = load i32, ptr %5, align 4, !tbaa !5
  br label %63

11:                                               ; preds = %91
  store i32 %92, ptr %5, align 4, !tbaa !5
  br label %12

12:                                               ; preds = %11, %1
  %13 = getelementptr inbounds i8, ptr %0, i64 292
  %14 = load i32, ptr %13, align 4, !tbaa !5
  %15 = icmp sgt i32 %14, 1
  br i1 %15, label %16, label %54

16:                                               ; preds = %12
  %17 = getelementptr inbounds i8, ptr %2, i64 24
  %18 = zext nneg i32 %14 to i64
  %19 = load i32, ptr %17, align 4, !tbaa !5
  br label %20

20:                                               ; preds = %48, %16
  %21 = phi i32 [ %19, %16 ], [ %49, %48 ]
  %22 = phi i32 [ 0, %16 ], [ %50, %48 ]
  %23 = phi i64 [ 1, %16 ], [ %51, %48 ]
  %24 = getelementptr inbounds [2 x [16 x i8]], ptr %4, i64 0, i64 1, i64 %23
  %25 = load i8, ptr %24, align 1, !tbaa !9
  %26 = zext i8 %25 to i64
  %27 = getelementptr inbounds [128 x i8], ptr %0, i64 0, i64 %26
  %28 = load i8, ptr %27, align 1, !tbaa !9
  %29 = and i8 %28, 7
  %30 = icmp eq i8 %29, 1
  br i1 %30, label %37, label %31

31:                                               ; preds = %20
  %32 = zext nneg i8 %29 to i64
  %33 = getelementptr inbounds [7 x i16], ptr @VALUES, i64 0, i64 %32
  %34 = load i16, ptr %33, align 2, !tbaa !10
  %35 = sext i16 %34 to i32
  %36 = add nsw i32 %22, %35
  br label %48

37:                                               ; preds = %20
  %38 = zext i8 %25 to i32
  %39 = lshr i32 %38, 4
  %40 = shl nuw nsw i32 1, %39
  %41 = and i32 %38, 7
  %42 = add nuw nsw i32 %41, 1
  %43 = zext nneg i32 %42 to i64
  %44 = getelementptr inbounds [2 x [10 x i8]], ptr %2, i64 0, i64 1, i64 %43
  %45 = load i8, ptr %44, align 1, !tbaa !9
  %46 = trunc i32 %40 to i8
  %47 = or i8 %45, %46
  store i8 %47, ptr %44, align 1, !tbaa !9
  br label %48

48:                                               ; preds = %37, %31
  %49 = phi i32 [ %21, %37 ], [ %36, %31 ]
  %50 = phi i32 [ %22, %37 ], [ %36, %31 ]
  %51 = add nuw nsw i64 %23, 1
  %52 = icmp eq i64 %51, %18
  br i1 %52, label %53, label %20, !llvm.loop !12

53:                                               ; preds = %48
  store i32 %49, ptr %17, align 4, !tbaa !5
  br label %54

54:                                               ; preds = %53, %12
  %55 = getelementptr inbounds i8, ptr %0, i64 296
  %56 = load i32, ptr %55, align 8, !tbaa !14
  %57 = call fastcc signext i32 @score_side(ptr noundef nonnull %0, ptr noundef nonnull %2, i32 noundef signext %56) #4
  %58 = add nsw i32 %57, 8
  %59 = icmp eq i32 %56, 0
  %60 = zext i1 %59 to i32
  %61 = call fastcc signext i32 @score_side(ptr noundef nonnull %0, ptr noundef nonnull %2, i32 noundef signext %60) #4
  %62 = sub i32 %58, %61
  call void @llvm.lifetime.end.p0(i64 28, ptr nonnull %2) #3
  ret i32 %62

63:                                               ; preds = %8, %91
  %64 = phi i32 [ %10, %8 ], [ %92, %91 ]
  %65 = phi i32 [ 0, %8 ], [ %93, %91 ]
  %66 = phi i64 [ 1, %8 ], [ %94, %91 ]
  %67 = getelementptr inbounds [2 x [16 x i8]], ptr %4, i64 0, i64 0, i64 %66
  %68 = load i8, ptr %67, align 1, !tbaa !9
  %69 = zext i8 %68 to i64
  %70 = getelementptr inbounds [128 x i8], ptr %0, i64 0, i64 %69
  %71 = load i8, ptr %70, align 1, !tbaa !9
  %72 = and i8 %71, 7
  %73 = icmp eq i8 %72, 1
  br i1 %73, label %74, label %85

74:                                               ; preds = %63
  %75 = zext i8 %68 to i32
  %76 = lshr i32 %75, 4
  %77 = shl nuw nsw i32 1, %76
  %78 = and i32 %75, 7
  %79 = add nuw nsw i32 %78, 1
  %80 = zext nneg i32 %79 to i64
  %81 = getelementptr inbounds [2 x [10 x i8]], ptr %2, i64 0, i64 0, i64 %80
  %82 = load i8, ptr %81, align 1, !tbaa !9
  %83 = trunc i32 %77 to i8
  %84 = or i8 %82, %83
  store i8 %84, ptr %81, align 1, !tbaa !9
  br label %91

85:                                               ; preds = %63
  %86 = zext nneg i8 %72 to i64
  %87 = getelementptr inbounds [7 x i16], ptr @VALUES, i64 0, i64 %86
  %88 = load i16, ptr %87, align 2, !tbaa !10
  %89 = sext i16 %88 to i32
  %90 = add nsw i32 %65, %89
  br label %91

91:                                               ; preds = %85, %74
  %92 = phi i32 [ %90, %85 ], [ %64, %74 ]
  %93 = phi i32 [ %90, %85 ], [ %65, %74 ]
  %94 = add nuw nsw i64 %66, 1
  %95 = icmp eq i64 %94, %9
  br i1 %95, label %11, label %63, !llvm.loop !12
}

; Function Attrs: mustprogress nocallback nofree nosync nounwind willreturn memory(argmem: readwrite)
declare void @llvm.lifetime.start.p0(i64 immarg, ptr nocapture) #1

; Function Attrs: mustprogress nocallback nofree nounwind willreturn memory(argmem: write)
declare void @llvm.memset.p0.i64(ptr nocapture writeonly, i8, i64, i1 immarg) #2

; Function Attrs: mustprogress nocallback nofree nosync nounwind willreturn memory(argmem: readwrite)
declare void @llvm.lifetime.end.p0(i64 immarg, ptr nocapture) #1

; Function Attrs: nofree norecurse nosync nounwind memory(argmem: read)
define internal fastcc signext i32 @score_side(ptr nocapture noundef readonly %0, ptr nocapture noundef readonly %1, i32 noundef signext %2) unnamed_addr #0 {
  %4 = getelementptr inbounds i8, ptr %1, i64 20
  %5 = sext i32 %2 to i64
  %6 = getelementptr inbounds [2 x i32], ptr %4, i64 0, i64 %5
  %7 = load i32, ptr %6, align 4, !tbaa !5
  %8 = getelementptr inbounds i8, ptr %0, i64 128
  %9 = getelementptr inbounds [2 x [16 x i8]], ptr %8, i64 0, i64 %5
  %10 = load i8, ptr %9, align 8, !tbaa !9
  %11 = zext i8 %10 to i32
  %12 = icmp eq i32 %2, 0
  %13 = zext i1 %12 to i64
  %14 = getelementptr inbounds [2 x i32], ptr %4, i64 0, i64 %13
  %15 = load i32, ptr %14, align 4, !tbaa !5
  %16 = icmp slt i32 %15, 1401
  %17 = and i32 %11, 7
  %18 = zext nneg i32 %17 to i64
  %19 = getelementptr inbounds [8 x i8], ptr @CENTRALITY, i64 0, i64 %18
  %20 = load i8, ptr %19, align 1, !tbaa !9
  %21 = sext i8 %20 to i32
  %22 = lshr i32 %11, 4
  %23 = zext nneg i32 %22 to i64
  %24 = getelementptr inbounds [8 x i8], ptr @CENTRALITY, i64 0, i64 %23
  %25 = load i8, ptr %24, align 1, !tbaa !9
  %26 = sext i8 %25 to i32
  %27 = add nsw i32 %26, %21
  br i1 %16, label %28, label %30

28:                                               ; preds = %3
  %29 = shl nsw i32 %27, 2
  br label %56

30:                                               ; preds = %3
  %31 = mul nsw i32 %27, -5
  %32 = select i1 %12, i32 6, i32 96
  %33 = getelementptr inbounds [2 x [10 x i8]], ptr %1, i64 0, i64 %5, i64 %18
  %34 = load i8, ptr %33, align 1, !tbaa !9
  %35 = zext i8 %34 to i32
  %36 = and i32 %32, %35
  %37 = icmp eq i32 %36, 0
  %38 = add nsw i32 %31, 9
  %39 = select i1 %37, i32 %31, i32 %38
  %40 = add nuw nsw i64 %18, 1
  %41 = getelementptr inbounds [2 x [10 x i8]], ptr %1, i64 0, i64 %5, i64 %40
  %42 = load i8, ptr %41, align 1, !tbaa !9
  %43 = zext i8 %42 to i32
  %44 = and i32 %32, %43
  %45 = icmp eq i32 %44, 0
  %46 = add nsw i32 %39, 9
  %47 = select i1 %45, i32 %39, i32 %46
  %48 = add nuw nsw i64 %18, 2
  %49 = getelementptr inbounds [2 x [10 x i8]], ptr %1, i64 0, i64 %5, i64 %48
  %50 = load i8, ptr %49, align 1, !tbaa !9
  %51 = zext i8 %50 to i32
  %52 = and i32 %32, %51
  %53 = icmp eq i32 %52, 0
  %54 = add nsw i32 %47, 9
  %55 = select i1 %53, i32 %47, i32 %54
  br label %56

56:                                               ; preds = %28, %30
  %57 = phi i32 [ %29, %28 ], [ %55, %30 ]
  %58 = add nsw i32 %57, %7
  %59 = getelementptr inbounds i8, ptr %0, i64 288
  %60 = getelementptr inbounds [2 x i32], ptr %59, i64 0, i64 %5
  %61 = load i32, ptr %60, align 4, !tbaa !5
  %62 = icmp sgt i32 %61, 1
  br i1 %62, label %63, label %71

63:                                               ; preds = %56
  %64 = getelementptr inbounds [2 x [10 x i8]], ptr %1, i64 0, i64 %5
  %65 = getelementptr inbounds [2 x [10 x i8]], ptr %1, i64 0, i64 %13
  %66 = zext nneg i32 %61 to i64
  br label %73

67:                                               ; preds = %213
  %68 = icmp ugt i32 %217, 1
  %69 = add nsw i32 %214, 30
  %70 = select i1 %68, i32 %69, i32 %214
  br label %71

71:                                               ; preds = %67, %56
  %72 = phi i32 [ %58, %56 ], [ %70, %67 ]
  ret i32 %72

73:                                               ; preds = %63, %213
  %74 = phi i64 [ 1, %63 ], [ %218, %213 ]
  %75 = phi i32 [ %58, %63 ], [ %214, %213 ]
  %76 = phi i32 [ 0, %63 ], [ %217, %213 ]
  %77 = getelementptr inbounds [2 x [16 x i8]], ptr %8, i64 0, i64 %5, i64 %74
  %78 = load i8, ptr %77, align 1, !tbaa !9
  %79 = zext i8 %78 to i32
  %80 = zext i8 %78 to i64
  %81 = getelementptr inbounds [128 x i8], ptr %0, i64 0, i64 %80
  %82 = load i8, ptr %81, align 1, !tbaa !9
  %83 = and i8 %82, 7
  switch i8 %83, label %149 [
    i8 1, label %84
    i8 2, label %136
  ]

84:                                               ; preds = %73
  %85 = and i32 %79, 7
  %86 = zext nneg i32 %85 to i64
  %87 = getelementptr inbounds i8, ptr %64, i64 %86
  %88 = getelementptr inbounds i8, ptr %65, i64 %86
  %89 = lshr i32 %79, 4
  %90 = shl nuw nsw i32 254, %89
  %91 = shl nsw i32 -1, %89
  %92 = xor i32 %91, -1
  %93 = select i1 %12, i32 %90, i32 %92
  %94 = getelementptr inbounds [8 x i8], ptr @CENTRALITY, i64 0, i64 %86
  %95 = load i8, ptr %94, align 1, !tbaa !9
  %96 = sext i8 %95 to i32
  %97 = sub nsw i32 7, %89
  %98 = select i1 %12, i32 %89, i32 %97
  %99 = mul nsw i32 %98, %96
  %100 = trunc nsw i32 %99 to i16
  %101 = sdiv i16 %100, 2
  %102 = sext i16 %101 to i32
  %103 = getelementptr inbounds i8, ptr %87, i64 1
  %104 = load i8, ptr %103, align 1, !tbaa !9
  %105 = zext i8 %104 to i32
  %106 = and i32 %93, %105
  %107 = icmp eq i32 %106, 0
  %108 = add nsw i32 %102, -14
  %109 = select i1 %107, i32 %102, i32 %108
  %110 = load i8, ptr %87, align 1, !tbaa !9
  %111 = getelementptr inbounds i8, ptr %87, i64 2
  %112 = load i8, ptr %111, align 1, !tbaa !9
  %113 = or i8 %112, %110
  %114 = icmp eq i8 %113, 0
  %115 = add nsw i32 %109, -12
  %116 = select i1 %114, i32 %115, i32 %109
  %117 = load i8, ptr %88, align 1, !tbaa !9
  %118 = getelementptr inbounds i8, ptr %88, i64 1
  %119 = load i8, ptr %118, align 1, !tbaa !9
  %120 = or i8 %119, %117
  %121 = getelementptr inbounds i8, ptr %88, i64 2
  %122 = load i8, ptr %121, align 1, !tbaa !9
  %123 = or i8 %120, %122
  %124 = zext i8 %123 to i32
  %125 = and i32 %93, %124
  %126 = icmp eq i32 %125, 0
  br i1 %126, label %127, label %133

127:                                              ; preds = %84
  %128 = sext i32 %98 to i64
  %129 = getelementptr inbounds [8 x i8], ptr @PASSED_PAWN, i64 0, i64 %128
  %130 = load i8, ptr %129, align 1, !tbaa !9
  %131 = sext i8 %130 to i32
  %132 = add nsw i32 %116, %131
  br label %133

133:                                              ; preds = %84, %127
  %134 = phi i32 [ %132, %127 ], [ %116, %84 ]
  %135 = add nsw i32 %134, 100
  br label %181

136:                                              ; preds = %73
  %137 = and i32 %79, 7
  %138 = zext nneg i32 %137 to i64
  %139 = getelementptr inbounds [8 x i8], ptr @CENTRALITY, i64 0, i64 %138
  %140 = load i8, ptr %139, align 1, !tbaa !9
  %141 = sext i8 %140 to i32
  %142 = lshr i32 %79, 4
  %143 = zext nneg i32 %142 to i64
  %144 = getelementptr inbounds [8 x i8], ptr @CENTRALITY, i64 0, i64 %143
  %145 = load i8, ptr %144, align 1, !tbaa !9
  %146 = sext i8 %145 to i32
  %147 = add nsw i32 %146, %141
  %148 = shl nsw i32 %147, 2
  br label %181

149:                                              ; preds = %73
  %150 = zext nneg i8 %83 to i64
  %151 = getelementptr inbounds [7 x [9 x i8]], ptr @STEPS, i64 0, i64 %150
  %152 = load i8, ptr %151, align 1, !tbaa !9
  %153 = icmp eq i8 %152, 0
  br i1 %153, label %184, label %154

154:                                              ; preds = %149, %171
  %155 = phi i8 [ %174, %171 ], [ %152, %149 ]
  %156 = phi ptr [ %173, %171 ], [ %151, %149 ]
  %157 = phi i32 [ %172, %171 ], [ 0, %149 ]
  %158 = zext i8 %155 to i32
  %159 = add nuw nsw i32 %158, %79
  %160 = and i32 %159, 136
  %161 = icmp eq i32 %160, 0
  br i1 %161, label %162, label %171

162:                                              ; preds = %154
  %163 = sext i8 %155 to i64
  %164 = add nsw i64 %163, %80
  br label %165

165:                                              ; preds = %176, %162
  %166 = phi i64 [ %164, %162 ], [ %178, %176 ]
  %167 = phi i32 [ %157, %162 ], [ %177, %176 ]
  %168 = getelementptr inbounds [128 x i8], ptr %0, i64 0, i64 %166
  %169 = load i8, ptr %168, align 1, !tbaa !9
  %170 = icmp eq i8 %169, 0
  br i1 %170, label %176, label %171

171:                                              ; preds = %176, %165, %154
  %172 = phi i32 [ %157, %154 ], [ %167, %165 ], [ %177, %176 ]
  %173 = getelementptr inbounds i8, ptr %156, i64 1
  %174 = load i8, ptr %173, align 1, !tbaa !9
  %175 = icmp eq i8 %174, 0
  br i1 %175, label %184, label %154, !llvm.loop !17

176:                                              ; preds = %165
  %177 = add nsw i32 %167, 1
  %178 = add nsw i64 %166, %163
  %179 = and i64 %178, 136
  %180 = icmp eq i64 %179, 0
  br i1 %180, label %165, label %171, !llvm.loop !18

181:                                              ; preds = %136, %133
  %182 = phi i32 [ %148, %136 ], [ %135, %133 ]
  %183 = add nsw i32 %182, %75
  br label %213

184:                                              ; preds = %171, %149
  %185 = phi i32 [ 0, %149 ], [ %172, %171 ]
  %186 = getelementptr inbounds [7 x i8], ptr @MOBILITY_WEIGHT, i64 0, i64 %150
  %187 = load i8, ptr %186, align 1, !tbaa !9
  %188 = sext i8 %187 to i32
  %189 = mul nsw i32 %185, %188
  %190 = add nsw i32 %189, %75
  %191 = icmp eq i8 %83, 4
  br i1 %191, label %192, label %213

192:                                              ; preds = %184
  %193 = and i32 %79, 7
  %194 = add nuw nsw i32 %193, 1
  %195 = lshr i32 %79, 4
  %196 = sub nsw i32 7, %195
  %197 = select i1 %12, i32 %195, i32 %196
  %198 = icmp eq i32 %197, 6
  %199 = select i1 %198, i32 18, i32 0
  %200 = zext nneg i32 %194 to i64
  %201 = getelementptr inbounds [2 x [10 x i8]], ptr %1, i64 0, i64 %5, i64 %200
  %202 = load i8, ptr %201, align 1, !tbaa !9
  %203 = icmp eq i8 %202, 0
  br i1 %203, label %204, label %210

204:                                              ; preds = %192
  %205 = getelementptr inbounds [2 x [10 x i8]], ptr %1, i64 0, i64 %13, i64 %200
  %206 = load i8, ptr %205, align 1, !tbaa !9
  %207 = icmp eq i8 %206, 0
  %208 = select i1 %207, i32 24, i32 12
  %209 = add nuw nsw i32 %208, %199
  br label %210

210:                                              ; preds = %192, %204
  %211 = phi i32 [ %209, %204 ], [ %199, %192 ]
  %212 = add nsw i32 %211, %190
  br label %213

213:                                              ; preds = %181, %210, %184
  %214 = phi i32 [ %212, %210 ], [ %190, %184 ], [ %183, %181 ]
  %215 = icmp eq i8 %83, 3
  %216 = zext i1 %215 to i32
  %217 = add i32 %76, %216
  %218 = add nuw nsw i64 %74, 1
  %219 = icmp eq i64 %218, %66
  br i1 %219, label %67, label %73, !llvm.loop !19
}

attributes #0 = { nofree norecurse nosync nounwind memory(argmem: read) "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #1 = { mustprogress nocallback nofree nosync nounwind willreturn memory(argmem: readwrite) }
attributes #2 = { mustprogress nocallback nofree nounwind willreturn memory(argmem: write) }
attributes #3 = { nounwind }
attributes #4 = { nobuiltin "no-builtins" }

!llvm.module.flags = !{!0, !1, !2, !4}

!0 = !{i32 1, !"wchar_size", i32 4}
!1 = !{i32 1, !"target-abi", !"lp64d"}
!2 = !{i32 6, !"riscv-isa", !3}
!3 = !{!"rv64i2p1_m2p0_a2p1_f2p2_d2p2_c2p0_zicsr2p0_zifencei2p0_zmmul1p0"}
!4 = !{i32 8, !"SmallDataLimit", i32 8}
!5 = !{!6, !6, i64 0}
!6 = !{!"int", !7, i64 0}
!7 = !{!"omnipotent char", !8, i64 0}
!8 = !{!"Simple C/C++ TBAA"}
!9 = !{!7, !7, i64 0}
!10 = !{!11, !11, i64 0}
!11 = !{!"short", !7, i64 0}
!12 = distinct !{!12, !13}
!13 = !{!"llvm.loop.mustprogress"}
!14 = !{!15, !6, i64 296}
!15 = !{!"", !7, i64 0, !7, i64 128, !7, i64 160, !7, i64 288, !6, i64 296, !6, i64 300, !6, i64 304, !16, i64 312}
!16 = !{!"long", !7, i64 0}
!17 = distinct !{!17, !13}
!18 = distinct !{!18, !13}
!19 = distinct !{!19, !13}
