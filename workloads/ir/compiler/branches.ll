; ModuleID = 'int/compiler/branches.c'
source_filename = "int/compiler/branches.c"
target datalayout = "e-m:e-p:64:64-i64:64-i128:128-n32:64-S128"
target triple = "riscv64-unknown-unknown-elf"

%struct.Function = type { ptr, [256 x ptr], i32, i32, i32, i32, ptr, ptr }
%struct.Pool = type { ptr, ptr }

@function = external dso_local local_unnamed_addr global %struct.Function, align 8
@pool = external dso_local local_unnamed_addr global %struct.Pool, align 8
@.str = private unnamed_addr constant [18 x i8] c"the pool has room\00", align 1

; Function Attrs: nounwind
define dso_local void @simplify_branches() local_unnamed_addr #0 {
  %1 = load i32, ptr getelementptr inbounds (i8, ptr @function, i64 2056), align 8, !tbaa !5
  %2 = icmp sgt i32 %1, 0
  br i1 %2, label %3, label %417

3:                                                ; preds = %0
  %4 = zext nneg i32 %1 to i64
  br label %6

5:                                                ; preds = %401
  br i1 %402, label %416, label %417

6:                                                ; preds = %404, %3
  %7 = phi i64 [ %4, %3 ], [ %9, %404 ]
  %8 = phi i1 [ false, %3 ], [ %405, %404 ]
  %9 = add nsw i64 %7, -1
  %10 = getelementptr inbounds [256 x ptr], ptr getelementptr inbounds (i8, ptr @function, i64 8), i64 0, i64 %9
  %11 = load ptr, ptr %10, align 8, !tbaa !11
  %12 = getelementptr inbounds i8, ptr %11, i64 8
  %13 = load ptr, ptr %12, align 8, !tbaa !12
  %14 = load i32, ptr %13, align 8, !tbaa !15
  %15 = icmp eq i32 %14, 31
  br i1 %15, label %16, label %401, !llvm.loop !17

16:                                               ; preds = %6
  %17 = getelementptr inbounds i8, ptr %13, i64 40
  %18 = load ptr, ptr %17, align 8, !tbaa !11
  %19 = getelementptr inbounds i8, ptr %18, i64 64
  %20 = load ptr, ptr %19, align 8, !tbaa !19
  %21 = icmp eq ptr %20, null
  br i1 %21, label %27, label %22

22:                                               ; preds = %16, %22
  %23 = phi ptr [ %25, %22 ], [ %20, %16 ]
  store ptr %23, ptr %17, align 8, !tbaa !11
  %24 = getelementptr inbounds i8, ptr %23, i64 64
  %25 = load ptr, ptr %24, align 8, !tbaa !19
  %26 = icmp eq ptr %25, null
  br i1 %26, label %27, label %22, !llvm.loop !20

27:                                               ; preds = %22, %16
  %28 = phi ptr [ %18, %16 ], [ %23, %22 ]
  %29 = load i32, ptr %28, align 8, !tbaa !15
  %30 = icmp eq i32 %29, 22
  br i1 %30, label %31, label %35

31:                                               ; preds = %27
  %32 = getelementptr inbounds i8, ptr %28, i64 8
  %33 = load i32, ptr %32, align 8, !tbaa !21
  %34 = icmp eq i32 %33, 0
  br label %406

35:                                               ; preds = %27
  %36 = getelementptr inbounds i8, ptr %28, i64 24
  %37 = load i32, ptr %36, align 8, !tbaa !22
  %38 = icmp sgt i32 %37, 0
  br i1 %38, label %406, label %39

39:                                               ; preds = %35
  %40 = getelementptr inbounds i8, ptr %28, i64 28
  %41 = load i32, ptr %40, align 4, !tbaa !23
  %42 = icmp slt i32 %41, 0
  br i1 %42, label %406, label %43

43:                                               ; preds = %39
  %44 = getelementptr inbounds i8, ptr %11, i64 72
  %45 = load ptr, ptr %44, align 8, !tbaa !24
  %46 = icmp eq ptr %45, null
  br i1 %46, label %83, label %47

47:                                               ; preds = %43, %78
  %48 = phi ptr [ %81, %78 ], [ %45, %43 ]
  %49 = phi ptr [ %80, %78 ], [ %44, %43 ]
  %50 = phi ptr [ %79, %78 ], [ %11, %43 ]
  %51 = getelementptr inbounds i8, ptr %48, i64 8
  %52 = load ptr, ptr %51, align 8, !tbaa !12
  %53 = getelementptr inbounds i8, ptr %50, i64 48
  %54 = load i32, ptr %53, align 8, !tbaa !25
  %55 = icmp eq i32 %54, 1
  br i1 %55, label %56, label %78

56:                                               ; preds = %47
  %57 = load i32, ptr %52, align 8, !tbaa !15
  %58 = icmp eq i32 %57, 31
  br i1 %58, label %59, label %78

59:                                               ; preds = %56
  %60 = getelementptr inbounds i8, ptr %52, i64 40
  %61 = load ptr, ptr %60, align 8, !tbaa !11
  %62 = getelementptr inbounds i8, ptr %61, i64 64
  %63 = load ptr, ptr %62, align 8, !tbaa !19
  %64 = icmp eq ptr %63, null
  br i1 %64, label %70, label %65

65:                                               ; preds = %59, %65
  %66 = phi ptr [ %68, %65 ], [ %63, %59 ]
  store ptr %66, ptr %60, align 8, !tbaa !11
  %67 = getelementptr inbounds i8, ptr %66, i64 64
  %68 = load ptr, ptr %67, align 8, !tbaa !19
  %69 = icmp eq ptr %68, null
  br i1 %69, label %70, label %65, !llvm.loop !20

70:                                               ; preds = %65, %59
  %71 = phi ptr [ %61, %59 ], [ %66, %65 ]
  %72 = icmp eq ptr %71, %28
  %73 = load ptr, ptr %49, align 8, !tbaa !24
  br i1 %72, label %74, label %78

