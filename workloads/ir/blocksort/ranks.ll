; ModuleID = 'int/blocksort/ranks.c'
source_filename = "int/blocksort/ranks.c"
target datalayout = "e-m:e-p:64:64-i64:64-i128:128-n32:64-S128"
target triple = "riscv64-unknown-unknown-elf"

%struct.RangeCoder = type { ptr, i32, i32, i32 }
%struct.NumberModel = type { [13 x i16], [13 x [13 x i16]] }

@.str = private unnamed_addr constant [28 x i8] c"a run ends within its block\00", align 1

; Function Attrs: nofree norecurse nosync nounwind memory(argmem: write)
define dso_local void @start_model(ptr nocapture noundef writeonly %0) local_unnamed_addr #0 {
  br label %66

2:                                                ; preds = %66
  %3 = getelementptr inbounds i8, ptr %0, i64 256
  %4 = getelementptr inbounds i8, ptr %0, i64 282
  br label %5

5:                                                ; preds = %5, %2
  %6 = phi i64 [ 0, %2 ], [ %21, %5 ]
  %7 = getelementptr inbounds [13 x i16], ptr %3, i64 0, i64 %6
  store i16 2048, ptr %7, align 2, !tbaa !5
  %8 = getelementptr inbounds [13 x [13 x i16]], ptr %4, i64 0, i64 %6, i64 0
  store i16 2048, ptr %8, align 2, !tbaa !5
  %9 = getelementptr inbounds [13 x [13 x i16]], ptr %4, i64 0, i64 %6, i64 1
  store i16 2048, ptr %9, align 2, !tbaa !5
  %10 = getelementptr inbounds [13 x [13 x i16]], ptr %4, i64 0, i64 %6, i64 2
  store i16 2048, ptr %10, align 2, !tbaa !5
  %11 = getelementptr inbounds [13 x [13 x i16]], ptr %4, i64 0, i64 %6, i64 3
  store i16 2048, ptr %11, align 2, !tbaa !5
  %12 = getelementptr inbounds [13 x [13 x i16]], ptr %4, i64 0, i64 %6, i64 4
  store i16 2048, ptr %12, align 2, !tbaa !5
  %13 = getelementptr inbounds [13 x [13 x i16]], ptr %4, i64 0, i64 %6, i64 5
  store i16 2048, ptr %13, align 2, !tbaa !5
  %14 = getelementptr inbounds [13 x [13 x i16]], ptr %4, i64 0, i64 %6, i64 6
  store i16 2048, ptr %14, align 2, !tbaa !5
  %15 = getelementptr inbounds [13 x [13 x i16]], ptr %4, i64 0, i64 %6, i64 7
  store i16 2048, ptr %15, align 2, !tbaa !5
  %16 = getelementptr inbounds [13 x [13 x i16]], ptr %4, i64 0, i64 %6, i64 8
  store i16 2048, ptr %16, align 2, !tbaa !5
  %17 = getelementptr inbounds [13 x [13 x i16]], ptr %4, i64 0, i64 %6, i64 9
  store i16 2048, ptr %17, align 2, !tbaa !5
  %18 = getelementptr inbounds [13 x [13 x i16]], ptr %4, i64 0, i64 %6, i64 10
  store i16 2048, ptr %18, align 2, !tbaa !5
  %19 = getelementptr inbounds [13 x [13 x i16]], ptr %4, i64 0, i64 %6, i64 11
  store i16 2048, ptr %19, align 2, !tbaa !5
  %20 = getelementptr inbounds [13 x [13 x i16]], ptr %4, i64 0, i64 %6, i64 12
  store i16 2048, ptr %20, align 2, !tbaa !5
  %21 = add nuw nsw i64 %6, 1
  %22 = icmp eq i64 %21, 13
  br i1 %22, label %23, label %5, !llvm.loop !9

23:                                               ; preds = %5
  %24 = getelementptr inbounds i8, ptr %0, i64 620
  %25 = getelementptr inbounds i8, ptr %0, i64 646
  br label %26

