; ModuleID = 'int/compiler/lexer.c'
source_filename = "int/compiler/lexer.c"
target datalayout = "e-m:e-p:64:64-i64:64-i128:128-n32:64-S128"
target triple = "riscv64-unknown-unknown-elf"

%struct.Token = type { i32, i32, ptr }
%struct.TokenList = type { ptr, ptr }
%struct.Pool = type { ptr, ptr }

@scan.tokens = internal global [2048 x %struct.Token] zeroinitializer, align 8
@scan.macro_tokens = internal global [256 x %struct.Token] zeroinitializer, align 8
@__const.scan.list = private unnamed_addr constant %struct.TokenList { ptr @scan.tokens, ptr getelementptr (i8, ptr @scan.tokens, i64 32768) }, align 8
@__const.scan.bodies = private unnamed_addr constant %struct.TokenList { ptr @scan.macro_tokens, ptr getelementptr (i8, ptr @scan.macro_tokens, i64 4096) }, align 8
@buckets = internal unnamed_addr global ptr null, align 8
@at = internal unnamed_addr global ptr null, align 8
@pool = external dso_local local_unnamed_addr global %struct.Pool, align 8
@.str = private unnamed_addr constant [18 x i8] c"the pool has room\00", align 1
@.str.1 = private unnamed_addr constant [4 x i8] c"int\00", align 1
@.str.2 = private unnamed_addr constant [9 x i8] c"unsigned\00", align 1
@.str.3 = private unnamed_addr constant [6 x i8] c"short\00", align 1
@.str.4 = private unnamed_addr constant [5 x i8] c"char\00", align 1
@.str.5 = private unnamed_addr constant [3 x i8] c"if\00", align 1
@.str.6 = private unnamed_addr constant [5 x i8] c"else\00", align 1
@.str.7 = private unnamed_addr constant [6 x i8] c"while\00", align 1
@.str.8 = private unnamed_addr constant [3 x i8] c"do\00", align 1
@.str.9 = private unnamed_addr constant [4 x i8] c"for\00", align 1
@.str.10 = private unnamed_addr constant [7 x i8] c"switch\00", align 1
@.str.11 = private unnamed_addr constant [5 x i8] c"case\00", align 1
@.str.12 = private unnamed_addr constant [8 x i8] c"default\00", align 1
@.str.13 = private unnamed_addr constant [6 x i8] c"break\00", align 1
@.str.14 = private unnamed_addr constant [9 x i8] c"continue\00", align 1
@.str.15 = private unnamed_addr constant [7 x i8] c"return\00", align 1
@.str.16 = private unnamed_addr constant [8 x i8] c"define \00", align 1
@.str.17 = private unnamed_addr constant [29 x i8] c"the only directive is define\00", align 1
@.str.18 = private unnamed_addr constant [23 x i8] c"a macro has a new name\00", align 1
@.str.19 = private unnamed_addr constant [23 x i8] c"a number has no suffix\00", align 1
@.str.20 = private unnamed_addr constant [35 x i8] c"every character belongs to a token\00", align 1
@.str.21 = private unnamed_addr constant [31 x i8] c"a character constant is closed\00", align 1
@.str.22 = private unnamed_addr constant [20 x i8] c"a comment is closed\00", align 1
@.str.23 = private unnamed_addr constant [24 x i8] c"the token list has room\00", align 1

; Function Attrs: nounwind
define dso_local noundef nonnull ptr @scan(ptr noundef %0) local_unnamed_addr #0 {
  %2 = alloca %struct.TokenList, align 8
  %3 = alloca %struct.TokenList, align 8
  call void @llvm.lifetime.start.p0(i64 16, ptr nonnull %2) #6
  call void @llvm.memcpy.p0.p0.i64(ptr noundef nonnull align 8 dereferenceable(16) %2, ptr noundef nonnull align 8 dereferenceable(16) @__const.scan.list, i64 16, i1 false)
  call void @llvm.lifetime.start.p0(i64 16, ptr nonnull %3) #6
  call void @llvm.memcpy.p0.p0.i64(ptr noundef nonnull align 8 dereferenceable(16) %3, ptr noundef nonnull align 8 dereferenceable(16) @__const.scan.bodies, i64 16, i1 false)
  %4 = load ptr, ptr @pool, align 8, !tbaa !5
  %5 = load ptr, ptr getelementptr inbounds (i8, ptr @pool, i64 8), align 8, !tbaa !10
  %6 = ptrtoint ptr %5 to i64
  %7 = ptrtoint ptr %4 to i64
  %8 = sub i64 %6, %7
  %9 = icmp ugt i64 %8, 1016
  br i1 %9, label %11, label %10

10:                                               ; preds = %1
  tail call void @fail(ptr noundef nonnull @.str) #7
  unreachable

11:                                               ; preds = %1
  %12 = getelementptr inbounds i8, ptr %4, i64 1024
  store ptr %12, ptr @pool, align 8, !tbaa !5
  %13 = tail call ptr @memset(ptr noundef %4, i32 noundef signext 0, i64 noundef 1024) #8
  store ptr %13, ptr @buckets, align 8, !tbaa !11
  store ptr @.str.1, ptr @at, align 8, !tbaa !11
  %14 = tail call fastcc ptr @scan_name() #9
  %15 = getelementptr inbounds i8, ptr %14, i64 20
  store i32 3, ptr %15, align 4, !tbaa !12
  store ptr @.str.2, ptr @at, align 8, !tbaa !11
  %16 = tail call fastcc ptr @scan_name() #9
  %17 = getelementptr inbounds i8, ptr %16, i64 20
  store i32 4, ptr %17, align 4, !tbaa !12
  store ptr @.str.3, ptr @at, align 8, !tbaa !11
  %18 = tail call fastcc ptr @scan_name() #9
  %19 = getelementptr inbounds i8, ptr %18, i64 20
  store i32 5, ptr %19, align 4, !tbaa !12
  store ptr @.str.4, ptr @at, align 8, !tbaa !11
  %20 = tail call fastcc ptr @scan_name() #9
  %21 = getelementptr inbounds i8, ptr %20, i64 20
  store i32 6, ptr %21, align 4, !tbaa !12
  store ptr @.str.5, ptr @at, align 8, !tbaa !11
  %22 = tail call fastcc ptr @scan_name() #9
  %23 = getelementptr inbounds i8, ptr %22, i64 20
  store i32 7, ptr %23, align 4, !tbaa !12
  store ptr @.str.6, ptr @at, align 8, !tbaa !11
  %24 = tail call fastcc ptr @scan_name() #9
  %25 = getelementptr inbounds i8, ptr %24, i64 20
  store i32 8, ptr %25, align 4, !tbaa !12
  store ptr @.str.7, ptr @at, align 8, !tbaa !11
  %26 = tail call fastcc ptr @scan_name() #9
  %27 = getelementptr inbounds i8, ptr %26, i64 20
  store i32 9, ptr %27, align 4, !tbaa !12
  store ptr @.str.8, ptr @at, align 8, !tbaa !11
  %28 = tail call fastcc ptr @scan_name() #9
  %29 = getelementptr inbounds i8, ptr %28, i64 20
  store i32 10, ptr %29, align 4, !tbaa !12
  store ptr @.str.9, ptr @at, align 8, !tbaa !11
  %30 = tail call fastcc ptr @scan_name() #9
  %31 = getelementptr inbounds i8, ptr %30, i64 20
  store i32 11, ptr %31, align 4, !tbaa !12
  store ptr @.str.10, ptr @at, align 8, !tbaa !11
  %32 = tail call fastcc ptr @scan_name() #9
  %33 = getelementptr inbounds i8, ptr %32, i64 20
  store i32 12, ptr %33, align 4, !tbaa !12
  store ptr @.str.11, ptr @at, align 8, !tbaa !11
  %34 = tail call fastcc ptr @scan_name() #9
  %35 = getelementptr inbounds i8, ptr %34, i64 20
  store i32 13, ptr %35, align 4, !tbaa !12
  store ptr @.str.12, ptr @at, align 8, !tbaa !11
  %36 = tail call fastcc ptr @scan_name() #9
  %37 = getelementptr inbounds i8, ptr %36, i64 20
  store i32 14, ptr %37, align 4, !tbaa !12
  store ptr @.str.13, ptr @at, align 8, !tbaa !11
  %38 = tail call fastcc ptr @scan_name() #9
  %39 = getelementptr inbounds i8, ptr %38, i64 20
  store i32 15, ptr %39, align 4, !tbaa !12
  store ptr @.str.14, ptr @at, align 8, !tbaa !11
  %40 = tail call fastcc ptr @scan_name() #9
  %41 = getelementptr inbounds i8, ptr %40, i64 20
  store i32 16, ptr %41, align 4, !tbaa !12
  store ptr @.str.15, ptr @at, align 8, !tbaa !11
  %42 = tail call fastcc ptr @scan_name() #9
  %43 = getelementptr inbounds i8, ptr %42, i64 20
  store i32 17, ptr %43, align 4, !tbaa !12
  store ptr %0, ptr @at, align 8, !tbaa !11
  br label %44

44:                                               ; preds = %74, %11
  %45 = phi ptr [ %75, %74 ], [ %0, %11 ]
  %46 = load i8, ptr %45, align 1, !tbaa !15
  switch i8 %46, label %73 [
    i8 0, label %76
    i8 35, label %47
  ]

47:                                               ; preds = %44
  %48 = getelementptr inbounds i8, ptr %45, i64 1
  store ptr %48, ptr @at, align 8, !tbaa !11
  %49 = call signext i32 @memcmp(ptr noundef nonnull %48, ptr noundef nonnull @.str.16, i64 noundef 7) #8
  %50 = icmp eq i32 %49, 0
  br i1 %50, label %52, label %51

