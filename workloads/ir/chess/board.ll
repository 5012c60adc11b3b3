; ModuleID = 'int/chess/board.c'
source_filename = "int/chess/board.c"
target datalayout = "e-m:e-p:64:64-i64:64-i128:128-n32:64-S128"
target triple = "riscv64-unknown-unknown-elf"

@piece_keys = internal unnamed_addr global [16 x [128 x i64]] zeroinitializer, align 8
@castling_keys = internal unnamed_addr global [16 x i64] zeroinitializer, align 8
@en_passant_keys = internal unnamed_addr global [128 x i64] zeroinitializer, align 8
@side_keys = internal unnamed_addr global [2 x i64] zeroinitializer, align 8
@.str = private unnamed_addr constant [8 x i8] c" pnbrqk\00", align 1
@RIGHTS_AT = internal unnamed_addr constant <{ [120 x i8], [8 x i8] }> <{ [120 x i8] c"\02\00\00\00\03\00\00\01\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\08\00\00\00\0C\00\00\04", [8 x i8] zeroinitializer }>, align 1

; Function Attrs: nofree norecurse nosync nounwind memory(write, argmem: readwrite, inaccessiblemem: none)
define dso_local void @choose_hash_keys(ptr nocapture noundef %0) local_unnamed_addr #0 {
  %2 = load i64, ptr %0, align 8, !tbaa !5
  br label %47

3:                                                ; preds = %67, %3
  %4 = phi i64 [ %12, %3 ], [ %68, %67 ]
  %5 = phi i64 [ %6, %3 ], [ 16, %67 ]
  %6 = add nsw i64 %5, -1
  %7 = lshr i64 %4, 12
  %8 = xor i64 %7, %4
  %9 = shl i64 %8, 25
  %10 = xor i64 %9, %8
  %11 = lshr i64 %10, 27
  %12 = xor i64 %11, %10
  %13 = mul i64 %12, 2685821657736338717
  %14 = getelementptr inbounds i64, ptr @castling_keys, i64 %6
  store i64 %13, ptr %14, align 8, !tbaa !10
  %15 = icmp eq i64 %6, 0
  br i1 %15, label %16, label %3, !llvm.loop !11

16:                                               ; preds = %3
  store i64 %12, ptr %0, align 8, !tbaa !5
  %17 = load i64, ptr %0, align 8, !tbaa !5
  br label %18

18:                                               ; preds = %16, %18
  %19 = phi i64 [ %27, %18 ], [ %17, %16 ]
  %20 = phi i64 [ %21, %18 ], [ 128, %16 ]
  %21 = add nsw i64 %20, -1
  %22 = lshr i64 %19, 12
  %23 = xor i64 %22, %19
  %24 = shl i64 %23, 25
  %25 = xor i64 %24, %23
  %26 = lshr i64 %25, 27
  %27 = xor i64 %26, %25
  %28 = mul i64 %27, 2685821657736338717
  %29 = getelementptr inbounds i64, ptr @en_passant_keys, i64 %21
  store i64 %28, ptr %29, align 8, !tbaa !10
  %30 = icmp eq i64 %21, 0
  br i1 %30, label %31, label %18, !llvm.loop !11

31:                                               ; preds = %18
  store i64 %27, ptr %0, align 8, !tbaa !5
  %32 = load i64, ptr %0, align 8, !tbaa !5
  %33 = lshr i64 %32, 12
  %34 = xor i64 %33, %32
  %35 = shl i64 %34, 25
  %36 = xor i64 %35, %34
  %37 = lshr i64 %36, 27
  %38 = xor i64 %37, %36
  store i64 %38, ptr %0, align 8, !tbaa !5
  %39 = mul i64 %38, 2685821657736338717
  store i64 %39, ptr getelementptr inbounds (i8, ptr @side_keys, i64 8), align 8, !tbaa !10
  %40 = lshr i64 %38, 12
  %41 = xor i64 %40, %38
  %42 = shl i64 %41, 25
  %43 = xor i64 %42, %41
  %44 = lshr i64 %43, 27
  %45 = xor i64 %44, %43
  store i64 %45, ptr %0, align 8, !tbaa !5
  %46 = mul i64 %45, 2685821657736338717
  store i64 %46, ptr @side_keys, align 8, !tbaa !10
  ret void

47:                                               ; preds = %1, %64
  %48 = phi i64 [ %2, %1 ], [ %60, %64 ]
  %49 = phi i64 [ 0, %1 ], [ %65, %64 ]
  %50 = getelementptr inbounds [16 x [128 x i64]], ptr @piece_keys, i64 0, i64 %49
  br label %51

51:                                               ; preds = %51, %47
  %52 = phi i64 [ %60, %51 ], [ %48, %47 ]
  %53 = phi i64 [ %54, %51 ], [ 128, %47 ]
  %54 = add nsw i64 %53, -1
  %55 = lshr i64 %52, 12
  %56 = xor i64 %55, %52
  %57 = shl i64 %56, 25
  %58 = xor i64 %57, %56
  %59 = lshr i64 %58, 27
  %60 = xor i64 %59, %58
  %61 = mul i64 %60, 2685821657736338717
  %62 = getelementptr inbounds i64, ptr %50, i64 %54
  store i64 %61, ptr %62, align 8, !tbaa !10
  %63 = icmp eq i64 %54, 0
  br i1 %63, label %64, label %51, !llvm.loop !11

64:                                               ; preds = %51
  %65 = add nuw nsw i64 %49, 1
  %66 = icmp eq i64 %65, 16
  br i1 %66, label %67, label %47, !llvm.loop !13

67:                                               ; preds = %64
  store i64 %60, ptr %0, align 8, !tbaa !5
  %68 = load i64, ptr %0, align 8, !tbaa !5
  br label %3
}

