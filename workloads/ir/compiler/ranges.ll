; ModuleID = 'int/compiler/ranges.c'
source_filename = "int/compiler/ranges.c"
target datalayout = "e-m:e-p:64:64-i64:64-i128:128-n32:64-S128"
target triple = "riscv64-unknown-unknown-elf"

%struct.Function = type { ptr, [256 x ptr], i32, i32, i32, i32, ptr, ptr }
%struct.Pool = type { ptr, ptr }

@function = external dso_local local_unnamed_addr global %struct.Function, align 8
@pool = external dso_local local_unnamed_addr global %struct.Pool, align 8
@.str = private unnamed_addr constant [18 x i8] c"the pool has room\00", align 1

; Function Attrs: nounwind
define dso_local void @apply_ranges() local_unnamed_addr #0 {
  %1 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 8), align 8, !tbaa !5
  %2 = icmp eq ptr %1, null
  br i1 %2, label %3, label %4

3:                                                ; preds = %15, %0
  ret void

4:                                                ; preds = %0, %15
  %5 = phi ptr [ %17, %15 ], [ %1, %0 ]
  %6 = phi ptr [ %16, %15 ], [ getelementptr inbounds (i8, ptr @function, i64 8), %0 ]
  %7 = load ptr, ptr %5, align 8, !tbaa !9
  %8 = icmp eq ptr %7, null
  br i1 %8, label %15, label %9

9:                                                ; preds = %4, %649
  %10 = phi ptr [ %12, %649 ], [ %7, %4 ]
  %11 = getelementptr inbounds i8, ptr %10, i64 80
  %12 = load ptr, ptr %11, align 8, !tbaa !13
  %13 = load i32, ptr %10, align 8, !tbaa !15
  %14 = icmp ult i32 %13, 22
  br i1 %14, label %39, label %19

15:                                               ; preds = %649, %4
  %16 = getelementptr inbounds i8, ptr %6, i64 8
  %17 = load ptr, ptr %16, align 8, !tbaa !5
  %18 = icmp eq ptr %17, null
  br i1 %18, label %3, label %4, !llvm.loop !16

19:                                               ; preds = %9
  switch i32 %13, label %649 [
    i32 26, label %20
    i32 23, label %39
  ]

20:                                               ; preds = %19
  %21 = getelementptr inbounds i8, ptr %10, i64 104
  %22 = load ptr, ptr %21, align 8, !tbaa !18
  %23 = getelementptr inbounds i8, ptr %22, i64 32
  %24 = load i32, ptr %23, align 8, !tbaa !19
  switch i32 %24, label %438 [
    i32 3, label %25
    i32 2, label %32
  ]

25:                                               ; preds = %20
  %26 = getelementptr inbounds i8, ptr %10, i64 24
  %27 = load i32, ptr %26, align 8, !tbaa !21
  %28 = tail call i32 @llvm.smax.i32(i32 %27, i32 0)
  store i32 %28, ptr %26, align 8, !tbaa !21
  %29 = getelementptr inbounds i8, ptr %10, i64 28
  %30 = load i32, ptr %29, align 4, !tbaa !22
  %31 = tail call i32 @llvm.smin.i32(i32 %30, i32 255)
  store i32 %31, ptr %29, align 4, !tbaa !22
  br label %438

32:                                               ; preds = %20
  %33 = getelementptr inbounds i8, ptr %10, i64 24
  %34 = load i32, ptr %33, align 8, !tbaa !21
  %35 = tail call i32 @llvm.smax.i32(i32 %34, i32 -32768)
  store i32 %35, ptr %33, align 8, !tbaa !21
  %36 = getelementptr inbounds i8, ptr %10, i64 28
  %37 = load i32, ptr %36, align 4, !tbaa !22
  %38 = tail call i32 @llvm.smin.i32(i32 %37, i32 32767)
  store i32 %38, ptr %36, align 4, !tbaa !22
  br label %438

39:                                               ; preds = %19, %9
  %40 = getelementptr inbounds i8, ptr %10, i64 40
  %41 = load ptr, ptr %40, align 8, !tbaa !5
  %42 = getelementptr inbounds i8, ptr %41, i64 64
  %43 = load ptr, ptr %42, align 8, !tbaa !23
  %44 = icmp eq ptr %43, null
  br i1 %44, label %50, label %45

45:                                               ; preds = %39, %45
  %46 = phi ptr [ %48, %45 ], [ %43, %39 ]
  store ptr %46, ptr %40, align 8, !tbaa !5
  %47 = getelementptr inbounds i8, ptr %46, i64 64
  %48 = load ptr, ptr %47, align 8, !tbaa !23
  %49 = icmp eq ptr %48, null
  br i1 %49, label %50, label %45, !llvm.loop !24

50:                                               ; preds = %45, %39
  %51 = phi ptr [ %41, %39 ], [ %46, %45 ]
  %52 = getelementptr inbounds i8, ptr %10, i64 48
  %53 = load ptr, ptr %52, align 8, !tbaa !5
  %54 = getelementptr inbounds i8, ptr %53, i64 64
  %55 = load ptr, ptr %54, align 8, !tbaa !23
  %56 = icmp eq ptr %55, null
  br i1 %56, label %62, label %57

57:                                               ; preds = %50, %57
  %58 = phi ptr [ %60, %57 ], [ %55, %50 ]
  store ptr %58, ptr %52, align 8, !tbaa !5
  %59 = getelementptr inbounds i8, ptr %58, i64 64
  %60 = load ptr, ptr %59, align 8, !tbaa !23
  %61 = icmp eq ptr %60, null
  br i1 %61, label %62, label %57, !llvm.loop !24

62:                                               ; preds = %57, %50
  %63 = phi ptr [ %53, %50 ], [ %58, %57 ]
  %64 = getelementptr inbounds i8, ptr %51, i64 24
  %65 = load i32, ptr %64, align 8, !tbaa !21
  %66 = icmp sgt i32 %65, -1
  %67 = getelementptr inbounds i8, ptr %63, i64 24
  %68 = load i32, ptr %67, align 8, !tbaa !21
  %69 = icmp sgt i32 %68, -1
  %70 = select i1 %66, i1 %69, i1 false
  %71 = add i32 %13, -9
  %72 = icmp ult i32 %71, 2
  %73 = and i1 %72, %70
  br i1 %73, label %74, label %77

74:                                               ; preds = %62
  %75 = icmp eq i32 %13, 9
  %76 = select i1 %75, i32 7, i32 8
  store i32 %76, ptr %10, align 8, !tbaa !15
  br label %77

