; ModuleID = 'int/parser/grammar.c'
source_filename = "int/parser/grammar.c"
target datalayout = "e-m:e-p:64:64-i64:64-i128:128-n32:64-S128"
target triple = "riscv64-unknown-unknown-elf"

%struct.Category = type { ptr, ptr, ptr, ptr, i32, i32, ptr }
%struct.Production = type { ptr, ptr, ptr, i32 }

@categories = dso_local local_unnamed_addr global [48 x %struct.Category] zeroinitializer, align 8
@.str = private unnamed_addr constant [19 x i8] c"the categories fit\00", align 1
@PRODUCTIONS = internal unnamed_addr constant [47 x %struct.Production] [%struct.Production { ptr @.str.1, ptr @.str.2, ptr null, i32 12 }, %struct.Production { ptr @.str.1, ptr @.str.2, ptr @.str.3, i32 4 }, %struct.Production { ptr @.str.1, ptr @.str.4, ptr @.str.2, i32 2 }, %struct.Production { ptr @.str.3, ptr @.str.5, ptr @.str.2, i32 1 }, %struct.Production { ptr @.str.2, ptr @.str.6, ptr @.str.7, i32 1 }, %struct.Production { ptr @.str.6, ptr @.str.8, ptr @.str.9, i32 16 }, %struct.Production { ptr @.str.6, ptr @.str.6, ptr @.str.4, i32 4 }, %struct.Production { ptr @.str.6, ptr @.str.6, ptr @.str.10, i32 2 }, %struct.Production { ptr @.str.6, ptr @.str.11, ptr null, i32 2 }, %struct.Production { ptr @.str.6, ptr @.str.12, ptr @.str.9, i32 1 }, %struct.Production { ptr @.str.13, ptr @.str.14, ptr null, i32 5 }, %struct.Production { ptr @.str.13, ptr @.str.15, ptr @.str.16, i32 2 }, %struct.Production { ptr @.str.16, ptr @.str.17, ptr @.str.15, i32 1 }, %struct.Production { ptr @.str.12, ptr @.str.15, ptr @.str.18, i32 1 }, %struct.Production { ptr @.str.15, ptr @.str.6, ptr null, i32 1 }, %struct.Production { ptr @.str.9, ptr @.str.19, ptr null, i32 12 }, %struct.Production { ptr @.str.9, ptr @.str.20, ptr @.str.9, i32 4 }, %struct.Production { ptr @.str.9, ptr @.str.21, ptr @.str.9, i32 2 }, %struct.Production { ptr @.str.20, ptr @.str.22, ptr null, i32 8 }, %struct.Production { ptr @.str.20, ptr @.str.23, ptr @.str.20, i32 1 }, %struct.Production { ptr @.str.20, ptr @.str.24, ptr null, i32 1 }, %struct.Production { ptr @.str.20, ptr @.str.25, ptr null, i32 1 }, %struct.Production { ptr @.str.4, ptr @.str.26, ptr @.str.15, i32 1 }, %struct.Production { ptr @.str.10, ptr @.str.27, ptr @.str.7, i32 3 }, %struct.Production { ptr @.str.10, ptr @.str.24, ptr @.str.15, i32 1 }, %struct.Production { ptr @.str.10, ptr @.str.25, ptr @.str.4, i32 1 }, %struct.Production { ptr @.str.7, ptr @.str.28, ptr @.str.15, i32 12 }, %struct.Production { ptr @.str.7, ptr @.str.28, ptr null, i32 3 }, %struct.Production { ptr @.str.7, ptr @.str.7, ptr @.str.4, i32 5 }, %struct.Production { ptr @.str.7, ptr @.str.23, ptr @.str.7, i32 1 }, %struct.Production { ptr @.str.7, ptr @.str.29, ptr @.str.30, i32 3 }, %struct.Production { ptr @.str.7, ptr @.str.31, ptr @.str.32, i32 4 }, %struct.Production { ptr @.str.7, ptr @.str.28, ptr @.str.33, i32 1 }, %struct.Production { ptr @.str.7, ptr @.str.28, ptr @.str.34, i32 2 }, %struct.Production { ptr @.str.7, ptr @.str.7, ptr @.str.35, i32 1 }, %struct.Production { ptr @.str.35, ptr @.str.17, ptr @.str.7, i32 1 }, %struct.Production { ptr @.str.28, ptr @.str.36, ptr null, i32 3 }, %struct.Production { ptr @.str.28, ptr @.str.25, ptr null, i32 2 }, %struct.Production { ptr @.str.30, ptr @.str.37, ptr @.str.15, i32 5 }, %struct.Production { ptr @.str.30, ptr @.str.37, ptr null, i32 1 }, %struct.Production { ptr @.str.30, ptr @.str.30, ptr @.str.4, i32 2 }, %struct.Production { ptr @.str.34, ptr @.str.38, ptr @.str.30, i32 1 }, %struct.Production { ptr @.str.33, ptr @.str.27, ptr @.str.2, i32 1 }, %struct.Production { ptr @.str.32, ptr @.str.20, ptr null, i32 2 }, %struct.Production { ptr @.str.32, ptr @.str.24, ptr @.str.15, i32 3 }, %struct.Production { ptr @.str.32, ptr @.str.4, ptr null, i32 1 }, %struct.Production { ptr @.str.32, ptr @.str.25, ptr @.str.4, i32 2 }], align 8
@.str.1 = private unnamed_addr constant [2 x i8] c"S\00", align 1
@.str.2 = private unnamed_addr constant [7 x i8] c"Clause\00", align 1
@.str.3 = private unnamed_addr constant [7 x i8] c"Linked\00", align 1
@.str.4 = private unnamed_addr constant [3 x i8] c"PP\00", align 1
@.str.5 = private unnamed_addr constant [5 x i8] c"Conj\00", align 1
@.str.6 = private unnamed_addr constant [4 x i8] c"NP#\00", align 1
@.str.7 = private unnamed_addr constant [4 x i8] c"VP#\00", align 1
@.str.8 = private unnamed_addr constant [5 x i8] c"Det#\00", align 1
@.str.9 = private unnamed_addr constant [5 x i8] c"Nom#\00", align 1
@.str.10 = private unnamed_addr constant [5 x i8] c"Rel#\00", align 1
@.str.11 = private unnamed_addr constant [6 x i8] c"Pron#\00", align 1
@.str.12 = private unnamed_addr constant [6 x i8] c"Owner\00", align 1
@.str.13 = private unnamed_addr constant [4 x i8] c"NP2\00", align 1
@.str.14 = private unnamed_addr constant [5 x i8] c"Nom2\00", align 1
@.str.15 = private unnamed_addr constant [3 x i8] c"NP\00", align 1
@.str.16 = private unnamed_addr constant [6 x i8] c"AndNP\00", align 1
@.str.17 = private unnamed_addr constant [4 x i8] c"And\00", align 1
@.str.18 = private unnamed_addr constant [5 x i8] c"Poss\00", align 1
@.str.19 = private unnamed_addr constant [6 x i8] c"Noun#\00", align 1
@.str.20 = private unnamed_addr constant [3 x i8] c"AP\00", align 1
@.str.21 = private unnamed_addr constant [6 x i8] c"Noun1\00", align 1
@.str.22 = private unnamed_addr constant [4 x i8] c"Adj\00", align 1
@.str.23 = private unnamed_addr constant [4 x i8] c"Adv\00", align 1
@.str.24 = private unnamed_addr constant [7 x i8] c"Gerund\00", align 1
@.str.25 = private unnamed_addr constant [5 x i8] c"Past\00", align 1
@.str.26 = private unnamed_addr constant [5 x i8] c"Prep\00", align 1
@.str.27 = private unnamed_addr constant [5 x i8] c"That\00", align 1
@.str.28 = private unnamed_addr constant [8 x i8] c"Tensed#\00", align 1
@.str.29 = private unnamed_addr constant [6 x i8] c"Modal\00", align 1
@.str.30 = private unnamed_addr constant [5 x i8] c"Bare\00", align 1
@.str.31 = private unnamed_addr constant [4 x i8] c"Be#\00", align 1
@.str.32 = private unnamed_addr constant [10 x i8] c"Predicate\00", align 1
@.str.33 = private unnamed_addr constant [7 x i8] c"Quoted\00", align 1
@.str.34 = private unnamed_addr constant [5 x i8] c"Goal\00", align 1
@.str.35 = private unnamed_addr constant [7 x i8] c"AndVP#\00", align 1
@.str.36 = private unnamed_addr constant [6 x i8] c"Verb#\00", align 1
@.str.37 = private unnamed_addr constant [6 x i8] c"Verb2\00", align 1
@.str.38 = private unnamed_addr constant [3 x i8] c"To\00", align 1

