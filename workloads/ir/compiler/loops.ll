; ModuleID = 'int/compiler/loops.c'
source_filename = "int/compiler/loops.c"
target datalayout = "e-m:e-p:64:64-i64:64-i128:128-n32:64-S128"
target triple = "riscv64-unknown-unknown-elf"

%struct.Function = type { ptr, [256 x ptr], i32, i32, i32, i32, ptr, ptr }
%struct.Pool = type { ptr, ptr }

@function = external dso_local local_unnamed_addr global %struct.Function, align 8
@pool = external dso_local local_unnamed_addr global %struct.Pool, align 8
@.str = private unnamed_addr constant [18 x i8] c"the pool has room\00", align 1

; Function Attrs: nounwind
define dso_local void @hoist_invariants() local_unnamed_addr #0 {
  %1 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 8), align 8, !tbaa !5
  %2 = icmp eq ptr %1, null
  br i1 %2, label %3, label %4

3:                                                ; preds = %427, %0
  ret void

4:                                                ; preds = %0, %427
  %5 = phi ptr [ %429, %427 ], [ %1, %0 ]
  %6 = phi ptr [ %428, %427 ], [ getelementptr inbounds (i8, ptr @function, i64 8), %0 ]
  %7 = getelementptr inbounds i8, ptr %5, i64 80
  %8 = load ptr, ptr %7, align 8, !tbaa !9
  %9 = icmp eq ptr %8, null
  br i1 %9, label %427, label %10

10:                                               ; preds = %4
  %11 = load ptr, ptr %5, align 8, !tbaa !13
  %12 = icmp eq ptr %11, null
  br i1 %12, label %427, label %13

13:                                               ; preds = %10, %425
  %14 = phi ptr [ %16, %425 ], [ %11, %10 ]
  %15 = getelementptr inbounds i8, ptr %14, i64 80
  %16 = load ptr, ptr %15, align 8, !tbaa !14
  %17 = load ptr, ptr %7, align 8, !tbaa !9
  %18 = icmp eq ptr %17, null
  br i1 %18, label %121, label %19

19:                                               ; preds = %13
  %20 = load i32, ptr %14, align 8, !tbaa !16
  %21 = icmp ult i32 %20, 22
  %22 = icmp eq i32 %20, 26
  %23 = or i1 %21, %22
  %24 = getelementptr inbounds i8, ptr %14, i64 4
  %25 = getelementptr inbounds i8, ptr %14, i64 40
  %26 = getelementptr inbounds i8, ptr %14, i64 104
  br label %27

27:                                               ; preds = %19, %111
  %28 = phi ptr [ %17, %19 ], [ %116, %111 ]
  %29 = phi ptr [ %7, %19 ], [ %115, %111 ]
  %30 = phi ptr [ %5, %19 ], [ %114, %111 ]
  br i1 %23, label %31, label %121

31:                                               ; preds = %27
  %32 = load i32, ptr %24, align 4, !tbaa !17
  %33 = icmp sgt i32 %32, 0
  br i1 %33, label %34, label %71

34:                                               ; preds = %31
  %35 = zext nneg i32 %32 to i64
  br label %36

36:                                               ; preds = %68, %34
  %37 = phi i64 [ 0, %34 ], [ %69, %68 ]
  %38 = getelementptr inbounds [3 x ptr], ptr %25, i64 0, i64 %37
  %39 = load ptr, ptr %38, align 8, !tbaa !5
  %40 = getelementptr inbounds i8, ptr %39, i64 64
  %41 = load ptr, ptr %40, align 8, !tbaa !18
  %42 = icmp eq ptr %41, null
  br i1 %42, label %48, label %43

43:                                               ; preds = %36, %43
  %44 = phi ptr [ %46, %43 ], [ %41, %36 ]
  store ptr %44, ptr %38, align 8, !tbaa !5
  %45 = getelementptr inbounds i8, ptr %44, i64 64
  %46 = load ptr, ptr %45, align 8, !tbaa !18
  %47 = icmp eq ptr %46, null
  br i1 %47, label %48, label %43, !llvm.loop !19

48:                                               ; preds = %43, %36
  %49 = phi ptr [ %39, %36 ], [ %44, %43 ]
  %50 = getelementptr inbounds i8, ptr %49, i64 96
  %51 = load ptr, ptr %50, align 8, !tbaa !21
  %52 = icmp eq ptr %51, null
  br i1 %52, label %68, label %53

53:                                               ; preds = %48
  %54 = getelementptr inbounds i8, ptr %51, i64 80
  %55 = load ptr, ptr %54, align 8, !tbaa !9
  %56 = icmp ne ptr %55, null
  %57 = icmp ne ptr %55, %28
  %58 = and i1 %56, %57
  br i1 %58, label %59, label %66

59:                                               ; preds = %53, %59
  %60 = phi ptr [ %62, %59 ], [ %55, %53 ]
  %61 = getelementptr inbounds i8, ptr %60, i64 88
  %62 = load ptr, ptr %61, align 8, !tbaa !22
  %63 = icmp ne ptr %62, null
  %64 = icmp ne ptr %62, %28
  %65 = and i1 %63, %64
  br i1 %65, label %59, label %66, !llvm.loop !23

