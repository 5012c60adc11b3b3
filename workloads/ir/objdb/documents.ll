; ModuleID = 'int/objdb/documents.c'
source_filename = "int/objdb/documents.c"
target datalayout = "e-m:e-p:64:64-i64:64-i128:128-n32:64-S128"
target triple = "riscv64-unknown-unknown-elf"

%struct.Company = type { [10 x i64], [5 x i64], i64, i64, [3 x i64], [24 x i64], [30 x i64], [4 x i64], %struct.Index, %struct.Index, %struct.Index, %struct.Index, i64, i64, %struct.Random }
%struct.Index = type { ptr, i64, i64 }
%struct.Random = type { i64 }
%struct.Slot = type { i64, i32, i32, ptr }

@documents_checksum = dso_local local_unnamed_addr global i64 -3750763034362895579, align 8
@company = external dso_local local_unnamed_addr global %struct.Company, align 8
@slots = external dso_local local_unnamed_addr global [65536 x %struct.Slot], align 8
@.str.21 = private unnamed_addr constant [47 x i8] c"an identifier names a live object of its class\00", align 1
@next = internal unnamed_addr global ptr @line_text, align 8
@line_text = internal global [160 x i8] zeroinitializer, align 1

; Function Attrs: nounwind
define dso_local noundef zeroext i1 @print_invoice() local_unnamed_addr #0 {
  %1 = alloca [24 x i8], align 1
  %2 = alloca [24 x i8], align 1
  %3 = alloca [24 x i8], align 1
  %4 = alloca [24 x i8], align 1
  %5 = alloca [24 x i8], align 1
  %6 = alloca [24 x i8], align 1
  %7 = alloca [24 x i8], align 1
  %8 = alloca [24 x i8], align 1
  %9 = alloca [24 x i8], align 1
  %10 = alloca [24 x i8], align 1
  %11 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 104), align 8, !tbaa !5
  %12 = and i64 %11, 65535
  %13 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %12
  %14 = load i64, ptr %13, align 8, !tbaa !9
  %15 = icmp eq i64 %14, %11
  br i1 %15, label %16, label %20

16:                                               ; preds = %0
  %17 = getelementptr inbounds i8, ptr %13, i64 8
  %18 = load i32, ptr %17, align 8, !tbaa !13
  %19 = icmp eq i32 %18, 2
  br i1 %19, label %21, label %20

20:                                               ; preds = %0, %16
  tail call void @fail(ptr noundef nonnull @.str.21) #5
  unreachable

21:                                               ; preds = %16
  %22 = getelementptr inbounds i8, ptr %13, i64 16
  %23 = load ptr, ptr %22, align 8, !tbaa !14
  %24 = getelementptr inbounds i8, ptr %23, i64 8
  %25 = load i64, ptr %24, align 8, !tbaa !15
  %26 = icmp ne i64 %25, 0
  br i1 %26, label %27, label %572

27:                                               ; preds = %21
  %28 = and i64 %25, 65535
  %29 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %28
  %30 = load i64, ptr %29, align 8, !tbaa !9
  %31 = icmp eq i64 %30, %25
  br i1 %31, label %32, label %36

32:                                               ; preds = %27
  %33 = getelementptr inbounds i8, ptr %29, i64 8
  %34 = load i32, ptr %33, align 8, !tbaa !13
  %35 = icmp eq i32 %34, 10
  br i1 %35, label %37, label %36

36:                                               ; preds = %27, %32
  tail call void @fail(ptr noundef nonnull @.str.21) #5
  unreachable

37:                                               ; preds = %32
  %38 = getelementptr inbounds i8, ptr %29, i64 16
  %39 = load ptr, ptr %38, align 8, !tbaa !14
  %40 = getelementptr inbounds i8, ptr %39, i64 72
  %41 = load i64, ptr %40, align 8, !tbaa !18
  %42 = getelementptr inbounds i8, ptr %39, i64 64
  %43 = load i64, ptr %42, align 8, !tbaa !20
  %44 = load i64, ptr %39, align 8, !tbaa !21
  call void @llvm.lifetime.start.p0(i64 24, ptr nonnull %10) #6
  %45 = load ptr, ptr @next, align 8, !tbaa !22
  %46 = getelementptr inbounds i8, ptr %45, i64 1
  store i8 79, ptr %45, align 1, !tbaa !23
  %47 = getelementptr inbounds i8, ptr %45, i64 2
  store i8 114, ptr %46, align 1, !tbaa !23
  %48 = getelementptr inbounds i8, ptr %45, i64 3
  store i8 100, ptr %47, align 1, !tbaa !23
  %49 = getelementptr inbounds i8, ptr %45, i64 4
  store i8 101, ptr %48, align 1, !tbaa !23
  %50 = getelementptr inbounds i8, ptr %45, i64 5
  store i8 114, ptr %49, align 1, !tbaa !23
  %51 = icmp slt i64 %44, 0
  %52 = select i1 %51, i8 45, i8 32
  store i8 %52, ptr %50, align 1, !tbaa !23
  %53 = tail call i64 @llvm.abs.i64(i64 %44, i1 true)
  br label %60

54:                                               ; preds = %60
  %55 = getelementptr inbounds i8, ptr %45, i64 6
  %56 = trunc nuw i64 %69 to i32
  %57 = icmp sgt i32 %56, 0
  br i1 %57, label %58, label %80

58:                                               ; preds = %54
  %59 = and i64 %69, 2147483647
  br label %72

60:                                               ; preds = %60, %37
  %61 = phi i64 [ 0, %37 ], [ %69, %60 ]
  %62 = phi i64 [ %53, %37 ], [ %64, %60 ]
  %63 = freeze i64 %62
  %64 = udiv i64 %63, 10
  %65 = mul i64 %64, 10
  %66 = sub i64 %63, %65
  %67 = trunc nuw nsw i64 %66 to i8
  %68 = or disjoint i8 %67, 48
  %69 = add nuw nsw i64 %61, 1
  %70 = getelementptr inbounds [24 x i8], ptr %10, i64 0, i64 %61
  store i8 %68, ptr %70, align 1, !tbaa !23
  %71 = icmp ugt i64 %62, 9
  br i1 %71, label %60, label %54, !llvm.loop !24

72:                                               ; preds = %72, %58
  %73 = phi i64 [ %59, %58 ], [ %75, %72 ]
  %74 = phi ptr [ %55, %58 ], [ %78, %72 ]
  %75 = add nsw i64 %73, -1
  %76 = getelementptr inbounds [24 x i8], ptr %10, i64 0, i64 %75
  %77 = load i8, ptr %76, align 1, !tbaa !23
  store i8 %77, ptr %74, align 1, !tbaa !23
  %78 = getelementptr inbounds i8, ptr %74, i64 1
  %79 = icmp ugt i64 %73, 1
  br i1 %79, label %72, label %80, !llvm.loop !26

80:                                               ; preds = %72, %54
  %81 = phi ptr [ %55, %54 ], [ %78, %72 ]
  %82 = getelementptr inbounds i8, ptr %81, i64 1
  store i8 32, ptr %81, align 1, !tbaa !23
  store ptr %82, ptr @next, align 8, !tbaa !22
  call void @llvm.lifetime.end.p0(i64 24, ptr nonnull %10) #6
  %83 = load i64, ptr %29, align 8, !tbaa !9
  %84 = icmp eq i64 %83, %25
  br i1 %84, label %85, label %88

85:                                               ; preds = %80
  %86 = load i32, ptr %33, align 8, !tbaa !13
  %87 = icmp eq i32 %86, 10
  br i1 %87, label %89, label %88

88:                                               ; preds = %80, %85
  tail call void @fail(ptr noundef nonnull @.str.21) #5
  unreachable

89:                                               ; preds = %85
  %90 = load ptr, ptr %38, align 8, !tbaa !14
  %91 = getelementptr inbounds i8, ptr %90, i64 80
  %92 = load i64, ptr %91, align 8, !tbaa !27
  %93 = and i64 %92, 65535
  %94 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %93
  %95 = load i64, ptr %94, align 8, !tbaa !9
  %96 = icmp eq i64 %95, %92
  br i1 %96, label %97, label %101

97:                                               ; preds = %89
  %98 = getelementptr inbounds i8, ptr %94, i64 8
  %99 = load i32, ptr %98, align 8, !tbaa !13
  %100 = icmp eq i32 %99, 3
  br i1 %100, label %102, label %101

101:                                              ; preds = %89, %97
  tail call void @fail(ptr noundef nonnull @.str.21) #5
  unreachable

102:                                              ; preds = %97
  %103 = getelementptr inbounds i8, ptr %94, i64 16
  %104 = load ptr, ptr %103, align 8, !tbaa !14
  %105 = load i64, ptr %104, align 8, !tbaa !28
  call void @llvm.lifetime.start.p0(i64 24, ptr nonnull %9) #6
  %106 = getelementptr inbounds i8, ptr %81, i64 2
  store i8 102, ptr %82, align 1, !tbaa !23
  %107 = getelementptr inbounds i8, ptr %81, i64 3
  store i8 111, ptr %106, align 1, !tbaa !23
  %108 = getelementptr inbounds i8, ptr %81, i64 4
  store i8 114, ptr %107, align 1, !tbaa !23
  %109 = icmp slt i64 %105, 0
  %110 = select i1 %109, i8 45, i8 32
  store i8 %110, ptr %108, align 1, !tbaa !23
  %111 = tail call i64 @llvm.abs.i64(i64 %105, i1 true)
  br label %118

112:                                              ; preds = %118
  %113 = getelementptr inbounds i8, ptr %81, i64 5
  %114 = trunc nuw i64 %127 to i32
  %115 = icmp sgt i32 %114, 0
  br i1 %115, label %116, label %138

116:                                              ; preds = %112
  %117 = and i64 %127, 2147483647
  br label %130

118:                                              ; preds = %118, %102
  %119 = phi i64 [ 0, %102 ], [ %127, %118 ]
  %120 = phi i64 [ %111, %102 ], [ %122, %118 ]
  %121 = freeze i64 %120
  %122 = udiv i64 %121, 10
  %123 = mul i64 %122, 10
  %124 = sub i64 %121, %123
  %125 = trunc nuw nsw i64 %124 to i8
  %126 = or disjoint i8 %125, 48
  %127 = add nuw nsw i64 %119, 1
  %128 = getelementptr inbounds [24 x i8], ptr %9, i64 0, i64 %119
  store i8 %126, ptr %128, align 1, !tbaa !23
  %129 = icmp ugt i64 %120, 9
  br i1 %129, label %118, label %112, !llvm.loop !24

130:                                              ; preds = %130, %116
  %131 = phi i64 [ %117, %116 ], [ %133, %130 ]
  %132 = phi ptr [ %113, %116 ], [ %136, %130 ]
  %133 = add nsw i64 %131, -1
  %134 = getelementptr inbounds [24 x i8], ptr %9, i64 0, i64 %133
  %135 = load i8, ptr %134, align 1, !tbaa !23
  store i8 %135, ptr %132, align 1, !tbaa !23
  %136 = getelementptr inbounds i8, ptr %132, i64 1
  %137 = icmp ugt i64 %131, 1
  br i1 %137, label %130, label %138, !llvm.loop !26

138:                                              ; preds = %130, %112
  %139 = phi ptr [ %113, %112 ], [ %136, %130 ]
  %140 = getelementptr inbounds i8, ptr %139, i64 1
  store i8 32, ptr %139, align 1, !tbaa !23
  store ptr %140, ptr @next, align 8, !tbaa !22
  call void @llvm.lifetime.end.p0(i64 24, ptr nonnull %9) #6
  %141 = and i64 %43, 65535
  %142 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %141
  %143 = load i64, ptr %142, align 8, !tbaa !9
  %144 = icmp eq i64 %143, %43
  br i1 %144, label %145, label %149

145:                                              ; preds = %138
  %146 = getelementptr inbounds i8, ptr %142, i64 8
  %147 = load i32, ptr %146, align 8, !tbaa !13
  %148 = icmp eq i32 %147, 12
  br i1 %148, label %150, label %149

149:                                              ; preds = %138, %145
  tail call void @fail(ptr noundef nonnull @.str.21) #5
  unreachable

150:                                              ; preds = %145
  %151 = getelementptr inbounds i8, ptr %142, i64 16
  %152 = load ptr, ptr %151, align 8, !tbaa !14
  %153 = getelementptr inbounds i8, ptr %152, i64 32
  %154 = load i64, ptr %153, align 8, !tbaa !30
  call void @llvm.lifetime.start.p0(i64 24, ptr nonnull %8) #6
  %155 = getelementptr inbounds i8, ptr %139, i64 2
  store i8 115, ptr %140, align 1, !tbaa !23
  %156 = getelementptr inbounds i8, ptr %139, i64 3
  store i8 101, ptr %155, align 1, !tbaa !23
  %157 = getelementptr inbounds i8, ptr %139, i64 4
  store i8 110, ptr %156, align 1, !tbaa !23
  %158 = getelementptr inbounds i8, ptr %139, i64 5
  store i8 116, ptr %157, align 1, !tbaa !23
  %159 = icmp slt i64 %154, 0
  %160 = select i1 %159, i8 45, i8 32
  store i8 %160, ptr %158, align 1, !tbaa !23
  %161 = tail call i64 @llvm.abs.i64(i64 %154, i1 true)
  br label %168

162:                                              ; preds = %168
  %163 = getelementptr inbounds i8, ptr %139, i64 6
  %164 = trunc nuw i64 %177 to i32
  %165 = icmp sgt i32 %164, 0
  br i1 %165, label %166, label %188

166:                                              ; preds = %162
  %167 = and i64 %177, 2147483647
  br label %180

