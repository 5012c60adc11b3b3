; ModuleID = 'int/lzhuff/huffman.c'
source_filename = "int/lzhuff/huffman.c"
target datalayout = "e-m:e-p:64:64-i64:64-i128:128-n32:64-S128"
target triple = "riscv64-unknown-unknown-elf"

@.str = private unnamed_addr constant [34 x i8] c"every code in the stream is known\00", align 1
@weight = internal unnamed_addr global [576 x i32] zeroinitializer, align 4
@heap = internal unnamed_addr global [289 x i32] zeroinitializer, align 4
@.str.1 = private unnamed_addr constant [31 x i8] c"a code has two symbols or more\00", align 1
@.str.2 = private unnamed_addr constant [20 x i8] c"no code is too long\00", align 1
@.str.3 = private unnamed_addr constant [32 x i8] c"the code meets Kraft's equality\00", align 1

; Function Attrs: nounwind
define dso_local void @send_code(ptr noundef %0, ptr nocapture noundef %1) local_unnamed_addr #0 {
  %3 = alloca [576 x i32], align 4
  %4 = alloca [576 x i8], align 1
  call void @llvm.lifetime.start.p0(i64 2304, ptr nonnull %3) #4
  call void @llvm.lifetime.start.p0(i64 576, ptr nonnull %4) #4
  %5 = load i32, ptr %0, align 4, !tbaa !5
  %6 = icmp sgt i32 %5, 0
  br i1 %6, label %7, label %12

7:                                                ; preds = %2
  %8 = getelementptr inbounds i8, ptr %0, i64 4
  %9 = zext nneg i32 %5 to i64
  br label %16

10:                                               ; preds = %28
  %11 = icmp sgt i32 %29, 1
  br i1 %11, label %13, label %12

12:                                               ; preds = %10, %2
  tail call void @fail(ptr noundef nonnull @.str.1) #5
  unreachable

13:                                               ; preds = %10
  %14 = lshr i32 %29, 1
  %15 = zext nneg i32 %14 to i64
  br label %34

16:                                               ; preds = %28, %7
  %17 = phi i64 [ 0, %7 ], [ %30, %28 ]
  %18 = phi i32 [ 0, %7 ], [ %29, %28 ]
  %19 = getelementptr inbounds [288 x i32], ptr %8, i64 0, i64 %17
  %20 = load i32, ptr %19, align 4, !tbaa !10
  %21 = getelementptr inbounds [576 x i32], ptr @weight, i64 0, i64 %17
  store i32 %20, ptr %21, align 4, !tbaa !10
  %22 = icmp eq i32 %20, 0
  br i1 %22, label %28, label %23

23:                                               ; preds = %16
  %24 = add nsw i32 %18, 1
  %25 = sext i32 %24 to i64
  %26 = getelementptr inbounds [289 x i32], ptr @heap, i64 0, i64 %25
  %27 = trunc nuw nsw i64 %17 to i32
  store i32 %27, ptr %26, align 4, !tbaa !10
  br label %28

28:                                               ; preds = %23, %16
  %29 = phi i32 [ %18, %16 ], [ %24, %23 ]
  %30 = add nuw nsw i64 %17, 1
  %31 = icmp eq i64 %30, %9
  br i1 %31, label %10, label %16, !llvm.loop !11

32:                                               ; preds = %79
  %33 = zext nneg i32 %29 to i64
  br label %85

34:                                               ; preds = %79, %13
  %35 = phi i64 [ %15, %13 ], [ %83, %79 ]
  %36 = getelementptr inbounds [289 x i32], ptr @heap, i64 0, i64 %35
  %37 = load i32, ptr %36, align 4, !tbaa !10
  %38 = trunc i64 %35 to i32
  %39 = shl i32 %38, 1
  %40 = icmp sgt i32 %39, %29
  br i1 %40, label %79, label %41

41:                                               ; preds = %34
  %42 = sext i32 %37 to i64
  %43 = getelementptr inbounds [576 x i32], ptr @weight, i64 0, i64 %42
  %44 = load i32, ptr %43, align 4, !tbaa !10
  br label %45

45:                                               ; preds = %74, %41
  %46 = phi i32 [ %39, %41 ], [ %77, %74 ]
  %47 = phi i32 [ %38, %41 ], [ %66, %74 ]
  %48 = icmp slt i32 %46, %29
  br i1 %48, label %49, label %65

49:                                               ; preds = %45
  %50 = or disjoint i32 %46, 1
  %51 = sext i32 %50 to i64
  %52 = getelementptr inbounds [289 x i32], ptr @heap, i64 0, i64 %51
  %53 = load i32, ptr %52, align 4, !tbaa !10
  %54 = sext i32 %53 to i64
  %55 = getelementptr inbounds [576 x i32], ptr @weight, i64 0, i64 %54
  %56 = load i32, ptr %55, align 4, !tbaa !10
  %57 = sext i32 %46 to i64
  %58 = getelementptr inbounds [289 x i32], ptr @heap, i64 0, i64 %57
  %59 = load i32, ptr %58, align 4, !tbaa !10
  %60 = sext i32 %59 to i64
  %61 = getelementptr inbounds [576 x i32], ptr @weight, i64 0, i64 %60
  %62 = load i32, ptr %61, align 4, !tbaa !10
  %63 = icmp ult i32 %56, %62
  %64 = select i1 %63, i32 %50, i32 %46
  br label %65

65:                                               ; preds = %49, %45
  %66 = phi i32 [ %46, %45 ], [ %64, %49 ]
  %67 = sext i32 %66 to i64
  %68 = getelementptr inbounds [289 x i32], ptr @heap, i64 0, i64 %67
  %69 = load i32, ptr %68, align 4, !tbaa !10
  %70 = sext i32 %69 to i64
  %71 = getelementptr inbounds [576 x i32], ptr @weight, i64 0, i64 %70
  %72 = load i32, ptr %71, align 4, !tbaa !10
  %73 = icmp ugt i32 %44, %72
  br i1 %73, label %74, label %79