66:                                               ; preds = %59, %53
  %67 = phi i1 [ %56, %53 ], [ %63, %59 ]
  br i1 %67, label %118, label %68

68:                                               ; preds = %66, %48
  %69 = add nuw nsw i64 %37, 1
  %70 = icmp eq i64 %69, %35
  br i1 %70, label %71, label %36, !llvm.loop !24

71:                                               ; preds = %68, %31
  br i1 %22, label %72, label %111

72:                                               ; preds = %71
  %73 = load ptr, ptr %26, align 8, !tbaa !25
  %74 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 8), align 8, !tbaa !5
  %75 = icmp eq ptr %74, null
  br i1 %75, label %111, label %76

76:                                               ; preds = %72, %107
  %77 = phi ptr [ %109, %107 ], [ %74, %72 ]
  %78 = phi ptr [ %108, %107 ], [ getelementptr inbounds (i8, ptr @function, i64 8), %72 ]
  %79 = getelementptr inbounds i8, ptr %77, i64 80
  %80 = load ptr, ptr %79, align 8, !tbaa !9
  %81 = icmp ne ptr %80, null
  %82 = icmp ne ptr %80, %28
  %83 = and i1 %81, %82
  br i1 %83, label %84, label %91

84:                                               ; preds = %76, %84
  %85 = phi ptr [ %87, %84 ], [ %80, %76 ]
  %86 = getelementptr inbounds i8, ptr %85, i64 88
  %87 = load ptr, ptr %86, align 8, !tbaa !22
  %88 = icmp ne ptr %87, null
  %89 = icmp ne ptr %87, %28
  %90 = and i1 %88, %89
  br i1 %90, label %84, label %91, !llvm.loop !23

91:                                               ; preds = %84, %76
  %92 = phi i1 [ %81, %76 ], [ %88, %84 ]
  br i1 %92, label %93, label %107

93:                                               ; preds = %91
  %94 = load ptr, ptr %77, align 8, !tbaa !13
  %95 = icmp eq ptr %94, null
  br i1 %95, label %107, label %96

96:                                               ; preds = %93, %105
  %97 = phi ptr [ %99, %105 ], [ %94, %93 ]
  %98 = getelementptr inbounds i8, ptr %97, i64 80
  %99 = load ptr, ptr %98, align 8, !tbaa !14
  %100 = load i32, ptr %97, align 8, !tbaa !16
  switch i32 %100, label %105 [
    i32 29, label %118
    i32 28, label %101
  ]

101:                                              ; preds = %96
  %102 = getelementptr inbounds i8, ptr %97, i64 104
  %103 = load ptr, ptr %102, align 8, !tbaa !25
  %104 = icmp eq ptr %103, %73
  br i1 %104, label %118, label %105

105:                                              ; preds = %101, %96
  %106 = icmp eq ptr %99, null
  br i1 %106, label %107, label %96, !llvm.loop !26

107:                                              ; preds = %105, %93, %91
  %108 = getelementptr inbounds i8, ptr %78, i64 8
  %109 = load ptr, ptr %108, align 8, !tbaa !5
  %110 = icmp eq ptr %109, null
  br i1 %110, label %111, label %76, !llvm.loop !27

111:                                              ; preds = %107, %72, %71
  %112 = load ptr, ptr %29, align 8, !tbaa !9
  %113 = getelementptr inbounds i8, ptr %112, i64 72
  %114 = load ptr, ptr %113, align 8, !tbaa !28
  %115 = getelementptr inbounds i8, ptr %114, i64 80
  %116 = load ptr, ptr %115, align 8, !tbaa !9
  %117 = icmp eq ptr %116, null
  br i1 %117, label %118, label %27, !llvm.loop !29

118:                                              ; preds = %111, %66, %101, %96
  %119 = phi ptr [ %30, %96 ], [ %30, %101 ], [ %30, %66 ], [ %114, %111 ]
  %120 = icmp eq ptr %119, %5
  br i1 %120, label %121, label %392

121:                                              ; preds = %27, %13, %118
  %122 = load ptr, ptr %7, align 8, !tbaa !9
  %123 = load i32, ptr %14, align 8, !tbaa !16
  switch i32 %123, label %425 [
    i32 1, label %124
    i32 16, label %124
  ]

124:                                              ; preds = %121, %121
  %125 = getelementptr inbounds i8, ptr %14, i64 40
  %126 = getelementptr inbounds i8, ptr %14, i64 48
  %127 = load ptr, ptr %126, align 8, !tbaa !5
  %128 = getelementptr inbounds i8, ptr %127, i64 64
  %129 = load ptr, ptr %128, align 8, !tbaa !18
  %130 = icmp eq ptr %129, null
  br i1 %130, label %136, label %131

131:                                              ; preds = %124, %131
  %132 = phi ptr [ %134, %131 ], [ %129, %124 ]
  store ptr %132, ptr %126, align 8, !tbaa !5
  %133 = getelementptr inbounds i8, ptr %132, i64 64
  %134 = load ptr, ptr %133, align 8, !tbaa !18
  %135 = icmp eq ptr %134, null
  br i1 %135, label %136, label %131, !llvm.loop !19