; Function Attrs: nounwind
define dso_local signext i32 @category_named(ptr noundef %0) local_unnamed_addr #0 {
  %2 = load ptr, ptr @categories, align 8, !tbaa !5
  %3 = icmp eq ptr %2, null
  br i1 %3, label %18, label %4

4:                                                ; preds = %1, %9
  %5 = phi i64 [ %10, %9 ], [ 0, %1 ]
  %6 = phi ptr [ %12, %9 ], [ %2, %1 ]
  %7 = tail call signext i32 @strcmp(ptr noundef nonnull %6, ptr noundef %0) #4
  %8 = icmp eq i32 %7, 0
  br i1 %8, label %24, label %9

9:                                                ; preds = %4
  %10 = add nuw nsw i64 %5, 1
  %11 = getelementptr inbounds [48 x %struct.Category], ptr @categories, i64 0, i64 %10
  %12 = load ptr, ptr %11, align 8, !tbaa !5
  %13 = icmp eq ptr %12, null
  br i1 %13, label %14, label %4, !llvm.loop !11

14:                                               ; preds = %9
  %15 = trunc nuw i64 %10 to i32
  %16 = icmp ult i64 %5, 46
  br i1 %16, label %18, label %17

17:                                               ; preds = %14
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

18:                                               ; preds = %1, %14
  %19 = phi ptr [ %11, %14 ], [ @categories, %1 ]
  %20 = phi i32 [ %15, %14 ], [ 0, %1 ]
  %21 = tail call ptr @allocate(i64 noundef 16) #4
  %22 = tail call i64 @strlen(ptr noundef %0) #4
  %23 = tail call ptr @memcpy(ptr noundef %21, ptr noundef %0, i64 noundef %22) #4
  store ptr %23, ptr %19, align 8, !tbaa !5
  br label %26

