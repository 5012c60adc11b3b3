; ModuleID = 'int/compiler/interference.c'
source_filename = "int/compiler/interference.c"
target datalayout = "e-m:e-p:64:64-i64:64-i128:128-n32:64-S128"
target triple = "riscv64-unknown-unknown-elf"

%struct.Function = type { ptr, [256 x ptr], i32, i32, i32, i32, ptr, ptr }
%struct.Pool = type { ptr, ptr }
%struct.Virtual = type { ptr, ptr, i32, i32, i32, i8 }

@function = external dso_local local_unnamed_addr global %struct.Function, align 8
@words = internal unnamed_addr global i32 0, align 4
@virtuals = internal unnamed_addr global ptr null, align 8
@members = internal unnamed_addr global ptr null, align 8
@places = internal unnamed_addr global ptr null, align 8
@pool = external dso_local local_unnamed_addr global %struct.Pool, align 8
@.str = private unnamed_addr constant [18 x i8] c"the pool has room\00", align 1

; Function Attrs: nounwind
define dso_local ptr @find_interference() local_unnamed_addr #0 {
  %1 = load i32, ptr getelementptr inbounds (i8, ptr @function, i64 2068), align 4, !tbaa !5
  %2 = add nsw i32 %1, 63
  %3 = sdiv i32 %2, 64
  store i32 %3, ptr @words, align 4, !tbaa !11
  %4 = sext i32 %1 to i64
  %5 = shl nsw i64 %4, 2
  %6 = and i64 %5, 2305843009213693948
  %7 = load ptr, ptr @pool, align 8, !tbaa !12
  %8 = load ptr, ptr getelementptr inbounds (i8, ptr @pool, i64 8), align 8, !tbaa !14
  %9 = ptrtoint ptr %8 to i64
  %10 = ptrtoint ptr %7 to i64
  %11 = sub i64 %9, %10
  %12 = ashr exact i64 %11, 3
  %13 = icmp ult i64 %12, %6
  br i1 %13, label %14, label %15

14:                                               ; preds = %0
  tail call void @fail(ptr noundef nonnull @.str) #3
  unreachable

15:                                               ; preds = %0
  %16 = getelementptr inbounds i64, ptr %7, i64 %6
  store ptr %16, ptr @pool, align 8, !tbaa !12
  %17 = shl nuw i64 %6, 3
  %18 = tail call ptr @memset(ptr noundef %7, i32 noundef signext 0, i64 noundef %17) #4
  store ptr %18, ptr @virtuals, align 8, !tbaa !15
  %19 = load i32, ptr getelementptr inbounds (i8, ptr @function, i64 2068), align 4, !tbaa !5
  %20 = sext i32 %19 to i64
  %21 = shl nsw i64 %20, 2
  %22 = add nsw i64 %21, 7
  %23 = lshr i64 %22, 3
  %24 = load ptr, ptr @pool, align 8, !tbaa !12
  %25 = load ptr, ptr getelementptr inbounds (i8, ptr @pool, i64 8), align 8, !tbaa !14
  %26 = ptrtoint ptr %25 to i64
  %27 = ptrtoint ptr %24 to i64
  %28 = sub i64 %26, %27
  %29 = ashr exact i64 %28, 3
  %30 = icmp ult i64 %29, %23
  br i1 %30, label %31, label %32

31:                                               ; preds = %15
  tail call void @fail(ptr noundef nonnull @.str) #3
  unreachable

32:                                               ; preds = %15
  %33 = getelementptr inbounds i64, ptr %24, i64 %23
  store ptr %33, ptr @pool, align 8, !tbaa !12
  %34 = and i64 %22, -8
  %35 = tail call ptr @memset(ptr noundef %24, i32 noundef signext 0, i64 noundef %34) #4
  store ptr %35, ptr @members, align 8, !tbaa !15
  %36 = load i32, ptr getelementptr inbounds (i8, ptr @function, i64 2068), align 4, !tbaa !5
  %37 = sext i32 %36 to i64
  %38 = shl nsw i64 %37, 2
  %39 = add nsw i64 %38, 7
  %40 = lshr i64 %39, 3
  %41 = load ptr, ptr @pool, align 8, !tbaa !12
  %42 = load ptr, ptr getelementptr inbounds (i8, ptr @pool, i64 8), align 8, !tbaa !14
  %43 = ptrtoint ptr %42 to i64
  %44 = ptrtoint ptr %41 to i64
  %45 = sub i64 %43, %44
  %46 = ashr exact i64 %45, 3
  %47 = icmp ult i64 %46, %40
  br i1 %47, label %48, label %49

48:                                               ; preds = %32
  tail call void @fail(ptr noundef nonnull @.str) #3
  unreachable

