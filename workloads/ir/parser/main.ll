; ModuleID = 'int/parser/main.c'
source_filename = "int/parser/main.c"
target datalayout = "e-m:e-p:64:64-i64:64-i128:128-n32:64-S128"
target triple = "riscv64-unknown-unknown-elf"

%struct.Random = type { i64 }

@main.derivation_costs = internal unnamed_addr global [700 x i32] zeroinitializer, align 4
@.str = private unnamed_addr constant [21 x i8] c"the rivers are old .\00", align 1
@.str.1 = private unnamed_addr constant [20 x i8] c"the rivers is old .\00", align 1
@.str.2 = private unnamed_addr constant [23 x i8] c"subject and verb agree\00", align 1
@.str.3 = private unnamed_addr constant [22 x i8] c"every sentence parses\00", align 1
@.str.4 = private unnamed_addr constant [35 x i8] c"a tree has its cost and every word\00", align 1
@.str.5 = private unnamed_addr constant [40 x i8] c"no derivation is cheaper than the parse\00", align 1
@.str.6 = private unnamed_addr constant [10 x i8] c"sentences\00", align 1
@.str.7 = private unnamed_addr constant [8 x i8] c"phrases\00", align 1
@phrases_built = external dso_local local_unnamed_addr global i64, align 8
@.str.8 = private unnamed_addr constant [21 x i8] c"cheaper than written\00", align 1
@.str.9 = private unnamed_addr constant [11 x i8] c"total cost\00", align 1
@.str.10 = private unnamed_addr constant [24 x i8] c"a word has its category\00", align 1
@.str.11 = private unnamed_addr constant [27 x i8] c"a tree spells its sentence\00", align 1
@.str.12 = private unnamed_addr constant [40 x i8] c"a phrase follows a rule of its category\00", align 1

; Function Attrs: nounwind
define dso_local noundef signext i32 @main() local_unnamed_addr #0 {
  %1 = alloca ptr, align 8
  %2 = alloca %struct.Random, align 8
  %3 = alloca ptr, align 8
  %4 = tail call ptr @allocate(i64 noundef 448000) #4
  call void @llvm.lifetime.start.p0(i64 8, ptr nonnull %1) #5
  store ptr %4, ptr %1, align 8, !tbaa !5
  call void @llvm.lifetime.start.p0(i64 8, ptr nonnull %2) #5
  store i64 1011285232303008071, ptr %2, align 8
  tail call void @load_grammar() #4
  tail call void @load_dictionary() #4
  %5 = tail call ptr @parse_sentence(ptr noundef nonnull @.str) #4
  %6 = icmp eq ptr %5, null
  br i1 %6, label %10, label %7

7:                                                ; preds = %0
  %8 = tail call ptr @parse_sentence(ptr noundef nonnull @.str.1) #4
  %9 = icmp eq ptr %8, null
  br i1 %9, label %12, label %10

10:                                               ; preds = %0, %7
  tail call void @fail(ptr noundef nonnull @.str.2) #6
  unreachable

11:                                               ; preds = %12
  call void @begin_work() #4
  call void @llvm.lifetime.start.p0(i64 8, ptr nonnull %3) #5
  store ptr %4, ptr %3, align 8, !tbaa !5
  br label %20

12:                                               ; preds = %7, %12
  %13 = phi i64 [ %16, %12 ], [ 0, %7 ]
  %14 = call signext i32 @generate_sentence(ptr noundef nonnull %1, ptr noundef nonnull %2) #4
  %15 = getelementptr inbounds [700 x i32], ptr @main.derivation_costs, i64 0, i64 %13
  store i32 %14, ptr %15, align 4, !tbaa !9
  %16 = add nuw nsw i64 %13, 1
  %17 = icmp eq i64 %16, 700
  br i1 %17, label %11, label %12, !llvm.loop !11

18:                                               ; preds = %44
  call void @report(ptr noundef nonnull @.str.6, i64 noundef 700) #4
  %19 = load i64, ptr @phrases_built, align 8, !tbaa !13
  call void @report(ptr noundef nonnull @.str.7, i64 noundef %19) #4
  call void @report(ptr noundef nonnull @.str.8, i64 noundef %49) #4
  call void @report(ptr noundef nonnull @.str.9, i64 noundef %46) #4
  call void @llvm.lifetime.end.p0(i64 8, ptr nonnull %3) #5
  call void @llvm.lifetime.end.p0(i64 8, ptr nonnull %2) #5
  call void @llvm.lifetime.end.p0(i64 8, ptr nonnull %1) #5
  ret i32 0

20:                                               ; preds = %11, %44
  %21 = phi ptr [ %4, %11 ], [ %35, %44 ]
  %22 = phi i64 [ 0, %11 ], [ %50, %44 ]
  %23 = phi i64 [ 0, %11 ], [ %49, %44 ]
  %24 = phi i64 [ 0, %11 ], [ %46, %44 ]
  %25 = call ptr @parse_sentence(ptr noundef %21) #4
  %26 = icmp eq ptr %25, null
  br i1 %26, label %27, label %28

