; ModuleID = 'int/compiler/flow.c'
source_filename = "int/compiler/flow.c"
target datalayout = "e-m:e-p:64:64-i64:64-i128:128-n32:64-S128"
target triple = "riscv64-unknown-unknown-elf"

%struct.Function = type { ptr, [256 x ptr], i32, i32, i32, i32, ptr, ptr }
%struct.Pool = type { ptr, ptr }

@function = external dso_local local_unnamed_addr global %struct.Function, align 8
@visit = internal unnamed_addr global i32 0, align 4
@pool = external dso_local local_unnamed_addr global %struct.Pool, align 8
@.str = private unnamed_addr constant [18 x i8] c"the pool has room\00", align 1
@.str.1 = private unnamed_addr constant [15 x i8] c"the blocks fit\00", align 1

; Function Attrs: nounwind
define dso_local ptr @new_block() local_unnamed_addr #0 {
  %1 = load ptr, ptr @pool, align 8, !tbaa !5
  %2 = load ptr, ptr getelementptr inbounds (i8, ptr @pool, i64 8), align 8, !tbaa !10
  %3 = ptrtoint ptr %2 to i64
  %4 = ptrtoint ptr %1 to i64
  %5 = sub i64 %3, %4
  %6 = icmp ugt i64 %5, 144
  br i1 %6, label %8, label %7

7:                                                ; preds = %0
  tail call void @fail(ptr noundef nonnull @.str) #4
  unreachable

8:                                                ; preds = %0
  %9 = getelementptr inbounds i8, ptr %1, i64 152
  store ptr %9, ptr @pool, align 8, !tbaa !5
  store i64 0, ptr %1, align 8, !tbaa !11
  %10 = getelementptr inbounds i8, ptr %1, i64 8
  store i64 0, ptr %10, align 8, !tbaa !11
  %11 = getelementptr inbounds i8, ptr %1, i64 16
  store i64 0, ptr %11, align 8, !tbaa !11
  %12 = getelementptr inbounds i8, ptr %1, i64 24
  store i64 0, ptr %12, align 8, !tbaa !11
  %13 = getelementptr inbounds i8, ptr %1, i64 32
  store i64 0, ptr %13, align 8, !tbaa !11
  %14 = getelementptr inbounds i8, ptr %1, i64 40
  store i64 0, ptr %14, align 8, !tbaa !11
  %15 = getelementptr inbounds i8, ptr %1, i64 48
  store i64 0, ptr %15, align 8, !tbaa !11
  %16 = getelementptr inbounds i8, ptr %1, i64 56
  store i64 0, ptr %16, align 8, !tbaa !11
  %17 = getelementptr inbounds i8, ptr %1, i64 64
  store i64 0, ptr %17, align 8, !tbaa !11
  %18 = getelementptr inbounds i8, ptr %1, i64 72
  store i64 0, ptr %18, align 8, !tbaa !11
  %19 = getelementptr inbounds i8, ptr %1, i64 80
  store i64 0, ptr %19, align 8, !tbaa !11
  %20 = getelementptr inbounds i8, ptr %1, i64 88
  store i64 0, ptr %20, align 8, !tbaa !11
  %21 = getelementptr inbounds i8, ptr %1, i64 96
  store i64 0, ptr %21, align 8, !tbaa !11
  %22 = getelementptr inbounds i8, ptr %1, i64 104
  store i64 0, ptr %22, align 8, !tbaa !11
  %23 = getelementptr inbounds i8, ptr %1, i64 112
  store i64 0, ptr %23, align 8, !tbaa !11
  %24 = getelementptr inbounds i8, ptr %1, i64 120
  store i64 0, ptr %24, align 8, !tbaa !11
  %25 = getelementptr inbounds i8, ptr %1, i64 128
  store i64 0, ptr %25, align 8, !tbaa !11
  %26 = getelementptr inbounds i8, ptr %1, i64 136
  store i64 0, ptr %26, align 8, !tbaa !11
  %27 = getelementptr inbounds i8, ptr %1, i64 144
  store i64 0, ptr %27, align 8, !tbaa !11
  ret ptr %1
}

; Function Attrs: nounwind
define dso_local void @add_edge(ptr noundef %0, ptr noundef %1) local_unnamed_addr #0 {
  %3 = getelementptr inbounds i8, ptr %1, i64 48
  %4 = load i32, ptr %3, align 8, !tbaa !12
  %5 = icmp eq i32 %4, 2
  br i1 %5, label %6, label %88