24:                                               ; preds = %4
  %25 = trunc nuw nsw i64 %5 to i32
  br label %26

26:                                               ; preds = %24, %18
  %27 = phi i32 [ %20, %18 ], [ %25, %24 ]
  ret i32 %27
}

; Function Attrs: mustprogress nocallback nofree nosync nounwind willreturn memory(argmem: readwrite)
declare void @llvm.lifetime.start.p0(i64 immarg, ptr nocapture) #1

declare dso_local signext i32 @strcmp(ptr noundef, ptr noundef) local_unnamed_addr #2

declare dso_local ptr @memcpy(ptr noundef, ptr noundef, i64 noundef) local_unnamed_addr #2

declare dso_local ptr @allocate(i64 noundef) local_unnamed_addr #2

declare dso_local i64 @strlen(ptr noundef) local_unnamed_addr #2

; Function Attrs: mustprogress nocallback nofree nosync nounwind willreturn memory(argmem: readwrite)
declare void @llvm.lifetime.end.p0(i64 immarg, ptr nocapture) #1

; Function Attrs: nounwind
define dso_local void @load_grammar() local_unnamed_addr #0 {
  %1 = alloca i8, align 1
  %2 = alloca i8, align 1
  br label %6

3:                                                ; preds = %67
  %4 = load ptr, ptr @categories, align 8, !tbaa !5
  %5 = icmp eq ptr %4, null
  br i1 %5, label %70, label %71

