; ModuleID = 'int/seqsearch/evolution.c'
source_filename = "int/seqsearch/evolution.c"
target datalayout = "e-m:e-p:64:64-i64:64-i128:128-n32:64-S128"
target triple = "riscv64-unknown-unknown-elf"

@BACKGROUND_PERCENT = dso_local local_unnamed_addr constant [20 x i8] c"\06\0A\02\07\04\01\03\02\08\07\05\01\07\05\04\04\05\07\06\06", align 1

; Function Attrs: nofree norecurse nosync nounwind memory(argmem: readwrite)
define dso_local zeroext i8 @random_residue(ptr nocapture noundef %0) local_unnamed_addr #0 {
  %2 = load i64, ptr %0, align 8, !tbaa !5
  %3 = lshr i64 %2, 12
  %4 = xor i64 %3, %2
  %5 = shl i64 %4, 25
  %6 = xor i64 %5, %4
  %7 = lshr i64 %6, 27
  %8 = xor i64 %7, %6
  store i64 %8, ptr %0, align 8, !tbaa !5
  %9 = mul i64 %8, 2685821657736338717
  %10 = icmp ult i64 %9, 1106804645453365248
  br i1 %10, label %16, label %11

11:                                               ; preds = %1
  %12 = lshr i64 %9, 32
  %13 = mul nuw nsw i64 %12, 100
  %14 = lshr i64 %13, 32
  %15 = trunc nuw nsw i64 %14 to i32
  br label %18

16:                                               ; preds = %18, %1
  %17 = phi i8 [ 0, %1 ], [ %23, %18 ]
  ret i8 %17

18:                                               ; preds = %11, %18
  %19 = phi i32 [ %27, %18 ], [ 6, %11 ]
  %20 = phi i32 [ %22, %18 ], [ %15, %11 ]
  %21 = phi i8 [ %23, %18 ], [ 0, %11 ]
  %22 = sub i32 %20, %19
  %23 = add i8 %21, 1
  %24 = zext i8 %23 to i64
  %25 = getelementptr inbounds [20 x i8], ptr @BACKGROUND_PERCENT, i64 0, i64 %24
  %26 = load i8, ptr %25, align 1, !tbaa !10
  %27 = zext i8 %26 to i32
  %28 = icmp ult i32 %22, %27
  br i1 %28, label %16, label %18, !llvm.loop !11
}

; Function Attrs: nofree norecurse nosync nounwind memory(argmem: readwrite)
define dso_local zeroext i8 @mutate(i8 noundef zeroext %0, i32 noundef signext %1, ptr nocapture noundef %2) local_unnamed_addr #0 {
  %4 = load i64, ptr %2, align 8, !tbaa !5
  %5 = lshr i64 %4, 12
  %6 = xor i64 %5, %4
  %7 = shl i64 %6, 25
  %8 = xor i64 %7, %6
  %9 = lshr i64 %8, 27
  %10 = xor i64 %9, %8
  store i64 %10, ptr %2, align 8, !tbaa !5
  %11 = mul i64 %10, 2685821657736338717
  %12 = lshr i64 %11, 32
  %13 = mul nuw nsw i64 %12, 100
  %14 = lshr i64 %13, 32
  %15 = trunc nuw nsw i64 %14 to i32
  %16 = icmp ult i32 %15, %1
  br i1 %16, label %17, label %63

17:                                               ; preds = %3
  %18 = lshr i64 %10, 12
  %19 = xor i64 %18, %10
  %20 = shl i64 %19, 25
  %21 = xor i64 %20, %19
  %22 = lshr i64 %21, 27
  %23 = xor i64 %22, %21
  %24 = mul i64 %23, 2685821657736338717
  %25 = icmp ult i64 %24, 6148914694099828736
  br i1 %25, label %26, label %51

26:                                               ; preds = %17
  %27 = lshr i64 %23, 12
  %28 = xor i64 %27, %23
  %29 = shl i64 %28, 25
  %30 = xor i64 %29, %28
  %31 = lshr i64 %30, 27
  %32 = xor i64 %31, %30
  store i64 %32, ptr %2, align 8, !tbaa !5
  %33 = mul i64 %32, 2685821657736338717
  %34 = icmp ult i64 %33, 1106804645453365248
  br i1 %34, label %63, label %35

35:                                               ; preds = %26
  %36 = lshr i64 %33, 32
  %37 = mul nuw nsw i64 %36, 100
  %38 = lshr i64 %37, 32
  %39 = trunc nuw nsw i64 %38 to i32
  br label %40

