; ModuleID = 'int/chess/moves.c'
source_filename = "int/chess/moves.c"
target datalayout = "e-m:e-p:64:64-i64:64-i128:128-n32:64-S128"
target triple = "riscv64-unknown-unknown-elf"

@STEPS = dso_local local_unnamed_addr constant [7 x [9 x i8]] [[9 x i8] zeroinitializer, [9 x i8] zeroinitializer, [9 x i8] c"!\1F\12\0E\F2\EE\E1\DF\00", [9 x i8] c"\11\0F\F1\EF\00\00\00\00\00", [9 x i8] c"\10\01\FF\F0\00\00\00\00\00", [9 x i8] c"\11\10\0F\01\FF\F1\F0\EF\00", [9 x i8] c"\11\10\0F\01\FF\F1\F0\EF\00"], align 1
@attackers = internal unnamed_addr global [239 x i16] zeroinitializer, align 2
@attack_steps = internal unnamed_addr global [239 x i8] zeroinitializer, align 1

; Function Attrs: nofree norecurse nosync nounwind memory(readwrite, argmem: none, inaccessiblemem: none)
define dso_local void @prepare_attack_tables() local_unnamed_addr #0 {
  %1 = load i16, ptr getelementptr inbounds (i8, ptr @attackers, i64 268), align 2, !tbaa !5
  %2 = or i16 %1, 2
  store i16 %2, ptr getelementptr inbounds (i8, ptr @attackers, i64 268), align 2, !tbaa !5
  %3 = load i16, ptr getelementptr inbounds (i8, ptr @attackers, i64 272), align 2, !tbaa !5
  %4 = or i16 %3, 2
  store i16 %4, ptr getelementptr inbounds (i8, ptr @attackers, i64 272), align 2, !tbaa !5
  %5 = load i16, ptr getelementptr inbounds (i8, ptr @attackers, i64 304), align 2, !tbaa !5
  %6 = or i16 %5, 4
  store i16 %6, ptr getelementptr inbounds (i8, ptr @attackers, i64 304), align 2, !tbaa !5
  store i8 33, ptr getelementptr inbounds (i8, ptr @attack_steps, i64 152), align 1, !tbaa !9
  %7 = load i16, ptr getelementptr inbounds (i8, ptr @attackers, i64 300), align 2, !tbaa !5
  %8 = or i16 %7, 4
  store i16 %8, ptr getelementptr inbounds (i8, ptr @attackers, i64 300), align 2, !tbaa !5
  store i8 31, ptr getelementptr inbounds (i8, ptr @attack_steps, i64 150), align 1, !tbaa !9
  %9 = load i16, ptr getelementptr inbounds (i8, ptr @attackers, i64 274), align 2, !tbaa !5
  %10 = or i16 %9, 4
  store i16 %10, ptr getelementptr inbounds (i8, ptr @attackers, i64 274), align 2, !tbaa !5
  store i8 18, ptr getelementptr inbounds (i8, ptr @attack_steps, i64 137), align 1, !tbaa !9
  %11 = load i16, ptr getelementptr inbounds (i8, ptr @attackers, i64 266), align 2, !tbaa !5
  %12 = or i16 %11, 4
  store i16 %12, ptr getelementptr inbounds (i8, ptr @attackers, i64 266), align 2, !tbaa !5
  store i8 14, ptr getelementptr inbounds (i8, ptr @attack_steps, i64 133), align 1, !tbaa !9
  %13 = load i16, ptr getelementptr inbounds (i8, ptr @attackers, i64 210), align 2, !tbaa !5
  %14 = or i16 %13, 4
  store i16 %14, ptr getelementptr inbounds (i8, ptr @attackers, i64 210), align 2, !tbaa !5
  store i8 -14, ptr getelementptr inbounds (i8, ptr @attack_steps, i64 105), align 1, !tbaa !9
  %15 = load i16, ptr getelementptr inbounds (i8, ptr @attackers, i64 202), align 2, !tbaa !5
  %16 = or i16 %15, 4
  store i16 %16, ptr getelementptr inbounds (i8, ptr @attackers, i64 202), align 2, !tbaa !5
  store i8 -18, ptr getelementptr inbounds (i8, ptr @attack_steps, i64 101), align 1, !tbaa !9
  %17 = load i16, ptr getelementptr inbounds (i8, ptr @attackers, i64 176), align 2, !tbaa !5
  %18 = or i16 %17, 4
  store i16 %18, ptr getelementptr inbounds (i8, ptr @attackers, i64 176), align 2, !tbaa !5
  store i8 -31, ptr getelementptr inbounds (i8, ptr @attack_steps, i64 88), align 1, !tbaa !9
  %19 = load i16, ptr getelementptr inbounds (i8, ptr @attackers, i64 172), align 2, !tbaa !5
  %20 = or i16 %19, 4
  store i16 %20, ptr getelementptr inbounds (i8, ptr @attackers, i64 172), align 2, !tbaa !5
  store i8 -33, ptr getelementptr inbounds (i8, ptr @attack_steps, i64 86), align 1, !tbaa !9
  br label %112

21:                                               ; preds = %35, %256
  %22 = phi i8 [ 33, %256 ], [ %37, %35 ]
  %23 = phi ptr [ getelementptr inbounds (i8, ptr @STEPS, i64 18), %256 ], [ %36, %35 ]
  %24 = sext i8 %22 to i64
  br label %25

25:                                               ; preds = %25, %21
  %26 = phi i64 [ 1, %21 ], [ %33, %25 ]
  %27 = mul nsw i64 %26, %24
  %28 = add nsw i64 %27, 119
  %29 = getelementptr inbounds [239 x i16], ptr @attackers, i64 0, i64 %28
  %30 = load i16, ptr %29, align 2, !tbaa !5
  %31 = or i16 %30, 1024
  store i16 %31, ptr %29, align 2, !tbaa !5
  %32 = getelementptr inbounds [239 x i8], ptr @attack_steps, i64 0, i64 %28
  store i8 %22, ptr %32, align 1, !tbaa !9
  %33 = add nsw i64 %26, -1
  %34 = icmp sgt i64 %26, 1
  br i1 %34, label %25, label %35, !llvm.loop !10

35:                                               ; preds = %25
  %36 = getelementptr inbounds i8, ptr %23, i64 1
  %37 = load i8, ptr %36, align 1, !tbaa !9
  %38 = icmp eq i8 %37, 0
  br i1 %38, label %39, label %21, !llvm.loop !12

39:                                               ; preds = %35, %53
  %40 = phi i8 [ %55, %53 ], [ 17, %35 ]
  %41 = phi ptr [ %54, %53 ], [ getelementptr inbounds (i8, ptr @STEPS, i64 27), %35 ]
  %42 = sext i8 %40 to i64
  br label %43

43:                                               ; preds = %43, %39
  %44 = phi i64 [ 7, %39 ], [ %51, %43 ]
  %45 = mul nsw i64 %44, %42
  %46 = add nsw i64 %45, 119
  %47 = getelementptr inbounds [239 x i16], ptr @attackers, i64 0, i64 %46
  %48 = load i16, ptr %47, align 2, !tbaa !5
  %49 = or i16 %48, 2048
  store i16 %49, ptr %47, align 2, !tbaa !5
  %50 = getelementptr inbounds [239 x i8], ptr @attack_steps, i64 0, i64 %46
  store i8 %40, ptr %50, align 1, !tbaa !9
  %51 = add nsw i64 %44, -1
  %52 = icmp sgt i64 %44, 1
  br i1 %52, label %43, label %53, !llvm.loop !10