6:                                                ; preds = %0, %67
  %7 = phi i64 [ 0, %0 ], [ %68, %67 ]
  %8 = getelementptr inbounds i8, ptr @PRODUCTIONS, i64 %7
  call void @llvm.lifetime.start.p0(i64 1, ptr nonnull %2) #6
  store i8 0, ptr %2, align 1, !tbaa !13
  %9 = tail call ptr @allocate(i64 noundef 40) #4
  %10 = load ptr, ptr %8, align 8, !tbaa !15
  %11 = call fastcc signext i32 @category_in(ptr noundef %10, i8 noundef zeroext 49, ptr noundef nonnull %2) #7
  store i32 %11, ptr %9, align 8, !tbaa !17
  %12 = getelementptr inbounds i8, ptr %8, i64 8
  %13 = load ptr, ptr %12, align 8, !tbaa !19
  %14 = call fastcc signext i32 @category_in(ptr noundef %13, i8 noundef zeroext 49, ptr noundef nonnull %2) #7
  %15 = getelementptr inbounds i8, ptr %9, i64 4
  store i32 %14, ptr %15, align 4, !tbaa !20
  %16 = getelementptr inbounds i8, ptr %8, i64 16
  %17 = load ptr, ptr %16, align 8, !tbaa !21
  %18 = call fastcc signext i32 @category_in(ptr noundef %17, i8 noundef zeroext 49, ptr noundef nonnull %2) #7
  %19 = getelementptr inbounds i8, ptr %9, i64 8
  store i32 %18, ptr %19, align 8, !tbaa !22
  %20 = getelementptr inbounds i8, ptr %8, i64 24
  %21 = load i32, ptr %20, align 8, !tbaa !23
  %22 = getelementptr inbounds i8, ptr %9, i64 12
  store i32 %21, ptr %22, align 4, !tbaa !24
  %23 = load i32, ptr %9, align 8, !tbaa !17
  %24 = sext i32 %23 to i64
  %25 = getelementptr inbounds [48 x %struct.Category], ptr @categories, i64 0, i64 %24
  %26 = load i32, ptr %15, align 4, !tbaa !20
  %27 = sext i32 %26 to i64
  %28 = getelementptr inbounds [48 x %struct.Category], ptr @categories, i64 0, i64 %27
  %29 = icmp eq i32 %18, -1
  %30 = select i1 %29, i64 24, i64 16
  %31 = getelementptr inbounds i8, ptr %28, i64 %30
  %32 = load ptr, ptr %31, align 8, !tbaa !25
  %33 = getelementptr inbounds i8, ptr %9, i64 32
  store ptr %32, ptr %33, align 8, !tbaa !26
  %34 = getelementptr inbounds i8, ptr %25, i64 8
  %35 = load ptr, ptr %34, align 8, !tbaa !27
  %36 = getelementptr inbounds i8, ptr %9, i64 24
  store ptr %35, ptr %36, align 8, !tbaa !28
  store ptr %9, ptr %31, align 8, !tbaa !25
  store ptr %9, ptr %34, align 8, !tbaa !27
  %37 = getelementptr inbounds i8, ptr %25, i64 32
  %38 = load i32, ptr %37, align 8, !tbaa !29
  %39 = add nsw i32 %38, %21
  store i32 %39, ptr %37, align 8, !tbaa !29
  %40 = load i8, ptr %2, align 1, !tbaa !13, !range !30, !noundef !31
  %41 = trunc nuw i8 %40 to i1
  call void @llvm.lifetime.end.p0(i64 1, ptr nonnull %2) #6
  br i1 %41, label %42, label %67

