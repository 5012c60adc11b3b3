; ModuleID = 'int/objdb/planning.c'
source_filename = "int/objdb/planning.c"
target datalayout = "e-m:e-p:64:64-i64:64-i128:128-n32:64-S128"
target triple = "riscv64-unknown-unknown-elf"

%struct.Company = type { [10 x i64], [5 x i64], i64, i64, [3 x i64], [24 x i64], [30 x i64], [4 x i64], %struct.Index, %struct.Index, %struct.Index, %struct.Index, i64, i64, %struct.Random }
%struct.Index = type { ptr, i64, i64 }
%struct.Random = type { i64 }
%struct.Slot = type { i64, i32, i32, ptr }
%struct.UndoLog = type { ptr, ptr }
%struct.Cursor = type { ptr, i64 }

@company = external dso_local global %struct.Company, align 8
@slots = external dso_local local_unnamed_addr global [65536 x %struct.Slot], align 8
@.str = private unnamed_addr constant [47 x i8] c"an identifier names a live object of its class\00", align 1
@undo_log = external dso_local local_unnamed_addr global %struct.UndoLog, align 8
@.str.1 = private unnamed_addr constant [22 x i8] c"the undo log has room\00", align 1

; Function Attrs: nounwind
define dso_local zeroext i1 @substitute_product() local_unnamed_addr #0 {
  %1 = alloca %struct.Cursor, align 8
  %2 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 80), align 8, !tbaa !5
  %3 = and i64 %2, 65535
  %4 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %3
  %5 = load i64, ptr %4, align 8, !tbaa !9
  %6 = icmp eq i64 %5, %2
  br i1 %6, label %7, label %11

7:                                                ; preds = %0
  %8 = getelementptr inbounds i8, ptr %4, i64 8
  %9 = load i32, ptr %8, align 8, !tbaa !13
  %10 = icmp eq i32 %9, 2
  br i1 %10, label %12, label %11

11:                                               ; preds = %0, %7
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

12:                                               ; preds = %7
  %13 = getelementptr inbounds i8, ptr %4, i64 16
  %14 = load ptr, ptr %13, align 8, !tbaa !14
  %15 = load i64, ptr %14, align 8, !tbaa !15
  %16 = icmp eq i64 %15, 0
  br i1 %16, label %273, label %17

17:                                               ; preds = %12
  %18 = and i64 %15, 65535
  %19 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %18
  %20 = load i64, ptr %19, align 8, !tbaa !9
  %21 = icmp eq i64 %20, %15
  br i1 %21, label %22, label %26

22:                                               ; preds = %17
  %23 = getelementptr inbounds i8, ptr %19, i64 8
  %24 = load i32, ptr %23, align 8, !tbaa !13
  %25 = icmp eq i32 %24, 10
  br i1 %25, label %27, label %26

26:                                               ; preds = %17, %22
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

27:                                               ; preds = %22
  %28 = getelementptr inbounds i8, ptr %19, i64 16
  %29 = load ptr, ptr %28, align 8, !tbaa !14
  %30 = getelementptr inbounds i8, ptr %29, i64 128
  %31 = load i64, ptr %30, align 8, !tbaa !18
  %32 = and i64 %31, 65535
  %33 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %32
  %34 = load i64, ptr %33, align 8, !tbaa !9
  %35 = icmp eq i64 %34, %31
  br i1 %35, label %36, label %40

36:                                               ; preds = %27
  %37 = getelementptr inbounds i8, ptr %33, i64 8
  %38 = load i32, ptr %37, align 8, !tbaa !13
  %39 = icmp eq i32 %38, 11
  br i1 %39, label %41, label %40

40:                                               ; preds = %27, %36
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

41:                                               ; preds = %36
  %42 = getelementptr inbounds i8, ptr %33, i64 16
  %43 = load ptr, ptr %42, align 8, !tbaa !14
  %44 = load i64, ptr %43, align 8, !tbaa !20
  call void @llvm.lifetime.start.p0(i64 16, ptr nonnull %1) #6
  %45 = and i64 %44, 65535
  %46 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %45
  %47 = load i64, ptr %46, align 8, !tbaa !9
  %48 = icmp eq i64 %47, %44
  br i1 %48, label %49, label %53

49:                                               ; preds = %41
  %50 = getelementptr inbounds i8, ptr %46, i64 8
  %51 = load i32, ptr %50, align 8, !tbaa !13
  %52 = icmp eq i32 %51, 8
  br i1 %52, label %54, label %53

53:                                               ; preds = %41, %49
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

54:                                               ; preds = %49
  %55 = getelementptr inbounds i8, ptr %46, i64 16
  %56 = load ptr, ptr %55, align 8, !tbaa !14
  %57 = getelementptr inbounds i8, ptr %56, i64 8
  %58 = load i64, ptr %57, align 8, !tbaa !22
  %59 = shl i64 %58, 48
  %60 = getelementptr inbounds i8, ptr %56, i64 16
  %61 = load i64, ptr %60, align 8, !tbaa !24
  %62 = shl i64 %61, 16
  %63 = or i64 %62, %59
  %64 = load i64, ptr %56, align 8, !tbaa !25
  %65 = or i64 %63, %64
  %66 = add nsw i64 %65, 1
  %67 = tail call [2 x i64] @index_seek(ptr noundef nonnull getelementptr inbounds (i8, ptr @company, i64 672), i64 noundef %66) #7
  %68 = extractvalue [2 x i64] %67, 0
  store i64 %68, ptr %1, align 8
  %69 = extractvalue [2 x i64] %67, 1
  %70 = getelementptr inbounds i8, ptr %1, i64 8
  store i64 %69, ptr %70, align 8
  %71 = call i64 @cursor_next(ptr noundef nonnull %1) #7
  %72 = icmp eq i64 %71, 0
  br i1 %72, label %271, label %73

73:                                               ; preds = %54
  %74 = and i64 %71, 65535
  %75 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %74
  %76 = load i64, ptr %75, align 8, !tbaa !9
  %77 = icmp eq i64 %76, %71
  br i1 %77, label %78, label %82

78:                                               ; preds = %73
  %79 = getelementptr inbounds i8, ptr %75, i64 8
  %80 = load i32, ptr %79, align 8, !tbaa !13
  %81 = icmp eq i32 %80, 8
  br i1 %81, label %83, label %82

82:                                               ; preds = %73, %78
  call void @fail(ptr noundef nonnull @.str) #5
  unreachable

83:                                               ; preds = %78
  %84 = getelementptr inbounds i8, ptr %75, i64 16
  %85 = load ptr, ptr %84, align 8, !tbaa !14
  %86 = getelementptr inbounds i8, ptr %85, i64 8
  %87 = load i64, ptr %86, align 8, !tbaa !22
  %88 = load i64, ptr %46, align 8, !tbaa !9
  %89 = icmp eq i64 %88, %44
  br i1 %89, label %90, label %93

90:                                               ; preds = %83
  %91 = load i32, ptr %50, align 8, !tbaa !13
  %92 = icmp eq i32 %91, 8
  br i1 %92, label %94, label %93

93:                                               ; preds = %83, %90
  call void @fail(ptr noundef nonnull @.str) #5
  unreachable

94:                                               ; preds = %90
  %95 = load ptr, ptr %55, align 8, !tbaa !14
  %96 = getelementptr inbounds i8, ptr %95, i64 8
  %97 = load i64, ptr %96, align 8, !tbaa !22
  %98 = icmp eq i64 %87, %97
  br i1 %98, label %99, label %271

99:                                               ; preds = %94
  %100 = load i64, ptr %33, align 8, !tbaa !9
  %101 = icmp eq i64 %100, %31
  br i1 %101, label %102, label %105

102:                                              ; preds = %99
  %103 = load i32, ptr %37, align 8, !tbaa !13
  %104 = icmp eq i32 %103, 11
  br i1 %104, label %106, label %105

105:                                              ; preds = %99, %102
  call void @fail(ptr noundef nonnull @.str) #5
  unreachable

106:                                              ; preds = %102
  %107 = load ptr, ptr %42, align 8, !tbaa !14
  %108 = getelementptr inbounds i8, ptr %107, i64 16
  %109 = load i64, ptr %108, align 8, !tbaa !26
  %110 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 736), align 8, !tbaa !27
  %111 = lshr i64 %110, 12
  %112 = xor i64 %111, %110
  %113 = shl i64 %112, 25
  %114 = xor i64 %113, %112
  %115 = lshr i64 %114, 27
  %116 = xor i64 %115, %114
  store i64 %116, ptr getelementptr inbounds (i8, ptr @company, i64 736), align 8, !tbaa !27
  %117 = mul i64 %116, 2685821657736338717
  %118 = lshr i64 %117, 32
  %119 = mul nuw nsw i64 %118, 3
  %120 = lshr i64 %119, 32
  %121 = getelementptr inbounds i8, ptr %85, i64 120
  %122 = getelementptr inbounds [3 x i64], ptr %121, i64 0, i64 %120
  %123 = load i64, ptr %122, align 8, !tbaa !5
  %124 = getelementptr inbounds i8, ptr %107, i64 8
  %125 = load i64, ptr %124, align 8, !tbaa !29
  %126 = and i64 %125, 65535
  %127 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %126
  %128 = load i64, ptr %127, align 8, !tbaa !9
  %129 = icmp eq i64 %128, %125
  br i1 %129, label %130, label %134

130:                                              ; preds = %106
  %131 = getelementptr inbounds i8, ptr %127, i64 8
  %132 = load i32, ptr %131, align 8, !tbaa !13
  %133 = icmp eq i32 %132, 9
  br i1 %133, label %135, label %134

134:                                              ; preds = %106, %130
  call void @fail(ptr noundef nonnull @.str) #5
  unreachable

135:                                              ; preds = %130
  %136 = load ptr, ptr @undo_log, align 8, !tbaa !30
  %137 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !32
  %138 = icmp ult ptr %136, %137
  br i1 %138, label %140, label %139

139:                                              ; preds = %135
  call void @fail(ptr noundef nonnull @.str.1) #5
  unreachable

140:                                              ; preds = %135
  %141 = getelementptr inbounds i8, ptr %127, i64 16
  %142 = load ptr, ptr %141, align 8, !tbaa !14
  %143 = getelementptr inbounds i8, ptr %142, i64 24
  %144 = load i64, ptr %143, align 8, !tbaa !5
  %145 = sub i64 %144, %109
  %146 = getelementptr inbounds i8, ptr %136, i64 16
  store ptr %146, ptr @undo_log, align 8, !tbaa !30
  store ptr %143, ptr %136, align 8, !tbaa !33
  %147 = getelementptr inbounds i8, ptr %136, i64 8
  store i64 %144, ptr %147, align 8, !tbaa !5
  store i64 %145, ptr %143, align 8, !tbaa !5
  %148 = and i64 %123, 65535
  %149 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %148
  %150 = load i64, ptr %149, align 8, !tbaa !9
  %151 = icmp eq i64 %150, %123
  br i1 %151, label %152, label %156

152:                                              ; preds = %140
  %153 = getelementptr inbounds i8, ptr %149, i64 8
  %154 = load i32, ptr %153, align 8, !tbaa !13
  %155 = icmp eq i32 %154, 9
  br i1 %155, label %157, label %156

156:                                              ; preds = %140, %152
  call void @fail(ptr noundef nonnull @.str) #5
  unreachable

157:                                              ; preds = %152
  %158 = getelementptr inbounds i8, ptr %149, i64 16
  %159 = load ptr, ptr @undo_log, align 8, !tbaa !30
  %160 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !32
  %161 = icmp ult ptr %159, %160
  br i1 %161, label %163, label %162

162:                                              ; preds = %157
  call void @fail(ptr noundef nonnull @.str.1) #5
  unreachable

