; ModuleID = 'int/anneal/main.c'
source_filename = "int/anneal/main.c"
target datalayout = "e-m:e-p:64:64-i64:64-i128:128-n32:64-S128"
target triple = "riscv64-unknown-unknown-elf"

%struct.Placer = type { ptr, %struct.Random, i64, i32, i32 }
%struct.Random = type { i64 }
%struct.Cell = type { [2 x i16], i32, [5 x i32] }
%struct.Net = type { [2 x %struct.Span], i32, i32, i32, ptr }
%struct.Span = type { i16, i16, i16, i16 }

@.str = private unnamed_addr constant [34 x i8] c"the running cost is the true cost\00", align 1
@.str.1 = private unnamed_addr constant [28 x i8] c"annealing shortens the wire\00", align 1
@.str.2 = private unnamed_addr constant [11 x i8] c"moves kept\00", align 1
@.str.3 = private unnamed_addr constant [11 x i8] c"first cost\00", align 1
@.str.4 = private unnamed_addr constant [11 x i8] c"final cost\00", align 1
@measure_from_grid.low = internal global [3600 x [2 x i16]] zeroinitializer, align 2
@measure_from_grid.high = internal unnamed_addr global [3600 x [2 x i16]] zeroinitializer, align 2
@.str.5 = private unnamed_addr constant [30 x i8] c"a cell is where the grid says\00", align 1
@.str.6 = private unnamed_addr constant [21 x i8] c"every cell is placed\00", align 1

; Function Attrs: nounwind
define dso_local noundef signext i32 @main() local_unnamed_addr #0 {
  %1 = alloca %struct.Placer, align 8
  call void @llvm.lifetime.start.p0(i64 32, ptr nonnull %1) #4
  %2 = tail call ptr @allocate(i64 noundef 261184) #5
  store ptr %2, ptr %1, align 8, !tbaa !5
  %3 = getelementptr inbounds i8, ptr %1, i64 8
  store i64 3309967169315513025, ptr %3, align 8
  %4 = getelementptr inbounds i8, ptr %1, i64 16
  store i64 0, ptr %4, align 8, !tbaa !13
  %5 = getelementptr inbounds i8, ptr %1, i64 24
  store i32 90, ptr %5, align 8, !tbaa !14
  %6 = getelementptr inbounds i8, ptr %1, i64 28
  store i32 12, ptr %6, align 4, !tbaa !15
  call void @generate_circuit(ptr noundef %2, ptr noundef nonnull %3) #5
  call void @start_placer(ptr noundef nonnull %1) #5
  %7 = load i64, ptr %4, align 8, !tbaa !13
  call void @begin_work() #5
  br label %8

8:                                                ; preds = %0, %135
  %9 = phi i32 [ 0, %0 ], [ %141, %135 ]
  %10 = phi i64 [ 0, %0 ], [ %140, %135 ]
  br label %122

11:                                               ; preds = %135
  %12 = load i64, ptr %4, align 8, !tbaa !13
  %13 = load ptr, ptr %1, align 8, !tbaa !5
  %14 = call ptr @memset(ptr noundef nonnull @measure_from_grid.low, i32 noundef signext 127, i64 noundef 14400) #5
  %15 = getelementptr inbounds i8, ptr %13, i64 244800
  br label %21

16:                                               ; preds = %81
  %17 = icmp eq i32 %82, 3600
  br i1 %17, label %18, label %20

18:                                               ; preds = %16
  %19 = getelementptr inbounds i8, ptr %13, i64 100800
  br label %85

20:                                               ; preds = %16
  call void @fail(ptr noundef nonnull @.str.6) #6
  unreachable