6:                                                ; preds = %2
  %7 = load ptr, ptr @pool, align 8, !tbaa !5
  %8 = load ptr, ptr getelementptr inbounds (i8, ptr @pool, i64 8), align 8, !tbaa !10
  %9 = ptrtoint ptr %8 to i64
  %10 = ptrtoint ptr %7 to i64
  %11 = sub i64 %9, %10
  %12 = icmp ugt i64 %11, 144
  br i1 %12, label %14, label %13

13:                                               ; preds = %6
  tail call void @fail(ptr noundef nonnull @.str) #4
  unreachable

14:                                               ; preds = %6
  %15 = getelementptr inbounds i8, ptr %7, i64 152
  store ptr %15, ptr @pool, align 8, !tbaa !5
  store i64 0, ptr %7, align 8, !tbaa !11
  %16 = getelementptr inbounds i8, ptr %7, i64 8
  store i64 0, ptr %16, align 8, !tbaa !11
  %17 = getelementptr inbounds i8, ptr %7, i64 16
  store i64 0, ptr %17, align 8, !tbaa !11
  %18 = getelementptr inbounds i8, ptr %7, i64 24
  store i64 0, ptr %18, align 8, !tbaa !11
  %19 = getelementptr inbounds i8, ptr %7, i64 32
  store i64 0, ptr %19, align 8, !tbaa !11
  %20 = getelementptr inbounds i8, ptr %7, i64 40
  store i64 0, ptr %20, align 8, !tbaa !11
  %21 = getelementptr inbounds i8, ptr %7, i64 48
  store i64 0, ptr %21, align 8, !tbaa !11
  %22 = getelementptr inbounds i8, ptr %7, i64 56
  store i64 0, ptr %22, align 8, !tbaa !11
  %23 = getelementptr inbounds i8, ptr %7, i64 64
  store i64 0, ptr %23, align 8, !tbaa !11
  %24 = getelementptr inbounds i8, ptr %7, i64 72
  store i64 0, ptr %24, align 8, !tbaa !11
  %25 = getelementptr inbounds i8, ptr %7, i64 80
  store i64 0, ptr %25, align 8, !tbaa !11
  %26 = getelementptr inbounds i8, ptr %7, i64 88
  store i64 0, ptr %26, align 8, !tbaa !11
  %27 = getelementptr inbounds i8, ptr %7, i64 96
  store i64 0, ptr %27, align 8, !tbaa !11
  %28 = getelementptr inbounds i8, ptr %7, i64 104
  store i64 0, ptr %28, align 8, !tbaa !11
  %29 = getelementptr inbounds i8, ptr %7, i64 112
  store i64 0, ptr %29, align 8, !tbaa !11
  %30 = getelementptr inbounds i8, ptr %7, i64 120
  store i64 0, ptr %30, align 8, !tbaa !11
  %31 = getelementptr inbounds i8, ptr %7, i64 128
  store i64 0, ptr %31, align 8, !tbaa !11
  %32 = getelementptr inbounds i8, ptr %7, i64 136
  store i64 0, ptr %32, align 8, !tbaa !11
  %33 = getelementptr inbounds i8, ptr %7, i64 144
  store i64 0, ptr %33, align 8, !tbaa !11
  %34 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2072), align 8, !tbaa !16
  %35 = getelementptr inbounds i8, ptr %1, i64 16
  %36 = load ptr, ptr %35, align 8, !tbaa !18
  store ptr %36, ptr %17, align 8, !tbaa !18
  %37 = getelementptr inbounds i8, ptr %36, i64 32
  %38 = load ptr, ptr %37, align 8, !tbaa !18
  %39 = icmp ne ptr %38, %1
  %40 = zext i1 %39 to i64
  %41 = getelementptr inbounds [2 x ptr], ptr %37, i64 0, i64 %40
  store ptr %7, ptr %41, align 8, !tbaa !18
  %42 = getelementptr inbounds i8, ptr %1, i64 24
  %43 = load ptr, ptr %42, align 8, !tbaa !18
  %44 = getelementptr inbounds i8, ptr %7, i64 24
  store ptr %43, ptr %44, align 8, !tbaa !18
  %45 = getelementptr inbounds i8, ptr %43, i64 32
  %46 = load ptr, ptr %45, align 8, !tbaa !18
  %47 = icmp ne ptr %46, %1
  %48 = zext i1 %47 to i64
  %49 = getelementptr inbounds [2 x ptr], ptr %45, i64 0, i64 %48
  store ptr %7, ptr %49, align 8, !tbaa !18
  store i32 2, ptr %21, align 8, !tbaa !12
  store i32 0, ptr %3, align 8, !tbaa !12
  store ptr %7, ptr getelementptr inbounds (i8, ptr @function, i64 2072), align 8, !tbaa !16
  %50 = load ptr, ptr @pool, align 8, !tbaa !5
  %51 = load ptr, ptr getelementptr inbounds (i8, ptr @pool, i64 8), align 8, !tbaa !10
  %52 = ptrtoint ptr %51 to i64
  %53 = ptrtoint ptr %50 to i64
  %54 = sub i64 %52, %53
  %55 = icmp ugt i64 %54, 104
  br i1 %55, label %57, label %56

