; ModuleID = 'int/lisp/heap.c'
source_filename = "int/lisp/heap.c"
target datalayout = "e-m:e-p:64:64-i64:64-i128:128-n32:64-S128"
target triple = "riscv64-unknown-unknown-elf"

%struct.Heap = type { ptr, ptr, i64, i64, i64, i64, [256 x i64], [4096 x i64] }

@spare_space = internal unnamed_addr global ptr null, align 8
@heap = dso_local global %struct.Heap zeroinitializer, align 8
@.str = private unnamed_addr constant [4 x i8] c"nil\00", align 1
@.str.1 = private unnamed_addr constant [2 x i8] c"t\00", align 1
@symbols = internal unnamed_addr global ptr null, align 8

; Function Attrs: nounwind
define dso_local void @start_heap() local_unnamed_addr #0 {
  %1 = tail call ptr @allocate(i64 noundef 32768) #4
  store ptr %1, ptr @spare_space, align 8, !tbaa !5
  %2 = tail call ptr @allocate(i64 noundef 32768) #4
  store ptr %2, ptr @heap, align 8, !tbaa !9
  %3 = getelementptr inbounds i8, ptr %2, i64 32768
  store ptr %3, ptr getelementptr inbounds (i8, ptr @heap, i64 8), align 8, !tbaa !12
  br label %4

4:                                                ; preds = %8, %0
  %5 = phi ptr [ @symbols, %0 ], [ %6, %8 ]
  %6 = load ptr, ptr %5, align 8, !tbaa !5
  %7 = icmp eq ptr %6, null
  br i1 %7, label %12, label %8

8:                                                ; preds = %4
  %9 = getelementptr inbounds i8, ptr %6, i64 16
  %10 = tail call signext i32 @strcmp(ptr noundef nonnull %9, ptr noundef nonnull @.str) #4
  %11 = icmp eq i32 %10, 0
  br i1 %11, label %18, label %4, !llvm.loop !13

12:                                               ; preds = %4
  %13 = tail call ptr @allocate(i64 noundef 40) #4
  %14 = getelementptr inbounds i8, ptr %13, i64 16
  %15 = tail call i64 @strlen(ptr noundef nonnull @.str) #4
  %16 = tail call ptr @memcpy(ptr noundef nonnull %14, ptr noundef nonnull @.str, i64 noundef %15) #4
  %17 = load ptr, ptr @symbols, align 8, !tbaa !5
  store ptr %17, ptr %13, align 8, !tbaa !15
  store ptr %13, ptr @symbols, align 8, !tbaa !5
  br label %18

18:                                               ; preds = %8, %12
  %19 = phi ptr [ %13, %12 ], [ %6, %8 ]
  %20 = ptrtoint ptr %19 to i64
  %21 = add i64 %20, 2
  store i64 %21, ptr getelementptr inbounds (i8, ptr @heap, i64 16), align 8, !tbaa !17
  br label %22

22:                                               ; preds = %26, %18
  %23 = phi ptr [ @symbols, %18 ], [ %24, %26 ]
  %24 = load ptr, ptr %23, align 8, !tbaa !5
  %25 = icmp eq ptr %24, null
  br i1 %25, label %30, label %26

26:                                               ; preds = %22
  %27 = getelementptr inbounds i8, ptr %24, i64 16
  %28 = tail call signext i32 @strcmp(ptr noundef nonnull %27, ptr noundef nonnull @.str.1) #4
  %29 = icmp eq i32 %28, 0
  br i1 %29, label %36, label %22, !llvm.loop !13

30:                                               ; preds = %22
  %31 = tail call ptr @allocate(i64 noundef 40) #4
  %32 = getelementptr inbounds i8, ptr %31, i64 16
  %33 = tail call i64 @strlen(ptr noundef nonnull @.str.1) #4
  %34 = tail call ptr @memcpy(ptr noundef nonnull %32, ptr noundef nonnull @.str.1, i64 noundef %33) #4
  %35 = load ptr, ptr @symbols, align 8, !tbaa !5
  store ptr %35, ptr %31, align 8, !tbaa !15
  store ptr %31, ptr @symbols, align 8, !tbaa !5
  br label %36

36:                                               ; preds = %26, %30
  %37 = phi ptr [ %31, %30 ], [ %24, %26 ]
  %38 = ptrtoint ptr %37 to i64
  %39 = add i64 %38, 2
  store i64 %39, ptr getelementptr inbounds (i8, ptr @heap, i64 24), align 8, !tbaa !18
  ret void
}

declare dso_local ptr @allocate(i64 noundef) local_unnamed_addr #1

; Function Attrs: nounwind
define dso_local i64 @intern(ptr noundef %0) local_unnamed_addr #0 {
  br label %2

