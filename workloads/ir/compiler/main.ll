; ModuleID = 'int/compiler/main.c'
source_filename = "int/compiler/main.c"
target datalayout = "e-m:e-p:64:64-i64:64-i128:128-n32:64-S128"
target triple = "riscv64-unknown-unknown-elf"

%struct.Code = type { [4096 x i16], i32 }
%struct.Pool = type { ptr, ptr }
%struct.Random = type { i64 }
%struct.Text = type { ptr, ptr }
%struct.Unit = type { ptr, ptr, i32, i32, ptr }

@main.sources = internal unnamed_addr global [200 x ptr] zeroinitializer, align 8
@main.code = internal global %struct.Code zeroinitializer, align 4
@pool = dso_local local_unnamed_addr global %struct.Pool zeroinitializer, align 8
@.str = private unnamed_addr constant [13 x i8] c"source bytes\00", align 1
@.str.1 = private unnamed_addr constant [11 x i8] c"code bytes\00", align 1
@.str.2 = private unnamed_addr constant [9 x i8] c"warnings\00", align 1
@.str.3 = private unnamed_addr constant [9 x i8] c"checksum\00", align 1
@run_both_ways.memory = internal global [8192 x i8] zeroinitializer, align 8
@run_both_ways.expected = internal global [4096 x i8] zeroinitializer, align 8
@.str.4 = private unnamed_addr constant [39 x i8] c"compiled code returns the right result\00", align 1
@.str.5 = private unnamed_addr constant [39 x i8] c"compiled code leaves the right globals\00", align 1

; Function Attrs: nounwind
define dso_local noundef signext i32 @main() local_unnamed_addr #0 {
  %1 = alloca [3 x i32], align 4
  %2 = alloca %struct.Random, align 8
  %3 = alloca %struct.Text, align 8
  %4 = alloca %struct.Text, align 8
  %5 = alloca %struct.Unit, align 8
  call void @llvm.lifetime.start.p0(i64 8, ptr nonnull %2) #5
  store i64 2039287046265178271, ptr %2, align 8
  %6 = tail call ptr @allocate(i64 noundef 524288) #6
  %7 = tail call ptr @allocate(i64 noundef 1048576) #6
  %8 = tail call ptr @allocate(i64 noundef 2097152) #6
  call void @llvm.lifetime.start.p0(i64 16, ptr nonnull %3) #5
  store ptr %6, ptr %3, align 8, !tbaa !5
  %9 = getelementptr inbounds i8, ptr %3, i64 8
  %10 = getelementptr inbounds i8, ptr %6, i64 524288
  store ptr %10, ptr %9, align 8, !tbaa !10
  call void @llvm.lifetime.start.p0(i64 16, ptr nonnull %4) #5
  store ptr %7, ptr %4, align 8, !tbaa !5
  %11 = getelementptr inbounds i8, ptr %4, i64 8
  %12 = getelementptr inbounds i8, ptr %7, i64 1048576
  store ptr %12, ptr %11, align 8, !tbaa !10
  br label %21

13:                                               ; preds = %21
  call void @begin_work() #6
  %14 = getelementptr inbounds i8, ptr %8, i64 2097152
  %15 = getelementptr inbounds i8, ptr %5, i64 8
  %16 = getelementptr inbounds i8, ptr %1, i64 4
  %17 = getelementptr inbounds i8, ptr %1, i64 8
  %18 = getelementptr inbounds i8, ptr %5, i64 24
  %19 = getelementptr inbounds i8, ptr %5, i64 16
  %20 = getelementptr inbounds i8, ptr %5, i64 20
  br label %32

21:                                               ; preds = %0, %21
  %22 = phi i64 [ 0, %0 ], [ %25, %21 ]
  %23 = load ptr, ptr %3, align 8, !tbaa !5
  %24 = getelementptr inbounds [200 x ptr], ptr @main.sources, i64 0, i64 %22
  store ptr %23, ptr %24, align 8, !tbaa !11
  call void @generate_source(ptr noundef nonnull %3, ptr noundef nonnull %2) #6
  %25 = add nuw nsw i64 %22, 1
  %26 = icmp eq i64 %25, 200
  br i1 %26, label %13, label %21, !llvm.loop !12

27:                                               ; preds = %122
  %28 = load ptr, ptr %3, align 8, !tbaa !5
  %29 = ptrtoint ptr %28 to i64
  %30 = ptrtoint ptr %6 to i64
  %31 = sub i64 %29, %30
  call void @report(ptr noundef nonnull @.str, i64 noundef %31) #6
  call void @report(ptr noundef nonnull @.str.1, i64 noundef %130) #6
  call void @report(ptr noundef nonnull @.str.2, i64 noundef %133) #6
  call void @report_hex(ptr noundef nonnull @.str.3, i64 noundef %127) #6
  call void @llvm.lifetime.end.p0(i64 16, ptr nonnull %4) #5
  call void @llvm.lifetime.end.p0(i64 16, ptr nonnull %3) #5
  call void @llvm.lifetime.end.p0(i64 8, ptr nonnull %2) #5
  ret i32 0

