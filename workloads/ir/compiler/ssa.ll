; ModuleID = 'int/compiler/ssa.c'
source_filename = "int/compiler/ssa.c"
target datalayout = "e-m:e-p:64:64-i64:64-i128:128-n32:64-S128"
target triple = "riscv64-unknown-unknown-elf"

%struct.Function = type { ptr, [256 x ptr], i32, i32, i32, i32, ptr, ptr }
%struct.Pool = type { ptr, ptr }

@function = external dso_local local_unnamed_addr global %struct.Function, align 8
@pool = external dso_local local_unnamed_addr global %struct.Pool, align 8
@.str = private unnamed_addr constant [18 x i8] c"the pool has room\00", align 1

; Function Attrs: nounwind
define dso_local void @build_ssa() local_unnamed_addr #0 {
  %1 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 8), align 8, !tbaa !5
  %2 = icmp eq ptr %1, null
  br i1 %2, label %3, label %7

3:                                                ; preds = %20, %0
  %4 = load i32, ptr getelementptr inbounds (i8, ptr @function, i64 2056), align 8, !tbaa !9
  %5 = icmp slt i32 %4, 1
  %6 = zext i32 %4 to i64
  br i1 %5, label %83, label %52

7:                                                ; preds = %0, %20
  %8 = phi ptr [ %22, %20 ], [ %1, %0 ]
  %9 = phi ptr [ %21, %20 ], [ getelementptr inbounds (i8, ptr @function, i64 8), %0 ]
  %10 = load ptr, ptr %8, align 8, !tbaa !12
  %11 = icmp eq ptr %10, null
  br i1 %11, label %20, label %12

12:                                               ; preds = %7
  %13 = getelementptr inbounds i8, ptr %8, i64 96
  %14 = getelementptr inbounds i8, ptr %8, i64 104
  br label %15

15:                                               ; preds = %42, %12
  %16 = phi ptr [ %10, %12 ], [ %18, %42 ]
  %17 = getelementptr inbounds i8, ptr %16, i64 80
  %18 = load ptr, ptr %17, align 8, !tbaa !15
  %19 = load i32, ptr %16, align 8, !tbaa !17
  switch i32 %19, label %42 [
    i32 25, label %24
    i32 27, label %32
  ]

20:                                               ; preds = %42, %7
  %21 = getelementptr inbounds i8, ptr %9, i64 8
  %22 = load ptr, ptr %21, align 8, !tbaa !5
  %23 = icmp eq ptr %22, null
  br i1 %23, label %3, label %7, !llvm.loop !18

24:                                               ; preds = %15
  %25 = getelementptr inbounds i8, ptr %16, i64 8
  %26 = load i32, ptr %25, align 8, !tbaa !20
  %27 = zext nneg i32 %26 to i64
  %28 = shl nuw i64 1, %27
  %29 = load i64, ptr %13, align 8, !tbaa !21
  %30 = xor i64 %29, -1
  %31 = and i64 %28, %30
  br label %37

32:                                               ; preds = %15
  %33 = getelementptr inbounds i8, ptr %16, i64 8
  %34 = load i32, ptr %33, align 8, !tbaa !20
  %35 = zext nneg i32 %34 to i64
  %36 = shl nuw i64 1, %35
  br label %37

37:                                               ; preds = %32, %24
  %38 = phi ptr [ %14, %24 ], [ %13, %32 ]
  %39 = phi i64 [ %31, %24 ], [ %36, %32 ]
  %40 = load i64, ptr %38, align 8, !tbaa !22
  %41 = or i64 %40, %39
  store i64 %41, ptr %38, align 8, !tbaa !22
  br label %42

42:                                               ; preds = %37, %15
  %43 = icmp eq ptr %18, null
  br i1 %43, label %20, label %15, !llvm.loop !23

44:                                               ; preds = %46
  %45 = icmp eq i64 %47, 0
  br i1 %45, label %83, label %49

