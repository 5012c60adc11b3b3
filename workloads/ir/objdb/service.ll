; ModuleID = 'int/objdb/service.c'
source_filename = "int/objdb/service.c"
target datalayout = "e-m:e-p:64:64-i64:64-i128:128-n32:64-S128"
target triple = "riscv64-unknown-unknown-elf"

%struct.Company = type { [10 x i64], [5 x i64], i64, i64, [3 x i64], [24 x i64], [30 x i64], [4 x i64], %struct.Index, %struct.Index, %struct.Index, %struct.Index, i64, i64, %struct.Random }
%struct.Index = type { ptr, i64, i64 }
%struct.Random = type { i64 }
%struct.Relation = type { i32, i32, i64, i64 }
%struct.Slot = type { i64, i32, i32, ptr }
%struct.UndoLog = type { ptr, ptr }

@company = external dso_local global %struct.Company, align 8
@TICKET_QUEUE = external dso_local constant %struct.Relation, align 8
@slots = external dso_local local_unnamed_addr global [65536 x %struct.Slot], align 8
@.str = private unnamed_addr constant [47 x i8] c"an identifier names a live object of its class\00", align 1
@undo_log = external dso_local local_unnamed_addr global %struct.UndoLog, align 8
@.str.1 = private unnamed_addr constant [22 x i8] c"the undo log has room\00", align 1

; Function Attrs: nounwind
define dso_local noundef zeroext i1 @open_ticket() local_unnamed_addr #0 {
  %1 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 728), align 8, !tbaa !5
  %2 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 736), align 8, !tbaa !13
  %3 = lshr i64 %2, 12
  %4 = xor i64 %3, %2
  %5 = shl i64 %4, 25
  %6 = xor i64 %5, %4
  %7 = lshr i64 %6, 27
  %8 = xor i64 %7, %6
  store i64 %8, ptr getelementptr inbounds (i8, ptr @company, i64 736), align 8, !tbaa !13
  %9 = mul i64 %8, 2685821657736338717
  %10 = lshr i64 %9, 32
  %11 = mul nuw nsw i64 %10, 120
  %12 = lshr i64 %11, 32
  %13 = xor i64 %12, -1
  %14 = add i64 %1, %13
  %15 = tail call i64 @index_find(ptr noundef nonnull getelementptr inbounds (i8, ptr @company, i64 696), i64 noundef %14) #4
  %16 = icmp ne i64 %15, 0
  br i1 %16, label %17, label %246

17:                                               ; preds = %0
  %18 = and i64 %15, 65535
  %19 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %18
  %20 = load i64, ptr %19, align 8, !tbaa !14
  %21 = icmp eq i64 %20, %15
  br i1 %21, label %22, label %26

22:                                               ; preds = %17
  %23 = getelementptr inbounds i8, ptr %19, i64 8
  %24 = load i32, ptr %23, align 8, !tbaa !17
  %25 = icmp eq i32 %24, 10
  br i1 %25, label %27, label %26

26:                                               ; preds = %17, %22
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

27:                                               ; preds = %22
  %28 = getelementptr inbounds i8, ptr %19, i64 16
  %29 = load ptr, ptr %28, align 8, !tbaa !18
  %30 = getelementptr inbounds i8, ptr %29, i64 80
  %31 = load i64, ptr %30, align 8, !tbaa !19
  %32 = tail call i64 @create_object(i32 noundef signext 15, i64 noundef 72) #4
  %33 = and i64 %31, 65535
  %34 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %33
  %35 = load i64, ptr %34, align 8, !tbaa !14
  %36 = icmp eq i64 %35, %31
  br i1 %36, label %37, label %41

37:                                               ; preds = %27
  %38 = getelementptr inbounds i8, ptr %34, i64 8
  %39 = load i32, ptr %38, align 8, !tbaa !17
  %40 = icmp eq i32 %39, 3
  br i1 %40, label %42, label %41

41:                                               ; preds = %27, %37
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

42:                                               ; preds = %37
  %43 = getelementptr inbounds i8, ptr %34, i64 16
  %44 = load ptr, ptr %43, align 8, !tbaa !18
  %45 = getelementptr inbounds i8, ptr %44, i64 128
  %46 = load i64, ptr %45, align 8, !tbaa !22
  %47 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 736), align 8, !tbaa !13
  %48 = lshr i64 %47, 12
  %49 = xor i64 %48, %47
  %50 = shl i64 %49, 25
  %51 = xor i64 %50, %49
  %52 = lshr i64 %51, 27
  %53 = xor i64 %52, %51
  store i64 %53, ptr getelementptr inbounds (i8, ptr @company, i64 736), align 8, !tbaa !13
  %54 = mul i64 %53, 2685821657736338717
  %55 = lshr i64 %54, 32
  %56 = mul nuw nsw i64 %55, 30
  %57 = lshr i64 %56, 32
  %58 = getelementptr inbounds [30 x i64], ptr getelementptr inbounds (i8, ptr @company, i64 352), i64 0, i64 %57
  %59 = load i64, ptr %58, align 8, !tbaa !24
  %60 = and i64 %59, 65535
  %61 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %60
  %62 = load i64, ptr %61, align 8, !tbaa !14
  %63 = icmp eq i64 %62, %59
  br i1 %63, label %64, label %68

64:                                               ; preds = %42
  %65 = getelementptr inbounds i8, ptr %61, i64 8
  %66 = load i32, ptr %65, align 8, !tbaa !17
  %67 = icmp eq i32 %66, 5
  br i1 %67, label %69, label %68

68:                                               ; preds = %42, %64
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

69:                                               ; preds = %64
  %70 = getelementptr inbounds i8, ptr %61, i64 16
  %71 = load ptr, ptr %70, align 8, !tbaa !18
  %72 = getelementptr inbounds i8, ptr %71, i64 40
  %73 = load i64, ptr %72, align 8, !tbaa !25
  %74 = and i64 %46, 65535
  %75 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %74
  %76 = load i64, ptr %75, align 8, !tbaa !14
  %77 = icmp eq i64 %76, %46
  br i1 %77, label %78, label %82

78:                                               ; preds = %69
  %79 = getelementptr inbounds i8, ptr %75, i64 8
  %80 = load i32, ptr %79, align 8, !tbaa !17
  %81 = icmp eq i32 %80, 5
  br i1 %81, label %83, label %82

82:                                               ; preds = %69, %78
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

83:                                               ; preds = %78
  %84 = getelementptr inbounds i8, ptr %75, i64 16
  %85 = load ptr, ptr %84, align 8, !tbaa !18
  %86 = getelementptr inbounds i8, ptr %85, i64 40
  %87 = load i64, ptr %86, align 8, !tbaa !25
  %88 = icmp slt i64 %73, %87
  %89 = select i1 %88, i64 %59, i64 %46
  %90 = load i64, ptr %19, align 8, !tbaa !14
  %91 = icmp eq i64 %90, %15
  br i1 %91, label %92, label %95

