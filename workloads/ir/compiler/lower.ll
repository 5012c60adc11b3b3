; ModuleID = 'int/compiler/lower.c'
source_filename = "int/compiler/lower.c"
target datalayout = "e-m:e-p:64:64-i64:64-i128:128-n32:64-S128"
target triple = "riscv64-unknown-unknown-elf"

%struct.Function = type { ptr, [256 x ptr], i32, i32, i32, i32, ptr, ptr }
%struct.Pool = type { ptr, ptr }
%struct.Exits = type { ptr, ptr, ptr, i32 }

@function = external dso_local local_unnamed_addr global %struct.Function, align 8
@pool = external dso_local local_unnamed_addr global %struct.Pool, align 8
@.str = private unnamed_addr constant [18 x i8] c"the pool has room\00", align 1
@.str.1 = private unnamed_addr constant [18 x i8] c"the variables fit\00", align 1
@OPERATIONS = internal unnamed_addr constant [51 x [2 x i8]] [[2 x i8] zeroinitializer, [2 x i8] zeroinitializer, [2 x i8] zeroinitializer, [2 x i8] zeroinitializer, [2 x i8] zeroinitializer, [2 x i8] zeroinitializer, [2 x i8] zeroinitializer, [2 x i8] zeroinitializer, [2 x i8] zeroinitializer, [2 x i8] zeroinitializer, [2 x i8] zeroinitializer, [2 x i8] zeroinitializer, [2 x i8] zeroinitializer, [2 x i8] zeroinitializer, [2 x i8] zeroinitializer, [2 x i8] zeroinitializer, [2 x i8] zeroinitializer, [2 x i8] zeroinitializer, [2 x i8] zeroinitializer, [2 x i8] zeroinitializer, [2 x i8] zeroinitializer, [2 x i8] zeroinitializer, [2 x i8] zeroinitializer, [2 x i8] zeroinitializer, [2 x i8] zeroinitializer, [2 x i8] zeroinitializer, [2 x i8] zeroinitializer, [2 x i8] zeroinitializer, [2 x i8] zeroinitializer, [2 x i8] zeroinitializer, [2 x i8] zeroinitializer, [2 x i8] zeroinitializer, [2 x i8] zeroinitializer, [2 x i8] zeroinitializer, [2 x i8] c"\0B\0B", [2 x i8] c"\01\01", [2 x i8] c"\0C\0D", [2 x i8] c"\0E\0F", [2 x i8] c"\02\02", [2 x i8] c"\03\03", [2 x i8] c"\04\04", [2 x i8] c"\10\10", [2 x i8] c"\11\12", [2 x i8] c"\05\05", [2 x i8] c"\06\06", [2 x i8] c"\07\09", [2 x i8] c"\08\0A", [2 x i8] c"\07\09", [2 x i8] c"\08\0A", [2 x i8] zeroinitializer, [2 x i8] zeroinitializer], align 1

; Function Attrs: nounwind
define dso_local void @lower(ptr nocapture noundef readonly %0) local_unnamed_addr #0 {
  %2 = alloca [3 x ptr], align 8
  %3 = getelementptr inbounds i8, ptr %0, i64 32
  %4 = load ptr, ptr %3, align 8, !tbaa !5
  tail call void @start_function(ptr noundef %4) #5
  call void @llvm.lifetime.start.p0(i64 24, ptr nonnull %2) #6
  %5 = getelementptr inbounds i8, ptr %0, i64 40
  %6 = load ptr, ptr %5, align 8, !tbaa !12
  %7 = icmp eq ptr %6, null
  br i1 %7, label %8, label %47

8:                                                ; preds = %57, %1
  %9 = call fastcc ptr @lower_body(ptr noundef %0, ptr noundef nonnull %2) #7
  %10 = load ptr, ptr @pool, align 8, !tbaa !13
  %11 = load ptr, ptr getelementptr inbounds (i8, ptr @pool, i64 8), align 8, !tbaa !15
  %12 = ptrtoint ptr %11 to i64
  %13 = ptrtoint ptr %10 to i64
  %14 = sub i64 %12, %13
  %15 = icmp ugt i64 %14, 104
  br i1 %15, label %17, label %16

16:                                               ; preds = %8
  tail call void @fail(ptr noundef nonnull @.str) #8
  unreachable

17:                                               ; preds = %8
  %18 = getelementptr inbounds i8, ptr %10, i64 112
  store ptr %18, ptr @pool, align 8, !tbaa !13
  store i64 32, ptr %10, align 8, !tbaa !16
  %19 = getelementptr inbounds i8, ptr %10, i64 8
  store i64 0, ptr %19, align 8, !tbaa !16
  %20 = getelementptr inbounds i8, ptr %10, i64 16
  store i64 0, ptr %20, align 8, !tbaa !16
  %21 = getelementptr inbounds i8, ptr %10, i64 24
  store i64 0, ptr %21, align 8, !tbaa !16
  %22 = getelementptr inbounds i8, ptr %10, i64 32
  store i64 0, ptr %22, align 8, !tbaa !16
  %23 = getelementptr inbounds i8, ptr %10, i64 40
  store i64 0, ptr %23, align 8, !tbaa !16
  %24 = getelementptr inbounds i8, ptr %10, i64 48
  store i64 0, ptr %24, align 8, !tbaa !16
  %25 = getelementptr inbounds i8, ptr %10, i64 56
  store i64 0, ptr %25, align 8, !tbaa !16
  %26 = getelementptr inbounds i8, ptr %10, i64 64
  store i64 0, ptr %26, align 8, !tbaa !16
  %27 = getelementptr inbounds i8, ptr %10, i64 72
  store i64 0, ptr %27, align 8, !tbaa !16
  %28 = getelementptr inbounds i8, ptr %10, i64 80
  store i64 0, ptr %28, align 8, !tbaa !16
  %29 = getelementptr inbounds i8, ptr %10, i64 88
  store i64 0, ptr %29, align 8, !tbaa !16
  %30 = getelementptr inbounds i8, ptr %10, i64 96
  store i64 0, ptr %30, align 8, !tbaa !16
  %31 = getelementptr inbounds i8, ptr %10, i64 104
  store i64 0, ptr %31, align 8, !tbaa !16
  %32 = load i32, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !17
  %33 = add nsw i32 %32, 1
  store i32 %33, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !17
  %34 = getelementptr inbounds i8, ptr %10, i64 12
  store i32 %32, ptr %34, align 4, !tbaa !19
  %35 = getelementptr inbounds i8, ptr %10, i64 4
  store i32 1, ptr %35, align 4, !tbaa !21
  store ptr %9, ptr %23, align 8, !tbaa !12
  store ptr null, ptr %24, align 8, !tbaa !12
  store i32 -2147483648, ptr %21, align 8, !tbaa !22
  %36 = getelementptr inbounds i8, ptr %10, i64 28
  store i32 2147483647, ptr %36, align 4, !tbaa !23
  %37 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2072), align 8, !tbaa !24
  %38 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2080), align 8, !tbaa !25
  store ptr %37, ptr %30, align 8, !tbaa !26
  store ptr %38, ptr %28, align 8, !tbaa !27
  %39 = icmp eq ptr %38, null
  %40 = getelementptr inbounds i8, ptr %38, i64 72
  %41 = getelementptr inbounds i8, ptr %37, i64 8
  %42 = select i1 %39, ptr %41, ptr %40
  %43 = load ptr, ptr %42, align 8, !tbaa !12
  store ptr %43, ptr %27, align 8, !tbaa !28
  %44 = icmp eq ptr %43, null
  %45 = getelementptr inbounds i8, ptr %43, i64 80
  %46 = select i1 %44, ptr %37, ptr %45
  store ptr %10, ptr %46, align 8, !tbaa !12
  store ptr %10, ptr %42, align 8, !tbaa !12
  tail call void @analyse_flow() #5
  call void @llvm.lifetime.end.p0(i64 24, ptr nonnull %2) #6
  ret void

47:                                               ; preds = %1, %57
  %48 = phi i64 [ %90, %57 ], [ 0, %1 ]
  %49 = phi ptr [ %91, %57 ], [ %6, %1 ]
  %50 = load ptr, ptr @pool, align 8, !tbaa !13
  %51 = load ptr, ptr getelementptr inbounds (i8, ptr @pool, i64 8), align 8, !tbaa !15
  %52 = ptrtoint ptr %51 to i64
  %53 = ptrtoint ptr %50 to i64
  %54 = sub i64 %52, %53
  %55 = icmp ugt i64 %54, 104
  br i1 %55, label %57, label %56

56:                                               ; preds = %47
  tail call void @fail(ptr noundef nonnull @.str) #8
  unreachable

57:                                               ; preds = %47
  %58 = getelementptr inbounds i8, ptr %50, i64 112
  store ptr %58, ptr @pool, align 8, !tbaa !13
  store i64 24, ptr %50, align 8, !tbaa !16
  %59 = getelementptr inbounds i8, ptr %50, i64 8
  store i64 0, ptr %59, align 8, !tbaa !16
  %60 = getelementptr inbounds i8, ptr %50, i64 16
  store i64 0, ptr %60, align 8, !tbaa !16
  %61 = getelementptr inbounds i8, ptr %50, i64 24
  store i64 0, ptr %61, align 8, !tbaa !16
  %62 = getelementptr inbounds i8, ptr %50, i64 32
  store i64 0, ptr %62, align 8, !tbaa !16
  %63 = getelementptr inbounds i8, ptr %50, i64 40
  store i64 0, ptr %63, align 8, !tbaa !16
  %64 = getelementptr inbounds i8, ptr %50, i64 48
  store i64 0, ptr %64, align 8, !tbaa !16
  %65 = getelementptr inbounds i8, ptr %50, i64 56
  store i64 0, ptr %65, align 8, !tbaa !16
  %66 = getelementptr inbounds i8, ptr %50, i64 64
  store i64 0, ptr %66, align 8, !tbaa !16
  %67 = getelementptr inbounds i8, ptr %50, i64 72
  store i64 0, ptr %67, align 8, !tbaa !16
  %68 = getelementptr inbounds i8, ptr %50, i64 80
  store i64 0, ptr %68, align 8, !tbaa !16
  %69 = getelementptr inbounds i8, ptr %50, i64 88
  store i64 0, ptr %69, align 8, !tbaa !16
  %70 = getelementptr inbounds i8, ptr %50, i64 96
  store i64 0, ptr %70, align 8, !tbaa !16
  %71 = getelementptr inbounds i8, ptr %50, i64 104
  store i64 0, ptr %71, align 8, !tbaa !16
  %72 = load i32, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !17
  %73 = add nsw i32 %72, 1
  store i32 %73, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !17
  %74 = getelementptr inbounds i8, ptr %50, i64 12
  store i32 %72, ptr %74, align 4, !tbaa !19
  %75 = getelementptr inbounds i8, ptr %50, i64 4
  store i32 0, ptr %75, align 4, !tbaa !21
  store ptr null, ptr %63, align 8, !tbaa !12
  store ptr null, ptr %64, align 8, !tbaa !12
  store i32 -2147483648, ptr %61, align 8, !tbaa !22
  %76 = getelementptr inbounds i8, ptr %50, i64 28
  store i32 2147483647, ptr %76, align 4, !tbaa !23
  %77 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2072), align 8, !tbaa !24
  %78 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2080), align 8, !tbaa !25
  store ptr %77, ptr %70, align 8, !tbaa !26
  store ptr %78, ptr %68, align 8, !tbaa !27
  %79 = icmp eq ptr %78, null
  %80 = getelementptr inbounds i8, ptr %78, i64 72
  %81 = getelementptr inbounds i8, ptr %77, i64 8
  %82 = select i1 %79, ptr %81, ptr %80
  %83 = load ptr, ptr %82, align 8, !tbaa !12
  store ptr %83, ptr %67, align 8, !tbaa !28
  %84 = icmp eq ptr %83, null
  %85 = getelementptr inbounds i8, ptr %83, i64 80
  %86 = select i1 %84, ptr %77, ptr %85
  store ptr %50, ptr %86, align 8, !tbaa !12
  store ptr %50, ptr %82, align 8, !tbaa !12
  %87 = getelementptr inbounds [3 x ptr], ptr %2, i64 0, i64 %48
  store ptr %50, ptr %87, align 8, !tbaa !12
  %88 = trunc nuw nsw i64 %48 to i32
  store i32 %88, ptr %59, align 8, !tbaa !29
  %89 = getelementptr inbounds i8, ptr %49, i64 72
  %90 = add nuw nsw i64 %48, 1
  %91 = load ptr, ptr %89, align 8, !tbaa !12
  %92 = icmp eq ptr %91, null
  br i1 %92, label %8, label %47, !llvm.loop !30
}

declare dso_local void @start_function(ptr noundef) local_unnamed_addr #1

; Function Attrs: mustprogress nocallback nofree nosync nounwind willreturn memory(argmem: readwrite)
declare void @llvm.lifetime.start.p0(i64 immarg, ptr nocapture) #2

; Function Attrs: mustprogress nocallback nofree nosync nounwind willreturn memory(argmem: readwrite)
declare void @llvm.lifetime.end.p0(i64 immarg, ptr nocapture) #2

; Function Attrs: nounwind
define internal fastcc ptr @lower_body(ptr nocapture noundef readonly %0, ptr nocapture noundef readonly %1) unnamed_addr #0 {
  %3 = alloca %struct.Exits, align 8
  %4 = getelementptr inbounds i8, ptr %0, i64 40
  %5 = load ptr, ptr %4, align 8, !tbaa !12
  %6 = icmp eq ptr %5, null
  br i1 %6, label %7, label %59

7:                                                ; preds = %82, %2
  %8 = tail call ptr @new_block() #5
  %9 = load i32, ptr getelementptr inbounds (i8, ptr @function, i64 2064), align 8, !tbaa !32
  %10 = icmp slt i32 %9, 64
  br i1 %10, label %12, label %11

11:                                               ; preds = %7
  tail call void @fail(ptr noundef nonnull @.str.1) #8
  unreachable

12:                                               ; preds = %7
  %13 = add nsw i32 %9, 1
  store i32 %13, ptr getelementptr inbounds (i8, ptr @function, i64 2064), align 8, !tbaa !32
  %14 = getelementptr inbounds i8, ptr %0, i64 64
  %15 = load ptr, ptr %14, align 8, !tbaa !33
  call void @llvm.lifetime.start.p0(i64 32, ptr nonnull %3) #6
  store ptr null, ptr %3, align 8, !tbaa !12
  %16 = getelementptr inbounds i8, ptr %3, i64 8
  store ptr null, ptr %16, align 8, !tbaa !12
  %17 = getelementptr inbounds i8, ptr %3, i64 16
  store ptr %8, ptr %17, align 8, !tbaa !12
  %18 = getelementptr inbounds i8, ptr %3, i64 24
  store i32 %9, ptr %18, align 8, !tbaa !34
  call fastcc void @lower_statements(ptr noundef %15, ptr noundef nonnull %3) #7
  call void @llvm.lifetime.end.p0(i64 32, ptr nonnull %3) #6
  store ptr %8, ptr getelementptr inbounds (i8, ptr @function, i64 2072), align 8, !tbaa !24
  %19 = load ptr, ptr @pool, align 8, !tbaa !13
  %20 = load ptr, ptr getelementptr inbounds (i8, ptr @pool, i64 8), align 8, !tbaa !15
  %21 = ptrtoint ptr %20 to i64
  %22 = ptrtoint ptr %19 to i64
  %23 = sub i64 %21, %22
  %24 = icmp ugt i64 %23, 104
  br i1 %24, label %26, label %25

25:                                               ; preds = %12
  tail call void @fail(ptr noundef nonnull @.str) #8
  unreachable

26:                                               ; preds = %12
  %27 = getelementptr inbounds i8, ptr %0, i64 8
  %28 = load i32, ptr %27, align 8, !tbaa !35
  %29 = getelementptr inbounds i8, ptr %19, i64 112
  store ptr %29, ptr @pool, align 8, !tbaa !13
  store i64 25, ptr %19, align 8, !tbaa !16
  %30 = getelementptr inbounds i8, ptr %19, i64 8
  store i64 0, ptr %30, align 8, !tbaa !16
  %31 = getelementptr inbounds i8, ptr %19, i64 16
  store i64 0, ptr %31, align 8, !tbaa !16
  %32 = getelementptr inbounds i8, ptr %19, i64 24
  store i64 0, ptr %32, align 8, !tbaa !16
  %33 = getelementptr inbounds i8, ptr %19, i64 32
  store i64 0, ptr %33, align 8, !tbaa !16
  %34 = getelementptr inbounds i8, ptr %19, i64 40
  store i64 0, ptr %34, align 8, !tbaa !16
  %35 = getelementptr inbounds i8, ptr %19, i64 48
  store i64 0, ptr %35, align 8, !tbaa !16
  %36 = getelementptr inbounds i8, ptr %19, i64 56
  store i64 0, ptr %36, align 8, !tbaa !16
  %37 = getelementptr inbounds i8, ptr %19, i64 64
  store i64 0, ptr %37, align 8, !tbaa !16
  %38 = getelementptr inbounds i8, ptr %19, i64 72
  store i64 0, ptr %38, align 8, !tbaa !16
  %39 = getelementptr inbounds i8, ptr %19, i64 80
  store i64 0, ptr %39, align 8, !tbaa !16
  %40 = getelementptr inbounds i8, ptr %19, i64 88
  store i64 0, ptr %40, align 8, !tbaa !16
  %41 = getelementptr inbounds i8, ptr %19, i64 96
  store i64 0, ptr %41, align 8, !tbaa !16
  %42 = getelementptr inbounds i8, ptr %19, i64 104
  store i64 0, ptr %42, align 8, !tbaa !16
  %43 = load i32, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !17
  %44 = add nsw i32 %43, 1
  store i32 %44, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !17
  %45 = getelementptr inbounds i8, ptr %19, i64 12
  store i32 %43, ptr %45, align 4, !tbaa !19
  %46 = getelementptr inbounds i8, ptr %19, i64 4
  store i32 0, ptr %46, align 4, !tbaa !21
  store ptr null, ptr %34, align 8, !tbaa !12
  store ptr null, ptr %35, align 8, !tbaa !12
  store i32 -2147483648, ptr %32, align 8, !tbaa !22
  %47 = getelementptr inbounds i8, ptr %19, i64 28
  store i32 2147483647, ptr %47, align 4, !tbaa !23
  %48 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2072), align 8, !tbaa !24
  %49 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2080), align 8, !tbaa !25
  store ptr %48, ptr %41, align 8, !tbaa !26
  store ptr %49, ptr %39, align 8, !tbaa !27
  %50 = icmp eq ptr %49, null
  %51 = getelementptr inbounds i8, ptr %49, i64 72
  %52 = getelementptr inbounds i8, ptr %48, i64 8
  %53 = select i1 %50, ptr %52, ptr %51
  %54 = load ptr, ptr %53, align 8, !tbaa !12
  store ptr %54, ptr %38, align 8, !tbaa !28
  %55 = icmp eq ptr %54, null
  %56 = getelementptr inbounds i8, ptr %54, i64 80
  %57 = select i1 %55, ptr %48, ptr %56
  store ptr %19, ptr %57, align 8, !tbaa !12
  store ptr %19, ptr %53, align 8, !tbaa !12
  store i32 %9, ptr %30, align 8, !tbaa !29
  %58 = tail call fastcc ptr @convert(i32 noundef signext %28, ptr noundef nonnull %19) #7
  ret ptr %58

59:                                               ; preds = %2, %82
  %60 = phi ptr [ %113, %82 ], [ %5, %2 ]
  %61 = phi ptr [ %62, %82 ], [ %1, %2 ]
  %62 = getelementptr inbounds i8, ptr %61, i64 8
  %63 = load i32, ptr getelementptr inbounds (i8, ptr @function, i64 2064), align 8, !tbaa !32
  %64 = icmp slt i32 %63, 64
  br i1 %64, label %66, label %65

65:                                               ; preds = %59
  tail call void @fail(ptr noundef nonnull @.str.1) #8
  unreachable

66:                                               ; preds = %59
  %67 = load ptr, ptr %61, align 8, !tbaa !12
  %68 = getelementptr inbounds i8, ptr %60, i64 32
  %69 = load ptr, ptr %68, align 8, !tbaa !5
  %70 = add nsw i32 %63, 1
  store i32 %70, ptr getelementptr inbounds (i8, ptr @function, i64 2064), align 8, !tbaa !32
  %71 = getelementptr inbounds i8, ptr %69, i64 60
  store i32 %63, ptr %71, align 4, !tbaa !36
  %72 = getelementptr inbounds i8, ptr %69, i64 32
  %73 = load i32, ptr %72, align 8, !tbaa !38
  %74 = tail call fastcc ptr @convert(i32 noundef signext %73, ptr noundef %67) #7
  %75 = load ptr, ptr @pool, align 8, !tbaa !13
  %76 = load ptr, ptr getelementptr inbounds (i8, ptr @pool, i64 8), align 8, !tbaa !15
  %77 = ptrtoint ptr %76 to i64
  %78 = ptrtoint ptr %75 to i64
  %79 = sub i64 %77, %78
  %80 = icmp ugt i64 %79, 104
  br i1 %80, label %82, label %81

81:                                               ; preds = %66
  tail call void @fail(ptr noundef nonnull @.str) #8
  unreachable

82:                                               ; preds = %66
  %83 = getelementptr inbounds i8, ptr %75, i64 112
  store ptr %83, ptr @pool, align 8, !tbaa !13
  store i64 27, ptr %75, align 8, !tbaa !16
  %84 = getelementptr inbounds i8, ptr %75, i64 8
  store i64 0, ptr %84, align 8, !tbaa !16
  %85 = getelementptr inbounds i8, ptr %75, i64 16
  store i64 0, ptr %85, align 8, !tbaa !16
  %86 = getelementptr inbounds i8, ptr %75, i64 24
  store i64 0, ptr %86, align 8, !tbaa !16
  %87 = getelementptr inbounds i8, ptr %75, i64 32
  store i64 0, ptr %87, align 8, !tbaa !16
  %88 = getelementptr inbounds i8, ptr %75, i64 40
  store i64 0, ptr %88, align 8, !tbaa !16
  %89 = getelementptr inbounds i8, ptr %75, i64 48
  store i64 0, ptr %89, align 8, !tbaa !16
  %90 = getelementptr inbounds i8, ptr %75, i64 56
  store i64 0, ptr %90, align 8, !tbaa !16
  %91 = getelementptr inbounds i8, ptr %75, i64 64
  store i64 0, ptr %91, align 8, !tbaa !16
  %92 = getelementptr inbounds i8, ptr %75, i64 72
  store i64 0, ptr %92, align 8, !tbaa !16
  %93 = getelementptr inbounds i8, ptr %75, i64 80
  store i64 0, ptr %93, align 8, !tbaa !16
  %94 = getelementptr inbounds i8, ptr %75, i64 88
  store i64 0, ptr %94, align 8, !tbaa !16
  %95 = getelementptr inbounds i8, ptr %75, i64 96
  store i64 0, ptr %95, align 8, !tbaa !16
  %96 = getelementptr inbounds i8, ptr %75, i64 104
  store i64 0, ptr %96, align 8, !tbaa !16
  %97 = load i32, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !17
  %98 = add nsw i32 %97, 1
  store i32 %98, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !17
  %99 = getelementptr inbounds i8, ptr %75, i64 12
  store i32 %97, ptr %99, align 4, !tbaa !19
  %100 = getelementptr inbounds i8, ptr %75, i64 4
  store i32 1, ptr %100, align 4, !tbaa !21
  store ptr %74, ptr %88, align 8, !tbaa !12
  store ptr null, ptr %89, align 8, !tbaa !12
  store i32 -2147483648, ptr %86, align 8, !tbaa !22
  %101 = getelementptr inbounds i8, ptr %75, i64 28
  store i32 2147483647, ptr %101, align 4, !tbaa !23
  %102 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2072), align 8, !tbaa !24
  %103 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2080), align 8, !tbaa !25
  store ptr %102, ptr %95, align 8, !tbaa !26
  store ptr %103, ptr %93, align 8, !tbaa !27
  %104 = icmp eq ptr %103, null
  %105 = getelementptr inbounds i8, ptr %103, i64 72
  %106 = getelementptr inbounds i8, ptr %102, i64 8
  %107 = select i1 %104, ptr %106, ptr %105
  %108 = load ptr, ptr %107, align 8, !tbaa !12
  store ptr %108, ptr %92, align 8, !tbaa !28
  %109 = icmp eq ptr %108, null
  %110 = getelementptr inbounds i8, ptr %108, i64 80
  %111 = select i1 %109, ptr %102, ptr %110
  store ptr %75, ptr %111, align 8, !tbaa !12
  store ptr %75, ptr %107, align 8, !tbaa !12
  store i32 %63, ptr %84, align 8, !tbaa !29
  %112 = getelementptr inbounds i8, ptr %60, i64 72
  %113 = load ptr, ptr %112, align 8, !tbaa !12
  %114 = icmp eq ptr %113, null
  br i1 %114, label %7, label %59, !llvm.loop !39
}

declare dso_local void @analyse_flow() local_unnamed_addr #1

; Function Attrs: noreturn
declare dso_local void @fail(ptr noundef) local_unnamed_addr #3

declare dso_local ptr @new_block() local_unnamed_addr #1

; Function Attrs: nounwind
define internal fastcc void @lower_statements(ptr noundef readonly %0, ptr nocapture noundef readonly %1) unnamed_addr #0 {
  %3 = alloca %struct.Exits, align 8
  %4 = alloca %struct.Exits, align 8
  %5 = alloca %struct.Exits, align 8
  %6 = alloca %struct.Exits, align 8
  %7 = alloca %struct.Exits, align 8
  %8 = alloca %struct.Exits, align 8
  %9 = alloca %struct.Exits, align 8
  %10 = alloca { ptr, ptr, i32 }, align 8
  %11 = alloca { ptr, i32 }, align 8
  %12 = icmp eq ptr %0, null
  br i1 %12, label %22, label %13

