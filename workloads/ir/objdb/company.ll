; ModuleID = 'int/objdb/company.c'
source_filename = "int/objdb/company.c"
target datalayout = "e-m:e-p:64:64-i64:64-i128:128-n32:64-S128"
target triple = "riscv64-unknown-unknown-elf"

%struct.Relation = type { i32, i32, i64, i64 }
%struct.Company = type { [10 x i64], [5 x i64], i64, i64, [3 x i64], [24 x i64], [30 x i64], [4 x i64], %struct.Index, %struct.Index, %struct.Index, %struct.Index, i64, i64, %struct.Random }
%struct.Index = type { ptr, i64, i64 }
%struct.Random = type { i64 }
%struct.Slot = type { i64, i32, i32, ptr }
%struct.UndoLog = type { ptr, ptr }

@CUSTOMER_ORDERS = dso_local constant %struct.Relation { i32 3, i32 10, i64 136, i64 80 }, align 8
@ORDER_LINES = dso_local local_unnamed_addr constant %struct.Relation { i32 10, i32 11, i64 128, i64 32 }, align 8
@ORDER_QUEUE = dso_local constant %struct.Relation { i32 2, i32 10, i64 0, i64 104 }, align 8
@PURCHASE_QUEUE = dso_local local_unnamed_addr constant %struct.Relation { i32 2, i32 14, i64 0, i64 32 }, align 8
@TICKET_QUEUE = dso_local local_unnamed_addr constant %struct.Relation { i32 2, i32 15, i64 0, i64 48 }, align 8
@company = dso_local global %struct.Company zeroinitializer, align 8
@slots = external dso_local local_unnamed_addr global [65536 x %struct.Slot], align 8
@.str = private unnamed_addr constant [47 x i8] c"an identifier names a live object of its class\00", align 1
@undo_log = external dso_local local_unnamed_addr global %struct.UndoLog, align 8
@.str.1 = private unnamed_addr constant [22 x i8] c"the undo log has room\00", align 1

; Function Attrs: nounwind
define dso_local i64 @some_customer() local_unnamed_addr #0 {
  %1 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 640), align 8, !tbaa !5
  %2 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 736), align 8, !tbaa !11
  %3 = lshr i64 %2, 12
  %4 = xor i64 %3, %2
  %5 = shl i64 %4, 25
  %6 = xor i64 %5, %4
  %7 = lshr i64 %6, 27
  %8 = xor i64 %7, %6
  %9 = mul i64 %8, 2685821657736338717
  %10 = lshr i64 %9, 32
  %11 = and i64 %1, 4294967295
  %12 = mul nuw i64 %10, %11
  %13 = lshr i64 %12, 32
  %14 = add nuw nsw i64 %13, 1
  %15 = lshr i64 %8, 12
  %16 = xor i64 %15, %8
  %17 = shl i64 %16, 25
  %18 = xor i64 %17, %16
  %19 = lshr i64 %18, 27
  %20 = xor i64 %19, %18
  store i64 %20, ptr getelementptr inbounds (i8, ptr @company, i64 736), align 8, !tbaa !11
  %21 = mul i64 %20, 2685821657736338717
  %22 = lshr i64 %21, 32
  %23 = mul nuw i64 %22, %14
  %24 = ashr i64 %23, 32
  %25 = tail call i64 @index_find(ptr noundef nonnull getelementptr inbounds (i8, ptr @company, i64 624), i64 noundef %24) #3
  ret i64 %25
}

; Function Attrs: nounwind
define dso_local i64 @some_product() local_unnamed_addr #0 {
  %1 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 664), align 8, !tbaa !5
  %2 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 736), align 8, !tbaa !11
  %3 = lshr i64 %2, 12
  %4 = xor i64 %3, %2
  %5 = shl i64 %4, 25
  %6 = xor i64 %5, %4
  %7 = lshr i64 %6, 27
  %8 = xor i64 %7, %6
  %9 = mul i64 %8, 2685821657736338717
  %10 = lshr i64 %9, 32
  %11 = and i64 %1, 4294967295
  %12 = mul nuw i64 %10, %11
  %13 = lshr i64 %12, 32
  %14 = add nuw nsw i64 %13, 1
  %15 = lshr i64 %8, 12
  %16 = xor i64 %15, %8
  %17 = shl i64 %16, 25
  %18 = xor i64 %17, %16
  %19 = lshr i64 %18, 27
  %20 = xor i64 %19, %18
  store i64 %20, ptr getelementptr inbounds (i8, ptr @company, i64 736), align 8, !tbaa !11
  %21 = mul i64 %20, 2685821657736338717
  %22 = lshr i64 %21, 32
  %23 = mul nuw i64 %22, %14
  %24 = ashr i64 %23, 32
  %25 = tail call i64 @index_find(ptr noundef nonnull getelementptr inbounds (i8, ptr @company, i64 648), i64 noundef %24) #3
  ret i64 %25
}

; Function Attrs: nounwind
define dso_local void @discard_order(i64 noundef %0) local_unnamed_addr #0 {
  %2 = and i64 %0, 65535
  %3 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %2
  %4 = load i64, ptr %3, align 8, !tbaa !13
  %5 = icmp eq i64 %4, %0
  br i1 %5, label %6, label %10

6:                                                ; preds = %1
  %7 = getelementptr inbounds i8, ptr %3, i64 8
  %8 = load i32, ptr %7, align 8, !tbaa !16
  %9 = icmp eq i32 %8, 10
  br i1 %9, label %11, label %10

10:                                               ; preds = %1, %6
  tail call void @fail(ptr noundef nonnull @.str) #4
  unreachable

11:                                               ; preds = %6
  %12 = getelementptr inbounds i8, ptr %3, i64 16
  %13 = load ptr, ptr %12, align 8, !tbaa !17
  %14 = getelementptr inbounds i8, ptr %13, i64 128
  %15 = load i64, ptr %14, align 8, !tbaa !18
  %16 = icmp eq i64 %15, 0
  br i1 %16, label %20, label %29

17:                                               ; preds = %40
  %18 = load i64, ptr %3, align 8, !tbaa !13
  %19 = icmp eq i64 %18, %0
  br i1 %19, label %20, label %23

20:                                               ; preds = %11, %17
  %21 = load i32, ptr %7, align 8, !tbaa !16
  %22 = icmp eq i32 %21, 10
  br i1 %22, label %24, label %23

23:                                               ; preds = %17, %20
  tail call void @fail(ptr noundef nonnull @.str) #4
  unreachable

24:                                               ; preds = %20
  %25 = load ptr, ptr %12, align 8, !tbaa !17
  %26 = getelementptr inbounds i8, ptr %25, i64 64
  %27 = load i64, ptr %26, align 8, !tbaa !19
  %28 = icmp eq i64 %27, 0
  br i1 %28, label %49, label %46

29:                                               ; preds = %11, %40
  %30 = phi i64 [ %44, %40 ], [ %15, %11 ]
  tail call void @delete_object(i64 noundef %30) #3
  %31 = and i64 %30, 65535
  %32 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %31
  %33 = load i64, ptr %32, align 8, !tbaa !13
  %34 = icmp eq i64 %33, %30
  br i1 %34, label %35, label %39

35:                                               ; preds = %29
  %36 = getelementptr inbounds i8, ptr %32, i64 8
  %37 = load i32, ptr %36, align 8, !tbaa !16
  %38 = icmp eq i32 %37, 11
  br i1 %38, label %40, label %39

39:                                               ; preds = %29, %35
  tail call void @fail(ptr noundef nonnull @.str) #4
  unreachable

40:                                               ; preds = %35
  %41 = getelementptr inbounds i8, ptr %32, i64 16
  %42 = load ptr, ptr %41, align 8, !tbaa !17
  %43 = getelementptr inbounds i8, ptr %42, i64 40
  %44 = load i64, ptr %43, align 8, !tbaa !18
  %45 = icmp eq i64 %44, 0
  br i1 %45, label %17, label %29, !llvm.loop !22

46:                                               ; preds = %24
  tail call void @delete_object(i64 noundef %27) #3
  %47 = load i64, ptr %3, align 8, !tbaa !13
  %48 = icmp eq i64 %47, %0
  br i1 %48, label %49, label %52

49:                                               ; preds = %24, %46
  %50 = load i32, ptr %7, align 8, !tbaa !16
  %51 = icmp eq i32 %50, 10
  br i1 %51, label %53, label %52

52:                                               ; preds = %46, %49
  tail call void @fail(ptr noundef nonnull @.str) #4
  unreachable

53:                                               ; preds = %49
  %54 = load ptr, ptr %12, align 8, !tbaa !17
  %55 = getelementptr inbounds i8, ptr %54, i64 72
  %56 = load i64, ptr %55, align 8, !tbaa !24
  %57 = icmp eq i64 %56, 0
  br i1 %57, label %61, label %58

