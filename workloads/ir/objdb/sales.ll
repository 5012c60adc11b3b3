; ModuleID = 'int/objdb/sales.c'
source_filename = "int/objdb/sales.c"
target datalayout = "e-m:e-p:64:64-i64:64-i128:128-n32:64-S128"
target triple = "riscv64-unknown-unknown-elf"

%struct.Company = type { [10 x i64], [5 x i64], i64, i64, [3 x i64], [24 x i64], [30 x i64], [4 x i64], %struct.Index, %struct.Index, %struct.Index, %struct.Index, i64, i64, %struct.Random }
%struct.Index = type { ptr, i64, i64 }
%struct.Random = type { i64 }
%struct.Relation = type { i32, i32, i64, i64 }
%struct.UndoLog = type { ptr, ptr }
%struct.Slot = type { i64, i32, i32, ptr }
%struct.Cursor = type { ptr, i64 }

@company = external dso_local global %struct.Company, align 8
@CUSTOMER_ORDERS = external dso_local constant %struct.Relation, align 8
@ORDER_QUEUE = external dso_local constant %struct.Relation, align 8
@undo_log = external dso_local local_unnamed_addr global %struct.UndoLog, align 8
@.str = private unnamed_addr constant [22 x i8] c"the undo log has room\00", align 1
@slots = external dso_local local_unnamed_addr global [65536 x %struct.Slot], align 8
@.str.1 = private unnamed_addr constant [47 x i8] c"an identifier names a live object of its class\00", align 1
@ORDER_LINES = external dso_local constant %struct.Relation, align 8

; Function Attrs: nounwind
define dso_local zeroext i1 @place_order() local_unnamed_addr #0 {
  %1 = tail call i64 @some_customer() #5
  %2 = tail call i64 @create_object(i32 noundef signext 10, i64 noundef 152) #5
  %3 = and i64 %2, 65535
  %4 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %3
  %5 = load i64, ptr %4, align 8, !tbaa !5
  %6 = icmp eq i64 %5, %2
  br i1 %6, label %7, label %11

7:                                                ; preds = %0
  %8 = getelementptr inbounds i8, ptr %4, i64 8
  %9 = load i32, ptr %8, align 8, !tbaa !12
  %10 = icmp eq i32 %9, 10
  br i1 %10, label %12, label %11

11:                                               ; preds = %0, %7
  tail call void @fail(ptr noundef nonnull @.str.1) #6
  unreachable

12:                                               ; preds = %7
  %13 = getelementptr inbounds i8, ptr %4, i64 16
  %14 = load ptr, ptr %13, align 8, !tbaa !13
  %15 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 728), align 8, !tbaa !14
  %16 = add nsw i64 %15, 1
  store i64 %16, ptr getelementptr inbounds (i8, ptr @company, i64 728), align 8, !tbaa !14
  %17 = load ptr, ptr @undo_log, align 8, !tbaa !18
  %18 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !20
  %19 = icmp ult ptr %17, %18
  br i1 %19, label %21, label %20

20:                                               ; preds = %12
  tail call void @fail(ptr noundef nonnull @.str) #6
  unreachable

21:                                               ; preds = %12
  %22 = getelementptr inbounds i8, ptr %17, i64 16
  store ptr %22, ptr @undo_log, align 8, !tbaa !18
  %23 = load i64, ptr %14, align 8, !tbaa !21
  store ptr %14, ptr %17, align 8, !tbaa !22
  %24 = getelementptr inbounds i8, ptr %17, i64 8
  store i64 %23, ptr %24, align 8, !tbaa !21
  store i64 %15, ptr %14, align 8, !tbaa !21
  %25 = load i64, ptr %4, align 8, !tbaa !5
  %26 = icmp eq i64 %25, %2
  br i1 %26, label %28, label %27

27:                                               ; preds = %21
  tail call void @fail(ptr noundef nonnull @.str.1) #6
  unreachable

28:                                               ; preds = %21
  %29 = load ptr, ptr @undo_log, align 8, !tbaa !18
  %30 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !20
  %31 = icmp ult ptr %29, %30
  br i1 %31, label %33, label %32

32:                                               ; preds = %28
  tail call void @fail(ptr noundef nonnull @.str) #6
  unreachable

33:                                               ; preds = %28
  %34 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 720), align 8, !tbaa !23
  %35 = load ptr, ptr %13, align 8, !tbaa !13
  %36 = getelementptr inbounds i8, ptr %35, i64 16
  %37 = getelementptr inbounds i8, ptr %29, i64 16
  store ptr %37, ptr @undo_log, align 8, !tbaa !18
  %38 = load i64, ptr %36, align 8, !tbaa !21
  store ptr %36, ptr %29, align 8, !tbaa !22
  %39 = getelementptr inbounds i8, ptr %29, i64 8
  store i64 %38, ptr %39, align 8, !tbaa !21
  store i64 %34, ptr %36, align 8, !tbaa !21
  %40 = load i64, ptr %4, align 8, !tbaa !5
  %41 = icmp eq i64 %40, %2
  br i1 %41, label %43, label %42

42:                                               ; preds = %33
  tail call void @fail(ptr noundef nonnull @.str.1) #6
  unreachable

43:                                               ; preds = %33
  %44 = load ptr, ptr %13, align 8, !tbaa !13
  %45 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 736), align 8, !tbaa !24
  %46 = lshr i64 %45, 12
  %47 = xor i64 %46, %45
  %48 = shl i64 %47, 25
  %49 = xor i64 %48, %47
  %50 = lshr i64 %49, 27
  %51 = xor i64 %50, %49
  store i64 %51, ptr getelementptr inbounds (i8, ptr @company, i64 736), align 8, !tbaa !24
  %52 = load ptr, ptr @undo_log, align 8, !tbaa !18
  %53 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !20
  %54 = icmp ult ptr %52, %53
  br i1 %54, label %56, label %55

55:                                               ; preds = %43
  tail call void @fail(ptr noundef nonnull @.str) #6
  unreachable

56:                                               ; preds = %43
  %57 = mul i64 %51, 2685821657736338717
  %58 = icmp ult i64 %57, 2305843009213693952
  %59 = zext i1 %58 to i64
  %60 = getelementptr inbounds i8, ptr %44, i64 32
  %61 = getelementptr inbounds i8, ptr %52, i64 16
  store ptr %61, ptr @undo_log, align 8, !tbaa !18
  %62 = load i64, ptr %60, align 8, !tbaa !21
  store ptr %60, ptr %52, align 8, !tbaa !22
  %63 = getelementptr inbounds i8, ptr %52, i64 8
  store i64 %62, ptr %63, align 8, !tbaa !21
  store i64 %59, ptr %60, align 8, !tbaa !21
  %64 = load i64, ptr %4, align 8, !tbaa !5
  %65 = icmp eq i64 %64, %2
  br i1 %65, label %67, label %66

66:                                               ; preds = %56
  tail call void @fail(ptr noundef nonnull @.str.1) #6
  unreachable

67:                                               ; preds = %56
  %68 = load ptr, ptr @undo_log, align 8, !tbaa !18
  %69 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !20
  %70 = icmp ult ptr %68, %69
  br i1 %70, label %72, label %71

71:                                               ; preds = %67
  tail call void @fail(ptr noundef nonnull @.str) #6
  unreachable

72:                                               ; preds = %67
  %73 = load ptr, ptr %13, align 8, !tbaa !13
  %74 = getelementptr inbounds i8, ptr %73, i64 24
  %75 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 720), align 8, !tbaa !23
  %76 = getelementptr inbounds i8, ptr %73, i64 32
  %77 = load i64, ptr %76, align 8, !tbaa !25
  %78 = icmp eq i64 %77, 0
  %79 = select i1 %78, i64 7, i64 3
  %80 = add nsw i64 %79, %75
  %81 = getelementptr inbounds i8, ptr %68, i64 16
  store ptr %81, ptr @undo_log, align 8, !tbaa !18
  %82 = load i64, ptr %74, align 8, !tbaa !21
  store ptr %74, ptr %68, align 8, !tbaa !22
  %83 = getelementptr inbounds i8, ptr %68, i64 8
  store i64 %82, ptr %83, align 8, !tbaa !21
  store i64 %80, ptr %74, align 8, !tbaa !21
  tail call void @attach(ptr noundef nonnull @CUSTOMER_ORDERS, i64 noundef %1, i64 noundef %2) #5
  %84 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 80), align 8, !tbaa !21
  tail call void @attach(ptr noundef nonnull @ORDER_QUEUE, i64 noundef %84, i64 noundef %2) #5
  %85 = load i64, ptr %4, align 8, !tbaa !5
  %86 = icmp eq i64 %85, %2
  br i1 %86, label %87, label %90

87:                                               ; preds = %72
  %88 = load i32, ptr %8, align 8, !tbaa !12
  %89 = icmp eq i32 %88, 10
  br i1 %89, label %91, label %90

90:                                               ; preds = %72, %87
  tail call void @fail(ptr noundef nonnull @.str.1) #6
  unreachable

91:                                               ; preds = %87
  %92 = load ptr, ptr %13, align 8, !tbaa !13
  %93 = load i64, ptr %92, align 8, !tbaa !28
  tail call void @index_insert(ptr noundef nonnull getelementptr inbounds (i8, ptr @company, i64 696), i64 noundef %93, i64 noundef %2) #5
  %94 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 736), align 8, !tbaa !24
  %95 = lshr i64 %94, 12
  %96 = xor i64 %95, %94
  %97 = shl i64 %96, 25
  %98 = xor i64 %97, %96
  %99 = lshr i64 %98, 27
  %100 = xor i64 %99, %98
  store i64 %100, ptr getelementptr inbounds (i8, ptr @company, i64 736), align 8, !tbaa !24
  %101 = mul i64 %100, 2685821657736338717
  %102 = lshr i64 %101, 63
  %103 = or disjoint i64 %102, 2
  br label %107

104:                                              ; preds = %107
  %105 = add nsw i64 %108, -1
  %106 = icmp ult i64 %108, 2
  br i1 %106, label %123, label %107, !llvm.loop !29

107:                                              ; preds = %91, %104
  %108 = phi i64 [ %105, %104 ], [ %103, %91 ]
  %109 = tail call i64 @some_product() #5
  %110 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 736), align 8, !tbaa !24
  %111 = lshr i64 %110, 12
  %112 = xor i64 %111, %110
  %113 = shl i64 %112, 25
  %114 = xor i64 %113, %112
  %115 = lshr i64 %114, 27
  %116 = xor i64 %115, %114
  store i64 %116, ptr getelementptr inbounds (i8, ptr @company, i64 736), align 8, !tbaa !24
  %117 = mul i64 %116, 2685821657736338717
  %118 = lshr i64 %117, 32
  %119 = mul nuw nsw i64 %118, 10
  %120 = lshr i64 %119, 32
  %121 = add nuw nsw i64 %120, 1
  %122 = tail call fastcc zeroext i1 @add_line(i64 noundef %2, i64 noundef %109, i64 noundef %121) #7
  br i1 %122, label %104, label %250

123:                                              ; preds = %104
  %124 = and i64 %1, 65535
  %125 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %124
  %126 = load i64, ptr %125, align 8, !tbaa !5
  %127 = icmp eq i64 %126, %1
  br i1 %127, label %128, label %132

128:                                              ; preds = %123
  %129 = getelementptr inbounds i8, ptr %125, i64 8
  %130 = load i32, ptr %129, align 8, !tbaa !12
  %131 = icmp eq i32 %130, 3
  br i1 %131, label %133, label %132

132:                                              ; preds = %123, %128
  tail call void @fail(ptr noundef nonnull @.str.1) #6
  unreachable

133:                                              ; preds = %128
  %134 = getelementptr inbounds i8, ptr %125, i64 16
  %135 = load ptr, ptr %134, align 8, !tbaa !13
  %136 = getelementptr inbounds i8, ptr %135, i64 128
  %137 = load i64, ptr %136, align 8, !tbaa !31
  %138 = and i64 %137, 65535
  %139 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %138
  %140 = load i64, ptr %139, align 8, !tbaa !5
  %141 = icmp eq i64 %140, %137
  br i1 %141, label %142, label %146

142:                                              ; preds = %133
  %143 = getelementptr inbounds i8, ptr %139, i64 8
  %144 = load i32, ptr %143, align 8, !tbaa !12
  %145 = icmp eq i32 %144, 5
  br i1 %145, label %147, label %146

