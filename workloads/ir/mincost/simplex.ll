; ModuleID = 'int/mincost/simplex.c'
source_filename = "int/mincost/simplex.c"
target datalayout = "e-m:e-p:64:64-i64:64-i128:128-n32:64-S128"
target triple = "riscv64-unknown-unknown-elf"

%struct.Node = type { i64, i64, ptr, ptr, ptr, ptr, ptr, ptr, ptr, ptr, i64, i32, i32 }

; Function Attrs: nofree norecurse nosync nounwind memory(readwrite, inaccessiblemem: none)
define dso_local void @start_simplex(ptr nocapture noundef readonly %0) local_unnamed_addr #0 {
  %2 = load ptr, ptr %0, align 8, !tbaa !5
  %3 = getelementptr inbounds i8, ptr %0, i64 16
  %4 = load i32, ptr %3, align 8, !tbaa !11
  %5 = sext i32 %4 to i64
  %6 = mul nsw i64 %5, 96
  %7 = getelementptr inbounds i8, ptr %2, i64 %6
  %8 = icmp sgt i32 %4, 1
  br i1 %8, label %9, label %13

9:                                                ; preds = %1
  %10 = getelementptr inbounds i8, ptr %2, i64 96
  %11 = getelementptr inbounds i8, ptr %2, i64 24
  %12 = load ptr, ptr %11, align 8, !tbaa !12
  br label %14

13:                                               ; preds = %61, %1
  ret void

14:                                               ; preds = %9, %61
  %15 = phi ptr [ %12, %9 ], [ %16, %61 ]
  %16 = phi ptr [ %10, %9 ], [ %62, %61 ]
  %17 = phi ptr [ %2, %9 ], [ %16, %61 ]
  %18 = getelementptr inbounds i8, ptr %17, i64 144
  %19 = load ptr, ptr %18, align 8, !tbaa !15
  %20 = getelementptr inbounds i8, ptr %19, i64 24
  store i64 0, ptr %20, align 8, !tbaa !16
  %21 = getelementptr inbounds i8, ptr %17, i64 112
  store ptr %2, ptr %21, align 8, !tbaa !18
  store ptr %19, ptr %18, align 8, !tbaa !15
  %22 = getelementptr inbounds i8, ptr %17, i64 136
  store ptr null, ptr %22, align 8, !tbaa !19
  %23 = getelementptr inbounds i8, ptr %17, i64 128
  store ptr %15, ptr %23, align 8, !tbaa !20
  %24 = icmp eq ptr %15, null
  br i1 %24, label %27, label %25

25:                                               ; preds = %14
  %26 = getelementptr inbounds i8, ptr %15, i64 40
  store ptr %16, ptr %26, align 8, !tbaa !19
  br label %27

27:                                               ; preds = %14, %25
  store ptr %16, ptr %11, align 8, !tbaa !12
  %28 = getelementptr inbounds i8, ptr %19, i64 8
  %29 = load ptr, ptr %28, align 8, !tbaa !21
  %30 = icmp eq ptr %29, %16
  %31 = getelementptr inbounds i8, ptr %19, i64 16
  %32 = load i64, ptr %31, align 8, !tbaa !22
  %33 = sub nsw i64 0, %32
  %34 = select i1 %30, i64 %32, i64 %33
  br label %35

35:                                               ; preds = %48, %27
  %36 = phi ptr [ %16, %27 ], [ %49, %48 ]
  %37 = load i64, ptr %36, align 8, !tbaa !23
  %38 = add nsw i64 %37, %34
  store i64 %38, ptr %36, align 8, !tbaa !23
  %39 = getelementptr inbounds i8, ptr %36, i64 16
  %40 = load ptr, ptr %39, align 8, !tbaa !18
  %41 = getelementptr inbounds i8, ptr %40, i64 8
  %42 = load i64, ptr %41, align 8, !tbaa !24
  %43 = add nsw i64 %42, 1
  %44 = getelementptr inbounds i8, ptr %36, i64 8
  store i64 %43, ptr %44, align 8, !tbaa !24
  %45 = getelementptr inbounds i8, ptr %36, i64 24
  %46 = load ptr, ptr %45, align 8, !tbaa !12
  %47 = icmp eq ptr %46, null
  br i1 %47, label %50, label %48

