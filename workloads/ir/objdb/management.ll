; ModuleID = 'int/objdb/management.c'
source_filename = "int/objdb/management.c"
target datalayout = "e-m:e-p:64:64-i64:64-i128:128-n32:64-S128"
target triple = "riscv64-unknown-unknown-elf"

%struct.Company = type { [10 x i64], [5 x i64], i64, i64, [3 x i64], [24 x i64], [30 x i64], [4 x i64], %struct.Index, %struct.Index, %struct.Index, %struct.Index, i64, i64, %struct.Random }
%struct.Index = type { ptr, i64, i64 }
%struct.Random = type { i64 }
%struct.Slot = type { i64, i32, i32, ptr }
%struct.UndoLog = type { ptr, ptr }

@company = external dso_local global %struct.Company, align 8
@slots = external dso_local local_unnamed_addr global [65536 x %struct.Slot], align 8
@.str = private unnamed_addr constant [47 x i8] c"an identifier names a live object of its class\00", align 1
@undo_log = external dso_local local_unnamed_addr global %struct.UndoLog, align 8
@.str.1 = private unnamed_addr constant [22 x i8] c"the undo log has room\00", align 1

; Function Attrs: nounwind
define dso_local zeroext i1 @reprice_product() local_unnamed_addr #0 {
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
  %14 = getelementptr inbounds i8, ptr %13, i64 24
  %15 = load i64, ptr %14, align 8, !tbaa !14
  %16 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 736), align 8, !tbaa !16
  %17 = lshr i64 %16, 12
  %18 = xor i64 %17, %16
  %19 = shl i64 %18, 25
  %20 = xor i64 %19, %18
  %21 = lshr i64 %20, 27
  %22 = xor i64 %21, %20
  store i64 %22, ptr getelementptr inbounds (i8, ptr @company, i64 736), align 8, !tbaa !16
  %23 = mul i64 %22, 2685821657736338717
  %24 = lshr i64 %23, 61
  %25 = add nsw i64 %24, -3
  %26 = mul nsw i64 %25, %15
  %27 = sdiv i64 %26, 100
  %28 = getelementptr inbounds i8, ptr %13, i64 120
  %29 = load i64, ptr %28, align 8, !tbaa !18
  %30 = and i64 %29, 65535
  %31 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %30
  %32 = load i64, ptr %31, align 8, !tbaa !5
  %33 = icmp eq i64 %32, %29
  br i1 %33, label %180, label %184

34:                                               ; preds = %223
  %35 = getelementptr inbounds i8, ptr %220, i64 16
  %36 = load ptr, ptr %35, align 8, !tbaa !13
  %37 = getelementptr inbounds i8, ptr %36, i64 16
  %38 = load i64, ptr %37, align 8, !tbaa !19
  %39 = add nsw i64 %38, %210
  %40 = getelementptr inbounds i8, ptr %36, i64 40
  %41 = load i64, ptr %40, align 8, !tbaa !21
  %42 = getelementptr inbounds i8, ptr %36, i64 48
  %43 = load i64, ptr %42, align 8, !tbaa !22
  %44 = add i64 %41, %216
  %45 = add i64 %44, %43
  %46 = load ptr, ptr @undo_log, align 8, !tbaa !23
  %47 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !25
  %48 = icmp ult ptr %46, %47
  br i1 %48, label %50, label %49

49:                                               ; preds = %34
  tail call void @fail(ptr noundef nonnull @.str.1) #5
  unreachable

50:                                               ; preds = %34
  %51 = load i64, ptr %14, align 8, !tbaa !18
  %52 = add nsw i64 %51, %27
  %53 = getelementptr inbounds i8, ptr %46, i64 16
  store ptr %53, ptr @undo_log, align 8, !tbaa !23
  store ptr %14, ptr %46, align 8, !tbaa !26
  %54 = getelementptr inbounds i8, ptr %46, i64 8
  store i64 %51, ptr %54, align 8, !tbaa !18
  store i64 %52, ptr %14, align 8, !tbaa !18
  %55 = mul nsw i64 %39, %27
  %56 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 16), align 8, !tbaa !18
  %57 = and i64 %56, 65535
  %58 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %57
  %59 = load i64, ptr %58, align 8, !tbaa !5
  %60 = icmp eq i64 %59, %56
  br i1 %60, label %61, label %65

61:                                               ; preds = %50
  %62 = getelementptr inbounds i8, ptr %58, i64 8
  %63 = load i32, ptr %62, align 8, !tbaa !12
  %64 = icmp eq i32 %63, 1
  br i1 %64, label %66, label %65

65:                                               ; preds = %50, %61
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

66:                                               ; preds = %61
  %67 = load ptr, ptr @undo_log, align 8, !tbaa !23
  %68 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !25
  %69 = icmp ult ptr %67, %68
  br i1 %69, label %71, label %70

70:                                               ; preds = %66
  tail call void @fail(ptr noundef nonnull @.str.1) #5
  unreachable

71:                                               ; preds = %66
  %72 = getelementptr inbounds i8, ptr %58, i64 16
  %73 = load ptr, ptr %72, align 8, !tbaa !13
  %74 = load i64, ptr %73, align 8, !tbaa !18
  %75 = add nsw i64 %74, %55
  %76 = getelementptr inbounds i8, ptr %67, i64 16
  store ptr %76, ptr @undo_log, align 8, !tbaa !23
  store ptr %73, ptr %67, align 8, !tbaa !26
  %77 = getelementptr inbounds i8, ptr %67, i64 8
  store i64 %74, ptr %77, align 8, !tbaa !18
  store i64 %75, ptr %73, align 8, !tbaa !18
  %78 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 16), align 8, !tbaa !18
  %79 = and i64 %78, 65535
  %80 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %79
  %81 = load i64, ptr %80, align 8, !tbaa !5
  %82 = icmp eq i64 %81, %78
  br i1 %82, label %83, label %87

83:                                               ; preds = %71
  %84 = getelementptr inbounds i8, ptr %80, i64 8
  %85 = load i32, ptr %84, align 8, !tbaa !12
  %86 = icmp eq i32 %85, 1
  br i1 %86, label %88, label %87

87:                                               ; preds = %71, %83
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

88:                                               ; preds = %83
  %89 = load ptr, ptr @undo_log, align 8, !tbaa !23
  %90 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !25
  %91 = icmp ult ptr %89, %90
  br i1 %91, label %93, label %92

92:                                               ; preds = %88
  tail call void @fail(ptr noundef nonnull @.str.1) #5
  unreachable

93:                                               ; preds = %88
  %94 = getelementptr inbounds i8, ptr %80, i64 16
  %95 = load ptr, ptr %94, align 8, !tbaa !13
  %96 = getelementptr inbounds i8, ptr %95, i64 8
  %97 = load i64, ptr %96, align 8, !tbaa !18
  %98 = add nsw i64 %97, %55
  %99 = getelementptr inbounds i8, ptr %89, i64 16
  store ptr %99, ptr @undo_log, align 8, !tbaa !23
  store ptr %96, ptr %89, align 8, !tbaa !26
  %100 = getelementptr inbounds i8, ptr %89, i64 8
  store i64 %97, ptr %100, align 8, !tbaa !18
  store i64 %98, ptr %96, align 8, !tbaa !18
  %101 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 72), align 8, !tbaa !18
  %102 = and i64 %101, 65535
  %103 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %102
  %104 = load i64, ptr %103, align 8, !tbaa !5
  %105 = icmp eq i64 %104, %101
  br i1 %105, label %106, label %110

106:                                              ; preds = %93
  %107 = getelementptr inbounds i8, ptr %103, i64 8
  %108 = load i32, ptr %107, align 8, !tbaa !12
  %109 = icmp eq i32 %108, 1
  br i1 %109, label %111, label %110

110:                                              ; preds = %93, %106
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

111:                                              ; preds = %106
  %112 = load ptr, ptr @undo_log, align 8, !tbaa !23
  %113 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !25
  %114 = icmp ult ptr %112, %113
  br i1 %114, label %116, label %115

115:                                              ; preds = %111
  tail call void @fail(ptr noundef nonnull @.str.1) #5
  unreachable

116:                                              ; preds = %111
  %117 = getelementptr inbounds i8, ptr %103, i64 16
  %118 = load ptr, ptr %117, align 8, !tbaa !13
  %119 = load i64, ptr %118, align 8, !tbaa !18
  %120 = sub i64 %119, %55
  %121 = getelementptr inbounds i8, ptr %112, i64 16
  store ptr %121, ptr @undo_log, align 8, !tbaa !23
  store ptr %118, ptr %112, align 8, !tbaa !26
  %122 = getelementptr inbounds i8, ptr %112, i64 8
  store i64 %119, ptr %122, align 8, !tbaa !18
  store i64 %120, ptr %118, align 8, !tbaa !18
  %123 = load i64, ptr %3, align 8, !tbaa !5
  %124 = icmp eq i64 %123, %1
  br i1 %124, label %126, label %125

125:                                              ; preds = %116
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

126:                                              ; preds = %116
  %127 = load ptr, ptr %12, align 8, !tbaa !13
  %128 = getelementptr inbounds i8, ptr %127, i64 8
  %129 = load i64, ptr %128, align 8, !tbaa !27
  %130 = shl i64 %129, 48
  %131 = getelementptr inbounds i8, ptr %127, i64 16
  %132 = load i64, ptr %131, align 8, !tbaa !28
  %133 = shl i64 %132, 16
  %134 = or i64 %133, %130
  %135 = load i64, ptr %127, align 8, !tbaa !29
  %136 = or i64 %134, %135
  tail call void @index_remove(ptr noundef nonnull getelementptr inbounds (i8, ptr @company, i64 672), i64 noundef %136) #4
  %137 = load i64, ptr %3, align 8, !tbaa !5
  %138 = icmp eq i64 %137, %1
  br i1 %138, label %139, label %142