51:                                               ; preds = %47
  call void @fail(ptr noundef nonnull @.str.17) #7
  unreachable

52:                                               ; preds = %47
  %53 = load ptr, ptr @at, align 8, !tbaa !11
  %54 = getelementptr inbounds i8, ptr %53, i64 7
  store ptr %54, ptr @at, align 8, !tbaa !11
  %55 = call fastcc ptr @scan_name() #9
  %56 = getelementptr inbounds i8, ptr %55, i64 20
  %57 = load i32, ptr %56, align 4, !tbaa !12
  %58 = icmp eq i32 %57, 2
  br i1 %58, label %59, label %63

59:                                               ; preds = %52
  %60 = getelementptr inbounds i8, ptr %55, i64 24
  %61 = load ptr, ptr %60, align 8, !tbaa !16
  %62 = icmp eq ptr %61, null
  br i1 %62, label %64, label %63

63:                                               ; preds = %59, %52
  call void @fail(ptr noundef nonnull @.str.18) #7
  unreachable

64:                                               ; preds = %59
  %65 = load ptr, ptr %3, align 8, !tbaa !5
  call fastcc void @scan_line(ptr noundef nonnull %3) #9
  store ptr %65, ptr %60, align 8, !tbaa !16
  %66 = load ptr, ptr %3, align 8, !tbaa !5
  %67 = ptrtoint ptr %66 to i64
  %68 = ptrtoint ptr %65 to i64
  %69 = sub i64 %67, %68
  %70 = lshr exact i64 %69, 4
  %71 = trunc i64 %70 to i32
  %72 = getelementptr inbounds i8, ptr %55, i64 32
  store i32 %71, ptr %72, align 8, !tbaa !17
  br label %74

73:                                               ; preds = %44
  call fastcc void @scan_line(ptr noundef nonnull %2) #9
  br label %74

74:                                               ; preds = %73, %64
  %75 = load ptr, ptr @at, align 8, !tbaa !11
  br label %44, !llvm.loop !18

76:                                               ; preds = %44
  %77 = load ptr, ptr %2, align 8, !tbaa !5
  %78 = getelementptr inbounds i8, ptr %2, i64 8
  %79 = load ptr, ptr %78, align 8, !tbaa !10
  %80 = icmp ult ptr %77, %79
  br i1 %80, label %82, label %81

81:                                               ; preds = %76
  call void @fail(ptr noundef nonnull @.str.23) #7
  unreachable

82:                                               ; preds = %76
  store i32 0, ptr %77, align 8, !tbaa !20
  %83 = getelementptr inbounds i8, ptr %77, i64 4
  store i32 0, ptr %83, align 4, !tbaa !20
  %84 = getelementptr inbounds i8, ptr %77, i64 8
  store ptr null, ptr %84, align 8, !tbaa !11
  call void @llvm.lifetime.end.p0(i64 16, ptr nonnull %3) #6
  call void @llvm.lifetime.end.p0(i64 16, ptr nonnull %2) #6
  ret ptr @scan.tokens
}

; Function Attrs: mustprogress nocallback nofree nosync nounwind willreturn memory(argmem: readwrite)
declare void @llvm.lifetime.start.p0(i64 immarg, ptr nocapture) #1

; Function Attrs: mustprogress nocallback nofree nounwind willreturn memory(argmem: readwrite)
declare void @llvm.memcpy.p0.p0.i64(ptr noalias nocapture writeonly, ptr noalias nocapture readonly, i64, i1 immarg) #2

; Function Attrs: inlinehint nounwind
define internal fastcc ptr @scan_name() unnamed_addr #3 {
  %1 = load ptr, ptr @at, align 8, !tbaa !11
  %2 = load i8, ptr %1, align 1, !tbaa !15
  %3 = or i8 %2, 32
  %4 = add i8 %3, -97
  %5 = icmp ult i8 %4, 26
  %6 = icmp eq i8 %2, 95
  %7 = or i1 %6, %5
  %8 = add i8 %2, -48
  %9 = icmp ult i8 %8, 10
  %10 = or i1 %9, %7
  br i1 %10, label %11, label %31

11:                                               ; preds = %0, %11
  %12 = phi i8 [ %19, %11 ], [ %2, %0 ]
  %13 = phi i32 [ %18, %11 ], [ 0, %0 ]
  %14 = phi ptr [ %16, %11 ], [ %1, %0 ]
  %15 = mul i32 %13, 31
  %16 = getelementptr inbounds i8, ptr %14, i64 1
  %17 = zext i8 %12 to i32
  %18 = add i32 %15, %17
  %19 = load i8, ptr %16, align 1, !tbaa !15
  %20 = or i8 %19, 32
  %21 = add i8 %20, -97
  %22 = icmp ult i8 %21, 26
  %23 = icmp eq i8 %19, 95
  %24 = or i1 %23, %22
  %25 = add i8 %19, -48
  %26 = icmp ult i8 %25, 10
  %27 = or i1 %26, %24
  br i1 %27, label %11, label %28, !llvm.loop !21

28:                                               ; preds = %11
  store ptr %16, ptr @at, align 8, !tbaa !11
  %29 = and i32 %18, 127
  %30 = zext nneg i32 %29 to i64
  br label %31

31:                                               ; preds = %28, %0
  %32 = phi ptr [ %16, %28 ], [ %1, %0 ]
  %33 = phi i64 [ %30, %28 ], [ 0, %0 ]
  %34 = load ptr, ptr @buckets, align 8, !tbaa !11
  %35 = getelementptr inbounds ptr, ptr %34, i64 %33
  %36 = load ptr, ptr %35, align 8, !tbaa !11
  %37 = icmp eq ptr %36, null
  br i1 %37, label %59, label %38

38:                                               ; preds = %31
  %39 = ptrtoint ptr %1 to i64
  br label %40

40:                                               ; preds = %38, %55
  %41 = phi ptr [ %32, %38 ], [ %56, %55 ]
  %42 = phi ptr [ %36, %38 ], [ %57, %55 ]
  %43 = getelementptr inbounds i8, ptr %42, i64 16
  %44 = load i32, ptr %43, align 8, !tbaa !22
  %45 = sext i32 %44 to i64
  %46 = ptrtoint ptr %41 to i64
  %47 = sub i64 %46, %39
  %48 = icmp eq i64 %47, %45
  br i1 %48, label %49, label %55

49:                                               ; preds = %40
  %50 = getelementptr inbounds i8, ptr %42, i64 8
  %51 = load ptr, ptr %50, align 8, !tbaa !23
  %52 = tail call signext i32 @memcmp(ptr noundef %51, ptr noundef nonnull %1, i64 noundef %45) #8
  %53 = icmp eq i32 %52, 0
  %54 = load ptr, ptr @at, align 8, !tbaa !11
  br i1 %53, label %81, label %55

55:                                               ; preds = %40, %49
  %56 = phi ptr [ %41, %40 ], [ %54, %49 ]
  %57 = load ptr, ptr %42, align 8, !tbaa !11
  %58 = icmp eq ptr %57, null
  br i1 %58, label %59, label %40, !llvm.loop !24

59:                                               ; preds = %55, %31
  %60 = phi ptr [ %32, %31 ], [ %56, %55 ]
  %61 = load ptr, ptr @pool, align 8, !tbaa !5
  %62 = load ptr, ptr getelementptr inbounds (i8, ptr @pool, i64 8), align 8, !tbaa !10
  %63 = ptrtoint ptr %62 to i64
  %64 = ptrtoint ptr %61 to i64
  %65 = sub i64 %63, %64
  %66 = icmp ugt i64 %65, 40
  br i1 %66, label %68, label %67

67:                                               ; preds = %59
  tail call void @fail(ptr noundef nonnull @.str) #7
  unreachable

68:                                               ; preds = %59
  %69 = getelementptr inbounds i8, ptr %61, i64 48
  store ptr %69, ptr @pool, align 8, !tbaa !5
  store i64 0, ptr %61, align 8, !tbaa !15
  %70 = getelementptr inbounds i8, ptr %61, i64 8
  store i64 0, ptr %70, align 8, !tbaa !15
  %71 = getelementptr inbounds i8, ptr %61, i64 16
  store i64 0, ptr %71, align 8, !tbaa !15
  %72 = getelementptr inbounds i8, ptr %61, i64 24
  store i64 0, ptr %72, align 8, !tbaa !15
  %73 = getelementptr inbounds i8, ptr %61, i64 32
  store i64 0, ptr %73, align 8, !tbaa !15
  %74 = getelementptr inbounds i8, ptr %61, i64 40
  store i64 0, ptr %74, align 8, !tbaa !15
  %75 = load ptr, ptr %35, align 8, !tbaa !11
  store ptr %75, ptr %61, align 8, !tbaa !25
  store ptr %1, ptr %70, align 8, !tbaa !23
  %76 = ptrtoint ptr %60 to i64
  %77 = ptrtoint ptr %1 to i64
  %78 = sub i64 %76, %77
  %79 = trunc i64 %78 to i32
  store i32 %79, ptr %71, align 8, !tbaa !22
  %80 = getelementptr inbounds i8, ptr %61, i64 20
  store i32 2, ptr %80, align 4, !tbaa !12
  store ptr %61, ptr %35, align 8, !tbaa !11
  br label %81

81:                                               ; preds = %49, %68
  %82 = phi ptr [ %61, %68 ], [ %42, %49 ]
  ret ptr %82
}

; Function Attrs: mustprogress nocallback nofree nosync nounwind willreturn memory(argmem: readwrite)
declare void @llvm.lifetime.end.p0(i64 immarg, ptr nocapture) #1

; Function Attrs: nounwind
define internal fastcc void @scan_line(ptr noundef %0) unnamed_addr #0 {
  %2 = getelementptr inbounds i8, ptr %0, i64 8
  %3 = load ptr, ptr @at, align 8, !tbaa !11
  br label %4

