; ModuleID = 'int/lzhuff/matcher.c'
source_filename = "int/lzhuff/matcher.c"
target datalayout = "e-m:e-p:64:64-i64:64-i128:128-n32:64-S128"
target triple = "riscv64-unknown-unknown-elf"

%struct.Token = type { i16, i16 }

; Function Attrs: nofree norecurse nosync nounwind memory(read, argmem: readwrite, inaccessiblemem: none)
define dso_local i64 @find_tokens(ptr nocapture noundef %0, i32 noundef signext %1, i32 noundef signext %2, ptr nocapture noundef writeonly %3) local_unnamed_addr #0 {
  %5 = icmp ult i32 %1, %2
  br i1 %5, label %6, label %11

6:                                                ; preds = %4
  %7 = zext i32 %2 to i64
  %8 = getelementptr inbounds i8, ptr %0, i64 8
  %9 = getelementptr inbounds i8, ptr %0, i64 12
  %10 = getelementptr inbounds i8, ptr %0, i64 131084
  br label %13

11:                                               ; preds = %94, %4
  %12 = phi i64 [ 0, %4 ], [ %99, %94 ]
  ret i64 %12

13:                                               ; preds = %6, %94
  %14 = phi i64 [ 0, %6 ], [ %99, %94 ]
  %15 = phi i32 [ %1, %6 ], [ %97, %94 ]
  %16 = add nuw i32 %15, 1
  %17 = zext i32 %15 to i64
  %18 = tail call fastcc i64 @longest_match(ptr noundef %0, i64 noundef %17, i64 noundef %7, i64 noundef 2) #2
  %19 = trunc i64 %18 to i16
  %20 = lshr i64 %18, 16
  %21 = trunc nuw i64 %20 to i16
  %22 = icmp ult i64 %18, 65536
  br i1 %22, label %94, label %23

23:                                               ; preds = %13
  %24 = zext i32 %16 to i64
  %25 = and i64 %18, 65535
  %26 = tail call fastcc i64 @longest_match(ptr noundef %0, i64 noundef %24, i64 noundef %7, i64 noundef %25) #2
  %27 = icmp ult i64 %26, 65536
  br i1 %27, label %50, label %28

28:                                               ; preds = %23, %28
  %29 = phi i64 [ %44, %28 ], [ %26, %23 ]
  %30 = phi i64 [ %32, %28 ], [ %14, %23 ]
  %31 = phi i32 [ %41, %28 ], [ %16, %23 ]
  %32 = add i64 %30, 1
  %33 = getelementptr inbounds %struct.Token, ptr %3, i64 %30
  %34 = load ptr, ptr %0, align 8, !tbaa !5
  %35 = add i32 %31, -1
  %36 = zext i32 %35 to i64
  %37 = getelementptr inbounds i8, ptr %34, i64 %36
  %38 = load i8, ptr %37, align 1, !tbaa !11
  %39 = zext i8 %38 to i16
  store i16 %39, ptr %33, align 2, !tbaa !12
  %40 = getelementptr inbounds i8, ptr %33, i64 2
  store i16 0, ptr %40, align 2, !tbaa !12
  %41 = add i32 %31, 1
  %42 = zext i32 %41 to i64
  %43 = and i64 %29, 65535
  %44 = tail call fastcc i64 @longest_match(ptr noundef nonnull %0, i64 noundef %42, i64 noundef %7, i64 noundef %43) #2
  %45 = icmp ult i64 %44, 65536
  br i1 %45, label %46, label %28

46:                                               ; preds = %28
  %47 = trunc i64 %29 to i16
  %48 = lshr i64 %29, 16
  %49 = trunc nuw i64 %48 to i16
  br label %50

50:                                               ; preds = %46, %23
  %51 = phi i16 [ %47, %46 ], [ %19, %23 ]
  %52 = phi i16 [ %49, %46 ], [ %21, %23 ]
  %53 = phi i32 [ %41, %46 ], [ %16, %23 ]
  %54 = phi i64 [ %32, %46 ], [ %14, %23 ]
  %55 = zext i16 %51 to i32
  %56 = add nsw i32 %55, -1
  %57 = add i32 %56, %53
  %58 = add i32 %53, 1
  %59 = icmp ult i32 %58, %57
  br i1 %59, label %60, label %94

