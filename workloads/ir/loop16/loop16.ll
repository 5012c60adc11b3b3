; ModuleID = 'livermore/loop16/loop16.c'
source_filename = "livermore/loop16/loop16.c"
target datalayout = "e-m:e-p:64:64-i64:64-i128:128-n32:64-S128"
target triple = "riscv64-unknown-unknown-elf"

%struct.anon = type { i64, i64 }

@first_zone = dso_local local_unnamed_addr global i64 0, align 8
@zones = dso_local local_unnamed_addr global [8 x [75 x %struct.anon]] zeroinitializer, align 8
@shape = dso_local local_unnamed_addr global [116 x double] zeroinitializer, align 8
@t = dso_local local_unnamed_addr global double 0.000000e+00, align 8
@s = dso_local local_unnamed_addr global double 0.000000e+00, align 8
@r = dso_local local_unnamed_addr global double 0.000000e+00, align 8
@plane = dso_local local_unnamed_addr global [75 x double] zeroinitializer, align 8
@zone_count = dso_local local_unnamed_addr global i64 0, align 8
@found = dso_local local_unnamed_addr global i64 0, align 8
@surfaces_tried = dso_local local_unnamed_addr global i64 0, align 8
@ellipsoids_tried = dso_local local_unnamed_addr global i64 0, align 8
@.str = private unnamed_addr constant [30 x i8] c"the point's own zone is found\00", align 1
@.str.1 = private unnamed_addr constant [44 x i8] c"each other zone is left at its last surface\00", align 1
@.str.2 = private unnamed_addr constant [9 x i8] c"surfaces\00", align 1
@.str.3 = private unnamed_addr constant [11 x i8] c"ellipsoids\00", align 1
@passes_done = internal global i64 0, align 8

; Function Attrs: nofree noinline norecurse nosync nounwind memory(readwrite, argmem: none, inaccessiblemem: none)
define dso_local void @kernel(i64 noundef %0) local_unnamed_addr #0 {
  %2 = sdiv i64 %0, 3
  %3 = load i64, ptr @first_zone, align 8, !tbaa !5
  %4 = icmp sgt i64 %0, 0
  %5 = shl nsw i64 %2, 1
  %6 = load double, ptr @r, align 8
  %7 = load double, ptr @s, align 8
  %8 = load double, ptr @t, align 8
  %9 = load i64, ptr @zone_count, align 8
  br label %10

10:                                               ; preds = %83, %1
  %11 = phi i64 [ 0, %1 ], [ %69, %83 ]
  %12 = phi i64 [ 0, %1 ], [ %22, %83 ]
  %13 = phi i64 [ %3, %1 ], [ %86, %83 ]
  br i1 %4, label %14, label %90

14:                                               ; preds = %10, %80
  %15 = phi i64 [ %22, %80 ], [ %12, %10 ]
  %16 = phi i64 [ %69, %80 ], [ %11, %10 ]
  %17 = phi i64 [ %81, %80 ], [ 0, %10 ]
  %18 = getelementptr inbounds [8 x [75 x %struct.anon]], ptr @zones, i64 0, i64 %13, i64 %17
  %19 = getelementptr inbounds i8, ptr %18, i64 8
  %20 = load i64, ptr %19, align 8, !tbaa !9
  %21 = load i64, ptr %18, align 8, !tbaa !11
  %22 = add nsw i64 %15, 1
  %23 = icmp eq i64 %20, %0
  br i1 %23, label %90, label %24

24:                                               ; preds = %14
  %25 = icmp sgt i64 %20, %0
  br i1 %25, label %26, label %52

