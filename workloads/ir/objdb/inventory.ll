; ModuleID = 'int/objdb/inventory.c'
source_filename = "int/objdb/inventory.c"
target datalayout = "e-m:e-p:64:64-i64:64-i128:128-n32:64-S128"
target triple = "riscv64-unknown-unknown-elf"

%struct.Company = type { [10 x i64], [5 x i64], i64, i64, [3 x i64], [24 x i64], [30 x i64], [4 x i64], %struct.Index, %struct.Index, %struct.Index, %struct.Index, i64, i64, %struct.Random }
%struct.Index = type { ptr, i64, i64 }
%struct.Random = type { i64 }
%struct.Relation = type { i32, i32, i64, i64 }
%struct.Slot = type { i64, i32, i32, ptr }
%struct.UndoLog = type { ptr, ptr }

@company = external dso_local local_unnamed_addr global %struct.Company, align 8
@PURCHASE_QUEUE = external dso_local constant %struct.Relation, align 8
@slots = external dso_local local_unnamed_addr global [65536 x %struct.Slot], align 8
@.str = private unnamed_addr constant [47 x i8] c"an identifier names a live object of its class\00", align 1
@undo_log = external dso_local local_unnamed_addr global %struct.UndoLog, align 8
@.str.1 = private unnamed_addr constant [22 x i8] c"the undo log has room\00", align 1

; Function Attrs: nounwind
define dso_local noundef zeroext i1 @transfer_stock() local_unnamed_addr #0 {
  %1 = tail call i64 @some_product() #4
  %2 = and i64 %1, 65535
  %3 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %2
  %4 = load i64, ptr %3, align 8, !tbaa !5
  %5 = icmp eq i64 %4, %1
  br i1 %5, label %6, label %10

6:                                                ; preds = %0
  %7 = getelementptr inbounds i8, ptr %3, i64 8
  %8 = load i32, ptr %7, align 8, !tbaa !12
  %9 = icmp eq i32 %8, 8
  br i1 %9, label %11, label %10

10:                                               ; preds = %0, %6
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

11:                                               ; preds = %6
  %12 = getelementptr inbounds i8, ptr %3, i64 16
  %13 = load ptr, ptr %12, align 8, !tbaa !13
  %14 = getelementptr inbounds i8, ptr %13, i64 120
  %15 = load i64, ptr %14, align 8, !tbaa !14
  %16 = getelementptr inbounds i8, ptr %13, i64 128
  %17 = load i64, ptr %16, align 8, !tbaa !14
  %18 = and i64 %17, 65535
  %19 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %18
  %20 = load i64, ptr %19, align 8, !tbaa !5
  %21 = icmp eq i64 %20, %17
  br i1 %21, label %54, label %58

22:                                               ; preds = %142
  %23 = getelementptr inbounds i8, ptr %156, i64 8
  %24 = load i32, ptr %23, align 8, !tbaa !12
  %25 = icmp eq i32 %24, 9
  br i1 %25, label %27, label %26

26:                                               ; preds = %142, %22
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

27:                                               ; preds = %22
  %28 = getelementptr inbounds i8, ptr %156, i64 16
  %29 = load ptr, ptr %28, align 8, !tbaa !13
  %30 = getelementptr inbounds i8, ptr %29, i64 16
  %31 = load i64, ptr %30, align 8, !tbaa !14
  %32 = getelementptr inbounds i8, ptr %29, i64 24
  %33 = load i64, ptr %32, align 8, !tbaa !15
  %34 = sub nsw i64 %31, %33
  %35 = and i64 %154, 65535
  %36 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %35
  %37 = load i64, ptr %36, align 8, !tbaa !5
  %38 = icmp eq i64 %37, %154
  br i1 %38, label %39, label %43

39:                                               ; preds = %27
  %40 = getelementptr inbounds i8, ptr %36, i64 8
  %41 = load i32, ptr %40, align 8, !tbaa !12
  %42 = icmp eq i32 %41, 9
  br i1 %42, label %44, label %43

43:                                               ; preds = %27, %39
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

44:                                               ; preds = %39
  %45 = getelementptr inbounds i8, ptr %36, i64 16
  %46 = load ptr, ptr %45, align 8, !tbaa !13
  %47 = getelementptr inbounds i8, ptr %46, i64 16
  %48 = load i64, ptr %47, align 8, !tbaa !17
  %49 = getelementptr inbounds i8, ptr %46, i64 24
  %50 = load i64, ptr %49, align 8, !tbaa !15
  %51 = sub i64 %50, %48
  %52 = add i64 %51, %34
  %53 = icmp sgt i64 %52, 1
  br i1 %53, label %159, label %482

54:                                               ; preds = %11
  %55 = getelementptr inbounds i8, ptr %19, i64 8
  %56 = load i32, ptr %55, align 8, !tbaa !12
  %57 = icmp eq i32 %56, 9
  br i1 %57, label %59, label %58

58:                                               ; preds = %101, %77, %11, %54
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

59:                                               ; preds = %54
  %60 = getelementptr inbounds i8, ptr %19, i64 16
  %61 = load ptr, ptr %60, align 8, !tbaa !13
  %62 = getelementptr inbounds i8, ptr %61, i64 16
  %63 = load i64, ptr %62, align 8, !tbaa !17
  %64 = getelementptr inbounds i8, ptr %61, i64 24
  %65 = load i64, ptr %64, align 8, !tbaa !15
  %66 = sub nsw i64 %63, %65
  %67 = and i64 %15, 65535
  %68 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %67
  %69 = load i64, ptr %68, align 8, !tbaa !5
  %70 = icmp eq i64 %69, %15
  br i1 %70, label %71, label %75

71:                                               ; preds = %59
  %72 = getelementptr inbounds i8, ptr %68, i64 8
  %73 = load i32, ptr %72, align 8, !tbaa !12
  %74 = icmp eq i32 %73, 9
  br i1 %74, label %77, label %75

75:                                               ; preds = %117, %105, %59, %71
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

76:                                               ; preds = %138, %121
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

77:                                               ; preds = %71
  %78 = getelementptr inbounds i8, ptr %68, i64 16
  %79 = load ptr, ptr %78, align 8, !tbaa !13
  %80 = getelementptr inbounds i8, ptr %79, i64 16
  %81 = load i64, ptr %80, align 8, !tbaa !17
  %82 = getelementptr inbounds i8, ptr %79, i64 24
  %83 = load i64, ptr %82, align 8, !tbaa !15
  %84 = sub i64 %81, %83
  %85 = icmp sgt i64 %66, %84
  %86 = select i1 %85, i64 %17, i64 %15
  %87 = getelementptr inbounds i8, ptr %61, i64 32
  %88 = load i64, ptr %87, align 8, !tbaa !18
  %89 = add nsw i64 %88, %66
  %90 = getelementptr inbounds i8, ptr %79, i64 32
  %91 = load i64, ptr %90, align 8, !tbaa !18
  %92 = add nsw i64 %84, %91
  %93 = icmp slt i64 %89, %92
  %94 = select i1 %93, i64 %17, i64 %15
  %95 = getelementptr inbounds i8, ptr %13, i64 136
  %96 = load i64, ptr %95, align 8, !tbaa !14
  %97 = and i64 %96, 65535
  %98 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %97
  %99 = load i64, ptr %98, align 8, !tbaa !5
  %100 = icmp eq i64 %99, %96
  br i1 %100, label %101, label %58

101:                                              ; preds = %77
  %102 = getelementptr inbounds i8, ptr %98, i64 8
  %103 = load i32, ptr %102, align 8, !tbaa !12
  %104 = icmp eq i32 %103, 9
  br i1 %104, label %105, label %58

105:                                              ; preds = %101
  %106 = getelementptr inbounds i8, ptr %98, i64 16
  %107 = load ptr, ptr %106, align 8, !tbaa !13
  %108 = getelementptr inbounds i8, ptr %107, i64 16
  %109 = load i64, ptr %108, align 8, !tbaa !17
  %110 = getelementptr inbounds i8, ptr %107, i64 24
  %111 = load i64, ptr %110, align 8, !tbaa !15
  %112 = sub nsw i64 %109, %111
  %113 = and i64 %86, 65535
  %114 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %113
  %115 = load i64, ptr %114, align 8, !tbaa !5
  %116 = icmp eq i64 %115, %86
  br i1 %116, label %117, label %75

117:                                              ; preds = %105
  %118 = getelementptr inbounds i8, ptr %114, i64 8
  %119 = load i32, ptr %118, align 8, !tbaa !12
  %120 = icmp eq i32 %119, 9
  br i1 %120, label %121, label %75

121:                                              ; preds = %117
  %122 = getelementptr inbounds i8, ptr %114, i64 16
  %123 = load ptr, ptr %122, align 8, !tbaa !13
  %124 = getelementptr inbounds i8, ptr %123, i64 16
  %125 = load i64, ptr %124, align 8, !tbaa !17
  %126 = getelementptr inbounds i8, ptr %123, i64 24
  %127 = load i64, ptr %126, align 8, !tbaa !15
  %128 = sub nsw i64 %125, %127
  %129 = icmp sgt i64 %112, %128
  %130 = select i1 %129, i64 %96, i64 %86
  %131 = getelementptr inbounds i8, ptr %107, i64 32
  %132 = load i64, ptr %131, align 8, !tbaa !18
  %133 = add nsw i64 %132, %112
  %134 = and i64 %94, 65535
  %135 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %134
  %136 = load i64, ptr %135, align 8, !tbaa !5
  %137 = icmp eq i64 %136, %94
  br i1 %137, label %138, label %76

138:                                              ; preds = %121
  %139 = getelementptr inbounds i8, ptr %135, i64 8
  %140 = load i32, ptr %139, align 8, !tbaa !12
  %141 = icmp eq i32 %140, 9
  br i1 %141, label %142, label %76

142:                                              ; preds = %138
  %143 = getelementptr inbounds i8, ptr %135, i64 16
  %144 = load ptr, ptr %143, align 8, !tbaa !13
  %145 = getelementptr inbounds i8, ptr %144, i64 16
  %146 = load i64, ptr %145, align 8, !tbaa !17
  %147 = getelementptr inbounds i8, ptr %144, i64 24
  %148 = load i64, ptr %147, align 8, !tbaa !15
  %149 = sub i64 %146, %148
  %150 = getelementptr inbounds i8, ptr %144, i64 32
  %151 = load i64, ptr %150, align 8, !tbaa !18
  %152 = add nsw i64 %149, %151
  %153 = icmp slt i64 %133, %152
  %154 = select i1 %153, i64 %96, i64 %94
  %155 = and i64 %130, 65535
  %156 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %155
  %157 = load i64, ptr %156, align 8, !tbaa !5
  %158 = icmp eq i64 %157, %130
  br i1 %158, label %22, label %26

159:                                              ; preds = %44
  %160 = lshr i64 %52, 1
  %161 = load i64, ptr %29, align 8, !tbaa !19
  %162 = load ptr, ptr @undo_log, align 8, !tbaa !20
  %163 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !22
  %164 = icmp ult ptr %162, %163
  br i1 %164, label %166, label %165

165:                                              ; preds = %159
  tail call void @fail(ptr noundef nonnull @.str.1) #5
  unreachable

166:                                              ; preds = %159
  %167 = sub i64 %31, %160
  %168 = getelementptr inbounds i8, ptr %162, i64 16
  store ptr %168, ptr @undo_log, align 8, !tbaa !20
  store ptr %30, ptr %162, align 8, !tbaa !23
  %169 = getelementptr inbounds i8, ptr %162, i64 8
  store i64 %31, ptr %169, align 8, !tbaa !14
  store i64 %167, ptr %30, align 8, !tbaa !14
  %170 = load i64, ptr %156, align 8, !tbaa !5
  %171 = icmp eq i64 %170, %130
  br i1 %171, label %173, label %172

172:                                              ; preds = %166
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

173:                                              ; preds = %166
  %174 = load ptr, ptr @undo_log, align 8, !tbaa !20
  %175 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !22
  %176 = icmp ult ptr %174, %175
  br i1 %176, label %178, label %177

177:                                              ; preds = %173
  tail call void @fail(ptr noundef nonnull @.str.1) #5
  unreachable

178:                                              ; preds = %173
  %179 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 720), align 8, !tbaa !24
  %180 = load ptr, ptr %28, align 8, !tbaa !13
  %181 = getelementptr inbounds i8, ptr %180, i64 56
  %182 = getelementptr inbounds i8, ptr %174, i64 16
  store ptr %182, ptr @undo_log, align 8, !tbaa !20
  %183 = load i64, ptr %181, align 8, !tbaa !14
  store ptr %181, ptr %174, align 8, !tbaa !23
  %184 = getelementptr inbounds i8, ptr %174, i64 8
  store i64 %183, ptr %184, align 8, !tbaa !14
  store i64 %179, ptr %181, align 8, !tbaa !14
  %185 = load i64, ptr %156, align 8, !tbaa !5
  %186 = icmp eq i64 %185, %130
  br i1 %186, label %188, label %187

