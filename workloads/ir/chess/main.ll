; ModuleID = 'int/chess/main.c'
source_filename = "int/chess/main.c"
target datalayout = "e-m:e-p:64:64-i64:64-i128:128-n32:64-S128"
target triple = "riscv64-unknown-unknown-elf"

%struct.Board = type { [128 x i8], [2 x [16 x i8]], [128 x i8], [2 x i32], i32, i32, i32, i64 }
%struct.Random = type { i64 }
%struct.Move = type { i8, i8, i8, i32 }
%struct.History = type { i64, i32, i32, i32, i32 }

@START = internal constant [51 x i8] c"rnbqkbnr/pppppppp/8/8/8/8/PPPPPPPP/RNBQKBNR w KQkq\00", align 1
@CROWDED = internal constant [63 x i8] c"r3k2r/p1ppqpb1/bn2pnp1/3PN3/1p2P3/2N2Q1p/PPPBBPPP/R3K2R w KQkq\00", align 1
@PROMOTING = internal constant [52 x i8] c"rnbq1k1r/pp1Pbppp/2p5/8/2B5/8/PPP1NnPP/RNBQK2R w KQ\00", align 1
@MATE_IN_TWO = internal constant [28 x i8] c"kbK5/pp6/1P6/8/8/8/8/R7 w -\00", align 1
@.str = private unnamed_addr constant [31 x i8] c"the search finds a mate in two\00", align 1
@QUEENS_GAMBIT = internal constant [64 x i8] c"r1bqk2r/pp1nbppp/2p1pn2/3p2B1/2PP4/2N1PN2/PP3PPP/R2QKB1R w KQkq\00", align 1
@.str.1 = private unnamed_addr constant [25 x i8] c"the chosen move is legal\00", align 1
@.str.2 = private unnamed_addr constant [38 x i8] c"the search leaves the board as it was\00", align 1
@.str.3 = private unnamed_addr constant [7 x i8] c"moves:\00", align 1
@.str.4 = private unnamed_addr constant [2 x i8] c"\0A\00", align 1
@.str.5 = private unnamed_addr constant [6 x i8] c"nodes\00", align 1
@.str.6 = private unnamed_addr constant [11 x i8] c"last score\00", align 1
@.str.7 = private unnamed_addr constant [35 x i8] c"the legal moves are those of chess\00", align 1

; Function Attrs: nounwind
define dso_local noundef signext i32 @main() local_unnamed_addr #0 {
  %1 = alloca [6 x i8], align 1
  %2 = alloca %struct.Board, align 8
  %3 = alloca %struct.Board, align 8
  %4 = alloca %struct.Board, align 8
  %5 = alloca %struct.Random, align 8
  %6 = alloca [12 x %struct.Move], align 4
  %7 = alloca %struct.History, align 8
  %8 = tail call ptr @allocate(i64 noundef 533008) #4
  call void @llvm.lifetime.start.p0(i64 8, ptr nonnull %5) #5
  store i64 -3978740394159004661, ptr %5, align 8
  call void @choose_hash_keys(ptr noundef nonnull %5) #4
  call void @prepare_attack_tables() #4
  call void @llvm.lifetime.start.p0(i64 320, ptr nonnull %4) #5
  call void @set_up(ptr noundef nonnull %4, ptr noundef nonnull @START) #4
  %9 = call fastcc signext i32 @count_sequences(ptr noundef nonnull %4, i32 noundef signext 3) #6
  %10 = icmp eq i32 %9, 8902
  br i1 %10, label %12, label %11

11:                                               ; preds = %0
  call void @fail(ptr noundef nonnull @.str.7) #7
  unreachable

12:                                               ; preds = %0
  call void @llvm.lifetime.end.p0(i64 320, ptr nonnull %4) #5
  call void @llvm.lifetime.start.p0(i64 320, ptr nonnull %3) #5
  call void @set_up(ptr noundef nonnull %3, ptr noundef nonnull @CROWDED) #4
  %13 = call fastcc signext i32 @count_sequences(ptr noundef nonnull %3, i32 noundef signext 2) #6
  %14 = icmp eq i32 %13, 2039
  br i1 %14, label %16, label %15

15:                                               ; preds = %12
  call void @fail(ptr noundef nonnull @.str.7) #7
  unreachable

16:                                               ; preds = %12
  call void @llvm.lifetime.end.p0(i64 320, ptr nonnull %3) #5
  call void @llvm.lifetime.start.p0(i64 320, ptr nonnull %2) #5
  call void @set_up(ptr noundef nonnull %2, ptr noundef nonnull @PROMOTING) #4
  %17 = call fastcc signext i32 @count_sequences(ptr noundef nonnull %2, i32 noundef signext 2) #6
  %18 = icmp eq i32 %17, 1486
  br i1 %18, label %20, label %19

