; ModuleID = 'int/lisp/reader.c'
source_filename = "int/lisp/reader.c"
target datalayout = "e-m:e-p:64:64-i64:64-i128:128-n32:64-S128"
target triple = "riscv64-unknown-unknown-elf"

%struct.Heap = type { ptr, ptr, i64, i64, i64, i64, [256 x i64], [4096 x i64] }

@heap = external dso_local local_unnamed_addr global %struct.Heap, align 8
@.str = private unnamed_addr constant [6 x i8] c"quote\00", align 1
@.str.1 = private unnamed_addr constant [16 x i8] c"a name is short\00", align 1
@.str.2 = private unnamed_addr constant [20 x i8] c"parentheses balance\00", align 1
@.str.3 = private unnamed_addr constant [18 x i8] c"the heap has room\00", align 1

; Function Attrs: nounwind
define dso_local i64 @read_expression(ptr nocapture noundef %0) local_unnamed_addr #0 {
  %2 = alloca [24 x i8], align 1
  %3 = load ptr, ptr %0, align 8, !tbaa !5
  %4 = load i8, ptr %3, align 1, !tbaa !9
  %5 = icmp eq i8 %4, 32
  br i1 %5, label %6, label %11

6:                                                ; preds = %1, %6
  %7 = phi ptr [ %8, %6 ], [ %3, %1 ]
  %8 = getelementptr inbounds i8, ptr %7, i64 1
  store ptr %8, ptr %0, align 8, !tbaa !5
  %9 = load i8, ptr %8, align 1, !tbaa !9
  %10 = icmp eq i8 %9, 32
  br i1 %10, label %6, label %11, !llvm.loop !10

11:                                               ; preds = %6, %1
  %12 = phi i8 [ %4, %1 ], [ %9, %6 ]
  %13 = phi ptr [ %3, %1 ], [ %8, %6 ]
  %14 = add i8 %12, -39
  %15 = icmp ult i8 %14, 2
  br i1 %15, label %55, label %16

16:                                               ; preds = %11
  call void @llvm.lifetime.start.p0(i64 24, ptr nonnull %2) #4
  br label %17

17:                                               ; preds = %24, %16
  %18 = phi i8 [ %12, %16 ], [ %28, %24 ]
  %19 = phi ptr [ %13, %16 ], [ %27, %24 ]
  %20 = phi i64 [ 0, %16 ], [ %25, %24 ]
  switch i8 %18, label %21 [
    i8 0, label %29
    i8 32, label %29
    i8 40, label %29
    i8 41, label %29
  ]

21:                                               ; preds = %17
  %22 = icmp eq i64 %20, 23
  br i1 %22, label %23, label %24

23:                                               ; preds = %21
  tail call void @fail(ptr noundef nonnull @.str.1) #5
  unreachable

24:                                               ; preds = %21
  %25 = add nuw nsw i64 %20, 1
  %26 = getelementptr inbounds [24 x i8], ptr %2, i64 0, i64 %20
  store i8 %18, ptr %26, align 1, !tbaa !9
  %27 = getelementptr inbounds i8, ptr %19, i64 1
  store ptr %27, ptr %0, align 8, !tbaa !5
  %28 = load i8, ptr %27, align 1, !tbaa !9
  br label %17, !llvm.loop !12

29:                                               ; preds = %17, %17, %17, %17
  %30 = icmp eq i64 %20, 0
  br i1 %30, label %31, label %32

31:                                               ; preds = %29
  tail call void @fail(ptr noundef nonnull @.str.2) #5
  unreachable

32:                                               ; preds = %29
  %33 = getelementptr inbounds [24 x i8], ptr %2, i64 0, i64 %20
  store i8 0, ptr %33, align 1, !tbaa !9
  %34 = load i8, ptr %2, align 1
  %35 = add i8 %34, -58
  %36 = icmp ult i8 %35, -10
  br i1 %36, label %37, label %42

37:                                               ; preds = %32
  %38 = call i64 @intern(ptr noundef nonnull %2) #6
  br label %53