27:                                               ; preds = %20
  call void @fail(ptr noundef nonnull @.str.3) #6
  unreachable

28:                                               ; preds = %20
  %29 = call fastcc signext i32 @check_tree(ptr noundef nonnull %25, i32 noundef signext 0, ptr noundef nonnull %3) #7
  %30 = getelementptr inbounds i8, ptr %25, i64 4
  %31 = load i32, ptr %30, align 4, !tbaa !15
  %32 = icmp eq i32 %29, %31
  br i1 %32, label %33, label %38

33:                                               ; preds = %28
  %34 = load ptr, ptr %3, align 8, !tbaa !5
  %35 = getelementptr inbounds i8, ptr %34, i64 1
  store ptr %35, ptr %3, align 8, !tbaa !5
  %36 = load i8, ptr %34, align 1, !tbaa !17
  %37 = icmp eq i8 %36, 46
  br i1 %37, label %39, label %38

38:                                               ; preds = %28, %33
  call void @fail(ptr noundef nonnull @.str.4) #6
  unreachable

39:                                               ; preds = %33
  %40 = getelementptr inbounds [700 x i32], ptr @main.derivation_costs, i64 0, i64 %22
  %41 = load i32, ptr %40, align 4, !tbaa !9
  %42 = icmp sgt i32 %29, %41
  br i1 %42, label %43, label %44

43:                                               ; preds = %39
  call void @fail(ptr noundef nonnull @.str.5) #6
  unreachable

44:                                               ; preds = %39
  %45 = sext i32 %29 to i64
  %46 = add nsw i64 %24, %45
  %47 = icmp slt i32 %29, %41
  %48 = zext i1 %47 to i64
  %49 = add nuw nsw i64 %23, %48
  %50 = add nuw nsw i64 %22, 1
  %51 = icmp eq i64 %50, 700
  br i1 %51, label %18, label %20, !llvm.loop !18
}

; Function Attrs: mustprogress nocallback nofree nosync nounwind willreturn memory(argmem: readwrite)
declare void @llvm.lifetime.start.p0(i64 immarg, ptr nocapture) #1

declare dso_local ptr @allocate(i64 noundef) local_unnamed_addr #2

declare dso_local void @load_grammar() local_unnamed_addr #2

declare dso_local void @load_dictionary() local_unnamed_addr #2

declare dso_local ptr @parse_sentence(ptr noundef) local_unnamed_addr #2

declare dso_local signext i32 @generate_sentence(ptr noundef, ptr noundef) local_unnamed_addr #2

; Function Attrs: mustprogress nocallback nofree nosync nounwind willreturn memory(argmem: readwrite)
declare void @llvm.lifetime.end.p0(i64 immarg, ptr nocapture) #1

declare dso_local void @begin_work() local_unnamed_addr #2

; Function Attrs: nounwind
define internal fastcc signext i32 @check_tree(ptr nocapture noundef readonly %0, i32 noundef signext %1, ptr nocapture noundef %2) unnamed_addr #0 {
  %4 = getelementptr inbounds i8, ptr %0, i64 8
  %5 = load ptr, ptr %4, align 8, !tbaa !19
  %6 = icmp eq ptr %5, null
  br i1 %6, label %7, label %34

7:                                                ; preds = %54, %3
  %8 = phi i32 [ 0, %3 ], [ %57, %54 ]
  %9 = phi ptr [ %0, %3 ], [ %56, %54 ]
  %10 = phi i32 [ %1, %3 ], [ %52, %54 ]
  %11 = getelementptr inbounds i8, ptr %9, i64 16
  %12 = load ptr, ptr %11, align 8, !tbaa !20
  %13 = tail call i64 @strlen(ptr noundef %12) #4
  %14 = load ptr, ptr %11, align 8, !tbaa !20
  %15 = getelementptr inbounds i8, ptr %14, i64 16
  %16 = load i32, ptr %15, align 8, !tbaa !21
  %17 = icmp eq i32 %16, %10
  br i1 %17, label %19, label %18

18:                                               ; preds = %7
  tail call void @fail(ptr noundef nonnull @.str.10) #6
  unreachable

19:                                               ; preds = %7
  %20 = load ptr, ptr %2, align 8, !tbaa !5
  %21 = tail call signext i32 @memcmp(ptr noundef %20, ptr noundef nonnull %14, i64 noundef %13) #4
  %22 = icmp eq i32 %21, 0
  br i1 %22, label %23, label %28

23:                                               ; preds = %19
  %24 = load ptr, ptr %2, align 8, !tbaa !5
  %25 = getelementptr i8, ptr %24, i64 %13
  %26 = load i8, ptr %25, align 1, !tbaa !17
  %27 = icmp eq i8 %26, 32
  br i1 %27, label %29, label %28

