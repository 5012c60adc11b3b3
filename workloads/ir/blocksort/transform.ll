; ModuleID = 'int/blocksort/transform.c'
source_filename = "int/blocksort/transform.c"
target datalayout = "e-m:e-p:64:64-i64:64-i128:128-n32:64-S128"
target triple = "riscv64-unknown-unknown-elf"

@doubled = internal global [9216 x i8] zeroinitializer, align 1
@rows = internal global [4608 x ptr] zeroinitializer, align 8
@unsort_block.successor = internal unnamed_addr global [4608 x i32] zeroinitializer, align 4

; Function Attrs: nounwind
define dso_local signext i32 @sort_block(ptr noundef %0, ptr nocapture noundef writeonly %1) local_unnamed_addr #0 {
  %3 = alloca [256 x i32], align 4
  call void @llvm.lifetime.start.p0(i64 1024, ptr nonnull %3) #5
  %4 = tail call ptr @memcpy(ptr noundef nonnull @doubled, ptr noundef %0, i64 noundef 4608) #6
  %5 = tail call ptr @memcpy(ptr noundef nonnull getelementptr inbounds (i8, ptr @doubled, i64 4608), ptr noundef %0, i64 noundef 4608) #6
  %6 = call ptr @memset(ptr noundef nonnull %3, i32 noundef signext 0, i64 noundef 1024) #6
  br label %7

7:                                                ; preds = %7, %2
  %8 = phi i64 [ 0, %2 ], [ %15, %7 ]
  %9 = getelementptr inbounds i8, ptr %0, i64 %8
  %10 = load i8, ptr %9, align 1, !tbaa !5
  %11 = zext i8 %10 to i64
  %12 = getelementptr inbounds i32, ptr %3, i64 %11
  %13 = load i32, ptr %12, align 4, !tbaa !8
  %14 = add i32 %13, 1
  store i32 %14, ptr %12, align 4, !tbaa !8
  %15 = add nuw nsw i64 %8, 1
  %16 = icmp eq i64 %15, 4608
  br i1 %16, label %17, label %7, !llvm.loop !10

17:                                               ; preds = %7, %17
  %18 = phi i64 [ %23, %17 ], [ 0, %7 ]
  %19 = phi i32 [ %22, %17 ], [ 0, %7 ]
  %20 = getelementptr inbounds i32, ptr %3, i64 %18
  %21 = load i32, ptr %20, align 4, !tbaa !8
  store i32 %19, ptr %20, align 4, !tbaa !8
  %22 = add i32 %21, %19
  %23 = add nuw nsw i64 %18, 1
  %24 = icmp eq i64 %23, 256
  br i1 %24, label %25, label %17, !llvm.loop !12

25:                                               ; preds = %17, %25
  %26 = phi i64 [ %36, %25 ], [ 0, %17 ]
  %27 = getelementptr inbounds i8, ptr @doubled, i64 %26
  %28 = getelementptr inbounds i8, ptr %0, i64 %26
  %29 = load i8, ptr %28, align 1, !tbaa !5
  %30 = zext i8 %29 to i64
  %31 = getelementptr inbounds [256 x i32], ptr %3, i64 0, i64 %30
  %32 = load i32, ptr %31, align 4, !tbaa !8
  %33 = add i32 %32, 1
  store i32 %33, ptr %31, align 4, !tbaa !8
  %34 = zext i32 %32 to i64
  %35 = getelementptr inbounds [4608 x ptr], ptr @rows, i64 0, i64 %34
  store ptr %27, ptr %35, align 8, !tbaa !13
  %36 = add nuw nsw i64 %26, 1
  %37 = icmp eq i64 %36, 4608
  br i1 %37, label %38, label %25, !llvm.loop !15

38:                                               ; preds = %25, %51
  %39 = phi i64 [ %53, %51 ], [ 0, %25 ]
  %40 = phi i32 [ %52, %51 ], [ 0, %25 ]
  %41 = getelementptr inbounds [256 x i32], ptr %3, i64 0, i64 %39
  %42 = load i32, ptr %41, align 4, !tbaa !8
  %43 = sub i32 %42, %40
  %44 = icmp ugt i32 %43, 1
  br i1 %44, label %45, label %51

