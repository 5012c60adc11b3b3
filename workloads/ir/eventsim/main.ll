; ModuleID = 'int/eventsim/main.c'
source_filename = "int/eventsim/main.c"
target datalayout = "e-m:e-p:64:64-i64:64-i128:128-n32:64-S128"
target triple = "riscv64-unknown-unknown-elf"

%struct.Random = type { i64 }
%struct.Traffic = type { i64, i64, i64 }
%struct.Transfer = type { %struct.Connection, %struct.Event, i64 }
%struct.Connection = type { i32, i32, i64, i64, ptr, %struct.Event, i64, i64, i64, i32, i32, i32, i64, i64, i64, i32, [32 x i64], i64 }
%struct.Event = type { i64, i64, i64, ptr, ptr }

@random = internal global %struct.Random zeroinitializer, align 8
@transfers = internal unnamed_addr global ptr null, align 8
@servers = internal unnamed_addr global [40 x i32] zeroinitializer, align 4
@completed = internal unnamed_addr global i64 0, align 8
@.str = private unnamed_addr constant [25 x i8] c"every transfer completes\00", align 1
@traffic = external dso_local local_unnamed_addr global %struct.Traffic, align 8
@.str.1 = private unnamed_addr constant [37 x i8] c"every packet is delivered or dropped\00", align 1
@.str.2 = private unnamed_addr constant [7 x i8] c"events\00", align 1
@.str.3 = private unnamed_addr constant [8 x i8] c"packets\00", align 1
@.str.4 = private unnamed_addr constant [8 x i8] c"dropped\00", align 1
@.str.5 = private unnamed_addr constant [16 x i8] c"retransmissions\00", align 1
@retransmissions = internal unnamed_addr global i64 0, align 8
@.str.6 = private unnamed_addr constant [17 x i8] c"mean transfer ns\00", align 1
@total_duration = internal unnamed_addr global i64 0, align 8
@planned = internal unnamed_addr global i64 0, align 8
@now = external dso_local local_unnamed_addr global i64, align 8
@.str.7 = private unnamed_addr constant [34 x i8] c"a file arrives whole and in order\00", align 1

; Function Attrs: nounwind
define dso_local noundef signext i32 @main() local_unnamed_addr #0 {
  store i64 4973309044802850601, ptr @random, align 8, !tbaa !5
  %1 = tail call ptr @allocate(i64 noundef 237120) #3
  store ptr %1, ptr @transfers, align 8, !tbaa !9
  tail call void @build_network(ptr noundef nonnull @random) #3
  %2 = load i64, ptr @random, align 8, !tbaa !11
  br label %4

3:                                                ; preds = %4
  store i64 %12, ptr @random, align 8, !tbaa !11
  br label %40

4:                                                ; preds = %0, %4
  %5 = phi i64 [ 0, %0 ], [ %19, %4 ]
  %6 = phi i64 [ %2, %0 ], [ %12, %4 ]
  %7 = lshr i64 %6, 12
  %8 = xor i64 %7, %6
  %9 = shl i64 %8, 25
  %10 = xor i64 %9, %8
  %11 = lshr i64 %10, 27
  %12 = xor i64 %11, %10
  %13 = mul i64 %12, 2685821657736338717
  %14 = lshr i64 %13, 32
  %15 = mul nuw nsw i64 %14, 576
  %16 = lshr i64 %15, 32
  %17 = trunc nuw nsw i64 %16 to i32
  %18 = getelementptr inbounds [40 x i32], ptr @servers, i64 0, i64 %5
  store i32 %17, ptr %18, align 4, !tbaa !13
  %19 = add nuw nsw i64 %5, 1
  %20 = icmp eq i64 %19, 40
  br i1 %20, label %3, label %4, !llvm.loop !15

21:                                               ; preds = %40
  tail call void @begin_work() #3
  %22 = tail call i64 @run_events() #3
  %23 = load i64, ptr @completed, align 8, !tbaa !5
  %24 = icmp eq i64 %23, 520
  br i1 %24, label %26, label %25

25:                                               ; preds = %21
  tail call void @fail(ptr noundef nonnull @.str) #4
  unreachable

26:                                               ; preds = %21
  %27 = load i64, ptr @traffic, align 8, !tbaa !17
  %28 = load i64, ptr getelementptr inbounds (i8, ptr @traffic, i64 8), align 8, !tbaa !19
  %29 = load i64, ptr getelementptr inbounds (i8, ptr @traffic, i64 16), align 8, !tbaa !20
  %30 = add nsw i64 %29, %28
  %31 = icmp eq i64 %27, %30
  br i1 %31, label %33, label %32