163:                                              ; preds = %157
  %164 = load ptr, ptr %158, align 8, !tbaa !14
  %165 = getelementptr inbounds i8, ptr %164, i64 24
  %166 = load i64, ptr %165, align 8, !tbaa !5
  %167 = add nsw i64 %166, %109
  %168 = getelementptr inbounds i8, ptr %159, i64 16
  store ptr %168, ptr @undo_log, align 8, !tbaa !30
  store ptr %165, ptr %159, align 8, !tbaa !33
  %169 = getelementptr inbounds i8, ptr %159, i64 8
  store i64 %166, ptr %169, align 8, !tbaa !5
  store i64 %167, ptr %165, align 8, !tbaa !5
  %170 = load i64, ptr %149, align 8, !tbaa !9
  %171 = icmp eq i64 %170, %123
  br i1 %171, label %173, label %172

172:                                              ; preds = %163
  call void @fail(ptr noundef nonnull @.str) #5
  unreachable

173:                                              ; preds = %163
  %174 = load ptr, ptr @undo_log, align 8, !tbaa !30
  %175 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !32
  %176 = icmp ult ptr %174, %175
  br i1 %176, label %178, label %177

177:                                              ; preds = %173
  call void @fail(ptr noundef nonnull @.str.1) #5
  unreachable

178:                                              ; preds = %173
  %179 = load ptr, ptr %158, align 8, !tbaa !14
  %180 = getelementptr inbounds i8, ptr %179, i64 48
  %181 = load i64, ptr %180, align 8, !tbaa !5
  %182 = add nsw i64 %181, %109
  %183 = getelementptr inbounds i8, ptr %174, i64 16
  store ptr %183, ptr @undo_log, align 8, !tbaa !30
  store ptr %180, ptr %174, align 8, !tbaa !33
  %184 = getelementptr inbounds i8, ptr %174, i64 8
  store i64 %181, ptr %184, align 8, !tbaa !5
  store i64 %182, ptr %180, align 8, !tbaa !5
  %185 = load i64, ptr %19, align 8, !tbaa !9
  %186 = icmp eq i64 %185, %15
  br i1 %186, label %187, label %190

187:                                              ; preds = %178
  %188 = load i32, ptr %23, align 8, !tbaa !13
  %189 = icmp eq i32 %188, 10
  br i1 %189, label %191, label %190

190:                                              ; preds = %178, %187
  call void @fail(ptr noundef nonnull @.str) #5
  unreachable

191:                                              ; preds = %187
  %192 = load ptr, ptr %28, align 8, !tbaa !14
  %193 = getelementptr inbounds i8, ptr %192, i64 56
  %194 = load i64, ptr %75, align 8, !tbaa !9
  %195 = icmp eq i64 %194, %71
  br i1 %195, label %197, label %196

196:                                              ; preds = %191
  call void @fail(ptr noundef nonnull @.str) #5
  unreachable

197:                                              ; preds = %191
  %198 = load ptr, ptr %84, align 8, !tbaa !14
  %199 = getelementptr inbounds i8, ptr %198, i64 32
  %200 = load i64, ptr %199, align 8, !tbaa !34
  %201 = load i64, ptr %46, align 8, !tbaa !9
  %202 = icmp eq i64 %201, %44
  br i1 %202, label %204, label %203

203:                                              ; preds = %197
  call void @fail(ptr noundef nonnull @.str) #5
  unreachable

204:                                              ; preds = %197
  %205 = load ptr, ptr @undo_log, align 8, !tbaa !30
  %206 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !32
  %207 = icmp ult ptr %205, %206
  br i1 %207, label %209, label %208

208:                                              ; preds = %204
  call void @fail(ptr noundef nonnull @.str.1) #5
  unreachable

209:                                              ; preds = %204
  %210 = load i64, ptr %193, align 8, !tbaa !5
  %211 = load ptr, ptr %55, align 8, !tbaa !14
  %212 = getelementptr inbounds i8, ptr %211, i64 32
  %213 = load i64, ptr %212, align 8, !tbaa !34
  %214 = sub nsw i64 %200, %213
  %215 = mul nsw i64 %214, %109
  %216 = add nsw i64 %215, %210
  %217 = getelementptr inbounds i8, ptr %205, i64 16
  store ptr %217, ptr @undo_log, align 8, !tbaa !30
  store ptr %193, ptr %205, align 8, !tbaa !33
  %218 = getelementptr inbounds i8, ptr %205, i64 8
  store i64 %210, ptr %218, align 8, !tbaa !5
  store i64 %216, ptr %193, align 8, !tbaa !5
  %219 = load i64, ptr %33, align 8, !tbaa !9
  %220 = icmp eq i64 %219, %31
  br i1 %220, label %222, label %221

221:                                              ; preds = %209
  call void @fail(ptr noundef nonnull @.str) #5
  unreachable

222:                                              ; preds = %209
  %223 = load ptr, ptr @undo_log, align 8, !tbaa !30
  %224 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !32
  %225 = icmp ult ptr %223, %224
  br i1 %225, label %227, label %226

226:                                              ; preds = %222
  call void @fail(ptr noundef nonnull @.str.1) #5
  unreachable

227:                                              ; preds = %222
  %228 = load ptr, ptr %42, align 8, !tbaa !14
  %229 = getelementptr inbounds i8, ptr %223, i64 16
  store ptr %229, ptr @undo_log, align 8, !tbaa !30
  %230 = load i64, ptr %228, align 8, !tbaa !5
  store ptr %228, ptr %223, align 8, !tbaa !33
  %231 = getelementptr inbounds i8, ptr %223, i64 8
  store i64 %230, ptr %231, align 8, !tbaa !5
  store i64 %71, ptr %228, align 8, !tbaa !5
  %232 = load i64, ptr %33, align 8, !tbaa !9
  %233 = icmp eq i64 %232, %31
  br i1 %233, label %235, label %234

234:                                              ; preds = %227
  call void @fail(ptr noundef nonnull @.str) #5
  unreachable

235:                                              ; preds = %227
  %236 = load ptr, ptr @undo_log, align 8, !tbaa !30
  %237 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !32
  %238 = icmp ult ptr %236, %237
  br i1 %238, label %240, label %239

239:                                              ; preds = %235
  call void @fail(ptr noundef nonnull @.str.1) #5
  unreachable

240:                                              ; preds = %235
  %241 = getelementptr inbounds i8, ptr %228, i64 8
  %242 = getelementptr inbounds i8, ptr %236, i64 16
  store ptr %242, ptr @undo_log, align 8, !tbaa !30
  %243 = load i64, ptr %241, align 8, !tbaa !5
  store ptr %241, ptr %236, align 8, !tbaa !33
  %244 = getelementptr inbounds i8, ptr %236, i64 8
  store i64 %243, ptr %244, align 8, !tbaa !5
  store i64 %123, ptr %241, align 8, !tbaa !5
  %245 = load i64, ptr %149, align 8, !tbaa !9
  %246 = icmp eq i64 %245, %123
  br i1 %246, label %248, label %247

247:                                              ; preds = %240
  call void @fail(ptr noundef nonnull @.str) #5
  unreachable

248:                                              ; preds = %240
  %249 = load ptr, ptr %158, align 8, !tbaa !14
  %250 = getelementptr inbounds i8, ptr %249, i64 16
  %251 = load i64, ptr %250, align 8, !tbaa !35
  %252 = getelementptr inbounds i8, ptr %249, i64 24
  %253 = load i64, ptr %252, align 8, !tbaa !37
  %254 = icmp slt i64 %251, %253
  br i1 %254, label %271, label %255

255:                                              ; preds = %248
  %256 = load i64, ptr %75, align 8, !tbaa !9
  %257 = icmp eq i64 %256, %71
  br i1 %257, label %259, label %258

258:                                              ; preds = %255
  call void @fail(ptr noundef nonnull @.str) #5
  unreachable

259:                                              ; preds = %255
  %260 = load i64, ptr %33, align 8, !tbaa !9
  %261 = icmp eq i64 %260, %31
  br i1 %261, label %263, label %262

262:                                              ; preds = %259
  call void @fail(ptr noundef nonnull @.str) #5
  unreachable

263:                                              ; preds = %259
  %264 = load ptr, ptr %84, align 8, !tbaa !14
  %265 = getelementptr inbounds i8, ptr %264, i64 24
  %266 = load i64, ptr %265, align 8, !tbaa !38
  %267 = load ptr, ptr %42, align 8, !tbaa !14
  %268 = getelementptr inbounds i8, ptr %267, i64 24
  %269 = load i64, ptr %268, align 8, !tbaa !39
  %270 = icmp slt i64 %266, %269
  br label %271

271:                                              ; preds = %248, %263, %54, %94
  %272 = phi i1 [ false, %94 ], [ false, %54 ], [ false, %248 ], [ %270, %263 ]
  call void @llvm.lifetime.end.p0(i64 16, ptr nonnull %1) #6
  br label %273

273:                                              ; preds = %12, %271
  %274 = phi i1 [ %272, %271 ], [ false, %12 ]
  ret i1 %274
}

; Function Attrs: mustprogress nocallback nofree nosync nounwind willreturn memory(argmem: readwrite)
declare void @llvm.lifetime.start.p0(i64 immarg, ptr nocapture) #1

declare dso_local [2 x i64] @index_seek(ptr noundef, i64 noundef) local_unnamed_addr #2

declare dso_local i64 @cursor_next(ptr noundef) local_unnamed_addr #2

; Function Attrs: mustprogress nocallback nofree nosync nounwind willreturn memory(argmem: readwrite)
declare void @llvm.lifetime.end.p0(i64 immarg, ptr nocapture) #1

; Function Attrs: nounwind
define dso_local noundef zeroext i1 @change_supplier() local_unnamed_addr #0 {
  %1 = tail call i64 @some_product() #7
  %2 = and i64 %1, 65535
  %3 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %2
  %4 = load i64, ptr %3, align 8, !tbaa !9
  %5 = icmp eq i64 %4, %1
  br i1 %5, label %6, label %10

6:                                                ; preds = %0
  %7 = getelementptr inbounds i8, ptr %3, i64 8
  %8 = load i32, ptr %7, align 8, !tbaa !13
  %9 = icmp eq i32 %8, 8
  br i1 %9, label %11, label %10

10:                                               ; preds = %0, %6
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

11:                                               ; preds = %6
  %12 = getelementptr inbounds i8, ptr %3, i64 16
  %13 = load ptr, ptr %12, align 8, !tbaa !14
  %14 = getelementptr inbounds i8, ptr %13, i64 104
  %15 = load i64, ptr %14, align 8, !tbaa !40
  %16 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 736), align 8, !tbaa !27
  %17 = lshr i64 %16, 12
  %18 = xor i64 %17, %16
  %19 = shl i64 %18, 25
  %20 = xor i64 %19, %18
  %21 = lshr i64 %20, 27
  %22 = xor i64 %21, %20
  store i64 %22, ptr getelementptr inbounds (i8, ptr @company, i64 736), align 8, !tbaa !27
  %23 = mul i64 %22, 2685821657736338717
  %24 = lshr i64 %23, 32
  %25 = mul nuw nsw i64 %24, 24
  %26 = lshr i64 %25, 32
  %27 = getelementptr inbounds [24 x i64], ptr getelementptr inbounds (i8, ptr @company, i64 160), i64 0, i64 %26
  %28 = load i64, ptr %27, align 8, !tbaa !5
  %29 = and i64 %28, 65535
  %30 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %29
  %31 = load i64, ptr %30, align 8, !tbaa !9
  %32 = icmp eq i64 %31, %28
  br i1 %32, label %33, label %37

33:                                               ; preds = %11
  %34 = getelementptr inbounds i8, ptr %30, i64 8
  %35 = load i32, ptr %34, align 8, !tbaa !13
  %36 = icmp eq i32 %35, 4
  br i1 %36, label %38, label %37

37:                                               ; preds = %11, %33
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

