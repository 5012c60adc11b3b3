; ModuleID = 'int/objdb/relation.c'
source_filename = "int/objdb/relation.c"
target datalayout = "e-m:e-p:64:64-i64:64-i128:128-n32:64-S128"
target triple = "riscv64-unknown-unknown-elf"

%struct.Slot = type { i64, i32, i32, ptr }
%struct.UndoLog = type { ptr, ptr }

@.str = private unnamed_addr constant [23 x i8] c"a member has one owner\00", align 1
@.str.1 = private unnamed_addr constant [36 x i8] c"a member points back along its list\00", align 1
@.str.2 = private unnamed_addr constant [36 x i8] c"a list knows its end and its length\00", align 1
@slots = external dso_local local_unnamed_addr global [65536 x %struct.Slot], align 8
@.str.3 = private unnamed_addr constant [47 x i8] c"an identifier names a live object of its class\00", align 1
@undo_log = external dso_local local_unnamed_addr global %struct.UndoLog, align 8
@.str.4 = private unnamed_addr constant [22 x i8] c"the undo log has room\00", align 1

; Function Attrs: nounwind
define dso_local void @attach(ptr nocapture noundef readonly %0, i64 noundef %1, i64 noundef %2) local_unnamed_addr #0 {
  %4 = and i64 %1, 65535
  %5 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %4
  %6 = load i64, ptr %5, align 8, !tbaa !5
  %7 = icmp eq i64 %6, %1
  br i1 %7, label %8, label %13

8:                                                ; preds = %3
  %9 = load i32, ptr %0, align 8, !tbaa !12
  %10 = getelementptr inbounds i8, ptr %5, i64 8
  %11 = load i32, ptr %10, align 8, !tbaa !14
  %12 = icmp eq i32 %11, %9
  br i1 %12, label %14, label %13

13:                                               ; preds = %8, %3
  tail call void @fail(ptr noundef nonnull @.str.3) #3
  unreachable

14:                                               ; preds = %8
  %15 = getelementptr inbounds i8, ptr %5, i64 16
  %16 = load ptr, ptr %15, align 8, !tbaa !15
  %17 = getelementptr inbounds i8, ptr %0, i64 8
  %18 = load i64, ptr %17, align 8, !tbaa !16
  %19 = getelementptr inbounds i8, ptr %16, i64 %18
  %20 = and i64 %2, 65535
  %21 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %20
  %22 = load i64, ptr %21, align 8, !tbaa !5
  %23 = icmp eq i64 %22, %2
  br i1 %23, label %24, label %30

24:                                               ; preds = %14
  %25 = getelementptr inbounds i8, ptr %0, i64 4
  %26 = load i32, ptr %25, align 4, !tbaa !17
  %27 = getelementptr inbounds i8, ptr %21, i64 8
  %28 = load i32, ptr %27, align 8, !tbaa !14
  %29 = icmp eq i32 %28, %26
  br i1 %29, label %31, label %30

30:                                               ; preds = %24, %14
  tail call void @fail(ptr noundef nonnull @.str.3) #3
  unreachable

31:                                               ; preds = %24
  %32 = getelementptr inbounds i8, ptr %21, i64 16
  %33 = load ptr, ptr %32, align 8, !tbaa !15
  %34 = getelementptr inbounds i8, ptr %0, i64 16
  %35 = load i64, ptr %34, align 8, !tbaa !18
  %36 = getelementptr inbounds i8, ptr %33, i64 %35
  %37 = load i64, ptr %36, align 8, !tbaa !19
  %38 = icmp eq i64 %37, 0
  br i1 %38, label %40, label %39

39:                                               ; preds = %31
  tail call void @fail(ptr noundef nonnull @.str) #3
  unreachable

40:                                               ; preds = %31
  %41 = load ptr, ptr @undo_log, align 8, !tbaa !20
  %42 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !22
  %43 = icmp ult ptr %41, %42
  br i1 %43, label %45, label %44

44:                                               ; preds = %40
  tail call void @fail(ptr noundef nonnull @.str.4) #3
  unreachable

