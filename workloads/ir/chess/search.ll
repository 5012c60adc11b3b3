; ModuleID = 'int/chess/search.c'
source_filename = "int/chess/search.c"
target datalayout = "e-m:e-p:64:64-i64:64-i128:128-n32:64-S128"
target triple = "riscv64-unknown-unknown-elf"

%struct.Move = type { i8, i8, i8, i32 }
%struct.History = type { i64, i32, i32, i32, i32 }
%struct.TableEntry = type { i64, i16, i8, i8, i8, i8 }

@VALUES = external dso_local local_unnamed_addr constant [7 x i16], align 2

; Function Attrs: nounwind
define dso_local signext i32 @think(ptr noundef %0, i32 noundef signext %1) local_unnamed_addr #0 {
  %3 = icmp slt i32 %1, 1
  br i1 %3, label %4, label %6

4:                                                ; preds = %6, %2
  %5 = phi i32 [ 0, %2 ], [ %8, %6 ]
  ret i32 %5

6:                                                ; preds = %2, %6
  %7 = phi i32 [ %9, %6 ], [ 1, %2 ]
  %8 = tail call fastcc signext i32 @explore(ptr noundef %0, i32 noundef signext %7, i32 noundef signext -30000, i32 noundef signext 30000, i32 noundef signext 0) #4
  %9 = add nuw i32 %7, 1
  %10 = icmp eq i32 %7, %1
  br i1 %10, label %4, label %6, !llvm.loop !5
}

; Function Attrs: mustprogress nocallback nofree nosync nounwind willreturn memory(argmem: readwrite)
declare void @llvm.lifetime.start.p0(i64 immarg, ptr nocapture) #1

; Function Attrs: nounwind
define internal fastcc signext i32 @explore(ptr noundef %0, i32 noundef signext %1, i32 noundef signext %2, i32 noundef signext %3, i32 noundef signext %4) unnamed_addr #0 {
  %6 = alloca [160 x %struct.Move], align 4
  %7 = alloca %struct.History, align 8
  %8 = getelementptr inbounds i8, ptr %0, i64 296
  %9 = load i32, ptr %8, align 8, !tbaa !7
  %10 = getelementptr inbounds i8, ptr %0, i64 128
  %11 = sext i32 %9 to i64
  %12 = getelementptr inbounds [2 x [16 x i8]], ptr %10, i64 0, i64 %11
  %13 = load i8, ptr %12, align 8, !tbaa !13
  %14 = zext i8 %13 to i32
  %15 = icmp eq i32 %9, 0
  %16 = zext i1 %15 to i32
  %17 = tail call zeroext i1 @is_attacked(ptr noundef %0, i32 noundef signext %14, i32 noundef signext %16) #5
  %18 = icmp slt i32 %4, 12
  %19 = and i1 %18, %17
  %20 = zext i1 %19 to i32
  %21 = add nsw i32 %20, %1
  %22 = icmp eq i32 %21, 0
  br i1 %22, label %23, label %25

23:                                               ; preds = %5
  %24 = tail call fastcc signext i32 @settle(ptr noundef nonnull %0, i32 noundef signext %2, i32 noundef signext %3, i32 noundef signext %4) #4
  br label %234

25:                                               ; preds = %5
  %26 = getelementptr inbounds i8, ptr %0, i64 320
  %27 = load i64, ptr %26, align 8, !tbaa !14
  %28 = add nsw i64 %27, 1
  store i64 %28, ptr %26, align 8, !tbaa !14
  %29 = getelementptr inbounds i8, ptr %0, i64 8720
  %30 = getelementptr inbounds i8, ptr %0, i64 312
  %31 = load i64, ptr %30, align 8, !tbaa !17
  %32 = and i64 %31, 32767
  %33 = getelementptr inbounds [32768 x %struct.TableEntry], ptr %29, i64 0, i64 %32
  %34 = load i64, ptr %33, align 8, !tbaa !18
  %35 = icmp eq i64 %34, %31
  %36 = icmp sgt i32 %4, 0
  %37 = and i1 %36, %35
  br i1 %37, label %38, label %60

