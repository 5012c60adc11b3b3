; ModuleID = 'int/lisp/machine.c'
source_filename = "int/lisp/machine.c"
target datalayout = "e-m:e-p:64:64-i64:64-i128:128-n32:64-S128"
target triple = "riscv64-unknown-unknown-elf"

%struct.Caller = type { ptr, ptr }
%struct.Heap = type { ptr, ptr, i64, i64, i64, i64, [256 x i64], [4096 x i64] }

@apply.callers = internal unnamed_addr global [1024 x %struct.Caller] zeroinitializer, align 8
@heap = external dso_local global %struct.Heap, align 8
@.str = private unnamed_addr constant [19 x i8] c"the stack has room\00", align 1
@.str.1 = private unnamed_addr constant [26 x i8] c"only a function is called\00", align 1
@.str.2 = private unnamed_addr constant [29 x i8] c"a function has its arguments\00", align 1
@.str.3 = private unnamed_addr constant [34 x i8] c"only a pair has a head and a tail\00", align 1
@.str.4 = private unnamed_addr constant [18 x i8] c"the heap has room\00", align 1
@.str.5 = private unnamed_addr constant [26 x i8] c"arithmetic is on integers\00", align 1
@.str.6 = private unnamed_addr constant [22 x i8] c"a divisor is not zero\00", align 1

; Function Attrs: nounwind
define dso_local i64 @apply(i64 noundef %0, i64 noundef %1) local_unnamed_addr #0 {
  %3 = add i64 %0, -2
  %4 = inttoptr i64 %3 to ptr
  %5 = getelementptr inbounds i8, ptr %4, i64 8
  %6 = load i64, ptr %5, align 8, !tbaa !5
  %7 = and i64 %6, 7
  %8 = icmp eq i64 %7, 4
  br i1 %8, label %10, label %9

9:                                                ; preds = %2
  tail call void @fail(ptr noundef nonnull @.str.1) #3
  unreachable

10:                                               ; preds = %2
  %11 = add nsw i64 %6, -4
  %12 = inttoptr i64 %11 to ptr
  %13 = getelementptr inbounds i8, ptr %12, i64 8
  %14 = load i64, ptr %13, align 8, !tbaa !11
  %15 = icmp eq i64 %14, 1
  br i1 %15, label %17, label %16

16:                                               ; preds = %10
  tail call void @fail(ptr noundef nonnull @.str.2) #3
  unreachable

17:                                               ; preds = %10
  %18 = load ptr, ptr %12, align 8, !tbaa !13
  store i64 %1, ptr getelementptr inbounds (i8, ptr @heap, i64 2096), align 8, !tbaa !14
  br label %19

19:                                               ; preds = %34, %17
  %20 = phi ptr [ getelementptr inbounds (i8, ptr @heap, i64 2096), %17 ], [ %35, %34 ]
  %21 = phi ptr [ getelementptr inbounds (i8, ptr @heap, i64 2096), %17 ], [ %36, %34 ]
  %22 = phi ptr [ %18, %17 ], [ %37, %34 ]
  %23 = phi i64 [ 0, %17 ], [ %38, %34 ]
  %24 = getelementptr inbounds i8, ptr @apply.callers, i64 %23
  %25 = getelementptr inbounds i8, ptr %22, i64 1
  %26 = load i8, ptr %22, align 1, !tbaa !15
  switch i8 %26, label %34 [
    i8 0, label %27
    i8 1, label %39
    i8 2, label %46
    i8 3, label %57
    i8 4, label %62
    i8 5, label %74
    i8 6, label %81
    i8 7, label %108
    i8 8, label %138
    i8 9, label %147
    i8 10, label %155
    i8 11, label %164
    i8 12, label %171
    i8 13, label %177
    i8 14, label %184
    i8 15, label %204
    i8 16, label %218
    i8 17, label %232
    i8 18, label %248
    i8 19, label %268
    i8 20, label %288
    i8 21, label %306
  ]