146:                                              ; preds = %133, %142
  tail call void @fail(ptr noundef nonnull @.str.1) #6
  unreachable

147:                                              ; preds = %142
  %148 = load ptr, ptr @undo_log, align 8, !tbaa !18
  %149 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !20
  %150 = icmp ult ptr %148, %149
  br i1 %150, label %152, label %151

151:                                              ; preds = %147
  tail call void @fail(ptr noundef nonnull @.str) #6
  unreachable

152:                                              ; preds = %147
  %153 = getelementptr inbounds i8, ptr %139, i64 16
  %154 = load ptr, ptr %153, align 8, !tbaa !13
  %155 = getelementptr inbounds i8, ptr %154, i64 32
  %156 = load i64, ptr %155, align 8, !tbaa !21
  %157 = add nsw i64 %156, 1
  %158 = getelementptr inbounds i8, ptr %148, i64 16
  store ptr %158, ptr @undo_log, align 8, !tbaa !18
  store ptr %155, ptr %148, align 8, !tbaa !22
  %159 = getelementptr inbounds i8, ptr %148, i64 8
  store i64 %156, ptr %159, align 8, !tbaa !21
  store i64 %157, ptr %155, align 8, !tbaa !21
  %160 = load i64, ptr %4, align 8, !tbaa !5
  %161 = icmp eq i64 %160, %2
  br i1 %161, label %162, label %165

162:                                              ; preds = %152
  %163 = load i32, ptr %8, align 8, !tbaa !12
  %164 = icmp eq i32 %163, 10
  br i1 %164, label %166, label %165

165:                                              ; preds = %152, %162
  tail call void @fail(ptr noundef nonnull @.str.1) #6
  unreachable

166:                                              ; preds = %162
  %167 = load ptr, ptr %13, align 8, !tbaa !13
  %168 = getelementptr inbounds i8, ptr %167, i64 80
  %169 = load i64, ptr %168, align 8, !tbaa !33
  %170 = getelementptr inbounds i8, ptr %167, i64 48
  %171 = getelementptr inbounds i8, ptr %167, i64 40
  %172 = load i64, ptr %171, align 8, !tbaa !34
  %173 = and i64 %169, 65535
  %174 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %173
  %175 = load i64, ptr %174, align 8, !tbaa !5
  %176 = icmp eq i64 %175, %169
  br i1 %176, label %177, label %181

177:                                              ; preds = %166
  %178 = getelementptr inbounds i8, ptr %174, i64 8
  %179 = load i32, ptr %178, align 8, !tbaa !12
  %180 = icmp eq i32 %179, 3
  br i1 %180, label %182, label %181

181:                                              ; preds = %166, %177
  tail call void @fail(ptr noundef nonnull @.str.1) #6
  unreachable

182:                                              ; preds = %177
  %183 = getelementptr inbounds i8, ptr %174, i64 16
  %184 = load ptr, ptr @undo_log, align 8, !tbaa !18
  %185 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !20
  %186 = icmp ult ptr %184, %185
  br i1 %186, label %188, label %187

187:                                              ; preds = %182
  tail call void @fail(ptr noundef nonnull @.str) #6
  unreachable

188:                                              ; preds = %182
  %189 = load ptr, ptr %183, align 8, !tbaa !13
  %190 = getelementptr inbounds i8, ptr %189, i64 24
  %191 = load i64, ptr %190, align 8, !tbaa !35
  %192 = mul nsw i64 %191, %172
  %193 = sdiv i64 %192, 100
  %194 = getelementptr inbounds i8, ptr %184, i64 16
  store ptr %194, ptr @undo_log, align 8, !tbaa !18
  %195 = load i64, ptr %170, align 8, !tbaa !21
  store ptr %170, ptr %184, align 8, !tbaa !22
  %196 = getelementptr inbounds i8, ptr %184, i64 8
  store i64 %195, ptr %196, align 8, !tbaa !21
  store i64 %193, ptr %170, align 8, !tbaa !21
  %197 = load i64, ptr %174, align 8, !tbaa !5
  %198 = icmp eq i64 %197, %169
  br i1 %198, label %200, label %199

199:                                              ; preds = %188
  tail call void @fail(ptr noundef nonnull @.str.1) #6
  unreachable

200:                                              ; preds = %188
  %201 = load ptr, ptr %183, align 8, !tbaa !13
  %202 = getelementptr inbounds i8, ptr %201, i64 80
  %203 = load i64, ptr %4, align 8, !tbaa !5
  %204 = icmp eq i64 %203, %2
  br i1 %204, label %206, label %205

205:                                              ; preds = %200
  tail call void @fail(ptr noundef nonnull @.str.1) #6
  unreachable

206:                                              ; preds = %200
  %207 = load ptr, ptr @undo_log, align 8, !tbaa !18
  %208 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !20
  %209 = icmp ult ptr %207, %208
  br i1 %209, label %211, label %210

210:                                              ; preds = %206
  tail call void @fail(ptr noundef nonnull @.str) #6
  unreachable

211:                                              ; preds = %206
  %212 = load i64, ptr %202, align 8, !tbaa !21
  %213 = load ptr, ptr %13, align 8, !tbaa !13
  %214 = getelementptr inbounds i8, ptr %213, i64 40
  %215 = load i64, ptr %214, align 8, !tbaa !34
  %216 = getelementptr inbounds i8, ptr %213, i64 48
  %217 = load i64, ptr %216, align 8, !tbaa !36
  %218 = add i64 %215, %212
  %219 = add i64 %218, %217
  %220 = getelementptr inbounds i8, ptr %207, i64 16
  store ptr %220, ptr @undo_log, align 8, !tbaa !18
  store ptr %202, ptr %207, align 8, !tbaa !22
  %221 = getelementptr inbounds i8, ptr %207, i64 8
  store i64 %212, ptr %221, align 8, !tbaa !21
  store i64 %219, ptr %202, align 8, !tbaa !21
  %222 = load i64, ptr %174, align 8, !tbaa !5
  %223 = icmp eq i64 %222, %169
  br i1 %223, label %225, label %224

224:                                              ; preds = %211
  tail call void @fail(ptr noundef nonnull @.str.1) #6
  unreachable

225:                                              ; preds = %211
  %226 = load ptr, ptr @undo_log, align 8, !tbaa !18
  %227 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !20
  %228 = icmp ult ptr %226, %227
  br i1 %228, label %230, label %229

229:                                              ; preds = %225
  tail call void @fail(ptr noundef nonnull @.str) #6
  unreachable

230:                                              ; preds = %225
  %231 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 720), align 8, !tbaa !23
  %232 = load ptr, ptr %183, align 8, !tbaa !13
  %233 = getelementptr inbounds i8, ptr %232, i64 56
  %234 = getelementptr inbounds i8, ptr %226, i64 16
  store ptr %234, ptr @undo_log, align 8, !tbaa !18
  %235 = load i64, ptr %233, align 8, !tbaa !21
  store ptr %233, ptr %226, align 8, !tbaa !22
  %236 = getelementptr inbounds i8, ptr %226, i64 8
  store i64 %235, ptr %236, align 8, !tbaa !21
  store i64 %231, ptr %233, align 8, !tbaa !21
  %237 = load i64, ptr %174, align 8, !tbaa !5
  %238 = icmp eq i64 %237, %169
  br i1 %238, label %240, label %239

239:                                              ; preds = %230
  tail call void @fail(ptr noundef nonnull @.str.1) #6
  unreachable

240:                                              ; preds = %230
  %241 = load ptr, ptr %183, align 8, !tbaa !13
  %242 = getelementptr inbounds i8, ptr %241, i64 72
  %243 = load i64, ptr %242, align 8, !tbaa !37
  %244 = getelementptr inbounds i8, ptr %241, i64 80
  %245 = load i64, ptr %244, align 8, !tbaa !38
  %246 = add nsw i64 %245, %243
  %247 = getelementptr inbounds i8, ptr %241, i64 64
  %248 = load i64, ptr %247, align 8, !tbaa !39
  %249 = icmp sle i64 %246, %248
  br label %250

250:                                              ; preds = %107, %240
  %251 = phi i1 [ %249, %240 ], [ false, %107 ]
  ret i1 %251
}

; Function Attrs: mustprogress nocallback nofree nosync nounwind willreturn memory(argmem: readwrite)
declare void @llvm.lifetime.start.p0(i64 immarg, ptr nocapture) #1

declare dso_local i64 @some_customer() local_unnamed_addr #2

declare dso_local i64 @create_object(i32 noundef signext, i64 noundef) local_unnamed_addr #2

declare dso_local void @attach(ptr noundef, i64 noundef, i64 noundef) local_unnamed_addr #2

declare dso_local void @index_insert(ptr noundef, i64 noundef, i64 noundef) local_unnamed_addr #2

declare dso_local i64 @some_product() local_unnamed_addr #2

; Function Attrs: nounwind
define internal fastcc noundef zeroext i1 @add_line(i64 noundef %0, i64 noundef %1, i64 noundef %2) unnamed_addr #0 {
  %4 = and i64 %0, 65535
  %5 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %4
  %6 = load i64, ptr %5, align 8, !tbaa !5
  %7 = icmp eq i64 %6, %0
  br i1 %7, label %8, label %12

8:                                                ; preds = %3
  %9 = getelementptr inbounds i8, ptr %5, i64 8
  %10 = load i32, ptr %9, align 8, !tbaa !12
  %11 = icmp eq i32 %10, 10
  br i1 %11, label %13, label %12

12:                                               ; preds = %3, %8
  tail call void @fail(ptr noundef nonnull @.str.1) #6
  unreachable

13:                                               ; preds = %8
  %14 = getelementptr inbounds i8, ptr %5, i64 16
  %15 = load ptr, ptr %14, align 8, !tbaa !13
  %16 = getelementptr inbounds i8, ptr %15, i64 80
  %17 = load i64, ptr %16, align 8, !tbaa !33
  %18 = tail call fastcc i64 @stock_for(i64 noundef %17, i64 noundef %1, i64 noundef %2) #7
  %19 = icmp ne i64 %18, 0
  br i1 %19, label %20, label %289

20:                                               ; preds = %13
  %21 = tail call i64 @create_object(i32 noundef signext 11, i64 noundef 56) #5
  %22 = load i64, ptr %5, align 8, !tbaa !5
  %23 = icmp eq i64 %22, %0
  br i1 %23, label %24, label %27

24:                                               ; preds = %20
  %25 = load i32, ptr %9, align 8, !tbaa !12
  %26 = icmp eq i32 %25, 10
  br i1 %26, label %28, label %27

27:                                               ; preds = %20, %24
  tail call void @fail(ptr noundef nonnull @.str.1) #6
  unreachable

28:                                               ; preds = %24
  %29 = load ptr, ptr %14, align 8, !tbaa !13
  %30 = getelementptr inbounds i8, ptr %29, i64 136
  %31 = load i64, ptr %30, align 8, !tbaa !40
  %32 = and i64 %21, 65535
  %33 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %32
  %34 = load i64, ptr %33, align 8, !tbaa !5
  %35 = icmp eq i64 %34, %21
  br i1 %35, label %36, label %40

36:                                               ; preds = %28
  %37 = getelementptr inbounds i8, ptr %33, i64 8
  %38 = load i32, ptr %37, align 8, !tbaa !12
  %39 = icmp eq i32 %38, 11
  br i1 %39, label %41, label %40

40:                                               ; preds = %28, %36
  tail call void @fail(ptr noundef nonnull @.str.1) #6
  unreachable

41:                                               ; preds = %36
  %42 = getelementptr inbounds i8, ptr %33, i64 16
  %43 = load ptr, ptr @undo_log, align 8, !tbaa !18
  %44 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !20
  %45 = icmp ult ptr %43, %44
  br i1 %45, label %47, label %46

46:                                               ; preds = %41
  tail call void @fail(ptr noundef nonnull @.str) #6
  unreachable

47:                                               ; preds = %41
  %48 = load ptr, ptr %42, align 8, !tbaa !13
  %49 = getelementptr inbounds i8, ptr %43, i64 16
  store ptr %49, ptr @undo_log, align 8, !tbaa !18
  %50 = load i64, ptr %48, align 8, !tbaa !21
  store ptr %48, ptr %43, align 8, !tbaa !22
  %51 = getelementptr inbounds i8, ptr %43, i64 8
  store i64 %50, ptr %51, align 8, !tbaa !21
  store i64 %1, ptr %48, align 8, !tbaa !21
  %52 = load i64, ptr %33, align 8, !tbaa !5
  %53 = icmp eq i64 %52, %21
  br i1 %53, label %55, label %54