45:                                               ; preds = %38
  %46 = zext i32 %40 to i64
  %47 = getelementptr inbounds ptr, ptr @rows, i64 %46
  %48 = zext i32 %42 to i64
  %49 = getelementptr inbounds ptr, ptr @rows, i64 %48
  call fastcc void @sort_group(ptr noundef nonnull %47, ptr noundef nonnull %49, i64 noundef 1) #7
  %50 = load i32, ptr %41, align 4, !tbaa !8
  br label %51

51:                                               ; preds = %38, %45
  %52 = phi i32 [ %42, %38 ], [ %50, %45 ]
  %53 = add nuw nsw i64 %39, 1
  %54 = icmp eq i64 %53, 256
  br i1 %54, label %56, label %38, !llvm.loop !16

55:                                               ; preds = %56
  call void @llvm.lifetime.end.p0(i64 1024, ptr nonnull %3) #5
  ret i32 %63

56:                                               ; preds = %51, %56
  %57 = phi i64 [ %67, %56 ], [ 0, %51 ]
  %58 = phi i32 [ %63, %56 ], [ 0, %51 ]
  %59 = getelementptr inbounds [4608 x ptr], ptr @rows, i64 0, i64 %57
  %60 = load ptr, ptr %59, align 8, !tbaa !13
  %61 = icmp eq ptr %60, @doubled
  %62 = trunc nuw nsw i64 %57 to i32
  %63 = select i1 %61, i32 %62, i32 %58
  %64 = getelementptr inbounds i8, ptr %60, i64 4607
  %65 = load i8, ptr %64, align 1, !tbaa !5
  %66 = getelementptr inbounds i8, ptr %1, i64 %57
  store i8 %65, ptr %66, align 1, !tbaa !5
  %67 = add nuw nsw i64 %57, 1
  %68 = icmp eq i64 %67, 4608
  br i1 %68, label %55, label %56, !llvm.loop !17
}

; Function Attrs: mustprogress nocallback nofree nosync nounwind willreturn memory(argmem: readwrite)
declare void @llvm.lifetime.start.p0(i64 immarg, ptr nocapture) #1

declare dso_local ptr @memcpy(ptr noundef, ptr noundef, i64 noundef) local_unnamed_addr #2

; Function Attrs: mustprogress nocallback nofree nosync nounwind willreturn memory(argmem: readwrite)
declare void @llvm.lifetime.end.p0(i64 immarg, ptr nocapture) #1

; Function Attrs: nofree nosync nounwind memory(readwrite, inaccessiblemem: none)
define internal fastcc void @sort_group(ptr noundef %0, ptr noundef %1, i64 noundef %2) unnamed_addr #3 {
  %4 = ptrtoint ptr %1 to i64
  %5 = ptrtoint ptr %0 to i64
  %6 = sub i64 %4, %5
  %7 = ashr exact i64 %6, 3
  %8 = icmp slt i64 %7, 13
  %9 = icmp eq i64 %2, 4607
  %10 = or i1 %8, %9
  br i1 %10, label %79, label %11

11:                                               ; preds = %3, %72
  %12 = phi i64 [ %75, %72 ], [ %7, %3 ]
  %13 = phi i64 [ %39, %72 ], [ %5, %3 ]
  %14 = phi i64 [ %68, %72 ], [ %4, %3 ]
  %15 = phi ptr [ %37, %72 ], [ %0, %3 ]
  %16 = phi ptr [ %38, %72 ], [ %1, %3 ]
  %17 = phi i64 [ %73, %72 ], [ %2, %3 ]
  %18 = load ptr, ptr %15, align 8, !tbaa !13
  %19 = getelementptr inbounds i8, ptr %18, i64 %17
  %20 = load i8, ptr %19, align 1, !tbaa !5
  %21 = lshr i64 %12, 1
  %22 = getelementptr inbounds ptr, ptr %15, i64 %21
  %23 = load ptr, ptr %22, align 8, !tbaa !13
  %24 = getelementptr inbounds i8, ptr %23, i64 %17
  %25 = load i8, ptr %24, align 1, !tbaa !5
  %26 = getelementptr inbounds i8, ptr %16, i64 -8
  %27 = load ptr, ptr %26, align 8, !tbaa !13
  %28 = getelementptr inbounds i8, ptr %27, i64 %17
  %29 = load i8, ptr %28, align 1, !tbaa !5
  %30 = tail call i8 @llvm.umin.i8(i8 %20, i8 %25)
  %31 = tail call i8 @llvm.umax.i8(i8 %20, i8 %25)
  %32 = icmp ugt i8 %30, %29
  %33 = tail call i8 @llvm.umin.i8(i8 %31, i8 %29)
  %34 = select i1 %32, i8 %30, i8 %33
  %35 = icmp ult ptr %15, %16
  br i1 %35, label %42, label %36