74:                                               ; preds = %70
  %75 = getelementptr inbounds i8, ptr %73, i64 32
  %76 = load ptr, ptr %75, align 8, !tbaa !11
  %77 = icmp ne ptr %76, %50
  br label %406

78:                                               ; preds = %70, %56, %47
  %79 = phi ptr [ %48, %56 ], [ %48, %47 ], [ %73, %70 ]
  %80 = getelementptr inbounds i8, ptr %79, i64 72
  %81 = load ptr, ptr %80, align 8, !tbaa !24
  %82 = icmp eq ptr %81, null
  br i1 %82, label %83, label %47, !llvm.loop !26

83:                                               ; preds = %78, %43
  %84 = getelementptr inbounds i8, ptr %11, i64 32
  %85 = load ptr, ptr %84, align 8, !tbaa !11
  %86 = getelementptr inbounds i8, ptr %11, i64 40
  %87 = load ptr, ptr %86, align 8, !tbaa !11
  %88 = getelementptr inbounds i8, ptr %85, i64 32
  %89 = load ptr, ptr %88, align 8, !tbaa !11
  %90 = getelementptr inbounds i8, ptr %85, i64 48
  %91 = load i32, ptr %90, align 8, !tbaa !25
  %92 = icmp eq i32 %91, 1
  br i1 %92, label %93, label %398

93:                                               ; preds = %83
  %94 = getelementptr inbounds i8, ptr %85, i64 52
  %95 = load i32, ptr %94, align 4, !tbaa !27
  %96 = icmp eq i32 %95, 1
  br i1 %96, label %97, label %398

97:                                               ; preds = %93
  %98 = getelementptr inbounds i8, ptr %85, i64 8
  %99 = load ptr, ptr %98, align 8, !tbaa !12
  %100 = load ptr, ptr %85, align 8, !tbaa !11
  %101 = icmp eq ptr %100, %99
  br i1 %101, label %117, label %102

102:                                              ; preds = %97, %112
  %103 = phi ptr [ %115, %112 ], [ %100, %97 ]
  %104 = phi i32 [ %113, %112 ], [ 0, %97 ]
  %105 = load i32, ptr %103, align 8, !tbaa !15
  %106 = icmp ult i32 %105, 22
  br i1 %106, label %107, label %398

107:                                              ; preds = %102
  %108 = and i32 %105, 28
  %109 = icmp eq i32 %108, 12
  %110 = icmp ugt i32 %104, 1
  %111 = select i1 %109, i1 true, i1 %110
  br i1 %111, label %398, label %112

112:                                              ; preds = %107
  %113 = add nuw nsw i32 %104, 1
  %114 = getelementptr inbounds i8, ptr %103, i64 80
  %115 = load ptr, ptr %114, align 8, !tbaa !11
  %116 = icmp eq ptr %115, %99
  br i1 %116, label %117, label %102, !llvm.loop !28

117:                                              ; preds = %112, %97
  %118 = getelementptr inbounds i8, ptr %87, i64 48
  %119 = load i32, ptr %118, align 8, !tbaa !25
  %120 = icmp eq i32 %119, 1
  br i1 %120, label %121, label %398

121:                                              ; preds = %117
  %122 = getelementptr inbounds i8, ptr %87, i64 52
  %123 = load i32, ptr %122, align 4, !tbaa !27
  %124 = icmp eq i32 %123, 1
  br i1 %124, label %125, label %398

125:                                              ; preds = %121
  %126 = getelementptr inbounds i8, ptr %87, i64 8
  %127 = load ptr, ptr %126, align 8, !tbaa !12
  %128 = load ptr, ptr %87, align 8, !tbaa !11
  %129 = icmp eq ptr %128, %127
  br i1 %129, label %145, label %130

130:                                              ; preds = %125, %140
  %131 = phi ptr [ %143, %140 ], [ %128, %125 ]
  %132 = phi i32 [ %141, %140 ], [ 0, %125 ]
  %133 = load i32, ptr %131, align 8, !tbaa !15
  %134 = icmp ult i32 %133, 22
  br i1 %134, label %135, label %398

135:                                              ; preds = %130
  %136 = and i32 %133, 28
  %137 = icmp eq i32 %136, 12
  %138 = icmp ugt i32 %132, 1
  %139 = select i1 %137, i1 true, i1 %138
  br i1 %139, label %398, label %140

140:                                              ; preds = %135
  %141 = add nuw nsw i32 %132, 1
  %142 = getelementptr inbounds i8, ptr %131, i64 80
  %143 = load ptr, ptr %142, align 8, !tbaa !11
  %144 = icmp eq ptr %143, %127
  br i1 %144, label %145, label %130, !llvm.loop !28

145:                                              ; preds = %140, %125
  %146 = getelementptr inbounds i8, ptr %87, i64 32
  %147 = load ptr, ptr %146, align 8, !tbaa !11
  %148 = icmp eq ptr %147, %89
  br i1 %148, label %149, label %398

149:                                              ; preds = %145
  %150 = load ptr, ptr %12, align 8, !tbaa !12
  br i1 %101, label %191, label %151

151:                                              ; preds = %149
  %152 = icmp eq ptr %150, null
  %153 = getelementptr inbounds i8, ptr %150, i64 72
  %154 = select i1 %152, ptr %12, ptr %153
  br label %155

155:                                              ; preds = %178, %151
  %156 = phi ptr [ %100, %151 ], [ %185, %178 ]
  %157 = getelementptr inbounds i8, ptr %156, i64 80
  %158 = load ptr, ptr %157, align 8, !tbaa !29
  %159 = getelementptr inbounds i8, ptr %156, i64 72
  %160 = load ptr, ptr %159, align 8, !tbaa !30
  %161 = icmp eq ptr %160, null
  br i1 %161, label %164, label %162

162:                                              ; preds = %155
  %163 = getelementptr inbounds i8, ptr %160, i64 80
  br label %167