74:                                               ; preds = %65
  %75 = sext i32 %47 to i64
  %76 = getelementptr inbounds [289 x i32], ptr @heap, i64 0, i64 %75
  store i32 %69, ptr %76, align 4, !tbaa !10
  %77 = shl nsw i32 %66, 1
  %78 = icmp sgt i32 %77, %29
  br i1 %78, label %79, label %45, !llvm.loop !13

79:                                               ; preds = %74, %65, %34
  %80 = phi i32 [ %38, %34 ], [ %47, %65 ], [ %66, %74 ]
  %81 = sext i32 %80 to i64
  %82 = getelementptr inbounds [289 x i32], ptr @heap, i64 0, i64 %81
  store i32 %37, ptr %82, align 4, !tbaa !10
  %83 = add nsw i64 %35, -1
  %84 = icmp sgt i64 %35, 1
  br i1 %84, label %34, label %32, !llvm.loop !14

85:                                               ; preds = %185, %32
  %86 = phi i64 [ %33, %32 ], [ %89, %185 ]
  %87 = phi i64 [ %9, %32 ], [ %189, %185 ]
  %88 = load i32, ptr getelementptr inbounds (i8, ptr @heap, i64 4), align 4, !tbaa !10
  %89 = add nsw i64 %86, -1
  %90 = getelementptr inbounds [289 x i32], ptr @heap, i64 0, i64 %86
  %91 = load i32, ptr %90, align 4, !tbaa !10
  store i32 %91, ptr getelementptr inbounds (i8, ptr @heap, i64 4), align 4, !tbaa !10
  %92 = icmp eq i64 %86, 2
  br i1 %92, label %133, label %93

93:                                               ; preds = %85
  %94 = sext i32 %91 to i64
  %95 = getelementptr inbounds [576 x i32], ptr @weight, i64 0, i64 %94
  %96 = load i32, ptr %95, align 4, !tbaa !10
  br label %97

97:                                               ; preds = %127, %93
  %98 = phi i32 [ 2, %93 ], [ %130, %127 ]
  %99 = phi i32 [ 1, %93 ], [ %120, %127 ]
  %100 = sext i32 %98 to i64
  %101 = icmp sgt i64 %89, %100
  br i1 %101, label %102, label %118

102:                                              ; preds = %97
  %103 = or disjoint i32 %98, 1
  %104 = sext i32 %103 to i64
  %105 = getelementptr inbounds [289 x i32], ptr @heap, i64 0, i64 %104
  %106 = load i32, ptr %105, align 4, !tbaa !10
  %107 = sext i32 %106 to i64
  %108 = getelementptr inbounds [576 x i32], ptr @weight, i64 0, i64 %107
  %109 = load i32, ptr %108, align 4, !tbaa !10
  %110 = getelementptr inbounds [289 x i32], ptr @heap, i64 0, i64 %100
  %111 = load i32, ptr %110, align 4, !tbaa !10
  %112 = sext i32 %111 to i64
  %113 = getelementptr inbounds [576 x i32], ptr @weight, i64 0, i64 %112
  %114 = load i32, ptr %113, align 4, !tbaa !10
  %115 = icmp ult i32 %109, %114
  %116 = select i1 %115, i32 %103, i32 %98
  %117 = sext i32 %116 to i64
  br label %118

118:                                              ; preds = %102, %97
  %119 = phi i64 [ %117, %102 ], [ %100, %97 ]
  %120 = phi i32 [ %116, %102 ], [ %98, %97 ]
  %121 = getelementptr inbounds [289 x i32], ptr @heap, i64 0, i64 %119
  %122 = load i32, ptr %121, align 4, !tbaa !10
  %123 = sext i32 %122 to i64
  %124 = getelementptr inbounds [576 x i32], ptr @weight, i64 0, i64 %123
  %125 = load i32, ptr %124, align 4, !tbaa !10
  %126 = icmp ugt i32 %96, %125
  br i1 %126, label %127, label %133

127:                                              ; preds = %118
  %128 = sext i32 %99 to i64
  %129 = getelementptr inbounds [289 x i32], ptr @heap, i64 0, i64 %128
  store i32 %122, ptr %129, align 4, !tbaa !10
  %130 = shl nsw i32 %120, 1
  %131 = sext i32 %130 to i64
  %132 = icmp sgt i64 %86, %131
  br i1 %132, label %97, label %133, !llvm.loop !13

133:                                              ; preds = %127, %118, %85
  %134 = phi i32 [ 1, %85 ], [ %99, %118 ], [ %120, %127 ]
  %135 = sext i32 %134 to i64
  %136 = getelementptr inbounds [289 x i32], ptr @heap, i64 0, i64 %135
  store i32 %91, ptr %136, align 4, !tbaa !10
  %137 = sext i32 %88 to i64
  %138 = getelementptr inbounds [576 x i32], ptr @weight, i64 0, i64 %137
  %139 = load i32, ptr %138, align 4, !tbaa !10
  %140 = load i32, ptr getelementptr inbounds (i8, ptr @heap, i64 4), align 4, !tbaa !10
  %141 = sext i32 %140 to i64
  %142 = getelementptr inbounds [576 x i32], ptr @weight, i64 0, i64 %141
  %143 = load i32, ptr %142, align 4, !tbaa !10
  %144 = add i32 %143, %139
  %145 = getelementptr inbounds [576 x i32], ptr @weight, i64 0, i64 %87
  store i32 %144, ptr %145, align 4, !tbaa !10
  %146 = getelementptr inbounds [576 x i32], ptr %3, i64 0, i64 %141
  %147 = trunc nsw i64 %87 to i32
  store i32 %147, ptr %146, align 4, !tbaa !10
  %148 = getelementptr inbounds [576 x i32], ptr %3, i64 0, i64 %137
  store i32 %147, ptr %148, align 4, !tbaa !10
  store i32 %147, ptr getelementptr inbounds (i8, ptr @heap, i64 4), align 4, !tbaa !10
  br i1 %92, label %190, label %149