26:                                               ; preds = %26, %23
  %27 = phi i64 [ 0, %23 ], [ %42, %26 ]
  %28 = getelementptr inbounds [13 x i16], ptr %24, i64 0, i64 %27
  store i16 2048, ptr %28, align 2, !tbaa !5
  %29 = getelementptr inbounds [13 x [13 x i16]], ptr %25, i64 0, i64 %27, i64 0
  store i16 2048, ptr %29, align 2, !tbaa !5
  %30 = getelementptr inbounds [13 x [13 x i16]], ptr %25, i64 0, i64 %27, i64 1
  store i16 2048, ptr %30, align 2, !tbaa !5
  %31 = getelementptr inbounds [13 x [13 x i16]], ptr %25, i64 0, i64 %27, i64 2
  store i16 2048, ptr %31, align 2, !tbaa !5
  %32 = getelementptr inbounds [13 x [13 x i16]], ptr %25, i64 0, i64 %27, i64 3
  store i16 2048, ptr %32, align 2, !tbaa !5
  %33 = getelementptr inbounds [13 x [13 x i16]], ptr %25, i64 0, i64 %27, i64 4
  store i16 2048, ptr %33, align 2, !tbaa !5
  %34 = getelementptr inbounds [13 x [13 x i16]], ptr %25, i64 0, i64 %27, i64 5
  store i16 2048, ptr %34, align 2, !tbaa !5
  %35 = getelementptr inbounds [13 x [13 x i16]], ptr %25, i64 0, i64 %27, i64 6
  store i16 2048, ptr %35, align 2, !tbaa !5
  %36 = getelementptr inbounds [13 x [13 x i16]], ptr %25, i64 0, i64 %27, i64 7
  store i16 2048, ptr %36, align 2, !tbaa !5
  %37 = getelementptr inbounds [13 x [13 x i16]], ptr %25, i64 0, i64 %27, i64 8
  store i16 2048, ptr %37, align 2, !tbaa !5
  %38 = getelementptr inbounds [13 x [13 x i16]], ptr %25, i64 0, i64 %27, i64 9
  store i16 2048, ptr %38, align 2, !tbaa !5
  %39 = getelementptr inbounds [13 x [13 x i16]], ptr %25, i64 0, i64 %27, i64 10
  store i16 2048, ptr %39, align 2, !tbaa !5
  %40 = getelementptr inbounds [13 x [13 x i16]], ptr %25, i64 0, i64 %27, i64 11
  store i16 2048, ptr %40, align 2, !tbaa !5
  %41 = getelementptr inbounds [13 x [13 x i16]], ptr %25, i64 0, i64 %27, i64 12
  store i16 2048, ptr %41, align 2, !tbaa !5
  %42 = add nuw nsw i64 %27, 1
  %43 = icmp eq i64 %42, 13
  br i1 %43, label %44, label %26, !llvm.loop !9

44:                                               ; preds = %26
  %45 = getelementptr inbounds i8, ptr %0, i64 984
  %46 = getelementptr inbounds i8, ptr %0, i64 1010
  br label %47

47:                                               ; preds = %47, %44
  %48 = phi i64 [ 0, %44 ], [ %63, %47 ]
  %49 = getelementptr inbounds [13 x i16], ptr %45, i64 0, i64 %48
  store i16 2048, ptr %49, align 2, !tbaa !5
  %50 = getelementptr inbounds [13 x [13 x i16]], ptr %46, i64 0, i64 %48, i64 0
  store i16 2048, ptr %50, align 2, !tbaa !5
  %51 = getelementptr inbounds [13 x [13 x i16]], ptr %46, i64 0, i64 %48, i64 1
  store i16 2048, ptr %51, align 2, !tbaa !5
  %52 = getelementptr inbounds [13 x [13 x i16]], ptr %46, i64 0, i64 %48, i64 2
  store i16 2048, ptr %52, align 2, !tbaa !5
  %53 = getelementptr inbounds [13 x [13 x i16]], ptr %46, i64 0, i64 %48, i64 3
  store i16 2048, ptr %53, align 2, !tbaa !5
  %54 = getelementptr inbounds [13 x [13 x i16]], ptr %46, i64 0, i64 %48, i64 4
  store i16 2048, ptr %54, align 2, !tbaa !5
  %55 = getelementptr inbounds [13 x [13 x i16]], ptr %46, i64 0, i64 %48, i64 5
  store i16 2048, ptr %55, align 2, !tbaa !5
  %56 = getelementptr inbounds [13 x [13 x i16]], ptr %46, i64 0, i64 %48, i64 6
  store i16 2048, ptr %56, align 2, !tbaa !5
  %57 = getelementptr inbounds [13 x [13 x i16]], ptr %46, i64 0, i64 %48, i64 7
  store i16 2048, ptr %57, align 2, !tbaa !5
  %58 = getelementptr inbounds [13 x [13 x i16]], ptr %46, i64 0, i64 %48, i64 8
  store i16 2048, ptr %58, align 2, !tbaa !5
  %59 = getelementptr inbounds [13 x [13 x i16]], ptr %46, i64 0, i64 %48, i64 9
  store i16 2048, ptr %59, align 2, !tbaa !5
  %60 = getelementptr inbounds [13 x [13 x i16]], ptr %46, i64 0, i64 %48, i64 10
  store i16 2048, ptr %60, align 2, !tbaa !5
  %61 = getelementptr inbounds [13 x [13 x i16]], ptr %46, i64 0, i64 %48, i64 11
  store i16 2048, ptr %61, align 2, !tbaa !5
  %62 = getelementptr inbounds [13 x [13 x i16]], ptr %46, i64 0, i64 %48, i64 12
  store i16 2048, ptr %62, align 2, !tbaa !5
  %63 = add nuw nsw i64 %48, 1
  %64 = icmp eq i64 %63, 13
  br i1 %64, label %65, label %47, !llvm.loop !9

65:                                               ; preds = %47
  ret void

66:                                               ; preds = %1, %66
  %67 = phi i64 [ 0, %1 ], [ %70, %66 ]
  %68 = trunc i64 %67 to i8
  %69 = getelementptr inbounds [256 x i8], ptr %0, i64 0, i64 %67
  store i8 %68, ptr %69, align 1, !tbaa !11
  %70 = add nuw nsw i64 %67, 1
  %71 = icmp eq i64 %70, 256
  br i1 %71, label %2, label %66, !llvm.loop !12
}

