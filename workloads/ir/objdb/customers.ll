; ModuleID = 'int/objdb/customers.c'
source_filename = "int/objdb/customers.c"
target datalayout = "e-m:e-p:64:64-i64:64-i128:128-n32:64-S128"
target triple = "riscv64-unknown-unknown-elf"

%struct.Company = type { [10 x i64], [5 x i64], i64, i64, [3 x i64], [24 x i64], [30 x i64], [4 x i64], %struct.Index, %struct.Index, %struct.Index, %struct.Index, i64, i64, %struct.Random }
%struct.Index = type { ptr, i64, i64 }
%struct.Random = type { i64 }
%struct.UndoLog = type { ptr, ptr }
%struct.Slot = type { i64, i32, i32, ptr }

@company = external dso_local global %struct.Company, align 8
@undo_log = external dso_local local_unnamed_addr global %struct.UndoLog, align 8
@.str = private unnamed_addr constant [22 x i8] c"the undo log has room\00", align 1
@slots = external dso_local local_unnamed_addr global [65536 x %struct.Slot], align 8
@.str.1 = private unnamed_addr constant [47 x i8] c"an identifier names a live object of its class\00", align 1

; Function Attrs: nounwind
define dso_local noundef zeroext i1 @register_customer() local_unnamed_addr #0 {
  %1 = tail call i64 @create_object(i32 noundef signext 3, i64 noundef 160) #4
  %2 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 640), align 8, !tbaa !5
  %3 = icmp sgt i64 %2, 0
  br i1 %3, label %4, label %6

4:                                                ; preds = %0
  %5 = tail call i64 @some_customer() #4
  br label %6

6:                                                ; preds = %0, %4
  %7 = phi i64 [ %5, %4 ], [ 0, %0 ]
  %8 = and i64 %1, 65535
  %9 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %8
  %10 = load i64, ptr %9, align 8, !tbaa !13
  %11 = icmp eq i64 %10, %1
  br i1 %11, label %12, label %16

12:                                               ; preds = %6
  %13 = getelementptr inbounds i8, ptr %9, i64 8
  %14 = load i32, ptr %13, align 8, !tbaa !16
  %15 = icmp eq i32 %14, 3
  br i1 %15, label %17, label %16

16:                                               ; preds = %6, %12
  tail call void @fail(ptr noundef nonnull @.str.1) #5
  unreachable

17:                                               ; preds = %12
  %18 = getelementptr inbounds i8, ptr %9, i64 16
  %19 = load ptr, ptr @undo_log, align 8, !tbaa !17
  %20 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !19
  %21 = icmp ult ptr %19, %20
  br i1 %21, label %23, label %22

22:                                               ; preds = %17
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

23:                                               ; preds = %17
  %24 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 640), align 8, !tbaa !5
  %25 = load ptr, ptr %18, align 8, !tbaa !20
  %26 = getelementptr inbounds i8, ptr %19, i64 16
  store ptr %26, ptr @undo_log, align 8, !tbaa !17
  %27 = load i64, ptr %25, align 8, !tbaa !21
  store ptr %25, ptr %19, align 8, !tbaa !22
  %28 = getelementptr inbounds i8, ptr %19, i64 8
  store i64 %27, ptr %28, align 8, !tbaa !21
  store i64 %24, ptr %25, align 8, !tbaa !21
  %29 = load i64, ptr %9, align 8, !tbaa !13
  %30 = icmp eq i64 %29, %1
  br i1 %30, label %32, label %31

31:                                               ; preds = %23
  tail call void @fail(ptr noundef nonnull @.str.1) #5
  unreachable

32:                                               ; preds = %23
  %33 = load ptr, ptr @undo_log, align 8, !tbaa !17
  %34 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !19
  %35 = icmp ult ptr %33, %34
  br i1 %35, label %37, label %36

36:                                               ; preds = %32
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

37:                                               ; preds = %32
  %38 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 720), align 8, !tbaa !23
  %39 = getelementptr inbounds i8, ptr %25, i64 48
  %40 = getelementptr inbounds i8, ptr %33, i64 16
  store ptr %40, ptr @undo_log, align 8, !tbaa !17
  %41 = load i64, ptr %39, align 8, !tbaa !21
  store ptr %39, ptr %33, align 8, !tbaa !22
  %42 = getelementptr inbounds i8, ptr %33, i64 8
  store i64 %41, ptr %42, align 8, !tbaa !21
  store i64 %38, ptr %39, align 8, !tbaa !21
  %43 = load i64, ptr %9, align 8, !tbaa !13
  %44 = icmp eq i64 %43, %1
  br i1 %44, label %46, label %45

45:                                               ; preds = %37
  tail call void @fail(ptr noundef nonnull @.str.1) #5
  unreachable

46:                                               ; preds = %37
  %47 = load ptr, ptr @undo_log, align 8, !tbaa !17
  %48 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !19
  %49 = icmp ult ptr %47, %48
  br i1 %49, label %51, label %50

50:                                               ; preds = %46
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

51:                                               ; preds = %46
  %52 = load ptr, ptr %18, align 8, !tbaa !20
  %53 = getelementptr inbounds i8, ptr %52, i64 64
  %54 = getelementptr inbounds i8, ptr %47, i64 16
  store ptr %54, ptr @undo_log, align 8, !tbaa !17
  %55 = load i64, ptr %53, align 8, !tbaa !21
  store ptr %53, ptr %47, align 8, !tbaa !22
  %56 = getelementptr inbounds i8, ptr %47, i64 8
  store i64 %55, ptr %56, align 8, !tbaa !21
  store i64 250000, ptr %53, align 8, !tbaa !21
  tail call fastcc void @settle_at_new_address(i64 noundef %1) #6
  %57 = load i64, ptr %9, align 8, !tbaa !13
  %58 = icmp eq i64 %57, %1
  br i1 %58, label %59, label %62

59:                                               ; preds = %51
  %60 = load i32, ptr %13, align 8, !tbaa !16
  %61 = icmp eq i32 %60, 3
  br i1 %61, label %63, label %62

62:                                               ; preds = %51, %59
  tail call void @fail(ptr noundef nonnull @.str.1) #5
  unreachable

63:                                               ; preds = %59
  %64 = load ptr, ptr %18, align 8, !tbaa !20
  %65 = getelementptr inbounds i8, ptr %64, i64 128
  %66 = load i64, ptr %65, align 8, !tbaa !24
  %67 = and i64 %66, 65535
  %68 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %67
  %69 = load i64, ptr %68, align 8, !tbaa !13
  %70 = icmp eq i64 %69, %66
  br i1 %70, label %71, label %75

