; ModuleID = 'int/objdb/store.c'
source_filename = "int/objdb/store.c"
target datalayout = "e-m:e-p:64:64-i64:64-i128:128-n32:64-S128"
target triple = "riscv64-unknown-unknown-elf"

%struct.Slot = type { i64, i32, i32, ptr }
%struct.Pending = type { [64 x i64], i32 }
%struct.UndoLog = type { ptr, ptr }
%struct.Change = type { ptr, i64 }

@slots = dso_local local_unnamed_addr global [65536 x %struct.Slot] zeroinitializer, align 8
@free_slots = internal unnamed_addr global [16 x i32] zeroinitializer, align 4
@slot_count = internal unnamed_addr global i32 1, align 4
@.str = private unnamed_addr constant [26 x i8] c"the object table has room\00", align 1
@created = internal unnamed_addr global %struct.Pending zeroinitializer, align 8
@deleted = internal unnamed_addr global %struct.Pending zeroinitializer, align 8
@undo_log = dso_local local_unnamed_addr global %struct.UndoLog zeroinitializer, align 8
@changes = internal global [1024 x %struct.Change] zeroinitializer, align 8
@.str.1 = private unnamed_addr constant [39 x i8] c"a transaction has room for its objects\00", align 1
@.str.2 = private unnamed_addr constant [26 x i8] c"an object is deleted once\00", align 1

; Function Attrs: nounwind
define dso_local i64 @create_object(i32 noundef signext %0, i64 noundef %1) local_unnamed_addr #0 {
  %3 = sext i32 %0 to i64
  %4 = getelementptr inbounds [16 x i32], ptr @free_slots, i64 0, i64 %3
  %5 = load i32, ptr %4, align 4, !tbaa !5
  %6 = icmp eq i32 %5, 0
  br i1 %6, label %15, label %7

7:                                                ; preds = %2
  %8 = sext i32 %5 to i64
  %9 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %8
  %10 = getelementptr inbounds i8, ptr %9, i64 12
  %11 = load i32, ptr %10, align 4, !tbaa !9
  store i32 %11, ptr %4, align 4, !tbaa !5
  %12 = getelementptr inbounds i8, ptr %9, i64 16
  %13 = load ptr, ptr %12, align 8, !tbaa !13
  %14 = tail call ptr @memset(ptr noundef %13, i32 noundef signext 0, i64 noundef %1) #4
  br label %25

15:                                               ; preds = %2
  %16 = load i32, ptr @slot_count, align 4, !tbaa !5
  %17 = icmp slt i32 %16, 65536
  br i1 %17, label %19, label %18

18:                                               ; preds = %15
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

19:                                               ; preds = %15
  %20 = sext i32 %16 to i64
  %21 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %20
  %22 = add nsw i32 %16, 1
  store i32 %22, ptr @slot_count, align 4, !tbaa !5
  store i64 %20, ptr %21, align 8, !tbaa !14
  %23 = tail call ptr @allocate(i64 noundef %1) #4
  %24 = getelementptr inbounds i8, ptr %21, i64 16
  store ptr %23, ptr %24, align 8, !tbaa !13
  br label %25

25:                                               ; preds = %19, %7
  %26 = phi ptr [ %9, %7 ], [ %21, %19 ]
  %27 = getelementptr inbounds i8, ptr %26, i64 8
  store i32 %0, ptr %27, align 8, !tbaa !15
  %28 = load i32, ptr getelementptr inbounds (i8, ptr @created, i64 512), align 8, !tbaa !16
  %29 = icmp slt i32 %28, 64
  br i1 %29, label %31, label %30

30:                                               ; preds = %25
  tail call void @fail(ptr noundef nonnull @.str.1) #5
  unreachable

