; ModuleID = 'int/compiler/evaluator.c'
source_filename = "int/compiler/evaluator.c"
target datalayout = "e-m:e-p:64:64-i64:64-i128:128-n32:64-S128"
target triple = "riscv64-unknown-unknown-elf"

%struct.Pool = type { ptr, ptr }

@memory = internal unnamed_addr global ptr null, align 8
@frame = internal unnamed_addr global ptr null, align 8
@returned = internal unnamed_addr global i32 0, align 4
@pool = external dso_local local_unnamed_addr global %struct.Pool, align 8
@.str = private unnamed_addr constant [18 x i8] c"the pool has room\00", align 1
@.str.1 = private unnamed_addr constant [21 x i8] c"an index is in range\00", align 1

; Function Attrs: nounwind
define dso_local signext i32 @evaluate_unit(ptr nocapture noundef readonly %0, ptr nocapture noundef readonly %1, ptr noundef %2) local_unnamed_addr #0 {
  %4 = getelementptr inbounds i8, ptr %0, i64 24
  %5 = load ptr, ptr %4, align 8, !tbaa !5
  %6 = getelementptr inbounds i8, ptr %0, i64 16
  %7 = load i32, ptr %6, align 8, !tbaa !11
  %8 = sext i32 %7 to i64
  %9 = tail call ptr @memcpy(ptr noundef %2, ptr noundef %5, i64 noundef %8) #5
  store ptr %9, ptr @memory, align 8, !tbaa !12
  %10 = getelementptr inbounds i8, ptr %0, i64 8
  %11 = load ptr, ptr %10, align 8, !tbaa !13
  %12 = tail call fastcc signext i32 @call(ptr noundef %11, ptr noundef %1) #6
  ret i32 %12
}

declare dso_local ptr @memcpy(ptr noundef, ptr noundef, i64 noundef) local_unnamed_addr #1

; Function Attrs: nounwind
define internal fastcc signext i32 @call(ptr nocapture noundef readonly %0, ptr nocapture noundef readonly %1) unnamed_addr #0 {
  %3 = load ptr, ptr @frame, align 8, !tbaa !12
  %4 = getelementptr inbounds i8, ptr %0, i64 40
  %5 = load i32, ptr %4, align 8, !tbaa !14
  %6 = sext i32 %5 to i64
  %7 = shl nsw i64 %6, 2
  %8 = add nsw i64 %7, 7
  %9 = lshr i64 %8, 3
  %10 = load ptr, ptr @pool, align 8, !tbaa !16
  %11 = load ptr, ptr getelementptr inbounds (i8, ptr @pool, i64 8), align 8, !tbaa !18
  %12 = ptrtoint ptr %11 to i64
  %13 = ptrtoint ptr %10 to i64
  %14 = sub i64 %12, %13
  %15 = ashr exact i64 %14, 3
  %16 = icmp ult i64 %15, %9
  br i1 %16, label %17, label %18

17:                                               ; preds = %2
  tail call void @fail(ptr noundef nonnull @.str) #7
  unreachable

18:                                               ; preds = %2
  %19 = getelementptr inbounds i64, ptr %10, i64 %9
  store ptr %19, ptr @pool, align 8, !tbaa !16
  %20 = and i64 %8, -8
  %21 = tail call ptr @memset(ptr noundef %10, i32 noundef signext 0, i64 noundef %20) #5
  store ptr %21, ptr @frame, align 8, !tbaa !12
  %22 = getelementptr inbounds i8, ptr %0, i64 24
  %23 = load ptr, ptr %22, align 8, !tbaa !19
  %24 = getelementptr inbounds i8, ptr %23, i64 40
  %25 = load ptr, ptr %24, align 8, !tbaa !12
  %26 = icmp eq ptr %25, null
  br i1 %26, label %31, label %27

27:                                               ; preds = %18
  %28 = load ptr, ptr @memory, align 8
  br label %49

29:                                               ; preds = %96
  %30 = load ptr, ptr %22, align 8, !tbaa !19
  br label %31

31:                                               ; preds = %29, %18
  %32 = phi ptr [ %30, %29 ], [ %23, %18 ]
  %33 = getelementptr inbounds i8, ptr %32, i64 64
  %34 = load ptr, ptr %33, align 8, !tbaa !20
  %35 = tail call fastcc signext i32 @execute(ptr noundef %34) #6
  store ptr %3, ptr @frame, align 8, !tbaa !12
  %36 = getelementptr inbounds i8, ptr %0, i64 32
  %37 = load i32, ptr %36, align 8, !tbaa !23
  %38 = load i32, ptr @returned, align 4, !tbaa !24
  %39 = icmp eq i32 %37, 3
  br i1 %39, label %40, label %42

40:                                               ; preds = %31
  %41 = and i32 %38, 255
  br label %47

42:                                               ; preds = %31
  %43 = icmp eq i32 %37, 2
  %44 = shl i32 %38, 16
  %45 = ashr exact i32 %44, 16
  %46 = select i1 %43, i32 %45, i32 %38
  br label %47

47:                                               ; preds = %40, %42
  %48 = phi i32 [ %41, %40 ], [ %46, %42 ]
  ret i32 %48