38:                                               ; preds = %25
  %39 = getelementptr inbounds i8, ptr %33, i64 10
  %40 = load i8, ptr %39, align 2, !tbaa !21
  %41 = zext i8 %40 to i32
  %42 = icmp sgt i32 %21, %41
  br i1 %42, label %60, label %43

43:                                               ; preds = %38
  %44 = getelementptr inbounds i8, ptr %33, i64 11
  %45 = load i8, ptr %44, align 1, !tbaa !22
  switch i8 %45, label %60 [
    i8 3, label %46
    i8 1, label %55
    i8 2, label %50
  ]

46:                                               ; preds = %43
  %47 = getelementptr inbounds i8, ptr %33, i64 8
  %48 = load i16, ptr %47, align 8, !tbaa !23
  %49 = sext i16 %48 to i32
  br label %234

50:                                               ; preds = %43
  %51 = getelementptr inbounds i8, ptr %33, i64 8
  %52 = load i16, ptr %51, align 8, !tbaa !23
  %53 = sext i16 %52 to i32
  %54 = icmp sgt i32 %53, %2
  br i1 %54, label %60, label %234

55:                                               ; preds = %43
  %56 = getelementptr inbounds i8, ptr %33, i64 8
  %57 = load i16, ptr %56, align 8, !tbaa !23
  %58 = sext i16 %57 to i32
  %59 = icmp slt i32 %58, %3
  br i1 %59, label %60, label %234

60:                                               ; preds = %43, %38, %50, %55, %25
  call void @llvm.lifetime.start.p0(i64 1280, ptr nonnull %6) #6
  %61 = call signext i32 @generate_moves(ptr noundef nonnull %0, ptr noundef nonnull %6, i1 noundef zeroext false) #5
  %62 = getelementptr inbounds i8, ptr %0, i64 336
  %63 = sext i32 %4 to i64
  %64 = getelementptr inbounds [24 x %struct.Move], ptr %62, i64 0, i64 %63
  %65 = sext i32 %61 to i64
  %66 = getelementptr inbounds %struct.Move, ptr %6, i64 %65
  %67 = icmp sgt i32 %61, 0
  br i1 %67, label %68, label %203

68:                                               ; preds = %60
  %69 = select i1 %35, ptr %33, ptr null
  %70 = getelementptr inbounds i8, ptr %69, i64 12
  %71 = getelementptr inbounds i8, ptr %69, i64 13
  %72 = getelementptr inbounds i8, ptr %64, i64 1
  %73 = getelementptr inbounds i8, ptr %0, i64 528
  br label %74

74:                                               ; preds = %113, %68
  %75 = phi ptr [ %6, %68 ], [ %116, %113 ]
  %76 = load i8, ptr %75, align 4, !tbaa !24
  %77 = zext i8 %76 to i64
  %78 = getelementptr inbounds [128 x i8], ptr %0, i64 0, i64 %77
  %79 = load i8, ptr %78, align 1, !tbaa !13
  %80 = getelementptr inbounds i8, ptr %75, i64 1
  %81 = load i8, ptr %80, align 1, !tbaa !25
  %82 = zext i8 %81 to i64
  %83 = getelementptr inbounds [128 x i8], ptr %0, i64 0, i64 %82
  %84 = load i8, ptr %83, align 1, !tbaa !13
  %85 = and i8 %84, 7
  br i1 %35, label %86, label %92

86:                                               ; preds = %74
  %87 = load i8, ptr %70, align 4, !tbaa !26
  %88 = icmp eq i8 %76, %87
  br i1 %88, label %89, label %92

89:                                               ; preds = %86
  %90 = load i8, ptr %71, align 1, !tbaa !27
  %91 = icmp eq i8 %81, %90
  br i1 %91, label %113, label %92

92:                                               ; preds = %89, %86, %74
  %93 = icmp eq i8 %85, 0
  br i1 %93, label %103, label %94

94:                                               ; preds = %92
  %95 = zext nneg i8 %85 to i64
  %96 = getelementptr inbounds [7 x i16], ptr @VALUES, i64 0, i64 %95
  %97 = load i16, ptr %96, align 2, !tbaa !28
  %98 = sext i16 %97 to i32
  %99 = and i8 %79, 7
  %100 = zext nneg i8 %99 to i32
  %101 = sub nsw i32 %98, %100
  %102 = add nsw i32 %101, 2097152
  br label %113

