; ModuleID = 'int/eventsim/network.c'
source_filename = "int/eventsim/network.c"
target datalayout = "e-m:e-p:64:64-i64:64-i128:128-n32:64-S128"
target triple = "riscv64-unknown-unknown-elf"

%struct.Traffic = type { i64, i64, i64 }
%struct.Link = type { %struct.Event, ptr, ptr, ptr, i32, i32 }
%struct.Event = type { i64, i64, i64, ptr, ptr }
%struct.Router = type { i32, [4 x %struct.Link], [576 x [2 x i8]] }

@free_packets = internal unnamed_addr global ptr null, align 8
@traffic = dso_local local_unnamed_addr global %struct.Traffic zeroinitializer, align 8
@routers = internal unnamed_addr global ptr null, align 8
@build_network.OFFSETS = internal unnamed_addr constant [4 x [2 x i8]] [[2 x i8] c"\01\00", [2 x i8] c"\FF\00", [2 x i8] c"\00\01", [2 x i8] c"\00\FF"], align 1
@now = external dso_local local_unnamed_addr global i64, align 8

; Function Attrs: nounwind
define dso_local ptr @new_packet() local_unnamed_addr #0 {
  %1 = load ptr, ptr @free_packets, align 8, !tbaa !5
  %2 = icmp eq ptr %1, null
  br i1 %2, label %6, label %3

3:                                                ; preds = %0
  %4 = getelementptr inbounds i8, ptr %1, i64 40
  %5 = load ptr, ptr %4, align 8, !tbaa !9
  store ptr %5, ptr @free_packets, align 8, !tbaa !5
  br label %12

6:                                                ; preds = %0
  %7 = tail call ptr @allocate(i64 noundef 144) #2
  store i64 0, ptr %7, align 8, !tbaa !14
  %8 = getelementptr inbounds i8, ptr %7, i64 8
  store i64 0, ptr %8, align 8, !tbaa !14
  %9 = getelementptr inbounds i8, ptr %7, i64 16
  store i64 0, ptr %9, align 8, !tbaa !14
  %10 = getelementptr inbounds i8, ptr %7, i64 24
  store ptr @on_arrival, ptr %10, align 8, !tbaa !5
  %11 = getelementptr inbounds i8, ptr %7, i64 32
  store ptr %7, ptr %11, align 8, !tbaa !5
  br label %12

12:                                               ; preds = %6, %3
  %13 = phi ptr [ %1, %3 ], [ %7, %6 ]
  ret ptr %13
}

declare dso_local ptr @allocate(i64 noundef) local_unnamed_addr #1

; Function Attrs: nounwind
define internal void @on_arrival(ptr nocapture noundef readonly %0) #0 {
  %2 = getelementptr inbounds i8, ptr %0, i64 32
  %3 = load ptr, ptr %2, align 8, !tbaa !15
  %4 = getelementptr inbounds i8, ptr %3, i64 48
  %5 = load ptr, ptr %4, align 8, !tbaa !16
  %6 = load i32, ptr %5, align 8, !tbaa !17
  %7 = getelementptr inbounds i8, ptr %3, i64 56
  %8 = load i32, ptr %7, align 8, !tbaa !19
  %9 = icmp eq i32 %6, %8
  br i1 %9, label %10, label %17

10:                                               ; preds = %1
  %11 = load i64, ptr getelementptr inbounds (i8, ptr @traffic, i64 8), align 8, !tbaa !20
  %12 = add nsw i64 %11, 1
  store i64 %12, ptr getelementptr inbounds (i8, ptr @traffic, i64 8), align 8, !tbaa !20
  %13 = getelementptr inbounds i8, ptr %3, i64 64
  %14 = load ptr, ptr %13, align 8, !tbaa !22
  tail call void %14(ptr noundef nonnull %3) #2
  %15 = load ptr, ptr @free_packets, align 8, !tbaa !5
  %16 = getelementptr inbounds i8, ptr %3, i64 40
  store ptr %15, ptr %16, align 8, !tbaa !9
  br label %63