39:                                               ; preds = %42
  %40 = shl i64 %50, 1
  %41 = or disjoint i64 %40, 1
  br label %53

42:                                               ; preds = %32, %42
  %43 = phi i64 [ %51, %42 ], [ 0, %32 ]
  %44 = phi i64 [ %50, %42 ], [ 0, %32 ]
  %45 = mul nsw i64 %44, 10
  %46 = getelementptr inbounds [24 x i8], ptr %2, i64 0, i64 %43
  %47 = load i8, ptr %46, align 1, !tbaa !9
  %48 = zext i8 %47 to i64
  %49 = add i64 %45, -48
  %50 = add i64 %49, %48
  %51 = add nuw nsw i64 %43, 1
  %52 = icmp eq i64 %51, %20
  br i1 %52, label %39, label %42, !llvm.loop !13

53:                                               ; preds = %37, %39
  %54 = phi i64 [ %38, %37 ], [ %41, %39 ]
  call void @llvm.lifetime.end.p0(i64 24, ptr nonnull %2) #4
  br label %81

55:                                               ; preds = %11
  %56 = getelementptr inbounds i8, ptr %13, i64 1
  store ptr %56, ptr %0, align 8, !tbaa !5
  %57 = load i8, ptr %13, align 1, !tbaa !9
  %58 = icmp eq i8 %57, 40
  br i1 %58, label %59, label %61

59:                                               ; preds = %55
  %60 = tail call fastcc i64 @read_rest_of_list(ptr noundef nonnull %0) #7
  br label %81

61:                                               ; preds = %55
  %62 = tail call i64 @read_expression(ptr noundef nonnull %0) #7
  %63 = load ptr, ptr @heap, align 8, !tbaa !14
  %64 = load ptr, ptr getelementptr inbounds (i8, ptr @heap, i64 8), align 8, !tbaa !17
  %65 = icmp ult ptr %63, %64
  br i1 %65, label %67, label %66

66:                                               ; preds = %61
  tail call void @fail(ptr noundef nonnull @.str.3) #5
  unreachable

67:                                               ; preds = %61
  %68 = load i64, ptr getelementptr inbounds (i8, ptr @heap, i64 16), align 8, !tbaa !18
  store i64 %62, ptr %63, align 8, !tbaa !19
  %69 = getelementptr inbounds i8, ptr %63, i64 8
  store i64 %68, ptr %69, align 8, !tbaa !19
  %70 = getelementptr inbounds i8, ptr %63, i64 16
  store ptr %70, ptr @heap, align 8, !tbaa !14
  %71 = tail call i64 @intern(ptr noundef nonnull @.str) #6
  %72 = load ptr, ptr @heap, align 8, !tbaa !14
  %73 = load ptr, ptr getelementptr inbounds (i8, ptr @heap, i64 8), align 8, !tbaa !17
  %74 = icmp ult ptr %72, %73
  br i1 %74, label %76, label %75

75:                                               ; preds = %67
  tail call void @fail(ptr noundef nonnull @.str.3) #5
  unreachable

76:                                               ; preds = %67
  %77 = ptrtoint ptr %63 to i64
  store i64 %71, ptr %72, align 8, !tbaa !19
  %78 = getelementptr inbounds i8, ptr %72, i64 8
  store i64 %77, ptr %78, align 8, !tbaa !19
  %79 = getelementptr inbounds i8, ptr %72, i64 16
  store ptr %79, ptr @heap, align 8, !tbaa !14
  %80 = ptrtoint ptr %72 to i64
  br label %81

81:                                               ; preds = %76, %59, %53
  %82 = phi i64 [ %54, %53 ], [ %60, %59 ], [ %80, %76 ]
  ret i64 %82
}

; Function Attrs: nounwind
define internal fastcc i64 @read_rest_of_list(ptr nocapture noundef %0) unnamed_addr #0 {
  %2 = load ptr, ptr %0, align 8, !tbaa !5
  %3 = load i8, ptr %2, align 1, !tbaa !9
  %4 = icmp eq i8 %3, 32
  br i1 %4, label %5, label %10