56:                                               ; preds = %14
  tail call void @fail(ptr noundef nonnull @.str) #4
  unreachable

57:                                               ; preds = %14
  %58 = getelementptr inbounds i8, ptr %50, i64 112
  store ptr %58, ptr @pool, align 8, !tbaa !5
  store i64 30, ptr %50, align 8, !tbaa !11
  %59 = getelementptr inbounds i8, ptr %50, i64 8
  store i64 0, ptr %59, align 8, !tbaa !11
  %60 = getelementptr inbounds i8, ptr %50, i64 16
  store i64 0, ptr %60, align 8, !tbaa !11
  %61 = getelementptr inbounds i8, ptr %50, i64 24
  store i64 0, ptr %61, align 8, !tbaa !11
  %62 = getelementptr inbounds i8, ptr %50, i64 32
  store i64 0, ptr %62, align 8, !tbaa !11
  %63 = getelementptr inbounds i8, ptr %50, i64 40
  store i64 0, ptr %63, align 8, !tbaa !11
  %64 = getelementptr inbounds i8, ptr %50, i64 48
  store i64 0, ptr %64, align 8, !tbaa !11
  %65 = getelementptr inbounds i8, ptr %50, i64 56
  store i64 0, ptr %65, align 8, !tbaa !11
  %66 = getelementptr inbounds i8, ptr %50, i64 64
  store i64 0, ptr %66, align 8, !tbaa !11
  %67 = getelementptr inbounds i8, ptr %50, i64 72
  store i64 0, ptr %67, align 8, !tbaa !11
  %68 = getelementptr inbounds i8, ptr %50, i64 80
  store i64 0, ptr %68, align 8, !tbaa !11
  %69 = getelementptr inbounds i8, ptr %50, i64 88
  store i64 0, ptr %69, align 8, !tbaa !11
  %70 = getelementptr inbounds i8, ptr %50, i64 96
  store i64 0, ptr %70, align 8, !tbaa !11
  %71 = getelementptr inbounds i8, ptr %50, i64 104
  store i64 0, ptr %71, align 8, !tbaa !11
  %72 = load i32, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !19
  %73 = add nsw i32 %72, 1
  store i32 %73, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !19
  %74 = getelementptr inbounds i8, ptr %50, i64 12
  store i32 %72, ptr %74, align 4, !tbaa !20
  %75 = getelementptr inbounds i8, ptr %50, i64 4
  store i32 0, ptr %75, align 4, !tbaa !22
  store ptr null, ptr %63, align 8, !tbaa !18
  store ptr null, ptr %64, align 8, !tbaa !18
  store i32 -2147483648, ptr %61, align 8, !tbaa !23
  %76 = getelementptr inbounds i8, ptr %50, i64 28
  store i32 2147483647, ptr %76, align 4, !tbaa !24
  %77 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2072), align 8, !tbaa !16
  %78 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2080), align 8, !tbaa !25
  store ptr %77, ptr %70, align 8, !tbaa !26
  store ptr %78, ptr %68, align 8, !tbaa !27
  %79 = icmp eq ptr %78, null
  %80 = getelementptr inbounds i8, ptr %78, i64 72
  %81 = getelementptr inbounds i8, ptr %77, i64 8
  %82 = select i1 %79, ptr %81, ptr %80
  %83 = load ptr, ptr %82, align 8, !tbaa !18
  store ptr %83, ptr %67, align 8, !tbaa !28
  %84 = icmp eq ptr %83, null
  %85 = getelementptr inbounds i8, ptr %83, i64 80
  %86 = select i1 %84, ptr %77, ptr %85
  store ptr %50, ptr %86, align 8, !tbaa !18
  store ptr %50, ptr %82, align 8, !tbaa !18
  store ptr %34, ptr getelementptr inbounds (i8, ptr @function, i64 2072), align 8, !tbaa !16
  tail call void @add_edge(ptr noundef nonnull %7, ptr noundef nonnull %1) #5
  %87 = load i32, ptr %3, align 8, !tbaa !12
  br label %88

