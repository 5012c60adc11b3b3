; ModuleID = 'livermore/loop07/loop07.c'
source_filename = "livermore/loop07/loop07.c"
target datalayout = "e-m:e-p:64:64-i64:64-i128:128-n32:64-S128"
target triple = "riscv64-unknown-unknown-elf"

@u = dso_local local_unnamed_addr global [1001 x double] zeroinitializer, align 8
@q = dso_local local_unnamed_addr global double 0.000000e+00, align 8
@r = dso_local local_unnamed_addr global double 0.000000e+00, align 8
@z = dso_local local_unnamed_addr global [995 x double] zeroinitializer, align 8
@y = dso_local local_unnamed_addr global [995 x double] zeroinitializer, align 8
@t = dso_local local_unnamed_addr global double 0.000000e+00, align 8
@x = dso_local local_unnamed_addr global [995 x double] zeroinitializer, align 8
@.str = private unnamed_addr constant [45 x i8] c"the total is that of the expanded polynomial\00", align 1
@.str.1 = private unnamed_addr constant [2 x i8] c"x\00", align 1
@passes_done = internal global i64 0, align 8

; Function Attrs: nofree noinline norecurse nosync nounwind memory(readwrite, argmem: none, inaccessiblemem: none)
define dso_local void @kernel(i64 noundef %0) local_unnamed_addr #0 {
  %2 = icmp sgt i64 %0, 0
  br i1 %2, label %3, label %10

3:                                                ; preds = %1
  %4 = load double, ptr @q, align 8, !tbaa !5
  %5 = load double, ptr @r, align 8, !tbaa !5
  %6 = load double, ptr @t, align 8, !tbaa !5
  %7 = load double, ptr getelementptr inbounds (i8, ptr @u, i64 40), align 8, !tbaa !5
  %8 = load double, ptr getelementptr inbounds (i8, ptr @u, i64 24), align 8, !tbaa !5
  %9 = load double, ptr getelementptr inbounds (i8, ptr @u, i64 8), align 8, !tbaa !5
  br label %11

10:                                               ; preds = %11, %1
  ret void

11:                                               ; preds = %3, %11
  %12 = phi double [ %9, %3 ], [ %28, %11 ]
  %13 = phi double [ %8, %3 ], [ %21, %11 ]
  %14 = phi double [ %7, %3 ], [ %18, %11 ]
  %15 = phi i64 [ 0, %3 ], [ %29, %11 ]
  %16 = add nuw nsw i64 %15, 6
  %17 = getelementptr inbounds [1001 x double], ptr @u, i64 0, i64 %16
  %18 = load double, ptr %17, align 8, !tbaa !5
  %19 = add nuw nsw i64 %15, 4
  %20 = getelementptr inbounds [1001 x double], ptr @u, i64 0, i64 %19
  %21 = load double, ptr %20, align 8, !tbaa !5
  %22 = fmul double %4, %21
  %23 = fadd double %14, %22
  %24 = fmul double %4, %23
  %25 = fadd double %18, %24
  %26 = add nuw nsw i64 %15, 2
  %27 = getelementptr inbounds [1001 x double], ptr @u, i64 0, i64 %26
  %28 = load double, ptr %27, align 8, !tbaa !5
  %29 = add nuw nsw i64 %15, 1
  %30 = fmul double %5, %12
  %31 = fadd double %28, %30
  %32 = fmul double %5, %31
  %33 = fadd double %13, %32
  %34 = getelementptr inbounds [1001 x double], ptr @u, i64 0, i64 %15
  %35 = load double, ptr %34, align 8, !tbaa !5
  %36 = getelementptr inbounds [995 x double], ptr @z, i64 0, i64 %15
  %37 = load double, ptr %36, align 8, !tbaa !5
  %38 = getelementptr inbounds [995 x double], ptr @y, i64 0, i64 %15
  %39 = load double, ptr %38, align 8, !tbaa !5
  %40 = fmul double %5, %39
  %41 = fadd double %37, %40
  %42 = fmul double %5, %41
  %43 = fadd double %35, %42
  %44 = fmul double %25, %6
  %45 = fadd double %33, %44
  %46 = fmul double %6, %45
  %47 = fadd double %43, %46
  %48 = getelementptr inbounds [995 x double], ptr @x, i64 0, i64 %15
  store double %47, ptr %48, align 8, !tbaa !5
  %49 = icmp eq i64 %29, %0
  br i1 %49, label %10, label %11, !llvm.loop !9
}