5:                                                ; preds = %1, %5
  %6 = phi ptr [ %7, %5 ], [ %2, %1 ]
  %7 = getelementptr inbounds i8, ptr %6, i64 1
  store ptr %7, ptr %0, align 8, !tbaa !5
  %8 = load i8, ptr %7, align 1, !tbaa !9
  %9 = icmp eq i8 %8, 32
  br i1 %9, label %5, label %10, !llvm.loop !10

10:                                               ; preds = %5, %1
  %11 = phi i8 [ %3, %1 ], [ %8, %5 ]
  %12 = phi ptr [ %2, %1 ], [ %7, %5 ]
  %13 = icmp eq i8 %11, 41
  br i1 %13, label %14, label %17

14:                                               ; preds = %10
  %15 = getelementptr inbounds i8, ptr %12, i64 1
  store ptr %15, ptr %0, align 8, !tbaa !5
  %16 = load i64, ptr getelementptr inbounds (i8, ptr @heap, i64 16), align 8, !tbaa !18
  br label %28

17:                                               ; preds = %10
  %18 = tail call i64 @read_expression(ptr noundef nonnull %0) #7
  %19 = tail call fastcc i64 @read_rest_of_list(ptr noundef nonnull %0) #7
  %20 = load ptr, ptr @heap, align 8, !tbaa !14
  %21 = load ptr, ptr getelementptr inbounds (i8, ptr @heap, i64 8), align 8, !tbaa !17
  %22 = icmp ult ptr %20, %21
  br i1 %22, label %24, label %23

23:                                               ; preds = %17
  tail call void @fail(ptr noundef nonnull @.str.3) #5
  unreachable

24:                                               ; preds = %17
  store i64 %18, ptr %20, align 8, !tbaa !19
  %25 = getelementptr inbounds i8, ptr %20, i64 8
  store i64 %19, ptr %25, align 8, !tbaa !19
  %26 = getelementptr inbounds i8, ptr %20, i64 16
  store ptr %26, ptr @heap, align 8, !tbaa !14
  %27 = ptrtoint ptr %20 to i64
  br label %28

28:                                               ; preds = %24, %14
  %29 = phi i64 [ %16, %14 ], [ %27, %24 ]
  ret i64 %29
}

; Function Attrs: mustprogress nocallback nofree nosync nounwind willreturn memory(argmem: readwrite)
declare void @llvm.lifetime.start.p0(i64 immarg, ptr nocapture) #1

declare dso_local i64 @intern(ptr noundef) local_unnamed_addr #2

; Function Attrs: mustprogress nocallback nofree nosync nounwind willreturn memory(argmem: readwrite)
declare void @llvm.lifetime.end.p0(i64 immarg, ptr nocapture) #1

; Function Attrs: noreturn
declare dso_local void @fail(ptr noundef) local_unnamed_addr #3

attributes #0 = { nounwind "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #1 = { mustprogress nocallback nofree nosync nounwind willreturn memory(argmem: readwrite) }
attributes #2 = { "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #3 = { noreturn "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #4 = { nounwind }
attributes #5 = { nobuiltin noreturn nounwind "no-builtins" }
attributes #6 = { nobuiltin nounwind "no-builtins" }
attributes #7 = { nobuiltin "no-builtins" }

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
!9 = !{!7, !7, i64 0}
!10 = distinct !{!10, !11}
!11 = !{!"llvm.loop.mustprogress"}
!12 = distinct !{!12, !11}
!13 = distinct !{!13, !11}
!14 = !{!15, !6, i64 0}
!15 = !{!"", !6, i64 0, !6, i64 8, !16, i64 16, !16, i64 24, !16, i64 32, !16, i64 40, !7, i64 48, !7, i64 2096}
!16 = !{!"long", !7, i64 0}
!17 = !{!15, !6, i64 8}
!18 = !{!15, !16, i64 16}
!19 = !{!16, !16, i64 0}