58:                                               ; preds = %53
  tail call void @delete_object(i64 noundef %56) #3
  %59 = load i64, ptr %3, align 8, !tbaa !13
  %60 = icmp eq i64 %59, %0
  br i1 %60, label %61, label %64

61:                                               ; preds = %53, %58
  %62 = load i32, ptr %7, align 8, !tbaa !16
  %63 = icmp eq i32 %62, 10
  br i1 %63, label %65, label %64

64:                                               ; preds = %58, %61
  tail call void @fail(ptr noundef nonnull @.str) #4
  unreachable

65:                                               ; preds = %61
  %66 = load ptr, ptr %12, align 8, !tbaa !17
  %67 = load i64, ptr %66, align 8, !tbaa !25
  tail call void @index_remove(ptr noundef nonnull getelementptr inbounds (i8, ptr @company, i64 696), i64 noundef %67) #3
  tail call void @detach(ptr noundef nonnull @ORDER_QUEUE, i64 noundef %0) #3
  tail call void @detach(ptr noundef nonnull @CUSTOMER_ORDERS, i64 noundef %0) #3
  tail call void @delete_object(i64 noundef %0) #3
  ret void
}

declare dso_local void @delete_object(i64 noundef) local_unnamed_addr #1

declare dso_local void @index_remove(ptr noundef, i64 noundef) local_unnamed_addr #1

declare dso_local void @detach(ptr noundef, i64 noundef) local_unnamed_addr #1

; Function Attrs: nounwind
define dso_local void @found_company() local_unnamed_addr #0 {
  store i64 6636650920290188179, ptr getelementptr inbounds (i8, ptr @company, i64 736), align 8, !tbaa !18
  tail call void @begin_transaction() #3
  %1 = tail call i64 @create_object(i32 noundef signext 1, i64 noundef 16) #3
  store i64 %1, ptr @company, align 8, !tbaa !18
  %2 = tail call i64 @create_object(i32 noundef signext 1, i64 noundef 16) #3
  store i64 %2, ptr getelementptr inbounds (i8, ptr @company, i64 8), align 8, !tbaa !18
  %3 = tail call i64 @create_object(i32 noundef signext 1, i64 noundef 16) #3
  store i64 %3, ptr getelementptr inbounds (i8, ptr @company, i64 16), align 8, !tbaa !18
  %4 = tail call i64 @create_object(i32 noundef signext 1, i64 noundef 16) #3
  store i64 %4, ptr getelementptr inbounds (i8, ptr @company, i64 24), align 8, !tbaa !18
  %5 = tail call i64 @create_object(i32 noundef signext 1, i64 noundef 16) #3
  store i64 %5, ptr getelementptr inbounds (i8, ptr @company, i64 32), align 8, !tbaa !18
  %6 = tail call i64 @create_object(i32 noundef signext 1, i64 noundef 16) #3
  store i64 %6, ptr getelementptr inbounds (i8, ptr @company, i64 40), align 8, !tbaa !18
  %7 = tail call i64 @create_object(i32 noundef signext 1, i64 noundef 16) #3
  store i64 %7, ptr getelementptr inbounds (i8, ptr @company, i64 48), align 8, !tbaa !18
  %8 = tail call i64 @create_object(i32 noundef signext 1, i64 noundef 16) #3
  store i64 %8, ptr getelementptr inbounds (i8, ptr @company, i64 56), align 8, !tbaa !18
  %9 = tail call i64 @create_object(i32 noundef signext 1, i64 noundef 16) #3
  store i64 %9, ptr getelementptr inbounds (i8, ptr @company, i64 64), align 8, !tbaa !18
  %10 = tail call i64 @create_object(i32 noundef signext 1, i64 noundef 16) #3
  store i64 %10, ptr getelementptr inbounds (i8, ptr @company, i64 72), align 8, !tbaa !18
  %11 = tail call i64 @create_object(i32 noundef signext 2, i64 noundef 24) #3
  store i64 %11, ptr getelementptr inbounds (i8, ptr @company, i64 80), align 8, !tbaa !18
  %12 = tail call i64 @create_object(i32 noundef signext 2, i64 noundef 24) #3
  store i64 %12, ptr getelementptr inbounds (i8, ptr @company, i64 88), align 8, !tbaa !18
  %13 = tail call i64 @create_object(i32 noundef signext 2, i64 noundef 24) #3
  store i64 %13, ptr getelementptr inbounds (i8, ptr @company, i64 96), align 8, !tbaa !18
  %14 = tail call i64 @create_object(i32 noundef signext 2, i64 noundef 24) #3
  store i64 %14, ptr getelementptr inbounds (i8, ptr @company, i64 104), align 8, !tbaa !18
  %15 = tail call i64 @create_object(i32 noundef signext 2, i64 noundef 24) #3
  store i64 %15, ptr getelementptr inbounds (i8, ptr @company, i64 112), align 8, !tbaa !18
  %16 = tail call i64 @create_object(i32 noundef signext 2, i64 noundef 24) #3
  store i64 %16, ptr getelementptr inbounds (i8, ptr @company, i64 120), align 8, !tbaa !26
  %17 = tail call i64 @create_object(i32 noundef signext 2, i64 noundef 24) #3
  store i64 %17, ptr getelementptr inbounds (i8, ptr @company, i64 128), align 8, !tbaa !28
  %18 = tail call i64 @commit() #3
  tail call void @begin_transaction() #3
  br label %19

19:                                               ; preds = %70, %0
  %20 = phi i64 [ 0, %0 ], [ %79, %70 ]
  %21 = tail call i64 @create_object(i32 noundef signext 7, i64 noundef 56) #3
  %22 = getelementptr inbounds [3 x i64], ptr getelementptr inbounds (i8, ptr @company, i64 136), i64 0, i64 %20
  store i64 %21, ptr %22, align 8, !tbaa !18
  %23 = and i64 %21, 65535
  %24 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %23
  %25 = load i64, ptr %24, align 8, !tbaa !13
  %26 = icmp eq i64 %25, %21
  br i1 %26, label %27, label %31

27:                                               ; preds = %19
  %28 = getelementptr inbounds i8, ptr %24, i64 8
  %29 = load i32, ptr %28, align 8, !tbaa !16
  %30 = icmp eq i32 %29, 7
  br i1 %30, label %32, label %31

31:                                               ; preds = %27, %19
  tail call void @fail(ptr noundef nonnull @.str) #4
  unreachable

32:                                               ; preds = %27
  %33 = getelementptr inbounds i8, ptr %24, i64 16
  %34 = load ptr, ptr %33, align 8, !tbaa !17
  %35 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 736), align 8, !tbaa !11
  %36 = lshr i64 %35, 12
  %37 = xor i64 %36, %35
  %38 = shl i64 %37, 25
  %39 = xor i64 %38, %37
  %40 = lshr i64 %39, 27
  %41 = xor i64 %40, %39
  store i64 %41, ptr getelementptr inbounds (i8, ptr @company, i64 736), align 8, !tbaa !11
  %42 = load ptr, ptr @undo_log, align 8, !tbaa !29
  %43 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !31
  %44 = icmp ult ptr %42, %43
  br i1 %44, label %46, label %45

45:                                               ; preds = %32
  tail call void @fail(ptr noundef nonnull @.str.1) #4
  unreachable

46:                                               ; preds = %32
  %47 = mul i64 %41, 2685821657736338717
  %48 = lshr i64 %47, 32
  %49 = mul nuw nsw i64 %48, 1001
  %50 = lshr i64 %49, 32
  %51 = getelementptr inbounds i8, ptr %42, i64 16
  store ptr %51, ptr @undo_log, align 8, !tbaa !29
  %52 = load i64, ptr %34, align 8, !tbaa !18
  store ptr %34, ptr %42, align 8, !tbaa !32
  %53 = getelementptr inbounds i8, ptr %42, i64 8
  store i64 %52, ptr %53, align 8, !tbaa !18
  store i64 %50, ptr %34, align 8, !tbaa !18
  %54 = load i64, ptr %24, align 8, !tbaa !13
  %55 = icmp eq i64 %54, %21
  br i1 %55, label %57, label %56

56:                                               ; preds = %46
  tail call void @fail(ptr noundef nonnull @.str) #4
  unreachable

57:                                               ; preds = %46
  %58 = load ptr, ptr %33, align 8, !tbaa !17
  %59 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 736), align 8, !tbaa !11
  %60 = lshr i64 %59, 12
  %61 = xor i64 %60, %59
  %62 = shl i64 %61, 25
  %63 = xor i64 %62, %61
  %64 = lshr i64 %63, 27
  %65 = xor i64 %64, %63
  store i64 %65, ptr getelementptr inbounds (i8, ptr @company, i64 736), align 8, !tbaa !11
  %66 = load ptr, ptr @undo_log, align 8, !tbaa !29
  %67 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !31
  %68 = icmp ult ptr %66, %67
  br i1 %68, label %70, label %69

69:                                               ; preds = %57
  tail call void @fail(ptr noundef nonnull @.str.1) #4
  unreachable