4:                                                ; preds = %9, %1
  %5 = phi ptr [ %3, %1 ], [ %10, %9 ]
  %6 = load i8, ptr %5, align 1, !tbaa !15
  switch i8 %6, label %14 [
    i8 32, label %7
    i8 0, label %13
    i8 10, label %11
  ]

7:                                                ; preds = %4
  %8 = getelementptr inbounds i8, ptr %5, i64 1
  store ptr %8, ptr @at, align 8, !tbaa !11
  br label %9

9:                                                ; preds = %106, %7, %96, %587, %573, %564, %546, %532, %523, %506, %497, %487, %475, %466, %456, %444, %435, %425, %413, %404, %394, %385, %381, %372, %364, %344, %335, %322, %313, %300, %291, %277, %261, %245, %218, %209, %200, %191, %182, %173, %164, %155, %146, %137, %128, %69
  %10 = phi ptr [ %8, %7 ], [ %84, %96 ], [ %582, %587 ], [ %555, %573 ], [ %559, %564 ], [ %541, %546 ], [ %514, %532 ], [ %518, %523 ], [ %122, %506 ], [ %492, %497 ], [ %482, %487 ], [ %122, %475 ], [ %461, %466 ], [ %451, %456 ], [ %122, %444 ], [ %430, %435 ], [ %420, %425 ], [ %122, %413 ], [ %399, %404 ], [ %389, %394 ], [ %352, %385 ], [ %122, %381 ], [ %367, %372 ], [ %365, %364 ], [ %122, %344 ], [ %330, %335 ], [ %122, %322 ], [ %308, %313 ], [ %122, %300 ], [ %286, %291 ], [ %272, %277 ], [ %256, %261 ], [ %240, %245 ], [ %122, %218 ], [ %122, %209 ], [ %122, %200 ], [ %122, %191 ], [ %122, %182 ], [ %122, %173 ], [ %122, %164 ], [ %122, %155 ], [ %122, %146 ], [ %122, %137 ], [ %122, %128 ], [ %55, %69 ], [ %84, %106 ]
  br label %4, !llvm.loop !26

11:                                               ; preds = %4
  %12 = getelementptr inbounds i8, ptr %5, i64 1
  store ptr %12, ptr @at, align 8, !tbaa !11
  br label %13

13:                                               ; preds = %4, %11
  ret void

14:                                               ; preds = %4
  %15 = add i8 %6, -48
  %16 = icmp ult i8 %15, 10
  br i1 %16, label %17, label %73

17:                                               ; preds = %14
  %18 = icmp eq i8 %6, 48
  br i1 %18, label %19, label %23

19:                                               ; preds = %17
  %20 = getelementptr inbounds i8, ptr %5, i64 1
  %21 = load i8, ptr %20, align 1, !tbaa !15
  %22 = icmp eq i8 %21, 120
  br i1 %22, label %24, label %23

23:                                               ; preds = %17, %19
  br label %42

24:                                               ; preds = %19
  %25 = getelementptr inbounds i8, ptr %5, i64 2
  br label %26

26:                                               ; preds = %35, %24
  %27 = phi ptr [ %25, %24 ], [ %41, %35 ]
  %28 = phi i32 [ 0, %24 ], [ %40, %35 ]
  %29 = load i8, ptr %27, align 1, !tbaa !15
  %30 = add i8 %29, -48
  %31 = icmp ult i8 %30, 10
  br i1 %31, label %35, label %32

32:                                               ; preds = %26
  %33 = add i8 %29, -97
  %34 = icmp ult i8 %33, 6
  br i1 %34, label %35, label %54

35:                                               ; preds = %32, %26
  %36 = phi i32 [ -48, %26 ], [ -87, %32 ]
  %37 = zext nneg i8 %29 to i32
  %38 = add nsw i32 %36, %37
  %39 = shl i32 %28, 4
  %40 = or i32 %38, %39
  %41 = getelementptr inbounds i8, ptr %27, i64 1
  br label %26, !llvm.loop !27

42:                                               ; preds = %23, %42
  %43 = phi i8 [ %51, %42 ], [ %6, %23 ]
  %44 = phi i32 [ %50, %42 ], [ 0, %23 ]
  %45 = phi ptr [ %47, %42 ], [ %5, %23 ]
  %46 = mul i32 %44, 10
  %47 = getelementptr inbounds i8, ptr %45, i64 1
  %48 = zext nneg i8 %43 to i32
  %49 = add nsw i32 %48, -48
  %50 = add i32 %49, %46
  %51 = load i8, ptr %47, align 1, !tbaa !15
  %52 = add i8 %51, -48
  %53 = icmp ult i8 %52, 10
  br i1 %53, label %42, label %54, !llvm.loop !28

54:                                               ; preds = %42, %32
  %55 = phi ptr [ %27, %32 ], [ %47, %42 ]
  %56 = phi i8 [ %29, %32 ], [ %51, %42 ]
  %57 = phi i32 [ %28, %32 ], [ %50, %42 ]
  store ptr %55, ptr @at, align 8, !tbaa !11
  %58 = or i8 %56, 32
  %59 = add i8 %58, -123
  %60 = icmp ult i8 %59, -26
  %61 = icmp ne i8 %56, 95
  %62 = and i1 %61, %60
  br i1 %62, label %64, label %63

63:                                               ; preds = %54
  tail call void @fail(ptr noundef nonnull @.str.19) #7
  unreachable

64:                                               ; preds = %54
  %65 = load ptr, ptr %0, align 8, !tbaa !5
  %66 = load ptr, ptr %2, align 8, !tbaa !10
  %67 = icmp ult ptr %65, %66
  br i1 %67, label %69, label %68

68:                                               ; preds = %64
  tail call void @fail(ptr noundef nonnull @.str.23) #7
  unreachable

69:                                               ; preds = %64
  %70 = getelementptr inbounds i8, ptr %65, i64 16
  store ptr %70, ptr %0, align 8, !tbaa !5
  store i32 1, ptr %65, align 8, !tbaa !20
  %71 = getelementptr inbounds i8, ptr %65, i64 4
  store i32 %57, ptr %71, align 4, !tbaa !20
  %72 = getelementptr inbounds i8, ptr %65, i64 8
  store ptr null, ptr %72, align 8, !tbaa !11
  br label %9

73:                                               ; preds = %14
  %74 = or i8 %6, 32
  %75 = add i8 %74, -97
  %76 = icmp ult i8 %75, 26
  %77 = icmp eq i8 %6, 95
  %78 = or i1 %77, %76
  br i1 %78, label %79, label %121

79:                                               ; preds = %73
  %80 = tail call fastcc ptr @scan_name() #9
  %81 = getelementptr inbounds i8, ptr %80, i64 24
  %82 = load ptr, ptr %81, align 8, !tbaa !16
  %83 = icmp eq ptr %82, null
  %84 = load ptr, ptr @at, align 8, !tbaa !11
  br i1 %83, label %85, label %96

85:                                               ; preds = %79
  %86 = load ptr, ptr %0, align 8, !tbaa !5
  %87 = load ptr, ptr %2, align 8, !tbaa !10
  %88 = icmp ult ptr %86, %87
  br i1 %88, label %90, label %89

89:                                               ; preds = %85
  tail call void @fail(ptr noundef nonnull @.str.23) #7
  unreachable

90:                                               ; preds = %85
  %91 = getelementptr inbounds i8, ptr %80, i64 20
  %92 = load i32, ptr %91, align 4, !tbaa !12
  %93 = getelementptr inbounds i8, ptr %86, i64 16
  store ptr %93, ptr %0, align 8, !tbaa !5
  store i32 %92, ptr %86, align 8, !tbaa !20
  %94 = getelementptr inbounds i8, ptr %86, i64 4
  store i32 0, ptr %94, align 4, !tbaa !20
  %95 = getelementptr inbounds i8, ptr %86, i64 8
  store ptr %80, ptr %95, align 8, !tbaa !11
  br label %96

96:                                               ; preds = %90, %79
  %97 = getelementptr inbounds i8, ptr %80, i64 32
  %98 = load i32, ptr %97, align 8, !tbaa !17
  %99 = icmp sgt i32 %98, 0
  br i1 %99, label %100, label %9

100:                                              ; preds = %96, %106
  %101 = phi i64 [ %117, %106 ], [ 0, %96 ]
  %102 = load ptr, ptr %0, align 8, !tbaa !5
  %103 = load ptr, ptr %2, align 8, !tbaa !10
  %104 = icmp ult ptr %102, %103
  br i1 %104, label %106, label %105

105:                                              ; preds = %100
  tail call void @fail(ptr noundef nonnull @.str.23) #7
  unreachable

106:                                              ; preds = %100
  %107 = load ptr, ptr %81, align 8, !tbaa !16
  %108 = getelementptr inbounds %struct.Token, ptr %107, i64 %101
  %109 = getelementptr inbounds i8, ptr %108, i64 8
  %110 = load ptr, ptr %109, align 8, !tbaa !29
  %111 = getelementptr inbounds i8, ptr %108, i64 4
  %112 = load i32, ptr %111, align 4, !tbaa !31
  %113 = load i32, ptr %108, align 8, !tbaa !32
  %114 = getelementptr inbounds i8, ptr %102, i64 16
  store ptr %114, ptr %0, align 8, !tbaa !5
  store i32 %113, ptr %102, align 8, !tbaa !20
  %115 = getelementptr inbounds i8, ptr %102, i64 4
  store i32 %112, ptr %115, align 4, !tbaa !20
  %116 = getelementptr inbounds i8, ptr %102, i64 8
  store ptr %110, ptr %116, align 8, !tbaa !11
  %117 = add nuw nsw i64 %101, 1
  %118 = load i32, ptr %97, align 8, !tbaa !17
  %119 = sext i32 %118 to i64
  %120 = icmp slt i64 %117, %119
  br i1 %120, label %100, label %9, !llvm.loop !33

