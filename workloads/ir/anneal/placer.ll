; ModuleID = 'int/anneal/placer.c'
source_filename = "int/anneal/placer.c"
target datalayout = "e-m:e-p:64:64-i64:64-i128:128-n32:64-S128"
target triple = "riscv64-unknown-unknown-elf"

%struct.Change = type { ptr, [2 x %struct.Span], i32 }
%struct.Span = type { i16, i16, i16, i16 }
%struct.Cell = type { [2 x i16], i32, [5 x i32] }
%struct.Net = type { [2 x %struct.Span], i32, i32, i32, ptr }

@change_count = internal unnamed_addr global i32 0, align 4
@changes = internal global [10 x %struct.Change] zeroinitializer, align 8
@chances = internal unnamed_addr global [320 x i32] zeroinitializer, align 4

; Function Attrs: nofree norecurse nosync nounwind memory(readwrite, inaccessiblemem: none)
define dso_local noundef zeroext i1 @try_move(ptr nocapture noundef %0) local_unnamed_addr #0 {
  %2 = alloca [2 x i16], align 2
  %3 = alloca [2 x i16], align 2
  %4 = load ptr, ptr %0, align 8, !tbaa !5
  %5 = getelementptr inbounds i8, ptr %0, i64 8
  %6 = load i64, ptr %5, align 8, !tbaa !13
  %7 = lshr i64 %6, 12
  %8 = xor i64 %7, %6
  %9 = shl i64 %8, 25
  %10 = xor i64 %9, %8
  %11 = lshr i64 %10, 27
  %12 = xor i64 %11, %10
  %13 = mul i64 %12, 2685821657736338717
  %14 = lshr i64 %13, 32
  %15 = mul nuw nsw i64 %14, 3600
  %16 = lshr i64 %15, 32
  %17 = getelementptr inbounds [3600 x %struct.Cell], ptr %4, i64 0, i64 %16
  call void @llvm.lifetime.start.p0(i64 4, ptr nonnull %2) #4
  %18 = load i16, ptr %17, align 4, !tbaa !14
  store i16 %18, ptr %2, align 2, !tbaa !14
  %19 = getelementptr inbounds i8, ptr %2, i64 2
  %20 = getelementptr inbounds i8, ptr %17, i64 2
  %21 = load i16, ptr %20, align 2, !tbaa !14
  store i16 %21, ptr %19, align 2, !tbaa !14
  call void @llvm.lifetime.start.p0(i64 4, ptr nonnull %3) #4
  %22 = getelementptr inbounds i8, ptr %0, i64 28
  %23 = load i32, ptr %22, align 4, !tbaa !16
  %24 = sext i16 %18 to i32
  %25 = icmp slt i32 %23, %24
  %26 = sub nsw i32 %24, %23
  %27 = select i1 %25, i32 %26, i32 0
  %28 = add nsw i32 %23, %24
  %29 = tail call i32 @llvm.smin.i32(i32 %28, i32 63)
  %30 = sub i32 %29, %27
  %31 = add i32 %30, 1
  %32 = lshr i64 %12, 12
  %33 = xor i64 %32, %12
  %34 = shl i64 %33, 25
  %35 = xor i64 %34, %33
  %36 = lshr i64 %35, 27
  %37 = xor i64 %36, %35
  %38 = mul i64 %37, 2685821657736338717
  %39 = lshr i64 %38, 32
  %40 = zext i32 %31 to i64
  %41 = mul nuw i64 %39, %40
  %42 = lshr i64 %41, 32
  %43 = trunc nuw i64 %42 to i32
  %44 = add nsw i32 %27, %43
  %45 = trunc i32 %44 to i16
  store i16 %45, ptr %3, align 2, !tbaa !14
  %46 = sext i16 %21 to i32
  %47 = icmp slt i32 %23, %46
  %48 = sub nsw i32 %46, %23
  %49 = select i1 %47, i32 %48, i32 0
  %50 = add nsw i32 %23, %46
  %51 = tail call i32 @llvm.smin.i32(i32 %50, i32 63)
  %52 = sub i32 %51, %49
  %53 = add i32 %52, 1
  %54 = lshr i64 %37, 12
  %55 = xor i64 %54, %37
  %56 = shl i64 %55, 25
  %57 = xor i64 %56, %55
  %58 = lshr i64 %57, 27
  %59 = xor i64 %58, %57
  %60 = mul i64 %59, 2685821657736338717
  %61 = lshr i64 %60, 32
  %62 = zext i32 %53 to i64
  %63 = mul nuw i64 %61, %62
  %64 = lshr i64 %63, 32
  %65 = trunc nuw i64 %64 to i32
  %66 = add nsw i32 %49, %65
  %67 = trunc i32 %66 to i16
  %68 = getelementptr inbounds i8, ptr %3, i64 2
  store i16 %67, ptr %68, align 2, !tbaa !14
  %69 = trunc nuw nsw i64 %16 to i32
  store i64 %59, ptr %5, align 8, !tbaa !13
  %70 = getelementptr inbounds i8, ptr %4, i64 244800
  %71 = sext i16 %45 to i64
  %72 = sext i16 %67 to i64
  %73 = getelementptr inbounds [64 x [64 x i32]], ptr %70, i64 0, i64 %71, i64 %72
  %74 = load i32, ptr %73, align 4, !tbaa !17
  %75 = icmp eq i32 %74, %69
  br i1 %75, label %144, label %76

