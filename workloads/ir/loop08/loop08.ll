; ModuleID = 'livermore/loop08/loop08.c'
source_filename = "livermore/loop08/loop08.c"
target datalayout = "e-m:e-p:64:64-i64:64-i128:128-n32:64-S128"
target triple = "riscv64-unknown-unknown-elf"

@u1 = dso_local global [2 x [101 x [4 x double]]] zeroinitializer, align 8
@du1 = dso_local local_unnamed_addr global [100 x double] zeroinitializer, align 8
@u2 = dso_local global [2 x [101 x [4 x double]]] zeroinitializer, align 8
@du2 = dso_local local_unnamed_addr global [100 x double] zeroinitializer, align 8
@u3 = dso_local global [2 x [101 x [4 x double]]] zeroinitializer, align 8
@du3 = dso_local local_unnamed_addr global [100 x double] zeroinitializer, align 8
@a = dso_local global [3 x [3 x double]] zeroinitializer, align 8
@sigma = dso_local local_unnamed_addr global double 0.000000e+00, align 8
@passes_done = internal global i64 0, align 8
@.str = private unnamed_addr constant [41 x i8] c"a column gains what crosses its boundary\00", align 1
@.str.1 = private unnamed_addr constant [2 x i8] c"u\00", align 1

; Function Attrs: nofree noinline norecurse nosync nounwind memory(readwrite, argmem: none, inaccessiblemem: none)
define dso_local void @kernel(i64 noundef %0) local_unnamed_addr #0 {
  %2 = icmp sgt i64 %0, 1
  %3 = load double, ptr @a, align 8
  %4 = load double, ptr getelementptr inbounds (i8, ptr @a, i64 8), align 8
  %5 = load double, ptr getelementptr inbounds (i8, ptr @a, i64 16), align 8
  %6 = load double, ptr @sigma, align 8
  %7 = load double, ptr getelementptr inbounds (i8, ptr @a, i64 24), align 8
  %8 = load double, ptr getelementptr inbounds (i8, ptr @a, i64 32), align 8
  %9 = load double, ptr getelementptr inbounds (i8, ptr @a, i64 40), align 8
  %10 = load double, ptr getelementptr inbounds (i8, ptr @a, i64 48), align 8
  %11 = load double, ptr getelementptr inbounds (i8, ptr @a, i64 56), align 8
  %12 = load double, ptr getelementptr inbounds (i8, ptr @a, i64 64), align 8
  br label %13

13:                                               ; preds = %1, %31
  %14 = phi i64 [ 1, %1 ], [ %15, %31 ]
  %15 = add nuw nsw i64 %14, 1
  br i1 %2, label %16, label %31

16:                                               ; preds = %13
  %17 = add nsw i64 %14, -1
  %18 = getelementptr inbounds [101 x [4 x double]], ptr @u1, i64 0, i64 0, i64 %14
  %19 = load double, ptr %18, align 8, !tbaa !5
  %20 = getelementptr inbounds [101 x [4 x double]], ptr @u2, i64 0, i64 0, i64 %14
  %21 = load double, ptr %20, align 8, !tbaa !5
  %22 = getelementptr inbounds [101 x [4 x double]], ptr @u3, i64 0, i64 0, i64 %14
  %23 = load double, ptr %22, align 8, !tbaa !5
  %24 = getelementptr inbounds [101 x [4 x double]], ptr @u1, i64 0, i64 1, i64 %14
  %25 = load double, ptr %24, align 8, !tbaa !5
  %26 = getelementptr inbounds [101 x [4 x double]], ptr @u2, i64 0, i64 1, i64 %14
  %27 = load double, ptr %26, align 8, !tbaa !5
  %28 = getelementptr inbounds [101 x [4 x double]], ptr @u3, i64 0, i64 1, i64 %14
  %29 = load double, ptr %28, align 8, !tbaa !5
  br label %33

30:                                               ; preds = %31
  ret void

31:                                               ; preds = %33, %13
  %32 = icmp eq i64 %15, 3
  br i1 %32, label %30, label %13, !llvm.loop !9