17:                                               ; preds = %1
  %18 = getelementptr inbounds i8, ptr %5, i64 296
  %19 = sext i32 %8 to i64
  %20 = getelementptr inbounds [576 x [2 x i8]], ptr %18, i64 0, i64 %19
  %21 = getelementptr inbounds i8, ptr %5, i64 8
  %22 = load i8, ptr %20, align 1, !tbaa !23
  %23 = zext i8 %22 to i64
  %24 = getelementptr inbounds [4 x %struct.Link], ptr %21, i64 0, i64 %23
  %25 = getelementptr inbounds i8, ptr %20, i64 1
  %26 = load i8, ptr %25, align 1, !tbaa !23
  %27 = zext i8 %26 to i64
  %28 = getelementptr inbounds [4 x %struct.Link], ptr %21, i64 0, i64 %27
  %29 = getelementptr inbounds i8, ptr %24, i64 64
  %30 = load i32, ptr %29, align 8, !tbaa !24
  %31 = getelementptr inbounds i8, ptr %28, i64 64
  %32 = load i32, ptr %31, align 8, !tbaa !24
  %33 = add nsw i32 %32, 3500
  %34 = icmp sgt i32 %30, %33
  %35 = select i1 %34, ptr %28, ptr %24
  %36 = getelementptr inbounds i8, ptr %35, i64 64
  %37 = load i32, ptr %36, align 8, !tbaa !24
  %38 = getelementptr inbounds i8, ptr %3, i64 60
  %39 = load i32, ptr %38, align 4, !tbaa !26
  %40 = add nsw i32 %39, %37
  %41 = icmp sgt i32 %40, 7000
  br i1 %41, label %42, label %47

42:                                               ; preds = %17
  %43 = load i64, ptr getelementptr inbounds (i8, ptr @traffic, i64 16), align 8, !tbaa !27
  %44 = add nsw i64 %43, 1
  store i64 %44, ptr getelementptr inbounds (i8, ptr @traffic, i64 16), align 8, !tbaa !27
  %45 = load ptr, ptr @free_packets, align 8, !tbaa !5
  %46 = getelementptr inbounds i8, ptr %3, i64 40
  store ptr %45, ptr %46, align 8, !tbaa !9
  br label %63

47:                                               ; preds = %17
  store i32 %40, ptr %36, align 8, !tbaa !24
  %48 = getelementptr inbounds i8, ptr %3, i64 40
  store ptr null, ptr %48, align 8, !tbaa !9
  %49 = getelementptr inbounds i8, ptr %35, i64 48
  %50 = load ptr, ptr %49, align 8, !tbaa !28
  %51 = icmp eq ptr %50, null
  br i1 %51, label %56, label %52

52:                                               ; preds = %47
  %53 = getelementptr inbounds i8, ptr %35, i64 56
  %54 = load ptr, ptr %53, align 8, !tbaa !29
  %55 = getelementptr inbounds i8, ptr %54, i64 40
  store ptr %3, ptr %55, align 8, !tbaa !9
  br label %61

56:                                               ; preds = %47
  store ptr %3, ptr %49, align 8, !tbaa !28
  %57 = load i64, ptr @now, align 8, !tbaa !14
  %58 = shl nsw i32 %39, 3
  %59 = sext i32 %58 to i64
  %60 = add nsw i64 %57, %59
  tail call void @schedule(ptr noundef nonnull %35, i64 noundef %60) #2
  br label %61

61:                                               ; preds = %56, %52
  %62 = getelementptr inbounds i8, ptr %35, i64 56
  br label %63

63:                                               ; preds = %61, %42, %10
  %64 = phi ptr [ @free_packets, %10 ], [ %62, %61 ], [ @free_packets, %42 ]
  store ptr %3, ptr %64, align 8, !tbaa !5
  ret void
}

