; ModuleID = 'int/compiler/values.c'
source_filename = "int/compiler/values.c"
target datalayout = "e-m:e-p:64:64-i64:64-i128:128-n32:64-S128"
target triple = "riscv64-unknown-unknown-elf"

%struct.Function = type { ptr, [256 x ptr], i32, i32, i32, i32, ptr, ptr }
%struct.Pool = type { ptr, ptr }

@function = dso_local local_unnamed_addr global %struct.Function zeroinitializer, align 8
@constants = internal unnamed_addr global ptr null, align 8
@.str = private unnamed_addr constant [34 x i8] c"only binary operations are folded\00", align 1
@pool = external dso_local local_unnamed_addr global %struct.Pool, align 8
@.str.1 = private unnamed_addr constant [18 x i8] c"the pool has room\00", align 1

; Function Attrs: nounwind
define dso_local void @start_function(ptr noundef %0) local_unnamed_addr #0 {
  store ptr %0, ptr @function, align 8, !tbaa !5
  store i32 0, ptr getelementptr inbounds (i8, ptr @function, i64 2064), align 8, !tbaa !11
  store i32 0, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !12
  %2 = tail call ptr @new_block() #3
  store ptr %2, ptr getelementptr inbounds (i8, ptr @function, i64 8), align 8, !tbaa !13
  store ptr %2, ptr getelementptr inbounds (i8, ptr @function, i64 2072), align 8, !tbaa !14
  store ptr null, ptr getelementptr inbounds (i8, ptr @function, i64 2080), align 8, !tbaa !15
  %3 = load ptr, ptr @pool, align 8, !tbaa !16
  %4 = load ptr, ptr getelementptr inbounds (i8, ptr @pool, i64 8), align 8, !tbaa !18
  %5 = ptrtoint ptr %4 to i64
  %6 = ptrtoint ptr %3 to i64
  %7 = sub i64 %5, %6
  %8 = icmp ugt i64 %7, 504
  br i1 %8, label %10, label %9

9:                                                ; preds = %1
  tail call void @fail(ptr noundef nonnull @.str.1) #4
  unreachable

10:                                               ; preds = %1
  %11 = getelementptr inbounds i8, ptr %3, i64 512
  store ptr %11, ptr @pool, align 8, !tbaa !16
  %12 = tail call ptr @memset(ptr noundef %3, i32 noundef signext 0, i64 noundef 512) #3
  store ptr %12, ptr @constants, align 8, !tbaa !13
  ret void
}

declare dso_local ptr @new_block() local_unnamed_addr #1

; Function Attrs: nounwind
define dso_local ptr @constant(i32 noundef signext %0) local_unnamed_addr #0 {
  %2 = load ptr, ptr @constants, align 8, !tbaa !13
  %3 = mul i32 %0, -1640531535
  %4 = lshr i32 %3, 26
  %5 = zext nneg i32 %4 to i64
  %6 = getelementptr inbounds ptr, ptr %2, i64 %5
  %7 = load ptr, ptr %6, align 8, !tbaa !13
  %8 = icmp eq ptr %7, null
  br i1 %8, label %18, label %9

9:                                                ; preds = %1, %14
  %10 = phi ptr [ %16, %14 ], [ %7, %1 ]
  %11 = getelementptr inbounds i8, ptr %10, i64 8
  %12 = load i32, ptr %11, align 8, !tbaa !19
  %13 = icmp eq i32 %12, %0
  br i1 %13, label %47, label %14

14:                                               ; preds = %9
  %15 = getelementptr inbounds i8, ptr %10, i64 88
  %16 = load ptr, ptr %15, align 8, !tbaa !13
  %17 = icmp eq ptr %16, null
  br i1 %17, label %18, label %9, !llvm.loop !21

18:                                               ; preds = %14, %1
  %19 = load ptr, ptr @pool, align 8, !tbaa !16
  %20 = load ptr, ptr getelementptr inbounds (i8, ptr @pool, i64 8), align 8, !tbaa !18
  %21 = ptrtoint ptr %20 to i64
  %22 = ptrtoint ptr %19 to i64
  %23 = sub i64 %21, %22
  %24 = icmp ugt i64 %23, 104
  br i1 %24, label %26, label %25

25:                                               ; preds = %18
  tail call void @fail(ptr noundef nonnull @.str.1) #4
  unreachable