; Function Attrs: mustprogress nocallback nofree nosync nounwind willreturn memory(argmem: readwrite)
declare void @llvm.lifetime.start.p0(i64 immarg, ptr nocapture) #1

; Function Attrs: mustprogress nocallback nofree nosync nounwind willreturn memory(argmem: readwrite)
declare void @llvm.lifetime.end.p0(i64 immarg, ptr nocapture) #1

; Function Attrs: nofree norecurse nosync nounwind memory(write, argmem: readwrite, inaccessiblemem: none)
define dso_local i64 @encode_column(ptr nocapture noundef %0, ptr nocapture noundef readonly %1, ptr noundef %2) local_unnamed_addr #2 {
  %4 = alloca %struct.RangeCoder, align 8
  call void @llvm.lifetime.start.p0(i64 24, ptr nonnull %4) #6
  store ptr %2, ptr %4, align 8, !tbaa !13
  %5 = getelementptr inbounds i8, ptr %4, i64 8
  store i32 0, ptr %5, align 8, !tbaa !17
  %6 = getelementptr inbounds i8, ptr %4, i64 12
  store i32 -1, ptr %6, align 4, !tbaa !18
  %7 = getelementptr inbounds i8, ptr %4, i64 16
  store i32 0, ptr %7, align 8, !tbaa !19
  %8 = getelementptr inbounds i8, ptr %0, i64 256
  %9 = getelementptr inbounds i8, ptr %0, i64 620
  br label %10

10:                                               ; preds = %3, %55
  %11 = phi i64 [ 0, %3 ], [ %47, %55 ]
  %12 = icmp ult i64 %11, 4607
  %13 = getelementptr inbounds i8, ptr %1, i64 %11
  %14 = load i8, ptr %13, align 1, !tbaa !11
  br i1 %12, label %15, label %45

15:                                               ; preds = %10
  %16 = add nuw nsw i64 %11, 1
  %17 = sub nuw nsw i64 4608, %11
  br label %35

18:                                               ; preds = %55
  %19 = load i32, ptr %5, align 8, !tbaa !17
  %20 = lshr i32 %19, 24
  %21 = trunc nuw i32 %20 to i8
  %22 = load ptr, ptr %4, align 8, !tbaa !13
  %23 = getelementptr inbounds i8, ptr %22, i64 1
  store i8 %21, ptr %22, align 1, !tbaa !11
  %24 = lshr i32 %19, 16
  %25 = trunc i32 %24 to i8
  %26 = getelementptr inbounds i8, ptr %22, i64 2
  store i8 %25, ptr %23, align 1, !tbaa !11
  %27 = lshr i32 %19, 8
  %28 = trunc i32 %27 to i8
  %29 = getelementptr inbounds i8, ptr %22, i64 3
  store i8 %28, ptr %26, align 1, !tbaa !11
  %30 = trunc i32 %19 to i8
  %31 = getelementptr inbounds i8, ptr %22, i64 4
  store i8 %30, ptr %29, align 1, !tbaa !11
  %32 = ptrtoint ptr %31 to i64
  %33 = ptrtoint ptr %2 to i64
  %34 = sub i64 %32, %33
  call void @llvm.lifetime.end.p0(i64 24, ptr nonnull %4) #6
  ret i64 %34

35:                                               ; preds = %15, %41
  %36 = phi i64 [ %16, %15 ], [ %43, %41 ]
  %37 = phi i64 [ 1, %15 ], [ %42, %41 ]
  %38 = getelementptr inbounds i8, ptr %1, i64 %36
  %39 = load i8, ptr %38, align 1, !tbaa !11
  %40 = icmp eq i8 %39, %14
  br i1 %40, label %41, label %45

41:                                               ; preds = %35
  %42 = add nuw nsw i64 %37, 1
  %43 = add nuw nsw i64 %42, %11
  %44 = icmp eq i64 %42, %17
  br i1 %44, label %45, label %35, !llvm.loop !20

45:                                               ; preds = %35, %41, %10
  %46 = phi i64 [ 1, %10 ], [ %17, %41 ], [ %37, %35 ]
  %47 = phi i64 [ 4608, %10 ], [ 4608, %41 ], [ %36, %35 ]
  br label %48

48:                                               ; preds = %48, %45
  %49 = phi i64 [ 0, %45 ], [ %54, %48 ]
  %50 = phi i8 [ %14, %45 ], [ %52, %48 ]
  %51 = getelementptr inbounds i8, ptr %0, i64 %49
  %52 = load i8, ptr %51, align 1, !tbaa !11
  store i8 %50, ptr %51, align 1, !tbaa !11
  %53 = icmp eq i8 %52, %14
  %54 = add i64 %49, 1
  br i1 %53, label %55, label %48

55:                                               ; preds = %48
  %56 = icmp eq i64 %11, 0
  %57 = zext i1 %56 to i64
  %58 = add i64 %49, %57
  call fastcc void @encode_number(ptr noundef nonnull %4, ptr noundef nonnull %8, i64 noundef %58) #7
  %59 = icmp ugt i64 %49, 2
  %60 = zext i1 %59 to i64
  %61 = getelementptr inbounds [2 x %struct.NumberModel], ptr %9, i64 0, i64 %60
  call fastcc void @encode_number(ptr noundef nonnull %4, ptr noundef nonnull %61, i64 noundef %46) #7
  %62 = icmp ult i64 %47, 4608
  br i1 %62, label %10, label %18, !llvm.loop !21
}

