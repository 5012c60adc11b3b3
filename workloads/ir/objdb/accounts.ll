; ModuleID = 'int/objdb/accounts.c'
source_filename = "int/objdb/accounts.c"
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
define dso_local noundef zeroext i1 @offer_samples() local_unnamed_addr #0 {
  %1 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 96), align 8, !tbaa !5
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
  tail call void @fail(ptr noundef nonnull @.str) #4
  unreachable

11:                                               ; preds = %6
  %12 = getelementptr inbounds i8, ptr %3, i64 16
  %13 = load ptr, ptr %12, align 8, !tbaa !14
  %14 = getelementptr inbounds i8, ptr %13, i64 8
  %15 = load i64, ptr %14, align 8, !tbaa !15
  %16 = icmp eq i64 %15, 0
  br i1 %16, label %17, label %34

17:                                               ; preds = %11
  %18 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 112), align 8, !tbaa !5
  %19 = and i64 %18, 65535
  %20 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %19
  %21 = load i64, ptr %20, align 8, !tbaa !9
  %22 = icmp eq i64 %21, %18
  br i1 %22, label %23, label %27

23:                                               ; preds = %17
  %24 = getelementptr inbounds i8, ptr %20, i64 8
  %25 = load i32, ptr %24, align 8, !tbaa !13
  %26 = icmp eq i32 %25, 2
  br i1 %26, label %28, label %27

27:                                               ; preds = %17, %23
  tail call void @fail(ptr noundef nonnull @.str) #4
  unreachable

28:                                               ; preds = %23
  %29 = getelementptr inbounds i8, ptr %20, i64 16
  %30 = load ptr, ptr %29, align 8, !tbaa !14
  %31 = getelementptr inbounds i8, ptr %30, i64 8
  %32 = load i64, ptr %31, align 8, !tbaa !15
  %33 = icmp eq i64 %32, 0
  br i1 %33, label %415, label %34

34:                                               ; preds = %11, %28
  %35 = phi i64 [ %32, %28 ], [ %15, %11 ]
  %36 = and i64 %35, 65535
  %37 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %36
  %38 = load i64, ptr %37, align 8, !tbaa !9
  %39 = icmp eq i64 %38, %35
  br i1 %39, label %40, label %44

40:                                               ; preds = %34
  %41 = getelementptr inbounds i8, ptr %37, i64 8
  %42 = load i32, ptr %41, align 8, !tbaa !13
  %43 = icmp eq i32 %42, 10
  br i1 %43, label %45, label %44

44:                                               ; preds = %34, %40
  tail call void @fail(ptr noundef nonnull @.str) #4
  unreachable

45:                                               ; preds = %40
  %46 = getelementptr inbounds i8, ptr %37, i64 16
  %47 = load ptr, ptr %46, align 8, !tbaa !14
  %48 = getelementptr inbounds i8, ptr %47, i64 80
  %49 = load i64, ptr %48, align 8, !tbaa !18
  %50 = getelementptr inbounds i8, ptr %47, i64 128
  %51 = load i64, ptr %50, align 8, !tbaa !20
  %52 = and i64 %51, 65535
  %53 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %52
  %54 = load i64, ptr %53, align 8, !tbaa !9
  %55 = icmp eq i64 %54, %51
  br i1 %55, label %56, label %60

56:                                               ; preds = %45
  %57 = getelementptr inbounds i8, ptr %53, i64 8
  %58 = load i32, ptr %57, align 8, !tbaa !13
  %59 = icmp eq i32 %58, 11
  br i1 %59, label %61, label %60

60:                                               ; preds = %45, %56
  tail call void @fail(ptr noundef nonnull @.str) #4
  unreachable

61:                                               ; preds = %56
  %62 = getelementptr inbounds i8, ptr %53, i64 16
  %63 = load ptr, ptr %62, align 8, !tbaa !14
  %64 = load i64, ptr %63, align 8, !tbaa !21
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
  tail call void @fail(ptr noundef nonnull @.str) #4
  unreachable

74:                                               ; preds = %69
  %75 = getelementptr inbounds i8, ptr %66, i64 16
  %76 = load ptr, ptr %75, align 8, !tbaa !14
  %77 = getelementptr inbounds i8, ptr %76, i64 112
  %78 = load i64, ptr %77, align 8, !tbaa !23
  %79 = icmp eq i64 %78, 0
  br i1 %79, label %415, label %80

80:                                               ; preds = %74
  %81 = and i64 %78, 65535
  %82 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %81
  %83 = load i64, ptr %82, align 8, !tbaa !9
  %84 = icmp eq i64 %83, %78
  %85 = getelementptr inbounds i8, ptr %82, i64 16
  %86 = and i64 %49, 65535
  %87 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %86
  %88 = getelementptr inbounds i8, ptr %87, i64 8
  %89 = getelementptr inbounds i8, ptr %87, i64 16
  br i1 %84, label %90, label %102

90:                                               ; preds = %80
  %91 = getelementptr inbounds i8, ptr %82, i64 8
  %92 = load i32, ptr %91, align 8, !tbaa !13
  %93 = icmp eq i32 %92, 8
  br i1 %93, label %94, label %102

94:                                               ; preds = %90
  %95 = load ptr, ptr %85, align 8, !tbaa !14
  %96 = getelementptr inbounds i8, ptr %95, i64 120
  %97 = load i64, ptr %96, align 8, !tbaa !5
  %98 = and i64 %97, 65535
  %99 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %98
  %100 = load i64, ptr %99, align 8, !tbaa !9
  %101 = icmp eq i64 %100, %97
  br i1 %101, label %103, label %107

102:                                              ; preds = %90, %80
  tail call void @fail(ptr noundef nonnull @.str) #4
  unreachable

103:                                              ; preds = %94
  %104 = getelementptr inbounds i8, ptr %99, i64 8
  %105 = load i32, ptr %104, align 8, !tbaa !13
  %106 = icmp eq i32 %105, 9
  br i1 %106, label %108, label %107

107:                                              ; preds = %390, %383, %358, %351, %94, %103
  tail call void @fail(ptr noundef nonnull @.str) #4
  unreachable

108:                                              ; preds = %103
  %109 = getelementptr inbounds i8, ptr %99, i64 16
  %110 = load ptr, ptr %109, align 8, !tbaa !14
  %111 = getelementptr inbounds i8, ptr %110, i64 8
  %112 = load i64, ptr %111, align 8, !tbaa !25
  %113 = load i64, ptr %87, align 8, !tbaa !9
  %114 = icmp eq i64 %113, %49
  br i1 %114, label %115, label %118

115:                                              ; preds = %108
  %116 = load i32, ptr %88, align 8, !tbaa !13
  %117 = icmp eq i32 %116, 3
  br i1 %117, label %119, label %118

118:                                              ; preds = %401, %394, %369, %362, %108, %115
  tail call void @fail(ptr noundef nonnull @.str) #4
  unreachable

119:                                              ; preds = %115
  %120 = load ptr, ptr %89, align 8, !tbaa !14
  %121 = getelementptr inbounds i8, ptr %120, i64 120
  %122 = load i64, ptr %121, align 8, !tbaa !27
  %123 = icmp eq i64 %112, %122
  br i1 %123, label %124, label %351

124:                                              ; preds = %119
  %125 = getelementptr inbounds i8, ptr %110, i64 16
  %126 = load i64, ptr %125, align 8, !tbaa !5
  %127 = getelementptr inbounds i8, ptr %110, i64 24
  %128 = load i64, ptr %127, align 8, !tbaa !29
  %129 = icmp sgt i64 %126, %128
  br i1 %129, label %130, label %351

130:                                              ; preds = %409, %377, %124
  %131 = phi ptr [ %110, %124 ], [ %364, %377 ], [ %396, %409 ]
  %132 = phi i64 [ %97, %124 ], [ %353, %377 ], [ %385, %409 ]
  %133 = phi ptr [ %99, %124 ], [ %355, %377 ], [ %387, %409 ]
  %134 = phi i64 [ %126, %124 ], [ %379, %377 ], [ %411, %409 ]
  %135 = getelementptr inbounds i8, ptr %133, i64 16
  %136 = load i64, ptr %131, align 8, !tbaa !30
  %137 = load ptr, ptr @undo_log, align 8, !tbaa !31
  %138 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !33
  %139 = icmp ult ptr %137, %138
  br i1 %139, label %141, label %140

140:                                              ; preds = %130
  tail call void @fail(ptr noundef nonnull @.str.1) #4
  unreachable

141:                                              ; preds = %130
  %142 = getelementptr inbounds i8, ptr %131, i64 16
  %143 = add nsw i64 %134, -1
  %144 = getelementptr inbounds i8, ptr %137, i64 16
  store ptr %144, ptr @undo_log, align 8, !tbaa !31
  store ptr %142, ptr %137, align 8, !tbaa !34
  %145 = getelementptr inbounds i8, ptr %137, i64 8
  store i64 %134, ptr %145, align 8, !tbaa !5
  store i64 %143, ptr %142, align 8, !tbaa !5
  %146 = load i64, ptr %133, align 8, !tbaa !9
  %147 = icmp eq i64 %146, %132
  br i1 %147, label %149, label %148

148:                                              ; preds = %141
  tail call void @fail(ptr noundef nonnull @.str) #4
  unreachable

149:                                              ; preds = %141
  %150 = load ptr, ptr @undo_log, align 8, !tbaa !31
  %151 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !33
  %152 = icmp ult ptr %150, %151
  br i1 %152, label %154, label %153

153:                                              ; preds = %149
  tail call void @fail(ptr noundef nonnull @.str.1) #4
  unreachable

154:                                              ; preds = %149
  %155 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 720), align 8, !tbaa !35
  %156 = load ptr, ptr %135, align 8, !tbaa !14
  %157 = getelementptr inbounds i8, ptr %156, i64 56
  %158 = getelementptr inbounds i8, ptr %150, i64 16
  store ptr %158, ptr @undo_log, align 8, !tbaa !31
  %159 = load i64, ptr %157, align 8, !tbaa !5
  store ptr %157, ptr %150, align 8, !tbaa !34
  %160 = getelementptr inbounds i8, ptr %150, i64 8
  store i64 %159, ptr %160, align 8, !tbaa !5
  store i64 %155, ptr %157, align 8, !tbaa !5
  %161 = load i64, ptr %133, align 8, !tbaa !9
  %162 = icmp eq i64 %161, %132
  br i1 %162, label %164, label %163

163:                                              ; preds = %154
  tail call void @fail(ptr noundef nonnull @.str) #4
  unreachable

164:                                              ; preds = %154
  %165 = load ptr, ptr %135, align 8, !tbaa !14
  %166 = getelementptr inbounds i8, ptr %165, i64 8
  %167 = load i64, ptr %166, align 8, !tbaa !25
  %168 = and i64 %167, 65535
  %169 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %168
  %170 = load i64, ptr %169, align 8, !tbaa !9
  %171 = icmp eq i64 %170, %167
  br i1 %171, label %172, label %176

172:                                              ; preds = %164
  %173 = getelementptr inbounds i8, ptr %169, i64 8
  %174 = load i32, ptr %173, align 8, !tbaa !13
  %175 = icmp eq i32 %174, 7
  br i1 %175, label %177, label %176

176:                                              ; preds = %164, %172
  tail call void @fail(ptr noundef nonnull @.str) #4
  unreachable

177:                                              ; preds = %172
  %178 = getelementptr inbounds i8, ptr %169, i64 16
  %179 = load ptr, ptr %178, align 8, !tbaa !14
  %180 = getelementptr inbounds i8, ptr %179, i64 16
  %181 = and i64 %136, 65535
  %182 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %181
  %183 = load i64, ptr %182, align 8, !tbaa !9
  %184 = icmp eq i64 %183, %136
  br i1 %184, label %185, label %189

185:                                              ; preds = %177
  %186 = getelementptr inbounds i8, ptr %182, i64 8
  %187 = load i32, ptr %186, align 8, !tbaa !13
  %188 = icmp eq i32 %187, 8
  br i1 %188, label %190, label %189

189:                                              ; preds = %177, %185
  tail call void @fail(ptr noundef nonnull @.str) #4
  unreachable

190:                                              ; preds = %185
  %191 = getelementptr inbounds i8, ptr %182, i64 16
  %192 = load ptr, ptr @undo_log, align 8, !tbaa !31
  %193 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !33
  %194 = icmp ult ptr %192, %193
  br i1 %194, label %196, label %195

195:                                              ; preds = %190
  tail call void @fail(ptr noundef nonnull @.str.1) #4
  unreachable

196:                                              ; preds = %190
  %197 = load i64, ptr %180, align 8, !tbaa !5
  %198 = load ptr, ptr %191, align 8, !tbaa !14
  %199 = getelementptr inbounds i8, ptr %198, i64 32
  %200 = load i64, ptr %199, align 8, !tbaa !39
  %201 = sub i64 %197, %200
  %202 = getelementptr inbounds i8, ptr %192, i64 16
  store ptr %202, ptr @undo_log, align 8, !tbaa !31
  store ptr %180, ptr %192, align 8, !tbaa !34
  %203 = getelementptr inbounds i8, ptr %192, i64 8
  store i64 %197, ptr %203, align 8, !tbaa !5
  store i64 %201, ptr %180, align 8, !tbaa !5
  %204 = load i64, ptr %182, align 8, !tbaa !9
  %205 = icmp eq i64 %204, %136
  br i1 %205, label %207, label %206

206:                                              ; preds = %196
  tail call void @fail(ptr noundef nonnull @.str) #4
  unreachable

207:                                              ; preds = %196
  %208 = load ptr, ptr %191, align 8, !tbaa !14
  %209 = getelementptr inbounds i8, ptr %208, i64 24
  %210 = load i64, ptr %209, align 8, !tbaa !40
  %211 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 72), align 8, !tbaa !5
  %212 = and i64 %211, 65535
  %213 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %212
  %214 = load i64, ptr %213, align 8, !tbaa !9
  %215 = icmp eq i64 %214, %211
  br i1 %215, label %216, label %220

216:                                              ; preds = %207
  %217 = getelementptr inbounds i8, ptr %213, i64 8
  %218 = load i32, ptr %217, align 8, !tbaa !13
  %219 = icmp eq i32 %218, 1
  br i1 %219, label %221, label %220

220:                                              ; preds = %207, %216
  tail call void @fail(ptr noundef nonnull @.str) #4
  unreachable

221:                                              ; preds = %216
  %222 = load ptr, ptr @undo_log, align 8, !tbaa !31
  %223 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !33
  %224 = icmp ult ptr %222, %223
  br i1 %224, label %226, label %225

225:                                              ; preds = %221
  tail call void @fail(ptr noundef nonnull @.str.1) #4
  unreachable

