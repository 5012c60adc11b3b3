; ModuleID = 'livermore/loop09/loop09.c'
source_filename = "livermore/loop09/loop09.c"
target datalayout = "e-m:e-p:64:64-i64:64-i128:128-n32:64-S128"
target triple = "riscv64-unknown-unknown-elf"

@weight = dso_local local_unnamed_addr global [7 x double] zeroinitializer, align 8
@p = dso_local local_unnamed_addr global [101 x [25 x double]] zeroinitializer, align 8
@shared_weight = dso_local local_unnamed_addr global double 0.000000e+00, align 8
@.str = private unnamed_addr constant [38 x i8] c"each row is orthogonal to the weights\00", align 1
@.str.1 = private unnamed_addr constant [2 x i8] c"p\00", align 1
@passes_done = internal global i64 0, align 8

; Function Attrs: nofree noinline norecurse nosync nounwind memory(readwrite, argmem: none, inaccessiblemem: none)
define dso_local void @kernel(i64 noundef %0) local_unnamed_addr #0 {
  %2 = icmp sgt i64 %0, 0
  br i1 %2, label %3, label %12

3:                                                ; preds = %1
  %4 = load double, ptr getelementptr inbounds (i8, ptr @weight, i64 48), align 8, !tbaa !5
  %5 = load double, ptr getelementptr inbounds (i8, ptr @weight, i64 40), align 8, !tbaa !5
  %6 = load double, ptr getelementptr inbounds (i8, ptr @weight, i64 32), align 8, !tbaa !5
  %7 = load double, ptr getelementptr inbounds (i8, ptr @weight, i64 24), align 8, !tbaa !5
  %8 = load double, ptr getelementptr inbounds (i8, ptr @weight, i64 16), align 8, !tbaa !5
  %9 = load double, ptr getelementptr inbounds (i8, ptr @weight, i64 8), align 8, !tbaa !5
  %10 = load double, ptr @weight, align 8, !tbaa !5
  %11 = load double, ptr @shared_weight, align 8, !tbaa !5
  br label %13

12:                                               ; preds = %13, %1
  ret void

13:                                               ; preds = %3, %13
  %14 = phi i64 [ 0, %3 ], [ %53, %13 ]
  %15 = getelementptr inbounds [101 x [25 x double]], ptr @p, i64 0, i64 %14
  %16 = getelementptr inbounds i8, ptr %15, i64 96
  %17 = load double, ptr %16, align 8, !tbaa !5
  %18 = fmul double %4, %17
  %19 = getelementptr inbounds i8, ptr %15, i64 88
  %20 = load double, ptr %19, align 8, !tbaa !5
  %21 = fmul double %5, %20
  %22 = fadd double %18, %21
  %23 = getelementptr inbounds i8, ptr %15, i64 80
  %24 = load double, ptr %23, align 8, !tbaa !5
  %25 = fmul double %6, %24
  %26 = fadd double %22, %25
  %27 = getelementptr inbounds i8, ptr %15, i64 72
  %28 = load double, ptr %27, align 8, !tbaa !5
  %29 = fmul double %7, %28
  %30 = fadd double %26, %29
  %31 = getelementptr inbounds i8, ptr %15, i64 64
  %32 = load double, ptr %31, align 8, !tbaa !5
  %33 = fmul double %8, %32
  %34 = fadd double %30, %33
  %35 = getelementptr inbounds i8, ptr %15, i64 56
  %36 = load double, ptr %35, align 8, !tbaa !5
  %37 = fmul double %9, %36
  %38 = fadd double %34, %37
  %39 = getelementptr inbounds i8, ptr %15, i64 48
  %40 = load double, ptr %39, align 8, !tbaa !5
  %41 = fmul double %10, %40
  %42 = fadd double %38, %41
  %43 = getelementptr inbounds i8, ptr %15, i64 32
  %44 = load double, ptr %43, align 8, !tbaa !5
  %45 = getelementptr inbounds i8, ptr %15, i64 40
  %46 = load double, ptr %45, align 8, !tbaa !5
  %47 = fadd double %44, %46
  %48 = fmul double %11, %47
  %49 = fadd double %42, %48
  %50 = getelementptr inbounds i8, ptr %15, i64 16
  %51 = load double, ptr %50, align 8, !tbaa !5
  %52 = fadd double %51, %49
  store double %52, ptr %15, align 8, !tbaa !5
  %53 = add nuw nsw i64 %14, 1
  %54 = icmp eq i64 %53, %0
  br i1 %54, label %12, label %13, !llvm.loop !9
}