54:                                               ; preds = %47
  tail call void @fail(ptr noundef nonnull @.str.1) #6
  unreachable

55:                                               ; preds = %47
  %56 = load ptr, ptr @undo_log, align 8, !tbaa !18
  %57 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !20
  %58 = icmp ult ptr %56, %57
  br i1 %58, label %60, label %59

59:                                               ; preds = %55
  tail call void @fail(ptr noundef nonnull @.str) #6
  unreachable

60:                                               ; preds = %55
  %61 = getelementptr inbounds i8, ptr %48, i64 8
  %62 = getelementptr inbounds i8, ptr %56, i64 16
  store ptr %62, ptr @undo_log, align 8, !tbaa !18
  %63 = load i64, ptr %61, align 8, !tbaa !21
  store ptr %61, ptr %56, align 8, !tbaa !22
  %64 = getelementptr inbounds i8, ptr %56, i64 8
  store i64 %63, ptr %64, align 8, !tbaa !21
  store i64 %18, ptr %61, align 8, !tbaa !21
  %65 = load i64, ptr %33, align 8, !tbaa !5
  %66 = icmp eq i64 %65, %21
  br i1 %66, label %68, label %67

67:                                               ; preds = %60
  tail call void @fail(ptr noundef nonnull @.str.1) #6
  unreachable

68:                                               ; preds = %60
  %69 = load ptr, ptr %42, align 8, !tbaa !13
  %70 = getelementptr inbounds i8, ptr %69, i64 24
  %71 = and i64 %17, 65535
  %72 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %71
  %73 = load i64, ptr %72, align 8, !tbaa !5
  %74 = icmp eq i64 %73, %17
  br i1 %74, label %75, label %79

75:                                               ; preds = %68
  %76 = getelementptr inbounds i8, ptr %72, i64 8
  %77 = load i32, ptr %76, align 8, !tbaa !12
  %78 = icmp eq i32 %77, 3
  br i1 %78, label %80, label %79

79:                                               ; preds = %75, %68
  tail call void @fail(ptr noundef nonnull @.str.1) #6
  unreachable

80:                                               ; preds = %75
  %81 = getelementptr inbounds i8, ptr %72, i64 16
  %82 = load ptr, ptr %81, align 8, !tbaa !13
  %83 = getelementptr inbounds i8, ptr %82, i64 32
  %84 = load i64, ptr %83, align 8, !tbaa !41
  %85 = shl nsw i64 %84, 1
  %86 = icmp sgt i64 %2, 7
  %87 = select i1 %86, i64 5, i64 0
  %88 = add nsw i64 %85, %87
  %89 = and i64 %1, 65535
  %90 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %89
  %91 = load i64, ptr %90, align 8, !tbaa !5
  %92 = icmp eq i64 %91, %1
  br i1 %92, label %93, label %97

93:                                               ; preds = %80
  %94 = getelementptr inbounds i8, ptr %90, i64 8
  %95 = load i32, ptr %94, align 8, !tbaa !12
  %96 = icmp eq i32 %95, 8
  br i1 %96, label %98, label %97

97:                                               ; preds = %93, %80
  tail call void @fail(ptr noundef nonnull @.str.1) #6
  unreachable

98:                                               ; preds = %93
  %99 = getelementptr inbounds i8, ptr %90, i64 16
  %100 = load ptr, ptr %99, align 8, !tbaa !13
  %101 = getelementptr inbounds i8, ptr %100, i64 48
  %102 = load i64, ptr %101, align 8, !tbaa !42
  %103 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 720), align 8, !tbaa !23
  %104 = icmp slt i64 %102, %103
  br i1 %104, label %109, label %105

105:                                              ; preds = %98
  %106 = getelementptr inbounds i8, ptr %100, i64 40
  %107 = load i64, ptr %106, align 8, !tbaa !44
  %108 = add nsw i64 %107, %88
  br label %109

109:                                              ; preds = %98, %105
  %110 = phi i64 [ %108, %105 ], [ %88, %98 ]
  %111 = load ptr, ptr @undo_log, align 8, !tbaa !18
  %112 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !20
  %113 = icmp ult ptr %111, %112
  br i1 %113, label %115, label %114

114:                                              ; preds = %109
  tail call void @fail(ptr noundef nonnull @.str) #6
  unreachable

115:                                              ; preds = %109
  %116 = getelementptr inbounds i8, ptr %100, i64 16
  %117 = load i64, ptr %116, align 8, !tbaa !45
  %118 = sub nsw i64 100, %110
  %119 = mul nsw i64 %117, %118
  %120 = sdiv i64 %119, 100
  %121 = getelementptr inbounds i8, ptr %100, i64 24
  %122 = load i64, ptr %121, align 8, !tbaa !46
  %123 = tail call i64 @llvm.smax.i64(i64 %120, i64 %122)
  %124 = getelementptr inbounds i8, ptr %111, i64 16
  store ptr %124, ptr @undo_log, align 8, !tbaa !18
  %125 = load i64, ptr %70, align 8, !tbaa !21
  store ptr %70, ptr %111, align 8, !tbaa !22
  %126 = getelementptr inbounds i8, ptr %111, i64 8
  store i64 %125, ptr %126, align 8, !tbaa !21
  store i64 %123, ptr %70, align 8, !tbaa !21
  %127 = load i64, ptr %33, align 8, !tbaa !5
  %128 = icmp eq i64 %127, %21
  br i1 %128, label %130, label %129

129:                                              ; preds = %115
  tail call void @fail(ptr noundef nonnull @.str.1) #6
  unreachable

130:                                              ; preds = %115
  %131 = load ptr, ptr @undo_log, align 8, !tbaa !18
  %132 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !20
  %133 = icmp ult ptr %131, %132
  br i1 %133, label %135, label %134

134:                                              ; preds = %130
  tail call void @fail(ptr noundef nonnull @.str) #6
  unreachable

135:                                              ; preds = %130
  %136 = load ptr, ptr %42, align 8, !tbaa !13
  %137 = getelementptr inbounds i8, ptr %136, i64 16
  %138 = load i64, ptr %137, align 8, !tbaa !21
  %139 = add nsw i64 %138, %2
  %140 = getelementptr inbounds i8, ptr %131, i64 16
  store ptr %140, ptr @undo_log, align 8, !tbaa !18
  store ptr %137, ptr %131, align 8, !tbaa !22
  %141 = getelementptr inbounds i8, ptr %131, i64 8
  store i64 %138, ptr %141, align 8, !tbaa !21
  store i64 %139, ptr %137, align 8, !tbaa !21
  %142 = load i64, ptr %33, align 8, !tbaa !5
  %143 = icmp eq i64 %142, %21
  br i1 %143, label %145, label %144

144:                                              ; preds = %135
  tail call void @fail(ptr noundef nonnull @.str.1) #6
  unreachable

145:                                              ; preds = %135
  %146 = load ptr, ptr %42, align 8, !tbaa !13
  %147 = getelementptr inbounds i8, ptr %146, i64 8
  %148 = load i64, ptr %147, align 8, !tbaa !47
  %149 = and i64 %148, 65535
  %150 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %149
  %151 = load i64, ptr %150, align 8, !tbaa !5
  %152 = icmp eq i64 %151, %148
  br i1 %152, label %153, label %157

153:                                              ; preds = %145
  %154 = getelementptr inbounds i8, ptr %150, i64 8
  %155 = load i32, ptr %154, align 8, !tbaa !12
  %156 = icmp eq i32 %155, 9
  br i1 %156, label %158, label %157

157:                                              ; preds = %145, %153
  tail call void @fail(ptr noundef nonnull @.str.1) #6
  unreachable

158:                                              ; preds = %153
  %159 = load ptr, ptr @undo_log, align 8, !tbaa !18
  %160 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !20
  %161 = icmp ult ptr %159, %160
  br i1 %161, label %163, label %162

162:                                              ; preds = %158
  tail call void @fail(ptr noundef nonnull @.str) #6
  unreachable

163:                                              ; preds = %158
  %164 = getelementptr inbounds i8, ptr %150, i64 16
  %165 = load ptr, ptr %164, align 8, !tbaa !13
  %166 = getelementptr inbounds i8, ptr %165, i64 24
  %167 = load i64, ptr %166, align 8, !tbaa !21
  %168 = add nsw i64 %167, %2
  %169 = getelementptr inbounds i8, ptr %159, i64 16
  store ptr %169, ptr @undo_log, align 8, !tbaa !18
  store ptr %166, ptr %159, align 8, !tbaa !22
  %170 = getelementptr inbounds i8, ptr %159, i64 8
  store i64 %167, ptr %170, align 8, !tbaa !21
  store i64 %168, ptr %166, align 8, !tbaa !21
  %171 = load i64, ptr %5, align 8, !tbaa !5
  %172 = icmp eq i64 %171, %0
  br i1 %172, label %174, label %173

173:                                              ; preds = %163
  tail call void @fail(ptr noundef nonnull @.str.1) #6
  unreachable

174:                                              ; preds = %163
  %175 = load ptr, ptr %14, align 8, !tbaa !13
  %176 = getelementptr inbounds i8, ptr %175, i64 40
  %177 = load i64, ptr %33, align 8, !tbaa !5
  %178 = icmp eq i64 %177, %21
  br i1 %178, label %180, label %179

179:                                              ; preds = %174
  tail call void @fail(ptr noundef nonnull @.str.1) #6
  unreachable

180:                                              ; preds = %174
  %181 = load ptr, ptr @undo_log, align 8, !tbaa !18
  %182 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !20
  %183 = icmp ult ptr %181, %182
  br i1 %183, label %185, label %184

184:                                              ; preds = %180
  tail call void @fail(ptr noundef nonnull @.str) #6
  unreachable

185:                                              ; preds = %180
  %186 = load i64, ptr %176, align 8, !tbaa !21
  %187 = load ptr, ptr %42, align 8, !tbaa !13
  %188 = getelementptr inbounds i8, ptr %187, i64 24
  %189 = load i64, ptr %188, align 8, !tbaa !49
  %190 = mul nsw i64 %189, %2
  %191 = add nsw i64 %190, %186
  %192 = getelementptr inbounds i8, ptr %181, i64 16
  store ptr %192, ptr @undo_log, align 8, !tbaa !18
  store ptr %176, ptr %181, align 8, !tbaa !22
  %193 = getelementptr inbounds i8, ptr %181, i64 8
  store i64 %186, ptr %193, align 8, !tbaa !21
  store i64 %191, ptr %176, align 8, !tbaa !21
  %194 = load i64, ptr %5, align 8, !tbaa !5
  %195 = icmp eq i64 %194, %0
  br i1 %195, label %197, label %196

196:                                              ; preds = %185
  tail call void @fail(ptr noundef nonnull @.str.1) #6
  unreachable

197:                                              ; preds = %185
  %198 = load ptr, ptr %14, align 8, !tbaa !13
  %199 = getelementptr inbounds i8, ptr %198, i64 56
  %200 = load i64, ptr %33, align 8, !tbaa !5
  %201 = icmp eq i64 %200, %21
  br i1 %201, label %203, label %202

202:                                              ; preds = %197
  tail call void @fail(ptr noundef nonnull @.str.1) #6
  unreachable

203:                                              ; preds = %197
  %204 = load ptr, ptr %42, align 8, !tbaa !13
  %205 = load i64, ptr %204, align 8, !tbaa !50
  %206 = and i64 %205, 65535
  %207 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %206
  %208 = load i64, ptr %207, align 8, !tbaa !5
  %209 = icmp eq i64 %208, %205
  br i1 %209, label %210, label %214

210:                                              ; preds = %203
  %211 = getelementptr inbounds i8, ptr %207, i64 8
  %212 = load i32, ptr %211, align 8, !tbaa !12
  %213 = icmp eq i32 %212, 8
  br i1 %213, label %215, label %214

214:                                              ; preds = %203, %210
  tail call void @fail(ptr noundef nonnull @.str.1) #6
  unreachable

215:                                              ; preds = %210
  %216 = load ptr, ptr @undo_log, align 8, !tbaa !18
  %217 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !20
  %218 = icmp ult ptr %216, %217
  br i1 %218, label %220, label %219

