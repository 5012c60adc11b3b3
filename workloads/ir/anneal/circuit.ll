; ModuleID = 'int/anneal/circuit.c'
source_filename = "int/anneal/circuit.c"
target datalayout = "e-m:e-p:64:64-i64:64-i128:128-n32:64-S128"
target triple = "riscv64-unknown-unknown-elf"

%struct.Cell = type { [2 x i16], i32, [5 x i32] }
%struct.Net = type { [2 x %struct.Span], i32, i32, i32, ptr }
%struct.Span = type { i16, i16, i16, i16 }

; Function Attrs: nounwind
define dso_local void @generate_circuit(ptr noundef %0, ptr nocapture noundef %1) local_unnamed_addr #0 {
  %3 = load i64, ptr %1, align 8, !tbaa !5
  %4 = getelementptr inbounds i8, ptr %0, i64 100800
  br label %6

5:                                                ; preds = %173
  store i64 %148, ptr %1, align 8, !tbaa !5
  br label %186

6:                                                ; preds = %173, %2
  %7 = phi i64 [ 0, %2 ], [ %174, %173 ]
  %8 = phi i64 [ %3, %2 ], [ %148, %173 ]
  %9 = getelementptr inbounds [3600 x %struct.Cell], ptr %0, i64 0, i64 %7
  %10 = getelementptr inbounds i8, ptr %9, i64 8
  %11 = getelementptr inbounds i8, ptr %9, i64 4
  %12 = load i32, ptr %11, align 4, !tbaa !10
  %13 = add nsw i32 %12, 1
  store i32 %13, ptr %11, align 4, !tbaa !10
  %14 = sext i32 %12 to i64
  %15 = getelementptr inbounds [5 x i32], ptr %10, i64 0, i64 %14
  %16 = trunc nuw nsw i64 %7 to i32
  store i32 %16, ptr %15, align 4, !tbaa !13
  %17 = lshr i64 %8, 12
  %18 = xor i64 %17, %8
  %19 = shl i64 %18, 25
  %20 = xor i64 %19, %18
  %21 = lshr i64 %20, 27
  %22 = xor i64 %21, %20
  %23 = mul i64 %22, 2685821657736338717
  %24 = lshr i64 %23, 63
  %25 = trunc nuw nsw i64 %24 to i32
  %26 = add nuw nsw i32 %25, 3
  br label %32

27:                                               ; preds = %170
  %28 = load i32, ptr %11, align 4, !tbaa !10
  %29 = icmp sgt i32 %28, 0
  br i1 %29, label %30, label %173

30:                                               ; preds = %27
  %31 = zext nneg i32 %28 to i64
  br label %176

32:                                               ; preds = %170, %6
  %33 = phi i32 [ %26, %6 ], [ %171, %170 ]
  %34 = phi i64 [ %22, %6 ], [ %148, %170 ]
  %35 = lshr i64 %34, 12
  %36 = xor i64 %35, %34
  %37 = shl i64 %36, 25
  %38 = xor i64 %37, %36
  %39 = lshr i64 %38, 27
  %40 = xor i64 %39, %38
  %41 = mul i64 %40, 2685821657736338717
  %42 = icmp ult i64 %41, 461168604419719168
  %43 = lshr i64 %40, 12
  %44 = xor i64 %43, %40
  %45 = shl i64 %44, 25
  %46 = xor i64 %45, %44
  %47 = lshr i64 %46, 27
  %48 = xor i64 %47, %46
  %49 = mul i64 %48, 2685821657736338717
  br i1 %42, label %52, label %50

50:                                               ; preds = %32
  %51 = icmp ult i64 %49, -7009762745948045312
  br i1 %51, label %58, label %131

52:                                               ; preds = %32
  %53 = lshr i64 %49, 32
  %54 = mul nuw nsw i64 %53, 24
  %55 = lshr i64 %54, 32
  %56 = trunc nuw nsw i64 %55 to i32
  %57 = mul nuw nsw i32 %56, 150
  br label %147

58:                                               ; preds = %50
  %59 = lshr i64 %48, 12
  %60 = xor i64 %59, %48
  %61 = shl i64 %60, 25
  %62 = xor i64 %61, %60
  %63 = lshr i64 %62, 27
  %64 = xor i64 %63, %62
  %65 = mul i64 %64, 2685821657736338717
  %66 = icmp ult i64 %65, -7009762745948045312
  br i1 %66, label %67, label %131