139:                                              ; preds = %126
  %140 = load i32, ptr %7, align 8, !tbaa !12
  %141 = icmp eq i32 %140, 8
  br i1 %141, label %143, label %142

142:                                              ; preds = %126, %139
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

143:                                              ; preds = %139
  %144 = load ptr, ptr @undo_log, align 8, !tbaa !23
  %145 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !25
  %146 = icmp ult ptr %144, %145
  br i1 %146, label %148, label %147

147:                                              ; preds = %143
  tail call void @fail(ptr noundef nonnull @.str.1) #5
  unreachable

148:                                              ; preds = %143
  %149 = load ptr, ptr %12, align 8, !tbaa !13
  %150 = getelementptr inbounds i8, ptr %149, i64 16
  %151 = getelementptr inbounds i8, ptr %149, i64 80
  %152 = load i64, ptr %151, align 8, !tbaa !30
  %153 = tail call noundef i64 @llvm.smin.i64(i64 %152, i64 20)
  %154 = add nsw i64 %153, 140
  %155 = getelementptr inbounds i8, ptr %149, i64 24
  %156 = load i64, ptr %155, align 8, !tbaa !14
  %157 = mul nsw i64 %154, %156
  %158 = sdiv i64 %157, 100
  %159 = load i64, ptr %150, align 8, !tbaa !18
  %160 = add nsw i64 %159, %158
  %161 = sdiv i64 %160, 2
  %162 = getelementptr inbounds i8, ptr %144, i64 16
  store ptr %162, ptr @undo_log, align 8, !tbaa !23
  store ptr %150, ptr %144, align 8, !tbaa !26
  %163 = getelementptr inbounds i8, ptr %144, i64 8
  store i64 %159, ptr %163, align 8, !tbaa !18
  store i64 %161, ptr %150, align 8, !tbaa !18
  %164 = load i64, ptr %3, align 8, !tbaa !5
  %165 = icmp eq i64 %164, %1
  br i1 %165, label %167, label %166

166:                                              ; preds = %148
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

167:                                              ; preds = %148
  %168 = load ptr, ptr %12, align 8, !tbaa !13
  %169 = getelementptr inbounds i8, ptr %168, i64 8
  %170 = load i64, ptr %169, align 8, !tbaa !27
  %171 = shl i64 %170, 48
  %172 = getelementptr inbounds i8, ptr %168, i64 16
  %173 = load i64, ptr %172, align 8, !tbaa !28
  %174 = shl i64 %173, 16
  %175 = or i64 %174, %171
  %176 = load i64, ptr %168, align 8, !tbaa !29
  %177 = or i64 %175, %176
  tail call void @index_insert(ptr noundef nonnull getelementptr inbounds (i8, ptr @company, i64 672), i64 noundef %177, i64 noundef %1) #4
  %178 = icmp sgt i64 %39, %45
  %179 = load i64, ptr %3, align 8, !tbaa !5
  br i1 %178, label %227, label %280

180:                                              ; preds = %11
  %181 = getelementptr inbounds i8, ptr %31, i64 8
  %182 = load i32, ptr %181, align 8, !tbaa !12
  %183 = icmp eq i32 %182, 9
  br i1 %183, label %185, label %184

184:                                              ; preds = %223, %205, %201, %185, %11, %180
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

185:                                              ; preds = %180
  %186 = getelementptr inbounds i8, ptr %31, i64 16
  %187 = load ptr, ptr %186, align 8, !tbaa !13
  %188 = getelementptr inbounds i8, ptr %187, i64 16
  %189 = load i64, ptr %188, align 8, !tbaa !19
  %190 = getelementptr inbounds i8, ptr %187, i64 40
  %191 = load i64, ptr %190, align 8, !tbaa !21
  %192 = getelementptr inbounds i8, ptr %187, i64 48
  %193 = load i64, ptr %192, align 8, !tbaa !22
  %194 = add i64 %191, %193
  %195 = getelementptr inbounds i8, ptr %13, i64 128
  %196 = load i64, ptr %195, align 8, !tbaa !18
  %197 = and i64 %196, 65535
  %198 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %197
  %199 = load i64, ptr %198, align 8, !tbaa !5
  %200 = icmp eq i64 %199, %196
  br i1 %200, label %201, label %184

201:                                              ; preds = %185
  %202 = getelementptr inbounds i8, ptr %198, i64 8
  %203 = load i32, ptr %202, align 8, !tbaa !12
  %204 = icmp eq i32 %203, 9
  br i1 %204, label %205, label %184

205:                                              ; preds = %201
  %206 = getelementptr inbounds i8, ptr %198, i64 16
  %207 = load ptr, ptr %206, align 8, !tbaa !13
  %208 = getelementptr inbounds i8, ptr %207, i64 16
  %209 = load i64, ptr %208, align 8, !tbaa !19
  %210 = add nsw i64 %209, %189
  %211 = getelementptr inbounds i8, ptr %207, i64 40
  %212 = load i64, ptr %211, align 8, !tbaa !21
  %213 = getelementptr inbounds i8, ptr %207, i64 48
  %214 = load i64, ptr %213, align 8, !tbaa !22
  %215 = add i64 %212, %194
  %216 = add i64 %215, %214
  %217 = getelementptr inbounds i8, ptr %13, i64 136
  %218 = load i64, ptr %217, align 8, !tbaa !18
  %219 = and i64 %218, 65535
  %220 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %219
  %221 = load i64, ptr %220, align 8, !tbaa !5
  %222 = icmp eq i64 %221, %218
  br i1 %222, label %223, label %184

223:                                              ; preds = %205
  %224 = getelementptr inbounds i8, ptr %220, i64 8
  %225 = load i32, ptr %224, align 8, !tbaa !12
  %226 = icmp eq i32 %225, 9
  br i1 %226, label %34, label %184

227:                                              ; preds = %167
  %228 = icmp eq i64 %179, %1
  br i1 %228, label %229, label %232

229:                                              ; preds = %227
  %230 = load i32, ptr %7, align 8, !tbaa !12
  %231 = icmp eq i32 %230, 8
  br i1 %231, label %233, label %232

232:                                              ; preds = %227, %229
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

233:                                              ; preds = %229
  %234 = load ptr, ptr %12, align 8, !tbaa !13
  %235 = getelementptr inbounds i8, ptr %234, i64 48
  %236 = load i64, ptr %235, align 8, !tbaa !31
  %237 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 720), align 8, !tbaa !32
  %238 = icmp sgt i64 %236, %237
  br i1 %238, label %283, label %239

239:                                              ; preds = %233
  %240 = load ptr, ptr @undo_log, align 8, !tbaa !23
  %241 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !25
  %242 = icmp ult ptr %240, %241
  br i1 %242, label %244, label %243

243:                                              ; preds = %239
  tail call void @fail(ptr noundef nonnull @.str.1) #5
  unreachable

244:                                              ; preds = %239
  %245 = sub nsw i64 %39, %45
  %246 = mul nsw i64 %245, 100
  %247 = sdiv i64 %246, %39
  %248 = tail call noundef i64 @llvm.smin.i64(i64 %247, i64 25)
  %249 = getelementptr inbounds i8, ptr %234, i64 40
  %250 = getelementptr inbounds i8, ptr %240, i64 16
  store ptr %250, ptr @undo_log, align 8, !tbaa !23
  %251 = load i64, ptr %249, align 8, !tbaa !18
  store ptr %249, ptr %240, align 8, !tbaa !26
  %252 = getelementptr inbounds i8, ptr %240, i64 8
  store i64 %251, ptr %252, align 8, !tbaa !18
  store i64 %248, ptr %249, align 8, !tbaa !18
  %253 = load i64, ptr %3, align 8, !tbaa !5
  %254 = icmp eq i64 %253, %1
  br i1 %254, label %256, label %255

255:                                              ; preds = %244
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

256:                                              ; preds = %244
  %257 = load ptr, ptr %12, align 8, !tbaa !13
  %258 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 720), align 8, !tbaa !32
  %259 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 736), align 8, !tbaa !16
  %260 = lshr i64 %259, 12
  %261 = xor i64 %260, %259
  %262 = shl i64 %261, 25
  %263 = xor i64 %262, %261
  %264 = lshr i64 %263, 27
  %265 = xor i64 %264, %263
  store i64 %265, ptr getelementptr inbounds (i8, ptr @company, i64 736), align 8, !tbaa !16
  %266 = load ptr, ptr @undo_log, align 8, !tbaa !23
  %267 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !25
  %268 = icmp ult ptr %266, %267
  br i1 %268, label %270, label %269

269:                                              ; preds = %256
  tail call void @fail(ptr noundef nonnull @.str.1) #5
  unreachable

270:                                              ; preds = %256
  %271 = mul i64 %265, 2685821657736338717
  %272 = lshr i64 %271, 61
  %273 = add i64 %258, 3
  %274 = add i64 %273, %272
  %275 = getelementptr inbounds i8, ptr %257, i64 48
  %276 = getelementptr inbounds i8, ptr %266, i64 16
  store ptr %276, ptr @undo_log, align 8, !tbaa !23
  %277 = load i64, ptr %275, align 8, !tbaa !18
  store ptr %275, ptr %266, align 8, !tbaa !26
  %278 = getelementptr inbounds i8, ptr %266, i64 8
  store i64 %277, ptr %278, align 8, !tbaa !18
  store i64 %274, ptr %275, align 8, !tbaa !18
  %279 = load i64, ptr %3, align 8, !tbaa !5
  br label %280

280:                                              ; preds = %270, %167
  %281 = phi i64 [ %279, %270 ], [ %179, %167 ]
  %282 = icmp eq i64 %281, %1
  br i1 %282, label %283, label %286

