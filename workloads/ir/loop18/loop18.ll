; ModuleID = 'livermore/loop18/loop18.c'
source_filename = "livermore/loop18/loop18.c"
target datalayout = "e-m:e-p:64:64-i64:64-i128:128-n32:64-S128"
target triple = "riscv64-unknown-unknown-elf"

@pressure = dso_local local_unnamed_addr global [7 x [101 x double]] zeroinitializer, align 8
@viscosity = dso_local local_unnamed_addr global [7 x [101 x double]] zeroinitializer, align 8
@r = dso_local local_unnamed_addr global [7 x [101 x double]] zeroinitializer, align 8
@mass = dso_local local_unnamed_addr global [7 x [101 x double]] zeroinitializer, align 8
@a = dso_local local_unnamed_addr global [7 x [101 x double]] zeroinitializer, align 8
@b = dso_local local_unnamed_addr global [7 x [101 x double]] zeroinitializer, align 8
@z = dso_local local_unnamed_addr global [7 x [101 x double]] zeroinitializer, align 8
@u = dso_local local_unnamed_addr global [7 x [101 x double]] zeroinitializer, align 8
@v = dso_local local_unnamed_addr global [7 x [101 x double]] zeroinitializer, align 8
@.str = private unnamed_addr constant [32 x i8] c"the mesh has been set in motion\00", align 1
@.str.1 = private unnamed_addr constant [33 x i8] c"a uniform stress exerts no force\00", align 1
@.str.2 = private unnamed_addr constant [21 x i8] c"the mesh then coasts\00", align 1
@.str.3 = private unnamed_addr constant [2 x i8] c"r\00", align 1
@.str.4 = private unnamed_addr constant [2 x i8] c"z\00", align 1
@passes_done = internal global i64 0, align 8

; Function Attrs: nofree noinline norecurse nosync nounwind memory(readwrite, argmem: none, inaccessiblemem: none)
define dso_local void @kernel(i64 noundef %0) local_unnamed_addr #0 {
  %2 = icmp sgt i64 %0, 1
  br label %3

3:                                                ; preds = %1, %16
  %4 = phi i64 [ 1, %1 ], [ %5, %16 ]
  %5 = add nuw nsw i64 %4, 1
  br i1 %2, label %6, label %16

6:                                                ; preds = %3
  %7 = add nsw i64 %4, -1
  %8 = getelementptr inbounds [7 x [101 x double]], ptr @pressure, i64 0, i64 %4, i64 0
  %9 = load double, ptr %8, align 8, !tbaa !5
  %10 = getelementptr inbounds [7 x [101 x double]], ptr @viscosity, i64 0, i64 %4, i64 0
  %11 = load double, ptr %10, align 8, !tbaa !5
  %12 = getelementptr inbounds [7 x [101 x double]], ptr @r, i64 0, i64 %4, i64 0
  %13 = load double, ptr %12, align 8, !tbaa !5
  %14 = getelementptr inbounds [7 x [101 x double]], ptr @mass, i64 0, i64 %4, i64 0
  %15 = load double, ptr %14, align 8, !tbaa !5
  br label %18

16:                                               ; preds = %18, %3
  %17 = icmp eq i64 %5, 6
  br i1 %17, label %59, label %3, !llvm.loop !9

