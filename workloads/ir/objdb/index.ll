; ModuleID = 'int/objdb/index.c'
source_filename = "int/objdb/index.c"
target datalayout = "e-m:e-p:64:64-i64:64-i128:128-n32:64-S128"
target triple = "riscv64-unknown-unknown-elf"

%struct.IndexChange = type { ptr, i64, i64 }
%union.anon = type { i64 }

@change_count = internal unnamed_addr global i32 0, align 4
@changes = internal unnamed_addr global [64 x %struct.IndexChange] zeroinitializer, align 8
@.str = private unnamed_addr constant [16 x i8] c"keys are unique\00", align 1
@.str.1 = private unnamed_addr constant [45 x i8] c"a transaction has room for its index changes\00", align 1
@.str.2 = private unnamed_addr constant [25 x i8] c"a key to remove is there\00", align 1

; Function Attrs: nounwind
define dso_local void @index_insert(ptr noundef %0, i64 noundef %1, i64 noundef %2) local_unnamed_addr #0 {
  tail call fastcc void @insert(ptr noundef %0, i64 noundef %1, i64 noundef %2) #7
  %4 = load i32, ptr @change_count, align 4, !tbaa !5
  %5 = icmp slt i32 %4, 64
  br i1 %5, label %7, label %6

6:                                                ; preds = %3
  tail call void @fail(ptr noundef nonnull @.str.1) #8
  unreachable

7:                                                ; preds = %3
  %8 = add nsw i32 %4, 1
  store i32 %8, ptr @change_count, align 4, !tbaa !5
  %9 = sext i32 %4 to i64
  %10 = getelementptr inbounds [64 x %struct.IndexChange], ptr @changes, i64 0, i64 %9
  store ptr %0, ptr %10, align 8, !tbaa !9
  %11 = getelementptr inbounds i8, ptr %10, i64 8
  store i64 %1, ptr %11, align 8, !tbaa !11
  %12 = getelementptr inbounds i8, ptr %10, i64 16
  store i64 0, ptr %12, align 8, !tbaa !11
  ret void
}

; Function Attrs: nounwind
define internal fastcc void @insert(ptr nocapture noundef %0, i64 noundef %1, i64 noundef %2) unnamed_addr #0 {
  %4 = load ptr, ptr %0, align 8, !tbaa !13
  %5 = icmp eq ptr %4, null
  br i1 %5, label %6, label %8

6:                                                ; preds = %3
  %7 = tail call ptr @allocate(i64 noundef 272) #9
  store ptr %7, ptr %0, align 8, !tbaa !14
  br label %8

8:                                                ; preds = %6, %3
  %9 = phi ptr [ %7, %6 ], [ %4, %3 ]
  %10 = load i64, ptr %9, align 8, !tbaa !16
  %11 = icmp eq i64 %10, 16
  br i1 %11, label %15, label %12

12:                                               ; preds = %8
  %13 = getelementptr inbounds i8, ptr %0, i64 8
  %14 = load i64, ptr %13, align 8, !tbaa !18
  br label %25

15:                                               ; preds = %8
  %16 = tail call ptr @allocate(i64 noundef 272) #9
  %17 = load ptr, ptr %0, align 8, !tbaa !14
  %18 = getelementptr inbounds i8, ptr %16, i64 144
  %19 = load i64, ptr %16, align 8, !tbaa !16
  %20 = add nsw i64 %19, 1
  store i64 %20, ptr %16, align 8, !tbaa !16
  %21 = getelementptr inbounds [16 x %union.anon], ptr %18, i64 0, i64 %19
  store ptr %17, ptr %21, align 8, !tbaa !13
  store ptr %16, ptr %0, align 8, !tbaa !14
  %22 = getelementptr inbounds i8, ptr %0, i64 8
  %23 = load i64, ptr %22, align 8, !tbaa !18
  %24 = add nsw i64 %23, 1
  store i64 %24, ptr %22, align 8, !tbaa !18
  br label %25

25:                                               ; preds = %12, %15
  %26 = phi ptr [ %9, %12 ], [ %16, %15 ]
  %27 = phi i64 [ %14, %12 ], [ %24, %15 ]
  %28 = icmp sgt i64 %27, 0
  br i1 %28, label %47, label %29

