; ModuleID = 'int/objdb/logistics.c'
source_filename = "int/objdb/logistics.c"
target datalayout = "e-m:e-p:64:64-i64:64-i128:128-n32:64-S128"
target triple = "riscv64-unknown-unknown-elf"

%struct.Company = type { [10 x i64], [5 x i64], i64, i64, [3 x i64], [24 x i64], [30 x i64], [4 x i64], %struct.Index, %struct.Index, %struct.Index, %struct.Index, i64, i64, %struct.Random }
%struct.Index = type { ptr, i64, i64 }
%struct.Random = type { i64 }
%struct.Slot = type { i64, i32, i32, ptr }
%struct.UndoLog = type { ptr, ptr }
%struct.Relation = type { i32, i32, i64, i64 }

@company = external dso_local local_unnamed_addr global %struct.Company, align 8
@slots = external dso_local local_unnamed_addr global [65536 x %struct.Slot], align 8
@.str = private unnamed_addr constant [47 x i8] c"an identifier names a live object of its class\00", align 1
@undo_log = external dso_local local_unnamed_addr global %struct.UndoLog, align 8
@.str.1 = private unnamed_addr constant [22 x i8] c"the undo log has room\00", align 1
@ORDER_QUEUE = external dso_local constant %struct.Relation, align 8

; Function Attrs: nounwind
define dso_local noundef zeroext i1 @pick_order() local_unnamed_addr #0 {
  %1 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 80), align 8, !tbaa !5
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
  %14 = load i64, ptr %13, align 8, !tbaa !15
  %15 = icmp ne i64 %14, 0
  br i1 %15, label %16, label %414

16:                                               ; preds = %11
  %17 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 736), align 8, !tbaa !18
  %18 = lshr i64 %17, 12
  %19 = xor i64 %18, %17
  %20 = shl i64 %19, 25
  %21 = xor i64 %20, %19
  %22 = lshr i64 %21, 27
  %23 = xor i64 %22, %21
  store i64 %23, ptr getelementptr inbounds (i8, ptr @company, i64 736), align 8, !tbaa !18
  %24 = mul i64 %23, 2685821657736338717
  %25 = lshr i64 %24, 32
  %26 = mul nuw nsw i64 %25, 30
  %27 = lshr i64 %26, 32
  %28 = getelementptr inbounds [30 x i64], ptr getelementptr inbounds (i8, ptr @company, i64 352), i64 0, i64 %27
  %29 = load i64, ptr %28, align 8, !tbaa !5
  %30 = tail call i64 @create_object(i32 noundef signext 12, i64 noundef 48) #5
  %31 = and i64 %14, 65535
  %32 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %31
  %33 = load i64, ptr %32, align 8, !tbaa !9
  %34 = icmp eq i64 %33, %14
  br i1 %34, label %35, label %39

35:                                               ; preds = %16
  %36 = getelementptr inbounds i8, ptr %32, i64 8
  %37 = load i32, ptr %36, align 8, !tbaa !13
  %38 = icmp eq i32 %37, 10
  br i1 %38, label %40, label %39

39:                                               ; preds = %16, %35
  tail call void @fail(ptr noundef nonnull @.str) #4
  unreachable

40:                                               ; preds = %35
  %41 = getelementptr inbounds i8, ptr %32, i64 16
  %42 = load ptr, ptr %41, align 8, !tbaa !14
  %43 = getelementptr inbounds i8, ptr %42, i64 128
  %44 = load i64, ptr %43, align 8, !tbaa !5
  %45 = icmp eq i64 %44, 0
  br i1 %45, label %46, label %152

46:                                               ; preds = %316, %40
  %47 = phi i64 [ 0, %40 ], [ %283, %316 ]
  %48 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 48), align 8, !tbaa !5
  %49 = and i64 %48, 65535
  %50 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %49
  %51 = load i64, ptr %50, align 8, !tbaa !9
  %52 = icmp eq i64 %51, %48
  br i1 %52, label %53, label %57

53:                                               ; preds = %46
  %54 = getelementptr inbounds i8, ptr %50, i64 8
  %55 = load i32, ptr %54, align 8, !tbaa !13
  %56 = icmp eq i32 %55, 1
  br i1 %56, label %58, label %57

57:                                               ; preds = %46, %53
  tail call void @fail(ptr noundef nonnull @.str) #4
  unreachable

58:                                               ; preds = %53
  %59 = load ptr, ptr @undo_log, align 8, !tbaa !20
  %60 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !22
  %61 = icmp ult ptr %59, %60
  br i1 %61, label %63, label %62

62:                                               ; preds = %58
  tail call void @fail(ptr noundef nonnull @.str.1) #4
  unreachable

63:                                               ; preds = %58
  %64 = getelementptr inbounds i8, ptr %50, i64 16
  %65 = load ptr, ptr %64, align 8, !tbaa !14
  %66 = load i64, ptr %65, align 8, !tbaa !5
  %67 = add nsw i64 %66, %47
  %68 = getelementptr inbounds i8, ptr %59, i64 16
  store ptr %68, ptr @undo_log, align 8, !tbaa !20
  store ptr %65, ptr %59, align 8, !tbaa !23
  %69 = getelementptr inbounds i8, ptr %59, i64 8
  store i64 %66, ptr %69, align 8, !tbaa !5
  store i64 %67, ptr %65, align 8, !tbaa !5
  %70 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 48), align 8, !tbaa !5
  %71 = and i64 %70, 65535
  %72 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %71
  %73 = load i64, ptr %72, align 8, !tbaa !9
  %74 = icmp eq i64 %73, %70
  br i1 %74, label %75, label %79

75:                                               ; preds = %63
  %76 = getelementptr inbounds i8, ptr %72, i64 8
  %77 = load i32, ptr %76, align 8, !tbaa !13
  %78 = icmp eq i32 %77, 1
  br i1 %78, label %80, label %79

79:                                               ; preds = %63, %75
  tail call void @fail(ptr noundef nonnull @.str) #4
  unreachable

80:                                               ; preds = %75
  %81 = load ptr, ptr @undo_log, align 8, !tbaa !20
  %82 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !22
  %83 = icmp ult ptr %81, %82
  br i1 %83, label %85, label %84

84:                                               ; preds = %80
  tail call void @fail(ptr noundef nonnull @.str.1) #4
  unreachable

85:                                               ; preds = %80
  %86 = getelementptr inbounds i8, ptr %72, i64 16
  %87 = load ptr, ptr %86, align 8, !tbaa !14
  %88 = getelementptr inbounds i8, ptr %87, i64 8
  %89 = load i64, ptr %88, align 8, !tbaa !5
  %90 = add nsw i64 %89, %47
  %91 = getelementptr inbounds i8, ptr %81, i64 16
  store ptr %91, ptr @undo_log, align 8, !tbaa !20
  store ptr %88, ptr %81, align 8, !tbaa !23
  %92 = getelementptr inbounds i8, ptr %81, i64 8
  store i64 %89, ptr %92, align 8, !tbaa !5
  store i64 %90, ptr %88, align 8, !tbaa !5
  %93 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 16), align 8, !tbaa !5
  %94 = and i64 %93, 65535
  %95 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %94
  %96 = load i64, ptr %95, align 8, !tbaa !9
  %97 = icmp eq i64 %96, %93
  br i1 %97, label %98, label %102

98:                                               ; preds = %85
  %99 = getelementptr inbounds i8, ptr %95, i64 8
  %100 = load i32, ptr %99, align 8, !tbaa !13
  %101 = icmp eq i32 %100, 1
  br i1 %101, label %103, label %102

102:                                              ; preds = %85, %98
  tail call void @fail(ptr noundef nonnull @.str) #4
  unreachable

103:                                              ; preds = %98
  %104 = load ptr, ptr @undo_log, align 8, !tbaa !20
  %105 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !22
  %106 = icmp ult ptr %104, %105
  br i1 %106, label %108, label %107

107:                                              ; preds = %103
  tail call void @fail(ptr noundef nonnull @.str.1) #4
  unreachable

108:                                              ; preds = %103
  %109 = getelementptr inbounds i8, ptr %95, i64 16
  %110 = load ptr, ptr %109, align 8, !tbaa !14
  %111 = load i64, ptr %110, align 8, !tbaa !5
  %112 = sub i64 %111, %47
  %113 = getelementptr inbounds i8, ptr %104, i64 16
  store ptr %113, ptr @undo_log, align 8, !tbaa !20
  store ptr %110, ptr %104, align 8, !tbaa !23
  %114 = getelementptr inbounds i8, ptr %104, i64 8
  store i64 %111, ptr %114, align 8, !tbaa !5
  store i64 %112, ptr %110, align 8, !tbaa !5
  %115 = and i64 %29, 65535
  %116 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %115
  %117 = load i64, ptr %116, align 8, !tbaa !9
  %118 = icmp eq i64 %117, %29
  br i1 %118, label %119, label %123

119:                                              ; preds = %108
  %120 = getelementptr inbounds i8, ptr %116, i64 8
  %121 = load i32, ptr %120, align 8, !tbaa !13
  %122 = icmp eq i32 %121, 5
  br i1 %122, label %124, label %123

123:                                              ; preds = %108, %119
  tail call void @fail(ptr noundef nonnull @.str) #4
  unreachable

124:                                              ; preds = %119
  %125 = getelementptr inbounds i8, ptr %116, i64 16
  %126 = load ptr, ptr %125, align 8, !tbaa !14
  %127 = getelementptr inbounds i8, ptr %126, i64 32
  %128 = load i64, ptr %32, align 8, !tbaa !9
  %129 = icmp eq i64 %128, %14
  br i1 %129, label %131, label %130

130:                                              ; preds = %124
  tail call void @fail(ptr noundef nonnull @.str) #4
  unreachable

131:                                              ; preds = %124
  %132 = load ptr, ptr @undo_log, align 8, !tbaa !20
  %133 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !22
  %134 = icmp ult ptr %132, %133
  br i1 %134, label %136, label %135

135:                                              ; preds = %131
  tail call void @fail(ptr noundef nonnull @.str.1) #4
  unreachable

136:                                              ; preds = %131
  %137 = load i64, ptr %127, align 8, !tbaa !5
  %138 = load ptr, ptr %41, align 8, !tbaa !14
  %139 = getelementptr inbounds i8, ptr %138, i64 144
  %140 = load i64, ptr %139, align 8, !tbaa !24
  %141 = add nsw i64 %140, %137
  %142 = getelementptr inbounds i8, ptr %132, i64 16
  store ptr %142, ptr @undo_log, align 8, !tbaa !20
  store ptr %127, ptr %132, align 8, !tbaa !23
  %143 = getelementptr inbounds i8, ptr %132, i64 8
  store i64 %137, ptr %143, align 8, !tbaa !5
  store i64 %141, ptr %127, align 8, !tbaa !5
  %144 = load i64, ptr %32, align 8, !tbaa !9
  %145 = icmp eq i64 %144, %14
  br i1 %145, label %147, label %146

146:                                              ; preds = %136
  tail call void @fail(ptr noundef nonnull @.str) #4
  unreachable

147:                                              ; preds = %136
  %148 = load ptr, ptr %41, align 8, !tbaa !14
  %149 = getelementptr inbounds i8, ptr %148, i64 32
  %150 = load i64, ptr %149, align 8, !tbaa !26
  %151 = icmp eq i64 %150, 0
  br i1 %151, label %337, label %321

152:                                              ; preds = %40, %316
  %153 = phi i64 [ %319, %316 ], [ %44, %40 ]
  %154 = phi i64 [ %283, %316 ], [ 0, %40 ]
  %155 = and i64 %153, 65535
  %156 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %155
  %157 = load i64, ptr %156, align 8, !tbaa !9
  %158 = icmp eq i64 %157, %153
  br i1 %158, label %159, label %163

159:                                              ; preds = %152
  %160 = getelementptr inbounds i8, ptr %156, i64 8
  %161 = load i32, ptr %160, align 8, !tbaa !13
  %162 = icmp eq i32 %161, 11
  br i1 %162, label %164, label %163

163:                                              ; preds = %152, %159
  tail call void @fail(ptr noundef nonnull @.str) #4
  unreachable

164:                                              ; preds = %159
  %165 = getelementptr inbounds i8, ptr %156, i64 16
  %166 = load ptr, ptr %165, align 8, !tbaa !14
  %167 = getelementptr inbounds i8, ptr %166, i64 8
  %168 = load i64, ptr %167, align 8, !tbaa !27
  %169 = and i64 %168, 65535
  %170 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %169
  %171 = load i64, ptr %170, align 8, !tbaa !9
  %172 = icmp eq i64 %171, %168
  br i1 %172, label %173, label %177

173:                                              ; preds = %164
  %174 = getelementptr inbounds i8, ptr %170, i64 8
  %175 = load i32, ptr %174, align 8, !tbaa !13
  %176 = icmp eq i32 %175, 9
  br i1 %176, label %178, label %177

177:                                              ; preds = %164, %173
  tail call void @fail(ptr noundef nonnull @.str) #4
  unreachable

178:                                              ; preds = %173
  %179 = getelementptr inbounds i8, ptr %170, i64 16
  %180 = load ptr, ptr @undo_log, align 8, !tbaa !20
  %181 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !22
  %182 = icmp ult ptr %180, %181
  br i1 %182, label %184, label %183

183:                                              ; preds = %178
  tail call void @fail(ptr noundef nonnull @.str.1) #4
  unreachable