36:                                               ; preds = %61, %11
  %37 = phi ptr [ %15, %11 ], [ %62, %61 ]
  %38 = phi ptr [ %16, %11 ], [ %63, %61 ]
  %39 = ptrtoint ptr %37 to i64
  %40 = sub i64 %39, %13
  %41 = icmp sgt i64 %40, 8
  br i1 %41, label %66, label %67

42:                                               ; preds = %11, %61
  %43 = phi ptr [ %64, %61 ], [ %15, %11 ]
  %44 = phi ptr [ %63, %61 ], [ %16, %11 ]
  %45 = phi ptr [ %62, %61 ], [ %15, %11 ]
  %46 = load ptr, ptr %43, align 8, !tbaa !13
  %47 = getelementptr inbounds i8, ptr %46, i64 %17
  %48 = load i8, ptr %47, align 1, !tbaa !5
  %49 = icmp eq i8 %48, %34
  br i1 %49, label %50, label %52

50:                                               ; preds = %42
  %51 = getelementptr inbounds i8, ptr %43, i64 8
  br label %61

52:                                               ; preds = %42
  %53 = icmp ult i8 %48, %34
  br i1 %53, label %54, label %58

54:                                               ; preds = %52
  %55 = getelementptr inbounds i8, ptr %43, i64 8
  %56 = getelementptr inbounds i8, ptr %45, i64 8
  %57 = load ptr, ptr %45, align 8, !tbaa !13
  store ptr %57, ptr %43, align 8, !tbaa !13
  store ptr %46, ptr %45, align 8, !tbaa !13
  br label %61

58:                                               ; preds = %52
  %59 = getelementptr inbounds i8, ptr %44, i64 -8
  %60 = load ptr, ptr %59, align 8, !tbaa !13
  store ptr %60, ptr %43, align 8, !tbaa !13
  store ptr %46, ptr %59, align 8, !tbaa !13
  br label %61

61:                                               ; preds = %54, %58, %50
  %62 = phi ptr [ %45, %50 ], [ %56, %54 ], [ %45, %58 ]
  %63 = phi ptr [ %44, %50 ], [ %44, %54 ], [ %59, %58 ]
  %64 = phi ptr [ %51, %50 ], [ %55, %54 ], [ %43, %58 ]
  %65 = icmp ult ptr %64, %63
  br i1 %65, label %42, label %36, !llvm.loop !18

66:                                               ; preds = %36
  tail call fastcc void @sort_group(ptr noundef nonnull %15, ptr noundef %37, i64 noundef %17) #7
  br label %67

67:                                               ; preds = %66, %36
  %68 = ptrtoint ptr %38 to i64
  %69 = sub i64 %14, %68
  %70 = icmp sgt i64 %69, 8
  br i1 %70, label %71, label %72

71:                                               ; preds = %67
  tail call fastcc void @sort_group(ptr noundef %38, ptr noundef %16, i64 noundef %17) #7
  br label %72

72:                                               ; preds = %71, %67
  %73 = add i64 %17, 1
  %74 = sub i64 %68, %39
  %75 = ashr exact i64 %74, 3
  %76 = icmp slt i64 %75, 13
  %77 = icmp eq i64 %73, 4607
  %78 = or i1 %76, %77
  br i1 %78, label %79, label %11, !llvm.loop !19

79:                                               ; preds = %72, %3
  %80 = phi i64 [ %2, %3 ], [ %73, %72 ]
  %81 = phi ptr [ %1, %3 ], [ %38, %72 ]
  %82 = phi ptr [ %0, %3 ], [ %37, %72 ]
  %83 = getelementptr inbounds i8, ptr %82, i64 8
  %84 = icmp ult ptr %83, %81
  br i1 %84, label %85, label %118

85:                                               ; preds = %79
  %86 = icmp ult i64 %80, 4607
  br label %87

