; ModuleID = 'int/compiler/peephole.c'
source_filename = "int/compiler/peephole.c"
target datalayout = "e-m:e-p:64:64-i64:64-i128:128-n32:64-S128"
target triple = "riscv64-unknown-unknown-elf"

%struct.Function = type { ptr, [256 x ptr], i32, i32, i32, i32, ptr, ptr }

@function = external dso_local local_unnamed_addr global %struct.Function, align 8

; Function Attrs: nofree norecurse nosync nounwind memory(readwrite, inaccessiblemem: none)
define dso_local void @tidy_instructions() local_unnamed_addr #0 {
  %1 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 8), align 8, !tbaa !5
  %2 = icmp eq ptr %1, null
  br i1 %2, label %11, label %90

3:                                                ; preds = %120
  br i1 %2, label %11, label %4

4:                                                ; preds = %3, %4
  %5 = phi ptr [ %9, %4 ], [ %1, %3 ]
  %6 = phi ptr [ %8, %4 ], [ getelementptr inbounds (i8, ptr @function, i64 8), %3 ]
  %7 = getelementptr inbounds i8, ptr %5, i64 60
  store i32 0, ptr %7, align 4, !tbaa !9
  %8 = getelementptr inbounds i8, ptr %6, i64 8
  %9 = load ptr, ptr %8, align 8, !tbaa !5
  %10 = icmp eq ptr %9, null
  br i1 %10, label %17, label %4, !llvm.loop !13

11:                                               ; preds = %28, %0, %3
  %12 = load i32, ptr getelementptr inbounds (i8, ptr @function, i64 2056), align 8, !tbaa !15
  %13 = icmp sgt i32 %12, 1
  br i1 %13, label %15, label %14

14:                                               ; preds = %11
  store i32 1, ptr getelementptr inbounds (i8, ptr @function, i64 2056), align 8, !tbaa !15
  store ptr null, ptr getelementptr inbounds (i8, ptr @function, i64 16), align 8, !tbaa !5
  br label %87

15:                                               ; preds = %11
  %16 = zext nneg i32 %12 to i64
  br label %67

17:                                               ; preds = %4, %28
  %18 = phi ptr [ %30, %28 ], [ %1, %4 ]
  %19 = phi ptr [ %29, %28 ], [ getelementptr inbounds (i8, ptr @function, i64 8), %4 ]
  %20 = getelementptr inbounds i8, ptr %18, i64 136
  %21 = load ptr, ptr %20, align 8, !tbaa !5
  %22 = icmp eq ptr %21, null
  br i1 %22, label %28, label %23

23:                                               ; preds = %17, %61
  %24 = phi ptr [ %65, %61 ], [ %21, %17 ]
  %25 = getelementptr inbounds i8, ptr %24, i64 24
  %26 = load ptr, ptr %25, align 8, !tbaa !17
  %27 = icmp eq ptr %26, null
  br i1 %27, label %28, label %32

28:                                               ; preds = %61, %23, %17
  %29 = getelementptr inbounds i8, ptr %19, i64 8
  %30 = load ptr, ptr %29, align 8, !tbaa !5
  %31 = icmp eq ptr %30, null
  br i1 %31, label %11, label %17, !llvm.loop !19

32:                                               ; preds = %23
  %33 = getelementptr inbounds i8, ptr %26, i64 128
  %34 = load ptr, ptr %33, align 8, !tbaa !20
  %35 = load i32, ptr %34, align 8, !tbaa !21
  %36 = icmp eq i32 %35, 39
  br i1 %36, label %37, label %61

37:                                               ; preds = %32
  %38 = getelementptr inbounds i8, ptr %34, i64 24
  %39 = load ptr, ptr %38, align 8, !tbaa !17
  %40 = getelementptr inbounds i8, ptr %39, i64 128
  %41 = load ptr, ptr %40, align 8, !tbaa !20
  %42 = load i32, ptr %41, align 8, !tbaa !21
  %43 = icmp eq i32 %42, 39
  br i1 %43, label %44, label %61

44:                                               ; preds = %37
  %45 = getelementptr inbounds i8, ptr %41, i64 24
  %46 = load ptr, ptr %45, align 8, !tbaa !17
  %47 = getelementptr inbounds i8, ptr %46, i64 128
  %48 = load ptr, ptr %47, align 8, !tbaa !20
  %49 = load i32, ptr %48, align 8, !tbaa !21
  %50 = icmp eq i32 %49, 39
  br i1 %50, label %51, label %61