184:                                              ; preds = %178
  %185 = load ptr, ptr %179, align 8, !tbaa !14
  %186 = getelementptr inbounds i8, ptr %185, i64 24
  %187 = load i64, ptr %186, align 8, !tbaa !5
  %188 = getelementptr inbounds i8, ptr %166, i64 16
  %189 = load i64, ptr %188, align 8, !tbaa !29
  %190 = sub i64 %187, %189
  %191 = getelementptr inbounds i8, ptr %180, i64 16
  store ptr %191, ptr @undo_log, align 8, !tbaa !20
  store ptr %186, ptr %180, align 8, !tbaa !23
  %192 = getelementptr inbounds i8, ptr %180, i64 8
  store i64 %187, ptr %192, align 8, !tbaa !5
  store i64 %190, ptr %186, align 8, !tbaa !5
  %193 = load i64, ptr %156, align 8, !tbaa !9
  %194 = icmp eq i64 %193, %153
  br i1 %194, label %196, label %195

195:                                              ; preds = %184
  tail call void @fail(ptr noundef nonnull @.str) #4
  unreachable

196:                                              ; preds = %184
  %197 = load ptr, ptr %165, align 8, !tbaa !14
  %198 = getelementptr inbounds i8, ptr %197, i64 16
  %199 = load i64, ptr %198, align 8, !tbaa !29
  %200 = load i64, ptr %170, align 8, !tbaa !9
  %201 = icmp eq i64 %200, %168
  br i1 %201, label %203, label %202

202:                                              ; preds = %196
  tail call void @fail(ptr noundef nonnull @.str) #4
  unreachable

203:                                              ; preds = %196
  %204 = load ptr, ptr %179, align 8, !tbaa !14
  %205 = load i64, ptr %204, align 8, !tbaa !30
  %206 = load ptr, ptr @undo_log, align 8, !tbaa !20
  %207 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !22
  %208 = icmp ult ptr %206, %207
  br i1 %208, label %210, label %209

209:                                              ; preds = %203
  tail call void @fail(ptr noundef nonnull @.str.1) #4
  unreachable

210:                                              ; preds = %203
  %211 = getelementptr inbounds i8, ptr %204, i64 16
  %212 = load i64, ptr %211, align 8, !tbaa !5
  %213 = sub i64 %212, %199
  %214 = getelementptr inbounds i8, ptr %206, i64 16
  store ptr %214, ptr @undo_log, align 8, !tbaa !20
  store ptr %211, ptr %206, align 8, !tbaa !23
  %215 = getelementptr inbounds i8, ptr %206, i64 8
  store i64 %212, ptr %215, align 8, !tbaa !5
  store i64 %213, ptr %211, align 8, !tbaa !5
  %216 = load i64, ptr %170, align 8, !tbaa !9
  %217 = icmp eq i64 %216, %168
  br i1 %217, label %219, label %218

218:                                              ; preds = %210
  tail call void @fail(ptr noundef nonnull @.str) #4
  unreachable

219:                                              ; preds = %210
  %220 = load ptr, ptr @undo_log, align 8, !tbaa !20
  %221 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !22
  %222 = icmp ult ptr %220, %221
  br i1 %222, label %224, label %223

223:                                              ; preds = %219
  tail call void @fail(ptr noundef nonnull @.str.1) #4
  unreachable

224:                                              ; preds = %219
  %225 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 720), align 8, !tbaa !32
  %226 = load ptr, ptr %179, align 8, !tbaa !14
  %227 = getelementptr inbounds i8, ptr %226, i64 56
  %228 = getelementptr inbounds i8, ptr %220, i64 16
  store ptr %228, ptr @undo_log, align 8, !tbaa !20
  %229 = load i64, ptr %227, align 8, !tbaa !5
  store ptr %227, ptr %220, align 8, !tbaa !23
  %230 = getelementptr inbounds i8, ptr %220, i64 8
  store i64 %229, ptr %230, align 8, !tbaa !5
  store i64 %225, ptr %227, align 8, !tbaa !5
  %231 = load i64, ptr %170, align 8, !tbaa !9
  %232 = icmp eq i64 %231, %168
  br i1 %232, label %234, label %233

233:                                              ; preds = %224
  tail call void @fail(ptr noundef nonnull @.str) #4
  unreachable

234:                                              ; preds = %224
  %235 = load ptr, ptr %179, align 8, !tbaa !14
  %236 = getelementptr inbounds i8, ptr %235, i64 8
  %237 = load i64, ptr %236, align 8, !tbaa !35
  %238 = and i64 %237, 65535
  %239 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %238
  %240 = load i64, ptr %239, align 8, !tbaa !9
  %241 = icmp eq i64 %240, %237
  br i1 %241, label %242, label %246

242:                                              ; preds = %234
  %243 = getelementptr inbounds i8, ptr %239, i64 8
  %244 = load i32, ptr %243, align 8, !tbaa !13
  %245 = icmp eq i32 %244, 7
  br i1 %245, label %247, label %246

246:                                              ; preds = %234, %242
  tail call void @fail(ptr noundef nonnull @.str) #4
  unreachable

247:                                              ; preds = %242
  %248 = getelementptr inbounds i8, ptr %239, i64 16
  %249 = load ptr, ptr %248, align 8, !tbaa !14
  %250 = getelementptr inbounds i8, ptr %249, i64 16
  %251 = and i64 %205, 65535
  %252 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %251
  %253 = load i64, ptr %252, align 8, !tbaa !9
  %254 = icmp eq i64 %253, %205
  br i1 %254, label %255, label %259

255:                                              ; preds = %247
  %256 = getelementptr inbounds i8, ptr %252, i64 8
  %257 = load i32, ptr %256, align 8, !tbaa !13
  %258 = icmp eq i32 %257, 8
  br i1 %258, label %260, label %259

259:                                              ; preds = %247, %255
  tail call void @fail(ptr noundef nonnull @.str) #4
  unreachable

260:                                              ; preds = %255
  %261 = getelementptr inbounds i8, ptr %252, i64 16
  %262 = load ptr, ptr @undo_log, align 8, !tbaa !20
  %263 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !22
  %264 = icmp ult ptr %262, %263
  br i1 %264, label %266, label %265

265:                                              ; preds = %260
  tail call void @fail(ptr noundef nonnull @.str.1) #4
  unreachable

266:                                              ; preds = %260
  %267 = load i64, ptr %250, align 8, !tbaa !5
  %268 = load ptr, ptr %261, align 8, !tbaa !14
  %269 = getelementptr inbounds i8, ptr %268, i64 32
  %270 = load i64, ptr %269, align 8, !tbaa !36
  %271 = mul i64 %270, %199
  %272 = sub i64 %267, %271
  %273 = getelementptr inbounds i8, ptr %262, i64 16
  store ptr %273, ptr @undo_log, align 8, !tbaa !20
  store ptr %250, ptr %262, align 8, !tbaa !23
  %274 = getelementptr inbounds i8, ptr %262, i64 8
  store i64 %267, ptr %274, align 8, !tbaa !5
  store i64 %272, ptr %250, align 8, !tbaa !5
  %275 = load i64, ptr %252, align 8, !tbaa !9
  %276 = icmp eq i64 %275, %205
  br i1 %276, label %278, label %277

277:                                              ; preds = %266
  tail call void @fail(ptr noundef nonnull @.str) #4
  unreachable

278:                                              ; preds = %266
  %279 = load ptr, ptr %261, align 8, !tbaa !14
  %280 = getelementptr inbounds i8, ptr %279, i64 24
  %281 = load i64, ptr %280, align 8, !tbaa !38
  %282 = mul i64 %281, %199
  %283 = add i64 %282, %154
  %284 = load i64, ptr %170, align 8, !tbaa !9
  %285 = icmp eq i64 %284, %168
  br i1 %285, label %287, label %286

286:                                              ; preds = %278
  tail call void @fail(ptr noundef nonnull @.str) #4
  unreachable

287:                                              ; preds = %278
  %288 = load ptr, ptr %179, align 8, !tbaa !14
  %289 = getelementptr inbounds i8, ptr %288, i64 8
  %290 = load i64, ptr %289, align 8, !tbaa !35
  %291 = and i64 %290, 65535
  %292 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %291
  %293 = load i64, ptr %292, align 8, !tbaa !9
  %294 = icmp eq i64 %293, %290
  br i1 %294, label %295, label %299

295:                                              ; preds = %287
  %296 = getelementptr inbounds i8, ptr %292, i64 8
  %297 = load i32, ptr %296, align 8, !tbaa !13
  %298 = icmp eq i32 %297, 7
  br i1 %298, label %300, label %299

299:                                              ; preds = %287, %295
  tail call void @fail(ptr noundef nonnull @.str) #4
  unreachable

300:                                              ; preds = %295
  %301 = load ptr, ptr @undo_log, align 8, !tbaa !20
  %302 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !22
  %303 = icmp ult ptr %301, %302
  br i1 %303, label %305, label %304

304:                                              ; preds = %300
  tail call void @fail(ptr noundef nonnull @.str.1) #4
  unreachable

305:                                              ; preds = %300
  %306 = getelementptr inbounds i8, ptr %292, i64 16
  %307 = load ptr, ptr %306, align 8, !tbaa !14
  %308 = getelementptr inbounds i8, ptr %307, i64 24
  %309 = load i64, ptr %308, align 8, !tbaa !5
  %310 = add nsw i64 %309, 1
  %311 = getelementptr inbounds i8, ptr %301, i64 16
  store ptr %311, ptr @undo_log, align 8, !tbaa !20
  store ptr %308, ptr %301, align 8, !tbaa !23
  %312 = getelementptr inbounds i8, ptr %301, i64 8
  store i64 %309, ptr %312, align 8, !tbaa !5
  store i64 %310, ptr %308, align 8, !tbaa !5
  %313 = load i64, ptr %156, align 8, !tbaa !9
  %314 = icmp eq i64 %313, %153
  br i1 %314, label %316, label %315

315:                                              ; preds = %305
  tail call void @fail(ptr noundef nonnull @.str) #4
  unreachable

316:                                              ; preds = %305
  %317 = load ptr, ptr %165, align 8, !tbaa !14
  %318 = getelementptr inbounds i8, ptr %317, i64 40
  %319 = load i64, ptr %318, align 8, !tbaa !5
  %320 = icmp eq i64 %319, 0
  br i1 %320, label %46, label %152, !llvm.loop !39

321:                                              ; preds = %147
  %322 = load i64, ptr %116, align 8, !tbaa !9
  %323 = icmp eq i64 %322, %29
  br i1 %323, label %325, label %324

324:                                              ; preds = %321
  tail call void @fail(ptr noundef nonnull @.str) #4
  unreachable

325:                                              ; preds = %321
  %326 = load ptr, ptr @undo_log, align 8, !tbaa !20
  %327 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !22
  %328 = icmp ult ptr %326, %327
  br i1 %328, label %330, label %329

329:                                              ; preds = %325
  tail call void @fail(ptr noundef nonnull @.str.1) #4
  unreachable

330:                                              ; preds = %325
  %331 = load ptr, ptr %125, align 8, !tbaa !14
  %332 = getelementptr inbounds i8, ptr %331, i64 16
  %333 = load i64, ptr %332, align 8, !tbaa !5
  %334 = add nsw i64 %333, 1
  %335 = getelementptr inbounds i8, ptr %326, i64 16
  store ptr %335, ptr @undo_log, align 8, !tbaa !20
  store ptr %332, ptr %326, align 8, !tbaa !23
  %336 = getelementptr inbounds i8, ptr %326, i64 8
  store i64 %333, ptr %336, align 8, !tbaa !5
  store i64 %334, ptr %332, align 8, !tbaa !5
  br label %337

337:                                              ; preds = %330, %147
  %338 = and i64 %30, 65535
  %339 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %338
  %340 = load i64, ptr %339, align 8, !tbaa !9
  %341 = icmp eq i64 %340, %30
  br i1 %341, label %342, label %346

342:                                              ; preds = %337
  %343 = getelementptr inbounds i8, ptr %339, i64 8
  %344 = load i32, ptr %343, align 8, !tbaa !13
  %345 = icmp eq i32 %344, 12
  br i1 %345, label %347, label %346

346:                                              ; preds = %337, %342
  tail call void @fail(ptr noundef nonnull @.str) #4
  unreachable

347:                                              ; preds = %342
  %348 = getelementptr inbounds i8, ptr %339, i64 16
  %349 = load ptr, ptr @undo_log, align 8, !tbaa !20
  %350 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !22
  %351 = icmp ult ptr %349, %350
  br i1 %351, label %353, label %352

352:                                              ; preds = %347
  tail call void @fail(ptr noundef nonnull @.str.1) #4
  unreachable

353:                                              ; preds = %347
  %354 = load ptr, ptr %348, align 8, !tbaa !14
  %355 = getelementptr inbounds i8, ptr %354, i64 8
  %356 = getelementptr inbounds i8, ptr %349, i64 16
  store ptr %356, ptr @undo_log, align 8, !tbaa !20
  %357 = load i64, ptr %355, align 8, !tbaa !5
  store ptr %355, ptr %349, align 8, !tbaa !23
  %358 = getelementptr inbounds i8, ptr %349, i64 8
  store i64 %357, ptr %358, align 8, !tbaa !5
  store i64 %29, ptr %355, align 8, !tbaa !5
  %359 = load i64, ptr %339, align 8, !tbaa !9
  %360 = icmp eq i64 %359, %30
  br i1 %360, label %362, label %361

361:                                              ; preds = %353
  tail call void @fail(ptr noundef nonnull @.str) #4
  unreachable

