; ModuleID = 'livermore/loop17/loop17.c'
source_filename = "livermore/loop17/loop17.c"
target datalayout = "e-m:e-p:64:64-i64:64-i128:128-n32:64-S128"
target triple = "riscv64-unknown-unknown-elf"

@gain = dso_local local_unnamed_addr global [101 x double] zeroinitializer, align 8
@source = dso_local local_unnamed_addr global [101 x double] zeroinitializer, align 8
@side = dso_local local_unnamed_addr global [101 x double] zeroinitializer, align 8
@edge = dso_local local_unnamed_addr global [101 x double] zeroinitializer, align 8
@step_gain = dso_local local_unnamed_addr global [101 x double] zeroinitializer, align 8
@step_source = dso_local local_unnamed_addr global [101 x double] zeroinitializer, align 8
@centre = dso_local local_unnamed_addr global [101 x double] zeroinitializer, align 8
@.str = private unnamed_addr constant [29 x i8] c"a step follows its own model\00", align 1
@.str.1 = private unnamed_addr constant [39 x i8] c"a smooth cell is the mean of its edges\00", align 1
@.str.2 = private unnamed_addr constant [21 x i8] c"both models are used\00", align 1
@.str.3 = private unnamed_addr constant [7 x i8] c"centre\00", align 1
@.str.4 = private unnamed_addr constant [5 x i8] c"side\00", align 1
@passes_done = internal global i64 0, align 8

; Function Attrs: nofree noinline norecurse nosync nounwind memory(readwrite, argmem: none, inaccessiblemem: none)
define dso_local void @kernel(i64 noundef %0) local_unnamed_addr #0 {
  %2 = icmp sgt i64 %0, 1
  br i1 %2, label %4, label %3

3:                                                ; preds = %33, %1
  ret void

4:                                                ; preds = %1, %33
  %5 = phi i64 [ %8, %33 ], [ %0, %1 ]
  %6 = phi double [ %36, %33 ], [ 0x3FD5555555555555, %1 ]
  %7 = phi double [ %36, %33 ], [ 0x3FD578E97C3F5FE6, %1 ]
  %8 = add nsw i64 %5, -1
  %9 = getelementptr inbounds [101 x double], ptr @gain, i64 0, i64 %8
  %10 = load double, ptr %9, align 8, !tbaa !5
  %11 = fmul double %6, %10
  %12 = getelementptr inbounds [101 x double], ptr @source, i64 0, i64 %8
  %13 = load double, ptr %12, align 8, !tbaa !5
  %14 = fadd double %11, %13
  %15 = getelementptr inbounds [101 x double], ptr @side, i64 0, i64 %8
  %16 = load double, ptr %15, align 8, !tbaa !5
  %17 = fmul double %14, 0x3FFAAAAAAAAAAAAB
  %18 = getelementptr inbounds [101 x double], ptr @edge, i64 0, i64 %8
  store double %7, ptr %18, align 8, !tbaa !5
  %19 = fcmp ogt double %6, %17
  %20 = fcmp ogt double %16, %17
  %21 = select i1 %19, i1 true, i1 %20
  br i1 %21, label %22, label %29

22:                                               ; preds = %4
  %23 = getelementptr inbounds [101 x double], ptr @step_gain, i64 0, i64 %8
  %24 = load double, ptr %23, align 8, !tbaa !5
  %25 = fmul double %6, %24
  %26 = getelementptr inbounds [101 x double], ptr @step_source, i64 0, i64 %8
  %27 = load double, ptr %26, align 8, !tbaa !5
  %28 = fadd double %25, %27
  br label %33

29:                                               ; preds = %4
  %30 = fadd double %14, %14
  %31 = fsub double %30, %6
  %32 = fsub double %30, %16
  br label %33

33:                                               ; preds = %29, %22
  %34 = phi double [ %28, %22 ], [ %32, %29 ]
  %35 = phi double [ %28, %22 ], [ %14, %29 ]
  %36 = phi double [ %28, %22 ], [ %31, %29 ]
  store double %34, ptr %15, align 8
  %37 = getelementptr inbounds [101 x double], ptr @centre, i64 0, i64 %8
  store double %35, ptr %37, align 8
  %38 = icmp ugt i64 %5, 2
  br i1 %38, label %4, label %3, !llvm.loop !9
}

