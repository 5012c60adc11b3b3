; ModuleID = 'int/compiler/memory.c'
source_filename = "int/compiler/memory.c"
target datalayout = "e-m:e-p:64:64-i64:64-i128:128-n32:64-S128"
target triple = "riscv64-unknown-unknown-elf"

%struct.Function = type { ptr, [256 x ptr], i32, i32, i32, i32, ptr, ptr }

@function = external dso_local local_unnamed_addr global %struct.Function, align 8

; Function Attrs: nounwind
define dso_local void @forward_memory() local_unnamed_addr #0 {
  %1 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 8), align 8, !tbaa !5
  %2 = icmp eq ptr %1, null
  br i1 %2, label %3, label %4

3:                                                ; preds = %252, %0
  ret void

4:                                                ; preds = %0, %252
  %5 = phi ptr [ %254, %252 ], [ %1, %0 ]
  %6 = phi ptr [ %253, %252 ], [ getelementptr inbounds (i8, ptr @function, i64 8), %0 ]
  %7 = load ptr, ptr %5, align 8, !tbaa !9
  %8 = icmp eq ptr %7, null
  br i1 %8, label %252, label %9

9:                                                ; preds = %4, %242
  %10 = phi ptr [ %12, %242 ], [ %7, %4 ]
  %11 = getelementptr inbounds i8, ptr %10, i64 80
  %12 = load ptr, ptr %11, align 8, !tbaa !13
  %13 = load i32, ptr %10, align 8, !tbaa !15
  %14 = icmp eq i32 %13, 26
  br i1 %14, label %18, label %242

15:                                               ; preds = %242
  %16 = load ptr, ptr %5, align 8, !tbaa !9
  %17 = icmp eq ptr %16, null
  br i1 %17, label %252, label %244

18:                                               ; preds = %9
  %19 = getelementptr inbounds i8, ptr %10, i64 104
  %20 = load ptr, ptr %19, align 8, !tbaa !16
  %21 = getelementptr inbounds i8, ptr %20, i64 52
  %22 = load i32, ptr %21, align 4, !tbaa !17
  %23 = icmp eq i32 %22, 0
  br i1 %23, label %24, label %82

24:                                               ; preds = %18
  %25 = getelementptr inbounds i8, ptr %10, i64 40
  %26 = load ptr, ptr %25, align 8, !tbaa !5
  %27 = getelementptr inbounds i8, ptr %26, i64 64
  %28 = load ptr, ptr %27, align 8, !tbaa !19
  %29 = icmp eq ptr %28, null
  br i1 %29, label %35, label %30

30:                                               ; preds = %24, %30
  %31 = phi ptr [ %33, %30 ], [ %28, %24 ]
  store ptr %31, ptr %25, align 8, !tbaa !5
  %32 = getelementptr inbounds i8, ptr %31, i64 64
  %33 = load ptr, ptr %32, align 8, !tbaa !19
  %34 = icmp eq ptr %33, null
  br i1 %34, label %35, label %30, !llvm.loop !20

35:                                               ; preds = %30, %24
  %36 = phi ptr [ %26, %24 ], [ %31, %30 ]
  %37 = load i32, ptr %36, align 8, !tbaa !15
  %38 = icmp eq i32 %37, 22
  br i1 %38, label %39, label %82

39:                                               ; preds = %35
  %40 = getelementptr inbounds i8, ptr %20, i64 24
  %41 = load ptr, ptr %40, align 8, !tbaa !22
  %42 = getelementptr inbounds i8, ptr %41, i64 40
  %43 = getelementptr inbounds i8, ptr %36, i64 8
  %44 = load i32, ptr %43, align 8, !tbaa !23
  %45 = getelementptr inbounds i8, ptr %20, i64 56
  %46 = load i32, ptr %45, align 8, !tbaa !24
  %47 = sub nsw i32 %44, %46
  %48 = getelementptr inbounds i8, ptr %20, i64 32
  %49 = load i32, ptr %48, align 8, !tbaa !25
  %50 = icmp eq i32 %49, 3
  %51 = icmp eq i32 %49, 2
  %52 = select i1 %51, i32 1, i32 2
  %53 = select i1 %50, i32 0, i32 %52
  %54 = ashr i32 %47, %53
  %55 = load ptr, ptr %42, align 8, !tbaa !5
  %56 = icmp ne ptr %55, null
  %57 = icmp sgt i32 %54, 0
  %58 = select i1 %56, i1 %57, i1 false
  br i1 %58, label %62, label %59

