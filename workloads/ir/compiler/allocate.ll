; ModuleID = 'int/compiler/allocate.c'
source_filename = "int/compiler/allocate.c"
target datalayout = "e-m:e-p:64:64-i64:64-i128:128-n32:64-S128"
target triple = "riscv64-unknown-unknown-elf"

%struct.Function = type { ptr, [256 x ptr], i32, i32, i32, i32, ptr, ptr }
%struct.Pool = type { ptr, ptr }
%struct.Virtual = type { ptr, ptr, i32, i32, i32, i8 }

@used_registers = internal unnamed_addr global i32 0, align 4
@frame_size = internal unnamed_addr global i32 0, align 4
@function = external dso_local local_unnamed_addr global %struct.Function, align 8
@.str = private unnamed_addr constant [22 x i8] c"a function can return\00", align 1
@pool = external dso_local local_unnamed_addr global %struct.Pool, align 8
@.str.1 = private unnamed_addr constant [18 x i8] c"the pool has room\00", align 1

; Function Attrs: nounwind
define dso_local void @allocate_registers() local_unnamed_addr #0 {
  store i32 0, ptr @used_registers, align 4, !tbaa !5
  store i32 0, ptr @frame_size, align 4, !tbaa !5
  %1 = tail call ptr @find_interference() #4
  %2 = load i32, ptr getelementptr inbounds (i8, ptr @function, i64 2068), align 4, !tbaa !9
  %3 = sext i32 %2 to i64
  %4 = and i64 %3, 2305843009213693951
  %5 = load ptr, ptr @pool, align 8, !tbaa !12
  %6 = load ptr, ptr getelementptr inbounds (i8, ptr @pool, i64 8), align 8, !tbaa !14
  %7 = ptrtoint ptr %6 to i64
  %8 = ptrtoint ptr %5 to i64
  %9 = sub i64 %7, %8
  %10 = ashr exact i64 %9, 3
  %11 = icmp ult i64 %10, %4
  br i1 %11, label %12, label %13

12:                                               ; preds = %0
  tail call void @fail(ptr noundef nonnull @.str.1) #5
  unreachable

13:                                               ; preds = %0
  %14 = getelementptr inbounds i64, ptr %5, i64 %4
  store ptr %14, ptr @pool, align 8, !tbaa !12
  %15 = shl nuw i64 %4, 3
  %16 = tail call ptr @memset(ptr noundef %5, i32 noundef signext 0, i64 noundef %15) #4
  %17 = load i32, ptr getelementptr inbounds (i8, ptr @function, i64 2068), align 4, !tbaa !9
  %18 = sext i32 %17 to i64
  %19 = shl nsw i64 %18, 5
  %20 = getelementptr inbounds i8, ptr %1, i64 %19
  %21 = icmp sgt i32 %17, 32
  br i1 %21, label %24, label %22

22:                                               ; preds = %13
  %23 = load i32, ptr @used_registers, align 4, !tbaa !5
  br label %127

24:                                               ; preds = %13
  %25 = getelementptr inbounds i8, ptr %1, i64 1024
  br label %32

26:                                               ; preds = %57
  %27 = icmp sgt i32 %58, 0
  %28 = load i32, ptr @used_registers, align 4, !tbaa !5
  br i1 %27, label %29, label %127

29:                                               ; preds = %26
  %30 = load i32, ptr @frame_size, align 4, !tbaa !5
  %31 = zext nneg i32 %58 to i64
  br label %61

32:                                               ; preds = %57, %24
  %33 = phi ptr [ %59, %57 ], [ %25, %24 ]
  %34 = phi i32 [ %58, %57 ], [ 0, %24 ]
  %35 = getelementptr inbounds i8, ptr %33, i64 16
  %36 = load i32, ptr %35, align 8, !tbaa !15
  %37 = icmp eq i32 %36, 0
  br i1 %37, label %57, label %38

38:                                               ; preds = %32
  %39 = add nsw i32 %34, 1
  %40 = icmp sgt i32 %34, 0
  br i1 %40, label %41, label %53

41:                                               ; preds = %38, %50
  %42 = phi i32 [ %51, %50 ], [ %34, %38 ]
  %43 = zext nneg i32 %42 to i64
  %44 = getelementptr ptr, ptr %16, i64 %43
  %45 = getelementptr i8, ptr %44, i64 -8
  %46 = load ptr, ptr %45, align 8, !tbaa !18
  %47 = getelementptr inbounds i8, ptr %46, i64 16
  %48 = load i32, ptr %47, align 8, !tbaa !15
  %49 = icmp slt i32 %48, %36
  br i1 %49, label %50, label %53

50:                                               ; preds = %41
  store ptr %46, ptr %44, align 8, !tbaa !18
  %51 = add nsw i32 %42, -1
  %52 = icmp sgt i32 %42, 1
  br i1 %52, label %41, label %53, !llvm.loop !19