136:                                              ; preds = %131, %124
  %137 = phi ptr [ %127, %124 ], [ %132, %131 ]
  %138 = load i32, ptr %137, align 8, !tbaa !16
  %139 = icmp eq i32 %138, 22
  br i1 %139, label %140, label %425

140:                                              ; preds = %136
  %141 = load ptr, ptr %125, align 8, !tbaa !5
  %142 = getelementptr inbounds i8, ptr %141, i64 64
  %143 = load ptr, ptr %142, align 8, !tbaa !18
  %144 = icmp eq ptr %143, null
  br i1 %144, label %159, label %145

145:                                              ; preds = %140, %145
  %146 = phi ptr [ %148, %145 ], [ %143, %140 ]
  store ptr %146, ptr %125, align 8, !tbaa !5
  %147 = getelementptr inbounds i8, ptr %146, i64 64
  %148 = load ptr, ptr %147, align 8, !tbaa !18
  %149 = icmp eq ptr %148, null
  br i1 %149, label %150, label %145, !llvm.loop !19

150:                                              ; preds = %145
  %151 = getelementptr inbounds i8, ptr %137, i64 64
  %152 = load ptr, ptr %151, align 8, !tbaa !18
  %153 = icmp eq ptr %152, null
  br i1 %153, label %159, label %154

154:                                              ; preds = %150, %154
  %155 = phi ptr [ %157, %154 ], [ %152, %150 ]
  store ptr %155, ptr %126, align 8, !tbaa !5
  %156 = getelementptr inbounds i8, ptr %155, i64 64
  %157 = load ptr, ptr %156, align 8, !tbaa !18
  %158 = icmp eq ptr %157, null
  br i1 %158, label %159, label %154, !llvm.loop !19

159:                                              ; preds = %154, %150, %140
  %160 = phi ptr [ %146, %150 ], [ %141, %140 ], [ %146, %154 ]
  %161 = phi ptr [ %137, %150 ], [ %137, %140 ], [ %155, %154 ]
  %162 = load i32, ptr %160, align 8, !tbaa !16
  %163 = icmp eq i32 %162, 23
  br i1 %163, label %164, label %425

164:                                              ; preds = %159
  %165 = getelementptr inbounds i8, ptr %160, i64 96
  %166 = load ptr, ptr %165, align 8, !tbaa !21
  %167 = icmp eq ptr %166, %122
  br i1 %167, label %168, label %425

168:                                              ; preds = %164
  %169 = getelementptr inbounds i8, ptr %160, i64 40
  %170 = getelementptr inbounds i8, ptr %160, i64 48
  %171 = load ptr, ptr %170, align 8, !tbaa !5
  %172 = getelementptr inbounds i8, ptr %171, i64 64
  %173 = load ptr, ptr %172, align 8, !tbaa !18
  %174 = icmp eq ptr %173, null
  br i1 %174, label %180, label %175

175:                                              ; preds = %168, %175
  %176 = phi ptr [ %178, %175 ], [ %173, %168 ]
  store ptr %176, ptr %170, align 8, !tbaa !5
  %177 = getelementptr inbounds i8, ptr %176, i64 64
  %178 = load ptr, ptr %177, align 8, !tbaa !18
  %179 = icmp eq ptr %178, null
  br i1 %179, label %180, label %175, !llvm.loop !19

180:                                              ; preds = %175, %168
  %181 = phi ptr [ %171, %168 ], [ %176, %175 ]
  %182 = load i32, ptr %181, align 8, !tbaa !16
  %183 = icmp eq i32 %182, 0
  br i1 %183, label %184, label %425

184:                                              ; preds = %180
  %185 = getelementptr inbounds i8, ptr %181, i64 40
  %186 = load ptr, ptr %185, align 8, !tbaa !5
  %187 = getelementptr inbounds i8, ptr %186, i64 64
  %188 = load ptr, ptr %187, align 8, !tbaa !18
  %189 = icmp eq ptr %188, null
  br i1 %189, label %195, label %190

190:                                              ; preds = %184, %190
  %191 = phi ptr [ %193, %190 ], [ %188, %184 ]
  store ptr %191, ptr %185, align 8, !tbaa !5
  %192 = getelementptr inbounds i8, ptr %191, i64 64
  %193 = load ptr, ptr %192, align 8, !tbaa !18
  %194 = icmp eq ptr %193, null
  br i1 %194, label %195, label %190, !llvm.loop !19

195:                                              ; preds = %190, %184
  %196 = phi ptr [ %186, %184 ], [ %191, %190 ]
  %197 = icmp eq ptr %196, %160
  br i1 %197, label %198, label %425

198:                                              ; preds = %195
  %199 = getelementptr inbounds i8, ptr %181, i64 48
  %200 = load ptr, ptr %199, align 8, !tbaa !5
  %201 = getelementptr inbounds i8, ptr %200, i64 64
  %202 = load ptr, ptr %201, align 8, !tbaa !18
  %203 = icmp eq ptr %202, null
  br i1 %203, label %209, label %204