103:                                              ; preds = %92
  %104 = load i8, ptr %64, align 4, !tbaa !24
  %105 = icmp eq i8 %76, %104
  br i1 %105, label %106, label %109

106:                                              ; preds = %103
  %107 = load i8, ptr %72, align 1, !tbaa !25
  %108 = icmp eq i8 %81, %107
  br i1 %108, label %113, label %109

109:                                              ; preds = %106, %103
  %110 = zext i8 %79 to i64
  %111 = getelementptr inbounds [16 x [128 x i32]], ptr %73, i64 0, i64 %110, i64 %82
  %112 = load i32, ptr %111, align 4, !tbaa !29
  br label %113

113:                                              ; preds = %109, %106, %94, %89
  %114 = phi i32 [ %102, %94 ], [ %112, %109 ], [ 4194304, %89 ], [ 1048576, %106 ]
  %115 = getelementptr inbounds i8, ptr %75, i64 4
  store i32 %114, ptr %115, align 4, !tbaa !30
  %116 = getelementptr inbounds i8, ptr %75, i64 8
  %117 = icmp ult ptr %116, %66
  br i1 %117, label %74, label %118, !llvm.loop !31

118:                                              ; preds = %113
  br i1 %67, label %119, label %203

119:                                              ; preds = %118
  %120 = add nsw i32 %21, -1
  %121 = sub nsw i32 0, %3
  %122 = add nsw i32 %4, 1
  br label %123

123:                                              ; preds = %119, %194
  %124 = phi i32 [ %2, %119 ], [ %196, %194 ]
  %125 = phi ptr [ null, %119 ], [ %174, %194 ]
  %126 = phi i32 [ -30000, %119 ], [ %173, %194 ]
  %127 = phi ptr [ %6, %119 ], [ %129, %194 ]
  %128 = phi i32 [ 2, %119 ], [ %197, %194 ]
  %129 = getelementptr inbounds i8, ptr %127, i64 8
  %130 = icmp ult ptr %129, %66
  br i1 %130, label %131, label %143

131:                                              ; preds = %123, %131
  %132 = phi ptr [ %141, %131 ], [ %129, %123 ]
  %133 = phi ptr [ %132, %131 ], [ %127, %123 ]
  %134 = phi ptr [ %140, %131 ], [ %127, %123 ]
  %135 = getelementptr inbounds i8, ptr %133, i64 12
  %136 = load i32, ptr %135, align 4, !tbaa !30
  %137 = getelementptr inbounds i8, ptr %134, i64 4
  %138 = load i32, ptr %137, align 4, !tbaa !30
  %139 = icmp sgt i32 %136, %138
  %140 = select i1 %139, ptr %132, ptr %134
  %141 = getelementptr inbounds i8, ptr %132, i64 8
  %142 = icmp ult ptr %141, %66
  br i1 %142, label %131, label %143, !llvm.loop !32

143:                                              ; preds = %131, %123
  %144 = phi ptr [ %127, %123 ], [ %140, %131 ]
  %145 = load i64, ptr %127, align 4
  %146 = load i64, ptr %144, align 4
  store i64 %146, ptr %127, align 4
  store i64 %145, ptr %144, align 4
  call void @llvm.lifetime.start.p0(i64 24, ptr nonnull %7) #6
  call void @make_move(ptr noundef %0, ptr noundef nonnull %127, ptr noundef nonnull %7) #5
  %147 = load i32, ptr %8, align 8, !tbaa !7
  %148 = icmp eq i32 %147, 0
  %149 = zext i1 %148 to i64
  %150 = getelementptr inbounds [2 x [16 x i8]], ptr %10, i64 0, i64 %149
  %151 = load i8, ptr %150, align 8, !tbaa !13
  %152 = zext i8 %151 to i32
  %153 = xor i1 %148, true
  %154 = zext i1 %153 to i32
  %155 = call zeroext i1 @is_attacked(ptr noundef %0, i32 noundef signext %152, i32 noundef signext %154) #5
  br i1 %155, label %170, label %156