53:                                               ; preds = %50, %41, %38
  %54 = phi i32 [ %34, %38 ], [ %42, %41 ], [ 0, %50 ]
  %55 = sext i32 %54 to i64
  %56 = getelementptr inbounds ptr, ptr %16, i64 %55
  store ptr %33, ptr %56, align 8, !tbaa !18
  br label %57

57:                                               ; preds = %53, %32
  %58 = phi i32 [ %34, %32 ], [ %39, %53 ]
  %59 = getelementptr inbounds i8, ptr %33, i64 32
  %60 = icmp ult ptr %59, %20
  br i1 %60, label %32, label %26, !llvm.loop !21

61:                                               ; preds = %122, %29
  %62 = phi i64 [ 0, %29 ], [ %125, %122 ]
  %63 = phi i32 [ %30, %29 ], [ %124, %122 ]
  %64 = phi i32 [ %28, %29 ], [ %123, %122 ]
  %65 = getelementptr inbounds ptr, ptr %16, i64 %62
  %66 = load ptr, ptr %65, align 8, !tbaa !18
  %67 = getelementptr inbounds i8, ptr %66, i64 28
  %68 = load i8, ptr %67, align 4, !tbaa !22, !range !23, !noundef !24
  %69 = trunc nuw i8 %68 to i1
  %70 = select i1 %69, i32 787200, i32 269280000
  %71 = load ptr, ptr %66, align 8, !tbaa !18
  %72 = icmp eq ptr %71, null
  br i1 %72, label %75, label %80

73:                                               ; preds = %80
  %74 = icmp eq i32 %88, 0
  br i1 %74, label %92, label %75

75:                                               ; preds = %73, %61
  %76 = phi i32 [ %88, %73 ], [ %70, %61 ]
  %77 = getelementptr inbounds i8, ptr %66, i64 8
  %78 = load ptr, ptr %77, align 8, !tbaa !18
  %79 = icmp eq ptr %78, null
  br i1 %79, label %95, label %111

80:                                               ; preds = %61, %80
  %81 = phi ptr [ %90, %80 ], [ %71, %61 ]
  %82 = phi i32 [ %88, %80 ], [ %70, %61 ]
  %83 = load ptr, ptr %81, align 8, !tbaa !25
  %84 = getelementptr inbounds i8, ptr %83, i64 20
  %85 = load i32, ptr %84, align 4, !tbaa !27
  %86 = shl nuw i32 1, %85
  %87 = xor i32 %86, -1
  %88 = and i32 %82, %87
  %89 = getelementptr inbounds i8, ptr %81, i64 8
  %90 = load ptr, ptr %89, align 8, !tbaa !18
  %91 = icmp eq ptr %90, null
  br i1 %91, label %73, label %80, !llvm.loop !28

92:                                               ; preds = %73
  %93 = getelementptr inbounds i8, ptr %66, i64 24
  store i32 %63, ptr %93, align 8, !tbaa !29
  %94 = add nsw i32 %63, 4
  store i32 %94, ptr @frame_size, align 4, !tbaa !5
  br label %122

95:                                               ; preds = %111, %75
  %96 = phi i32 [ 0, %75 ], [ %118, %111 ]
  %97 = and i32 %96, %76
  %98 = icmp eq i32 %97, 0
  %99 = select i1 %98, i32 %76, i32 %97
  %100 = and i32 %99, 268492800
  %101 = icmp eq i32 %100, 0
  %102 = select i1 %101, i32 %99, i32 %100
  %103 = sub nsw i32 0, %102
  %104 = and i32 %102, %103
  %105 = icmp ult i32 %104, 2
  %106 = tail call range(i32 0, 33) i32 @llvm.cttz.i32(i32 %102, i1 true)
  %107 = select i1 %105, i32 0, i32 %106
  %108 = getelementptr inbounds i8, ptr %66, i64 20
  store i32 %107, ptr %108, align 4, !tbaa !27
  %109 = shl nuw nsw i32 1, %107
  %110 = or i32 %109, %64
  store i32 %110, ptr @used_registers, align 4, !tbaa !5
  br label %122

111:                                              ; preds = %75, %111
  %112 = phi ptr [ %120, %111 ], [ %78, %75 ]
  %113 = phi i32 [ %118, %111 ], [ 0, %75 ]
  %114 = load ptr, ptr %112, align 8, !tbaa !25
  %115 = getelementptr inbounds i8, ptr %114, i64 20
  %116 = load i32, ptr %115, align 4, !tbaa !27
  %117 = shl nuw i32 1, %116
  %118 = or i32 %117, %113
  %119 = getelementptr inbounds i8, ptr %112, i64 8
  %120 = load ptr, ptr %119, align 8, !tbaa !18
  %121 = icmp eq ptr %120, null
  br i1 %121, label %95, label %111, !llvm.loop !30

