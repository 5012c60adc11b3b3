; ModuleID = 'int/compiler/encode.c'
source_filename = "int/compiler/encode.c"
target datalayout = "e-m:e-p:64:64-i64:64-i128:128-n32:64-S128"
target triple = "riscv64-unknown-unknown-elf"

%struct.Function = type { ptr, [256 x ptr], i32, i32, i32, i32, ptr, ptr }

@function = external dso_local local_unnamed_addr global %struct.Function, align 8
@.str = private unnamed_addr constant [14 x i8] c"the code fits\00", align 1
@FUNCTIONS = internal unnamed_addr constant [42 x i16] [i16 0, i16 256, i16 1, i16 2, i16 3, i16 4, i16 5, i16 261, i16 6, i16 7, i16 8, i16 9, i16 11, i16 12, i16 13, i16 14, i16 15, i16 0, i16 2, i16 3, i16 4, i16 6, i16 7, i16 1, i16 5, i16 261, i16 0, i16 2, i16 1, i16 4, i16 2, i16 1, i16 0, i16 0, i16 1, i16 4, i16 5, i16 6, i16 7, i16 0, i16 0, i16 0], align 2
@.str.1 = private unnamed_addr constant [18 x i8] c"an immediate fits\00", align 1
@.str.2 = private unnamed_addr constant [17 x i8] c"a branch reaches\00", align 1

; Function Attrs: nounwind
define dso_local void @encode_function(ptr nocapture noundef %0) local_unnamed_addr #0 {
  %2 = getelementptr inbounds i8, ptr %0, i64 8192
  %3 = load i32, ptr %2, align 4, !tbaa !5
  %4 = load ptr, ptr @function, align 8, !tbaa !10
  %5 = getelementptr inbounds i8, ptr %4, i64 56
  store i32 %3, ptr %5, align 8, !tbaa !13
  %6 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 8), align 8, !tbaa !15
  %7 = icmp eq ptr %6, null
  br i1 %7, label %10, label %14

8:                                                ; preds = %32
  %9 = icmp slt i32 %33, 8193
  br i1 %9, label %12, label %13

10:                                               ; preds = %1
  %11 = icmp slt i32 %3, 8193
  br i1 %11, label %37, label %13

12:                                               ; preds = %8
  br i1 %7, label %37, label %38

13:                                               ; preds = %10, %8
  tail call void @fail(ptr noundef nonnull @.str) #3
  unreachable

14:                                               ; preds = %1, %32
  %15 = phi ptr [ %35, %32 ], [ %6, %1 ]
  %16 = phi i32 [ %33, %32 ], [ %3, %1 ]
  %17 = phi ptr [ %34, %32 ], [ getelementptr inbounds (i8, ptr @function, i64 8), %1 ]
  %18 = getelementptr inbounds i8, ptr %15, i64 68
  store i32 %16, ptr %18, align 4, !tbaa !16
  %19 = getelementptr inbounds i8, ptr %15, i64 128
  %20 = load ptr, ptr %19, align 8, !tbaa !15
  %21 = icmp eq ptr %20, null
  br i1 %21, label %32, label %22

22:                                               ; preds = %14, %22
  %23 = phi ptr [ %30, %22 ], [ %20, %14 ]
  %24 = phi i32 [ %29, %22 ], [ %16, %14 ]
  %25 = getelementptr inbounds i8, ptr %23, i64 48
  %26 = tail call fastcc signext i32 @encode_short(ptr noundef nonnull %23) #4
  %27 = icmp eq i32 %26, 0
  %28 = select i1 %27, i32 4, i32 2
  %29 = add nsw i32 %28, %24
  %30 = load ptr, ptr %25, align 8, !tbaa !15
  %31 = icmp eq ptr %30, null
  br i1 %31, label %32, label %22, !llvm.loop !19

32:                                               ; preds = %22, %14
  %33 = phi i32 [ %16, %14 ], [ %29, %22 ]
  %34 = getelementptr inbounds i8, ptr %17, i64 8
  %35 = load ptr, ptr %34, align 8, !tbaa !15
  %36 = icmp eq ptr %35, null
  br i1 %36, label %8, label %14, !llvm.loop !21

37:                                               ; preds = %52, %10, %12
  ret void