156:                                              ; preds = %143
  %157 = icmp ne ptr %125, null
  %158 = xor i32 %124, -1
  %159 = select i1 %157, i32 %158, i32 %121
  %160 = sub nsw i32 0, %124
  %161 = call fastcc signext i32 @explore(ptr noundef nonnull %0, i32 noundef signext %120, i32 noundef signext %159, i32 noundef signext %160, i32 noundef signext %122) #4
  %162 = sub nsw i32 0, %161
  %163 = icmp slt i32 %124, %162
  %164 = icmp slt i32 %162, %3
  %165 = and i1 %163, %164
  %166 = select i1 %157, i1 %165, i1 false
  br i1 %166, label %167, label %170

167:                                              ; preds = %156
  %168 = call fastcc signext i32 @explore(ptr noundef nonnull %0, i32 noundef signext %120, i32 noundef signext %121, i32 noundef signext %160, i32 noundef signext %122) #4
  %169 = sub nsw i32 0, %168
  br label %170

170:                                              ; preds = %156, %167, %143
  %171 = phi i32 [ -30000, %143 ], [ %169, %167 ], [ %162, %156 ]
  call void @unmake_move(ptr noundef nonnull %0, ptr noundef nonnull %127, ptr noundef nonnull %7) #5
  %172 = icmp sgt i32 %171, %126
  %173 = call i32 @llvm.smax.i32(i32 %171, i32 %126)
  %174 = select i1 %172, ptr %127, ptr %125
  %175 = icmp slt i32 %171, %3
  br i1 %175, label %194, label %176

176:                                              ; preds = %170
  %177 = getelementptr inbounds i8, ptr %7, i64 16
  %178 = load i32, ptr %177, align 8, !tbaa !33
  %179 = icmp eq i32 %178, 0
  br i1 %179, label %180, label %193

180:                                              ; preds = %176
  %181 = load i64, ptr %127, align 4
  store i64 %181, ptr %64, align 8
  %182 = mul nsw i32 %21, %21
  %183 = getelementptr inbounds i8, ptr %0, i64 528
  %184 = and i64 %181, 255
  %185 = getelementptr inbounds [128 x i8], ptr %0, i64 0, i64 %184
  %186 = load i8, ptr %185, align 1, !tbaa !13
  %187 = zext i8 %186 to i64
  %188 = lshr i64 %181, 8
  %189 = and i64 %188, 255
  %190 = getelementptr inbounds [16 x [128 x i32]], ptr %183, i64 0, i64 %187, i64 %189
  %191 = load i32, ptr %190, align 4, !tbaa !29
  %192 = add nsw i32 %191, %182
  store i32 %192, ptr %190, align 4, !tbaa !29
  br label %193

193:                                              ; preds = %176, %180
  call void @llvm.lifetime.end.p0(i64 24, ptr nonnull %7) #6
  br label %200

194:                                              ; preds = %170
  %195 = icmp sgt i32 %171, %124
  %196 = call i32 @llvm.smax.i32(i32 %171, i32 %124)
  %197 = select i1 %195, i32 3, i32 %128
  call void @llvm.lifetime.end.p0(i64 24, ptr nonnull %7) #6
  br i1 %130, label %123, label %198, !llvm.loop !35

198:                                              ; preds = %194
  %199 = trunc nuw nsw i32 %197 to i8
  br label %200

200:                                              ; preds = %198, %193
  %201 = phi i8 [ 1, %193 ], [ %199, %198 ]
  %202 = icmp eq ptr %174, null
  br i1 %202, label %203, label %206

203:                                              ; preds = %60, %118, %200
  %204 = add nsw i32 %4, -30000
  %205 = select i1 %17, i32 %204, i32 0
  br label %232

206:                                              ; preds = %200
  %207 = icmp eq i32 %4, 0
  br i1 %207, label %212, label %208

208:                                              ; preds = %206
  %209 = load i8, ptr %174, align 4, !tbaa !24
  %210 = getelementptr inbounds i8, ptr %174, i64 1
  %211 = load i8, ptr %210, align 1, !tbaa !25
  br label %218