187:                                              ; preds = %178
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

188:                                              ; preds = %178
  %189 = load ptr, ptr %28, align 8, !tbaa !13
  %190 = getelementptr inbounds i8, ptr %189, i64 8
  %191 = load i64, ptr %190, align 8, !tbaa !28
  %192 = and i64 %191, 65535
  %193 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %192
  %194 = load i64, ptr %193, align 8, !tbaa !5
  %195 = icmp eq i64 %194, %191
  br i1 %195, label %196, label %200

196:                                              ; preds = %188
  %197 = getelementptr inbounds i8, ptr %193, i64 8
  %198 = load i32, ptr %197, align 8, !tbaa !12
  %199 = icmp eq i32 %198, 7
  br i1 %199, label %201, label %200

200:                                              ; preds = %188, %196
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

201:                                              ; preds = %196
  %202 = getelementptr inbounds i8, ptr %193, i64 16
  %203 = load ptr, ptr %202, align 8, !tbaa !13
  %204 = getelementptr inbounds i8, ptr %203, i64 16
  %205 = and i64 %161, 65535
  %206 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %205
  %207 = load i64, ptr %206, align 8, !tbaa !5
  %208 = icmp eq i64 %207, %161
  br i1 %208, label %209, label %213

209:                                              ; preds = %201
  %210 = getelementptr inbounds i8, ptr %206, i64 8
  %211 = load i32, ptr %210, align 8, !tbaa !12
  %212 = icmp eq i32 %211, 8
  br i1 %212, label %214, label %213

213:                                              ; preds = %201, %209
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

214:                                              ; preds = %209
  %215 = load ptr, ptr @undo_log, align 8, !tbaa !20
  %216 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !22
  %217 = icmp ult ptr %215, %216
  br i1 %217, label %219, label %218

218:                                              ; preds = %214
  tail call void @fail(ptr noundef nonnull @.str.1) #5
  unreachable

219:                                              ; preds = %214
  %220 = load i64, ptr %204, align 8, !tbaa !14
  %221 = getelementptr inbounds i8, ptr %206, i64 16
  %222 = load ptr, ptr %221, align 8, !tbaa !13
  %223 = getelementptr inbounds i8, ptr %222, i64 32
  %224 = load i64, ptr %223, align 8, !tbaa !29
  %225 = mul i64 %224, %160
  %226 = sub i64 %220, %225
  %227 = getelementptr inbounds i8, ptr %215, i64 16
  store ptr %227, ptr @undo_log, align 8, !tbaa !20
  store ptr %204, ptr %215, align 8, !tbaa !23
  %228 = getelementptr inbounds i8, ptr %215, i64 8
  store i64 %220, ptr %228, align 8, !tbaa !14
  store i64 %226, ptr %204, align 8, !tbaa !14
  %229 = load i64, ptr %206, align 8, !tbaa !5
  %230 = icmp eq i64 %229, %161
  br i1 %230, label %232, label %231

231:                                              ; preds = %219
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

232:                                              ; preds = %219
  %233 = load i64, ptr %36, align 8, !tbaa !5
  %234 = icmp eq i64 %233, %154
  br i1 %234, label %236, label %235

235:                                              ; preds = %232
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

236:                                              ; preds = %232
  %237 = load ptr, ptr %45, align 8, !tbaa !13
  %238 = load i64, ptr %237, align 8, !tbaa !19
  %239 = load ptr, ptr @undo_log, align 8, !tbaa !20
  %240 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !22
  %241 = icmp ult ptr %239, %240
  br i1 %241, label %243, label %242

242:                                              ; preds = %236
  tail call void @fail(ptr noundef nonnull @.str.1) #5
  unreachable

243:                                              ; preds = %236
  %244 = getelementptr inbounds i8, ptr %237, i64 16
  %245 = load i64, ptr %244, align 8, !tbaa !14
  %246 = add nsw i64 %245, %160
  %247 = getelementptr inbounds i8, ptr %239, i64 16
  store ptr %247, ptr @undo_log, align 8, !tbaa !20
  store ptr %244, ptr %239, align 8, !tbaa !23
  %248 = getelementptr inbounds i8, ptr %239, i64 8
  store i64 %245, ptr %248, align 8, !tbaa !14
  store i64 %246, ptr %244, align 8, !tbaa !14
  %249 = load i64, ptr %36, align 8, !tbaa !5
  %250 = icmp eq i64 %249, %154
  br i1 %250, label %252, label %251

251:                                              ; preds = %243
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

252:                                              ; preds = %243
  %253 = load ptr, ptr @undo_log, align 8, !tbaa !20
  %254 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !22
  %255 = icmp ult ptr %253, %254
  br i1 %255, label %257, label %256

256:                                              ; preds = %252
  tail call void @fail(ptr noundef nonnull @.str.1) #5
  unreachable

257:                                              ; preds = %252
  %258 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 720), align 8, !tbaa !24
  %259 = load ptr, ptr %45, align 8, !tbaa !13
  %260 = getelementptr inbounds i8, ptr %259, i64 56
  %261 = getelementptr inbounds i8, ptr %253, i64 16
  store ptr %261, ptr @undo_log, align 8, !tbaa !20
  %262 = load i64, ptr %260, align 8, !tbaa !14
  store ptr %260, ptr %253, align 8, !tbaa !23
  %263 = getelementptr inbounds i8, ptr %253, i64 8
  store i64 %262, ptr %263, align 8, !tbaa !14
  store i64 %258, ptr %260, align 8, !tbaa !14
  %264 = load i64, ptr %36, align 8, !tbaa !5
  %265 = icmp eq i64 %264, %154
  br i1 %265, label %267, label %266

266:                                              ; preds = %257
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

267:                                              ; preds = %257
  %268 = load ptr, ptr %45, align 8, !tbaa !13
  %269 = getelementptr inbounds i8, ptr %268, i64 8
  %270 = load i64, ptr %269, align 8, !tbaa !28
  %271 = and i64 %270, 65535
  %272 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %271
  %273 = load i64, ptr %272, align 8, !tbaa !5
  %274 = icmp eq i64 %273, %270
  br i1 %274, label %275, label %279

275:                                              ; preds = %267
  %276 = getelementptr inbounds i8, ptr %272, i64 8
  %277 = load i32, ptr %276, align 8, !tbaa !12
  %278 = icmp eq i32 %277, 7
  br i1 %278, label %280, label %279

279:                                              ; preds = %267, %275
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

280:                                              ; preds = %275
  %281 = getelementptr inbounds i8, ptr %272, i64 16
  %282 = load ptr, ptr %281, align 8, !tbaa !13
  %283 = getelementptr inbounds i8, ptr %282, i64 16
  %284 = and i64 %238, 65535
  %285 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %284
  %286 = load i64, ptr %285, align 8, !tbaa !5
  %287 = icmp eq i64 %286, %238
  br i1 %287, label %288, label %292

288:                                              ; preds = %280
  %289 = getelementptr inbounds i8, ptr %285, i64 8
  %290 = load i32, ptr %289, align 8, !tbaa !12
  %291 = icmp eq i32 %290, 8
  br i1 %291, label %293, label %292

292:                                              ; preds = %280, %288
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

293:                                              ; preds = %288
  %294 = load ptr, ptr @undo_log, align 8, !tbaa !20
  %295 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !22
  %296 = icmp ult ptr %294, %295
  br i1 %296, label %298, label %297

297:                                              ; preds = %293
  tail call void @fail(ptr noundef nonnull @.str.1) #5
  unreachable

298:                                              ; preds = %293
  %299 = load i64, ptr %283, align 8, !tbaa !14
  %300 = getelementptr inbounds i8, ptr %285, i64 16
  %301 = load ptr, ptr %300, align 8, !tbaa !13
  %302 = getelementptr inbounds i8, ptr %301, i64 32
  %303 = load i64, ptr %302, align 8, !tbaa !29
  %304 = mul nsw i64 %303, %160
  %305 = add nsw i64 %304, %299
  %306 = getelementptr inbounds i8, ptr %294, i64 16
  store ptr %306, ptr @undo_log, align 8, !tbaa !20
  store ptr %283, ptr %294, align 8, !tbaa !23
  %307 = getelementptr inbounds i8, ptr %294, i64 8
  store i64 %299, ptr %307, align 8, !tbaa !14
  store i64 %305, ptr %283, align 8, !tbaa !14
  %308 = load i64, ptr %285, align 8, !tbaa !5
  %309 = icmp eq i64 %308, %238
  br i1 %309, label %311, label %310

310:                                              ; preds = %298
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

311:                                              ; preds = %298
  %312 = load i64, ptr %156, align 8, !tbaa !5
  %313 = icmp eq i64 %312, %130
  br i1 %313, label %315, label %314

314:                                              ; preds = %311
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

315:                                              ; preds = %311
  %316 = load ptr, ptr %28, align 8, !tbaa !13
  %317 = getelementptr inbounds i8, ptr %316, i64 8
  %318 = load i64, ptr %317, align 8, !tbaa !28
  %319 = and i64 %318, 65535
  %320 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %319
  %321 = load i64, ptr %320, align 8, !tbaa !5
  %322 = icmp eq i64 %321, %318
  br i1 %322, label %323, label %327

323:                                              ; preds = %315
  %324 = getelementptr inbounds i8, ptr %320, i64 8
  %325 = load i32, ptr %324, align 8, !tbaa !12
  %326 = icmp eq i32 %325, 7
  br i1 %326, label %328, label %327

327:                                              ; preds = %315, %323
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

328:                                              ; preds = %323
  %329 = load ptr, ptr @undo_log, align 8, !tbaa !20
  %330 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !22
  %331 = icmp ult ptr %329, %330
  br i1 %331, label %333, label %332

332:                                              ; preds = %328
  tail call void @fail(ptr noundef nonnull @.str.1) #5
  unreachable

333:                                              ; preds = %328
  %334 = getelementptr inbounds i8, ptr %320, i64 16
  %335 = load ptr, ptr %334, align 8, !tbaa !13
  %336 = getelementptr inbounds i8, ptr %335, i64 32
  %337 = load i64, ptr %336, align 8, !tbaa !14
  %338 = add nsw i64 %337, 1
  %339 = getelementptr inbounds i8, ptr %329, i64 16
  store ptr %339, ptr @undo_log, align 8, !tbaa !20
  store ptr %336, ptr %329, align 8, !tbaa !23
  %340 = getelementptr inbounds i8, ptr %329, i64 8
  store i64 %337, ptr %340, align 8, !tbaa !14
  store i64 %338, ptr %336, align 8, !tbaa !14
  %341 = load i64, ptr %36, align 8, !tbaa !5
  %342 = icmp eq i64 %341, %154
  br i1 %342, label %344, label %343

343:                                              ; preds = %333
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

344:                                              ; preds = %333
  %345 = load ptr, ptr %45, align 8, !tbaa !13
  %346 = getelementptr inbounds i8, ptr %345, i64 8
  %347 = load i64, ptr %346, align 8, !tbaa !28
  %348 = and i64 %347, 65535
  %349 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %348
  %350 = load i64, ptr %349, align 8, !tbaa !5
  %351 = icmp eq i64 %350, %347
  br i1 %351, label %352, label %356

352:                                              ; preds = %344
  %353 = getelementptr inbounds i8, ptr %349, i64 8
  %354 = load i32, ptr %353, align 8, !tbaa !12
  %355 = icmp eq i32 %354, 7
  br i1 %355, label %357, label %356

356:                                              ; preds = %344, %352
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

357:                                              ; preds = %352
  %358 = load ptr, ptr @undo_log, align 8, !tbaa !20
  %359 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !22
  %360 = icmp ult ptr %358, %359
  br i1 %360, label %362, label %361

361:                                              ; preds = %357
  tail call void @fail(ptr noundef nonnull @.str.1) #5
  unreachable