53:                                               ; preds = %43
  %54 = getelementptr inbounds i8, ptr %41, i64 1
  %55 = load i8, ptr %54, align 1, !tbaa !9
  %56 = icmp eq i8 %55, 0
  br i1 %56, label %57, label %39, !llvm.loop !12

57:                                               ; preds = %53, %71
  %58 = phi i8 [ %73, %71 ], [ 16, %53 ]
  %59 = phi ptr [ %72, %71 ], [ getelementptr inbounds (i8, ptr @STEPS, i64 36), %53 ]
  %60 = sext i8 %58 to i64
  br label %61

61:                                               ; preds = %61, %57
  %62 = phi i64 [ 7, %57 ], [ %69, %61 ]
  %63 = mul nsw i64 %62, %60
  %64 = add nsw i64 %63, 119
  %65 = getelementptr inbounds [239 x i16], ptr @attackers, i64 0, i64 %64
  %66 = load i16, ptr %65, align 2, !tbaa !5
  %67 = or i16 %66, 4096
  store i16 %67, ptr %65, align 2, !tbaa !5
  %68 = getelementptr inbounds [239 x i8], ptr @attack_steps, i64 0, i64 %64
  store i8 %58, ptr %68, align 1, !tbaa !9
  %69 = add nsw i64 %62, -1
  %70 = icmp sgt i64 %62, 1
  br i1 %70, label %61, label %71, !llvm.loop !10

71:                                               ; preds = %61
  %72 = getelementptr inbounds i8, ptr %59, i64 1
  %73 = load i8, ptr %72, align 1, !tbaa !9
  %74 = icmp eq i8 %73, 0
  br i1 %74, label %75, label %57, !llvm.loop !12

75:                                               ; preds = %71, %89
  %76 = phi i8 [ %91, %89 ], [ 17, %71 ]
  %77 = phi ptr [ %90, %89 ], [ getelementptr inbounds (i8, ptr @STEPS, i64 45), %71 ]
  %78 = sext i8 %76 to i64
  br label %79

79:                                               ; preds = %79, %75
  %80 = phi i64 [ 7, %75 ], [ %87, %79 ]
  %81 = mul nsw i64 %80, %78
  %82 = add nsw i64 %81, 119
  %83 = getelementptr inbounds [239 x i16], ptr @attackers, i64 0, i64 %82
  %84 = load i16, ptr %83, align 2, !tbaa !5
  %85 = or i16 %84, 8192
  store i16 %85, ptr %83, align 2, !tbaa !5
  %86 = getelementptr inbounds [239 x i8], ptr @attack_steps, i64 0, i64 %82
  store i8 %76, ptr %86, align 1, !tbaa !9
  %87 = add nsw i64 %80, -1
  %88 = icmp sgt i64 %80, 1
  br i1 %88, label %79, label %89, !llvm.loop !10

89:                                               ; preds = %79
  %90 = getelementptr inbounds i8, ptr %77, i64 1
  %91 = load i8, ptr %90, align 1, !tbaa !9
  %92 = icmp eq i8 %91, 0
  br i1 %92, label %93, label %75, !llvm.loop !12

93:                                               ; preds = %89, %107
  %94 = phi i8 [ %109, %107 ], [ 17, %89 ]
  %95 = phi ptr [ %108, %107 ], [ getelementptr inbounds (i8, ptr @STEPS, i64 54), %89 ]
  %96 = sext i8 %94 to i64
  br label %97

97:                                               ; preds = %97, %93
  %98 = phi i64 [ 1, %93 ], [ %105, %97 ]
  %99 = mul nsw i64 %98, %96
  %100 = add nsw i64 %99, 119
  %101 = getelementptr inbounds [239 x i16], ptr @attackers, i64 0, i64 %100
  %102 = load i16, ptr %101, align 2, !tbaa !5
  %103 = or i16 %102, 16384
  store i16 %103, ptr %101, align 2, !tbaa !5
  %104 = getelementptr inbounds [239 x i8], ptr @attack_steps, i64 0, i64 %100
  store i8 %94, ptr %104, align 1, !tbaa !9
  %105 = add nsw i64 %98, -1
  %106 = icmp sgt i64 %98, 1
  br i1 %106, label %97, label %107, !llvm.loop !10

107:                                              ; preds = %97
  %108 = getelementptr inbounds i8, ptr %95, i64 1
  %109 = load i8, ptr %108, align 1, !tbaa !9
  %110 = icmp eq i8 %109, 0
  br i1 %110, label %111, label %93, !llvm.loop !12

111:                                              ; preds = %107
  ret void

112:                                              ; preds = %112, %0
  %113 = phi i8 [ 17, %0 ], [ %158, %112 ]
  %114 = phi ptr [ getelementptr inbounds (i8, ptr @STEPS, i64 27), %0 ], [ %157, %112 ]
  %115 = sext i8 %113 to i64
  %116 = mul nsw i64 %115, 7
  %117 = add nsw i64 %116, 119
  %118 = getelementptr inbounds [239 x i16], ptr @attackers, i64 0, i64 %117
  %119 = load i16, ptr %118, align 2, !tbaa !5
  %120 = or i16 %119, 8
  store i16 %120, ptr %118, align 2, !tbaa !5
  %121 = getelementptr inbounds [239 x i8], ptr @attack_steps, i64 0, i64 %117
  store i8 %113, ptr %121, align 1, !tbaa !9
  %122 = mul nsw i64 %115, 6
  %123 = add nsw i64 %122, 119
  %124 = getelementptr inbounds [239 x i16], ptr @attackers, i64 0, i64 %123
  %125 = load i16, ptr %124, align 2, !tbaa !5
  %126 = or i16 %125, 8
  store i16 %126, ptr %124, align 2, !tbaa !5
  %127 = getelementptr inbounds [239 x i8], ptr @attack_steps, i64 0, i64 %123
  store i8 %113, ptr %127, align 1, !tbaa !9
  %128 = mul nsw i64 %115, 5
  %129 = add nsw i64 %128, 119
  %130 = getelementptr inbounds [239 x i16], ptr @attackers, i64 0, i64 %129
  %131 = load i16, ptr %130, align 2, !tbaa !5
  %132 = or i16 %131, 8
  store i16 %132, ptr %130, align 2, !tbaa !5
  %133 = getelementptr inbounds [239 x i8], ptr @attack_steps, i64 0, i64 %129
  store i8 %113, ptr %133, align 1, !tbaa !9
  %134 = shl nsw i64 %115, 2
  %135 = add nsw i64 %134, 119
  %136 = getelementptr inbounds [239 x i16], ptr @attackers, i64 0, i64 %135
  %137 = load i16, ptr %136, align 2, !tbaa !5
  %138 = or i16 %137, 8
  store i16 %138, ptr %136, align 2, !tbaa !5
  %139 = getelementptr inbounds [239 x i8], ptr @attack_steps, i64 0, i64 %135
  store i8 %113, ptr %139, align 1, !tbaa !9
  %140 = mul nsw i64 %115, 3
  %141 = add nsw i64 %140, 119
  %142 = getelementptr inbounds [239 x i16], ptr @attackers, i64 0, i64 %141
  %143 = load i16, ptr %142, align 2, !tbaa !5
  %144 = or i16 %143, 8
  store i16 %144, ptr %142, align 2, !tbaa !5
  %145 = getelementptr inbounds [239 x i8], ptr @attack_steps, i64 0, i64 %141
  store i8 %113, ptr %145, align 1, !tbaa !9
  %146 = shl nsw i64 %115, 1
  %147 = add nsw i64 %146, 119
  %148 = getelementptr inbounds [239 x i16], ptr @attackers, i64 0, i64 %147
  %149 = load i16, ptr %148, align 2, !tbaa !5
  %150 = or i16 %149, 8
  store i16 %150, ptr %148, align 2, !tbaa !5
  %151 = getelementptr inbounds [239 x i8], ptr @attack_steps, i64 0, i64 %147
  store i8 %113, ptr %151, align 1, !tbaa !9
  %152 = add nsw i64 %115, 119
  %153 = getelementptr inbounds [239 x i16], ptr @attackers, i64 0, i64 %152
  %154 = load i16, ptr %153, align 2, !tbaa !5
  %155 = or i16 %154, 8
  store i16 %155, ptr %153, align 2, !tbaa !5
  %156 = getelementptr inbounds [239 x i8], ptr @attack_steps, i64 0, i64 %152
  store i8 %113, ptr %156, align 1, !tbaa !9
  %157 = getelementptr inbounds i8, ptr %114, i64 1
  %158 = load i8, ptr %157, align 1, !tbaa !9
  %159 = icmp eq ptr %157, getelementptr inbounds (i8, ptr @STEPS, i64 31)
  br i1 %159, label %160, label %112, !llvm.loop !12