; Function Attrs: nofree norecurse nosync nounwind memory(write, argmem: readwrite, inaccessiblemem: none)
define internal fastcc void @encode_number(ptr nocapture noundef %0, ptr nocapture noundef %1, i64 noundef %2) unnamed_addr #2 {
  %4 = icmp ugt i64 %2, 1
  %5 = getelementptr inbounds i8, ptr %0, i64 8
  br i1 %4, label %10, label %6

6:                                                ; preds = %3
  %7 = load i32, ptr %5, align 8, !tbaa !17
  %8 = getelementptr inbounds i8, ptr %0, i64 12
  %9 = load i32, ptr %8, align 4, !tbaa !18
  br label %53

10:                                               ; preds = %3
  %11 = getelementptr inbounds i8, ptr %0, i64 12
  %12 = load i32, ptr %5, align 8, !tbaa !17
  %13 = load i32, ptr %11, align 4, !tbaa !18
  br label %14

14:                                               ; preds = %10, %47
  %15 = phi i32 [ %13, %10 ], [ %48, %47 ]
  %16 = phi i32 [ %12, %10 ], [ %49, %47 ]
  %17 = phi i64 [ 0, %10 ], [ %50, %47 ]
  %18 = getelementptr inbounds [13 x i16], ptr %1, i64 0, i64 %17
  %19 = load i16, ptr %18, align 2, !tbaa !5
  %20 = sub i32 %15, %16
  %21 = zext i32 %20 to i64
  %22 = zext i16 %19 to i64
  %23 = mul nuw nsw i64 %21, %22
  %24 = lshr i64 %23, 12
  %25 = trunc i64 %24 to i32
  %26 = add i32 %16, %25
  store i32 %26, ptr %11, align 4, !tbaa !18
  %27 = zext i16 %19 to i32
  %28 = sub nsw i32 4096, %27
  %29 = lshr i32 %28, 5
  %30 = trunc i32 %29 to i16
  %31 = add i16 %19, %30
  store i16 %31, ptr %18, align 2, !tbaa !5
  %32 = xor i32 %26, %16
  %33 = icmp ult i32 %32, 16777216
  br i1 %33, label %34, label %47

34:                                               ; preds = %14, %34
  %35 = phi i32 [ %41, %34 ], [ %16, %14 ]
  %36 = lshr i32 %35, 24
  %37 = trunc nuw i32 %36 to i8
  %38 = load ptr, ptr %0, align 8, !tbaa !13
  %39 = getelementptr inbounds i8, ptr %38, i64 1
  store ptr %39, ptr %0, align 8, !tbaa !13
  store i8 %37, ptr %38, align 1, !tbaa !11
  %40 = load i32, ptr %5, align 8, !tbaa !17
  %41 = shl i32 %40, 8
  store i32 %41, ptr %5, align 8, !tbaa !17
  %42 = load i32, ptr %11, align 4, !tbaa !18
  %43 = shl i32 %42, 8
  %44 = or disjoint i32 %43, 255
  store i32 %44, ptr %11, align 4, !tbaa !18
  %45 = xor i32 %43, %41
  %46 = icmp ult i32 %45, 16777216
  br i1 %46, label %34, label %47, !llvm.loop !22

47:                                               ; preds = %34, %14
  %48 = phi i32 [ %26, %14 ], [ %44, %34 ]
  %49 = phi i32 [ %16, %14 ], [ %41, %34 ]
  %50 = add i64 %17, 1
  %51 = lshr i64 %2, %50
  %52 = icmp ugt i64 %51, 1
  br i1 %52, label %14, label %53, !llvm.loop !23

53:                                               ; preds = %47, %6
  %54 = phi i32 [ %9, %6 ], [ %48, %47 ]
  %55 = phi i32 [ %7, %6 ], [ %49, %47 ]
  %56 = phi i64 [ 0, %6 ], [ %50, %47 ]
  %57 = getelementptr inbounds [13 x i16], ptr %1, i64 0, i64 %56
  %58 = load i16, ptr %57, align 2, !tbaa !5
  %59 = getelementptr inbounds i8, ptr %0, i64 8
  %60 = getelementptr inbounds i8, ptr %0, i64 12
  %61 = sub i32 %54, %55
  %62 = zext i32 %61 to i64
  %63 = zext i16 %58 to i64
  %64 = mul nuw nsw i64 %62, %63
  %65 = lshr i64 %64, 12
  %66 = trunc i64 %65 to i32
  %67 = add i32 %55, 1
  %68 = add i32 %67, %66
  store i32 %68, ptr %59, align 8, !tbaa !17
  %69 = lshr i16 %58, 5
  %70 = sub i16 %58, %69
  store i16 %70, ptr %57, align 2, !tbaa !5
  %71 = xor i32 %68, %54
  %72 = icmp ult i32 %71, 16777216
  br i1 %72, label %73, label %86