122:                                              ; preds = %95, %92
  %123 = phi i32 [ %64, %92 ], [ %110, %95 ]
  %124 = phi i32 [ %94, %92 ], [ %63, %95 ]
  %125 = add nuw nsw i64 %62, 1
  %126 = icmp eq i64 %125, %31
  br i1 %126, label %127, label %61, !llvm.loop !31

127:                                              ; preds = %122, %22, %26
  %128 = phi i32 [ %23, %22 ], [ %28, %26 ], [ %123, %122 ]
  %129 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 8), align 8, !tbaa !18
  %130 = icmp eq ptr %129, null
  br i1 %130, label %133, label %261

131:                                              ; preds = %387
  %132 = icmp eq ptr %389, null
  br i1 %132, label %133, label %134

133:                                              ; preds = %127, %131
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

134:                                              ; preds = %131
  %135 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 8), align 8, !tbaa !18
  %136 = and i32 %388, 787202
  %137 = icmp eq i32 %136, 0
  %138 = load i32, ptr @frame_size, align 4, !tbaa !5
  br i1 %137, label %144, label %139

139:                                              ; preds = %134
  %140 = getelementptr inbounds i8, ptr %135, i64 128
  %141 = getelementptr inbounds i8, ptr %135, i64 136
  %142 = getelementptr inbounds i8, ptr %389, i64 136
  %143 = getelementptr inbounds i8, ptr %389, i64 128
  br label %147

144:                                              ; preds = %203, %134
  %145 = phi i32 [ %138, %134 ], [ %204, %203 ]
  %146 = icmp eq i32 %145, 0
  br i1 %146, label %260, label %208

147:                                              ; preds = %203, %139
  %148 = phi i32 [ 0, %139 ], [ %205, %203 ]
  %149 = phi i32 [ %136, %139 ], [ %206, %203 ]
  %150 = phi i32 [ %138, %139 ], [ %204, %203 ]
  %151 = and i32 %149, 1
  %152 = icmp eq i32 %151, 0
  br i1 %152, label %203, label %153

153:                                              ; preds = %147
  %154 = load ptr, ptr @pool, align 8, !tbaa !12
  %155 = load ptr, ptr getelementptr inbounds (i8, ptr @pool, i64 8), align 8, !tbaa !14
  %156 = ptrtoint ptr %155 to i64
  %157 = ptrtoint ptr %154 to i64
  %158 = sub i64 %156, %157
  %159 = icmp ugt i64 %158, 48
  br i1 %159, label %161, label %160

160:                                              ; preds = %153
  tail call void @fail(ptr noundef nonnull @.str.1) #5
  unreachable

161:                                              ; preds = %153
  %162 = getelementptr inbounds i8, ptr %154, i64 56
  store ptr %162, ptr @pool, align 8, !tbaa !12
  store i64 30, ptr %154, align 8, !tbaa !32
  %163 = getelementptr inbounds i8, ptr %154, i64 8
  store i64 2, ptr %163, align 8, !tbaa !32
  %164 = getelementptr inbounds i8, ptr %154, i64 16
  store i64 0, ptr %164, align 8, !tbaa !32
  %165 = getelementptr inbounds i8, ptr %154, i64 24
  store i64 0, ptr %165, align 8, !tbaa !32
  %166 = getelementptr inbounds i8, ptr %154, i64 32
  store i64 0, ptr %166, align 8, !tbaa !32
  %167 = getelementptr inbounds i8, ptr %154, i64 40
  store i64 0, ptr %167, align 8, !tbaa !32
  %168 = getelementptr inbounds i8, ptr %154, i64 48
  store i64 0, ptr %168, align 8, !tbaa !32
  %169 = getelementptr inbounds i8, ptr %154, i64 12
  store i32 %148, ptr %169, align 4, !tbaa !5
  store i32 %150, ptr %164, align 8, !tbaa !33
  %170 = load ptr, ptr %140, align 8, !tbaa !35
  store ptr %170, ptr %168, align 8, !tbaa !38
  %171 = icmp eq ptr %170, null
  %172 = getelementptr inbounds i8, ptr %170, i64 40
  %173 = select i1 %171, ptr %141, ptr %172
  %174 = load ptr, ptr %173, align 8, !tbaa !18
  store ptr %174, ptr %167, align 8, !tbaa !39
  %175 = icmp eq ptr %174, null
  %176 = getelementptr inbounds i8, ptr %174, i64 48
  %177 = select i1 %175, ptr %140, ptr %176
  store ptr %154, ptr %177, align 8, !tbaa !18
  store ptr %154, ptr %173, align 8, !tbaa !18
  %178 = load ptr, ptr @pool, align 8, !tbaa !12
  %179 = load ptr, ptr getelementptr inbounds (i8, ptr @pool, i64 8), align 8, !tbaa !14
  %180 = ptrtoint ptr %179 to i64
  %181 = ptrtoint ptr %178 to i64
  %182 = sub i64 %180, %181
  %183 = icmp ugt i64 %182, 48
  br i1 %183, label %185, label %184