48:                                               ; preds = %52, %35
  %49 = phi ptr [ %46, %35 ], [ %55, %52 ]
  br label %35

50:                                               ; preds = %35
  %51 = icmp eq ptr %36, %16
  br i1 %51, label %61, label %52

52:                                               ; preds = %50, %57
  %53 = phi ptr [ %59, %57 ], [ %36, %50 ]
  %54 = getelementptr inbounds i8, ptr %53, i64 32
  %55 = load ptr, ptr %54, align 8, !tbaa !20
  %56 = icmp eq ptr %55, null
  br i1 %56, label %57, label %48

57:                                               ; preds = %52
  %58 = getelementptr inbounds i8, ptr %53, i64 16
  %59 = load ptr, ptr %58, align 8, !tbaa !18
  %60 = icmp eq ptr %59, %16
  br i1 %60, label %61, label %52, !llvm.loop !25

61:                                               ; preds = %50, %57
  %62 = getelementptr inbounds i8, ptr %16, i64 96
  %63 = icmp ult ptr %62, %7
  br i1 %63, label %14, label %13, !llvm.loop !27
}

; Function Attrs: nofree norecurse nosync nounwind memory(readwrite, inaccessiblemem: none)
define dso_local signext i32 @improve_flow(ptr nocapture noundef readonly %0) local_unnamed_addr #0 {
  %2 = getelementptr inbounds i8, ptr %0, i64 16
  %3 = load i32, ptr %2, align 8, !tbaa !11
  %4 = sext i32 %3 to i64
  %5 = icmp sgt i32 %3, 1
  br i1 %5, label %6, label %9

6:                                                ; preds = %1
  %7 = load ptr, ptr %0, align 8, !tbaa !5
  %8 = getelementptr inbounds i8, ptr %7, i64 96
  br label %11

9:                                                ; preds = %288, %1
  %10 = phi i32 [ 0, %1 ], [ %290, %288 ]
  ret i32 %10

11:                                               ; preds = %6, %288
  %12 = phi ptr [ %289, %288 ], [ %7, %6 ]
  %13 = phi ptr [ %291, %288 ], [ %8, %6 ]
  %14 = phi i32 [ %290, %288 ], [ 0, %6 ]
  %15 = phi ptr [ %13, %288 ], [ %7, %6 ]
  %16 = getelementptr inbounds i8, ptr %15, i64 160
  %17 = load ptr, ptr %16, align 8, !tbaa !28
  %18 = getelementptr inbounds i8, ptr %15, i64 168
  %19 = load ptr, ptr %18, align 8, !tbaa !29
  %20 = icmp ult ptr %17, %19
  br i1 %20, label %23, label %44

21:                                               ; preds = %23
  %22 = icmp eq ptr %41, null
  br i1 %22, label %44, label %49

23:                                               ; preds = %11, %23
  %24 = phi ptr [ %41, %23 ], [ null, %11 ]
  %25 = phi ptr [ %42, %23 ], [ %17, %11 ]
  %26 = phi i64 [ %40, %23 ], [ 0, %11 ]
  %27 = getelementptr inbounds i8, ptr %25, i64 24
  %28 = load i64, ptr %27, align 8, !tbaa !16
  %29 = getelementptr inbounds i8, ptr %25, i64 16
  %30 = load i64, ptr %29, align 8, !tbaa !22
  %31 = load ptr, ptr %25, align 8, !tbaa !30
  %32 = load i64, ptr %31, align 8, !tbaa !23
  %33 = add nsw i64 %32, %30
  %34 = getelementptr inbounds i8, ptr %25, i64 8
  %35 = load ptr, ptr %34, align 8, !tbaa !21
  %36 = load i64, ptr %35, align 8, !tbaa !23
  %37 = sub i64 %33, %36
  %38 = mul nsw i64 %37, %28
  %39 = icmp slt i64 %38, %26
  %40 = tail call i64 @llvm.smin.i64(i64 %38, i64 %26)
  %41 = select i1 %39, ptr %25, ptr %24
  %42 = getelementptr inbounds i8, ptr %25, i64 64
  %43 = icmp ult ptr %42, %19
  br i1 %43, label %23, label %21, !llvm.loop !31

