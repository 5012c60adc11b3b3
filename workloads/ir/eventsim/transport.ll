; ModuleID = 'int/eventsim/transport.c'
source_filename = "int/eventsim/transport.c"
target datalayout = "e-m:e-p:64:64-i64:64-i128:128-n32:64-S128"
target triple = "riscv64-unknown-unknown-elf"

@now = external dso_local local_unnamed_addr global i64, align 8

; Function Attrs: nofree norecurse nosync nounwind memory(argmem: read)
define dso_local i64 @sum_of_data(ptr nocapture noundef readonly %0) local_unnamed_addr #0 {
  %2 = getelementptr inbounds i8, ptr %0, i64 8
  %3 = load i64, ptr %2, align 8, !tbaa !5
  %4 = icmp sgt i64 %3, 0
  br i1 %4, label %5, label %8

5:                                                ; preds = %1
  %6 = getelementptr inbounds i8, ptr %0, i64 16
  %7 = load i64, ptr %6, align 8, !tbaa !13
  br label %10

8:                                                ; preds = %10, %1
  %9 = phi i64 [ 0, %1 ], [ %67, %10 ]
  ret i64 %9

10:                                               ; preds = %5, %10
  %11 = phi i64 [ 0, %5 ], [ %68, %10 ]
  %12 = phi i64 [ 0, %5 ], [ %67, %10 ]
  %13 = add i64 %7, %11
  %14 = xor i64 %13, -3750763034362895579
  %15 = mul i64 %14, 1099511628211
  %16 = lshr i64 %15, 32
  %17 = xor i64 %16, %15
  %18 = xor i64 %17, -3750763034362895579
  %19 = mul i64 %18, 1099511628211
  %20 = lshr i64 %19, 32
  %21 = xor i64 %19, %20
  %22 = xor i64 %21, -3750763034362895579
  %23 = mul i64 %22, 1099511628211
  %24 = lshr i64 %23, 32
  %25 = xor i64 %23, %24
  %26 = xor i64 %25, -3750763034362895579
  %27 = mul i64 %26, 1099511628211
  %28 = lshr i64 %27, 32
  %29 = xor i64 %27, %28
  %30 = xor i64 %29, -3750763034362895579
  %31 = mul i64 %30, 1099511628211
  %32 = lshr i64 %31, 32
  %33 = xor i64 %31, %32
  %34 = xor i64 %33, -3750763034362895579
  %35 = mul i64 %34, 1099511628211
  %36 = mul i64 %17, 1099511628211
  %37 = xor i64 %19, %36
  %38 = lshr i64 %37, 32
  %39 = xor i64 %36, %38
  %40 = xor i64 %39, %19
  %41 = mul i64 %40, 1099511628211
  %42 = xor i64 %41, %23
  %43 = lshr i64 %42, 32
  %44 = xor i64 %23, %43
  %45 = xor i64 %44, %41
  %46 = mul i64 %45, 1099511628211
  %47 = xor i64 %46, %27
  %48 = lshr i64 %47, 32
  %49 = xor i64 %27, %48
  %50 = xor i64 %49, %46
  %51 = mul i64 %50, 1099511628211
  %52 = xor i64 %51, %31
  %53 = lshr i64 %52, 32
  %54 = xor i64 %31, %53
  %55 = xor i64 %54, %51
  %56 = mul i64 %55, 1099511628211
  %57 = xor i64 %56, %35
  %58 = lshr i64 %57, 32
  %59 = xor i64 %35, %58
  %60 = xor i64 %59, %56
  %61 = mul i64 %60, 1099511628211
  %62 = lshr i64 %61, 32
  %63 = xor i64 %12, %62
  %64 = xor i64 %63, %61
  %65 = mul i64 %64, 1099511628211
  %66 = lshr i64 %65, 32
  %67 = xor i64 %66, %65
  %68 = add nuw nsw i64 %11, 1
  %69 = icmp eq i64 %68, %3
  br i1 %69, label %8, label %10, !llvm.loop !14
}

