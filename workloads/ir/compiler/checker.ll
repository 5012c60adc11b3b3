; ModuleID = 'int/compiler/checker.c'
source_filename = "int/compiler/checker.c"
target datalayout = "e-m:e-p:64:64-i64:64-i128:128-n32:64-S128"
target triple = "riscv64-unknown-unknown-elf"

%struct.Pool = type { ptr, ptr }

@unit = internal unnamed_addr global ptr null, align 8
@newest = internal unnamed_addr global ptr null, align 8
@function = internal unnamed_addr global ptr null, align 8
@depth = internal unnamed_addr global i32 0, align 4
@.str = private unnamed_addr constant [32 x i8] c"the parameters fit in registers\00", align 1
@.str.1 = private unnamed_addr constant [29 x i8] c"a function ends by returning\00", align 1
@.str.2 = private unnamed_addr constant [35 x i8] c"a name is declared once in a scope\00", align 1
@pool = external dso_local local_unnamed_addr global %struct.Pool, align 8
@.str.3 = private unnamed_addr constant [18 x i8] c"the pool has room\00", align 1
@.str.4 = private unnamed_addr constant [16 x i8] c"the globals fit\00", align 1
@.str.5 = private unnamed_addr constant [39 x i8] c"a constant is a number or its negative\00", align 1
@loops = internal unnamed_addr global i32 0, align 4
@switches = internal unnamed_addr global i32 0, align 4
@.str.6 = private unnamed_addr constant [31 x i8] c"a break has something to leave\00", align 1
@.str.7 = private unnamed_addr constant [24 x i8] c"a continue is in a loop\00", align 1
@.str.8 = private unnamed_addr constant [31 x i8] c"an array is used with an index\00", align 1
@.str.9 = private unnamed_addr constant [25 x i8] c"only an array is indexed\00", align 1
@.str.10 = private unnamed_addr constant [21 x i8] c"an index is in range\00", align 1
@.str.11 = private unnamed_addr constant [34 x i8] c"a name is declared before its use\00", align 1
@.str.12 = private unnamed_addr constant [37 x i8] c"functions, and only they, are called\00", align 1
@.str.13 = private unnamed_addr constant [30 x i8] c"a call has no spare arguments\00", align 1
@.str.14 = private unnamed_addr constant [29 x i8] c"a call has all its arguments\00", align 1
@.str.15 = private unnamed_addr constant [26 x i8] c"a call is not assigned to\00", align 1
@.str.16 = private unnamed_addr constant [23 x i8] c"the default comes last\00", align 1
@.str.17 = private unnamed_addr constant [13 x i8] c"cases differ\00", align 1

; Function Attrs: nounwind
define dso_local void @check_unit(ptr noundef %0) local_unnamed_addr #0 {
  store ptr %0, ptr @unit, align 8, !tbaa !5
  store ptr null, ptr @newest, align 8, !tbaa !5
  %2 = load ptr, ptr %0, align 8, !tbaa !5
  %3 = icmp eq ptr %2, null
  br i1 %3, label %6, label %29

4:                                                ; preds = %151
  %5 = load ptr, ptr @unit, align 8, !tbaa !5
  br label %6

6:                                                ; preds = %4, %1
  %7 = phi ptr [ %5, %4 ], [ %0, %1 ]
  %8 = getelementptr inbounds i8, ptr %7, i64 16
  %9 = load i32, ptr %8, align 8, !tbaa !9
  %10 = sext i32 %9 to i64
  %11 = add nsw i64 %10, 7
  %12 = lshr i64 %11, 3
  %13 = load ptr, ptr @pool, align 8, !tbaa !12
  %14 = load ptr, ptr getelementptr inbounds (i8, ptr @pool, i64 8), align 8, !tbaa !14
  %15 = ptrtoint ptr %14 to i64
  %16 = ptrtoint ptr %13 to i64
  %17 = sub i64 %15, %16
  %18 = ashr exact i64 %17, 3
  %19 = icmp ult i64 %18, %12
  br i1 %19, label %20, label %21

20:                                               ; preds = %6
  tail call void @fail(ptr noundef nonnull @.str.3) #3
  unreachable

21:                                               ; preds = %6
  %22 = getelementptr inbounds i64, ptr %13, i64 %12
  store ptr %22, ptr @pool, align 8, !tbaa !12
  %23 = and i64 %11, -8
  %24 = tail call ptr @memset(ptr noundef %13, i32 noundef signext 0, i64 noundef %23) #4
  %25 = load ptr, ptr @unit, align 8, !tbaa !5
  %26 = getelementptr inbounds i8, ptr %25, i64 24
  store ptr %24, ptr %26, align 8, !tbaa !15
  %27 = load ptr, ptr %25, align 8, !tbaa !5
  %28 = icmp eq ptr %27, null
  br i1 %28, label %155, label %156

29:                                               ; preds = %1, %151
  %30 = phi ptr [ %153, %151 ], [ %2, %1 ]
  %31 = load ptr, ptr @pool, align 8, !tbaa !12
  %32 = load ptr, ptr getelementptr inbounds (i8, ptr @pool, i64 8), align 8, !tbaa !14
  %33 = ptrtoint ptr %32 to i64
  %34 = ptrtoint ptr %31 to i64
  %35 = sub i64 %33, %34
  %36 = icmp ugt i64 %35, 56
  br i1 %36, label %38, label %37

37:                                               ; preds = %29
  tail call void @fail(ptr noundef nonnull @.str.3) #3
  unreachable

38:                                               ; preds = %29
  %39 = getelementptr inbounds i8, ptr %31, i64 64
  store ptr %39, ptr @pool, align 8, !tbaa !12
  store i64 0, ptr %31, align 8, !tbaa !16
  %40 = getelementptr inbounds i8, ptr %31, i64 8
  store i64 0, ptr %40, align 8, !tbaa !16
  %41 = getelementptr inbounds i8, ptr %31, i64 16
  store i64 0, ptr %41, align 8, !tbaa !16
  %42 = getelementptr inbounds i8, ptr %31, i64 24
  store i64 0, ptr %42, align 8, !tbaa !16
  %43 = getelementptr inbounds i8, ptr %31, i64 32
  store i64 0, ptr %43, align 8, !tbaa !16
  %44 = getelementptr inbounds i8, ptr %31, i64 40
  store i64 0, ptr %44, align 8, !tbaa !16
  %45 = getelementptr inbounds i8, ptr %31, i64 48
  store i64 0, ptr %45, align 8, !tbaa !16
  %46 = getelementptr inbounds i8, ptr %31, i64 56
  store i64 0, ptr %46, align 8, !tbaa !16
  %47 = getelementptr inbounds i8, ptr %30, i64 24
  %48 = load ptr, ptr %47, align 8, !tbaa !17
  %49 = getelementptr inbounds i8, ptr %48, i64 40
  %50 = load ptr, ptr %49, align 8, !tbaa !20
  %51 = icmp ne ptr %50, null
  %52 = load i32, ptr @depth, align 4, !tbaa !22
  br i1 %51, label %53, label %58

53:                                               ; preds = %38
  %54 = getelementptr inbounds i8, ptr %50, i64 36
  %55 = load i32, ptr %54, align 4, !tbaa !23
  %56 = icmp slt i32 %55, %52
  br i1 %56, label %58, label %57

57:                                               ; preds = %53
  tail call void @fail(ptr noundef nonnull @.str.2) #3
  unreachable