29:                                               ; preds = %103, %25
  %30 = phi ptr [ %26, %25 ], [ %104, %103 ]
  %31 = getelementptr inbounds i8, ptr %30, i64 16
  %32 = load i64, ptr %30, align 8, !tbaa !16
  %33 = icmp sgt i64 %32, 0
  br i1 %33, label %34, label %44

34:                                               ; preds = %29, %39
  %35 = phi i64 [ %40, %39 ], [ 0, %29 ]
  %36 = getelementptr inbounds [16 x i64], ptr %31, i64 0, i64 %35
  %37 = load i64, ptr %36, align 8, !tbaa !11
  %38 = icmp slt i64 %37, %1
  br i1 %38, label %39, label %44

39:                                               ; preds = %34
  %40 = add nuw nsw i64 %35, 1
  %41 = icmp eq i64 %40, %32
  br i1 %41, label %42, label %34, !llvm.loop !19

42:                                               ; preds = %39
  %43 = add nuw nsw i64 %32, 1
  store i64 %43, ptr %30, align 8, !tbaa !16
  br label %127

44:                                               ; preds = %34, %29
  %45 = phi i64 [ 0, %29 ], [ %35, %34 ]
  %46 = icmp eq i64 %45, %32
  br i1 %46, label %112, label %107

47:                                               ; preds = %25, %103
  %48 = phi ptr [ %104, %103 ], [ %26, %25 ]
  %49 = phi i64 [ %105, %103 ], [ %27, %25 ]
  %50 = load i64, ptr %48, align 8, !tbaa !16
  %51 = getelementptr inbounds i8, ptr %48, i64 16
  %52 = tail call i64 @llvm.smin.i64(i64 %50, i64 1)
  %53 = add i64 %52, -1
  br label %54

54:                                               ; preds = %57, %47
  %55 = phi i64 [ %50, %47 ], [ %58, %57 ]
  %56 = icmp sgt i64 %55, 1
  br i1 %56, label %57, label %62

57:                                               ; preds = %54
  %58 = add nsw i64 %55, -1
  %59 = getelementptr inbounds [16 x i64], ptr %51, i64 0, i64 %58
  %60 = load i64, ptr %59, align 8, !tbaa !11
  %61 = icmp sgt i64 %60, %1
  br i1 %61, label %54, label %62, !llvm.loop !21

62:                                               ; preds = %54, %57
  %63 = phi i64 [ %53, %54 ], [ %58, %57 ]
  %64 = getelementptr inbounds i8, ptr %48, i64 144
  %65 = getelementptr inbounds [16 x %union.anon], ptr %64, i64 0, i64 %63
  %66 = load ptr, ptr %65, align 8, !tbaa !13
  %67 = load i64, ptr %66, align 8, !tbaa !16
  %68 = icmp eq i64 %67, 16
  br i1 %68, label %69, label %103

69:                                               ; preds = %62
  %70 = tail call ptr @allocate(i64 noundef 272) #9
  store i64 8, ptr %70, align 8, !tbaa !16
  store i64 8, ptr %66, align 8, !tbaa !16
  %71 = getelementptr inbounds i8, ptr %70, i64 16
  %72 = getelementptr inbounds i8, ptr %66, i64 80
  %73 = tail call ptr @memcpy(ptr noundef nonnull %71, ptr noundef nonnull %72, i64 noundef 64) #9
  %74 = getelementptr inbounds i8, ptr %70, i64 144
  %75 = getelementptr inbounds i8, ptr %66, i64 208
  %76 = tail call ptr @memcpy(ptr noundef nonnull %74, ptr noundef nonnull %75, i64 noundef 64) #9
  %77 = getelementptr inbounds i8, ptr %66, i64 8
  %78 = load ptr, ptr %77, align 8, !tbaa !22
  %79 = getelementptr inbounds i8, ptr %70, i64 8
  store ptr %78, ptr %79, align 8, !tbaa !22
  store ptr %70, ptr %77, align 8, !tbaa !22
  %80 = add nsw i64 %63, 1
  %81 = load i64, ptr %71, align 8, !tbaa !11
  %82 = load i64, ptr %48, align 8, !tbaa !16
  %83 = add nsw i64 %82, 1
  store i64 %83, ptr %48, align 8, !tbaa !16
  %84 = icmp sgt i64 %82, %80
  br i1 %84, label %85, label %95

