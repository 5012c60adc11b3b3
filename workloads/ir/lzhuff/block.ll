; ModuleID = 'int/lzhuff/block.c'
source_filename = "int/lzhuff/block.c"
target datalayout = "e-m:e-p:64:64-i64:64-i128:128-n32:64-S128"
target triple = "riscv64-unknown-unknown-elf"

%struct.Code = type { i32, [288 x i32], [288 x i8], [288 x i16], [256 x i16], [16 x i16], [288 x i16] }
%struct.BitStream = type { ptr, i64, i32 }
%struct.Token = type { i16, i16 }

; Function Attrs: nounwind
define dso_local i64 @encode_block(ptr noundef readonly %0, i64 noundef %1, ptr noundef %2) local_unnamed_addr #0 {
  %4 = alloca %struct.Code, align 4
  %5 = alloca %struct.Code, align 4
  %6 = alloca %struct.BitStream, align 8
  call void @llvm.lifetime.start.p0(i64 3140, ptr nonnull %4) #4
  %7 = getelementptr inbounds i8, ptr %4, i64 4
  call void @llvm.memset.p0.i64(ptr noundef nonnull align 4 dereferenceable(3140) %7, i8 0, i64 3136, i1 false)
  store i32 273, ptr %4, align 4
  call void @llvm.lifetime.start.p0(i64 3140, ptr nonnull %5) #4
  %8 = getelementptr inbounds i8, ptr %5, i64 4
  call void @llvm.memset.p0.i64(ptr noundef nonnull align 4 dereferenceable(3140) %8, i8 0, i64 3136, i1 false)
  store i32 30, ptr %5, align 4
  %9 = getelementptr inbounds %struct.Token, ptr %0, i64 %1
  %10 = icmp sgt i64 %1, 0
  br i1 %10, label %11, label %14

11:                                               ; preds = %3
  %12 = getelementptr inbounds i8, ptr %4, i64 4
  %13 = getelementptr inbounds i8, ptr %5, i64 4
  br label %26

14:                                               ; preds = %63, %3
  %15 = getelementptr inbounds i8, ptr %4, i64 1028
  store i32 1, ptr %15, align 4, !tbaa !5
  call void @llvm.lifetime.start.p0(i64 24, ptr nonnull %6) #4
  store ptr %2, ptr %6, align 8, !tbaa !9
  %16 = getelementptr inbounds i8, ptr %6, i64 8
  store i64 0, ptr %16, align 8, !tbaa !13
  %17 = getelementptr inbounds i8, ptr %6, i64 16
  store i32 0, ptr %17, align 8, !tbaa !14
  call void @send_code(ptr noundef nonnull %4, ptr noundef nonnull %6) #5
  call void @send_code(ptr noundef nonnull %5, ptr noundef nonnull %6) #5
  br i1 %10, label %21, label %18

18:                                               ; preds = %14
  %19 = load i32, ptr %17, align 8, !tbaa !14
  %20 = load i64, ptr %16, align 8, !tbaa !13
  br label %69

21:                                               ; preds = %14
  %22 = getelementptr inbounds i8, ptr %4, i64 1444
  %23 = getelementptr inbounds i8, ptr %4, i64 1156
  %24 = getelementptr inbounds i8, ptr %5, i64 1444
  %25 = getelementptr inbounds i8, ptr %5, i64 1156
  br label %113

26:                                               ; preds = %11, %63
  %27 = phi ptr [ %0, %11 ], [ %67, %63 ]
  %28 = getelementptr inbounds i8, ptr %27, i64 2
  %29 = load i16, ptr %28, align 2, !tbaa !15
  %30 = icmp eq i16 %29, 0
  %31 = load i16, ptr %27, align 2, !tbaa !18
  br i1 %30, label %32, label %35

32:                                               ; preds = %26
  %33 = zext i16 %31 to i64
  %34 = getelementptr inbounds [288 x i32], ptr %12, i64 0, i64 %33
  br label %63

35:                                               ; preds = %26
  %36 = zext i16 %31 to i32
  %37 = add nsw i32 %36, -3
  br label %38