168:                                              ; preds = %168, %150
  %169 = phi i64 [ 0, %150 ], [ %177, %168 ]
  %170 = phi i64 [ %161, %150 ], [ %172, %168 ]
  %171 = freeze i64 %170
  %172 = udiv i64 %171, 10
  %173 = mul i64 %172, 10
  %174 = sub i64 %171, %173
  %175 = trunc nuw nsw i64 %174 to i8
  %176 = or disjoint i8 %175, 48
  %177 = add nuw nsw i64 %169, 1
  %178 = getelementptr inbounds [24 x i8], ptr %8, i64 0, i64 %169
  store i8 %176, ptr %178, align 1, !tbaa !23
  %179 = icmp ugt i64 %170, 9
  br i1 %179, label %168, label %162, !llvm.loop !24

180:                                              ; preds = %180, %166
  %181 = phi i64 [ %167, %166 ], [ %183, %180 ]
  %182 = phi ptr [ %163, %166 ], [ %186, %180 ]
  %183 = add nsw i64 %181, -1
  %184 = getelementptr inbounds [24 x i8], ptr %8, i64 0, i64 %183
  %185 = load i8, ptr %184, align 1, !tbaa !23
  store i8 %185, ptr %182, align 1, !tbaa !23
  %186 = getelementptr inbounds i8, ptr %182, i64 1
  %187 = icmp ugt i64 %181, 1
  br i1 %187, label %180, label %188, !llvm.loop !26

188:                                              ; preds = %180, %162
  %189 = phi ptr [ %163, %162 ], [ %186, %180 ]
  %190 = getelementptr inbounds i8, ptr %189, i64 1
  store i8 32, ptr %189, align 1, !tbaa !23
  store ptr %190, ptr @next, align 8, !tbaa !22
  call void @llvm.lifetime.end.p0(i64 24, ptr nonnull %8) #6
  %191 = and i64 %41, 65535
  %192 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %191
  %193 = load i64, ptr %192, align 8, !tbaa !9
  %194 = icmp eq i64 %193, %41
  br i1 %194, label %195, label %199

195:                                              ; preds = %188
  %196 = getelementptr inbounds i8, ptr %192, i64 8
  %197 = load i32, ptr %196, align 8, !tbaa !13
  %198 = icmp eq i32 %197, 13
  br i1 %198, label %200, label %199

199:                                              ; preds = %188, %195
  tail call void @fail(ptr noundef nonnull @.str.21) #5
  unreachable

200:                                              ; preds = %195
  %201 = getelementptr inbounds i8, ptr %192, i64 16
  %202 = load ptr, ptr %201, align 8, !tbaa !14
  %203 = load i64, ptr %202, align 8, !tbaa !32
  call void @llvm.lifetime.start.p0(i64 24, ptr nonnull %7) #6
  %204 = getelementptr inbounds i8, ptr %189, i64 2
  store i8 98, ptr %190, align 1, !tbaa !23
  %205 = getelementptr inbounds i8, ptr %189, i64 3
  store i8 105, ptr %204, align 1, !tbaa !23
  %206 = getelementptr inbounds i8, ptr %189, i64 4
  store i8 108, ptr %205, align 1, !tbaa !23
  %207 = getelementptr inbounds i8, ptr %189, i64 5
  store i8 108, ptr %206, align 1, !tbaa !23
  %208 = getelementptr inbounds i8, ptr %189, i64 6
  store i8 101, ptr %207, align 1, !tbaa !23
  %209 = getelementptr inbounds i8, ptr %189, i64 7
  store i8 100, ptr %208, align 1, !tbaa !23
  %210 = icmp slt i64 %203, 0
  %211 = select i1 %210, i8 45, i8 32
  store i8 %211, ptr %209, align 1, !tbaa !23
  %212 = tail call i64 @llvm.abs.i64(i64 %203, i1 true)
  br label %219

213:                                              ; preds = %219
  %214 = getelementptr inbounds i8, ptr %189, i64 8
  %215 = trunc nuw i64 %228 to i32
  %216 = icmp sgt i32 %215, 0
  br i1 %216, label %217, label %239

217:                                              ; preds = %213
  %218 = and i64 %228, 2147483647
  br label %231

219:                                              ; preds = %219, %200
  %220 = phi i64 [ 0, %200 ], [ %228, %219 ]
  %221 = phi i64 [ %212, %200 ], [ %223, %219 ]
  %222 = freeze i64 %221
  %223 = udiv i64 %222, 10
  %224 = mul i64 %223, 10
  %225 = sub i64 %222, %224
  %226 = trunc nuw nsw i64 %225 to i8
  %227 = or disjoint i8 %226, 48
  %228 = add nuw nsw i64 %220, 1
  %229 = getelementptr inbounds [24 x i8], ptr %7, i64 0, i64 %220
  store i8 %227, ptr %229, align 1, !tbaa !23
  %230 = icmp ugt i64 %221, 9
  br i1 %230, label %219, label %213, !llvm.loop !24

231:                                              ; preds = %231, %217
  %232 = phi i64 [ %218, %217 ], [ %234, %231 ]
  %233 = phi ptr [ %214, %217 ], [ %237, %231 ]
  %234 = add nsw i64 %232, -1
  %235 = getelementptr inbounds [24 x i8], ptr %7, i64 0, i64 %234
  %236 = load i8, ptr %235, align 1, !tbaa !23
  store i8 %236, ptr %233, align 1, !tbaa !23
  %237 = getelementptr inbounds i8, ptr %233, i64 1
  %238 = icmp ugt i64 %232, 1
  br i1 %238, label %231, label %239, !llvm.loop !26

239:                                              ; preds = %231, %213
  %240 = phi ptr [ %214, %213 ], [ %237, %231 ]
  %241 = getelementptr inbounds i8, ptr %240, i64 1
  store i8 32, ptr %240, align 1, !tbaa !23
  store ptr %241, ptr @next, align 8, !tbaa !22
  call void @llvm.lifetime.end.p0(i64 24, ptr nonnull %7) #6
  %242 = load i64, ptr @documents_checksum, align 8, !tbaa !5
  %243 = ptrtoint ptr %241 to i64
  %244 = sub i64 %243, ptrtoint (ptr @line_text to i64)
  %245 = tail call i64 @checksum_bytes(i64 noundef %242, ptr noundef nonnull @line_text, i64 noundef %244) #7
  store i64 %245, ptr @documents_checksum, align 8, !tbaa !5
  store ptr @line_text, ptr @next, align 8, !tbaa !22
  %246 = load i64, ptr %29, align 8, !tbaa !9
  %247 = icmp eq i64 %246, %25
  br i1 %247, label %248, label %251

248:                                              ; preds = %239
  %249 = load i32, ptr %33, align 8, !tbaa !13
  %250 = icmp eq i32 %249, 10
  br i1 %250, label %252, label %251

251:                                              ; preds = %239, %248
  tail call void @fail(ptr noundef nonnull @.str.21) #5
  unreachable

252:                                              ; preds = %248
  %253 = load ptr, ptr %38, align 8, !tbaa !14
  %254 = getelementptr inbounds i8, ptr %253, i64 128
  %255 = load i64, ptr %254, align 8, !tbaa !5
  %256 = icmp eq i64 %255, 0
  br i1 %256, label %260, label %412

257:                                              ; preds = %567
  %258 = load i64, ptr %29, align 8, !tbaa !9
  %259 = icmp eq i64 %258, %25
  br i1 %259, label %260, label %263

260:                                              ; preds = %252, %257
  %261 = load i32, ptr %33, align 8, !tbaa !13
  %262 = icmp eq i32 %261, 10
  br i1 %262, label %264, label %263

263:                                              ; preds = %257, %260
  tail call void @fail(ptr noundef nonnull @.str.21) #5
  unreachable

264:                                              ; preds = %260
  %265 = load ptr, ptr %38, align 8, !tbaa !14
  %266 = getelementptr inbounds i8, ptr %265, i64 48
  %267 = load i64, ptr %266, align 8, !tbaa !34
  call void @llvm.lifetime.start.p0(i64 24, ptr nonnull %6) #6
  store i8 84, ptr @line_text, align 1, !tbaa !23
  store i8 97, ptr getelementptr inbounds (i8, ptr @line_text, i64 1), align 1, !tbaa !23
  store i8 120, ptr getelementptr inbounds (i8, ptr @line_text, i64 2), align 1, !tbaa !23
  %268 = icmp slt i64 %267, 0
  %269 = select i1 %268, i8 45, i8 32
  store i8 %269, ptr getelementptr inbounds (i8, ptr @line_text, i64 3), align 1, !tbaa !23
  %270 = tail call i64 @llvm.abs.i64(i64 %267, i1 true)
  br label %276

271:                                              ; preds = %276
  %272 = trunc nuw i64 %285 to i32
  %273 = icmp sgt i32 %272, 0
  br i1 %273, label %274, label %303

274:                                              ; preds = %271
  %275 = and i64 %285, 2147483647
  br label %290

276:                                              ; preds = %276, %264
  %277 = phi i64 [ 0, %264 ], [ %285, %276 ]
  %278 = phi i64 [ %270, %264 ], [ %280, %276 ]
  %279 = freeze i64 %278
  %280 = udiv i64 %279, 10
  %281 = mul i64 %280, 10
  %282 = sub i64 %279, %281
  %283 = trunc nuw nsw i64 %282 to i8
  %284 = or disjoint i8 %283, 48
  %285 = add nuw nsw i64 %277, 1
  %286 = getelementptr inbounds [24 x i8], ptr %6, i64 0, i64 %277
  store i8 %284, ptr %286, align 1, !tbaa !23
  %287 = icmp ugt i64 %278, 9
  %288 = icmp ult i64 %277, 2
  %289 = or i1 %288, %287
  br i1 %289, label %276, label %271, !llvm.loop !24

290:                                              ; preds = %300, %274
  %291 = phi i64 [ %275, %274 ], [ %293, %300 ]
  %292 = phi ptr [ getelementptr inbounds (i8, ptr @line_text, i64 4), %274 ], [ %301, %300 ]
  %293 = add nsw i64 %291, -1
  %294 = getelementptr inbounds [24 x i8], ptr %6, i64 0, i64 %293
  %295 = load i8, ptr %294, align 1, !tbaa !23
  %296 = getelementptr inbounds i8, ptr %292, i64 1
  store i8 %295, ptr %292, align 1, !tbaa !23
  %297 = icmp eq i64 %293, 2
  br i1 %297, label %298, label %300

298:                                              ; preds = %290
  %299 = getelementptr inbounds i8, ptr %292, i64 2
  store i8 46, ptr %296, align 1, !tbaa !23
  br label %300

300:                                              ; preds = %298, %290
  %301 = phi ptr [ %299, %298 ], [ %296, %290 ]
  %302 = icmp ugt i64 %291, 1
  br i1 %302, label %290, label %303, !llvm.loop !26

303:                                              ; preds = %300, %271
  %304 = phi ptr [ getelementptr inbounds (i8, ptr @line_text, i64 4), %271 ], [ %301, %300 ]
  %305 = getelementptr inbounds i8, ptr %304, i64 1
  store i8 32, ptr %304, align 1, !tbaa !23
  store ptr %305, ptr @next, align 8, !tbaa !22
  call void @llvm.lifetime.end.p0(i64 24, ptr nonnull %6) #6
  %306 = load i64, ptr %192, align 8, !tbaa !9
  %307 = icmp eq i64 %306, %41
  br i1 %307, label %308, label %311

308:                                              ; preds = %303
  %309 = load i32, ptr %196, align 8, !tbaa !13
  %310 = icmp eq i32 %309, 13
  br i1 %310, label %312, label %311

311:                                              ; preds = %303, %308
  tail call void @fail(ptr noundef nonnull @.str.21) #5
  unreachable

312:                                              ; preds = %308
  %313 = load ptr, ptr %201, align 8, !tbaa !14
  %314 = getelementptr inbounds i8, ptr %313, i64 16
  %315 = load i64, ptr %314, align 8, !tbaa !35
  %316 = getelementptr inbounds i8, ptr %313, i64 24
  %317 = load i64, ptr %316, align 8, !tbaa !36
  call void @llvm.lifetime.start.p0(i64 24, ptr nonnull %5) #6
  %318 = getelementptr inbounds i8, ptr %304, i64 2
  store i8 84, ptr %305, align 1, !tbaa !23
  %319 = getelementptr inbounds i8, ptr %304, i64 3
  store i8 111, ptr %318, align 1, !tbaa !23
  %320 = getelementptr inbounds i8, ptr %304, i64 4
  store i8 32, ptr %319, align 1, !tbaa !23
  %321 = getelementptr inbounds i8, ptr %304, i64 5
  store i8 112, ptr %320, align 1, !tbaa !23
  %322 = getelementptr inbounds i8, ptr %304, i64 6
  store i8 97, ptr %321, align 1, !tbaa !23
  %323 = getelementptr inbounds i8, ptr %304, i64 7
  store i8 121, ptr %322, align 1, !tbaa !23
  %324 = sub nsw i64 %315, %317
  %325 = icmp slt i64 %324, 0
  %326 = select i1 %325, i8 45, i8 32
  store i8 %326, ptr %323, align 1, !tbaa !23
  %327 = tail call i64 @llvm.abs.i64(i64 %324, i1 true)
  br label %334

328:                                              ; preds = %334
  %329 = getelementptr inbounds i8, ptr %304, i64 8
  %330 = trunc nuw i64 %343 to i32
  %331 = icmp sgt i32 %330, 0
  br i1 %331, label %332, label %361

332:                                              ; preds = %328
  %333 = and i64 %343, 2147483647
  br label %348