46:                                               ; preds = %68, %52
  %47 = phi i64 [ %54, %52 ], [ %80, %68 ]
  %48 = icmp sgt i64 %53, 1
  br i1 %48, label %49, label %44

49:                                               ; preds = %46, %44
  %50 = phi i64 [ %55, %46 ], [ %6, %44 ]
  %51 = phi i64 [ %47, %46 ], [ 0, %44 ]
  br label %52, !llvm.loop !24

52:                                               ; preds = %3, %49
  %53 = phi i64 [ %50, %49 ], [ %6, %3 ]
  %54 = phi i64 [ %51, %49 ], [ 0, %3 ]
  %55 = add nsw i64 %53, -1
  %56 = getelementptr inbounds [256 x ptr], ptr getelementptr inbounds (i8, ptr @function, i64 8), i64 0, i64 %55
  %57 = load ptr, ptr %56, align 8, !tbaa !5
  %58 = getelementptr inbounds i8, ptr %57, i64 52
  %59 = load i32, ptr %58, align 4, !tbaa !25
  %60 = icmp sgt i32 %59, 0
  br i1 %60, label %61, label %46

61:                                               ; preds = %52
  %62 = getelementptr inbounds i8, ptr %57, i64 32
  %63 = getelementptr inbounds i8, ptr %57, i64 96
  %64 = load i64, ptr %63, align 8, !tbaa !21
  %65 = getelementptr inbounds i8, ptr %57, i64 104
  %66 = load i64, ptr %65, align 8, !tbaa !26
  %67 = zext nneg i32 %59 to i64
  br label %68

68:                                               ; preds = %68, %61
  %69 = phi i64 [ 0, %61 ], [ %81, %68 ]
  %70 = phi i64 [ %66, %61 ], [ %79, %68 ]
  %71 = phi i64 [ %54, %61 ], [ %80, %68 ]
  %72 = getelementptr inbounds [2 x ptr], ptr %62, i64 0, i64 %69
  %73 = load ptr, ptr %72, align 8, !tbaa !5
  %74 = getelementptr inbounds i8, ptr %73, i64 104
  %75 = load i64, ptr %74, align 8, !tbaa !26
  %76 = or i64 %70, %64
  %77 = xor i64 %76, -1
  %78 = and i64 %75, %77
  %79 = or i64 %78, %70
  store i64 %79, ptr %65, align 8, !tbaa !26
  %80 = or i64 %78, %71
  %81 = add nuw nsw i64 %69, 1
  %82 = icmp eq i64 %81, %67
  br i1 %82, label %46, label %68, !llvm.loop !27

83:                                               ; preds = %44, %3
  br i1 %2, label %335, label %86

84:                                               ; preds = %135
  %85 = icmp eq i64 %136, 0
  br i1 %85, label %144, label %140

86:                                               ; preds = %83, %140
  %87 = phi ptr [ %141, %140 ], [ %1, %83 ]
  %88 = phi i64 [ %142, %140 ], [ 0, %83 ]
  %89 = phi ptr [ %143, %140 ], [ getelementptr inbounds (i8, ptr @function, i64 8), %83 ]
  %90 = getelementptr inbounds i8, ptr %87, i64 48
  %91 = load i32, ptr %90, align 8, !tbaa !28
  %92 = icmp slt i32 %91, 2
  br i1 %92, label %135, label %93

93:                                               ; preds = %86
  %94 = getelementptr inbounds i8, ptr %87, i64 16
  %95 = getelementptr inbounds i8, ptr %87, i64 72
  %96 = load ptr, ptr %95, align 8, !tbaa !29
  %97 = load ptr, ptr %94, align 8, !tbaa !5
  %98 = icmp eq ptr %97, %96
  br i1 %98, label %99, label %123

99:                                               ; preds = %123, %93
  %100 = phi i64 [ 0, %93 ], [ %131, %123 ]
  %101 = getelementptr inbounds i8, ptr %87, i64 24
  %102 = load ptr, ptr %101, align 8, !tbaa !5
  %103 = icmp eq ptr %102, %96
  br i1 %103, label %116, label %104

