; ModuleID = 'int/eventsim/events.c'
source_filename = "int/eventsim/events.c"
target datalayout = "e-m:e-p:64:64-i64:64-i128:128-n32:64-S128"
target triple = "riscv64-unknown-unknown-elf"

@heap = internal unnamed_addr global [16384 x ptr] zeroinitializer, align 8
@size = internal unnamed_addr global i64 0, align 8
@.str = private unnamed_addr constant [18 x i8] c"the heap has room\00", align 1
@next_sequence = internal unnamed_addr global i64 0, align 8
@now = dso_local local_unnamed_addr global i64 0, align 8
@.str.1 = private unnamed_addr constant [19 x i8] c"time runs forwards\00", align 1

; Function Attrs: nofree norecurse nosync nounwind memory(readwrite, inaccessiblemem: none)
define dso_local void @cancel(ptr noundef %0) local_unnamed_addr #0 {
  %2 = getelementptr inbounds i8, ptr %0, i64 16
  %3 = load i64, ptr %2, align 8, !tbaa !5
  %4 = icmp eq i64 %3, 0
  br i1 %4, label %73, label %5

5:                                                ; preds = %1
  store i64 0, ptr %2, align 8, !tbaa !5
  %6 = load i64, ptr @size, align 8, !tbaa !11
  %7 = add i64 %6, -1
  store i64 %7, ptr @size, align 8, !tbaa !11
  %8 = getelementptr inbounds [16384 x ptr], ptr @heap, i64 0, i64 %6
  %9 = load ptr, ptr %8, align 8, !tbaa !12
  %10 = icmp eq ptr %9, %0
  br i1 %10, label %73, label %11

11:                                               ; preds = %5
  %12 = shl i64 %3, 1
  %13 = icmp ugt i64 %12, %7
  br i1 %13, label %14, label %42

14:                                               ; preds = %63, %11
  %15 = phi i64 [ %3, %11 ], [ %66, %63 ]
  %16 = getelementptr inbounds i8, ptr %9, i64 8
  %17 = icmp ugt i64 %15, 1
  br i1 %17, label %18, label %38

18:                                               ; preds = %14
  %19 = load i64, ptr %9, align 8, !tbaa !13
  br label %20

20:                                               ; preds = %34, %18
  %21 = phi i64 [ %15, %18 ], [ %22, %34 ]
  %22 = lshr i64 %21, 1
  %23 = getelementptr inbounds [16384 x ptr], ptr @heap, i64 0, i64 %22
  %24 = load ptr, ptr %23, align 8, !tbaa !12
  %25 = load i64, ptr %24, align 8, !tbaa !13
  %26 = icmp eq i64 %19, %25
  br i1 %26, label %29, label %27

27:                                               ; preds = %20
  %28 = icmp slt i64 %19, %25
  br i1 %28, label %34, label %38

29:                                               ; preds = %20
  %30 = load i64, ptr %16, align 8, !tbaa !14
  %31 = getelementptr inbounds i8, ptr %24, i64 8
  %32 = load i64, ptr %31, align 8, !tbaa !14
  %33 = icmp slt i64 %30, %32
  br i1 %33, label %34, label %38

34:                                               ; preds = %29, %27
  %35 = getelementptr inbounds [16384 x ptr], ptr @heap, i64 0, i64 %21
  store ptr %24, ptr %35, align 8, !tbaa !12
  %36 = getelementptr inbounds i8, ptr %24, i64 16
  store i64 %21, ptr %36, align 8, !tbaa !5
  %37 = icmp ugt i64 %21, 3
  br i1 %37, label %20, label %38, !llvm.loop !15

38:                                               ; preds = %27, %29, %34, %14
  %39 = phi i64 [ %15, %14 ], [ %21, %29 ], [ %22, %34 ], [ %21, %27 ]
  %40 = getelementptr inbounds [16384 x ptr], ptr @heap, i64 0, i64 %39
  store ptr %9, ptr %40, align 8, !tbaa !12
  %41 = getelementptr inbounds i8, ptr %9, i64 16
  store i64 %39, ptr %41, align 8, !tbaa !5
  br label %73