88:                                               ; preds = %57, %2
  %89 = phi i32 [ %87, %57 ], [ %4, %2 ]
  %90 = getelementptr inbounds i8, ptr %0, i64 32
  %91 = getelementptr inbounds i8, ptr %0, i64 52
  %92 = load i32, ptr %91, align 4, !tbaa !29
  %93 = add nsw i32 %92, 1
  store i32 %93, ptr %91, align 4, !tbaa !29
  %94 = sext i32 %92 to i64
  %95 = getelementptr inbounds [2 x ptr], ptr %90, i64 0, i64 %94
  store ptr %1, ptr %95, align 8, !tbaa !18
  %96 = getelementptr inbounds i8, ptr %1, i64 16
  %97 = add nsw i32 %89, 1
  store i32 %97, ptr %3, align 8, !tbaa !12
  %98 = sext i32 %89 to i64
  %99 = getelementptr inbounds [2 x ptr], ptr %96, i64 0, i64 %98
  store ptr %0, ptr %99, align 8, !tbaa !18
  ret void
}

; Function Attrs: nounwind
define dso_local void @remove_edge(ptr noundef %0, ptr noundef %1) local_unnamed_addr #0 {
  %3 = getelementptr inbounds i8, ptr %0, i64 32
  %4 = load ptr, ptr %3, align 8, !tbaa !18
  %5 = icmp eq ptr %4, %1
  br i1 %5, label %6, label %9

6:                                                ; preds = %2
  %7 = getelementptr inbounds i8, ptr %0, i64 40
  %8 = load ptr, ptr %7, align 8, !tbaa !18
  store ptr %8, ptr %3, align 8, !tbaa !18
  br label %9

9:                                                ; preds = %6, %2
  %10 = getelementptr inbounds i8, ptr %0, i64 52
  %11 = load i32, ptr %10, align 4, !tbaa !29
  %12 = add nsw i32 %11, -1
  store i32 %12, ptr %10, align 4, !tbaa !29
  %13 = getelementptr inbounds i8, ptr %1, i64 16
  %14 = load ptr, ptr %13, align 8, !tbaa !18
  %15 = icmp eq ptr %14, %0
  %16 = zext i1 %15 to i64
  %17 = getelementptr inbounds [2 x ptr], ptr %13, i64 0, i64 %16
  %18 = load ptr, ptr %17, align 8, !tbaa !18
  store ptr %18, ptr %13, align 8, !tbaa !18
  %19 = getelementptr inbounds i8, ptr %1, i64 48
  %20 = load i32, ptr %19, align 8, !tbaa !12
  %21 = add nsw i32 %20, -1
  store i32 %21, ptr %19, align 8, !tbaa !12
  %22 = load ptr, ptr %1, align 8, !tbaa !30
  %23 = load i32, ptr %22, align 8, !tbaa !31
  %24 = icmp eq i32 %23, 23
  br i1 %24, label %25, label %72

25:                                               ; preds = %9, %66
  %26 = phi ptr [ %69, %66 ], [ %22, %9 ]
  %27 = getelementptr inbounds i8, ptr %26, i64 40
  %28 = getelementptr inbounds [3 x ptr], ptr %27, i64 0, i64 %16
  %29 = load ptr, ptr %28, align 8, !tbaa !18
  %30 = getelementptr inbounds i8, ptr %29, i64 64
  %31 = load ptr, ptr %30, align 8, !tbaa !32
  %32 = icmp eq ptr %31, null
  br i1 %32, label %38, label %33

33:                                               ; preds = %25, %33
  %34 = phi ptr [ %36, %33 ], [ %31, %25 ]
  store ptr %34, ptr %28, align 8, !tbaa !18
  %35 = getelementptr inbounds i8, ptr %34, i64 64
  %36 = load ptr, ptr %35, align 8, !tbaa !32
  %37 = icmp eq ptr %36, null
  br i1 %37, label %38, label %33, !llvm.loop !33

38:                                               ; preds = %33, %25
  %39 = phi ptr [ %29, %25 ], [ %34, %33 ]
  %40 = icmp eq ptr %39, %26
  br i1 %40, label %41, label %43

41:                                               ; preds = %38
  %42 = tail call ptr @constant(i32 noundef signext 0) #6
  br label %43

43:                                               ; preds = %38, %41
  %44 = phi ptr [ %42, %41 ], [ %39, %38 ]
  %45 = getelementptr inbounds i8, ptr %26, i64 80
  %46 = load ptr, ptr %45, align 8, !tbaa !27
  %47 = getelementptr inbounds i8, ptr %26, i64 72
  %48 = load ptr, ptr %47, align 8, !tbaa !28
  %49 = icmp eq ptr %48, null
  br i1 %49, label %52, label %50

50:                                               ; preds = %43
  %51 = getelementptr inbounds i8, ptr %48, i64 80
  br label %55

52:                                               ; preds = %43
  %53 = getelementptr inbounds i8, ptr %26, i64 96
  %54 = load ptr, ptr %53, align 8, !tbaa !26
  br label %55