19:                                               ; preds = %16
  call void @fail(ptr noundef nonnull @.str.7) #7
  unreachable

20:                                               ; preds = %16
  call void @llvm.lifetime.end.p0(i64 320, ptr nonnull %2) #5
  call void @set_up(ptr noundef %8, ptr noundef nonnull @MATE_IN_TWO) #4
  %21 = call signext i32 @think(ptr noundef %8, i32 noundef signext 3) #4
  %22 = icmp eq i32 %21, 29997
  br i1 %22, label %23, label %27

23:                                               ; preds = %20
  %24 = getelementptr inbounds i8, ptr %8, i64 329
  %25 = load i8, ptr %24, align 1, !tbaa !5
  %26 = icmp eq i8 %25, 80
  br i1 %26, label %28, label %27

27:                                               ; preds = %20, %23
  call void @fail(ptr noundef nonnull @.str) #7
  unreachable

28:                                               ; preds = %23
  call void @set_up(ptr noundef nonnull %8, ptr noundef nonnull @QUEENS_GAMBIT) #4
  call void @begin_work() #4
  call void @llvm.lifetime.start.p0(i64 96, ptr nonnull %6) #5
  %29 = getelementptr inbounds i8, ptr %8, i64 328
  %30 = getelementptr inbounds i8, ptr %8, i64 296
  %31 = getelementptr inbounds i8, ptr %8, i64 128
  %32 = getelementptr inbounds i8, ptr %8, i64 312
  br label %39

33:                                               ; preds = %59
  call void @print_text(ptr noundef nonnull @.str.3) #4
  %34 = getelementptr inbounds i8, ptr %1, i64 1
  %35 = getelementptr inbounds i8, ptr %1, i64 2
  %36 = getelementptr inbounds i8, ptr %1, i64 3
  %37 = getelementptr inbounds i8, ptr %1, i64 4
  %38 = getelementptr inbounds i8, ptr %1, i64 5
  br label %66

39:                                               ; preds = %28, %59
  %40 = phi i64 [ 0, %28 ], [ %60, %59 ]
  %41 = call signext i32 @think(ptr noundef nonnull %8, i32 noundef signext 3) #4
  %42 = getelementptr inbounds [12 x %struct.Move], ptr %6, i64 0, i64 %40
  %43 = load i64, ptr %29, align 8
  store i64 %43, ptr %42, align 4
  call void @llvm.lifetime.start.p0(i64 24, ptr nonnull %7) #5
  call void @make_move(ptr noundef nonnull %8, ptr noundef nonnull %42, ptr noundef nonnull %7) #4
  %44 = load i32, ptr %30, align 8, !tbaa !13
  %45 = icmp eq i32 %44, 0
  %46 = zext i1 %45 to i64
  %47 = getelementptr inbounds [2 x [16 x i8]], ptr %31, i64 0, i64 %46
  %48 = load i8, ptr %47, align 8, !tbaa !14
  %49 = zext i8 %48 to i32
  %50 = xor i1 %45, true
  %51 = zext i1 %50 to i32
  %52 = call zeroext i1 @is_attacked(ptr noundef nonnull %8, i32 noundef signext %49, i32 noundef signext %51) #4
  br i1 %52, label %53, label %54

53:                                               ; preds = %39
  call void @fail(ptr noundef nonnull @.str.1) #7
  unreachable

54:                                               ; preds = %39
  %55 = load i64, ptr %32, align 8, !tbaa !15
  %56 = call i64 @hash_from_scratch(ptr noundef nonnull %8) #4
  %57 = icmp eq i64 %55, %56
  br i1 %57, label %59, label %58

58:                                               ; preds = %54
  call void @fail(ptr noundef nonnull @.str.2) #7
  unreachable

59:                                               ; preds = %54
  call void @llvm.lifetime.end.p0(i64 24, ptr nonnull %7) #5
  %60 = add nuw nsw i64 %40, 1
  %61 = icmp eq i64 %60, 12
  br i1 %61, label %33, label %39, !llvm.loop !16