85:                                               ; preds = %69, %85
  %86 = phi i64 [ %87, %85 ], [ %82, %69 ]
  %87 = add nsw i64 %86, -1
  %88 = getelementptr inbounds [16 x i64], ptr %51, i64 0, i64 %87
  %89 = load i64, ptr %88, align 8, !tbaa !11
  %90 = getelementptr inbounds [16 x i64], ptr %51, i64 0, i64 %86
  store i64 %89, ptr %90, align 8, !tbaa !11
  %91 = getelementptr inbounds [16 x %union.anon], ptr %64, i64 0, i64 %86
  %92 = getelementptr inbounds [16 x %union.anon], ptr %64, i64 0, i64 %87
  %93 = load i64, ptr %92, align 8, !tbaa !13
  store i64 %93, ptr %91, align 8, !tbaa !13
  %94 = icmp sgt i64 %87, %80
  br i1 %94, label %85, label %95, !llvm.loop !23

95:                                               ; preds = %85, %69
  %96 = getelementptr inbounds [16 x i64], ptr %51, i64 0, i64 %80
  store i64 %81, ptr %96, align 8, !tbaa !11
  %97 = getelementptr inbounds [16 x %union.anon], ptr %64, i64 0, i64 %80
  store ptr %70, ptr %97, align 8, !tbaa !13
  %98 = icmp sle i64 %81, %1
  %99 = zext i1 %98 to i64
  %100 = add nsw i64 %63, %99
  %101 = getelementptr inbounds [16 x %union.anon], ptr %64, i64 0, i64 %100
  %102 = load ptr, ptr %101, align 8, !tbaa !13
  br label %103

103:                                              ; preds = %95, %62
  %104 = phi ptr [ %102, %95 ], [ %66, %62 ]
  %105 = add nsw i64 %49, -1
  %106 = icmp sgt i64 %49, 1
  br i1 %106, label %47, label %29, !llvm.loop !24

107:                                              ; preds = %44
  %108 = getelementptr inbounds [16 x i64], ptr %31, i64 0, i64 %45
  %109 = load i64, ptr %108, align 8, !tbaa !11
  %110 = icmp eq i64 %109, %1
  br i1 %110, label %111, label %112

111:                                              ; preds = %107
  tail call void @fail(ptr noundef nonnull @.str) #8
  unreachable

112:                                              ; preds = %44, %107
  %113 = add nsw i64 %32, 1
  store i64 %113, ptr %30, align 8, !tbaa !16
  %114 = icmp sgt i64 %32, %45
  br i1 %114, label %115, label %127

115:                                              ; preds = %112
  %116 = getelementptr inbounds i8, ptr %30, i64 144
  br label %117

117:                                              ; preds = %117, %115
  %118 = phi i64 [ %32, %115 ], [ %119, %117 ]
  %119 = add nsw i64 %118, -1
  %120 = getelementptr inbounds [16 x i64], ptr %31, i64 0, i64 %119
  %121 = load i64, ptr %120, align 8, !tbaa !11
  %122 = getelementptr inbounds [16 x i64], ptr %31, i64 0, i64 %118
  store i64 %121, ptr %122, align 8, !tbaa !11
  %123 = getelementptr inbounds [16 x %union.anon], ptr %116, i64 0, i64 %118
  %124 = getelementptr inbounds [16 x %union.anon], ptr %116, i64 0, i64 %119
  %125 = load i64, ptr %124, align 8, !tbaa !13
  store i64 %125, ptr %123, align 8, !tbaa !13
  %126 = icmp sgt i64 %119, %45
  br i1 %126, label %117, label %127, !llvm.loop !23

127:                                              ; preds = %117, %42, %112
  %128 = phi i64 [ %32, %42 ], [ %45, %112 ], [ %45, %117 ]
  %129 = getelementptr inbounds [16 x i64], ptr %31, i64 0, i64 %128
  store i64 %1, ptr %129, align 8, !tbaa !11
  %130 = getelementptr inbounds i8, ptr %30, i64 144
  %131 = getelementptr inbounds [16 x %union.anon], ptr %130, i64 0, i64 %128
  store i64 %2, ptr %131, align 8, !tbaa !13
  %132 = getelementptr inbounds i8, ptr %0, i64 16
  %133 = load i64, ptr %132, align 8, !tbaa !25
  %134 = add nsw i64 %133, 1
  store i64 %134, ptr %132, align 8, !tbaa !25
  ret void
}