149:                                              ; preds = %133, %179
  %150 = phi i32 [ %182, %179 ], [ 2, %133 ]
  %151 = phi i32 [ %172, %179 ], [ 1, %133 ]
  %152 = sext i32 %150 to i64
  %153 = icmp sgt i64 %89, %152
  br i1 %153, label %154, label %170

154:                                              ; preds = %149
  %155 = or disjoint i32 %150, 1
  %156 = sext i32 %155 to i64
  %157 = getelementptr inbounds [289 x i32], ptr @heap, i64 0, i64 %156
  %158 = load i32, ptr %157, align 4, !tbaa !10
  %159 = sext i32 %158 to i64
  %160 = getelementptr inbounds [576 x i32], ptr @weight, i64 0, i64 %159
  %161 = load i32, ptr %160, align 4, !tbaa !10
  %162 = getelementptr inbounds [289 x i32], ptr @heap, i64 0, i64 %152
  %163 = load i32, ptr %162, align 4, !tbaa !10
  %164 = sext i32 %163 to i64
  %165 = getelementptr inbounds [576 x i32], ptr @weight, i64 0, i64 %164
  %166 = load i32, ptr %165, align 4, !tbaa !10
  %167 = icmp ult i32 %161, %166
  %168 = select i1 %167, i32 %155, i32 %150
  %169 = sext i32 %168 to i64
  br label %170

170:                                              ; preds = %154, %149
  %171 = phi i64 [ %169, %154 ], [ %152, %149 ]
  %172 = phi i32 [ %168, %154 ], [ %150, %149 ]
  %173 = getelementptr inbounds [289 x i32], ptr @heap, i64 0, i64 %171
  %174 = load i32, ptr %173, align 4, !tbaa !10
  %175 = sext i32 %174 to i64
  %176 = getelementptr inbounds [576 x i32], ptr @weight, i64 0, i64 %175
  %177 = load i32, ptr %176, align 4, !tbaa !10
  %178 = icmp ugt i32 %144, %177
  br i1 %178, label %179, label %185

179:                                              ; preds = %170
  %180 = sext i32 %151 to i64
  %181 = getelementptr inbounds [289 x i32], ptr @heap, i64 0, i64 %180
  store i32 %174, ptr %181, align 4, !tbaa !10
  %182 = shl nsw i32 %172, 1
  %183 = sext i32 %182 to i64
  %184 = icmp sgt i64 %86, %183
  br i1 %184, label %149, label %185, !llvm.loop !13

185:                                              ; preds = %179, %170
  %186 = phi i32 [ %151, %170 ], [ %172, %179 ]
  %187 = sext i32 %186 to i64
  %188 = getelementptr inbounds [289 x i32], ptr @heap, i64 0, i64 %187
  store i32 %147, ptr %188, align 4, !tbaa !10
  %189 = add nuw nsw i64 %87, 1
  br label %85

190:                                              ; preds = %133
  %191 = shl i64 %87, 32
  %192 = ashr exact i64 %191, 32
  %193 = getelementptr inbounds [576 x i8], ptr %4, i64 0, i64 %192
  store i8 0, ptr %193, align 1, !tbaa !15
  %194 = add nuw i64 %87, 4294967295
  %195 = and i64 %194, 4294967295
  br label %196

196:                                              ; preds = %208, %190
  %197 = phi i64 [ %195, %190 ], [ %211, %208 ]
  %198 = getelementptr inbounds [576 x i32], ptr @weight, i64 0, i64 %197
  %199 = load i32, ptr %198, align 4, !tbaa !10
  %200 = icmp eq i32 %199, 0
  br i1 %200, label %208, label %201

201:                                              ; preds = %196
  %202 = getelementptr inbounds [576 x i32], ptr %3, i64 0, i64 %197
  %203 = load i32, ptr %202, align 4, !tbaa !10
  %204 = sext i32 %203 to i64
  %205 = getelementptr inbounds [576 x i8], ptr %4, i64 0, i64 %204
  %206 = load i8, ptr %205, align 1, !tbaa !15
  %207 = add i8 %206, 1
  br label %208

208:                                              ; preds = %201, %196
  %209 = phi i8 [ %207, %201 ], [ 0, %196 ]
  %210 = getelementptr inbounds [576 x i8], ptr %4, i64 0, i64 %197
  store i8 %209, ptr %210, align 1, !tbaa !15
  %211 = add nsw i64 %197, -1
  %212 = icmp sgt i64 %197, 0
  br i1 %212, label %196, label %213, !llvm.loop !16

213:                                              ; preds = %208
  %214 = getelementptr inbounds i8, ptr %0, i64 1156
  %215 = call ptr @memcpy(ptr noundef nonnull %214, ptr noundef nonnull %4, i64 noundef %9) #6
  call void @llvm.lifetime.end.p0(i64 576, ptr nonnull %4) #4
  call void @llvm.lifetime.end.p0(i64 2304, ptr nonnull %3) #4
  call fastcc void @assign_bits(ptr noundef nonnull %0) #7
  %216 = load i32, ptr %0, align 4, !tbaa !5
  %217 = icmp sgt i32 %216, 0
  br i1 %217, label %218, label %223

218:                                              ; preds = %213
  %219 = getelementptr inbounds i8, ptr %1, i64 16
  %220 = getelementptr inbounds i8, ptr %1, i64 8
  %221 = load i32, ptr %219, align 8, !tbaa !17
  %222 = load i64, ptr %220, align 8, !tbaa !21
  br label %224

223:                                              ; preds = %299, %213
  ret void

