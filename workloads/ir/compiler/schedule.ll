; ModuleID = 'int/compiler/schedule.c'
source_filename = "int/compiler/schedule.c"
target datalayout = "e-m:e-p:64:64-i64:64-i128:128-n32:64-S128"
target triple = "riscv64-unknown-unknown-elf"

%struct.Function = type { ptr, [256 x ptr], i32, i32, i32, i32, ptr, ptr }
%struct.Slot = type { ptr, i32, i32, i32, i32, i32, i32 }

@function = external dso_local local_unnamed_addr global %struct.Function, align 8

; Function Attrs: nofree norecurse nosync nounwind memory(readwrite, inaccessiblemem: none)
define dso_local void @schedule_instructions() local_unnamed_addr #0 {
  %1 = alloca [12 x %struct.Slot], align 8
  %2 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 8), align 8, !tbaa !5
  %3 = icmp eq ptr %2, null
  br i1 %3, label %4, label %5

4:                                                ; preds = %13, %0
  ret void

5:                                                ; preds = %0, %13
  %6 = phi ptr [ %15, %13 ], [ %2, %0 ]
  %7 = phi ptr [ %14, %13 ], [ getelementptr inbounds (i8, ptr @function, i64 8), %0 ]
  %8 = getelementptr inbounds i8, ptr %6, i64 128
  %9 = load ptr, ptr %8, align 8, !tbaa !9
  %10 = icmp eq ptr %9, null
  br i1 %10, label %13, label %11

11:                                               ; preds = %5
  %12 = getelementptr inbounds i8, ptr %6, i64 136
  br label %17

13:                                               ; preds = %256, %249, %5
  %14 = getelementptr inbounds i8, ptr %7, i64 8
  %15 = load ptr, ptr %14, align 8, !tbaa !5
  %16 = icmp eq ptr %15, null
  br i1 %16, label %4, label %5, !llvm.loop !13

17:                                               ; preds = %11, %256
  %18 = phi ptr [ %9, %11 ], [ %257, %256 ]
  call void @llvm.lifetime.start.p0(i64 384, ptr nonnull %1) #3
  br label %19

19:                                               ; preds = %17, %84
  %20 = phi ptr [ %18, %17 ], [ %88, %84 ]
  %21 = phi i32 [ 0, %17 ], [ %65, %84 ]
  %22 = phi i32 [ 0, %17 ], [ %86, %84 ]
  %23 = load i32, ptr %20, align 8, !tbaa !15
  %24 = icmp ult i32 %23, 33
  %25 = icmp ult i32 %21, 12
  %26 = select i1 %24, i1 %25, i1 false
  br i1 %26, label %27, label %90

27:                                               ; preds = %19
  %28 = getelementptr inbounds i8, ptr %20, i64 8
  %29 = load i32, ptr %28, align 8, !tbaa !17
  %30 = shl nuw i32 1, %29
  %31 = getelementptr inbounds i8, ptr %20, i64 12
  %32 = load i32, ptr %31, align 4, !tbaa !17
  %33 = shl nuw i32 1, %32
  %34 = or i32 %33, %30
  %35 = and i32 %34, -2
  %36 = add nsw i32 %23, -27
  %37 = icmp ult i32 %36, 3
  %38 = zext i1 %37 to i32
  %39 = or disjoint i32 %35, %38
  %40 = add nsw i32 %23, -30
  %41 = icmp ult i32 %40, 3
  br i1 %41, label %42, label %46

42:                                               ; preds = %27
  %43 = add nuw nsw i32 %21, 1
  %44 = zext nneg i32 %21 to i64
  %45 = getelementptr inbounds [12 x %struct.Slot], ptr %1, i64 0, i64 %44
  br label %58

46:                                               ; preds = %27
  %47 = getelementptr inbounds i8, ptr %20, i64 4
  %48 = load i32, ptr %47, align 4, !tbaa !18
  %49 = shl nuw i32 1, %48
  %50 = add nuw nsw i32 %21, 1
  %51 = zext nneg i32 %21 to i64
  %52 = getelementptr inbounds [12 x %struct.Slot], ptr %1, i64 0, i64 %51
  %53 = add nsw i32 %23, -10
  %54 = icmp ult i32 %53, 7
  br i1 %54, label %55, label %58

55:                                               ; preds = %46
  %56 = icmp ugt i32 %23, 12
  %57 = select i1 %56, i32 12, i32 3
  br label %63