226:                                              ; preds = %221
  %227 = getelementptr inbounds i8, ptr %213, i64 16
  %228 = load ptr, ptr %227, align 8, !tbaa !14
  %229 = load i64, ptr %228, align 8, !tbaa !5
  %230 = add nsw i64 %229, %210
  %231 = getelementptr inbounds i8, ptr %222, i64 16
  store ptr %231, ptr @undo_log, align 8, !tbaa !31
  store ptr %228, ptr %222, align 8, !tbaa !34
  %232 = getelementptr inbounds i8, ptr %222, i64 8
  store i64 %229, ptr %232, align 8, !tbaa !5
  store i64 %230, ptr %228, align 8, !tbaa !5
  %233 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 72), align 8, !tbaa !5
  %234 = and i64 %233, 65535
  %235 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %234
  %236 = load i64, ptr %235, align 8, !tbaa !9
  %237 = icmp eq i64 %236, %233
  br i1 %237, label %238, label %242

238:                                              ; preds = %226
  %239 = getelementptr inbounds i8, ptr %235, i64 8
  %240 = load i32, ptr %239, align 8, !tbaa !13
  %241 = icmp eq i32 %240, 1
  br i1 %241, label %243, label %242

242:                                              ; preds = %226, %238
  tail call void @fail(ptr noundef nonnull @.str) #4
  unreachable

243:                                              ; preds = %238
  %244 = load ptr, ptr @undo_log, align 8, !tbaa !31
  %245 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !33
  %246 = icmp ult ptr %244, %245
  br i1 %246, label %248, label %247

247:                                              ; preds = %243
  tail call void @fail(ptr noundef nonnull @.str.1) #4
  unreachable

248:                                              ; preds = %243
  %249 = getelementptr inbounds i8, ptr %235, i64 16
  %250 = load ptr, ptr %249, align 8, !tbaa !14
  %251 = getelementptr inbounds i8, ptr %250, i64 8
  %252 = load i64, ptr %251, align 8, !tbaa !5
  %253 = add nsw i64 %252, %210
  %254 = getelementptr inbounds i8, ptr %244, i64 16
  store ptr %254, ptr @undo_log, align 8, !tbaa !31
  store ptr %251, ptr %244, align 8, !tbaa !34
  %255 = getelementptr inbounds i8, ptr %244, i64 8
  store i64 %252, ptr %255, align 8, !tbaa !5
  store i64 %253, ptr %251, align 8, !tbaa !5
  %256 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 16), align 8, !tbaa !5
  %257 = and i64 %256, 65535
  %258 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %257
  %259 = load i64, ptr %258, align 8, !tbaa !9
  %260 = icmp eq i64 %259, %256
  br i1 %260, label %261, label %265

261:                                              ; preds = %248
  %262 = getelementptr inbounds i8, ptr %258, i64 8
  %263 = load i32, ptr %262, align 8, !tbaa !13
  %264 = icmp eq i32 %263, 1
  br i1 %264, label %266, label %265

265:                                              ; preds = %248, %261
  tail call void @fail(ptr noundef nonnull @.str) #4
  unreachable

266:                                              ; preds = %261
  %267 = load ptr, ptr @undo_log, align 8, !tbaa !31
  %268 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !33
  %269 = icmp ult ptr %267, %268
  br i1 %269, label %271, label %270

270:                                              ; preds = %266
  tail call void @fail(ptr noundef nonnull @.str.1) #4
  unreachable

271:                                              ; preds = %266
  %272 = getelementptr inbounds i8, ptr %258, i64 16
  %273 = load ptr, ptr %272, align 8, !tbaa !14
  %274 = load i64, ptr %273, align 8, !tbaa !5
  %275 = sub i64 %274, %210
  %276 = getelementptr inbounds i8, ptr %267, i64 16
  store ptr %276, ptr @undo_log, align 8, !tbaa !31
  store ptr %273, ptr %267, align 8, !tbaa !34
  %277 = getelementptr inbounds i8, ptr %267, i64 8
  store i64 %274, ptr %277, align 8, !tbaa !5
  store i64 %275, ptr %273, align 8, !tbaa !5
  %278 = load i64, ptr %82, align 8, !tbaa !9
  %279 = icmp eq i64 %278, %78
  br i1 %279, label %281, label %280

280:                                              ; preds = %271
  tail call void @fail(ptr noundef nonnull @.str) #4
  unreachable

281:                                              ; preds = %271
  %282 = load ptr, ptr @undo_log, align 8, !tbaa !31
  %283 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !33
  %284 = icmp ult ptr %282, %283
  br i1 %284, label %286, label %285

285:                                              ; preds = %281
  tail call void @fail(ptr noundef nonnull @.str.1) #4
  unreachable

286:                                              ; preds = %281
  %287 = load ptr, ptr %85, align 8, !tbaa !14
  %288 = getelementptr inbounds i8, ptr %287, i64 80
  %289 = load i64, ptr %288, align 8, !tbaa !5
  %290 = add nsw i64 %289, 1
  %291 = getelementptr inbounds i8, ptr %282, i64 16
  store ptr %291, ptr @undo_log, align 8, !tbaa !31
  store ptr %288, ptr %282, align 8, !tbaa !34
  %292 = getelementptr inbounds i8, ptr %282, i64 8
  store i64 %289, ptr %292, align 8, !tbaa !5
  store i64 %290, ptr %288, align 8, !tbaa !5
  %293 = load i64, ptr %133, align 8, !tbaa !9
  %294 = icmp eq i64 %293, %132
  br i1 %294, label %296, label %295

295:                                              ; preds = %286
  tail call void @fail(ptr noundef nonnull @.str) #4
  unreachable

296:                                              ; preds = %286
  %297 = load ptr, ptr %135, align 8, !tbaa !14
  %298 = getelementptr inbounds i8, ptr %297, i64 8
  %299 = load i64, ptr %298, align 8, !tbaa !25
  %300 = and i64 %299, 65535
  %301 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %300
  %302 = load i64, ptr %301, align 8, !tbaa !9
  %303 = icmp eq i64 %302, %299
  br i1 %303, label %304, label %308

304:                                              ; preds = %296
  %305 = getelementptr inbounds i8, ptr %301, i64 8
  %306 = load i32, ptr %305, align 8, !tbaa !13
  %307 = icmp eq i32 %306, 7
  br i1 %307, label %309, label %308

308:                                              ; preds = %296, %304
  tail call void @fail(ptr noundef nonnull @.str) #4
  unreachable

309:                                              ; preds = %304
  %310 = load ptr, ptr @undo_log, align 8, !tbaa !31
  %311 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !33
  %312 = icmp ult ptr %310, %311
  br i1 %312, label %314, label %313

313:                                              ; preds = %309
  tail call void @fail(ptr noundef nonnull @.str.1) #4
  unreachable

314:                                              ; preds = %309
  %315 = getelementptr inbounds i8, ptr %301, i64 16
  %316 = load ptr, ptr %315, align 8, !tbaa !14
  %317 = getelementptr inbounds i8, ptr %316, i64 24
  %318 = load i64, ptr %317, align 8, !tbaa !5
  %319 = add nsw i64 %318, 1
  %320 = getelementptr inbounds i8, ptr %310, i64 16
  store ptr %320, ptr @undo_log, align 8, !tbaa !31
  store ptr %317, ptr %310, align 8, !tbaa !34
  %321 = getelementptr inbounds i8, ptr %310, i64 8
  store i64 %318, ptr %321, align 8, !tbaa !5
  store i64 %319, ptr %317, align 8, !tbaa !5
  %322 = load i64, ptr %87, align 8, !tbaa !9
  %323 = icmp eq i64 %322, %49
  br i1 %323, label %325, label %324

324:                                              ; preds = %314
  tail call void @fail(ptr noundef nonnull @.str) #4
  unreachable

325:                                              ; preds = %314
  %326 = load ptr, ptr %89, align 8, !tbaa !14
  %327 = getelementptr inbounds i8, ptr %326, i64 128
  %328 = load i64, ptr %327, align 8, !tbaa !41
  %329 = and i64 %328, 65535
  %330 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %329
  %331 = load i64, ptr %330, align 8, !tbaa !9
  %332 = icmp eq i64 %331, %328
  br i1 %332, label %333, label %337

333:                                              ; preds = %325
  %334 = getelementptr inbounds i8, ptr %330, i64 8
  %335 = load i32, ptr %334, align 8, !tbaa !13
  %336 = icmp eq i32 %335, 5
  br i1 %336, label %338, label %337

337:                                              ; preds = %325, %333
  tail call void @fail(ptr noundef nonnull @.str) #4
  unreachable

338:                                              ; preds = %333
  %339 = load ptr, ptr @undo_log, align 8, !tbaa !31
  %340 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !33
  %341 = icmp ult ptr %339, %340
  br i1 %341, label %343, label %342

342:                                              ; preds = %338
  tail call void @fail(ptr noundef nonnull @.str.1) #4
  unreachable

343:                                              ; preds = %338
  %344 = getelementptr inbounds i8, ptr %330, i64 16
  %345 = load ptr, ptr %344, align 8, !tbaa !14
  %346 = getelementptr inbounds i8, ptr %345, i64 32
  %347 = load i64, ptr %346, align 8, !tbaa !5
  %348 = add nsw i64 %347, 1
  %349 = getelementptr inbounds i8, ptr %339, i64 16
  store ptr %349, ptr @undo_log, align 8, !tbaa !31
  store ptr %346, ptr %339, align 8, !tbaa !34
  %350 = getelementptr inbounds i8, ptr %339, i64 8
  store i64 %347, ptr %350, align 8, !tbaa !5
  store i64 %348, ptr %346, align 8, !tbaa !5
  br label %415

351:                                              ; preds = %124, %119
  %352 = getelementptr inbounds i8, ptr %95, i64 128
  %353 = load i64, ptr %352, align 8, !tbaa !5
  %354 = and i64 %353, 65535
  %355 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %354
  %356 = load i64, ptr %355, align 8, !tbaa !9
  %357 = icmp eq i64 %356, %353
  br i1 %357, label %358, label %107

358:                                              ; preds = %351
  %359 = getelementptr inbounds i8, ptr %355, i64 8
  %360 = load i32, ptr %359, align 8, !tbaa !13
  %361 = icmp eq i32 %360, 9
  br i1 %361, label %362, label %107

362:                                              ; preds = %358
  %363 = getelementptr inbounds i8, ptr %355, i64 16
  %364 = load ptr, ptr %363, align 8, !tbaa !14
  %365 = getelementptr inbounds i8, ptr %364, i64 8
  %366 = load i64, ptr %365, align 8, !tbaa !25
  %367 = load i64, ptr %87, align 8, !tbaa !9
  %368 = icmp eq i64 %367, %49
  br i1 %368, label %369, label %118

369:                                              ; preds = %362
  %370 = load i32, ptr %88, align 8, !tbaa !13
  %371 = icmp eq i32 %370, 3
  br i1 %371, label %372, label %118

372:                                              ; preds = %369
  %373 = load ptr, ptr %89, align 8, !tbaa !14
  %374 = getelementptr inbounds i8, ptr %373, i64 120
  %375 = load i64, ptr %374, align 8, !tbaa !27
  %376 = icmp eq i64 %366, %375
  br i1 %376, label %377, label %383

377:                                              ; preds = %372
  %378 = getelementptr inbounds i8, ptr %364, i64 16
  %379 = load i64, ptr %378, align 8, !tbaa !5
  %380 = getelementptr inbounds i8, ptr %364, i64 24
  %381 = load i64, ptr %380, align 8, !tbaa !29
  %382 = icmp sgt i64 %379, %381
  br i1 %382, label %130, label %383

383:                                              ; preds = %377, %372
  %384 = getelementptr inbounds i8, ptr %95, i64 136
  %385 = load i64, ptr %384, align 8, !tbaa !5
  %386 = and i64 %385, 65535
  %387 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %386
  %388 = load i64, ptr %387, align 8, !tbaa !9
  %389 = icmp eq i64 %388, %385
  br i1 %389, label %390, label %107

390:                                              ; preds = %383
  %391 = getelementptr inbounds i8, ptr %387, i64 8
  %392 = load i32, ptr %391, align 8, !tbaa !13
  %393 = icmp eq i32 %392, 9
  br i1 %393, label %394, label %107

394:                                              ; preds = %390
  %395 = getelementptr inbounds i8, ptr %387, i64 16
  %396 = load ptr, ptr %395, align 8, !tbaa !14
  %397 = getelementptr inbounds i8, ptr %396, i64 8
  %398 = load i64, ptr %397, align 8, !tbaa !25
  %399 = load i64, ptr %87, align 8, !tbaa !9
  %400 = icmp eq i64 %399, %49
  br i1 %400, label %401, label %118

401:                                              ; preds = %394
  %402 = load i32, ptr %88, align 8, !tbaa !13
  %403 = icmp eq i32 %402, 3
  br i1 %403, label %404, label %118

404:                                              ; preds = %401
  %405 = load ptr, ptr %89, align 8, !tbaa !14
  %406 = getelementptr inbounds i8, ptr %405, i64 120
  %407 = load i64, ptr %406, align 8, !tbaa !27
  %408 = icmp eq i64 %398, %407
  br i1 %408, label %409, label %415

409:                                              ; preds = %404
  %410 = getelementptr inbounds i8, ptr %396, i64 16
  %411 = load i64, ptr %410, align 8, !tbaa !5
  %412 = getelementptr inbounds i8, ptr %396, i64 24
  %413 = load i64, ptr %412, align 8, !tbaa !29
  %414 = icmp sgt i64 %411, %413
  br i1 %414, label %130, label %415

415:                                              ; preds = %404, %409, %74, %343, %28
  %416 = phi i1 [ false, %28 ], [ true, %343 ], [ false, %74 ], [ false, %409 ], [ false, %404 ]
  ret i1 %416
}

; Function Attrs: nounwind
define dso_local noundef zeroext i1 @redeem_points() local_unnamed_addr #0 {
  %1 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 104), align 8, !tbaa !5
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
  tail call void @fail(ptr noundef nonnull @.str) #4
  unreachable

11:                                               ; preds = %6
  %12 = getelementptr inbounds i8, ptr %3, i64 16
  %13 = load ptr, ptr %12, align 8, !tbaa !14
  %14 = getelementptr inbounds i8, ptr %13, i64 8
  %15 = load i64, ptr %14, align 8, !tbaa !15
  %16 = icmp eq i64 %15, 0
  br i1 %16, label %194, label %17

17:                                               ; preds = %11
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
  tail call void @fail(ptr noundef nonnull @.str) #4
  unreachable

27:                                               ; preds = %22
  %28 = getelementptr inbounds i8, ptr %19, i64 16
  %29 = load ptr, ptr %28, align 8, !tbaa !14
  %30 = getelementptr inbounds i8, ptr %29, i64 80
  %31 = load i64, ptr %30, align 8, !tbaa !18
  %32 = getelementptr inbounds i8, ptr %29, i64 72
  %33 = load i64, ptr %32, align 8, !tbaa !42
  %34 = and i64 %31, 65535
  %35 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %34
  %36 = load i64, ptr %35, align 8, !tbaa !9
  %37 = icmp eq i64 %36, %31
  br i1 %37, label %38, label %42