21:                                               ; preds = %81, %11
  %22 = phi i32 [ 0, %11 ], [ %82, %81 ]
  %23 = phi i32 [ 0, %11 ], [ %83, %81 ]
  %24 = lshr i32 %23, 6
  %25 = trunc nuw i32 %24 to i16
  %26 = trunc nuw i32 %23 to i16
  %27 = and i16 %26, 63
  %28 = zext nneg i32 %24 to i64
  %29 = zext nneg i16 %27 to i64
  %30 = getelementptr inbounds [64 x [64 x i32]], ptr %15, i64 0, i64 %28, i64 %29
  %31 = load i32, ptr %30, align 4, !tbaa !16
  %32 = icmp eq i32 %31, -1
  br i1 %32, label %81, label %33

33:                                               ; preds = %21
  %34 = sext i32 %31 to i64
  %35 = getelementptr inbounds [3600 x %struct.Cell], ptr %13, i64 0, i64 %34
  %36 = load i16, ptr %35, align 4, !tbaa !17
  %37 = sext i16 %36 to i32
  %38 = icmp eq i32 %24, %37
  br i1 %38, label %39, label %45

39:                                               ; preds = %33
  %40 = getelementptr inbounds i8, ptr %35, i64 2
  %41 = load i16, ptr %40, align 2, !tbaa !17
  %42 = sext i16 %41 to i32
  %43 = and i32 %23, 63
  %44 = icmp eq i32 %43, %42
  br i1 %44, label %46, label %45

45:                                               ; preds = %39, %33
  call void @fail(ptr noundef nonnull @.str.5) #6
  unreachable

46:                                               ; preds = %39
  %47 = add nsw i32 %22, 1
  %48 = getelementptr inbounds i8, ptr %35, i64 4
  %49 = load i32, ptr %48, align 4, !tbaa !19
  %50 = icmp sgt i32 %49, 0
  br i1 %50, label %51, label %81

51:                                               ; preds = %46
  %52 = getelementptr inbounds i8, ptr %35, i64 8
  %53 = zext nneg i32 %49 to i64
  br label %54

54:                                               ; preds = %78, %51
  %55 = phi i64 [ 0, %51 ], [ %79, %78 ]
  %56 = getelementptr inbounds [5 x i32], ptr %52, i64 0, i64 %55
  %57 = load i32, ptr %56, align 4, !tbaa !16
  %58 = sext i32 %57 to i64
  %59 = getelementptr inbounds [3600 x [2 x i16]], ptr @measure_from_grid.low, i64 0, i64 %58, i64 0
  %60 = load i16, ptr %59, align 2, !tbaa !17
  %61 = icmp sgt i16 %60, %25
  br i1 %61, label %62, label %63

62:                                               ; preds = %54
  store i16 %25, ptr %59, align 2, !tbaa !17
  br label %63

63:                                               ; preds = %62, %54
  %64 = getelementptr inbounds [3600 x [2 x i16]], ptr @measure_from_grid.high, i64 0, i64 %58, i64 0
  %65 = load i16, ptr %64, align 2, !tbaa !17
  %66 = icmp slt i16 %65, %25
  br i1 %66, label %67, label %68

67:                                               ; preds = %63
  store i16 %25, ptr %64, align 2, !tbaa !17
  br label %68

68:                                               ; preds = %67, %63
  %69 = getelementptr inbounds [3600 x [2 x i16]], ptr @measure_from_grid.low, i64 0, i64 %58, i64 1
  %70 = load i16, ptr %69, align 2, !tbaa !17
  %71 = icmp slt i16 %27, %70
  br i1 %71, label %72, label %73

72:                                               ; preds = %68
  store i16 %27, ptr %69, align 2, !tbaa !17
  br label %73

73:                                               ; preds = %72, %68
  %74 = getelementptr inbounds [3600 x [2 x i16]], ptr @measure_from_grid.high, i64 0, i64 %58, i64 1
  %75 = load i16, ptr %74, align 2, !tbaa !17
  %76 = icmp sgt i16 %27, %75
  br i1 %76, label %77, label %78

77:                                               ; preds = %73
  store i16 %27, ptr %74, align 2, !tbaa !17
  br label %78

78:                                               ; preds = %77, %73
  %79 = add nuw nsw i64 %55, 1
  %80 = icmp eq i64 %79, %53
  br i1 %80, label %81, label %54, !llvm.loop !21

