; ModuleID = 'int/compiler/emulator.c'
source_filename = "int/compiler/emulator.c"
target datalayout = "e-m:e-p:64:64-i64:64-i128:128-n32:64-S128"
target triple = "riscv64-unknown-unknown-elf"

@memory = internal unnamed_addr global ptr null, align 8
@registers = internal unnamed_addr global [32 x i32] zeroinitializer, align 4
@.str = private unnamed_addr constant [40 x i8] c"the program stays in its code, and ends\00", align 1
@.str.1 = private unnamed_addr constant [22 x i8] c"the stack is balanced\00", align 1
@.str.2 = private unnamed_addr constant [32 x i8] c"every long instruction is known\00", align 1
@.str.3 = private unnamed_addr constant [24 x i8] c"a load is within memory\00", align 1
@.str.4 = private unnamed_addr constant [25 x i8] c"a store is within memory\00", align 1
@.str.5 = private unnamed_addr constant [5 x i8] c"\00\04\06\07\00", align 1
@.str.6 = private unnamed_addr constant [33 x i8] c"every short instruction is known\00", align 1

; Function Attrs: nounwind
define dso_local signext i32 @emulate(ptr nocapture noundef readonly %0, i32 noundef signext %1, ptr nocapture noundef readonly %2, ptr noundef %3) local_unnamed_addr #0 {
  store ptr %3, ptr @memory, align 8, !tbaa !5
  store i32 -2, ptr getelementptr inbounds (i8, ptr @registers, i64 4), align 4, !tbaa !9
  store i32 8192, ptr getelementptr inbounds (i8, ptr @registers, i64 8), align 4, !tbaa !9
  %5 = load i32, ptr %2, align 4, !tbaa !9
  store i32 %5, ptr getelementptr inbounds (i8, ptr @registers, i64 40), align 4, !tbaa !9
  %6 = getelementptr inbounds i8, ptr %2, i64 4
  %7 = load i32, ptr %6, align 4, !tbaa !9
  store i32 %7, ptr getelementptr inbounds (i8, ptr @registers, i64 44), align 4, !tbaa !9
  %8 = getelementptr inbounds i8, ptr %2, i64 8
  %9 = load i32, ptr %8, align 4, !tbaa !9
  store i32 %9, ptr getelementptr inbounds (i8, ptr @registers, i64 48), align 4, !tbaa !9
  %10 = icmp eq i32 %1, -2
  br i1 %10, label %17, label %11

11:                                               ; preds = %4
  %12 = getelementptr inbounds i8, ptr %0, i64 8192
  br label %19

13:                                               ; preds = %426
  %14 = load i32, ptr getelementptr inbounds (i8, ptr @registers, i64 8), align 4, !tbaa !9
  %15 = icmp eq i32 %14, 8192
  br i1 %15, label %17, label %16

16:                                               ; preds = %13
  tail call void @fail(ptr noundef nonnull @.str.1) #2
  unreachable

17:                                               ; preds = %4, %13
  %18 = load i32, ptr getelementptr inbounds (i8, ptr @registers, i64 40), align 4, !tbaa !9
  ret i32 %18

19:                                               ; preds = %11, %426
  %20 = phi i32 [ 0, %11 ], [ %428, %426 ]
  %21 = phi i32 [ %1, %11 ], [ %427, %426 ]
  %22 = load i32, ptr %12, align 4, !tbaa !11
  %23 = icmp ult i32 %21, %22
  %24 = icmp ult i32 %20, 100000
  %25 = select i1 %23, i1 %24, i1 false
  br i1 %25, label %27, label %26

26:                                               ; preds = %19
  tail call void @fail(ptr noundef nonnull @.str) #2
  unreachable

27:                                               ; preds = %19
  %28 = lshr i32 %21, 1
  %29 = zext nneg i32 %28 to i64
  %30 = getelementptr inbounds [4096 x i16], ptr %0, i64 0, i64 %29
  %31 = load i16, ptr %30, align 2, !tbaa !13
  %32 = zext i16 %31 to i32
  %33 = and i32 %32, 3
  %34 = icmp eq i32 %33, 3
  br i1 %34, label %35, label %268

