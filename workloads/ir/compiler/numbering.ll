; ModuleID = 'int/compiler/numbering.c'
source_filename = "int/compiler/numbering.c"
target datalayout = "e-m:e-p:64:64-i64:64-i128:128-n32:64-S128"
target triple = "riscv64-unknown-unknown-elf"

%struct.Function = type { ptr, [256 x ptr], i32, i32, i32, i32, ptr, ptr }
%struct.Pool = type { ptr, ptr }

@function = external dso_local local_unnamed_addr global %struct.Function, align 8
@pool = external dso_local local_unnamed_addr global %struct.Pool, align 8
@.str = private unnamed_addr constant [18 x i8] c"the pool has room\00", align 1

; Function Attrs: nounwind
define dso_local void @number_values() local_unnamed_addr #0 {
  %1 = load ptr, ptr @pool, align 8, !tbaa !5
  %2 = load ptr, ptr getelementptr inbounds (i8, ptr @pool, i64 8), align 8, !tbaa !10
  %3 = ptrtoint ptr %2 to i64
  %4 = ptrtoint ptr %1 to i64
  %5 = sub i64 %3, %4
  %6 = icmp ugt i64 %5, 504
  br i1 %6, label %8, label %7

7:                                                ; preds = %0
  tail call void @fail(ptr noundef nonnull @.str) #3
  unreachable

8:                                                ; preds = %0
  %9 = getelementptr inbounds i8, ptr %1, i64 512
  store ptr %9, ptr @pool, align 8, !tbaa !5
  %10 = tail call ptr @memset(ptr noundef %1, i32 noundef signext 0, i64 noundef 512) #4
  %11 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 8), align 8, !tbaa !11
  %12 = icmp eq ptr %11, null
  br i1 %12, label %13, label %14

13:                                               ; preds = %29, %8
  ret void

14:                                               ; preds = %8, %29
  %15 = phi ptr [ %31, %29 ], [ %11, %8 ]
  %16 = phi ptr [ %30, %29 ], [ getelementptr inbounds (i8, ptr @function, i64 8), %8 ]
  %17 = load ptr, ptr %15, align 8, !tbaa !12
  %18 = icmp eq ptr %17, null
  br i1 %18, label %29, label %19

19:                                               ; preds = %14
  %20 = getelementptr inbounds i8, ptr %15, i64 56
  br label %21

21:                                               ; preds = %19, %257
  %22 = phi ptr [ %17, %19 ], [ %24, %257 ]
  %23 = getelementptr inbounds i8, ptr %22, i64 80
  %24 = load ptr, ptr %23, align 8, !tbaa !16
  %25 = load i32, ptr %22, align 8, !tbaa !18
  %26 = icmp ult i32 %25, 22
  %27 = icmp eq i32 %25, 23
  %28 = or i1 %26, %27
  br i1 %28, label %33, label %257

29:                                               ; preds = %257, %14
  %30 = getelementptr inbounds i8, ptr %16, i64 8
  %31 = load ptr, ptr %30, align 8, !tbaa !11
  %32 = icmp eq ptr %31, null
  br i1 %32, label %13, label %14, !llvm.loop !19

33:                                               ; preds = %21
  %34 = getelementptr inbounds i8, ptr %22, i64 40
  %35 = load ptr, ptr %34, align 8, !tbaa !11
  %36 = getelementptr inbounds i8, ptr %35, i64 64
  %37 = load ptr, ptr %36, align 8, !tbaa !21
  %38 = icmp eq ptr %37, null
  br i1 %38, label %44, label %39

39:                                               ; preds = %33, %39
  %40 = phi ptr [ %42, %39 ], [ %37, %33 ]
  store ptr %40, ptr %34, align 8, !tbaa !11
  %41 = getelementptr inbounds i8, ptr %40, i64 64
  %42 = load ptr, ptr %41, align 8, !tbaa !21
  %43 = icmp eq ptr %42, null
  br i1 %43, label %44, label %39, !llvm.loop !22

44:                                               ; preds = %39, %33
  %45 = phi ptr [ %35, %33 ], [ %40, %39 ]
  %46 = getelementptr inbounds i8, ptr %45, i64 12
  %47 = load i32, ptr %46, align 4, !tbaa !23
  %48 = getelementptr inbounds i8, ptr %22, i64 48
  %49 = load ptr, ptr %48, align 8, !tbaa !11
  %50 = getelementptr inbounds i8, ptr %49, i64 64
  %51 = load ptr, ptr %50, align 8, !tbaa !21
  %52 = icmp eq ptr %51, null
  br i1 %52, label %58, label %53