59:                                               ; preds = %62, %39
  %60 = phi ptr [ %55, %39 ], [ %67, %62 ]
  %61 = phi i1 [ %56, %39 ], [ %68, %62 ]
  br i1 %61, label %71, label %79

62:                                               ; preds = %39, %62
  %63 = phi ptr [ %67, %62 ], [ %55, %39 ]
  %64 = phi i32 [ %66, %62 ], [ %54, %39 ]
  %65 = getelementptr inbounds i8, ptr %63, i64 72
  %66 = add nsw i32 %64, -1
  %67 = load ptr, ptr %65, align 8, !tbaa !5
  %68 = icmp ne ptr %67, null
  %69 = icmp ugt i32 %64, 1
  %70 = select i1 %68, i1 %69, i1 false
  br i1 %70, label %62, label %59, !llvm.loop !26

71:                                               ; preds = %59
  %72 = load i32, ptr %60, align 8, !tbaa !27
  %73 = icmp eq i32 %72, 0
  %74 = icmp eq i32 %53, 2
  %75 = select i1 %73, i1 %74, i1 false
  br i1 %75, label %76, label %242

76:                                               ; preds = %71
  %77 = getelementptr inbounds i8, ptr %60, i64 16
  %78 = load i32, ptr %77, align 8, !tbaa !30
  br label %79

79:                                               ; preds = %76, %59
  %80 = phi i32 [ %78, %76 ], [ 0, %59 ]
  %81 = tail call ptr @constant(i32 noundef signext %80) #2
  br label %214

82:                                               ; preds = %35, %18
  %83 = getelementptr inbounds i8, ptr %10, i64 40
  br label %84

84:                                               ; preds = %212, %82
  %85 = phi i32 [ 0, %82 ], [ %213, %212 ]
  %86 = phi ptr [ %10, %82 ], [ %102, %212 ]
  %87 = getelementptr inbounds i8, ptr %86, i64 72
  %88 = load ptr, ptr %87, align 8, !tbaa !31
  %89 = icmp eq ptr %88, null
  br i1 %89, label %90, label %101

90:                                               ; preds = %84
  %91 = getelementptr inbounds i8, ptr %86, i64 96
  %92 = load ptr, ptr %91, align 8, !tbaa !32
  %93 = getelementptr inbounds i8, ptr %92, i64 48
  %94 = load i32, ptr %93, align 8, !tbaa !33
  %95 = icmp eq i32 %94, 1
  br i1 %95, label %96, label %242

96:                                               ; preds = %90
  %97 = getelementptr inbounds i8, ptr %92, i64 16
  %98 = load ptr, ptr %97, align 8, !tbaa !5
  %99 = getelementptr inbounds i8, ptr %98, i64 8
  %100 = load ptr, ptr %99, align 8, !tbaa !34
  br label %101

101:                                              ; preds = %96, %84
  %102 = phi ptr [ %100, %96 ], [ %88, %84 ]
  %103 = load i32, ptr %102, align 8, !tbaa !15
  %104 = icmp eq i32 %103, 29
  br i1 %104, label %242, label %105

105:                                              ; preds = %101
  %106 = getelementptr inbounds i8, ptr %102, i64 104
  %107 = load ptr, ptr %106, align 8, !tbaa !16
  %108 = load ptr, ptr %19, align 8, !tbaa !16
  %109 = icmp eq ptr %107, %108
  br i1 %109, label %110, label %210

110:                                              ; preds = %105
  %111 = getelementptr inbounds i8, ptr %102, i64 40
  %112 = load ptr, ptr %111, align 8, !tbaa !5
  %113 = getelementptr inbounds i8, ptr %112, i64 64
  %114 = load ptr, ptr %113, align 8, !tbaa !19
  %115 = icmp eq ptr %114, null
  br i1 %115, label %121, label %116