184:                                              ; preds = %161
  tail call void @fail(ptr noundef nonnull @.str.1) #5
  unreachable

185:                                              ; preds = %161
  %186 = getelementptr inbounds i8, ptr %178, i64 56
  store ptr %186, ptr @pool, align 8, !tbaa !12
  store i64 27, ptr %178, align 8, !tbaa !32
  %187 = getelementptr inbounds i8, ptr %178, i64 8
  store i64 2, ptr %187, align 8, !tbaa !32
  %188 = getelementptr inbounds i8, ptr %178, i64 16
  store i64 0, ptr %188, align 8, !tbaa !32
  %189 = getelementptr inbounds i8, ptr %178, i64 24
  store i64 0, ptr %189, align 8, !tbaa !32
  %190 = getelementptr inbounds i8, ptr %178, i64 32
  store i64 0, ptr %190, align 8, !tbaa !32
  %191 = getelementptr inbounds i8, ptr %178, i64 40
  store i64 0, ptr %191, align 8, !tbaa !32
  %192 = getelementptr inbounds i8, ptr %178, i64 48
  store i64 0, ptr %192, align 8, !tbaa !32
  %193 = getelementptr inbounds i8, ptr %178, i64 4
  store i32 %148, ptr %193, align 4, !tbaa !40
  store i32 %150, ptr %188, align 8, !tbaa !33
  %194 = load ptr, ptr %142, align 8, !tbaa !41
  store ptr %194, ptr %192, align 8, !tbaa !38
  %195 = icmp eq ptr %194, null
  %196 = getelementptr inbounds i8, ptr %194, i64 40
  %197 = select i1 %195, ptr %142, ptr %196
  %198 = load ptr, ptr %197, align 8, !tbaa !18
  store ptr %198, ptr %191, align 8, !tbaa !39
  %199 = icmp eq ptr %198, null
  %200 = getelementptr inbounds i8, ptr %198, i64 48
  %201 = select i1 %199, ptr %143, ptr %200
  store ptr %178, ptr %201, align 8, !tbaa !18
  store ptr %178, ptr %197, align 8, !tbaa !18
  %202 = add nsw i32 %150, 4
  store i32 %202, ptr @frame_size, align 4, !tbaa !5
  br label %203

203:                                              ; preds = %185, %147
  %204 = phi i32 [ %150, %147 ], [ %202, %185 ]
  %205 = add nuw nsw i32 %148, 1
  %206 = lshr i32 %149, 1
  %207 = icmp ult i32 %149, 2
  br i1 %207, label %144, label %147, !llvm.loop !42

208:                                              ; preds = %144
  %209 = load ptr, ptr @pool, align 8, !tbaa !12
  %210 = load ptr, ptr getelementptr inbounds (i8, ptr @pool, i64 8), align 8, !tbaa !14
  %211 = ptrtoint ptr %210 to i64
  %212 = ptrtoint ptr %209 to i64
  %213 = sub i64 %211, %212
  %214 = icmp ugt i64 %213, 48
  br i1 %214, label %216, label %215

215:                                              ; preds = %208
  tail call void @fail(ptr noundef nonnull @.str.1) #5
  unreachable