49:                                               ; preds = %27, %96
  %50 = phi ptr [ %25, %27 ], [ %98, %96 ]
  %51 = phi ptr [ %1, %27 ], [ %54, %96 ]
  %52 = getelementptr inbounds i8, ptr %50, i64 32
  %53 = load ptr, ptr %52, align 8, !tbaa !25
  %54 = getelementptr inbounds i8, ptr %51, i64 4
  %55 = load i32, ptr %51, align 4, !tbaa !24
  %56 = getelementptr inbounds i8, ptr %53, i64 36
  %57 = load i32, ptr %56, align 4, !tbaa !26
  %58 = icmp eq i32 %57, 0
  br i1 %58, label %76, label %59

59:                                               ; preds = %49
  %60 = getelementptr inbounds i8, ptr %53, i64 32
  %61 = load i32, ptr %60, align 8, !tbaa !23
  %62 = icmp eq i32 %61, 3
  br i1 %62, label %63, label %65

63:                                               ; preds = %59
  %64 = and i32 %55, 255
  br label %70

65:                                               ; preds = %59
  %66 = icmp eq i32 %61, 2
  %67 = shl i32 %55, 16
  %68 = ashr exact i32 %67, 16
  %69 = select i1 %66, i32 %68, i32 %55
  br label %70

70:                                               ; preds = %63, %65
  %71 = phi i32 [ %64, %63 ], [ %69, %65 ]
  %72 = getelementptr inbounds i8, ptr %53, i64 56
  %73 = load i32, ptr %72, align 8, !tbaa !27
  %74 = sext i32 %73 to i64
  %75 = getelementptr inbounds i32, ptr %21, i64 %74
  store i32 %71, ptr %75, align 4, !tbaa !24
  br label %96

76:                                               ; preds = %49
  %77 = getelementptr inbounds i8, ptr %53, i64 56
  %78 = load i32, ptr %77, align 8, !tbaa !27
  %79 = sext i32 %78 to i64
  %80 = getelementptr inbounds i8, ptr %28, i64 %79
  %81 = getelementptr inbounds i8, ptr %53, i64 32
  %82 = load i32, ptr %81, align 8, !tbaa !23
  %83 = icmp eq i32 %82, 3
  %84 = icmp eq i32 %82, 2
  %85 = select i1 %84, i32 2, i32 4
  %86 = select i1 %83, i32 1, i32 %85
  br label %87

87:                                               ; preds = %76, %87
  %88 = phi i32 [ %93, %87 ], [ %86, %76 ]
  %89 = phi ptr [ %92, %87 ], [ %80, %76 ]
  %90 = phi i32 [ %94, %87 ], [ %55, %76 ]
  %91 = trunc i32 %90 to i8
  %92 = getelementptr inbounds i8, ptr %89, i64 1
  store i8 %91, ptr %89, align 1, !tbaa !28
  %93 = add nsw i32 %88, -1
  %94 = lshr i32 %90, 8
  %95 = icmp ugt i32 %88, 1
  br i1 %95, label %87, label %96, !llvm.loop !29

96:                                               ; preds = %87, %70
  %97 = getelementptr inbounds i8, ptr %50, i64 72
  %98 = load ptr, ptr %97, align 8, !tbaa !12
  %99 = icmp eq ptr %98, null
  br i1 %99, label %29, label %49, !llvm.loop !31
}

; Function Attrs: mustprogress nocallback nofree nosync nounwind willreturn memory(argmem: readwrite)
declare void @llvm.lifetime.start.p0(i64 immarg, ptr nocapture) #2

; Function Attrs: mustprogress nocallback nofree nosync nounwind willreturn memory(argmem: readwrite)
declare void @llvm.lifetime.end.p0(i64 immarg, ptr nocapture) #2

; Function Attrs: nounwind
define internal fastcc signext i32 @execute(ptr noundef readonly %0) unnamed_addr #0 {
  %2 = icmp eq ptr %0, null
  br i1 %2, label %240, label %3

3:                                                ; preds = %1, %232
  %4 = phi ptr [ %235, %232 ], [ %0, %1 ]
  %5 = load i32, ptr %4, align 8, !tbaa !32
  switch i32 %5, label %219 [
    i32 9, label %6
    i32 10, label %54
    i32 11, label %168
    i32 12, label %172
    i32 15, label %181
    i32 18, label %239
    i32 19, label %240
    i32 20, label %215
    i32 14, label %224
  ]

6:                                                ; preds = %3
  %7 = getelementptr inbounds i8, ptr %4, i64 32
  %8 = load ptr, ptr %7, align 8, !tbaa !25
  %9 = getelementptr inbounds i8, ptr %4, i64 40
  %10 = load ptr, ptr %9, align 8, !tbaa !33
  %11 = tail call fastcc signext i32 @value_of(ptr noundef %10) #6
  %12 = getelementptr inbounds i8, ptr %8, i64 36
  %13 = load i32, ptr %12, align 4, !tbaa !26
  %14 = icmp eq i32 %13, 0
  br i1 %14, label %33, label %15

15:                                               ; preds = %6
  %16 = getelementptr inbounds i8, ptr %8, i64 32
  %17 = load i32, ptr %16, align 8, !tbaa !23
  %18 = icmp eq i32 %17, 3
  br i1 %18, label %19, label %21

19:                                               ; preds = %15
  %20 = and i32 %11, 255
  br label %26

21:                                               ; preds = %15
  %22 = icmp eq i32 %17, 2
  %23 = shl i32 %11, 16
  %24 = ashr exact i32 %23, 16
  %25 = select i1 %22, i32 %24, i32 %11
  br label %26

