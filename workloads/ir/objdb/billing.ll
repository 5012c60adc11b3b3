; ModuleID = 'int/objdb/billing.c'
source_filename = "int/objdb/billing.c"
target datalayout = "e-m:e-p:64:64-i64:64-i128:128-n32:64-S128"
target triple = "riscv64-unknown-unknown-elf"

%struct.Company = type { [10 x i64], [5 x i64], i64, i64, [3 x i64], [24 x i64], [30 x i64], [4 x i64], %struct.Index, %struct.Index, %struct.Index, %struct.Index, i64, i64, %struct.Random }
%struct.Index = type { ptr, i64, i64 }
%struct.Random = type { i64 }
%struct.Slot = type { i64, i32, i32, ptr }
%struct.Relation = type { i32, i32, i64, i64 }
%struct.UndoLog = type { ptr, ptr }

@company = external dso_local local_unnamed_addr global %struct.Company, align 8
@.str = private unnamed_addr constant [30 x i8] c"only a paid order is archived\00", align 1
@slots = external dso_local local_unnamed_addr global [65536 x %struct.Slot], align 8
@.str.1 = private unnamed_addr constant [47 x i8] c"an identifier names a live object of its class\00", align 1
@ORDER_QUEUE = external dso_local constant %struct.Relation, align 8
@undo_log = external dso_local local_unnamed_addr global %struct.UndoLog, align 8
@.str.2 = private unnamed_addr constant [22 x i8] c"the undo log has room\00", align 1

; Function Attrs: nounwind
define dso_local zeroext i1 @take_payment() local_unnamed_addr #0 {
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
  tail call void @fail(ptr noundef nonnull @.str.1) #3
  unreachable

11:                                               ; preds = %6
  %12 = getelementptr inbounds i8, ptr %3, i64 16
  %13 = load ptr, ptr %12, align 8, !tbaa !14
  %14 = load i64, ptr %13, align 8, !tbaa !15
  %15 = icmp eq i64 %14, 0
  br i1 %15, label %289, label %16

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
  tail call void @fail(ptr noundef nonnull @.str.1) #3
  unreachable

26:                                               ; preds = %21
  %27 = getelementptr inbounds i8, ptr %18, i64 16
  %28 = load ptr, ptr %27, align 8, !tbaa !14
  %29 = getelementptr inbounds i8, ptr %28, i64 80
  %30 = load i64, ptr %29, align 8, !tbaa !18
  %31 = getelementptr inbounds i8, ptr %28, i64 72
  %32 = load i64, ptr %31, align 8, !tbaa !20
  %33 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 736), align 8, !tbaa !21
  %34 = lshr i64 %33, 12
  %35 = xor i64 %34, %33
  %36 = shl i64 %35, 25
  %37 = xor i64 %36, %35
  %38 = lshr i64 %37, 27
  %39 = xor i64 %38, %37
  store i64 %39, ptr getelementptr inbounds (i8, ptr @company, i64 736), align 8, !tbaa !21
  %40 = mul i64 %39, 2685821657736338717
  %41 = icmp ult i64 %40, 3074457347049914368
  %42 = and i64 %32, 65535
  %43 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %42
  %44 = load i64, ptr %43, align 8, !tbaa !9
  %45 = icmp eq i64 %44, %32
  br i1 %41, label %46, label %61

46:                                               ; preds = %26
  br i1 %45, label %47, label %51

47:                                               ; preds = %46
  %48 = getelementptr inbounds i8, ptr %43, i64 8
  %49 = load i32, ptr %48, align 8, !tbaa !13
  %50 = icmp eq i32 %49, 13
  br i1 %50, label %52, label %51

51:                                               ; preds = %46, %47
  tail call void @fail(ptr noundef nonnull @.str.1) #3
  unreachable

52:                                               ; preds = %47
  %53 = getelementptr inbounds i8, ptr %43, i64 16
  %54 = load ptr, ptr %53, align 8, !tbaa !14
  %55 = getelementptr inbounds i8, ptr %54, i64 16
  %56 = load i64, ptr %55, align 8, !tbaa !23
  %57 = getelementptr inbounds i8, ptr %54, i64 24
  %58 = load i64, ptr %57, align 8, !tbaa !5
  %59 = sub nsw i64 %56, %58
  %60 = sdiv i64 %59, 2
  br label %75

61:                                               ; preds = %26
  br i1 %45, label %62, label %66

62:                                               ; preds = %61
  %63 = getelementptr inbounds i8, ptr %43, i64 8
  %64 = load i32, ptr %63, align 8, !tbaa !13
  %65 = icmp eq i32 %64, 13
  br i1 %65, label %67, label %66

66:                                               ; preds = %61, %62
  tail call void @fail(ptr noundef nonnull @.str.1) #3
  unreachable

67:                                               ; preds = %62
  %68 = getelementptr inbounds i8, ptr %43, i64 16
  %69 = load ptr, ptr %68, align 8, !tbaa !14
  %70 = getelementptr inbounds i8, ptr %69, i64 16
  %71 = load i64, ptr %70, align 8, !tbaa !23
  %72 = getelementptr inbounds i8, ptr %69, i64 24
  %73 = load i64, ptr %72, align 8, !tbaa !5
  %74 = sub nsw i64 %71, %73
  br label %75

75:                                               ; preds = %67, %52
  %76 = phi i64 [ %73, %67 ], [ %58, %52 ]
  %77 = phi ptr [ %69, %67 ], [ %54, %52 ]
  %78 = phi i64 [ %74, %67 ], [ %60, %52 ]
  %79 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %42
  %80 = getelementptr inbounds i8, ptr %79, i64 16
  %81 = load ptr, ptr @undo_log, align 8, !tbaa !25
  %82 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !27
  %83 = icmp ult ptr %81, %82
  br i1 %83, label %85, label %84

84:                                               ; preds = %75
  tail call void @fail(ptr noundef nonnull @.str.2) #3
  unreachable

85:                                               ; preds = %75
  %86 = getelementptr inbounds i8, ptr %77, i64 24
  %87 = add nsw i64 %76, %78
  %88 = getelementptr inbounds i8, ptr %81, i64 16
  store ptr %88, ptr @undo_log, align 8, !tbaa !25
  store ptr %86, ptr %81, align 8, !tbaa !28
  %89 = getelementptr inbounds i8, ptr %81, i64 8
  store i64 %76, ptr %89, align 8, !tbaa !5
  store i64 %87, ptr %86, align 8, !tbaa !5
  %90 = and i64 %30, 65535
  %91 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %90
  %92 = load i64, ptr %91, align 8, !tbaa !9
  %93 = icmp eq i64 %92, %30
  br i1 %93, label %94, label %98

94:                                               ; preds = %85
  %95 = getelementptr inbounds i8, ptr %91, i64 8
  %96 = load i32, ptr %95, align 8, !tbaa !13
  %97 = icmp eq i32 %96, 3
  br i1 %97, label %99, label %98

98:                                               ; preds = %85, %94
  tail call void @fail(ptr noundef nonnull @.str.1) #3
  unreachable

99:                                               ; preds = %94
  %100 = getelementptr inbounds i8, ptr %91, i64 16
  %101 = load ptr, ptr @undo_log, align 8, !tbaa !25
  %102 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !27
  %103 = icmp ult ptr %101, %102
  br i1 %103, label %105, label %104

104:                                              ; preds = %99
  tail call void @fail(ptr noundef nonnull @.str.2) #3
  unreachable

105:                                              ; preds = %99
  %106 = load ptr, ptr %100, align 8, !tbaa !14
  %107 = getelementptr inbounds i8, ptr %106, i64 72
  %108 = load i64, ptr %107, align 8, !tbaa !5
  %109 = sub i64 %108, %78
  %110 = getelementptr inbounds i8, ptr %101, i64 16
  store ptr %110, ptr @undo_log, align 8, !tbaa !25
  store ptr %107, ptr %101, align 8, !tbaa !28
  %111 = getelementptr inbounds i8, ptr %101, i64 8
  store i64 %108, ptr %111, align 8, !tbaa !5
  store i64 %109, ptr %107, align 8, !tbaa !5
  %112 = load i64, ptr %91, align 8, !tbaa !9
  %113 = icmp eq i64 %112, %30
  br i1 %113, label %115, label %114

114:                                              ; preds = %105
  tail call void @fail(ptr noundef nonnull @.str.1) #3
  unreachable

115:                                              ; preds = %105
  %116 = load ptr, ptr @undo_log, align 8, !tbaa !25
  %117 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !27
  %118 = icmp ult ptr %116, %117
  br i1 %118, label %120, label %119

119:                                              ; preds = %115
  tail call void @fail(ptr noundef nonnull @.str.2) #3
  unreachable

120:                                              ; preds = %115
  %121 = load ptr, ptr %100, align 8, !tbaa !14
  %122 = getelementptr inbounds i8, ptr %121, i64 88
  %123 = load i64, ptr %122, align 8, !tbaa !5
  %124 = add nsw i64 %123, %78
  %125 = getelementptr inbounds i8, ptr %116, i64 16
  store ptr %125, ptr @undo_log, align 8, !tbaa !25
  store ptr %122, ptr %116, align 8, !tbaa !28
  %126 = getelementptr inbounds i8, ptr %116, i64 8
  store i64 %123, ptr %126, align 8, !tbaa !5
  store i64 %124, ptr %122, align 8, !tbaa !5
  %127 = load i64, ptr %91, align 8, !tbaa !9
  %128 = icmp eq i64 %127, %30
  br i1 %128, label %130, label %129

129:                                              ; preds = %120
  tail call void @fail(ptr noundef nonnull @.str.1) #3
  unreachable

130:                                              ; preds = %120
  %131 = load ptr, ptr @undo_log, align 8, !tbaa !25
  %132 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !27
  %133 = icmp ult ptr %131, %132
  br i1 %133, label %135, label %134

134:                                              ; preds = %130
  tail call void @fail(ptr noundef nonnull @.str.2) #3
  unreachable

135:                                              ; preds = %130
  %136 = load ptr, ptr %100, align 8, !tbaa !14
  %137 = getelementptr inbounds i8, ptr %136, i64 40
  %138 = load i64, ptr %137, align 8, !tbaa !5
  %139 = sdiv i64 %78, 500
  %140 = add nsw i64 %138, %139
  %141 = getelementptr inbounds i8, ptr %131, i64 16
  store ptr %141, ptr @undo_log, align 8, !tbaa !25
  store ptr %137, ptr %131, align 8, !tbaa !28
  %142 = getelementptr inbounds i8, ptr %131, i64 8
  store i64 %138, ptr %142, align 8, !tbaa !5
  store i64 %140, ptr %137, align 8, !tbaa !5
  %143 = load i64, ptr %91, align 8, !tbaa !9
  %144 = icmp eq i64 %143, %30
  br i1 %144, label %146, label %145

145:                                              ; preds = %135
  tail call void @fail(ptr noundef nonnull @.str.1) #3
  unreachable

146:                                              ; preds = %135
  %147 = load ptr, ptr @undo_log, align 8, !tbaa !25
  %148 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !27
  %149 = icmp ult ptr %147, %148
  br i1 %149, label %151, label %150