13:                                               ; preds = %2
  %14 = getelementptr inbounds i8, ptr %1, i64 24
  %15 = getelementptr inbounds i8, ptr %1, i64 16
  %16 = getelementptr inbounds i8, ptr %1, i64 8
  %17 = getelementptr inbounds i8, ptr %5, i64 8
  %18 = getelementptr inbounds i8, ptr %3, i64 8
  %19 = getelementptr inbounds i8, ptr %3, i64 16
  %20 = getelementptr inbounds i8, ptr %4, i64 8
  %21 = getelementptr inbounds i8, ptr %4, i64 16
  br label %23

22:                                               ; preds = %834, %2
  ret void

23:                                               ; preds = %13, %834
  %24 = phi ptr [ %0, %13 ], [ %836, %834 ]
  %25 = load i32, ptr %24, align 8, !tbaa !40
  switch i32 %25, label %702 [
    i32 9, label %26
    i32 10, label %78
    i32 11, label %223
    i32 12, label %226
    i32 15, label %312
    i32 18, label %538
    i32 19, label %579
    i32 20, label %620
  ]

26:                                               ; preds = %23
  %27 = getelementptr inbounds i8, ptr %24, i64 32
  %28 = load ptr, ptr %27, align 8, !tbaa !5
  %29 = getelementptr inbounds i8, ptr %24, i64 40
  %30 = load ptr, ptr %29, align 8, !tbaa !41
  %31 = tail call fastcc ptr @lower_expression(ptr noundef %30) #7
  %32 = load i32, ptr getelementptr inbounds (i8, ptr @function, i64 2064), align 8, !tbaa !32
  %33 = icmp slt i32 %32, 64
  br i1 %33, label %35, label %34

34:                                               ; preds = %26
  tail call void @fail(ptr noundef nonnull @.str.1) #8
  unreachable

35:                                               ; preds = %26
  %36 = add nsw i32 %32, 1
  store i32 %36, ptr getelementptr inbounds (i8, ptr @function, i64 2064), align 8, !tbaa !32
  %37 = getelementptr inbounds i8, ptr %28, i64 60
  store i32 %32, ptr %37, align 4, !tbaa !36
  %38 = getelementptr inbounds i8, ptr %28, i64 32
  %39 = load i32, ptr %38, align 8, !tbaa !38
  %40 = tail call fastcc ptr @convert(i32 noundef signext %39, ptr noundef %31) #7
  %41 = load ptr, ptr @pool, align 8, !tbaa !13
  %42 = load ptr, ptr getelementptr inbounds (i8, ptr @pool, i64 8), align 8, !tbaa !15
  %43 = ptrtoint ptr %42 to i64
  %44 = ptrtoint ptr %41 to i64
  %45 = sub i64 %43, %44
  %46 = icmp ugt i64 %45, 104
  br i1 %46, label %48, label %47

47:                                               ; preds = %35
  tail call void @fail(ptr noundef nonnull @.str) #8
  unreachable

48:                                               ; preds = %35
  %49 = getelementptr inbounds i8, ptr %41, i64 112
  store ptr %49, ptr @pool, align 8, !tbaa !13
  store i64 27, ptr %41, align 8, !tbaa !16
  %50 = getelementptr inbounds i8, ptr %41, i64 8
  store i64 0, ptr %50, align 8, !tbaa !16
  %51 = getelementptr inbounds i8, ptr %41, i64 16
  store i64 0, ptr %51, align 8, !tbaa !16
  %52 = getelementptr inbounds i8, ptr %41, i64 24
  store i64 0, ptr %52, align 8, !tbaa !16
  %53 = getelementptr inbounds i8, ptr %41, i64 32
  store i64 0, ptr %53, align 8, !tbaa !16
  %54 = getelementptr inbounds i8, ptr %41, i64 40
  store i64 0, ptr %54, align 8, !tbaa !16
  %55 = getelementptr inbounds i8, ptr %41, i64 48
  store i64 0, ptr %55, align 8, !tbaa !16
  %56 = getelementptr inbounds i8, ptr %41, i64 56
  store i64 0, ptr %56, align 8, !tbaa !16
  %57 = getelementptr inbounds i8, ptr %41, i64 64
  store i64 0, ptr %57, align 8, !tbaa !16
  %58 = getelementptr inbounds i8, ptr %41, i64 72
  store i64 0, ptr %58, align 8, !tbaa !16
  %59 = getelementptr inbounds i8, ptr %41, i64 80
  store i64 0, ptr %59, align 8, !tbaa !16
  %60 = getelementptr inbounds i8, ptr %41, i64 88
  store i64 0, ptr %60, align 8, !tbaa !16
  %61 = getelementptr inbounds i8, ptr %41, i64 96
  store i64 0, ptr %61, align 8, !tbaa !16
  %62 = getelementptr inbounds i8, ptr %41, i64 104
  store i64 0, ptr %62, align 8, !tbaa !16
  %63 = load i32, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !17
  %64 = add nsw i32 %63, 1
  store i32 %64, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !17
  %65 = getelementptr inbounds i8, ptr %41, i64 12
  store i32 %63, ptr %65, align 4, !tbaa !19
  %66 = getelementptr inbounds i8, ptr %41, i64 4
  store i32 1, ptr %66, align 4, !tbaa !21
  store ptr %40, ptr %54, align 8, !tbaa !12
  store ptr null, ptr %55, align 8, !tbaa !12
  store i32 -2147483648, ptr %52, align 8, !tbaa !22
  %67 = getelementptr inbounds i8, ptr %41, i64 28
  store i32 2147483647, ptr %67, align 4, !tbaa !23
  %68 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2072), align 8, !tbaa !24
  %69 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2080), align 8, !tbaa !25
  store ptr %68, ptr %61, align 8, !tbaa !26
  store ptr %69, ptr %59, align 8, !tbaa !27
  %70 = icmp eq ptr %69, null
  %71 = getelementptr inbounds i8, ptr %69, i64 72
  %72 = getelementptr inbounds i8, ptr %68, i64 8
  %73 = select i1 %70, ptr %72, ptr %71
  %74 = load ptr, ptr %73, align 8, !tbaa !12
  store ptr %74, ptr %58, align 8, !tbaa !28
  %75 = icmp eq ptr %74, null
  %76 = getelementptr inbounds i8, ptr %74, i64 80
  %77 = select i1 %75, ptr %68, ptr %76
  store ptr %41, ptr %77, align 8, !tbaa !12
  store ptr %41, ptr %73, align 8, !tbaa !12
  store i32 %32, ptr %50, align 8, !tbaa !29
  br label %834

78:                                               ; preds = %23
  %79 = getelementptr inbounds i8, ptr %24, i64 40
  %80 = load ptr, ptr %79, align 8, !tbaa !41
  %81 = getelementptr inbounds i8, ptr %80, i64 32
  %82 = load ptr, ptr %81, align 8, !tbaa !5
  %83 = tail call fastcc ptr @lower_address(ptr noundef %80) #7
  %84 = getelementptr inbounds i8, ptr %24, i64 4
  %85 = load i32, ptr %84, align 4, !tbaa !42
  %86 = icmp eq i32 %85, 28
  br i1 %86, label %89, label %87

87:                                               ; preds = %78
  %88 = tail call fastcc ptr @lower_read(ptr noundef %82, ptr noundef %83) #7
  br label %89

89:                                               ; preds = %87, %78
  %90 = phi ptr [ %88, %87 ], [ null, %78 ]
  %91 = getelementptr inbounds i8, ptr %24, i64 48
  %92 = load ptr, ptr %91, align 8, !tbaa !43
  %93 = tail call fastcc ptr @lower_expression(ptr noundef %92) #7
  %94 = getelementptr inbounds i8, ptr %82, i64 32
  %95 = load i32, ptr %94, align 8, !tbaa !38
  %96 = icmp eq ptr %90, null
  br i1 %96, label %147, label %97

97:                                               ; preds = %89
  %98 = load ptr, ptr @pool, align 8, !tbaa !13
  %99 = load ptr, ptr getelementptr inbounds (i8, ptr @pool, i64 8), align 8, !tbaa !15
  %100 = ptrtoint ptr %99 to i64
  %101 = ptrtoint ptr %98 to i64
  %102 = sub i64 %100, %101
  %103 = icmp ugt i64 %102, 104
  br i1 %103, label %105, label %104

104:                                              ; preds = %97
  tail call void @fail(ptr noundef nonnull @.str) #8
  unreachable

105:                                              ; preds = %97
  %106 = load i32, ptr %84, align 4, !tbaa !42
  %107 = zext i32 %106 to i64
  %108 = getelementptr inbounds i8, ptr %24, i64 12
  %109 = load i8, ptr %108, align 4, !tbaa !44, !range !45, !noundef !46
  %110 = zext nneg i8 %109 to i64
  %111 = getelementptr inbounds [51 x [2 x i8]], ptr @OPERATIONS, i64 0, i64 %107, i64 %110
  %112 = load i8, ptr %111, align 1, !tbaa !16
  %113 = getelementptr inbounds i8, ptr %98, i64 112
  store ptr %113, ptr @pool, align 8, !tbaa !13
  store i64 0, ptr %98, align 8, !tbaa !16
  %114 = getelementptr inbounds i8, ptr %98, i64 8
  store i64 0, ptr %114, align 8, !tbaa !16
  %115 = getelementptr inbounds i8, ptr %98, i64 16
  store i64 0, ptr %115, align 8, !tbaa !16
  %116 = getelementptr inbounds i8, ptr %98, i64 24
  store i64 0, ptr %116, align 8, !tbaa !16
  %117 = getelementptr inbounds i8, ptr %98, i64 32
  store i64 0, ptr %117, align 8, !tbaa !16
  %118 = getelementptr inbounds i8, ptr %98, i64 40
  store i64 0, ptr %118, align 8, !tbaa !16
  %119 = getelementptr inbounds i8, ptr %98, i64 48
  store i64 0, ptr %119, align 8, !tbaa !16
  %120 = getelementptr inbounds i8, ptr %98, i64 56
  store i64 0, ptr %120, align 8, !tbaa !16
  %121 = getelementptr inbounds i8, ptr %98, i64 64
  store i64 0, ptr %121, align 8, !tbaa !16
  %122 = getelementptr inbounds i8, ptr %98, i64 72
  store i64 0, ptr %122, align 8, !tbaa !16
  %123 = getelementptr inbounds i8, ptr %98, i64 80
  store i64 0, ptr %123, align 8, !tbaa !16
  %124 = getelementptr inbounds i8, ptr %98, i64 88
  store i64 0, ptr %124, align 8, !tbaa !16
  %125 = getelementptr inbounds i8, ptr %98, i64 96
  store i64 0, ptr %125, align 8, !tbaa !16
  %126 = getelementptr inbounds i8, ptr %98, i64 104
  store i64 0, ptr %126, align 8, !tbaa !16
  %127 = add i32 %106, -47
  %128 = icmp ult i32 %127, 2
  %129 = select i1 %128, ptr %90, ptr %93
  %130 = select i1 %128, ptr %93, ptr %90
  %131 = zext i8 %112 to i32
  store i32 %131, ptr %98, align 8, !tbaa !47
  %132 = load i32, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !17
  %133 = add nsw i32 %132, 1
  store i32 %133, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !17
  %134 = getelementptr inbounds i8, ptr %98, i64 12
  store i32 %132, ptr %134, align 4, !tbaa !19
  %135 = getelementptr inbounds i8, ptr %98, i64 4
  store i32 2, ptr %135, align 4, !tbaa !21
  store ptr %130, ptr %118, align 8, !tbaa !12
  store ptr %129, ptr %119, align 8, !tbaa !12
  store i32 -2147483648, ptr %116, align 8, !tbaa !22
  %136 = getelementptr inbounds i8, ptr %98, i64 28
  store i32 2147483647, ptr %136, align 4, !tbaa !23
  %137 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2072), align 8, !tbaa !24
  %138 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2080), align 8, !tbaa !25
  store ptr %137, ptr %125, align 8, !tbaa !26
  store ptr %138, ptr %123, align 8, !tbaa !27
  %139 = icmp eq ptr %138, null
  %140 = getelementptr inbounds i8, ptr %138, i64 72
  %141 = getelementptr inbounds i8, ptr %137, i64 8
  %142 = select i1 %139, ptr %141, ptr %140
  %143 = load ptr, ptr %142, align 8, !tbaa !12
  store ptr %143, ptr %122, align 8, !tbaa !28
  %144 = icmp eq ptr %143, null
  %145 = getelementptr inbounds i8, ptr %143, i64 80
  %146 = select i1 %144, ptr %137, ptr %145
  store ptr %98, ptr %146, align 8, !tbaa !12
  store ptr %98, ptr %142, align 8, !tbaa !12
  br label %147

147:                                              ; preds = %105, %89
  %148 = phi ptr [ %98, %105 ], [ %93, %89 ]
  %149 = tail call fastcc ptr @convert(i32 noundef signext %95, ptr noundef %148) #7
  %150 = icmp eq ptr %83, null
  %151 = load ptr, ptr @pool, align 8, !tbaa !13
  %152 = load ptr, ptr getelementptr inbounds (i8, ptr @pool, i64 8), align 8, !tbaa !15
  %153 = ptrtoint ptr %152 to i64
  %154 = ptrtoint ptr %151 to i64
  %155 = sub i64 %153, %154
  %156 = icmp ugt i64 %155, 104
  br i1 %150, label %189, label %157

157:                                              ; preds = %147
  br i1 %156, label %159, label %158

158:                                              ; preds = %157
  tail call void @fail(ptr noundef nonnull @.str) #8
  unreachable

159:                                              ; preds = %157
  %160 = getelementptr inbounds i8, ptr %151, i64 112
  store ptr %160, ptr @pool, align 8, !tbaa !13
  store i64 28, ptr %151, align 8, !tbaa !16
  %161 = getelementptr inbounds i8, ptr %151, i64 8
  store i64 0, ptr %161, align 8, !tbaa !16
  %162 = getelementptr inbounds i8, ptr %151, i64 16
  store i64 0, ptr %162, align 8, !tbaa !16
  %163 = getelementptr inbounds i8, ptr %151, i64 24
  store i64 0, ptr %163, align 8, !tbaa !16
  %164 = getelementptr inbounds i8, ptr %151, i64 32
  store i64 0, ptr %164, align 8, !tbaa !16
  %165 = getelementptr inbounds i8, ptr %151, i64 40
  store i64 0, ptr %165, align 8, !tbaa !16
  %166 = getelementptr inbounds i8, ptr %151, i64 48
  store i64 0, ptr %166, align 8, !tbaa !16
  %167 = getelementptr inbounds i8, ptr %151, i64 56
  store i64 0, ptr %167, align 8, !tbaa !16
  %168 = getelementptr inbounds i8, ptr %151, i64 64
  store i64 0, ptr %168, align 8, !tbaa !16
  %169 = getelementptr inbounds i8, ptr %151, i64 72
  store i64 0, ptr %169, align 8, !tbaa !16
  %170 = getelementptr inbounds i8, ptr %151, i64 80
  store i64 0, ptr %170, align 8, !tbaa !16
  %171 = getelementptr inbounds i8, ptr %151, i64 88
  store i64 0, ptr %171, align 8, !tbaa !16
  %172 = getelementptr inbounds i8, ptr %151, i64 96
  store i64 0, ptr %172, align 8, !tbaa !16
  %173 = getelementptr inbounds i8, ptr %151, i64 104
  store i64 0, ptr %173, align 8, !tbaa !16
  %174 = load i32, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !17
  %175 = add nsw i32 %174, 1
  store i32 %175, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !17
  %176 = getelementptr inbounds i8, ptr %151, i64 12
  store i32 %174, ptr %176, align 4, !tbaa !19
  %177 = getelementptr inbounds i8, ptr %151, i64 4
  store i32 2, ptr %177, align 4, !tbaa !21
  store ptr %83, ptr %165, align 8, !tbaa !12
  store ptr %149, ptr %166, align 8, !tbaa !12
  store i32 -2147483648, ptr %163, align 8, !tbaa !22
  %178 = getelementptr inbounds i8, ptr %151, i64 28
  store i32 2147483647, ptr %178, align 4, !tbaa !23
  %179 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2072), align 8, !tbaa !24
  %180 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2080), align 8, !tbaa !25
  store ptr %179, ptr %172, align 8, !tbaa !26
  store ptr %180, ptr %170, align 8, !tbaa !27
  %181 = icmp eq ptr %180, null
  %182 = getelementptr inbounds i8, ptr %180, i64 72
  %183 = getelementptr inbounds i8, ptr %179, i64 8
  %184 = select i1 %181, ptr %183, ptr %182
  %185 = load ptr, ptr %184, align 8, !tbaa !12
  store ptr %185, ptr %169, align 8, !tbaa !28
  %186 = icmp eq ptr %185, null
  %187 = getelementptr inbounds i8, ptr %185, i64 80
  %188 = select i1 %186, ptr %179, ptr %187
  store ptr %151, ptr %188, align 8, !tbaa !12
  store ptr %151, ptr %184, align 8, !tbaa !12
  store ptr %82, ptr %173, align 8, !tbaa !48
  br label %834

189:                                              ; preds = %147
  br i1 %156, label %191, label %190

190:                                              ; preds = %189
  tail call void @fail(ptr noundef nonnull @.str) #8
  unreachable

191:                                              ; preds = %189
  %192 = getelementptr inbounds i8, ptr %82, i64 60
  %193 = load i32, ptr %192, align 4, !tbaa !36
  %194 = getelementptr inbounds i8, ptr %151, i64 112
  store ptr %194, ptr @pool, align 8, !tbaa !13
  store i64 27, ptr %151, align 8, !tbaa !16
  %195 = getelementptr inbounds i8, ptr %151, i64 8
  store i64 0, ptr %195, align 8, !tbaa !16
  %196 = getelementptr inbounds i8, ptr %151, i64 16
  store i64 0, ptr %196, align 8, !tbaa !16
  %197 = getelementptr inbounds i8, ptr %151, i64 24
  store i64 0, ptr %197, align 8, !tbaa !16
  %198 = getelementptr inbounds i8, ptr %151, i64 32
  store i64 0, ptr %198, align 8, !tbaa !16
  %199 = getelementptr inbounds i8, ptr %151, i64 40
  store i64 0, ptr %199, align 8, !tbaa !16
  %200 = getelementptr inbounds i8, ptr %151, i64 48
  store i64 0, ptr %200, align 8, !tbaa !16
  %201 = getelementptr inbounds i8, ptr %151, i64 56
  store i64 0, ptr %201, align 8, !tbaa !16
  %202 = getelementptr inbounds i8, ptr %151, i64 64
  store i64 0, ptr %202, align 8, !tbaa !16
  %203 = getelementptr inbounds i8, ptr %151, i64 72
  store i64 0, ptr %203, align 8, !tbaa !16
  %204 = getelementptr inbounds i8, ptr %151, i64 80
  store i64 0, ptr %204, align 8, !tbaa !16
  %205 = getelementptr inbounds i8, ptr %151, i64 88
  store i64 0, ptr %205, align 8, !tbaa !16
  %206 = getelementptr inbounds i8, ptr %151, i64 96
  store i64 0, ptr %206, align 8, !tbaa !16
  %207 = getelementptr inbounds i8, ptr %151, i64 104
  store i64 0, ptr %207, align 8, !tbaa !16
  %208 = load i32, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !17
  %209 = add nsw i32 %208, 1
  store i32 %209, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !17
  %210 = getelementptr inbounds i8, ptr %151, i64 12
  store i32 %208, ptr %210, align 4, !tbaa !19
  %211 = getelementptr inbounds i8, ptr %151, i64 4
  store i32 1, ptr %211, align 4, !tbaa !21
  store ptr %149, ptr %199, align 8, !tbaa !12
  store ptr null, ptr %200, align 8, !tbaa !12
  store i32 -2147483648, ptr %197, align 8, !tbaa !22
  %212 = getelementptr inbounds i8, ptr %151, i64 28
  store i32 2147483647, ptr %212, align 4, !tbaa !23
  %213 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2072), align 8, !tbaa !24
  %214 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2080), align 8, !tbaa !25
  store ptr %213, ptr %206, align 8, !tbaa !26
  store ptr %214, ptr %204, align 8, !tbaa !27
  %215 = icmp eq ptr %214, null
  %216 = getelementptr inbounds i8, ptr %214, i64 72
  %217 = getelementptr inbounds i8, ptr %213, i64 8
  %218 = select i1 %215, ptr %217, ptr %216
  %219 = load ptr, ptr %218, align 8, !tbaa !12
  store ptr %219, ptr %203, align 8, !tbaa !28
  %220 = icmp eq ptr %219, null
  %221 = getelementptr inbounds i8, ptr %219, i64 80
  %222 = select i1 %220, ptr %213, ptr %221
  store ptr %151, ptr %222, align 8, !tbaa !12
  store ptr %151, ptr %218, align 8, !tbaa !12
  store i32 %193, ptr %195, align 8, !tbaa !29
  br label %834

223:                                              ; preds = %23
  %224 = getelementptr inbounds i8, ptr %24, i64 64
  %225 = load ptr, ptr %224, align 8, !tbaa !33
  call void @llvm.lifetime.start.p0(i64 32, ptr nonnull %8) #6
  call void @llvm.memcpy.p0.p0.i64(ptr noundef nonnull align 8 dereferenceable(32) %8, ptr noundef nonnull align 8 dereferenceable(32) %1, i64 32, i1 false), !tbaa.struct !49
  call fastcc void @lower_statements(ptr noundef %225, ptr noundef nonnull %8) #7
  call void @llvm.lifetime.end.p0(i64 32, ptr nonnull %8) #6
  br label %834

226:                                              ; preds = %23
  call void @llvm.lifetime.start.p0(i64 32, ptr nonnull %9)
  call void @llvm.memcpy.p0.p0.i64(ptr noundef nonnull align 8 dereferenceable(32) %9, ptr noundef nonnull align 8 dereferenceable(32) %1, i64 32, i1 false), !tbaa.struct !49
  %227 = tail call ptr @new_block() #5
  %228 = tail call ptr @new_block() #5
  %229 = tail call ptr @new_block() #5
  %230 = getelementptr inbounds i8, ptr %24, i64 40
  %231 = load ptr, ptr %230, align 8, !tbaa !41
  tail call fastcc void @lower_condition(ptr noundef %231, ptr noundef %227, ptr noundef %228, ptr noundef %227) #7
  %232 = getelementptr inbounds i8, ptr %24, i64 48
  %233 = load ptr, ptr %232, align 8, !tbaa !43
  call void @llvm.lifetime.start.p0(i64 32, ptr nonnull %6) #6
  call void @llvm.memcpy.p0.p0.i64(ptr noundef nonnull align 8 dereferenceable(32) %6, ptr noundef nonnull align 8 dereferenceable(32) %9, i64 32, i1 false), !tbaa.struct !49
  call fastcc void @lower_statements(ptr noundef %233, ptr noundef nonnull %6) #7
  call void @llvm.lifetime.end.p0(i64 32, ptr nonnull %6) #6
  %234 = load ptr, ptr @pool, align 8, !tbaa !13
  %235 = load ptr, ptr getelementptr inbounds (i8, ptr @pool, i64 8), align 8, !tbaa !15
  %236 = ptrtoint ptr %235 to i64
  %237 = ptrtoint ptr %234 to i64
  %238 = sub i64 %236, %237
  %239 = icmp ugt i64 %238, 104
  br i1 %239, label %241, label %240

240:                                              ; preds = %226
  tail call void @fail(ptr noundef nonnull @.str) #8
  unreachable

