; ModuleID = 'int/parser/dictionary.c'
source_filename = "int/parser/dictionary.c"
target datalayout = "e-m:e-p:64:64-i64:64-i128:128-n32:64-S128"
target triple = "riscv64-unknown-unknown-elf"

%struct.WordClass = type { ptr, ptr, ptr, i32 }
%struct.Category = type { ptr, ptr, ptr, ptr, i32, i32, ptr }

@WORD_CLASSES = internal unnamed_addr constant [21 x %struct.WordClass] [%struct.WordClass { ptr @.str, ptr @.str.1, ptr @.str.2, i32 4 }, %struct.WordClass { ptr @.str.3, ptr @.str.1, ptr @.str.4, i32 5 }, %struct.WordClass { ptr @.str.5, ptr @.str.6, ptr @.str.4, i32 6 }, %struct.WordClass { ptr @.str.7, ptr @.str.6, ptr @.str.2, i32 6 }, %struct.WordClass { ptr @.str.8, ptr @.str.6, ptr @.str.9, i32 4 }, %struct.WordClass { ptr @.str.10, ptr @.str.6, ptr @.str.11, i32 4 }, %struct.WordClass { ptr @.str.12, ptr @.str.13, ptr @.str.2, i32 4 }, %struct.WordClass { ptr @.str.14, ptr @.str.15, ptr @.str.16, i32 3 }, %struct.WordClass { ptr @.str.17, ptr @.str.18, ptr @.str.2, i32 1 }, %struct.WordClass { ptr @.str.19, ptr @.str.20, ptr @.str.2, i32 1 }, %struct.WordClass { ptr @.str.21, ptr @.str.22, ptr @.str.2, i32 2 }, %struct.WordClass { ptr @.str.23, ptr @.str.24, ptr @.str.2, i32 2 }, %struct.WordClass { ptr @.str.25, ptr @.str.26, ptr @.str.2, i32 2 }, %struct.WordClass { ptr @.str.27, ptr @.str.28, ptr @.str.2, i32 2 }, %struct.WordClass { ptr @.str.29, ptr @.str.30, ptr @.str.2, i32 2 }, %struct.WordClass { ptr @.str.31, ptr @.str.32, ptr @.str.2, i32 1 }, %struct.WordClass { ptr @.str.33, ptr @.str.34, ptr @.str.2, i32 1 }, %struct.WordClass { ptr @.str.35, ptr @.str.36, ptr @.str.2, i32 1 }, %struct.WordClass { ptr @.str.37, ptr @.str.38, ptr @.str.2, i32 1 }, %struct.WordClass { ptr @.str.39, ptr @.str.40, ptr @.str.2, i32 1 }, %struct.WordClass { ptr @.str.41, ptr @.str.42, ptr @.str.2, i32 1 }], align 8
@categories = external dso_local local_unnamed_addr global [48 x %struct.Category], align 8
@root = internal unnamed_addr global ptr null, align 8
@.str = private unnamed_addr constant [6 x i8] c"Noun1\00", align 1
@.str.1 = private unnamed_addr constant [354 x i8] c"report market plant train light work water mark order record point ship hand form test guard paint turn book farm land signal answer question design pack load track support account river engine garden window teacher doctor village letter mountain bridge student kitchen road machine horse island sailor lawyer council harbour morning singer forest tower\00", align 1
@.str.2 = private unnamed_addr constant [1 x i8] zeroinitializer, align 1
@.str.3 = private unnamed_addr constant [6 x i8] c"Noun2\00", align 1
@.str.4 = private unnamed_addr constant [2 x i8] c"s\00", align 1
@.str.5 = private unnamed_addr constant [6 x i8] c"Verb1\00", align 1
@.str.6 = private unnamed_addr constant [275 x i8] c"report market plant train light work water mark order record point ship hand form test guard paint turn book farm land signal answer question design pack load track support account follow visit open clean want expect consider discover remember explain repair deliver collect\00", align 1
@.str.7 = private unnamed_addr constant [6 x i8] c"Verb2\00", align 1
@.str.8 = private unnamed_addr constant [5 x i8] c"Past\00", align 1
@.str.9 = private unnamed_addr constant [3 x i8] c"ed\00", align 1
@.str.10 = private unnamed_addr constant [7 x i8] c"Gerund\00", align 1
@.str.11 = private unnamed_addr constant [4 x i8] c"ing\00", align 1
@.str.12 = private unnamed_addr constant [4 x i8] c"Adj\00", align 1
@.str.13 = private unnamed_addr constant [91 x i8] c"old new light open clean quiet small green heavy early distant bright narrow strange local\00", align 1
@.str.14 = private unnamed_addr constant [4 x i8] c"Adv\00", align 1
@.str.15 = private unnamed_addr constant [53 x i8] c"quiet bright open strange slow rare usual quick near\00", align 1
@.str.16 = private unnamed_addr constant [3 x i8] c"ly\00", align 1
@.str.17 = private unnamed_addr constant [5 x i8] c"Det1\00", align 1
@.str.18 = private unnamed_addr constant [26 x i8] c"the a this that every her\00", align 1
@.str.19 = private unnamed_addr constant [5 x i8] c"Det2\00", align 1
@.str.20 = private unnamed_addr constant [24 x i8] c"the these some many her\00", align 1
@.str.21 = private unnamed_addr constant [6 x i8] c"Pron1\00", align 1
@.str.22 = private unnamed_addr constant [15 x i8] c"she he it that\00", align 1
@.str.23 = private unnamed_addr constant [6 x i8] c"Pron2\00", align 1
@.str.24 = private unnamed_addr constant [13 x i8] c"they we some\00", align 1
@.str.25 = private unnamed_addr constant [5 x i8] c"Prep\00", align 1
@.str.26 = private unnamed_addr constant [53 x i8] c"of in on with to for near after before under from by\00", align 1
@.str.27 = private unnamed_addr constant [5 x i8] c"Conj\00", align 1
@.str.28 = private unnamed_addr constant [35 x i8] c"and but because while after before\00", align 1
@.str.29 = private unnamed_addr constant [6 x i8] c"Modal\00", align 1
@.str.30 = private unnamed_addr constant [25 x i8] c"can will may must should\00", align 1
@.str.31 = private unnamed_addr constant [4 x i8] c"Be1\00", align 1
@.str.32 = private unnamed_addr constant [7 x i8] c"is was\00", align 1
@.str.33 = private unnamed_addr constant [4 x i8] c"Be2\00", align 1
@.str.34 = private unnamed_addr constant [9 x i8] c"are were\00", align 1
@.str.35 = private unnamed_addr constant [4 x i8] c"And\00", align 1
@.str.36 = private unnamed_addr constant [7 x i8] c"and or\00", align 1
@.str.37 = private unnamed_addr constant [5 x i8] c"That\00", align 1
@.str.38 = private unnamed_addr constant [5 x i8] c"that\00", align 1
@.str.39 = private unnamed_addr constant [3 x i8] c"To\00", align 1
@.str.40 = private unnamed_addr constant [3 x i8] c"to\00", align 1
@.str.41 = private unnamed_addr constant [5 x i8] c"Poss\00", align 1
@.str.42 = private unnamed_addr constant [3 x i8] c"'s\00", align 1