76:                                               ; preds = %1
  %77 = icmp eq i32 %74, -1
  %78 = sext i32 %74 to i64
  %79 = getelementptr inbounds [3600 x %struct.Cell], ptr %4, i64 0, i64 %78
  %80 = select i1 %77, ptr null, ptr %79
  store i16 %45, ptr %17, align 4, !tbaa !14
  store i16 %67, ptr %20, align 2, !tbaa !14
  %81 = icmp eq ptr %80, null
  br i1 %81, label %82, label %84

82:                                               ; preds = %76
  store i32 0, ptr @change_count, align 4, !tbaa !17
  %83 = call fastcc signext i32 @assess(ptr noundef nonnull %0, ptr noundef nonnull %17, ptr noundef nonnull %2, ptr noundef null) #5
  br label %89

84:                                               ; preds = %76
  store i16 %18, ptr %80, align 4, !tbaa !14
  %85 = getelementptr inbounds i8, ptr %80, i64 2
  store i16 %21, ptr %85, align 2, !tbaa !14
  store i32 0, ptr @change_count, align 4, !tbaa !17
  %86 = call fastcc signext i32 @assess(ptr noundef nonnull %0, ptr noundef nonnull %17, ptr noundef nonnull %2, ptr noundef nonnull %80) #5
  %87 = call fastcc signext i32 @assess(ptr noundef nonnull %0, ptr noundef nonnull %80, ptr noundef nonnull %3, ptr noundef nonnull %17) #5
  %88 = add nsw i32 %87, %86
  br label %89

89:                                               ; preds = %82, %84
  %90 = phi i32 [ %88, %84 ], [ %83, %82 ]
  %91 = icmp slt i32 %90, 1
  br i1 %91, label %92, label %97

92:                                               ; preds = %103, %89
  %93 = load i32, ptr @change_count, align 4, !tbaa !17
  %94 = sext i32 %93 to i64
  %95 = getelementptr inbounds %struct.Change, ptr @changes, i64 %94
  %96 = icmp sgt i32 %93, 0
  br i1 %96, label %129, label %121

97:                                               ; preds = %89
  %98 = shl nsw i32 %90, 5
  %99 = getelementptr inbounds i8, ptr %0, i64 24
  %100 = load i32, ptr %99, align 8, !tbaa !18
  %101 = sdiv i32 %98, %100
  %102 = icmp slt i32 %101, 320
  br i1 %102, label %103, label %118

103:                                              ; preds = %97
  %104 = load i64, ptr %5, align 8, !tbaa !13
  %105 = lshr i64 %104, 12
  %106 = xor i64 %105, %104
  %107 = shl i64 %106, 25
  %108 = xor i64 %107, %106
  %109 = lshr i64 %108, 27
  %110 = xor i64 %109, %108
  store i64 %110, ptr %5, align 8, !tbaa !13
  %111 = mul i64 %110, 2685821657736338717
  %112 = lshr i64 %111, 48
  %113 = trunc nuw nsw i64 %112 to i32
  %114 = sext i32 %101 to i64
  %115 = getelementptr inbounds [320 x i32], ptr @chances, i64 0, i64 %114
  %116 = load i32, ptr %115, align 4, !tbaa !17
  %117 = icmp ugt i32 %116, %113
  br i1 %117, label %92, label %118

118:                                              ; preds = %97, %103
  store i16 %18, ptr %17, align 4, !tbaa !14
  store i16 %21, ptr %20, align 2, !tbaa !14
  br i1 %81, label %144, label %119

119:                                              ; preds = %118
  store i16 %45, ptr %80, align 4, !tbaa !14
  %120 = getelementptr inbounds i8, ptr %80, i64 2
  store i16 %67, ptr %120, align 2, !tbaa !14
  br label %144

121:                                              ; preds = %129, %92
  store i32 %69, ptr %73, align 4, !tbaa !17
  %122 = sext i16 %18 to i64
  %123 = sext i16 %21 to i64
  %124 = getelementptr inbounds [64 x [64 x i32]], ptr %70, i64 0, i64 %122, i64 %123
  store i32 %74, ptr %124, align 4, !tbaa !17
  %125 = sext i32 %90 to i64
  %126 = getelementptr inbounds i8, ptr %0, i64 16
  %127 = load i64, ptr %126, align 8, !tbaa !19
  %128 = add nsw i64 %127, %125
  store i64 %128, ptr %126, align 8, !tbaa !19
  br label %144