104:                                              ; preds = %99, %104
  %105 = phi ptr [ %114, %104 ], [ %102, %99 ]
  %106 = phi i64 [ %112, %104 ], [ %100, %99 ]
  %107 = getelementptr inbounds i8, ptr %105, i64 96
  %108 = load i64, ptr %107, align 8, !tbaa !21
  %109 = getelementptr inbounds i8, ptr %105, i64 112
  %110 = load i64, ptr %109, align 8, !tbaa !30
  %111 = or i64 %108, %106
  %112 = or i64 %111, %110
  %113 = getelementptr inbounds i8, ptr %105, i64 72
  %114 = load ptr, ptr %113, align 8, !tbaa !5
  %115 = icmp eq ptr %114, %96
  br i1 %115, label %116, label %104, !llvm.loop !31

116:                                              ; preds = %104, %99
  %117 = phi i64 [ %100, %99 ], [ %112, %104 ]
  %118 = getelementptr inbounds i8, ptr %87, i64 112
  %119 = load i64, ptr %118, align 8, !tbaa !30
  %120 = xor i64 %119, -1
  %121 = and i64 %117, %120
  %122 = or i64 %121, %88
  store i64 %117, ptr %118, align 8, !tbaa !30
  br label %135

123:                                              ; preds = %93, %123
  %124 = phi ptr [ %133, %123 ], [ %97, %93 ]
  %125 = phi i64 [ %131, %123 ], [ 0, %93 ]
  %126 = getelementptr inbounds i8, ptr %124, i64 96
  %127 = load i64, ptr %126, align 8, !tbaa !21
  %128 = getelementptr inbounds i8, ptr %124, i64 112
  %129 = load i64, ptr %128, align 8, !tbaa !30
  %130 = or i64 %127, %125
  %131 = or i64 %130, %129
  %132 = getelementptr inbounds i8, ptr %124, i64 72
  %133 = load ptr, ptr %132, align 8, !tbaa !5
  %134 = icmp eq ptr %133, %96
  br i1 %134, label %99, label %123, !llvm.loop !31

135:                                              ; preds = %116, %86
  %136 = phi i64 [ %88, %86 ], [ %122, %116 ]
  %137 = getelementptr inbounds i8, ptr %89, i64 8
  %138 = load ptr, ptr %137, align 8, !tbaa !5
  %139 = icmp eq ptr %138, null
  br i1 %139, label %84, label %140

140:                                              ; preds = %135, %84
  %141 = phi ptr [ %138, %135 ], [ %1, %84 ]
  %142 = phi i64 [ %136, %135 ], [ 0, %84 ]
  %143 = phi ptr [ %137, %135 ], [ getelementptr inbounds (i8, ptr @function, i64 8), %84 ]
  br label %86, !llvm.loop !32

144:                                              ; preds = %84
  br i1 %2, label %335, label %148

145:                                              ; preds = %322
  %146 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 8), align 8, !tbaa !5
  %147 = icmp eq ptr %146, null
  br i1 %147, label %335, label %326

148:                                              ; preds = %144, %322
  %149 = phi ptr [ %324, %322 ], [ %1, %144 ]
  %150 = phi ptr [ %323, %322 ], [ getelementptr inbounds (i8, ptr @function, i64 8), %144 ]
  %151 = load i32, ptr getelementptr inbounds (i8, ptr @function, i64 2064), align 8, !tbaa !33
  %152 = sext i32 %151 to i64
  %153 = and i64 %152, 2305843009213693951
  %154 = load ptr, ptr @pool, align 8, !tbaa !34
  %155 = load ptr, ptr getelementptr inbounds (i8, ptr @pool, i64 8), align 8, !tbaa !36
  %156 = ptrtoint ptr %155 to i64
  %157 = ptrtoint ptr %154 to i64
  %158 = sub i64 %156, %157
  %159 = ashr exact i64 %158, 3
  %160 = icmp ult i64 %159, %153
  br i1 %160, label %161, label %162

