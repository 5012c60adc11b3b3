; ModuleID = 'runtime/print.c'
source_filename = "runtime/print.c"
target datalayout = "e-m:e-p:64:64-i64:64-i128:128-n32:64-S128"
target triple = "riscv64-unknown-unknown-elf"

@.str = private unnamed_addr constant [2 x i8] c"-\00", align 1
@.str.1 = private unnamed_addr constant [2 x i8] c".\00", align 1
@.str.2 = private unnamed_addr constant [3 x i8] c": \00", align 1
@.str.3 = private unnamed_addr constant [2 x i8] c"\0A\00", align 1
@.str.4 = private unnamed_addr constant [17 x i8] c"0123456789abcdef\00", align 1

; Function Attrs: nounwind
define dso_local void @print_text(ptr noundef %0) local_unnamed_addr #0 {
  %2 = tail call i64 @strlen(ptr noundef %0) #4
  %3 = tail call i64 @write(i32 noundef signext 1, ptr noundef %0, i64 noundef %2) #4
  ret void
}

declare dso_local i64 @write(i32 noundef signext, ptr noundef, i64 noundef) local_unnamed_addr #1

declare dso_local i64 @strlen(ptr noundef) local_unnamed_addr #1

; Function Attrs: nounwind
define dso_local void @print_unsigned(i64 noundef %0) local_unnamed_addr #0 {
  %2 = alloca [20 x i8], align 1
  call void @llvm.lifetime.start.p0(i64 20, ptr nonnull %2) #5
  br label %3

3:                                                ; preds = %3, %1
  %4 = phi i64 [ %12, %3 ], [ 0, %1 ]
  %5 = phi i64 [ %7, %3 ], [ %0, %1 ]
  %6 = freeze i64 %5
  %7 = udiv i64 %6, 10
  %8 = mul i64 %7, 10
  %9 = sub i64 %6, %8
  %10 = getelementptr inbounds [17 x i8], ptr @.str.4, i64 0, i64 %9
  %11 = load i8, ptr %10, align 1, !tbaa !5
  %12 = add nuw nsw i64 %4, 1
  %13 = sub nsw i64 19, %4
  %14 = getelementptr inbounds [20 x i8], ptr %2, i64 0, i64 %13
  store i8 %11, ptr %14, align 1, !tbaa !5
  %15 = icmp ugt i64 %5, 9
  br i1 %15, label %3, label %16, !llvm.loop !8

16:                                               ; preds = %3
  %17 = getelementptr inbounds i8, ptr %2, i64 20
  %18 = and i64 %12, 4294967295
  %19 = sub nsw i64 0, %18
  %20 = getelementptr inbounds i8, ptr %17, i64 %19
  %21 = call i64 @write(i32 noundef signext 1, ptr noundef nonnull %20, i64 noundef %18) #4
  call void @llvm.lifetime.end.p0(i64 20, ptr nonnull %2) #5
  ret void
}

; Function Attrs: nounwind
define dso_local void @print_hex(i64 noundef %0) local_unnamed_addr #0 {
  %2 = alloca [20 x i8], align 1
  call void @llvm.lifetime.start.p0(i64 20, ptr nonnull %2) #5
  br label %3

3:                                                ; preds = %3, %1
  %4 = phi i64 [ %9, %3 ], [ 0, %1 ]
  %5 = phi i64 [ %12, %3 ], [ %0, %1 ]
  %6 = and i64 %5, 15
  %7 = getelementptr inbounds [17 x i8], ptr @.str.4, i64 0, i64 %6
  %8 = load i8, ptr %7, align 1, !tbaa !5
  %9 = add nuw nsw i64 %4, 1
  %10 = sub nsw i64 19, %4
  %11 = getelementptr inbounds [20 x i8], ptr %2, i64 0, i64 %10
  store i8 %8, ptr %11, align 1, !tbaa !5
  %12 = lshr i64 %5, 4
  %13 = icmp ugt i64 %5, 15
  %14 = icmp ult i64 %4, 15
  %15 = or i1 %14, %13
  br i1 %15, label %3, label %16, !llvm.loop !8

16:                                               ; preds = %3
  %17 = getelementptr inbounds i8, ptr %2, i64 20
  %18 = and i64 %9, 4294967295
  %19 = sub nsw i64 0, %18
  %20 = getelementptr inbounds i8, ptr %17, i64 %19
  %21 = call i64 @write(i32 noundef signext 1, ptr noundef nonnull %20, i64 noundef %18) #4
  call void @llvm.lifetime.end.p0(i64 20, ptr nonnull %2) #5
  ret void
}