204:                                              ; preds = %198, %204
  %205 = phi ptr [ %207, %204 ], [ %202, %198 ]
  store ptr %205, ptr %199, align 8, !tbaa !5
  %206 = getelementptr inbounds i8, ptr %205, i64 64
  %207 = load ptr, ptr %206, align 8, !tbaa !18
  %208 = icmp eq ptr %207, null
  br i1 %208, label %209, label %204, !llvm.loop !19

209:                                              ; preds = %204, %198
  %210 = phi ptr [ %200, %198 ], [ %205, %204 ]
  %211 = load i32, ptr %210, align 8, !tbaa !16
  %212 = icmp eq i32 %211, 22
  br i1 %212, label %213, label %425

213:                                              ; preds = %209
  %214 = getelementptr inbounds i8, ptr %122, i64 16
  %215 = load ptr, ptr %214, align 8, !tbaa !5
  %216 = getelementptr inbounds i8, ptr %215, i64 8
  %217 = load ptr, ptr %216, align 8, !tbaa !30
  %218 = getelementptr inbounds i8, ptr %217, i64 96
  %219 = load ptr, ptr %218, align 8, !tbaa !21
  store ptr %219, ptr getelementptr inbounds (i8, ptr @function, i64 2072), align 8, !tbaa !31
  store ptr %217, ptr getelementptr inbounds (i8, ptr @function, i64 2080), align 8, !tbaa !33
  %220 = load ptr, ptr %169, align 8, !tbaa !5
  %221 = getelementptr inbounds i8, ptr %220, i64 64
  %222 = load ptr, ptr %221, align 8, !tbaa !18
  %223 = icmp eq ptr %222, null
  br i1 %223, label %229, label %224

224:                                              ; preds = %213, %224
  %225 = phi ptr [ %227, %224 ], [ %222, %213 ]
  store ptr %225, ptr %169, align 8, !tbaa !5
  %226 = getelementptr inbounds i8, ptr %225, i64 64
  %227 = load ptr, ptr %226, align 8, !tbaa !18
  %228 = icmp eq ptr %227, null
  br i1 %228, label %229, label %224, !llvm.loop !19

229:                                              ; preds = %224, %213
  %230 = phi ptr [ %220, %213 ], [ %225, %224 ]
  %231 = load ptr, ptr @pool, align 8, !tbaa !34
  %232 = load ptr, ptr getelementptr inbounds (i8, ptr @pool, i64 8), align 8, !tbaa !36
  %233 = ptrtoint ptr %232 to i64
  %234 = ptrtoint ptr %231 to i64
  %235 = sub i64 %233, %234
  %236 = icmp ugt i64 %235, 104
  br i1 %236, label %238, label %237

237:                                              ; preds = %229
  tail call void @fail(ptr noundef nonnull @.str) #3
  unreachable