161:                                              ; preds = %148
  tail call void @fail(ptr noundef nonnull @.str) #3
  unreachable

162:                                              ; preds = %148
  %163 = getelementptr inbounds i64, ptr %154, i64 %153
  store ptr %163, ptr @pool, align 8, !tbaa !34
  %164 = shl nuw i64 %153, 3
  %165 = tail call ptr @memset(ptr noundef %154, i32 noundef signext 0, i64 noundef %164) #4
  %166 = getelementptr inbounds i8, ptr %149, i64 120
  store ptr %165, ptr %166, align 8, !tbaa !37
  %167 = load ptr, ptr %149, align 8, !tbaa !12
  %168 = getelementptr inbounds i8, ptr %167, i64 96
  %169 = load ptr, ptr %168, align 8, !tbaa !38
  store ptr %169, ptr getelementptr inbounds (i8, ptr @function, i64 2072), align 8, !tbaa !39
  store ptr %167, ptr getelementptr inbounds (i8, ptr @function, i64 2080), align 8, !tbaa !40
  %170 = getelementptr inbounds i8, ptr %149, i64 104
  %171 = load i64, ptr %170, align 8, !tbaa !26
  %172 = icmp eq i64 %171, 0
  br i1 %172, label %173, label %175

173:                                              ; preds = %178, %162
  %174 = phi ptr [ %167, %162 ], [ %179, %178 ]
  br label %248

175:                                              ; preds = %162
  %176 = getelementptr inbounds i8, ptr %149, i64 112
  %177 = getelementptr inbounds i8, ptr %149, i64 72
  br label %181

178:                                              ; preds = %244
  %179 = load ptr, ptr %149, align 8, !tbaa !12
  %180 = icmp eq ptr %179, null
  br i1 %180, label %322, label %173

181:                                              ; preds = %244, %175
  %182 = phi i64 [ 0, %175 ], [ %246, %244 ]
  %183 = phi i64 [ %171, %175 ], [ %245, %244 ]
  %184 = and i64 %183, 1
  %185 = icmp eq i64 %184, 0
  br i1 %185, label %244, label %186

186:                                              ; preds = %181
  %187 = load i64, ptr %176, align 8, !tbaa !30
  %188 = shl nuw i64 1, %182
  %189 = and i64 %187, %188
  %190 = icmp eq i64 %189, 0
  br i1 %190, label %231, label %191

191:                                              ; preds = %186
  %192 = load ptr, ptr @pool, align 8, !tbaa !34
  %193 = load ptr, ptr getelementptr inbounds (i8, ptr @pool, i64 8), align 8, !tbaa !36
  %194 = ptrtoint ptr %193 to i64
  %195 = ptrtoint ptr %192 to i64
  %196 = sub i64 %194, %195
  %197 = icmp ugt i64 %196, 104
  br i1 %197, label %199, label %198

198:                                              ; preds = %191
  tail call void @fail(ptr noundef nonnull @.str) #3
  unreachable