38:                                               ; preds = %12, %52
  %39 = phi i32 [ %53, %52 ], [ %3, %12 ]
  %40 = phi ptr [ %55, %52 ], [ %6, %12 ]
  %41 = phi ptr [ %54, %52 ], [ getelementptr inbounds (i8, ptr @function, i64 8), %12 ]
  %42 = getelementptr inbounds i8, ptr %40, i64 128
  %43 = load ptr, ptr %42, align 8, !tbaa !22
  %44 = icmp eq ptr %43, null
  br i1 %44, label %52, label %45

45:                                               ; preds = %38, %174
  %46 = phi i32 [ %181, %174 ], [ %39, %38 ]
  %47 = phi ptr [ %49, %174 ], [ %43, %38 ]
  %48 = getelementptr inbounds i8, ptr %47, i64 48
  %49 = load ptr, ptr %48, align 8, !tbaa !23
  %50 = tail call fastcc signext i32 @encode_short(ptr noundef nonnull %47) #4
  %51 = icmp eq i32 %50, 0
  br i1 %51, label %57, label %164

52:                                               ; preds = %174, %38
  %53 = phi i32 [ %39, %38 ], [ %181, %174 ]
  %54 = getelementptr inbounds i8, ptr %41, i64 8
  %55 = load ptr, ptr %54, align 8, !tbaa !15
  %56 = icmp eq ptr %55, null
  br i1 %56, label %37, label %38, !llvm.loop !25

57:                                               ; preds = %45
  %58 = getelementptr inbounds i8, ptr %47, i64 16
  %59 = load i32, ptr %58, align 8, !tbaa !26
  %60 = load i32, ptr %47, align 8, !tbaa !27
  %61 = zext i32 %60 to i64
  %62 = getelementptr inbounds [42 x i16], ptr @FUNCTIONS, i64 0, i64 %61
  %63 = load i16, ptr %62, align 2, !tbaa !28
  %64 = zext i16 %63 to i32
  %65 = getelementptr inbounds i8, ptr %47, i64 4
  %66 = load i32, ptr %65, align 4, !tbaa !30
  %67 = shl i32 %66, 7
  %68 = and i32 %67, 3968
  %69 = shl nuw nsw i32 %64, 12
  %70 = and i32 %69, 28672
  %71 = or disjoint i32 %68, %70
  %72 = getelementptr inbounds i8, ptr %47, i64 8
  %73 = load i32, ptr %72, align 8, !tbaa !31
  %74 = shl i32 %73, 15
  %75 = and i32 %74, 1015808
  %76 = getelementptr inbounds i8, ptr %47, i64 12
  %77 = load i32, ptr %76, align 4, !tbaa !31
  %78 = shl i32 %77, 20
  %79 = and i32 %78, 32505856
  %80 = shl i32 %64, 22
  %81 = and i32 %80, -33554432
  %82 = or disjoint i32 %71, %81
  %83 = or disjoint i32 %82, %75
  %84 = or disjoint i32 %83, %79
  %85 = icmp ult i32 %60, 17
  br i1 %85, label %86, label %88

86:                                               ; preds = %57
  %87 = or disjoint i32 %84, 51
  br label %166

88:                                               ; preds = %57
  switch i32 %60, label %93 [
    i32 26, label %89
    i32 41, label %166
  ]

89:                                               ; preds = %88
  %90 = shl i32 %59, 12
  %91 = or i32 %90, %84
  %92 = or i32 %91, 55
  br label %166

93:                                               ; preds = %88
  %94 = icmp ugt i32 %60, 32
  br i1 %94, label %117, label %95

95:                                               ; preds = %93
  %96 = add i32 %59, 2048
  %97 = icmp ult i32 %96, 4096
  br i1 %97, label %99, label %98

98:                                               ; preds = %95
  tail call void @fail(ptr noundef nonnull @.str.1) #3
  unreachable

99:                                               ; preds = %95
  %100 = add nsw i32 %60, -30
  %101 = icmp ult i32 %100, 3
  br i1 %101, label %102, label %110

102:                                              ; preds = %99
  %103 = shl nsw i32 %59, 7
  %104 = and i32 %103, 3968
  %105 = shl nsw i32 %59, 20
  %106 = and i32 %105, -33554432
  %107 = or disjoint i32 %104, %106
  %108 = or i32 %107, %84
  %109 = or i32 %108, 35
  br label %166