38:                                               ; preds = %38, %35
  %39 = phi i32 [ 0, %35 ], [ %42, %38 ]
  %40 = lshr i32 %37, %39
  %41 = icmp ugt i32 %40, 3
  %42 = add i32 %39, 1
  br i1 %41, label %38, label %43, !llvm.loop !19

43:                                               ; preds = %38
  %44 = shl i32 %39, 1
  %45 = add nuw nsw i32 %40, 257
  %46 = add i32 %45, %44
  %47 = zext i32 %46 to i64
  %48 = getelementptr inbounds [288 x i32], ptr %12, i64 0, i64 %47
  %49 = load i32, ptr %48, align 4, !tbaa !5
  %50 = add i32 %49, 1
  store i32 %50, ptr %48, align 4, !tbaa !5
  %51 = zext i16 %29 to i32
  %52 = add nsw i32 %51, -1
  br label %53

53:                                               ; preds = %53, %43
  %54 = phi i32 [ 0, %43 ], [ %57, %53 ]
  %55 = lshr i32 %52, %54
  %56 = icmp ugt i32 %55, 3
  %57 = add i32 %54, 1
  br i1 %56, label %53, label %58, !llvm.loop !19

58:                                               ; preds = %53
  %59 = shl i32 %54, 1
  %60 = add i32 %59, %55
  %61 = zext i32 %60 to i64
  %62 = getelementptr inbounds [288 x i32], ptr %13, i64 0, i64 %61
  br label %63

63:                                               ; preds = %32, %58
  %64 = phi ptr [ %34, %32 ], [ %62, %58 ]
  %65 = load i32, ptr %64, align 4, !tbaa !5
  %66 = add i32 %65, 1
  store i32 %66, ptr %64, align 4, !tbaa !5
  %67 = getelementptr inbounds i8, ptr %27, i64 4
  %68 = icmp ult ptr %67, %9
  br i1 %68, label %26, label %14, !llvm.loop !21

69:                                               ; preds = %270, %18
  %70 = phi i64 [ %20, %18 ], [ %271, %270 ]
  %71 = phi i32 [ %19, %18 ], [ %272, %270 ]
  %72 = getelementptr inbounds i8, ptr %4, i64 1956
  %73 = load i16, ptr %72, align 4, !tbaa !22
  %74 = getelementptr inbounds i8, ptr %4, i64 1412
  %75 = load i8, ptr %74, align 4, !tbaa !23
  %76 = zext i8 %75 to i32
  %77 = zext i16 %73 to i64
  %78 = zext nneg i32 %71 to i64
  %79 = shl i64 %77, %78
  %80 = or i64 %79, %70
  store i64 %80, ptr %16, align 8, !tbaa !13
  %81 = add i32 %71, %76
  store i32 %81, ptr %17, align 8, !tbaa !14
  %82 = icmp ugt i32 %81, 7
  br i1 %82, label %83, label %93

83:                                               ; preds = %69, %83
  %84 = phi i64 [ %89, %83 ], [ %80, %69 ]
  %85 = trunc i64 %84 to i8
  %86 = load ptr, ptr %6, align 8, !tbaa !9
  %87 = getelementptr inbounds i8, ptr %86, i64 1
  store ptr %87, ptr %6, align 8, !tbaa !9
  store i8 %85, ptr %86, align 1, !tbaa !23
  %88 = load i64, ptr %16, align 8, !tbaa !13
  %89 = lshr i64 %88, 8
  store i64 %89, ptr %16, align 8, !tbaa !13
  %90 = load i32, ptr %17, align 8, !tbaa !14
  %91 = add i32 %90, -8
  store i32 %91, ptr %17, align 8, !tbaa !14
  %92 = icmp ugt i32 %91, 7
  br i1 %92, label %83, label %93, !llvm.loop !24

93:                                               ; preds = %83, %69
  %94 = phi i64 [ %80, %69 ], [ %89, %83 ]
  %95 = phi i32 [ %81, %69 ], [ %91, %83 ]
  %96 = add nuw nsw i32 %95, 7
  store i32 %96, ptr %17, align 8, !tbaa !14
  %97 = icmp eq i32 %95, 0
  br i1 %97, label %108, label %98