26:                                               ; preds = %19, %21
  %27 = phi i32 [ %20, %19 ], [ %25, %21 ]
  %28 = load ptr, ptr @frame, align 8, !tbaa !12
  %29 = getelementptr inbounds i8, ptr %8, i64 56
  %30 = load i32, ptr %29, align 8, !tbaa !27
  %31 = sext i32 %30 to i64
  %32 = getelementptr inbounds i32, ptr %28, i64 %31
  store i32 %27, ptr %32, align 4, !tbaa !24
  br label %232

33:                                               ; preds = %6
  %34 = load ptr, ptr @memory, align 8, !tbaa !12
  %35 = getelementptr inbounds i8, ptr %8, i64 56
  %36 = load i32, ptr %35, align 8, !tbaa !27
  %37 = sext i32 %36 to i64
  %38 = getelementptr inbounds i8, ptr %34, i64 %37
  %39 = getelementptr inbounds i8, ptr %8, i64 32
  %40 = load i32, ptr %39, align 8, !tbaa !23
  %41 = icmp eq i32 %40, 3
  %42 = icmp eq i32 %40, 2
  %43 = select i1 %42, i32 2, i32 4
  %44 = select i1 %41, i32 1, i32 %43
  br label %45

45:                                               ; preds = %33, %45
  %46 = phi i32 [ %51, %45 ], [ %44, %33 ]
  %47 = phi ptr [ %50, %45 ], [ %38, %33 ]
  %48 = phi i32 [ %52, %45 ], [ %11, %33 ]
  %49 = trunc i32 %48 to i8
  %50 = getelementptr inbounds i8, ptr %47, i64 1
  store i8 %49, ptr %47, align 1, !tbaa !28
  %51 = add nsw i32 %46, -1
  %52 = lshr i32 %48, 8
  %53 = icmp ugt i32 %46, 1
  br i1 %53, label %45, label %232, !llvm.loop !29

54:                                               ; preds = %3
  %55 = getelementptr inbounds i8, ptr %4, i64 40
  %56 = load ptr, ptr %55, align 8, !tbaa !33
  %57 = getelementptr inbounds i8, ptr %56, i64 32
  %58 = load ptr, ptr %57, align 8, !tbaa !25
  %59 = load i32, ptr %56, align 8, !tbaa !32
  %60 = icmp eq i32 %59, 1
  br i1 %60, label %70, label %61

61:                                               ; preds = %54
  %62 = getelementptr inbounds i8, ptr %56, i64 40
  %63 = load ptr, ptr %62, align 8, !tbaa !33
  %64 = tail call fastcc signext i32 @value_of(ptr noundef %63) #6
  %65 = load ptr, ptr %57, align 8, !tbaa !25
  %66 = getelementptr inbounds i8, ptr %65, i64 40
  %67 = load i32, ptr %66, align 8, !tbaa !14
  %68 = icmp ult i32 %64, %67
  br i1 %68, label %70, label %69

69:                                               ; preds = %61
  tail call void @fail(ptr noundef nonnull @.str.1) #7
  unreachable

70:                                               ; preds = %61, %54
  %71 = phi i32 [ 0, %54 ], [ %64, %61 ]
  %72 = getelementptr inbounds i8, ptr %58, i64 36
  %73 = load i32, ptr %72, align 4, !tbaa !26
  %74 = icmp eq i32 %73, 0
  %75 = getelementptr inbounds i8, ptr %58, i64 56
  %76 = load i32, ptr %75, align 8, !tbaa !27
  %77 = sext i32 %76 to i64
  br i1 %74, label %82, label %78

78:                                               ; preds = %70
  %79 = load ptr, ptr @frame, align 8, !tbaa !12
  %80 = getelementptr inbounds i32, ptr %79, i64 %77
  %81 = load i32, ptr %80, align 4, !tbaa !24
  br label %111

82:                                               ; preds = %70
  %83 = load ptr, ptr @memory, align 8, !tbaa !12
  %84 = getelementptr inbounds i8, ptr %83, i64 %77
  %85 = getelementptr inbounds i8, ptr %58, i64 32
  %86 = load i32, ptr %85, align 8, !tbaa !23
  %87 = icmp eq i32 %86, 3
  %88 = icmp eq i32 %86, 2
  %89 = select i1 %88, i32 1, i32 2
  %90 = select i1 %87, i32 0, i32 %89
  %91 = shl i32 %71, %90
  %92 = zext i32 %91 to i64
  %93 = getelementptr inbounds i8, ptr %84, i64 %92
  %94 = shl nuw nsw i32 1, %90
  %95 = zext nneg i32 %94 to i64
  br label %101

96:                                               ; preds = %101
  br i1 %87, label %111, label %97

97:                                               ; preds = %96
  %98 = shl i32 %109, 16
  %99 = ashr exact i32 %98, 16
  %100 = select i1 %88, i32 %99, i32 %109
  br label %111

101:                                              ; preds = %82, %101
  %102 = phi i64 [ %95, %82 ], [ %104, %101 ]
  %103 = phi i32 [ 0, %82 ], [ %109, %101 ]
  %104 = add nsw i64 %102, -1
  %105 = shl i32 %103, 8
  %106 = getelementptr inbounds i8, ptr %93, i64 %104
  %107 = load i8, ptr %106, align 1, !tbaa !28
  %108 = zext i8 %107 to i32
  %109 = or disjoint i32 %105, %108
  %110 = icmp ugt i64 %102, 1
  br i1 %110, label %101, label %96, !llvm.loop !34