58:                                               ; preds = %42, %46
  %59 = phi ptr [ %45, %42 ], [ %52, %46 ]
  %60 = phi i32 [ %43, %42 ], [ %50, %46 ]
  %61 = phi i32 [ 1, %42 ], [ %49, %46 ]
  %62 = select i1 %37, i32 2, i32 1
  br label %63

63:                                               ; preds = %55, %58
  %64 = phi ptr [ %52, %55 ], [ %59, %58 ]
  %65 = phi i32 [ %50, %55 ], [ %60, %58 ]
  %66 = phi i32 [ %49, %55 ], [ %61, %58 ]
  %67 = phi i32 [ %57, %55 ], [ %62, %58 ]
  store ptr %20, ptr %64, align 8, !tbaa !5
  %68 = getelementptr inbounds i8, ptr %64, i64 8
  store i32 %39, ptr %68, align 8, !tbaa !17
  %69 = getelementptr inbounds i8, ptr %64, i64 12
  store i32 %66, ptr %69, align 4, !tbaa !17
  %70 = getelementptr inbounds i8, ptr %64, i64 16
  store i32 0, ptr %70, align 8, !tbaa !17
  %71 = getelementptr inbounds i8, ptr %64, i64 20
  store i32 %67, ptr %71, align 4, !tbaa !17
  %72 = getelementptr inbounds i8, ptr %64, i64 24
  store i32 0, ptr %72, align 8, !tbaa !17
  %73 = getelementptr inbounds i8, ptr %64, i64 28
  store i32 0, ptr %73, align 4, !tbaa !17
  %74 = load i32, ptr %20, align 8, !tbaa !15
  %75 = add i32 %74, -10
  %76 = icmp ult i32 %75, 7
  br i1 %76, label %77, label %80

77:                                               ; preds = %63
  %78 = icmp ugt i32 %74, 12
  %79 = select i1 %78, i32 12, i32 3
  br label %84

80:                                               ; preds = %63
  %81 = add i32 %74, -27
  %82 = icmp ult i32 %81, 3
  %83 = select i1 %82, i32 2, i32 1
  br label %84

84:                                               ; preds = %77, %80
  %85 = phi i32 [ %79, %77 ], [ %83, %80 ]
  %86 = add nuw nsw i32 %85, %22
  %87 = getelementptr inbounds i8, ptr %20, i64 48
  %88 = load ptr, ptr %87, align 8, !tbaa !19
  %89 = icmp eq ptr %88, null
  br i1 %89, label %90, label %19, !llvm.loop !20

90:                                               ; preds = %19, %84
  %91 = phi i32 [ %22, %19 ], [ %86, %84 ]
  %92 = phi i32 [ %21, %19 ], [ %65, %84 ]
  %93 = phi ptr [ %20, %19 ], [ null, %84 ]
  %94 = icmp ugt i32 %92, 2
  %95 = icmp ugt i32 %91, %92
  %96 = select i1 %94, i1 %95, i1 false
  br i1 %96, label %97, label %248

97:                                               ; preds = %90
  %98 = zext nneg i32 %92 to i64
  %99 = add nsw i64 %98, -1
  %100 = getelementptr inbounds %struct.Slot, ptr %1, i64 %99
  %101 = getelementptr inbounds i8, ptr %100, i64 20
  %102 = load i32, ptr %101, align 4, !tbaa !21
  %103 = getelementptr inbounds i8, ptr %100, i64 24
  %104 = load i32, ptr %103, align 8, !tbaa !23
  %105 = add nsw i32 %104, %102
  store i32 %105, ptr %103, align 8, !tbaa !23
  %106 = add nsw i32 %92, -1
  %107 = zext nneg i32 %106 to i64
  br label %118

108:                                              ; preds = %150
  %109 = add nsw i64 %122, -1
  %110 = add nsw i64 %121, -1
  %111 = getelementptr inbounds %struct.Slot, ptr %1, i64 %110
  %112 = getelementptr inbounds i8, ptr %111, i64 20
  %113 = load i32, ptr %112, align 4, !tbaa !21
  %114 = getelementptr inbounds i8, ptr %111, i64 24
  %115 = load i32, ptr %114, align 8, !tbaa !23
  %116 = add nsw i32 %115, %113
  store i32 %116, ptr %114, align 8, !tbaa !23
  %117 = icmp ugt i64 %121, 1
  br i1 %117, label %118, label %153, !llvm.loop !24