45:                                               ; preds = %40
  %46 = getelementptr inbounds i8, ptr %41, i64 16
  store ptr %46, ptr @undo_log, align 8, !tbaa !20
  store ptr %36, ptr %41, align 8, !tbaa !23
  %47 = getelementptr inbounds i8, ptr %41, i64 8
  store i64 0, ptr %47, align 8, !tbaa !19
  store i64 %1, ptr %36, align 8, !tbaa !19
  %48 = getelementptr inbounds i8, ptr %19, i64 8
  %49 = load ptr, ptr @undo_log, align 8, !tbaa !20
  %50 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !22
  %51 = icmp ult ptr %49, %50
  br i1 %51, label %53, label %52

52:                                               ; preds = %45
  tail call void @fail(ptr noundef nonnull @.str.4) #3
  unreachable

53:                                               ; preds = %45
  %54 = load i64, ptr %48, align 8, !tbaa !24
  %55 = getelementptr inbounds i8, ptr %36, i64 16
  %56 = getelementptr inbounds i8, ptr %49, i64 16
  store ptr %56, ptr @undo_log, align 8, !tbaa !20
  %57 = load i64, ptr %55, align 8, !tbaa !19
  store ptr %55, ptr %49, align 8, !tbaa !23
  %58 = getelementptr inbounds i8, ptr %49, i64 8
  store i64 %57, ptr %58, align 8, !tbaa !19
  store i64 %54, ptr %55, align 8, !tbaa !19
  %59 = load ptr, ptr @undo_log, align 8, !tbaa !20
  %60 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !22
  %61 = icmp ult ptr %59, %60
  br i1 %61, label %63, label %62

62:                                               ; preds = %53
  tail call void @fail(ptr noundef nonnull @.str.4) #3
  unreachable

63:                                               ; preds = %53
  %64 = getelementptr inbounds i8, ptr %36, i64 8
  %65 = getelementptr inbounds i8, ptr %59, i64 16
  store ptr %65, ptr @undo_log, align 8, !tbaa !20
  %66 = load i64, ptr %64, align 8, !tbaa !19
  store ptr %64, ptr %59, align 8, !tbaa !23
  %67 = getelementptr inbounds i8, ptr %59, i64 8
  store i64 %66, ptr %67, align 8, !tbaa !19
  store i64 0, ptr %64, align 8, !tbaa !19
  %68 = load i64, ptr %48, align 8, !tbaa !24
  %69 = icmp eq i64 %68, 0
  br i1 %69, label %86, label %70

70:                                               ; preds = %63
  %71 = and i64 %68, 65535
  %72 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %71
  %73 = load i64, ptr %72, align 8, !tbaa !5
  %74 = icmp eq i64 %73, %68
  br i1 %74, label %75, label %79

75:                                               ; preds = %70
  %76 = getelementptr inbounds i8, ptr %72, i64 8
  %77 = load i32, ptr %76, align 8, !tbaa !14
  %78 = icmp eq i32 %77, %26
  br i1 %78, label %80, label %79

79:                                               ; preds = %75, %70
  tail call void @fail(ptr noundef nonnull @.str.3) #3
  unreachable

80:                                               ; preds = %75
  %81 = getelementptr inbounds i8, ptr %72, i64 16
  %82 = load ptr, ptr %81, align 8, !tbaa !15
  %83 = load i64, ptr %34, align 8, !tbaa !18
  %84 = getelementptr inbounds i8, ptr %82, i64 %83
  %85 = getelementptr inbounds i8, ptr %84, i64 8
  br label %86

86:                                               ; preds = %63, %80
  %87 = phi ptr [ %85, %80 ], [ %19, %63 ]
  %88 = load ptr, ptr @undo_log, align 8, !tbaa !20
  %89 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !22
  %90 = icmp ult ptr %88, %89
  br i1 %90, label %92, label %91

91:                                               ; preds = %86
  tail call void @fail(ptr noundef nonnull @.str.4) #3
  unreachable