121:                                              ; preds = %73
  %122 = getelementptr inbounds i8, ptr %5, i64 1
  store ptr %122, ptr @at, align 8, !tbaa !11
  switch i8 %6, label %592 [
    i8 40, label %123
    i8 41, label %132
    i8 123, label %141
    i8 125, label %150
    i8 91, label %159
    i8 93, label %168
    i8 44, label %177
    i8 59, label %186
    i8 63, label %195
    i8 58, label %204
    i8 126, label %213
    i8 39, label %222
    i8 61, label %250
    i8 33, label %266
    i8 42, label %282
    i8 37, label %304
    i8 94, label %326
    i8 47, label %348
    i8 43, label %386
    i8 45, label %417
    i8 38, label %448
    i8 124, label %479
    i8 60, label %510
    i8 62, label %551
  ]

123:                                              ; preds = %121
  %124 = load ptr, ptr %0, align 8, !tbaa !5
  %125 = load ptr, ptr %2, align 8, !tbaa !10
  %126 = icmp ult ptr %124, %125
  br i1 %126, label %128, label %127

127:                                              ; preds = %123
  tail call void @fail(ptr noundef nonnull @.str.23) #7
  unreachable

128:                                              ; preds = %123
  %129 = getelementptr inbounds i8, ptr %124, i64 16
  store ptr %129, ptr %0, align 8, !tbaa !5
  store i32 18, ptr %124, align 8, !tbaa !20
  %130 = getelementptr inbounds i8, ptr %124, i64 4
  store i32 0, ptr %130, align 4, !tbaa !20
  %131 = getelementptr inbounds i8, ptr %124, i64 8
  store ptr null, ptr %131, align 8, !tbaa !11
  br label %9

132:                                              ; preds = %121
  %133 = load ptr, ptr %0, align 8, !tbaa !5
  %134 = load ptr, ptr %2, align 8, !tbaa !10
  %135 = icmp ult ptr %133, %134
  br i1 %135, label %137, label %136

136:                                              ; preds = %132
  tail call void @fail(ptr noundef nonnull @.str.23) #7
  unreachable

137:                                              ; preds = %132
  %138 = getelementptr inbounds i8, ptr %133, i64 16
  store ptr %138, ptr %0, align 8, !tbaa !5
  store i32 19, ptr %133, align 8, !tbaa !20
  %139 = getelementptr inbounds i8, ptr %133, i64 4
  store i32 0, ptr %139, align 4, !tbaa !20
  %140 = getelementptr inbounds i8, ptr %133, i64 8
  store ptr null, ptr %140, align 8, !tbaa !11
  br label %9

141:                                              ; preds = %121
  %142 = load ptr, ptr %0, align 8, !tbaa !5
  %143 = load ptr, ptr %2, align 8, !tbaa !10
  %144 = icmp ult ptr %142, %143
  br i1 %144, label %146, label %145

145:                                              ; preds = %141
  tail call void @fail(ptr noundef nonnull @.str.23) #7
  unreachable

146:                                              ; preds = %141
  %147 = getelementptr inbounds i8, ptr %142, i64 16
  store ptr %147, ptr %0, align 8, !tbaa !5
  store i32 20, ptr %142, align 8, !tbaa !20
  %148 = getelementptr inbounds i8, ptr %142, i64 4
  store i32 0, ptr %148, align 4, !tbaa !20
  %149 = getelementptr inbounds i8, ptr %142, i64 8
  store ptr null, ptr %149, align 8, !tbaa !11
  br label %9

150:                                              ; preds = %121
  %151 = load ptr, ptr %0, align 8, !tbaa !5
  %152 = load ptr, ptr %2, align 8, !tbaa !10
  %153 = icmp ult ptr %151, %152
  br i1 %153, label %155, label %154

154:                                              ; preds = %150
  tail call void @fail(ptr noundef nonnull @.str.23) #7
  unreachable

155:                                              ; preds = %150
  %156 = getelementptr inbounds i8, ptr %151, i64 16
  store ptr %156, ptr %0, align 8, !tbaa !5
  store i32 21, ptr %151, align 8, !tbaa !20
  %157 = getelementptr inbounds i8, ptr %151, i64 4
  store i32 0, ptr %157, align 4, !tbaa !20
  %158 = getelementptr inbounds i8, ptr %151, i64 8
  store ptr null, ptr %158, align 8, !tbaa !11
  br label %9

159:                                              ; preds = %121
  %160 = load ptr, ptr %0, align 8, !tbaa !5
  %161 = load ptr, ptr %2, align 8, !tbaa !10
  %162 = icmp ult ptr %160, %161
  br i1 %162, label %164, label %163

163:                                              ; preds = %159
  tail call void @fail(ptr noundef nonnull @.str.23) #7
  unreachable

164:                                              ; preds = %159
  %165 = getelementptr inbounds i8, ptr %160, i64 16
  store ptr %165, ptr %0, align 8, !tbaa !5
  store i32 22, ptr %160, align 8, !tbaa !20
  %166 = getelementptr inbounds i8, ptr %160, i64 4
  store i32 0, ptr %166, align 4, !tbaa !20
  %167 = getelementptr inbounds i8, ptr %160, i64 8
  store ptr null, ptr %167, align 8, !tbaa !11
  br label %9

168:                                              ; preds = %121
  %169 = load ptr, ptr %0, align 8, !tbaa !5
  %170 = load ptr, ptr %2, align 8, !tbaa !10
  %171 = icmp ult ptr %169, %170
  br i1 %171, label %173, label %172

172:                                              ; preds = %168
  tail call void @fail(ptr noundef nonnull @.str.23) #7
  unreachable

173:                                              ; preds = %168
  %174 = getelementptr inbounds i8, ptr %169, i64 16
  store ptr %174, ptr %0, align 8, !tbaa !5
  store i32 23, ptr %169, align 8, !tbaa !20
  %175 = getelementptr inbounds i8, ptr %169, i64 4
  store i32 0, ptr %175, align 4, !tbaa !20
  %176 = getelementptr inbounds i8, ptr %169, i64 8
  store ptr null, ptr %176, align 8, !tbaa !11
  br label %9

177:                                              ; preds = %121
  %178 = load ptr, ptr %0, align 8, !tbaa !5
  %179 = load ptr, ptr %2, align 8, !tbaa !10
  %180 = icmp ult ptr %178, %179
  br i1 %180, label %182, label %181

181:                                              ; preds = %177
  tail call void @fail(ptr noundef nonnull @.str.23) #7
  unreachable

182:                                              ; preds = %177
  %183 = getelementptr inbounds i8, ptr %178, i64 16
  store ptr %183, ptr %0, align 8, !tbaa !5
  store i32 24, ptr %178, align 8, !tbaa !20
  %184 = getelementptr inbounds i8, ptr %178, i64 4
  store i32 0, ptr %184, align 4, !tbaa !20
  %185 = getelementptr inbounds i8, ptr %178, i64 8
  store ptr null, ptr %185, align 8, !tbaa !11
  br label %9

186:                                              ; preds = %121
  %187 = load ptr, ptr %0, align 8, !tbaa !5
  %188 = load ptr, ptr %2, align 8, !tbaa !10
  %189 = icmp ult ptr %187, %188
  br i1 %189, label %191, label %190

190:                                              ; preds = %186
  tail call void @fail(ptr noundef nonnull @.str.23) #7
  unreachable

191:                                              ; preds = %186
  %192 = getelementptr inbounds i8, ptr %187, i64 16
  store ptr %192, ptr %0, align 8, !tbaa !5
  store i32 25, ptr %187, align 8, !tbaa !20
  %193 = getelementptr inbounds i8, ptr %187, i64 4
  store i32 0, ptr %193, align 4, !tbaa !20
  %194 = getelementptr inbounds i8, ptr %187, i64 8
  store ptr null, ptr %194, align 8, !tbaa !11
  br label %9

195:                                              ; preds = %121
  %196 = load ptr, ptr %0, align 8, !tbaa !5
  %197 = load ptr, ptr %2, align 8, !tbaa !10
  %198 = icmp ult ptr %196, %197
  br i1 %198, label %200, label %199

199:                                              ; preds = %195
  tail call void @fail(ptr noundef nonnull @.str.23) #7
  unreachable

200:                                              ; preds = %195
  %201 = getelementptr inbounds i8, ptr %196, i64 16
  store ptr %201, ptr %0, align 8, !tbaa !5
  store i32 26, ptr %196, align 8, !tbaa !20
  %202 = getelementptr inbounds i8, ptr %196, i64 4
  store i32 0, ptr %202, align 4, !tbaa !20
  %203 = getelementptr inbounds i8, ptr %196, i64 8
  store ptr null, ptr %203, align 8, !tbaa !11
  br label %9

204:                                              ; preds = %121
  %205 = load ptr, ptr %0, align 8, !tbaa !5
  %206 = load ptr, ptr %2, align 8, !tbaa !10
  %207 = icmp ult ptr %205, %206
  br i1 %207, label %209, label %208

208:                                              ; preds = %204
  tail call void @fail(ptr noundef nonnull @.str.23) #7
  unreachable

209:                                              ; preds = %204
  %210 = getelementptr inbounds i8, ptr %205, i64 16
  store ptr %210, ptr %0, align 8, !tbaa !5
  store i32 27, ptr %205, align 8, !tbaa !20
  %211 = getelementptr inbounds i8, ptr %205, i64 4
  store i32 0, ptr %211, align 4, !tbaa !20
  %212 = getelementptr inbounds i8, ptr %205, i64 8
  store ptr null, ptr %212, align 8, !tbaa !11
  br label %9