160:                                              ; preds = %112, %160
  %161 = phi i8 [ %206, %160 ], [ 16, %112 ]
  %162 = phi ptr [ %205, %160 ], [ getelementptr inbounds (i8, ptr @STEPS, i64 36), %112 ]
  %163 = sext i8 %161 to i64
  %164 = mul nsw i64 %163, 7
  %165 = add nsw i64 %164, 119
  %166 = getelementptr inbounds [239 x i16], ptr @attackers, i64 0, i64 %165
  %167 = load i16, ptr %166, align 2, !tbaa !5
  %168 = or i16 %167, 16
  store i16 %168, ptr %166, align 2, !tbaa !5
  %169 = getelementptr inbounds [239 x i8], ptr @attack_steps, i64 0, i64 %165
  store i8 %161, ptr %169, align 1, !tbaa !9
  %170 = mul nsw i64 %163, 6
  %171 = add nsw i64 %170, 119
  %172 = getelementptr inbounds [239 x i16], ptr @attackers, i64 0, i64 %171
  %173 = load i16, ptr %172, align 2, !tbaa !5
  %174 = or i16 %173, 16
  store i16 %174, ptr %172, align 2, !tbaa !5
  %175 = getelementptr inbounds [239 x i8], ptr @attack_steps, i64 0, i64 %171
  store i8 %161, ptr %175, align 1, !tbaa !9
  %176 = mul nsw i64 %163, 5
  %177 = add nsw i64 %176, 119
  %178 = getelementptr inbounds [239 x i16], ptr @attackers, i64 0, i64 %177
  %179 = load i16, ptr %178, align 2, !tbaa !5
  %180 = or i16 %179, 16
  store i16 %180, ptr %178, align 2, !tbaa !5
  %181 = getelementptr inbounds [239 x i8], ptr @attack_steps, i64 0, i64 %177
  store i8 %161, ptr %181, align 1, !tbaa !9
  %182 = shl nsw i64 %163, 2
  %183 = add nsw i64 %182, 119
  %184 = getelementptr inbounds [239 x i16], ptr @attackers, i64 0, i64 %183
  %185 = load i16, ptr %184, align 2, !tbaa !5
  %186 = or i16 %185, 16
  store i16 %186, ptr %184, align 2, !tbaa !5
  %187 = getelementptr inbounds [239 x i8], ptr @attack_steps, i64 0, i64 %183
  store i8 %161, ptr %187, align 1, !tbaa !9
  %188 = mul nsw i64 %163, 3
  %189 = add nsw i64 %188, 119
  %190 = getelementptr inbounds [239 x i16], ptr @attackers, i64 0, i64 %189
  %191 = load i16, ptr %190, align 2, !tbaa !5
  %192 = or i16 %191, 16
  store i16 %192, ptr %190, align 2, !tbaa !5
  %193 = getelementptr inbounds [239 x i8], ptr @attack_steps, i64 0, i64 %189
  store i8 %161, ptr %193, align 1, !tbaa !9
  %194 = shl nsw i64 %163, 1
  %195 = add nsw i64 %194, 119
  %196 = getelementptr inbounds [239 x i16], ptr @attackers, i64 0, i64 %195
  %197 = load i16, ptr %196, align 2, !tbaa !5
  %198 = or i16 %197, 16
  store i16 %198, ptr %196, align 2, !tbaa !5
  %199 = getelementptr inbounds [239 x i8], ptr @attack_steps, i64 0, i64 %195
  store i8 %161, ptr %199, align 1, !tbaa !9
  %200 = add nsw i64 %163, 119
  %201 = getelementptr inbounds [239 x i16], ptr @attackers, i64 0, i64 %200
  %202 = load i16, ptr %201, align 2, !tbaa !5
  %203 = or i16 %202, 16
  store i16 %203, ptr %201, align 2, !tbaa !5
  %204 = getelementptr inbounds [239 x i8], ptr @attack_steps, i64 0, i64 %200
  store i8 %161, ptr %204, align 1, !tbaa !9
  %205 = getelementptr inbounds i8, ptr %162, i64 1
  %206 = load i8, ptr %205, align 1, !tbaa !9
  %207 = icmp eq ptr %205, getelementptr inbounds (i8, ptr @STEPS, i64 40)
  br i1 %207, label %208, label %160, !llvm.loop !12

208:                                              ; preds = %160, %208
  %209 = phi i8 [ %254, %208 ], [ 17, %160 ]
  %210 = phi ptr [ %253, %208 ], [ getelementptr inbounds (i8, ptr @STEPS, i64 45), %160 ]
  %211 = sext i8 %209 to i64
  %212 = mul nsw i64 %211, 7
  %213 = add nsw i64 %212, 119
  %214 = getelementptr inbounds [239 x i16], ptr @attackers, i64 0, i64 %213
  %215 = load i16, ptr %214, align 2, !tbaa !5
  %216 = or i16 %215, 32
  store i16 %216, ptr %214, align 2, !tbaa !5
  %217 = getelementptr inbounds [239 x i8], ptr @attack_steps, i64 0, i64 %213
  store i8 %209, ptr %217, align 1, !tbaa !9
  %218 = mul nsw i64 %211, 6
  %219 = add nsw i64 %218, 119
  %220 = getelementptr inbounds [239 x i16], ptr @attackers, i64 0, i64 %219
  %221 = load i16, ptr %220, align 2, !tbaa !5
  %222 = or i16 %221, 32
  store i16 %222, ptr %220, align 2, !tbaa !5
  %223 = getelementptr inbounds [239 x i8], ptr @attack_steps, i64 0, i64 %219
  store i8 %209, ptr %223, align 1, !tbaa !9
  %224 = mul nsw i64 %211, 5
  %225 = add nsw i64 %224, 119
  %226 = getelementptr inbounds [239 x i16], ptr @attackers, i64 0, i64 %225
  %227 = load i16, ptr %226, align 2, !tbaa !5
  %228 = or i16 %227, 32
  store i16 %228, ptr %226, align 2, !tbaa !5
  %229 = getelementptr inbounds [239 x i8], ptr @attack_steps, i64 0, i64 %225
  store i8 %209, ptr %229, align 1, !tbaa !9
  %230 = shl nsw i64 %211, 2
  %231 = add nsw i64 %230, 119
  %232 = getelementptr inbounds [239 x i16], ptr @attackers, i64 0, i64 %231
  %233 = load i16, ptr %232, align 2, !tbaa !5
  %234 = or i16 %233, 32
  store i16 %234, ptr %232, align 2, !tbaa !5
  %235 = getelementptr inbounds [239 x i8], ptr @attack_steps, i64 0, i64 %231
  store i8 %209, ptr %235, align 1, !tbaa !9
  %236 = mul nsw i64 %211, 3
  %237 = add nsw i64 %236, 119
  %238 = getelementptr inbounds [239 x i16], ptr @attackers, i64 0, i64 %237
  %239 = load i16, ptr %238, align 2, !tbaa !5
  %240 = or i16 %239, 32
  store i16 %240, ptr %238, align 2, !tbaa !5
  %241 = getelementptr inbounds [239 x i8], ptr @attack_steps, i64 0, i64 %237
  store i8 %209, ptr %241, align 1, !tbaa !9
  %242 = shl nsw i64 %211, 1
  %243 = add nsw i64 %242, 119
  %244 = getelementptr inbounds [239 x i16], ptr @attackers, i64 0, i64 %243
  %245 = load i16, ptr %244, align 2, !tbaa !5
  %246 = or i16 %245, 32
  store i16 %246, ptr %244, align 2, !tbaa !5
  %247 = getelementptr inbounds [239 x i8], ptr @attack_steps, i64 0, i64 %243
  store i8 %209, ptr %247, align 1, !tbaa !9
  %248 = add nsw i64 %211, 119
  %249 = getelementptr inbounds [239 x i16], ptr @attackers, i64 0, i64 %248
  %250 = load i16, ptr %249, align 2, !tbaa !5
  %251 = or i16 %250, 32
  store i16 %251, ptr %249, align 2, !tbaa !5
  %252 = getelementptr inbounds [239 x i8], ptr @attack_steps, i64 0, i64 %248
  store i8 %209, ptr %252, align 1, !tbaa !9
  %253 = getelementptr inbounds i8, ptr %210, i64 1
  %254 = load i8, ptr %253, align 1, !tbaa !9
  %255 = icmp eq ptr %253, getelementptr inbounds (i8, ptr @STEPS, i64 53)
  br i1 %255, label %256, label %208, !llvm.loop !12