51:                                               ; preds = %44
  %52 = getelementptr inbounds i8, ptr %48, i64 24
  %53 = load ptr, ptr %52, align 8, !tbaa !17
  %54 = getelementptr inbounds i8, ptr %53, i64 128
  %55 = load ptr, ptr %54, align 8, !tbaa !20
  %56 = load i32, ptr %55, align 8, !tbaa !21
  %57 = icmp eq i32 %56, 39
  br i1 %57, label %58, label %61

58:                                               ; preds = %51
  %59 = getelementptr inbounds i8, ptr %55, i64 24
  %60 = load ptr, ptr %59, align 8, !tbaa !17
  br label %61

61:                                               ; preds = %58, %51, %44, %37, %32
  %62 = phi ptr [ %26, %32 ], [ %39, %37 ], [ %46, %44 ], [ %53, %51 ], [ %60, %58 ]
  store ptr %62, ptr %25, align 8, !tbaa !17
  %63 = getelementptr inbounds i8, ptr %62, i64 60
  store i32 1, ptr %63, align 4, !tbaa !9
  %64 = getelementptr inbounds i8, ptr %24, i64 40
  %65 = load ptr, ptr %64, align 8, !tbaa !5
  %66 = icmp eq ptr %65, null
  br i1 %66, label %28, label %23, !llvm.loop !22

67:                                               ; preds = %79, %15
  %68 = phi i64 [ 1, %15 ], [ %81, %79 ]
  %69 = phi i32 [ 1, %15 ], [ %80, %79 ]
  %70 = getelementptr inbounds [256 x ptr], ptr getelementptr inbounds (i8, ptr @function, i64 8), i64 0, i64 %68
  %71 = load ptr, ptr %70, align 8, !tbaa !5
  %72 = getelementptr inbounds i8, ptr %71, i64 60
  %73 = load i32, ptr %72, align 4, !tbaa !9
  %74 = icmp eq i32 %73, 0
  br i1 %74, label %79, label %75

75:                                               ; preds = %67
  %76 = add nsw i32 %69, 1
  %77 = sext i32 %69 to i64
  %78 = getelementptr inbounds [256 x ptr], ptr getelementptr inbounds (i8, ptr @function, i64 8), i64 0, i64 %77
  store ptr %71, ptr %78, align 8, !tbaa !5
  br label %79

79:                                               ; preds = %75, %67
  %80 = phi i32 [ %76, %75 ], [ %69, %67 ]
  %81 = add nuw nsw i64 %68, 1
  %82 = icmp eq i64 %81, %16
  br i1 %82, label %83, label %67, !llvm.loop !23

83:                                               ; preds = %79
  store i32 %80, ptr getelementptr inbounds (i8, ptr @function, i64 2056), align 8, !tbaa !15
  %84 = sext i32 %80 to i64
  %85 = getelementptr inbounds [256 x ptr], ptr getelementptr inbounds (i8, ptr @function, i64 8), i64 0, i64 %84
  store ptr null, ptr %85, align 8, !tbaa !5
  %86 = icmp sgt i32 %80, 0
  br i1 %86, label %87, label %201

87:                                               ; preds = %14, %83
  %88 = phi i32 [ 1, %14 ], [ %80, %83 ]
  %89 = zext nneg i32 %88 to i64
  br label %202

90:                                               ; preds = %0, %120
  %91 = phi ptr [ %122, %120 ], [ %1, %0 ]
  %92 = phi ptr [ %121, %120 ], [ getelementptr inbounds (i8, ptr @function, i64 8), %0 ]
  %93 = getelementptr inbounds i8, ptr %91, i64 128
  %94 = load ptr, ptr %93, align 8, !tbaa !20
  %95 = icmp eq ptr %94, null
  br i1 %95, label %120, label %96

96:                                               ; preds = %90
  %97 = getelementptr inbounds i8, ptr %91, i64 136
  br label %98