362:                                              ; preds = %357
  %363 = getelementptr inbounds i8, ptr %349, i64 16
  %364 = load ptr, ptr %363, align 8, !tbaa !13
  %365 = getelementptr inbounds i8, ptr %364, i64 40
  %366 = load i64, ptr %365, align 8, !tbaa !14
  %367 = add nsw i64 %366, 1
  %368 = getelementptr inbounds i8, ptr %358, i64 16
  store ptr %368, ptr @undo_log, align 8, !tbaa !20
  store ptr %365, ptr %358, align 8, !tbaa !23
  %369 = getelementptr inbounds i8, ptr %358, i64 8
  store i64 %366, ptr %369, align 8, !tbaa !14
  store i64 %367, ptr %365, align 8, !tbaa !14
  %370 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 736), align 8, !tbaa !31
  %371 = lshr i64 %370, 12
  %372 = xor i64 %371, %370
  %373 = shl i64 %372, 25
  %374 = xor i64 %373, %372
  %375 = lshr i64 %374, 27
  %376 = xor i64 %375, %374
  store i64 %376, ptr getelementptr inbounds (i8, ptr @company, i64 736), align 8, !tbaa !31
  %377 = mul i64 %376, 2685821657736338717
  %378 = lshr i64 %377, 62
  %379 = getelementptr inbounds [4 x i64], ptr getelementptr inbounds (i8, ptr @company, i64 592), i64 0, i64 %378
  %380 = load i64, ptr %379, align 8, !tbaa !14
  %381 = and i64 %380, 65535
  %382 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %381
  %383 = load i64, ptr %382, align 8, !tbaa !5
  %384 = icmp eq i64 %383, %380
  br i1 %384, label %385, label %389

385:                                              ; preds = %362
  %386 = getelementptr inbounds i8, ptr %382, i64 8
  %387 = load i32, ptr %386, align 8, !tbaa !12
  %388 = icmp eq i32 %387, 6
  br i1 %388, label %390, label %389

389:                                              ; preds = %362, %385
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

390:                                              ; preds = %385
  %391 = getelementptr inbounds i8, ptr %382, i64 16
  %392 = load ptr, ptr %391, align 8, !tbaa !13
  %393 = load i64, ptr %3, align 8, !tbaa !5
  %394 = icmp eq i64 %393, %1
  br i1 %394, label %396, label %395

395:                                              ; preds = %390
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

396:                                              ; preds = %390
  %397 = getelementptr inbounds i8, ptr %392, i64 8
  %398 = load i64, ptr %397, align 8, !tbaa !32
  %399 = mul nsw i64 %398, %160
  %400 = load ptr, ptr %12, align 8, !tbaa !13
  %401 = getelementptr inbounds i8, ptr %400, i64 32
  %402 = load i64, ptr %401, align 8, !tbaa !29
  %403 = mul nsw i64 %399, %402
  %404 = sdiv i64 %403, 2000
  %405 = load ptr, ptr @undo_log, align 8, !tbaa !20
  %406 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !22
  %407 = icmp ult ptr %405, %406
  br i1 %407, label %409, label %408

408:                                              ; preds = %396
  tail call void @fail(ptr noundef nonnull @.str.1) #5
  unreachable

409:                                              ; preds = %396
  %410 = getelementptr inbounds i8, ptr %392, i64 56
  %411 = load i64, ptr %410, align 8, !tbaa !14
  %412 = add nsw i64 %411, %404
  %413 = getelementptr inbounds i8, ptr %405, i64 16
  store ptr %413, ptr @undo_log, align 8, !tbaa !20
  store ptr %410, ptr %405, align 8, !tbaa !23
  %414 = getelementptr inbounds i8, ptr %405, i64 8
  store i64 %411, ptr %414, align 8, !tbaa !14
  store i64 %412, ptr %410, align 8, !tbaa !14
  %415 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 56), align 8, !tbaa !14
  %416 = and i64 %415, 65535
  %417 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %416
  %418 = load i64, ptr %417, align 8, !tbaa !5
  %419 = icmp eq i64 %418, %415
  br i1 %419, label %420, label %424

420:                                              ; preds = %409
  %421 = getelementptr inbounds i8, ptr %417, i64 8
  %422 = load i32, ptr %421, align 8, !tbaa !12
  %423 = icmp eq i32 %422, 1
  br i1 %423, label %425, label %424

424:                                              ; preds = %409, %420
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

425:                                              ; preds = %420
  %426 = load ptr, ptr @undo_log, align 8, !tbaa !20
  %427 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !22
  %428 = icmp ult ptr %426, %427
  br i1 %428, label %430, label %429

429:                                              ; preds = %425
  tail call void @fail(ptr noundef nonnull @.str.1) #5
  unreachable

430:                                              ; preds = %425
  %431 = getelementptr inbounds i8, ptr %417, i64 16
  %432 = load ptr, ptr %431, align 8, !tbaa !13
  %433 = load i64, ptr %432, align 8, !tbaa !14
  %434 = add nsw i64 %433, %404
  %435 = getelementptr inbounds i8, ptr %426, i64 16
  store ptr %435, ptr @undo_log, align 8, !tbaa !20
  store ptr %432, ptr %426, align 8, !tbaa !23
  %436 = getelementptr inbounds i8, ptr %426, i64 8
  store i64 %433, ptr %436, align 8, !tbaa !14
  store i64 %434, ptr %432, align 8, !tbaa !14
  %437 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 56), align 8, !tbaa !14
  %438 = and i64 %437, 65535
  %439 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %438
  %440 = load i64, ptr %439, align 8, !tbaa !5
  %441 = icmp eq i64 %440, %437
  br i1 %441, label %442, label %446

442:                                              ; preds = %430
  %443 = getelementptr inbounds i8, ptr %439, i64 8
  %444 = load i32, ptr %443, align 8, !tbaa !12
  %445 = icmp eq i32 %444, 1
  br i1 %445, label %447, label %446

446:                                              ; preds = %430, %442
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

447:                                              ; preds = %442
  %448 = load ptr, ptr @undo_log, align 8, !tbaa !20
  %449 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !22
  %450 = icmp ult ptr %448, %449
  br i1 %450, label %452, label %451

451:                                              ; preds = %447
  tail call void @fail(ptr noundef nonnull @.str.1) #5
  unreachable

452:                                              ; preds = %447
  %453 = getelementptr inbounds i8, ptr %439, i64 16
  %454 = load ptr, ptr %453, align 8, !tbaa !13
  %455 = getelementptr inbounds i8, ptr %454, i64 8
  %456 = load i64, ptr %455, align 8, !tbaa !14
  %457 = add nsw i64 %456, %404
  %458 = getelementptr inbounds i8, ptr %448, i64 16
  store ptr %458, ptr @undo_log, align 8, !tbaa !20
  store ptr %455, ptr %448, align 8, !tbaa !23
  %459 = getelementptr inbounds i8, ptr %448, i64 8
  store i64 %456, ptr %459, align 8, !tbaa !14
  store i64 %457, ptr %455, align 8, !tbaa !14
  %460 = load i64, ptr @company, align 8, !tbaa !14
  %461 = and i64 %460, 65535
  %462 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %461
  %463 = load i64, ptr %462, align 8, !tbaa !5
  %464 = icmp eq i64 %463, %460
  br i1 %464, label %465, label %469

465:                                              ; preds = %452
  %466 = getelementptr inbounds i8, ptr %462, i64 8
  %467 = load i32, ptr %466, align 8, !tbaa !12
  %468 = icmp eq i32 %467, 1
  br i1 %468, label %470, label %469

469:                                              ; preds = %452, %465
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

470:                                              ; preds = %465
  %471 = load ptr, ptr @undo_log, align 8, !tbaa !20
  %472 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !22
  %473 = icmp ult ptr %471, %472
  br i1 %473, label %475, label %474

474:                                              ; preds = %470
  tail call void @fail(ptr noundef nonnull @.str.1) #5
  unreachable

475:                                              ; preds = %470
  %476 = getelementptr inbounds i8, ptr %462, i64 16
  %477 = load ptr, ptr %476, align 8, !tbaa !13
  %478 = load i64, ptr %477, align 8, !tbaa !14
  %479 = sub i64 %478, %404
  %480 = getelementptr inbounds i8, ptr %471, i64 16
  store ptr %480, ptr @undo_log, align 8, !tbaa !20
  store ptr %477, ptr %471, align 8, !tbaa !23
  %481 = getelementptr inbounds i8, ptr %471, i64 8
  store i64 %478, ptr %481, align 8, !tbaa !14
  store i64 %479, ptr %477, align 8, !tbaa !14
  br label %482

482:                                              ; preds = %44, %475
  ret i1 %53
}

declare dso_local i64 @some_product() local_unnamed_addr #1

; Function Attrs: nounwind
define dso_local noundef zeroext i1 @count_stock() local_unnamed_addr #0 {
  %1 = tail call i64 @some_product() #4
  %2 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 736), align 8, !tbaa !31
  %3 = lshr i64 %2, 12
  %4 = xor i64 %3, %2
  %5 = shl i64 %4, 25
  %6 = xor i64 %5, %4
  %7 = lshr i64 %6, 27
  %8 = xor i64 %7, %6
  store i64 %8, ptr getelementptr inbounds (i8, ptr @company, i64 736), align 8, !tbaa !31
  %9 = and i64 %1, 65535
  %10 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %9
  %11 = load i64, ptr %10, align 8, !tbaa !5
  %12 = icmp eq i64 %11, %1
  br i1 %12, label %13, label %17

13:                                               ; preds = %0
  %14 = getelementptr inbounds i8, ptr %10, i64 8
  %15 = load i32, ptr %14, align 8, !tbaa !12
  %16 = icmp eq i32 %15, 8
  br i1 %16, label %18, label %17

17:                                               ; preds = %13, %0
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

18:                                               ; preds = %13
  %19 = mul i64 %8, 2685821657736338717
  %20 = lshr i64 %19, 32
  %21 = mul nuw nsw i64 %20, 3
  %22 = lshr i64 %21, 32
  %23 = getelementptr inbounds i8, ptr %10, i64 16
  %24 = load ptr, ptr %23, align 8, !tbaa !13
  %25 = getelementptr inbounds i8, ptr %24, i64 120
  %26 = getelementptr inbounds [3 x i64], ptr %25, i64 0, i64 %22
  %27 = load i64, ptr %26, align 8, !tbaa !14
  %28 = lshr i64 %8, 12
  %29 = xor i64 %28, %8
  %30 = shl i64 %29, 25
  %31 = xor i64 %30, %29
  %32 = lshr i64 %31, 27
  %33 = xor i64 %32, %31
  %34 = mul i64 %33, 2685821657736338717
  %35 = lshr i64 %34, 32
  %36 = mul nuw nsw i64 %35, 30
  %37 = lshr i64 %36, 32
  %38 = getelementptr inbounds [30 x i64], ptr getelementptr inbounds (i8, ptr @company, i64 352), i64 0, i64 %37
  %39 = load i64, ptr %38, align 8, !tbaa !14
  %40 = lshr i64 %33, 12
  %41 = xor i64 %40, %33
  %42 = shl i64 %41, 25
  %43 = xor i64 %42, %41
  %44 = lshr i64 %43, 27
  %45 = xor i64 %44, %43
  store i64 %45, ptr getelementptr inbounds (i8, ptr @company, i64 736), align 8, !tbaa !31
  %46 = mul i64 %45, 2685821657736338717
  %47 = lshr i64 %46, 62
  %48 = and i64 %27, 65535
  %49 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %48
  %50 = load i64, ptr %49, align 8, !tbaa !5
  %51 = icmp eq i64 %50, %27
  br i1 %51, label %52, label %56

52:                                               ; preds = %18
  %53 = getelementptr inbounds i8, ptr %49, i64 8
  %54 = load i32, ptr %53, align 8, !tbaa !12
  %55 = icmp eq i32 %54, 9
  br i1 %55, label %57, label %56

56:                                               ; preds = %18, %52
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

57:                                               ; preds = %52
  %58 = getelementptr inbounds i8, ptr %49, i64 16
  %59 = load ptr, ptr %58, align 8, !tbaa !13
  %60 = getelementptr inbounds i8, ptr %59, i64 16
  %61 = load i64, ptr %60, align 8, !tbaa !14
  %62 = getelementptr inbounds i8, ptr %59, i64 24
  %63 = load i64, ptr %62, align 8, !tbaa !15
  %64 = sub nsw i64 %61, %63
  %65 = tail call noundef i64 @llvm.smin.i64(i64 %47, i64 %64)
  %66 = icmp sgt i64 %65, 0
  br i1 %66, label %67, label %244

67:                                               ; preds = %57
  %68 = sub nsw i64 0, %65
  %69 = load i64, ptr %59, align 8, !tbaa !19
  %70 = load ptr, ptr @undo_log, align 8, !tbaa !20
  %71 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !22
  %72 = icmp ult ptr %70, %71
  br i1 %72, label %74, label %73

73:                                               ; preds = %67
  tail call void @fail(ptr noundef nonnull @.str.1) #5
  unreachable