70:                                               ; preds = %57
  %71 = mul i64 %65, 2685821657736338717
  %72 = lshr i64 %71, 32
  %73 = mul nuw nsw i64 %72, 1001
  %74 = lshr i64 %73, 32
  %75 = getelementptr inbounds i8, ptr %58, i64 8
  %76 = getelementptr inbounds i8, ptr %66, i64 16
  store ptr %76, ptr @undo_log, align 8, !tbaa !29
  %77 = load i64, ptr %75, align 8, !tbaa !18
  store ptr %75, ptr %66, align 8, !tbaa !32
  %78 = getelementptr inbounds i8, ptr %66, i64 8
  store i64 %77, ptr %78, align 8, !tbaa !18
  store i64 %74, ptr %75, align 8, !tbaa !18
  %79 = add nuw nsw i64 %20, 1
  %80 = icmp eq i64 %79, 3
  br i1 %80, label %81, label %19, !llvm.loop !33

81:                                               ; preds = %70, %133
  %82 = phi i64 [ %142, %133 ], [ 0, %70 ]
  %83 = tail call i64 @create_object(i32 noundef signext 4, i64 noundef 64) #3
  %84 = getelementptr inbounds [24 x i64], ptr getelementptr inbounds (i8, ptr @company, i64 160), i64 0, i64 %82
  store i64 %83, ptr %84, align 8, !tbaa !18
  %85 = and i64 %83, 65535
  %86 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %85
  %87 = load i64, ptr %86, align 8, !tbaa !13
  %88 = icmp eq i64 %87, %83
  br i1 %88, label %89, label %93

89:                                               ; preds = %81
  %90 = getelementptr inbounds i8, ptr %86, i64 8
  %91 = load i32, ptr %90, align 8, !tbaa !16
  %92 = icmp eq i32 %91, 4
  br i1 %92, label %94, label %93

93:                                               ; preds = %89, %81
  tail call void @fail(ptr noundef nonnull @.str) #4
  unreachable

94:                                               ; preds = %89
  %95 = getelementptr inbounds i8, ptr %86, i64 16
  %96 = load ptr, ptr %95, align 8, !tbaa !17
  %97 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 736), align 8, !tbaa !11
  %98 = lshr i64 %97, 12
  %99 = xor i64 %98, %97
  %100 = shl i64 %99, 25
  %101 = xor i64 %100, %99
  %102 = lshr i64 %101, 27
  %103 = xor i64 %102, %101
  store i64 %103, ptr getelementptr inbounds (i8, ptr @company, i64 736), align 8, !tbaa !11
  %104 = load ptr, ptr @undo_log, align 8, !tbaa !29
  %105 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !31
  %106 = icmp ult ptr %104, %105
  br i1 %106, label %108, label %107

107:                                              ; preds = %94
  tail call void @fail(ptr noundef nonnull @.str.1) #4
  unreachable

108:                                              ; preds = %94
  %109 = mul i64 %103, 2685821657736338717
  %110 = lshr i64 %109, 32
  %111 = mul nuw nsw i64 %110, 6
  %112 = lshr i64 %111, 32
  %113 = add nuw nsw i64 %112, 1
  %114 = getelementptr inbounds i8, ptr %104, i64 16
  store ptr %114, ptr @undo_log, align 8, !tbaa !29
  %115 = load i64, ptr %96, align 8, !tbaa !18
  store ptr %96, ptr %104, align 8, !tbaa !32
  %116 = getelementptr inbounds i8, ptr %104, i64 8
  store i64 %115, ptr %116, align 8, !tbaa !18
  store i64 %113, ptr %96, align 8, !tbaa !18
  %117 = load i64, ptr %86, align 8, !tbaa !13
  %118 = icmp eq i64 %117, %83
  br i1 %118, label %120, label %119

119:                                              ; preds = %108
  tail call void @fail(ptr noundef nonnull @.str) #4
  unreachable

120:                                              ; preds = %108
  %121 = load ptr, ptr %95, align 8, !tbaa !17
  %122 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 736), align 8, !tbaa !11
  %123 = lshr i64 %122, 12
  %124 = xor i64 %123, %122
  %125 = shl i64 %124, 25
  %126 = xor i64 %125, %124
  %127 = lshr i64 %126, 27
  %128 = xor i64 %127, %126
  store i64 %128, ptr getelementptr inbounds (i8, ptr @company, i64 736), align 8, !tbaa !11
  %129 = load ptr, ptr @undo_log, align 8, !tbaa !29
  %130 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !31
  %131 = icmp ult ptr %129, %130
  br i1 %131, label %133, label %132

132:                                              ; preds = %120
  tail call void @fail(ptr noundef nonnull @.str.1) #4
  unreachable

133:                                              ; preds = %120
  %134 = mul i64 %128, 2685821657736338717
  %135 = lshr i64 %134, 32
  %136 = mul nuw nsw i64 %135, 5
  %137 = lshr i64 %136, 32
  %138 = getelementptr inbounds i8, ptr %121, i64 8
  %139 = getelementptr inbounds i8, ptr %129, i64 16
  store ptr %139, ptr @undo_log, align 8, !tbaa !29
  %140 = load i64, ptr %138, align 8, !tbaa !18
  store ptr %138, ptr %129, align 8, !tbaa !32
  %141 = getelementptr inbounds i8, ptr %129, i64 8
  store i64 %140, ptr %141, align 8, !tbaa !18
  store i64 %137, ptr %138, align 8, !tbaa !18
  %142 = add nuw nsw i64 %82, 1
  %143 = icmp eq i64 %142, 24
  br i1 %143, label %144, label %81, !llvm.loop !34

144:                                              ; preds = %133, %171
  %145 = phi i64 [ %180, %171 ], [ 0, %133 ]
  %146 = tail call i64 @create_object(i32 noundef signext 5, i64 noundef 72) #3
  %147 = getelementptr inbounds [30 x i64], ptr getelementptr inbounds (i8, ptr @company, i64 352), i64 0, i64 %145
  store i64 %146, ptr %147, align 8, !tbaa !18
  %148 = and i64 %146, 65535
  %149 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %148
  %150 = load i64, ptr %149, align 8, !tbaa !13
  %151 = icmp eq i64 %150, %146
  br i1 %151, label %152, label %156

152:                                              ; preds = %144
  %153 = getelementptr inbounds i8, ptr %149, i64 8
  %154 = load i32, ptr %153, align 8, !tbaa !16
  %155 = icmp eq i32 %154, 5
  br i1 %155, label %157, label %156

156:                                              ; preds = %152, %144
  tail call void @fail(ptr noundef nonnull @.str) #4
  unreachable

157:                                              ; preds = %152
  %158 = getelementptr inbounds i8, ptr %149, i64 16
  %159 = load ptr, ptr %158, align 8, !tbaa !17
  %160 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 736), align 8, !tbaa !11
  %161 = lshr i64 %160, 12
  %162 = xor i64 %161, %160
  %163 = shl i64 %162, 25
  %164 = xor i64 %163, %162
  %165 = lshr i64 %164, 27
  %166 = xor i64 %165, %164
  store i64 %166, ptr getelementptr inbounds (i8, ptr @company, i64 736), align 8, !tbaa !11
  %167 = load ptr, ptr @undo_log, align 8, !tbaa !29
  %168 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !31
  %169 = icmp ult ptr %167, %168
  br i1 %169, label %171, label %170

170:                                              ; preds = %157
  tail call void @fail(ptr noundef nonnull @.str.1) #4
  unreachable

171:                                              ; preds = %157
  %172 = mul i64 %166, 2685821657736338717
  %173 = lshr i64 %172, 32
  %174 = mul nuw nsw i64 %173, 11001
  %175 = lshr i64 %174, 32
  %176 = add nuw nsw i64 %175, 9000
  %177 = getelementptr inbounds i8, ptr %167, i64 16
  store ptr %177, ptr @undo_log, align 8, !tbaa !29
  %178 = load i64, ptr %159, align 8, !tbaa !18
  store ptr %159, ptr %167, align 8, !tbaa !32
  %179 = getelementptr inbounds i8, ptr %167, i64 8
  store i64 %178, ptr %179, align 8, !tbaa !18
  store i64 %176, ptr %159, align 8, !tbaa !18
  %180 = add nuw nsw i64 %145, 1
  %181 = icmp eq i64 %180, 30
  br i1 %181, label %182, label %144, !llvm.loop !35

182:                                              ; preds = %171, %286
  %183 = phi i64 [ %296, %286 ], [ 0, %171 ]
  %184 = tail call i64 @create_object(i32 noundef signext 6, i64 noundef 64) #3
  %185 = getelementptr inbounds [4 x i64], ptr getelementptr inbounds (i8, ptr @company, i64 592), i64 0, i64 %183
  store i64 %184, ptr %185, align 8, !tbaa !18
  %186 = and i64 %184, 65535
  %187 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %186
  %188 = load i64, ptr %187, align 8, !tbaa !13
  %189 = icmp eq i64 %188, %184
  br i1 %189, label %190, label %194