32:                                               ; preds = %13, %122
  %33 = phi i64 [ 0, %13 ], [ %134, %122 ]
  %34 = phi i64 [ 0, %13 ], [ %130, %122 ]
  %35 = phi i64 [ 0, %13 ], [ %133, %122 ]
  %36 = phi i64 [ -3750763034362895579, %13 ], [ %127, %122 ]
  store ptr %8, ptr @pool, align 8, !tbaa !11
  store ptr %14, ptr getelementptr inbounds (i8, ptr @pool, i64 8), align 8, !tbaa !11
  call void @llvm.lifetime.start.p0(i64 32, ptr nonnull %5) #5
  call void @llvm.memset.p0.i64(ptr noundef nonnull align 8 dereferenceable(32) %5, i8 0, i64 32, i1 false)
  %37 = load ptr, ptr %4, align 8, !tbaa !5
  %38 = getelementptr inbounds [200 x ptr], ptr @main.sources, i64 0, i64 %33
  %39 = load ptr, ptr %38, align 8, !tbaa !11
  %40 = call ptr @scan(ptr noundef %39) #6
  %41 = call ptr @parse(ptr noundef %40) #6
  store ptr %41, ptr %5, align 8, !tbaa !14
  call void @check_unit(ptr noundef nonnull %5) #6
  store i32 0, ptr getelementptr inbounds (i8, ptr @main.code, i64 8192), align 4, !tbaa !17
  %42 = load ptr, ptr %5, align 8, !tbaa !11
  %43 = icmp eq ptr %42, null
  br i1 %43, label %62, label %44

44:                                               ; preds = %32, %58
  %45 = phi ptr [ %60, %58 ], [ %42, %32 ]
  %46 = load i32, ptr %45, align 8, !tbaa !19
  %47 = icmp eq i32 %46, 22
  br i1 %47, label %48, label %58

48:                                               ; preds = %44
  %49 = getelementptr inbounds i8, ptr %45, i64 32
  %50 = load ptr, ptr %49, align 8, !tbaa !22
  %51 = getelementptr inbounds i8, ptr %50, i64 48
  %52 = load i32, ptr %51, align 8, !tbaa !23
  %53 = icmp ne i32 %52, 0
  %54 = load ptr, ptr %15, align 8
  %55 = icmp eq ptr %50, %54
  %56 = select i1 %53, i1 true, i1 %55
  br i1 %56, label %57, label %58

57:                                               ; preds = %48
  call void @lower(ptr noundef nonnull %45) #6
  call void @build_ssa() #6
  call void @simplify_algebra() #6
  call void @number_values() #6
  call void @forward_memory() #6
  call void @apply_ranges() #6
  call void @simplify_branches() #6
  call void @hoist_invariants() #6
  call void @simplify_algebra() #6
  call void @number_values() #6
  call void @simplify_branches() #6
  call void @expand_arithmetic() #6
  call void @remove_dead_values() #6
  call void @verify_function() #6
  call void @select_instructions() #6
  call void @allocate_registers() #6
  call void @tidy_instructions() #6
  call void @schedule_instructions() #6
  call void @encode_function(ptr noundef nonnull @main.code) #6
  call void @list_function(ptr noundef nonnull %4) #6
  br label %58

58:                                               ; preds = %48, %57, %44
  %59 = getelementptr inbounds i8, ptr %45, i64 72
  %60 = load ptr, ptr %59, align 8, !tbaa !11
  %61 = icmp eq ptr %60, null
  br i1 %61, label %62, label %44, !llvm.loop !25