212:                                              ; preds = %206
  %213 = getelementptr inbounds i8, ptr %0, i64 328
  %214 = load i64, ptr %174, align 4
  store i64 %214, ptr %213, align 8
  %215 = trunc i64 %214 to i8
  %216 = lshr i64 %214, 8
  %217 = trunc i64 %216 to i8
  br label %218

218:                                              ; preds = %208, %212
  %219 = phi i8 [ %211, %208 ], [ %217, %212 ]
  %220 = phi i8 [ %209, %208 ], [ %215, %212 ]
  %221 = add nsw i32 %173, -29976
  %222 = icmp ult i32 %221, -59951
  %223 = load i64, ptr %30, align 8, !tbaa !17
  %224 = trunc i32 %173 to i16
  %225 = trunc i32 %21 to i8
  %226 = select i1 %222, i8 0, i8 %201
  store i64 %223, ptr %33, align 8, !tbaa !36
  %227 = getelementptr inbounds i8, ptr %33, i64 8
  store i16 %224, ptr %227, align 8, !tbaa !28
  %228 = getelementptr inbounds i8, ptr %33, i64 10
  store i8 %225, ptr %228, align 2, !tbaa !13
  %229 = getelementptr inbounds i8, ptr %33, i64 11
  store i8 %226, ptr %229, align 1, !tbaa !13
  %230 = getelementptr inbounds i8, ptr %33, i64 12
  store i8 %220, ptr %230, align 4, !tbaa !13
  %231 = getelementptr inbounds i8, ptr %33, i64 13
  store i8 %219, ptr %231, align 1, !tbaa !13
  br label %232

232:                                              ; preds = %218, %203
  %233 = phi i32 [ %173, %218 ], [ %205, %203 ]
  call void @llvm.lifetime.end.p0(i64 1280, ptr nonnull %6) #6
  br label %234

234:                                              ; preds = %55, %50, %46, %232, %23
  %235 = phi i32 [ %24, %23 ], [ %233, %232 ], [ %49, %46 ], [ %53, %50 ], [ %58, %55 ]
  ret i32 %235
}

; Function Attrs: mustprogress nocallback nofree nosync nounwind willreturn memory(argmem: readwrite)
declare void @llvm.lifetime.end.p0(i64 immarg, ptr nocapture) #1

; Function Attrs: nounwind
define internal fastcc signext i32 @settle(ptr noundef %0, i32 noundef signext %1, i32 noundef signext %2, i32 noundef signext %3) unnamed_addr #0 {
  %5 = alloca [160 x %struct.Move], align 4
  %6 = alloca %struct.History, align 8
  %7 = getelementptr inbounds i8, ptr %0, i64 320
  %8 = load i64, ptr %7, align 8, !tbaa !14
  %9 = add nsw i64 %8, 1
  store i64 %9, ptr %7, align 8, !tbaa !14
  %10 = tail call signext i32 @evaluate(ptr noundef %0) #5
  %11 = icmp sge i32 %10, %2
  %12 = icmp eq i32 %3, 24
  %13 = or i1 %12, %11
  br i1 %13, label %143, label %14

14:                                               ; preds = %4
  call void @llvm.lifetime.start.p0(i64 1280, ptr nonnull %5) #6
  %15 = call signext i32 @generate_moves(ptr noundef nonnull %0, ptr noundef nonnull %5, i1 noundef zeroext true) #5
  %16 = getelementptr inbounds i8, ptr %0, i64 336
  %17 = sext i32 %3 to i64
  %18 = getelementptr inbounds [24 x %struct.Move], ptr %16, i64 0, i64 %17
  %19 = sext i32 %15 to i64
  %20 = getelementptr inbounds %struct.Move, ptr %5, i64 %19
  %21 = icmp sgt i32 %15, 0
  br i1 %21, label %22, label %68

22:                                               ; preds = %14
  %23 = getelementptr inbounds i8, ptr %18, i64 1
  %24 = getelementptr inbounds i8, ptr %0, i64 528
  br label %25