60:                                               ; preds = %50
  %61 = load i32, ptr %8, align 8, !tbaa !14
  %62 = zext i32 %58 to i64
  br label %63

63:                                               ; preds = %60, %89
  %64 = phi i64 [ %62, %60 ], [ %91, %89 ]
  %65 = phi i32 [ %53, %60 ], [ %90, %89 ]
  %66 = add i32 %65, 4
  %67 = icmp ugt i32 %66, %61
  br i1 %67, label %89, label %68

68:                                               ; preds = %63
  %69 = load ptr, ptr %0, align 8, !tbaa !5
  %70 = getelementptr inbounds i8, ptr %69, i64 %64
  %71 = load i8, ptr %70, align 1, !tbaa !11
  %72 = zext i8 %71 to i64
  %73 = shl nuw nsw i64 %72, 10
  %74 = getelementptr inbounds i8, ptr %70, i64 1
  %75 = load i8, ptr %74, align 1, !tbaa !11
  %76 = zext i8 %75 to i64
  %77 = shl nuw nsw i64 %76, 5
  %78 = getelementptr inbounds i8, ptr %70, i64 2
  %79 = load i8, ptr %78, align 1, !tbaa !11
  %80 = zext i8 %79 to i64
  %81 = and i64 %73, 31744
  %82 = xor i64 %81, %77
  %83 = xor i64 %82, %80
  %84 = getelementptr inbounds [32768 x i32], ptr %9, i64 0, i64 %83
  %85 = load i32, ptr %84, align 4, !tbaa !15
  %86 = and i64 %64, 32767
  %87 = getelementptr inbounds [32768 x i32], ptr %10, i64 0, i64 %86
  store i32 %85, ptr %87, align 4, !tbaa !15
  %88 = add i32 %65, 2
  store i32 %88, ptr %84, align 4, !tbaa !15
  br label %89

89:                                               ; preds = %63, %68
  %90 = trunc i64 %64 to i32
  %91 = add nuw nsw i64 %64, 1
  %92 = trunc i64 %91 to i32
  %93 = icmp eq i32 %57, %92
  br i1 %93, label %94, label %63, !llvm.loop !16

94:                                               ; preds = %89, %50, %13
  %95 = phi i16 [ %19, %13 ], [ %51, %50 ], [ %51, %89 ]
  %96 = phi i16 [ %21, %13 ], [ %52, %50 ], [ %52, %89 ]
  %97 = phi i32 [ %16, %13 ], [ %58, %50 ], [ %57, %89 ]
  %98 = phi i64 [ %14, %13 ], [ %54, %50 ], [ %54, %89 ]
  %99 = add i64 %98, 1
  %100 = getelementptr inbounds %struct.Token, ptr %3, i64 %98
  store i16 %95, ptr %100, align 2, !tbaa !12
  %101 = getelementptr inbounds i8, ptr %100, i64 2
  store i16 %96, ptr %101, align 2, !tbaa !12
  %102 = icmp ult i32 %97, %2
  br i1 %102, label %13, label %11, !llvm.loop !18
}

; Function Attrs: nofree norecurse nosync nounwind memory(read, argmem: readwrite, inaccessiblemem: none)
define internal fastcc range(i64 0, 4294967296) i64 @longest_match(ptr nocapture noundef %0, i64 noundef %1, i64 noundef %2, i64 noundef %3) unnamed_addr #0 {
  %5 = load ptr, ptr %0, align 8, !tbaa !5
  %6 = getelementptr inbounds i8, ptr %5, i64 %1
  %7 = load i8, ptr %6, align 1, !tbaa !11
  %8 = zext i8 %7 to i16
  %9 = trunc nuw i64 %1 to i32
  %10 = add i32 %9, 3
  %11 = getelementptr inbounds i8, ptr %0, i64 8
  %12 = load i32, ptr %11, align 8, !tbaa !14
  %13 = icmp ugt i32 %10, %12
  br i1 %13, label %38, label %14