118:                                              ; preds = %108, %97
  %119 = phi ptr [ %114, %108 ], [ %103, %97 ]
  %120 = phi ptr [ %111, %108 ], [ %100, %97 ]
  %121 = phi i64 [ %110, %108 ], [ %99, %97 ]
  %122 = phi i64 [ %109, %108 ], [ %107, %97 ]
  %123 = getelementptr inbounds i8, ptr %120, i64 8
  %124 = load i32, ptr %123, align 8, !tbaa !25
  %125 = getelementptr inbounds i8, ptr %120, i64 12
  %126 = load i32, ptr %125, align 4, !tbaa !26
  %127 = or i32 %126, %124
  %128 = getelementptr inbounds i8, ptr %120, i64 16
  br label %129

129:                                              ; preds = %150, %118
  %130 = phi i64 [ 0, %118 ], [ %151, %150 ]
  %131 = getelementptr inbounds %struct.Slot, ptr %1, i64 %130
  %132 = getelementptr inbounds i8, ptr %131, i64 12
  %133 = load i32, ptr %132, align 4, !tbaa !26
  %134 = and i32 %133, %127
  %135 = icmp eq i32 %134, 0
  br i1 %135, label %136, label %141

136:                                              ; preds = %129
  %137 = getelementptr inbounds i8, ptr %131, i64 8
  %138 = load i32, ptr %137, align 8, !tbaa !25
  %139 = and i32 %138, %126
  %140 = icmp eq i32 %139, 0
  br i1 %140, label %150, label %141

141:                                              ; preds = %136, %129
  %142 = trunc nuw nsw i64 %130 to i32
  %143 = shl nuw i32 1, %142
  %144 = load i32, ptr %128, align 8, !tbaa !27
  %145 = or i32 %144, %143
  store i32 %145, ptr %128, align 8, !tbaa !27
  %146 = getelementptr inbounds i8, ptr %131, i64 24
  %147 = load i32, ptr %146, align 8, !tbaa !23
  %148 = load i32, ptr %119, align 8, !tbaa !23
  %149 = tail call i32 @llvm.smax.i32(i32 %147, i32 %148)
  store i32 %149, ptr %146, align 8
  br label %150

150:                                              ; preds = %141, %136
  %151 = add nuw nsw i64 %130, 1
  %152 = icmp eq i64 %151, %122
  br i1 %152, label %108, label %129, !llvm.loop !28

153:                                              ; preds = %108
  %154 = shl nsw i32 -1, %92
  %155 = xor i32 %154, -1
  %156 = getelementptr inbounds i8, ptr %93, i64 40
  %157 = select i1 %26, ptr %12, ptr %156
  br label %158

158:                                              ; preds = %230, %153
  %159 = phi i32 [ %155, %153 ], [ %169, %230 ]
  %160 = phi i32 [ 0, %153 ], [ %231, %230 ]
  br label %193

161:                                              ; preds = %226
  %162 = sext i32 %227 to i64
  %163 = getelementptr inbounds %struct.Slot, ptr %1, i64 %162
  %164 = getelementptr inbounds i8, ptr %163, i64 28
  %165 = load i32, ptr %164, align 4, !tbaa !29
  %166 = tail call i32 @llvm.smax.i32(i32 %160, i32 %165)
  %167 = shl nuw i32 1, %227
  %168 = xor i32 %167, -1
  %169 = and i32 %159, %168
  %170 = load ptr, ptr %163, align 8, !tbaa !30
  %171 = getelementptr inbounds i8, ptr %170, i64 48
  %172 = load ptr, ptr %171, align 8, !tbaa !19
  %173 = getelementptr inbounds i8, ptr %170, i64 40
  %174 = load ptr, ptr %173, align 8, !tbaa !31
  %175 = icmp eq ptr %174, null
  %176 = getelementptr inbounds i8, ptr %174, i64 48
  %177 = select i1 %175, ptr %8, ptr %176
  store ptr %172, ptr %177, align 8, !tbaa !5
  %178 = load ptr, ptr %173, align 8, !tbaa !31
  %179 = icmp eq ptr %172, null
  %180 = getelementptr inbounds i8, ptr %172, i64 40
  %181 = select i1 %179, ptr %12, ptr %180
  store ptr %178, ptr %181, align 8, !tbaa !5
  store ptr %93, ptr %171, align 8, !tbaa !19
  %182 = load ptr, ptr %157, align 8, !tbaa !5
  store ptr %182, ptr %173, align 8, !tbaa !31
  %183 = icmp eq ptr %182, null
  %184 = getelementptr inbounds i8, ptr %182, i64 48
  %185 = select i1 %183, ptr %8, ptr %184
  store ptr %170, ptr %185, align 8, !tbaa !5
  store ptr %170, ptr %157, align 8, !tbaa !5
  %186 = getelementptr inbounds i8, ptr %163, i64 20
  %187 = load i32, ptr %186, align 4, !tbaa !21
  %188 = add nsw i32 %187, %166
  %189 = add nsw i32 %227, 1
  %190 = icmp slt i32 %189, %92
  br i1 %190, label %191, label %230