216:                                              ; preds = %208
  %217 = sub nsw i32 0, %145
  %218 = getelementptr inbounds i8, ptr %209, i64 56
  store ptr %218, ptr @pool, align 8, !tbaa !12
  store i64 8589934609, ptr %209, align 8, !tbaa !32
  %219 = getelementptr inbounds i8, ptr %209, i64 8
  store i64 2, ptr %219, align 8, !tbaa !32
  %220 = getelementptr inbounds i8, ptr %209, i64 16
  store i64 0, ptr %220, align 8, !tbaa !32
  %221 = getelementptr inbounds i8, ptr %209, i64 24
  store i64 0, ptr %221, align 8, !tbaa !32
  %222 = getelementptr inbounds i8, ptr %209, i64 32
  store i64 0, ptr %222, align 8, !tbaa !32
  %223 = getelementptr inbounds i8, ptr %209, i64 40
  store i64 0, ptr %223, align 8, !tbaa !32
  %224 = getelementptr inbounds i8, ptr %209, i64 48
  store i64 0, ptr %224, align 8, !tbaa !32
  store i32 %217, ptr %220, align 8, !tbaa !33
  %225 = getelementptr inbounds i8, ptr %135, i64 128
  %226 = load ptr, ptr %225, align 8, !tbaa !35
  store ptr %226, ptr %224, align 8, !tbaa !38
  %227 = icmp eq ptr %226, null
  %228 = getelementptr inbounds i8, ptr %226, i64 40
  %229 = getelementptr inbounds i8, ptr %135, i64 136
  %230 = select i1 %227, ptr %229, ptr %228
  %231 = load ptr, ptr %230, align 8, !tbaa !18
  store ptr %231, ptr %223, align 8, !tbaa !39
  %232 = icmp eq ptr %231, null
  %233 = getelementptr inbounds i8, ptr %231, i64 48
  %234 = select i1 %232, ptr %225, ptr %233
  store ptr %209, ptr %234, align 8, !tbaa !18
  store ptr %209, ptr %230, align 8, !tbaa !18
  %235 = load ptr, ptr @pool, align 8, !tbaa !12
  %236 = load ptr, ptr getelementptr inbounds (i8, ptr @pool, i64 8), align 8, !tbaa !14
  %237 = ptrtoint ptr %236 to i64
  %238 = ptrtoint ptr %235 to i64
  %239 = sub i64 %237, %238
  %240 = icmp ugt i64 %239, 48
  br i1 %240, label %242, label %241

241:                                              ; preds = %216
  tail call void @fail(ptr noundef nonnull @.str.1) #5
  unreachable

242:                                              ; preds = %216
  %243 = getelementptr inbounds i8, ptr %235, i64 56
  store ptr %243, ptr @pool, align 8, !tbaa !12
  store i64 8589934609, ptr %235, align 8, !tbaa !32
  %244 = getelementptr inbounds i8, ptr %235, i64 8
  store i64 2, ptr %244, align 8, !tbaa !32
  %245 = getelementptr inbounds i8, ptr %235, i64 16
  store i64 0, ptr %245, align 8, !tbaa !32
  %246 = getelementptr inbounds i8, ptr %235, i64 24
  store i64 0, ptr %246, align 8, !tbaa !32
  %247 = getelementptr inbounds i8, ptr %235, i64 32
  store i64 0, ptr %247, align 8, !tbaa !32
  %248 = getelementptr inbounds i8, ptr %235, i64 40
  store i64 0, ptr %248, align 8, !tbaa !32
  %249 = getelementptr inbounds i8, ptr %235, i64 48
  store i64 0, ptr %249, align 8, !tbaa !32
  store i32 %145, ptr %245, align 8, !tbaa !33
  %250 = getelementptr inbounds i8, ptr %389, i64 136
  %251 = load ptr, ptr %250, align 8, !tbaa !41
  store ptr %251, ptr %249, align 8, !tbaa !38
  %252 = icmp eq ptr %251, null
  %253 = getelementptr inbounds i8, ptr %251, i64 40
  %254 = select i1 %252, ptr %250, ptr %253
  %255 = load ptr, ptr %254, align 8, !tbaa !18
  store ptr %255, ptr %248, align 8, !tbaa !39
  %256 = icmp eq ptr %255, null
  %257 = getelementptr inbounds i8, ptr %255, i64 48
  %258 = getelementptr inbounds i8, ptr %389, i64 128
  %259 = select i1 %256, ptr %258, ptr %257
  store ptr %235, ptr %259, align 8, !tbaa !18
  store ptr %235, ptr %254, align 8, !tbaa !18
  br label %260

260:                                              ; preds = %144, %242
  ret void

261:                                              ; preds = %127, %387
  %262 = phi ptr [ %391, %387 ], [ %129, %127 ]
  %263 = phi ptr [ %389, %387 ], [ null, %127 ]
  %264 = phi ptr [ %390, %387 ], [ getelementptr inbounds (i8, ptr @function, i64 8), %127 ]
  %265 = phi i32 [ %388, %387 ], [ %128, %127 ]
  %266 = getelementptr inbounds i8, ptr %262, i64 128
  %267 = load ptr, ptr %266, align 8, !tbaa !35
  %268 = icmp eq ptr %267, null
  br i1 %268, label %387, label %269

269:                                              ; preds = %261
  %270 = getelementptr inbounds i8, ptr %262, i64 136
  br label %271

271:                                              ; preds = %269, %396
  %272 = phi i32 [ %265, %269 ], [ %398, %396 ]
  %273 = phi ptr [ %263, %269 ], [ %401, %396 ]
  %274 = phi ptr [ %267, %269 ], [ %277, %396 ]
  %275 = phi i32 [ %265, %269 ], [ %399, %396 ]
  %276 = getelementptr inbounds i8, ptr %274, i64 48
  %277 = load ptr, ptr %276, align 8, !tbaa !38
  %278 = getelementptr inbounds i8, ptr %274, i64 8
  %279 = getelementptr inbounds i8, ptr %274, i64 40
  %280 = load i32, ptr %278, align 4, !tbaa !5
  %281 = icmp slt i32 %280, 32
  br i1 %281, label %313, label %282