98:                                               ; preds = %93, %98
  %99 = phi i64 [ %104, %98 ], [ %94, %93 ]
  %100 = trunc i64 %99 to i8
  %101 = load ptr, ptr %6, align 8, !tbaa !9
  %102 = getelementptr inbounds i8, ptr %101, i64 1
  store ptr %102, ptr %6, align 8, !tbaa !9
  store i8 %100, ptr %101, align 1, !tbaa !23
  %103 = load i64, ptr %16, align 8, !tbaa !13
  %104 = lshr i64 %103, 8
  store i64 %104, ptr %16, align 8, !tbaa !13
  %105 = load i32, ptr %17, align 8, !tbaa !14
  %106 = add i32 %105, -8
  store i32 %106, ptr %17, align 8, !tbaa !14
  %107 = icmp ugt i32 %106, 7
  br i1 %107, label %98, label %108, !llvm.loop !24

108:                                              ; preds = %98, %93
  %109 = load ptr, ptr %6, align 8, !tbaa !9
  %110 = ptrtoint ptr %109 to i64
  %111 = ptrtoint ptr %2 to i64
  %112 = sub i64 %110, %111
  call void @llvm.lifetime.end.p0(i64 24, ptr nonnull %6) #4
  call void @llvm.lifetime.end.p0(i64 3140, ptr nonnull %5) #4
  call void @llvm.lifetime.end.p0(i64 3140, ptr nonnull %4) #4
  ret i64 %112

113:                                              ; preds = %21, %270
  %114 = phi ptr [ %0, %21 ], [ %273, %270 ]
  %115 = getelementptr inbounds i8, ptr %114, i64 2
  %116 = load i16, ptr %115, align 2, !tbaa !15
  %117 = icmp eq i16 %116, 0
  %118 = load i16, ptr %114, align 2, !tbaa !18
  br i1 %117, label %119, label %144

119:                                              ; preds = %113
  %120 = zext i16 %118 to i64
  %121 = getelementptr inbounds [288 x i16], ptr %22, i64 0, i64 %120
  %122 = load i16, ptr %121, align 2, !tbaa !22
  %123 = getelementptr inbounds [288 x i8], ptr %23, i64 0, i64 %120
  %124 = load i8, ptr %123, align 1, !tbaa !23
  %125 = zext i8 %124 to i32
  %126 = zext i16 %122 to i64
  %127 = load i32, ptr %17, align 8, !tbaa !14
  %128 = zext nneg i32 %127 to i64
  %129 = shl i64 %126, %128
  %130 = load i64, ptr %16, align 8, !tbaa !13
  %131 = or i64 %129, %130
  store i64 %131, ptr %16, align 8, !tbaa !13
  %132 = add i32 %127, %125
  store i32 %132, ptr %17, align 8, !tbaa !14
  %133 = icmp ugt i32 %132, 7
  br i1 %133, label %134, label %270

134:                                              ; preds = %119, %134
  %135 = phi i64 [ %140, %134 ], [ %131, %119 ]
  %136 = trunc i64 %135 to i8
  %137 = load ptr, ptr %6, align 8, !tbaa !9
  %138 = getelementptr inbounds i8, ptr %137, i64 1
  store ptr %138, ptr %6, align 8, !tbaa !9
  store i8 %136, ptr %137, align 1, !tbaa !23
  %139 = load i64, ptr %16, align 8, !tbaa !13
  %140 = lshr i64 %139, 8
  store i64 %140, ptr %16, align 8, !tbaa !13
  %141 = load i32, ptr %17, align 8, !tbaa !14
  %142 = add i32 %141, -8
  store i32 %142, ptr %17, align 8, !tbaa !14
  %143 = icmp ugt i32 %142, 7
  br i1 %143, label %134, label %270, !llvm.loop !24

144:                                              ; preds = %113
  %145 = zext i16 %118 to i32
  %146 = add nsw i32 %145, -3
  br label %147

147:                                              ; preds = %147, %144
  %148 = phi i32 [ 0, %144 ], [ %151, %147 ]
  %149 = lshr i32 %146, %148
  %150 = icmp ugt i32 %149, 3
  %151 = add i32 %148, 1
  br i1 %150, label %147, label %152, !llvm.loop !19