38:                                               ; preds = %27
  %39 = getelementptr inbounds i8, ptr %35, i64 8
  %40 = load i32, ptr %39, align 8, !tbaa !13
  %41 = icmp eq i32 %40, 3
  br i1 %41, label %43, label %42

42:                                               ; preds = %27, %38
  tail call void @fail(ptr noundef nonnull @.str) #4
  unreachable

43:                                               ; preds = %38
  %44 = getelementptr inbounds i8, ptr %35, i64 16
  %45 = load ptr, ptr %44, align 8, !tbaa !14
  %46 = getelementptr inbounds i8, ptr %45, i64 40
  %47 = load i64, ptr %46, align 8, !tbaa !5
  %48 = sdiv i64 %47, 2
  %49 = and i64 %33, 65535
  %50 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %49
  %51 = load i64, ptr %50, align 8, !tbaa !9
  %52 = icmp eq i64 %51, %33
  br i1 %52, label %53, label %57

53:                                               ; preds = %43
  %54 = getelementptr inbounds i8, ptr %50, i64 8
  %55 = load i32, ptr %54, align 8, !tbaa !13
  %56 = icmp eq i32 %55, 13
  br i1 %56, label %58, label %57

57:                                               ; preds = %43, %53
  tail call void @fail(ptr noundef nonnull @.str) #4
  unreachable

58:                                               ; preds = %53
  %59 = getelementptr inbounds i8, ptr %50, i64 16
  %60 = load ptr, ptr %59, align 8, !tbaa !14
  %61 = getelementptr inbounds i8, ptr %60, i64 16
  %62 = load i64, ptr %61, align 8, !tbaa !43
  %63 = getelementptr inbounds i8, ptr %60, i64 24
  %64 = load i64, ptr %63, align 8, !tbaa !45
  %65 = sub nsw i64 %62, %64
  %66 = sdiv i64 %65, 40
  %67 = tail call noundef i64 @llvm.smin.i64(i64 %48, i64 %66)
  %68 = getelementptr inbounds i8, ptr %45, i64 32
  %69 = load i64, ptr %68, align 8, !tbaa !46
  %70 = add nsw i64 %69, 10
  %71 = mul nsw i64 %70, %67
  %72 = icmp sgt i64 %71, 0
  br i1 %72, label %73, label %194

73:                                               ; preds = %58
  %74 = load ptr, ptr @undo_log, align 8, !tbaa !31
  %75 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !33
  %76 = icmp ult ptr %74, %75
  br i1 %76, label %78, label %77

77:                                               ; preds = %73
  tail call void @fail(ptr noundef nonnull @.str.1) #4
  unreachable

78:                                               ; preds = %73
  %79 = sub i64 %47, %67
  %80 = getelementptr inbounds i8, ptr %74, i64 16
  store ptr %80, ptr @undo_log, align 8, !tbaa !31
  store ptr %46, ptr %74, align 8, !tbaa !34
  %81 = getelementptr inbounds i8, ptr %74, i64 8
  store i64 %47, ptr %81, align 8, !tbaa !5
  store i64 %79, ptr %46, align 8, !tbaa !5
  %82 = load i64, ptr %35, align 8, !tbaa !9
  %83 = icmp eq i64 %82, %31
  br i1 %83, label %85, label %84

84:                                               ; preds = %78
  tail call void @fail(ptr noundef nonnull @.str) #4
  unreachable

85:                                               ; preds = %78
  %86 = load ptr, ptr @undo_log, align 8, !tbaa !31
  %87 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !33
  %88 = icmp ult ptr %86, %87
  br i1 %88, label %90, label %89

89:                                               ; preds = %85
  tail call void @fail(ptr noundef nonnull @.str.1) #4
  unreachable

90:                                               ; preds = %85
  %91 = load ptr, ptr %44, align 8, !tbaa !14
  %92 = getelementptr inbounds i8, ptr %91, i64 72
  %93 = load i64, ptr %92, align 8, !tbaa !5
  %94 = sub i64 %93, %71
  %95 = getelementptr inbounds i8, ptr %86, i64 16
  store ptr %95, ptr @undo_log, align 8, !tbaa !31
  store ptr %92, ptr %86, align 8, !tbaa !34
  %96 = getelementptr inbounds i8, ptr %86, i64 8
  store i64 %93, ptr %96, align 8, !tbaa !5
  store i64 %94, ptr %92, align 8, !tbaa !5
  %97 = load i64, ptr %50, align 8, !tbaa !9
  %98 = icmp eq i64 %97, %33
  br i1 %98, label %100, label %99

99:                                               ; preds = %90
  tail call void @fail(ptr noundef nonnull @.str) #4
  unreachable

100:                                              ; preds = %90
  %101 = load ptr, ptr @undo_log, align 8, !tbaa !31
  %102 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !33
  %103 = icmp ult ptr %101, %102
  br i1 %103, label %105, label %104

104:                                              ; preds = %100
  tail call void @fail(ptr noundef nonnull @.str.1) #4
  unreachable

105:                                              ; preds = %100
  %106 = load ptr, ptr %59, align 8, !tbaa !14
  %107 = getelementptr inbounds i8, ptr %106, i64 16
  %108 = load i64, ptr %107, align 8, !tbaa !5
  %109 = sub i64 %108, %71
  %110 = getelementptr inbounds i8, ptr %101, i64 16
  store ptr %110, ptr @undo_log, align 8, !tbaa !31
  store ptr %107, ptr %101, align 8, !tbaa !34
  %111 = getelementptr inbounds i8, ptr %101, i64 8
  store i64 %108, ptr %111, align 8, !tbaa !5
  store i64 %109, ptr %107, align 8, !tbaa !5
  %112 = load i64, ptr %35, align 8, !tbaa !9
  %113 = icmp eq i64 %112, %31
  br i1 %113, label %115, label %114

114:                                              ; preds = %105
  tail call void @fail(ptr noundef nonnull @.str) #4
  unreachable

115:                                              ; preds = %105
  %116 = load ptr, ptr @undo_log, align 8, !tbaa !31
  %117 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !33
  %118 = icmp ult ptr %116, %117
  br i1 %118, label %120, label %119

119:                                              ; preds = %115
  tail call void @fail(ptr noundef nonnull @.str.1) #4
  unreachable

120:                                              ; preds = %115
  %121 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 720), align 8, !tbaa !35
  %122 = load ptr, ptr %44, align 8, !tbaa !14
  %123 = getelementptr inbounds i8, ptr %122, i64 56
  %124 = getelementptr inbounds i8, ptr %116, i64 16
  store ptr %124, ptr @undo_log, align 8, !tbaa !31
  %125 = load i64, ptr %123, align 8, !tbaa !5
  store ptr %123, ptr %116, align 8, !tbaa !34
  %126 = getelementptr inbounds i8, ptr %116, i64 8
  store i64 %125, ptr %126, align 8, !tbaa !5
  store i64 %121, ptr %123, align 8, !tbaa !5
  %127 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 40), align 8, !tbaa !5
  %128 = and i64 %127, 65535
  %129 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %128
  %130 = load i64, ptr %129, align 8, !tbaa !9
  %131 = icmp eq i64 %130, %127
  br i1 %131, label %132, label %136

132:                                              ; preds = %120
  %133 = getelementptr inbounds i8, ptr %129, i64 8
  %134 = load i32, ptr %133, align 8, !tbaa !13
  %135 = icmp eq i32 %134, 1
  br i1 %135, label %137, label %136

136:                                              ; preds = %120, %132
  tail call void @fail(ptr noundef nonnull @.str) #4
  unreachable

137:                                              ; preds = %132
  %138 = load ptr, ptr @undo_log, align 8, !tbaa !31
  %139 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !33
  %140 = icmp ult ptr %138, %139
  br i1 %140, label %142, label %141

141:                                              ; preds = %137
  tail call void @fail(ptr noundef nonnull @.str.1) #4
  unreachable

142:                                              ; preds = %137
  %143 = getelementptr inbounds i8, ptr %129, i64 16
  %144 = load ptr, ptr %143, align 8, !tbaa !14
  %145 = load i64, ptr %144, align 8, !tbaa !5
  %146 = add nsw i64 %145, %71
  %147 = getelementptr inbounds i8, ptr %138, i64 16
  store ptr %147, ptr @undo_log, align 8, !tbaa !31
  store ptr %144, ptr %138, align 8, !tbaa !34
  %148 = getelementptr inbounds i8, ptr %138, i64 8
  store i64 %145, ptr %148, align 8, !tbaa !5
  store i64 %146, ptr %144, align 8, !tbaa !5
  %149 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 40), align 8, !tbaa !5
  %150 = and i64 %149, 65535
  %151 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %150
  %152 = load i64, ptr %151, align 8, !tbaa !9
  %153 = icmp eq i64 %152, %149
  br i1 %153, label %154, label %158

154:                                              ; preds = %142
  %155 = getelementptr inbounds i8, ptr %151, i64 8
  %156 = load i32, ptr %155, align 8, !tbaa !13
  %157 = icmp eq i32 %156, 1
  br i1 %157, label %159, label %158

158:                                              ; preds = %142, %154
  tail call void @fail(ptr noundef nonnull @.str) #4
  unreachable

159:                                              ; preds = %154
  %160 = load ptr, ptr @undo_log, align 8, !tbaa !31
  %161 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !33
  %162 = icmp ult ptr %160, %161
  br i1 %162, label %164, label %163

163:                                              ; preds = %159
  tail call void @fail(ptr noundef nonnull @.str.1) #4
  unreachable

164:                                              ; preds = %159
  %165 = getelementptr inbounds i8, ptr %151, i64 16
  %166 = load ptr, ptr %165, align 8, !tbaa !14
  %167 = getelementptr inbounds i8, ptr %166, i64 8
  %168 = load i64, ptr %167, align 8, !tbaa !5
  %169 = add nsw i64 %168, %71
  %170 = getelementptr inbounds i8, ptr %160, i64 16
  store ptr %170, ptr @undo_log, align 8, !tbaa !31
  store ptr %167, ptr %160, align 8, !tbaa !34
  %171 = getelementptr inbounds i8, ptr %160, i64 8
  store i64 %168, ptr %171, align 8, !tbaa !5
  store i64 %169, ptr %167, align 8, !tbaa !5
  %172 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 8), align 8, !tbaa !5
  %173 = and i64 %172, 65535
  %174 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %173
  %175 = load i64, ptr %174, align 8, !tbaa !9
  %176 = icmp eq i64 %175, %172
  br i1 %176, label %177, label %181

177:                                              ; preds = %164
  %178 = getelementptr inbounds i8, ptr %174, i64 8
  %179 = load i32, ptr %178, align 8, !tbaa !13
  %180 = icmp eq i32 %179, 1
  br i1 %180, label %182, label %181

181:                                              ; preds = %164, %177
  tail call void @fail(ptr noundef nonnull @.str) #4
  unreachable

182:                                              ; preds = %177
  %183 = load ptr, ptr @undo_log, align 8, !tbaa !31
  %184 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !33
  %185 = icmp ult ptr %183, %184
  br i1 %185, label %187, label %186

186:                                              ; preds = %182
  tail call void @fail(ptr noundef nonnull @.str.1) #4
  unreachable

187:                                              ; preds = %182
  %188 = getelementptr inbounds i8, ptr %174, i64 16
  %189 = load ptr, ptr %188, align 8, !tbaa !14
  %190 = load i64, ptr %189, align 8, !tbaa !5
  %191 = sub i64 %190, %71
  %192 = getelementptr inbounds i8, ptr %183, i64 16
  store ptr %192, ptr @undo_log, align 8, !tbaa !31
  store ptr %189, ptr %183, align 8, !tbaa !34
  %193 = getelementptr inbounds i8, ptr %183, i64 8
  store i64 %190, ptr %193, align 8, !tbaa !5
  store i64 %191, ptr %189, align 8, !tbaa !5
  br label %194

194:                                              ; preds = %187, %58, %11
  %195 = phi i1 [ false, %11 ], [ false, %58 ], [ true, %187 ]
  ret i1 %195
}

; Function Attrs: nounwind
define dso_local noundef zeroext i1 @settle_claim() local_unnamed_addr #0 {
  %1 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 728), align 8, !tbaa !47
  %2 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 736), align 8, !tbaa !48
  %3 = lshr i64 %2, 12
  %4 = xor i64 %3, %2
  %5 = shl i64 %4, 25
  %6 = xor i64 %5, %4
  %7 = lshr i64 %6, 27
  %8 = xor i64 %7, %6
  store i64 %8, ptr getelementptr inbounds (i8, ptr @company, i64 736), align 8, !tbaa !48
  %9 = mul i64 %8, 2685821657736338717
  %10 = lshr i64 %9, 32
  %11 = mul nuw nsw i64 %10, 41
  %12 = lshr i64 %11, 32
  %13 = add i64 %1, -20
  %14 = sub i64 %13, %12
  %15 = tail call i64 @index_find(ptr noundef nonnull getelementptr inbounds (i8, ptr @company, i64 696), i64 noundef %14) #5
  %16 = icmp eq i64 %15, 0
  br i1 %16, label %349, label %17

17:                                               ; preds = %0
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
  tail call void @fail(ptr noundef nonnull @.str) #4
  unreachable

27:                                               ; preds = %22
  %28 = getelementptr inbounds i8, ptr %19, i64 16
  %29 = load ptr, ptr %28, align 8, !tbaa !14
  %30 = getelementptr inbounds i8, ptr %29, i64 8
  %31 = load i64, ptr %30, align 8, !tbaa !49
  %32 = icmp slt i64 %31, 3
  br i1 %32, label %349, label %33

33:                                               ; preds = %27
  %34 = getelementptr inbounds i8, ptr %29, i64 64
  %35 = load i64, ptr %34, align 8, !tbaa !50
  %36 = and i64 %35, 65535
  %37 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %36
  %38 = load i64, ptr %37, align 8, !tbaa !9
  %39 = icmp eq i64 %38, %35
  br i1 %39, label %40, label %44

40:                                               ; preds = %33
  %41 = getelementptr inbounds i8, ptr %37, i64 8
  %42 = load i32, ptr %41, align 8, !tbaa !13
  %43 = icmp eq i32 %42, 12
  br i1 %43, label %45, label %44

44:                                               ; preds = %33, %40
  tail call void @fail(ptr noundef nonnull @.str) #4
  unreachable