; Function Attrs: nofree norecurse nosync nounwind memory(read, inaccessiblemem: none)
define dso_local i64 @hash_from_scratch(ptr nocapture noundef readonly %0) local_unnamed_addr #1 {
  %2 = getelementptr inbounds i8, ptr %0, i64 300
  %3 = load i32, ptr %2, align 4, !tbaa !14
  %4 = sext i32 %3 to i64
  %5 = getelementptr inbounds [16 x i64], ptr @castling_keys, i64 0, i64 %4
  %6 = load i64, ptr %5, align 8, !tbaa !10
  %7 = getelementptr inbounds i8, ptr %0, i64 304
  %8 = load i32, ptr %7, align 8, !tbaa !17
  %9 = sext i32 %8 to i64
  %10 = getelementptr inbounds [128 x i64], ptr @en_passant_keys, i64 0, i64 %9
  %11 = load i64, ptr %10, align 8, !tbaa !10
  %12 = xor i64 %11, %6
  %13 = getelementptr inbounds i8, ptr %0, i64 296
  %14 = load i32, ptr %13, align 8, !tbaa !18
  %15 = sext i32 %14 to i64
  %16 = getelementptr inbounds [2 x i64], ptr @side_keys, i64 0, i64 %15
  %17 = load i64, ptr %16, align 8, !tbaa !10
  %18 = xor i64 %12, %17
  br label %20

19:                                               ; preds = %31
  ret i64 %32

20:                                               ; preds = %1, %31
  %21 = phi i64 [ 0, %1 ], [ %33, %31 ]
  %22 = phi i64 [ %18, %1 ], [ %32, %31 ]
  %23 = getelementptr inbounds [128 x i8], ptr %0, i64 0, i64 %21
  %24 = load i8, ptr %23, align 1, !tbaa !19
  %25 = icmp eq i8 %24, 0
  br i1 %25, label %31, label %26

26:                                               ; preds = %20
  %27 = zext i8 %24 to i64
  %28 = getelementptr inbounds [16 x [128 x i64]], ptr @piece_keys, i64 0, i64 %27, i64 %21
  %29 = load i64, ptr %28, align 8, !tbaa !10
  %30 = xor i64 %29, %22
  br label %31

31:                                               ; preds = %20, %26
  %32 = phi i64 [ %30, %26 ], [ %22, %20 ]
  %33 = add nuw nsw i64 %21, 1
  %34 = icmp eq i64 %33, 128
  br i1 %34, label %19, label %20, !llvm.loop !20
}

; Function Attrs: nofree norecurse nosync nounwind memory(read, argmem: readwrite, inaccessiblemem: none)
define dso_local void @set_up(ptr nocapture noundef %0, ptr nocapture noundef readonly %1) local_unnamed_addr #2 {
  tail call void @llvm.memset.p0.i64(ptr noundef nonnull align 8 dereferenceable(288) %0, i8 0, i64 288, i1 false)
  %3 = getelementptr inbounds i8, ptr %0, i64 288
  store i32 1, ptr %3, align 8
  %4 = getelementptr inbounds i8, ptr %0, i64 292
  store i32 1, ptr %4, align 4, !tbaa !19
  %5 = getelementptr inbounds i8, ptr %0, i64 296
  store i64 0, ptr %5, align 8
  %6 = getelementptr inbounds i8, ptr %0, i64 304
  store i32 127, ptr %6, align 8, !tbaa !21
  %7 = getelementptr inbounds i8, ptr %0, i64 308
  tail call void @llvm.memset.p0.i64(ptr noundef nonnull align 4 dereferenceable(12) %7, i8 0, i64 12, i1 false)
  %8 = getelementptr inbounds i8, ptr %0, i64 128
  %9 = getelementptr inbounds i8, ptr %0, i64 160
  br label %10

10:                                               ; preds = %64, %2
  %11 = phi i32 [ 112, %2 ], [ %65, %64 ]
  %12 = phi ptr [ %1, %2 ], [ %66, %64 ]
  %13 = load i8, ptr %12, align 1, !tbaa !19
  %14 = zext i8 %13 to i32
  switch i8 %13, label %27 [
    i8 32, label %15
    i8 47, label %25
  ]

15:                                               ; preds = %10
  %16 = getelementptr inbounds i8, ptr %12, i64 1
  %17 = load i8, ptr %16, align 1, !tbaa !19
  %18 = icmp eq i8 %17, 98
  %19 = zext i1 %18 to i32
  store i32 %19, ptr %5, align 8, !tbaa !18
  %20 = getelementptr inbounds i8, ptr %12, i64 3
  %21 = load i8, ptr %20, align 1, !tbaa !19
  %22 = icmp eq i8 %21, 0
  %23 = getelementptr inbounds i8, ptr %0, i64 300
  %24 = load i32, ptr %23, align 4, !tbaa !14
  br i1 %22, label %89, label %67

25:                                               ; preds = %10
  %26 = add nsw i32 %11, -24
  br label %64

27:                                               ; preds = %10
  %28 = icmp ult i8 %13, 57
  br i1 %28, label %29, label %32

29:                                               ; preds = %27
  %30 = add i32 %11, -48
  %31 = add i32 %30, %14
  br label %64

32:                                               ; preds = %27
  %33 = or i8 %13, 32
  br label %34

34:                                               ; preds = %34, %32
  %35 = phi i64 [ %39, %34 ], [ 1, %32 ]
  %36 = getelementptr inbounds [8 x i8], ptr @.str, i64 0, i64 %35
  %37 = load i8, ptr %36, align 1, !tbaa !19
  %38 = icmp eq i8 %37, %33
  %39 = add nuw nsw i64 %35, 1
  br i1 %38, label %40, label %34, !llvm.loop !22