213:                                              ; preds = %121
  %214 = load ptr, ptr %0, align 8, !tbaa !5
  %215 = load ptr, ptr %2, align 8, !tbaa !10
  %216 = icmp ult ptr %214, %215
  br i1 %216, label %218, label %217

217:                                              ; preds = %213
  tail call void @fail(ptr noundef nonnull @.str.23) #7
  unreachable

218:                                              ; preds = %213
  %219 = getelementptr inbounds i8, ptr %214, i64 16
  store ptr %219, ptr %0, align 8, !tbaa !5
  store i32 32, ptr %214, align 8, !tbaa !20
  %220 = getelementptr inbounds i8, ptr %214, i64 4
  store i32 0, ptr %220, align 4, !tbaa !20
  %221 = getelementptr inbounds i8, ptr %214, i64 8
  store ptr null, ptr %221, align 8, !tbaa !11
  br label %9

222:                                              ; preds = %121
  %223 = getelementptr inbounds i8, ptr %5, i64 2
  store ptr %223, ptr @at, align 8, !tbaa !11
  %224 = load i8, ptr %122, align 1, !tbaa !15
  %225 = icmp eq i8 %224, 92
  br i1 %225, label %226, label %233

226:                                              ; preds = %222
  %227 = getelementptr inbounds i8, ptr %5, i64 3
  store ptr %227, ptr @at, align 8, !tbaa !11
  %228 = load i8, ptr %223, align 1, !tbaa !15
  switch i8 %228, label %229 [
    i8 110, label %233
    i8 116, label %232
  ]

229:                                              ; preds = %226
  %230 = icmp eq i8 %228, 48
  %231 = select i1 %230, i8 0, i8 %228
  br label %233

232:                                              ; preds = %226
  br label %233

233:                                              ; preds = %232, %229, %226, %222
  %234 = phi ptr [ %223, %222 ], [ %227, %226 ], [ %227, %229 ], [ %227, %232 ]
  %235 = phi i8 [ %224, %222 ], [ 10, %226 ], [ %231, %229 ], [ 9, %232 ]
  %236 = load i8, ptr %234, align 1, !tbaa !15
  %237 = icmp eq i8 %236, 39
  br i1 %237, label %239, label %238

238:                                              ; preds = %233
  tail call void @fail(ptr noundef nonnull @.str.21) #7
  unreachable

239:                                              ; preds = %233
  %240 = getelementptr inbounds i8, ptr %234, i64 1
  store ptr %240, ptr @at, align 8, !tbaa !11
  %241 = load ptr, ptr %0, align 8, !tbaa !5
  %242 = load ptr, ptr %2, align 8, !tbaa !10
  %243 = icmp ult ptr %241, %242
  br i1 %243, label %245, label %244

244:                                              ; preds = %239
  tail call void @fail(ptr noundef nonnull @.str.23) #7
  unreachable

245:                                              ; preds = %239
  %246 = zext i8 %235 to i32
  %247 = getelementptr inbounds i8, ptr %241, i64 16
  store ptr %247, ptr %0, align 8, !tbaa !5
  store i32 1, ptr %241, align 8, !tbaa !20
  %248 = getelementptr inbounds i8, ptr %241, i64 4
  store i32 %246, ptr %248, align 4, !tbaa !20
  %249 = getelementptr inbounds i8, ptr %241, i64 8
  store ptr null, ptr %249, align 8, !tbaa !11
  br label %9

250:                                              ; preds = %121
  %251 = load i8, ptr %122, align 1, !tbaa !15
  %252 = icmp eq i8 %251, 61
  br i1 %252, label %253, label %255

253:                                              ; preds = %250
  %254 = getelementptr inbounds i8, ptr %5, i64 2
  store ptr %254, ptr @at, align 8, !tbaa !11
  br label %255

255:                                              ; preds = %253, %250
  %256 = phi ptr [ %254, %253 ], [ %122, %250 ]
  %257 = load ptr, ptr %0, align 8, !tbaa !5
  %258 = load ptr, ptr %2, align 8, !tbaa !10
  %259 = icmp ult ptr %257, %258
  br i1 %259, label %261, label %260

260:                                              ; preds = %255
  tail call void @fail(ptr noundef nonnull @.str.23) #7
  unreachable

261:                                              ; preds = %255
  %262 = select i1 %252, i32 43, i32 28
  %263 = getelementptr inbounds i8, ptr %257, i64 16
  store ptr %263, ptr %0, align 8, !tbaa !5
  store i32 %262, ptr %257, align 8, !tbaa !20
  %264 = getelementptr inbounds i8, ptr %257, i64 4
  store i32 0, ptr %264, align 4, !tbaa !20
  %265 = getelementptr inbounds i8, ptr %257, i64 8
  store ptr null, ptr %265, align 8, !tbaa !11
  br label %9

266:                                              ; preds = %121
  %267 = load i8, ptr %122, align 1, !tbaa !15
  %268 = icmp eq i8 %267, 61
  br i1 %268, label %269, label %271

269:                                              ; preds = %266
  %270 = getelementptr inbounds i8, ptr %5, i64 2
  store ptr %270, ptr @at, align 8, !tbaa !11
  br label %271

271:                                              ; preds = %269, %266
  %272 = phi ptr [ %270, %269 ], [ %122, %266 ]
  %273 = load ptr, ptr %0, align 8, !tbaa !5
  %274 = load ptr, ptr %2, align 8, !tbaa !10
  %275 = icmp ult ptr %273, %274
  br i1 %275, label %277, label %276

276:                                              ; preds = %271
  tail call void @fail(ptr noundef nonnull @.str.23) #7
  unreachable

277:                                              ; preds = %271
  %278 = select i1 %268, i32 44, i32 31
  %279 = getelementptr inbounds i8, ptr %273, i64 16
  store ptr %279, ptr %0, align 8, !tbaa !5
  store i32 %278, ptr %273, align 8, !tbaa !20
  %280 = getelementptr inbounds i8, ptr %273, i64 4
  store i32 0, ptr %280, align 4, !tbaa !20
  %281 = getelementptr inbounds i8, ptr %273, i64 8
  store ptr null, ptr %281, align 8, !tbaa !11
  br label %9

282:                                              ; preds = %121
  %283 = load i8, ptr %122, align 1, !tbaa !15
  %284 = icmp eq i8 %283, 61
  br i1 %284, label %285, label %295

285:                                              ; preds = %282
  %286 = getelementptr inbounds i8, ptr %5, i64 2
  store ptr %286, ptr @at, align 8, !tbaa !11
  %287 = load ptr, ptr %0, align 8, !tbaa !5
  %288 = load ptr, ptr %2, align 8, !tbaa !10
  %289 = icmp ult ptr %287, %288
  br i1 %289, label %291, label %290

290:                                              ; preds = %285
  tail call void @fail(ptr noundef nonnull @.str.23) #7
  unreachable

291:                                              ; preds = %285
  %292 = getelementptr inbounds i8, ptr %287, i64 16
  store ptr %292, ptr %0, align 8, !tbaa !5
  store i32 29, ptr %287, align 8, !tbaa !20
  %293 = getelementptr inbounds i8, ptr %287, i64 4
  store i32 35, ptr %293, align 4, !tbaa !20
  %294 = getelementptr inbounds i8, ptr %287, i64 8
  store ptr null, ptr %294, align 8, !tbaa !11
  br label %9

295:                                              ; preds = %282
  %296 = load ptr, ptr %0, align 8, !tbaa !5
  %297 = load ptr, ptr %2, align 8, !tbaa !10
  %298 = icmp ult ptr %296, %297
  br i1 %298, label %300, label %299

299:                                              ; preds = %295
  tail call void @fail(ptr noundef nonnull @.str.23) #7
  unreachable

300:                                              ; preds = %295
  %301 = getelementptr inbounds i8, ptr %296, i64 16
  store ptr %301, ptr %0, align 8, !tbaa !5
  store i32 35, ptr %296, align 8, !tbaa !20
  %302 = getelementptr inbounds i8, ptr %296, i64 4
  store i32 0, ptr %302, align 4, !tbaa !20
  %303 = getelementptr inbounds i8, ptr %296, i64 8
  store ptr null, ptr %303, align 8, !tbaa !11
  br label %9

304:                                              ; preds = %121
  %305 = load i8, ptr %122, align 1, !tbaa !15
  %306 = icmp eq i8 %305, 61
  br i1 %306, label %307, label %317

307:                                              ; preds = %304
  %308 = getelementptr inbounds i8, ptr %5, i64 2
  store ptr %308, ptr @at, align 8, !tbaa !11
  %309 = load ptr, ptr %0, align 8, !tbaa !5
  %310 = load ptr, ptr %2, align 8, !tbaa !10
  %311 = icmp ult ptr %309, %310
  br i1 %311, label %313, label %312

312:                                              ; preds = %307
  tail call void @fail(ptr noundef nonnull @.str.23) #7
  unreachable

313:                                              ; preds = %307
  %314 = getelementptr inbounds i8, ptr %309, i64 16
  store ptr %314, ptr %0, align 8, !tbaa !5
  store i32 29, ptr %309, align 8, !tbaa !20
  %315 = getelementptr inbounds i8, ptr %309, i64 4
  store i32 37, ptr %315, align 4, !tbaa !20
  %316 = getelementptr inbounds i8, ptr %309, i64 8
  store ptr null, ptr %316, align 8, !tbaa !11
  br label %9

317:                                              ; preds = %304
  %318 = load ptr, ptr %0, align 8, !tbaa !5
  %319 = load ptr, ptr %2, align 8, !tbaa !10
  %320 = icmp ult ptr %318, %319
  br i1 %320, label %322, label %321

