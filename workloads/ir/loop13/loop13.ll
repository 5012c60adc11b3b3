; ModuleID = 'livermore/loop13/loop13.c'
source_filename = "livermore/loop13/loop13.c"
target datalayout = "e-m:e-p:64:64-i64:64-i128:128-n32:64-S128"
target triple = "riscv64-unknown-unknown-elf"

%struct.anon = type { double, double, double, double }

@particles = dso_local local_unnamed_addr global [64 x %struct.anon] zeroinitializer, align 8
@field_x = dso_local local_unnamed_addr global [64 x [64 x double]] zeroinitializer, align 8
@field_y = dso_local local_unnamed_addr global [64 x [64 x double]] zeroinitializer, align 8
@drift_x = dso_local local_unnamed_addr global [64 x double] zeroinitializer, align 8
@drift_y = dso_local local_unnamed_addr global [64 x double] zeroinitializer, align 8
@charge = dso_local local_unnamed_addr global [65 x [65 x double]] zeroinitializer, align 8
@shift_y = dso_local local_unnamed_addr global [64 x i64] zeroinitializer, align 8
@shift_x = dso_local local_unnamed_addr global [64 x i64] zeroinitializer, align 8
@.str = private unnamed_addr constant [20 x i8] c"charge is conserved\00", align 1
@.str.1 = private unnamed_addr constant [7 x i8] c"charge\00", align 1
@passes_done = internal global i64 0, align 8

; Function Attrs: nofree noinline norecurse nosync nounwind memory(readwrite, argmem: none, inaccessiblemem: none)
define dso_local void @kernel(i64 noundef %0) local_unnamed_addr #0 {
  %2 = icmp sgt i64 %0, 0
  br i1 %2, label %4, label %3

3:                                                ; preds = %4, %1
  ret void

4:                                                ; preds = %1, %4
  %5 = phi i64 [ %45, %4 ], [ 0, %1 ]
  %6 = getelementptr inbounds [64 x %struct.anon], ptr @particles, i64 0, i64 %5
  %7 = load double, ptr %6, align 8, !tbaa !5
  %8 = fptosi double %7 to i64
  %9 = and i64 %8, 63
  %10 = getelementptr inbounds i8, ptr %6, i64 8
  %11 = load double, ptr %10, align 8, !tbaa !10
  %12 = fptosi double %11 to i64
  %13 = and i64 %12, 63
  %14 = getelementptr inbounds [64 x [64 x double]], ptr @field_x, i64 0, i64 %13, i64 %9
  %15 = load double, ptr %14, align 8, !tbaa !11
  %16 = getelementptr inbounds i8, ptr %6, i64 16
  %17 = load double, ptr %16, align 8, !tbaa !12
  %18 = fadd double %15, %17
  store double %18, ptr %16, align 8, !tbaa !12
  %19 = getelementptr inbounds [64 x [64 x double]], ptr @field_y, i64 0, i64 %13, i64 %9
  %20 = load double, ptr %19, align 8, !tbaa !11
  %21 = getelementptr inbounds i8, ptr %6, i64 24
  %22 = load double, ptr %21, align 8, !tbaa !13
  %23 = fadd double %20, %22
  store double %23, ptr %21, align 8, !tbaa !13
  %24 = fadd double %7, %18
  %25 = fadd double %11, %23
  %26 = fptosi double %24 to i64
  %27 = and i64 %26, 63
  %28 = fptosi double %25 to i64
  %29 = and i64 %28, 63
  %30 = getelementptr inbounds [64 x double], ptr @drift_x, i64 0, i64 %27
  %31 = load double, ptr %30, align 8, !tbaa !11
  %32 = fadd double %24, %31
  store double %32, ptr %6, align 8, !tbaa !5
  %33 = getelementptr inbounds [64 x double], ptr @drift_y, i64 0, i64 %29
  %34 = load double, ptr %33, align 8, !tbaa !11
  %35 = fadd double %25, %34
  store double %35, ptr %10, align 8, !tbaa !10
  %36 = getelementptr inbounds [64 x i64], ptr @shift_y, i64 0, i64 %29
  %37 = load i64, ptr %36, align 8, !tbaa !14
  %38 = add nsw i64 %37, %29
  %39 = getelementptr inbounds [64 x i64], ptr @shift_x, i64 0, i64 %27
  %40 = load i64, ptr %39, align 8, !tbaa !14
  %41 = add nsw i64 %40, %27
  %42 = getelementptr inbounds [65 x [65 x double]], ptr @charge, i64 0, i64 %38, i64 %41
  %43 = load double, ptr %42, align 8, !tbaa !11
  %44 = fadd double %43, 1.000000e+00
  store double %44, ptr %42, align 8, !tbaa !11
  %45 = add nuw nsw i64 %5, 1
  %46 = icmp eq i64 %45, %0
  br i1 %46, label %3, label %4, !llvm.loop !16
}