219:                                              ; preds = %215
  tail call void @fail(ptr noundef nonnull @.str) #6
  unreachable

220:                                              ; preds = %215
  %221 = load i64, ptr %199, align 8, !tbaa !21
  %222 = getelementptr inbounds i8, ptr %207, i64 16
  %223 = load ptr, ptr %222, align 8, !tbaa !13
  %224 = getelementptr inbounds i8, ptr %223, i64 32
  %225 = load i64, ptr %224, align 8, !tbaa !51
  %226 = mul nsw i64 %225, %2
  %227 = add nsw i64 %226, %221
  %228 = getelementptr inbounds i8, ptr %216, i64 16
  store ptr %228, ptr @undo_log, align 8, !tbaa !18
  store ptr %199, ptr %216, align 8, !tbaa !22
  %229 = getelementptr inbounds i8, ptr %216, i64 8
  store i64 %221, ptr %229, align 8, !tbaa !21
  store i64 %227, ptr %199, align 8, !tbaa !21
  %230 = and i64 %18, 65535
  %231 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %230
  %232 = load i64, ptr %231, align 8, !tbaa !5
  %233 = icmp eq i64 %232, %18
  br i1 %233, label %234, label %238

234:                                              ; preds = %220
  %235 = getelementptr inbounds i8, ptr %231, i64 8
  %236 = load i32, ptr %235, align 8, !tbaa !12
  %237 = icmp eq i32 %236, 9
  br i1 %237, label %239, label %238

238:                                              ; preds = %220, %234
  tail call void @fail(ptr noundef nonnull @.str.1) #6
  unreachable

239:                                              ; preds = %234
  %240 = load ptr, ptr @undo_log, align 8, !tbaa !18
  %241 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !20
  %242 = icmp ult ptr %240, %241
  br i1 %242, label %244, label %243

243:                                              ; preds = %239
  tail call void @fail(ptr noundef nonnull @.str) #6
  unreachable

244:                                              ; preds = %239
  %245 = getelementptr inbounds i8, ptr %231, i64 16
  %246 = load ptr, ptr %245, align 8, !tbaa !13
  %247 = getelementptr inbounds i8, ptr %246, i64 48
  %248 = load i64, ptr %247, align 8, !tbaa !21
  %249 = add nsw i64 %248, %2
  %250 = getelementptr inbounds i8, ptr %240, i64 16
  store ptr %250, ptr @undo_log, align 8, !tbaa !18
  store ptr %247, ptr %240, align 8, !tbaa !22
  %251 = getelementptr inbounds i8, ptr %240, i64 8
  store i64 %248, ptr %251, align 8, !tbaa !21
  store i64 %249, ptr %247, align 8, !tbaa !21
  %252 = icmp eq i64 %31, 0
  br i1 %252, label %288, label %253

253:                                              ; preds = %244
  %254 = and i64 %31, 65535
  %255 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %254
  %256 = load i64, ptr %255, align 8, !tbaa !5
  %257 = icmp eq i64 %256, %31
  br i1 %257, label %258, label %262

258:                                              ; preds = %253
  %259 = getelementptr inbounds i8, ptr %255, i64 8
  %260 = load i32, ptr %259, align 8, !tbaa !12
  %261 = icmp eq i32 %260, 11
  br i1 %261, label %263, label %262

262:                                              ; preds = %253, %258
  tail call void @fail(ptr noundef nonnull @.str.1) #6
  unreachable

263:                                              ; preds = %258
  %264 = getelementptr inbounds i8, ptr %255, i64 16
  %265 = load ptr, ptr %264, align 8, !tbaa !13
  %266 = load i64, ptr %265, align 8, !tbaa !50
  %267 = and i64 %266, 65535
  %268 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %267
  %269 = load i64, ptr %268, align 8, !tbaa !5
  %270 = icmp eq i64 %269, %266
  br i1 %270, label %271, label %275

271:                                              ; preds = %263
  %272 = getelementptr inbounds i8, ptr %268, i64 8
  %273 = load i32, ptr %272, align 8, !tbaa !12
  %274 = icmp eq i32 %273, 8
  br i1 %274, label %276, label %275

275:                                              ; preds = %263, %271
  tail call void @fail(ptr noundef nonnull @.str.1) #6
  unreachable

276:                                              ; preds = %271
  %277 = load ptr, ptr @undo_log, align 8, !tbaa !18
  %278 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !20
  %279 = icmp ult ptr %277, %278
  br i1 %279, label %281, label %280

280:                                              ; preds = %276
  tail call void @fail(ptr noundef nonnull @.str) #6
  unreachable

281:                                              ; preds = %276
  %282 = getelementptr inbounds i8, ptr %268, i64 16
  %283 = load ptr, ptr %282, align 8, !tbaa !13
  %284 = getelementptr inbounds i8, ptr %283, i64 112
  %285 = getelementptr inbounds i8, ptr %277, i64 16
  store ptr %285, ptr @undo_log, align 8, !tbaa !18
  %286 = load i64, ptr %284, align 8, !tbaa !21
  store ptr %284, ptr %277, align 8, !tbaa !22
  %287 = getelementptr inbounds i8, ptr %277, i64 8
  store i64 %286, ptr %287, align 8, !tbaa !21
  store i64 %1, ptr %284, align 8, !tbaa !21
  br label %288

288:                                              ; preds = %281, %244
  tail call void @attach(ptr noundef nonnull @ORDER_LINES, i64 noundef %0, i64 noundef %21) #5
  br label %289

289:                                              ; preds = %13, %288
  ret i1 %19
}

; Function Attrs: mustprogress nocallback nofree nosync nounwind willreturn memory(argmem: readwrite)
declare void @llvm.lifetime.end.p0(i64 immarg, ptr nocapture) #1

; Function Attrs: nounwind
define dso_local zeroext i1 @amend_order() local_unnamed_addr #0 {
  %1 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 80), align 8, !tbaa !21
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
  tail call void @fail(ptr noundef nonnull @.str.1) #6
  unreachable

11:                                               ; preds = %6
  %12 = getelementptr inbounds i8, ptr %3, i64 16
  %13 = load ptr, ptr %12, align 8, !tbaa !13
  %14 = getelementptr inbounds i8, ptr %13, i64 8
  %15 = load i64, ptr %14, align 8, !tbaa !52
  %16 = icmp eq i64 %15, 0
  br i1 %16, label %327, label %17

17:                                               ; preds = %11
  %18 = and i64 %15, 65535
  %19 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %18
  %20 = load i64, ptr %19, align 8, !tbaa !5
  %21 = icmp eq i64 %20, %15
  br i1 %21, label %22, label %26

22:                                               ; preds = %17
  %23 = getelementptr inbounds i8, ptr %19, i64 8
  %24 = load i32, ptr %23, align 8, !tbaa !12
  %25 = icmp eq i32 %24, 10
  br i1 %25, label %27, label %26

26:                                               ; preds = %17, %22
  tail call void @fail(ptr noundef nonnull @.str.1) #6
  unreachable

27:                                               ; preds = %22
  %28 = getelementptr inbounds i8, ptr %19, i64 16
  %29 = load ptr, ptr %28, align 8, !tbaa !13
  %30 = getelementptr inbounds i8, ptr %29, i64 128
  %31 = load i64, ptr %30, align 8, !tbaa !54
  %32 = getelementptr inbounds i8, ptr %29, i64 40
  %33 = load i64, ptr %32, align 8, !tbaa !34
  %34 = getelementptr inbounds i8, ptr %29, i64 48
  %35 = load i64, ptr %34, align 8, !tbaa !36
  %36 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 736), align 8, !tbaa !24
  %37 = lshr i64 %36, 12
  %38 = xor i64 %37, %36
  %39 = shl i64 %38, 25
  %40 = xor i64 %39, %38
  %41 = lshr i64 %40, 27
  %42 = xor i64 %41, %40
  store i64 %42, ptr getelementptr inbounds (i8, ptr @company, i64 736), align 8, !tbaa !24
  %43 = mul i64 %42, 2685821657736338717
  %44 = lshr i64 %43, 32
  %45 = mul nuw nsw i64 %44, 9
  %46 = lshr i64 %45, 32
  %47 = add nuw nsw i64 %46, 1
  %48 = and i64 %31, 65535
  %49 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %48
  %50 = load i64, ptr %49, align 8, !tbaa !5
  %51 = icmp eq i64 %50, %31
  br i1 %51, label %52, label %56

52:                                               ; preds = %27
  %53 = getelementptr inbounds i8, ptr %49, i64 8
  %54 = load i32, ptr %53, align 8, !tbaa !12
  %55 = icmp eq i32 %54, 11
  br i1 %55, label %57, label %56

56:                                               ; preds = %27, %52
  tail call void @fail(ptr noundef nonnull @.str.1) #6
  unreachable

57:                                               ; preds = %52
  %58 = getelementptr inbounds i8, ptr %49, i64 16
  %59 = load ptr, ptr %58, align 8, !tbaa !13
  %60 = getelementptr inbounds i8, ptr %59, i64 16
  %61 = load i64, ptr %60, align 8, !tbaa !21
  %62 = sub nsw i64 %47, %61
  %63 = getelementptr inbounds i8, ptr %59, i64 8
  %64 = load i64, ptr %63, align 8, !tbaa !47
  %65 = and i64 %64, 65535
  %66 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %65
  %67 = load i64, ptr %66, align 8, !tbaa !5
  %68 = icmp eq i64 %67, %64
  br i1 %68, label %69, label %73

69:                                               ; preds = %57
  %70 = getelementptr inbounds i8, ptr %66, i64 8
  %71 = load i32, ptr %70, align 8, !tbaa !12
  %72 = icmp eq i32 %71, 9
  br i1 %72, label %74, label %73

73:                                               ; preds = %57, %69
  tail call void @fail(ptr noundef nonnull @.str.1) #6
  unreachable

74:                                               ; preds = %69
  %75 = getelementptr inbounds i8, ptr %66, i64 16
  %76 = load ptr, ptr %75, align 8, !tbaa !13
  %77 = getelementptr inbounds i8, ptr %76, i64 16
  %78 = load i64, ptr %77, align 8, !tbaa !55
  %79 = getelementptr inbounds i8, ptr %76, i64 24
  %80 = load i64, ptr %79, align 8, !tbaa !57
  %81 = sub nsw i64 %78, %80
  %82 = icmp sgt i64 %62, %81
  br i1 %82, label %327, label %83

83:                                               ; preds = %74
  %84 = load ptr, ptr @undo_log, align 8, !tbaa !18
  %85 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !20
  %86 = icmp ult ptr %84, %85
  br i1 %86, label %88, label %87

87:                                               ; preds = %83
  tail call void @fail(ptr noundef nonnull @.str) #6
  unreachable

88:                                               ; preds = %83
  %89 = getelementptr inbounds i8, ptr %84, i64 16
  store ptr %89, ptr @undo_log, align 8, !tbaa !18
  store ptr %60, ptr %84, align 8, !tbaa !22
  %90 = getelementptr inbounds i8, ptr %84, i64 8
  store i64 %61, ptr %90, align 8, !tbaa !21
  store i64 %47, ptr %60, align 8, !tbaa !21
  %91 = load i64, ptr %49, align 8, !tbaa !5
  %92 = icmp eq i64 %91, %31
  br i1 %92, label %94, label %93

93:                                               ; preds = %88
  tail call void @fail(ptr noundef nonnull @.str.1) #6
  unreachable

94:                                               ; preds = %88
  %95 = load ptr, ptr %58, align 8, !tbaa !13
  %96 = getelementptr inbounds i8, ptr %95, i64 8
  %97 = load i64, ptr %96, align 8, !tbaa !47
  %98 = and i64 %97, 65535
  %99 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %98
  %100 = load i64, ptr %99, align 8, !tbaa !5
  %101 = icmp eq i64 %100, %97
  br i1 %101, label %102, label %106

102:                                              ; preds = %94
  %103 = getelementptr inbounds i8, ptr %99, i64 8
  %104 = load i32, ptr %103, align 8, !tbaa !12
  %105 = icmp eq i32 %104, 9
  br i1 %105, label %107, label %106

106:                                              ; preds = %94, %102
  tail call void @fail(ptr noundef nonnull @.str.1) #6
  unreachable

107:                                              ; preds = %102
  %108 = load ptr, ptr @undo_log, align 8, !tbaa !18
  %109 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !20
  %110 = icmp ult ptr %108, %109
  br i1 %110, label %112, label %111

