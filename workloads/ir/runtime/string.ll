; ModuleID = 'runtime/string.c'
source_filename = "runtime/string.c"
target datalayout = "e-m:e-p:64:64-i64:64-i128:128-n32:64-S128"
target triple = "riscv64-unknown-unknown-elf"

; Function Attrs: nofree norecurse nosync nounwind memory(readwrite, inaccessiblemem: none)
define dso_local noundef ptr @memcpy(ptr noundef returned %0, ptr noundef %1, i64 noundef %2) local_unnamed_addr #0 {
  %4 = ptrtoint ptr %0 to i64
  %5 = and i64 %4, 7
  %6 = icmp eq i64 %5, 0
  br i1 %6, label %7, label %22

7:                                                ; preds = %3
  %8 = ptrtoint ptr %1 to i64
  %9 = and i64 %8, 7
  %10 = icmp eq i64 %9, 0
  %11 = icmp ugt i64 %2, 7
  %12 = and i1 %11, %10
  br i1 %12, label %13, label %22

13:                                               ; preds = %7, %13
  %14 = phi ptr [ %19, %13 ], [ %0, %7 ]
  %15 = phi ptr [ %20, %13 ], [ %1, %7 ]
  %16 = phi i64 [ %18, %13 ], [ %2, %7 ]
  %17 = load i64, ptr %15, align 8, !tbaa !5
  store i64 %17, ptr %14, align 8, !tbaa !5
  %18 = add i64 %16, -8
  %19 = getelementptr inbounds i8, ptr %14, i64 8
  %20 = getelementptr inbounds i8, ptr %15, i64 8
  %21 = icmp ugt i64 %18, 7
  br i1 %21, label %13, label %22

22:                                               ; preds = %13, %7, %3
  %23 = phi ptr [ %0, %7 ], [ %0, %3 ], [ %19, %13 ]
  %24 = phi ptr [ %1, %7 ], [ %1, %3 ], [ %20, %13 ]
  %25 = phi i64 [ %2, %7 ], [ %2, %3 ], [ %18, %13 ]
  %26 = icmp eq i64 %25, 0
  br i1 %26, label %36, label %27

27:                                               ; preds = %22, %27
  %28 = phi i64 [ %31, %27 ], [ %25, %22 ]
  %29 = phi ptr [ %32, %27 ], [ %24, %22 ]
  %30 = phi ptr [ %34, %27 ], [ %23, %22 ]
  %31 = add i64 %28, -1
  %32 = getelementptr inbounds i8, ptr %29, i64 1
  %33 = load i8, ptr %29, align 1, !tbaa !5
  %34 = getelementptr inbounds i8, ptr %30, i64 1
  store i8 %33, ptr %30, align 1, !tbaa !5
  %35 = icmp eq i64 %31, 0
  br i1 %35, label %36, label %27, !llvm.loop !8

36:                                               ; preds = %27, %22
  ret ptr %0
}

; Function Attrs: nofree norecurse nosync nounwind memory(readwrite, inaccessiblemem: none)
define dso_local noundef ptr @memmove(ptr noundef returned %0, ptr noundef %1, i64 noundef %2) local_unnamed_addr #0 {
  %4 = ptrtoint ptr %0 to i64
  %5 = ptrtoint ptr %1 to i64
  %6 = sub i64 %4, %5
  %7 = icmp ult i64 %6, %2
  br i1 %7, label %39, label %8

8:                                                ; preds = %3
  %9 = and i64 %4, 7
  %10 = icmp eq i64 %9, 0
  br i1 %10, label %11, label %25

11:                                               ; preds = %8
  %12 = and i64 %5, 7
  %13 = icmp eq i64 %12, 0
  %14 = icmp ugt i64 %2, 7
  %15 = and i1 %14, %13
  br i1 %15, label %16, label %25