110:                                              ; preds = %99
  %111 = add nsw i32 %60, -27
  %112 = icmp ult i32 %111, 3
  %113 = select i1 %112, i32 3, i32 19
  %114 = shl nsw i32 %59, 20
  %115 = or disjoint i32 %113, %114
  %116 = or i32 %84, %115
  br label %166

117:                                              ; preds = %93
  %118 = getelementptr inbounds i8, ptr %47, i64 32
  %119 = load ptr, ptr %118, align 8, !tbaa !32
  %120 = icmp eq ptr %119, null
  br i1 %120, label %123, label %121

121:                                              ; preds = %117
  %122 = getelementptr inbounds i8, ptr %119, i64 56
  br label %127

123:                                              ; preds = %117
  %124 = getelementptr inbounds i8, ptr %47, i64 24
  %125 = load ptr, ptr %124, align 8, !tbaa !33
  %126 = getelementptr inbounds i8, ptr %125, i64 68
  br label %127

127:                                              ; preds = %123, %121
  %128 = phi ptr [ %122, %121 ], [ %126, %123 ]
  %129 = load i32, ptr %128, align 4, !tbaa !31
  %130 = sub nsw i32 %129, %46
  %131 = add i32 %60, -33
  %132 = icmp ult i32 %131, 6
  br i1 %132, label %133, label %151

133:                                              ; preds = %127
  %134 = add i32 %130, 4096
  %135 = icmp ult i32 %134, 8192
  br i1 %135, label %137, label %136

136:                                              ; preds = %133
  tail call void @fail(ptr noundef nonnull @.str.2) #3
  unreachable

137:                                              ; preds = %133
  %138 = shl nsw i32 %130, 19
  %139 = and i32 %138, -2147483648
  %140 = shl i32 %130, 20
  %141 = and i32 %140, 2113929216
  %142 = shl nsw i32 %130, 7
  %143 = and i32 %142, 3840
  %144 = lshr i32 %130, 4
  %145 = and i32 %144, 128
  %146 = or disjoint i32 %139, %141
  %147 = or disjoint i32 %146, %143
  %148 = or disjoint i32 %147, %145
  %149 = or i32 %148, %84
  %150 = or i32 %149, 99
  br label %166

151:                                              ; preds = %127
  %152 = shl i32 %130, 11
  %153 = and i32 %152, -2147483648
  %154 = shl i32 %130, 20
  %155 = and i32 %154, 2145386496
  %156 = shl i32 %130, 9
  %157 = and i32 %156, 1048576
  %158 = and i32 %130, 1044480
  %159 = select i1 %120, i32 111, i32 239
  %160 = or disjoint i32 %158, %159
  %161 = or disjoint i32 %160, %153
  %162 = or disjoint i32 %161, %155
  %163 = or disjoint i32 %162, %157
  br label %166

164:                                              ; preds = %45
  %165 = sdiv i32 %46, 2
  br label %174

166:                                              ; preds = %151, %137, %110, %102, %89, %88, %86
  %167 = phi i32 [ 32871, %88 ], [ %116, %110 ], [ %109, %102 ], [ %163, %151 ], [ %150, %137 ], [ %92, %89 ], [ %87, %86 ]
  %168 = trunc i32 %167 to i16
  %169 = sdiv i32 %46, 2
  %170 = sext i32 %169 to i64
  %171 = getelementptr inbounds [4096 x i16], ptr %0, i64 0, i64 %170
  store i16 %168, ptr %171, align 2, !tbaa !28
  %172 = lshr i32 %167, 16
  %173 = add nsw i32 %169, 1
  br label %174

174:                                              ; preds = %164, %166
  %175 = phi i32 [ %165, %164 ], [ %173, %166 ]
  %176 = phi i32 [ %50, %164 ], [ %172, %166 ]
  %177 = phi i32 [ 2, %164 ], [ 4, %166 ]
  %178 = trunc i32 %176 to i16
  %179 = sext i32 %175 to i64
  %180 = getelementptr inbounds [4096 x i16], ptr %0, i64 0, i64 %179
  store i16 %178, ptr %180, align 2, !tbaa !28
  %181 = add nsw i32 %177, %46
  store i32 %181, ptr %2, align 4, !tbaa !5
  %182 = icmp eq ptr %49, null
  br i1 %182, label %52, label %45, !llvm.loop !34
}