283:                                              ; preds = %233, %280
  %284 = load i32, ptr %7, align 8, !tbaa !12
  %285 = icmp eq i32 %284, 8
  br i1 %285, label %287, label %286

286:                                              ; preds = %280, %283
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

287:                                              ; preds = %283
  %288 = load ptr, ptr %12, align 8, !tbaa !13
  %289 = getelementptr inbounds i8, ptr %288, i64 16
  %290 = load i64, ptr %289, align 8, !tbaa !28
  %291 = getelementptr inbounds i8, ptr %288, i64 24
  %292 = load i64, ptr %291, align 8, !tbaa !14
  %293 = mul nsw i64 %292, 130
  %294 = sdiv i64 %293, 100
  %295 = icmp sgt i64 %290, %294
  ret i1 %295
}

declare dso_local i64 @some_product() local_unnamed_addr #1

declare dso_local void @index_remove(ptr noundef, i64 noundef) local_unnamed_addr #1

declare dso_local void @index_insert(ptr noundef, i64 noundef, i64 noundef) local_unnamed_addr #1

; Function Attrs: nounwind
define dso_local noundef zeroext i1 @pay_supplier() local_unnamed_addr #0 {
  %1 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 736), align 8, !tbaa !16
  %2 = lshr i64 %1, 12
  %3 = xor i64 %2, %1
  %4 = shl i64 %3, 25
  %5 = xor i64 %4, %3
  %6 = lshr i64 %5, 27
  %7 = xor i64 %6, %5
  store i64 %7, ptr getelementptr inbounds (i8, ptr @company, i64 736), align 8, !tbaa !16
  %8 = mul i64 %7, 2685821657736338717
  %9 = lshr i64 %8, 32
  %10 = mul nuw nsw i64 %9, 24
  %11 = lshr i64 %10, 32
  %12 = getelementptr inbounds [24 x i64], ptr getelementptr inbounds (i8, ptr @company, i64 160), i64 0, i64 %11
  %13 = load i64, ptr %12, align 8, !tbaa !18
  %14 = and i64 %13, 65535
  %15 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %14
  %16 = load i64, ptr %15, align 8, !tbaa !5
  %17 = icmp eq i64 %16, %13
  br i1 %17, label %18, label %22

18:                                               ; preds = %0
  %19 = getelementptr inbounds i8, ptr %15, i64 8
  %20 = load i32, ptr %19, align 8, !tbaa !12
  %21 = icmp eq i32 %20, 4
  br i1 %21, label %23, label %22

22:                                               ; preds = %0, %18
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

23:                                               ; preds = %18
  %24 = getelementptr inbounds i8, ptr %15, i64 16
  %25 = load ptr, ptr %24, align 8, !tbaa !13
  %26 = getelementptr inbounds i8, ptr %25, i64 16
  %27 = load i64, ptr %26, align 8, !tbaa !35
  %28 = icmp ne i64 %27, 0
  br i1 %28, label %29, label %237

29:                                               ; preds = %23
  %30 = getelementptr inbounds i8, ptr %25, i64 8
  %31 = load i64, ptr %30, align 8, !tbaa !37
  %32 = mul nsw i64 %31, %27
  %33 = sdiv i64 %32, 100
  %34 = getelementptr inbounds i8, ptr %25, i64 48
  %35 = load i64, ptr %34, align 8, !tbaa !38
  %36 = mul nsw i64 %35, 50
  %37 = sdiv i64 %27, 10
  %38 = tail call noundef i64 @llvm.smin.i64(i64 %36, i64 %37)
  %39 = add nsw i64 %38, %33
  %40 = sub nsw i64 %27, %39
  %41 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 24), align 8, !tbaa !18
  %42 = and i64 %41, 65535
  %43 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %42
  %44 = load i64, ptr %43, align 8, !tbaa !5
  %45 = icmp eq i64 %44, %41
  br i1 %45, label %46, label %50

46:                                               ; preds = %29
  %47 = getelementptr inbounds i8, ptr %43, i64 8
  %48 = load i32, ptr %47, align 8, !tbaa !12
  %49 = icmp eq i32 %48, 1
  br i1 %49, label %51, label %50

50:                                               ; preds = %29, %46
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

51:                                               ; preds = %46
  %52 = load ptr, ptr @undo_log, align 8, !tbaa !23
  %53 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !25
  %54 = icmp ult ptr %52, %53
  br i1 %54, label %56, label %55

55:                                               ; preds = %51
  tail call void @fail(ptr noundef nonnull @.str.1) #5
  unreachable

56:                                               ; preds = %51
  %57 = getelementptr inbounds i8, ptr %43, i64 16
  %58 = load ptr, ptr %57, align 8, !tbaa !13
  %59 = load i64, ptr %58, align 8, !tbaa !18
  %60 = add nsw i64 %59, %40
  %61 = getelementptr inbounds i8, ptr %52, i64 16
  store ptr %61, ptr @undo_log, align 8, !tbaa !23
  store ptr %58, ptr %52, align 8, !tbaa !26
  %62 = getelementptr inbounds i8, ptr %52, i64 8
  store i64 %59, ptr %62, align 8, !tbaa !18
  store i64 %60, ptr %58, align 8, !tbaa !18
  %63 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 24), align 8, !tbaa !18
  %64 = and i64 %63, 65535
  %65 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %64
  %66 = load i64, ptr %65, align 8, !tbaa !5
  %67 = icmp eq i64 %66, %63
  br i1 %67, label %68, label %72

68:                                               ; preds = %56
  %69 = getelementptr inbounds i8, ptr %65, i64 8
  %70 = load i32, ptr %69, align 8, !tbaa !12
  %71 = icmp eq i32 %70, 1
  br i1 %71, label %73, label %72

72:                                               ; preds = %56, %68
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

73:                                               ; preds = %68
  %74 = load ptr, ptr @undo_log, align 8, !tbaa !23
  %75 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !25
  %76 = icmp ult ptr %74, %75
  br i1 %76, label %78, label %77

77:                                               ; preds = %73
  tail call void @fail(ptr noundef nonnull @.str.1) #5
  unreachable

78:                                               ; preds = %73
  %79 = getelementptr inbounds i8, ptr %65, i64 16
  %80 = load ptr, ptr %79, align 8, !tbaa !13
  %81 = getelementptr inbounds i8, ptr %80, i64 8
  %82 = load i64, ptr %81, align 8, !tbaa !18
  %83 = add nsw i64 %82, %40
  %84 = getelementptr inbounds i8, ptr %74, i64 16
  store ptr %84, ptr @undo_log, align 8, !tbaa !23
  store ptr %81, ptr %74, align 8, !tbaa !26
  %85 = getelementptr inbounds i8, ptr %74, i64 8
  store i64 %82, ptr %85, align 8, !tbaa !18
  store i64 %83, ptr %81, align 8, !tbaa !18
  %86 = load i64, ptr @company, align 8, !tbaa !18
  %87 = and i64 %86, 65535
  %88 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %87
  %89 = load i64, ptr %88, align 8, !tbaa !5
  %90 = icmp eq i64 %89, %86
  br i1 %90, label %91, label %95

91:                                               ; preds = %78
  %92 = getelementptr inbounds i8, ptr %88, i64 8
  %93 = load i32, ptr %92, align 8, !tbaa !12
  %94 = icmp eq i32 %93, 1
  br i1 %94, label %96, label %95

95:                                               ; preds = %78, %91
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

96:                                               ; preds = %91
  %97 = load ptr, ptr @undo_log, align 8, !tbaa !23
  %98 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !25
  %99 = icmp ult ptr %97, %98
  br i1 %99, label %101, label %100

100:                                              ; preds = %96
  tail call void @fail(ptr noundef nonnull @.str.1) #5
  unreachable

101:                                              ; preds = %96
  %102 = getelementptr inbounds i8, ptr %88, i64 16
  %103 = load ptr, ptr %102, align 8, !tbaa !13
  %104 = load i64, ptr %103, align 8, !tbaa !18
  %105 = sub i64 %104, %40
  %106 = getelementptr inbounds i8, ptr %97, i64 16
  store ptr %106, ptr @undo_log, align 8, !tbaa !23
  store ptr %103, ptr %97, align 8, !tbaa !26
  %107 = getelementptr inbounds i8, ptr %97, i64 8
  store i64 %104, ptr %107, align 8, !tbaa !18
  store i64 %105, ptr %103, align 8, !tbaa !18
  %108 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 24), align 8, !tbaa !18
  %109 = and i64 %108, 65535
  %110 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %109
  %111 = load i64, ptr %110, align 8, !tbaa !5
  %112 = icmp eq i64 %111, %108
  br i1 %112, label %113, label %117

113:                                              ; preds = %101
  %114 = getelementptr inbounds i8, ptr %110, i64 8
  %115 = load i32, ptr %114, align 8, !tbaa !12
  %116 = icmp eq i32 %115, 1
  br i1 %116, label %118, label %117

117:                                              ; preds = %101, %113
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

118:                                              ; preds = %113
  %119 = load ptr, ptr @undo_log, align 8, !tbaa !23
  %120 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !25
  %121 = icmp ult ptr %119, %120
  br i1 %121, label %123, label %122

122:                                              ; preds = %118
  tail call void @fail(ptr noundef nonnull @.str.1) #5
  unreachable

123:                                              ; preds = %118
  %124 = getelementptr inbounds i8, ptr %110, i64 16
  %125 = load ptr, ptr %124, align 8, !tbaa !13
  %126 = load i64, ptr %125, align 8, !tbaa !18
  %127 = add nsw i64 %126, %39
  %128 = getelementptr inbounds i8, ptr %119, i64 16
  store ptr %128, ptr @undo_log, align 8, !tbaa !23
  store ptr %125, ptr %119, align 8, !tbaa !26
  %129 = getelementptr inbounds i8, ptr %119, i64 8
  store i64 %126, ptr %129, align 8, !tbaa !18
  store i64 %127, ptr %125, align 8, !tbaa !18
  %130 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 24), align 8, !tbaa !18
  %131 = and i64 %130, 65535
  %132 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %131
  %133 = load i64, ptr %132, align 8, !tbaa !5
  %134 = icmp eq i64 %133, %130
  br i1 %134, label %135, label %139