; Function Attrs: nounwind
define dso_local void @open_connection(ptr noundef %0) local_unnamed_addr #1 {
  %2 = getelementptr inbounds i8, ptr %0, i64 32
  store i64 0, ptr %2, align 8, !tbaa !16
  %3 = getelementptr inbounds i8, ptr %0, i64 40
  store i64 0, ptr %3, align 8, !tbaa !16
  %4 = getelementptr inbounds i8, ptr %0, i64 48
  store i64 0, ptr %4, align 8, !tbaa !16
  %5 = getelementptr inbounds i8, ptr %0, i64 56
  store ptr @on_timeout, ptr %5, align 8, !tbaa !17
  %6 = getelementptr inbounds i8, ptr %0, i64 64
  store ptr %0, ptr %6, align 8, !tbaa !17
  %7 = getelementptr inbounds i8, ptr %0, i64 96
  store i32 32, ptr %7, align 8, !tbaa !18
  %8 = getelementptr inbounds i8, ptr %0, i64 100
  store i32 512, ptr %8, align 4, !tbaa !19
  %9 = getelementptr inbounds i8, ptr %0, i64 112
  store i64 200000, ptr %9, align 8, !tbaa !20
  tail call fastcc void @fill_window(ptr noundef %0) #4
  ret void
}

; Function Attrs: nounwind
define internal void @on_timeout(ptr nocapture noundef readonly %0) #1 {
  %2 = getelementptr inbounds i8, ptr %0, i64 32
  %3 = load ptr, ptr %2, align 8, !tbaa !21
  %4 = getelementptr inbounds i8, ptr %3, i64 96
  %5 = load i32, ptr %4, align 8, !tbaa !18
  %6 = icmp sgt i32 %5, 64
  %7 = lshr i32 %5, 1
  %8 = select i1 %6, i32 %7, i32 32
  %9 = getelementptr inbounds i8, ptr %3, i64 100
  store i32 %8, ptr %9, align 4, !tbaa !19
  store i32 16, ptr %4, align 8, !tbaa !18
  %10 = getelementptr inbounds i8, ptr %3, i64 88
  %11 = load i64, ptr %10, align 8, !tbaa !22
  %12 = add nsw i64 %11, 1
  store i64 %12, ptr %10, align 8, !tbaa !22
  %13 = getelementptr inbounds i8, ptr %3, i64 72
  %14 = load i64, ptr %13, align 8, !tbaa !23
  %15 = getelementptr inbounds i8, ptr %3, i64 4
  %16 = load i32, ptr %15, align 4, !tbaa !24
  %17 = tail call ptr @new_packet() #5
  %18 = getelementptr inbounds i8, ptr %17, i64 72
  store ptr %3, ptr %18, align 8, !tbaa !25
  %19 = getelementptr inbounds i8, ptr %17, i64 56
  store i32 %16, ptr %19, align 8, !tbaa !27
  %20 = getelementptr inbounds i8, ptr %17, i64 60
  store i32 1500, ptr %20, align 4, !tbaa !28
  %21 = getelementptr inbounds i8, ptr %17, i64 64
  store ptr @on_data, ptr %21, align 8, !tbaa !29
  %22 = getelementptr inbounds i8, ptr %17, i64 80
  store i64 %14, ptr %22, align 8, !tbaa !30
  %23 = load i64, ptr @now, align 8, !tbaa !16
  %24 = getelementptr inbounds i8, ptr %17, i64 88
  store i64 %23, ptr %24, align 8, !tbaa !31
  %25 = getelementptr inbounds i8, ptr %17, i64 96
  %26 = getelementptr inbounds i8, ptr %3, i64 16
  %27 = load i64, ptr %26, align 8, !tbaa !13
  %28 = add i64 %27, %14
  %29 = xor i64 %28, -3750763034362895579
  %30 = mul i64 %29, 1099511628211
  %31 = lshr i64 %30, 32
  %32 = xor i64 %31, %30
  store i64 %32, ptr %25, align 8, !tbaa !16
  %33 = xor i64 %32, -3750763034362895579
  %34 = mul i64 %33, 1099511628211
  %35 = lshr i64 %34, 32
  %36 = xor i64 %35, %34
  %37 = getelementptr inbounds i8, ptr %17, i64 104
  store i64 %36, ptr %37, align 8, !tbaa !16
  %38 = xor i64 %36, -3750763034362895579
  %39 = mul i64 %38, 1099511628211
  %40 = lshr i64 %39, 32
  %41 = xor i64 %40, %39
  %42 = getelementptr inbounds i8, ptr %17, i64 112
  store i64 %41, ptr %42, align 8, !tbaa !16
  %43 = xor i64 %41, -3750763034362895579
  %44 = mul i64 %43, 1099511628211
  %45 = lshr i64 %44, 32
  %46 = xor i64 %45, %44
  %47 = getelementptr inbounds i8, ptr %17, i64 120
  store i64 %46, ptr %47, align 8, !tbaa !16
  %48 = xor i64 %46, -3750763034362895579
  %49 = mul i64 %48, 1099511628211
  %50 = lshr i64 %49, 32
  %51 = xor i64 %50, %49
  %52 = getelementptr inbounds i8, ptr %17, i64 128
  store i64 %51, ptr %52, align 8, !tbaa !16
  %53 = xor i64 %51, -3750763034362895579
  %54 = mul i64 %53, 1099511628211
  %55 = lshr i64 %54, 32
  %56 = xor i64 %55, %54
  %57 = getelementptr inbounds i8, ptr %17, i64 136
  store i64 %56, ptr %57, align 8, !tbaa !16
  %58 = load i32, ptr %3, align 8, !tbaa !32
  tail call void @inject(ptr noundef %17, i32 noundef signext %58) #5
  tail call fastcc void @fill_window(ptr noundef nonnull %3) #4
  ret void
}