129:                                              ; preds = %92, %129
  %130 = phi ptr [ %142, %129 ], [ @changes, %92 ]
  %131 = load ptr, ptr %130, align 8, !tbaa !20
  %132 = getelementptr inbounds i8, ptr %130, i64 8
  %133 = load i64, ptr %132, align 8
  store i64 %133, ptr %131, align 8
  %134 = load ptr, ptr %130, align 8, !tbaa !20
  %135 = getelementptr inbounds i8, ptr %134, i64 8
  %136 = getelementptr inbounds i8, ptr %130, i64 16
  %137 = load i64, ptr %136, align 8
  store i64 %137, ptr %135, align 8
  %138 = getelementptr inbounds i8, ptr %130, i64 24
  %139 = load i32, ptr %138, align 8, !tbaa !22
  %140 = load ptr, ptr %130, align 8, !tbaa !20
  %141 = getelementptr inbounds i8, ptr %140, i64 16
  store i32 %139, ptr %141, align 8, !tbaa !23
  %142 = getelementptr inbounds i8, ptr %130, i64 32
  %143 = icmp ult ptr %142, %95
  br i1 %143, label %129, label %121, !llvm.loop !25

144:                                              ; preds = %119, %118, %121, %1
  %145 = phi i1 [ false, %1 ], [ true, %121 ], [ false, %118 ], [ false, %119 ]
  call void @llvm.lifetime.end.p0(i64 4, ptr nonnull %3) #4
  call void @llvm.lifetime.end.p0(i64 4, ptr nonnull %2) #4
  ret i1 %145
}

; Function Attrs: mustprogress nocallback nofree nosync nounwind willreturn memory(argmem: readwrite)
declare void @llvm.lifetime.start.p0(i64 immarg, ptr nocapture) #1

; Function Attrs: mustprogress nocallback nofree nosync nounwind willreturn memory(argmem: readwrite)
declare void @llvm.lifetime.end.p0(i64 immarg, ptr nocapture) #1

; Function Attrs: nofree norecurse nosync nounwind memory(readwrite, argmem: read, inaccessiblemem: none)
define internal fastcc signext i32 @assess(ptr nocapture noundef readonly %0, ptr nocapture noundef readonly %1, ptr nocapture noundef readonly %2, ptr noundef readonly %3) unnamed_addr #2 {
  %5 = getelementptr inbounds i8, ptr %1, i64 4
  %6 = load i32, ptr %5, align 4, !tbaa !27
  %7 = icmp sgt i32 %6, 0
  br i1 %7, label %8, label %14

8:                                                ; preds = %4
  %9 = load i32, ptr @change_count, align 4, !tbaa !17
  %10 = icmp eq ptr %3, null
  %11 = getelementptr inbounds i8, ptr %1, i64 8
  %12 = getelementptr inbounds i8, ptr %3, i64 8
  %13 = getelementptr inbounds i8, ptr %3, i64 4
  br label %16

14:                                               ; preds = %176, %4
  %15 = phi i32 [ 0, %4 ], [ %179, %176 ]
  ret i32 %15

16:                                               ; preds = %8, %176
  %17 = phi i32 [ %6, %8 ], [ %177, %176 ]
  %18 = phi i64 [ 0, %8 ], [ %180, %176 ]
  %19 = phi i32 [ 0, %8 ], [ %179, %176 ]
  %20 = phi i32 [ %9, %8 ], [ %178, %176 ]
  %21 = getelementptr inbounds [5 x i32], ptr %11, i64 0, i64 %18
  %22 = load i32, ptr %21, align 4, !tbaa !17
  br i1 %10, label %40, label %23

23:                                               ; preds = %16
  %24 = load i32, ptr %13, align 4, !tbaa !27
  %25 = icmp sgt i32 %24, 0
  br i1 %25, label %26, label %40

26:                                               ; preds = %23
  %27 = zext nneg i32 %24 to i64
  %28 = load i32, ptr %12, align 4, !tbaa !17
  %29 = icmp eq i32 %28, %22
  br i1 %29, label %176, label %30

30:                                               ; preds = %26, %34
  %31 = phi i64 [ %32, %34 ], [ 0, %26 ]
  %32 = add nuw nsw i64 %31, 1
  %33 = icmp eq i64 %32, %27
  br i1 %33, label %38, label %34, !llvm.loop !29

34:                                               ; preds = %30
  %35 = getelementptr inbounds [5 x i32], ptr %12, i64 0, i64 %32
  %36 = load i32, ptr %35, align 4, !tbaa !17
  %37 = icmp eq i32 %36, %22
  br i1 %37, label %38, label %30, !llvm.loop !29

38:                                               ; preds = %34, %30
  %39 = icmp ult i64 %32, %27
  br i1 %39, label %176, label %40