362:                                              ; preds = %353
  %363 = load ptr, ptr %348, align 8, !tbaa !14
  %364 = getelementptr inbounds i8, ptr %363, i64 16
  %365 = load i64, ptr %32, align 8, !tbaa !9
  %366 = icmp eq i64 %365, %14
  br i1 %366, label %368, label %367

367:                                              ; preds = %362
  tail call void @fail(ptr noundef nonnull @.str) #4
  unreachable

368:                                              ; preds = %362
  %369 = load ptr, ptr @undo_log, align 8, !tbaa !20
  %370 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !22
  %371 = icmp ult ptr %369, %370
  br i1 %371, label %373, label %372

372:                                              ; preds = %368
  tail call void @fail(ptr noundef nonnull @.str.1) #4
  unreachable

373:                                              ; preds = %368
  %374 = load ptr, ptr %41, align 8, !tbaa !14
  %375 = getelementptr inbounds i8, ptr %374, i64 56
  %376 = load i64, ptr %375, align 8, !tbaa !41
  %377 = sdiv i64 %376, 20000
  %378 = add nsw i64 %377, 1
  %379 = getelementptr inbounds i8, ptr %369, i64 16
  store ptr %379, ptr @undo_log, align 8, !tbaa !20
  %380 = load i64, ptr %364, align 8, !tbaa !5
  store ptr %364, ptr %369, align 8, !tbaa !23
  %381 = getelementptr inbounds i8, ptr %369, i64 8
  store i64 %380, ptr %381, align 8, !tbaa !5
  store i64 %378, ptr %364, align 8, !tbaa !5
  %382 = load i64, ptr %32, align 8, !tbaa !9
  %383 = icmp eq i64 %382, %14
  br i1 %383, label %385, label %384

384:                                              ; preds = %373
  tail call void @fail(ptr noundef nonnull @.str) #4
  unreachable

385:                                              ; preds = %373
  %386 = load ptr, ptr @undo_log, align 8, !tbaa !20
  %387 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !22
  %388 = icmp ult ptr %386, %387
  br i1 %388, label %390, label %389

389:                                              ; preds = %385
  tail call void @fail(ptr noundef nonnull @.str.1) #4
  unreachable

390:                                              ; preds = %385
  %391 = load ptr, ptr %41, align 8, !tbaa !14
  %392 = getelementptr inbounds i8, ptr %391, i64 64
  %393 = getelementptr inbounds i8, ptr %386, i64 16
  store ptr %393, ptr @undo_log, align 8, !tbaa !20
  %394 = load i64, ptr %392, align 8, !tbaa !5
  store ptr %392, ptr %386, align 8, !tbaa !23
  %395 = getelementptr inbounds i8, ptr %386, i64 8
  store i64 %394, ptr %395, align 8, !tbaa !5
  store i64 %30, ptr %392, align 8, !tbaa !5
  tail call void @detach(ptr noundef nonnull @ORDER_QUEUE, i64 noundef %14) #5
  %396 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 88), align 8, !tbaa !5
  tail call void @attach(ptr noundef nonnull @ORDER_QUEUE, i64 noundef %396, i64 noundef %14) #5
  %397 = load i64, ptr %32, align 8, !tbaa !9
  %398 = icmp eq i64 %397, %14
  br i1 %398, label %399, label %402

399:                                              ; preds = %390
  %400 = load i32, ptr %36, align 8, !tbaa !13
  %401 = icmp eq i32 %400, 10
  br i1 %401, label %403, label %402

402:                                              ; preds = %390, %399
  tail call void @fail(ptr noundef nonnull @.str) #4
  unreachable

403:                                              ; preds = %399
  %404 = load ptr, ptr @undo_log, align 8, !tbaa !20
  %405 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !22
  %406 = icmp ult ptr %404, %405
  br i1 %406, label %408, label %407

407:                                              ; preds = %403
  tail call void @fail(ptr noundef nonnull @.str.1) #4
  unreachable

408:                                              ; preds = %403
  %409 = load ptr, ptr %41, align 8, !tbaa !14
  %410 = getelementptr inbounds i8, ptr %409, i64 8
  %411 = getelementptr inbounds i8, ptr %404, i64 16
  store ptr %411, ptr @undo_log, align 8, !tbaa !20
  %412 = load i64, ptr %410, align 8, !tbaa !5
  store ptr %410, ptr %404, align 8, !tbaa !23
  %413 = getelementptr inbounds i8, ptr %404, i64 8
  store i64 %412, ptr %413, align 8, !tbaa !5
  store i64 1, ptr %410, align 8, !tbaa !5
  br label %414

414:                                              ; preds = %11, %408
  ret i1 %15
}

declare dso_local i64 @create_object(i32 noundef signext, i64 noundef) local_unnamed_addr #1

; Function Attrs: nounwind
define dso_local noundef zeroext i1 @ship_order() local_unnamed_addr #0 {
  %1 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 88), align 8, !tbaa !5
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
  %14 = load i64, ptr %13, align 8, !tbaa !15
  %15 = icmp ne i64 %14, 0
  br i1 %15, label %16, label %402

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
  %29 = getelementptr inbounds i8, ptr %28, i64 80
  %30 = load i64, ptr %29, align 8, !tbaa !42
  %31 = and i64 %30, 65535
  %32 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %31
  %33 = load i64, ptr %32, align 8, !tbaa !9
  %34 = icmp eq i64 %33, %30
  br i1 %34, label %35, label %39

35:                                               ; preds = %26
  %36 = getelementptr inbounds i8, ptr %32, i64 8
  %37 = load i32, ptr %36, align 8, !tbaa !13
  %38 = icmp eq i32 %37, 3
  br i1 %38, label %40, label %39

39:                                               ; preds = %26, %35
  tail call void @fail(ptr noundef nonnull @.str) #4
  unreachable

40:                                               ; preds = %35
  %41 = getelementptr inbounds i8, ptr %32, i64 16
  %42 = load ptr, ptr %41, align 8, !tbaa !14
  %43 = getelementptr inbounds i8, ptr %42, i64 120
  %44 = load i64, ptr %43, align 8, !tbaa !43
  %45 = getelementptr inbounds i8, ptr %28, i64 64
  %46 = load i64, ptr %45, align 8, !tbaa !45
  %47 = getelementptr inbounds i8, ptr %42, i64 8
  %48 = load i64, ptr %47, align 8, !tbaa !46
  %49 = and i64 %44, 65535
  %50 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %49
  %51 = load i64, ptr %50, align 8, !tbaa !9
  %52 = icmp eq i64 %51, %44
  br i1 %52, label %53, label %57

53:                                               ; preds = %40
  %54 = getelementptr inbounds i8, ptr %50, i64 8
  %55 = load i32, ptr %54, align 8, !tbaa !13
  %56 = icmp eq i32 %55, 7
  br i1 %56, label %58, label %57

57:                                               ; preds = %40, %53
  tail call void @fail(ptr noundef nonnull @.str) #4
  unreachable

58:                                               ; preds = %53
  %59 = getelementptr inbounds i8, ptr %50, i64 16
  %60 = load ptr, ptr %59, align 8, !tbaa !14
  %61 = load i64, ptr %60, align 8, !tbaa !47
  %62 = sub nsw i64 %48, %61
  %63 = tail call i64 @llvm.abs.i64(i64 %62, i1 true)
  %64 = getelementptr inbounds i8, ptr %42, i64 16
  %65 = load i64, ptr %64, align 8, !tbaa !49
  %66 = getelementptr inbounds i8, ptr %60, i64 8
  %67 = load i64, ptr %66, align 8, !tbaa !50
  %68 = sub nsw i64 %65, %67
  %69 = tail call i64 @llvm.abs.i64(i64 %68, i1 true)
  %70 = add nuw nsw i64 %69, %63
  %71 = and i64 %46, 65535
  %72 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %71
  %73 = getelementptr inbounds i8, ptr %72, i64 8
  %74 = getelementptr inbounds i8, ptr %72, i64 16
  %75 = getelementptr inbounds i8, ptr %28, i64 56
  %76 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 720), align 8
  %77 = add nsw i64 %76, 1
  %78 = getelementptr inbounds i8, ptr %28, i64 24
  %79 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 592), align 8, !tbaa !5
  %80 = and i64 %79, 65535
  %81 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %80
  %82 = load i64, ptr %81, align 8, !tbaa !9
  %83 = icmp eq i64 %82, %79
  br i1 %83, label %84, label %349

84:                                               ; preds = %58
  %85 = getelementptr inbounds i8, ptr %81, i64 8
  %86 = load i32, ptr %85, align 8, !tbaa !13
  %87 = icmp eq i32 %86, 6
  br i1 %87, label %88, label %349

88:                                               ; preds = %84
  %89 = getelementptr inbounds i8, ptr %81, i64 16
  %90 = load ptr, ptr %89, align 8, !tbaa !14
  %91 = load i64, ptr %90, align 8, !tbaa !51
  %92 = load i64, ptr %72, align 8, !tbaa !9
  %93 = icmp eq i64 %92, %46
  br i1 %93, label %94, label %359

94:                                               ; preds = %88
  %95 = load i32, ptr %73, align 8, !tbaa !13
  %96 = icmp eq i32 %95, 12
  br i1 %96, label %97, label %359

97:                                               ; preds = %94
  %98 = load ptr, ptr %74, align 8, !tbaa !14
  %99 = getelementptr inbounds i8, ptr %98, i64 16
  %100 = load i64, ptr %99, align 8, !tbaa !53
  %101 = mul nsw i64 %100, %91
  %102 = getelementptr inbounds i8, ptr %90, i64 8
  %103 = load i64, ptr %102, align 8, !tbaa !55
  %104 = load i64, ptr %75, align 8, !tbaa !41
  %105 = mul nsw i64 %104, %103
  %106 = sdiv i64 %105, 1000
  %107 = add nsw i64 %106, %101
  %108 = getelementptr inbounds i8, ptr %90, i64 16
  %109 = load i64, ptr %108, align 8, !tbaa !56
  %110 = mul nsw i64 %109, %70
  %111 = sdiv i64 %110, 100
  %112 = add nsw i64 %107, %111
  %113 = getelementptr inbounds i8, ptr %90, i64 24
  %114 = load i64, ptr %113, align 8, !tbaa !57
  %115 = sdiv i64 %70, %114
  %116 = add nsw i64 %77, %115
  %117 = getelementptr inbounds i8, ptr %90, i64 48
  %118 = load i64, ptr %117, align 8, !tbaa !58
  %119 = getelementptr inbounds i8, ptr %90, i64 32
  %120 = load i64, ptr %119, align 8, !tbaa !59
  %121 = add nsw i64 %120, %118
  %122 = mul nsw i64 %121, 10
  %123 = load i64, ptr %78, align 8, !tbaa !60
  %124 = icmp sgt i64 %116, %123
  %125 = sub nsw i64 %116, %123
  %126 = mul nsw i64 %125, 500
  %127 = select i1 %124, i64 %126, i64 0
  %128 = add nsw i64 %122, %127
  %129 = add nsw i64 %128, %112
  %130 = icmp eq i64 %129, 9223372036854775807
  br i1 %130, label %132, label %131

131:                                              ; preds = %97
  br label %132

132:                                              ; preds = %97, %131
  %133 = phi i64 [ %129, %131 ], [ 9223372036854775807, %97 ]
  %134 = phi i64 [ %112, %131 ], [ 0, %97 ]
  %135 = phi i64 [ %116, %131 ], [ 0, %97 ]
  %136 = phi i64 [ %79, %131 ], [ 0, %97 ]
  br label %333

137:                                              ; preds = %395
  %138 = load ptr, ptr @undo_log, align 8, !tbaa !20
  %139 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !22
  %140 = icmp ult ptr %138, %139
  br i1 %140, label %142, label %141

141:                                              ; preds = %137
  tail call void @fail(ptr noundef nonnull @.str.1) #4
  unreachable

142:                                              ; preds = %137
  %143 = getelementptr inbounds i8, ptr %138, i64 16
  store ptr %143, ptr @undo_log, align 8, !tbaa !20
  %144 = load i64, ptr %361, align 8, !tbaa !5
  store ptr %361, ptr %138, align 8, !tbaa !23
  %145 = getelementptr inbounds i8, ptr %138, i64 8
  store i64 %144, ptr %145, align 8, !tbaa !5
  store i64 %399, ptr %361, align 8, !tbaa !5
  %146 = load i64, ptr %72, align 8, !tbaa !9
  %147 = icmp eq i64 %146, %46
  br i1 %147, label %149, label %148

148:                                              ; preds = %142
  tail call void @fail(ptr noundef nonnull @.str) #4
  unreachable

149:                                              ; preds = %142
  %150 = load ptr, ptr @undo_log, align 8, !tbaa !20
  %151 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !22
  %152 = icmp ult ptr %150, %151
  br i1 %152, label %154, label %153

153:                                              ; preds = %149
  tail call void @fail(ptr noundef nonnull @.str.1) #4
  unreachable

154:                                              ; preds = %149
  %155 = load ptr, ptr %74, align 8, !tbaa !14
  %156 = getelementptr inbounds i8, ptr %155, i64 24
  %157 = getelementptr inbounds i8, ptr %150, i64 16
  store ptr %157, ptr @undo_log, align 8, !tbaa !20
  %158 = load i64, ptr %156, align 8, !tbaa !5
  store ptr %156, ptr %150, align 8, !tbaa !23
  %159 = getelementptr inbounds i8, ptr %150, i64 8
  store i64 %158, ptr %159, align 8, !tbaa !5
  store i64 %397, ptr %156, align 8, !tbaa !5
  %160 = load i64, ptr %72, align 8, !tbaa !9
  %161 = icmp eq i64 %160, %46
  br i1 %161, label %163, label %162