25:                                               ; preds = %57, %22
  %26 = phi ptr [ %5, %22 ], [ %60, %57 ]
  %27 = load i8, ptr %26, align 4, !tbaa !24
  %28 = zext i8 %27 to i64
  %29 = getelementptr inbounds [128 x i8], ptr %0, i64 0, i64 %28
  %30 = load i8, ptr %29, align 1, !tbaa !13
  %31 = getelementptr inbounds i8, ptr %26, i64 1
  %32 = load i8, ptr %31, align 1, !tbaa !25
  %33 = zext i8 %32 to i64
  %34 = getelementptr inbounds [128 x i8], ptr %0, i64 0, i64 %33
  %35 = load i8, ptr %34, align 1, !tbaa !13
  %36 = and i8 %35, 7
  %37 = icmp eq i8 %36, 0
  br i1 %37, label %47, label %38

38:                                               ; preds = %25
  %39 = zext nneg i8 %36 to i64
  %40 = getelementptr inbounds [7 x i16], ptr @VALUES, i64 0, i64 %39
  %41 = load i16, ptr %40, align 2, !tbaa !28
  %42 = sext i16 %41 to i32
  %43 = and i8 %30, 7
  %44 = zext nneg i8 %43 to i32
  %45 = sub nsw i32 %42, %44
  %46 = add nsw i32 %45, 2097152
  br label %57

47:                                               ; preds = %25
  %48 = load i8, ptr %18, align 4, !tbaa !24
  %49 = icmp eq i8 %27, %48
  br i1 %49, label %50, label %53

50:                                               ; preds = %47
  %51 = load i8, ptr %23, align 1, !tbaa !25
  %52 = icmp eq i8 %32, %51
  br i1 %52, label %57, label %53

53:                                               ; preds = %50, %47
  %54 = zext i8 %30 to i64
  %55 = getelementptr inbounds [16 x [128 x i32]], ptr %24, i64 0, i64 %54, i64 %33
  %56 = load i32, ptr %55, align 4, !tbaa !29
  br label %57

57:                                               ; preds = %53, %50, %38
  %58 = phi i32 [ %46, %38 ], [ %56, %53 ], [ 1048576, %50 ]
  %59 = getelementptr inbounds i8, ptr %26, i64 4
  store i32 %58, ptr %59, align 4, !tbaa !30
  %60 = getelementptr inbounds i8, ptr %26, i64 8
  %61 = icmp ult ptr %60, %20
  br i1 %61, label %25, label %62, !llvm.loop !31

62:                                               ; preds = %57
  br i1 %21, label %63, label %68

63:                                               ; preds = %62
  %64 = getelementptr inbounds i8, ptr %0, i64 296
  %65 = getelementptr inbounds i8, ptr %0, i64 128
  %66 = sub nsw i32 0, %2
  %67 = add nsw i32 %3, 1
  br label %70

68:                                               ; preds = %139, %14, %62
  %69 = phi i32 [ %10, %62 ], [ %10, %14 ], [ %140, %139 ]
  call void @llvm.lifetime.end.p0(i64 1280, ptr nonnull %5) #6
  br label %143

70:                                               ; preds = %63, %139
  %71 = phi ptr [ %5, %63 ], [ %75, %139 ]
  %72 = phi i32 [ %1, %63 ], [ %74, %139 ]
  %73 = phi i32 [ %10, %63 ], [ %140, %139 ]
  %74 = call i32 @llvm.smax.i32(i32 %73, i32 %72)
  %75 = getelementptr inbounds i8, ptr %71, i64 8
  %76 = icmp ult ptr %75, %20
  br i1 %76, label %77, label %89

77:                                               ; preds = %70, %77
  %78 = phi ptr [ %87, %77 ], [ %75, %70 ]
  %79 = phi ptr [ %78, %77 ], [ %71, %70 ]
  %80 = phi ptr [ %86, %77 ], [ %71, %70 ]
  %81 = getelementptr inbounds i8, ptr %79, i64 12
  %82 = load i32, ptr %81, align 4, !tbaa !30
  %83 = getelementptr inbounds i8, ptr %80, i64 4
  %84 = load i32, ptr %83, align 4, !tbaa !30
  %85 = icmp sgt i32 %82, %84
  %86 = select i1 %85, ptr %78, ptr %80
  %87 = getelementptr inbounds i8, ptr %78, i64 8
  %88 = icmp ult ptr %87, %20
  br i1 %88, label %77, label %89, !llvm.loop !32