98:                                               ; preds = %96, %199
  %99 = phi ptr [ %94, %96 ], [ %101, %199 ]
  %100 = getelementptr inbounds i8, ptr %99, i64 48
  %101 = load ptr, ptr %100, align 8, !tbaa !24
  %102 = load i32, ptr %99, align 8, !tbaa !21
  %103 = icmp eq i32 %102, 17
  br i1 %103, label %104, label %124

104:                                              ; preds = %98
  %105 = getelementptr inbounds i8, ptr %99, i64 16
  %106 = load i32, ptr %105, align 8, !tbaa !25
  %107 = icmp eq i32 %106, 0
  br i1 %107, label %111, label %108

108:                                              ; preds = %104
  %109 = getelementptr inbounds i8, ptr %99, i64 40
  %110 = load ptr, ptr %109, align 8, !tbaa !26
  br label %133

111:                                              ; preds = %104
  %112 = getelementptr inbounds i8, ptr %99, i64 4
  %113 = load i32, ptr %112, align 4, !tbaa !27
  %114 = getelementptr inbounds i8, ptr %99, i64 8
  %115 = load i32, ptr %114, align 8, !tbaa !28
  %116 = icmp eq i32 %113, %115
  br i1 %116, label %178, label %117

117:                                              ; preds = %111
  %118 = getelementptr inbounds i8, ptr %99, i64 40
  %119 = load ptr, ptr %118, align 8, !tbaa !26
  br label %133

120:                                              ; preds = %199, %90
  %121 = getelementptr inbounds i8, ptr %92, i64 8
  %122 = load ptr, ptr %121, align 8, !tbaa !5
  %123 = icmp eq ptr %122, null
  br i1 %123, label %3, label %90, !llvm.loop !29

124:                                              ; preds = %98
  %125 = getelementptr inbounds i8, ptr %99, i64 40
  %126 = load ptr, ptr %125, align 8, !tbaa !26
  %127 = icmp eq i32 %102, 20
  br i1 %127, label %128, label %133

128:                                              ; preds = %124
  %129 = getelementptr inbounds i8, ptr %99, i64 16
  %130 = load i32, ptr %129, align 8, !tbaa !25
  %131 = icmp eq i32 %130, 0
  br i1 %131, label %132, label %133

132:                                              ; preds = %128
  store i32 17, ptr %99, align 8, !tbaa !21
  br label %133

133:                                              ; preds = %108, %117, %132, %128, %124
  %134 = phi i32 [ 17, %132 ], [ 20, %128 ], [ %102, %124 ], [ 17, %117 ], [ 17, %108 ]
  %135 = phi ptr [ %126, %132 ], [ %126, %128 ], [ %126, %124 ], [ %119, %117 ], [ %110, %108 ]
  %136 = icmp eq ptr %135, null
  br i1 %136, label %176, label %137

137:                                              ; preds = %133
  %138 = load i32, ptr %135, align 8, !tbaa !21
  switch i32 %138, label %176 [
    i32 30, label %139
    i32 17, label %155
  ]

139:                                              ; preds = %137
  switch i32 %134, label %199 [
    i32 27, label %140
    i32 17, label %178
  ]

140:                                              ; preds = %139
  %141 = getelementptr inbounds i8, ptr %135, i64 8
  %142 = load i32, ptr %141, align 8, !tbaa !28
  %143 = getelementptr inbounds i8, ptr %99, i64 8
  %144 = load i32, ptr %143, align 8, !tbaa !28
  %145 = icmp eq i32 %142, %144
  br i1 %145, label %146, label %199

146:                                              ; preds = %140
  %147 = getelementptr inbounds i8, ptr %135, i64 16
  %148 = load i32, ptr %147, align 8, !tbaa !25
  %149 = getelementptr inbounds i8, ptr %99, i64 16
  %150 = load i32, ptr %149, align 8, !tbaa !25
  %151 = icmp eq i32 %148, %150
  br i1 %151, label %152, label %199

152:                                              ; preds = %146
  store i32 17, ptr %99, align 8, !tbaa !21
  %153 = getelementptr inbounds i8, ptr %135, i64 12
  %154 = load i32, ptr %153, align 4, !tbaa !28
  store i32 %154, ptr %143, align 8, !tbaa !28
  store i32 0, ptr %149, align 8, !tbaa !25
  br label %182