152:                                              ; preds = %147
  %153 = shl i32 %148, 1
  %154 = add i32 %153, %149
  %155 = add i32 %154, 257
  %156 = zext i32 %155 to i64
  %157 = getelementptr inbounds [288 x i16], ptr %22, i64 0, i64 %156
  %158 = load i16, ptr %157, align 2, !tbaa !22
  %159 = getelementptr inbounds [288 x i8], ptr %23, i64 0, i64 %156
  %160 = load i8, ptr %159, align 1, !tbaa !23
  %161 = zext i8 %160 to i32
  %162 = zext i16 %158 to i64
  %163 = load i32, ptr %17, align 8, !tbaa !14
  %164 = zext nneg i32 %163 to i64
  %165 = shl i64 %162, %164
  %166 = load i64, ptr %16, align 8, !tbaa !13
  %167 = or i64 %165, %166
  store i64 %167, ptr %16, align 8, !tbaa !13
  %168 = add i32 %163, %161
  store i32 %168, ptr %17, align 8, !tbaa !14
  %169 = icmp ugt i32 %168, 7
  br i1 %169, label %170, label %180

170:                                              ; preds = %152, %170
  %171 = phi i64 [ %176, %170 ], [ %167, %152 ]
  %172 = trunc i64 %171 to i8
  %173 = load ptr, ptr %6, align 8, !tbaa !9
  %174 = getelementptr inbounds i8, ptr %173, i64 1
  store ptr %174, ptr %6, align 8, !tbaa !9
  store i8 %172, ptr %173, align 1, !tbaa !23
  %175 = load i64, ptr %16, align 8, !tbaa !13
  %176 = lshr i64 %175, 8
  store i64 %176, ptr %16, align 8, !tbaa !13
  %177 = load i32, ptr %17, align 8, !tbaa !14
  %178 = add i32 %177, -8
  store i32 %178, ptr %17, align 8, !tbaa !14
  %179 = icmp ugt i32 %178, 7
  br i1 %179, label %170, label %180, !llvm.loop !24

180:                                              ; preds = %170, %152
  %181 = phi i64 [ %167, %152 ], [ %176, %170 ]
  %182 = phi i32 [ %168, %152 ], [ %178, %170 ]
  %183 = icmp ult i32 %154, 4
  %184 = or i32 %149, 2
  %185 = lshr i32 %154, 1
  %186 = add nsw i32 %185, -1
  %187 = shl i32 %184, %186
  %188 = select i1 %183, i32 %154, i32 %187
  %189 = sub i32 %146, %188
  %190 = select i1 %183, i32 0, i32 %186
  %191 = zext i32 %189 to i64
  %192 = zext nneg i32 %182 to i64
  %193 = shl nuw nsw i64 %191, %192
  %194 = or i64 %193, %181
  store i64 %194, ptr %16, align 8, !tbaa !13
  %195 = add i32 %182, %190
  store i32 %195, ptr %17, align 8, !tbaa !14
  %196 = icmp ugt i32 %195, 7
  br i1 %196, label %197, label %207

197:                                              ; preds = %180, %197
  %198 = phi i64 [ %203, %197 ], [ %194, %180 ]
  %199 = trunc i64 %198 to i8
  %200 = load ptr, ptr %6, align 8, !tbaa !9
  %201 = getelementptr inbounds i8, ptr %200, i64 1
  store ptr %201, ptr %6, align 8, !tbaa !9
  store i8 %199, ptr %200, align 1, !tbaa !23
  %202 = load i64, ptr %16, align 8, !tbaa !13
  %203 = lshr i64 %202, 8
  store i64 %203, ptr %16, align 8, !tbaa !13
  %204 = load i32, ptr %17, align 8, !tbaa !14
  %205 = add i32 %204, -8
  store i32 %205, ptr %17, align 8, !tbaa !14
  %206 = icmp ugt i32 %205, 7
  br i1 %206, label %197, label %207, !llvm.loop !24

207:                                              ; preds = %197, %180
  %208 = phi i64 [ %194, %180 ], [ %203, %197 ]
  %209 = phi i32 [ %195, %180 ], [ %205, %197 ]
  %210 = load i16, ptr %115, align 2, !tbaa !15
  %211 = zext i16 %210 to i32
  %212 = add nsw i32 %211, -1
  br label %213