81:                                               ; preds = %78, %46, %21
  %82 = phi i32 [ %22, %21 ], [ %47, %46 ], [ %47, %78 ]
  %83 = add nuw nsw i32 %23, 1
  %84 = icmp eq i32 %83, 4096
  br i1 %84, label %16, label %21, !llvm.loop !23

85:                                               ; preds = %85, %18
  %86 = phi i64 [ 0, %18 ], [ %108, %85 ]
  %87 = phi i64 [ 0, %18 ], [ %107, %85 ]
  %88 = getelementptr inbounds [3600 x %struct.Net], ptr %19, i64 0, i64 %86, i32 2
  %89 = load i32, ptr %88, align 4, !tbaa !24
  %90 = getelementptr inbounds [3600 x [2 x i16]], ptr @measure_from_grid.high, i64 0, i64 %86
  %91 = load i16, ptr %90, align 2, !tbaa !17
  %92 = sext i16 %91 to i32
  %93 = getelementptr inbounds [3600 x [2 x i16]], ptr @measure_from_grid.low, i64 0, i64 %86
  %94 = load i16, ptr %93, align 2, !tbaa !17
  %95 = sext i16 %94 to i32
  %96 = getelementptr inbounds i8, ptr %90, i64 2
  %97 = load i16, ptr %96, align 2, !tbaa !17
  %98 = sext i16 %97 to i32
  %99 = getelementptr inbounds i8, ptr %93, i64 2
  %100 = load i16, ptr %99, align 2, !tbaa !17
  %101 = sext i16 %100 to i32
  %102 = add nsw i32 %92, %98
  %103 = add nsw i32 %95, %101
  %104 = sub nsw i32 %102, %103
  %105 = mul nsw i32 %104, %89
  %106 = sext i32 %105 to i64
  %107 = add nsw i64 %87, %106
  %108 = add nuw nsw i64 %86, 1
  %109 = icmp eq i64 %108, 3600
  br i1 %109, label %110, label %85, !llvm.loop !26

110:                                              ; preds = %85
  %111 = icmp eq i64 %12, %107
  br i1 %111, label %113, label %112

112:                                              ; preds = %110
  call void @fail(ptr noundef nonnull @.str) #6
  unreachable

113:                                              ; preds = %110
  %114 = load i64, ptr %4, align 8, !tbaa !13
  %115 = icmp slt i64 %114, %7
  br i1 %115, label %117, label %116

116:                                              ; preds = %113
  call void @fail(ptr noundef nonnull @.str.1) #6
  unreachable

117:                                              ; preds = %113
  call void @report(ptr noundef nonnull @.str.2, i64 noundef %140) #5
  call void @report(ptr noundef nonnull @.str.3, i64 noundef %7) #5
  %118 = load i64, ptr %4, align 8, !tbaa !13
  call void @report(ptr noundef nonnull @.str.4, i64 noundef %118) #5
  call void @llvm.lifetime.end.p0(i64 32, ptr nonnull %1) #4
  ret i32 0

119:                                              ; preds = %122
  %120 = icmp ugt i32 %127, 400
  %121 = load i32, ptr %6, align 4, !tbaa !15
  br i1 %120, label %132, label %130

122:                                              ; preds = %8, %122
  %123 = phi i32 [ 0, %8 ], [ %128, %122 ]
  %124 = phi i32 [ 0, %8 ], [ %127, %122 ]
  %125 = call zeroext i1 @try_move(ptr noundef nonnull %1) #5
  %126 = zext i1 %125 to i32
  %127 = add nuw nsw i32 %124, %126
  %128 = add nuw nsw i32 %123, 1
  %129 = icmp eq i32 %128, 2000
  br i1 %129, label %119, label %122, !llvm.loop !27

130:                                              ; preds = %119
  %131 = icmp sgt i32 %121, 2
  br i1 %131, label %132, label %135