; Function Attrs: nounwind
define dso_local void @load_dictionary() local_unnamed_addr #0 {
  br label %2

1:                                                ; preds = %19
  ret void

2:                                                ; preds = %0, %19
  %3 = phi i64 [ 0, %0 ], [ %20, %19 ]
  %4 = getelementptr inbounds i8, ptr @WORD_CLASSES, i64 %3
  %5 = load ptr, ptr %4, align 8, !tbaa !5
  %6 = tail call signext i32 @category_named(ptr noundef %5) #3
  %7 = sext i32 %6 to i64
  %8 = getelementptr inbounds [48 x %struct.Category], ptr @categories, i64 0, i64 %7
  %9 = tail call ptr @allocate(i64 noundef 2048) #3
  %10 = getelementptr inbounds i8, ptr %8, i64 40
  store ptr %9, ptr %10, align 8, !tbaa !11
  %11 = getelementptr inbounds i8, ptr %4, i64 8
  %12 = load ptr, ptr %11, align 8, !tbaa !13
  %13 = load i8, ptr %12, align 1, !tbaa !14
  %14 = icmp eq i8 %13, 0
  br i1 %14, label %19, label %15

15:                                               ; preds = %2
  %16 = getelementptr inbounds i8, ptr %8, i64 36
  %17 = getelementptr inbounds i8, ptr %4, i64 16
  %18 = getelementptr inbounds i8, ptr %4, i64 24
  br label %22

19:                                               ; preds = %73, %2
  %20 = add nuw nsw i64 %3, 32
  %21 = icmp ult i64 %3, 640
  br i1 %21, label %2, label %1, !llvm.loop !15

22:                                               ; preds = %15, %73
  %23 = phi ptr [ %12, %15 ], [ %82, %73 ]
  %24 = tail call ptr @allocate(i64 noundef 32) #3
  %25 = load ptr, ptr %10, align 8, !tbaa !11
  %26 = load i32, ptr %16, align 4, !tbaa !17
  %27 = add nsw i32 %26, 1
  store i32 %27, ptr %16, align 4, !tbaa !17
  %28 = sext i32 %26 to i64
  %29 = getelementptr inbounds ptr, ptr %25, i64 %28
  store ptr %24, ptr %29, align 8, !tbaa !18
  br label %30