55:                                               ; preds = %52, %50
  %56 = phi ptr [ %51, %50 ], [ %54, %52 ]
  store ptr %46, ptr %56, align 8, !tbaa !18
  %57 = load ptr, ptr %47, align 8, !tbaa !28
  %58 = load ptr, ptr %45, align 8, !tbaa !27
  %59 = icmp eq ptr %58, null
  br i1 %59, label %62, label %60

60:                                               ; preds = %55
  %61 = getelementptr inbounds i8, ptr %58, i64 72
  br label %66

62:                                               ; preds = %55
  %63 = getelementptr inbounds i8, ptr %26, i64 96
  %64 = load ptr, ptr %63, align 8, !tbaa !26
  %65 = getelementptr inbounds i8, ptr %64, i64 8
  br label %66

66:                                               ; preds = %60, %62
  %67 = phi ptr [ %61, %60 ], [ %65, %62 ]
  store ptr %57, ptr %67, align 8, !tbaa !18
  %68 = getelementptr inbounds i8, ptr %26, i64 64
  store ptr %44, ptr %68, align 8, !tbaa !32
  %69 = load ptr, ptr %1, align 8, !tbaa !30
  %70 = load i32, ptr %69, align 8, !tbaa !31
  %71 = icmp eq i32 %70, 23
  br i1 %71, label %25, label %72, !llvm.loop !35

72:                                               ; preds = %66, %9
  ret void
}

declare dso_local ptr @constant(i32 noundef signext) local_unnamed_addr #1

; Function Attrs: nounwind
define dso_local void @analyse_flow() local_unnamed_addr #0 {
  %1 = load i32, ptr @visit, align 4, !tbaa !36
  %2 = add nsw i32 %1, 1
  store i32 %2, ptr @visit, align 4, !tbaa !36
  store i32 0, ptr getelementptr inbounds (i8, ptr @function, i64 2056), align 8, !tbaa !37
  %3 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 8), align 8, !tbaa !18
  tail call fastcc void @list_in_postorder(ptr noundef %3) #5
  %4 = load i32, ptr getelementptr inbounds (i8, ptr @function, i64 2056), align 8, !tbaa !37
  %5 = sext i32 %4 to i64
  %6 = getelementptr inbounds [256 x ptr], ptr getelementptr inbounds (i8, ptr @function, i64 8), i64 0, i64 %5
  store ptr null, ptr %6, align 8, !tbaa !18
  %7 = icmp sgt i32 %4, 0
  br i1 %7, label %8, label %22

8:                                                ; preds = %0, %8
  %9 = phi i64 [ %11, %8 ], [ %5, %0 ]
  %10 = phi i64 [ %20, %8 ], [ 0, %0 ]
  %11 = add nsw i64 %9, -1
  %12 = getelementptr inbounds [256 x ptr], ptr getelementptr inbounds (i8, ptr @function, i64 8), i64 0, i64 %10
  %13 = load ptr, ptr %12, align 8, !tbaa !18
  %14 = getelementptr inbounds [256 x ptr], ptr getelementptr inbounds (i8, ptr @function, i64 8), i64 0, i64 %11
  %15 = load ptr, ptr %14, align 8, !tbaa !18
  store ptr %15, ptr %12, align 8, !tbaa !18
  %16 = getelementptr inbounds i8, ptr %15, i64 56
  %17 = trunc nuw nsw i64 %10 to i32
  store i32 %17, ptr %16, align 8, !tbaa !38
  store ptr %13, ptr %14, align 8, !tbaa !18
  %18 = getelementptr inbounds i8, ptr %13, i64 56
  %19 = trunc nsw i64 %11 to i32
  store i32 %19, ptr %18, align 8, !tbaa !38
  %20 = add nuw nsw i64 %10, 1
  %21 = icmp slt i64 %20, %11
  br i1 %21, label %8, label %22, !llvm.loop !39

22:                                               ; preds = %8, %0
  %23 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 8), align 8, !tbaa !18
  %24 = icmp eq ptr %23, null
  br i1 %24, label %88, label %28

25:                                               ; preds = %40
  %26 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 8), align 8, !tbaa !18
  %27 = icmp eq ptr %26, null
  br i1 %27, label %88, label %89

28:                                               ; preds = %22, %40
  %29 = phi ptr [ %42, %40 ], [ %23, %22 ]
  %30 = phi ptr [ %41, %40 ], [ getelementptr inbounds (i8, ptr @function, i64 8), %22 ]
  %31 = getelementptr inbounds i8, ptr %29, i64 48
  %32 = load i32, ptr %31, align 8, !tbaa !12
  %33 = icmp sgt i32 %32, 0
  br i1 %33, label %34, label %40