32:                                               ; preds = %26
  tail call void @fail(ptr noundef nonnull @.str.1) #4
  unreachable

33:                                               ; preds = %26
  tail call void @report(ptr noundef nonnull @.str.2, i64 noundef %22) #3
  %34 = load i64, ptr @traffic, align 8, !tbaa !17
  tail call void @report(ptr noundef nonnull @.str.3, i64 noundef %34) #3
  %35 = load i64, ptr getelementptr inbounds (i8, ptr @traffic, i64 16), align 8, !tbaa !20
  tail call void @report(ptr noundef nonnull @.str.4, i64 noundef %35) #3
  %36 = load i64, ptr @retransmissions, align 8, !tbaa !5
  tail call void @report(ptr noundef nonnull @.str.5, i64 noundef %36) #3
  %37 = load i64, ptr @total_duration, align 8, !tbaa !5
  %38 = load i64, ptr @completed, align 8, !tbaa !5
  %39 = sdiv i64 %37, %38
  tail call void @report(ptr noundef nonnull @.str.6, i64 noundef %39) #3
  ret i32 0

40:                                               ; preds = %3, %40
  %41 = phi i32 [ 0, %3 ], [ %54, %40 ]
  %42 = load i64, ptr @random, align 8, !tbaa !11
  %43 = lshr i64 %42, 12
  %44 = xor i64 %43, %42
  %45 = shl i64 %44, 25
  %46 = xor i64 %45, %44
  %47 = lshr i64 %46, 27
  %48 = xor i64 %47, %46
  store i64 %48, ptr @random, align 8, !tbaa !11
  %49 = mul i64 %48, 2685821657736338717
  %50 = lshr i64 %49, 32
  %51 = mul nuw nsw i64 %50, 576
  %52 = lshr i64 %51, 32
  %53 = trunc nuw nsw i64 %52 to i32
  tail call fastcc void @plan_transfer(i32 noundef signext %53) #5
  %54 = add nuw nsw i32 %41, 1
  %55 = icmp eq i32 %54, 160
  br i1 %55, label %21, label %40, !llvm.loop !21
}

declare dso_local ptr @allocate(i64 noundef) local_unnamed_addr #1

declare dso_local void @build_network(ptr noundef) local_unnamed_addr #1

; Function Attrs: nounwind
define internal fastcc void @plan_transfer(i32 noundef signext %0) unnamed_addr #0 {
  %2 = load ptr, ptr @transfers, align 8, !tbaa !9
  %3 = load i64, ptr @planned, align 8, !tbaa !5
  %4 = add nsw i64 %3, 1
  store i64 %4, ptr @planned, align 8, !tbaa !5
  %5 = getelementptr inbounds %struct.Transfer, ptr %2, i64 %3
  %6 = getelementptr inbounds i8, ptr %5, i64 4
  store i32 %0, ptr %6, align 4, !tbaa !22
  %7 = load i64, ptr @random, align 8, !tbaa !11
  br label %8

8:                                                ; preds = %8, %1
  %9 = phi i64 [ %26, %8 ], [ %7, %1 ]
  %10 = lshr i64 %9, 12
  %11 = xor i64 %10, %9
  %12 = shl i64 %11, 25
  %13 = xor i64 %12, %11
  %14 = lshr i64 %13, 27
  %15 = xor i64 %14, %13
  %16 = mul i64 %15, 2685821657736338717
  %17 = lshr i64 %16, 32
  %18 = mul nuw nsw i64 %17, 40
  %19 = lshr i64 %18, 32
  %20 = add nuw nsw i64 %19, 1
  %21 = lshr i64 %15, 12
  %22 = xor i64 %21, %15
  %23 = shl i64 %22, 25
  %24 = xor i64 %23, %22
  %25 = lshr i64 %24, 27
  %26 = xor i64 %25, %24
  %27 = mul i64 %26, 2685821657736338717
  %28 = lshr i64 %27, 32
  %29 = mul nuw nsw i64 %28, %20
  %30 = lshr i64 %29, 32
  %31 = getelementptr inbounds [40 x i32], ptr @servers, i64 0, i64 %30
  %32 = load i32, ptr %31, align 4, !tbaa !13
  %33 = icmp eq i32 %32, %0
  br i1 %33, label %8, label %34, !llvm.loop !25