40:                                               ; preds = %16, %23, %38
  %41 = add nsw i32 %20, 1
  store i32 %41, ptr @change_count, align 4, !tbaa !17
  %42 = sext i32 %20 to i64
  %43 = getelementptr inbounds [10 x %struct.Change], ptr @changes, i64 0, i64 %42
  %44 = load ptr, ptr %0, align 8, !tbaa !5
  %45 = getelementptr inbounds i8, ptr %44, i64 100800
  %46 = sext i32 %22 to i64
  %47 = getelementptr inbounds [3600 x %struct.Net], ptr %45, i64 0, i64 %46
  store ptr %47, ptr %43, align 8, !tbaa !20
  %48 = getelementptr inbounds i8, ptr %43, i64 8
  %49 = getelementptr inbounds i8, ptr %47, i64 24
  %50 = getelementptr inbounds i8, ptr %47, i64 32
  br label %75

51:                                               ; preds = %175
  %52 = getelementptr inbounds i8, ptr %47, i64 20
  %53 = load i32, ptr %52, align 4, !tbaa !30
  %54 = getelementptr inbounds i8, ptr %43, i64 10
  %55 = load i16, ptr %54, align 2, !tbaa !31
  %56 = sext i16 %55 to i32
  %57 = load i16, ptr %48, align 8, !tbaa !33
  %58 = sext i16 %57 to i32
  %59 = getelementptr inbounds i8, ptr %43, i64 16
  %60 = getelementptr inbounds i8, ptr %43, i64 18
  %61 = load i16, ptr %60, align 2, !tbaa !31
  %62 = sext i16 %61 to i32
  %63 = load i16, ptr %59, align 8, !tbaa !33
  %64 = sext i16 %63 to i32
  %65 = add nsw i32 %56, %62
  %66 = add nsw i32 %58, %64
  %67 = sub nsw i32 %65, %66
  %68 = mul nsw i32 %67, %53
  %69 = getelementptr inbounds i8, ptr %43, i64 24
  store i32 %68, ptr %69, align 8, !tbaa !22
  %70 = getelementptr inbounds i8, ptr %47, i64 16
  %71 = load i32, ptr %70, align 8, !tbaa !23
  %72 = sub i32 %19, %71
  %73 = add i32 %72, %68
  %74 = load i32, ptr %5, align 4, !tbaa !27
  br label %176

75:                                               ; preds = %40, %175
  %76 = phi i1 [ true, %40 ], [ false, %175 ]
  %77 = phi i64 [ 0, %40 ], [ 1, %175 ]
  %78 = getelementptr inbounds [2 x %struct.Span], ptr %48, i64 0, i64 %77
  %79 = getelementptr inbounds [2 x %struct.Span], ptr %47, i64 0, i64 %77
  %80 = load i64, ptr %79, align 8
  store i64 %80, ptr %78, align 8
  %81 = getelementptr inbounds i16, ptr %2, i64 %77
  %82 = load i16, ptr %81, align 2, !tbaa !14
  %83 = getelementptr inbounds [2 x i16], ptr %1, i64 0, i64 %77
  %84 = load i16, ptr %83, align 2, !tbaa !14
  %85 = icmp eq i16 %82, %84
  %86 = trunc i64 %80 to i16
  %87 = lshr i64 %80, 32
  %88 = trunc i64 %87 to i16
  %89 = lshr i64 %80, 16
  %90 = trunc i64 %89 to i16
  %91 = lshr i64 %80, 48
  %92 = trunc nuw i64 %91 to i16
  br i1 %85, label %175, label %93

93:                                               ; preds = %75
  %94 = icmp slt i16 %84, %86
  br i1 %94, label %95, label %97

95:                                               ; preds = %93
  store i16 %84, ptr %78, align 8, !tbaa !33
  %96 = getelementptr inbounds i8, ptr %78, i64 4
  store i16 1, ptr %96, align 4, !tbaa !34
  br label %102

97:                                               ; preds = %93
  %98 = icmp eq i16 %84, %86
  br i1 %98, label %99, label %102

99:                                               ; preds = %97
  %100 = getelementptr inbounds i8, ptr %78, i64 4
  %101 = add i16 %88, 1
  store i16 %101, ptr %100, align 4, !tbaa !34
  br label %102

102:                                              ; preds = %99, %97, %95
  %103 = phi i16 [ %101, %99 ], [ %88, %97 ], [ 1, %95 ]
  %104 = phi i16 [ %84, %99 ], [ %86, %97 ], [ %84, %95 ]
  %105 = getelementptr inbounds i8, ptr %78, i64 2
  %106 = icmp sgt i16 %84, %90
  br i1 %106, label %107, label %109

107:                                              ; preds = %102
  store i16 %84, ptr %105, align 2, !tbaa !31
  %108 = getelementptr inbounds i8, ptr %78, i64 6
  store i16 1, ptr %108, align 2, !tbaa !35
  br label %114

109:                                              ; preds = %102
  %110 = icmp eq i16 %84, %90
  br i1 %110, label %111, label %114