164:                                              ; preds = %155
  %165 = getelementptr inbounds i8, ptr %156, i64 96
  %166 = load ptr, ptr %165, align 8, !tbaa !31
  br label %167

167:                                              ; preds = %164, %162
  %168 = phi ptr [ %163, %162 ], [ %166, %164 ]
  store ptr %158, ptr %168, align 8, !tbaa !11
  %169 = load ptr, ptr %159, align 8, !tbaa !30
  %170 = load ptr, ptr %157, align 8, !tbaa !29
  %171 = icmp eq ptr %170, null
  br i1 %171, label %174, label %172

172:                                              ; preds = %167
  %173 = getelementptr inbounds i8, ptr %170, i64 72
  br label %178

174:                                              ; preds = %167
  %175 = getelementptr inbounds i8, ptr %156, i64 96
  %176 = load ptr, ptr %175, align 8, !tbaa !31
  %177 = getelementptr inbounds i8, ptr %176, i64 8
  br label %178

178:                                              ; preds = %174, %172
  %179 = phi ptr [ %173, %172 ], [ %177, %174 ]
  store ptr %169, ptr %179, align 8, !tbaa !11
  %180 = getelementptr inbounds i8, ptr %156, i64 96
  store ptr %11, ptr %180, align 8, !tbaa !31
  store ptr %150, ptr %157, align 8, !tbaa !29
  %181 = load ptr, ptr %154, align 8, !tbaa !11
  store ptr %181, ptr %159, align 8, !tbaa !30
  %182 = icmp eq ptr %181, null
  %183 = getelementptr inbounds i8, ptr %181, i64 80
  %184 = select i1 %182, ptr %11, ptr %183
  store ptr %156, ptr %184, align 8, !tbaa !11
  store ptr %156, ptr %154, align 8, !tbaa !11
  %185 = load ptr, ptr %85, align 8, !tbaa !32
  %186 = icmp eq ptr %185, %99
  br i1 %186, label %187, label %155, !llvm.loop !33

187:                                              ; preds = %178
  %188 = load ptr, ptr %126, align 8, !tbaa !12
  %189 = load ptr, ptr %12, align 8, !tbaa !12
  %190 = load ptr, ptr %87, align 8, !tbaa !32
  br label %191

191:                                              ; preds = %187, %149
  %192 = phi ptr [ %190, %187 ], [ %128, %149 ]
  %193 = phi ptr [ %189, %187 ], [ %150, %149 ]
  %194 = phi ptr [ %188, %187 ], [ %127, %149 ]
  %195 = icmp eq ptr %192, %194
  br i1 %195, label %234, label %196

196:                                              ; preds = %191
  %197 = icmp eq ptr %193, null
  %198 = getelementptr inbounds i8, ptr %193, i64 72
  %199 = select i1 %197, ptr %12, ptr %198
  br label %200

200:                                              ; preds = %223, %196
  %201 = phi ptr [ %192, %196 ], [ %230, %223 ]
  %202 = getelementptr inbounds i8, ptr %201, i64 80
  %203 = load ptr, ptr %202, align 8, !tbaa !29
  %204 = getelementptr inbounds i8, ptr %201, i64 72
  %205 = load ptr, ptr %204, align 8, !tbaa !30
  %206 = icmp eq ptr %205, null
  br i1 %206, label %209, label %207

207:                                              ; preds = %200
  %208 = getelementptr inbounds i8, ptr %205, i64 80
  br label %212

209:                                              ; preds = %200
  %210 = getelementptr inbounds i8, ptr %201, i64 96
  %211 = load ptr, ptr %210, align 8, !tbaa !31
  br label %212

212:                                              ; preds = %209, %207
  %213 = phi ptr [ %208, %207 ], [ %211, %209 ]
  store ptr %203, ptr %213, align 8, !tbaa !11
  %214 = load ptr, ptr %204, align 8, !tbaa !30
  %215 = load ptr, ptr %202, align 8, !tbaa !29
  %216 = icmp eq ptr %215, null
  br i1 %216, label %219, label %217

217:                                              ; preds = %212
  %218 = getelementptr inbounds i8, ptr %215, i64 72
  br label %223

219:                                              ; preds = %212
  %220 = getelementptr inbounds i8, ptr %201, i64 96
  %221 = load ptr, ptr %220, align 8, !tbaa !31
  %222 = getelementptr inbounds i8, ptr %221, i64 8
  br label %223

223:                                              ; preds = %219, %217
  %224 = phi ptr [ %218, %217 ], [ %222, %219 ]
  store ptr %214, ptr %224, align 8, !tbaa !11
  %225 = getelementptr inbounds i8, ptr %201, i64 96
  store ptr %11, ptr %225, align 8, !tbaa !31
  store ptr %193, ptr %202, align 8, !tbaa !29
  %226 = load ptr, ptr %199, align 8, !tbaa !11
  store ptr %226, ptr %204, align 8, !tbaa !30
  %227 = icmp eq ptr %226, null
  %228 = getelementptr inbounds i8, ptr %226, i64 80
  %229 = select i1 %227, ptr %11, ptr %228
  store ptr %201, ptr %229, align 8, !tbaa !11
  store ptr %201, ptr %199, align 8, !tbaa !11
  %230 = load ptr, ptr %87, align 8, !tbaa !32
  %231 = icmp eq ptr %230, %194
  br i1 %231, label %232, label %200, !llvm.loop !33

232:                                              ; preds = %223
  %233 = load ptr, ptr %12, align 8, !tbaa !12
  br label %234