58:                                               ; preds = %38, %53
  %59 = zext i1 %51 to i32
  %60 = load ptr, ptr @unit, align 8, !tbaa !5
  %61 = getelementptr inbounds i8, ptr %60, i64 20
  %62 = load i32, ptr %61, align 4, !tbaa !25
  %63 = add nsw i32 %62, %59
  store i32 %63, ptr %61, align 4, !tbaa !25
  store ptr %48, ptr %31, align 8, !tbaa !26
  store ptr %50, ptr %40, align 8, !tbaa !27
  %64 = load ptr, ptr @newest, align 8, !tbaa !5
  store ptr %64, ptr %41, align 8, !tbaa !28
  store ptr %30, ptr %42, align 8, !tbaa !29
  %65 = getelementptr inbounds i8, ptr %30, i64 8
  %66 = load i32, ptr %65, align 8, !tbaa !30
  store i32 %66, ptr %43, align 8, !tbaa !31
  %67 = getelementptr inbounds i8, ptr %31, i64 36
  store i32 %52, ptr %67, align 4, !tbaa !23
  %68 = icmp sgt i32 %52, 0
  br i1 %68, label %69, label %74

69:                                               ; preds = %58
  %70 = load ptr, ptr @function, align 8, !tbaa !5
  %71 = getelementptr inbounds i8, ptr %70, i64 40
  %72 = load i32, ptr %71, align 8, !tbaa !32
  %73 = add nsw i32 %72, 1
  store i32 %73, ptr %71, align 8, !tbaa !32
  store i32 %72, ptr %46, align 8, !tbaa !33
  br label %74

74:                                               ; preds = %58, %69
  store ptr %31, ptr @newest, align 8, !tbaa !5
  store ptr %31, ptr %49, align 8, !tbaa !20
  %75 = getelementptr inbounds i8, ptr %30, i64 32
  store ptr %31, ptr %75, align 8, !tbaa !34
  %76 = load i32, ptr %30, align 8, !tbaa !35
  %77 = icmp eq i32 %76, 21
  br i1 %77, label %78, label %107

78:                                               ; preds = %74
  %79 = icmp eq i32 %66, 3
  %80 = icmp eq i32 %66, 2
  %81 = select i1 %80, i32 1, i32 2
  %82 = select i1 %79, i32 0, i32 %81
  %83 = shl nuw nsw i32 1, %82
  %84 = getelementptr inbounds i8, ptr %30, i64 48
  %85 = load ptr, ptr %84, align 8, !tbaa !36
  %86 = icmp eq ptr %85, null
  br i1 %86, label %94, label %87

87:                                               ; preds = %78
  %88 = tail call fastcc signext i32 @constant_value(ptr noundef nonnull %85) #5
  %89 = load ptr, ptr %84, align 8, !tbaa !36
  %90 = icmp eq ptr %89, null
  %91 = select i1 %90, i32 1, i32 %88
  %92 = load ptr, ptr @unit, align 8, !tbaa !5
  %93 = shl nsw i32 %91, %82
  br label %94

94:                                               ; preds = %87, %78
  %95 = phi i32 [ %93, %87 ], [ %83, %78 ]
  %96 = phi ptr [ %92, %87 ], [ %60, %78 ]
  %97 = phi i32 [ %88, %87 ], [ 0, %78 ]
  store i32 %97, ptr %44, align 8, !tbaa !32
  %98 = getelementptr inbounds i8, ptr %96, i64 16
  %99 = load i32, ptr %98, align 8, !tbaa !9
  %100 = add nsw i32 %83, -1
  %101 = add i32 %100, %99
  %102 = sub nsw i32 0, %83
  %103 = and i32 %101, %102
  store i32 %103, ptr %46, align 8, !tbaa !33
  %104 = add nsw i32 %103, %95
  store i32 %104, ptr %98, align 8, !tbaa !9
  %105 = icmp slt i32 %104, 4097
  br i1 %105, label %151, label %106

106:                                              ; preds = %94
  tail call void @fail(ptr noundef nonnull @.str.4) #3
  unreachable

107:                                              ; preds = %74
  store ptr %31, ptr @function, align 8, !tbaa !5
  %108 = getelementptr inbounds i8, ptr %60, i64 8
  store ptr %31, ptr %108, align 8, !tbaa !37
  %109 = add nsw i32 %52, 1
  store i32 %109, ptr @depth, align 4, !tbaa !22
  %110 = getelementptr inbounds i8, ptr %30, i64 40
  %111 = load ptr, ptr %110, align 8, !tbaa !38
  %112 = tail call fastcc zeroext i1 @check_statements(ptr noundef %111) #5
  %113 = load ptr, ptr @function, align 8, !tbaa !5
  %114 = getelementptr inbounds i8, ptr %113, i64 40
  %115 = load i32, ptr %114, align 8, !tbaa !32
  %116 = icmp slt i32 %115, 4
  br i1 %116, label %118, label %117

117:                                              ; preds = %107
  tail call void @fail(ptr noundef nonnull @.str) #3
  unreachable

118:                                              ; preds = %107
  %119 = getelementptr inbounds i8, ptr %30, i64 64
  %120 = load ptr, ptr %119, align 8, !tbaa !39
  %121 = tail call fastcc zeroext i1 @check_statements(ptr noundef %120) #5
  br i1 %121, label %122, label %123

122:                                              ; preds = %118
  tail call void @fail(ptr noundef nonnull @.str.1) #3
  unreachable

123:                                              ; preds = %118
  %124 = load ptr, ptr @newest, align 8, !tbaa !5
  %125 = icmp eq ptr %124, null
  %126 = load i32, ptr @depth, align 4, !tbaa !22
  br i1 %125, label %149, label %127

127:                                              ; preds = %123
  %128 = load ptr, ptr @unit, align 8
  %129 = getelementptr inbounds i8, ptr %128, i64 20
  br label %130

130:                                              ; preds = %135, %127
  %131 = phi ptr [ %124, %127 ], [ %147, %135 ]
  %132 = getelementptr inbounds i8, ptr %131, i64 36
  %133 = load i32, ptr %132, align 4, !tbaa !23
  %134 = icmp eq i32 %133, %126
  br i1 %134, label %135, label %149

135:                                              ; preds = %130
  %136 = getelementptr inbounds i8, ptr %131, i64 48
  %137 = load i32, ptr %136, align 8, !tbaa !40
  %138 = icmp eq i32 %137, 0
  %139 = zext i1 %138 to i32
  %140 = load i32, ptr %129, align 4, !tbaa !25
  %141 = add nsw i32 %140, %139
  store i32 %141, ptr %129, align 4, !tbaa !25
  %142 = getelementptr inbounds i8, ptr %131, i64 8
  %143 = load ptr, ptr %142, align 8, !tbaa !27
  %144 = load ptr, ptr %131, align 8, !tbaa !26
  %145 = getelementptr inbounds i8, ptr %144, i64 40
  store ptr %143, ptr %145, align 8, !tbaa !20
  %146 = getelementptr inbounds i8, ptr %131, i64 16
  %147 = load ptr, ptr %146, align 8, !tbaa !28
  store ptr %147, ptr @newest, align 8, !tbaa !5
  %148 = icmp eq ptr %147, null
  br i1 %148, label %149, label %130, !llvm.loop !41

149:                                              ; preds = %130, %135, %123
  %150 = add nsw i32 %126, -1
  store i32 %150, ptr @depth, align 4, !tbaa !22
  br label %151

151:                                              ; preds = %94, %149
  %152 = getelementptr inbounds i8, ptr %30, i64 72
  %153 = load ptr, ptr %152, align 8, !tbaa !5
  %154 = icmp eq ptr %153, null
  br i1 %154, label %4, label %29, !llvm.loop !43

155:                                              ; preds = %197, %21
  ret void

156:                                              ; preds = %21, %197
  %157 = phi ptr [ %199, %197 ], [ %27, %21 ]
  %158 = load i32, ptr %157, align 8, !tbaa !35
  %159 = icmp eq i32 %158, 21
  br i1 %159, label %160, label %197

160:                                              ; preds = %156
  %161 = getelementptr inbounds i8, ptr %157, i64 40
  %162 = load ptr, ptr %161, align 8, !tbaa !5
  %163 = icmp eq ptr %162, null
  br i1 %163, label %197, label %164