111:                                              ; preds = %109
  %112 = getelementptr inbounds i8, ptr %78, i64 6
  %113 = add i16 %92, 1
  store i16 %113, ptr %112, align 2, !tbaa !35
  br label %114

114:                                              ; preds = %111, %109, %107
  %115 = phi i16 [ 1, %107 ], [ %92, %109 ], [ %113, %111 ]
  %116 = phi i16 [ %84, %107 ], [ %90, %109 ], [ %84, %111 ]
  %117 = icmp eq i16 %104, %82
  br i1 %117, label %118, label %122

118:                                              ; preds = %114
  %119 = getelementptr inbounds i8, ptr %78, i64 4
  %120 = add i16 %103, -1
  store i16 %120, ptr %119, align 4, !tbaa !34
  %121 = icmp eq i16 %120, 0
  br i1 %121, label %128, label %122

122:                                              ; preds = %118, %114
  %123 = icmp eq i16 %116, %82
  br i1 %123, label %124, label %175

124:                                              ; preds = %122
  %125 = getelementptr inbounds i8, ptr %78, i64 6
  %126 = add i16 %115, -1
  store i16 %126, ptr %125, align 2, !tbaa !35
  %127 = icmp eq i16 %126, 0
  br i1 %127, label %128, label %175

128:                                              ; preds = %118, %124
  %129 = load ptr, ptr %0, align 8, !tbaa !5
  store i16 64, ptr %78, align 8, !tbaa !14
  store i16 -1, ptr %105, align 2, !tbaa !14
  %130 = getelementptr inbounds i8, ptr %78, i64 4
  store i16 0, ptr %130, align 4, !tbaa !14
  %131 = getelementptr inbounds i8, ptr %78, i64 6
  store i16 0, ptr %131, align 2, !tbaa !14
  %132 = load i32, ptr %49, align 8, !tbaa !36
  %133 = icmp sgt i32 %132, 0
  br i1 %133, label %134, label %175

134:                                              ; preds = %128
  %135 = load ptr, ptr %50, align 8, !tbaa !37
  %136 = getelementptr [2 x i16], ptr %129, i64 0, i64 %77
  %137 = zext nneg i32 %132 to i64
  br label %138

138:                                              ; preds = %170, %134
  %139 = phi i16 [ 0, %134 ], [ %171, %170 ]
  %140 = phi i16 [ 0, %134 ], [ %159, %170 ]
  %141 = phi i64 [ 0, %134 ], [ %173, %170 ]
  %142 = phi i16 [ -1, %134 ], [ %172, %170 ]
  %143 = phi i16 [ 64, %134 ], [ %160, %170 ]
  %144 = getelementptr inbounds i32, ptr %135, i64 %141
  %145 = load i32, ptr %144, align 4, !tbaa !17
  %146 = sext i32 %145 to i64
  %147 = getelementptr [3600 x %struct.Cell], ptr %136, i64 0, i64 %146
  %148 = load i16, ptr %147, align 2, !tbaa !14
  %149 = icmp sgt i16 %143, %148
  br i1 %149, label %150, label %151

150:                                              ; preds = %138
  store i16 %148, ptr %78, align 8, !tbaa !33
  br label %155

151:                                              ; preds = %138
  %152 = icmp eq i16 %143, %148
  br i1 %152, label %153, label %158

153:                                              ; preds = %151
  %154 = add i16 %140, 1
  br label %155

155:                                              ; preds = %153, %150
  %156 = phi i16 [ %154, %153 ], [ 1, %150 ]
  %157 = phi i16 [ %143, %153 ], [ %148, %150 ]
  store i16 %156, ptr %130, align 4, !tbaa !34
  br label %158

158:                                              ; preds = %155, %151
  %159 = phi i16 [ %140, %151 ], [ %156, %155 ]
  %160 = phi i16 [ %143, %151 ], [ %157, %155 ]
  %161 = icmp slt i16 %142, %148
  br i1 %161, label %162, label %163

162:                                              ; preds = %158
  store i16 %148, ptr %105, align 2, !tbaa !31
  br label %167

163:                                              ; preds = %158
  %164 = icmp eq i16 %142, %148
  br i1 %164, label %165, label %170

165:                                              ; preds = %163
  %166 = add i16 %139, 1
  br label %167

167:                                              ; preds = %165, %162
  %168 = phi i16 [ 1, %162 ], [ %166, %165 ]
  %169 = phi i16 [ %148, %162 ], [ %142, %165 ]
  store i16 %168, ptr %131, align 2, !tbaa !35
  br label %170

170:                                              ; preds = %167, %163
  %171 = phi i16 [ %139, %163 ], [ %168, %167 ]
  %172 = phi i16 [ %142, %163 ], [ %169, %167 ]
  %173 = add nuw nsw i64 %141, 1
  %174 = icmp eq i64 %173, %137
  br i1 %174, label %175, label %138, !llvm.loop !38