282:                                              ; preds = %271
  %283 = zext nneg i32 %280 to i64
  %284 = getelementptr inbounds %struct.Virtual, ptr %1, i64 %283
  %285 = getelementptr inbounds i8, ptr %284, i64 20
  %286 = load i32, ptr %285, align 4, !tbaa !27
  %287 = icmp eq i32 %286, 0
  %288 = select i1 %287, i32 5, i32 %286
  store i32 %288, ptr %278, align 4, !tbaa !5
  %289 = load i32, ptr %285, align 4, !tbaa !27
  %290 = icmp eq i32 %289, 0
  br i1 %290, label %291, label %313

291:                                              ; preds = %282
  %292 = load ptr, ptr @pool, align 8, !tbaa !12
  %293 = load ptr, ptr getelementptr inbounds (i8, ptr @pool, i64 8), align 8, !tbaa !14
  %294 = ptrtoint ptr %293 to i64
  %295 = ptrtoint ptr %292 to i64
  %296 = sub i64 %294, %295
  %297 = icmp ugt i64 %296, 48
  br i1 %297, label %299, label %298

298:                                              ; preds = %326, %291
  tail call void @fail(ptr noundef nonnull @.str.1) #5
  unreachable

299:                                              ; preds = %291
  %300 = getelementptr inbounds i8, ptr %284, i64 24
  %301 = load i32, ptr %300, align 8, !tbaa !29
  %302 = getelementptr inbounds i8, ptr %292, i64 56
  store ptr %302, ptr @pool, align 8, !tbaa !12
  store i64 21474836507, ptr %292, align 8, !tbaa !32
  %303 = getelementptr inbounds i8, ptr %292, i64 8
  store i64 2, ptr %303, align 8, !tbaa !32
  %304 = getelementptr inbounds i8, ptr %292, i64 16
  store i64 0, ptr %304, align 8, !tbaa !32
  %305 = getelementptr inbounds i8, ptr %292, i64 24
  store i64 0, ptr %305, align 8, !tbaa !32
  %306 = getelementptr inbounds i8, ptr %292, i64 32
  store i64 0, ptr %306, align 8, !tbaa !32
  %307 = getelementptr inbounds i8, ptr %292, i64 40
  store i64 0, ptr %307, align 8, !tbaa !32
  %308 = getelementptr inbounds i8, ptr %292, i64 48
  store i32 %301, ptr %304, align 8, !tbaa !33
  store ptr %274, ptr %308, align 8, !tbaa !38
  %309 = load ptr, ptr %279, align 8, !tbaa !18
  store ptr %309, ptr %307, align 8, !tbaa !39
  %310 = icmp eq ptr %309, null
  %311 = getelementptr inbounds i8, ptr %309, i64 48
  %312 = select i1 %310, ptr %266, ptr %311
  store ptr %292, ptr %312, align 8, !tbaa !18
  store ptr %292, ptr %279, align 8, !tbaa !18
  br label %313

313:                                              ; preds = %299, %282, %271
  %314 = getelementptr inbounds i8, ptr %274, i64 12
  %315 = load i32, ptr %314, align 4, !tbaa !5
  %316 = icmp slt i32 %315, 32
  br i1 %316, label %347, label %317

317:                                              ; preds = %313
  %318 = zext nneg i32 %315 to i64
  %319 = getelementptr inbounds %struct.Virtual, ptr %1, i64 %318
  %320 = getelementptr inbounds i8, ptr %319, i64 20
  %321 = load i32, ptr %320, align 4, !tbaa !27
  %322 = icmp eq i32 %321, 0
  %323 = select i1 %322, i32 6, i32 %321
  store i32 %323, ptr %314, align 4, !tbaa !5
  %324 = load i32, ptr %320, align 4, !tbaa !27
  %325 = icmp eq i32 %324, 0
  br i1 %325, label %326, label %347

326:                                              ; preds = %317
  %327 = load ptr, ptr @pool, align 8, !tbaa !12
  %328 = load ptr, ptr getelementptr inbounds (i8, ptr @pool, i64 8), align 8, !tbaa !14
  %329 = ptrtoint ptr %328 to i64
  %330 = ptrtoint ptr %327 to i64
  %331 = sub i64 %329, %330
  %332 = icmp ugt i64 %331, 48
  br i1 %332, label %333, label %298