33:                                               ; preds = %16, %33
  %34 = phi double [ %29, %16 ], [ %51, %33 ]
  %35 = phi double [ %27, %16 ], [ %47, %33 ]
  %36 = phi double [ %25, %16 ], [ %43, %33 ]
  %37 = phi double [ %23, %16 ], [ %34, %33 ]
  %38 = phi double [ %21, %16 ], [ %35, %33 ]
  %39 = phi double [ %19, %16 ], [ %36, %33 ]
  %40 = phi i64 [ 1, %16 ], [ %41, %33 ]
  %41 = add nuw nsw i64 %40, 1
  %42 = getelementptr inbounds [101 x [4 x double]], ptr @u1, i64 0, i64 %41, i64 %14
  %43 = load double, ptr %42, align 8, !tbaa !5
  %44 = fsub double %43, %39
  %45 = getelementptr inbounds [100 x double], ptr @du1, i64 0, i64 %40
  store double %44, ptr %45, align 8, !tbaa !5
  %46 = getelementptr inbounds [101 x [4 x double]], ptr @u2, i64 0, i64 %41, i64 %14
  %47 = load double, ptr %46, align 8, !tbaa !5
  %48 = fsub double %47, %38
  %49 = getelementptr inbounds [100 x double], ptr @du2, i64 0, i64 %40
  store double %48, ptr %49, align 8, !tbaa !5
  %50 = getelementptr inbounds [101 x [4 x double]], ptr @u3, i64 0, i64 %41, i64 %14
  %51 = load double, ptr %50, align 8, !tbaa !5
  %52 = fsub double %51, %37
  %53 = getelementptr inbounds [100 x double], ptr @du3, i64 0, i64 %40
  store double %52, ptr %53, align 8, !tbaa !5
  %54 = getelementptr inbounds [101 x [4 x double]], ptr @u1, i64 0, i64 %40, i64 %15
  %55 = load double, ptr %54, align 8, !tbaa !5
  %56 = fmul double %36, 2.000000e+00
  %57 = fsub double %55, %56
  %58 = getelementptr inbounds [101 x [4 x double]], ptr @u1, i64 0, i64 %40, i64 %17
  %59 = load double, ptr %58, align 8, !tbaa !5
  %60 = fadd double %59, %57
  %61 = fmul double %44, %3
  %62 = fadd double %36, %61
  %63 = fmul double %48, %4
  %64 = fadd double %62, %63
  %65 = fmul double %52, %5
  %66 = fadd double %64, %65
  %67 = fmul double %60, %6
  %68 = fadd double %66, %67
  %69 = getelementptr inbounds [101 x [4 x double]], ptr getelementptr inbounds (i8, ptr @u1, i64 3232), i64 0, i64 %40, i64 %14
  store double %68, ptr %69, align 8, !tbaa !5
  %70 = getelementptr inbounds [101 x [4 x double]], ptr @u2, i64 0, i64 %40, i64 %15
  %71 = load double, ptr %70, align 8, !tbaa !5
  %72 = fmul double %35, 2.000000e+00
  %73 = fsub double %71, %72
  %74 = getelementptr inbounds [101 x [4 x double]], ptr @u2, i64 0, i64 %40, i64 %17
  %75 = load double, ptr %74, align 8, !tbaa !5
  %76 = fadd double %75, %73
  %77 = fmul double %44, %7
  %78 = fadd double %35, %77
  %79 = fmul double %48, %8
  %80 = fadd double %78, %79
  %81 = fmul double %52, %9
  %82 = fadd double %80, %81
  %83 = fmul double %6, %76
  %84 = fadd double %83, %82
  %85 = getelementptr inbounds [101 x [4 x double]], ptr getelementptr inbounds (i8, ptr @u2, i64 3232), i64 0, i64 %40, i64 %14
  store double %84, ptr %85, align 8, !tbaa !5
  %86 = getelementptr inbounds [101 x [4 x double]], ptr @u3, i64 0, i64 %40, i64 %15
  %87 = load double, ptr %86, align 8, !tbaa !5
  %88 = fmul double %34, 2.000000e+00
  %89 = fsub double %87, %88
  %90 = getelementptr inbounds [101 x [4 x double]], ptr @u3, i64 0, i64 %40, i64 %17
  %91 = load double, ptr %90, align 8, !tbaa !5
  %92 = fadd double %91, %89
  %93 = fmul double %44, %10
  %94 = fadd double %34, %93
  %95 = fmul double %48, %11
  %96 = fadd double %94, %95
  %97 = fmul double %52, %12
  %98 = fadd double %96, %97
  %99 = fmul double %6, %92
  %100 = fadd double %99, %98
  %101 = getelementptr inbounds [101 x [4 x double]], ptr getelementptr inbounds (i8, ptr @u3, i64 3232), i64 0, i64 %40, i64 %14
  store double %100, ptr %101, align 8, !tbaa !5
  %102 = icmp eq i64 %41, %0
  br i1 %102, label %31, label %33, !llvm.loop !11
}