150:                                              ; preds = %146
  tail call void @fail(ptr noundef nonnull @.str.2) #3
  unreachable

151:                                              ; preds = %146
  %152 = load ptr, ptr %100, align 8, !tbaa !14
  %153 = getelementptr inbounds i8, ptr %152, i64 96
  %154 = load i64, ptr %153, align 8, !tbaa !5
  %155 = add nsw i64 %154, 1
  %156 = getelementptr inbounds i8, ptr %147, i64 16
  store ptr %156, ptr @undo_log, align 8, !tbaa !25
  store ptr %153, ptr %147, align 8, !tbaa !28
  %157 = getelementptr inbounds i8, ptr %147, i64 8
  store i64 %154, ptr %157, align 8, !tbaa !5
  store i64 %155, ptr %153, align 8, !tbaa !5
  %158 = load i64, ptr %91, align 8, !tbaa !9
  %159 = icmp eq i64 %158, %30
  br i1 %159, label %161, label %160

160:                                              ; preds = %151
  tail call void @fail(ptr noundef nonnull @.str.1) #3
  unreachable

161:                                              ; preds = %151
  %162 = load ptr, ptr %100, align 8, !tbaa !14
  %163 = getelementptr inbounds i8, ptr %162, i64 104
  %164 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 720), align 8, !tbaa !29
  %165 = load i64, ptr %79, align 8, !tbaa !9
  %166 = icmp eq i64 %165, %32
  br i1 %166, label %168, label %167

167:                                              ; preds = %161
  tail call void @fail(ptr noundef nonnull @.str.1) #3
  unreachable

168:                                              ; preds = %161
  %169 = load ptr, ptr @undo_log, align 8, !tbaa !25
  %170 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !27
  %171 = icmp ult ptr %169, %170
  br i1 %171, label %173, label %172

172:                                              ; preds = %168
  tail call void @fail(ptr noundef nonnull @.str.2) #3
  unreachable

173:                                              ; preds = %168
  %174 = load i64, ptr %163, align 8, !tbaa !5
  %175 = load ptr, ptr %80, align 8, !tbaa !14
  %176 = getelementptr inbounds i8, ptr %175, i64 8
  %177 = load i64, ptr %176, align 8, !tbaa !32
  %178 = icmp sgt i64 %164, %177
  %179 = zext i1 %178 to i64
  %180 = add nsw i64 %174, %179
  %181 = getelementptr inbounds i8, ptr %169, i64 16
  store ptr %181, ptr @undo_log, align 8, !tbaa !25
  store ptr %163, ptr %169, align 8, !tbaa !28
  %182 = getelementptr inbounds i8, ptr %169, i64 8
  store i64 %174, ptr %182, align 8, !tbaa !5
  store i64 %180, ptr %163, align 8, !tbaa !5
  %183 = load i64, ptr @company, align 8, !tbaa !5
  %184 = and i64 %183, 65535
  %185 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %184
  %186 = load i64, ptr %185, align 8, !tbaa !9
  %187 = icmp eq i64 %186, %183
  br i1 %187, label %188, label %192

188:                                              ; preds = %173
  %189 = getelementptr inbounds i8, ptr %185, i64 8
  %190 = load i32, ptr %189, align 8, !tbaa !13
  %191 = icmp eq i32 %190, 1
  br i1 %191, label %193, label %192

192:                                              ; preds = %173, %188
  tail call void @fail(ptr noundef nonnull @.str.1) #3
  unreachable

193:                                              ; preds = %188
  %194 = load ptr, ptr @undo_log, align 8, !tbaa !25
  %195 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !27
  %196 = icmp ult ptr %194, %195
  br i1 %196, label %198, label %197

197:                                              ; preds = %193
  tail call void @fail(ptr noundef nonnull @.str.2) #3
  unreachable

198:                                              ; preds = %193
  %199 = getelementptr inbounds i8, ptr %185, i64 16
  %200 = load ptr, ptr %199, align 8, !tbaa !14
  %201 = load i64, ptr %200, align 8, !tbaa !5
  %202 = add nsw i64 %201, %78
  %203 = getelementptr inbounds i8, ptr %194, i64 16
  store ptr %203, ptr @undo_log, align 8, !tbaa !25
  store ptr %200, ptr %194, align 8, !tbaa !28
  %204 = getelementptr inbounds i8, ptr %194, i64 8
  store i64 %201, ptr %204, align 8, !tbaa !5
  store i64 %202, ptr %200, align 8, !tbaa !5
  %205 = load i64, ptr @company, align 8, !tbaa !5
  %206 = and i64 %205, 65535
  %207 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %206
  %208 = load i64, ptr %207, align 8, !tbaa !9
  %209 = icmp eq i64 %208, %205
  br i1 %209, label %210, label %214

210:                                              ; preds = %198
  %211 = getelementptr inbounds i8, ptr %207, i64 8
  %212 = load i32, ptr %211, align 8, !tbaa !13
  %213 = icmp eq i32 %212, 1
  br i1 %213, label %215, label %214

214:                                              ; preds = %198, %210
  tail call void @fail(ptr noundef nonnull @.str.1) #3
  unreachable

215:                                              ; preds = %210
  %216 = load ptr, ptr @undo_log, align 8, !tbaa !25
  %217 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !27
  %218 = icmp ult ptr %216, %217
  br i1 %218, label %220, label %219

219:                                              ; preds = %215
  tail call void @fail(ptr noundef nonnull @.str.2) #3
  unreachable

220:                                              ; preds = %215
  %221 = getelementptr inbounds i8, ptr %207, i64 16
  %222 = load ptr, ptr %221, align 8, !tbaa !14
  %223 = getelementptr inbounds i8, ptr %222, i64 8
  %224 = load i64, ptr %223, align 8, !tbaa !5
  %225 = add nsw i64 %224, %78
  %226 = getelementptr inbounds i8, ptr %216, i64 16
  store ptr %226, ptr @undo_log, align 8, !tbaa !25
  store ptr %223, ptr %216, align 8, !tbaa !28
  %227 = getelementptr inbounds i8, ptr %216, i64 8
  store i64 %224, ptr %227, align 8, !tbaa !5
  store i64 %225, ptr %223, align 8, !tbaa !5
  %228 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 8), align 8, !tbaa !5
  %229 = and i64 %228, 65535
  %230 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %229
  %231 = load i64, ptr %230, align 8, !tbaa !9
  %232 = icmp eq i64 %231, %228
  br i1 %232, label %233, label %237

233:                                              ; preds = %220
  %234 = getelementptr inbounds i8, ptr %230, i64 8
  %235 = load i32, ptr %234, align 8, !tbaa !13
  %236 = icmp eq i32 %235, 1
  br i1 %236, label %238, label %237

237:                                              ; preds = %220, %233
  tail call void @fail(ptr noundef nonnull @.str.1) #3
  unreachable

238:                                              ; preds = %233
  %239 = load ptr, ptr @undo_log, align 8, !tbaa !25
  %240 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !27
  %241 = icmp ult ptr %239, %240
  br i1 %241, label %243, label %242

242:                                              ; preds = %238
  tail call void @fail(ptr noundef nonnull @.str.2) #3
  unreachable

243:                                              ; preds = %238
  %244 = getelementptr inbounds i8, ptr %230, i64 16
  %245 = load ptr, ptr %244, align 8, !tbaa !14
  %246 = load i64, ptr %245, align 8, !tbaa !5
  %247 = sub i64 %246, %78
  %248 = getelementptr inbounds i8, ptr %239, i64 16
  store ptr %248, ptr @undo_log, align 8, !tbaa !25
  store ptr %245, ptr %239, align 8, !tbaa !28
  %249 = getelementptr inbounds i8, ptr %239, i64 8
  store i64 %246, ptr %249, align 8, !tbaa !5
  store i64 %247, ptr %245, align 8, !tbaa !5
  %250 = load i64, ptr %79, align 8, !tbaa !9
  %251 = icmp eq i64 %250, %32
  br i1 %251, label %253, label %252

252:                                              ; preds = %243
  tail call void @fail(ptr noundef nonnull @.str.1) #3
  unreachable

253:                                              ; preds = %243
  %254 = load ptr, ptr %80, align 8, !tbaa !14
  %255 = getelementptr inbounds i8, ptr %254, i64 16
  %256 = load i64, ptr %255, align 8, !tbaa !23
  %257 = getelementptr inbounds i8, ptr %254, i64 24
  %258 = load i64, ptr %257, align 8, !tbaa !33
  %259 = icmp eq i64 %256, %258
  tail call void @detach(ptr noundef nonnull @ORDER_QUEUE, i64 noundef %14) #4
  %260 = select i1 %259, i64 4, i64 3
  %261 = getelementptr inbounds [5 x i64], ptr getelementptr inbounds (i8, ptr @company, i64 80), i64 0, i64 %260
  %262 = load i64, ptr %261, align 8, !tbaa !5
  tail call void @attach(ptr noundef nonnull @ORDER_QUEUE, i64 noundef %262, i64 noundef %14) #4
  %263 = load i64, ptr %18, align 8, !tbaa !9
  %264 = icmp eq i64 %263, %14
  br i1 %264, label %265, label %268

265:                                              ; preds = %253
  %266 = load i32, ptr %22, align 8, !tbaa !13
  %267 = icmp eq i32 %266, 10
  br i1 %267, label %269, label %268

268:                                              ; preds = %253, %265
  tail call void @fail(ptr noundef nonnull @.str.1) #3
  unreachable

269:                                              ; preds = %265
  %270 = load ptr, ptr @undo_log, align 8, !tbaa !25
  %271 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !27
  %272 = icmp ult ptr %270, %271
  br i1 %272, label %274, label %273

273:                                              ; preds = %269
  tail call void @fail(ptr noundef nonnull @.str.2) #3
  unreachable

274:                                              ; preds = %269
  %275 = load ptr, ptr %27, align 8, !tbaa !14
  %276 = getelementptr inbounds i8, ptr %275, i64 8
  %277 = getelementptr inbounds i8, ptr %270, i64 16
  store ptr %277, ptr @undo_log, align 8, !tbaa !25
  %278 = load i64, ptr %276, align 8, !tbaa !5
  store ptr %276, ptr %270, align 8, !tbaa !28
  %279 = getelementptr inbounds i8, ptr %270, i64 8
  store i64 %278, ptr %279, align 8, !tbaa !5
  store i64 %260, ptr %276, align 8, !tbaa !5
  %280 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 736), align 8, !tbaa !21
  %281 = lshr i64 %280, 12
  %282 = xor i64 %281, %280
  %283 = shl i64 %282, 25
  %284 = xor i64 %283, %282
  %285 = lshr i64 %284, 27
  %286 = xor i64 %285, %284
  store i64 %286, ptr getelementptr inbounds (i8, ptr @company, i64 736), align 8, !tbaa !21
  %287 = mul i64 %286, 2685821657736338717
  %288 = icmp ugt i64 %287, 461168604419719167
  br label %289

289:                                              ; preds = %11, %274
  %290 = phi i1 [ %288, %274 ], [ false, %11 ]
  ret i1 %290
}

; Function Attrs: nounwind
define dso_local noundef zeroext i1 @chase_invoice() local_unnamed_addr #0 {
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
  tail call void @fail(ptr noundef nonnull @.str.1) #3
  unreachable