155:                                              ; preds = %137
  %156 = getelementptr inbounds i8, ptr %135, i64 16
  %157 = load i32, ptr %156, align 8, !tbaa !25
  %158 = icmp eq i32 %157, 0
  br i1 %158, label %159, label %176

159:                                              ; preds = %155
  %160 = getelementptr inbounds i8, ptr %99, i64 8
  %161 = getelementptr inbounds i8, ptr %135, i64 4
  %162 = getelementptr inbounds i8, ptr %135, i64 8
  %163 = load i32, ptr %160, align 4, !tbaa !28
  %164 = load i32, ptr %161, align 4, !tbaa !27
  %165 = icmp eq i32 %163, %164
  br i1 %165, label %166, label %169

166:                                              ; preds = %159
  %167 = load i32, ptr %162, align 8, !tbaa !28
  store i32 %167, ptr %160, align 4, !tbaa !28
  %168 = load i32, ptr %161, align 4, !tbaa !27
  br label %169

169:                                              ; preds = %166, %159
  %170 = phi i32 [ %164, %159 ], [ %168, %166 ]
  %171 = getelementptr inbounds i8, ptr %99, i64 12
  %172 = load i32, ptr %171, align 4, !tbaa !28
  %173 = icmp eq i32 %172, %170
  br i1 %173, label %174, label %176

174:                                              ; preds = %169
  %175 = load i32, ptr %162, align 8, !tbaa !28
  store i32 %175, ptr %171, align 4, !tbaa !28
  br label %176

176:                                              ; preds = %174, %169, %155, %137, %133
  %177 = icmp eq i32 %134, 17
  br i1 %177, label %178, label %199

178:                                              ; preds = %139, %111, %176
  %179 = getelementptr inbounds i8, ptr %99, i64 16
  %180 = load i32, ptr %179, align 8, !tbaa !25
  %181 = icmp eq i32 %180, 0
  br i1 %181, label %182, label %199

182:                                              ; preds = %152, %178
  %183 = getelementptr inbounds i8, ptr %99, i64 4
  %184 = load i32, ptr %183, align 4, !tbaa !27
  %185 = getelementptr inbounds i8, ptr %99, i64 8
  %186 = load i32, ptr %185, align 8, !tbaa !28
  %187 = icmp eq i32 %184, %186
  br i1 %187, label %188, label %199

188:                                              ; preds = %182
  %189 = getelementptr inbounds i8, ptr %99, i64 40
  %190 = load ptr, ptr %189, align 8, !tbaa !26
  %191 = icmp eq ptr %190, null
  %192 = getelementptr inbounds i8, ptr %190, i64 48
  %193 = select i1 %191, ptr %93, ptr %192
  store ptr %101, ptr %193, align 8, !tbaa !5
  %194 = load ptr, ptr %189, align 8, !tbaa !26
  %195 = load ptr, ptr %100, align 8, !tbaa !24
  %196 = icmp eq ptr %195, null
  %197 = getelementptr inbounds i8, ptr %195, i64 40
  %198 = select i1 %196, ptr %97, ptr %197
  store ptr %194, ptr %198, align 8, !tbaa !5
  br label %199

199:                                              ; preds = %139, %140, %146, %176, %178, %182, %188
  %200 = icmp eq ptr %101, null
  br i1 %200, label %120, label %98, !llvm.loop !30

201:                                              ; preds = %244, %83
  ret void

202:                                              ; preds = %87, %244
  %203 = phi i64 [ 0, %87 ], [ %206, %244 ]
  %204 = getelementptr inbounds [256 x ptr], ptr getelementptr inbounds (i8, ptr @function, i64 8), i64 0, i64 %203
  %205 = load ptr, ptr %204, align 8, !tbaa !5
  %206 = add nuw nsw i64 %203, 1
  %207 = getelementptr inbounds [256 x ptr], ptr getelementptr inbounds (i8, ptr @function, i64 8), i64 0, i64 %206
  %208 = load ptr, ptr %207, align 8, !tbaa !5
  %209 = getelementptr inbounds i8, ptr %205, i64 136
  %210 = load ptr, ptr %209, align 8, !tbaa !31
  %211 = getelementptr inbounds i8, ptr %210, i64 40
  %212 = load ptr, ptr %211, align 8, !tbaa !26
  %213 = load i32, ptr %210, align 8, !tbaa !21
  %214 = icmp eq i32 %213, 39
  br i1 %214, label %215, label %244