; Function Attrs: nounwind
define dso_local noundef signext i32 @main() local_unnamed_addr #1 {
  br label %1

1:                                                ; preds = %1, %0
  %2 = phi i64 [ -1028001813962170199, %0 ], [ %9, %1 ]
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
  %15 = getelementptr inbounds double, ptr @y, i64 %3
  store double %14, ptr %15, align 8, !tbaa !5
  %16 = add nuw nsw i64 %3, 1
  %17 = icmp eq i64 %16, 995
  br i1 %17, label %18, label %1, !llvm.loop !11

18:                                               ; preds = %1, %18
  %19 = phi i64 [ %26, %18 ], [ %9, %1 ]
  %20 = phi i64 [ %33, %18 ], [ 0, %1 ]
  %21 = lshr i64 %19, 12
  %22 = xor i64 %21, %19
  %23 = shl i64 %22, 25
  %24 = xor i64 %23, %22
  %25 = lshr i64 %24, 27
  %26 = xor i64 %25, %24
  %27 = mul i64 %26, 2685821657736338717
  %28 = lshr i64 %27, 11
  %29 = uitofp nneg i64 %28 to double
  %30 = fmul double %29, 0x3CA0000000000000
  %31 = fadd double %30, 0.000000e+00
  %32 = getelementptr inbounds double, ptr @z, i64 %20
  store double %31, ptr %32, align 8, !tbaa !5
  %33 = add nuw nsw i64 %20, 1
  %34 = icmp eq i64 %33, 995
  br i1 %34, label %35, label %18, !llvm.loop !11

35:                                               ; preds = %18, %35
  %36 = phi i64 [ %43, %35 ], [ %26, %18 ]
  %37 = phi i64 [ %50, %35 ], [ 0, %18 ]
  %38 = lshr i64 %36, 12
  %39 = xor i64 %38, %36
  %40 = shl i64 %39, 25
  %41 = xor i64 %40, %39
  %42 = lshr i64 %41, 27
  %43 = xor i64 %42, %41
  %44 = mul i64 %43, 2685821657736338717
  %45 = lshr i64 %44, 11
  %46 = uitofp nneg i64 %45 to double
  %47 = fmul double %46, 0x3CA0000000000000
  %48 = fadd double %47, 0.000000e+00
  %49 = getelementptr inbounds double, ptr @u, i64 %37
  store double %48, ptr %49, align 8, !tbaa !5
  %50 = add nuw nsw i64 %37, 1
  %51 = icmp eq i64 %50, 1001
  br i1 %51, label %52, label %35, !llvm.loop !11

52:                                               ; preds = %35
  store double 3.000000e-01, ptr @q, align 8, !tbaa !5
  store double 0x3FE6666666666666, ptr @r, align 8, !tbaa !5
  store double 2.000000e-01, ptr @t, align 8, !tbaa !5
  tail call void @begin_work() #5
  br label %53

53:                                               ; preds = %53, %52
  %54 = phi i64 [ 1, %52 ], [ %55, %53 ]
  tail call void @kernel(i64 noundef 995) #6
  store volatile i64 %54, ptr @passes_done, align 8, !tbaa !12
  %55 = add nuw nsw i64 %54, 1
  %56 = icmp eq i64 %55, 91
  br i1 %56, label %57, label %53, !llvm.loop !14

57:                                               ; preds = %53
  %58 = load double, ptr @t, align 8, !tbaa !5
  %59 = load double, ptr @r, align 8, !tbaa !5
  %60 = fmul double %58, %59
  %61 = fmul double %59, %60
  %62 = fmul double %58, %58
  %63 = load double, ptr @q, align 8, !tbaa !5
  %64 = fmul double %62, %63
  %65 = fmul double %63, %64
  br label %66