18:                                               ; preds = %6, %18
  %19 = phi double [ %15, %6 ], [ %53, %18 ]
  %20 = phi double [ %13, %6 ], [ %33, %18 ]
  %21 = phi double [ %11, %6 ], [ %46, %18 ]
  %22 = phi double [ %9, %6 ], [ %43, %18 ]
  %23 = phi i64 [ 1, %6 ], [ %57, %18 ]
  %24 = add nsw i64 %23, -1
  %25 = getelementptr inbounds [7 x [101 x double]], ptr @pressure, i64 0, i64 %5, i64 %24
  %26 = load double, ptr %25, align 8, !tbaa !5
  %27 = getelementptr inbounds [7 x [101 x double]], ptr @viscosity, i64 0, i64 %5, i64 %24
  %28 = load double, ptr %27, align 8, !tbaa !5
  %29 = fadd double %26, %28
  %30 = fsub double %29, %22
  %31 = fsub double %30, %21
  %32 = getelementptr inbounds [7 x [101 x double]], ptr @r, i64 0, i64 %4, i64 %23
  %33 = load double, ptr %32, align 8, !tbaa !5
  %34 = fadd double %33, %20
  %35 = fmul double %31, %34
  %36 = getelementptr inbounds [7 x [101 x double]], ptr @mass, i64 0, i64 %5, i64 %24
  %37 = load double, ptr %36, align 8, !tbaa !5
  %38 = fadd double %19, %37
  %39 = fdiv double %35, %38
  %40 = getelementptr inbounds [7 x [101 x double]], ptr @a, i64 0, i64 %4, i64 %23
  store double %39, ptr %40, align 8, !tbaa !5
  %41 = fadd double %22, %21
  %42 = getelementptr inbounds [7 x [101 x double]], ptr @pressure, i64 0, i64 %4, i64 %23
  %43 = load double, ptr %42, align 8, !tbaa !5
  %44 = fsub double %41, %43
  %45 = getelementptr inbounds [7 x [101 x double]], ptr @viscosity, i64 0, i64 %4, i64 %23
  %46 = load double, ptr %45, align 8, !tbaa !5
  %47 = fsub double %44, %46
  %48 = getelementptr inbounds [7 x [101 x double]], ptr @r, i64 0, i64 %7, i64 %23
  %49 = load double, ptr %48, align 8, !tbaa !5
  %50 = fadd double %33, %49
  %51 = fmul double %47, %50
  %52 = getelementptr inbounds [7 x [101 x double]], ptr @mass, i64 0, i64 %4, i64 %23
  %53 = load double, ptr %52, align 8, !tbaa !5
  %54 = fadd double %19, %53
  %55 = fdiv double %51, %54
  %56 = getelementptr inbounds [7 x [101 x double]], ptr @b, i64 0, i64 %4, i64 %23
  store double %55, ptr %56, align 8, !tbaa !5
  %57 = add nuw nsw i64 %23, 1
  %58 = icmp eq i64 %57, %0
  br i1 %58, label %16, label %18, !llvm.loop !11

59:                                               ; preds = %16, %72
  %60 = phi i64 [ %61, %72 ], [ 1, %16 ]
  %61 = add nuw nsw i64 %60, 1
  br i1 %2, label %62, label %73

62:                                               ; preds = %59
  %63 = getelementptr inbounds [101 x double], ptr @z, i64 %60, i64 1
  %64 = load double, ptr %63, align 8, !tbaa !5
  %65 = getelementptr inbounds [7 x [101 x double]], ptr @a, i64 0, i64 %60, i64 0
  %66 = load double, ptr %65, align 8, !tbaa !5
  %67 = getelementptr inbounds [101 x double], ptr @r, i64 %60, i64 1
  %68 = load double, ptr %67, align 8, !tbaa !5
  br label %75

69:                                               ; preds = %70
  br i1 %2, label %204, label %203

70:                                               ; preds = %75
  %71 = icmp eq i64 %61, 6
  br i1 %71, label %69, label %72

72:                                               ; preds = %70, %73
  br label %59, !llvm.loop !12

73:                                               ; preds = %59
  %74 = icmp eq i64 %61, 6
  br i1 %74, label %203, label %72