30:                                               ; preds = %34, %22
  %31 = phi ptr [ %23, %22 ], [ %35, %34 ]
  %32 = phi ptr [ %24, %22 ], [ %36, %34 ]
  %33 = load i8, ptr %31, align 1, !tbaa !14
  switch i8 %33, label %34 [
    i8 0, label %37
    i8 32, label %37
  ]

34:                                               ; preds = %30
  %35 = getelementptr inbounds i8, ptr %31, i64 1
  %36 = getelementptr inbounds i8, ptr %32, i64 1
  store i8 %33, ptr %32, align 1, !tbaa !14
  br label %30, !llvm.loop !19

37:                                               ; preds = %30, %30
  %38 = load ptr, ptr %17, align 8, !tbaa !20
  %39 = tail call i64 @strlen(ptr noundef %38) #3
  %40 = tail call ptr @memcpy(ptr noundef %32, ptr noundef %38, i64 noundef %39) #3
  %41 = getelementptr inbounds i8, ptr %24, i64 16
  store i32 %6, ptr %41, align 8, !tbaa !21
  %42 = load i32, ptr %18, align 8, !tbaa !23
  %43 = getelementptr inbounds i8, ptr %24, i64 20
  store i32 %42, ptr %43, align 4, !tbaa !24
  %44 = load i8, ptr %24, align 1, !tbaa !14
  br label %45

45:                                               ; preds = %68, %37
  %46 = phi i8 [ %70, %68 ], [ %44, %37 ]
  %47 = phi ptr [ %69, %68 ], [ %24, %37 ]
  %48 = phi ptr [ %72, %68 ], [ @root, %37 ]
  br label %49

49:                                               ; preds = %64, %45
  %50 = phi i8 [ %60, %64 ], [ %46, %45 ]
  %51 = phi ptr [ %67, %64 ], [ %48, %45 ]
  %52 = load ptr, ptr %51, align 8, !tbaa !18
  %53 = icmp eq ptr %52, null
  br i1 %53, label %56, label %54

54:                                               ; preds = %49
  %55 = load i8, ptr %52, align 8, !tbaa !25
  br label %59

56:                                               ; preds = %49
  %57 = tail call ptr @allocate(i64 noundef 40) #3
  store ptr %57, ptr %51, align 8, !tbaa !18
  store i8 %50, ptr %57, align 8, !tbaa !25
  %58 = load i8, ptr %47, align 1, !tbaa !14
  br label %59

59:                                               ; preds = %56, %54
  %60 = phi i8 [ %58, %56 ], [ %50, %54 ]
  %61 = phi i8 [ %50, %56 ], [ %55, %54 ]
  %62 = phi ptr [ %57, %56 ], [ %52, %54 ]
  %63 = icmp eq i8 %60, %61
  br i1 %63, label %68, label %64

64:                                               ; preds = %59
  %65 = icmp ult i8 %60, %61
  %66 = select i1 %65, i64 8, i64 24
  %67 = getelementptr inbounds i8, ptr %62, i64 %66
  br label %49

68:                                               ; preds = %59
  %69 = getelementptr inbounds i8, ptr %47, i64 1
  %70 = load i8, ptr %69, align 1, !tbaa !14
  %71 = icmp eq i8 %70, 0
  %72 = getelementptr inbounds i8, ptr %62, i64 16
  br i1 %71, label %73, label %45

73:                                               ; preds = %68
  %74 = getelementptr inbounds i8, ptr %62, i64 32
  %75 = load ptr, ptr %74, align 8, !tbaa !27
  %76 = getelementptr inbounds i8, ptr %24, i64 24
  store ptr %75, ptr %76, align 8, !tbaa !28
  %77 = load ptr, ptr %51, align 8, !tbaa !18
  %78 = getelementptr inbounds i8, ptr %77, i64 32
  store ptr %24, ptr %78, align 8, !tbaa !27
  %79 = load i8, ptr %31, align 1, !tbaa !14
  %80 = icmp eq i8 %79, 32
  %81 = zext i1 %80 to i64
  %82 = getelementptr inbounds i8, ptr %31, i64 %81
  %83 = load i8, ptr %82, align 1, !tbaa !14
  %84 = icmp eq i8 %83, 0
  br i1 %84, label %19, label %22, !llvm.loop !29
}

declare dso_local signext i32 @category_named(ptr noundef) local_unnamed_addr #1

declare dso_local ptr @allocate(i64 noundef) local_unnamed_addr #1

declare dso_local ptr @memcpy(ptr noundef, ptr noundef, i64 noundef) local_unnamed_addr #1

declare dso_local i64 @strlen(ptr noundef) local_unnamed_addr #1