42:                                               ; preds = %11, %63
  %43 = phi i64 [ %71, %63 ], [ %12, %11 ]
  %44 = phi i64 [ %66, %63 ], [ %3, %11 ]
  %45 = icmp ult i64 %43, %7
  br i1 %45, label %46, label %63

46:                                               ; preds = %42
  %47 = or disjoint i64 %43, 1
  %48 = getelementptr inbounds [16384 x ptr], ptr @heap, i64 0, i64 %47
  %49 = load ptr, ptr %48, align 8, !tbaa !12
  %50 = getelementptr inbounds [16384 x ptr], ptr @heap, i64 0, i64 %43
  %51 = load ptr, ptr %50, align 8, !tbaa !12
  %52 = load i64, ptr %49, align 8, !tbaa !13
  %53 = load i64, ptr %51, align 8, !tbaa !13
  %54 = icmp eq i64 %52, %53
  br i1 %54, label %57, label %55

55:                                               ; preds = %46
  %56 = icmp slt i64 %52, %53
  br label %63

57:                                               ; preds = %46
  %58 = getelementptr inbounds i8, ptr %49, i64 8
  %59 = load i64, ptr %58, align 8, !tbaa !14
  %60 = getelementptr inbounds i8, ptr %51, i64 8
  %61 = load i64, ptr %60, align 8, !tbaa !14
  %62 = icmp slt i64 %59, %61
  br label %63

63:                                               ; preds = %57, %55, %42
  %64 = phi i1 [ false, %42 ], [ %56, %55 ], [ %62, %57 ]
  %65 = zext i1 %64 to i64
  %66 = or disjoint i64 %43, %65
  %67 = getelementptr inbounds [16384 x ptr], ptr @heap, i64 0, i64 %66
  %68 = load ptr, ptr %67, align 8, !tbaa !12
  %69 = getelementptr inbounds [16384 x ptr], ptr @heap, i64 0, i64 %44
  store ptr %68, ptr %69, align 8, !tbaa !12
  %70 = getelementptr inbounds i8, ptr %68, i64 16
  store i64 %44, ptr %70, align 8, !tbaa !5
  %71 = shl i64 %66, 1
  %72 = icmp ugt i64 %71, %7
  br i1 %72, label %14, label %42, !llvm.loop !17

73:                                               ; preds = %38, %5, %1
  ret void
}

; Function Attrs: nounwind
define dso_local void @schedule(ptr noundef %0, i64 noundef %1) local_unnamed_addr #1 {
  tail call void @cancel(ptr noundef %0) #3
  %3 = load i64, ptr @size, align 8, !tbaa !11
  %4 = add i64 %3, 1
  %5 = icmp ult i64 %4, 16384
  br i1 %5, label %7, label %6

6:                                                ; preds = %2
  tail call void @fail(ptr noundef nonnull @.str) #4
  unreachable

7:                                                ; preds = %2
  store i64 %1, ptr %0, align 8, !tbaa !13
  %8 = load i64, ptr @next_sequence, align 8, !tbaa !11
  %9 = add nsw i64 %8, 1
  store i64 %9, ptr @next_sequence, align 8, !tbaa !11
  %10 = getelementptr inbounds i8, ptr %0, i64 8
  store i64 %8, ptr %10, align 8, !tbaa !14
  store i64 %4, ptr @size, align 8, !tbaa !11
  %11 = icmp ugt i64 %4, 1
  br i1 %11, label %12, label %29

12:                                               ; preds = %7, %25
  %13 = phi i64 [ %14, %25 ], [ %4, %7 ]
  %14 = lshr i64 %13, 1
  %15 = getelementptr inbounds [16384 x ptr], ptr @heap, i64 0, i64 %14
  %16 = load ptr, ptr %15, align 8, !tbaa !12
  %17 = load i64, ptr %16, align 8, !tbaa !13
  %18 = icmp eq i64 %17, %1
  br i1 %18, label %21, label %19

19:                                               ; preds = %12
  %20 = icmp sgt i64 %17, %1
  br i1 %20, label %25, label %29

21:                                               ; preds = %12
  %22 = getelementptr inbounds i8, ptr %16, i64 8
  %23 = load i64, ptr %22, align 8, !tbaa !14
  %24 = icmp slt i64 %8, %23
  br i1 %24, label %25, label %29