42:                                               ; preds = %6
  call void @llvm.lifetime.start.p0(i64 1, ptr nonnull %1) #6
  %43 = tail call ptr @allocate(i64 noundef 40) #4
  %44 = call fastcc signext i32 @category_in(ptr noundef %10, i8 noundef zeroext 50, ptr noundef nonnull %1) #7
  store i32 %44, ptr %43, align 8, !tbaa !17
  %45 = call fastcc signext i32 @category_in(ptr noundef %13, i8 noundef zeroext 50, ptr noundef nonnull %1) #7
  %46 = getelementptr inbounds i8, ptr %43, i64 4
  store i32 %45, ptr %46, align 4, !tbaa !20
  %47 = call fastcc signext i32 @category_in(ptr noundef %17, i8 noundef zeroext 50, ptr noundef nonnull %1) #7
  %48 = getelementptr inbounds i8, ptr %43, i64 8
  store i32 %47, ptr %48, align 8, !tbaa !22
  %49 = getelementptr inbounds i8, ptr %43, i64 12
  store i32 %21, ptr %49, align 4, !tbaa !24
  %50 = load i32, ptr %43, align 8, !tbaa !17
  %51 = sext i32 %50 to i64
  %52 = getelementptr inbounds [48 x %struct.Category], ptr @categories, i64 0, i64 %51
  %53 = load i32, ptr %46, align 4, !tbaa !20
  %54 = sext i32 %53 to i64
  %55 = getelementptr inbounds [48 x %struct.Category], ptr @categories, i64 0, i64 %54
  %56 = icmp eq i32 %47, -1
  %57 = select i1 %56, i64 24, i64 16
  %58 = getelementptr inbounds i8, ptr %55, i64 %57
  %59 = load ptr, ptr %58, align 8, !tbaa !25
  %60 = getelementptr inbounds i8, ptr %43, i64 32
  store ptr %59, ptr %60, align 8, !tbaa !26
  %61 = getelementptr inbounds i8, ptr %52, i64 8
  %62 = load ptr, ptr %61, align 8, !tbaa !27
  %63 = getelementptr inbounds i8, ptr %43, i64 24
  store ptr %62, ptr %63, align 8, !tbaa !28
  store ptr %43, ptr %58, align 8, !tbaa !25
  store ptr %43, ptr %61, align 8, !tbaa !27
  %64 = getelementptr inbounds i8, ptr %52, i64 32
  %65 = load i32, ptr %64, align 8, !tbaa !29
  %66 = add nsw i32 %65, %21
  store i32 %66, ptr %64, align 8, !tbaa !29
  call void @llvm.lifetime.end.p0(i64 1, ptr nonnull %1) #6
  br label %67

67:                                               ; preds = %6, %42
  %68 = add nuw nsw i64 %7, 32
  %69 = icmp ult i64 %7, 1472
  br i1 %69, label %6, label %3, !llvm.loop !32

70:                                               ; preds = %79, %3
  ret void

71:                                               ; preds = %3, %79
  %72 = phi ptr [ %80, %79 ], [ @categories, %3 ]
  %73 = getelementptr inbounds i8, ptr %72, i64 8
  %74 = load ptr, ptr %73, align 8, !tbaa !25
  %75 = icmp eq ptr %74, null
  br i1 %75, label %79, label %76

76:                                               ; preds = %71
  %77 = getelementptr inbounds i8, ptr %72, i64 32
  %78 = load i32, ptr %77, align 8, !tbaa !29
  br label %83

79:                                               ; preds = %92, %71
  %80 = getelementptr inbounds i8, ptr %72, i64 48
  %81 = load ptr, ptr %80, align 8, !tbaa !5
  %82 = icmp eq ptr %81, null
  br i1 %82, label %70, label %71, !llvm.loop !33