; Function Attrs: nounwind
define internal fastcc void @fill_window(ptr noundef %0) unnamed_addr #1 {
  %2 = getelementptr inbounds i8, ptr %0, i64 72
  %3 = load i64, ptr %2, align 8, !tbaa !23
  %4 = getelementptr inbounds i8, ptr %0, i64 96
  %5 = load i32, ptr %4, align 8, !tbaa !18
  %6 = sdiv i32 %5, 16
  %7 = sext i32 %6 to i64
  %8 = add nsw i64 %3, %7
  %9 = getelementptr inbounds i8, ptr %0, i64 8
  %10 = load i64, ptr %9, align 8, !tbaa !5
  %11 = tail call i64 @llvm.smin.i64(i64 %8, i64 %10)
  %12 = getelementptr inbounds i8, ptr %0, i64 80
  %13 = load i64, ptr %12, align 8, !tbaa !33
  %14 = icmp slt i64 %13, %11
  br i1 %14, label %15, label %65

15:                                               ; preds = %1
  %16 = getelementptr inbounds i8, ptr %0, i64 4
  %17 = getelementptr inbounds i8, ptr %0, i64 16
  br label %18

18:                                               ; preds = %15, %18
  %19 = phi i64 [ %13, %15 ], [ %63, %18 ]
  %20 = add nsw i64 %19, 1
  store i64 %20, ptr %12, align 8, !tbaa !33
  %21 = load i32, ptr %16, align 4, !tbaa !24
  %22 = tail call ptr @new_packet() #5
  %23 = getelementptr inbounds i8, ptr %22, i64 72
  store ptr %0, ptr %23, align 8, !tbaa !25
  %24 = getelementptr inbounds i8, ptr %22, i64 56
  store i32 %21, ptr %24, align 8, !tbaa !27
  %25 = getelementptr inbounds i8, ptr %22, i64 60
  store i32 1500, ptr %25, align 4, !tbaa !28
  %26 = getelementptr inbounds i8, ptr %22, i64 64
  store ptr @on_data, ptr %26, align 8, !tbaa !29
  %27 = getelementptr inbounds i8, ptr %22, i64 80
  store i64 %19, ptr %27, align 8, !tbaa !30
  %28 = load i64, ptr @now, align 8, !tbaa !16
  %29 = getelementptr inbounds i8, ptr %22, i64 88
  store i64 %28, ptr %29, align 8, !tbaa !31
  %30 = getelementptr inbounds i8, ptr %22, i64 96
  %31 = load i64, ptr %17, align 8, !tbaa !13
  %32 = add i64 %31, %19
  %33 = xor i64 %32, -3750763034362895579
  %34 = mul i64 %33, 1099511628211
  %35 = lshr i64 %34, 32
  %36 = xor i64 %35, %34
  store i64 %36, ptr %30, align 8, !tbaa !16
  %37 = xor i64 %36, -3750763034362895579
  %38 = mul i64 %37, 1099511628211
  %39 = lshr i64 %38, 32
  %40 = xor i64 %39, %38
  %41 = getelementptr inbounds i8, ptr %22, i64 104
  store i64 %40, ptr %41, align 8, !tbaa !16
  %42 = xor i64 %40, -3750763034362895579
  %43 = mul i64 %42, 1099511628211
  %44 = lshr i64 %43, 32
  %45 = xor i64 %44, %43
  %46 = getelementptr inbounds i8, ptr %22, i64 112
  store i64 %45, ptr %46, align 8, !tbaa !16
  %47 = xor i64 %45, -3750763034362895579
  %48 = mul i64 %47, 1099511628211
  %49 = lshr i64 %48, 32
  %50 = xor i64 %49, %48
  %51 = getelementptr inbounds i8, ptr %22, i64 120
  store i64 %50, ptr %51, align 8, !tbaa !16
  %52 = xor i64 %50, -3750763034362895579
  %53 = mul i64 %52, 1099511628211
  %54 = lshr i64 %53, 32
  %55 = xor i64 %54, %53
  %56 = getelementptr inbounds i8, ptr %22, i64 128
  store i64 %55, ptr %56, align 8, !tbaa !16
  %57 = xor i64 %55, -3750763034362895579
  %58 = mul i64 %57, 1099511628211
  %59 = lshr i64 %58, 32
  %60 = xor i64 %59, %58
  %61 = getelementptr inbounds i8, ptr %22, i64 136
  store i64 %60, ptr %61, align 8, !tbaa !16
  %62 = load i32, ptr %0, align 8, !tbaa !32
  tail call void @inject(ptr noundef %22, i32 noundef signext %62) #5
  %63 = load i64, ptr %12, align 8, !tbaa !33
  %64 = icmp slt i64 %63, %11
  br i1 %64, label %18, label %65, !llvm.loop !34