111:                                              ; preds = %107
  tail call void @fail(ptr noundef nonnull @.str) #6
  unreachable

112:                                              ; preds = %107
  %113 = getelementptr inbounds i8, ptr %99, i64 16
  %114 = load ptr, ptr %113, align 8, !tbaa !13
  %115 = getelementptr inbounds i8, ptr %114, i64 24
  %116 = load i64, ptr %115, align 8, !tbaa !21
  %117 = add nsw i64 %116, %62
  %118 = getelementptr inbounds i8, ptr %108, i64 16
  store ptr %118, ptr @undo_log, align 8, !tbaa !18
  store ptr %115, ptr %108, align 8, !tbaa !22
  %119 = getelementptr inbounds i8, ptr %108, i64 8
  store i64 %116, ptr %119, align 8, !tbaa !21
  store i64 %117, ptr %115, align 8, !tbaa !21
  %120 = load i64, ptr %19, align 8, !tbaa !5
  %121 = icmp eq i64 %120, %15
  br i1 %121, label %123, label %122

122:                                              ; preds = %112
  tail call void @fail(ptr noundef nonnull @.str.1) #6
  unreachable

123:                                              ; preds = %112
  %124 = load ptr, ptr %28, align 8, !tbaa !13
  %125 = getelementptr inbounds i8, ptr %124, i64 40
  %126 = load i64, ptr %49, align 8, !tbaa !5
  %127 = icmp eq i64 %126, %31
  br i1 %127, label %129, label %128

128:                                              ; preds = %123
  tail call void @fail(ptr noundef nonnull @.str.1) #6
  unreachable

129:                                              ; preds = %123
  %130 = load ptr, ptr @undo_log, align 8, !tbaa !18
  %131 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !20
  %132 = icmp ult ptr %130, %131
  br i1 %132, label %134, label %133

133:                                              ; preds = %129
  tail call void @fail(ptr noundef nonnull @.str) #6
  unreachable

134:                                              ; preds = %129
  %135 = load i64, ptr %125, align 8, !tbaa !21
  %136 = load ptr, ptr %58, align 8, !tbaa !13
  %137 = getelementptr inbounds i8, ptr %136, i64 24
  %138 = load i64, ptr %137, align 8, !tbaa !49
  %139 = mul nsw i64 %138, %62
  %140 = add nsw i64 %139, %135
  %141 = getelementptr inbounds i8, ptr %130, i64 16
  store ptr %141, ptr @undo_log, align 8, !tbaa !18
  store ptr %125, ptr %130, align 8, !tbaa !22
  %142 = getelementptr inbounds i8, ptr %130, i64 8
  store i64 %135, ptr %142, align 8, !tbaa !21
  store i64 %140, ptr %125, align 8, !tbaa !21
  %143 = load i64, ptr %19, align 8, !tbaa !5
  %144 = icmp eq i64 %143, %15
  br i1 %144, label %146, label %145

145:                                              ; preds = %134
  tail call void @fail(ptr noundef nonnull @.str.1) #6
  unreachable

146:                                              ; preds = %134
  %147 = load ptr, ptr %28, align 8, !tbaa !13
  %148 = getelementptr inbounds i8, ptr %147, i64 56
  %149 = load i64, ptr %49, align 8, !tbaa !5
  %150 = icmp eq i64 %149, %31
  br i1 %150, label %152, label %151

151:                                              ; preds = %146
  tail call void @fail(ptr noundef nonnull @.str.1) #6
  unreachable

152:                                              ; preds = %146
  %153 = load ptr, ptr %58, align 8, !tbaa !13
  %154 = load i64, ptr %153, align 8, !tbaa !50
  %155 = and i64 %154, 65535
  %156 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %155
  %157 = load i64, ptr %156, align 8, !tbaa !5
  %158 = icmp eq i64 %157, %154
  br i1 %158, label %159, label %163

159:                                              ; preds = %152
  %160 = getelementptr inbounds i8, ptr %156, i64 8
  %161 = load i32, ptr %160, align 8, !tbaa !12
  %162 = icmp eq i32 %161, 8
  br i1 %162, label %164, label %163

163:                                              ; preds = %152, %159
  tail call void @fail(ptr noundef nonnull @.str.1) #6
  unreachable

164:                                              ; preds = %159
  %165 = load ptr, ptr @undo_log, align 8, !tbaa !18
  %166 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !20
  %167 = icmp ult ptr %165, %166
  br i1 %167, label %169, label %168

168:                                              ; preds = %164
  tail call void @fail(ptr noundef nonnull @.str) #6
  unreachable

169:                                              ; preds = %164
  %170 = load i64, ptr %148, align 8, !tbaa !21
  %171 = getelementptr inbounds i8, ptr %156, i64 16
  %172 = load ptr, ptr %171, align 8, !tbaa !13
  %173 = getelementptr inbounds i8, ptr %172, i64 32
  %174 = load i64, ptr %173, align 8, !tbaa !51
  %175 = mul nsw i64 %174, %62
  %176 = add nsw i64 %175, %170
  %177 = getelementptr inbounds i8, ptr %165, i64 16
  store ptr %177, ptr @undo_log, align 8, !tbaa !18
  store ptr %148, ptr %165, align 8, !tbaa !22
  %178 = getelementptr inbounds i8, ptr %165, i64 8
  store i64 %170, ptr %178, align 8, !tbaa !21
  store i64 %176, ptr %148, align 8, !tbaa !21
  %179 = load i64, ptr %19, align 8, !tbaa !5
  %180 = icmp eq i64 %179, %15
  br i1 %180, label %182, label %181

181:                                              ; preds = %169
  tail call void @fail(ptr noundef nonnull @.str.1) #6
  unreachable

182:                                              ; preds = %169
  %183 = load ptr, ptr @undo_log, align 8, !tbaa !18
  %184 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !20
  %185 = icmp ult ptr %183, %184
  br i1 %185, label %187, label %186

186:                                              ; preds = %182
  tail call void @fail(ptr noundef nonnull @.str) #6
  unreachable

187:                                              ; preds = %182
  %188 = load ptr, ptr %28, align 8, !tbaa !13
  %189 = getelementptr inbounds i8, ptr %188, i64 24
  %190 = load i64, ptr %189, align 8, !tbaa !21
  %191 = add nsw i64 %190, 1
  %192 = getelementptr inbounds i8, ptr %183, i64 16
  store ptr %192, ptr @undo_log, align 8, !tbaa !18
  store ptr %189, ptr %183, align 8, !tbaa !22
  %193 = getelementptr inbounds i8, ptr %183, i64 8
  store i64 %190, ptr %193, align 8, !tbaa !21
  store i64 %191, ptr %189, align 8, !tbaa !21
  %194 = load i64, ptr %19, align 8, !tbaa !5
  %195 = icmp eq i64 %194, %15
  br i1 %195, label %197, label %196

196:                                              ; preds = %187
  tail call void @fail(ptr noundef nonnull @.str.1) #6
  unreachable

197:                                              ; preds = %187
  %198 = load ptr, ptr %28, align 8, !tbaa !13
  %199 = getelementptr inbounds i8, ptr %198, i64 136
  %200 = load i64, ptr %199, align 8, !tbaa !40
  %201 = and i64 %200, 65535
  %202 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %201
  %203 = load i64, ptr %202, align 8, !tbaa !5
  %204 = icmp eq i64 %203, %200
  br i1 %204, label %205, label %209

205:                                              ; preds = %197
  %206 = getelementptr inbounds i8, ptr %202, i64 8
  %207 = load i32, ptr %206, align 8, !tbaa !12
  %208 = icmp eq i32 %207, 11
  br i1 %208, label %210, label %209

209:                                              ; preds = %197, %205
  tail call void @fail(ptr noundef nonnull @.str.1) #6
  unreachable

210:                                              ; preds = %205
  %211 = getelementptr inbounds i8, ptr %202, i64 16
  %212 = load ptr, ptr %211, align 8, !tbaa !13
  %213 = load i64, ptr %212, align 8, !tbaa !50
  %214 = and i64 %213, 65535
  %215 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %214
  %216 = load i64, ptr %215, align 8, !tbaa !5
  %217 = icmp eq i64 %216, %213
  br i1 %217, label %218, label %222

218:                                              ; preds = %210
  %219 = getelementptr inbounds i8, ptr %215, i64 8
  %220 = load i32, ptr %219, align 8, !tbaa !12
  %221 = icmp eq i32 %220, 8
  br i1 %221, label %223, label %222

222:                                              ; preds = %210, %218
  tail call void @fail(ptr noundef nonnull @.str.1) #6
  unreachable

223:                                              ; preds = %218
  %224 = getelementptr inbounds i8, ptr %215, i64 16
  %225 = load ptr, ptr %224, align 8, !tbaa !13
  %226 = getelementptr inbounds i8, ptr %225, i64 112
  %227 = load i64, ptr %226, align 8, !tbaa !58
  %228 = icmp eq i64 %227, 0
  br i1 %228, label %237, label %229

229:                                              ; preds = %223
  %230 = getelementptr inbounds i8, ptr %198, i64 144
  %231 = load i64, ptr %230, align 8, !tbaa !59
  %232 = icmp slt i64 %231, 5
  br i1 %232, label %233, label %237

233:                                              ; preds = %229
  %234 = tail call fastcc zeroext i1 @add_line(i64 noundef %15, i64 noundef %227, i64 noundef 1) #7
  %235 = load i64, ptr %19, align 8, !tbaa !5
  %236 = icmp eq i64 %235, %15
  br i1 %236, label %237, label %240

237:                                              ; preds = %223, %229, %233
  %238 = load i32, ptr %23, align 8, !tbaa !12
  %239 = icmp eq i32 %238, 10
  br i1 %239, label %241, label %240

240:                                              ; preds = %233, %237
  tail call void @fail(ptr noundef nonnull @.str.1) #6
  unreachable

241:                                              ; preds = %237
  %242 = load ptr, ptr %28, align 8, !tbaa !13
  %243 = getelementptr inbounds i8, ptr %242, i64 80
  %244 = load i64, ptr %243, align 8, !tbaa !33
  %245 = getelementptr inbounds i8, ptr %242, i64 48
  %246 = getelementptr inbounds i8, ptr %242, i64 40
  %247 = load i64, ptr %246, align 8, !tbaa !34
  %248 = and i64 %244, 65535
  %249 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %248
  %250 = load i64, ptr %249, align 8, !tbaa !5
  %251 = icmp eq i64 %250, %244
  br i1 %251, label %252, label %256

252:                                              ; preds = %241
  %253 = getelementptr inbounds i8, ptr %249, i64 8
  %254 = load i32, ptr %253, align 8, !tbaa !12
  %255 = icmp eq i32 %254, 3
  br i1 %255, label %257, label %256

256:                                              ; preds = %241, %252
  tail call void @fail(ptr noundef nonnull @.str.1) #6
  unreachable

257:                                              ; preds = %252
  %258 = getelementptr inbounds i8, ptr %249, i64 16
  %259 = load ptr, ptr @undo_log, align 8, !tbaa !18
  %260 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !20
  %261 = icmp ult ptr %259, %260
  br i1 %261, label %263, label %262

262:                                              ; preds = %257
  tail call void @fail(ptr noundef nonnull @.str) #6
  unreachable

263:                                              ; preds = %257
  %264 = load ptr, ptr %258, align 8, !tbaa !13
  %265 = getelementptr inbounds i8, ptr %264, i64 24
  %266 = load i64, ptr %265, align 8, !tbaa !35
  %267 = mul nsw i64 %266, %247
  %268 = sdiv i64 %267, 100
  %269 = getelementptr inbounds i8, ptr %259, i64 16
  store ptr %269, ptr @undo_log, align 8, !tbaa !18
  %270 = load i64, ptr %245, align 8, !tbaa !21
  store ptr %245, ptr %259, align 8, !tbaa !22
  %271 = getelementptr inbounds i8, ptr %259, i64 8
  store i64 %270, ptr %271, align 8, !tbaa !21
  store i64 %268, ptr %245, align 8, !tbaa !21
  %272 = load i64, ptr %249, align 8, !tbaa !5
  %273 = icmp eq i64 %272, %244
  br i1 %273, label %275, label %274

274:                                              ; preds = %263
  tail call void @fail(ptr noundef nonnull @.str.1) #6
  unreachable