; Function Attrs: nounwind
define dso_local void @print_int(i64 noundef %0) local_unnamed_addr #0 {
  %2 = alloca [20 x i8], align 1
  %3 = icmp slt i64 %0, 0
  %4 = tail call i64 @llvm.abs.i64(i64 %0, i1 false)
  br i1 %3, label %5, label %8

5:                                                ; preds = %1
  %6 = tail call i64 @strlen(ptr noundef nonnull @.str) #4
  %7 = tail call i64 @write(i32 noundef signext 1, ptr noundef nonnull @.str, i64 noundef %6) #4
  br label %8

8:                                                ; preds = %5, %1
  call void @llvm.lifetime.start.p0(i64 20, ptr nonnull %2) #5
  br label %9

9:                                                ; preds = %9, %8
  %10 = phi i64 [ %18, %9 ], [ 0, %8 ]
  %11 = phi i64 [ %13, %9 ], [ %4, %8 ]
  %12 = freeze i64 %11
  %13 = udiv i64 %12, 10
  %14 = mul i64 %13, 10
  %15 = sub i64 %12, %14
  %16 = getelementptr inbounds [17 x i8], ptr @.str.4, i64 0, i64 %15
  %17 = load i8, ptr %16, align 1, !tbaa !5
  %18 = add nuw nsw i64 %10, 1
  %19 = sub nsw i64 19, %10
  %20 = getelementptr inbounds [20 x i8], ptr %2, i64 0, i64 %19
  store i8 %17, ptr %20, align 1, !tbaa !5
  %21 = icmp ugt i64 %11, 9
  br i1 %21, label %9, label %22, !llvm.loop !8

22:                                               ; preds = %9
  %23 = getelementptr inbounds i8, ptr %2, i64 20
  %24 = and i64 %18, 4294967295
  %25 = sub nsw i64 0, %24
  %26 = getelementptr inbounds i8, ptr %23, i64 %25
  %27 = call i64 @write(i32 noundef signext 1, ptr noundef nonnull %26, i64 noundef %24) #4
  call void @llvm.lifetime.end.p0(i64 20, ptr nonnull %2) #5
  ret void
}

; Function Attrs: nounwind
define dso_local void @print_fixed(i64 noundef %0, i32 noundef signext %1) local_unnamed_addr #0 {
  %3 = alloca [20 x i8], align 1
  %4 = alloca [20 x i8], align 1
  %5 = icmp slt i64 %0, 0
  %6 = tail call i64 @llvm.abs.i64(i64 %0, i1 false)
  %7 = icmp sgt i32 %1, 0
  br i1 %7, label %10, label %8

8:                                                ; preds = %10, %2
  %9 = phi i64 [ 1, %2 ], [ %13, %10 ]
  br i1 %5, label %16, label %19

10:                                               ; preds = %2, %10
  %11 = phi i32 [ %14, %10 ], [ 0, %2 ]
  %12 = phi i64 [ %13, %10 ], [ 1, %2 ]
  %13 = mul i64 %12, 10
  %14 = add nuw nsw i32 %11, 1
  %15 = icmp eq i32 %14, %1
  br i1 %15, label %8, label %10, !llvm.loop !10

16:                                               ; preds = %8
  %17 = tail call i64 @strlen(ptr noundef nonnull @.str) #4
  %18 = tail call i64 @write(i32 noundef signext 1, ptr noundef nonnull @.str, i64 noundef %17) #4
  br label %19

19:                                               ; preds = %16, %8
  %20 = freeze i64 %9
  %21 = udiv i64 %6, %20
  call void @llvm.lifetime.start.p0(i64 20, ptr nonnull %4) #5
  br label %22

22:                                               ; preds = %22, %19
  %23 = phi i64 [ %31, %22 ], [ 0, %19 ]
  %24 = phi i64 [ %26, %22 ], [ %21, %19 ]
  %25 = freeze i64 %24
  %26 = udiv i64 %25, 10
  %27 = mul i64 %26, 10
  %28 = sub i64 %25, %27
  %29 = getelementptr inbounds [17 x i8], ptr @.str.4, i64 0, i64 %28
  %30 = load i8, ptr %29, align 1, !tbaa !5
  %31 = add nuw nsw i64 %23, 1
  %32 = sub nsw i64 19, %23
  %33 = getelementptr inbounds [20 x i8], ptr %4, i64 0, i64 %32
  store i8 %30, ptr %33, align 1, !tbaa !5
  %34 = icmp ugt i64 %24, 9
  br i1 %34, label %22, label %35, !llvm.loop !8