; Function Attrs: nounwind
define dso_local void @index_remove(ptr noundef %0, i64 noundef %1) local_unnamed_addr #0 {
  %3 = tail call fastcc i64 @erase(ptr noundef %0, i64 noundef %1) #7
  %4 = load i32, ptr @change_count, align 4, !tbaa !5
  %5 = icmp slt i32 %4, 64
  br i1 %5, label %7, label %6

6:                                                ; preds = %2
  tail call void @fail(ptr noundef nonnull @.str.1) #8
  unreachable

7:                                                ; preds = %2
  %8 = add nsw i32 %4, 1
  store i32 %8, ptr @change_count, align 4, !tbaa !5
  %9 = sext i32 %4 to i64
  %10 = getelementptr inbounds [64 x %struct.IndexChange], ptr @changes, i64 0, i64 %9
  store ptr %0, ptr %10, align 8, !tbaa !9
  %11 = getelementptr inbounds i8, ptr %10, i64 8
  store i64 %1, ptr %11, align 8, !tbaa !11
  %12 = getelementptr inbounds i8, ptr %10, i64 16
  store i64 %3, ptr %12, align 8, !tbaa !11
  ret void
}

; Function Attrs: nounwind
define internal fastcc i64 @erase(ptr nocapture noundef %0, i64 noundef %1) unnamed_addr #0 {
  %3 = getelementptr inbounds i8, ptr %0, i64 8
  %4 = load i64, ptr %3, align 8, !tbaa !18
  %5 = load ptr, ptr %0, align 8, !tbaa !13
  %6 = icmp sgt i64 %4, 0
  br i1 %6, label %7, label %29

7:                                                ; preds = %2, %23
  %8 = phi ptr [ %27, %23 ], [ %5, %2 ]
  %9 = phi i64 [ %26, %23 ], [ %4, %2 ]
  %10 = getelementptr inbounds i8, ptr %8, i64 144
  %11 = load i64, ptr %8, align 8, !tbaa !16
  %12 = getelementptr inbounds i8, ptr %8, i64 16
  %13 = tail call i64 @llvm.smin.i64(i64 %11, i64 1)
  %14 = add i64 %13, -1
  br label %15

15:                                               ; preds = %18, %7
  %16 = phi i64 [ %11, %7 ], [ %19, %18 ]
  %17 = icmp sgt i64 %16, 1
  br i1 %17, label %18, label %23

18:                                               ; preds = %15
  %19 = add nsw i64 %16, -1
  %20 = getelementptr inbounds [16 x i64], ptr %12, i64 0, i64 %19
  %21 = load i64, ptr %20, align 8, !tbaa !11
  %22 = icmp sgt i64 %21, %1
  br i1 %22, label %15, label %23, !llvm.loop !21

23:                                               ; preds = %18, %15
  %24 = phi i64 [ %14, %15 ], [ %19, %18 ]
  %25 = getelementptr inbounds [16 x %union.anon], ptr %10, i64 0, i64 %24
  %26 = add nsw i64 %9, -1
  %27 = load ptr, ptr %25, align 8, !tbaa !13
  %28 = icmp sgt i64 %9, 1
  br i1 %28, label %7, label %29, !llvm.loop !26

29:                                               ; preds = %23, %2
  %30 = phi ptr [ %5, %2 ], [ %27, %23 ]
  %31 = getelementptr inbounds i8, ptr %30, i64 16
  %32 = load i64, ptr %30, align 8, !tbaa !16
  %33 = icmp sgt i64 %32, 0
  br i1 %33, label %34, label %42

34:                                               ; preds = %29, %39
  %35 = phi i64 [ %40, %39 ], [ 0, %29 ]
  %36 = getelementptr inbounds [16 x i64], ptr %31, i64 0, i64 %35
  %37 = load i64, ptr %36, align 8, !tbaa !11
  %38 = icmp slt i64 %37, %1
  br i1 %38, label %39, label %42

39:                                               ; preds = %34
  %40 = add nuw nsw i64 %35, 1
  %41 = icmp eq i64 %40, %32
  br i1 %41, label %49, label %34, !llvm.loop !19