44:                                               ; preds = %21, %11
  %45 = phi i64 [ %40, %21 ], [ 0, %11 ]
  %46 = getelementptr inbounds i8, ptr %15, i64 176
  %47 = load i64, ptr %46, align 8, !tbaa !32
  %48 = icmp slt i64 %47, 50
  br i1 %48, label %288, label %49

49:                                               ; preds = %44, %21
  %50 = phi ptr [ null, %44 ], [ %41, %21 ]
  %51 = phi i64 [ %45, %44 ], [ %40, %21 ]
  %52 = getelementptr inbounds i8, ptr %15, i64 152
  %53 = load ptr, ptr %52, align 8, !tbaa !33
  %54 = icmp eq ptr %53, null
  br i1 %54, label %76, label %55

55:                                               ; preds = %49
  %56 = load i64, ptr %13, align 8, !tbaa !23
  br label %57

57:                                               ; preds = %57, %55
  %58 = phi ptr [ %53, %55 ], [ %74, %57 ]
  %59 = phi ptr [ %50, %55 ], [ %72, %57 ]
  %60 = phi i64 [ %51, %55 ], [ %71, %57 ]
  %61 = getelementptr inbounds i8, ptr %58, i64 24
  %62 = load i64, ptr %61, align 8, !tbaa !16
  %63 = getelementptr inbounds i8, ptr %58, i64 16
  %64 = load i64, ptr %63, align 8, !tbaa !22
  %65 = load ptr, ptr %58, align 8, !tbaa !30
  %66 = load i64, ptr %65, align 8, !tbaa !23
  %67 = sub i64 %64, %56
  %68 = add i64 %67, %66
  %69 = mul nsw i64 %68, %62
  %70 = icmp slt i64 %69, %60
  %71 = tail call i64 @llvm.smin.i64(i64 %69, i64 %60)
  %72 = select i1 %70, ptr %58, ptr %59
  %73 = getelementptr inbounds i8, ptr %58, i64 56
  %74 = load ptr, ptr %73, align 8, !tbaa !33
  %75 = icmp eq ptr %74, null
  br i1 %75, label %76, label %57, !llvm.loop !34

76:                                               ; preds = %57, %49
  %77 = phi ptr [ %50, %49 ], [ %72, %57 ]
  %78 = icmp eq ptr %77, null
  br i1 %78, label %288, label %79

79:                                               ; preds = %76
  %80 = getelementptr inbounds i8, ptr %77, i64 24
  %81 = load i64, ptr %80, align 8, !tbaa !16
  %82 = icmp eq i64 %81, 1
  %83 = getelementptr inbounds i8, ptr %77, i64 8
  %84 = select i1 %82, ptr %77, ptr %83
  %85 = load ptr, ptr %84, align 8, !tbaa !33
  %86 = select i1 %82, ptr %83, ptr %77
  %87 = load ptr, ptr %86, align 8, !tbaa !33
  %88 = getelementptr inbounds i8, ptr %77, i64 48
  %89 = load i64, ptr %88, align 8, !tbaa !35
  %90 = icmp eq ptr %85, %87
  br i1 %90, label %153, label %91

91:                                               ; preds = %79, %145
  %92 = phi i64 [ %151, %145 ], [ %89, %79 ]
  %93 = phi i64 [ %150, %145 ], [ 9223372036854775807, %79 ]
  %94 = phi ptr [ %149, %145 ], [ %85, %79 ]
  %95 = phi ptr [ %148, %145 ], [ %87, %79 ]
  %96 = phi ptr [ %147, %145 ], [ null, %79 ]
  %97 = phi ptr [ %146, %145 ], [ null, %79 ]
  %98 = getelementptr inbounds i8, ptr %94, i64 8
  %99 = load i64, ptr %98, align 8, !tbaa !24
  %100 = getelementptr inbounds i8, ptr %95, i64 8
  %101 = load i64, ptr %100, align 8, !tbaa !24
  %102 = icmp sgt i64 %99, %101
  br i1 %102, label %103, label %124