256:                                              ; preds = %208
  %257 = load i16, ptr getelementptr inbounds (i8, ptr @attackers, i64 272), align 2, !tbaa !5
  %258 = or i16 %257, 64
  store i16 %258, ptr getelementptr inbounds (i8, ptr @attackers, i64 272), align 2, !tbaa !5
  store i8 17, ptr getelementptr inbounds (i8, ptr @attack_steps, i64 136), align 1, !tbaa !9
  %259 = load i16, ptr getelementptr inbounds (i8, ptr @attackers, i64 270), align 2, !tbaa !5
  %260 = or i16 %259, 64
  store i16 %260, ptr getelementptr inbounds (i8, ptr @attackers, i64 270), align 2, !tbaa !5
  store i8 16, ptr getelementptr inbounds (i8, ptr @attack_steps, i64 135), align 1, !tbaa !9
  %261 = load i16, ptr getelementptr inbounds (i8, ptr @attackers, i64 268), align 2, !tbaa !5
  %262 = or i16 %261, 64
  store i16 %262, ptr getelementptr inbounds (i8, ptr @attackers, i64 268), align 2, !tbaa !5
  store i8 15, ptr getelementptr inbounds (i8, ptr @attack_steps, i64 134), align 1, !tbaa !9
  %263 = load i16, ptr getelementptr inbounds (i8, ptr @attackers, i64 240), align 2, !tbaa !5
  %264 = or i16 %263, 64
  store i16 %264, ptr getelementptr inbounds (i8, ptr @attackers, i64 240), align 2, !tbaa !5
  store i8 1, ptr getelementptr inbounds (i8, ptr @attack_steps, i64 120), align 1, !tbaa !9
  %265 = load i16, ptr getelementptr inbounds (i8, ptr @attackers, i64 236), align 2, !tbaa !5
  %266 = or i16 %265, 64
  store i16 %266, ptr getelementptr inbounds (i8, ptr @attackers, i64 236), align 2, !tbaa !5
  store i8 -1, ptr getelementptr inbounds (i8, ptr @attack_steps, i64 118), align 1, !tbaa !9
  %267 = load i16, ptr getelementptr inbounds (i8, ptr @attackers, i64 208), align 2, !tbaa !5
  store i8 -15, ptr getelementptr inbounds (i8, ptr @attack_steps, i64 104), align 1, !tbaa !9
  %268 = load i16, ptr getelementptr inbounds (i8, ptr @attackers, i64 206), align 2, !tbaa !5
  %269 = or i16 %268, 64
  store i16 %269, ptr getelementptr inbounds (i8, ptr @attackers, i64 206), align 2, !tbaa !5
  store i8 -16, ptr getelementptr inbounds (i8, ptr @attack_steps, i64 103), align 1, !tbaa !9
  %270 = load i16, ptr getelementptr inbounds (i8, ptr @attackers, i64 204), align 2, !tbaa !5
  store i8 -17, ptr getelementptr inbounds (i8, ptr @attack_steps, i64 102), align 1, !tbaa !9
  %271 = or i16 %270, 576
  store i16 %271, ptr getelementptr inbounds (i8, ptr @attackers, i64 204), align 2, !tbaa !5
  %272 = or i16 %267, 576
  store i16 %272, ptr getelementptr inbounds (i8, ptr @attackers, i64 208), align 2, !tbaa !5
  br label %21
}

; Function Attrs: nofree norecurse nosync nounwind memory(read, inaccessiblemem: none)
define dso_local zeroext i1 @is_attacked(ptr nocapture noundef readonly %0, i32 noundef signext %1, i32 noundef signext %2) local_unnamed_addr #1 {
  %4 = getelementptr inbounds i8, ptr %0, i64 288
  %5 = sext i32 %2 to i64
  %6 = getelementptr inbounds [2 x i32], ptr %4, i64 0, i64 %5
  %7 = load i32, ptr %6, align 4, !tbaa !13
  %8 = icmp sgt i32 %7, 0
  br i1 %8, label %9, label %49

9:                                                ; preds = %3
  %10 = getelementptr inbounds i8, ptr %0, i64 128
  %11 = add nsw i32 %1, 119
  %12 = zext nneg i32 %7 to i64
  %13 = zext nneg i32 %7 to i64
  %14 = sext i32 %1 to i64
  br label %15

15:                                               ; preds = %9, %45
  %16 = phi i64 [ 0, %9 ], [ %46, %45 ]
  %17 = phi i1 [ true, %9 ], [ %47, %45 ]
  %18 = getelementptr inbounds [2 x [16 x i8]], ptr %10, i64 0, i64 %5, i64 %16
  %19 = load i8, ptr %18, align 1, !tbaa !9
  %20 = zext i8 %19 to i32
  %21 = sub i32 %11, %20
  %22 = sext i32 %21 to i64
  %23 = getelementptr inbounds [239 x i16], ptr @attackers, i64 0, i64 %22
  %24 = load i16, ptr %23, align 2, !tbaa !5
  %25 = zext i16 %24 to i32
  %26 = zext i8 %19 to i64
  %27 = getelementptr inbounds [128 x i8], ptr %0, i64 0, i64 %26
  %28 = load i8, ptr %27, align 1, !tbaa !9
  %29 = zext nneg i8 %28 to i32
  %30 = shl nuw i32 1, %29
  %31 = and i32 %30, %25
  %32 = icmp eq i32 %31, 0
  br i1 %32, label %45, label %33

33:                                               ; preds = %15
  %34 = getelementptr inbounds [239 x i8], ptr @attack_steps, i64 0, i64 %22
  %35 = load i8, ptr %34, align 1, !tbaa !9
  %36 = sext i8 %35 to i64
  br label %37

