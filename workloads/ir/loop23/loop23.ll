; ModuleID = 'livermore/loop23/loop23.c'
source_filename = "livermore/loop23/loop23.c"
target datalayout = "e-m:e-p:64:64-i64:64-i128:128-n32:64-S128"
target triple = "riscv64-unknown-unknown-elf"

@a = dso_local local_unnamed_addr global [7 x [101 x double]] zeroinitializer, align 8
@north = dso_local local_unnamed_addr global [7 x [101 x double]] zeroinitializer, align 8
@south = dso_local local_unnamed_addr global [7 x [101 x double]] zeroinitializer, align 8
@east = dso_local local_unnamed_addr global [7 x [101 x double]] zeroinitializer, align 8
@west = dso_local local_unnamed_addr global [7 x [101 x double]] zeroinitializer, align 8
@source = dso_local local_unnamed_addr global [7 x [101 x double]] zeroinitializer, align 8
@.str = private unnamed_addr constant [26 x i8] c"the sweeps have converged\00", align 1
@.str.1 = private unnamed_addr constant [2 x i8] c"a\00", align 1
@passes_done = internal global i64 0, align 8

; Function Attrs: nofree noinline norecurse nosync nounwind memory(readwrite, argmem: none, inaccessiblemem: none)
define dso_local void @kernel(i64 noundef %0) local_unnamed_addr #0 {
  %2 = icmp sgt i64 %0, 1
  br label %3

3:                                                ; preds = %1, %13
  %4 = phi i64 [ 1, %1 ], [ %5, %13 ]
  %5 = add nuw nsw i64 %4, 1
  br i1 %2, label %6, label %13

6:                                                ; preds = %3
  %7 = add nsw i64 %4, -1
  %8 = getelementptr inbounds [7 x [101 x double]], ptr @a, i64 0, i64 %4, i64 0
  %9 = load double, ptr %8, align 8, !tbaa !5
  %10 = getelementptr inbounds [7 x [101 x double]], ptr @a, i64 0, i64 %4, i64 1
  %11 = load double, ptr %10, align 8, !tbaa !5
  br label %15

12:                                               ; preds = %13
  ret void

13:                                               ; preds = %15, %3
  %14 = icmp eq i64 %5, 6
  br i1 %14, label %12, label %3, !llvm.loop !9

15:                                               ; preds = %6, %15
  %16 = phi double [ %11, %6 ], [ %32, %15 ]
  %17 = phi double [ %9, %6 ], [ %47, %15 ]
  %18 = phi i64 [ 1, %6 ], [ %30, %15 ]
  %19 = getelementptr inbounds [7 x [101 x double]], ptr @a, i64 0, i64 %5, i64 %18
  %20 = load double, ptr %19, align 8, !tbaa !5
  %21 = getelementptr inbounds [7 x [101 x double]], ptr @north, i64 0, i64 %4, i64 %18
  %22 = load double, ptr %21, align 8, !tbaa !5
  %23 = fmul double %20, %22
  %24 = getelementptr inbounds [7 x [101 x double]], ptr @a, i64 0, i64 %7, i64 %18
  %25 = load double, ptr %24, align 8, !tbaa !5
  %26 = getelementptr inbounds [7 x [101 x double]], ptr @south, i64 0, i64 %4, i64 %18
  %27 = load double, ptr %26, align 8, !tbaa !5
  %28 = fmul double %25, %27
  %29 = fadd double %23, %28
  %30 = add nuw nsw i64 %18, 1
  %31 = getelementptr inbounds [7 x [101 x double]], ptr @a, i64 0, i64 %4, i64 %30
  %32 = load double, ptr %31, align 8, !tbaa !5
  %33 = getelementptr inbounds [7 x [101 x double]], ptr @east, i64 0, i64 %4, i64 %18
  %34 = load double, ptr %33, align 8, !tbaa !5
  %35 = fmul double %32, %34
  %36 = fadd double %29, %35
  %37 = getelementptr inbounds [7 x [101 x double]], ptr @west, i64 0, i64 %4, i64 %18
  %38 = load double, ptr %37, align 8, !tbaa !5
  %39 = fmul double %17, %38
  %40 = fadd double %36, %39
  %41 = getelementptr inbounds [7 x [101 x double]], ptr @source, i64 0, i64 %4, i64 %18
  %42 = load double, ptr %41, align 8, !tbaa !5
  %43 = fadd double %42, %40
  %44 = getelementptr inbounds [7 x [101 x double]], ptr @a, i64 0, i64 %4, i64 %18
  %45 = fsub double %43, %16
  %46 = fmul double %45, 1.750000e-01
  %47 = fadd double %16, %46
  store double %47, ptr %44, align 8, !tbaa !5
  %48 = icmp eq i64 %30, %0
  br i1 %48, label %13, label %15, !llvm.loop !11
}