65:                                               ; preds = %18, %1
  %66 = getelementptr inbounds i8, ptr %0, i64 32
  %67 = load i64, ptr @now, align 8, !tbaa !16
  %68 = getelementptr inbounds i8, ptr %0, i64 112
  %69 = load i64, ptr %68, align 8, !tbaa !20
  %70 = shl nsw i64 %69, 1
  %71 = add nsw i64 %70, %67
  %72 = getelementptr inbounds i8, ptr %0, i64 120
  %73 = load i64, ptr %72, align 8, !tbaa !35
  %74 = shl nsw i64 %73, 2
  %75 = add nsw i64 %71, %74
  tail call void @schedule(ptr noundef nonnull %66, i64 noundef %75) #5
  ret void
}

; Function Attrs: nounwind
define internal void @on_data(ptr nocapture noundef readonly %0) #1 {
  %2 = getelementptr inbounds i8, ptr %0, i64 72
  %3 = load ptr, ptr %2, align 8, !tbaa !25
  %4 = getelementptr inbounds i8, ptr %0, i64 80
  %5 = load i64, ptr %4, align 8, !tbaa !30
  %6 = getelementptr inbounds i8, ptr %3, i64 128
  %7 = load i64, ptr %6, align 8, !tbaa !36
  %8 = icmp slt i64 %5, %7
  br i1 %8, label %9, label %12

9:                                                ; preds = %1
  %10 = getelementptr inbounds i8, ptr %3, i64 136
  %11 = load i32, ptr %10, align 8, !tbaa !37
  br label %59