; Function Attrs: nounwind
define dso_local void @inject(ptr nocapture noundef %0, i32 noundef signext %1) local_unnamed_addr #0 {
  %3 = load i64, ptr @traffic, align 8, !tbaa !30
  %4 = add nsw i64 %3, 1
  store i64 %4, ptr @traffic, align 8, !tbaa !30
  %5 = load ptr, ptr @routers, align 8, !tbaa !5
  %6 = sext i32 %1 to i64
  %7 = getelementptr inbounds %struct.Router, ptr %5, i64 %6
  %8 = getelementptr inbounds i8, ptr %0, i64 48
  store ptr %7, ptr %8, align 8, !tbaa !16
  tail call void @on_arrival(ptr noundef %0) #3
  ret void
}

; Function Attrs: nounwind
define dso_local void @build_network(ptr nocapture noundef %0) local_unnamed_addr #0 {
  %2 = tail call ptr @allocate(i64 noundef 834048) #2
  store ptr %2, ptr @routers, align 8, !tbaa !5
  br label %4

3:                                                ; preds = %52
  ret void

4:                                                ; preds = %1, %52
  %5 = phi i64 [ 0, %1 ], [ %53, %52 ]
  %6 = trunc nuw nsw i64 %5 to i32
  %7 = trunc i64 %5 to i16
  %8 = freeze i16 %7
  %9 = udiv i16 %8, 24
  %10 = mul i16 %9, 24
  %11 = sub i16 %8, %10
  %12 = zext nneg i16 %11 to i32
  %13 = zext nneg i16 %9 to i32
  %14 = getelementptr inbounds %struct.Router, ptr %2, i64 %5
  store i32 %6, ptr %14, align 8, !tbaa !17
  %15 = getelementptr inbounds i8, ptr %14, i64 296
  br label %16

16:                                               ; preds = %32, %4
  %17 = phi i32 [ 0, %4 ], [ %33, %32 ]
  %18 = icmp ult i32 %17, 13
  %19 = add nuw nsw i32 %17, %13
  %20 = icmp ugt i32 %19, 23
  %21 = add nsw i32 %19, -24
  %22 = select i1 %20, i32 %21, i32 %19
  %23 = mul nsw i32 %22, 24
  %24 = select i1 %18, i32 2, i32 3
  %25 = icmp eq i32 %17, 0
  %26 = add nsw i32 %23, %12
  %27 = sext i32 %26 to i64
  %28 = getelementptr inbounds [576 x [2 x i8]], ptr %15, i64 0, i64 %27
  %29 = trunc nuw nsw i32 %24 to i8
  store i8 %29, ptr %28, align 1, !tbaa !23
  %30 = select i1 %25, i8 0, i8 %29
  %31 = getelementptr inbounds i8, ptr %28, i64 1
  store i8 %30, ptr %31, align 1, !tbaa !23
  br label %35

32:                                               ; preds = %35
  %33 = add nuw nsw i32 %17, 1
  %34 = icmp eq i32 %33, 24
  br i1 %34, label %55, label %16, !llvm.loop !31

35:                                               ; preds = %35, %16
  %36 = phi i32 [ 1, %16 ], [ %50, %35 ]
  %37 = icmp ugt i32 %36, 12
  %38 = add nuw nsw i32 %36, %12
  %39 = icmp ugt i32 %38, 23
  %40 = add nsw i32 %38, -24
  %41 = select i1 %39, i32 %40, i32 %38
  %42 = add nsw i32 %41, %23
  %43 = sext i32 %42 to i64
  %44 = getelementptr inbounds [576 x [2 x i8]], ptr %15, i64 0, i64 %43
  %45 = zext i1 %37 to i32
  %46 = zext i1 %37 to i8
  store i8 %46, ptr %44, align 1, !tbaa !23
  %47 = select i1 %25, i32 %45, i32 %24
  %48 = trunc nuw nsw i32 %47 to i8
  %49 = getelementptr inbounds i8, ptr %44, i64 1
  store i8 %48, ptr %49, align 1, !tbaa !23
  %50 = add nuw nsw i32 %36, 1
  %51 = icmp eq i32 %50, 24
  br i1 %51, label %32, label %35, !llvm.loop !33