53:                                               ; preds = %44, %53
  %54 = phi ptr [ %56, %53 ], [ %51, %44 ]
  store ptr %54, ptr %48, align 8, !tbaa !11
  %55 = getelementptr inbounds i8, ptr %54, i64 64
  %56 = load ptr, ptr %55, align 8, !tbaa !21
  %57 = icmp eq ptr %56, null
  br i1 %57, label %58, label %53, !llvm.loop !22

58:                                               ; preds = %53, %44
  %59 = phi ptr [ %49, %44 ], [ %54, %53 ]
  %60 = getelementptr inbounds i8, ptr %59, i64 12
  %61 = load i32, ptr %60, align 4, !tbaa !23
  %62 = add nsw i32 %61, %47
  %63 = mul i32 %62, 5
  %64 = add i32 %63, %25
  %65 = and i32 %64, 63
  %66 = zext nneg i32 %65 to i64
  %67 = getelementptr inbounds ptr, ptr %10, i64 %66
  %68 = load ptr, ptr %67, align 8, !tbaa !11
  %69 = icmp eq ptr %68, null
  br i1 %69, label %254, label %70

70:                                               ; preds = %58
  %71 = getelementptr inbounds i8, ptr %22, i64 56
  %72 = getelementptr inbounds i8, ptr %22, i64 96
  %73 = icmp ult i32 %25, 7
  br label %74

74:                                               ; preds = %70, %226
  %75 = phi ptr [ %68, %70 ], [ %228, %226 ]
  %76 = load i32, ptr %75, align 8, !tbaa !18
  %77 = icmp eq i32 %76, %25
  br i1 %77, label %78, label %226

78:                                               ; preds = %74
  switch i32 %25, label %109 [
    i32 23, label %79
    i32 21, label %84
  ]

79:                                               ; preds = %78
  %80 = getelementptr inbounds i8, ptr %75, i64 96
  %81 = load ptr, ptr %80, align 8, !tbaa !24
  %82 = load ptr, ptr %72, align 8, !tbaa !24
  %83 = icmp eq ptr %81, %82
  br i1 %83, label %109, label %226

84:                                               ; preds = %78
  %85 = getelementptr inbounds i8, ptr %75, i64 56
  %86 = load ptr, ptr %85, align 8, !tbaa !11
  %87 = getelementptr inbounds i8, ptr %86, i64 64
  %88 = load ptr, ptr %87, align 8, !tbaa !21
  %89 = icmp eq ptr %88, null
  br i1 %89, label %95, label %90

90:                                               ; preds = %84, %90
  %91 = phi ptr [ %93, %90 ], [ %88, %84 ]
  store ptr %91, ptr %85, align 8, !tbaa !11
  %92 = getelementptr inbounds i8, ptr %91, i64 64
  %93 = load ptr, ptr %92, align 8, !tbaa !21
  %94 = icmp eq ptr %93, null
  br i1 %94, label %95, label %90, !llvm.loop !22

95:                                               ; preds = %90, %84
  %96 = phi ptr [ %86, %84 ], [ %91, %90 ]
  %97 = load ptr, ptr %71, align 8, !tbaa !11
  %98 = getelementptr inbounds i8, ptr %97, i64 64
  %99 = load ptr, ptr %98, align 8, !tbaa !21
  %100 = icmp eq ptr %99, null
  br i1 %100, label %106, label %101

101:                                              ; preds = %95, %101
  %102 = phi ptr [ %104, %101 ], [ %99, %95 ]
  store ptr %102, ptr %71, align 8, !tbaa !11
  %103 = getelementptr inbounds i8, ptr %102, i64 64
  %104 = load ptr, ptr %103, align 8, !tbaa !21
  %105 = icmp eq ptr %104, null
  br i1 %105, label %106, label %101, !llvm.loop !22

106:                                              ; preds = %101, %95
  %107 = phi ptr [ %97, %95 ], [ %102, %101 ]
  %108 = icmp eq ptr %96, %107
  br i1 %108, label %109, label %226

109:                                              ; preds = %106, %79, %78
  %110 = getelementptr inbounds i8, ptr %75, i64 40
  %111 = load ptr, ptr %110, align 8, !tbaa !11
  %112 = getelementptr inbounds i8, ptr %111, i64 64
  %113 = load ptr, ptr %112, align 8, !tbaa !21
  %114 = icmp eq ptr %113, null
  br i1 %114, label %120, label %115