75:                                               ; preds = %62, %75
  %76 = phi double [ %68, %62 ], [ %112, %75 ]
  %77 = phi double [ %66, %62 ], [ %81, %75 ]
  %78 = phi double [ %64, %62 ], [ %84, %75 ]
  %79 = phi i64 [ 1, %62 ], [ %82, %75 ]
  %80 = getelementptr inbounds [7 x [101 x double]], ptr @a, i64 0, i64 %60, i64 %79
  %81 = load double, ptr %80, align 8, !tbaa !5
  %82 = add nuw nsw i64 %79, 1
  %83 = getelementptr inbounds [101 x double], ptr @z, i64 %60, i64 %82
  %84 = load double, ptr %83, align 8, !tbaa !5
  %85 = fsub double %78, %84
  %86 = fmul double %81, %85
  %87 = add nsw i64 %79, -1
  %88 = getelementptr inbounds [101 x double], ptr @z, i64 %60, i64 %87
  %89 = load double, ptr %88, align 8, !tbaa !5
  %90 = fsub double %78, %89
  %91 = fmul double %77, %90
  %92 = fsub double %86, %91
  %93 = getelementptr inbounds [7 x [101 x double]], ptr @b, i64 0, i64 %60, i64 %79
  %94 = load double, ptr %93, align 8, !tbaa !5
  %95 = getelementptr nusw [101 x double], ptr getelementptr (i8, ptr @z, i64 -808), i64 %60, i64 %79
  %96 = load double, ptr %95, align 8, !tbaa !5
  %97 = fsub double %78, %96
  %98 = fmul double %94, %97
  %99 = fsub double %92, %98
  %100 = getelementptr inbounds [7 x [101 x double]], ptr @b, i64 0, i64 %61, i64 %79
  %101 = load double, ptr %100, align 8, !tbaa !5
  %102 = getelementptr inbounds [101 x double], ptr @z, i64 %61, i64 %79
  %103 = load double, ptr %102, align 8, !tbaa !5
  %104 = fsub double %78, %103
  %105 = fmul double %101, %104
  %106 = fadd double %99, %105
  %107 = fmul double %106, 4.100000e-03
  %108 = getelementptr inbounds [7 x [101 x double]], ptr @u, i64 0, i64 %60, i64 %79
  %109 = load double, ptr %108, align 8, !tbaa !5
  %110 = fadd double %109, %107
  store double %110, ptr %108, align 8, !tbaa !5
  %111 = getelementptr inbounds [101 x double], ptr @r, i64 %60, i64 %82
  %112 = load double, ptr %111, align 8, !tbaa !5
  %113 = fsub double %76, %112
  %114 = fmul double %81, %113
  %115 = getelementptr inbounds [101 x double], ptr @r, i64 %60, i64 %87
  %116 = load double, ptr %115, align 8, !tbaa !5
  %117 = fsub double %76, %116
  %118 = fmul double %77, %117
  %119 = fsub double %114, %118
  %120 = getelementptr nusw [101 x double], ptr getelementptr (i8, ptr @r, i64 -808), i64 %60, i64 %79
  %121 = load double, ptr %120, align 8, !tbaa !5
  %122 = fsub double %76, %121
  %123 = fmul double %94, %122
  %124 = fsub double %119, %123
  %125 = getelementptr inbounds [101 x double], ptr @r, i64 %61, i64 %79
  %126 = load double, ptr %125, align 8, !tbaa !5
  %127 = fsub double %76, %126
  %128 = fmul double %101, %127
  %129 = fadd double %124, %128
  %130 = fmul double %129, 4.100000e-03
  %131 = getelementptr inbounds [7 x [101 x double]], ptr @v, i64 0, i64 %60, i64 %79
  %132 = load double, ptr %131, align 8, !tbaa !5
  %133 = fadd double %132, %130
  store double %133, ptr %131, align 8, !tbaa !5
  %134 = icmp eq i64 %82, %0
  br i1 %134, label %70, label %75, !llvm.loop !13

135:                                              ; preds = %204
  br i1 %2, label %136, label %203