164:                                              ; preds = %160
  %165 = load ptr, ptr @unit, align 8, !tbaa !5
  %166 = getelementptr inbounds i8, ptr %165, i64 24
  %167 = load ptr, ptr %166, align 8, !tbaa !15
  %168 = getelementptr inbounds i8, ptr %157, i64 32
  %169 = load ptr, ptr %168, align 8, !tbaa !34
  %170 = getelementptr inbounds i8, ptr %169, i64 56
  %171 = load i32, ptr %170, align 8, !tbaa !33
  %172 = sext i32 %171 to i64
  %173 = getelementptr inbounds i8, ptr %167, i64 %172
  %174 = getelementptr inbounds i8, ptr %157, i64 8
  br label %175

175:                                              ; preds = %184, %164
  %176 = phi ptr [ %162, %164 ], [ %186, %184 ]
  %177 = phi ptr [ %173, %164 ], [ %193, %184 ]
  %178 = tail call fastcc signext i32 @constant_value(ptr noundef nonnull %176) #5
  %179 = load i32, ptr %174, align 8, !tbaa !30
  %180 = icmp eq i32 %179, 3
  %181 = icmp eq i32 %179, 2
  %182 = select i1 %181, i32 2, i32 4
  %183 = select i1 %180, i32 1, i32 %182
  br label %188

184:                                              ; preds = %188
  %185 = getelementptr inbounds i8, ptr %176, i64 72
  %186 = load ptr, ptr %185, align 8, !tbaa !5
  %187 = icmp eq ptr %186, null
  br i1 %187, label %197, label %175, !llvm.loop !44

188:                                              ; preds = %175, %188
  %189 = phi i32 [ %194, %188 ], [ %183, %175 ]
  %190 = phi i32 [ %195, %188 ], [ %178, %175 ]
  %191 = phi ptr [ %193, %188 ], [ %177, %175 ]
  %192 = trunc i32 %190 to i8
  %193 = getelementptr inbounds i8, ptr %191, i64 1
  store i8 %192, ptr %191, align 1, !tbaa !16
  %194 = add nsw i32 %189, -1
  %195 = lshr i32 %190, 8
  %196 = icmp ugt i32 %189, 1
  br i1 %196, label %188, label %184, !llvm.loop !45

197:                                              ; preds = %184, %160, %156
  %198 = getelementptr inbounds i8, ptr %157, i64 72
  %199 = load ptr, ptr %198, align 8, !tbaa !5
  %200 = icmp eq ptr %199, null
  br i1 %200, label %155, label %156, !llvm.loop !46
}

; Function Attrs: nounwind
define internal fastcc zeroext i1 @check_statements(ptr noundef %0) unnamed_addr #0 {
  %2 = icmp eq ptr %0, null
  br i1 %2, label %3, label %5

3:                                                ; preds = %326, %1
  %4 = phi i1 [ true, %1 ], [ %327, %326 ]
  ret i1 %4

5:                                                ; preds = %1, %326
  %6 = phi ptr [ %329, %326 ], [ %0, %1 ]
  %7 = phi i1 [ %327, %326 ], [ true, %1 ]
  %8 = xor i1 %7, true
  %9 = zext i1 %8 to i32
  %10 = load ptr, ptr @unit, align 8, !tbaa !5
  %11 = getelementptr inbounds i8, ptr %10, i64 20
  %12 = load i32, ptr %11, align 4, !tbaa !25
  %13 = add nsw i32 %12, %9
  store i32 %13, ptr %11, align 4, !tbaa !25
  %14 = load ptr, ptr @function, align 8, !tbaa !5
  %15 = getelementptr inbounds i8, ptr %14, i64 44
  %16 = load i32, ptr %15, align 4, !tbaa !47
  %17 = add nsw i32 %16, 1
  store i32 %17, ptr %15, align 4, !tbaa !47
  %18 = load i32, ptr %6, align 8, !tbaa !35
  switch i32 %18, label %322 [
    i32 9, label %19
    i32 10, label %71
    i32 15, label %160
    i32 11, label %254
    i32 12, label %287
    i32 13, label %298
    i32 14, label %298
    i32 20, label %312
    i32 18, label %316
  ]

19:                                               ; preds = %5
  %20 = getelementptr inbounds i8, ptr %6, i64 40
  %21 = load ptr, ptr %20, align 8, !tbaa !38
  %22 = icmp eq ptr %21, null
  br i1 %22, label %25, label %23

23:                                               ; preds = %19
  %24 = tail call fastcc signext i32 @check_expression(ptr noundef nonnull %21) #5
  br label %25

25:                                               ; preds = %23, %19
  %26 = load ptr, ptr @pool, align 8, !tbaa !12
  %27 = load ptr, ptr getelementptr inbounds (i8, ptr @pool, i64 8), align 8, !tbaa !14
  %28 = ptrtoint ptr %27 to i64
  %29 = ptrtoint ptr %26 to i64
  %30 = sub i64 %28, %29
  %31 = icmp ugt i64 %30, 56
  br i1 %31, label %33, label %32

32:                                               ; preds = %25
  tail call void @fail(ptr noundef nonnull @.str.3) #3
  unreachable

33:                                               ; preds = %25
  %34 = getelementptr inbounds i8, ptr %26, i64 64
  store ptr %34, ptr @pool, align 8, !tbaa !12
  store i64 0, ptr %26, align 8, !tbaa !16
  %35 = getelementptr inbounds i8, ptr %26, i64 8
  store i64 0, ptr %35, align 8, !tbaa !16
  %36 = getelementptr inbounds i8, ptr %26, i64 16
  store i64 0, ptr %36, align 8, !tbaa !16
  %37 = getelementptr inbounds i8, ptr %26, i64 24
  store i64 0, ptr %37, align 8, !tbaa !16
  %38 = getelementptr inbounds i8, ptr %26, i64 32
  store i64 0, ptr %38, align 8, !tbaa !16
  %39 = getelementptr inbounds i8, ptr %26, i64 40
  store i64 0, ptr %39, align 8, !tbaa !16
  %40 = getelementptr inbounds i8, ptr %26, i64 48
  store i64 0, ptr %40, align 8, !tbaa !16
  %41 = getelementptr inbounds i8, ptr %26, i64 56
  store i64 0, ptr %41, align 8, !tbaa !16
  %42 = getelementptr inbounds i8, ptr %6, i64 24
  %43 = load ptr, ptr %42, align 8, !tbaa !17
  %44 = getelementptr inbounds i8, ptr %43, i64 40
  %45 = load ptr, ptr %44, align 8, !tbaa !20
  %46 = icmp ne ptr %45, null
  %47 = load i32, ptr @depth, align 4, !tbaa !22
  br i1 %46, label %48, label %53

48:                                               ; preds = %33
  %49 = getelementptr inbounds i8, ptr %45, i64 36
  %50 = load i32, ptr %49, align 4, !tbaa !23
  %51 = icmp slt i32 %50, %47
  br i1 %51, label %53, label %52

52:                                               ; preds = %48
  tail call void @fail(ptr noundef nonnull @.str.2) #3
  unreachable

53:                                               ; preds = %33, %48
  %54 = zext i1 %46 to i32
  %55 = load ptr, ptr @unit, align 8, !tbaa !5
  %56 = getelementptr inbounds i8, ptr %55, i64 20
  %57 = load i32, ptr %56, align 4, !tbaa !25
  %58 = add nsw i32 %57, %54
  store i32 %58, ptr %56, align 4, !tbaa !25
  store ptr %43, ptr %26, align 8, !tbaa !26
  store ptr %45, ptr %35, align 8, !tbaa !27
  %59 = load ptr, ptr @newest, align 8, !tbaa !5
  store ptr %59, ptr %36, align 8, !tbaa !28
  store ptr %6, ptr %37, align 8, !tbaa !29
  %60 = getelementptr inbounds i8, ptr %6, i64 8
  %61 = load i32, ptr %60, align 8, !tbaa !30
  store i32 %61, ptr %38, align 8, !tbaa !31
  %62 = getelementptr inbounds i8, ptr %26, i64 36
  store i32 %47, ptr %62, align 4, !tbaa !23
  %63 = icmp sgt i32 %47, 0
  br i1 %63, label %64, label %69