35:                                               ; preds = %22
  %36 = getelementptr inbounds i8, ptr %4, i64 20
  %37 = and i64 %31, 4294967295
  %38 = sub nsw i64 0, %37
  %39 = getelementptr inbounds i8, ptr %36, i64 %38
  %40 = call i64 @write(i32 noundef signext 1, ptr noundef nonnull %39, i64 noundef %37) #4
  call void @llvm.lifetime.end.p0(i64 20, ptr nonnull %4) #5
  %41 = icmp eq i32 %1, 0
  br i1 %41, label %69, label %42

42:                                               ; preds = %35
  %43 = call i64 @strlen(ptr noundef nonnull @.str.1) #4
  %44 = call i64 @write(i32 noundef signext 1, ptr noundef nonnull @.str.1, i64 noundef %43) #4
  %45 = mul i64 %21, %20
  %46 = sub i64 %6, %45
  call void @llvm.lifetime.start.p0(i64 20, ptr nonnull %3) #5
  %47 = sext i32 %1 to i64
  br label %48

48:                                               ; preds = %48, %42
  %49 = phi i64 [ %57, %48 ], [ 0, %42 ]
  %50 = phi i64 [ %52, %48 ], [ %46, %42 ]
  %51 = freeze i64 %50
  %52 = udiv i64 %51, 10
  %53 = mul i64 %52, 10
  %54 = sub i64 %51, %53
  %55 = getelementptr inbounds [17 x i8], ptr @.str.4, i64 0, i64 %54
  %56 = load i8, ptr %55, align 1, !tbaa !5
  %57 = add nuw nsw i64 %49, 1
  %58 = sub nsw i64 19, %49
  %59 = getelementptr inbounds [20 x i8], ptr %3, i64 0, i64 %58
  store i8 %56, ptr %59, align 1, !tbaa !5
  %60 = icmp ugt i64 %50, 9
  %61 = icmp slt i64 %57, %47
  %62 = select i1 %60, i1 true, i1 %61
  br i1 %62, label %48, label %63, !llvm.loop !8

63:                                               ; preds = %48
  %64 = getelementptr inbounds i8, ptr %3, i64 20
  %65 = and i64 %57, 4294967295
  %66 = sub nsw i64 0, %65
  %67 = getelementptr inbounds i8, ptr %64, i64 %66
  %68 = call i64 @write(i32 noundef signext 1, ptr noundef nonnull %67, i64 noundef %65) #4
  call void @llvm.lifetime.end.p0(i64 20, ptr nonnull %3) #5
  br label %69

69:                                               ; preds = %35, %63
  ret void
}

; Function Attrs: mustprogress nocallback nofree nosync nounwind willreturn memory(argmem: readwrite)
declare void @llvm.lifetime.start.p0(i64 immarg, ptr nocapture) #2

; Function Attrs: mustprogress nocallback nofree nosync nounwind willreturn memory(argmem: readwrite)
declare void @llvm.lifetime.end.p0(i64 immarg, ptr nocapture) #2

; Function Attrs: nounwind
define dso_local void @report(ptr noundef %0, i64 noundef %1) local_unnamed_addr #0 {
  %3 = alloca [20 x i8], align 1
  %4 = tail call i64 @strlen(ptr noundef %0) #4
  %5 = tail call i64 @write(i32 noundef signext 1, ptr noundef %0, i64 noundef %4) #4
  %6 = tail call i64 @strlen(ptr noundef nonnull @.str.2) #4
  %7 = tail call i64 @write(i32 noundef signext 1, ptr noundef nonnull @.str.2, i64 noundef %6) #4
  %8 = icmp slt i64 %1, 0
  %9 = tail call i64 @llvm.abs.i64(i64 %1, i1 false)
  br i1 %8, label %10, label %13

10:                                               ; preds = %2
  %11 = tail call i64 @strlen(ptr noundef nonnull @.str) #4
  %12 = tail call i64 @write(i32 noundef signext 1, ptr noundef nonnull @.str, i64 noundef %11) #4
  br label %13

13:                                               ; preds = %10, %2
  call void @llvm.lifetime.start.p0(i64 20, ptr nonnull %3) #5
  br label %14

14:                                               ; preds = %14, %13
  %15 = phi i64 [ %23, %14 ], [ 0, %13 ]
  %16 = phi i64 [ %18, %14 ], [ %9, %13 ]
  %17 = freeze i64 %16
  %18 = udiv i64 %17, 10
  %19 = mul i64 %18, 10
  %20 = sub i64 %17, %19
  %21 = getelementptr inbounds [17 x i8], ptr @.str.4, i64 0, i64 %20
  %22 = load i8, ptr %21, align 1, !tbaa !5
  %23 = add nuw nsw i64 %15, 1
  %24 = sub nsw i64 19, %15
  %25 = getelementptr inbounds [20 x i8], ptr %3, i64 0, i64 %24
  store i8 %22, ptr %25, align 1, !tbaa !5
  %26 = icmp ugt i64 %16, 9
  br i1 %26, label %14, label %27, !llvm.loop !8