38:                                               ; preds = %33
  %39 = getelementptr inbounds i8, ptr %30, i64 16
  %40 = load ptr, ptr %39, align 8, !tbaa !14
  %41 = getelementptr inbounds i8, ptr %40, i64 40
  %42 = load i64, ptr %41, align 8, !tbaa !41
  %43 = mul nsw i64 %42, 20
  %44 = getelementptr inbounds i8, ptr %40, i64 32
  %45 = load i64, ptr %44, align 8, !tbaa !43
  %46 = add nsw i64 %45, 1
  %47 = sdiv i64 %43, %46
  %48 = load i64, ptr %40, align 8, !tbaa !44
  %49 = mul i64 %48, -3
  %50 = getelementptr inbounds i8, ptr %40, i64 8
  %51 = load i64, ptr %50, align 8, !tbaa !45
  %52 = mul nsw i64 %51, 5
  %53 = getelementptr inbounds i8, ptr %40, i64 48
  %54 = load i64, ptr %53, align 8, !tbaa !46
  %55 = sdiv i64 %54, -4
  %56 = sub i64 %49, %47
  %57 = add i64 %56, %52
  %58 = add i64 %57, %55
  %59 = and i64 %15, 65535
  %60 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %59
  %61 = load i64, ptr %60, align 8, !tbaa !9
  %62 = icmp eq i64 %61, %15
  br i1 %62, label %63, label %67

63:                                               ; preds = %38
  %64 = getelementptr inbounds i8, ptr %60, i64 8
  %65 = load i32, ptr %64, align 8, !tbaa !13
  %66 = icmp eq i32 %65, 4
  br i1 %66, label %68, label %67

67:                                               ; preds = %38, %63
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

68:                                               ; preds = %63
  %69 = getelementptr inbounds i8, ptr %60, i64 16
  %70 = load ptr, ptr %69, align 8, !tbaa !14
  %71 = getelementptr inbounds i8, ptr %70, i64 40
  %72 = load i64, ptr %71, align 8, !tbaa !41
  %73 = mul nsw i64 %72, 20
  %74 = getelementptr inbounds i8, ptr %70, i64 32
  %75 = load i64, ptr %74, align 8, !tbaa !43
  %76 = add nsw i64 %75, 1
  %77 = sdiv i64 %73, %76
  %78 = load i64, ptr %70, align 8, !tbaa !44
  %79 = mul i64 %78, -3
  %80 = getelementptr inbounds i8, ptr %70, i64 8
  %81 = load i64, ptr %80, align 8, !tbaa !45
  %82 = mul nsw i64 %81, 5
  %83 = getelementptr inbounds i8, ptr %70, i64 48
  %84 = load i64, ptr %83, align 8, !tbaa !46
  %85 = sdiv i64 %84, -4
  %86 = sub i64 %79, %77
  %87 = add i64 %86, %82
  %88 = add i64 %87, %85
  %89 = icmp sgt i64 %58, %88
  br i1 %89, label %90, label %241

90:                                               ; preds = %68
  %91 = load ptr, ptr @undo_log, align 8, !tbaa !30
  %92 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !32
  %93 = icmp ult ptr %91, %92
  br i1 %93, label %95, label %94

94:                                               ; preds = %90
  tail call void @fail(ptr noundef nonnull @.str.1) #5
  unreachable

95:                                               ; preds = %90
  %96 = getelementptr inbounds i8, ptr %91, i64 16
  store ptr %96, ptr @undo_log, align 8, !tbaa !30
  %97 = load i64, ptr %14, align 8, !tbaa !5
  store ptr %14, ptr %91, align 8, !tbaa !33
  %98 = getelementptr inbounds i8, ptr %91, i64 8
  store i64 %97, ptr %98, align 8, !tbaa !5
  store i64 %28, ptr %14, align 8, !tbaa !5
  %99 = load i64, ptr %30, align 8, !tbaa !9
  %100 = icmp eq i64 %99, %28
  br i1 %100, label %102, label %101

101:                                              ; preds = %95
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

102:                                              ; preds = %95
  %103 = load i64, ptr %60, align 8, !tbaa !9
  %104 = icmp eq i64 %103, %15
  br i1 %104, label %106, label %105

105:                                              ; preds = %102
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

106:                                              ; preds = %102
  %107 = load ptr, ptr %39, align 8, !tbaa !14
  %108 = load i64, ptr %107, align 8, !tbaa !44
  %109 = load ptr, ptr %69, align 8, !tbaa !14
  %110 = load i64, ptr %109, align 8, !tbaa !44
  %111 = sub nsw i64 %108, %110
  %112 = load i64, ptr %3, align 8, !tbaa !9
  %113 = icmp eq i64 %112, %1
  br i1 %113, label %146, label %145

114:                                              ; preds = %226
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

115:                                              ; preds = %226
  %116 = load ptr, ptr @undo_log, align 8, !tbaa !30
  %117 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !32
  %118 = icmp ult ptr %116, %117
  br i1 %118, label %120, label %119

119:                                              ; preds = %115
  tail call void @fail(ptr noundef nonnull @.str.1) #5
  unreachable

120:                                              ; preds = %115
  %121 = load ptr, ptr %69, align 8, !tbaa !14
  %122 = load i64, ptr %121, align 8, !tbaa !5
  %123 = sdiv i64 %122, 2
  %124 = add nsw i64 %123, 1
  %125 = getelementptr inbounds i8, ptr %116, i64 16
  store ptr %125, ptr @undo_log, align 8, !tbaa !30
  store ptr %121, ptr %116, align 8, !tbaa !33
  %126 = getelementptr inbounds i8, ptr %116, i64 8
  store i64 %122, ptr %126, align 8, !tbaa !5
  store i64 %124, ptr %121, align 8, !tbaa !5
  %127 = load i64, ptr %30, align 8, !tbaa !9
  %128 = icmp eq i64 %127, %28
  br i1 %128, label %130, label %129

129:                                              ; preds = %120
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

130:                                              ; preds = %120
  %131 = load ptr, ptr @undo_log, align 8, !tbaa !30
  %132 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !32
  %133 = icmp ult ptr %131, %132
  br i1 %133, label %135, label %134

134:                                              ; preds = %130
  tail call void @fail(ptr noundef nonnull @.str.1) #5
  unreachable

135:                                              ; preds = %130
  %136 = load ptr, ptr %39, align 8, !tbaa !14
  %137 = load i64, ptr %136, align 8, !tbaa !5
  %138 = getelementptr inbounds i8, ptr %136, i64 16
  %139 = load i64, ptr %138, align 8, !tbaa !47
  %140 = icmp sgt i64 %139, 100000
  %141 = zext i1 %140 to i64
  %142 = add nsw i64 %137, %141
  %143 = getelementptr inbounds i8, ptr %131, i64 16
  store ptr %143, ptr @undo_log, align 8, !tbaa !30
  store ptr %136, ptr %131, align 8, !tbaa !33
  %144 = getelementptr inbounds i8, ptr %131, i64 8
  store i64 %137, ptr %144, align 8, !tbaa !5
  store i64 %142, ptr %136, align 8, !tbaa !5
  br label %241

145:                                              ; preds = %195, %164, %106
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

146:                                              ; preds = %106
  %147 = load ptr, ptr %12, align 8, !tbaa !14
  %148 = getelementptr inbounds i8, ptr %147, i64 120
  %149 = load i64, ptr %148, align 8, !tbaa !5
  %150 = and i64 %149, 65535
  %151 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %150
  %152 = load i64, ptr %151, align 8, !tbaa !9
  %153 = icmp eq i64 %152, %149
  br i1 %153, label %154, label %158

154:                                              ; preds = %146
  %155 = getelementptr inbounds i8, ptr %151, i64 8
  %156 = load i32, ptr %155, align 8, !tbaa !13
  %157 = icmp eq i32 %156, 9
  br i1 %157, label %159, label %158

158:                                              ; preds = %218, %210, %187, %179, %146, %154
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

159:                                              ; preds = %154
  %160 = load ptr, ptr @undo_log, align 8, !tbaa !30
  %161 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !32
  %162 = icmp ult ptr %160, %161
  br i1 %162, label %164, label %163

163:                                              ; preds = %222, %191, %159
  tail call void @fail(ptr noundef nonnull @.str.1) #5
  unreachable

164:                                              ; preds = %159
  %165 = getelementptr inbounds i8, ptr %151, i64 16
  %166 = load ptr, ptr %165, align 8, !tbaa !14
  %167 = getelementptr inbounds i8, ptr %166, i64 40
  %168 = load i64, ptr %167, align 8, !tbaa !5
  %169 = getelementptr inbounds i8, ptr %166, i64 48
  %170 = load i64, ptr %169, align 8, !tbaa !48
  %171 = sdiv i64 %170, 16
  %172 = add nsw i64 %171, 1
  %173 = mul nsw i64 %172, %111
  %174 = add nsw i64 %173, %168
  %175 = getelementptr inbounds i8, ptr %160, i64 16
  store ptr %175, ptr @undo_log, align 8, !tbaa !30
  store ptr %167, ptr %160, align 8, !tbaa !33
  %176 = getelementptr inbounds i8, ptr %160, i64 8
  store i64 %168, ptr %176, align 8, !tbaa !5
  store i64 %174, ptr %167, align 8, !tbaa !5
  %177 = load i64, ptr %3, align 8, !tbaa !9
  %178 = icmp eq i64 %177, %1
  br i1 %178, label %179, label %145

179:                                              ; preds = %164
  %180 = load ptr, ptr %12, align 8, !tbaa !14
  %181 = getelementptr inbounds i8, ptr %180, i64 128
  %182 = load i64, ptr %181, align 8, !tbaa !5
  %183 = and i64 %182, 65535
  %184 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %183
  %185 = load i64, ptr %184, align 8, !tbaa !9
  %186 = icmp eq i64 %185, %182
  br i1 %186, label %187, label %158

187:                                              ; preds = %179
  %188 = getelementptr inbounds i8, ptr %184, i64 8
  %189 = load i32, ptr %188, align 8, !tbaa !13
  %190 = icmp eq i32 %189, 9
  br i1 %190, label %191, label %158

191:                                              ; preds = %187
  %192 = load ptr, ptr @undo_log, align 8, !tbaa !30
  %193 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !32
  %194 = icmp ult ptr %192, %193
  br i1 %194, label %195, label %163

195:                                              ; preds = %191
  %196 = getelementptr inbounds i8, ptr %184, i64 16
  %197 = load ptr, ptr %196, align 8, !tbaa !14
  %198 = getelementptr inbounds i8, ptr %197, i64 40
  %199 = load i64, ptr %198, align 8, !tbaa !5
  %200 = getelementptr inbounds i8, ptr %197, i64 48
  %201 = load i64, ptr %200, align 8, !tbaa !48
  %202 = sdiv i64 %201, 16
  %203 = add nsw i64 %202, 1
  %204 = mul nsw i64 %203, %111
  %205 = add nsw i64 %204, %199
  %206 = getelementptr inbounds i8, ptr %192, i64 16
  store ptr %206, ptr @undo_log, align 8, !tbaa !30
  store ptr %198, ptr %192, align 8, !tbaa !33
  %207 = getelementptr inbounds i8, ptr %192, i64 8
  store i64 %199, ptr %207, align 8, !tbaa !5
  store i64 %205, ptr %198, align 8, !tbaa !5
  %208 = load i64, ptr %3, align 8, !tbaa !9
  %209 = icmp eq i64 %208, %1
  br i1 %209, label %210, label %145

210:                                              ; preds = %195
  %211 = load ptr, ptr %12, align 8, !tbaa !14
  %212 = getelementptr inbounds i8, ptr %211, i64 136
  %213 = load i64, ptr %212, align 8, !tbaa !5
  %214 = and i64 %213, 65535
  %215 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %214
  %216 = load i64, ptr %215, align 8, !tbaa !9
  %217 = icmp eq i64 %216, %213
  br i1 %217, label %218, label %158

218:                                              ; preds = %210
  %219 = getelementptr inbounds i8, ptr %215, i64 8
  %220 = load i32, ptr %219, align 8, !tbaa !13
  %221 = icmp eq i32 %220, 9
  br i1 %221, label %222, label %158

222:                                              ; preds = %218
  %223 = load ptr, ptr @undo_log, align 8, !tbaa !30
  %224 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !32
  %225 = icmp ult ptr %223, %224
  br i1 %225, label %226, label %163