64:                                               ; preds = %53
  %65 = load ptr, ptr @function, align 8, !tbaa !5
  %66 = getelementptr inbounds i8, ptr %65, i64 40
  %67 = load i32, ptr %66, align 8, !tbaa !32
  %68 = add nsw i32 %67, 1
  store i32 %68, ptr %66, align 8, !tbaa !32
  store i32 %67, ptr %41, align 8, !tbaa !33
  br label %69

69:                                               ; preds = %53, %64
  store ptr %26, ptr @newest, align 8, !tbaa !5
  store ptr %26, ptr %44, align 8, !tbaa !20
  %70 = getelementptr inbounds i8, ptr %6, i64 32
  store ptr %26, ptr %70, align 8, !tbaa !34
  br label %326

71:                                               ; preds = %5
  %72 = getelementptr inbounds i8, ptr %6, i64 40
  %73 = load ptr, ptr %72, align 8, !tbaa !38
  %74 = tail call fastcc signext i32 @check_expression(ptr noundef %73) #5
  %75 = getelementptr inbounds i8, ptr %6, i64 48
  %76 = load ptr, ptr %75, align 8, !tbaa !36
  %77 = tail call fastcc signext i32 @check_expression(ptr noundef %76) #5
  %78 = load ptr, ptr %72, align 8, !tbaa !38
  %79 = load i32, ptr %78, align 8, !tbaa !35
  %80 = icmp eq i32 %79, 3
  br i1 %80, label %81, label %82

81:                                               ; preds = %71
  tail call void @fail(ptr noundef nonnull @.str.15) #3
  unreachable

82:                                               ; preds = %71
  %83 = getelementptr inbounds i8, ptr %78, i64 32
  %84 = load ptr, ptr %83, align 8, !tbaa !34
  %85 = getelementptr inbounds i8, ptr %84, i64 52
  %86 = load i32, ptr %85, align 4, !tbaa !48
  %87 = add nsw i32 %86, 1
  store i32 %87, ptr %85, align 4, !tbaa !48
  %88 = getelementptr inbounds i8, ptr %6, i64 4
  %89 = load i32, ptr %88, align 4, !tbaa !49
  %90 = icmp eq i32 %89, 28
  br i1 %90, label %91, label %96

91:                                               ; preds = %82
  %92 = getelementptr inbounds i8, ptr %84, i64 48
  %93 = load i32, ptr %92, align 8, !tbaa !40
  %94 = add nsw i32 %93, -1
  store i32 %94, ptr %92, align 8, !tbaa !40
  %95 = load ptr, ptr %75, align 8, !tbaa !36
  br label %142

96:                                               ; preds = %82
  %97 = icmp ugt i32 %89, 42
  %98 = icmp eq i32 %74, 0
  br i1 %98, label %99, label %104

99:                                               ; preds = %96
  %100 = add i32 %89, -43
  %101 = icmp ult i32 %100, -2
  %102 = icmp ne i32 %77, 0
  %103 = and i1 %102, %101
  br label %104

104:                                              ; preds = %99, %96
  %105 = phi i1 [ true, %96 ], [ %103, %99 ]
  %106 = getelementptr inbounds i8, ptr %6, i64 12
  %107 = zext i1 %105 to i8
  store i8 %107, ptr %106, align 4, !tbaa !50
  %108 = xor i1 %97, true
  %109 = and i1 %105, %108
  %110 = zext i1 %109 to i32
  %111 = getelementptr inbounds i8, ptr %6, i64 8
  store i32 %110, ptr %111, align 8, !tbaa !30
  %112 = load ptr, ptr %75, align 8, !tbaa !36
  %113 = load i32, ptr %112, align 8, !tbaa !35
  %114 = icmp eq i32 %113, 0
  br i1 %114, label %118, label %115

115:                                              ; preds = %104
  %116 = icmp ne i32 %74, %77
  %117 = and i1 %116, %97
  br label %135

118:                                              ; preds = %104
  %119 = add i32 %89, -41
  %120 = icmp ult i32 %119, 2
  br i1 %120, label %121, label %125

121:                                              ; preds = %118
  %122 = getelementptr inbounds i8, ptr %112, i64 16
  %123 = load i32, ptr %122, align 8, !tbaa !51
  %124 = icmp sgt i32 %123, 31
  br label %135

125:                                              ; preds = %118
  switch i32 %89, label %142 [
    i32 36, label %126
    i32 37, label %126
    i32 45, label %130
    i32 48, label %130
  ]

126:                                              ; preds = %125, %125
  %127 = getelementptr inbounds i8, ptr %112, i64 16
  %128 = load i32, ptr %127, align 8, !tbaa !51
  %129 = icmp eq i32 %128, 0
  br label %135

130:                                              ; preds = %125, %125
  br i1 %98, label %135, label %131

131:                                              ; preds = %130
  %132 = getelementptr inbounds i8, ptr %112, i64 16
  %133 = load i32, ptr %132, align 8, !tbaa !51
  %134 = icmp eq i32 %133, 0
  br label %135

135:                                              ; preds = %131, %130, %126, %121, %115
  %136 = phi i1 [ %124, %121 ], [ %129, %126 ], [ %117, %115 ], [ false, %130 ], [ %134, %131 ]
  %137 = zext i1 %136 to i32
  %138 = load ptr, ptr @unit, align 8, !tbaa !5
  %139 = getelementptr inbounds i8, ptr %138, i64 20
  %140 = load i32, ptr %139, align 4, !tbaa !25
  %141 = add nsw i32 %140, %137
  store i32 %141, ptr %139, align 4, !tbaa !25
  br label %142

142:                                              ; preds = %91, %125, %135
  %143 = phi ptr [ %112, %135 ], [ %112, %125 ], [ %95, %91 ]
  %144 = getelementptr inbounds i8, ptr %78, i64 8
  %145 = load i32, ptr %144, align 8, !tbaa !30
  %146 = icmp eq i32 %145, 3
  %147 = getelementptr inbounds i8, ptr %143, i64 8
  %148 = load i32, ptr %147, align 8, !tbaa !30
  %149 = icmp ne i32 %148, 3
  %150 = icmp eq i32 %148, 2
  %151 = and i32 %145, -2
  %152 = icmp eq i32 %151, 2
  %153 = select i1 %150, i1 %146, i1 %152
  %154 = select i1 %149, i1 %153, i1 false
  %155 = zext i1 %154 to i32
  %156 = load ptr, ptr @unit, align 8, !tbaa !5
  %157 = getelementptr inbounds i8, ptr %156, i64 20
  %158 = load i32, ptr %157, align 4, !tbaa !25
  %159 = add nsw i32 %158, %155
  store i32 %159, ptr %157, align 4, !tbaa !25
  br label %326

160:                                              ; preds = %5
  %161 = getelementptr inbounds i8, ptr %6, i64 40
  %162 = load ptr, ptr %161, align 8, !tbaa !38
  %163 = tail call fastcc signext i32 @check_expression(ptr noundef %162) #5
  %164 = load i32, ptr @switches, align 4, !tbaa !22
  %165 = add nsw i32 %164, 1
  store i32 %165, ptr @switches, align 4, !tbaa !22
  %166 = getelementptr inbounds i8, ptr %6, i64 64
  %167 = load ptr, ptr %166, align 8, !tbaa !5
  %168 = icmp eq ptr %167, null
  br i1 %168, label %251, label %169

169:                                              ; preds = %160, %244
  %170 = phi ptr [ %247, %244 ], [ %167, %160 ]
  %171 = load i32, ptr %170, align 8, !tbaa !35
  %172 = icmp eq i32 %171, 17
  br i1 %172, label %173, label %178

173:                                              ; preds = %169
  %174 = getelementptr inbounds i8, ptr %170, i64 72
  %175 = load ptr, ptr %174, align 8, !tbaa !52
  %176 = icmp eq ptr %175, null
  br i1 %176, label %183, label %177