116:                                              ; preds = %110, %116
  %117 = phi ptr [ %119, %116 ], [ %114, %110 ]
  store ptr %117, ptr %111, align 8, !tbaa !5
  %118 = getelementptr inbounds i8, ptr %117, i64 64
  %119 = load ptr, ptr %118, align 8, !tbaa !19
  %120 = icmp eq ptr %119, null
  br i1 %120, label %121, label %116, !llvm.loop !20

121:                                              ; preds = %116, %110
  %122 = phi ptr [ %112, %110 ], [ %117, %116 ]
  %123 = load ptr, ptr %83, align 8, !tbaa !5
  %124 = getelementptr inbounds i8, ptr %123, i64 64
  %125 = load ptr, ptr %124, align 8, !tbaa !19
  %126 = icmp eq ptr %125, null
  br i1 %126, label %132, label %127

127:                                              ; preds = %121, %127
  %128 = phi ptr [ %130, %127 ], [ %125, %121 ]
  store ptr %128, ptr %83, align 8, !tbaa !5
  %129 = getelementptr inbounds i8, ptr %128, i64 64
  %130 = load ptr, ptr %129, align 8, !tbaa !19
  %131 = icmp eq ptr %130, null
  br i1 %131, label %132, label %127, !llvm.loop !20

132:                                              ; preds = %127, %121
  %133 = phi ptr [ %123, %121 ], [ %128, %127 ]
  %134 = icmp eq ptr %122, %133
  br i1 %134, label %135, label %148

135:                                              ; preds = %132
  %136 = icmp eq i32 %103, 26
  br i1 %136, label %214, label %137

137:                                              ; preds = %135
  %138 = getelementptr inbounds i8, ptr %102, i64 48
  %139 = load ptr, ptr %138, align 8, !tbaa !5
  %140 = getelementptr inbounds i8, ptr %139, i64 64
  %141 = load ptr, ptr %140, align 8, !tbaa !19
  %142 = icmp eq ptr %141, null
  br i1 %142, label %217, label %143

143:                                              ; preds = %137, %143
  %144 = phi ptr [ %146, %143 ], [ %141, %137 ]
  store ptr %144, ptr %138, align 8, !tbaa !5
  %145 = getelementptr inbounds i8, ptr %144, i64 64
  %146 = load ptr, ptr %145, align 8, !tbaa !19
  %147 = icmp eq ptr %146, null
  br i1 %147, label %217, label %143, !llvm.loop !20

148:                                              ; preds = %132
  %149 = icmp eq i32 %103, 28
  br i1 %149, label %150, label %210

150:                                              ; preds = %148
  %151 = load ptr, ptr %106, align 8, !tbaa !16
  %152 = load ptr, ptr %19, align 8, !tbaa !16
  %153 = icmp eq ptr %151, %152
  br i1 %153, label %154, label %210

154:                                              ; preds = %150
  %155 = load ptr, ptr %111, align 8, !tbaa !5
  %156 = getelementptr inbounds i8, ptr %155, i64 64
  %157 = load ptr, ptr %156, align 8, !tbaa !19
  %158 = icmp eq ptr %157, null
  br i1 %158, label %166, label %159

159:                                              ; preds = %154, %159
  %160 = phi ptr [ %162, %159 ], [ %157, %154 ]
  store ptr %160, ptr %111, align 8, !tbaa !5
  %161 = getelementptr inbounds i8, ptr %160, i64 64
  %162 = load ptr, ptr %161, align 8, !tbaa !19
  %163 = icmp eq ptr %162, null
  br i1 %163, label %164, label %159, !llvm.loop !20

164:                                              ; preds = %159
  %165 = load ptr, ptr %83, align 8, !tbaa !5
  br label %166

166:                                              ; preds = %164, %154
  %167 = phi ptr [ %133, %154 ], [ %165, %164 ]
  %168 = phi ptr [ %155, %154 ], [ %160, %164 ]
  %169 = getelementptr inbounds i8, ptr %167, i64 64
  %170 = load ptr, ptr %169, align 8, !tbaa !19
  %171 = icmp eq ptr %170, null
  br i1 %171, label %177, label %172