334:                                              ; preds = %334, %312
  %335 = phi i64 [ 0, %312 ], [ %343, %334 ]
  %336 = phi i64 [ %327, %312 ], [ %338, %334 ]
  %337 = freeze i64 %336
  %338 = udiv i64 %337, 10
  %339 = mul i64 %338, 10
  %340 = sub i64 %337, %339
  %341 = trunc nuw nsw i64 %340 to i8
  %342 = or disjoint i8 %341, 48
  %343 = add nuw nsw i64 %335, 1
  %344 = getelementptr inbounds [24 x i8], ptr %5, i64 0, i64 %335
  store i8 %342, ptr %344, align 1, !tbaa !23
  %345 = icmp ugt i64 %336, 9
  %346 = icmp ult i64 %335, 2
  %347 = or i1 %346, %345
  br i1 %347, label %334, label %328, !llvm.loop !24

348:                                              ; preds = %358, %332
  %349 = phi i64 [ %333, %332 ], [ %351, %358 ]
  %350 = phi ptr [ %329, %332 ], [ %359, %358 ]
  %351 = add nsw i64 %349, -1
  %352 = getelementptr inbounds [24 x i8], ptr %5, i64 0, i64 %351
  %353 = load i8, ptr %352, align 1, !tbaa !23
  %354 = getelementptr inbounds i8, ptr %350, i64 1
  store i8 %353, ptr %350, align 1, !tbaa !23
  %355 = icmp eq i64 %351, 2
  br i1 %355, label %356, label %358

356:                                              ; preds = %348
  %357 = getelementptr inbounds i8, ptr %350, i64 2
  store i8 46, ptr %354, align 1, !tbaa !23
  br label %358

358:                                              ; preds = %356, %348
  %359 = phi ptr [ %357, %356 ], [ %354, %348 ]
  %360 = icmp ugt i64 %349, 1
  br i1 %360, label %348, label %361, !llvm.loop !26

361:                                              ; preds = %358, %328
  %362 = phi ptr [ %329, %328 ], [ %359, %358 ]
  %363 = getelementptr inbounds i8, ptr %362, i64 1
  store i8 32, ptr %362, align 1, !tbaa !23
  store ptr %363, ptr @next, align 8, !tbaa !22
  call void @llvm.lifetime.end.p0(i64 24, ptr nonnull %5) #6
  %364 = load i64, ptr %192, align 8, !tbaa !9
  %365 = icmp eq i64 %364, %41
  br i1 %365, label %366, label %369

366:                                              ; preds = %361
  %367 = load i32, ptr %196, align 8, !tbaa !13
  %368 = icmp eq i32 %367, 13
  br i1 %368, label %370, label %369

369:                                              ; preds = %361, %366
  tail call void @fail(ptr noundef nonnull @.str.21) #5
  unreachable

370:                                              ; preds = %366
  %371 = load ptr, ptr %201, align 8, !tbaa !14
  %372 = getelementptr inbounds i8, ptr %371, i64 8
  %373 = load i64, ptr %372, align 8, !tbaa !37
  call void @llvm.lifetime.start.p0(i64 24, ptr nonnull %4) #6
  %374 = getelementptr inbounds i8, ptr %362, i64 2
  store i8 98, ptr %363, align 1, !tbaa !23
  %375 = getelementptr inbounds i8, ptr %362, i64 3
  store i8 121, ptr %374, align 1, !tbaa !23
  %376 = icmp slt i64 %373, 0
  %377 = select i1 %376, i8 45, i8 32
  store i8 %377, ptr %375, align 1, !tbaa !23
  %378 = tail call i64 @llvm.abs.i64(i64 %373, i1 true)
  br label %385

379:                                              ; preds = %385
  %380 = getelementptr inbounds i8, ptr %362, i64 4
  %381 = trunc nuw i64 %394 to i32
  %382 = icmp sgt i32 %381, 0
  br i1 %382, label %383, label %405

383:                                              ; preds = %379
  %384 = and i64 %394, 2147483647
  br label %397

385:                                              ; preds = %385, %370
  %386 = phi i64 [ 0, %370 ], [ %394, %385 ]
  %387 = phi i64 [ %378, %370 ], [ %389, %385 ]
  %388 = freeze i64 %387
  %389 = udiv i64 %388, 10
  %390 = mul i64 %389, 10
  %391 = sub i64 %388, %390
  %392 = trunc nuw nsw i64 %391 to i8
  %393 = or disjoint i8 %392, 48
  %394 = add nuw nsw i64 %386, 1
  %395 = getelementptr inbounds [24 x i8], ptr %4, i64 0, i64 %386
  store i8 %393, ptr %395, align 1, !tbaa !23
  %396 = icmp ugt i64 %387, 9
  br i1 %396, label %385, label %379, !llvm.loop !24

397:                                              ; preds = %397, %383
  %398 = phi i64 [ %384, %383 ], [ %400, %397 ]
  %399 = phi ptr [ %380, %383 ], [ %403, %397 ]
  %400 = add nsw i64 %398, -1
  %401 = getelementptr inbounds [24 x i8], ptr %4, i64 0, i64 %400
  %402 = load i8, ptr %401, align 1, !tbaa !23
  store i8 %402, ptr %399, align 1, !tbaa !23
  %403 = getelementptr inbounds i8, ptr %399, i64 1
  %404 = icmp ugt i64 %398, 1
  br i1 %404, label %397, label %405, !llvm.loop !26

405:                                              ; preds = %397, %379
  %406 = phi ptr [ %380, %379 ], [ %403, %397 ]
  %407 = getelementptr inbounds i8, ptr %406, i64 1
  store i8 32, ptr %406, align 1, !tbaa !23
  store ptr %407, ptr @next, align 8, !tbaa !22
  call void @llvm.lifetime.end.p0(i64 24, ptr nonnull %4) #6
  %408 = load i64, ptr @documents_checksum, align 8, !tbaa !5
  %409 = ptrtoint ptr %407 to i64
  %410 = sub i64 %409, ptrtoint (ptr @line_text to i64)
  %411 = tail call i64 @checksum_bytes(i64 noundef %408, ptr noundef nonnull @line_text, i64 noundef %410) #7
  store i64 %411, ptr @documents_checksum, align 8, !tbaa !5
  store ptr @line_text, ptr @next, align 8, !tbaa !22
  br label %572

412:                                              ; preds = %252, %567
  %413 = phi i64 [ %570, %567 ], [ %255, %252 ]
  %414 = and i64 %413, 65535
  %415 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %414
  %416 = load i64, ptr %415, align 8, !tbaa !9
  %417 = icmp eq i64 %416, %413
  br i1 %417, label %418, label %422

418:                                              ; preds = %412
  %419 = getelementptr inbounds i8, ptr %415, i64 8
  %420 = load i32, ptr %419, align 8, !tbaa !13
  %421 = icmp eq i32 %420, 11
  br i1 %421, label %423, label %422

422:                                              ; preds = %412, %418
  tail call void @fail(ptr noundef nonnull @.str.21) #5
  unreachable

423:                                              ; preds = %418
  %424 = getelementptr inbounds i8, ptr %415, i64 16
  %425 = load ptr, ptr %424, align 8, !tbaa !14
  %426 = load i64, ptr %425, align 8, !tbaa !38
  %427 = and i64 %426, 65535
  %428 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %427
  %429 = load i64, ptr %428, align 8, !tbaa !9
  %430 = icmp eq i64 %429, %426
  br i1 %430, label %431, label %435

431:                                              ; preds = %423
  %432 = getelementptr inbounds i8, ptr %428, i64 8
  %433 = load i32, ptr %432, align 8, !tbaa !13
  %434 = icmp eq i32 %433, 8
  br i1 %434, label %436, label %435

435:                                              ; preds = %423, %431
  tail call void @fail(ptr noundef nonnull @.str.21) #5
  unreachable

436:                                              ; preds = %431
  %437 = getelementptr inbounds i8, ptr %428, i64 16
  %438 = load ptr, ptr %437, align 8, !tbaa !14
  %439 = load i64, ptr %438, align 8, !tbaa !40
  call void @llvm.lifetime.start.p0(i64 24, ptr nonnull %3) #6
  store i8 73, ptr @line_text, align 1, !tbaa !23
  store i8 116, ptr getelementptr inbounds (i8, ptr @line_text, i64 1), align 1, !tbaa !23
  store i8 101, ptr getelementptr inbounds (i8, ptr @line_text, i64 2), align 1, !tbaa !23
  store i8 109, ptr getelementptr inbounds (i8, ptr @line_text, i64 3), align 1, !tbaa !23
  %440 = icmp slt i64 %439, 0
  %441 = select i1 %440, i8 45, i8 32
  store i8 %441, ptr getelementptr inbounds (i8, ptr @line_text, i64 4), align 1, !tbaa !23
  %442 = tail call i64 @llvm.abs.i64(i64 %439, i1 true)
  br label %448

443:                                              ; preds = %448
  %444 = trunc nuw i64 %457 to i32
  %445 = icmp sgt i32 %444, 0
  br i1 %445, label %446, label %468

446:                                              ; preds = %443
  %447 = and i64 %457, 2147483647
  br label %460

448:                                              ; preds = %448, %436
  %449 = phi i64 [ 0, %436 ], [ %457, %448 ]
  %450 = phi i64 [ %442, %436 ], [ %452, %448 ]
  %451 = freeze i64 %450
  %452 = udiv i64 %451, 10
  %453 = mul i64 %452, 10
  %454 = sub i64 %451, %453
  %455 = trunc nuw nsw i64 %454 to i8
  %456 = or disjoint i8 %455, 48
  %457 = add nuw nsw i64 %449, 1
  %458 = getelementptr inbounds [24 x i8], ptr %3, i64 0, i64 %449
  store i8 %456, ptr %458, align 1, !tbaa !23
  %459 = icmp ugt i64 %450, 9
  br i1 %459, label %448, label %443, !llvm.loop !24

460:                                              ; preds = %460, %446
  %461 = phi i64 [ %447, %446 ], [ %463, %460 ]
  %462 = phi ptr [ getelementptr inbounds (i8, ptr @line_text, i64 5), %446 ], [ %466, %460 ]
  %463 = add nsw i64 %461, -1
  %464 = getelementptr inbounds [24 x i8], ptr %3, i64 0, i64 %463
  %465 = load i8, ptr %464, align 1, !tbaa !23
  store i8 %465, ptr %462, align 1, !tbaa !23
  %466 = getelementptr inbounds i8, ptr %462, i64 1
  %467 = icmp ugt i64 %461, 1
  br i1 %467, label %460, label %468, !llvm.loop !26

468:                                              ; preds = %460, %443
  %469 = phi ptr [ getelementptr inbounds (i8, ptr @line_text, i64 5), %443 ], [ %466, %460 ]
  %470 = getelementptr inbounds i8, ptr %469, i64 1
  store i8 32, ptr %469, align 1, !tbaa !23
  call void @llvm.lifetime.end.p0(i64 24, ptr nonnull %3) #6
  %471 = getelementptr inbounds i8, ptr %425, i64 16
  %472 = load i64, ptr %471, align 8, !tbaa !42
  call void @llvm.lifetime.start.p0(i64 24, ptr nonnull %2) #6
  %473 = getelementptr inbounds i8, ptr %469, i64 2
  store i8 120, ptr %470, align 1, !tbaa !23
  %474 = icmp slt i64 %472, 0
  %475 = select i1 %474, i8 45, i8 32
  store i8 %475, ptr %473, align 1, !tbaa !23
  %476 = tail call i64 @llvm.abs.i64(i64 %472, i1 true)
  br label %483

477:                                              ; preds = %483
  %478 = getelementptr inbounds i8, ptr %469, i64 3
  %479 = trunc nuw i64 %492 to i32
  %480 = icmp sgt i32 %479, 0
  br i1 %480, label %481, label %503

481:                                              ; preds = %477
  %482 = and i64 %492, 2147483647
  br label %495

483:                                              ; preds = %483, %468
  %484 = phi i64 [ 0, %468 ], [ %492, %483 ]
  %485 = phi i64 [ %476, %468 ], [ %487, %483 ]
  %486 = freeze i64 %485
  %487 = udiv i64 %486, 10
  %488 = mul i64 %487, 10
  %489 = sub i64 %486, %488
  %490 = trunc nuw nsw i64 %489 to i8
  %491 = or disjoint i8 %490, 48
  %492 = add nuw nsw i64 %484, 1
  %493 = getelementptr inbounds [24 x i8], ptr %2, i64 0, i64 %484
  store i8 %491, ptr %493, align 1, !tbaa !23
  %494 = icmp ugt i64 %485, 9
  br i1 %494, label %483, label %477, !llvm.loop !24

495:                                              ; preds = %495, %481
  %496 = phi i64 [ %482, %481 ], [ %498, %495 ]
  %497 = phi ptr [ %478, %481 ], [ %501, %495 ]
  %498 = add nsw i64 %496, -1
  %499 = getelementptr inbounds [24 x i8], ptr %2, i64 0, i64 %498
  %500 = load i8, ptr %499, align 1, !tbaa !23
  store i8 %500, ptr %497, align 1, !tbaa !23
  %501 = getelementptr inbounds i8, ptr %497, i64 1
  %502 = icmp ugt i64 %496, 1
  br i1 %502, label %495, label %503, !llvm.loop !26

503:                                              ; preds = %495, %477
  %504 = phi ptr [ %478, %477 ], [ %501, %495 ]
  %505 = getelementptr inbounds i8, ptr %504, i64 1
  store i8 32, ptr %504, align 1, !tbaa !23
  store ptr %505, ptr @next, align 8, !tbaa !22
  call void @llvm.lifetime.end.p0(i64 24, ptr nonnull %2) #6
  %506 = load i64, ptr %415, align 8, !tbaa !9
  %507 = icmp eq i64 %506, %413
  br i1 %507, label %508, label %511