177:                                              ; preds = %173
  tail call void @fail(ptr noundef nonnull @.str.16) #3
  unreachable

178:                                              ; preds = %169
  %179 = getelementptr inbounds i8, ptr %170, i64 40
  %180 = load ptr, ptr %179, align 8, !tbaa !38
  %181 = tail call fastcc signext i32 @constant_value(ptr noundef %180) #5
  %182 = getelementptr inbounds i8, ptr %170, i64 16
  store i32 %181, ptr %182, align 8, !tbaa !51
  br label %183

183:                                              ; preds = %173, %178
  %184 = load ptr, ptr %166, align 8, !tbaa !5
  %185 = icmp eq ptr %184, %170
  br i1 %185, label %190, label %186

186:                                              ; preds = %183
  %187 = load i32, ptr %170, align 8, !tbaa !35
  %188 = icmp eq i32 %187, 17
  %189 = getelementptr inbounds i8, ptr %170, i64 16
  br label %196

190:                                              ; preds = %204, %183
  %191 = load i32, ptr @depth, align 4, !tbaa !22
  %192 = add nsw i32 %191, 1
  store i32 %192, ptr @depth, align 4, !tbaa !22
  %193 = getelementptr inbounds i8, ptr %170, i64 64
  %194 = load ptr, ptr %193, align 8, !tbaa !39
  %195 = tail call fastcc zeroext i1 @check_statements(ptr noundef %194) #5
  br i1 %195, label %208, label %215

196:                                              ; preds = %186, %204
  %197 = phi ptr [ %184, %186 ], [ %206, %204 ]
  br i1 %188, label %204, label %198

198:                                              ; preds = %196
  %199 = getelementptr inbounds i8, ptr %197, i64 16
  %200 = load i32, ptr %199, align 8, !tbaa !51
  %201 = load i32, ptr %189, align 8, !tbaa !51
  %202 = icmp eq i32 %200, %201
  br i1 %202, label %203, label %204

203:                                              ; preds = %198
  tail call void @fail(ptr noundef nonnull @.str.17) #3
  unreachable

204:                                              ; preds = %196, %198
  %205 = getelementptr inbounds i8, ptr %197, i64 72
  %206 = load ptr, ptr %205, align 8, !tbaa !5
  %207 = icmp eq ptr %206, %170
  br i1 %207, label %190, label %196, !llvm.loop !53

208:                                              ; preds = %190
  %209 = load ptr, ptr %193, align 8, !tbaa !39
  %210 = icmp eq ptr %209, null
  br i1 %210, label %215, label %211

211:                                              ; preds = %208
  %212 = getelementptr inbounds i8, ptr %170, i64 72
  %213 = load ptr, ptr %212, align 8, !tbaa !52
  %214 = icmp ne ptr %213, null
  br label %215

215:                                              ; preds = %211, %208, %190
  %216 = phi i1 [ false, %208 ], [ false, %190 ], [ %214, %211 ]
  %217 = zext i1 %216 to i32
  %218 = load ptr, ptr @unit, align 8
  %219 = getelementptr inbounds i8, ptr %218, i64 20
  %220 = load i32, ptr %219, align 4, !tbaa !25
  %221 = add nsw i32 %220, %217
  store i32 %221, ptr %219, align 4, !tbaa !25
  %222 = load ptr, ptr @newest, align 8, !tbaa !5
  %223 = icmp eq ptr %222, null
  %224 = load i32, ptr @depth, align 4, !tbaa !22
  br i1 %223, label %244, label %225

225:                                              ; preds = %215, %231
  %226 = phi i32 [ %236, %231 ], [ %221, %215 ]
  %227 = phi ptr [ %242, %231 ], [ %222, %215 ]
  %228 = getelementptr inbounds i8, ptr %227, i64 36
  %229 = load i32, ptr %228, align 4, !tbaa !23
  %230 = icmp eq i32 %229, %224
  br i1 %230, label %231, label %244

231:                                              ; preds = %225
  %232 = getelementptr inbounds i8, ptr %227, i64 48
  %233 = load i32, ptr %232, align 8, !tbaa !40
  %234 = icmp eq i32 %233, 0
  %235 = zext i1 %234 to i32
  %236 = add nsw i32 %226, %235
  store i32 %236, ptr %219, align 4, !tbaa !25
  %237 = getelementptr inbounds i8, ptr %227, i64 8
  %238 = load ptr, ptr %237, align 8, !tbaa !27
  %239 = load ptr, ptr %227, align 8, !tbaa !26
  %240 = getelementptr inbounds i8, ptr %239, i64 40
  store ptr %238, ptr %240, align 8, !tbaa !20
  %241 = getelementptr inbounds i8, ptr %227, i64 16
  %242 = load ptr, ptr %241, align 8, !tbaa !28
  store ptr %242, ptr @newest, align 8, !tbaa !5
  %243 = icmp eq ptr %242, null
  br i1 %243, label %244, label %225, !llvm.loop !41

244:                                              ; preds = %225, %231, %215
  %245 = add nsw i32 %224, -1
  store i32 %245, ptr @depth, align 4, !tbaa !22
  %246 = getelementptr inbounds i8, ptr %170, i64 72
  %247 = load ptr, ptr %246, align 8, !tbaa !5
  %248 = icmp eq ptr %247, null
  br i1 %248, label %249, label %169, !llvm.loop !54

249:                                              ; preds = %244
  %250 = load i32, ptr @switches, align 4, !tbaa !22
  br label %251

251:                                              ; preds = %249, %160
  %252 = phi i32 [ %250, %249 ], [ %165, %160 ]
  %253 = add nsw i32 %252, -1
  store i32 %253, ptr @switches, align 4, !tbaa !22
  br label %326

254:                                              ; preds = %5
  %255 = load i32, ptr @depth, align 4, !tbaa !22
  %256 = add nsw i32 %255, 1
  store i32 %256, ptr @depth, align 4, !tbaa !22
  %257 = getelementptr inbounds i8, ptr %6, i64 64
  %258 = load ptr, ptr %257, align 8, !tbaa !39
  %259 = tail call fastcc zeroext i1 @check_statements(ptr noundef %258) #5
  %260 = load ptr, ptr @newest, align 8, !tbaa !5
  %261 = icmp eq ptr %260, null
  %262 = load i32, ptr @depth, align 4, !tbaa !22
  br i1 %261, label %285, label %263

263:                                              ; preds = %254
  %264 = load ptr, ptr @unit, align 8
  %265 = getelementptr inbounds i8, ptr %264, i64 20
  br label %266

266:                                              ; preds = %271, %263
  %267 = phi ptr [ %260, %263 ], [ %283, %271 ]
  %268 = getelementptr inbounds i8, ptr %267, i64 36
  %269 = load i32, ptr %268, align 4, !tbaa !23
  %270 = icmp eq i32 %269, %262
  br i1 %270, label %271, label %285

271:                                              ; preds = %266
  %272 = getelementptr inbounds i8, ptr %267, i64 48
  %273 = load i32, ptr %272, align 8, !tbaa !40
  %274 = icmp eq i32 %273, 0
  %275 = zext i1 %274 to i32
  %276 = load i32, ptr %265, align 4, !tbaa !25
  %277 = add nsw i32 %276, %275
  store i32 %277, ptr %265, align 4, !tbaa !25
  %278 = getelementptr inbounds i8, ptr %267, i64 8
  %279 = load ptr, ptr %278, align 8, !tbaa !27
  %280 = load ptr, ptr %267, align 8, !tbaa !26
  %281 = getelementptr inbounds i8, ptr %280, i64 40
  store ptr %279, ptr %281, align 8, !tbaa !20
  %282 = getelementptr inbounds i8, ptr %267, i64 16
  %283 = load ptr, ptr %282, align 8, !tbaa !28
  store ptr %283, ptr @newest, align 8, !tbaa !5
  %284 = icmp eq ptr %283, null
  br i1 %284, label %285, label %266, !llvm.loop !41