45:                                               ; preds = %40
  %46 = getelementptr inbounds i8, ptr %37, i64 16
  %47 = load ptr, ptr %46, align 8, !tbaa !14
  %48 = load i64, ptr %47, align 8, !tbaa !51
  %49 = getelementptr inbounds i8, ptr %29, i64 128
  %50 = load i64, ptr %49, align 8, !tbaa !20
  %51 = getelementptr inbounds i8, ptr %29, i64 80
  %52 = load i64, ptr %51, align 8, !tbaa !18
  %53 = and i64 %50, 65535
  %54 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %53
  %55 = load i64, ptr %54, align 8, !tbaa !9
  %56 = icmp eq i64 %55, %50
  br i1 %56, label %57, label %61

57:                                               ; preds = %45
  %58 = getelementptr inbounds i8, ptr %54, i64 8
  %59 = load i32, ptr %58, align 8, !tbaa !13
  %60 = icmp eq i32 %59, 11
  br i1 %60, label %62, label %61

61:                                               ; preds = %45, %57
  tail call void @fail(ptr noundef nonnull @.str) #4
  unreachable

62:                                               ; preds = %57
  %63 = getelementptr inbounds i8, ptr %54, i64 16
  %64 = load ptr, ptr %63, align 8, !tbaa !14
  %65 = getelementptr inbounds i8, ptr %64, i64 24
  %66 = load i64, ptr %65, align 8, !tbaa !53
  %67 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 736), align 8, !tbaa !48
  %68 = lshr i64 %67, 12
  %69 = xor i64 %68, %67
  %70 = shl i64 %69, 25
  %71 = xor i64 %70, %69
  %72 = lshr i64 %71, 27
  %73 = xor i64 %72, %71
  store i64 %73, ptr getelementptr inbounds (i8, ptr @company, i64 736), align 8, !tbaa !48
  %74 = mul i64 %73, 2685821657736338717
  %75 = lshr i64 %74, 32
  %76 = mul nuw nsw i64 %75, 91
  %77 = lshr i64 %76, 32
  %78 = add nuw nsw i64 %77, 10
  %79 = mul nsw i64 %78, %66
  %80 = sdiv i64 %79, 100
  %81 = getelementptr inbounds i8, ptr %47, i64 24
  %82 = load i64, ptr %81, align 8, !tbaa !5
  %83 = tail call noundef i64 @llvm.smin.i64(i64 %80, i64 %82)
  %84 = load ptr, ptr @undo_log, align 8, !tbaa !31
  %85 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !33
  %86 = icmp ult ptr %84, %85
  br i1 %86, label %88, label %87

87:                                               ; preds = %62
  tail call void @fail(ptr noundef nonnull @.str.1) #4
  unreachable

88:                                               ; preds = %62
  %89 = sub i64 %82, %83
  %90 = getelementptr inbounds i8, ptr %84, i64 16
  store ptr %90, ptr @undo_log, align 8, !tbaa !31
  store ptr %81, ptr %84, align 8, !tbaa !34
  %91 = getelementptr inbounds i8, ptr %84, i64 8
  store i64 %82, ptr %91, align 8, !tbaa !5
  store i64 %89, ptr %81, align 8, !tbaa !5
  %92 = and i64 %48, 65535
  %93 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %92
  %94 = load i64, ptr %93, align 8, !tbaa !9
  %95 = icmp eq i64 %94, %48
  br i1 %95, label %96, label %100

96:                                               ; preds = %88
  %97 = getelementptr inbounds i8, ptr %93, i64 8
  %98 = load i32, ptr %97, align 8, !tbaa !13
  %99 = icmp eq i32 %98, 6
  br i1 %99, label %101, label %100

100:                                              ; preds = %88, %96
  tail call void @fail(ptr noundef nonnull @.str) #4
  unreachable

101:                                              ; preds = %96
  %102 = getelementptr inbounds i8, ptr %93, i64 16
  %103 = load ptr, ptr @undo_log, align 8, !tbaa !31
  %104 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !33
  %105 = icmp ult ptr %103, %104
  br i1 %105, label %107, label %106

106:                                              ; preds = %101
  tail call void @fail(ptr noundef nonnull @.str.1) #4
  unreachable

107:                                              ; preds = %101
  %108 = load ptr, ptr %102, align 8, !tbaa !14
  %109 = getelementptr inbounds i8, ptr %108, i64 56
  %110 = load i64, ptr %109, align 8, !tbaa !5
  %111 = sub i64 %110, %83
  %112 = getelementptr inbounds i8, ptr %103, i64 16
  store ptr %112, ptr @undo_log, align 8, !tbaa !31
  store ptr %109, ptr %103, align 8, !tbaa !34
  %113 = getelementptr inbounds i8, ptr %103, i64 8
  store i64 %110, ptr %113, align 8, !tbaa !5
  store i64 %111, ptr %109, align 8, !tbaa !5
  %114 = load i64, ptr %93, align 8, !tbaa !9
  %115 = icmp eq i64 %114, %48
  br i1 %115, label %117, label %116

116:                                              ; preds = %107
  tail call void @fail(ptr noundef nonnull @.str) #4
  unreachable

117:                                              ; preds = %107
  %118 = load ptr, ptr %102, align 8, !tbaa !14
  %119 = getelementptr inbounds i8, ptr %118, i64 48
  %120 = load i64, ptr %37, align 8, !tbaa !9
  %121 = icmp eq i64 %120, %35
  br i1 %121, label %123, label %122

122:                                              ; preds = %117
  tail call void @fail(ptr noundef nonnull @.str) #4
  unreachable

123:                                              ; preds = %117
  %124 = load ptr, ptr @undo_log, align 8, !tbaa !31
  %125 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !33
  %126 = icmp ult ptr %124, %125
  br i1 %126, label %128, label %127

127:                                              ; preds = %123
  tail call void @fail(ptr noundef nonnull @.str.1) #4
  unreachable

128:                                              ; preds = %123
  %129 = load i64, ptr %119, align 8, !tbaa !5
  %130 = load ptr, ptr %46, align 8, !tbaa !14
  %131 = getelementptr inbounds i8, ptr %130, i64 16
  %132 = load i64, ptr %131, align 8, !tbaa !54
  %133 = add nsw i64 %132, %129
  %134 = getelementptr inbounds i8, ptr %124, i64 16
  store ptr %134, ptr @undo_log, align 8, !tbaa !31
  store ptr %119, ptr %124, align 8, !tbaa !34
  %135 = getelementptr inbounds i8, ptr %124, i64 8
  store i64 %129, ptr %135, align 8, !tbaa !5
  store i64 %133, ptr %119, align 8, !tbaa !5
  %136 = load i64, ptr %37, align 8, !tbaa !9
  %137 = icmp eq i64 %136, %35
  br i1 %137, label %139, label %138

138:                                              ; preds = %128
  tail call void @fail(ptr noundef nonnull @.str) #4
  unreachable

139:                                              ; preds = %128
  %140 = load ptr, ptr %46, align 8, !tbaa !14
  %141 = getelementptr inbounds i8, ptr %140, i64 8
  %142 = load i64, ptr %141, align 8, !tbaa !55
  %143 = and i64 %142, 65535
  %144 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %143
  %145 = load i64, ptr %144, align 8, !tbaa !9
  %146 = icmp eq i64 %145, %142
  br i1 %146, label %147, label %151

147:                                              ; preds = %139
  %148 = getelementptr inbounds i8, ptr %144, i64 8
  %149 = load i32, ptr %148, align 8, !tbaa !13
  %150 = icmp eq i32 %149, 5
  br i1 %150, label %152, label %151

151:                                              ; preds = %139, %147
  tail call void @fail(ptr noundef nonnull @.str) #4
  unreachable

152:                                              ; preds = %147
  %153 = load ptr, ptr @undo_log, align 8, !tbaa !31
  %154 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !33
  %155 = icmp ult ptr %153, %154
  br i1 %155, label %157, label %156

156:                                              ; preds = %152
  tail call void @fail(ptr noundef nonnull @.str.1) #4
  unreachable

157:                                              ; preds = %152
  %158 = getelementptr inbounds i8, ptr %144, i64 16
  %159 = load ptr, ptr %158, align 8, !tbaa !14
  %160 = getelementptr inbounds i8, ptr %159, i64 48
  %161 = load i64, ptr %160, align 8, !tbaa !5
  %162 = add nsw i64 %161, -1
  %163 = getelementptr inbounds i8, ptr %153, i64 16
  store ptr %163, ptr @undo_log, align 8, !tbaa !31
  store ptr %160, ptr %153, align 8, !tbaa !34
  %164 = getelementptr inbounds i8, ptr %153, i64 8
  store i64 %161, ptr %164, align 8, !tbaa !5
  store i64 %162, ptr %160, align 8, !tbaa !5
  %165 = and i64 %52, 65535
  %166 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %165
  %167 = load i64, ptr %166, align 8, !tbaa !9
  %168 = icmp eq i64 %167, %52
  br i1 %168, label %169, label %173

169:                                              ; preds = %157
  %170 = getelementptr inbounds i8, ptr %166, i64 8
  %171 = load i32, ptr %170, align 8, !tbaa !13
  %172 = icmp eq i32 %171, 3
  br i1 %172, label %174, label %173

173:                                              ; preds = %157, %169
  tail call void @fail(ptr noundef nonnull @.str) #4
  unreachable

174:                                              ; preds = %169
  %175 = load ptr, ptr @undo_log, align 8, !tbaa !31
  %176 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !33
  %177 = icmp ult ptr %175, %176
  br i1 %177, label %179, label %178

178:                                              ; preds = %174
  tail call void @fail(ptr noundef nonnull @.str.1) #4
  unreachable

179:                                              ; preds = %174
  %180 = getelementptr inbounds i8, ptr %166, i64 16
  %181 = load ptr, ptr %180, align 8, !tbaa !14
  %182 = getelementptr inbounds i8, ptr %181, i64 88
  %183 = load i64, ptr %182, align 8, !tbaa !5
  %184 = sub i64 %183, %80
  %185 = getelementptr inbounds i8, ptr %175, i64 16
  store ptr %185, ptr @undo_log, align 8, !tbaa !31
  store ptr %182, ptr %175, align 8, !tbaa !34
  %186 = getelementptr inbounds i8, ptr %175, i64 8
  store i64 %183, ptr %186, align 8, !tbaa !5
  store i64 %184, ptr %182, align 8, !tbaa !5
  %187 = load i64, ptr %54, align 8, !tbaa !9
  %188 = icmp eq i64 %187, %50
  br i1 %188, label %190, label %189

189:                                              ; preds = %179
  tail call void @fail(ptr noundef nonnull @.str) #4
  unreachable

190:                                              ; preds = %179
  %191 = load ptr, ptr %63, align 8, !tbaa !14
  %192 = load i64, ptr %191, align 8, !tbaa !21
  %193 = and i64 %192, 65535
  %194 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %193
  %195 = load i64, ptr %194, align 8, !tbaa !9
  %196 = icmp eq i64 %195, %192
  br i1 %196, label %197, label %201

197:                                              ; preds = %190
  %198 = getelementptr inbounds i8, ptr %194, i64 8
  %199 = load i32, ptr %198, align 8, !tbaa !13
  %200 = icmp eq i32 %199, 8
  br i1 %200, label %202, label %201

201:                                              ; preds = %190, %197
  tail call void @fail(ptr noundef nonnull @.str) #4
  unreachable

202:                                              ; preds = %197
  %203 = load ptr, ptr @undo_log, align 8, !tbaa !31
  %204 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !33
  %205 = icmp ult ptr %203, %204
  br i1 %205, label %207, label %206

206:                                              ; preds = %202
  tail call void @fail(ptr noundef nonnull @.str.1) #4
  unreachable

207:                                              ; preds = %202
  %208 = getelementptr inbounds i8, ptr %194, i64 16
  %209 = load ptr, ptr %208, align 8, !tbaa !14
  %210 = getelementptr inbounds i8, ptr %209, i64 64
  %211 = load i64, ptr %210, align 8, !tbaa !5
  %212 = sub i64 %211, %80
  %213 = getelementptr inbounds i8, ptr %203, i64 16
  store ptr %213, ptr @undo_log, align 8, !tbaa !31
  store ptr %210, ptr %203, align 8, !tbaa !34
  %214 = getelementptr inbounds i8, ptr %203, i64 8
  store i64 %211, ptr %214, align 8, !tbaa !5
  store i64 %212, ptr %210, align 8, !tbaa !5
  %215 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 72), align 8, !tbaa !5
  %216 = and i64 %215, 65535
  %217 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %216
  %218 = load i64, ptr %217, align 8, !tbaa !9
  %219 = icmp eq i64 %218, %215
  br i1 %219, label %220, label %224

220:                                              ; preds = %207
  %221 = getelementptr inbounds i8, ptr %217, i64 8
  %222 = load i32, ptr %221, align 8, !tbaa !13
  %223 = icmp eq i32 %222, 1
  br i1 %223, label %225, label %224

224:                                              ; preds = %207, %220
  tail call void @fail(ptr noundef nonnull @.str) #4
  unreachable

225:                                              ; preds = %220
  %226 = load ptr, ptr @undo_log, align 8, !tbaa !31
  %227 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !33
  %228 = icmp ult ptr %226, %227
  br i1 %228, label %230, label %229

229:                                              ; preds = %225
  tail call void @fail(ptr noundef nonnull @.str.1) #4
  unreachable

230:                                              ; preds = %225
  %231 = getelementptr inbounds i8, ptr %217, i64 16
  %232 = load ptr, ptr %231, align 8, !tbaa !14
  %233 = load i64, ptr %232, align 8, !tbaa !5
  %234 = add nsw i64 %233, %80
  %235 = getelementptr inbounds i8, ptr %226, i64 16
  store ptr %235, ptr @undo_log, align 8, !tbaa !31
  store ptr %232, ptr %226, align 8, !tbaa !34
  %236 = getelementptr inbounds i8, ptr %226, i64 8
  store i64 %233, ptr %236, align 8, !tbaa !5
  store i64 %234, ptr %232, align 8, !tbaa !5
  %237 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 72), align 8, !tbaa !5
  %238 = and i64 %237, 65535
  %239 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %238
  %240 = load i64, ptr %239, align 8, !tbaa !9
  %241 = icmp eq i64 %240, %237
  br i1 %241, label %242, label %246

242:                                              ; preds = %230
  %243 = getelementptr inbounds i8, ptr %239, i64 8
  %244 = load i32, ptr %243, align 8, !tbaa !13
  %245 = icmp eq i32 %244, 1
  br i1 %245, label %247, label %246

246:                                              ; preds = %230, %242
  tail call void @fail(ptr noundef nonnull @.str) #4
  unreachable

247:                                              ; preds = %242
  %248 = load ptr, ptr @undo_log, align 8, !tbaa !31
  %249 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !33
  %250 = icmp ult ptr %248, %249
  br i1 %250, label %252, label %251

251:                                              ; preds = %247
  tail call void @fail(ptr noundef nonnull @.str.1) #4
  unreachable