26:                                               ; preds = %24
  %27 = add nsw i64 %16, 1
  %28 = add nsw i64 %20, -1
  %29 = getelementptr inbounds [116 x double], ptr @shape, i64 0, i64 %28
  %30 = load double, ptr %29, align 8, !tbaa !12
  %31 = add nsw i64 %20, -2
  %32 = getelementptr inbounds [116 x double], ptr @shape, i64 0, i64 %31
  %33 = load double, ptr %32, align 8, !tbaa !12
  %34 = fsub double %8, %33
  %35 = fmul double %34, %34
  %36 = fmul double %30, %35
  %37 = getelementptr inbounds [116 x double], ptr @shape, i64 0, i64 %20
  %38 = load double, ptr %37, align 8, !tbaa !12
  %39 = add nsw i64 %20, -3
  %40 = getelementptr inbounds [116 x double], ptr @shape, i64 0, i64 %39
  %41 = load double, ptr %40, align 8, !tbaa !12
  %42 = fsub double %7, %41
  %43 = fmul double %42, %42
  %44 = fadd double %36, %43
  %45 = add nsw i64 %20, -4
  %46 = getelementptr inbounds [116 x double], ptr @shape, i64 0, i64 %45
  %47 = load double, ptr %46, align 8, !tbaa !12
  %48 = fsub double %6, %47
  %49 = fmul double %48, %48
  %50 = fadd double %44, %49
  %51 = fsub double %38, %50
  br label %68

52:                                               ; preds = %24
  %53 = add nsw i64 %20, %5
  %54 = icmp slt i64 %53, %0
  br i1 %54, label %55, label %59

55:                                               ; preds = %52
  %56 = getelementptr inbounds [75 x double], ptr @plane, i64 0, i64 %20
  %57 = load double, ptr %56, align 8, !tbaa !12
  %58 = fsub double %57, %8
  br label %68

59:                                               ; preds = %52
  %60 = add nsw i64 %20, %2
  %61 = icmp slt i64 %60, %0
  %62 = getelementptr inbounds [75 x double], ptr @plane, i64 0, i64 %20
  %63 = load double, ptr %62, align 8, !tbaa !12
  br i1 %61, label %64, label %66

64:                                               ; preds = %59
  %65 = fsub double %63, %7
  br label %68

66:                                               ; preds = %59
  %67 = fsub double %63, %6
  br label %68

68:                                               ; preds = %55, %66, %64, %26
  %69 = phi i64 [ %27, %26 ], [ %16, %55 ], [ %16, %64 ], [ %16, %66 ]
  %70 = phi double [ %51, %26 ], [ %58, %55 ], [ %65, %64 ], [ %67, %66 ]
  %71 = fcmp olt double %70, 0.000000e+00
  br i1 %71, label %72, label %74

72:                                               ; preds = %68
  %73 = icmp slt i64 %21, 0
  br i1 %73, label %80, label %78

74:                                               ; preds = %68
  %75 = fcmp ogt double %70, 0.000000e+00
  br i1 %75, label %76, label %90

76:                                               ; preds = %74
  %77 = icmp sgt i64 %21, 0
  br i1 %77, label %80, label %78

78:                                               ; preds = %76, %72
  %79 = icmp eq i64 %21, 0
  br i1 %79, label %90, label %83

80:                                               ; preds = %72, %76
  %81 = add nuw nsw i64 %17, 1
  %82 = icmp eq i64 %81, %0
  br i1 %82, label %88, label %14, !llvm.loop !14

83:                                               ; preds = %78
  %84 = add nsw i64 %13, 1
  %85 = icmp eq i64 %84, %9
  %86 = select i1 %85, i64 0, i64 %84
  %87 = icmp eq i64 %86, %3
  br i1 %87, label %90, label %10

88:                                               ; preds = %80
  %89 = add i64 %12, %0
  br label %90