27:                                               ; preds = %19
  %28 = getelementptr inbounds i8, ptr %22, i64 2
  %29 = load i8, ptr %25, align 1, !tbaa !15
  %30 = zext i8 %29 to i64
  %31 = getelementptr inbounds [256 x i64], ptr getelementptr inbounds (i8, ptr @heap, i64 48), i64 0, i64 %30
  %32 = load i64, ptr %31, align 8, !tbaa !14
  %33 = getelementptr inbounds i8, ptr %21, i64 8
  store i64 %32, ptr %33, align 8, !tbaa !14
  br label %34

34:                                               ; preds = %27, %39, %46, %57, %71, %74, %106, %128, %141, %152, %160, %164, %171, %177, %197, %215, %229, %243, %263, %283, %299, %306, %19
  %35 = phi ptr [ %20, %19 ], [ %20, %306 ], [ %20, %299 ], [ %20, %283 ], [ %20, %263 ], [ %20, %243 ], [ %20, %229 ], [ %20, %215 ], [ %20, %197 ], [ %20, %177 ], [ %20, %171 ], [ %20, %164 ], [ %20, %160 ], [ %20, %152 ], [ %146, %141 ], [ %20, %128 ], [ %93, %106 ], [ %20, %74 ], [ %20, %71 ], [ %20, %57 ], [ %20, %46 ], [ %20, %39 ], [ %20, %27 ]
  %36 = phi ptr [ %21, %19 ], [ %307, %306 ], [ %289, %299 ], [ %269, %283 ], [ %249, %263 ], [ %233, %243 ], [ %219, %229 ], [ %205, %215 ], [ %199, %197 ], [ %21, %177 ], [ %21, %171 ], [ %21, %164 ], [ %21, %160 ], [ %21, %152 ], [ %20, %141 ], [ %130, %128 ], [ %94, %106 ], [ %79, %74 ], [ %63, %71 ], [ %21, %57 ], [ %56, %46 ], [ %45, %39 ], [ %33, %27 ]
  %37 = phi ptr [ %25, %19 ], [ %25, %306 ], [ %25, %299 ], [ %25, %283 ], [ %25, %263 ], [ %25, %243 ], [ %25, %229 ], [ %25, %215 ], [ %25, %197 ], [ %25, %177 ], [ %25, %171 ], [ %25, %164 ], [ %25, %160 ], [ %25, %152 ], [ %144, %141 ], [ %123, %128 ], [ %107, %106 ], [ %75, %74 ], [ %73, %71 ], [ %61, %57 ], [ %47, %46 ], [ %40, %39 ], [ %28, %27 ]
  %38 = phi i64 [ %23, %19 ], [ %23, %306 ], [ %23, %299 ], [ %23, %283 ], [ %23, %263 ], [ %23, %243 ], [ %23, %229 ], [ %23, %215 ], [ %23, %197 ], [ %23, %177 ], [ %23, %171 ], [ %23, %164 ], [ %23, %160 ], [ %23, %152 ], [ %142, %141 ], [ %23, %128 ], [ %90, %106 ], [ %23, %74 ], [ %23, %71 ], [ %23, %57 ], [ %23, %46 ], [ %23, %39 ], [ %23, %27 ]
  br label %19

39:                                               ; preds = %19
  %40 = getelementptr inbounds i8, ptr %22, i64 2
  %41 = load i8, ptr %25, align 1, !tbaa !15
  %42 = zext i8 %41 to i64
  %43 = getelementptr inbounds i64, ptr %20, i64 %42
  %44 = load i64, ptr %43, align 8, !tbaa !14
  %45 = getelementptr inbounds i8, ptr %21, i64 8
  store i64 %44, ptr %45, align 8, !tbaa !14
  br label %34

46:                                               ; preds = %19
  %47 = getelementptr inbounds i8, ptr %22, i64 2
  %48 = load i8, ptr %25, align 1, !tbaa !15
  %49 = zext i8 %48 to i64
  %50 = getelementptr inbounds [256 x i64], ptr getelementptr inbounds (i8, ptr @heap, i64 48), i64 0, i64 %49
  %51 = load i64, ptr %50, align 8, !tbaa !14
  %52 = add i64 %51, -2
  %53 = inttoptr i64 %52 to ptr
  %54 = getelementptr inbounds i8, ptr %53, i64 8
  %55 = load i64, ptr %54, align 8, !tbaa !5
  %56 = getelementptr inbounds i8, ptr %21, i64 8
  store i64 %55, ptr %56, align 8, !tbaa !14
  br label %34