73:                                               ; preds = %53, %73
  %74 = phi i32 [ %80, %73 ], [ %68, %53 ]
  %75 = lshr i32 %74, 24
  %76 = trunc nuw i32 %75 to i8
  %77 = load ptr, ptr %0, align 8, !tbaa !13
  %78 = getelementptr inbounds i8, ptr %77, i64 1
  store ptr %78, ptr %0, align 8, !tbaa !13
  store i8 %76, ptr %77, align 1, !tbaa !11
  %79 = load i32, ptr %59, align 8, !tbaa !17
  %80 = shl i32 %79, 8
  store i32 %80, ptr %59, align 8, !tbaa !17
  %81 = load i32, ptr %60, align 4, !tbaa !18
  %82 = shl i32 %81, 8
  %83 = or disjoint i32 %82, 255
  store i32 %83, ptr %60, align 4, !tbaa !18
  %84 = xor i32 %82, %80
  %85 = icmp ult i32 %84, 16777216
  br i1 %85, label %73, label %86, !llvm.loop !22

86:                                               ; preds = %73, %53
  %87 = phi i32 [ %54, %53 ], [ %83, %73 ]
  %88 = phi i32 [ %68, %53 ], [ %80, %73 ]
  %89 = icmp eq i64 %56, 0
  br i1 %89, label %92, label %90

90:                                               ; preds = %86
  %91 = getelementptr inbounds i8, ptr %1, i64 26
  br label %93

92:                                               ; preds = %139, %86
  ret void

93:                                               ; preds = %90, %139
  %94 = phi i32 [ %87, %90 ], [ %140, %139 ]
  %95 = phi i32 [ %88, %90 ], [ %141, %139 ]
  %96 = phi i64 [ %56, %90 ], [ %97, %139 ]
  %97 = add i64 %96, -1
  %98 = getelementptr inbounds [13 x [13 x i16]], ptr %91, i64 0, i64 %56, i64 %97
  %99 = shl nuw i64 1, %97
  %100 = and i64 %99, %2
  %101 = icmp eq i64 %100, 0
  %102 = load i16, ptr %98, align 2, !tbaa !5
  %103 = sub i32 %94, %95
  %104 = zext i32 %103 to i64
  %105 = zext i16 %102 to i64
  %106 = mul nuw nsw i64 %104, %105
  %107 = lshr i64 %106, 12
  %108 = trunc i64 %107 to i32
  %109 = add i32 %95, %108
  br i1 %101, label %116, label %110

110:                                              ; preds = %93
  store i32 %109, ptr %60, align 4, !tbaa !18
  %111 = zext i16 %102 to i32
  %112 = sub nsw i32 4096, %111
  %113 = lshr i32 %112, 5
  %114 = trunc i32 %113 to i16
  %115 = add i16 %102, %114
  br label %120

116:                                              ; preds = %93
  %117 = add i32 %109, 1
  store i32 %117, ptr %59, align 8, !tbaa !17
  %118 = lshr i16 %102, 5
  %119 = sub i16 %102, %118
  br label %120

120:                                              ; preds = %116, %110
  %121 = phi i32 [ %94, %116 ], [ %109, %110 ]
  %122 = phi i32 [ %117, %116 ], [ %95, %110 ]
  %123 = phi i16 [ %119, %116 ], [ %115, %110 ]
  store i16 %123, ptr %98, align 2, !tbaa !5
  %124 = xor i32 %122, %121
  %125 = icmp ult i32 %124, 16777216
  br i1 %125, label %126, label %139

126:                                              ; preds = %120, %126
  %127 = phi i32 [ %133, %126 ], [ %122, %120 ]
  %128 = lshr i32 %127, 24
  %129 = trunc nuw i32 %128 to i8
  %130 = load ptr, ptr %0, align 8, !tbaa !13
  %131 = getelementptr inbounds i8, ptr %130, i64 1
  store ptr %131, ptr %0, align 8, !tbaa !13
  store i8 %129, ptr %130, align 1, !tbaa !11
  %132 = load i32, ptr %59, align 8, !tbaa !17
  %133 = shl i32 %132, 8
  store i32 %133, ptr %59, align 8, !tbaa !17
  %134 = load i32, ptr %60, align 4, !tbaa !18
  %135 = shl i32 %134, 8
  %136 = or disjoint i32 %135, 255
  store i32 %136, ptr %60, align 4, !tbaa !18
  %137 = xor i32 %135, %133
  %138 = icmp ult i32 %137, 16777216
  br i1 %138, label %126, label %139, !llvm.loop !22

139:                                              ; preds = %126, %120
  %140 = phi i32 [ %121, %120 ], [ %136, %126 ]
  %141 = phi i32 [ %122, %120 ], [ %133, %126 ]
  %142 = icmp eq i64 %97, 0
  br i1 %142, label %92, label %93, !llvm.loop !24
}