90:                                               ; preds = %78, %83, %10, %14, %74, %88
  %91 = phi i64 [ %13, %88 ], [ %13, %74 ], [ %13, %14 ], [ %3, %10 ], [ %13, %78 ], [ %3, %83 ]
  %92 = phi i64 [ %89, %88 ], [ %22, %74 ], [ %22, %14 ], [ 0, %10 ], [ %22, %78 ], [ %22, %83 ]
  %93 = phi i64 [ %69, %88 ], [ %16, %14 ], [ %69, %74 ], [ 0, %10 ], [ %69, %78 ], [ %69, %83 ]
  store i64 %91, ptr @found, align 8, !tbaa !5
  store i64 %92, ptr @surfaces_tried, align 8, !tbaa !5
  store i64 %93, ptr @ellipsoids_tried, align 8, !tbaa !5
  ret void
}

; Function Attrs: mustprogress nocallback nofree nosync nounwind willreturn memory(argmem: readwrite)
declare void @llvm.lifetime.start.p0(i64 immarg, ptr nocapture) #1

; Function Attrs: mustprogress nocallback nofree nosync nounwind willreturn memory(argmem: readwrite)
declare void @llvm.lifetime.end.p0(i64 immarg, ptr nocapture) #1

; Function Attrs: nounwind
define dso_local noundef signext i32 @main() local_unnamed_addr #2 {
  %1 = alloca [3 x double], align 8
  %2 = alloca [3 x double], align 8
  br label %3

3:                                                ; preds = %3, %0
  %4 = phi i64 [ -9102032882310693531, %0 ], [ %11, %3 ]
  %5 = phi i64 [ 0, %0 ], [ %18, %3 ]
  %6 = lshr i64 %4, 12
  %7 = xor i64 %6, %4
  %8 = shl i64 %7, 25
  %9 = xor i64 %8, %7
  %10 = lshr i64 %9, 27
  %11 = xor i64 %10, %9
  %12 = mul i64 %11, 2685821657736338717
  %13 = lshr i64 %12, 11
  %14 = uitofp nneg i64 %13 to double
  %15 = fmul double %14, 0x3CA0000000000000
  %16 = fadd double %15, 0.000000e+00
  %17 = getelementptr inbounds double, ptr @plane, i64 %5
  store double %16, ptr %17, align 8, !tbaa !12
  %18 = add nuw nsw i64 %5, 1
  %19 = icmp eq i64 %18, 75
  br i1 %19, label %20, label %3, !llvm.loop !16

20:                                               ; preds = %3, %20
  %21 = phi i64 [ %28, %20 ], [ -2680635698913591677, %3 ]
  %22 = phi i64 [ %35, %20 ], [ 0, %3 ]
  %23 = lshr i64 %21, 12
  %24 = xor i64 %23, %21
  %25 = shl i64 %24, 25
  %26 = xor i64 %25, %24
  %27 = lshr i64 %26, 27
  %28 = xor i64 %27, %26
  %29 = mul i64 %28, 2685821657736338717
  %30 = lshr i64 %29, 11
  %31 = uitofp nneg i64 %30 to double
  %32 = fmul double %31, 0x3CA0000000000000
  %33 = fadd double %32, 0.000000e+00
  %34 = getelementptr inbounds double, ptr @shape, i64 %22
  store double %33, ptr %34, align 8, !tbaa !12
  %35 = add nuw nsw i64 %22, 1
  %36 = icmp eq i64 %35, 116
  br i1 %36, label %37, label %20, !llvm.loop !16

37:                                               ; preds = %20
  store double 4.000000e-01, ptr @r, align 8, !tbaa !12
  store double 5.000000e-01, ptr @s, align 8, !tbaa !12
  store double 6.000000e-01, ptr @t, align 8, !tbaa !12
  store i64 8, ptr @zone_count, align 8, !tbaa !5
  %38 = getelementptr inbounds i8, ptr %1, i64 8
  %39 = getelementptr inbounds i8, ptr %1, i64 16
  %40 = getelementptr inbounds i8, ptr %2, i64 8
  %41 = getelementptr inbounds i8, ptr %2, i64 16
  br label %57

42:                                               ; preds = %74
  tail call void @begin_work() #5
  br label %43