92:                                               ; preds = %83
  %93 = load i32, ptr %23, align 8, !tbaa !17
  %94 = icmp eq i32 %93, 10
  br i1 %94, label %96, label %95

95:                                               ; preds = %83, %92
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

96:                                               ; preds = %92
  %97 = load ptr, ptr %28, align 8, !tbaa !18
  %98 = getelementptr inbounds i8, ptr %97, i64 8
  %99 = load i64, ptr %98, align 8, !tbaa !27
  %100 = icmp slt i64 %99, 3
  br i1 %100, label %101, label %107

101:                                              ; preds = %96
  %102 = getelementptr inbounds i8, ptr %97, i64 24
  %103 = load i64, ptr %102, align 8, !tbaa !28
  %104 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 720), align 8, !tbaa !29
  %105 = icmp slt i64 %103, %104
  %106 = select i1 %105, i64 2, i64 1
  br label %107

107:                                              ; preds = %101, %96
  %108 = phi i64 [ 1, %96 ], [ %106, %101 ]
  %109 = and i64 %32, 65535
  %110 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %109
  %111 = load i64, ptr %110, align 8, !tbaa !14
  %112 = icmp eq i64 %111, %32
  br i1 %112, label %113, label %117

113:                                              ; preds = %107
  %114 = getelementptr inbounds i8, ptr %110, i64 8
  %115 = load i32, ptr %114, align 8, !tbaa !17
  %116 = icmp eq i32 %115, 15
  br i1 %116, label %118, label %117

117:                                              ; preds = %107, %113
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

118:                                              ; preds = %113
  %119 = getelementptr inbounds i8, ptr %110, i64 16
  %120 = load ptr, ptr @undo_log, align 8, !tbaa !30
  %121 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !32
  %122 = icmp ult ptr %120, %121
  br i1 %122, label %124, label %123

123:                                              ; preds = %118
  tail call void @fail(ptr noundef nonnull @.str.1) #5
  unreachable

124:                                              ; preds = %118
  %125 = load ptr, ptr %119, align 8, !tbaa !18
  %126 = getelementptr inbounds i8, ptr %120, i64 16
  store ptr %126, ptr @undo_log, align 8, !tbaa !30
  %127 = load i64, ptr %125, align 8, !tbaa !24
  store ptr %125, ptr %120, align 8, !tbaa !33
  %128 = getelementptr inbounds i8, ptr %120, i64 8
  store i64 %127, ptr %128, align 8, !tbaa !24
  store i64 %31, ptr %125, align 8, !tbaa !24
  %129 = load i64, ptr %110, align 8, !tbaa !14
  %130 = icmp eq i64 %129, %32
  br i1 %130, label %132, label %131

131:                                              ; preds = %124
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

132:                                              ; preds = %124
  %133 = load ptr, ptr @undo_log, align 8, !tbaa !30
  %134 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !32
  %135 = icmp ult ptr %133, %134
  br i1 %135, label %137, label %136

136:                                              ; preds = %132
  tail call void @fail(ptr noundef nonnull @.str.1) #5
  unreachable

137:                                              ; preds = %132
  %138 = getelementptr inbounds i8, ptr %125, i64 8
  %139 = getelementptr inbounds i8, ptr %133, i64 16
  store ptr %139, ptr @undo_log, align 8, !tbaa !30
  %140 = load i64, ptr %138, align 8, !tbaa !24
  store ptr %138, ptr %133, align 8, !tbaa !33
  %141 = getelementptr inbounds i8, ptr %133, i64 8
  store i64 %140, ptr %141, align 8, !tbaa !24
  store i64 %89, ptr %138, align 8, !tbaa !24
  %142 = load i64, ptr %110, align 8, !tbaa !14
  %143 = icmp eq i64 %142, %32
  br i1 %143, label %145, label %144

144:                                              ; preds = %137
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

145:                                              ; preds = %137
  %146 = load ptr, ptr %119, align 8, !tbaa !18
  %147 = getelementptr inbounds i8, ptr %146, i64 16
  %148 = load i64, ptr %19, align 8, !tbaa !14
  %149 = icmp eq i64 %148, %15
  br i1 %149, label %151, label %150

150:                                              ; preds = %145
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

151:                                              ; preds = %145
  %152 = load ptr, ptr @undo_log, align 8, !tbaa !30
  %153 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !32
  %154 = icmp ult ptr %152, %153
  br i1 %154, label %156, label %155

155:                                              ; preds = %151
  tail call void @fail(ptr noundef nonnull @.str.1) #5
  unreachable

156:                                              ; preds = %151
  %157 = load ptr, ptr %28, align 8, !tbaa !18
  %158 = load i64, ptr %157, align 8, !tbaa !34
  %159 = getelementptr inbounds i8, ptr %152, i64 16
  store ptr %159, ptr @undo_log, align 8, !tbaa !30
  %160 = load i64, ptr %147, align 8, !tbaa !24
  store ptr %147, ptr %152, align 8, !tbaa !33
  %161 = getelementptr inbounds i8, ptr %152, i64 8
  store i64 %160, ptr %161, align 8, !tbaa !24
  store i64 %158, ptr %147, align 8, !tbaa !24
  %162 = load i64, ptr %110, align 8, !tbaa !14
  %163 = icmp eq i64 %162, %32
  br i1 %163, label %165, label %164

164:                                              ; preds = %156
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

165:                                              ; preds = %156
  %166 = load ptr, ptr @undo_log, align 8, !tbaa !30
  %167 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !32
  %168 = icmp ult ptr %166, %167
  br i1 %168, label %170, label %169

169:                                              ; preds = %165
  tail call void @fail(ptr noundef nonnull @.str.1) #5
  unreachable

170:                                              ; preds = %165
  %171 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 720), align 8, !tbaa !29
  %172 = load ptr, ptr %119, align 8, !tbaa !18
  %173 = getelementptr inbounds i8, ptr %172, i64 24
  %174 = getelementptr inbounds i8, ptr %166, i64 16
  store ptr %174, ptr @undo_log, align 8, !tbaa !30
  %175 = load i64, ptr %173, align 8, !tbaa !24
  store ptr %173, ptr %166, align 8, !tbaa !33
  %176 = getelementptr inbounds i8, ptr %166, i64 8
  store i64 %175, ptr %176, align 8, !tbaa !24
  store i64 %171, ptr %173, align 8, !tbaa !24
  %177 = load i64, ptr %110, align 8, !tbaa !14
  %178 = icmp eq i64 %177, %32
  br i1 %178, label %180, label %179

179:                                              ; preds = %170
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