62:                                               ; preds = %66
  call void @print_text(ptr noundef nonnull @.str.4) #4
  %63 = getelementptr inbounds i8, ptr %8, i64 320
  %64 = load i64, ptr %63, align 8, !tbaa !18
  call void @report(ptr noundef nonnull @.str.5, i64 noundef %64) #4
  %65 = sext i32 %41 to i64
  call void @report(ptr noundef nonnull @.str.6, i64 noundef %65) #4
  call void @llvm.lifetime.end.p0(i64 96, ptr nonnull %6) #5
  call void @llvm.lifetime.end.p0(i64 8, ptr nonnull %5) #5
  ret i32 0

66:                                               ; preds = %33, %66
  %67 = phi i64 [ 0, %33 ], [ %80, %66 ]
  %68 = getelementptr inbounds [12 x %struct.Move], ptr %6, i64 0, i64 %67
  call void @llvm.lifetime.start.p0(i64 6, ptr nonnull %1) #5
  store i8 32, ptr %1, align 1, !tbaa !14
  %69 = load i8, ptr %68, align 4, !tbaa !19
  %70 = and i8 %69, 7
  %71 = add nuw nsw i8 %70, 97
  store i8 %71, ptr %34, align 1, !tbaa !14
  %72 = lshr i8 %69, 4
  %73 = add nuw nsw i8 %72, 49
  store i8 %73, ptr %35, align 1, !tbaa !14
  %74 = getelementptr inbounds i8, ptr %68, i64 1
  %75 = load i8, ptr %74, align 1, !tbaa !20
  %76 = and i8 %75, 7
  %77 = add nuw nsw i8 %76, 97
  store i8 %77, ptr %36, align 1, !tbaa !14
  %78 = lshr i8 %75, 4
  %79 = add nuw nsw i8 %78, 49
  store i8 %79, ptr %37, align 1, !tbaa !14
  store i8 0, ptr %38, align 1, !tbaa !14
  call void @print_text(ptr noundef nonnull %1) #4
  call void @llvm.lifetime.end.p0(i64 6, ptr nonnull %1) #5
  %80 = add nuw nsw i64 %67, 1
  %81 = icmp eq i64 %80, 12
  br i1 %81, label %62, label %66, !llvm.loop !21
}

; Function Attrs: mustprogress nocallback nofree nosync nounwind willreturn memory(argmem: readwrite)
declare void @llvm.lifetime.start.p0(i64 immarg, ptr nocapture) #1

declare dso_local ptr @allocate(i64 noundef) local_unnamed_addr #2

declare dso_local void @choose_hash_keys(ptr noundef) local_unnamed_addr #2

declare dso_local void @prepare_attack_tables() local_unnamed_addr #2

declare dso_local void @set_up(ptr noundef, ptr noundef) local_unnamed_addr #2

declare dso_local signext i32 @think(ptr noundef, i32 noundef signext) local_unnamed_addr #2

declare dso_local void @begin_work() local_unnamed_addr #2

declare dso_local void @make_move(ptr noundef, ptr noundef, ptr noundef) local_unnamed_addr #2

declare dso_local i64 @hash_from_scratch(ptr noundef) local_unnamed_addr #2

; Function Attrs: mustprogress nocallback nofree nosync nounwind willreturn memory(argmem: readwrite)
declare void @llvm.lifetime.end.p0(i64 immarg, ptr nocapture) #1

declare dso_local void @print_text(ptr noundef) local_unnamed_addr #2

declare dso_local void @report(ptr noundef, i64 noundef) local_unnamed_addr #2

; Function Attrs: nounwind
define internal fastcc signext i32 @count_sequences(ptr noundef %0, i32 noundef signext %1) unnamed_addr #0 {
  %3 = alloca [160 x %struct.Move], align 4
  %4 = alloca %struct.History, align 8
  call void @llvm.lifetime.start.p0(i64 1280, ptr nonnull %3) #5
  %5 = call signext i32 @generate_moves(ptr noundef %0, ptr noundef nonnull %3, i1 noundef zeroext false) #4
  %6 = icmp sgt i32 %5, 0
  br i1 %6, label %7, label %14

7:                                                ; preds = %2
  %8 = zext nneg i32 %5 to i64
  %9 = getelementptr inbounds %struct.Move, ptr %3, i64 %8
  %10 = getelementptr inbounds i8, ptr %0, i64 296
  %11 = getelementptr inbounds i8, ptr %0, i64 128
  %12 = icmp eq i32 %1, 1
  %13 = add nsw i32 %1, -1
  br label %16

14:                                               ; preds = %35, %2
  %15 = phi i32 [ 0, %2 ], [ %36, %35 ]
  call void @llvm.lifetime.end.p0(i64 1280, ptr nonnull %3) #5
  ret i32 %15