226:                                              ; preds = %222
  %227 = getelementptr inbounds i8, ptr %215, i64 16
  %228 = load ptr, ptr %227, align 8, !tbaa !14
  %229 = getelementptr inbounds i8, ptr %228, i64 40
  %230 = load i64, ptr %229, align 8, !tbaa !5
  %231 = getelementptr inbounds i8, ptr %228, i64 48
  %232 = load i64, ptr %231, align 8, !tbaa !48
  %233 = sdiv i64 %232, 16
  %234 = add nsw i64 %233, 1
  %235 = mul nsw i64 %234, %111
  %236 = add nsw i64 %235, %230
  %237 = getelementptr inbounds i8, ptr %223, i64 16
  store ptr %237, ptr @undo_log, align 8, !tbaa !30
  store ptr %229, ptr %223, align 8, !tbaa !33
  %238 = getelementptr inbounds i8, ptr %223, i64 8
  store i64 %230, ptr %238, align 8, !tbaa !5
  store i64 %236, ptr %229, align 8, !tbaa !5
  %239 = load i64, ptr %60, align 8, !tbaa !9
  %240 = icmp eq i64 %239, %15
  br i1 %240, label %115, label %114

241:                                              ; preds = %68, %135
  ret i1 %89
}

declare dso_local i64 @some_product() local_unnamed_addr #2

; Function Attrs: nounwind
define dso_local noundef zeroext i1 @return_surplus() local_unnamed_addr #0 {
  %1 = tail call i64 @some_product() #7
  %2 = and i64 %1, 65535
  %3 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %2
  %4 = load i64, ptr %3, align 8, !tbaa !9
  %5 = icmp eq i64 %4, %1
  br i1 %5, label %6, label %10

6:                                                ; preds = %0
  %7 = getelementptr inbounds i8, ptr %3, i64 8
  %8 = load i32, ptr %7, align 8, !tbaa !13
  %9 = icmp eq i32 %8, 8
  br i1 %9, label %11, label %10

10:                                               ; preds = %0, %6
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

11:                                               ; preds = %6
  %12 = getelementptr inbounds i8, ptr %3, i64 16
  %13 = load ptr, ptr %12, align 8, !tbaa !14
  %14 = getelementptr inbounds i8, ptr %13, i64 104
  %15 = load i64, ptr %14, align 8, !tbaa !40
  %16 = getelementptr inbounds i8, ptr %13, i64 120
  %17 = load i64, ptr %16, align 8, !tbaa !5
  %18 = and i64 %17, 65535
  %19 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %18
  %20 = load i64, ptr %19, align 8, !tbaa !9
  %21 = icmp eq i64 %20, %17
  br i1 %21, label %22, label %26

22:                                               ; preds = %11
  %23 = getelementptr inbounds i8, ptr %19, i64 8
  %24 = load i32, ptr %23, align 8, !tbaa !13
  %25 = icmp eq i32 %24, 9
  br i1 %25, label %27, label %26

26:                                               ; preds = %87, %78, %55, %46, %11, %22
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

27:                                               ; preds = %22
  %28 = getelementptr inbounds i8, ptr %19, i64 16
  %29 = load ptr, ptr %28, align 8, !tbaa !14
  %30 = getelementptr inbounds i8, ptr %29, i64 16
  %31 = load i64, ptr %30, align 8, !tbaa !35
  %32 = getelementptr inbounds i8, ptr %29, i64 24
  %33 = load i64, ptr %32, align 8, !tbaa !37
  %34 = getelementptr inbounds i8, ptr %29, i64 40
  %35 = load i64, ptr %34, align 8, !tbaa !49
  %36 = add i64 %33, %35
  %37 = sub i64 %31, %36
  %38 = icmp sgt i64 %37, 3
  br i1 %38, label %39, label %46

39:                                               ; preds = %27
  %40 = lshr i64 %37, 2
  %41 = getelementptr inbounds i8, ptr %29, i64 32
  %42 = load i64, ptr %41, align 8, !tbaa !50
  %43 = icmp eq i64 %42, 0
  %44 = select i1 %43, i64 %40, i64 0
  %45 = select i1 %43, i64 %17, i64 0
  br label %46

46:                                               ; preds = %39, %27
  %47 = phi i64 [ 0, %27 ], [ %44, %39 ]
  %48 = phi i64 [ 0, %27 ], [ %45, %39 ]
  %49 = getelementptr inbounds i8, ptr %13, i64 128
  %50 = load i64, ptr %49, align 8, !tbaa !5
  %51 = and i64 %50, 65535
  %52 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %51
  %53 = load i64, ptr %52, align 8, !tbaa !9
  %54 = icmp eq i64 %53, %50
  br i1 %54, label %55, label %26

55:                                               ; preds = %46
  %56 = getelementptr inbounds i8, ptr %52, i64 8
  %57 = load i32, ptr %56, align 8, !tbaa !13
  %58 = icmp eq i32 %57, 9
  br i1 %58, label %59, label %26

59:                                               ; preds = %55
  %60 = getelementptr inbounds i8, ptr %52, i64 16
  %61 = load ptr, ptr %60, align 8, !tbaa !14
  %62 = getelementptr inbounds i8, ptr %61, i64 16
  %63 = load i64, ptr %62, align 8, !tbaa !35
  %64 = getelementptr inbounds i8, ptr %61, i64 24
  %65 = load i64, ptr %64, align 8, !tbaa !37
  %66 = getelementptr inbounds i8, ptr %61, i64 40
  %67 = load i64, ptr %66, align 8, !tbaa !49
  %68 = add i64 %65, %67
  %69 = sub i64 %63, %68
  %70 = sdiv i64 %69, 4
  %71 = icmp sgt i64 %70, %47
  br i1 %71, label %72, label %78

72:                                               ; preds = %59
  %73 = getelementptr inbounds i8, ptr %61, i64 32
  %74 = load i64, ptr %73, align 8, !tbaa !50
  %75 = icmp eq i64 %74, 0
  %76 = select i1 %75, i64 %70, i64 %47
  %77 = select i1 %75, i64 %50, i64 %48
  br label %78

78:                                               ; preds = %72, %59
  %79 = phi i64 [ %47, %59 ], [ %76, %72 ]
  %80 = phi i64 [ %48, %59 ], [ %77, %72 ]
  %81 = getelementptr inbounds i8, ptr %13, i64 136
  %82 = load i64, ptr %81, align 8, !tbaa !5
  %83 = and i64 %82, 65535
  %84 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %83
  %85 = load i64, ptr %84, align 8, !tbaa !9
  %86 = icmp eq i64 %85, %82
  br i1 %86, label %87, label %26

87:                                               ; preds = %78
  %88 = getelementptr inbounds i8, ptr %84, i64 8
  %89 = load i32, ptr %88, align 8, !tbaa !13
  %90 = icmp eq i32 %89, 9
  br i1 %90, label %91, label %26

91:                                               ; preds = %87
  %92 = getelementptr inbounds i8, ptr %84, i64 16
  %93 = load ptr, ptr %92, align 8, !tbaa !14
  %94 = getelementptr inbounds i8, ptr %93, i64 16
  %95 = load i64, ptr %94, align 8, !tbaa !35
  %96 = getelementptr inbounds i8, ptr %93, i64 24
  %97 = load i64, ptr %96, align 8, !tbaa !37
  %98 = getelementptr inbounds i8, ptr %93, i64 40
  %99 = load i64, ptr %98, align 8, !tbaa !49
  %100 = add i64 %97, %99
  %101 = sub i64 %95, %100
  %102 = sdiv i64 %101, 4
  %103 = icmp sgt i64 %102, %79
  br i1 %103, label %104, label %110

104:                                              ; preds = %91
  %105 = getelementptr inbounds i8, ptr %93, i64 32
  %106 = load i64, ptr %105, align 8, !tbaa !50
  %107 = icmp eq i64 %106, 0
  %108 = select i1 %107, i64 %102, i64 %79
  %109 = select i1 %107, i64 %82, i64 %80
  br label %110

110:                                              ; preds = %104, %91
  %111 = phi i64 [ %79, %91 ], [ %108, %104 ]
  %112 = phi i64 [ %80, %91 ], [ %109, %104 ]
  %113 = icmp ne i64 %112, 0
  br i1 %113, label %114, label %416

114:                                              ; preds = %110
  %115 = and i64 %112, 65535
  %116 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %115
  %117 = load i64, ptr %116, align 8, !tbaa !9
  %118 = icmp eq i64 %117, %112
  br i1 %118, label %119, label %123

119:                                              ; preds = %114
  %120 = getelementptr inbounds i8, ptr %116, i64 8
  %121 = load i32, ptr %120, align 8, !tbaa !13
  %122 = icmp eq i32 %121, 9
  br i1 %122, label %124, label %123

123:                                              ; preds = %114, %119
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

124:                                              ; preds = %119
  %125 = getelementptr inbounds i8, ptr %116, i64 16
  %126 = load ptr, ptr %125, align 8, !tbaa !14
  %127 = getelementptr inbounds i8, ptr %126, i64 16
  %128 = load i64, ptr %127, align 8, !tbaa !5
  %129 = getelementptr inbounds i8, ptr %126, i64 24
  %130 = load i64, ptr %129, align 8, !tbaa !37
  %131 = sub nsw i64 %128, %130
  %132 = tail call noundef i64 @llvm.smin.i64(i64 %111, i64 %131)
  %133 = sub nsw i64 0, %132
  %134 = load i64, ptr %126, align 8, !tbaa !51
  %135 = load ptr, ptr @undo_log, align 8, !tbaa !30
  %136 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !32
  %137 = icmp ult ptr %135, %136
  br i1 %137, label %139, label %138

138:                                              ; preds = %124
  tail call void @fail(ptr noundef nonnull @.str.1) #5
  unreachable

139:                                              ; preds = %124
  %140 = sub i64 %128, %132
  %141 = getelementptr inbounds i8, ptr %135, i64 16
  store ptr %141, ptr @undo_log, align 8, !tbaa !30
  store ptr %127, ptr %135, align 8, !tbaa !33
  %142 = getelementptr inbounds i8, ptr %135, i64 8
  store i64 %128, ptr %142, align 8, !tbaa !5
  store i64 %140, ptr %127, align 8, !tbaa !5
  %143 = load i64, ptr %116, align 8, !tbaa !9
  %144 = icmp eq i64 %143, %112
  br i1 %144, label %146, label %145

145:                                              ; preds = %139
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

146:                                              ; preds = %139
  %147 = load ptr, ptr @undo_log, align 8, !tbaa !30
  %148 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !32
  %149 = icmp ult ptr %147, %148
  br i1 %149, label %151, label %150

150:                                              ; preds = %146
  tail call void @fail(ptr noundef nonnull @.str.1) #5
  unreachable

151:                                              ; preds = %146
  %152 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 720), align 8, !tbaa !52
  %153 = load ptr, ptr %125, align 8, !tbaa !14
  %154 = getelementptr inbounds i8, ptr %153, i64 56
  %155 = getelementptr inbounds i8, ptr %147, i64 16
  store ptr %155, ptr @undo_log, align 8, !tbaa !30
  %156 = load i64, ptr %154, align 8, !tbaa !5
  store ptr %154, ptr %147, align 8, !tbaa !33
  %157 = getelementptr inbounds i8, ptr %147, i64 8
  store i64 %156, ptr %157, align 8, !tbaa !5
  store i64 %152, ptr %154, align 8, !tbaa !5
  %158 = load i64, ptr %116, align 8, !tbaa !9
  %159 = icmp eq i64 %158, %112
  br i1 %159, label %161, label %160

160:                                              ; preds = %151
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

161:                                              ; preds = %151
  %162 = load ptr, ptr %125, align 8, !tbaa !14
  %163 = getelementptr inbounds i8, ptr %162, i64 8
  %164 = load i64, ptr %163, align 8, !tbaa !55
  %165 = and i64 %164, 65535
  %166 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %165
  %167 = load i64, ptr %166, align 8, !tbaa !9
  %168 = icmp eq i64 %167, %164
  br i1 %168, label %169, label %173

169:                                              ; preds = %161
  %170 = getelementptr inbounds i8, ptr %166, i64 8
  %171 = load i32, ptr %170, align 8, !tbaa !13
  %172 = icmp eq i32 %171, 7
  br i1 %172, label %174, label %173

173:                                              ; preds = %161, %169
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