31:                                               ; preds = %25
  %32 = load i64, ptr %26, align 8, !tbaa !14
  %33 = add nsw i32 %28, 1
  store i32 %33, ptr getelementptr inbounds (i8, ptr @created, i64 512), align 8, !tbaa !16
  %34 = sext i32 %28 to i64
  %35 = getelementptr inbounds [64 x i64], ptr @created, i64 0, i64 %34
  store i64 %32, ptr %35, align 8, !tbaa !18
  ret i64 %32
}

declare dso_local ptr @memset(ptr noundef, i32 noundef signext, i64 noundef) local_unnamed_addr #1

declare dso_local ptr @allocate(i64 noundef) local_unnamed_addr #1

; Function Attrs: nounwind
define dso_local void @delete_object(i64 noundef %0) local_unnamed_addr #0 {
  %2 = load i32, ptr getelementptr inbounds (i8, ptr @deleted, i64 512), align 8, !tbaa !16
  %3 = icmp slt i32 %2, 64
  br i1 %3, label %5, label %4

4:                                                ; preds = %1
  tail call void @fail(ptr noundef nonnull @.str.1) #5
  unreachable

5:                                                ; preds = %1
  %6 = add nsw i32 %2, 1
  store i32 %6, ptr getelementptr inbounds (i8, ptr @deleted, i64 512), align 8, !tbaa !16
  %7 = sext i32 %2 to i64
  %8 = getelementptr inbounds [64 x i64], ptr @deleted, i64 0, i64 %7
  store i64 %0, ptr %8, align 8, !tbaa !18
  ret void
}

; Function Attrs: nofree norecurse nosync nounwind memory(read, argmem: none, inaccessiblemem: none)
define dso_local i64 @next_of_class(i32 noundef signext %0, i64 noundef %1) local_unnamed_addr #2 {
  %3 = and i64 %1, 65535
  %4 = load i32, ptr @slot_count, align 4, !tbaa !5
  %5 = sext i32 %4 to i64
  br label %6

6:                                                ; preds = %10, %2
  %7 = phi i64 [ %3, %2 ], [ %8, %10 ]
  %8 = add nuw nsw i64 %7, 1
  %9 = icmp slt i64 %8, %5
  br i1 %9, label %10, label %17

10:                                               ; preds = %6
  %11 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %8
  %12 = getelementptr inbounds i8, ptr %11, i64 8
  %13 = load i32, ptr %12, align 8, !tbaa !15
  %14 = icmp eq i32 %13, %0
  br i1 %14, label %15, label %6, !llvm.loop !19

15:                                               ; preds = %10
  %16 = load i64, ptr %11, align 8, !tbaa !14
  br label %17

17:                                               ; preds = %6, %15
  %18 = phi i64 [ %16, %15 ], [ 0, %6 ]
  ret i64 %18
}

; Function Attrs: nounwind
define dso_local void @begin_transaction() local_unnamed_addr #0 {
  store ptr @changes, ptr @undo_log, align 8, !tbaa !21
  store ptr getelementptr inbounds (i8, ptr @changes, i64 16384), ptr getelementptr inbounds (i8, ptr @undo_log, i64 8), align 8, !tbaa !21
  store i32 0, ptr getelementptr inbounds (i8, ptr @deleted, i64 512), align 8, !tbaa !16
  store i32 0, ptr getelementptr inbounds (i8, ptr @created, i64 512), align 8, !tbaa !16
  tail call void @forget_index_changes() #4
  ret void
}

declare dso_local void @forget_index_changes() local_unnamed_addr #1

; Function Attrs: nounwind
define dso_local i64 @commit() local_unnamed_addr #0 {
  %1 = load ptr, ptr @undo_log, align 8, !tbaa !22
  %2 = icmp ugt ptr %1, @changes
  br i1 %2, label %30, label %3

3:                                                ; preds = %30, %0
  %4 = phi i64 [ 0, %0 ], [ %39, %30 ]
  %5 = load i32, ptr getelementptr inbounds (i8, ptr @deleted, i64 512), align 8, !tbaa !16
  %6 = icmp sgt i32 %5, 0
  br i1 %6, label %7, label %29

