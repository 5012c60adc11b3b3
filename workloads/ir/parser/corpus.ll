; ModuleID = 'int/parser/corpus.c'
source_filename = "int/parser/corpus.c"
target datalayout = "e-m:e-p:64:64-i64:64-i128:128-n32:64-S128"
target triple = "riscv64-unknown-unknown-elf"

%struct.Category = type { ptr, ptr, ptr, ptr, i32, i32, ptr }
%struct.Draft = type { ptr, i32, i32, ptr }

@categories = external dso_local local_unnamed_addr global [48 x %struct.Category], align 8

; Function Attrs: nofree nosync nounwind memory(readwrite, inaccessiblemem: none)
define dso_local signext i32 @generate_sentence(ptr nocapture noundef %0, ptr noundef %1) local_unnamed_addr #0 {
  %3 = alloca %struct.Draft, align 8
  call void @llvm.lifetime.start.p0(i64 24, ptr nonnull %3) #2
  %4 = getelementptr inbounds i8, ptr %3, i64 8
  %5 = getelementptr inbounds i8, ptr %3, i64 12
  %6 = getelementptr inbounds i8, ptr %3, i64 16
  br label %7

7:                                                ; preds = %7, %2
  %8 = load ptr, ptr %0, align 8, !tbaa !5
  store ptr %8, ptr %3, align 8, !tbaa !5
  store i32 0, ptr %4, align 8, !tbaa !9
  store i32 0, ptr %5, align 4, !tbaa !9
  store ptr %1, ptr %6, align 8, !tbaa !5
  call fastcc void @derive(ptr noundef nonnull %3, i32 noundef signext 0) #3
  %9 = load i32, ptr %4, align 8
  %10 = add i32 %9, -27
  %11 = icmp ult i32 %10, -17
  br i1 %11, label %7, label %12, !llvm.loop !11

12:                                               ; preds = %7
  %13 = load ptr, ptr %3, align 8, !tbaa !13
  %14 = getelementptr inbounds i8, ptr %13, i64 1
  store i8 46, ptr %13, align 1, !tbaa !15
  store ptr %14, ptr %0, align 8, !tbaa !5
  %15 = load i32, ptr %5, align 4, !tbaa !16
  call void @llvm.lifetime.end.p0(i64 24, ptr nonnull %3) #2
  ret i32 %15
}

; Function Attrs: mustprogress nocallback nofree nosync nounwind willreturn memory(argmem: readwrite)
declare void @llvm.lifetime.start.p0(i64 immarg, ptr nocapture) #1

; Function Attrs: nofree nosync nounwind memory(readwrite, inaccessiblemem: none)
define internal fastcc void @derive(ptr nocapture noundef %0, i32 noundef signext %1) unnamed_addr #0 {
  %3 = getelementptr inbounds i8, ptr %0, i64 8
  %4 = getelementptr inbounds i8, ptr %0, i64 16
  %5 = getelementptr inbounds i8, ptr %0, i64 12
  br label %6

6:                                                ; preds = %84, %2
  %7 = phi i32 [ %1, %2 ], [ %93, %84 ]
  %8 = sext i32 %7 to i64
  %9 = getelementptr inbounds [48 x %struct.Category], ptr @categories, i64 0, i64 %8
  %10 = load i32, ptr %3, align 8, !tbaa !17
  %11 = icmp sgt i32 %10, 26
  br i1 %11, label %95, label %12

12:                                               ; preds = %6
  %13 = getelementptr inbounds i8, ptr %9, i64 36
  %14 = load i32, ptr %13, align 4, !tbaa !18
  %15 = icmp sgt i32 %14, 0
  %16 = load ptr, ptr %4, align 8, !tbaa !20
  br i1 %15, label %17, label %53

17:                                               ; preds = %12
  %18 = getelementptr inbounds i8, ptr %9, i64 40
  %19 = load ptr, ptr %18, align 8, !tbaa !21
  %20 = load i64, ptr %16, align 8, !tbaa !22
  %21 = lshr i64 %20, 12
  %22 = xor i64 %21, %20
  %23 = shl i64 %22, 25
  %24 = xor i64 %23, %22
  %25 = lshr i64 %24, 27
  %26 = xor i64 %25, %24
  store i64 %26, ptr %16, align 8, !tbaa !22
  %27 = mul i64 %26, 2685821657736338717
  %28 = lshr i64 %27, 32
  %29 = zext nneg i32 %14 to i64
  %30 = mul nuw nsw i64 %28, %29
  %31 = lshr i64 %30, 32
  %32 = getelementptr inbounds ptr, ptr %19, i64 %31
  %33 = load ptr, ptr %32, align 8, !tbaa !5
  %34 = load i8, ptr %33, align 1, !tbaa !15
  %35 = icmp eq i8 %34, 0
  br i1 %35, label %36, label %45

36:                                               ; preds = %45, %17
  %37 = load ptr, ptr %0, align 8, !tbaa !13
  %38 = getelementptr inbounds i8, ptr %37, i64 1
  store ptr %38, ptr %0, align 8, !tbaa !13
  store i8 32, ptr %37, align 1, !tbaa !15
  %39 = load i32, ptr %3, align 8, !tbaa !17
  %40 = add nsw i32 %39, 1
  store i32 %40, ptr %3, align 8, !tbaa !17
  %41 = getelementptr inbounds i8, ptr %33, i64 20
  %42 = load i32, ptr %41, align 4, !tbaa !25
  %43 = load i32, ptr %5, align 4, !tbaa !16
  %44 = add nsw i32 %43, %42
  store i32 %44, ptr %5, align 4, !tbaa !16
  br label %95