40:                                               ; preds = %40, %35
  %41 = phi i32 [ %49, %40 ], [ 6, %35 ]
  %42 = phi i32 [ %44, %40 ], [ %39, %35 ]
  %43 = phi i8 [ %45, %40 ], [ 0, %35 ]
  %44 = sub i32 %42, %41
  %45 = add i8 %43, 1
  %46 = zext i8 %45 to i64
  %47 = getelementptr inbounds [20 x i8], ptr @BACKGROUND_PERCENT, i64 0, i64 %46
  %48 = load i8, ptr %47, align 1, !tbaa !10
  %49 = zext i8 %48 to i32
  %50 = icmp ult i32 %44, %49
  br i1 %50, label %63, label %40, !llvm.loop !11

51:                                               ; preds = %17
  %52 = and i8 %0, -4
  %53 = lshr i64 %23, 12
  %54 = xor i64 %53, %23
  %55 = shl i64 %54, 25
  %56 = xor i64 %55, %54
  %57 = lshr i64 %56, 27
  %58 = xor i64 %57, %56
  store i64 %58, ptr %2, align 8, !tbaa !5
  %59 = mul i64 %58, 2685821657736338717
  %60 = lshr i64 %59, 62
  %61 = trunc nuw nsw i64 %60 to i8
  %62 = or disjoint i8 %52, %61
  br label %63

63:                                               ; preds = %40, %26, %3, %51
  %64 = phi i8 [ %62, %51 ], [ %0, %3 ], [ 0, %26 ], [ %45, %40 ]
  ret i8 %64
}

; Function Attrs: nofree norecurse nosync nounwind memory(argmem: readwrite)
define dso_local void @generate_protein(ptr nocapture noundef %0, ptr noundef readonly %1, ptr nocapture noundef %2) local_unnamed_addr #0 {
  %4 = icmp eq ptr %1, null
  %5 = load i64, ptr %2, align 8, !tbaa !5
  %6 = lshr i64 %5, 12
  %7 = xor i64 %6, %5
  %8 = shl i64 %7, 25
  %9 = xor i64 %8, %7
  %10 = lshr i64 %9, 27
  %11 = xor i64 %10, %9
  store i64 %11, ptr %2, align 8, !tbaa !5
  %12 = mul i64 %11, 2685821657736338717
  br i1 %4, label %13, label %58

13:                                               ; preds = %3
  %14 = lshr i64 %12, 32
  %15 = mul nuw nsw i64 %14, 81
  %16 = lshr i64 %15, 32
  %17 = trunc nuw nsw i64 %16 to i32
  %18 = add nuw nsw i32 %17, 50
  %19 = getelementptr inbounds i8, ptr %0, i64 4
  br label %20

20:                                               ; preds = %55, %13
  %21 = phi i32 [ %18, %13 ], [ %56, %55 ]
  %22 = load i64, ptr %2, align 8, !tbaa !5
  %23 = lshr i64 %22, 12
  %24 = xor i64 %23, %22
  %25 = shl i64 %24, 25
  %26 = xor i64 %25, %24
  %27 = lshr i64 %26, 27
  %28 = xor i64 %27, %26
  store i64 %28, ptr %2, align 8, !tbaa !5
  %29 = mul i64 %28, 2685821657736338717
  %30 = icmp ult i64 %29, 1106804645453365248
  br i1 %30, label %47, label %31

31:                                               ; preds = %20
  %32 = lshr i64 %29, 32
  %33 = mul nuw nsw i64 %32, 100
  %34 = lshr i64 %33, 32
  %35 = trunc nuw nsw i64 %34 to i32
  br label %36

36:                                               ; preds = %36, %31
  %37 = phi i32 [ %45, %36 ], [ 6, %31 ]
  %38 = phi i32 [ %40, %36 ], [ %35, %31 ]
  %39 = phi i8 [ %41, %36 ], [ 0, %31 ]
  %40 = sub i32 %38, %37
  %41 = add i8 %39, 1
  %42 = zext i8 %41 to i64
  %43 = getelementptr inbounds [20 x i8], ptr @BACKGROUND_PERCENT, i64 0, i64 %42
  %44 = load i8, ptr %43, align 1, !tbaa !10
  %45 = zext i8 %44 to i32
  %46 = icmp ult i32 %40, %45
  br i1 %46, label %47, label %36, !llvm.loop !11

47:                                               ; preds = %36, %20
  %48 = phi i8 [ 0, %20 ], [ %41, %36 ]
  %49 = load i32, ptr %0, align 4, !tbaa !13
  %50 = icmp slt i32 %49, 160
  br i1 %50, label %51, label %55