66:                                               ; preds = %66, %57
  %67 = phi i64 [ 0, %57 ], [ %72, %66 ]
  %68 = phi double [ 0.000000e+00, %57 ], [ %71, %66 ]
  %69 = getelementptr inbounds double, ptr @z, i64 %67
  %70 = load double, ptr %69, align 8, !tbaa !5
  %71 = fadd double %68, %70
  %72 = add nuw nsw i64 %67, 1
  %73 = icmp eq i64 %72, 995
  br i1 %73, label %74, label %66, !llvm.loop !15

74:                                               ; preds = %66
  %75 = fmul double %59, %71
  br label %76

76:                                               ; preds = %76, %74
  %77 = phi i64 [ 0, %74 ], [ %82, %76 ]
  %78 = phi double [ 0.000000e+00, %74 ], [ %81, %76 ]
  %79 = getelementptr inbounds double, ptr @y, i64 %77
  %80 = load double, ptr %79, align 8, !tbaa !5
  %81 = fadd double %78, %80
  %82 = add nuw nsw i64 %77, 1
  %83 = icmp eq i64 %82, 995
  br i1 %83, label %84, label %76, !llvm.loop !15

84:                                               ; preds = %76
  %85 = fmul double %59, %59
  %86 = fmul double %85, %81
  %87 = fadd double %75, %86
  br label %118

88:                                               ; preds = %189, %88
  %89 = phi i64 [ %94, %88 ], [ 0, %189 ]
  %90 = phi double [ %93, %88 ], [ 0.000000e+00, %189 ]
  %91 = getelementptr inbounds double, ptr @x, i64 %89
  %92 = load double, ptr %91, align 8, !tbaa !5
  %93 = fadd double %90, %92
  %94 = add nuw nsw i64 %89, 1
  %95 = icmp eq i64 %94, 995
  br i1 %95, label %96, label %88, !llvm.loop !15

96:                                               ; preds = %88
  %97 = fadd double %179, %180
  %98 = fadd double %97, %190
  %99 = fsub double %93, %98
  %100 = tail call noundef double @llvm.fabs.f64(double %99)
  %101 = tail call noundef double @llvm.fabs.f64(double %98)
  %102 = fadd double %101, 1.000000e+00
  %103 = fmul double %102, 1.000000e-09
  %104 = fcmp ugt double %100, %103
  br i1 %104, label %105, label %106

105:                                              ; preds = %96
  tail call void @fail(ptr noundef nonnull @.str) #7
  unreachable

106:                                              ; preds = %96, %106
  %107 = phi i64 [ %114, %106 ], [ -3750763034362895579, %96 ]
  %108 = phi i64 [ %115, %106 ], [ 0, %96 ]
  %109 = getelementptr inbounds double, ptr @x, i64 %108
  %110 = load i64, ptr %109, align 8, !tbaa !5
  %111 = xor i64 %110, %107
  %112 = mul i64 %111, 1099511628211
  %113 = lshr i64 %112, 32
  %114 = xor i64 %113, %112
  %115 = add nuw nsw i64 %108, 1
  %116 = icmp eq i64 %115, 995
  br i1 %116, label %117, label %106, !llvm.loop !16

117:                                              ; preds = %106
  tail call void @report_hex(ptr noundef nonnull @.str.1, i64 noundef %114) #5
  ret i32 0

118:                                              ; preds = %118, %84
  %119 = phi i64 [ 0, %84 ], [ %124, %118 ]
  %120 = phi double [ 0.000000e+00, %84 ], [ %123, %118 ]
  %121 = getelementptr inbounds double, ptr @u, i64 %119
  %122 = load double, ptr %121, align 8, !tbaa !5
  %123 = fadd double %120, %122
  %124 = add nuw nsw i64 %119, 1
  %125 = icmp eq i64 %124, 995
  br i1 %125, label %126, label %118, !llvm.loop !15