; Function Attrs: nounwind
define dso_local noundef signext i32 @main() local_unnamed_addr #1 {
  br label %1

1:                                                ; preds = %1, %0
  %2 = phi i64 [ -6410689192861185753, %0 ], [ %9, %1 ]
  %3 = phi i64 [ 0, %0 ], [ %17, %1 ]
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
  %14 = fmul double %13, 2.000000e-01
  %15 = fadd double %14, -1.000000e-01
  %16 = getelementptr inbounds double, ptr @field_x, i64 %3
  store double %15, ptr %16, align 8, !tbaa !11
  %17 = add nuw nsw i64 %3, 1
  %18 = icmp eq i64 %17, 4096
  br i1 %18, label %19, label %1, !llvm.loop !18

19:                                               ; preds = %1, %19
  %20 = phi i64 [ %27, %19 ], [ %9, %1 ]
  %21 = phi i64 [ %35, %19 ], [ 0, %1 ]
  %22 = lshr i64 %20, 12
  %23 = xor i64 %22, %20
  %24 = shl i64 %23, 25
  %25 = xor i64 %24, %23
  %26 = lshr i64 %25, 27
  %27 = xor i64 %26, %25
  %28 = mul i64 %27, 2685821657736338717
  %29 = lshr i64 %28, 11
  %30 = uitofp nneg i64 %29 to double
  %31 = fmul double %30, 0x3CA0000000000000
  %32 = fmul double %31, 2.000000e-01
  %33 = fadd double %32, -1.000000e-01
  %34 = getelementptr inbounds double, ptr @field_y, i64 %21
  store double %33, ptr %34, align 8, !tbaa !11
  %35 = add nuw nsw i64 %21, 1
  %36 = icmp eq i64 %35, 4096
  br i1 %36, label %37, label %19, !llvm.loop !18

37:                                               ; preds = %19, %37
  %38 = phi i64 [ %45, %37 ], [ %27, %19 ]
  %39 = phi i64 [ %52, %37 ], [ 0, %19 ]
  %40 = lshr i64 %38, 12
  %41 = xor i64 %40, %38
  %42 = shl i64 %41, 25
  %43 = xor i64 %42, %41
  %44 = lshr i64 %43, 27
  %45 = xor i64 %44, %43
  %46 = mul i64 %45, 2685821657736338717
  %47 = lshr i64 %46, 11
  %48 = uitofp nneg i64 %47 to double
  %49 = fmul double %48, 0x3CA0000000000000
  %50 = fadd double %49, 0.000000e+00
  %51 = getelementptr inbounds double, ptr @drift_x, i64 %39
  store double %50, ptr %51, align 8, !tbaa !11
  %52 = add nuw nsw i64 %39, 1
  %53 = icmp eq i64 %52, 64
  br i1 %53, label %54, label %37, !llvm.loop !18