; Function Attrs: nounwind
define dso_local noundef signext i32 @main() local_unnamed_addr #1 {
  br label %1

1:                                                ; preds = %1, %0
  %2 = phi i64 [ 3326683750974675155, %0 ], [ %9, %1 ]
  %3 = phi i64 [ 0, %0 ], [ %16, %1 ]
  %4 = lshr i64 %2, 12
  %5 = xor i64 %4, %2
  %6 = shl i64 %5, 25
  %7 = xor i64 %6, %5
  %8 = lshr i64 %7, 27
  %9 = xor i64 %8, %7
  %10 = mul i64 %9, 2685821657736338717
  %11 = lshr i64 %10, 11
  %12 = uitofp nneg i64 %11 to double
  %13 = fmul double %12, 0x3CA0000000000000
  %14 = fadd double %13, 0.000000e+00
  %15 = getelementptr inbounds double, ptr @p, i64 %3
  store double %14, ptr %15, align 8, !tbaa !5
  %16 = add nuw nsw i64 %3, 1
  %17 = icmp eq i64 %16, 2525
  br i1 %17, label %18, label %1, !llvm.loop !11

18:                                               ; preds = %1
  %19 = lshr i64 %9, 12
  %20 = xor i64 %19, %9
  %21 = shl i64 %20, 25
  %22 = xor i64 %21, %20
  %23 = lshr i64 %22, 27
  %24 = xor i64 %23, %22
  %25 = mul i64 %24, 2685821657736338717
  %26 = lshr i64 %25, 11
  %27 = uitofp nneg i64 %26 to double
  %28 = fmul double %27, 0x3CA0000000000000
  %29 = fadd double %28, 0.000000e+00
  store double %29, ptr @weight, align 8, !tbaa !5
  %30 = lshr i64 %24, 12
  %31 = xor i64 %30, %24
  %32 = shl i64 %31, 25
  %33 = xor i64 %32, %31
  %34 = lshr i64 %33, 27
  %35 = xor i64 %34, %33
  %36 = mul i64 %35, 2685821657736338717
  %37 = lshr i64 %36, 11
  %38 = uitofp nneg i64 %37 to double
  %39 = fmul double %38, 0x3CA0000000000000
  %40 = fadd double %39, 0.000000e+00
  store double %40, ptr getelementptr inbounds (i8, ptr @weight, i64 8), align 8, !tbaa !5
  %41 = lshr i64 %35, 12
  %42 = xor i64 %41, %35
  %43 = shl i64 %42, 25
  %44 = xor i64 %43, %42
  %45 = lshr i64 %44, 27
  %46 = xor i64 %45, %44
  %47 = mul i64 %46, 2685821657736338717
  %48 = lshr i64 %47, 11
  %49 = uitofp nneg i64 %48 to double
  %50 = fmul double %49, 0x3CA0000000000000
  %51 = fadd double %50, 0.000000e+00
  store double %51, ptr getelementptr inbounds (i8, ptr @weight, i64 16), align 8, !tbaa !5
  %52 = lshr i64 %46, 12
  %53 = xor i64 %52, %46
  %54 = shl i64 %53, 25
  %55 = xor i64 %54, %53
  %56 = lshr i64 %55, 27
  %57 = xor i64 %56, %55
  %58 = mul i64 %57, 2685821657736338717
  %59 = lshr i64 %58, 11
  %60 = uitofp nneg i64 %59 to double
  %61 = fmul double %60, 0x3CA0000000000000
  %62 = fadd double %61, 0.000000e+00
  store double %62, ptr getelementptr inbounds (i8, ptr @weight, i64 24), align 8, !tbaa !5
  %63 = lshr i64 %57, 12
  %64 = xor i64 %63, %57
  %65 = shl i64 %64, 25
  %66 = xor i64 %65, %64
  %67 = lshr i64 %66, 27
  %68 = xor i64 %67, %66
  %69 = mul i64 %68, 2685821657736338717
  %70 = lshr i64 %69, 11
  %71 = uitofp nneg i64 %70 to double
  %72 = fmul double %71, 0x3CA0000000000000
  %73 = fadd double %72, 0.000000e+00
  store double %73, ptr getelementptr inbounds (i8, ptr @weight, i64 32), align 8, !tbaa !5
  %74 = lshr i64 %68, 12
  %75 = xor i64 %74, %68
  %76 = shl i64 %75, 25
  %77 = xor i64 %76, %75
  %78 = lshr i64 %77, 27
  %79 = xor i64 %78, %77
  %80 = mul i64 %79, 2685821657736338717
  %81 = lshr i64 %80, 11
  %82 = uitofp nneg i64 %81 to double
  %83 = fmul double %82, 0x3CA0000000000000
  %84 = fadd double %83, 0.000000e+00
  store double %84, ptr getelementptr inbounds (i8, ptr @weight, i64 40), align 8, !tbaa !5
  %85 = lshr i64 %79, 12
  %86 = xor i64 %85, %79
  %87 = shl i64 %86, 25
  %88 = xor i64 %87, %86
  %89 = lshr i64 %88, 27
  %90 = xor i64 %89, %88
  %91 = mul i64 %90, 2685821657736338717
  %92 = lshr i64 %91, 11
  %93 = uitofp nneg i64 %92 to double
  %94 = fmul double %93, 0x3CA0000000000000
  %95 = fadd double %94, 0.000000e+00
  store double %95, ptr getelementptr inbounds (i8, ptr @weight, i64 48), align 8, !tbaa !5
  store double 4.000000e-01, ptr @shared_weight, align 8, !tbaa !5
  tail call void @begin_work() #5
  br label %96