508:                                              ; preds = %503
  %509 = load i32, ptr %419, align 8, !tbaa !13
  %510 = icmp eq i32 %509, 11
  br i1 %510, label %512, label %511

511:                                              ; preds = %503, %508
  tail call void @fail(ptr noundef nonnull @.str.21) #5
  unreachable

512:                                              ; preds = %508
  %513 = load ptr, ptr %424, align 8, !tbaa !14
  %514 = getelementptr inbounds i8, ptr %513, i64 24
  %515 = load i64, ptr %514, align 8, !tbaa !43
  call void @llvm.lifetime.start.p0(i64 24, ptr nonnull %1) #6
  %516 = getelementptr inbounds i8, ptr %504, i64 2
  store i8 97, ptr %505, align 1, !tbaa !23
  %517 = getelementptr inbounds i8, ptr %504, i64 3
  store i8 116, ptr %516, align 1, !tbaa !23
  %518 = icmp slt i64 %515, 0
  %519 = select i1 %518, i8 45, i8 32
  store i8 %519, ptr %517, align 1, !tbaa !23
  %520 = tail call i64 @llvm.abs.i64(i64 %515, i1 true)
  br label %527

521:                                              ; preds = %527
  %522 = getelementptr inbounds i8, ptr %504, i64 4
  %523 = trunc nuw i64 %536 to i32
  %524 = icmp sgt i32 %523, 0
  br i1 %524, label %525, label %554

525:                                              ; preds = %521
  %526 = and i64 %536, 2147483647
  br label %541

527:                                              ; preds = %527, %512
  %528 = phi i64 [ 0, %512 ], [ %536, %527 ]
  %529 = phi i64 [ %520, %512 ], [ %531, %527 ]
  %530 = freeze i64 %529
  %531 = udiv i64 %530, 10
  %532 = mul i64 %531, 10
  %533 = sub i64 %530, %532
  %534 = trunc nuw nsw i64 %533 to i8
  %535 = or disjoint i8 %534, 48
  %536 = add nuw nsw i64 %528, 1
  %537 = getelementptr inbounds [24 x i8], ptr %1, i64 0, i64 %528
  store i8 %535, ptr %537, align 1, !tbaa !23
  %538 = icmp ugt i64 %529, 9
  %539 = icmp ult i64 %528, 2
  %540 = or i1 %539, %538
  br i1 %540, label %527, label %521, !llvm.loop !24

541:                                              ; preds = %551, %525
  %542 = phi i64 [ %526, %525 ], [ %544, %551 ]
  %543 = phi ptr [ %522, %525 ], [ %552, %551 ]
  %544 = add nsw i64 %542, -1
  %545 = getelementptr inbounds [24 x i8], ptr %1, i64 0, i64 %544
  %546 = load i8, ptr %545, align 1, !tbaa !23
  %547 = getelementptr inbounds i8, ptr %543, i64 1
  store i8 %546, ptr %543, align 1, !tbaa !23
  %548 = icmp eq i64 %544, 2
  br i1 %548, label %549, label %551

549:                                              ; preds = %541
  %550 = getelementptr inbounds i8, ptr %543, i64 2
  store i8 46, ptr %547, align 1, !tbaa !23
  br label %551

551:                                              ; preds = %549, %541
  %552 = phi ptr [ %550, %549 ], [ %547, %541 ]
  %553 = icmp ugt i64 %542, 1
  br i1 %553, label %541, label %554, !llvm.loop !26

554:                                              ; preds = %551, %521
  %555 = phi ptr [ %522, %521 ], [ %552, %551 ]
  %556 = getelementptr inbounds i8, ptr %555, i64 1
  store i8 32, ptr %555, align 1, !tbaa !23
  store ptr %556, ptr @next, align 8, !tbaa !22
  call void @llvm.lifetime.end.p0(i64 24, ptr nonnull %1) #6
  %557 = load i64, ptr @documents_checksum, align 8, !tbaa !5
  %558 = ptrtoint ptr %556 to i64
  %559 = sub i64 %558, ptrtoint (ptr @line_text to i64)
  %560 = tail call i64 @checksum_bytes(i64 noundef %557, ptr noundef nonnull @line_text, i64 noundef %559) #7
  store i64 %560, ptr @documents_checksum, align 8, !tbaa !5
  store ptr @line_text, ptr @next, align 8, !tbaa !22
  %561 = load i64, ptr %415, align 8, !tbaa !9
  %562 = icmp eq i64 %561, %413
  br i1 %562, label %563, label %566

563:                                              ; preds = %554
  %564 = load i32, ptr %419, align 8, !tbaa !13
  %565 = icmp eq i32 %564, 11
  br i1 %565, label %567, label %566

566:                                              ; preds = %554, %563
  tail call void @fail(ptr noundef nonnull @.str.21) #5
  unreachable

567:                                              ; preds = %563
  %568 = load ptr, ptr %424, align 8, !tbaa !14
  %569 = getelementptr inbounds i8, ptr %568, i64 40
  %570 = load i64, ptr %569, align 8, !tbaa !5
  %571 = icmp eq i64 %570, 0
  br i1 %571, label %257, label %412, !llvm.loop !44

572:                                              ; preds = %21, %405
  ret i1 %26
}

; Function Attrs: mustprogress nocallback nofree nosync nounwind willreturn memory(argmem: readwrite)
declare void @llvm.lifetime.start.p0(i64 immarg, ptr nocapture) #1

; Function Attrs: mustprogress nocallback nofree nosync nounwind willreturn memory(argmem: readwrite)
declare void @llvm.lifetime.end.p0(i64 immarg, ptr nocapture) #1

; Function Attrs: nounwind
define dso_local noundef zeroext i1 @print_statement() local_unnamed_addr #0 {
  %1 = alloca [24 x i8], align 1
  %2 = alloca [24 x i8], align 1
  %3 = alloca [24 x i8], align 1
  %4 = alloca [24 x i8], align 1
  %5 = alloca [24 x i8], align 1
  %6 = alloca [24 x i8], align 1
  %7 = alloca [24 x i8], align 1
  %8 = alloca [24 x i8], align 1
  %9 = tail call i64 @some_customer() #7
  %10 = and i64 %9, 65535
  %11 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %10
  %12 = load i64, ptr %11, align 8, !tbaa !9
  %13 = icmp eq i64 %12, %9
  br i1 %13, label %14, label %18

14:                                               ; preds = %0
  %15 = getelementptr inbounds i8, ptr %11, i64 8
  %16 = load i32, ptr %15, align 8, !tbaa !13
  %17 = icmp eq i32 %16, 3
  br i1 %17, label %19, label %18

18:                                               ; preds = %0, %14
  tail call void @fail(ptr noundef nonnull @.str.21) #5
  unreachable

19:                                               ; preds = %14
  %20 = getelementptr inbounds i8, ptr %11, i64 16
  %21 = load ptr, ptr %20, align 8, !tbaa !14
  %22 = getelementptr inbounds i8, ptr %21, i64 144
  %23 = load i64, ptr %22, align 8, !tbaa !45
  %24 = load i64, ptr %21, align 8, !tbaa !28
  call void @llvm.lifetime.start.p0(i64 24, ptr nonnull %8) #6
  %25 = load ptr, ptr @next, align 8, !tbaa !22
  %26 = getelementptr inbounds i8, ptr %25, i64 1
  store i8 65, ptr %25, align 1, !tbaa !23
  %27 = getelementptr inbounds i8, ptr %25, i64 2
  store i8 99, ptr %26, align 1, !tbaa !23
  %28 = getelementptr inbounds i8, ptr %25, i64 3
  store i8 99, ptr %27, align 1, !tbaa !23
  %29 = getelementptr inbounds i8, ptr %25, i64 4
  store i8 111, ptr %28, align 1, !tbaa !23
  %30 = getelementptr inbounds i8, ptr %25, i64 5
  store i8 117, ptr %29, align 1, !tbaa !23
  %31 = getelementptr inbounds i8, ptr %25, i64 6
  store i8 110, ptr %30, align 1, !tbaa !23
  %32 = getelementptr inbounds i8, ptr %25, i64 7
  store i8 116, ptr %31, align 1, !tbaa !23
  %33 = icmp slt i64 %24, 0
  %34 = select i1 %33, i8 45, i8 32
  store i8 %34, ptr %32, align 1, !tbaa !23
  %35 = tail call i64 @llvm.abs.i64(i64 %24, i1 true)
  br label %42

36:                                               ; preds = %42
  %37 = getelementptr inbounds i8, ptr %25, i64 8
  %38 = trunc nuw i64 %51 to i32
  %39 = icmp sgt i32 %38, 0
  br i1 %39, label %40, label %62

40:                                               ; preds = %36
  %41 = and i64 %51, 2147483647
  br label %54

42:                                               ; preds = %42, %19
  %43 = phi i64 [ 0, %19 ], [ %51, %42 ]
  %44 = phi i64 [ %35, %19 ], [ %46, %42 ]
  %45 = freeze i64 %44
  %46 = udiv i64 %45, 10
  %47 = mul i64 %46, 10
  %48 = sub i64 %45, %47
  %49 = trunc nuw nsw i64 %48 to i8
  %50 = or disjoint i8 %49, 48
  %51 = add nuw nsw i64 %43, 1
  %52 = getelementptr inbounds [24 x i8], ptr %8, i64 0, i64 %43
  store i8 %50, ptr %52, align 1, !tbaa !23
  %53 = icmp ugt i64 %44, 9
  br i1 %53, label %42, label %36, !llvm.loop !24

54:                                               ; preds = %54, %40
  %55 = phi i64 [ %41, %40 ], [ %57, %54 ]
  %56 = phi ptr [ %37, %40 ], [ %60, %54 ]
  %57 = add nsw i64 %55, -1
  %58 = getelementptr inbounds [24 x i8], ptr %8, i64 0, i64 %57
  %59 = load i8, ptr %58, align 1, !tbaa !23
  store i8 %59, ptr %56, align 1, !tbaa !23
  %60 = getelementptr inbounds i8, ptr %56, i64 1
  %61 = icmp ugt i64 %55, 1
  br i1 %61, label %54, label %62, !llvm.loop !26

62:                                               ; preds = %54, %36
  %63 = phi ptr [ %37, %36 ], [ %60, %54 ]
  %64 = getelementptr inbounds i8, ptr %63, i64 1
  store i8 32, ptr %63, align 1, !tbaa !23
  store ptr %64, ptr @next, align 8, !tbaa !22
  call void @llvm.lifetime.end.p0(i64 24, ptr nonnull %8) #6
  %65 = load i64, ptr %11, align 8, !tbaa !9
  %66 = icmp eq i64 %65, %9
  br i1 %66, label %67, label %70

67:                                               ; preds = %62
  %68 = load i32, ptr %15, align 8, !tbaa !13
  %69 = icmp eq i32 %68, 3
  br i1 %69, label %71, label %70

70:                                               ; preds = %62, %67
  tail call void @fail(ptr noundef nonnull @.str.21) #5
  unreachable

71:                                               ; preds = %67
  %72 = load ptr, ptr %20, align 8, !tbaa !14
  %73 = getelementptr inbounds i8, ptr %72, i64 40
  %74 = load i64, ptr %73, align 8, !tbaa !46
  call void @llvm.lifetime.start.p0(i64 24, ptr nonnull %7) #6
  %75 = getelementptr inbounds i8, ptr %63, i64 2
  store i8 112, ptr %64, align 1, !tbaa !23
  %76 = getelementptr inbounds i8, ptr %63, i64 3
  store i8 111, ptr %75, align 1, !tbaa !23
  %77 = getelementptr inbounds i8, ptr %63, i64 4
  store i8 105, ptr %76, align 1, !tbaa !23
  %78 = getelementptr inbounds i8, ptr %63, i64 5
  store i8 110, ptr %77, align 1, !tbaa !23
  %79 = getelementptr inbounds i8, ptr %63, i64 6
  store i8 116, ptr %78, align 1, !tbaa !23
  %80 = getelementptr inbounds i8, ptr %63, i64 7
  store i8 115, ptr %79, align 1, !tbaa !23
  %81 = icmp slt i64 %74, 0
  %82 = select i1 %81, i8 45, i8 32
  store i8 %82, ptr %80, align 1, !tbaa !23
  %83 = tail call i64 @llvm.abs.i64(i64 %74, i1 true)
  br label %90

84:                                               ; preds = %90
  %85 = getelementptr inbounds i8, ptr %63, i64 8
  %86 = trunc nuw i64 %99 to i32
  %87 = icmp sgt i32 %86, 0
  br i1 %87, label %88, label %110

88:                                               ; preds = %84
  %89 = and i64 %99, 2147483647
  br label %102

90:                                               ; preds = %90, %71
  %91 = phi i64 [ 0, %71 ], [ %99, %90 ]
  %92 = phi i64 [ %83, %71 ], [ %94, %90 ]
  %93 = freeze i64 %92
  %94 = udiv i64 %93, 10
  %95 = mul i64 %94, 10
  %96 = sub i64 %93, %95
  %97 = trunc nuw nsw i64 %96 to i8
  %98 = or disjoint i8 %97, 48
  %99 = add nuw nsw i64 %91, 1
  %100 = getelementptr inbounds [24 x i8], ptr %7, i64 0, i64 %91
  store i8 %98, ptr %100, align 1, !tbaa !23
  %101 = icmp ugt i64 %92, 9
  br i1 %101, label %90, label %84, !llvm.loop !24