11:                                               ; preds = %6
  %12 = getelementptr inbounds i8, ptr %3, i64 16
  %13 = load ptr, ptr %12, align 8, !tbaa !14
  %14 = load i64, ptr %13, align 8, !tbaa !15
  %15 = icmp eq i64 %14, 0
  br i1 %15, label %233, label %16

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
  tail call void @fail(ptr noundef nonnull @.str.1) #3
  unreachable

26:                                               ; preds = %21
  %27 = getelementptr inbounds i8, ptr %18, i64 16
  %28 = load ptr, ptr %27, align 8, !tbaa !14
  %29 = getelementptr inbounds i8, ptr %28, i64 80
  %30 = load i64, ptr %29, align 8, !tbaa !18
  %31 = getelementptr inbounds i8, ptr %28, i64 72
  %32 = load i64, ptr %31, align 8, !tbaa !20
  %33 = and i64 %32, 65535
  %34 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %33
  %35 = load i64, ptr %34, align 8, !tbaa !9
  %36 = icmp eq i64 %35, %32
  br i1 %36, label %37, label %41

37:                                               ; preds = %26
  %38 = getelementptr inbounds i8, ptr %34, i64 8
  %39 = load i32, ptr %38, align 8, !tbaa !13
  %40 = icmp eq i32 %39, 13
  br i1 %40, label %42, label %41

41:                                               ; preds = %26, %37
  tail call void @fail(ptr noundef nonnull @.str.1) #3
  unreachable

42:                                               ; preds = %37
  %43 = getelementptr inbounds i8, ptr %34, i64 16
  %44 = load ptr, ptr %43, align 8, !tbaa !14
  %45 = getelementptr inbounds i8, ptr %44, i64 8
  %46 = load i64, ptr %45, align 8, !tbaa !32
  %47 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 720), align 8, !tbaa !29
  %48 = icmp sgt i64 %46, %47
  br i1 %48, label %233, label %49

49:                                               ; preds = %42
  %50 = load ptr, ptr @undo_log, align 8, !tbaa !25
  %51 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !27
  %52 = icmp ult ptr %50, %51
  br i1 %52, label %54, label %53

53:                                               ; preds = %49
  tail call void @fail(ptr noundef nonnull @.str.2) #3
  unreachable

54:                                               ; preds = %49
  %55 = getelementptr inbounds i8, ptr %44, i64 32
  %56 = load i64, ptr %55, align 8, !tbaa !5
  %57 = add nsw i64 %56, 1
  %58 = getelementptr inbounds i8, ptr %50, i64 16
  store ptr %58, ptr @undo_log, align 8, !tbaa !25
  store ptr %55, ptr %50, align 8, !tbaa !28
  %59 = getelementptr inbounds i8, ptr %50, i64 8
  store i64 %56, ptr %59, align 8, !tbaa !5
  store i64 %57, ptr %55, align 8, !tbaa !5
  %60 = load i64, ptr %34, align 8, !tbaa !9
  %61 = icmp eq i64 %60, %32
  br i1 %61, label %63, label %62

62:                                               ; preds = %54
  tail call void @fail(ptr noundef nonnull @.str.1) #3
  unreachable

63:                                               ; preds = %54
  %64 = load ptr, ptr %43, align 8, !tbaa !14
  %65 = getelementptr inbounds i8, ptr %64, i64 32
  %66 = load i64, ptr %65, align 8, !tbaa !34
  %67 = mul nsw i64 %66, 500
  %68 = getelementptr inbounds i8, ptr %64, i64 16
  %69 = load i64, ptr %68, align 8, !tbaa !5
  %70 = getelementptr inbounds i8, ptr %64, i64 24
  %71 = load i64, ptr %70, align 8, !tbaa !33
  %72 = sub nsw i64 %69, %71
  %73 = sdiv i64 %72, 100
  %74 = add nsw i64 %73, %67
  %75 = load ptr, ptr @undo_log, align 8, !tbaa !25
  %76 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !27
  %77 = icmp ult ptr %75, %76
  br i1 %77, label %79, label %78

78:                                               ; preds = %63
  tail call void @fail(ptr noundef nonnull @.str.2) #3
  unreachable

79:                                               ; preds = %63
  %80 = add nsw i64 %74, %69
  %81 = getelementptr inbounds i8, ptr %75, i64 16
  store ptr %81, ptr @undo_log, align 8, !tbaa !25
  store ptr %68, ptr %75, align 8, !tbaa !28
  %82 = getelementptr inbounds i8, ptr %75, i64 8
  store i64 %69, ptr %82, align 8, !tbaa !5
  store i64 %80, ptr %68, align 8, !tbaa !5
  %83 = load i64, ptr %34, align 8, !tbaa !9
  %84 = icmp eq i64 %83, %32
  br i1 %84, label %86, label %85

85:                                               ; preds = %79
  tail call void @fail(ptr noundef nonnull @.str.1) #3
  unreachable

86:                                               ; preds = %79
  %87 = load ptr, ptr @undo_log, align 8, !tbaa !25
  %88 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !27
  %89 = icmp ult ptr %87, %88
  br i1 %89, label %91, label %90

90:                                               ; preds = %86
  tail call void @fail(ptr noundef nonnull @.str.2) #3
  unreachable

91:                                               ; preds = %86
  %92 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 720), align 8, !tbaa !29
  %93 = add nsw i64 %92, 1
  %94 = load ptr, ptr %43, align 8, !tbaa !14
  %95 = getelementptr inbounds i8, ptr %94, i64 8
  %96 = getelementptr inbounds i8, ptr %87, i64 16
  store ptr %96, ptr @undo_log, align 8, !tbaa !25
  %97 = load i64, ptr %95, align 8, !tbaa !5
  store ptr %95, ptr %87, align 8, !tbaa !28
  %98 = getelementptr inbounds i8, ptr %87, i64 8
  store i64 %97, ptr %98, align 8, !tbaa !5
  store i64 %93, ptr %95, align 8, !tbaa !5
  %99 = and i64 %30, 65535
  %100 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %99
  %101 = load i64, ptr %100, align 8, !tbaa !9
  %102 = icmp eq i64 %101, %30
  br i1 %102, label %103, label %107

103:                                              ; preds = %91
  %104 = getelementptr inbounds i8, ptr %100, i64 8
  %105 = load i32, ptr %104, align 8, !tbaa !13
  %106 = icmp eq i32 %105, 3
  br i1 %106, label %108, label %107

107:                                              ; preds = %91, %103
  tail call void @fail(ptr noundef nonnull @.str.1) #3
  unreachable

108:                                              ; preds = %103
  %109 = getelementptr inbounds i8, ptr %100, i64 16
  %110 = load ptr, ptr @undo_log, align 8, !tbaa !25
  %111 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !27
  %112 = icmp ult ptr %110, %111
  br i1 %112, label %114, label %113

113:                                              ; preds = %108
  tail call void @fail(ptr noundef nonnull @.str.2) #3
  unreachable

114:                                              ; preds = %108
  %115 = load ptr, ptr %109, align 8, !tbaa !14
  %116 = getelementptr inbounds i8, ptr %115, i64 72
  %117 = load i64, ptr %116, align 8, !tbaa !5
  %118 = add nsw i64 %117, %74
  %119 = getelementptr inbounds i8, ptr %110, i64 16
  store ptr %119, ptr @undo_log, align 8, !tbaa !25
  store ptr %116, ptr %110, align 8, !tbaa !28
  %120 = getelementptr inbounds i8, ptr %110, i64 8
  store i64 %117, ptr %120, align 8, !tbaa !5
  store i64 %118, ptr %116, align 8, !tbaa !5
  %121 = load i64, ptr %100, align 8, !tbaa !9
  %122 = icmp eq i64 %121, %30
  br i1 %122, label %124, label %123

123:                                              ; preds = %114
  tail call void @fail(ptr noundef nonnull @.str.1) #3
  unreachable

124:                                              ; preds = %114
  %125 = load ptr, ptr @undo_log, align 8, !tbaa !25
  %126 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !27
  %127 = icmp ult ptr %125, %126
  br i1 %127, label %129, label %128

128:                                              ; preds = %124
  tail call void @fail(ptr noundef nonnull @.str.2) #3
  unreachable

129:                                              ; preds = %124
  %130 = load ptr, ptr %109, align 8, !tbaa !14
  %131 = getelementptr inbounds i8, ptr %130, i64 64
  %132 = load i64, ptr %131, align 8, !tbaa !5
  %133 = mul nsw i64 %132, 95
  %134 = sdiv i64 %133, 100
  %135 = getelementptr inbounds i8, ptr %125, i64 16
  store ptr %135, ptr @undo_log, align 8, !tbaa !25
  store ptr %131, ptr %125, align 8, !tbaa !28
  %136 = getelementptr inbounds i8, ptr %125, i64 8
  store i64 %132, ptr %136, align 8, !tbaa !5
  store i64 %134, ptr %131, align 8, !tbaa !5
  %137 = load i64, ptr %100, align 8, !tbaa !9
  %138 = icmp eq i64 %137, %30
  br i1 %138, label %140, label %139

139:                                              ; preds = %129
  tail call void @fail(ptr noundef nonnull @.str.1) #3
  unreachable

140:                                              ; preds = %129
  %141 = load ptr, ptr %109, align 8, !tbaa !14
  %142 = getelementptr inbounds i8, ptr %141, i64 128
  %143 = load i64, ptr %142, align 8, !tbaa !35
  %144 = and i64 %143, 65535
  %145 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %144
  %146 = load i64, ptr %145, align 8, !tbaa !9
  %147 = icmp eq i64 %146, %143
  br i1 %147, label %148, label %152

148:                                              ; preds = %140
  %149 = getelementptr inbounds i8, ptr %145, i64 8
  %150 = load i32, ptr %149, align 8, !tbaa !13
  %151 = icmp eq i32 %150, 5
  br i1 %151, label %153, label %152

152:                                              ; preds = %140, %148
  tail call void @fail(ptr noundef nonnull @.str.1) #3
  unreachable

153:                                              ; preds = %148
  %154 = load ptr, ptr @undo_log, align 8, !tbaa !25
  %155 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !27
  %156 = icmp ult ptr %154, %155
  br i1 %156, label %158, label %157

157:                                              ; preds = %153
  tail call void @fail(ptr noundef nonnull @.str.2) #3
  unreachable

158:                                              ; preds = %153
  %159 = getelementptr inbounds i8, ptr %145, i64 16
  %160 = load ptr, ptr %159, align 8, !tbaa !14
  %161 = getelementptr inbounds i8, ptr %160, i64 32
  %162 = load i64, ptr %161, align 8, !tbaa !5
  %163 = add nsw i64 %162, 1
  %164 = getelementptr inbounds i8, ptr %154, i64 16
  store ptr %164, ptr @undo_log, align 8, !tbaa !25
  store ptr %161, ptr %154, align 8, !tbaa !28
  %165 = getelementptr inbounds i8, ptr %154, i64 8
  store i64 %162, ptr %165, align 8, !tbaa !5
  store i64 %163, ptr %161, align 8, !tbaa !5
  %166 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 8), align 8, !tbaa !5
  %167 = and i64 %166, 65535
  %168 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %167
  %169 = load i64, ptr %168, align 8, !tbaa !9
  %170 = icmp eq i64 %169, %166
  br i1 %170, label %171, label %175