12:                                               ; preds = %1
  %13 = getelementptr inbounds i8, ptr %0, i64 96
  %14 = load i64, ptr %13, align 8, !tbaa !16
  %15 = mul i64 %14, 1099511628211
  %16 = lshr i64 %15, 32
  %17 = getelementptr inbounds i8, ptr %0, i64 104
  %18 = load i64, ptr %17, align 8, !tbaa !16
  %19 = xor i64 %18, %16
  %20 = xor i64 %19, %15
  %21 = mul i64 %20, 1099511628211
  %22 = lshr i64 %21, 32
  %23 = getelementptr inbounds i8, ptr %0, i64 112
  %24 = load i64, ptr %23, align 8, !tbaa !16
  %25 = xor i64 %24, %22
  %26 = xor i64 %25, %21
  %27 = mul i64 %26, 1099511628211
  %28 = lshr i64 %27, 32
  %29 = getelementptr inbounds i8, ptr %0, i64 120
  %30 = load i64, ptr %29, align 8, !tbaa !16
  %31 = xor i64 %30, %28
  %32 = xor i64 %31, %27
  %33 = mul i64 %32, 1099511628211
  %34 = lshr i64 %33, 32
  %35 = getelementptr inbounds i8, ptr %0, i64 128
  %36 = load i64, ptr %35, align 8, !tbaa !16
  %37 = xor i64 %36, %34
  %38 = xor i64 %37, %33
  %39 = mul i64 %38, 1099511628211
  %40 = lshr i64 %39, 32
  %41 = getelementptr inbounds i8, ptr %0, i64 136
  %42 = load i64, ptr %41, align 8, !tbaa !16
  %43 = xor i64 %42, %40
  %44 = xor i64 %43, %39
  %45 = mul i64 %44, 1099511628211
  %46 = lshr i64 %45, 32
  %47 = xor i64 %46, %45
  %48 = getelementptr inbounds i8, ptr %3, i64 144
  %49 = srem i64 %5, 32
  %50 = getelementptr inbounds [32 x i64], ptr %48, i64 0, i64 %49
  store i64 %47, ptr %50, align 8, !tbaa !16
  %51 = load i64, ptr %4, align 8, !tbaa !30
  %52 = load i64, ptr %6, align 8, !tbaa !36
  %53 = sub nsw i64 %51, %52
  %54 = trunc i64 %53 to i32
  %55 = shl nuw i32 1, %54
  %56 = getelementptr inbounds i8, ptr %3, i64 136
  %57 = load i32, ptr %56, align 8, !tbaa !37
  %58 = or i32 %55, %57
  store i32 %58, ptr %56, align 8, !tbaa !37
  br label %59

59:                                               ; preds = %9, %12
  %60 = phi i64 [ %7, %9 ], [ %52, %12 ]
  %61 = phi i32 [ %11, %9 ], [ %58, %12 ]
  %62 = getelementptr inbounds i8, ptr %3, i64 136
  %63 = and i32 %61, 1
  %64 = icmp eq i32 %63, 0
  br i1 %64, label %85, label %65

65:                                               ; preds = %59
  %66 = getelementptr inbounds i8, ptr %3, i64 144
  %67 = getelementptr inbounds i8, ptr %3, i64 400
  %68 = load i64, ptr %67, align 8, !tbaa !38
  br label %69

69:                                               ; preds = %65, %69
  %70 = phi i64 [ %68, %65 ], [ %80, %69 ]
  %71 = phi i64 [ %60, %65 ], [ %73, %69 ]
  %72 = phi i32 [ %61, %65 ], [ %81, %69 ]
  %73 = add nsw i64 %71, 1
  store i64 %73, ptr %6, align 8, !tbaa !36
  %74 = srem i64 %71, 32
  %75 = getelementptr inbounds [32 x i64], ptr %66, i64 0, i64 %74
  %76 = load i64, ptr %75, align 8, !tbaa !16
  %77 = xor i64 %70, %76
  %78 = mul i64 %77, 1099511628211
  %79 = lshr i64 %78, 32
  %80 = xor i64 %79, %78
  %81 = lshr i32 %72, 1
  %82 = and i32 %72, 2
  %83 = icmp eq i32 %82, 0
  br i1 %83, label %84, label %69, !llvm.loop !39

84:                                               ; preds = %69
  store i64 %80, ptr %67, align 8, !tbaa !38
  store i32 %81, ptr %62, align 8, !tbaa !37
  br label %85

85:                                               ; preds = %84, %59
  %86 = load i32, ptr %3, align 8, !tbaa !32
  %87 = tail call ptr @new_packet() #5
  %88 = getelementptr inbounds i8, ptr %87, i64 72
  store ptr %3, ptr %88, align 8, !tbaa !25
  %89 = getelementptr inbounds i8, ptr %87, i64 56
  store i32 %86, ptr %89, align 8, !tbaa !27
  %90 = getelementptr inbounds i8, ptr %87, i64 60
  store i32 64, ptr %90, align 4, !tbaa !28
  %91 = getelementptr inbounds i8, ptr %87, i64 64
  store ptr @on_acknowledgement, ptr %91, align 8, !tbaa !29
  %92 = load i64, ptr %6, align 8, !tbaa !36
  %93 = getelementptr inbounds i8, ptr %87, i64 80
  store i64 %92, ptr %93, align 8, !tbaa !30
  %94 = getelementptr inbounds i8, ptr %0, i64 88
  %95 = load i64, ptr %94, align 8, !tbaa !31
  %96 = getelementptr inbounds i8, ptr %87, i64 88
  store i64 %95, ptr %96, align 8, !tbaa !31
  %97 = getelementptr inbounds i8, ptr %3, i64 4
  %98 = load i32, ptr %97, align 4, !tbaa !24
  tail call void @inject(ptr noundef %87, i32 noundef signext %98) #5
  ret void
}

