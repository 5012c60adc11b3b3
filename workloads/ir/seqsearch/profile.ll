; ModuleID = 'int/seqsearch/profile.c'
source_filename = "int/seqsearch/profile.c"
target datalayout = "e-m:e-p:64:64-i64:64-i128:128-n32:64-S128"
target triple = "riscv64-unknown-unknown-elf"

%struct.Transitions = type { i32, i32, i32, i32, i32, i32, i32 }

@BACKGROUND_PERCENT = external dso_local local_unnamed_addr constant [20 x i8], align 1

; Function Attrs: nounwind
define dso_local void @train_profile(ptr nocapture noundef %0, ptr noundef %1) local_unnamed_addr #0 {
  %3 = alloca [20 x i32], align 4
  %4 = load i64, ptr %1, align 8, !tbaa !5
  %5 = lshr i64 %4, 12
  %6 = xor i64 %5, %4
  %7 = shl i64 %6, 25
  %8 = xor i64 %7, %6
  %9 = lshr i64 %8, 27
  %10 = xor i64 %9, %8
  store i64 %10, ptr %1, align 8, !tbaa !5
  %11 = mul i64 %10, 2685821657736338717
  %12 = lshr i64 %11, 32
  %13 = mul nuw nsw i64 %12, 33
  %14 = lshr i64 %13, 32
  %15 = trunc nuw nsw i64 %14 to i32
  %16 = add nuw nsw i32 %15, 48
  store i32 %16, ptr %0, align 4, !tbaa !10
  %17 = getelementptr inbounds i8, ptr %0, i64 4
  %18 = getelementptr inbounds i8, ptr %0, i64 2356
  %19 = getelementptr inbounds i8, ptr %0, i64 88
  br label %21

20:                                               ; preds = %94
  ret void

21:                                               ; preds = %2, %94
  %22 = phi i64 [ 1, %2 ], [ %113, %94 ]
  %23 = tail call zeroext i8 @random_residue(ptr noundef nonnull %1) #5
  %24 = getelementptr inbounds [81 x i8], ptr %17, i64 0, i64 %22
  store i8 %23, ptr %24, align 1, !tbaa !13
  call void @llvm.lifetime.start.p0(i64 80, ptr nonnull %3) #6
  call void @llvm.memset.p0.i64(ptr noundef nonnull align 4 dereferenceable(80) %3, i8 0, i64 80, i1 false)
  %25 = load i64, ptr %1, align 8, !tbaa !5
  %26 = lshr i64 %25, 12
  %27 = xor i64 %26, %25
  %28 = shl i64 %27, 25
  %29 = xor i64 %28, %27
  %30 = lshr i64 %29, 27
  %31 = xor i64 %30, %29
  store i64 %31, ptr %1, align 8, !tbaa !5
  %32 = mul i64 %31, 2685821657736338717
  %33 = lshr i64 %32, 32
  %34 = mul nuw nsw i64 %33, 56
  %35 = lshr i64 %34, 32
  %36 = trunc nuw nsw i64 %35 to i32
  %37 = add nuw nsw i32 %36, 5
  br label %38

38:                                               ; preds = %38, %21
  %39 = phi i32 [ 1, %21 ], [ %62, %38 ]
  %40 = phi i32 [ 1, %21 ], [ %76, %38 ]
  %41 = phi i32 [ 0, %21 ], [ %77, %38 ]
  %42 = load i8, ptr %24, align 1, !tbaa !13
  %43 = tail call zeroext i8 @mutate(i8 noundef zeroext %42, i32 noundef signext %37, ptr noundef nonnull %1) #5
  %44 = zext i8 %43 to i64
  %45 = getelementptr inbounds [20 x i32], ptr %3, i64 0, i64 %44
  %46 = load i32, ptr %45, align 4, !tbaa !14
  %47 = add i32 %46, 1
  store i32 %47, ptr %45, align 4, !tbaa !14
  %48 = load i64, ptr %1, align 8, !tbaa !5
  %49 = lshr i64 %48, 12
  %50 = xor i64 %49, %48
  %51 = shl i64 %50, 25
  %52 = xor i64 %51, %50
  %53 = lshr i64 %52, 27
  %54 = xor i64 %53, %52
  %55 = mul i64 %54, 2685821657736338717
  %56 = lshr i64 %55, 32
  %57 = mul nuw nsw i64 %56, 1000
  %58 = lshr i64 %57, 32
  %59 = trunc nuw nsw i64 %58 to i32
  %60 = icmp ugt i32 %37, %59
  %61 = zext i1 %60 to i32
  %62 = add i32 %39, %61
  %63 = lshr i64 %54, 12
  %64 = xor i64 %63, %54
  %65 = shl i64 %64, 25
  %66 = xor i64 %65, %64
  %67 = lshr i64 %66, 27
  %68 = xor i64 %67, %66
  store i64 %68, ptr %1, align 8, !tbaa !5
  %69 = mul i64 %68, 2685821657736338717
  %70 = lshr i64 %69, 32
  %71 = mul nuw nsw i64 %70, 1000
  %72 = lshr i64 %71, 32
  %73 = trunc nuw nsw i64 %72 to i32
  %74 = icmp ugt i32 %37, %73
  %75 = zext i1 %74 to i32
  %76 = add i32 %40, %75
  %77 = add nuw nsw i32 %41, 1
  %78 = icmp eq i32 %77, 40
  br i1 %78, label %79, label %38, !llvm.loop !15