89:                                               ; preds = %77, %70
  %90 = phi ptr [ %71, %70 ], [ %86, %77 ]
  %91 = load i64, ptr %71, align 4
  %92 = load i64, ptr %90, align 4
  store i64 %92, ptr %71, align 4
  store i64 %91, ptr %90, align 4
  %93 = sub nsw i32 %74, %10
  %94 = getelementptr inbounds i8, ptr %71, i64 1
  %95 = load i8, ptr %94, align 1, !tbaa !25
  %96 = zext i8 %95 to i64
  %97 = getelementptr inbounds [128 x i8], ptr %0, i64 0, i64 %96
  %98 = load i8, ptr %97, align 1, !tbaa !13
  %99 = and i8 %98, 7
  %100 = zext nneg i8 %99 to i64
  %101 = getelementptr inbounds [7 x i16], ptr @VALUES, i64 0, i64 %100
  %102 = load i16, ptr %101, align 2, !tbaa !28
  %103 = sext i16 %102 to i32
  %104 = add nsw i32 %103, 120
  %105 = icmp slt i32 %104, %93
  br i1 %105, label %139, label %106

106:                                              ; preds = %89
  %107 = load i8, ptr %71, align 4, !tbaa !24
  %108 = zext i8 %107 to i64
  %109 = getelementptr inbounds [128 x i8], ptr %0, i64 0, i64 %108
  %110 = load i8, ptr %109, align 1, !tbaa !13
  %111 = and i8 %110, 7
  %112 = zext nneg i8 %111 to i64
  %113 = getelementptr inbounds [7 x i16], ptr @VALUES, i64 0, i64 %112
  %114 = load i16, ptr %113, align 2, !tbaa !28
  %115 = icmp slt i16 %102, %114
  br i1 %115, label %116, label %122

116:                                              ; preds = %106
  %117 = zext i8 %95 to i32
  %118 = load i32, ptr %64, align 8, !tbaa !7
  %119 = icmp eq i32 %118, 0
  %120 = zext i1 %119 to i32
  %121 = call zeroext i1 @is_attacked(ptr noundef nonnull %0, i32 noundef signext %117, i32 noundef signext %120) #5
  br i1 %121, label %139, label %122

122:                                              ; preds = %106, %116
  call void @llvm.lifetime.start.p0(i64 24, ptr nonnull %6) #6
  call void @make_move(ptr noundef nonnull %0, ptr noundef nonnull %71, ptr noundef nonnull %6) #5
  %123 = load i32, ptr %64, align 8, !tbaa !7
  %124 = icmp eq i32 %123, 0
  %125 = zext i1 %124 to i64
  %126 = getelementptr inbounds [2 x [16 x i8]], ptr %65, i64 0, i64 %125
  %127 = load i8, ptr %126, align 8, !tbaa !13
  %128 = zext i8 %127 to i32
  %129 = xor i1 %124, true
  %130 = zext i1 %129 to i32
  %131 = call zeroext i1 @is_attacked(ptr noundef nonnull %0, i32 noundef signext %128, i32 noundef signext %130) #5
  br i1 %131, label %136, label %132

132:                                              ; preds = %122
  %133 = sub nsw i32 0, %74
  %134 = call fastcc signext i32 @settle(ptr noundef nonnull %0, i32 noundef signext %66, i32 noundef signext %133, i32 noundef signext %67) #4
  %135 = sub nsw i32 0, %134
  br label %136

136:                                              ; preds = %122, %132
  %137 = phi i32 [ %135, %132 ], [ -30000, %122 ]
  call void @unmake_move(ptr noundef nonnull %0, ptr noundef nonnull %71, ptr noundef nonnull %6) #5
  %138 = call i32 @llvm.smax.i32(i32 %137, i32 %73)
  call void @llvm.lifetime.end.p0(i64 24, ptr nonnull %6) #6
  br label %139