; Function Attrs: nofree norecurse nosync nounwind memory(read, argmem: readwrite, inaccessiblemem: none)
define dso_local ptr @look_up(ptr nocapture noundef %0) local_unnamed_addr #2 {
  %2 = load ptr, ptr @root, align 8, !tbaa !18
  %3 = icmp eq ptr %2, null
  br i1 %3, label %31, label %4

4:                                                ; preds = %1
  %5 = load ptr, ptr %0, align 8, !tbaa !18
  %6 = load i8, ptr %5, align 1, !tbaa !14
  br label %7

7:                                                ; preds = %4, %24
  %8 = phi i8 [ %26, %24 ], [ %6, %4 ]
  %9 = phi ptr [ %29, %24 ], [ %2, %4 ]
  %10 = phi ptr [ %27, %24 ], [ %5, %4 ]
  %11 = load i8, ptr %9, align 8, !tbaa !25
  %12 = icmp eq i8 %8, %11
  br i1 %12, label %16, label %13

13:                                               ; preds = %7
  %14 = icmp ult i8 %8, %11
  %15 = select i1 %14, i64 8, i64 24
  br label %24

16:                                               ; preds = %7
  %17 = getelementptr inbounds i8, ptr %10, i64 1
  %18 = load i8, ptr %17, align 1, !tbaa !14
  %19 = icmp eq i8 %18, 32
  br i1 %19, label %20, label %24

20:                                               ; preds = %16
  %21 = getelementptr inbounds i8, ptr %10, i64 2
  store ptr %21, ptr %0, align 8, !tbaa !18
  %22 = getelementptr inbounds i8, ptr %9, i64 32
  %23 = load ptr, ptr %22, align 8, !tbaa !27
  br label %31

24:                                               ; preds = %16, %13
  %25 = phi i64 [ %15, %13 ], [ 16, %16 ]
  %26 = phi i8 [ %8, %13 ], [ %18, %16 ]
  %27 = phi ptr [ %10, %13 ], [ %17, %16 ]
  %28 = getelementptr inbounds i8, ptr %9, i64 %25
  %29 = load ptr, ptr %28, align 8, !tbaa !18
  %30 = icmp eq ptr %29, null
  br i1 %30, label %31, label %7, !llvm.loop !30

31:                                               ; preds = %24, %1, %20
  %32 = phi ptr [ %23, %20 ], [ null, %1 ], [ null, %24 ]
  ret ptr %32
}

attributes #0 = { nounwind "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #1 = { "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #2 = { nofree norecurse nosync nounwind memory(read, argmem: readwrite, inaccessiblemem: none) "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #3 = { nobuiltin nounwind "no-builtins" }

!llvm.module.flags = !{!0, !1, !2, !4}

!0 = !{i32 1, !"wchar_size", i32 4}
!1 = !{i32 1, !"target-abi", !"lp64d"}
!2 = !{i32 6, !"riscv-isa", !3}
!3 = !{!"rv64i2p1_m2p0_a2p1_f2p2_d2p2_c2p0_zicsr2p0_zifencei2p0_zmmul1p0"}
!4 = !{i32 8, !"SmallDataLimit", i32 8}
!5 = !{!6, !7, i64 0}
!6 = !{!"", !7, i64 0, !7, i64 8, !7, i64 16, !10, i64 24}
!7 = !{!"any pointer", !8, i64 0}
!8 = !{!"omnipotent char", !9, i64 0}
!9 = !{!"Simple C/C++ TBAA"}
!10 = !{!"int", !8, i64 0}
!11 = !{!12, !7, i64 40}
!12 = !{!"", !7, i64 0, !7, i64 8, !7, i64 16, !7, i64 24, !10, i64 32, !10, i64 36, !7, i64 40}
!13 = !{!6, !7, i64 8}
!14 = !{!8, !8, i64 0}
!15 = distinct !{!15, !16}
!16 = !{!"llvm.loop.mustprogress"}
!17 = !{!12, !10, i64 36}
!18 = !{!7, !7, i64 0}
!19 = distinct !{!19, !16}
!20 = !{!6, !7, i64 16}
!21 = !{!22, !10, i64 16}
!22 = !{!"Entry", !8, i64 0, !10, i64 16, !10, i64 20, !7, i64 24}
!23 = !{!6, !10, i64 24}
!24 = !{!22, !10, i64 20}
!25 = !{!26, !8, i64 0}
!26 = !{!"Letter", !8, i64 0, !7, i64 8, !7, i64 16, !7, i64 24, !7, i64 32}
!27 = !{!26, !7, i64 32}
!28 = !{!22, !7, i64 24}
!29 = distinct !{!29, !16}
!30 = distinct !{!30, !16}