14:                                               ; preds = %4
  %15 = and i64 %1, 4294967295
  %16 = getelementptr inbounds i8, ptr %5, i64 %15
  %17 = load i8, ptr %16, align 1, !tbaa !11
  %18 = zext i8 %17 to i64
  %19 = shl nuw nsw i64 %18, 10
  %20 = getelementptr inbounds i8, ptr %16, i64 1
  %21 = load i8, ptr %20, align 1, !tbaa !11
  %22 = zext i8 %21 to i64
  %23 = shl nuw nsw i64 %22, 5
  %24 = getelementptr inbounds i8, ptr %16, i64 2
  %25 = load i8, ptr %24, align 1, !tbaa !11
  %26 = zext i8 %25 to i64
  %27 = and i64 %19, 31744
  %28 = xor i64 %27, %23
  %29 = xor i64 %28, %26
  %30 = getelementptr inbounds i8, ptr %0, i64 12
  %31 = getelementptr inbounds [32768 x i32], ptr %30, i64 0, i64 %29
  %32 = load i32, ptr %31, align 4, !tbaa !15
  %33 = getelementptr inbounds i8, ptr %0, i64 131084
  %34 = and i64 %1, 32767
  %35 = getelementptr inbounds [32768 x i32], ptr %33, i64 0, i64 %34
  store i32 %32, ptr %35, align 4, !tbaa !15
  %36 = add i32 %9, 1
  store i32 %36, ptr %31, align 4, !tbaa !15
  %37 = zext i32 %32 to i64
  br label %38

38:                                               ; preds = %4, %14
  %39 = phi i64 [ %37, %14 ], [ 0, %4 ]
  %40 = sub nsw i64 %2, %1
  %41 = tail call i64 @llvm.umin.i64(i64 %40, i64 258)
  %42 = tail call i64 @llvm.usub.sat.i64(i64 %1, i64 32767)
  %43 = icmp ule i64 %41, %3
  %44 = icmp ugt i64 %3, 31
  %45 = or i1 %44, %43
  br i1 %45, label %114, label %46

46:                                               ; preds = %38
  %47 = getelementptr i8, ptr %5, i64 -1
  %48 = icmp ult i64 %42, %39
  br i1 %48, label %49, label %114

49:                                               ; preds = %46
  %50 = icmp ugt i64 %3, 15
  %51 = select i1 %50, i32 24, i32 96
  %52 = getelementptr inbounds i8, ptr %0, i64 131084
  %53 = icmp eq i64 %2, %1
  %54 = ptrtoint ptr %6 to i64
  br label %55

55:                                               ; preds = %49, %100
  %56 = phi i64 [ %39, %49 ], [ %105, %100 ]
  %57 = phi i16 [ 0, %49 ], [ %103, %100 ]
  %58 = phi i32 [ %51, %49 ], [ %104, %100 ]
  %59 = phi i16 [ %8, %49 ], [ %102, %100 ]
  %60 = phi i64 [ %3, %49 ], [ %101, %100 ]
  %61 = getelementptr i8, ptr %47, i64 %56
  %62 = add nuw nsw i64 %56, 32767
  %63 = and i64 %62, 32767
  %64 = getelementptr inbounds [32768 x i32], ptr %52, i64 0, i64 %63
  %65 = load i32, ptr %64, align 4, !tbaa !15
  %66 = getelementptr inbounds i8, ptr %61, i64 %60
  %67 = load i8, ptr %66, align 1, !tbaa !11
  %68 = getelementptr inbounds i8, ptr %6, i64 %60
  %69 = load i8, ptr %68, align 1, !tbaa !11
  %70 = icmp eq i8 %67, %69
  br i1 %70, label %71, label %100

71:                                               ; preds = %55
  %72 = add i64 %60, -1
  %73 = getelementptr inbounds i8, ptr %61, i64 %72
  %74 = load i8, ptr %73, align 1, !tbaa !11
  %75 = getelementptr inbounds i8, ptr %6, i64 %72
  %76 = load i8, ptr %75, align 1, !tbaa !11
  %77 = icmp ne i8 %74, %76
  %78 = or i1 %77, %53
  br i1 %78, label %100, label %79

79:                                               ; preds = %71, %86
  %80 = phi i64 [ %87, %86 ], [ 0, %71 ]
  %81 = getelementptr inbounds i8, ptr %61, i64 %80
  %82 = load i8, ptr %81, align 1, !tbaa !11
  %83 = getelementptr inbounds i8, ptr %6, i64 %80
  %84 = load i8, ptr %83, align 1, !tbaa !11
  %85 = icmp eq i8 %82, %84
  br i1 %85, label %86, label %89