2:                                                ; preds = %6, %1
  %3 = phi ptr [ @symbols, %1 ], [ %4, %6 ]
  %4 = load ptr, ptr %3, align 8, !tbaa !5
  %5 = icmp eq ptr %4, null
  br i1 %5, label %10, label %6

6:                                                ; preds = %2
  %7 = getelementptr inbounds i8, ptr %4, i64 16
  %8 = tail call signext i32 @strcmp(ptr noundef nonnull %7, ptr noundef %0) #4
  %9 = icmp eq i32 %8, 0
  br i1 %9, label %16, label %2, !llvm.loop !13

10:                                               ; preds = %2
  %11 = tail call ptr @allocate(i64 noundef 40) #4
  %12 = getelementptr inbounds i8, ptr %11, i64 16
  %13 = tail call i64 @strlen(ptr noundef %0) #4
  %14 = tail call ptr @memcpy(ptr noundef nonnull %12, ptr noundef %0, i64 noundef %13) #4
  %15 = load ptr, ptr @symbols, align 8, !tbaa !5
  store ptr %15, ptr %11, align 8, !tbaa !15
  store ptr %11, ptr @symbols, align 8, !tbaa !5
  br label %16

16:                                               ; preds = %6, %10
  %17 = phi ptr [ %11, %10 ], [ %4, %6 ]
  %18 = ptrtoint ptr %17 to i64
  %19 = add i64 %18, 2
  ret i64 %19
}

declare dso_local signext i32 @strcmp(ptr noundef, ptr noundef) local_unnamed_addr #1

declare dso_local ptr @memcpy(ptr noundef, ptr noundef, i64 noundef) local_unnamed_addr #1

declare dso_local i64 @strlen(ptr noundef) local_unnamed_addr #1

; Function Attrs: nofree norecurse nosync nounwind memory(readwrite, inaccessiblemem: none)
define dso_local void @collect_garbage(ptr noundef readnone %0) local_unnamed_addr #2 {
  %2 = load ptr, ptr @spare_space, align 8, !tbaa !5
  store ptr %2, ptr @heap, align 8, !tbaa !9
  %3 = load ptr, ptr getelementptr inbounds (i8, ptr @heap, i64 8), align 8, !tbaa !12
  %4 = getelementptr inbounds i8, ptr %3, i64 -32768
  store ptr %4, ptr @spare_space, align 8, !tbaa !5
  %5 = getelementptr inbounds i8, ptr %2, i64 32768
  store ptr %5, ptr getelementptr inbounds (i8, ptr @heap, i64 8), align 8, !tbaa !12
  %6 = load i64, ptr getelementptr inbounds (i8, ptr @heap, i64 40), align 8, !tbaa !19
  %7 = icmp eq i64 %6, 0
  br i1 %7, label %8, label %11

8:                                                ; preds = %35, %1
  %9 = phi ptr [ %2, %1 ], [ %37, %35 ]
  %10 = icmp ugt ptr %0, getelementptr inbounds (i8, ptr @heap, i64 2096)
  br i1 %10, label %43, label %40

11:                                               ; preds = %1, %35
  %12 = phi i64 [ %36, %35 ], [ %6, %1 ]
  %13 = phi ptr [ %37, %35 ], [ %2, %1 ]
  %14 = phi i64 [ %38, %35 ], [ 0, %1 ]
  %15 = getelementptr inbounds [256 x i64], ptr getelementptr inbounds (i8, ptr @heap, i64 48), i64 0, i64 %14
  %16 = load i64, ptr %15, align 8, !tbaa !20
  %17 = and i64 %16, 7
  %18 = icmp eq i64 %17, 0
  br i1 %18, label %19, label %35

19:                                               ; preds = %11
  %20 = inttoptr i64 %16 to ptr
  %21 = load i64, ptr %20, align 8, !tbaa !21
  %22 = icmp eq i64 %21, 6
  br i1 %22, label %23, label %26

23:                                               ; preds = %19
  %24 = getelementptr inbounds i8, ptr %20, i64 8
  %25 = load i64, ptr %24, align 8, !tbaa !23
  br label %31

26:                                               ; preds = %19
  tail call void @llvm.memcpy.p0.p0.i64(ptr noundef nonnull align 8 dereferenceable(16) %13, ptr noundef nonnull align 8 dereferenceable(16) %20, i64 16, i1 false), !tbaa.struct !24
  %27 = load ptr, ptr @heap, align 8, !tbaa !9
  %28 = getelementptr inbounds i8, ptr %27, i64 16
  store ptr %28, ptr @heap, align 8, !tbaa !9
  %29 = ptrtoint ptr %27 to i64
  store i64 6, ptr %20, align 8, !tbaa !20
  %30 = getelementptr inbounds i8, ptr %20, i64 8
  store i64 %29, ptr %30, align 8, !tbaa !20
  br label %31