37:                                               ; preds = %33, %41
  %38 = phi i64 [ %26, %33 ], [ %39, %41 ]
  %39 = add nsw i64 %38, %36
  %40 = icmp eq i64 %39, %14
  br i1 %40, label %49, label %41

41:                                               ; preds = %37
  %42 = getelementptr inbounds [128 x i8], ptr %0, i64 0, i64 %39
  %43 = load i8, ptr %42, align 1, !tbaa !9
  %44 = icmp eq i8 %43, 0
  br i1 %44, label %37, label %45, !llvm.loop !15

45:                                               ; preds = %41, %15
  %46 = add nuw nsw i64 %16, 1
  %47 = icmp ult i64 %46, %12
  %48 = icmp eq i64 %46, %13
  br i1 %48, label %49, label %15, !llvm.loop !16

49:                                               ; preds = %45, %37, %3
  %50 = phi i1 [ false, %3 ], [ %17, %37 ], [ %47, %45 ]
  ret i1 %50
}

; Function Attrs: nofree norecurse nosync nounwind memory(readwrite, inaccessiblemem: none)
define dso_local signext i32 @generate_moves(ptr nocapture noundef readonly %0, ptr noundef %1, i1 noundef zeroext %2) local_unnamed_addr #2 {
  %4 = getelementptr inbounds i8, ptr %0, i64 296
  %5 = load i32, ptr %4, align 8, !tbaa !17
  %6 = getelementptr inbounds i8, ptr %0, i64 288
  %7 = sext i32 %5 to i64
  %8 = getelementptr inbounds [2 x i32], ptr %6, i64 0, i64 %7
  %9 = load i32, ptr %8, align 4, !tbaa !13
  %10 = icmp sgt i32 %9, 0
  br i1 %10, label %11, label %14

11:                                               ; preds = %3
  %12 = getelementptr inbounds i8, ptr %0, i64 128
  %13 = getelementptr inbounds i8, ptr %0, i64 304
  br label %16

14:                                               ; preds = %170, %3
  %15 = phi ptr [ %1, %3 ], [ %171, %170 ]
  br i1 %2, label %230, label %215

16:                                               ; preds = %11, %170
  %17 = phi i64 [ 0, %11 ], [ %172, %170 ]
  %18 = phi ptr [ %1, %11 ], [ %171, %170 ]
  %19 = getelementptr inbounds [2 x [16 x i8]], ptr %12, i64 0, i64 %7, i64 %17
  %20 = load i8, ptr %19, align 1, !tbaa !9
  %21 = zext i8 %20 to i32
  %22 = zext i8 %20 to i64
  %23 = getelementptr inbounds [128 x i8], ptr %0, i64 0, i64 %22
  %24 = load i8, ptr %23, align 1, !tbaa !9
  %25 = and i8 %24, 7
  %26 = zext nneg i8 %25 to i32
  %27 = icmp eq i8 %25, 1
  br i1 %27, label %28, label %161

28:                                               ; preds = %16
  %29 = load i32, ptr %4, align 8, !tbaa !17
  %30 = icmp eq i32 %29, 0
  %31 = select i1 %30, i32 16, i32 -16
  %32 = add nsw i32 %31, %21
  %33 = add nsw i32 %32, -1
  %34 = sext i32 %33 to i64
  %35 = sext i32 %32 to i64
  %36 = and i32 %33, 136
  %37 = icmp eq i32 %36, 0
  br i1 %37, label %40, label %75

38:                                               ; preds = %103, %102, %89, %75
  %39 = phi ptr [ %76, %75 ], [ %76, %89 ], [ %101, %102 ], [ %115, %103 ]
  br i1 %2, label %161, label %116

40:                                               ; preds = %28
  %41 = getelementptr inbounds [128 x i8], ptr %0, i64 0, i64 %34
  %42 = load i8, ptr %41, align 1, !tbaa !9
  %43 = icmp ne i8 %42, 0
  %44 = lshr i8 %42, 3
  %45 = zext nneg i8 %44 to i32
  %46 = icmp ne i32 %29, %45
  %47 = and i1 %43, %46
  br i1 %47, label %51, label %48

48:                                               ; preds = %40
  %49 = load i32, ptr %13, align 8, !tbaa !20
  %50 = icmp eq i32 %33, %49
  br i1 %50, label %51, label %75

51:                                               ; preds = %48, %40
  %52 = icmp ult i32 %33, 16
  %53 = and i32 %33, -144
  %54 = icmp eq i32 %53, 112
  %55 = or i1 %52, %54
  %56 = trunc i32 %33 to i8
  store i8 %20, ptr %18, align 4, !tbaa !9
  %57 = getelementptr inbounds i8, ptr %18, i64 1
  store i8 %56, ptr %57, align 1, !tbaa !9
  %58 = getelementptr inbounds i8, ptr %18, i64 2
  %59 = getelementptr inbounds i8, ptr %18, i64 4
  %60 = getelementptr inbounds i8, ptr %18, i64 8
  br i1 %55, label %61, label %74

61:                                               ; preds = %51
  store i8 5, ptr %58, align 2, !tbaa !9
  store i32 0, ptr %59, align 4, !tbaa !13
  store i8 %20, ptr %60, align 4, !tbaa !9
  %62 = getelementptr inbounds i8, ptr %18, i64 9
  store i8 %56, ptr %62, align 1, !tbaa !9
  %63 = getelementptr inbounds i8, ptr %18, i64 10
  store i8 4, ptr %63, align 2, !tbaa !9
  %64 = getelementptr inbounds i8, ptr %18, i64 12
  store i32 0, ptr %64, align 4, !tbaa !13
  %65 = getelementptr inbounds i8, ptr %18, i64 16
  store i8 %20, ptr %65, align 4, !tbaa !9
  %66 = getelementptr inbounds i8, ptr %18, i64 17
  store i8 %56, ptr %66, align 1, !tbaa !9
  %67 = getelementptr inbounds i8, ptr %18, i64 18
  store i8 3, ptr %67, align 2, !tbaa !9
  %68 = getelementptr inbounds i8, ptr %18, i64 20
  store i32 0, ptr %68, align 4, !tbaa !13
  %69 = getelementptr inbounds i8, ptr %18, i64 24
  store i8 %20, ptr %69, align 4, !tbaa !9
  %70 = getelementptr inbounds i8, ptr %18, i64 25
  store i8 %56, ptr %70, align 1, !tbaa !9
  %71 = getelementptr inbounds i8, ptr %18, i64 26
  store i8 2, ptr %71, align 2, !tbaa !9
  %72 = getelementptr inbounds i8, ptr %18, i64 28
  store i32 0, ptr %72, align 4, !tbaa !13
  %73 = getelementptr inbounds i8, ptr %18, i64 32
  br label %75

74:                                               ; preds = %51
  store i8 0, ptr %58, align 2, !tbaa !9
  store i32 0, ptr %59, align 4, !tbaa !13
  br label %75

75:                                               ; preds = %28, %48, %61, %74
  %76 = phi ptr [ %18, %28 ], [ %18, %48 ], [ %60, %74 ], [ %73, %61 ]
  %77 = add nsw i64 %34, 2
  %78 = trunc nsw i64 %77 to i32
  %79 = and i32 %78, 136
  %80 = icmp eq i32 %79, 0
  br i1 %80, label %81, label %38

81:                                               ; preds = %75
  %82 = getelementptr inbounds [128 x i8], ptr %0, i64 0, i64 %77
  %83 = load i8, ptr %82, align 1, !tbaa !9
  %84 = icmp ne i8 %83, 0
  %85 = lshr i8 %83, 3
  %86 = zext nneg i8 %85 to i32
  %87 = icmp ne i32 %29, %86
  %88 = and i1 %84, %87
  br i1 %88, label %92, label %89