49:                                               ; preds = %32
  %50 = getelementptr inbounds i64, ptr %41, i64 %40
  store ptr %50, ptr @pool, align 8, !tbaa !12
  %51 = and i64 %39, -8
  %52 = tail call ptr @memset(ptr noundef %41, i32 noundef signext 0, i64 noundef %51) #4
  store ptr %52, ptr @places, align 8, !tbaa !15
  %53 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 8), align 8, !tbaa !15
  %54 = icmp eq ptr %53, null
  %55 = load i32, ptr @words, align 4
  br i1 %54, label %56, label %63

56:                                               ; preds = %96, %49
  %57 = phi i32 [ %55, %49 ], [ %83, %96 ]
  %58 = load i32, ptr getelementptr inbounds (i8, ptr @function, i64 2056), align 8, !tbaa !16
  %59 = icmp slt i32 %58, 1
  %60 = icmp sgt i32 %57, 0
  %61 = zext i32 %57 to i64
  %62 = zext i32 %58 to i64
  br i1 %59, label %193, label %150

63:                                               ; preds = %49, %96
  %64 = phi i32 [ %83, %96 ], [ %55, %49 ]
  %65 = phi ptr [ %98, %96 ], [ %53, %49 ]
  %66 = phi ptr [ %97, %96 ], [ getelementptr inbounds (i8, ptr @function, i64 8), %49 ]
  %67 = shl nsw i32 %64, 1
  %68 = sext i32 %67 to i64
  %69 = and i64 %68, 2305843009213693950
  %70 = load ptr, ptr @pool, align 8, !tbaa !12
  %71 = load ptr, ptr getelementptr inbounds (i8, ptr @pool, i64 8), align 8, !tbaa !14
  %72 = ptrtoint ptr %71 to i64
  %73 = ptrtoint ptr %70 to i64
  %74 = sub i64 %72, %73
  %75 = ashr exact i64 %74, 3
  %76 = icmp ult i64 %75, %69
  br i1 %76, label %77, label %78

77:                                               ; preds = %63
  tail call void @fail(ptr noundef nonnull @.str) #3
  unreachable

78:                                               ; preds = %63
  %79 = getelementptr inbounds i64, ptr %70, i64 %69
  store ptr %79, ptr @pool, align 8, !tbaa !12
  %80 = shl nuw i64 %69, 3
  %81 = tail call ptr @memset(ptr noundef %70, i32 noundef signext 0, i64 noundef %80) #4
  %82 = getelementptr inbounds i8, ptr %65, i64 144
  store ptr %81, ptr %82, align 8, !tbaa !17
  %83 = load i32, ptr @words, align 4
  %84 = sext i32 %83 to i64
  %85 = getelementptr inbounds i64, ptr %81, i64 %84
  %86 = getelementptr inbounds i8, ptr %65, i64 128
  %87 = load ptr, ptr %86, align 8, !tbaa !20
  %88 = icmp eq ptr %87, null
  br i1 %88, label %96, label %89

89:                                               ; preds = %78, %130
  %90 = phi ptr [ %92, %130 ], [ %87, %78 ]
  %91 = getelementptr inbounds i8, ptr %90, i64 48
  %92 = load ptr, ptr %91, align 8, !tbaa !21
  %93 = getelementptr inbounds i8, ptr %90, i64 8
  %94 = load i32, ptr %93, align 4, !tbaa !11
  %95 = icmp sgt i32 %94, 31
  br i1 %95, label %100, label %113

96:                                               ; preds = %130, %78
  %97 = getelementptr inbounds i8, ptr %66, i64 8
  %98 = load ptr, ptr %97, align 8, !tbaa !15
  %99 = icmp eq ptr %98, null
  br i1 %99, label %56, label %63, !llvm.loop !23

100:                                              ; preds = %89
  %101 = and i32 %94, 63
  %102 = zext nneg i32 %101 to i64
  %103 = shl nuw i64 1, %102
  %104 = lshr i32 %94, 6
  %105 = zext nneg i32 %104 to i64
  %106 = getelementptr inbounds i64, ptr %85, i64 %105
  %107 = load i64, ptr %106, align 8, !tbaa !25
  %108 = xor i64 %107, -1
  %109 = and i64 %103, %108
  %110 = getelementptr inbounds i64, ptr %81, i64 %105
  %111 = load i64, ptr %110, align 8, !tbaa !25
  %112 = or i64 %111, %109
  store i64 %112, ptr %110, align 8, !tbaa !25
  br label %113

113:                                              ; preds = %100, %89
  %114 = getelementptr inbounds i8, ptr %90, i64 12
  %115 = load i32, ptr %114, align 4, !tbaa !11
  %116 = icmp sgt i32 %115, 31
  br i1 %116, label %117, label %130