162:                                              ; preds = %154
  tail call void @fail(ptr noundef nonnull @.str) #4
  unreachable

163:                                              ; preds = %154
  %164 = load ptr, ptr @undo_log, align 8, !tbaa !20
  %165 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !22
  %166 = icmp ult ptr %164, %165
  br i1 %166, label %168, label %167

167:                                              ; preds = %163
  tail call void @fail(ptr noundef nonnull @.str.1) #4
  unreachable

168:                                              ; preds = %163
  %169 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 720), align 8, !tbaa !32
  %170 = load ptr, ptr %74, align 8, !tbaa !14
  %171 = getelementptr inbounds i8, ptr %170, i64 32
  %172 = getelementptr inbounds i8, ptr %164, i64 16
  store ptr %172, ptr @undo_log, align 8, !tbaa !20
  %173 = load i64, ptr %171, align 8, !tbaa !5
  store ptr %171, ptr %164, align 8, !tbaa !23
  %174 = getelementptr inbounds i8, ptr %164, i64 8
  store i64 %173, ptr %174, align 8, !tbaa !5
  store i64 %169, ptr %171, align 8, !tbaa !5
  %175 = load i64, ptr %72, align 8, !tbaa !9
  %176 = icmp eq i64 %175, %46
  br i1 %176, label %178, label %177

177:                                              ; preds = %168
  tail call void @fail(ptr noundef nonnull @.str) #4
  unreachable

178:                                              ; preds = %168
  %179 = load ptr, ptr @undo_log, align 8, !tbaa !20
  %180 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !22
  %181 = icmp ult ptr %179, %180
  br i1 %181, label %183, label %182

182:                                              ; preds = %178
  tail call void @fail(ptr noundef nonnull @.str.1) #4
  unreachable

183:                                              ; preds = %178
  %184 = load ptr, ptr %74, align 8, !tbaa !14
  %185 = getelementptr inbounds i8, ptr %184, i64 40
  %186 = getelementptr inbounds i8, ptr %179, i64 16
  store ptr %186, ptr @undo_log, align 8, !tbaa !20
  %187 = load i64, ptr %185, align 8, !tbaa !5
  store ptr %185, ptr %179, align 8, !tbaa !23
  %188 = getelementptr inbounds i8, ptr %179, i64 8
  store i64 %187, ptr %188, align 8, !tbaa !5
  store i64 %398, ptr %185, align 8, !tbaa !5
  %189 = and i64 %399, 65535
  %190 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %189
  %191 = load i64, ptr %190, align 8, !tbaa !9
  %192 = icmp eq i64 %191, %399
  br i1 %192, label %193, label %197

193:                                              ; preds = %183
  %194 = getelementptr inbounds i8, ptr %190, i64 8
  %195 = load i32, ptr %194, align 8, !tbaa !13
  %196 = icmp eq i32 %195, 6
  br i1 %196, label %198, label %197

197:                                              ; preds = %183, %193
  tail call void @fail(ptr noundef nonnull @.str) #4
  unreachable

198:                                              ; preds = %193
  %199 = getelementptr inbounds i8, ptr %190, i64 16
  %200 = load ptr, ptr %199, align 8, !tbaa !14
  %201 = getelementptr inbounds i8, ptr %200, i64 32
  %202 = load i64, ptr %72, align 8, !tbaa !9
  %203 = icmp eq i64 %202, %46
  br i1 %203, label %205, label %204

204:                                              ; preds = %198
  tail call void @fail(ptr noundef nonnull @.str) #4
  unreachable

205:                                              ; preds = %198
  %206 = load ptr, ptr @undo_log, align 8, !tbaa !20
  %207 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !22
  %208 = icmp ult ptr %206, %207
  br i1 %208, label %210, label %209

209:                                              ; preds = %205
  tail call void @fail(ptr noundef nonnull @.str.1) #4
  unreachable

210:                                              ; preds = %205
  %211 = load i64, ptr %201, align 8, !tbaa !5
  %212 = load ptr, ptr %74, align 8, !tbaa !14
  %213 = getelementptr inbounds i8, ptr %212, i64 16
  %214 = load i64, ptr %213, align 8, !tbaa !53
  %215 = add nsw i64 %214, %211
  %216 = getelementptr inbounds i8, ptr %206, i64 16
  store ptr %216, ptr @undo_log, align 8, !tbaa !20
  store ptr %201, ptr %206, align 8, !tbaa !23
  %217 = getelementptr inbounds i8, ptr %206, i64 8
  store i64 %211, ptr %217, align 8, !tbaa !5
  store i64 %215, ptr %201, align 8, !tbaa !5
  %218 = load i64, ptr %190, align 8, !tbaa !9
  %219 = icmp eq i64 %218, %399
  br i1 %219, label %221, label %220

220:                                              ; preds = %210
  tail call void @fail(ptr noundef nonnull @.str) #4
  unreachable

221:                                              ; preds = %210
  %222 = load ptr, ptr @undo_log, align 8, !tbaa !20
  %223 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !22
  %224 = icmp ult ptr %222, %223
  br i1 %224, label %226, label %225

225:                                              ; preds = %221
  tail call void @fail(ptr noundef nonnull @.str.1) #4
  unreachable

226:                                              ; preds = %221
  %227 = load ptr, ptr %199, align 8, !tbaa !14
  %228 = getelementptr inbounds i8, ptr %227, i64 56
  %229 = load i64, ptr %228, align 8, !tbaa !5
  %230 = add nsw i64 %229, %397
  %231 = getelementptr inbounds i8, ptr %222, i64 16
  store ptr %231, ptr @undo_log, align 8, !tbaa !20
  store ptr %228, ptr %222, align 8, !tbaa !23
  %232 = getelementptr inbounds i8, ptr %222, i64 8
  store i64 %229, ptr %232, align 8, !tbaa !5
  store i64 %230, ptr %228, align 8, !tbaa !5
  %233 = load i64, ptr %50, align 8, !tbaa !9
  %234 = icmp eq i64 %233, %44
  br i1 %234, label %236, label %235

235:                                              ; preds = %226
  tail call void @fail(ptr noundef nonnull @.str) #4
  unreachable

236:                                              ; preds = %226
  %237 = load ptr, ptr @undo_log, align 8, !tbaa !20
  %238 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !22
  %239 = icmp ult ptr %237, %238
  br i1 %239, label %241, label %240

240:                                              ; preds = %236
  tail call void @fail(ptr noundef nonnull @.str.1) #4
  unreachable

241:                                              ; preds = %236
  %242 = load ptr, ptr %59, align 8, !tbaa !14
  %243 = getelementptr inbounds i8, ptr %242, i64 32
  %244 = load i64, ptr %243, align 8, !tbaa !5
  %245 = add nsw i64 %244, 1
  %246 = getelementptr inbounds i8, ptr %237, i64 16
  store ptr %246, ptr @undo_log, align 8, !tbaa !20
  store ptr %243, ptr %237, align 8, !tbaa !23
  %247 = getelementptr inbounds i8, ptr %237, i64 8
  store i64 %244, ptr %247, align 8, !tbaa !5
  store i64 %245, ptr %243, align 8, !tbaa !5
  %248 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 56), align 8, !tbaa !5
  %249 = and i64 %248, 65535
  %250 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %249
  %251 = load i64, ptr %250, align 8, !tbaa !9
  %252 = icmp eq i64 %251, %248
  br i1 %252, label %253, label %257

253:                                              ; preds = %241
  %254 = getelementptr inbounds i8, ptr %250, i64 8
  %255 = load i32, ptr %254, align 8, !tbaa !13
  %256 = icmp eq i32 %255, 1
  br i1 %256, label %258, label %257

257:                                              ; preds = %241, %253
  tail call void @fail(ptr noundef nonnull @.str) #4
  unreachable

258:                                              ; preds = %253
  %259 = load ptr, ptr @undo_log, align 8, !tbaa !20
  %260 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !22
  %261 = icmp ult ptr %259, %260
  br i1 %261, label %263, label %262

262:                                              ; preds = %258
  tail call void @fail(ptr noundef nonnull @.str.1) #4
  unreachable

263:                                              ; preds = %258
  %264 = getelementptr inbounds i8, ptr %250, i64 16
  %265 = load ptr, ptr %264, align 8, !tbaa !14
  %266 = load i64, ptr %265, align 8, !tbaa !5
  %267 = add nsw i64 %266, %397
  %268 = getelementptr inbounds i8, ptr %259, i64 16
  store ptr %268, ptr @undo_log, align 8, !tbaa !20
  store ptr %265, ptr %259, align 8, !tbaa !23
  %269 = getelementptr inbounds i8, ptr %259, i64 8
  store i64 %266, ptr %269, align 8, !tbaa !5
  store i64 %267, ptr %265, align 8, !tbaa !5
  %270 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 56), align 8, !tbaa !5
  %271 = and i64 %270, 65535
  %272 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %271
  %273 = load i64, ptr %272, align 8, !tbaa !9
  %274 = icmp eq i64 %273, %270
  br i1 %274, label %275, label %279

275:                                              ; preds = %263
  %276 = getelementptr inbounds i8, ptr %272, i64 8
  %277 = load i32, ptr %276, align 8, !tbaa !13
  %278 = icmp eq i32 %277, 1
  br i1 %278, label %280, label %279

279:                                              ; preds = %263, %275
  tail call void @fail(ptr noundef nonnull @.str) #4
  unreachable

280:                                              ; preds = %275
  %281 = load ptr, ptr @undo_log, align 8, !tbaa !20
  %282 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !22
  %283 = icmp ult ptr %281, %282
  br i1 %283, label %285, label %284

284:                                              ; preds = %280
  tail call void @fail(ptr noundef nonnull @.str.1) #4
  unreachable

285:                                              ; preds = %280
  %286 = getelementptr inbounds i8, ptr %272, i64 16
  %287 = load ptr, ptr %286, align 8, !tbaa !14
  %288 = getelementptr inbounds i8, ptr %287, i64 8
  %289 = load i64, ptr %288, align 8, !tbaa !5
  %290 = add nsw i64 %289, %397
  %291 = getelementptr inbounds i8, ptr %281, i64 16
  store ptr %291, ptr @undo_log, align 8, !tbaa !20
  store ptr %288, ptr %281, align 8, !tbaa !23
  %292 = getelementptr inbounds i8, ptr %281, i64 8
  store i64 %289, ptr %292, align 8, !tbaa !5
  store i64 %290, ptr %288, align 8, !tbaa !5
  %293 = load i64, ptr @company, align 8, !tbaa !5
  %294 = and i64 %293, 65535
  %295 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %294
  %296 = load i64, ptr %295, align 8, !tbaa !9
  %297 = icmp eq i64 %296, %293
  br i1 %297, label %298, label %302

298:                                              ; preds = %285
  %299 = getelementptr inbounds i8, ptr %295, i64 8
  %300 = load i32, ptr %299, align 8, !tbaa !13
  %301 = icmp eq i32 %300, 1
  br i1 %301, label %303, label %302

302:                                              ; preds = %285, %298
  tail call void @fail(ptr noundef nonnull @.str) #4
  unreachable

303:                                              ; preds = %298
  %304 = load ptr, ptr @undo_log, align 8, !tbaa !20
  %305 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !22
  %306 = icmp ult ptr %304, %305
  br i1 %306, label %308, label %307

307:                                              ; preds = %303
  tail call void @fail(ptr noundef nonnull @.str.1) #4
  unreachable

308:                                              ; preds = %303
  %309 = getelementptr inbounds i8, ptr %295, i64 16
  %310 = load ptr, ptr %309, align 8, !tbaa !14
  %311 = load i64, ptr %310, align 8, !tbaa !5
  %312 = sub i64 %311, %397
  %313 = getelementptr inbounds i8, ptr %304, i64 16
  store ptr %313, ptr @undo_log, align 8, !tbaa !20
  store ptr %310, ptr %304, align 8, !tbaa !23
  %314 = getelementptr inbounds i8, ptr %304, i64 8
  store i64 %311, ptr %314, align 8, !tbaa !5
  store i64 %312, ptr %310, align 8, !tbaa !5
  tail call void @detach(ptr noundef nonnull @ORDER_QUEUE, i64 noundef %14) #5
  %315 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 96), align 8, !tbaa !5
  tail call void @attach(ptr noundef nonnull @ORDER_QUEUE, i64 noundef %315, i64 noundef %14) #5
  %316 = load i64, ptr %18, align 8, !tbaa !9
  %317 = icmp eq i64 %316, %14
  br i1 %317, label %318, label %321

318:                                              ; preds = %308
  %319 = load i32, ptr %22, align 8, !tbaa !13
  %320 = icmp eq i32 %319, 10
  br i1 %320, label %322, label %321

321:                                              ; preds = %308, %318
  tail call void @fail(ptr noundef nonnull @.str) #4
  unreachable

322:                                              ; preds = %318
  %323 = load ptr, ptr @undo_log, align 8, !tbaa !20
  %324 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !22
  %325 = icmp ult ptr %323, %324
  br i1 %325, label %327, label %326

326:                                              ; preds = %322
  tail call void @fail(ptr noundef nonnull @.str.1) #4
  unreachable

327:                                              ; preds = %322
  %328 = load ptr, ptr %27, align 8, !tbaa !14
  %329 = getelementptr inbounds i8, ptr %328, i64 8
  %330 = getelementptr inbounds i8, ptr %323, i64 16
  store ptr %330, ptr @undo_log, align 8, !tbaa !20
  %331 = load i64, ptr %329, align 8, !tbaa !5
  store ptr %329, ptr %323, align 8, !tbaa !23
  %332 = getelementptr inbounds i8, ptr %323, i64 8
  store i64 %331, ptr %332, align 8, !tbaa !5
  store i64 2, ptr %329, align 8, !tbaa !5
  br label %402