77:                                               ; preds = %74, %62
  %78 = phi i32 [ %76, %74 ], [ %13, %62 ]
  %79 = getelementptr inbounds i8, ptr %51, i64 28
  %80 = load i32, ptr %79, align 4, !tbaa !22
  %81 = icmp slt i32 %80, %68
  br i1 %81, label %86, label %82

82:                                               ; preds = %77
  %83 = getelementptr inbounds i8, ptr %63, i64 28
  %84 = load i32, ptr %83, align 4, !tbaa !22
  %85 = icmp slt i32 %84, %65
  br label %86

86:                                               ; preds = %82, %77
  %87 = phi i1 [ true, %77 ], [ %85, %82 ]
  switch i32 %78, label %324 [
    i32 0, label %88
    i32 11, label %124
    i32 1, label %147
    i32 2, label %191
    i32 3, label %200
    i32 4, label %200
    i32 5, label %209
    i32 6, label %220
    i32 7, label %230
    i32 8, label %246
    i32 9, label %263
    i32 10, label %263
    i32 23, label %270
    i32 21, label %289
  ]

88:                                               ; preds = %86
  %89 = sext i32 %65 to i64
  %90 = sext i32 %68 to i64
  %91 = add nsw i64 %90, %89
  %92 = sext i32 %80 to i64
  %93 = getelementptr inbounds i8, ptr %63, i64 28
  %94 = load i32, ptr %93, align 4, !tbaa !22
  %95 = sext i32 %94 to i64
  %96 = add nsw i64 %95, %92
  %97 = icmp slt i64 %91, -2147483648
  %98 = icmp sgt i64 %96, 2147483647
  %99 = or i1 %97, %98
  br i1 %99, label %111, label %100

100:                                              ; preds = %88
  %101 = getelementptr inbounds i8, ptr %10, i64 24
  %102 = load i32, ptr %101, align 8, !tbaa !21
  %103 = sext i32 %102 to i64
  %104 = tail call noundef i64 @llvm.smax.i64(i64 %91, i64 %103)
  %105 = trunc i64 %104 to i32
  store i32 %105, ptr %101, align 8, !tbaa !21
  %106 = getelementptr inbounds i8, ptr %10, i64 28
  %107 = load i32, ptr %106, align 4, !tbaa !22
  %108 = sext i32 %107 to i64
  %109 = tail call noundef i64 @llvm.smin.i64(i64 %96, i64 %108)
  %110 = trunc i64 %109 to i32
  store i32 %110, ptr %106, align 4, !tbaa !22
  br label %111

111:                                              ; preds = %100, %88
  %112 = getelementptr inbounds i8, ptr %51, i64 32
  %113 = load i32, ptr %112, align 8, !tbaa !25
  %114 = sub i32 -2, %113
  %115 = getelementptr inbounds i8, ptr %63, i64 32
  %116 = load i32, ptr %115, align 8, !tbaa !25
  %117 = sub i32 -2, %116
  %118 = and i32 %114, %117
  %119 = and i32 %118, %113
  %120 = and i32 %119, %116
  %121 = getelementptr inbounds i8, ptr %10, i64 32
  %122 = load i32, ptr %121, align 8, !tbaa !25
  %123 = or i32 %120, %122
  store i32 %123, ptr %121, align 8, !tbaa !25
  br label %438

124:                                              ; preds = %86
  %125 = sext i32 %65 to i64
  %126 = getelementptr inbounds i8, ptr %63, i64 28
  %127 = load i32, ptr %126, align 4, !tbaa !22
  %128 = sext i32 %127 to i64
  %129 = sub nsw i64 %125, %128
  %130 = sext i32 %80 to i64
  %131 = sext i32 %68 to i64
  %132 = sub nsw i64 %130, %131
  %133 = icmp slt i64 %129, -2147483648
  %134 = icmp sgt i64 %132, 2147483647
  %135 = or i1 %134, %133
  br i1 %135, label %438, label %136

136:                                              ; preds = %124
  %137 = getelementptr inbounds i8, ptr %10, i64 24
  %138 = load i32, ptr %137, align 8, !tbaa !21
  %139 = sext i32 %138 to i64
  %140 = tail call noundef i64 @llvm.smax.i64(i64 %129, i64 %139)
  %141 = trunc i64 %140 to i32
  store i32 %141, ptr %137, align 8, !tbaa !21
  %142 = getelementptr inbounds i8, ptr %10, i64 28
  %143 = load i32, ptr %142, align 4, !tbaa !22
  %144 = sext i32 %143 to i64
  %145 = tail call noundef i64 @llvm.smin.i64(i64 %132, i64 %144)
  %146 = trunc i64 %145 to i32
  store i32 %146, ptr %142, align 4, !tbaa !22
  br label %438

147:                                              ; preds = %86
  %148 = sext i32 %68 to i64
  %149 = getelementptr inbounds i8, ptr %63, i64 28
  %150 = load i32, ptr %149, align 4, !tbaa !22
  %151 = sext i32 %150 to i64
  %152 = sext i32 %65 to i64
  %153 = mul nsw i64 %148, %152
  %154 = mul nsw i64 %151, %152
  %155 = sext i32 %80 to i64
  %156 = mul nsw i64 %155, %148
  %157 = mul nsw i64 %151, %155
  %158 = tail call noundef i64 @llvm.smin.i64(i64 %153, i64 %154)
  %159 = tail call noundef i64 @llvm.smin.i64(i64 %156, i64 %157)
  %160 = tail call noundef i64 @llvm.smin.i64(i64 %158, i64 %159)
  %161 = tail call noundef i64 @llvm.smax.i64(i64 %153, i64 %154)
  %162 = tail call noundef i64 @llvm.smax.i64(i64 %156, i64 %157)
  %163 = tail call noundef i64 @llvm.smax.i64(i64 %161, i64 %162)
  %164 = icmp slt i64 %160, -2147483648
  %165 = icmp sgt i64 %163, 2147483647
  %166 = or i1 %164, %165
  br i1 %166, label %178, label %167

167:                                              ; preds = %147
  %168 = getelementptr inbounds i8, ptr %10, i64 24
  %169 = load i32, ptr %168, align 8, !tbaa !21
  %170 = sext i32 %169 to i64
  %171 = tail call noundef i64 @llvm.smax.i64(i64 %160, i64 %170)
  %172 = trunc i64 %171 to i32
  store i32 %172, ptr %168, align 8, !tbaa !21
  %173 = getelementptr inbounds i8, ptr %10, i64 28
  %174 = load i32, ptr %173, align 4, !tbaa !22
  %175 = sext i32 %174 to i64
  %176 = tail call noundef i64 @llvm.smin.i64(i64 %163, i64 %175)
  %177 = trunc i64 %176 to i32
  store i32 %177, ptr %173, align 4, !tbaa !22
  br label %178