238:                                              ; preds = %229
  %239 = getelementptr inbounds i8, ptr %231, i64 112
  store ptr %239, ptr @pool, align 8, !tbaa !34
  store i64 0, ptr %231, align 8, !tbaa !37
  %240 = getelementptr inbounds i8, ptr %231, i64 8
  store i64 0, ptr %240, align 8, !tbaa !37
  %241 = getelementptr inbounds i8, ptr %231, i64 16
  store i64 0, ptr %241, align 8, !tbaa !37
  %242 = getelementptr inbounds i8, ptr %231, i64 24
  store i64 0, ptr %242, align 8, !tbaa !37
  %243 = getelementptr inbounds i8, ptr %231, i64 32
  store i64 0, ptr %243, align 8, !tbaa !37
  %244 = getelementptr inbounds i8, ptr %231, i64 40
  store i64 0, ptr %244, align 8, !tbaa !37
  %245 = getelementptr inbounds i8, ptr %231, i64 48
  store i64 0, ptr %245, align 8, !tbaa !37
  %246 = getelementptr inbounds i8, ptr %231, i64 56
  store i64 0, ptr %246, align 8, !tbaa !37
  %247 = getelementptr inbounds i8, ptr %231, i64 64
  store i64 0, ptr %247, align 8, !tbaa !37
  %248 = getelementptr inbounds i8, ptr %231, i64 72
  store i64 0, ptr %248, align 8, !tbaa !37
  %249 = getelementptr inbounds i8, ptr %231, i64 80
  store i64 0, ptr %249, align 8, !tbaa !37
  %250 = getelementptr inbounds i8, ptr %231, i64 88
  store i64 0, ptr %250, align 8, !tbaa !37
  %251 = getelementptr inbounds i8, ptr %231, i64 96
  store i64 0, ptr %251, align 8, !tbaa !37
  %252 = getelementptr inbounds i8, ptr %231, i64 104
  store i64 0, ptr %252, align 8, !tbaa !37
  store i32 %123, ptr %231, align 8, !tbaa !16
  %253 = load i32, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !38
  %254 = add nsw i32 %253, 1
  store i32 %254, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !38
  %255 = getelementptr inbounds i8, ptr %231, i64 12
  store i32 %253, ptr %255, align 4, !tbaa !39
  %256 = getelementptr inbounds i8, ptr %231, i64 4
  store i32 2, ptr %256, align 4, !tbaa !17
  store ptr %230, ptr %244, align 8, !tbaa !5
  store ptr %161, ptr %245, align 8, !tbaa !5
  store i32 -2147483648, ptr %242, align 8, !tbaa !40
  %257 = getelementptr inbounds i8, ptr %231, i64 28
  store i32 2147483647, ptr %257, align 4, !tbaa !41
  %258 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2072), align 8, !tbaa !31
  %259 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2080), align 8, !tbaa !33
  store ptr %258, ptr %251, align 8, !tbaa !21
  store ptr %259, ptr %249, align 8, !tbaa !14
  %260 = icmp eq ptr %259, null
  %261 = getelementptr inbounds i8, ptr %259, i64 72
  %262 = getelementptr inbounds i8, ptr %258, i64 8
  %263 = select i1 %260, ptr %262, ptr %261
  %264 = load ptr, ptr %263, align 8, !tbaa !5
  store ptr %264, ptr %248, align 8, !tbaa !42
  %265 = icmp eq ptr %264, null
  %266 = getelementptr inbounds i8, ptr %264, i64 80
  %267 = select i1 %265, ptr %258, ptr %266
  store ptr %231, ptr %267, align 8, !tbaa !5
  store ptr %231, ptr %263, align 8, !tbaa !5
  %268 = load ptr, ptr %122, align 8, !tbaa !13
  %269 = getelementptr inbounds i8, ptr %268, i64 96
  %270 = load ptr, ptr %269, align 8, !tbaa !21
  store ptr %270, ptr getelementptr inbounds (i8, ptr @function, i64 2072), align 8, !tbaa !31
  store ptr %268, ptr getelementptr inbounds (i8, ptr @function, i64 2080), align 8, !tbaa !33
  %271 = load ptr, ptr @pool, align 8, !tbaa !34
  %272 = load ptr, ptr getelementptr inbounds (i8, ptr @pool, i64 8), align 8, !tbaa !36
  %273 = ptrtoint ptr %272 to i64
  %274 = ptrtoint ptr %271 to i64
  %275 = sub i64 %273, %274
  %276 = icmp ugt i64 %275, 104
  br i1 %276, label %278, label %277

277:                                              ; preds = %238
  tail call void @fail(ptr noundef nonnull @.str) #3
  unreachable

278:                                              ; preds = %238
  %279 = getelementptr inbounds i8, ptr %271, i64 112
  store ptr %279, ptr @pool, align 8, !tbaa !34
  store i64 23, ptr %271, align 8, !tbaa !37
  %280 = getelementptr inbounds i8, ptr %271, i64 8
  store i64 0, ptr %280, align 8, !tbaa !37
  %281 = getelementptr inbounds i8, ptr %271, i64 16
  store i64 0, ptr %281, align 8, !tbaa !37
  %282 = getelementptr inbounds i8, ptr %271, i64 24
  store i64 0, ptr %282, align 8, !tbaa !37
  %283 = getelementptr inbounds i8, ptr %271, i64 32
  store i64 0, ptr %283, align 8, !tbaa !37
  %284 = getelementptr inbounds i8, ptr %271, i64 40
  store i64 0, ptr %284, align 8, !tbaa !37
  %285 = getelementptr inbounds i8, ptr %271, i64 48
  store i64 0, ptr %285, align 8, !tbaa !37
  %286 = getelementptr inbounds i8, ptr %271, i64 56
  store i64 0, ptr %286, align 8, !tbaa !37
  %287 = getelementptr inbounds i8, ptr %271, i64 64
  store i64 0, ptr %287, align 8, !tbaa !37
  %288 = getelementptr inbounds i8, ptr %271, i64 72
  store i64 0, ptr %288, align 8, !tbaa !37
  %289 = getelementptr inbounds i8, ptr %271, i64 80
  store i64 0, ptr %289, align 8, !tbaa !37
  %290 = getelementptr inbounds i8, ptr %271, i64 88
  store i64 0, ptr %290, align 8, !tbaa !37
  %291 = getelementptr inbounds i8, ptr %271, i64 96
  store i64 0, ptr %291, align 8, !tbaa !37
  %292 = getelementptr inbounds i8, ptr %271, i64 104
  store i64 0, ptr %292, align 8, !tbaa !37
  %293 = load i32, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !38
  %294 = add nsw i32 %293, 1
  store i32 %294, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !38
  %295 = getelementptr inbounds i8, ptr %271, i64 12
  store i32 %293, ptr %295, align 4, !tbaa !39
  %296 = getelementptr inbounds i8, ptr %271, i64 4
  store i32 2, ptr %296, align 4, !tbaa !17
  store ptr %231, ptr %284, align 8, !tbaa !5
  store ptr null, ptr %285, align 8, !tbaa !5
  store i32 -2147483648, ptr %282, align 8, !tbaa !40
  %297 = getelementptr inbounds i8, ptr %271, i64 28
  store i32 2147483647, ptr %297, align 4, !tbaa !41
  %298 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2072), align 8, !tbaa !31
  %299 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2080), align 8, !tbaa !33
  store ptr %298, ptr %291, align 8, !tbaa !21
  store ptr %299, ptr %289, align 8, !tbaa !14
  %300 = icmp eq ptr %299, null
  %301 = getelementptr inbounds i8, ptr %299, i64 72
  %302 = getelementptr inbounds i8, ptr %298, i64 8
  %303 = select i1 %300, ptr %302, ptr %301
  %304 = load ptr, ptr %303, align 8, !tbaa !5
  store ptr %304, ptr %288, align 8, !tbaa !42
  %305 = icmp eq ptr %304, null
  %306 = getelementptr inbounds i8, ptr %304, i64 80
  %307 = select i1 %305, ptr %298, ptr %306
  store ptr %271, ptr %307, align 8, !tbaa !5
  store ptr %271, ptr %303, align 8, !tbaa !5
  %308 = getelementptr inbounds i8, ptr %122, i64 24
  %309 = load ptr, ptr %308, align 8, !tbaa !5
  %310 = getelementptr inbounds i8, ptr %309, i64 8
  %311 = load ptr, ptr %310, align 8, !tbaa !30
  %312 = getelementptr inbounds i8, ptr %311, i64 96
  %313 = load ptr, ptr %312, align 8, !tbaa !21
  store ptr %313, ptr getelementptr inbounds (i8, ptr @function, i64 2072), align 8, !tbaa !31
  store ptr %311, ptr getelementptr inbounds (i8, ptr @function, i64 2080), align 8, !tbaa !33
  %314 = load i32, ptr %14, align 8, !tbaa !16
  %315 = load ptr, ptr %199, align 8, !tbaa !5
  %316 = getelementptr inbounds i8, ptr %315, i64 64
  %317 = load ptr, ptr %316, align 8, !tbaa !18
  %318 = icmp eq ptr %317, null
  br i1 %318, label %324, label %319