35:                                               ; preds = %27
  %36 = add nuw nsw i32 %28, 1
  %37 = zext nneg i32 %36 to i64
  %38 = getelementptr inbounds [4096 x i16], ptr %0, i64 0, i64 %37
  %39 = load i16, ptr %38, align 2, !tbaa !13
  %40 = zext i16 %39 to i32
  %41 = shl nuw i32 %40, 16
  %42 = or disjoint i32 %41, %32
  %43 = lshr i32 %42, 7
  %44 = and i32 %43, 31
  %45 = zext nneg i32 %44 to i64
  %46 = getelementptr inbounds [32 x i32], ptr @registers, i64 0, i64 %45
  %47 = lshr i32 %42, 15
  %48 = and i32 %47, 31
  %49 = zext nneg i32 %48 to i64
  %50 = getelementptr inbounds [32 x i32], ptr @registers, i64 0, i64 %49
  %51 = load i32, ptr %50, align 4, !tbaa !9
  %52 = lshr i32 %40, 4
  %53 = and i32 %52, 31
  %54 = zext nneg i32 %53 to i64
  %55 = getelementptr inbounds [32 x i32], ptr @registers, i64 0, i64 %54
  %56 = load i32, ptr %55, align 4, !tbaa !9
  %57 = lshr i32 %42, 12
  %58 = and i32 %57, 7
  %59 = ashr i32 %41, 20
  %60 = and i32 %32, 127
  switch i32 %60, label %263 [
    i32 51, label %61
    i32 19, label %124
    i32 55, label %149
    i32 3, label %151
    i32 35, label %196
    i32 103, label %220
    i32 99, label %222
    i32 111, label %249
  ]

61:                                               ; preds = %35
  %62 = and i32 %40, 512
  %63 = icmp eq i32 %62, 0
  br i1 %63, label %96, label %64

64:                                               ; preds = %61
  %65 = sext i32 %51 to i64
  %66 = sext i32 %56 to i64
  %67 = icmp ugt i32 %58, 3
  %68 = icmp eq i32 %56, 0
  %69 = and i1 %68, %67
  br i1 %69, label %70, label %73

70:                                               ; preds = %64
  %71 = icmp ult i32 %58, 6
  %72 = select i1 %71, i32 -1, i32 %51
  br label %264

73:                                               ; preds = %64
  switch i32 %58, label %94 [
    i32 0, label %74
    i32 1, label %76
    i32 3, label %80
    i32 4, label %86
    i32 5, label %89
    i32 6, label %91
  ]

74:                                               ; preds = %73
  %75 = mul i32 %56, %51
  br label %264

76:                                               ; preds = %73
  %77 = mul nsw i64 %66, %65
  %78 = lshr i64 %77, 32
  %79 = trunc nuw i64 %78 to i32
  br label %264

80:                                               ; preds = %73
  %81 = zext i32 %51 to i64
  %82 = zext i32 %56 to i64
  %83 = mul nuw i64 %82, %81
  %84 = lshr i64 %83, 32
  %85 = trunc nuw i64 %84 to i32
  br label %264

86:                                               ; preds = %73
  %87 = sdiv i64 %65, %66
  %88 = trunc i64 %87 to i32
  br label %264

89:                                               ; preds = %73
  %90 = udiv i32 %51, %56
  br label %264

91:                                               ; preds = %73
  %92 = srem i64 %65, %66
  %93 = trunc nsw i64 %92 to i32
  br label %264

94:                                               ; preds = %73
  %95 = urem i32 %51, %56
  br label %264

96:                                               ; preds = %61
  %97 = and i32 %40, 16384
  %98 = icmp eq i32 %97, 0
  switch i32 %58, label %121 [
    i32 0, label %99
    i32 1, label %103
    i32 2, label %106
    i32 3, label %109
    i32 4, label %112
    i32 5, label %114
    i32 6, label %119
    i32 7, label %122
  ]

99:                                               ; preds = %96
  %100 = sub i32 0, %56
  %101 = select i1 %98, i32 %56, i32 %100
  %102 = add i32 %101, %51
  br label %264

103:                                              ; preds = %96
  %104 = and i32 %56, 31
  %105 = shl i32 %51, %104
  br label %264