31:                                               ; preds = %26, %23
  %32 = phi ptr [ %13, %23 ], [ %28, %26 ]
  %33 = phi i64 [ %25, %23 ], [ %29, %26 ]
  store i64 %33, ptr %15, align 8, !tbaa !20
  %34 = load i64, ptr getelementptr inbounds (i8, ptr @heap, i64 40), align 8, !tbaa !19
  br label %35

35:                                               ; preds = %11, %31
  %36 = phi i64 [ %12, %11 ], [ %34, %31 ]
  %37 = phi ptr [ %13, %11 ], [ %32, %31 ]
  %38 = add nuw i64 %14, 1
  %39 = icmp ult i64 %38, %36
  br i1 %39, label %11, label %8, !llvm.loop !25

40:                                               ; preds = %64, %8
  %41 = phi ptr [ %9, %8 ], [ %65, %64 ]
  %42 = icmp ult ptr %2, %41
  br i1 %42, label %68, label %114

43:                                               ; preds = %8, %64
  %44 = phi ptr [ %65, %64 ], [ %9, %8 ]
  %45 = phi ptr [ %66, %64 ], [ getelementptr inbounds (i8, ptr @heap, i64 2096), %8 ]
  %46 = load i64, ptr %45, align 8, !tbaa !20
  %47 = and i64 %46, 7
  %48 = icmp eq i64 %47, 0
  br i1 %48, label %49, label %64

49:                                               ; preds = %43
  %50 = inttoptr i64 %46 to ptr
  %51 = load i64, ptr %50, align 8, !tbaa !21
  %52 = icmp eq i64 %51, 6
  br i1 %52, label %53, label %56

53:                                               ; preds = %49
  %54 = getelementptr inbounds i8, ptr %50, i64 8
  %55 = load i64, ptr %54, align 8, !tbaa !23
  br label %61

56:                                               ; preds = %49
  tail call void @llvm.memcpy.p0.p0.i64(ptr noundef nonnull align 8 dereferenceable(16) %44, ptr noundef nonnull align 8 dereferenceable(16) %50, i64 16, i1 false), !tbaa.struct !24
  %57 = load ptr, ptr @heap, align 8, !tbaa !9
  %58 = getelementptr inbounds i8, ptr %57, i64 16
  store ptr %58, ptr @heap, align 8, !tbaa !9
  %59 = ptrtoint ptr %57 to i64
  store i64 6, ptr %50, align 8, !tbaa !20
  %60 = getelementptr inbounds i8, ptr %50, i64 8
  store i64 %59, ptr %60, align 8, !tbaa !20
  br label %61

61:                                               ; preds = %56, %53
  %62 = phi ptr [ %44, %53 ], [ %58, %56 ]
  %63 = phi i64 [ %55, %53 ], [ %59, %56 ]
  store i64 %63, ptr %45, align 8, !tbaa !20
  br label %64

64:                                               ; preds = %43, %61
  %65 = phi ptr [ %44, %43 ], [ %62, %61 ]
  %66 = getelementptr inbounds i8, ptr %45, i64 8
  %67 = icmp ult ptr %66, %0
  br i1 %67, label %43, label %40, !llvm.loop !26

68:                                               ; preds = %40, %110
  %69 = phi ptr [ %111, %110 ], [ %41, %40 ]
  %70 = phi ptr [ %112, %110 ], [ %2, %40 ]
  %71 = load i64, ptr %70, align 8, !tbaa !20
  %72 = and i64 %71, 7
  %73 = icmp eq i64 %72, 0
  br i1 %73, label %74, label %89

74:                                               ; preds = %68
  %75 = inttoptr i64 %71 to ptr
  %76 = load i64, ptr %75, align 8, !tbaa !21
  %77 = icmp eq i64 %76, 6
  br i1 %77, label %78, label %81

78:                                               ; preds = %74
  %79 = getelementptr inbounds i8, ptr %75, i64 8
  %80 = load i64, ptr %79, align 8, !tbaa !23
  br label %86

81:                                               ; preds = %74
  tail call void @llvm.memcpy.p0.p0.i64(ptr noundef nonnull align 8 dereferenceable(16) %69, ptr noundef nonnull align 8 dereferenceable(16) %75, i64 16, i1 false), !tbaa.struct !24
  %82 = load ptr, ptr @heap, align 8, !tbaa !9
  %83 = getelementptr inbounds i8, ptr %82, i64 16
  store ptr %83, ptr @heap, align 8, !tbaa !9
  %84 = ptrtoint ptr %82 to i64
  store i64 6, ptr %75, align 8, !tbaa !20
  %85 = getelementptr inbounds i8, ptr %75, i64 8
  store i64 %84, ptr %85, align 8, !tbaa !20
  br label %86