42:                                               ; preds = %34, %29
  %43 = phi i64 [ 0, %29 ], [ %35, %34 ]
  %44 = icmp slt i64 %43, %32
  br i1 %44, label %45, label %49

45:                                               ; preds = %42
  %46 = getelementptr inbounds [16 x i64], ptr %31, i64 0, i64 %43
  %47 = load i64, ptr %46, align 8, !tbaa !11
  %48 = icmp eq i64 %47, %1
  br i1 %48, label %50, label %49

49:                                               ; preds = %39, %42, %45
  tail call void @fail(ptr noundef nonnull @.str.2) #8
  unreachable

50:                                               ; preds = %45
  %51 = getelementptr inbounds i8, ptr %30, i64 144
  %52 = getelementptr inbounds [16 x %union.anon], ptr %51, i64 0, i64 %43
  %53 = load i64, ptr %52, align 8, !tbaa !13
  %54 = add nsw i64 %32, -1
  store i64 %54, ptr %30, align 8, !tbaa !16
  %55 = icmp slt i64 %43, %54
  br i1 %55, label %56, label %66

56:                                               ; preds = %50, %56
  %57 = phi i64 [ %58, %56 ], [ %43, %50 ]
  %58 = add nuw nsw i64 %57, 1
  %59 = getelementptr inbounds [16 x i64], ptr %31, i64 0, i64 %58
  %60 = load i64, ptr %59, align 8, !tbaa !11
  %61 = getelementptr inbounds [16 x i64], ptr %31, i64 0, i64 %57
  store i64 %60, ptr %61, align 8, !tbaa !11
  %62 = getelementptr inbounds [16 x %union.anon], ptr %51, i64 0, i64 %57
  %63 = getelementptr inbounds [16 x %union.anon], ptr %51, i64 0, i64 %58
  %64 = load i64, ptr %63, align 8, !tbaa !13
  store i64 %64, ptr %62, align 8, !tbaa !13
  %65 = icmp slt i64 %58, %54
  br i1 %65, label %56, label %66, !llvm.loop !27

66:                                               ; preds = %56, %50
  %67 = getelementptr inbounds i8, ptr %0, i64 16
  %68 = load i64, ptr %67, align 8, !tbaa !25
  %69 = add nsw i64 %68, -1
  store i64 %69, ptr %67, align 8, !tbaa !25
  ret i64 %53
}

; Function Attrs: nofree norecurse nosync nounwind memory(read, inaccessiblemem: none)
define dso_local [2 x i64] @index_seek(ptr nocapture noundef readonly %0, i64 noundef %1) local_unnamed_addr #1 {
  %3 = getelementptr inbounds i8, ptr %0, i64 8
  %4 = load i64, ptr %3, align 8, !tbaa !18
  %5 = load ptr, ptr %0, align 8, !tbaa !13
  %6 = icmp sgt i64 %4, 0
  br i1 %6, label %7, label %29

7:                                                ; preds = %2, %23
  %8 = phi ptr [ %27, %23 ], [ %5, %2 ]
  %9 = phi i64 [ %26, %23 ], [ %4, %2 ]
  %10 = getelementptr inbounds i8, ptr %8, i64 144
  %11 = load i64, ptr %8, align 8, !tbaa !16
  %12 = getelementptr inbounds i8, ptr %8, i64 16
  %13 = tail call i64 @llvm.smin.i64(i64 %11, i64 1)
  %14 = add i64 %13, -1
  br label %15

15:                                               ; preds = %18, %7
  %16 = phi i64 [ %11, %7 ], [ %19, %18 ]
  %17 = icmp sgt i64 %16, 1
  br i1 %17, label %18, label %23

18:                                               ; preds = %15
  %19 = add nsw i64 %16, -1
  %20 = getelementptr inbounds [16 x i64], ptr %12, i64 0, i64 %19
  %21 = load i64, ptr %20, align 8, !tbaa !11
  %22 = icmp sgt i64 %21, %1
  br i1 %22, label %15, label %23, !llvm.loop !21

23:                                               ; preds = %18, %15
  %24 = phi i64 [ %14, %15 ], [ %19, %18 ]
  %25 = getelementptr inbounds [16 x %union.anon], ptr %10, i64 0, i64 %24
  %26 = add nsw i64 %9, -1
  %27 = load ptr, ptr %25, align 8, !tbaa !13
  %28 = icmp sgt i64 %9, 1
  br i1 %28, label %7, label %29, !llvm.loop !26