178:                                              ; preds = %167, %147
  %179 = getelementptr inbounds i8, ptr %51, i64 32
  %180 = load i32, ptr %179, align 8, !tbaa !25
  %181 = sub i32 -2, %180
  %182 = and i32 %181, %180
  %183 = getelementptr inbounds i8, ptr %63, i64 32
  %184 = load i32, ptr %183, align 8, !tbaa !25
  %185 = sub i32 -2, %184
  %186 = and i32 %185, %184
  %187 = getelementptr inbounds i8, ptr %10, i64 32
  %188 = load i32, ptr %187, align 8, !tbaa !25
  %189 = or i32 %188, %182
  %190 = or i32 %189, %186
  store i32 %190, ptr %187, align 8, !tbaa !25
  br label %438

191:                                              ; preds = %86
  %192 = getelementptr inbounds i8, ptr %51, i64 32
  %193 = load i32, ptr %192, align 8, !tbaa !25
  %194 = getelementptr inbounds i8, ptr %63, i64 32
  %195 = load i32, ptr %194, align 8, !tbaa !25
  %196 = or i32 %195, %193
  %197 = getelementptr inbounds i8, ptr %10, i64 32
  %198 = load i32, ptr %197, align 8, !tbaa !25
  %199 = or i32 %196, %198
  store i32 %199, ptr %197, align 8, !tbaa !25
  br label %438

200:                                              ; preds = %86, %86
  %201 = getelementptr inbounds i8, ptr %51, i64 32
  %202 = load i32, ptr %201, align 8, !tbaa !25
  %203 = getelementptr inbounds i8, ptr %63, i64 32
  %204 = load i32, ptr %203, align 8, !tbaa !25
  %205 = and i32 %204, %202
  %206 = getelementptr inbounds i8, ptr %10, i64 32
  %207 = load i32, ptr %206, align 8, !tbaa !25
  %208 = or i32 %207, %205
  store i32 %208, ptr %206, align 8, !tbaa !25
  br label %438

209:                                              ; preds = %86
  %210 = xor i1 %87, true
  %211 = zext i1 %210 to i64
  %212 = getelementptr inbounds i8, ptr %10, i64 24
  %213 = load i32, ptr %212, align 8, !tbaa !21
  %214 = tail call i32 @llvm.smax.i32(i32 %213, i32 0)
  store i32 %214, ptr %212, align 8, !tbaa !21
  %215 = getelementptr inbounds i8, ptr %10, i64 28
  %216 = load i32, ptr %215, align 4, !tbaa !22
  %217 = sext i32 %216 to i64
  %218 = tail call noundef i64 @llvm.smin.i64(i64 %211, i64 %217)
  %219 = trunc nsw i64 %218 to i32
  store i32 %219, ptr %215, align 4, !tbaa !22
  br label %438

220:                                              ; preds = %86
  %221 = zext i1 %87 to i64
  %222 = getelementptr inbounds i8, ptr %10, i64 24
  %223 = load i32, ptr %222, align 8, !tbaa !21
  %224 = sext i32 %223 to i64
  %225 = tail call noundef i64 @llvm.smax.i64(i64 %221, i64 %224)
  %226 = trunc nuw nsw i64 %225 to i32
  store i32 %226, ptr %222, align 8, !tbaa !21
  %227 = getelementptr inbounds i8, ptr %10, i64 28
  %228 = load i32, ptr %227, align 4, !tbaa !22
  %229 = tail call i32 @llvm.smin.i32(i32 %228, i32 1)
  store i32 %229, ptr %227, align 4, !tbaa !22
  br label %438

230:                                              ; preds = %86
  %231 = zext i1 %81 to i64
  %232 = getelementptr inbounds i8, ptr %63, i64 28
  %233 = load i32, ptr %232, align 4, !tbaa !22
  %234 = icmp slt i32 %65, %233
  %235 = zext i1 %234 to i64
  %236 = getelementptr inbounds i8, ptr %10, i64 24
  %237 = load i32, ptr %236, align 8, !tbaa !21
  %238 = sext i32 %237 to i64
  %239 = tail call noundef i64 @llvm.smax.i64(i64 %231, i64 %238)
  %240 = trunc nuw nsw i64 %239 to i32
  store i32 %240, ptr %236, align 8, !tbaa !21
  %241 = getelementptr inbounds i8, ptr %10, i64 28
  %242 = load i32, ptr %241, align 4, !tbaa !22
  %243 = sext i32 %242 to i64
  %244 = tail call noundef i64 @llvm.smin.i64(i64 %235, i64 %243)
  %245 = trunc nsw i64 %244 to i32
  store i32 %245, ptr %241, align 4, !tbaa !22
  br label %438

246:                                              ; preds = %86
  %247 = icmp sle i32 %80, %68
  %248 = zext i1 %247 to i64
  %249 = getelementptr inbounds i8, ptr %63, i64 28
  %250 = load i32, ptr %249, align 4, !tbaa !22
  %251 = icmp sle i32 %65, %250
  %252 = zext i1 %251 to i64
  %253 = getelementptr inbounds i8, ptr %10, i64 24
  %254 = load i32, ptr %253, align 8, !tbaa !21
  %255 = sext i32 %254 to i64
  %256 = tail call noundef i64 @llvm.smax.i64(i64 %248, i64 %255)
  %257 = trunc nuw nsw i64 %256 to i32
  store i32 %257, ptr %253, align 8, !tbaa !21
  %258 = getelementptr inbounds i8, ptr %10, i64 28
  %259 = load i32, ptr %258, align 4, !tbaa !22
  %260 = sext i32 %259 to i64
  %261 = tail call noundef i64 @llvm.smin.i64(i64 %252, i64 %260)
  %262 = trunc nsw i64 %261 to i32
  store i32 %262, ptr %258, align 4, !tbaa !22
  br label %438

263:                                              ; preds = %86, %86
  %264 = getelementptr inbounds i8, ptr %10, i64 24
  %265 = load i32, ptr %264, align 8, !tbaa !21
  %266 = tail call i32 @llvm.smax.i32(i32 %265, i32 0)
  store i32 %266, ptr %264, align 8, !tbaa !21
  %267 = getelementptr inbounds i8, ptr %10, i64 28
  %268 = load i32, ptr %267, align 4, !tbaa !22
  %269 = tail call i32 @llvm.smin.i32(i32 %268, i32 1)
  store i32 %269, ptr %267, align 4, !tbaa !22
  br label %438