102:                                              ; preds = %102, %88
  %103 = phi i64 [ %89, %88 ], [ %105, %102 ]
  %104 = phi ptr [ %85, %88 ], [ %108, %102 ]
  %105 = add nsw i64 %103, -1
  %106 = getelementptr inbounds [24 x i8], ptr %7, i64 0, i64 %105
  %107 = load i8, ptr %106, align 1, !tbaa !23
  store i8 %107, ptr %104, align 1, !tbaa !23
  %108 = getelementptr inbounds i8, ptr %104, i64 1
  %109 = icmp ugt i64 %103, 1
  br i1 %109, label %102, label %110, !llvm.loop !26

110:                                              ; preds = %102, %84
  %111 = phi ptr [ %85, %84 ], [ %108, %102 ]
  %112 = getelementptr inbounds i8, ptr %111, i64 1
  store i8 32, ptr %111, align 1, !tbaa !23
  store ptr %112, ptr @next, align 8, !tbaa !22
  call void @llvm.lifetime.end.p0(i64 24, ptr nonnull %7) #6
  %113 = load i64, ptr %11, align 8, !tbaa !9
  %114 = icmp eq i64 %113, %9
  br i1 %114, label %115, label %118

115:                                              ; preds = %110
  %116 = load i32, ptr %15, align 8, !tbaa !13
  %117 = icmp eq i32 %116, 3
  br i1 %117, label %119, label %118

118:                                              ; preds = %110, %115
  tail call void @fail(ptr noundef nonnull @.str.21) #5
  unreachable

119:                                              ; preds = %115
  %120 = load ptr, ptr %20, align 8, !tbaa !14
  %121 = getelementptr inbounds i8, ptr %120, i64 72
  %122 = load i64, ptr %121, align 8, !tbaa !47
  call void @llvm.lifetime.start.p0(i64 24, ptr nonnull %6) #6
  %123 = getelementptr inbounds i8, ptr %111, i64 2
  store i8 111, ptr %112, align 1, !tbaa !23
  %124 = getelementptr inbounds i8, ptr %111, i64 3
  store i8 119, ptr %123, align 1, !tbaa !23
  %125 = getelementptr inbounds i8, ptr %111, i64 4
  store i8 101, ptr %124, align 1, !tbaa !23
  %126 = getelementptr inbounds i8, ptr %111, i64 5
  store i8 115, ptr %125, align 1, !tbaa !23
  %127 = icmp slt i64 %122, 0
  %128 = select i1 %127, i8 45, i8 32
  store i8 %128, ptr %126, align 1, !tbaa !23
  %129 = tail call i64 @llvm.abs.i64(i64 %122, i1 true)
  br label %136

130:                                              ; preds = %136
  %131 = getelementptr inbounds i8, ptr %111, i64 6
  %132 = trunc nuw i64 %145 to i32
  %133 = icmp sgt i32 %132, 0
  br i1 %133, label %134, label %163

134:                                              ; preds = %130
  %135 = and i64 %145, 2147483647
  br label %150

136:                                              ; preds = %136, %119
  %137 = phi i64 [ 0, %119 ], [ %145, %136 ]
  %138 = phi i64 [ %129, %119 ], [ %140, %136 ]
  %139 = freeze i64 %138
  %140 = udiv i64 %139, 10
  %141 = mul i64 %140, 10
  %142 = sub i64 %139, %141
  %143 = trunc nuw nsw i64 %142 to i8
  %144 = or disjoint i8 %143, 48
  %145 = add nuw nsw i64 %137, 1
  %146 = getelementptr inbounds [24 x i8], ptr %6, i64 0, i64 %137
  store i8 %144, ptr %146, align 1, !tbaa !23
  %147 = icmp ugt i64 %138, 9
  %148 = icmp ult i64 %137, 2
  %149 = or i1 %148, %147
  br i1 %149, label %136, label %130, !llvm.loop !24

150:                                              ; preds = %160, %134
  %151 = phi i64 [ %135, %134 ], [ %153, %160 ]
  %152 = phi ptr [ %131, %134 ], [ %161, %160 ]
  %153 = add nsw i64 %151, -1
  %154 = getelementptr inbounds [24 x i8], ptr %6, i64 0, i64 %153
  %155 = load i8, ptr %154, align 1, !tbaa !23
  %156 = getelementptr inbounds i8, ptr %152, i64 1
  store i8 %155, ptr %152, align 1, !tbaa !23
  %157 = icmp eq i64 %153, 2
  br i1 %157, label %158, label %160

158:                                              ; preds = %150
  %159 = getelementptr inbounds i8, ptr %152, i64 2
  store i8 46, ptr %156, align 1, !tbaa !23
  br label %160

160:                                              ; preds = %158, %150
  %161 = phi ptr [ %159, %158 ], [ %156, %150 ]
  %162 = icmp ugt i64 %151, 1
  br i1 %162, label %150, label %163, !llvm.loop !26

163:                                              ; preds = %160, %130
  %164 = phi ptr [ %131, %130 ], [ %161, %160 ]
  %165 = getelementptr inbounds i8, ptr %164, i64 1
  store i8 32, ptr %164, align 1, !tbaa !23
  store ptr %165, ptr @next, align 8, !tbaa !22
  call void @llvm.lifetime.end.p0(i64 24, ptr nonnull %6) #6
  %166 = load i64, ptr %11, align 8, !tbaa !9
  %167 = icmp eq i64 %166, %9
  br i1 %167, label %168, label %171

168:                                              ; preds = %163
  %169 = load i32, ptr %15, align 8, !tbaa !13
  %170 = icmp eq i32 %169, 3
  br i1 %170, label %172, label %171

171:                                              ; preds = %163, %168
  tail call void @fail(ptr noundef nonnull @.str.21) #5
  unreachable

172:                                              ; preds = %168
  %173 = load ptr, ptr %20, align 8, !tbaa !14
  %174 = getelementptr inbounds i8, ptr %173, i64 64
  %175 = load i64, ptr %174, align 8, !tbaa !48
  %176 = getelementptr inbounds i8, ptr %173, i64 80
  %177 = load i64, ptr %176, align 8, !tbaa !49
  call void @llvm.lifetime.start.p0(i64 24, ptr nonnull %5) #6
  %178 = getelementptr inbounds i8, ptr %164, i64 2
  store i8 102, ptr %165, align 1, !tbaa !23
  %179 = getelementptr inbounds i8, ptr %164, i64 3
  store i8 114, ptr %178, align 1, !tbaa !23
  %180 = getelementptr inbounds i8, ptr %164, i64 4
  store i8 101, ptr %179, align 1, !tbaa !23
  %181 = getelementptr inbounds i8, ptr %164, i64 5
  store i8 101, ptr %180, align 1, !tbaa !23
  %182 = sub nsw i64 %175, %177
  %183 = icmp slt i64 %182, 0
  %184 = select i1 %183, i8 45, i8 32
  store i8 %184, ptr %181, align 1, !tbaa !23
  %185 = tail call i64 @llvm.abs.i64(i64 %182, i1 true)
  br label %192

186:                                              ; preds = %192
  %187 = getelementptr inbounds i8, ptr %164, i64 6
  %188 = trunc nuw i64 %201 to i32
  %189 = icmp sgt i32 %188, 0
  br i1 %189, label %190, label %219

190:                                              ; preds = %186
  %191 = and i64 %201, 2147483647
  br label %206

192:                                              ; preds = %192, %172
  %193 = phi i64 [ 0, %172 ], [ %201, %192 ]
  %194 = phi i64 [ %185, %172 ], [ %196, %192 ]
  %195 = freeze i64 %194
  %196 = udiv i64 %195, 10
  %197 = mul i64 %196, 10
  %198 = sub i64 %195, %197
  %199 = trunc nuw nsw i64 %198 to i8
  %200 = or disjoint i8 %199, 48
  %201 = add nuw nsw i64 %193, 1
  %202 = getelementptr inbounds [24 x i8], ptr %5, i64 0, i64 %193
  store i8 %200, ptr %202, align 1, !tbaa !23
  %203 = icmp ugt i64 %194, 9
  %204 = icmp ult i64 %193, 2
  %205 = or i1 %204, %203
  br i1 %205, label %192, label %186, !llvm.loop !24

206:                                              ; preds = %216, %190
  %207 = phi i64 [ %191, %190 ], [ %209, %216 ]
  %208 = phi ptr [ %187, %190 ], [ %217, %216 ]
  %209 = add nsw i64 %207, -1
  %210 = getelementptr inbounds [24 x i8], ptr %5, i64 0, i64 %209
  %211 = load i8, ptr %210, align 1, !tbaa !23
  %212 = getelementptr inbounds i8, ptr %208, i64 1
  store i8 %211, ptr %208, align 1, !tbaa !23
  %213 = icmp eq i64 %209, 2
  br i1 %213, label %214, label %216

214:                                              ; preds = %206
  %215 = getelementptr inbounds i8, ptr %208, i64 2
  store i8 46, ptr %212, align 1, !tbaa !23
  br label %216

216:                                              ; preds = %214, %206
  %217 = phi ptr [ %215, %214 ], [ %212, %206 ]
  %218 = icmp ugt i64 %207, 1
  br i1 %218, label %206, label %219, !llvm.loop !26

219:                                              ; preds = %216, %186
  %220 = phi ptr [ %187, %186 ], [ %217, %216 ]
  %221 = getelementptr inbounds i8, ptr %220, i64 1
  store i8 32, ptr %220, align 1, !tbaa !23
  store ptr %221, ptr @next, align 8, !tbaa !22
  call void @llvm.lifetime.end.p0(i64 24, ptr nonnull %5) #6
  %222 = load i64, ptr @documents_checksum, align 8, !tbaa !5
  %223 = ptrtoint ptr %221 to i64
  %224 = sub i64 %223, ptrtoint (ptr @line_text to i64)
  %225 = tail call i64 @checksum_bytes(i64 noundef %222, ptr noundef nonnull @line_text, i64 noundef %224) #7
  store i64 %225, ptr @documents_checksum, align 8, !tbaa !5
  store ptr @line_text, ptr @next, align 8, !tbaa !22
  %226 = icmp eq i64 %23, 0
  br i1 %226, label %227, label %228

227:                                              ; preds = %451, %219
  ret i1 true

228:                                              ; preds = %219, %451
  %229 = phi i32 [ %444, %451 ], [ 0, %219 ]
  %230 = phi i64 [ %454, %451 ], [ %23, %219 ]
  %231 = and i64 %230, 65535
  %232 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %231
  %233 = load i64, ptr %232, align 8, !tbaa !9
  %234 = icmp eq i64 %233, %230
  br i1 %234, label %235, label %239

235:                                              ; preds = %228
  %236 = getelementptr inbounds i8, ptr %232, i64 8
  %237 = load i32, ptr %236, align 8, !tbaa !13
  %238 = icmp eq i32 %237, 10
  br i1 %238, label %240, label %239

239:                                              ; preds = %228, %235
  tail call void @fail(ptr noundef nonnull @.str.21) #5
  unreachable

240:                                              ; preds = %235
  %241 = getelementptr inbounds i8, ptr %232, i64 16
  %242 = load ptr, ptr %241, align 8, !tbaa !14
  %243 = load i64, ptr %242, align 8, !tbaa !21
  call void @llvm.lifetime.start.p0(i64 24, ptr nonnull %4) #6
  store i8 79, ptr @line_text, align 1, !tbaa !23
  store i8 114, ptr getelementptr inbounds (i8, ptr @line_text, i64 1), align 1, !tbaa !23
  store i8 100, ptr getelementptr inbounds (i8, ptr @line_text, i64 2), align 1, !tbaa !23
  store i8 101, ptr getelementptr inbounds (i8, ptr @line_text, i64 3), align 1, !tbaa !23
  store i8 114, ptr getelementptr inbounds (i8, ptr @line_text, i64 4), align 1, !tbaa !23
  %244 = icmp slt i64 %243, 0
  %245 = select i1 %244, i8 45, i8 32
  store i8 %245, ptr getelementptr inbounds (i8, ptr @line_text, i64 5), align 1, !tbaa !23
  %246 = tail call i64 @llvm.abs.i64(i64 %243, i1 true)
  br label %252

247:                                              ; preds = %252
  %248 = trunc nuw i64 %261 to i32
  %249 = icmp sgt i32 %248, 0
  br i1 %249, label %250, label %272

250:                                              ; preds = %247
  %251 = and i64 %261, 2147483647
  br label %264

252:                                              ; preds = %252, %240
  %253 = phi i64 [ 0, %240 ], [ %261, %252 ]
  %254 = phi i64 [ %246, %240 ], [ %256, %252 ]
  %255 = freeze i64 %254
  %256 = udiv i64 %255, 10
  %257 = mul i64 %256, 10
  %258 = sub i64 %255, %257
  %259 = trunc nuw nsw i64 %258 to i8
  %260 = or disjoint i8 %259, 48
  %261 = add nuw nsw i64 %253, 1
  %262 = getelementptr inbounds [24 x i8], ptr %4, i64 0, i64 %253
  store i8 %260, ptr %262, align 1, !tbaa !23
  %263 = icmp ugt i64 %254, 9
  br i1 %263, label %252, label %247, !llvm.loop !24

264:                                              ; preds = %264, %250
  %265 = phi i64 [ %251, %250 ], [ %267, %264 ]
  %266 = phi ptr [ getelementptr inbounds (i8, ptr @line_text, i64 6), %250 ], [ %270, %264 ]
  %267 = add nsw i64 %265, -1
  %268 = getelementptr inbounds [24 x i8], ptr %4, i64 0, i64 %267
  %269 = load i8, ptr %268, align 1, !tbaa !23
  store i8 %269, ptr %266, align 1, !tbaa !23
  %270 = getelementptr inbounds i8, ptr %266, i64 1
  %271 = icmp ugt i64 %265, 1
  br i1 %271, label %264, label %272, !llvm.loop !26