190:                                              ; preds = %182
  %191 = getelementptr inbounds i8, ptr %187, i64 8
  %192 = load i32, ptr %191, align 8, !tbaa !16
  %193 = icmp eq i32 %192, 6
  br i1 %193, label %195, label %194

194:                                              ; preds = %190, %182
  tail call void @fail(ptr noundef nonnull @.str) #4
  unreachable

195:                                              ; preds = %190
  %196 = getelementptr inbounds i8, ptr %187, i64 16
  %197 = load ptr, ptr %196, align 8, !tbaa !17
  %198 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 736), align 8, !tbaa !11
  %199 = lshr i64 %198, 12
  %200 = xor i64 %199, %198
  %201 = shl i64 %200, 25
  %202 = xor i64 %201, %200
  %203 = lshr i64 %202, 27
  %204 = xor i64 %203, %202
  store i64 %204, ptr getelementptr inbounds (i8, ptr @company, i64 736), align 8, !tbaa !11
  %205 = load ptr, ptr @undo_log, align 8, !tbaa !29
  %206 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !31
  %207 = icmp ult ptr %205, %206
  br i1 %207, label %209, label %208

208:                                              ; preds = %195
  tail call void @fail(ptr noundef nonnull @.str.1) #4
  unreachable

209:                                              ; preds = %195
  %210 = mul i64 %204, 2685821657736338717
  %211 = lshr i64 %210, 32
  %212 = mul nuw nsw i64 %211, 601
  %213 = lshr i64 %212, 32
  %214 = add nuw nsw i64 %213, 300
  %215 = getelementptr inbounds i8, ptr %205, i64 16
  store ptr %215, ptr @undo_log, align 8, !tbaa !29
  %216 = load i64, ptr %197, align 8, !tbaa !18
  store ptr %197, ptr %205, align 8, !tbaa !32
  %217 = getelementptr inbounds i8, ptr %205, i64 8
  store i64 %216, ptr %217, align 8, !tbaa !18
  store i64 %214, ptr %197, align 8, !tbaa !18
  %218 = load i64, ptr %187, align 8, !tbaa !13
  %219 = icmp eq i64 %218, %184
  br i1 %219, label %221, label %220

220:                                              ; preds = %209
  tail call void @fail(ptr noundef nonnull @.str) #4
  unreachable

221:                                              ; preds = %209
  %222 = load ptr, ptr %196, align 8, !tbaa !17
  %223 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 736), align 8, !tbaa !11
  %224 = lshr i64 %223, 12
  %225 = xor i64 %224, %223
  %226 = shl i64 %225, 25
  %227 = xor i64 %226, %225
  %228 = lshr i64 %227, 27
  %229 = xor i64 %228, %227
  store i64 %229, ptr getelementptr inbounds (i8, ptr @company, i64 736), align 8, !tbaa !11
  %230 = load ptr, ptr @undo_log, align 8, !tbaa !29
  %231 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !31
  %232 = icmp ult ptr %230, %231
  br i1 %232, label %234, label %233

233:                                              ; preds = %221
  tail call void @fail(ptr noundef nonnull @.str.1) #4
  unreachable

234:                                              ; preds = %221
  %235 = mul i64 %229, 2685821657736338717
  %236 = lshr i64 %235, 32
  %237 = mul nuw nsw i64 %236, 31
  %238 = lshr i64 %237, 32
  %239 = add nuw nsw i64 %238, 10
  %240 = getelementptr inbounds i8, ptr %222, i64 8
  %241 = getelementptr inbounds i8, ptr %230, i64 16
  store ptr %241, ptr @undo_log, align 8, !tbaa !29
  %242 = load i64, ptr %240, align 8, !tbaa !18
  store ptr %240, ptr %230, align 8, !tbaa !32
  %243 = getelementptr inbounds i8, ptr %230, i64 8
  store i64 %242, ptr %243, align 8, !tbaa !18
  store i64 %239, ptr %240, align 8, !tbaa !18
  %244 = load i64, ptr %187, align 8, !tbaa !13
  %245 = icmp eq i64 %244, %184
  br i1 %245, label %247, label %246

246:                                              ; preds = %234
  tail call void @fail(ptr noundef nonnull @.str) #4
  unreachable

247:                                              ; preds = %234
  %248 = load ptr, ptr %196, align 8, !tbaa !17
  %249 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 736), align 8, !tbaa !11
  %250 = lshr i64 %249, 12
  %251 = xor i64 %250, %249
  %252 = shl i64 %251, 25
  %253 = xor i64 %252, %251
  %254 = lshr i64 %253, 27
  %255 = xor i64 %254, %253
  store i64 %255, ptr getelementptr inbounds (i8, ptr @company, i64 736), align 8, !tbaa !11
  %256 = load ptr, ptr @undo_log, align 8, !tbaa !29
  %257 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !31
  %258 = icmp ult ptr %256, %257
  br i1 %258, label %260, label %259

259:                                              ; preds = %247
  tail call void @fail(ptr noundef nonnull @.str.1) #4
  unreachable

260:                                              ; preds = %247
  %261 = mul i64 %255, 2685821657736338717
  %262 = lshr i64 %261, 32
  %263 = mul nuw nsw i64 %262, 71
  %264 = lshr i64 %263, 32
  %265 = add nuw nsw i64 %264, 20
  %266 = getelementptr inbounds i8, ptr %248, i64 16
  %267 = getelementptr inbounds i8, ptr %256, i64 16
  store ptr %267, ptr @undo_log, align 8, !tbaa !29
  %268 = load i64, ptr %266, align 8, !tbaa !18
  store ptr %266, ptr %256, align 8, !tbaa !32
  %269 = getelementptr inbounds i8, ptr %256, i64 8
  store i64 %268, ptr %269, align 8, !tbaa !18
  store i64 %265, ptr %266, align 8, !tbaa !18
  %270 = load i64, ptr %187, align 8, !tbaa !13
  %271 = icmp eq i64 %270, %184
  br i1 %271, label %273, label %272

272:                                              ; preds = %260
  tail call void @fail(ptr noundef nonnull @.str) #4
  unreachable

273:                                              ; preds = %260
  %274 = load ptr, ptr %196, align 8, !tbaa !17
  %275 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 736), align 8, !tbaa !11
  %276 = lshr i64 %275, 12
  %277 = xor i64 %276, %275
  %278 = shl i64 %277, 25
  %279 = xor i64 %278, %277
  %280 = lshr i64 %279, 27
  %281 = xor i64 %280, %279
  store i64 %281, ptr getelementptr inbounds (i8, ptr @company, i64 736), align 8, !tbaa !11
  %282 = load ptr, ptr @undo_log, align 8, !tbaa !29
  %283 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !31
  %284 = icmp ult ptr %282, %283
  br i1 %284, label %286, label %285

285:                                              ; preds = %273
  tail call void @fail(ptr noundef nonnull @.str.1) #4
  unreachable

286:                                              ; preds = %273
  %287 = mul i64 %281, 2685821657736338717
  %288 = lshr i64 %287, 32
  %289 = mul nuw nsw i64 %288, 501
  %290 = lshr i64 %289, 32
  %291 = add nuw nsw i64 %290, 200
  %292 = getelementptr inbounds i8, ptr %274, i64 24
  %293 = getelementptr inbounds i8, ptr %282, i64 16
  store ptr %293, ptr @undo_log, align 8, !tbaa !29
  %294 = load i64, ptr %292, align 8, !tbaa !18
  store ptr %292, ptr %282, align 8, !tbaa !32
  %295 = getelementptr inbounds i8, ptr %282, i64 8
  store i64 %294, ptr %295, align 8, !tbaa !18
  store i64 %291, ptr %292, align 8, !tbaa !18
  %296 = add nuw nsw i64 %183, 1
  %297 = icmp eq i64 %296, 4
  br i1 %297, label %298, label %182, !llvm.loop !36

298:                                              ; preds = %286
  %299 = tail call i64 @commit() #3
  br label %301

300:                                              ; preds = %725
  ret void

301:                                              ; preds = %298, %725
  %302 = phi i64 [ 0, %298 ], [ %727, %725 ]
  tail call void @begin_transaction() #3
  %303 = icmp ult i64 %302, 500
  br i1 %303, label %304, label %723

304:                                              ; preds = %301
  %305 = tail call i64 @create_object(i32 noundef signext 8, i64 noundef 144) #3
  %306 = and i64 %305, 65535
  %307 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %306
  %308 = load i64, ptr %307, align 8, !tbaa !13
  %309 = icmp eq i64 %308, %305
  br i1 %309, label %310, label %314

310:                                              ; preds = %304
  %311 = getelementptr inbounds i8, ptr %307, i64 8
  %312 = load i32, ptr %311, align 8, !tbaa !16
  %313 = icmp eq i32 %312, 8
  br i1 %313, label %315, label %314

314:                                              ; preds = %310, %304
  tail call void @fail(ptr noundef nonnull @.str) #4
  unreachable