71:                                               ; preds = %63
  %72 = getelementptr inbounds i8, ptr %68, i64 8
  %73 = load i32, ptr %72, align 8, !tbaa !16
  %74 = icmp eq i32 %73, 5
  br i1 %74, label %76, label %75

75:                                               ; preds = %63, %71
  tail call void @fail(ptr noundef nonnull @.str.1) #5
  unreachable

76:                                               ; preds = %71
  %77 = load ptr, ptr @undo_log, align 8, !tbaa !17
  %78 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !19
  %79 = icmp ult ptr %77, %78
  br i1 %79, label %81, label %80

80:                                               ; preds = %76
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

81:                                               ; preds = %76
  %82 = getelementptr inbounds i8, ptr %68, i64 16
  %83 = load ptr, ptr %82, align 8, !tbaa !20
  %84 = getelementptr inbounds i8, ptr %83, i64 32
  %85 = load i64, ptr %84, align 8, !tbaa !21
  %86 = add nsw i64 %85, 1
  %87 = getelementptr inbounds i8, ptr %77, i64 16
  store ptr %87, ptr @undo_log, align 8, !tbaa !17
  store ptr %84, ptr %77, align 8, !tbaa !22
  %88 = getelementptr inbounds i8, ptr %77, i64 8
  store i64 %85, ptr %88, align 8, !tbaa !21
  store i64 %86, ptr %84, align 8, !tbaa !21
  %89 = icmp eq i64 %7, 0
  br i1 %89, label %136, label %90

90:                                               ; preds = %81
  %91 = and i64 %7, 65535
  %92 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %91
  %93 = load i64, ptr %92, align 8, !tbaa !13
  %94 = icmp eq i64 %93, %7
  br i1 %94, label %95, label %99

95:                                               ; preds = %90
  %96 = getelementptr inbounds i8, ptr %92, i64 8
  %97 = load i32, ptr %96, align 8, !tbaa !16
  %98 = icmp eq i32 %97, 3
  br i1 %98, label %100, label %99

99:                                               ; preds = %90, %95
  tail call void @fail(ptr noundef nonnull @.str.1) #5
  unreachable

100:                                              ; preds = %95
  %101 = getelementptr inbounds i8, ptr %92, i64 16
  %102 = load ptr, ptr @undo_log, align 8, !tbaa !17
  %103 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !19
  %104 = icmp ult ptr %102, %103
  br i1 %104, label %106, label %105

105:                                              ; preds = %100
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

106:                                              ; preds = %100
  %107 = load ptr, ptr %101, align 8, !tbaa !20
  %108 = getelementptr inbounds i8, ptr %107, i64 40
  %109 = load i64, ptr %108, align 8, !tbaa !21
  %110 = add nsw i64 %109, 50
  %111 = getelementptr inbounds i8, ptr %102, i64 16
  store ptr %111, ptr @undo_log, align 8, !tbaa !17
  store ptr %108, ptr %102, align 8, !tbaa !22
  %112 = getelementptr inbounds i8, ptr %102, i64 8
  store i64 %109, ptr %112, align 8, !tbaa !21
  store i64 %110, ptr %108, align 8, !tbaa !21
  %113 = load i64, ptr %9, align 8, !tbaa !13
  %114 = icmp eq i64 %113, %1
  br i1 %114, label %116, label %115

115:                                              ; preds = %106
  tail call void @fail(ptr noundef nonnull @.str.1) #5
  unreachable

116:                                              ; preds = %106
  %117 = load ptr, ptr %18, align 8, !tbaa !20
  %118 = getelementptr inbounds i8, ptr %117, i64 64
  %119 = load i64, ptr %92, align 8, !tbaa !13
  %120 = icmp eq i64 %119, %7
  br i1 %120, label %122, label %121

121:                                              ; preds = %116
  tail call void @fail(ptr noundef nonnull @.str.1) #5
  unreachable

122:                                              ; preds = %116
  %123 = load ptr, ptr @undo_log, align 8, !tbaa !17
  %124 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !19
  %125 = icmp ult ptr %123, %124
  br i1 %125, label %127, label %126

126:                                              ; preds = %122
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

127:                                              ; preds = %122
  %128 = load i64, ptr %118, align 8, !tbaa !21
  %129 = load ptr, ptr %101, align 8, !tbaa !20
  %130 = getelementptr inbounds i8, ptr %129, i64 64
  %131 = load i64, ptr %130, align 8, !tbaa !27
  %132 = sdiv i64 %131, 10
  %133 = add nsw i64 %132, %128
  %134 = getelementptr inbounds i8, ptr %123, i64 16
  store ptr %134, ptr @undo_log, align 8, !tbaa !17
  store ptr %118, ptr %123, align 8, !tbaa !22
  %135 = getelementptr inbounds i8, ptr %123, i64 8
  store i64 %128, ptr %135, align 8, !tbaa !21
  store i64 %133, ptr %118, align 8, !tbaa !21
  br label %136

136:                                              ; preds = %127, %81
  %137 = load i64, ptr %9, align 8, !tbaa !13
  %138 = icmp eq i64 %137, %1
  br i1 %138, label %140, label %139

139:                                              ; preds = %136
  tail call void @fail(ptr noundef nonnull @.str.1) #5
  unreachable

140:                                              ; preds = %136
  %141 = load ptr, ptr %18, align 8, !tbaa !20
  %142 = load i64, ptr %141, align 8, !tbaa !28
  tail call void @index_insert(ptr noundef nonnull getelementptr inbounds (i8, ptr @company, i64 624), i64 noundef %142, i64 noundef %1) #4
  ret i1 true
}

declare dso_local i64 @create_object(i32 noundef signext, i64 noundef) local_unnamed_addr #1

declare dso_local i64 @some_customer() local_unnamed_addr #1

; Function Attrs: nounwind
define internal fastcc void @settle_at_new_address(i64 noundef %0) unnamed_addr #0 {
  %2 = and i64 %0, 65535
  %3 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %2
  %4 = load i64, ptr %3, align 8, !tbaa !13
  %5 = icmp eq i64 %4, %0
  br i1 %5, label %6, label %10

6:                                                ; preds = %1
  %7 = getelementptr inbounds i8, ptr %3, i64 8
  %8 = load i32, ptr %7, align 8, !tbaa !16
  %9 = icmp eq i32 %8, 3
  br i1 %9, label %11, label %10

10:                                               ; preds = %1, %6
  tail call void @fail(ptr noundef nonnull @.str.1) #5
  unreachable