67:                                               ; preds = %58
  %68 = lshr i64 %64, 12
  %69 = xor i64 %68, %64
  %70 = shl i64 %69, 25
  %71 = xor i64 %70, %69
  %72 = lshr i64 %71, 27
  %73 = xor i64 %72, %71
  %74 = mul i64 %73, 2685821657736338717
  %75 = icmp ult i64 %74, -7009762745948045312
  br i1 %75, label %76, label %131

76:                                               ; preds = %67
  %77 = lshr i64 %73, 12
  %78 = xor i64 %77, %73
  %79 = shl i64 %78, 25
  %80 = xor i64 %79, %78
  %81 = lshr i64 %80, 27
  %82 = xor i64 %81, %80
  %83 = mul i64 %82, 2685821657736338717
  %84 = icmp ult i64 %83, -7009762745948045312
  br i1 %84, label %85, label %131

85:                                               ; preds = %76
  %86 = lshr i64 %82, 12
  %87 = xor i64 %86, %82
  %88 = shl i64 %87, 25
  %89 = xor i64 %88, %87
  %90 = lshr i64 %89, 27
  %91 = xor i64 %90, %89
  %92 = mul i64 %91, 2685821657736338717
  %93 = icmp ult i64 %92, -7009762745948045312
  br i1 %93, label %94, label %131

94:                                               ; preds = %85
  %95 = lshr i64 %91, 12
  %96 = xor i64 %95, %91
  %97 = shl i64 %96, 25
  %98 = xor i64 %97, %96
  %99 = lshr i64 %98, 27
  %100 = xor i64 %99, %98
  %101 = mul i64 %100, 2685821657736338717
  %102 = icmp ult i64 %101, -7009762745948045312
  br i1 %102, label %103, label %131

103:                                              ; preds = %94
  %104 = lshr i64 %100, 12
  %105 = xor i64 %104, %100
  %106 = shl i64 %105, 25
  %107 = xor i64 %106, %105
  %108 = lshr i64 %107, 27
  %109 = xor i64 %108, %107
  %110 = mul i64 %109, 2685821657736338717
  %111 = icmp ult i64 %110, -7009762745948045312
  br i1 %111, label %112, label %131

112:                                              ; preds = %103
  %113 = lshr i64 %109, 12
  %114 = xor i64 %113, %109
  %115 = shl i64 %114, 25
  %116 = xor i64 %115, %114
  %117 = lshr i64 %116, 27
  %118 = xor i64 %117, %116
  %119 = mul i64 %118, 2685821657736338717
  %120 = icmp ult i64 %119, -7009762745948045312
  br i1 %120, label %121, label %131

121:                                              ; preds = %112
  %122 = lshr i64 %118, 12
  %123 = xor i64 %122, %118
  %124 = shl i64 %123, 25
  %125 = xor i64 %124, %123
  %126 = lshr i64 %125, 27
  %127 = xor i64 %126, %125
  %128 = mul i64 %127, 2685821657736338717
  %129 = icmp ult i64 %128, -7009762745948045312
  %130 = select i1 %129, i64 4096, i64 2048
  br label %131

131:                                              ; preds = %121, %112, %103, %94, %85, %76, %67, %58, %50
  %132 = phi i64 [ %48, %50 ], [ %64, %58 ], [ %73, %67 ], [ %82, %76 ], [ %91, %85 ], [ %100, %94 ], [ %109, %103 ], [ %118, %112 ], [ %127, %121 ]
  %133 = phi i64 [ 8, %50 ], [ 16, %58 ], [ 32, %67 ], [ 64, %76 ], [ 128, %85 ], [ 256, %94 ], [ 512, %103 ], [ 1024, %112 ], [ %130, %121 ]
  %134 = lshr i64 %132, 12
  %135 = xor i64 %134, %132
  %136 = shl i64 %135, 25
  %137 = xor i64 %136, %135
  %138 = lshr i64 %137, 27
  %139 = xor i64 %138, %137
  %140 = mul i64 %139, 2685821657736338717
  %141 = lshr i64 %140, 32
  %142 = mul nuw nsw i64 %141, %133
  %143 = lshr i64 %142, 32
  %144 = xor i64 %143, %7
  %145 = trunc i64 %144 to i32
  %146 = urem i32 %145, 3600
  br label %147

147:                                              ; preds = %131, %52
  %148 = phi i64 [ %48, %52 ], [ %139, %131 ]
  %149 = phi i32 [ %57, %52 ], [ %146, %131 ]
  %150 = load i32, ptr %11, align 4, !tbaa !10
  %151 = icmp sgt i32 %150, 0
  br i1 %151, label %152, label %166