241:                                              ; preds = %226
  %242 = getelementptr inbounds i8, ptr %234, i64 112
  store ptr %242, ptr @pool, align 8, !tbaa !13
  store i64 30, ptr %234, align 8, !tbaa !16
  %243 = getelementptr inbounds i8, ptr %234, i64 8
  store i64 0, ptr %243, align 8, !tbaa !16
  %244 = getelementptr inbounds i8, ptr %234, i64 16
  store i64 0, ptr %244, align 8, !tbaa !16
  %245 = getelementptr inbounds i8, ptr %234, i64 24
  store i64 0, ptr %245, align 8, !tbaa !16
  %246 = getelementptr inbounds i8, ptr %234, i64 32
  store i64 0, ptr %246, align 8, !tbaa !16
  %247 = getelementptr inbounds i8, ptr %234, i64 40
  store i64 0, ptr %247, align 8, !tbaa !16
  %248 = getelementptr inbounds i8, ptr %234, i64 48
  store i64 0, ptr %248, align 8, !tbaa !16
  %249 = getelementptr inbounds i8, ptr %234, i64 56
  store i64 0, ptr %249, align 8, !tbaa !16
  %250 = getelementptr inbounds i8, ptr %234, i64 64
  store i64 0, ptr %250, align 8, !tbaa !16
  %251 = getelementptr inbounds i8, ptr %234, i64 72
  store i64 0, ptr %251, align 8, !tbaa !16
  %252 = getelementptr inbounds i8, ptr %234, i64 80
  store i64 0, ptr %252, align 8, !tbaa !16
  %253 = getelementptr inbounds i8, ptr %234, i64 88
  store i64 0, ptr %253, align 8, !tbaa !16
  %254 = getelementptr inbounds i8, ptr %234, i64 96
  store i64 0, ptr %254, align 8, !tbaa !16
  %255 = getelementptr inbounds i8, ptr %234, i64 104
  store i64 0, ptr %255, align 8, !tbaa !16
  %256 = load i32, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !17
  %257 = add nsw i32 %256, 1
  store i32 %257, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !17
  %258 = getelementptr inbounds i8, ptr %234, i64 12
  store i32 %256, ptr %258, align 4, !tbaa !19
  %259 = getelementptr inbounds i8, ptr %234, i64 4
  store i32 0, ptr %259, align 4, !tbaa !21
  store ptr null, ptr %247, align 8, !tbaa !12
  store ptr null, ptr %248, align 8, !tbaa !12
  store i32 -2147483648, ptr %245, align 8, !tbaa !22
  %260 = getelementptr inbounds i8, ptr %234, i64 28
  store i32 2147483647, ptr %260, align 4, !tbaa !23
  %261 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2072), align 8, !tbaa !24
  %262 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2080), align 8, !tbaa !25
  store ptr %261, ptr %254, align 8, !tbaa !26
  store ptr %262, ptr %252, align 8, !tbaa !27
  %263 = icmp eq ptr %262, null
  %264 = getelementptr inbounds i8, ptr %262, i64 72
  %265 = getelementptr inbounds i8, ptr %261, i64 8
  %266 = select i1 %263, ptr %265, ptr %264
  %267 = load ptr, ptr %266, align 8, !tbaa !12
  store ptr %267, ptr %251, align 8, !tbaa !28
  %268 = icmp eq ptr %267, null
  %269 = getelementptr inbounds i8, ptr %267, i64 80
  %270 = select i1 %268, ptr %261, ptr %269
  store ptr %234, ptr %270, align 8, !tbaa !12
  store ptr %234, ptr %266, align 8, !tbaa !12
  %271 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2072), align 8, !tbaa !24
  tail call void @add_edge(ptr noundef %271, ptr noundef %229) #5
  store ptr %228, ptr getelementptr inbounds (i8, ptr @function, i64 2072), align 8, !tbaa !24
  %272 = getelementptr inbounds i8, ptr %24, i64 56
  %273 = load ptr, ptr %272, align 8, !tbaa !50
  call void @llvm.lifetime.start.p0(i64 32, ptr nonnull %7) #6
  call void @llvm.memcpy.p0.p0.i64(ptr noundef nonnull align 8 dereferenceable(32) %7, ptr noundef nonnull align 8 dereferenceable(32) %9, i64 32, i1 false), !tbaa.struct !49
  call fastcc void @lower_statements(ptr noundef %273, ptr noundef nonnull %7) #7
  call void @llvm.lifetime.end.p0(i64 32, ptr nonnull %7) #6
  %274 = load ptr, ptr @pool, align 8, !tbaa !13
  %275 = load ptr, ptr getelementptr inbounds (i8, ptr @pool, i64 8), align 8, !tbaa !15
  %276 = ptrtoint ptr %275 to i64
  %277 = ptrtoint ptr %274 to i64
  %278 = sub i64 %276, %277
  %279 = icmp ugt i64 %278, 104
  br i1 %279, label %281, label %280

280:                                              ; preds = %241
  tail call void @fail(ptr noundef nonnull @.str) #8
  unreachable

281:                                              ; preds = %241
  %282 = getelementptr inbounds i8, ptr %274, i64 112
  store ptr %282, ptr @pool, align 8, !tbaa !13
  store i64 30, ptr %274, align 8, !tbaa !16
  %283 = getelementptr inbounds i8, ptr %274, i64 8
  store i64 0, ptr %283, align 8, !tbaa !16
  %284 = getelementptr inbounds i8, ptr %274, i64 16
  store i64 0, ptr %284, align 8, !tbaa !16
  %285 = getelementptr inbounds i8, ptr %274, i64 24
  store i64 0, ptr %285, align 8, !tbaa !16
  %286 = getelementptr inbounds i8, ptr %274, i64 32
  store i64 0, ptr %286, align 8, !tbaa !16
  %287 = getelementptr inbounds i8, ptr %274, i64 40
  store i64 0, ptr %287, align 8, !tbaa !16
  %288 = getelementptr inbounds i8, ptr %274, i64 48
  store i64 0, ptr %288, align 8, !tbaa !16
  %289 = getelementptr inbounds i8, ptr %274, i64 56
  store i64 0, ptr %289, align 8, !tbaa !16
  %290 = getelementptr inbounds i8, ptr %274, i64 64
  store i64 0, ptr %290, align 8, !tbaa !16
  %291 = getelementptr inbounds i8, ptr %274, i64 72
  store i64 0, ptr %291, align 8, !tbaa !16
  %292 = getelementptr inbounds i8, ptr %274, i64 80
  store i64 0, ptr %292, align 8, !tbaa !16
  %293 = getelementptr inbounds i8, ptr %274, i64 88
  store i64 0, ptr %293, align 8, !tbaa !16
  %294 = getelementptr inbounds i8, ptr %274, i64 96
  store i64 0, ptr %294, align 8, !tbaa !16
  %295 = getelementptr inbounds i8, ptr %274, i64 104
  store i64 0, ptr %295, align 8, !tbaa !16
  %296 = load i32, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !17
  %297 = add nsw i32 %296, 1
  store i32 %297, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !17
  %298 = getelementptr inbounds i8, ptr %274, i64 12
  store i32 %296, ptr %298, align 4, !tbaa !19
  %299 = getelementptr inbounds i8, ptr %274, i64 4
  store i32 0, ptr %299, align 4, !tbaa !21
  store ptr null, ptr %287, align 8, !tbaa !12
  store ptr null, ptr %288, align 8, !tbaa !12
  store i32 -2147483648, ptr %285, align 8, !tbaa !22
  %300 = getelementptr inbounds i8, ptr %274, i64 28
  store i32 2147483647, ptr %300, align 4, !tbaa !23
  %301 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2072), align 8, !tbaa !24
  %302 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2080), align 8, !tbaa !25
  store ptr %301, ptr %294, align 8, !tbaa !26
  store ptr %302, ptr %292, align 8, !tbaa !27
  %303 = icmp eq ptr %302, null
  %304 = getelementptr inbounds i8, ptr %302, i64 72
  %305 = getelementptr inbounds i8, ptr %301, i64 8
  %306 = select i1 %303, ptr %305, ptr %304
  %307 = load ptr, ptr %306, align 8, !tbaa !12
  store ptr %307, ptr %291, align 8, !tbaa !28
  %308 = icmp eq ptr %307, null
  %309 = getelementptr inbounds i8, ptr %307, i64 80
  %310 = select i1 %308, ptr %301, ptr %309
  store ptr %274, ptr %310, align 8, !tbaa !12
  store ptr %274, ptr %306, align 8, !tbaa !12
  %311 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2072), align 8, !tbaa !24
  tail call void @add_edge(ptr noundef %311, ptr noundef %229) #5
  store ptr %229, ptr getelementptr inbounds (i8, ptr @function, i64 2072), align 8, !tbaa !24
  call void @llvm.lifetime.end.p0(i64 32, ptr nonnull %9)
  br label %834

312:                                              ; preds = %23
  call void @llvm.lifetime.start.p0(i64 24, ptr nonnull %10)
  call void @llvm.memcpy.p0.p0.i64(ptr noundef nonnull align 8 dereferenceable(24) %10, ptr noundef nonnull align 8 dereferenceable(24) %16, i64 24, i1 false), !tbaa.struct !51
  %313 = getelementptr inbounds i8, ptr %24, i64 40
  %314 = load ptr, ptr %313, align 8, !tbaa !41
  %315 = tail call fastcc ptr @lower_expression(ptr noundef %314) #7
  %316 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2072), align 8, !tbaa !24
  %317 = tail call ptr @new_block() #5
  %318 = tail call ptr @new_block() #5
  %319 = getelementptr inbounds i8, ptr %24, i64 64
  %320 = load ptr, ptr %319, align 8, !tbaa !12
  %321 = icmp eq ptr %320, null
  br i1 %321, label %322, label %362

322:                                              ; preds = %505, %312
  %323 = phi ptr [ %316, %312 ], [ %366, %505 ]
  store ptr %323, ptr getelementptr inbounds (i8, ptr @function, i64 2072), align 8, !tbaa !24
  %324 = load ptr, ptr @pool, align 8, !tbaa !13
  %325 = load ptr, ptr getelementptr inbounds (i8, ptr @pool, i64 8), align 8, !tbaa !15
  %326 = ptrtoint ptr %325 to i64
  %327 = ptrtoint ptr %324 to i64
  %328 = sub i64 %326, %327
  %329 = icmp ugt i64 %328, 104
  br i1 %329, label %331, label %330

330:                                              ; preds = %322
  tail call void @fail(ptr noundef nonnull @.str) #8
  unreachable

331:                                              ; preds = %322
  %332 = getelementptr inbounds i8, ptr %324, i64 112
  store ptr %332, ptr @pool, align 8, !tbaa !13
  store i64 30, ptr %324, align 8, !tbaa !16
  %333 = getelementptr inbounds i8, ptr %324, i64 8
  store i64 0, ptr %333, align 8, !tbaa !16
  %334 = getelementptr inbounds i8, ptr %324, i64 16
  store i64 0, ptr %334, align 8, !tbaa !16
  %335 = getelementptr inbounds i8, ptr %324, i64 24
  store i64 0, ptr %335, align 8, !tbaa !16
  %336 = getelementptr inbounds i8, ptr %324, i64 32
  store i64 0, ptr %336, align 8, !tbaa !16
  %337 = getelementptr inbounds i8, ptr %324, i64 40
  store i64 0, ptr %337, align 8, !tbaa !16
  %338 = getelementptr inbounds i8, ptr %324, i64 48
  store i64 0, ptr %338, align 8, !tbaa !16
  %339 = getelementptr inbounds i8, ptr %324, i64 56
  store i64 0, ptr %339, align 8, !tbaa !16
  %340 = getelementptr inbounds i8, ptr %324, i64 64
  store i64 0, ptr %340, align 8, !tbaa !16
  %341 = getelementptr inbounds i8, ptr %324, i64 72
  store i64 0, ptr %341, align 8, !tbaa !16
  %342 = getelementptr inbounds i8, ptr %324, i64 80
  store i64 0, ptr %342, align 8, !tbaa !16
  %343 = getelementptr inbounds i8, ptr %324, i64 88
  store i64 0, ptr %343, align 8, !tbaa !16
  %344 = getelementptr inbounds i8, ptr %324, i64 96
  store i64 0, ptr %344, align 8, !tbaa !16
  %345 = getelementptr inbounds i8, ptr %324, i64 104
  store i64 0, ptr %345, align 8, !tbaa !16
  %346 = load i32, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !17
  %347 = add nsw i32 %346, 1
  store i32 %347, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !17
  %348 = getelementptr inbounds i8, ptr %324, i64 12
  store i32 %346, ptr %348, align 4, !tbaa !19
  %349 = getelementptr inbounds i8, ptr %324, i64 4
  store i32 0, ptr %349, align 4, !tbaa !21
  store ptr null, ptr %337, align 8, !tbaa !12
  store ptr null, ptr %338, align 8, !tbaa !12
  store i32 -2147483648, ptr %335, align 8, !tbaa !22
  %350 = getelementptr inbounds i8, ptr %324, i64 28
  store i32 2147483647, ptr %350, align 4, !tbaa !23
  %351 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2072), align 8, !tbaa !24
  %352 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2080), align 8, !tbaa !25
  store ptr %351, ptr %344, align 8, !tbaa !26
  store ptr %352, ptr %342, align 8, !tbaa !27
  %353 = icmp eq ptr %352, null
  %354 = getelementptr inbounds i8, ptr %352, i64 72
  %355 = getelementptr inbounds i8, ptr %351, i64 8
  %356 = select i1 %353, ptr %355, ptr %354
  %357 = load ptr, ptr %356, align 8, !tbaa !12
  store ptr %357, ptr %341, align 8, !tbaa !28
  %358 = icmp eq ptr %357, null
  %359 = getelementptr inbounds i8, ptr %357, i64 80
  %360 = select i1 %358, ptr %351, ptr %359
  store ptr %324, ptr %360, align 8, !tbaa !12
  store ptr %324, ptr %356, align 8, !tbaa !12
  %361 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2072), align 8, !tbaa !24
  tail call void @add_edge(ptr noundef %361, ptr noundef %318) #5
  store ptr %318, ptr getelementptr inbounds (i8, ptr @function, i64 2072), align 8, !tbaa !24
  call void @llvm.lifetime.end.p0(i64 24, ptr nonnull %10)
  br label %834

362:                                              ; preds = %312, %505
  %363 = phi ptr [ %536, %505 ], [ %320, %312 ]
  %364 = phi ptr [ %497, %505 ], [ %317, %312 ]
  %365 = phi ptr [ %366, %505 ], [ %316, %312 ]
  store ptr %365, ptr getelementptr inbounds (i8, ptr @function, i64 2072), align 8, !tbaa !24
  %366 = tail call ptr @new_block() #5
  %367 = load i32, ptr %363, align 8, !tbaa !40
  %368 = icmp eq i32 %367, 16
  br i1 %368, label %369, label %448

369:                                              ; preds = %362
  %370 = getelementptr inbounds i8, ptr %363, i64 16
  %371 = load i32, ptr %370, align 8, !tbaa !52
  %372 = tail call ptr @constant(i32 noundef signext %371) #5
  %373 = load ptr, ptr @pool, align 8, !tbaa !13
  %374 = load ptr, ptr getelementptr inbounds (i8, ptr @pool, i64 8), align 8, !tbaa !15
  %375 = ptrtoint ptr %374 to i64
  %376 = ptrtoint ptr %373 to i64
  %377 = sub i64 %375, %376
  %378 = icmp ugt i64 %377, 104
  br i1 %378, label %380, label %379

379:                                              ; preds = %369
  tail call void @fail(ptr noundef nonnull @.str) #8
  unreachable

380:                                              ; preds = %369
  %381 = getelementptr inbounds i8, ptr %373, i64 112
  store ptr %381, ptr @pool, align 8, !tbaa !13
  store i64 5, ptr %373, align 8, !tbaa !16
  %382 = getelementptr inbounds i8, ptr %373, i64 8
  store i64 0, ptr %382, align 8, !tbaa !16
  %383 = getelementptr inbounds i8, ptr %373, i64 16
  store i64 0, ptr %383, align 8, !tbaa !16
  %384 = getelementptr inbounds i8, ptr %373, i64 24
  store i64 0, ptr %384, align 8, !tbaa !16
  %385 = getelementptr inbounds i8, ptr %373, i64 32
  store i64 0, ptr %385, align 8, !tbaa !16
  %386 = getelementptr inbounds i8, ptr %373, i64 40
  store i64 0, ptr %386, align 8, !tbaa !16
  %387 = getelementptr inbounds i8, ptr %373, i64 48
  store i64 0, ptr %387, align 8, !tbaa !16
  %388 = getelementptr inbounds i8, ptr %373, i64 56
  store i64 0, ptr %388, align 8, !tbaa !16
  %389 = getelementptr inbounds i8, ptr %373, i64 64
  store i64 0, ptr %389, align 8, !tbaa !16
  %390 = getelementptr inbounds i8, ptr %373, i64 72
  store i64 0, ptr %390, align 8, !tbaa !16
  %391 = getelementptr inbounds i8, ptr %373, i64 80
  store i64 0, ptr %391, align 8, !tbaa !16
  %392 = getelementptr inbounds i8, ptr %373, i64 88
  store i64 0, ptr %392, align 8, !tbaa !16
  %393 = getelementptr inbounds i8, ptr %373, i64 96
  store i64 0, ptr %393, align 8, !tbaa !16
  %394 = getelementptr inbounds i8, ptr %373, i64 104
  store i64 0, ptr %394, align 8, !tbaa !16
  %395 = load i32, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !17
  %396 = add nsw i32 %395, 1
  store i32 %396, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !17
  %397 = getelementptr inbounds i8, ptr %373, i64 12
  store i32 %395, ptr %397, align 4, !tbaa !19
  %398 = getelementptr inbounds i8, ptr %373, i64 4
  store i32 2, ptr %398, align 4, !tbaa !21
  store ptr %315, ptr %386, align 8, !tbaa !12
  store ptr %372, ptr %387, align 8, !tbaa !12
  store i32 -2147483648, ptr %384, align 8, !tbaa !22
  %399 = getelementptr inbounds i8, ptr %373, i64 28
  store i32 2147483647, ptr %399, align 4, !tbaa !23
  %400 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2072), align 8, !tbaa !24
  %401 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2080), align 8, !tbaa !25
  store ptr %400, ptr %393, align 8, !tbaa !26
  store ptr %401, ptr %391, align 8, !tbaa !27
  %402 = icmp eq ptr %401, null
  %403 = getelementptr inbounds i8, ptr %401, i64 72
  %404 = getelementptr inbounds i8, ptr %400, i64 8
  %405 = select i1 %402, ptr %404, ptr %403
  %406 = load ptr, ptr %405, align 8, !tbaa !12
  store ptr %406, ptr %390, align 8, !tbaa !28
  %407 = icmp eq ptr %406, null
  %408 = getelementptr inbounds i8, ptr %406, i64 80
  %409 = select i1 %407, ptr %400, ptr %408
  store ptr %373, ptr %409, align 8, !tbaa !12
  store ptr %373, ptr %405, align 8, !tbaa !12
  %410 = load ptr, ptr @pool, align 8, !tbaa !13
  %411 = load ptr, ptr getelementptr inbounds (i8, ptr @pool, i64 8), align 8, !tbaa !15
  %412 = ptrtoint ptr %411 to i64
  %413 = ptrtoint ptr %410 to i64
  %414 = sub i64 %412, %413
  %415 = icmp ugt i64 %414, 104
  br i1 %415, label %417, label %416

416:                                              ; preds = %380
  tail call void @fail(ptr noundef nonnull @.str) #8
  unreachable

417:                                              ; preds = %380
  %418 = getelementptr inbounds i8, ptr %410, i64 112
  store ptr %418, ptr @pool, align 8, !tbaa !13
  store i64 31, ptr %410, align 8, !tbaa !16
  %419 = getelementptr inbounds i8, ptr %410, i64 8
  store i64 0, ptr %419, align 8, !tbaa !16
  %420 = getelementptr inbounds i8, ptr %410, i64 16
  store i64 0, ptr %420, align 8, !tbaa !16
  %421 = getelementptr inbounds i8, ptr %410, i64 24
  store i64 0, ptr %421, align 8, !tbaa !16
  %422 = getelementptr inbounds i8, ptr %410, i64 32
  store i64 0, ptr %422, align 8, !tbaa !16
  %423 = getelementptr inbounds i8, ptr %410, i64 40
  store i64 0, ptr %423, align 8, !tbaa !16
  %424 = getelementptr inbounds i8, ptr %410, i64 48
  store i64 0, ptr %424, align 8, !tbaa !16
  %425 = getelementptr inbounds i8, ptr %410, i64 56
  store i64 0, ptr %425, align 8, !tbaa !16
  %426 = getelementptr inbounds i8, ptr %410, i64 64
  store i64 0, ptr %426, align 8, !tbaa !16
  %427 = getelementptr inbounds i8, ptr %410, i64 72
  store i64 0, ptr %427, align 8, !tbaa !16
  %428 = getelementptr inbounds i8, ptr %410, i64 80
  store i64 0, ptr %428, align 8, !tbaa !16
  %429 = getelementptr inbounds i8, ptr %410, i64 88
  store i64 0, ptr %429, align 8, !tbaa !16
  %430 = getelementptr inbounds i8, ptr %410, i64 96
  store i64 0, ptr %430, align 8, !tbaa !16
  %431 = getelementptr inbounds i8, ptr %410, i64 104
  store i64 0, ptr %431, align 8, !tbaa !16
  %432 = load i32, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !17
  %433 = add nsw i32 %432, 1
  store i32 %433, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !17
  %434 = getelementptr inbounds i8, ptr %410, i64 12
  store i32 %432, ptr %434, align 4, !tbaa !19
  %435 = getelementptr inbounds i8, ptr %410, i64 4
  store i32 1, ptr %435, align 4, !tbaa !21
  store ptr %373, ptr %423, align 8, !tbaa !12
  store ptr null, ptr %424, align 8, !tbaa !12
  store i32 -2147483648, ptr %421, align 8, !tbaa !22
  %436 = getelementptr inbounds i8, ptr %410, i64 28
  store i32 2147483647, ptr %436, align 4, !tbaa !23
  %437 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2072), align 8, !tbaa !24
  %438 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2080), align 8, !tbaa !25
  store ptr %437, ptr %430, align 8, !tbaa !26
  store ptr %438, ptr %428, align 8, !tbaa !27
  %439 = icmp eq ptr %438, null
  %440 = getelementptr inbounds i8, ptr %438, i64 72
  %441 = getelementptr inbounds i8, ptr %437, i64 8
  %442 = select i1 %439, ptr %441, ptr %440
  %443 = load ptr, ptr %442, align 8, !tbaa !12
  store ptr %443, ptr %427, align 8, !tbaa !28
  %444 = icmp eq ptr %443, null
  %445 = getelementptr inbounds i8, ptr %443, i64 80
  %446 = select i1 %444, ptr %437, ptr %445
  store ptr %410, ptr %446, align 8, !tbaa !12
  store ptr %410, ptr %442, align 8, !tbaa !12
  %447 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2072), align 8, !tbaa !24
  tail call void @add_edge(ptr noundef %447, ptr noundef %364) #5
  br label %486

448:                                              ; preds = %362
  %449 = load ptr, ptr @pool, align 8, !tbaa !13
  %450 = load ptr, ptr getelementptr inbounds (i8, ptr @pool, i64 8), align 8, !tbaa !15
  %451 = ptrtoint ptr %450 to i64
  %452 = ptrtoint ptr %449 to i64
  %453 = sub i64 %451, %452
  %454 = icmp ugt i64 %453, 104
  br i1 %454, label %456, label %455

455:                                              ; preds = %448
  tail call void @fail(ptr noundef nonnull @.str) #8
  unreachable

456:                                              ; preds = %448
  %457 = getelementptr inbounds i8, ptr %449, i64 112
  store ptr %457, ptr @pool, align 8, !tbaa !13
  store i64 30, ptr %449, align 8, !tbaa !16
  %458 = getelementptr inbounds i8, ptr %449, i64 8
  store i64 0, ptr %458, align 8, !tbaa !16
  %459 = getelementptr inbounds i8, ptr %449, i64 16
  store i64 0, ptr %459, align 8, !tbaa !16
  %460 = getelementptr inbounds i8, ptr %449, i64 24
  store i64 0, ptr %460, align 8, !tbaa !16
  %461 = getelementptr inbounds i8, ptr %449, i64 32
  store i64 0, ptr %461, align 8, !tbaa !16
  %462 = getelementptr inbounds i8, ptr %449, i64 40
  store i64 0, ptr %462, align 8, !tbaa !16
  %463 = getelementptr inbounds i8, ptr %449, i64 48
  store i64 0, ptr %463, align 8, !tbaa !16
  %464 = getelementptr inbounds i8, ptr %449, i64 56
  store i64 0, ptr %464, align 8, !tbaa !16
  %465 = getelementptr inbounds i8, ptr %449, i64 64
  store i64 0, ptr %465, align 8, !tbaa !16
  %466 = getelementptr inbounds i8, ptr %449, i64 72
  store i64 0, ptr %466, align 8, !tbaa !16
  %467 = getelementptr inbounds i8, ptr %449, i64 80
  store i64 0, ptr %467, align 8, !tbaa !16
  %468 = getelementptr inbounds i8, ptr %449, i64 88
  store i64 0, ptr %468, align 8, !tbaa !16
  %469 = getelementptr inbounds i8, ptr %449, i64 96
  store i64 0, ptr %469, align 8, !tbaa !16
  %470 = getelementptr inbounds i8, ptr %449, i64 104
  store i64 0, ptr %470, align 8, !tbaa !16
  %471 = load i32, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !17
  %472 = add nsw i32 %471, 1
  store i32 %472, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !17
  %473 = getelementptr inbounds i8, ptr %449, i64 12
  store i32 %471, ptr %473, align 4, !tbaa !19
  %474 = getelementptr inbounds i8, ptr %449, i64 4
  store i32 0, ptr %474, align 4, !tbaa !21
  store ptr null, ptr %462, align 8, !tbaa !12
  store ptr null, ptr %463, align 8, !tbaa !12
  store i32 -2147483648, ptr %460, align 8, !tbaa !22
  %475 = getelementptr inbounds i8, ptr %449, i64 28
  store i32 2147483647, ptr %475, align 4, !tbaa !23
  %476 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2072), align 8, !tbaa !24
  %477 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2080), align 8, !tbaa !25
  store ptr %476, ptr %469, align 8, !tbaa !26
  store ptr %477, ptr %467, align 8, !tbaa !27
  %478 = icmp eq ptr %477, null
  %479 = getelementptr inbounds i8, ptr %477, i64 72
  %480 = getelementptr inbounds i8, ptr %476, i64 8
  %481 = select i1 %478, ptr %480, ptr %479
  %482 = load ptr, ptr %481, align 8, !tbaa !12
  store ptr %482, ptr %466, align 8, !tbaa !28
  %483 = icmp eq ptr %482, null
  %484 = getelementptr inbounds i8, ptr %482, i64 80
  %485 = select i1 %483, ptr %476, ptr %484
  store ptr %449, ptr %485, align 8, !tbaa !12
  store ptr %449, ptr %481, align 8, !tbaa !12
  br label %486

486:                                              ; preds = %456, %417
  %487 = phi ptr [ %364, %456 ], [ %366, %417 ]
  %488 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2072), align 8, !tbaa !24
  tail call void @add_edge(ptr noundef %488, ptr noundef %487) #5
  store ptr %364, ptr getelementptr inbounds (i8, ptr @function, i64 2072), align 8, !tbaa !24
  %489 = getelementptr inbounds i8, ptr %363, i64 64
  %490 = load ptr, ptr %489, align 8, !tbaa !33
  call void @llvm.lifetime.start.p0(i64 32, ptr nonnull %5) #6
  store ptr %318, ptr %5, align 8, !tbaa !12
  call void @llvm.memcpy.p0.p0.i64(ptr noundef nonnull align 8 dereferenceable(24) %17, ptr noundef nonnull align 8 dereferenceable(24) %10, i64 24, i1 false), !tbaa.struct !51
  call fastcc void @lower_statements(ptr noundef %490, ptr noundef nonnull %5) #7
  call void @llvm.lifetime.end.p0(i64 32, ptr nonnull %5) #6
  %491 = getelementptr inbounds i8, ptr %363, i64 72
  %492 = load ptr, ptr %491, align 8, !tbaa !53
  %493 = icmp eq ptr %492, null
  br i1 %493, label %496, label %494