191:                                              ; preds = %161
  %192 = sext i32 %189 to i64
  br label %233

193:                                              ; preds = %158, %226
  %194 = phi i64 [ %228, %226 ], [ 0, %158 ]
  %195 = phi i32 [ %227, %226 ], [ -1, %158 ]
  %196 = trunc nuw nsw i64 %194 to i32
  %197 = shl nuw i32 1, %196
  %198 = and i32 %197, %159
  %199 = icmp eq i32 %198, 0
  br i1 %199, label %226, label %200

200:                                              ; preds = %193
  %201 = getelementptr inbounds %struct.Slot, ptr %1, i64 %194
  %202 = getelementptr inbounds i8, ptr %201, i64 16
  %203 = load i32, ptr %202, align 8, !tbaa !27
  %204 = and i32 %203, %159
  %205 = icmp eq i32 %204, 0
  br i1 %205, label %206, label %226

206:                                              ; preds = %200
  %207 = icmp slt i32 %195, 0
  br i1 %207, label %225, label %208

208:                                              ; preds = %206
  %209 = zext nneg i32 %195 to i64
  %210 = getelementptr inbounds %struct.Slot, ptr %1, i64 %209
  %211 = getelementptr inbounds i8, ptr %201, i64 28
  %212 = load i32, ptr %211, align 4, !tbaa !29
  %213 = icmp sle i32 %212, %160
  %214 = getelementptr inbounds i8, ptr %210, i64 28
  %215 = load i32, ptr %214, align 4, !tbaa !29
  %216 = icmp sgt i32 %215, %160
  %217 = xor i1 %213, %216
  br i1 %217, label %218, label %224

218:                                              ; preds = %208
  %219 = getelementptr inbounds i8, ptr %201, i64 24
  %220 = load i32, ptr %219, align 8, !tbaa !23
  %221 = getelementptr inbounds i8, ptr %210, i64 24
  %222 = load i32, ptr %221, align 8, !tbaa !23
  %223 = icmp sgt i32 %220, %222
  br i1 %223, label %225, label %226

224:                                              ; preds = %208
  br i1 %213, label %225, label %226

225:                                              ; preds = %224, %218, %206
  br label %226

226:                                              ; preds = %225, %224, %218, %200, %193
  %227 = phi i32 [ %195, %200 ], [ %196, %225 ], [ %195, %224 ], [ %195, %193 ], [ %195, %218 ]
  %228 = add nuw nsw i64 %194, 1
  %229 = icmp eq i64 %228, %98
  br i1 %229, label %161, label %193, !llvm.loop !32

230:                                              ; preds = %244, %161
  %231 = add nuw nsw i32 %166, 1
  %232 = icmp eq i32 %169, 0
  br i1 %232, label %248, label %158, !llvm.loop !33

233:                                              ; preds = %244, %191
  %234 = phi i64 [ %192, %191 ], [ %245, %244 ]
  %235 = getelementptr inbounds %struct.Slot, ptr %1, i64 %234
  %236 = getelementptr inbounds i8, ptr %235, i64 16
  %237 = load i32, ptr %236, align 8, !tbaa !27
  %238 = and i32 %237, %167
  %239 = icmp eq i32 %238, 0
  br i1 %239, label %244, label %240

240:                                              ; preds = %233
  %241 = getelementptr inbounds i8, ptr %235, i64 28
  %242 = load i32, ptr %241, align 4, !tbaa !29
  %243 = tail call i32 @llvm.smax.i32(i32 %242, i32 %188)
  store i32 %243, ptr %241, align 4
  br label %244

244:                                              ; preds = %240, %233
  %245 = add nsw i64 %234, 1
  %246 = trunc i64 %245 to i32
  %247 = icmp eq i32 %92, %246
  br i1 %247, label %230, label %233, !llvm.loop !34