224:                                              ; preds = %218, %299
  %225 = phi i32 [ %216, %218 ], [ %300, %299 ]
  %226 = phi i64 [ %222, %218 ], [ %301, %299 ]
  %227 = phi i32 [ %221, %218 ], [ %302, %299 ]
  %228 = phi i32 [ 0, %218 ], [ %303, %299 ]
  %229 = add nsw i32 %228, 1
  %230 = sext i32 %228 to i64
  %231 = getelementptr inbounds [288 x i8], ptr %214, i64 0, i64 %230
  %232 = load i8, ptr %231, align 1, !tbaa !15
  %233 = zext i8 %232 to i64
  %234 = zext nneg i32 %227 to i64
  %235 = shl i64 %233, %234
  %236 = or i64 %235, %226
  store i64 %236, ptr %220, align 8, !tbaa !21
  %237 = add i32 %227, 4
  store i32 %237, ptr %219, align 8, !tbaa !17
  %238 = icmp ugt i32 %237, 7
  br i1 %238, label %239, label %251

239:                                              ; preds = %224, %239
  %240 = phi i64 [ %245, %239 ], [ %236, %224 ]
  %241 = trunc i64 %240 to i8
  %242 = load ptr, ptr %1, align 8, !tbaa !22
  %243 = getelementptr inbounds i8, ptr %242, i64 1
  store ptr %243, ptr %1, align 8, !tbaa !22
  store i8 %241, ptr %242, align 1, !tbaa !15
  %244 = load i64, ptr %220, align 8, !tbaa !21
  %245 = lshr i64 %244, 8
  store i64 %245, ptr %220, align 8, !tbaa !21
  %246 = load i32, ptr %219, align 8, !tbaa !17
  %247 = add i32 %246, -8
  store i32 %247, ptr %219, align 8, !tbaa !17
  %248 = icmp ugt i32 %247, 7
  br i1 %248, label %239, label %249, !llvm.loop !23

249:                                              ; preds = %239
  %250 = load i32, ptr %0, align 4, !tbaa !5
  br label %251

251:                                              ; preds = %249, %224
  %252 = phi i32 [ %250, %249 ], [ %225, %224 ]
  %253 = phi i64 [ %245, %249 ], [ %236, %224 ]
  %254 = phi i32 [ %247, %249 ], [ %237, %224 ]
  %255 = icmp eq i8 %232, 0
  br i1 %255, label %256, label %299, !llvm.loop !24

256:                                              ; preds = %251
  %257 = icmp slt i32 %229, %252
  br i1 %257, label %258, label %278

258:                                              ; preds = %256
  %259 = sext i32 %229 to i64
  %260 = sext i32 %252 to i64
  %261 = add i32 %228, 32
  %262 = xor i32 %228, -1
  %263 = add i32 %252, %262
  br label %264

264:                                              ; preds = %258, %272
  %265 = phi i64 [ %259, %258 ], [ %274, %272 ]
  %266 = phi i32 [ 0, %258 ], [ %273, %272 ]
  %267 = getelementptr inbounds [288 x i8], ptr %214, i64 0, i64 %265
  %268 = load i8, ptr %267, align 1, !tbaa !15
  %269 = icmp eq i8 %268, 0
  br i1 %269, label %270, label %276

270:                                              ; preds = %264
  %271 = icmp eq i32 %266, 31
  br i1 %271, label %278, label %272

272:                                              ; preds = %270
  %273 = add nuw nsw i32 %266, 1
  %274 = add nsw i64 %265, 1
  %275 = icmp eq i64 %274, %260
  br i1 %275, label %278, label %264, !llvm.loop !25

276:                                              ; preds = %264
  %277 = trunc nsw i64 %265 to i32
  br label %278

278:                                              ; preds = %272, %270, %276, %256
  %279 = phi i32 [ %229, %256 ], [ %277, %276 ], [ %252, %272 ], [ %261, %270 ]
  %280 = phi i32 [ 0, %256 ], [ %266, %276 ], [ %263, %272 ], [ 31, %270 ]
  %281 = zext i32 %280 to i64
  %282 = zext nneg i32 %254 to i64
  %283 = shl nuw nsw i64 %281, %282
  %284 = or i64 %283, %253
  store i64 %284, ptr %220, align 8, !tbaa !21
  %285 = add nuw nsw i32 %254, 5
  store i32 %285, ptr %219, align 8, !tbaa !17
  %286 = icmp ugt i32 %254, 2
  br i1 %286, label %287, label %299

287:                                              ; preds = %278, %287
  %288 = phi i64 [ %293, %287 ], [ %284, %278 ]
  %289 = trunc i64 %288 to i8
  %290 = load ptr, ptr %1, align 8, !tbaa !22
  %291 = getelementptr inbounds i8, ptr %290, i64 1
  store ptr %291, ptr %1, align 8, !tbaa !22
  store i8 %289, ptr %290, align 1, !tbaa !15
  %292 = load i64, ptr %220, align 8, !tbaa !21
  %293 = lshr i64 %292, 8
  store i64 %293, ptr %220, align 8, !tbaa !21
  %294 = load i32, ptr %219, align 8, !tbaa !17
  %295 = add i32 %294, -8
  store i32 %295, ptr %219, align 8, !tbaa !17
  %296 = icmp ugt i32 %295, 7
  br i1 %296, label %287, label %297, !llvm.loop !23

297:                                              ; preds = %287
  %298 = load i32, ptr %0, align 4, !tbaa !5
  br label %299

299:                                              ; preds = %297, %278, %251
  %300 = phi i32 [ %252, %251 ], [ %252, %278 ], [ %298, %297 ]
  %301 = phi i64 [ %253, %251 ], [ %284, %278 ], [ %293, %297 ]
  %302 = phi i32 [ %254, %251 ], [ %285, %278 ], [ %295, %297 ]
  %303 = phi i32 [ %229, %251 ], [ %279, %278 ], [ %279, %297 ]
  %304 = icmp slt i32 %303, %300
  br i1 %304, label %224, label %223
}