136:                                              ; preds = %135, %136
  %137 = phi i64 [ %150, %136 ], [ 1, %135 ]
  %138 = getelementptr inbounds [7 x [101 x double]], ptr @u, i64 0, i64 2, i64 %137
  %139 = load double, ptr %138, align 8, !tbaa !5
  %140 = fmul double %139, 3.700000e-03
  %141 = getelementptr inbounds [7 x [101 x double]], ptr @r, i64 0, i64 2, i64 %137
  %142 = load double, ptr %141, align 8, !tbaa !5
  %143 = fadd double %142, %140
  store double %143, ptr %141, align 8, !tbaa !5
  %144 = getelementptr inbounds [7 x [101 x double]], ptr @v, i64 0, i64 2, i64 %137
  %145 = load double, ptr %144, align 8, !tbaa !5
  %146 = fmul double %145, 3.700000e-03
  %147 = getelementptr inbounds [7 x [101 x double]], ptr @z, i64 0, i64 2, i64 %137
  %148 = load double, ptr %147, align 8, !tbaa !5
  %149 = fadd double %148, %146
  store double %149, ptr %147, align 8, !tbaa !5
  %150 = add nuw nsw i64 %137, 1
  %151 = icmp eq i64 %150, %0
  br i1 %151, label %152, label %136, !llvm.loop !14

152:                                              ; preds = %136
  br i1 %2, label %153, label %203

153:                                              ; preds = %152, %153
  %154 = phi i64 [ %167, %153 ], [ 1, %152 ]
  %155 = getelementptr inbounds [7 x [101 x double]], ptr @u, i64 0, i64 3, i64 %154
  %156 = load double, ptr %155, align 8, !tbaa !5
  %157 = fmul double %156, 3.700000e-03
  %158 = getelementptr inbounds [7 x [101 x double]], ptr @r, i64 0, i64 3, i64 %154
  %159 = load double, ptr %158, align 8, !tbaa !5
  %160 = fadd double %159, %157
  store double %160, ptr %158, align 8, !tbaa !5
  %161 = getelementptr inbounds [7 x [101 x double]], ptr @v, i64 0, i64 3, i64 %154
  %162 = load double, ptr %161, align 8, !tbaa !5
  %163 = fmul double %162, 3.700000e-03
  %164 = getelementptr inbounds [7 x [101 x double]], ptr @z, i64 0, i64 3, i64 %154
  %165 = load double, ptr %164, align 8, !tbaa !5
  %166 = fadd double %165, %163
  store double %166, ptr %164, align 8, !tbaa !5
  %167 = add nuw nsw i64 %154, 1
  %168 = icmp eq i64 %167, %0
  br i1 %168, label %169, label %153, !llvm.loop !14

169:                                              ; preds = %153
  br i1 %2, label %170, label %203

170:                                              ; preds = %169, %170
  %171 = phi i64 [ %184, %170 ], [ 1, %169 ]
  %172 = getelementptr inbounds [7 x [101 x double]], ptr @u, i64 0, i64 4, i64 %171
  %173 = load double, ptr %172, align 8, !tbaa !5
  %174 = fmul double %173, 3.700000e-03
  %175 = getelementptr inbounds [7 x [101 x double]], ptr @r, i64 0, i64 4, i64 %171
  %176 = load double, ptr %175, align 8, !tbaa !5
  %177 = fadd double %176, %174
  store double %177, ptr %175, align 8, !tbaa !5
  %178 = getelementptr inbounds [7 x [101 x double]], ptr @v, i64 0, i64 4, i64 %171
  %179 = load double, ptr %178, align 8, !tbaa !5
  %180 = fmul double %179, 3.700000e-03
  %181 = getelementptr inbounds [7 x [101 x double]], ptr @z, i64 0, i64 4, i64 %171
  %182 = load double, ptr %181, align 8, !tbaa !5
  %183 = fadd double %182, %180
  store double %183, ptr %181, align 8, !tbaa !5
  %184 = add nuw nsw i64 %171, 1
  %185 = icmp eq i64 %184, %0
  br i1 %185, label %186, label %170, !llvm.loop !14

186:                                              ; preds = %170
  br i1 %2, label %187, label %203