57:                                               ; preds = %19
  %58 = load i8, ptr %25, align 1, !tbaa !15
  %59 = zext i8 %58 to i64
  %60 = getelementptr inbounds i8, ptr %25, i64 %59
  %61 = getelementptr inbounds i8, ptr %60, i64 1
  br label %34

62:                                               ; preds = %19
  %63 = getelementptr inbounds i8, ptr %21, i64 -8
  %64 = load i64, ptr %21, align 8, !tbaa !14
  %65 = load i64, ptr getelementptr inbounds (i8, ptr @heap, i64 16), align 8, !tbaa !16
  %66 = icmp eq i64 %64, %65
  br i1 %66, label %67, label %71

67:                                               ; preds = %62
  %68 = load i8, ptr %25, align 1, !tbaa !15
  %69 = zext i8 %68 to i64
  %70 = add nuw nsw i64 %69, 1
  br label %71

71:                                               ; preds = %62, %67
  %72 = phi i64 [ %70, %67 ], [ 1, %62 ]
  %73 = getelementptr inbounds i8, ptr %25, i64 %72
  br label %34

74:                                               ; preds = %19
  %75 = getelementptr inbounds i8, ptr %22, i64 2
  %76 = load i8, ptr %25, align 1, !tbaa !15
  %77 = zext i8 %76 to i64
  %78 = sub nsw i64 0, %77
  %79 = getelementptr inbounds i64, ptr %21, i64 %78
  %80 = load i64, ptr %21, align 8, !tbaa !14
  store i64 %80, ptr %79, align 8, !tbaa !14
  br label %34

81:                                               ; preds = %19
  %82 = icmp slt i64 %23, 16384
  %83 = icmp ult ptr %21, getelementptr inbounds (i8, ptr @heap, i64 34352)
  %84 = select i1 %82, i1 %83, i1 false
  br i1 %84, label %86, label %85

85:                                               ; preds = %81
  tail call void @fail(ptr noundef nonnull @.str) #3
  unreachable

86:                                               ; preds = %81
  %87 = getelementptr inbounds i8, ptr %22, i64 2
  %88 = load i8, ptr %25, align 1, !tbaa !15
  %89 = zext i8 %88 to i64
  %90 = add nsw i64 %23, 16
  store ptr %87, ptr %24, align 8, !tbaa !18
  %91 = getelementptr inbounds i8, ptr %24, i64 8
  store ptr %20, ptr %91, align 8, !tbaa !18
  %92 = sub nsw i64 0, %89
  %93 = getelementptr inbounds i64, ptr %21, i64 %92
  %94 = getelementptr inbounds i8, ptr %21, i64 -8
  %95 = load i64, ptr %21, align 8, !tbaa !14
  %96 = and i64 %95, 7
  %97 = icmp eq i64 %96, 4
  br i1 %97, label %99, label %98

98:                                               ; preds = %86
  tail call void @fail(ptr noundef nonnull @.str.1) #3
  unreachable

99:                                               ; preds = %86
  %100 = add nsw i64 %95, -4
  %101 = inttoptr i64 %100 to ptr
  %102 = getelementptr inbounds i8, ptr %101, i64 8
  %103 = load i64, ptr %102, align 8, !tbaa !11
  %104 = icmp eq i64 %103, %89
  br i1 %104, label %106, label %105

105:                                              ; preds = %99
  tail call void @fail(ptr noundef nonnull @.str.2) #3
  unreachable

106:                                              ; preds = %99
  %107 = load ptr, ptr %101, align 8, !tbaa !13
  br label %34