315:                                              ; preds = %310
  %316 = getelementptr inbounds i8, ptr %307, i64 16
  %317 = load ptr, ptr @undo_log, align 8, !tbaa !29
  %318 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !31
  %319 = icmp ult ptr %317, %318
  br i1 %319, label %321, label %320

320:                                              ; preds = %315
  tail call void @fail(ptr noundef nonnull @.str.1) #4
  unreachable

321:                                              ; preds = %315
  %322 = load ptr, ptr %316, align 8, !tbaa !17
  %323 = getelementptr inbounds i8, ptr %317, i64 16
  store ptr %323, ptr @undo_log, align 8, !tbaa !29
  %324 = load i64, ptr %322, align 8, !tbaa !18
  store ptr %322, ptr %317, align 8, !tbaa !32
  %325 = getelementptr inbounds i8, ptr %317, i64 8
  store i64 %324, ptr %325, align 8, !tbaa !18
  store i64 %302, ptr %322, align 8, !tbaa !18
  %326 = load i64, ptr %307, align 8, !tbaa !13
  %327 = icmp eq i64 %326, %305
  br i1 %327, label %329, label %328

328:                                              ; preds = %321
  tail call void @fail(ptr noundef nonnull @.str) #4
  unreachable

329:                                              ; preds = %321
  %330 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 736), align 8, !tbaa !11
  %331 = lshr i64 %330, 12
  %332 = xor i64 %331, %330
  %333 = shl i64 %332, 25
  %334 = xor i64 %333, %332
  %335 = lshr i64 %334, 27
  %336 = xor i64 %335, %334
  store i64 %336, ptr getelementptr inbounds (i8, ptr @company, i64 736), align 8, !tbaa !11
  %337 = load ptr, ptr @undo_log, align 8, !tbaa !29
  %338 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !31
  %339 = icmp ult ptr %337, %338
  br i1 %339, label %341, label %340

340:                                              ; preds = %329
  tail call void @fail(ptr noundef nonnull @.str.1) #4
  unreachable

341:                                              ; preds = %329
  %342 = mul i64 %336, 2685821657736338717
  %343 = lshr i64 %342, 32
  %344 = mul nuw nsw i64 %343, 20
  %345 = lshr i64 %344, 32
  %346 = getelementptr inbounds i8, ptr %322, i64 8
  %347 = getelementptr inbounds i8, ptr %337, i64 16
  store ptr %347, ptr @undo_log, align 8, !tbaa !29
  %348 = load i64, ptr %346, align 8, !tbaa !18
  store ptr %346, ptr %337, align 8, !tbaa !32
  %349 = getelementptr inbounds i8, ptr %337, i64 8
  store i64 %348, ptr %349, align 8, !tbaa !18
  store i64 %345, ptr %346, align 8, !tbaa !18
  %350 = load i64, ptr %307, align 8, !tbaa !13
  %351 = icmp eq i64 %350, %305
  br i1 %351, label %353, label %352

352:                                              ; preds = %341
  tail call void @fail(ptr noundef nonnull @.str) #4
  unreachable

353:                                              ; preds = %341
  %354 = load ptr, ptr %316, align 8, !tbaa !17
  %355 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 736), align 8, !tbaa !11
  %356 = lshr i64 %355, 12
  %357 = xor i64 %356, %355
  %358 = shl i64 %357, 25
  %359 = xor i64 %358, %357
  %360 = lshr i64 %359, 27
  %361 = xor i64 %360, %359
  store i64 %361, ptr getelementptr inbounds (i8, ptr @company, i64 736), align 8, !tbaa !11
  %362 = load ptr, ptr @undo_log, align 8, !tbaa !29
  %363 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !31
  %364 = icmp ult ptr %362, %363
  br i1 %364, label %366, label %365

365:                                              ; preds = %353
  tail call void @fail(ptr noundef nonnull @.str.1) #4
  unreachable

366:                                              ; preds = %353
  %367 = mul i64 %361, 2685821657736338717
  %368 = lshr i64 %367, 32
  %369 = mul nuw nsw i64 %368, 5901
  %370 = lshr i64 %369, 32
  %371 = add nuw nsw i64 %370, 100
  %372 = getelementptr inbounds i8, ptr %354, i64 24
  %373 = getelementptr inbounds i8, ptr %362, i64 16
  store ptr %373, ptr @undo_log, align 8, !tbaa !29
  %374 = load i64, ptr %372, align 8, !tbaa !18
  store ptr %372, ptr %362, align 8, !tbaa !32
  %375 = getelementptr inbounds i8, ptr %362, i64 8
  store i64 %374, ptr %375, align 8, !tbaa !18
  store i64 %371, ptr %372, align 8, !tbaa !18
  %376 = load i64, ptr %307, align 8, !tbaa !13
  %377 = icmp eq i64 %376, %305
  br i1 %377, label %379, label %378

378:                                              ; preds = %366
  tail call void @fail(ptr noundef nonnull @.str) #4
  unreachable

379:                                              ; preds = %366
  %380 = load ptr, ptr %316, align 8, !tbaa !17
  %381 = getelementptr inbounds i8, ptr %380, i64 24
  %382 = load i64, ptr %381, align 8, !tbaa !37
  %383 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 736), align 8, !tbaa !11
  %384 = lshr i64 %383, 12
  %385 = xor i64 %384, %383
  %386 = shl i64 %385, 25
  %387 = xor i64 %386, %385
  %388 = lshr i64 %387, 27
  %389 = xor i64 %388, %387
  store i64 %389, ptr getelementptr inbounds (i8, ptr @company, i64 736), align 8, !tbaa !11
  %390 = load ptr, ptr @undo_log, align 8, !tbaa !29
  %391 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !31
  %392 = icmp ult ptr %390, %391
  br i1 %392, label %394, label %393

393:                                              ; preds = %379
  tail call void @fail(ptr noundef nonnull @.str.1) #4
  unreachable

394:                                              ; preds = %379
  %395 = getelementptr inbounds i8, ptr %380, i64 16
  %396 = mul i64 %389, 2685821657736338717
  %397 = lshr i64 %396, 32
  %398 = mul nuw nsw i64 %397, 61
  %399 = lshr i64 %398, 32
  %400 = add nuw nsw i64 %399, 120
  %401 = mul nsw i64 %400, %382
  %402 = sdiv i64 %401, 100
  %403 = getelementptr inbounds i8, ptr %390, i64 16
  store ptr %403, ptr @undo_log, align 8, !tbaa !29
  %404 = load i64, ptr %395, align 8, !tbaa !18
  store ptr %395, ptr %390, align 8, !tbaa !32
  %405 = getelementptr inbounds i8, ptr %390, i64 8
  store i64 %404, ptr %405, align 8, !tbaa !18
  store i64 %402, ptr %395, align 8, !tbaa !18
  %406 = load i64, ptr %307, align 8, !tbaa !13
  %407 = icmp eq i64 %406, %305
  br i1 %407, label %409, label %408

408:                                              ; preds = %394
  tail call void @fail(ptr noundef nonnull @.str) #4
  unreachable

409:                                              ; preds = %394
  %410 = load ptr, ptr %316, align 8, !tbaa !17
  %411 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 736), align 8, !tbaa !11
  %412 = lshr i64 %411, 12
  %413 = xor i64 %412, %411
  %414 = shl i64 %413, 25
  %415 = xor i64 %414, %413
  %416 = lshr i64 %415, 27
  %417 = xor i64 %416, %415
  store i64 %417, ptr getelementptr inbounds (i8, ptr @company, i64 736), align 8, !tbaa !11
  %418 = load ptr, ptr @undo_log, align 8, !tbaa !29
  %419 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !31
  %420 = icmp ult ptr %418, %419
  br i1 %420, label %422, label %421

421:                                              ; preds = %409
  tail call void @fail(ptr noundef nonnull @.str.1) #4
  unreachable

422:                                              ; preds = %409
  %423 = mul i64 %417, 2685821657736338717
  %424 = lshr i64 %423, 32
  %425 = mul nuw nsw i64 %424, 3951
  %426 = lshr i64 %425, 32
  %427 = add nuw nsw i64 %426, 50
  %428 = getelementptr inbounds i8, ptr %410, i64 32
  %429 = getelementptr inbounds i8, ptr %418, i64 16
  store ptr %429, ptr @undo_log, align 8, !tbaa !29
  %430 = load i64, ptr %428, align 8, !tbaa !18
  store ptr %428, ptr %418, align 8, !tbaa !32
  %431 = getelementptr inbounds i8, ptr %418, i64 8
  store i64 %430, ptr %431, align 8, !tbaa !18
  store i64 %427, ptr %428, align 8, !tbaa !18
  %432 = load i64, ptr %307, align 8, !tbaa !13
  %433 = icmp eq i64 %432, %305
  br i1 %433, label %435, label %434

434:                                              ; preds = %422
  tail call void @fail(ptr noundef nonnull @.str) #4
  unreachable