86:                                               ; preds = %79
  %87 = add nuw nsw i64 %80, 1
  %88 = icmp eq i64 %87, %41
  br i1 %88, label %89, label %79, !llvm.loop !19

89:                                               ; preds = %79, %86
  %90 = phi i64 [ %80, %79 ], [ %41, %86 ]
  %91 = icmp ugt i64 %90, %60
  br i1 %91, label %92, label %100

92:                                               ; preds = %89
  %93 = trunc i64 %90 to i16
  %94 = ptrtoint ptr %61 to i64
  %95 = sub i64 %54, %94
  %96 = trunc i64 %95 to i16
  %97 = icmp ugt i64 %90, 95
  %98 = icmp eq i64 %40, %90
  %99 = or i1 %97, %98
  br i1 %99, label %109, label %100

100:                                              ; preds = %71, %55, %89, %92
  %101 = phi i64 [ %90, %92 ], [ %60, %89 ], [ %60, %55 ], [ %60, %71 ]
  %102 = phi i16 [ %93, %92 ], [ %59, %89 ], [ %59, %55 ], [ %59, %71 ]
  %103 = phi i16 [ %96, %92 ], [ %57, %89 ], [ %57, %55 ], [ %57, %71 ]
  %104 = add nsw i32 %58, -1
  %105 = zext i32 %65 to i64
  %106 = icmp ult i64 %42, %105
  %107 = icmp sgt i32 %58, 1
  %108 = select i1 %106, i1 %107, i1 false
  br i1 %108, label %55, label %109, !llvm.loop !20

109:                                              ; preds = %92, %100
  %110 = phi i16 [ %102, %100 ], [ %93, %92 ]
  %111 = phi i16 [ %103, %100 ], [ %96, %92 ]
  %112 = zext i16 %111 to i64
  %113 = shl nuw nsw i64 %112, 16
  br label %114

114:                                              ; preds = %46, %109, %38
  %115 = phi i16 [ %8, %38 ], [ %8, %46 ], [ %110, %109 ]
  %116 = phi i64 [ 0, %38 ], [ 0, %46 ], [ %113, %109 ]
  %117 = zext i16 %115 to i64
  %118 = or disjoint i64 %116, %117
  ret i64 %118
}

; Function Attrs: nocallback nofree nosync nounwind speculatable willreturn memory(none)
declare i64 @llvm.umin.i64(i64, i64) #1

; Function Attrs: nocallback nofree nosync nounwind speculatable willreturn memory(none)
declare i64 @llvm.usub.sat.i64(i64, i64) #1

attributes #0 = { nofree norecurse nosync nounwind memory(read, argmem: readwrite, inaccessiblemem: none) "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #1 = { nocallback nofree nosync nounwind speculatable willreturn memory(none) }
attributes #2 = { nobuiltin "no-builtins" }

!llvm.module.flags = !{!0, !1, !2, !4}

!0 = !{i32 1, !"wchar_size", i32 4}
!1 = !{i32 1, !"target-abi", !"lp64d"}
!2 = !{i32 6, !"riscv-isa", !3}
!3 = !{!"rv64i2p1_m2p0_a2p1_f2p2_d2p2_c2p0_zicsr2p0_zifencei2p0_zmmul1p0"}
!4 = !{i32 8, !"SmallDataLimit", i32 8}
!5 = !{!6, !7, i64 0}
!6 = !{!"", !7, i64 0, !10, i64 8, !8, i64 12, !8, i64 131084}
!7 = !{!"any pointer", !8, i64 0}
!8 = !{!"omnipotent char", !9, i64 0}
!9 = !{!"Simple C/C++ TBAA"}
!10 = !{!"int", !8, i64 0}
!11 = !{!8, !8, i64 0}
!12 = !{!13, !13, i64 0}
!13 = !{!"short", !8, i64 0}
!14 = !{!6, !10, i64 8}
!15 = !{!10, !10, i64 0}
!16 = distinct !{!16, !17}
!17 = !{!"llvm.loop.mustprogress"}
!18 = distinct !{!18, !17}
!19 = distinct !{!19, !17}
!20 = distinct !{!20, !17}