135:                                              ; preds = %123
  %136 = getelementptr inbounds i8, ptr %132, i64 8
  %137 = load i32, ptr %136, align 8, !tbaa !12
  %138 = icmp eq i32 %137, 1
  br i1 %138, label %140, label %139

139:                                              ; preds = %123, %135
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

140:                                              ; preds = %135
  %141 = load ptr, ptr @undo_log, align 8, !tbaa !23
  %142 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !25
  %143 = icmp ult ptr %141, %142
  br i1 %143, label %145, label %144

144:                                              ; preds = %140
  tail call void @fail(ptr noundef nonnull @.str.1) #5
  unreachable

145:                                              ; preds = %140
  %146 = getelementptr inbounds i8, ptr %132, i64 16
  %147 = load ptr, ptr %146, align 8, !tbaa !13
  %148 = getelementptr inbounds i8, ptr %147, i64 8
  %149 = load i64, ptr %148, align 8, !tbaa !18
  %150 = add nsw i64 %149, %39
  %151 = getelementptr inbounds i8, ptr %141, i64 16
  store ptr %151, ptr @undo_log, align 8, !tbaa !23
  store ptr %148, ptr %141, align 8, !tbaa !26
  %152 = getelementptr inbounds i8, ptr %141, i64 8
  store i64 %149, ptr %152, align 8, !tbaa !18
  store i64 %150, ptr %148, align 8, !tbaa !18
  %153 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 48), align 8, !tbaa !18
  %154 = and i64 %153, 65535
  %155 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %154
  %156 = load i64, ptr %155, align 8, !tbaa !5
  %157 = icmp eq i64 %156, %153
  br i1 %157, label %158, label %162

158:                                              ; preds = %145
  %159 = getelementptr inbounds i8, ptr %155, i64 8
  %160 = load i32, ptr %159, align 8, !tbaa !12
  %161 = icmp eq i32 %160, 1
  br i1 %161, label %163, label %162

162:                                              ; preds = %145, %158
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

163:                                              ; preds = %158
  %164 = load ptr, ptr @undo_log, align 8, !tbaa !23
  %165 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !25
  %166 = icmp ult ptr %164, %165
  br i1 %166, label %168, label %167

167:                                              ; preds = %163
  tail call void @fail(ptr noundef nonnull @.str.1) #5
  unreachable

168:                                              ; preds = %163
  %169 = getelementptr inbounds i8, ptr %155, i64 16
  %170 = load ptr, ptr %169, align 8, !tbaa !13
  %171 = load i64, ptr %170, align 8, !tbaa !18
  %172 = sub i64 %171, %39
  %173 = getelementptr inbounds i8, ptr %164, i64 16
  store ptr %173, ptr @undo_log, align 8, !tbaa !23
  store ptr %170, ptr %164, align 8, !tbaa !26
  %174 = getelementptr inbounds i8, ptr %164, i64 8
  store i64 %171, ptr %174, align 8, !tbaa !18
  store i64 %172, ptr %170, align 8, !tbaa !18
  %175 = load i64, ptr %15, align 8, !tbaa !5
  %176 = icmp eq i64 %175, %13
  br i1 %176, label %178, label %177

177:                                              ; preds = %168
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

178:                                              ; preds = %168
  %179 = load ptr, ptr @undo_log, align 8, !tbaa !23
  %180 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !25
  %181 = icmp ult ptr %179, %180
  br i1 %181, label %183, label %182

182:                                              ; preds = %178
  tail call void @fail(ptr noundef nonnull @.str.1) #5
  unreachable

183:                                              ; preds = %178
  %184 = load ptr, ptr %24, align 8, !tbaa !13
  %185 = getelementptr inbounds i8, ptr %184, i64 16
  %186 = getelementptr inbounds i8, ptr %179, i64 16
  store ptr %186, ptr @undo_log, align 8, !tbaa !23
  %187 = load i64, ptr %185, align 8, !tbaa !18
  store ptr %185, ptr %179, align 8, !tbaa !26
  %188 = getelementptr inbounds i8, ptr %179, i64 8
  store i64 %187, ptr %188, align 8, !tbaa !18
  store i64 0, ptr %185, align 8, !tbaa !18
  %189 = load i64, ptr %15, align 8, !tbaa !5
  %190 = icmp eq i64 %189, %13
  br i1 %190, label %192, label %191

191:                                              ; preds = %183
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

192:                                              ; preds = %183
  %193 = load ptr, ptr @undo_log, align 8, !tbaa !23
  %194 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !25
  %195 = icmp ult ptr %193, %194
  br i1 %195, label %197, label %196

196:                                              ; preds = %192
  tail call void @fail(ptr noundef nonnull @.str.1) #5
  unreachable

197:                                              ; preds = %192
  %198 = load ptr, ptr %24, align 8, !tbaa !13
  %199 = getelementptr inbounds i8, ptr %198, i64 48
  %200 = getelementptr inbounds i8, ptr %193, i64 16
  store ptr %200, ptr @undo_log, align 8, !tbaa !23
  %201 = load i64, ptr %199, align 8, !tbaa !18
  store ptr %199, ptr %193, align 8, !tbaa !26
  %202 = getelementptr inbounds i8, ptr %193, i64 8
  store i64 %201, ptr %202, align 8, !tbaa !18
  store i64 0, ptr %199, align 8, !tbaa !18
  %203 = load i64, ptr %15, align 8, !tbaa !5
  %204 = icmp eq i64 %203, %13
  br i1 %204, label %206, label %205

205:                                              ; preds = %197
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

206:                                              ; preds = %197
  %207 = load ptr, ptr @undo_log, align 8, !tbaa !23
  %208 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !25
  %209 = icmp ult ptr %207, %208
  br i1 %209, label %211, label %210

210:                                              ; preds = %206
  tail call void @fail(ptr noundef nonnull @.str.1) #5
  unreachable

211:                                              ; preds = %206
  %212 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 720), align 8, !tbaa !32
  %213 = load ptr, ptr %24, align 8, !tbaa !13
  %214 = getelementptr inbounds i8, ptr %213, i64 56
  %215 = getelementptr inbounds i8, ptr %207, i64 16
  store ptr %215, ptr @undo_log, align 8, !tbaa !23
  %216 = load i64, ptr %214, align 8, !tbaa !18
  store ptr %214, ptr %207, align 8, !tbaa !26
  %217 = getelementptr inbounds i8, ptr %207, i64 8
  store i64 %216, ptr %217, align 8, !tbaa !18
  store i64 %212, ptr %214, align 8, !tbaa !18
  %218 = load i64, ptr %15, align 8, !tbaa !5
  %219 = icmp eq i64 %218, %13
  br i1 %219, label %221, label %220

220:                                              ; preds = %211
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

221:                                              ; preds = %211
  %222 = load ptr, ptr @undo_log, align 8, !tbaa !23
  %223 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !25
  %224 = icmp ult ptr %222, %223
  br i1 %224, label %226, label %225

225:                                              ; preds = %221
  tail call void @fail(ptr noundef nonnull @.str.1) #5
  unreachable

226:                                              ; preds = %221
  %227 = load ptr, ptr %24, align 8, !tbaa !13
  %228 = getelementptr inbounds i8, ptr %227, i64 8
  %229 = getelementptr inbounds i8, ptr %227, i64 24
  %230 = load i64, ptr %229, align 8, !tbaa !39
  %231 = sdiv i64 %230, 1000000
  %232 = tail call i64 @llvm.smin.i64(i64 %231, i64 5)
  %233 = add nsw i64 %232, 1
  %234 = getelementptr inbounds i8, ptr %222, i64 16
  store ptr %234, ptr @undo_log, align 8, !tbaa !23
  %235 = load i64, ptr %228, align 8, !tbaa !18
  store ptr %228, ptr %222, align 8, !tbaa !26
  %236 = getelementptr inbounds i8, ptr %222, i64 8
  store i64 %235, ptr %236, align 8, !tbaa !18
  store i64 %233, ptr %228, align 8, !tbaa !18
  br label %237

237:                                              ; preds = %23, %226
  ret i1 %28
}

; Function Attrs: nounwind
define dso_local noundef zeroext i1 @pay_employee() local_unnamed_addr #0 {
  %1 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 736), align 8, !tbaa !16
  %2 = lshr i64 %1, 12
  %3 = xor i64 %2, %1
  %4 = shl i64 %3, 25
  %5 = xor i64 %4, %3
  %6 = lshr i64 %5, 27
  %7 = xor i64 %6, %5
  store i64 %7, ptr getelementptr inbounds (i8, ptr @company, i64 736), align 8, !tbaa !16
  %8 = mul i64 %7, 2685821657736338717
  %9 = lshr i64 %8, 32
  %10 = mul nuw nsw i64 %9, 30
  %11 = lshr i64 %10, 32
  %12 = getelementptr inbounds [30 x i64], ptr getelementptr inbounds (i8, ptr @company, i64 352), i64 0, i64 %11
  %13 = load i64, ptr %12, align 8, !tbaa !18
  %14 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 720), align 8, !tbaa !32
  %15 = and i64 %13, 65535
  %16 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %15
  %17 = load i64, ptr %16, align 8, !tbaa !5
  %18 = icmp eq i64 %17, %13
  br i1 %18, label %19, label %23