; Function Attrs: nounwind
define dso_local noundef signext i32 @main() local_unnamed_addr #1 {
  br label %1

1:                                                ; preds = %1, %0
  %2 = phi i64 [ -8074031068348523331, %0 ], [ %9, %1 ]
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
  %15 = getelementptr inbounds double, ptr @u1, i64 %3
  store double %14, ptr %15, align 8, !tbaa !5
  %16 = add nuw nsw i64 %3, 1
  %17 = icmp eq i64 %16, 808
  br i1 %17, label %18, label %1, !llvm.loop !12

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
  %32 = getelementptr inbounds double, ptr @u2, i64 %20
  store double %31, ptr %32, align 8, !tbaa !5
  %33 = add nuw nsw i64 %20, 1
  %34 = icmp eq i64 %33, 808
  br i1 %34, label %35, label %18, !llvm.loop !12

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
  %49 = getelementptr inbounds double, ptr @u3, i64 %37
  store double %48, ptr %49, align 8, !tbaa !5
  %50 = add nuw nsw i64 %37, 1
  %51 = icmp eq i64 %50, 808
  br i1 %51, label %52, label %35, !llvm.loop !12

52:                                               ; preds = %35
  %53 = lshr i64 %43, 12
  %54 = xor i64 %53, %43
  %55 = shl i64 %54, 25
  %56 = xor i64 %55, %54
  %57 = lshr i64 %56, 27
  %58 = xor i64 %57, %56
  %59 = mul i64 %58, 2685821657736338717
  %60 = lshr i64 %59, 11
  %61 = uitofp nneg i64 %60 to double
  %62 = fmul double %61, 0x3CA0000000000000
  %63 = fmul double %62, 4.000000e-01
  %64 = fadd double %63, -2.000000e-01
  store double %64, ptr @a, align 8, !tbaa !5
  %65 = lshr i64 %58, 12
  %66 = xor i64 %65, %58
  %67 = shl i64 %66, 25
  %68 = xor i64 %67, %66
  %69 = lshr i64 %68, 27
  %70 = xor i64 %69, %68
  %71 = mul i64 %70, 2685821657736338717
  %72 = lshr i64 %71, 11
  %73 = uitofp nneg i64 %72 to double
  %74 = fmul double %73, 0x3CA0000000000000
  %75 = fmul double %74, 4.000000e-01
  %76 = fadd double %75, -2.000000e-01
  store double %76, ptr getelementptr inbounds (i8, ptr @a, i64 8), align 8, !tbaa !5
  %77 = lshr i64 %70, 12
  %78 = xor i64 %77, %70
  %79 = shl i64 %78, 25
  %80 = xor i64 %79, %78
  %81 = lshr i64 %80, 27
  %82 = xor i64 %81, %80
  %83 = mul i64 %82, 2685821657736338717
  %84 = lshr i64 %83, 11
  %85 = uitofp nneg i64 %84 to double
  %86 = fmul double %85, 0x3CA0000000000000
  %87 = fmul double %86, 4.000000e-01
  %88 = fadd double %87, -2.000000e-01
  store double %88, ptr getelementptr inbounds (i8, ptr @a, i64 16), align 8, !tbaa !5
  %89 = lshr i64 %82, 12
  %90 = xor i64 %89, %82
  %91 = shl i64 %90, 25
  %92 = xor i64 %91, %90
  %93 = lshr i64 %92, 27
  %94 = xor i64 %93, %92
  %95 = mul i64 %94, 2685821657736338717
  %96 = lshr i64 %95, 11
  %97 = uitofp nneg i64 %96 to double
  %98 = fmul double %97, 0x3CA0000000000000
  %99 = fmul double %98, 4.000000e-01
  %100 = fadd double %99, -2.000000e-01
  store double %100, ptr getelementptr inbounds (i8, ptr @a, i64 24), align 8, !tbaa !5
  %101 = lshr i64 %94, 12
  %102 = xor i64 %101, %94
  %103 = shl i64 %102, 25
  %104 = xor i64 %103, %102
  %105 = lshr i64 %104, 27
  %106 = xor i64 %105, %104
  %107 = mul i64 %106, 2685821657736338717
  %108 = lshr i64 %107, 11
  %109 = uitofp nneg i64 %108 to double
  %110 = fmul double %109, 0x3CA0000000000000
  %111 = fmul double %110, 4.000000e-01
  %112 = fadd double %111, -2.000000e-01
  store double %112, ptr getelementptr inbounds (i8, ptr @a, i64 32), align 8, !tbaa !5
  %113 = lshr i64 %106, 12
  %114 = xor i64 %113, %106
  %115 = shl i64 %114, 25
  %116 = xor i64 %115, %114
  %117 = lshr i64 %116, 27
  %118 = xor i64 %117, %116
  %119 = mul i64 %118, 2685821657736338717
  %120 = lshr i64 %119, 11
  %121 = uitofp nneg i64 %120 to double
  %122 = fmul double %121, 0x3CA0000000000000
  %123 = fmul double %122, 4.000000e-01
  %124 = fadd double %123, -2.000000e-01
  store double %124, ptr getelementptr inbounds (i8, ptr @a, i64 40), align 8, !tbaa !5
  %125 = lshr i64 %118, 12
  %126 = xor i64 %125, %118
  %127 = shl i64 %126, 25
  %128 = xor i64 %127, %126
  %129 = lshr i64 %128, 27
  %130 = xor i64 %129, %128
  %131 = mul i64 %130, 2685821657736338717
  %132 = lshr i64 %131, 11
  %133 = uitofp nneg i64 %132 to double
  %134 = fmul double %133, 0x3CA0000000000000
  %135 = fmul double %134, 4.000000e-01
  %136 = fadd double %135, -2.000000e-01
  store double %136, ptr getelementptr inbounds (i8, ptr @a, i64 48), align 8, !tbaa !5
  %137 = lshr i64 %130, 12
  %138 = xor i64 %137, %130
  %139 = shl i64 %138, 25
  %140 = xor i64 %139, %138
  %141 = lshr i64 %140, 27
  %142 = xor i64 %141, %140
  %143 = mul i64 %142, 2685821657736338717
  %144 = lshr i64 %143, 11
  %145 = uitofp nneg i64 %144 to double
  %146 = fmul double %145, 0x3CA0000000000000
  %147 = fmul double %146, 4.000000e-01
  %148 = fadd double %147, -2.000000e-01
  store double %148, ptr getelementptr inbounds (i8, ptr @a, i64 56), align 8, !tbaa !5
  %149 = lshr i64 %142, 12
  %150 = xor i64 %149, %142
  %151 = shl i64 %150, 25
  %152 = xor i64 %151, %150
  %153 = lshr i64 %152, 27
  %154 = xor i64 %153, %152
  %155 = mul i64 %154, 2685821657736338717
  %156 = lshr i64 %155, 11
  %157 = uitofp nneg i64 %156 to double
  %158 = fmul double %157, 0x3CA0000000000000
  %159 = fmul double %158, 4.000000e-01
  %160 = fadd double %159, -2.000000e-01
  store double %160, ptr getelementptr inbounds (i8, ptr @a, i64 64), align 8, !tbaa !5
  store double 1.500000e-01, ptr @sigma, align 8, !tbaa !5
  tail call void @begin_work() #5
  br label %161