111:                                              ; preds = %96, %97, %78
  %112 = phi i32 [ %81, %78 ], [ %100, %97 ], [ %108, %96 ]
  %113 = getelementptr inbounds i8, ptr %4, i64 48
  %114 = load ptr, ptr %113, align 8, !tbaa !35
  %115 = tail call fastcc signext i32 @value_of(ptr noundef %114) #6
  %116 = getelementptr inbounds i8, ptr %4, i64 4
  %117 = load i32, ptr %116, align 4, !tbaa !36
  %118 = icmp eq i32 %117, 28
  br i1 %118, label %121, label %119

119:                                              ; preds = %111
  %120 = tail call fastcc signext i32 @operate(ptr noundef nonnull %4, i32 noundef signext %112, i32 noundef signext %115) #6
  br label %121

121:                                              ; preds = %119, %111
  %122 = phi i32 [ %120, %119 ], [ %115, %111 ]
  %123 = load i32, ptr %72, align 4, !tbaa !26
  %124 = icmp eq i32 %123, 0
  br i1 %124, label %143, label %125

125:                                              ; preds = %121
  %126 = getelementptr inbounds i8, ptr %58, i64 32
  %127 = load i32, ptr %126, align 8, !tbaa !23
  %128 = icmp eq i32 %127, 3
  br i1 %128, label %129, label %131

129:                                              ; preds = %125
  %130 = and i32 %122, 255
  br label %136

131:                                              ; preds = %125
  %132 = icmp eq i32 %127, 2
  %133 = shl i32 %122, 16
  %134 = ashr exact i32 %133, 16
  %135 = select i1 %132, i32 %134, i32 %122
  br label %136

136:                                              ; preds = %129, %131
  %137 = phi i32 [ %130, %129 ], [ %135, %131 ]
  %138 = load ptr, ptr @frame, align 8, !tbaa !12
  %139 = getelementptr inbounds i8, ptr %58, i64 56
  %140 = load i32, ptr %139, align 8, !tbaa !27
  %141 = sext i32 %140 to i64
  %142 = getelementptr inbounds i32, ptr %138, i64 %141
  store i32 %137, ptr %142, align 4, !tbaa !24
  br label %232

143:                                              ; preds = %121
  %144 = load ptr, ptr @memory, align 8, !tbaa !12
  %145 = getelementptr inbounds i8, ptr %58, i64 56
  %146 = load i32, ptr %145, align 8, !tbaa !27
  %147 = sext i32 %146 to i64
  %148 = getelementptr inbounds i8, ptr %144, i64 %147
  %149 = getelementptr inbounds i8, ptr %58, i64 32
  %150 = load i32, ptr %149, align 8, !tbaa !23
  %151 = icmp eq i32 %150, 3
  %152 = icmp eq i32 %150, 2
  %153 = select i1 %152, i32 1, i32 2
  %154 = select i1 %151, i32 0, i32 %153
  %155 = shl i32 %71, %154
  %156 = zext i32 %155 to i64
  %157 = getelementptr inbounds i8, ptr %148, i64 %156
  %158 = shl nuw nsw i32 1, %154
  br label %159

159:                                              ; preds = %143, %159
  %160 = phi i32 [ %158, %143 ], [ %165, %159 ]
  %161 = phi ptr [ %157, %143 ], [ %164, %159 ]
  %162 = phi i32 [ %122, %143 ], [ %166, %159 ]
  %163 = trunc i32 %162 to i8
  %164 = getelementptr inbounds i8, ptr %161, i64 1
  store i8 %163, ptr %161, align 1, !tbaa !28
  %165 = add nsw i32 %160, -1
  %166 = lshr i32 %162, 8
  %167 = icmp ugt i32 %160, 1
  br i1 %167, label %159, label %232, !llvm.loop !29

168:                                              ; preds = %3
  %169 = getelementptr inbounds i8, ptr %4, i64 64
  %170 = load ptr, ptr %169, align 8, !tbaa !20
  %171 = tail call fastcc signext i32 @execute(ptr noundef %170) #6
  br label %232

172:                                              ; preds = %3
  %173 = getelementptr inbounds i8, ptr %4, i64 40
  %174 = load ptr, ptr %173, align 8, !tbaa !33
  %175 = tail call fastcc signext i32 @value_of(ptr noundef %174) #6
  %176 = icmp eq i32 %175, 0
  %177 = select i1 %176, i64 56, i64 48
  %178 = getelementptr inbounds i8, ptr %4, i64 %177
  %179 = load ptr, ptr %178, align 8, !tbaa !12
  %180 = tail call fastcc signext i32 @execute(ptr noundef %179) #6
  br label %232

181:                                              ; preds = %3
  %182 = getelementptr inbounds i8, ptr %4, i64 40
  %183 = load ptr, ptr %182, align 8, !tbaa !33
  %184 = tail call fastcc signext i32 @value_of(ptr noundef %183) #6
  %185 = getelementptr inbounds i8, ptr %4, i64 64
  %186 = load ptr, ptr %185, align 8, !tbaa !12
  %187 = icmp eq ptr %186, null
  br i1 %187, label %232, label %188

188:                                              ; preds = %181, %197
  %189 = phi ptr [ %199, %197 ], [ %186, %181 ]
  %190 = load i32, ptr %189, align 8, !tbaa !32
  %191 = icmp eq i32 %190, 16
  br i1 %191, label %193, label %192

192:                                              ; preds = %193, %188
  br label %201

193:                                              ; preds = %188
  %194 = getelementptr inbounds i8, ptr %189, i64 16
  %195 = load i32, ptr %194, align 8, !tbaa !37
  %196 = icmp eq i32 %195, %184
  br i1 %196, label %192, label %197