74:                                               ; preds = %67
  %75 = sub i64 %61, %65
  %76 = getelementptr inbounds i8, ptr %70, i64 16
  store ptr %76, ptr @undo_log, align 8, !tbaa !20
  store ptr %60, ptr %70, align 8, !tbaa !23
  %77 = getelementptr inbounds i8, ptr %70, i64 8
  store i64 %61, ptr %77, align 8, !tbaa !14
  store i64 %75, ptr %60, align 8, !tbaa !14
  %78 = load i64, ptr %49, align 8, !tbaa !5
  %79 = icmp eq i64 %78, %27
  br i1 %79, label %81, label %80

80:                                               ; preds = %74
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

81:                                               ; preds = %74
  %82 = load ptr, ptr @undo_log, align 8, !tbaa !20
  %83 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !22
  %84 = icmp ult ptr %82, %83
  br i1 %84, label %86, label %85

85:                                               ; preds = %81
  tail call void @fail(ptr noundef nonnull @.str.1) #5
  unreachable

86:                                               ; preds = %81
  %87 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 720), align 8, !tbaa !24
  %88 = load ptr, ptr %58, align 8, !tbaa !13
  %89 = getelementptr inbounds i8, ptr %88, i64 56
  %90 = getelementptr inbounds i8, ptr %82, i64 16
  store ptr %90, ptr @undo_log, align 8, !tbaa !20
  %91 = load i64, ptr %89, align 8, !tbaa !14
  store ptr %89, ptr %82, align 8, !tbaa !23
  %92 = getelementptr inbounds i8, ptr %82, i64 8
  store i64 %91, ptr %92, align 8, !tbaa !14
  store i64 %87, ptr %89, align 8, !tbaa !14
  %93 = load i64, ptr %49, align 8, !tbaa !5
  %94 = icmp eq i64 %93, %27
  br i1 %94, label %96, label %95

95:                                               ; preds = %86
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

96:                                               ; preds = %86
  %97 = load ptr, ptr %58, align 8, !tbaa !13
  %98 = getelementptr inbounds i8, ptr %97, i64 8
  %99 = load i64, ptr %98, align 8, !tbaa !28
  %100 = and i64 %99, 65535
  %101 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %100
  %102 = load i64, ptr %101, align 8, !tbaa !5
  %103 = icmp eq i64 %102, %99
  br i1 %103, label %104, label %108

104:                                              ; preds = %96
  %105 = getelementptr inbounds i8, ptr %101, i64 8
  %106 = load i32, ptr %105, align 8, !tbaa !12
  %107 = icmp eq i32 %106, 7
  br i1 %107, label %109, label %108

108:                                              ; preds = %96, %104
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

109:                                              ; preds = %104
  %110 = getelementptr inbounds i8, ptr %101, i64 16
  %111 = load ptr, ptr %110, align 8, !tbaa !13
  %112 = getelementptr inbounds i8, ptr %111, i64 16
  %113 = and i64 %69, 65535
  %114 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %113
  %115 = load i64, ptr %114, align 8, !tbaa !5
  %116 = icmp eq i64 %115, %69
  br i1 %116, label %117, label %121

117:                                              ; preds = %109
  %118 = getelementptr inbounds i8, ptr %114, i64 8
  %119 = load i32, ptr %118, align 8, !tbaa !12
  %120 = icmp eq i32 %119, 8
  br i1 %120, label %122, label %121

121:                                              ; preds = %109, %117
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

122:                                              ; preds = %117
  %123 = getelementptr inbounds i8, ptr %114, i64 16
  %124 = load ptr, ptr @undo_log, align 8, !tbaa !20
  %125 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !22
  %126 = icmp ult ptr %124, %125
  br i1 %126, label %128, label %127

127:                                              ; preds = %122
  tail call void @fail(ptr noundef nonnull @.str.1) #5
  unreachable

128:                                              ; preds = %122
  %129 = load i64, ptr %112, align 8, !tbaa !14
  %130 = load ptr, ptr %123, align 8, !tbaa !13
  %131 = getelementptr inbounds i8, ptr %130, i64 32
  %132 = load i64, ptr %131, align 8, !tbaa !29
  %133 = mul nsw i64 %132, %68
  %134 = add nsw i64 %133, %129
  %135 = getelementptr inbounds i8, ptr %124, i64 16
  store ptr %135, ptr @undo_log, align 8, !tbaa !20
  store ptr %112, ptr %124, align 8, !tbaa !23
  %136 = getelementptr inbounds i8, ptr %124, i64 8
  store i64 %129, ptr %136, align 8, !tbaa !14
  store i64 %134, ptr %112, align 8, !tbaa !14
  %137 = load i64, ptr %114, align 8, !tbaa !5
  %138 = icmp eq i64 %137, %69
  br i1 %138, label %140, label %139

139:                                              ; preds = %128
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

140:                                              ; preds = %128
  %141 = load ptr, ptr %123, align 8, !tbaa !13
  %142 = getelementptr inbounds i8, ptr %141, i64 24
  %143 = load i64, ptr %142, align 8, !tbaa !34
  %144 = mul nsw i64 %143, %68
  %145 = load i64, ptr %49, align 8, !tbaa !5
  %146 = icmp eq i64 %145, %27
  br i1 %146, label %148, label %147

147:                                              ; preds = %140
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

148:                                              ; preds = %140
  %149 = load ptr, ptr %58, align 8, !tbaa !13
  %150 = getelementptr inbounds i8, ptr %149, i64 8
  %151 = load i64, ptr %150, align 8, !tbaa !28
  %152 = and i64 %151, 65535
  %153 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %152
  %154 = load i64, ptr %153, align 8, !tbaa !5
  %155 = icmp eq i64 %154, %151
  br i1 %155, label %156, label %160

156:                                              ; preds = %148
  %157 = getelementptr inbounds i8, ptr %153, i64 8
  %158 = load i32, ptr %157, align 8, !tbaa !12
  %159 = icmp eq i32 %158, 7
  br i1 %159, label %161, label %160

160:                                              ; preds = %148, %156
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

161:                                              ; preds = %156
  %162 = load ptr, ptr @undo_log, align 8, !tbaa !20
  %163 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !22
  %164 = icmp ult ptr %162, %163
  br i1 %164, label %166, label %165

165:                                              ; preds = %161
  tail call void @fail(ptr noundef nonnull @.str.1) #5
  unreachable

166:                                              ; preds = %161
  %167 = getelementptr inbounds i8, ptr %153, i64 16
  %168 = load ptr, ptr %167, align 8, !tbaa !13
  %169 = getelementptr inbounds i8, ptr %168, i64 48
  %170 = load i64, ptr %169, align 8, !tbaa !14
  %171 = sub i64 %170, %144
  %172 = getelementptr inbounds i8, ptr %162, i64 16
  store ptr %172, ptr @undo_log, align 8, !tbaa !20
  store ptr %169, ptr %162, align 8, !tbaa !23
  %173 = getelementptr inbounds i8, ptr %162, i64 8
  store i64 %170, ptr %173, align 8, !tbaa !14
  store i64 %171, ptr %169, align 8, !tbaa !14
  %174 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 72), align 8, !tbaa !14
  %175 = and i64 %174, 65535
  %176 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %175
  %177 = load i64, ptr %176, align 8, !tbaa !5
  %178 = icmp eq i64 %177, %174
  br i1 %178, label %179, label %183

179:                                              ; preds = %166
  %180 = getelementptr inbounds i8, ptr %176, i64 8
  %181 = load i32, ptr %180, align 8, !tbaa !12
  %182 = icmp eq i32 %181, 1
  br i1 %182, label %184, label %183

183:                                              ; preds = %166, %179
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

184:                                              ; preds = %179
  %185 = load ptr, ptr @undo_log, align 8, !tbaa !20
  %186 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !22
  %187 = icmp ult ptr %185, %186
  br i1 %187, label %189, label %188

188:                                              ; preds = %184
  tail call void @fail(ptr noundef nonnull @.str.1) #5
  unreachable

189:                                              ; preds = %184
  %190 = getelementptr inbounds i8, ptr %176, i64 16
  %191 = load ptr, ptr %190, align 8, !tbaa !13
  %192 = load i64, ptr %191, align 8, !tbaa !14
  %193 = sub i64 %192, %144
  %194 = getelementptr inbounds i8, ptr %185, i64 16
  store ptr %194, ptr @undo_log, align 8, !tbaa !20
  store ptr %191, ptr %185, align 8, !tbaa !23
  %195 = getelementptr inbounds i8, ptr %185, i64 8
  store i64 %192, ptr %195, align 8, !tbaa !14
  store i64 %193, ptr %191, align 8, !tbaa !14
  %196 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 72), align 8, !tbaa !14
  %197 = and i64 %196, 65535
  %198 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %197
  %199 = load i64, ptr %198, align 8, !tbaa !5
  %200 = icmp eq i64 %199, %196
  br i1 %200, label %201, label %205

201:                                              ; preds = %189
  %202 = getelementptr inbounds i8, ptr %198, i64 8
  %203 = load i32, ptr %202, align 8, !tbaa !12
  %204 = icmp eq i32 %203, 1
  br i1 %204, label %206, label %205

205:                                              ; preds = %189, %201
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

206:                                              ; preds = %201
  %207 = load ptr, ptr @undo_log, align 8, !tbaa !20
  %208 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !22
  %209 = icmp ult ptr %207, %208
  br i1 %209, label %211, label %210

210:                                              ; preds = %206
  tail call void @fail(ptr noundef nonnull @.str.1) #5
  unreachable

211:                                              ; preds = %206
  %212 = getelementptr inbounds i8, ptr %198, i64 16
  %213 = load ptr, ptr %212, align 8, !tbaa !13
  %214 = getelementptr inbounds i8, ptr %213, i64 8
  %215 = load i64, ptr %214, align 8, !tbaa !14
  %216 = sub i64 %215, %144
  %217 = getelementptr inbounds i8, ptr %207, i64 16
  store ptr %217, ptr @undo_log, align 8, !tbaa !20
  store ptr %214, ptr %207, align 8, !tbaa !23
  %218 = getelementptr inbounds i8, ptr %207, i64 8
  store i64 %215, ptr %218, align 8, !tbaa !14
  store i64 %216, ptr %214, align 8, !tbaa !14
  %219 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 16), align 8, !tbaa !14
  %220 = and i64 %219, 65535
  %221 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %220
  %222 = load i64, ptr %221, align 8, !tbaa !5
  %223 = icmp eq i64 %222, %219
  br i1 %223, label %224, label %228

224:                                              ; preds = %211
  %225 = getelementptr inbounds i8, ptr %221, i64 8
  %226 = load i32, ptr %225, align 8, !tbaa !12
  %227 = icmp eq i32 %226, 1
  br i1 %227, label %229, label %228

228:                                              ; preds = %211, %224
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

229:                                              ; preds = %224
  %230 = load ptr, ptr @undo_log, align 8, !tbaa !20
  %231 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !22
  %232 = icmp ult ptr %230, %231
  br i1 %232, label %234, label %233

233:                                              ; preds = %229
  tail call void @fail(ptr noundef nonnull @.str.1) #5
  unreachable

234:                                              ; preds = %229
  %235 = getelementptr inbounds i8, ptr %221, i64 16
  %236 = load ptr, ptr %235, align 8, !tbaa !13
  %237 = load i64, ptr %236, align 8, !tbaa !14
  %238 = add nsw i64 %237, %144
  %239 = getelementptr inbounds i8, ptr %230, i64 16
  store ptr %239, ptr @undo_log, align 8, !tbaa !20
  store ptr %236, ptr %230, align 8, !tbaa !23
  %240 = getelementptr inbounds i8, ptr %230, i64 8
  store i64 %237, ptr %240, align 8, !tbaa !14
  store i64 %238, ptr %236, align 8, !tbaa !14
  %241 = load i64, ptr %49, align 8, !tbaa !5
  %242 = icmp eq i64 %241, %27
  br i1 %242, label %244, label %243

243:                                              ; preds = %234
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

244:                                              ; preds = %57, %234
  %245 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 720), align 8, !tbaa !24
  %246 = add nsw i64 %245, 1
  %247 = load ptr, ptr %58, align 8, !tbaa !13
  %248 = getelementptr inbounds i8, ptr %247, i64 64
  %249 = load i64, ptr %248, align 8, !tbaa !35
  %250 = sub i64 %246, %249
  %251 = load i64, ptr %247, align 8, !tbaa !19
  %252 = and i64 %251, 65535
  %253 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %252
  %254 = load i64, ptr %253, align 8, !tbaa !5
  %255 = icmp eq i64 %254, %251
  br i1 %255, label %256, label %260

256:                                              ; preds = %244
  %257 = getelementptr inbounds i8, ptr %253, i64 8
  %258 = load i32, ptr %257, align 8, !tbaa !12
  %259 = icmp eq i32 %258, 8
  br i1 %259, label %261, label %260

260:                                              ; preds = %244, %256
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