171:                                              ; preds = %158
  %172 = getelementptr inbounds i8, ptr %168, i64 8
  %173 = load i32, ptr %172, align 8, !tbaa !13
  %174 = icmp eq i32 %173, 1
  br i1 %174, label %176, label %175

175:                                              ; preds = %158, %171
  tail call void @fail(ptr noundef nonnull @.str.1) #3
  unreachable

176:                                              ; preds = %171
  %177 = load ptr, ptr @undo_log, align 8, !tbaa !25
  %178 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !27
  %179 = icmp ult ptr %177, %178
  br i1 %179, label %181, label %180

180:                                              ; preds = %176
  tail call void @fail(ptr noundef nonnull @.str.2) #3
  unreachable

181:                                              ; preds = %176
  %182 = getelementptr inbounds i8, ptr %168, i64 16
  %183 = load ptr, ptr %182, align 8, !tbaa !14
  %184 = load i64, ptr %183, align 8, !tbaa !5
  %185 = add nsw i64 %184, %74
  %186 = getelementptr inbounds i8, ptr %177, i64 16
  store ptr %186, ptr @undo_log, align 8, !tbaa !25
  store ptr %183, ptr %177, align 8, !tbaa !28
  %187 = getelementptr inbounds i8, ptr %177, i64 8
  store i64 %184, ptr %187, align 8, !tbaa !5
  store i64 %185, ptr %183, align 8, !tbaa !5
  %188 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 8), align 8, !tbaa !5
  %189 = and i64 %188, 65535
  %190 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %189
  %191 = load i64, ptr %190, align 8, !tbaa !9
  %192 = icmp eq i64 %191, %188
  br i1 %192, label %193, label %197

193:                                              ; preds = %181
  %194 = getelementptr inbounds i8, ptr %190, i64 8
  %195 = load i32, ptr %194, align 8, !tbaa !13
  %196 = icmp eq i32 %195, 1
  br i1 %196, label %198, label %197

197:                                              ; preds = %181, %193
  tail call void @fail(ptr noundef nonnull @.str.1) #3
  unreachable

198:                                              ; preds = %193
  %199 = load ptr, ptr @undo_log, align 8, !tbaa !25
  %200 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !27
  %201 = icmp ult ptr %199, %200
  br i1 %201, label %203, label %202

202:                                              ; preds = %198
  tail call void @fail(ptr noundef nonnull @.str.2) #3
  unreachable

203:                                              ; preds = %198
  %204 = getelementptr inbounds i8, ptr %190, i64 16
  %205 = load ptr, ptr %204, align 8, !tbaa !14
  %206 = getelementptr inbounds i8, ptr %205, i64 8
  %207 = load i64, ptr %206, align 8, !tbaa !5
  %208 = add nsw i64 %207, %74
  %209 = getelementptr inbounds i8, ptr %199, i64 16
  store ptr %209, ptr @undo_log, align 8, !tbaa !25
  store ptr %206, ptr %199, align 8, !tbaa !28
  %210 = getelementptr inbounds i8, ptr %199, i64 8
  store i64 %207, ptr %210, align 8, !tbaa !5
  store i64 %208, ptr %206, align 8, !tbaa !5
  %211 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 40), align 8, !tbaa !5
  %212 = and i64 %211, 65535
  %213 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %212
  %214 = load i64, ptr %213, align 8, !tbaa !9
  %215 = icmp eq i64 %214, %211
  br i1 %215, label %216, label %220

216:                                              ; preds = %203
  %217 = getelementptr inbounds i8, ptr %213, i64 8
  %218 = load i32, ptr %217, align 8, !tbaa !13
  %219 = icmp eq i32 %218, 1
  br i1 %219, label %221, label %220

220:                                              ; preds = %203, %216
  tail call void @fail(ptr noundef nonnull @.str.1) #3
  unreachable

221:                                              ; preds = %216
  %222 = load ptr, ptr @undo_log, align 8, !tbaa !25
  %223 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !27
  %224 = icmp ult ptr %222, %223
  br i1 %224, label %226, label %225

225:                                              ; preds = %221
  tail call void @fail(ptr noundef nonnull @.str.2) #3
  unreachable

226:                                              ; preds = %221
  %227 = getelementptr inbounds i8, ptr %213, i64 16
  %228 = load ptr, ptr %227, align 8, !tbaa !14
  %229 = load i64, ptr %228, align 8, !tbaa !5
  %230 = sub i64 %229, %74
  %231 = getelementptr inbounds i8, ptr %222, i64 16
  store ptr %231, ptr @undo_log, align 8, !tbaa !25
  store ptr %228, ptr %222, align 8, !tbaa !28
  %232 = getelementptr inbounds i8, ptr %222, i64 8
  store i64 %229, ptr %232, align 8, !tbaa !5
  store i64 %230, ptr %228, align 8, !tbaa !5
  br label %233

233:                                              ; preds = %226, %42, %11
  %234 = phi i1 [ false, %11 ], [ false, %42 ], [ true, %226 ]
  ret i1 %234
}

; Function Attrs: nounwind
define dso_local zeroext i1 @return_goods() local_unnamed_addr #0 {
  %1 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 112), align 8, !tbaa !5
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
  tail call void @fail(ptr noundef nonnull @.str.1) #3
  unreachable

11:                                               ; preds = %6
  %12 = getelementptr inbounds i8, ptr %3, i64 16
  %13 = load ptr, ptr %12, align 8, !tbaa !14
  %14 = getelementptr inbounds i8, ptr %13, i64 8
  %15 = load i64, ptr %14, align 8, !tbaa !37
  %16 = icmp eq i64 %15, 0
  br i1 %16, label %531, label %17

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
  tail call void @fail(ptr noundef nonnull @.str.1) #3
  unreachable

27:                                               ; preds = %22
  %28 = getelementptr inbounds i8, ptr %19, i64 16
  %29 = load ptr, ptr %28, align 8, !tbaa !14
  %30 = getelementptr inbounds i8, ptr %29, i64 80
  %31 = load i64, ptr %30, align 8, !tbaa !18
  %32 = getelementptr inbounds i8, ptr %29, i64 136
  %33 = load i64, ptr %32, align 8, !tbaa !38
  %34 = and i64 %33, 65535
  %35 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %34
  %36 = load i64, ptr %35, align 8, !tbaa !9
  %37 = icmp eq i64 %36, %33
  br i1 %37, label %38, label %42

38:                                               ; preds = %27
  %39 = getelementptr inbounds i8, ptr %35, i64 8
  %40 = load i32, ptr %39, align 8, !tbaa !13
  %41 = icmp eq i32 %40, 11
  br i1 %41, label %43, label %42

42:                                               ; preds = %27, %38
  tail call void @fail(ptr noundef nonnull @.str.1) #3
  unreachable

43:                                               ; preds = %38
  %44 = getelementptr inbounds i8, ptr %35, i64 16
  %45 = load ptr, ptr %44, align 8, !tbaa !14
  %46 = load i64, ptr %45, align 8, !tbaa !39
  %47 = getelementptr inbounds i8, ptr %45, i64 16
  %48 = load i64, ptr %47, align 8, !tbaa !5
  %49 = add nsw i64 %48, 1
  %50 = sdiv i64 %49, 2
  %51 = getelementptr inbounds i8, ptr %45, i64 24
  %52 = load i64, ptr %51, align 8, !tbaa !41
  %53 = mul nsw i64 %52, %50
  %54 = and i64 %31, 65535
  %55 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %54
  %56 = load i64, ptr %55, align 8, !tbaa !9
  %57 = icmp eq i64 %56, %31
  br i1 %57, label %58, label %62

58:                                               ; preds = %43
  %59 = getelementptr inbounds i8, ptr %55, i64 8
  %60 = load i32, ptr %59, align 8, !tbaa !13
  %61 = icmp eq i32 %60, 3
  br i1 %61, label %63, label %62

62:                                               ; preds = %43, %58
  tail call void @fail(ptr noundef nonnull @.str.1) #3
  unreachable

63:                                               ; preds = %58
  %64 = getelementptr inbounds i8, ptr %55, i64 16
  %65 = load ptr, ptr %64, align 8, !tbaa !14
  %66 = getelementptr inbounds i8, ptr %65, i64 24
  %67 = load i64, ptr %66, align 8, !tbaa !42
  %68 = mul nsw i64 %67, %53
  %69 = sdiv i64 %68, 100
  %70 = load ptr, ptr @undo_log, align 8, !tbaa !25
  %71 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !27
  %72 = icmp ult ptr %70, %71
  br i1 %72, label %74, label %73

73:                                               ; preds = %63
  tail call void @fail(ptr noundef nonnull @.str.2) #3
  unreachable

74:                                               ; preds = %63
  %75 = sub i64 %48, %50
  %76 = getelementptr inbounds i8, ptr %70, i64 16
  store ptr %76, ptr @undo_log, align 8, !tbaa !25
  store ptr %47, ptr %70, align 8, !tbaa !28
  %77 = getelementptr inbounds i8, ptr %70, i64 8
  store i64 %48, ptr %77, align 8, !tbaa !5
  store i64 %75, ptr %47, align 8, !tbaa !5
  %78 = load i64, ptr %19, align 8, !tbaa !9
  %79 = icmp eq i64 %78, %15
  br i1 %79, label %81, label %80

80:                                               ; preds = %74
  tail call void @fail(ptr noundef nonnull @.str.1) #3
  unreachable

81:                                               ; preds = %74
  %82 = load ptr, ptr @undo_log, align 8, !tbaa !25
  %83 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !27
  %84 = icmp ult ptr %82, %83
  br i1 %84, label %86, label %85

85:                                               ; preds = %81
  tail call void @fail(ptr noundef nonnull @.str.2) #3
  unreachable

86:                                               ; preds = %81
  %87 = load ptr, ptr %28, align 8, !tbaa !14
  %88 = getelementptr inbounds i8, ptr %87, i64 40
  %89 = load i64, ptr %88, align 8, !tbaa !5
  %90 = sub i64 %89, %53
  %91 = getelementptr inbounds i8, ptr %82, i64 16
  store ptr %91, ptr @undo_log, align 8, !tbaa !25
  store ptr %88, ptr %82, align 8, !tbaa !28
  %92 = getelementptr inbounds i8, ptr %82, i64 8
  store i64 %89, ptr %92, align 8, !tbaa !5
  store i64 %90, ptr %88, align 8, !tbaa !5
  %93 = load i64, ptr %19, align 8, !tbaa !9
  %94 = icmp eq i64 %93, %15
  br i1 %94, label %96, label %95

95:                                               ; preds = %86
  tail call void @fail(ptr noundef nonnull @.str.1) #3
  unreachable

96:                                               ; preds = %86
  %97 = load ptr, ptr @undo_log, align 8, !tbaa !25
  %98 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !27
  %99 = icmp ult ptr %97, %98
  br i1 %99, label %101, label %100