197:                                              ; preds = %193
  %198 = getelementptr inbounds i8, ptr %189, i64 72
  %199 = load ptr, ptr %198, align 8, !tbaa !12
  %200 = icmp eq ptr %199, null
  br i1 %200, label %232, label %188, !llvm.loop !38

201:                                              ; preds = %192, %201
  %202 = phi ptr [ %208, %201 ], [ %189, %192 ]
  %203 = getelementptr inbounds i8, ptr %202, i64 64
  %204 = load ptr, ptr %203, align 8, !tbaa !20
  %205 = tail call fastcc signext i32 @execute(ptr noundef %204) #6
  %206 = freeze i32 %205
  %207 = getelementptr inbounds i8, ptr %202, i64 72
  %208 = load ptr, ptr %207, align 8, !tbaa !39
  %209 = icmp ne ptr %208, null
  %210 = icmp eq i32 %206, 0
  %211 = and i1 %209, %210
  br i1 %211, label %201, label %212, !llvm.loop !40

212:                                              ; preds = %201
  %213 = icmp eq i32 %206, 1
  %214 = select i1 %213, i32 0, i32 %206
  br label %232

215:                                              ; preds = %3
  %216 = getelementptr inbounds i8, ptr %4, i64 40
  %217 = load ptr, ptr %216, align 8, !tbaa !33
  %218 = tail call fastcc signext i32 @value_of(ptr noundef %217) #6
  store i32 %218, ptr @returned, align 4, !tbaa !24
  br label %240

219:                                              ; preds = %3, %228
  %220 = getelementptr inbounds i8, ptr %4, i64 40
  %221 = load ptr, ptr %220, align 8, !tbaa !33
  %222 = tail call fastcc signext i32 @value_of(ptr noundef %221) #6
  %223 = icmp eq i32 %222, 0
  br i1 %223, label %232, label %224

224:                                              ; preds = %3, %219
  %225 = getelementptr inbounds i8, ptr %4, i64 64
  %226 = load ptr, ptr %225, align 8, !tbaa !20
  %227 = tail call fastcc signext i32 @execute(ptr noundef %226) #6
  switch i32 %227, label %228 [
    i32 3, label %240
    i32 1, label %232
  ]

228:                                              ; preds = %224
  %229 = getelementptr inbounds i8, ptr %4, i64 48
  %230 = load ptr, ptr %229, align 8, !tbaa !35
  %231 = tail call fastcc signext i32 @execute(ptr noundef %230) #6
  br label %219

232:                                              ; preds = %197, %159, %45, %212, %224, %181, %219, %136, %26, %168, %172
  %233 = phi i32 [ %180, %172 ], [ %171, %168 ], [ 0, %26 ], [ 0, %136 ], [ 0, %219 ], [ 0, %181 ], [ 0, %224 ], [ %214, %212 ], [ 0, %45 ], [ 0, %159 ], [ 0, %197 ]
  %234 = getelementptr inbounds i8, ptr %4, i64 72
  %235 = load ptr, ptr %234, align 8, !tbaa !39
  %236 = icmp eq ptr %235, null
  %237 = icmp ne i32 %233, 0
  %238 = select i1 %236, i1 true, i1 %237
  br i1 %238, label %240, label %3, !llvm.loop !41

239:                                              ; preds = %3
  br label %240

240:                                              ; preds = %224, %232, %3, %239, %1, %215
  %241 = phi i32 [ 3, %215 ], [ 0, %1 ], [ 2, %3 ], [ %227, %224 ], [ %233, %232 ], [ 1, %239 ]
  ret i32 %241
}

declare dso_local ptr @memset(ptr noundef, i32 noundef signext, i64 noundef) local_unnamed_addr #1

; Function Attrs: noreturn
declare dso_local void @fail(ptr noundef) local_unnamed_addr #3

; Function Attrs: nounwind
define internal fastcc signext i32 @value_of(ptr nocapture noundef readonly %0) unnamed_addr #0 {
  %2 = alloca [3 x i32], align 4
  call void @llvm.lifetime.start.p0(i64 12, ptr nonnull %2) #8
  %3 = load i32, ptr %0, align 8, !tbaa !32
  switch i32 %3, label %89 [
    i32 0, label %4
    i32 4, label %7
    i32 8, label %21
    i32 3, label %30
    i32 5, label %46
    i32 6, label %59
    i32 7, label %67
  ]

4:                                                ; preds = %1
  %5 = getelementptr inbounds i8, ptr %0, i64 16
  %6 = load i32, ptr %5, align 8, !tbaa !37
  br label %143

7:                                                ; preds = %1
  %8 = getelementptr inbounds i8, ptr %0, i64 8
  %9 = load i32, ptr %8, align 8, !tbaa !42
  %10 = getelementptr inbounds i8, ptr %0, i64 40
  %11 = load ptr, ptr %10, align 8, !tbaa !33
  %12 = tail call fastcc signext i32 @value_of(ptr noundef %11) #6
  %13 = icmp eq i32 %9, 3
  br i1 %13, label %14, label %16

14:                                               ; preds = %7
  %15 = and i32 %12, 255
  br label %143

16:                                               ; preds = %7
  %17 = icmp eq i32 %9, 2
  %18 = shl i32 %12, 16
  %19 = ashr exact i32 %18, 16
  %20 = select i1 %17, i32 %19, i32 %12
  br label %143