26:                                               ; preds = %18
  %27 = getelementptr inbounds i8, ptr %19, i64 112
  store ptr %27, ptr @pool, align 8, !tbaa !16
  store i64 22, ptr %19, align 8, !tbaa !23
  %28 = getelementptr inbounds i8, ptr %19, i64 8
  store i64 0, ptr %28, align 8, !tbaa !23
  %29 = getelementptr inbounds i8, ptr %19, i64 16
  store i64 0, ptr %29, align 8, !tbaa !23
  %30 = getelementptr inbounds i8, ptr %19, i64 24
  store i64 0, ptr %30, align 8, !tbaa !23
  %31 = getelementptr inbounds i8, ptr %19, i64 32
  store i64 0, ptr %31, align 8, !tbaa !23
  %32 = getelementptr inbounds i8, ptr %19, i64 40
  store i64 0, ptr %32, align 8, !tbaa !23
  %33 = getelementptr inbounds i8, ptr %19, i64 48
  store i64 0, ptr %33, align 8, !tbaa !23
  %34 = getelementptr inbounds i8, ptr %19, i64 56
  store i64 0, ptr %34, align 8, !tbaa !23
  %35 = getelementptr inbounds i8, ptr %19, i64 64
  store i64 0, ptr %35, align 8, !tbaa !23
  %36 = getelementptr inbounds i8, ptr %19, i64 72
  store i64 0, ptr %36, align 8, !tbaa !23
  %37 = getelementptr inbounds i8, ptr %19, i64 80
  store i64 0, ptr %37, align 8, !tbaa !23
  %38 = getelementptr inbounds i8, ptr %19, i64 88
  store i64 0, ptr %38, align 8, !tbaa !23
  %39 = getelementptr inbounds i8, ptr %19, i64 96
  store i64 0, ptr %39, align 8, !tbaa !23
  %40 = getelementptr inbounds i8, ptr %19, i64 104
  store i64 0, ptr %40, align 8, !tbaa !23
  %41 = load i32, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !12
  %42 = add nsw i32 %41, 1
  store i32 %42, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !12
  %43 = getelementptr inbounds i8, ptr %19, i64 12
  store i32 %41, ptr %43, align 4, !tbaa !24
  %44 = getelementptr inbounds i8, ptr %19, i64 28
  store i32 %0, ptr %44, align 4, !tbaa !25
  store i32 %0, ptr %30, align 8, !tbaa !26
  store i32 %0, ptr %28, align 8, !tbaa !19
  %45 = xor i32 %0, -1
  store i32 %45, ptr %31, align 8, !tbaa !27
  %46 = load ptr, ptr %6, align 8, !tbaa !13
  store ptr %46, ptr %38, align 8, !tbaa !28
  store ptr %19, ptr %6, align 8, !tbaa !13
  br label %47

47:                                               ; preds = %9, %26
  %48 = phi ptr [ %19, %26 ], [ %10, %9 ]
  ret ptr %48
}

; Function Attrs: nounwind
define dso_local signext i32 @fold(i32 noundef signext %0, i32 noundef signext %1, i32 noundef signext %2) local_unnamed_addr #0 {
  %4 = sext i32 %1 to i64
  %5 = sext i32 %2 to i64
  switch i32 %0, label %73 [
    i32 0, label %6
    i32 11, label %8
    i32 1, label %10
    i32 2, label %12
    i32 3, label %14
    i32 4, label %16
    i32 5, label %18
    i32 6, label %21
    i32 7, label %24
    i32 8, label %27
    i32 9, label %30
    i32 10, label %33
    i32 12, label %36
    i32 14, label %41
    i32 13, label %46
    i32 15, label %50
    i32 16, label %54
    i32 18, label %57
    i32 17, label %60
    i32 19, label %63
    i32 20, label %67
  ]

6:                                                ; preds = %3
  %7 = add i32 %2, %1
  br label %74

8:                                                ; preds = %3
  %9 = sub i32 %1, %2
  br label %74

10:                                               ; preds = %3
  %11 = mul i32 %2, %1
  br label %74

12:                                               ; preds = %3
  %13 = and i32 %2, %1
  br label %74

14:                                               ; preds = %3
  %15 = or i32 %2, %1
  br label %74

16:                                               ; preds = %3
  %17 = xor i32 %2, %1
  br label %74

18:                                               ; preds = %3
  %19 = icmp eq i32 %1, %2
  %20 = zext i1 %19 to i32
  br label %74

21:                                               ; preds = %3
  %22 = icmp ne i32 %1, %2
  %23 = zext i1 %22 to i32
  br label %74

24:                                               ; preds = %3
  %25 = icmp slt i32 %1, %2
  %26 = zext i1 %25 to i32
  br label %74

27:                                               ; preds = %3
  %28 = icmp sle i32 %1, %2
  %29 = zext i1 %28 to i32
  br label %74

30:                                               ; preds = %3
  %31 = icmp ult i32 %1, %2
  %32 = zext i1 %31 to i32
  br label %74

33:                                               ; preds = %3
  %34 = icmp ule i32 %1, %2
  %35 = zext i1 %34 to i32
  br label %74

36:                                               ; preds = %3
  %37 = icmp eq i32 %2, 0
  br i1 %37, label %74, label %38

38:                                               ; preds = %36
  %39 = sdiv i64 %4, %5
  %40 = trunc i64 %39 to i32
  br label %74

41:                                               ; preds = %3
  %42 = icmp eq i32 %2, 0
  br i1 %42, label %74, label %43

