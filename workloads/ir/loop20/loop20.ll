; ModuleID = 'livermore/loop20/loop20.c'
source_filename = "livermore/loop20/loop20.c"
target datalayout = "e-m:e-p:64:64-i64:64-i128:128-n32:64-S128"
target triple = "riscv64-unknown-unknown-elf"

@y = dso_local local_unnamed_addr global [1000 x double] zeroinitializer, align 8
@g = dso_local local_unnamed_addr global [1000 x double] zeroinitializer, align 8
@edge = dso_local local_unnamed_addr global [1001 x double] zeroinitializer, align 8
@offset = dso_local local_unnamed_addr global double 0.000000e+00, align 8
@lowest = dso_local local_unnamed_addr global double 0.000000e+00, align 8
@highest = dso_local local_unnamed_addr global double 0.000000e+00, align 8
@z = dso_local local_unnamed_addr global [1000 x double] zeroinitializer, align 8
@w = dso_local local_unnamed_addr global [1000 x double] zeroinitializer, align 8
@v = dso_local local_unnamed_addr global [1000 x double] zeroinitializer, align 8
@u = dso_local local_unnamed_addr global [1000 x double] zeroinitializer, align 8
@removal = dso_local local_unnamed_addr global [1000 x double] zeroinitializer, align 8
@x = dso_local local_unnamed_addr global [1000 x double] zeroinitializer, align 8
@.str = private unnamed_addr constant [26 x i8] c"each cell's flux balances\00", align 1
@.str.1 = private unnamed_addr constant [49 x i8] c"an edge lies between the one before and its cell\00", align 1
@.str.2 = private unnamed_addr constant [5 x i8] c"edge\00", align 1
@passes_done = internal global i64 0, align 8

; Function Attrs: nofree noinline norecurse nosync nounwind memory(readwrite, argmem: none, inaccessiblemem: none)
define dso_local void @kernel(i64 noundef %0) local_unnamed_addr #0 {
  %2 = icmp sgt i64 %0, 0
  br i1 %2, label %3, label %8

3:                                                ; preds = %1
  %4 = load double, ptr @offset, align 8, !tbaa !5
  %5 = load double, ptr @lowest, align 8
  %6 = load double, ptr @highest, align 8
  %7 = load double, ptr @edge, align 8, !tbaa !5
  br label %9

8:                                                ; preds = %28, %1
  ret void

9:                                                ; preds = %3, %28
  %10 = phi double [ %7, %3 ], [ %47, %28 ]
  %11 = phi i64 [ 0, %3 ], [ %48, %28 ]
  %12 = getelementptr inbounds [1000 x double], ptr @y, i64 0, i64 %11
  %13 = load double, ptr %12, align 8, !tbaa !5
  %14 = getelementptr inbounds [1000 x double], ptr @g, i64 0, i64 %11
  %15 = load double, ptr %14, align 8, !tbaa !5
  %16 = fadd double %10, %4
  %17 = fdiv double %15, %16
  %18 = fsub double %13, %17
  %19 = fcmp une double %18, 0.000000e+00
  br i1 %19, label %20, label %28

20:                                               ; preds = %9
  %21 = getelementptr inbounds [1000 x double], ptr @z, i64 0, i64 %11
  %22 = load double, ptr %21, align 8, !tbaa !5
  %23 = fdiv double %22, %18
  %24 = fcmp olt double %6, %23
  %25 = select i1 %24, double %6, double %23
  %26 = fcmp ogt double %5, %25
  %27 = select i1 %26, double %5, double %25
  br label %28

28:                                               ; preds = %20, %9
  %29 = phi double [ %27, %20 ], [ 2.000000e-01, %9 ]
  %30 = getelementptr inbounds [1000 x double], ptr @w, i64 0, i64 %11
  %31 = load double, ptr %30, align 8, !tbaa !5
  %32 = getelementptr inbounds [1000 x double], ptr @v, i64 0, i64 %11
  %33 = load double, ptr %32, align 8, !tbaa !5
  %34 = fmul double %29, %33
  %35 = fadd double %31, %34
  %36 = fmul double %10, %35
  %37 = getelementptr inbounds [1000 x double], ptr @u, i64 0, i64 %11
  %38 = load double, ptr %37, align 8, !tbaa !5
  %39 = fadd double %38, %36
  %40 = getelementptr inbounds [1000 x double], ptr @removal, i64 0, i64 %11
  %41 = load double, ptr %40, align 8, !tbaa !5
  %42 = fadd double %34, %41
  %43 = fdiv double %39, %42
  %44 = getelementptr inbounds [1000 x double], ptr @x, i64 0, i64 %11
  store double %43, ptr %44, align 8, !tbaa !5
  %45 = fsub double %43, %10
  %46 = fmul double %29, %45
  %47 = fadd double %10, %46
  %48 = add nuw nsw i64 %11, 1
  %49 = getelementptr inbounds [1001 x double], ptr @edge, i64 0, i64 %48
  store double %47, ptr %49, align 8, !tbaa !5
  %50 = icmp eq i64 %48, %0
  br i1 %50, label %8, label %9, !llvm.loop !9
}