321:                                              ; preds = %317
  tail call void @fail(ptr noundef nonnull @.str.23) #7
  unreachable

322:                                              ; preds = %317
  %323 = getelementptr inbounds i8, ptr %318, i64 16
  store ptr %323, ptr %0, align 8, !tbaa !5
  store i32 37, ptr %318, align 8, !tbaa !20
  %324 = getelementptr inbounds i8, ptr %318, i64 4
  store i32 0, ptr %324, align 4, !tbaa !20
  %325 = getelementptr inbounds i8, ptr %318, i64 8
  store ptr null, ptr %325, align 8, !tbaa !11
  br label %9

326:                                              ; preds = %121
  %327 = load i8, ptr %122, align 1, !tbaa !15
  %328 = icmp eq i8 %327, 61
  br i1 %328, label %329, label %339

329:                                              ; preds = %326
  %330 = getelementptr inbounds i8, ptr %5, i64 2
  store ptr %330, ptr @at, align 8, !tbaa !11
  %331 = load ptr, ptr %0, align 8, !tbaa !5
  %332 = load ptr, ptr %2, align 8, !tbaa !10
  %333 = icmp ult ptr %331, %332
  br i1 %333, label %335, label %334

334:                                              ; preds = %329
  tail call void @fail(ptr noundef nonnull @.str.23) #7
  unreachable

335:                                              ; preds = %329
  %336 = getelementptr inbounds i8, ptr %331, i64 16
  store ptr %336, ptr %0, align 8, !tbaa !5
  store i32 29, ptr %331, align 8, !tbaa !20
  %337 = getelementptr inbounds i8, ptr %331, i64 4
  store i32 40, ptr %337, align 4, !tbaa !20
  %338 = getelementptr inbounds i8, ptr %331, i64 8
  store ptr null, ptr %338, align 8, !tbaa !11
  br label %9

339:                                              ; preds = %326
  %340 = load ptr, ptr %0, align 8, !tbaa !5
  %341 = load ptr, ptr %2, align 8, !tbaa !10
  %342 = icmp ult ptr %340, %341
  br i1 %342, label %344, label %343

343:                                              ; preds = %339
  tail call void @fail(ptr noundef nonnull @.str.23) #7
  unreachable

344:                                              ; preds = %339
  %345 = getelementptr inbounds i8, ptr %340, i64 16
  store ptr %345, ptr %0, align 8, !tbaa !5
  store i32 40, ptr %340, align 8, !tbaa !20
  %346 = getelementptr inbounds i8, ptr %340, i64 4
  store i32 0, ptr %346, align 4, !tbaa !20
  %347 = getelementptr inbounds i8, ptr %340, i64 8
  store ptr null, ptr %347, align 8, !tbaa !11
  br label %9

348:                                              ; preds = %121
  %349 = load i8, ptr %122, align 1, !tbaa !15
  switch i8 %349, label %376 [
    i8 47, label %350
    i8 42, label %354
    i8 61, label %366
  ]

350:                                              ; preds = %348, %350
  %351 = phi ptr [ %352, %350 ], [ %122, %348 ]
  %352 = getelementptr inbounds i8, ptr %351, i64 1
  %353 = load i8, ptr %352, align 1, !tbaa !15
  switch i8 %353, label %350 [
    i8 0, label %385
    i8 10, label %385
  ], !llvm.loop !34

354:                                              ; preds = %348, %362
  %355 = phi ptr [ %356, %362 ], [ %122, %348 ]
  %356 = getelementptr inbounds i8, ptr %355, i64 1
  %357 = load i8, ptr %356, align 1, !tbaa !15
  switch i8 %357, label %362 [
    i8 42, label %358
    i8 0, label %363
  ]

358:                                              ; preds = %354
  %359 = getelementptr inbounds i8, ptr %355, i64 2
  %360 = load i8, ptr %359, align 1, !tbaa !15
  %361 = icmp eq i8 %360, 47
  br i1 %361, label %364, label %362

362:                                              ; preds = %358, %354
  br label %354, !llvm.loop !35

363:                                              ; preds = %354
  store ptr %356, ptr @at, align 8, !tbaa !11
  tail call void @fail(ptr noundef nonnull @.str.22) #7
  unreachable

364:                                              ; preds = %358
  %365 = getelementptr inbounds i8, ptr %355, i64 3
  store ptr %365, ptr @at, align 8, !tbaa !11
  br label %9

366:                                              ; preds = %348
  %367 = getelementptr inbounds i8, ptr %5, i64 2
  store ptr %367, ptr @at, align 8, !tbaa !11
  %368 = load ptr, ptr %0, align 8, !tbaa !5
  %369 = load ptr, ptr %2, align 8, !tbaa !10
  %370 = icmp ult ptr %368, %369
  br i1 %370, label %372, label %371

371:                                              ; preds = %366
  tail call void @fail(ptr noundef nonnull @.str.23) #7
  unreachable

372:                                              ; preds = %366
  %373 = getelementptr inbounds i8, ptr %368, i64 16
  store ptr %373, ptr %0, align 8, !tbaa !5
  store i32 29, ptr %368, align 8, !tbaa !20
  %374 = getelementptr inbounds i8, ptr %368, i64 4
  store i32 36, ptr %374, align 4, !tbaa !20
  %375 = getelementptr inbounds i8, ptr %368, i64 8
  store ptr null, ptr %375, align 8, !tbaa !11
  br label %9

376:                                              ; preds = %348
  %377 = load ptr, ptr %0, align 8, !tbaa !5
  %378 = load ptr, ptr %2, align 8, !tbaa !10
  %379 = icmp ult ptr %377, %378
  br i1 %379, label %381, label %380

380:                                              ; preds = %376
  tail call void @fail(ptr noundef nonnull @.str.23) #7
  unreachable

381:                                              ; preds = %376
  %382 = getelementptr inbounds i8, ptr %377, i64 16
  store ptr %382, ptr %0, align 8, !tbaa !5
  store i32 36, ptr %377, align 8, !tbaa !20
  %383 = getelementptr inbounds i8, ptr %377, i64 4
  store i32 0, ptr %383, align 4, !tbaa !20
  %384 = getelementptr inbounds i8, ptr %377, i64 8
  store ptr null, ptr %384, align 8, !tbaa !11
  br label %9

385:                                              ; preds = %350, %350
  store ptr %352, ptr @at, align 8, !tbaa !11
  br label %9

386:                                              ; preds = %121
  %387 = load i8, ptr %122, align 1, !tbaa !15
  switch i8 %387, label %408 [
    i8 43, label %388
    i8 61, label %398
  ]

388:                                              ; preds = %386
  %389 = getelementptr inbounds i8, ptr %5, i64 2
  store ptr %389, ptr @at, align 8, !tbaa !11
  %390 = load ptr, ptr %0, align 8, !tbaa !5
  %391 = load ptr, ptr %2, align 8, !tbaa !10
  %392 = icmp ult ptr %390, %391
  br i1 %392, label %394, label %393

393:                                              ; preds = %388
  tail call void @fail(ptr noundef nonnull @.str.23) #7
  unreachable

394:                                              ; preds = %388
  %395 = getelementptr inbounds i8, ptr %390, i64 16
  store ptr %395, ptr %0, align 8, !tbaa !5
  store i32 30, ptr %390, align 8, !tbaa !20
  %396 = getelementptr inbounds i8, ptr %390, i64 4
  store i32 33, ptr %396, align 4, !tbaa !20
  %397 = getelementptr inbounds i8, ptr %390, i64 8
  store ptr null, ptr %397, align 8, !tbaa !11
  br label %9

398:                                              ; preds = %386
  %399 = getelementptr inbounds i8, ptr %5, i64 2
  store ptr %399, ptr @at, align 8, !tbaa !11
  %400 = load ptr, ptr %0, align 8, !tbaa !5
  %401 = load ptr, ptr %2, align 8, !tbaa !10
  %402 = icmp ult ptr %400, %401
  br i1 %402, label %404, label %403

403:                                              ; preds = %398
  tail call void @fail(ptr noundef nonnull @.str.23) #7
  unreachable

404:                                              ; preds = %398
  %405 = getelementptr inbounds i8, ptr %400, i64 16
  store ptr %405, ptr %0, align 8, !tbaa !5
  store i32 29, ptr %400, align 8, !tbaa !20
  %406 = getelementptr inbounds i8, ptr %400, i64 4
  store i32 33, ptr %406, align 4, !tbaa !20
  %407 = getelementptr inbounds i8, ptr %400, i64 8
  store ptr null, ptr %407, align 8, !tbaa !11
  br label %9

408:                                              ; preds = %386
  %409 = load ptr, ptr %0, align 8, !tbaa !5
  %410 = load ptr, ptr %2, align 8, !tbaa !10
  %411 = icmp ult ptr %409, %410
  br i1 %411, label %413, label %412

412:                                              ; preds = %408
  tail call void @fail(ptr noundef nonnull @.str.23) #7
  unreachable

413:                                              ; preds = %408
  %414 = getelementptr inbounds i8, ptr %409, i64 16
  store ptr %414, ptr %0, align 8, !tbaa !5
  store i32 33, ptr %409, align 8, !tbaa !20
  %415 = getelementptr inbounds i8, ptr %409, i64 4
  store i32 0, ptr %415, align 4, !tbaa !20
  %416 = getelementptr inbounds i8, ptr %409, i64 8
  store ptr null, ptr %416, align 8, !tbaa !11
  br label %9

417:                                              ; preds = %121
  %418 = load i8, ptr %122, align 1, !tbaa !15
  switch i8 %418, label %439 [
    i8 45, label %419
    i8 61, label %429
  ]