117:                                              ; preds = %113
  %118 = and i32 %115, 63
  %119 = zext nneg i32 %118 to i64
  %120 = shl nuw i64 1, %119
  %121 = lshr i32 %115, 6
  %122 = zext nneg i32 %121 to i64
  %123 = getelementptr inbounds i64, ptr %85, i64 %122
  %124 = load i64, ptr %123, align 8, !tbaa !25
  %125 = xor i64 %124, -1
  %126 = and i64 %120, %125
  %127 = getelementptr inbounds i64, ptr %81, i64 %122
  %128 = load i64, ptr %127, align 8, !tbaa !25
  %129 = or i64 %128, %126
  store i64 %129, ptr %127, align 8, !tbaa !25
  br label %130

130:                                              ; preds = %117, %113
  %131 = getelementptr inbounds i8, ptr %90, i64 4
  %132 = load i32, ptr %131, align 4, !tbaa !26
  %133 = and i32 %132, 63
  %134 = zext nneg i32 %133 to i64
  %135 = shl nuw i64 1, %134
  %136 = ashr i32 %132, 6
  %137 = sext i32 %136 to i64
  %138 = getelementptr inbounds i64, ptr %85, i64 %137
  %139 = load i64, ptr %138, align 8, !tbaa !25
  %140 = or i64 %135, %139
  store i64 %140, ptr %138, align 8, !tbaa !25
  %141 = icmp eq ptr %92, null
  br i1 %141, label %96, label %89, !llvm.loop !27

142:                                              ; preds = %144
  %143 = icmp eq i64 %145, 0
  br i1 %143, label %193, label %147

144:                                              ; preds = %180, %150
  %145 = phi i64 [ %152, %150 ], [ %190, %180 ]
  %146 = icmp sgt i64 %151, 1
  br i1 %146, label %147, label %142

147:                                              ; preds = %144, %142
  %148 = phi i64 [ %153, %144 ], [ %62, %142 ]
  %149 = phi i64 [ %145, %144 ], [ 0, %142 ]
  br label %150, !llvm.loop !28

150:                                              ; preds = %56, %147
  %151 = phi i64 [ %148, %147 ], [ %62, %56 ]
  %152 = phi i64 [ %149, %147 ], [ 0, %56 ]
  %153 = add nsw i64 %151, -1
  br i1 %60, label %154, label %144

154:                                              ; preds = %150
  %155 = getelementptr inbounds [256 x ptr], ptr getelementptr inbounds (i8, ptr @function, i64 8), i64 0, i64 %153
  %156 = load ptr, ptr %155, align 8, !tbaa !15
  %157 = getelementptr inbounds i8, ptr %156, i64 52
  %158 = load i32, ptr %157, align 4, !tbaa !29
  %159 = icmp sgt i32 %158, 0
  %160 = getelementptr inbounds i8, ptr %156, i64 32
  %161 = zext nneg i32 %158 to i64
  %162 = getelementptr inbounds i8, ptr %156, i64 144
  %163 = load ptr, ptr %162, align 8, !tbaa !17
  %164 = getelementptr inbounds i64, ptr %163, i64 %61
  br label %165

165:                                              ; preds = %180, %154
  %166 = phi i64 [ 0, %154 ], [ %191, %180 ]
  %167 = phi i64 [ %152, %154 ], [ %190, %180 ]
  br i1 %159, label %168, label %180

168:                                              ; preds = %165, %168
  %169 = phi i64 [ %178, %168 ], [ 0, %165 ]
  %170 = phi i64 [ %177, %168 ], [ 0, %165 ]
  %171 = getelementptr inbounds [2 x ptr], ptr %160, i64 0, i64 %169
  %172 = load ptr, ptr %171, align 8, !tbaa !15
  %173 = getelementptr inbounds i8, ptr %172, i64 144
  %174 = load ptr, ptr %173, align 8, !tbaa !17
  %175 = getelementptr inbounds i64, ptr %174, i64 %166
  %176 = load i64, ptr %175, align 8, !tbaa !25
  %177 = or i64 %176, %170
  %178 = add nuw nsw i64 %169, 1
  %179 = icmp eq i64 %178, %161
  br i1 %179, label %180, label %168, !llvm.loop !30

180:                                              ; preds = %168, %165
  %181 = phi i64 [ 0, %165 ], [ %177, %168 ]
  %182 = getelementptr inbounds i64, ptr %164, i64 %166
  %183 = load i64, ptr %182, align 8, !tbaa !25
  %184 = getelementptr inbounds i64, ptr %163, i64 %166
  %185 = load i64, ptr %184, align 8, !tbaa !25
  %186 = or i64 %185, %183
  %187 = xor i64 %186, -1
  %188 = and i64 %181, %187
  %189 = or i64 %188, %185
  store i64 %189, ptr %184, align 8, !tbaa !25
  %190 = or i64 %188, %167
  %191 = add nuw nsw i64 %166, 1
  %192 = icmp eq i64 %191, %61
  br i1 %192, label %144, label %165, !llvm.loop !31