; Function Attrs: nounwind
define internal fastcc void @assign_bits(ptr noundef %0) unnamed_addr #0 {
  %2 = alloca [16 x i32], align 4
  %3 = alloca [16 x i32], align 4
  call void @llvm.lifetime.start.p0(i64 64, ptr nonnull %2) #4
  call void @llvm.lifetime.start.p0(i64 64, ptr nonnull %3) #4
  %4 = getelementptr inbounds i8, ptr %0, i64 2532
  %5 = tail call ptr @memset(ptr noundef nonnull %4, i32 noundef signext 0, i64 noundef 32) #6
  %6 = load i32, ptr %0, align 4, !tbaa !5
  %7 = icmp sgt i32 %6, 0
  br i1 %7, label %9, label %8

8:                                                ; preds = %18, %1
  br label %34

9:                                                ; preds = %1
  %10 = getelementptr inbounds i8, ptr %0, i64 1156
  %11 = zext nneg i32 %6 to i64
  br label %12

12:                                               ; preds = %9, %18
  %13 = phi i64 [ 0, %9 ], [ %23, %18 ]
  %14 = getelementptr inbounds [288 x i8], ptr %10, i64 0, i64 %13
  %15 = load i8, ptr %14, align 1, !tbaa !15
  %16 = icmp ult i8 %15, 16
  br i1 %16, label %18, label %17

17:                                               ; preds = %12
  tail call void @fail(ptr noundef nonnull @.str.2) #5
  unreachable

18:                                               ; preds = %12
  %19 = zext nneg i8 %15 to i64
  %20 = getelementptr inbounds [16 x i16], ptr %4, i64 0, i64 %19
  %21 = load i16, ptr %20, align 2, !tbaa !26
  %22 = add i16 %21, 1
  store i16 %22, ptr %20, align 2, !tbaa !26
  %23 = add nuw nsw i64 %13, 1
  %24 = icmp eq i64 %23, %11
  br i1 %24, label %8, label %12, !llvm.loop !28

25:                                               ; preds = %34
  %26 = icmp eq i32 %44, 65536
  br i1 %26, label %27, label %33

27:                                               ; preds = %25
  br i1 %7, label %28, label %48

28:                                               ; preds = %27
  %29 = getelementptr inbounds i8, ptr %0, i64 1156
  %30 = getelementptr inbounds i8, ptr %0, i64 1444
  %31 = getelementptr inbounds i8, ptr %0, i64 2564
  %32 = zext nneg i32 %6 to i64
  br label %49

33:                                               ; preds = %25
  tail call void @fail(ptr noundef nonnull @.str.3) #5
  unreachable

34:                                               ; preds = %8, %34
  %35 = phi i64 [ %46, %34 ], [ 1, %8 ]
  %36 = phi i32 [ %45, %34 ], [ 0, %8 ]
  %37 = phi i32 [ %44, %34 ], [ 0, %8 ]
  %38 = getelementptr inbounds [16 x i32], ptr %2, i64 0, i64 %35
  store i32 %37, ptr %38, align 4, !tbaa !10
  %39 = getelementptr inbounds [16 x i32], ptr %3, i64 0, i64 %35
  store i32 %36, ptr %39, align 4, !tbaa !10
  %40 = getelementptr inbounds [16 x i16], ptr %4, i64 0, i64 %35
  %41 = load i16, ptr %40, align 2, !tbaa !26
  %42 = zext i16 %41 to i32
  %43 = add i32 %37, %42
  %44 = shl i32 %43, 1
  %45 = add i32 %36, %42
  %46 = add nuw nsw i64 %35, 1
  %47 = icmp eq i64 %46, 16
  br i1 %47, label %25, label %34, !llvm.loop !29

48:                                               ; preds = %79, %27
  call void @llvm.lifetime.end.p0(i64 64, ptr nonnull %3) #4
  call void @llvm.lifetime.end.p0(i64 64, ptr nonnull %2) #4
  ret void

49:                                               ; preds = %28, %79
  %50 = phi i64 [ 0, %28 ], [ %80, %79 ]
  %51 = getelementptr inbounds [288 x i8], ptr %29, i64 0, i64 %50
  %52 = load i8, ptr %51, align 1, !tbaa !15
  %53 = icmp eq i8 %52, 0
  br i1 %53, label %79, label %54

54:                                               ; preds = %49
  %55 = zext i8 %52 to i32
  %56 = zext i8 %52 to i64
  %57 = getelementptr inbounds [16 x i32], ptr %2, i64 0, i64 %56
  %58 = load i32, ptr %57, align 4, !tbaa !10
  %59 = add i32 %58, 1
  store i32 %59, ptr %57, align 4, !tbaa !10
  br label %60

60:                                               ; preds = %54, %60
  %61 = phi i32 [ %66, %60 ], [ 0, %54 ]
  %62 = phi i32 [ %67, %60 ], [ %55, %54 ]
  %63 = phi i32 [ %68, %60 ], [ %58, %54 ]
  %64 = shl i32 %61, 1
  %65 = and i32 %63, 1
  %66 = or disjoint i32 %65, %64
  %67 = add nsw i32 %62, -1
  %68 = lshr i32 %63, 1
  %69 = icmp ugt i32 %62, 1
  br i1 %69, label %60, label %70, !llvm.loop !30

70:                                               ; preds = %60
  %71 = trunc i32 %66 to i16
  %72 = getelementptr inbounds [288 x i16], ptr %30, i64 0, i64 %50
  store i16 %71, ptr %72, align 2, !tbaa !26
  %73 = trunc i64 %50 to i16
  %74 = getelementptr inbounds [16 x i32], ptr %3, i64 0, i64 %56
  %75 = load i32, ptr %74, align 4, !tbaa !10
  %76 = add i32 %75, 1
  store i32 %76, ptr %74, align 4, !tbaa !10
  %77 = zext i32 %75 to i64
  %78 = getelementptr inbounds [288 x i16], ptr %31, i64 0, i64 %77
  store i16 %73, ptr %78, align 2, !tbaa !26
  br label %79