435:                                              ; preds = %422
  %436 = load ptr, ptr %316, align 8, !tbaa !17
  %437 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 736), align 8, !tbaa !11
  %438 = lshr i64 %437, 12
  %439 = xor i64 %438, %437
  %440 = shl i64 %439, 25
  %441 = xor i64 %440, %439
  %442 = lshr i64 %441, 27
  %443 = xor i64 %442, %441
  store i64 %443, ptr getelementptr inbounds (i8, ptr @company, i64 736), align 8, !tbaa !11
  %444 = load ptr, ptr @undo_log, align 8, !tbaa !29
  %445 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !31
  %446 = icmp ult ptr %444, %445
  br i1 %446, label %448, label %447

447:                                              ; preds = %435
  tail call void @fail(ptr noundef nonnull @.str.1) #4
  unreachable

448:                                              ; preds = %435
  %449 = mul i64 %443, 2685821657736338717
  %450 = lshr i64 %449, 32
  %451 = mul nuw nsw i64 %450, 24
  %452 = lshr i64 %451, 32
  %453 = getelementptr inbounds [24 x i64], ptr getelementptr inbounds (i8, ptr @company, i64 160), i64 0, i64 %452
  %454 = load i64, ptr %453, align 8, !tbaa !18
  %455 = getelementptr inbounds i8, ptr %436, i64 104
  %456 = getelementptr inbounds i8, ptr %444, i64 16
  store ptr %456, ptr @undo_log, align 8, !tbaa !29
  %457 = load i64, ptr %455, align 8, !tbaa !18
  store ptr %455, ptr %444, align 8, !tbaa !32
  %458 = getelementptr inbounds i8, ptr %444, i64 8
  store i64 %457, ptr %458, align 8, !tbaa !18
  store i64 %454, ptr %455, align 8, !tbaa !18
  br label %466

459:                                              ; preds = %703
  tail call void @index_insert(ptr noundef nonnull getelementptr inbounds (i8, ptr @company, i64 648), i64 noundef %302, i64 noundef %305) #3
  %460 = load i64, ptr %307, align 8, !tbaa !13
  %461 = icmp eq i64 %460, %305
  br i1 %461, label %462, label %465

462:                                              ; preds = %459
  %463 = load i32, ptr %311, align 8, !tbaa !16
  %464 = icmp eq i32 %463, 8
  br i1 %464, label %712, label %465

465:                                              ; preds = %462, %459
  tail call void @fail(ptr noundef nonnull @.str) #4
  unreachable

466:                                              ; preds = %703, %448
  %467 = phi i64 [ 0, %448 ], [ %710, %703 ]
  %468 = tail call i64 @create_object(i32 noundef signext 9, i64 noundef 72) #3
  %469 = load i64, ptr %307, align 8, !tbaa !13
  %470 = icmp eq i64 %469, %305
  br i1 %470, label %471, label %474

471:                                              ; preds = %466
  %472 = load i32, ptr %311, align 8, !tbaa !16
  %473 = icmp eq i32 %472, 8
  br i1 %473, label %475, label %474

474:                                              ; preds = %471, %466
  tail call void @fail(ptr noundef nonnull @.str) #4
  unreachable

475:                                              ; preds = %471
  %476 = load ptr, ptr @undo_log, align 8, !tbaa !29
  %477 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !31
  %478 = icmp ult ptr %476, %477
  br i1 %478, label %480, label %479

479:                                              ; preds = %475
  tail call void @fail(ptr noundef nonnull @.str.1) #4
  unreachable

480:                                              ; preds = %475
  %481 = load ptr, ptr %316, align 8, !tbaa !17
  %482 = getelementptr inbounds i8, ptr %481, i64 120
  %483 = getelementptr inbounds [3 x i64], ptr %482, i64 0, i64 %467
  %484 = getelementptr inbounds i8, ptr %476, i64 16
  store ptr %484, ptr @undo_log, align 8, !tbaa !29
  %485 = load i64, ptr %483, align 8, !tbaa !18
  store ptr %483, ptr %476, align 8, !tbaa !32
  %486 = getelementptr inbounds i8, ptr %476, i64 8
  store i64 %485, ptr %486, align 8, !tbaa !18
  store i64 %468, ptr %483, align 8, !tbaa !18
  %487 = and i64 %468, 65535
  %488 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %487
  %489 = load i64, ptr %488, align 8, !tbaa !13
  %490 = icmp eq i64 %489, %468
  br i1 %490, label %491, label %495

491:                                              ; preds = %480
  %492 = getelementptr inbounds i8, ptr %488, i64 8
  %493 = load i32, ptr %492, align 8, !tbaa !16
  %494 = icmp eq i32 %493, 9
  br i1 %494, label %496, label %495

495:                                              ; preds = %491, %480
  tail call void @fail(ptr noundef nonnull @.str) #4
  unreachable

496:                                              ; preds = %491
  %497 = getelementptr inbounds i8, ptr %488, i64 16
  %498 = load ptr, ptr @undo_log, align 8, !tbaa !29
  %499 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !31
  %500 = icmp ult ptr %498, %499
  br i1 %500, label %502, label %501

501:                                              ; preds = %496
  tail call void @fail(ptr noundef nonnull @.str.1) #4
  unreachable

502:                                              ; preds = %496
  %503 = load ptr, ptr %497, align 8, !tbaa !17
  %504 = getelementptr inbounds i8, ptr %498, i64 16
  store ptr %504, ptr @undo_log, align 8, !tbaa !29
  %505 = load i64, ptr %503, align 8, !tbaa !18
  store ptr %503, ptr %498, align 8, !tbaa !32
  %506 = getelementptr inbounds i8, ptr %498, i64 8
  store i64 %505, ptr %506, align 8, !tbaa !18
  store i64 %305, ptr %503, align 8, !tbaa !18
  %507 = load i64, ptr %488, align 8, !tbaa !13
  %508 = icmp eq i64 %507, %468
  br i1 %508, label %510, label %509

509:                                              ; preds = %502
  tail call void @fail(ptr noundef nonnull @.str) #4
  unreachable

510:                                              ; preds = %502
  %511 = load ptr, ptr @undo_log, align 8, !tbaa !29
  %512 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !31
  %513 = icmp ult ptr %511, %512
  br i1 %513, label %515, label %514

514:                                              ; preds = %510
  tail call void @fail(ptr noundef nonnull @.str.1) #4
  unreachable

515:                                              ; preds = %510
  %516 = getelementptr inbounds [3 x i64], ptr getelementptr inbounds (i8, ptr @company, i64 136), i64 0, i64 %467
  %517 = load i64, ptr %516, align 8, !tbaa !18
  %518 = getelementptr inbounds i8, ptr %503, i64 8
  %519 = getelementptr inbounds i8, ptr %511, i64 16
  store ptr %519, ptr @undo_log, align 8, !tbaa !29
  %520 = load i64, ptr %518, align 8, !tbaa !18
  store ptr %518, ptr %511, align 8, !tbaa !32
  %521 = getelementptr inbounds i8, ptr %511, i64 8
  store i64 %520, ptr %521, align 8, !tbaa !18
  store i64 %517, ptr %518, align 8, !tbaa !18
  %522 = load i64, ptr %488, align 8, !tbaa !13
  %523 = icmp eq i64 %522, %468
  br i1 %523, label %525, label %524

524:                                              ; preds = %515
  tail call void @fail(ptr noundef nonnull @.str) #4
  unreachable

525:                                              ; preds = %515
  %526 = load ptr, ptr %497, align 8, !tbaa !17
  %527 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 736), align 8, !tbaa !11
  %528 = lshr i64 %527, 12
  %529 = xor i64 %528, %527
  %530 = shl i64 %529, 25
  %531 = xor i64 %530, %529
  %532 = lshr i64 %531, 27
  %533 = xor i64 %532, %531
  store i64 %533, ptr getelementptr inbounds (i8, ptr @company, i64 736), align 8, !tbaa !11
  %534 = load ptr, ptr @undo_log, align 8, !tbaa !29
  %535 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !31
  %536 = icmp ult ptr %534, %535
  br i1 %536, label %538, label %537

537:                                              ; preds = %525
  tail call void @fail(ptr noundef nonnull @.str.1) #4
  unreachable

