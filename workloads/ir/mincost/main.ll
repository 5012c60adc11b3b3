; ModuleID = 'int/mincost/main.c'
source_filename = "int/mincost/main.c"
target datalayout = "e-m:e-p:64:64-i64:64-i128:128-n32:64-S128"
target triple = "riscv64-unknown-unknown-elf"

%struct.Network = type { ptr, ptr, i32, i32 }
%struct.Random = type { i64 }
%struct.Arc = type { ptr, ptr, i64, i64, i64, i64, i64, ptr }
%struct.Node = type { i64, i64, ptr, ptr, ptr, ptr, ptr, ptr, ptr, ptr, i64, i32, i32 }

@.str = private unnamed_addr constant [6 x i8] c"nodes\00", align 1
@.str.1 = private unnamed_addr constant [5 x i8] c"arcs\00", align 1
@.str.2 = private unnamed_addr constant [7 x i8] c"pivots\00", align 1
@.str.3 = private unnamed_addr constant [11 x i8] c"least cost\00", align 1
@.str.4 = private unnamed_addr constant [26 x i8] c"flows are within capacity\00", align 1
@.str.5 = private unnamed_addr constant [18 x i8] c"flow is conserved\00", align 1
@.str.6 = private unnamed_addr constant [30 x i8] c"the cost meets its dual bound\00", align 1

; Function Attrs: nounwind
define dso_local noundef signext i32 @main() local_unnamed_addr #0 {
  %1 = alloca %struct.Network, align 8
  %2 = alloca %struct.Random, align 8
  call void @llvm.lifetime.start.p0(i64 24, ptr nonnull %1) #5
  call void @llvm.memset.p0.i64(ptr noundef nonnull align 8 dereferenceable(24) %1, i8 0, i64 24, i1 false)
  call void @llvm.lifetime.start.p0(i64 8, ptr nonnull %2) #5
  store i64 7421974425164193825, ptr %2, align 8
  call void @generate_network(ptr noundef nonnull %1, ptr noundef nonnull %2) #6
  call void @start_simplex(ptr noundef nonnull %1) #6
  call void @begin_work() #6
  br label %3

3:                                                ; preds = %0, %3
  %4 = phi i64 [ 0, %0 ], [ %8, %3 ]
  %5 = phi i32 [ 0, %0 ], [ %9, %3 ]
  %6 = call signext i32 @improve_flow(ptr noundef nonnull %1) #6
  %7 = sext i32 %6 to i64
  %8 = add nsw i64 %4, %7
  call void @revise_offers(ptr noundef nonnull %1, ptr noundef nonnull %2, i32 noundef signext 6000) #6
  %9 = add nuw nsw i32 %5, 1
  %10 = icmp eq i32 %9, 24
  br i1 %10, label %11, label %3, !llvm.loop !5

11:                                               ; preds = %3, %11
  %12 = phi i64 [ %16, %11 ], [ %8, %3 ]
  %13 = call signext i32 @improve_flow(ptr noundef nonnull %1) #6
  %14 = icmp sgt i32 %13, 0
  %15 = zext nneg i32 %13 to i64
  %16 = add nsw i64 %12, %15
  br i1 %14, label %11, label %17, !llvm.loop !7

17:                                               ; preds = %11
  %18 = getelementptr inbounds i8, ptr %1, i64 16
  %19 = load i32, ptr %18, align 8, !tbaa !8
  %20 = sext i32 %19 to i64
  call void @report(ptr noundef nonnull @.str, i64 noundef %20) #6
  %21 = getelementptr inbounds i8, ptr %1, i64 20
  %22 = load i32, ptr %21, align 4, !tbaa !14
  %23 = sext i32 %22 to i64
  call void @report(ptr noundef nonnull @.str.1, i64 noundef %23) #6
  call void @report(ptr noundef nonnull @.str.2, i64 noundef %12) #6
  %24 = load i32, ptr %18, align 8, !tbaa !8
  %25 = sext i32 %24 to i64
  %26 = shl nsw i64 %25, 3
  %27 = call ptr @allocate(i64 noundef %26) #6
  %28 = getelementptr inbounds i8, ptr %1, i64 8
  %29 = load ptr, ptr %28, align 8, !tbaa !15
  %30 = load i32, ptr %21, align 4, !tbaa !14
  %31 = sext i32 %30 to i64
  %32 = getelementptr inbounds %struct.Arc, ptr %29, i64 %31
  %33 = icmp sgt i32 %30, 0
  br i1 %33, label %34, label %37

34:                                               ; preds = %17
  %35 = load ptr, ptr %1, align 8
  %36 = ptrtoint ptr %35 to i64
  br label %45