275:                                              ; preds = %263
  %276 = load ptr, ptr %258, align 8, !tbaa !13
  %277 = getelementptr inbounds i8, ptr %276, i64 80
  %278 = load i64, ptr %19, align 8, !tbaa !5
  %279 = icmp eq i64 %278, %15
  br i1 %279, label %281, label %280

280:                                              ; preds = %275
  tail call void @fail(ptr noundef nonnull @.str.1) #6
  unreachable

281:                                              ; preds = %275
  %282 = load ptr, ptr @undo_log, align 8, !tbaa !18
  %283 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !20
  %284 = icmp ult ptr %282, %283
  br i1 %284, label %286, label %285

285:                                              ; preds = %281
  tail call void @fail(ptr noundef nonnull @.str) #6
  unreachable

286:                                              ; preds = %281
  %287 = load i64, ptr %277, align 8, !tbaa !21
  %288 = load ptr, ptr %28, align 8, !tbaa !13
  %289 = getelementptr inbounds i8, ptr %288, i64 40
  %290 = load i64, ptr %289, align 8, !tbaa !34
  %291 = getelementptr inbounds i8, ptr %288, i64 48
  %292 = load i64, ptr %291, align 8, !tbaa !36
  %293 = add i64 %35, %33
  %294 = sub i64 %287, %293
  %295 = add i64 %294, %290
  %296 = add i64 %295, %292
  %297 = getelementptr inbounds i8, ptr %282, i64 16
  store ptr %297, ptr @undo_log, align 8, !tbaa !18
  store ptr %277, ptr %282, align 8, !tbaa !22
  %298 = getelementptr inbounds i8, ptr %282, i64 8
  store i64 %287, ptr %298, align 8, !tbaa !21
  store i64 %296, ptr %277, align 8, !tbaa !21
  %299 = load i64, ptr %249, align 8, !tbaa !5
  %300 = icmp eq i64 %299, %244
  br i1 %300, label %302, label %301

301:                                              ; preds = %286
  tail call void @fail(ptr noundef nonnull @.str.1) #6
  unreachable

302:                                              ; preds = %286
  %303 = load ptr, ptr @undo_log, align 8, !tbaa !18
  %304 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !20
  %305 = icmp ult ptr %303, %304
  br i1 %305, label %307, label %306

306:                                              ; preds = %302
  tail call void @fail(ptr noundef nonnull @.str) #6
  unreachable

307:                                              ; preds = %302
  %308 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 720), align 8, !tbaa !23
  %309 = load ptr, ptr %258, align 8, !tbaa !13
  %310 = getelementptr inbounds i8, ptr %309, i64 56
  %311 = getelementptr inbounds i8, ptr %303, i64 16
  store ptr %311, ptr @undo_log, align 8, !tbaa !18
  %312 = load i64, ptr %310, align 8, !tbaa !21
  store ptr %310, ptr %303, align 8, !tbaa !22
  %313 = getelementptr inbounds i8, ptr %303, i64 8
  store i64 %312, ptr %313, align 8, !tbaa !21
  store i64 %308, ptr %310, align 8, !tbaa !21
  %314 = load i64, ptr %249, align 8, !tbaa !5
  %315 = icmp eq i64 %314, %244
  br i1 %315, label %317, label %316

316:                                              ; preds = %307
  tail call void @fail(ptr noundef nonnull @.str.1) #6
  unreachable

317:                                              ; preds = %307
  %318 = load ptr, ptr %258, align 8, !tbaa !13
  %319 = getelementptr inbounds i8, ptr %318, i64 72
  %320 = load i64, ptr %319, align 8, !tbaa !37
  %321 = getelementptr inbounds i8, ptr %318, i64 80
  %322 = load i64, ptr %321, align 8, !tbaa !38
  %323 = add nsw i64 %322, %320
  %324 = getelementptr inbounds i8, ptr %318, i64 64
  %325 = load i64, ptr %324, align 8, !tbaa !39
  %326 = icmp sle i64 %323, %325
  br label %327

327:                                              ; preds = %317, %74, %11
  %328 = phi i1 [ false, %11 ], [ %326, %317 ], [ false, %74 ]
  ret i1 %328
}

; Function Attrs: nounwind
define dso_local noundef zeroext i1 @cancel_order() local_unnamed_addr #0 {
  %1 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 728), align 8, !tbaa !14
  %2 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 736), align 8, !tbaa !24
  %3 = lshr i64 %2, 12
  %4 = xor i64 %3, %2
  %5 = shl i64 %4, 25
  %6 = xor i64 %5, %4
  %7 = lshr i64 %6, 27
  %8 = xor i64 %7, %6
  store i64 %8, ptr getelementptr inbounds (i8, ptr @company, i64 736), align 8, !tbaa !24
  %9 = mul i64 %8, 2685821657736338717
  %10 = lshr i64 %9, 62
  %11 = xor i64 %10, -1
  %12 = add i64 %1, %11
  %13 = tail call i64 @index_find(ptr noundef nonnull getelementptr inbounds (i8, ptr @company, i64 696), i64 noundef %12) #5
  %14 = icmp eq i64 %13, 0
  br i1 %14, label %157, label %15

15:                                               ; preds = %0
  %16 = and i64 %13, 65535
  %17 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %16
  %18 = load i64, ptr %17, align 8, !tbaa !5
  %19 = icmp eq i64 %18, %13
  br i1 %19, label %20, label %24

20:                                               ; preds = %15
  %21 = getelementptr inbounds i8, ptr %17, i64 8
  %22 = load i32, ptr %21, align 8, !tbaa !12
  %23 = icmp eq i32 %22, 10
  br i1 %23, label %25, label %24

24:                                               ; preds = %15, %20
  tail call void @fail(ptr noundef nonnull @.str.1) #6
  unreachable

25:                                               ; preds = %20
  %26 = getelementptr inbounds i8, ptr %17, i64 16
  %27 = load ptr, ptr %26, align 8, !tbaa !13
  %28 = getelementptr inbounds i8, ptr %27, i64 8
  %29 = load i64, ptr %28, align 8, !tbaa !60
  %30 = icmp eq i64 %29, 0
  br i1 %30, label %31, label %157

31:                                               ; preds = %25
  %32 = getelementptr inbounds i8, ptr %27, i64 80
  %33 = load i64, ptr %32, align 8, !tbaa !33
  %34 = and i64 %33, 65535
  %35 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %34
  %36 = load i64, ptr %35, align 8, !tbaa !5
  %37 = icmp eq i64 %36, %33
  br i1 %37, label %38, label %42

38:                                               ; preds = %31
  %39 = getelementptr inbounds i8, ptr %35, i64 8
  %40 = load i32, ptr %39, align 8, !tbaa !12
  %41 = icmp eq i32 %40, 3
  br i1 %41, label %43, label %42

42:                                               ; preds = %31, %38
  tail call void @fail(ptr noundef nonnull @.str.1) #6
  unreachable

43:                                               ; preds = %38
  %44 = getelementptr inbounds i8, ptr %35, i64 16
  %45 = load ptr, ptr @undo_log, align 8, !tbaa !18
  %46 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !20
  %47 = icmp ult ptr %45, %46
  br i1 %47, label %49, label %48

48:                                               ; preds = %43
  tail call void @fail(ptr noundef nonnull @.str) #6
  unreachable

49:                                               ; preds = %43
  %50 = load ptr, ptr %44, align 8, !tbaa !13
  %51 = getelementptr inbounds i8, ptr %50, i64 80
  %52 = load i64, ptr %51, align 8, !tbaa !21
  %53 = getelementptr inbounds i8, ptr %27, i64 40
  %54 = load i64, ptr %53, align 8, !tbaa !34
  %55 = getelementptr inbounds i8, ptr %27, i64 48
  %56 = load i64, ptr %55, align 8, !tbaa !36
  %57 = add i64 %54, %56
  %58 = sub i64 %52, %57
  %59 = getelementptr inbounds i8, ptr %45, i64 16
  store ptr %59, ptr @undo_log, align 8, !tbaa !18
  store ptr %51, ptr %45, align 8, !tbaa !22
  %60 = getelementptr inbounds i8, ptr %45, i64 8
  store i64 %52, ptr %60, align 8, !tbaa !21
  store i64 %58, ptr %51, align 8, !tbaa !21
  %61 = load i64, ptr %35, align 8, !tbaa !5
  %62 = icmp eq i64 %61, %33
  br i1 %62, label %64, label %63

63:                                               ; preds = %49
  tail call void @fail(ptr noundef nonnull @.str.1) #6
  unreachable

64:                                               ; preds = %49
  %65 = load ptr, ptr @undo_log, align 8, !tbaa !18
  %66 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !20
  %67 = icmp ult ptr %65, %66
  br i1 %67, label %69, label %68

68:                                               ; preds = %64
  tail call void @fail(ptr noundef nonnull @.str) #6
  unreachable

69:                                               ; preds = %64
  %70 = load ptr, ptr %44, align 8, !tbaa !13
  %71 = getelementptr inbounds i8, ptr %70, i64 40
  %72 = load i64, ptr %71, align 8, !tbaa !21
  %73 = tail call noundef i64 @llvm.smin.i64(i64 %72, i64 10)
  %74 = sub i64 %72, %73
  %75 = getelementptr inbounds i8, ptr %65, i64 16
  store ptr %75, ptr @undo_log, align 8, !tbaa !18
  store ptr %71, ptr %65, align 8, !tbaa !22
  %76 = getelementptr inbounds i8, ptr %65, i64 8
  store i64 %72, ptr %76, align 8, !tbaa !21
  store i64 %74, ptr %71, align 8, !tbaa !21
  %77 = load i64, ptr %17, align 8, !tbaa !5
  %78 = icmp eq i64 %77, %13
  br i1 %78, label %80, label %79

79:                                               ; preds = %69
  tail call void @fail(ptr noundef nonnull @.str.1) #6
  unreachable

80:                                               ; preds = %69
  %81 = load ptr, ptr %26, align 8, !tbaa !13
  %82 = getelementptr inbounds i8, ptr %81, i64 128
  %83 = load i64, ptr %82, align 8, !tbaa !21
  %84 = icmp eq i64 %83, 0
  br i1 %84, label %85, label %86

85:                                               ; preds = %152, %80
  tail call void @discard_order(i64 noundef %13) #5
  br label %157

86:                                               ; preds = %80, %152
  %87 = phi i64 [ %155, %152 ], [ %83, %80 ]
  %88 = and i64 %87, 65535
  %89 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %88
  %90 = load i64, ptr %89, align 8, !tbaa !5
  %91 = icmp eq i64 %90, %87
  br i1 %91, label %92, label %96

92:                                               ; preds = %86
  %93 = getelementptr inbounds i8, ptr %89, i64 8
  %94 = load i32, ptr %93, align 8, !tbaa !12
  %95 = icmp eq i32 %94, 11
  br i1 %95, label %97, label %96

96:                                               ; preds = %86, %92
  tail call void @fail(ptr noundef nonnull @.str.1) #6
  unreachable

97:                                               ; preds = %92
  %98 = getelementptr inbounds i8, ptr %89, i64 16
  %99 = load ptr, ptr %98, align 8, !tbaa !13
  %100 = getelementptr inbounds i8, ptr %99, i64 8
  %101 = load i64, ptr %100, align 8, !tbaa !47
  %102 = and i64 %101, 65535
  %103 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %102
  %104 = load i64, ptr %103, align 8, !tbaa !5
  %105 = icmp eq i64 %104, %101
  br i1 %105, label %106, label %110

106:                                              ; preds = %97
  %107 = getelementptr inbounds i8, ptr %103, i64 8
  %108 = load i32, ptr %107, align 8, !tbaa !12
  %109 = icmp eq i32 %108, 9
  br i1 %109, label %111, label %110

110:                                              ; preds = %97, %106
  tail call void @fail(ptr noundef nonnull @.str.1) #6
  unreachable

111:                                              ; preds = %106
  %112 = getelementptr inbounds i8, ptr %103, i64 16
  %113 = load ptr, ptr @undo_log, align 8, !tbaa !18
  %114 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !20
  %115 = icmp ult ptr %113, %114
  br i1 %115, label %117, label %116

116:                                              ; preds = %111
  tail call void @fail(ptr noundef nonnull @.str) #6
  unreachable