494:                                              ; preds = %486
  %495 = tail call ptr @new_block() #5
  br label %496

496:                                              ; preds = %486, %494
  %497 = phi ptr [ %495, %494 ], [ %318, %486 ]
  %498 = load ptr, ptr @pool, align 8, !tbaa !13
  %499 = load ptr, ptr getelementptr inbounds (i8, ptr @pool, i64 8), align 8, !tbaa !15
  %500 = ptrtoint ptr %499 to i64
  %501 = ptrtoint ptr %498 to i64
  %502 = sub i64 %500, %501
  %503 = icmp ugt i64 %502, 104
  br i1 %503, label %505, label %504

504:                                              ; preds = %496
  tail call void @fail(ptr noundef nonnull @.str) #8
  unreachable

505:                                              ; preds = %496
  %506 = getelementptr inbounds i8, ptr %498, i64 112
  store ptr %506, ptr @pool, align 8, !tbaa !13
  store i64 30, ptr %498, align 8, !tbaa !16
  %507 = getelementptr inbounds i8, ptr %498, i64 8
  store i64 0, ptr %507, align 8, !tbaa !16
  %508 = getelementptr inbounds i8, ptr %498, i64 16
  store i64 0, ptr %508, align 8, !tbaa !16
  %509 = getelementptr inbounds i8, ptr %498, i64 24
  store i64 0, ptr %509, align 8, !tbaa !16
  %510 = getelementptr inbounds i8, ptr %498, i64 32
  store i64 0, ptr %510, align 8, !tbaa !16
  %511 = getelementptr inbounds i8, ptr %498, i64 40
  store i64 0, ptr %511, align 8, !tbaa !16
  %512 = getelementptr inbounds i8, ptr %498, i64 48
  store i64 0, ptr %512, align 8, !tbaa !16
  %513 = getelementptr inbounds i8, ptr %498, i64 56
  store i64 0, ptr %513, align 8, !tbaa !16
  %514 = getelementptr inbounds i8, ptr %498, i64 64
  store i64 0, ptr %514, align 8, !tbaa !16
  %515 = getelementptr inbounds i8, ptr %498, i64 72
  store i64 0, ptr %515, align 8, !tbaa !16
  %516 = getelementptr inbounds i8, ptr %498, i64 80
  store i64 0, ptr %516, align 8, !tbaa !16
  %517 = getelementptr inbounds i8, ptr %498, i64 88
  store i64 0, ptr %517, align 8, !tbaa !16
  %518 = getelementptr inbounds i8, ptr %498, i64 96
  store i64 0, ptr %518, align 8, !tbaa !16
  %519 = getelementptr inbounds i8, ptr %498, i64 104
  store i64 0, ptr %519, align 8, !tbaa !16
  %520 = load i32, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !17
  %521 = add nsw i32 %520, 1
  store i32 %521, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !17
  %522 = getelementptr inbounds i8, ptr %498, i64 12
  store i32 %520, ptr %522, align 4, !tbaa !19
  %523 = getelementptr inbounds i8, ptr %498, i64 4
  store i32 0, ptr %523, align 4, !tbaa !21
  store ptr null, ptr %511, align 8, !tbaa !12
  store ptr null, ptr %512, align 8, !tbaa !12
  store i32 -2147483648, ptr %509, align 8, !tbaa !22
  %524 = getelementptr inbounds i8, ptr %498, i64 28
  store i32 2147483647, ptr %524, align 4, !tbaa !23
  %525 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2072), align 8, !tbaa !24
  %526 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2080), align 8, !tbaa !25
  store ptr %525, ptr %518, align 8, !tbaa !26
  store ptr %526, ptr %516, align 8, !tbaa !27
  %527 = icmp eq ptr %526, null
  %528 = getelementptr inbounds i8, ptr %526, i64 72
  %529 = getelementptr inbounds i8, ptr %525, i64 8
  %530 = select i1 %527, ptr %529, ptr %528
  %531 = load ptr, ptr %530, align 8, !tbaa !12
  store ptr %531, ptr %515, align 8, !tbaa !28
  %532 = icmp eq ptr %531, null
  %533 = getelementptr inbounds i8, ptr %531, i64 80
  %534 = select i1 %532, ptr %525, ptr %533
  store ptr %498, ptr %534, align 8, !tbaa !12
  store ptr %498, ptr %530, align 8, !tbaa !12
  %535 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2072), align 8, !tbaa !24
  tail call void @add_edge(ptr noundef %535, ptr noundef %497) #5
  store ptr null, ptr getelementptr inbounds (i8, ptr @function, i64 2072), align 8, !tbaa !24
  %536 = load ptr, ptr %491, align 8, !tbaa !12
  %537 = icmp eq ptr %536, null
  br i1 %537, label %322, label %362, !llvm.loop !54

538:                                              ; preds = %23
  %539 = load ptr, ptr %1, align 8, !tbaa !55
  %540 = tail call ptr @new_block() #5
  %541 = load ptr, ptr @pool, align 8, !tbaa !13
  %542 = load ptr, ptr getelementptr inbounds (i8, ptr @pool, i64 8), align 8, !tbaa !15
  %543 = ptrtoint ptr %542 to i64
  %544 = ptrtoint ptr %541 to i64
  %545 = sub i64 %543, %544
  %546 = icmp ugt i64 %545, 104
  br i1 %546, label %548, label %547

547:                                              ; preds = %538
  tail call void @fail(ptr noundef nonnull @.str) #8
  unreachable

548:                                              ; preds = %538
  %549 = getelementptr inbounds i8, ptr %541, i64 112
  store ptr %549, ptr @pool, align 8, !tbaa !13
  store i64 30, ptr %541, align 8, !tbaa !16
  %550 = getelementptr inbounds i8, ptr %541, i64 8
  store i64 0, ptr %550, align 8, !tbaa !16
  %551 = getelementptr inbounds i8, ptr %541, i64 16
  store i64 0, ptr %551, align 8, !tbaa !16
  %552 = getelementptr inbounds i8, ptr %541, i64 24
  store i64 0, ptr %552, align 8, !tbaa !16
  %553 = getelementptr inbounds i8, ptr %541, i64 32
  store i64 0, ptr %553, align 8, !tbaa !16
  %554 = getelementptr inbounds i8, ptr %541, i64 40
  store i64 0, ptr %554, align 8, !tbaa !16
  %555 = getelementptr inbounds i8, ptr %541, i64 48
  store i64 0, ptr %555, align 8, !tbaa !16
  %556 = getelementptr inbounds i8, ptr %541, i64 56
  store i64 0, ptr %556, align 8, !tbaa !16
  %557 = getelementptr inbounds i8, ptr %541, i64 64
  store i64 0, ptr %557, align 8, !tbaa !16
  %558 = getelementptr inbounds i8, ptr %541, i64 72
  store i64 0, ptr %558, align 8, !tbaa !16
  %559 = getelementptr inbounds i8, ptr %541, i64 80
  store i64 0, ptr %559, align 8, !tbaa !16
  %560 = getelementptr inbounds i8, ptr %541, i64 88
  store i64 0, ptr %560, align 8, !tbaa !16
  %561 = getelementptr inbounds i8, ptr %541, i64 96
  store i64 0, ptr %561, align 8, !tbaa !16
  %562 = getelementptr inbounds i8, ptr %541, i64 104
  store i64 0, ptr %562, align 8, !tbaa !16
  %563 = load i32, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !17
  %564 = add nsw i32 %563, 1
  store i32 %564, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !17
  %565 = getelementptr inbounds i8, ptr %541, i64 12
  store i32 %563, ptr %565, align 4, !tbaa !19
  %566 = getelementptr inbounds i8, ptr %541, i64 4
  store i32 0, ptr %566, align 4, !tbaa !21
  store ptr null, ptr %554, align 8, !tbaa !12
  store ptr null, ptr %555, align 8, !tbaa !12
  store i32 -2147483648, ptr %552, align 8, !tbaa !22
  %567 = getelementptr inbounds i8, ptr %541, i64 28
  store i32 2147483647, ptr %567, align 4, !tbaa !23
  %568 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2072), align 8, !tbaa !24
  %569 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2080), align 8, !tbaa !25
  store ptr %568, ptr %561, align 8, !tbaa !26
  store ptr %569, ptr %559, align 8, !tbaa !27
  %570 = icmp eq ptr %569, null
  %571 = getelementptr inbounds i8, ptr %569, i64 72
  %572 = getelementptr inbounds i8, ptr %568, i64 8
  %573 = select i1 %570, ptr %572, ptr %571
  %574 = load ptr, ptr %573, align 8, !tbaa !12
  store ptr %574, ptr %558, align 8, !tbaa !28
  %575 = icmp eq ptr %574, null
  %576 = getelementptr inbounds i8, ptr %574, i64 80
  %577 = select i1 %575, ptr %568, ptr %576
  store ptr %541, ptr %577, align 8, !tbaa !12
  store ptr %541, ptr %573, align 8, !tbaa !12
  %578 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2072), align 8, !tbaa !24
  tail call void @add_edge(ptr noundef %578, ptr noundef %539) #5
  store ptr %540, ptr getelementptr inbounds (i8, ptr @function, i64 2072), align 8, !tbaa !24
  br label %834

579:                                              ; preds = %23
  %580 = load ptr, ptr %16, align 8, !tbaa !57
  %581 = tail call ptr @new_block() #5
  %582 = load ptr, ptr @pool, align 8, !tbaa !13
  %583 = load ptr, ptr getelementptr inbounds (i8, ptr @pool, i64 8), align 8, !tbaa !15
  %584 = ptrtoint ptr %583 to i64
  %585 = ptrtoint ptr %582 to i64
  %586 = sub i64 %584, %585
  %587 = icmp ugt i64 %586, 104
  br i1 %587, label %589, label %588

588:                                              ; preds = %579
  tail call void @fail(ptr noundef nonnull @.str) #8
  unreachable

589:                                              ; preds = %579
  %590 = getelementptr inbounds i8, ptr %582, i64 112
  store ptr %590, ptr @pool, align 8, !tbaa !13
  store i64 30, ptr %582, align 8, !tbaa !16
  %591 = getelementptr inbounds i8, ptr %582, i64 8
  store i64 0, ptr %591, align 8, !tbaa !16
  %592 = getelementptr inbounds i8, ptr %582, i64 16
  store i64 0, ptr %592, align 8, !tbaa !16
  %593 = getelementptr inbounds i8, ptr %582, i64 24
  store i64 0, ptr %593, align 8, !tbaa !16
  %594 = getelementptr inbounds i8, ptr %582, i64 32
  store i64 0, ptr %594, align 8, !tbaa !16
  %595 = getelementptr inbounds i8, ptr %582, i64 40
  store i64 0, ptr %595, align 8, !tbaa !16
  %596 = getelementptr inbounds i8, ptr %582, i64 48
  store i64 0, ptr %596, align 8, !tbaa !16
  %597 = getelementptr inbounds i8, ptr %582, i64 56
  store i64 0, ptr %597, align 8, !tbaa !16
  %598 = getelementptr inbounds i8, ptr %582, i64 64
  store i64 0, ptr %598, align 8, !tbaa !16
  %599 = getelementptr inbounds i8, ptr %582, i64 72
  store i64 0, ptr %599, align 8, !tbaa !16
  %600 = getelementptr inbounds i8, ptr %582, i64 80
  store i64 0, ptr %600, align 8, !tbaa !16
  %601 = getelementptr inbounds i8, ptr %582, i64 88
  store i64 0, ptr %601, align 8, !tbaa !16
  %602 = getelementptr inbounds i8, ptr %582, i64 96
  store i64 0, ptr %602, align 8, !tbaa !16
  %603 = getelementptr inbounds i8, ptr %582, i64 104
  store i64 0, ptr %603, align 8, !tbaa !16
  %604 = load i32, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !17
  %605 = add nsw i32 %604, 1
  store i32 %605, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !17
  %606 = getelementptr inbounds i8, ptr %582, i64 12
  store i32 %604, ptr %606, align 4, !tbaa !19
  %607 = getelementptr inbounds i8, ptr %582, i64 4
  store i32 0, ptr %607, align 4, !tbaa !21
  store ptr null, ptr %595, align 8, !tbaa !12
  store ptr null, ptr %596, align 8, !tbaa !12
  store i32 -2147483648, ptr %593, align 8, !tbaa !22
  %608 = getelementptr inbounds i8, ptr %582, i64 28
  store i32 2147483647, ptr %608, align 4, !tbaa !23
  %609 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2072), align 8, !tbaa !24
  %610 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2080), align 8, !tbaa !25
  store ptr %609, ptr %602, align 8, !tbaa !26
  store ptr %610, ptr %600, align 8, !tbaa !27
  %611 = icmp eq ptr %610, null
  %612 = getelementptr inbounds i8, ptr %610, i64 72
  %613 = getelementptr inbounds i8, ptr %609, i64 8
  %614 = select i1 %611, ptr %613, ptr %612
  %615 = load ptr, ptr %614, align 8, !tbaa !12
  store ptr %615, ptr %599, align 8, !tbaa !28
  %616 = icmp eq ptr %615, null
  %617 = getelementptr inbounds i8, ptr %615, i64 80
  %618 = select i1 %616, ptr %609, ptr %617
  store ptr %582, ptr %618, align 8, !tbaa !12
  store ptr %582, ptr %614, align 8, !tbaa !12
  %619 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2072), align 8, !tbaa !24
  tail call void @add_edge(ptr noundef %619, ptr noundef %580) #5
  store ptr %581, ptr getelementptr inbounds (i8, ptr @function, i64 2072), align 8, !tbaa !24
  br label %834

620:                                              ; preds = %23
  %621 = load i32, ptr %14, align 8, !tbaa !58
  %622 = getelementptr inbounds i8, ptr %24, i64 40
  %623 = load ptr, ptr %622, align 8, !tbaa !41
  %624 = tail call fastcc ptr @lower_expression(ptr noundef %623) #7
  %625 = load ptr, ptr @pool, align 8, !tbaa !13
  %626 = load ptr, ptr getelementptr inbounds (i8, ptr @pool, i64 8), align 8, !tbaa !15
  %627 = ptrtoint ptr %626 to i64
  %628 = ptrtoint ptr %625 to i64
  %629 = sub i64 %627, %628
  %630 = icmp ugt i64 %629, 104
  br i1 %630, label %632, label %631

631:                                              ; preds = %620
  tail call void @fail(ptr noundef nonnull @.str) #8
  unreachable

632:                                              ; preds = %620
  %633 = getelementptr inbounds i8, ptr %625, i64 112
  store ptr %633, ptr @pool, align 8, !tbaa !13
  store i64 27, ptr %625, align 8, !tbaa !16
  %634 = getelementptr inbounds i8, ptr %625, i64 8
  store i64 0, ptr %634, align 8, !tbaa !16
  %635 = getelementptr inbounds i8, ptr %625, i64 16
  store i64 0, ptr %635, align 8, !tbaa !16
  %636 = getelementptr inbounds i8, ptr %625, i64 24
  store i64 0, ptr %636, align 8, !tbaa !16
  %637 = getelementptr inbounds i8, ptr %625, i64 32
  store i64 0, ptr %637, align 8, !tbaa !16
  %638 = getelementptr inbounds i8, ptr %625, i64 40
  store i64 0, ptr %638, align 8, !tbaa !16
  %639 = getelementptr inbounds i8, ptr %625, i64 48
  store i64 0, ptr %639, align 8, !tbaa !16
  %640 = getelementptr inbounds i8, ptr %625, i64 56
  store i64 0, ptr %640, align 8, !tbaa !16
  %641 = getelementptr inbounds i8, ptr %625, i64 64
  store i64 0, ptr %641, align 8, !tbaa !16
  %642 = getelementptr inbounds i8, ptr %625, i64 72
  store i64 0, ptr %642, align 8, !tbaa !16
  %643 = getelementptr inbounds i8, ptr %625, i64 80
  store i64 0, ptr %643, align 8, !tbaa !16
  %644 = getelementptr inbounds i8, ptr %625, i64 88
  store i64 0, ptr %644, align 8, !tbaa !16
  %645 = getelementptr inbounds i8, ptr %625, i64 96
  store i64 0, ptr %645, align 8, !tbaa !16
  %646 = getelementptr inbounds i8, ptr %625, i64 104
  store i64 0, ptr %646, align 8, !tbaa !16
  %647 = load i32, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !17
  %648 = add nsw i32 %647, 1
  store i32 %648, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !17
  %649 = getelementptr inbounds i8, ptr %625, i64 12
  store i32 %647, ptr %649, align 4, !tbaa !19
  %650 = getelementptr inbounds i8, ptr %625, i64 4
  store i32 1, ptr %650, align 4, !tbaa !21
  store ptr %624, ptr %638, align 8, !tbaa !12
  store ptr null, ptr %639, align 8, !tbaa !12
  store i32 -2147483648, ptr %636, align 8, !tbaa !22
  %651 = getelementptr inbounds i8, ptr %625, i64 28
  store i32 2147483647, ptr %651, align 4, !tbaa !23
  %652 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2072), align 8, !tbaa !24
  %653 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2080), align 8, !tbaa !25
  store ptr %652, ptr %645, align 8, !tbaa !26
  store ptr %653, ptr %643, align 8, !tbaa !27
  %654 = icmp eq ptr %653, null
  %655 = getelementptr inbounds i8, ptr %653, i64 72
  %656 = getelementptr inbounds i8, ptr %652, i64 8
  %657 = select i1 %654, ptr %656, ptr %655
  %658 = load ptr, ptr %657, align 8, !tbaa !12
  store ptr %658, ptr %642, align 8, !tbaa !28
  %659 = icmp eq ptr %658, null
  %660 = getelementptr inbounds i8, ptr %658, i64 80
  %661 = select i1 %659, ptr %652, ptr %660
  store ptr %625, ptr %661, align 8, !tbaa !12
  store ptr %625, ptr %657, align 8, !tbaa !12
  store i32 %621, ptr %634, align 8, !tbaa !29
  %662 = load ptr, ptr %15, align 8, !tbaa !59
  %663 = tail call ptr @new_block() #5
  %664 = load ptr, ptr @pool, align 8, !tbaa !13
  %665 = load ptr, ptr getelementptr inbounds (i8, ptr @pool, i64 8), align 8, !tbaa !15
  %666 = ptrtoint ptr %665 to i64
  %667 = ptrtoint ptr %664 to i64
  %668 = sub i64 %666, %667
  %669 = icmp ugt i64 %668, 104
  br i1 %669, label %671, label %670

670:                                              ; preds = %632
  tail call void @fail(ptr noundef nonnull @.str) #8
  unreachable

671:                                              ; preds = %632
  %672 = getelementptr inbounds i8, ptr %664, i64 112
  store ptr %672, ptr @pool, align 8, !tbaa !13
  store i64 30, ptr %664, align 8, !tbaa !16
  %673 = getelementptr inbounds i8, ptr %664, i64 8
  store i64 0, ptr %673, align 8, !tbaa !16
  %674 = getelementptr inbounds i8, ptr %664, i64 16
  store i64 0, ptr %674, align 8, !tbaa !16
  %675 = getelementptr inbounds i8, ptr %664, i64 24
  store i64 0, ptr %675, align 8, !tbaa !16
  %676 = getelementptr inbounds i8, ptr %664, i64 32
  store i64 0, ptr %676, align 8, !tbaa !16
  %677 = getelementptr inbounds i8, ptr %664, i64 40
  store i64 0, ptr %677, align 8, !tbaa !16
  %678 = getelementptr inbounds i8, ptr %664, i64 48
  store i64 0, ptr %678, align 8, !tbaa !16
  %679 = getelementptr inbounds i8, ptr %664, i64 56
  store i64 0, ptr %679, align 8, !tbaa !16
  %680 = getelementptr inbounds i8, ptr %664, i64 64
  store i64 0, ptr %680, align 8, !tbaa !16
  %681 = getelementptr inbounds i8, ptr %664, i64 72
  store i64 0, ptr %681, align 8, !tbaa !16
  %682 = getelementptr inbounds i8, ptr %664, i64 80
  store i64 0, ptr %682, align 8, !tbaa !16
  %683 = getelementptr inbounds i8, ptr %664, i64 88
  store i64 0, ptr %683, align 8, !tbaa !16
  %684 = getelementptr inbounds i8, ptr %664, i64 96
  store i64 0, ptr %684, align 8, !tbaa !16
  %685 = getelementptr inbounds i8, ptr %664, i64 104
  store i64 0, ptr %685, align 8, !tbaa !16
  %686 = load i32, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !17
  %687 = add nsw i32 %686, 1
  store i32 %687, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !17
  %688 = getelementptr inbounds i8, ptr %664, i64 12
  store i32 %686, ptr %688, align 4, !tbaa !19
  %689 = getelementptr inbounds i8, ptr %664, i64 4
  store i32 0, ptr %689, align 4, !tbaa !21
  store ptr null, ptr %677, align 8, !tbaa !12
  store ptr null, ptr %678, align 8, !tbaa !12
  store i32 -2147483648, ptr %675, align 8, !tbaa !22
  %690 = getelementptr inbounds i8, ptr %664, i64 28
  store i32 2147483647, ptr %690, align 4, !tbaa !23
  %691 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2072), align 8, !tbaa !24
  %692 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2080), align 8, !tbaa !25
  store ptr %691, ptr %684, align 8, !tbaa !26
  store ptr %692, ptr %682, align 8, !tbaa !27
  %693 = icmp eq ptr %692, null
  %694 = getelementptr inbounds i8, ptr %692, i64 72
  %695 = getelementptr inbounds i8, ptr %691, i64 8
  %696 = select i1 %693, ptr %695, ptr %694
  %697 = load ptr, ptr %696, align 8, !tbaa !12
  store ptr %697, ptr %681, align 8, !tbaa !28
  %698 = icmp eq ptr %697, null
  %699 = getelementptr inbounds i8, ptr %697, i64 80
  %700 = select i1 %698, ptr %691, ptr %699
  store ptr %664, ptr %700, align 8, !tbaa !12
  store ptr %664, ptr %696, align 8, !tbaa !12
  %701 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2072), align 8, !tbaa !24
  tail call void @add_edge(ptr noundef %701, ptr noundef %662) #5
  store ptr %663, ptr getelementptr inbounds (i8, ptr @function, i64 2072), align 8, !tbaa !24
  br label %834

702:                                              ; preds = %23
  call void @llvm.lifetime.start.p0(i64 16, ptr nonnull %11)
  call void @llvm.memcpy.p0.p0.i64(ptr noundef nonnull align 8 dereferenceable(16) %11, ptr noundef nonnull align 8 dereferenceable(16) %15, i64 16, i1 false), !tbaa.struct !60
  %703 = tail call ptr @new_block() #5
  %704 = tail call ptr @new_block() #5
  %705 = tail call ptr @new_block() #5
  %706 = tail call ptr @new_block() #5
  %707 = load i32, ptr %24, align 8, !tbaa !40
  %708 = icmp eq i32 %707, 13
  br i1 %708, label %709, label %713

709:                                              ; preds = %702
  %710 = tail call ptr @new_block() #5
  %711 = getelementptr inbounds i8, ptr %24, i64 40
  %712 = load ptr, ptr %711, align 8, !tbaa !41
  tail call fastcc void @lower_condition(ptr noundef %712, ptr noundef %710, ptr noundef %705, ptr noundef %710) #7
  br label %713

713:                                              ; preds = %709, %702
  %714 = load ptr, ptr @pool, align 8, !tbaa !13
  %715 = load ptr, ptr getelementptr inbounds (i8, ptr @pool, i64 8), align 8, !tbaa !15
  %716 = ptrtoint ptr %715 to i64
  %717 = ptrtoint ptr %714 to i64
  %718 = sub i64 %716, %717
  %719 = icmp ugt i64 %718, 104
  br i1 %719, label %721, label %720

720:                                              ; preds = %713
  tail call void @fail(ptr noundef nonnull @.str) #8
  unreachable