180:                                              ; preds = %170
  %181 = load ptr, ptr %119, align 8, !tbaa !18
  %182 = getelementptr inbounds i8, ptr %181, i64 32
  %183 = load i64, ptr %19, align 8, !tbaa !14
  %184 = icmp eq i64 %183, %15
  br i1 %184, label %186, label %185

185:                                              ; preds = %180
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

186:                                              ; preds = %180
  %187 = load ptr, ptr %28, align 8, !tbaa !18
  %188 = getelementptr inbounds i8, ptr %187, i64 32
  %189 = load i64, ptr %188, align 8, !tbaa !35
  %190 = add nsw i64 %189, %108
  %191 = load i64, ptr %34, align 8, !tbaa !14
  %192 = icmp eq i64 %191, %31
  br i1 %192, label %194, label %193

193:                                              ; preds = %186
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

194:                                              ; preds = %186
  %195 = load ptr, ptr @undo_log, align 8, !tbaa !30
  %196 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !32
  %197 = icmp ult ptr %195, %196
  br i1 %197, label %199, label %198

198:                                              ; preds = %194
  tail call void @fail(ptr noundef nonnull @.str.1) #5
  unreachable

199:                                              ; preds = %194
  %200 = load ptr, ptr %43, align 8, !tbaa !18
  %201 = getelementptr inbounds i8, ptr %200, i64 32
  %202 = load i64, ptr %201, align 8, !tbaa !36
  %203 = sdiv i64 %202, 2
  %204 = add nsw i64 %190, %203
  %205 = getelementptr inbounds i8, ptr %195, i64 16
  store ptr %205, ptr @undo_log, align 8, !tbaa !30
  %206 = load i64, ptr %182, align 8, !tbaa !24
  store ptr %182, ptr %195, align 8, !tbaa !33
  %207 = getelementptr inbounds i8, ptr %195, i64 8
  store i64 %206, ptr %207, align 8, !tbaa !24
  store i64 %204, ptr %182, align 8, !tbaa !24
  %208 = and i64 %89, 65535
  %209 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %208
  %210 = load i64, ptr %209, align 8, !tbaa !14
  %211 = icmp eq i64 %210, %89
  br i1 %211, label %212, label %216

212:                                              ; preds = %199
  %213 = getelementptr inbounds i8, ptr %209, i64 8
  %214 = load i32, ptr %213, align 8, !tbaa !17
  %215 = icmp eq i32 %214, 5
  br i1 %215, label %217, label %216

216:                                              ; preds = %199, %212
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

217:                                              ; preds = %212
  %218 = load ptr, ptr @undo_log, align 8, !tbaa !30
  %219 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !32
  %220 = icmp ult ptr %218, %219
  br i1 %220, label %222, label %221

221:                                              ; preds = %217
  tail call void @fail(ptr noundef nonnull @.str.1) #5
  unreachable

222:                                              ; preds = %217
  %223 = getelementptr inbounds i8, ptr %209, i64 16
  %224 = load ptr, ptr %223, align 8, !tbaa !18
  %225 = getelementptr inbounds i8, ptr %224, i64 40
  %226 = load i64, ptr %225, align 8, !tbaa !24
  %227 = add nsw i64 %226, 1
  %228 = getelementptr inbounds i8, ptr %218, i64 16
  store ptr %228, ptr @undo_log, align 8, !tbaa !30
  store ptr %225, ptr %218, align 8, !tbaa !33
  %229 = getelementptr inbounds i8, ptr %218, i64 8
  store i64 %226, ptr %229, align 8, !tbaa !24
  store i64 %227, ptr %225, align 8, !tbaa !24
  %230 = load i64, ptr %34, align 8, !tbaa !14
  %231 = icmp eq i64 %230, %31
  br i1 %231, label %233, label %232

232:                                              ; preds = %222
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

233:                                              ; preds = %222
  %234 = load ptr, ptr @undo_log, align 8, !tbaa !30
  %235 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !32
  %236 = icmp ult ptr %234, %235
  br i1 %236, label %238, label %237

237:                                              ; preds = %233
  tail call void @fail(ptr noundef nonnull @.str.1) #5
  unreachable

238:                                              ; preds = %233
  %239 = load ptr, ptr %43, align 8, !tbaa !18
  %240 = getelementptr inbounds i8, ptr %239, i64 112
  %241 = load i64, ptr %240, align 8, !tbaa !24
  %242 = add nsw i64 %241, 1
  %243 = getelementptr inbounds i8, ptr %234, i64 16
  store ptr %243, ptr @undo_log, align 8, !tbaa !30
  store ptr %240, ptr %234, align 8, !tbaa !33
  %244 = getelementptr inbounds i8, ptr %234, i64 8
  store i64 %241, ptr %244, align 8, !tbaa !24
  store i64 %242, ptr %240, align 8, !tbaa !24
  %245 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 128), align 8, !tbaa !37
  tail call void @attach(ptr noundef nonnull @TICKET_QUEUE, i64 noundef %245, i64 noundef %32) #4
  br label %246

246:                                              ; preds = %0, %238
  ret i1 %16
}

declare dso_local i64 @create_object(i32 noundef signext, i64 noundef) local_unnamed_addr #1

declare dso_local void @attach(ptr noundef, i64 noundef, i64 noundef) local_unnamed_addr #1

; Function Attrs: nounwind
define dso_local noundef zeroext i1 @answer_ticket() local_unnamed_addr #0 {
  %1 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 128), align 8, !tbaa !37
  %2 = and i64 %1, 65535
  %3 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %2
  %4 = load i64, ptr %3, align 8, !tbaa !14
  %5 = icmp eq i64 %4, %1
  br i1 %5, label %6, label %10

6:                                                ; preds = %0
  %7 = getelementptr inbounds i8, ptr %3, i64 8
  %8 = load i32, ptr %7, align 8, !tbaa !17
  %9 = icmp eq i32 %8, 2
  br i1 %9, label %11, label %10

10:                                               ; preds = %0, %6
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

11:                                               ; preds = %6
  %12 = getelementptr inbounds i8, ptr %3, i64 16
  %13 = load ptr, ptr %12, align 8, !tbaa !18
  %14 = load i64, ptr %13, align 8, !tbaa !38
  %15 = icmp ne i64 %14, 0
  br i1 %15, label %16, label %264

16:                                               ; preds = %11
  %17 = and i64 %14, 65535
  %18 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %17
  %19 = load i64, ptr %18, align 8, !tbaa !14
  %20 = icmp eq i64 %19, %14
  br i1 %20, label %21, label %25

21:                                               ; preds = %16
  %22 = getelementptr inbounds i8, ptr %18, i64 8
  %23 = load i32, ptr %22, align 8, !tbaa !17
  %24 = icmp eq i32 %23, 15
  br i1 %24, label %26, label %25