106:                                              ; preds = %96
  %107 = icmp slt i32 %51, %56
  %108 = zext i1 %107 to i32
  br label %264

109:                                              ; preds = %96
  %110 = icmp ult i32 %51, %56
  %111 = zext i1 %110 to i32
  br label %264

112:                                              ; preds = %96
  %113 = xor i32 %56, %51
  br label %264

114:                                              ; preds = %96
  %115 = and i32 %56, 31
  %116 = ashr i32 %51, %115
  %117 = lshr i32 %51, %115
  %118 = select i1 %98, i32 %117, i32 %116
  br label %264

119:                                              ; preds = %96
  %120 = or i32 %56, %51
  br label %264

121:                                              ; preds = %124, %96
  unreachable

122:                                              ; preds = %96
  %123 = and i32 %56, %51
  br label %264

124:                                              ; preds = %35
  switch i32 %58, label %121 [
    i32 5, label %125
    i32 0, label %132
    i32 1, label %134
    i32 2, label %137
    i32 3, label %140
    i32 4, label %143
    i32 6, label %145
    i32 7, label %147
  ]

125:                                              ; preds = %124
  %126 = and i32 %40, 16384
  %127 = icmp eq i32 %126, 0
  %128 = and i32 %59, 31
  %129 = ashr i32 %51, %128
  %130 = lshr i32 %51, %128
  %131 = select i1 %127, i32 %130, i32 %129
  br label %264

132:                                              ; preds = %124
  %133 = add i32 %59, %51
  br label %264

134:                                              ; preds = %124
  %135 = and i32 %59, 31
  %136 = shl i32 %51, %135
  br label %264

137:                                              ; preds = %124
  %138 = icmp slt i32 %51, %59
  %139 = zext i1 %138 to i32
  br label %264

140:                                              ; preds = %124
  %141 = icmp ult i32 %51, %59
  %142 = zext i1 %141 to i32
  br label %264

143:                                              ; preds = %124
  %144 = xor i32 %59, %51
  br label %264

145:                                              ; preds = %124
  %146 = or i32 %59, %51
  br label %264

147:                                              ; preds = %124
  %148 = and i32 %59, %51
  br label %264

149:                                              ; preds = %35
  %150 = and i32 %42, -4096
  br label %264

151:                                              ; preds = %35
  %152 = icmp eq i32 %58, 1
  %153 = add i32 %59, %51
  br i1 %152, label %154, label %174

154:                                              ; preds = %151
  %155 = icmp ult i32 %153, 8191
  %156 = and i32 %153, 1
  %157 = icmp eq i32 %156, 0
  %158 = and i1 %155, %157
  br i1 %158, label %159, label %173

159:                                              ; preds = %154
  %160 = or disjoint i32 %153, 1
  %161 = zext nneg i32 %160 to i64
  %162 = getelementptr inbounds i8, ptr %3, i64 %161
  %163 = load i8, ptr %162, align 1, !tbaa !15
  %164 = zext i8 %163 to i32
  %165 = zext nneg i32 %153 to i64
  %166 = getelementptr inbounds i8, ptr %3, i64 %165
  %167 = load i8, ptr %166, align 1, !tbaa !15
  %168 = zext i8 %167 to i32
  %169 = shl nuw i32 %164, 24
  %170 = shl nuw nsw i32 %168, 16
  %171 = or disjoint i32 %170, %169
  %172 = ashr exact i32 %171, 16
  br label %264

173:                                              ; preds = %154
  tail call void @fail(ptr noundef nonnull @.str.3) #2
  unreachable

174:                                              ; preds = %151
  %175 = icmp eq i32 %58, 2
  %176 = select i1 %175, i32 4, i32 1
  %177 = sub nuw nsw i32 8192, %176
  %178 = icmp ult i32 %177, %153
  br i1 %178, label %183, label %179

179:                                              ; preds = %174
  %180 = add nuw nsw i32 %176, 65535
  %181 = and i32 %153, %180
  %182 = icmp eq i32 %181, 0
  br i1 %182, label %184, label %183

183:                                              ; preds = %179, %174
  tail call void @fail(ptr noundef nonnull @.str.3) #2
  unreachable