132:                                              ; preds = %130, %119
  %133 = phi i32 [ 1, %119 ], [ -1, %130 ]
  %134 = add nsw i32 %121, %133
  store i32 %134, ptr %6, align 4, !tbaa !15
  br label %135

135:                                              ; preds = %132, %130
  %136 = load i32, ptr %5, align 8, !tbaa !14
  %137 = mul nsw i32 %136, 15
  %138 = sdiv i32 %137, 16
  store i32 %138, ptr %5, align 8, !tbaa !14
  %139 = zext nneg i32 %127 to i64
  %140 = add nuw nsw i64 %10, %139
  %141 = add nuw nsw i32 %9, 1
  %142 = icmp eq i32 %141, 24
  br i1 %142, label %11, label %8, !llvm.loop !28
}

; Function Attrs: mustprogress nocallback nofree nosync nounwind willreturn memory(argmem: readwrite)
declare void @llvm.lifetime.start.p0(i64 immarg, ptr nocapture) #1

declare dso_local ptr @allocate(i64 noundef) local_unnamed_addr #2

declare dso_local void @generate_circuit(ptr noundef, ptr noundef) local_unnamed_addr #2

declare dso_local void @start_placer(ptr noundef) local_unnamed_addr #2

declare dso_local void @begin_work() local_unnamed_addr #2

declare dso_local zeroext i1 @try_move(ptr noundef) local_unnamed_addr #2

; Function Attrs: mustprogress nocallback nofree nosync nounwind willreturn memory(argmem: readwrite)
declare void @llvm.lifetime.end.p0(i64 immarg, ptr nocapture) #1

declare dso_local void @report(ptr noundef, i64 noundef) local_unnamed_addr #2

; Function Attrs: noreturn
declare dso_local void @fail(ptr noundef) local_unnamed_addr #3

declare dso_local ptr @memset(ptr noundef, i32 noundef signext, i64 noundef) local_unnamed_addr #2

attributes #0 = { nounwind "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #1 = { mustprogress nocallback nofree nosync nounwind willreturn memory(argmem: readwrite) }
attributes #2 = { "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #3 = { noreturn "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #4 = { nounwind }
attributes #5 = { nobuiltin nounwind "no-builtins" }
attributes #6 = { nobuiltin noreturn nounwind "no-builtins" }

!llvm.module.flags = !{!0, !1, !2, !4}

!0 = !{i32 1, !"wchar_size", i32 4}
!1 = !{i32 1, !"target-abi", !"lp64d"}
!2 = !{i32 6, !"riscv-isa", !3}
!3 = !{!"rv64i2p1_m2p0_a2p1_f2p2_d2p2_c2p0_zicsr2p0_zifencei2p0_zmmul1p0"}
!4 = !{i32 8, !"SmallDataLimit", i32 8}
!5 = !{!6, !7, i64 0}
!6 = !{!"", !7, i64 0, !10, i64 8, !11, i64 16, !12, i64 24, !12, i64 28}
!7 = !{!"any pointer", !8, i64 0}
!8 = !{!"omnipotent char", !9, i64 0}
!9 = !{!"Simple C/C++ TBAA"}
!10 = !{!"", !11, i64 0}
!11 = !{!"long", !8, i64 0}
!12 = !{!"int", !8, i64 0}
!13 = !{!6, !11, i64 16}
!14 = !{!6, !12, i64 24}
!15 = !{!6, !12, i64 28}
!16 = !{!12, !12, i64 0}
!17 = !{!18, !18, i64 0}
!18 = !{!"short", !8, i64 0}
!19 = !{!20, !12, i64 4}
!20 = !{!"", !8, i64 0, !12, i64 4, !8, i64 8}
!21 = distinct !{!21, !22}
!22 = !{!"llvm.loop.mustprogress"}
!23 = distinct !{!23, !22}
!24 = !{!25, !12, i64 20}
!25 = !{!"", !8, i64 0, !12, i64 16, !12, i64 20, !12, i64 24, !7, i64 32}
!26 = distinct !{!26, !22}
!27 = distinct !{!27, !22}
!28 = distinct !{!28, !22}