21:                                               ; preds = %1
  %22 = getelementptr inbounds i8, ptr %0, i64 40
  %23 = load ptr, ptr %22, align 8, !tbaa !33
  %24 = tail call fastcc signext i32 @value_of(ptr noundef %23) #6
  %25 = icmp eq i32 %24, 0
  %26 = select i1 %25, i64 56, i64 48
  %27 = getelementptr inbounds i8, ptr %0, i64 %26
  %28 = load ptr, ptr %27, align 8, !tbaa !12
  %29 = tail call fastcc signext i32 @value_of(ptr noundef %28) #6
  br label %143

30:                                               ; preds = %1
  %31 = getelementptr inbounds i8, ptr %0, i64 40
  %32 = load ptr, ptr %31, align 8, !tbaa !12
  %33 = icmp eq ptr %32, null
  br i1 %33, label %34, label %38

34:                                               ; preds = %38, %30
  %35 = getelementptr inbounds i8, ptr %0, i64 32
  %36 = load ptr, ptr %35, align 8, !tbaa !25
  %37 = call fastcc signext i32 @call(ptr noundef %36, ptr noundef nonnull %2) #6
  br label %143

38:                                               ; preds = %30, %38
  %39 = phi ptr [ %44, %38 ], [ %32, %30 ]
  %40 = phi ptr [ %42, %38 ], [ %2, %30 ]
  %41 = tail call fastcc signext i32 @value_of(ptr noundef nonnull %39) #6
  %42 = getelementptr inbounds i8, ptr %40, i64 4
  store i32 %41, ptr %40, align 4, !tbaa !24
  %43 = getelementptr inbounds i8, ptr %39, i64 72
  %44 = load ptr, ptr %43, align 8, !tbaa !12
  %45 = icmp eq ptr %44, null
  br i1 %45, label %34, label %38, !llvm.loop !43

46:                                               ; preds = %1
  %47 = getelementptr inbounds i8, ptr %0, i64 40
  %48 = load ptr, ptr %47, align 8, !tbaa !33
  %49 = tail call fastcc signext i32 @value_of(ptr noundef %48) #6
  %50 = getelementptr inbounds i8, ptr %0, i64 4
  %51 = load i32, ptr %50, align 4, !tbaa !36
  switch i32 %51, label %57 [
    i32 34, label %52
    i32 31, label %54
  ]

52:                                               ; preds = %46
  %53 = sub i32 0, %49
  br label %143

54:                                               ; preds = %46
  %55 = icmp eq i32 %49, 0
  %56 = zext i1 %55 to i32
  br label %143

57:                                               ; preds = %46
  %58 = xor i32 %49, -1
  br label %143

59:                                               ; preds = %1
  %60 = getelementptr inbounds i8, ptr %0, i64 40
  %61 = load ptr, ptr %60, align 8, !tbaa !33
  %62 = tail call fastcc signext i32 @value_of(ptr noundef %61) #6
  %63 = getelementptr inbounds i8, ptr %0, i64 48
  %64 = load ptr, ptr %63, align 8, !tbaa !35
  %65 = tail call fastcc signext i32 @value_of(ptr noundef %64) #6
  %66 = tail call fastcc signext i32 @operate(ptr noundef nonnull %0, i32 noundef signext %62, i32 noundef signext %65) #6
  br label %143

67:                                               ; preds = %1
  %68 = getelementptr inbounds i8, ptr %0, i64 4
  %69 = load i32, ptr %68, align 4, !tbaa !36
  %70 = icmp eq i32 %69, 49
  %71 = getelementptr inbounds i8, ptr %0, i64 40
  %72 = load ptr, ptr %71, align 8, !tbaa !33
  %73 = tail call fastcc signext i32 @value_of(ptr noundef %72) #6
  %74 = icmp eq i32 %73, 0
  br i1 %70, label %75, label %82

75:                                               ; preds = %67
  br i1 %74, label %143, label %76

76:                                               ; preds = %75
  %77 = getelementptr inbounds i8, ptr %0, i64 48
  %78 = load ptr, ptr %77, align 8, !tbaa !35
  %79 = tail call fastcc signext i32 @value_of(ptr noundef %78) #6
  %80 = icmp ne i32 %79, 0
  %81 = zext i1 %80 to i32
  br label %143

82:                                               ; preds = %67
  br i1 %74, label %83, label %143

83:                                               ; preds = %82
  %84 = getelementptr inbounds i8, ptr %0, i64 48
  %85 = load ptr, ptr %84, align 8, !tbaa !35
  %86 = tail call fastcc signext i32 @value_of(ptr noundef %85) #6
  %87 = icmp ne i32 %86, 0
  %88 = zext i1 %87 to i32
  br label %143

89:                                               ; preds = %1
  %90 = getelementptr inbounds i8, ptr %0, i64 32
  %91 = load ptr, ptr %90, align 8, !tbaa !25
  %92 = icmp eq i32 %3, 1
  br i1 %92, label %102, label %93

93:                                               ; preds = %89
  %94 = getelementptr inbounds i8, ptr %0, i64 40
  %95 = load ptr, ptr %94, align 8, !tbaa !33
  %96 = tail call fastcc signext i32 @value_of(ptr noundef %95) #6
  %97 = load ptr, ptr %90, align 8, !tbaa !25
  %98 = getelementptr inbounds i8, ptr %97, i64 40
  %99 = load i32, ptr %98, align 8, !tbaa !14
  %100 = icmp ult i32 %96, %99
  br i1 %100, label %102, label %101