40:                                               ; preds = %34
  %41 = icmp ugt i8 %13, 96
  %42 = trunc nuw nsw i64 %35 to i32
  %43 = select i1 %41, i32 8, i32 0
  %44 = or i32 %43, %42
  %45 = add nsw i32 %11, 1
  %46 = icmp eq i64 %35, 6
  br i1 %46, label %52, label %47

47:                                               ; preds = %40
  %48 = zext i1 %41 to i64
  %49 = getelementptr inbounds [2 x i32], ptr %3, i64 0, i64 %48
  %50 = load i32, ptr %49, align 4, !tbaa !21
  %51 = add nsw i32 %50, 1
  store i32 %51, ptr %49, align 4, !tbaa !21
  br label %52

52:                                               ; preds = %40, %47
  %53 = phi i32 [ %50, %47 ], [ 0, %40 ]
  %54 = trunc i32 %44 to i8
  %55 = sext i32 %11 to i64
  %56 = getelementptr inbounds [128 x i8], ptr %0, i64 0, i64 %55
  store i8 %54, ptr %56, align 1, !tbaa !19
  %57 = trunc i32 %11 to i8
  %58 = lshr i32 %44, 3
  %59 = zext nneg i32 %58 to i64
  %60 = sext i32 %53 to i64
  %61 = getelementptr inbounds [2 x [16 x i8]], ptr %8, i64 0, i64 %59, i64 %60
  store i8 %57, ptr %61, align 1, !tbaa !19
  %62 = trunc i32 %53 to i8
  %63 = getelementptr inbounds [128 x i8], ptr %9, i64 0, i64 %55
  store i8 %62, ptr %63, align 1, !tbaa !19
  br label %64

64:                                               ; preds = %25, %52, %29
  %65 = phi i32 [ %26, %25 ], [ %31, %29 ], [ %45, %52 ]
  %66 = getelementptr inbounds i8, ptr %12, i64 1
  br label %10, !llvm.loop !23

67:                                               ; preds = %15, %67
  %68 = phi i8 [ %87, %67 ], [ %21, %15 ]
  %69 = phi i32 [ %85, %67 ], [ %24, %15 ]
  %70 = phi ptr [ %86, %67 ], [ %20, %15 ]
  %71 = icmp eq i8 %68, 75
  %72 = zext i1 %71 to i32
  %73 = or i32 %69, %72
  store i32 %73, ptr %23, align 4, !tbaa !14
  %74 = load i8, ptr %70, align 1, !tbaa !19
  %75 = icmp eq i8 %74, 81
  %76 = select i1 %75, i32 2, i32 0
  %77 = or i32 %76, %73
  store i32 %77, ptr %23, align 4, !tbaa !14
  %78 = load i8, ptr %70, align 1, !tbaa !19
  %79 = icmp eq i8 %78, 107
  %80 = select i1 %79, i32 4, i32 0
  %81 = or i32 %80, %77
  store i32 %81, ptr %23, align 4, !tbaa !14
  %82 = load i8, ptr %70, align 1, !tbaa !19
  %83 = icmp eq i8 %82, 113
  %84 = select i1 %83, i32 8, i32 0
  %85 = or i32 %84, %81
  store i32 %85, ptr %23, align 4, !tbaa !14
  %86 = getelementptr inbounds i8, ptr %70, i64 1
  %87 = load i8, ptr %86, align 1, !tbaa !19
  %88 = icmp eq i8 %87, 0
  br i1 %88, label %89, label %67, !llvm.loop !24

89:                                               ; preds = %67, %15
  %90 = phi i32 [ %24, %15 ], [ %85, %67 ]
  %91 = sext i32 %90 to i64
  %92 = getelementptr inbounds [16 x i64], ptr @castling_keys, i64 0, i64 %91
  %93 = load i64, ptr %92, align 8, !tbaa !10
  %94 = load i32, ptr %6, align 8, !tbaa !17
  %95 = sext i32 %94 to i64
  %96 = getelementptr inbounds [128 x i64], ptr @en_passant_keys, i64 0, i64 %95
  %97 = load i64, ptr %96, align 8, !tbaa !10
  %98 = xor i64 %97, %93
  %99 = zext i1 %18 to i64
  %100 = getelementptr inbounds [2 x i64], ptr @side_keys, i64 0, i64 %99
  %101 = load i64, ptr %100, align 8, !tbaa !10
  %102 = xor i64 %98, %101
  br label %103

103:                                              ; preds = %114, %89
  %104 = phi i64 [ 0, %89 ], [ %116, %114 ]
  %105 = phi i64 [ %102, %89 ], [ %115, %114 ]
  %106 = getelementptr inbounds [128 x i8], ptr %0, i64 0, i64 %104
  %107 = load i8, ptr %106, align 1, !tbaa !19
  %108 = icmp eq i8 %107, 0
  br i1 %108, label %114, label %109

109:                                              ; preds = %103
  %110 = zext i8 %107 to i64
  %111 = getelementptr inbounds [16 x [128 x i64]], ptr @piece_keys, i64 0, i64 %110, i64 %104
  %112 = load i64, ptr %111, align 8, !tbaa !10
  %113 = xor i64 %112, %105
  br label %114

114:                                              ; preds = %109, %103
  %115 = phi i64 [ %113, %109 ], [ %105, %103 ]
  %116 = add nuw nsw i64 %104, 1
  %117 = icmp eq i64 %116, 128
  br i1 %117, label %118, label %103, !llvm.loop !20

118:                                              ; preds = %114
  %119 = getelementptr inbounds i8, ptr %0, i64 312
  store i64 %115, ptr %119, align 8, !tbaa !25
  ret void
}