19:                                               ; preds = %0
  %20 = getelementptr inbounds i8, ptr %16, i64 8
  %21 = load i32, ptr %20, align 8, !tbaa !12
  %22 = icmp eq i32 %21, 5
  br i1 %22, label %24, label %23

23:                                               ; preds = %0, %19
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

24:                                               ; preds = %19
  %25 = getelementptr inbounds i8, ptr %16, i64 16
  %26 = load ptr, ptr %25, align 8, !tbaa !13
  %27 = getelementptr inbounds i8, ptr %26, i64 64
  %28 = load i64, ptr %27, align 8, !tbaa !40
  %29 = icmp ne i64 %14, %28
  br i1 %29, label %30, label %288

30:                                               ; preds = %24
  %31 = sub nsw i64 %14, %28
  %32 = load i64, ptr %26, align 8, !tbaa !41
  %33 = mul nsw i64 %32, %31
  %34 = getelementptr inbounds i8, ptr %26, i64 8
  %35 = load i64, ptr %34, align 8, !tbaa !42
  %36 = add nsw i64 %33, %35
  %37 = getelementptr inbounds i8, ptr %26, i64 32
  %38 = load i64, ptr %37, align 8, !tbaa !43
  %39 = mul nsw i64 %38, 15
  %40 = add nsw i64 %36, %39
  %41 = getelementptr inbounds i8, ptr %26, i64 16
  %42 = load i64, ptr %41, align 8, !tbaa !19
  %43 = mul nsw i64 %42, 900
  %44 = add nsw i64 %40, %43
  %45 = mul nsw i64 %44, 22
  %46 = sdiv i64 %45, 100
  %47 = sub nsw i64 %44, %46
  %48 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 64), align 8, !tbaa !18
  %49 = and i64 %48, 65535
  %50 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %49
  %51 = load i64, ptr %50, align 8, !tbaa !5
  %52 = icmp eq i64 %51, %48
  br i1 %52, label %53, label %57

53:                                               ; preds = %30
  %54 = getelementptr inbounds i8, ptr %50, i64 8
  %55 = load i32, ptr %54, align 8, !tbaa !12
  %56 = icmp eq i32 %55, 1
  br i1 %56, label %58, label %57

57:                                               ; preds = %30, %53
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

58:                                               ; preds = %53
  %59 = load ptr, ptr @undo_log, align 8, !tbaa !23
  %60 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !25
  %61 = icmp ult ptr %59, %60
  br i1 %61, label %63, label %62

62:                                               ; preds = %58
  tail call void @fail(ptr noundef nonnull @.str.1) #5
  unreachable

63:                                               ; preds = %58
  %64 = getelementptr inbounds i8, ptr %50, i64 16
  %65 = load ptr, ptr %64, align 8, !tbaa !13
  %66 = load i64, ptr %65, align 8, !tbaa !18
  %67 = add nsw i64 %66, %47
  %68 = getelementptr inbounds i8, ptr %59, i64 16
  store ptr %68, ptr @undo_log, align 8, !tbaa !23
  store ptr %65, ptr %59, align 8, !tbaa !26
  %69 = getelementptr inbounds i8, ptr %59, i64 8
  store i64 %66, ptr %69, align 8, !tbaa !18
  store i64 %67, ptr %65, align 8, !tbaa !18
  %70 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 64), align 8, !tbaa !18
  %71 = and i64 %70, 65535
  %72 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %71
  %73 = load i64, ptr %72, align 8, !tbaa !5
  %74 = icmp eq i64 %73, %70
  br i1 %74, label %75, label %79

75:                                               ; preds = %63
  %76 = getelementptr inbounds i8, ptr %72, i64 8
  %77 = load i32, ptr %76, align 8, !tbaa !12
  %78 = icmp eq i32 %77, 1
  br i1 %78, label %80, label %79

79:                                               ; preds = %63, %75
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

80:                                               ; preds = %75
  %81 = load ptr, ptr @undo_log, align 8, !tbaa !23
  %82 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !25
  %83 = icmp ult ptr %81, %82
  br i1 %83, label %85, label %84

84:                                               ; preds = %80
  tail call void @fail(ptr noundef nonnull @.str.1) #5
  unreachable

85:                                               ; preds = %80
  %86 = getelementptr inbounds i8, ptr %72, i64 16
  %87 = load ptr, ptr %86, align 8, !tbaa !13
  %88 = getelementptr inbounds i8, ptr %87, i64 8
  %89 = load i64, ptr %88, align 8, !tbaa !18
  %90 = add nsw i64 %89, %47
  %91 = getelementptr inbounds i8, ptr %81, i64 16
  store ptr %91, ptr @undo_log, align 8, !tbaa !23
  store ptr %88, ptr %81, align 8, !tbaa !26
  %92 = getelementptr inbounds i8, ptr %81, i64 8
  store i64 %89, ptr %92, align 8, !tbaa !18
  store i64 %90, ptr %88, align 8, !tbaa !18
  %93 = load i64, ptr @company, align 8, !tbaa !18
  %94 = and i64 %93, 65535
  %95 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %94
  %96 = load i64, ptr %95, align 8, !tbaa !5
  %97 = icmp eq i64 %96, %93
  br i1 %97, label %98, label %102

98:                                               ; preds = %85
  %99 = getelementptr inbounds i8, ptr %95, i64 8
  %100 = load i32, ptr %99, align 8, !tbaa !12
  %101 = icmp eq i32 %100, 1
  br i1 %101, label %103, label %102

102:                                              ; preds = %85, %98
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

103:                                              ; preds = %98
  %104 = load ptr, ptr @undo_log, align 8, !tbaa !23
  %105 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !25
  %106 = icmp ult ptr %104, %105
  br i1 %106, label %108, label %107

107:                                              ; preds = %103
  tail call void @fail(ptr noundef nonnull @.str.1) #5
  unreachable

108:                                              ; preds = %103
  %109 = getelementptr inbounds i8, ptr %95, i64 16
  %110 = load ptr, ptr %109, align 8, !tbaa !13
  %111 = load i64, ptr %110, align 8, !tbaa !18
  %112 = sub i64 %111, %47
  %113 = getelementptr inbounds i8, ptr %104, i64 16
  store ptr %113, ptr @undo_log, align 8, !tbaa !23
  store ptr %110, ptr %104, align 8, !tbaa !26
  %114 = getelementptr inbounds i8, ptr %104, i64 8
  store i64 %111, ptr %114, align 8, !tbaa !18
  store i64 %112, ptr %110, align 8, !tbaa !18
  %115 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 64), align 8, !tbaa !18
  %116 = and i64 %115, 65535
  %117 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %116
  %118 = load i64, ptr %117, align 8, !tbaa !5
  %119 = icmp eq i64 %118, %115
  br i1 %119, label %120, label %124

120:                                              ; preds = %108
  %121 = getelementptr inbounds i8, ptr %117, i64 8
  %122 = load i32, ptr %121, align 8, !tbaa !12
  %123 = icmp eq i32 %122, 1
  br i1 %123, label %125, label %124

124:                                              ; preds = %108, %120
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

125:                                              ; preds = %120
  %126 = load ptr, ptr @undo_log, align 8, !tbaa !23
  %127 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !25
  %128 = icmp ult ptr %126, %127
  br i1 %128, label %130, label %129

129:                                              ; preds = %125
  tail call void @fail(ptr noundef nonnull @.str.1) #5
  unreachable

130:                                              ; preds = %125
  %131 = getelementptr inbounds i8, ptr %117, i64 16
  %132 = load ptr, ptr %131, align 8, !tbaa !13
  %133 = load i64, ptr %132, align 8, !tbaa !18
  %134 = add nsw i64 %133, %46
  %135 = getelementptr inbounds i8, ptr %126, i64 16
  store ptr %135, ptr @undo_log, align 8, !tbaa !23
  store ptr %132, ptr %126, align 8, !tbaa !26
  %136 = getelementptr inbounds i8, ptr %126, i64 8
  store i64 %133, ptr %136, align 8, !tbaa !18
  store i64 %134, ptr %132, align 8, !tbaa !18
  %137 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 64), align 8, !tbaa !18
  %138 = and i64 %137, 65535
  %139 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %138
  %140 = load i64, ptr %139, align 8, !tbaa !5
  %141 = icmp eq i64 %140, %137
  br i1 %141, label %142, label %146

142:                                              ; preds = %130
  %143 = getelementptr inbounds i8, ptr %139, i64 8
  %144 = load i32, ptr %143, align 8, !tbaa !12
  %145 = icmp eq i32 %144, 1
  br i1 %145, label %147, label %146

146:                                              ; preds = %130, %142
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

147:                                              ; preds = %142
  %148 = load ptr, ptr @undo_log, align 8, !tbaa !23
  %149 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !25
  %150 = icmp ult ptr %148, %149
  br i1 %150, label %152, label %151

151:                                              ; preds = %147
  tail call void @fail(ptr noundef nonnull @.str.1) #5
  unreachable

152:                                              ; preds = %147
  %153 = getelementptr inbounds i8, ptr %139, i64 16
  %154 = load ptr, ptr %153, align 8, !tbaa !13
  %155 = getelementptr inbounds i8, ptr %154, i64 8
  %156 = load i64, ptr %155, align 8, !tbaa !18
  %157 = add nsw i64 %156, %46
  %158 = getelementptr inbounds i8, ptr %148, i64 16
  store ptr %158, ptr @undo_log, align 8, !tbaa !23
  store ptr %155, ptr %148, align 8, !tbaa !26
  %159 = getelementptr inbounds i8, ptr %148, i64 8
  store i64 %156, ptr %159, align 8, !tbaa !18
  store i64 %157, ptr %155, align 8, !tbaa !18
  %160 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 32), align 8, !tbaa !18
  %161 = and i64 %160, 65535
  %162 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %161
  %163 = load i64, ptr %162, align 8, !tbaa !5
  %164 = icmp eq i64 %163, %160
  br i1 %164, label %165, label %169