79:                                               ; preds = %38, %79
  %80 = phi i64 [ %92, %79 ], [ 0, %38 ]
  %81 = getelementptr inbounds [20 x i8], ptr @BACKGROUND_PERCENT, i64 0, i64 %80
  %82 = load i8, ptr %81, align 1, !tbaa !13
  %83 = zext i8 %82 to i32
  %84 = getelementptr inbounds [20 x i32], ptr %3, i64 0, i64 %80
  %85 = load i32, ptr %84, align 4, !tbaa !14
  %86 = mul i32 %85, 100
  %87 = shl nuw nsw i32 %83, 3
  %88 = add i32 %86, %87
  %89 = mul nuw nsw i32 %83, 48
  %90 = tail call fastcc signext i32 @log_ratio(i32 noundef signext %88, i32 noundef signext %89) #7
  %91 = getelementptr inbounds [20 x [81 x i32]], ptr %18, i64 0, i64 %80, i64 %22
  store i32 %90, ptr %91, align 4, !tbaa !14
  %92 = add nuw nsw i64 %80, 1
  %93 = icmp eq i64 %92, 20
  br i1 %93, label %94, label %79, !llvm.loop !17

94:                                               ; preds = %79
  %95 = add i32 %62, 40
  %96 = add i32 %95, %76
  %97 = getelementptr inbounds [81 x %struct.Transitions], ptr %19, i64 0, i64 %22
  %98 = tail call fastcc signext i32 @log_ratio(i32 noundef signext 40, i32 noundef signext %96) #7
  %99 = add i32 %62, 3
  %100 = tail call fastcc signext i32 @log_ratio(i32 noundef signext 3, i32 noundef signext %99) #7
  %101 = add i32 %76, 3
  %102 = tail call fastcc signext i32 @log_ratio(i32 noundef signext 3, i32 noundef signext %101) #7
  %103 = tail call fastcc signext i32 @log_ratio(i32 noundef signext %76, i32 noundef signext %96) #7
  %104 = tail call fastcc signext i32 @log_ratio(i32 noundef signext %76, i32 noundef signext %101) #7
  %105 = tail call fastcc signext i32 @log_ratio(i32 noundef signext %62, i32 noundef signext %96) #7
  %106 = tail call fastcc signext i32 @log_ratio(i32 noundef signext %62, i32 noundef signext %99) #7
  store i32 %98, ptr %97, align 4, !tbaa !14
  %107 = getelementptr inbounds i8, ptr %97, i64 4
  store i32 %100, ptr %107, align 4, !tbaa !14
  %108 = getelementptr inbounds i8, ptr %97, i64 8
  store i32 %102, ptr %108, align 4, !tbaa !14
  %109 = getelementptr inbounds i8, ptr %97, i64 12
  store i32 %103, ptr %109, align 4, !tbaa !14
  %110 = getelementptr inbounds i8, ptr %97, i64 16
  store i32 %104, ptr %110, align 4, !tbaa !14
  %111 = getelementptr inbounds i8, ptr %97, i64 20
  store i32 %105, ptr %111, align 4, !tbaa !14
  %112 = getelementptr inbounds i8, ptr %97, i64 24
  store i32 %106, ptr %112, align 4, !tbaa !14
  call void @llvm.lifetime.end.p0(i64 80, ptr nonnull %3) #6
  %113 = add nuw nsw i64 %22, 1
  %114 = load i32, ptr %0, align 4, !tbaa !10
  %115 = sext i32 %114 to i64
  %116 = icmp slt i64 %22, %115
  br i1 %116, label %21, label %20, !llvm.loop !18
}