108:                                              ; preds = %19
  %109 = load i8, ptr %25, align 1, !tbaa !15
  %110 = zext i8 %109 to i64
  %111 = load i64, ptr %21, align 8, !tbaa !14
  %112 = and i64 %111, 7
  %113 = icmp eq i64 %112, 4
  br i1 %113, label %115, label %114

114:                                              ; preds = %108
  tail call void @fail(ptr noundef nonnull @.str.1) #3
  unreachable

115:                                              ; preds = %108
  %116 = add nsw i64 %111, -4
  %117 = inttoptr i64 %116 to ptr
  %118 = getelementptr inbounds i8, ptr %117, i64 8
  %119 = load i64, ptr %118, align 8, !tbaa !11
  %120 = icmp eq i64 %119, %110
  br i1 %120, label %122, label %121

121:                                              ; preds = %115
  tail call void @fail(ptr noundef nonnull @.str.2) #3
  unreachable

122:                                              ; preds = %115
  %123 = load ptr, ptr %117, align 8, !tbaa !13
  %124 = icmp eq i8 %109, 0
  br i1 %124, label %128, label %125

125:                                              ; preds = %122
  %126 = sub nsw i64 0, %110
  %127 = getelementptr inbounds i64, ptr %21, i64 %126
  br label %131

128:                                              ; preds = %131, %122
  %129 = getelementptr inbounds i64, ptr %20, i64 %110
  %130 = getelementptr inbounds i8, ptr %129, i64 -8
  br label %34

131:                                              ; preds = %125, %131
  %132 = phi i64 [ 0, %125 ], [ %136, %131 ]
  %133 = getelementptr inbounds i64, ptr %127, i64 %132
  %134 = load i64, ptr %133, align 8, !tbaa !14
  %135 = getelementptr inbounds i64, ptr %20, i64 %132
  store i64 %134, ptr %135, align 8, !tbaa !14
  %136 = add nuw nsw i64 %132, 1
  %137 = icmp eq i64 %136, %110
  br i1 %137, label %128, label %131, !llvm.loop !19

138:                                              ; preds = %19
  %139 = icmp eq i64 %23, 0
  %140 = load i64, ptr %21, align 8, !tbaa !14
  br i1 %139, label %314, label %141

141:                                              ; preds = %138
  store i64 %140, ptr %20, align 8, !tbaa !14
  %142 = add nsw i64 %23, -16
  %143 = getelementptr inbounds i8, ptr @apply.callers, i64 %142
  %144 = load ptr, ptr %143, align 8, !tbaa !21
  %145 = getelementptr inbounds i8, ptr %24, i64 -8
  %146 = load ptr, ptr %145, align 8, !tbaa !23
  br label %34

147:                                              ; preds = %19
  %148 = load i64, ptr %21, align 8, !tbaa !14
  %149 = and i64 %148, 7
  %150 = icmp eq i64 %149, 0
  br i1 %150, label %152, label %151

151:                                              ; preds = %147
  tail call void @fail(ptr noundef nonnull @.str.3) #3
  unreachable

152:                                              ; preds = %147
  %153 = inttoptr i64 %148 to ptr
  %154 = load i64, ptr %153, align 8, !tbaa !24
  store i64 %154, ptr %21, align 8, !tbaa !14
  br label %34

155:                                              ; preds = %19
  %156 = load i64, ptr %21, align 8, !tbaa !14
  %157 = and i64 %156, 7
  %158 = icmp eq i64 %157, 0
  br i1 %158, label %160, label %159

159:                                              ; preds = %155
  tail call void @fail(ptr noundef nonnull @.str.3) #3
  unreachable

160:                                              ; preds = %155
  %161 = inttoptr i64 %156 to ptr
  %162 = getelementptr inbounds i8, ptr %161, i64 8
  %163 = load i64, ptr %162, align 8, !tbaa !26
  store i64 %163, ptr %21, align 8, !tbaa !14
  br label %34

164:                                              ; preds = %19
  %165 = load i64, ptr %21, align 8, !tbaa !14
  %166 = and i64 %165, 7
  %167 = icmp eq i64 %166, 0
  %168 = load i64, ptr getelementptr inbounds (i8, ptr @heap, i64 24), align 8
  %169 = load i64, ptr getelementptr inbounds (i8, ptr @heap, i64 16), align 8
  %170 = select i1 %167, i64 %168, i64 %169
  store i64 %170, ptr %21, align 8, !tbaa !14
  br label %34