285:                                              ; preds = %266, %271, %254
  %286 = add nsw i32 %262, -1
  store i32 %286, ptr @depth, align 4, !tbaa !22
  br label %326

287:                                              ; preds = %5
  %288 = getelementptr inbounds i8, ptr %6, i64 40
  %289 = load ptr, ptr %288, align 8, !tbaa !38
  %290 = tail call fastcc signext i32 @check_expression(ptr noundef %289) #5
  %291 = getelementptr inbounds i8, ptr %6, i64 48
  %292 = load ptr, ptr %291, align 8, !tbaa !36
  %293 = tail call fastcc zeroext i1 @check_statements(ptr noundef %292) #5
  %294 = getelementptr inbounds i8, ptr %6, i64 56
  %295 = load ptr, ptr %294, align 8, !tbaa !55
  %296 = tail call fastcc zeroext i1 @check_statements(ptr noundef %295) #5
  %297 = or i1 %293, %296
  br label %326

298:                                              ; preds = %5, %5
  %299 = getelementptr inbounds i8, ptr %6, i64 40
  %300 = load ptr, ptr %299, align 8, !tbaa !38
  %301 = tail call fastcc signext i32 @check_expression(ptr noundef %300) #5
  %302 = load i32, ptr @loops, align 4, !tbaa !22
  %303 = add nsw i32 %302, 1
  store i32 %303, ptr @loops, align 4, !tbaa !22
  %304 = getelementptr inbounds i8, ptr %6, i64 64
  %305 = load ptr, ptr %304, align 8, !tbaa !39
  %306 = tail call fastcc zeroext i1 @check_statements(ptr noundef %305) #5
  %307 = getelementptr inbounds i8, ptr %6, i64 48
  %308 = load ptr, ptr %307, align 8, !tbaa !36
  %309 = tail call fastcc zeroext i1 @check_statements(ptr noundef %308) #5
  %310 = load i32, ptr @loops, align 4, !tbaa !22
  %311 = add nsw i32 %310, -1
  store i32 %311, ptr @loops, align 4, !tbaa !22
  br label %326

312:                                              ; preds = %5
  %313 = getelementptr inbounds i8, ptr %6, i64 40
  %314 = load ptr, ptr %313, align 8, !tbaa !38
  %315 = tail call fastcc signext i32 @check_expression(ptr noundef %314) #5
  br label %326

316:                                              ; preds = %5
  %317 = load i32, ptr @loops, align 4, !tbaa !22
  %318 = load i32, ptr @switches, align 4, !tbaa !22
  %319 = add nsw i32 %318, %317
  %320 = icmp sgt i32 %319, 0
  br i1 %320, label %326, label %321

321:                                              ; preds = %316
  tail call void @fail(ptr noundef nonnull @.str.6) #3
  unreachable

322:                                              ; preds = %5
  %323 = load i32, ptr @loops, align 4, !tbaa !22
  %324 = icmp sgt i32 %323, 0
  br i1 %324, label %326, label %325

325:                                              ; preds = %322
  tail call void @fail(ptr noundef nonnull @.str.7) #3
  unreachable

326:                                              ; preds = %322, %316, %69, %142, %251, %285, %287, %298, %312
  %327 = phi i1 [ false, %312 ], [ %7, %298 ], [ %297, %287 ], [ %259, %285 ], [ %7, %251 ], [ %7, %142 ], [ %7, %69 ], [ false, %316 ], [ false, %322 ]
  %328 = getelementptr inbounds i8, ptr %6, i64 72
  %329 = load ptr, ptr %328, align 8, !tbaa !52
  %330 = icmp eq ptr %329, null
  br i1 %330, label %3, label %5, !llvm.loop !56
}

; Function Attrs: nounwind
define internal fastcc signext i32 @constant_value(ptr nocapture noundef readonly %0) unnamed_addr #0 {
  %2 = load i32, ptr %0, align 8, !tbaa !35
  switch i32 %2, label %10 [
    i32 0, label %3
    i32 5, label %6
  ]

3:                                                ; preds = %1
  %4 = getelementptr inbounds i8, ptr %0, i64 16
  %5 = load i32, ptr %4, align 8, !tbaa !51
  br label %11

6:                                                ; preds = %1
  %7 = getelementptr inbounds i8, ptr %0, i64 4
  %8 = load i32, ptr %7, align 4, !tbaa !49
  %9 = icmp eq i32 %8, 34
  br i1 %9, label %13, label %10

10:                                               ; preds = %1, %6
  tail call void @fail(ptr noundef nonnull @.str.5) #3
  unreachable

11:                                               ; preds = %13, %3
  %12 = phi i32 [ %5, %3 ], [ %17, %13 ]
  ret i32 %12

13:                                               ; preds = %6
  %14 = getelementptr inbounds i8, ptr %0, i64 40
  %15 = load ptr, ptr %14, align 8, !tbaa !38
  %16 = tail call fastcc signext i32 @constant_value(ptr noundef %15) #5
  %17 = sub i32 0, %16
  br label %11
}

; Function Attrs: nounwind
define internal fastcc signext range(i32 0, 2) i32 @check_expression(ptr nocapture noundef %0) unnamed_addr #0 {
  %2 = load ptr, ptr @function, align 8, !tbaa !5
  %3 = getelementptr inbounds i8, ptr %2, i64 44
  %4 = load i32, ptr %3, align 4, !tbaa !47
  %5 = add nsw i32 %4, 1
  store i32 %5, ptr %3, align 4, !tbaa !47
  %6 = getelementptr inbounds i8, ptr %0, i64 40
  %7 = load ptr, ptr %6, align 8, !tbaa !38
  %8 = icmp eq ptr %7, null
  br i1 %8, label %14, label %9

9:                                                ; preds = %1
  %10 = load i32, ptr %0, align 8, !tbaa !35
  %11 = icmp eq i32 %10, 3
  br i1 %11, label %14, label %12

12:                                               ; preds = %9
  %13 = tail call fastcc signext i32 @check_expression(ptr noundef nonnull %7) #5
  br label %14

14:                                               ; preds = %1, %9, %12
  %15 = phi i32 [ %13, %12 ], [ 0, %9 ], [ 0, %1 ]
  %16 = getelementptr inbounds i8, ptr %0, i64 48
  %17 = load ptr, ptr %16, align 8, !tbaa !36
  %18 = icmp eq ptr %17, null
  br i1 %18, label %21, label %19

19:                                               ; preds = %14
  %20 = tail call fastcc signext i32 @check_expression(ptr noundef nonnull %17) #5
  br label %21

21:                                               ; preds = %14, %19
  %22 = phi i32 [ %20, %19 ], [ 0, %14 ]
  %23 = load i32, ptr %0, align 8, !tbaa !35
  switch i32 %23, label %195 [
    i32 1, label %24
    i32 2, label %49
    i32 3, label %83
    i32 5, label %134
    i32 6, label %140
    i32 8, label %188
  ]

24:                                               ; preds = %21
  %25 = getelementptr inbounds i8, ptr %0, i64 24
  %26 = load ptr, ptr %25, align 8, !tbaa !17
  %27 = getelementptr inbounds i8, ptr %26, i64 40
  %28 = load ptr, ptr %27, align 8, !tbaa !20
  %29 = getelementptr inbounds i8, ptr %0, i64 32
  store ptr %28, ptr %29, align 8, !tbaa !34
  %30 = icmp eq ptr %28, null
  br i1 %30, label %31, label %32

31:                                               ; preds = %24
  tail call void @fail(ptr noundef nonnull @.str.11) #3
  unreachable

32:                                               ; preds = %24
  %33 = getelementptr inbounds i8, ptr %28, i64 24
  %34 = load ptr, ptr %33, align 8, !tbaa !29
  %35 = load i32, ptr %34, align 8, !tbaa !35
  %36 = icmp eq i32 %35, 22
  br i1 %36, label %37, label %38