16:                                               ; preds = %7, %35
  %17 = phi ptr [ %9, %7 ], [ %19, %35 ]
  %18 = phi i32 [ 0, %7 ], [ %36, %35 ]
  call void @llvm.lifetime.start.p0(i64 24, ptr nonnull %4) #5
  %19 = getelementptr inbounds i8, ptr %17, i64 -8
  call void @make_move(ptr noundef %0, ptr noundef nonnull %19, ptr noundef nonnull %4) #4
  %20 = load i32, ptr %10, align 8, !tbaa !22
  %21 = icmp eq i32 %20, 0
  %22 = zext i1 %21 to i64
  %23 = getelementptr inbounds [2 x [16 x i8]], ptr %11, i64 0, i64 %22
  %24 = load i8, ptr %23, align 8, !tbaa !14
  %25 = zext i8 %24 to i32
  %26 = xor i1 %21, true
  %27 = zext i1 %26 to i32
  %28 = call zeroext i1 @is_attacked(ptr noundef %0, i32 noundef signext %25, i32 noundef signext %27) #4
  br i1 %28, label %35, label %29

29:                                               ; preds = %16
  br i1 %12, label %32, label %30

30:                                               ; preds = %29
  %31 = call fastcc signext i32 @count_sequences(ptr noundef nonnull %0, i32 noundef signext %13) #6
  br label %32

32:                                               ; preds = %29, %30
  %33 = phi i32 [ %31, %30 ], [ 1, %29 ]
  %34 = add nsw i32 %33, %18
  br label %35

35:                                               ; preds = %32, %16
  %36 = phi i32 [ %18, %16 ], [ %34, %32 ]
  call void @unmake_move(ptr noundef nonnull %0, ptr noundef nonnull %19, ptr noundef nonnull %4) #4
  call void @llvm.lifetime.end.p0(i64 24, ptr nonnull %4) #5
  %37 = icmp ugt ptr %19, %3
  br i1 %37, label %16, label %14, !llvm.loop !23
}

declare dso_local signext i32 @generate_moves(ptr noundef, ptr noundef, i1 noundef zeroext) local_unnamed_addr #2

declare dso_local void @unmake_move(ptr noundef, ptr noundef, ptr noundef) local_unnamed_addr #2

; Function Attrs: noreturn
declare dso_local void @fail(ptr noundef) local_unnamed_addr #3

declare dso_local zeroext i1 @is_attacked(ptr noundef, i32 noundef signext, i32 noundef signext) local_unnamed_addr #2

attributes #0 = { nounwind "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #1 = { mustprogress nocallback nofree nosync nounwind willreturn memory(argmem: readwrite) }
attributes #2 = { "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #3 = { noreturn "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #4 = { nobuiltin nounwind "no-builtins" }
attributes #5 = { nounwind }
attributes #6 = { nobuiltin "no-builtins" }
attributes #7 = { nobuiltin noreturn nounwind "no-builtins" }

!llvm.module.flags = !{!0, !1, !2, !4}

!0 = !{i32 1, !"wchar_size", i32 4}
!1 = !{i32 1, !"target-abi", !"lp64d"}
!2 = !{i32 6, !"riscv-isa", !3}
!3 = !{!"rv64i2p1_m2p0_a2p1_f2p2_d2p2_c2p0_zicsr2p0_zifencei2p0_zmmul1p0"}
!4 = !{i32 8, !"SmallDataLimit", i32 8}
!5 = !{!6, !8, i64 329}
!6 = !{!"", !7, i64 0, !11, i64 320, !12, i64 328, !8, i64 336, !8, i64 528, !8, i64 8720}
!7 = !{!"", !8, i64 0, !8, i64 128, !8, i64 160, !8, i64 288, !10, i64 296, !10, i64 300, !10, i64 304, !11, i64 312}
!8 = !{!"omnipotent char", !9, i64 0}
!9 = !{!"Simple C/C++ TBAA"}
!10 = !{!"int", !8, i64 0}
!11 = !{!"long", !8, i64 0}
!12 = !{!"", !8, i64 0, !8, i64 1, !8, i64 2, !10, i64 4}
!13 = !{!6, !10, i64 296}
!14 = !{!8, !8, i64 0}
!15 = !{!6, !11, i64 312}
!16 = distinct !{!16, !17}
!17 = !{!"llvm.loop.mustprogress"}
!18 = !{!6, !11, i64 320}
!19 = !{!12, !8, i64 0}
!20 = !{!12, !8, i64 1}
!21 = distinct !{!21, !17}
!22 = !{!7, !10, i64 296}
!23 = distinct !{!23, !17}