171:                                              ; preds = %19
  %172 = load i64, ptr %21, align 8, !tbaa !14
  %173 = load i64, ptr getelementptr inbounds (i8, ptr @heap, i64 16), align 8
  %174 = icmp eq i64 %172, %173
  %175 = load i64, ptr getelementptr inbounds (i8, ptr @heap, i64 24), align 8
  %176 = select i1 %174, i64 %175, i64 %173
  store i64 %176, ptr %21, align 8, !tbaa !14
  br label %34

177:                                              ; preds = %19
  %178 = load i64, ptr %21, align 8, !tbaa !14
  %179 = and i64 %178, 1
  %180 = icmp eq i64 %179, 0
  %181 = load i64, ptr getelementptr inbounds (i8, ptr @heap, i64 24), align 8
  %182 = load i64, ptr getelementptr inbounds (i8, ptr @heap, i64 16), align 8
  %183 = select i1 %180, i64 %182, i64 %181
  store i64 %183, ptr %21, align 8, !tbaa !14
  br label %34

184:                                              ; preds = %19
  %185 = load ptr, ptr @heap, align 8, !tbaa !27
  %186 = load ptr, ptr getelementptr inbounds (i8, ptr @heap, i64 8), align 8, !tbaa !28
  %187 = icmp eq ptr %185, %186
  br i1 %187, label %188, label %192

188:                                              ; preds = %184
  %189 = getelementptr inbounds i8, ptr %21, i64 8
  tail call void @collect_garbage(ptr noundef nonnull %189) #4
  %190 = load ptr, ptr @heap, align 8, !tbaa !27
  %191 = load ptr, ptr getelementptr inbounds (i8, ptr @heap, i64 8), align 8, !tbaa !28
  br label %192

192:                                              ; preds = %188, %184
  %193 = phi ptr [ %191, %188 ], [ %186, %184 ]
  %194 = phi ptr [ %190, %188 ], [ %185, %184 ]
  %195 = icmp ult ptr %194, %193
  br i1 %195, label %197, label %196

196:                                              ; preds = %192
  tail call void @fail(ptr noundef nonnull @.str.4) #3
  unreachable

197:                                              ; preds = %192
  %198 = load i64, ptr %21, align 8, !tbaa !14
  %199 = getelementptr inbounds i8, ptr %21, i64 -8
  %200 = load i64, ptr %199, align 8, !tbaa !14
  store i64 %200, ptr %194, align 8, !tbaa !14
  %201 = getelementptr inbounds i8, ptr %194, i64 8
  store i64 %198, ptr %201, align 8, !tbaa !14
  %202 = getelementptr inbounds i8, ptr %194, i64 16
  store ptr %202, ptr @heap, align 8, !tbaa !27
  %203 = ptrtoint ptr %194 to i64
  store i64 %203, ptr %199, align 8, !tbaa !14
  br label %34

204:                                              ; preds = %19
  %205 = getelementptr inbounds i8, ptr %21, i64 -8
  %206 = load i64, ptr %205, align 8, !tbaa !14
  %207 = and i64 %206, 1
  %208 = icmp eq i64 %207, 0
  br i1 %208, label %209, label %210

209:                                              ; preds = %204
  tail call void @fail(ptr noundef nonnull @.str.5) #3
  unreachable

210:                                              ; preds = %204
  %211 = load i64, ptr %21, align 8, !tbaa !14
  %212 = and i64 %211, 1
  %213 = icmp eq i64 %212, 0
  br i1 %213, label %214, label %215

214:                                              ; preds = %210
  tail call void @fail(ptr noundef nonnull @.str.5) #3
  unreachable

215:                                              ; preds = %210
  %216 = and i64 %206, -2
  %217 = add i64 %211, %216
  store i64 %217, ptr %205, align 8, !tbaa !14
  br label %34