419:                                              ; preds = %417
  %420 = getelementptr inbounds i8, ptr %5, i64 2
  store ptr %420, ptr @at, align 8, !tbaa !11
  %421 = load ptr, ptr %0, align 8, !tbaa !5
  %422 = load ptr, ptr %2, align 8, !tbaa !10
  %423 = icmp ult ptr %421, %422
  br i1 %423, label %425, label %424

424:                                              ; preds = %419
  tail call void @fail(ptr noundef nonnull @.str.23) #7
  unreachable

425:                                              ; preds = %419
  %426 = getelementptr inbounds i8, ptr %421, i64 16
  store ptr %426, ptr %0, align 8, !tbaa !5
  store i32 30, ptr %421, align 8, !tbaa !20
  %427 = getelementptr inbounds i8, ptr %421, i64 4
  store i32 34, ptr %427, align 4, !tbaa !20
  %428 = getelementptr inbounds i8, ptr %421, i64 8
  store ptr null, ptr %428, align 8, !tbaa !11
  br label %9

429:                                              ; preds = %417
  %430 = getelementptr inbounds i8, ptr %5, i64 2
  store ptr %430, ptr @at, align 8, !tbaa !11
  %431 = load ptr, ptr %0, align 8, !tbaa !5
  %432 = load ptr, ptr %2, align 8, !tbaa !10
  %433 = icmp ult ptr %431, %432
  br i1 %433, label %435, label %434

434:                                              ; preds = %429
  tail call void @fail(ptr noundef nonnull @.str.23) #7
  unreachable

435:                                              ; preds = %429
  %436 = getelementptr inbounds i8, ptr %431, i64 16
  store ptr %436, ptr %0, align 8, !tbaa !5
  store i32 29, ptr %431, align 8, !tbaa !20
  %437 = getelementptr inbounds i8, ptr %431, i64 4
  store i32 34, ptr %437, align 4, !tbaa !20
  %438 = getelementptr inbounds i8, ptr %431, i64 8
  store ptr null, ptr %438, align 8, !tbaa !11
  br label %9

439:                                              ; preds = %417
  %440 = load ptr, ptr %0, align 8, !tbaa !5
  %441 = load ptr, ptr %2, align 8, !tbaa !10
  %442 = icmp ult ptr %440, %441
  br i1 %442, label %444, label %443

443:                                              ; preds = %439
  tail call void @fail(ptr noundef nonnull @.str.23) #7
  unreachable

444:                                              ; preds = %439
  %445 = getelementptr inbounds i8, ptr %440, i64 16
  store ptr %445, ptr %0, align 8, !tbaa !5
  store i32 34, ptr %440, align 8, !tbaa !20
  %446 = getelementptr inbounds i8, ptr %440, i64 4
  store i32 0, ptr %446, align 4, !tbaa !20
  %447 = getelementptr inbounds i8, ptr %440, i64 8
  store ptr null, ptr %447, align 8, !tbaa !11
  br label %9

448:                                              ; preds = %121
  %449 = load i8, ptr %122, align 1, !tbaa !15
  switch i8 %449, label %470 [
    i8 38, label %450
    i8 61, label %460
  ]

450:                                              ; preds = %448
  %451 = getelementptr inbounds i8, ptr %5, i64 2
  store ptr %451, ptr @at, align 8, !tbaa !11
  %452 = load ptr, ptr %0, align 8, !tbaa !5
  %453 = load ptr, ptr %2, align 8, !tbaa !10
  %454 = icmp ult ptr %452, %453
  br i1 %454, label %456, label %455

455:                                              ; preds = %450
  tail call void @fail(ptr noundef nonnull @.str.23) #7
  unreachable

456:                                              ; preds = %450
  %457 = getelementptr inbounds i8, ptr %452, i64 16
  store ptr %457, ptr %0, align 8, !tbaa !5
  store i32 49, ptr %452, align 8, !tbaa !20
  %458 = getelementptr inbounds i8, ptr %452, i64 4
  store i32 0, ptr %458, align 4, !tbaa !20
  %459 = getelementptr inbounds i8, ptr %452, i64 8
  store ptr null, ptr %459, align 8, !tbaa !11
  br label %9

460:                                              ; preds = %448
  %461 = getelementptr inbounds i8, ptr %5, i64 2
  store ptr %461, ptr @at, align 8, !tbaa !11
  %462 = load ptr, ptr %0, align 8, !tbaa !5
  %463 = load ptr, ptr %2, align 8, !tbaa !10
  %464 = icmp ult ptr %462, %463
  br i1 %464, label %466, label %465

465:                                              ; preds = %460
  tail call void @fail(ptr noundef nonnull @.str.23) #7
  unreachable

466:                                              ; preds = %460
  %467 = getelementptr inbounds i8, ptr %462, i64 16
  store ptr %467, ptr %0, align 8, !tbaa !5
  store i32 29, ptr %462, align 8, !tbaa !20
  %468 = getelementptr inbounds i8, ptr %462, i64 4
  store i32 38, ptr %468, align 4, !tbaa !20
  %469 = getelementptr inbounds i8, ptr %462, i64 8
  store ptr null, ptr %469, align 8, !tbaa !11
  br label %9

470:                                              ; preds = %448
  %471 = load ptr, ptr %0, align 8, !tbaa !5
  %472 = load ptr, ptr %2, align 8, !tbaa !10
  %473 = icmp ult ptr %471, %472
  br i1 %473, label %475, label %474

474:                                              ; preds = %470
  tail call void @fail(ptr noundef nonnull @.str.23) #7
  unreachable

475:                                              ; preds = %470
  %476 = getelementptr inbounds i8, ptr %471, i64 16
  store ptr %476, ptr %0, align 8, !tbaa !5
  store i32 38, ptr %471, align 8, !tbaa !20
  %477 = getelementptr inbounds i8, ptr %471, i64 4
  store i32 0, ptr %477, align 4, !tbaa !20
  %478 = getelementptr inbounds i8, ptr %471, i64 8
  store ptr null, ptr %478, align 8, !tbaa !11
  br label %9

479:                                              ; preds = %121
  %480 = load i8, ptr %122, align 1, !tbaa !15
  switch i8 %480, label %501 [
    i8 124, label %481
    i8 61, label %491
  ]

481:                                              ; preds = %479
  %482 = getelementptr inbounds i8, ptr %5, i64 2
  store ptr %482, ptr @at, align 8, !tbaa !11
  %483 = load ptr, ptr %0, align 8, !tbaa !5
  %484 = load ptr, ptr %2, align 8, !tbaa !10
  %485 = icmp ult ptr %483, %484
  br i1 %485, label %487, label %486

486:                                              ; preds = %481
  tail call void @fail(ptr noundef nonnull @.str.23) #7
  unreachable

487:                                              ; preds = %481
  %488 = getelementptr inbounds i8, ptr %483, i64 16
  store ptr %488, ptr %0, align 8, !tbaa !5
  store i32 50, ptr %483, align 8, !tbaa !20
  %489 = getelementptr inbounds i8, ptr %483, i64 4
  store i32 0, ptr %489, align 4, !tbaa !20
  %490 = getelementptr inbounds i8, ptr %483, i64 8
  store ptr null, ptr %490, align 8, !tbaa !11
  br label %9

491:                                              ; preds = %479
  %492 = getelementptr inbounds i8, ptr %5, i64 2
  store ptr %492, ptr @at, align 8, !tbaa !11
  %493 = load ptr, ptr %0, align 8, !tbaa !5
  %494 = load ptr, ptr %2, align 8, !tbaa !10
  %495 = icmp ult ptr %493, %494
  br i1 %495, label %497, label %496

496:                                              ; preds = %491
  tail call void @fail(ptr noundef nonnull @.str.23) #7
  unreachable

497:                                              ; preds = %491
  %498 = getelementptr inbounds i8, ptr %493, i64 16
  store ptr %498, ptr %0, align 8, !tbaa !5
  store i32 29, ptr %493, align 8, !tbaa !20
  %499 = getelementptr inbounds i8, ptr %493, i64 4
  store i32 39, ptr %499, align 4, !tbaa !20
  %500 = getelementptr inbounds i8, ptr %493, i64 8
  store ptr null, ptr %500, align 8, !tbaa !11
  br label %9

501:                                              ; preds = %479
  %502 = load ptr, ptr %0, align 8, !tbaa !5
  %503 = load ptr, ptr %2, align 8, !tbaa !10
  %504 = icmp ult ptr %502, %503
  br i1 %504, label %506, label %505

505:                                              ; preds = %501
  tail call void @fail(ptr noundef nonnull @.str.23) #7
  unreachable

506:                                              ; preds = %501
  %507 = getelementptr inbounds i8, ptr %502, i64 16
  store ptr %507, ptr %0, align 8, !tbaa !5
  store i32 39, ptr %502, align 8, !tbaa !20
  %508 = getelementptr inbounds i8, ptr %502, i64 4
  store i32 0, ptr %508, align 4, !tbaa !20
  %509 = getelementptr inbounds i8, ptr %502, i64 8
  store ptr null, ptr %509, align 8, !tbaa !11
  br label %9

510:                                              ; preds = %121
  %511 = load i8, ptr %122, align 1, !tbaa !15
  %512 = icmp eq i8 %511, 60
  br i1 %512, label %513, label %536

513:                                              ; preds = %510
  %514 = getelementptr inbounds i8, ptr %5, i64 2
  store ptr %514, ptr @at, align 8, !tbaa !11
  %515 = load i8, ptr %514, align 1, !tbaa !15
  %516 = icmp eq i8 %515, 61
  br i1 %516, label %517, label %527

517:                                              ; preds = %513
  %518 = getelementptr inbounds i8, ptr %5, i64 3
  store ptr %518, ptr @at, align 8, !tbaa !11
  %519 = load ptr, ptr %0, align 8, !tbaa !5
  %520 = load ptr, ptr %2, align 8, !tbaa !10
  %521 = icmp ult ptr %519, %520
  br i1 %521, label %523, label %522