234:                                              ; preds = %232, %191
  %235 = phi ptr [ %233, %232 ], [ %193, %191 ]
  %236 = getelementptr inbounds i8, ptr %235, i64 96
  %237 = load ptr, ptr %236, align 8, !tbaa !31
  store ptr %237, ptr getelementptr inbounds (i8, ptr @function, i64 2072), align 8, !tbaa !34
  store ptr %235, ptr getelementptr inbounds (i8, ptr @function, i64 2080), align 8, !tbaa !35
  %238 = getelementptr inbounds i8, ptr %235, i64 40
  %239 = load ptr, ptr %238, align 8, !tbaa !11
  %240 = getelementptr inbounds i8, ptr %239, i64 64
  %241 = load ptr, ptr %240, align 8, !tbaa !19
  %242 = icmp eq ptr %241, null
  br i1 %242, label %248, label %243

243:                                              ; preds = %234, %243
  %244 = phi ptr [ %246, %243 ], [ %241, %234 ]
  store ptr %244, ptr %238, align 8, !tbaa !11
  %245 = getelementptr inbounds i8, ptr %244, i64 64
  %246 = load ptr, ptr %245, align 8, !tbaa !19
  %247 = icmp eq ptr %246, null
  br i1 %247, label %248, label %243, !llvm.loop !20

248:                                              ; preds = %243, %234
  %249 = phi ptr [ %239, %234 ], [ %244, %243 ]
  %250 = load i32, ptr %249, align 8, !tbaa !15
  %251 = add i32 %250, -5
  %252 = icmp ult i32 %251, 6
  br i1 %252, label %292, label %253

253:                                              ; preds = %248
  %254 = tail call ptr @constant(i32 noundef signext 0) #3
  %255 = load ptr, ptr @pool, align 8, !tbaa !36
  %256 = load ptr, ptr getelementptr inbounds (i8, ptr @pool, i64 8), align 8, !tbaa !38
  %257 = ptrtoint ptr %256 to i64
  %258 = ptrtoint ptr %255 to i64
  %259 = sub i64 %257, %258
  %260 = icmp ugt i64 %259, 104
  br i1 %260, label %262, label %261

261:                                              ; preds = %253
  tail call void @fail(ptr noundef nonnull @.str) #4
  unreachable

262:                                              ; preds = %253
  %263 = getelementptr inbounds i8, ptr %255, i64 112
  store ptr %263, ptr @pool, align 8, !tbaa !36
  store i64 6, ptr %255, align 8, !tbaa !39
  %264 = getelementptr inbounds i8, ptr %255, i64 8
  store i64 0, ptr %264, align 8, !tbaa !39
  %265 = getelementptr inbounds i8, ptr %255, i64 16
  store i64 0, ptr %265, align 8, !tbaa !39
  %266 = getelementptr inbounds i8, ptr %255, i64 24
  store i64 0, ptr %266, align 8, !tbaa !39
  %267 = getelementptr inbounds i8, ptr %255, i64 32
  store i64 0, ptr %267, align 8, !tbaa !39
  %268 = getelementptr inbounds i8, ptr %255, i64 40
  store i64 0, ptr %268, align 8, !tbaa !39
  %269 = getelementptr inbounds i8, ptr %255, i64 48
  store i64 0, ptr %269, align 8, !tbaa !39
  %270 = getelementptr inbounds i8, ptr %255, i64 56
  store i64 0, ptr %270, align 8, !tbaa !39
  %271 = getelementptr inbounds i8, ptr %255, i64 64
  store i64 0, ptr %271, align 8, !tbaa !39
  %272 = getelementptr inbounds i8, ptr %255, i64 72
  store i64 0, ptr %272, align 8, !tbaa !39
  %273 = getelementptr inbounds i8, ptr %255, i64 80
  store i64 0, ptr %273, align 8, !tbaa !39
  %274 = getelementptr inbounds i8, ptr %255, i64 88
  store i64 0, ptr %274, align 8, !tbaa !39
  %275 = getelementptr inbounds i8, ptr %255, i64 96
  store i64 0, ptr %275, align 8, !tbaa !39
  %276 = getelementptr inbounds i8, ptr %255, i64 104
  store i64 0, ptr %276, align 8, !tbaa !39
  %277 = load i32, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !40
  %278 = add nsw i32 %277, 1
  store i32 %278, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !40
  %279 = getelementptr inbounds i8, ptr %255, i64 12
  store i32 %277, ptr %279, align 4, !tbaa !41
  %280 = getelementptr inbounds i8, ptr %255, i64 4
  store i32 2, ptr %280, align 4, !tbaa !42
  store ptr %249, ptr %268, align 8, !tbaa !11
  store ptr %254, ptr %269, align 8, !tbaa !11
  store i32 -2147483648, ptr %266, align 8, !tbaa !22
  %281 = getelementptr inbounds i8, ptr %255, i64 28
  store i32 2147483647, ptr %281, align 4, !tbaa !23
  %282 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2072), align 8, !tbaa !34
  %283 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2080), align 8, !tbaa !35
  store ptr %282, ptr %275, align 8, !tbaa !31
  store ptr %283, ptr %273, align 8, !tbaa !29
  %284 = icmp eq ptr %283, null
  %285 = getelementptr inbounds i8, ptr %283, i64 72
  %286 = getelementptr inbounds i8, ptr %282, i64 8
  %287 = select i1 %284, ptr %286, ptr %285
  %288 = load ptr, ptr %287, align 8, !tbaa !11
  store ptr %288, ptr %272, align 8, !tbaa !30
  %289 = icmp eq ptr %288, null
  %290 = getelementptr inbounds i8, ptr %288, i64 80
  %291 = select i1 %289, ptr %282, ptr %290
  store ptr %255, ptr %291, align 8, !tbaa !11
  store ptr %255, ptr %287, align 8, !tbaa !11
  br label %292

292:                                              ; preds = %262, %248
  %293 = phi ptr [ %249, %248 ], [ %255, %262 ]
  %294 = load ptr, ptr %89, align 8, !tbaa !32
  %295 = load i32, ptr %294, align 8, !tbaa !15
  %296 = icmp eq i32 %295, 23
  br i1 %296, label %297, label %304