252:                                              ; preds = %247
  %253 = getelementptr inbounds i8, ptr %239, i64 16
  %254 = load ptr, ptr %253, align 8, !tbaa !14
  %255 = getelementptr inbounds i8, ptr %254, i64 8
  %256 = load i64, ptr %255, align 8, !tbaa !5
  %257 = add nsw i64 %256, %80
  %258 = getelementptr inbounds i8, ptr %248, i64 16
  store ptr %258, ptr @undo_log, align 8, !tbaa !31
  store ptr %255, ptr %248, align 8, !tbaa !34
  %259 = getelementptr inbounds i8, ptr %248, i64 8
  store i64 %256, ptr %259, align 8, !tbaa !5
  store i64 %257, ptr %255, align 8, !tbaa !5
  %260 = load i64, ptr @company, align 8, !tbaa !5
  %261 = and i64 %260, 65535
  %262 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %261
  %263 = load i64, ptr %262, align 8, !tbaa !9
  %264 = icmp eq i64 %263, %260
  br i1 %264, label %265, label %269

265:                                              ; preds = %252
  %266 = getelementptr inbounds i8, ptr %262, i64 8
  %267 = load i32, ptr %266, align 8, !tbaa !13
  %268 = icmp eq i32 %267, 1
  br i1 %268, label %270, label %269

269:                                              ; preds = %252, %265
  tail call void @fail(ptr noundef nonnull @.str) #4
  unreachable

270:                                              ; preds = %265
  %271 = load ptr, ptr @undo_log, align 8, !tbaa !31
  %272 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !33
  %273 = icmp ult ptr %271, %272
  br i1 %273, label %275, label %274

274:                                              ; preds = %270
  tail call void @fail(ptr noundef nonnull @.str.1) #4
  unreachable

275:                                              ; preds = %270
  %276 = getelementptr inbounds i8, ptr %262, i64 16
  %277 = load ptr, ptr %276, align 8, !tbaa !14
  %278 = load i64, ptr %277, align 8, !tbaa !5
  %279 = sub i64 %278, %80
  %280 = getelementptr inbounds i8, ptr %271, i64 16
  store ptr %280, ptr @undo_log, align 8, !tbaa !31
  store ptr %277, ptr %271, align 8, !tbaa !34
  %281 = getelementptr inbounds i8, ptr %271, i64 8
  store i64 %278, ptr %281, align 8, !tbaa !5
  store i64 %279, ptr %277, align 8, !tbaa !5
  %282 = load i64, ptr @company, align 8, !tbaa !5
  %283 = and i64 %282, 65535
  %284 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %283
  %285 = load i64, ptr %284, align 8, !tbaa !9
  %286 = icmp eq i64 %285, %282
  br i1 %286, label %287, label %291

287:                                              ; preds = %275
  %288 = getelementptr inbounds i8, ptr %284, i64 8
  %289 = load i32, ptr %288, align 8, !tbaa !13
  %290 = icmp eq i32 %289, 1
  br i1 %290, label %292, label %291

291:                                              ; preds = %275, %287
  tail call void @fail(ptr noundef nonnull @.str) #4
  unreachable

292:                                              ; preds = %287
  %293 = load ptr, ptr @undo_log, align 8, !tbaa !31
  %294 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !33
  %295 = icmp ult ptr %293, %294
  br i1 %295, label %297, label %296

296:                                              ; preds = %292
  tail call void @fail(ptr noundef nonnull @.str.1) #4
  unreachable

297:                                              ; preds = %292
  %298 = getelementptr inbounds i8, ptr %284, i64 16
  %299 = load ptr, ptr %298, align 8, !tbaa !14
  %300 = load i64, ptr %299, align 8, !tbaa !5
  %301 = add nsw i64 %300, %83
  %302 = getelementptr inbounds i8, ptr %293, i64 16
  store ptr %302, ptr @undo_log, align 8, !tbaa !31
  store ptr %299, ptr %293, align 8, !tbaa !34
  %303 = getelementptr inbounds i8, ptr %293, i64 8
  store i64 %300, ptr %303, align 8, !tbaa !5
  store i64 %301, ptr %299, align 8, !tbaa !5
  %304 = load i64, ptr @company, align 8, !tbaa !5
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
  tail call void @fail(ptr noundef nonnull @.str) #4
  unreachable

314:                                              ; preds = %309
  %315 = load ptr, ptr @undo_log, align 8, !tbaa !31
  %316 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !33
  %317 = icmp ult ptr %315, %316
  br i1 %317, label %319, label %318

318:                                              ; preds = %314
  tail call void @fail(ptr noundef nonnull @.str.1) #4
  unreachable

319:                                              ; preds = %314
  %320 = getelementptr inbounds i8, ptr %306, i64 16
  %321 = load ptr, ptr %320, align 8, !tbaa !14
  %322 = getelementptr inbounds i8, ptr %321, i64 8
  %323 = load i64, ptr %322, align 8, !tbaa !5
  %324 = add nsw i64 %323, %83
  %325 = getelementptr inbounds i8, ptr %315, i64 16
  store ptr %325, ptr @undo_log, align 8, !tbaa !31
  store ptr %322, ptr %315, align 8, !tbaa !34
  %326 = getelementptr inbounds i8, ptr %315, i64 8
  store i64 %323, ptr %326, align 8, !tbaa !5
  store i64 %324, ptr %322, align 8, !tbaa !5
  %327 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 56), align 8, !tbaa !5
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
  tail call void @fail(ptr noundef nonnull @.str) #4
  unreachable

337:                                              ; preds = %332
  %338 = load ptr, ptr @undo_log, align 8, !tbaa !31
  %339 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !33
  %340 = icmp ult ptr %338, %339
  br i1 %340, label %342, label %341

341:                                              ; preds = %337
  tail call void @fail(ptr noundef nonnull @.str.1) #4
  unreachable

342:                                              ; preds = %337
  %343 = getelementptr inbounds i8, ptr %329, i64 16
  %344 = load ptr, ptr %343, align 8, !tbaa !14
  %345 = load i64, ptr %344, align 8, !tbaa !5
  %346 = sub i64 %345, %83
  %347 = getelementptr inbounds i8, ptr %338, i64 16
  store ptr %347, ptr @undo_log, align 8, !tbaa !31
  store ptr %344, ptr %338, align 8, !tbaa !34
  %348 = getelementptr inbounds i8, ptr %338, i64 8
  store i64 %345, ptr %348, align 8, !tbaa !5
  store i64 %346, ptr %344, align 8, !tbaa !5
  br label %349

349:                                              ; preds = %0, %27, %342
  %350 = phi i1 [ true, %342 ], [ false, %27 ], [ false, %0 ]
  ret i1 %350
}

declare dso_local i64 @index_find(ptr noundef, i64 noundef) local_unnamed_addr #1

; Function Attrs: nounwind
define dso_local noundef zeroext i1 @write_off_debt() local_unnamed_addr #0 {
  %1 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 104), align 8, !tbaa !5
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
  tail call void @fail(ptr noundef nonnull @.str) #4
  unreachable

11:                                               ; preds = %6
  %12 = getelementptr inbounds i8, ptr %3, i64 16
  %13 = load ptr, ptr %12, align 8, !tbaa !14
  %14 = load i64, ptr %13, align 8, !tbaa !56
  %15 = icmp eq i64 %14, 0
  br i1 %15, label %291, label %16

16:                                               ; preds = %11
  %17 = and i64 %14, 65535
  %18 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %17
  %19 = load i64, ptr %18, align 8, !tbaa !9
  %20 = icmp eq i64 %19, %14
  br i1 %20, label %21, label %25

21:                                               ; preds = %16
  %22 = getelementptr inbounds i8, ptr %18, i64 8
  %23 = load i32, ptr %22, align 8, !tbaa !13
  %24 = icmp eq i32 %23, 10
  br i1 %24, label %26, label %25

25:                                               ; preds = %16, %21
  tail call void @fail(ptr noundef nonnull @.str) #4
  unreachable

26:                                               ; preds = %21
  %27 = getelementptr inbounds i8, ptr %18, i64 16
  %28 = load ptr, ptr %27, align 8, !tbaa !14
  %29 = getelementptr inbounds i8, ptr %28, i64 72
  %30 = load i64, ptr %29, align 8, !tbaa !42
  %31 = and i64 %30, 65535
  %32 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %31
  %33 = load i64, ptr %32, align 8, !tbaa !9
  %34 = icmp eq i64 %33, %30
  br i1 %34, label %35, label %39

35:                                               ; preds = %26
  %36 = getelementptr inbounds i8, ptr %32, i64 8
  %37 = load i32, ptr %36, align 8, !tbaa !13
  %38 = icmp eq i32 %37, 13
  br i1 %38, label %40, label %39

39:                                               ; preds = %26, %35
  tail call void @fail(ptr noundef nonnull @.str) #4
  unreachable

40:                                               ; preds = %35
  %41 = getelementptr inbounds i8, ptr %32, i64 16
  %42 = load ptr, ptr %41, align 8, !tbaa !14
  %43 = getelementptr inbounds i8, ptr %42, i64 32
  %44 = load i64, ptr %43, align 8, !tbaa !57
  %45 = icmp eq i64 %44, 0
  br i1 %45, label %291, label %46

46:                                               ; preds = %40
  %47 = getelementptr inbounds i8, ptr %28, i64 80
  %48 = load i64, ptr %47, align 8, !tbaa !18
  %49 = getelementptr inbounds i8, ptr %42, i64 16
  %50 = load i64, ptr %49, align 8, !tbaa !5
  %51 = getelementptr inbounds i8, ptr %42, i64 24
  %52 = load i64, ptr %51, align 8, !tbaa !45
  %53 = sub nsw i64 %50, %52
  %54 = tail call noundef i64 @llvm.smin.i64(i64 %44, i64 5)
  %55 = mul nsw i64 %54, 10
  %56 = mul nsw i64 %55, %53
  %57 = sdiv i64 %56, 100
  %58 = getelementptr inbounds i8, ptr %28, i64 48
  %59 = load i64, ptr %58, align 8, !tbaa !58
  %60 = mul nsw i64 %59, %57
  %61 = getelementptr inbounds i8, ptr %28, i64 40
  %62 = load i64, ptr %61, align 8, !tbaa !59
  %63 = add i64 %59, 1
  %64 = add i64 %63, %62
  %65 = sdiv i64 %60, %64
  %66 = load ptr, ptr @undo_log, align 8, !tbaa !31
  %67 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !33
  %68 = icmp ult ptr %66, %67
  br i1 %68, label %70, label %69

69:                                               ; preds = %46
  tail call void @fail(ptr noundef nonnull @.str.1) #4
  unreachable

70:                                               ; preds = %46
  %71 = sub i64 %50, %57
  %72 = getelementptr inbounds i8, ptr %66, i64 16
  store ptr %72, ptr @undo_log, align 8, !tbaa !31
  store ptr %49, ptr %66, align 8, !tbaa !34
  %73 = getelementptr inbounds i8, ptr %66, i64 8
  store i64 %50, ptr %73, align 8, !tbaa !5
  store i64 %71, ptr %49, align 8, !tbaa !5
  %74 = and i64 %48, 65535
  %75 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %74
  %76 = load i64, ptr %75, align 8, !tbaa !9
  %77 = icmp eq i64 %76, %48
  br i1 %77, label %78, label %82

78:                                               ; preds = %70
  %79 = getelementptr inbounds i8, ptr %75, i64 8
  %80 = load i32, ptr %79, align 8, !tbaa !13
  %81 = icmp eq i32 %80, 3
  br i1 %81, label %83, label %82

82:                                               ; preds = %70, %78
  tail call void @fail(ptr noundef nonnull @.str) #4
  unreachable

83:                                               ; preds = %78
  %84 = getelementptr inbounds i8, ptr %75, i64 16
  %85 = load ptr, ptr @undo_log, align 8, !tbaa !31
  %86 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !33
  %87 = icmp ult ptr %85, %86
  br i1 %87, label %89, label %88

88:                                               ; preds = %83
  tail call void @fail(ptr noundef nonnull @.str.1) #4
  unreachable

89:                                               ; preds = %83
  %90 = load ptr, ptr %84, align 8, !tbaa !14
  %91 = getelementptr inbounds i8, ptr %90, i64 72
  %92 = load i64, ptr %91, align 8, !tbaa !5
  %93 = sub i64 %92, %57
  %94 = getelementptr inbounds i8, ptr %85, i64 16
  store ptr %94, ptr @undo_log, align 8, !tbaa !31
  store ptr %91, ptr %85, align 8, !tbaa !34
  %95 = getelementptr inbounds i8, ptr %85, i64 8
  store i64 %92, ptr %95, align 8, !tbaa !5
  store i64 %93, ptr %91, align 8, !tbaa !5
  %96 = load i64, ptr %75, align 8, !tbaa !9
  %97 = icmp eq i64 %96, %48
  br i1 %97, label %99, label %98

98:                                               ; preds = %89
  tail call void @fail(ptr noundef nonnull @.str) #4
  unreachable

99:                                               ; preds = %89
  %100 = load ptr, ptr @undo_log, align 8, !tbaa !31
  %101 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !33
  %102 = icmp ult ptr %100, %101
  br i1 %102, label %104, label %103

103:                                              ; preds = %99
  tail call void @fail(ptr noundef nonnull @.str.1) #4
  unreachable

104:                                              ; preds = %99
  %105 = load ptr, ptr %84, align 8, !tbaa !14
  %106 = getelementptr inbounds i8, ptr %105, i64 104
  %107 = load i64, ptr %106, align 8, !tbaa !5
  %108 = add nsw i64 %107, 1
  %109 = getelementptr inbounds i8, ptr %100, i64 16
  store ptr %109, ptr @undo_log, align 8, !tbaa !31
  store ptr %106, ptr %100, align 8, !tbaa !34
  %110 = getelementptr inbounds i8, ptr %100, i64 8
  store i64 %107, ptr %110, align 8, !tbaa !5
  store i64 %108, ptr %106, align 8, !tbaa !5
  %111 = load i64, ptr %75, align 8, !tbaa !9
  %112 = icmp eq i64 %111, %48
  br i1 %112, label %114, label %113

113:                                              ; preds = %104
  tail call void @fail(ptr noundef nonnull @.str) #4
  unreachable

114:                                              ; preds = %104
  %115 = load ptr, ptr @undo_log, align 8, !tbaa !31
  %116 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !33
  %117 = icmp ult ptr %115, %116
  br i1 %117, label %119, label %118

118:                                              ; preds = %114
  tail call void @fail(ptr noundef nonnull @.str.1) #4
  unreachable