172:                                              ; preds = %166, %172
  %173 = phi ptr [ %175, %172 ], [ %170, %166 ]
  store ptr %173, ptr %83, align 8, !tbaa !5
  %174 = getelementptr inbounds i8, ptr %173, i64 64
  %175 = load ptr, ptr %174, align 8, !tbaa !19
  %176 = icmp eq ptr %175, null
  br i1 %176, label %177, label %172, !llvm.loop !20

177:                                              ; preds = %172, %166
  %178 = phi ptr [ %167, %166 ], [ %173, %172 ]
  %179 = icmp eq ptr %168, %178
  br i1 %179, label %242, label %180

180:                                              ; preds = %177
  %181 = load ptr, ptr %111, align 8, !tbaa !5
  %182 = getelementptr inbounds i8, ptr %181, i64 64
  %183 = load ptr, ptr %182, align 8, !tbaa !19
  %184 = icmp eq ptr %183, null
  br i1 %184, label %190, label %185

185:                                              ; preds = %180, %185
  %186 = phi ptr [ %188, %185 ], [ %183, %180 ]
  store ptr %186, ptr %111, align 8, !tbaa !5
  %187 = getelementptr inbounds i8, ptr %186, i64 64
  %188 = load ptr, ptr %187, align 8, !tbaa !19
  %189 = icmp eq ptr %188, null
  br i1 %189, label %190, label %185, !llvm.loop !20

190:                                              ; preds = %185, %180
  %191 = phi ptr [ %181, %180 ], [ %186, %185 ]
  %192 = load i32, ptr %191, align 8, !tbaa !15
  %193 = icmp eq i32 %192, 22
  br i1 %193, label %194, label %242

194:                                              ; preds = %190
  %195 = load ptr, ptr %83, align 8, !tbaa !5
  %196 = getelementptr inbounds i8, ptr %195, i64 64
  %197 = load ptr, ptr %196, align 8, !tbaa !19
  %198 = icmp eq ptr %197, null
  br i1 %198, label %204, label %199

199:                                              ; preds = %194, %199
  %200 = phi ptr [ %202, %199 ], [ %197, %194 ]
  store ptr %200, ptr %83, align 8, !tbaa !5
  %201 = getelementptr inbounds i8, ptr %200, i64 64
  %202 = load ptr, ptr %201, align 8, !tbaa !19
  %203 = icmp eq ptr %202, null
  br i1 %203, label %204, label %199, !llvm.loop !20

204:                                              ; preds = %199, %194
  %205 = phi ptr [ %195, %194 ], [ %200, %199 ]
  %206 = load i32, ptr %205, align 8, !tbaa !15
  %207 = icmp eq i32 %206, 22
  %208 = icmp ult i32 %85, 39
  %209 = select i1 %207, i1 %208, i1 false
  br i1 %209, label %212, label %242

210:                                              ; preds = %150, %148, %105
  %211 = icmp ult i32 %85, 39
  br i1 %211, label %212, label %242

212:                                              ; preds = %210, %204
  %213 = add nuw nsw i32 %85, 1
  br label %84, !llvm.loop !35

214:                                              ; preds = %135, %79
  %215 = phi ptr [ %81, %79 ], [ %102, %135 ]
  %216 = icmp eq ptr %215, null
  br i1 %216, label %242, label %217

217:                                              ; preds = %143, %137, %214
  %218 = phi ptr [ %215, %214 ], [ %139, %137 ], [ %144, %143 ]
  %219 = load ptr, ptr %11, align 8, !tbaa !13
  %220 = getelementptr inbounds i8, ptr %10, i64 72
  %221 = load ptr, ptr %220, align 8, !tbaa !31
  %222 = icmp eq ptr %221, null
  br i1 %222, label %225, label %223

223:                                              ; preds = %217
  %224 = getelementptr inbounds i8, ptr %221, i64 80
  br label %228

225:                                              ; preds = %217
  %226 = getelementptr inbounds i8, ptr %10, i64 96
  %227 = load ptr, ptr %226, align 8, !tbaa !32
  br label %228

228:                                              ; preds = %225, %223
  %229 = phi ptr [ %224, %223 ], [ %227, %225 ]
  store ptr %219, ptr %229, align 8, !tbaa !5
  %230 = load ptr, ptr %220, align 8, !tbaa !31
  %231 = load ptr, ptr %11, align 8, !tbaa !13
  %232 = icmp eq ptr %231, null
  br i1 %232, label %235, label %233