297:                                              ; preds = %292
  %298 = getelementptr inbounds i8, ptr %89, i64 16
  %299 = load ptr, ptr %298, align 8, !tbaa !11
  %300 = icmp ne ptr %299, %85
  %301 = zext i1 %300 to i64
  %302 = xor i1 %300, true
  %303 = zext i1 %302 to i64
  br label %307

304:                                              ; preds = %392, %292
  tail call void @remove_edge(ptr noundef %11, ptr noundef nonnull %87) #3
  %305 = load ptr, ptr %12, align 8, !tbaa !12
  store i32 30, ptr %305, align 8, !tbaa !15
  %306 = getelementptr inbounds i8, ptr %305, i64 4
  store i32 0, ptr %306, align 4, !tbaa !42
  br label %398

307:                                              ; preds = %392, %297
  %308 = phi ptr [ %294, %297 ], [ %395, %392 ]
  %309 = getelementptr inbounds i8, ptr %308, i64 40
  %310 = getelementptr inbounds [3 x ptr], ptr %309, i64 0, i64 %301
  %311 = load ptr, ptr %310, align 8, !tbaa !11
  %312 = getelementptr inbounds i8, ptr %311, i64 64
  %313 = load ptr, ptr %312, align 8, !tbaa !19
  %314 = icmp eq ptr %313, null
  br i1 %314, label %320, label %315

315:                                              ; preds = %307, %315
  %316 = phi ptr [ %318, %315 ], [ %313, %307 ]
  store ptr %316, ptr %310, align 8, !tbaa !11
  %317 = getelementptr inbounds i8, ptr %316, i64 64
  %318 = load ptr, ptr %317, align 8, !tbaa !19
  %319 = icmp eq ptr %318, null
  br i1 %319, label %320, label %315, !llvm.loop !20

320:                                              ; preds = %315, %307
  %321 = phi ptr [ %311, %307 ], [ %316, %315 ]
  %322 = load ptr, ptr @pool, align 8, !tbaa !36
  %323 = load ptr, ptr getelementptr inbounds (i8, ptr @pool, i64 8), align 8, !tbaa !38
  %324 = ptrtoint ptr %323 to i64
  %325 = ptrtoint ptr %322 to i64
  %326 = sub i64 %324, %325
  %327 = icmp ugt i64 %326, 104
  br i1 %327, label %329, label %328

328:                                              ; preds = %320
  tail call void @fail(ptr noundef nonnull @.str) #4
  unreachable

329:                                              ; preds = %320
  %330 = getelementptr inbounds i8, ptr %322, i64 112
  store ptr %330, ptr @pool, align 8, !tbaa !36
  store i64 21, ptr %322, align 8, !tbaa !39
  %331 = getelementptr inbounds i8, ptr %322, i64 8
  store i64 0, ptr %331, align 8, !tbaa !39
  %332 = getelementptr inbounds i8, ptr %322, i64 16
  store i64 0, ptr %332, align 8, !tbaa !39
  %333 = getelementptr inbounds i8, ptr %322, i64 24
  store i64 0, ptr %333, align 8, !tbaa !39
  %334 = getelementptr inbounds i8, ptr %322, i64 32
  store i64 0, ptr %334, align 8, !tbaa !39
  %335 = getelementptr inbounds i8, ptr %322, i64 40
  store i64 0, ptr %335, align 8, !tbaa !39
  %336 = getelementptr inbounds i8, ptr %322, i64 48
  store i64 0, ptr %336, align 8, !tbaa !39
  %337 = getelementptr inbounds i8, ptr %322, i64 56
  store i64 0, ptr %337, align 8, !tbaa !39
  %338 = getelementptr inbounds i8, ptr %322, i64 64
  store i64 0, ptr %338, align 8, !tbaa !39
  %339 = getelementptr inbounds i8, ptr %322, i64 72
  store i64 0, ptr %339, align 8, !tbaa !39
  %340 = getelementptr inbounds i8, ptr %322, i64 80
  store i64 0, ptr %340, align 8, !tbaa !39
  %341 = getelementptr inbounds i8, ptr %322, i64 88
  store i64 0, ptr %341, align 8, !tbaa !39
  %342 = getelementptr inbounds i8, ptr %322, i64 96
  store i64 0, ptr %342, align 8, !tbaa !39
  %343 = getelementptr inbounds i8, ptr %322, i64 104
  store i64 0, ptr %343, align 8, !tbaa !39
  %344 = load i32, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !40
  %345 = add nsw i32 %344, 1
  store i32 %345, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !40
  %346 = getelementptr inbounds i8, ptr %322, i64 12
  store i32 %344, ptr %346, align 4, !tbaa !41
  %347 = getelementptr inbounds i8, ptr %322, i64 4
  store i32 3, ptr %347, align 4, !tbaa !42
  store ptr %293, ptr %335, align 8, !tbaa !11
  store ptr %321, ptr %336, align 8, !tbaa !11
  store i32 -2147483648, ptr %333, align 8, !tbaa !22
  %348 = getelementptr inbounds i8, ptr %322, i64 28
  store i32 2147483647, ptr %348, align 4, !tbaa !23
  %349 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2072), align 8, !tbaa !34
  %350 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2080), align 8, !tbaa !35
  store ptr %349, ptr %342, align 8, !tbaa !31
  store ptr %350, ptr %340, align 8, !tbaa !29
  %351 = icmp eq ptr %350, null
  %352 = getelementptr inbounds i8, ptr %350, i64 72
  %353 = getelementptr inbounds i8, ptr %349, i64 8
  %354 = select i1 %351, ptr %353, ptr %352
  %355 = load ptr, ptr %354, align 8, !tbaa !11
  store ptr %355, ptr %339, align 8, !tbaa !30
  %356 = icmp eq ptr %355, null
  %357 = getelementptr inbounds i8, ptr %355, i64 80
  %358 = select i1 %356, ptr %349, ptr %357
  store ptr %322, ptr %358, align 8, !tbaa !11
  store ptr %322, ptr %354, align 8, !tbaa !11
  %359 = getelementptr inbounds [3 x ptr], ptr %309, i64 0, i64 %303
  %360 = load ptr, ptr %359, align 8, !tbaa !11
  %361 = getelementptr inbounds i8, ptr %360, i64 64
  %362 = load ptr, ptr %361, align 8, !tbaa !19
  %363 = icmp eq ptr %362, null
  br i1 %363, label %369, label %364