52:                                               ; preds = %55
  %53 = add nuw nsw i64 %5, 1
  %54 = icmp eq i64 %53, 576
  br i1 %54, label %3, label %4, !llvm.loop !35

55:                                               ; preds = %32, %55
  %56 = phi i64 [ %101, %55 ], [ 0, %32 ]
  %57 = getelementptr inbounds %struct.Router, ptr %2, i64 %5, i32 1, i64 %56
  store i64 0, ptr %57, align 8, !tbaa !14
  %58 = getelementptr inbounds i8, ptr %57, i64 8
  store i64 0, ptr %58, align 8, !tbaa !14
  %59 = getelementptr inbounds i8, ptr %57, i64 16
  store i64 0, ptr %59, align 8, !tbaa !14
  %60 = getelementptr inbounds i8, ptr %57, i64 24
  store ptr @on_sent, ptr %60, align 8, !tbaa !5
  %61 = getelementptr inbounds i8, ptr %57, i64 32
  store ptr %57, ptr %61, align 8, !tbaa !5
  %62 = getelementptr inbounds [4 x [2 x i8]], ptr @build_network.OFFSETS, i64 0, i64 %56
  %63 = getelementptr inbounds i8, ptr %62, i64 1
  %64 = load i8, ptr %63, align 1, !tbaa !23
  %65 = sext i8 %64 to i32
  %66 = add nsw i32 %65, %13
  %67 = icmp slt i32 %66, 0
  %68 = add nsw i32 %66, 24
  %69 = icmp ugt i32 %66, 23
  %70 = add nsw i32 %66, -24
  %71 = select i1 %69, i32 %70, i32 %66
  %72 = select i1 %67, i32 %68, i32 %71
  %73 = mul nsw i32 %72, 24
  %74 = load i8, ptr %62, align 1, !tbaa !23
  %75 = sext i8 %74 to i32
  %76 = add nsw i32 %75, %12
  %77 = icmp slt i32 %76, 0
  %78 = add nsw i32 %76, 24
  %79 = icmp ugt i32 %76, 23
  %80 = add nsw i32 %76, -24
  %81 = select i1 %79, i32 %80, i32 %76
  %82 = select i1 %77, i32 %78, i32 %81
  %83 = add nsw i32 %73, %82
  %84 = sext i32 %83 to i64
  %85 = getelementptr inbounds %struct.Router, ptr %2, i64 %84
  %86 = getelementptr inbounds i8, ptr %57, i64 40
  store ptr %85, ptr %86, align 8, !tbaa !36
  %87 = load i64, ptr %0, align 8, !tbaa !37
  %88 = lshr i64 %87, 12
  %89 = xor i64 %88, %87
  %90 = shl i64 %89, 25
  %91 = xor i64 %90, %89
  %92 = lshr i64 %91, 27
  %93 = xor i64 %92, %91
  store i64 %93, ptr %0, align 8, !tbaa !37
  %94 = mul i64 %93, 2685821657736338717
  %95 = lshr i64 %94, 32
  %96 = mul nuw nsw i64 %95, 3501
  %97 = lshr i64 %96, 32
  %98 = trunc nuw nsw i64 %97 to i32
  %99 = add nuw nsw i32 %98, 500
  %100 = getelementptr inbounds i8, ptr %57, i64 68
  store i32 %99, ptr %100, align 4, !tbaa !39
  %101 = add nuw nsw i64 %56, 1
  %102 = icmp eq i64 %101, 4
  br i1 %102, label %52, label %55, !llvm.loop !40
}