184:                                              ; preds = %179, %184
  %185 = phi i32 [ %194, %184 ], [ 0, %179 ]
  %186 = phi i32 [ %187, %184 ], [ %176, %179 ]
  %187 = add i32 %186, -1
  %188 = shl i32 %185, 8
  %189 = add i32 %187, %153
  %190 = zext i32 %189 to i64
  %191 = getelementptr inbounds i8, ptr %3, i64 %190
  %192 = load i8, ptr %191, align 1, !tbaa !15
  %193 = zext i8 %192 to i32
  %194 = or disjoint i32 %188, %193
  %195 = icmp eq i32 %187, 0
  br i1 %195, label %264, label %184, !llvm.loop !16

196:                                              ; preds = %35
  %197 = and i32 %59, -32
  %198 = or disjoint i32 %44, %197
  %199 = add i32 %198, %51
  %200 = shl nuw nsw i32 1, %58
  %201 = sub nuw nsw i32 8192, %200
  %202 = icmp ult i32 %201, %199
  br i1 %202, label %208, label %203

203:                                              ; preds = %196
  %204 = add nuw nsw i32 %200, 65535
  %205 = and i32 %204, 65535
  %206 = and i32 %205, %199
  %207 = icmp eq i32 %206, 0
  br i1 %207, label %209, label %208

208:                                              ; preds = %203, %196
  tail call void @fail(ptr noundef nonnull @.str.4) #2
  unreachable

209:                                              ; preds = %203, %209
  %210 = phi i32 [ %218, %209 ], [ %56, %203 ]
  %211 = phi i32 [ %217, %209 ], [ %200, %203 ]
  %212 = phi i32 [ %214, %209 ], [ %199, %203 ]
  %213 = trunc i32 %210 to i8
  %214 = add i32 %212, 1
  %215 = zext i32 %212 to i64
  %216 = getelementptr inbounds i8, ptr %3, i64 %215
  store i8 %213, ptr %216, align 1, !tbaa !15
  %217 = add i32 %211, -1
  %218 = lshr i32 %210, 8
  %219 = icmp eq i32 %217, 0
  br i1 %219, label %266, label %209, !llvm.loop !18

220:                                              ; preds = %35
  %221 = add i32 %59, %51
  br label %426

222:                                              ; preds = %35
  %223 = icmp ult i32 %58, 2
  br i1 %223, label %224, label %226

224:                                              ; preds = %222
  %225 = icmp eq i32 %51, %56
  br label %232

226:                                              ; preds = %222
  %227 = icmp ult i32 %58, 6
  br i1 %227, label %228, label %230

228:                                              ; preds = %226
  %229 = icmp slt i32 %51, %56
  br label %232

230:                                              ; preds = %226
  %231 = icmp ult i32 %51, %56
  br label %232

232:                                              ; preds = %230, %228, %224
  %233 = phi i1 [ %225, %224 ], [ %229, %228 ], [ %231, %230 ]
  %234 = trunc i32 %57 to i1
  %235 = xor i1 %233, %234
  br i1 %235, label %236, label %266

236:                                              ; preds = %232
  %237 = lshr i32 %40, 3
  %238 = and i32 %237, 4096
  %239 = shl i32 %43, 11
  %240 = and i32 %239, 2048
  %241 = and i32 %52, 2016
  %242 = and i32 %43, 30
  %243 = or disjoint i32 %241, %238
  %244 = or disjoint i32 %243, %242
  %245 = or disjoint i32 %244, %240
  %246 = shl nuw i32 %245, 19
  %247 = ashr exact i32 %246, 19
  %248 = add i32 %247, %21
  br label %426

249:                                              ; preds = %35
  %250 = add i32 %21, 4
  store i32 %250, ptr %46, align 4, !tbaa !9
  %251 = shl nuw nsw i32 %40, 5
  %252 = and i32 %251, 1048576
  %253 = and i32 %42, 1044480
  %254 = shl nuw nsw i32 %52, 11
  %255 = and i32 %254, 2048
  %256 = and i32 %52, 2046
  %257 = or disjoint i32 %256, %252
  %258 = or disjoint i32 %257, %253
  %259 = or disjoint i32 %258, %255
  %260 = shl nuw i32 %259, 11
  %261 = ashr exact i32 %260, 11
  %262 = add i32 %261, %21
  br label %426