; Function Attrs: nounwind
define dso_local noundef signext i32 @main() local_unnamed_addr #1 {
  br label %1

1:                                                ; preds = %1, %0
  %2 = phi i64 [ 0, %0 ], [ %16, %1 ]
  %3 = phi i64 [ -3084005441886510599, %0 ], [ %9, %1 ]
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
  %14 = fadd double %13, 0.000000e+00
  %15 = getelementptr inbounds double, ptr @a, i64 %2
  store double %14, ptr %15, align 8, !tbaa !5
  %16 = add nuw nsw i64 %2, 1
  %17 = icmp eq i64 %16, 707
  br i1 %17, label %18, label %1, !llvm.loop !12

18:                                               ; preds = %1, %18
  %19 = phi i64 [ %34, %18 ], [ 0, %1 ]
  %20 = phi i64 [ %26, %18 ], [ %9, %1 ]
  %21 = lshr i64 %20, 12
  %22 = xor i64 %21, %20
  %23 = shl i64 %22, 25
  %24 = xor i64 %23, %22
  %25 = lshr i64 %24, 27
  %26 = xor i64 %25, %24
  %27 = mul i64 %26, 2685821657736338717
  %28 = lshr i64 %27, 11
  %29 = uitofp nneg i64 %28 to double
  %30 = fmul double %29, 0x3CA0000000000000
  %31 = fmul double %30, 1.500000e-01
  %32 = fadd double %31, 0.000000e+00
  %33 = getelementptr inbounds double, ptr @north, i64 %19
  store double %32, ptr %33, align 8, !tbaa !5
  %34 = add nuw nsw i64 %19, 1
  %35 = icmp eq i64 %34, 707
  br i1 %35, label %36, label %18, !llvm.loop !12

36:                                               ; preds = %18, %36
  %37 = phi i64 [ %52, %36 ], [ 0, %18 ]
  %38 = phi i64 [ %44, %36 ], [ %26, %18 ]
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
  %49 = fmul double %48, 1.500000e-01
  %50 = fadd double %49, 0.000000e+00
  %51 = getelementptr inbounds double, ptr @south, i64 %37
  store double %50, ptr %51, align 8, !tbaa !5
  %52 = add nuw nsw i64 %37, 1
  %53 = icmp eq i64 %52, 707
  br i1 %53, label %54, label %36, !llvm.loop !12

54:                                               ; preds = %36, %54
  %55 = phi i64 [ %70, %54 ], [ 0, %36 ]
  %56 = phi i64 [ %62, %54 ], [ %44, %36 ]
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
  %67 = fmul double %66, 1.500000e-01
  %68 = fadd double %67, 0.000000e+00
  %69 = getelementptr inbounds double, ptr @east, i64 %55
  store double %68, ptr %69, align 8, !tbaa !5
  %70 = add nuw nsw i64 %55, 1
  %71 = icmp eq i64 %70, 707
  br i1 %71, label %72, label %54, !llvm.loop !12