119:                                              ; preds = %114
  %120 = load ptr, ptr %84, align 8, !tbaa !14
  %121 = getelementptr inbounds i8, ptr %120, i64 32
  %122 = load i64, ptr %121, align 8, !tbaa !5
  %123 = sdiv i64 %122, 2
  %124 = getelementptr inbounds i8, ptr %115, i64 16
  store ptr %124, ptr @undo_log, align 8, !tbaa !31
  store ptr %121, ptr %115, align 8, !tbaa !34
  %125 = getelementptr inbounds i8, ptr %115, i64 8
  store i64 %122, ptr %125, align 8, !tbaa !5
  store i64 %123, ptr %121, align 8, !tbaa !5
  %126 = load i64, ptr %75, align 8, !tbaa !9
  %127 = icmp eq i64 %126, %48
  br i1 %127, label %129, label %128

128:                                              ; preds = %119
  tail call void @fail(ptr noundef nonnull @.str) #4
  unreachable

129:                                              ; preds = %119
  %130 = load ptr, ptr %84, align 8, !tbaa !14
  %131 = getelementptr inbounds i8, ptr %130, i64 128
  %132 = load i64, ptr %131, align 8, !tbaa !41
  %133 = and i64 %132, 65535
  %134 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %133
  %135 = load i64, ptr %134, align 8, !tbaa !9
  %136 = icmp eq i64 %135, %132
  br i1 %136, label %137, label %141

137:                                              ; preds = %129
  %138 = getelementptr inbounds i8, ptr %134, i64 8
  %139 = load i32, ptr %138, align 8, !tbaa !13
  %140 = icmp eq i32 %139, 5
  br i1 %140, label %142, label %141

141:                                              ; preds = %129, %137
  tail call void @fail(ptr noundef nonnull @.str) #4
  unreachable

142:                                              ; preds = %137
  %143 = load ptr, ptr @undo_log, align 8, !tbaa !31
  %144 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !33
  %145 = icmp ult ptr %143, %144
  br i1 %145, label %147, label %146

146:                                              ; preds = %142
  tail call void @fail(ptr noundef nonnull @.str.1) #4
  unreachable

147:                                              ; preds = %142
  %148 = getelementptr inbounds i8, ptr %134, i64 16
  %149 = load ptr, ptr %148, align 8, !tbaa !14
  %150 = getelementptr inbounds i8, ptr %149, i64 8
  %151 = load i64, ptr %150, align 8, !tbaa !5
  %152 = sdiv i64 %56, -5000
  %153 = add nsw i64 %151, %152
  %154 = getelementptr inbounds i8, ptr %143, i64 16
  store ptr %154, ptr @undo_log, align 8, !tbaa !31
  store ptr %150, ptr %143, align 8, !tbaa !34
  %155 = getelementptr inbounds i8, ptr %143, i64 8
  store i64 %151, ptr %155, align 8, !tbaa !5
  store i64 %153, ptr %150, align 8, !tbaa !5
  %156 = sub nsw i64 %57, %65
  %157 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 72), align 8, !tbaa !5
  %158 = and i64 %157, 65535
  %159 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %158
  %160 = load i64, ptr %159, align 8, !tbaa !9
  %161 = icmp eq i64 %160, %157
  br i1 %161, label %162, label %166

162:                                              ; preds = %147
  %163 = getelementptr inbounds i8, ptr %159, i64 8
  %164 = load i32, ptr %163, align 8, !tbaa !13
  %165 = icmp eq i32 %164, 1
  br i1 %165, label %167, label %166

166:                                              ; preds = %147, %162
  tail call void @fail(ptr noundef nonnull @.str) #4
  unreachable

167:                                              ; preds = %162
  %168 = load ptr, ptr @undo_log, align 8, !tbaa !31
  %169 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !33
  %170 = icmp ult ptr %168, %169
  br i1 %170, label %172, label %171

171:                                              ; preds = %167
  tail call void @fail(ptr noundef nonnull @.str.1) #4
  unreachable

172:                                              ; preds = %167
  %173 = getelementptr inbounds i8, ptr %159, i64 16
  %174 = load ptr, ptr %173, align 8, !tbaa !14
  %175 = load i64, ptr %174, align 8, !tbaa !5
  %176 = add nsw i64 %175, %156
  %177 = getelementptr inbounds i8, ptr %168, i64 16
  store ptr %177, ptr @undo_log, align 8, !tbaa !31
  store ptr %174, ptr %168, align 8, !tbaa !34
  %178 = getelementptr inbounds i8, ptr %168, i64 8
  store i64 %175, ptr %178, align 8, !tbaa !5
  store i64 %176, ptr %174, align 8, !tbaa !5
  %179 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 72), align 8, !tbaa !5
  %180 = and i64 %179, 65535
  %181 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %180
  %182 = load i64, ptr %181, align 8, !tbaa !9
  %183 = icmp eq i64 %182, %179
  br i1 %183, label %184, label %188

184:                                              ; preds = %172
  %185 = getelementptr inbounds i8, ptr %181, i64 8
  %186 = load i32, ptr %185, align 8, !tbaa !13
  %187 = icmp eq i32 %186, 1
  br i1 %187, label %189, label %188

188:                                              ; preds = %172, %184
  tail call void @fail(ptr noundef nonnull @.str) #4
  unreachable

189:                                              ; preds = %184
  %190 = load ptr, ptr @undo_log, align 8, !tbaa !31
  %191 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !33
  %192 = icmp ult ptr %190, %191
  br i1 %192, label %194, label %193

193:                                              ; preds = %189
  tail call void @fail(ptr noundef nonnull @.str.1) #4
  unreachable

194:                                              ; preds = %189
  %195 = getelementptr inbounds i8, ptr %181, i64 16
  %196 = load ptr, ptr %195, align 8, !tbaa !14
  %197 = getelementptr inbounds i8, ptr %196, i64 8
  %198 = load i64, ptr %197, align 8, !tbaa !5
  %199 = add nsw i64 %198, %156
  %200 = getelementptr inbounds i8, ptr %190, i64 16
  store ptr %200, ptr @undo_log, align 8, !tbaa !31
  store ptr %197, ptr %190, align 8, !tbaa !34
  %201 = getelementptr inbounds i8, ptr %190, i64 8
  store i64 %198, ptr %201, align 8, !tbaa !5
  store i64 %199, ptr %197, align 8, !tbaa !5
  %202 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 8), align 8, !tbaa !5
  %203 = and i64 %202, 65535
  %204 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %203
  %205 = load i64, ptr %204, align 8, !tbaa !9
  %206 = icmp eq i64 %205, %202
  br i1 %206, label %207, label %211

207:                                              ; preds = %194
  %208 = getelementptr inbounds i8, ptr %204, i64 8
  %209 = load i32, ptr %208, align 8, !tbaa !13
  %210 = icmp eq i32 %209, 1
  br i1 %210, label %212, label %211

211:                                              ; preds = %194, %207
  tail call void @fail(ptr noundef nonnull @.str) #4
  unreachable

212:                                              ; preds = %207
  %213 = load ptr, ptr @undo_log, align 8, !tbaa !31
  %214 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !33
  %215 = icmp ult ptr %213, %214
  br i1 %215, label %217, label %216

216:                                              ; preds = %212
  tail call void @fail(ptr noundef nonnull @.str.1) #4
  unreachable

217:                                              ; preds = %212
  %218 = getelementptr inbounds i8, ptr %204, i64 16
  %219 = load ptr, ptr %218, align 8, !tbaa !14
  %220 = load i64, ptr %219, align 8, !tbaa !5
  %221 = sub i64 %220, %156
  %222 = getelementptr inbounds i8, ptr %213, i64 16
  store ptr %222, ptr @undo_log, align 8, !tbaa !31
  store ptr %219, ptr %213, align 8, !tbaa !34
  %223 = getelementptr inbounds i8, ptr %213, i64 8
  store i64 %220, ptr %223, align 8, !tbaa !5
  store i64 %221, ptr %219, align 8, !tbaa !5
  %224 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 32), align 8, !tbaa !5
  %225 = and i64 %224, 65535
  %226 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %225
  %227 = load i64, ptr %226, align 8, !tbaa !9
  %228 = icmp eq i64 %227, %224
  br i1 %228, label %229, label %233

229:                                              ; preds = %217
  %230 = getelementptr inbounds i8, ptr %226, i64 8
  %231 = load i32, ptr %230, align 8, !tbaa !13
  %232 = icmp eq i32 %231, 1
  br i1 %232, label %234, label %233

233:                                              ; preds = %217, %229
  tail call void @fail(ptr noundef nonnull @.str) #4
  unreachable

234:                                              ; preds = %229
  %235 = load ptr, ptr @undo_log, align 8, !tbaa !31
  %236 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !33
  %237 = icmp ult ptr %235, %236
  br i1 %237, label %239, label %238

238:                                              ; preds = %234
  tail call void @fail(ptr noundef nonnull @.str.1) #4
  unreachable

239:                                              ; preds = %234
  %240 = getelementptr inbounds i8, ptr %226, i64 16
  %241 = load ptr, ptr %240, align 8, !tbaa !14
  %242 = load i64, ptr %241, align 8, !tbaa !5
  %243 = add nsw i64 %242, %65
  %244 = getelementptr inbounds i8, ptr %235, i64 16
  store ptr %244, ptr @undo_log, align 8, !tbaa !31
  store ptr %241, ptr %235, align 8, !tbaa !34
  %245 = getelementptr inbounds i8, ptr %235, i64 8
  store i64 %242, ptr %245, align 8, !tbaa !5
  store i64 %243, ptr %241, align 8, !tbaa !5
  %246 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 32), align 8, !tbaa !5
  %247 = and i64 %246, 65535
  %248 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %247
  %249 = load i64, ptr %248, align 8, !tbaa !9
  %250 = icmp eq i64 %249, %246
  br i1 %250, label %251, label %255

251:                                              ; preds = %239
  %252 = getelementptr inbounds i8, ptr %248, i64 8
  %253 = load i32, ptr %252, align 8, !tbaa !13
  %254 = icmp eq i32 %253, 1
  br i1 %254, label %256, label %255

255:                                              ; preds = %239, %251
  tail call void @fail(ptr noundef nonnull @.str) #4
  unreachable

256:                                              ; preds = %251
  %257 = load ptr, ptr @undo_log, align 8, !tbaa !31
  %258 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !33
  %259 = icmp ult ptr %257, %258
  br i1 %259, label %261, label %260

260:                                              ; preds = %256
  tail call void @fail(ptr noundef nonnull @.str.1) #4
  unreachable

261:                                              ; preds = %256
  %262 = getelementptr inbounds i8, ptr %248, i64 16
  %263 = load ptr, ptr %262, align 8, !tbaa !14
  %264 = getelementptr inbounds i8, ptr %263, i64 8
  %265 = load i64, ptr %264, align 8, !tbaa !5
  %266 = add nsw i64 %265, %65
  %267 = getelementptr inbounds i8, ptr %257, i64 16
  store ptr %267, ptr @undo_log, align 8, !tbaa !31
  store ptr %264, ptr %257, align 8, !tbaa !34
  %268 = getelementptr inbounds i8, ptr %257, i64 8
  store i64 %265, ptr %268, align 8, !tbaa !5
  store i64 %266, ptr %264, align 8, !tbaa !5
  %269 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 8), align 8, !tbaa !5
  %270 = and i64 %269, 65535
  %271 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %270
  %272 = load i64, ptr %271, align 8, !tbaa !9
  %273 = icmp eq i64 %272, %269
  br i1 %273, label %274, label %278

274:                                              ; preds = %261
  %275 = getelementptr inbounds i8, ptr %271, i64 8
  %276 = load i32, ptr %275, align 8, !tbaa !13
  %277 = icmp eq i32 %276, 1
  br i1 %277, label %279, label %278

278:                                              ; preds = %261, %274
  tail call void @fail(ptr noundef nonnull @.str) #4
  unreachable

279:                                              ; preds = %274
  %280 = load ptr, ptr @undo_log, align 8, !tbaa !31
  %281 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !33
  %282 = icmp ult ptr %280, %281
  br i1 %282, label %284, label %283

283:                                              ; preds = %279
  tail call void @fail(ptr noundef nonnull @.str.1) #4
  unreachable

284:                                              ; preds = %279
  %285 = getelementptr inbounds i8, ptr %271, i64 16
  %286 = load ptr, ptr %285, align 8, !tbaa !14
  %287 = load i64, ptr %286, align 8, !tbaa !5
  %288 = sub i64 %287, %65
  %289 = getelementptr inbounds i8, ptr %280, i64 16
  store ptr %289, ptr @undo_log, align 8, !tbaa !31
  store ptr %286, ptr %280, align 8, !tbaa !34
  %290 = getelementptr inbounds i8, ptr %280, i64 8
  store i64 %287, ptr %290, align 8, !tbaa !5
  store i64 %288, ptr %286, align 8, !tbaa !5
  br label %291

291:                                              ; preds = %11, %40, %284
  %292 = phi i1 [ true, %284 ], [ false, %40 ], [ false, %11 ]
  ret i1 %292
}

; Function Attrs: nounwind
define dso_local noundef zeroext i1 @close_books() local_unnamed_addr #0 {
  %1 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 40), align 8, !tbaa !5
  %2 = and i64 %1, 65535
  %3 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %2
  %4 = load i64, ptr %3, align 8, !tbaa !9
  %5 = icmp eq i64 %4, %1
  br i1 %5, label %6, label %10

6:                                                ; preds = %0
  %7 = getelementptr inbounds i8, ptr %3, i64 8
  %8 = load i32, ptr %7, align 8, !tbaa !13
  %9 = icmp eq i32 %8, 1
  br i1 %9, label %11, label %10

10:                                               ; preds = %62, %52, %48, %38, %34, %24, %20, %11, %0, %6
  tail call void @fail(ptr noundef nonnull @.str) #4
  unreachable

11:                                               ; preds = %6
  %12 = getelementptr inbounds i8, ptr %3, i64 16
  %13 = load ptr, ptr %12, align 8, !tbaa !14
  %14 = load i64, ptr %13, align 8, !tbaa !60
  %15 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 48), align 8, !tbaa !5
  %16 = and i64 %15, 65535
  %17 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %16
  %18 = load i64, ptr %17, align 8, !tbaa !9
  %19 = icmp eq i64 %18, %15
  br i1 %19, label %20, label %10

20:                                               ; preds = %11
  %21 = getelementptr inbounds i8, ptr %17, i64 8
  %22 = load i32, ptr %21, align 8, !tbaa !13
  %23 = icmp eq i32 %22, 1
  br i1 %23, label %24, label %10

24:                                               ; preds = %20
  %25 = getelementptr inbounds i8, ptr %17, i64 16
  %26 = load ptr, ptr %25, align 8, !tbaa !14
  %27 = load i64, ptr %26, align 8, !tbaa !60
  %28 = add i64 %14, %27
  %29 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 56), align 8, !tbaa !5
  %30 = and i64 %29, 65535
  %31 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %30
  %32 = load i64, ptr %31, align 8, !tbaa !9
  %33 = icmp eq i64 %32, %29
  br i1 %33, label %34, label %10