270:                                              ; preds = %86
  %271 = getelementptr inbounds i8, ptr %63, i64 28
  %272 = load i32, ptr %271, align 4, !tbaa !22
  %273 = tail call i32 @llvm.smax.i32(i32 %80, i32 %272)
  %274 = tail call i32 @llvm.smin.i32(i32 %65, i32 %68)
  %275 = getelementptr inbounds i8, ptr %10, i64 24
  %276 = load i32, ptr %275, align 8, !tbaa !21
  %277 = tail call i32 @llvm.smax.i32(i32 %274, i32 %276)
  store i32 %277, ptr %275, align 8, !tbaa !21
  %278 = getelementptr inbounds i8, ptr %10, i64 28
  %279 = load i32, ptr %278, align 4, !tbaa !22
  %280 = tail call i32 @llvm.smin.i32(i32 %273, i32 %279)
  store i32 %280, ptr %278, align 4, !tbaa !22
  %281 = getelementptr inbounds i8, ptr %51, i64 32
  %282 = load i32, ptr %281, align 8, !tbaa !25
  %283 = getelementptr inbounds i8, ptr %63, i64 32
  %284 = load i32, ptr %283, align 8, !tbaa !25
  %285 = and i32 %284, %282
  %286 = getelementptr inbounds i8, ptr %10, i64 32
  %287 = load i32, ptr %286, align 8, !tbaa !25
  %288 = or i32 %287, %285
  store i32 %288, ptr %286, align 8, !tbaa !25
  br label %438

289:                                              ; preds = %86
  %290 = getelementptr inbounds i8, ptr %10, i64 56
  %291 = load ptr, ptr %290, align 8, !tbaa !5
  %292 = getelementptr inbounds i8, ptr %291, i64 64
  %293 = load ptr, ptr %292, align 8, !tbaa !23
  %294 = icmp eq ptr %293, null
  br i1 %294, label %300, label %295

295:                                              ; preds = %289, %295
  %296 = phi ptr [ %298, %295 ], [ %293, %289 ]
  store ptr %296, ptr %290, align 8, !tbaa !5
  %297 = getelementptr inbounds i8, ptr %296, i64 64
  %298 = load ptr, ptr %297, align 8, !tbaa !23
  %299 = icmp eq ptr %298, null
  br i1 %299, label %300, label %295, !llvm.loop !24

300:                                              ; preds = %295, %289
  %301 = phi ptr [ %291, %289 ], [ %296, %295 ]
  %302 = getelementptr inbounds i8, ptr %301, i64 28
  %303 = load i32, ptr %302, align 4, !tbaa !22
  %304 = getelementptr inbounds i8, ptr %63, i64 28
  %305 = load i32, ptr %304, align 4, !tbaa !22
  %306 = tail call i32 @llvm.smax.i32(i32 %305, i32 %303)
  %307 = getelementptr inbounds i8, ptr %301, i64 24
  %308 = load i32, ptr %307, align 8, !tbaa !21
  %309 = tail call i32 @llvm.smin.i32(i32 %68, i32 %308)
  %310 = getelementptr inbounds i8, ptr %10, i64 24
  %311 = load i32, ptr %310, align 8, !tbaa !21
  %312 = tail call i32 @llvm.smax.i32(i32 %309, i32 %311)
  store i32 %312, ptr %310, align 8, !tbaa !21
  %313 = getelementptr inbounds i8, ptr %10, i64 28
  %314 = load i32, ptr %313, align 4, !tbaa !22
  %315 = tail call i32 @llvm.smin.i32(i32 %306, i32 %314)
  store i32 %315, ptr %313, align 4, !tbaa !22
  %316 = getelementptr inbounds i8, ptr %63, i64 32
  %317 = load i32, ptr %316, align 8, !tbaa !25
  %318 = getelementptr inbounds i8, ptr %301, i64 32
  %319 = load i32, ptr %318, align 8, !tbaa !25
  %320 = and i32 %319, %317
  %321 = getelementptr inbounds i8, ptr %10, i64 32
  %322 = load i32, ptr %321, align 8, !tbaa !25
  %323 = or i32 %322, %320
  store i32 %323, ptr %321, align 8, !tbaa !25
  br label %438

324:                                              ; preds = %86
  %325 = load i32, ptr %63, align 8, !tbaa !15
  %326 = icmp eq i32 %325, 22
  br i1 %326, label %327, label %438

327:                                              ; preds = %324
  %328 = getelementptr inbounds i8, ptr %63, i64 8
  %329 = load i32, ptr %328, align 8, !tbaa !26
  %330 = sext i32 %329 to i64
  %331 = icmp slt i32 %329, 1
  br i1 %331, label %438, label %332

332:                                              ; preds = %327
  %333 = icmp ugt i32 %78, 15
  %334 = icmp ugt i32 %329, 31
  %335 = and i1 %333, %334
  br i1 %335, label %438, label %336

336:                                              ; preds = %332
  switch i32 %78, label %438 [
    i32 12, label %337
    i32 14, label %346
    i32 13, label %360
    i32 15, label %374
    i32 16, label %384
    i32 17, label %414
    i32 18, label %429
  ]

337:                                              ; preds = %336
  %338 = sdiv i32 %80, %329
  %339 = sdiv i32 %65, %329
  %340 = getelementptr inbounds i8, ptr %10, i64 24
  %341 = load i32, ptr %340, align 8, !tbaa !21
  %342 = tail call i32 @llvm.smax.i32(i32 %339, i32 %341)
  store i32 %342, ptr %340, align 8, !tbaa !21
  %343 = getelementptr inbounds i8, ptr %10, i64 28
  %344 = load i32, ptr %343, align 4, !tbaa !22
  %345 = tail call i32 @llvm.smin.i32(i32 %338, i32 %344)
  store i32 %345, ptr %343, align 4, !tbaa !22
  br label %438

346:                                              ; preds = %336
  %347 = add nsw i64 %330, -1
  %348 = sub nsw i64 1, %330
  %349 = select i1 %66, i64 0, i64 %348
  %350 = getelementptr inbounds i8, ptr %10, i64 24
  %351 = load i32, ptr %350, align 8, !tbaa !21
  %352 = sext i32 %351 to i64
  %353 = tail call noundef i64 @llvm.smax.i64(i64 %349, i64 %352)
  %354 = trunc i64 %353 to i32
  store i32 %354, ptr %350, align 8, !tbaa !21
  %355 = getelementptr inbounds i8, ptr %10, i64 28
  %356 = load i32, ptr %355, align 4, !tbaa !22
  %357 = sext i32 %356 to i64
  %358 = tail call noundef i64 @llvm.smin.i64(i64 %347, i64 %357)
  %359 = trunc i64 %358 to i32
  store i32 %359, ptr %355, align 4, !tbaa !22
  br label %438