721:                                              ; preds = %713
  %722 = getelementptr inbounds i8, ptr %714, i64 112
  store ptr %722, ptr @pool, align 8, !tbaa !13
  store i64 30, ptr %714, align 8, !tbaa !16
  %723 = getelementptr inbounds i8, ptr %714, i64 8
  store i64 0, ptr %723, align 8, !tbaa !16
  %724 = getelementptr inbounds i8, ptr %714, i64 16
  store i64 0, ptr %724, align 8, !tbaa !16
  %725 = getelementptr inbounds i8, ptr %714, i64 24
  store i64 0, ptr %725, align 8, !tbaa !16
  %726 = getelementptr inbounds i8, ptr %714, i64 32
  store i64 0, ptr %726, align 8, !tbaa !16
  %727 = getelementptr inbounds i8, ptr %714, i64 40
  store i64 0, ptr %727, align 8, !tbaa !16
  %728 = getelementptr inbounds i8, ptr %714, i64 48
  store i64 0, ptr %728, align 8, !tbaa !16
  %729 = getelementptr inbounds i8, ptr %714, i64 56
  store i64 0, ptr %729, align 8, !tbaa !16
  %730 = getelementptr inbounds i8, ptr %714, i64 64
  store i64 0, ptr %730, align 8, !tbaa !16
  %731 = getelementptr inbounds i8, ptr %714, i64 72
  store i64 0, ptr %731, align 8, !tbaa !16
  %732 = getelementptr inbounds i8, ptr %714, i64 80
  store i64 0, ptr %732, align 8, !tbaa !16
  %733 = getelementptr inbounds i8, ptr %714, i64 88
  store i64 0, ptr %733, align 8, !tbaa !16
  %734 = getelementptr inbounds i8, ptr %714, i64 96
  store i64 0, ptr %734, align 8, !tbaa !16
  %735 = getelementptr inbounds i8, ptr %714, i64 104
  store i64 0, ptr %735, align 8, !tbaa !16
  %736 = load i32, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !17
  %737 = add nsw i32 %736, 1
  store i32 %737, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !17
  %738 = getelementptr inbounds i8, ptr %714, i64 12
  store i32 %736, ptr %738, align 4, !tbaa !19
  %739 = getelementptr inbounds i8, ptr %714, i64 4
  store i32 0, ptr %739, align 4, !tbaa !21
  store ptr null, ptr %727, align 8, !tbaa !12
  store ptr null, ptr %728, align 8, !tbaa !12
  store i32 -2147483648, ptr %725, align 8, !tbaa !22
  %740 = getelementptr inbounds i8, ptr %714, i64 28
  store i32 2147483647, ptr %740, align 4, !tbaa !23
  %741 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2072), align 8, !tbaa !24
  %742 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2080), align 8, !tbaa !25
  store ptr %741, ptr %734, align 8, !tbaa !26
  store ptr %742, ptr %732, align 8, !tbaa !27
  %743 = icmp eq ptr %742, null
  %744 = getelementptr inbounds i8, ptr %742, i64 72
  %745 = getelementptr inbounds i8, ptr %741, i64 8
  %746 = select i1 %743, ptr %745, ptr %744
  %747 = load ptr, ptr %746, align 8, !tbaa !12
  store ptr %747, ptr %731, align 8, !tbaa !28
  %748 = icmp eq ptr %747, null
  %749 = getelementptr inbounds i8, ptr %747, i64 80
  %750 = select i1 %748, ptr %741, ptr %749
  store ptr %714, ptr %750, align 8, !tbaa !12
  store ptr %714, ptr %746, align 8, !tbaa !12
  %751 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2072), align 8, !tbaa !24
  tail call void @add_edge(ptr noundef %751, ptr noundef %703) #5
  store ptr %703, ptr getelementptr inbounds (i8, ptr @function, i64 2072), align 8, !tbaa !24
  %752 = getelementptr inbounds i8, ptr %24, i64 64
  %753 = load ptr, ptr %752, align 8, !tbaa !33
  call void @llvm.lifetime.start.p0(i64 32, ptr nonnull %3) #6
  store ptr %705, ptr %3, align 8, !tbaa !12
  store ptr %706, ptr %18, align 8, !tbaa !12
  call void @llvm.memcpy.p0.p0.i64(ptr noundef nonnull align 8 dereferenceable(16) %19, ptr noundef nonnull align 8 dereferenceable(16) %11, i64 16, i1 false), !tbaa.struct !60
  call fastcc void @lower_statements(ptr noundef %753, ptr noundef nonnull %3) #7
  call void @llvm.lifetime.end.p0(i64 32, ptr nonnull %3) #6
  %754 = load ptr, ptr @pool, align 8, !tbaa !13
  %755 = load ptr, ptr getelementptr inbounds (i8, ptr @pool, i64 8), align 8, !tbaa !15
  %756 = ptrtoint ptr %755 to i64
  %757 = ptrtoint ptr %754 to i64
  %758 = sub i64 %756, %757
  %759 = icmp ugt i64 %758, 104
  br i1 %759, label %761, label %760

760:                                              ; preds = %721
  tail call void @fail(ptr noundef nonnull @.str) #8
  unreachable

761:                                              ; preds = %721
  %762 = getelementptr inbounds i8, ptr %754, i64 112
  store ptr %762, ptr @pool, align 8, !tbaa !13
  store i64 30, ptr %754, align 8, !tbaa !16
  %763 = getelementptr inbounds i8, ptr %754, i64 8
  store i64 0, ptr %763, align 8, !tbaa !16
  %764 = getelementptr inbounds i8, ptr %754, i64 16
  store i64 0, ptr %764, align 8, !tbaa !16
  %765 = getelementptr inbounds i8, ptr %754, i64 24
  store i64 0, ptr %765, align 8, !tbaa !16
  %766 = getelementptr inbounds i8, ptr %754, i64 32
  store i64 0, ptr %766, align 8, !tbaa !16
  %767 = getelementptr inbounds i8, ptr %754, i64 40
  store i64 0, ptr %767, align 8, !tbaa !16
  %768 = getelementptr inbounds i8, ptr %754, i64 48
  store i64 0, ptr %768, align 8, !tbaa !16
  %769 = getelementptr inbounds i8, ptr %754, i64 56
  store i64 0, ptr %769, align 8, !tbaa !16
  %770 = getelementptr inbounds i8, ptr %754, i64 64
  store i64 0, ptr %770, align 8, !tbaa !16
  %771 = getelementptr inbounds i8, ptr %754, i64 72
  store i64 0, ptr %771, align 8, !tbaa !16
  %772 = getelementptr inbounds i8, ptr %754, i64 80
  store i64 0, ptr %772, align 8, !tbaa !16
  %773 = getelementptr inbounds i8, ptr %754, i64 88
  store i64 0, ptr %773, align 8, !tbaa !16
  %774 = getelementptr inbounds i8, ptr %754, i64 96
  store i64 0, ptr %774, align 8, !tbaa !16
  %775 = getelementptr inbounds i8, ptr %754, i64 104
  store i64 0, ptr %775, align 8, !tbaa !16
  %776 = load i32, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !17
  %777 = add nsw i32 %776, 1
  store i32 %777, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !17
  %778 = getelementptr inbounds i8, ptr %754, i64 12
  store i32 %776, ptr %778, align 4, !tbaa !19
  %779 = getelementptr inbounds i8, ptr %754, i64 4
  store i32 0, ptr %779, align 4, !tbaa !21
  store ptr null, ptr %767, align 8, !tbaa !12
  store ptr null, ptr %768, align 8, !tbaa !12
  store i32 -2147483648, ptr %765, align 8, !tbaa !22
  %780 = getelementptr inbounds i8, ptr %754, i64 28
  store i32 2147483647, ptr %780, align 4, !tbaa !23
  %781 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2072), align 8, !tbaa !24
  %782 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2080), align 8, !tbaa !25
  store ptr %781, ptr %774, align 8, !tbaa !26
  store ptr %782, ptr %772, align 8, !tbaa !27
  %783 = icmp eq ptr %782, null
  %784 = getelementptr inbounds i8, ptr %782, i64 72
  %785 = getelementptr inbounds i8, ptr %781, i64 8
  %786 = select i1 %783, ptr %785, ptr %784
  %787 = load ptr, ptr %786, align 8, !tbaa !12
  store ptr %787, ptr %771, align 8, !tbaa !28
  %788 = icmp eq ptr %787, null
  %789 = getelementptr inbounds i8, ptr %787, i64 80
  %790 = select i1 %788, ptr %781, ptr %789
  store ptr %754, ptr %790, align 8, !tbaa !12
  store ptr %754, ptr %786, align 8, !tbaa !12
  %791 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2072), align 8, !tbaa !24
  tail call void @add_edge(ptr noundef %791, ptr noundef %706) #5
  store ptr %706, ptr getelementptr inbounds (i8, ptr @function, i64 2072), align 8, !tbaa !24
  %792 = getelementptr inbounds i8, ptr %24, i64 48
  %793 = load ptr, ptr %792, align 8, !tbaa !43
  call void @llvm.lifetime.start.p0(i64 32, ptr nonnull %4) #6
  store ptr %705, ptr %4, align 8, !tbaa !12
  store ptr %706, ptr %20, align 8, !tbaa !12
  call void @llvm.memcpy.p0.p0.i64(ptr noundef nonnull align 8 dereferenceable(16) %21, ptr noundef nonnull align 8 dereferenceable(16) %11, i64 16, i1 false), !tbaa.struct !60
  call fastcc void @lower_statements(ptr noundef %793, ptr noundef nonnull %4) #7
  call void @llvm.lifetime.end.p0(i64 32, ptr nonnull %4) #6
  %794 = getelementptr inbounds i8, ptr %24, i64 40
  %795 = load ptr, ptr %794, align 8, !tbaa !41
  tail call fastcc void @lower_condition(ptr noundef %795, ptr noundef %704, ptr noundef %705, ptr noundef %704) #7
  %796 = load ptr, ptr @pool, align 8, !tbaa !13
  %797 = load ptr, ptr getelementptr inbounds (i8, ptr @pool, i64 8), align 8, !tbaa !15
  %798 = ptrtoint ptr %797 to i64
  %799 = ptrtoint ptr %796 to i64
  %800 = sub i64 %798, %799
  %801 = icmp ugt i64 %800, 104
  br i1 %801, label %803, label %802

802:                                              ; preds = %761
  tail call void @fail(ptr noundef nonnull @.str) #8
  unreachable

803:                                              ; preds = %761
  %804 = getelementptr inbounds i8, ptr %796, i64 112
  store ptr %804, ptr @pool, align 8, !tbaa !13
  store i64 30, ptr %796, align 8, !tbaa !16
  %805 = getelementptr inbounds i8, ptr %796, i64 8
  store i64 0, ptr %805, align 8, !tbaa !16
  %806 = getelementptr inbounds i8, ptr %796, i64 16
  store i64 0, ptr %806, align 8, !tbaa !16
  %807 = getelementptr inbounds i8, ptr %796, i64 24
  store i64 0, ptr %807, align 8, !tbaa !16
  %808 = getelementptr inbounds i8, ptr %796, i64 32
  store i64 0, ptr %808, align 8, !tbaa !16
  %809 = getelementptr inbounds i8, ptr %796, i64 40
  store i64 0, ptr %809, align 8, !tbaa !16
  %810 = getelementptr inbounds i8, ptr %796, i64 48
  store i64 0, ptr %810, align 8, !tbaa !16
  %811 = getelementptr inbounds i8, ptr %796, i64 56
  store i64 0, ptr %811, align 8, !tbaa !16
  %812 = getelementptr inbounds i8, ptr %796, i64 64
  store i64 0, ptr %812, align 8, !tbaa !16
  %813 = getelementptr inbounds i8, ptr %796, i64 72
  store i64 0, ptr %813, align 8, !tbaa !16
  %814 = getelementptr inbounds i8, ptr %796, i64 80
  store i64 0, ptr %814, align 8, !tbaa !16
  %815 = getelementptr inbounds i8, ptr %796, i64 88
  store i64 0, ptr %815, align 8, !tbaa !16
  %816 = getelementptr inbounds i8, ptr %796, i64 96
  store i64 0, ptr %816, align 8, !tbaa !16
  %817 = getelementptr inbounds i8, ptr %796, i64 104
  store i64 0, ptr %817, align 8, !tbaa !16
  %818 = load i32, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !17
  %819 = add nsw i32 %818, 1
  store i32 %819, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !17
  %820 = getelementptr inbounds i8, ptr %796, i64 12
  store i32 %818, ptr %820, align 4, !tbaa !19
  %821 = getelementptr inbounds i8, ptr %796, i64 4
  store i32 0, ptr %821, align 4, !tbaa !21
  store ptr null, ptr %809, align 8, !tbaa !12
  store ptr null, ptr %810, align 8, !tbaa !12
  store i32 -2147483648, ptr %807, align 8, !tbaa !22
  %822 = getelementptr inbounds i8, ptr %796, i64 28
  store i32 2147483647, ptr %822, align 4, !tbaa !23
  %823 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2072), align 8, !tbaa !24
  %824 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2080), align 8, !tbaa !25
  store ptr %823, ptr %816, align 8, !tbaa !26
  store ptr %824, ptr %814, align 8, !tbaa !27
  %825 = icmp eq ptr %824, null
  %826 = getelementptr inbounds i8, ptr %824, i64 72
  %827 = getelementptr inbounds i8, ptr %823, i64 8
  %828 = select i1 %825, ptr %827, ptr %826
  %829 = load ptr, ptr %828, align 8, !tbaa !12
  store ptr %829, ptr %813, align 8, !tbaa !28
  %830 = icmp eq ptr %829, null
  %831 = getelementptr inbounds i8, ptr %829, i64 80
  %832 = select i1 %830, ptr %823, ptr %831
  store ptr %796, ptr %832, align 8, !tbaa !12
  store ptr %796, ptr %828, align 8, !tbaa !12
  %833 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2072), align 8, !tbaa !24
  tail call void @add_edge(ptr noundef %833, ptr noundef %703) #5
  store ptr %705, ptr getelementptr inbounds (i8, ptr @function, i64 2072), align 8, !tbaa !24
  call void @llvm.lifetime.end.p0(i64 16, ptr nonnull %11)
  br label %834

834:                                              ; preds = %191, %159, %48, %223, %281, %331, %548, %589, %671, %803
  %835 = getelementptr inbounds i8, ptr %24, i64 72
  %836 = load ptr, ptr %835, align 8, !tbaa !53
  %837 = icmp eq ptr %836, null
  br i1 %837, label %22, label %23, !llvm.loop !61
}

; Function Attrs: mustprogress nocallback nofree nounwind willreturn memory(argmem: readwrite)
declare void @llvm.memcpy.p0.p0.i64(ptr noalias nocapture writeonly, ptr noalias nocapture readonly, i64, i1 immarg) #4

; Function Attrs: nounwind
define internal fastcc ptr @convert(i32 noundef signext %0, ptr noundef %1) unnamed_addr #0 {
  switch i32 %0, label %95 [
    i32 3, label %3
    i32 2, label %14
  ]

3:                                                ; preds = %2
  %4 = tail call ptr @constant(i32 noundef signext 255) #5
  %5 = load ptr, ptr @pool, align 8, !tbaa !13
  %6 = load ptr, ptr getelementptr inbounds (i8, ptr @pool, i64 8), align 8, !tbaa !15
  %7 = ptrtoint ptr %6 to i64
  %8 = ptrtoint ptr %5 to i64
  %9 = sub i64 %7, %8
  %10 = icmp ugt i64 %9, 104
  br i1 %10, label %12, label %11

11:                                               ; preds = %3
  tail call void @fail(ptr noundef nonnull @.str) #8
  unreachable

12:                                               ; preds = %3
  %13 = getelementptr inbounds i8, ptr %5, i64 112
  store ptr %13, ptr @pool, align 8, !tbaa !13
  store i64 2, ptr %5, align 8, !tbaa !16
  br label %63

14:                                               ; preds = %2
  %15 = tail call ptr @constant(i32 noundef signext 16) #5
  %16 = load ptr, ptr @pool, align 8, !tbaa !13
  %17 = load ptr, ptr getelementptr inbounds (i8, ptr @pool, i64 8), align 8, !tbaa !15
  %18 = ptrtoint ptr %17 to i64
  %19 = ptrtoint ptr %16 to i64
  %20 = sub i64 %18, %19
  %21 = icmp ugt i64 %20, 104
  br i1 %21, label %23, label %22

22:                                               ; preds = %14
  tail call void @fail(ptr noundef nonnull @.str) #8
  unreachable

23:                                               ; preds = %14
  %24 = getelementptr inbounds i8, ptr %16, i64 112
  store ptr %24, ptr @pool, align 8, !tbaa !13
  store i64 16, ptr %16, align 8, !tbaa !16
  %25 = getelementptr inbounds i8, ptr %16, i64 8
  store i64 0, ptr %25, align 8, !tbaa !16
  %26 = getelementptr inbounds i8, ptr %16, i64 16
  store i64 0, ptr %26, align 8, !tbaa !16
  %27 = getelementptr inbounds i8, ptr %16, i64 24
  store i64 0, ptr %27, align 8, !tbaa !16
  %28 = getelementptr inbounds i8, ptr %16, i64 32
  store i64 0, ptr %28, align 8, !tbaa !16
  %29 = getelementptr inbounds i8, ptr %16, i64 40
  store i64 0, ptr %29, align 8, !tbaa !16
  %30 = getelementptr inbounds i8, ptr %16, i64 48
  store i64 0, ptr %30, align 8, !tbaa !16
  %31 = getelementptr inbounds i8, ptr %16, i64 56
  store i64 0, ptr %31, align 8, !tbaa !16
  %32 = getelementptr inbounds i8, ptr %16, i64 64
  store i64 0, ptr %32, align 8, !tbaa !16
  %33 = getelementptr inbounds i8, ptr %16, i64 72
  store i64 0, ptr %33, align 8, !tbaa !16
  %34 = getelementptr inbounds i8, ptr %16, i64 80
  store i64 0, ptr %34, align 8, !tbaa !16
  %35 = getelementptr inbounds i8, ptr %16, i64 88
  store i64 0, ptr %35, align 8, !tbaa !16
  %36 = getelementptr inbounds i8, ptr %16, i64 96
  store i64 0, ptr %36, align 8, !tbaa !16
  %37 = getelementptr inbounds i8, ptr %16, i64 104
  store i64 0, ptr %37, align 8, !tbaa !16
  %38 = load i32, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !17
  %39 = add nsw i32 %38, 1
  store i32 %39, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !17
  %40 = getelementptr inbounds i8, ptr %16, i64 12
  store i32 %38, ptr %40, align 4, !tbaa !19
  %41 = getelementptr inbounds i8, ptr %16, i64 4
  store i32 2, ptr %41, align 4, !tbaa !21
  store ptr %1, ptr %29, align 8, !tbaa !12
  store ptr %15, ptr %30, align 8, !tbaa !12
  store i32 -2147483648, ptr %27, align 8, !tbaa !22
  %42 = getelementptr inbounds i8, ptr %16, i64 28
  store i32 2147483647, ptr %42, align 4, !tbaa !23
  %43 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2072), align 8, !tbaa !24
  %44 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2080), align 8, !tbaa !25
  store ptr %43, ptr %36, align 8, !tbaa !26
  store ptr %44, ptr %34, align 8, !tbaa !27
  %45 = icmp eq ptr %44, null
  %46 = getelementptr inbounds i8, ptr %44, i64 72
  %47 = getelementptr inbounds i8, ptr %43, i64 8
  %48 = select i1 %45, ptr %47, ptr %46
  %49 = load ptr, ptr %48, align 8, !tbaa !12
  store ptr %49, ptr %33, align 8, !tbaa !28
  %50 = icmp eq ptr %49, null
  %51 = getelementptr inbounds i8, ptr %49, i64 80
  %52 = select i1 %50, ptr %43, ptr %51
  store ptr %16, ptr %52, align 8, !tbaa !12
  store ptr %16, ptr %48, align 8, !tbaa !12
  %53 = tail call ptr @constant(i32 noundef signext 16) #5
  %54 = load ptr, ptr @pool, align 8, !tbaa !13
  %55 = load ptr, ptr getelementptr inbounds (i8, ptr @pool, i64 8), align 8, !tbaa !15
  %56 = ptrtoint ptr %55 to i64
  %57 = ptrtoint ptr %54 to i64
  %58 = sub i64 %56, %57
  %59 = icmp ugt i64 %58, 104
  br i1 %59, label %61, label %60

60:                                               ; preds = %23
  tail call void @fail(ptr noundef nonnull @.str) #8
  unreachable

61:                                               ; preds = %23
  %62 = getelementptr inbounds i8, ptr %54, i64 112
  store ptr %62, ptr @pool, align 8, !tbaa !13
  store i64 17, ptr %54, align 8, !tbaa !16
  br label %63

63:                                               ; preds = %12, %61
  %64 = phi ptr [ %54, %61 ], [ %5, %12 ]
  %65 = phi ptr [ %16, %61 ], [ %1, %12 ]
  %66 = phi ptr [ %53, %61 ], [ %4, %12 ]
  %67 = getelementptr inbounds i8, ptr %64, i64 8
  store i64 0, ptr %67, align 8, !tbaa !16
  %68 = getelementptr inbounds i8, ptr %64, i64 16
  store i64 0, ptr %68, align 8, !tbaa !16
  %69 = getelementptr inbounds i8, ptr %64, i64 24
  store i64 0, ptr %69, align 8, !tbaa !16
  %70 = getelementptr inbounds i8, ptr %64, i64 32
  store i64 0, ptr %70, align 8, !tbaa !16
  %71 = getelementptr inbounds i8, ptr %64, i64 40
  store i64 0, ptr %71, align 8, !tbaa !16
  %72 = getelementptr inbounds i8, ptr %64, i64 48
  store i64 0, ptr %72, align 8, !tbaa !16
  %73 = getelementptr inbounds i8, ptr %64, i64 56
  store i64 0, ptr %73, align 8, !tbaa !16
  %74 = getelementptr inbounds i8, ptr %64, i64 64
  store i64 0, ptr %74, align 8, !tbaa !16
  %75 = getelementptr inbounds i8, ptr %64, i64 72
  store i64 0, ptr %75, align 8, !tbaa !16
  %76 = getelementptr inbounds i8, ptr %64, i64 80
  store i64 0, ptr %76, align 8, !tbaa !16
  %77 = getelementptr inbounds i8, ptr %64, i64 88
  store i64 0, ptr %77, align 8, !tbaa !16
  %78 = getelementptr inbounds i8, ptr %64, i64 96
  store i64 0, ptr %78, align 8, !tbaa !16
  %79 = getelementptr inbounds i8, ptr %64, i64 104
  store i64 0, ptr %79, align 8, !tbaa !16
  %80 = load i32, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !17
  %81 = add nsw i32 %80, 1
  store i32 %81, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !17
  %82 = getelementptr inbounds i8, ptr %64, i64 12
  store i32 %80, ptr %82, align 4, !tbaa !19
  %83 = getelementptr inbounds i8, ptr %64, i64 4
  store i32 2, ptr %83, align 4, !tbaa !21
  store ptr %65, ptr %71, align 8, !tbaa !12
  store ptr %66, ptr %72, align 8, !tbaa !12
  store i32 -2147483648, ptr %69, align 8, !tbaa !22
  %84 = getelementptr inbounds i8, ptr %64, i64 28
  store i32 2147483647, ptr %84, align 4, !tbaa !23
  %85 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2072), align 8, !tbaa !24
  %86 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2080), align 8, !tbaa !25
  store ptr %85, ptr %78, align 8, !tbaa !26
  store ptr %86, ptr %76, align 8, !tbaa !27
  %87 = icmp eq ptr %86, null
  %88 = getelementptr inbounds i8, ptr %86, i64 72
  %89 = getelementptr inbounds i8, ptr %85, i64 8
  %90 = select i1 %87, ptr %89, ptr %88
  %91 = load ptr, ptr %90, align 8, !tbaa !12
  store ptr %91, ptr %75, align 8, !tbaa !28
  %92 = icmp eq ptr %91, null
  %93 = getelementptr inbounds i8, ptr %91, i64 80
  %94 = select i1 %92, ptr %85, ptr %93
  store ptr %64, ptr %94, align 8, !tbaa !12
  store ptr %64, ptr %90, align 8, !tbaa !12
  br label %95

95:                                               ; preds = %63, %2
  %96 = phi ptr [ %1, %2 ], [ %64, %63 ]
  ret ptr %96
}

; Function Attrs: nounwind
define internal fastcc ptr @lower_expression(ptr nocapture noundef readonly %0) unnamed_addr #0 {
  %2 = alloca [3 x ptr], align 8
  %3 = load i32, ptr %0, align 8, !tbaa !40
  switch i32 %3, label %287 [
    i32 0, label %4
    i32 3, label %8
    i32 4, label %90
    i32 7, label %97
    i32 8, label %99
    i32 5, label %107
    i32 6, label %230
  ]

4:                                                ; preds = %1
  %5 = getelementptr inbounds i8, ptr %0, i64 16
  %6 = load i32, ptr %5, align 8, !tbaa !52
  %7 = tail call ptr @constant(i32 noundef signext %6) #5
  br label %88

8:                                                ; preds = %1
  call void @llvm.lifetime.start.p0(i64 24, ptr nonnull %2) #6
  %9 = getelementptr inbounds i8, ptr %0, i64 40
  %10 = load ptr, ptr %9, align 8, !tbaa !12
  %11 = icmp eq ptr %10, null
  br i1 %11, label %14, label %24

12:                                               ; preds = %24
  %13 = trunc nuw i64 %28 to i32
  br label %14

14:                                               ; preds = %12, %8
  %15 = phi i32 [ 0, %8 ], [ %13, %12 ]
  %16 = getelementptr inbounds i8, ptr %0, i64 32
  %17 = load ptr, ptr %16, align 8, !tbaa !5
  %18 = getelementptr inbounds i8, ptr %17, i64 44
  %19 = load i32, ptr %18, align 4, !tbaa !62
  %20 = icmp sgt i32 %19, 22
  %21 = load ptr, ptr @function, align 8
  %22 = icmp eq ptr %17, %21
  %23 = select i1 %20, i1 true, i1 %22
  br i1 %23, label %37, label %33

24:                                               ; preds = %8, %24
  %25 = phi i64 [ %28, %24 ], [ 0, %8 ]
  %26 = phi ptr [ %31, %24 ], [ %10, %8 ]
  %27 = tail call fastcc ptr @lower_expression(ptr noundef nonnull %26) #7
  %28 = add nuw nsw i64 %25, 1
  %29 = getelementptr inbounds [3 x ptr], ptr %2, i64 0, i64 %25
  store ptr %27, ptr %29, align 8, !tbaa !12
  %30 = getelementptr inbounds i8, ptr %26, i64 72
  %31 = load ptr, ptr %30, align 8, !tbaa !12
  %32 = icmp eq ptr %31, null
  br i1 %32, label %12, label %24, !llvm.loop !63

33:                                               ; preds = %14
  %34 = getelementptr inbounds i8, ptr %17, i64 24
  %35 = load ptr, ptr %34, align 8, !tbaa !64
  %36 = call fastcc ptr @lower_body(ptr noundef %35, ptr noundef nonnull %2) #7
  br label %86

37:                                               ; preds = %14
  %38 = load ptr, ptr @pool, align 8, !tbaa !13
  %39 = load ptr, ptr getelementptr inbounds (i8, ptr @pool, i64 8), align 8, !tbaa !15
  %40 = ptrtoint ptr %39 to i64
  %41 = ptrtoint ptr %38 to i64
  %42 = sub i64 %40, %41
  %43 = icmp ugt i64 %42, 104
  br i1 %43, label %45, label %44