; Function Attrs: mustprogress nocallback nofree nounwind willreturn memory(argmem: write)
declare void @llvm.memset.p0.i64(ptr nocapture writeonly, i8, i64, i1 immarg) #3

; Function Attrs: mustprogress nofree norecurse nosync nounwind willreturn memory(read, argmem: readwrite, inaccessiblemem: none)
define dso_local void @make_move(ptr nocapture noundef %0, ptr nocapture noundef readonly %1, ptr nocapture noundef %2) local_unnamed_addr #4 {
  %4 = getelementptr inbounds i8, ptr %0, i64 296
  %5 = load i32, ptr %4, align 8, !tbaa !18
  %6 = load i8, ptr %1, align 4, !tbaa !26
  %7 = zext i8 %6 to i64
  %8 = getelementptr inbounds [128 x i8], ptr %0, i64 0, i64 %7
  %9 = load i8, ptr %8, align 1, !tbaa !19
  %10 = zext i8 %9 to i32
  %11 = getelementptr inbounds i8, ptr %1, i64 1
  %12 = load i8, ptr %11, align 1, !tbaa !28
  %13 = zext i8 %12 to i32
  %14 = getelementptr inbounds i8, ptr %0, i64 304
  %15 = load i32, ptr %14, align 8, !tbaa !17
  %16 = icmp eq i32 %15, %13
  %17 = and i32 %10, 7
  %18 = icmp eq i32 %17, 1
  %19 = and i1 %18, %16
  %20 = icmp eq i32 %5, 0
  %21 = select i1 %20, i32 -16, i32 16
  %22 = select i1 %19, i32 %21, i32 0
  %23 = add nsw i32 %22, %13
  %24 = getelementptr inbounds i8, ptr %0, i64 312
  %25 = load i64, ptr %24, align 8, !tbaa !25
  %26 = getelementptr inbounds i8, ptr %0, i64 300
  %27 = load i32, ptr %26, align 4, !tbaa !14
  %28 = sext i32 %23 to i64
  %29 = getelementptr inbounds [128 x i8], ptr %0, i64 0, i64 %28
  %30 = load i8, ptr %29, align 1, !tbaa !19
  %31 = zext i8 %30 to i32
  %32 = getelementptr inbounds i8, ptr %0, i64 160
  %33 = getelementptr inbounds [128 x i8], ptr %32, i64 0, i64 %28
  %34 = load i8, ptr %33, align 1, !tbaa !19
  %35 = zext i8 %34 to i32
  store i64 %25, ptr %2, align 8, !tbaa !10
  %36 = getelementptr inbounds i8, ptr %2, i64 8
  store i32 %27, ptr %36, align 8, !tbaa !21
  %37 = getelementptr inbounds i8, ptr %2, i64 12
  store i32 %15, ptr %37, align 4, !tbaa !21
  %38 = getelementptr inbounds i8, ptr %2, i64 16
  store i32 %31, ptr %38, align 8, !tbaa !21
  %39 = getelementptr inbounds i8, ptr %2, i64 20
  store i32 %35, ptr %39, align 4, !tbaa !21
  %40 = load i32, ptr %26, align 4, !tbaa !14
  %41 = sext i32 %40 to i64
  %42 = getelementptr inbounds [16 x i64], ptr @castling_keys, i64 0, i64 %41
  %43 = load i64, ptr %42, align 8, !tbaa !10
  %44 = load i32, ptr %14, align 8, !tbaa !17
  %45 = sext i32 %44 to i64
  %46 = getelementptr inbounds [128 x i64], ptr @en_passant_keys, i64 0, i64 %45
  %47 = load i64, ptr %46, align 8, !tbaa !10
  %48 = xor i64 %47, %43
  %49 = load i32, ptr %4, align 8, !tbaa !18
  %50 = sext i32 %49 to i64
  %51 = getelementptr inbounds [2 x i64], ptr @side_keys, i64 0, i64 %50
  %52 = load i64, ptr %51, align 8, !tbaa !10
  %53 = xor i64 %48, %52
  %54 = xor i64 %53, %25
  store i64 %54, ptr %24, align 8, !tbaa !25
  %55 = icmp eq i8 %30, 0
  br i1 %55, label %85, label %56

56:                                               ; preds = %3
  %57 = getelementptr inbounds i8, ptr %0, i64 128
  %58 = zext i1 %20 to i64
  %59 = getelementptr inbounds i8, ptr %0, i64 288
  %60 = getelementptr inbounds [2 x i32], ptr %59, i64 0, i64 %58
  %61 = load i32, ptr %60, align 4, !tbaa !21
  %62 = add nsw i32 %61, -1
  store i32 %62, ptr %60, align 4, !tbaa !21
  %63 = sext i32 %62 to i64
  %64 = getelementptr inbounds [2 x [16 x i8]], ptr %57, i64 0, i64 %58, i64 %63
  %65 = load i8, ptr %64, align 1, !tbaa !19
  %66 = zext i8 %65 to i64
  %67 = getelementptr inbounds [128 x i8], ptr %0, i64 0, i64 %66
  %68 = load i8, ptr %67, align 1, !tbaa !19
  %69 = load i32, ptr %39, align 4, !tbaa !29
  %70 = lshr i8 %68, 3
  %71 = zext nneg i8 %70 to i64
  %72 = sext i32 %69 to i64
  %73 = getelementptr inbounds [2 x [16 x i8]], ptr %57, i64 0, i64 %71, i64 %72
  store i8 %65, ptr %73, align 1, !tbaa !19
  %74 = trunc i32 %69 to i8
  %75 = getelementptr inbounds [128 x i8], ptr %32, i64 0, i64 %66
  store i8 %74, ptr %75, align 1, !tbaa !19
  store i8 0, ptr %29, align 1, !tbaa !19
  %76 = load i32, ptr %38, align 8, !tbaa !31
  %77 = sext i32 %76 to i64
  %78 = getelementptr inbounds [16 x [128 x i64]], ptr @piece_keys, i64 0, i64 %77, i64 %28
  %79 = load i64, ptr %78, align 8, !tbaa !10
  %80 = load i64, ptr %24, align 8, !tbaa !25
  %81 = xor i64 %80, %79
  store i64 %81, ptr %24, align 8, !tbaa !25
  %82 = load i8, ptr %1, align 4, !tbaa !26
  %83 = load i8, ptr %11, align 1, !tbaa !28
  %84 = zext i8 %82 to i64
  br label %85