360:                                              ; preds = %336
  %361 = select i1 %66, i32 %80, i32 -1
  %362 = udiv i32 %361, %329
  %363 = icmp slt i32 %362, 0
  br i1 %363, label %438, label %364

364:                                              ; preds = %360
  %365 = zext nneg i32 %362 to i64
  %366 = getelementptr inbounds i8, ptr %10, i64 24
  %367 = load i32, ptr %366, align 8, !tbaa !21
  %368 = tail call i32 @llvm.smax.i32(i32 %367, i32 0)
  store i32 %368, ptr %366, align 8, !tbaa !21
  %369 = getelementptr inbounds i8, ptr %10, i64 28
  %370 = load i32, ptr %369, align 4, !tbaa !22
  %371 = sext i32 %370 to i64
  %372 = tail call noundef i64 @llvm.smin.i64(i64 %365, i64 %371)
  %373 = trunc nsw i64 %372 to i32
  store i32 %373, ptr %369, align 4, !tbaa !22
  br label %438

374:                                              ; preds = %336
  %375 = add nsw i64 %330, -1
  %376 = getelementptr inbounds i8, ptr %10, i64 24
  %377 = load i32, ptr %376, align 8, !tbaa !21
  %378 = tail call i32 @llvm.smax.i32(i32 %377, i32 0)
  store i32 %378, ptr %376, align 8, !tbaa !21
  %379 = getelementptr inbounds i8, ptr %10, i64 28
  %380 = load i32, ptr %379, align 4, !tbaa !22
  %381 = sext i32 %380 to i64
  %382 = tail call noundef i64 @llvm.smin.i64(i64 %375, i64 %381)
  %383 = trunc i64 %382 to i32
  store i32 %383, ptr %379, align 4, !tbaa !22
  br label %438

384:                                              ; preds = %336
  %385 = sext i32 %65 to i64
  %386 = shl i64 %385, %330
  %387 = sext i32 %80 to i64
  %388 = shl i64 %387, %330
  %389 = tail call noundef i64 @llvm.smin.i64(i64 %386, i64 %388)
  %390 = tail call noundef i64 @llvm.smax.i64(i64 %386, i64 %388)
  %391 = icmp slt i64 %389, -2147483648
  %392 = icmp sgt i64 %390, 2147483647
  %393 = or i1 %391, %392
  br i1 %393, label %405, label %394

394:                                              ; preds = %384
  %395 = getelementptr inbounds i8, ptr %10, i64 24
  %396 = load i32, ptr %395, align 8, !tbaa !21
  %397 = sext i32 %396 to i64
  %398 = tail call noundef i64 @llvm.smax.i64(i64 %389, i64 %397)
  %399 = trunc i64 %398 to i32
  store i32 %399, ptr %395, align 8, !tbaa !21
  %400 = getelementptr inbounds i8, ptr %10, i64 28
  %401 = load i32, ptr %400, align 4, !tbaa !22
  %402 = sext i32 %401 to i64
  %403 = tail call noundef i64 @llvm.smin.i64(i64 %390, i64 %402)
  %404 = trunc i64 %403 to i32
  store i32 %404, ptr %400, align 4, !tbaa !22
  br label %405

405:                                              ; preds = %394, %384
  %406 = getelementptr inbounds i8, ptr %51, i64 32
  %407 = load i32, ptr %406, align 8, !tbaa !25
  %408 = xor i32 %407, -1
  %409 = shl i32 %408, %329
  %410 = xor i32 %409, -1
  %411 = getelementptr inbounds i8, ptr %10, i64 32
  %412 = load i32, ptr %411, align 8, !tbaa !25
  %413 = or i32 %412, %410
  store i32 %413, ptr %411, align 8, !tbaa !25
  br label %438

414:                                              ; preds = %336
  %415 = ashr i32 %65, %329
  %416 = ashr i32 %80, %329
  %417 = getelementptr inbounds i8, ptr %10, i64 24
  %418 = load i32, ptr %417, align 8, !tbaa !21
  %419 = tail call i32 @llvm.smax.i32(i32 %415, i32 %418)
  store i32 %419, ptr %417, align 8, !tbaa !21
  %420 = getelementptr inbounds i8, ptr %10, i64 28
  %421 = load i32, ptr %420, align 4, !tbaa !22
  %422 = tail call i32 @llvm.smin.i32(i32 %416, i32 %421)
  store i32 %422, ptr %420, align 4, !tbaa !22
  %423 = getelementptr inbounds i8, ptr %51, i64 32
  %424 = load i32, ptr %423, align 8, !tbaa !25
  %425 = ashr i32 %424, %329
  %426 = getelementptr inbounds i8, ptr %10, i64 32
  %427 = load i32, ptr %426, align 8, !tbaa !25
  %428 = or i32 %427, %425
  store i32 %428, ptr %426, align 8, !tbaa !25
  br label %438

429:                                              ; preds = %336
  %430 = getelementptr inbounds i8, ptr %51, i64 32
  %431 = load i32, ptr %430, align 8, !tbaa !25
  %432 = xor i32 %431, -1
  %433 = lshr i32 %432, %329
  %434 = xor i32 %433, -1
  %435 = getelementptr inbounds i8, ptr %10, i64 32
  %436 = load i32, ptr %435, align 8, !tbaa !25
  %437 = or i32 %436, %434
  store i32 %437, ptr %435, align 8, !tbaa !25
  br label %438

438:                                              ; preds = %429, %414, %405, %374, %364, %360, %346, %337, %336, %332, %327, %324, %300, %270, %263, %246, %230, %220, %209, %200, %191, %178, %136, %124, %111, %32, %25, %20
  %439 = phi i32 [ 18, %429 ], [ 17, %414 ], [ 16, %405 ], [ 15, %374 ], [ 13, %364 ], [ 13, %360 ], [ 14, %346 ], [ 12, %337 ], [ %78, %336 ], [ %78, %332 ], [ %78, %327 ], [ %78, %324 ], [ 21, %300 ], [ 23, %270 ], [ %78, %263 ], [ 8, %246 ], [ 7, %230 ], [ 6, %220 ], [ 5, %209 ], [ %78, %200 ], [ 2, %191 ], [ 1, %178 ], [ 11, %136 ], [ 11, %124 ], [ 0, %111 ], [ 26, %32 ], [ 26, %25 ], [ 26, %20 ]
  %440 = getelementptr inbounds i8, ptr %10, i64 32
  %441 = load i32, ptr %440, align 8, !tbaa !25
  %442 = icmp sgt i32 %441, -1
  br i1 %442, label %454, label %443