; Function Attrs: mustprogress nofree norecurse nosync nounwind willreturn memory(argmem: read)
define internal fastcc signext i32 @encode_short(ptr nocapture noundef readonly %0) unnamed_addr #1 {
  %2 = getelementptr inbounds i8, ptr %0, i64 4
  %3 = load i32, ptr %2, align 4, !tbaa !30
  %4 = getelementptr inbounds i8, ptr %0, i64 8
  %5 = load i32, ptr %4, align 8, !tbaa !31
  %6 = getelementptr inbounds i8, ptr %0, i64 12
  %7 = load i32, ptr %6, align 4, !tbaa !31
  %8 = getelementptr inbounds i8, ptr %0, i64 16
  %9 = load i32, ptr %8, align 8, !tbaa !26
  %10 = shl i32 %3, 7
  %11 = and i32 %10, 3968
  %12 = and i32 %10, 896
  %13 = icmp eq i32 %3, %5
  %14 = icmp eq i32 %5, 2
  %15 = icmp ult i32 %9, 256
  %16 = select i1 %14, i1 %15, i1 false
  %17 = load i32, ptr %0, align 8, !tbaa !27
  switch i32 %17, label %157 [
    i32 17, label %18
    i32 23, label %49
    i32 24, label %58
    i32 25, label %70
    i32 22, label %82
    i32 0, label %97
    i32 1, label %108
    i32 5, label %108
    i32 8, label %108
    i32 9, label %108
    i32 27, label %134
    i32 30, label %146
  ]

18:                                               ; preds = %1
  %19 = icmp eq i32 %9, 0
  %20 = icmp ne i32 %5, 0
  %21 = select i1 %19, i1 %20, i1 false
  br i1 %21, label %22, label %27

22:                                               ; preds = %18
  %23 = shl i32 %5, 2
  %24 = and i32 %23, 124
  %25 = or disjoint i32 %11, %24
  %26 = or disjoint i32 %25, 32770
  br label %157

27:                                               ; preds = %18
  %28 = add i32 %9, 32
  %29 = icmp ult i32 %28, 64
  br i1 %29, label %30, label %157

30:                                               ; preds = %27
  %31 = icmp eq i32 %5, 0
  br i1 %31, label %32, label %40

32:                                               ; preds = %30
  %33 = shl nsw i32 %9, 7
  %34 = and i32 %33, 4096
  %35 = shl nsw i32 %9, 2
  %36 = and i32 %35, 124
  %37 = or disjoint i32 %36, %34
  %38 = or disjoint i32 %37, %11
  %39 = or disjoint i32 %38, 16385
  br label %157

40:                                               ; preds = %30
  br i1 %13, label %41, label %157

41:                                               ; preds = %40
  %42 = shl nsw i32 %9, 7
  %43 = and i32 %42, 4096
  %44 = shl nsw i32 %9, 2
  %45 = and i32 %44, 124
  %46 = or disjoint i32 %45, %43
  %47 = or disjoint i32 %46, %11
  %48 = or disjoint i32 %47, 1
  br label %157

49:                                               ; preds = %1
  br i1 %13, label %50, label %157

50:                                               ; preds = %49
  %51 = shl i32 %9, 7
  %52 = and i32 %51, 4096
  %53 = shl i32 %9, 2
  %54 = and i32 %53, 124
  %55 = or disjoint i32 %54, %52
  %56 = or disjoint i32 %55, %11
  %57 = or disjoint i32 %56, 2
  br label %157

58:                                               ; preds = %1
  %59 = and i32 %3, -8
  %60 = icmp eq i32 %59, 8
  %61 = and i1 %13, %60
  br i1 %61, label %62, label %157

62:                                               ; preds = %58
  %63 = shl i32 %9, 7
  %64 = and i32 %63, 4096
  %65 = shl i32 %9, 2
  %66 = and i32 %65, 124
  %67 = or disjoint i32 %66, %64
  %68 = or disjoint i32 %67, %12
  %69 = or disjoint i32 %68, 32769
  br label %157