165:                                              ; preds = %152
  %166 = getelementptr inbounds i8, ptr %162, i64 8
  %167 = load i32, ptr %166, align 8, !tbaa !12
  %168 = icmp eq i32 %167, 1
  br i1 %168, label %170, label %169

169:                                              ; preds = %152, %165
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

170:                                              ; preds = %165
  %171 = load ptr, ptr @undo_log, align 8, !tbaa !23
  %172 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !25
  %173 = icmp ult ptr %171, %172
  br i1 %173, label %175, label %174

174:                                              ; preds = %170
  tail call void @fail(ptr noundef nonnull @.str.1) #5
  unreachable

175:                                              ; preds = %170
  %176 = getelementptr inbounds i8, ptr %162, i64 16
  %177 = load ptr, ptr %176, align 8, !tbaa !13
  %178 = load i64, ptr %177, align 8, !tbaa !18
  %179 = sub i64 %178, %46
  %180 = getelementptr inbounds i8, ptr %171, i64 16
  store ptr %180, ptr @undo_log, align 8, !tbaa !23
  store ptr %177, ptr %171, align 8, !tbaa !26
  %181 = getelementptr inbounds i8, ptr %171, i64 8
  store i64 %178, ptr %181, align 8, !tbaa !18
  store i64 %179, ptr %177, align 8, !tbaa !18
  %182 = load i64, ptr %16, align 8, !tbaa !5
  %183 = icmp eq i64 %182, %13
  br i1 %183, label %185, label %184

184:                                              ; preds = %175
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

185:                                              ; preds = %175
  %186 = load ptr, ptr @undo_log, align 8, !tbaa !23
  %187 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !25
  %188 = icmp ult ptr %186, %187
  br i1 %188, label %190, label %189

189:                                              ; preds = %185
  tail call void @fail(ptr noundef nonnull @.str.1) #5
  unreachable

190:                                              ; preds = %185
  %191 = load ptr, ptr %25, align 8, !tbaa !13
  %192 = getelementptr inbounds i8, ptr %191, i64 56
  %193 = load i64, ptr %192, align 8, !tbaa !18
  %194 = add nsw i64 %193, %44
  %195 = getelementptr inbounds i8, ptr %186, i64 16
  store ptr %195, ptr @undo_log, align 8, !tbaa !23
  store ptr %192, ptr %186, align 8, !tbaa !26
  %196 = getelementptr inbounds i8, ptr %186, i64 8
  store i64 %193, ptr %196, align 8, !tbaa !18
  store i64 %194, ptr %192, align 8, !tbaa !18
  %197 = load i64, ptr %16, align 8, !tbaa !5
  %198 = icmp eq i64 %197, %13
  br i1 %198, label %200, label %199

199:                                              ; preds = %190
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

200:                                              ; preds = %190
  %201 = load ptr, ptr @undo_log, align 8, !tbaa !23
  %202 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !25
  %203 = icmp ult ptr %201, %202
  br i1 %203, label %205, label %204

204:                                              ; preds = %200
  tail call void @fail(ptr noundef nonnull @.str.1) #5
  unreachable

205:                                              ; preds = %200
  %206 = load ptr, ptr %25, align 8, !tbaa !13
  %207 = load i64, ptr %206, align 8, !tbaa !18
  %208 = getelementptr inbounds i8, ptr %206, i64 48
  %209 = load i64, ptr %208, align 8, !tbaa !22
  %210 = getelementptr inbounds i8, ptr %206, i64 24
  %211 = load i64, ptr %210, align 8, !tbaa !44
  %212 = sdiv i64 %211, 100000
  %213 = add i64 %209, %207
  %214 = add i64 %213, %212
  %215 = getelementptr inbounds i8, ptr %201, i64 16
  store ptr %215, ptr @undo_log, align 8, !tbaa !23
  store ptr %206, ptr %201, align 8, !tbaa !26
  %216 = getelementptr inbounds i8, ptr %201, i64 8
  store i64 %207, ptr %216, align 8, !tbaa !18
  store i64 %214, ptr %206, align 8, !tbaa !18
  %217 = load i64, ptr %16, align 8, !tbaa !5
  %218 = icmp eq i64 %217, %13
  br i1 %218, label %220, label %219

219:                                              ; preds = %205
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

220:                                              ; preds = %205
  %221 = load ptr, ptr @undo_log, align 8, !tbaa !23
  %222 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !25
  %223 = icmp ult ptr %221, %222
  br i1 %223, label %225, label %224

224:                                              ; preds = %220
  tail call void @fail(ptr noundef nonnull @.str.1) #5
  unreachable

225:                                              ; preds = %220
  %226 = load ptr, ptr %25, align 8, !tbaa !13
  %227 = getelementptr inbounds i8, ptr %226, i64 8
  %228 = getelementptr inbounds i8, ptr %221, i64 16
  store ptr %228, ptr @undo_log, align 8, !tbaa !23
  %229 = load i64, ptr %227, align 8, !tbaa !18
  store ptr %227, ptr %221, align 8, !tbaa !26
  %230 = getelementptr inbounds i8, ptr %221, i64 8
  store i64 %229, ptr %230, align 8, !tbaa !18
  store i64 0, ptr %227, align 8, !tbaa !18
  %231 = load i64, ptr %16, align 8, !tbaa !5
  %232 = icmp eq i64 %231, %13
  br i1 %232, label %234, label %233

233:                                              ; preds = %225
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

234:                                              ; preds = %225
  %235 = load ptr, ptr @undo_log, align 8, !tbaa !23
  %236 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !25
  %237 = icmp ult ptr %235, %236
  br i1 %237, label %239, label %238

238:                                              ; preds = %234
  tail call void @fail(ptr noundef nonnull @.str.1) #5
  unreachable

239:                                              ; preds = %234
  %240 = load ptr, ptr %25, align 8, !tbaa !13
  %241 = getelementptr inbounds i8, ptr %240, i64 32
  %242 = getelementptr inbounds i8, ptr %235, i64 16
  store ptr %242, ptr @undo_log, align 8, !tbaa !23
  %243 = load i64, ptr %241, align 8, !tbaa !18
  store ptr %241, ptr %235, align 8, !tbaa !26
  %244 = getelementptr inbounds i8, ptr %235, i64 8
  store i64 %243, ptr %244, align 8, !tbaa !18
  store i64 0, ptr %241, align 8, !tbaa !18
  %245 = load i64, ptr %16, align 8, !tbaa !5
  %246 = icmp eq i64 %245, %13
  br i1 %246, label %248, label %247

247:                                              ; preds = %239
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

248:                                              ; preds = %239
  %249 = load ptr, ptr @undo_log, align 8, !tbaa !23
  %250 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !25
  %251 = icmp ult ptr %249, %250
  br i1 %251, label %253, label %252

252:                                              ; preds = %248
  tail call void @fail(ptr noundef nonnull @.str.1) #5
  unreachable

253:                                              ; preds = %248
  %254 = load ptr, ptr %25, align 8, !tbaa !13
  %255 = getelementptr inbounds i8, ptr %254, i64 16
  %256 = getelementptr inbounds i8, ptr %249, i64 16
  store ptr %256, ptr @undo_log, align 8, !tbaa !23
  %257 = load i64, ptr %255, align 8, !tbaa !18
  store ptr %255, ptr %249, align 8, !tbaa !26
  %258 = getelementptr inbounds i8, ptr %249, i64 8
  store i64 %257, ptr %258, align 8, !tbaa !18
  store i64 0, ptr %255, align 8, !tbaa !18
  %259 = load i64, ptr %16, align 8, !tbaa !5
  %260 = icmp eq i64 %259, %13
  br i1 %260, label %262, label %261

261:                                              ; preds = %253
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

262:                                              ; preds = %253
  %263 = load ptr, ptr @undo_log, align 8, !tbaa !23
  %264 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !25
  %265 = icmp ult ptr %263, %264
  br i1 %265, label %267, label %266

266:                                              ; preds = %262
  tail call void @fail(ptr noundef nonnull @.str.1) #5
  unreachable

267:                                              ; preds = %262
  %268 = load ptr, ptr %25, align 8, !tbaa !13
  %269 = getelementptr inbounds i8, ptr %268, i64 48
  %270 = getelementptr inbounds i8, ptr %263, i64 16
  store ptr %270, ptr @undo_log, align 8, !tbaa !23
  %271 = load i64, ptr %269, align 8, !tbaa !18
  store ptr %269, ptr %263, align 8, !tbaa !26
  %272 = getelementptr inbounds i8, ptr %263, i64 8
  store i64 %271, ptr %272, align 8, !tbaa !18
  store i64 0, ptr %269, align 8, !tbaa !18
  %273 = load i64, ptr %16, align 8, !tbaa !5
  %274 = icmp eq i64 %273, %13
  br i1 %274, label %276, label %275

275:                                              ; preds = %267
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

276:                                              ; preds = %267
  %277 = load ptr, ptr @undo_log, align 8, !tbaa !23
  %278 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !25
  %279 = icmp ult ptr %277, %278
  br i1 %279, label %281, label %280

280:                                              ; preds = %276
  tail call void @fail(ptr noundef nonnull @.str.1) #5
  unreachable

281:                                              ; preds = %276
  %282 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 720), align 8, !tbaa !32
  %283 = load ptr, ptr %25, align 8, !tbaa !13
  %284 = getelementptr inbounds i8, ptr %283, i64 64
  %285 = getelementptr inbounds i8, ptr %277, i64 16
  store ptr %285, ptr @undo_log, align 8, !tbaa !23
  %286 = load i64, ptr %284, align 8, !tbaa !18
  store ptr %284, ptr %277, align 8, !tbaa !26
  %287 = getelementptr inbounds i8, ptr %277, i64 8
  store i64 %286, ptr %287, align 8, !tbaa !18
  store i64 %282, ptr %284, align 8, !tbaa !18
  br label %288