139:                                              ; preds = %89, %116, %136
  %140 = phi i32 [ %138, %136 ], [ %73, %116 ], [ %73, %89 ]
  %141 = icmp slt i32 %140, %2
  %142 = select i1 %76, i1 %141, i1 false
  br i1 %142, label %70, label %68, !llvm.loop !37

143:                                              ; preds = %4, %68
  %144 = phi i32 [ %69, %68 ], [ %10, %4 ]
  ret i32 %144
}

declare dso_local signext i32 @generate_moves(ptr noundef, ptr noundef, i1 noundef zeroext) local_unnamed_addr #2

declare dso_local void @make_move(ptr noundef, ptr noundef, ptr noundef) local_unnamed_addr #2

declare dso_local void @unmake_move(ptr noundef, ptr noundef, ptr noundef) local_unnamed_addr #2

declare dso_local zeroext i1 @is_attacked(ptr noundef, i32 noundef signext, i32 noundef signext) local_unnamed_addr #2

declare dso_local signext i32 @evaluate(ptr noundef) local_unnamed_addr #2

; Function Attrs: nocallback nofree nosync nounwind speculatable willreturn memory(none)
declare i32 @llvm.smax.i32(i32, i32) #3

attributes #0 = { nounwind "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #1 = { mustprogress nocallback nofree nosync nounwind willreturn memory(argmem: readwrite) }
attributes #2 = { "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #3 = { nocallback nofree nosync nounwind speculatable willreturn memory(none) }
attributes #4 = { nobuiltin "no-builtins" }
attributes #5 = { nobuiltin nounwind "no-builtins" }
attributes #6 = { nounwind }

!llvm.module.flags = !{!0, !1, !2, !4}

!0 = !{i32 1, !"wchar_size", i32 4}
!1 = !{i32 1, !"target-abi", !"lp64d"}
!2 = !{i32 6, !"riscv-isa", !3}
!3 = !{!"rv64i2p1_m2p0_a2p1_f2p2_d2p2_c2p0_zicsr2p0_zifencei2p0_zmmul1p0"}
!4 = !{i32 8, !"SmallDataLimit", i32 8}
!5 = distinct !{!5, !6}
!6 = !{!"llvm.loop.mustprogress"}
!7 = !{!8, !11, i64 296}
!8 = !{!"", !9, i64 0, !9, i64 128, !9, i64 160, !9, i64 288, !11, i64 296, !11, i64 300, !11, i64 304, !12, i64 312}
!9 = !{!"omnipotent char", !10, i64 0}
!10 = !{!"Simple C/C++ TBAA"}
!11 = !{!"int", !9, i64 0}
!12 = !{!"long", !9, i64 0}
!13 = !{!9, !9, i64 0}
!14 = !{!15, !12, i64 320}
!15 = !{!"", !8, i64 0, !12, i64 320, !16, i64 328, !9, i64 336, !9, i64 528, !9, i64 8720}
!16 = !{!"", !9, i64 0, !9, i64 1, !9, i64 2, !11, i64 4}
!17 = !{!8, !12, i64 312}
!18 = !{!19, !12, i64 0}
!19 = !{!"", !12, i64 0, !20, i64 8, !9, i64 10, !9, i64 11, !9, i64 12, !9, i64 13}
!20 = !{!"short", !9, i64 0}
!21 = !{!19, !9, i64 10}
!22 = !{!19, !9, i64 11}
!23 = !{!19, !20, i64 8}
!24 = !{!16, !9, i64 0}
!25 = !{!16, !9, i64 1}
!26 = !{!19, !9, i64 12}
!27 = !{!19, !9, i64 13}
!28 = !{!20, !20, i64 0}
!29 = !{!11, !11, i64 0}
!30 = !{!16, !11, i64 4}
!31 = distinct !{!31, !6}
!32 = distinct !{!32, !6}
!33 = !{!34, !11, i64 16}
!34 = !{!"", !12, i64 0, !11, i64 8, !11, i64 12, !11, i64 16, !11, i64 20}
!35 = distinct !{!35, !6}
!36 = !{!12, !12, i64 0}
!37 = distinct !{!37, !6}