45:                                               ; preds = %17, %45
  %46 = phi i8 [ %51, %45 ], [ %34, %17 ]
  %47 = phi ptr [ %50, %45 ], [ %33, %17 ]
  %48 = load ptr, ptr %0, align 8, !tbaa !13
  %49 = getelementptr inbounds i8, ptr %48, i64 1
  store ptr %49, ptr %0, align 8, !tbaa !13
  store i8 %46, ptr %48, align 1, !tbaa !15
  %50 = getelementptr inbounds i8, ptr %47, i64 1
  %51 = load i8, ptr %50, align 1, !tbaa !15
  %52 = icmp eq i8 %51, 0
  br i1 %52, label %36, label %45, !llvm.loop !27

53:                                               ; preds = %12
  %54 = getelementptr inbounds i8, ptr %9, i64 8
  %55 = load ptr, ptr %54, align 8, !tbaa !28
  %56 = getelementptr inbounds i8, ptr %9, i64 32
  %57 = load i32, ptr %56, align 8, !tbaa !29
  %58 = load i64, ptr %16, align 8, !tbaa !22
  %59 = lshr i64 %58, 12
  %60 = xor i64 %59, %58
  %61 = shl i64 %60, 25
  %62 = xor i64 %61, %60
  %63 = lshr i64 %62, 27
  %64 = xor i64 %63, %62
  store i64 %64, ptr %16, align 8, !tbaa !22
  %65 = mul i64 %64, 2685821657736338717
  %66 = lshr i64 %65, 32
  %67 = zext i32 %57 to i64
  %68 = mul nuw i64 %66, %67
  %69 = lshr i64 %68, 32
  %70 = trunc nuw i64 %69 to i32
  %71 = getelementptr inbounds i8, ptr %55, i64 12
  %72 = load i32, ptr %71, align 4, !tbaa !30
  %73 = icmp sgt i32 %72, %70
  br i1 %73, label %84, label %74

74:                                               ; preds = %53, %74
  %75 = phi i32 [ %82, %74 ], [ %72, %53 ]
  %76 = phi i32 [ %78, %74 ], [ %70, %53 ]
  %77 = phi ptr [ %80, %74 ], [ %55, %53 ]
  %78 = sub nsw i32 %76, %75
  %79 = getelementptr inbounds i8, ptr %77, i64 24
  %80 = load ptr, ptr %79, align 8, !tbaa !32
  %81 = getelementptr inbounds i8, ptr %80, i64 12
  %82 = load i32, ptr %81, align 4, !tbaa !30
  %83 = icmp slt i32 %78, %82
  br i1 %83, label %84, label %74, !llvm.loop !33

84:                                               ; preds = %74, %53
  %85 = phi ptr [ %55, %53 ], [ %80, %74 ]
  %86 = getelementptr inbounds i8, ptr %85, i64 16
  %87 = load i32, ptr %86, align 8, !tbaa !34
  %88 = load i32, ptr %5, align 4, !tbaa !16
  %89 = add nsw i32 %88, %87
  store i32 %89, ptr %5, align 4, !tbaa !16
  %90 = getelementptr inbounds i8, ptr %85, i64 4
  %91 = load i32, ptr %90, align 4, !tbaa !35
  tail call fastcc void @derive(ptr noundef %0, i32 noundef signext %91) #3
  %92 = getelementptr inbounds i8, ptr %85, i64 8
  %93 = load i32, ptr %92, align 8, !tbaa !36
  %94 = icmp eq i32 %93, -1
  br i1 %94, label %95, label %6

95:                                               ; preds = %84, %6, %36
  ret void
}

; Function Attrs: mustprogress nocallback nofree nosync nounwind willreturn memory(argmem: readwrite)
declare void @llvm.lifetime.end.p0(i64 immarg, ptr nocapture) #1

attributes #0 = { nofree nosync nounwind memory(readwrite, inaccessiblemem: none) "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #1 = { mustprogress nocallback nofree nosync nounwind willreturn memory(argmem: readwrite) }
attributes #2 = { nounwind }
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
!9 = !{!10, !10, i64 0}
!10 = !{!"int", !7, i64 0}
!11 = distinct !{!11, !12}
!12 = !{!"llvm.loop.mustprogress"}
!13 = !{!14, !6, i64 0}
!14 = !{!"", !6, i64 0, !10, i64 8, !10, i64 12, !6, i64 16}
!15 = !{!7, !7, i64 0}
!16 = !{!14, !10, i64 12}
!17 = !{!14, !10, i64 8}
!18 = !{!19, !10, i64 36}
!19 = !{!"", !6, i64 0, !6, i64 8, !6, i64 16, !6, i64 24, !10, i64 32, !10, i64 36, !6, i64 40}
!20 = !{!14, !6, i64 16}
!21 = !{!19, !6, i64 40}
!22 = !{!23, !24, i64 0}
!23 = !{!"", !24, i64 0}
!24 = !{!"long", !7, i64 0}
!25 = !{!26, !10, i64 20}
!26 = !{!"Entry", !7, i64 0, !10, i64 16, !10, i64 20, !6, i64 24}
!27 = distinct !{!27, !12}
!28 = !{!19, !6, i64 8}
!29 = !{!19, !10, i64 32}
!30 = !{!31, !10, i64 12}
!31 = !{!"Rule", !10, i64 0, !10, i64 4, !10, i64 8, !10, i64 12, !10, i64 16, !6, i64 24, !6, i64 32}
!32 = !{!31, !6, i64 24}
!33 = distinct !{!33, !12}
!34 = !{!31, !10, i64 16}
!35 = !{!31, !10, i64 4}
!36 = !{!31, !10, i64 8}