25:                                               ; preds = %16, %21
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

26:                                               ; preds = %21
  %27 = getelementptr inbounds i8, ptr %18, i64 16
  %28 = load ptr, ptr %27, align 8, !tbaa !18
  %29 = getelementptr inbounds i8, ptr %28, i64 8
  %30 = load i64, ptr %29, align 8, !tbaa !40
  %31 = load i64, ptr %28, align 8, !tbaa !42
  %32 = getelementptr inbounds i8, ptr %28, i64 16
  %33 = load i64, ptr %32, align 8, !tbaa !43
  %34 = tail call i64 @index_find(ptr noundef nonnull getelementptr inbounds (i8, ptr @company, i64 696), i64 noundef %33) #4
  %35 = load i64, ptr %18, align 8, !tbaa !14
  %36 = icmp eq i64 %35, %14
  br i1 %36, label %37, label %40

37:                                               ; preds = %26
  %38 = load i32, ptr %22, align 8, !tbaa !17
  %39 = icmp eq i32 %38, 15
  br i1 %39, label %41, label %40

40:                                               ; preds = %26, %37
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

41:                                               ; preds = %37
  %42 = load ptr, ptr @undo_log, align 8, !tbaa !30
  %43 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !32
  %44 = icmp ult ptr %42, %43
  br i1 %44, label %46, label %45

45:                                               ; preds = %41
  tail call void @fail(ptr noundef nonnull @.str.1) #5
  unreachable

46:                                               ; preds = %41
  %47 = load ptr, ptr %27, align 8, !tbaa !18
  %48 = getelementptr inbounds i8, ptr %47, i64 40
  %49 = load i64, ptr %48, align 8, !tbaa !24
  %50 = add nsw i64 %49, 1
  %51 = getelementptr inbounds i8, ptr %42, i64 16
  store ptr %51, ptr @undo_log, align 8, !tbaa !30
  store ptr %48, ptr %42, align 8, !tbaa !33
  %52 = getelementptr inbounds i8, ptr %42, i64 8
  store i64 %49, ptr %52, align 8, !tbaa !24
  store i64 %50, ptr %48, align 8, !tbaa !24
  %53 = and i64 %30, 65535
  %54 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %53
  %55 = load i64, ptr %54, align 8, !tbaa !14
  %56 = icmp eq i64 %55, %30
  br i1 %56, label %57, label %61

57:                                               ; preds = %46
  %58 = getelementptr inbounds i8, ptr %54, i64 8
  %59 = load i32, ptr %58, align 8, !tbaa !17
  %60 = icmp eq i32 %59, 5
  br i1 %60, label %62, label %61

61:                                               ; preds = %46, %57
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

62:                                               ; preds = %57
  %63 = getelementptr inbounds i8, ptr %54, i64 16
  %64 = load ptr, ptr @undo_log, align 8, !tbaa !30
  %65 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !32
  %66 = icmp ult ptr %64, %65
  br i1 %66, label %68, label %67

67:                                               ; preds = %62
  tail call void @fail(ptr noundef nonnull @.str.1) #5
  unreachable

68:                                               ; preds = %62
  %69 = load ptr, ptr %63, align 8, !tbaa !18
  %70 = getelementptr inbounds i8, ptr %69, i64 32
  %71 = load i64, ptr %70, align 8, !tbaa !24
  %72 = add nsw i64 %71, 1
  %73 = getelementptr inbounds i8, ptr %64, i64 16
  store ptr %73, ptr @undo_log, align 8, !tbaa !30
  store ptr %70, ptr %64, align 8, !tbaa !33
  %74 = getelementptr inbounds i8, ptr %64, i64 8
  store i64 %71, ptr %74, align 8, !tbaa !24
  store i64 %72, ptr %70, align 8, !tbaa !24
  %75 = icmp eq i64 %34, 0
  br i1 %75, label %102, label %76

76:                                               ; preds = %68
  %77 = and i64 %34, 65535
  %78 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %77
  %79 = load i64, ptr %78, align 8, !tbaa !14
  %80 = icmp eq i64 %79, %34
  br i1 %80, label %81, label %85

81:                                               ; preds = %76
  %82 = getelementptr inbounds i8, ptr %78, i64 8
  %83 = load i32, ptr %82, align 8, !tbaa !17
  %84 = icmp eq i32 %83, 10
  br i1 %84, label %86, label %85

85:                                               ; preds = %76, %81
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

86:                                               ; preds = %81
  %87 = getelementptr inbounds i8, ptr %78, i64 16
  %88 = load ptr, ptr %87, align 8, !tbaa !18
  %89 = getelementptr inbounds i8, ptr %88, i64 8
  %90 = load i64, ptr %89, align 8, !tbaa !27
  %91 = icmp slt i64 %90, 2
  br i1 %91, label %92, label %102

92:                                               ; preds = %86
  %93 = load ptr, ptr @undo_log, align 8, !tbaa !30
  %94 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !32
  %95 = icmp ult ptr %93, %94
  br i1 %95, label %97, label %96

96:                                               ; preds = %92
  tail call void @fail(ptr noundef nonnull @.str.1) #5
  unreachable

97:                                               ; preds = %92
  %98 = getelementptr inbounds i8, ptr %88, i64 32
  %99 = getelementptr inbounds i8, ptr %93, i64 16
  store ptr %99, ptr @undo_log, align 8, !tbaa !30
  %100 = load i64, ptr %98, align 8, !tbaa !24
  store ptr %98, ptr %93, align 8, !tbaa !33
  %101 = getelementptr inbounds i8, ptr %93, i64 8
  store i64 %100, ptr %101, align 8, !tbaa !24
  store i64 1, ptr %98, align 8, !tbaa !24
  br label %102

102:                                              ; preds = %97, %86, %68
  tail call void @detach(ptr noundef nonnull @TICKET_QUEUE, i64 noundef %14) #4
  %103 = load i64, ptr %18, align 8, !tbaa !14
  %104 = icmp eq i64 %103, %14
  br i1 %104, label %105, label %108

105:                                              ; preds = %102
  %106 = load i32, ptr %22, align 8, !tbaa !17
  %107 = icmp eq i32 %106, 15
  br i1 %107, label %109, label %108

108:                                              ; preds = %102, %105
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

109:                                              ; preds = %105
  %110 = load ptr, ptr %27, align 8, !tbaa !18
  %111 = getelementptr inbounds i8, ptr %110, i64 40
  %112 = load i64, ptr %111, align 8, !tbaa !44
  %113 = getelementptr inbounds i8, ptr %110, i64 32
  %114 = load i64, ptr %113, align 8, !tbaa !45
  %115 = icmp slt i64 %112, %114
  br i1 %115, label %116, label %118