54:                                               ; preds = %37, %54
  %55 = phi i64 [ %62, %54 ], [ %45, %37 ]
  %56 = phi i64 [ %69, %54 ], [ 0, %37 ]
  %57 = lshr i64 %55, 12
  %58 = xor i64 %57, %55
  %59 = shl i64 %58, 25
  %60 = xor i64 %59, %58
  %61 = lshr i64 %60, 27
  %62 = xor i64 %61, %60
  %63 = mul i64 %62, 2685821657736338717
  %64 = lshr i64 %63, 11
  %65 = uitofp nneg i64 %64 to double
  %66 = fmul double %65, 0x3CA0000000000000
  %67 = fadd double %66, 0.000000e+00
  %68 = getelementptr inbounds double, ptr @drift_y, i64 %56
  store double %67, ptr %68, align 8, !tbaa !11
  %69 = add nuw nsw i64 %56, 1
  %70 = icmp eq i64 %69, 64
  br i1 %70, label %71, label %54, !llvm.loop !18

71:                                               ; preds = %54, %71
  %72 = phi i64 [ %92, %71 ], [ 0, %54 ]
  %73 = phi i64 [ %88, %71 ], [ %62, %54 ]
  %74 = lshr i64 %73, 12
  %75 = xor i64 %74, %73
  %76 = shl i64 %75, 25
  %77 = xor i64 %76, %75
  %78 = lshr i64 %77, 27
  %79 = xor i64 %78, %77
  %80 = mul i64 %79, 2685821657736338717
  %81 = lshr i64 %80, 63
  %82 = getelementptr inbounds [64 x i64], ptr @shift_x, i64 0, i64 %72
  store i64 %81, ptr %82, align 8, !tbaa !14
  %83 = lshr i64 %79, 12
  %84 = xor i64 %83, %79
  %85 = shl i64 %84, 25
  %86 = xor i64 %85, %84
  %87 = lshr i64 %86, 27
  %88 = xor i64 %87, %86
  %89 = mul i64 %88, 2685821657736338717
  %90 = lshr i64 %89, 63
  %91 = getelementptr inbounds [64 x i64], ptr @shift_y, i64 0, i64 %72
  store i64 %90, ptr %91, align 8, !tbaa !14
  %92 = add nuw nsw i64 %72, 1
  %93 = icmp eq i64 %92, 64
  br i1 %93, label %122, label %71, !llvm.loop !19

94:                                               ; preds = %122
  tail call void @begin_work() #4
  br label %95

95:                                               ; preds = %95, %94
  %96 = phi i64 [ 1, %94 ], [ %97, %95 ]
  tail call void @kernel(i64 noundef 64) #5
  store volatile i64 %96, ptr @passes_done, align 8, !tbaa !14
  %97 = add nuw nsw i64 %96, 1
  %98 = icmp eq i64 %97, 651
  br i1 %98, label %99, label %95, !llvm.loop !20

99:                                               ; preds = %95, %99
  %100 = phi i64 [ %105, %99 ], [ 0, %95 ]
  %101 = phi double [ %104, %99 ], [ 0.000000e+00, %95 ]
  %102 = getelementptr inbounds double, ptr @charge, i64 %100
  %103 = load double, ptr %102, align 8, !tbaa !11
  %104 = fadd double %101, %103
  %105 = add nuw nsw i64 %100, 1
  %106 = icmp eq i64 %105, 4225
  br i1 %106, label %107, label %99, !llvm.loop !21

107:                                              ; preds = %99
  %108 = fcmp oeq double %104, 4.160000e+04
  br i1 %108, label %110, label %109

109:                                              ; preds = %107
  tail call void @fail(ptr noundef nonnull @.str) #6
  unreachable

110:                                              ; preds = %107, %110
  %111 = phi i64 [ %118, %110 ], [ -3750763034362895579, %107 ]
  %112 = phi i64 [ %119, %110 ], [ 0, %107 ]
  %113 = getelementptr inbounds double, ptr @charge, i64 %112
  %114 = load i64, ptr %113, align 8, !tbaa !11
  %115 = xor i64 %114, %111
  %116 = mul i64 %115, 1099511628211
  %117 = lshr i64 %116, 32
  %118 = xor i64 %117, %116
  %119 = add nuw nsw i64 %112, 1
  %120 = icmp eq i64 %119, 4225
  br i1 %120, label %121, label %110, !llvm.loop !22