103:                                              ; preds = %91
  %104 = getelementptr inbounds i8, ptr %94, i64 48
  %105 = load ptr, ptr %104, align 8, !tbaa !15
  %106 = getelementptr inbounds i8, ptr %94, i64 16
  %107 = load ptr, ptr %106, align 8, !tbaa !18
  %108 = load ptr, ptr %105, align 8, !tbaa !30
  %109 = icmp eq ptr %108, %107
  br i1 %109, label %110, label %116

110:                                              ; preds = %103
  %111 = getelementptr inbounds i8, ptr %105, i64 48
  %112 = load i64, ptr %111, align 8, !tbaa !35
  %113 = getelementptr inbounds i8, ptr %105, i64 40
  %114 = load i64, ptr %113, align 8, !tbaa !36
  %115 = sub nsw i64 %112, %114
  br label %119

116:                                              ; preds = %103
  %117 = getelementptr inbounds i8, ptr %105, i64 40
  %118 = load i64, ptr %117, align 8, !tbaa !36
  br label %119

119:                                              ; preds = %116, %110
  %120 = phi i64 [ %115, %110 ], [ %118, %116 ]
  %121 = icmp slt i64 %120, %92
  %122 = select i1 %121, ptr %94, ptr %96
  %123 = tail call i64 @llvm.smin.i64(i64 %120, i64 %92)
  br label %145

124:                                              ; preds = %91
  %125 = getelementptr inbounds i8, ptr %95, i64 48
  %126 = load ptr, ptr %125, align 8, !tbaa !15
  %127 = load ptr, ptr %126, align 8, !tbaa !30
  %128 = icmp eq ptr %127, %95
  br i1 %128, label %129, label %135

129:                                              ; preds = %124
  %130 = getelementptr inbounds i8, ptr %126, i64 48
  %131 = load i64, ptr %130, align 8, !tbaa !35
  %132 = getelementptr inbounds i8, ptr %126, i64 40
  %133 = load i64, ptr %132, align 8, !tbaa !36
  %134 = sub nsw i64 %131, %133
  br label %138

135:                                              ; preds = %124
  %136 = getelementptr inbounds i8, ptr %126, i64 40
  %137 = load i64, ptr %136, align 8, !tbaa !36
  br label %138

138:                                              ; preds = %135, %129
  %139 = phi i64 [ %134, %129 ], [ %137, %135 ]
  %140 = icmp sgt i64 %139, %93
  %141 = select i1 %140, ptr %97, ptr %95
  %142 = tail call i64 @llvm.smin.i64(i64 %139, i64 %93)
  %143 = getelementptr inbounds i8, ptr %95, i64 16
  %144 = load ptr, ptr %143, align 8, !tbaa !18
  br label %145

145:                                              ; preds = %138, %119
  %146 = phi ptr [ %97, %119 ], [ %141, %138 ]
  %147 = phi ptr [ %122, %119 ], [ %96, %138 ]
  %148 = phi ptr [ %95, %119 ], [ %144, %138 ]
  %149 = phi ptr [ %107, %119 ], [ %94, %138 ]
  %150 = phi i64 [ %93, %119 ], [ %142, %138 ]
  %151 = phi i64 [ %123, %119 ], [ %92, %138 ]
  %152 = icmp eq ptr %149, %148
  br i1 %152, label %153, label %91, !llvm.loop !37

153:                                              ; preds = %145, %79
  %154 = phi ptr [ null, %79 ], [ %146, %145 ]
  %155 = phi ptr [ null, %79 ], [ %147, %145 ]
  %156 = phi ptr [ %85, %79 ], [ %148, %145 ]
  %157 = phi i64 [ 9223372036854775807, %79 ], [ %150, %145 ]
  %158 = phi i64 [ %89, %79 ], [ %151, %145 ]
  %159 = icmp sgt i64 %157, %158
  %160 = tail call i64 @llvm.smin.i64(i64 %157, i64 %158)
  %161 = icmp sgt i64 %160, 0
  br i1 %161, label %162, label %199