193:                                              ; preds = %142, %56
  %194 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 8), align 8, !tbaa !15
  %195 = icmp eq ptr %194, null
  %196 = load ptr, ptr @virtuals, align 8
  br i1 %195, label %200, label %197

197:                                              ; preds = %193
  %198 = load ptr, ptr @places, align 8
  %199 = load ptr, ptr @members, align 8
  br label %201

200:                                              ; preds = %459, %193
  ret ptr %196

201:                                              ; preds = %197, %459
  %202 = phi ptr [ %194, %197 ], [ %461, %459 ]
  %203 = phi ptr [ getelementptr inbounds (i8, ptr @function, i64 8), %197 ], [ %460, %459 ]
  br i1 %60, label %204, label %207

204:                                              ; preds = %201
  %205 = getelementptr inbounds i8, ptr %202, i64 52
  %206 = getelementptr inbounds i8, ptr %202, i64 32
  br label %218

207:                                              ; preds = %249, %201
  %208 = phi i32 [ 0, %201 ], [ %250, %249 ]
  %209 = getelementptr inbounds i8, ptr %202, i64 64
  %210 = load i32, ptr %209, align 8, !tbaa !32
  %211 = mul nsw i32 %210, 3
  %212 = shl nuw i32 1, %211
  %213 = getelementptr inbounds i8, ptr %202, i64 136
  %214 = load ptr, ptr %213, align 8, !tbaa !15
  %215 = icmp eq ptr %214, null
  br i1 %215, label %459, label %216

216:                                              ; preds = %207
  %217 = getelementptr inbounds i8, ptr %202, i64 128
  br label %287

218:                                              ; preds = %249, %204
  %219 = phi i64 [ 0, %204 ], [ %251, %249 ]
  %220 = phi i32 [ 0, %204 ], [ %250, %249 ]
  %221 = load i32, ptr %205, align 4, !tbaa !29
  %222 = icmp sgt i32 %221, 0
  br i1 %222, label %223, label %249

223:                                              ; preds = %218
  %224 = zext nneg i32 %221 to i64
  br label %225

225:                                              ; preds = %225, %223
  %226 = phi i64 [ 0, %223 ], [ %235, %225 ]
  %227 = phi i64 [ 0, %223 ], [ %234, %225 ]
  %228 = getelementptr inbounds [2 x ptr], ptr %206, i64 0, i64 %226
  %229 = load ptr, ptr %228, align 8, !tbaa !15
  %230 = getelementptr inbounds i8, ptr %229, i64 144
  %231 = load ptr, ptr %230, align 8, !tbaa !17
  %232 = getelementptr inbounds i64, ptr %231, i64 %219
  %233 = load i64, ptr %232, align 8, !tbaa !25
  %234 = or i64 %233, %227
  %235 = add nuw nsw i64 %226, 1
  %236 = icmp eq i64 %235, %224
  br i1 %236, label %237, label %225, !llvm.loop !30

237:                                              ; preds = %225
  %238 = icmp eq i64 %234, 0
  br i1 %238, label %249, label %239

239:                                              ; preds = %237
  %240 = trunc i64 %219 to i32
  %241 = shl i32 %240, 6
  br label %242

242:                                              ; preds = %281, %239
  %243 = phi i32 [ %282, %281 ], [ %220, %239 ]
  %244 = phi i64 [ %284, %281 ], [ %234, %239 ]
  %245 = phi i32 [ %285, %281 ], [ %241, %239 ]
  %246 = phi i32 [ %283, %281 ], [ %220, %239 ]
  %247 = and i64 %244, 255
  %248 = icmp eq i64 %247, 0
  br i1 %248, label %253, label %260

249:                                              ; preds = %281, %237, %218
  %250 = phi i32 [ %220, %237 ], [ %220, %218 ], [ %282, %281 ]
  %251 = add nuw nsw i64 %219, 1
  %252 = icmp eq i64 %251, %61
  br i1 %252, label %207, label %218, !llvm.loop !33

253:                                              ; preds = %242, %253
  %254 = phi i64 [ %256, %253 ], [ %244, %242 ]
  %255 = phi i32 [ %257, %253 ], [ %245, %242 ]
  %256 = lshr exact i64 %254, 8
  %257 = add nsw i32 %255, 8
  %258 = and i64 %254, 65280
  %259 = icmp eq i64 %258, 0
  br i1 %259, label %253, label %260, !llvm.loop !34