272:                                              ; preds = %264, %247
  %273 = phi ptr [ getelementptr inbounds (i8, ptr @line_text, i64 6), %247 ], [ %270, %264 ]
  %274 = getelementptr inbounds i8, ptr %273, i64 1
  store i8 32, ptr %273, align 1, !tbaa !23
  call void @llvm.lifetime.end.p0(i64 24, ptr nonnull %4) #6
  %275 = getelementptr inbounds i8, ptr %242, i64 16
  %276 = load i64, ptr %275, align 8, !tbaa !50
  call void @llvm.lifetime.start.p0(i64 24, ptr nonnull %3) #6
  %277 = getelementptr inbounds i8, ptr %273, i64 2
  store i8 100, ptr %274, align 1, !tbaa !23
  %278 = getelementptr inbounds i8, ptr %273, i64 3
  store i8 97, ptr %277, align 1, !tbaa !23
  %279 = getelementptr inbounds i8, ptr %273, i64 4
  store i8 121, ptr %278, align 1, !tbaa !23
  %280 = icmp slt i64 %276, 0
  %281 = select i1 %280, i8 45, i8 32
  store i8 %281, ptr %279, align 1, !tbaa !23
  %282 = tail call i64 @llvm.abs.i64(i64 %276, i1 true)
  br label %289

283:                                              ; preds = %289
  %284 = getelementptr inbounds i8, ptr %273, i64 5
  %285 = trunc nuw i64 %298 to i32
  %286 = icmp sgt i32 %285, 0
  br i1 %286, label %287, label %309

287:                                              ; preds = %283
  %288 = and i64 %298, 2147483647
  br label %301

289:                                              ; preds = %289, %272
  %290 = phi i64 [ 0, %272 ], [ %298, %289 ]
  %291 = phi i64 [ %282, %272 ], [ %293, %289 ]
  %292 = freeze i64 %291
  %293 = udiv i64 %292, 10
  %294 = mul i64 %293, 10
  %295 = sub i64 %292, %294
  %296 = trunc nuw nsw i64 %295 to i8
  %297 = or disjoint i8 %296, 48
  %298 = add nuw nsw i64 %290, 1
  %299 = getelementptr inbounds [24 x i8], ptr %3, i64 0, i64 %290
  store i8 %297, ptr %299, align 1, !tbaa !23
  %300 = icmp ugt i64 %291, 9
  br i1 %300, label %289, label %283, !llvm.loop !24

301:                                              ; preds = %301, %287
  %302 = phi i64 [ %288, %287 ], [ %304, %301 ]
  %303 = phi ptr [ %284, %287 ], [ %307, %301 ]
  %304 = add nsw i64 %302, -1
  %305 = getelementptr inbounds [24 x i8], ptr %3, i64 0, i64 %304
  %306 = load i8, ptr %305, align 1, !tbaa !23
  store i8 %306, ptr %303, align 1, !tbaa !23
  %307 = getelementptr inbounds i8, ptr %303, i64 1
  %308 = icmp ugt i64 %302, 1
  br i1 %308, label %301, label %309, !llvm.loop !26

309:                                              ; preds = %301, %283
  %310 = phi ptr [ %284, %283 ], [ %307, %301 ]
  %311 = getelementptr inbounds i8, ptr %310, i64 1
  store i8 32, ptr %310, align 1, !tbaa !23
  store ptr %311, ptr @next, align 8, !tbaa !22
  call void @llvm.lifetime.end.p0(i64 24, ptr nonnull %3) #6
  %312 = load i64, ptr %232, align 8, !tbaa !9
  %313 = icmp eq i64 %312, %230
  br i1 %313, label %314, label %317

314:                                              ; preds = %309
  %315 = load i32, ptr %236, align 8, !tbaa !13
  %316 = icmp eq i32 %315, 10
  br i1 %316, label %318, label %317

317:                                              ; preds = %309, %314
  tail call void @fail(ptr noundef nonnull @.str.21) #5
  unreachable

318:                                              ; preds = %314
  %319 = load ptr, ptr %241, align 8, !tbaa !14
  %320 = getelementptr inbounds i8, ptr %319, i64 40
  %321 = load i64, ptr %320, align 8, !tbaa !51
  %322 = getelementptr inbounds i8, ptr %319, i64 48
  %323 = load i64, ptr %322, align 8, !tbaa !34
  call void @llvm.lifetime.start.p0(i64 24, ptr nonnull %2) #6
  %324 = getelementptr inbounds i8, ptr %310, i64 2
  store i8 116, ptr %311, align 1, !tbaa !23
  %325 = getelementptr inbounds i8, ptr %310, i64 3
  store i8 111, ptr %324, align 1, !tbaa !23
  %326 = getelementptr inbounds i8, ptr %310, i64 4
  store i8 116, ptr %325, align 1, !tbaa !23
  %327 = getelementptr inbounds i8, ptr %310, i64 5
  store i8 97, ptr %326, align 1, !tbaa !23
  %328 = getelementptr inbounds i8, ptr %310, i64 6
  store i8 108, ptr %327, align 1, !tbaa !23
  %329 = add nsw i64 %323, %321
  %330 = icmp slt i64 %329, 0
  %331 = select i1 %330, i8 45, i8 32
  store i8 %331, ptr %328, align 1, !tbaa !23
  %332 = tail call i64 @llvm.abs.i64(i64 %329, i1 true)
  br label %339

333:                                              ; preds = %339
  %334 = getelementptr inbounds i8, ptr %310, i64 7
  %335 = trunc nuw i64 %348 to i32
  %336 = icmp sgt i32 %335, 0
  br i1 %336, label %337, label %366

337:                                              ; preds = %333
  %338 = and i64 %348, 2147483647
  br label %353

339:                                              ; preds = %339, %318
  %340 = phi i64 [ 0, %318 ], [ %348, %339 ]
  %341 = phi i64 [ %332, %318 ], [ %343, %339 ]
  %342 = freeze i64 %341
  %343 = udiv i64 %342, 10
  %344 = mul i64 %343, 10
  %345 = sub i64 %342, %344
  %346 = trunc nuw nsw i64 %345 to i8
  %347 = or disjoint i8 %346, 48
  %348 = add nuw nsw i64 %340, 1
  %349 = getelementptr inbounds [24 x i8], ptr %2, i64 0, i64 %340
  store i8 %347, ptr %349, align 1, !tbaa !23
  %350 = icmp ugt i64 %341, 9
  %351 = icmp ult i64 %340, 2
  %352 = or i1 %351, %350
  br i1 %352, label %339, label %333, !llvm.loop !24

353:                                              ; preds = %363, %337
  %354 = phi i64 [ %338, %337 ], [ %356, %363 ]
  %355 = phi ptr [ %334, %337 ], [ %364, %363 ]
  %356 = add nsw i64 %354, -1
  %357 = getelementptr inbounds [24 x i8], ptr %2, i64 0, i64 %356
  %358 = load i8, ptr %357, align 1, !tbaa !23
  %359 = getelementptr inbounds i8, ptr %355, i64 1
  store i8 %358, ptr %355, align 1, !tbaa !23
  %360 = icmp eq i64 %356, 2
  br i1 %360, label %361, label %363

361:                                              ; preds = %353
  %362 = getelementptr inbounds i8, ptr %355, i64 2
  store i8 46, ptr %359, align 1, !tbaa !23
  br label %363

363:                                              ; preds = %361, %353
  %364 = phi ptr [ %362, %361 ], [ %359, %353 ]
  %365 = icmp ugt i64 %354, 1
  br i1 %365, label %353, label %366, !llvm.loop !26

366:                                              ; preds = %363, %333
  %367 = phi ptr [ %334, %333 ], [ %364, %363 ]
  %368 = getelementptr inbounds i8, ptr %367, i64 1
  store i8 32, ptr %367, align 1, !tbaa !23
  store ptr %368, ptr @next, align 8, !tbaa !22
  call void @llvm.lifetime.end.p0(i64 24, ptr nonnull %2) #6
  %369 = load i64, ptr %232, align 8, !tbaa !9
  %370 = icmp eq i64 %369, %230
  br i1 %370, label %371, label %374

371:                                              ; preds = %366
  %372 = load i32, ptr %236, align 8, !tbaa !13
  %373 = icmp eq i32 %372, 10
  br i1 %373, label %375, label %374

374:                                              ; preds = %366, %371
  tail call void @fail(ptr noundef nonnull @.str.21) #5
  unreachable

375:                                              ; preds = %371
  %376 = load ptr, ptr %241, align 8, !tbaa !14
  %377 = getelementptr inbounds i8, ptr %376, i64 72
  %378 = load i64, ptr %377, align 8, !tbaa !18
  %379 = icmp eq i64 %378, 0
  br i1 %379, label %438, label %380

380:                                              ; preds = %375
  %381 = and i64 %378, 65535
  %382 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %381
  %383 = load i64, ptr %382, align 8, !tbaa !9
  %384 = icmp eq i64 %383, %378
  br i1 %384, label %385, label %389

385:                                              ; preds = %380
  %386 = getelementptr inbounds i8, ptr %382, i64 8
  %387 = load i32, ptr %386, align 8, !tbaa !13
  %388 = icmp eq i32 %387, 13
  br i1 %388, label %390, label %389

389:                                              ; preds = %380, %385
  tail call void @fail(ptr noundef nonnull @.str.21) #5
  unreachable

390:                                              ; preds = %385
  %391 = getelementptr inbounds i8, ptr %382, i64 16
  %392 = load ptr, ptr %391, align 8, !tbaa !14
  %393 = getelementptr inbounds i8, ptr %392, i64 24
  %394 = load i64, ptr %393, align 8, !tbaa !36
  call void @llvm.lifetime.start.p0(i64 24, ptr nonnull %1) #6
  %395 = getelementptr inbounds i8, ptr %367, i64 2
  store i8 112, ptr %368, align 1, !tbaa !23
  %396 = getelementptr inbounds i8, ptr %367, i64 3
  store i8 97, ptr %395, align 1, !tbaa !23
  %397 = getelementptr inbounds i8, ptr %367, i64 4
  store i8 105, ptr %396, align 1, !tbaa !23
  %398 = getelementptr inbounds i8, ptr %367, i64 5
  store i8 100, ptr %397, align 1, !tbaa !23
  %399 = icmp slt i64 %394, 0
  %400 = select i1 %399, i8 45, i8 32
  store i8 %400, ptr %398, align 1, !tbaa !23
  %401 = tail call i64 @llvm.abs.i64(i64 %394, i1 true)
  br label %408

402:                                              ; preds = %408
  %403 = getelementptr inbounds i8, ptr %367, i64 6
  %404 = trunc nuw i64 %417 to i32
  %405 = icmp sgt i32 %404, 0
  br i1 %405, label %406, label %435

406:                                              ; preds = %402
  %407 = and i64 %417, 2147483647
  br label %422

408:                                              ; preds = %408, %390
  %409 = phi i64 [ 0, %390 ], [ %417, %408 ]
  %410 = phi i64 [ %401, %390 ], [ %412, %408 ]
  %411 = freeze i64 %410
  %412 = udiv i64 %411, 10
  %413 = mul i64 %412, 10
  %414 = sub i64 %411, %413
  %415 = trunc nuw nsw i64 %414 to i8
  %416 = or disjoint i8 %415, 48
  %417 = add nuw nsw i64 %409, 1
  %418 = getelementptr inbounds [24 x i8], ptr %1, i64 0, i64 %409
  store i8 %416, ptr %418, align 1, !tbaa !23
  %419 = icmp ugt i64 %410, 9
  %420 = icmp ult i64 %409, 2
  %421 = or i1 %420, %419
  br i1 %421, label %408, label %402, !llvm.loop !24

422:                                              ; preds = %432, %406
  %423 = phi i64 [ %407, %406 ], [ %425, %432 ]
  %424 = phi ptr [ %403, %406 ], [ %433, %432 ]
  %425 = add nsw i64 %423, -1
  %426 = getelementptr inbounds [24 x i8], ptr %1, i64 0, i64 %425
  %427 = load i8, ptr %426, align 1, !tbaa !23
  %428 = getelementptr inbounds i8, ptr %424, i64 1
  store i8 %427, ptr %424, align 1, !tbaa !23
  %429 = icmp eq i64 %425, 2
  br i1 %429, label %430, label %432

430:                                              ; preds = %422
  %431 = getelementptr inbounds i8, ptr %424, i64 2
  store i8 46, ptr %428, align 1, !tbaa !23
  br label %432

432:                                              ; preds = %430, %422
  %433 = phi ptr [ %431, %430 ], [ %428, %422 ]
  %434 = icmp ugt i64 %423, 1
  br i1 %434, label %422, label %435, !llvm.loop !26

435:                                              ; preds = %432, %402
  %436 = phi ptr [ %403, %402 ], [ %433, %432 ]
  %437 = getelementptr inbounds i8, ptr %436, i64 1
  store i8 32, ptr %436, align 1, !tbaa !23
  store ptr %437, ptr @next, align 8, !tbaa !22
  call void @llvm.lifetime.end.p0(i64 24, ptr nonnull %1) #6
  br label %438

438:                                              ; preds = %435, %375
  %439 = phi ptr [ %437, %435 ], [ %368, %375 ]
  %440 = load i64, ptr @documents_checksum, align 8, !tbaa !5
  %441 = ptrtoint ptr %439 to i64
  %442 = sub i64 %441, ptrtoint (ptr @line_text to i64)
  %443 = tail call i64 @checksum_bytes(i64 noundef %440, ptr noundef nonnull @line_text, i64 noundef %442) #7
  store i64 %443, ptr @documents_checksum, align 8, !tbaa !5
  store ptr @line_text, ptr @next, align 8, !tbaa !22
  %444 = add nuw nsw i32 %229, 1
  %445 = load i64, ptr %232, align 8, !tbaa !9
  %446 = icmp eq i64 %445, %230
  br i1 %446, label %447, label %450