51:                                               ; preds = %47
  %52 = add nsw i32 %49, 1
  store i32 %52, ptr %0, align 4, !tbaa !13
  %53 = sext i32 %49 to i64
  %54 = getelementptr inbounds [160 x i8], ptr %19, i64 0, i64 %53
  store i8 %48, ptr %54, align 1, !tbaa !10
  br label %55

55:                                               ; preds = %51, %47
  %56 = add nsw i32 %21, -1
  %57 = icmp sgt i32 %21, 1
  br i1 %57, label %20, label %241, !llvm.loop !16

58:                                               ; preds = %3
  %59 = icmp ult i64 %12, 595056264183021568
  br i1 %59, label %104, label %60

60:                                               ; preds = %58
  %61 = lshr i64 %12, 32
  %62 = mul nuw nsw i64 %61, 31
  %63 = lshr i64 %62, 32
  %64 = trunc nuw nsw i64 %63 to i32
  %65 = getelementptr inbounds i8, ptr %0, i64 4
  br label %66

66:                                               ; preds = %101, %60
  %67 = phi i32 [ %64, %60 ], [ %102, %101 ]
  %68 = load i64, ptr %2, align 8, !tbaa !5
  %69 = lshr i64 %68, 12
  %70 = xor i64 %69, %68
  %71 = shl i64 %70, 25
  %72 = xor i64 %71, %70
  %73 = lshr i64 %72, 27
  %74 = xor i64 %73, %72
  store i64 %74, ptr %2, align 8, !tbaa !5
  %75 = mul i64 %74, 2685821657736338717
  %76 = icmp ult i64 %75, 1106804645453365248
  br i1 %76, label %93, label %77

77:                                               ; preds = %66
  %78 = lshr i64 %75, 32
  %79 = mul nuw nsw i64 %78, 100
  %80 = lshr i64 %79, 32
  %81 = trunc nuw nsw i64 %80 to i32
  br label %82

82:                                               ; preds = %82, %77
  %83 = phi i32 [ %91, %82 ], [ 6, %77 ]
  %84 = phi i32 [ %86, %82 ], [ %81, %77 ]
  %85 = phi i8 [ %87, %82 ], [ 0, %77 ]
  %86 = sub i32 %84, %83
  %87 = add i8 %85, 1
  %88 = zext i8 %87 to i64
  %89 = getelementptr inbounds [20 x i8], ptr @BACKGROUND_PERCENT, i64 0, i64 %88
  %90 = load i8, ptr %89, align 1, !tbaa !10
  %91 = zext i8 %90 to i32
  %92 = icmp ult i32 %86, %91
  br i1 %92, label %93, label %82, !llvm.loop !11

93:                                               ; preds = %82, %66
  %94 = phi i8 [ 0, %66 ], [ %87, %82 ]
  %95 = load i32, ptr %0, align 4, !tbaa !13
  %96 = icmp slt i32 %95, 160
  br i1 %96, label %97, label %101

97:                                               ; preds = %93
  %98 = add nsw i32 %95, 1
  store i32 %98, ptr %0, align 4, !tbaa !13
  %99 = sext i32 %95 to i64
  %100 = getelementptr inbounds [160 x i8], ptr %65, i64 0, i64 %99
  store i8 %94, ptr %100, align 1, !tbaa !10
  br label %101

101:                                              ; preds = %97, %93
  %102 = add nsw i32 %67, -1
  %103 = icmp sgt i32 %67, 1
  br i1 %103, label %66, label %104, !llvm.loop !16

104:                                              ; preds = %101, %58
  %105 = load i32, ptr %1, align 4, !tbaa !17
  %106 = icmp slt i32 %105, 1
  br i1 %106, label %110, label %107

107:                                              ; preds = %104
  %108 = getelementptr inbounds i8, ptr %0, i64 4
  %109 = getelementptr inbounds i8, ptr %1, i64 4
  br label %164

110:                                              ; preds = %236, %104
  %111 = load i64, ptr %2, align 8, !tbaa !5
  %112 = lshr i64 %111, 12
  %113 = xor i64 %112, %111
  %114 = shl i64 %113, 25
  %115 = xor i64 %114, %113
  %116 = lshr i64 %115, 27
  %117 = xor i64 %116, %115
  store i64 %117, ptr %2, align 8, !tbaa !5
  %118 = mul i64 %117, 2685821657736338717
  %119 = icmp ult i64 %118, 595056264183021568
  br i1 %119, label %241, label %120