260:                                              ; preds = %253, %242
  %261 = phi i32 [ %245, %242 ], [ %257, %253 ]
  %262 = phi i64 [ %244, %242 ], [ %256, %253 ]
  %263 = and i64 %262, 1
  %264 = icmp ne i64 %263, 0
  %265 = icmp sgt i32 %261, 31
  %266 = select i1 %264, i1 %265, i1 false
  br i1 %266, label %267, label %281

267:                                              ; preds = %260
  %268 = zext nneg i32 %261 to i64
  %269 = getelementptr inbounds i32, ptr %198, i64 %268
  %270 = load i32, ptr %269, align 4, !tbaa !11
  %271 = icmp slt i32 %270, %246
  br i1 %271, label %272, label %277

272:                                              ; preds = %267
  %273 = sext i32 %270 to i64
  %274 = getelementptr inbounds i32, ptr %199, i64 %273
  %275 = load i32, ptr %274, align 4, !tbaa !11
  %276 = icmp eq i32 %275, %261
  br i1 %276, label %281, label %277

277:                                              ; preds = %272, %267
  store i32 %246, ptr %269, align 4, !tbaa !11
  %278 = add nsw i32 %246, 1
  %279 = sext i32 %246 to i64
  %280 = getelementptr inbounds i32, ptr %199, i64 %279
  store i32 %261, ptr %280, align 4, !tbaa !11
  br label %281

281:                                              ; preds = %277, %272, %260
  %282 = phi i32 [ %278, %277 ], [ %243, %272 ], [ %243, %260 ]
  %283 = phi i32 [ %278, %277 ], [ %246, %272 ], [ %246, %260 ]
  %284 = lshr i64 %262, 1
  %285 = add nsw i32 %261, 1
  %286 = icmp ult i64 %262, 2
  br i1 %286, label %249, label %242, !llvm.loop !35

287:                                              ; preds = %455, %216
  %288 = phi ptr [ %214, %216 ], [ %456, %455 ]
  %289 = phi i32 [ %208, %216 ], [ %457, %455 ]
  %290 = getelementptr inbounds i8, ptr %288, i64 4
  %291 = load i32, ptr %290, align 4, !tbaa !26
  %292 = icmp sgt i32 %291, 31
  br i1 %292, label %293, label %383

293:                                              ; preds = %287
  %294 = zext nneg i32 %291 to i64
  %295 = getelementptr inbounds i32, ptr %198, i64 %294
  %296 = load i32, ptr %295, align 4, !tbaa !11
  %297 = icmp slt i32 %296, %289
  br i1 %297, label %298, label %303

298:                                              ; preds = %293
  %299 = sext i32 %296 to i64
  %300 = getelementptr inbounds i32, ptr %199, i64 %299
  %301 = load i32, ptr %300, align 4, !tbaa !11
  %302 = icmp eq i32 %301, %291
  br i1 %302, label %315, label %303

303:                                              ; preds = %298, %293
  %304 = getelementptr inbounds i8, ptr %288, i64 48
  %305 = load ptr, ptr %304, align 8, !tbaa !21
  %306 = getelementptr inbounds i8, ptr %288, i64 40
  %307 = load ptr, ptr %306, align 8, !tbaa !36
  %308 = icmp eq ptr %307, null
  %309 = getelementptr inbounds i8, ptr %307, i64 48
  %310 = select i1 %308, ptr %217, ptr %309
  store ptr %305, ptr %310, align 8, !tbaa !15
  %311 = load ptr, ptr %306, align 8, !tbaa !15
  %312 = icmp eq ptr %305, null
  %313 = getelementptr inbounds i8, ptr %305, i64 40
  %314 = select i1 %312, ptr %213, ptr %313
  store ptr %311, ptr %314, align 8, !tbaa !15
  br label %455

315:                                              ; preds = %298
  %316 = getelementptr inbounds %struct.Virtual, ptr %196, i64 %294
  %317 = load i32, ptr %288, align 8, !tbaa !37
  %318 = icmp eq i32 %317, 17
  br i1 %318, label %319, label %326

319:                                              ; preds = %315
  %320 = getelementptr inbounds i8, ptr %288, i64 16
  %321 = load i32, ptr %320, align 8, !tbaa !38
  %322 = icmp eq i32 %321, 0
  br i1 %322, label %323, label %326

323:                                              ; preds = %319
  %324 = getelementptr inbounds i8, ptr %288, i64 8
  %325 = load i32, ptr %324, align 8, !tbaa !11
  br label %326