16:                                               ; preds = %11, %16
  %17 = phi ptr [ %22, %16 ], [ %0, %11 ]
  %18 = phi ptr [ %23, %16 ], [ %1, %11 ]
  %19 = phi i64 [ %21, %16 ], [ %2, %11 ]
  %20 = load i64, ptr %18, align 8, !tbaa !5
  store i64 %20, ptr %17, align 8, !tbaa !5
  %21 = add i64 %19, -8
  %22 = getelementptr inbounds i8, ptr %17, i64 8
  %23 = getelementptr inbounds i8, ptr %18, i64 8
  %24 = icmp ugt i64 %21, 7
  br i1 %24, label %16, label %25

25:                                               ; preds = %16, %11, %8
  %26 = phi ptr [ %0, %11 ], [ %0, %8 ], [ %22, %16 ]
  %27 = phi ptr [ %1, %11 ], [ %1, %8 ], [ %23, %16 ]
  %28 = phi i64 [ %2, %11 ], [ %2, %8 ], [ %21, %16 ]
  %29 = icmp eq i64 %28, 0
  br i1 %29, label %68, label %30

30:                                               ; preds = %25, %30
  %31 = phi i64 [ %34, %30 ], [ %28, %25 ]
  %32 = phi ptr [ %35, %30 ], [ %27, %25 ]
  %33 = phi ptr [ %37, %30 ], [ %26, %25 ]
  %34 = add i64 %31, -1
  %35 = getelementptr inbounds i8, ptr %32, i64 1
  %36 = load i8, ptr %32, align 1, !tbaa !5
  %37 = getelementptr inbounds i8, ptr %33, i64 1
  store i8 %36, ptr %33, align 1, !tbaa !5
  %38 = icmp eq i64 %34, 0
  br i1 %38, label %68, label %30, !llvm.loop !8

39:                                               ; preds = %3
  %40 = getelementptr inbounds i8, ptr %0, i64 %2
  %41 = ptrtoint ptr %40 to i64
  %42 = and i64 %41, 7
  %43 = icmp eq i64 %42, 0
  br i1 %43, label %45, label %44

44:                                               ; preds = %45, %39
  br label %61

45:                                               ; preds = %39
  %46 = getelementptr inbounds i8, ptr %1, i64 %2
  %47 = ptrtoint ptr %46 to i64
  %48 = or i64 %47, %2
  %49 = and i64 %48, 7
  %50 = icmp eq i64 %49, 0
  br i1 %50, label %51, label %44

51:                                               ; preds = %45
  %52 = getelementptr i8, ptr %1, i64 -8
  %53 = getelementptr i8, ptr %0, i64 -8
  br label %54

54:                                               ; preds = %51, %54
  %55 = phi i64 [ %2, %51 ], [ %59, %54 ]
  %56 = getelementptr i8, ptr %52, i64 %55
  %57 = load i64, ptr %56, align 8, !tbaa !5
  %58 = getelementptr i8, ptr %53, i64 %55
  store i64 %57, ptr %58, align 8, !tbaa !5
  %59 = add i64 %55, -8
  %60 = icmp eq i64 %59, 0
  br i1 %60, label %68, label %54, !llvm.loop !10

61:                                               ; preds = %44, %61
  %62 = phi i64 [ %63, %61 ], [ %2, %44 ]
  %63 = add i64 %62, -1
  %64 = getelementptr inbounds i8, ptr %1, i64 %63
  %65 = load i8, ptr %64, align 1, !tbaa !5
  %66 = getelementptr inbounds i8, ptr %0, i64 %63
  store i8 %65, ptr %66, align 1, !tbaa !5
  %67 = icmp eq i64 %63, 0
  br i1 %67, label %68, label %61, !llvm.loop !11

68:                                               ; preds = %30, %61, %54, %25
  ret ptr %0
}

; Function Attrs: nofree norecurse nosync nounwind memory(write, inaccessiblemem: none)
define dso_local noundef ptr @memset(ptr noundef returned %0, i32 noundef signext %1, i64 noundef %2) local_unnamed_addr #1 {
  %4 = icmp eq i64 %2, 0
  %5 = ptrtoint ptr %0 to i64
  %6 = and i64 %5, 7
  %7 = icmp eq i64 %6, 0
  %8 = or i1 %4, %7
  %9 = trunc i32 %1 to i8
  br i1 %8, label %20, label %10