; Function Attrs: nounwind
define dso_local noundef signext i32 @main() local_unnamed_addr #1 {
  br label %1

1:                                                ; preds = %1, %0
  %2 = phi i64 [ 0, %0 ], [ %16, %1 ]
  %3 = phi i64 [ -392661752437002823, %0 ], [ %9, %1 ]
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
  %15 = getelementptr inbounds double, ptr @g, i64 %2
  store double %14, ptr %15, align 8, !tbaa !5
  %16 = add nuw nsw i64 %2, 1
  %17 = icmp eq i64 %16, 1000
  br i1 %17, label %18, label %1, !llvm.loop !11

18:                                               ; preds = %1, %18
  %19 = phi i64 [ %33, %18 ], [ 0, %1 ]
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
  %31 = fadd double %30, 0.000000e+00
  %32 = getelementptr inbounds double, ptr @u, i64 %19
  store double %31, ptr %32, align 8, !tbaa !5
  %33 = add nuw nsw i64 %19, 1
  %34 = icmp eq i64 %33, 1000
  br i1 %34, label %35, label %18, !llvm.loop !11

35:                                               ; preds = %18, %35
  %36 = phi i64 [ %50, %35 ], [ 0, %18 ]
  %37 = phi i64 [ %43, %35 ], [ %26, %18 ]
  %38 = lshr i64 %37, 12
  %39 = xor i64 %38, %37
  %40 = shl i64 %39, 25
  %41 = xor i64 %40, %39
  %42 = lshr i64 %41, 27
  %43 = xor i64 %42, %41
  %44 = mul i64 %43, 2685821657736338717
  %45 = lshr i64 %44, 11
  %46 = uitofp nneg i64 %45 to double
  %47 = fmul double %46, 0x3CA0000000000000
  %48 = fadd double %47, 0.000000e+00
  %49 = getelementptr inbounds double, ptr @v, i64 %36
  store double %48, ptr %49, align 8, !tbaa !5
  %50 = add nuw nsw i64 %36, 1
  %51 = icmp eq i64 %50, 1000
  br i1 %51, label %52, label %35, !llvm.loop !11

52:                                               ; preds = %35, %52
  %53 = phi i64 [ %67, %52 ], [ 0, %35 ]
  %54 = phi i64 [ %60, %52 ], [ %43, %35 ]
  %55 = lshr i64 %54, 12
  %56 = xor i64 %55, %54
  %57 = shl i64 %56, 25
  %58 = xor i64 %57, %56
  %59 = lshr i64 %58, 27
  %60 = xor i64 %59, %58
  %61 = mul i64 %60, 2685821657736338717
  %62 = lshr i64 %61, 11
  %63 = uitofp nneg i64 %62 to double
  %64 = fmul double %63, 0x3CA0000000000000
  %65 = fadd double %64, 0.000000e+00
  %66 = getelementptr inbounds double, ptr @w, i64 %53
  store double %65, ptr %66, align 8, !tbaa !5
  %67 = add nuw nsw i64 %53, 1
  %68 = icmp eq i64 %67, 1000
  br i1 %68, label %69, label %52, !llvm.loop !11

69:                                               ; preds = %52, %69
  %70 = phi i64 [ %84, %69 ], [ 0, %52 ]
  %71 = phi i64 [ %77, %69 ], [ %60, %52 ]
  %72 = lshr i64 %71, 12
  %73 = xor i64 %72, %71
  %74 = shl i64 %73, 25
  %75 = xor i64 %74, %73
  %76 = lshr i64 %75, 27
  %77 = xor i64 %76, %75
  %78 = mul i64 %77, 2685821657736338717
  %79 = lshr i64 %78, 11
  %80 = uitofp nneg i64 %79 to double
  %81 = fmul double %80, 0x3CA0000000000000
  %82 = fadd double %81, 1.000000e+00
  %83 = getelementptr inbounds double, ptr @y, i64 %70
  store double %82, ptr %83, align 8, !tbaa !5
  %84 = add nuw nsw i64 %70, 1
  %85 = icmp eq i64 %84, 1000
  br i1 %85, label %86, label %69, !llvm.loop !11

86:                                               ; preds = %69, %86
  %87 = phi i64 [ %101, %86 ], [ 0, %69 ]
  %88 = phi i64 [ %94, %86 ], [ %77, %69 ]
  %89 = lshr i64 %88, 12
  %90 = xor i64 %89, %88
  %91 = shl i64 %90, 25
  %92 = xor i64 %91, %90
  %93 = lshr i64 %92, 27
  %94 = xor i64 %93, %92
  %95 = mul i64 %94, 2685821657736338717
  %96 = lshr i64 %95, 11
  %97 = uitofp nneg i64 %96 to double
  %98 = fmul double %97, 0x3CA0000000000000
  %99 = fadd double %98, 0.000000e+00
  %100 = getelementptr inbounds double, ptr @z, i64 %87
  store double %99, ptr %100, align 8, !tbaa !5
  %101 = add nuw nsw i64 %87, 1
  %102 = icmp eq i64 %101, 1000
  br i1 %102, label %103, label %86, !llvm.loop !11