92:                                               ; preds = %86
  %93 = getelementptr inbounds i8, ptr %88, i64 16
  store ptr %93, ptr @undo_log, align 8, !tbaa !20
  %94 = load i64, ptr %87, align 8, !tbaa !19
  store ptr %87, ptr %88, align 8, !tbaa !23
  %95 = getelementptr inbounds i8, ptr %88, i64 8
  store i64 %94, ptr %95, align 8, !tbaa !19
  store i64 %2, ptr %87, align 8, !tbaa !19
  %96 = load ptr, ptr @undo_log, align 8, !tbaa !20
  %97 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !22
  %98 = icmp ult ptr %96, %97
  br i1 %98, label %100, label %99

99:                                               ; preds = %92
  tail call void @fail(ptr noundef nonnull @.str.4) #3
  unreachable

100:                                              ; preds = %92
  %101 = getelementptr inbounds i8, ptr %96, i64 16
  store ptr %101, ptr @undo_log, align 8, !tbaa !20
  %102 = load i64, ptr %48, align 8, !tbaa !19
  store ptr %48, ptr %96, align 8, !tbaa !23
  %103 = getelementptr inbounds i8, ptr %96, i64 8
  store i64 %102, ptr %103, align 8, !tbaa !19
  store i64 %2, ptr %48, align 8, !tbaa !19
  %104 = load ptr, ptr @undo_log, align 8, !tbaa !20
  %105 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !22
  %106 = icmp ult ptr %104, %105
  br i1 %106, label %108, label %107

107:                                              ; preds = %100
  tail call void @fail(ptr noundef nonnull @.str.4) #3
  unreachable

108:                                              ; preds = %100
  %109 = getelementptr inbounds i8, ptr %19, i64 16
  %110 = load i64, ptr %109, align 8, !tbaa !19
  %111 = add nsw i64 %110, 1
  %112 = getelementptr inbounds i8, ptr %104, i64 16
  store ptr %112, ptr @undo_log, align 8, !tbaa !20
  store ptr %109, ptr %104, align 8, !tbaa !23
  %113 = getelementptr inbounds i8, ptr %104, i64 8
  store i64 %110, ptr %113, align 8, !tbaa !19
  store i64 %111, ptr %109, align 8, !tbaa !19
  ret void
}

; Function Attrs: nounwind
define dso_local void @detach(ptr nocapture noundef readonly %0, i64 noundef %1) local_unnamed_addr #0 {
  %3 = and i64 %1, 65535
  %4 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %3
  %5 = load i64, ptr %4, align 8, !tbaa !5
  %6 = icmp eq i64 %5, %1
  br i1 %6, label %7, label %13

7:                                                ; preds = %2
  %8 = getelementptr inbounds i8, ptr %0, i64 4
  %9 = load i32, ptr %8, align 4, !tbaa !17
  %10 = getelementptr inbounds i8, ptr %4, i64 8
  %11 = load i32, ptr %10, align 8, !tbaa !14
  %12 = icmp eq i32 %11, %9
  br i1 %12, label %14, label %13

13:                                               ; preds = %7, %2
  tail call void @fail(ptr noundef nonnull @.str.3) #3
  unreachable

14:                                               ; preds = %7
  %15 = getelementptr inbounds i8, ptr %4, i64 16
  %16 = load ptr, ptr %15, align 8, !tbaa !15
  %17 = getelementptr inbounds i8, ptr %0, i64 16
  %18 = load i64, ptr %17, align 8, !tbaa !18
  %19 = getelementptr inbounds i8, ptr %16, i64 %18
  %20 = load i64, ptr %19, align 8, !tbaa !26
  %21 = and i64 %20, 65535
  %22 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %21
  %23 = load i64, ptr %22, align 8, !tbaa !5
  %24 = icmp eq i64 %23, %20
  br i1 %24, label %25, label %30