79:                                               ; preds = %49, %70
  %80 = add nuw nsw i64 %50, 1
  %81 = icmp eq i64 %80, %32
  br i1 %81, label %48, label %49, !llvm.loop !31
}

; Function Attrs: mustprogress nocallback nofree nosync nounwind willreturn memory(argmem: readwrite)
declare void @llvm.lifetime.start.p0(i64 immarg, ptr nocapture) #1

; Function Attrs: mustprogress nocallback nofree nosync nounwind willreturn memory(argmem: readwrite)
declare void @llvm.lifetime.end.p0(i64 immarg, ptr nocapture) #1

; Function Attrs: nounwind
define dso_local void @receive_code(ptr noundef %0, ptr nocapture noundef %1) local_unnamed_addr #0 {
  %3 = load i32, ptr %0, align 4, !tbaa !5
  %4 = icmp sgt i32 %3, 0
  br i1 %4, label %5, label %9

5:                                                ; preds = %2
  %6 = getelementptr inbounds i8, ptr %1, i64 16
  %7 = getelementptr inbounds i8, ptr %1, i64 8
  %8 = getelementptr inbounds i8, ptr %0, i64 1156
  br label %18

9:                                                ; preds = %90, %2
  tail call fastcc void @assign_bits(ptr noundef nonnull %0) #7
  %10 = getelementptr inbounds i8, ptr %0, i64 2020
  %11 = tail call ptr @memset(ptr noundef nonnull %10, i32 noundef signext 255, i64 noundef 512) #6
  %12 = load i32, ptr %0, align 4, !tbaa !5
  %13 = icmp sgt i32 %12, 0
  br i1 %13, label %14, label %94

14:                                               ; preds = %9
  %15 = getelementptr inbounds i8, ptr %0, i64 1156
  %16 = getelementptr inbounds i8, ptr %0, i64 1444
  %17 = zext nneg i32 %12 to i64
  br label %95

18:                                               ; preds = %5, %90
  %19 = phi i32 [ 0, %5 ], [ %91, %90 ]
  %20 = load i32, ptr %6, align 8, !tbaa !17
  %21 = icmp ult i32 %20, 16
  br i1 %21, label %24, label %22

22:                                               ; preds = %18
  %23 = load i64, ptr %7, align 8, !tbaa !21
  br label %39

24:                                               ; preds = %18
  %25 = load ptr, ptr %1, align 8, !tbaa !22
  %26 = load i8, ptr %25, align 1, !tbaa !15
  %27 = zext i8 %26 to i64
  %28 = getelementptr inbounds i8, ptr %25, i64 1
  %29 = load i8, ptr %28, align 1, !tbaa !15
  %30 = zext i8 %29 to i64
  %31 = shl nuw nsw i64 %30, 8
  %32 = or disjoint i64 %31, %27
  %33 = zext nneg i32 %20 to i64
  %34 = shl nuw nsw i64 %32, %33
  %35 = load i64, ptr %7, align 8, !tbaa !21
  %36 = or i64 %34, %35
  %37 = getelementptr inbounds i8, ptr %25, i64 2
  store ptr %37, ptr %1, align 8, !tbaa !22
  %38 = or disjoint i32 %20, 16
  br label %39

39:                                               ; preds = %22, %24
  %40 = phi i32 [ %20, %22 ], [ %38, %24 ]
  %41 = phi i64 [ %23, %22 ], [ %36, %24 ]
  %42 = trunc i64 %41 to i32
  %43 = and i32 %42, 15
  %44 = lshr i64 %41, 4
  store i64 %44, ptr %7, align 8, !tbaa !21
  %45 = add i32 %40, -4
  store i32 %45, ptr %6, align 8, !tbaa !17
  %46 = trunc nuw nsw i32 %43 to i8
  %47 = add nsw i32 %19, 1
  %48 = sext i32 %19 to i64
  %49 = getelementptr inbounds [288 x i8], ptr %8, i64 0, i64 %48
  store i8 %46, ptr %49, align 1, !tbaa !15
  %50 = icmp eq i32 %43, 0
  br i1 %50, label %51, label %90, !llvm.loop !32

51:                                               ; preds = %39
  %52 = load i32, ptr %6, align 8, !tbaa !17
  %53 = icmp ult i32 %52, 16
  br i1 %53, label %56, label %54

54:                                               ; preds = %51
  %55 = load i64, ptr %7, align 8, !tbaa !21
  br label %71

56:                                               ; preds = %51
  %57 = load ptr, ptr %1, align 8, !tbaa !22
  %58 = load i8, ptr %57, align 1, !tbaa !15
  %59 = zext i8 %58 to i64
  %60 = getelementptr inbounds i8, ptr %57, i64 1
  %61 = load i8, ptr %60, align 1, !tbaa !15
  %62 = zext i8 %61 to i64
  %63 = shl nuw nsw i64 %62, 8
  %64 = or disjoint i64 %63, %59
  %65 = zext nneg i32 %52 to i64
  %66 = shl nuw nsw i64 %64, %65
  %67 = load i64, ptr %7, align 8, !tbaa !21
  %68 = or i64 %66, %67
  %69 = getelementptr inbounds i8, ptr %57, i64 2
  store ptr %69, ptr %1, align 8, !tbaa !22
  %70 = or disjoint i32 %52, 16
  br label %71

71:                                               ; preds = %54, %56
  %72 = phi i32 [ %52, %54 ], [ %70, %56 ]
  %73 = phi i64 [ %55, %54 ], [ %68, %56 ]
  %74 = trunc i64 %73 to i32
  %75 = and i32 %74, 31
  %76 = lshr i64 %73, 5
  store i64 %76, ptr %7, align 8, !tbaa !21
  %77 = add i32 %72, -5
  store i32 %77, ptr %6, align 8, !tbaa !17
  %78 = icmp eq i32 %75, 0
  br i1 %78, label %90, label %79