11:                                               ; preds = %6
  %12 = getelementptr inbounds i8, ptr %3, i64 16
  %13 = load ptr, ptr %12, align 8, !tbaa !20
  %14 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 736), align 8, !tbaa !29
  %15 = lshr i64 %14, 12
  %16 = xor i64 %15, %14
  %17 = shl i64 %16, 25
  %18 = xor i64 %17, %16
  %19 = lshr i64 %18, 27
  %20 = xor i64 %19, %18
  store i64 %20, ptr getelementptr inbounds (i8, ptr @company, i64 736), align 8, !tbaa !29
  %21 = load ptr, ptr @undo_log, align 8, !tbaa !17
  %22 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !19
  %23 = icmp ult ptr %21, %22
  br i1 %23, label %25, label %24

24:                                               ; preds = %11
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

25:                                               ; preds = %11
  %26 = mul i64 %20, 2685821657736338717
  %27 = lshr i64 %26, 32
  %28 = mul nuw nsw i64 %27, 1001
  %29 = lshr i64 %28, 32
  %30 = getelementptr inbounds i8, ptr %13, i64 8
  %31 = getelementptr inbounds i8, ptr %21, i64 16
  store ptr %31, ptr @undo_log, align 8, !tbaa !17
  %32 = load i64, ptr %30, align 8, !tbaa !21
  store ptr %30, ptr %21, align 8, !tbaa !22
  %33 = getelementptr inbounds i8, ptr %21, i64 8
  store i64 %32, ptr %33, align 8, !tbaa !21
  store i64 %29, ptr %30, align 8, !tbaa !21
  %34 = load i64, ptr %3, align 8, !tbaa !13
  %35 = icmp eq i64 %34, %0
  br i1 %35, label %37, label %36

36:                                               ; preds = %25
  tail call void @fail(ptr noundef nonnull @.str.1) #5
  unreachable

37:                                               ; preds = %25
  %38 = load ptr, ptr %12, align 8, !tbaa !20
  %39 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 736), align 8, !tbaa !29
  %40 = lshr i64 %39, 12
  %41 = xor i64 %40, %39
  %42 = shl i64 %41, 25
  %43 = xor i64 %42, %41
  %44 = lshr i64 %43, 27
  %45 = xor i64 %44, %43
  store i64 %45, ptr getelementptr inbounds (i8, ptr @company, i64 736), align 8, !tbaa !29
  %46 = load ptr, ptr @undo_log, align 8, !tbaa !17
  %47 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !19
  %48 = icmp ult ptr %46, %47
  br i1 %48, label %50, label %49

49:                                               ; preds = %37
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

50:                                               ; preds = %37
  %51 = mul i64 %45, 2685821657736338717
  %52 = lshr i64 %51, 32
  %53 = mul nuw nsw i64 %52, 1001
  %54 = lshr i64 %53, 32
  %55 = getelementptr inbounds i8, ptr %38, i64 16
  %56 = getelementptr inbounds i8, ptr %46, i64 16
  store ptr %56, ptr @undo_log, align 8, !tbaa !17
  %57 = load i64, ptr %55, align 8, !tbaa !21
  store ptr %55, ptr %46, align 8, !tbaa !22
  %58 = getelementptr inbounds i8, ptr %46, i64 8
  store i64 %57, ptr %58, align 8, !tbaa !21
  store i64 %54, ptr %55, align 8, !tbaa !21
  %59 = load i64, ptr %3, align 8, !tbaa !13
  %60 = icmp eq i64 %59, %0
  br i1 %60, label %62, label %61

61:                                               ; preds = %50
  tail call void @fail(ptr noundef nonnull @.str.1) #5
  unreachable

62:                                               ; preds = %50
  %63 = load ptr, ptr @undo_log, align 8, !tbaa !17
  %64 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !19
  %65 = icmp ult ptr %63, %64
  br i1 %65, label %67, label %66

66:                                               ; preds = %62
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

67:                                               ; preds = %62
  %68 = load ptr, ptr %12, align 8, !tbaa !20
  %69 = getelementptr inbounds i8, ptr %68, i64 24
  %70 = getelementptr inbounds i8, ptr %68, i64 8
  %71 = load i64, ptr %70, align 8, !tbaa !30
  %72 = sdiv i64 %71, 100
  %73 = add nsw i64 %72, 5
  %74 = getelementptr inbounds i8, ptr %63, i64 16
  store ptr %74, ptr @undo_log, align 8, !tbaa !17
  %75 = load i64, ptr %69, align 8, !tbaa !21
  store ptr %69, ptr %63, align 8, !tbaa !22
  %76 = getelementptr inbounds i8, ptr %63, i64 8
  store i64 %75, ptr %76, align 8, !tbaa !21
  store i64 %73, ptr %69, align 8, !tbaa !21
  %77 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 136), align 8, !tbaa !21
  %78 = load i64, ptr %3, align 8, !tbaa !13
  %79 = icmp eq i64 %78, %0
  br i1 %79, label %80, label %147

80:                                               ; preds = %67
  %81 = load ptr, ptr %12, align 8, !tbaa !20
  %82 = getelementptr inbounds i8, ptr %81, i64 8
  %83 = load i64, ptr %82, align 8, !tbaa !30
  %84 = getelementptr inbounds i8, ptr %81, i64 16
  %85 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 144), align 8, !tbaa !21
  %86 = and i64 %85, 65535
  %87 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %86
  %88 = load i64, ptr %87, align 8, !tbaa !13
  %89 = icmp eq i64 %88, %85
  br i1 %89, label %148, label %152

90:                                               ; preds = %211
  %91 = load ptr, ptr @undo_log, align 8, !tbaa !17
  %92 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !19
  %93 = icmp ult ptr %91, %92
  br i1 %93, label %95, label %94

94:                                               ; preds = %90
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

95:                                               ; preds = %90
  %96 = getelementptr inbounds i8, ptr %208, i64 16
  %97 = load ptr, ptr %96, align 8, !tbaa !20
  %98 = getelementptr inbounds i8, ptr %97, i64 8
  %99 = load i64, ptr %98, align 8, !tbaa !31
  %100 = sub nsw i64 %159, %99
  %101 = tail call i64 @llvm.abs.i64(i64 %100, i1 true)
  %102 = load i64, ptr %97, align 8, !tbaa !33
  %103 = sub nsw i64 %83, %102
  %104 = tail call i64 @llvm.abs.i64(i64 %103, i1 true)
  %105 = add nuw nsw i64 %101, %104
  %106 = icmp ult i64 %206, %105
  %107 = select i1 %106, i64 %187, i64 %186
  %108 = getelementptr inbounds i8, ptr %81, i64 120
  %109 = getelementptr inbounds i8, ptr %91, i64 16
  store ptr %109, ptr @undo_log, align 8, !tbaa !17
  %110 = load i64, ptr %108, align 8, !tbaa !21
  store ptr %108, ptr %91, align 8, !tbaa !22
  %111 = getelementptr inbounds i8, ptr %91, i64 8
  store i64 %110, ptr %111, align 8, !tbaa !21
  store i64 %107, ptr %108, align 8, !tbaa !21
  %112 = load i64, ptr %3, align 8, !tbaa !13
  %113 = icmp eq i64 %112, %0
  br i1 %113, label %115, label %114