199:                                              ; preds = %191
  %200 = getelementptr inbounds i8, ptr %192, i64 112
  store ptr %200, ptr @pool, align 8, !tbaa !34
  store i64 23, ptr %192, align 8, !tbaa !41
  %201 = getelementptr inbounds i8, ptr %192, i64 8
  store i64 0, ptr %201, align 8, !tbaa !41
  %202 = getelementptr inbounds i8, ptr %192, i64 16
  store i64 0, ptr %202, align 8, !tbaa !41
  %203 = getelementptr inbounds i8, ptr %192, i64 24
  store i64 0, ptr %203, align 8, !tbaa !41
  %204 = getelementptr inbounds i8, ptr %192, i64 32
  store i64 0, ptr %204, align 8, !tbaa !41
  %205 = getelementptr inbounds i8, ptr %192, i64 40
  store i64 0, ptr %205, align 8, !tbaa !41
  %206 = getelementptr inbounds i8, ptr %192, i64 48
  store i64 0, ptr %206, align 8, !tbaa !41
  %207 = getelementptr inbounds i8, ptr %192, i64 56
  store i64 0, ptr %207, align 8, !tbaa !41
  %208 = getelementptr inbounds i8, ptr %192, i64 64
  store i64 0, ptr %208, align 8, !tbaa !41
  %209 = getelementptr inbounds i8, ptr %192, i64 72
  store i64 0, ptr %209, align 8, !tbaa !41
  %210 = getelementptr inbounds i8, ptr %192, i64 80
  store i64 0, ptr %210, align 8, !tbaa !41
  %211 = getelementptr inbounds i8, ptr %192, i64 88
  store i64 0, ptr %211, align 8, !tbaa !41
  %212 = getelementptr inbounds i8, ptr %192, i64 96
  store i64 0, ptr %212, align 8, !tbaa !41
  %213 = getelementptr inbounds i8, ptr %192, i64 104
  store i64 0, ptr %213, align 8, !tbaa !41
  %214 = load i32, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !42
  %215 = add nsw i32 %214, 1
  store i32 %215, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !42
  %216 = getelementptr inbounds i8, ptr %192, i64 12
  store i32 %214, ptr %216, align 4, !tbaa !43
  %217 = getelementptr inbounds i8, ptr %192, i64 4
  store i32 2, ptr %217, align 4, !tbaa !44
  store ptr null, ptr %205, align 8, !tbaa !5
  store ptr null, ptr %206, align 8, !tbaa !5
  store i32 -2147483648, ptr %203, align 8, !tbaa !45
  %218 = getelementptr inbounds i8, ptr %192, i64 28
  store i32 2147483647, ptr %218, align 4, !tbaa !46
  %219 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2072), align 8, !tbaa !39
  %220 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2080), align 8, !tbaa !40
  store ptr %219, ptr %212, align 8, !tbaa !38
  store ptr %220, ptr %210, align 8, !tbaa !15
  %221 = icmp eq ptr %220, null
  %222 = getelementptr inbounds i8, ptr %220, i64 72
  %223 = getelementptr inbounds i8, ptr %219, i64 8
  %224 = select i1 %221, ptr %223, ptr %222
  %225 = load ptr, ptr %224, align 8, !tbaa !5
  store ptr %225, ptr %209, align 8, !tbaa !47
  %226 = icmp eq ptr %225, null
  %227 = getelementptr inbounds i8, ptr %225, i64 80
  %228 = select i1 %226, ptr %219, ptr %227
  store ptr %192, ptr %228, align 8, !tbaa !5
  store ptr %192, ptr %224, align 8, !tbaa !5
  %229 = getelementptr inbounds ptr, ptr %165, i64 %182
  store ptr %192, ptr %229, align 8, !tbaa !5
  %230 = trunc nuw nsw i64 %182 to i32
  store i32 %230, ptr %201, align 8, !tbaa !20
  br label %244

231:                                              ; preds = %186
  %232 = load ptr, ptr %177, align 8, !tbaa !29
  %233 = icmp eq ptr %232, null
  br i1 %233, label %239, label %234

234:                                              ; preds = %231
  %235 = getelementptr inbounds i8, ptr %232, i64 120
  %236 = load ptr, ptr %235, align 8, !tbaa !37
  %237 = getelementptr inbounds ptr, ptr %236, i64 %182
  %238 = load ptr, ptr %237, align 8, !tbaa !5
  br label %241

239:                                              ; preds = %231
  %240 = tail call ptr @constant(i32 noundef signext 0) #4
  br label %241

241:                                              ; preds = %239, %234
  %242 = phi ptr [ %238, %234 ], [ %240, %239 ]
  %243 = getelementptr inbounds ptr, ptr %165, i64 %182
  store ptr %242, ptr %243, align 8, !tbaa !5
  br label %244