44:                                               ; preds = %37
  tail call void @fail(ptr noundef nonnull @.str) #8
  unreachable

45:                                               ; preds = %37
  %46 = getelementptr inbounds i8, ptr %38, i64 112
  store ptr %46, ptr @pool, align 8, !tbaa !13
  store i64 29, ptr %38, align 8, !tbaa !16
  %47 = getelementptr inbounds i8, ptr %38, i64 8
  store i64 0, ptr %47, align 8, !tbaa !16
  %48 = getelementptr inbounds i8, ptr %38, i64 16
  store i64 0, ptr %48, align 8, !tbaa !16
  %49 = getelementptr inbounds i8, ptr %38, i64 24
  store i64 0, ptr %49, align 8, !tbaa !16
  %50 = getelementptr inbounds i8, ptr %38, i64 32
  store i64 0, ptr %50, align 8, !tbaa !16
  %51 = getelementptr inbounds i8, ptr %38, i64 40
  store i64 0, ptr %51, align 8, !tbaa !16
  %52 = getelementptr inbounds i8, ptr %38, i64 48
  store i64 0, ptr %52, align 8, !tbaa !16
  %53 = getelementptr inbounds i8, ptr %38, i64 56
  store i64 0, ptr %53, align 8, !tbaa !16
  %54 = getelementptr inbounds i8, ptr %38, i64 64
  store i64 0, ptr %54, align 8, !tbaa !16
  %55 = getelementptr inbounds i8, ptr %38, i64 72
  store i64 0, ptr %55, align 8, !tbaa !16
  %56 = getelementptr inbounds i8, ptr %38, i64 80
  store i64 0, ptr %56, align 8, !tbaa !16
  %57 = getelementptr inbounds i8, ptr %38, i64 88
  store i64 0, ptr %57, align 8, !tbaa !16
  %58 = getelementptr inbounds i8, ptr %38, i64 96
  store i64 0, ptr %58, align 8, !tbaa !16
  %59 = getelementptr inbounds i8, ptr %38, i64 104
  store i64 0, ptr %59, align 8, !tbaa !16
  %60 = load i32, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !17
  %61 = add nsw i32 %60, 1
  store i32 %61, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !17
  %62 = getelementptr inbounds i8, ptr %38, i64 12
  store i32 %60, ptr %62, align 4, !tbaa !19
  %63 = getelementptr inbounds i8, ptr %38, i64 4
  store i32 %15, ptr %63, align 4, !tbaa !21
  store ptr null, ptr %51, align 8, !tbaa !12
  store ptr null, ptr %52, align 8, !tbaa !12
  store i32 -2147483648, ptr %49, align 8, !tbaa !22
  %64 = getelementptr inbounds i8, ptr %38, i64 28
  store i32 2147483647, ptr %64, align 4, !tbaa !23
  %65 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2072), align 8, !tbaa !24
  %66 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2080), align 8, !tbaa !25
  store ptr %65, ptr %58, align 8, !tbaa !26
  store ptr %66, ptr %56, align 8, !tbaa !27
  %67 = icmp eq ptr %66, null
  %68 = getelementptr inbounds i8, ptr %66, i64 72
  %69 = getelementptr inbounds i8, ptr %65, i64 8
  %70 = select i1 %67, ptr %69, ptr %68
  %71 = load ptr, ptr %70, align 8, !tbaa !12
  store ptr %71, ptr %55, align 8, !tbaa !28
  %72 = icmp eq ptr %71, null
  %73 = getelementptr inbounds i8, ptr %71, i64 80
  %74 = select i1 %72, ptr %65, ptr %73
  store ptr %38, ptr %74, align 8, !tbaa !12
  store ptr %38, ptr %70, align 8, !tbaa !12
  %75 = load ptr, ptr %16, align 8, !tbaa !5
  store ptr %75, ptr %59, align 8, !tbaa !48
  %76 = icmp sgt i32 %15, 0
  br i1 %76, label %77, label %86

77:                                               ; preds = %45
  %78 = zext nneg i32 %15 to i64
  br label %79

79:                                               ; preds = %77, %79
  %80 = phi i64 [ %78, %77 ], [ %81, %79 ]
  %81 = add nsw i64 %80, -1
  %82 = getelementptr inbounds [3 x ptr], ptr %2, i64 0, i64 %81
  %83 = load ptr, ptr %82, align 8, !tbaa !12
  %84 = getelementptr inbounds [3 x ptr], ptr %51, i64 0, i64 %81
  store ptr %83, ptr %84, align 8, !tbaa !12
  %85 = icmp ugt i64 %80, 1
  br i1 %85, label %79, label %86, !llvm.loop !65

86:                                               ; preds = %79, %45, %33
  %87 = phi ptr [ %36, %33 ], [ %38, %45 ], [ %38, %79 ]
  call void @llvm.lifetime.end.p0(i64 24, ptr nonnull %2) #6
  br label %88

88:                                               ; preds = %161, %200, %287, %244, %122, %99, %97, %86, %4, %90
  %89 = phi ptr [ %96, %90 ], [ %291, %287 ], [ %237, %244 ], [ %115, %122 ], [ %106, %99 ], [ %98, %97 ], [ %87, %86 ], [ %7, %4 ], [ %154, %161 ], [ %193, %200 ]
  ret ptr %89

90:                                               ; preds = %1
  %91 = getelementptr inbounds i8, ptr %0, i64 8
  %92 = load i32, ptr %91, align 8, !tbaa !35
  %93 = getelementptr inbounds i8, ptr %0, i64 40
  %94 = load ptr, ptr %93, align 8, !tbaa !41
  %95 = tail call fastcc ptr @lower_expression(ptr noundef %94) #7
  %96 = tail call fastcc ptr @convert(i32 noundef signext %92, ptr noundef %95) #7
  br label %88

97:                                               ; preds = %1
  %98 = tail call fastcc ptr @lower_choice(ptr noundef nonnull %0, ptr noundef null, ptr noundef null) #7
  br label %88

99:                                               ; preds = %1
  %100 = getelementptr inbounds i8, ptr %0, i64 40
  %101 = load ptr, ptr %100, align 8, !tbaa !41
  %102 = getelementptr inbounds i8, ptr %0, i64 48
  %103 = load ptr, ptr %102, align 8, !tbaa !43
  %104 = getelementptr inbounds i8, ptr %0, i64 56
  %105 = load ptr, ptr %104, align 8, !tbaa !50
  %106 = tail call fastcc ptr @lower_choice(ptr noundef %101, ptr noundef %103, ptr noundef %105) #7
  br label %88

107:                                              ; preds = %1
  %108 = getelementptr inbounds i8, ptr %0, i64 40
  %109 = load ptr, ptr %108, align 8, !tbaa !41
  %110 = tail call fastcc ptr @lower_expression(ptr noundef %109) #7
  %111 = getelementptr inbounds i8, ptr %0, i64 4
  %112 = load i32, ptr %111, align 4, !tbaa !42
  switch i32 %112, label %191 [
    i32 34, label %113
    i32 31, label %152
  ]

113:                                              ; preds = %107
  %114 = tail call ptr @constant(i32 noundef signext 0) #5
  %115 = load ptr, ptr @pool, align 8, !tbaa !13
  %116 = load ptr, ptr getelementptr inbounds (i8, ptr @pool, i64 8), align 8, !tbaa !15
  %117 = ptrtoint ptr %116 to i64
  %118 = ptrtoint ptr %115 to i64
  %119 = sub i64 %117, %118
  %120 = icmp ugt i64 %119, 104
  br i1 %120, label %122, label %121

121:                                              ; preds = %113
  tail call void @fail(ptr noundef nonnull @.str) #8
  unreachable

122:                                              ; preds = %113
  %123 = getelementptr inbounds i8, ptr %115, i64 112
  store ptr %123, ptr @pool, align 8, !tbaa !13
  store i64 11, ptr %115, align 8, !tbaa !16
  %124 = getelementptr inbounds i8, ptr %115, i64 8
  store i64 0, ptr %124, align 8, !tbaa !16
  %125 = getelementptr inbounds i8, ptr %115, i64 16
  store i64 0, ptr %125, align 8, !tbaa !16
  %126 = getelementptr inbounds i8, ptr %115, i64 24
  store i64 0, ptr %126, align 8, !tbaa !16
  %127 = getelementptr inbounds i8, ptr %115, i64 32
  store i64 0, ptr %127, align 8, !tbaa !16
  %128 = getelementptr inbounds i8, ptr %115, i64 40
  store i64 0, ptr %128, align 8, !tbaa !16
  %129 = getelementptr inbounds i8, ptr %115, i64 48
  store i64 0, ptr %129, align 8, !tbaa !16
  %130 = getelementptr inbounds i8, ptr %115, i64 56
  store i64 0, ptr %130, align 8, !tbaa !16
  %131 = getelementptr inbounds i8, ptr %115, i64 64
  store i64 0, ptr %131, align 8, !tbaa !16
  %132 = getelementptr inbounds i8, ptr %115, i64 72
  store i64 0, ptr %132, align 8, !tbaa !16
  %133 = getelementptr inbounds i8, ptr %115, i64 80
  store i64 0, ptr %133, align 8, !tbaa !16
  %134 = getelementptr inbounds i8, ptr %115, i64 88
  store i64 0, ptr %134, align 8, !tbaa !16
  %135 = getelementptr inbounds i8, ptr %115, i64 96
  store i64 0, ptr %135, align 8, !tbaa !16
  %136 = getelementptr inbounds i8, ptr %115, i64 104
  store i64 0, ptr %136, align 8, !tbaa !16
  %137 = load i32, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !17
  %138 = add nsw i32 %137, 1
  store i32 %138, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !17
  %139 = getelementptr inbounds i8, ptr %115, i64 12
  store i32 %137, ptr %139, align 4, !tbaa !19
  %140 = getelementptr inbounds i8, ptr %115, i64 4
  store i32 2, ptr %140, align 4, !tbaa !21
  store ptr %114, ptr %128, align 8, !tbaa !12
  store ptr %110, ptr %129, align 8, !tbaa !12
  store i32 -2147483648, ptr %126, align 8, !tbaa !22
  %141 = getelementptr inbounds i8, ptr %115, i64 28
  store i32 2147483647, ptr %141, align 4, !tbaa !23
  %142 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2072), align 8, !tbaa !24
  %143 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2080), align 8, !tbaa !25
  store ptr %142, ptr %135, align 8, !tbaa !26
  store ptr %143, ptr %133, align 8, !tbaa !27
  %144 = icmp eq ptr %143, null
  %145 = getelementptr inbounds i8, ptr %143, i64 72
  %146 = getelementptr inbounds i8, ptr %142, i64 8
  %147 = select i1 %144, ptr %146, ptr %145
  %148 = load ptr, ptr %147, align 8, !tbaa !12
  store ptr %148, ptr %132, align 8, !tbaa !28
  %149 = icmp eq ptr %148, null
  %150 = getelementptr inbounds i8, ptr %148, i64 80
  %151 = select i1 %149, ptr %142, ptr %150
  store ptr %115, ptr %151, align 8, !tbaa !12
  store ptr %115, ptr %147, align 8, !tbaa !12
  br label %88

152:                                              ; preds = %107
  %153 = tail call ptr @constant(i32 noundef signext 0) #5
  %154 = load ptr, ptr @pool, align 8, !tbaa !13
  %155 = load ptr, ptr getelementptr inbounds (i8, ptr @pool, i64 8), align 8, !tbaa !15
  %156 = ptrtoint ptr %155 to i64
  %157 = ptrtoint ptr %154 to i64
  %158 = sub i64 %156, %157
  %159 = icmp ugt i64 %158, 104
  br i1 %159, label %161, label %160

160:                                              ; preds = %152
  tail call void @fail(ptr noundef nonnull @.str) #8
  unreachable

161:                                              ; preds = %152
  %162 = getelementptr inbounds i8, ptr %154, i64 112
  store ptr %162, ptr @pool, align 8, !tbaa !13
  store i64 5, ptr %154, align 8, !tbaa !16
  %163 = getelementptr inbounds i8, ptr %154, i64 8
  store i64 0, ptr %163, align 8, !tbaa !16
  %164 = getelementptr inbounds i8, ptr %154, i64 16
  store i64 0, ptr %164, align 8, !tbaa !16
  %165 = getelementptr inbounds i8, ptr %154, i64 24
  store i64 0, ptr %165, align 8, !tbaa !16
  %166 = getelementptr inbounds i8, ptr %154, i64 32
  store i64 0, ptr %166, align 8, !tbaa !16
  %167 = getelementptr inbounds i8, ptr %154, i64 40
  store i64 0, ptr %167, align 8, !tbaa !16
  %168 = getelementptr inbounds i8, ptr %154, i64 48
  store i64 0, ptr %168, align 8, !tbaa !16
  %169 = getelementptr inbounds i8, ptr %154, i64 56
  store i64 0, ptr %169, align 8, !tbaa !16
  %170 = getelementptr inbounds i8, ptr %154, i64 64
  store i64 0, ptr %170, align 8, !tbaa !16
  %171 = getelementptr inbounds i8, ptr %154, i64 72
  store i64 0, ptr %171, align 8, !tbaa !16
  %172 = getelementptr inbounds i8, ptr %154, i64 80
  store i64 0, ptr %172, align 8, !tbaa !16
  %173 = getelementptr inbounds i8, ptr %154, i64 88
  store i64 0, ptr %173, align 8, !tbaa !16
  %174 = getelementptr inbounds i8, ptr %154, i64 96
  store i64 0, ptr %174, align 8, !tbaa !16
  %175 = getelementptr inbounds i8, ptr %154, i64 104
  store i64 0, ptr %175, align 8, !tbaa !16
  %176 = load i32, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !17
  %177 = add nsw i32 %176, 1
  store i32 %177, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !17
  %178 = getelementptr inbounds i8, ptr %154, i64 12
  store i32 %176, ptr %178, align 4, !tbaa !19
  %179 = getelementptr inbounds i8, ptr %154, i64 4
  store i32 2, ptr %179, align 4, !tbaa !21
  store ptr %110, ptr %167, align 8, !tbaa !12
  store ptr %153, ptr %168, align 8, !tbaa !12
  store i32 -2147483648, ptr %165, align 8, !tbaa !22
  %180 = getelementptr inbounds i8, ptr %154, i64 28
  store i32 2147483647, ptr %180, align 4, !tbaa !23
  %181 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2072), align 8, !tbaa !24
  %182 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2080), align 8, !tbaa !25
  store ptr %181, ptr %174, align 8, !tbaa !26
  store ptr %182, ptr %172, align 8, !tbaa !27
  %183 = icmp eq ptr %182, null
  %184 = getelementptr inbounds i8, ptr %182, i64 72
  %185 = getelementptr inbounds i8, ptr %181, i64 8
  %186 = select i1 %183, ptr %185, ptr %184
  %187 = load ptr, ptr %186, align 8, !tbaa !12
  store ptr %187, ptr %171, align 8, !tbaa !28
  %188 = icmp eq ptr %187, null
  %189 = getelementptr inbounds i8, ptr %187, i64 80
  %190 = select i1 %188, ptr %181, ptr %189
  store ptr %154, ptr %190, align 8, !tbaa !12
  store ptr %154, ptr %186, align 8, !tbaa !12
  br label %88

191:                                              ; preds = %107
  %192 = tail call ptr @constant(i32 noundef signext -1) #5
  %193 = load ptr, ptr @pool, align 8, !tbaa !13
  %194 = load ptr, ptr getelementptr inbounds (i8, ptr @pool, i64 8), align 8, !tbaa !15
  %195 = ptrtoint ptr %194 to i64
  %196 = ptrtoint ptr %193 to i64
  %197 = sub i64 %195, %196
  %198 = icmp ugt i64 %197, 104
  br i1 %198, label %200, label %199

199:                                              ; preds = %191
  tail call void @fail(ptr noundef nonnull @.str) #8
  unreachable

200:                                              ; preds = %191
  %201 = getelementptr inbounds i8, ptr %193, i64 112
  store ptr %201, ptr @pool, align 8, !tbaa !13
  store i64 4, ptr %193, align 8, !tbaa !16
  %202 = getelementptr inbounds i8, ptr %193, i64 8
  store i64 0, ptr %202, align 8, !tbaa !16
  %203 = getelementptr inbounds i8, ptr %193, i64 16
  store i64 0, ptr %203, align 8, !tbaa !16
  %204 = getelementptr inbounds i8, ptr %193, i64 24
  store i64 0, ptr %204, align 8, !tbaa !16
  %205 = getelementptr inbounds i8, ptr %193, i64 32
  store i64 0, ptr %205, align 8, !tbaa !16
  %206 = getelementptr inbounds i8, ptr %193, i64 40
  store i64 0, ptr %206, align 8, !tbaa !16
  %207 = getelementptr inbounds i8, ptr %193, i64 48
  store i64 0, ptr %207, align 8, !tbaa !16
  %208 = getelementptr inbounds i8, ptr %193, i64 56
  store i64 0, ptr %208, align 8, !tbaa !16
  %209 = getelementptr inbounds i8, ptr %193, i64 64
  store i64 0, ptr %209, align 8, !tbaa !16
  %210 = getelementptr inbounds i8, ptr %193, i64 72
  store i64 0, ptr %210, align 8, !tbaa !16
  %211 = getelementptr inbounds i8, ptr %193, i64 80
  store i64 0, ptr %211, align 8, !tbaa !16
  %212 = getelementptr inbounds i8, ptr %193, i64 88
  store i64 0, ptr %212, align 8, !tbaa !16
  %213 = getelementptr inbounds i8, ptr %193, i64 96
  store i64 0, ptr %213, align 8, !tbaa !16
  %214 = getelementptr inbounds i8, ptr %193, i64 104
  store i64 0, ptr %214, align 8, !tbaa !16
  %215 = load i32, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !17
  %216 = add nsw i32 %215, 1
  store i32 %216, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !17
  %217 = getelementptr inbounds i8, ptr %193, i64 12
  store i32 %215, ptr %217, align 4, !tbaa !19
  %218 = getelementptr inbounds i8, ptr %193, i64 4
  store i32 2, ptr %218, align 4, !tbaa !21
  store ptr %110, ptr %206, align 8, !tbaa !12
  store ptr %192, ptr %207, align 8, !tbaa !12
  store i32 -2147483648, ptr %204, align 8, !tbaa !22
  %219 = getelementptr inbounds i8, ptr %193, i64 28
  store i32 2147483647, ptr %219, align 4, !tbaa !23
  %220 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2072), align 8, !tbaa !24
  %221 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2080), align 8, !tbaa !25
  store ptr %220, ptr %213, align 8, !tbaa !26
  store ptr %221, ptr %211, align 8, !tbaa !27
  %222 = icmp eq ptr %221, null
  %223 = getelementptr inbounds i8, ptr %221, i64 72
  %224 = getelementptr inbounds i8, ptr %220, i64 8
  %225 = select i1 %222, ptr %224, ptr %223
  %226 = load ptr, ptr %225, align 8, !tbaa !12
  store ptr %226, ptr %210, align 8, !tbaa !28
  %227 = icmp eq ptr %226, null
  %228 = getelementptr inbounds i8, ptr %226, i64 80
  %229 = select i1 %227, ptr %220, ptr %228
  store ptr %193, ptr %229, align 8, !tbaa !12
  store ptr %193, ptr %225, align 8, !tbaa !12
  br label %88

230:                                              ; preds = %1
  %231 = getelementptr inbounds i8, ptr %0, i64 40
  %232 = load ptr, ptr %231, align 8, !tbaa !41
  %233 = tail call fastcc ptr @lower_expression(ptr noundef %232) #7
  %234 = getelementptr inbounds i8, ptr %0, i64 48
  %235 = load ptr, ptr %234, align 8, !tbaa !43
  %236 = tail call fastcc ptr @lower_expression(ptr noundef %235) #7
  %237 = load ptr, ptr @pool, align 8, !tbaa !13
  %238 = load ptr, ptr getelementptr inbounds (i8, ptr @pool, i64 8), align 8, !tbaa !15
  %239 = ptrtoint ptr %238 to i64
  %240 = ptrtoint ptr %237 to i64
  %241 = sub i64 %239, %240
  %242 = icmp ugt i64 %241, 104
  br i1 %242, label %244, label %243

243:                                              ; preds = %230
  tail call void @fail(ptr noundef nonnull @.str) #8
  unreachable

244:                                              ; preds = %230
  %245 = getelementptr inbounds i8, ptr %0, i64 4
  %246 = load i32, ptr %245, align 4, !tbaa !42
  %247 = zext i32 %246 to i64
  %248 = getelementptr inbounds i8, ptr %0, i64 12
  %249 = load i8, ptr %248, align 4, !tbaa !44, !range !45, !noundef !46
  %250 = zext nneg i8 %249 to i64
  %251 = getelementptr inbounds [51 x [2 x i8]], ptr @OPERATIONS, i64 0, i64 %247, i64 %250
  %252 = load i8, ptr %251, align 1, !tbaa !16
  %253 = getelementptr inbounds i8, ptr %237, i64 112
  store ptr %253, ptr @pool, align 8, !tbaa !13
  store i64 0, ptr %237, align 8, !tbaa !16
  %254 = getelementptr inbounds i8, ptr %237, i64 8
  store i64 0, ptr %254, align 8, !tbaa !16
  %255 = getelementptr inbounds i8, ptr %237, i64 16
  store i64 0, ptr %255, align 8, !tbaa !16
  %256 = getelementptr inbounds i8, ptr %237, i64 24
  store i64 0, ptr %256, align 8, !tbaa !16
  %257 = getelementptr inbounds i8, ptr %237, i64 32
  store i64 0, ptr %257, align 8, !tbaa !16
  %258 = getelementptr inbounds i8, ptr %237, i64 40
  store i64 0, ptr %258, align 8, !tbaa !16
  %259 = getelementptr inbounds i8, ptr %237, i64 48
  store i64 0, ptr %259, align 8, !tbaa !16
  %260 = getelementptr inbounds i8, ptr %237, i64 56
  store i64 0, ptr %260, align 8, !tbaa !16
  %261 = getelementptr inbounds i8, ptr %237, i64 64
  store i64 0, ptr %261, align 8, !tbaa !16
  %262 = getelementptr inbounds i8, ptr %237, i64 72
  store i64 0, ptr %262, align 8, !tbaa !16
  %263 = getelementptr inbounds i8, ptr %237, i64 80
  store i64 0, ptr %263, align 8, !tbaa !16
  %264 = getelementptr inbounds i8, ptr %237, i64 88
  store i64 0, ptr %264, align 8, !tbaa !16
  %265 = getelementptr inbounds i8, ptr %237, i64 96
  store i64 0, ptr %265, align 8, !tbaa !16
  %266 = getelementptr inbounds i8, ptr %237, i64 104
  store i64 0, ptr %266, align 8, !tbaa !16
  %267 = add i32 %246, -47
  %268 = icmp ult i32 %267, 2
  %269 = select i1 %268, ptr %233, ptr %236
  %270 = select i1 %268, ptr %236, ptr %233
  %271 = zext i8 %252 to i32
  store i32 %271, ptr %237, align 8, !tbaa !47
  %272 = load i32, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !17
  %273 = add nsw i32 %272, 1
  store i32 %273, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !17
  %274 = getelementptr inbounds i8, ptr %237, i64 12
  store i32 %272, ptr %274, align 4, !tbaa !19
  %275 = getelementptr inbounds i8, ptr %237, i64 4
  store i32 2, ptr %275, align 4, !tbaa !21
  store ptr %270, ptr %258, align 8, !tbaa !12
  store ptr %269, ptr %259, align 8, !tbaa !12
  store i32 -2147483648, ptr %256, align 8, !tbaa !22
  %276 = getelementptr inbounds i8, ptr %237, i64 28
  store i32 2147483647, ptr %276, align 4, !tbaa !23
  %277 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2072), align 8, !tbaa !24
  %278 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2080), align 8, !tbaa !25
  store ptr %277, ptr %265, align 8, !tbaa !26
  store ptr %278, ptr %263, align 8, !tbaa !27
  %279 = icmp eq ptr %278, null
  %280 = getelementptr inbounds i8, ptr %278, i64 72
  %281 = getelementptr inbounds i8, ptr %277, i64 8
  %282 = select i1 %279, ptr %281, ptr %280
  %283 = load ptr, ptr %282, align 8, !tbaa !12
  store ptr %283, ptr %262, align 8, !tbaa !28
  %284 = icmp eq ptr %283, null
  %285 = getelementptr inbounds i8, ptr %283, i64 80
  %286 = select i1 %284, ptr %277, ptr %285
  store ptr %237, ptr %286, align 8, !tbaa !12
  store ptr %237, ptr %282, align 8, !tbaa !12
  br label %88

287:                                              ; preds = %1
  %288 = getelementptr inbounds i8, ptr %0, i64 32
  %289 = load ptr, ptr %288, align 8, !tbaa !5
  %290 = tail call fastcc ptr @lower_address(ptr noundef nonnull %0) #7
  %291 = tail call fastcc ptr @lower_read(ptr noundef %289, ptr noundef %290) #7
  br label %88
}

declare dso_local ptr @constant(i32 noundef signext) local_unnamed_addr #1

; Function Attrs: nounwind
define internal fastcc ptr @lower_choice(ptr nocapture noundef readonly %0, ptr noundef readonly %1, ptr noundef readonly %2) unnamed_addr #0 {
  %4 = tail call ptr @new_block() #5
  %5 = tail call ptr @new_block() #5
  %6 = tail call ptr @new_block() #5
  %7 = load i32, ptr getelementptr inbounds (i8, ptr @function, i64 2064), align 8, !tbaa !32
  %8 = icmp slt i32 %7, 64
  br i1 %8, label %10, label %9

9:                                                ; preds = %3
  tail call void @fail(ptr noundef nonnull @.str.1) #8
  unreachable