333:                                              ; preds = %326
  %334 = getelementptr inbounds i8, ptr %319, i64 24
  %335 = load i32, ptr %334, align 8, !tbaa !29
  %336 = getelementptr inbounds i8, ptr %327, i64 56
  store ptr %336, ptr @pool, align 8, !tbaa !12
  store i64 25769803803, ptr %327, align 8, !tbaa !32
  %337 = getelementptr inbounds i8, ptr %327, i64 8
  store i64 2, ptr %337, align 8, !tbaa !32
  %338 = getelementptr inbounds i8, ptr %327, i64 16
  store i64 0, ptr %338, align 8, !tbaa !32
  %339 = getelementptr inbounds i8, ptr %327, i64 24
  store i64 0, ptr %339, align 8, !tbaa !32
  %340 = getelementptr inbounds i8, ptr %327, i64 32
  store i64 0, ptr %340, align 8, !tbaa !32
  %341 = getelementptr inbounds i8, ptr %327, i64 40
  store i64 0, ptr %341, align 8, !tbaa !32
  %342 = getelementptr inbounds i8, ptr %327, i64 48
  store i32 %335, ptr %338, align 8, !tbaa !33
  store ptr %274, ptr %342, align 8, !tbaa !38
  %343 = load ptr, ptr %279, align 8, !tbaa !18
  store ptr %343, ptr %341, align 8, !tbaa !39
  %344 = icmp eq ptr %343, null
  %345 = getelementptr inbounds i8, ptr %343, i64 48
  %346 = select i1 %344, ptr %266, ptr %345
  store ptr %327, ptr %346, align 8, !tbaa !18
  store ptr %327, ptr %279, align 8, !tbaa !18
  br label %347

347:                                              ; preds = %333, %317, %313
  %348 = getelementptr inbounds i8, ptr %274, i64 4
  %349 = load i32, ptr %348, align 4, !tbaa !40
  %350 = icmp slt i32 %349, 32
  br i1 %350, label %384, label %351

351:                                              ; preds = %347
  %352 = zext nneg i32 %349 to i64
  %353 = getelementptr inbounds %struct.Virtual, ptr %1, i64 %352
  %354 = getelementptr inbounds i8, ptr %353, i64 20
  %355 = load i32, ptr %354, align 4, !tbaa !27
  %356 = icmp eq i32 %355, 0
  %357 = select i1 %356, i32 5, i32 %355
  store i32 %357, ptr %348, align 4, !tbaa !40
  br i1 %356, label %358, label %384

358:                                              ; preds = %351
  %359 = load ptr, ptr @pool, align 8, !tbaa !12
  %360 = load ptr, ptr getelementptr inbounds (i8, ptr @pool, i64 8), align 8, !tbaa !14
  %361 = ptrtoint ptr %360 to i64
  %362 = ptrtoint ptr %359 to i64
  %363 = sub i64 %361, %362
  %364 = icmp ugt i64 %363, 48
  br i1 %364, label %366, label %365

365:                                              ; preds = %358
  tail call void @fail(ptr noundef nonnull @.str.1) #5
  unreachable

366:                                              ; preds = %358
  %367 = getelementptr inbounds i8, ptr %353, i64 24
  %368 = load i32, ptr %367, align 8, !tbaa !29
  %369 = getelementptr inbounds i8, ptr %359, i64 56
  store ptr %369, ptr @pool, align 8, !tbaa !12
  store i64 30, ptr %359, align 8, !tbaa !32
  %370 = getelementptr inbounds i8, ptr %359, i64 8
  store i64 21474836482, ptr %370, align 8, !tbaa !32
  %371 = getelementptr inbounds i8, ptr %359, i64 16
  store i64 0, ptr %371, align 8, !tbaa !32
  %372 = getelementptr inbounds i8, ptr %359, i64 24
  store i64 0, ptr %372, align 8, !tbaa !32
  %373 = getelementptr inbounds i8, ptr %359, i64 32
  store i64 0, ptr %373, align 8, !tbaa !32
  %374 = getelementptr inbounds i8, ptr %359, i64 40
  store i64 0, ptr %374, align 8, !tbaa !32
  %375 = getelementptr inbounds i8, ptr %359, i64 48
  store i64 0, ptr %375, align 8, !tbaa !32
  store i32 %368, ptr %371, align 8, !tbaa !33
  %376 = load ptr, ptr %276, align 8, !tbaa !38
  store ptr %376, ptr %375, align 8, !tbaa !38
  %377 = icmp eq ptr %376, null
  %378 = getelementptr inbounds i8, ptr %376, i64 40
  %379 = select i1 %377, ptr %270, ptr %378
  %380 = load ptr, ptr %379, align 8, !tbaa !18
  store ptr %380, ptr %374, align 8, !tbaa !39
  %381 = icmp eq ptr %380, null
  %382 = getelementptr inbounds i8, ptr %380, i64 48
  %383 = select i1 %381, ptr %266, ptr %382
  store ptr %359, ptr %383, align 8, !tbaa !18
  store ptr %359, ptr %379, align 8, !tbaa !18
  br label %384