85:                                               ; preds = %56, %3
  %86 = phi i64 [ %84, %56 ], [ %7, %3 ]
  %87 = phi i64 [ %81, %56 ], [ %54, %3 ]
  %88 = phi i8 [ %83, %56 ], [ %12, %3 ]
  %89 = getelementptr inbounds i8, ptr %1, i64 2
  %90 = load i8, ptr %89, align 2, !tbaa !32
  %91 = icmp eq i8 %90, 0
  %92 = zext i8 %90 to i32
  %93 = shl i32 %5, 3
  %94 = or i32 %93, %92
  %95 = select i1 %91, i32 %10, i32 %94
  %96 = getelementptr inbounds [128 x i8], ptr %0, i64 0, i64 %86
  %97 = load i8, ptr %96, align 1, !tbaa !19
  %98 = zext i8 %97 to i64
  %99 = getelementptr inbounds [16 x [128 x i64]], ptr @piece_keys, i64 0, i64 %98, i64 %86
  %100 = load i64, ptr %99, align 8, !tbaa !10
  %101 = sext i32 %95 to i64
  %102 = zext i8 %88 to i64
  %103 = getelementptr inbounds [16 x [128 x i64]], ptr @piece_keys, i64 0, i64 %101, i64 %102
  %104 = load i64, ptr %103, align 8, !tbaa !10
  %105 = xor i64 %104, %100
  %106 = xor i64 %105, %87
  store i64 %106, ptr %24, align 8, !tbaa !25
  store i8 0, ptr %96, align 1, !tbaa !19
  %107 = getelementptr inbounds [128 x i8], ptr %32, i64 0, i64 %86
  %108 = load i8, ptr %107, align 1, !tbaa !19
  %109 = trunc i32 %95 to i8
  %110 = getelementptr inbounds [128 x i8], ptr %0, i64 0, i64 %102
  store i8 %109, ptr %110, align 1, !tbaa !19
  %111 = getelementptr inbounds i8, ptr %0, i64 128
  %112 = ashr i32 %95, 3
  %113 = sext i32 %112 to i64
  %114 = zext i8 %108 to i64
  %115 = getelementptr inbounds [2 x [16 x i8]], ptr %111, i64 0, i64 %113, i64 %114
  store i8 %88, ptr %115, align 1, !tbaa !19
  %116 = getelementptr inbounds [128 x i8], ptr %32, i64 0, i64 %102
  store i8 %108, ptr %116, align 1, !tbaa !19
  %117 = load i8, ptr %1, align 4, !tbaa !26
  %118 = zext i8 %117 to i32
  %119 = load i8, ptr %11, align 1, !tbaa !28
  %120 = zext i8 %119 to i32
  %121 = add nuw nsw i32 %120, %118
  %122 = lshr i32 %121, 1
  %123 = icmp eq i32 %17, 6
  br i1 %123, label %124, label %160

124:                                              ; preds = %85
  %125 = add nuw nsw i32 %118, 2
  %126 = icmp eq i32 %125, %120
  %127 = add nsw i32 %118, -2
  %128 = icmp eq i32 %127, %120
  %129 = select i1 %126, i1 true, i1 %128
  br i1 %129, label %130, label %166

130:                                              ; preds = %124
  %131 = icmp ugt i8 %119, %117
  %132 = select i1 %131, i32 3, i32 -4
  %133 = add nsw i32 %132, %118
  %134 = or disjoint i32 %93, 4
  %135 = sext i32 %133 to i64
  %136 = getelementptr inbounds [128 x i8], ptr %0, i64 0, i64 %135
  %137 = load i8, ptr %136, align 1, !tbaa !19
  %138 = zext i8 %137 to i64
  %139 = getelementptr inbounds [16 x [128 x i64]], ptr @piece_keys, i64 0, i64 %138, i64 %135
  %140 = load i64, ptr %139, align 8, !tbaa !10
  %141 = sext i32 %134 to i64
  %142 = zext nneg i32 %122 to i64
  %143 = getelementptr inbounds [16 x [128 x i64]], ptr @piece_keys, i64 0, i64 %141, i64 %142
  %144 = load i64, ptr %143, align 8, !tbaa !10
  %145 = xor i64 %144, %140
  %146 = load i64, ptr %24, align 8, !tbaa !25
  %147 = xor i64 %145, %146
  store i64 %147, ptr %24, align 8, !tbaa !25
  store i8 0, ptr %136, align 1, !tbaa !19
  %148 = getelementptr inbounds [128 x i8], ptr %32, i64 0, i64 %135
  %149 = load i8, ptr %148, align 1, !tbaa !19
  %150 = trunc i32 %134 to i8
  %151 = getelementptr inbounds [128 x i8], ptr %0, i64 0, i64 %142
  store i8 %150, ptr %151, align 1, !tbaa !19
  %152 = trunc nuw i32 %122 to i8
  %153 = ashr exact i32 %93, 3
  %154 = sext i32 %153 to i64
  %155 = zext i8 %149 to i64
  %156 = getelementptr inbounds [2 x [16 x i8]], ptr %111, i64 0, i64 %154, i64 %155
  store i8 %152, ptr %156, align 1, !tbaa !19
  %157 = getelementptr inbounds [128 x i8], ptr %32, i64 0, i64 %142
  store i8 %149, ptr %157, align 1, !tbaa !19
  %158 = load i8, ptr %1, align 4, !tbaa !26
  %159 = load i8, ptr %11, align 1, !tbaa !28
  br label %166