29:                                               ; preds = %23, %2
  %30 = phi ptr [ %5, %2 ], [ %27, %23 ]
  %31 = icmp eq ptr %30, null
  br i1 %31, label %44, label %32

32:                                               ; preds = %29
  %33 = getelementptr inbounds i8, ptr %30, i64 16
  %34 = load i64, ptr %30, align 8, !tbaa !16
  %35 = icmp sgt i64 %34, 0
  br i1 %35, label %36, label %44

36:                                               ; preds = %32, %41
  %37 = phi i64 [ %42, %41 ], [ 0, %32 ]
  %38 = getelementptr inbounds [16 x i64], ptr %33, i64 0, i64 %37
  %39 = load i64, ptr %38, align 8, !tbaa !11
  %40 = icmp slt i64 %39, %1
  br i1 %40, label %41, label %44

41:                                               ; preds = %36
  %42 = add nuw nsw i64 %37, 1
  %43 = icmp eq i64 %42, %34
  br i1 %43, label %44, label %36, !llvm.loop !19

44:                                               ; preds = %41, %36, %32, %29
  %45 = phi i64 [ 0, %29 ], [ 0, %32 ], [ %37, %36 ], [ %34, %41 ]
  %46 = ptrtoint ptr %30 to i64
  %47 = insertvalue [2 x i64] poison, i64 %46, 0
  %48 = insertvalue [2 x i64] %47, i64 %45, 1
  ret [2 x i64] %48
}

; Function Attrs: nofree norecurse nosync nounwind memory(read, argmem: readwrite, inaccessiblemem: none)
define dso_local i64 @cursor_next(ptr nocapture noundef %0) local_unnamed_addr #2 {
  %2 = load ptr, ptr %0, align 8, !tbaa !28
  %3 = icmp eq ptr %2, null
  br i1 %3, label %28, label %4

4:                                                ; preds = %1
  %5 = getelementptr inbounds i8, ptr %0, i64 8
  %6 = load i64, ptr %5, align 8, !tbaa !11
  %7 = load i64, ptr %2, align 8, !tbaa !16
  %8 = icmp eq i64 %6, %7
  br i1 %8, label %9, label %21

9:                                                ; preds = %4
  %10 = getelementptr inbounds i8, ptr %2, i64 8
  %11 = load ptr, ptr %10, align 8, !tbaa !22
  store ptr %11, ptr %0, align 8, !tbaa !9
  store i64 0, ptr %5, align 8, !tbaa !11
  %12 = icmp eq ptr %11, null
  br i1 %12, label %28, label %13

13:                                               ; preds = %9, %17
  %14 = phi ptr [ %19, %17 ], [ %11, %9 ]
  %15 = load i64, ptr %14, align 8, !tbaa !16
  %16 = icmp eq i64 %15, 0
  br i1 %16, label %17, label %21

17:                                               ; preds = %13
  %18 = getelementptr inbounds i8, ptr %14, i64 8
  %19 = load ptr, ptr %18, align 8, !tbaa !22
  store ptr %19, ptr %0, align 8, !tbaa !9
  store i64 0, ptr %5, align 8, !tbaa !11
  %20 = icmp eq ptr %19, null
  br i1 %20, label %28, label %13, !llvm.loop !30

21:                                               ; preds = %13, %4
  %22 = phi i64 [ %6, %4 ], [ 0, %13 ]
  %23 = phi ptr [ %2, %4 ], [ %14, %13 ]
  %24 = getelementptr inbounds i8, ptr %23, i64 144
  %25 = add nsw i64 %22, 1
  store i64 %25, ptr %5, align 8, !tbaa !32
  %26 = getelementptr inbounds [16 x %union.anon], ptr %24, i64 0, i64 %22
  %27 = load i64, ptr %26, align 8, !tbaa !13
  br label %28

28:                                               ; preds = %17, %9, %1, %21
  %29 = phi i64 [ %27, %21 ], [ 0, %1 ], [ 0, %9 ], [ 0, %17 ]
  ret i64 %29
}