43:                                               ; preds = %41
  %44 = srem i64 %4, %5
  %45 = trunc nsw i64 %44 to i32
  br label %74

46:                                               ; preds = %3
  %47 = icmp eq i32 %2, 0
  br i1 %47, label %74, label %48

48:                                               ; preds = %46
  %49 = udiv i32 %1, %2
  br label %74

50:                                               ; preds = %3
  %51 = icmp eq i32 %2, 0
  br i1 %51, label %74, label %52

52:                                               ; preds = %50
  %53 = urem i32 %1, %2
  br label %74

54:                                               ; preds = %3
  %55 = and i32 %2, 31
  %56 = shl i32 %1, %55
  br label %74

57:                                               ; preds = %3
  %58 = and i32 %2, 31
  %59 = lshr i32 %1, %58
  br label %74

60:                                               ; preds = %3
  %61 = and i32 %2, 31
  %62 = ashr i32 %1, %61
  br label %74

63:                                               ; preds = %3
  %64 = mul nsw i64 %5, %4
  %65 = lshr i64 %64, 32
  %66 = trunc nuw i64 %65 to i32
  br label %74

67:                                               ; preds = %3
  %68 = zext i32 %1 to i64
  %69 = zext i32 %2 to i64
  %70 = mul nuw i64 %69, %68
  %71 = lshr i64 %70, 32
  %72 = trunc nuw i64 %71 to i32
  br label %74

73:                                               ; preds = %3
  tail call void @fail(ptr noundef nonnull @.str) #4
  unreachable

74:                                               ; preds = %52, %50, %48, %46, %43, %41, %38, %36, %67, %63, %60, %57, %54, %33, %30, %27, %24, %21, %18, %16, %14, %12, %10, %8, %6
  %75 = phi i32 [ %72, %67 ], [ %66, %63 ], [ %62, %60 ], [ %59, %57 ], [ %56, %54 ], [ %35, %33 ], [ %32, %30 ], [ %29, %27 ], [ %26, %24 ], [ %23, %21 ], [ %20, %18 ], [ %17, %16 ], [ %15, %14 ], [ %13, %12 ], [ %11, %10 ], [ %9, %8 ], [ %7, %6 ], [ %40, %38 ], [ -1, %36 ], [ %45, %43 ], [ %1, %41 ], [ %49, %48 ], [ -1, %46 ], [ %53, %52 ], [ %1, %50 ]
  ret i32 %75
}

; Function Attrs: noreturn
declare dso_local void @fail(ptr noundef) local_unnamed_addr #2

declare dso_local ptr @memset(ptr noundef, i32 noundef signext, i64 noundef) local_unnamed_addr #1

attributes #0 = { nounwind "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #1 = { "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #2 = { noreturn "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #3 = { nobuiltin nounwind "no-builtins" }
attributes #4 = { nobuiltin noreturn nounwind "no-builtins" }

!llvm.module.flags = !{!0, !1, !2, !4}

!0 = !{i32 1, !"wchar_size", i32 4}
!1 = !{i32 1, !"target-abi", !"lp64d"}
!2 = !{i32 6, !"riscv-isa", !3}
!3 = !{!"rv64i2p1_m2p0_a2p1_f2p2_d2p2_c2p0_zicsr2p0_zifencei2p0_zmmul1p0"}
!4 = !{i32 8, !"SmallDataLimit", i32 8}
!5 = !{!6, !7, i64 0}
!6 = !{!"", !7, i64 0, !8, i64 8, !10, i64 2056, !10, i64 2060, !10, i64 2064, !10, i64 2068, !7, i64 2072, !7, i64 2080}
!7 = !{!"any pointer", !8, i64 0}
!8 = !{!"omnipotent char", !9, i64 0}
!9 = !{!"Simple C/C++ TBAA"}
!10 = !{!"int", !8, i64 0}
!11 = !{!6, !10, i64 2064}
!12 = !{!6, !10, i64 2060}
!13 = !{!7, !7, i64 0}
!14 = !{!6, !7, i64 2072}
!15 = !{!6, !7, i64 2080}
!16 = !{!17, !7, i64 0}
!17 = !{!"", !7, i64 0, !7, i64 8}
!18 = !{!17, !7, i64 8}
!19 = !{!20, !10, i64 8}
!20 = !{!"Value", !10, i64 0, !10, i64 4, !10, i64 8, !10, i64 12, !10, i64 16, !10, i64 20, !10, i64 24, !10, i64 28, !10, i64 32, !8, i64 40, !7, i64 64, !7, i64 72, !7, i64 80, !7, i64 88, !7, i64 96, !7, i64 104}
!21 = distinct !{!21, !22}
!22 = !{!"llvm.loop.mustprogress"}
!23 = !{!8, !8, i64 0}
!24 = !{!20, !10, i64 12}
!25 = !{!20, !10, i64 28}
!26 = !{!20, !10, i64 24}
!27 = !{!20, !10, i64 32}
!28 = !{!20, !7, i64 88}