120:                                              ; preds = %110
  %121 = lshr i64 %118, 32
  %122 = mul nuw nsw i64 %121, 31
  %123 = lshr i64 %122, 32
  %124 = trunc nuw nsw i64 %123 to i32
  %125 = getelementptr inbounds i8, ptr %0, i64 4
  br label %126

126:                                              ; preds = %161, %120
  %127 = phi i32 [ %124, %120 ], [ %162, %161 ]
  %128 = load i64, ptr %2, align 8, !tbaa !5
  %129 = lshr i64 %128, 12
  %130 = xor i64 %129, %128
  %131 = shl i64 %130, 25
  %132 = xor i64 %131, %130
  %133 = lshr i64 %132, 27
  %134 = xor i64 %133, %132
  store i64 %134, ptr %2, align 8, !tbaa !5
  %135 = mul i64 %134, 2685821657736338717
  %136 = icmp ult i64 %135, 1106804645453365248
  br i1 %136, label %153, label %137

137:                                              ; preds = %126
  %138 = lshr i64 %135, 32
  %139 = mul nuw nsw i64 %138, 100
  %140 = lshr i64 %139, 32
  %141 = trunc nuw nsw i64 %140 to i32
  br label %142

142:                                              ; preds = %142, %137
  %143 = phi i32 [ %151, %142 ], [ 6, %137 ]
  %144 = phi i32 [ %146, %142 ], [ %141, %137 ]
  %145 = phi i8 [ %147, %142 ], [ 0, %137 ]
  %146 = sub i32 %144, %143
  %147 = add i8 %145, 1
  %148 = zext i8 %147 to i64
  %149 = getelementptr inbounds [20 x i8], ptr @BACKGROUND_PERCENT, i64 0, i64 %148
  %150 = load i8, ptr %149, align 1, !tbaa !10
  %151 = zext i8 %150 to i32
  %152 = icmp ult i32 %146, %151
  br i1 %152, label %153, label %142, !llvm.loop !11

153:                                              ; preds = %142, %126
  %154 = phi i8 [ 0, %126 ], [ %147, %142 ]
  %155 = load i32, ptr %0, align 4, !tbaa !13
  %156 = icmp slt i32 %155, 160
  br i1 %156, label %157, label %161

157:                                              ; preds = %153
  %158 = add nsw i32 %155, 1
  store i32 %158, ptr %0, align 4, !tbaa !13
  %159 = sext i32 %155 to i64
  %160 = getelementptr inbounds [160 x i8], ptr %125, i64 0, i64 %159
  store i8 %154, ptr %160, align 1, !tbaa !10
  br label %161

161:                                              ; preds = %157, %153
  %162 = add nsw i32 %127, -1
  %163 = icmp sgt i32 %127, 1
  br i1 %163, label %126, label %241, !llvm.loop !16

164:                                              ; preds = %107, %236
  %165 = phi i64 [ 1, %107 ], [ %237, %236 ]
  %166 = load i64, ptr %2, align 8, !tbaa !5
  %167 = lshr i64 %166, 12
  %168 = xor i64 %167, %166
  %169 = shl i64 %168, 25
  %170 = xor i64 %169, %168
  %171 = lshr i64 %170, 27
  %172 = xor i64 %171, %170
  store i64 %172, ptr %2, align 8, !tbaa !5
  %173 = mul i64 %172, 2685821657736338717
  %174 = icmp ult i64 %173, 368934881817788416
  br i1 %174, label %236, label %175

175:                                              ; preds = %164
  %176 = icmp ult i64 %173, 737869763635576832
  br i1 %176, label %177, label %226

177:                                              ; preds = %175
  %178 = lshr i64 %172, 12
  %179 = xor i64 %178, %172
  %180 = shl i64 %179, 25
  %181 = xor i64 %180, %179
  %182 = lshr i64 %181, 27
  %183 = xor i64 %182, %181
  store i64 %183, ptr %2, align 8, !tbaa !5
  %184 = mul i64 %183, 2685821657736338717
  %185 = lshr i64 %184, 62
  %186 = trunc nuw nsw i64 %185 to i32
  %187 = add nuw nsw i32 %186, 1
  br label %188

188:                                              ; preds = %223, %177
  %189 = phi i32 [ %187, %177 ], [ %224, %223 ]
  %190 = load i64, ptr %2, align 8, !tbaa !5
  %191 = lshr i64 %190, 12
  %192 = xor i64 %191, %190
  %193 = shl i64 %192, 25
  %194 = xor i64 %193, %192
  %195 = lshr i64 %194, 27
  %196 = xor i64 %195, %194
  store i64 %196, ptr %2, align 8, !tbaa !5
  %197 = mul i64 %196, 2685821657736338717
  %198 = icmp ult i64 %197, 1106804645453365248
  br i1 %198, label %215, label %199