89:                                               ; preds = %81
  %90 = load i32, ptr %13, align 8, !tbaa !20
  %91 = icmp eq i32 %90, %78
  br i1 %91, label %92, label %38

92:                                               ; preds = %89, %81
  %93 = icmp ult i64 %77, 16
  %94 = and i32 %78, -144
  %95 = icmp eq i32 %94, 112
  %96 = or i1 %93, %95
  %97 = trunc i64 %77 to i8
  store i8 %20, ptr %76, align 4, !tbaa !9
  %98 = getelementptr inbounds i8, ptr %76, i64 1
  store i8 %97, ptr %98, align 1, !tbaa !9
  %99 = getelementptr inbounds i8, ptr %76, i64 2
  %100 = getelementptr inbounds i8, ptr %76, i64 4
  %101 = getelementptr inbounds i8, ptr %76, i64 8
  br i1 %96, label %103, label %102

102:                                              ; preds = %92
  store i8 0, ptr %99, align 2, !tbaa !9
  store i32 0, ptr %100, align 4, !tbaa !13
  br label %38

103:                                              ; preds = %92
  store i8 5, ptr %99, align 2, !tbaa !9
  store i32 0, ptr %100, align 4, !tbaa !13
  store i8 %20, ptr %101, align 4, !tbaa !9
  %104 = getelementptr inbounds i8, ptr %76, i64 9
  store i8 %97, ptr %104, align 1, !tbaa !9
  %105 = getelementptr inbounds i8, ptr %76, i64 10
  store i8 4, ptr %105, align 2, !tbaa !9
  %106 = getelementptr inbounds i8, ptr %76, i64 12
  store i32 0, ptr %106, align 4, !tbaa !13
  %107 = getelementptr inbounds i8, ptr %76, i64 16
  store i8 %20, ptr %107, align 4, !tbaa !9
  %108 = getelementptr inbounds i8, ptr %76, i64 17
  store i8 %97, ptr %108, align 1, !tbaa !9
  %109 = getelementptr inbounds i8, ptr %76, i64 18
  store i8 3, ptr %109, align 2, !tbaa !9
  %110 = getelementptr inbounds i8, ptr %76, i64 20
  store i32 0, ptr %110, align 4, !tbaa !13
  %111 = getelementptr inbounds i8, ptr %76, i64 24
  store i8 %20, ptr %111, align 4, !tbaa !9
  %112 = getelementptr inbounds i8, ptr %76, i64 25
  store i8 %97, ptr %112, align 1, !tbaa !9
  %113 = getelementptr inbounds i8, ptr %76, i64 26
  store i8 2, ptr %113, align 2, !tbaa !9
  %114 = getelementptr inbounds i8, ptr %76, i64 28
  store i32 0, ptr %114, align 4, !tbaa !13
  %115 = getelementptr inbounds i8, ptr %76, i64 32
  br label %38

116:                                              ; preds = %38
  %117 = getelementptr inbounds [128 x i8], ptr %0, i64 0, i64 %35
  %118 = load i8, ptr %117, align 1, !tbaa !9
  %119 = icmp eq i8 %118, 0
  br i1 %119, label %120, label %161

120:                                              ; preds = %116
  %121 = icmp ult i32 %32, 16
  %122 = and i32 %32, -16
  %123 = icmp eq i32 %122, 112
  %124 = or i1 %121, %123
  %125 = trunc i32 %32 to i8
  store i8 %20, ptr %39, align 4, !tbaa !9
  %126 = getelementptr inbounds i8, ptr %39, i64 1
  store i8 %125, ptr %126, align 1, !tbaa !9
  %127 = getelementptr inbounds i8, ptr %39, i64 2
  %128 = getelementptr inbounds i8, ptr %39, i64 4
  %129 = getelementptr inbounds i8, ptr %39, i64 8
  br i1 %124, label %130, label %143

130:                                              ; preds = %120
  store i8 %20, ptr %129, align 4, !tbaa !9
  %131 = getelementptr inbounds i8, ptr %39, i64 9
  store i8 %125, ptr %131, align 1, !tbaa !9
  %132 = getelementptr inbounds i8, ptr %39, i64 10
  store i8 4, ptr %132, align 2, !tbaa !9
  %133 = getelementptr inbounds i8, ptr %39, i64 12
  store i32 0, ptr %133, align 4, !tbaa !13
  %134 = getelementptr inbounds i8, ptr %39, i64 16
  store i8 %20, ptr %134, align 4, !tbaa !9
  %135 = getelementptr inbounds i8, ptr %39, i64 17
  store i8 %125, ptr %135, align 1, !tbaa !9
  %136 = getelementptr inbounds i8, ptr %39, i64 18
  store i8 3, ptr %136, align 2, !tbaa !9
  %137 = getelementptr inbounds i8, ptr %39, i64 20
  store i32 0, ptr %137, align 4, !tbaa !13
  %138 = getelementptr inbounds i8, ptr %39, i64 24
  store i8 %20, ptr %138, align 4, !tbaa !9
  %139 = getelementptr inbounds i8, ptr %39, i64 25
  store i8 %125, ptr %139, align 1, !tbaa !9
  %140 = getelementptr inbounds i8, ptr %39, i64 26
  store i8 2, ptr %140, align 2, !tbaa !9
  %141 = getelementptr inbounds i8, ptr %39, i64 28
  store i32 0, ptr %141, align 4, !tbaa !13
  %142 = getelementptr inbounds i8, ptr %39, i64 32
  br label %143

143:                                              ; preds = %130, %120
  %144 = phi i8 [ 5, %130 ], [ 0, %120 ]
  %145 = phi ptr [ %142, %130 ], [ %129, %120 ]
  store i8 %144, ptr %127, align 2
  store i32 0, ptr %128, align 4
  %146 = lshr i32 %21, 4
  %147 = select i1 %30, i32 1, i32 6
  %148 = icmp eq i32 %146, %147
  br i1 %148, label %149, label %161

149:                                              ; preds = %143
  %150 = add nsw i32 %32, %31
  %151 = sext i32 %150 to i64
  %152 = getelementptr inbounds [128 x i8], ptr %0, i64 0, i64 %151
  %153 = load i8, ptr %152, align 1, !tbaa !9
  %154 = icmp eq i8 %153, 0
  br i1 %154, label %155, label %161

155:                                              ; preds = %149
  %156 = trunc i32 %150 to i8
  store i8 %20, ptr %145, align 4, !tbaa !9
  %157 = getelementptr inbounds i8, ptr %145, i64 1
  store i8 %156, ptr %157, align 1, !tbaa !9
  %158 = getelementptr inbounds i8, ptr %145, i64 2
  store i8 0, ptr %158, align 2, !tbaa !9
  %159 = getelementptr inbounds i8, ptr %145, i64 4
  store i32 0, ptr %159, align 4, !tbaa !13
  %160 = getelementptr inbounds i8, ptr %145, i64 8
  br label %161

161:                                              ; preds = %155, %149, %143, %116, %38, %16
  %162 = phi ptr [ %18, %16 ], [ %160, %155 ], [ %39, %116 ], [ %39, %38 ], [ %145, %149 ], [ %145, %143 ]
  %163 = zext nneg i8 %25 to i64
  %164 = getelementptr inbounds [7 x [9 x i8]], ptr @STEPS, i64 0, i64 %163
  %165 = load i8, ptr %164, align 1, !tbaa !9
  %166 = icmp eq i8 %165, 0
  br i1 %166, label %170, label %167

167:                                              ; preds = %161
  %168 = add nsw i32 %26, -3
  %169 = icmp ult i32 %168, 3
  br label %176