; Function Attrs: nofree norecurse nosync nounwind memory(read, inaccessiblemem: none)
define dso_local i64 @index_find(ptr nocapture noundef readonly %0, i64 noundef %1) local_unnamed_addr #1 {
  %3 = getelementptr inbounds i8, ptr %0, i64 8
  %4 = load i64, ptr %3, align 8, !tbaa !18
  %5 = load ptr, ptr %0, align 8, !tbaa !13
  %6 = icmp sgt i64 %4, 0
  br i1 %6, label %7, label %29

7:                                                ; preds = %2, %23
  %8 = phi ptr [ %27, %23 ], [ %5, %2 ]
  %9 = phi i64 [ %26, %23 ], [ %4, %2 ]
  %10 = getelementptr inbounds i8, ptr %8, i64 144
  %11 = load i64, ptr %8, align 8, !tbaa !16
  %12 = getelementptr inbounds i8, ptr %8, i64 16
  %13 = tail call i64 @llvm.smin.i64(i64 %11, i64 1)
  %14 = add i64 %13, -1
  br label %15

15:                                               ; preds = %18, %7
  %16 = phi i64 [ %11, %7 ], [ %19, %18 ]
  %17 = icmp sgt i64 %16, 1
  br i1 %17, label %18, label %23

18:                                               ; preds = %15
  %19 = add nsw i64 %16, -1
  %20 = getelementptr inbounds [16 x i64], ptr %12, i64 0, i64 %19
  %21 = load i64, ptr %20, align 8, !tbaa !11
  %22 = icmp sgt i64 %21, %1
  br i1 %22, label %15, label %23, !llvm.loop !21

23:                                               ; preds = %18, %15
  %24 = phi i64 [ %14, %15 ], [ %19, %18 ]
  %25 = getelementptr inbounds [16 x %union.anon], ptr %10, i64 0, i64 %24
  %26 = add nsw i64 %9, -1
  %27 = load ptr, ptr %25, align 8, !tbaa !13
  %28 = icmp sgt i64 %9, 1
  br i1 %28, label %7, label %29, !llvm.loop !26

29:                                               ; preds = %23, %2
  %30 = phi ptr [ %5, %2 ], [ %27, %23 ]
  %31 = icmp eq ptr %30, null
  br i1 %31, label %58, label %32

32:                                               ; preds = %29
  %33 = getelementptr inbounds i8, ptr %30, i64 16
  %34 = load i64, ptr %30, align 8, !tbaa !16
  %35 = icmp sgt i64 %34, 0
  br i1 %35, label %36, label %45

36:                                               ; preds = %32, %41
  %37 = phi i64 [ %42, %41 ], [ 0, %32 ]
  %38 = getelementptr inbounds [16 x i64], ptr %33, i64 0, i64 %37
  %39 = load i64, ptr %38, align 8, !tbaa !11
  %40 = icmp slt i64 %39, %1
  br i1 %40, label %41, label %45

41:                                               ; preds = %36
  %42 = add nuw nsw i64 %37, 1
  %43 = icmp eq i64 %42, %34
  br i1 %43, label %44, label %36, !llvm.loop !19

44:                                               ; preds = %41
  br i1 %31, label %58, label %45

45:                                               ; preds = %36, %32, %44
  %46 = phi i64 [ %34, %44 ], [ 0, %32 ], [ %37, %36 ]
  %47 = load i64, ptr %30, align 8, !tbaa !16
  %48 = icmp eq i64 %46, %47
  br i1 %48, label %58, label %49

49:                                               ; preds = %45
  %50 = getelementptr inbounds i8, ptr %30, i64 16
  %51 = getelementptr inbounds [16 x i64], ptr %50, i64 0, i64 %46
  %52 = load i64, ptr %51, align 8, !tbaa !11
  %53 = icmp eq i64 %52, %1
  br i1 %53, label %54, label %58

54:                                               ; preds = %49
  %55 = getelementptr inbounds i8, ptr %30, i64 144
  %56 = getelementptr inbounds [16 x %union.anon], ptr %55, i64 0, i64 %46
  %57 = load i64, ptr %56, align 8, !tbaa !13
  br label %58

58:                                               ; preds = %29, %44, %45, %49, %54
  %59 = phi i64 [ %57, %54 ], [ 0, %49 ], [ 0, %45 ], [ 0, %44 ], [ 0, %29 ]
  ret i64 %59
}