10:                                               ; preds = %3
  %11 = add nsw i32 %7, 1
  store i32 %11, ptr getelementptr inbounds (i8, ptr @function, i64 2064), align 8, !tbaa !32
  tail call fastcc void @lower_condition(ptr noundef %0, ptr noundef %4, ptr noundef %5, ptr noundef %4) #7
  %12 = icmp eq ptr %1, null
  br i1 %12, label %15, label %13

13:                                               ; preds = %10
  %14 = tail call fastcc ptr @lower_expression(ptr noundef nonnull %1) #7
  br label %17

15:                                               ; preds = %10
  %16 = tail call ptr @constant(i32 noundef signext 1) #5
  br label %17

17:                                               ; preds = %15, %13
  %18 = phi ptr [ %14, %13 ], [ %16, %15 ]
  %19 = load ptr, ptr @pool, align 8, !tbaa !13
  %20 = load ptr, ptr getelementptr inbounds (i8, ptr @pool, i64 8), align 8, !tbaa !15
  %21 = ptrtoint ptr %20 to i64
  %22 = ptrtoint ptr %19 to i64
  %23 = sub i64 %21, %22
  %24 = icmp ugt i64 %23, 104
  br i1 %24, label %26, label %25

25:                                               ; preds = %17
  tail call void @fail(ptr noundef nonnull @.str) #8
  unreachable

26:                                               ; preds = %17
  %27 = getelementptr inbounds i8, ptr %19, i64 112
  store ptr %27, ptr @pool, align 8, !tbaa !13
  store i64 27, ptr %19, align 8, !tbaa !16
  %28 = getelementptr inbounds i8, ptr %19, i64 8
  store i64 0, ptr %28, align 8, !tbaa !16
  %29 = getelementptr inbounds i8, ptr %19, i64 16
  store i64 0, ptr %29, align 8, !tbaa !16
  %30 = getelementptr inbounds i8, ptr %19, i64 24
  store i64 0, ptr %30, align 8, !tbaa !16
  %31 = getelementptr inbounds i8, ptr %19, i64 32
  store i64 0, ptr %31, align 8, !tbaa !16
  %32 = getelementptr inbounds i8, ptr %19, i64 40
  store i64 0, ptr %32, align 8, !tbaa !16
  %33 = getelementptr inbounds i8, ptr %19, i64 48
  store i64 0, ptr %33, align 8, !tbaa !16
  %34 = getelementptr inbounds i8, ptr %19, i64 56
  store i64 0, ptr %34, align 8, !tbaa !16
  %35 = getelementptr inbounds i8, ptr %19, i64 64
  store i64 0, ptr %35, align 8, !tbaa !16
  %36 = getelementptr inbounds i8, ptr %19, i64 72
  store i64 0, ptr %36, align 8, !tbaa !16
  %37 = getelementptr inbounds i8, ptr %19, i64 80
  store i64 0, ptr %37, align 8, !tbaa !16
  %38 = getelementptr inbounds i8, ptr %19, i64 88
  store i64 0, ptr %38, align 8, !tbaa !16
  %39 = getelementptr inbounds i8, ptr %19, i64 96
  store i64 0, ptr %39, align 8, !tbaa !16
  %40 = getelementptr inbounds i8, ptr %19, i64 104
  store i64 0, ptr %40, align 8, !tbaa !16
  %41 = load i32, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !17
  %42 = add nsw i32 %41, 1
  store i32 %42, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !17
  %43 = getelementptr inbounds i8, ptr %19, i64 12
  store i32 %41, ptr %43, align 4, !tbaa !19
  %44 = getelementptr inbounds i8, ptr %19, i64 4
  store i32 1, ptr %44, align 4, !tbaa !21
  store ptr %18, ptr %32, align 8, !tbaa !12
  store ptr null, ptr %33, align 8, !tbaa !12
  store i32 -2147483648, ptr %30, align 8, !tbaa !22
  %45 = getelementptr inbounds i8, ptr %19, i64 28
  store i32 2147483647, ptr %45, align 4, !tbaa !23
  %46 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2072), align 8, !tbaa !24
  %47 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2080), align 8, !tbaa !25
  store ptr %46, ptr %39, align 8, !tbaa !26
  store ptr %47, ptr %37, align 8, !tbaa !27
  %48 = icmp eq ptr %47, null
  %49 = getelementptr inbounds i8, ptr %47, i64 72
  %50 = getelementptr inbounds i8, ptr %46, i64 8
  %51 = select i1 %48, ptr %50, ptr %49
  %52 = load ptr, ptr %51, align 8, !tbaa !12
  store ptr %52, ptr %36, align 8, !tbaa !28
  %53 = icmp eq ptr %52, null
  %54 = getelementptr inbounds i8, ptr %52, i64 80
  %55 = select i1 %53, ptr %46, ptr %54
  store ptr %19, ptr %55, align 8, !tbaa !12
  store ptr %19, ptr %51, align 8, !tbaa !12
  store i32 %7, ptr %28, align 8, !tbaa !29
  %56 = load ptr, ptr @pool, align 8, !tbaa !13
  %57 = load ptr, ptr getelementptr inbounds (i8, ptr @pool, i64 8), align 8, !tbaa !15
  %58 = ptrtoint ptr %57 to i64
  %59 = ptrtoint ptr %56 to i64
  %60 = sub i64 %58, %59
  %61 = icmp ugt i64 %60, 104
  br i1 %61, label %63, label %62

62:                                               ; preds = %26
  tail call void @fail(ptr noundef nonnull @.str) #8
  unreachable

63:                                               ; preds = %26
  %64 = getelementptr inbounds i8, ptr %56, i64 112
  store ptr %64, ptr @pool, align 8, !tbaa !13
  store i64 30, ptr %56, align 8, !tbaa !16
  %65 = getelementptr inbounds i8, ptr %56, i64 8
  store i64 0, ptr %65, align 8, !tbaa !16
  %66 = getelementptr inbounds i8, ptr %56, i64 16
  store i64 0, ptr %66, align 8, !tbaa !16
  %67 = getelementptr inbounds i8, ptr %56, i64 24
  store i64 0, ptr %67, align 8, !tbaa !16
  %68 = getelementptr inbounds i8, ptr %56, i64 32
  store i64 0, ptr %68, align 8, !tbaa !16
  %69 = getelementptr inbounds i8, ptr %56, i64 40
  store i64 0, ptr %69, align 8, !tbaa !16
  %70 = getelementptr inbounds i8, ptr %56, i64 48
  store i64 0, ptr %70, align 8, !tbaa !16
  %71 = getelementptr inbounds i8, ptr %56, i64 56
  store i64 0, ptr %71, align 8, !tbaa !16
  %72 = getelementptr inbounds i8, ptr %56, i64 64
  store i64 0, ptr %72, align 8, !tbaa !16
  %73 = getelementptr inbounds i8, ptr %56, i64 72
  store i64 0, ptr %73, align 8, !tbaa !16
  %74 = getelementptr inbounds i8, ptr %56, i64 80
  store i64 0, ptr %74, align 8, !tbaa !16
  %75 = getelementptr inbounds i8, ptr %56, i64 88
  store i64 0, ptr %75, align 8, !tbaa !16
  %76 = getelementptr inbounds i8, ptr %56, i64 96
  store i64 0, ptr %76, align 8, !tbaa !16
  %77 = getelementptr inbounds i8, ptr %56, i64 104
  store i64 0, ptr %77, align 8, !tbaa !16
  %78 = load i32, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !17
  %79 = add nsw i32 %78, 1
  store i32 %79, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !17
  %80 = getelementptr inbounds i8, ptr %56, i64 12
  store i32 %78, ptr %80, align 4, !tbaa !19
  %81 = getelementptr inbounds i8, ptr %56, i64 4
  store i32 0, ptr %81, align 4, !tbaa !21
  store ptr null, ptr %69, align 8, !tbaa !12
  store ptr null, ptr %70, align 8, !tbaa !12
  store i32 -2147483648, ptr %67, align 8, !tbaa !22
  %82 = getelementptr inbounds i8, ptr %56, i64 28
  store i32 2147483647, ptr %82, align 4, !tbaa !23
  %83 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2072), align 8, !tbaa !24
  %84 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2080), align 8, !tbaa !25
  store ptr %83, ptr %76, align 8, !tbaa !26
  store ptr %84, ptr %74, align 8, !tbaa !27
  %85 = icmp eq ptr %84, null
  %86 = getelementptr inbounds i8, ptr %84, i64 72
  %87 = getelementptr inbounds i8, ptr %83, i64 8
  %88 = select i1 %85, ptr %87, ptr %86
  %89 = load ptr, ptr %88, align 8, !tbaa !12
  store ptr %89, ptr %73, align 8, !tbaa !28
  %90 = icmp eq ptr %89, null
  %91 = getelementptr inbounds i8, ptr %89, i64 80
  %92 = select i1 %90, ptr %83, ptr %91
  store ptr %56, ptr %92, align 8, !tbaa !12
  store ptr %56, ptr %88, align 8, !tbaa !12
  %93 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2072), align 8, !tbaa !24
  tail call void @add_edge(ptr noundef %93, ptr noundef %6) #5
  store ptr %5, ptr getelementptr inbounds (i8, ptr @function, i64 2072), align 8, !tbaa !24
  %94 = icmp eq ptr %2, null
  br i1 %94, label %97, label %95

95:                                               ; preds = %63
  %96 = tail call fastcc ptr @lower_expression(ptr noundef nonnull %2) #7
  br label %99

97:                                               ; preds = %63
  %98 = tail call ptr @constant(i32 noundef signext 0) #5
  br label %99

99:                                               ; preds = %97, %95
  %100 = phi ptr [ %96, %95 ], [ %98, %97 ]
  %101 = load ptr, ptr @pool, align 8, !tbaa !13
  %102 = load ptr, ptr getelementptr inbounds (i8, ptr @pool, i64 8), align 8, !tbaa !15
  %103 = ptrtoint ptr %102 to i64
  %104 = ptrtoint ptr %101 to i64
  %105 = sub i64 %103, %104
  %106 = icmp ugt i64 %105, 104
  br i1 %106, label %108, label %107

107:                                              ; preds = %99
  tail call void @fail(ptr noundef nonnull @.str) #8
  unreachable

108:                                              ; preds = %99
  %109 = getelementptr inbounds i8, ptr %101, i64 112
  store ptr %109, ptr @pool, align 8, !tbaa !13
  store i64 27, ptr %101, align 8, !tbaa !16
  %110 = getelementptr inbounds i8, ptr %101, i64 8
  store i64 0, ptr %110, align 8, !tbaa !16
  %111 = getelementptr inbounds i8, ptr %101, i64 16
  store i64 0, ptr %111, align 8, !tbaa !16
  %112 = getelementptr inbounds i8, ptr %101, i64 24
  store i64 0, ptr %112, align 8, !tbaa !16
  %113 = getelementptr inbounds i8, ptr %101, i64 32
  store i64 0, ptr %113, align 8, !tbaa !16
  %114 = getelementptr inbounds i8, ptr %101, i64 40
  store i64 0, ptr %114, align 8, !tbaa !16
  %115 = getelementptr inbounds i8, ptr %101, i64 48
  store i64 0, ptr %115, align 8, !tbaa !16
  %116 = getelementptr inbounds i8, ptr %101, i64 56
  store i64 0, ptr %116, align 8, !tbaa !16
  %117 = getelementptr inbounds i8, ptr %101, i64 64
  store i64 0, ptr %117, align 8, !tbaa !16
  %118 = getelementptr inbounds i8, ptr %101, i64 72
  store i64 0, ptr %118, align 8, !tbaa !16
  %119 = getelementptr inbounds i8, ptr %101, i64 80
  store i64 0, ptr %119, align 8, !tbaa !16
  %120 = getelementptr inbounds i8, ptr %101, i64 88
  store i64 0, ptr %120, align 8, !tbaa !16
  %121 = getelementptr inbounds i8, ptr %101, i64 96
  store i64 0, ptr %121, align 8, !tbaa !16
  %122 = getelementptr inbounds i8, ptr %101, i64 104
  store i64 0, ptr %122, align 8, !tbaa !16
  %123 = load i32, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !17
  %124 = add nsw i32 %123, 1
  store i32 %124, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !17
  %125 = getelementptr inbounds i8, ptr %101, i64 12
  store i32 %123, ptr %125, align 4, !tbaa !19
  %126 = getelementptr inbounds i8, ptr %101, i64 4
  store i32 1, ptr %126, align 4, !tbaa !21
  store ptr %100, ptr %114, align 8, !tbaa !12
  store ptr null, ptr %115, align 8, !tbaa !12
  store i32 -2147483648, ptr %112, align 8, !tbaa !22
  %127 = getelementptr inbounds i8, ptr %101, i64 28
  store i32 2147483647, ptr %127, align 4, !tbaa !23
  %128 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2072), align 8, !tbaa !24
  %129 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2080), align 8, !tbaa !25
  store ptr %128, ptr %121, align 8, !tbaa !26
  store ptr %129, ptr %119, align 8, !tbaa !27
  %130 = icmp eq ptr %129, null
  %131 = getelementptr inbounds i8, ptr %129, i64 72
  %132 = getelementptr inbounds i8, ptr %128, i64 8
  %133 = select i1 %130, ptr %132, ptr %131
  %134 = load ptr, ptr %133, align 8, !tbaa !12
  store ptr %134, ptr %118, align 8, !tbaa !28
  %135 = icmp eq ptr %134, null
  %136 = getelementptr inbounds i8, ptr %134, i64 80
  %137 = select i1 %135, ptr %128, ptr %136
  store ptr %101, ptr %137, align 8, !tbaa !12
  store ptr %101, ptr %133, align 8, !tbaa !12
  store i32 %7, ptr %110, align 8, !tbaa !29
  %138 = load ptr, ptr @pool, align 8, !tbaa !13
  %139 = load ptr, ptr getelementptr inbounds (i8, ptr @pool, i64 8), align 8, !tbaa !15
  %140 = ptrtoint ptr %139 to i64
  %141 = ptrtoint ptr %138 to i64
  %142 = sub i64 %140, %141
  %143 = icmp ugt i64 %142, 104
  br i1 %143, label %145, label %144

144:                                              ; preds = %108
  tail call void @fail(ptr noundef nonnull @.str) #8
  unreachable

145:                                              ; preds = %108
  %146 = getelementptr inbounds i8, ptr %138, i64 112
  store ptr %146, ptr @pool, align 8, !tbaa !13
  store i64 30, ptr %138, align 8, !tbaa !16
  %147 = getelementptr inbounds i8, ptr %138, i64 8
  store i64 0, ptr %147, align 8, !tbaa !16
  %148 = getelementptr inbounds i8, ptr %138, i64 16
  store i64 0, ptr %148, align 8, !tbaa !16
  %149 = getelementptr inbounds i8, ptr %138, i64 24
  store i64 0, ptr %149, align 8, !tbaa !16
  %150 = getelementptr inbounds i8, ptr %138, i64 32
  store i64 0, ptr %150, align 8, !tbaa !16
  %151 = getelementptr inbounds i8, ptr %138, i64 40
  store i64 0, ptr %151, align 8, !tbaa !16
  %152 = getelementptr inbounds i8, ptr %138, i64 48
  store i64 0, ptr %152, align 8, !tbaa !16
  %153 = getelementptr inbounds i8, ptr %138, i64 56
  store i64 0, ptr %153, align 8, !tbaa !16
  %154 = getelementptr inbounds i8, ptr %138, i64 64
  store i64 0, ptr %154, align 8, !tbaa !16
  %155 = getelementptr inbounds i8, ptr %138, i64 72
  store i64 0, ptr %155, align 8, !tbaa !16
  %156 = getelementptr inbounds i8, ptr %138, i64 80
  store i64 0, ptr %156, align 8, !tbaa !16
  %157 = getelementptr inbounds i8, ptr %138, i64 88
  store i64 0, ptr %157, align 8, !tbaa !16
  %158 = getelementptr inbounds i8, ptr %138, i64 96
  store i64 0, ptr %158, align 8, !tbaa !16
  %159 = getelementptr inbounds i8, ptr %138, i64 104
  store i64 0, ptr %159, align 8, !tbaa !16
  %160 = load i32, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !17
  %161 = add nsw i32 %160, 1
  store i32 %161, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !17
  %162 = getelementptr inbounds i8, ptr %138, i64 12
  store i32 %160, ptr %162, align 4, !tbaa !19
  %163 = getelementptr inbounds i8, ptr %138, i64 4
  store i32 0, ptr %163, align 4, !tbaa !21
  store ptr null, ptr %151, align 8, !tbaa !12
  store ptr null, ptr %152, align 8, !tbaa !12
  store i32 -2147483648, ptr %149, align 8, !tbaa !22
  %164 = getelementptr inbounds i8, ptr %138, i64 28
  store i32 2147483647, ptr %164, align 4, !tbaa !23
  %165 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2072), align 8, !tbaa !24
  %166 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2080), align 8, !tbaa !25
  store ptr %165, ptr %158, align 8, !tbaa !26
  store ptr %166, ptr %156, align 8, !tbaa !27
  %167 = icmp eq ptr %166, null
  %168 = getelementptr inbounds i8, ptr %166, i64 72
  %169 = getelementptr inbounds i8, ptr %165, i64 8
  %170 = select i1 %167, ptr %169, ptr %168
  %171 = load ptr, ptr %170, align 8, !tbaa !12
  store ptr %171, ptr %155, align 8, !tbaa !28
  %172 = icmp eq ptr %171, null
  %173 = getelementptr inbounds i8, ptr %171, i64 80
  %174 = select i1 %172, ptr %165, ptr %173
  store ptr %138, ptr %174, align 8, !tbaa !12
  store ptr %138, ptr %170, align 8, !tbaa !12
  %175 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2072), align 8, !tbaa !24
  tail call void @add_edge(ptr noundef %175, ptr noundef %6) #5
  store ptr %6, ptr getelementptr inbounds (i8, ptr @function, i64 2072), align 8, !tbaa !24
  %176 = load ptr, ptr @pool, align 8, !tbaa !13
  %177 = load ptr, ptr getelementptr inbounds (i8, ptr @pool, i64 8), align 8, !tbaa !15
  %178 = ptrtoint ptr %177 to i64
  %179 = ptrtoint ptr %176 to i64
  %180 = sub i64 %178, %179
  %181 = icmp ugt i64 %180, 104
  br i1 %181, label %183, label %182

182:                                              ; preds = %145
  tail call void @fail(ptr noundef nonnull @.str) #8
  unreachable

183:                                              ; preds = %145
  %184 = getelementptr inbounds i8, ptr %176, i64 112
  store ptr %184, ptr @pool, align 8, !tbaa !13
  store i64 25, ptr %176, align 8, !tbaa !16
  %185 = getelementptr inbounds i8, ptr %176, i64 8
  store i64 0, ptr %185, align 8, !tbaa !16
  %186 = getelementptr inbounds i8, ptr %176, i64 16
  store i64 0, ptr %186, align 8, !tbaa !16
  %187 = getelementptr inbounds i8, ptr %176, i64 24
  store i64 0, ptr %187, align 8, !tbaa !16
  %188 = getelementptr inbounds i8, ptr %176, i64 32
  store i64 0, ptr %188, align 8, !tbaa !16
  %189 = getelementptr inbounds i8, ptr %176, i64 40
  store i64 0, ptr %189, align 8, !tbaa !16
  %190 = getelementptr inbounds i8, ptr %176, i64 48
  store i64 0, ptr %190, align 8, !tbaa !16
  %191 = getelementptr inbounds i8, ptr %176, i64 56
  store i64 0, ptr %191, align 8, !tbaa !16
  %192 = getelementptr inbounds i8, ptr %176, i64 64
  store i64 0, ptr %192, align 8, !tbaa !16
  %193 = getelementptr inbounds i8, ptr %176, i64 72
  store i64 0, ptr %193, align 8, !tbaa !16
  %194 = getelementptr inbounds i8, ptr %176, i64 80
  store i64 0, ptr %194, align 8, !tbaa !16
  %195 = getelementptr inbounds i8, ptr %176, i64 88
  store i64 0, ptr %195, align 8, !tbaa !16
  %196 = getelementptr inbounds i8, ptr %176, i64 96
  store i64 0, ptr %196, align 8, !tbaa !16
  %197 = getelementptr inbounds i8, ptr %176, i64 104
  store i64 0, ptr %197, align 8, !tbaa !16
  %198 = load i32, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !17
  %199 = add nsw i32 %198, 1
  store i32 %199, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !17
  %200 = getelementptr inbounds i8, ptr %176, i64 12
  store i32 %198, ptr %200, align 4, !tbaa !19
  %201 = getelementptr inbounds i8, ptr %176, i64 4
  store i32 0, ptr %201, align 4, !tbaa !21
  store ptr null, ptr %189, align 8, !tbaa !12
  store ptr null, ptr %190, align 8, !tbaa !12
  store i32 -2147483648, ptr %187, align 8, !tbaa !22
  %202 = getelementptr inbounds i8, ptr %176, i64 28
  store i32 2147483647, ptr %202, align 4, !tbaa !23
  %203 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2072), align 8, !tbaa !24
  %204 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2080), align 8, !tbaa !25
  store ptr %203, ptr %196, align 8, !tbaa !26
  store ptr %204, ptr %194, align 8, !tbaa !27
  %205 = icmp eq ptr %204, null
  %206 = getelementptr inbounds i8, ptr %204, i64 72
  %207 = getelementptr inbounds i8, ptr %203, i64 8
  %208 = select i1 %205, ptr %207, ptr %206
  %209 = load ptr, ptr %208, align 8, !tbaa !12
  store ptr %209, ptr %193, align 8, !tbaa !28
  %210 = icmp eq ptr %209, null
  %211 = getelementptr inbounds i8, ptr %209, i64 80
  %212 = select i1 %210, ptr %203, ptr %211
  store ptr %176, ptr %212, align 8, !tbaa !12
  store ptr %176, ptr %208, align 8, !tbaa !12
  store i32 %7, ptr %185, align 8, !tbaa !29
  ret ptr %176
}

; Function Attrs: nounwind
define internal fastcc ptr @lower_read(ptr noundef %0, ptr noundef %1) unnamed_addr #0 {
  %3 = icmp eq ptr %1, null
  %4 = load ptr, ptr @pool, align 8, !tbaa !13
  %5 = load ptr, ptr getelementptr inbounds (i8, ptr @pool, i64 8), align 8, !tbaa !15
  %6 = ptrtoint ptr %5 to i64
  %7 = ptrtoint ptr %4 to i64
  %8 = sub i64 %6, %7
  %9 = icmp ugt i64 %8, 104
  br i1 %3, label %10, label %44

10:                                               ; preds = %2
  br i1 %9, label %12, label %11

11:                                               ; preds = %10
  tail call void @fail(ptr noundef nonnull @.str) #8
  unreachable

12:                                               ; preds = %10
  %13 = getelementptr inbounds i8, ptr %0, i64 60
  %14 = load i32, ptr %13, align 4, !tbaa !36
  %15 = getelementptr inbounds i8, ptr %4, i64 112
  store ptr %15, ptr @pool, align 8, !tbaa !13
  store i64 25, ptr %4, align 8, !tbaa !16
  %16 = getelementptr inbounds i8, ptr %4, i64 8
  store i64 0, ptr %16, align 8, !tbaa !16
  %17 = getelementptr inbounds i8, ptr %4, i64 16
  store i64 0, ptr %17, align 8, !tbaa !16
  %18 = getelementptr inbounds i8, ptr %4, i64 24
  store i64 0, ptr %18, align 8, !tbaa !16
  %19 = getelementptr inbounds i8, ptr %4, i64 32
  store i64 0, ptr %19, align 8, !tbaa !16
  %20 = getelementptr inbounds i8, ptr %4, i64 40
  store i64 0, ptr %20, align 8, !tbaa !16
  %21 = getelementptr inbounds i8, ptr %4, i64 48
  store i64 0, ptr %21, align 8, !tbaa !16
  %22 = getelementptr inbounds i8, ptr %4, i64 56
  store i64 0, ptr %22, align 8, !tbaa !16
  %23 = getelementptr inbounds i8, ptr %4, i64 64
  store i64 0, ptr %23, align 8, !tbaa !16
  %24 = getelementptr inbounds i8, ptr %4, i64 72
  store i64 0, ptr %24, align 8, !tbaa !16
  %25 = getelementptr inbounds i8, ptr %4, i64 80
  store i64 0, ptr %25, align 8, !tbaa !16
  %26 = getelementptr inbounds i8, ptr %4, i64 88
  store i64 0, ptr %26, align 8, !tbaa !16
  %27 = getelementptr inbounds i8, ptr %4, i64 96
  store i64 0, ptr %27, align 8, !tbaa !16
  %28 = getelementptr inbounds i8, ptr %4, i64 104
  store i64 0, ptr %28, align 8, !tbaa !16
  %29 = load i32, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !17
  %30 = add nsw i32 %29, 1
  store i32 %30, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !17
  %31 = getelementptr inbounds i8, ptr %4, i64 12
  store i32 %29, ptr %31, align 4, !tbaa !19
  %32 = getelementptr inbounds i8, ptr %4, i64 4
  store i32 0, ptr %32, align 4, !tbaa !21
  store ptr null, ptr %20, align 8, !tbaa !12
  store ptr null, ptr %21, align 8, !tbaa !12
  store i32 -2147483648, ptr %18, align 8, !tbaa !22
  %33 = getelementptr inbounds i8, ptr %4, i64 28
  store i32 2147483647, ptr %33, align 4, !tbaa !23
  %34 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2072), align 8, !tbaa !24
  %35 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2080), align 8, !tbaa !25
  store ptr %34, ptr %27, align 8, !tbaa !26
  store ptr %35, ptr %25, align 8, !tbaa !27
  %36 = icmp eq ptr %35, null
  %37 = getelementptr inbounds i8, ptr %35, i64 72
  %38 = getelementptr inbounds i8, ptr %34, i64 8
  %39 = select i1 %36, ptr %38, ptr %37
  %40 = load ptr, ptr %39, align 8, !tbaa !12
  store ptr %40, ptr %24, align 8, !tbaa !28
  %41 = icmp eq ptr %40, null
  %42 = getelementptr inbounds i8, ptr %40, i64 80
  %43 = select i1 %41, ptr %34, ptr %42
  store ptr %4, ptr %43, align 8, !tbaa !12
  store ptr %4, ptr %39, align 8, !tbaa !12
  store i32 %14, ptr %16, align 8, !tbaa !29
  br label %76