34:                                               ; preds = %8
  store i32 %32, ptr %5, align 8, !tbaa !26
  %35 = lshr i64 %26, 12
  %36 = xor i64 %35, %26
  %37 = shl i64 %36, 25
  %38 = xor i64 %37, %36
  %39 = lshr i64 %38, 27
  %40 = xor i64 %39, %38
  %41 = mul i64 %40, 2685821657736338717
  %42 = lshr i64 %41, 32
  %43 = mul nuw nsw i64 %42, 24
  %44 = lshr i64 %43, 32
  %45 = add nuw nsw i64 %44, 1
  %46 = lshr i64 %40, 12
  %47 = xor i64 %46, %40
  %48 = shl i64 %47, 25
  %49 = xor i64 %48, %47
  %50 = lshr i64 %49, 27
  %51 = xor i64 %50, %49
  %52 = mul i64 %51, 2685821657736338717
  %53 = lshr i64 %52, 32
  %54 = mul nuw nsw i64 %53, %45
  %55 = lshr i64 %54, 32
  %56 = add nuw nsw i64 %55, 1
  %57 = getelementptr inbounds i8, ptr %5, i64 8
  store i64 %56, ptr %57, align 8, !tbaa !27
  %58 = lshr i64 %51, 12
  %59 = xor i64 %58, %51
  %60 = shl i64 %59, 25
  %61 = xor i64 %60, %59
  %62 = lshr i64 %61, 27
  %63 = xor i64 %62, %61
  store i64 %63, ptr @random, align 8, !tbaa !11
  %64 = mul i64 %63, 2685821657736338717
  %65 = getelementptr inbounds i8, ptr %5, i64 16
  store i64 %64, ptr %65, align 8, !tbaa !28
  %66 = getelementptr inbounds i8, ptr %5, i64 24
  store ptr @on_complete, ptr %66, align 8, !tbaa !29
  %67 = getelementptr inbounds i8, ptr %5, i64 408
  store i64 0, ptr %67, align 8, !tbaa !5
  %68 = getelementptr inbounds i8, ptr %5, i64 416
  store i64 0, ptr %68, align 8, !tbaa !5
  %69 = getelementptr inbounds i8, ptr %5, i64 424
  store i64 0, ptr %69, align 8, !tbaa !5
  %70 = getelementptr inbounds i8, ptr %5, i64 432
  store ptr @on_start, ptr %70, align 8, !tbaa !9
  %71 = getelementptr inbounds i8, ptr %5, i64 440
  store ptr %5, ptr %71, align 8, !tbaa !9
  %72 = load i64, ptr @now, align 8, !tbaa !5
  %73 = load i64, ptr @random, align 8, !tbaa !11
  %74 = lshr i64 %73, 12
  %75 = xor i64 %74, %73
  %76 = shl i64 %75, 25
  %77 = xor i64 %76, %75
  %78 = lshr i64 %77, 27
  %79 = xor i64 %78, %77
  store i64 %79, ptr @random, align 8, !tbaa !11
  %80 = mul i64 %79, 2685821657736338717
  %81 = lshr i64 %80, 32
  %82 = mul nuw nsw i64 %81, 300000
  %83 = lshr i64 %82, 32
  %84 = add nsw i64 %83, %72
  tail call void @schedule(ptr noundef nonnull %67, i64 noundef %84) #3
  ret void
}

declare dso_local void @begin_work() local_unnamed_addr #1

declare dso_local i64 @run_events() local_unnamed_addr #1

declare dso_local void @report(ptr noundef, i64 noundef) local_unnamed_addr #1

; Function Attrs: nounwind
define internal void @on_complete(ptr noundef %0) #0 {
  %2 = getelementptr inbounds i8, ptr %0, i64 400
  %3 = load i64, ptr %2, align 8, !tbaa !30
  %4 = tail call i64 @sum_of_data(ptr noundef %0) #3
  %5 = icmp eq i64 %3, %4
  br i1 %5, label %7, label %6

6:                                                ; preds = %1
  tail call void @fail(ptr noundef nonnull @.str.7) #4
  unreachable