174:                                              ; preds = %169
  %175 = getelementptr inbounds i8, ptr %166, i64 16
  %176 = load ptr, ptr %175, align 8, !tbaa !14
  %177 = getelementptr inbounds i8, ptr %176, i64 16
  %178 = and i64 %134, 65535
  %179 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %178
  %180 = load i64, ptr %179, align 8, !tbaa !9
  %181 = icmp eq i64 %180, %134
  br i1 %181, label %182, label %186

182:                                              ; preds = %174
  %183 = getelementptr inbounds i8, ptr %179, i64 8
  %184 = load i32, ptr %183, align 8, !tbaa !13
  %185 = icmp eq i32 %184, 8
  br i1 %185, label %187, label %186

186:                                              ; preds = %174, %182
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

187:                                              ; preds = %182
  %188 = getelementptr inbounds i8, ptr %179, i64 16
  %189 = load ptr, ptr @undo_log, align 8, !tbaa !30
  %190 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !32
  %191 = icmp ult ptr %189, %190
  br i1 %191, label %193, label %192

192:                                              ; preds = %187
  tail call void @fail(ptr noundef nonnull @.str.1) #5
  unreachable

193:                                              ; preds = %187
  %194 = load i64, ptr %177, align 8, !tbaa !5
  %195 = load ptr, ptr %188, align 8, !tbaa !14
  %196 = getelementptr inbounds i8, ptr %195, i64 32
  %197 = load i64, ptr %196, align 8, !tbaa !34
  %198 = mul nsw i64 %197, %133
  %199 = add nsw i64 %198, %194
  %200 = getelementptr inbounds i8, ptr %189, i64 16
  store ptr %200, ptr @undo_log, align 8, !tbaa !30
  store ptr %177, ptr %189, align 8, !tbaa !33
  %201 = getelementptr inbounds i8, ptr %189, i64 8
  store i64 %194, ptr %201, align 8, !tbaa !5
  store i64 %199, ptr %177, align 8, !tbaa !5
  %202 = load i64, ptr %179, align 8, !tbaa !9
  %203 = icmp eq i64 %202, %134
  br i1 %203, label %205, label %204

204:                                              ; preds = %193
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

205:                                              ; preds = %193
  %206 = load ptr, ptr %188, align 8, !tbaa !14
  %207 = getelementptr inbounds i8, ptr %206, i64 24
  %208 = load i64, ptr %207, align 8, !tbaa !38
  %209 = mul nsw i64 %208, %133
  %210 = and i64 %15, 65535
  %211 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %210
  %212 = load i64, ptr %211, align 8, !tbaa !9
  %213 = icmp eq i64 %212, %15
  br i1 %213, label %214, label %218

214:                                              ; preds = %205
  %215 = getelementptr inbounds i8, ptr %211, i64 8
  %216 = load i32, ptr %215, align 8, !tbaa !13
  %217 = icmp eq i32 %216, 4
  br i1 %217, label %219, label %218

218:                                              ; preds = %205, %214
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

219:                                              ; preds = %214
  %220 = getelementptr inbounds i8, ptr %211, i64 16
  %221 = load ptr, ptr %220, align 8, !tbaa !14
  %222 = getelementptr inbounds i8, ptr %221, i64 8
  %223 = load i64, ptr %222, align 8, !tbaa !45
  %224 = add i64 %223, -12
  %225 = mul i64 %224, %209
  %226 = sdiv i64 %225, 100
  %227 = load ptr, ptr @undo_log, align 8, !tbaa !30
  %228 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !32
  %229 = icmp ult ptr %227, %228
  br i1 %229, label %231, label %230

230:                                              ; preds = %219
  tail call void @fail(ptr noundef nonnull @.str.1) #5
  unreachable

231:                                              ; preds = %219
  %232 = getelementptr inbounds i8, ptr %221, i64 16
  %233 = load i64, ptr %232, align 8, !tbaa !5
  %234 = add nsw i64 %226, %209
  %235 = add nsw i64 %234, %233
  %236 = getelementptr inbounds i8, ptr %227, i64 16
  store ptr %236, ptr @undo_log, align 8, !tbaa !30
  store ptr %232, ptr %227, align 8, !tbaa !33
  %237 = getelementptr inbounds i8, ptr %227, i64 8
  store i64 %233, ptr %237, align 8, !tbaa !5
  store i64 %235, ptr %232, align 8, !tbaa !5
  %238 = load i64, ptr %211, align 8, !tbaa !9
  %239 = icmp eq i64 %238, %15
  br i1 %239, label %241, label %240

240:                                              ; preds = %231
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

241:                                              ; preds = %231
  %242 = load ptr, ptr @undo_log, align 8, !tbaa !30
  %243 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !32
  %244 = icmp ult ptr %242, %243
  br i1 %244, label %246, label %245

245:                                              ; preds = %241
  tail call void @fail(ptr noundef nonnull @.str.1) #5
  unreachable

246:                                              ; preds = %241
  %247 = load ptr, ptr %220, align 8, !tbaa !14
  %248 = getelementptr inbounds i8, ptr %247, i64 24
  %249 = load i64, ptr %248, align 8, !tbaa !5
  %250 = add nsw i64 %249, %209
  %251 = getelementptr inbounds i8, ptr %242, i64 16
  store ptr %251, ptr @undo_log, align 8, !tbaa !30
  store ptr %248, ptr %242, align 8, !tbaa !33
  %252 = getelementptr inbounds i8, ptr %242, i64 8
  store i64 %249, ptr %252, align 8, !tbaa !5
  store i64 %250, ptr %248, align 8, !tbaa !5
  %253 = load i64, ptr %116, align 8, !tbaa !9
  %254 = icmp eq i64 %253, %112
  br i1 %254, label %256, label %255

255:                                              ; preds = %246
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

256:                                              ; preds = %246
  %257 = load ptr, ptr %125, align 8, !tbaa !14
  %258 = getelementptr inbounds i8, ptr %257, i64 8
  %259 = load i64, ptr %258, align 8, !tbaa !55
  %260 = and i64 %259, 65535
  %261 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %260
  %262 = load i64, ptr %261, align 8, !tbaa !9
  %263 = icmp eq i64 %262, %259
  br i1 %263, label %264, label %268

264:                                              ; preds = %256
  %265 = getelementptr inbounds i8, ptr %261, i64 8
  %266 = load i32, ptr %265, align 8, !tbaa !13
  %267 = icmp eq i32 %266, 7
  br i1 %267, label %269, label %268

268:                                              ; preds = %256, %264
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

269:                                              ; preds = %264
  %270 = load ptr, ptr @undo_log, align 8, !tbaa !30
  %271 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !32
  %272 = icmp ult ptr %270, %271
  br i1 %272, label %274, label %273

273:                                              ; preds = %269
  tail call void @fail(ptr noundef nonnull @.str.1) #5
  unreachable

274:                                              ; preds = %269
  %275 = getelementptr inbounds i8, ptr %261, i64 16
  %276 = load ptr, ptr %275, align 8, !tbaa !14
  %277 = getelementptr inbounds i8, ptr %276, i64 32
  %278 = load i64, ptr %277, align 8, !tbaa !5
  %279 = add nsw i64 %278, 1
  %280 = getelementptr inbounds i8, ptr %270, i64 16
  store ptr %280, ptr @undo_log, align 8, !tbaa !30
  store ptr %277, ptr %270, align 8, !tbaa !33
  %281 = getelementptr inbounds i8, ptr %270, i64 8
  store i64 %278, ptr %281, align 8, !tbaa !5
  store i64 %279, ptr %277, align 8, !tbaa !5
  %282 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 24), align 8, !tbaa !5
  %283 = and i64 %282, 65535
  %284 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %283
  %285 = load i64, ptr %284, align 8, !tbaa !9
  %286 = icmp eq i64 %285, %282
  br i1 %286, label %287, label %291

287:                                              ; preds = %274
  %288 = getelementptr inbounds i8, ptr %284, i64 8
  %289 = load i32, ptr %288, align 8, !tbaa !13
  %290 = icmp eq i32 %289, 1
  br i1 %290, label %292, label %291

291:                                              ; preds = %274, %287
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

292:                                              ; preds = %287
  %293 = load ptr, ptr @undo_log, align 8, !tbaa !30
  %294 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !32
  %295 = icmp ult ptr %293, %294
  br i1 %295, label %297, label %296

296:                                              ; preds = %292
  tail call void @fail(ptr noundef nonnull @.str.1) #5
  unreachable

297:                                              ; preds = %292
  %298 = getelementptr inbounds i8, ptr %284, i64 16
  %299 = load ptr, ptr %298, align 8, !tbaa !14
  %300 = load i64, ptr %299, align 8, !tbaa !5
  %301 = sub i64 %300, %209
  %302 = getelementptr inbounds i8, ptr %293, i64 16
  store ptr %302, ptr @undo_log, align 8, !tbaa !30
  store ptr %299, ptr %293, align 8, !tbaa !33
  %303 = getelementptr inbounds i8, ptr %293, i64 8
  store i64 %300, ptr %303, align 8, !tbaa !5
  store i64 %301, ptr %299, align 8, !tbaa !5
  %304 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 24), align 8, !tbaa !5
  %305 = and i64 %304, 65535
  %306 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %305
  %307 = load i64, ptr %306, align 8, !tbaa !9
  %308 = icmp eq i64 %307, %304
  br i1 %308, label %309, label %313

309:                                              ; preds = %297
  %310 = getelementptr inbounds i8, ptr %306, i64 8
  %311 = load i32, ptr %310, align 8, !tbaa !13
  %312 = icmp eq i32 %311, 1
  br i1 %312, label %314, label %313

313:                                              ; preds = %297, %309
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

314:                                              ; preds = %309
  %315 = load ptr, ptr @undo_log, align 8, !tbaa !30
  %316 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !32
  %317 = icmp ult ptr %315, %316
  br i1 %317, label %319, label %318

318:                                              ; preds = %314
  tail call void @fail(ptr noundef nonnull @.str.1) #5
  unreachable

319:                                              ; preds = %314
  %320 = getelementptr inbounds i8, ptr %306, i64 16
  %321 = load ptr, ptr %320, align 8, !tbaa !14
  %322 = getelementptr inbounds i8, ptr %321, i64 8
  %323 = load i64, ptr %322, align 8, !tbaa !5
  %324 = sub i64 %323, %209
  %325 = getelementptr inbounds i8, ptr %315, i64 16
  store ptr %325, ptr @undo_log, align 8, !tbaa !30
  store ptr %322, ptr %315, align 8, !tbaa !33
  %326 = getelementptr inbounds i8, ptr %315, i64 8
  store i64 %323, ptr %326, align 8, !tbaa !5
  store i64 %324, ptr %322, align 8, !tbaa !5
  %327 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 16), align 8, !tbaa !5
  %328 = and i64 %327, 65535
  %329 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %328
  %330 = load i64, ptr %329, align 8, !tbaa !9
  %331 = icmp eq i64 %330, %327
  br i1 %331, label %332, label %336

332:                                              ; preds = %319
  %333 = getelementptr inbounds i8, ptr %329, i64 8
  %334 = load i32, ptr %333, align 8, !tbaa !13
  %335 = icmp eq i32 %334, 1
  br i1 %335, label %337, label %336

336:                                              ; preds = %319, %332
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

337:                                              ; preds = %332
  %338 = load ptr, ptr @undo_log, align 8, !tbaa !30
  %339 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !32
  %340 = icmp ult ptr %338, %339
  br i1 %340, label %342, label %341

341:                                              ; preds = %337
  tail call void @fail(ptr noundef nonnull @.str.1) #5
  unreachable

342:                                              ; preds = %337
  %343 = getelementptr inbounds i8, ptr %329, i64 16
  %344 = load ptr, ptr %343, align 8, !tbaa !14
  %345 = load i64, ptr %344, align 8, !tbaa !5
  %346 = add nsw i64 %345, %209
  %347 = getelementptr inbounds i8, ptr %338, i64 16
  store ptr %347, ptr @undo_log, align 8, !tbaa !30
  store ptr %344, ptr %338, align 8, !tbaa !33
  %348 = getelementptr inbounds i8, ptr %338, i64 8
  store i64 %345, ptr %348, align 8, !tbaa !5
  store i64 %346, ptr %344, align 8, !tbaa !5
  %349 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 72), align 8, !tbaa !5
  %350 = and i64 %349, 65535
  %351 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %350
  %352 = load i64, ptr %351, align 8, !tbaa !9
  %353 = icmp eq i64 %352, %349
  br i1 %353, label %354, label %358