7:                                                ; preds = %3
  %8 = zext nneg i32 %5 to i64
  br label %9

9:                                                ; preds = %18, %7
  %10 = phi i64 [ 0, %7 ], [ %27, %18 ]
  %11 = getelementptr inbounds [64 x i64], ptr @deleted, i64 0, i64 %10
  %12 = load i64, ptr %11, align 8, !tbaa !18
  %13 = and i64 %12, 65535
  %14 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %13
  %15 = load i64, ptr %14, align 8, !tbaa !14
  %16 = icmp eq i64 %15, %12
  br i1 %16, label %18, label %17

17:                                               ; preds = %9
  tail call void @fail(ptr noundef nonnull @.str.2) #5
  unreachable

18:                                               ; preds = %9
  %19 = getelementptr inbounds i8, ptr %14, i64 8
  %20 = load i32, ptr %19, align 8, !tbaa !15
  %21 = sext i32 %20 to i64
  %22 = getelementptr inbounds [16 x i32], ptr @free_slots, i64 0, i64 %21
  %23 = load i32, ptr %22, align 4, !tbaa !5
  %24 = getelementptr inbounds i8, ptr %14, i64 12
  store i32 %23, ptr %24, align 4, !tbaa !9
  %25 = trunc nuw nsw i64 %13 to i32
  store i32 %25, ptr %22, align 4, !tbaa !5
  %26 = add nsw i64 %12, 65536
  store i64 %26, ptr %14, align 8, !tbaa !14
  store i32 -1, ptr %19, align 8, !tbaa !15
  %27 = add nuw nsw i64 %10, 1
  %28 = icmp eq i64 %27, %8
  br i1 %28, label %29, label %9, !llvm.loop !24

29:                                               ; preds = %18, %3
  ret i64 %4

30:                                               ; preds = %0, %30
  %31 = phi ptr [ %40, %30 ], [ @changes, %0 ]
  %32 = phi i64 [ %39, %30 ], [ 0, %0 ]
  %33 = load ptr, ptr %31, align 8, !tbaa !25
  %34 = load i64, ptr %33, align 8, !tbaa !18
  %35 = getelementptr inbounds i8, ptr %31, i64 8
  %36 = load i64, ptr %35, align 8, !tbaa !27
  %37 = xor i64 %36, %34
  %38 = mul i64 %32, 33
  %39 = add i64 %38, %37
  %40 = getelementptr inbounds i8, ptr %31, i64 16
  %41 = icmp ult ptr %40, %1
  br i1 %41, label %30, label %3, !llvm.loop !28
}

; Function Attrs: nounwind
define dso_local void @roll_back() local_unnamed_addr #0 {
  %1 = load ptr, ptr @undo_log, align 8, !tbaa !22
  %2 = icmp ugt ptr %1, @changes
  br i1 %2, label %3, label %11

3:                                                ; preds = %0, %3
  %4 = phi ptr [ %5, %3 ], [ %1, %0 ]
  %5 = getelementptr inbounds i8, ptr %4, i64 -16
  %6 = getelementptr inbounds i8, ptr %4, i64 -8
  %7 = load i64, ptr %6, align 8, !tbaa !27
  %8 = load ptr, ptr %5, align 8, !tbaa !25
  store i64 %7, ptr %8, align 8, !tbaa !18
  %9 = icmp ugt ptr %5, @changes
  br i1 %9, label %3, label %10, !llvm.loop !29

10:                                               ; preds = %3
  store ptr %5, ptr @undo_log, align 8, !tbaa !22
  br label %11

11:                                               ; preds = %10, %0
  tail call void @undo_index_changes() #4
  %12 = load i32, ptr getelementptr inbounds (i8, ptr @created, i64 512), align 8, !tbaa !16
  %13 = icmp sgt i32 %12, 0
  br i1 %13, label %14, label %36

14:                                               ; preds = %11
  %15 = zext nneg i32 %12 to i64
  br label %16