218:                                              ; preds = %19
  %219 = getelementptr inbounds i8, ptr %21, i64 -8
  %220 = load i64, ptr %219, align 8, !tbaa !14
  %221 = and i64 %220, 1
  %222 = icmp eq i64 %221, 0
  br i1 %222, label %223, label %224

223:                                              ; preds = %218
  tail call void @fail(ptr noundef nonnull @.str.5) #3
  unreachable

224:                                              ; preds = %218
  %225 = load i64, ptr %21, align 8, !tbaa !14
  %226 = and i64 %225, 1
  %227 = icmp eq i64 %226, 0
  br i1 %227, label %228, label %229

228:                                              ; preds = %224
  tail call void @fail(ptr noundef nonnull @.str.5) #3
  unreachable

229:                                              ; preds = %224
  %230 = and i64 %225, -2
  %231 = sub i64 %220, %230
  store i64 %231, ptr %219, align 8, !tbaa !14
  br label %34

232:                                              ; preds = %19
  %233 = getelementptr inbounds i8, ptr %21, i64 -8
  %234 = load i64, ptr %233, align 8, !tbaa !14
  %235 = and i64 %234, 1
  %236 = icmp eq i64 %235, 0
  br i1 %236, label %237, label %238

237:                                              ; preds = %232
  tail call void @fail(ptr noundef nonnull @.str.5) #3
  unreachable

238:                                              ; preds = %232
  %239 = load i64, ptr %21, align 8, !tbaa !14
  %240 = and i64 %239, 1
  %241 = icmp eq i64 %240, 0
  br i1 %241, label %242, label %243

242:                                              ; preds = %238
  tail call void @fail(ptr noundef nonnull @.str.5) #3
  unreachable

243:                                              ; preds = %238
  %244 = and i64 %234, -2
  %245 = lshr i64 %239, 1
  %246 = mul i64 %244, %245
  %247 = or disjoint i64 %246, 1
  store i64 %247, ptr %233, align 8, !tbaa !14
  br label %34

248:                                              ; preds = %19
  %249 = getelementptr inbounds i8, ptr %21, i64 -8
  %250 = load i64, ptr %249, align 8, !tbaa !14
  %251 = and i64 %250, 1
  %252 = icmp eq i64 %251, 0
  br i1 %252, label %253, label %254

253:                                              ; preds = %248
  tail call void @fail(ptr noundef nonnull @.str.5) #3
  unreachable

254:                                              ; preds = %248
  %255 = ashr i64 %250, 1
  %256 = load i64, ptr %21, align 8, !tbaa !14
  %257 = icmp eq i64 %256, 1
  br i1 %257, label %258, label %259

258:                                              ; preds = %254
  tail call void @fail(ptr noundef nonnull @.str.6) #3
  unreachable

259:                                              ; preds = %254
  %260 = and i64 %256, 1
  %261 = icmp eq i64 %260, 0
  br i1 %261, label %262, label %263

262:                                              ; preds = %259
  tail call void @fail(ptr noundef nonnull @.str.5) #3
  unreachable

263:                                              ; preds = %259
  %264 = ashr i64 %256, 1
  %265 = sdiv i64 %255, %264
  %266 = shl i64 %265, 1
  %267 = or disjoint i64 %266, 1
  store i64 %267, ptr %249, align 8, !tbaa !14
  br label %34

268:                                              ; preds = %19
  %269 = getelementptr inbounds i8, ptr %21, i64 -8
  %270 = load i64, ptr %269, align 8, !tbaa !14
  %271 = and i64 %270, 1
  %272 = icmp eq i64 %271, 0
  br i1 %272, label %273, label %274

273:                                              ; preds = %268
  tail call void @fail(ptr noundef nonnull @.str.5) #3
  unreachable

274:                                              ; preds = %268
  %275 = ashr i64 %270, 1
  %276 = load i64, ptr %21, align 8, !tbaa !14
  %277 = icmp eq i64 %276, 1
  br i1 %277, label %278, label %279

278:                                              ; preds = %274
  tail call void @fail(ptr noundef nonnull @.str.6) #3
  unreachable