213:                                              ; preds = %213, %207
  %214 = phi i32 [ 0, %207 ], [ %217, %213 ]
  %215 = lshr i32 %212, %214
  %216 = icmp ugt i32 %215, 3
  %217 = add i32 %214, 1
  br i1 %216, label %213, label %218, !llvm.loop !19

218:                                              ; preds = %213
  %219 = shl i32 %214, 1
  %220 = add i32 %219, %215
  %221 = zext i32 %220 to i64
  %222 = getelementptr inbounds [288 x i16], ptr %24, i64 0, i64 %221
  %223 = load i16, ptr %222, align 2, !tbaa !22
  %224 = getelementptr inbounds [288 x i8], ptr %25, i64 0, i64 %221
  %225 = load i8, ptr %224, align 1, !tbaa !23
  %226 = zext i8 %225 to i32
  %227 = zext i16 %223 to i64
  %228 = zext nneg i32 %209 to i64
  %229 = shl nuw nsw i64 %227, %228
  %230 = or i64 %229, %208
  store i64 %230, ptr %16, align 8, !tbaa !13
  %231 = add nuw nsw i32 %209, %226
  store i32 %231, ptr %17, align 8, !tbaa !14
  %232 = icmp ugt i32 %231, 7
  br i1 %232, label %233, label %243

233:                                              ; preds = %218, %233
  %234 = phi i64 [ %239, %233 ], [ %230, %218 ]
  %235 = trunc i64 %234 to i8
  %236 = load ptr, ptr %6, align 8, !tbaa !9
  %237 = getelementptr inbounds i8, ptr %236, i64 1
  store ptr %237, ptr %6, align 8, !tbaa !9
  store i8 %235, ptr %236, align 1, !tbaa !23
  %238 = load i64, ptr %16, align 8, !tbaa !13
  %239 = lshr i64 %238, 8
  store i64 %239, ptr %16, align 8, !tbaa !13
  %240 = load i32, ptr %17, align 8, !tbaa !14
  %241 = add i32 %240, -8
  store i32 %241, ptr %17, align 8, !tbaa !14
  %242 = icmp ugt i32 %241, 7
  br i1 %242, label %233, label %243, !llvm.loop !24

243:                                              ; preds = %233, %218
  %244 = phi i64 [ %230, %218 ], [ %239, %233 ]
  %245 = phi i32 [ %231, %218 ], [ %241, %233 ]
  %246 = icmp ult i32 %220, 4
  %247 = or i32 %215, 2
  %248 = lshr i32 %220, 1
  %249 = add nsw i32 %248, -1
  %250 = shl i32 %247, %249
  %251 = select i1 %246, i32 %220, i32 %250
  %252 = sub i32 %212, %251
  %253 = select i1 %246, i32 0, i32 %249
  %254 = zext i32 %252 to i64
  %255 = zext nneg i32 %245 to i64
  %256 = shl nuw nsw i64 %254, %255
  %257 = or i64 %256, %244
  store i64 %257, ptr %16, align 8, !tbaa !13
  %258 = add i32 %245, %253
  store i32 %258, ptr %17, align 8, !tbaa !14
  %259 = icmp ugt i32 %258, 7
  br i1 %259, label %260, label %270

260:                                              ; preds = %243, %260
  %261 = phi i64 [ %266, %260 ], [ %257, %243 ]
  %262 = trunc i64 %261 to i8
  %263 = load ptr, ptr %6, align 8, !tbaa !9
  %264 = getelementptr inbounds i8, ptr %263, i64 1
  store ptr %264, ptr %6, align 8, !tbaa !9
  store i8 %262, ptr %263, align 1, !tbaa !23
  %265 = load i64, ptr %16, align 8, !tbaa !13
  %266 = lshr i64 %265, 8
  store i64 %266, ptr %16, align 8, !tbaa !13
  %267 = load i32, ptr %17, align 8, !tbaa !14
  %268 = add i32 %267, -8
  store i32 %268, ptr %17, align 8, !tbaa !14
  %269 = icmp ugt i32 %268, 7
  br i1 %269, label %260, label %270, !llvm.loop !24