; Function Attrs: mustprogress nocallback nofree nosync nounwind willreturn memory(argmem: readwrite)
declare void @llvm.lifetime.start.p0(i64 immarg, ptr nocapture) #1

declare dso_local zeroext i8 @random_residue(ptr noundef) local_unnamed_addr #2

; Function Attrs: mustprogress nocallback nofree nosync nounwind willreturn memory(argmem: readwrite)
declare void @llvm.lifetime.end.p0(i64 immarg, ptr nocapture) #1

; Function Attrs: mustprogress nocallback nofree nounwind willreturn memory(argmem: write)
declare void @llvm.memset.p0.i64(ptr nocapture writeonly, i8, i64, i1 immarg) #3

declare dso_local zeroext i8 @mutate(i8 noundef zeroext, i32 noundef signext, ptr noundef) local_unnamed_addr #2

; Function Attrs: nofree norecurse nosync nounwind memory(none)
define internal fastcc signext range(i32 -33554431, 33554432) i32 @log_ratio(i32 noundef signext %0, i32 noundef signext %1) unnamed_addr #4 {
  br label %3

3:                                                ; preds = %3, %2
  %4 = phi i32 [ 0, %2 ], [ %7, %3 ]
  %5 = lshr i32 %0, %4
  %6 = icmp ugt i32 %5, 1
  %7 = add nuw nsw i32 %4, 1
  br i1 %6, label %3, label %8, !llvm.loop !19

8:                                                ; preds = %3, %8
  %9 = phi i32 [ %12, %8 ], [ 0, %3 ]
  %10 = lshr i32 %1, %9
  %11 = icmp ugt i32 %10, 1
  %12 = add nuw nsw i32 %9, 1
  br i1 %11, label %8, label %13, !llvm.loop !19