160:                                              ; preds = %85
  br i1 %18, label %161, label %166

161:                                              ; preds = %160
  %162 = select i1 %20, i32 32, i32 -32
  %163 = add nsw i32 %162, %118
  %164 = icmp eq i32 %163, %120
  %165 = select i1 %164, i32 %122, i32 127
  br label %166

166:                                              ; preds = %124, %130, %161, %160
  %167 = phi i8 [ %119, %160 ], [ %119, %161 ], [ %159, %130 ], [ %119, %124 ]
  %168 = phi i8 [ %117, %160 ], [ %117, %161 ], [ %158, %130 ], [ %117, %124 ]
  %169 = phi i32 [ 127, %160 ], [ %165, %161 ], [ 127, %130 ], [ 127, %124 ]
  store i32 %169, ptr %14, align 8, !tbaa !17
  %170 = zext i8 %168 to i64
  %171 = getelementptr inbounds [128 x i8], ptr @RIGHTS_AT, i64 0, i64 %170
  %172 = load i8, ptr %171, align 1, !tbaa !19
  %173 = zext i8 %167 to i64
  %174 = getelementptr inbounds [128 x i8], ptr @RIGHTS_AT, i64 0, i64 %173
  %175 = load i8, ptr %174, align 1, !tbaa !19
  %176 = or i8 %175, %172
  %177 = zext i8 %176 to i32
  %178 = xor i32 %177, -1
  %179 = load i32, ptr %26, align 4, !tbaa !14
  %180 = and i32 %179, %178
  store i32 %180, ptr %26, align 4, !tbaa !14
  %181 = zext i1 %20 to i32
  store i32 %181, ptr %4, align 8, !tbaa !18
  %182 = sext i32 %180 to i64
  %183 = getelementptr inbounds [16 x i64], ptr @castling_keys, i64 0, i64 %182
  %184 = load i64, ptr %183, align 8, !tbaa !10
  %185 = zext nneg i32 %169 to i64
  %186 = getelementptr inbounds [128 x i64], ptr @en_passant_keys, i64 0, i64 %185
  %187 = load i64, ptr %186, align 8, !tbaa !10
  %188 = xor i64 %187, %184
  %189 = zext i1 %20 to i64
  %190 = getelementptr inbounds [2 x i64], ptr @side_keys, i64 0, i64 %189
  %191 = load i64, ptr %190, align 8, !tbaa !10
  %192 = xor i64 %188, %191
  %193 = load i64, ptr %24, align 8, !tbaa !25
  %194 = xor i64 %192, %193
  store i64 %194, ptr %24, align 8, !tbaa !25
  ret void
}

; Function Attrs: mustprogress nofree norecurse nosync nounwind willreturn memory(read, argmem: readwrite, inaccessiblemem: none)
define dso_local void @unmake_move(ptr nocapture noundef %0, ptr nocapture noundef readonly %1, ptr nocapture noundef readonly %2) local_unnamed_addr #4 {
  %4 = getelementptr inbounds i8, ptr %0, i64 296
  %5 = load i32, ptr %4, align 8, !tbaa !18
  %6 = icmp ne i32 %5, 0
  %7 = xor i1 %6, true
  %8 = zext i1 %7 to i32
  store i32 %8, ptr %4, align 8, !tbaa !18
  %9 = getelementptr inbounds i8, ptr %1, i64 2
  %10 = load i8, ptr %9, align 2, !tbaa !32
  %11 = icmp eq i8 %10, 0
  br i1 %11, label %19, label %12

12:                                               ; preds = %3
  %13 = select i1 %6, i32 1, i32 9
  %14 = getelementptr inbounds i8, ptr %1, i64 1
  %15 = load i8, ptr %14, align 1, !tbaa !28
  %16 = zext i8 %15 to i64
  %17 = getelementptr inbounds [128 x i8], ptr %0, i64 0, i64 %16
  %18 = load i8, ptr %17, align 1, !tbaa !19
  br label %26

19:                                               ; preds = %3
  %20 = getelementptr inbounds i8, ptr %1, i64 1
  %21 = load i8, ptr %20, align 1, !tbaa !28
  %22 = zext i8 %21 to i64
  %23 = getelementptr inbounds [128 x i8], ptr %0, i64 0, i64 %22
  %24 = load i8, ptr %23, align 1, !tbaa !19
  %25 = zext i8 %24 to i32
  br label %26