270:                                              ; preds = %260, %134, %243, %119
  %271 = phi i64 [ %257, %243 ], [ %131, %119 ], [ %140, %134 ], [ %266, %260 ]
  %272 = phi i32 [ %258, %243 ], [ %132, %119 ], [ %142, %134 ], [ %268, %260 ]
  %273 = getelementptr inbounds i8, ptr %114, i64 4
  %274 = icmp ult ptr %273, %9
  br i1 %274, label %113, label %69, !llvm.loop !25
}

; Function Attrs: mustprogress nocallback nofree nosync nounwind willreturn memory(argmem: readwrite)
declare void @llvm.lifetime.start.p0(i64 immarg, ptr nocapture) #1

; Function Attrs: mustprogress nocallback nofree nounwind willreturn memory(argmem: write)
declare void @llvm.memset.p0.i64(ptr nocapture writeonly, i8, i64, i1 immarg) #2

; Function Attrs: mustprogress nocallback nofree nosync nounwind willreturn memory(argmem: readwrite)
declare void @llvm.lifetime.end.p0(i64 immarg, ptr nocapture) #1

declare dso_local void @send_code(ptr noundef, ptr noundef) local_unnamed_addr #3

; Function Attrs: nounwind
define dso_local ptr @decode_block(ptr noundef %0, ptr noundef %1) local_unnamed_addr #0 {
  %3 = alloca %struct.Code, align 4
  %4 = alloca %struct.Code, align 4
  %5 = alloca %struct.BitStream, align 8
  call void @llvm.lifetime.start.p0(i64 3140, ptr nonnull %3) #4
  %6 = getelementptr inbounds i8, ptr %3, i64 4
  call void @llvm.memset.p0.i64(ptr noundef nonnull align 4 dereferenceable(3140) %6, i8 0, i64 3136, i1 false)
  store i32 273, ptr %3, align 4
  call void @llvm.lifetime.start.p0(i64 3140, ptr nonnull %4) #4
  %7 = getelementptr inbounds i8, ptr %4, i64 4
  call void @llvm.memset.p0.i64(ptr noundef nonnull align 4 dereferenceable(3140) %7, i8 0, i64 3136, i1 false)
  store i32 30, ptr %4, align 4
  call void @llvm.lifetime.start.p0(i64 24, ptr nonnull %5) #4
  store ptr %0, ptr %5, align 8, !tbaa !9
  %8 = getelementptr inbounds i8, ptr %5, i64 8
  store i64 0, ptr %8, align 8, !tbaa !13
  %9 = getelementptr inbounds i8, ptr %5, i64 16
  store i32 0, ptr %9, align 8, !tbaa !14
  call void @receive_code(ptr noundef nonnull %3, ptr noundef nonnull %5) #5
  call void @receive_code(ptr noundef nonnull %4, ptr noundef nonnull %5) #5
  %10 = call signext i32 @get_symbol(ptr noundef nonnull %3, ptr noundef nonnull %5) #5
  %11 = icmp eq i32 %10, 256
  br i1 %11, label %122, label %12

12:                                               ; preds = %2, %118
  %13 = phi i32 [ %120, %118 ], [ %10, %2 ]
  %14 = phi ptr [ %119, %118 ], [ %1, %2 ]
  %15 = icmp ult i32 %13, 256
  br i1 %15, label %16, label %19

16:                                               ; preds = %12
  %17 = trunc nuw i32 %13 to i8
  %18 = getelementptr inbounds i8, ptr %14, i64 1
  store i8 %17, ptr %14, align 1, !tbaa !23
  br label %118

19:                                               ; preds = %12
  %20 = add i32 %13, -257
  %21 = icmp ult i32 %20, 4
  br i1 %21, label %28, label %22

22:                                               ; preds = %19
  %23 = and i32 %20, 1
  %24 = or disjoint i32 %23, 2
  %25 = lshr i32 %20, 1
  %26 = add nsw i32 %25, -1
  %27 = shl i32 %24, %26
  br label %28

28:                                               ; preds = %19, %22
  %29 = phi i32 [ %26, %22 ], [ 0, %19 ]
  %30 = phi i32 [ %27, %22 ], [ %20, %19 ]
  %31 = add i32 %30, 3
  %32 = load i32, ptr %9, align 8, !tbaa !14
  %33 = icmp ult i32 %32, 16
  br i1 %33, label %36, label %34