279:                                              ; preds = %274
  %280 = and i64 %276, 1
  %281 = icmp eq i64 %280, 0
  br i1 %281, label %282, label %283

282:                                              ; preds = %279
  tail call void @fail(ptr noundef nonnull @.str.5) #3
  unreachable

283:                                              ; preds = %279
  %284 = ashr i64 %276, 1
  %285 = srem i64 %275, %284
  %286 = shl nsw i64 %285, 1
  %287 = or disjoint i64 %286, 1
  store i64 %287, ptr %269, align 8, !tbaa !14
  br label %34

288:                                              ; preds = %19
  %289 = getelementptr inbounds i8, ptr %21, i64 -8
  %290 = load i64, ptr %289, align 8, !tbaa !14
  %291 = and i64 %290, 1
  %292 = icmp eq i64 %291, 0
  br i1 %292, label %293, label %294

293:                                              ; preds = %288
  tail call void @fail(ptr noundef nonnull @.str.5) #3
  unreachable

294:                                              ; preds = %288
  %295 = load i64, ptr %21, align 8, !tbaa !14
  %296 = and i64 %295, 1
  %297 = icmp eq i64 %296, 0
  br i1 %297, label %298, label %299

298:                                              ; preds = %294
  tail call void @fail(ptr noundef nonnull @.str.5) #3
  unreachable

299:                                              ; preds = %294
  %300 = ashr i64 %290, 1
  %301 = ashr i64 %295, 1
  %302 = icmp slt i64 %300, %301
  %303 = load i64, ptr getelementptr inbounds (i8, ptr @heap, i64 24), align 8
  %304 = load i64, ptr getelementptr inbounds (i8, ptr @heap, i64 16), align 8
  %305 = select i1 %302, i64 %303, i64 %304
  store i64 %305, ptr %289, align 8, !tbaa !14
  br label %34

306:                                              ; preds = %19
  %307 = getelementptr inbounds i8, ptr %21, i64 -8
  %308 = load i64, ptr %307, align 8, !tbaa !14
  %309 = load i64, ptr %21, align 8, !tbaa !14
  %310 = icmp eq i64 %308, %309
  %311 = load i64, ptr getelementptr inbounds (i8, ptr @heap, i64 24), align 8
  %312 = load i64, ptr getelementptr inbounds (i8, ptr @heap, i64 16), align 8
  %313 = select i1 %310, i64 %311, i64 %312
  store i64 %313, ptr %307, align 8, !tbaa !14
  br label %34

314:                                              ; preds = %138
  ret i64 %140
}

declare dso_local void @collect_garbage(ptr noundef) local_unnamed_addr #1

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
!5 = !{!6, !10, i64 8}
!6 = !{!"Symbol", !7, i64 0, !10, i64 8, !8, i64 16}
!7 = !{!"any pointer", !8, i64 0}
!8 = !{!"omnipotent char", !9, i64 0}
!9 = !{!"Simple C/C++ TBAA"}
!10 = !{!"long", !8, i64 0}
!11 = !{!12, !10, i64 8}
!12 = !{!"", !7, i64 0, !10, i64 8}
!13 = !{!12, !7, i64 0}
!14 = !{!10, !10, i64 0}
!15 = !{!8, !8, i64 0}
!16 = !{!17, !10, i64 16}
!17 = !{!"", !7, i64 0, !7, i64 8, !10, i64 16, !10, i64 24, !10, i64 32, !10, i64 40, !8, i64 48, !8, i64 2096}
!18 = !{!7, !7, i64 0}
!19 = distinct !{!19, !20}
!20 = !{!"llvm.loop.mustprogress"}
!21 = !{!22, !7, i64 0}
!22 = !{!"", !7, i64 0, !7, i64 8}
!23 = !{!22, !7, i64 8}
!24 = !{!25, !10, i64 0}
!25 = !{!"", !10, i64 0, !10, i64 8}
!26 = !{!25, !10, i64 8}
!27 = !{!17, !7, i64 0}
!28 = !{!17, !7, i64 8}