87:                                               ; preds = %114, %85
  %88 = phi ptr [ %83, %85 ], [ %116, %114 ]
  %89 = load ptr, ptr %88, align 8, !tbaa !13
  %90 = icmp ugt ptr %88, %82
  br i1 %90, label %91, label %114

91:                                               ; preds = %87, %112
  %92 = phi ptr [ %93, %112 ], [ %88, %87 ]
  %93 = getelementptr inbounds i8, ptr %92, i64 -8
  %94 = load ptr, ptr %93, align 8, !tbaa !13
  br i1 %86, label %95, label %105

95:                                               ; preds = %91, %102
  %96 = phi i64 [ %103, %102 ], [ %80, %91 ]
  %97 = getelementptr inbounds i8, ptr %94, i64 %96
  %98 = load i8, ptr %97, align 1, !tbaa !5
  %99 = getelementptr inbounds i8, ptr %89, i64 %96
  %100 = load i8, ptr %99, align 1, !tbaa !5
  %101 = icmp eq i8 %98, %100
  br i1 %101, label %102, label %105

102:                                              ; preds = %95
  %103 = add i64 %96, 1
  %104 = icmp eq i64 %103, 4607
  br i1 %104, label %105, label %95, !llvm.loop !20

105:                                              ; preds = %102, %95, %91
  %106 = phi i64 [ %80, %91 ], [ 4607, %102 ], [ %96, %95 ]
  %107 = getelementptr inbounds i8, ptr %94, i64 %106
  %108 = load i8, ptr %107, align 1, !tbaa !5
  %109 = getelementptr inbounds i8, ptr %89, i64 %106
  %110 = load i8, ptr %109, align 1, !tbaa !5
  %111 = icmp ugt i8 %108, %110
  br i1 %111, label %112, label %114

112:                                              ; preds = %105
  store ptr %94, ptr %92, align 8, !tbaa !13
  %113 = icmp ugt ptr %93, %82
  br i1 %113, label %91, label %114, !llvm.loop !21

114:                                              ; preds = %112, %105, %87
  %115 = phi ptr [ %88, %87 ], [ %92, %105 ], [ %93, %112 ]
  store ptr %89, ptr %115, align 8, !tbaa !13
  %116 = getelementptr inbounds i8, ptr %88, i64 8
  %117 = icmp ult ptr %116, %81
  br i1 %117, label %87, label %118, !llvm.loop !22

118:                                              ; preds = %114, %79
  ret void
}

; Function Attrs: nounwind
define dso_local void @unsort_block(ptr nocapture noundef readonly %0, i32 noundef signext %1, ptr nocapture noundef writeonly %2) local_unnamed_addr #0 {
  %4 = alloca [256 x i32], align 4
  call void @llvm.lifetime.start.p0(i64 1024, ptr nonnull %4) #5
  %5 = call ptr @memset(ptr noundef nonnull %4, i32 noundef signext 0, i64 noundef 1024) #6
  br label %6

6:                                                ; preds = %6, %3
  %7 = phi i64 [ 0, %3 ], [ %14, %6 ]
  %8 = getelementptr inbounds i8, ptr %0, i64 %7
  %9 = load i8, ptr %8, align 1, !tbaa !5
  %10 = zext i8 %9 to i64
  %11 = getelementptr inbounds i32, ptr %4, i64 %10
  %12 = load i32, ptr %11, align 4, !tbaa !8
  %13 = add i32 %12, 1
  store i32 %13, ptr %11, align 4, !tbaa !8
  %14 = add nuw nsw i64 %7, 1
  %15 = icmp eq i64 %14, 4608
  br i1 %15, label %16, label %6, !llvm.loop !10

16:                                               ; preds = %6, %16
  %17 = phi i64 [ %22, %16 ], [ 0, %6 ]
  %18 = phi i32 [ %21, %16 ], [ 0, %6 ]
  %19 = getelementptr inbounds i32, ptr %4, i64 %17
  %20 = load i32, ptr %19, align 4, !tbaa !8
  store i32 %18, ptr %19, align 4, !tbaa !8
  %21 = add i32 %20, %18
  %22 = add nuw nsw i64 %17, 1
  %23 = icmp eq i64 %22, 256
  br i1 %23, label %24, label %16, !llvm.loop !12