83:                                               ; preds = %76, %92
  %84 = phi ptr [ %74, %76 ], [ %94, %92 ]
  %85 = getelementptr inbounds i8, ptr %84, i64 16
  store i32 1, ptr %85, align 8, !tbaa !34
  %86 = getelementptr inbounds i8, ptr %84, i64 12
  %87 = load i32, ptr %86, align 4, !tbaa !24
  %88 = shl nsw i32 %87, 10
  %89 = sdiv i32 %88, %78
  %90 = icmp slt i32 %89, 1024
  br i1 %90, label %96, label %92

91:                                               ; preds = %96
  store i32 %99, ptr %85, align 8, !tbaa !34
  br label %92

92:                                               ; preds = %91, %83
  %93 = getelementptr inbounds i8, ptr %84, i64 24
  %94 = load ptr, ptr %93, align 8, !tbaa !25
  %95 = icmp eq ptr %94, null
  br i1 %95, label %79, label %83, !llvm.loop !35

96:                                               ; preds = %83, %96
  %97 = phi i32 [ %99, %96 ], [ 1, %83 ]
  %98 = phi i32 [ %102, %96 ], [ %89, %83 ]
  %99 = add nuw nsw i32 %97, 1
  %100 = sdiv i32 %98, 7
  %101 = add nsw i32 %98, 1
  %102 = add i32 %101, %100
  %103 = icmp slt i32 %102, 1024
  br i1 %103, label %96, label %91, !llvm.loop !36
}

; Function Attrs: noreturn
declare dso_local void @fail(ptr noundef) local_unnamed_addr #3

; Function Attrs: nounwind
define internal fastcc signext i32 @category_in(ptr noundef %0, i8 noundef zeroext %1, ptr nocapture noundef writeonly %2) unnamed_addr #0 {
  %4 = alloca [16 x i8], align 1
  %5 = icmp eq ptr %0, null
  br i1 %5, label %42, label %6

6:                                                ; preds = %3
  call void @llvm.lifetime.start.p0(i64 16, ptr nonnull %4) #6
  %7 = tail call i64 @strlen(ptr noundef nonnull %0) #4
  %8 = add i64 %7, -1
  %9 = add i64 %7, 1
  %10 = call ptr @memcpy(ptr noundef nonnull %4, ptr noundef nonnull %0, i64 noundef %9) #4
  %11 = getelementptr inbounds [16 x i8], ptr %4, i64 0, i64 %8
  %12 = load i8, ptr %11, align 1, !tbaa !37
  %13 = icmp eq i8 %12, 35
  br i1 %13, label %14, label %15

14:                                               ; preds = %6
  store i8 %1, ptr %11, align 1, !tbaa !37
  store i8 1, ptr %2, align 1, !tbaa !13
  br label %15

15:                                               ; preds = %14, %6
  %16 = load ptr, ptr @categories, align 8, !tbaa !5
  %17 = icmp eq ptr %16, null
  br i1 %17, label %32, label %18

18:                                               ; preds = %15, %23
  %19 = phi i64 [ %24, %23 ], [ 0, %15 ]
  %20 = phi ptr [ %26, %23 ], [ %16, %15 ]
  %21 = call signext i32 @strcmp(ptr noundef nonnull %20, ptr noundef nonnull %4) #4
  %22 = icmp eq i32 %21, 0
  br i1 %22, label %38, label %23

23:                                               ; preds = %18
  %24 = add nuw nsw i64 %19, 1
  %25 = getelementptr inbounds [48 x %struct.Category], ptr @categories, i64 0, i64 %24
  %26 = load ptr, ptr %25, align 8, !tbaa !5
  %27 = icmp eq ptr %26, null
  br i1 %27, label %28, label %18, !llvm.loop !11

28:                                               ; preds = %23
  %29 = trunc nuw i64 %24 to i32
  %30 = icmp ult i64 %19, 46
  br i1 %30, label %32, label %31