443:                                              ; preds = %438
  %444 = xor i32 %441, -1
  %445 = zext nneg i32 %444 to i64
  %446 = getelementptr inbounds i8, ptr %10, i64 24
  %447 = load i32, ptr %446, align 8, !tbaa !21
  %448 = tail call i32 @llvm.smax.i32(i32 %447, i32 0)
  store i32 %448, ptr %446, align 8, !tbaa !21
  %449 = getelementptr inbounds i8, ptr %10, i64 28
  %450 = load i32, ptr %449, align 4, !tbaa !22
  %451 = sext i32 %450 to i64
  %452 = tail call noundef i64 @llvm.smin.i64(i64 %445, i64 %451)
  %453 = trunc nsw i64 %452 to i32
  store i32 %453, ptr %449, align 4, !tbaa !22
  br label %460

454:                                              ; preds = %438
  %455 = getelementptr inbounds i8, ptr %10, i64 24
  %456 = load i32, ptr %455, align 8, !tbaa !21
  %457 = icmp sgt i32 %456, -1
  %458 = getelementptr inbounds i8, ptr %10, i64 28
  %459 = load i32, ptr %458, align 4, !tbaa !22
  br i1 %457, label %460, label %471

460:                                              ; preds = %454, %443
  %461 = phi i32 [ %448, %443 ], [ %456, %454 ]
  %462 = phi i32 [ %453, %443 ], [ %459, %454 ]
  %463 = icmp ult i32 %462, 2
  br i1 %463, label %467, label %464

464:                                              ; preds = %460
  %465 = tail call range(i32 0, 33) i32 @llvm.ctlz.i32(i32 %462, i1 true)
  %466 = xor i32 %465, 31
  br label %467

467:                                              ; preds = %464, %460
  %468 = phi i32 [ 0, %460 ], [ %466, %464 ]
  %469 = shl i32 -2, %468
  %470 = or i32 %469, %441
  store i32 %470, ptr %440, align 8, !tbaa !25
  br label %471

471:                                              ; preds = %454, %467
  %472 = phi i32 [ %462, %467 ], [ %459, %454 ]
  %473 = phi i32 [ %461, %467 ], [ %456, %454 ]
  %474 = icmp eq i32 %473, %472
  br i1 %474, label %621, label %475

475:                                              ; preds = %471
  %476 = icmp ult i32 %439, 22
  br i1 %476, label %477, label %649

477:                                              ; preds = %475
  %478 = getelementptr inbounds i8, ptr %10, i64 40
  %479 = load ptr, ptr %478, align 8, !tbaa !5
  %480 = getelementptr inbounds i8, ptr %479, i64 64
  %481 = load ptr, ptr %480, align 8, !tbaa !23
  %482 = icmp eq ptr %481, null
  br i1 %482, label %488, label %483

483:                                              ; preds = %477, %483
  %484 = phi ptr [ %486, %483 ], [ %481, %477 ]
  store ptr %484, ptr %478, align 8, !tbaa !5
  %485 = getelementptr inbounds i8, ptr %484, i64 64
  %486 = load ptr, ptr %485, align 8, !tbaa !23
  %487 = icmp eq ptr %486, null
  br i1 %487, label %488, label %483, !llvm.loop !24

488:                                              ; preds = %483, %477
  %489 = phi ptr [ %479, %477 ], [ %484, %483 ]
  %490 = getelementptr inbounds i8, ptr %10, i64 48
  %491 = load ptr, ptr %490, align 8, !tbaa !5
  %492 = getelementptr inbounds i8, ptr %491, i64 64
  %493 = load ptr, ptr %492, align 8, !tbaa !23
  %494 = icmp eq ptr %493, null
  br i1 %494, label %500, label %495

495:                                              ; preds = %488, %495
  %496 = phi ptr [ %498, %495 ], [ %493, %488 ]
  store ptr %496, ptr %490, align 8, !tbaa !5
  %497 = getelementptr inbounds i8, ptr %496, i64 64
  %498 = load ptr, ptr %497, align 8, !tbaa !23
  %499 = icmp eq ptr %498, null
  br i1 %499, label %500, label %495, !llvm.loop !24

500:                                              ; preds = %495, %488
  %501 = phi ptr [ %491, %488 ], [ %496, %495 ]
  %502 = load i32, ptr %501, align 8, !tbaa !15
  %503 = icmp eq i32 %502, 22
  br i1 %503, label %504, label %649

504:                                              ; preds = %500
  switch i32 %439, label %649 [
    i32 2, label %505
    i32 6, label %512
    i32 12, label %524
    i32 14, label %524
    i32 17, label %580
  ]

505:                                              ; preds = %504
  %506 = getelementptr inbounds i8, ptr %489, i64 32
  %507 = load i32, ptr %506, align 8, !tbaa !25
  %508 = getelementptr inbounds i8, ptr %501, i64 8
  %509 = load i32, ptr %508, align 8, !tbaa !26
  %510 = or i32 %509, %507
  %511 = icmp eq i32 %510, -1
  br i1 %511, label %624, label %649

512:                                              ; preds = %504
  %513 = getelementptr inbounds i8, ptr %501, i64 8
  %514 = load i32, ptr %513, align 8, !tbaa !26
  %515 = icmp eq i32 %514, 0
  br i1 %515, label %516, label %649

516:                                              ; preds = %512
  %517 = getelementptr inbounds i8, ptr %489, i64 24
  %518 = load i32, ptr %517, align 8, !tbaa !21
  %519 = icmp sgt i32 %518, -1
  br i1 %519, label %520, label %649

520:                                              ; preds = %516
  %521 = getelementptr inbounds i8, ptr %489, i64 28
  %522 = load i32, ptr %521, align 4, !tbaa !22
  %523 = icmp eq i32 %522, 1
  br i1 %523, label %624, label %649

524:                                              ; preds = %504, %504
  %525 = getelementptr inbounds i8, ptr %489, i64 24
  %526 = load i32, ptr %525, align 8, !tbaa !21
  %527 = icmp sgt i32 %526, -1
  br i1 %527, label %528, label %649

528:                                              ; preds = %524
  %529 = getelementptr inbounds i8, ptr %501, i64 8
  %530 = load i32, ptr %529, align 8, !tbaa !26
  %531 = icmp slt i32 %530, 1
  br i1 %531, label %649, label %532