79:                                               ; preds = %71
  %80 = sext i32 %47 to i64
  br label %81

81:                                               ; preds = %79, %81
  %82 = phi i64 [ %80, %79 ], [ %84, %81 ]
  %83 = phi i32 [ %75, %79 ], [ %86, %81 ]
  %84 = add nsw i64 %82, 1
  %85 = getelementptr inbounds [288 x i8], ptr %8, i64 0, i64 %82
  store i8 0, ptr %85, align 1, !tbaa !15
  %86 = add nsw i32 %83, -1
  %87 = icmp eq i32 %86, 0
  br i1 %87, label %88, label %81, !llvm.loop !33

88:                                               ; preds = %81
  %89 = trunc nsw i64 %84 to i32
  br label %90

90:                                               ; preds = %88, %71, %39
  %91 = phi i32 [ %47, %39 ], [ %47, %71 ], [ %89, %88 ]
  %92 = load i32, ptr %0, align 4, !tbaa !5
  %93 = icmp slt i32 %91, %92
  br i1 %93, label %18, label %9

94:                                               ; preds = %116, %9
  ret void

95:                                               ; preds = %14, %116
  %96 = phi i64 [ 0, %14 ], [ %117, %116 ]
  %97 = getelementptr inbounds [288 x i8], ptr %15, i64 0, i64 %96
  %98 = load i8, ptr %97, align 1, !tbaa !15
  %99 = zext nneg i8 %98 to i32
  %100 = add i8 %98, -9
  %101 = icmp ult i8 %100, -8
  br i1 %101, label %116, label %102

102:                                              ; preds = %95
  %103 = getelementptr inbounds [288 x i16], ptr %16, i64 0, i64 %96
  %104 = load i16, ptr %103, align 2, !tbaa !26
  %105 = icmp ult i16 %104, 256
  br i1 %105, label %106, label %116

106:                                              ; preds = %102
  %107 = trunc i64 %96 to i16
  %108 = shl nuw nsw i32 1, %99
  %109 = zext nneg i16 %104 to i64
  %110 = zext nneg i32 %108 to i64
  br label %111

111:                                              ; preds = %106, %111
  %112 = phi i64 [ %109, %106 ], [ %114, %111 ]
  %113 = getelementptr inbounds [256 x i16], ptr %10, i64 0, i64 %112
  store i16 %107, ptr %113, align 2, !tbaa !26
  %114 = add nuw nsw i64 %112, %110
  %115 = icmp ult i64 %114, 256
  br i1 %115, label %111, label %116, !llvm.loop !34

116:                                              ; preds = %111, %102, %95
  %117 = add nuw nsw i64 %96, 1
  %118 = icmp eq i64 %117, %17
  br i1 %118, label %94, label %95, !llvm.loop !35
}

declare dso_local ptr @memset(ptr noundef, i32 noundef signext, i64 noundef) local_unnamed_addr #2

; Function Attrs: nounwind
define dso_local signext i32 @get_symbol(ptr nocapture noundef readonly %0, ptr nocapture noundef %1) local_unnamed_addr #0 {
  %3 = getelementptr inbounds i8, ptr %0, i64 2020
  %4 = getelementptr inbounds i8, ptr %1, i64 16
  %5 = load i32, ptr %4, align 8, !tbaa !17
  %6 = icmp ult i32 %5, 16
  br i1 %6, label %10, label %7

7:                                                ; preds = %2
  %8 = getelementptr inbounds i8, ptr %1, i64 8
  %9 = load i64, ptr %8, align 8, !tbaa !21
  br label %26

10:                                               ; preds = %2
  %11 = load ptr, ptr %1, align 8, !tbaa !22
  %12 = load i8, ptr %11, align 1, !tbaa !15
  %13 = zext i8 %12 to i64
  %14 = getelementptr inbounds i8, ptr %11, i64 1
  %15 = load i8, ptr %14, align 1, !tbaa !15
  %16 = zext i8 %15 to i64
  %17 = shl nuw nsw i64 %16, 8
  %18 = or disjoint i64 %17, %13
  %19 = zext nneg i32 %5 to i64
  %20 = shl nuw nsw i64 %18, %19
  %21 = getelementptr inbounds i8, ptr %1, i64 8
  %22 = load i64, ptr %21, align 8, !tbaa !21
  %23 = or i64 %20, %22
  store i64 %23, ptr %21, align 8, !tbaa !21
  %24 = getelementptr inbounds i8, ptr %11, i64 2
  store ptr %24, ptr %1, align 8, !tbaa !22
  %25 = or disjoint i32 %5, 16
  store i32 %25, ptr %4, align 8, !tbaa !17
  br label %26

26:                                               ; preds = %7, %10
  %27 = phi i32 [ %5, %7 ], [ %25, %10 ]
  %28 = phi i64 [ %9, %7 ], [ %23, %10 ]
  %29 = and i64 %28, 255
  %30 = getelementptr inbounds [256 x i16], ptr %3, i64 0, i64 %29
  %31 = load i16, ptr %30, align 2, !tbaa !26
  %32 = icmp eq i16 %31, -1
  br i1 %32, label %33, label %36

33:                                               ; preds = %26
  %34 = getelementptr inbounds i8, ptr %1, i64 8
  %35 = getelementptr inbounds i8, ptr %0, i64 2532
  br label %46

36:                                               ; preds = %26
  %37 = getelementptr inbounds i8, ptr %0, i64 1156
  %38 = zext i16 %31 to i64
  %39 = getelementptr inbounds [288 x i8], ptr %37, i64 0, i64 %38
  %40 = load i8, ptr %39, align 1, !tbaa !15
  %41 = zext i8 %40 to i32
  %42 = getelementptr inbounds i8, ptr %1, i64 8
  %43 = zext nneg i8 %40 to i64
  %44 = lshr i64 %28, %43
  store i64 %44, ptr %42, align 8, !tbaa !21
  %45 = sub i32 %27, %41
  store i32 %45, ptr %4, align 8, !tbaa !17
  br label %92