175:                                              ; preds = %170, %122, %75, %128, %124
  br i1 %76, label %75, label %51, !llvm.loop !39

176:                                              ; preds = %26, %38, %51
  %177 = phi i32 [ %17, %38 ], [ %74, %51 ], [ %17, %26 ]
  %178 = phi i32 [ %20, %38 ], [ %41, %51 ], [ %20, %26 ]
  %179 = phi i32 [ %19, %38 ], [ %73, %51 ], [ %19, %26 ]
  %180 = add nuw nsw i64 %18, 1
  %181 = sext i32 %177 to i64
  %182 = icmp slt i64 %180, %181
  br i1 %182, label %16, label %14, !llvm.loop !40
}

; Function Attrs: nofree norecurse nosync nounwind memory(readwrite, inaccessiblemem: none)
define dso_local void @start_placer(ptr nocapture noundef %0) local_unnamed_addr #0 {
  store i32 65536, ptr @chances, align 4, !tbaa !17
  br label %8

2:                                                ; preds = %8
  %3 = load ptr, ptr %0, align 8, !tbaa !5
  %4 = getelementptr inbounds i8, ptr %0, i64 16
  %5 = load i64, ptr %4, align 8, !tbaa !19
  %6 = getelementptr inbounds i8, ptr %3, i64 100800
  %7 = getelementptr i8, ptr %3, i64 2
  br label %16

8:                                                ; preds = %1, %8
  %9 = phi i32 [ 65536, %1 ], [ %12, %8 ]
  %10 = phi i64 [ 1, %1 ], [ %14, %8 ]
  %11 = mul i32 %9, 63520
  %12 = lshr i32 %11, 16
  %13 = getelementptr inbounds [320 x i32], ptr @chances, i64 0, i64 %10
  store i32 %12, ptr %13, align 4, !tbaa !17
  %14 = add nuw nsw i64 %10, 1
  %15 = icmp eq i64 %14, 320
  br i1 %15, label %2, label %8, !llvm.loop !41

16:                                               ; preds = %2, %117
  %17 = phi ptr [ %6, %2 ], [ %136, %117 ]
  %18 = phi i64 [ 100800, %2 ], [ %135, %117 ]
  %19 = phi i64 [ %5, %2 ], [ %134, %117 ]
  %20 = getelementptr inbounds i8, ptr %17, i64 24
  %21 = load i32, ptr %20, align 8, !tbaa !36
  %22 = icmp sgt i32 %21, 0
  %23 = getelementptr inbounds i8, ptr %17, i64 32
  %24 = zext nneg i32 %21 to i64
  store i16 64, ptr %17, align 2, !tbaa !14
  %25 = getelementptr inbounds i8, ptr %17, i64 2
  store i16 -1, ptr %25, align 2, !tbaa !14
  %26 = getelementptr inbounds i8, ptr %17, i64 4
  store i16 0, ptr %26, align 2, !tbaa !14
  %27 = getelementptr inbounds i8, ptr %17, i64 6
  store i16 0, ptr %27, align 2, !tbaa !14
  br i1 %22, label %34, label %28

28:                                               ; preds = %16
  %29 = getelementptr inbounds i8, ptr %17, i64 8
  store i16 64, ptr %29, align 2, !tbaa !14
  %30 = getelementptr inbounds i8, ptr %17, i64 10
  store i16 -1, ptr %30, align 2, !tbaa !14
  %31 = getelementptr inbounds i8, ptr %17, i64 12
  store i16 0, ptr %31, align 2, !tbaa !14
  %32 = getelementptr inbounds i8, ptr %17, i64 14
  store i16 0, ptr %32, align 2, !tbaa !14
  br label %117

33:                                               ; preds = %117
  store i64 %134, ptr %4, align 8, !tbaa !19
  ret void

34:                                               ; preds = %16
  %35 = load ptr, ptr %23, align 8, !tbaa !37
  br label %36

36:                                               ; preds = %68, %34
  %37 = phi i16 [ 0, %34 ], [ %69, %68 ]
  %38 = phi i16 [ 0, %34 ], [ %57, %68 ]
  %39 = phi i64 [ 0, %34 ], [ %71, %68 ]
  %40 = phi i16 [ -1, %34 ], [ %70, %68 ]
  %41 = phi i16 [ 64, %34 ], [ %58, %68 ]
  %42 = getelementptr inbounds i32, ptr %35, i64 %39
  %43 = load i32, ptr %42, align 4, !tbaa !17
  %44 = sext i32 %43 to i64
  %45 = getelementptr [3600 x %struct.Cell], ptr %3, i64 0, i64 %44
  %46 = load i16, ptr %45, align 2, !tbaa !14
  %47 = icmp sgt i16 %41, %46
  br i1 %47, label %48, label %49

48:                                               ; preds = %36
  store i16 %46, ptr %17, align 2, !tbaa !33
  br label %53