; Function Attrs: nounwind
define internal void @on_sent(ptr nocapture noundef readonly %0) #0 {
  %2 = getelementptr inbounds i8, ptr %0, i64 32
  %3 = load ptr, ptr %2, align 8, !tbaa !15
  %4 = getelementptr inbounds i8, ptr %3, i64 48
  %5 = load ptr, ptr %4, align 8, !tbaa !28
  %6 = getelementptr inbounds i8, ptr %5, i64 40
  %7 = load ptr, ptr %6, align 8, !tbaa !9
  store ptr %7, ptr %4, align 8, !tbaa !28
  %8 = getelementptr inbounds i8, ptr %5, i64 60
  %9 = load i32, ptr %8, align 4, !tbaa !26
  %10 = getelementptr inbounds i8, ptr %3, i64 64
  %11 = load i32, ptr %10, align 8, !tbaa !24
  %12 = sub nsw i32 %11, %9
  store i32 %12, ptr %10, align 8, !tbaa !24
  %13 = getelementptr inbounds i8, ptr %3, i64 40
  %14 = load ptr, ptr %13, align 8, !tbaa !36
  %15 = getelementptr inbounds i8, ptr %5, i64 48
  store ptr %14, ptr %15, align 8, !tbaa !16
  %16 = load i64, ptr @now, align 8, !tbaa !14
  %17 = getelementptr inbounds i8, ptr %3, i64 68
  %18 = load i32, ptr %17, align 4, !tbaa !39
  %19 = sext i32 %18 to i64
  %20 = add nsw i64 %16, %19
  tail call void @schedule(ptr noundef %5, i64 noundef %20) #2
  %21 = load ptr, ptr %4, align 8, !tbaa !28
  %22 = icmp eq ptr %21, null
  br i1 %22, label %30, label %23

23:                                               ; preds = %1
  %24 = load i64, ptr @now, align 8, !tbaa !14
  %25 = getelementptr inbounds i8, ptr %21, i64 60
  %26 = load i32, ptr %25, align 4, !tbaa !26
  %27 = shl nsw i32 %26, 3
  %28 = sext i32 %27 to i64
  %29 = add nsw i64 %24, %28
  tail call void @schedule(ptr noundef nonnull %3, i64 noundef %29) #2
  br label %30

30:                                               ; preds = %23, %1
  ret void
}

declare dso_local void @schedule(ptr noundef, i64 noundef) local_unnamed_addr #1

attributes #0 = { nounwind "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #1 = { "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #2 = { nobuiltin nounwind "no-builtins" }
attributes #3 = { nobuiltin "no-builtins" }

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
!9 = !{!10, !6, i64 40}
!10 = !{!"Packet", !11, i64 0, !6, i64 40, !6, i64 48, !13, i64 56, !13, i64 60, !6, i64 64, !6, i64 72, !12, i64 80, !12, i64 88, !7, i64 96}
!11 = !{!"Event", !12, i64 0, !12, i64 8, !12, i64 16, !6, i64 24, !6, i64 32}
!12 = !{!"long", !7, i64 0}
!13 = !{!"int", !7, i64 0}
!14 = !{!12, !12, i64 0}
!15 = !{!11, !6, i64 32}
!16 = !{!10, !6, i64 48}
!17 = !{!18, !13, i64 0}
!18 = !{!"Router", !13, i64 0, !7, i64 8, !7, i64 296}
!19 = !{!10, !13, i64 56}
!20 = !{!21, !12, i64 8}
!21 = !{!"", !12, i64 0, !12, i64 8, !12, i64 16}
!22 = !{!10, !6, i64 64}
!23 = !{!7, !7, i64 0}
!24 = !{!25, !13, i64 64}
!25 = !{!"", !11, i64 0, !6, i64 40, !6, i64 48, !6, i64 56, !13, i64 64, !13, i64 68}
!26 = !{!10, !13, i64 60}
!27 = !{!21, !12, i64 16}
!28 = !{!25, !6, i64 48}
!29 = !{!25, !6, i64 56}
!30 = !{!21, !12, i64 0}
!31 = distinct !{!31, !32}
!32 = !{!"llvm.loop.mustprogress"}
!33 = distinct !{!33, !32, !34}
!34 = !{!"llvm.loop.peeled.count", i32 1}
!35 = distinct !{!35, !32}
!36 = !{!25, !6, i64 40}
!37 = !{!38, !12, i64 0}
!38 = !{!"", !12, i64 0}
!39 = !{!25, !13, i64 68}
!40 = distinct !{!40, !32}