326:                                              ; preds = %323, %319, %315
  %327 = phi i32 [ %325, %323 ], [ 0, %319 ], [ 0, %315 ]
  %328 = add nsw i32 %289, -1
  %329 = sext i32 %328 to i64
  %330 = getelementptr inbounds i32, ptr %199, i64 %329
  %331 = load i32, ptr %330, align 4, !tbaa !11
  %332 = sext i32 %331 to i64
  %333 = getelementptr inbounds i32, ptr %198, i64 %332
  store i32 %296, ptr %333, align 4, !tbaa !11
  store i32 %331, ptr %300, align 4, !tbaa !11
  %334 = icmp sgt i32 %327, 31
  br i1 %334, label %335, label %354

335:                                              ; preds = %326
  %336 = load ptr, ptr @pool, align 8, !tbaa !12
  %337 = load ptr, ptr getelementptr inbounds (i8, ptr @pool, i64 8), align 8, !tbaa !14
  %338 = ptrtoint ptr %337 to i64
  %339 = ptrtoint ptr %336 to i64
  %340 = sub i64 %338, %339
  %341 = icmp ugt i64 %340, 24
  br i1 %341, label %343, label %342

342:                                              ; preds = %335
  tail call void @fail(ptr noundef nonnull @.str) #3
  unreachable

343:                                              ; preds = %335
  %344 = zext nneg i32 %327 to i64
  %345 = getelementptr inbounds %struct.Virtual, ptr %196, i64 %344
  %346 = getelementptr inbounds i8, ptr %345, i64 8
  %347 = getelementptr inbounds i8, ptr %316, i64 8
  %348 = getelementptr inbounds i8, ptr %336, i64 32
  store ptr %348, ptr @pool, align 8, !tbaa !12
  %349 = load ptr, ptr %347, align 8, !tbaa !15
  store ptr %345, ptr %336, align 8, !tbaa !15
  %350 = getelementptr inbounds i8, ptr %336, i64 8
  store ptr %349, ptr %350, align 8, !tbaa !15
  %351 = getelementptr inbounds i8, ptr %336, i64 16
  %352 = load ptr, ptr %346, align 8, !tbaa !15
  store ptr %316, ptr %351, align 8, !tbaa !15
  %353 = getelementptr inbounds i8, ptr %336, i64 24
  store ptr %352, ptr %353, align 8, !tbaa !15
  store ptr %336, ptr %347, align 8, !tbaa !15
  store ptr %351, ptr %346, align 8, !tbaa !15
  br label %354

354:                                              ; preds = %343, %326
  %355 = icmp sgt i32 %289, 1
  br i1 %355, label %356, label %398

356:                                              ; preds = %354
  %357 = zext nneg i32 %328 to i64
  br label %358

358:                                              ; preds = %380, %356
  %359 = phi i64 [ 0, %356 ], [ %381, %380 ]
  %360 = getelementptr inbounds i32, ptr %199, i64 %359
  %361 = load i32, ptr %360, align 4, !tbaa !11
  %362 = icmp eq i32 %361, %327
  br i1 %362, label %380, label %363

363:                                              ; preds = %358
  %364 = load ptr, ptr @pool, align 8, !tbaa !12
  %365 = load ptr, ptr getelementptr inbounds (i8, ptr @pool, i64 8), align 8, !tbaa !14
  %366 = ptrtoint ptr %365 to i64
  %367 = ptrtoint ptr %364 to i64
  %368 = sub i64 %366, %367
  %369 = icmp ugt i64 %368, 24
  br i1 %369, label %371, label %370

370:                                              ; preds = %363
  tail call void @fail(ptr noundef nonnull @.str) #3
  unreachable

371:                                              ; preds = %363
  %372 = sext i32 %361 to i64
  %373 = getelementptr inbounds %struct.Virtual, ptr %196, i64 %372
  %374 = getelementptr inbounds i8, ptr %364, i64 32
  store ptr %374, ptr @pool, align 8, !tbaa !12
  %375 = load ptr, ptr %316, align 8, !tbaa !15
  store ptr %373, ptr %364, align 8, !tbaa !15
  %376 = getelementptr inbounds i8, ptr %364, i64 8
  store ptr %375, ptr %376, align 8, !tbaa !15
  %377 = getelementptr inbounds i8, ptr %364, i64 16
  %378 = load ptr, ptr %373, align 8, !tbaa !15
  store ptr %316, ptr %377, align 8, !tbaa !15
  %379 = getelementptr inbounds i8, ptr %364, i64 24
  store ptr %378, ptr %379, align 8, !tbaa !15
  store ptr %364, ptr %316, align 8, !tbaa !15
  store ptr %377, ptr %373, align 8, !tbaa !15
  br label %380

380:                                              ; preds = %371, %358
  %381 = add nuw nsw i64 %359, 1
  %382 = icmp eq i64 %381, %357
  br i1 %382, label %398, label %358, !llvm.loop !39