114:                                              ; preds = %95
  tail call void @fail(ptr noundef nonnull @.str.1) #5
  unreachable

115:                                              ; preds = %95
  %116 = load ptr, ptr @undo_log, align 8, !tbaa !17
  %117 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !19
  %118 = icmp ult ptr %116, %117
  br i1 %118, label %120, label %119

119:                                              ; preds = %115
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

120:                                              ; preds = %115
  %121 = load ptr, ptr %12, align 8, !tbaa !20
  %122 = getelementptr inbounds i8, ptr %121, i64 128
  %123 = getelementptr inbounds i8, ptr %121, i64 16
  %124 = load i64, ptr %123, align 8, !tbaa !34
  %125 = mul nsw i64 %124, 29
  %126 = sdiv i64 %125, 1000
  %127 = getelementptr inbounds [30 x i64], ptr getelementptr inbounds (i8, ptr @company, i64 352), i64 0, i64 %126
  %128 = load i64, ptr %127, align 8, !tbaa !21
  %129 = getelementptr inbounds i8, ptr %116, i64 16
  store ptr %129, ptr @undo_log, align 8, !tbaa !17
  %130 = load i64, ptr %122, align 8, !tbaa !21
  store ptr %122, ptr %116, align 8, !tbaa !22
  %131 = getelementptr inbounds i8, ptr %116, i64 8
  store i64 %130, ptr %131, align 8, !tbaa !21
  store i64 %128, ptr %122, align 8, !tbaa !21
  %132 = load i64, ptr %3, align 8, !tbaa !13
  %133 = icmp eq i64 %132, %0
  br i1 %133, label %135, label %134

134:                                              ; preds = %120
  tail call void @fail(ptr noundef nonnull @.str.1) #5
  unreachable

135:                                              ; preds = %120
  %136 = load ptr, ptr @undo_log, align 8, !tbaa !17
  %137 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !19
  %138 = icmp ult ptr %136, %137
  br i1 %138, label %140, label %139

139:                                              ; preds = %135
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

140:                                              ; preds = %135
  %141 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 720), align 8, !tbaa !23
  %142 = load ptr, ptr %12, align 8, !tbaa !20
  %143 = getelementptr inbounds i8, ptr %142, i64 56
  %144 = getelementptr inbounds i8, ptr %136, i64 16
  store ptr %144, ptr @undo_log, align 8, !tbaa !17
  %145 = load i64, ptr %143, align 8, !tbaa !21
  store ptr %143, ptr %136, align 8, !tbaa !22
  %146 = getelementptr inbounds i8, ptr %136, i64 8
  store i64 %145, ptr %146, align 8, !tbaa !21
  store i64 %141, ptr %143, align 8, !tbaa !21
  ret void

147:                                              ; preds = %67
  tail call void @fail(ptr noundef nonnull @.str.1) #5
  unreachable

148:                                              ; preds = %80
  %149 = getelementptr inbounds i8, ptr %87, i64 8
  %150 = load i32, ptr %149, align 8, !tbaa !16
  %151 = icmp eq i32 %150, 7
  br i1 %151, label %153, label %152

152:                                              ; preds = %192, %174, %80, %148
  tail call void @fail(ptr noundef nonnull @.str.1) #5
  unreachable

153:                                              ; preds = %148
  %154 = getelementptr inbounds i8, ptr %87, i64 16
  %155 = load ptr, ptr %154, align 8, !tbaa !20
  %156 = load i64, ptr %155, align 8, !tbaa !33
  %157 = sub nsw i64 %83, %156
  %158 = tail call i64 @llvm.abs.i64(i64 %157, i1 true)
  %159 = load i64, ptr %84, align 8, !tbaa !34
  %160 = getelementptr inbounds i8, ptr %155, i64 8
  %161 = load i64, ptr %160, align 8, !tbaa !31
  %162 = sub nsw i64 %159, %161
  %163 = tail call i64 @llvm.abs.i64(i64 %162, i1 true)
  %164 = add nuw nsw i64 %163, %158
  %165 = and i64 %77, 65535
  %166 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %165
  %167 = load i64, ptr %166, align 8, !tbaa !13
  %168 = icmp eq i64 %167, %77
  br i1 %168, label %169, label %173

169:                                              ; preds = %153
  %170 = getelementptr inbounds i8, ptr %166, i64 8
  %171 = load i32, ptr %170, align 8, !tbaa !16
  %172 = icmp eq i32 %171, 7
  br i1 %172, label %174, label %173

173:                                              ; preds = %211, %196, %153, %169
  tail call void @fail(ptr noundef nonnull @.str.1) #5
  unreachable

174:                                              ; preds = %169
  %175 = getelementptr inbounds i8, ptr %166, i64 16
  %176 = load ptr, ptr %175, align 8, !tbaa !20
  %177 = load i64, ptr %176, align 8, !tbaa !33
  %178 = sub nsw i64 %83, %177
  %179 = tail call i64 @llvm.abs.i64(i64 %178, i1 true)
  %180 = getelementptr inbounds i8, ptr %176, i64 8
  %181 = load i64, ptr %180, align 8, !tbaa !31
  %182 = sub nsw i64 %159, %181
  %183 = tail call i64 @llvm.abs.i64(i64 %182, i1 true)
  %184 = add nuw nsw i64 %183, %179
  %185 = icmp ult i64 %164, %184
  %186 = select i1 %185, i64 %85, i64 %77
  %187 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 152), align 8, !tbaa !21
  %188 = and i64 %187, 65535
  %189 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %188
  %190 = load i64, ptr %189, align 8, !tbaa !13
  %191 = icmp eq i64 %190, %187
  br i1 %191, label %192, label %152

192:                                              ; preds = %174
  %193 = getelementptr inbounds i8, ptr %189, i64 8
  %194 = load i32, ptr %193, align 8, !tbaa !16
  %195 = icmp eq i32 %194, 7
  br i1 %195, label %196, label %152