288:                                              ; preds = %24, %281
  ret i1 %29
}

; Function Attrs: nounwind
define dso_local noundef zeroext i1 @review_carrier() local_unnamed_addr #0 {
  %1 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 736), align 8, !tbaa !16
  %2 = lshr i64 %1, 12
  %3 = xor i64 %2, %1
  %4 = shl i64 %3, 25
  %5 = xor i64 %4, %3
  %6 = lshr i64 %5, 27
  %7 = xor i64 %6, %5
  store i64 %7, ptr getelementptr inbounds (i8, ptr @company, i64 736), align 8, !tbaa !16
  %8 = mul i64 %7, 2685821657736338717
  %9 = lshr i64 %8, 62
  %10 = getelementptr inbounds [4 x i64], ptr getelementptr inbounds (i8, ptr @company, i64 592), i64 0, i64 %9
  %11 = load i64, ptr %10, align 8, !tbaa !18
  %12 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 592), align 8, !tbaa !18
  %13 = and i64 %12, 65535
  %14 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %13
  %15 = load i64, ptr %14, align 8, !tbaa !5
  %16 = icmp eq i64 %15, %12
  br i1 %16, label %184, label %188

17:                                               ; preds = %234
  %18 = getelementptr inbounds i8, ptr %241, i64 8
  %19 = load i32, ptr %18, align 8, !tbaa !12
  %20 = icmp eq i32 %19, 6
  br i1 %20, label %22, label %21

21:                                               ; preds = %234, %17
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

22:                                               ; preds = %17
  %23 = getelementptr inbounds i8, ptr %241, i64 16
  %24 = load ptr, ptr %23, align 8, !tbaa !13
  %25 = getelementptr inbounds i8, ptr %24, i64 40
  %26 = load i64, ptr %25, align 8, !tbaa !45
  %27 = mul nsw i64 %26, 100
  %28 = sdiv i64 %27, %239
  %29 = getelementptr inbounds i8, ptr %24, i64 48
  %30 = load i64, ptr %29, align 8, !tbaa !38
  %31 = mul nsw i64 %30, 200
  %32 = getelementptr inbounds i8, ptr %24, i64 56
  %33 = load i64, ptr %32, align 8, !tbaa !46
  %34 = tail call noundef i64 @llvm.smin.i64(i64 %31, i64 %33)
  %35 = load i64, ptr @company, align 8, !tbaa !18
  %36 = and i64 %35, 65535
  %37 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %36
  %38 = load i64, ptr %37, align 8, !tbaa !5
  %39 = icmp eq i64 %38, %35
  br i1 %39, label %40, label %44

40:                                               ; preds = %22
  %41 = getelementptr inbounds i8, ptr %37, i64 8
  %42 = load i32, ptr %41, align 8, !tbaa !12
  %43 = icmp eq i32 %42, 1
  br i1 %43, label %45, label %44

44:                                               ; preds = %22, %40
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

45:                                               ; preds = %40
  %46 = load ptr, ptr @undo_log, align 8, !tbaa !23
  %47 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !25
  %48 = icmp ult ptr %46, %47
  br i1 %48, label %50, label %49

49:                                               ; preds = %45
  tail call void @fail(ptr noundef nonnull @.str.1) #5
  unreachable

50:                                               ; preds = %45
  %51 = getelementptr inbounds i8, ptr %37, i64 16
  %52 = load ptr, ptr %51, align 8, !tbaa !13
  %53 = load i64, ptr %52, align 8, !tbaa !18
  %54 = add nsw i64 %53, %34
  %55 = getelementptr inbounds i8, ptr %46, i64 16
  store ptr %55, ptr @undo_log, align 8, !tbaa !23
  store ptr %52, ptr %46, align 8, !tbaa !26
  %56 = getelementptr inbounds i8, ptr %46, i64 8
  store i64 %53, ptr %56, align 8, !tbaa !18
  store i64 %54, ptr %52, align 8, !tbaa !18
  %57 = load i64, ptr @company, align 8, !tbaa !18
  %58 = and i64 %57, 65535
  %59 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %58
  %60 = load i64, ptr %59, align 8, !tbaa !5
  %61 = icmp eq i64 %60, %57
  br i1 %61, label %62, label %66

62:                                               ; preds = %50
  %63 = getelementptr inbounds i8, ptr %59, i64 8
  %64 = load i32, ptr %63, align 8, !tbaa !12
  %65 = icmp eq i32 %64, 1
  br i1 %65, label %67, label %66

66:                                               ; preds = %50, %62
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

67:                                               ; preds = %62
  %68 = load ptr, ptr @undo_log, align 8, !tbaa !23
  %69 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !25
  %70 = icmp ult ptr %68, %69
  br i1 %70, label %72, label %71

71:                                               ; preds = %67
  tail call void @fail(ptr noundef nonnull @.str.1) #5
  unreachable

72:                                               ; preds = %67
  %73 = getelementptr inbounds i8, ptr %59, i64 16
  %74 = load ptr, ptr %73, align 8, !tbaa !13
  %75 = getelementptr inbounds i8, ptr %74, i64 8
  %76 = load i64, ptr %75, align 8, !tbaa !18
  %77 = add nsw i64 %76, %34
  %78 = getelementptr inbounds i8, ptr %68, i64 16
  store ptr %78, ptr @undo_log, align 8, !tbaa !23
  store ptr %75, ptr %68, align 8, !tbaa !26
  %79 = getelementptr inbounds i8, ptr %68, i64 8
  store i64 %76, ptr %79, align 8, !tbaa !18
  store i64 %77, ptr %75, align 8, !tbaa !18
  %80 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 56), align 8, !tbaa !18
  %81 = and i64 %80, 65535
  %82 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %81
  %83 = load i64, ptr %82, align 8, !tbaa !5
  %84 = icmp eq i64 %83, %80
  br i1 %84, label %85, label %89

85:                                               ; preds = %72
  %86 = getelementptr inbounds i8, ptr %82, i64 8
  %87 = load i32, ptr %86, align 8, !tbaa !12
  %88 = icmp eq i32 %87, 1
  br i1 %88, label %90, label %89

89:                                               ; preds = %72, %85
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

90:                                               ; preds = %85
  %91 = load ptr, ptr @undo_log, align 8, !tbaa !23
  %92 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !25
  %93 = icmp ult ptr %91, %92
  br i1 %93, label %95, label %94

94:                                               ; preds = %90
  tail call void @fail(ptr noundef nonnull @.str.1) #5
  unreachable

95:                                               ; preds = %90
  %96 = getelementptr inbounds i8, ptr %82, i64 16
  %97 = load ptr, ptr %96, align 8, !tbaa !13
  %98 = load i64, ptr %97, align 8, !tbaa !18
  %99 = sub i64 %98, %34
  %100 = getelementptr inbounds i8, ptr %91, i64 16
  store ptr %100, ptr @undo_log, align 8, !tbaa !23
  store ptr %97, ptr %91, align 8, !tbaa !26
  %101 = getelementptr inbounds i8, ptr %91, i64 8
  store i64 %98, ptr %101, align 8, !tbaa !18
  store i64 %99, ptr %97, align 8, !tbaa !18
  %102 = load i64, ptr %241, align 8, !tbaa !5
  %103 = icmp eq i64 %102, %11
  br i1 %103, label %105, label %104

104:                                              ; preds = %95
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

105:                                              ; preds = %95
  %106 = load ptr, ptr @undo_log, align 8, !tbaa !23
  %107 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !25
  %108 = icmp ult ptr %106, %107
  br i1 %108, label %110, label %109

109:                                              ; preds = %105
  tail call void @fail(ptr noundef nonnull @.str.1) #5
  unreachable

110:                                              ; preds = %105
  %111 = load ptr, ptr %23, align 8, !tbaa !13
  %112 = getelementptr inbounds i8, ptr %111, i64 56
  %113 = load i64, ptr %112, align 8, !tbaa !18
  %114 = sub i64 %113, %34
  %115 = getelementptr inbounds i8, ptr %106, i64 16
  store ptr %115, ptr @undo_log, align 8, !tbaa !23
  store ptr %112, ptr %106, align 8, !tbaa !26
  %116 = getelementptr inbounds i8, ptr %106, i64 8
  store i64 %113, ptr %116, align 8, !tbaa !18
  store i64 %114, ptr %112, align 8, !tbaa !18
  %117 = load i64, ptr %241, align 8, !tbaa !5
  %118 = icmp eq i64 %117, %11
  br i1 %118, label %120, label %119

119:                                              ; preds = %110
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

120:                                              ; preds = %110
  %121 = load ptr, ptr @undo_log, align 8, !tbaa !23
  %122 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !25
  %123 = icmp ult ptr %121, %122
  br i1 %123, label %125, label %124

124:                                              ; preds = %120
  tail call void @fail(ptr noundef nonnull @.str.1) #5
  unreachable

125:                                              ; preds = %120
  %126 = load ptr, ptr %23, align 8, !tbaa !13
  %127 = load i64, ptr %126, align 8, !tbaa !18
  %128 = mul nsw i64 %127, 7
  %129 = mul nsw i64 %28, 12
  %130 = add i64 %129, 300
  %131 = add i64 %130, %128
  %132 = sdiv i64 %131, 8
  %133 = getelementptr inbounds i8, ptr %121, i64 16
  store ptr %133, ptr @undo_log, align 8, !tbaa !23
  store ptr %126, ptr %121, align 8, !tbaa !26
  %134 = getelementptr inbounds i8, ptr %121, i64 8
  store i64 %127, ptr %134, align 8, !tbaa !18
  store i64 %132, ptr %126, align 8, !tbaa !18
  %135 = load i64, ptr %241, align 8, !tbaa !5
  %136 = icmp eq i64 %135, %11
  br i1 %136, label %138, label %137