116:                                              ; preds = %109
  %117 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 128), align 8, !tbaa !37
  tail call void @attach(ptr noundef nonnull @TICKET_QUEUE, i64 noundef %117, i64 noundef %14) #4
  br label %264

118:                                              ; preds = %109
  %119 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 720), align 8, !tbaa !29
  %120 = getelementptr inbounds i8, ptr %110, i64 24
  %121 = load i64, ptr %120, align 8, !tbaa !46
  %122 = sub nsw i64 %119, %121
  %123 = mul nsw i64 %114, 300
  %124 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 72), align 8, !tbaa !24
  %125 = and i64 %124, 65535
  %126 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %125
  %127 = load i64, ptr %126, align 8, !tbaa !14
  %128 = icmp eq i64 %127, %124
  br i1 %128, label %129, label %133

129:                                              ; preds = %118
  %130 = getelementptr inbounds i8, ptr %126, i64 8
  %131 = load i32, ptr %130, align 8, !tbaa !17
  %132 = icmp eq i32 %131, 1
  br i1 %132, label %134, label %133

133:                                              ; preds = %118, %129
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

134:                                              ; preds = %129
  %135 = load ptr, ptr @undo_log, align 8, !tbaa !30
  %136 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !32
  %137 = icmp ult ptr %135, %136
  br i1 %137, label %139, label %138

138:                                              ; preds = %134
  tail call void @fail(ptr noundef nonnull @.str.1) #5
  unreachable

139:                                              ; preds = %134
  %140 = getelementptr inbounds i8, ptr %126, i64 16
  %141 = load ptr, ptr %140, align 8, !tbaa !18
  %142 = load i64, ptr %141, align 8, !tbaa !24
  %143 = add nsw i64 %142, %123
  %144 = getelementptr inbounds i8, ptr %135, i64 16
  store ptr %144, ptr @undo_log, align 8, !tbaa !30
  store ptr %141, ptr %135, align 8, !tbaa !33
  %145 = getelementptr inbounds i8, ptr %135, i64 8
  store i64 %142, ptr %145, align 8, !tbaa !24
  store i64 %143, ptr %141, align 8, !tbaa !24
  %146 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 72), align 8, !tbaa !24
  %147 = and i64 %146, 65535
  %148 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %147
  %149 = load i64, ptr %148, align 8, !tbaa !14
  %150 = icmp eq i64 %149, %146
  br i1 %150, label %151, label %155

151:                                              ; preds = %139
  %152 = getelementptr inbounds i8, ptr %148, i64 8
  %153 = load i32, ptr %152, align 8, !tbaa !17
  %154 = icmp eq i32 %153, 1
  br i1 %154, label %156, label %155

155:                                              ; preds = %139, %151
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
  %163 = load ptr, ptr %162, align 8, !tbaa !18
  %164 = getelementptr inbounds i8, ptr %163, i64 8
  %165 = load i64, ptr %164, align 8, !tbaa !24
  %166 = add nsw i64 %165, %123
  %167 = getelementptr inbounds i8, ptr %157, i64 16
  store ptr %167, ptr @undo_log, align 8, !tbaa !30
  store ptr %164, ptr %157, align 8, !tbaa !33
  %168 = getelementptr inbounds i8, ptr %157, i64 8
  store i64 %165, ptr %168, align 8, !tbaa !24
  store i64 %166, ptr %164, align 8, !tbaa !24
  %169 = load i64, ptr @company, align 8, !tbaa !24
  %170 = and i64 %169, 65535
  %171 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %170
  %172 = load i64, ptr %171, align 8, !tbaa !14
  %173 = icmp eq i64 %172, %169
  br i1 %173, label %174, label %178

174:                                              ; preds = %161
  %175 = getelementptr inbounds i8, ptr %171, i64 8
  %176 = load i32, ptr %175, align 8, !tbaa !17
  %177 = icmp eq i32 %176, 1
  br i1 %177, label %179, label %178

178:                                              ; preds = %161, %174
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

179:                                              ; preds = %174
  %180 = load ptr, ptr @undo_log, align 8, !tbaa !30
  %181 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !32
  %182 = icmp ult ptr %180, %181
  br i1 %182, label %184, label %183

183:                                              ; preds = %179
  tail call void @fail(ptr noundef nonnull @.str.1) #5
  unreachable

184:                                              ; preds = %179
  %185 = getelementptr inbounds i8, ptr %171, i64 16
  %186 = load ptr, ptr %185, align 8, !tbaa !18
  %187 = load i64, ptr %186, align 8, !tbaa !24
  %188 = sub i64 %187, %123
  %189 = getelementptr inbounds i8, ptr %180, i64 16
  store ptr %189, ptr @undo_log, align 8, !tbaa !30
  store ptr %186, ptr %180, align 8, !tbaa !33
  %190 = getelementptr inbounds i8, ptr %180, i64 8
  store i64 %187, ptr %190, align 8, !tbaa !24
  store i64 %188, ptr %186, align 8, !tbaa !24
  %191 = and i64 %31, 65535
  %192 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %191
  %193 = load i64, ptr %192, align 8, !tbaa !14
  %194 = icmp eq i64 %193, %31
  br i1 %194, label %195, label %199

195:                                              ; preds = %184
  %196 = getelementptr inbounds i8, ptr %192, i64 8
  %197 = load i32, ptr %196, align 8, !tbaa !17
  %198 = icmp eq i32 %197, 3
  br i1 %198, label %200, label %199

199:                                              ; preds = %184, %195
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

200:                                              ; preds = %195
  %201 = getelementptr inbounds i8, ptr %192, i64 16
  %202 = load ptr, ptr @undo_log, align 8, !tbaa !30
  %203 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !32
  %204 = icmp ult ptr %202, %203
  br i1 %204, label %206, label %205

205:                                              ; preds = %200
  tail call void @fail(ptr noundef nonnull @.str.1) #5
  unreachable

206:                                              ; preds = %200
  %207 = load ptr, ptr %201, align 8, !tbaa !18
  %208 = getelementptr inbounds i8, ptr %207, i64 40
  %209 = load i64, ptr %208, align 8, !tbaa !24
  %210 = mul nsw i64 %122, 5
  %211 = add nsw i64 %209, %210
  %212 = getelementptr inbounds i8, ptr %202, i64 16
  store ptr %212, ptr @undo_log, align 8, !tbaa !30
  store ptr %208, ptr %202, align 8, !tbaa !33
  %213 = getelementptr inbounds i8, ptr %202, i64 8
  store i64 %209, ptr %213, align 8, !tbaa !24
  store i64 %211, ptr %208, align 8, !tbaa !24
  %214 = load i64, ptr %192, align 8, !tbaa !14
  %215 = icmp eq i64 %214, %31
  br i1 %215, label %217, label %216