27:                                               ; preds = %14
  %28 = getelementptr inbounds i8, ptr %3, i64 20
  %29 = and i64 %23, 4294967295
  %30 = sub nsw i64 0, %29
  %31 = getelementptr inbounds i8, ptr %28, i64 %30
  %32 = call i64 @write(i32 noundef signext 1, ptr noundef nonnull %31, i64 noundef %29) #4
  call void @llvm.lifetime.end.p0(i64 20, ptr nonnull %3) #5
  %33 = call i64 @strlen(ptr noundef nonnull @.str.3) #4
  %34 = call i64 @write(i32 noundef signext 1, ptr noundef nonnull @.str.3, i64 noundef %33) #4
  ret void
}

; Function Attrs: nounwind
define dso_local void @report_hex(ptr noundef %0, i64 noundef %1) local_unnamed_addr #0 {
  %3 = alloca [20 x i8], align 1
  %4 = tail call i64 @strlen(ptr noundef %0) #4
  %5 = tail call i64 @write(i32 noundef signext 1, ptr noundef %0, i64 noundef %4) #4
  %6 = tail call i64 @strlen(ptr noundef nonnull @.str.2) #4
  %7 = tail call i64 @write(i32 noundef signext 1, ptr noundef nonnull @.str.2, i64 noundef %6) #4
  call void @llvm.lifetime.start.p0(i64 20, ptr nonnull %3) #5
  br label %8

8:                                                ; preds = %8, %2
  %9 = phi i64 [ %14, %8 ], [ 0, %2 ]
  %10 = phi i64 [ %17, %8 ], [ %1, %2 ]
  %11 = and i64 %10, 15
  %12 = getelementptr inbounds [17 x i8], ptr @.str.4, i64 0, i64 %11
  %13 = load i8, ptr %12, align 1, !tbaa !5
  %14 = add nuw nsw i64 %9, 1
  %15 = sub nsw i64 19, %9
  %16 = getelementptr inbounds [20 x i8], ptr %3, i64 0, i64 %15
  store i8 %13, ptr %16, align 1, !tbaa !5
  %17 = lshr i64 %10, 4
  %18 = icmp ugt i64 %10, 15
  %19 = icmp ult i64 %9, 15
  %20 = or i1 %19, %18
  br i1 %20, label %8, label %21, !llvm.loop !8

21:                                               ; preds = %8
  %22 = getelementptr inbounds i8, ptr %3, i64 20
  %23 = and i64 %14, 4294967295
  %24 = sub nsw i64 0, %23
  %25 = getelementptr inbounds i8, ptr %22, i64 %24
  %26 = call i64 @write(i32 noundef signext 1, ptr noundef nonnull %25, i64 noundef %23) #4
  call void @llvm.lifetime.end.p0(i64 20, ptr nonnull %3) #5
  %27 = call i64 @strlen(ptr noundef nonnull @.str.3) #4
  %28 = call i64 @write(i32 noundef signext 1, ptr noundef nonnull @.str.3, i64 noundef %27) #4
  ret void
}

; Function Attrs: nocallback nofree nosync nounwind speculatable willreturn memory(none)
declare i64 @llvm.abs.i64(i64, i1 immarg) #3

attributes #0 = { nounwind "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #1 = { "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #2 = { mustprogress nocallback nofree nosync nounwind willreturn memory(argmem: readwrite) }
attributes #3 = { nocallback nofree nosync nounwind speculatable willreturn memory(none) }
attributes #4 = { nobuiltin nounwind "no-builtins" }
attributes #5 = { nounwind }

!llvm.module.flags = !{!0, !1, !2, !4}

!0 = !{i32 1, !"wchar_size", i32 4}
!1 = !{i32 1, !"target-abi", !"lp64d"}
!2 = !{i32 6, !"riscv-isa", !3}
!3 = !{!"rv64i2p1_m2p0_a2p1_f2p2_d2p2_c2p0_zicsr2p0_zifencei2p0_zmmul1p0"}
!4 = !{i32 8, !"SmallDataLimit", i32 8}
!5 = !{!6, !6, i64 0}
!6 = !{!"omnipotent char", !7, i64 0}
!7 = !{!"Simple C/C++ TBAA"}
!8 = distinct !{!8, !9}
!9 = !{!"llvm.loop.mustprogress"}
!10 = distinct !{!10, !9}