137:                                              ; preds = %125
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

138:                                              ; preds = %125
  %139 = load ptr, ptr @undo_log, align 8, !tbaa !23
  %140 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !25
  %141 = icmp ult ptr %139, %140
  br i1 %141, label %143, label %142

142:                                              ; preds = %138
  tail call void @fail(ptr noundef nonnull @.str.1) #5
  unreachable

143:                                              ; preds = %138
  %144 = load ptr, ptr %23, align 8, !tbaa !13
  %145 = getelementptr inbounds i8, ptr %144, i64 24
  %146 = load i64, ptr %145, align 8, !tbaa !18
  %147 = getelementptr inbounds i8, ptr %144, i64 48
  %148 = load i64, ptr %147, align 8, !tbaa !38
  %149 = icmp sgt i64 %148, 2
  %150 = zext i1 %149 to i64
  %151 = add nsw i64 %146, %150
  %152 = getelementptr inbounds i8, ptr %139, i64 16
  store ptr %152, ptr @undo_log, align 8, !tbaa !23
  store ptr %145, ptr %139, align 8, !tbaa !26
  %153 = getelementptr inbounds i8, ptr %139, i64 8
  store i64 %146, ptr %153, align 8, !tbaa !18
  store i64 %151, ptr %145, align 8, !tbaa !18
  %154 = load i64, ptr %241, align 8, !tbaa !5
  %155 = icmp eq i64 %154, %11
  br i1 %155, label %157, label %156

156:                                              ; preds = %143
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

157:                                              ; preds = %143
  %158 = load ptr, ptr @undo_log, align 8, !tbaa !23
  %159 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !25
  %160 = icmp ult ptr %158, %159
  br i1 %160, label %162, label %161

161:                                              ; preds = %157
  tail call void @fail(ptr noundef nonnull @.str.1) #5
  unreachable

162:                                              ; preds = %157
  %163 = load ptr, ptr %23, align 8, !tbaa !13
  %164 = getelementptr inbounds i8, ptr %163, i64 48
  %165 = getelementptr inbounds i8, ptr %158, i64 16
  store ptr %165, ptr @undo_log, align 8, !tbaa !23
  %166 = load i64, ptr %164, align 8, !tbaa !18
  store ptr %164, ptr %158, align 8, !tbaa !26
  %167 = getelementptr inbounds i8, ptr %158, i64 8
  store i64 %166, ptr %167, align 8, !tbaa !18
  store i64 0, ptr %164, align 8, !tbaa !18
  %168 = load i64, ptr %241, align 8, !tbaa !5
  %169 = icmp eq i64 %168, %11
  br i1 %169, label %171, label %170

170:                                              ; preds = %162
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

171:                                              ; preds = %162
  %172 = load ptr, ptr @undo_log, align 8, !tbaa !23
  %173 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !25
  %174 = icmp ult ptr %172, %173
  br i1 %174, label %176, label %175

175:                                              ; preds = %171
  tail call void @fail(ptr noundef nonnull @.str.1) #5
  unreachable

176:                                              ; preds = %171
  %177 = load ptr, ptr %23, align 8, !tbaa !13
  %178 = getelementptr inbounds i8, ptr %177, i64 40
  %179 = load i64, ptr %178, align 8, !tbaa !18
  %180 = mul nsw i64 %179, 90
  %181 = sdiv i64 %180, 100
  %182 = getelementptr inbounds i8, ptr %172, i64 16
  store ptr %182, ptr @undo_log, align 8, !tbaa !23
  store ptr %178, ptr %172, align 8, !tbaa !26
  %183 = getelementptr inbounds i8, ptr %172, i64 8
  store i64 %179, ptr %183, align 8, !tbaa !18
  store i64 %181, ptr %178, align 8, !tbaa !18
  ret i1 true

184:                                              ; preds = %0
  %185 = getelementptr inbounds i8, ptr %14, i64 8
  %186 = load i32, ptr %185, align 8, !tbaa !12
  %187 = icmp eq i32 %186, 6
  br i1 %187, label %189, label %188

188:                                              ; preds = %230, %219, %215, %204, %200, %189, %0, %184
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

189:                                              ; preds = %184
  %190 = getelementptr inbounds i8, ptr %14, i64 16
  %191 = load ptr, ptr %190, align 8, !tbaa !13
  %192 = getelementptr inbounds i8, ptr %191, i64 40
  %193 = load i64, ptr %192, align 8, !tbaa !45
  %194 = add nsw i64 %193, 1
  %195 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 600), align 8, !tbaa !18
  %196 = and i64 %195, 65535
  %197 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %196
  %198 = load i64, ptr %197, align 8, !tbaa !5
  %199 = icmp eq i64 %198, %195
  br i1 %199, label %200, label %188

200:                                              ; preds = %189
  %201 = getelementptr inbounds i8, ptr %197, i64 8
  %202 = load i32, ptr %201, align 8, !tbaa !12
  %203 = icmp eq i32 %202, 6
  br i1 %203, label %204, label %188

204:                                              ; preds = %200
  %205 = getelementptr inbounds i8, ptr %197, i64 16
  %206 = load ptr, ptr %205, align 8, !tbaa !13
  %207 = getelementptr inbounds i8, ptr %206, i64 40
  %208 = load i64, ptr %207, align 8, !tbaa !45
  %209 = add nsw i64 %208, %194
  %210 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 608), align 8, !tbaa !18
  %211 = and i64 %210, 65535
  %212 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %211
  %213 = load i64, ptr %212, align 8, !tbaa !5
  %214 = icmp eq i64 %213, %210
  br i1 %214, label %215, label %188

215:                                              ; preds = %204
  %216 = getelementptr inbounds i8, ptr %212, i64 8
  %217 = load i32, ptr %216, align 8, !tbaa !12
  %218 = icmp eq i32 %217, 6
  br i1 %218, label %219, label %188

219:                                              ; preds = %215
  %220 = getelementptr inbounds i8, ptr %212, i64 16
  %221 = load ptr, ptr %220, align 8, !tbaa !13
  %222 = getelementptr inbounds i8, ptr %221, i64 40
  %223 = load i64, ptr %222, align 8, !tbaa !45
  %224 = add nsw i64 %223, %209
  %225 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 616), align 8, !tbaa !18
  %226 = and i64 %225, 65535
  %227 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %226
  %228 = load i64, ptr %227, align 8, !tbaa !5
  %229 = icmp eq i64 %228, %225
  br i1 %229, label %230, label %188

230:                                              ; preds = %219
  %231 = getelementptr inbounds i8, ptr %227, i64 8
  %232 = load i32, ptr %231, align 8, !tbaa !12
  %233 = icmp eq i32 %232, 6
  br i1 %233, label %234, label %188

234:                                              ; preds = %230
  %235 = getelementptr inbounds i8, ptr %227, i64 16
  %236 = load ptr, ptr %235, align 8, !tbaa !13
  %237 = getelementptr inbounds i8, ptr %236, i64 40
  %238 = load i64, ptr %237, align 8, !tbaa !45
  %239 = add nsw i64 %238, %224
  %240 = and i64 %11, 65535
  %241 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %240
  %242 = load i64, ptr %241, align 8, !tbaa !5
  %243 = icmp eq i64 %242, %11
  br i1 %243, label %17, label %21
}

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
!14 = !{!15, !7, i64 24}
!15 = !{!"", !7, i64 0, !7, i64 8, !7, i64 16, !7, i64 24, !7, i64 32, !7, i64 40, !7, i64 48, !7, i64 56, !7, i64 64, !7, i64 72, !7, i64 80, !7, i64 88, !7, i64 96, !7, i64 104, !7, i64 112, !8, i64 120}
!16 = !{!17, !7, i64 0}
!17 = !{!"", !7, i64 0}
!18 = !{!7, !7, i64 0}
!19 = !{!20, !7, i64 16}
!20 = !{!"", !7, i64 0, !7, i64 8, !7, i64 16, !7, i64 24, !7, i64 32, !7, i64 40, !7, i64 48, !7, i64 56, !7, i64 64}
!21 = !{!20, !7, i64 40}
!22 = !{!20, !7, i64 48}
!23 = !{!24, !11, i64 0}
!24 = !{!"", !11, i64 0, !11, i64 8}
!25 = !{!24, !11, i64 8}
!26 = !{!11, !11, i64 0}
!27 = !{!15, !7, i64 8}
!28 = !{!15, !7, i64 16}
!29 = !{!15, !7, i64 0}
!30 = !{!15, !7, i64 80}
!31 = !{!15, !7, i64 48}
!32 = !{!33, !7, i64 720}
!33 = !{!"", !8, i64 0, !8, i64 80, !7, i64 120, !7, i64 128, !8, i64 136, !8, i64 160, !8, i64 352, !8, i64 592, !34, i64 624, !34, i64 648, !34, i64 672, !34, i64 696, !7, i64 720, !7, i64 728, !17, i64 736}
!34 = !{!"", !11, i64 0, !7, i64 8, !7, i64 16}
!35 = !{!36, !7, i64 16}
!36 = !{!"", !7, i64 0, !7, i64 8, !7, i64 16, !7, i64 24, !7, i64 32, !7, i64 40, !7, i64 48, !7, i64 56}
!37 = !{!36, !7, i64 8}
!38 = !{!36, !7, i64 48}
!39 = !{!36, !7, i64 24}
!40 = !{!20, !7, i64 64}
!41 = !{!20, !7, i64 0}
!42 = !{!20, !7, i64 8}
!43 = !{!20, !7, i64 32}
!44 = !{!20, !7, i64 24}
!45 = !{!36, !7, i64 40}
!46 = !{!36, !7, i64 56}