261:                                              ; preds = %256
  %262 = getelementptr inbounds i8, ptr %253, i64 16
  %263 = load ptr, ptr %262, align 8, !tbaa !13
  %264 = getelementptr inbounds i8, ptr %263, i64 104
  %265 = load i64, ptr %264, align 8, !tbaa !36
  %266 = and i64 %265, 65535
  %267 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %266
  %268 = load i64, ptr %267, align 8, !tbaa !5
  %269 = icmp eq i64 %268, %265
  br i1 %269, label %270, label %274

270:                                              ; preds = %261
  %271 = getelementptr inbounds i8, ptr %267, i64 8
  %272 = load i32, ptr %271, align 8, !tbaa !12
  %273 = icmp eq i32 %272, 4
  br i1 %273, label %275, label %274

274:                                              ; preds = %261, %270
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

275:                                              ; preds = %270
  %276 = load ptr, ptr @undo_log, align 8, !tbaa !20
  %277 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !22
  %278 = icmp ult ptr %276, %277
  br i1 %278, label %280, label %279

279:                                              ; preds = %275
  tail call void @fail(ptr noundef nonnull @.str.1) #5
  unreachable

280:                                              ; preds = %275
  %281 = getelementptr inbounds i8, ptr %247, i64 40
  %282 = getelementptr inbounds i8, ptr %247, i64 48
  %283 = load i64, ptr %282, align 8, !tbaa !37
  %284 = getelementptr inbounds i8, ptr %267, i64 16
  %285 = load ptr, ptr %284, align 8, !tbaa !13
  %286 = load i64, ptr %285, align 8, !tbaa !38
  %287 = mul nsw i64 %283, %286
  %288 = sdiv i64 %287, %250
  %289 = add nsw i64 %288, 60
  %290 = load i64, ptr %281, align 8, !tbaa !14
  %291 = mul nsw i64 %290, 3
  %292 = add nsw i64 %289, %291
  %293 = sdiv i64 %292, 4
  %294 = getelementptr inbounds i8, ptr %276, i64 16
  store ptr %294, ptr @undo_log, align 8, !tbaa !20
  store ptr %281, ptr %276, align 8, !tbaa !23
  %295 = getelementptr inbounds i8, ptr %276, i64 8
  store i64 %290, ptr %295, align 8, !tbaa !14
  store i64 %293, ptr %281, align 8, !tbaa !14
  %296 = load i64, ptr %49, align 8, !tbaa !5
  %297 = icmp eq i64 %296, %27
  br i1 %297, label %299, label %298

298:                                              ; preds = %280
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

299:                                              ; preds = %280
  %300 = load ptr, ptr @undo_log, align 8, !tbaa !20
  %301 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !22
  %302 = icmp ult ptr %300, %301
  br i1 %302, label %304, label %303

303:                                              ; preds = %299
  tail call void @fail(ptr noundef nonnull @.str.1) #5
  unreachable

304:                                              ; preds = %299
  %305 = load ptr, ptr %58, align 8, !tbaa !13
  %306 = getelementptr inbounds i8, ptr %305, i64 48
  %307 = getelementptr inbounds i8, ptr %300, i64 16
  store ptr %307, ptr @undo_log, align 8, !tbaa !20
  %308 = load i64, ptr %306, align 8, !tbaa !14
  store ptr %306, ptr %300, align 8, !tbaa !23
  %309 = getelementptr inbounds i8, ptr %300, i64 8
  store i64 %308, ptr %309, align 8, !tbaa !14
  store i64 0, ptr %306, align 8, !tbaa !14
  %310 = load i64, ptr %49, align 8, !tbaa !5
  %311 = icmp eq i64 %310, %27
  br i1 %311, label %313, label %312

312:                                              ; preds = %304
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

313:                                              ; preds = %304
  %314 = load ptr, ptr @undo_log, align 8, !tbaa !20
  %315 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !22
  %316 = icmp ult ptr %314, %315
  br i1 %316, label %318, label %317

317:                                              ; preds = %313
  tail call void @fail(ptr noundef nonnull @.str.1) #5
  unreachable

318:                                              ; preds = %313
  %319 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 720), align 8, !tbaa !24
  %320 = load ptr, ptr %58, align 8, !tbaa !13
  %321 = getelementptr inbounds i8, ptr %320, i64 64
  %322 = getelementptr inbounds i8, ptr %314, i64 16
  store ptr %322, ptr @undo_log, align 8, !tbaa !20
  %323 = load i64, ptr %321, align 8, !tbaa !14
  store ptr %321, ptr %314, align 8, !tbaa !23
  %324 = getelementptr inbounds i8, ptr %314, i64 8
  store i64 %323, ptr %324, align 8, !tbaa !14
  store i64 %319, ptr %321, align 8, !tbaa !14
  %325 = and i64 %39, 65535
  %326 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %325
  %327 = load i64, ptr %326, align 8, !tbaa !5
  %328 = icmp eq i64 %327, %39
  br i1 %328, label %329, label %333

329:                                              ; preds = %318
  %330 = getelementptr inbounds i8, ptr %326, i64 8
  %331 = load i32, ptr %330, align 8, !tbaa !12
  %332 = icmp eq i32 %331, 5
  br i1 %332, label %334, label %333

333:                                              ; preds = %318, %329
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

334:                                              ; preds = %329
  %335 = load ptr, ptr @undo_log, align 8, !tbaa !20
  %336 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !22
  %337 = icmp ult ptr %335, %336
  br i1 %337, label %339, label %338

338:                                              ; preds = %334
  tail call void @fail(ptr noundef nonnull @.str.1) #5
  unreachable

339:                                              ; preds = %334
  %340 = getelementptr inbounds i8, ptr %326, i64 16
  %341 = load ptr, ptr %340, align 8, !tbaa !13
  %342 = getelementptr inbounds i8, ptr %341, i64 32
  %343 = load i64, ptr %342, align 8, !tbaa !14
  %344 = add nsw i64 %343, 1
  %345 = getelementptr inbounds i8, ptr %335, i64 16
  store ptr %345, ptr @undo_log, align 8, !tbaa !20
  store ptr %342, ptr %335, align 8, !tbaa !23
  %346 = getelementptr inbounds i8, ptr %335, i64 8
  store i64 %343, ptr %346, align 8, !tbaa !14
  store i64 %344, ptr %342, align 8, !tbaa !14
  ret i1 true
}

; Function Attrs: nounwind
define dso_local noundef zeroext i1 @reorder_stock() local_unnamed_addr #0 {
  %1 = tail call i64 @some_product() #4
  %2 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 736), align 8, !tbaa !31
  %3 = lshr i64 %2, 12
  %4 = xor i64 %3, %2
  %5 = shl i64 %4, 25
  %6 = xor i64 %5, %4
  %7 = lshr i64 %6, 27
  %8 = xor i64 %7, %6
  store i64 %8, ptr getelementptr inbounds (i8, ptr @company, i64 736), align 8, !tbaa !31
  %9 = and i64 %1, 65535
  %10 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %9
  %11 = load i64, ptr %10, align 8, !tbaa !5
  %12 = icmp eq i64 %11, %1
  br i1 %12, label %13, label %17

13:                                               ; preds = %0
  %14 = getelementptr inbounds i8, ptr %10, i64 8
  %15 = load i32, ptr %14, align 8, !tbaa !12
  %16 = icmp eq i32 %15, 8
  br i1 %16, label %18, label %17

17:                                               ; preds = %13, %0
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

18:                                               ; preds = %13
  %19 = mul i64 %8, 2685821657736338717
  %20 = lshr i64 %19, 32
  %21 = mul nuw nsw i64 %20, 3
  %22 = lshr i64 %21, 32
  %23 = getelementptr inbounds i8, ptr %10, i64 16
  %24 = load ptr, ptr %23, align 8, !tbaa !13
  %25 = getelementptr inbounds i8, ptr %24, i64 120
  %26 = getelementptr inbounds [3 x i64], ptr %25, i64 0, i64 %22
  %27 = load i64, ptr %26, align 8, !tbaa !14
  %28 = and i64 %27, 65535
  %29 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %28
  %30 = load i64, ptr %29, align 8, !tbaa !5
  %31 = icmp eq i64 %30, %27
  br i1 %31, label %32, label %36

32:                                               ; preds = %18
  %33 = getelementptr inbounds i8, ptr %29, i64 8
  %34 = load i32, ptr %33, align 8, !tbaa !12
  %35 = icmp eq i32 %34, 9
  br i1 %35, label %37, label %36

36:                                               ; preds = %18, %32
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

37:                                               ; preds = %32
  %38 = getelementptr inbounds i8, ptr %29, i64 16
  %39 = load ptr, ptr %38, align 8, !tbaa !13
  %40 = load i64, ptr %39, align 8, !tbaa !19
  %41 = and i64 %40, 65535
  %42 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %41
  %43 = load i64, ptr %42, align 8, !tbaa !5
  %44 = icmp eq i64 %43, %40
  br i1 %44, label %45, label %49

45:                                               ; preds = %37
  %46 = getelementptr inbounds i8, ptr %42, i64 8
  %47 = load i32, ptr %46, align 8, !tbaa !12
  %48 = icmp eq i32 %47, 8
  br i1 %48, label %50, label %49

49:                                               ; preds = %37, %45
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

50:                                               ; preds = %45
  %51 = getelementptr inbounds i8, ptr %42, i64 16
  %52 = load ptr, ptr %51, align 8, !tbaa !13
  %53 = getelementptr inbounds i8, ptr %52, i64 104
  %54 = load i64, ptr %53, align 8, !tbaa !36
  %55 = getelementptr inbounds i8, ptr %39, i64 40
  %56 = load i64, ptr %55, align 8, !tbaa !39
  %57 = getelementptr inbounds i8, ptr %39, i64 16
  %58 = load i64, ptr %57, align 8, !tbaa !17
  %59 = getelementptr inbounds i8, ptr %39, i64 24
  %60 = load i64, ptr %59, align 8, !tbaa !15
  %61 = getelementptr inbounds i8, ptr %39, i64 32
  %62 = load i64, ptr %61, align 8, !tbaa !18
  %63 = add i64 %56, %60
  %64 = add i64 %58, %62
  %65 = sub i64 %63, %64
  %66 = icmp sgt i64 %65, -25
  br i1 %66, label %67, label %190

67:                                               ; preds = %50
  %68 = and i64 %54, 65535
  %69 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %68
  %70 = load i64, ptr %69, align 8, !tbaa !5
  %71 = icmp eq i64 %70, %54
  br i1 %71, label %72, label %76

72:                                               ; preds = %67
  %73 = getelementptr inbounds i8, ptr %69, i64 8
  %74 = load i32, ptr %73, align 8, !tbaa !12
  %75 = icmp eq i32 %74, 4
  br i1 %75, label %77, label %76

76:                                               ; preds = %67, %72
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

77:                                               ; preds = %72
  %78 = getelementptr inbounds i8, ptr %69, i64 16
  %79 = load ptr, ptr %78, align 8, !tbaa !13
  %80 = getelementptr inbounds i8, ptr %79, i64 40
  %81 = load i64, ptr %80, align 8, !tbaa !40
  %82 = shl nsw i64 %81, 2
  %83 = getelementptr inbounds i8, ptr %79, i64 32
  %84 = load i64, ptr %83, align 8, !tbaa !41
  %85 = add nsw i64 %84, 1
  %86 = sdiv i64 %82, %85
  %87 = tail call i64 @create_object(i32 noundef signext 14, i64 noundef 56) #4
  %88 = and i64 %87, 65535
  %89 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %88
  %90 = load i64, ptr %89, align 8, !tbaa !5
  %91 = icmp eq i64 %90, %87
  br i1 %91, label %92, label %96

92:                                               ; preds = %77
  %93 = getelementptr inbounds i8, ptr %89, i64 8
  %94 = load i32, ptr %93, align 8, !tbaa !12
  %95 = icmp eq i32 %94, 14
  br i1 %95, label %97, label %96

96:                                               ; preds = %77, %92
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

97:                                               ; preds = %92
  %98 = getelementptr inbounds i8, ptr %89, i64 16
  %99 = load ptr, ptr @undo_log, align 8, !tbaa !20
  %100 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !22
  %101 = icmp ult ptr %99, %100
  br i1 %101, label %103, label %102

102:                                              ; preds = %97
  tail call void @fail(ptr noundef nonnull @.str.1) #5
  unreachable

103:                                              ; preds = %97
  %104 = load ptr, ptr %98, align 8, !tbaa !13
  %105 = getelementptr inbounds i8, ptr %99, i64 16
  store ptr %105, ptr @undo_log, align 8, !tbaa !20
  %106 = load i64, ptr %104, align 8, !tbaa !14
  store ptr %104, ptr %99, align 8, !tbaa !23
  %107 = getelementptr inbounds i8, ptr %99, i64 8
  store i64 %106, ptr %107, align 8, !tbaa !14
  store i64 %27, ptr %104, align 8, !tbaa !14
  %108 = load i64, ptr %89, align 8, !tbaa !5
  %109 = icmp eq i64 %108, %87
  br i1 %109, label %111, label %110