72:                                               ; preds = %54, %72
  %73 = phi i64 [ %88, %72 ], [ 0, %54 ]
  %74 = phi i64 [ %80, %72 ], [ %62, %54 ]
  %75 = lshr i64 %74, 12
  %76 = xor i64 %75, %74
  %77 = shl i64 %76, 25
  %78 = xor i64 %77, %76
  %79 = lshr i64 %78, 27
  %80 = xor i64 %79, %78
  %81 = mul i64 %80, 2685821657736338717
  %82 = lshr i64 %81, 11
  %83 = uitofp nneg i64 %82 to double
  %84 = fmul double %83, 0x3CA0000000000000
  %85 = fmul double %84, 1.500000e-01
  %86 = fadd double %85, 0.000000e+00
  %87 = getelementptr inbounds double, ptr @west, i64 %73
  store double %86, ptr %87, align 8, !tbaa !5
  %88 = add nuw nsw i64 %73, 1
  %89 = icmp eq i64 %88, 707
  br i1 %89, label %90, label %72, !llvm.loop !12

90:                                               ; preds = %72, %90
  %91 = phi i64 [ %105, %90 ], [ 0, %72 ]
  %92 = phi i64 [ %98, %90 ], [ %80, %72 ]
  %93 = lshr i64 %92, 12
  %94 = xor i64 %93, %92
  %95 = shl i64 %94, 25
  %96 = xor i64 %95, %94
  %97 = lshr i64 %96, 27
  %98 = xor i64 %97, %96
  %99 = mul i64 %98, 2685821657736338717
  %100 = lshr i64 %99, 11
  %101 = uitofp nneg i64 %100 to double
  %102 = fmul double %101, 0x3CA0000000000000
  %103 = fadd double %102, 0.000000e+00
  %104 = getelementptr inbounds double, ptr @source, i64 %91
  store double %103, ptr %104, align 8, !tbaa !5
  %105 = add nuw nsw i64 %91, 1
  %106 = icmp eq i64 %105, 707
  br i1 %106, label %107, label %90, !llvm.loop !12

107:                                              ; preds = %90
  tail call void @begin_work() #5
  br label %108

108:                                              ; preds = %108, %107
  %109 = phi i64 [ 1, %107 ], [ %110, %108 ]
  tail call void @kernel(i64 noundef 100) #6
  store volatile i64 %109, ptr @passes_done, align 8, !tbaa !13
  %110 = add nuw nsw i64 %109, 1
  %111 = icmp eq i64 %110, 201
  br i1 %111, label %112, label %108, !llvm.loop !15

112:                                              ; preds = %108, %131
  %113 = phi i64 [ %114, %131 ], [ 1, %108 ]
  %114 = add nuw nsw i64 %113, 1
  %115 = add nsw i64 %113, -1
  br label %128

116:                                              ; preds = %131, %116
  %117 = phi i64 [ %124, %116 ], [ -3750763034362895579, %131 ]
  %118 = phi i64 [ %125, %116 ], [ 0, %131 ]
  %119 = getelementptr inbounds double, ptr @a, i64 %118
  %120 = load i64, ptr %119, align 8, !tbaa !5
  %121 = xor i64 %120, %117
  %122 = mul i64 %121, 1099511628211
  %123 = lshr i64 %122, 32
  %124 = xor i64 %123, %122
  %125 = add nuw nsw i64 %118, 1
  %126 = icmp eq i64 %125, 707
  br i1 %126, label %127, label %116, !llvm.loop !16

127:                                              ; preds = %116
  tail call void @report_hex(ptr noundef nonnull @.str.1, i64 noundef %124) #5
  ret i32 0

128:                                              ; preds = %112, %133
  %129 = phi i64 [ %147, %133 ], [ 1, %112 ]
  %130 = icmp eq i64 %129, 100
  br i1 %130, label %131, label %133

131:                                              ; preds = %128
  %132 = icmp eq i64 %114, 6
  br i1 %132, label %116, label %112, !llvm.loop !17