170:                                              ; preds = %210, %161
  %171 = phi ptr [ %162, %161 ], [ %211, %210 ]
  %172 = add nuw nsw i64 %17, 1
  %173 = load i32, ptr %8, align 4, !tbaa !13
  %174 = sext i32 %173 to i64
  %175 = icmp slt i64 %172, %174
  br i1 %175, label %16, label %14, !llvm.loop !21

176:                                              ; preds = %167, %210
  %177 = phi i8 [ %165, %167 ], [ %213, %210 ]
  %178 = phi ptr [ %162, %167 ], [ %211, %210 ]
  %179 = phi ptr [ %164, %167 ], [ %212, %210 ]
  %180 = sext i8 %177 to i64
  br label %181

181:                                              ; preds = %208, %176
  %182 = phi i64 [ %184, %208 ], [ %22, %176 ]
  %183 = phi ptr [ %209, %208 ], [ %178, %176 ]
  %184 = add nsw i64 %182, %180
  %185 = and i64 %184, 136
  %186 = icmp eq i64 %185, 0
  br i1 %186, label %187, label %210

187:                                              ; preds = %181
  %188 = getelementptr inbounds [128 x i8], ptr %0, i64 0, i64 %184
  %189 = load i8, ptr %188, align 1, !tbaa !9
  %190 = icmp eq i8 %189, 0
  br i1 %190, label %201, label %191

191:                                              ; preds = %187
  %192 = lshr i8 %189, 3
  %193 = zext nneg i8 %192 to i32
  %194 = icmp eq i32 %5, %193
  br i1 %194, label %210, label %195

195:                                              ; preds = %191
  %196 = trunc i64 %184 to i8
  store i8 %20, ptr %183, align 4, !tbaa !9
  %197 = getelementptr inbounds i8, ptr %183, i64 1
  store i8 %196, ptr %197, align 1, !tbaa !9
  %198 = getelementptr inbounds i8, ptr %183, i64 2
  store i8 0, ptr %198, align 2, !tbaa !9
  %199 = getelementptr inbounds i8, ptr %183, i64 4
  store i32 0, ptr %199, align 4, !tbaa !13
  %200 = getelementptr inbounds i8, ptr %183, i64 8
  br label %210

201:                                              ; preds = %187
  br i1 %2, label %208, label %202

202:                                              ; preds = %201
  %203 = trunc i64 %184 to i8
  store i8 %20, ptr %183, align 4, !tbaa !9
  %204 = getelementptr inbounds i8, ptr %183, i64 1
  store i8 %203, ptr %204, align 1, !tbaa !9
  %205 = getelementptr inbounds i8, ptr %183, i64 2
  store i8 0, ptr %205, align 2, !tbaa !9
  %206 = getelementptr inbounds i8, ptr %183, i64 4
  store i32 0, ptr %206, align 4, !tbaa !13
  %207 = getelementptr inbounds i8, ptr %183, i64 8
  br label %208

208:                                              ; preds = %202, %201
  %209 = phi ptr [ %183, %201 ], [ %207, %202 ]
  br i1 %169, label %181, label %210, !llvm.loop !22

210:                                              ; preds = %208, %181, %191, %195
  %211 = phi ptr [ %200, %195 ], [ %183, %191 ], [ %209, %208 ], [ %183, %181 ]
  %212 = getelementptr inbounds i8, ptr %179, i64 1
  %213 = load i8, ptr %212, align 1, !tbaa !9
  %214 = icmp eq i8 %213, 0
  br i1 %214, label %170, label %176, !llvm.loop !23

215:                                              ; preds = %14
  %216 = getelementptr inbounds i8, ptr %0, i64 300
  %217 = load i32, ptr %216, align 4, !tbaa !24
  %218 = shl nsw i32 %5, 1
  %219 = ashr i32 %217, %218
  %220 = and i32 %219, 1
  %221 = icmp eq i32 %220, 0
  br i1 %221, label %224, label %222

222:                                              ; preds = %215
  %223 = tail call fastcc ptr @add_castling(ptr noundef nonnull %0, ptr noundef %15, i32 noundef signext 1, i32 noundef signext 2) #4
  br label %224

224:                                              ; preds = %222, %215
  %225 = phi ptr [ %223, %222 ], [ %15, %215 ]
  %226 = and i32 %219, 2
  %227 = icmp eq i32 %226, 0
  br i1 %227, label %230, label %228

228:                                              ; preds = %224
  %229 = tail call fastcc ptr @add_castling(ptr noundef nonnull %0, ptr noundef %225, i32 noundef signext -1, i32 noundef signext 3) #4
  br label %230

230:                                              ; preds = %14, %228, %224
  %231 = phi ptr [ %229, %228 ], [ %225, %224 ], [ %15, %14 ]
  %232 = ptrtoint ptr %231 to i64
  %233 = ptrtoint ptr %1 to i64
  %234 = sub i64 %232, %233
  %235 = lshr exact i64 %234, 3
  %236 = trunc i64 %235 to i32
  ret i32 %236
}

; Function Attrs: nofree norecurse nosync nounwind memory(read, argmem: readwrite, inaccessiblemem: none)
define internal fastcc ptr @add_castling(ptr nocapture noundef readonly %0, ptr noundef writeonly %1, i32 noundef signext %2, i32 noundef signext %3) unnamed_addr #3 {
  %5 = getelementptr inbounds i8, ptr %0, i64 128
  %6 = getelementptr inbounds i8, ptr %0, i64 296
  %7 = load i32, ptr %6, align 8, !tbaa !17
  %8 = sext i32 %7 to i64
  %9 = getelementptr inbounds [2 x [16 x i8]], ptr %5, i64 0, i64 %8
  %10 = load i8, ptr %9, align 8, !tbaa !9
  %11 = zext i8 %10 to i32
  %12 = icmp slt i32 %3, 1
  br i1 %12, label %28, label %13

13:                                               ; preds = %4
  %14 = sext i32 %2 to i64
  %15 = zext i8 %10 to i64
  %16 = add nuw i32 %3, 1
  %17 = zext i32 %16 to i64
  br label %21

18:                                               ; preds = %21
  %19 = add nuw nsw i64 %22, 1
  %20 = icmp eq i64 %19, %17
  br i1 %20, label %28, label %21, !llvm.loop !25

21:                                               ; preds = %13, %18
  %22 = phi i64 [ 1, %13 ], [ %19, %18 ]
  %23 = mul nsw i64 %22, %14
  %24 = add nsw i64 %23, %15
  %25 = getelementptr inbounds [128 x i8], ptr %0, i64 0, i64 %24
  %26 = load i8, ptr %25, align 1, !tbaa !9
  %27 = icmp eq i8 %26, 0
  br i1 %27, label %18, label %123

28:                                               ; preds = %18, %4
  %29 = icmp eq i32 %7, 0
  %30 = getelementptr inbounds i8, ptr %0, i64 288
  %31 = zext i1 %29 to i64
  %32 = getelementptr inbounds [2 x i32], ptr %30, i64 0, i64 %31
  %33 = load i32, ptr %32, align 4, !tbaa !13
  %34 = icmp sgt i32 %33, 0
  br i1 %34, label %35, label %115

35:                                               ; preds = %28
  %36 = add nuw nsw i32 %11, 119
  %37 = zext nneg i32 %33 to i64
  %38 = zext i8 %10 to i64
  br label %39