187:                                              ; preds = %186, %187
  %188 = phi i64 [ %201, %187 ], [ 1, %186 ]
  %189 = getelementptr inbounds [7 x [101 x double]], ptr @u, i64 0, i64 5, i64 %188
  %190 = load double, ptr %189, align 8, !tbaa !5
  %191 = fmul double %190, 3.700000e-03
  %192 = getelementptr inbounds [7 x [101 x double]], ptr @r, i64 0, i64 5, i64 %188
  %193 = load double, ptr %192, align 8, !tbaa !5
  %194 = fadd double %193, %191
  store double %194, ptr %192, align 8, !tbaa !5
  %195 = getelementptr inbounds [7 x [101 x double]], ptr @v, i64 0, i64 5, i64 %188
  %196 = load double, ptr %195, align 8, !tbaa !5
  %197 = fmul double %196, 3.700000e-03
  %198 = getelementptr inbounds [7 x [101 x double]], ptr @z, i64 0, i64 5, i64 %188
  %199 = load double, ptr %198, align 8, !tbaa !5
  %200 = fadd double %199, %197
  store double %200, ptr %198, align 8, !tbaa !5
  %201 = add nuw nsw i64 %188, 1
  %202 = icmp eq i64 %201, %0
  br i1 %202, label %203, label %187, !llvm.loop !14

203:                                              ; preds = %73, %187, %69, %135, %152, %169, %186
  ret void

204:                                              ; preds = %69, %204
  %205 = phi i64 [ %218, %204 ], [ 1, %69 ]
  %206 = getelementptr inbounds [7 x [101 x double]], ptr @u, i64 0, i64 1, i64 %205
  %207 = load double, ptr %206, align 8, !tbaa !5
  %208 = fmul double %207, 3.700000e-03
  %209 = getelementptr inbounds [7 x [101 x double]], ptr @r, i64 0, i64 1, i64 %205
  %210 = load double, ptr %209, align 8, !tbaa !5
  %211 = fadd double %210, %208
  store double %211, ptr %209, align 8, !tbaa !5
  %212 = getelementptr inbounds [7 x [101 x double]], ptr @v, i64 0, i64 1, i64 %205
  %213 = load double, ptr %212, align 8, !tbaa !5
  %214 = fmul double %213, 3.700000e-03
  %215 = getelementptr inbounds [7 x [101 x double]], ptr @z, i64 0, i64 1, i64 %205
  %216 = load double, ptr %215, align 8, !tbaa !5
  %217 = fadd double %216, %214
  store double %217, ptr %215, align 8, !tbaa !5
  %218 = add nuw nsw i64 %205, 1
  %219 = icmp eq i64 %218, %0
  br i1 %219, label %135, label %204, !llvm.loop !14
}

; Function Attrs: nounwind
define dso_local noundef signext i32 @main() local_unnamed_addr #1 {
  br label %1

1:                                                ; preds = %1, %0
  %2 = phi i64 [ 0, %0 ], [ %16, %1 ]
  %3 = phi i64 [ -4747347317373848177, %0 ], [ %9, %1 ]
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
  %15 = getelementptr inbounds double, ptr @pressure, i64 %2
  store double %14, ptr %15, align 8, !tbaa !5
  %16 = add nuw nsw i64 %2, 1
  %17 = icmp eq i64 %16, 707
  br i1 %17, label %18, label %1, !llvm.loop !15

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
  %32 = getelementptr inbounds double, ptr @viscosity, i64 %19
  store double %31, ptr %32, align 8, !tbaa !5
  %33 = add nuw nsw i64 %19, 1
  %34 = icmp eq i64 %33, 707
  br i1 %34, label %35, label %18, !llvm.loop !15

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
  %48 = fadd double %47, 1.000000e+00
  %49 = getelementptr inbounds double, ptr @mass, i64 %36
  store double %48, ptr %49, align 8, !tbaa !5
  %50 = add nuw nsw i64 %36, 1
  %51 = icmp eq i64 %50, 707
  br i1 %51, label %52, label %35, !llvm.loop !15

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
  %66 = getelementptr inbounds double, ptr @r, i64 %53
  store double %65, ptr %66, align 8, !tbaa !5
  %67 = add nuw nsw i64 %53, 1
  %68 = icmp eq i64 %67, 707
  br i1 %68, label %69, label %52, !llvm.loop !15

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
  %82 = fadd double %81, 0.000000e+00
  %83 = getelementptr inbounds double, ptr @z, i64 %70
  store double %82, ptr %83, align 8, !tbaa !5
  %84 = add nuw nsw i64 %70, 1
  %85 = icmp eq i64 %84, 707
  br i1 %85, label %86, label %69, !llvm.loop !15