34:                                               ; preds = %24
  %35 = getelementptr inbounds i8, ptr %31, i64 8
  %36 = load i32, ptr %35, align 8, !tbaa !13
  %37 = icmp eq i32 %36, 1
  br i1 %37, label %38, label %10

38:                                               ; preds = %34
  %39 = getelementptr inbounds i8, ptr %31, i64 16
  %40 = load ptr, ptr %39, align 8, !tbaa !14
  %41 = load i64, ptr %40, align 8, !tbaa !60
  %42 = add i64 %28, %41
  %43 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 64), align 8, !tbaa !5
  %44 = and i64 %43, 65535
  %45 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %44
  %46 = load i64, ptr %45, align 8, !tbaa !9
  %47 = icmp eq i64 %46, %43
  br i1 %47, label %48, label %10

48:                                               ; preds = %38
  %49 = getelementptr inbounds i8, ptr %45, i64 8
  %50 = load i32, ptr %49, align 8, !tbaa !13
  %51 = icmp eq i32 %50, 1
  br i1 %51, label %52, label %10

52:                                               ; preds = %48
  %53 = getelementptr inbounds i8, ptr %45, i64 16
  %54 = load ptr, ptr %53, align 8, !tbaa !14
  %55 = load i64, ptr %54, align 8, !tbaa !60
  %56 = add i64 %42, %55
  %57 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 72), align 8, !tbaa !5
  %58 = and i64 %57, 65535
  %59 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %58
  %60 = load i64, ptr %59, align 8, !tbaa !9
  %61 = icmp eq i64 %60, %57
  br i1 %61, label %62, label %10

62:                                               ; preds = %52
  %63 = getelementptr inbounds i8, ptr %59, i64 8
  %64 = load i32, ptr %63, align 8, !tbaa !13
  %65 = icmp eq i32 %64, 1
  br i1 %65, label %66, label %10

66:                                               ; preds = %62
  %67 = getelementptr inbounds i8, ptr %59, i64 16
  %68 = load ptr, ptr %67, align 8, !tbaa !14
  %69 = load i64, ptr %68, align 8, !tbaa !5
  %70 = add i64 %56, %69
  %71 = sub i64 0, %70
  %72 = icmp sgt i64 %71, 0
  br i1 %72, label %73, label %131

73:                                               ; preds = %66
  %74 = udiv i64 %71, 5
  %75 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 720), align 8, !tbaa !35
  %76 = add nsw i64 %75, 30
  %77 = sdiv i64 %74, %76
  %78 = load ptr, ptr @undo_log, align 8, !tbaa !31
  %79 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !33
  %80 = icmp ult ptr %78, %79
  br i1 %80, label %82, label %81

81:                                               ; preds = %73
  tail call void @fail(ptr noundef nonnull @.str.1) #4
  unreachable

82:                                               ; preds = %73
  %83 = add nsw i64 %69, %77
  %84 = getelementptr inbounds i8, ptr %78, i64 16
  store ptr %84, ptr @undo_log, align 8, !tbaa !31
  store ptr %68, ptr %78, align 8, !tbaa !34
  %85 = getelementptr inbounds i8, ptr %78, i64 8
  store i64 %69, ptr %85, align 8, !tbaa !5
  store i64 %83, ptr %68, align 8, !tbaa !5
  %86 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 72), align 8, !tbaa !5
  %87 = and i64 %86, 65535
  %88 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %87
  %89 = load i64, ptr %88, align 8, !tbaa !9
  %90 = icmp eq i64 %89, %86
  br i1 %90, label %91, label %95

91:                                               ; preds = %82
  %92 = getelementptr inbounds i8, ptr %88, i64 8
  %93 = load i32, ptr %92, align 8, !tbaa !13
  %94 = icmp eq i32 %93, 1
  br i1 %94, label %96, label %95

95:                                               ; preds = %82, %91
  tail call void @fail(ptr noundef nonnull @.str) #4
  unreachable

96:                                               ; preds = %91
  %97 = load ptr, ptr @undo_log, align 8, !tbaa !31
  %98 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !33
  %99 = icmp ult ptr %97, %98
  br i1 %99, label %101, label %100

100:                                              ; preds = %96
  tail call void @fail(ptr noundef nonnull @.str.1) #4
  unreachable

101:                                              ; preds = %96
  %102 = getelementptr inbounds i8, ptr %88, i64 16
  %103 = load ptr, ptr %102, align 8, !tbaa !14
  %104 = getelementptr inbounds i8, ptr %103, i64 8
  %105 = load i64, ptr %104, align 8, !tbaa !5
  %106 = add nsw i64 %105, %77
  %107 = getelementptr inbounds i8, ptr %97, i64 16
  store ptr %107, ptr @undo_log, align 8, !tbaa !31
  store ptr %104, ptr %97, align 8, !tbaa !34
  %108 = getelementptr inbounds i8, ptr %97, i64 8
  store i64 %105, ptr %108, align 8, !tbaa !5
  store i64 %106, ptr %104, align 8, !tbaa !5
  %109 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 32), align 8, !tbaa !5
  %110 = and i64 %109, 65535
  %111 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %110
  %112 = load i64, ptr %111, align 8, !tbaa !9
  %113 = icmp eq i64 %112, %109
  br i1 %113, label %114, label %118

114:                                              ; preds = %101
  %115 = getelementptr inbounds i8, ptr %111, i64 8
  %116 = load i32, ptr %115, align 8, !tbaa !13
  %117 = icmp eq i32 %116, 1
  br i1 %117, label %119, label %118

118:                                              ; preds = %101, %114
  tail call void @fail(ptr noundef nonnull @.str) #4
  unreachable

119:                                              ; preds = %114
  %120 = load ptr, ptr @undo_log, align 8, !tbaa !31
  %121 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !33
  %122 = icmp ult ptr %120, %121
  br i1 %122, label %124, label %123

123:                                              ; preds = %119
  tail call void @fail(ptr noundef nonnull @.str.1) #4
  unreachable

124:                                              ; preds = %119
  %125 = getelementptr inbounds i8, ptr %111, i64 16
  %126 = load ptr, ptr %125, align 8, !tbaa !14
  %127 = load i64, ptr %126, align 8, !tbaa !5
  %128 = sub i64 %127, %77
  %129 = getelementptr inbounds i8, ptr %120, i64 16
  store ptr %129, ptr @undo_log, align 8, !tbaa !31
  store ptr %126, ptr %120, align 8, !tbaa !34
  %130 = getelementptr inbounds i8, ptr %120, i64 8
  store i64 %127, ptr %130, align 8, !tbaa !5
  store i64 %128, ptr %126, align 8, !tbaa !5
  br label %131

131:                                              ; preds = %124, %66
  %132 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 32), align 8, !tbaa !5
  %133 = and i64 %132, 65535
  %134 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %133
  %135 = load i64, ptr %134, align 8, !tbaa !9
  %136 = icmp eq i64 %135, %132
  br i1 %136, label %137, label %141

137:                                              ; preds = %131
  %138 = getelementptr inbounds i8, ptr %134, i64 8
  %139 = load i32, ptr %138, align 8, !tbaa !13
  %140 = icmp eq i32 %139, 1
  br i1 %140, label %142, label %141

141:                                              ; preds = %131, %137
  tail call void @fail(ptr noundef nonnull @.str) #4
  unreachable

142:                                              ; preds = %137
  %143 = getelementptr inbounds i8, ptr %134, i64 16
  %144 = load ptr, ptr %143, align 8, !tbaa !14
  %145 = load i64, ptr %144, align 8, !tbaa !5
  %146 = sdiv i64 %145, -4
  %147 = load ptr, ptr @undo_log, align 8, !tbaa !31
  %148 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !33
  %149 = icmp ult ptr %147, %148
  br i1 %149, label %151, label %150

150:                                              ; preds = %142
  tail call void @fail(ptr noundef nonnull @.str.1) #4
  unreachable

151:                                              ; preds = %142
  %152 = add nsw i64 %146, %145
  %153 = getelementptr inbounds i8, ptr %147, i64 16
  store ptr %153, ptr @undo_log, align 8, !tbaa !31
  store ptr %144, ptr %147, align 8, !tbaa !34
  %154 = getelementptr inbounds i8, ptr %147, i64 8
  store i64 %145, ptr %154, align 8, !tbaa !5
  store i64 %152, ptr %144, align 8, !tbaa !5
  %155 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 32), align 8, !tbaa !5
  %156 = and i64 %155, 65535
  %157 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %156
  %158 = load i64, ptr %157, align 8, !tbaa !9
  %159 = icmp eq i64 %158, %155
  br i1 %159, label %160, label %164

160:                                              ; preds = %151
  %161 = getelementptr inbounds i8, ptr %157, i64 8
  %162 = load i32, ptr %161, align 8, !tbaa !13
  %163 = icmp eq i32 %162, 1
  br i1 %163, label %165, label %164

164:                                              ; preds = %151, %160
  tail call void @fail(ptr noundef nonnull @.str) #4
  unreachable

165:                                              ; preds = %160
  %166 = load ptr, ptr @undo_log, align 8, !tbaa !31
  %167 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !33
  %168 = icmp ult ptr %166, %167
  br i1 %168, label %170, label %169

169:                                              ; preds = %165
  tail call void @fail(ptr noundef nonnull @.str.1) #4
  unreachable

170:                                              ; preds = %165
  %171 = getelementptr inbounds i8, ptr %157, i64 16
  %172 = load ptr, ptr %171, align 8, !tbaa !14
  %173 = getelementptr inbounds i8, ptr %172, i64 8
  %174 = load i64, ptr %173, align 8, !tbaa !5
  %175 = add nsw i64 %174, %146
  %176 = getelementptr inbounds i8, ptr %166, i64 16
  store ptr %176, ptr @undo_log, align 8, !tbaa !31
  store ptr %173, ptr %166, align 8, !tbaa !34
  %177 = getelementptr inbounds i8, ptr %166, i64 8
  store i64 %174, ptr %177, align 8, !tbaa !5
  store i64 %175, ptr %173, align 8, !tbaa !5
  %178 = load i64, ptr @company, align 8, !tbaa !5
  %179 = and i64 %178, 65535
  %180 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %179
  %181 = load i64, ptr %180, align 8, !tbaa !9
  %182 = icmp eq i64 %181, %178
  br i1 %182, label %183, label %187

183:                                              ; preds = %170
  %184 = getelementptr inbounds i8, ptr %180, i64 8
  %185 = load i32, ptr %184, align 8, !tbaa !13
  %186 = icmp eq i32 %185, 1
  br i1 %186, label %188, label %187

187:                                              ; preds = %170, %183
  tail call void @fail(ptr noundef nonnull @.str) #4
  unreachable

188:                                              ; preds = %183
  %189 = load ptr, ptr @undo_log, align 8, !tbaa !31
  %190 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !33
  %191 = icmp ult ptr %189, %190
  br i1 %191, label %193, label %192

192:                                              ; preds = %188
  tail call void @fail(ptr noundef nonnull @.str.1) #4
  unreachable

193:                                              ; preds = %188
  %194 = getelementptr inbounds i8, ptr %180, i64 16
  %195 = load ptr, ptr %194, align 8, !tbaa !14
  %196 = load i64, ptr %195, align 8, !tbaa !5
  %197 = sub i64 %196, %146
  %198 = getelementptr inbounds i8, ptr %189, i64 16
  store ptr %198, ptr @undo_log, align 8, !tbaa !31
  store ptr %195, ptr %189, align 8, !tbaa !34
  %199 = getelementptr inbounds i8, ptr %189, i64 8
  store i64 %196, ptr %199, align 8, !tbaa !5
  store i64 %197, ptr %195, align 8, !tbaa !5
  %200 = load i64, ptr @company, align 8, !tbaa !5
  %201 = and i64 %200, 65535
  %202 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %201
  %203 = load i64, ptr %202, align 8, !tbaa !9
  %204 = icmp eq i64 %203, %200
  br i1 %204, label %205, label %209

205:                                              ; preds = %193
  %206 = getelementptr inbounds i8, ptr %202, i64 8
  %207 = load i32, ptr %206, align 8, !tbaa !13
  %208 = icmp eq i32 %207, 1
  br i1 %208, label %210, label %209

209:                                              ; preds = %193, %205
  tail call void @fail(ptr noundef nonnull @.str) #4
  unreachable

210:                                              ; preds = %205
  %211 = getelementptr inbounds i8, ptr %202, i64 16
  %212 = load ptr, ptr %211, align 8, !tbaa !14
  %213 = load i64, ptr %212, align 8, !tbaa !5
  %214 = sdiv i64 %213, 20000
  %215 = load ptr, ptr @undo_log, align 8, !tbaa !31
  %216 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !33
  %217 = icmp ult ptr %215, %216
  br i1 %217, label %219, label %218

218:                                              ; preds = %210
  tail call void @fail(ptr noundef nonnull @.str.1) #4
  unreachable

219:                                              ; preds = %210
  %220 = add nsw i64 %214, %213
  %221 = getelementptr inbounds i8, ptr %215, i64 16
  store ptr %221, ptr @undo_log, align 8, !tbaa !31
  store ptr %212, ptr %215, align 8, !tbaa !34
  %222 = getelementptr inbounds i8, ptr %215, i64 8
  store i64 %213, ptr %222, align 8, !tbaa !5
  store i64 %220, ptr %212, align 8, !tbaa !5
  %223 = load i64, ptr @company, align 8, !tbaa !5
  %224 = and i64 %223, 65535
  %225 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %224
  %226 = load i64, ptr %225, align 8, !tbaa !9
  %227 = icmp eq i64 %226, %223
  br i1 %227, label %228, label %232

228:                                              ; preds = %219
  %229 = getelementptr inbounds i8, ptr %225, i64 8
  %230 = load i32, ptr %229, align 8, !tbaa !13
  %231 = icmp eq i32 %230, 1
  br i1 %231, label %233, label %232

232:                                              ; preds = %219, %228
  tail call void @fail(ptr noundef nonnull @.str) #4
  unreachable

233:                                              ; preds = %228
  %234 = load ptr, ptr @undo_log, align 8, !tbaa !31
  %235 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !33
  %236 = icmp ult ptr %234, %235
  br i1 %236, label %238, label %237

237:                                              ; preds = %233
  tail call void @fail(ptr noundef nonnull @.str.1) #4
  unreachable