25:                                               ; preds = %21, %19
  %26 = getelementptr inbounds [16384 x ptr], ptr @heap, i64 0, i64 %13
  store ptr %16, ptr %26, align 8, !tbaa !12
  %27 = getelementptr inbounds i8, ptr %16, i64 16
  store i64 %13, ptr %27, align 8, !tbaa !5
  %28 = icmp ugt i64 %13, 3
  br i1 %28, label %12, label %29, !llvm.loop !15

29:                                               ; preds = %19, %21, %25, %7
  %30 = phi i64 [ %4, %7 ], [ %13, %21 ], [ %14, %25 ], [ %13, %19 ]
  %31 = getelementptr inbounds [16384 x ptr], ptr @heap, i64 0, i64 %30
  store ptr %0, ptr %31, align 8, !tbaa !12
  %32 = getelementptr inbounds i8, ptr %0, i64 16
  store i64 %30, ptr %32, align 8, !tbaa !5
  ret void
}

; Function Attrs: nounwind
define dso_local i64 @run_events() local_unnamed_addr #1 {
  %1 = load i64, ptr @size, align 8, !tbaa !11
  %2 = icmp eq i64 %1, 0
  br i1 %2, label %16, label %3

3:                                                ; preds = %0, %10
  %4 = phi i64 [ %13, %10 ], [ 0, %0 ]
  %5 = load ptr, ptr getelementptr inbounds (i8, ptr @heap, i64 8), align 8, !tbaa !12
  %6 = load i64, ptr %5, align 8, !tbaa !13
  %7 = load i64, ptr @now, align 8, !tbaa !11
  %8 = icmp slt i64 %6, %7
  br i1 %8, label %9, label %10

9:                                                ; preds = %3
  tail call void @fail(ptr noundef nonnull @.str.1) #4
  unreachable

10:                                               ; preds = %3
  store i64 %6, ptr @now, align 8, !tbaa !11
  tail call void @cancel(ptr noundef nonnull %5) #3
  %11 = getelementptr inbounds i8, ptr %5, i64 24
  %12 = load ptr, ptr %11, align 8, !tbaa !18
  tail call void %12(ptr noundef nonnull %5) #5
  %13 = add nuw nsw i64 %4, 1
  %14 = load i64, ptr @size, align 8, !tbaa !11
  %15 = icmp eq i64 %14, 0
  br i1 %15, label %16, label %3, !llvm.loop !19

16:                                               ; preds = %10, %0
  %17 = phi i64 [ 0, %0 ], [ %13, %10 ]
  ret i64 %17
}

; Function Attrs: noreturn
declare dso_local void @fail(ptr noundef) local_unnamed_addr #2

attributes #0 = { nofree norecurse nosync nounwind memory(readwrite, inaccessiblemem: none) "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #1 = { nounwind "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #2 = { noreturn "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #3 = { nobuiltin "no-builtins" }
attributes #4 = { nobuiltin noreturn nounwind "no-builtins" }
attributes #5 = { nobuiltin nounwind "no-builtins" }

!llvm.module.flags = !{!0, !1, !2, !4}

!0 = !{i32 1, !"wchar_size", i32 4}
!1 = !{i32 1, !"target-abi", !"lp64d"}
!2 = !{i32 6, !"riscv-isa", !3}
!3 = !{!"rv64i2p1_m2p0_a2p1_f2p2_d2p2_c2p0_zicsr2p0_zifencei2p0_zmmul1p0"}
!4 = !{i32 8, !"SmallDataLimit", i32 8}
!5 = !{!6, !7, i64 16}
!6 = !{!"Event", !7, i64 0, !7, i64 8, !7, i64 16, !10, i64 24, !10, i64 32}
!7 = !{!"long", !8, i64 0}
!8 = !{!"omnipotent char", !9, i64 0}
!9 = !{!"Simple C/C++ TBAA"}
!10 = !{!"any pointer", !8, i64 0}
!11 = !{!7, !7, i64 0}
!12 = !{!10, !10, i64 0}
!13 = !{!6, !7, i64 0}
!14 = !{!6, !7, i64 8}
!15 = distinct !{!15, !16}
!16 = !{!"llvm.loop.mustprogress"}
!17 = distinct !{!17, !16}
!18 = !{!6, !10, i64 24}
!19 = distinct !{!19, !16}