34:                                               ; preds = %28
  %35 = getelementptr inbounds i8, ptr %29, i64 16
  %36 = getelementptr inbounds i8, ptr %29, i64 56
  %37 = getelementptr inbounds i8, ptr %29, i64 72
  %38 = zext nneg i32 %32 to i64
  %39 = load i32, ptr @visit, align 4, !tbaa !36
  br label %44

40:                                               ; preds = %85, %28
  %41 = getelementptr inbounds i8, ptr %30, i64 8
  %42 = load ptr, ptr %41, align 8, !tbaa !18
  %43 = icmp eq ptr %42, null
  br i1 %43, label %25, label %28, !llvm.loop !40

44:                                               ; preds = %34, %85
  %45 = phi i32 [ %39, %34 ], [ %86, %85 ]
  %46 = phi i64 [ %38, %34 ], [ %47, %85 ]
  %47 = add nsw i64 %46, -1
  %48 = getelementptr inbounds [2 x ptr], ptr %35, i64 0, i64 %47
  %49 = load ptr, ptr %48, align 8, !tbaa !18
  %50 = getelementptr inbounds i8, ptr %49, i64 60
  %51 = load i32, ptr %50, align 4, !tbaa !41
  %52 = icmp eq i32 %51, %45
  br i1 %52, label %55, label %53

53:                                               ; preds = %44
  tail call void @remove_edge(ptr noundef nonnull %49, ptr noundef nonnull %29) #5
  %54 = load i32, ptr @visit, align 4, !tbaa !36
  br label %85

55:                                               ; preds = %44
  %56 = getelementptr inbounds i8, ptr %49, i64 56
  %57 = load i32, ptr %56, align 8, !tbaa !38
  %58 = load i32, ptr %36, align 8, !tbaa !38
  %59 = icmp slt i32 %57, %58
  br i1 %59, label %60, label %85, !llvm.loop !42

60:                                               ; preds = %55
  %61 = load ptr, ptr %37, align 8, !tbaa !43
  %62 = icmp eq ptr %61, null
  br i1 %62, label %83, label %63

63:                                               ; preds = %60
  %64 = icmp eq ptr %61, %49
  br i1 %64, label %83, label %65

65:                                               ; preds = %63, %79
  %66 = phi ptr [ %81, %79 ], [ %49, %63 ]
  %67 = phi ptr [ %80, %79 ], [ %61, %63 ]
  %68 = getelementptr inbounds i8, ptr %67, i64 56
  %69 = load i32, ptr %68, align 8, !tbaa !38
  %70 = getelementptr inbounds i8, ptr %66, i64 56
  %71 = load i32, ptr %70, align 8, !tbaa !38
  %72 = icmp sgt i32 %69, %71
  br i1 %72, label %73, label %76

73:                                               ; preds = %65
  %74 = getelementptr inbounds i8, ptr %67, i64 72
  %75 = load ptr, ptr %74, align 8, !tbaa !43
  br label %79

76:                                               ; preds = %65
  %77 = getelementptr inbounds i8, ptr %66, i64 72
  %78 = load ptr, ptr %77, align 8, !tbaa !43
  br label %79

79:                                               ; preds = %76, %73
  %80 = phi ptr [ %75, %73 ], [ %67, %76 ]
  %81 = phi ptr [ %66, %73 ], [ %78, %76 ]
  %82 = icmp eq ptr %80, %81
  br i1 %82, label %83, label %65, !llvm.loop !44

83:                                               ; preds = %79, %63, %60
  %84 = phi ptr [ %49, %60 ], [ %61, %63 ], [ %80, %79 ]
  store ptr %84, ptr %37, align 8, !tbaa !43
  br label %85

85:                                               ; preds = %53, %83, %55
  %86 = phi i32 [ %54, %53 ], [ %45, %83 ], [ %45, %55 ]
  %87 = icmp sgt i64 %46, 1
  br i1 %87, label %44, label %40

88:                                               ; preds = %110, %22, %25
  ret void

89:                                               ; preds = %25, %110
  %90 = phi ptr [ %112, %110 ], [ %26, %25 ]
  %91 = phi ptr [ %111, %110 ], [ getelementptr inbounds (i8, ptr @function, i64 8), %25 ]
  %92 = getelementptr inbounds i8, ptr %90, i64 48
  %93 = load i32, ptr %92, align 8, !tbaa !12
  %94 = icmp slt i32 %93, 2
  br i1 %94, label %110, label %95

95:                                               ; preds = %89
  %96 = getelementptr inbounds i8, ptr %90, i64 24
  %97 = load ptr, ptr %96, align 8, !tbaa !18
  %98 = getelementptr inbounds i8, ptr %97, i64 56
  %99 = load i32, ptr %98, align 8, !tbaa !38
  %100 = getelementptr inbounds i8, ptr %90, i64 56
  %101 = load i32, ptr %100, align 8, !tbaa !38
  %102 = icmp slt i32 %99, %101
  br i1 %102, label %110, label %103