333:                                              ; preds = %132, %395
  %334 = phi i64 [ 1, %132 ], [ %400, %395 ]
  %335 = phi i64 [ %136, %132 ], [ %399, %395 ]
  %336 = phi i64 [ %135, %132 ], [ %398, %395 ]
  %337 = phi i64 [ %134, %132 ], [ %397, %395 ]
  %338 = phi i64 [ %133, %132 ], [ %396, %395 ]
  %339 = getelementptr inbounds [4 x i64], ptr getelementptr inbounds (i8, ptr @company, i64 592), i64 0, i64 %334
  %340 = load i64, ptr %339, align 8, !tbaa !5
  %341 = and i64 %340, 65535
  %342 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %341
  %343 = load i64, ptr %342, align 8, !tbaa !9
  %344 = icmp eq i64 %343, %340
  br i1 %344, label %345, label %349

345:                                              ; preds = %333
  %346 = getelementptr inbounds i8, ptr %342, i64 8
  %347 = load i32, ptr %346, align 8, !tbaa !13
  %348 = icmp eq i32 %347, 6
  br i1 %348, label %350, label %349

349:                                              ; preds = %333, %345, %84, %58
  tail call void @fail(ptr noundef nonnull @.str) #4
  unreachable

350:                                              ; preds = %345
  %351 = getelementptr inbounds i8, ptr %342, i64 16
  %352 = load ptr, ptr %351, align 8, !tbaa !14
  %353 = load i64, ptr %352, align 8, !tbaa !51
  %354 = load i64, ptr %72, align 8, !tbaa !9
  %355 = icmp eq i64 %354, %46
  br i1 %355, label %356, label %359

356:                                              ; preds = %350
  %357 = load i32, ptr %73, align 8, !tbaa !13
  %358 = icmp eq i32 %357, 12
  br i1 %358, label %360, label %359

359:                                              ; preds = %350, %356, %94, %88
  tail call void @fail(ptr noundef nonnull @.str) #4
  unreachable

360:                                              ; preds = %356
  %361 = load ptr, ptr %74, align 8, !tbaa !14
  %362 = getelementptr inbounds i8, ptr %361, i64 16
  %363 = load i64, ptr %362, align 8, !tbaa !53
  %364 = mul nsw i64 %363, %353
  %365 = getelementptr inbounds i8, ptr %352, i64 8
  %366 = load i64, ptr %365, align 8, !tbaa !55
  %367 = load i64, ptr %75, align 8, !tbaa !41
  %368 = mul nsw i64 %367, %366
  %369 = sdiv i64 %368, 1000
  %370 = add nsw i64 %369, %364
  %371 = getelementptr inbounds i8, ptr %352, i64 16
  %372 = load i64, ptr %371, align 8, !tbaa !56
  %373 = mul nsw i64 %372, %70
  %374 = sdiv i64 %373, 100
  %375 = add nsw i64 %370, %374
  %376 = getelementptr inbounds i8, ptr %352, i64 24
  %377 = load i64, ptr %376, align 8, !tbaa !57
  %378 = sdiv i64 %70, %377
  %379 = add nsw i64 %77, %378
  %380 = getelementptr inbounds i8, ptr %352, i64 48
  %381 = load i64, ptr %380, align 8, !tbaa !58
  %382 = getelementptr inbounds i8, ptr %352, i64 32
  %383 = load i64, ptr %382, align 8, !tbaa !59
  %384 = add nsw i64 %383, %381
  %385 = mul nsw i64 %384, 10
  %386 = load i64, ptr %78, align 8, !tbaa !60
  %387 = icmp sgt i64 %379, %386
  %388 = sub nsw i64 %379, %386
  %389 = mul nsw i64 %388, 500
  %390 = select i1 %387, i64 %389, i64 0
  %391 = add nsw i64 %385, %390
  %392 = add nsw i64 %391, %375
  %393 = icmp slt i64 %392, %338
  br i1 %393, label %394, label %395

394:                                              ; preds = %360
  br label %395

395:                                              ; preds = %394, %360
  %396 = phi i64 [ %392, %394 ], [ %338, %360 ]
  %397 = phi i64 [ %375, %394 ], [ %337, %360 ]
  %398 = phi i64 [ %379, %394 ], [ %336, %360 ]
  %399 = phi i64 [ %340, %394 ], [ %335, %360 ]
  %400 = add nuw nsw i64 %334, 1
  %401 = icmp eq i64 %400, 4
  br i1 %401, label %137, label %333, !llvm.loop !61

402:                                              ; preds = %11, %327
  ret i1 %15
}

; Function Attrs: nounwind
define dso_local noundef zeroext i1 @deliver_order() local_unnamed_addr #0 {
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
  %14 = load i64, ptr %13, align 8, !tbaa !15
  %15 = icmp ne i64 %14, 0
  br i1 %15, label %16, label %618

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
  %29 = getelementptr inbounds i8, ptr %28, i64 64
  %30 = load i64, ptr %29, align 8, !tbaa !45
  %31 = and i64 %30, 65535
  %32 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %31
  %33 = load i64, ptr %32, align 8, !tbaa !9
  %34 = icmp eq i64 %33, %30
  br i1 %34, label %35, label %39

35:                                               ; preds = %26
  %36 = getelementptr inbounds i8, ptr %32, i64 8
  %37 = load i32, ptr %36, align 8, !tbaa !13
  %38 = icmp eq i32 %37, 12
  br i1 %38, label %40, label %39

39:                                               ; preds = %26, %35
  tail call void @fail(ptr noundef nonnull @.str) #4
  unreachable

40:                                               ; preds = %35
  %41 = getelementptr inbounds i8, ptr %32, i64 16
  %42 = load ptr, ptr %41, align 8, !tbaa !14
  %43 = load i64, ptr %42, align 8, !tbaa !63
  %44 = and i64 %43, 65535
  %45 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %44
  %46 = load i64, ptr %45, align 8, !tbaa !9
  %47 = icmp eq i64 %46, %43
  br i1 %47, label %48, label %52

48:                                               ; preds = %40
  %49 = getelementptr inbounds i8, ptr %45, i64 8
  %50 = load i32, ptr %49, align 8, !tbaa !13
  %51 = icmp eq i32 %50, 6
  br i1 %51, label %53, label %52

52:                                               ; preds = %40, %48
  tail call void @fail(ptr noundef nonnull @.str) #4
  unreachable

53:                                               ; preds = %48
  %54 = getelementptr inbounds i8, ptr %45, i64 16
  %55 = load ptr, ptr @undo_log, align 8, !tbaa !20
  %56 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !22
  %57 = icmp ult ptr %55, %56
  br i1 %57, label %59, label %58

58:                                               ; preds = %53
  tail call void @fail(ptr noundef nonnull @.str.1) #4
  unreachable

59:                                               ; preds = %53
  %60 = load ptr, ptr %54, align 8, !tbaa !14
  %61 = getelementptr inbounds i8, ptr %60, i64 32
  %62 = load i64, ptr %61, align 8, !tbaa !5
  %63 = getelementptr inbounds i8, ptr %42, i64 16
  %64 = load i64, ptr %63, align 8, !tbaa !53
  %65 = sub i64 %62, %64
  %66 = getelementptr inbounds i8, ptr %55, i64 16
  store ptr %66, ptr @undo_log, align 8, !tbaa !20
  store ptr %61, ptr %55, align 8, !tbaa !23
  %67 = getelementptr inbounds i8, ptr %55, i64 8
  store i64 %62, ptr %67, align 8, !tbaa !5
  store i64 %65, ptr %61, align 8, !tbaa !5
  %68 = load i64, ptr %45, align 8, !tbaa !9
  %69 = icmp eq i64 %68, %43
  br i1 %69, label %71, label %70

70:                                               ; preds = %59
  tail call void @fail(ptr noundef nonnull @.str) #4
  unreachable

71:                                               ; preds = %59
  %72 = load ptr, ptr %54, align 8, !tbaa !14
  %73 = getelementptr inbounds i8, ptr %72, i64 40
  %74 = load i64, ptr %32, align 8, !tbaa !9
  %75 = icmp eq i64 %74, %30
  br i1 %75, label %77, label %76

76:                                               ; preds = %71
  tail call void @fail(ptr noundef nonnull @.str) #4
  unreachable

77:                                               ; preds = %71
  %78 = load ptr, ptr @undo_log, align 8, !tbaa !20
  %79 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !22
  %80 = icmp ult ptr %78, %79
  br i1 %80, label %82, label %81

81:                                               ; preds = %77
  tail call void @fail(ptr noundef nonnull @.str.1) #4
  unreachable

82:                                               ; preds = %77
  %83 = load i64, ptr %73, align 8, !tbaa !5
  %84 = load ptr, ptr %41, align 8, !tbaa !14
  %85 = getelementptr inbounds i8, ptr %84, i64 16
  %86 = load i64, ptr %85, align 8, !tbaa !53
  %87 = add nsw i64 %86, %83
  %88 = getelementptr inbounds i8, ptr %78, i64 16
  store ptr %88, ptr @undo_log, align 8, !tbaa !20
  store ptr %73, ptr %78, align 8, !tbaa !23
  %89 = getelementptr inbounds i8, ptr %78, i64 8
  store i64 %83, ptr %89, align 8, !tbaa !5
  store i64 %87, ptr %73, align 8, !tbaa !5
  %90 = load i64, ptr %32, align 8, !tbaa !9
  %91 = icmp eq i64 %90, %30
  br i1 %91, label %93, label %92

92:                                               ; preds = %82
  tail call void @fail(ptr noundef nonnull @.str) #4
  unreachable

93:                                               ; preds = %82
  %94 = load ptr, ptr %41, align 8, !tbaa !14
  %95 = getelementptr inbounds i8, ptr %94, i64 40
  %96 = load i64, ptr %95, align 8, !tbaa !64
  %97 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 736), align 8, !tbaa !18
  %98 = lshr i64 %97, 12
  %99 = xor i64 %98, %97
  %100 = shl i64 %99, 25
  %101 = xor i64 %100, %99
  %102 = lshr i64 %101, 27
  %103 = xor i64 %102, %101
  store i64 %103, ptr getelementptr inbounds (i8, ptr @company, i64 736), align 8, !tbaa !18
  %104 = load i64, ptr %18, align 8, !tbaa !9
  %105 = icmp eq i64 %104, %14
  br i1 %105, label %107, label %106

106:                                              ; preds = %93
  tail call void @fail(ptr noundef nonnull @.str) #4
  unreachable

107:                                              ; preds = %93
  %108 = mul i64 %103, 2685821657736338717
  %109 = lshr i64 %108, 62
  %110 = add nsw i64 %109, %96
  %111 = load ptr, ptr %27, align 8, !tbaa !14
  %112 = getelementptr inbounds i8, ptr %111, i64 24
  %113 = load i64, ptr %112, align 8, !tbaa !60
  %114 = icmp sgt i64 %110, %113
  br i1 %114, label %115, label %165

115:                                              ; preds = %107
  %116 = load i64, ptr %45, align 8, !tbaa !9
  %117 = icmp eq i64 %116, %43
  br i1 %117, label %119, label %118

118:                                              ; preds = %115
  tail call void @fail(ptr noundef nonnull @.str) #4
  unreachable

119:                                              ; preds = %115
  %120 = load ptr, ptr @undo_log, align 8, !tbaa !20
  %121 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !22
  %122 = icmp ult ptr %120, %121
  br i1 %122, label %124, label %123

123:                                              ; preds = %119
  tail call void @fail(ptr noundef nonnull @.str.1) #4
  unreachable

124:                                              ; preds = %119
  %125 = load ptr, ptr %54, align 8, !tbaa !14
  %126 = getelementptr inbounds i8, ptr %125, i64 48
  %127 = load i64, ptr %126, align 8, !tbaa !5
  %128 = getelementptr inbounds i8, ptr %94, i64 16
  %129 = load i64, ptr %128, align 8, !tbaa !53
  %130 = add nsw i64 %129, %127
  %131 = getelementptr inbounds i8, ptr %120, i64 16
  store ptr %131, ptr @undo_log, align 8, !tbaa !20
  store ptr %126, ptr %120, align 8, !tbaa !23
  %132 = getelementptr inbounds i8, ptr %120, i64 8
  store i64 %127, ptr %132, align 8, !tbaa !5
  store i64 %130, ptr %126, align 8, !tbaa !5
  %133 = load i64, ptr %18, align 8, !tbaa !9
  %134 = icmp eq i64 %133, %14
  br i1 %134, label %136, label %135

135:                                              ; preds = %124
  tail call void @fail(ptr noundef nonnull @.str) #4
  unreachable

136:                                              ; preds = %124
  %137 = load ptr, ptr %27, align 8, !tbaa !14
  %138 = getelementptr inbounds i8, ptr %137, i64 80
  %139 = load i64, ptr %138, align 8, !tbaa !42
  %140 = and i64 %139, 65535
  %141 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %140
  %142 = load i64, ptr %141, align 8, !tbaa !9
  %143 = icmp eq i64 %142, %139
  br i1 %143, label %144, label %148

144:                                              ; preds = %136
  %145 = getelementptr inbounds i8, ptr %141, i64 8
  %146 = load i32, ptr %145, align 8, !tbaa !13
  %147 = icmp eq i32 %146, 3
  br i1 %147, label %149, label %148