364:                                              ; preds = %329, %364
  %365 = phi ptr [ %367, %364 ], [ %362, %329 ]
  store ptr %365, ptr %359, align 8, !tbaa !11
  %366 = getelementptr inbounds i8, ptr %365, i64 64
  %367 = load ptr, ptr %366, align 8, !tbaa !19
  %368 = icmp eq ptr %367, null
  br i1 %368, label %369, label %364, !llvm.loop !20

369:                                              ; preds = %364, %329
  %370 = phi ptr [ %360, %329 ], [ %365, %364 ]
  store ptr %370, ptr %337, align 8, !tbaa !11
  %371 = getelementptr inbounds i8, ptr %308, i64 80
  %372 = load ptr, ptr %371, align 8, !tbaa !29
  %373 = getelementptr inbounds i8, ptr %308, i64 72
  %374 = load ptr, ptr %373, align 8, !tbaa !30
  %375 = icmp eq ptr %374, null
  br i1 %375, label %378, label %376

376:                                              ; preds = %369
  %377 = getelementptr inbounds i8, ptr %374, i64 80
  br label %381

378:                                              ; preds = %369
  %379 = getelementptr inbounds i8, ptr %308, i64 96
  %380 = load ptr, ptr %379, align 8, !tbaa !31
  br label %381

381:                                              ; preds = %378, %376
  %382 = phi ptr [ %377, %376 ], [ %380, %378 ]
  store ptr %372, ptr %382, align 8, !tbaa !11
  %383 = load ptr, ptr %373, align 8, !tbaa !30
  %384 = load ptr, ptr %371, align 8, !tbaa !29
  %385 = icmp eq ptr %384, null
  br i1 %385, label %388, label %386

386:                                              ; preds = %381
  %387 = getelementptr inbounds i8, ptr %384, i64 72
  br label %392

388:                                              ; preds = %381
  %389 = getelementptr inbounds i8, ptr %308, i64 96
  %390 = load ptr, ptr %389, align 8, !tbaa !31
  %391 = getelementptr inbounds i8, ptr %390, i64 8
  br label %392

392:                                              ; preds = %388, %386
  %393 = phi ptr [ %387, %386 ], [ %391, %388 ]
  store ptr %383, ptr %393, align 8, !tbaa !11
  %394 = getelementptr inbounds i8, ptr %308, i64 64
  store ptr %322, ptr %394, align 8, !tbaa !19
  %395 = load ptr, ptr %89, align 8, !tbaa !32
  %396 = load i32, ptr %395, align 8, !tbaa !15
  %397 = icmp eq i32 %396, 23
  br i1 %397, label %307, label %304, !llvm.loop !43

398:                                              ; preds = %102, %107, %130, %135, %83, %93, %117, %121, %145, %304
  %399 = phi i1 [ true, %304 ], [ false, %145 ], [ false, %93 ], [ false, %83 ], [ false, %121 ], [ false, %117 ], [ false, %135 ], [ false, %130 ], [ false, %107 ], [ false, %102 ]
  %400 = or i1 %8, %399
  br label %401

401:                                              ; preds = %398, %6
  %402 = phi i1 [ %8, %6 ], [ %400, %398 ]
  %403 = icmp sgt i64 %7, 1
  br i1 %403, label %404, label %5

404:                                              ; preds = %401, %406
  %405 = phi i1 [ %402, %401 ], [ true, %406 ]
  br label %6

406:                                              ; preds = %35, %39, %74, %31
  %407 = phi i1 [ false, %35 ], [ false, %39 ], [ %77, %74 ], [ %34, %31 ]
  %408 = getelementptr inbounds i8, ptr %11, i64 32
  %409 = xor i1 %407, true
  %410 = zext i1 %409 to i64
  %411 = getelementptr inbounds [2 x ptr], ptr %408, i64 0, i64 %410
  %412 = load ptr, ptr %411, align 8, !tbaa !11
  tail call void @remove_edge(ptr noundef %11, ptr noundef %412) #3
  %413 = load ptr, ptr %12, align 8, !tbaa !12
  store i32 30, ptr %413, align 8, !tbaa !15
  %414 = getelementptr inbounds i8, ptr %413, i64 4
  store i32 0, ptr %414, align 4, !tbaa !42
  %415 = icmp sgt i64 %7, 1
  br i1 %415, label %404, label %416

416:                                              ; preds = %406, %5
  tail call void @analyse_flow() #3
  br label %417

417:                                              ; preds = %0, %416, %5
  %418 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 8), align 8, !tbaa !11
  %419 = icmp eq ptr %418, null
  br i1 %419, label %536, label %420

420:                                              ; preds = %417, %527
  %421 = phi ptr [ %528, %527 ], [ %418, %417 ]
  %422 = phi i1 [ %529, %527 ], [ false, %417 ]
  %423 = phi ptr [ %530, %527 ], [ getelementptr inbounds (i8, ptr @function, i64 8), %417 ]
  %424 = getelementptr inbounds i8, ptr %421, i64 32
  %425 = getelementptr inbounds i8, ptr %421, i64 52
  %426 = load i32, ptr %425, align 4, !tbaa !27
  %427 = icmp eq i32 %426, 1
  br i1 %427, label %428, label %522

428:                                              ; preds = %420
  %429 = getelementptr inbounds i8, ptr %421, i64 8
  %430 = load ptr, ptr %424, align 8, !tbaa !11
  %431 = getelementptr inbounds i8, ptr %430, i64 48
  %432 = load i32, ptr %431, align 8, !tbaa !25
  %433 = icmp eq i32 %432, 1
  br i1 %433, label %440, label %522