86:                                               ; preds = %69
  tail call void @begin_work() #5
  br label %87

87:                                               ; preds = %87, %86
  %88 = phi i64 [ 1, %86 ], [ %89, %87 ]
  tail call void @kernel(i64 noundef 100) #6
  store volatile i64 %88, ptr @passes_done, align 8, !tbaa !16
  %89 = add nuw nsw i64 %88, 1
  %90 = icmp eq i64 %89, 51
  br i1 %90, label %91, label %87, !llvm.loop !18

91:                                               ; preds = %87, %91
  %92 = phi i64 [ %97, %91 ], [ 0, %87 ]
  %93 = phi double [ %96, %91 ], [ 0.000000e+00, %87 ]
  %94 = getelementptr inbounds double, ptr @u, i64 %92
  %95 = load double, ptr %94, align 8, !tbaa !5
  %96 = fadd double %93, %95
  %97 = add nuw nsw i64 %92, 1
  %98 = icmp eq i64 %97, 707
  br i1 %98, label %99, label %91, !llvm.loop !19

99:                                               ; preds = %91, %99
  %100 = phi i64 [ %105, %99 ], [ 0, %91 ]
  %101 = phi double [ %104, %99 ], [ 0.000000e+00, %91 ]
  %102 = getelementptr inbounds double, ptr @r, i64 %100
  %103 = load double, ptr %102, align 8, !tbaa !5
  %104 = fadd double %101, %103
  %105 = add nuw nsw i64 %100, 1
  %106 = icmp eq i64 %105, 707
  br i1 %106, label %107, label %99, !llvm.loop !19

107:                                              ; preds = %99
  %108 = tail call noundef double @llvm.fabs.f64(double %96)
  %109 = fcmp ogt double %108, 1.000000e-03
  br i1 %109, label %217, label %110

110:                                              ; preds = %107
  tail call void @fail(ptr noundef nonnull @.str) #7
  unreachable

111:                                              ; preds = %111, %216
  %112 = phi i64 [ 0, %216 ], [ %117, %111 ]
  %113 = phi double [ 0.000000e+00, %216 ], [ %116, %111 ]
  %114 = getelementptr inbounds double, ptr @u, i64 %112
  %115 = load double, ptr %114, align 8, !tbaa !5
  %116 = fadd double %113, %115
  %117 = add nuw nsw i64 %112, 1
  %118 = icmp eq i64 %117, 707
  br i1 %118, label %119, label %111, !llvm.loop !19

119:                                              ; preds = %111
  %120 = fsub double %116, %96
  %121 = tail call noundef double @llvm.fabs.f64(double %120)
  %122 = fadd double %108, 1.000000e+00
  %123 = fmul double %122, 1.000000e-09
  %124 = fcmp ugt double %121, %123
  br i1 %124, label %125, label %126

125:                                              ; preds = %119
  tail call void @fail(ptr noundef nonnull @.str.1) #7
  unreachable

126:                                              ; preds = %119, %126
  %127 = phi i64 [ %132, %126 ], [ 0, %119 ]
  %128 = phi double [ %131, %126 ], [ 0.000000e+00, %119 ]
  %129 = getelementptr inbounds double, ptr @r, i64 %127
  %130 = load double, ptr %129, align 8, !tbaa !5
  %131 = fadd double %128, %130
  %132 = add nuw nsw i64 %127, 1
  %133 = icmp eq i64 %132, 707
  br i1 %133, label %134, label %126, !llvm.loop !19