10:                                               ; preds = %3, %10
  %11 = phi i64 [ %14, %10 ], [ %2, %3 ]
  %12 = phi ptr [ %13, %10 ], [ %0, %3 ]
  %13 = getelementptr inbounds i8, ptr %12, i64 1
  store i8 %9, ptr %12, align 1, !tbaa !5
  %14 = add i64 %11, -1
  %15 = icmp eq i64 %14, 0
  %16 = ptrtoint ptr %13 to i64
  %17 = and i64 %16, 7
  %18 = icmp eq i64 %17, 0
  %19 = select i1 %15, i1 true, i1 %18
  br i1 %19, label %20, label %10, !llvm.loop !12

20:                                               ; preds = %10, %3
  %21 = phi ptr [ %0, %3 ], [ %13, %10 ]
  %22 = phi i64 [ %2, %3 ], [ %14, %10 ]
  %23 = and i32 %1, 255
  %24 = zext nneg i32 %23 to i64
  %25 = mul nuw i64 %24, 72340172838076673
  %26 = icmp ugt i64 %22, 7
  br i1 %26, label %31, label %27

27:                                               ; preds = %31, %20
  %28 = phi ptr [ %21, %20 ], [ %35, %31 ]
  %29 = phi i64 [ %22, %20 ], [ %34, %31 ]
  %30 = icmp eq i64 %29, 0
  br i1 %30, label %43, label %37

31:                                               ; preds = %20, %31
  %32 = phi i64 [ %34, %31 ], [ %22, %20 ]
  %33 = phi ptr [ %35, %31 ], [ %21, %20 ]
  store i64 %25, ptr %33, align 8, !tbaa !5
  %34 = add i64 %32, -8
  %35 = getelementptr inbounds i8, ptr %33, i64 8
  %36 = icmp ugt i64 %34, 7
  br i1 %36, label %31, label %27, !llvm.loop !13

37:                                               ; preds = %27, %37
  %38 = phi i64 [ %40, %37 ], [ %29, %27 ]
  %39 = phi ptr [ %41, %37 ], [ %28, %27 ]
  %40 = add i64 %38, -1
  %41 = getelementptr inbounds i8, ptr %39, i64 1
  store i8 %9, ptr %39, align 1, !tbaa !5
  %42 = icmp eq i64 %40, 0
  br i1 %42, label %43, label %37, !llvm.loop !14

43:                                               ; preds = %37, %27
  ret ptr %0
}

; Function Attrs: nofree norecurse nosync nounwind memory(argmem: read)
define dso_local signext i32 @memcmp(ptr nocapture noundef readonly %0, ptr nocapture noundef readonly %1, i64 noundef %2) local_unnamed_addr #2 {
  %4 = icmp eq i64 %2, 0
  br i1 %4, label %19, label %8

5:                                                ; preds = %8
  %6 = add nuw i64 %9, 1
  %7 = icmp eq i64 %6, %2
  br i1 %7, label %19, label %8, !llvm.loop !15

8:                                                ; preds = %3, %5
  %9 = phi i64 [ %6, %5 ], [ 0, %3 ]
  %10 = getelementptr inbounds i8, ptr %0, i64 %9
  %11 = load i8, ptr %10, align 1, !tbaa !5
  %12 = getelementptr inbounds i8, ptr %1, i64 %9
  %13 = load i8, ptr %12, align 1, !tbaa !5
  %14 = icmp eq i8 %11, %13
  br i1 %14, label %5, label %15

15:                                               ; preds = %8
  %16 = zext i8 %13 to i32
  %17 = zext i8 %11 to i32
  %18 = sub nsw i32 %17, %16
  br label %19

19:                                               ; preds = %5, %3, %15
  %20 = phi i32 [ %18, %15 ], [ 0, %3 ], [ 0, %5 ]
  ret i32 %20
}