110:                                              ; preds = %103
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

111:                                              ; preds = %103
  %112 = load ptr, ptr @undo_log, align 8, !tbaa !20
  %113 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !22
  %114 = icmp ult ptr %112, %113
  br i1 %114, label %116, label %115

115:                                              ; preds = %111
  tail call void @fail(ptr noundef nonnull @.str.1) #5
  unreachable

116:                                              ; preds = %111
  %117 = getelementptr inbounds i8, ptr %104, i64 8
  %118 = getelementptr inbounds i8, ptr %112, i64 16
  store ptr %118, ptr @undo_log, align 8, !tbaa !20
  %119 = load i64, ptr %117, align 8, !tbaa !14
  store ptr %117, ptr %112, align 8, !tbaa !23
  %120 = getelementptr inbounds i8, ptr %112, i64 8
  store i64 %119, ptr %120, align 8, !tbaa !14
  store i64 %54, ptr %117, align 8, !tbaa !14
  %121 = load i64, ptr %89, align 8, !tbaa !5
  %122 = icmp eq i64 %121, %87
  br i1 %122, label %124, label %123

123:                                              ; preds = %116
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

124:                                              ; preds = %116
  %125 = load ptr, ptr @undo_log, align 8, !tbaa !20
  %126 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !22
  %127 = icmp ult ptr %125, %126
  br i1 %127, label %129, label %128

128:                                              ; preds = %124
  tail call void @fail(ptr noundef nonnull @.str.1) #5
  unreachable

129:                                              ; preds = %124
  %130 = sdiv i64 %65, 12
  %131 = add nsw i64 %130, 3
  %132 = add nsw i64 %131, %86
  %133 = mul nsw i64 %132, 12
  %134 = load ptr, ptr %98, align 8, !tbaa !13
  %135 = getelementptr inbounds i8, ptr %134, i64 16
  %136 = getelementptr inbounds i8, ptr %125, i64 16
  store ptr %136, ptr @undo_log, align 8, !tbaa !20
  %137 = load i64, ptr %135, align 8, !tbaa !14
  store ptr %135, ptr %125, align 8, !tbaa !23
  %138 = getelementptr inbounds i8, ptr %125, i64 8
  store i64 %137, ptr %138, align 8, !tbaa !14
  store i64 %133, ptr %135, align 8, !tbaa !14
  %139 = load i64, ptr %89, align 8, !tbaa !5
  %140 = icmp eq i64 %139, %87
  br i1 %140, label %142, label %141

141:                                              ; preds = %129
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

142:                                              ; preds = %129
  %143 = load ptr, ptr %98, align 8, !tbaa !13
  %144 = getelementptr inbounds i8, ptr %143, i64 24
  %145 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 720), align 8, !tbaa !24
  %146 = load i64, ptr %69, align 8, !tbaa !5
  %147 = icmp eq i64 %146, %54
  br i1 %147, label %148, label %151

148:                                              ; preds = %142
  %149 = load i32, ptr %73, align 8, !tbaa !12
  %150 = icmp eq i32 %149, 4
  br i1 %150, label %152, label %151

151:                                              ; preds = %142, %148
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

152:                                              ; preds = %148
  %153 = load ptr, ptr @undo_log, align 8, !tbaa !20
  %154 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !22
  %155 = icmp ult ptr %153, %154
  br i1 %155, label %157, label %156

156:                                              ; preds = %152
  tail call void @fail(ptr noundef nonnull @.str.1) #5
  unreachable

157:                                              ; preds = %152
  %158 = load ptr, ptr %78, align 8, !tbaa !13
  %159 = load i64, ptr %158, align 8, !tbaa !38
  %160 = add nsw i64 %159, %145
  %161 = getelementptr inbounds i8, ptr %153, i64 16
  store ptr %161, ptr @undo_log, align 8, !tbaa !20
  %162 = load i64, ptr %144, align 8, !tbaa !14
  store ptr %144, ptr %153, align 8, !tbaa !23
  %163 = getelementptr inbounds i8, ptr %153, i64 8
  store i64 %162, ptr %163, align 8, !tbaa !14
  store i64 %160, ptr %144, align 8, !tbaa !14
  %164 = load i64, ptr %29, align 8, !tbaa !5
  %165 = icmp eq i64 %164, %27
  br i1 %165, label %166, label %169

166:                                              ; preds = %157
  %167 = load i32, ptr %33, align 8, !tbaa !12
  %168 = icmp eq i32 %167, 9
  br i1 %168, label %170, label %169

169:                                              ; preds = %157, %166
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

170:                                              ; preds = %166
  %171 = load ptr, ptr %38, align 8, !tbaa !13
  %172 = getelementptr inbounds i8, ptr %171, i64 32
  %173 = load i64, ptr %89, align 8, !tbaa !5
  %174 = icmp eq i64 %173, %87
  br i1 %174, label %176, label %175

175:                                              ; preds = %170
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

176:                                              ; preds = %170
  %177 = load ptr, ptr @undo_log, align 8, !tbaa !20
  %178 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !22
  %179 = icmp ult ptr %177, %178
  br i1 %179, label %181, label %180

180:                                              ; preds = %176
  tail call void @fail(ptr noundef nonnull @.str.1) #5
  unreachable

181:                                              ; preds = %176
  %182 = load i64, ptr %172, align 8, !tbaa !14
  %183 = load ptr, ptr %98, align 8, !tbaa !13
  %184 = getelementptr inbounds i8, ptr %183, i64 16
  %185 = load i64, ptr %184, align 8, !tbaa !42
  %186 = add nsw i64 %185, %182
  %187 = getelementptr inbounds i8, ptr %177, i64 16
  store ptr %187, ptr @undo_log, align 8, !tbaa !20
  store ptr %172, ptr %177, align 8, !tbaa !23
  %188 = getelementptr inbounds i8, ptr %177, i64 8
  store i64 %182, ptr %188, align 8, !tbaa !14
  store i64 %186, ptr %172, align 8, !tbaa !14
  %189 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 120), align 8, !tbaa !45
  tail call void @attach(ptr noundef nonnull @PURCHASE_QUEUE, i64 noundef %189, i64 noundef %87) #4
  br label %190

190:                                              ; preds = %50, %181
  ret i1 %66
}

declare dso_local i64 @create_object(i32 noundef signext, i64 noundef) local_unnamed_addr #1

declare dso_local void @attach(ptr noundef, i64 noundef, i64 noundef) local_unnamed_addr #1

; Function Attrs: nounwind
define dso_local noundef zeroext i1 @receive_goods() local_unnamed_addr #0 {
  %1 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 120), align 8, !tbaa !45
  %2 = and i64 %1, 65535
  %3 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %2
  %4 = load i64, ptr %3, align 8, !tbaa !5
  %5 = icmp eq i64 %4, %1
  br i1 %5, label %6, label %10

6:                                                ; preds = %0
  %7 = getelementptr inbounds i8, ptr %3, i64 8
  %8 = load i32, ptr %7, align 8, !tbaa !12
  %9 = icmp eq i32 %8, 2
  br i1 %9, label %11, label %10

10:                                               ; preds = %0, %6
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

11:                                               ; preds = %6
  %12 = getelementptr inbounds i8, ptr %3, i64 16
  %13 = load ptr, ptr %12, align 8, !tbaa !13
  %14 = load i64, ptr %13, align 8, !tbaa !46
  %15 = icmp ne i64 %14, 0
  br i1 %15, label %16, label %388

16:                                               ; preds = %11
  %17 = and i64 %14, 65535
  %18 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %17
  %19 = load i64, ptr %18, align 8, !tbaa !5
  %20 = icmp eq i64 %19, %14
  br i1 %20, label %21, label %25

21:                                               ; preds = %16
  %22 = getelementptr inbounds i8, ptr %18, i64 8
  %23 = load i32, ptr %22, align 8, !tbaa !12
  %24 = icmp eq i32 %23, 14
  br i1 %24, label %26, label %25

25:                                               ; preds = %16, %21
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

26:                                               ; preds = %21
  %27 = getelementptr inbounds i8, ptr %18, i64 16
  %28 = load ptr, ptr %27, align 8, !tbaa !13
  %29 = load i64, ptr %28, align 8, !tbaa !48
  %30 = getelementptr inbounds i8, ptr %28, i64 8
  %31 = load i64, ptr %30, align 8, !tbaa !49
  %32 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 736), align 8, !tbaa !31
  %33 = lshr i64 %32, 12
  %34 = xor i64 %33, %32
  %35 = shl i64 %34, 25
  %36 = xor i64 %35, %34
  %37 = lshr i64 %36, 27
  %38 = xor i64 %37, %36
  store i64 %38, ptr getelementptr inbounds (i8, ptr @company, i64 736), align 8, !tbaa !31
  %39 = mul i64 %38, 2685821657736338717
  %40 = icmp ult i64 %39, 4611686018427387904
  br i1 %40, label %41, label %45

41:                                               ; preds = %26
  %42 = getelementptr inbounds i8, ptr %28, i64 16
  %43 = load i64, ptr %42, align 8, !tbaa !42
  %44 = sdiv i64 %43, 4
  br label %45

45:                                               ; preds = %41, %26
  %46 = phi i64 [ %44, %41 ], [ 0, %26 ]
  %47 = getelementptr inbounds i8, ptr %28, i64 16
  %48 = load i64, ptr %47, align 8, !tbaa !42
  %49 = sub nsw i64 %48, %46
  %50 = and i64 %29, 65535
  %51 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %50
  %52 = load i64, ptr %51, align 8, !tbaa !5
  %53 = icmp eq i64 %52, %29
  br i1 %53, label %54, label %58

54:                                               ; preds = %45
  %55 = getelementptr inbounds i8, ptr %51, i64 8
  %56 = load i32, ptr %55, align 8, !tbaa !12
  %57 = icmp eq i32 %56, 9
  br i1 %57, label %59, label %58

58:                                               ; preds = %45, %54
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

59:                                               ; preds = %54
  %60 = getelementptr inbounds i8, ptr %51, i64 16
  %61 = load ptr, ptr %60, align 8, !tbaa !13
  %62 = load i64, ptr %61, align 8, !tbaa !19
  %63 = load ptr, ptr @undo_log, align 8, !tbaa !20
  %64 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !22
  %65 = icmp ult ptr %63, %64
  br i1 %65, label %67, label %66

66:                                               ; preds = %59
  tail call void @fail(ptr noundef nonnull @.str.1) #5
  unreachable

67:                                               ; preds = %59
  %68 = getelementptr inbounds i8, ptr %61, i64 16
  %69 = load i64, ptr %68, align 8, !tbaa !14
  %70 = add nsw i64 %69, %49
  %71 = getelementptr inbounds i8, ptr %63, i64 16
  store ptr %71, ptr @undo_log, align 8, !tbaa !20
  store ptr %68, ptr %63, align 8, !tbaa !23
  %72 = getelementptr inbounds i8, ptr %63, i64 8
  store i64 %69, ptr %72, align 8, !tbaa !14
  store i64 %70, ptr %68, align 8, !tbaa !14
  %73 = load i64, ptr %51, align 8, !tbaa !5
  %74 = icmp eq i64 %73, %29
  br i1 %74, label %76, label %75

75:                                               ; preds = %67
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

76:                                               ; preds = %67
  %77 = load ptr, ptr @undo_log, align 8, !tbaa !20
  %78 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !22
  %79 = icmp ult ptr %77, %78
  br i1 %79, label %81, label %80

80:                                               ; preds = %76
  tail call void @fail(ptr noundef nonnull @.str.1) #5
  unreachable

81:                                               ; preds = %76
  %82 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 720), align 8, !tbaa !24
  %83 = load ptr, ptr %60, align 8, !tbaa !13
  %84 = getelementptr inbounds i8, ptr %83, i64 56
  %85 = getelementptr inbounds i8, ptr %77, i64 16
  store ptr %85, ptr @undo_log, align 8, !tbaa !20
  %86 = load i64, ptr %84, align 8, !tbaa !14
  store ptr %84, ptr %77, align 8, !tbaa !23
  %87 = getelementptr inbounds i8, ptr %77, i64 8
  store i64 %86, ptr %87, align 8, !tbaa !14
  store i64 %82, ptr %84, align 8, !tbaa !14
  %88 = load i64, ptr %51, align 8, !tbaa !5
  %89 = icmp eq i64 %88, %29
  br i1 %89, label %91, label %90