161:                                              ; preds = %161, %52
  %162 = phi i64 [ 1, %52 ], [ %163, %161 ]
  tail call void @kernel(i64 noundef 100) #6
  store volatile i64 %162, ptr @passes_done, align 8, !tbaa !13
  %163 = add nuw nsw i64 %162, 1
  %164 = icmp eq i64 %163, 161
  br i1 %164, label %165, label %161, !llvm.loop !15

165:                                              ; preds = %161
  tail call fastcc void @check_field(ptr noundef nonnull @u1, ptr noundef nonnull @a) #6
  tail call fastcc void @check_field(ptr noundef nonnull @u2, ptr noundef nonnull getelementptr inbounds (i8, ptr @a, i64 24)) #6
  tail call fastcc void @check_field(ptr noundef nonnull @u3, ptr noundef nonnull getelementptr inbounds (i8, ptr @a, i64 48)) #6
  ret i32 0
}

; Function Attrs: nounwind
define internal fastcc void @check_field(ptr nocapture noundef readonly %0, ptr nocapture noundef readonly %1) unnamed_addr #1 {
  %3 = load double, ptr %1, align 8, !tbaa !5
  %4 = getelementptr inbounds i8, ptr %1, i64 8
  %5 = load double, ptr %4, align 8, !tbaa !5
  %6 = getelementptr inbounds i8, ptr %1, i64 16
  %7 = load double, ptr %6, align 8, !tbaa !5
  %8 = load double, ptr @sigma, align 8, !tbaa !5
  %9 = fmul double %8, 2.000000e+00
  %10 = fsub double 1.000000e+00, %9
  %11 = getelementptr inbounds i8, ptr %0, i64 3232
  br label %12