447:                                              ; preds = %438
  %448 = load i32, ptr %236, align 8, !tbaa !13
  %449 = icmp eq i32 %448, 10
  br i1 %449, label %451, label %450

450:                                              ; preds = %438, %447
  tail call void @fail(ptr noundef nonnull @.str.21) #5
  unreachable

451:                                              ; preds = %447
  %452 = load ptr, ptr %241, align 8, !tbaa !14
  %453 = getelementptr inbounds i8, ptr %452, i64 96
  %454 = load i64, ptr %453, align 8, !tbaa !52
  %455 = icmp ne i64 %454, 0
  %456 = icmp ult i32 %229, 2
  %457 = select i1 %455, i1 %456, i1 false
  br i1 %457, label %228, label %227, !llvm.loop !53
}

declare dso_local i64 @some_customer() local_unnamed_addr #2

; Function Attrs: nounwind
define dso_local noundef zeroext i1 @print_stock_report() local_unnamed_addr #0 {
  %1 = alloca [24 x i8], align 1
  %2 = alloca [24 x i8], align 1
  %3 = alloca [24 x i8], align 1
  %4 = alloca [24 x i8], align 1
  %5 = alloca [24 x i8], align 1
  %6 = tail call i64 @some_product() #7
  %7 = and i64 %6, 65535
  %8 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %7
  %9 = load i64, ptr %8, align 8, !tbaa !9
  %10 = icmp eq i64 %9, %6
  br i1 %10, label %11, label %15

11:                                               ; preds = %0
  %12 = getelementptr inbounds i8, ptr %8, i64 8
  %13 = load i32, ptr %12, align 8, !tbaa !13
  %14 = icmp eq i32 %13, 8
  br i1 %14, label %16, label %15

15:                                               ; preds = %0, %11
  tail call void @fail(ptr noundef nonnull @.str.21) #5
  unreachable

16:                                               ; preds = %11
  %17 = getelementptr inbounds i8, ptr %8, i64 16
  %18 = load ptr, ptr %17, align 8, !tbaa !14
  %19 = load i64, ptr %18, align 8, !tbaa !40
  call void @llvm.lifetime.start.p0(i64 24, ptr nonnull %5) #6
  %20 = load ptr, ptr @next, align 8, !tbaa !22
  %21 = getelementptr inbounds i8, ptr %20, i64 1
  store i8 73, ptr %20, align 1, !tbaa !23
  %22 = getelementptr inbounds i8, ptr %20, i64 2
  store i8 116, ptr %21, align 1, !tbaa !23
  %23 = getelementptr inbounds i8, ptr %20, i64 3
  store i8 101, ptr %22, align 1, !tbaa !23
  %24 = getelementptr inbounds i8, ptr %20, i64 4
  store i8 109, ptr %23, align 1, !tbaa !23
  %25 = icmp slt i64 %19, 0
  %26 = select i1 %25, i8 45, i8 32
  store i8 %26, ptr %24, align 1, !tbaa !23
  %27 = tail call i64 @llvm.abs.i64(i64 %19, i1 true)
  br label %34

28:                                               ; preds = %34
  %29 = getelementptr inbounds i8, ptr %20, i64 5
  %30 = trunc nuw i64 %43 to i32
  %31 = icmp sgt i32 %30, 0
  br i1 %31, label %32, label %54

32:                                               ; preds = %28
  %33 = and i64 %43, 2147483647
  br label %46

34:                                               ; preds = %34, %16
  %35 = phi i64 [ 0, %16 ], [ %43, %34 ]
  %36 = phi i64 [ %27, %16 ], [ %38, %34 ]
  %37 = freeze i64 %36
  %38 = udiv i64 %37, 10
  %39 = mul i64 %38, 10
  %40 = sub i64 %37, %39
  %41 = trunc nuw nsw i64 %40 to i8
  %42 = or disjoint i8 %41, 48
  %43 = add nuw nsw i64 %35, 1
  %44 = getelementptr inbounds [24 x i8], ptr %5, i64 0, i64 %35
  store i8 %42, ptr %44, align 1, !tbaa !23
  %45 = icmp ugt i64 %36, 9
  br i1 %45, label %34, label %28, !llvm.loop !24

46:                                               ; preds = %46, %32
  %47 = phi i64 [ %33, %32 ], [ %49, %46 ]
  %48 = phi ptr [ %29, %32 ], [ %52, %46 ]
  %49 = add nsw i64 %47, -1
  %50 = getelementptr inbounds [24 x i8], ptr %5, i64 0, i64 %49
  %51 = load i8, ptr %50, align 1, !tbaa !23
  store i8 %51, ptr %48, align 1, !tbaa !23
  %52 = getelementptr inbounds i8, ptr %48, i64 1
  %53 = icmp ugt i64 %47, 1
  br i1 %53, label %46, label %54, !llvm.loop !26

54:                                               ; preds = %46, %28
  %55 = phi ptr [ %29, %28 ], [ %52, %46 ]
  %56 = getelementptr inbounds i8, ptr %55, i64 1
  store i8 32, ptr %55, align 1, !tbaa !23
  store ptr %56, ptr @next, align 8, !tbaa !22
  call void @llvm.lifetime.end.p0(i64 24, ptr nonnull %5) #6
  %57 = load i64, ptr %8, align 8, !tbaa !9
  %58 = icmp eq i64 %57, %6
  br i1 %58, label %59, label %62

59:                                               ; preds = %54
  %60 = load i32, ptr %12, align 8, !tbaa !13
  %61 = icmp eq i32 %60, 8
  br i1 %61, label %63, label %62

62:                                               ; preds = %54, %59
  tail call void @fail(ptr noundef nonnull @.str.21) #5
  unreachable

63:                                               ; preds = %59
  %64 = load ptr, ptr %17, align 8, !tbaa !14
  %65 = getelementptr inbounds i8, ptr %64, i64 64
  %66 = load i64, ptr %65, align 8, !tbaa !54
  %67 = getelementptr inbounds i8, ptr %64, i64 56
  %68 = load i64, ptr %67, align 8, !tbaa !55
  %69 = getelementptr inbounds i8, ptr %64, i64 24
  %70 = load i64, ptr %69, align 8, !tbaa !56
  %71 = mul nsw i64 %70, %68
  call void @llvm.lifetime.start.p0(i64 24, ptr nonnull %4) #6
  %72 = getelementptr inbounds i8, ptr %55, i64 2
  store i8 109, ptr %56, align 1, !tbaa !23
  %73 = getelementptr inbounds i8, ptr %55, i64 3
  store i8 97, ptr %72, align 1, !tbaa !23
  %74 = getelementptr inbounds i8, ptr %55, i64 4
  store i8 114, ptr %73, align 1, !tbaa !23
  %75 = getelementptr inbounds i8, ptr %55, i64 5
  store i8 103, ptr %74, align 1, !tbaa !23
  %76 = getelementptr inbounds i8, ptr %55, i64 6
  store i8 105, ptr %75, align 1, !tbaa !23
  %77 = getelementptr inbounds i8, ptr %55, i64 7
  store i8 110, ptr %76, align 1, !tbaa !23
  %78 = sub nsw i64 %66, %71
  %79 = icmp slt i64 %78, 0
  %80 = select i1 %79, i8 45, i8 32
  store i8 %80, ptr %77, align 1, !tbaa !23
  %81 = tail call i64 @llvm.abs.i64(i64 %78, i1 true)
  br label %88

82:                                               ; preds = %88
  %83 = getelementptr inbounds i8, ptr %55, i64 8
  %84 = trunc nuw i64 %97 to i32
  %85 = icmp sgt i32 %84, 0
  br i1 %85, label %86, label %115

86:                                               ; preds = %82
  %87 = and i64 %97, 2147483647
  br label %102

88:                                               ; preds = %88, %63
  %89 = phi i64 [ 0, %63 ], [ %97, %88 ]
  %90 = phi i64 [ %81, %63 ], [ %92, %88 ]
  %91 = freeze i64 %90
  %92 = udiv i64 %91, 10
  %93 = mul i64 %92, 10
  %94 = sub i64 %91, %93
  %95 = trunc nuw nsw i64 %94 to i8
  %96 = or disjoint i8 %95, 48
  %97 = add nuw nsw i64 %89, 1
  %98 = getelementptr inbounds [24 x i8], ptr %4, i64 0, i64 %89
  store i8 %96, ptr %98, align 1, !tbaa !23
  %99 = icmp ugt i64 %90, 9
  %100 = icmp ult i64 %89, 2
  %101 = or i1 %100, %99
  br i1 %101, label %88, label %82, !llvm.loop !24

102:                                              ; preds = %112, %86
  %103 = phi i64 [ %87, %86 ], [ %105, %112 ]
  %104 = phi ptr [ %83, %86 ], [ %113, %112 ]
  %105 = add nsw i64 %103, -1
  %106 = getelementptr inbounds [24 x i8], ptr %4, i64 0, i64 %105
  %107 = load i8, ptr %106, align 1, !tbaa !23
  %108 = getelementptr inbounds i8, ptr %104, i64 1
  store i8 %107, ptr %104, align 1, !tbaa !23
  %109 = icmp eq i64 %105, 2
  br i1 %109, label %110, label %112

110:                                              ; preds = %102
  %111 = getelementptr inbounds i8, ptr %104, i64 2
  store i8 46, ptr %108, align 1, !tbaa !23
  br label %112

112:                                              ; preds = %110, %102
  %113 = phi ptr [ %111, %110 ], [ %108, %102 ]
  %114 = icmp ugt i64 %103, 1
  br i1 %114, label %102, label %115, !llvm.loop !26

115:                                              ; preds = %112, %82
  %116 = phi ptr [ %83, %82 ], [ %113, %112 ]
  %117 = getelementptr inbounds i8, ptr %116, i64 1
  store i8 32, ptr %116, align 1, !tbaa !23
  store ptr %117, ptr @next, align 8, !tbaa !22
  call void @llvm.lifetime.end.p0(i64 24, ptr nonnull %4) #6
  %118 = load i64, ptr @documents_checksum, align 8, !tbaa !5
  %119 = ptrtoint ptr %117 to i64
  %120 = sub i64 %119, ptrtoint (ptr @line_text to i64)
  %121 = tail call i64 @checksum_bytes(i64 noundef %118, ptr noundef nonnull @line_text, i64 noundef %120) #7
  store i64 %121, ptr @documents_checksum, align 8, !tbaa !5
  store ptr @line_text, ptr @next, align 8, !tbaa !22
  br label %123

122:                                              ; preds = %266
  ret i1 true

123:                                              ; preds = %115, %266
  %124 = phi i64 [ 0, %115 ], [ %273, %266 ]
  %125 = load i64, ptr %8, align 8, !tbaa !9
  %126 = icmp eq i64 %125, %6
  br i1 %126, label %127, label %130

127:                                              ; preds = %123
  %128 = load i32, ptr %12, align 8, !tbaa !13
  %129 = icmp eq i32 %128, 8
  br i1 %129, label %131, label %130

130:                                              ; preds = %123, %127
  tail call void @fail(ptr noundef nonnull @.str.21) #5
  unreachable

131:                                              ; preds = %127
  %132 = load ptr, ptr %17, align 8, !tbaa !14
  %133 = getelementptr inbounds i8, ptr %132, i64 120
  %134 = getelementptr inbounds [3 x i64], ptr %133, i64 0, i64 %124
  %135 = load i64, ptr %134, align 8, !tbaa !5
  %136 = and i64 %135, 65535
  %137 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %136
  %138 = load i64, ptr %137, align 8, !tbaa !9
  %139 = icmp eq i64 %138, %135
  br i1 %139, label %140, label %144

140:                                              ; preds = %131
  %141 = getelementptr inbounds i8, ptr %137, i64 8
  %142 = load i32, ptr %141, align 8, !tbaa !13
  %143 = icmp eq i32 %142, 9
  br i1 %143, label %145, label %144

144:                                              ; preds = %131, %140
  tail call void @fail(ptr noundef nonnull @.str.21) #5
  unreachable

145:                                              ; preds = %140
  %146 = getelementptr inbounds i8, ptr %137, i64 16
  %147 = load ptr, ptr %146, align 8, !tbaa !14
  %148 = getelementptr inbounds i8, ptr %147, i64 16
  %149 = load i64, ptr %148, align 8, !tbaa !57
  %150 = getelementptr inbounds i8, ptr %147, i64 24
  %151 = load i64, ptr %150, align 8, !tbaa !59
  call void @llvm.lifetime.start.p0(i64 24, ptr nonnull %3) #6
  store i8 70, ptr @line_text, align 1, !tbaa !23
  store i8 114, ptr getelementptr inbounds (i8, ptr @line_text, i64 1), align 1, !tbaa !23
  store i8 101, ptr getelementptr inbounds (i8, ptr @line_text, i64 2), align 1, !tbaa !23
  store i8 101, ptr getelementptr inbounds (i8, ptr @line_text, i64 3), align 1, !tbaa !23
  %152 = sub nsw i64 %149, %151
  %153 = icmp slt i64 %152, 0
  %154 = select i1 %153, i8 45, i8 32
  store i8 %154, ptr getelementptr inbounds (i8, ptr @line_text, i64 4), align 1, !tbaa !23
  %155 = tail call i64 @llvm.abs.i64(i64 %152, i1 true)
  br label %161

156:                                              ; preds = %161
  %157 = trunc nuw i64 %170 to i32
  %158 = icmp sgt i32 %157, 0
  br i1 %158, label %159, label %181

159:                                              ; preds = %156
  %160 = and i64 %170, 2147483647
  br label %173