162:                                              ; preds = %153
  %163 = load ptr, ptr %77, align 8, !tbaa !30
  %164 = icmp eq ptr %163, %85
  %165 = sub nsw i64 0, %160
  %166 = select i1 %164, i64 %160, i64 %165
  %167 = getelementptr inbounds i8, ptr %77, i64 40
  %168 = load i64, ptr %167, align 8, !tbaa !36
  %169 = add nsw i64 %166, %168
  store i64 %169, ptr %167, align 8, !tbaa !36
  %170 = icmp eq ptr %85, %156
  br i1 %170, label %171, label %173

171:                                              ; preds = %173, %162
  %172 = icmp eq ptr %87, %156
  br i1 %172, label %199, label %186

173:                                              ; preds = %162, %173
  %174 = phi ptr [ %178, %173 ], [ %85, %162 ]
  %175 = getelementptr inbounds i8, ptr %174, i64 48
  %176 = load ptr, ptr %175, align 8, !tbaa !15
  %177 = getelementptr inbounds i8, ptr %174, i64 16
  %178 = load ptr, ptr %177, align 8, !tbaa !18
  %179 = load ptr, ptr %176, align 8, !tbaa !30
  %180 = icmp eq ptr %179, %178
  %181 = select i1 %180, i64 %160, i64 %165
  %182 = getelementptr inbounds i8, ptr %176, i64 40
  %183 = load i64, ptr %182, align 8, !tbaa !36
  %184 = add nsw i64 %181, %183
  store i64 %184, ptr %182, align 8, !tbaa !36
  %185 = icmp eq ptr %178, %156
  br i1 %185, label %171, label %173, !llvm.loop !38

186:                                              ; preds = %171, %186
  %187 = phi ptr [ %197, %186 ], [ %87, %171 ]
  %188 = getelementptr inbounds i8, ptr %187, i64 48
  %189 = load ptr, ptr %188, align 8, !tbaa !15
  %190 = load ptr, ptr %189, align 8, !tbaa !30
  %191 = icmp eq ptr %190, %187
  %192 = select i1 %191, i64 %160, i64 %165
  %193 = getelementptr inbounds i8, ptr %189, i64 40
  %194 = load i64, ptr %193, align 8, !tbaa !36
  %195 = add nsw i64 %192, %194
  store i64 %195, ptr %193, align 8, !tbaa !36
  %196 = getelementptr inbounds i8, ptr %187, i64 16
  %197 = load ptr, ptr %196, align 8, !tbaa !18
  %198 = icmp eq ptr %197, %156
  br i1 %198, label %199, label %186, !llvm.loop !39

199:                                              ; preds = %186, %171, %153
  %200 = select i1 %159, ptr %155, ptr %154
  %201 = icmp eq ptr %200, null
  br i1 %201, label %202, label %204

202:                                              ; preds = %199
  %203 = sub nsw i64 0, %81
  store i64 %203, ptr %80, align 8, !tbaa !16
  br label %285

204:                                              ; preds = %199
  %205 = getelementptr inbounds i8, ptr %200, i64 48
  %206 = load ptr, ptr %205, align 8, !tbaa !15
  %207 = getelementptr inbounds i8, ptr %206, i64 40
  %208 = load i64, ptr %207, align 8, !tbaa !36
  %209 = icmp eq i64 %208, 0
  %210 = select i1 %209, i64 1, i64 -1
  %211 = getelementptr inbounds i8, ptr %206, i64 24
  store i64 %210, ptr %211, align 8, !tbaa !16
  store i64 0, ptr %80, align 8, !tbaa !16
  %212 = select i1 %159, ptr %85, ptr %87
  %213 = select i1 %159, ptr %87, ptr %85
  %214 = icmp eq ptr %213, %200
  br i1 %214, label %242, label %215

215:                                              ; preds = %204, %240
  %216 = phi ptr [ %220, %240 ], [ %212, %204 ]
  %217 = phi ptr [ %216, %240 ], [ %213, %204 ]
  %218 = phi ptr [ %222, %240 ], [ %77, %204 ]
  %219 = getelementptr inbounds i8, ptr %216, i64 16
  %220 = load ptr, ptr %219, align 8, !tbaa !18
  %221 = getelementptr inbounds i8, ptr %216, i64 48
  %222 = load ptr, ptr %221, align 8, !tbaa !15
  %223 = getelementptr inbounds i8, ptr %216, i64 32
  %224 = load ptr, ptr %223, align 8, !tbaa !20
  %225 = icmp eq ptr %224, null
  %226 = getelementptr inbounds i8, ptr %216, i64 40
  %227 = load ptr, ptr %226, align 8, !tbaa !19
  br i1 %225, label %230, label %228