; Function Attrs: nounwind
define dso_local noundef signext i32 @main() local_unnamed_addr #1 {
  br label %1

1:                                                ; preds = %1, %0
  %2 = phi i64 [ 0, %0 ], [ %17, %1 ]
  %3 = phi i64 [ 2298681937012504955, %0 ], [ %9, %1 ]
  %4 = lshr i64 %3, 12
  %5 = xor i64 %4, %3
  %6 = shl i64 %5, 25
  %7 = xor i64 %6, %5
  %8 = lshr i64 %7, 27
  %9 = xor i64 %8, %7
  %10 = mul i64 %9, 2685821657736338717
  %11 = lshr i64 %10, 11
  %12 = uitofp nneg i64 %11 to double
  %13 = fmul double %12, 0x3CA0000000000000
  %14 = fmul double %13, 5.000000e-01
  %15 = fadd double %14, 0.000000e+00
  %16 = getelementptr inbounds double, ptr @gain, i64 %2
  store double %15, ptr %16, align 8, !tbaa !5
  %17 = add nuw nsw i64 %2, 1
  %18 = icmp eq i64 %17, 101
  br i1 %18, label %19, label %1, !llvm.loop !11

19:                                               ; preds = %1, %19
  %20 = phi i64 [ %34, %19 ], [ 0, %1 ]
  %21 = phi i64 [ %27, %19 ], [ 1274247655960599824, %1 ]
  %22 = lshr i64 %21, 12
  %23 = xor i64 %22, %21
  %24 = shl i64 %23, 25
  %25 = xor i64 %24, %23
  %26 = lshr i64 %25, 27
  %27 = xor i64 %26, %25
  %28 = mul i64 %27, 2685821657736338717
  %29 = lshr i64 %28, 11
  %30 = uitofp nneg i64 %29 to double
  %31 = fmul double %30, 0x3CA0000000000000
  %32 = fadd double %31, 0.000000e+00
  %33 = getelementptr inbounds double, ptr @source, i64 %20
  store double %32, ptr %33, align 8, !tbaa !5
  %34 = add nuw nsw i64 %20, 1
  %35 = icmp eq i64 %34, 101
  br i1 %35, label %36, label %19, !llvm.loop !11

36:                                               ; preds = %19, %36
  %37 = phi i64 [ %52, %36 ], [ 0, %19 ]
  %38 = phi i64 [ %44, %36 ], [ -3958496754773378079, %19 ]
  %39 = lshr i64 %38, 12
  %40 = xor i64 %39, %38
  %41 = shl i64 %40, 25
  %42 = xor i64 %41, %40
  %43 = lshr i64 %42, 27
  %44 = xor i64 %43, %42
  %45 = mul i64 %44, 2685821657736338717
  %46 = lshr i64 %45, 11
  %47 = uitofp nneg i64 %46 to double
  %48 = fmul double %47, 0x3CA0000000000000
  %49 = fmul double %48, 5.000000e-01
  %50 = fadd double %49, 0.000000e+00
  %51 = getelementptr inbounds double, ptr @step_gain, i64 %37
  store double %50, ptr %51, align 8, !tbaa !5
  %52 = add nuw nsw i64 %37, 1
  %53 = icmp eq i64 %52, 101
  br i1 %53, label %54, label %36, !llvm.loop !11

54:                                               ; preds = %36, %54
  %55 = phi i64 [ %69, %54 ], [ 0, %36 ]
  %56 = phi i64 [ %62, %54 ], [ -2835949212483273094, %36 ]
  %57 = lshr i64 %56, 12
  %58 = xor i64 %57, %56
  %59 = shl i64 %58, 25
  %60 = xor i64 %59, %58
  %61 = lshr i64 %60, 27
  %62 = xor i64 %61, %60
  %63 = mul i64 %62, 2685821657736338717
  %64 = lshr i64 %63, 11
  %65 = uitofp nneg i64 %64 to double
  %66 = fmul double %65, 0x3CA0000000000000
  %67 = fadd double %66, 0.000000e+00
  %68 = getelementptr inbounds double, ptr @step_source, i64 %55
  store double %67, ptr %68, align 8, !tbaa !5
  %69 = add nuw nsw i64 %55, 1
  %70 = icmp eq i64 %69, 101
  br i1 %70, label %71, label %54, !llvm.loop !11