115:                                              ; preds = %109, %115
  %116 = phi ptr [ %118, %115 ], [ %113, %109 ]
  store ptr %116, ptr %110, align 8, !tbaa !11
  %117 = getelementptr inbounds i8, ptr %116, i64 64
  %118 = load ptr, ptr %117, align 8, !tbaa !21
  %119 = icmp eq ptr %118, null
  br i1 %119, label %120, label %115, !llvm.loop !22

120:                                              ; preds = %115, %109
  %121 = phi ptr [ %111, %109 ], [ %116, %115 ]
  %122 = load ptr, ptr %34, align 8, !tbaa !11
  %123 = getelementptr inbounds i8, ptr %122, i64 64
  %124 = load ptr, ptr %123, align 8, !tbaa !21
  %125 = icmp eq ptr %124, null
  br i1 %125, label %131, label %126

126:                                              ; preds = %120, %126
  %127 = phi ptr [ %129, %126 ], [ %124, %120 ]
  store ptr %127, ptr %34, align 8, !tbaa !11
  %128 = getelementptr inbounds i8, ptr %127, i64 64
  %129 = load ptr, ptr %128, align 8, !tbaa !21
  %130 = icmp eq ptr %129, null
  br i1 %130, label %131, label %126, !llvm.loop !22

131:                                              ; preds = %126, %120
  %132 = phi ptr [ %122, %120 ], [ %127, %126 ]
  %133 = icmp eq ptr %121, %132
  br i1 %133, label %134, label %159

134:                                              ; preds = %131
  %135 = getelementptr inbounds i8, ptr %75, i64 48
  %136 = load ptr, ptr %135, align 8, !tbaa !11
  %137 = getelementptr inbounds i8, ptr %136, i64 64
  %138 = load ptr, ptr %137, align 8, !tbaa !21
  %139 = icmp eq ptr %138, null
  br i1 %139, label %145, label %140

140:                                              ; preds = %134, %140
  %141 = phi ptr [ %143, %140 ], [ %138, %134 ]
  store ptr %141, ptr %135, align 8, !tbaa !11
  %142 = getelementptr inbounds i8, ptr %141, i64 64
  %143 = load ptr, ptr %142, align 8, !tbaa !21
  %144 = icmp eq ptr %143, null
  br i1 %144, label %145, label %140, !llvm.loop !22

145:                                              ; preds = %140, %134
  %146 = phi ptr [ %136, %134 ], [ %141, %140 ]
  %147 = load ptr, ptr %48, align 8, !tbaa !11
  %148 = getelementptr inbounds i8, ptr %147, i64 64
  %149 = load ptr, ptr %148, align 8, !tbaa !21
  %150 = icmp eq ptr %149, null
  br i1 %150, label %156, label %151

151:                                              ; preds = %145, %151
  %152 = phi ptr [ %154, %151 ], [ %149, %145 ]
  store ptr %152, ptr %48, align 8, !tbaa !11
  %153 = getelementptr inbounds i8, ptr %152, i64 64
  %154 = load ptr, ptr %153, align 8, !tbaa !21
  %155 = icmp eq ptr %154, null
  br i1 %155, label %156, label %151, !llvm.loop !22

156:                                              ; preds = %151, %145
  %157 = phi ptr [ %147, %145 ], [ %152, %151 ]
  %158 = icmp eq ptr %146, %157
  br i1 %158, label %209, label %159

159:                                              ; preds = %156, %131
  br i1 %73, label %160, label %226

160:                                              ; preds = %159
  %161 = load ptr, ptr %110, align 8, !tbaa !11
  %162 = getelementptr inbounds i8, ptr %161, i64 64
  %163 = load ptr, ptr %162, align 8, !tbaa !21
  %164 = icmp eq ptr %163, null
  br i1 %164, label %170, label %165

165:                                              ; preds = %160, %165
  %166 = phi ptr [ %168, %165 ], [ %163, %160 ]
  store ptr %166, ptr %110, align 8, !tbaa !11
  %167 = getelementptr inbounds i8, ptr %166, i64 64
  %168 = load ptr, ptr %167, align 8, !tbaa !21
  %169 = icmp eq ptr %168, null
  br i1 %169, label %170, label %165, !llvm.loop !22

170:                                              ; preds = %165, %160
  %171 = phi ptr [ %161, %160 ], [ %166, %165 ]
  %172 = load ptr, ptr %48, align 8, !tbaa !11
  %173 = getelementptr inbounds i8, ptr %172, i64 64
  %174 = load ptr, ptr %173, align 8, !tbaa !21
  %175 = icmp eq ptr %174, null
  br i1 %175, label %181, label %176