101:                                              ; preds = %93
  tail call void @fail(ptr noundef nonnull @.str.1) #7
  unreachable

102:                                              ; preds = %93, %89
  %103 = phi i32 [ 0, %89 ], [ %96, %93 ]
  %104 = getelementptr inbounds i8, ptr %91, i64 36
  %105 = load i32, ptr %104, align 4, !tbaa !26
  %106 = icmp eq i32 %105, 0
  %107 = getelementptr inbounds i8, ptr %91, i64 56
  %108 = load i32, ptr %107, align 8, !tbaa !27
  %109 = sext i32 %108 to i64
  br i1 %106, label %114, label %110

110:                                              ; preds = %102
  %111 = load ptr, ptr @frame, align 8, !tbaa !12
  %112 = getelementptr inbounds i32, ptr %111, i64 %109
  %113 = load i32, ptr %112, align 4, !tbaa !24
  br label %143

114:                                              ; preds = %102
  %115 = load ptr, ptr @memory, align 8, !tbaa !12
  %116 = getelementptr inbounds i8, ptr %115, i64 %109
  %117 = getelementptr inbounds i8, ptr %91, i64 32
  %118 = load i32, ptr %117, align 8, !tbaa !23
  %119 = icmp eq i32 %118, 3
  %120 = icmp eq i32 %118, 2
  %121 = select i1 %120, i32 1, i32 2
  %122 = select i1 %119, i32 0, i32 %121
  %123 = shl i32 %103, %122
  %124 = zext i32 %123 to i64
  %125 = getelementptr inbounds i8, ptr %116, i64 %124
  %126 = shl nuw nsw i32 1, %122
  %127 = zext nneg i32 %126 to i64
  br label %133

128:                                              ; preds = %133
  br i1 %119, label %143, label %129

129:                                              ; preds = %128
  %130 = shl i32 %141, 16
  %131 = ashr exact i32 %130, 16
  %132 = select i1 %120, i32 %131, i32 %141
  br label %143

133:                                              ; preds = %114, %133
  %134 = phi i64 [ %127, %114 ], [ %136, %133 ]
  %135 = phi i32 [ 0, %114 ], [ %141, %133 ]
  %136 = add nsw i64 %134, -1
  %137 = shl i32 %135, 8
  %138 = getelementptr inbounds i8, ptr %125, i64 %136
  %139 = load i8, ptr %138, align 1, !tbaa !28
  %140 = zext i8 %139 to i32
  %141 = or disjoint i32 %137, %140
  %142 = icmp ugt i64 %134, 1
  br i1 %142, label %133, label %128, !llvm.loop !34

143:                                              ; preds = %128, %110, %129, %16, %14, %82, %83, %75, %76, %52, %57, %54, %59, %34, %21, %4
  %144 = phi i32 [ %66, %59 ], [ %37, %34 ], [ %29, %21 ], [ %6, %4 ], [ %53, %52 ], [ %56, %54 ], [ %58, %57 ], [ 0, %75 ], [ %81, %76 ], [ 1, %82 ], [ %88, %83 ], [ %15, %14 ], [ %20, %16 ], [ %113, %110 ], [ %132, %129 ], [ %140, %128 ]
  call void @llvm.lifetime.end.p0(i64 12, ptr nonnull %2) #8
  ret i32 %144
}

; Function Attrs: mustprogress nofree norecurse nosync nounwind willreturn memory(argmem: read)
define internal fastcc signext i32 @operate(ptr nocapture noundef readonly %0, i32 noundef signext %1, i32 noundef signext %2) unnamed_addr #4 {
  %4 = getelementptr inbounds i8, ptr %0, i64 12
  %5 = load i8, ptr %4, align 4, !tbaa !44, !range !45, !noundef !46
  %6 = trunc nuw i8 %5 to i1
  %7 = zext i32 %1 to i64
  %8 = sext i32 %1 to i64
  %9 = select i1 %6, i64 %7, i64 %8
  %10 = zext i32 %2 to i64
  %11 = sext i32 %2 to i64
  %12 = select i1 %6, i64 %10, i64 %11
  %13 = getelementptr inbounds i8, ptr %0, i64 4
  %14 = load i32, ptr %13, align 4, !tbaa !36
  switch i32 %14, label %60 [
    i32 33, label %15
    i32 34, label %17
    i32 35, label %19
    i32 36, label %21
    i32 37, label %26
    i32 38, label %31
    i32 39, label %33
    i32 40, label %35
    i32 41, label %37
    i32 42, label %40
    i32 43, label %45
    i32 44, label %48
    i32 45, label %51
    i32 46, label %54
    i32 47, label %57
  ]

15:                                               ; preds = %3
  %16 = add i32 %2, %1
  br label %63

17:                                               ; preds = %3
  %18 = sub i32 %1, %2
  br label %63

19:                                               ; preds = %3
  %20 = mul i32 %2, %1
  br label %63

21:                                               ; preds = %3
  %22 = icmp eq i64 %12, 0
  br i1 %22, label %63, label %23

23:                                               ; preds = %21
  %24 = sdiv i64 %9, %12
  %25 = trunc i64 %24 to i32
  br label %63

26:                                               ; preds = %3
  %27 = icmp eq i64 %12, 0
  br i1 %27, label %63, label %28

28:                                               ; preds = %26
  %29 = srem i64 %9, %12
  %30 = trunc i64 %29 to i32
  br label %63

31:                                               ; preds = %3
  %32 = and i32 %2, %1
  br label %63