216:                                              ; preds = %206
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

217:                                              ; preds = %206
  %218 = load ptr, ptr @undo_log, align 8, !tbaa !30
  %219 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !32
  %220 = icmp ult ptr %218, %219
  br i1 %220, label %222, label %221

221:                                              ; preds = %217
  tail call void @fail(ptr noundef nonnull @.str.1) #5
  unreachable

222:                                              ; preds = %217
  %223 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 720), align 8, !tbaa !29
  %224 = load ptr, ptr %201, align 8, !tbaa !18
  %225 = getelementptr inbounds i8, ptr %224, i64 56
  %226 = getelementptr inbounds i8, ptr %218, i64 16
  store ptr %226, ptr @undo_log, align 8, !tbaa !30
  %227 = load i64, ptr %225, align 8, !tbaa !24
  store ptr %225, ptr %218, align 8, !tbaa !33
  %228 = getelementptr inbounds i8, ptr %218, i64 8
  store i64 %227, ptr %228, align 8, !tbaa !24
  store i64 %223, ptr %225, align 8, !tbaa !24
  %229 = load i64, ptr %54, align 8, !tbaa !14
  %230 = icmp eq i64 %229, %30
  br i1 %230, label %231, label %234

231:                                              ; preds = %222
  %232 = load i32, ptr %58, align 8, !tbaa !17
  %233 = icmp eq i32 %232, 5
  br i1 %233, label %235, label %234

234:                                              ; preds = %222, %231
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

235:                                              ; preds = %231
  %236 = load ptr, ptr @undo_log, align 8, !tbaa !30
  %237 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !32
  %238 = icmp ult ptr %236, %237
  br i1 %238, label %240, label %239

239:                                              ; preds = %235
  tail call void @fail(ptr noundef nonnull @.str.1) #5
  unreachable

240:                                              ; preds = %235
  %241 = load ptr, ptr %63, align 8, !tbaa !18
  %242 = getelementptr inbounds i8, ptr %241, i64 40
  %243 = load i64, ptr %242, align 8, !tbaa !24
  %244 = add nsw i64 %243, -1
  %245 = getelementptr inbounds i8, ptr %236, i64 16
  store ptr %245, ptr @undo_log, align 8, !tbaa !30
  store ptr %242, ptr %236, align 8, !tbaa !33
  %246 = getelementptr inbounds i8, ptr %236, i64 8
  store i64 %243, ptr %246, align 8, !tbaa !24
  store i64 %244, ptr %242, align 8, !tbaa !24
  %247 = load i64, ptr %54, align 8, !tbaa !14
  %248 = icmp eq i64 %247, %30
  br i1 %248, label %250, label %249

249:                                              ; preds = %240
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

250:                                              ; preds = %240
  %251 = load ptr, ptr @undo_log, align 8, !tbaa !30
  %252 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !32
  %253 = icmp ult ptr %251, %252
  br i1 %253, label %255, label %254

254:                                              ; preds = %250
  tail call void @fail(ptr noundef nonnull @.str.1) #5
  unreachable

255:                                              ; preds = %250
  %256 = load ptr, ptr %63, align 8, !tbaa !18
  %257 = getelementptr inbounds i8, ptr %256, i64 48
  %258 = load i64, ptr %257, align 8, !tbaa !24
  %259 = tail call noundef i64 @llvm.smin.i64(i64 %122, i64 3)
  %260 = sub i64 %258, %259
  %261 = add i64 %260, 3
  %262 = getelementptr inbounds i8, ptr %251, i64 16
  store ptr %262, ptr @undo_log, align 8, !tbaa !30
  store ptr %257, ptr %251, align 8, !tbaa !33
  %263 = getelementptr inbounds i8, ptr %251, i64 8
  store i64 %258, ptr %263, align 8, !tbaa !24
  store i64 %261, ptr %257, align 8, !tbaa !24
  tail call void @delete_object(i64 noundef %14) #4
  br label %264

264:                                              ; preds = %116, %255, %11
  ret i1 %15
}

declare dso_local i64 @index_find(ptr noundef, i64 noundef) local_unnamed_addr #1

declare dso_local void @detach(ptr noundef, i64 noundef) local_unnamed_addr #1

declare dso_local void @delete_object(i64 noundef) local_unnamed_addr #1

; Function Attrs: nounwind
define dso_local noundef zeroext i1 @review_product() local_unnamed_addr #0 {
  %1 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 728), align 8, !tbaa !5
  %2 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 736), align 8, !tbaa !13
  %3 = lshr i64 %2, 12
  %4 = xor i64 %3, %2
  %5 = shl i64 %4, 25
  %6 = xor i64 %5, %4
  %7 = lshr i64 %6, 27
  %8 = xor i64 %7, %6
  store i64 %8, ptr getelementptr inbounds (i8, ptr @company, i64 736), align 8, !tbaa !13
  %9 = mul i64 %8, 2685821657736338717
  %10 = lshr i64 %9, 32
  %11 = mul nuw nsw i64 %10, 120
  %12 = lshr i64 %11, 32
  %13 = xor i64 %12, -1
  %14 = add i64 %1, %13
  %15 = tail call i64 @index_find(ptr noundef nonnull getelementptr inbounds (i8, ptr @company, i64 696), i64 noundef %14) #4
  %16 = icmp eq i64 %15, 0
  br i1 %16, label %183, label %17

17:                                               ; preds = %0
  %18 = and i64 %15, 65535
  %19 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %18
  %20 = load i64, ptr %19, align 8, !tbaa !14
  %21 = icmp eq i64 %20, %15
  br i1 %21, label %22, label %26

22:                                               ; preds = %17
  %23 = getelementptr inbounds i8, ptr %19, i64 8
  %24 = load i32, ptr %23, align 8, !tbaa !17
  %25 = icmp eq i32 %24, 10
  br i1 %25, label %27, label %26

26:                                               ; preds = %17, %22
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

27:                                               ; preds = %22
  %28 = getelementptr inbounds i8, ptr %19, i64 16
  %29 = load ptr, ptr %28, align 8, !tbaa !18
  %30 = getelementptr inbounds i8, ptr %29, i64 8
  %31 = load i64, ptr %30, align 8, !tbaa !27
  %32 = icmp slt i64 %31, 3
  br i1 %32, label %183, label %33

33:                                               ; preds = %27
  %34 = getelementptr inbounds i8, ptr %29, i64 80
  %35 = load i64, ptr %34, align 8, !tbaa !19
  %36 = getelementptr inbounds i8, ptr %29, i64 64
  %37 = load i64, ptr %36, align 8, !tbaa !47
  %38 = getelementptr inbounds i8, ptr %29, i64 128
  %39 = load i64, ptr %38, align 8, !tbaa !48
  %40 = and i64 %39, 65535
  %41 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %40
  %42 = load i64, ptr %41, align 8, !tbaa !14
  %43 = icmp eq i64 %42, %39
  br i1 %43, label %44, label %48