34:                                               ; preds = %28
  %35 = load i64, ptr %8, align 8, !tbaa !13
  br label %51

36:                                               ; preds = %28
  %37 = load ptr, ptr %5, align 8, !tbaa !9
  %38 = load i8, ptr %37, align 1, !tbaa !23
  %39 = zext i8 %38 to i64
  %40 = getelementptr inbounds i8, ptr %37, i64 1
  %41 = load i8, ptr %40, align 1, !tbaa !23
  %42 = zext i8 %41 to i64
  %43 = shl nuw nsw i64 %42, 8
  %44 = or disjoint i64 %43, %39
  %45 = zext nneg i32 %32 to i64
  %46 = shl nuw nsw i64 %44, %45
  %47 = load i64, ptr %8, align 8, !tbaa !13
  %48 = or i64 %46, %47
  %49 = getelementptr inbounds i8, ptr %37, i64 2
  store ptr %49, ptr %5, align 8, !tbaa !9
  %50 = or disjoint i32 %32, 16
  br label %51

51:                                               ; preds = %34, %36
  %52 = phi i32 [ %32, %34 ], [ %50, %36 ]
  %53 = phi i64 [ %35, %34 ], [ %48, %36 ]
  %54 = trunc i64 %53 to i32
  %55 = shl nsw i32 -1, %29
  %56 = xor i32 %55, -1
  %57 = and i32 %54, %56
  %58 = zext nneg i32 %29 to i64
  %59 = lshr i64 %53, %58
  store i64 %59, ptr %8, align 8, !tbaa !13
  %60 = sub i32 %52, %29
  store i32 %60, ptr %9, align 8, !tbaa !14
  %61 = add i32 %31, %57
  %62 = call signext i32 @get_symbol(ptr noundef nonnull %4, ptr noundef nonnull %5) #5
  %63 = icmp ult i32 %62, 4
  br i1 %63, label %70, label %64

64:                                               ; preds = %51
  %65 = and i32 %62, 1
  %66 = or disjoint i32 %65, 2
  %67 = lshr i32 %62, 1
  %68 = add nsw i32 %67, -1
  %69 = shl i32 %66, %68
  br label %70

70:                                               ; preds = %51, %64
  %71 = phi i32 [ %68, %64 ], [ 0, %51 ]
  %72 = phi i32 [ %69, %64 ], [ %62, %51 ]
  %73 = add i32 %72, 1
  %74 = load i32, ptr %9, align 8, !tbaa !14
  %75 = icmp ult i32 %74, 16
  br i1 %75, label %78, label %76

76:                                               ; preds = %70
  %77 = load i64, ptr %8, align 8, !tbaa !13
  br label %93

78:                                               ; preds = %70
  %79 = load ptr, ptr %5, align 8, !tbaa !9
  %80 = load i8, ptr %79, align 1, !tbaa !23
  %81 = zext i8 %80 to i64
  %82 = getelementptr inbounds i8, ptr %79, i64 1
  %83 = load i8, ptr %82, align 1, !tbaa !23
  %84 = zext i8 %83 to i64
  %85 = shl nuw nsw i64 %84, 8
  %86 = or disjoint i64 %85, %81
  %87 = zext nneg i32 %74 to i64
  %88 = shl nuw nsw i64 %86, %87
  %89 = load i64, ptr %8, align 8, !tbaa !13
  %90 = or i64 %88, %89
  %91 = getelementptr inbounds i8, ptr %79, i64 2
  store ptr %91, ptr %5, align 8, !tbaa !9
  %92 = or disjoint i32 %74, 16
  br label %93

93:                                               ; preds = %76, %78
  %94 = phi i32 [ %74, %76 ], [ %92, %78 ]
  %95 = phi i64 [ %77, %76 ], [ %90, %78 ]
  %96 = zext nneg i32 %71 to i64
  %97 = lshr i64 %95, %96
  store i64 %97, ptr %8, align 8, !tbaa !13
  %98 = sub i32 %94, %71
  store i32 %98, ptr %9, align 8, !tbaa !14
  %99 = icmp eq i32 %61, 0
  br i1 %99, label %118, label %100