25:                                               ; preds = %14
  %26 = load i32, ptr %0, align 8, !tbaa !12
  %27 = getelementptr inbounds i8, ptr %22, i64 8
  %28 = load i32, ptr %27, align 8, !tbaa !14
  %29 = icmp eq i32 %28, %26
  br i1 %29, label %31, label %30

30:                                               ; preds = %25, %14
  tail call void @fail(ptr noundef nonnull @.str.3) #3
  unreachable

31:                                               ; preds = %25
  %32 = getelementptr inbounds i8, ptr %22, i64 16
  %33 = load ptr, ptr %32, align 8, !tbaa !15
  %34 = getelementptr inbounds i8, ptr %0, i64 8
  %35 = load i64, ptr %34, align 8, !tbaa !16
  %36 = getelementptr inbounds i8, ptr %33, i64 %35
  %37 = getelementptr inbounds i8, ptr %19, i64 16
  %38 = load i64, ptr %37, align 8, !tbaa !27
  %39 = icmp eq i64 %38, 0
  br i1 %39, label %55, label %40

40:                                               ; preds = %31
  %41 = and i64 %38, 65535
  %42 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %41
  %43 = load i64, ptr %42, align 8, !tbaa !5
  %44 = icmp eq i64 %43, %38
  br i1 %44, label %45, label %49

45:                                               ; preds = %40
  %46 = getelementptr inbounds i8, ptr %42, i64 8
  %47 = load i32, ptr %46, align 8, !tbaa !14
  %48 = icmp eq i32 %47, %9
  br i1 %48, label %50, label %49

49:                                               ; preds = %45, %40
  tail call void @fail(ptr noundef nonnull @.str.3) #3
  unreachable

50:                                               ; preds = %45
  %51 = getelementptr inbounds i8, ptr %42, i64 16
  %52 = load ptr, ptr %51, align 8, !tbaa !15
  %53 = getelementptr inbounds i8, ptr %52, i64 %18
  %54 = getelementptr inbounds i8, ptr %53, i64 8
  br label %55

55:                                               ; preds = %31, %50
  %56 = phi ptr [ %54, %50 ], [ %36, %31 ]
  %57 = load ptr, ptr @undo_log, align 8, !tbaa !20
  %58 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !22
  %59 = icmp ult ptr %57, %58
  br i1 %59, label %61, label %60

60:                                               ; preds = %55
  tail call void @fail(ptr noundef nonnull @.str.4) #3
  unreachable

61:                                               ; preds = %55
  %62 = getelementptr inbounds i8, ptr %19, i64 8
  %63 = load i64, ptr %62, align 8, !tbaa !24
  %64 = getelementptr inbounds i8, ptr %57, i64 16
  store ptr %64, ptr @undo_log, align 8, !tbaa !20
  %65 = load i64, ptr %56, align 8, !tbaa !19
  store ptr %56, ptr %57, align 8, !tbaa !23
  %66 = getelementptr inbounds i8, ptr %57, i64 8
  store i64 %65, ptr %66, align 8, !tbaa !19
  store i64 %63, ptr %56, align 8, !tbaa !19
  %67 = load i64, ptr %62, align 8, !tbaa !24
  %68 = icmp eq i64 %67, 0
  br i1 %68, label %85, label %69

69:                                               ; preds = %61
  %70 = and i64 %67, 65535
  %71 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %70
  %72 = load i64, ptr %71, align 8, !tbaa !5
  %73 = icmp eq i64 %72, %67
  br i1 %73, label %74, label %78

74:                                               ; preds = %69
  %75 = getelementptr inbounds i8, ptr %71, i64 8
  %76 = load i32, ptr %75, align 8, !tbaa !14
  %77 = icmp eq i32 %76, %9
  br i1 %77, label %79, label %78

78:                                               ; preds = %74, %69
  tail call void @fail(ptr noundef nonnull @.str.3) #3
  unreachable

79:                                               ; preds = %74
  %80 = getelementptr inbounds i8, ptr %71, i64 16
  %81 = load ptr, ptr %80, align 8, !tbaa !15
  %82 = load i64, ptr %17, align 8, !tbaa !18
  %83 = getelementptr inbounds i8, ptr %81, i64 %82
  %84 = getelementptr inbounds i8, ptr %83, i64 16
  br label %87