354:                                              ; preds = %342
  %355 = getelementptr inbounds i8, ptr %351, i64 8
  %356 = load i32, ptr %355, align 8, !tbaa !13
  %357 = icmp eq i32 %356, 1
  br i1 %357, label %359, label %358

358:                                              ; preds = %342, %354
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

359:                                              ; preds = %354
  %360 = load ptr, ptr @undo_log, align 8, !tbaa !30
  %361 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !32
  %362 = icmp ult ptr %360, %361
  br i1 %362, label %364, label %363

363:                                              ; preds = %359
  tail call void @fail(ptr noundef nonnull @.str.1) #5
  unreachable

364:                                              ; preds = %359
  %365 = getelementptr inbounds i8, ptr %351, i64 16
  %366 = load ptr, ptr %365, align 8, !tbaa !14
  %367 = load i64, ptr %366, align 8, !tbaa !5
  %368 = add nsw i64 %367, %226
  %369 = getelementptr inbounds i8, ptr %360, i64 16
  store ptr %369, ptr @undo_log, align 8, !tbaa !30
  store ptr %366, ptr %360, align 8, !tbaa !33
  %370 = getelementptr inbounds i8, ptr %360, i64 8
  store i64 %367, ptr %370, align 8, !tbaa !5
  store i64 %368, ptr %366, align 8, !tbaa !5
  %371 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 72), align 8, !tbaa !5
  %372 = and i64 %371, 65535
  %373 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %372
  %374 = load i64, ptr %373, align 8, !tbaa !9
  %375 = icmp eq i64 %374, %371
  br i1 %375, label %376, label %380

376:                                              ; preds = %364
  %377 = getelementptr inbounds i8, ptr %373, i64 8
  %378 = load i32, ptr %377, align 8, !tbaa !13
  %379 = icmp eq i32 %378, 1
  br i1 %379, label %381, label %380

380:                                              ; preds = %364, %376
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

381:                                              ; preds = %376
  %382 = load ptr, ptr @undo_log, align 8, !tbaa !30
  %383 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !32
  %384 = icmp ult ptr %382, %383
  br i1 %384, label %386, label %385

385:                                              ; preds = %381
  tail call void @fail(ptr noundef nonnull @.str.1) #5
  unreachable

386:                                              ; preds = %381
  %387 = getelementptr inbounds i8, ptr %373, i64 16
  %388 = load ptr, ptr %387, align 8, !tbaa !14
  %389 = getelementptr inbounds i8, ptr %388, i64 8
  %390 = load i64, ptr %389, align 8, !tbaa !5
  %391 = add nsw i64 %390, %226
  %392 = getelementptr inbounds i8, ptr %382, i64 16
  store ptr %392, ptr @undo_log, align 8, !tbaa !30
  store ptr %389, ptr %382, align 8, !tbaa !33
  %393 = getelementptr inbounds i8, ptr %382, i64 8
  store i64 %390, ptr %393, align 8, !tbaa !5
  store i64 %391, ptr %389, align 8, !tbaa !5
  %394 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 24), align 8, !tbaa !5
  %395 = and i64 %394, 65535
  %396 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %395
  %397 = load i64, ptr %396, align 8, !tbaa !9
  %398 = icmp eq i64 %397, %394
  br i1 %398, label %399, label %403

399:                                              ; preds = %386
  %400 = getelementptr inbounds i8, ptr %396, i64 8
  %401 = load i32, ptr %400, align 8, !tbaa !13
  %402 = icmp eq i32 %401, 1
  br i1 %402, label %404, label %403

403:                                              ; preds = %386, %399
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

404:                                              ; preds = %399
  %405 = load ptr, ptr @undo_log, align 8, !tbaa !30
  %406 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !32
  %407 = icmp ult ptr %405, %406
  br i1 %407, label %409, label %408

408:                                              ; preds = %404
  tail call void @fail(ptr noundef nonnull @.str.1) #5
  unreachable

409:                                              ; preds = %404
  %410 = getelementptr inbounds i8, ptr %396, i64 16
  %411 = load ptr, ptr %410, align 8, !tbaa !14
  %412 = load i64, ptr %411, align 8, !tbaa !5
  %413 = sub i64 %412, %226
  %414 = getelementptr inbounds i8, ptr %405, i64 16
  store ptr %414, ptr @undo_log, align 8, !tbaa !30
  store ptr %411, ptr %405, align 8, !tbaa !33
  %415 = getelementptr inbounds i8, ptr %405, i64 8
  store i64 %412, ptr %415, align 8, !tbaa !5
  store i64 %413, ptr %411, align 8, !tbaa !5
  br label %416

416:                                              ; preds = %110, %409
  ret i1 %113
}

; Function Attrs: nounwind
define dso_local noundef zeroext i1 @expedite_purchase() local_unnamed_addr #0 {
  %1 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 120), align 8, !tbaa !56
  %2 = and i64 %1, 65535
  %3 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %2
  %4 = load i64, ptr %3, align 8, !tbaa !9
  %5 = icmp eq i64 %4, %1
  br i1 %5, label %6, label %10

6:                                                ; preds = %0
  %7 = getelementptr inbounds i8, ptr %3, i64 8
  %8 = load i32, ptr %7, align 8, !tbaa !13
  %9 = icmp eq i32 %8, 2
  br i1 %9, label %11, label %10

10:                                               ; preds = %0, %6
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

11:                                               ; preds = %6
  %12 = getelementptr inbounds i8, ptr %3, i64 16
  %13 = load ptr, ptr %12, align 8, !tbaa !14
  %14 = getelementptr inbounds i8, ptr %13, i64 8
  %15 = load i64, ptr %14, align 8, !tbaa !57
  %16 = icmp eq i64 %15, 0
  br i1 %16, label %213, label %17

17:                                               ; preds = %11
  %18 = and i64 %15, 65535
  %19 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %18
  %20 = load i64, ptr %19, align 8, !tbaa !9
  %21 = icmp eq i64 %20, %15
  br i1 %21, label %22, label %26

22:                                               ; preds = %17
  %23 = getelementptr inbounds i8, ptr %19, i64 8
  %24 = load i32, ptr %23, align 8, !tbaa !13
  %25 = icmp eq i32 %24, 14
  br i1 %25, label %27, label %26

26:                                               ; preds = %17, %22
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

27:                                               ; preds = %22
  %28 = getelementptr inbounds i8, ptr %19, i64 16
  %29 = load ptr, ptr %28, align 8, !tbaa !14
  %30 = load i64, ptr %29, align 8, !tbaa !20
  %31 = getelementptr inbounds i8, ptr %29, i64 8
  %32 = load i64, ptr %31, align 8, !tbaa !29
  %33 = getelementptr inbounds i8, ptr %29, i64 24
  %34 = load i64, ptr %33, align 8, !tbaa !5
  %35 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 720), align 8, !tbaa !52
  %36 = sub nsw i64 %34, %35
  %37 = add nsw i64 %36, 1
  %38 = sdiv i64 %37, 2
  %39 = icmp slt i64 %36, 1
  br i1 %39, label %213, label %40

40:                                               ; preds = %27
  %41 = and i64 %30, 65535
  %42 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %41
  %43 = load i64, ptr %42, align 8, !tbaa !9
  %44 = icmp eq i64 %43, %30
  br i1 %44, label %45, label %49

45:                                               ; preds = %40
  %46 = getelementptr inbounds i8, ptr %42, i64 8
  %47 = load i32, ptr %46, align 8, !tbaa !13
  %48 = icmp eq i32 %47, 9
  br i1 %48, label %50, label %49

49:                                               ; preds = %40, %45
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

50:                                               ; preds = %45
  %51 = getelementptr inbounds i8, ptr %42, i64 16
  %52 = load ptr, ptr %51, align 8, !tbaa !14
  %53 = getelementptr inbounds i8, ptr %52, i64 16
  %54 = load i64, ptr %53, align 8, !tbaa !35
  %55 = getelementptr inbounds i8, ptr %52, i64 24
  %56 = load i64, ptr %55, align 8, !tbaa !37
  %57 = sub nsw i64 %54, %56
  %58 = getelementptr inbounds i8, ptr %52, i64 40
  %59 = load i64, ptr %58, align 8, !tbaa !49
  %60 = icmp sgt i64 %57, %59
  br i1 %60, label %213, label %61

61:                                               ; preds = %50
  %62 = getelementptr inbounds i8, ptr %29, i64 16
  %63 = load i64, ptr %62, align 8, !tbaa !26
  %64 = load i64, ptr %52, align 8, !tbaa !51
  %65 = and i64 %64, 65535
  %66 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %65
  %67 = load i64, ptr %66, align 8, !tbaa !9
  %68 = icmp eq i64 %67, %64
  br i1 %68, label %69, label %73

69:                                               ; preds = %61
  %70 = getelementptr inbounds i8, ptr %66, i64 8
  %71 = load i32, ptr %70, align 8, !tbaa !13
  %72 = icmp eq i32 %71, 8
  br i1 %72, label %74, label %73

73:                                               ; preds = %61, %69
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

74:                                               ; preds = %69
  %75 = getelementptr inbounds i8, ptr %66, i64 16
  %76 = load ptr, ptr %75, align 8, !tbaa !14
  %77 = getelementptr inbounds i8, ptr %76, i64 32
  %78 = load i64, ptr %77, align 8, !tbaa !34
  %79 = mul nsw i64 %78, %63
  %80 = sdiv i64 %79, 500
  %81 = add nsw i64 %80, 200
  %82 = mul nsw i64 %81, %38
  %83 = getelementptr inbounds i8, ptr %52, i64 48
  %84 = load i64, ptr %83, align 8, !tbaa !48
  %85 = sdiv i64 %84, 2
  %86 = load ptr, ptr @undo_log, align 8, !tbaa !30
  %87 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !32
  %88 = icmp ult ptr %86, %87
  br i1 %88, label %90, label %89

89:                                               ; preds = %74
  tail call void @fail(ptr noundef nonnull @.str.1) #5
  unreachable

90:                                               ; preds = %74
  %91 = sub i64 %34, %38
  %92 = getelementptr inbounds i8, ptr %86, i64 16
  store ptr %92, ptr @undo_log, align 8, !tbaa !30
  store ptr %33, ptr %86, align 8, !tbaa !33
  %93 = getelementptr inbounds i8, ptr %86, i64 8
  store i64 %34, ptr %93, align 8, !tbaa !5
  store i64 %91, ptr %33, align 8, !tbaa !5
  %94 = load i64, ptr %19, align 8, !tbaa !9
  %95 = icmp eq i64 %94, %15
  br i1 %95, label %97, label %96

96:                                               ; preds = %90
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

97:                                               ; preds = %90
  %98 = load ptr, ptr @undo_log, align 8, !tbaa !30
  %99 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !32
  %100 = icmp ult ptr %98, %99
  br i1 %100, label %102, label %101

101:                                              ; preds = %97
  tail call void @fail(ptr noundef nonnull @.str.1) #5
  unreachable

102:                                              ; preds = %97
  %103 = load ptr, ptr %28, align 8, !tbaa !14
  %104 = getelementptr inbounds i8, ptr %103, i64 16
  %105 = load i64, ptr %104, align 8, !tbaa !5
  %106 = add nsw i64 %105, %85
  %107 = getelementptr inbounds i8, ptr %98, i64 16
  store ptr %107, ptr @undo_log, align 8, !tbaa !30
  store ptr %104, ptr %98, align 8, !tbaa !33
  %108 = getelementptr inbounds i8, ptr %98, i64 8
  store i64 %105, ptr %108, align 8, !tbaa !5
  store i64 %106, ptr %104, align 8, !tbaa !5
  %109 = load i64, ptr %42, align 8, !tbaa !9
  %110 = icmp eq i64 %109, %30
  br i1 %110, label %112, label %111