196:                                              ; preds = %192
  %197 = getelementptr inbounds i8, ptr %189, i64 16
  %198 = load ptr, ptr %197, align 8, !tbaa !20
  %199 = load i64, ptr %198, align 8, !tbaa !33
  %200 = sub nsw i64 %83, %199
  %201 = tail call i64 @llvm.abs.i64(i64 %200, i1 true)
  %202 = getelementptr inbounds i8, ptr %198, i64 8
  %203 = load i64, ptr %202, align 8, !tbaa !31
  %204 = sub nsw i64 %159, %203
  %205 = tail call i64 @llvm.abs.i64(i64 %204, i1 true)
  %206 = add nuw nsw i64 %205, %201
  %207 = and i64 %186, 65535
  %208 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %207
  %209 = load i64, ptr %208, align 8, !tbaa !13
  %210 = icmp eq i64 %209, %186
  br i1 %210, label %211, label %173

211:                                              ; preds = %196
  %212 = getelementptr inbounds i8, ptr %208, i64 8
  %213 = load i32, ptr %212, align 8, !tbaa !16
  %214 = icmp eq i32 %213, 7
  br i1 %214, label %90, label %173
}

declare dso_local void @index_insert(ptr noundef, i64 noundef, i64 noundef) local_unnamed_addr #1

; Function Attrs: nounwind
define dso_local noundef zeroext i1 @move_customer() local_unnamed_addr #0 {
  %1 = tail call i64 @some_customer() #4
  %2 = and i64 %1, 65535
  %3 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %2
  %4 = load i64, ptr %3, align 8, !tbaa !13
  %5 = icmp eq i64 %4, %1
  br i1 %5, label %6, label %10

6:                                                ; preds = %0
  %7 = getelementptr inbounds i8, ptr %3, i64 8
  %8 = load i32, ptr %7, align 8, !tbaa !16
  %9 = icmp eq i32 %8, 3
  br i1 %9, label %11, label %10

10:                                               ; preds = %0, %6
  tail call void @fail(ptr noundef nonnull @.str.1) #5
  unreachable

11:                                               ; preds = %6
  %12 = getelementptr inbounds i8, ptr %3, i64 16
  %13 = load ptr, ptr %12, align 8, !tbaa !20
  %14 = getelementptr inbounds i8, ptr %13, i64 128
  %15 = load i64, ptr %14, align 8, !tbaa !24
  tail call fastcc void @settle_at_new_address(i64 noundef %1) #6
  %16 = and i64 %15, 65535
  %17 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %16
  %18 = load i64, ptr %17, align 8, !tbaa !13
  %19 = icmp eq i64 %18, %15
  br i1 %19, label %20, label %24

20:                                               ; preds = %11
  %21 = getelementptr inbounds i8, ptr %17, i64 8
  %22 = load i32, ptr %21, align 8, !tbaa !16
  %23 = icmp eq i32 %22, 5
  br i1 %23, label %25, label %24

24:                                               ; preds = %11, %20
  tail call void @fail(ptr noundef nonnull @.str.1) #5
  unreachable

25:                                               ; preds = %20
  %26 = load ptr, ptr @undo_log, align 8, !tbaa !17
  %27 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !19
  %28 = icmp ult ptr %26, %27
  br i1 %28, label %30, label %29

29:                                               ; preds = %25
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

30:                                               ; preds = %25
  %31 = getelementptr inbounds i8, ptr %17, i64 16
  %32 = load ptr, ptr %31, align 8, !tbaa !20
  %33 = getelementptr inbounds i8, ptr %32, i64 32
  %34 = load i64, ptr %33, align 8, !tbaa !21
  %35 = add nsw i64 %34, 1
  %36 = getelementptr inbounds i8, ptr %26, i64 16
  store ptr %36, ptr @undo_log, align 8, !tbaa !17
  store ptr %33, ptr %26, align 8, !tbaa !22
  %37 = getelementptr inbounds i8, ptr %26, i64 8
  store i64 %34, ptr %37, align 8, !tbaa !21
  store i64 %35, ptr %33, align 8, !tbaa !21
  %38 = load i64, ptr %3, align 8, !tbaa !13
  %39 = icmp eq i64 %38, %1
  br i1 %39, label %40, label %43

40:                                               ; preds = %30
  %41 = load i32, ptr %7, align 8, !tbaa !16
  %42 = icmp eq i32 %41, 3
  br i1 %42, label %44, label %43

43:                                               ; preds = %30, %40
  tail call void @fail(ptr noundef nonnull @.str.1) #5
  unreachable

44:                                               ; preds = %40
  %45 = load ptr, ptr %12, align 8, !tbaa !20
  %46 = getelementptr inbounds i8, ptr %45, i64 128
  %47 = load i64, ptr %46, align 8, !tbaa !24
  %48 = and i64 %47, 65535
  %49 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %48
  %50 = load i64, ptr %49, align 8, !tbaa !13
  %51 = icmp eq i64 %50, %47
  br i1 %51, label %52, label %56

52:                                               ; preds = %44
  %53 = getelementptr inbounds i8, ptr %49, i64 8
  %54 = load i32, ptr %53, align 8, !tbaa !16
  %55 = icmp eq i32 %54, 5
  br i1 %55, label %57, label %56

56:                                               ; preds = %44, %52
  tail call void @fail(ptr noundef nonnull @.str.1) #5
  unreachable

57:                                               ; preds = %52
  %58 = load ptr, ptr @undo_log, align 8, !tbaa !17
  %59 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !19
  %60 = icmp ult ptr %58, %59
  br i1 %60, label %62, label %61

61:                                               ; preds = %57
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

62:                                               ; preds = %57
  %63 = getelementptr inbounds i8, ptr %49, i64 16
  %64 = load ptr, ptr %63, align 8, !tbaa !20
  %65 = getelementptr inbounds i8, ptr %64, i64 32
  %66 = load i64, ptr %65, align 8, !tbaa !21
  %67 = add nsw i64 %66, 1
  %68 = getelementptr inbounds i8, ptr %58, i64 16
  store ptr %68, ptr @undo_log, align 8, !tbaa !17
  store ptr %65, ptr %58, align 8, !tbaa !22
  %69 = getelementptr inbounds i8, ptr %58, i64 8
  store i64 %66, ptr %69, align 8, !tbaa !21
  store i64 %67, ptr %65, align 8, !tbaa !21
  %70 = load i64, ptr %3, align 8, !tbaa !13
  %71 = icmp eq i64 %70, %1
  br i1 %71, label %73, label %72

72:                                               ; preds = %62
  tail call void @fail(ptr noundef nonnull @.str.1) #5
  unreachable