37:                                               ; preds = %32
  tail call void @fail(ptr noundef nonnull @.str.12) #3
  unreachable

38:                                               ; preds = %32
  %39 = getelementptr inbounds i8, ptr %28, i64 32
  %40 = load i32, ptr %39, align 8, !tbaa !31
  %41 = getelementptr inbounds i8, ptr %0, i64 8
  store i32 %40, ptr %41, align 8, !tbaa !30
  %42 = getelementptr inbounds i8, ptr %28, i64 48
  %43 = load i32, ptr %42, align 8, !tbaa !40
  %44 = add nsw i32 %43, 1
  store i32 %44, ptr %42, align 8, !tbaa !40
  %45 = getelementptr inbounds i8, ptr %28, i64 40
  %46 = load i32, ptr %45, align 8, !tbaa !32
  %47 = icmp eq i32 %46, 0
  br i1 %47, label %195, label %48

48:                                               ; preds = %38
  tail call void @fail(ptr noundef nonnull @.str.8) #3
  unreachable

49:                                               ; preds = %21
  %50 = getelementptr inbounds i8, ptr %0, i64 24
  %51 = load ptr, ptr %50, align 8, !tbaa !17
  %52 = getelementptr inbounds i8, ptr %51, i64 40
  %53 = load ptr, ptr %52, align 8, !tbaa !20
  %54 = getelementptr inbounds i8, ptr %0, i64 32
  store ptr %53, ptr %54, align 8, !tbaa !34
  %55 = icmp eq ptr %53, null
  br i1 %55, label %56, label %57

56:                                               ; preds = %49
  tail call void @fail(ptr noundef nonnull @.str.11) #3
  unreachable

57:                                               ; preds = %49
  %58 = getelementptr inbounds i8, ptr %53, i64 24
  %59 = load ptr, ptr %58, align 8, !tbaa !29
  %60 = load i32, ptr %59, align 8, !tbaa !35
  %61 = icmp eq i32 %60, 22
  br i1 %61, label %62, label %63

62:                                               ; preds = %57
  tail call void @fail(ptr noundef nonnull @.str.12) #3
  unreachable

63:                                               ; preds = %57
  %64 = getelementptr inbounds i8, ptr %53, i64 32
  %65 = load i32, ptr %64, align 8, !tbaa !31
  %66 = getelementptr inbounds i8, ptr %0, i64 8
  store i32 %65, ptr %66, align 8, !tbaa !30
  %67 = getelementptr inbounds i8, ptr %53, i64 48
  %68 = load i32, ptr %67, align 8, !tbaa !40
  %69 = add nsw i32 %68, 1
  store i32 %69, ptr %67, align 8, !tbaa !40
  %70 = getelementptr inbounds i8, ptr %53, i64 40
  %71 = load i32, ptr %70, align 8, !tbaa !32
  %72 = icmp sgt i32 %71, 0
  br i1 %72, label %74, label %73

73:                                               ; preds = %63
  tail call void @fail(ptr noundef nonnull @.str.9) #3
  unreachable

74:                                               ; preds = %63
  %75 = load ptr, ptr %6, align 8, !tbaa !38
  %76 = load i32, ptr %75, align 8, !tbaa !35
  %77 = icmp eq i32 %76, 0
  br i1 %77, label %78, label %195

78:                                               ; preds = %74
  %79 = getelementptr inbounds i8, ptr %75, i64 16
  %80 = load i32, ptr %79, align 8, !tbaa !51
  %81 = icmp slt i32 %80, %71
  br i1 %81, label %195, label %82

82:                                               ; preds = %78
  tail call void @fail(ptr noundef nonnull @.str.10) #3
  unreachable

83:                                               ; preds = %21
  %84 = getelementptr inbounds i8, ptr %0, i64 24
  %85 = load ptr, ptr %84, align 8, !tbaa !17
  %86 = getelementptr inbounds i8, ptr %85, i64 40
  %87 = load ptr, ptr %86, align 8, !tbaa !20
  %88 = getelementptr inbounds i8, ptr %0, i64 32
  store ptr %87, ptr %88, align 8, !tbaa !34
  %89 = icmp eq ptr %87, null
  br i1 %89, label %90, label %91

90:                                               ; preds = %83
  tail call void @fail(ptr noundef nonnull @.str.11) #3
  unreachable

91:                                               ; preds = %83
  %92 = getelementptr inbounds i8, ptr %87, i64 24
  %93 = load ptr, ptr %92, align 8, !tbaa !29
  %94 = load i32, ptr %93, align 8, !tbaa !35
  %95 = icmp eq i32 %94, 22
  br i1 %95, label %97, label %96

96:                                               ; preds = %91
  tail call void @fail(ptr noundef nonnull @.str.12) #3
  unreachable

97:                                               ; preds = %91
  %98 = getelementptr inbounds i8, ptr %87, i64 32
  %99 = load i32, ptr %98, align 8, !tbaa !31
  %100 = getelementptr inbounds i8, ptr %0, i64 8
  store i32 %99, ptr %100, align 8, !tbaa !30
  %101 = getelementptr inbounds i8, ptr %87, i64 48
  %102 = load i32, ptr %101, align 8, !tbaa !40
  %103 = add nsw i32 %102, 1
  store i32 %103, ptr %101, align 8, !tbaa !40
  %104 = getelementptr inbounds i8, ptr %93, i64 40
  %105 = load ptr, ptr %104, align 8, !tbaa !5
  %106 = load ptr, ptr %6, align 8, !tbaa !5
  %107 = icmp eq ptr %106, null
  br i1 %107, label %130, label %108

108:                                              ; preds = %97, %113
  %109 = phi ptr [ %128, %113 ], [ %106, %97 ]
  %110 = phi ptr [ %127, %113 ], [ %105, %97 ]
  %111 = icmp eq ptr %110, null
  br i1 %111, label %112, label %113

112:                                              ; preds = %108
  tail call void @fail(ptr noundef nonnull @.str.13) #3
  unreachable

113:                                              ; preds = %108
  %114 = tail call fastcc signext i32 @check_expression(ptr noundef nonnull %109) #5
  %115 = getelementptr inbounds i8, ptr %110, i64 8
  %116 = load i32, ptr %115, align 8, !tbaa !30
  %117 = icmp eq i32 %116, 1
  %118 = zext i1 %117 to i32
  %119 = icmp ne i32 %114, %118
  %120 = zext i1 %119 to i32
  %121 = load ptr, ptr @unit, align 8, !tbaa !5
  %122 = getelementptr inbounds i8, ptr %121, i64 20
  %123 = load i32, ptr %122, align 4, !tbaa !25
  %124 = add nsw i32 %123, %120
  store i32 %124, ptr %122, align 4, !tbaa !25
  %125 = getelementptr inbounds i8, ptr %109, i64 72
  %126 = getelementptr inbounds i8, ptr %110, i64 72
  %127 = load ptr, ptr %126, align 8, !tbaa !5
  %128 = load ptr, ptr %125, align 8, !tbaa !5
  %129 = icmp eq ptr %128, null
  br i1 %129, label %130, label %108, !llvm.loop !57

130:                                              ; preds = %113, %97
  %131 = phi ptr [ %105, %97 ], [ %127, %113 ]
  %132 = icmp eq ptr %131, null
  br i1 %132, label %195, label %133

133:                                              ; preds = %130
  tail call void @fail(ptr noundef nonnull @.str.14) #3
  unreachable

134:                                              ; preds = %21
  %135 = getelementptr inbounds i8, ptr %0, i64 4
  %136 = load i32, ptr %135, align 4, !tbaa !49
  %137 = icmp eq i32 %136, 31
  %138 = select i1 %137, i32 0, i32 %15
  %139 = getelementptr inbounds i8, ptr %0, i64 8
  store i32 %138, ptr %139, align 8, !tbaa !30
  br label %195