85:                                               ; preds = %61
  %86 = getelementptr inbounds i8, ptr %36, i64 8
  br label %87

87:                                               ; preds = %85, %79
  %88 = phi ptr [ %84, %79 ], [ %86, %85 ]
  %89 = load ptr, ptr @undo_log, align 8, !tbaa !20
  %90 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !22
  %91 = icmp ult ptr %89, %90
  br i1 %91, label %93, label %92

92:                                               ; preds = %87
  tail call void @fail(ptr noundef nonnull @.str.4) #3
  unreachable

93:                                               ; preds = %87
  %94 = load i64, ptr %37, align 8, !tbaa !27
  %95 = getelementptr inbounds i8, ptr %89, i64 16
  store ptr %95, ptr @undo_log, align 8, !tbaa !20
  %96 = load i64, ptr %88, align 8, !tbaa !19
  store ptr %88, ptr %89, align 8, !tbaa !23
  %97 = getelementptr inbounds i8, ptr %89, i64 8
  store i64 %96, ptr %97, align 8, !tbaa !19
  store i64 %94, ptr %88, align 8, !tbaa !19
  %98 = load ptr, ptr @undo_log, align 8, !tbaa !20
  %99 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !22
  %100 = icmp ult ptr %98, %99
  br i1 %100, label %102, label %101

101:                                              ; preds = %93
  tail call void @fail(ptr noundef nonnull @.str.4) #3
  unreachable

102:                                              ; preds = %93
  %103 = getelementptr inbounds i8, ptr %98, i64 16
  store ptr %103, ptr @undo_log, align 8, !tbaa !20
  %104 = load i64, ptr %19, align 8, !tbaa !19
  store ptr %19, ptr %98, align 8, !tbaa !23
  %105 = getelementptr inbounds i8, ptr %98, i64 8
  store i64 %104, ptr %105, align 8, !tbaa !19
  store i64 0, ptr %19, align 8, !tbaa !19
  %106 = load ptr, ptr @undo_log, align 8, !tbaa !20
  %107 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !22
  %108 = icmp ult ptr %106, %107
  br i1 %108, label %110, label %109

109:                                              ; preds = %102
  tail call void @fail(ptr noundef nonnull @.str.4) #3
  unreachable

110:                                              ; preds = %102
  %111 = getelementptr inbounds i8, ptr %36, i64 16
  %112 = load i64, ptr %111, align 8, !tbaa !19
  %113 = add nsw i64 %112, -1
  %114 = getelementptr inbounds i8, ptr %106, i64 16
  store ptr %114, ptr @undo_log, align 8, !tbaa !20
  store ptr %111, ptr %106, align 8, !tbaa !23
  %115 = getelementptr inbounds i8, ptr %106, i64 8
  store i64 %112, ptr %115, align 8, !tbaa !19
  store i64 %113, ptr %111, align 8, !tbaa !19
  ret void
}

; Function Attrs: nounwind
define dso_local void @audit_relation(ptr nocapture noundef readonly %0) local_unnamed_addr #0 {
  %2 = getelementptr inbounds i8, ptr %0, i64 8
  %3 = getelementptr inbounds i8, ptr %0, i64 4
  %4 = getelementptr inbounds i8, ptr %0, i64 16
  %5 = load i32, ptr %0, align 8, !tbaa !12
  br label %6

6:                                                ; preds = %90, %1
  %7 = phi i32 [ %5, %1 ], [ %18, %90 ]
  %8 = phi i64 [ 0, %1 ], [ %9, %90 ]
  %9 = tail call i64 @next_of_class(i32 noundef signext %7, i64 noundef %8) #4
  %10 = icmp eq i64 %9, 0
  br i1 %10, label %11, label %12

11:                                               ; preds = %6
  ret void