126:                                              ; preds = %118, %126
  %127 = phi i64 [ %132, %126 ], [ 0, %118 ]
  %128 = phi double [ %131, %126 ], [ 0.000000e+00, %118 ]
  %129 = getelementptr inbounds double, ptr getelementptr inbounds (i8, ptr @u, i64 8), i64 %127
  %130 = load double, ptr %129, align 8, !tbaa !5
  %131 = fadd double %128, %130
  %132 = add nuw nsw i64 %127, 1
  %133 = icmp eq i64 %132, 995
  br i1 %133, label %134, label %126, !llvm.loop !15

134:                                              ; preds = %126
  %135 = fadd double %87, %123
  %136 = fmul double %61, %131
  br label %137

137:                                              ; preds = %137, %134
  %138 = phi i64 [ 0, %134 ], [ %143, %137 ]
  %139 = phi double [ 0.000000e+00, %134 ], [ %142, %137 ]
  %140 = getelementptr inbounds double, ptr getelementptr inbounds (i8, ptr @u, i64 16), i64 %138
  %141 = load double, ptr %140, align 8, !tbaa !5
  %142 = fadd double %139, %141
  %143 = add nuw nsw i64 %138, 1
  %144 = icmp eq i64 %143, 995
  br i1 %144, label %145, label %137, !llvm.loop !15

145:                                              ; preds = %137
  %146 = fadd double %135, %136
  %147 = fmul double %60, %142
  br label %148

148:                                              ; preds = %148, %145
  %149 = phi i64 [ 0, %145 ], [ %154, %148 ]
  %150 = phi double [ 0.000000e+00, %145 ], [ %153, %148 ]
  %151 = getelementptr inbounds double, ptr getelementptr inbounds (i8, ptr @u, i64 24), i64 %149
  %152 = load double, ptr %151, align 8, !tbaa !5
  %153 = fadd double %150, %152
  %154 = add nuw nsw i64 %149, 1
  %155 = icmp eq i64 %154, 995
  br i1 %155, label %156, label %148, !llvm.loop !15

156:                                              ; preds = %148
  %157 = fadd double %146, %147
  %158 = fmul double %58, %153
  br label %159

159:                                              ; preds = %159, %156
  %160 = phi i64 [ 0, %156 ], [ %165, %159 ]
  %161 = phi double [ 0.000000e+00, %156 ], [ %164, %159 ]
  %162 = getelementptr inbounds double, ptr getelementptr inbounds (i8, ptr @u, i64 32), i64 %160
  %163 = load double, ptr %162, align 8, !tbaa !5
  %164 = fadd double %161, %163
  %165 = add nuw nsw i64 %160, 1
  %166 = icmp eq i64 %165, 995
  br i1 %166, label %167, label %159, !llvm.loop !15

167:                                              ; preds = %159
  %168 = fadd double %157, %158
  %169 = fmul double %65, %164
  br label %170

170:                                              ; preds = %170, %167
  %171 = phi i64 [ 0, %167 ], [ %176, %170 ]
  %172 = phi double [ 0.000000e+00, %167 ], [ %175, %170 ]
  %173 = getelementptr inbounds double, ptr getelementptr inbounds (i8, ptr @u, i64 40), i64 %171
  %174 = load double, ptr %173, align 8, !tbaa !5
  %175 = fadd double %172, %174
  %176 = add nuw nsw i64 %171, 1
  %177 = icmp eq i64 %176, 995
  br i1 %177, label %178, label %170, !llvm.loop !15

178:                                              ; preds = %170
  %179 = fadd double %168, %169
  %180 = fmul double %64, %175
  br label %181

181:                                              ; preds = %181, %178
  %182 = phi i64 [ 0, %178 ], [ %187, %181 ]
  %183 = phi double [ 0.000000e+00, %178 ], [ %186, %181 ]
  %184 = getelementptr inbounds double, ptr getelementptr inbounds (i8, ptr @u, i64 48), i64 %182
  %185 = load double, ptr %184, align 8, !tbaa !5
  %186 = fadd double %183, %185
  %187 = add nuw nsw i64 %182, 1
  %188 = icmp eq i64 %187, 995
  br i1 %188, label %189, label %181, !llvm.loop !15

189:                                              ; preds = %181
  %190 = fmul double %62, %186
  br label %88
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