70:                                               ; preds = %1
  %71 = and i32 %3, -8
  %72 = icmp eq i32 %71, 8
  %73 = and i1 %13, %72
  br i1 %73, label %74, label %157

74:                                               ; preds = %70
  %75 = shl i32 %9, 7
  %76 = and i32 %75, 4096
  %77 = shl i32 %9, 2
  %78 = and i32 %77, 124
  %79 = or disjoint i32 %78, %76
  %80 = or disjoint i32 %79, %10
  %81 = or i32 %80, 33793
  br label %157

82:                                               ; preds = %1
  %83 = and i32 %3, -8
  %84 = icmp eq i32 %83, 8
  %85 = and i1 %13, %84
  %86 = add i32 %9, 32
  %87 = icmp ult i32 %86, 64
  %88 = select i1 %85, i1 %87, i1 false
  br i1 %88, label %89, label %157

89:                                               ; preds = %82
  %90 = shl nsw i32 %9, 7
  %91 = and i32 %90, 4096
  %92 = shl nsw i32 %9, 2
  %93 = and i32 %92, 124
  %94 = or disjoint i32 %93, %91
  %95 = or disjoint i32 %94, %12
  %96 = or disjoint i32 %95, 34817
  br label %157

97:                                               ; preds = %1
  %98 = icmp eq i32 %3, %7
  %99 = select i1 %98, i32 %5, i32 %7
  %100 = select i1 %98, i1 true, i1 %13
  %101 = icmp ne i32 %99, 0
  %102 = select i1 %100, i1 %101, i1 false
  br i1 %102, label %103, label %157

103:                                              ; preds = %97
  %104 = shl i32 %99, 2
  %105 = and i32 %104, 124
  %106 = or disjoint i32 %11, %105
  %107 = or disjoint i32 %106, 36866
  br label %157

108:                                              ; preds = %1, %1, %1, %1
  %109 = icmp eq i32 %3, %7
  br i1 %109, label %110, label %114

110:                                              ; preds = %108
  %111 = icmp ne i32 %17, 1
  %112 = select i1 %111, i32 %5, i32 %3
  %113 = select i1 %111, i1 true, i1 %13
  br i1 %113, label %115, label %157

114:                                              ; preds = %108
  br i1 %13, label %115, label %157

115:                                              ; preds = %110, %114
  %116 = phi i32 [ %112, %110 ], [ %7, %114 ]
  %117 = and i32 %3, -8
  %118 = icmp eq i32 %117, 8
  %119 = and i32 %116, -8
  %120 = icmp eq i32 %119, 8
  %121 = select i1 %118, i1 %120, i1 false
  br i1 %121, label %122, label %157

122:                                              ; preds = %115
  switch i32 %17, label %123 [
    i32 1, label %127
    i32 5, label %126
  ]

123:                                              ; preds = %122
  %124 = icmp eq i32 %17, 8
  %125 = select i1 %124, i32 64, i32 96
  br label %127

126:                                              ; preds = %122
  br label %127

127:                                              ; preds = %122, %126, %123
  %128 = phi i32 [ 0, %122 ], [ %125, %123 ], [ 32, %126 ]
  %129 = shl nuw nsw i32 %116, 2
  %130 = and i32 %129, 28
  %131 = or disjoint i32 %130, %128
  %132 = or disjoint i32 %131, %10
  %133 = or i32 %132, 35841
  br label %157

134:                                              ; preds = %1
  br i1 %16, label %135, label %157

135:                                              ; preds = %134
  %136 = shl nuw nsw i32 %9, 7
  %137 = and i32 %136, 4096
  %138 = shl nuw nsw i32 %9, 2
  %139 = and i32 %138, 112
  %140 = lshr i32 %9, 4
  %141 = and i32 %140, 12
  %142 = or disjoint i32 %139, %137
  %143 = or disjoint i32 %142, %141
  %144 = or disjoint i32 %143, %11
  %145 = or disjoint i32 %144, 16386
  br label %157

146:                                              ; preds = %1
  br i1 %16, label %147, label %157

147:                                              ; preds = %146
  %148 = shl i32 %7, 2
  %149 = and i32 %148, 124
  %150 = shl nuw nsw i32 %9, 7
  %151 = and i32 %150, 7680
  %152 = shl nuw nsw i32 %9, 1
  %153 = and i32 %152, 384
  %154 = or disjoint i32 %149, %151
  %155 = or disjoint i32 %154, %153
  %156 = or disjoint i32 %155, 49154
  br label %157