383:                                              ; preds = %287
  %384 = load i32, ptr %288, align 8, !tbaa !37
  %385 = icmp eq i32 %384, 40
  %386 = icmp sgt i32 %289, 0
  %387 = select i1 %385, i1 %386, i1 false
  br i1 %387, label %388, label %398

388:                                              ; preds = %383
  %389 = zext nneg i32 %289 to i64
  br label %390

390:                                              ; preds = %390, %388
  %391 = phi i64 [ 0, %388 ], [ %396, %390 ]
  %392 = getelementptr inbounds i32, ptr %199, i64 %391
  %393 = load i32, ptr %392, align 4, !tbaa !11
  %394 = sext i32 %393 to i64
  %395 = getelementptr inbounds %struct.Virtual, ptr %196, i64 %394, i32 5
  store i8 1, ptr %395, align 4, !tbaa !40
  %396 = add nuw nsw i64 %391, 1
  %397 = icmp eq i64 %396, %389
  br i1 %397, label %398, label %390, !llvm.loop !43

398:                                              ; preds = %390, %380, %383, %354
  %399 = phi i32 [ %328, %354 ], [ %289, %383 ], [ %328, %380 ], [ %289, %390 ]
  %400 = load i32, ptr %290, align 4, !tbaa !26
  %401 = sext i32 %400 to i64
  %402 = getelementptr inbounds %struct.Virtual, ptr %196, i64 %401, i32 2
  %403 = load i32, ptr %402, align 8, !tbaa !44
  %404 = add nsw i32 %403, %212
  store i32 %404, ptr %402, align 8, !tbaa !44
  %405 = getelementptr inbounds i8, ptr %288, i64 8
  %406 = load i32, ptr %405, align 4, !tbaa !11
  %407 = sext i32 %406 to i64
  %408 = getelementptr inbounds %struct.Virtual, ptr %196, i64 %407, i32 2
  %409 = load i32, ptr %408, align 8, !tbaa !44
  %410 = add nsw i32 %409, %212
  store i32 %410, ptr %408, align 8, !tbaa !44
  %411 = load i32, ptr %405, align 4, !tbaa !11
  %412 = icmp sgt i32 %411, 31
  br i1 %412, label %413, label %427

413:                                              ; preds = %398
  %414 = zext nneg i32 %411 to i64
  %415 = getelementptr inbounds i32, ptr %198, i64 %414
  %416 = load i32, ptr %415, align 4, !tbaa !11
  %417 = icmp slt i32 %416, %399
  br i1 %417, label %418, label %423

418:                                              ; preds = %413
  %419 = sext i32 %416 to i64
  %420 = getelementptr inbounds i32, ptr %199, i64 %419
  %421 = load i32, ptr %420, align 4, !tbaa !11
  %422 = icmp eq i32 %421, %411
  br i1 %422, label %427, label %423

423:                                              ; preds = %418, %413
  store i32 %399, ptr %415, align 4, !tbaa !11
  %424 = add nsw i32 %399, 1
  %425 = sext i32 %399 to i64
  %426 = getelementptr inbounds i32, ptr %199, i64 %425
  store i32 %411, ptr %426, align 4, !tbaa !11
  br label %427

427:                                              ; preds = %423, %418, %398
  %428 = phi i32 [ %399, %398 ], [ %399, %418 ], [ %424, %423 ]
  %429 = getelementptr inbounds i8, ptr %288, i64 12
  %430 = load i32, ptr %429, align 4, !tbaa !11
  %431 = sext i32 %430 to i64
  %432 = getelementptr inbounds %struct.Virtual, ptr %196, i64 %431, i32 2
  %433 = load i32, ptr %432, align 8, !tbaa !44
  %434 = add nsw i32 %433, %212
  store i32 %434, ptr %432, align 8, !tbaa !44
  %435 = load i32, ptr %429, align 4, !tbaa !11
  %436 = icmp sgt i32 %435, 31
  br i1 %436, label %437, label %451

437:                                              ; preds = %427
  %438 = zext nneg i32 %435 to i64
  %439 = getelementptr inbounds i32, ptr %198, i64 %438
  %440 = load i32, ptr %439, align 4, !tbaa !11
  %441 = icmp slt i32 %440, %428
  br i1 %441, label %442, label %447

442:                                              ; preds = %437
  %443 = sext i32 %440 to i64
  %444 = getelementptr inbounds i32, ptr %199, i64 %443
  %445 = load i32, ptr %444, align 4, !tbaa !11
  %446 = icmp eq i32 %445, %435
  br i1 %446, label %451, label %447

447:                                              ; preds = %442, %437
  store i32 %428, ptr %439, align 4, !tbaa !11
  %448 = add nsw i32 %428, 1
  %449 = sext i32 %428 to i64
  %450 = getelementptr inbounds i32, ptr %199, i64 %449
  store i32 %435, ptr %450, align 4, !tbaa !11
  br label %451