233:                                              ; preds = %228
  %234 = getelementptr inbounds i8, ptr %231, i64 72
  br label %239

235:                                              ; preds = %228
  %236 = getelementptr inbounds i8, ptr %10, i64 96
  %237 = load ptr, ptr %236, align 8, !tbaa !32
  %238 = getelementptr inbounds i8, ptr %237, i64 8
  br label %239

239:                                              ; preds = %233, %235
  %240 = phi ptr [ %234, %233 ], [ %238, %235 ]
  store ptr %230, ptr %240, align 8, !tbaa !5
  %241 = getelementptr inbounds i8, ptr %10, i64 64
  store ptr %218, ptr %241, align 8, !tbaa !19
  br label %242

242:                                              ; preds = %177, %190, %210, %90, %101, %204, %71, %9, %239, %214
  %243 = icmp eq ptr %12, null
  br i1 %243, label %15, label %9, !llvm.loop !36

244:                                              ; preds = %15, %377
  %245 = phi ptr [ %247, %377 ], [ %16, %15 ]
  %246 = getelementptr inbounds i8, ptr %245, i64 80
  %247 = load ptr, ptr %246, align 8, !tbaa !13
  %248 = load i32, ptr %245, align 8, !tbaa !15
  %249 = icmp ne i32 %248, 28
  %250 = icmp eq ptr %247, null
  %251 = select i1 %249, i1 true, i1 %250
  br i1 %251, label %377, label %256

252:                                              ; preds = %377, %4, %15
  %253 = getelementptr inbounds i8, ptr %6, i64 8
  %254 = load ptr, ptr %253, align 8, !tbaa !5
  %255 = icmp eq ptr %254, null
  br i1 %255, label %3, label %4, !llvm.loop !37

256:                                              ; preds = %244
  %257 = getelementptr inbounds i8, ptr %245, i64 104
  %258 = getelementptr inbounds i8, ptr %245, i64 40
  br label %259

259:                                              ; preds = %350, %256
  %260 = phi ptr [ %247, %256 ], [ %352, %350 ]
  %261 = load i32, ptr %260, align 8, !tbaa !15
  switch i32 %261, label %350 [
    i32 29, label %377
    i32 26, label %262
    i32 28, label %320
  ]

262:                                              ; preds = %259
  %263 = getelementptr inbounds i8, ptr %260, i64 104
  %264 = load ptr, ptr %263, align 8, !tbaa !16
  %265 = load ptr, ptr %257, align 8, !tbaa !16
  %266 = icmp eq ptr %264, %265
  br i1 %266, label %267, label %350

267:                                              ; preds = %262
  %268 = getelementptr inbounds i8, ptr %260, i64 40
  %269 = load ptr, ptr %268, align 8, !tbaa !5
  %270 = getelementptr inbounds i8, ptr %269, i64 64
  %271 = load ptr, ptr %270, align 8, !tbaa !19
  %272 = icmp eq ptr %271, null
  br i1 %272, label %278, label %273

273:                                              ; preds = %267, %273
  %274 = phi ptr [ %276, %273 ], [ %271, %267 ]
  store ptr %274, ptr %268, align 8, !tbaa !5
  %275 = getelementptr inbounds i8, ptr %274, i64 64
  %276 = load ptr, ptr %275, align 8, !tbaa !19
  %277 = icmp eq ptr %276, null
  br i1 %277, label %278, label %273, !llvm.loop !20

278:                                              ; preds = %273, %267
  %279 = phi ptr [ %269, %267 ], [ %274, %273 ]
  %280 = load ptr, ptr %258, align 8, !tbaa !5
  %281 = getelementptr inbounds i8, ptr %280, i64 64
  %282 = load ptr, ptr %281, align 8, !tbaa !19
  %283 = icmp eq ptr %282, null
  br i1 %283, label %289, label %284

284:                                              ; preds = %278, %284
  %285 = phi ptr [ %287, %284 ], [ %282, %278 ]
  store ptr %285, ptr %258, align 8, !tbaa !5
  %286 = getelementptr inbounds i8, ptr %285, i64 64
  %287 = load ptr, ptr %286, align 8, !tbaa !19
  %288 = icmp eq ptr %287, null
  br i1 %288, label %289, label %284, !llvm.loop !20