121:                                              ; preds = %110
  tail call void @report_hex(ptr noundef nonnull @.str.1, i64 noundef %118) #4
  ret i32 0

122:                                              ; preds = %71, %122
  %123 = phi i64 [ %151, %122 ], [ 0, %71 ]
  %124 = phi i64 [ %143, %122 ], [ %88, %71 ]
  %125 = lshr i64 %124, 12
  %126 = xor i64 %125, %124
  %127 = shl i64 %126, 25
  %128 = xor i64 %127, %126
  %129 = lshr i64 %128, 27
  %130 = xor i64 %129, %128
  %131 = mul i64 %130, 2685821657736338717
  %132 = lshr i64 %131, 11
  %133 = uitofp nneg i64 %132 to double
  %134 = fmul double %133, 0x3CA0000000000000
  %135 = fmul double %134, 6.400000e+01
  %136 = fadd double %135, 0.000000e+00
  %137 = getelementptr inbounds [64 x %struct.anon], ptr @particles, i64 0, i64 %123
  store double %136, ptr %137, align 8, !tbaa !5
  %138 = lshr i64 %130, 12
  %139 = xor i64 %138, %130
  %140 = shl i64 %139, 25
  %141 = xor i64 %140, %139
  %142 = lshr i64 %141, 27
  %143 = xor i64 %142, %141
  %144 = mul i64 %143, 2685821657736338717
  %145 = lshr i64 %144, 11
  %146 = uitofp nneg i64 %145 to double
  %147 = fmul double %146, 0x3CA0000000000000
  %148 = fmul double %147, 6.400000e+01
  %149 = fadd double %148, 0.000000e+00
  %150 = getelementptr inbounds i8, ptr %137, i64 8
  store double %149, ptr %150, align 8, !tbaa !10
  %151 = add nuw nsw i64 %123, 1
  %152 = icmp eq i64 %151, 64
  br i1 %152, label %94, label %122, !llvm.loop !23
}

declare dso_local void @begin_work() local_unnamed_addr #2

; Function Attrs: noreturn
declare dso_local void @fail(ptr noundef) local_unnamed_addr #3

declare dso_local void @report_hex(ptr noundef, i64 noundef) local_unnamed_addr #2

attributes #0 = { nofree noinline norecurse nosync nounwind memory(readwrite, argmem: none, inaccessiblemem: none) "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #1 = { nounwind "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #2 = { "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #3 = { noreturn "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #4 = { nobuiltin nounwind "no-builtins" }
attributes #5 = { nobuiltin "no-builtins" }
attributes #6 = { nobuiltin noreturn nounwind "no-builtins" }

!llvm.module.flags = !{!0, !1, !2, !4}

!0 = !{i32 1, !"wchar_size", i32 4}
!1 = !{i32 1, !"target-abi", !"lp64d"}
!2 = !{i32 6, !"riscv-isa", !3}
!3 = !{!"rv64i2p1_m2p0_a2p1_f2p2_d2p2_c2p0_zicsr2p0_zifencei2p0_zmmul1p0"}
!4 = !{i32 8, !"SmallDataLimit", i32 8}
!5 = !{!6, !7, i64 0}
!6 = !{!"", !7, i64 0, !7, i64 8, !7, i64 16, !7, i64 24}
!7 = !{!"double", !8, i64 0}
!8 = !{!"omnipotent char", !9, i64 0}
!9 = !{!"Simple C/C++ TBAA"}
!10 = !{!6, !7, i64 8}
!11 = !{!7, !7, i64 0}
!12 = !{!6, !7, i64 16}
!13 = !{!6, !7, i64 24}
!14 = !{!15, !15, i64 0}
!15 = !{!"long", !8, i64 0}
!16 = distinct !{!16, !17}
!17 = !{!"llvm.loop.mustprogress"}
!18 = distinct !{!18, !17}
!19 = distinct !{!19, !17}
!20 = distinct !{!20, !17}
!21 = distinct !{!21, !17}
!22 = distinct !{!22, !17}
!23 = distinct !{!23, !17}