103:                                              ; preds = %86, %103
  %104 = phi i64 [ %118, %103 ], [ 0, %86 ]
  %105 = phi i64 [ %111, %103 ], [ %94, %86 ]
  %106 = lshr i64 %105, 12
  %107 = xor i64 %106, %105
  %108 = shl i64 %107, 25
  %109 = xor i64 %108, %107
  %110 = lshr i64 %109, 27
  %111 = xor i64 %110, %109
  %112 = mul i64 %111, 2685821657736338717
  %113 = lshr i64 %112, 11
  %114 = uitofp nneg i64 %113 to double
  %115 = fmul double %114, 0x3CA0000000000000
  %116 = fadd double %115, 1.000000e+00
  %117 = getelementptr inbounds double, ptr @removal, i64 %104
  store double %116, ptr %117, align 8, !tbaa !5
  %118 = add nuw nsw i64 %104, 1
  %119 = icmp eq i64 %118, 1000
  br i1 %119, label %120, label %103, !llvm.loop !11

120:                                              ; preds = %103
  store double 1.000000e+00, ptr @edge, align 8, !tbaa !5
  store double 1.000000e+00, ptr @offset, align 8, !tbaa !5
  store double 1.000000e-01, ptr @lowest, align 8, !tbaa !5
  store double 9.000000e-01, ptr @highest, align 8, !tbaa !5
  tail call void @begin_work() #5
  br label %121

121:                                              ; preds = %121, %120
  %122 = phi i64 [ 1, %120 ], [ %123, %121 ]
  tail call void @kernel(i64 noundef 1000) #6
  store volatile i64 %122, ptr @passes_done, align 8, !tbaa !12
  %123 = add nuw nsw i64 %122, 1
  %124 = icmp eq i64 %123, 71
  br i1 %124, label %125, label %121, !llvm.loop !14

125:                                              ; preds = %121, %169
  %126 = phi i64 [ %156, %169 ], [ 0, %121 ]
  %127 = icmp eq i64 %126, 1000
  br i1 %127, label %128, label %140

128:                                              ; preds = %125, %128
  %129 = phi i64 [ %136, %128 ], [ -3750763034362895579, %125 ]
  %130 = phi i64 [ %137, %128 ], [ 0, %125 ]
  %131 = getelementptr inbounds double, ptr @edge, i64 %130
  %132 = load i64, ptr %131, align 8, !tbaa !5
  %133 = xor i64 %132, %129
  %134 = mul i64 %133, 1099511628211
  %135 = lshr i64 %134, 32
  %136 = xor i64 %135, %134
  %137 = add nuw nsw i64 %130, 1
  %138 = icmp eq i64 %137, 1001
  br i1 %138, label %139, label %128, !llvm.loop !15

139:                                              ; preds = %128
  tail call void @report_hex(ptr noundef nonnull @.str.2, i64 noundef %136) #5
  ret i32 0

140:                                              ; preds = %125
  %141 = getelementptr inbounds [1000 x double], ptr @w, i64 0, i64 %126
  %142 = load double, ptr %141, align 8, !tbaa !5
  %143 = getelementptr inbounds [1001 x double], ptr @edge, i64 0, i64 %126
  %144 = load double, ptr %143, align 8, !tbaa !5
  %145 = fmul double %142, %144
  %146 = getelementptr inbounds [1000 x double], ptr @u, i64 0, i64 %126
  %147 = load double, ptr %146, align 8, !tbaa !5
  %148 = fadd double %145, %147
  %149 = getelementptr inbounds [1000 x double], ptr @removal, i64 0, i64 %126
  %150 = load double, ptr %149, align 8, !tbaa !5
  %151 = getelementptr inbounds [1000 x double], ptr @x, i64 0, i64 %126
  %152 = load double, ptr %151, align 8, !tbaa !5
  %153 = fmul double %150, %152
  %154 = getelementptr inbounds [1000 x double], ptr @v, i64 0, i64 %126
  %155 = load double, ptr %154, align 8, !tbaa !5
  %156 = add nuw nsw i64 %126, 1
  %157 = getelementptr inbounds [1001 x double], ptr @edge, i64 0, i64 %156
  %158 = load double, ptr %157, align 8, !tbaa !5
  %159 = fsub double %158, %144
  %160 = fmul double %155, %159
  %161 = fsub double %148, %153
  %162 = fsub double %160, %161
  %163 = tail call noundef double @llvm.fabs.f64(double %162)
  %164 = tail call noundef double @llvm.fabs.f64(double %161)
  %165 = fadd double %164, 1.000000e+00
  %166 = fmul double %165, 1.000000e-09
  %167 = fcmp ugt double %163, %166
  br i1 %167, label %168, label %169

168:                                              ; preds = %140
  tail call void @fail(ptr noundef nonnull @.str) #7
  unreachable

169:                                              ; preds = %140
  %170 = fsub double %152, %158
  %171 = fmul double %159, %170
  %172 = fcmp ult double %171, 0.000000e+00
  br i1 %172, label %173, label %125, !llvm.loop !16

173:                                              ; preds = %169
  tail call void @fail(ptr noundef nonnull @.str.1) #7
  unreachable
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