46:                                               ; preds = %33, %80
  %47 = phi i64 [ 1, %33 ], [ %83, %80 ]
  %48 = phi i64 [ %28, %33 ], [ %73, %80 ]
  %49 = phi i32 [ 0, %33 ], [ %82, %80 ]
  %50 = phi i32 [ 0, %33 ], [ %81, %80 ]
  %51 = phi i32 [ %27, %33 ], [ %74, %80 ]
  %52 = shl i32 %50, 1
  %53 = icmp ult i32 %51, 16
  br i1 %53, label %54, label %68

54:                                               ; preds = %46
  %55 = load ptr, ptr %1, align 8, !tbaa !22
  %56 = load i8, ptr %55, align 1, !tbaa !15
  %57 = zext i8 %56 to i64
  %58 = getelementptr inbounds i8, ptr %55, i64 1
  %59 = load i8, ptr %58, align 1, !tbaa !15
  %60 = zext i8 %59 to i64
  %61 = shl nuw nsw i64 %60, 8
  %62 = or disjoint i64 %61, %57
  %63 = zext nneg i32 %51 to i64
  %64 = shl nuw nsw i64 %62, %63
  %65 = or i64 %64, %48
  %66 = getelementptr inbounds i8, ptr %55, i64 2
  store ptr %66, ptr %1, align 8, !tbaa !22
  %67 = or disjoint i32 %51, 16
  br label %68

68:                                               ; preds = %46, %54
  %69 = phi i32 [ %67, %54 ], [ %51, %46 ]
  %70 = phi i64 [ %65, %54 ], [ %48, %46 ]
  %71 = trunc i64 %70 to i32
  %72 = and i32 %71, 1
  %73 = lshr i64 %70, 1
  store i64 %73, ptr %34, align 8, !tbaa !21
  %74 = add i32 %69, -1
  store i32 %74, ptr %4, align 8, !tbaa !17
  %75 = or disjoint i32 %72, %52
  %76 = getelementptr inbounds [16 x i16], ptr %35, i64 0, i64 %47
  %77 = load i16, ptr %76, align 2, !tbaa !26
  %78 = zext i16 %77 to i32
  %79 = icmp ult i32 %75, %78
  br i1 %79, label %85, label %80

80:                                               ; preds = %68
  %81 = sub i32 %75, %78
  %82 = add i32 %49, %78
  %83 = add nuw nsw i64 %47, 1
  %84 = icmp eq i64 %83, 16
  br i1 %84, label %91, label %46, !llvm.loop !36

85:                                               ; preds = %68
  %86 = getelementptr inbounds i8, ptr %0, i64 2564
  %87 = add i32 %75, %49
  %88 = zext i32 %87 to i64
  %89 = getelementptr inbounds [288 x i16], ptr %86, i64 0, i64 %88
  %90 = load i16, ptr %89, align 2, !tbaa !26
  br label %92

91:                                               ; preds = %80
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

92:                                               ; preds = %85, %36
  %93 = phi i16 [ %31, %36 ], [ %90, %85 ]
  %94 = zext i16 %93 to i32
  ret i32 %94
}

; Function Attrs: noreturn
declare dso_local void @fail(ptr noundef) local_unnamed_addr #3

declare dso_local ptr @memcpy(ptr noundef, ptr noundef, i64 noundef) local_unnamed_addr #2

attributes #0 = { nounwind "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #1 = { mustprogress nocallback nofree nosync nounwind willreturn memory(argmem: readwrite) }
attributes #2 = { "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #3 = { noreturn "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #4 = { nounwind }
attributes #5 = { nobuiltin noreturn nounwind "no-builtins" }
attributes #6 = { nobuiltin nounwind "no-builtins" }
attributes #7 = { nobuiltin "no-builtins" }

!llvm.module.flags = !{!0, !1, !2, !4}

!0 = !{i32 1, !"wchar_size", i32 4}
!1 = !{i32 1, !"target-abi", !"lp64d"}
!2 = !{i32 6, !"riscv-isa", !3}
!3 = !{!"rv64i2p1_m2p0_a2p1_f2p2_d2p2_c2p0_zicsr2p0_zifencei2p0_zmmul1p0"}
!4 = !{i32 8, !"SmallDataLimit", i32 8}
!5 = !{!6, !7, i64 0}
!6 = !{!"", !7, i64 0, !8, i64 4, !8, i64 1156, !8, i64 1444, !8, i64 2020, !8, i64 2532, !8, i64 2564}
!7 = !{!"int", !8, i64 0}
!8 = !{!"omnipotent char", !9, i64 0}
!9 = !{!"Simple C/C++ TBAA"}
!10 = !{!7, !7, i64 0}
!11 = distinct !{!11, !12}
!12 = !{!"llvm.loop.mustprogress"}
!13 = distinct !{!13, !12}
!14 = distinct !{!14, !12}
!15 = !{!8, !8, i64 0}
!16 = distinct !{!16, !12}
!17 = !{!18, !7, i64 16}
!18 = !{!"", !19, i64 0, !20, i64 8, !7, i64 16}
!19 = !{!"any pointer", !8, i64 0}
!20 = !{!"long", !8, i64 0}
!21 = !{!18, !20, i64 8}
!22 = !{!18, !19, i64 0}
!23 = distinct !{!23, !12}
!24 = distinct !{!24, !12}
!25 = distinct !{!25, !12}
!26 = !{!27, !27, i64 0}
!27 = !{!"short", !8, i64 0}
!28 = distinct !{!28, !12}
!29 = distinct !{!29, !12}
!30 = distinct !{!30, !12}
!31 = distinct !{!31, !12}
!32 = distinct !{!32, !12}
!33 = distinct !{!33, !12}
!34 = distinct !{!34, !12}
!35 = distinct !{!35, !12}
!36 = distinct !{!36, !12}