73:                                               ; preds = %62
  %74 = load ptr, ptr %12, align 8, !tbaa !20
  %75 = getelementptr inbounds i8, ptr %74, i64 136
  %76 = load i64, ptr %75, align 8, !tbaa !21
  %77 = icmp eq i64 %76, 0
  br i1 %77, label %116, label %78

78:                                               ; preds = %73, %111
  %79 = phi i64 [ %114, %111 ], [ %76, %73 ]
  %80 = and i64 %79, 65535
  %81 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %80
  %82 = load i64, ptr %81, align 8, !tbaa !13
  %83 = icmp eq i64 %82, %79
  br i1 %83, label %84, label %88

84:                                               ; preds = %78
  %85 = getelementptr inbounds i8, ptr %81, i64 8
  %86 = load i32, ptr %85, align 8, !tbaa !16
  %87 = icmp eq i32 %86, 10
  br i1 %87, label %89, label %88

88:                                               ; preds = %78, %84
  tail call void @fail(ptr noundef nonnull @.str.1) #5
  unreachable

89:                                               ; preds = %84
  %90 = getelementptr inbounds i8, ptr %81, i64 16
  %91 = load ptr, ptr %90, align 8, !tbaa !20
  %92 = getelementptr inbounds i8, ptr %91, i64 8
  %93 = load i64, ptr %92, align 8, !tbaa !35
  %94 = icmp ne i64 %93, 2
  br i1 %94, label %95, label %116

95:                                               ; preds = %89
  %96 = icmp slt i64 %93, 2
  br i1 %96, label %97, label %111

97:                                               ; preds = %95
  %98 = load ptr, ptr @undo_log, align 8, !tbaa !17
  %99 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !19
  %100 = icmp ult ptr %98, %99
  br i1 %100, label %102, label %101

101:                                              ; preds = %97
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

102:                                              ; preds = %97
  %103 = getelementptr inbounds i8, ptr %91, i64 24
  %104 = load i64, ptr %103, align 8, !tbaa !21
  %105 = add nsw i64 %104, 2
  %106 = getelementptr inbounds i8, ptr %98, i64 16
  store ptr %106, ptr @undo_log, align 8, !tbaa !17
  store ptr %103, ptr %98, align 8, !tbaa !22
  %107 = getelementptr inbounds i8, ptr %98, i64 8
  store i64 %104, ptr %107, align 8, !tbaa !21
  store i64 %105, ptr %103, align 8, !tbaa !21
  %108 = load i64, ptr %81, align 8, !tbaa !13
  %109 = icmp eq i64 %108, %79
  br i1 %109, label %111, label %110

110:                                              ; preds = %102
  tail call void @fail(ptr noundef nonnull @.str.1) #5
  unreachable

111:                                              ; preds = %95, %102
  %112 = load ptr, ptr %90, align 8, !tbaa !20
  %113 = getelementptr inbounds i8, ptr %112, i64 88
  %114 = load i64, ptr %113, align 8, !tbaa !21
  %115 = icmp eq i64 %114, 0
  br i1 %115, label %116, label %78, !llvm.loop !37

116:                                              ; preds = %89, %111, %73
  %117 = phi i1 [ true, %73 ], [ %94, %111 ], [ %94, %89 ]
  ret i1 %117
}

; Function Attrs: nounwind
define dso_local noundef zeroext i1 @review_credit() local_unnamed_addr #0 {
  %1 = tail call i64 @some_customer() #4
  %2 = and i64 %1, 65535
  %3 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %2
  %4 = load i64, ptr %3, align 8, !tbaa !13
  %5 = icmp eq i64 %4, %1
  br i1 %5, label %6, label %10

6:                                                ; preds = %0
  %7 = getelementptr inbounds i8, ptr %3, i64 8
  %8 = load i32, ptr %7, align 8, !tbaa !16
  %9 = icmp eq i32 %8, 3
  br i1 %9, label %11, label %10

10:                                               ; preds = %0, %6
  tail call void @fail(ptr noundef nonnull @.str.1) #5
  unreachable

11:                                               ; preds = %6
  %12 = getelementptr inbounds i8, ptr %3, i64 16
  %13 = load ptr, ptr %12, align 8, !tbaa !20
  %14 = getelementptr inbounds i8, ptr %13, i64 136
  %15 = load i64, ptr %14, align 8, !tbaa !21
  %16 = icmp eq i64 %15, 0
  br i1 %16, label %24, label %17

17:                                               ; preds = %11
  %18 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 720), align 8
  br label %89

19:                                               ; preds = %101, %117, %123
  %20 = phi i64 [ %129, %123 ], [ %91, %117 ], [ %91, %101 ]
  %21 = getelementptr inbounds i8, ptr %103, i64 88
  %22 = load i64, ptr %21, align 8, !tbaa !21
  %23 = icmp eq i64 %22, 0
  br i1 %23, label %24, label %89, !llvm.loop !39

24:                                               ; preds = %19, %11
  %25 = phi i64 [ 0, %11 ], [ %20, %19 ]
  %26 = load ptr, ptr @undo_log, align 8, !tbaa !17
  %27 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !19
  %28 = icmp ult ptr %26, %27
  br i1 %28, label %30, label %29

29:                                               ; preds = %24
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

30:                                               ; preds = %24
  %31 = getelementptr inbounds i8, ptr %13, i64 64
  %32 = getelementptr inbounds i8, ptr %13, i64 88
  %33 = load i64, ptr %32, align 8, !tbaa !40
  %34 = sdiv i64 %33, 4
  %35 = getelementptr inbounds i8, ptr %13, i64 96
  %36 = load i64, ptr %35, align 8, !tbaa !41
  %37 = mul nsw i64 %36, 5
  %38 = add i64 %37, 100
  %39 = getelementptr inbounds i8, ptr %13, i64 104
  %40 = load i64, ptr %39, align 8, !tbaa !42
  %41 = mul i64 %40, -15
  %42 = add i64 %38, %41
  %43 = getelementptr inbounds i8, ptr %13, i64 112
  %44 = load i64, ptr %43, align 8, !tbaa !43
  %45 = shl i64 %44, 1
  %46 = sub i64 %42, %45
  %47 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 720), align 8, !tbaa !23
  %48 = getelementptr inbounds i8, ptr %13, i64 48
  %49 = load i64, ptr %48, align 8, !tbaa !44
  %50 = sub nsw i64 %47, %49
  %51 = tail call noundef i64 @llvm.smin.i64(i64 %50, i64 40)
  %52 = add i64 %46, %51
  %53 = mul nsw i64 %52, 2500
  %54 = load i64, ptr %31, align 8, !tbaa !21
  %55 = sub i64 %34, %25
  %56 = add i64 %55, %53
  %57 = add nsw i64 %56, %54
  %58 = sdiv i64 %57, 2
  %59 = getelementptr inbounds i8, ptr %26, i64 16
  store ptr %59, ptr @undo_log, align 8, !tbaa !17
  store ptr %31, ptr %26, align 8, !tbaa !22
  %60 = getelementptr inbounds i8, ptr %26, i64 8
  store i64 %54, ptr %60, align 8, !tbaa !21
  store i64 %58, ptr %31, align 8, !tbaa !21
  %61 = load i64, ptr %3, align 8, !tbaa !13
  %62 = icmp eq i64 %61, %1
  br i1 %62, label %64, label %63