; Function Attrs: nounwind
define dso_local void @decode_column(ptr nocapture noundef %0, ptr noundef %1, ptr nocapture noundef writeonly %2) local_unnamed_addr #3 {
  %4 = alloca %struct.RangeCoder, align 8
  call void @llvm.lifetime.start.p0(i64 24, ptr nonnull %4) #6
  %5 = getelementptr inbounds i8, ptr %4, i64 8
  store i32 0, ptr %5, align 8, !tbaa !17
  %6 = getelementptr inbounds i8, ptr %4, i64 12
  store i32 -1, ptr %6, align 4, !tbaa !18
  %7 = getelementptr inbounds i8, ptr %4, i64 16
  %8 = getelementptr inbounds i8, ptr %1, i64 1
  %9 = load i8, ptr %1, align 1, !tbaa !11
  %10 = zext i8 %9 to i32
  %11 = getelementptr inbounds i8, ptr %1, i64 2
  %12 = load i8, ptr %8, align 1, !tbaa !11
  %13 = zext i8 %12 to i32
  %14 = shl nuw nsw i32 %10, 16
  %15 = shl nuw nsw i32 %13, 8
  %16 = or disjoint i32 %14, %15
  %17 = getelementptr inbounds i8, ptr %1, i64 3
  %18 = load i8, ptr %11, align 1, !tbaa !11
  %19 = zext i8 %18 to i32
  %20 = or disjoint i32 %16, %19
  %21 = shl nuw i32 %20, 8
  %22 = getelementptr inbounds i8, ptr %1, i64 4
  store ptr %22, ptr %4, align 8, !tbaa !13
  %23 = load i8, ptr %17, align 1, !tbaa !11
  %24 = zext i8 %23 to i32
  %25 = or disjoint i32 %21, %24
  store i32 %25, ptr %7, align 8, !tbaa !19
  %26 = getelementptr inbounds i8, ptr %0, i64 256
  %27 = getelementptr inbounds i8, ptr %0, i64 620
  br label %32

28:                                               ; preds = %58, %48
  %29 = phi i64 [ %33, %48 ], [ %62, %58 ]
  %30 = icmp ult i64 %29, 4608
  br i1 %30, label %32, label %31, !llvm.loop !25

31:                                               ; preds = %28
  call void @llvm.lifetime.end.p0(i64 24, ptr nonnull %4) #6
  ret void

32:                                               ; preds = %3, %28
  %33 = phi i64 [ 0, %3 ], [ %29, %28 ]
  %34 = call fastcc i64 @decode_number(ptr noundef nonnull %4, ptr noundef nonnull %26) #7
  %35 = icmp eq i64 %33, 0
  %36 = sext i1 %35 to i64
  %37 = add i64 %34, %36
  %38 = getelementptr inbounds [256 x i8], ptr %0, i64 0, i64 %37
  %39 = load i8, ptr %38, align 1, !tbaa !11
  %40 = icmp eq i64 %37, 0
  br i1 %40, label %41, label %51

41:                                               ; preds = %51, %32
  store i8 %39, ptr %0, align 2, !tbaa !11
  %42 = icmp ugt i64 %37, 2
  %43 = zext i1 %42 to i64
  %44 = getelementptr inbounds [2 x %struct.NumberModel], ptr %27, i64 0, i64 %43
  %45 = call fastcc i64 @decode_number(ptr noundef nonnull %4, ptr noundef nonnull %44) #7
  %46 = sub nuw nsw i64 4608, %33
  %47 = icmp ugt i64 %45, %46
  br i1 %47, label %50, label %48

48:                                               ; preds = %41
  %49 = icmp eq i64 %45, 0
  br i1 %49, label %28, label %58

50:                                               ; preds = %41
  tail call void @fail(ptr noundef nonnull @.str) #8
  unreachable

51:                                               ; preds = %32, %51
  %52 = phi i64 [ %53, %51 ], [ %37, %32 ]
  %53 = add i64 %52, -1
  %54 = getelementptr inbounds [256 x i8], ptr %0, i64 0, i64 %53
  %55 = load i8, ptr %54, align 1, !tbaa !11
  %56 = getelementptr inbounds [256 x i8], ptr %0, i64 0, i64 %52
  store i8 %55, ptr %56, align 1, !tbaa !11
  %57 = icmp eq i64 %53, 0
  br i1 %57, label %41, label %51, !llvm.loop !26

58:                                               ; preds = %48, %58
  %59 = phi i64 [ %61, %58 ], [ %45, %48 ]
  %60 = phi i64 [ %62, %58 ], [ %33, %48 ]
  %61 = add i64 %59, -1
  %62 = add i64 %60, 1
  %63 = getelementptr inbounds i8, ptr %2, i64 %60
  store i8 %39, ptr %63, align 1, !tbaa !11
  %64 = icmp eq i64 %61, 0
  br i1 %64, label %28, label %58, !llvm.loop !27
}

; Function Attrs: nofree norecurse nosync nounwind memory(read, argmem: readwrite, inaccessiblemem: none)
define internal fastcc i64 @decode_number(ptr nocapture noundef %0, ptr nocapture noundef %1) unnamed_addr #4 {
  %3 = getelementptr inbounds i8, ptr %0, i64 8
  %4 = getelementptr inbounds i8, ptr %0, i64 12
  %5 = getelementptr inbounds i8, ptr %0, i64 16
  %6 = load i32, ptr %3, align 8, !tbaa !17
  %7 = load i32, ptr %4, align 4, !tbaa !18
  %8 = load i32, ptr %5, align 8, !tbaa !19
  br label %9