133:                                              ; preds = %128
  %134 = getelementptr inbounds [7 x [101 x double]], ptr @a, i64 0, i64 %113, i64 %129
  %135 = load double, ptr %134, align 8, !tbaa !5
  %136 = getelementptr inbounds [7 x [101 x double]], ptr @a, i64 0, i64 %114, i64 %129
  %137 = load double, ptr %136, align 8, !tbaa !5
  %138 = getelementptr inbounds [7 x [101 x double]], ptr @north, i64 0, i64 %113, i64 %129
  %139 = load double, ptr %138, align 8, !tbaa !5
  %140 = fmul double %137, %139
  %141 = getelementptr inbounds [7 x [101 x double]], ptr @a, i64 0, i64 %115, i64 %129
  %142 = load double, ptr %141, align 8, !tbaa !5
  %143 = getelementptr inbounds [7 x [101 x double]], ptr @south, i64 0, i64 %113, i64 %129
  %144 = load double, ptr %143, align 8, !tbaa !5
  %145 = fmul double %142, %144
  %146 = fadd double %140, %145
  %147 = add nuw nsw i64 %129, 1
  %148 = getelementptr inbounds [7 x [101 x double]], ptr @a, i64 0, i64 %113, i64 %147
  %149 = load double, ptr %148, align 8, !tbaa !5
  %150 = getelementptr inbounds [7 x [101 x double]], ptr @east, i64 0, i64 %113, i64 %129
  %151 = load double, ptr %150, align 8, !tbaa !5
  %152 = fmul double %149, %151
  %153 = fadd double %146, %152
  %154 = add nsw i64 %129, -1
  %155 = getelementptr inbounds [7 x [101 x double]], ptr @a, i64 0, i64 %113, i64 %154
  %156 = load double, ptr %155, align 8, !tbaa !5
  %157 = getelementptr inbounds [7 x [101 x double]], ptr @west, i64 0, i64 %113, i64 %129
  %158 = load double, ptr %157, align 8, !tbaa !5
  %159 = fmul double %156, %158
  %160 = fadd double %153, %159
  %161 = getelementptr inbounds [7 x [101 x double]], ptr @source, i64 0, i64 %113, i64 %129
  %162 = load double, ptr %161, align 8, !tbaa !5
  %163 = fadd double %162, %160
  %164 = fsub double %135, %163
  %165 = tail call noundef double @llvm.fabs.f64(double %164)
  %166 = tail call noundef double @llvm.fabs.f64(double %163)
  %167 = fadd double %166, 1.000000e+00
  %168 = fmul double %167, 1.000000e-09
  %169 = fcmp ugt double %165, %168
  br i1 %169, label %170, label %128, !llvm.loop !18

170:                                              ; preds = %133
  tail call void @fail(ptr noundef nonnull @.str) #7
  unreachable
}

declare dso_local void @begin_work() local_unnamed_addr #2

; Function Attrs: noreturn
declare dso_local void @fail(ptr noundef) local_unnamed_addr #3

; Function Attrs: mustprogress nocallback nofree nosync nounwind speculatable willreturn memory(none)
declare double @llvm.fabs.f64(double) #4

declare dso_local void @report_hex(ptr noundef, i64 noundef) local_unnamed_addr #2

attributes #0 = { nofree noinline norecurse nosync nounwind memory(readwrite, argmem: none, inaccessiblemem: none) "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #1 = { nounwind "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #2 = { "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #3 = { noreturn "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #4 = { mustprogress nocallback nofree nosync nounwind speculatable willreturn memory(none) }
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
!12 = distinct !{!12, !10}
!13 = !{!14, !14, i64 0}
!14 = !{!"long", !7, i64 0}
!15 = distinct !{!15, !10}
!16 = distinct !{!16, !10}
!17 = distinct !{!17, !10}
!18 = distinct !{!18, !10}