44:                                               ; preds = %2
  br i1 %9, label %46, label %45

45:                                               ; preds = %44
  tail call void @fail(ptr noundef nonnull @.str) #8
  unreachable

46:                                               ; preds = %44
  %47 = getelementptr inbounds i8, ptr %4, i64 112
  store ptr %47, ptr @pool, align 8, !tbaa !13
  store i64 26, ptr %4, align 8, !tbaa !16
  %48 = getelementptr inbounds i8, ptr %4, i64 8
  store i64 0, ptr %48, align 8, !tbaa !16
  %49 = getelementptr inbounds i8, ptr %4, i64 16
  store i64 0, ptr %49, align 8, !tbaa !16
  %50 = getelementptr inbounds i8, ptr %4, i64 24
  store i64 0, ptr %50, align 8, !tbaa !16
  %51 = getelementptr inbounds i8, ptr %4, i64 32
  store i64 0, ptr %51, align 8, !tbaa !16
  %52 = getelementptr inbounds i8, ptr %4, i64 40
  store i64 0, ptr %52, align 8, !tbaa !16
  %53 = getelementptr inbounds i8, ptr %4, i64 48
  store i64 0, ptr %53, align 8, !tbaa !16
  %54 = getelementptr inbounds i8, ptr %4, i64 56
  store i64 0, ptr %54, align 8, !tbaa !16
  %55 = getelementptr inbounds i8, ptr %4, i64 64
  store i64 0, ptr %55, align 8, !tbaa !16
  %56 = getelementptr inbounds i8, ptr %4, i64 72
  store i64 0, ptr %56, align 8, !tbaa !16
  %57 = getelementptr inbounds i8, ptr %4, i64 80
  store i64 0, ptr %57, align 8, !tbaa !16
  %58 = getelementptr inbounds i8, ptr %4, i64 88
  store i64 0, ptr %58, align 8, !tbaa !16
  %59 = getelementptr inbounds i8, ptr %4, i64 96
  store i64 0, ptr %59, align 8, !tbaa !16
  %60 = getelementptr inbounds i8, ptr %4, i64 104
  store i64 0, ptr %60, align 8, !tbaa !16
  %61 = load i32, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !17
  %62 = add nsw i32 %61, 1
  store i32 %62, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !17
  %63 = getelementptr inbounds i8, ptr %4, i64 12
  store i32 %61, ptr %63, align 4, !tbaa !19
  %64 = getelementptr inbounds i8, ptr %4, i64 4
  store i32 1, ptr %64, align 4, !tbaa !21
  store ptr %1, ptr %52, align 8, !tbaa !12
  store ptr null, ptr %53, align 8, !tbaa !12
  store i32 -2147483648, ptr %50, align 8, !tbaa !22
  %65 = getelementptr inbounds i8, ptr %4, i64 28
  store i32 2147483647, ptr %65, align 4, !tbaa !23
  %66 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2072), align 8, !tbaa !24
  %67 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2080), align 8, !tbaa !25
  store ptr %66, ptr %59, align 8, !tbaa !26
  store ptr %67, ptr %57, align 8, !tbaa !27
  %68 = icmp eq ptr %67, null
  %69 = getelementptr inbounds i8, ptr %67, i64 72
  %70 = getelementptr inbounds i8, ptr %66, i64 8
  %71 = select i1 %68, ptr %70, ptr %69
  %72 = load ptr, ptr %71, align 8, !tbaa !12
  store ptr %72, ptr %56, align 8, !tbaa !28
  %73 = icmp eq ptr %72, null
  %74 = getelementptr inbounds i8, ptr %72, i64 80
  %75 = select i1 %73, ptr %66, ptr %74
  store ptr %4, ptr %75, align 8, !tbaa !12
  store ptr %4, ptr %71, align 8, !tbaa !12
  store ptr %0, ptr %60, align 8, !tbaa !48
  br label %76

76:                                               ; preds = %46, %12
  ret ptr %4
}

; Function Attrs: nounwind
define internal fastcc ptr @lower_address(ptr nocapture noundef readonly %0) unnamed_addr #0 {
  %2 = getelementptr inbounds i8, ptr %0, i64 32
  %3 = load ptr, ptr %2, align 8, !tbaa !5
  %4 = getelementptr inbounds i8, ptr %3, i64 36
  %5 = load i32, ptr %4, align 4, !tbaa !66
  %6 = icmp eq i32 %5, 0
  br i1 %6, label %7, label %103

7:                                                ; preds = %1
  %8 = load i32, ptr %0, align 8, !tbaa !40
  %9 = icmp eq i32 %8, 1
  br i1 %9, label %10, label %14

10:                                               ; preds = %7
  %11 = getelementptr inbounds i8, ptr %3, i64 56
  %12 = load i32, ptr %11, align 8, !tbaa !67
  %13 = tail call ptr @constant(i32 noundef signext %12) #5
  br label %103

14:                                               ; preds = %7
  %15 = getelementptr inbounds i8, ptr %0, i64 40
  %16 = load ptr, ptr %15, align 8, !tbaa !41
  %17 = tail call fastcc ptr @lower_expression(ptr noundef %16) #7
  %18 = getelementptr inbounds i8, ptr %0, i64 8
  %19 = load i32, ptr %18, align 8, !tbaa !35
  %20 = icmp eq i32 %19, 3
  %21 = icmp eq i32 %19, 2
  %22 = select i1 %21, i32 1, i32 2
  %23 = select i1 %20, i32 0, i32 %22
  %24 = tail call ptr @constant(i32 noundef signext %23) #5
  %25 = load ptr, ptr @pool, align 8, !tbaa !13
  %26 = load ptr, ptr getelementptr inbounds (i8, ptr @pool, i64 8), align 8, !tbaa !15
  %27 = ptrtoint ptr %26 to i64
  %28 = ptrtoint ptr %25 to i64
  %29 = sub i64 %27, %28
  %30 = icmp ugt i64 %29, 104
  br i1 %30, label %32, label %31

31:                                               ; preds = %14
  tail call void @fail(ptr noundef nonnull @.str) #8
  unreachable

32:                                               ; preds = %14
  %33 = getelementptr inbounds i8, ptr %25, i64 112
  store ptr %33, ptr @pool, align 8, !tbaa !13
  store i64 16, ptr %25, align 8, !tbaa !16
  %34 = getelementptr inbounds i8, ptr %25, i64 8
  store i64 0, ptr %34, align 8, !tbaa !16
  %35 = getelementptr inbounds i8, ptr %25, i64 16
  store i64 0, ptr %35, align 8, !tbaa !16
  %36 = getelementptr inbounds i8, ptr %25, i64 24
  store i64 0, ptr %36, align 8, !tbaa !16
  %37 = getelementptr inbounds i8, ptr %25, i64 32
  store i64 0, ptr %37, align 8, !tbaa !16
  %38 = getelementptr inbounds i8, ptr %25, i64 40
  store i64 0, ptr %38, align 8, !tbaa !16
  %39 = getelementptr inbounds i8, ptr %25, i64 48
  store i64 0, ptr %39, align 8, !tbaa !16
  %40 = getelementptr inbounds i8, ptr %25, i64 56
  store i64 0, ptr %40, align 8, !tbaa !16
  %41 = getelementptr inbounds i8, ptr %25, i64 64
  store i64 0, ptr %41, align 8, !tbaa !16
  %42 = getelementptr inbounds i8, ptr %25, i64 72
  store i64 0, ptr %42, align 8, !tbaa !16
  %43 = getelementptr inbounds i8, ptr %25, i64 80
  store i64 0, ptr %43, align 8, !tbaa !16
  %44 = getelementptr inbounds i8, ptr %25, i64 88
  store i64 0, ptr %44, align 8, !tbaa !16
  %45 = getelementptr inbounds i8, ptr %25, i64 96
  store i64 0, ptr %45, align 8, !tbaa !16
  %46 = getelementptr inbounds i8, ptr %25, i64 104
  store i64 0, ptr %46, align 8, !tbaa !16
  %47 = load i32, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !17
  %48 = add nsw i32 %47, 1
  store i32 %48, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !17
  %49 = getelementptr inbounds i8, ptr %25, i64 12
  store i32 %47, ptr %49, align 4, !tbaa !19
  %50 = getelementptr inbounds i8, ptr %25, i64 4
  store i32 2, ptr %50, align 4, !tbaa !21
  store ptr %17, ptr %38, align 8, !tbaa !12
  store ptr %24, ptr %39, align 8, !tbaa !12
  store i32 -2147483648, ptr %36, align 8, !tbaa !22
  %51 = getelementptr inbounds i8, ptr %25, i64 28
  store i32 2147483647, ptr %51, align 4, !tbaa !23
  %52 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2072), align 8, !tbaa !24
  %53 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2080), align 8, !tbaa !25
  store ptr %52, ptr %45, align 8, !tbaa !26
  store ptr %53, ptr %43, align 8, !tbaa !27
  %54 = icmp eq ptr %53, null
  %55 = getelementptr inbounds i8, ptr %53, i64 72
  %56 = getelementptr inbounds i8, ptr %52, i64 8
  %57 = select i1 %54, ptr %56, ptr %55
  %58 = load ptr, ptr %57, align 8, !tbaa !12
  store ptr %58, ptr %42, align 8, !tbaa !28
  %59 = icmp eq ptr %58, null
  %60 = getelementptr inbounds i8, ptr %58, i64 80
  %61 = select i1 %59, ptr %52, ptr %60
  store ptr %25, ptr %61, align 8, !tbaa !12
  store ptr %25, ptr %57, align 8, !tbaa !12
  %62 = load ptr, ptr %2, align 8, !tbaa !5
  %63 = getelementptr inbounds i8, ptr %62, i64 56
  %64 = load i32, ptr %63, align 8, !tbaa !67
  %65 = tail call ptr @constant(i32 noundef signext %64) #5
  %66 = load ptr, ptr @pool, align 8, !tbaa !13
  %67 = load ptr, ptr getelementptr inbounds (i8, ptr @pool, i64 8), align 8, !tbaa !15
  %68 = ptrtoint ptr %67 to i64
  %69 = ptrtoint ptr %66 to i64
  %70 = sub i64 %68, %69
  %71 = icmp ugt i64 %70, 104
  br i1 %71, label %73, label %72

72:                                               ; preds = %32
  tail call void @fail(ptr noundef nonnull @.str) #8
  unreachable

73:                                               ; preds = %32
  %74 = getelementptr inbounds i8, ptr %66, i64 112
  store ptr %74, ptr @pool, align 8, !tbaa !13
  store i64 0, ptr %66, align 8, !tbaa !16
  %75 = getelementptr inbounds i8, ptr %66, i64 8
  store i64 0, ptr %75, align 8, !tbaa !16
  %76 = getelementptr inbounds i8, ptr %66, i64 16
  store i64 0, ptr %76, align 8, !tbaa !16
  %77 = getelementptr inbounds i8, ptr %66, i64 24
  store i64 0, ptr %77, align 8, !tbaa !16
  %78 = getelementptr inbounds i8, ptr %66, i64 32
  store i64 0, ptr %78, align 8, !tbaa !16
  %79 = getelementptr inbounds i8, ptr %66, i64 40
  store i64 0, ptr %79, align 8, !tbaa !16
  %80 = getelementptr inbounds i8, ptr %66, i64 48
  store i64 0, ptr %80, align 8, !tbaa !16
  %81 = getelementptr inbounds i8, ptr %66, i64 56
  store i64 0, ptr %81, align 8, !tbaa !16
  %82 = getelementptr inbounds i8, ptr %66, i64 64
  store i64 0, ptr %82, align 8, !tbaa !16
  %83 = getelementptr inbounds i8, ptr %66, i64 72
  store i64 0, ptr %83, align 8, !tbaa !16
  %84 = getelementptr inbounds i8, ptr %66, i64 80
  store i64 0, ptr %84, align 8, !tbaa !16
  %85 = getelementptr inbounds i8, ptr %66, i64 88
  store i64 0, ptr %85, align 8, !tbaa !16
  %86 = getelementptr inbounds i8, ptr %66, i64 96
  store i64 0, ptr %86, align 8, !tbaa !16
  %87 = getelementptr inbounds i8, ptr %66, i64 104
  store i64 0, ptr %87, align 8, !tbaa !16
  %88 = load i32, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !17
  %89 = add nsw i32 %88, 1
  store i32 %89, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !17
  %90 = getelementptr inbounds i8, ptr %66, i64 12
  store i32 %88, ptr %90, align 4, !tbaa !19
  %91 = getelementptr inbounds i8, ptr %66, i64 4
  store i32 2, ptr %91, align 4, !tbaa !21
  store ptr %25, ptr %79, align 8, !tbaa !12
  store ptr %65, ptr %80, align 8, !tbaa !12
  store i32 -2147483648, ptr %77, align 8, !tbaa !22
  %92 = getelementptr inbounds i8, ptr %66, i64 28
  store i32 2147483647, ptr %92, align 4, !tbaa !23
  %93 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2072), align 8, !tbaa !24
  %94 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2080), align 8, !tbaa !25
  store ptr %93, ptr %86, align 8, !tbaa !26
  store ptr %94, ptr %84, align 8, !tbaa !27
  %95 = icmp eq ptr %94, null
  %96 = getelementptr inbounds i8, ptr %94, i64 72
  %97 = getelementptr inbounds i8, ptr %93, i64 8
  %98 = select i1 %95, ptr %97, ptr %96
  %99 = load ptr, ptr %98, align 8, !tbaa !12
  store ptr %99, ptr %83, align 8, !tbaa !28
  %100 = icmp eq ptr %99, null
  %101 = getelementptr inbounds i8, ptr %99, i64 80
  %102 = select i1 %100, ptr %93, ptr %101
  store ptr %66, ptr %102, align 8, !tbaa !12
  store ptr %66, ptr %98, align 8, !tbaa !12
  br label %103

103:                                              ; preds = %1, %73, %10
  %104 = phi ptr [ %13, %10 ], [ %66, %73 ], [ null, %1 ]
  ret ptr %104
}

; Function Attrs: nounwind
define internal fastcc void @lower_condition(ptr nocapture noundef readonly %0, ptr noundef %1, ptr noundef %2, ptr noundef %3) unnamed_addr #0 {
  br label %5

5:                                                ; preds = %27, %4
  %6 = phi ptr [ %29, %27 ], [ %0, %4 ]
  %7 = phi ptr [ %8, %27 ], [ %1, %4 ]
  %8 = phi ptr [ %7, %27 ], [ %2, %4 ]
  br label %9

9:                                                ; preds = %5, %12
  %10 = phi ptr [ %22, %12 ], [ %6, %5 ]
  %11 = load i32, ptr %10, align 8, !tbaa !40
  switch i32 %11, label %30 [
    i32 7, label %12
    i32 5, label %23
  ]

12:                                               ; preds = %9
  %13 = tail call ptr @new_block() #5
  %14 = getelementptr inbounds i8, ptr %10, i64 4
  %15 = load i32, ptr %14, align 4, !tbaa !42
  %16 = icmp eq i32 %15, 49
  %17 = getelementptr inbounds i8, ptr %10, i64 40
  %18 = load ptr, ptr %17, align 8, !tbaa !41
  %19 = select i1 %16, ptr %13, ptr %7
  %20 = select i1 %16, ptr %8, ptr %13
  tail call fastcc void @lower_condition(ptr noundef %18, ptr noundef %19, ptr noundef %20, ptr noundef %13) #7
  %21 = getelementptr inbounds i8, ptr %10, i64 48
  %22 = load ptr, ptr %21, align 8, !tbaa !43
  br label %9

23:                                               ; preds = %9
  %24 = getelementptr inbounds i8, ptr %10, i64 4
  %25 = load i32, ptr %24, align 4, !tbaa !42
  %26 = icmp eq i32 %25, 31
  br i1 %26, label %27, label %30

27:                                               ; preds = %23
  %28 = getelementptr inbounds i8, ptr %10, i64 40
  %29 = load ptr, ptr %28, align 8, !tbaa !41
  br label %5

30:                                               ; preds = %23, %9
  %31 = tail call fastcc ptr @lower_expression(ptr noundef nonnull %10) #7
  %32 = load ptr, ptr @pool, align 8, !tbaa !13
  %33 = load ptr, ptr getelementptr inbounds (i8, ptr @pool, i64 8), align 8, !tbaa !15
  %34 = ptrtoint ptr %33 to i64
  %35 = ptrtoint ptr %32 to i64
  %36 = sub i64 %34, %35
  %37 = icmp ugt i64 %36, 104
  br i1 %37, label %39, label %38

38:                                               ; preds = %30
  tail call void @fail(ptr noundef nonnull @.str) #8
  unreachable

39:                                               ; preds = %30
  %40 = getelementptr inbounds i8, ptr %32, i64 112
  store ptr %40, ptr @pool, align 8, !tbaa !13
  store i64 31, ptr %32, align 8, !tbaa !16
  %41 = getelementptr inbounds i8, ptr %32, i64 8
  store i64 0, ptr %41, align 8, !tbaa !16
  %42 = getelementptr inbounds i8, ptr %32, i64 16
  store i64 0, ptr %42, align 8, !tbaa !16
  %43 = getelementptr inbounds i8, ptr %32, i64 24
  store i64 0, ptr %43, align 8, !tbaa !16
  %44 = getelementptr inbounds i8, ptr %32, i64 32
  store i64 0, ptr %44, align 8, !tbaa !16
  %45 = getelementptr inbounds i8, ptr %32, i64 40
  store i64 0, ptr %45, align 8, !tbaa !16
  %46 = getelementptr inbounds i8, ptr %32, i64 48
  store i64 0, ptr %46, align 8, !tbaa !16
  %47 = getelementptr inbounds i8, ptr %32, i64 56
  store i64 0, ptr %47, align 8, !tbaa !16
  %48 = getelementptr inbounds i8, ptr %32, i64 64
  store i64 0, ptr %48, align 8, !tbaa !16
  %49 = getelementptr inbounds i8, ptr %32, i64 72
  store i64 0, ptr %49, align 8, !tbaa !16
  %50 = getelementptr inbounds i8, ptr %32, i64 80
  store i64 0, ptr %50, align 8, !tbaa !16
  %51 = getelementptr inbounds i8, ptr %32, i64 88
  store i64 0, ptr %51, align 8, !tbaa !16
  %52 = getelementptr inbounds i8, ptr %32, i64 96
  store i64 0, ptr %52, align 8, !tbaa !16
  %53 = getelementptr inbounds i8, ptr %32, i64 104
  store i64 0, ptr %53, align 8, !tbaa !16
  %54 = load i32, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !17
  %55 = add nsw i32 %54, 1
  store i32 %55, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !17
  %56 = getelementptr inbounds i8, ptr %32, i64 12
  store i32 %54, ptr %56, align 4, !tbaa !19
  %57 = getelementptr inbounds i8, ptr %32, i64 4
  store i32 1, ptr %57, align 4, !tbaa !21
  store ptr %31, ptr %45, align 8, !tbaa !12
  store ptr null, ptr %46, align 8, !tbaa !12
  store i32 -2147483648, ptr %43, align 8, !tbaa !22
  %58 = getelementptr inbounds i8, ptr %32, i64 28
  store i32 2147483647, ptr %58, align 4, !tbaa !23
  %59 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2072), align 8, !tbaa !24
  %60 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2080), align 8, !tbaa !25
  store ptr %59, ptr %52, align 8, !tbaa !26
  store ptr %60, ptr %50, align 8, !tbaa !27
  %61 = icmp eq ptr %60, null
  %62 = getelementptr inbounds i8, ptr %60, i64 72
  %63 = getelementptr inbounds i8, ptr %59, i64 8
  %64 = select i1 %61, ptr %63, ptr %62
  %65 = load ptr, ptr %64, align 8, !tbaa !12
  store ptr %65, ptr %49, align 8, !tbaa !28
  %66 = icmp eq ptr %65, null
  %67 = getelementptr inbounds i8, ptr %65, i64 80
  %68 = select i1 %66, ptr %59, ptr %67
  store ptr %32, ptr %68, align 8, !tbaa !12
  store ptr %32, ptr %64, align 8, !tbaa !12
  %69 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2072), align 8, !tbaa !24
  tail call void @add_edge(ptr noundef %69, ptr noundef %7) #5
  %70 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2072), align 8, !tbaa !24
  tail call void @add_edge(ptr noundef %70, ptr noundef %8) #5
  store ptr %3, ptr getelementptr inbounds (i8, ptr @function, i64 2072), align 8, !tbaa !24
  ret void
}

declare dso_local void @add_edge(ptr noundef, ptr noundef) local_unnamed_addr #1

attributes #0 = { nounwind "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #1 = { "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #2 = { mustprogress nocallback nofree nosync nounwind willreturn memory(argmem: readwrite) }
attributes #3 = { noreturn "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #4 = { mustprogress nocallback nofree nounwind willreturn memory(argmem: readwrite) }
attributes #5 = { nobuiltin nounwind "no-builtins" }
attributes #6 = { nounwind }
attributes #7 = { nobuiltin "no-builtins" }
attributes #8 = { nobuiltin noreturn nounwind "no-builtins" }

!llvm.module.flags = !{!0, !1, !2, !4}

!0 = !{i32 1, !"wchar_size", i32 4}
!1 = !{i32 1, !"target-abi", !"lp64d"}
!2 = !{i32 6, !"riscv-isa", !3}
!3 = !{!"rv64i2p1_m2p0_a2p1_f2p2_d2p2_c2p0_zicsr2p0_zifencei2p0_zmmul1p0"}
!4 = !{i32 8, !"SmallDataLimit", i32 8}
!5 = !{!6, !11, i64 32}
!6 = !{!"Node", !7, i64 0, !7, i64 4, !7, i64 8, !10, i64 12, !7, i64 16, !11, i64 24, !11, i64 32, !11, i64 40, !11, i64 48, !11, i64 56, !11, i64 64, !11, i64 72}
!7 = !{!"int", !8, i64 0}
!8 = !{!"omnipotent char", !9, i64 0}
!9 = !{!"Simple C/C++ TBAA"}
!10 = !{!"_Bool", !8, i64 0}
!11 = !{!"any pointer", !8, i64 0}
!12 = !{!11, !11, i64 0}
!13 = !{!14, !11, i64 0}
!14 = !{!"", !11, i64 0, !11, i64 8}
!15 = !{!14, !11, i64 8}
!16 = !{!8, !8, i64 0}
!17 = !{!18, !7, i64 2060}
!18 = !{!"", !11, i64 0, !8, i64 8, !7, i64 2056, !7, i64 2060, !7, i64 2064, !7, i64 2068, !11, i64 2072, !11, i64 2080}
!19 = !{!20, !7, i64 12}
!20 = !{!"Value", !7, i64 0, !7, i64 4, !7, i64 8, !7, i64 12, !7, i64 16, !7, i64 20, !7, i64 24, !7, i64 28, !7, i64 32, !8, i64 40, !11, i64 64, !11, i64 72, !11, i64 80, !11, i64 88, !11, i64 96, !11, i64 104}
!21 = !{!20, !7, i64 4}
!22 = !{!20, !7, i64 24}
!23 = !{!20, !7, i64 28}
!24 = !{!18, !11, i64 2072}
!25 = !{!18, !11, i64 2080}
!26 = !{!20, !11, i64 96}
!27 = !{!20, !11, i64 80}
!28 = !{!20, !11, i64 72}
!29 = !{!20, !7, i64 8}
!30 = distinct !{!30, !31}
!31 = !{!"llvm.loop.mustprogress"}
!32 = !{!18, !7, i64 2064}
!33 = !{!6, !11, i64 64}
!34 = !{!7, !7, i64 0}
!35 = !{!6, !7, i64 8}
!36 = !{!37, !7, i64 60}
!37 = !{!"Symbol", !11, i64 0, !11, i64 8, !11, i64 16, !11, i64 24, !7, i64 32, !7, i64 36, !7, i64 40, !7, i64 44, !7, i64 48, !7, i64 52, !7, i64 56, !7, i64 60}
!38 = !{!37, !7, i64 32}
!39 = distinct !{!39, !31}
!40 = !{!6, !7, i64 0}
!41 = !{!6, !11, i64 40}
!42 = !{!6, !7, i64 4}
!43 = !{!6, !11, i64 48}
!44 = !{!6, !10, i64 12}
!45 = !{i8 0, i8 2}
!46 = !{}
!47 = !{!20, !7, i64 0}
!48 = !{!20, !11, i64 104}
!49 = !{i64 0, i64 8, !12, i64 8, i64 8, !12, i64 16, i64 8, !12, i64 24, i64 4, !34}
!50 = !{!6, !11, i64 56}
!51 = !{i64 0, i64 8, !12, i64 8, i64 8, !12, i64 16, i64 4, !34}
!52 = !{!6, !7, i64 16}
!53 = !{!6, !11, i64 72}
!54 = distinct !{!54, !31}
!55 = !{!56, !11, i64 0}
!56 = !{!"", !11, i64 0, !11, i64 8, !11, i64 16, !7, i64 24}
!57 = !{!56, !11, i64 8}
!58 = !{!56, !7, i64 24}
!59 = !{!56, !11, i64 16}
!60 = !{i64 0, i64 8, !12, i64 8, i64 4, !34}
!61 = distinct !{!61, !31}
!62 = !{!37, !7, i64 44}
!63 = distinct !{!63, !31}
!64 = !{!37, !11, i64 24}
!65 = distinct !{!65, !31}
!66 = !{!37, !7, i64 36}
!67 = !{!37, !7, i64 56}