100:                                              ; preds = %96
  tail call void @fail(ptr noundef nonnull @.str.2) #3
  unreachable

101:                                              ; preds = %96
  %102 = load ptr, ptr %28, align 8, !tbaa !14
  %103 = getelementptr inbounds i8, ptr %102, i64 48
  %104 = load i64, ptr %103, align 8, !tbaa !5
  %105 = sub i64 %104, %69
  %106 = getelementptr inbounds i8, ptr %97, i64 16
  store ptr %106, ptr @undo_log, align 8, !tbaa !25
  store ptr %103, ptr %97, align 8, !tbaa !28
  %107 = getelementptr inbounds i8, ptr %97, i64 8
  store i64 %104, ptr %107, align 8, !tbaa !5
  store i64 %105, ptr %103, align 8, !tbaa !5
  %108 = and i64 %46, 65535
  %109 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %108
  %110 = load i64, ptr %109, align 8, !tbaa !9
  %111 = icmp eq i64 %110, %46
  br i1 %111, label %112, label %116

112:                                              ; preds = %101
  %113 = getelementptr inbounds i8, ptr %109, i64 8
  %114 = load i32, ptr %113, align 8, !tbaa !13
  %115 = icmp eq i32 %114, 8
  br i1 %115, label %117, label %116

116:                                              ; preds = %101, %112
  tail call void @fail(ptr noundef nonnull @.str.1) #3
  unreachable

117:                                              ; preds = %112
  %118 = getelementptr inbounds i8, ptr %109, i64 16
  %119 = load ptr, ptr @undo_log, align 8, !tbaa !25
  %120 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !27
  %121 = icmp ult ptr %119, %120
  br i1 %121, label %123, label %122

122:                                              ; preds = %117
  tail call void @fail(ptr noundef nonnull @.str.2) #3
  unreachable

123:                                              ; preds = %117
  %124 = load ptr, ptr %118, align 8, !tbaa !14
  %125 = getelementptr inbounds i8, ptr %124, i64 72
  %126 = load i64, ptr %125, align 8, !tbaa !5
  %127 = add nsw i64 %126, %50
  %128 = getelementptr inbounds i8, ptr %119, i64 16
  store ptr %128, ptr @undo_log, align 8, !tbaa !25
  store ptr %125, ptr %119, align 8, !tbaa !28
  %129 = getelementptr inbounds i8, ptr %119, i64 8
  store i64 %126, ptr %129, align 8, !tbaa !5
  store i64 %127, ptr %125, align 8, !tbaa !5
  %130 = load i64, ptr %109, align 8, !tbaa !9
  %131 = icmp eq i64 %130, %46
  br i1 %131, label %133, label %132

132:                                              ; preds = %123
  tail call void @fail(ptr noundef nonnull @.str.1) #3
  unreachable

133:                                              ; preds = %123
  %134 = load ptr, ptr @undo_log, align 8, !tbaa !25
  %135 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !27
  %136 = icmp ult ptr %134, %135
  br i1 %136, label %138, label %137

137:                                              ; preds = %133
  tail call void @fail(ptr noundef nonnull @.str.2) #3
  unreachable

138:                                              ; preds = %133
  %139 = load ptr, ptr %118, align 8, !tbaa !14
  %140 = getelementptr inbounds i8, ptr %139, i64 64
  %141 = load i64, ptr %140, align 8, !tbaa !5
  %142 = sub i64 %141, %53
  %143 = getelementptr inbounds i8, ptr %134, i64 16
  store ptr %143, ptr @undo_log, align 8, !tbaa !25
  store ptr %140, ptr %134, align 8, !tbaa !28
  %144 = getelementptr inbounds i8, ptr %134, i64 8
  store i64 %141, ptr %144, align 8, !tbaa !5
  store i64 %142, ptr %140, align 8, !tbaa !5
  %145 = load i64, ptr %55, align 8, !tbaa !9
  %146 = icmp eq i64 %145, %31
  br i1 %146, label %148, label %147

147:                                              ; preds = %138
  tail call void @fail(ptr noundef nonnull @.str.1) #3
  unreachable

148:                                              ; preds = %138
  %149 = load ptr, ptr @undo_log, align 8, !tbaa !25
  %150 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !27
  %151 = icmp ult ptr %149, %150
  br i1 %151, label %153, label %152

152:                                              ; preds = %148
  tail call void @fail(ptr noundef nonnull @.str.2) #3
  unreachable

153:                                              ; preds = %148
  %154 = load ptr, ptr %64, align 8, !tbaa !14
  %155 = getelementptr inbounds i8, ptr %154, i64 88
  %156 = load i64, ptr %155, align 8, !tbaa !5
  %157 = add i64 %69, %53
  %158 = sub i64 %156, %157
  %159 = getelementptr inbounds i8, ptr %149, i64 16
  store ptr %159, ptr @undo_log, align 8, !tbaa !25
  store ptr %155, ptr %149, align 8, !tbaa !28
  %160 = getelementptr inbounds i8, ptr %149, i64 8
  store i64 %156, ptr %160, align 8, !tbaa !5
  store i64 %158, ptr %155, align 8, !tbaa !5
  %161 = load i64, ptr %55, align 8, !tbaa !9
  %162 = icmp eq i64 %161, %31
  br i1 %162, label %164, label %163

163:                                              ; preds = %153
  tail call void @fail(ptr noundef nonnull @.str.1) #3
  unreachable

164:                                              ; preds = %153
  %165 = load ptr, ptr %64, align 8, !tbaa !14
  %166 = getelementptr inbounds i8, ptr %165, i64 128
  %167 = load i64, ptr %166, align 8, !tbaa !35
  %168 = and i64 %167, 65535
  %169 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %168
  %170 = load i64, ptr %169, align 8, !tbaa !9
  %171 = icmp eq i64 %170, %167
  br i1 %171, label %172, label %176

172:                                              ; preds = %164
  %173 = getelementptr inbounds i8, ptr %169, i64 8
  %174 = load i32, ptr %173, align 8, !tbaa !13
  %175 = icmp eq i32 %174, 5
  br i1 %175, label %177, label %176

176:                                              ; preds = %164, %172
  tail call void @fail(ptr noundef nonnull @.str.1) #3
  unreachable

177:                                              ; preds = %172
  %178 = load ptr, ptr @undo_log, align 8, !tbaa !25
  %179 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !27
  %180 = icmp ult ptr %178, %179
  br i1 %180, label %182, label %181

181:                                              ; preds = %177
  tail call void @fail(ptr noundef nonnull @.str.2) #3
  unreachable

182:                                              ; preds = %177
  %183 = getelementptr inbounds i8, ptr %169, i64 16
  %184 = load ptr, ptr %183, align 8, !tbaa !14
  %185 = getelementptr inbounds i8, ptr %184, i64 8
  %186 = load i64, ptr %185, align 8, !tbaa !5
  %187 = sdiv i64 %53, -50
  %188 = add nsw i64 %186, %187
  %189 = getelementptr inbounds i8, ptr %178, i64 16
  store ptr %189, ptr @undo_log, align 8, !tbaa !25
  store ptr %185, ptr %178, align 8, !tbaa !28
  %190 = getelementptr inbounds i8, ptr %178, i64 8
  store i64 %186, ptr %190, align 8, !tbaa !5
  store i64 %188, ptr %185, align 8, !tbaa !5
  %191 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 40), align 8, !tbaa !5
  %192 = and i64 %191, 65535
  %193 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %192
  %194 = load i64, ptr %193, align 8, !tbaa !9
  %195 = icmp eq i64 %194, %191
  br i1 %195, label %196, label %200

196:                                              ; preds = %182
  %197 = getelementptr inbounds i8, ptr %193, i64 8
  %198 = load i32, ptr %197, align 8, !tbaa !13
  %199 = icmp eq i32 %198, 1
  br i1 %199, label %201, label %200

200:                                              ; preds = %182, %196
  tail call void @fail(ptr noundef nonnull @.str.1) #3
  unreachable

201:                                              ; preds = %196
  %202 = load ptr, ptr @undo_log, align 8, !tbaa !25
  %203 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !27
  %204 = icmp ult ptr %202, %203
  br i1 %204, label %206, label %205

205:                                              ; preds = %201
  tail call void @fail(ptr noundef nonnull @.str.2) #3
  unreachable

206:                                              ; preds = %201
  %207 = getelementptr inbounds i8, ptr %193, i64 16
  %208 = load ptr, ptr %207, align 8, !tbaa !14
  %209 = load i64, ptr %208, align 8, !tbaa !5
  %210 = add nsw i64 %209, %53
  %211 = getelementptr inbounds i8, ptr %202, i64 16
  store ptr %211, ptr @undo_log, align 8, !tbaa !25
  store ptr %208, ptr %202, align 8, !tbaa !28
  %212 = getelementptr inbounds i8, ptr %202, i64 8
  store i64 %209, ptr %212, align 8, !tbaa !5
  store i64 %210, ptr %208, align 8, !tbaa !5
  %213 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 40), align 8, !tbaa !5
  %214 = and i64 %213, 65535
  %215 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %214
  %216 = load i64, ptr %215, align 8, !tbaa !9
  %217 = icmp eq i64 %216, %213
  br i1 %217, label %218, label %222

218:                                              ; preds = %206
  %219 = getelementptr inbounds i8, ptr %215, i64 8
  %220 = load i32, ptr %219, align 8, !tbaa !13
  %221 = icmp eq i32 %220, 1
  br i1 %221, label %223, label %222

222:                                              ; preds = %206, %218
  tail call void @fail(ptr noundef nonnull @.str.1) #3
  unreachable

223:                                              ; preds = %218
  %224 = load ptr, ptr @undo_log, align 8, !tbaa !25
  %225 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !27
  %226 = icmp ult ptr %224, %225
  br i1 %226, label %228, label %227

227:                                              ; preds = %223
  tail call void @fail(ptr noundef nonnull @.str.2) #3
  unreachable

228:                                              ; preds = %223
  %229 = getelementptr inbounds i8, ptr %215, i64 16
  %230 = load ptr, ptr %229, align 8, !tbaa !14
  %231 = getelementptr inbounds i8, ptr %230, i64 8
  %232 = load i64, ptr %231, align 8, !tbaa !5
  %233 = add nsw i64 %232, %53
  %234 = getelementptr inbounds i8, ptr %224, i64 16
  store ptr %234, ptr @undo_log, align 8, !tbaa !25
  store ptr %231, ptr %224, align 8, !tbaa !28
  %235 = getelementptr inbounds i8, ptr %224, i64 8
  store i64 %232, ptr %235, align 8, !tbaa !5
  store i64 %233, ptr %231, align 8, !tbaa !5
  %236 = load i64, ptr @company, align 8, !tbaa !5
  %237 = and i64 %236, 65535
  %238 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %237
  %239 = load i64, ptr %238, align 8, !tbaa !9
  %240 = icmp eq i64 %239, %236
  br i1 %240, label %241, label %245

241:                                              ; preds = %228
  %242 = getelementptr inbounds i8, ptr %238, i64 8
  %243 = load i32, ptr %242, align 8, !tbaa !13
  %244 = icmp eq i32 %243, 1
  br i1 %244, label %246, label %245