24:                                               ; preds = %16, %24
  %25 = phi i64 [ %35, %24 ], [ 0, %16 ]
  %26 = getelementptr inbounds i8, ptr %0, i64 %25
  %27 = load i8, ptr %26, align 1, !tbaa !5
  %28 = zext i8 %27 to i64
  %29 = getelementptr inbounds [256 x i32], ptr %4, i64 0, i64 %28
  %30 = load i32, ptr %29, align 4, !tbaa !8
  %31 = add i32 %30, 1
  store i32 %31, ptr %29, align 4, !tbaa !8
  %32 = zext i32 %30 to i64
  %33 = getelementptr inbounds [4608 x i32], ptr @unsort_block.successor, i64 0, i64 %32
  %34 = trunc nuw nsw i64 %25 to i32
  store i32 %34, ptr %33, align 4, !tbaa !8
  %35 = add nuw nsw i64 %25, 1
  %36 = icmp eq i64 %35, 4608
  br i1 %36, label %38, label %24, !llvm.loop !23

37:                                               ; preds = %38
  call void @llvm.lifetime.end.p0(i64 1024, ptr nonnull %4) #5
  ret void

38:                                               ; preds = %24, %38
  %39 = phi i64 [ %48, %38 ], [ 0, %24 ]
  %40 = phi i32 [ %43, %38 ], [ %1, %24 ]
  %41 = zext i32 %40 to i64
  %42 = getelementptr inbounds [4608 x i32], ptr @unsort_block.successor, i64 0, i64 %41
  %43 = load i32, ptr %42, align 4, !tbaa !8
  %44 = zext i32 %43 to i64
  %45 = getelementptr inbounds i8, ptr %0, i64 %44
  %46 = load i8, ptr %45, align 1, !tbaa !5
  %47 = getelementptr inbounds i8, ptr %2, i64 %39
  store i8 %46, ptr %47, align 1, !tbaa !5
  %48 = add nuw nsw i64 %39, 1
  %49 = icmp eq i64 %48, 4608
  br i1 %49, label %37, label %38, !llvm.loop !24
}

declare dso_local ptr @memset(ptr noundef, i32 noundef signext, i64 noundef) local_unnamed_addr #2

; Function Attrs: nocallback nofree nosync nounwind speculatable willreturn memory(none)
declare i8 @llvm.umin.i8(i8, i8) #4

; Function Attrs: nocallback nofree nosync nounwind speculatable willreturn memory(none)
declare i8 @llvm.umax.i8(i8, i8) #4

attributes #0 = { nounwind "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #1 = { mustprogress nocallback nofree nosync nounwind willreturn memory(argmem: readwrite) }
attributes #2 = { "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #3 = { nofree nosync nounwind memory(readwrite, inaccessiblemem: none) "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #4 = { nocallback nofree nosync nounwind speculatable willreturn memory(none) }
attributes #5 = { nounwind }
attributes #6 = { nobuiltin nounwind "no-builtins" }
attributes #7 = { nobuiltin "no-builtins" }

!llvm.module.flags = !{!0, !1, !2, !4}

!0 = !{i32 1, !"wchar_size", i32 4}
!1 = !{i32 1, !"target-abi", !"lp64d"}
!2 = !{i32 6, !"riscv-isa", !3}
!3 = !{!"rv64i2p1_m2p0_a2p1_f2p2_d2p2_c2p0_zicsr2p0_zifencei2p0_zmmul1p0"}
!4 = !{i32 8, !"SmallDataLimit", i32 8}
!5 = !{!6, !6, i64 0}
!6 = !{!"omnipotent char", !7, i64 0}
!7 = !{!"Simple C/C++ TBAA"}
!8 = !{!9, !9, i64 0}
!9 = !{!"int", !6, i64 0}
!10 = distinct !{!10, !11}
!11 = !{!"llvm.loop.mustprogress"}
!12 = distinct !{!12, !11}
!13 = !{!14, !14, i64 0}
!14 = !{!"any pointer", !6, i64 0}
!15 = distinct !{!15, !11}
!16 = distinct !{!16, !11}
!17 = distinct !{!17, !11}
!18 = distinct !{!18, !11}
!19 = distinct !{!19, !11}
!20 = distinct !{!20, !11}
!21 = distinct !{!21, !11}
!22 = distinct !{!22, !11}
!23 = distinct !{!23, !11}
!24 = distinct !{!24, !11}