44:                                               ; preds = %33
  %45 = getelementptr inbounds i8, ptr %41, i64 8
  %46 = load i32, ptr %45, align 8, !tbaa !17
  %47 = icmp eq i32 %46, 11
  br i1 %47, label %49, label %48

48:                                               ; preds = %33, %44
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

49:                                               ; preds = %44
  %50 = getelementptr inbounds i8, ptr %41, i64 16
  %51 = load ptr, ptr %50, align 8, !tbaa !18
  %52 = load i64, ptr %51, align 8, !tbaa !49
  %53 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 736), align 8, !tbaa !13
  %54 = lshr i64 %53, 12
  %55 = xor i64 %54, %53
  %56 = shl i64 %55, 25
  %57 = xor i64 %56, %55
  %58 = lshr i64 %57, 27
  %59 = xor i64 %58, %57
  store i64 %59, ptr getelementptr inbounds (i8, ptr @company, i64 736), align 8, !tbaa !13
  %60 = mul i64 %59, 2685821657736338717
  %61 = lshr i64 %60, 32
  %62 = mul nuw nsw i64 %61, 3
  %63 = lshr i64 %62, 32
  %64 = add nuw nsw i64 %63, 3
  %65 = and i64 %37, 65535
  %66 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %65
  %67 = load i64, ptr %66, align 8, !tbaa !14
  %68 = icmp eq i64 %67, %37
  br i1 %68, label %69, label %73

69:                                               ; preds = %49
  %70 = getelementptr inbounds i8, ptr %66, i64 8
  %71 = load i32, ptr %70, align 8, !tbaa !17
  %72 = icmp eq i32 %71, 12
  br i1 %72, label %74, label %73

73:                                               ; preds = %49, %69
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

74:                                               ; preds = %69
  %75 = getelementptr inbounds i8, ptr %66, i64 16
  %76 = load ptr, ptr %75, align 8, !tbaa !18
  %77 = getelementptr inbounds i8, ptr %76, i64 40
  %78 = load i64, ptr %77, align 8, !tbaa !51
  %79 = getelementptr inbounds i8, ptr %29, i64 24
  %80 = load i64, ptr %79, align 8, !tbaa !28
  %81 = icmp sgt i64 %78, %80
  %82 = sext i1 %81 to i64
  %83 = add nsw i64 %64, %82
  %84 = and i64 %35, 65535
  %85 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %84
  %86 = load i64, ptr %85, align 8, !tbaa !14
  %87 = icmp eq i64 %86, %35
  br i1 %87, label %88, label %92

88:                                               ; preds = %74
  %89 = getelementptr inbounds i8, ptr %85, i64 8
  %90 = load i32, ptr %89, align 8, !tbaa !17
  %91 = icmp eq i32 %90, 3
  br i1 %91, label %93, label %92

92:                                               ; preds = %74, %88
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

93:                                               ; preds = %88
  %94 = getelementptr inbounds i8, ptr %85, i64 16
  %95 = load ptr, ptr %94, align 8, !tbaa !18
  %96 = getelementptr inbounds i8, ptr %95, i64 112
  %97 = load i64, ptr %96, align 8, !tbaa !53
  %98 = icmp sgt i64 %97, 1
  %99 = sext i1 %98 to i64
  %100 = add nsw i64 %83, %99
  %101 = and i64 %52, 65535
  %102 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %101
  %103 = load i64, ptr %102, align 8, !tbaa !14
  %104 = icmp eq i64 %103, %52
  br i1 %104, label %105, label %109

105:                                              ; preds = %93
  %106 = getelementptr inbounds i8, ptr %102, i64 8
  %107 = load i32, ptr %106, align 8, !tbaa !17
  %108 = icmp eq i32 %107, 8
  br i1 %108, label %110, label %109

109:                                              ; preds = %93, %105
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

110:                                              ; preds = %105
  %111 = getelementptr inbounds i8, ptr %102, i64 16
  %112 = load ptr, ptr @undo_log, align 8, !tbaa !30
  %113 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !32
  %114 = icmp ult ptr %112, %113
  br i1 %114, label %116, label %115

115:                                              ; preds = %110
  tail call void @fail(ptr noundef nonnull @.str.1) #5
  unreachable

116:                                              ; preds = %110
  %117 = load ptr, ptr %111, align 8, !tbaa !18
  %118 = getelementptr inbounds i8, ptr %117, i64 88
  %119 = load i64, ptr %118, align 8, !tbaa !24
  %120 = add nsw i64 %119, %100
  %121 = getelementptr inbounds i8, ptr %112, i64 16
  store ptr %121, ptr @undo_log, align 8, !tbaa !30
  store ptr %118, ptr %112, align 8, !tbaa !33
  %122 = getelementptr inbounds i8, ptr %112, i64 8
  store i64 %119, ptr %122, align 8, !tbaa !24
  store i64 %120, ptr %118, align 8, !tbaa !24
  %123 = load i64, ptr %102, align 8, !tbaa !14
  %124 = icmp eq i64 %123, %52
  br i1 %124, label %126, label %125

125:                                              ; preds = %116
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

126:                                              ; preds = %116
  %127 = load ptr, ptr @undo_log, align 8, !tbaa !30
  %128 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !32
  %129 = icmp ult ptr %127, %128
  br i1 %129, label %131, label %130

130:                                              ; preds = %126
  tail call void @fail(ptr noundef nonnull @.str.1) #5
  unreachable

131:                                              ; preds = %126
  %132 = load ptr, ptr %111, align 8, !tbaa !18
  %133 = getelementptr inbounds i8, ptr %132, i64 96
  %134 = load i64, ptr %133, align 8, !tbaa !24
  %135 = add nsw i64 %134, 1
  %136 = getelementptr inbounds i8, ptr %127, i64 16
  store ptr %136, ptr @undo_log, align 8, !tbaa !30
  store ptr %133, ptr %127, align 8, !tbaa !33
  %137 = getelementptr inbounds i8, ptr %127, i64 8
  store i64 %134, ptr %137, align 8, !tbaa !24
  store i64 %135, ptr %133, align 8, !tbaa !24
  %138 = load i64, ptr %85, align 8, !tbaa !14
  %139 = icmp eq i64 %138, %35
  br i1 %139, label %141, label %140

140:                                              ; preds = %131
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

141:                                              ; preds = %131
  %142 = load ptr, ptr @undo_log, align 8, !tbaa !30
  %143 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !32
  %144 = icmp ult ptr %142, %143
  br i1 %144, label %146, label %145

145:                                              ; preds = %141
  tail call void @fail(ptr noundef nonnull @.str.1) #5
  unreachable