71:                                               ; preds = %54, %71
  %72 = phi i64 [ %86, %71 ], [ 0, %54 ]
  %73 = phi i64 [ %79, %71 ], [ 5283000998914540831, %54 ]
  %74 = lshr i64 %73, 12
  %75 = xor i64 %74, %73
  %76 = shl i64 %75, 25
  %77 = xor i64 %76, %75
  %78 = lshr i64 %77, 27
  %79 = xor i64 %78, %77
  %80 = mul i64 %79, 2685821657736338717
  %81 = lshr i64 %80, 11
  %82 = uitofp nneg i64 %81 to double
  %83 = fmul double %82, 0x3CA0000000000000
  %84 = fadd double %83, 0.000000e+00
  %85 = getelementptr inbounds double, ptr @side, i64 %72
  store double %84, ptr %85, align 8, !tbaa !5
  %86 = add nuw nsw i64 %72, 1
  %87 = icmp eq i64 %86, 101
  br i1 %87, label %88, label %71, !llvm.loop !11

88:                                               ; preds = %71
  tail call void @begin_work() #5
  br label %89

89:                                               ; preds = %89, %88
  %90 = phi i64 [ 1, %88 ], [ %91, %89 ]
  tail call void @kernel(i64 noundef 101) #6
  store volatile i64 %90, ptr @passes_done, align 8, !tbaa !12
  %91 = add nuw nsw i64 %90, 1
  %92 = icmp eq i64 %91, 1101
  br i1 %92, label %121, label %89, !llvm.loop !14

93:                                               ; preds = %158
  %94 = add nsw i64 %131, -11
  %95 = icmp ult i64 %94, 80
  br i1 %95, label %97, label %96

96:                                               ; preds = %93
  tail call void @fail(ptr noundef nonnull @.str.2) #7
  unreachable

97:                                               ; preds = %93, %97
  %98 = phi i64 [ %105, %97 ], [ -3750763034362895579, %93 ]
  %99 = phi i64 [ %106, %97 ], [ 0, %93 ]
  %100 = getelementptr inbounds double, ptr @centre, i64 %99
  %101 = load i64, ptr %100, align 8, !tbaa !5
  %102 = xor i64 %101, %98
  %103 = mul i64 %102, 1099511628211
  %104 = lshr i64 %103, 32
  %105 = xor i64 %104, %103
  %106 = add nuw nsw i64 %99, 1
  %107 = icmp eq i64 %106, 101
  br i1 %107, label %108, label %97, !llvm.loop !15

108:                                              ; preds = %97
  tail call void @report_hex(ptr noundef nonnull @.str.3, i64 noundef %105) #5
  br label %109

109:                                              ; preds = %109, %108
  %110 = phi i64 [ -3750763034362895579, %108 ], [ %117, %109 ]
  %111 = phi i64 [ 0, %108 ], [ %118, %109 ]
  %112 = getelementptr inbounds double, ptr @side, i64 %111
  %113 = load i64, ptr %112, align 8, !tbaa !5
  %114 = xor i64 %113, %110
  %115 = mul i64 %114, 1099511628211
  %116 = lshr i64 %115, 32
  %117 = xor i64 %116, %115
  %118 = add nuw nsw i64 %111, 1
  %119 = icmp eq i64 %118, 101
  br i1 %119, label %120, label %109, !llvm.loop !15

120:                                              ; preds = %109
  tail call void @report_hex(ptr noundef nonnull @.str.4, i64 noundef %117) #5
  ret i32 0