199:                                              ; preds = %188
  %200 = lshr i64 %197, 32
  %201 = mul nuw nsw i64 %200, 100
  %202 = lshr i64 %201, 32
  %203 = trunc nuw nsw i64 %202 to i32
  br label %204

204:                                              ; preds = %204, %199
  %205 = phi i32 [ %213, %204 ], [ 6, %199 ]
  %206 = phi i32 [ %208, %204 ], [ %203, %199 ]
  %207 = phi i8 [ %209, %204 ], [ 0, %199 ]
  %208 = sub i32 %206, %205
  %209 = add i8 %207, 1
  %210 = zext i8 %209 to i64
  %211 = getelementptr inbounds [20 x i8], ptr @BACKGROUND_PERCENT, i64 0, i64 %210
  %212 = load i8, ptr %211, align 1, !tbaa !10
  %213 = zext i8 %212 to i32
  %214 = icmp ult i32 %208, %213
  br i1 %214, label %215, label %204, !llvm.loop !11

215:                                              ; preds = %204, %188
  %216 = phi i8 [ 0, %188 ], [ %209, %204 ]
  %217 = load i32, ptr %0, align 4, !tbaa !13
  %218 = icmp slt i32 %217, 160
  br i1 %218, label %219, label %223

219:                                              ; preds = %215
  %220 = add nsw i32 %217, 1
  store i32 %220, ptr %0, align 4, !tbaa !13
  %221 = sext i32 %217 to i64
  %222 = getelementptr inbounds [160 x i8], ptr %108, i64 0, i64 %221
  store i8 %216, ptr %222, align 1, !tbaa !10
  br label %223

223:                                              ; preds = %219, %215
  %224 = add nsw i32 %189, -1
  %225 = icmp sgt i32 %189, 1
  br i1 %225, label %188, label %226, !llvm.loop !16

226:                                              ; preds = %223, %175
  %227 = getelementptr inbounds [81 x i8], ptr %109, i64 0, i64 %165
  %228 = load i8, ptr %227, align 1, !tbaa !10
  %229 = tail call zeroext i8 @mutate(i8 noundef zeroext %228, i32 noundef signext 30, ptr noundef nonnull %2) #1
  %230 = load i32, ptr %0, align 4, !tbaa !13
  %231 = icmp slt i32 %230, 160
  br i1 %231, label %232, label %236

232:                                              ; preds = %226
  %233 = add nsw i32 %230, 1
  store i32 %233, ptr %0, align 4, !tbaa !13
  %234 = sext i32 %230 to i64
  %235 = getelementptr inbounds [160 x i8], ptr %108, i64 0, i64 %234
  store i8 %229, ptr %235, align 1, !tbaa !10
  br label %236

236:                                              ; preds = %232, %226, %164
  %237 = add nuw nsw i64 %165, 1
  %238 = load i32, ptr %1, align 4, !tbaa !17
  %239 = sext i32 %238 to i64
  %240 = icmp slt i64 %165, %239
  br i1 %240, label %164, label %110, !llvm.loop !19

241:                                              ; preds = %161, %55, %110
  ret void
}

attributes #0 = { nofree norecurse nosync nounwind memory(argmem: readwrite) "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #1 = { nobuiltin "no-builtins" }

!llvm.module.flags = !{!0, !1, !2, !4}

!0 = !{i32 1, !"wchar_size", i32 4}
!1 = !{i32 1, !"target-abi", !"lp64d"}
!2 = !{i32 6, !"riscv-isa", !3}
!3 = !{!"rv64i2p1_m2p0_a2p1_f2p2_d2p2_c2p0_zicsr2p0_zifencei2p0_zmmul1p0"}
!4 = !{i32 8, !"SmallDataLimit", i32 8}
!5 = !{!6, !7, i64 0}
!6 = !{!"", !7, i64 0}
!7 = !{!"long", !8, i64 0}
!8 = !{!"omnipotent char", !9, i64 0}
!9 = !{!"Simple C/C++ TBAA"}
!10 = !{!8, !8, i64 0}
!11 = distinct !{!11, !12}
!12 = !{!"llvm.loop.mustprogress"}
!13 = !{!14, !15, i64 0}
!14 = !{!"", !15, i64 0, !8, i64 4}
!15 = !{!"int", !8, i64 0}
!16 = distinct !{!16, !12}
!17 = !{!18, !15, i64 0}
!18 = !{!"", !15, i64 0, !8, i64 4, !8, i64 88, !8, i64 2356}
!19 = distinct !{!19, !12}