152:                                              ; preds = %147
  %153 = zext nneg i32 %150 to i64
  %154 = load i32, ptr %10, align 4, !tbaa !13
  %155 = icmp eq i32 %154, %149
  br i1 %155, label %170, label %156

156:                                              ; preds = %152, %160
  %157 = phi i64 [ %158, %160 ], [ 0, %152 ]
  %158 = add nuw nsw i64 %157, 1
  %159 = icmp eq i64 %158, %153
  br i1 %159, label %166, label %160, !llvm.loop !14

160:                                              ; preds = %156
  %161 = getelementptr inbounds [5 x i32], ptr %10, i64 0, i64 %158
  %162 = load i32, ptr %161, align 4, !tbaa !13
  %163 = icmp eq i32 %162, %149
  br i1 %163, label %164, label %156, !llvm.loop !14

164:                                              ; preds = %160
  %165 = icmp ult i64 %158, %153
  br i1 %165, label %170, label %166

166:                                              ; preds = %156, %164, %147
  %167 = add nsw i32 %150, 1
  store i32 %167, ptr %11, align 4, !tbaa !10
  %168 = sext i32 %150 to i64
  %169 = getelementptr inbounds [5 x i32], ptr %10, i64 0, i64 %168
  store i32 %149, ptr %169, align 4, !tbaa !13
  br label %170

170:                                              ; preds = %166, %164, %152
  %171 = add nsw i32 %33, -1
  %172 = icmp ugt i32 %33, 1
  br i1 %172, label %32, label %27, !llvm.loop !16

173:                                              ; preds = %176, %27
  %174 = add nuw nsw i64 %7, 1
  %175 = icmp eq i64 %174, 3600
  br i1 %175, label %5, label %6, !llvm.loop !17

176:                                              ; preds = %176, %30
  %177 = phi i64 [ 0, %30 ], [ %184, %176 ]
  %178 = getelementptr inbounds [5 x i32], ptr %10, i64 0, i64 %177
  %179 = load i32, ptr %178, align 4, !tbaa !13
  %180 = sext i32 %179 to i64
  %181 = getelementptr inbounds [3600 x %struct.Net], ptr %4, i64 0, i64 %180, i32 3
  %182 = load i32, ptr %181, align 8, !tbaa !18
  %183 = add nsw i32 %182, 1
  store i32 %183, ptr %181, align 8, !tbaa !18
  %184 = add nuw nsw i64 %177, 1
  %185 = icmp eq i64 %184, %31
  br i1 %185, label %173, label %176, !llvm.loop !21

186:                                              ; preds = %186, %5
  %187 = phi i64 [ 100800, %5 ], [ %200, %186 ]
  %188 = getelementptr inbounds i8, ptr %0, i64 %187
  %189 = getelementptr inbounds i8, ptr %188, i64 24
  %190 = load i32, ptr %189, align 8, !tbaa !18
  %191 = sext i32 %190 to i64
  %192 = shl nsw i64 %191, 2
  %193 = tail call ptr @allocate(i64 noundef %192) #2
  %194 = getelementptr inbounds i8, ptr %188, i64 32
  store ptr %193, ptr %194, align 8, !tbaa !22
  %195 = load i32, ptr %189, align 8, !tbaa !18
  %196 = icmp sgt i32 %195, 3
  %197 = add nsw i32 %195, 13
  %198 = select i1 %196, i32 %197, i32 16
  %199 = getelementptr inbounds i8, ptr %188, i64 20
  store i32 %198, ptr %199, align 4, !tbaa !23
  store i32 0, ptr %189, align 8, !tbaa !18
  %200 = add nuw nsw i64 %187, 40
  %201 = icmp ult i64 %187, 244760
  br i1 %201, label %186, label %202, !llvm.loop !24

202:                                              ; preds = %186, %211
  %203 = phi i64 [ %212, %211 ], [ 0, %186 ]
  %204 = getelementptr inbounds [3600 x %struct.Cell], ptr %0, i64 0, i64 %203
  %205 = getelementptr inbounds i8, ptr %204, i64 4
  %206 = load i32, ptr %205, align 4, !tbaa !10
  %207 = icmp sgt i32 %206, 0
  br i1 %207, label %208, label %211