244:                                              ; preds = %241, %199, %181
  %245 = lshr i64 %183, 1
  %246 = add nuw nsw i64 %182, 1
  %247 = icmp ult i64 %183, 2
  br i1 %247, label %178, label %181, !llvm.loop !48

248:                                              ; preds = %173, %320
  %249 = phi ptr [ %251, %320 ], [ %174, %173 ]
  %250 = getelementptr inbounds i8, ptr %249, i64 80
  %251 = load ptr, ptr %250, align 8, !tbaa !15
  %252 = load i32, ptr %249, align 8, !tbaa !17
  switch i32 %252, label %320 [
    i32 25, label %253
    i32 27, label %281
  ]

253:                                              ; preds = %248
  %254 = getelementptr inbounds i8, ptr %249, i64 8
  %255 = load i32, ptr %254, align 8, !tbaa !20
  %256 = sext i32 %255 to i64
  %257 = getelementptr inbounds ptr, ptr %165, i64 %256
  %258 = load ptr, ptr %257, align 8, !tbaa !5
  %259 = getelementptr inbounds i8, ptr %249, i64 72
  %260 = load ptr, ptr %259, align 8, !tbaa !47
  %261 = icmp eq ptr %260, null
  br i1 %261, label %264, label %262

262:                                              ; preds = %253
  %263 = getelementptr inbounds i8, ptr %260, i64 80
  br label %267

264:                                              ; preds = %253
  %265 = getelementptr inbounds i8, ptr %249, i64 96
  %266 = load ptr, ptr %265, align 8, !tbaa !38
  br label %267

267:                                              ; preds = %264, %262
  %268 = phi ptr [ %263, %262 ], [ %266, %264 ]
  store ptr %251, ptr %268, align 8, !tbaa !5
  %269 = load ptr, ptr %259, align 8, !tbaa !47
  %270 = load ptr, ptr %250, align 8, !tbaa !15
  %271 = icmp eq ptr %270, null
  br i1 %271, label %274, label %272

272:                                              ; preds = %267
  %273 = getelementptr inbounds i8, ptr %270, i64 72
  br label %278

274:                                              ; preds = %267
  %275 = getelementptr inbounds i8, ptr %249, i64 96
  %276 = load ptr, ptr %275, align 8, !tbaa !38
  %277 = getelementptr inbounds i8, ptr %276, i64 8
  br label %278

278:                                              ; preds = %274, %272
  %279 = phi ptr [ %273, %272 ], [ %277, %274 ]
  store ptr %269, ptr %279, align 8, !tbaa !5
  %280 = getelementptr inbounds i8, ptr %249, i64 64
  store ptr %258, ptr %280, align 8, !tbaa !49
  br label %320

281:                                              ; preds = %248
  %282 = getelementptr inbounds i8, ptr %249, i64 40
  %283 = load ptr, ptr %282, align 8, !tbaa !5
  %284 = getelementptr inbounds i8, ptr %283, i64 64
  %285 = load ptr, ptr %284, align 8, !tbaa !49
  %286 = icmp eq ptr %285, null
  br i1 %286, label %292, label %287

287:                                              ; preds = %281, %287
  %288 = phi ptr [ %290, %287 ], [ %285, %281 ]
  store ptr %288, ptr %282, align 8, !tbaa !5
  %289 = getelementptr inbounds i8, ptr %288, i64 64
  %290 = load ptr, ptr %289, align 8, !tbaa !49
  %291 = icmp eq ptr %290, null
  br i1 %291, label %292, label %287, !llvm.loop !50

292:                                              ; preds = %287, %281
  %293 = phi ptr [ %283, %281 ], [ %288, %287 ]
  %294 = getelementptr inbounds i8, ptr %249, i64 8
  %295 = load i32, ptr %294, align 8, !tbaa !20
  %296 = sext i32 %295 to i64
  %297 = getelementptr inbounds ptr, ptr %165, i64 %296
  store ptr %293, ptr %297, align 8, !tbaa !5
  %298 = load ptr, ptr %250, align 8, !tbaa !15
  %299 = getelementptr inbounds i8, ptr %249, i64 72
  %300 = load ptr, ptr %299, align 8, !tbaa !47
  %301 = icmp eq ptr %300, null
  br i1 %301, label %304, label %302