; Function Attrs: nofree norecurse nosync nounwind memory(read, inaccessiblemem: none)
define dso_local noundef i64 @strlen(ptr noundef %0) local_unnamed_addr #3 {
  br label %2

2:                                                ; preds = %2, %1
  %3 = phi ptr [ %0, %1 ], [ %6, %2 ]
  %4 = load i8, ptr %3, align 1, !tbaa !5
  %5 = icmp eq i8 %4, 0
  %6 = getelementptr inbounds i8, ptr %3, i64 1
  br i1 %5, label %7, label %2, !llvm.loop !16

7:                                                ; preds = %2
  %8 = ptrtoint ptr %3 to i64
  %9 = ptrtoint ptr %0 to i64
  %10 = sub i64 %8, %9
  ret i64 %10
}

; Function Attrs: nofree norecurse nosync nounwind memory(read, inaccessiblemem: none)
define dso_local signext range(i32 -255, 256) i32 @strcmp(ptr nocapture noundef readonly %0, ptr nocapture noundef readonly %1) local_unnamed_addr #3 {
  %3 = load i8, ptr %0, align 1, !tbaa !5
  %4 = icmp eq i8 %3, 0
  br i1 %4, label %20, label %5

5:                                                ; preds = %2, %11
  %6 = phi i8 [ %14, %11 ], [ %3, %2 ]
  %7 = phi ptr [ %12, %11 ], [ %1, %2 ]
  %8 = phi ptr [ %13, %11 ], [ %0, %2 ]
  %9 = load i8, ptr %7, align 1, !tbaa !5
  %10 = icmp eq i8 %6, %9
  br i1 %10, label %11, label %16

11:                                               ; preds = %5
  %12 = getelementptr inbounds i8, ptr %7, i64 1
  %13 = getelementptr inbounds i8, ptr %8, i64 1
  %14 = load i8, ptr %13, align 1, !tbaa !5
  %15 = icmp eq i8 %14, 0
  br i1 %15, label %16, label %5, !llvm.loop !17

16:                                               ; preds = %11, %5
  %17 = phi ptr [ %7, %5 ], [ %12, %11 ]
  %18 = phi i8 [ %6, %5 ], [ 0, %11 ]
  %19 = zext i8 %18 to i32
  br label %20

20:                                               ; preds = %16, %2
  %21 = phi ptr [ %1, %2 ], [ %17, %16 ]
  %22 = phi i32 [ 0, %2 ], [ %19, %16 ]
  %23 = load i8, ptr %21, align 1, !tbaa !5
  %24 = zext i8 %23 to i32
  %25 = sub nsw i32 %22, %24
  ret i32 %25
}

attributes #0 = { nofree norecurse nosync nounwind memory(readwrite, inaccessiblemem: none) "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #1 = { nofree norecurse nosync nounwind memory(write, inaccessiblemem: none) "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #2 = { nofree norecurse nosync nounwind memory(argmem: read) "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #3 = { nofree norecurse nosync nounwind memory(read, inaccessiblemem: none) "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }

!llvm.module.flags = !{!0, !1, !2, !4}

!0 = !{i32 1, !"wchar_size", i32 4}
!1 = !{i32 1, !"target-abi", !"lp64d"}
!2 = !{i32 6, !"riscv-isa", !3}
!3 = !{!"rv64i2p1_m2p0_a2p1_f2p2_d2p2_c2p0_zicsr2p0_zifencei2p0_zmmul1p0"}
!4 = !{i32 8, !"SmallDataLimit", i32 8}
!5 = !{!6, !6, i64 0}
!6 = !{!"omnipotent char", !7, i64 0}
!7 = !{!"Simple C/C++ TBAA"}
!8 = distinct !{!8, !9}
!9 = !{!"llvm.loop.mustprogress"}
!10 = distinct !{!10, !9}
!11 = distinct !{!11, !9}
!12 = distinct !{!12, !9}
!13 = distinct !{!13, !9}
!14 = distinct !{!14, !9}
!15 = distinct !{!15, !9}
!16 = distinct !{!16, !9}
!17 = distinct !{!17, !9}