37:                                               ; preds = %94, %17
  %38 = phi i64 [ 0, %17 ], [ %95, %94 ]
  %39 = phi i64 [ 0, %17 ], [ %65, %94 ]
  %40 = load i32, ptr %18, align 8, !tbaa !8
  %41 = icmp sgt i32 %40, 0
  br i1 %41, label %42, label %98

42:                                               ; preds = %37
  %43 = load ptr, ptr %1, align 8, !tbaa !16
  %44 = zext nneg i32 %40 to i64
  br label %102

45:                                               ; preds = %34, %94
  %46 = phi ptr [ %96, %94 ], [ %29, %34 ]
  %47 = phi i64 [ %65, %94 ], [ 0, %34 ]
  %48 = phi i64 [ %95, %94 ], [ 0, %34 ]
  %49 = getelementptr inbounds i8, ptr %46, i64 16
  %50 = load i64, ptr %49, align 8, !tbaa !17
  %51 = load ptr, ptr %46, align 8, !tbaa !20
  %52 = load i64, ptr %51, align 8, !tbaa !21
  %53 = add nsw i64 %52, %50
  %54 = getelementptr inbounds i8, ptr %46, i64 8
  %55 = load ptr, ptr %54, align 8, !tbaa !23
  %56 = load i64, ptr %55, align 8, !tbaa !21
  %57 = sub i64 %53, %56
  %58 = icmp slt i64 %57, 0
  br i1 %58, label %59, label %64

59:                                               ; preds = %45
  %60 = getelementptr inbounds i8, ptr %46, i64 48
  %61 = load i64, ptr %60, align 8, !tbaa !24
  %62 = mul nsw i64 %61, %57
  %63 = add nsw i64 %62, %47
  br label %64

64:                                               ; preds = %59, %45
  %65 = phi i64 [ %63, %59 ], [ %47, %45 ]
  %66 = getelementptr inbounds i8, ptr %46, i64 40
  %67 = load i64, ptr %66, align 8, !tbaa !25
  %68 = icmp eq i64 %67, 0
  br i1 %68, label %94, label %69

69:                                               ; preds = %64
  %70 = icmp sgt i64 %67, 0
  br i1 %70, label %71, label %75

71:                                               ; preds = %69
  %72 = getelementptr inbounds i8, ptr %46, i64 48
  %73 = load i64, ptr %72, align 8, !tbaa !24
  %74 = icmp sgt i64 %67, %73
  br i1 %74, label %75, label %76

75:                                               ; preds = %71, %69
  call void @fail(ptr noundef nonnull @.str.4) #7
  unreachable

76:                                               ; preds = %71
  %77 = ptrtoint ptr %51 to i64
  %78 = sub i64 %77, %36
  %79 = sdiv exact i64 %78, 12
  %80 = getelementptr inbounds i8, ptr %27, i64 %79
  %81 = load i64, ptr %80, align 8, !tbaa !26
  %82 = add nsw i64 %81, %67
  store i64 %82, ptr %80, align 8, !tbaa !26
  %83 = load i64, ptr %66, align 8, !tbaa !25
  %84 = ptrtoint ptr %55 to i64
  %85 = sub i64 %84, %36
  %86 = sdiv exact i64 %85, 12
  %87 = getelementptr inbounds i8, ptr %27, i64 %86
  %88 = load i64, ptr %87, align 8, !tbaa !26
  %89 = sub nsw i64 %88, %83
  store i64 %89, ptr %87, align 8, !tbaa !26
  %90 = load i64, ptr %49, align 8, !tbaa !17
  %91 = load i64, ptr %66, align 8, !tbaa !25
  %92 = mul nsw i64 %91, %90
  %93 = add nsw i64 %92, %48
  br label %94

94:                                               ; preds = %76, %64
  %95 = phi i64 [ %48, %64 ], [ %93, %76 ]
  %96 = getelementptr inbounds i8, ptr %46, i64 64
  %97 = icmp ult ptr %96, %32
  br i1 %97, label %45, label %37, !llvm.loop !27

98:                                               ; preds = %111, %37
  %99 = phi i64 [ %39, %37 ], [ %115, %111 ]
  %100 = icmp eq i64 %38, %99
  br i1 %100, label %118, label %101

101:                                              ; preds = %98
  call void @fail(ptr noundef nonnull @.str.6) #7
  unreachable

102:                                              ; preds = %111, %42
  %103 = phi i64 [ 0, %42 ], [ %116, %111 ]
  %104 = phi i64 [ %39, %42 ], [ %115, %111 ]
  %105 = getelementptr inbounds i64, ptr %27, i64 %103
  %106 = load i64, ptr %105, align 8, !tbaa !26
  %107 = getelementptr inbounds %struct.Node, ptr %43, i64 %103, i32 10
  %108 = load i64, ptr %107, align 8, !tbaa !28
  %109 = icmp eq i64 %106, %108
  br i1 %109, label %111, label %110