245:                                              ; preds = %228, %241
  tail call void @fail(ptr noundef nonnull @.str.1) #3
  unreachable

246:                                              ; preds = %241
  %247 = load ptr, ptr @undo_log, align 8, !tbaa !25
  %248 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !27
  %249 = icmp ult ptr %247, %248
  br i1 %249, label %251, label %250

250:                                              ; preds = %246
  tail call void @fail(ptr noundef nonnull @.str.2) #3
  unreachable

251:                                              ; preds = %246
  %252 = getelementptr inbounds i8, ptr %238, i64 16
  %253 = load ptr, ptr %252, align 8, !tbaa !14
  %254 = load i64, ptr %253, align 8, !tbaa !5
  %255 = sub i64 %254, %53
  %256 = getelementptr inbounds i8, ptr %247, i64 16
  store ptr %256, ptr @undo_log, align 8, !tbaa !25
  store ptr %253, ptr %247, align 8, !tbaa !28
  %257 = getelementptr inbounds i8, ptr %247, i64 8
  store i64 %254, ptr %257, align 8, !tbaa !5
  store i64 %255, ptr %253, align 8, !tbaa !5
  %258 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 32), align 8, !tbaa !5
  %259 = and i64 %258, 65535
  %260 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %259
  %261 = load i64, ptr %260, align 8, !tbaa !9
  %262 = icmp eq i64 %261, %258
  br i1 %262, label %263, label %267

263:                                              ; preds = %251
  %264 = getelementptr inbounds i8, ptr %260, i64 8
  %265 = load i32, ptr %264, align 8, !tbaa !13
  %266 = icmp eq i32 %265, 1
  br i1 %266, label %268, label %267

267:                                              ; preds = %251, %263
  tail call void @fail(ptr noundef nonnull @.str.1) #3
  unreachable

268:                                              ; preds = %263
  %269 = load ptr, ptr @undo_log, align 8, !tbaa !25
  %270 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !27
  %271 = icmp ult ptr %269, %270
  br i1 %271, label %273, label %272

272:                                              ; preds = %268
  tail call void @fail(ptr noundef nonnull @.str.2) #3
  unreachable

273:                                              ; preds = %268
  %274 = getelementptr inbounds i8, ptr %260, i64 16
  %275 = load ptr, ptr %274, align 8, !tbaa !14
  %276 = load i64, ptr %275, align 8, !tbaa !5
  %277 = add nsw i64 %276, %69
  %278 = getelementptr inbounds i8, ptr %269, i64 16
  store ptr %278, ptr @undo_log, align 8, !tbaa !25
  store ptr %275, ptr %269, align 8, !tbaa !28
  %279 = getelementptr inbounds i8, ptr %269, i64 8
  store i64 %276, ptr %279, align 8, !tbaa !5
  store i64 %277, ptr %275, align 8, !tbaa !5
  %280 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 32), align 8, !tbaa !5
  %281 = and i64 %280, 65535
  %282 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %281
  %283 = load i64, ptr %282, align 8, !tbaa !9
  %284 = icmp eq i64 %283, %280
  br i1 %284, label %285, label %289

285:                                              ; preds = %273
  %286 = getelementptr inbounds i8, ptr %282, i64 8
  %287 = load i32, ptr %286, align 8, !tbaa !13
  %288 = icmp eq i32 %287, 1
  br i1 %288, label %290, label %289

289:                                              ; preds = %273, %285
  tail call void @fail(ptr noundef nonnull @.str.1) #3
  unreachable

290:                                              ; preds = %285
  %291 = load ptr, ptr @undo_log, align 8, !tbaa !25
  %292 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !27
  %293 = icmp ult ptr %291, %292
  br i1 %293, label %295, label %294

294:                                              ; preds = %290
  tail call void @fail(ptr noundef nonnull @.str.2) #3
  unreachable

295:                                              ; preds = %290
  %296 = getelementptr inbounds i8, ptr %282, i64 16
  %297 = load ptr, ptr %296, align 8, !tbaa !14
  %298 = getelementptr inbounds i8, ptr %297, i64 8
  %299 = load i64, ptr %298, align 8, !tbaa !5
  %300 = add nsw i64 %299, %69
  %301 = getelementptr inbounds i8, ptr %291, i64 16
  store ptr %301, ptr @undo_log, align 8, !tbaa !25
  store ptr %298, ptr %291, align 8, !tbaa !28
  %302 = getelementptr inbounds i8, ptr %291, i64 8
  store i64 %299, ptr %302, align 8, !tbaa !5
  store i64 %300, ptr %298, align 8, !tbaa !5
  %303 = load i64, ptr @company, align 8, !tbaa !5
  %304 = and i64 %303, 65535
  %305 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %304
  %306 = load i64, ptr %305, align 8, !tbaa !9
  %307 = icmp eq i64 %306, %303
  br i1 %307, label %308, label %312

308:                                              ; preds = %295
  %309 = getelementptr inbounds i8, ptr %305, i64 8
  %310 = load i32, ptr %309, align 8, !tbaa !13
  %311 = icmp eq i32 %310, 1
  br i1 %311, label %313, label %312

312:                                              ; preds = %295, %308
  tail call void @fail(ptr noundef nonnull @.str.1) #3
  unreachable

313:                                              ; preds = %308
  %314 = load ptr, ptr @undo_log, align 8, !tbaa !25
  %315 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !27
  %316 = icmp ult ptr %314, %315
  br i1 %316, label %318, label %317

317:                                              ; preds = %313
  tail call void @fail(ptr noundef nonnull @.str.2) #3
  unreachable

318:                                              ; preds = %313
  %319 = getelementptr inbounds i8, ptr %305, i64 16
  %320 = load ptr, ptr %319, align 8, !tbaa !14
  %321 = load i64, ptr %320, align 8, !tbaa !5
  %322 = sub i64 %321, %69
  %323 = getelementptr inbounds i8, ptr %314, i64 16
  store ptr %323, ptr @undo_log, align 8, !tbaa !25
  store ptr %320, ptr %314, align 8, !tbaa !28
  %324 = getelementptr inbounds i8, ptr %314, i64 8
  store i64 %321, ptr %324, align 8, !tbaa !5
  store i64 %322, ptr %320, align 8, !tbaa !5
  %325 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 736), align 8, !tbaa !21
  %326 = lshr i64 %325, 12
  %327 = xor i64 %326, %325
  %328 = shl i64 %327, 25
  %329 = xor i64 %328, %327
  %330 = lshr i64 %329, 27
  %331 = xor i64 %330, %329
  store i64 %331, ptr getelementptr inbounds (i8, ptr @company, i64 736), align 8, !tbaa !21
  %332 = mul i64 %331, 2685821657736338717
  %333 = icmp ult i64 %332, 6148914694099828736
  br i1 %333, label %334, label %364

334:                                              ; preds = %318
  %335 = load i64, ptr %109, align 8, !tbaa !9
  %336 = icmp eq i64 %335, %46
  br i1 %336, label %338, label %337

337:                                              ; preds = %334
  tail call void @fail(ptr noundef nonnull @.str.1) #3
  unreachable

338:                                              ; preds = %334
  %339 = load ptr, ptr %118, align 8, !tbaa !14
  %340 = getelementptr inbounds i8, ptr %339, i64 104
  %341 = load i64, ptr %340, align 8, !tbaa !43
  %342 = and i64 %341, 65535
  %343 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %342
  %344 = load i64, ptr %343, align 8, !tbaa !9
  %345 = icmp eq i64 %344, %341
  br i1 %345, label %346, label %350

346:                                              ; preds = %338
  %347 = getelementptr inbounds i8, ptr %343, i64 8
  %348 = load i32, ptr %347, align 8, !tbaa !13
  %349 = icmp eq i32 %348, 4
  br i1 %349, label %351, label %350

350:                                              ; preds = %338, %346
  tail call void @fail(ptr noundef nonnull @.str.1) #3
  unreachable

351:                                              ; preds = %346
  %352 = load ptr, ptr @undo_log, align 8, !tbaa !25
  %353 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !27
  %354 = icmp ult ptr %352, %353
  br i1 %354, label %356, label %355

355:                                              ; preds = %351
  tail call void @fail(ptr noundef nonnull @.str.2) #3
  unreachable

356:                                              ; preds = %351
  %357 = getelementptr inbounds i8, ptr %343, i64 16
  %358 = load ptr, ptr %357, align 8, !tbaa !14
  %359 = getelementptr inbounds i8, ptr %358, i64 48
  %360 = load i64, ptr %359, align 8, !tbaa !5
  %361 = add nsw i64 %360, %50
  %362 = getelementptr inbounds i8, ptr %352, i64 16
  store ptr %362, ptr @undo_log, align 8, !tbaa !25
  store ptr %359, ptr %352, align 8, !tbaa !28
  %363 = getelementptr inbounds i8, ptr %352, i64 8
  store i64 %360, ptr %363, align 8, !tbaa !5
  store i64 %361, ptr %359, align 8, !tbaa !5
  br label %529

364:                                              ; preds = %318
  %365 = load i64, ptr %35, align 8, !tbaa !9
  %366 = icmp eq i64 %365, %33
  br i1 %366, label %368, label %367

367:                                              ; preds = %364
  tail call void @fail(ptr noundef nonnull @.str.1) #3
  unreachable

368:                                              ; preds = %364
  %369 = load ptr, ptr %44, align 8, !tbaa !14
  %370 = getelementptr inbounds i8, ptr %369, i64 8
  %371 = load i64, ptr %370, align 8, !tbaa !45
  %372 = and i64 %371, 65535
  %373 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %372
  %374 = load i64, ptr %373, align 8, !tbaa !9
  %375 = icmp eq i64 %374, %371
  br i1 %375, label %376, label %380

376:                                              ; preds = %368
  %377 = getelementptr inbounds i8, ptr %373, i64 8
  %378 = load i32, ptr %377, align 8, !tbaa !13
  %379 = icmp eq i32 %378, 9
  br i1 %379, label %381, label %380

380:                                              ; preds = %368, %376
  tail call void @fail(ptr noundef nonnull @.str.1) #3
  unreachable

381:                                              ; preds = %376
  %382 = getelementptr inbounds i8, ptr %373, i64 16
  %383 = load ptr, ptr %382, align 8, !tbaa !14
  %384 = load i64, ptr %383, align 8, !tbaa !46
  %385 = load ptr, ptr @undo_log, align 8, !tbaa !25
  %386 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !27
  %387 = icmp ult ptr %385, %386
  br i1 %387, label %389, label %388

388:                                              ; preds = %381
  tail call void @fail(ptr noundef nonnull @.str.2) #3
  unreachable

389:                                              ; preds = %381
  %390 = getelementptr inbounds i8, ptr %383, i64 16
  %391 = load i64, ptr %390, align 8, !tbaa !5
  %392 = add nsw i64 %391, %50
  %393 = getelementptr inbounds i8, ptr %385, i64 16
  store ptr %393, ptr @undo_log, align 8, !tbaa !25
  store ptr %390, ptr %385, align 8, !tbaa !28
  %394 = getelementptr inbounds i8, ptr %385, i64 8
  store i64 %391, ptr %394, align 8, !tbaa !5
  store i64 %392, ptr %390, align 8, !tbaa !5
  %395 = load i64, ptr %373, align 8, !tbaa !9
  %396 = icmp eq i64 %395, %371
  br i1 %396, label %398, label %397