384:                                              ; preds = %347, %351, %366
  %385 = load i32, ptr %274, align 8, !tbaa !43
  %386 = icmp eq i32 %385, 40
  br i1 %386, label %393, label %396

387:                                              ; preds = %396, %261
  %388 = phi i32 [ %265, %261 ], [ %398, %396 ]
  %389 = phi ptr [ %263, %261 ], [ %401, %396 ]
  %390 = getelementptr inbounds i8, ptr %264, i64 8
  %391 = load ptr, ptr %390, align 8, !tbaa !18
  %392 = icmp eq ptr %391, null
  br i1 %392, label %131, label %261, !llvm.loop !44

393:                                              ; preds = %384
  %394 = or i32 %275, 2
  store i32 %394, ptr @used_registers, align 4, !tbaa !5
  %395 = load i32, ptr %274, align 8, !tbaa !43
  br label %396

396:                                              ; preds = %393, %384
  %397 = phi i32 [ %395, %393 ], [ %385, %384 ]
  %398 = phi i32 [ %394, %393 ], [ %272, %384 ]
  %399 = phi i32 [ %394, %393 ], [ %275, %384 ]
  %400 = icmp eq i32 %397, 41
  %401 = select i1 %400, ptr %262, ptr %273
  %402 = icmp eq ptr %277, null
  br i1 %402, label %387, label %271, !llvm.loop !45
}

declare dso_local ptr @find_interference() local_unnamed_addr #1

declare dso_local ptr @memset(ptr noundef, i32 noundef signext, i64 noundef) local_unnamed_addr #1

; Function Attrs: noreturn
declare dso_local void @fail(ptr noundef) local_unnamed_addr #2

; Function Attrs: nocallback nofree nosync nounwind speculatable willreturn memory(none)
declare i32 @llvm.cttz.i32(i32, i1 immarg) #3

attributes #0 = { nounwind "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #1 = { "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #2 = { noreturn "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #3 = { nocallback nofree nosync nounwind speculatable willreturn memory(none) }
attributes #4 = { nobuiltin nounwind "no-builtins" }
attributes #5 = { nobuiltin noreturn nounwind "no-builtins" }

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
!9 = !{!10, !6, i64 2068}
!10 = !{!"", !11, i64 0, !7, i64 8, !6, i64 2056, !6, i64 2060, !6, i64 2064, !6, i64 2068, !11, i64 2072, !11, i64 2080}
!11 = !{!"any pointer", !7, i64 0}
!12 = !{!13, !11, i64 0}
!13 = !{!"", !11, i64 0, !11, i64 8}
!14 = !{!13, !11, i64 8}
!15 = !{!16, !6, i64 16}
!16 = !{!"Virtual", !11, i64 0, !11, i64 8, !6, i64 16, !6, i64 20, !6, i64 24, !17, i64 28}
!17 = !{!"_Bool", !7, i64 0}
!18 = !{!11, !11, i64 0}
!19 = distinct !{!19, !20}
!20 = !{!"llvm.loop.mustprogress"}
!21 = distinct !{!21, !20}
!22 = !{!16, !17, i64 28}
!23 = !{i8 0, i8 2}
!24 = !{}
!25 = !{!26, !11, i64 0}
!26 = !{!"Neighbour", !11, i64 0, !11, i64 8}
!27 = !{!16, !6, i64 20}
!28 = distinct !{!28, !20}
!29 = !{!16, !6, i64 24}
!30 = distinct !{!30, !20}
!31 = distinct !{!31, !20}
!32 = !{!7, !7, i64 0}
!33 = !{!34, !6, i64 16}
!34 = !{!"Instruction", !6, i64 0, !6, i64 4, !7, i64 8, !6, i64 16, !11, i64 24, !11, i64 32, !11, i64 40, !11, i64 48}
!35 = !{!36, !11, i64 128}
!36 = !{!"Block", !11, i64 0, !11, i64 8, !7, i64 16, !7, i64 32, !6, i64 48, !6, i64 52, !6, i64 56, !6, i64 60, !6, i64 64, !6, i64 68, !11, i64 72, !11, i64 80, !11, i64 88, !37, i64 96, !37, i64 104, !37, i64 112, !11, i64 120, !11, i64 128, !11, i64 136, !11, i64 144}
!37 = !{!"long", !7, i64 0}
!38 = !{!34, !11, i64 48}
!39 = !{!34, !11, i64 40}
!40 = !{!34, !6, i64 4}
!41 = !{!36, !11, i64 136}
!42 = distinct !{!42, !20}
!43 = !{!34, !6, i64 0}
!44 = distinct !{!44, !20}
!45 = distinct !{!45, !20}