522:                                              ; preds = %517
  tail call void @fail(ptr noundef nonnull @.str.23) #7
  unreachable

523:                                              ; preds = %517
  %524 = getelementptr inbounds i8, ptr %519, i64 16
  store ptr %524, ptr %0, align 8, !tbaa !5
  store i32 29, ptr %519, align 8, !tbaa !20
  %525 = getelementptr inbounds i8, ptr %519, i64 4
  store i32 41, ptr %525, align 4, !tbaa !20
  %526 = getelementptr inbounds i8, ptr %519, i64 8
  store ptr null, ptr %526, align 8, !tbaa !11
  br label %9

527:                                              ; preds = %513
  %528 = load ptr, ptr %0, align 8, !tbaa !5
  %529 = load ptr, ptr %2, align 8, !tbaa !10
  %530 = icmp ult ptr %528, %529
  br i1 %530, label %532, label %531

531:                                              ; preds = %527
  tail call void @fail(ptr noundef nonnull @.str.23) #7
  unreachable

532:                                              ; preds = %527
  %533 = getelementptr inbounds i8, ptr %528, i64 16
  store ptr %533, ptr %0, align 8, !tbaa !5
  store i32 41, ptr %528, align 8, !tbaa !20
  %534 = getelementptr inbounds i8, ptr %528, i64 4
  store i32 0, ptr %534, align 4, !tbaa !20
  %535 = getelementptr inbounds i8, ptr %528, i64 8
  store ptr null, ptr %535, align 8, !tbaa !11
  br label %9

536:                                              ; preds = %510
  %537 = icmp eq i8 %511, 61
  br i1 %537, label %538, label %540

538:                                              ; preds = %536
  %539 = getelementptr inbounds i8, ptr %5, i64 2
  store ptr %539, ptr @at, align 8, !tbaa !11
  br label %540

540:                                              ; preds = %538, %536
  %541 = phi ptr [ %539, %538 ], [ %122, %536 ]
  %542 = load ptr, ptr %0, align 8, !tbaa !5
  %543 = load ptr, ptr %2, align 8, !tbaa !10
  %544 = icmp ult ptr %542, %543
  br i1 %544, label %546, label %545

545:                                              ; preds = %540
  tail call void @fail(ptr noundef nonnull @.str.23) #7
  unreachable

546:                                              ; preds = %540
  %547 = select i1 %537, i32 46, i32 45
  %548 = getelementptr inbounds i8, ptr %542, i64 16
  store ptr %548, ptr %0, align 8, !tbaa !5
  store i32 %547, ptr %542, align 8, !tbaa !20
  %549 = getelementptr inbounds i8, ptr %542, i64 4
  store i32 0, ptr %549, align 4, !tbaa !20
  %550 = getelementptr inbounds i8, ptr %542, i64 8
  store ptr null, ptr %550, align 8, !tbaa !11
  br label %9

551:                                              ; preds = %121
  %552 = load i8, ptr %122, align 1, !tbaa !15
  %553 = icmp eq i8 %552, 62
  br i1 %553, label %554, label %577

554:                                              ; preds = %551
  %555 = getelementptr inbounds i8, ptr %5, i64 2
  store ptr %555, ptr @at, align 8, !tbaa !11
  %556 = load i8, ptr %555, align 1, !tbaa !15
  %557 = icmp eq i8 %556, 61
  br i1 %557, label %558, label %568

558:                                              ; preds = %554
  %559 = getelementptr inbounds i8, ptr %5, i64 3
  store ptr %559, ptr @at, align 8, !tbaa !11
  %560 = load ptr, ptr %0, align 8, !tbaa !5
  %561 = load ptr, ptr %2, align 8, !tbaa !10
  %562 = icmp ult ptr %560, %561
  br i1 %562, label %564, label %563

563:                                              ; preds = %558
  tail call void @fail(ptr noundef nonnull @.str.23) #7
  unreachable

564:                                              ; preds = %558
  %565 = getelementptr inbounds i8, ptr %560, i64 16
  store ptr %565, ptr %0, align 8, !tbaa !5
  store i32 29, ptr %560, align 8, !tbaa !20
  %566 = getelementptr inbounds i8, ptr %560, i64 4
  store i32 42, ptr %566, align 4, !tbaa !20
  %567 = getelementptr inbounds i8, ptr %560, i64 8
  store ptr null, ptr %567, align 8, !tbaa !11
  br label %9

568:                                              ; preds = %554
  %569 = load ptr, ptr %0, align 8, !tbaa !5
  %570 = load ptr, ptr %2, align 8, !tbaa !10
  %571 = icmp ult ptr %569, %570
  br i1 %571, label %573, label %572

572:                                              ; preds = %568
  tail call void @fail(ptr noundef nonnull @.str.23) #7
  unreachable

573:                                              ; preds = %568
  %574 = getelementptr inbounds i8, ptr %569, i64 16
  store ptr %574, ptr %0, align 8, !tbaa !5
  store i32 42, ptr %569, align 8, !tbaa !20
  %575 = getelementptr inbounds i8, ptr %569, i64 4
  store i32 0, ptr %575, align 4, !tbaa !20
  %576 = getelementptr inbounds i8, ptr %569, i64 8
  store ptr null, ptr %576, align 8, !tbaa !11
  br label %9

577:                                              ; preds = %551
  %578 = icmp eq i8 %552, 61
  br i1 %578, label %579, label %581

579:                                              ; preds = %577
  %580 = getelementptr inbounds i8, ptr %5, i64 2
  store ptr %580, ptr @at, align 8, !tbaa !11
  br label %581

581:                                              ; preds = %579, %577
  %582 = phi ptr [ %580, %579 ], [ %122, %577 ]
  %583 = load ptr, ptr %0, align 8, !tbaa !5
  %584 = load ptr, ptr %2, align 8, !tbaa !10
  %585 = icmp ult ptr %583, %584
  br i1 %585, label %587, label %586

586:                                              ; preds = %581
  tail call void @fail(ptr noundef nonnull @.str.23) #7
  unreachable

587:                                              ; preds = %581
  %588 = select i1 %578, i32 48, i32 47
  %589 = getelementptr inbounds i8, ptr %583, i64 16
  store ptr %589, ptr %0, align 8, !tbaa !5
  store i32 %588, ptr %583, align 8, !tbaa !20
  %590 = getelementptr inbounds i8, ptr %583, i64 4
  store i32 0, ptr %590, align 4, !tbaa !20
  %591 = getelementptr inbounds i8, ptr %583, i64 8
  store ptr null, ptr %591, align 8, !tbaa !11
  br label %9

592:                                              ; preds = %121
  tail call void @fail(ptr noundef nonnull @.str.20) #7
  unreachable
}

declare dso_local ptr @memset(ptr noundef, i32 noundef signext, i64 noundef) local_unnamed_addr #4

; Function Attrs: noreturn
declare dso_local void @fail(ptr noundef) local_unnamed_addr #5

declare dso_local signext i32 @memcmp(ptr noundef, ptr noundef, i64 noundef) local_unnamed_addr #4

attributes #0 = { nounwind "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #1 = { mustprogress nocallback nofree nosync nounwind willreturn memory(argmem: readwrite) }
attributes #2 = { mustprogress nocallback nofree nounwind willreturn memory(argmem: readwrite) }
attributes #3 = { inlinehint nounwind "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #4 = { "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #5 = { noreturn "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #6 = { nounwind }
attributes #7 = { nobuiltin noreturn nounwind "no-builtins" }
attributes #8 = { nobuiltin nounwind "no-builtins" }
attributes #9 = { nobuiltin "no-builtins" }

!llvm.module.flags = !{!0, !1, !2, !4}

!0 = !{i32 1, !"wchar_size", i32 4}
!1 = !{i32 1, !"target-abi", !"lp64d"}
!2 = !{i32 6, !"riscv-isa", !3}
!3 = !{!"rv64i2p1_m2p0_a2p1_f2p2_d2p2_c2p0_zicsr2p0_zifencei2p0_zmmul1p0"}
!4 = !{i32 8, !"SmallDataLimit", i32 8}
!5 = !{!6, !7, i64 0}
!6 = !{!"", !7, i64 0, !7, i64 8}
!7 = !{!"any pointer", !8, i64 0}
!8 = !{!"omnipotent char", !9, i64 0}
!9 = !{!"Simple C/C++ TBAA"}
!10 = !{!6, !7, i64 8}
!11 = !{!7, !7, i64 0}
!12 = !{!13, !14, i64 20}
!13 = !{!"Name", !7, i64 0, !7, i64 8, !14, i64 16, !14, i64 20, !7, i64 24, !14, i64 32, !7, i64 40}
!14 = !{!"int", !8, i64 0}
!15 = !{!8, !8, i64 0}
!16 = !{!13, !7, i64 24}
!17 = !{!13, !14, i64 32}
!18 = distinct !{!18, !19}
!19 = !{!"llvm.loop.mustprogress"}
!20 = !{!14, !14, i64 0}
!21 = distinct !{!21, !19}
!22 = !{!13, !14, i64 16}
!23 = !{!13, !7, i64 8}
!24 = distinct !{!24, !19}
!25 = !{!13, !7, i64 0}
!26 = distinct !{!26, !19}
!27 = distinct !{!27, !19}
!28 = distinct !{!28, !19}
!29 = !{!30, !7, i64 8}
!30 = !{!"", !14, i64 0, !14, i64 4, !7, i64 8}
!31 = !{!30, !14, i64 4}
!32 = !{!30, !14, i64 0}
!33 = distinct !{!33, !19}
!34 = distinct !{!34, !19}
!35 = distinct !{!35, !19}