49:                                               ; preds = %36
  %50 = icmp eq i16 %41, %46
  br i1 %50, label %51, label %56

51:                                               ; preds = %49
  %52 = add i16 %38, 1
  br label %53

53:                                               ; preds = %51, %48
  %54 = phi i16 [ %52, %51 ], [ 1, %48 ]
  %55 = phi i16 [ %41, %51 ], [ %46, %48 ]
  store i16 %54, ptr %26, align 2, !tbaa !34
  br label %56

56:                                               ; preds = %53, %49
  %57 = phi i16 [ %38, %49 ], [ %54, %53 ]
  %58 = phi i16 [ %41, %49 ], [ %55, %53 ]
  %59 = icmp slt i16 %40, %46
  br i1 %59, label %60, label %61

60:                                               ; preds = %56
  store i16 %46, ptr %25, align 2, !tbaa !31
  br label %65

61:                                               ; preds = %56
  %62 = icmp eq i16 %40, %46
  br i1 %62, label %63, label %68

63:                                               ; preds = %61
  %64 = add i16 %37, 1
  br label %65

65:                                               ; preds = %63, %60
  %66 = phi i16 [ 1, %60 ], [ %64, %63 ]
  %67 = phi i16 [ %46, %60 ], [ %40, %63 ]
  store i16 %66, ptr %27, align 2, !tbaa !35
  br label %68

68:                                               ; preds = %65, %61
  %69 = phi i16 [ %37, %61 ], [ %66, %65 ]
  %70 = phi i16 [ %40, %61 ], [ %67, %65 ]
  %71 = add nuw nsw i64 %39, 1
  %72 = icmp eq i64 %71, %24
  br i1 %72, label %73, label %36, !llvm.loop !38

73:                                               ; preds = %68
  %74 = getelementptr inbounds i8, ptr %17, i64 8
  store i16 64, ptr %74, align 2, !tbaa !14
  %75 = getelementptr inbounds i8, ptr %17, i64 10
  store i16 -1, ptr %75, align 2, !tbaa !14
  %76 = getelementptr inbounds i8, ptr %17, i64 12
  store i16 0, ptr %76, align 2, !tbaa !14
  %77 = getelementptr inbounds i8, ptr %17, i64 14
  store i16 0, ptr %77, align 2, !tbaa !14
  br i1 %22, label %78, label %117

78:                                               ; preds = %73
  %79 = load ptr, ptr %23, align 8, !tbaa !37
  br label %80

80:                                               ; preds = %112, %78
  %81 = phi i16 [ 0, %78 ], [ %113, %112 ]
  %82 = phi i16 [ 0, %78 ], [ %101, %112 ]
  %83 = phi i64 [ 0, %78 ], [ %115, %112 ]
  %84 = phi i16 [ -1, %78 ], [ %114, %112 ]
  %85 = phi i16 [ 64, %78 ], [ %102, %112 ]
  %86 = getelementptr inbounds i32, ptr %79, i64 %83
  %87 = load i32, ptr %86, align 4, !tbaa !17
  %88 = sext i32 %87 to i64
  %89 = getelementptr [3600 x %struct.Cell], ptr %7, i64 0, i64 %88
  %90 = load i16, ptr %89, align 2, !tbaa !14
  %91 = icmp sgt i16 %85, %90
  br i1 %91, label %96, label %92

92:                                               ; preds = %80
  %93 = icmp eq i16 %85, %90
  br i1 %93, label %94, label %100

94:                                               ; preds = %92
  %95 = add i16 %82, 1
  br label %97

96:                                               ; preds = %80
  store i16 %90, ptr %74, align 2, !tbaa !33
  br label %97

97:                                               ; preds = %96, %94
  %98 = phi i16 [ %95, %94 ], [ 1, %96 ]
  %99 = phi i16 [ %85, %94 ], [ %90, %96 ]
  store i16 %98, ptr %76, align 2, !tbaa !34
  br label %100

100:                                              ; preds = %97, %92
  %101 = phi i16 [ %82, %92 ], [ %98, %97 ]
  %102 = phi i16 [ %85, %92 ], [ %99, %97 ]
  %103 = icmp slt i16 %84, %90
  br i1 %103, label %108, label %104

104:                                              ; preds = %100
  %105 = icmp eq i16 %84, %90
  br i1 %105, label %106, label %112

106:                                              ; preds = %104
  %107 = add i16 %81, 1
  br label %109

108:                                              ; preds = %100
  store i16 %90, ptr %75, align 2, !tbaa !31
  br label %109

109:                                              ; preds = %108, %106
  %110 = phi i16 [ 1, %108 ], [ %107, %106 ]
  %111 = phi i16 [ %90, %108 ], [ %84, %106 ]
  store i16 %110, ptr %77, align 2, !tbaa !35
  br label %112