397:                                              ; preds = %389
  tail call void @fail(ptr noundef nonnull @.str.1) #3
  unreachable

398:                                              ; preds = %389
  %399 = load ptr, ptr @undo_log, align 8, !tbaa !25
  %400 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !27
  %401 = icmp ult ptr %399, %400
  br i1 %401, label %403, label %402

402:                                              ; preds = %398
  tail call void @fail(ptr noundef nonnull @.str.2) #3
  unreachable

403:                                              ; preds = %398
  %404 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 720), align 8, !tbaa !29
  %405 = load ptr, ptr %382, align 8, !tbaa !14
  %406 = getelementptr inbounds i8, ptr %405, i64 56
  %407 = getelementptr inbounds i8, ptr %399, i64 16
  store ptr %407, ptr @undo_log, align 8, !tbaa !25
  %408 = load i64, ptr %406, align 8, !tbaa !5
  store ptr %406, ptr %399, align 8, !tbaa !28
  %409 = getelementptr inbounds i8, ptr %399, i64 8
  store i64 %408, ptr %409, align 8, !tbaa !5
  store i64 %404, ptr %406, align 8, !tbaa !5
  %410 = load i64, ptr %373, align 8, !tbaa !9
  %411 = icmp eq i64 %410, %371
  br i1 %411, label %413, label %412

412:                                              ; preds = %403
  tail call void @fail(ptr noundef nonnull @.str.1) #3
  unreachable

413:                                              ; preds = %403
  %414 = load ptr, ptr %382, align 8, !tbaa !14
  %415 = getelementptr inbounds i8, ptr %414, i64 8
  %416 = load i64, ptr %415, align 8, !tbaa !48
  %417 = and i64 %416, 65535
  %418 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %417
  %419 = load i64, ptr %418, align 8, !tbaa !9
  %420 = icmp eq i64 %419, %416
  br i1 %420, label %421, label %425

421:                                              ; preds = %413
  %422 = getelementptr inbounds i8, ptr %418, i64 8
  %423 = load i32, ptr %422, align 8, !tbaa !13
  %424 = icmp eq i32 %423, 7
  br i1 %424, label %426, label %425

425:                                              ; preds = %413, %421
  tail call void @fail(ptr noundef nonnull @.str.1) #3
  unreachable

426:                                              ; preds = %421
  %427 = getelementptr inbounds i8, ptr %418, i64 16
  %428 = load ptr, ptr %427, align 8, !tbaa !14
  %429 = getelementptr inbounds i8, ptr %428, i64 16
  %430 = and i64 %384, 65535
  %431 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %430
  %432 = load i64, ptr %431, align 8, !tbaa !9
  %433 = icmp eq i64 %432, %384
  br i1 %433, label %434, label %438

434:                                              ; preds = %426
  %435 = getelementptr inbounds i8, ptr %431, i64 8
  %436 = load i32, ptr %435, align 8, !tbaa !13
  %437 = icmp eq i32 %436, 8
  br i1 %437, label %439, label %438

438:                                              ; preds = %426, %434
  tail call void @fail(ptr noundef nonnull @.str.1) #3
  unreachable

439:                                              ; preds = %434
  %440 = getelementptr inbounds i8, ptr %431, i64 16
  %441 = load ptr, ptr @undo_log, align 8, !tbaa !25
  %442 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !27
  %443 = icmp ult ptr %441, %442
  br i1 %443, label %445, label %444

444:                                              ; preds = %439
  tail call void @fail(ptr noundef nonnull @.str.2) #3
  unreachable

445:                                              ; preds = %439
  %446 = load i64, ptr %429, align 8, !tbaa !5
  %447 = load ptr, ptr %440, align 8, !tbaa !14
  %448 = getelementptr inbounds i8, ptr %447, i64 32
  %449 = load i64, ptr %448, align 8, !tbaa !49
  %450 = mul nsw i64 %449, %50
  %451 = add nsw i64 %450, %446
  %452 = getelementptr inbounds i8, ptr %441, i64 16
  store ptr %452, ptr @undo_log, align 8, !tbaa !25
  store ptr %429, ptr %441, align 8, !tbaa !28
  %453 = getelementptr inbounds i8, ptr %441, i64 8
  store i64 %446, ptr %453, align 8, !tbaa !5
  store i64 %451, ptr %429, align 8, !tbaa !5
  %454 = load i64, ptr %431, align 8, !tbaa !9
  %455 = icmp eq i64 %454, %384
  br i1 %455, label %457, label %456

456:                                              ; preds = %445
  tail call void @fail(ptr noundef nonnull @.str.1) #3
  unreachable

457:                                              ; preds = %445
  %458 = load ptr, ptr %440, align 8, !tbaa !14
  %459 = getelementptr inbounds i8, ptr %458, i64 24
  %460 = load i64, ptr %459, align 8, !tbaa !50
  %461 = mul nsw i64 %460, %50
  %462 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 16), align 8, !tbaa !5
  %463 = and i64 %462, 65535
  %464 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %463
  %465 = load i64, ptr %464, align 8, !tbaa !9
  %466 = icmp eq i64 %465, %462
  br i1 %466, label %467, label %471

467:                                              ; preds = %457
  %468 = getelementptr inbounds i8, ptr %464, i64 8
  %469 = load i32, ptr %468, align 8, !tbaa !13
  %470 = icmp eq i32 %469, 1
  br i1 %470, label %472, label %471

471:                                              ; preds = %457, %467
  tail call void @fail(ptr noundef nonnull @.str.1) #3
  unreachable

472:                                              ; preds = %467
  %473 = load ptr, ptr @undo_log, align 8, !tbaa !25
  %474 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !27
  %475 = icmp ult ptr %473, %474
  br i1 %475, label %477, label %476

476:                                              ; preds = %472
  tail call void @fail(ptr noundef nonnull @.str.2) #3
  unreachable

477:                                              ; preds = %472
  %478 = getelementptr inbounds i8, ptr %464, i64 16
  %479 = load ptr, ptr %478, align 8, !tbaa !14
  %480 = load i64, ptr %479, align 8, !tbaa !5
  %481 = add nsw i64 %480, %461
  %482 = getelementptr inbounds i8, ptr %473, i64 16
  store ptr %482, ptr @undo_log, align 8, !tbaa !25
  store ptr %479, ptr %473, align 8, !tbaa !28
  %483 = getelementptr inbounds i8, ptr %473, i64 8
  store i64 %480, ptr %483, align 8, !tbaa !5
  store i64 %481, ptr %479, align 8, !tbaa !5
  %484 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 16), align 8, !tbaa !5
  %485 = and i64 %484, 65535
  %486 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %485
  %487 = load i64, ptr %486, align 8, !tbaa !9
  %488 = icmp eq i64 %487, %484
  br i1 %488, label %489, label %493

489:                                              ; preds = %477
  %490 = getelementptr inbounds i8, ptr %486, i64 8
  %491 = load i32, ptr %490, align 8, !tbaa !13
  %492 = icmp eq i32 %491, 1
  br i1 %492, label %494, label %493

493:                                              ; preds = %477, %489
  tail call void @fail(ptr noundef nonnull @.str.1) #3
  unreachable

494:                                              ; preds = %489
  %495 = load ptr, ptr @undo_log, align 8, !tbaa !25
  %496 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !27
  %497 = icmp ult ptr %495, %496
  br i1 %497, label %499, label %498

498:                                              ; preds = %494
  tail call void @fail(ptr noundef nonnull @.str.2) #3
  unreachable

499:                                              ; preds = %494
  %500 = getelementptr inbounds i8, ptr %486, i64 16
  %501 = load ptr, ptr %500, align 8, !tbaa !14
  %502 = getelementptr inbounds i8, ptr %501, i64 8
  %503 = load i64, ptr %502, align 8, !tbaa !5
  %504 = add nsw i64 %503, %461
  %505 = getelementptr inbounds i8, ptr %495, i64 16
  store ptr %505, ptr @undo_log, align 8, !tbaa !25
  store ptr %502, ptr %495, align 8, !tbaa !28
  %506 = getelementptr inbounds i8, ptr %495, i64 8
  store i64 %503, ptr %506, align 8, !tbaa !5
  store i64 %504, ptr %502, align 8, !tbaa !5
  %507 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 48), align 8, !tbaa !5
  %508 = and i64 %507, 65535
  %509 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %508
  %510 = load i64, ptr %509, align 8, !tbaa !9
  %511 = icmp eq i64 %510, %507
  br i1 %511, label %512, label %516

512:                                              ; preds = %499
  %513 = getelementptr inbounds i8, ptr %509, i64 8
  %514 = load i32, ptr %513, align 8, !tbaa !13
  %515 = icmp eq i32 %514, 1
  br i1 %515, label %517, label %516

516:                                              ; preds = %499, %512
  tail call void @fail(ptr noundef nonnull @.str.1) #3
  unreachable

517:                                              ; preds = %512
  %518 = load ptr, ptr @undo_log, align 8, !tbaa !25
  %519 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !27
  %520 = icmp ult ptr %518, %519
  br i1 %520, label %522, label %521

521:                                              ; preds = %517
  tail call void @fail(ptr noundef nonnull @.str.2) #3
  unreachable

522:                                              ; preds = %517
  %523 = getelementptr inbounds i8, ptr %509, i64 16
  %524 = load ptr, ptr %523, align 8, !tbaa !14
  %525 = load i64, ptr %524, align 8, !tbaa !5
  %526 = sub i64 %525, %461
  %527 = getelementptr inbounds i8, ptr %518, i64 16
  store ptr %527, ptr @undo_log, align 8, !tbaa !25
  store ptr %524, ptr %518, align 8, !tbaa !28
  %528 = getelementptr inbounds i8, ptr %518, i64 8
  store i64 %525, ptr %528, align 8, !tbaa !5
  store i64 %526, ptr %524, align 8, !tbaa !5
  br label %529

529:                                              ; preds = %522, %356
  %530 = icmp sgt i64 %48, 0
  br label %531

531:                                              ; preds = %11, %529
  %532 = phi i1 [ %530, %529 ], [ false, %11 ]
  ret i1 %532
}

; Function Attrs: nounwind
define dso_local noundef zeroext i1 @archive_order() local_unnamed_addr #0 {
  %1 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 112), align 8, !tbaa !5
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
  tail call void @fail(ptr noundef nonnull @.str.1) #3
  unreachable

11:                                               ; preds = %6
  %12 = getelementptr inbounds i8, ptr %3, i64 16
  %13 = load ptr, ptr %12, align 8, !tbaa !14
  %14 = getelementptr inbounds i8, ptr %13, i64 16
  %15 = load i64, ptr %14, align 8, !tbaa !51
  %16 = icmp sgt i64 %15, 150
  br i1 %16, label %17, label %123

17:                                               ; preds = %11
  %18 = load i64, ptr %13, align 8, !tbaa !15
  %19 = and i64 %18, 65535
  %20 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %19
  %21 = load i64, ptr %20, align 8, !tbaa !9
  %22 = icmp eq i64 %21, %18
  br i1 %22, label %23, label %27