43:                                               ; preds = %43, %42
  %44 = phi i64 [ 1, %42 ], [ %45, %43 ]
  tail call void @kernel(i64 noundef 75) #6
  store volatile i64 %44, ptr @passes_done, align 8, !tbaa !5
  %45 = add nuw nsw i64 %44, 1
  %46 = icmp eq i64 %45, 401
  br i1 %46, label %47, label %43, !llvm.loop !17

47:                                               ; preds = %43
  %48 = load i64, ptr @found, align 8, !tbaa !5
  %49 = icmp eq i64 %48, 7
  br i1 %49, label %51, label %50

50:                                               ; preds = %47
  tail call void @fail(ptr noundef nonnull @.str) #7
  unreachable

51:                                               ; preds = %47
  %52 = load i64, ptr @surfaces_tried, align 8, !tbaa !5
  %53 = icmp eq i64 %52, %76
  br i1 %53, label %55, label %54

54:                                               ; preds = %51
  tail call void @fail(ptr noundef nonnull @.str.1) #7
  unreachable

55:                                               ; preds = %51
  tail call void @report(ptr noundef nonnull @.str.2, i64 noundef %76) #5
  %56 = load i64, ptr @ellipsoids_tried, align 8, !tbaa !5
  tail call void @report(ptr noundef nonnull @.str.3, i64 noundef %56) #5
  ret i32 0

57:                                               ; preds = %37, %74
  %58 = phi i64 [ 0, %37 ], [ %76, %74 ]
  %59 = phi i64 [ 0, %37 ], [ %77, %74 ]
  %60 = phi i64 [ %28, %37 ], [ %87, %74 ]
  %61 = lshr i64 %60, 12
  %62 = xor i64 %61, %60
  %63 = shl i64 %62, 25
  %64 = xor i64 %63, %62
  %65 = lshr i64 %64, 27
  %66 = xor i64 %65, %64
  %67 = mul i64 %66, 2685821657736338717
  %68 = lshr i64 %67, 32
  %69 = mul nuw nsw i64 %68, 70
  %70 = lshr i64 %69, 32
  %71 = add nuw nsw i64 %70, 5
  %72 = icmp eq i64 %59, 7
  %73 = add nuw nsw i64 %70, 5
  br label %79

74:                                               ; preds = %179
  %75 = add nuw nsw i64 %58, 6
  %76 = add nuw nsw i64 %75, %70
  %77 = add nuw nsw i64 %59, 1
  %78 = icmp eq i64 %77, 8
  br i1 %78, label %42, label %57, !llvm.loop !18

79:                                               ; preds = %57, %179
  %80 = phi i64 [ 0, %57 ], [ %181, %179 ]
  %81 = phi i64 [ %66, %57 ], [ %87, %179 ]
  %82 = lshr i64 %81, 12
  %83 = xor i64 %82, %81
  %84 = shl i64 %83, 25
  %85 = xor i64 %84, %83
  %86 = lshr i64 %85, 27
  %87 = xor i64 %86, %85
  %88 = mul i64 %87, 2685821657736338717
  %89 = lshr i64 %88, 32
  %90 = mul nuw nsw i64 %89, 115
  %91 = lshr i64 %90, 32
  %92 = icmp ugt i64 %88, -6416258807499849729
  %93 = zext i1 %92 to i64
  %94 = add nuw nsw i64 %91, %93
  %95 = icmp eq i64 %80, %71
  %96 = and i1 %72, %95
  %97 = select i1 %96, i64 75, i64 %94
  %98 = getelementptr inbounds [8 x [75 x %struct.anon]], ptr @zones, i64 0, i64 %59, i64 %80
  %99 = getelementptr inbounds i8, ptr %98, i64 8
  store i64 %97, ptr %99, align 8, !tbaa !9
  %100 = icmp ult i64 %94, 75
  br i1 %95, label %101, label %140