134:                                              ; preds = %126
  %135 = fmul double %96, 3.700000e-03
  %136 = fadd double %135, %104
  %137 = fsub double %131, %136
  %138 = tail call noundef double @llvm.fabs.f64(double %137)
  %139 = tail call noundef double @llvm.fabs.f64(double %136)
  %140 = fadd double %139, 1.000000e+00
  %141 = fmul double %140, 1.000000e-09
  %142 = fcmp ugt double %138, %141
  br i1 %142, label %143, label %144

143:                                              ; preds = %134
  tail call void @fail(ptr noundef nonnull @.str.2) #7
  unreachable

144:                                              ; preds = %134, %144
  %145 = phi i64 [ %152, %144 ], [ -3750763034362895579, %134 ]
  %146 = phi i64 [ %153, %144 ], [ 0, %134 ]
  %147 = getelementptr inbounds double, ptr @r, i64 %146
  %148 = load i64, ptr %147, align 8, !tbaa !5
  %149 = xor i64 %148, %145
  %150 = mul i64 %149, 1099511628211
  %151 = lshr i64 %150, 32
  %152 = xor i64 %151, %150
  %153 = add nuw nsw i64 %146, 1
  %154 = icmp eq i64 %153, 707
  br i1 %154, label %155, label %144, !llvm.loop !20

155:                                              ; preds = %144
  tail call void @report_hex(ptr noundef nonnull @.str.3, i64 noundef %152) #5
  br label %156

156:                                              ; preds = %156, %155
  %157 = phi i64 [ -3750763034362895579, %155 ], [ %164, %156 ]
  %158 = phi i64 [ 0, %155 ], [ %165, %156 ]
  %159 = getelementptr inbounds double, ptr @z, i64 %158
  %160 = load i64, ptr %159, align 8, !tbaa !5
  %161 = xor i64 %160, %157
  %162 = mul i64 %161, 1099511628211
  %163 = lshr i64 %162, 32
  %164 = xor i64 %163, %162
  %165 = add nuw nsw i64 %158, 1
  %166 = icmp eq i64 %165, 707
  br i1 %166, label %167, label %156, !llvm.loop !20

167:                                              ; preds = %156
  tail call void @report_hex(ptr noundef nonnull @.str.4, i64 noundef %164) #5
  ret i32 0

168:                                              ; preds = %217, %168
  %169 = phi i64 [ %174, %168 ], [ 0, %217 ]
  %170 = getelementptr inbounds [7 x [101 x double]], ptr @pressure, i64 0, i64 1, i64 %169
  %171 = load double, ptr %170, align 8, !tbaa !5
  %172 = fsub double 1.000000e+00, %171
  %173 = getelementptr inbounds [7 x [101 x double]], ptr @viscosity, i64 0, i64 1, i64 %169
  store double %172, ptr %173, align 8, !tbaa !5
  %174 = add nuw nsw i64 %169, 1
  %175 = icmp eq i64 %174, 101
  br i1 %175, label %176, label %168, !llvm.loop !21

176:                                              ; preds = %168, %176
  %177 = phi i64 [ %182, %176 ], [ 0, %168 ]
  %178 = getelementptr inbounds [7 x [101 x double]], ptr @pressure, i64 0, i64 2, i64 %177
  %179 = load double, ptr %178, align 8, !tbaa !5
  %180 = fsub double 1.000000e+00, %179
  %181 = getelementptr inbounds [7 x [101 x double]], ptr @viscosity, i64 0, i64 2, i64 %177
  store double %180, ptr %181, align 8, !tbaa !5
  %182 = add nuw nsw i64 %177, 1
  %183 = icmp eq i64 %182, 101
  br i1 %183, label %184, label %176, !llvm.loop !21