146:                                              ; preds = %141
  %147 = load ptr, ptr %94, align 8, !tbaa !18
  %148 = getelementptr inbounds i8, ptr %147, i64 40
  %149 = load i64, ptr %148, align 8, !tbaa !24
  %150 = add nsw i64 %149, 10
  %151 = getelementptr inbounds i8, ptr %142, i64 16
  store ptr %151, ptr @undo_log, align 8, !tbaa !30
  store ptr %148, ptr %142, align 8, !tbaa !33
  %152 = getelementptr inbounds i8, ptr %142, i64 8
  store i64 %149, ptr %152, align 8, !tbaa !24
  store i64 %150, ptr %148, align 8, !tbaa !24
  %153 = load i64, ptr %66, align 8, !tbaa !14
  %154 = icmp eq i64 %153, %37
  br i1 %154, label %156, label %155

155:                                              ; preds = %146
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

156:                                              ; preds = %146
  %157 = load ptr, ptr %75, align 8, !tbaa !18
  %158 = getelementptr inbounds i8, ptr %157, i64 8
  %159 = load i64, ptr %158, align 8, !tbaa !54
  %160 = and i64 %159, 65535
  %161 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %160
  %162 = load i64, ptr %161, align 8, !tbaa !14
  %163 = icmp eq i64 %162, %159
  br i1 %163, label %164, label %168

164:                                              ; preds = %156
  %165 = getelementptr inbounds i8, ptr %161, i64 8
  %166 = load i32, ptr %165, align 8, !tbaa !17
  %167 = icmp eq i32 %166, 5
  br i1 %167, label %169, label %168

168:                                              ; preds = %156, %164
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

169:                                              ; preds = %164
  %170 = load ptr, ptr @undo_log, align 8, !tbaa !30
  %171 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !32
  %172 = icmp ult ptr %170, %171
  br i1 %172, label %174, label %173

173:                                              ; preds = %169
  tail call void @fail(ptr noundef nonnull @.str.1) #5
  unreachable

174:                                              ; preds = %169
  %175 = getelementptr inbounds i8, ptr %161, i64 16
  %176 = load ptr, ptr %175, align 8, !tbaa !18
  %177 = getelementptr inbounds i8, ptr %176, i64 48
  %178 = load i64, ptr %177, align 8, !tbaa !24
  %179 = add nsw i64 %100, -3
  %180 = add nsw i64 %179, %178
  %181 = getelementptr inbounds i8, ptr %170, i64 16
  store ptr %181, ptr @undo_log, align 8, !tbaa !30
  store ptr %177, ptr %170, align 8, !tbaa !33
  %182 = getelementptr inbounds i8, ptr %170, i64 8
  store i64 %178, ptr %182, align 8, !tbaa !24
  store i64 %180, ptr %177, align 8, !tbaa !24
  br label %183

183:                                              ; preds = %0, %27, %174
  %184 = phi i1 [ true, %174 ], [ false, %27 ], [ false, %0 ]
  ret i1 %184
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
!5 = !{!6, !9, i64 728}
!6 = !{!"", !7, i64 0, !7, i64 80, !9, i64 120, !9, i64 128, !7, i64 136, !7, i64 160, !7, i64 352, !7, i64 592, !10, i64 624, !10, i64 648, !10, i64 672, !10, i64 696, !9, i64 720, !9, i64 728, !12, i64 736}
!7 = !{!"omnipotent char", !8, i64 0}
!8 = !{!"Simple C/C++ TBAA"}
!9 = !{!"long", !7, i64 0}
!10 = !{!"", !11, i64 0, !9, i64 8, !9, i64 16}
!11 = !{!"any pointer", !7, i64 0}
!12 = !{!"", !9, i64 0}
!13 = !{!12, !9, i64 0}
!14 = !{!15, !9, i64 0}
!15 = !{!"", !9, i64 0, !16, i64 8, !16, i64 12, !11, i64 16}
!16 = !{!"int", !7, i64 0}
!17 = !{!15, !16, i64 8}
!18 = !{!15, !11, i64 16}
!19 = !{!20, !9, i64 80}
!20 = !{!"", !9, i64 0, !9, i64 8, !9, i64 16, !9, i64 24, !9, i64 32, !9, i64 40, !9, i64 48, !9, i64 56, !9, i64 64, !9, i64 72, !21, i64 80, !21, i64 104, !21, i64 128}
!21 = !{!"", !9, i64 0, !9, i64 8, !9, i64 16}
!22 = !{!23, !9, i64 128}
!23 = !{!"", !9, i64 0, !9, i64 8, !9, i64 16, !9, i64 24, !9, i64 32, !9, i64 40, !9, i64 48, !9, i64 56, !9, i64 64, !9, i64 72, !9, i64 80, !9, i64 88, !9, i64 96, !9, i64 104, !9, i64 112, !9, i64 120, !9, i64 128, !21, i64 136}
!24 = !{!9, !9, i64 0}
!25 = !{!26, !9, i64 40}
!26 = !{!"", !9, i64 0, !9, i64 8, !9, i64 16, !9, i64 24, !9, i64 32, !9, i64 40, !9, i64 48, !9, i64 56, !9, i64 64}
!27 = !{!20, !9, i64 8}
!28 = !{!20, !9, i64 24}
!29 = !{!6, !9, i64 720}
!30 = !{!31, !11, i64 0}
!31 = !{!"", !11, i64 0, !11, i64 8}
!32 = !{!31, !11, i64 8}
!33 = !{!11, !11, i64 0}
!34 = !{!20, !9, i64 0}
!35 = !{!20, !9, i64 32}
!36 = !{!23, !9, i64 32}
!37 = !{!6, !9, i64 128}
!38 = !{!39, !9, i64 0}
!39 = !{!"", !21, i64 0}
!40 = !{!41, !9, i64 8}
!41 = !{!"", !9, i64 0, !9, i64 8, !9, i64 16, !9, i64 24, !9, i64 32, !9, i64 40, !21, i64 48}
!42 = !{!41, !9, i64 0}
!43 = !{!41, !9, i64 16}
!44 = !{!41, !9, i64 40}
!45 = !{!41, !9, i64 32}
!46 = !{!41, !9, i64 24}
!47 = !{!20, !9, i64 64}
!48 = !{!20, !9, i64 128}
!49 = !{!50, !9, i64 0}
!50 = !{!"", !9, i64 0, !9, i64 8, !9, i64 16, !9, i64 24, !21, i64 32}
!51 = !{!52, !9, i64 40}
!52 = !{!"", !9, i64 0, !9, i64 8, !9, i64 16, !9, i64 24, !9, i64 32, !9, i64 40}
!53 = !{!23, !9, i64 112}
!54 = !{!52, !9, i64 8}