538:                                              ; preds = %525
  %539 = mul i64 %533, 2685821657736338717
  %540 = lshr i64 %539, 32
  %541 = mul nuw nsw i64 %540, 61
  %542 = lshr i64 %541, 32
  %543 = add nuw nsw i64 %542, 60
  %544 = getelementptr inbounds i8, ptr %526, i64 40
  %545 = getelementptr inbounds i8, ptr %534, i64 16
  store ptr %545, ptr @undo_log, align 8, !tbaa !29
  %546 = load i64, ptr %544, align 8, !tbaa !18
  store ptr %544, ptr %534, align 8, !tbaa !32
  %547 = getelementptr inbounds i8, ptr %534, i64 8
  store i64 %546, ptr %547, align 8, !tbaa !18
  store i64 %543, ptr %544, align 8, !tbaa !18
  %548 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 736), align 8, !tbaa !11
  %549 = lshr i64 %548, 12
  %550 = xor i64 %549, %548
  %551 = shl i64 %550, 25
  %552 = xor i64 %551, %550
  %553 = lshr i64 %552, 27
  %554 = xor i64 %553, %552
  store i64 %554, ptr getelementptr inbounds (i8, ptr @company, i64 736), align 8, !tbaa !11
  %555 = mul i64 %554, 2685821657736338717
  %556 = lshr i64 %555, 32
  %557 = mul nuw nsw i64 %556, 121
  %558 = lshr i64 %557, 32
  %559 = add nuw nsw i64 %558, 40
  %560 = load i64, ptr %488, align 8, !tbaa !13
  %561 = icmp eq i64 %560, %468
  br i1 %561, label %563, label %562

562:                                              ; preds = %538
  tail call void @fail(ptr noundef nonnull @.str) #4
  unreachable

563:                                              ; preds = %538
  %564 = load ptr, ptr %497, align 8, !tbaa !17
  %565 = load i64, ptr %564, align 8, !tbaa !39
  %566 = load ptr, ptr @undo_log, align 8, !tbaa !29
  %567 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !31
  %568 = icmp ult ptr %566, %567
  br i1 %568, label %570, label %569

569:                                              ; preds = %563
  tail call void @fail(ptr noundef nonnull @.str.1) #4
  unreachable

570:                                              ; preds = %563
  %571 = getelementptr inbounds i8, ptr %564, i64 16
  %572 = load i64, ptr %571, align 8, !tbaa !18
  %573 = add nsw i64 %572, %559
  %574 = getelementptr inbounds i8, ptr %566, i64 16
  store ptr %574, ptr @undo_log, align 8, !tbaa !29
  store ptr %571, ptr %566, align 8, !tbaa !32
  %575 = getelementptr inbounds i8, ptr %566, i64 8
  store i64 %572, ptr %575, align 8, !tbaa !18
  store i64 %573, ptr %571, align 8, !tbaa !18
  %576 = load i64, ptr %488, align 8, !tbaa !13
  %577 = icmp eq i64 %576, %468
  br i1 %577, label %579, label %578

578:                                              ; preds = %570
  tail call void @fail(ptr noundef nonnull @.str) #4
  unreachable

579:                                              ; preds = %570
  %580 = load ptr, ptr @undo_log, align 8, !tbaa !29
  %581 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !31
  %582 = icmp ult ptr %580, %581
  br i1 %582, label %584, label %583

583:                                              ; preds = %579
  tail call void @fail(ptr noundef nonnull @.str.1) #4
  unreachable

584:                                              ; preds = %579
  %585 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 720), align 8, !tbaa !41
  %586 = load ptr, ptr %497, align 8, !tbaa !17
  %587 = getelementptr inbounds i8, ptr %586, i64 56
  %588 = getelementptr inbounds i8, ptr %580, i64 16
  store ptr %588, ptr @undo_log, align 8, !tbaa !29
  %589 = load i64, ptr %587, align 8, !tbaa !18
  store ptr %587, ptr %580, align 8, !tbaa !32
  %590 = getelementptr inbounds i8, ptr %580, i64 8
  store i64 %589, ptr %590, align 8, !tbaa !18
  store i64 %585, ptr %587, align 8, !tbaa !18
  %591 = load i64, ptr %488, align 8, !tbaa !13
  %592 = icmp eq i64 %591, %468
  br i1 %592, label %594, label %593

593:                                              ; preds = %584
  tail call void @fail(ptr noundef nonnull @.str) #4
  unreachable

594:                                              ; preds = %584
  %595 = load ptr, ptr %497, align 8, !tbaa !17
  %596 = getelementptr inbounds i8, ptr %595, i64 8
  %597 = load i64, ptr %596, align 8, !tbaa !42
  %598 = and i64 %597, 65535
  %599 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %598
  %600 = load i64, ptr %599, align 8, !tbaa !13
  %601 = icmp eq i64 %600, %597
  br i1 %601, label %602, label %606

602:                                              ; preds = %594
  %603 = getelementptr inbounds i8, ptr %599, i64 8
  %604 = load i32, ptr %603, align 8, !tbaa !16
  %605 = icmp eq i32 %604, 7
  br i1 %605, label %607, label %606

606:                                              ; preds = %602, %594
  tail call void @fail(ptr noundef nonnull @.str) #4
  unreachable

607:                                              ; preds = %602
  %608 = getelementptr inbounds i8, ptr %599, i64 16
  %609 = load ptr, ptr %608, align 8, !tbaa !17
  %610 = getelementptr inbounds i8, ptr %609, i64 16
  %611 = and i64 %565, 65535
  %612 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %611
  %613 = load i64, ptr %612, align 8, !tbaa !13
  %614 = icmp eq i64 %613, %565
  br i1 %614, label %615, label %619

615:                                              ; preds = %607
  %616 = getelementptr inbounds i8, ptr %612, i64 8
  %617 = load i32, ptr %616, align 8, !tbaa !16
  %618 = icmp eq i32 %617, 8
  br i1 %618, label %620, label %619

619:                                              ; preds = %615, %607
  tail call void @fail(ptr noundef nonnull @.str) #4
  unreachable

620:                                              ; preds = %615
  %621 = getelementptr inbounds i8, ptr %612, i64 16
  %622 = load ptr, ptr @undo_log, align 8, !tbaa !29
  %623 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !31
  %624 = icmp ult ptr %622, %623
  br i1 %624, label %626, label %625

625:                                              ; preds = %620
  tail call void @fail(ptr noundef nonnull @.str.1) #4
  unreachable

626:                                              ; preds = %620
  %627 = load i64, ptr %610, align 8, !tbaa !18
  %628 = load ptr, ptr %621, align 8, !tbaa !17
  %629 = getelementptr inbounds i8, ptr %628, i64 32
  %630 = load i64, ptr %629, align 8, !tbaa !43
  %631 = mul nsw i64 %630, %559
  %632 = add nsw i64 %631, %627
  %633 = getelementptr inbounds i8, ptr %622, i64 16
  store ptr %633, ptr @undo_log, align 8, !tbaa !29
  store ptr %610, ptr %622, align 8, !tbaa !32
  %634 = getelementptr inbounds i8, ptr %622, i64 8
  store i64 %627, ptr %634, align 8, !tbaa !18
  store i64 %632, ptr %610, align 8, !tbaa !18
  %635 = load i64, ptr %612, align 8, !tbaa !13
  %636 = icmp eq i64 %635, %565
  br i1 %636, label %638, label %637

637:                                              ; preds = %626
  tail call void @fail(ptr noundef nonnull @.str) #4
  unreachable

638:                                              ; preds = %626
  %639 = load ptr, ptr %621, align 8, !tbaa !17
  %640 = getelementptr inbounds i8, ptr %639, i64 24
  %641 = load i64, ptr %640, align 8, !tbaa !37
  %642 = mul nsw i64 %641, %559
  %643 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 16), align 8, !tbaa !18
  %644 = and i64 %643, 65535
  %645 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %644
  %646 = load i64, ptr %645, align 8, !tbaa !13
  %647 = icmp eq i64 %646, %643
  br i1 %647, label %648, label %652

648:                                              ; preds = %638
  %649 = getelementptr inbounds i8, ptr %645, i64 8
  %650 = load i32, ptr %649, align 8, !tbaa !16
  %651 = icmp eq i32 %650, 1
  br i1 %651, label %653, label %652

652:                                              ; preds = %648, %638
  tail call void @fail(ptr noundef nonnull @.str) #4
  unreachable

653:                                              ; preds = %648
  %654 = load ptr, ptr @undo_log, align 8, !tbaa !29
  %655 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !31
  %656 = icmp ult ptr %654, %655
  br i1 %656, label %658, label %657

657:                                              ; preds = %653
  tail call void @fail(ptr noundef nonnull @.str.1) #4
  unreachable

658:                                              ; preds = %653
  %659 = getelementptr inbounds i8, ptr %645, i64 16
  %660 = load ptr, ptr %659, align 8, !tbaa !17
  %661 = load i64, ptr %660, align 8, !tbaa !18
  %662 = add nsw i64 %661, %642
  %663 = getelementptr inbounds i8, ptr %654, i64 16
  store ptr %663, ptr @undo_log, align 8, !tbaa !29
  store ptr %660, ptr %654, align 8, !tbaa !32
  %664 = getelementptr inbounds i8, ptr %654, i64 8
  store i64 %661, ptr %664, align 8, !tbaa !18
  store i64 %662, ptr %660, align 8, !tbaa !18
  %665 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 16), align 8, !tbaa !18
  %666 = and i64 %665, 65535
  %667 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %666
  %668 = load i64, ptr %667, align 8, !tbaa !13
  %669 = icmp eq i64 %668, %665
  br i1 %669, label %670, label %674