16:                                               ; preds = %25, %14
  %17 = phi i64 [ 0, %14 ], [ %34, %25 ]
  %18 = getelementptr inbounds [64 x i64], ptr @created, i64 0, i64 %17
  %19 = load i64, ptr %18, align 8, !tbaa !18
  %20 = and i64 %19, 65535
  %21 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %20
  %22 = load i64, ptr %21, align 8, !tbaa !14
  %23 = icmp eq i64 %22, %19
  br i1 %23, label %25, label %24

24:                                               ; preds = %16
  tail call void @fail(ptr noundef nonnull @.str.2) #5
  unreachable

25:                                               ; preds = %16
  %26 = getelementptr inbounds i8, ptr %21, i64 8
  %27 = load i32, ptr %26, align 8, !tbaa !15
  %28 = sext i32 %27 to i64
  %29 = getelementptr inbounds [16 x i32], ptr @free_slots, i64 0, i64 %28
  %30 = load i32, ptr %29, align 4, !tbaa !5
  %31 = getelementptr inbounds i8, ptr %21, i64 12
  store i32 %30, ptr %31, align 4, !tbaa !9
  %32 = trunc nuw nsw i64 %20 to i32
  store i32 %32, ptr %29, align 4, !tbaa !5
  %33 = add nsw i64 %19, 65536
  store i64 %33, ptr %21, align 8, !tbaa !14
  store i32 -1, ptr %26, align 8, !tbaa !15
  %34 = add nuw nsw i64 %17, 1
  %35 = icmp eq i64 %34, %15
  br i1 %35, label %36, label %16, !llvm.loop !24

36:                                               ; preds = %25, %11
  ret void
}

declare dso_local void @undo_index_changes() local_unnamed_addr #1

; Function Attrs: noreturn
declare dso_local void @fail(ptr noundef) local_unnamed_addr #3

attributes #0 = { nounwind "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #1 = { "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #2 = { nofree norecurse nosync nounwind memory(read, argmem: none, inaccessiblemem: none) "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #3 = { noreturn "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #4 = { nobuiltin nounwind "no-builtins" }
attributes #5 = { nobuiltin noreturn nounwind "no-builtins" }

!llvm.module.flags = !{!0, !1, !2, !4}

!0 = !{i32 1, !"wchar_size", i32 4}
!1 = !{i32 1, !"target-abi", !"lp64d"}
!2 = !{i32 6, !"riscv-isa", !3}
!3 = !{!"rv64i2p1_m2p0_a2p1_f2p2_d2p2_c2p0_zicsr2p0_zifencei2p0_zmmul1p0"}
!4 = !{i32 8, !"SmallDataLimit", i32 8}
!5 = !{!6, !6, i64 0}
!6 = !{!"int", !7, i64 0}
!7 = !{!"omnipotent char", !8, i64 0}
!8 = !{!"Simple C/C++ TBAA"}
!9 = !{!10, !6, i64 12}
!10 = !{!"", !11, i64 0, !6, i64 8, !6, i64 12, !12, i64 16}
!11 = !{!"long", !7, i64 0}
!12 = !{!"any pointer", !7, i64 0}
!13 = !{!10, !12, i64 16}
!14 = !{!10, !11, i64 0}
!15 = !{!10, !6, i64 8}
!16 = !{!17, !6, i64 512}
!17 = !{!"", !7, i64 0, !6, i64 512}
!18 = !{!11, !11, i64 0}
!19 = distinct !{!19, !20}
!20 = !{!"llvm.loop.mustprogress"}
!21 = !{!12, !12, i64 0}
!22 = !{!23, !12, i64 0}
!23 = !{!"", !12, i64 0, !12, i64 8}
!24 = distinct !{!24, !20}
!25 = !{!26, !12, i64 0}
!26 = !{!"", !12, i64 0, !11, i64 8}
!27 = !{!26, !11, i64 8}
!28 = distinct !{!28, !20}
!29 = distinct !{!29, !20}