176:                                              ; preds = %170, %176
  %177 = phi ptr [ %179, %176 ], [ %174, %170 ]
  store ptr %177, ptr %48, align 8, !tbaa !11
  %178 = getelementptr inbounds i8, ptr %177, i64 64
  %179 = load ptr, ptr %178, align 8, !tbaa !21
  %180 = icmp eq ptr %179, null
  br i1 %180, label %181, label %176, !llvm.loop !22

181:                                              ; preds = %176, %170
  %182 = phi ptr [ %172, %170 ], [ %177, %176 ]
  %183 = icmp eq ptr %171, %182
  br i1 %183, label %184, label %226

184:                                              ; preds = %181
  %185 = getelementptr inbounds i8, ptr %75, i64 48
  %186 = load ptr, ptr %185, align 8, !tbaa !11
  %187 = getelementptr inbounds i8, ptr %186, i64 64
  %188 = load ptr, ptr %187, align 8, !tbaa !21
  %189 = icmp eq ptr %188, null
  br i1 %189, label %195, label %190

190:                                              ; preds = %184, %190
  %191 = phi ptr [ %193, %190 ], [ %188, %184 ]
  store ptr %191, ptr %185, align 8, !tbaa !11
  %192 = getelementptr inbounds i8, ptr %191, i64 64
  %193 = load ptr, ptr %192, align 8, !tbaa !21
  %194 = icmp eq ptr %193, null
  br i1 %194, label %195, label %190, !llvm.loop !22

195:                                              ; preds = %190, %184
  %196 = phi ptr [ %186, %184 ], [ %191, %190 ]
  %197 = load ptr, ptr %34, align 8, !tbaa !11
  %198 = getelementptr inbounds i8, ptr %197, i64 64
  %199 = load ptr, ptr %198, align 8, !tbaa !21
  %200 = icmp eq ptr %199, null
  br i1 %200, label %206, label %201

201:                                              ; preds = %195, %201
  %202 = phi ptr [ %204, %201 ], [ %199, %195 ]
  store ptr %202, ptr %34, align 8, !tbaa !11
  %203 = getelementptr inbounds i8, ptr %202, i64 64
  %204 = load ptr, ptr %203, align 8, !tbaa !21
  %205 = icmp eq ptr %204, null
  br i1 %205, label %206, label %201, !llvm.loop !22

206:                                              ; preds = %201, %195
  %207 = phi ptr [ %197, %195 ], [ %202, %201 ]
  %208 = icmp eq ptr %196, %207
  br i1 %208, label %209, label %226

209:                                              ; preds = %156, %206
  %210 = getelementptr inbounds i8, ptr %75, i64 96
  %211 = load ptr, ptr %210, align 8, !tbaa !24
  %212 = getelementptr inbounds i8, ptr %211, i64 56
  %213 = load i32, ptr %212, align 8, !tbaa !25
  %214 = load i32, ptr %20, align 8, !tbaa !25
  %215 = icmp sgt i32 %214, %213
  br i1 %215, label %216, label %223

216:                                              ; preds = %209, %216
  %217 = phi ptr [ %219, %216 ], [ %15, %209 ]
  %218 = getelementptr inbounds i8, ptr %217, i64 72
  %219 = load ptr, ptr %218, align 8, !tbaa !26
  %220 = getelementptr inbounds i8, ptr %219, i64 56
  %221 = load i32, ptr %220, align 8, !tbaa !25
  %222 = icmp sgt i32 %221, %213
  br i1 %222, label %216, label %223, !llvm.loop !27

223:                                              ; preds = %216, %209
  %224 = phi ptr [ %15, %209 ], [ %219, %216 ]
  %225 = icmp eq ptr %224, %211
  br i1 %225, label %230, label %226

226:                                              ; preds = %159, %181, %106, %74, %79, %206, %223
  %227 = getelementptr inbounds i8, ptr %75, i64 88
  %228 = load ptr, ptr %227, align 8, !tbaa !11
  %229 = icmp eq ptr %228, null
  br i1 %229, label %252, label %74, !llvm.loop !28

230:                                              ; preds = %223
  %231 = load ptr, ptr %23, align 8, !tbaa !16
  %232 = getelementptr inbounds i8, ptr %22, i64 72
  %233 = load ptr, ptr %232, align 8, !tbaa !29
  %234 = icmp eq ptr %233, null
  br i1 %234, label %237, label %235

235:                                              ; preds = %230
  %236 = getelementptr inbounds i8, ptr %233, i64 80
  br label %239

237:                                              ; preds = %230
  %238 = load ptr, ptr %72, align 8, !tbaa !24
  br label %239