215:                                              ; preds = %202
  %216 = icmp eq ptr %212, null
  br i1 %216, label %230, label %217

217:                                              ; preds = %215
  %218 = load i32, ptr %212, align 8, !tbaa !21
  %219 = add i32 %218, -33
  %220 = icmp ult i32 %219, 6
  br i1 %220, label %221, label %230

221:                                              ; preds = %217
  %222 = getelementptr inbounds i8, ptr %212, i64 24
  %223 = load ptr, ptr %222, align 8, !tbaa !17
  %224 = icmp eq ptr %223, %208
  br i1 %224, label %225, label %230

225:                                              ; preds = %221
  %226 = xor i32 %219, 1
  %227 = add nuw nsw i32 %226, 33
  store i32 %227, ptr %212, align 8, !tbaa !21
  %228 = getelementptr inbounds i8, ptr %210, i64 24
  %229 = load ptr, ptr %228, align 8, !tbaa !17
  store ptr %229, ptr %222, align 8, !tbaa !17
  br label %234

230:                                              ; preds = %221, %217, %215
  %231 = getelementptr inbounds i8, ptr %210, i64 24
  %232 = load ptr, ptr %231, align 8, !tbaa !17
  %233 = icmp eq ptr %232, %208
  br i1 %233, label %234, label %244

234:                                              ; preds = %230, %225
  %235 = getelementptr inbounds i8, ptr %210, i64 48
  %236 = load ptr, ptr %235, align 8, !tbaa !24
  %237 = getelementptr inbounds i8, ptr %212, i64 48
  %238 = getelementptr inbounds i8, ptr %205, i64 128
  %239 = select i1 %216, ptr %238, ptr %237
  store ptr %236, ptr %239, align 8, !tbaa !5
  %240 = load ptr, ptr %211, align 8, !tbaa !26
  %241 = icmp eq ptr %236, null
  %242 = getelementptr inbounds i8, ptr %236, i64 40
  %243 = select i1 %241, ptr %209, ptr %242
  store ptr %240, ptr %243, align 8, !tbaa !5
  br label %244

244:                                              ; preds = %202, %230, %234
  %245 = icmp eq i64 %206, %89
  br i1 %245, label %201, label %202, !llvm.loop !32
}

attributes #0 = { nofree norecurse nosync nounwind memory(readwrite, inaccessiblemem: none) "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }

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
!9 = !{!10, !11, i64 60}
!10 = !{!"Block", !6, i64 0, !6, i64 8, !7, i64 16, !7, i64 32, !11, i64 48, !11, i64 52, !11, i64 56, !11, i64 60, !11, i64 64, !11, i64 68, !6, i64 72, !6, i64 80, !6, i64 88, !12, i64 96, !12, i64 104, !12, i64 112, !6, i64 120, !6, i64 128, !6, i64 136, !6, i64 144}
!11 = !{!"int", !7, i64 0}
!12 = !{!"long", !7, i64 0}
!13 = distinct !{!13, !14}
!14 = !{!"llvm.loop.mustprogress"}
!15 = !{!16, !11, i64 2056}
!16 = !{!"", !6, i64 0, !7, i64 8, !11, i64 2056, !11, i64 2060, !11, i64 2064, !11, i64 2068, !6, i64 2072, !6, i64 2080}
!17 = !{!18, !6, i64 24}
!18 = !{!"Instruction", !11, i64 0, !11, i64 4, !7, i64 8, !11, i64 16, !6, i64 24, !6, i64 32, !6, i64 40, !6, i64 48}
!19 = distinct !{!19, !14}
!20 = !{!10, !6, i64 128}
!21 = !{!18, !11, i64 0}
!22 = distinct !{!22, !14}
!23 = distinct !{!23, !14}
!24 = !{!18, !6, i64 48}
!25 = !{!18, !11, i64 16}
!26 = !{!18, !6, i64 40}
!27 = !{!18, !11, i64 4}
!28 = !{!11, !11, i64 0}
!29 = distinct !{!29, !14}
!30 = distinct !{!30, !14}
!31 = !{!10, !6, i64 136}
!32 = distinct !{!32, !14}