228:                                              ; preds = %215
  %229 = getelementptr inbounds i8, ptr %224, i64 40
  store ptr %227, ptr %229, align 8, !tbaa !19
  br label %230

230:                                              ; preds = %228, %215
  %231 = icmp eq ptr %227, null
  %232 = getelementptr inbounds i8, ptr %220, i64 24
  %233 = getelementptr inbounds i8, ptr %227, i64 32
  %234 = select i1 %231, ptr %232, ptr %233
  store ptr %224, ptr %234, align 8, !tbaa !33
  store ptr %217, ptr %219, align 8, !tbaa !18
  store ptr %218, ptr %221, align 8, !tbaa !15
  store ptr null, ptr %226, align 8, !tbaa !19
  %235 = getelementptr inbounds i8, ptr %217, i64 24
  %236 = load ptr, ptr %235, align 8, !tbaa !12
  store ptr %236, ptr %223, align 8, !tbaa !20
  %237 = icmp eq ptr %236, null
  br i1 %237, label %240, label %238

238:                                              ; preds = %230
  %239 = getelementptr inbounds i8, ptr %236, i64 40
  store ptr %216, ptr %239, align 8, !tbaa !19
  br label %240

240:                                              ; preds = %238, %230
  store ptr %216, ptr %235, align 8, !tbaa !12
  %241 = icmp eq ptr %216, %200
  br i1 %241, label %242, label %215, !llvm.loop !40

242:                                              ; preds = %240, %204
  %243 = load ptr, ptr %83, align 8, !tbaa !21
  %244 = icmp eq ptr %212, %243
  %245 = getelementptr inbounds i8, ptr %77, i64 16
  %246 = load i64, ptr %245, align 8, !tbaa !22
  %247 = load ptr, ptr %77, align 8, !tbaa !30
  %248 = load i64, ptr %247, align 8, !tbaa !23
  br i1 %244, label %249, label %253

249:                                              ; preds = %242
  %250 = add nsw i64 %248, %246
  %251 = load i64, ptr %243, align 8, !tbaa !23
  %252 = sub i64 %250, %251
  br label %257

253:                                              ; preds = %242
  %254 = load i64, ptr %243, align 8, !tbaa !23
  %255 = add i64 %248, %246
  %256 = sub i64 %254, %255
  br label %257

257:                                              ; preds = %253, %249
  %258 = phi i64 [ %252, %249 ], [ %256, %253 ]
  br label %259

259:                                              ; preds = %272, %257
  %260 = phi ptr [ %212, %257 ], [ %273, %272 ]
  %261 = load i64, ptr %260, align 8, !tbaa !23
  %262 = add nsw i64 %261, %258
  store i64 %262, ptr %260, align 8, !tbaa !23
  %263 = getelementptr inbounds i8, ptr %260, i64 16
  %264 = load ptr, ptr %263, align 8, !tbaa !18
  %265 = getelementptr inbounds i8, ptr %264, i64 8
  %266 = load i64, ptr %265, align 8, !tbaa !24
  %267 = add nsw i64 %266, 1
  %268 = getelementptr inbounds i8, ptr %260, i64 8
  store i64 %267, ptr %268, align 8, !tbaa !24
  %269 = getelementptr inbounds i8, ptr %260, i64 24
  %270 = load ptr, ptr %269, align 8, !tbaa !12
  %271 = icmp eq ptr %270, null
  br i1 %271, label %274, label %272

272:                                              ; preds = %276, %259
  %273 = phi ptr [ %270, %259 ], [ %279, %276 ]
  br label %259

274:                                              ; preds = %259
  %275 = icmp eq ptr %260, %212
  br i1 %275, label %285, label %276