111:                                              ; preds = %102
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

112:                                              ; preds = %102
  %113 = load ptr, ptr @undo_log, align 8, !tbaa !30
  %114 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !32
  %115 = icmp ult ptr %113, %114
  br i1 %115, label %117, label %116

116:                                              ; preds = %112
  tail call void @fail(ptr noundef nonnull @.str.1) #5
  unreachable

117:                                              ; preds = %112
  %118 = load ptr, ptr %51, align 8, !tbaa !14
  %119 = getelementptr inbounds i8, ptr %118, i64 32
  %120 = load i64, ptr %119, align 8, !tbaa !5
  %121 = add nsw i64 %120, %85
  %122 = getelementptr inbounds i8, ptr %113, i64 16
  store ptr %122, ptr @undo_log, align 8, !tbaa !30
  store ptr %119, ptr %113, align 8, !tbaa !33
  %123 = getelementptr inbounds i8, ptr %113, i64 8
  store i64 %120, ptr %123, align 8, !tbaa !5
  store i64 %121, ptr %119, align 8, !tbaa !5
  %124 = and i64 %32, 65535
  %125 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %124
  %126 = load i64, ptr %125, align 8, !tbaa !9
  %127 = icmp eq i64 %126, %32
  br i1 %127, label %128, label %132

128:                                              ; preds = %117
  %129 = getelementptr inbounds i8, ptr %125, i64 8
  %130 = load i32, ptr %129, align 8, !tbaa !13
  %131 = icmp eq i32 %130, 4
  br i1 %131, label %133, label %132

132:                                              ; preds = %117, %128
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

133:                                              ; preds = %128
  %134 = load ptr, ptr @undo_log, align 8, !tbaa !30
  %135 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !32
  %136 = icmp ult ptr %134, %135
  br i1 %136, label %138, label %137

137:                                              ; preds = %133
  tail call void @fail(ptr noundef nonnull @.str.1) #5
  unreachable

138:                                              ; preds = %133
  %139 = getelementptr inbounds i8, ptr %125, i64 16
  %140 = load ptr, ptr %139, align 8, !tbaa !14
  %141 = getelementptr inbounds i8, ptr %140, i64 16
  %142 = load i64, ptr %141, align 8, !tbaa !5
  %143 = add nsw i64 %142, %82
  %144 = getelementptr inbounds i8, ptr %134, i64 16
  store ptr %144, ptr @undo_log, align 8, !tbaa !30
  store ptr %141, ptr %134, align 8, !tbaa !33
  %145 = getelementptr inbounds i8, ptr %134, i64 8
  store i64 %142, ptr %145, align 8, !tbaa !5
  store i64 %143, ptr %141, align 8, !tbaa !5
  %146 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 56), align 8, !tbaa !5
  %147 = and i64 %146, 65535
  %148 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %147
  %149 = load i64, ptr %148, align 8, !tbaa !9
  %150 = icmp eq i64 %149, %146
  br i1 %150, label %151, label %155

151:                                              ; preds = %138
  %152 = getelementptr inbounds i8, ptr %148, i64 8
  %153 = load i32, ptr %152, align 8, !tbaa !13
  %154 = icmp eq i32 %153, 1
  br i1 %154, label %156, label %155

155:                                              ; preds = %138, %151
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

156:                                              ; preds = %151
  %157 = load ptr, ptr @undo_log, align 8, !tbaa !30
  %158 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !32
  %159 = icmp ult ptr %157, %158
  br i1 %159, label %161, label %160

160:                                              ; preds = %156
  tail call void @fail(ptr noundef nonnull @.str.1) #5
  unreachable

161:                                              ; preds = %156
  %162 = getelementptr inbounds i8, ptr %148, i64 16
  %163 = load ptr, ptr %162, align 8, !tbaa !14
  %164 = load i64, ptr %163, align 8, !tbaa !5
  %165 = add nsw i64 %164, %82
  %166 = getelementptr inbounds i8, ptr %157, i64 16
  store ptr %166, ptr @undo_log, align 8, !tbaa !30
  store ptr %163, ptr %157, align 8, !tbaa !33
  %167 = getelementptr inbounds i8, ptr %157, i64 8
  store i64 %164, ptr %167, align 8, !tbaa !5
  store i64 %165, ptr %163, align 8, !tbaa !5
  %168 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 56), align 8, !tbaa !5
  %169 = and i64 %168, 65535
  %170 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %169
  %171 = load i64, ptr %170, align 8, !tbaa !9
  %172 = icmp eq i64 %171, %168
  br i1 %172, label %173, label %177

173:                                              ; preds = %161
  %174 = getelementptr inbounds i8, ptr %170, i64 8
  %175 = load i32, ptr %174, align 8, !tbaa !13
  %176 = icmp eq i32 %175, 1
  br i1 %176, label %178, label %177

177:                                              ; preds = %161, %173
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

178:                                              ; preds = %173
  %179 = load ptr, ptr @undo_log, align 8, !tbaa !30
  %180 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !32
  %181 = icmp ult ptr %179, %180
  br i1 %181, label %183, label %182

182:                                              ; preds = %178
  tail call void @fail(ptr noundef nonnull @.str.1) #5
  unreachable

183:                                              ; preds = %178
  %184 = getelementptr inbounds i8, ptr %170, i64 16
  %185 = load ptr, ptr %184, align 8, !tbaa !14
  %186 = getelementptr inbounds i8, ptr %185, i64 8
  %187 = load i64, ptr %186, align 8, !tbaa !5
  %188 = add nsw i64 %187, %82
  %189 = getelementptr inbounds i8, ptr %179, i64 16
  store ptr %189, ptr @undo_log, align 8, !tbaa !30
  store ptr %186, ptr %179, align 8, !tbaa !33
  %190 = getelementptr inbounds i8, ptr %179, i64 8
  store i64 %187, ptr %190, align 8, !tbaa !5
  store i64 %188, ptr %186, align 8, !tbaa !5
  %191 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 24), align 8, !tbaa !5
  %192 = and i64 %191, 65535
  %193 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %192
  %194 = load i64, ptr %193, align 8, !tbaa !9
  %195 = icmp eq i64 %194, %191
  br i1 %195, label %196, label %200

196:                                              ; preds = %183
  %197 = getelementptr inbounds i8, ptr %193, i64 8
  %198 = load i32, ptr %197, align 8, !tbaa !13
  %199 = icmp eq i32 %198, 1
  br i1 %199, label %201, label %200

200:                                              ; preds = %183, %196
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

201:                                              ; preds = %196
  %202 = load ptr, ptr @undo_log, align 8, !tbaa !30
  %203 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !32
  %204 = icmp ult ptr %202, %203
  br i1 %204, label %206, label %205

205:                                              ; preds = %201
  tail call void @fail(ptr noundef nonnull @.str.1) #5
  unreachable

206:                                              ; preds = %201
  %207 = getelementptr inbounds i8, ptr %193, i64 16
  %208 = load ptr, ptr %207, align 8, !tbaa !14
  %209 = load i64, ptr %208, align 8, !tbaa !5
  %210 = sub i64 %209, %82
  %211 = getelementptr inbounds i8, ptr %202, i64 16
  store ptr %211, ptr @undo_log, align 8, !tbaa !30
  store ptr %208, ptr %202, align 8, !tbaa !33
  %212 = getelementptr inbounds i8, ptr %202, i64 8
  store i64 %209, ptr %212, align 8, !tbaa !5
  store i64 %210, ptr %208, align 8, !tbaa !5
  br label %213

213:                                              ; preds = %206, %50, %27, %11
  %214 = phi i1 [ false, %11 ], [ true, %206 ], [ false, %50 ], [ false, %27 ]
  ret i1 %214
}

; Function Attrs: nounwind
define dso_local noundef zeroext i1 @reassign_customer() local_unnamed_addr #0 {
  %1 = tail call i64 @some_customer() #7
  %2 = and i64 %1, 65535
  %3 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %2
  %4 = load i64, ptr %3, align 8, !tbaa !9
  %5 = icmp eq i64 %4, %1
  br i1 %5, label %6, label %10

6:                                                ; preds = %0
  %7 = getelementptr inbounds i8, ptr %3, i64 8
  %8 = load i32, ptr %7, align 8, !tbaa !13
  %9 = icmp eq i32 %8, 3
  br i1 %9, label %11, label %10

10:                                               ; preds = %0, %6
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

11:                                               ; preds = %6
  %12 = getelementptr inbounds i8, ptr %3, i64 16
  %13 = load ptr, ptr %12, align 8, !tbaa !14
  %14 = getelementptr inbounds i8, ptr %13, i64 128
  %15 = load i64, ptr %14, align 8, !tbaa !58
  %16 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 736), align 8, !tbaa !27
  %17 = lshr i64 %16, 12
  %18 = xor i64 %17, %16
  %19 = shl i64 %18, 25
  %20 = xor i64 %19, %18
  %21 = lshr i64 %20, 27
  %22 = xor i64 %21, %20
  store i64 %22, ptr getelementptr inbounds (i8, ptr @company, i64 736), align 8, !tbaa !27
  %23 = mul i64 %22, 2685821657736338717
  %24 = lshr i64 %23, 32
  %25 = mul nuw nsw i64 %24, 30
  %26 = lshr i64 %25, 32
  %27 = getelementptr inbounds [30 x i64], ptr getelementptr inbounds (i8, ptr @company, i64 352), i64 0, i64 %26
  %28 = load i64, ptr %27, align 8, !tbaa !5
  %29 = and i64 %28, 65535
  %30 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %29
  %31 = load i64, ptr %30, align 8, !tbaa !9
  %32 = icmp eq i64 %31, %28
  br i1 %32, label %33, label %37

33:                                               ; preds = %11
  %34 = getelementptr inbounds i8, ptr %30, i64 8
  %35 = load i32, ptr %34, align 8, !tbaa !13
  %36 = icmp eq i32 %35, 5
  br i1 %36, label %38, label %37

37:                                               ; preds = %11, %33
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

38:                                               ; preds = %33
  %39 = getelementptr inbounds i8, ptr %30, i64 16
  %40 = load ptr, ptr %39, align 8, !tbaa !14
  %41 = getelementptr inbounds i8, ptr %40, i64 32
  %42 = load i64, ptr %41, align 8, !tbaa !50
  %43 = getelementptr inbounds i8, ptr %40, i64 40
  %44 = load i64, ptr %43, align 8, !tbaa !49
  %45 = shl nsw i64 %44, 2
  %46 = add nsw i64 %45, %42
  %47 = getelementptr inbounds i8, ptr %40, i64 16
  %48 = load i64, ptr %47, align 8, !tbaa !35
  %49 = shl nsw i64 %48, 1
  %50 = add nsw i64 %46, %49
  %51 = and i64 %15, 65535
  %52 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %51
  %53 = load i64, ptr %52, align 8, !tbaa !9
  %54 = icmp eq i64 %53, %15
  br i1 %54, label %55, label %59

55:                                               ; preds = %38
  %56 = getelementptr inbounds i8, ptr %52, i64 8
  %57 = load i32, ptr %56, align 8, !tbaa !13
  %58 = icmp eq i32 %57, 5
  br i1 %58, label %60, label %59

59:                                               ; preds = %38, %55
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

60:                                               ; preds = %55
  %61 = getelementptr inbounds i8, ptr %52, i64 16
  %62 = load ptr, ptr %61, align 8, !tbaa !14
  %63 = getelementptr inbounds i8, ptr %62, i64 32
  %64 = load i64, ptr %63, align 8, !tbaa !50
  %65 = getelementptr inbounds i8, ptr %62, i64 40
  %66 = load i64, ptr %65, align 8, !tbaa !49
  %67 = shl nsw i64 %66, 2
  %68 = add nsw i64 %67, %64
  %69 = getelementptr inbounds i8, ptr %62, i64 16
  %70 = load i64, ptr %69, align 8, !tbaa !35
  %71 = shl nsw i64 %70, 1
  %72 = add nsw i64 %68, %71
  %73 = icmp slt i64 %50, %72
  br i1 %73, label %74, label %157