declare dso_local void @inject(ptr noundef, i32 noundef signext) local_unnamed_addr #2

declare dso_local ptr @new_packet() local_unnamed_addr #2

; Function Attrs: nounwind
define internal void @on_acknowledgement(ptr nocapture noundef readonly %0) #1 {
  %2 = getelementptr inbounds i8, ptr %0, i64 72
  %3 = load ptr, ptr %2, align 8, !tbaa !25
  %4 = getelementptr inbounds i8, ptr %3, i64 72
  %5 = load i64, ptr %4, align 8, !tbaa !23
  %6 = getelementptr inbounds i8, ptr %3, i64 8
  %7 = load i64, ptr %6, align 8, !tbaa !5
  %8 = icmp eq i64 %5, %7
  br i1 %8, label %109, label %9

9:                                                ; preds = %1
  %10 = getelementptr inbounds i8, ptr %0, i64 80
  %11 = load i64, ptr %10, align 8, !tbaa !30
  %12 = icmp slt i64 %11, %5
  br i1 %12, label %109, label %13

13:                                               ; preds = %9
  %14 = icmp eq i64 %11, %5
  br i1 %14, label %15, label %74

15:                                               ; preds = %13
  %16 = getelementptr inbounds i8, ptr %3, i64 104
  %17 = load i32, ptr %16, align 8, !tbaa !40
  %18 = add nsw i32 %17, 1
  store i32 %18, ptr %16, align 8, !tbaa !40
  %19 = icmp eq i32 %18, 3
  br i1 %19, label %20, label %109

20:                                               ; preds = %15
  %21 = getelementptr inbounds i8, ptr %3, i64 96
  %22 = load i32, ptr %21, align 8, !tbaa !18
  %23 = icmp sgt i32 %22, 64
  %24 = lshr i32 %22, 1
  %25 = select i1 %23, i32 %24, i32 32
  %26 = getelementptr inbounds i8, ptr %3, i64 100
  store i32 %25, ptr %26, align 4, !tbaa !19
  store i32 %25, ptr %21, align 8, !tbaa !18
  %27 = getelementptr inbounds i8, ptr %3, i64 88
  %28 = load i64, ptr %27, align 8, !tbaa !22
  %29 = add nsw i64 %28, 1
  store i64 %29, ptr %27, align 8, !tbaa !22
  %30 = getelementptr inbounds i8, ptr %3, i64 4
  %31 = load i32, ptr %30, align 4, !tbaa !24
  %32 = tail call ptr @new_packet() #5
  %33 = getelementptr inbounds i8, ptr %32, i64 72
  store ptr %3, ptr %33, align 8, !tbaa !25
  %34 = getelementptr inbounds i8, ptr %32, i64 56
  store i32 %31, ptr %34, align 8, !tbaa !27
  %35 = getelementptr inbounds i8, ptr %32, i64 60
  store i32 1500, ptr %35, align 4, !tbaa !28
  %36 = getelementptr inbounds i8, ptr %32, i64 64
  store ptr @on_data, ptr %36, align 8, !tbaa !29
  %37 = getelementptr inbounds i8, ptr %32, i64 80
  store i64 %5, ptr %37, align 8, !tbaa !30
  %38 = load i64, ptr @now, align 8, !tbaa !16
  %39 = getelementptr inbounds i8, ptr %32, i64 88
  store i64 %38, ptr %39, align 8, !tbaa !31
  %40 = getelementptr inbounds i8, ptr %32, i64 96
  %41 = getelementptr inbounds i8, ptr %3, i64 16
  %42 = load i64, ptr %41, align 8, !tbaa !13
  %43 = add i64 %42, %5
  %44 = xor i64 %43, -3750763034362895579
  %45 = mul i64 %44, 1099511628211
  %46 = lshr i64 %45, 32
  %47 = xor i64 %46, %45
  store i64 %47, ptr %40, align 8, !tbaa !16
  %48 = xor i64 %47, -3750763034362895579
  %49 = mul i64 %48, 1099511628211
  %50 = lshr i64 %49, 32
  %51 = xor i64 %50, %49
  %52 = getelementptr inbounds i8, ptr %32, i64 104
  store i64 %51, ptr %52, align 8, !tbaa !16
  %53 = xor i64 %51, -3750763034362895579
  %54 = mul i64 %53, 1099511628211
  %55 = lshr i64 %54, 32
  %56 = xor i64 %55, %54
  %57 = getelementptr inbounds i8, ptr %32, i64 112
  store i64 %56, ptr %57, align 8, !tbaa !16
  %58 = xor i64 %56, -3750763034362895579
  %59 = mul i64 %58, 1099511628211
  %60 = lshr i64 %59, 32
  %61 = xor i64 %60, %59
  %62 = getelementptr inbounds i8, ptr %32, i64 120
  store i64 %61, ptr %62, align 8, !tbaa !16
  %63 = xor i64 %61, -3750763034362895579
  %64 = mul i64 %63, 1099511628211
  %65 = lshr i64 %64, 32
  %66 = xor i64 %65, %64
  %67 = getelementptr inbounds i8, ptr %32, i64 128
  store i64 %66, ptr %67, align 8, !tbaa !16
  %68 = xor i64 %66, -3750763034362895579
  %69 = mul i64 %68, 1099511628211
  %70 = lshr i64 %69, 32
  %71 = xor i64 %70, %69
  %72 = getelementptr inbounds i8, ptr %32, i64 136
  store i64 %71, ptr %72, align 8, !tbaa !16
  %73 = load i32, ptr %3, align 8, !tbaa !32
  tail call void @inject(ptr noundef %32, i32 noundef signext %73) #5
  tail call fastcc void @fill_window(ptr noundef nonnull %3) #4
  br label %109