289:                                              ; preds = %284, %278
  %290 = phi ptr [ %280, %278 ], [ %285, %284 ]
  %291 = icmp eq ptr %279, %290
  br i1 %291, label %377, label %292

292:                                              ; preds = %289
  %293 = load ptr, ptr %268, align 8, !tbaa !5
  %294 = getelementptr inbounds i8, ptr %293, i64 64
  %295 = load ptr, ptr %294, align 8, !tbaa !19
  %296 = icmp eq ptr %295, null
  br i1 %296, label %302, label %297

297:                                              ; preds = %292, %297
  %298 = phi ptr [ %300, %297 ], [ %295, %292 ]
  store ptr %298, ptr %268, align 8, !tbaa !5
  %299 = getelementptr inbounds i8, ptr %298, i64 64
  %300 = load ptr, ptr %299, align 8, !tbaa !19
  %301 = icmp eq ptr %300, null
  br i1 %301, label %302, label %297, !llvm.loop !20

302:                                              ; preds = %297, %292
  %303 = phi ptr [ %293, %292 ], [ %298, %297 ]
  %304 = load i32, ptr %303, align 8, !tbaa !15
  %305 = icmp eq i32 %304, 22
  br i1 %305, label %306, label %377

306:                                              ; preds = %302
  %307 = load ptr, ptr %258, align 8, !tbaa !5
  %308 = getelementptr inbounds i8, ptr %307, i64 64
  %309 = load ptr, ptr %308, align 8, !tbaa !19
  %310 = icmp eq ptr %309, null
  br i1 %310, label %316, label %311

311:                                              ; preds = %306, %311
  %312 = phi ptr [ %314, %311 ], [ %309, %306 ]
  store ptr %312, ptr %258, align 8, !tbaa !5
  %313 = getelementptr inbounds i8, ptr %312, i64 64
  %314 = load ptr, ptr %313, align 8, !tbaa !19
  %315 = icmp eq ptr %314, null
  br i1 %315, label %316, label %311, !llvm.loop !20

316:                                              ; preds = %311, %306
  %317 = phi ptr [ %307, %306 ], [ %312, %311 ]
  %318 = load i32, ptr %317, align 8, !tbaa !15
  %319 = icmp eq i32 %318, 22
  br i1 %319, label %350, label %377

320:                                              ; preds = %259
  %321 = getelementptr inbounds i8, ptr %260, i64 104
  %322 = load ptr, ptr %321, align 8, !tbaa !16
  %323 = load ptr, ptr %257, align 8, !tbaa !16
  %324 = icmp eq ptr %322, %323
  br i1 %324, label %325, label %350

325:                                              ; preds = %320
  %326 = getelementptr inbounds i8, ptr %260, i64 40
  %327 = load ptr, ptr %326, align 8, !tbaa !5
  %328 = getelementptr inbounds i8, ptr %327, i64 64
  %329 = load ptr, ptr %328, align 8, !tbaa !19
  %330 = icmp eq ptr %329, null
  br i1 %330, label %336, label %331

331:                                              ; preds = %325, %331
  %332 = phi ptr [ %334, %331 ], [ %329, %325 ]
  store ptr %332, ptr %326, align 8, !tbaa !5
  %333 = getelementptr inbounds i8, ptr %332, i64 64
  %334 = load ptr, ptr %333, align 8, !tbaa !19
  %335 = icmp eq ptr %334, null
  br i1 %335, label %336, label %331, !llvm.loop !20

336:                                              ; preds = %331, %325
  %337 = phi ptr [ %327, %325 ], [ %332, %331 ]
  %338 = load ptr, ptr %258, align 8, !tbaa !5
  %339 = getelementptr inbounds i8, ptr %338, i64 64
  %340 = load ptr, ptr %339, align 8, !tbaa !19
  %341 = icmp eq ptr %340, null
  br i1 %341, label %347, label %342

342:                                              ; preds = %336, %342
  %343 = phi ptr [ %345, %342 ], [ %340, %336 ]
  store ptr %343, ptr %258, align 8, !tbaa !5
  %344 = getelementptr inbounds i8, ptr %343, i64 64
  %345 = load ptr, ptr %344, align 8, !tbaa !19
  %346 = icmp eq ptr %345, null
  br i1 %346, label %347, label %342, !llvm.loop !20