96:                                               ; preds = %96, %18
  %97 = phi i64 [ 1, %18 ], [ %98, %96 ]
  tail call void @kernel(i64 noundef 101) #6
  store volatile i64 %97, ptr @passes_done, align 8, !tbaa !12
  %98 = add nuw nsw i64 %97, 1
  %99 = icmp eq i64 %98, 801
  br i1 %99, label %100, label %96, !llvm.loop !14

100:                                              ; preds = %96
  %101 = load double, ptr @shared_weight, align 8, !tbaa !5
  %102 = load double, ptr @weight, align 8, !tbaa !5
  %103 = load double, ptr getelementptr inbounds (i8, ptr @weight, i64 8), align 8, !tbaa !5
  %104 = load double, ptr getelementptr inbounds (i8, ptr @weight, i64 16), align 8, !tbaa !5
  %105 = load double, ptr getelementptr inbounds (i8, ptr @weight, i64 24), align 8, !tbaa !5
  %106 = load double, ptr getelementptr inbounds (i8, ptr @weight, i64 32), align 8, !tbaa !5
  %107 = load double, ptr getelementptr inbounds (i8, ptr @weight, i64 40), align 8, !tbaa !5
  %108 = load double, ptr getelementptr inbounds (i8, ptr @weight, i64 48), align 8, !tbaa !5
  br label %112

109:                                              ; preds = %112
  %110 = add nuw nsw i64 %113, 1
  %111 = icmp eq i64 %110, 101
  br i1 %111, label %166, label %112, !llvm.loop !15