39:                                               ; preds = %69, %35
  %40 = phi i64 [ 0, %35 ], [ %70, %69 ]
  %41 = phi i1 [ true, %35 ], [ %71, %69 ]
  %42 = getelementptr inbounds [2 x [16 x i8]], ptr %5, i64 0, i64 %31, i64 %40
  %43 = load i8, ptr %42, align 1, !tbaa !9
  %44 = zext i8 %43 to i32
  %45 = sub nsw i32 %36, %44
  %46 = sext i32 %45 to i64
  %47 = getelementptr inbounds [239 x i16], ptr @attackers, i64 0, i64 %46
  %48 = load i16, ptr %47, align 2, !tbaa !5
  %49 = zext i16 %48 to i32
  %50 = zext i8 %43 to i64
  %51 = getelementptr inbounds [128 x i8], ptr %0, i64 0, i64 %50
  %52 = load i8, ptr %51, align 1, !tbaa !9
  %53 = zext nneg i8 %52 to i32
  %54 = shl nuw i32 1, %53
  %55 = and i32 %54, %49
  %56 = icmp eq i32 %55, 0
  br i1 %56, label %69, label %57

57:                                               ; preds = %39
  %58 = getelementptr inbounds [239 x i8], ptr @attack_steps, i64 0, i64 %46
  %59 = load i8, ptr %58, align 1, !tbaa !9
  %60 = sext i8 %59 to i64
  br label %61

61:                                               ; preds = %65, %57
  %62 = phi i64 [ %50, %57 ], [ %63, %65 ]
  %63 = add nsw i64 %62, %60
  %64 = icmp eq i64 %63, %38
  br i1 %64, label %73, label %65

65:                                               ; preds = %61
  %66 = getelementptr inbounds [128 x i8], ptr %0, i64 0, i64 %63
  %67 = load i8, ptr %66, align 1, !tbaa !9
  %68 = icmp eq i8 %67, 0
  br i1 %68, label %61, label %69, !llvm.loop !15

69:                                               ; preds = %65, %39
  %70 = add nuw nsw i64 %40, 1
  %71 = icmp ult i64 %70, %37
  %72 = icmp eq i64 %70, %37
  br i1 %72, label %73, label %39, !llvm.loop !16

73:                                               ; preds = %69, %61
  %74 = phi i1 [ %41, %61 ], [ %71, %69 ]
  br i1 %74, label %123, label %75

75:                                               ; preds = %73
  %76 = add nsw i32 %11, %2
  %77 = add nsw i32 %76, 119
  %78 = sext i32 %76 to i64
  br label %79

79:                                               ; preds = %109, %75
  %80 = phi i64 [ 0, %75 ], [ %110, %109 ]
  %81 = phi i1 [ true, %75 ], [ %111, %109 ]
  %82 = getelementptr inbounds [2 x [16 x i8]], ptr %5, i64 0, i64 %31, i64 %80
  %83 = load i8, ptr %82, align 1, !tbaa !9
  %84 = zext i8 %83 to i32
  %85 = sub i32 %77, %84
  %86 = sext i32 %85 to i64
  %87 = getelementptr inbounds [239 x i16], ptr @attackers, i64 0, i64 %86
  %88 = load i16, ptr %87, align 2, !tbaa !5
  %89 = zext i16 %88 to i32
  %90 = zext i8 %83 to i64
  %91 = getelementptr inbounds [128 x i8], ptr %0, i64 0, i64 %90
  %92 = load i8, ptr %91, align 1, !tbaa !9
  %93 = zext nneg i8 %92 to i32
  %94 = shl nuw i32 1, %93
  %95 = and i32 %94, %89
  %96 = icmp eq i32 %95, 0
  br i1 %96, label %109, label %97

97:                                               ; preds = %79
  %98 = getelementptr inbounds [239 x i8], ptr @attack_steps, i64 0, i64 %86
  %99 = load i8, ptr %98, align 1, !tbaa !9
  %100 = sext i8 %99 to i64
  br label %101

101:                                              ; preds = %105, %97
  %102 = phi i64 [ %90, %97 ], [ %103, %105 ]
  %103 = add nsw i64 %102, %100
  %104 = icmp eq i64 %103, %78
  br i1 %104, label %113, label %105

105:                                              ; preds = %101
  %106 = getelementptr inbounds [128 x i8], ptr %0, i64 0, i64 %103
  %107 = load i8, ptr %106, align 1, !tbaa !9
  %108 = icmp eq i8 %107, 0
  br i1 %108, label %101, label %109, !llvm.loop !15

109:                                              ; preds = %105, %79
  %110 = add nuw nsw i64 %80, 1
  %111 = icmp ult i64 %110, %37
  %112 = icmp eq i64 %110, %37
  br i1 %112, label %113, label %79, !llvm.loop !16

113:                                              ; preds = %109, %101
  %114 = phi i1 [ %81, %101 ], [ %111, %109 ]
  br i1 %114, label %123, label %115

115:                                              ; preds = %28, %113
  %116 = trunc i32 %2 to i8
  %117 = shl i8 %116, 1
  %118 = add i8 %10, %117
  store i8 %10, ptr %1, align 4, !tbaa !9
  %119 = getelementptr inbounds i8, ptr %1, i64 1
  store i8 %118, ptr %119, align 1, !tbaa !9
  %120 = getelementptr inbounds i8, ptr %1, i64 2
  store i8 0, ptr %120, align 2, !tbaa !9
  %121 = getelementptr inbounds i8, ptr %1, i64 4
  store i32 0, ptr %121, align 4, !tbaa !13
  %122 = getelementptr inbounds i8, ptr %1, i64 8
  br label %123

123:                                              ; preds = %21, %73, %113, %115
  %124 = phi ptr [ %122, %115 ], [ %1, %113 ], [ %1, %73 ], [ %1, %21 ]
  ret ptr %124
}

attributes #0 = { nofree norecurse nosync nounwind memory(readwrite, argmem: none, inaccessiblemem: none) "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #1 = { nofree norecurse nosync nounwind memory(read, inaccessiblemem: none) "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #2 = { nofree norecurse nosync nounwind memory(readwrite, inaccessiblemem: none) "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #3 = { nofree norecurse nosync nounwind memory(read, argmem: readwrite, inaccessiblemem: none) "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #4 = { nobuiltin "no-builtins" }

!llvm.module.flags = !{!0, !1, !2, !4}

!0 = !{i32 1, !"wchar_size", i32 4}
!1 = !{i32 1, !"target-abi", !"lp64d"}
!2 = !{i32 6, !"riscv-isa", !3}
!3 = !{!"rv64i2p1_m2p0_a2p1_f2p2_d2p2_c2p0_zicsr2p0_zifencei2p0_zmmul1p0"}
!4 = !{i32 8, !"SmallDataLimit", i32 8}
!5 = !{!6, !6, i64 0}
!6 = !{!"short", !7, i64 0}
!7 = !{!"omnipotent char", !8, i64 0}
!8 = !{!"Simple C/C++ TBAA"}
!9 = !{!7, !7, i64 0}
!10 = distinct !{!10, !11}
!11 = !{!"llvm.loop.mustprogress"}
!12 = distinct !{!12, !11}
!13 = !{!14, !14, i64 0}
!14 = !{!"int", !7, i64 0}
!15 = distinct !{!15, !11}
!16 = distinct !{!16, !11}
!17 = !{!18, !14, i64 296}
!18 = !{!"", !7, i64 0, !7, i64 128, !7, i64 160, !7, i64 288, !14, i64 296, !14, i64 300, !14, i64 304, !19, i64 312}
!19 = !{!"long", !7, i64 0}
!20 = !{!18, !14, i64 304}
!21 = distinct !{!21, !11}
!22 = distinct !{!22, !11}
!23 = distinct !{!23, !11}
!24 = !{!18, !14, i64 300}
!25 = distinct !{!25, !11}