23:                                               ; preds = %17
  %24 = getelementptr inbounds i8, ptr %20, i64 8
  %25 = load i32, ptr %24, align 8, !tbaa !13
  %26 = icmp eq i32 %25, 10
  br i1 %26, label %28, label %27

27:                                               ; preds = %17, %23
  tail call void @fail(ptr noundef nonnull @.str.1) #3
  unreachable

28:                                               ; preds = %23
  %29 = getelementptr inbounds i8, ptr %20, i64 16
  %30 = load ptr, ptr %29, align 8, !tbaa !14
  %31 = getelementptr inbounds i8, ptr %30, i64 72
  %32 = load i64, ptr %31, align 8, !tbaa !20
  %33 = and i64 %32, 65535
  %34 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %33
  %35 = load i64, ptr %34, align 8, !tbaa !9
  %36 = icmp eq i64 %35, %32
  br i1 %36, label %37, label %41

37:                                               ; preds = %28
  %38 = getelementptr inbounds i8, ptr %34, i64 8
  %39 = load i32, ptr %38, align 8, !tbaa !13
  %40 = icmp eq i32 %39, 13
  br i1 %40, label %42, label %41

41:                                               ; preds = %28, %37
  tail call void @fail(ptr noundef nonnull @.str.1) #3
  unreachable

42:                                               ; preds = %37
  %43 = getelementptr inbounds i8, ptr %34, i64 16
  %44 = load ptr, ptr %43, align 8, !tbaa !14
  %45 = getelementptr inbounds i8, ptr %44, i64 16
  %46 = load i64, ptr %45, align 8, !tbaa !23
  %47 = getelementptr inbounds i8, ptr %44, i64 24
  %48 = load i64, ptr %47, align 8, !tbaa !33
  %49 = icmp eq i64 %46, %48
  br i1 %49, label %51, label %50

50:                                               ; preds = %42
  tail call void @fail(ptr noundef nonnull @.str) #3
  unreachable

51:                                               ; preds = %42
  %52 = getelementptr inbounds i8, ptr %44, i64 32
  %53 = load i64, ptr %52, align 8, !tbaa !34
  %54 = icmp eq i64 %53, 0
  br i1 %54, label %55, label %83

55:                                               ; preds = %51
  %56 = getelementptr inbounds i8, ptr %30, i64 80
  %57 = load i64, ptr %56, align 8, !tbaa !18
  %58 = and i64 %57, 65535
  %59 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %58
  %60 = load i64, ptr %59, align 8, !tbaa !9
  %61 = icmp eq i64 %60, %57
  br i1 %61, label %62, label %66

62:                                               ; preds = %55
  %63 = getelementptr inbounds i8, ptr %59, i64 8
  %64 = load i32, ptr %63, align 8, !tbaa !13
  %65 = icmp eq i32 %64, 3
  br i1 %65, label %67, label %66

66:                                               ; preds = %55, %62
  tail call void @fail(ptr noundef nonnull @.str.1) #3
  unreachable

67:                                               ; preds = %62
  %68 = load ptr, ptr @undo_log, align 8, !tbaa !25
  %69 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !27
  %70 = icmp ult ptr %68, %69
  br i1 %70, label %72, label %71

71:                                               ; preds = %67
  tail call void @fail(ptr noundef nonnull @.str.2) #3
  unreachable

72:                                               ; preds = %67
  %73 = getelementptr inbounds i8, ptr %59, i64 16
  %74 = load ptr, ptr %73, align 8, !tbaa !14
  %75 = getelementptr inbounds i8, ptr %74, i64 40
  %76 = load i64, ptr %75, align 8, !tbaa !5
  %77 = add nsw i64 %76, 5
  %78 = getelementptr inbounds i8, ptr %68, i64 16
  store ptr %78, ptr @undo_log, align 8, !tbaa !25
  store ptr %75, ptr %68, align 8, !tbaa !28
  %79 = getelementptr inbounds i8, ptr %68, i64 8
  store i64 %76, ptr %79, align 8, !tbaa !5
  store i64 %77, ptr %75, align 8, !tbaa !5
  %80 = load i64, ptr %20, align 8, !tbaa !9
  %81 = icmp eq i64 %80, %18
  br i1 %81, label %83, label %82

82:                                               ; preds = %72
  tail call void @fail(ptr noundef nonnull @.str.1) #3
  unreachable

83:                                               ; preds = %51, %72
  %84 = load ptr, ptr %29, align 8, !tbaa !14
  %85 = getelementptr inbounds i8, ptr %84, i64 64
  %86 = load i64, ptr %85, align 8, !tbaa !52
  %87 = and i64 %86, 65535
  %88 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %87
  %89 = load i64, ptr %88, align 8, !tbaa !9
  %90 = icmp eq i64 %89, %86
  br i1 %90, label %91, label %95

91:                                               ; preds = %83
  %92 = getelementptr inbounds i8, ptr %88, i64 8
  %93 = load i32, ptr %92, align 8, !tbaa !13
  %94 = icmp eq i32 %93, 12
  br i1 %94, label %96, label %95

95:                                               ; preds = %83, %91
  tail call void @fail(ptr noundef nonnull @.str.1) #3
  unreachable

96:                                               ; preds = %91
  %97 = getelementptr inbounds i8, ptr %88, i64 16
  %98 = load ptr, ptr %97, align 8, !tbaa !14
  %99 = getelementptr inbounds i8, ptr %98, i64 8
  %100 = load i64, ptr %99, align 8, !tbaa !53
  %101 = and i64 %100, 65535
  %102 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %101
  %103 = load i64, ptr %102, align 8, !tbaa !9
  %104 = icmp eq i64 %103, %100
  br i1 %104, label %105, label %109

105:                                              ; preds = %96
  %106 = getelementptr inbounds i8, ptr %102, i64 8
  %107 = load i32, ptr %106, align 8, !tbaa !13
  %108 = icmp eq i32 %107, 5
  br i1 %108, label %110, label %109

109:                                              ; preds = %96, %105
  tail call void @fail(ptr noundef nonnull @.str.1) #3
  unreachable

110:                                              ; preds = %105
  %111 = load ptr, ptr @undo_log, align 8, !tbaa !25
  %112 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !27
  %113 = icmp ult ptr %111, %112
  br i1 %113, label %115, label %114

114:                                              ; preds = %110
  tail call void @fail(ptr noundef nonnull @.str.2) #3
  unreachable

115:                                              ; preds = %110
  %116 = getelementptr inbounds i8, ptr %102, i64 16
  %117 = load ptr, ptr %116, align 8, !tbaa !14
  %118 = getelementptr inbounds i8, ptr %117, i64 48
  %119 = load i64, ptr %118, align 8, !tbaa !5
  %120 = add nsw i64 %119, 1
  %121 = getelementptr inbounds i8, ptr %111, i64 16
  store ptr %121, ptr @undo_log, align 8, !tbaa !25
  store ptr %118, ptr %111, align 8, !tbaa !28
  %122 = getelementptr inbounds i8, ptr %111, i64 8
  store i64 %119, ptr %122, align 8, !tbaa !5
  store i64 %120, ptr %118, align 8, !tbaa !5
  tail call void @discard_order(i64 noundef %18) #4
  br label %123

123:                                              ; preds = %11, %115
  ret i1 %16
}

declare dso_local void @discard_order(i64 noundef) local_unnamed_addr #1

declare dso_local void @detach(ptr noundef, i64 noundef) local_unnamed_addr #1

declare dso_local void @attach(ptr noundef, i64 noundef, i64 noundef) local_unnamed_addr #1

; Function Attrs: noreturn
declare dso_local void @fail(ptr noundef) local_unnamed_addr #2

attributes #0 = { nounwind "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #1 = { "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #2 = { noreturn "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #3 = { nobuiltin noreturn nounwind "no-builtins" }
attributes #4 = { nobuiltin nounwind "no-builtins" }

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
!18 = !{!19, !6, i64 80}
!19 = !{!"", !6, i64 0, !6, i64 8, !6, i64 16, !6, i64 24, !6, i64 32, !6, i64 40, !6, i64 48, !6, i64 56, !6, i64 64, !6, i64 72, !17, i64 80, !17, i64 104, !17, i64 128}
!20 = !{!19, !6, i64 72}
!21 = !{!22, !6, i64 0}
!22 = !{!"", !6, i64 0}
!23 = !{!24, !6, i64 16}
!24 = !{!"", !6, i64 0, !6, i64 8, !6, i64 16, !6, i64 24, !6, i64 32}
!25 = !{!26, !12, i64 0}
!26 = !{!"", !12, i64 0, !12, i64 8}
!27 = !{!26, !12, i64 8}
!28 = !{!12, !12, i64 0}
!29 = !{!30, !6, i64 720}
!30 = !{!"", !7, i64 0, !7, i64 80, !6, i64 120, !6, i64 128, !7, i64 136, !7, i64 160, !7, i64 352, !7, i64 592, !31, i64 624, !31, i64 648, !31, i64 672, !31, i64 696, !6, i64 720, !6, i64 728, !22, i64 736}
!31 = !{!"", !12, i64 0, !6, i64 8, !6, i64 16}
!32 = !{!24, !6, i64 8}
!33 = !{!24, !6, i64 24}
!34 = !{!24, !6, i64 32}
!35 = !{!36, !6, i64 128}
!36 = !{!"", !6, i64 0, !6, i64 8, !6, i64 16, !6, i64 24, !6, i64 32, !6, i64 40, !6, i64 48, !6, i64 56, !6, i64 64, !6, i64 72, !6, i64 80, !6, i64 88, !6, i64 96, !6, i64 104, !6, i64 112, !6, i64 120, !6, i64 128, !17, i64 136}
!37 = !{!16, !6, i64 8}
!38 = !{!19, !6, i64 136}
!39 = !{!40, !6, i64 0}
!40 = !{!"", !6, i64 0, !6, i64 8, !6, i64 16, !6, i64 24, !17, i64 32}
!41 = !{!40, !6, i64 24}
!42 = !{!36, !6, i64 24}
!43 = !{!44, !6, i64 104}
!44 = !{!"", !6, i64 0, !6, i64 8, !6, i64 16, !6, i64 24, !6, i64 32, !6, i64 40, !6, i64 48, !6, i64 56, !6, i64 64, !6, i64 72, !6, i64 80, !6, i64 88, !6, i64 96, !6, i64 104, !6, i64 112, !7, i64 120}
!45 = !{!40, !6, i64 8}
!46 = !{!47, !6, i64 0}
!47 = !{!"", !6, i64 0, !6, i64 8, !6, i64 16, !6, i64 24, !6, i64 32, !6, i64 40, !6, i64 48, !6, i64 56, !6, i64 64}
!48 = !{!47, !6, i64 8}
!49 = !{!44, !6, i64 32}
!50 = !{!44, !6, i64 24}
!51 = !{!16, !6, i64 16}
!52 = !{!19, !6, i64 64}
!53 = !{!54, !6, i64 8}
!54 = !{!"", !6, i64 0, !6, i64 8, !6, i64 16, !6, i64 24, !6, i64 32, !6, i64 40}