74:                                               ; preds = %13
  %75 = load i64, ptr @now, align 8, !tbaa !16
  %76 = getelementptr inbounds i8, ptr %0, i64 88
  %77 = load i64, ptr %76, align 8, !tbaa !31
  %78 = getelementptr inbounds i8, ptr %3, i64 112
  %79 = load i64, ptr %78, align 8, !tbaa !20
  %80 = add i64 %77, %79
  %81 = sub i64 %75, %80
  %82 = sdiv i64 %81, 8
  %83 = add nsw i64 %82, %79
  store i64 %83, ptr %78, align 8, !tbaa !20
  %84 = tail call i64 @llvm.abs.i64(i64 %81, i1 true)
  %85 = getelementptr inbounds i8, ptr %3, i64 120
  %86 = load i64, ptr %85, align 8, !tbaa !35
  %87 = sub nsw i64 %84, %86
  %88 = sdiv i64 %87, 4
  %89 = add nsw i64 %88, %86
  store i64 %89, ptr %85, align 8, !tbaa !35
  store i64 %11, ptr %4, align 8, !tbaa !23
  %90 = getelementptr inbounds i8, ptr %3, i64 104
  store i32 0, ptr %90, align 8, !tbaa !40
  %91 = getelementptr inbounds i8, ptr %3, i64 96
  %92 = load i32, ptr %91, align 8, !tbaa !18
  %93 = getelementptr inbounds i8, ptr %3, i64 100
  %94 = load i32, ptr %93, align 4, !tbaa !19
  %95 = icmp slt i32 %92, %94
  br i1 %95, label %99, label %96

96:                                               ; preds = %74
  %97 = sdiv i32 256, %92
  %98 = add nsw i32 %97, 1
  br label %99

99:                                               ; preds = %74, %96
  %100 = phi i32 [ %98, %96 ], [ 16, %74 ]
  %101 = add nsw i32 %100, %92
  %102 = tail call i32 @llvm.smin.i32(i32 %101, i32 512)
  store i32 %102, ptr %91, align 8, !tbaa !18
  %103 = icmp slt i64 %11, %7
  br i1 %103, label %104, label %105

104:                                              ; preds = %99
  tail call fastcc void @fill_window(ptr noundef nonnull %3) #4
  br label %109