347:                                              ; preds = %342, %336
  %348 = phi ptr [ %338, %336 ], [ %343, %342 ]
  %349 = icmp eq ptr %337, %348
  br i1 %349, label %354, label %350

350:                                              ; preds = %347, %320, %316, %262, %259
  %351 = getelementptr inbounds i8, ptr %260, i64 80
  %352 = load ptr, ptr %351, align 8, !tbaa !13
  %353 = icmp eq ptr %352, null
  br i1 %353, label %377, label %259, !llvm.loop !38

354:                                              ; preds = %347
  %355 = load ptr, ptr %246, align 8, !tbaa !13
  %356 = getelementptr inbounds i8, ptr %245, i64 72
  %357 = load ptr, ptr %356, align 8, !tbaa !31
  %358 = icmp eq ptr %357, null
  br i1 %358, label %361, label %359

359:                                              ; preds = %354
  %360 = getelementptr inbounds i8, ptr %357, i64 80
  br label %364

361:                                              ; preds = %354
  %362 = getelementptr inbounds i8, ptr %245, i64 96
  %363 = load ptr, ptr %362, align 8, !tbaa !32
  br label %364

364:                                              ; preds = %361, %359
  %365 = phi ptr [ %360, %359 ], [ %363, %361 ]
  store ptr %355, ptr %365, align 8, !tbaa !5
  %366 = load ptr, ptr %356, align 8, !tbaa !31
  %367 = load ptr, ptr %246, align 8, !tbaa !13
  %368 = icmp eq ptr %367, null
  br i1 %368, label %371, label %369

369:                                              ; preds = %364
  %370 = getelementptr inbounds i8, ptr %367, i64 72
  br label %375

371:                                              ; preds = %364
  %372 = getelementptr inbounds i8, ptr %245, i64 96
  %373 = load ptr, ptr %372, align 8, !tbaa !32
  %374 = getelementptr inbounds i8, ptr %373, i64 8
  br label %375

375:                                              ; preds = %369, %371
  %376 = phi ptr [ %370, %369 ], [ %374, %371 ]
  store ptr %366, ptr %376, align 8, !tbaa !5
  br label %377

377:                                              ; preds = %259, %289, %302, %316, %350, %244, %375
  br i1 %250, label %252, label %244, !llvm.loop !39
}

declare dso_local ptr @constant(i32 noundef signext) local_unnamed_addr #1

attributes #0 = { nounwind "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #1 = { "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #2 = { nobuiltin nounwind "no-builtins" }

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
!15 = !{!14, !11, i64 0}
!16 = !{!14, !6, i64 104}
!17 = !{!18, !11, i64 52}
!18 = !{!"Symbol", !6, i64 0, !6, i64 8, !6, i64 16, !6, i64 24, !11, i64 32, !11, i64 36, !11, i64 40, !11, i64 44, !11, i64 48, !11, i64 52, !11, i64 56, !11, i64 60}
!19 = !{!14, !6, i64 64}
!20 = distinct !{!20, !21}
!21 = !{!"llvm.loop.mustprogress"}
!22 = !{!18, !6, i64 24}
!23 = !{!14, !11, i64 8}
!24 = !{!18, !11, i64 56}
!25 = !{!18, !11, i64 32}
!26 = distinct !{!26, !21}
!27 = !{!28, !11, i64 0}
!28 = !{!"Node", !11, i64 0, !11, i64 4, !11, i64 8, !29, i64 12, !11, i64 16, !6, i64 24, !6, i64 32, !6, i64 40, !6, i64 48, !6, i64 56, !6, i64 64, !6, i64 72}
!29 = !{!"_Bool", !7, i64 0}
!30 = !{!28, !11, i64 16}
!31 = !{!14, !6, i64 72}
!32 = !{!14, !6, i64 96}
!33 = !{!10, !11, i64 48}
!34 = !{!10, !6, i64 8}
!35 = distinct !{!35, !21}
!36 = distinct !{!36, !21}
!37 = distinct !{!37, !21}
!38 = distinct !{!38, !21}
!39 = distinct !{!39, !21}