7:                                                ; preds = %1
  %8 = load i64, ptr @completed, align 8, !tbaa !5
  %9 = add nsw i64 %8, 1
  store i64 %9, ptr @completed, align 8, !tbaa !5
  %10 = load i64, ptr @now, align 8, !tbaa !5
  %11 = getelementptr inbounds i8, ptr %0, i64 448
  %12 = load i64, ptr %11, align 8, !tbaa !31
  %13 = sub i64 %10, %12
  %14 = load i64, ptr @total_duration, align 8, !tbaa !5
  %15 = add nsw i64 %13, %14
  store i64 %15, ptr @total_duration, align 8, !tbaa !5
  %16 = getelementptr inbounds i8, ptr %0, i64 88
  %17 = load i64, ptr %16, align 8, !tbaa !33
  %18 = load i64, ptr @retransmissions, align 8, !tbaa !5
  %19 = add nsw i64 %18, %17
  store i64 %19, ptr @retransmissions, align 8, !tbaa !5
  %20 = load i64, ptr @planned, align 8, !tbaa !5
  %21 = icmp slt i64 %20, 520
  br i1 %21, label %22, label %25

22:                                               ; preds = %7
  %23 = getelementptr inbounds i8, ptr %0, i64 4
  %24 = load i32, ptr %23, align 4, !tbaa !22
  tail call fastcc void @plan_transfer(i32 noundef signext %24) #5
  br label %25

25:                                               ; preds = %22, %7
  ret void
}

; Function Attrs: nounwind
define internal void @on_start(ptr nocapture noundef readonly %0) #0 {
  %2 = getelementptr inbounds i8, ptr %0, i64 32
  %3 = load ptr, ptr %2, align 8, !tbaa !34
  %4 = load i64, ptr @now, align 8, !tbaa !5
  %5 = getelementptr inbounds i8, ptr %3, i64 448
  store i64 %4, ptr %5, align 8, !tbaa !31
  tail call void @open_connection(ptr noundef %3) #3
  ret void
}

declare dso_local void @schedule(ptr noundef, i64 noundef) local_unnamed_addr #1

declare dso_local i64 @sum_of_data(ptr noundef) local_unnamed_addr #1

declare dso_local void @open_connection(ptr noundef) local_unnamed_addr #1

; Function Attrs: noreturn
declare dso_local void @fail(ptr noundef) local_unnamed_addr #2

attributes #0 = { nounwind "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #1 = { "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #2 = { noreturn "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #3 = { nobuiltin nounwind "no-builtins" }
attributes #4 = { nobuiltin noreturn nounwind "no-builtins" }
attributes #5 = { nobuiltin "no-builtins" }

!llvm.module.flags = !{!0, !1, !2, !4}

!0 = !{i32 1, !"wchar_size", i32 4}
!1 = !{i32 1, !"target-abi", !"lp64d"}
!2 = !{i32 6, !"riscv-isa", !3}
!3 = !{!"rv64i2p1_m2p0_a2p1_f2p2_d2p2_c2p0_zicsr2p0_zifencei2p0_zmmul1p0"}
!4 = !{i32 8, !"SmallDataLimit", i32 8}
!5 = !{!6, !6, i64 0}
!6 = !{!"long", !7, i64 0}
!7 = !{!"omnipotent char", !8, i64 0}
!8 = !{!"Simple C/C++ TBAA"}
!9 = !{!10, !10, i64 0}
!10 = !{!"any pointer", !7, i64 0}
!11 = !{!12, !6, i64 0}
!12 = !{!"", !6, i64 0}
!13 = !{!14, !14, i64 0}
!14 = !{!"int", !7, i64 0}
!15 = distinct !{!15, !16}
!16 = !{!"llvm.loop.mustprogress"}
!17 = !{!18, !6, i64 0}
!18 = !{!"", !6, i64 0, !6, i64 8, !6, i64 16}
!19 = !{!18, !6, i64 8}
!20 = !{!18, !6, i64 16}
!21 = distinct !{!21, !16}
!22 = !{!23, !14, i64 4}
!23 = !{!"Connection", !14, i64 0, !14, i64 4, !6, i64 8, !6, i64 16, !10, i64 24, !24, i64 32, !6, i64 72, !6, i64 80, !6, i64 88, !14, i64 96, !14, i64 100, !14, i64 104, !6, i64 112, !6, i64 120, !6, i64 128, !14, i64 136, !7, i64 144, !6, i64 400}
!24 = !{!"Event", !6, i64 0, !6, i64 8, !6, i64 16, !10, i64 24, !10, i64 32}
!25 = distinct !{!25, !16}
!26 = !{!23, !14, i64 0}
!27 = !{!23, !6, i64 8}
!28 = !{!23, !6, i64 16}
!29 = !{!23, !10, i64 24}
!30 = !{!23, !6, i64 400}
!31 = !{!32, !6, i64 448}
!32 = !{!"", !23, i64 0, !24, i64 408, !6, i64 448}
!33 = !{!23, !6, i64 88}
!34 = !{!24, !10, i64 32}