103:                                              ; preds = %95
  %104 = getelementptr inbounds i8, ptr %90, i64 80
  %105 = load ptr, ptr %104, align 8, !tbaa !45
  %106 = getelementptr inbounds i8, ptr %90, i64 88
  store ptr %105, ptr %106, align 8, !tbaa !46
  store ptr %90, ptr %104, align 8, !tbaa !45
  %107 = getelementptr inbounds i8, ptr %90, i64 64
  %108 = load i32, ptr %107, align 8, !tbaa !47
  %109 = add nsw i32 %108, 1
  store i32 %109, ptr %107, align 8, !tbaa !47
  tail call fastcc void @claim_for_loop(ptr noundef nonnull %97, ptr noundef nonnull %90) #5
  br label %110

110:                                              ; preds = %89, %95, %103
  %111 = getelementptr inbounds i8, ptr %91, i64 8
  %112 = load ptr, ptr %111, align 8, !tbaa !18
  %113 = icmp eq ptr %112, null
  br i1 %113, label %88, label %89, !llvm.loop !48
}

; Function Attrs: nofree nosync nounwind memory(readwrite, inaccessiblemem: none)
define internal fastcc void @claim_for_loop(ptr nocapture noundef %0, ptr noundef %1) unnamed_addr #2 {
  %3 = getelementptr inbounds i8, ptr %0, i64 80
  %4 = load ptr, ptr %3, align 8, !tbaa !45
  %5 = icmp eq ptr %4, %1
  br i1 %5, label %23, label %6

6:                                                ; preds = %2
  store ptr %1, ptr %3, align 8, !tbaa !45
  %7 = getelementptr inbounds i8, ptr %0, i64 64
  %8 = load i32, ptr %7, align 8, !tbaa !47
  %9 = add nsw i32 %8, 1
  store i32 %9, ptr %7, align 8, !tbaa !47
  %10 = getelementptr inbounds i8, ptr %0, i64 48
  %11 = load i32, ptr %10, align 8, !tbaa !12
  %12 = icmp sgt i32 %11, 0
  br i1 %12, label %13, label %23

13:                                               ; preds = %6
  %14 = getelementptr inbounds i8, ptr %0, i64 16
  br label %15

15:                                               ; preds = %13, %15
  %16 = phi i64 [ 0, %13 ], [ %19, %15 ]
  %17 = getelementptr inbounds [2 x ptr], ptr %14, i64 0, i64 %16
  %18 = load ptr, ptr %17, align 8, !tbaa !18
  tail call fastcc void @claim_for_loop(ptr noundef %18, ptr noundef %1) #5
  %19 = add nuw nsw i64 %16, 1
  %20 = load i32, ptr %10, align 8, !tbaa !12
  %21 = sext i32 %20 to i64
  %22 = icmp slt i64 %19, %21
  br i1 %22, label %15, label %23, !llvm.loop !49

23:                                               ; preds = %15, %6, %2
  ret void
}

; Function Attrs: noreturn
declare dso_local void @fail(ptr noundef) local_unnamed_addr #3

; Function Attrs: nounwind
define internal fastcc void @list_in_postorder(ptr noundef %0) unnamed_addr #0 {
  %2 = load i32, ptr @visit, align 4, !tbaa !36
  %3 = getelementptr inbounds i8, ptr %0, i64 60
  store i32 %2, ptr %3, align 4, !tbaa !41
  %4 = getelementptr inbounds i8, ptr %0, i64 88
  store ptr null, ptr %4, align 8, !tbaa !46
  %5 = getelementptr inbounds i8, ptr %0, i64 80
  store ptr null, ptr %5, align 8, !tbaa !45
  %6 = getelementptr inbounds i8, ptr %0, i64 72
  store ptr null, ptr %6, align 8, !tbaa !43
  %7 = getelementptr inbounds i8, ptr %0, i64 64
  store i32 0, ptr %7, align 8, !tbaa !47
  %8 = getelementptr inbounds i8, ptr %0, i64 52
  %9 = load i32, ptr %8, align 4, !tbaa !29
  %10 = icmp sgt i32 %9, 0
  br i1 %10, label %11, label %14

11:                                               ; preds = %1
  %12 = getelementptr inbounds i8, ptr %0, i64 32
  %13 = zext nneg i32 %9 to i64
  br label %22

14:                                               ; preds = %33, %1
  %15 = load i32, ptr getelementptr inbounds (i8, ptr @function, i64 2056), align 8, !tbaa !37
  %16 = icmp slt i32 %15, 255
  br i1 %16, label %18, label %17