121:                                              ; preds = %89, %158
  %122 = phi i64 [ %131, %158 ], [ 0, %89 ]
  %123 = phi i64 [ %126, %158 ], [ 99, %89 ]
  %124 = getelementptr inbounds [101 x double], ptr @centre, i64 0, i64 %123
  %125 = load double, ptr %124, align 8, !tbaa !5
  %126 = add nsw i64 %123, -1
  %127 = getelementptr inbounds [101 x double], ptr @edge, i64 0, i64 %126
  %128 = load double, ptr %127, align 8, !tbaa !5
  %129 = fcmp oeq double %125, %128
  %130 = zext i1 %129 to i64
  %131 = add nuw nsw i64 %122, %130
  %132 = getelementptr inbounds [101 x double], ptr @edge, i64 0, i64 %123
  %133 = load double, ptr %132, align 8, !tbaa !5
  br i1 %129, label %134, label %148

134:                                              ; preds = %121
  %135 = getelementptr inbounds [101 x double], ptr @step_gain, i64 0, i64 %123
  %136 = load double, ptr %135, align 8, !tbaa !5
  %137 = fmul double %133, %136
  %138 = getelementptr inbounds [101 x double], ptr @step_source, i64 0, i64 %123
  %139 = load double, ptr %138, align 8, !tbaa !5
  %140 = fadd double %137, %139
  %141 = fsub double %125, %140
  %142 = tail call noundef double @llvm.fabs.f64(double %141)
  %143 = tail call noundef double @llvm.fabs.f64(double %140)
  %144 = fadd double %143, 1.000000e+00
  %145 = fmul double %144, 1.000000e-09
  %146 = fcmp ugt double %142, %145
  br i1 %146, label %147, label %158

147:                                              ; preds = %134
  tail call void @fail(ptr noundef nonnull @.str) #7
  unreachable

148:                                              ; preds = %121
  %149 = fadd double %128, %133
  %150 = fmul double %149, 5.000000e-01
  %151 = fsub double %125, %150
  %152 = tail call noundef double @llvm.fabs.f64(double %151)
  %153 = tail call noundef double @llvm.fabs.f64(double %150)
  %154 = fadd double %153, 1.000000e+00
  %155 = fmul double %154, 1.000000e-09
  %156 = fcmp ugt double %152, %155
  br i1 %156, label %157, label %158

157:                                              ; preds = %148
  tail call void @fail(ptr noundef nonnull @.str.1) #7
  unreachable

158:                                              ; preds = %148, %134
  %159 = icmp ugt i64 %123, 2
  br i1 %159, label %121, label %93, !llvm.loop !16
}

declare dso_local void @begin_work() local_unnamed_addr #2

; Function Attrs: mustprogress nocallback nofree nosync nounwind speculatable willreturn memory(none)
declare double @llvm.fabs.f64(double) #3

; Function Attrs: noreturn
declare dso_local void @fail(ptr noundef) local_unnamed_addr #4

declare dso_local void @report_hex(ptr noundef, i64 noundef) local_unnamed_addr #2

attributes #0 = { nofree noinline norecurse nosync nounwind memory(readwrite, argmem: none, inaccessiblemem: none) "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #1 = { nounwind "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #2 = { "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #3 = { mustprogress nocallback nofree nosync nounwind speculatable willreturn memory(none) }
attributes #4 = { noreturn "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #5 = { nobuiltin nounwind "no-builtins" }
attributes #6 = { nobuiltin "no-builtins" }
attributes #7 = { nobuiltin noreturn nounwind "no-builtins" }

!llvm.module.flags = !{!0, !1, !2, !4}

!0 = !{i32 1, !"wchar_size", i32 4}
!1 = !{i32 1, !"target-abi", !"lp64d"}
!2 = !{i32 6, !"riscv-isa", !3}
!3 = !{!"rv64i2p1_m2p0_a2p1_f2p2_d2p2_c2p0_zicsr2p0_zifencei2p0_zmmul1p0"}
!4 = !{i32 8, !"SmallDataLimit", i32 8}
!5 = !{!6, !6, i64 0}
!6 = !{!"double", !7, i64 0}
!7 = !{!"omnipotent char", !8, i64 0}
!8 = !{!"Simple C/C++ TBAA"}
!9 = distinct !{!9, !10}
!10 = !{!"llvm.loop.mustprogress"}
!11 = distinct !{!11, !10}
!12 = !{!13, !13, i64 0}
!13 = !{!"long", !7, i64 0}
!14 = distinct !{!14, !10}
!15 = distinct !{!15, !10}
!16 = distinct !{!16, !10}