31:                                               ; preds = %28
  call void @fail(ptr noundef nonnull @.str) #5
  unreachable

32:                                               ; preds = %28, %15
  %33 = phi ptr [ %25, %28 ], [ @categories, %15 ]
  %34 = phi i32 [ %29, %28 ], [ 0, %15 ]
  %35 = call ptr @allocate(i64 noundef 16) #4
  %36 = call i64 @strlen(ptr noundef nonnull %4) #4
  %37 = call ptr @memcpy(ptr noundef %35, ptr noundef nonnull %4, i64 noundef %36) #4
  store ptr %37, ptr %33, align 8, !tbaa !5
  br label %40

38:                                               ; preds = %18
  %39 = trunc nuw nsw i64 %19 to i32
  br label %40

40:                                               ; preds = %32, %38
  %41 = phi i32 [ %34, %32 ], [ %39, %38 ]
  call void @llvm.lifetime.end.p0(i64 16, ptr nonnull %4) #6
  br label %42

42:                                               ; preds = %3, %40
  %43 = phi i32 [ %41, %40 ], [ -1, %3 ]
  ret i32 %43
}

attributes #0 = { nounwind "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #1 = { mustprogress nocallback nofree nosync nounwind willreturn memory(argmem: readwrite) }
attributes #2 = { "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #3 = { noreturn "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #4 = { nobuiltin nounwind "no-builtins" }
attributes #5 = { nobuiltin noreturn nounwind "no-builtins" }
attributes #6 = { nounwind }
attributes #7 = { nobuiltin "no-builtins" }

!llvm.module.flags = !{!0, !1, !2, !4}

!0 = !{i32 1, !"wchar_size", i32 4}
!1 = !{i32 1, !"target-abi", !"lp64d"}
!2 = !{i32 6, !"riscv-isa", !3}
!3 = !{!"rv64i2p1_m2p0_a2p1_f2p2_d2p2_c2p0_zicsr2p0_zifencei2p0_zmmul1p0"}
!4 = !{i32 8, !"SmallDataLimit", i32 8}
!5 = !{!6, !7, i64 0}
!6 = !{!"", !7, i64 0, !7, i64 8, !7, i64 16, !7, i64 24, !10, i64 32, !10, i64 36, !7, i64 40}
!7 = !{!"any pointer", !8, i64 0}
!8 = !{!"omnipotent char", !9, i64 0}
!9 = !{!"Simple C/C++ TBAA"}
!10 = !{!"int", !8, i64 0}
!11 = distinct !{!11, !12}
!12 = !{!"llvm.loop.mustprogress"}
!13 = !{!14, !14, i64 0}
!14 = !{!"_Bool", !8, i64 0}
!15 = !{!16, !7, i64 0}
!16 = !{!"", !7, i64 0, !7, i64 8, !7, i64 16, !10, i64 24}
!17 = !{!18, !10, i64 0}
!18 = !{!"Rule", !10, i64 0, !10, i64 4, !10, i64 8, !10, i64 12, !10, i64 16, !7, i64 24, !7, i64 32}
!19 = !{!16, !7, i64 8}
!20 = !{!18, !10, i64 4}
!21 = !{!16, !7, i64 16}
!22 = !{!18, !10, i64 8}
!23 = !{!16, !10, i64 24}
!24 = !{!18, !10, i64 12}
!25 = !{!7, !7, i64 0}
!26 = !{!18, !7, i64 32}
!27 = !{!6, !7, i64 8}
!28 = !{!18, !7, i64 24}
!29 = !{!6, !10, i64 32}
!30 = !{i8 0, i8 2}
!31 = !{}
!32 = distinct !{!32, !12}
!33 = distinct !{!33, !12}
!34 = !{!18, !10, i64 16}
!35 = distinct !{!35, !12}
!36 = distinct !{!36, !12}
!37 = !{!8, !8, i64 0}