101:                                              ; preds = %79
  call void @llvm.lifetime.start.p0(i64 24, ptr nonnull %2) #8
  store double 6.000000e-01, ptr %2, align 8, !tbaa !12
  store double 5.000000e-01, ptr %40, align 8, !tbaa !12
  store double 4.000000e-01, ptr %41, align 8, !tbaa !12
  br i1 %100, label %102, label %111

102:                                              ; preds = %101
  %103 = getelementptr inbounds [75 x double], ptr @plane, i64 0, i64 %94
  %104 = load double, ptr %103, align 8, !tbaa !12
  %105 = trunc nuw nsw i64 %94 to i8
  %106 = udiv i8 %105, 25
  %107 = zext nneg i8 %106 to i64
  %108 = getelementptr inbounds [3 x double], ptr %2, i64 0, i64 %107
  %109 = load double, ptr %108, align 8, !tbaa !12
  %110 = fcmp ogt double %104, %109
  br label %137

111:                                              ; preds = %101
  %112 = add nsw i64 %94, -2
  %113 = add nsw i64 %94, -1
  %114 = getelementptr inbounds [116 x double], ptr @shape, i64 0, i64 %113
  %115 = load double, ptr %114, align 8, !tbaa !12
  %116 = getelementptr inbounds [116 x double], ptr @shape, i64 0, i64 %112
  %117 = load double, ptr %116, align 8, !tbaa !12
  %118 = fsub double 6.000000e-01, %117
  %119 = fmul double %118, %118
  %120 = fmul double %115, %119
  %121 = fadd double %120, 0.000000e+00
  %122 = add nsw i64 %94, -3
  %123 = getelementptr inbounds [116 x double], ptr @shape, i64 0, i64 %122
  %124 = load double, ptr %123, align 8, !tbaa !12
  %125 = fsub double 5.000000e-01, %124
  %126 = fmul double %125, %125
  %127 = fadd double %126, %121
  %128 = add nsw i64 %94, -4
  %129 = getelementptr inbounds [116 x double], ptr @shape, i64 0, i64 %128
  %130 = load double, ptr %129, align 8, !tbaa !12
  %131 = fsub double 4.000000e-01, %130
  %132 = fmul double %131, %131
  %133 = fadd double %132, %127
  %134 = getelementptr inbounds [116 x double], ptr @shape, i64 0, i64 %94
  %135 = load double, ptr %134, align 8, !tbaa !12
  %136 = fcmp ogt double %135, %133
  br label %137

137:                                              ; preds = %102, %111
  %138 = phi i1 [ %136, %111 ], [ %110, %102 ]
  %139 = select i1 %138, i64 -1, i64 1
  call void @llvm.lifetime.end.p0(i64 24, ptr nonnull %2) #8
  br label %179

140:                                              ; preds = %79
  call void @llvm.lifetime.start.p0(i64 24, ptr nonnull %1) #8
  store double 6.000000e-01, ptr %1, align 8, !tbaa !12
  store double 5.000000e-01, ptr %38, align 8, !tbaa !12
  store double 4.000000e-01, ptr %39, align 8, !tbaa !12
  br i1 %100, label %141, label %150

141:                                              ; preds = %140
  %142 = getelementptr inbounds [75 x double], ptr @plane, i64 0, i64 %94
  %143 = load double, ptr %142, align 8, !tbaa !12
  %144 = trunc nuw nsw i64 %94 to i8
  %145 = udiv i8 %144, 25
  %146 = zext nneg i8 %145 to i64
  %147 = getelementptr inbounds [3 x double], ptr %1, i64 0, i64 %146
  %148 = load double, ptr %147, align 8, !tbaa !12
  %149 = fcmp ogt double %143, %148
  br label %176