100:                                              ; preds = %93
  %101 = trunc i64 %95 to i32
  %102 = shl nsw i32 -1, %71
  %103 = xor i32 %102, -1
  %104 = and i32 %101, %103
  %105 = add i32 %73, %104
  %106 = zext i32 %105 to i64
  %107 = sub nsw i64 0, %106
  %108 = getelementptr inbounds i8, ptr %14, i64 %107
  br label %109

109:                                              ; preds = %100, %109
  %110 = phi ptr [ %114, %109 ], [ %108, %100 ]
  %111 = phi i32 [ %113, %109 ], [ %61, %100 ]
  %112 = phi ptr [ %116, %109 ], [ %14, %100 ]
  %113 = add i32 %111, -1
  %114 = getelementptr inbounds i8, ptr %110, i64 1
  %115 = load i8, ptr %110, align 1, !tbaa !23
  %116 = getelementptr inbounds i8, ptr %112, i64 1
  store i8 %115, ptr %112, align 1, !tbaa !23
  %117 = icmp eq i32 %113, 0
  br i1 %117, label %118, label %109, !llvm.loop !26

118:                                              ; preds = %109, %93, %16
  %119 = phi ptr [ %18, %16 ], [ %14, %93 ], [ %116, %109 ]
  %120 = call signext i32 @get_symbol(ptr noundef nonnull %3, ptr noundef nonnull %5) #5
  %121 = icmp eq i32 %120, 256
  br i1 %121, label %122, label %12

122:                                              ; preds = %118, %2
  %123 = phi ptr [ %1, %2 ], [ %119, %118 ]
  call void @llvm.lifetime.end.p0(i64 24, ptr nonnull %5) #4
  call void @llvm.lifetime.end.p0(i64 3140, ptr nonnull %4) #4
  call void @llvm.lifetime.end.p0(i64 3140, ptr nonnull %3) #4
  ret ptr %123
}

declare dso_local void @receive_code(ptr noundef, ptr noundef) local_unnamed_addr #3

declare dso_local signext i32 @get_symbol(ptr noundef, ptr noundef) local_unnamed_addr #3

attributes #0 = { nounwind "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #1 = { mustprogress nocallback nofree nosync nounwind willreturn memory(argmem: readwrite) }
attributes #2 = { mustprogress nocallback nofree nounwind willreturn memory(argmem: write) }
attributes #3 = { "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #4 = { nounwind }
attributes #5 = { nobuiltin nounwind "no-builtins" }

!llvm.module.flags = !{!0, !1, !2, !4}

!0 = !{i32 1, !"wchar_size", i32 4}
!1 = !{i32 1, !"target-abi", !"lp64d"}
!2 = !{i32 6, !"riscv-isa", !3}
!3 = !{!"rv64i2p1_m2p0_a2p1_f2p2_d2p2_c2p0_zicsr2p0_zifencei2p0_zmmul1p0"}
!4 = !{i32 8, !"SmallDataLimit", i32 8}
!5 = !{!6, !6, i64 0}
!6 = !{!"int", !7, i64 0}
!7 = !{!"omnipotent char", !8, i64 0}
!8 = !{!"Simple C/C++ TBAA"}
!9 = !{!10, !11, i64 0}
!10 = !{!"", !11, i64 0, !12, i64 8, !6, i64 16}
!11 = !{!"any pointer", !7, i64 0}
!12 = !{!"long", !7, i64 0}
!13 = !{!10, !12, i64 8}
!14 = !{!10, !6, i64 16}
!15 = !{!16, !17, i64 2}
!16 = !{!"", !17, i64 0, !17, i64 2}
!17 = !{!"short", !7, i64 0}
!18 = !{!16, !17, i64 0}
!19 = distinct !{!19, !20}
!20 = !{!"llvm.loop.mustprogress"}
!21 = distinct !{!21, !20}
!22 = !{!17, !17, i64 0}
!23 = !{!7, !7, i64 0}
!24 = distinct !{!24, !20}
!25 = distinct !{!25, !20}
!26 = distinct !{!26, !20}