86:                                               ; preds = %81, %78
  %87 = phi ptr [ %69, %78 ], [ %83, %81 ]
  %88 = phi i64 [ %80, %78 ], [ %84, %81 ]
  store i64 %88, ptr %70, align 8, !tbaa !20
  br label %89

89:                                               ; preds = %68, %86
  %90 = phi ptr [ %69, %68 ], [ %87, %86 ]
  %91 = getelementptr inbounds i8, ptr %70, i64 8
  %92 = load i64, ptr %91, align 8, !tbaa !20
  %93 = and i64 %92, 7
  %94 = icmp eq i64 %93, 0
  br i1 %94, label %95, label %110

95:                                               ; preds = %89
  %96 = inttoptr i64 %92 to ptr
  %97 = load i64, ptr %96, align 8, !tbaa !21
  %98 = icmp eq i64 %97, 6
  br i1 %98, label %99, label %102

99:                                               ; preds = %95
  %100 = getelementptr inbounds i8, ptr %96, i64 8
  %101 = load i64, ptr %100, align 8, !tbaa !23
  br label %107

102:                                              ; preds = %95
  tail call void @llvm.memcpy.p0.p0.i64(ptr noundef nonnull align 8 dereferenceable(16) %90, ptr noundef nonnull align 8 dereferenceable(16) %96, i64 16, i1 false), !tbaa.struct !24
  %103 = load ptr, ptr @heap, align 8, !tbaa !9
  %104 = getelementptr inbounds i8, ptr %103, i64 16
  store ptr %104, ptr @heap, align 8, !tbaa !9
  %105 = ptrtoint ptr %103 to i64
  store i64 6, ptr %96, align 8, !tbaa !20
  %106 = getelementptr inbounds i8, ptr %96, i64 8
  store i64 %105, ptr %106, align 8, !tbaa !20
  br label %107

107:                                              ; preds = %102, %99
  %108 = phi ptr [ %90, %99 ], [ %104, %102 ]
  %109 = phi i64 [ %101, %99 ], [ %105, %102 ]
  store i64 %109, ptr %91, align 8, !tbaa !20
  br label %110

110:                                              ; preds = %89, %107
  %111 = phi ptr [ %90, %89 ], [ %108, %107 ]
  %112 = getelementptr inbounds i8, ptr %70, i64 16
  %113 = icmp ult ptr %112, %111
  br i1 %113, label %68, label %114, !llvm.loop !27

114:                                              ; preds = %110, %40
  %115 = load i64, ptr getelementptr inbounds (i8, ptr @heap, i64 32), align 8, !tbaa !28
  %116 = add nsw i64 %115, 1
  store i64 %116, ptr getelementptr inbounds (i8, ptr @heap, i64 32), align 8, !tbaa !28
  ret void
}

; Function Attrs: mustprogress nocallback nofree nounwind willreturn memory(argmem: readwrite)
declare void @llvm.memcpy.p0.p0.i64(ptr noalias nocapture writeonly, ptr noalias nocapture readonly, i64, i1 immarg) #3

attributes #0 = { nounwind "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #1 = { "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #2 = { nofree norecurse nosync nounwind memory(readwrite, inaccessiblemem: none) "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #3 = { mustprogress nocallback nofree nounwind willreturn memory(argmem: readwrite) }
attributes #4 = { nobuiltin nounwind "no-builtins" }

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
!9 = !{!10, !6, i64 0}
!10 = !{!"", !6, i64 0, !6, i64 8, !11, i64 16, !11, i64 24, !11, i64 32, !11, i64 40, !7, i64 48, !7, i64 2096}
!11 = !{!"long", !7, i64 0}
!12 = !{!10, !6, i64 8}
!13 = distinct !{!13, !14}
!14 = !{!"llvm.loop.mustprogress"}
!15 = !{!16, !6, i64 0}
!16 = !{!"Symbol", !6, i64 0, !11, i64 8, !7, i64 16}
!17 = !{!10, !11, i64 16}
!18 = !{!10, !11, i64 24}
!19 = !{!10, !11, i64 40}
!20 = !{!11, !11, i64 0}
!21 = !{!22, !11, i64 0}
!22 = !{!"", !11, i64 0, !11, i64 8}
!23 = !{!22, !11, i64 8}
!24 = !{i64 0, i64 8, !20, i64 8, i64 8, !20}
!25 = distinct !{!25, !14}
!26 = distinct !{!26, !14}
!27 = distinct !{!27, !14}
!28 = !{!10, !11, i64 32}