434:                                              ; preds = %522
  br i1 %523, label %535, label %536

435:                                              ; preds = %519
  %436 = load ptr, ptr %424, align 8, !tbaa !11
  %437 = getelementptr inbounds i8, ptr %436, i64 48
  %438 = load i32, ptr %437, align 8, !tbaa !25
  %439 = icmp eq i32 %438, 1
  br i1 %439, label %440, label %522, !llvm.loop !44

440:                                              ; preds = %428, %435
  %441 = phi ptr [ %436, %435 ], [ %430, %428 ]
  %442 = load ptr, ptr %429, align 8, !tbaa !12
  %443 = getelementptr inbounds i8, ptr %442, i64 80
  %444 = load ptr, ptr %443, align 8, !tbaa !29
  %445 = getelementptr inbounds i8, ptr %442, i64 72
  %446 = load ptr, ptr %445, align 8, !tbaa !30
  %447 = icmp eq ptr %446, null
  br i1 %447, label %450, label %448

448:                                              ; preds = %440
  %449 = getelementptr inbounds i8, ptr %446, i64 80
  br label %453

450:                                              ; preds = %440
  %451 = getelementptr inbounds i8, ptr %442, i64 96
  %452 = load ptr, ptr %451, align 8, !tbaa !31
  br label %453

453:                                              ; preds = %450, %448
  %454 = phi ptr [ %449, %448 ], [ %452, %450 ]
  store ptr %444, ptr %454, align 8, !tbaa !11
  %455 = load ptr, ptr %445, align 8, !tbaa !30
  %456 = load ptr, ptr %443, align 8, !tbaa !29
  %457 = icmp eq ptr %456, null
  br i1 %457, label %460, label %458

458:                                              ; preds = %453
  %459 = getelementptr inbounds i8, ptr %456, i64 72
  br label %464

460:                                              ; preds = %453
  %461 = getelementptr inbounds i8, ptr %442, i64 96
  %462 = load ptr, ptr %461, align 8, !tbaa !31
  %463 = getelementptr inbounds i8, ptr %462, i64 8
  br label %464

464:                                              ; preds = %460, %458
  %465 = phi ptr [ %459, %458 ], [ %463, %460 ]
  store ptr %455, ptr %465, align 8, !tbaa !11
  %466 = load ptr, ptr %441, align 8, !tbaa !32
  %467 = icmp eq ptr %466, null
  br i1 %467, label %500, label %468

468:                                              ; preds = %464, %491
  %469 = phi ptr [ %498, %491 ], [ %466, %464 ]
  %470 = getelementptr inbounds i8, ptr %469, i64 80
  %471 = load ptr, ptr %470, align 8, !tbaa !29
  %472 = getelementptr inbounds i8, ptr %469, i64 72
  %473 = load ptr, ptr %472, align 8, !tbaa !30
  %474 = icmp eq ptr %473, null
  br i1 %474, label %477, label %475

475:                                              ; preds = %468
  %476 = getelementptr inbounds i8, ptr %473, i64 80
  br label %480

477:                                              ; preds = %468
  %478 = getelementptr inbounds i8, ptr %469, i64 96
  %479 = load ptr, ptr %478, align 8, !tbaa !31
  br label %480

480:                                              ; preds = %477, %475
  %481 = phi ptr [ %476, %475 ], [ %479, %477 ]
  store ptr %471, ptr %481, align 8, !tbaa !11
  %482 = load ptr, ptr %472, align 8, !tbaa !30
  %483 = load ptr, ptr %470, align 8, !tbaa !29
  %484 = icmp eq ptr %483, null
  br i1 %484, label %487, label %485

485:                                              ; preds = %480
  %486 = getelementptr inbounds i8, ptr %483, i64 72
  br label %491

487:                                              ; preds = %480
  %488 = getelementptr inbounds i8, ptr %469, i64 96
  %489 = load ptr, ptr %488, align 8, !tbaa !31
  %490 = getelementptr inbounds i8, ptr %489, i64 8
  br label %491

491:                                              ; preds = %487, %485
  %492 = phi ptr [ %486, %485 ], [ %490, %487 ]
  store ptr %482, ptr %492, align 8, !tbaa !11
  %493 = getelementptr inbounds i8, ptr %469, i64 96
  store ptr %421, ptr %493, align 8, !tbaa !31
  store ptr null, ptr %470, align 8, !tbaa !29
  %494 = load ptr, ptr %429, align 8, !tbaa !11
  store ptr %494, ptr %472, align 8, !tbaa !30
  %495 = icmp eq ptr %494, null
  %496 = getelementptr inbounds i8, ptr %494, i64 80
  %497 = select i1 %495, ptr %421, ptr %496
  store ptr %469, ptr %497, align 8, !tbaa !11
  store ptr %469, ptr %429, align 8, !tbaa !11
  %498 = load ptr, ptr %441, align 8, !tbaa !32
  %499 = icmp eq ptr %498, null
  br i1 %499, label %500, label %468, !llvm.loop !33

500:                                              ; preds = %491, %464
  %501 = getelementptr inbounds i8, ptr %441, i64 52
  %502 = load i32, ptr %501, align 4, !tbaa !27
  store i32 %502, ptr %425, align 4, !tbaa !27
  %503 = icmp sgt i32 %502, 0
  br i1 %503, label %504, label %519

504:                                              ; preds = %500
  %505 = getelementptr inbounds i8, ptr %441, i64 32
  %506 = zext nneg i32 %502 to i64
  br label %507