148:                                              ; preds = %136, %144
  tail call void @fail(ptr noundef nonnull @.str) #4
  unreachable

149:                                              ; preds = %144
  %150 = load ptr, ptr @undo_log, align 8, !tbaa !20
  %151 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !22
  %152 = icmp ult ptr %150, %151
  br i1 %152, label %154, label %153

153:                                              ; preds = %149
  tail call void @fail(ptr noundef nonnull @.str.1) #4
  unreachable

154:                                              ; preds = %149
  %155 = getelementptr inbounds i8, ptr %141, i64 16
  %156 = load ptr, ptr %155, align 8, !tbaa !14
  %157 = getelementptr inbounds i8, ptr %156, i64 40
  %158 = load i64, ptr %157, align 8, !tbaa !5
  %159 = add nsw i64 %158, 20
  %160 = getelementptr inbounds i8, ptr %150, i64 16
  store ptr %160, ptr @undo_log, align 8, !tbaa !20
  store ptr %157, ptr %150, align 8, !tbaa !23
  %161 = getelementptr inbounds i8, ptr %150, i64 8
  store i64 %158, ptr %161, align 8, !tbaa !5
  store i64 %159, ptr %157, align 8, !tbaa !5
  %162 = load i64, ptr %18, align 8, !tbaa !9
  %163 = icmp eq i64 %162, %14
  br i1 %163, label %165, label %164

164:                                              ; preds = %154
  tail call void @fail(ptr noundef nonnull @.str) #4
  unreachable

165:                                              ; preds = %107, %154
  %166 = load ptr, ptr %27, align 8, !tbaa !14
  %167 = getelementptr inbounds i8, ptr %166, i64 128
  %168 = load i64, ptr %167, align 8, !tbaa !5
  %169 = icmp eq i64 %168, 0
  br i1 %169, label %174, label %546

170:                                              ; preds = %613
  %171 = load i64, ptr %18, align 8, !tbaa !9
  %172 = icmp eq i64 %171, %14
  br i1 %172, label %174, label %173

173:                                              ; preds = %170
  tail call void @fail(ptr noundef nonnull @.str) #4
  unreachable

174:                                              ; preds = %165, %170
  %175 = load ptr, ptr %27, align 8, !tbaa !14
  %176 = getelementptr inbounds i8, ptr %175, i64 80
  %177 = load i64, ptr %176, align 8, !tbaa !42
  %178 = tail call i64 @create_object(i32 noundef signext 13, i64 noundef 40) #5
  %179 = and i64 %177, 65535
  %180 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %179
  %181 = load i64, ptr %180, align 8, !tbaa !9
  %182 = icmp eq i64 %181, %177
  br i1 %182, label %183, label %187

183:                                              ; preds = %174
  %184 = getelementptr inbounds i8, ptr %180, i64 8
  %185 = load i32, ptr %184, align 8, !tbaa !13
  %186 = icmp eq i32 %185, 3
  br i1 %186, label %188, label %187

187:                                              ; preds = %183, %174
  tail call void @fail(ptr noundef nonnull @.str) #4
  unreachable

188:                                              ; preds = %183
  %189 = getelementptr inbounds i8, ptr %180, i64 16
  %190 = load ptr, ptr %189, align 8, !tbaa !14
  %191 = getelementptr inbounds i8, ptr %190, i64 128
  %192 = load i64, ptr %191, align 8, !tbaa !65
  %193 = and i64 %178, 65535
  %194 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %193
  %195 = load i64, ptr %194, align 8, !tbaa !9
  %196 = icmp eq i64 %195, %178
  br i1 %196, label %197, label %201

197:                                              ; preds = %188
  %198 = getelementptr inbounds i8, ptr %194, i64 8
  %199 = load i32, ptr %198, align 8, !tbaa !13
  %200 = icmp eq i32 %199, 13
  br i1 %200, label %202, label %201

201:                                              ; preds = %197, %188
  tail call void @fail(ptr noundef nonnull @.str) #4
  unreachable

202:                                              ; preds = %197
  %203 = getelementptr inbounds i8, ptr %194, i64 16
  %204 = load ptr, ptr @undo_log, align 8, !tbaa !20
  %205 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !22
  %206 = icmp ult ptr %204, %205
  br i1 %206, label %208, label %207

207:                                              ; preds = %202
  tail call void @fail(ptr noundef nonnull @.str.1) #4
  unreachable

208:                                              ; preds = %202
  %209 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 720), align 8, !tbaa !32
  %210 = load ptr, ptr %203, align 8, !tbaa !14
  %211 = getelementptr inbounds i8, ptr %204, i64 16
  store ptr %211, ptr @undo_log, align 8, !tbaa !20
  %212 = load i64, ptr %210, align 8, !tbaa !5
  store ptr %210, ptr %204, align 8, !tbaa !23
  %213 = getelementptr inbounds i8, ptr %204, i64 8
  store i64 %212, ptr %213, align 8, !tbaa !5
  store i64 %209, ptr %210, align 8, !tbaa !5
  %214 = load i64, ptr %194, align 8, !tbaa !9
  %215 = icmp eq i64 %214, %178
  br i1 %215, label %217, label %216

216:                                              ; preds = %208
  tail call void @fail(ptr noundef nonnull @.str) #4
  unreachable

217:                                              ; preds = %208
  %218 = getelementptr inbounds i8, ptr %210, i64 8
  %219 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 720), align 8, !tbaa !32
  %220 = load i64, ptr %180, align 8, !tbaa !9
  %221 = icmp eq i64 %220, %177
  br i1 %221, label %223, label %222

222:                                              ; preds = %217
  tail call void @fail(ptr noundef nonnull @.str) #4
  unreachable

223:                                              ; preds = %217
  %224 = load ptr, ptr @undo_log, align 8, !tbaa !20
  %225 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !22
  %226 = icmp ult ptr %224, %225
  br i1 %226, label %228, label %227

227:                                              ; preds = %223
  tail call void @fail(ptr noundef nonnull @.str.1) #4
  unreachable

228:                                              ; preds = %223
  %229 = load ptr, ptr %189, align 8, !tbaa !14
  %230 = getelementptr inbounds i8, ptr %229, i64 32
  %231 = load i64, ptr %230, align 8, !tbaa !66
  %232 = shl nsw i64 %231, 2
  %233 = add nsw i64 %232, %219
  %234 = getelementptr inbounds i8, ptr %224, i64 16
  store ptr %234, ptr @undo_log, align 8, !tbaa !20
  %235 = load i64, ptr %218, align 8, !tbaa !5
  store ptr %218, ptr %224, align 8, !tbaa !23
  %236 = getelementptr inbounds i8, ptr %224, i64 8
  store i64 %235, ptr %236, align 8, !tbaa !5
  store i64 %233, ptr %218, align 8, !tbaa !5
  %237 = load i64, ptr %194, align 8, !tbaa !9
  %238 = icmp eq i64 %237, %178
  br i1 %238, label %240, label %239

239:                                              ; preds = %228
  tail call void @fail(ptr noundef nonnull @.str) #4
  unreachable

240:                                              ; preds = %228
  %241 = load ptr, ptr %203, align 8, !tbaa !14
  %242 = getelementptr inbounds i8, ptr %241, i64 16
  %243 = load i64, ptr %18, align 8, !tbaa !9
  %244 = icmp eq i64 %243, %14
  br i1 %244, label %245, label %248

245:                                              ; preds = %240
  %246 = load i32, ptr %22, align 8, !tbaa !13
  %247 = icmp eq i32 %246, 10
  br i1 %247, label %249, label %248

248:                                              ; preds = %245, %240
  tail call void @fail(ptr noundef nonnull @.str) #4
  unreachable

249:                                              ; preds = %245
  %250 = load ptr, ptr @undo_log, align 8, !tbaa !20
  %251 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !22
  %252 = icmp ult ptr %250, %251
  br i1 %252, label %254, label %253

253:                                              ; preds = %249
  tail call void @fail(ptr noundef nonnull @.str.1) #4
  unreachable

254:                                              ; preds = %249
  %255 = load ptr, ptr %27, align 8, !tbaa !14
  %256 = getelementptr inbounds i8, ptr %255, i64 40
  %257 = load i64, ptr %256, align 8, !tbaa !67
  %258 = getelementptr inbounds i8, ptr %255, i64 48
  %259 = load i64, ptr %258, align 8, !tbaa !68
  %260 = add nsw i64 %259, %257
  %261 = getelementptr inbounds i8, ptr %250, i64 16
  store ptr %261, ptr @undo_log, align 8, !tbaa !20
  %262 = load i64, ptr %242, align 8, !tbaa !5
  store ptr %242, ptr %250, align 8, !tbaa !23
  %263 = getelementptr inbounds i8, ptr %250, i64 8
  store i64 %262, ptr %263, align 8, !tbaa !5
  store i64 %260, ptr %242, align 8, !tbaa !5
  %264 = load i64, ptr %18, align 8, !tbaa !9
  %265 = icmp eq i64 %264, %14
  br i1 %265, label %267, label %266

266:                                              ; preds = %254
  tail call void @fail(ptr noundef nonnull @.str) #4
  unreachable

267:                                              ; preds = %254
  %268 = load ptr, ptr @undo_log, align 8, !tbaa !20
  %269 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !22
  %270 = icmp ult ptr %268, %269
  br i1 %270, label %272, label %271

271:                                              ; preds = %267
  tail call void @fail(ptr noundef nonnull @.str.1) #4
  unreachable

272:                                              ; preds = %267
  %273 = load ptr, ptr %27, align 8, !tbaa !14
  %274 = getelementptr inbounds i8, ptr %273, i64 72
  %275 = getelementptr inbounds i8, ptr %268, i64 16
  store ptr %275, ptr @undo_log, align 8, !tbaa !20
  %276 = load i64, ptr %274, align 8, !tbaa !5
  store ptr %274, ptr %268, align 8, !tbaa !23
  %277 = getelementptr inbounds i8, ptr %268, i64 8
  store i64 %276, ptr %277, align 8, !tbaa !5
  store i64 %178, ptr %274, align 8, !tbaa !5
  %278 = load i64, ptr %180, align 8, !tbaa !9
  %279 = icmp eq i64 %278, %177
  br i1 %279, label %281, label %280

280:                                              ; preds = %272
  tail call void @fail(ptr noundef nonnull @.str) #4
  unreachable

281:                                              ; preds = %272
  %282 = load ptr, ptr %189, align 8, !tbaa !14
  %283 = getelementptr inbounds i8, ptr %282, i64 80
  %284 = load i64, ptr %18, align 8, !tbaa !9
  %285 = icmp eq i64 %284, %14
  br i1 %285, label %287, label %286

286:                                              ; preds = %281
  tail call void @fail(ptr noundef nonnull @.str) #4
  unreachable

287:                                              ; preds = %281
  %288 = load ptr, ptr @undo_log, align 8, !tbaa !20
  %289 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !22
  %290 = icmp ult ptr %288, %289
  br i1 %290, label %292, label %291

291:                                              ; preds = %287
  tail call void @fail(ptr noundef nonnull @.str.1) #4
  unreachable

292:                                              ; preds = %287
  %293 = load i64, ptr %283, align 8, !tbaa !5
  %294 = load ptr, ptr %27, align 8, !tbaa !14
  %295 = getelementptr inbounds i8, ptr %294, i64 40
  %296 = load i64, ptr %295, align 8, !tbaa !67
  %297 = getelementptr inbounds i8, ptr %294, i64 48
  %298 = load i64, ptr %297, align 8, !tbaa !68
  %299 = add i64 %296, %298
  %300 = sub i64 %293, %299
  %301 = getelementptr inbounds i8, ptr %288, i64 16
  store ptr %301, ptr @undo_log, align 8, !tbaa !20
  store ptr %283, ptr %288, align 8, !tbaa !23
  %302 = getelementptr inbounds i8, ptr %288, i64 8
  store i64 %293, ptr %302, align 8, !tbaa !5
  store i64 %300, ptr %283, align 8, !tbaa !5
  %303 = load i64, ptr %180, align 8, !tbaa !9
  %304 = icmp eq i64 %303, %177
  br i1 %304, label %306, label %305

305:                                              ; preds = %292
  tail call void @fail(ptr noundef nonnull @.str) #4
  unreachable

306:                                              ; preds = %292
  %307 = load ptr, ptr %189, align 8, !tbaa !14
  %308 = getelementptr inbounds i8, ptr %307, i64 72
  %309 = load i64, ptr %18, align 8, !tbaa !9
  %310 = icmp eq i64 %309, %14
  br i1 %310, label %312, label %311

311:                                              ; preds = %306
  tail call void @fail(ptr noundef nonnull @.str) #4
  unreachable

312:                                              ; preds = %306
  %313 = load ptr, ptr @undo_log, align 8, !tbaa !20
  %314 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !22
  %315 = icmp ult ptr %313, %314
  br i1 %315, label %317, label %316

316:                                              ; preds = %312
  tail call void @fail(ptr noundef nonnull @.str.1) #4
  unreachable

317:                                              ; preds = %312
  %318 = load i64, ptr %308, align 8, !tbaa !5
  %319 = load ptr, ptr %27, align 8, !tbaa !14
  %320 = getelementptr inbounds i8, ptr %319, i64 40
  %321 = load i64, ptr %320, align 8, !tbaa !67
  %322 = getelementptr inbounds i8, ptr %319, i64 48
  %323 = load i64, ptr %322, align 8, !tbaa !68
  %324 = add i64 %321, %318
  %325 = add i64 %324, %323
  %326 = getelementptr inbounds i8, ptr %313, i64 16
  store ptr %326, ptr @undo_log, align 8, !tbaa !20
  store ptr %308, ptr %313, align 8, !tbaa !23
  %327 = getelementptr inbounds i8, ptr %313, i64 8
  store i64 %318, ptr %327, align 8, !tbaa !5
  store i64 %325, ptr %308, align 8, !tbaa !5
  %328 = and i64 %192, 65535
  %329 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %328
  %330 = load i64, ptr %329, align 8, !tbaa !9
  %331 = icmp eq i64 %330, %192
  br i1 %331, label %332, label %336