451:                                              ; preds = %447, %442, %427
  %452 = phi i32 [ %428, %427 ], [ %428, %442 ], [ %448, %447 ]
  %453 = getelementptr inbounds i8, ptr %288, i64 40
  %454 = load ptr, ptr %453, align 8, !tbaa !15
  br label %455

455:                                              ; preds = %451, %303
  %456 = phi ptr [ %311, %303 ], [ %454, %451 ]
  %457 = phi i32 [ %289, %303 ], [ %452, %451 ]
  %458 = icmp eq ptr %456, null
  br i1 %458, label %459, label %287, !llvm.loop !45

459:                                              ; preds = %455, %207
  %460 = getelementptr inbounds i8, ptr %203, i64 8
  %461 = load ptr, ptr %460, align 8, !tbaa !15
  %462 = icmp eq ptr %461, null
  br i1 %462, label %200, label %201, !llvm.loop !46
}

declare dso_local ptr @memset(ptr noundef, i32 noundef signext, i64 noundef) local_unnamed_addr #1

; Function Attrs: noreturn
declare dso_local void @fail(ptr noundef) local_unnamed_addr #2

attributes #0 = { nounwind "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #1 = { "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #2 = { noreturn "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #3 = { nobuiltin noreturn nounwind "no-builtins" }
attributes #4 = { nobuiltin nounwind "no-builtins" }

!llvm.module.flags = !{!0, !1, !2, !4}

!0 = !{i32 1, !"wchar_size", i32 4}
!1 = !{i32 1, !"target-abi", !"lp64d"}
!2 = !{i32 6, !"riscv-isa", !3}
!3 = !{!"rv64i2p1_m2p0_a2p1_f2p2_d2p2_c2p0_zicsr2p0_zifencei2p0_zmmul1p0"}
!4 = !{i32 8, !"SmallDataLimit", i32 8}
!5 = !{!6, !10, i64 2068}
!6 = !{!"", !7, i64 0, !8, i64 8, !10, i64 2056, !10, i64 2060, !10, i64 2064, !10, i64 2068, !7, i64 2072, !7, i64 2080}
!7 = !{!"any pointer", !8, i64 0}
!8 = !{!"omnipotent char", !9, i64 0}
!9 = !{!"Simple C/C++ TBAA"}
!10 = !{!"int", !8, i64 0}
!11 = !{!10, !10, i64 0}
!12 = !{!13, !7, i64 0}
!13 = !{!"", !7, i64 0, !7, i64 8}
!14 = !{!13, !7, i64 8}
!15 = !{!7, !7, i64 0}
!16 = !{!6, !10, i64 2056}
!17 = !{!18, !7, i64 144}
!18 = !{!"Block", !7, i64 0, !7, i64 8, !8, i64 16, !8, i64 32, !10, i64 48, !10, i64 52, !10, i64 56, !10, i64 60, !10, i64 64, !10, i64 68, !7, i64 72, !7, i64 80, !7, i64 88, !19, i64 96, !19, i64 104, !19, i64 112, !7, i64 120, !7, i64 128, !7, i64 136, !7, i64 144}
!19 = !{!"long", !8, i64 0}
!20 = !{!18, !7, i64 128}
!21 = !{!22, !7, i64 48}
!22 = !{!"Instruction", !10, i64 0, !10, i64 4, !8, i64 8, !10, i64 16, !7, i64 24, !7, i64 32, !7, i64 40, !7, i64 48}
!23 = distinct !{!23, !24}
!24 = !{!"llvm.loop.mustprogress"}
!25 = !{!19, !19, i64 0}
!26 = !{!22, !10, i64 4}
!27 = distinct !{!27, !24}
!28 = distinct !{!28, !24}
!29 = !{!18, !10, i64 52}
!30 = distinct !{!30, !24}
!31 = distinct !{!31, !24}
!32 = !{!18, !10, i64 64}
!33 = distinct !{!33, !24}
!34 = distinct !{!34, !24}
!35 = distinct !{!35, !24}
!36 = !{!22, !7, i64 40}
!37 = !{!22, !10, i64 0}
!38 = !{!22, !10, i64 16}
!39 = distinct !{!39, !24}
!40 = !{!41, !42, i64 28}
!41 = !{!"Virtual", !7, i64 0, !7, i64 8, !10, i64 16, !10, i64 20, !10, i64 24, !42, i64 28}
!42 = !{!"_Bool", !8, i64 0}
!43 = distinct !{!43, !24}
!44 = !{!41, !10, i64 16}
!45 = distinct !{!45, !24}
!46 = distinct !{!46, !24}