90:                                               ; preds = %81
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

91:                                               ; preds = %81
  %92 = load ptr, ptr %60, align 8, !tbaa !13
  %93 = getelementptr inbounds i8, ptr %92, i64 8
  %94 = load i64, ptr %93, align 8, !tbaa !28
  %95 = and i64 %94, 65535
  %96 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %95
  %97 = load i64, ptr %96, align 8, !tbaa !5
  %98 = icmp eq i64 %97, %94
  br i1 %98, label %99, label %103

99:                                               ; preds = %91
  %100 = getelementptr inbounds i8, ptr %96, i64 8
  %101 = load i32, ptr %100, align 8, !tbaa !12
  %102 = icmp eq i32 %101, 7
  br i1 %102, label %104, label %103

103:                                              ; preds = %91, %99
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

104:                                              ; preds = %99
  %105 = getelementptr inbounds i8, ptr %96, i64 16
  %106 = load ptr, ptr %105, align 8, !tbaa !13
  %107 = getelementptr inbounds i8, ptr %106, i64 16
  %108 = and i64 %62, 65535
  %109 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %108
  %110 = load i64, ptr %109, align 8, !tbaa !5
  %111 = icmp eq i64 %110, %62
  br i1 %111, label %112, label %116

112:                                              ; preds = %104
  %113 = getelementptr inbounds i8, ptr %109, i64 8
  %114 = load i32, ptr %113, align 8, !tbaa !12
  %115 = icmp eq i32 %114, 8
  br i1 %115, label %117, label %116

116:                                              ; preds = %104, %112
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

117:                                              ; preds = %112
  %118 = getelementptr inbounds i8, ptr %109, i64 16
  %119 = load ptr, ptr @undo_log, align 8, !tbaa !20
  %120 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !22
  %121 = icmp ult ptr %119, %120
  br i1 %121, label %123, label %122

122:                                              ; preds = %117
  tail call void @fail(ptr noundef nonnull @.str.1) #5
  unreachable

123:                                              ; preds = %117
  %124 = load i64, ptr %107, align 8, !tbaa !14
  %125 = load ptr, ptr %118, align 8, !tbaa !13
  %126 = getelementptr inbounds i8, ptr %125, i64 32
  %127 = load i64, ptr %126, align 8, !tbaa !29
  %128 = mul nsw i64 %127, %49
  %129 = add nsw i64 %128, %124
  %130 = getelementptr inbounds i8, ptr %119, i64 16
  store ptr %130, ptr @undo_log, align 8, !tbaa !20
  store ptr %107, ptr %119, align 8, !tbaa !23
  %131 = getelementptr inbounds i8, ptr %119, i64 8
  store i64 %124, ptr %131, align 8, !tbaa !14
  store i64 %129, ptr %107, align 8, !tbaa !14
  %132 = load i64, ptr %109, align 8, !tbaa !5
  %133 = icmp eq i64 %132, %62
  br i1 %133, label %135, label %134

134:                                              ; preds = %123
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

135:                                              ; preds = %123
  %136 = load ptr, ptr %118, align 8, !tbaa !13
  %137 = getelementptr inbounds i8, ptr %136, i64 24
  %138 = load i64, ptr %137, align 8, !tbaa !34
  %139 = mul nsw i64 %138, %49
  %140 = load i64, ptr %51, align 8, !tbaa !5
  %141 = icmp eq i64 %140, %29
  br i1 %141, label %143, label %142

142:                                              ; preds = %135
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

143:                                              ; preds = %135
  %144 = load ptr, ptr @undo_log, align 8, !tbaa !20
  %145 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !22
  %146 = icmp ult ptr %144, %145
  br i1 %146, label %148, label %147

147:                                              ; preds = %143
  tail call void @fail(ptr noundef nonnull @.str.1) #5
  unreachable

148:                                              ; preds = %143
  %149 = load ptr, ptr %60, align 8, !tbaa !13
  %150 = getelementptr inbounds i8, ptr %149, i64 32
  %151 = load i64, ptr %150, align 8, !tbaa !14
  %152 = sub i64 %151, %49
  %153 = getelementptr inbounds i8, ptr %144, i64 16
  store ptr %153, ptr @undo_log, align 8, !tbaa !20
  store ptr %150, ptr %144, align 8, !tbaa !23
  %154 = getelementptr inbounds i8, ptr %144, i64 8
  store i64 %151, ptr %154, align 8, !tbaa !14
  store i64 %152, ptr %150, align 8, !tbaa !14
  %155 = load i64, ptr %51, align 8, !tbaa !5
  %156 = icmp eq i64 %155, %29
  br i1 %156, label %158, label %157

157:                                              ; preds = %148
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

158:                                              ; preds = %148
  %159 = load ptr, ptr %60, align 8, !tbaa !13
  %160 = getelementptr inbounds i8, ptr %159, i64 8
  %161 = load i64, ptr %160, align 8, !tbaa !28
  %162 = and i64 %161, 65535
  %163 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %162
  %164 = load i64, ptr %163, align 8, !tbaa !5
  %165 = icmp eq i64 %164, %161
  br i1 %165, label %166, label %170

166:                                              ; preds = %158
  %167 = getelementptr inbounds i8, ptr %163, i64 8
  %168 = load i32, ptr %167, align 8, !tbaa !12
  %169 = icmp eq i32 %168, 7
  br i1 %169, label %171, label %170

170:                                              ; preds = %158, %166
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

171:                                              ; preds = %166
  %172 = load ptr, ptr @undo_log, align 8, !tbaa !20
  %173 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !22
  %174 = icmp ult ptr %172, %173
  br i1 %174, label %176, label %175

175:                                              ; preds = %171
  tail call void @fail(ptr noundef nonnull @.str.1) #5
  unreachable

176:                                              ; preds = %171
  %177 = getelementptr inbounds i8, ptr %163, i64 16
  %178 = load ptr, ptr %177, align 8, !tbaa !13
  %179 = getelementptr inbounds i8, ptr %178, i64 40
  %180 = load i64, ptr %179, align 8, !tbaa !14
  %181 = add nsw i64 %180, 1
  %182 = getelementptr inbounds i8, ptr %172, i64 16
  store ptr %182, ptr @undo_log, align 8, !tbaa !20
  store ptr %179, ptr %172, align 8, !tbaa !23
  %183 = getelementptr inbounds i8, ptr %172, i64 8
  store i64 %180, ptr %183, align 8, !tbaa !14
  store i64 %181, ptr %179, align 8, !tbaa !14
  %184 = and i64 %31, 65535
  %185 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %184
  %186 = load i64, ptr %185, align 8, !tbaa !5
  %187 = icmp eq i64 %186, %31
  br i1 %187, label %188, label %192

188:                                              ; preds = %176
  %189 = getelementptr inbounds i8, ptr %185, i64 8
  %190 = load i32, ptr %189, align 8, !tbaa !12
  %191 = icmp eq i32 %190, 4
  br i1 %191, label %193, label %192

192:                                              ; preds = %176, %188
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

193:                                              ; preds = %188
  %194 = getelementptr inbounds i8, ptr %185, i64 16
  %195 = load ptr, ptr @undo_log, align 8, !tbaa !20
  %196 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !22
  %197 = icmp ult ptr %195, %196
  br i1 %197, label %199, label %198

198:                                              ; preds = %193
  tail call void @fail(ptr noundef nonnull @.str.1) #5
  unreachable

199:                                              ; preds = %193
  %200 = load ptr, ptr %194, align 8, !tbaa !13
  %201 = getelementptr inbounds i8, ptr %200, i64 16
  %202 = load i64, ptr %201, align 8, !tbaa !14
  %203 = add nsw i64 %202, %139
  %204 = getelementptr inbounds i8, ptr %195, i64 16
  store ptr %204, ptr @undo_log, align 8, !tbaa !20
  store ptr %201, ptr %195, align 8, !tbaa !23
  %205 = getelementptr inbounds i8, ptr %195, i64 8
  store i64 %202, ptr %205, align 8, !tbaa !14
  store i64 %203, ptr %201, align 8, !tbaa !14
  %206 = load i64, ptr %185, align 8, !tbaa !5
  %207 = icmp eq i64 %206, %31
  br i1 %207, label %209, label %208

208:                                              ; preds = %199
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

209:                                              ; preds = %199
  %210 = load ptr, ptr @undo_log, align 8, !tbaa !20
  %211 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !22
  %212 = icmp ult ptr %210, %211
  br i1 %212, label %214, label %213

213:                                              ; preds = %209
  tail call void @fail(ptr noundef nonnull @.str.1) #5
  unreachable

214:                                              ; preds = %209
  %215 = load ptr, ptr %194, align 8, !tbaa !13
  %216 = getelementptr inbounds i8, ptr %215, i64 24
  %217 = load i64, ptr %216, align 8, !tbaa !14
  %218 = add nsw i64 %217, %139
  %219 = getelementptr inbounds i8, ptr %210, i64 16
  store ptr %219, ptr @undo_log, align 8, !tbaa !20
  store ptr %216, ptr %210, align 8, !tbaa !23
  %220 = getelementptr inbounds i8, ptr %210, i64 8
  store i64 %217, ptr %220, align 8, !tbaa !14
  store i64 %218, ptr %216, align 8, !tbaa !14
  %221 = load i64, ptr %185, align 8, !tbaa !5
  %222 = icmp eq i64 %221, %31
  br i1 %222, label %224, label %223

223:                                              ; preds = %214
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

224:                                              ; preds = %214
  %225 = load ptr, ptr @undo_log, align 8, !tbaa !20
  %226 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !22
  %227 = icmp ult ptr %225, %226
  br i1 %227, label %229, label %228

228:                                              ; preds = %224
  tail call void @fail(ptr noundef nonnull @.str.1) #5
  unreachable

229:                                              ; preds = %224
  %230 = load ptr, ptr %194, align 8, !tbaa !13
  %231 = getelementptr inbounds i8, ptr %230, i64 32
  %232 = load i64, ptr %231, align 8, !tbaa !14
  %233 = add nsw i64 %232, 1
  %234 = getelementptr inbounds i8, ptr %225, i64 16
  store ptr %234, ptr @undo_log, align 8, !tbaa !20
  store ptr %231, ptr %225, align 8, !tbaa !23
  %235 = getelementptr inbounds i8, ptr %225, i64 8
  store i64 %232, ptr %235, align 8, !tbaa !14
  store i64 %233, ptr %231, align 8, !tbaa !14
  %236 = load i64, ptr %185, align 8, !tbaa !5
  %237 = icmp eq i64 %236, %31
  br i1 %237, label %239, label %238

238:                                              ; preds = %229
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

239:                                              ; preds = %229
  %240 = load ptr, ptr %194, align 8, !tbaa !13
  %241 = getelementptr inbounds i8, ptr %240, i64 40
  %242 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 720), align 8, !tbaa !24
  %243 = load i64, ptr %18, align 8, !tbaa !5
  %244 = icmp eq i64 %243, %14
  br i1 %244, label %246, label %245

245:                                              ; preds = %239
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

246:                                              ; preds = %239
  %247 = load ptr, ptr @undo_log, align 8, !tbaa !20
  %248 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !22
  %249 = icmp ult ptr %247, %248
  br i1 %249, label %251, label %250

250:                                              ; preds = %246
  tail call void @fail(ptr noundef nonnull @.str.1) #5
  unreachable

251:                                              ; preds = %246
  %252 = load i64, ptr %241, align 8, !tbaa !14
  %253 = load ptr, ptr %27, align 8, !tbaa !13
  %254 = getelementptr inbounds i8, ptr %253, i64 24
  %255 = load i64, ptr %254, align 8, !tbaa !50
  %256 = icmp sgt i64 %242, %255
  %257 = zext i1 %256 to i64
  %258 = add nsw i64 %252, %257
  %259 = getelementptr inbounds i8, ptr %247, i64 16
  store ptr %259, ptr @undo_log, align 8, !tbaa !20
  store ptr %241, ptr %247, align 8, !tbaa !23
  %260 = getelementptr inbounds i8, ptr %247, i64 8
  store i64 %252, ptr %260, align 8, !tbaa !14
  store i64 %258, ptr %241, align 8, !tbaa !14
  %261 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 16), align 8, !tbaa !14
  %262 = and i64 %261, 65535
  %263 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %262
  %264 = load i64, ptr %263, align 8, !tbaa !5
  %265 = icmp eq i64 %264, %261
  br i1 %265, label %266, label %270

266:                                              ; preds = %251
  %267 = getelementptr inbounds i8, ptr %263, i64 8
  %268 = load i32, ptr %267, align 8, !tbaa !12
  %269 = icmp eq i32 %268, 1
  br i1 %269, label %271, label %270

270:                                              ; preds = %251, %266
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