12:                                               ; preds = %6
  %13 = and i64 %9, 65535
  %14 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %13
  %15 = load i64, ptr %14, align 8, !tbaa !5
  %16 = icmp eq i64 %15, %9
  br i1 %16, label %17, label %22

17:                                               ; preds = %12
  %18 = load i32, ptr %0, align 8, !tbaa !12
  %19 = getelementptr inbounds i8, ptr %14, i64 8
  %20 = load i32, ptr %19, align 8, !tbaa !14
  %21 = icmp eq i32 %20, %18
  br i1 %21, label %23, label %22

22:                                               ; preds = %17, %12
  tail call void @fail(ptr noundef nonnull @.str.3) #3
  unreachable

23:                                               ; preds = %17
  %24 = getelementptr inbounds i8, ptr %14, i64 16
  %25 = load ptr, ptr %24, align 8, !tbaa !15
  %26 = load i64, ptr %2, align 8, !tbaa !16
  %27 = getelementptr inbounds i8, ptr %25, i64 %26
  %28 = load i64, ptr %27, align 8, !tbaa !19
  %29 = icmp eq i64 %28, 0
  br i1 %29, label %55, label %30

30:                                               ; preds = %23
  %31 = and i64 %28, 65535
  %32 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %31
  %33 = load i64, ptr %32, align 8, !tbaa !5
  %34 = icmp eq i64 %33, %28
  br i1 %34, label %35, label %73

35:                                               ; preds = %30
  %36 = load i32, ptr %3, align 4, !tbaa !17
  %37 = getelementptr inbounds i8, ptr %32, i64 8
  %38 = load i32, ptr %37, align 8, !tbaa !14
  %39 = icmp eq i32 %38, %36
  br i1 %39, label %40, label %73

40:                                               ; preds = %35
  %41 = getelementptr inbounds i8, ptr %32, i64 16
  %42 = load ptr, ptr %41, align 8, !tbaa !15
  %43 = load i64, ptr %4, align 8, !tbaa !18
  %44 = getelementptr inbounds i8, ptr %42, i64 %43
  %45 = load i64, ptr %44, align 8, !tbaa !26
  %46 = icmp eq i64 %45, %9
  br i1 %46, label %47, label %84

47:                                               ; preds = %40
  %48 = getelementptr inbounds i8, ptr %44, i64 16
  %49 = load i64, ptr %48, align 8, !tbaa !27
  %50 = icmp eq i64 %49, 0
  br i1 %50, label %51, label %84

51:                                               ; preds = %47
  %52 = getelementptr inbounds i8, ptr %44, i64 8
  %53 = load i64, ptr %52, align 8, !tbaa !19
  %54 = icmp eq i64 %53, 0
  br i1 %54, label %55, label %61

55:                                               ; preds = %85, %51, %23
  %56 = phi i64 [ 0, %23 ], [ %28, %51 ], [ %62, %85 ]
  %57 = phi i64 [ 0, %23 ], [ 1, %51 ], [ %87, %85 ]
  %58 = getelementptr inbounds i8, ptr %27, i64 8
  %59 = load i64, ptr %58, align 8, !tbaa !24
  %60 = icmp eq i64 %59, %56
  br i1 %60, label %90, label %94

61:                                               ; preds = %51, %85
  %62 = phi i64 [ %88, %85 ], [ %53, %51 ]
  %63 = phi i64 [ %87, %85 ], [ 1, %51 ]
  %64 = phi i64 [ %62, %85 ], [ %28, %51 ]
  %65 = and i64 %62, 65535
  %66 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %65
  %67 = load i64, ptr %66, align 8, !tbaa !5
  %68 = icmp eq i64 %67, %62
  br i1 %68, label %69, label %73

69:                                               ; preds = %61
  %70 = getelementptr inbounds i8, ptr %66, i64 8
  %71 = load i32, ptr %70, align 8, !tbaa !14
  %72 = icmp eq i32 %71, %36
  br i1 %72, label %74, label %73

73:                                               ; preds = %35, %30, %69, %61
  tail call void @fail(ptr noundef nonnull @.str.3) #3
  unreachable