17:                                               ; preds = %14
  tail call void @fail(ptr noundef nonnull @.str.1) #4
  unreachable

18:                                               ; preds = %14
  %19 = add nsw i32 %15, 1
  store i32 %19, ptr getelementptr inbounds (i8, ptr @function, i64 2056), align 8, !tbaa !37
  %20 = sext i32 %15 to i64
  %21 = getelementptr inbounds [256 x ptr], ptr getelementptr inbounds (i8, ptr @function, i64 8), i64 0, i64 %20
  store ptr %0, ptr %21, align 8, !tbaa !18
  ret void

22:                                               ; preds = %11, %33
  %23 = phi i32 [ %2, %11 ], [ %34, %33 ]
  %24 = phi i64 [ %13, %11 ], [ %25, %33 ]
  %25 = add nsw i64 %24, -1
  %26 = getelementptr inbounds [2 x ptr], ptr %12, i64 0, i64 %25
  %27 = load ptr, ptr %26, align 8, !tbaa !18
  %28 = getelementptr inbounds i8, ptr %27, i64 60
  %29 = load i32, ptr %28, align 4, !tbaa !41
  %30 = icmp eq i32 %29, %23
  br i1 %30, label %33, label %31

31:                                               ; preds = %22
  tail call fastcc void @list_in_postorder(ptr noundef nonnull %27) #5
  %32 = load i32, ptr @visit, align 4, !tbaa !36
  br label %33

33:                                               ; preds = %31, %22
  %34 = phi i32 [ %32, %31 ], [ %23, %22 ]
  %35 = icmp ugt i64 %24, 1
  br i1 %35, label %22, label %14, !llvm.loop !50
}

attributes #0 = { nounwind "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #1 = { "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #2 = { nofree nosync nounwind memory(readwrite, inaccessiblemem: none) "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #3 = { noreturn "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #4 = { nobuiltin noreturn nounwind "no-builtins" }
attributes #5 = { nobuiltin "no-builtins" }
attributes #6 = { nobuiltin nounwind "no-builtins" }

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
!11 = !{!8, !8, i64 0}
!12 = !{!13, !14, i64 48}
!13 = !{!"Block", !7, i64 0, !7, i64 8, !8, i64 16, !8, i64 32, !14, i64 48, !14, i64 52, !14, i64 56, !14, i64 60, !14, i64 64, !14, i64 68, !7, i64 72, !7, i64 80, !7, i64 88, !15, i64 96, !15, i64 104, !15, i64 112, !7, i64 120, !7, i64 128, !7, i64 136, !7, i64 144}
!14 = !{!"int", !8, i64 0}
!15 = !{!"long", !8, i64 0}
!16 = !{!17, !7, i64 2072}
!17 = !{!"", !7, i64 0, !8, i64 8, !14, i64 2056, !14, i64 2060, !14, i64 2064, !14, i64 2068, !7, i64 2072, !7, i64 2080}
!18 = !{!7, !7, i64 0}
!19 = !{!17, !14, i64 2060}
!20 = !{!21, !14, i64 12}
!21 = !{!"Value", !14, i64 0, !14, i64 4, !14, i64 8, !14, i64 12, !14, i64 16, !14, i64 20, !14, i64 24, !14, i64 28, !14, i64 32, !8, i64 40, !7, i64 64, !7, i64 72, !7, i64 80, !7, i64 88, !7, i64 96, !7, i64 104}
!22 = !{!21, !14, i64 4}
!23 = !{!21, !14, i64 24}
!24 = !{!21, !14, i64 28}
!25 = !{!17, !7, i64 2080}
!26 = !{!21, !7, i64 96}
!27 = !{!21, !7, i64 80}
!28 = !{!21, !7, i64 72}
!29 = !{!13, !14, i64 52}
!30 = !{!13, !7, i64 0}
!31 = !{!21, !14, i64 0}
!32 = !{!21, !7, i64 64}
!33 = distinct !{!33, !34}
!34 = !{!"llvm.loop.mustprogress"}
!35 = distinct !{!35, !34}
!36 = !{!14, !14, i64 0}
!37 = !{!17, !14, i64 2056}
!38 = !{!13, !14, i64 56}
!39 = distinct !{!39, !34}
!40 = distinct !{!40, !34}
!41 = !{!13, !14, i64 60}
!42 = distinct !{!42, !34}
!43 = !{!13, !7, i64 72}
!44 = distinct !{!44, !34}
!45 = !{!13, !7, i64 80}
!46 = !{!13, !7, i64 88}
!47 = !{!13, !14, i64 64}
!48 = distinct !{!48, !34}
!49 = distinct !{!49, !34}
!50 = distinct !{!50, !34}