28:                                               ; preds = %19, %23
  tail call void @fail(ptr noundef nonnull @.str.11) #6
  unreachable

29:                                               ; preds = %23
  %30 = getelementptr i8, ptr %25, i64 1
  store ptr %30, ptr %2, align 8, !tbaa !5
  %31 = load ptr, ptr %11, align 8, !tbaa !20
  %32 = getelementptr inbounds i8, ptr %31, i64 20
  %33 = load i32, ptr %32, align 4, !tbaa !23
  br label %61

34:                                               ; preds = %3, %54
  %35 = phi ptr [ %59, %54 ], [ %5, %3 ]
  %36 = phi i32 [ %52, %54 ], [ %1, %3 ]
  %37 = phi ptr [ %56, %54 ], [ %0, %3 ]
  %38 = phi i32 [ %57, %54 ], [ 0, %3 ]
  %39 = load i32, ptr %35, align 8, !tbaa !24
  %40 = icmp eq i32 %39, %36
  br i1 %40, label %42, label %41

41:                                               ; preds = %34
  tail call void @fail(ptr noundef nonnull @.str.12) #6
  unreachable

42:                                               ; preds = %34
  %43 = getelementptr inbounds i8, ptr %35, i64 16
  %44 = load i32, ptr %43, align 8, !tbaa !26
  %45 = getelementptr inbounds i8, ptr %37, i64 24
  %46 = load ptr, ptr %45, align 8, !tbaa !27
  %47 = getelementptr inbounds i8, ptr %35, i64 4
  %48 = load i32, ptr %47, align 4, !tbaa !28
  %49 = tail call fastcc signext i32 @check_tree(ptr noundef %46, i32 noundef signext %48, ptr noundef %2) #7
  %50 = add nsw i32 %49, %44
  %51 = getelementptr inbounds i8, ptr %35, i64 8
  %52 = load i32, ptr %51, align 8, !tbaa !29
  %53 = icmp eq i32 %52, -1
  br i1 %53, label %61, label %54

54:                                               ; preds = %42
  %55 = getelementptr inbounds i8, ptr %37, i64 32
  %56 = load ptr, ptr %55, align 8, !tbaa !30
  %57 = add nsw i32 %50, %38
  %58 = getelementptr inbounds i8, ptr %56, i64 8
  %59 = load ptr, ptr %58, align 8, !tbaa !19
  %60 = icmp eq ptr %59, null
  br i1 %60, label %7, label %34

61:                                               ; preds = %42, %29
  %62 = phi i32 [ %8, %29 ], [ %38, %42 ]
  %63 = phi i32 [ %33, %29 ], [ %50, %42 ]
  %64 = add nsw i32 %63, %62
  ret i32 %64
}

declare dso_local void @report(ptr noundef, i64 noundef) local_unnamed_addr #2

; Function Attrs: noreturn
declare dso_local void @fail(ptr noundef) local_unnamed_addr #3

declare dso_local i64 @strlen(ptr noundef) local_unnamed_addr #2

declare dso_local signext i32 @memcmp(ptr noundef, ptr noundef, i64 noundef) local_unnamed_addr #2

attributes #0 = { nounwind "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #1 = { mustprogress nocallback nofree nosync nounwind willreturn memory(argmem: readwrite) }
attributes #2 = { "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #3 = { noreturn "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #4 = { nobuiltin nounwind "no-builtins" }
attributes #5 = { nounwind }
attributes #6 = { nobuiltin noreturn nounwind "no-builtins" }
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
!9 = !{!10, !10, i64 0}
!10 = !{!"int", !7, i64 0}
!11 = distinct !{!11, !12}
!12 = !{!"llvm.loop.mustprogress"}
!13 = !{!14, !14, i64 0}
!14 = !{!"long", !7, i64 0}
!15 = !{!16, !10, i64 4}
!16 = !{!"Phrase", !10, i64 0, !10, i64 4, !6, i64 8, !6, i64 16, !6, i64 24, !6, i64 32, !6, i64 40}
!17 = !{!7, !7, i64 0}
!18 = distinct !{!18, !12}
!19 = !{!16, !6, i64 8}
!20 = !{!16, !6, i64 16}
!21 = !{!22, !10, i64 16}
!22 = !{!"Entry", !7, i64 0, !10, i64 16, !10, i64 20, !6, i64 24}
!23 = !{!22, !10, i64 20}
!24 = !{!25, !10, i64 0}
!25 = !{!"Rule", !10, i64 0, !10, i64 4, !10, i64 8, !10, i64 12, !10, i64 16, !6, i64 24, !6, i64 32}
!26 = !{!25, !10, i64 16}
!27 = !{!16, !6, i64 24}
!28 = !{!25, !10, i64 4}
!29 = !{!25, !10, i64 8}
!30 = !{!16, !6, i64 32}