62:                                               ; preds = %58, %32
  %63 = load ptr, ptr %4, align 8, !tbaa !5
  %64 = ptrtoint ptr %63 to i64
  %65 = ptrtoint ptr %37 to i64
  %66 = sub i64 %64, %65
  %67 = call i64 @checksum_bytes(i64 noundef %36, ptr noundef %37, i64 noundef %66) #6
  call void @llvm.lifetime.start.p0(i64 12, ptr nonnull %1) #5
  %68 = load i64, ptr %2, align 8, !tbaa !26
  %69 = lshr i64 %68, 12
  %70 = xor i64 %69, %68
  %71 = shl i64 %70, 25
  %72 = xor i64 %71, %70
  %73 = lshr i64 %72, 27
  %74 = xor i64 %73, %72
  %75 = mul i64 %74, 2685821657736338717
  %76 = lshr i64 %75, 32
  %77 = mul nuw nsw i64 %76, 451
  %78 = lshr i64 %77, 32
  %79 = trunc nuw nsw i64 %78 to i32
  %80 = add nsw i32 %79, -50
  store i32 %80, ptr %1, align 4, !tbaa !29
  %81 = lshr i64 %74, 12
  %82 = xor i64 %81, %74
  %83 = shl i64 %82, 25
  %84 = xor i64 %83, %82
  %85 = lshr i64 %84, 27
  %86 = xor i64 %85, %84
  %87 = mul i64 %86, 2685821657736338717
  %88 = lshr i64 %87, 32
  %89 = mul nuw nsw i64 %88, 451
  %90 = lshr i64 %89, 32
  %91 = trunc nuw nsw i64 %90 to i32
  %92 = add nsw i32 %91, -50
  store i32 %92, ptr %16, align 4, !tbaa !29
  %93 = lshr i64 %86, 12
  %94 = xor i64 %93, %86
  %95 = shl i64 %94, 25
  %96 = xor i64 %95, %94
  %97 = lshr i64 %96, 27
  %98 = xor i64 %97, %96
  %99 = mul i64 %98, 2685821657736338717
  %100 = lshr i64 %99, 32
  %101 = mul nuw nsw i64 %100, 451
  %102 = lshr i64 %101, 32
  %103 = trunc nuw nsw i64 %102 to i32
  %104 = add nsw i32 %103, -50
  store i32 %104, ptr %17, align 4, !tbaa !29
  store i64 %98, ptr %2, align 8, !tbaa !26
  %105 = load ptr, ptr %18, align 8, !tbaa !30
  %106 = load i32, ptr %19, align 8, !tbaa !31
  %107 = sext i32 %106 to i64
  %108 = call ptr @memcpy(ptr noundef nonnull @run_both_ways.memory, ptr noundef %105, i64 noundef %107) #6
  %109 = load ptr, ptr %15, align 8, !tbaa !32
  %110 = getelementptr inbounds i8, ptr %109, i64 56
  %111 = load i32, ptr %110, align 8, !tbaa !33
  %112 = call signext i32 @emulate(ptr noundef nonnull @main.code, i32 noundef signext %111, ptr noundef nonnull %1, ptr noundef nonnull @run_both_ways.memory) #6
  %113 = call signext i32 @evaluate_unit(ptr noundef nonnull %5, ptr noundef nonnull %1, ptr noundef nonnull @run_both_ways.expected) #6
  %114 = icmp eq i32 %112, %113
  br i1 %114, label %116, label %115

115:                                              ; preds = %62
  call void @fail(ptr noundef nonnull @.str.4) #7
  unreachable

116:                                              ; preds = %62
  %117 = load i32, ptr %19, align 8, !tbaa !31
  %118 = sext i32 %117 to i64
  %119 = call signext i32 @memcmp(ptr noundef nonnull @run_both_ways.memory, ptr noundef nonnull @run_both_ways.expected, i64 noundef %118) #6
  %120 = icmp eq i32 %119, 0
  br i1 %120, label %122, label %121

121:                                              ; preds = %116
  call void @fail(ptr noundef nonnull @.str.5) #7
  unreachable

122:                                              ; preds = %116
  call void @llvm.lifetime.end.p0(i64 12, ptr nonnull %1) #5
  %123 = zext i32 %112 to i64
  %124 = xor i64 %67, %123
  %125 = mul i64 %124, 1099511628211
  %126 = lshr i64 %125, 32
  %127 = xor i64 %126, %125
  %128 = load i32, ptr getelementptr inbounds (i8, ptr @main.code, i64 8192), align 4, !tbaa !17
  %129 = sext i32 %128 to i64
  %130 = add nsw i64 %34, %129
  %131 = load i32, ptr %20, align 4, !tbaa !34
  %132 = sext i32 %131 to i64
  %133 = add nsw i64 %35, %132
  call void @llvm.lifetime.end.p0(i64 32, ptr nonnull %5) #5
  %134 = add nuw nsw i64 %33, 1
  %135 = icmp eq i64 %134, 200
  br i1 %135, label %27, label %32, !llvm.loop !35
}

; Function Attrs: mustprogress nocallback nofree nosync nounwind willreturn memory(argmem: readwrite)
declare void @llvm.lifetime.start.p0(i64 immarg, ptr nocapture) #1

declare dso_local ptr @allocate(i64 noundef) local_unnamed_addr #2

declare dso_local void @generate_source(ptr noundef, ptr noundef) local_unnamed_addr #2

; Function Attrs: mustprogress nocallback nofree nosync nounwind willreturn memory(argmem: readwrite)
declare void @llvm.lifetime.end.p0(i64 immarg, ptr nocapture) #1

declare dso_local void @begin_work() local_unnamed_addr #2