208:                                              ; preds = %202
  %209 = getelementptr inbounds i8, ptr %204, i64 8
  %210 = trunc nuw nsw i64 %203 to i32
  br label %214

211:                                              ; preds = %214, %202
  %212 = add nuw nsw i64 %203, 1
  %213 = icmp eq i64 %212, 3600
  br i1 %213, label %231, label %202, !llvm.loop !25

214:                                              ; preds = %214, %208
  %215 = phi i64 [ 0, %208 ], [ %227, %214 ]
  %216 = getelementptr inbounds [5 x i32], ptr %209, i64 0, i64 %215
  %217 = load i32, ptr %216, align 4, !tbaa !13
  %218 = sext i32 %217 to i64
  %219 = getelementptr inbounds [3600 x %struct.Net], ptr %4, i64 0, i64 %218
  %220 = getelementptr inbounds i8, ptr %219, i64 32
  %221 = load ptr, ptr %220, align 8, !tbaa !22
  %222 = getelementptr inbounds i8, ptr %219, i64 24
  %223 = load i32, ptr %222, align 8, !tbaa !18
  %224 = add nsw i32 %223, 1
  store i32 %224, ptr %222, align 8, !tbaa !18
  %225 = sext i32 %223 to i64
  %226 = getelementptr inbounds i32, ptr %221, i64 %225
  store i32 %210, ptr %226, align 4, !tbaa !13
  %227 = add nuw nsw i64 %215, 1
  %228 = load i32, ptr %205, align 4, !tbaa !10
  %229 = sext i32 %228 to i64
  %230 = icmp slt i64 %227, %229
  br i1 %230, label %214, label %211, !llvm.loop !26

231:                                              ; preds = %211
  %232 = getelementptr inbounds i8, ptr %0, i64 244800
  %233 = tail call ptr @memset(ptr noundef nonnull %232, i32 noundef signext -1, i64 noundef 16384) #2
  br label %234

234:                                              ; preds = %234, %231
  %235 = phi i64 [ 0, %231 ], [ %248, %234 ]
  %236 = trunc i64 %235 to i32
  %237 = shl i32 %236, 12
  %238 = udiv i32 %237, 3600
  %239 = udiv i32 %237, 230400
  %240 = trunc nuw nsw i32 %239 to i16
  %241 = getelementptr inbounds [3600 x %struct.Cell], ptr %0, i64 0, i64 %235
  store i16 %240, ptr %241, align 4, !tbaa !27
  %242 = and i32 %238, 63
  %243 = trunc nuw nsw i32 %242 to i16
  %244 = getelementptr inbounds i8, ptr %241, i64 2
  store i16 %243, ptr %244, align 2, !tbaa !27
  %245 = zext nneg i32 %239 to i64
  %246 = zext nneg i32 %242 to i64
  %247 = getelementptr inbounds [64 x [64 x i32]], ptr %232, i64 0, i64 %245, i64 %246
  store i32 %236, ptr %247, align 4, !tbaa !13
  %248 = add nuw nsw i64 %235, 1
  %249 = icmp eq i64 %248, 3600
  br i1 %249, label %250, label %234, !llvm.loop !29

250:                                              ; preds = %234
  ret void
}

declare dso_local ptr @allocate(i64 noundef) local_unnamed_addr #1

declare dso_local ptr @memset(ptr noundef, i32 noundef signext, i64 noundef) local_unnamed_addr #1

attributes #0 = { nounwind "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #1 = { "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #2 = { nobuiltin nounwind "no-builtins" }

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
!10 = !{!11, !12, i64 4}
!11 = !{!"", !8, i64 0, !12, i64 4, !8, i64 8}
!12 = !{!"int", !8, i64 0}
!13 = !{!12, !12, i64 0}
!14 = distinct !{!14, !15}
!15 = !{!"llvm.loop.mustprogress"}
!16 = distinct !{!16, !15}
!17 = distinct !{!17, !15}
!18 = !{!19, !12, i64 24}
!19 = !{!"", !8, i64 0, !12, i64 16, !12, i64 20, !12, i64 24, !20, i64 32}
!20 = !{!"any pointer", !8, i64 0}
!21 = distinct !{!21, !15}
!22 = !{!19, !20, i64 32}
!23 = !{!19, !12, i64 20}
!24 = distinct !{!24, !15}
!25 = distinct !{!25, !15}
!26 = distinct !{!26, !15}
!27 = !{!28, !28, i64 0}
!28 = !{!"short", !8, i64 0}
!29 = distinct !{!29, !15}