302:                                              ; preds = %292
  %303 = getelementptr inbounds i8, ptr %300, i64 80
  br label %307

304:                                              ; preds = %292
  %305 = getelementptr inbounds i8, ptr %249, i64 96
  %306 = load ptr, ptr %305, align 8, !tbaa !38
  br label %307

307:                                              ; preds = %304, %302
  %308 = phi ptr [ %303, %302 ], [ %306, %304 ]
  store ptr %298, ptr %308, align 8, !tbaa !5
  %309 = load ptr, ptr %299, align 8, !tbaa !47
  %310 = load ptr, ptr %250, align 8, !tbaa !15
  %311 = icmp eq ptr %310, null
  br i1 %311, label %314, label %312

312:                                              ; preds = %307
  %313 = getelementptr inbounds i8, ptr %310, i64 72
  br label %318

314:                                              ; preds = %307
  %315 = getelementptr inbounds i8, ptr %249, i64 96
  %316 = load ptr, ptr %315, align 8, !tbaa !38
  %317 = getelementptr inbounds i8, ptr %316, i64 8
  br label %318

318:                                              ; preds = %314, %312
  %319 = phi ptr [ %313, %312 ], [ %317, %314 ]
  store ptr %309, ptr %319, align 8, !tbaa !5
  br label %320

320:                                              ; preds = %318, %278, %248
  %321 = icmp eq ptr %251, null
  br i1 %321, label %322, label %248, !llvm.loop !51

322:                                              ; preds = %320, %178
  %323 = getelementptr inbounds i8, ptr %150, i64 8
  %324 = load ptr, ptr %323, align 8, !tbaa !5
  %325 = icmp eq ptr %324, null
  br i1 %325, label %145, label %148, !llvm.loop !52

326:                                              ; preds = %145, %357
  %327 = phi ptr [ %359, %357 ], [ %146, %145 ]
  %328 = phi ptr [ %358, %357 ], [ getelementptr inbounds (i8, ptr @function, i64 8), %145 ]
  %329 = load ptr, ptr %327, align 8, !tbaa !5
  %330 = load i32, ptr %329, align 8, !tbaa !17
  %331 = icmp eq i32 %330, 23
  br i1 %331, label %332, label %357

332:                                              ; preds = %326
  %333 = getelementptr inbounds i8, ptr %327, i64 16
  %334 = getelementptr inbounds i8, ptr %327, i64 24
  br label %336

335:                                              ; preds = %357, %83, %144, %145
  ret void

336:                                              ; preds = %332, %336
  %337 = phi ptr [ %329, %332 ], [ %354, %336 ]
  %338 = getelementptr inbounds i8, ptr %337, i64 8
  %339 = load i32, ptr %338, align 8, !tbaa !20
  %340 = sext i32 %339 to i64
  %341 = getelementptr inbounds i8, ptr %337, i64 40
  %342 = load ptr, ptr %333, align 8, !tbaa !5
  %343 = getelementptr inbounds i8, ptr %342, i64 120
  %344 = load ptr, ptr %343, align 8, !tbaa !37
  %345 = getelementptr inbounds ptr, ptr %344, i64 %340
  %346 = load ptr, ptr %345, align 8, !tbaa !5
  store ptr %346, ptr %341, align 8, !tbaa !5
  %347 = load ptr, ptr %334, align 8, !tbaa !5
  %348 = getelementptr inbounds i8, ptr %347, i64 120
  %349 = load ptr, ptr %348, align 8, !tbaa !37
  %350 = getelementptr inbounds ptr, ptr %349, i64 %340
  %351 = load ptr, ptr %350, align 8, !tbaa !5
  %352 = getelementptr inbounds i8, ptr %337, i64 48
  store ptr %351, ptr %352, align 8, !tbaa !5
  %353 = getelementptr inbounds i8, ptr %337, i64 80
  %354 = load ptr, ptr %353, align 8, !tbaa !5
  %355 = load i32, ptr %354, align 8, !tbaa !17
  %356 = icmp eq i32 %355, 23
  br i1 %356, label %336, label %357, !llvm.loop !53