13:                                               ; preds = %8
  %14 = shl i32 %4, 2
  %15 = zext i32 %0 to i64
  %16 = shl nuw nsw i64 %15, 30
  %17 = zext nneg i32 %4 to i64
  %18 = lshr i64 %16, %17
  %19 = mul i64 %18, %18
  %20 = lshr i64 %19, 61
  %21 = trunc nuw nsw i64 %20 to i32
  %22 = shl nuw nsw i32 %21, 1
  %23 = add i32 %22, %14
  %24 = lshr i64 %19, 30
  %25 = lshr i64 %24, %20
  %26 = mul i64 %25, %25
  %27 = lshr i64 %26, 61
  %28 = trunc nuw nsw i64 %27 to i32
  %29 = add nsw i32 %23, %28
  %30 = shl i32 %29, 2
  %31 = lshr i64 %26, 30
  %32 = lshr i64 %31, %27
  %33 = mul i64 %32, %32
  %34 = lshr i64 %33, 61
  %35 = trunc nuw nsw i64 %34 to i32
  %36 = shl nuw nsw i32 %35, 1
  %37 = add i32 %36, %30
  %38 = lshr i64 %33, 30
  %39 = lshr i64 %38, %34
  %40 = mul i64 %39, %39
  %41 = lshr i64 %40, 61
  %42 = trunc nuw nsw i64 %41 to i32
  %43 = add nsw i32 %37, %42
  %44 = shl i32 %43, 2
  %45 = lshr i64 %40, 30
  %46 = lshr i64 %45, %41
  %47 = mul i64 %46, %46
  %48 = lshr i64 %47, 61
  %49 = trunc nuw nsw i64 %48 to i32
  %50 = shl nuw nsw i32 %49, 1
  %51 = add i32 %50, %44
  %52 = lshr i64 %47, 30
  %53 = lshr i64 %52, %48
  %54 = mul i64 %53, %53
  %55 = lshr i64 %54, 61
  %56 = trunc nuw nsw i64 %55 to i32
  %57 = add nsw i32 %51, %56
  %58 = shl nsw i32 %57, 1
  %59 = lshr i64 %54, 30
  %60 = lshr i64 %59, %55
  %61 = mul i64 %60, %60
  %62 = lshr i64 %61, 61
  %63 = trunc nuw nsw i64 %62 to i32
  %64 = add nsw i32 %58, %63
  %65 = mul nsw i32 %64, 100
  %66 = ashr i32 %65, 7
  %67 = zext i32 %1 to i64
  %68 = shl nuw nsw i64 %67, 30
  %69 = zext nneg i32 %9 to i64
  %70 = lshr i64 %68, %69
  %71 = mul i64 %70, %70
  %72 = lshr i64 %71, 30
  %73 = lshr i64 %71, 61
  %74 = trunc nuw nsw i64 %73 to i32
  %75 = lshr i64 %72, %73
  %76 = mul i64 %75, %75
  %77 = lshr i64 %76, 30
  %78 = shl i32 %9, 2
  %79 = shl nuw nsw i32 %74, 1
  %80 = add i32 %79, %78
  %81 = lshr i64 %76, 61
  %82 = trunc nuw nsw i64 %81 to i32
  %83 = add nsw i32 %80, %82
  %84 = lshr i64 %77, %81
  %85 = mul i64 %84, %84
  %86 = lshr i64 %85, 30
  %87 = lshr i64 %85, 61
  %88 = trunc nuw nsw i64 %87 to i32
  %89 = lshr i64 %86, %87
  %90 = mul i64 %89, %89
  %91 = lshr i64 %90, 30
  %92 = shl i32 %83, 2
  %93 = shl nuw nsw i32 %88, 1
  %94 = add i32 %93, %92
  %95 = lshr i64 %90, 61
  %96 = trunc nuw nsw i64 %95 to i32
  %97 = add nsw i32 %94, %96
  %98 = lshr i64 %91, %95
  %99 = mul i64 %98, %98
  %100 = lshr i64 %99, 30
  %101 = lshr i64 %99, 61
  %102 = trunc nuw nsw i64 %101 to i32
  %103 = lshr i64 %100, %101
  %104 = mul i64 %103, %103
  %105 = lshr i64 %104, 30
  %106 = shl i32 %97, 2
  %107 = shl nuw nsw i32 %102, 1
  %108 = add i32 %107, %106
  %109 = lshr i64 %104, 61
  %110 = trunc nuw nsw i64 %109 to i32
  %111 = add nsw i32 %108, %110
  %112 = lshr i64 %105, %109
  %113 = mul i64 %112, %112
  %114 = shl nsw i32 %111, 1
  %115 = lshr i64 %113, 61
  %116 = trunc nuw nsw i64 %115 to i32
  %117 = add nsw i32 %114, %116
  %118 = mul nsw i32 %117, 100
  %119 = ashr i32 %118, 7
  %120 = sub nsw i32 %66, %119
  ret i32 %120
}

attributes #0 = { nounwind "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #1 = { mustprogress nocallback nofree nosync nounwind willreturn memory(argmem: readwrite) }
attributes #2 = { "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #3 = { mustprogress nocallback nofree nounwind willreturn memory(argmem: write) }
attributes #4 = { nofree norecurse nosync nounwind memory(none) "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #5 = { nobuiltin nounwind "no-builtins" }
attributes #6 = { nounwind }
attributes #7 = { nobuiltin "no-builtins" }

!llvm.module.flags = !{!0, !1, !2, !4}

!0 = !{i32 1, !"wchar_size", i32 4}
!1 = !{i32 1, !"target-abi", !"lp64d"}
!2 = !{i32 6, !"riscv-isa", !3}
!3 = !{!"rv64i2p1_m2p0_a2p1_f2p2_d2p2_c2p0_zicsr2p0_zifencei2p0_zmmul1p0"}
!4 = !{i32 8, !"SmallDataLimit", i32 8}
!5 = !{!6, !7, i64 0}
!6 = !{!"", !7, i64 0}
!7 = !{!"long", !8, i64 0}
!8 = !{!"omnipotent char", !9, i64 0}
!9 = !{!"Simple C/C++ TBAA"}
!10 = !{!11, !12, i64 0}
!11 = !{!"", !12, i64 0, !8, i64 4, !8, i64 88, !8, i64 2356}
!12 = !{!"int", !8, i64 0}
!13 = !{!8, !8, i64 0}
!14 = !{!12, !12, i64 0}
!15 = distinct !{!15, !16}
!16 = !{!"llvm.loop.mustprogress"}
!17 = distinct !{!17, !16}
!18 = distinct !{!18, !16}
!19 = distinct !{!19, !16}