263:                                              ; preds = %35
  tail call void @fail(ptr noundef nonnull @.str.2) #2
  unreachable

264:                                              ; preds = %184, %159, %149, %147, %145, %143, %140, %137, %134, %132, %125, %122, %119, %114, %112, %109, %106, %103, %99, %94, %91, %89, %86, %80, %76, %74, %70
  %265 = phi i32 [ %150, %149 ], [ %72, %70 ], [ %95, %94 ], [ %93, %91 ], [ %90, %89 ], [ %88, %86 ], [ %85, %80 ], [ %79, %76 ], [ %75, %74 ], [ %123, %122 ], [ %120, %119 ], [ %118, %114 ], [ %113, %112 ], [ %111, %109 ], [ %108, %106 ], [ %105, %103 ], [ %102, %99 ], [ %148, %147 ], [ %146, %145 ], [ %131, %125 ], [ %144, %143 ], [ %142, %140 ], [ %139, %137 ], [ %136, %134 ], [ %133, %132 ], [ %172, %159 ], [ %194, %184 ]
  store i32 %265, ptr %46, align 4, !tbaa !9
  br label %266

266:                                              ; preds = %209, %264, %232
  %267 = add i32 %21, 4
  br label %426

268:                                              ; preds = %27
  %269 = lshr i32 %32, 7
  %270 = and i32 %269, 31
  %271 = zext nneg i32 %270 to i64
  %272 = getelementptr inbounds [32 x i32], ptr @registers, i64 0, i64 %271
  %273 = and i32 %269, 7
  %274 = or disjoint i32 %273, 8
  %275 = zext nneg i32 %274 to i64
  %276 = getelementptr inbounds [32 x i32], ptr @registers, i64 0, i64 %275
  %277 = lshr i32 %32, 12
  %278 = and i32 %277, 1
  %279 = shl nuw nsw i32 %278, 5
  %280 = lshr i32 %32, 2
  %281 = and i32 %280, 31
  %282 = or disjoint i32 %279, %281
  %283 = shl nuw i32 %282, 26
  %284 = ashr exact i32 %283, 26
  %285 = zext nneg i32 %281 to i64
  %286 = getelementptr inbounds [32 x i32], ptr @registers, i64 0, i64 %285
  %287 = load i32, ptr %286, align 4, !tbaa !9
  %288 = and i16 %31, -8189
  switch i16 %288, label %423 [
    i16 1, label %289
    i16 16385, label %292
    i16 2, label %293
    i16 -32766, label %296
    i16 16386, label %303
    i16 -16382, label %342
    i16 -32767, label %373
  ]

289:                                              ; preds = %268
  %290 = load i32, ptr %272, align 4, !tbaa !9
  %291 = add i32 %290, %284
  store i32 %291, ptr %272, align 4, !tbaa !9
  br label %424

292:                                              ; preds = %268
  store i32 %284, ptr %272, align 4, !tbaa !9
  br label %424

293:                                              ; preds = %268
  %294 = load i32, ptr %272, align 4, !tbaa !9
  %295 = shl i32 %294, %281
  store i32 %295, ptr %272, align 4, !tbaa !9
  br label %424

296:                                              ; preds = %268
  %297 = icmp eq i32 %278, 0
  br i1 %297, label %301, label %298

298:                                              ; preds = %296
  %299 = load i32, ptr %272, align 4, !tbaa !9
  %300 = add i32 %299, %287
  br label %301

301:                                              ; preds = %298, %296
  %302 = phi i32 [ %300, %298 ], [ %287, %296 ]
  store i32 %302, ptr %272, align 4, !tbaa !9
  br label %424