239:                                              ; preds = %237, %235
  %240 = phi ptr [ %236, %235 ], [ %238, %237 ]
  store ptr %231, ptr %240, align 8, !tbaa !11
  %241 = load ptr, ptr %232, align 8, !tbaa !29
  %242 = load ptr, ptr %23, align 8, !tbaa !16
  %243 = icmp eq ptr %242, null
  br i1 %243, label %246, label %244

244:                                              ; preds = %239
  %245 = getelementptr inbounds i8, ptr %242, i64 72
  br label %249

246:                                              ; preds = %239
  %247 = load ptr, ptr %72, align 8, !tbaa !24
  %248 = getelementptr inbounds i8, ptr %247, i64 8
  br label %249

249:                                              ; preds = %244, %246
  %250 = phi ptr [ %245, %244 ], [ %248, %246 ]
  store ptr %241, ptr %250, align 8, !tbaa !11
  %251 = getelementptr inbounds i8, ptr %22, i64 64
  store ptr %75, ptr %251, align 8, !tbaa !21
  br label %257

252:                                              ; preds = %226
  %253 = load ptr, ptr %67, align 8, !tbaa !11
  br label %254

254:                                              ; preds = %252, %58
  %255 = phi ptr [ %253, %252 ], [ null, %58 ]
  %256 = getelementptr inbounds i8, ptr %22, i64 88
  store ptr %255, ptr %256, align 8, !tbaa !30
  store ptr %22, ptr %67, align 8, !tbaa !11
  br label %257

257:                                              ; preds = %21, %249, %254
  %258 = icmp eq ptr %24, null
  br i1 %258, label %29, label %21, !llvm.loop !31
}

declare dso_local ptr @memset(ptr noundef, i32 noundef signext, i64 noundef) local_unnamed_addr #1

; Function Attrs: noreturn
declare dso_local void @fail(ptr noundef) local_unnamed_addr #2

attributes #0 = { nounwind "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #1 = { "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #2 = { noreturn "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #3 = { nobuiltin noreturn nounwind "no-builtins" }
attributes #4 = { nobuiltin nounwind "no-builtins" }

!llvm.module.flags = !{!0, !1, !2, !4}

!0 = !{i32 1, !"wchar_size", i32 4}
!1 = !{i32 1, !"target-abi", !"lp64d"}
!2 = !{i32 6, !"riscv-isa", !3}
!3 = !{!"rv64i2p1_m2p0_a2p1_f2p2_d2p2_c2p0_zicsr2p0_zifencei2p0_zmmul1p0"}
!4 = !{i32 8, !"SmallDataLimit", i32 8}
!5 = !{!6, !7, i64 0}
!6 = !{!"", !7, i64 0, !7, i64 8}
!7 = !{!"any pointer", !8, i64 0}
!8 = !{!"omnipotent char", !9, i64 0}
!9 = !{!"Simple C/C++ TBAA"}
!10 = !{!6, !7, i64 8}
!11 = !{!7, !7, i64 0}
!12 = !{!13, !7, i64 0}
!13 = !{!"Block", !7, i64 0, !7, i64 8, !8, i64 16, !8, i64 32, !14, i64 48, !14, i64 52, !14, i64 56, !14, i64 60, !14, i64 64, !14, i64 68, !7, i64 72, !7, i64 80, !7, i64 88, !15, i64 96, !15, i64 104, !15, i64 112, !7, i64 120, !7, i64 128, !7, i64 136, !7, i64 144}
!14 = !{!"int", !8, i64 0}
!15 = !{!"long", !8, i64 0}
!16 = !{!17, !7, i64 80}
!17 = !{!"Value", !14, i64 0, !14, i64 4, !14, i64 8, !14, i64 12, !14, i64 16, !14, i64 20, !14, i64 24, !14, i64 28, !14, i64 32, !8, i64 40, !7, i64 64, !7, i64 72, !7, i64 80, !7, i64 88, !7, i64 96, !7, i64 104}
!18 = !{!17, !14, i64 0}
!19 = distinct !{!19, !20}
!20 = !{!"llvm.loop.mustprogress"}
!21 = !{!17, !7, i64 64}
!22 = distinct !{!22, !20}
!23 = !{!17, !14, i64 12}
!24 = !{!17, !7, i64 96}
!25 = !{!13, !14, i64 56}
!26 = !{!13, !7, i64 72}
!27 = distinct !{!27, !20}
!28 = distinct !{!28, !20}
!29 = !{!17, !7, i64 72}
!30 = !{!17, !7, i64 88}
!31 = distinct !{!31, !20}