319:                                              ; preds = %278, %319
  %320 = phi ptr [ %322, %319 ], [ %317, %278 ]
  store ptr %320, ptr %199, align 8, !tbaa !5
  %321 = getelementptr inbounds i8, ptr %320, i64 64
  %322 = load ptr, ptr %321, align 8, !tbaa !18
  %323 = icmp eq ptr %322, null
  br i1 %323, label %324, label %319, !llvm.loop !19

324:                                              ; preds = %319, %278
  %325 = phi ptr [ %315, %278 ], [ %320, %319 ]
  %326 = getelementptr inbounds i8, ptr %325, i64 8
  %327 = load i32, ptr %326, align 8, !tbaa !43
  %328 = getelementptr inbounds i8, ptr %161, i64 8
  %329 = load i32, ptr %328, align 8, !tbaa !43
  %330 = tail call signext i32 @fold(i32 noundef signext %314, i32 noundef signext %327, i32 noundef signext %329) #4
  %331 = tail call ptr @constant(i32 noundef signext %330) #4
  %332 = load ptr, ptr @pool, align 8, !tbaa !34
  %333 = load ptr, ptr getelementptr inbounds (i8, ptr @pool, i64 8), align 8, !tbaa !36
  %334 = ptrtoint ptr %333 to i64
  %335 = ptrtoint ptr %332 to i64
  %336 = sub i64 %334, %335
  %337 = icmp ugt i64 %336, 104
  br i1 %337, label %339, label %338

338:                                              ; preds = %324
  tail call void @fail(ptr noundef nonnull @.str) #3
  unreachable