63:                                               ; preds = %30
  tail call void @fail(ptr noundef nonnull @.str.1) #5
  unreachable

64:                                               ; preds = %30
  %65 = load ptr, ptr @undo_log, align 8, !tbaa !17
  %66 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !19
  %67 = icmp ult ptr %65, %66
  br i1 %67, label %69, label %68

68:                                               ; preds = %64
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

69:                                               ; preds = %64
  %70 = load ptr, ptr %12, align 8, !tbaa !20
  %71 = getelementptr inbounds i8, ptr %70, i64 32
  %72 = getelementptr inbounds i8, ptr %70, i64 40
  %73 = load i64, ptr %72, align 8, !tbaa !45
  %74 = sdiv i64 %73, 400
  %75 = tail call noundef i64 @llvm.smin.i64(i64 %74, i64 3)
  %76 = getelementptr inbounds i8, ptr %65, i64 16
  store ptr %76, ptr @undo_log, align 8, !tbaa !17
  %77 = load i64, ptr %71, align 8, !tbaa !21
  store ptr %71, ptr %65, align 8, !tbaa !22
  %78 = getelementptr inbounds i8, ptr %65, i64 8
  store i64 %77, ptr %78, align 8, !tbaa !21
  store i64 %75, ptr %71, align 8, !tbaa !21
  %79 = load i64, ptr %3, align 8, !tbaa !13
  %80 = icmp eq i64 %79, %1
  br i1 %80, label %82, label %81

81:                                               ; preds = %69
  tail call void @fail(ptr noundef nonnull @.str.1) #5
  unreachable

82:                                               ; preds = %69
  %83 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 720), align 8, !tbaa !23
  %84 = load ptr, ptr %12, align 8, !tbaa !20
  %85 = getelementptr inbounds i8, ptr %84, i64 56
  %86 = load i64, ptr %85, align 8, !tbaa !46
  %87 = sub nsw i64 %83, %86
  %88 = icmp sgt i64 %87, 20
  br i1 %88, label %130, label %171

89:                                               ; preds = %17, %19
  %90 = phi i64 [ %15, %17 ], [ %22, %19 ]
  %91 = phi i64 [ 0, %17 ], [ %20, %19 ]
  %92 = and i64 %90, 65535
  %93 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %92
  %94 = load i64, ptr %93, align 8, !tbaa !13
  %95 = icmp eq i64 %94, %90
  br i1 %95, label %96, label %100

96:                                               ; preds = %89
  %97 = getelementptr inbounds i8, ptr %93, i64 8
  %98 = load i32, ptr %97, align 8, !tbaa !16
  %99 = icmp eq i32 %98, 10
  br i1 %99, label %101, label %100

100:                                              ; preds = %89, %96
  tail call void @fail(ptr noundef nonnull @.str.1) #5
  unreachable

101:                                              ; preds = %96
  %102 = getelementptr inbounds i8, ptr %93, i64 16
  %103 = load ptr, ptr %102, align 8, !tbaa !20
  %104 = getelementptr inbounds i8, ptr %103, i64 72
  %105 = load i64, ptr %104, align 8, !tbaa !47
  %106 = icmp eq i64 %105, 0
  br i1 %106, label %19, label %107

107:                                              ; preds = %101
  %108 = and i64 %105, 65535
  %109 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %108
  %110 = load i64, ptr %109, align 8, !tbaa !13
  %111 = icmp eq i64 %110, %105
  br i1 %111, label %112, label %116

112:                                              ; preds = %107
  %113 = getelementptr inbounds i8, ptr %109, i64 8
  %114 = load i32, ptr %113, align 8, !tbaa !16
  %115 = icmp eq i32 %114, 13
  br i1 %115, label %117, label %116

116:                                              ; preds = %107, %112
  tail call void @fail(ptr noundef nonnull @.str.1) #5
  unreachable

117:                                              ; preds = %112
  %118 = getelementptr inbounds i8, ptr %109, i64 16
  %119 = load ptr, ptr %118, align 8, !tbaa !20
  %120 = getelementptr inbounds i8, ptr %119, i64 8
  %121 = load i64, ptr %120, align 8, !tbaa !48
  %122 = icmp slt i64 %121, %18
  br i1 %122, label %123, label %19

123:                                              ; preds = %117
  %124 = getelementptr inbounds i8, ptr %119, i64 16
  %125 = load i64, ptr %124, align 8, !tbaa !50
  %126 = getelementptr inbounds i8, ptr %119, i64 24
  %127 = load i64, ptr %126, align 8, !tbaa !51
  %128 = add i64 %125, %91
  %129 = sub i64 %128, %127
  br label %19

130:                                              ; preds = %82
  %131 = load ptr, ptr @undo_log, align 8, !tbaa !17
  %132 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !19
  %133 = icmp ult ptr %131, %132
  br i1 %133, label %135, label %134

134:                                              ; preds = %130
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

135:                                              ; preds = %130
  %136 = getelementptr inbounds i8, ptr %84, i64 40
  %137 = load i64, ptr %136, align 8, !tbaa !21
  %138 = mul nsw i64 %137, 90
  %139 = sdiv i64 %138, 100
  %140 = getelementptr inbounds i8, ptr %131, i64 16
  store ptr %140, ptr @undo_log, align 8, !tbaa !17
  store ptr %136, ptr %131, align 8, !tbaa !22
  %141 = getelementptr inbounds i8, ptr %131, i64 8
  store i64 %137, ptr %141, align 8, !tbaa !21
  store i64 %139, ptr %136, align 8, !tbaa !21
  %142 = load i64, ptr %3, align 8, !tbaa !13
  %143 = icmp eq i64 %142, %1
  br i1 %143, label %145, label %144

144:                                              ; preds = %135
  tail call void @fail(ptr noundef nonnull @.str.1) #5
  unreachable