74:                                               ; preds = %69
  %75 = getelementptr inbounds i8, ptr %66, i64 16
  %76 = load ptr, ptr %75, align 8, !tbaa !15
  %77 = getelementptr inbounds i8, ptr %76, i64 %43
  %78 = load i64, ptr %77, align 8, !tbaa !26
  %79 = icmp eq i64 %78, %9
  br i1 %79, label %80, label %84

80:                                               ; preds = %74
  %81 = getelementptr inbounds i8, ptr %77, i64 16
  %82 = load i64, ptr %81, align 8, !tbaa !27
  %83 = icmp eq i64 %82, %64
  br i1 %83, label %85, label %84

84:                                               ; preds = %47, %40, %74, %80
  tail call void @fail(ptr noundef nonnull @.str.1) #3
  unreachable

85:                                               ; preds = %80
  %86 = getelementptr inbounds i8, ptr %77, i64 8
  %87 = add nuw nsw i64 %63, 1
  %88 = load i64, ptr %86, align 8, !tbaa !19
  %89 = icmp eq i64 %88, 0
  br i1 %89, label %55, label %61, !llvm.loop !28

90:                                               ; preds = %55
  %91 = getelementptr inbounds i8, ptr %27, i64 16
  %92 = load i64, ptr %91, align 8, !tbaa !27
  %93 = icmp eq i64 %92, %57
  br i1 %93, label %6, label %94, !llvm.loop !31

94:                                               ; preds = %55, %90
  tail call void @fail(ptr noundef nonnull @.str.2) #3
  unreachable
}

declare dso_local i64 @next_of_class(i32 noundef signext, i64 noundef) local_unnamed_addr #1

; Function Attrs: noreturn
declare dso_local void @fail(ptr noundef) local_unnamed_addr #2

attributes #0 = { nounwind "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #1 = { "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #2 = { noreturn "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #3 = { nobuiltin noreturn nounwind "no-builtins" }
attributes #4 = { nobuiltin nounwind "no-builtins" }

!llvm.module.flags = !{!0, !1, !2, !4}

!0 = !{i32 1, !"wchar_size", i32 4}
!1 = !{i32 1, !"target-abi", !"lp64d"}
!2 = !{i32 6, !"riscv-isa", !3}
!3 = !{!"rv64i2p1_m2p0_a2p1_f2p2_d2p2_c2p0_zicsr2p0_zifencei2p0_zmmul1p0"}
!4 = !{i32 8, !"SmallDataLimit", i32 8}
!5 = !{!6, !7, i64 0}
!6 = !{!"", !7, i64 0, !10, i64 8, !10, i64 12, !11, i64 16}
!7 = !{!"long", !8, i64 0}
!8 = !{!"omnipotent char", !9, i64 0}
!9 = !{!"Simple C/C++ TBAA"}
!10 = !{!"int", !8, i64 0}
!11 = !{!"any pointer", !8, i64 0}
!12 = !{!13, !10, i64 0}
!13 = !{!"", !10, i64 0, !10, i64 4, !7, i64 8, !7, i64 16}
!14 = !{!6, !10, i64 8}
!15 = !{!6, !11, i64 16}
!16 = !{!13, !7, i64 8}
!17 = !{!13, !10, i64 4}
!18 = !{!13, !7, i64 16}
!19 = !{!7, !7, i64 0}
!20 = !{!21, !11, i64 0}
!21 = !{!"", !11, i64 0, !11, i64 8}
!22 = !{!21, !11, i64 8}
!23 = !{!11, !11, i64 0}
!24 = !{!25, !7, i64 8}
!25 = !{!"", !7, i64 0, !7, i64 8, !7, i64 16}
!26 = !{!25, !7, i64 0}
!27 = !{!25, !7, i64 16}
!28 = distinct !{!28, !29, !30}
!29 = !{!"llvm.loop.mustprogress"}
!30 = !{!"llvm.loop.peeled.count", i32 1}
!31 = distinct !{!31, !29}