339:                                              ; preds = %324
  %340 = getelementptr inbounds i8, ptr %332, i64 112
  store ptr %340, ptr @pool, align 8, !tbaa !34
  store i64 0, ptr %332, align 8, !tbaa !37
  %341 = getelementptr inbounds i8, ptr %332, i64 8
  store i64 0, ptr %341, align 8, !tbaa !37
  %342 = getelementptr inbounds i8, ptr %332, i64 16
  store i64 0, ptr %342, align 8, !tbaa !37
  %343 = getelementptr inbounds i8, ptr %332, i64 24
  store i64 0, ptr %343, align 8, !tbaa !37
  %344 = getelementptr inbounds i8, ptr %332, i64 32
  store i64 0, ptr %344, align 8, !tbaa !37
  %345 = getelementptr inbounds i8, ptr %332, i64 40
  store i64 0, ptr %345, align 8, !tbaa !37
  %346 = getelementptr inbounds i8, ptr %332, i64 48
  store i64 0, ptr %346, align 8, !tbaa !37
  %347 = getelementptr inbounds i8, ptr %332, i64 56
  store i64 0, ptr %347, align 8, !tbaa !37
  %348 = getelementptr inbounds i8, ptr %332, i64 64
  store i64 0, ptr %348, align 8, !tbaa !37
  %349 = getelementptr inbounds i8, ptr %332, i64 72
  store i64 0, ptr %349, align 8, !tbaa !37
  %350 = getelementptr inbounds i8, ptr %332, i64 80
  store i64 0, ptr %350, align 8, !tbaa !37
  %351 = getelementptr inbounds i8, ptr %332, i64 88
  store i64 0, ptr %351, align 8, !tbaa !37
  %352 = getelementptr inbounds i8, ptr %332, i64 96
  store i64 0, ptr %352, align 8, !tbaa !37
  %353 = getelementptr inbounds i8, ptr %332, i64 104
  store i64 0, ptr %353, align 8, !tbaa !37
  %354 = load i32, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !38
  %355 = add nsw i32 %354, 1
  store i32 %355, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !38
  %356 = getelementptr inbounds i8, ptr %332, i64 12
  store i32 %354, ptr %356, align 4, !tbaa !39
  %357 = getelementptr inbounds i8, ptr %332, i64 4
  store i32 2, ptr %357, align 4, !tbaa !17
  store ptr %271, ptr %345, align 8, !tbaa !5
  store ptr %331, ptr %346, align 8, !tbaa !5
  store i32 -2147483648, ptr %343, align 8, !tbaa !40
  %358 = getelementptr inbounds i8, ptr %332, i64 28
  store i32 2147483647, ptr %358, align 4, !tbaa !41
  %359 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2072), align 8, !tbaa !31
  %360 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2080), align 8, !tbaa !33
  store ptr %359, ptr %352, align 8, !tbaa !21
  store ptr %360, ptr %350, align 8, !tbaa !14
  %361 = icmp eq ptr %360, null
  %362 = getelementptr inbounds i8, ptr %360, i64 72
  %363 = getelementptr inbounds i8, ptr %359, i64 8
  %364 = select i1 %361, ptr %363, ptr %362
  %365 = load ptr, ptr %364, align 8, !tbaa !5
  store ptr %365, ptr %349, align 8, !tbaa !42
  %366 = icmp eq ptr %365, null
  %367 = getelementptr inbounds i8, ptr %365, i64 80
  %368 = select i1 %366, ptr %359, ptr %367
  store ptr %332, ptr %368, align 8, !tbaa !5
  store ptr %332, ptr %364, align 8, !tbaa !5
  store ptr %332, ptr %285, align 8, !tbaa !5
  %369 = load ptr, ptr %15, align 8, !tbaa !14
  %370 = getelementptr inbounds i8, ptr %14, i64 72
  %371 = load ptr, ptr %370, align 8, !tbaa !42
  %372 = icmp eq ptr %371, null
  br i1 %372, label %375, label %373

373:                                              ; preds = %339
  %374 = getelementptr inbounds i8, ptr %371, i64 80
  br label %378

375:                                              ; preds = %339
  %376 = getelementptr inbounds i8, ptr %14, i64 96
  %377 = load ptr, ptr %376, align 8, !tbaa !21
  br label %378

378:                                              ; preds = %375, %373
  %379 = phi ptr [ %374, %373 ], [ %377, %375 ]
  store ptr %369, ptr %379, align 8, !tbaa !5
  %380 = load ptr, ptr %370, align 8, !tbaa !42
  %381 = load ptr, ptr %15, align 8, !tbaa !14
  %382 = icmp eq ptr %381, null
  br i1 %382, label %385, label %383

383:                                              ; preds = %378
  %384 = getelementptr inbounds i8, ptr %381, i64 72
  br label %389

385:                                              ; preds = %378
  %386 = getelementptr inbounds i8, ptr %14, i64 96
  %387 = load ptr, ptr %386, align 8, !tbaa !21
  %388 = getelementptr inbounds i8, ptr %387, i64 8
  br label %389

389:                                              ; preds = %385, %383
  %390 = phi ptr [ %384, %383 ], [ %388, %385 ]
  store ptr %380, ptr %390, align 8, !tbaa !5
  %391 = getelementptr inbounds i8, ptr %14, i64 64
  store ptr %271, ptr %391, align 8, !tbaa !18
  br label %425

392:                                              ; preds = %118
  %393 = load ptr, ptr %15, align 8, !tbaa !14
  %394 = getelementptr inbounds i8, ptr %14, i64 72
  %395 = load ptr, ptr %394, align 8, !tbaa !42
  %396 = icmp eq ptr %395, null
  br i1 %396, label %399, label %397

397:                                              ; preds = %392
  %398 = getelementptr inbounds i8, ptr %395, i64 80
  br label %402

399:                                              ; preds = %392
  %400 = getelementptr inbounds i8, ptr %14, i64 96
  %401 = load ptr, ptr %400, align 8, !tbaa !21
  br label %402

402:                                              ; preds = %399, %397
  %403 = phi ptr [ %398, %397 ], [ %401, %399 ]
  store ptr %393, ptr %403, align 8, !tbaa !5
  %404 = load ptr, ptr %394, align 8, !tbaa !42
  %405 = load ptr, ptr %15, align 8, !tbaa !14
  %406 = icmp eq ptr %405, null
  br i1 %406, label %409, label %407