303:                                              ; preds = %268
  %304 = load i32, ptr getelementptr inbounds (i8, ptr @registers, i64 8), align 4, !tbaa !9
  %305 = and i32 %280, 28
  %306 = shl nuw nsw i32 %280, 6
  %307 = and i32 %306, 192
  %308 = or disjoint i32 %307, %305
  %309 = or disjoint i32 %308, %279
  %310 = add i32 %304, %309
  %311 = icmp ult i32 %310, 8189
  %312 = and i32 %304, 3
  %313 = icmp eq i32 %312, 0
  %314 = and i1 %311, %313
  br i1 %314, label %315, label %341

315:                                              ; preds = %303
  %316 = or disjoint i32 %310, 3
  %317 = zext nneg i32 %316 to i64
  %318 = getelementptr inbounds i8, ptr %3, i64 %317
  %319 = load i8, ptr %318, align 1, !tbaa !15
  %320 = zext i8 %319 to i32
  %321 = or disjoint i32 %310, 2
  %322 = zext nneg i32 %321 to i64
  %323 = getelementptr inbounds i8, ptr %3, i64 %322
  %324 = load i8, ptr %323, align 1, !tbaa !15
  %325 = zext i8 %324 to i32
  %326 = shl nuw nsw i32 %320, 16
  %327 = shl nuw nsw i32 %325, 8
  %328 = or disjoint i32 %327, %326
  %329 = or disjoint i32 %310, 1
  %330 = zext nneg i32 %329 to i64
  %331 = getelementptr inbounds i8, ptr %3, i64 %330
  %332 = load i8, ptr %331, align 1, !tbaa !15
  %333 = zext i8 %332 to i32
  %334 = or disjoint i32 %328, %333
  %335 = shl nuw i32 %334, 8
  %336 = zext nneg i32 %310 to i64
  %337 = getelementptr inbounds i8, ptr %3, i64 %336
  %338 = load i8, ptr %337, align 1, !tbaa !15
  %339 = zext i8 %338 to i32
  %340 = or disjoint i32 %335, %339
  store i32 %340, ptr %272, align 4, !tbaa !9
  br label %424

341:                                              ; preds = %303
  tail call void @fail(ptr noundef nonnull @.str.3) #2
  unreachable

342:                                              ; preds = %268
  %343 = load i32, ptr getelementptr inbounds (i8, ptr @registers, i64 8), align 4, !tbaa !9
  %344 = and i32 %269, 60
  %345 = shl nuw nsw i32 %269, 6
  %346 = and i32 %345, 192
  %347 = or disjoint i32 %346, %344
  %348 = add i32 %343, %347
  %349 = icmp ult i32 %348, 8189
  %350 = and i32 %343, 3
  %351 = icmp eq i32 %350, 0
  %352 = and i1 %349, %351
  br i1 %352, label %353, label %372

353:                                              ; preds = %342
  %354 = trunc i32 %287 to i8
  %355 = or disjoint i32 %348, 1
  %356 = zext nneg i32 %348 to i64
  %357 = getelementptr inbounds i8, ptr %3, i64 %356
  store i8 %354, ptr %357, align 1, !tbaa !15
  %358 = lshr i32 %287, 8
  %359 = trunc i32 %358 to i8
  %360 = or disjoint i32 %348, 2
  %361 = zext nneg i32 %355 to i64
  %362 = getelementptr inbounds i8, ptr %3, i64 %361
  store i8 %359, ptr %362, align 1, !tbaa !15
  %363 = lshr i32 %287, 16
  %364 = trunc i32 %363 to i8
  %365 = or disjoint i32 %348, 3
  %366 = zext nneg i32 %360 to i64
  %367 = getelementptr inbounds i8, ptr %3, i64 %366
  store i8 %364, ptr %367, align 1, !tbaa !15
  %368 = lshr i32 %287, 24
  %369 = trunc nuw i32 %368 to i8
  %370 = zext nneg i32 %365 to i64
  %371 = getelementptr inbounds i8, ptr %3, i64 %370
  store i8 %369, ptr %371, align 1, !tbaa !15
  br label %424

372:                                              ; preds = %342
  tail call void @fail(ptr noundef nonnull @.str.4) #2
  unreachable

373:                                              ; preds = %268
  %374 = and i32 %280, 7
  %375 = or disjoint i32 %374, 8
  %376 = zext nneg i32 %375 to i64
  %377 = getelementptr inbounds [32 x i32], ptr @registers, i64 0, i64 %376
  %378 = load i32, ptr %377, align 4, !tbaa !9
  %379 = lshr i32 %32, 10
  %380 = and i32 %379, 3
  %381 = icmp ult i32 %380, 2
  br i1 %381, label %382, label %389