9:                                                ; preds = %57, %2
  %10 = phi i32 [ %8, %2 ], [ %58, %57 ]
  %11 = phi i32 [ %7, %2 ], [ %59, %57 ]
  %12 = phi i32 [ %6, %2 ], [ %60, %57 ]
  %13 = phi i64 [ 0, %2 ], [ %61, %57 ]
  %14 = getelementptr inbounds [13 x i16], ptr %1, i64 0, i64 %13
  %15 = load i16, ptr %14, align 2, !tbaa !5
  %16 = sub i32 %11, %12
  %17 = zext i32 %16 to i64
  %18 = zext i16 %15 to i64
  %19 = mul nuw nsw i64 %17, %18
  %20 = lshr i64 %19, 12
  %21 = trunc i64 %20 to i32
  %22 = add i32 %12, %21
  %23 = icmp ugt i32 %10, %22
  br i1 %23, label %30, label %24

24:                                               ; preds = %9
  store i32 %22, ptr %4, align 4, !tbaa !18
  %25 = zext i16 %15 to i32
  %26 = sub nsw i32 4096, %25
  %27 = lshr i32 %26, 5
  %28 = trunc i32 %27 to i16
  %29 = add i16 %15, %28
  br label %34

30:                                               ; preds = %9
  %31 = add nuw i32 %22, 1
  store i32 %31, ptr %3, align 8, !tbaa !17
  %32 = lshr i16 %15, 5
  %33 = sub i16 %15, %32
  br label %34

34:                                               ; preds = %30, %24
  %35 = phi i32 [ %11, %30 ], [ %22, %24 ]
  %36 = phi i32 [ %31, %30 ], [ %12, %24 ]
  %37 = phi i16 [ %33, %30 ], [ %29, %24 ]
  store i16 %37, ptr %14, align 2, !tbaa !5
  %38 = xor i32 %36, %35
  %39 = icmp ult i32 %38, 16777216
  br i1 %39, label %40, label %57

40:                                               ; preds = %34
  %41 = load ptr, ptr %0, align 8, !tbaa !13
  br label %42

42:                                               ; preds = %42, %40
  %43 = phi ptr [ %41, %40 ], [ %48, %42 ]
  %44 = phi i32 [ %10, %40 ], [ %51, %42 ]
  %45 = phi i32 [ %36, %40 ], [ %52, %42 ]
  %46 = phi i32 [ %35, %40 ], [ %54, %42 ]
  %47 = shl i32 %44, 8
  %48 = getelementptr inbounds i8, ptr %43, i64 1
  store ptr %48, ptr %0, align 8, !tbaa !13
  %49 = load i8, ptr %43, align 1, !tbaa !11
  %50 = zext i8 %49 to i32
  %51 = or disjoint i32 %47, %50
  store i32 %51, ptr %5, align 8, !tbaa !19
  %52 = shl i32 %45, 8
  store i32 %52, ptr %3, align 8, !tbaa !17
  %53 = shl i32 %46, 8
  %54 = or disjoint i32 %53, 255
  store i32 %54, ptr %4, align 4, !tbaa !18
  %55 = xor i32 %53, %52
  %56 = icmp ult i32 %55, 16777216
  br i1 %56, label %42, label %57, !llvm.loop !28

57:                                               ; preds = %42, %34
  %58 = phi i32 [ %10, %34 ], [ %51, %42 ]
  %59 = phi i32 [ %35, %34 ], [ %54, %42 ]
  %60 = phi i32 [ %36, %34 ], [ %52, %42 ]
  %61 = add i64 %13, 1
  br i1 %23, label %62, label %9, !llvm.loop !29

62:                                               ; preds = %57
  %63 = icmp eq i64 %13, 0
  br i1 %63, label %66, label %64

64:                                               ; preds = %62
  %65 = getelementptr inbounds i8, ptr %1, i64 26
  br label %68

66:                                               ; preds = %119, %62
  %67 = phi i64 [ 1, %62 ], [ %124, %119 ]
  ret i64 %67

68:                                               ; preds = %64, %119
  %69 = phi i32 [ %58, %64 ], [ %120, %119 ]
  %70 = phi i32 [ %59, %64 ], [ %121, %119 ]
  %71 = phi i32 [ %60, %64 ], [ %122, %119 ]
  %72 = phi i64 [ %13, %64 ], [ %74, %119 ]
  %73 = phi i64 [ 1, %64 ], [ %124, %119 ]
  %74 = add i64 %72, -1
  %75 = shl i64 %73, 1
  %76 = getelementptr inbounds [13 x [13 x i16]], ptr %65, i64 0, i64 %13, i64 %74
  %77 = load i16, ptr %76, align 2, !tbaa !5
  %78 = sub i32 %70, %71
  %79 = zext i32 %78 to i64
  %80 = zext i16 %77 to i64
  %81 = mul nuw nsw i64 %79, %80
  %82 = lshr i64 %81, 12
  %83 = trunc i64 %82 to i32
  %84 = add i32 %71, %83
  %85 = icmp ule i32 %69, %84
  br i1 %85, label %86, label %92