276:                                              ; preds = %274, %281
  %277 = phi ptr [ %283, %281 ], [ %260, %274 ]
  %278 = getelementptr inbounds i8, ptr %277, i64 32
  %279 = load ptr, ptr %278, align 8, !tbaa !20
  %280 = icmp eq ptr %279, null
  br i1 %280, label %281, label %272

281:                                              ; preds = %276
  %282 = getelementptr inbounds i8, ptr %277, i64 16
  %283 = load ptr, ptr %282, align 8, !tbaa !18
  %284 = icmp eq ptr %283, %212
  br i1 %284, label %285, label %276, !llvm.loop !25

285:                                              ; preds = %274, %281, %202
  %286 = add nsw i32 %14, 1
  %287 = load ptr, ptr %0, align 8, !tbaa !5
  br label %288

288:                                              ; preds = %44, %76, %285
  %289 = phi ptr [ %287, %285 ], [ %12, %76 ], [ %12, %44 ]
  %290 = phi i32 [ %286, %285 ], [ %14, %76 ], [ %14, %44 ]
  %291 = getelementptr inbounds i8, ptr %13, i64 96
  %292 = getelementptr inbounds %struct.Node, ptr %289, i64 %4
  %293 = icmp ult ptr %291, %292
  br i1 %293, label %11, label %9, !llvm.loop !41
}

; Function Attrs: nocallback nofree nosync nounwind speculatable willreturn memory(none)
declare i64 @llvm.smin.i64(i64, i64) #1

attributes #0 = { nofree norecurse nosync nounwind memory(readwrite, inaccessiblemem: none) "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #1 = { nocallback nofree nosync nounwind speculatable willreturn memory(none) }

!llvm.module.flags = !{!0, !1, !2, !4}

!0 = !{i32 1, !"wchar_size", i32 4}
!1 = !{i32 1, !"target-abi", !"lp64d"}
!2 = !{i32 6, !"riscv-isa", !3}
!3 = !{!"rv64i2p1_m2p0_a2p1_f2p2_d2p2_c2p0_zicsr2p0_zifencei2p0_zmmul1p0"}
!4 = !{i32 8, !"SmallDataLimit", i32 8}
!5 = !{!6, !7, i64 0}
!6 = !{!"", !7, i64 0, !7, i64 8, !10, i64 16, !10, i64 20}
!7 = !{!"any pointer", !8, i64 0}
!8 = !{!"omnipotent char", !9, i64 0}
!9 = !{!"Simple C/C++ TBAA"}
!10 = !{!"int", !8, i64 0}
!11 = !{!6, !10, i64 16}
!12 = !{!13, !7, i64 24}
!13 = !{!"Node", !14, i64 0, !14, i64 8, !7, i64 16, !7, i64 24, !7, i64 32, !7, i64 40, !7, i64 48, !7, i64 56, !7, i64 64, !7, i64 72, !14, i64 80, !10, i64 88, !10, i64 92}
!14 = !{!"long", !8, i64 0}
!15 = !{!13, !7, i64 48}
!16 = !{!17, !14, i64 24}
!17 = !{!"Arc", !7, i64 0, !7, i64 8, !14, i64 16, !14, i64 24, !14, i64 32, !14, i64 40, !14, i64 48, !7, i64 56}
!18 = !{!13, !7, i64 16}
!19 = !{!13, !7, i64 40}
!20 = !{!13, !7, i64 32}
!21 = !{!17, !7, i64 8}
!22 = !{!17, !14, i64 16}
!23 = !{!13, !14, i64 0}
!24 = !{!13, !14, i64 8}
!25 = distinct !{!25, !26}
!26 = !{!"llvm.loop.mustprogress"}
!27 = distinct !{!27, !26}
!28 = !{!13, !7, i64 64}
!29 = !{!13, !7, i64 72}
!30 = !{!17, !7, i64 0}
!31 = distinct !{!31, !26}
!32 = !{!13, !14, i64 80}
!33 = !{!7, !7, i64 0}
!34 = distinct !{!34, !26}
!35 = !{!17, !14, i64 48}
!36 = !{!17, !14, i64 40}
!37 = distinct !{!37, !26}
!38 = distinct !{!38, !26}
!39 = distinct !{!39, !26}
!40 = distinct !{!40, !26}
!41 = distinct !{!41, !26}