33:                                               ; preds = %3
  %34 = or i32 %2, %1
  br label %63

35:                                               ; preds = %3
  %36 = xor i32 %2, %1
  br label %63

37:                                               ; preds = %3
  %38 = and i32 %2, 31
  %39 = shl i32 %1, %38
  br label %63

40:                                               ; preds = %3
  %41 = and i32 %2, 31
  %42 = zext nneg i32 %41 to i64
  %43 = ashr i64 %9, %42
  %44 = trunc i64 %43 to i32
  br label %63

45:                                               ; preds = %3
  %46 = icmp eq i64 %9, %12
  %47 = zext i1 %46 to i32
  br label %63

48:                                               ; preds = %3
  %49 = icmp ne i64 %9, %12
  %50 = zext i1 %49 to i32
  br label %63

51:                                               ; preds = %3
  %52 = icmp slt i64 %9, %12
  %53 = zext i1 %52 to i32
  br label %63

54:                                               ; preds = %3
  %55 = icmp sle i64 %9, %12
  %56 = zext i1 %55 to i32
  br label %63

57:                                               ; preds = %3
  %58 = icmp sgt i64 %9, %12
  %59 = zext i1 %58 to i32
  br label %63

60:                                               ; preds = %3
  %61 = icmp sge i64 %9, %12
  %62 = zext i1 %61 to i32
  br label %63

63:                                               ; preds = %28, %26, %23, %21, %60, %57, %54, %51, %48, %45, %40, %37, %35, %33, %31, %19, %17, %15
  %64 = phi i32 [ %62, %60 ], [ %59, %57 ], [ %56, %54 ], [ %53, %51 ], [ %50, %48 ], [ %47, %45 ], [ %44, %40 ], [ %39, %37 ], [ %36, %35 ], [ %34, %33 ], [ %32, %31 ], [ %20, %19 ], [ %18, %17 ], [ %16, %15 ], [ %25, %23 ], [ -1, %21 ], [ %30, %28 ], [ %1, %26 ]
  ret i32 %64
}

attributes #0 = { nounwind "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #1 = { "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #2 = { mustprogress nocallback nofree nosync nounwind willreturn memory(argmem: readwrite) }
attributes #3 = { noreturn "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #4 = { mustprogress nofree norecurse nosync nounwind willreturn memory(argmem: read) "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #5 = { nobuiltin nounwind "no-builtins" }
attributes #6 = { nobuiltin "no-builtins" }
attributes #7 = { nobuiltin noreturn nounwind "no-builtins" }
attributes #8 = { nounwind }

!llvm.module.flags = !{!0, !1, !2, !4}

!0 = !{i32 1, !"wchar_size", i32 4}
!1 = !{i32 1, !"target-abi", !"lp64d"}
!2 = !{i32 6, !"riscv-isa", !3}
!3 = !{!"rv64i2p1_m2p0_a2p1_f2p2_d2p2_c2p0_zicsr2p0_zifencei2p0_zmmul1p0"}
!4 = !{i32 8, !"SmallDataLimit", i32 8}
!5 = !{!6, !7, i64 24}
!6 = !{!"", !7, i64 0, !7, i64 8, !10, i64 16, !10, i64 20, !7, i64 24}
!7 = !{!"any pointer", !8, i64 0}
!8 = !{!"omnipotent char", !9, i64 0}
!9 = !{!"Simple C/C++ TBAA"}
!10 = !{!"int", !8, i64 0}
!11 = !{!6, !10, i64 16}
!12 = !{!7, !7, i64 0}
!13 = !{!6, !7, i64 8}
!14 = !{!15, !10, i64 40}
!15 = !{!"Symbol", !7, i64 0, !7, i64 8, !7, i64 16, !7, i64 24, !10, i64 32, !10, i64 36, !10, i64 40, !10, i64 44, !10, i64 48, !10, i64 52, !10, i64 56, !10, i64 60}
!16 = !{!17, !7, i64 0}
!17 = !{!"", !7, i64 0, !7, i64 8}
!18 = !{!17, !7, i64 8}
!19 = !{!15, !7, i64 24}
!20 = !{!21, !7, i64 64}
!21 = !{!"Node", !10, i64 0, !10, i64 4, !10, i64 8, !22, i64 12, !10, i64 16, !7, i64 24, !7, i64 32, !7, i64 40, !7, i64 48, !7, i64 56, !7, i64 64, !7, i64 72}
!22 = !{!"_Bool", !8, i64 0}
!23 = !{!15, !10, i64 32}
!24 = !{!10, !10, i64 0}
!25 = !{!21, !7, i64 32}
!26 = !{!15, !10, i64 36}
!27 = !{!15, !10, i64 56}
!28 = !{!8, !8, i64 0}
!29 = distinct !{!29, !30}
!30 = !{!"llvm.loop.mustprogress"}
!31 = distinct !{!31, !30}
!32 = !{!21, !10, i64 0}
!33 = !{!21, !7, i64 40}
!34 = distinct !{!34, !30}
!35 = !{!21, !7, i64 48}
!36 = !{!21, !10, i64 4}
!37 = !{!21, !10, i64 16}
!38 = distinct !{!38, !30}
!39 = !{!21, !7, i64 72}
!40 = distinct !{!40, !30}
!41 = distinct !{!41, !30}
!42 = !{!21, !10, i64 8}
!43 = distinct !{!43, !30}
!44 = !{!21, !22, i64 12}
!45 = !{i8 0, i8 2}
!46 = !{}