184:                                              ; preds = %176, %184
  %185 = phi i64 [ %190, %184 ], [ 0, %176 ]
  %186 = getelementptr inbounds [7 x [101 x double]], ptr @pressure, i64 0, i64 3, i64 %185
  %187 = load double, ptr %186, align 8, !tbaa !5
  %188 = fsub double 1.000000e+00, %187
  %189 = getelementptr inbounds [7 x [101 x double]], ptr @viscosity, i64 0, i64 3, i64 %185
  store double %188, ptr %189, align 8, !tbaa !5
  %190 = add nuw nsw i64 %185, 1
  %191 = icmp eq i64 %190, 101
  br i1 %191, label %192, label %184, !llvm.loop !21

192:                                              ; preds = %184, %192
  %193 = phi i64 [ %198, %192 ], [ 0, %184 ]
  %194 = getelementptr inbounds [7 x [101 x double]], ptr @pressure, i64 0, i64 4, i64 %193
  %195 = load double, ptr %194, align 8, !tbaa !5
  %196 = fsub double 1.000000e+00, %195
  %197 = getelementptr inbounds [7 x [101 x double]], ptr @viscosity, i64 0, i64 4, i64 %193
  store double %196, ptr %197, align 8, !tbaa !5
  %198 = add nuw nsw i64 %193, 1
  %199 = icmp eq i64 %198, 101
  br i1 %199, label %200, label %192, !llvm.loop !21

200:                                              ; preds = %192, %200
  %201 = phi i64 [ %206, %200 ], [ 0, %192 ]
  %202 = getelementptr inbounds [7 x [101 x double]], ptr @pressure, i64 0, i64 5, i64 %201
  %203 = load double, ptr %202, align 8, !tbaa !5
  %204 = fsub double 1.000000e+00, %203
  %205 = getelementptr inbounds [7 x [101 x double]], ptr @viscosity, i64 0, i64 5, i64 %201
  store double %204, ptr %205, align 8, !tbaa !5
  %206 = add nuw nsw i64 %201, 1
  %207 = icmp eq i64 %206, 101
  br i1 %207, label %208, label %200, !llvm.loop !21

208:                                              ; preds = %200, %208
  %209 = phi i64 [ %214, %208 ], [ 0, %200 ]
  %210 = getelementptr inbounds [7 x [101 x double]], ptr @pressure, i64 0, i64 6, i64 %209
  %211 = load double, ptr %210, align 8, !tbaa !5
  %212 = fsub double 1.000000e+00, %211
  %213 = getelementptr inbounds [7 x [101 x double]], ptr @viscosity, i64 0, i64 6, i64 %209
  store double %212, ptr %213, align 8, !tbaa !5
  %214 = add nuw nsw i64 %209, 1
  %215 = icmp eq i64 %214, 101
  br i1 %215, label %216, label %208, !llvm.loop !21

216:                                              ; preds = %208
  tail call void @kernel(i64 noundef 100) #6
  br label %111

217:                                              ; preds = %107, %217
  %218 = phi i64 [ %223, %217 ], [ 0, %107 ]
  %219 = getelementptr inbounds [7 x [101 x double]], ptr @pressure, i64 0, i64 0, i64 %218
  %220 = load double, ptr %219, align 8, !tbaa !5
  %221 = fsub double 1.000000e+00, %220
  %222 = getelementptr inbounds [7 x [101 x double]], ptr @viscosity, i64 0, i64 0, i64 %218
  store double %221, ptr %222, align 8, !tbaa !5
  %223 = add nuw nsw i64 %218, 1
  %224 = icmp eq i64 %223, 101
  br i1 %224, label %168, label %217, !llvm.loop !21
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
!13 = distinct !{!13, !10}
!14 = distinct !{!14, !10}
!15 = distinct !{!15, !10}
!16 = !{!17, !17, i64 0}
!17 = !{!"long", !7, i64 0}
!18 = distinct !{!18, !10}
!19 = distinct !{!19, !10}
!20 = distinct !{!20, !10}
!21 = distinct !{!21, !10}