145:                                              ; preds = %135
  %146 = load ptr, ptr %12, align 8, !tbaa !20
  %147 = getelementptr inbounds i8, ptr %146, i64 128
  %148 = load i64, ptr %147, align 8, !tbaa !24
  %149 = and i64 %148, 65535
  %150 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %149
  %151 = load i64, ptr %150, align 8, !tbaa !13
  %152 = icmp eq i64 %151, %148
  br i1 %152, label %153, label %157

153:                                              ; preds = %145
  %154 = getelementptr inbounds i8, ptr %150, i64 8
  %155 = load i32, ptr %154, align 8, !tbaa !16
  %156 = icmp eq i32 %155, 5
  br i1 %156, label %158, label %157

157:                                              ; preds = %145, %153
  tail call void @fail(ptr noundef nonnull @.str.1) #5
  unreachable

158:                                              ; preds = %153
  %159 = load ptr, ptr @undo_log, align 8, !tbaa !17
  %160 = load ptr, ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !19
  %161 = icmp ult ptr %159, %160
  br i1 %161, label %163, label %162

162:                                              ; preds = %158
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

163:                                              ; preds = %158
  %164 = getelementptr inbounds i8, ptr %150, i64 16
  %165 = load ptr, ptr %164, align 8, !tbaa !20
  %166 = getelementptr inbounds i8, ptr %165, i64 32
  %167 = load i64, ptr %166, align 8, !tbaa !21
  %168 = add nsw i64 %167, 1
  %169 = getelementptr inbounds i8, ptr %159, i64 16
  store ptr %169, ptr @undo_log, align 8, !tbaa !17
  store ptr %166, ptr %159, align 8, !tbaa !22
  %170 = getelementptr inbounds i8, ptr %159, i64 8
  store i64 %167, ptr %170, align 8, !tbaa !21
  store i64 %168, ptr %166, align 8, !tbaa !21
  br label %171

171:                                              ; preds = %163, %82
  ret i1 true
}

; Function Attrs: noreturn
declare dso_local void @fail(ptr noundef) local_unnamed_addr #2

; Function Attrs: nocallback nofree nosync nounwind speculatable willreturn memory(none)
declare i64 @llvm.smin.i64(i64, i64) #3

; Function Attrs: nocallback nofree nosync nounwind speculatable willreturn memory(none)
declare i64 @llvm.abs.i64(i64, i1 immarg) #3

attributes #0 = { nounwind "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #1 = { "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #2 = { noreturn "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #3 = { nocallback nofree nosync nounwind speculatable willreturn memory(none) }
attributes #4 = { nobuiltin nounwind "no-builtins" }
attributes #5 = { nobuiltin noreturn nounwind "no-builtins" }
attributes #6 = { nobuiltin "no-builtins" }

!llvm.module.flags = !{!0, !1, !2, !4}

!0 = !{i32 1, !"wchar_size", i32 4}
!1 = !{i32 1, !"target-abi", !"lp64d"}
!2 = !{i32 6, !"riscv-isa", !3}
!3 = !{!"rv64i2p1_m2p0_a2p1_f2p2_d2p2_c2p0_zicsr2p0_zifencei2p0_zmmul1p0"}
!4 = !{i32 8, !"SmallDataLimit", i32 8}
!5 = !{!6, !9, i64 640}
!6 = !{!"", !7, i64 0, !7, i64 80, !9, i64 120, !9, i64 128, !7, i64 136, !7, i64 160, !7, i64 352, !7, i64 592, !10, i64 624, !10, i64 648, !10, i64 672, !10, i64 696, !9, i64 720, !9, i64 728, !12, i64 736}
!7 = !{!"omnipotent char", !8, i64 0}
!8 = !{!"Simple C/C++ TBAA"}
!9 = !{!"long", !7, i64 0}
!10 = !{!"", !11, i64 0, !9, i64 8, !9, i64 16}
!11 = !{!"any pointer", !7, i64 0}
!12 = !{!"", !9, i64 0}
!13 = !{!14, !9, i64 0}
!14 = !{!"", !9, i64 0, !15, i64 8, !15, i64 12, !11, i64 16}
!15 = !{!"int", !7, i64 0}
!16 = !{!14, !15, i64 8}
!17 = !{!18, !11, i64 0}
!18 = !{!"", !11, i64 0, !11, i64 8}
!19 = !{!18, !11, i64 8}
!20 = !{!14, !11, i64 16}
!21 = !{!9, !9, i64 0}
!22 = !{!11, !11, i64 0}
!23 = !{!6, !9, i64 720}
!24 = !{!25, !9, i64 128}
!25 = !{!"", !9, i64 0, !9, i64 8, !9, i64 16, !9, i64 24, !9, i64 32, !9, i64 40, !9, i64 48, !9, i64 56, !9, i64 64, !9, i64 72, !9, i64 80, !9, i64 88, !9, i64 96, !9, i64 104, !9, i64 112, !9, i64 120, !9, i64 128, !26, i64 136}
!26 = !{!"", !9, i64 0, !9, i64 8, !9, i64 16}
!27 = !{!25, !9, i64 64}
!28 = !{!25, !9, i64 0}
!29 = !{!12, !9, i64 0}
!30 = !{!25, !9, i64 8}
!31 = !{!32, !9, i64 8}
!32 = !{!"", !9, i64 0, !9, i64 8, !9, i64 16, !9, i64 24, !9, i64 32, !9, i64 40, !9, i64 48}
!33 = !{!32, !9, i64 0}
!34 = !{!25, !9, i64 16}
!35 = !{!36, !9, i64 8}
!36 = !{!"", !9, i64 0, !9, i64 8, !9, i64 16, !9, i64 24, !9, i64 32, !9, i64 40, !9, i64 48, !9, i64 56, !9, i64 64, !9, i64 72, !26, i64 80, !26, i64 104, !26, i64 128}
!37 = distinct !{!37, !38}
!38 = !{!"llvm.loop.mustprogress"}
!39 = distinct !{!39, !38}
!40 = !{!25, !9, i64 88}
!41 = !{!25, !9, i64 96}
!42 = !{!25, !9, i64 104}
!43 = !{!25, !9, i64 112}
!44 = !{!25, !9, i64 48}
!45 = !{!25, !9, i64 40}
!46 = !{!25, !9, i64 56}
!47 = !{!36, !9, i64 72}
!48 = !{!49, !9, i64 8}
!49 = !{!"", !9, i64 0, !9, i64 8, !9, i64 16, !9, i64 24, !9, i64 32}
!50 = !{!49, !9, i64 16}
!51 = !{!49, !9, i64 24}