117:                                              ; preds = %111
  %118 = load ptr, ptr %112, align 8, !tbaa !13
  %119 = getelementptr inbounds i8, ptr %118, i64 24
  %120 = load i64, ptr %119, align 8, !tbaa !21
  %121 = getelementptr inbounds i8, ptr %99, i64 16
  %122 = load i64, ptr %121, align 8, !tbaa !61
  %123 = sub i64 %120, %122
  %124 = getelementptr inbounds i8, ptr %113, i64 16
  store ptr %124, ptr @undo_log, align 8, !tbaa !18
  store ptr %119, ptr %113, align 8, !tbaa !22
  %125 = getelementptr inbounds i8, ptr %113, i64 8
  store i64 %120, ptr %125, align 8, !tbaa !21
  store i64 %123, ptr %119, align 8, !tbaa !21
  %126 = load i64, ptr %103, align 8, !tbaa !5
  %127 = icmp eq i64 %126, %101
  br i1 %127, label %129, label %128

128:                                              ; preds = %117
  tail call void @fail(ptr noundef nonnull @.str.1) #6
  unreachable

129:                                              ; preds = %117
  %130 = load ptr, ptr %112, align 8, !tbaa !13
  %131 = getelementptr inbounds i8, ptr %130, i64 48
  %132 = load i64, ptr %89, align 8, !tbaa !5
  %133 = icmp eq i64 %132, %87
  br i1 %133, label %135, label %134

134:                                              ; preds = %129
  tail call void @fail(ptr noundef nonnull @.str.1) #6
  unreachable

135:                                              ; preds = %129
  %136 = load ptr, ptr @undo_log, align 8, !tbaa !18
  %137 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !20
  %138 = icmp ult ptr %136, %137
  br i1 %138, label %140, label %139

139:                                              ; preds = %135
  tail call void @fail(ptr noundef nonnull @.str) #6
  unreachable

140:                                              ; preds = %135
  %141 = load i64, ptr %131, align 8, !tbaa !21
  %142 = load ptr, ptr %98, align 8, !tbaa !13
  %143 = getelementptr inbounds i8, ptr %142, i64 16
  %144 = load i64, ptr %143, align 8, !tbaa !61
  %145 = tail call noundef i64 @llvm.smin.i64(i64 %144, i64 %141)
  %146 = sub i64 %141, %145
  %147 = getelementptr inbounds i8, ptr %136, i64 16
  store ptr %147, ptr @undo_log, align 8, !tbaa !18
  store ptr %131, ptr %136, align 8, !tbaa !22
  %148 = getelementptr inbounds i8, ptr %136, i64 8
  store i64 %141, ptr %148, align 8, !tbaa !21
  store i64 %146, ptr %131, align 8, !tbaa !21
  %149 = load i64, ptr %89, align 8, !tbaa !5
  %150 = icmp eq i64 %149, %87
  br i1 %150, label %152, label %151

151:                                              ; preds = %140
  tail call void @fail(ptr noundef nonnull @.str.1) #6
  unreachable

152:                                              ; preds = %140
  %153 = load ptr, ptr %98, align 8, !tbaa !13
  %154 = getelementptr inbounds i8, ptr %153, i64 40
  %155 = load i64, ptr %154, align 8, !tbaa !21
  %156 = icmp eq i64 %155, 0
  br i1 %156, label %85, label %86, !llvm.loop !62

157:                                              ; preds = %0, %25, %85
  %158 = phi i1 [ true, %85 ], [ false, %25 ], [ false, %0 ]
  ret i1 %158
}

declare dso_local i64 @index_find(ptr noundef, i64 noundef) local_unnamed_addr #2

declare dso_local void @discard_order(i64 noundef) local_unnamed_addr #2

; Function Attrs: nounwind
define dso_local noundef zeroext i1 @browse_catalogue() local_unnamed_addr #0 {
  %1 = alloca %struct.Cursor, align 8
  %2 = tail call i64 @some_customer() #5
  %3 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 736), align 8, !tbaa !24
  %4 = lshr i64 %3, 12
  %5 = xor i64 %4, %3
  %6 = shl i64 %5, 25
  %7 = xor i64 %6, %5
  %8 = lshr i64 %7, 27
  %9 = xor i64 %8, %7
  %10 = mul i64 %9, 2685821657736338717
  %11 = lshr i64 %10, 32
  %12 = mul nuw nsw i64 %11, 20
  %13 = lshr i64 %12, 32
  call void @llvm.lifetime.start.p0(i64 16, ptr nonnull %1) #8
  %14 = shl nuw nsw i64 %13, 48
  %15 = lshr i64 %9, 12
  %16 = xor i64 %15, %9
  %17 = shl i64 %16, 25
  %18 = xor i64 %17, %16
  %19 = lshr i64 %18, 27
  %20 = xor i64 %19, %18
  store i64 %20, ptr getelementptr inbounds (i8, ptr @company, i64 736), align 8, !tbaa !24
  %21 = mul i64 %20, 2685821657736338717
  %22 = lshr i64 %21, 32
  %23 = mul nuw nsw i64 %22, 5001
  %24 = lshr i64 %23, 16
  %25 = and i64 %24, 536805376
  %26 = or disjoint i64 %25, %14
  %27 = tail call [2 x i64] @index_seek(ptr noundef nonnull getelementptr inbounds (i8, ptr @company, i64 672), i64 noundef %26) #5
  %28 = extractvalue [2 x i64] %27, 0
  store i64 %28, ptr %1, align 8
  %29 = extractvalue [2 x i64] %27, 1
  %30 = getelementptr inbounds i8, ptr %1, i64 8
  store i64 %29, ptr %30, align 8
  br label %31

31:                                               ; preds = %0, %53
  %32 = phi i32 [ 0, %0 ], [ %74, %53 ]
  %33 = phi i64 [ 0, %0 ], [ %73, %53 ]
  %34 = phi i64 [ 0, %0 ], [ %72, %53 ]
  %35 = call i64 @cursor_next(ptr noundef nonnull %1) #5
  %36 = icmp eq i64 %35, 0
  br i1 %36, label %76, label %37

37:                                               ; preds = %31
  %38 = and i64 %35, 65535
  %39 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %38
  %40 = load i64, ptr %39, align 8, !tbaa !5
  %41 = icmp eq i64 %40, %35
  br i1 %41, label %42, label %46

42:                                               ; preds = %37
  %43 = getelementptr inbounds i8, ptr %39, i64 8
  %44 = load i32, ptr %43, align 8, !tbaa !12
  %45 = icmp eq i32 %44, 8
  br i1 %45, label %47, label %46

46:                                               ; preds = %37, %42
  call void @fail(ptr noundef nonnull @.str.1) #6
  unreachable

47:                                               ; preds = %42
  %48 = getelementptr inbounds i8, ptr %39, i64 16
  %49 = load ptr, ptr %48, align 8, !tbaa !13
  %50 = getelementptr inbounds i8, ptr %49, i64 8
  %51 = load i64, ptr %50, align 8, !tbaa !63
  %52 = icmp eq i64 %51, %13
  br i1 %52, label %53, label %76

53:                                               ; preds = %47
  %54 = getelementptr inbounds i8, ptr %49, i64 88
  %55 = load i64, ptr %54, align 8, !tbaa !64
  %56 = mul nsw i64 %55, 10
  %57 = add nsw i64 %56, 30
  %58 = getelementptr inbounds i8, ptr %49, i64 96
  %59 = load i64, ptr %58, align 8, !tbaa !65
  %60 = add nsw i64 %59, 1
  %61 = sdiv i64 %57, %60
  %62 = getelementptr inbounds i8, ptr %49, i64 56
  %63 = load i64, ptr %62, align 8, !tbaa !66
  %64 = sdiv i64 %63, 8
  %65 = getelementptr inbounds i8, ptr %49, i64 72
  %66 = load i64, ptr %65, align 8, !tbaa !67
  %67 = sub nsw i64 %64, %66
  %68 = add nsw i64 %67, %61
  %69 = icmp eq i64 %34, 0
  %70 = icmp sgt i64 %68, %33
  %71 = select i1 %69, i1 true, i1 %70
  %72 = select i1 %71, i64 %35, i64 %34
  %73 = select i1 %71, i64 %68, i64 %33
  %74 = add nuw nsw i32 %32, 1
  %75 = icmp eq i32 %74, 6
  br i1 %75, label %76, label %31, !llvm.loop !68

76:                                               ; preds = %47, %31, %53
  %77 = phi i64 [ %34, %47 ], [ %34, %31 ], [ %72, %53 ]
  %78 = icmp eq i64 %77, 0
  br i1 %78, label %127, label %79

79:                                               ; preds = %76
  %80 = call fastcc i64 @stock_for(i64 noundef %2, i64 noundef %77, i64 noundef 1) #7
  %81 = icmp eq i64 %80, 0
  br i1 %81, label %127, label %82

82:                                               ; preds = %79
  %83 = and i64 %77, 65535
  %84 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %83
  %85 = load i64, ptr %84, align 8, !tbaa !5
  %86 = icmp eq i64 %85, %77
  br i1 %86, label %87, label %91

87:                                               ; preds = %82
  %88 = getelementptr inbounds i8, ptr %84, i64 8
  %89 = load i32, ptr %88, align 8, !tbaa !12
  %90 = icmp eq i32 %89, 8
  br i1 %90, label %92, label %91

91:                                               ; preds = %82, %87
  call void @fail(ptr noundef nonnull @.str.1) #6
  unreachable

92:                                               ; preds = %87
  %93 = load ptr, ptr @undo_log, align 8, !tbaa !18
  %94 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !20
  %95 = icmp ult ptr %93, %94
  br i1 %95, label %97, label %96

96:                                               ; preds = %92
  call void @fail(ptr noundef nonnull @.str) #6
  unreachable

97:                                               ; preds = %92
  %98 = getelementptr inbounds i8, ptr %84, i64 16
  %99 = load ptr, ptr %98, align 8, !tbaa !13
  %100 = getelementptr inbounds i8, ptr %99, i64 80
  %101 = load i64, ptr %100, align 8, !tbaa !21
  %102 = add nsw i64 %101, 1
  %103 = getelementptr inbounds i8, ptr %93, i64 16
  store ptr %103, ptr @undo_log, align 8, !tbaa !18
  store ptr %100, ptr %93, align 8, !tbaa !22
  %104 = getelementptr inbounds i8, ptr %93, i64 8
  store i64 %101, ptr %104, align 8, !tbaa !21
  store i64 %102, ptr %100, align 8, !tbaa !21
  %105 = and i64 %2, 65535
  %106 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %105
  %107 = load i64, ptr %106, align 8, !tbaa !5
  %108 = icmp eq i64 %107, %2
  br i1 %108, label %109, label %113

109:                                              ; preds = %97
  %110 = getelementptr inbounds i8, ptr %106, i64 8
  %111 = load i32, ptr %110, align 8, !tbaa !12
  %112 = icmp eq i32 %111, 3
  br i1 %112, label %114, label %113

113:                                              ; preds = %97, %109
  call void @fail(ptr noundef nonnull @.str.1) #6
  unreachable

114:                                              ; preds = %109
  %115 = load ptr, ptr @undo_log, align 8, !tbaa !18
  %116 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !20
  %117 = icmp ult ptr %115, %116
  br i1 %117, label %119, label %118

118:                                              ; preds = %114
  call void @fail(ptr noundef nonnull @.str) #6
  unreachable

119:                                              ; preds = %114
  %120 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 720), align 8, !tbaa !23
  %121 = getelementptr inbounds i8, ptr %106, i64 16
  %122 = load ptr, ptr %121, align 8, !tbaa !13
  %123 = getelementptr inbounds i8, ptr %122, i64 56
  %124 = getelementptr inbounds i8, ptr %115, i64 16
  store ptr %124, ptr @undo_log, align 8, !tbaa !18
  %125 = load i64, ptr %123, align 8, !tbaa !21
  store ptr %123, ptr %115, align 8, !tbaa !22
  %126 = getelementptr inbounds i8, ptr %115, i64 8
  store i64 %125, ptr %126, align 8, !tbaa !21
  store i64 %120, ptr %123, align 8, !tbaa !21
  br label %127

127:                                              ; preds = %76, %79, %119
  %128 = phi i1 [ true, %119 ], [ false, %79 ], [ false, %76 ]
  call void @llvm.lifetime.end.p0(i64 16, ptr nonnull %1) #8
  ret i1 %128
}