150:                                              ; preds = %140
  %151 = add nsw i64 %94, -2
  %152 = add nsw i64 %94, -1
  %153 = getelementptr inbounds [116 x double], ptr @shape, i64 0, i64 %152
  %154 = load double, ptr %153, align 8, !tbaa !12
  %155 = getelementptr inbounds [116 x double], ptr @shape, i64 0, i64 %151
  %156 = load double, ptr %155, align 8, !tbaa !12
  %157 = fsub double 6.000000e-01, %156
  %158 = fmul double %157, %157
  %159 = fmul double %154, %158
  %160 = fadd double %159, 0.000000e+00
  %161 = add nsw i64 %94, -3
  %162 = getelementptr inbounds [116 x double], ptr @shape, i64 0, i64 %161
  %163 = load double, ptr %162, align 8, !tbaa !12
  %164 = fsub double 5.000000e-01, %163
  %165 = fmul double %164, %164
  %166 = fadd double %165, %160
  %167 = add nsw i64 %94, -4
  %168 = getelementptr inbounds [116 x double], ptr @shape, i64 0, i64 %167
  %169 = load double, ptr %168, align 8, !tbaa !12
  %170 = fsub double 4.000000e-01, %169
  %171 = fmul double %170, %170
  %172 = fadd double %171, %166
  %173 = getelementptr inbounds [116 x double], ptr @shape, i64 0, i64 %94
  %174 = load double, ptr %173, align 8, !tbaa !12
  %175 = fcmp ogt double %174, %172
  br label %176

176:                                              ; preds = %141, %150
  %177 = phi i1 [ %175, %150 ], [ %149, %141 ]
  %178 = select i1 %177, i64 1, i64 -1
  call void @llvm.lifetime.end.p0(i64 24, ptr nonnull %1) #8
  br label %179

179:                                              ; preds = %176, %137
  %180 = phi i64 [ %139, %137 ], [ %178, %176 ]
  store i64 %180, ptr %98, align 8, !tbaa !11
  %181 = add nuw nsw i64 %80, 1
  %182 = icmp eq i64 %80, %73
  br i1 %182, label %74, label %79, !llvm.loop !19
}

declare dso_local void @report(ptr noundef, i64 noundef) local_unnamed_addr #3

declare dso_local void @begin_work() local_unnamed_addr #3

; Function Attrs: noreturn
declare dso_local void @fail(ptr noundef) local_unnamed_addr #4

attributes #0 = { nofree noinline norecurse nosync nounwind memory(readwrite, argmem: none, inaccessiblemem: none) "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #1 = { mustprogress nocallback nofree nosync nounwind willreturn memory(argmem: readwrite) }
attributes #2 = { nounwind "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #3 = { "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #4 = { noreturn "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #5 = { nobuiltin nounwind "no-builtins" }
attributes #6 = { nobuiltin "no-builtins" }
attributes #7 = { nobuiltin noreturn nounwind "no-builtins" }
attributes #8 = { nounwind }

!llvm.module.flags = !{!0, !1, !2, !4}

!0 = !{i32 1, !"wchar_size", i32 4}
!1 = !{i32 1, !"target-abi", !"lp64d"}
!2 = !{i32 6, !"riscv-isa", !3}
!3 = !{!"rv64i2p1_m2p0_a2p1_f2p2_d2p2_c2p0_zicsr2p0_zifencei2p0_zmmul1p0"}
!4 = !{i32 8, !"SmallDataLimit", i32 8}
!5 = !{!6, !6, i64 0}
!6 = !{!"long", !7, i64 0}
!7 = !{!"omnipotent char", !8, i64 0}
!8 = !{!"Simple C/C++ TBAA"}
!9 = !{!10, !6, i64 8}
!10 = !{!"", !6, i64 0, !6, i64 8}
!11 = !{!10, !6, i64 0}
!12 = !{!13, !13, i64 0}
!13 = !{!"double", !7, i64 0}
!14 = distinct !{!14, !15}
!15 = !{!"llvm.loop.mustprogress"}
!16 = distinct !{!16, !15}
!17 = distinct !{!17, !15}
!18 = distinct !{!18, !15}
!19 = distinct !{!19, !15}