86:                                               ; preds = %68
  store i32 %84, ptr %4, align 4, !tbaa !18
  %87 = zext i16 %77 to i32
  %88 = sub nsw i32 4096, %87
  %89 = lshr i32 %88, 5
  %90 = trunc i32 %89 to i16
  %91 = add i16 %77, %90
  br label %96

92:                                               ; preds = %68
  %93 = add nuw i32 %84, 1
  store i32 %93, ptr %3, align 8, !tbaa !17
  %94 = lshr i16 %77, 5
  %95 = sub i16 %77, %94
  br label %96

96:                                               ; preds = %92, %86
  %97 = phi i32 [ %70, %92 ], [ %84, %86 ]
  %98 = phi i32 [ %93, %92 ], [ %71, %86 ]
  %99 = phi i16 [ %95, %92 ], [ %91, %86 ]
  store i16 %99, ptr %76, align 2, !tbaa !5
  %100 = xor i32 %98, %97
  %101 = icmp ult i32 %100, 16777216
  br i1 %101, label %102, label %119

102:                                              ; preds = %96
  %103 = load ptr, ptr %0, align 8, !tbaa !13
  br label %104

104:                                              ; preds = %104, %102
  %105 = phi ptr [ %103, %102 ], [ %110, %104 ]
  %106 = phi i32 [ %69, %102 ], [ %113, %104 ]
  %107 = phi i32 [ %98, %102 ], [ %114, %104 ]
  %108 = phi i32 [ %97, %102 ], [ %116, %104 ]
  %109 = shl i32 %106, 8
  %110 = getelementptr inbounds i8, ptr %105, i64 1
  store ptr %110, ptr %0, align 8, !tbaa !13
  %111 = load i8, ptr %105, align 1, !tbaa !11
  %112 = zext i8 %111 to i32
  %113 = or disjoint i32 %109, %112
  store i32 %113, ptr %5, align 8, !tbaa !19
  %114 = shl i32 %107, 8
  store i32 %114, ptr %3, align 8, !tbaa !17
  %115 = shl i32 %108, 8
  %116 = or disjoint i32 %115, 255
  store i32 %116, ptr %4, align 4, !tbaa !18
  %117 = xor i32 %115, %114
  %118 = icmp ult i32 %117, 16777216
  br i1 %118, label %104, label %119, !llvm.loop !28

119:                                              ; preds = %104, %96
  %120 = phi i32 [ %69, %96 ], [ %113, %104 ]
  %121 = phi i32 [ %97, %96 ], [ %116, %104 ]
  %122 = phi i32 [ %98, %96 ], [ %114, %104 ]
  %123 = zext i1 %85 to i64
  %124 = or disjoint i64 %75, %123
  %125 = icmp eq i64 %74, 0
  br i1 %125, label %66, label %68, !llvm.loop !30
}

; Function Attrs: noreturn
declare dso_local void @fail(ptr noundef) local_unnamed_addr #5

attributes #0 = { nofree norecurse nosync nounwind memory(argmem: write) "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #1 = { mustprogress nocallback nofree nosync nounwind willreturn memory(argmem: readwrite) }
attributes #2 = { nofree norecurse nosync nounwind memory(write, argmem: readwrite, inaccessiblemem: none) "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #3 = { nounwind "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #4 = { nofree norecurse nosync nounwind memory(read, argmem: readwrite, inaccessiblemem: none) "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #5 = { noreturn "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #6 = { nounwind }
attributes #7 = { nobuiltin "no-builtins" }
attributes #8 = { nobuiltin noreturn nounwind "no-builtins" }

!llvm.module.flags = !{!0, !1, !2, !4}

!0 = !{i32 1, !"wchar_size", i32 4}
!1 = !{i32 1, !"target-abi", !"lp64d"}
!2 = !{i32 6, !"riscv-isa", !3}
!3 = !{!"rv64i2p1_m2p0_a2p1_f2p2_d2p2_c2p0_zicsr2p0_zifencei2p0_zmmul1p0"}
!4 = !{i32 8, !"SmallDataLimit", i32 8}
!5 = !{!6, !6, i64 0}
!6 = !{!"short", !7, i64 0}
!7 = !{!"omnipotent char", !8, i64 0}
!8 = !{!"Simple C/C++ TBAA"}
!9 = distinct !{!9, !10}
!10 = !{!"llvm.loop.mustprogress"}
!11 = !{!7, !7, i64 0}
!12 = distinct !{!12, !10}
!13 = !{!14, !15, i64 0}
!14 = !{!"", !15, i64 0, !16, i64 8, !16, i64 12, !16, i64 16}
!15 = !{!"any pointer", !7, i64 0}
!16 = !{!"int", !7, i64 0}
!17 = !{!14, !16, i64 8}
!18 = !{!14, !16, i64 12}
!19 = !{!14, !16, i64 16}
!20 = distinct !{!20, !10}
!21 = distinct !{!21, !10}
!22 = distinct !{!22, !10}
!23 = distinct !{!23, !10}
!24 = distinct !{!24, !10}
!25 = distinct !{!25, !10}
!26 = distinct !{!26, !10}
!27 = distinct !{!27, !10}
!28 = distinct !{!28, !10}
!29 = distinct !{!29, !10}
!30 = distinct !{!30, !10}