507:                                              ; preds = %507, %504
  %508 = phi i64 [ 0, %504 ], [ %517, %507 ]
  %509 = getelementptr inbounds [2 x ptr], ptr %505, i64 0, i64 %508
  %510 = load ptr, ptr %509, align 8, !tbaa !11
  %511 = getelementptr inbounds [2 x ptr], ptr %424, i64 0, i64 %508
  store ptr %510, ptr %511, align 8, !tbaa !11
  %512 = getelementptr inbounds i8, ptr %510, i64 16
  %513 = load ptr, ptr %512, align 8, !tbaa !11
  %514 = icmp ne ptr %513, %441
  %515 = zext i1 %514 to i64
  %516 = getelementptr inbounds [2 x ptr], ptr %512, i64 0, i64 %515
  store ptr %421, ptr %516, align 8, !tbaa !11
  %517 = add nuw nsw i64 %508, 1
  %518 = icmp eq i64 %517, %506
  br i1 %518, label %519, label %507, !llvm.loop !45

519:                                              ; preds = %507, %500
  store i32 0, ptr %501, align 4, !tbaa !27
  %520 = load i32, ptr %425, align 4, !tbaa !27
  %521 = icmp eq i32 %520, 1
  br i1 %521, label %435, label %531, !llvm.loop !44

522:                                              ; preds = %435, %428, %420
  %523 = phi i1 [ %422, %420 ], [ %422, %428 ], [ true, %435 ]
  %524 = getelementptr inbounds i8, ptr %423, i64 8
  %525 = load ptr, ptr %524, align 8, !tbaa !11
  %526 = icmp eq ptr %525, null
  br i1 %526, label %434, label %527

527:                                              ; preds = %522, %531
  %528 = phi ptr [ %525, %522 ], [ %533, %531 ]
  %529 = phi i1 [ %523, %522 ], [ true, %531 ]
  %530 = phi ptr [ %524, %522 ], [ %532, %531 ]
  br label %420, !llvm.loop !46

531:                                              ; preds = %519
  %532 = getelementptr inbounds i8, ptr %423, i64 8
  %533 = load ptr, ptr %532, align 8, !tbaa !11
  %534 = icmp eq ptr %533, null
  br i1 %534, label %535, label %527

535:                                              ; preds = %531, %434
  tail call void @analyse_flow() #3
  br label %536

536:                                              ; preds = %417, %535, %434
  ret void
}

declare dso_local void @remove_edge(ptr noundef, ptr noundef) local_unnamed_addr #1

declare dso_local void @analyse_flow() local_unnamed_addr #1

declare dso_local ptr @constant(i32 noundef signext) local_unnamed_addr #1

; Function Attrs: noreturn
declare dso_local void @fail(ptr noundef) local_unnamed_addr #2

attributes #0 = { nounwind "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #1 = { "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #2 = { noreturn "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #3 = { nobuiltin nounwind "no-builtins" }
attributes #4 = { nobuiltin noreturn nounwind "no-builtins" }

!llvm.module.flags = !{!0, !1, !2, !4}

!0 = !{i32 1, !"wchar_size", i32 4}
!1 = !{i32 1, !"target-abi", !"lp64d"}
!2 = !{i32 6, !"riscv-isa", !3}
!3 = !{!"rv64i2p1_m2p0_a2p1_f2p2_d2p2_c2p0_zicsr2p0_zifencei2p0_zmmul1p0"}
!4 = !{i32 8, !"SmallDataLimit", i32 8}
!5 = !{!6, !10, i64 2056}
!6 = !{!"", !7, i64 0, !8, i64 8, !10, i64 2056, !10, i64 2060, !10, i64 2064, !10, i64 2068, !7, i64 2072, !7, i64 2080}
!7 = !{!"any pointer", !8, i64 0}
!8 = !{!"omnipotent char", !9, i64 0}
!9 = !{!"Simple C/C++ TBAA"}
!10 = !{!"int", !8, i64 0}
!11 = !{!7, !7, i64 0}
!12 = !{!13, !7, i64 8}
!13 = !{!"Block", !7, i64 0, !7, i64 8, !8, i64 16, !8, i64 32, !10, i64 48, !10, i64 52, !10, i64 56, !10, i64 60, !10, i64 64, !10, i64 68, !7, i64 72, !7, i64 80, !7, i64 88, !14, i64 96, !14, i64 104, !14, i64 112, !7, i64 120, !7, i64 128, !7, i64 136, !7, i64 144}
!14 = !{!"long", !8, i64 0}
!15 = !{!16, !10, i64 0}
!16 = !{!"Value", !10, i64 0, !10, i64 4, !10, i64 8, !10, i64 12, !10, i64 16, !10, i64 20, !10, i64 24, !10, i64 28, !10, i64 32, !8, i64 40, !7, i64 64, !7, i64 72, !7, i64 80, !7, i64 88, !7, i64 96, !7, i64 104}
!17 = distinct !{!17, !18}
!18 = !{!"llvm.loop.mustprogress"}
!19 = !{!16, !7, i64 64}
!20 = distinct !{!20, !18}
!21 = !{!16, !10, i64 8}
!22 = !{!16, !10, i64 24}
!23 = !{!16, !10, i64 28}
!24 = !{!13, !7, i64 72}
!25 = !{!13, !10, i64 48}
!26 = distinct !{!26, !18}
!27 = !{!13, !10, i64 52}
!28 = distinct !{!28, !18}
!29 = !{!16, !7, i64 80}
!30 = !{!16, !7, i64 72}
!31 = !{!16, !7, i64 96}
!32 = !{!13, !7, i64 0}
!33 = distinct !{!33, !18}
!34 = !{!6, !7, i64 2072}
!35 = !{!6, !7, i64 2080}
!36 = !{!37, !7, i64 0}
!37 = !{!"", !7, i64 0, !7, i64 8}
!38 = !{!37, !7, i64 8}
!39 = !{!8, !8, i64 0}
!40 = !{!6, !10, i64 2060}
!41 = !{!16, !10, i64 12}
!42 = !{!16, !10, i64 4}
!43 = distinct !{!43, !18}
!44 = distinct !{!44, !18}
!45 = distinct !{!45, !18}
!46 = distinct !{!46, !18}