112:                                              ; preds = %109, %104
  %113 = phi i16 [ %81, %104 ], [ %110, %109 ]
  %114 = phi i16 [ %84, %104 ], [ %111, %109 ]
  %115 = add nuw nsw i64 %83, 1
  %116 = icmp eq i64 %115, %24
  br i1 %116, label %117, label %80, !llvm.loop !38

117:                                              ; preds = %112, %28, %73
  %118 = phi i16 [ %70, %73 ], [ -1, %28 ], [ %70, %112 ]
  %119 = phi i16 [ %58, %73 ], [ 64, %28 ], [ %58, %112 ]
  %120 = phi i16 [ 64, %73 ], [ 64, %28 ], [ %102, %112 ]
  %121 = phi i16 [ -1, %73 ], [ -1, %28 ], [ %114, %112 ]
  %122 = getelementptr inbounds i8, ptr %17, i64 20
  %123 = load i32, ptr %122, align 4, !tbaa !30
  %124 = sext i16 %118 to i32
  %125 = sext i16 %119 to i32
  %126 = sext i16 %121 to i32
  %127 = sext i16 %120 to i32
  %128 = add nsw i32 %124, %126
  %129 = add nsw i32 %125, %127
  %130 = sub nsw i32 %128, %129
  %131 = mul nsw i32 %130, %123
  %132 = getelementptr inbounds i8, ptr %17, i64 16
  store i32 %131, ptr %132, align 8, !tbaa !23
  %133 = sext i32 %131 to i64
  %134 = add nsw i64 %19, %133
  %135 = add nuw nsw i64 %18, 40
  %136 = getelementptr inbounds i8, ptr %3, i64 %135
  %137 = icmp ult i64 %18, 244760
  br i1 %137, label %16, label %33, !llvm.loop !42
}

; Function Attrs: nocallback nofree nosync nounwind speculatable willreturn memory(none)
declare i32 @llvm.smin.i32(i32, i32) #3

attributes #0 = { nofree norecurse nosync nounwind memory(readwrite, inaccessiblemem: none) "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #1 = { mustprogress nocallback nofree nosync nounwind willreturn memory(argmem: readwrite) }
attributes #2 = { nofree norecurse nosync nounwind memory(readwrite, argmem: read, inaccessiblemem: none) "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #3 = { nocallback nofree nosync nounwind speculatable willreturn memory(none) }
attributes #4 = { nounwind }
attributes #5 = { nobuiltin "no-builtins" }

!llvm.module.flags = !{!0, !1, !2, !4}

!0 = !{i32 1, !"wchar_size", i32 4}
!1 = !{i32 1, !"target-abi", !"lp64d"}
!2 = !{i32 6, !"riscv-isa", !3}
!3 = !{!"rv64i2p1_m2p0_a2p1_f2p2_d2p2_c2p0_zicsr2p0_zifencei2p0_zmmul1p0"}
!4 = !{i32 8, !"SmallDataLimit", i32 8}
!5 = !{!6, !7, i64 0}
!6 = !{!"", !7, i64 0, !10, i64 8, !11, i64 16, !12, i64 24, !12, i64 28}
!7 = !{!"any pointer", !8, i64 0}
!8 = !{!"omnipotent char", !9, i64 0}
!9 = !{!"Simple C/C++ TBAA"}
!10 = !{!"", !11, i64 0}
!11 = !{!"long", !8, i64 0}
!12 = !{!"int", !8, i64 0}
!13 = !{!10, !11, i64 0}
!14 = !{!15, !15, i64 0}
!15 = !{!"short", !8, i64 0}
!16 = !{!6, !12, i64 28}
!17 = !{!12, !12, i64 0}
!18 = !{!6, !12, i64 24}
!19 = !{!6, !11, i64 16}
!20 = !{!21, !7, i64 0}
!21 = !{!"", !7, i64 0, !8, i64 8, !12, i64 24}
!22 = !{!21, !12, i64 24}
!23 = !{!24, !12, i64 16}
!24 = !{!"", !8, i64 0, !12, i64 16, !12, i64 20, !12, i64 24, !7, i64 32}
!25 = distinct !{!25, !26}
!26 = !{!"llvm.loop.mustprogress"}
!27 = !{!28, !12, i64 4}
!28 = !{!"", !8, i64 0, !12, i64 4, !8, i64 8}
!29 = distinct !{!29, !26}
!30 = !{!24, !12, i64 20}
!31 = !{!32, !15, i64 2}
!32 = !{!"", !15, i64 0, !15, i64 2, !15, i64 4, !15, i64 6}
!33 = !{!32, !15, i64 0}
!34 = !{!32, !15, i64 4}
!35 = !{!32, !15, i64 6}
!36 = !{!24, !12, i64 24}
!37 = !{!24, !7, i64 32}
!38 = distinct !{!38, !26}
!39 = distinct !{!39, !26}
!40 = distinct !{!40, !26}
!41 = distinct !{!41, !26}
!42 = distinct !{!42, !26}