26:                                               ; preds = %19, %12
  %27 = phi i64 [ %22, %19 ], [ %16, %12 ]
  %28 = phi i8 [ %24, %19 ], [ %18, %12 ]
  %29 = phi i32 [ %25, %19 ], [ %13, %12 ]
  %30 = getelementptr inbounds i8, ptr %2, i64 8
  %31 = load i32, ptr %30, align 8, !tbaa !33
  %32 = getelementptr inbounds i8, ptr %0, i64 300
  store i32 %31, ptr %32, align 4, !tbaa !14
  %33 = getelementptr inbounds i8, ptr %2, i64 12
  %34 = load i32, ptr %33, align 4, !tbaa !34
  %35 = getelementptr inbounds i8, ptr %0, i64 304
  store i32 %34, ptr %35, align 8, !tbaa !17
  %36 = getelementptr inbounds i8, ptr %1, i64 1
  %37 = load i8, ptr %1, align 4, !tbaa !26
  %38 = getelementptr inbounds [128 x i8], ptr %0, i64 0, i64 %27
  %39 = zext i8 %28 to i64
  %40 = getelementptr inbounds [16 x [128 x i64]], ptr @piece_keys, i64 0, i64 %39, i64 %27
  %41 = load i64, ptr %40, align 8, !tbaa !10
  %42 = zext nneg i32 %29 to i64
  %43 = zext i8 %37 to i64
  %44 = getelementptr inbounds [16 x [128 x i64]], ptr @piece_keys, i64 0, i64 %42, i64 %43
  %45 = load i64, ptr %44, align 8, !tbaa !10
  %46 = xor i64 %45, %41
  %47 = getelementptr inbounds i8, ptr %0, i64 312
  %48 = load i64, ptr %47, align 8, !tbaa !25
  %49 = xor i64 %46, %48
  store i64 %49, ptr %47, align 8, !tbaa !25
  store i8 0, ptr %38, align 1, !tbaa !19
  %50 = getelementptr inbounds i8, ptr %0, i64 160
  %51 = getelementptr inbounds [128 x i8], ptr %50, i64 0, i64 %27
  %52 = load i8, ptr %51, align 1, !tbaa !19
  %53 = trunc nuw i32 %29 to i8
  %54 = getelementptr inbounds [128 x i8], ptr %0, i64 0, i64 %43
  store i8 %53, ptr %54, align 1, !tbaa !19
  %55 = getelementptr inbounds i8, ptr %0, i64 128
  %56 = lshr i32 %29, 3
  %57 = zext nneg i32 %56 to i64
  %58 = zext i8 %52 to i64
  %59 = getelementptr inbounds [2 x [16 x i8]], ptr %55, i64 0, i64 %57, i64 %58
  store i8 %37, ptr %59, align 1, !tbaa !19
  %60 = getelementptr inbounds [128 x i8], ptr %50, i64 0, i64 %43
  store i8 %52, ptr %60, align 1, !tbaa !19
  %61 = and i32 %29, 7
  %62 = icmp eq i32 %61, 6
  br i1 %62, label %63, label %103

63:                                               ; preds = %26
  %64 = load i8, ptr %36, align 1, !tbaa !28
  %65 = zext i8 %64 to i32
  %66 = load i8, ptr %1, align 4, !tbaa !26
  %67 = zext i8 %66 to i32
  %68 = add nuw nsw i32 %67, 2
  %69 = icmp eq i32 %68, %65
  %70 = add nsw i32 %67, -2
  %71 = icmp eq i32 %70, %65
  %72 = select i1 %69, i1 true, i1 %71
  br i1 %72, label %73, label %103

73:                                               ; preds = %63
  %74 = add nuw nsw i32 %65, %67
  %75 = lshr i32 %74, 1
  %76 = icmp ugt i8 %64, %66
  %77 = select i1 %76, i32 3, i32 -4
  %78 = add nsw i32 %77, %67
  %79 = select i1 %6, i32 4, i32 12
  %80 = zext nneg i32 %75 to i64
  %81 = getelementptr inbounds [128 x i8], ptr %0, i64 0, i64 %80
  %82 = load i8, ptr %81, align 1, !tbaa !19
  %83 = zext i8 %82 to i64
  %84 = getelementptr inbounds [16 x [128 x i64]], ptr @piece_keys, i64 0, i64 %83, i64 %80
  %85 = load i64, ptr %84, align 8, !tbaa !10
  %86 = zext nneg i32 %79 to i64
  %87 = sext i32 %78 to i64
  %88 = getelementptr inbounds [16 x [128 x i64]], ptr @piece_keys, i64 0, i64 %86, i64 %87
  %89 = load i64, ptr %88, align 8, !tbaa !10
  %90 = xor i64 %89, %85
  %91 = load i64, ptr %47, align 8, !tbaa !25
  %92 = xor i64 %90, %91
  store i64 %92, ptr %47, align 8, !tbaa !25
  store i8 0, ptr %81, align 1, !tbaa !19
  %93 = getelementptr inbounds [128 x i8], ptr %50, i64 0, i64 %80
  %94 = load i8, ptr %93, align 1, !tbaa !19
  %95 = trunc nuw nsw i32 %79 to i8
  %96 = getelementptr inbounds [128 x i8], ptr %0, i64 0, i64 %87
  store i8 %95, ptr %96, align 1, !tbaa !19
  %97 = trunc i32 %78 to i8
  %98 = lshr i32 %79, 3
  %99 = zext nneg i32 %98 to i64
  %100 = zext i8 %94 to i64
  %101 = getelementptr inbounds [2 x [16 x i8]], ptr %55, i64 0, i64 %99, i64 %100
  store i8 %97, ptr %101, align 1, !tbaa !19
  %102 = getelementptr inbounds [128 x i8], ptr %50, i64 0, i64 %87
  store i8 %94, ptr %102, align 1, !tbaa !19
  br label %103

103:                                              ; preds = %63, %26, %73
  %104 = getelementptr inbounds i8, ptr %2, i64 16
  %105 = load i32, ptr %104, align 8, !tbaa !31
  %106 = icmp eq i32 %105, 0
  br i1 %106, label %155, label %107

107:                                              ; preds = %103
  %108 = getelementptr inbounds i8, ptr %0, i64 288
  %109 = zext i1 %6 to i64
  %110 = getelementptr inbounds [2 x i32], ptr %108, i64 0, i64 %109
  %111 = load i32, ptr %110, align 4, !tbaa !21
  %112 = add nsw i32 %111, 1
  store i32 %112, ptr %110, align 4, !tbaa !21
  %113 = getelementptr inbounds i8, ptr %2, i64 20
  %114 = load i32, ptr %113, align 4, !tbaa !29
  %115 = icmp eq i32 %114, %111
  br i1 %115, label %129, label %116