248:                                              ; preds = %230, %90
  br i1 %26, label %249, label %250

249:                                              ; preds = %248
  call void @llvm.lifetime.end.p0(i64 384, ptr nonnull %1) #3
  br label %13

250:                                              ; preds = %248
  %251 = load i32, ptr %93, align 8, !tbaa !15
  %252 = icmp ugt i32 %251, 32
  br i1 %252, label %253, label %256

253:                                              ; preds = %250
  %254 = getelementptr inbounds i8, ptr %93, i64 48
  %255 = load ptr, ptr %254, align 8, !tbaa !19
  br label %256

256:                                              ; preds = %253, %250
  %257 = phi ptr [ %255, %253 ], [ %93, %250 ]
  call void @llvm.lifetime.end.p0(i64 384, ptr nonnull %1) #3
  %258 = icmp eq ptr %257, null
  br i1 %258, label %13, label %17, !llvm.loop !35
}

; Function Attrs: mustprogress nocallback nofree nosync nounwind willreturn memory(argmem: readwrite)
declare void @llvm.lifetime.start.p0(i64 immarg, ptr nocapture) #1

; Function Attrs: mustprogress nocallback nofree nosync nounwind willreturn memory(argmem: readwrite)
declare void @llvm.lifetime.end.p0(i64 immarg, ptr nocapture) #1

; Function Attrs: nocallback nofree nosync nounwind speculatable willreturn memory(none)
declare i32 @llvm.smax.i32(i32, i32) #2

attributes #0 = { nofree norecurse nosync nounwind memory(readwrite, inaccessiblemem: none) "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #1 = { mustprogress nocallback nofree nosync nounwind willreturn memory(argmem: readwrite) }
attributes #2 = { nocallback nofree nosync nounwind speculatable willreturn memory(none) }
attributes #3 = { nounwind }

!llvm.module.flags = !{!0, !1, !2, !4}

!0 = !{i32 1, !"wchar_size", i32 4}
!1 = !{i32 1, !"target-abi", !"lp64d"}
!2 = !{i32 6, !"riscv-isa", !3}
!3 = !{!"rv64i2p1_m2p0_a2p1_f2p2_d2p2_c2p0_zicsr2p0_zifencei2p0_zmmul1p0"}
!4 = !{i32 8, !"SmallDataLimit", i32 8}
!5 = !{!6, !6, i64 0}
!6 = !{!"any pointer", !7, i64 0}
!7 = !{!"omnipotent char", !8, i64 0}
!8 = !{!"Simple C/C++ TBAA"}
!9 = !{!10, !6, i64 128}
!10 = !{!"Block", !6, i64 0, !6, i64 8, !7, i64 16, !7, i64 32, !11, i64 48, !11, i64 52, !11, i64 56, !11, i64 60, !11, i64 64, !11, i64 68, !6, i64 72, !6, i64 80, !6, i64 88, !12, i64 96, !12, i64 104, !12, i64 112, !6, i64 120, !6, i64 128, !6, i64 136, !6, i64 144}
!11 = !{!"int", !7, i64 0}
!12 = !{!"long", !7, i64 0}
!13 = distinct !{!13, !14}
!14 = !{!"llvm.loop.mustprogress"}
!15 = !{!16, !11, i64 0}
!16 = !{!"Instruction", !11, i64 0, !11, i64 4, !7, i64 8, !11, i64 16, !6, i64 24, !6, i64 32, !6, i64 40, !6, i64 48}
!17 = !{!11, !11, i64 0}
!18 = !{!16, !11, i64 4}
!19 = !{!16, !6, i64 48}
!20 = distinct !{!20, !14}
!21 = !{!22, !11, i64 20}
!22 = !{!"", !6, i64 0, !11, i64 8, !11, i64 12, !11, i64 16, !11, i64 20, !11, i64 24, !11, i64 28}
!23 = !{!22, !11, i64 24}
!24 = distinct !{!24, !14}
!25 = !{!22, !11, i64 8}
!26 = !{!22, !11, i64 12}
!27 = !{!22, !11, i64 16}
!28 = distinct !{!28, !14}
!29 = !{!22, !11, i64 28}
!30 = !{!22, !6, i64 0}
!31 = !{!16, !6, i64 40}
!32 = distinct !{!32, !14}
!33 = distinct !{!33, !14}
!34 = distinct !{!34, !14}
!35 = distinct !{!35, !14}