382:                                              ; preds = %373
  %383 = and i32 %32, 1024
  %384 = icmp eq i32 %383, 0
  %385 = load i32, ptr %276, align 4, !tbaa !9
  %386 = ashr i32 %385, %281
  %387 = lshr i32 %385, %281
  %388 = select i1 %384, i32 %387, i32 %386
  store i32 %388, ptr %276, align 4, !tbaa !9
  br label %424

389:                                              ; preds = %373
  %390 = icmp eq i32 %380, 2
  br i1 %390, label %391, label %394

391:                                              ; preds = %389
  %392 = load i32, ptr %276, align 4, !tbaa !9
  %393 = and i32 %392, %284
  store i32 %393, ptr %276, align 4, !tbaa !9
  br label %424

394:                                              ; preds = %389
  %395 = lshr i32 %32, 5
  %396 = and i32 %395, 3
  %397 = zext nneg i32 %396 to i64
  %398 = getelementptr inbounds [5 x i8], ptr @.str.5, i64 0, i64 %397
  %399 = load i8, ptr %398, align 1, !tbaa !15
  %400 = load i32, ptr %276, align 4, !tbaa !9
  switch i8 %399, label %419 [
    i8 0, label %401
    i8 1, label %403
    i8 2, label %406
    i8 3, label %409
    i8 4, label %412
    i8 5, label %414
    i8 6, label %417
  ]

401:                                              ; preds = %394
  %402 = sub i32 %400, %378
  br label %421

403:                                              ; preds = %394
  %404 = and i32 %378, 31
  %405 = shl i32 %400, %404
  br label %421

406:                                              ; preds = %394
  %407 = icmp slt i32 %400, %378
  %408 = zext i1 %407 to i32
  br label %421

409:                                              ; preds = %394
  %410 = icmp ult i32 %400, %378
  %411 = zext i1 %410 to i32
  br label %421

412:                                              ; preds = %394
  %413 = xor i32 %400, %378
  br label %421

414:                                              ; preds = %394
  %415 = and i32 %378, 31
  %416 = ashr i32 %400, %415
  br label %421

417:                                              ; preds = %394
  %418 = or i32 %400, %378
  br label %421

419:                                              ; preds = %394
  %420 = and i32 %400, %378
  br label %421

421:                                              ; preds = %419, %417, %414, %412, %409, %406, %403, %401
  %422 = phi i32 [ %420, %419 ], [ %418, %417 ], [ %416, %414 ], [ %413, %412 ], [ %411, %409 ], [ %408, %406 ], [ %405, %403 ], [ %402, %401 ]
  store i32 %422, ptr %276, align 4, !tbaa !9
  br label %424

423:                                              ; preds = %268
  tail call void @fail(ptr noundef nonnull @.str.6) #2
  unreachable

424:                                              ; preds = %289, %292, %293, %301, %315, %353, %382, %391, %421
  %425 = add nuw i32 %21, 2
  br label %426

426:                                              ; preds = %266, %249, %236, %220, %424
  %427 = phi i32 [ %425, %424 ], [ %262, %249 ], [ %267, %266 ], [ %248, %236 ], [ %221, %220 ]
  store i32 0, ptr @registers, align 4, !tbaa !9
  %428 = add nuw nsw i32 %20, 1
  %429 = icmp eq i32 %427, -2
  br i1 %429, label %13, label %19, !llvm.loop !19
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
!9 = !{!10, !10, i64 0}
!10 = !{!"int", !7, i64 0}
!11 = !{!12, !10, i64 8192}
!12 = !{!"", !7, i64 0, !10, i64 8192}
!13 = !{!14, !14, i64 0}
!14 = !{!"short", !7, i64 0}
!15 = !{!7, !7, i64 0}
!16 = distinct !{!16, !17}
!17 = !{!"llvm.loop.mustprogress"}
!18 = distinct !{!18, !17}
!19 = distinct !{!19, !17}