declare dso_local [2 x i64] @index_seek(ptr noundef, i64 noundef) local_unnamed_addr #2

declare dso_local i64 @cursor_next(ptr noundef) local_unnamed_addr #2

; Function Attrs: nounwind
define internal fastcc i64 @stock_for(i64 noundef %0, i64 noundef %1, i64 noundef %2) unnamed_addr #0 {
  %4 = and i64 %1, 65535
  %5 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %4
  %6 = load i64, ptr %5, align 8, !tbaa !5
  %7 = icmp eq i64 %6, %1
  %8 = getelementptr inbounds i8, ptr %5, i64 16
  %9 = and i64 %0, 65535
  %10 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %9
  %11 = getelementptr inbounds i8, ptr %10, i64 8
  %12 = getelementptr inbounds i8, ptr %10, i64 16
  br i1 %7, label %13, label %25

13:                                               ; preds = %3
  %14 = getelementptr inbounds i8, ptr %5, i64 8
  %15 = load i32, ptr %14, align 8, !tbaa !12
  %16 = icmp eq i32 %15, 8
  br i1 %16, label %17, label %25

17:                                               ; preds = %13
  %18 = load ptr, ptr %8, align 8, !tbaa !13
  %19 = getelementptr inbounds i8, ptr %18, i64 120
  %20 = load i64, ptr %19, align 8, !tbaa !21
  %21 = and i64 %20, 65535
  %22 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %21
  %23 = load i64, ptr %22, align 8, !tbaa !5
  %24 = icmp eq i64 %23, %20
  br i1 %24, label %26, label %30

25:                                               ; preds = %13, %3
  tail call void @fail(ptr noundef nonnull @.str.1) #6
  unreachable

26:                                               ; preds = %17
  %27 = getelementptr inbounds i8, ptr %22, i64 8
  %28 = load i32, ptr %27, align 8, !tbaa !12
  %29 = icmp eq i32 %28, 9
  br i1 %29, label %31, label %30

30:                                               ; preds = %85, %77, %48, %31, %17, %26
  tail call void @fail(ptr noundef nonnull @.str.1) #6
  unreachable

31:                                               ; preds = %26
  %32 = getelementptr inbounds i8, ptr %22, i64 16
  %33 = load ptr, ptr %32, align 8, !tbaa !13
  %34 = getelementptr inbounds i8, ptr %33, i64 16
  %35 = load i64, ptr %34, align 8, !tbaa !55
  %36 = getelementptr inbounds i8, ptr %33, i64 24
  %37 = load i64, ptr %36, align 8, !tbaa !57
  %38 = sub nsw i64 %35, %37
  %39 = icmp slt i64 %38, %2
  %40 = select i1 %39, i64 0, i64 %20
  %41 = getelementptr inbounds i8, ptr %18, i64 128
  %42 = load i64, ptr %41, align 8, !tbaa !21
  %43 = and i64 %42, 65535
  %44 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %43
  %45 = load i64, ptr %44, align 8, !tbaa !5
  %46 = icmp eq i64 %45, %42
  br i1 %46, label %48, label %30

47:                                               ; preds = %105, %100, %68, %63
  tail call void @fail(ptr noundef nonnull @.str.1) #6
  unreachable

48:                                               ; preds = %31
  %49 = getelementptr inbounds i8, ptr %44, i64 8
  %50 = load i32, ptr %49, align 8, !tbaa !12
  %51 = icmp eq i32 %50, 9
  br i1 %51, label %52, label %30

52:                                               ; preds = %48
  %53 = getelementptr inbounds i8, ptr %44, i64 16
  %54 = load ptr, ptr %53, align 8, !tbaa !13
  %55 = getelementptr inbounds i8, ptr %54, i64 16
  %56 = load i64, ptr %55, align 8, !tbaa !55
  %57 = getelementptr inbounds i8, ptr %54, i64 24
  %58 = load i64, ptr %57, align 8, !tbaa !57
  %59 = sub nsw i64 %56, %58
  %60 = icmp slt i64 %59, %2
  br i1 %60, label %77, label %61

61:                                               ; preds = %52
  %62 = icmp eq i64 %40, 0
  br i1 %62, label %76, label %63

63:                                               ; preds = %61
  %64 = getelementptr inbounds i8, ptr %54, i64 8
  %65 = load i64, ptr %64, align 8, !tbaa !69
  %66 = load i64, ptr %10, align 8, !tbaa !5
  %67 = icmp eq i64 %66, %0
  br i1 %67, label %68, label %47

68:                                               ; preds = %63
  %69 = load i32, ptr %11, align 8, !tbaa !12
  %70 = icmp eq i32 %69, 3
  br i1 %70, label %71, label %47

71:                                               ; preds = %68
  %72 = load ptr, ptr %12, align 8, !tbaa !13
  %73 = getelementptr inbounds i8, ptr %72, i64 120
  %74 = load i64, ptr %73, align 8, !tbaa !70
  %75 = icmp eq i64 %65, %74
  br i1 %75, label %76, label %77

76:                                               ; preds = %71, %61
  br label %77

77:                                               ; preds = %76, %71, %52
  %78 = phi i64 [ %40, %52 ], [ %42, %76 ], [ %40, %71 ]
  %79 = getelementptr inbounds i8, ptr %18, i64 136
  %80 = load i64, ptr %79, align 8, !tbaa !21
  %81 = and i64 %80, 65535
  %82 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %81
  %83 = load i64, ptr %82, align 8, !tbaa !5
  %84 = icmp eq i64 %83, %80
  br i1 %84, label %85, label %30

85:                                               ; preds = %77
  %86 = getelementptr inbounds i8, ptr %82, i64 8
  %87 = load i32, ptr %86, align 8, !tbaa !12
  %88 = icmp eq i32 %87, 9
  br i1 %88, label %89, label %30

89:                                               ; preds = %85
  %90 = getelementptr inbounds i8, ptr %82, i64 16
  %91 = load ptr, ptr %90, align 8, !tbaa !13
  %92 = getelementptr inbounds i8, ptr %91, i64 16
  %93 = load i64, ptr %92, align 8, !tbaa !55
  %94 = getelementptr inbounds i8, ptr %91, i64 24
  %95 = load i64, ptr %94, align 8, !tbaa !57
  %96 = sub nsw i64 %93, %95
  %97 = icmp slt i64 %96, %2
  br i1 %97, label %114, label %98

98:                                               ; preds = %89
  %99 = icmp eq i64 %78, 0
  br i1 %99, label %113, label %100

100:                                              ; preds = %98
  %101 = getelementptr inbounds i8, ptr %91, i64 8
  %102 = load i64, ptr %101, align 8, !tbaa !69
  %103 = load i64, ptr %10, align 8, !tbaa !5
  %104 = icmp eq i64 %103, %0
  br i1 %104, label %105, label %47

105:                                              ; preds = %100
  %106 = load i32, ptr %11, align 8, !tbaa !12
  %107 = icmp eq i32 %106, 3
  br i1 %107, label %108, label %47

108:                                              ; preds = %105
  %109 = load ptr, ptr %12, align 8, !tbaa !13
  %110 = getelementptr inbounds i8, ptr %109, i64 120
  %111 = load i64, ptr %110, align 8, !tbaa !70
  %112 = icmp eq i64 %102, %111
  br i1 %112, label %113, label %114

113:                                              ; preds = %108, %98
  br label %114

114:                                              ; preds = %113, %108, %89
  %115 = phi i64 [ %78, %89 ], [ %80, %113 ], [ %78, %108 ]
  ret i64 %115
}

; Function Attrs: noreturn
declare dso_local void @fail(ptr noundef) local_unnamed_addr #3

; Function Attrs: nocallback nofree nosync nounwind speculatable willreturn memory(none)
declare i64 @llvm.smin.i64(i64, i64) #4

; Function Attrs: nocallback nofree nosync nounwind speculatable willreturn memory(none)
declare i64 @llvm.smax.i64(i64, i64) #4

attributes #0 = { nounwind "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #1 = { mustprogress nocallback nofree nosync nounwind willreturn memory(argmem: readwrite) }
attributes #2 = { "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #3 = { noreturn "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #4 = { nocallback nofree nosync nounwind speculatable willreturn memory(none) }
attributes #5 = { nobuiltin nounwind "no-builtins" }
attributes #6 = { nobuiltin noreturn nounwind "no-builtins" }
attributes #7 = { nobuiltin "no-builtins" }
attributes #8 = { nounwind }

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
!14 = !{!15, !7, i64 728}
!15 = !{!"", !8, i64 0, !8, i64 80, !7, i64 120, !7, i64 128, !8, i64 136, !8, i64 160, !8, i64 352, !8, i64 592, !16, i64 624, !16, i64 648, !16, i64 672, !16, i64 696, !7, i64 720, !7, i64 728, !17, i64 736}
!16 = !{!"", !11, i64 0, !7, i64 8, !7, i64 16}
!17 = !{!"", !7, i64 0}
!18 = !{!19, !11, i64 0}
!19 = !{!"", !11, i64 0, !11, i64 8}
!20 = !{!19, !11, i64 8}
!21 = !{!7, !7, i64 0}
!22 = !{!11, !11, i64 0}
!23 = !{!15, !7, i64 720}
!24 = !{!17, !7, i64 0}
!25 = !{!26, !7, i64 32}
!26 = !{!"", !7, i64 0, !7, i64 8, !7, i64 16, !7, i64 24, !7, i64 32, !7, i64 40, !7, i64 48, !7, i64 56, !7, i64 64, !7, i64 72, !27, i64 80, !27, i64 104, !27, i64 128}
!27 = !{!"", !7, i64 0, !7, i64 8, !7, i64 16}
!28 = !{!26, !7, i64 0}
!29 = distinct !{!29, !30}
!30 = !{!"llvm.loop.mustprogress"}
!31 = !{!32, !7, i64 128}
!32 = !{!"", !7, i64 0, !7, i64 8, !7, i64 16, !7, i64 24, !7, i64 32, !7, i64 40, !7, i64 48, !7, i64 56, !7, i64 64, !7, i64 72, !7, i64 80, !7, i64 88, !7, i64 96, !7, i64 104, !7, i64 112, !7, i64 120, !7, i64 128, !27, i64 136}
!33 = !{!26, !7, i64 80}
!34 = !{!26, !7, i64 40}
!35 = !{!32, !7, i64 24}
!36 = !{!26, !7, i64 48}
!37 = !{!32, !7, i64 72}
!38 = !{!32, !7, i64 80}
!39 = !{!32, !7, i64 64}
!40 = !{!26, !7, i64 136}
!41 = !{!32, !7, i64 32}
!42 = !{!43, !7, i64 48}
!43 = !{!"", !7, i64 0, !7, i64 8, !7, i64 16, !7, i64 24, !7, i64 32, !7, i64 40, !7, i64 48, !7, i64 56, !7, i64 64, !7, i64 72, !7, i64 80, !7, i64 88, !7, i64 96, !7, i64 104, !7, i64 112, !8, i64 120}
!44 = !{!43, !7, i64 40}
!45 = !{!43, !7, i64 16}
!46 = !{!43, !7, i64 24}
!47 = !{!48, !7, i64 8}
!48 = !{!"", !7, i64 0, !7, i64 8, !7, i64 16, !7, i64 24, !27, i64 32}
!49 = !{!48, !7, i64 24}
!50 = !{!48, !7, i64 0}
!51 = !{!43, !7, i64 32}
!52 = !{!53, !7, i64 8}
!53 = !{!"", !27, i64 0}
!54 = !{!26, !7, i64 128}
!55 = !{!56, !7, i64 16}
!56 = !{!"", !7, i64 0, !7, i64 8, !7, i64 16, !7, i64 24, !7, i64 32, !7, i64 40, !7, i64 48, !7, i64 56, !7, i64 64}
!57 = !{!56, !7, i64 24}
!58 = !{!43, !7, i64 112}
!59 = !{!26, !7, i64 144}
!60 = !{!26, !7, i64 8}
!61 = !{!48, !7, i64 16}
!62 = distinct !{!62, !30}
!63 = !{!43, !7, i64 8}
!64 = !{!43, !7, i64 88}
!65 = !{!43, !7, i64 96}
!66 = !{!43, !7, i64 56}
!67 = !{!43, !7, i64 72}
!68 = distinct !{!68, !30}
!69 = !{!56, !7, i64 8}
!70 = !{!32, !7, i64 120}