; Function Attrs: mustprogress nofree norecurse nosync nounwind willreturn memory(write, argmem: none, inaccessiblemem: none)
define dso_local void @forget_index_changes() local_unnamed_addr #3 {
  store i32 0, ptr @change_count, align 4, !tbaa !5
  ret void
}

; Function Attrs: nounwind
define dso_local void @undo_index_changes() local_unnamed_addr #0 {
  %1 = load i32, ptr @change_count, align 4, !tbaa !5
  %2 = icmp sgt i32 %1, 0
  br i1 %2, label %3, label %20

3:                                                ; preds = %0, %17
  %4 = phi i32 [ %18, %17 ], [ %1, %0 ]
  %5 = add nsw i32 %4, -1
  store i32 %5, ptr @change_count, align 4, !tbaa !5
  %6 = zext nneg i32 %5 to i64
  %7 = getelementptr inbounds [64 x %struct.IndexChange], ptr @changes, i64 0, i64 %6
  %8 = getelementptr inbounds i8, ptr %7, i64 16
  %9 = load i64, ptr %8, align 8, !tbaa !25
  %10 = icmp eq i64 %9, 0
  %11 = load ptr, ptr %7, align 8, !tbaa !14
  %12 = getelementptr inbounds i8, ptr %7, i64 8
  %13 = load i64, ptr %12, align 8, !tbaa !18
  br i1 %10, label %14, label %16

14:                                               ; preds = %3
  %15 = tail call fastcc i64 @erase(ptr noundef %11, i64 noundef %13) #7
  br label %17

16:                                               ; preds = %3
  tail call fastcc void @insert(ptr noundef %11, i64 noundef %13, i64 noundef %9) #7
  br label %17

17:                                               ; preds = %16, %14
  %18 = load i32, ptr @change_count, align 4, !tbaa !5
  %19 = icmp sgt i32 %18, 0
  br i1 %19, label %3, label %20, !llvm.loop !33

20:                                               ; preds = %17, %0
  ret void
}

declare dso_local ptr @allocate(i64 noundef) local_unnamed_addr #4

declare dso_local ptr @memcpy(ptr noundef, ptr noundef, i64 noundef) local_unnamed_addr #4

; Function Attrs: noreturn
declare dso_local void @fail(ptr noundef) local_unnamed_addr #5

; Function Attrs: nocallback nofree nosync nounwind speculatable willreturn memory(none)
declare i64 @llvm.smin.i64(i64, i64) #6

attributes #0 = { nounwind "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #1 = { nofree norecurse nosync nounwind memory(read, inaccessiblemem: none) "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #2 = { nofree norecurse nosync nounwind memory(read, argmem: readwrite, inaccessiblemem: none) "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #3 = { mustprogress nofree norecurse nosync nounwind willreturn memory(write, argmem: none, inaccessiblemem: none) "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #4 = { "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #5 = { noreturn "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #6 = { nocallback nofree nosync nounwind speculatable willreturn memory(none) }
attributes #7 = { nobuiltin "no-builtins" }
attributes #8 = { nobuiltin noreturn nounwind "no-builtins" }
attributes #9 = { nobuiltin nounwind "no-builtins" }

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
!9 = !{!10, !10, i64 0}
!10 = !{!"any pointer", !7, i64 0}
!11 = !{!12, !12, i64 0}
!12 = !{!"long", !7, i64 0}
!13 = !{!7, !7, i64 0}
!14 = !{!15, !10, i64 0}
!15 = !{!"", !10, i64 0, !12, i64 8, !12, i64 16}
!16 = !{!17, !12, i64 0}
!17 = !{!"Page", !12, i64 0, !10, i64 8, !7, i64 16, !7, i64 144}
!18 = !{!15, !12, i64 8}
!19 = distinct !{!19, !20}
!20 = !{!"llvm.loop.mustprogress"}
!21 = distinct !{!21, !20}
!22 = !{!17, !10, i64 8}
!23 = distinct !{!23, !20}
!24 = distinct !{!24, !20}
!25 = !{!15, !12, i64 16}
!26 = distinct !{!26, !20}
!27 = distinct !{!27, !20}
!28 = !{!29, !10, i64 0}
!29 = !{!"", !10, i64 0, !12, i64 8}
!30 = distinct !{!30, !20, !31}
!31 = !{!"llvm.loop.peeled.count", i32 1}
!32 = !{!29, !12, i64 8}
!33 = distinct !{!33, !20}