332:                                              ; preds = %317
  %333 = getelementptr inbounds i8, ptr %329, i64 8
  %334 = load i32, ptr %333, align 8, !tbaa !13
  %335 = icmp eq i32 %334, 5
  br i1 %335, label %337, label %336

336:                                              ; preds = %332, %317
  tail call void @fail(ptr noundef nonnull @.str) #4
  unreachable

337:                                              ; preds = %332
  %338 = getelementptr inbounds i8, ptr %329, i64 16
  %339 = load ptr, ptr %338, align 8, !tbaa !14
  %340 = getelementptr inbounds i8, ptr %339, i64 24
  %341 = load i64, ptr %18, align 8, !tbaa !9
  %342 = icmp eq i64 %341, %14
  br i1 %342, label %344, label %343

343:                                              ; preds = %337
  tail call void @fail(ptr noundef nonnull @.str) #4
  unreachable

344:                                              ; preds = %337
  %345 = load ptr, ptr @undo_log, align 8, !tbaa !20
  %346 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !22
  %347 = icmp ult ptr %345, %346
  br i1 %347, label %349, label %348

348:                                              ; preds = %344
  tail call void @fail(ptr noundef nonnull @.str.1) #4
  unreachable

349:                                              ; preds = %344
  %350 = load i64, ptr %340, align 8, !tbaa !5
  %351 = load ptr, ptr %27, align 8, !tbaa !14
  %352 = getelementptr inbounds i8, ptr %351, i64 40
  %353 = load i64, ptr %352, align 8, !tbaa !67
  %354 = add nsw i64 %353, %350
  %355 = getelementptr inbounds i8, ptr %345, i64 16
  store ptr %355, ptr @undo_log, align 8, !tbaa !20
  store ptr %340, ptr %345, align 8, !tbaa !23
  %356 = getelementptr inbounds i8, ptr %345, i64 8
  store i64 %350, ptr %356, align 8, !tbaa !5
  store i64 %354, ptr %340, align 8, !tbaa !5
  %357 = load i64, ptr %329, align 8, !tbaa !9
  %358 = icmp eq i64 %357, %192
  br i1 %358, label %360, label %359

359:                                              ; preds = %349
  tail call void @fail(ptr noundef nonnull @.str) #4
  unreachable

360:                                              ; preds = %349
  %361 = load ptr, ptr %338, align 8, !tbaa !14
  %362 = getelementptr inbounds i8, ptr %361, i64 8
  %363 = load i64, ptr %18, align 8, !tbaa !9
  %364 = icmp eq i64 %363, %14
  br i1 %364, label %366, label %365

365:                                              ; preds = %360
  tail call void @fail(ptr noundef nonnull @.str) #4
  unreachable

366:                                              ; preds = %360
  %367 = load ptr, ptr @undo_log, align 8, !tbaa !20
  %368 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !22
  %369 = icmp ult ptr %367, %368
  br i1 %369, label %371, label %370

370:                                              ; preds = %366
  tail call void @fail(ptr noundef nonnull @.str.1) #4
  unreachable

371:                                              ; preds = %366
  %372 = load i64, ptr %362, align 8, !tbaa !5
  %373 = load ptr, ptr %27, align 8, !tbaa !14
  %374 = getelementptr inbounds i8, ptr %373, i64 40
  %375 = load i64, ptr %374, align 8, !tbaa !67
  %376 = sdiv i64 %375, 50
  %377 = add nsw i64 %376, %372
  %378 = getelementptr inbounds i8, ptr %367, i64 16
  store ptr %378, ptr @undo_log, align 8, !tbaa !20
  store ptr %362, ptr %367, align 8, !tbaa !23
  %379 = getelementptr inbounds i8, ptr %367, i64 8
  store i64 %372, ptr %379, align 8, !tbaa !5
  store i64 %377, ptr %362, align 8, !tbaa !5
  %380 = load i64, ptr %18, align 8, !tbaa !9
  %381 = icmp eq i64 %380, %14
  br i1 %381, label %383, label %382

382:                                              ; preds = %371
  tail call void @fail(ptr noundef nonnull @.str) #4
  unreachable

383:                                              ; preds = %371
  %384 = load ptr, ptr %27, align 8, !tbaa !14
  %385 = getelementptr inbounds i8, ptr %384, i64 40
  %386 = load i64, ptr %385, align 8, !tbaa !67
  %387 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 8), align 8, !tbaa !5
  %388 = and i64 %387, 65535
  %389 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %388
  %390 = load i64, ptr %389, align 8, !tbaa !9
  %391 = icmp eq i64 %390, %387
  br i1 %391, label %392, label %396

392:                                              ; preds = %383
  %393 = getelementptr inbounds i8, ptr %389, i64 8
  %394 = load i32, ptr %393, align 8, !tbaa !13
  %395 = icmp eq i32 %394, 1
  br i1 %395, label %397, label %396

396:                                              ; preds = %392, %383
  tail call void @fail(ptr noundef nonnull @.str) #4
  unreachable

397:                                              ; preds = %392
  %398 = load ptr, ptr @undo_log, align 8, !tbaa !20
  %399 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !22
  %400 = icmp ult ptr %398, %399
  br i1 %400, label %402, label %401

401:                                              ; preds = %397
  tail call void @fail(ptr noundef nonnull @.str.1) #4
  unreachable

402:                                              ; preds = %397
  %403 = getelementptr inbounds i8, ptr %389, i64 16
  %404 = load ptr, ptr %403, align 8, !tbaa !14
  %405 = load i64, ptr %404, align 8, !tbaa !5
  %406 = add nsw i64 %405, %386
  %407 = getelementptr inbounds i8, ptr %398, i64 16
  store ptr %407, ptr @undo_log, align 8, !tbaa !20
  store ptr %404, ptr %398, align 8, !tbaa !23
  %408 = getelementptr inbounds i8, ptr %398, i64 8
  store i64 %405, ptr %408, align 8, !tbaa !5
  store i64 %406, ptr %404, align 8, !tbaa !5
  %409 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 8), align 8, !tbaa !5
  %410 = and i64 %409, 65535
  %411 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %410
  %412 = load i64, ptr %411, align 8, !tbaa !9
  %413 = icmp eq i64 %412, %409
  br i1 %413, label %414, label %418

414:                                              ; preds = %402
  %415 = getelementptr inbounds i8, ptr %411, i64 8
  %416 = load i32, ptr %415, align 8, !tbaa !13
  %417 = icmp eq i32 %416, 1
  br i1 %417, label %419, label %418

418:                                              ; preds = %414, %402
  tail call void @fail(ptr noundef nonnull @.str) #4
  unreachable

419:                                              ; preds = %414
  %420 = load ptr, ptr @undo_log, align 8, !tbaa !20
  %421 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !22
  %422 = icmp ult ptr %420, %421
  br i1 %422, label %424, label %423

423:                                              ; preds = %419
  tail call void @fail(ptr noundef nonnull @.str.1) #4
  unreachable

424:                                              ; preds = %419
  %425 = getelementptr inbounds i8, ptr %411, i64 16
  %426 = load ptr, ptr %425, align 8, !tbaa !14
  %427 = getelementptr inbounds i8, ptr %426, i64 8
  %428 = load i64, ptr %427, align 8, !tbaa !5
  %429 = add nsw i64 %428, %386
  %430 = getelementptr inbounds i8, ptr %420, i64 16
  store ptr %430, ptr @undo_log, align 8, !tbaa !20
  store ptr %427, ptr %420, align 8, !tbaa !23
  %431 = getelementptr inbounds i8, ptr %420, i64 8
  store i64 %428, ptr %431, align 8, !tbaa !5
  store i64 %429, ptr %427, align 8, !tbaa !5
  %432 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 40), align 8, !tbaa !5
  %433 = and i64 %432, 65535
  %434 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %433
  %435 = load i64, ptr %434, align 8, !tbaa !9
  %436 = icmp eq i64 %435, %432
  br i1 %436, label %437, label %441

437:                                              ; preds = %424
  %438 = getelementptr inbounds i8, ptr %434, i64 8
  %439 = load i32, ptr %438, align 8, !tbaa !13
  %440 = icmp eq i32 %439, 1
  br i1 %440, label %442, label %441

441:                                              ; preds = %437, %424
  tail call void @fail(ptr noundef nonnull @.str) #4
  unreachable

442:                                              ; preds = %437
  %443 = load ptr, ptr @undo_log, align 8, !tbaa !20
  %444 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !22
  %445 = icmp ult ptr %443, %444
  br i1 %445, label %447, label %446

446:                                              ; preds = %442
  tail call void @fail(ptr noundef nonnull @.str.1) #4
  unreachable

447:                                              ; preds = %442
  %448 = getelementptr inbounds i8, ptr %434, i64 16
  %449 = load ptr, ptr %448, align 8, !tbaa !14
  %450 = load i64, ptr %449, align 8, !tbaa !5
  %451 = sub i64 %450, %386
  %452 = getelementptr inbounds i8, ptr %443, i64 16
  store ptr %452, ptr @undo_log, align 8, !tbaa !20
  store ptr %449, ptr %443, align 8, !tbaa !23
  %453 = getelementptr inbounds i8, ptr %443, i64 8
  store i64 %450, ptr %453, align 8, !tbaa !5
  store i64 %451, ptr %449, align 8, !tbaa !5
  %454 = load i64, ptr %18, align 8, !tbaa !9
  %455 = icmp eq i64 %454, %14
  br i1 %455, label %457, label %456

456:                                              ; preds = %447
  tail call void @fail(ptr noundef nonnull @.str) #4
  unreachable

457:                                              ; preds = %447
  %458 = load ptr, ptr %27, align 8, !tbaa !14
  %459 = getelementptr inbounds i8, ptr %458, i64 48
  %460 = load i64, ptr %459, align 8, !tbaa !68
  %461 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 8), align 8, !tbaa !5
  %462 = and i64 %461, 65535
  %463 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %462
  %464 = load i64, ptr %463, align 8, !tbaa !9
  %465 = icmp eq i64 %464, %461
  br i1 %465, label %466, label %470

466:                                              ; preds = %457
  %467 = getelementptr inbounds i8, ptr %463, i64 8
  %468 = load i32, ptr %467, align 8, !tbaa !13
  %469 = icmp eq i32 %468, 1
  br i1 %469, label %471, label %470

470:                                              ; preds = %466, %457
  tail call void @fail(ptr noundef nonnull @.str) #4
  unreachable

471:                                              ; preds = %466
  %472 = load ptr, ptr @undo_log, align 8, !tbaa !20
  %473 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !22
  %474 = icmp ult ptr %472, %473
  br i1 %474, label %476, label %475

475:                                              ; preds = %471
  tail call void @fail(ptr noundef nonnull @.str.1) #4
  unreachable

476:                                              ; preds = %471
  %477 = getelementptr inbounds i8, ptr %463, i64 16
  %478 = load ptr, ptr %477, align 8, !tbaa !14
  %479 = load i64, ptr %478, align 8, !tbaa !5
  %480 = add nsw i64 %479, %460
  %481 = getelementptr inbounds i8, ptr %472, i64 16
  store ptr %481, ptr @undo_log, align 8, !tbaa !20
  store ptr %478, ptr %472, align 8, !tbaa !23
  %482 = getelementptr inbounds i8, ptr %472, i64 8
  store i64 %479, ptr %482, align 8, !tbaa !5
  store i64 %480, ptr %478, align 8, !tbaa !5
  %483 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 8), align 8, !tbaa !5
  %484 = and i64 %483, 65535
  %485 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %484
  %486 = load i64, ptr %485, align 8, !tbaa !9
  %487 = icmp eq i64 %486, %483
  br i1 %487, label %488, label %492

488:                                              ; preds = %476
  %489 = getelementptr inbounds i8, ptr %485, i64 8
  %490 = load i32, ptr %489, align 8, !tbaa !13
  %491 = icmp eq i32 %490, 1
  br i1 %491, label %493, label %492

492:                                              ; preds = %488, %476
  tail call void @fail(ptr noundef nonnull @.str) #4
  unreachable

493:                                              ; preds = %488
  %494 = load ptr, ptr @undo_log, align 8, !tbaa !20
  %495 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !22
  %496 = icmp ult ptr %494, %495
  br i1 %496, label %498, label %497

497:                                              ; preds = %493
  tail call void @fail(ptr noundef nonnull @.str.1) #4
  unreachable

498:                                              ; preds = %493
  %499 = getelementptr inbounds i8, ptr %485, i64 16
  %500 = load ptr, ptr %499, align 8, !tbaa !14
  %501 = getelementptr inbounds i8, ptr %500, i64 8
  %502 = load i64, ptr %501, align 8, !tbaa !5
  %503 = add nsw i64 %502, %460
  %504 = getelementptr inbounds i8, ptr %494, i64 16
  store ptr %504, ptr @undo_log, align 8, !tbaa !20
  store ptr %501, ptr %494, align 8, !tbaa !23
  %505 = getelementptr inbounds i8, ptr %494, i64 8
  store i64 %502, ptr %505, align 8, !tbaa !5
  store i64 %503, ptr %501, align 8, !tbaa !5
  %506 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 32), align 8, !tbaa !5
  %507 = and i64 %506, 65535
  %508 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %507
  %509 = load i64, ptr %508, align 8, !tbaa !9
  %510 = icmp eq i64 %509, %506
  br i1 %510, label %511, label %515