116:                                              ; preds = %107
  %117 = sext i32 %114 to i64
  %118 = getelementptr inbounds [2 x [16 x i8]], ptr %55, i64 0, i64 %109, i64 %117
  %119 = load i8, ptr %118, align 1, !tbaa !19
  %120 = zext i8 %119 to i64
  %121 = getelementptr inbounds [128 x i8], ptr %0, i64 0, i64 %120
  %122 = load i8, ptr %121, align 1, !tbaa !19
  %123 = lshr i8 %122, 3
  %124 = zext nneg i8 %123 to i64
  %125 = sext i32 %111 to i64
  %126 = getelementptr inbounds [2 x [16 x i8]], ptr %55, i64 0, i64 %124, i64 %125
  store i8 %119, ptr %126, align 1, !tbaa !19
  %127 = trunc i32 %111 to i8
  %128 = getelementptr inbounds [128 x i8], ptr %50, i64 0, i64 %120
  store i8 %127, ptr %128, align 1, !tbaa !19
  br label %129

129:                                              ; preds = %116, %107
  %130 = load i32, ptr %104, align 8, !tbaa !31
  %131 = load i8, ptr %36, align 1, !tbaa !28
  %132 = zext i8 %131 to i32
  %133 = load i32, ptr %35, align 8, !tbaa !17
  %134 = icmp eq i32 %133, %132
  %135 = icmp eq i32 %61, 1
  %136 = and i1 %135, %134
  br i1 %136, label %137, label %142

137:                                              ; preds = %129
  %138 = load i32, ptr %4, align 8, !tbaa !18
  %139 = icmp eq i32 %138, 0
  %140 = select i1 %139, i32 -16, i32 16
  %141 = add nsw i32 %140, %132
  br label %142

142:                                              ; preds = %129, %137
  %143 = phi i32 [ %141, %137 ], [ %132, %129 ]
  %144 = load i32, ptr %113, align 4, !tbaa !29
  %145 = trunc i32 %130 to i8
  %146 = sext i32 %143 to i64
  %147 = getelementptr inbounds [128 x i8], ptr %0, i64 0, i64 %146
  store i8 %145, ptr %147, align 1, !tbaa !19
  %148 = trunc i32 %143 to i8
  %149 = ashr i32 %130, 3
  %150 = sext i32 %149 to i64
  %151 = sext i32 %144 to i64
  %152 = getelementptr inbounds [2 x [16 x i8]], ptr %55, i64 0, i64 %150, i64 %151
  store i8 %148, ptr %152, align 1, !tbaa !19
  %153 = trunc i32 %144 to i8
  %154 = getelementptr inbounds [128 x i8], ptr %50, i64 0, i64 %146
  store i8 %153, ptr %154, align 1, !tbaa !19
  br label %155

155:                                              ; preds = %142, %103
  %156 = load i64, ptr %2, align 8, !tbaa !35
  store i64 %156, ptr %47, align 8, !tbaa !25
  ret void
}

attributes #0 = { nofree norecurse nosync nounwind memory(write, argmem: readwrite, inaccessiblemem: none) "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #1 = { nofree norecurse nosync nounwind memory(read, inaccessiblemem: none) "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #2 = { nofree norecurse nosync nounwind memory(read, argmem: readwrite, inaccessiblemem: none) "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #3 = { mustprogress nocallback nofree nounwind willreturn memory(argmem: write) }
attributes #4 = { mustprogress nofree norecurse nosync nounwind willreturn memory(read, argmem: readwrite, inaccessiblemem: none) "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }

!llvm.module.flags = !{!0, !1, !2, !4}

!0 = !{i32 1, !"wchar_size", i32 4}
!1 = !{i32 1, !"target-abi", !"lp64d"}
!2 = !{i32 6, !"riscv-isa", !3}
!3 = !{!"rv64i2p1_m2p0_a2p1_f2p2_d2p2_c2p0_zicsr2p0_zifencei2p0_zmmul1p0"}
!4 = !{i32 8, !"SmallDataLimit", i32 8}
!5 = !{!6, !7, i64 0}
!6 = !{!"", !7, i64 0}
!7 = !{!"long", !8, i64 0}
!8 = !{!"omnipotent char", !9, i64 0}
!9 = !{!"Simple C/C++ TBAA"}
!10 = !{!7, !7, i64 0}
!11 = distinct !{!11, !12}
!12 = !{!"llvm.loop.mustprogress"}
!13 = distinct !{!13, !12}
!14 = !{!15, !16, i64 300}
!15 = !{!"", !8, i64 0, !8, i64 128, !8, i64 160, !8, i64 288, !16, i64 296, !16, i64 300, !16, i64 304, !7, i64 312}
!16 = !{!"int", !8, i64 0}
!17 = !{!15, !16, i64 304}
!18 = !{!15, !16, i64 296}
!19 = !{!8, !8, i64 0}
!20 = distinct !{!20, !12}
!21 = !{!16, !16, i64 0}
!22 = distinct !{!22, !12}
!23 = distinct !{!23, !12}
!24 = distinct !{!24, !12}
!25 = !{!15, !7, i64 312}
!26 = !{!27, !8, i64 0}
!27 = !{!"", !8, i64 0, !8, i64 1, !8, i64 2, !16, i64 4}
!28 = !{!27, !8, i64 1}
!29 = !{!30, !16, i64 20}
!30 = !{!"", !7, i64 0, !16, i64 8, !16, i64 12, !16, i64 16, !16, i64 20}
!31 = !{!30, !16, i64 16}
!32 = !{!27, !8, i64 2}
!33 = !{!30, !16, i64 8}
!34 = !{!30, !16, i64 12}
!35 = !{!30, !7, i64 0}