271:                                              ; preds = %266
  %272 = load ptr, ptr @undo_log, align 8, !tbaa !20
  %273 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !22
  %274 = icmp ult ptr %272, %273
  br i1 %274, label %276, label %275

275:                                              ; preds = %271
  tail call void @fail(ptr noundef nonnull @.str.1) #5
  unreachable

276:                                              ; preds = %271
  %277 = getelementptr inbounds i8, ptr %263, i64 16
  %278 = load ptr, ptr %277, align 8, !tbaa !13
  %279 = load i64, ptr %278, align 8, !tbaa !14
  %280 = add nsw i64 %279, %139
  %281 = getelementptr inbounds i8, ptr %272, i64 16
  store ptr %281, ptr @undo_log, align 8, !tbaa !20
  store ptr %278, ptr %272, align 8, !tbaa !23
  %282 = getelementptr inbounds i8, ptr %272, i64 8
  store i64 %279, ptr %282, align 8, !tbaa !14
  store i64 %280, ptr %278, align 8, !tbaa !14
  %283 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 16), align 8, !tbaa !14
  %284 = and i64 %283, 65535
  %285 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %284
  %286 = load i64, ptr %285, align 8, !tbaa !5
  %287 = icmp eq i64 %286, %283
  br i1 %287, label %288, label %292

288:                                              ; preds = %276
  %289 = getelementptr inbounds i8, ptr %285, i64 8
  %290 = load i32, ptr %289, align 8, !tbaa !12
  %291 = icmp eq i32 %290, 1
  br i1 %291, label %293, label %292

292:                                              ; preds = %276, %288
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

293:                                              ; preds = %288
  %294 = load ptr, ptr @undo_log, align 8, !tbaa !20
  %295 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !22
  %296 = icmp ult ptr %294, %295
  br i1 %296, label %298, label %297

297:                                              ; preds = %293
  tail call void @fail(ptr noundef nonnull @.str.1) #5
  unreachable

298:                                              ; preds = %293
  %299 = getelementptr inbounds i8, ptr %285, i64 16
  %300 = load ptr, ptr %299, align 8, !tbaa !13
  %301 = getelementptr inbounds i8, ptr %300, i64 8
  %302 = load i64, ptr %301, align 8, !tbaa !14
  %303 = add nsw i64 %302, %139
  %304 = getelementptr inbounds i8, ptr %294, i64 16
  store ptr %304, ptr @undo_log, align 8, !tbaa !20
  store ptr %301, ptr %294, align 8, !tbaa !23
  %305 = getelementptr inbounds i8, ptr %294, i64 8
  store i64 %302, ptr %305, align 8, !tbaa !14
  store i64 %303, ptr %301, align 8, !tbaa !14
  %306 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 24), align 8, !tbaa !14
  %307 = and i64 %306, 65535
  %308 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %307
  %309 = load i64, ptr %308, align 8, !tbaa !5
  %310 = icmp eq i64 %309, %306
  br i1 %310, label %311, label %315

311:                                              ; preds = %298
  %312 = getelementptr inbounds i8, ptr %308, i64 8
  %313 = load i32, ptr %312, align 8, !tbaa !12
  %314 = icmp eq i32 %313, 1
  br i1 %314, label %316, label %315

315:                                              ; preds = %298, %311
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

316:                                              ; preds = %311
  %317 = load ptr, ptr @undo_log, align 8, !tbaa !20
  %318 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !22
  %319 = icmp ult ptr %317, %318
  br i1 %319, label %321, label %320

320:                                              ; preds = %316
  tail call void @fail(ptr noundef nonnull @.str.1) #5
  unreachable

321:                                              ; preds = %316
  %322 = getelementptr inbounds i8, ptr %308, i64 16
  %323 = load ptr, ptr %322, align 8, !tbaa !13
  %324 = load i64, ptr %323, align 8, !tbaa !14
  %325 = sub i64 %324, %139
  %326 = getelementptr inbounds i8, ptr %317, i64 16
  store ptr %326, ptr @undo_log, align 8, !tbaa !20
  store ptr %323, ptr %317, align 8, !tbaa !23
  %327 = getelementptr inbounds i8, ptr %317, i64 8
  store i64 %324, ptr %327, align 8, !tbaa !14
  store i64 %325, ptr %323, align 8, !tbaa !14
  tail call void @detach(ptr noundef nonnull @PURCHASE_QUEUE, i64 noundef %14) #4
  %328 = icmp eq i64 %46, 0
  br i1 %328, label %329, label %330

329:                                              ; preds = %321
  tail call void @delete_object(i64 noundef %14) #4
  br label %388

330:                                              ; preds = %321
  %331 = load i64, ptr %185, align 8, !tbaa !5
  %332 = icmp eq i64 %331, %31
  br i1 %332, label %333, label %336

333:                                              ; preds = %330
  %334 = load i32, ptr %189, align 8, !tbaa !12
  %335 = icmp eq i32 %334, 4
  br i1 %335, label %337, label %336

336:                                              ; preds = %330, %333
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

337:                                              ; preds = %333
  %338 = load ptr, ptr @undo_log, align 8, !tbaa !20
  %339 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !22
  %340 = icmp ult ptr %338, %339
  br i1 %340, label %342, label %341

341:                                              ; preds = %337
  tail call void @fail(ptr noundef nonnull @.str.1) #5
  unreachable

342:                                              ; preds = %337
  %343 = load ptr, ptr %194, align 8, !tbaa !13
  %344 = getelementptr inbounds i8, ptr %343, i64 48
  %345 = load i64, ptr %344, align 8, !tbaa !14
  %346 = add nsw i64 %345, %46
  %347 = getelementptr inbounds i8, ptr %338, i64 16
  store ptr %347, ptr @undo_log, align 8, !tbaa !20
  store ptr %344, ptr %338, align 8, !tbaa !23
  %348 = getelementptr inbounds i8, ptr %338, i64 8
  store i64 %345, ptr %348, align 8, !tbaa !14
  store i64 %346, ptr %344, align 8, !tbaa !14
  %349 = load i64, ptr %18, align 8, !tbaa !5
  %350 = icmp eq i64 %349, %14
  br i1 %350, label %351, label %354

351:                                              ; preds = %342
  %352 = load i32, ptr %22, align 8, !tbaa !12
  %353 = icmp eq i32 %352, 14
  br i1 %353, label %355, label %354

354:                                              ; preds = %342, %351
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

355:                                              ; preds = %351
  %356 = load ptr, ptr @undo_log, align 8, !tbaa !20
  %357 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !22
  %358 = icmp ult ptr %356, %357
  br i1 %358, label %360, label %359

359:                                              ; preds = %355
  tail call void @fail(ptr noundef nonnull @.str.1) #5
  unreachable

360:                                              ; preds = %355
  %361 = load ptr, ptr %27, align 8, !tbaa !13
  %362 = getelementptr inbounds i8, ptr %361, i64 16
  %363 = getelementptr inbounds i8, ptr %356, i64 16
  store ptr %363, ptr @undo_log, align 8, !tbaa !20
  %364 = load i64, ptr %362, align 8, !tbaa !14
  store ptr %362, ptr %356, align 8, !tbaa !23
  %365 = getelementptr inbounds i8, ptr %356, i64 8
  store i64 %364, ptr %365, align 8, !tbaa !14
  store i64 %46, ptr %362, align 8, !tbaa !14
  %366 = load i64, ptr %18, align 8, !tbaa !5
  %367 = icmp eq i64 %366, %14
  br i1 %367, label %369, label %368

368:                                              ; preds = %360
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

369:                                              ; preds = %360
  %370 = load ptr, ptr %27, align 8, !tbaa !13
  %371 = getelementptr inbounds i8, ptr %370, i64 24
  %372 = load i64, ptr %185, align 8, !tbaa !5
  %373 = icmp eq i64 %372, %31
  br i1 %373, label %375, label %374

374:                                              ; preds = %369
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

375:                                              ; preds = %369
  %376 = load ptr, ptr @undo_log, align 8, !tbaa !20
  %377 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !22
  %378 = icmp ult ptr %376, %377
  br i1 %378, label %380, label %379

379:                                              ; preds = %375
  tail call void @fail(ptr noundef nonnull @.str.1) #5
  unreachable

380:                                              ; preds = %375
  %381 = load i64, ptr %371, align 8, !tbaa !14
  %382 = load ptr, ptr %194, align 8, !tbaa !13
  %383 = load i64, ptr %382, align 8, !tbaa !38
  %384 = add nsw i64 %383, %381
  %385 = getelementptr inbounds i8, ptr %376, i64 16
  store ptr %385, ptr @undo_log, align 8, !tbaa !20
  store ptr %371, ptr %376, align 8, !tbaa !23
  %386 = getelementptr inbounds i8, ptr %376, i64 8
  store i64 %381, ptr %386, align 8, !tbaa !14
  store i64 %384, ptr %371, align 8, !tbaa !14
  %387 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 120), align 8, !tbaa !45
  tail call void @attach(ptr noundef nonnull @PURCHASE_QUEUE, i64 noundef %387, i64 noundef %14) #4
  br label %388

388:                                              ; preds = %329, %380, %11
  ret i1 %15
}

declare dso_local void @detach(ptr noundef, i64 noundef) local_unnamed_addr #1

declare dso_local void @delete_object(i64 noundef) local_unnamed_addr #1

; Function Attrs: noreturn
declare dso_local void @fail(ptr noundef) local_unnamed_addr #2

; Function Attrs: nocallback nofree nosync nounwind speculatable willreturn memory(none)
declare i64 @llvm.smin.i64(i64, i64) #3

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
!5 = !{!6, !7, i64 0}
!6 = !{!"", !7, i64 0, !10, i64 8, !10, i64 12, !11, i64 16}
!7 = !{!"long", !8, i64 0}
!8 = !{!"omnipotent char", !9, i64 0}
!9 = !{!"Simple C/C++ TBAA"}
!10 = !{!"int", !8, i64 0}
!11 = !{!"any pointer", !8, i64 0}
!12 = !{!6, !10, i64 8}
!13 = !{!6, !11, i64 16}
!14 = !{!7, !7, i64 0}
!15 = !{!16, !7, i64 24}
!16 = !{!"", !7, i64 0, !7, i64 8, !7, i64 16, !7, i64 24, !7, i64 32, !7, i64 40, !7, i64 48, !7, i64 56, !7, i64 64}
!17 = !{!16, !7, i64 16}
!18 = !{!16, !7, i64 32}
!19 = !{!16, !7, i64 0}
!20 = !{!21, !11, i64 0}
!21 = !{!"", !11, i64 0, !11, i64 8}
!22 = !{!21, !11, i64 8}
!23 = !{!11, !11, i64 0}
!24 = !{!25, !7, i64 720}
!25 = !{!"", !8, i64 0, !8, i64 80, !7, i64 120, !7, i64 128, !8, i64 136, !8, i64 160, !8, i64 352, !8, i64 592, !26, i64 624, !26, i64 648, !26, i64 672, !26, i64 696, !7, i64 720, !7, i64 728, !27, i64 736}
!26 = !{!"", !11, i64 0, !7, i64 8, !7, i64 16}
!27 = !{!"", !7, i64 0}
!28 = !{!16, !7, i64 8}
!29 = !{!30, !7, i64 32}
!30 = !{!"", !7, i64 0, !7, i64 8, !7, i64 16, !7, i64 24, !7, i64 32, !7, i64 40, !7, i64 48, !7, i64 56, !7, i64 64, !7, i64 72, !7, i64 80, !7, i64 88, !7, i64 96, !7, i64 104, !7, i64 112, !8, i64 120}
!31 = !{!27, !7, i64 0}
!32 = !{!33, !7, i64 8}
!33 = !{!"", !7, i64 0, !7, i64 8, !7, i64 16, !7, i64 24, !7, i64 32, !7, i64 40, !7, i64 48, !7, i64 56}
!34 = !{!30, !7, i64 24}
!35 = !{!16, !7, i64 64}
!36 = !{!30, !7, i64 104}
!37 = !{!16, !7, i64 48}
!38 = !{!33, !7, i64 0}
!39 = !{!16, !7, i64 40}
!40 = !{!33, !7, i64 40}
!41 = !{!33, !7, i64 32}
!42 = !{!43, !7, i64 16}
!43 = !{!"", !7, i64 0, !7, i64 8, !7, i64 16, !7, i64 24, !44, i64 32}
!44 = !{!"", !7, i64 0, !7, i64 8, !7, i64 16}
!45 = !{!25, !7, i64 120}
!46 = !{!47, !7, i64 0}
!47 = !{!"", !44, i64 0}
!48 = !{!43, !7, i64 0}
!49 = !{!43, !7, i64 8}
!50 = !{!43, !7, i64 24}