511:                                              ; preds = %498
  %512 = getelementptr inbounds i8, ptr %508, i64 8
  %513 = load i32, ptr %512, align 8, !tbaa !13
  %514 = icmp eq i32 %513, 1
  br i1 %514, label %516, label %515

515:                                              ; preds = %511, %498
  tail call void @fail(ptr noundef nonnull @.str) #4
  unreachable

516:                                              ; preds = %511
  %517 = load ptr, ptr @undo_log, align 8, !tbaa !20
  %518 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !22
  %519 = icmp ult ptr %517, %518
  br i1 %519, label %521, label %520

520:                                              ; preds = %516
  tail call void @fail(ptr noundef nonnull @.str.1) #4
  unreachable

521:                                              ; preds = %516
  %522 = getelementptr inbounds i8, ptr %508, i64 16
  %523 = load ptr, ptr %522, align 8, !tbaa !14
  %524 = load i64, ptr %523, align 8, !tbaa !5
  %525 = sub i64 %524, %460
  %526 = getelementptr inbounds i8, ptr %517, i64 16
  store ptr %526, ptr @undo_log, align 8, !tbaa !20
  store ptr %523, ptr %517, align 8, !tbaa !23
  %527 = getelementptr inbounds i8, ptr %517, i64 8
  store i64 %524, ptr %527, align 8, !tbaa !5
  store i64 %525, ptr %523, align 8, !tbaa !5
  tail call void @detach(ptr noundef nonnull @ORDER_QUEUE, i64 noundef %14) #5
  %528 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 104), align 8, !tbaa !5
  tail call void @attach(ptr noundef nonnull @ORDER_QUEUE, i64 noundef %528, i64 noundef %14) #5
  %529 = load i64, ptr %18, align 8, !tbaa !9
  %530 = icmp eq i64 %529, %14
  br i1 %530, label %531, label %534

531:                                              ; preds = %521
  %532 = load i32, ptr %22, align 8, !tbaa !13
  %533 = icmp eq i32 %532, 10
  br i1 %533, label %535, label %534

534:                                              ; preds = %521, %531
  tail call void @fail(ptr noundef nonnull @.str) #4
  unreachable

535:                                              ; preds = %531
  %536 = load ptr, ptr @undo_log, align 8, !tbaa !20
  %537 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !22
  %538 = icmp ult ptr %536, %537
  br i1 %538, label %540, label %539

539:                                              ; preds = %535
  tail call void @fail(ptr noundef nonnull @.str.1) #4
  unreachable

540:                                              ; preds = %535
  %541 = load ptr, ptr %27, align 8, !tbaa !14
  %542 = getelementptr inbounds i8, ptr %541, i64 8
  %543 = getelementptr inbounds i8, ptr %536, i64 16
  store ptr %543, ptr @undo_log, align 8, !tbaa !20
  %544 = load i64, ptr %542, align 8, !tbaa !5
  store ptr %542, ptr %536, align 8, !tbaa !23
  %545 = getelementptr inbounds i8, ptr %536, i64 8
  store i64 %544, ptr %545, align 8, !tbaa !5
  store i64 3, ptr %542, align 8, !tbaa !5
  br label %618

546:                                              ; preds = %165, %613
  %547 = phi i64 [ %616, %613 ], [ %168, %165 ]
  %548 = and i64 %547, 65535
  %549 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %548
  %550 = load i64, ptr %549, align 8, !tbaa !9
  %551 = icmp eq i64 %550, %547
  br i1 %551, label %552, label %556

552:                                              ; preds = %546
  %553 = getelementptr inbounds i8, ptr %549, i64 8
  %554 = load i32, ptr %553, align 8, !tbaa !13
  %555 = icmp eq i32 %554, 11
  br i1 %555, label %557, label %556

556:                                              ; preds = %546, %552
  tail call void @fail(ptr noundef nonnull @.str) #4
  unreachable

557:                                              ; preds = %552
  %558 = getelementptr inbounds i8, ptr %549, i64 16
  %559 = load ptr, ptr %558, align 8, !tbaa !14
  %560 = load i64, ptr %559, align 8, !tbaa !69
  %561 = and i64 %560, 65535
  %562 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %561
  %563 = load i64, ptr %562, align 8, !tbaa !9
  %564 = icmp eq i64 %563, %560
  br i1 %564, label %565, label %569

565:                                              ; preds = %557
  %566 = getelementptr inbounds i8, ptr %562, i64 8
  %567 = load i32, ptr %566, align 8, !tbaa !13
  %568 = icmp eq i32 %567, 8
  br i1 %568, label %570, label %569

569:                                              ; preds = %557, %565
  tail call void @fail(ptr noundef nonnull @.str) #4
  unreachable

570:                                              ; preds = %565
  %571 = getelementptr inbounds i8, ptr %562, i64 16
  %572 = load ptr, ptr @undo_log, align 8, !tbaa !20
  %573 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !22
  %574 = icmp ult ptr %572, %573
  br i1 %574, label %576, label %575

575:                                              ; preds = %570
  tail call void @fail(ptr noundef nonnull @.str.1) #4
  unreachable

576:                                              ; preds = %570
  %577 = load ptr, ptr %571, align 8, !tbaa !14
  %578 = getelementptr inbounds i8, ptr %577, i64 56
  %579 = load i64, ptr %578, align 8, !tbaa !5
  %580 = getelementptr inbounds i8, ptr %559, i64 16
  %581 = load i64, ptr %580, align 8, !tbaa !29
  %582 = add nsw i64 %581, %579
  %583 = getelementptr inbounds i8, ptr %572, i64 16
  store ptr %583, ptr @undo_log, align 8, !tbaa !20
  store ptr %578, ptr %572, align 8, !tbaa !23
  %584 = getelementptr inbounds i8, ptr %572, i64 8
  store i64 %579, ptr %584, align 8, !tbaa !5
  store i64 %582, ptr %578, align 8, !tbaa !5
  %585 = load i64, ptr %562, align 8, !tbaa !9
  %586 = icmp eq i64 %585, %560
  br i1 %586, label %588, label %587

587:                                              ; preds = %576
  tail call void @fail(ptr noundef nonnull @.str) #4
  unreachable

588:                                              ; preds = %576
  %589 = load ptr, ptr %571, align 8, !tbaa !14
  %590 = getelementptr inbounds i8, ptr %589, i64 64
  %591 = load i64, ptr %549, align 8, !tbaa !9
  %592 = icmp eq i64 %591, %547
  br i1 %592, label %594, label %593

593:                                              ; preds = %588
  tail call void @fail(ptr noundef nonnull @.str) #4
  unreachable

594:                                              ; preds = %588
  %595 = load ptr, ptr @undo_log, align 8, !tbaa !20
  %596 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !22
  %597 = icmp ult ptr %595, %596
  br i1 %597, label %599, label %598

598:                                              ; preds = %594
  tail call void @fail(ptr noundef nonnull @.str.1) #4
  unreachable

599:                                              ; preds = %594
  %600 = load i64, ptr %590, align 8, !tbaa !5
  %601 = load ptr, ptr %558, align 8, !tbaa !14
  %602 = getelementptr inbounds i8, ptr %601, i64 16
  %603 = load i64, ptr %602, align 8, !tbaa !29
  %604 = getelementptr inbounds i8, ptr %601, i64 24
  %605 = load i64, ptr %604, align 8, !tbaa !70
  %606 = mul nsw i64 %605, %603
  %607 = add nsw i64 %606, %600
  %608 = getelementptr inbounds i8, ptr %595, i64 16
  store ptr %608, ptr @undo_log, align 8, !tbaa !20
  store ptr %590, ptr %595, align 8, !tbaa !23
  %609 = getelementptr inbounds i8, ptr %595, i64 8
  store i64 %600, ptr %609, align 8, !tbaa !5
  store i64 %607, ptr %590, align 8, !tbaa !5
  %610 = load i64, ptr %549, align 8, !tbaa !9
  %611 = icmp eq i64 %610, %547
  br i1 %611, label %613, label %612

612:                                              ; preds = %599
  tail call void @fail(ptr noundef nonnull @.str) #4
  unreachable

613:                                              ; preds = %599
  %614 = load ptr, ptr %558, align 8, !tbaa !14
  %615 = getelementptr inbounds i8, ptr %614, i64 40
  %616 = load i64, ptr %615, align 8, !tbaa !5
  %617 = icmp eq i64 %616, 0
  br i1 %617, label %170, label %546, !llvm.loop !71

618:                                              ; preds = %11, %540
  ret i1 %15
}

; Function Attrs: noreturn
declare dso_local void @fail(ptr noundef) local_unnamed_addr #2

declare dso_local void @detach(ptr noundef, i64 noundef) local_unnamed_addr #1

declare dso_local void @attach(ptr noundef, i64 noundef, i64 noundef) local_unnamed_addr #1

; Function Attrs: nocallback nofree nosync nounwind speculatable willreturn memory(none)
declare i64 @llvm.abs.i64(i64, i1 immarg) #3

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
!15 = !{!16, !6, i64 0}
!16 = !{!"", !17, i64 0}
!17 = !{!"", !6, i64 0, !6, i64 8, !6, i64 16}
!18 = !{!19, !6, i64 0}
!19 = !{!"", !6, i64 0}
!20 = !{!21, !12, i64 0}
!21 = !{!"", !12, i64 0, !12, i64 8}
!22 = !{!21, !12, i64 8}
!23 = !{!12, !12, i64 0}
!24 = !{!25, !6, i64 144}
!25 = !{!"", !6, i64 0, !6, i64 8, !6, i64 16, !6, i64 24, !6, i64 32, !6, i64 40, !6, i64 48, !6, i64 56, !6, i64 64, !6, i64 72, !17, i64 80, !17, i64 104, !17, i64 128}
!26 = !{!25, !6, i64 32}
!27 = !{!28, !6, i64 8}
!28 = !{!"", !6, i64 0, !6, i64 8, !6, i64 16, !6, i64 24, !17, i64 32}
!29 = !{!28, !6, i64 16}
!30 = !{!31, !6, i64 0}
!31 = !{!"", !6, i64 0, !6, i64 8, !6, i64 16, !6, i64 24, !6, i64 32, !6, i64 40, !6, i64 48, !6, i64 56, !6, i64 64}
!32 = !{!33, !6, i64 720}
!33 = !{!"", !7, i64 0, !7, i64 80, !6, i64 120, !6, i64 128, !7, i64 136, !7, i64 160, !7, i64 352, !7, i64 592, !34, i64 624, !34, i64 648, !34, i64 672, !34, i64 696, !6, i64 720, !6, i64 728, !19, i64 736}
!34 = !{!"", !12, i64 0, !6, i64 8, !6, i64 16}
!35 = !{!31, !6, i64 8}
!36 = !{!37, !6, i64 32}
!37 = !{!"", !6, i64 0, !6, i64 8, !6, i64 16, !6, i64 24, !6, i64 32, !6, i64 40, !6, i64 48, !6, i64 56, !6, i64 64, !6, i64 72, !6, i64 80, !6, i64 88, !6, i64 96, !6, i64 104, !6, i64 112, !7, i64 120}
!38 = !{!37, !6, i64 24}
!39 = distinct !{!39, !40}
!40 = !{!"llvm.loop.mustprogress"}
!41 = !{!25, !6, i64 56}
!42 = !{!25, !6, i64 80}
!43 = !{!44, !6, i64 120}
!44 = !{!"", !6, i64 0, !6, i64 8, !6, i64 16, !6, i64 24, !6, i64 32, !6, i64 40, !6, i64 48, !6, i64 56, !6, i64 64, !6, i64 72, !6, i64 80, !6, i64 88, !6, i64 96, !6, i64 104, !6, i64 112, !6, i64 120, !6, i64 128, !17, i64 136}
!45 = !{!25, !6, i64 64}
!46 = !{!44, !6, i64 8}
!47 = !{!48, !6, i64 0}
!48 = !{!"", !6, i64 0, !6, i64 8, !6, i64 16, !6, i64 24, !6, i64 32, !6, i64 40, !6, i64 48}
!49 = !{!44, !6, i64 16}
!50 = !{!48, !6, i64 8}
!51 = !{!52, !6, i64 0}
!52 = !{!"", !6, i64 0, !6, i64 8, !6, i64 16, !6, i64 24, !6, i64 32, !6, i64 40, !6, i64 48, !6, i64 56}
!53 = !{!54, !6, i64 16}
!54 = !{!"", !6, i64 0, !6, i64 8, !6, i64 16, !6, i64 24, !6, i64 32, !6, i64 40}
!55 = !{!52, !6, i64 8}
!56 = !{!52, !6, i64 16}
!57 = !{!52, !6, i64 24}
!58 = !{!52, !6, i64 48}
!59 = !{!52, !6, i64 32}
!60 = !{!25, !6, i64 24}
!61 = distinct !{!61, !40, !62}
!62 = !{!"llvm.loop.peeled.count", i32 1}
!63 = !{!54, !6, i64 0}
!64 = !{!54, !6, i64 40}
!65 = !{!44, !6, i64 128}
!66 = !{!44, !6, i64 32}
!67 = !{!25, !6, i64 40}
!68 = !{!25, !6, i64 48}
!69 = !{!28, !6, i64 0}
!70 = !{!28, !6, i64 24}
!71 = distinct !{!71, !40}