532:                                              ; preds = %528
  %533 = icmp eq i32 %439, 14
  br i1 %533, label %534, label %538

534:                                              ; preds = %532
  %535 = getelementptr inbounds i8, ptr %489, i64 28
  %536 = load i32, ptr %535, align 4, !tbaa !22
  %537 = icmp slt i32 %536, %530
  br i1 %537, label %624, label %538

538:                                              ; preds = %534, %532
  %539 = getelementptr inbounds i8, ptr %10, i64 96
  %540 = load ptr, ptr %539, align 8, !tbaa !27
  store ptr %540, ptr getelementptr inbounds (i8, ptr @function, i64 2072), align 8, !tbaa !28
  store ptr %10, ptr getelementptr inbounds (i8, ptr @function, i64 2080), align 8, !tbaa !30
  %541 = load ptr, ptr @pool, align 8, !tbaa !31
  %542 = load ptr, ptr getelementptr inbounds (i8, ptr @pool, i64 8), align 8, !tbaa !33
  %543 = ptrtoint ptr %542 to i64
  %544 = ptrtoint ptr %541 to i64
  %545 = sub i64 %543, %544
  %546 = icmp ugt i64 %545, 104
  br i1 %546, label %548, label %547

547:                                              ; preds = %538
  tail call void @fail(ptr noundef nonnull @.str) #4
  unreachable

548:                                              ; preds = %538
  %549 = icmp eq i32 %439, 12
  %550 = select i1 %549, i32 13, i32 15
  %551 = getelementptr inbounds i8, ptr %541, i64 112
  store ptr %551, ptr @pool, align 8, !tbaa !31
  store i64 0, ptr %541, align 8, !tbaa !34
  %552 = getelementptr inbounds i8, ptr %541, i64 8
  store i64 0, ptr %552, align 8, !tbaa !34
  %553 = getelementptr inbounds i8, ptr %541, i64 16
  store i64 0, ptr %553, align 8, !tbaa !34
  %554 = getelementptr inbounds i8, ptr %541, i64 24
  store i64 0, ptr %554, align 8, !tbaa !34
  %555 = getelementptr inbounds i8, ptr %541, i64 32
  store i64 0, ptr %555, align 8, !tbaa !34
  %556 = getelementptr inbounds i8, ptr %541, i64 40
  store i64 0, ptr %556, align 8, !tbaa !34
  %557 = getelementptr inbounds i8, ptr %541, i64 48
  store i64 0, ptr %557, align 8, !tbaa !34
  %558 = getelementptr inbounds i8, ptr %541, i64 56
  store i64 0, ptr %558, align 8, !tbaa !34
  %559 = getelementptr inbounds i8, ptr %541, i64 64
  store i64 0, ptr %559, align 8, !tbaa !34
  %560 = getelementptr inbounds i8, ptr %541, i64 72
  store i64 0, ptr %560, align 8, !tbaa !34
  %561 = getelementptr inbounds i8, ptr %541, i64 80
  store i64 0, ptr %561, align 8, !tbaa !34
  %562 = getelementptr inbounds i8, ptr %541, i64 88
  store i64 0, ptr %562, align 8, !tbaa !34
  %563 = getelementptr inbounds i8, ptr %541, i64 96
  store i64 0, ptr %563, align 8, !tbaa !34
  %564 = getelementptr inbounds i8, ptr %541, i64 104
  store i64 0, ptr %564, align 8, !tbaa !34
  store i32 %550, ptr %541, align 8, !tbaa !15
  %565 = load i32, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !35
  %566 = add nsw i32 %565, 1
  store i32 %566, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !35
  %567 = getelementptr inbounds i8, ptr %541, i64 12
  store i32 %565, ptr %567, align 4, !tbaa !36
  %568 = getelementptr inbounds i8, ptr %541, i64 4
  store i32 2, ptr %568, align 4, !tbaa !37
  store ptr %489, ptr %556, align 8, !tbaa !5
  store ptr %501, ptr %557, align 8, !tbaa !5
  store i32 -2147483648, ptr %554, align 8, !tbaa !21
  %569 = getelementptr inbounds i8, ptr %541, i64 28
  store i32 2147483647, ptr %569, align 4, !tbaa !22
  %570 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2072), align 8, !tbaa !28
  %571 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2080), align 8, !tbaa !30
  store ptr %570, ptr %563, align 8, !tbaa !27
  store ptr %571, ptr %561, align 8, !tbaa !13
  %572 = icmp eq ptr %571, null
  %573 = getelementptr inbounds i8, ptr %571, i64 72
  %574 = getelementptr inbounds i8, ptr %570, i64 8
  %575 = select i1 %572, ptr %574, ptr %573
  %576 = load ptr, ptr %575, align 8, !tbaa !5
  store ptr %576, ptr %560, align 8, !tbaa !38
  %577 = icmp eq ptr %576, null
  %578 = getelementptr inbounds i8, ptr %576, i64 80
  %579 = select i1 %577, ptr %570, ptr %578
  store ptr %541, ptr %579, align 8, !tbaa !5
  store ptr %541, ptr %575, align 8, !tbaa !5
  br label %624

580:                                              ; preds = %504
  %581 = getelementptr inbounds i8, ptr %501, i64 8
  %582 = load i32, ptr %581, align 8, !tbaa !26
  %583 = icmp eq i32 %582, 16
  br i1 %583, label %584, label %649

584:                                              ; preds = %580
  %585 = load i32, ptr %489, align 8, !tbaa !15
  %586 = icmp eq i32 %585, 16
  br i1 %586, label %587, label %649

587:                                              ; preds = %584
  %588 = getelementptr inbounds i8, ptr %489, i64 40
  %589 = getelementptr inbounds i8, ptr %489, i64 48
  %590 = load ptr, ptr %589, align 8, !tbaa !5
  %591 = getelementptr inbounds i8, ptr %590, i64 64
  %592 = load ptr, ptr %591, align 8, !tbaa !23
  %593 = icmp eq ptr %592, null
  br i1 %593, label %599, label %594

594:                                              ; preds = %587, %594
  %595 = phi ptr [ %597, %594 ], [ %592, %587 ]
  store ptr %595, ptr %589, align 8, !tbaa !5
  %596 = getelementptr inbounds i8, ptr %595, i64 64
  %597 = load ptr, ptr %596, align 8, !tbaa !23
  %598 = icmp eq ptr %597, null
  br i1 %598, label %599, label %594, !llvm.loop !24

599:                                              ; preds = %594, %587
  %600 = phi ptr [ %590, %587 ], [ %595, %594 ]
  %601 = icmp eq ptr %600, %501
  br i1 %601, label %602, label %649