670:                                              ; preds = %658
  %671 = getelementptr inbounds i8, ptr %667, i64 8
  %672 = load i32, ptr %671, align 8, !tbaa !16
  %673 = icmp eq i32 %672, 1
  br i1 %673, label %675, label %674

674:                                              ; preds = %670, %658
  tail call void @fail(ptr noundef nonnull @.str) #4
  unreachable

675:                                              ; preds = %670
  %676 = load ptr, ptr @undo_log, align 8, !tbaa !29
  %677 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !31
  %678 = icmp ult ptr %676, %677
  br i1 %678, label %680, label %679

679:                                              ; preds = %675
  tail call void @fail(ptr noundef nonnull @.str.1) #4
  unreachable

680:                                              ; preds = %675
  %681 = getelementptr inbounds i8, ptr %667, i64 16
  %682 = load ptr, ptr %681, align 8, !tbaa !17
  %683 = getelementptr inbounds i8, ptr %682, i64 8
  %684 = load i64, ptr %683, align 8, !tbaa !18
  %685 = add nsw i64 %684, %642
  %686 = getelementptr inbounds i8, ptr %676, i64 16
  store ptr %686, ptr @undo_log, align 8, !tbaa !29
  store ptr %683, ptr %676, align 8, !tbaa !32
  %687 = getelementptr inbounds i8, ptr %676, i64 8
  store i64 %684, ptr %687, align 8, !tbaa !18
  store i64 %685, ptr %683, align 8, !tbaa !18
  %688 = load i64, ptr @company, align 8, !tbaa !18
  %689 = and i64 %688, 65535
  %690 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %689
  %691 = load i64, ptr %690, align 8, !tbaa !13
  %692 = icmp eq i64 %691, %688
  br i1 %692, label %693, label %697

693:                                              ; preds = %680
  %694 = getelementptr inbounds i8, ptr %690, i64 8
  %695 = load i32, ptr %694, align 8, !tbaa !16
  %696 = icmp eq i32 %695, 1
  br i1 %696, label %698, label %697

697:                                              ; preds = %693, %680
  tail call void @fail(ptr noundef nonnull @.str) #4
  unreachable

698:                                              ; preds = %693
  %699 = load ptr, ptr @undo_log, align 8, !tbaa !29
  %700 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !31
  %701 = icmp ult ptr %699, %700
  br i1 %701, label %703, label %702

702:                                              ; preds = %698
  tail call void @fail(ptr noundef nonnull @.str.1) #4
  unreachable

703:                                              ; preds = %698
  %704 = getelementptr inbounds i8, ptr %690, i64 16
  %705 = load ptr, ptr %704, align 8, !tbaa !17
  %706 = load i64, ptr %705, align 8, !tbaa !18
  %707 = sub i64 %706, %642
  %708 = getelementptr inbounds i8, ptr %699, i64 16
  store ptr %708, ptr @undo_log, align 8, !tbaa !29
  store ptr %705, ptr %699, align 8, !tbaa !32
  %709 = getelementptr inbounds i8, ptr %699, i64 8
  store i64 %706, ptr %709, align 8, !tbaa !18
  store i64 %707, ptr %705, align 8, !tbaa !18
  %710 = add nuw nsw i64 %467, 1
  %711 = icmp eq i64 %710, 3
  br i1 %711, label %459, label %466, !llvm.loop !44

712:                                              ; preds = %462
  %713 = load ptr, ptr %316, align 8, !tbaa !17
  %714 = getelementptr inbounds i8, ptr %713, i64 8
  %715 = load i64, ptr %714, align 8, !tbaa !45
  %716 = shl i64 %715, 48
  %717 = getelementptr inbounds i8, ptr %713, i64 16
  %718 = load i64, ptr %717, align 8, !tbaa !46
  %719 = shl i64 %718, 16
  %720 = or i64 %719, %716
  %721 = load i64, ptr %713, align 8, !tbaa !47
  %722 = or i64 %720, %721
  tail call void @index_insert(ptr noundef nonnull getelementptr inbounds (i8, ptr @company, i64 672), i64 noundef %722, i64 noundef %305) #3
  br label %725

723:                                              ; preds = %301
  %724 = tail call zeroext i1 @register_customer() #3
  br label %725

725:                                              ; preds = %723, %712
  %726 = tail call i64 @commit() #3
  %727 = add nuw nsw i64 %302, 1
  %728 = icmp eq i64 %727, 1700
  br i1 %728, label %300, label %301, !llvm.loop !48
}

declare dso_local void @begin_transaction() local_unnamed_addr #1

declare dso_local i64 @create_object(i32 noundef signext, i64 noundef) local_unnamed_addr #1

declare dso_local i64 @commit() local_unnamed_addr #1

declare dso_local zeroext i1 @register_customer() local_unnamed_addr #1

declare dso_local i64 @index_find(ptr noundef, i64 noundef) local_unnamed_addr #1

; Function Attrs: noreturn
declare dso_local void @fail(ptr noundef) local_unnamed_addr #2

declare dso_local void @index_insert(ptr noundef, i64 noundef, i64 noundef) local_unnamed_addr #1

attributes #0 = { nounwind "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #1 = { "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #2 = { noreturn "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #3 = { nobuiltin nounwind "no-builtins" }
attributes #4 = { nobuiltin noreturn nounwind "no-builtins" }

!llvm.module.flags = !{!0, !1, !2, !4}

!0 = !{i32 1, !"wchar_size", i32 4}
!1 = !{i32 1, !"target-abi", !"lp64d"}
!2 = !{i32 6, !"riscv-isa", !3}
!3 = !{!"rv64i2p1_m2p0_a2p1_f2p2_d2p2_c2p0_zicsr2p0_zifencei2p0_zmmul1p0"}
!4 = !{i32 8, !"SmallDataLimit", i32 8}
!5 = !{!6, !10, i64 16}
!6 = !{!"", !7, i64 0, !10, i64 8, !10, i64 16}
!7 = !{!"any pointer", !8, i64 0}
!8 = !{!"omnipotent char", !9, i64 0}
!9 = !{!"Simple C/C++ TBAA"}
!10 = !{!"long", !8, i64 0}
!11 = !{!12, !10, i64 0}
!12 = !{!"", !10, i64 0}
!13 = !{!14, !10, i64 0}
!14 = !{!"", !10, i64 0, !15, i64 8, !15, i64 12, !7, i64 16}
!15 = !{!"int", !8, i64 0}
!16 = !{!14, !15, i64 8}
!17 = !{!14, !7, i64 16}
!18 = !{!10, !10, i64 0}
!19 = !{!20, !10, i64 64}
!20 = !{!"", !10, i64 0, !10, i64 8, !10, i64 16, !10, i64 24, !10, i64 32, !10, i64 40, !10, i64 48, !10, i64 56, !10, i64 64, !10, i64 72, !21, i64 80, !21, i64 104, !21, i64 128}
!21 = !{!"", !10, i64 0, !10, i64 8, !10, i64 16}
!22 = distinct !{!22, !23}
!23 = !{!"llvm.loop.mustprogress"}
!24 = !{!20, !10, i64 72}
!25 = !{!20, !10, i64 0}
!26 = !{!27, !10, i64 120}
!27 = !{!"", !8, i64 0, !8, i64 80, !10, i64 120, !10, i64 128, !8, i64 136, !8, i64 160, !8, i64 352, !8, i64 592, !6, i64 624, !6, i64 648, !6, i64 672, !6, i64 696, !10, i64 720, !10, i64 728, !12, i64 736}
!28 = !{!27, !10, i64 128}
!29 = !{!30, !7, i64 0}
!30 = !{!"", !7, i64 0, !7, i64 8}
!31 = !{!30, !7, i64 8}
!32 = !{!7, !7, i64 0}
!33 = distinct !{!33, !23}
!34 = distinct !{!34, !23}
!35 = distinct !{!35, !23}
!36 = distinct !{!36, !23}
!37 = !{!38, !10, i64 24}
!38 = !{!"", !10, i64 0, !10, i64 8, !10, i64 16, !10, i64 24, !10, i64 32, !10, i64 40, !10, i64 48, !10, i64 56, !10, i64 64, !10, i64 72, !10, i64 80, !10, i64 88, !10, i64 96, !10, i64 104, !10, i64 112, !8, i64 120}
!39 = !{!40, !10, i64 0}
!40 = !{!"", !10, i64 0, !10, i64 8, !10, i64 16, !10, i64 24, !10, i64 32, !10, i64 40, !10, i64 48, !10, i64 56, !10, i64 64}
!41 = !{!27, !10, i64 720}
!42 = !{!40, !10, i64 8}
!43 = !{!38, !10, i64 32}
!44 = distinct !{!44, !23}
!45 = !{!38, !10, i64 8}
!46 = !{!38, !10, i64 16}
!47 = !{!38, !10, i64 0}
!48 = distinct !{!48, !23}