74:                                               ; preds = %60
  %75 = getelementptr inbounds i8, ptr %13, i64 88
  %76 = load i64, ptr %75, align 8, !tbaa !60
  %77 = sdiv i64 %76, 100
  %78 = getelementptr inbounds i8, ptr %62, i64 8
  %79 = load i64, ptr %78, align 8, !tbaa !5
  %80 = sdiv i64 %79, 2
  %81 = tail call noundef i64 @llvm.smin.i64(i64 %77, i64 %80)
  %82 = load ptr, ptr @undo_log, align 8, !tbaa !30
  %83 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !32
  %84 = icmp ult ptr %82, %83
  br i1 %84, label %86, label %85

85:                                               ; preds = %74
  tail call void @fail(ptr noundef nonnull @.str.1) #5
  unreachable

86:                                               ; preds = %74
  %87 = sub i64 %79, %81
  %88 = getelementptr inbounds i8, ptr %82, i64 16
  store ptr %88, ptr @undo_log, align 8, !tbaa !30
  store ptr %78, ptr %82, align 8, !tbaa !33
  %89 = getelementptr inbounds i8, ptr %82, i64 8
  store i64 %79, ptr %89, align 8, !tbaa !5
  store i64 %87, ptr %78, align 8, !tbaa !5
  %90 = load i64, ptr %30, align 8, !tbaa !9
  %91 = icmp eq i64 %90, %28
  br i1 %91, label %93, label %92

92:                                               ; preds = %86
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

93:                                               ; preds = %86
  %94 = load ptr, ptr @undo_log, align 8, !tbaa !30
  %95 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !32
  %96 = icmp ult ptr %94, %95
  br i1 %96, label %98, label %97

97:                                               ; preds = %93
  tail call void @fail(ptr noundef nonnull @.str.1) #5
  unreachable

98:                                               ; preds = %93
  %99 = load ptr, ptr %39, align 8, !tbaa !14
  %100 = getelementptr inbounds i8, ptr %99, i64 8
  %101 = load i64, ptr %100, align 8, !tbaa !5
  %102 = add nsw i64 %101, %81
  %103 = getelementptr inbounds i8, ptr %94, i64 16
  store ptr %103, ptr @undo_log, align 8, !tbaa !30
  store ptr %100, ptr %94, align 8, !tbaa !33
  %104 = getelementptr inbounds i8, ptr %94, i64 8
  store i64 %101, ptr %104, align 8, !tbaa !5
  store i64 %102, ptr %100, align 8, !tbaa !5
  %105 = load i64, ptr %30, align 8, !tbaa !9
  %106 = icmp eq i64 %105, %28
  br i1 %106, label %108, label %107

107:                                              ; preds = %98
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

108:                                              ; preds = %98
  %109 = load ptr, ptr %39, align 8, !tbaa !14
  %110 = getelementptr inbounds i8, ptr %109, i64 32
  %111 = load i64, ptr %3, align 8, !tbaa !9
  %112 = icmp eq i64 %111, %1
  br i1 %112, label %114, label %113

113:                                              ; preds = %108
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

114:                                              ; preds = %108
  %115 = load ptr, ptr @undo_log, align 8, !tbaa !30
  %116 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !32
  %117 = icmp ult ptr %115, %116
  br i1 %117, label %119, label %118

118:                                              ; preds = %114
  tail call void @fail(ptr noundef nonnull @.str.1) #5
  unreachable

119:                                              ; preds = %114
  %120 = load i64, ptr %110, align 8, !tbaa !5
  %121 = load ptr, ptr %12, align 8, !tbaa !14
  %122 = getelementptr inbounds i8, ptr %121, i64 152
  %123 = load i64, ptr %122, align 8, !tbaa !61
  %124 = add i64 %120, 1
  %125 = add i64 %124, %123
  %126 = getelementptr inbounds i8, ptr %115, i64 16
  store ptr %126, ptr @undo_log, align 8, !tbaa !30
  store ptr %110, ptr %115, align 8, !tbaa !33
  %127 = getelementptr inbounds i8, ptr %115, i64 8
  store i64 %120, ptr %127, align 8, !tbaa !5
  store i64 %125, ptr %110, align 8, !tbaa !5
  %128 = load i64, ptr %3, align 8, !tbaa !9
  %129 = icmp eq i64 %128, %1
  br i1 %129, label %131, label %130

130:                                              ; preds = %119
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

131:                                              ; preds = %119
  %132 = load ptr, ptr @undo_log, align 8, !tbaa !30
  %133 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !32
  %134 = icmp ult ptr %132, %133
  br i1 %134, label %136, label %135

135:                                              ; preds = %131
  tail call void @fail(ptr noundef nonnull @.str.1) #5
  unreachable

136:                                              ; preds = %131
  %137 = load ptr, ptr %12, align 8, !tbaa !14
  %138 = getelementptr inbounds i8, ptr %137, i64 128
  %139 = getelementptr inbounds i8, ptr %132, i64 16
  store ptr %139, ptr @undo_log, align 8, !tbaa !30
  %140 = load i64, ptr %138, align 8, !tbaa !5
  store ptr %138, ptr %132, align 8, !tbaa !33
  %141 = getelementptr inbounds i8, ptr %132, i64 8
  store i64 %140, ptr %141, align 8, !tbaa !5
  store i64 %28, ptr %138, align 8, !tbaa !5
  %142 = load i64, ptr %3, align 8, !tbaa !9
  %143 = icmp eq i64 %142, %1
  br i1 %143, label %145, label %144

144:                                              ; preds = %136
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

145:                                              ; preds = %136
  %146 = load ptr, ptr @undo_log, align 8, !tbaa !30
  %147 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !32
  %148 = icmp ult ptr %146, %147
  br i1 %148, label %150, label %149

149:                                              ; preds = %145
  tail call void @fail(ptr noundef nonnull @.str.1) #5
  unreachable

150:                                              ; preds = %145
  %151 = load ptr, ptr %12, align 8, !tbaa !14
  %152 = getelementptr inbounds i8, ptr %151, i64 112
  %153 = load i64, ptr %152, align 8, !tbaa !5
  %154 = sdiv i64 %153, 2
  %155 = getelementptr inbounds i8, ptr %146, i64 16
  store ptr %155, ptr @undo_log, align 8, !tbaa !30
  store ptr %152, ptr %146, align 8, !tbaa !33
  %156 = getelementptr inbounds i8, ptr %146, i64 8
  store i64 %153, ptr %156, align 8, !tbaa !5
  store i64 %154, ptr %152, align 8, !tbaa !5
  br label %157

157:                                              ; preds = %60, %150
  ret i1 %73
}

declare dso_local i64 @some_customer() local_unnamed_addr #2

; Function Attrs: noreturn
declare dso_local void @fail(ptr noundef) local_unnamed_addr #3

; Function Attrs: nocallback nofree nosync nounwind speculatable willreturn memory(none)
declare i64 @llvm.smin.i64(i64, i64) #4

attributes #0 = { nounwind "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #1 = { mustprogress nocallback nofree nosync nounwind willreturn memory(argmem: readwrite) }
attributes #2 = { "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #3 = { noreturn "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #4 = { nocallback nofree nosync nounwind speculatable willreturn memory(none) }
attributes #5 = { nobuiltin noreturn nounwind "no-builtins" }
attributes #6 = { nounwind }
attributes #7 = { nobuiltin nounwind "no-builtins" }

!llvm.module.flags = !{!0, !1, !2, !4}

!0 = !{i32 1, !"wchar_size", i32 4}
!1 = !{i32 1, !"target-abi", !"lp64d"}
!2 = !{i32 6, !"riscv-isa", !3}
!3 = !{!"rv64i2p1_m2p0_a2p1_f2p2_d2p2_c2p0_zicsr2p0_zifencei2p0_zmmul1p0"}
!4 = !{i32 8, !"SmallDataLimit", i32 8}
!5 = !{!6, !6, i64 0}
!6 = !{!"long", !7, i64 0}
!7 = !{!"omnipotent char", !8, i64 0}
!8 = !{!"Simple C/C++ TBAA"}
!9 = !{!10, !6, i64 0}
!10 = !{!"", !6, i64 0, !11, i64 8, !11, i64 12, !12, i64 16}
!11 = !{!"int", !7, i64 0}
!12 = !{!"any pointer", !7, i64 0}
!13 = !{!10, !11, i64 8}
!14 = !{!10, !12, i64 16}
!15 = !{!16, !6, i64 0}
!16 = !{!"", !17, i64 0}
!17 = !{!"", !6, i64 0, !6, i64 8, !6, i64 16}
!18 = !{!19, !6, i64 128}
!19 = !{!"", !6, i64 0, !6, i64 8, !6, i64 16, !6, i64 24, !6, i64 32, !6, i64 40, !6, i64 48, !6, i64 56, !6, i64 64, !6, i64 72, !17, i64 80, !17, i64 104, !17, i64 128}
!20 = !{!21, !6, i64 0}
!21 = !{!"", !6, i64 0, !6, i64 8, !6, i64 16, !6, i64 24, !17, i64 32}
!22 = !{!23, !6, i64 8}
!23 = !{!"", !6, i64 0, !6, i64 8, !6, i64 16, !6, i64 24, !6, i64 32, !6, i64 40, !6, i64 48, !6, i64 56, !6, i64 64, !6, i64 72, !6, i64 80, !6, i64 88, !6, i64 96, !6, i64 104, !6, i64 112, !7, i64 120}
!24 = !{!23, !6, i64 16}
!25 = !{!23, !6, i64 0}
!26 = !{!21, !6, i64 16}
!27 = !{!28, !6, i64 0}
!28 = !{!"", !6, i64 0}
!29 = !{!21, !6, i64 8}
!30 = !{!31, !12, i64 0}
!31 = !{!"", !12, i64 0, !12, i64 8}
!32 = !{!31, !12, i64 8}
!33 = !{!12, !12, i64 0}
!34 = !{!23, !6, i64 32}
!35 = !{!36, !6, i64 16}
!36 = !{!"", !6, i64 0, !6, i64 8, !6, i64 16, !6, i64 24, !6, i64 32, !6, i64 40, !6, i64 48, !6, i64 56, !6, i64 64}
!37 = !{!36, !6, i64 24}
!38 = !{!23, !6, i64 24}
!39 = !{!21, !6, i64 24}
!40 = !{!23, !6, i64 104}
!41 = !{!42, !6, i64 40}
!42 = !{!"", !6, i64 0, !6, i64 8, !6, i64 16, !6, i64 24, !6, i64 32, !6, i64 40, !6, i64 48, !6, i64 56}
!43 = !{!42, !6, i64 32}
!44 = !{!42, !6, i64 0}
!45 = !{!42, !6, i64 8}
!46 = !{!42, !6, i64 48}
!47 = !{!42, !6, i64 16}
!48 = !{!36, !6, i64 48}
!49 = !{!36, !6, i64 40}
!50 = !{!36, !6, i64 32}
!51 = !{!36, !6, i64 0}
!52 = !{!53, !6, i64 720}
!53 = !{!"", !7, i64 0, !7, i64 80, !6, i64 120, !6, i64 128, !7, i64 136, !7, i64 160, !7, i64 352, !7, i64 592, !54, i64 624, !54, i64 648, !54, i64 672, !54, i64 696, !6, i64 720, !6, i64 728, !28, i64 736}
!54 = !{!"", !12, i64 0, !6, i64 8, !6, i64 16}
!55 = !{!36, !6, i64 8}
!56 = !{!53, !6, i64 120}
!57 = !{!16, !6, i64 8}
!58 = !{!59, !6, i64 128}
!59 = !{!"", !6, i64 0, !6, i64 8, !6, i64 16, !6, i64 24, !6, i64 32, !6, i64 40, !6, i64 48, !6, i64 56, !6, i64 64, !6, i64 72, !6, i64 80, !6, i64 88, !6, i64 96, !6, i64 104, !6, i64 112, !6, i64 120, !6, i64 128, !17, i64 136}
!60 = !{!59, !6, i64 88}
!61 = !{!59, !6, i64 152}