407:                                              ; preds = %402
  %408 = getelementptr inbounds i8, ptr %405, i64 72
  br label %413

409:                                              ; preds = %402
  %410 = getelementptr inbounds i8, ptr %14, i64 96
  %411 = load ptr, ptr %410, align 8, !tbaa !21
  %412 = getelementptr inbounds i8, ptr %411, i64 8
  br label %413

413:                                              ; preds = %407, %409
  %414 = phi ptr [ %408, %407 ], [ %412, %409 ]
  store ptr %404, ptr %414, align 8, !tbaa !5
  %415 = getelementptr inbounds i8, ptr %119, i64 8
  %416 = load ptr, ptr %415, align 8, !tbaa !30
  %417 = getelementptr inbounds i8, ptr %14, i64 96
  store ptr %119, ptr %417, align 8, !tbaa !21
  store ptr %416, ptr %15, align 8, !tbaa !14
  %418 = icmp eq ptr %416, null
  %419 = getelementptr inbounds i8, ptr %416, i64 72
  %420 = select i1 %418, ptr %415, ptr %419
  %421 = load ptr, ptr %420, align 8, !tbaa !5
  store ptr %421, ptr %394, align 8, !tbaa !42
  %422 = icmp eq ptr %421, null
  %423 = getelementptr inbounds i8, ptr %421, i64 80
  %424 = select i1 %422, ptr %119, ptr %423
  store ptr %14, ptr %424, align 8, !tbaa !5
  store ptr %14, ptr %420, align 8, !tbaa !5
  br label %425

425:                                              ; preds = %389, %209, %195, %180, %164, %159, %136, %121, %413
  %426 = icmp eq ptr %16, null
  br i1 %426, label %427, label %13, !llvm.loop !44

427:                                              ; preds = %425, %10, %4
  %428 = getelementptr inbounds i8, ptr %6, i64 8
  %429 = load ptr, ptr %428, align 8, !tbaa !5
  %430 = icmp eq ptr %429, null
  br i1 %430, label %3, label %4, !llvm.loop !45
}

declare dso_local signext i32 @fold(i32 noundef signext, i32 noundef signext, i32 noundef signext) local_unnamed_addr #1

; Function Attrs: noreturn
declare dso_local void @fail(ptr noundef) local_unnamed_addr #2

declare dso_local ptr @constant(i32 noundef signext) local_unnamed_addr #1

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
!5 = !{!6, !6, i64 0}
!6 = !{!"any pointer", !7, i64 0}
!7 = !{!"omnipotent char", !8, i64 0}
!8 = !{!"Simple C/C++ TBAA"}
!9 = !{!10, !6, i64 80}
!10 = !{!"Block", !6, i64 0, !6, i64 8, !7, i64 16, !7, i64 32, !11, i64 48, !11, i64 52, !11, i64 56, !11, i64 60, !11, i64 64, !11, i64 68, !6, i64 72, !6, i64 80, !6, i64 88, !12, i64 96, !12, i64 104, !12, i64 112, !6, i64 120, !6, i64 128, !6, i64 136, !6, i64 144}
!11 = !{!"int", !7, i64 0}
!12 = !{!"long", !7, i64 0}
!13 = !{!10, !6, i64 0}
!14 = !{!15, !6, i64 80}
!15 = !{!"Value", !11, i64 0, !11, i64 4, !11, i64 8, !11, i64 12, !11, i64 16, !11, i64 20, !11, i64 24, !11, i64 28, !11, i64 32, !7, i64 40, !6, i64 64, !6, i64 72, !6, i64 80, !6, i64 88, !6, i64 96, !6, i64 104}
!16 = !{!15, !11, i64 0}
!17 = !{!15, !11, i64 4}
!18 = !{!15, !6, i64 64}
!19 = distinct !{!19, !20}
!20 = !{!"llvm.loop.mustprogress"}
!21 = !{!15, !6, i64 96}
!22 = !{!10, !6, i64 88}
!23 = distinct !{!23, !20}
!24 = distinct !{!24, !20}
!25 = !{!15, !6, i64 104}
!26 = distinct !{!26, !20}
!27 = distinct !{!27, !20}
!28 = !{!10, !6, i64 72}
!29 = distinct !{!29, !20}
!30 = !{!10, !6, i64 8}
!31 = !{!32, !6, i64 2072}
!32 = !{!"", !6, i64 0, !7, i64 8, !11, i64 2056, !11, i64 2060, !11, i64 2064, !11, i64 2068, !6, i64 2072, !6, i64 2080}
!33 = !{!32, !6, i64 2080}
!34 = !{!35, !6, i64 0}
!35 = !{!"", !6, i64 0, !6, i64 8}
!36 = !{!35, !6, i64 8}
!37 = !{!7, !7, i64 0}
!38 = !{!32, !11, i64 2060}
!39 = !{!15, !11, i64 12}
!40 = !{!15, !11, i64 24}
!41 = !{!15, !11, i64 28}
!42 = !{!15, !6, i64 72}
!43 = !{!15, !11, i64 8}
!44 = distinct !{!44, !20}
!45 = distinct !{!45, !20}