12:                                               ; preds = %106, %2
  %13 = phi i64 [ 1, %2 ], [ %38, %106 ]
  %14 = icmp eq i64 %13, 3
  br i1 %14, label %15, label %27

15:                                               ; preds = %12, %15
  %16 = phi i64 [ %23, %15 ], [ -3750763034362895579, %12 ]
  %17 = phi i64 [ %24, %15 ], [ 0, %12 ]
  %18 = getelementptr inbounds double, ptr %11, i64 %17
  %19 = load i64, ptr %18, align 8, !tbaa !5
  %20 = xor i64 %19, %16
  %21 = mul i64 %20, 1099511628211
  %22 = lshr i64 %21, 32
  %23 = xor i64 %22, %21
  %24 = add nuw nsw i64 %17, 1
  %25 = icmp eq i64 %24, 404
  br i1 %25, label %26, label %15, !llvm.loop !16

26:                                               ; preds = %15
  tail call void @report_hex(ptr noundef nonnull @.str.1, i64 noundef %23) #5
  ret void

27:                                               ; preds = %12
  %28 = add nsw i64 %13, -1
  br label %29

29:                                               ; preds = %29, %27
  %30 = phi i64 [ 1, %27 ], [ %35, %29 ]
  %31 = phi double [ 0.000000e+00, %27 ], [ %34, %29 ]
  %32 = getelementptr inbounds [4 x double], ptr %0, i64 %30, i64 %28
  %33 = load double, ptr %32, align 8, !tbaa !5
  %34 = fadd double %31, %33
  %35 = add nuw nsw i64 %30, 1
  %36 = icmp eq i64 %35, 100
  br i1 %36, label %37, label %29, !llvm.loop !17

37:                                               ; preds = %29
  %38 = add nuw nsw i64 %13, 1
  br label %39

39:                                               ; preds = %39, %37
  %40 = phi i64 [ 1, %37 ], [ %45, %39 ]
  %41 = phi double [ 0.000000e+00, %37 ], [ %44, %39 ]
  %42 = getelementptr inbounds [4 x double], ptr %0, i64 %40, i64 %38
  %43 = load double, ptr %42, align 8, !tbaa !5
  %44 = fadd double %41, %43
  %45 = add nuw nsw i64 %40, 1
  %46 = icmp eq i64 %45, 100
  br i1 %46, label %47, label %39, !llvm.loop !17