238:                                              ; preds = %233
  %239 = getelementptr inbounds i8, ptr %225, i64 16
  %240 = load ptr, ptr %239, align 8, !tbaa !14
  %241 = getelementptr inbounds i8, ptr %240, i64 8
  %242 = load i64, ptr %241, align 8, !tbaa !5
  %243 = add nsw i64 %242, %214
  %244 = getelementptr inbounds i8, ptr %234, i64 16
  store ptr %244, ptr @undo_log, align 8, !tbaa !31
  store ptr %241, ptr %234, align 8, !tbaa !34
  %245 = getelementptr inbounds i8, ptr %234, i64 8
  store i64 %242, ptr %245, align 8, !tbaa !5
  store i64 %243, ptr %241, align 8, !tbaa !5
  %246 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 72), align 8, !tbaa !5
  %247 = and i64 %246, 65535
  %248 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %247
  %249 = load i64, ptr %248, align 8, !tbaa !9
  %250 = icmp eq i64 %249, %246
  br i1 %250, label %251, label %255

251:                                              ; preds = %238
  %252 = getelementptr inbounds i8, ptr %248, i64 8
  %253 = load i32, ptr %252, align 8, !tbaa !13
  %254 = icmp eq i32 %253, 1
  br i1 %254, label %256, label %255

255:                                              ; preds = %238, %251
  tail call void @fail(ptr noundef nonnull @.str) #4
  unreachable

256:                                              ; preds = %251
  %257 = load ptr, ptr @undo_log, align 8, !tbaa !31
  %258 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !33
  %259 = icmp ult ptr %257, %258
  br i1 %259, label %261, label %260

260:                                              ; preds = %256
  tail call void @fail(ptr noundef nonnull @.str.1) #4
  unreachable

261:                                              ; preds = %256
  %262 = getelementptr inbounds i8, ptr %248, i64 16
  %263 = load ptr, ptr %262, align 8, !tbaa !14
  %264 = load i64, ptr %263, align 8, !tbaa !5
  %265 = sub i64 %264, %214
  %266 = getelementptr inbounds i8, ptr %257, i64 16
  store ptr %266, ptr @undo_log, align 8, !tbaa !31
  store ptr %263, ptr %257, align 8, !tbaa !34
  %267 = getelementptr inbounds i8, ptr %257, i64 8
  store i64 %264, ptr %267, align 8, !tbaa !5
  store i64 %265, ptr %263, align 8, !tbaa !5
  br label %269

268:                                              ; preds = %367
  ret i1 true

269:                                              ; preds = %261, %367
  %270 = phi i64 [ 0, %261 ], [ %373, %367 ]
  %271 = getelementptr inbounds [3 x i64], ptr getelementptr inbounds (i8, ptr @company, i64 136), i64 0, i64 %270
  %272 = load i64, ptr %271, align 8, !tbaa !5
  %273 = and i64 %272, 65535
  %274 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %273
  %275 = load i64, ptr %274, align 8, !tbaa !9
  %276 = icmp eq i64 %275, %272
  br i1 %276, label %277, label %281

277:                                              ; preds = %269
  %278 = getelementptr inbounds i8, ptr %274, i64 8
  %279 = load i32, ptr %278, align 8, !tbaa !13
  %280 = icmp eq i32 %279, 7
  br i1 %280, label %282, label %281

281:                                              ; preds = %269, %277
  tail call void @fail(ptr noundef nonnull @.str) #4
  unreachable

282:                                              ; preds = %277
  %283 = getelementptr inbounds i8, ptr %274, i64 16
  %284 = load ptr, ptr %283, align 8, !tbaa !14
  %285 = getelementptr inbounds i8, ptr %284, i64 24
  %286 = load i64, ptr %285, align 8, !tbaa !62
  %287 = mul nsw i64 %286, 20
  %288 = getelementptr inbounds i8, ptr %284, i64 16
  %289 = load i64, ptr %288, align 8, !tbaa !64
  %290 = sdiv i64 %289, 100000
  %291 = add nsw i64 %290, %287
  %292 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 56), align 8, !tbaa !5
  %293 = and i64 %292, 65535
  %294 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %293
  %295 = load i64, ptr %294, align 8, !tbaa !9
  %296 = icmp eq i64 %295, %292
  br i1 %296, label %297, label %301

297:                                              ; preds = %282
  %298 = getelementptr inbounds i8, ptr %294, i64 8
  %299 = load i32, ptr %298, align 8, !tbaa !13
  %300 = icmp eq i32 %299, 1
  br i1 %300, label %302, label %301

301:                                              ; preds = %282, %297
  tail call void @fail(ptr noundef nonnull @.str) #4
  unreachable

302:                                              ; preds = %297
  %303 = load ptr, ptr @undo_log, align 8, !tbaa !31
  %304 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !33
  %305 = icmp ult ptr %303, %304
  br i1 %305, label %307, label %306

306:                                              ; preds = %302
  tail call void @fail(ptr noundef nonnull @.str.1) #4
  unreachable

307:                                              ; preds = %302
  %308 = getelementptr inbounds i8, ptr %294, i64 16
  %309 = load ptr, ptr %308, align 8, !tbaa !14
  %310 = load i64, ptr %309, align 8, !tbaa !5
  %311 = add nsw i64 %310, %291
  %312 = getelementptr inbounds i8, ptr %303, i64 16
  store ptr %312, ptr @undo_log, align 8, !tbaa !31
  store ptr %309, ptr %303, align 8, !tbaa !34
  %313 = getelementptr inbounds i8, ptr %303, i64 8
  store i64 %310, ptr %313, align 8, !tbaa !5
  store i64 %311, ptr %309, align 8, !tbaa !5
  %314 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 56), align 8, !tbaa !5
  %315 = and i64 %314, 65535
  %316 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %315
  %317 = load i64, ptr %316, align 8, !tbaa !9
  %318 = icmp eq i64 %317, %314
  br i1 %318, label %319, label %323

319:                                              ; preds = %307
  %320 = getelementptr inbounds i8, ptr %316, i64 8
  %321 = load i32, ptr %320, align 8, !tbaa !13
  %322 = icmp eq i32 %321, 1
  br i1 %322, label %324, label %323

323:                                              ; preds = %307, %319
  tail call void @fail(ptr noundef nonnull @.str) #4
  unreachable

324:                                              ; preds = %319
  %325 = load ptr, ptr @undo_log, align 8, !tbaa !31
  %326 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !33
  %327 = icmp ult ptr %325, %326
  br i1 %327, label %329, label %328

328:                                              ; preds = %324
  tail call void @fail(ptr noundef nonnull @.str.1) #4
  unreachable

329:                                              ; preds = %324
  %330 = getelementptr inbounds i8, ptr %316, i64 16
  %331 = load ptr, ptr %330, align 8, !tbaa !14
  %332 = getelementptr inbounds i8, ptr %331, i64 8
  %333 = load i64, ptr %332, align 8, !tbaa !5
  %334 = add nsw i64 %333, %291
  %335 = getelementptr inbounds i8, ptr %325, i64 16
  store ptr %335, ptr @undo_log, align 8, !tbaa !31
  store ptr %332, ptr %325, align 8, !tbaa !34
  %336 = getelementptr inbounds i8, ptr %325, i64 8
  store i64 %333, ptr %336, align 8, !tbaa !5
  store i64 %334, ptr %332, align 8, !tbaa !5
  %337 = load i64, ptr @company, align 8, !tbaa !5
  %338 = and i64 %337, 65535
  %339 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %338
  %340 = load i64, ptr %339, align 8, !tbaa !9
  %341 = icmp eq i64 %340, %337
  br i1 %341, label %342, label %346

342:                                              ; preds = %329
  %343 = getelementptr inbounds i8, ptr %339, i64 8
  %344 = load i32, ptr %343, align 8, !tbaa !13
  %345 = icmp eq i32 %344, 1
  br i1 %345, label %347, label %346

346:                                              ; preds = %329, %342
  tail call void @fail(ptr noundef nonnull @.str) #4
  unreachable

347:                                              ; preds = %342
  %348 = load ptr, ptr @undo_log, align 8, !tbaa !31
  %349 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !33
  %350 = icmp ult ptr %348, %349
  br i1 %350, label %352, label %351

351:                                              ; preds = %347
  tail call void @fail(ptr noundef nonnull @.str.1) #4
  unreachable

352:                                              ; preds = %347
  %353 = getelementptr inbounds i8, ptr %339, i64 16
  %354 = load ptr, ptr %353, align 8, !tbaa !14
  %355 = load i64, ptr %354, align 8, !tbaa !5
  %356 = sub i64 %355, %291
  %357 = getelementptr inbounds i8, ptr %348, i64 16
  store ptr %357, ptr @undo_log, align 8, !tbaa !31
  store ptr %354, ptr %348, align 8, !tbaa !34
  %358 = getelementptr inbounds i8, ptr %348, i64 8
  store i64 %355, ptr %358, align 8, !tbaa !5
  store i64 %356, ptr %354, align 8, !tbaa !5
  %359 = load i64, ptr %274, align 8, !tbaa !9
  %360 = icmp eq i64 %359, %272
  br i1 %360, label %362, label %361

361:                                              ; preds = %352
  tail call void @fail(ptr noundef nonnull @.str) #4
  unreachable

362:                                              ; preds = %352
  %363 = load ptr, ptr @undo_log, align 8, !tbaa !31
  %364 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !33
  %365 = icmp ult ptr %363, %364
  br i1 %365, label %367, label %366

366:                                              ; preds = %362
  tail call void @fail(ptr noundef nonnull @.str.1) #4
  unreachable

367:                                              ; preds = %362
  %368 = load ptr, ptr %283, align 8, !tbaa !14
  %369 = getelementptr inbounds i8, ptr %368, i64 24
  %370 = getelementptr inbounds i8, ptr %363, i64 16
  store ptr %370, ptr @undo_log, align 8, !tbaa !31
  %371 = load i64, ptr %369, align 8, !tbaa !5
  store ptr %369, ptr %363, align 8, !tbaa !34
  %372 = getelementptr inbounds i8, ptr %363, i64 8
  store i64 %371, ptr %372, align 8, !tbaa !5
  store i64 0, ptr %369, align 8, !tbaa !5
  %373 = add nuw nsw i64 %270, 1
  %374 = icmp eq i64 %373, 3
  br i1 %374, label %268, label %269, !llvm.loop !65
}

; Function Attrs: noreturn
declare dso_local void @fail(ptr noundef) local_unnamed_addr #2

; Function Attrs: nocallback nofree nosync nounwind speculatable willreturn memory(none)
declare i64 @llvm.smin.i64(i64, i64) #3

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
!6 = !{!"long", !7, i64 0}
!7 = !{!"omnipotent char", !8, i64 0}
!8 = !{!"Simple C/C++ TBAA"}
!9 = !{!10, !6, i64 0}
!10 = !{!"", !6, i64 0, !11, i64 8, !11, i64 12, !12, i64 16}
!11 = !{!"int", !7, i64 0}
!12 = !{!"any pointer", !7, i64 0}
!13 = !{!10, !11, i64 8}
!14 = !{!10, !12, i64 16}
!15 = !{!16, !6, i64 8}
!16 = !{!"", !17, i64 0}
!17 = !{!"", !6, i64 0, !6, i64 8, !6, i64 16}
!18 = !{!19, !6, i64 80}
!19 = !{!"", !6, i64 0, !6, i64 8, !6, i64 16, !6, i64 24, !6, i64 32, !6, i64 40, !6, i64 48, !6, i64 56, !6, i64 64, !6, i64 72, !17, i64 80, !17, i64 104, !17, i64 128}
!20 = !{!19, !6, i64 128}
!21 = !{!22, !6, i64 0}
!22 = !{!"", !6, i64 0, !6, i64 8, !6, i64 16, !6, i64 24, !17, i64 32}
!23 = !{!24, !6, i64 112}
!24 = !{!"", !6, i64 0, !6, i64 8, !6, i64 16, !6, i64 24, !6, i64 32, !6, i64 40, !6, i64 48, !6, i64 56, !6, i64 64, !6, i64 72, !6, i64 80, !6, i64 88, !6, i64 96, !6, i64 104, !6, i64 112, !7, i64 120}
!25 = !{!26, !6, i64 8}
!26 = !{!"", !6, i64 0, !6, i64 8, !6, i64 16, !6, i64 24, !6, i64 32, !6, i64 40, !6, i64 48, !6, i64 56, !6, i64 64}
!27 = !{!28, !6, i64 120}
!28 = !{!"", !6, i64 0, !6, i64 8, !6, i64 16, !6, i64 24, !6, i64 32, !6, i64 40, !6, i64 48, !6, i64 56, !6, i64 64, !6, i64 72, !6, i64 80, !6, i64 88, !6, i64 96, !6, i64 104, !6, i64 112, !6, i64 120, !6, i64 128, !17, i64 136}
!29 = !{!26, !6, i64 24}
!30 = !{!26, !6, i64 0}
!31 = !{!32, !12, i64 0}
!32 = !{!"", !12, i64 0, !12, i64 8}
!33 = !{!32, !12, i64 8}
!34 = !{!12, !12, i64 0}
!35 = !{!36, !6, i64 720}
!36 = !{!"", !7, i64 0, !7, i64 80, !6, i64 120, !6, i64 128, !7, i64 136, !7, i64 160, !7, i64 352, !7, i64 592, !37, i64 624, !37, i64 648, !37, i64 672, !37, i64 696, !6, i64 720, !6, i64 728, !38, i64 736}
!37 = !{!"", !12, i64 0, !6, i64 8, !6, i64 16}
!38 = !{!"", !6, i64 0}
!39 = !{!24, !6, i64 32}
!40 = !{!24, !6, i64 24}
!41 = !{!28, !6, i64 128}
!42 = !{!19, !6, i64 72}
!43 = !{!44, !6, i64 16}
!44 = !{!"", !6, i64 0, !6, i64 8, !6, i64 16, !6, i64 24, !6, i64 32}
!45 = !{!44, !6, i64 24}
!46 = !{!28, !6, i64 32}
!47 = !{!36, !6, i64 728}
!48 = !{!38, !6, i64 0}
!49 = !{!19, !6, i64 8}
!50 = !{!19, !6, i64 64}
!51 = !{!52, !6, i64 0}
!52 = !{!"", !6, i64 0, !6, i64 8, !6, i64 16, !6, i64 24, !6, i64 32, !6, i64 40}
!53 = !{!22, !6, i64 24}
!54 = !{!52, !6, i64 16}
!55 = !{!52, !6, i64 8}
!56 = !{!16, !6, i64 0}
!57 = !{!44, !6, i64 32}
!58 = !{!19, !6, i64 48}
!59 = !{!19, !6, i64 40}
!60 = !{!61, !6, i64 0}
!61 = !{!"", !6, i64 0, !6, i64 8}
!62 = !{!63, !6, i64 24}
!63 = !{!"", !6, i64 0, !6, i64 8, !6, i64 16, !6, i64 24, !6, i64 32, !6, i64 40, !6, i64 48}
!64 = !{!63, !6, i64 16}
!65 = distinct !{!65, !66}
!66 = !{!"llvm.loop.mustprogress"}