112:                                              ; preds = %100, %109
  %113 = phi i64 [ %110, %109 ], [ 0, %100 ]
  %114 = getelementptr inbounds [101 x [25 x double]], ptr @p, i64 0, i64 %113, i64 0
  %115 = load double, ptr %114, align 8, !tbaa !5
  %116 = fsub double 0.000000e+00, %115
  %117 = getelementptr inbounds [101 x [25 x double]], ptr @p, i64 0, i64 %113, i64 1
  %118 = load double, ptr %117, align 8, !tbaa !5
  %119 = fmul double %118, 0.000000e+00
  %120 = fadd double %116, %119
  %121 = getelementptr inbounds [101 x [25 x double]], ptr @p, i64 0, i64 %113, i64 2
  %122 = load double, ptr %121, align 8, !tbaa !5
  %123 = fadd double %120, %122
  %124 = getelementptr inbounds [101 x [25 x double]], ptr @p, i64 0, i64 %113, i64 3
  %125 = load double, ptr %124, align 8, !tbaa !5
  %126 = fmul double %125, 0.000000e+00
  %127 = fadd double %123, %126
  %128 = getelementptr inbounds [101 x [25 x double]], ptr @p, i64 0, i64 %113, i64 4
  %129 = load double, ptr %128, align 8, !tbaa !5
  %130 = fmul double %101, %129
  %131 = fadd double %127, %130
  %132 = getelementptr inbounds [101 x [25 x double]], ptr @p, i64 0, i64 %113, i64 5
  %133 = load double, ptr %132, align 8, !tbaa !5
  %134 = fmul double %101, %133
  %135 = fadd double %131, %134
  %136 = getelementptr inbounds [101 x [25 x double]], ptr @p, i64 0, i64 %113, i64 6
  %137 = load double, ptr %136, align 8, !tbaa !5
  %138 = fmul double %102, %137
  %139 = fadd double %135, %138
  %140 = getelementptr inbounds [101 x [25 x double]], ptr @p, i64 0, i64 %113, i64 7
  %141 = load double, ptr %140, align 8, !tbaa !5
  %142 = fmul double %103, %141
  %143 = fadd double %139, %142
  %144 = getelementptr inbounds [101 x [25 x double]], ptr @p, i64 0, i64 %113, i64 8
  %145 = load double, ptr %144, align 8, !tbaa !5
  %146 = fmul double %104, %145
  %147 = fadd double %143, %146
  %148 = getelementptr inbounds [101 x [25 x double]], ptr @p, i64 0, i64 %113, i64 9
  %149 = load double, ptr %148, align 8, !tbaa !5
  %150 = fmul double %105, %149
  %151 = fadd double %147, %150
  %152 = getelementptr inbounds [101 x [25 x double]], ptr @p, i64 0, i64 %113, i64 10
  %153 = load double, ptr %152, align 8, !tbaa !5
  %154 = fmul double %106, %153
  %155 = fadd double %151, %154
  %156 = getelementptr inbounds [101 x [25 x double]], ptr @p, i64 0, i64 %113, i64 11
  %157 = load double, ptr %156, align 8, !tbaa !5
  %158 = fmul double %107, %157
  %159 = fadd double %155, %158
  %160 = getelementptr inbounds [101 x [25 x double]], ptr @p, i64 0, i64 %113, i64 12
  %161 = load double, ptr %160, align 8, !tbaa !5
  %162 = fmul double %108, %161
  %163 = fadd double %159, %162
  %164 = tail call noundef double @llvm.fabs.f64(double %163)
  %165 = fcmp ugt double %164, 1.000000e-09
  br i1 %165, label %178, label %109

166:                                              ; preds = %109, %166
  %167 = phi i64 [ %174, %166 ], [ -3750763034362895579, %109 ]
  %168 = phi i64 [ %175, %166 ], [ 0, %109 ]
  %169 = getelementptr inbounds double, ptr @p, i64 %168
  %170 = load i64, ptr %169, align 8, !tbaa !5
  %171 = xor i64 %170, %167
  %172 = mul i64 %171, 1099511628211
  %173 = lshr i64 %172, 32
  %174 = xor i64 %173, %172
  %175 = add nuw nsw i64 %168, 1
  %176 = icmp eq i64 %175, 2525
  br i1 %176, label %177, label %166, !llvm.loop !16

177:                                              ; preds = %166
  tail call void @report_hex(ptr noundef nonnull @.str.1, i64 noundef %174) #5
  ret i32 0

178:                                              ; preds = %112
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
!12 = !{!13, !13, i64 0}
!13 = !{!"long", !7, i64 0}
!14 = distinct !{!14, !10}
!15 = distinct !{!15, !10}
!16 = distinct !{!16, !10}