602:                                              ; preds = %599
  %603 = load ptr, ptr %588, align 8, !tbaa !5
  %604 = getelementptr inbounds i8, ptr %603, i64 64
  %605 = load ptr, ptr %604, align 8, !tbaa !23
  %606 = icmp eq ptr %605, null
  br i1 %606, label %612, label %607

607:                                              ; preds = %602, %607
  %608 = phi ptr [ %610, %607 ], [ %605, %602 ]
  store ptr %608, ptr %588, align 8, !tbaa !5
  %609 = getelementptr inbounds i8, ptr %608, i64 64
  %610 = load ptr, ptr %609, align 8, !tbaa !23
  %611 = icmp eq ptr %610, null
  br i1 %611, label %612, label %607, !llvm.loop !24

612:                                              ; preds = %607, %602
  %613 = phi ptr [ %603, %602 ], [ %608, %607 ]
  %614 = getelementptr inbounds i8, ptr %613, i64 24
  %615 = load i32, ptr %614, align 8, !tbaa !21
  %616 = icmp sgt i32 %615, -32769
  br i1 %616, label %617, label %649

617:                                              ; preds = %612
  %618 = getelementptr inbounds i8, ptr %613, i64 28
  %619 = load i32, ptr %618, align 4, !tbaa !22
  %620 = icmp slt i32 %619, 32768
  br i1 %620, label %624, label %649

621:                                              ; preds = %471
  %622 = tail call ptr @constant(i32 noundef signext %472) #5
  %623 = icmp eq ptr %622, null
  br i1 %623, label %649, label %624

624:                                              ; preds = %617, %520, %505, %534, %548, %621
  %625 = phi ptr [ %622, %621 ], [ %489, %534 ], [ %541, %548 ], [ %489, %505 ], [ %489, %520 ], [ %613, %617 ]
  %626 = load ptr, ptr %11, align 8, !tbaa !13
  %627 = getelementptr inbounds i8, ptr %10, i64 72
  %628 = load ptr, ptr %627, align 8, !tbaa !38
  %629 = icmp eq ptr %628, null
  br i1 %629, label %632, label %630

630:                                              ; preds = %624
  %631 = getelementptr inbounds i8, ptr %628, i64 80
  br label %635

632:                                              ; preds = %624
  %633 = getelementptr inbounds i8, ptr %10, i64 96
  %634 = load ptr, ptr %633, align 8, !tbaa !27
  br label %635

635:                                              ; preds = %632, %630
  %636 = phi ptr [ %631, %630 ], [ %634, %632 ]
  store ptr %626, ptr %636, align 8, !tbaa !5
  %637 = load ptr, ptr %627, align 8, !tbaa !38
  %638 = load ptr, ptr %11, align 8, !tbaa !13
  %639 = icmp eq ptr %638, null
  br i1 %639, label %642, label %640

640:                                              ; preds = %635
  %641 = getelementptr inbounds i8, ptr %638, i64 72
  br label %646

642:                                              ; preds = %635
  %643 = getelementptr inbounds i8, ptr %10, i64 96
  %644 = load ptr, ptr %643, align 8, !tbaa !27
  %645 = getelementptr inbounds i8, ptr %644, i64 8
  br label %646

646:                                              ; preds = %640, %642
  %647 = phi ptr [ %641, %640 ], [ %645, %642 ]
  store ptr %637, ptr %647, align 8, !tbaa !5
  %648 = getelementptr inbounds i8, ptr %10, i64 64
  store ptr %625, ptr %648, align 8, !tbaa !23
  br label %649

649:                                              ; preds = %19, %504, %617, %612, %580, %584, %599, %524, %528, %520, %512, %516, %500, %505, %475, %621, %646
  %650 = icmp eq ptr %12, null
  br i1 %650, label %15, label %9, !llvm.loop !39
}

declare dso_local ptr @constant(i32 noundef signext) local_unnamed_addr #1

; Function Attrs: noreturn
declare dso_local void @fail(ptr noundef) local_unnamed_addr #2

; Function Attrs: nocallback nofree nosync nounwind speculatable willreturn memory(none)
declare i64 @llvm.smax.i64(i64, i64) #3

; Function Attrs: nocallback nofree nosync nounwind speculatable willreturn memory(none)
declare i64 @llvm.smin.i64(i64, i64) #3

; Function Attrs: nocallback nofree nosync nounwind speculatable willreturn memory(none)
declare i32 @llvm.smax.i32(i32, i32) #3

; Function Attrs: nocallback nofree nosync nounwind speculatable willreturn memory(none)
declare i32 @llvm.smin.i32(i32, i32) #3

; Function Attrs: nocallback nofree nosync nounwind speculatable willreturn memory(none)
declare i32 @llvm.ctlz.i32(i32, i1 immarg) #3

attributes #0 = { nounwind "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #1 = { "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #2 = { noreturn "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #3 = { nocallback nofree nosync nounwind speculatable willreturn memory(none) }
attributes #4 = { nobuiltin noreturn nounwind "no-builtins" }
attributes #5 = { nobuiltin nounwind "no-builtins" }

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
!16 = distinct !{!16, !17}
!17 = !{!"llvm.loop.mustprogress"}
!18 = !{!14, !6, i64 104}
!19 = !{!20, !11, i64 32}
!20 = !{!"Symbol", !6, i64 0, !6, i64 8, !6, i64 16, !6, i64 24, !11, i64 32, !11, i64 36, !11, i64 40, !11, i64 44, !11, i64 48, !11, i64 52, !11, i64 56, !11, i64 60}
!21 = !{!14, !11, i64 24}
!22 = !{!14, !11, i64 28}
!23 = !{!14, !6, i64 64}
!24 = distinct !{!24, !17}
!25 = !{!14, !11, i64 32}
!26 = !{!14, !11, i64 8}
!27 = !{!14, !6, i64 96}
!28 = !{!29, !6, i64 2072}
!29 = !{!"", !6, i64 0, !7, i64 8, !11, i64 2056, !11, i64 2060, !11, i64 2064, !11, i64 2068, !6, i64 2072, !6, i64 2080}
!30 = !{!29, !6, i64 2080}
!31 = !{!32, !6, i64 0}
!32 = !{!"", !6, i64 0, !6, i64 8}
!33 = !{!32, !6, i64 8}
!34 = !{!7, !7, i64 0}
!35 = !{!29, !11, i64 2060}
!36 = !{!14, !11, i64 12}
!37 = !{!14, !11, i64 4}
!38 = !{!14, !6, i64 72}
!39 = distinct !{!39, !17}