140:                                              ; preds = %21
  %141 = getelementptr inbounds i8, ptr %0, i64 4
  %142 = load i32, ptr %141, align 4, !tbaa !49
  %143 = icmp ugt i32 %142, 42
  %144 = icmp eq i32 %15, 0
  br i1 %144, label %145, label %150

145:                                              ; preds = %140
  %146 = add i32 %142, -43
  %147 = icmp ult i32 %146, -2
  %148 = icmp ne i32 %22, 0
  %149 = and i1 %148, %147
  br label %150

150:                                              ; preds = %145, %140
  %151 = phi i1 [ true, %140 ], [ %149, %145 ]
  %152 = getelementptr inbounds i8, ptr %0, i64 12
  %153 = zext i1 %151 to i8
  store i8 %153, ptr %152, align 4, !tbaa !50
  %154 = xor i1 %143, true
  %155 = select i1 %151, i1 %154, i1 false
  %156 = zext i1 %155 to i32
  %157 = getelementptr inbounds i8, ptr %0, i64 8
  store i32 %156, ptr %157, align 8, !tbaa !30
  %158 = load ptr, ptr %16, align 8, !tbaa !36
  %159 = load i32, ptr %158, align 8, !tbaa !35
  %160 = icmp eq i32 %159, 0
  br i1 %160, label %164, label %161

161:                                              ; preds = %150
  %162 = icmp ne i32 %15, %22
  %163 = and i1 %162, %143
  br label %181

164:                                              ; preds = %150
  %165 = add i32 %142, -41
  %166 = icmp ult i32 %165, 2
  br i1 %166, label %167, label %171

167:                                              ; preds = %164
  %168 = getelementptr inbounds i8, ptr %158, i64 16
  %169 = load i32, ptr %168, align 8, !tbaa !51
  %170 = icmp sgt i32 %169, 31
  br label %181

171:                                              ; preds = %164
  switch i32 %142, label %195 [
    i32 36, label %172
    i32 37, label %172
    i32 45, label %176
    i32 48, label %176
  ]

172:                                              ; preds = %171, %171
  %173 = getelementptr inbounds i8, ptr %158, i64 16
  %174 = load i32, ptr %173, align 8, !tbaa !51
  %175 = icmp eq i32 %174, 0
  br label %181

176:                                              ; preds = %171, %171
  br i1 %144, label %181, label %177

177:                                              ; preds = %176
  %178 = getelementptr inbounds i8, ptr %158, i64 16
  %179 = load i32, ptr %178, align 8, !tbaa !51
  %180 = icmp eq i32 %179, 0
  br label %181

181:                                              ; preds = %177, %176, %172, %167, %161
  %182 = phi i1 [ %170, %167 ], [ %175, %172 ], [ %163, %161 ], [ false, %176 ], [ %180, %177 ]
  %183 = zext i1 %182 to i32
  %184 = load ptr, ptr @unit, align 8, !tbaa !5
  %185 = getelementptr inbounds i8, ptr %184, i64 20
  %186 = load i32, ptr %185, align 4, !tbaa !25
  %187 = add nsw i32 %186, %183
  store i32 %187, ptr %185, align 4, !tbaa !25
  br label %195

188:                                              ; preds = %21
  %189 = getelementptr inbounds i8, ptr %0, i64 56
  %190 = load ptr, ptr %189, align 8, !tbaa !55
  %191 = tail call fastcc signext i32 @check_expression(ptr noundef %190) #5
  %192 = icmp eq i32 %191, 0
  %193 = select i1 %192, i32 %22, i32 1
  %194 = getelementptr inbounds i8, ptr %0, i64 8
  store i32 %193, ptr %194, align 8, !tbaa !30
  br label %195

195:                                              ; preds = %181, %171, %130, %78, %38, %21, %74, %188, %134
  %196 = getelementptr inbounds i8, ptr %0, i64 8
  %197 = load i32, ptr %196, align 8, !tbaa !30
  %198 = icmp eq i32 %197, 1
  %199 = zext i1 %198 to i32
  ret i32 %199
}

; Function Attrs: noreturn
declare dso_local void @fail(ptr noundef) local_unnamed_addr #1

declare dso_local ptr @memset(ptr noundef, i32 noundef signext, i64 noundef) local_unnamed_addr #2

attributes #0 = { nounwind "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #1 = { noreturn "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #2 = { "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #3 = { nobuiltin noreturn nounwind "no-builtins" }
attributes #4 = { nobuiltin nounwind "no-builtins" }
attributes #5 = { nobuiltin "no-builtins" }

!llvm.module.flags = !{!0, !1, !2, !4}

!0 = !{i32 1, !"wchar_size", i32 4}
!1 = !{i32 1, !"target-abi", !"lp64d"}
!2 = !{i32 6, !"riscv-isa", !3}
!3 = !{!"rv64i2p1_m2p0_a2p1_f2p2_d2p2_c2p0_zicsr2p0_zifencei2p0_zmmul1p0"}
!4 = !{i32 8, !"SmallDataLimit", i32 8}
!5 = !{!6, !6, i64 0}
!6 = !{!"any pointer", !7, i64 0}
!7 = !{!"omnipotent char", !8, i64 0}
!8 = !{!"Simple C/C++ TBAA"}
!9 = !{!10, !11, i64 16}
!10 = !{!"", !6, i64 0, !6, i64 8, !11, i64 16, !11, i64 20, !6, i64 24}
!11 = !{!"int", !7, i64 0}
!12 = !{!13, !6, i64 0}
!13 = !{!"", !6, i64 0, !6, i64 8}
!14 = !{!13, !6, i64 8}
!15 = !{!10, !6, i64 24}
!16 = !{!7, !7, i64 0}
!17 = !{!18, !6, i64 24}
!18 = !{!"Node", !11, i64 0, !11, i64 4, !11, i64 8, !19, i64 12, !11, i64 16, !6, i64 24, !6, i64 32, !6, i64 40, !6, i64 48, !6, i64 56, !6, i64 64, !6, i64 72}
!19 = !{!"_Bool", !7, i64 0}
!20 = !{!21, !6, i64 40}
!21 = !{!"Name", !6, i64 0, !6, i64 8, !11, i64 16, !11, i64 20, !6, i64 24, !11, i64 32, !6, i64 40}
!22 = !{!11, !11, i64 0}
!23 = !{!24, !11, i64 36}
!24 = !{!"Symbol", !6, i64 0, !6, i64 8, !6, i64 16, !6, i64 24, !11, i64 32, !11, i64 36, !11, i64 40, !11, i64 44, !11, i64 48, !11, i64 52, !11, i64 56, !11, i64 60}
!25 = !{!10, !11, i64 20}
!26 = !{!24, !6, i64 0}
!27 = !{!24, !6, i64 8}
!28 = !{!24, !6, i64 16}
!29 = !{!24, !6, i64 24}
!30 = !{!18, !11, i64 8}
!31 = !{!24, !11, i64 32}
!32 = !{!24, !11, i64 40}
!33 = !{!24, !11, i64 56}
!34 = !{!18, !6, i64 32}
!35 = !{!18, !11, i64 0}
!36 = !{!18, !6, i64 48}
!37 = !{!10, !6, i64 8}
!38 = !{!18, !6, i64 40}
!39 = !{!18, !6, i64 64}
!40 = !{!24, !11, i64 48}
!41 = distinct !{!41, !42}
!42 = !{!"llvm.loop.mustprogress"}
!43 = distinct !{!43, !42}
!44 = distinct !{!44, !42}
!45 = distinct !{!45, !42}
!46 = distinct !{!46, !42}
!47 = !{!24, !11, i64 44}
!48 = !{!24, !11, i64 52}
!49 = !{!18, !11, i64 4}
!50 = !{!18, !19, i64 12}
!51 = !{!18, !11, i64 16}
!52 = !{!18, !6, i64 72}
!53 = distinct !{!53, !42}
!54 = distinct !{!54, !42}
!55 = !{!18, !6, i64 56}
!56 = distinct !{!56, !42}
!57 = distinct !{!57, !42}