157:                                              ; preds = %110, %1, %147, %146, %135, %134, %114, %115, %103, %97, %89, %82, %74, %70, %62, %58, %50, %49, %32, %40, %41, %27, %127, %22
  %158 = phi i32 [ %133, %127 ], [ %26, %22 ], [ 0, %27 ], [ %39, %32 ], [ %48, %41 ], [ 0, %40 ], [ %57, %50 ], [ 0, %49 ], [ %69, %62 ], [ 0, %58 ], [ %81, %74 ], [ 0, %70 ], [ %96, %89 ], [ 0, %82 ], [ %107, %103 ], [ 0, %97 ], [ 0, %115 ], [ 0, %114 ], [ %145, %135 ], [ 0, %134 ], [ %156, %147 ], [ 0, %146 ], [ 0, %1 ], [ 0, %110 ]
  ret i32 %158
}

; Function Attrs: noreturn
declare dso_local void @fail(ptr noundef) local_unnamed_addr #2

attributes #0 = { nounwind "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #1 = { mustprogress nofree norecurse nosync nounwind willreturn memory(argmem: read) "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #2 = { noreturn "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #3 = { nobuiltin noreturn nounwind "no-builtins" }
attributes #4 = { nobuiltin "no-builtins" }

!llvm.module.flags = !{!0, !1, !2, !4}

!0 = !{i32 1, !"wchar_size", i32 4}
!1 = !{i32 1, !"target-abi", !"lp64d"}
!2 = !{i32 6, !"riscv-isa", !3}
!3 = !{!"rv64i2p1_m2p0_a2p1_f2p2_d2p2_c2p0_zicsr2p0_zifencei2p0_zmmul1p0"}
!4 = !{i32 8, !"SmallDataLimit", i32 8}
!5 = !{!6, !9, i64 8192}
!6 = !{!"", !7, i64 0, !9, i64 8192}
!7 = !{!"omnipotent char", !8, i64 0}
!8 = !{!"Simple C/C++ TBAA"}
!9 = !{!"int", !7, i64 0}
!10 = !{!11, !12, i64 0}
!11 = !{!"", !12, i64 0, !7, i64 8, !9, i64 2056, !9, i64 2060, !9, i64 2064, !9, i64 2068, !12, i64 2072, !12, i64 2080}
!12 = !{!"any pointer", !7, i64 0}
!13 = !{!14, !9, i64 56}
!14 = !{!"Symbol", !12, i64 0, !12, i64 8, !12, i64 16, !12, i64 24, !9, i64 32, !9, i64 36, !9, i64 40, !9, i64 44, !9, i64 48, !9, i64 52, !9, i64 56, !9, i64 60}
!15 = !{!12, !12, i64 0}
!16 = !{!17, !9, i64 68}
!17 = !{!"Block", !12, i64 0, !12, i64 8, !7, i64 16, !7, i64 32, !9, i64 48, !9, i64 52, !9, i64 56, !9, i64 60, !9, i64 64, !9, i64 68, !12, i64 72, !12, i64 80, !12, i64 88, !18, i64 96, !18, i64 104, !18, i64 112, !12, i64 120, !12, i64 128, !12, i64 136, !12, i64 144}
!18 = !{!"long", !7, i64 0}
!19 = distinct !{!19, !20}
!20 = !{!"llvm.loop.mustprogress"}
!21 = distinct !{!21, !20}
!22 = !{!17, !12, i64 128}
!23 = !{!24, !12, i64 48}
!24 = !{!"Instruction", !9, i64 0, !9, i64 4, !7, i64 8, !9, i64 16, !12, i64 24, !12, i64 32, !12, i64 40, !12, i64 48}
!25 = distinct !{!25, !20}
!26 = !{!24, !9, i64 16}
!27 = !{!24, !9, i64 0}
!28 = !{!29, !29, i64 0}
!29 = !{!"short", !7, i64 0}
!30 = !{!24, !9, i64 4}
!31 = !{!9, !9, i64 0}
!32 = !{!24, !12, i64 32}
!33 = !{!24, !12, i64 24}
!34 = distinct !{!34, !20}