161:                                              ; preds = %161, %145
  %162 = phi i64 [ 0, %145 ], [ %170, %161 ]
  %163 = phi i64 [ %155, %145 ], [ %165, %161 ]
  %164 = freeze i64 %163
  %165 = udiv i64 %164, 10
  %166 = mul i64 %165, 10
  %167 = sub i64 %164, %166
  %168 = trunc nuw nsw i64 %167 to i8
  %169 = or disjoint i8 %168, 48
  %170 = add nuw nsw i64 %162, 1
  %171 = getelementptr inbounds [24 x i8], ptr %3, i64 0, i64 %162
  store i8 %169, ptr %171, align 1, !tbaa !23
  %172 = icmp ugt i64 %163, 9
  br i1 %172, label %161, label %156, !llvm.loop !24

173:                                              ; preds = %173, %159
  %174 = phi i64 [ %160, %159 ], [ %176, %173 ]
  %175 = phi ptr [ getelementptr inbounds (i8, ptr @line_text, i64 5), %159 ], [ %179, %173 ]
  %176 = add nsw i64 %174, -1
  %177 = getelementptr inbounds [24 x i8], ptr %3, i64 0, i64 %176
  %178 = load i8, ptr %177, align 1, !tbaa !23
  store i8 %178, ptr %175, align 1, !tbaa !23
  %179 = getelementptr inbounds i8, ptr %175, i64 1
  %180 = icmp ugt i64 %174, 1
  br i1 %180, label %173, label %181, !llvm.loop !26

181:                                              ; preds = %173, %156
  %182 = phi ptr [ getelementptr inbounds (i8, ptr @line_text, i64 5), %156 ], [ %179, %173 ]
  %183 = getelementptr inbounds i8, ptr %182, i64 1
  store i8 32, ptr %182, align 1, !tbaa !23
  call void @llvm.lifetime.end.p0(i64 24, ptr nonnull %3) #6
  %184 = getelementptr inbounds i8, ptr %147, i64 32
  %185 = load i64, ptr %184, align 8, !tbaa !60
  call void @llvm.lifetime.start.p0(i64 24, ptr nonnull %2) #6
  %186 = getelementptr inbounds i8, ptr %182, i64 2
  store i8 100, ptr %183, align 1, !tbaa !23
  %187 = getelementptr inbounds i8, ptr %182, i64 3
  store i8 117, ptr %186, align 1, !tbaa !23
  %188 = getelementptr inbounds i8, ptr %182, i64 4
  store i8 101, ptr %187, align 1, !tbaa !23
  %189 = icmp slt i64 %185, 0
  %190 = select i1 %189, i8 45, i8 32
  store i8 %190, ptr %188, align 1, !tbaa !23
  %191 = tail call i64 @llvm.abs.i64(i64 %185, i1 true)
  br label %198

192:                                              ; preds = %198
  %193 = getelementptr inbounds i8, ptr %182, i64 5
  %194 = trunc nuw i64 %207 to i32
  %195 = icmp sgt i32 %194, 0
  br i1 %195, label %196, label %218

196:                                              ; preds = %192
  %197 = and i64 %207, 2147483647
  br label %210

198:                                              ; preds = %198, %181
  %199 = phi i64 [ 0, %181 ], [ %207, %198 ]
  %200 = phi i64 [ %191, %181 ], [ %202, %198 ]
  %201 = freeze i64 %200
  %202 = udiv i64 %201, 10
  %203 = mul i64 %202, 10
  %204 = sub i64 %201, %203
  %205 = trunc nuw nsw i64 %204 to i8
  %206 = or disjoint i8 %205, 48
  %207 = add nuw nsw i64 %199, 1
  %208 = getelementptr inbounds [24 x i8], ptr %2, i64 0, i64 %199
  store i8 %206, ptr %208, align 1, !tbaa !23
  %209 = icmp ugt i64 %200, 9
  br i1 %209, label %198, label %192, !llvm.loop !24

210:                                              ; preds = %210, %196
  %211 = phi i64 [ %197, %196 ], [ %213, %210 ]
  %212 = phi ptr [ %193, %196 ], [ %216, %210 ]
  %213 = add nsw i64 %211, -1
  %214 = getelementptr inbounds [24 x i8], ptr %2, i64 0, i64 %213
  %215 = load i8, ptr %214, align 1, !tbaa !23
  store i8 %215, ptr %212, align 1, !tbaa !23
  %216 = getelementptr inbounds i8, ptr %212, i64 1
  %217 = icmp ugt i64 %211, 1
  br i1 %217, label %210, label %218, !llvm.loop !26

218:                                              ; preds = %210, %192
  %219 = phi ptr [ %193, %192 ], [ %216, %210 ]
  %220 = getelementptr inbounds i8, ptr %219, i64 1
  store i8 32, ptr %219, align 1, !tbaa !23
  store ptr %220, ptr @next, align 8, !tbaa !22
  call void @llvm.lifetime.end.p0(i64 24, ptr nonnull %2) #6
  %221 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 720), align 8, !tbaa !61
  %222 = load i64, ptr %137, align 8, !tbaa !9
  %223 = icmp eq i64 %222, %135
  br i1 %223, label %224, label %227

224:                                              ; preds = %218
  %225 = load i32, ptr %141, align 8, !tbaa !13
  %226 = icmp eq i32 %225, 9
  br i1 %226, label %228, label %227

227:                                              ; preds = %218, %224
  tail call void @fail(ptr noundef nonnull @.str.21) #5
  unreachable

228:                                              ; preds = %224
  %229 = load ptr, ptr %146, align 8, !tbaa !14
  %230 = getelementptr inbounds i8, ptr %229, i64 56
  %231 = load i64, ptr %230, align 8, !tbaa !65
  call void @llvm.lifetime.start.p0(i64 24, ptr nonnull %1) #6
  %232 = getelementptr inbounds i8, ptr %219, i64 2
  store i8 105, ptr %220, align 1, !tbaa !23
  %233 = getelementptr inbounds i8, ptr %219, i64 3
  store i8 100, ptr %232, align 1, !tbaa !23
  %234 = getelementptr inbounds i8, ptr %219, i64 4
  store i8 108, ptr %233, align 1, !tbaa !23
  %235 = getelementptr inbounds i8, ptr %219, i64 5
  store i8 101, ptr %234, align 1, !tbaa !23
  %236 = sub nsw i64 %221, %231
  %237 = icmp slt i64 %236, 0
  %238 = select i1 %237, i8 45, i8 32
  store i8 %238, ptr %235, align 1, !tbaa !23
  %239 = tail call i64 @llvm.abs.i64(i64 %236, i1 true)
  br label %246

240:                                              ; preds = %246
  %241 = getelementptr inbounds i8, ptr %219, i64 6
  %242 = trunc nuw i64 %255 to i32
  %243 = icmp sgt i32 %242, 0
  br i1 %243, label %244, label %266

244:                                              ; preds = %240
  %245 = and i64 %255, 2147483647
  br label %258

246:                                              ; preds = %246, %228
  %247 = phi i64 [ 0, %228 ], [ %255, %246 ]
  %248 = phi i64 [ %239, %228 ], [ %250, %246 ]
  %249 = freeze i64 %248
  %250 = udiv i64 %249, 10
  %251 = mul i64 %250, 10
  %252 = sub i64 %249, %251
  %253 = trunc nuw nsw i64 %252 to i8
  %254 = or disjoint i8 %253, 48
  %255 = add nuw nsw i64 %247, 1
  %256 = getelementptr inbounds [24 x i8], ptr %1, i64 0, i64 %247
  store i8 %254, ptr %256, align 1, !tbaa !23
  %257 = icmp ugt i64 %248, 9
  br i1 %257, label %246, label %240, !llvm.loop !24

258:                                              ; preds = %258, %244
  %259 = phi i64 [ %245, %244 ], [ %261, %258 ]
  %260 = phi ptr [ %241, %244 ], [ %264, %258 ]
  %261 = add nsw i64 %259, -1
  %262 = getelementptr inbounds [24 x i8], ptr %1, i64 0, i64 %261
  %263 = load i8, ptr %262, align 1, !tbaa !23
  store i8 %263, ptr %260, align 1, !tbaa !23
  %264 = getelementptr inbounds i8, ptr %260, i64 1
  %265 = icmp ugt i64 %259, 1
  br i1 %265, label %258, label %266, !llvm.loop !26

266:                                              ; preds = %258, %240
  %267 = phi ptr [ %241, %240 ], [ %264, %258 ]
  %268 = getelementptr inbounds i8, ptr %267, i64 1
  store i8 32, ptr %267, align 1, !tbaa !23
  store ptr %268, ptr @next, align 8, !tbaa !22
  call void @llvm.lifetime.end.p0(i64 24, ptr nonnull %1) #6
  %269 = load i64, ptr @documents_checksum, align 8, !tbaa !5
  %270 = ptrtoint ptr %268 to i64
  %271 = sub i64 %270, ptrtoint (ptr @line_text to i64)
  %272 = tail call i64 @checksum_bytes(i64 noundef %269, ptr noundef nonnull @line_text, i64 noundef %271) #7
  store i64 %272, ptr @documents_checksum, align 8, !tbaa !5
  store ptr @line_text, ptr @next, align 8, !tbaa !22
  %273 = add nuw nsw i64 %124, 1
  %274 = icmp eq i64 %273, 3
  br i1 %274, label %122, label %123, !llvm.loop !66
}

declare dso_local i64 @some_product() local_unnamed_addr #2

; Function Attrs: noreturn
declare dso_local void @fail(ptr noundef) local_unnamed_addr #3

declare dso_local i64 @checksum_bytes(i64 noundef, ptr noundef, i64 noundef) local_unnamed_addr #2

; Function Attrs: nocallback nofree nosync nounwind speculatable willreturn memory(none)
declare i64 @llvm.abs.i64(i64, i1 immarg) #4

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
!15 = !{!16, !6, i64 8}
!16 = !{!"", !17, i64 0}
!17 = !{!"", !6, i64 0, !6, i64 8, !6, i64 16}
!18 = !{!19, !6, i64 72}
!19 = !{!"", !6, i64 0, !6, i64 8, !6, i64 16, !6, i64 24, !6, i64 32, !6, i64 40, !6, i64 48, !6, i64 56, !6, i64 64, !6, i64 72, !17, i64 80, !17, i64 104, !17, i64 128}
!20 = !{!19, !6, i64 64}
!21 = !{!19, !6, i64 0}
!22 = !{!12, !12, i64 0}
!23 = !{!7, !7, i64 0}
!24 = distinct !{!24, !25}
!25 = !{!"llvm.loop.mustprogress"}
!26 = distinct !{!26, !25}
!27 = !{!19, !6, i64 80}
!28 = !{!29, !6, i64 0}
!29 = !{!"", !6, i64 0, !6, i64 8, !6, i64 16, !6, i64 24, !6, i64 32, !6, i64 40, !6, i64 48, !6, i64 56, !6, i64 64, !6, i64 72, !6, i64 80, !6, i64 88, !6, i64 96, !6, i64 104, !6, i64 112, !6, i64 120, !6, i64 128, !17, i64 136}
!30 = !{!31, !6, i64 32}
!31 = !{!"", !6, i64 0, !6, i64 8, !6, i64 16, !6, i64 24, !6, i64 32, !6, i64 40}
!32 = !{!33, !6, i64 0}
!33 = !{!"", !6, i64 0, !6, i64 8, !6, i64 16, !6, i64 24, !6, i64 32}
!34 = !{!19, !6, i64 48}
!35 = !{!33, !6, i64 16}
!36 = !{!33, !6, i64 24}
!37 = !{!33, !6, i64 8}
!38 = !{!39, !6, i64 0}
!39 = !{!"", !6, i64 0, !6, i64 8, !6, i64 16, !6, i64 24, !17, i64 32}
!40 = !{!41, !6, i64 0}
!41 = !{!"", !6, i64 0, !6, i64 8, !6, i64 16, !6, i64 24, !6, i64 32, !6, i64 40, !6, i64 48, !6, i64 56, !6, i64 64, !6, i64 72, !6, i64 80, !6, i64 88, !6, i64 96, !6, i64 104, !6, i64 112, !7, i64 120}
!42 = !{!39, !6, i64 16}
!43 = !{!39, !6, i64 24}
!44 = distinct !{!44, !25}
!45 = !{!29, !6, i64 144}
!46 = !{!29, !6, i64 40}
!47 = !{!29, !6, i64 72}
!48 = !{!29, !6, i64 64}
!49 = !{!29, !6, i64 80}
!50 = !{!19, !6, i64 16}
!51 = !{!19, !6, i64 40}
!52 = !{!19, !6, i64 96}
!53 = distinct !{!53, !25}
!54 = !{!41, !6, i64 64}
!55 = !{!41, !6, i64 56}
!56 = !{!41, !6, i64 24}
!57 = !{!58, !6, i64 16}
!58 = !{!"", !6, i64 0, !6, i64 8, !6, i64 16, !6, i64 24, !6, i64 32, !6, i64 40, !6, i64 48, !6, i64 56, !6, i64 64}
!59 = !{!58, !6, i64 24}
!60 = !{!58, !6, i64 32}
!61 = !{!62, !6, i64 720}
!62 = !{!"", !7, i64 0, !7, i64 80, !6, i64 120, !6, i64 128, !7, i64 136, !7, i64 160, !7, i64 352, !7, i64 592, !63, i64 624, !63, i64 648, !63, i64 672, !63, i64 696, !6, i64 720, !6, i64 728, !64, i64 736}
!63 = !{!"", !12, i64 0, !6, i64 8, !6, i64 16}
!64 = !{!"", !6, i64 0}
!65 = !{!58, !6, i64 56}
!66 = distinct !{!66, !25}