105:                                              ; preds = %99
  %106 = getelementptr inbounds i8, ptr %3, i64 32
  tail call void @cancel(ptr noundef nonnull %106) #5
  %107 = getelementptr inbounds i8, ptr %3, i64 24
  %108 = load ptr, ptr %107, align 8, !tbaa !41
  tail call void %108(ptr noundef nonnull %3) #5
  br label %109

109:                                              ; preds = %104, %105, %15, %20, %1, %9
  ret void
}

declare dso_local void @cancel(ptr noundef) local_unnamed_addr #2

declare dso_local void @schedule(ptr noundef, i64 noundef) local_unnamed_addr #2

; Function Attrs: nocallback nofree nosync nounwind speculatable willreturn memory(none)
declare i64 @llvm.abs.i64(i64, i1 immarg) #3

; Function Attrs: nocallback nofree nosync nounwind speculatable willreturn memory(none)
declare i64 @llvm.smin.i64(i64, i64) #3

; Function Attrs: nocallback nofree nosync nounwind speculatable willreturn memory(none)
declare i32 @llvm.smin.i32(i32, i32) #3

attributes #0 = { nofree norecurse nosync nounwind memory(argmem: read) "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #1 = { nounwind "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #2 = { "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #3 = { nocallback nofree nosync nounwind speculatable willreturn memory(none) }
attributes #4 = { nobuiltin "no-builtins" }
attributes #5 = { nobuiltin nounwind "no-builtins" }

!llvm.module.flags = !{!0, !1, !2, !4}

!0 = !{i32 1, !"wchar_size", i32 4}
!1 = !{i32 1, !"target-abi", !"lp64d"}
!2 = !{i32 6, !"riscv-isa", !3}
!3 = !{!"rv64i2p1_m2p0_a2p1_f2p2_d2p2_c2p0_zicsr2p0_zifencei2p0_zmmul1p0"}
!4 = !{i32 8, !"SmallDataLimit", i32 8}
!5 = !{!6, !10, i64 8}
!6 = !{!"Connection", !7, i64 0, !7, i64 4, !10, i64 8, !10, i64 16, !11, i64 24, !12, i64 32, !10, i64 72, !10, i64 80, !10, i64 88, !7, i64 96, !7, i64 100, !7, i64 104, !10, i64 112, !10, i64 120, !10, i64 128, !7, i64 136, !8, i64 144, !10, i64 400}
!7 = !{!"int", !8, i64 0}
!8 = !{!"omnipotent char", !9, i64 0}
!9 = !{!"Simple C/C++ TBAA"}
!10 = !{!"long", !8, i64 0}
!11 = !{!"any pointer", !8, i64 0}
!12 = !{!"Event", !10, i64 0, !10, i64 8, !10, i64 16, !11, i64 24, !11, i64 32}
!13 = !{!6, !10, i64 16}
!14 = distinct !{!14, !15}
!15 = !{!"llvm.loop.mustprogress"}
!16 = !{!10, !10, i64 0}
!17 = !{!11, !11, i64 0}
!18 = !{!6, !7, i64 96}
!19 = !{!6, !7, i64 100}
!20 = !{!6, !10, i64 112}
!21 = !{!12, !11, i64 32}
!22 = !{!6, !10, i64 88}
!23 = !{!6, !10, i64 72}
!24 = !{!6, !7, i64 4}
!25 = !{!26, !11, i64 72}
!26 = !{!"Packet", !12, i64 0, !11, i64 40, !11, i64 48, !7, i64 56, !7, i64 60, !11, i64 64, !11, i64 72, !10, i64 80, !10, i64 88, !8, i64 96}
!27 = !{!26, !7, i64 56}
!28 = !{!26, !7, i64 60}
!29 = !{!26, !11, i64 64}
!30 = !{!26, !10, i64 80}
!31 = !{!26, !10, i64 88}
!32 = !{!6, !7, i64 0}
!33 = !{!6, !10, i64 80}
!34 = distinct !{!34, !15}
!35 = !{!6, !10, i64 120}
!36 = !{!6, !10, i64 128}
!37 = !{!6, !7, i64 136}
!38 = !{!6, !10, i64 400}
!39 = distinct !{!39, !15}
!40 = !{!6, !7, i64 104}
!41 = !{!6, !11, i64 24}