357:                                              ; preds = %336, %326
  %358 = getelementptr inbounds i8, ptr %328, i64 8
  %359 = load ptr, ptr %358, align 8, !tbaa !5
  %360 = icmp eq ptr %359, null
  br i1 %360, label %335, label %326, !llvm.loop !54
}

declare dso_local ptr @constant(i32 noundef signext) local_unnamed_addr #1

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
!5 = !{!6, !6, i64 0}
!6 = !{!"any pointer", !7, i64 0}
!7 = !{!"omnipotent char", !8, i64 0}
!8 = !{!"Simple C/C++ TBAA"}
!9 = !{!10, !11, i64 2056}
!10 = !{!"", !6, i64 0, !7, i64 8, !11, i64 2056, !11, i64 2060, !11, i64 2064, !11, i64 2068, !6, i64 2072, !6, i64 2080}
!11 = !{!"int", !7, i64 0}
!12 = !{!13, !6, i64 0}
!13 = !{!"Block", !6, i64 0, !6, i64 8, !7, i64 16, !7, i64 32, !11, i64 48, !11, i64 52, !11, i64 56, !11, i64 60, !11, i64 64, !11, i64 68, !6, i64 72, !6, i64 80, !6, i64 88, !14, i64 96, !14, i64 104, !14, i64 112, !6, i64 120, !6, i64 128, !6, i64 136, !6, i64 144}
!14 = !{!"long", !7, i64 0}
!15 = !{!16, !6, i64 80}
!16 = !{!"Value", !11, i64 0, !11, i64 4, !11, i64 8, !11, i64 12, !11, i64 16, !11, i64 20, !11, i64 24, !11, i64 28, !11, i64 32, !7, i64 40, !6, i64 64, !6, i64 72, !6, i64 80, !6, i64 88, !6, i64 96, !6, i64 104}
!17 = !{!16, !11, i64 0}
!18 = distinct !{!18, !19}
!19 = !{!"llvm.loop.mustprogress"}
!20 = !{!16, !11, i64 8}
!21 = !{!13, !14, i64 96}
!22 = !{!14, !14, i64 0}
!23 = distinct !{!23, !19}
!24 = distinct !{!24, !19}
!25 = !{!13, !11, i64 52}
!26 = !{!13, !14, i64 104}
!27 = distinct !{!27, !19}
!28 = !{!13, !11, i64 48}
!29 = !{!13, !6, i64 72}
!30 = !{!13, !14, i64 112}
!31 = distinct !{!31, !19}
!32 = distinct !{!32, !19}
!33 = !{!10, !11, i64 2064}
!34 = !{!35, !6, i64 0}
!35 = !{!"", !6, i64 0, !6, i64 8}
!36 = !{!35, !6, i64 8}
!37 = !{!13, !6, i64 120}
!38 = !{!16, !6, i64 96}
!39 = !{!10, !6, i64 2072}
!40 = !{!10, !6, i64 2080}
!41 = !{!7, !7, i64 0}
!42 = !{!10, !11, i64 2060}
!43 = !{!16, !11, i64 12}
!44 = !{!16, !11, i64 4}
!45 = !{!16, !11, i64 24}
!46 = !{!16, !11, i64 28}
!47 = !{!16, !6, i64 72}
!48 = distinct !{!48, !19}
!49 = !{!16, !6, i64 64}
!50 = distinct !{!50, !19}
!51 = distinct !{!51, !19}
!52 = distinct !{!52, !19}
!53 = distinct !{!53, !19}
!54 = distinct !{!54, !19}