; Function Attrs: mustprogress nocallback nofree nounwind willreturn memory(argmem: write)
declare void @llvm.memset.p0.i64(ptr nocapture writeonly, i8, i64, i1 immarg) #3

declare dso_local i64 @checksum_bytes(i64 noundef, ptr noundef, i64 noundef) local_unnamed_addr #2

declare dso_local void @report(ptr noundef, i64 noundef) local_unnamed_addr #2

declare dso_local void @report_hex(ptr noundef, i64 noundef) local_unnamed_addr #2

declare dso_local ptr @parse(ptr noundef) local_unnamed_addr #2

declare dso_local ptr @scan(ptr noundef) local_unnamed_addr #2

declare dso_local void @check_unit(ptr noundef) local_unnamed_addr #2

declare dso_local void @lower(ptr noundef) local_unnamed_addr #2

declare dso_local void @select_instructions() local_unnamed_addr #2

declare dso_local void @allocate_registers() local_unnamed_addr #2

declare dso_local void @tidy_instructions() local_unnamed_addr #2

declare dso_local void @schedule_instructions() local_unnamed_addr #2

declare dso_local void @encode_function(ptr noundef) local_unnamed_addr #2

declare dso_local void @list_function(ptr noundef) local_unnamed_addr #2

declare dso_local void @build_ssa() local_unnamed_addr #2

declare dso_local void @simplify_algebra() local_unnamed_addr #2

declare dso_local void @number_values() local_unnamed_addr #2

declare dso_local void @forward_memory() local_unnamed_addr #2

declare dso_local void @apply_ranges() local_unnamed_addr #2

declare dso_local void @simplify_branches() local_unnamed_addr #2

declare dso_local void @hoist_invariants() local_unnamed_addr #2

declare dso_local void @expand_arithmetic() local_unnamed_addr #2

declare dso_local void @remove_dead_values() local_unnamed_addr #2

declare dso_local void @verify_function() local_unnamed_addr #2

declare dso_local ptr @memcpy(ptr noundef, ptr noundef, i64 noundef) local_unnamed_addr #2

declare dso_local signext i32 @emulate(ptr noundef, i32 noundef signext, ptr noundef, ptr noundef) local_unnamed_addr #2

declare dso_local signext i32 @evaluate_unit(ptr noundef, ptr noundef, ptr noundef) local_unnamed_addr #2

declare dso_local signext i32 @memcmp(ptr noundef, ptr noundef, i64 noundef) local_unnamed_addr #2

; Function Attrs: noreturn
declare dso_local void @fail(ptr noundef) local_unnamed_addr #4

attributes #0 = { nounwind "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #1 = { mustprogress nocallback nofree nosync nounwind willreturn memory(argmem: readwrite) }
attributes #2 = { "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #3 = { mustprogress nocallback nofree nounwind willreturn memory(argmem: write) }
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
!5 = !{!6, !7, i64 0}
!6 = !{!"", !7, i64 0, !7, i64 8}
!7 = !{!"any pointer", !8, i64 0}
!8 = !{!"omnipotent char", !9, i64 0}
!9 = !{!"Simple C/C++ TBAA"}
!10 = !{!6, !7, i64 8}
!11 = !{!7, !7, i64 0}
!12 = distinct !{!12, !13}
!13 = !{!"llvm.loop.mustprogress"}
!14 = !{!15, !7, i64 0}
!15 = !{!"", !7, i64 0, !7, i64 8, !16, i64 16, !16, i64 20, !7, i64 24}
!16 = !{!"int", !8, i64 0}
!17 = !{!18, !16, i64 8192}
!18 = !{!"", !8, i64 0, !16, i64 8192}
!19 = !{!20, !16, i64 0}
!20 = !{!"Node", !16, i64 0, !16, i64 4, !16, i64 8, !21, i64 12, !16, i64 16, !7, i64 24, !7, i64 32, !7, i64 40, !7, i64 48, !7, i64 56, !7, i64 64, !7, i64 72}
!21 = !{!"_Bool", !8, i64 0}
!22 = !{!20, !7, i64 32}
!23 = !{!24, !16, i64 48}
!24 = !{!"Symbol", !7, i64 0, !7, i64 8, !7, i64 16, !7, i64 24, !16, i64 32, !16, i64 36, !16, i64 40, !16, i64 44, !16, i64 48, !16, i64 52, !16, i64 56, !16, i64 60}
!25 = distinct !{!25, !13}
!26 = !{!27, !28, i64 0}
!27 = !{!"", !28, i64 0}
!28 = !{!"long", !8, i64 0}
!29 = !{!16, !16, i64 0}
!30 = !{!15, !7, i64 24}
!31 = !{!15, !16, i64 16}
!32 = !{!15, !7, i64 8}
!33 = !{!24, !16, i64 56}
!34 = !{!15, !16, i64 20}
!35 = distinct !{!35, !13}