47:                                               ; preds = %39
  %48 = getelementptr inbounds [4 x double], ptr getelementptr inbounds (i8, ptr @u1, i64 3200), i64 0, i64 %13
  %49 = load double, ptr %48, align 8, !tbaa !5
  %50 = getelementptr inbounds [4 x double], ptr getelementptr inbounds (i8, ptr @u1, i64 3168), i64 0, i64 %13
  %51 = load double, ptr %50, align 8, !tbaa !5
  %52 = fadd double %49, %51
  %53 = getelementptr inbounds [4 x double], ptr getelementptr inbounds (i8, ptr @u1, i64 32), i64 0, i64 %13
  %54 = load double, ptr %53, align 8, !tbaa !5
  %55 = fsub double %52, %54
  %56 = getelementptr inbounds [4 x double], ptr @u1, i64 0, i64 %13
  %57 = load double, ptr %56, align 8, !tbaa !5
  %58 = fsub double %55, %57
  %59 = getelementptr inbounds [4 x double], ptr getelementptr inbounds (i8, ptr @u2, i64 3200), i64 0, i64 %13
  %60 = load double, ptr %59, align 8, !tbaa !5
  %61 = getelementptr inbounds [4 x double], ptr getelementptr inbounds (i8, ptr @u2, i64 3168), i64 0, i64 %13
  %62 = load double, ptr %61, align 8, !tbaa !5
  %63 = fadd double %60, %62
  %64 = getelementptr inbounds [4 x double], ptr getelementptr inbounds (i8, ptr @u2, i64 32), i64 0, i64 %13
  %65 = load double, ptr %64, align 8, !tbaa !5
  %66 = fsub double %63, %65
  %67 = getelementptr inbounds [4 x double], ptr @u2, i64 0, i64 %13
  %68 = load double, ptr %67, align 8, !tbaa !5
  %69 = fsub double %66, %68
  %70 = fmul double %5, %69
  %71 = getelementptr inbounds [4 x double], ptr getelementptr inbounds (i8, ptr @u3, i64 3200), i64 0, i64 %13
  %72 = load double, ptr %71, align 8, !tbaa !5
  %73 = getelementptr inbounds [4 x double], ptr getelementptr inbounds (i8, ptr @u3, i64 3168), i64 0, i64 %13
  %74 = load double, ptr %73, align 8, !tbaa !5
  %75 = fadd double %72, %74
  %76 = getelementptr inbounds [4 x double], ptr getelementptr inbounds (i8, ptr @u3, i64 32), i64 0, i64 %13
  %77 = load double, ptr %76, align 8, !tbaa !5
  %78 = fsub double %75, %77
  %79 = getelementptr inbounds [4 x double], ptr @u3, i64 0, i64 %13
  %80 = load double, ptr %79, align 8, !tbaa !5
  %81 = fsub double %78, %80
  %82 = fmul double %7, %81
  br label %83

83:                                               ; preds = %83, %47
  %84 = phi i64 [ 1, %47 ], [ %89, %83 ]
  %85 = phi double [ 0.000000e+00, %47 ], [ %88, %83 ]
  %86 = getelementptr inbounds [4 x double], ptr %0, i64 %84, i64 %13
  %87 = load double, ptr %86, align 8, !tbaa !5
  %88 = fadd double %85, %87
  %89 = add nuw nsw i64 %84, 1
  %90 = icmp eq i64 %89, 100
  br i1 %90, label %91, label %83, !llvm.loop !17

91:                                               ; preds = %83
  %92 = fadd double %34, %44
  %93 = fmul double %3, %58
  %94 = fadd double %93, %70
  %95 = fmul double %10, %88
  %96 = fmul double %92, %8
  %97 = fadd double %96, %95
  br label %98

98:                                               ; preds = %98, %91
  %99 = phi i64 [ 1, %91 ], [ %104, %98 ]
  %100 = phi double [ 0.000000e+00, %91 ], [ %103, %98 ]
  %101 = getelementptr inbounds [4 x double], ptr %11, i64 %99, i64 %13
  %102 = load double, ptr %101, align 8, !tbaa !5
  %103 = fadd double %100, %102
  %104 = add nuw nsw i64 %99, 1
  %105 = icmp eq i64 %104, 100
  br i1 %105, label %106, label %98, !llvm.loop !17

106:                                              ; preds = %98
  %107 = fadd double %94, %82
  %108 = fadd double %107, %97
  %109 = fsub double %103, %108
  %110 = tail call noundef double @llvm.fabs.f64(double %109)
  %111 = tail call noundef double @llvm.fabs.f64(double %108)
  %112 = fadd double %111, 1.000000e+00
  %113 = fmul double %112, 1.000000e-09
  %114 = fcmp ugt double %110, %113
  br i1 %114, label %115, label %12, !llvm.loop !18

115:                                              ; preds = %106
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