110:                                              ; preds = %102
  call void @fail(ptr noundef nonnull @.str.5) #7
  unreachable

111:                                              ; preds = %102
  %112 = getelementptr inbounds %struct.Node, ptr %43, i64 %103
  %113 = load i64, ptr %112, align 8, !tbaa !21
  %114 = mul nsw i64 %113, %106
  %115 = sub nsw i64 %104, %114
  %116 = add nuw nsw i64 %103, 1
  %117 = icmp eq i64 %116, %44
  br i1 %117, label %98, label %102, !llvm.loop !29

118:                                              ; preds = %98
  call void @report(ptr noundef nonnull @.str.3, i64 noundef %38) #6
  call void @llvm.lifetime.end.p0(i64 8, ptr nonnull %2) #5
  call void @llvm.lifetime.end.p0(i64 24, ptr nonnull %1) #5
  ret i32 0
}

; Function Attrs: mustprogress nocallback nofree nosync nounwind willreturn memory(argmem: readwrite)
declare void @llvm.lifetime.start.p0(i64 immarg, ptr nocapture) #1

; Function Attrs: mustprogress nocallback nofree nounwind willreturn memory(argmem: write)
declare void @llvm.memset.p0.i64(ptr nocapture writeonly, i8, i64, i1 immarg) #2

declare dso_local void @generate_network(ptr noundef, ptr noundef) local_unnamed_addr #3

declare dso_local void @start_simplex(ptr noundef) local_unnamed_addr #3

declare dso_local void @begin_work() local_unnamed_addr #3

declare dso_local signext i32 @improve_flow(ptr noundef) local_unnamed_addr #3

declare dso_local void @revise_offers(ptr noundef, ptr noundef, i32 noundef signext) local_unnamed_addr #3

; Function Attrs: mustprogress nocallback nofree nosync nounwind willreturn memory(argmem: readwrite)
declare void @llvm.lifetime.end.p0(i64 immarg, ptr nocapture) #1

declare dso_local void @report(ptr noundef, i64 noundef) local_unnamed_addr #3

declare dso_local ptr @allocate(i64 noundef) local_unnamed_addr #3

; Function Attrs: noreturn
declare dso_local void @fail(ptr noundef) local_unnamed_addr #4

attributes #0 = { nounwind "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #1 = { mustprogress nocallback nofree nosync nounwind willreturn memory(argmem: readwrite) }
attributes #2 = { mustprogress nocallback nofree nounwind willreturn memory(argmem: write) }
attributes #3 = { "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #4 = { noreturn "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #5 = { nounwind }
attributes #6 = { nobuiltin nounwind "no-builtins" }
attributes #7 = { nobuiltin noreturn nounwind "no-builtins" }

!llvm.module.flags = !{!0, !1, !2, !4}

!0 = !{i32 1, !"wchar_size", i32 4}
!1 = !{i32 1, !"target-abi", !"lp64d"}
!2 = !{i32 6, !"riscv-isa", !3}
!3 = !{!"rv64i2p1_m2p0_a2p1_f2p2_d2p2_c2p0_zicsr2p0_zifencei2p0_zmmul1p0"}
!4 = !{i32 8, !"SmallDataLimit", i32 8}
!5 = distinct !{!5, !6}
!6 = !{!"llvm.loop.mustprogress"}
!7 = distinct !{!7, !6}
!8 = !{!9, !13, i64 16}
!9 = !{!"", !10, i64 0, !10, i64 8, !13, i64 16, !13, i64 20}
!10 = !{!"any pointer", !11, i64 0}
!11 = !{!"omnipotent char", !12, i64 0}
!12 = !{!"Simple C/C++ TBAA"}
!13 = !{!"int", !11, i64 0}
!14 = !{!9, !13, i64 20}
!15 = !{!9, !10, i64 8}
!16 = !{!9, !10, i64 0}
!17 = !{!18, !19, i64 16}
!18 = !{!"Arc", !10, i64 0, !10, i64 8, !19, i64 16, !19, i64 24, !19, i64 32, !19, i64 40, !19, i64 48, !10, i64 56}
!19 = !{!"long", !11, i64 0}
!20 = !{!18, !10, i64 0}
!21 = !{!22, !19, i64 0}
!22 = !{!"Node", !19, i64 0, !19, i64 8, !10, i64 16, !10, i64 24, !10, i64 32, !10, i64 40, !10, i64 48, !10, i64 56, !10, i64 64, !10, i64 72, !19, i64 80, !13, i64 88, !13, i64 92}
!23 = !{!18, !10, i64 8}
!24 = !{!18, !19, i64 48}
!25 = !{!18, !19, i64 40}
!26 = !{!19, !19, i64 0}
!27 = distinct !{!27, !6}
!28 = !{!22, !19, i64 80}
!29 = distinct !{!29, !6}
