; ModuleID = 'int/compiler/select.c'
source_filename = "int/compiler/select.c"
target datalayout = "e-m:e-p:64:64-i64:64-i128:128-n32:64-S128"
target triple = "riscv64-unknown-unknown-elf"

%struct.Function = type { ptr, [256 x ptr], i32, i32, i32, i32, ptr, ptr }
%struct.Pool = type { ptr, ptr }

@function = external dso_local local_unnamed_addr global %struct.Function, align 8
@current = internal unnamed_addr global ptr null, align 8
@pool = external dso_local local_unnamed_addr global %struct.Pool, align 8
@.str = private unnamed_addr constant [18 x i8] c"the pool has room\00", align 1
@BRANCHES = internal unnamed_addr constant [11 x i8] c"\00\00\00\00\00!\22#$%&", align 1
@IMMEDIATE_FORMS = internal unnamed_addr constant [21 x i8] c"\11\00\16\15\14\00\00\12\00\13\00\00\00\00\00\00\17\19\18\00\00", align 1
@REGISTER_FORMS = internal unnamed_addr constant [21 x i8] c"\00\0A\09\08\05\00\00\03\00\04\00\01\0D\0E\0F\10\02\07\06\0B\0C", align 1

; Function Attrs: nounwind
define dso_local void @select_instructions() local_unnamed_addr #0 {
  store i32 32, ptr getelementptr inbounds (i8, ptr @function, i64 2068), align 4, !tbaa !5
  %1 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 8), align 8, !tbaa !11
  %2 = icmp eq ptr %1, null
  br i1 %2, label %3, label %4

3:                                                ; preds = %14, %0
  ret void

4:                                                ; preds = %0, %14
  %5 = phi ptr [ %16, %14 ], [ %1, %0 ]
  %6 = phi ptr [ %15, %14 ], [ getelementptr inbounds (i8, ptr @function, i64 8), %0 ]
  store ptr %5, ptr @current, align 8, !tbaa !11
  %7 = load ptr, ptr %5, align 8, !tbaa !12
  %8 = icmp eq ptr %7, null
  br i1 %8, label %14, label %9

9:                                                ; preds = %4, %896
  %10 = phi ptr [ %12, %896 ], [ %7, %4 ]
  %11 = getelementptr inbounds i8, ptr %10, i64 80
  %12 = load ptr, ptr %11, align 8, !tbaa !15
  %13 = load i32, ptr %10, align 8, !tbaa !17
  switch i32 %13, label %786 [
    i32 24, label %18
    i32 23, label %54
    i32 26, label %88
    i32 28, label %88
    i32 29, label %268
    i32 30, label %392
    i32 31, label %392
    i32 32, label %711
  ]

14:                                               ; preds = %896, %4
  %15 = getelementptr inbounds i8, ptr %6, i64 8
  %16 = load ptr, ptr %15, align 8, !tbaa !11
  %17 = icmp eq ptr %16, null
  br i1 %17, label %3, label %4, !llvm.loop !18

18:                                               ; preds = %9
  %19 = getelementptr inbounds i8, ptr %10, i64 20
  %20 = load i32, ptr %19, align 4, !tbaa !20
  %21 = icmp eq i32 %20, 0
  br i1 %21, label %22, label %25

22:                                               ; preds = %18
  %23 = load i32, ptr getelementptr inbounds (i8, ptr @function, i64 2068), align 4, !tbaa !5
  store i32 %23, ptr %19, align 4, !tbaa !20
  %24 = add nsw i32 %23, 1
  store i32 %24, ptr getelementptr inbounds (i8, ptr @function, i64 2068), align 4, !tbaa !5
  br label %25

25:                                               ; preds = %18, %22
  %26 = phi i32 [ %20, %18 ], [ %23, %22 ]
  %27 = load ptr, ptr @pool, align 8, !tbaa !21
  %28 = load ptr, ptr getelementptr inbounds (i8, ptr @pool, i64 8), align 8, !tbaa !23
  %29 = ptrtoint ptr %28 to i64
  %30 = ptrtoint ptr %27 to i64
  %31 = sub i64 %29, %30
  %32 = icmp ugt i64 %31, 48
  br i1 %32, label %34, label %33

33:                                               ; preds = %25
  tail call void @fail(ptr noundef nonnull @.str) #3
  unreachable

34:                                               ; preds = %25
  %35 = getelementptr inbounds i8, ptr %10, i64 8
  %36 = load i32, ptr %35, align 8, !tbaa !24
  %37 = add nsw i32 %36, 10
  %38 = getelementptr inbounds i8, ptr %27, i64 56
  store ptr %38, ptr @pool, align 8, !tbaa !21
  store i64 17, ptr %27, align 8, !tbaa !25
  %39 = getelementptr inbounds i8, ptr %27, i64 8
  %40 = getelementptr inbounds i8, ptr %27, i64 16
  store i64 0, ptr %40, align 8, !tbaa !25
  %41 = getelementptr inbounds i8, ptr %27, i64 24
  store i64 0, ptr %41, align 8, !tbaa !25
  %42 = getelementptr inbounds i8, ptr %27, i64 32
  store i64 0, ptr %42, align 8, !tbaa !25
  %43 = getelementptr inbounds i8, ptr %27, i64 40
  store i64 0, ptr %43, align 8, !tbaa !25
  %44 = getelementptr inbounds i8, ptr %27, i64 48
  %45 = getelementptr inbounds i8, ptr %27, i64 4
  store i32 %26, ptr %45, align 4, !tbaa !26
  store i32 %37, ptr %39, align 8, !tbaa !28
  %46 = getelementptr inbounds i8, ptr %27, i64 12
  store i32 0, ptr %46, align 4, !tbaa !28
  %47 = load ptr, ptr @current, align 8, !tbaa !11
  store ptr null, ptr %44, align 8, !tbaa !29
  %48 = getelementptr inbounds i8, ptr %47, i64 136
  %49 = load ptr, ptr %48, align 8, !tbaa !30
  store ptr %49, ptr %43, align 8, !tbaa !31
  %50 = icmp eq ptr %49, null
  %51 = getelementptr inbounds i8, ptr %49, i64 48
  %52 = getelementptr inbounds i8, ptr %47, i64 128
  %53 = select i1 %50, ptr %52, ptr %51
  store ptr %27, ptr %53, align 8, !tbaa !11
  store ptr %27, ptr %48, align 8, !tbaa !11
  br label %896

54:                                               ; preds = %9
  %55 = getelementptr inbounds i8, ptr %10, i64 20
  %56 = load i32, ptr %55, align 4, !tbaa !20
  %57 = icmp eq i32 %56, 0
  br i1 %57, label %58, label %61

58:                                               ; preds = %54
  %59 = load i32, ptr getelementptr inbounds (i8, ptr @function, i64 2068), align 4, !tbaa !5
  store i32 %59, ptr %55, align 4, !tbaa !20
  %60 = add nsw i32 %59, 2
  store i32 %60, ptr getelementptr inbounds (i8, ptr @function, i64 2068), align 4, !tbaa !5
  br label %61

61:                                               ; preds = %54, %58
  %62 = phi i32 [ %56, %54 ], [ %59, %58 ]
  %63 = load ptr, ptr @pool, align 8, !tbaa !21
  %64 = load ptr, ptr getelementptr inbounds (i8, ptr @pool, i64 8), align 8, !tbaa !23
  %65 = ptrtoint ptr %64 to i64
  %66 = ptrtoint ptr %63 to i64
  %67 = sub i64 %65, %66
  %68 = icmp ugt i64 %67, 48
  br i1 %68, label %70, label %69

69:                                               ; preds = %61
  tail call void @fail(ptr noundef nonnull @.str) #3
  unreachable

70:                                               ; preds = %61
  %71 = add nsw i32 %62, 1
  %72 = getelementptr inbounds i8, ptr %63, i64 56
  store ptr %72, ptr @pool, align 8, !tbaa !21
  store i64 17, ptr %63, align 8, !tbaa !25
  %73 = getelementptr inbounds i8, ptr %63, i64 8
  %74 = getelementptr inbounds i8, ptr %63, i64 16
  store i64 0, ptr %74, align 8, !tbaa !25
  %75 = getelementptr inbounds i8, ptr %63, i64 24
  store i64 0, ptr %75, align 8, !tbaa !25
  %76 = getelementptr inbounds i8, ptr %63, i64 32
  store i64 0, ptr %76, align 8, !tbaa !25
  %77 = getelementptr inbounds i8, ptr %63, i64 40
  store i64 0, ptr %77, align 8, !tbaa !25
  %78 = getelementptr inbounds i8, ptr %63, i64 48
  %79 = getelementptr inbounds i8, ptr %63, i64 4
  store i32 %62, ptr %79, align 4, !tbaa !26
  store i32 %71, ptr %73, align 8, !tbaa !28
  %80 = getelementptr inbounds i8, ptr %63, i64 12
  store i32 0, ptr %80, align 4, !tbaa !28
  %81 = load ptr, ptr @current, align 8, !tbaa !11
  store ptr null, ptr %78, align 8, !tbaa !29
  %82 = getelementptr inbounds i8, ptr %81, i64 136
  %83 = load ptr, ptr %82, align 8, !tbaa !30
  store ptr %83, ptr %77, align 8, !tbaa !31
  %84 = icmp eq ptr %83, null
  %85 = getelementptr inbounds i8, ptr %83, i64 48
  %86 = getelementptr inbounds i8, ptr %81, i64 128
  %87 = select i1 %84, ptr %86, ptr %85
  store ptr %63, ptr %87, align 8, !tbaa !11
  store ptr %63, ptr %82, align 8, !tbaa !11
  br label %896

88:                                               ; preds = %9, %9
  %89 = getelementptr inbounds i8, ptr %10, i64 40
  %90 = load ptr, ptr %89, align 8, !tbaa !11
  %91 = getelementptr inbounds i8, ptr %90, i64 64
  %92 = load ptr, ptr %91, align 8, !tbaa !32
  %93 = icmp eq ptr %92, null
  br i1 %93, label %99, label %94

94:                                               ; preds = %88, %94
  %95 = phi ptr [ %97, %94 ], [ %92, %88 ]
  store ptr %95, ptr %89, align 8, !tbaa !11
  %96 = getelementptr inbounds i8, ptr %95, i64 64
  %97 = load ptr, ptr %96, align 8, !tbaa !32
  %98 = icmp eq ptr %97, null
  br i1 %98, label %99, label %94, !llvm.loop !33

99:                                               ; preds = %94, %88
  %100 = phi ptr [ %90, %88 ], [ %95, %94 ]
  %101 = load i32, ptr %100, align 8, !tbaa !17
  switch i32 %101, label %140 [
    i32 22, label %102
    i32 0, label %109
  ]

102:                                              ; preds = %99
  %103 = getelementptr inbounds i8, ptr %100, i64 8
  %104 = load i32, ptr %103, align 8, !tbaa !24
  %105 = add i32 %104, 2048
  %106 = icmp ult i32 %105, 4096
  br i1 %106, label %107, label %140

107:                                              ; preds = %102
  %108 = tail call ptr @constant(i32 noundef signext 0) #4
  br label %140

109:                                              ; preds = %99
  %110 = getelementptr inbounds i8, ptr %100, i64 40
  %111 = getelementptr inbounds i8, ptr %100, i64 48
  %112 = load ptr, ptr %111, align 8, !tbaa !11
  %113 = getelementptr inbounds i8, ptr %112, i64 64
  %114 = load ptr, ptr %113, align 8, !tbaa !32
  %115 = icmp eq ptr %114, null
  br i1 %115, label %121, label %116

116:                                              ; preds = %109, %116
  %117 = phi ptr [ %119, %116 ], [ %114, %109 ]
  store ptr %117, ptr %111, align 8, !tbaa !11
  %118 = getelementptr inbounds i8, ptr %117, i64 64
  %119 = load ptr, ptr %118, align 8, !tbaa !32
  %120 = icmp eq ptr %119, null
  br i1 %120, label %121, label %116, !llvm.loop !33

121:                                              ; preds = %116, %109
  %122 = phi ptr [ %112, %109 ], [ %117, %116 ]
  %123 = load i32, ptr %122, align 8, !tbaa !17
  %124 = icmp eq i32 %123, 22
  br i1 %124, label %125, label %140

125:                                              ; preds = %121
  %126 = getelementptr inbounds i8, ptr %122, i64 8
  %127 = load i32, ptr %126, align 8, !tbaa !24
  %128 = add i32 %127, 2048
  %129 = icmp ult i32 %128, 4096
  br i1 %129, label %130, label %140

130:                                              ; preds = %125
  %131 = load ptr, ptr %110, align 8, !tbaa !11
  %132 = getelementptr inbounds i8, ptr %131, i64 64
  %133 = load ptr, ptr %132, align 8, !tbaa !32
  %134 = icmp eq ptr %133, null
  br i1 %134, label %140, label %135

135:                                              ; preds = %130, %135
  %136 = phi ptr [ %138, %135 ], [ %133, %130 ]
  store ptr %136, ptr %110, align 8, !tbaa !11
  %137 = getelementptr inbounds i8, ptr %136, i64 64
  %138 = load ptr, ptr %137, align 8, !tbaa !32
  %139 = icmp eq ptr %138, null
  br i1 %139, label %140, label %135, !llvm.loop !33

140:                                              ; preds = %135, %130, %125, %121, %107, %102, %99
  %141 = phi i32 [ %104, %107 ], [ 0, %125 ], [ 0, %121 ], [ 0, %102 ], [ 0, %99 ], [ %127, %130 ], [ %127, %135 ]
  %142 = phi ptr [ %108, %107 ], [ %100, %125 ], [ %100, %121 ], [ %100, %102 ], [ %100, %99 ], [ %131, %130 ], [ %136, %135 ]
  %143 = getelementptr inbounds i8, ptr %10, i64 104
  %144 = load ptr, ptr %143, align 8, !tbaa !34
  %145 = getelementptr inbounds i8, ptr %144, i64 32
  %146 = load i32, ptr %145, align 8, !tbaa !35
  %147 = icmp eq i32 %146, 3
  %148 = icmp eq i32 %146, 2
  %149 = select i1 %148, i32 1, i32 2
  %150 = select i1 %147, i32 0, i32 %149
  %151 = load i32, ptr %142, align 8, !tbaa !17
  %152 = icmp eq i32 %151, 22
  br i1 %152, label %162, label %153

153:                                              ; preds = %140
  %154 = getelementptr inbounds i8, ptr %142, i64 20
  %155 = load i32, ptr %154, align 4, !tbaa !20
  %156 = icmp eq i32 %155, 0
  br i1 %156, label %157, label %173

157:                                              ; preds = %153
  %158 = load i32, ptr getelementptr inbounds (i8, ptr @function, i64 2068), align 4, !tbaa !5
  store i32 %158, ptr %154, align 4, !tbaa !20
  %159 = icmp eq i32 %151, 23
  %160 = select i1 %159, i32 2, i32 1
  %161 = add nsw i32 %158, %160
  br label %170

162:                                              ; preds = %140
  %163 = getelementptr inbounds i8, ptr %142, i64 8
  %164 = load i32, ptr %163, align 8, !tbaa !24
  %165 = icmp eq i32 %164, 0
  br i1 %165, label %173, label %166

166:                                              ; preds = %162
  %167 = load i32, ptr getelementptr inbounds (i8, ptr @function, i64 2068), align 4, !tbaa !5
  tail call fastcc void @load_constant(i32 noundef signext %167, i32 noundef signext %164) #5
  %168 = load i32, ptr getelementptr inbounds (i8, ptr @function, i64 2068), align 4, !tbaa !5
  %169 = add nsw i32 %168, 1
  br label %170

170:                                              ; preds = %166, %157
  %171 = phi i32 [ %161, %157 ], [ %169, %166 ]
  %172 = phi i32 [ %158, %157 ], [ %168, %166 ]
  store i32 %171, ptr getelementptr inbounds (i8, ptr @function, i64 2068), align 4, !tbaa !5
  br label %173

173:                                              ; preds = %170, %162, %153
  %174 = phi i32 [ 0, %162 ], [ %155, %153 ], [ %172, %170 ]
  %175 = load i32, ptr %10, align 8, !tbaa !17
  %176 = icmp eq i32 %175, 26
  br i1 %176, label %177, label %200

177:                                              ; preds = %173
  %178 = sub nuw nsw i32 29, %150
  %179 = getelementptr inbounds i8, ptr %10, i64 20
  %180 = load i32, ptr %179, align 4, !tbaa !20
  %181 = icmp eq i32 %180, 0
  br i1 %181, label %182, label %185

182:                                              ; preds = %177
  %183 = load i32, ptr getelementptr inbounds (i8, ptr @function, i64 2068), align 4, !tbaa !5
  store i32 %183, ptr %179, align 4, !tbaa !20
  %184 = add nsw i32 %183, 1
  store i32 %184, ptr getelementptr inbounds (i8, ptr @function, i64 2068), align 4, !tbaa !5
  br label %185

185:                                              ; preds = %182, %177
  %186 = phi i32 [ %180, %177 ], [ %183, %182 ]
  %187 = load ptr, ptr @pool, align 8, !tbaa !21
  %188 = load ptr, ptr getelementptr inbounds (i8, ptr @pool, i64 8), align 8, !tbaa !23
  %189 = ptrtoint ptr %188 to i64
  %190 = ptrtoint ptr %187 to i64
  %191 = sub i64 %189, %190
  %192 = icmp ugt i64 %191, 48
  br i1 %192, label %194, label %193

193:                                              ; preds = %185
  tail call void @fail(ptr noundef nonnull @.str) #3
  unreachable

194:                                              ; preds = %185
  %195 = getelementptr inbounds i8, ptr %187, i64 56
  store ptr %195, ptr @pool, align 8, !tbaa !21
  %196 = getelementptr inbounds i8, ptr %187, i64 16
  store i64 0, ptr %196, align 8, !tbaa !25
  %197 = getelementptr inbounds i8, ptr %187, i64 24
  store i64 0, ptr %197, align 8, !tbaa !25
  %198 = getelementptr inbounds i8, ptr %187, i64 32
  store i64 0, ptr %198, align 8, !tbaa !25
  %199 = getelementptr inbounds i8, ptr %187, i64 40
  store i64 0, ptr %199, align 8, !tbaa !25
  store i32 %178, ptr %187, align 8, !tbaa !37
  br label %251

200:                                              ; preds = %173
  %201 = sub nuw nsw i32 32, %150
  %202 = getelementptr inbounds i8, ptr %10, i64 48
  %203 = load ptr, ptr %202, align 8, !tbaa !11
  %204 = getelementptr inbounds i8, ptr %203, i64 64
  %205 = load ptr, ptr %204, align 8, !tbaa !32
  %206 = icmp eq ptr %205, null
  br i1 %206, label %212, label %207

207:                                              ; preds = %200, %207
  %208 = phi ptr [ %210, %207 ], [ %205, %200 ]
  store ptr %208, ptr %202, align 8, !tbaa !11
  %209 = getelementptr inbounds i8, ptr %208, i64 64
  %210 = load ptr, ptr %209, align 8, !tbaa !32
  %211 = icmp eq ptr %210, null
  br i1 %211, label %212, label %207, !llvm.loop !33

212:                                              ; preds = %207, %200
  %213 = phi ptr [ %203, %200 ], [ %208, %207 ]
  %214 = load i32, ptr %213, align 8, !tbaa !17
  %215 = icmp eq i32 %214, 22
  br i1 %215, label %225, label %216

216:                                              ; preds = %212
  %217 = getelementptr inbounds i8, ptr %213, i64 20
  %218 = load i32, ptr %217, align 4, !tbaa !20
  %219 = icmp eq i32 %218, 0
  br i1 %219, label %220, label %236

220:                                              ; preds = %216
  %221 = load i32, ptr getelementptr inbounds (i8, ptr @function, i64 2068), align 4, !tbaa !5
  store i32 %221, ptr %217, align 4, !tbaa !20
  %222 = icmp eq i32 %214, 23
  %223 = select i1 %222, i32 2, i32 1
  %224 = add nsw i32 %221, %223
  br label %233

225:                                              ; preds = %212
  %226 = getelementptr inbounds i8, ptr %213, i64 8
  %227 = load i32, ptr %226, align 8, !tbaa !24
  %228 = icmp eq i32 %227, 0
  br i1 %228, label %236, label %229

229:                                              ; preds = %225
  %230 = load i32, ptr getelementptr inbounds (i8, ptr @function, i64 2068), align 4, !tbaa !5
  tail call fastcc void @load_constant(i32 noundef signext %230, i32 noundef signext %227) #5
  %231 = load i32, ptr getelementptr inbounds (i8, ptr @function, i64 2068), align 4, !tbaa !5
  %232 = add nsw i32 %231, 1
  br label %233

233:                                              ; preds = %229, %220
  %234 = phi i32 [ %224, %220 ], [ %232, %229 ]
  %235 = phi i32 [ %221, %220 ], [ %231, %229 ]
  store i32 %234, ptr getelementptr inbounds (i8, ptr @function, i64 2068), align 4, !tbaa !5
  br label %236

236:                                              ; preds = %233, %225, %216
  %237 = phi i32 [ 0, %225 ], [ %218, %216 ], [ %235, %233 ]
  %238 = load ptr, ptr @pool, align 8, !tbaa !21
  %239 = load ptr, ptr getelementptr inbounds (i8, ptr @pool, i64 8), align 8, !tbaa !23
  %240 = ptrtoint ptr %239 to i64
  %241 = ptrtoint ptr %238 to i64
  %242 = sub i64 %240, %241
  %243 = icmp ugt i64 %242, 48
  br i1 %243, label %245, label %244

244:                                              ; preds = %236
  tail call void @fail(ptr noundef nonnull @.str) #3
  unreachable

245:                                              ; preds = %236
  %246 = getelementptr inbounds i8, ptr %238, i64 56
  store ptr %246, ptr @pool, align 8, !tbaa !21
  %247 = getelementptr inbounds i8, ptr %238, i64 16
  store i64 0, ptr %247, align 8, !tbaa !25
  %248 = getelementptr inbounds i8, ptr %238, i64 24
  store i64 0, ptr %248, align 8, !tbaa !25
  %249 = getelementptr inbounds i8, ptr %238, i64 32
  store i64 0, ptr %249, align 8, !tbaa !25
  %250 = getelementptr inbounds i8, ptr %238, i64 40
  store i64 0, ptr %250, align 8, !tbaa !25
  store i32 %201, ptr %238, align 8, !tbaa !37
  br label %251

251:                                              ; preds = %194, %245
  %252 = phi ptr [ %238, %245 ], [ %187, %194 ]
  %253 = phi i32 [ 0, %245 ], [ %186, %194 ]
  %254 = phi i32 [ %237, %245 ], [ 0, %194 ]
  %255 = phi ptr [ %247, %245 ], [ %196, %194 ]
  %256 = phi ptr [ %250, %245 ], [ %199, %194 ]
  %257 = getelementptr inbounds i8, ptr %252, i64 48
  %258 = getelementptr inbounds i8, ptr %252, i64 8
  %259 = getelementptr inbounds i8, ptr %252, i64 4
  store i32 %253, ptr %259, align 4, !tbaa !26
  store i32 %174, ptr %258, align 8, !tbaa !28
  %260 = getelementptr inbounds i8, ptr %252, i64 12
  store i32 %254, ptr %260, align 4, !tbaa !28
  store i32 %141, ptr %255, align 8, !tbaa !38
  %261 = load ptr, ptr @current, align 8, !tbaa !11
  store ptr null, ptr %257, align 8, !tbaa !29
  %262 = getelementptr inbounds i8, ptr %261, i64 136
  %263 = load ptr, ptr %262, align 8, !tbaa !30
  store ptr %263, ptr %256, align 8, !tbaa !31
  %264 = icmp eq ptr %263, null
  %265 = getelementptr inbounds i8, ptr %263, i64 48
  %266 = getelementptr inbounds i8, ptr %261, i64 128
  %267 = select i1 %264, ptr %266, ptr %265
  store ptr %252, ptr %267, align 8, !tbaa !11
  store ptr %252, ptr %262, align 8, !tbaa !11
  br label %896

268:                                              ; preds = %9
  %269 = getelementptr inbounds i8, ptr %10, i64 4
  %270 = load i32, ptr %269, align 4, !tbaa !39
  %271 = icmp sgt i32 %270, 0
  br i1 %271, label %272, label %274

272:                                              ; preds = %268
  %273 = getelementptr inbounds i8, ptr %10, i64 40
  br label %317

274:                                              ; preds = %374, %268
  %275 = load ptr, ptr @pool, align 8, !tbaa !21
  %276 = load ptr, ptr getelementptr inbounds (i8, ptr @pool, i64 8), align 8, !tbaa !23
  %277 = ptrtoint ptr %276 to i64
  %278 = ptrtoint ptr %275 to i64
  %279 = sub i64 %277, %278
  %280 = icmp ugt i64 %279, 48
  br i1 %280, label %282, label %281

281:                                              ; preds = %274
  tail call void @fail(ptr noundef nonnull @.str) #3
  unreachable

282:                                              ; preds = %274
  %283 = getelementptr inbounds i8, ptr %10, i64 104
  %284 = load ptr, ptr %283, align 8, !tbaa !34
  %285 = getelementptr inbounds i8, ptr %275, i64 56
  store ptr %285, ptr @pool, align 8, !tbaa !21
  store i64 40, ptr %275, align 8, !tbaa !25
  %286 = getelementptr inbounds i8, ptr %275, i64 8
  store i64 0, ptr %286, align 8, !tbaa !25
  %287 = getelementptr inbounds i8, ptr %275, i64 16
  store i64 0, ptr %287, align 8, !tbaa !25
  %288 = getelementptr inbounds i8, ptr %275, i64 24
  store i64 0, ptr %288, align 8, !tbaa !25
  %289 = getelementptr inbounds i8, ptr %275, i64 32
  store i64 0, ptr %289, align 8, !tbaa !25
  %290 = getelementptr inbounds i8, ptr %275, i64 40
  store i64 0, ptr %290, align 8, !tbaa !25
  %291 = getelementptr inbounds i8, ptr %275, i64 48
  %292 = load ptr, ptr @current, align 8, !tbaa !11
  store ptr null, ptr %291, align 8, !tbaa !29
  %293 = getelementptr inbounds i8, ptr %292, i64 136
  %294 = load ptr, ptr %293, align 8, !tbaa !30
  store ptr %294, ptr %290, align 8, !tbaa !31
  %295 = icmp eq ptr %294, null
  %296 = getelementptr inbounds i8, ptr %294, i64 48
  %297 = getelementptr inbounds i8, ptr %292, i64 128
  %298 = select i1 %295, ptr %297, ptr %296
  store ptr %275, ptr %298, align 8, !tbaa !11
  store ptr %275, ptr %293, align 8, !tbaa !11
  store ptr %284, ptr %289, align 8, !tbaa !40
  %299 = getelementptr inbounds i8, ptr %10, i64 20
  %300 = load i32, ptr %299, align 4, !tbaa !20
  %301 = icmp eq i32 %300, 0
  br i1 %301, label %302, label %308

302:                                              ; preds = %282
  %303 = load i32, ptr getelementptr inbounds (i8, ptr @function, i64 2068), align 4, !tbaa !5
  store i32 %303, ptr %299, align 4, !tbaa !20
  %304 = load i32, ptr %10, align 8, !tbaa !17
  %305 = icmp eq i32 %304, 23
  %306 = select i1 %305, i32 2, i32 1
  %307 = add nsw i32 %306, %303
  store i32 %307, ptr getelementptr inbounds (i8, ptr @function, i64 2068), align 4, !tbaa !5
  br label %308

308:                                              ; preds = %302, %282
  %309 = phi i32 [ %300, %282 ], [ %303, %302 ]
  %310 = load ptr, ptr @pool, align 8, !tbaa !21
  %311 = load ptr, ptr getelementptr inbounds (i8, ptr @pool, i64 8), align 8, !tbaa !23
  %312 = ptrtoint ptr %311 to i64
  %313 = ptrtoint ptr %310 to i64
  %314 = sub i64 %312, %313
  %315 = icmp ugt i64 %314, 48
  br i1 %315, label %379, label %316

316:                                              ; preds = %308
  tail call void @fail(ptr noundef nonnull @.str) #3
  unreachable

317:                                              ; preds = %374, %272
  %318 = phi i64 [ 0, %272 ], [ %375, %374 ]
  %319 = add nuw nsw i64 %318, 10
  %320 = getelementptr inbounds [3 x ptr], ptr %273, i64 0, i64 %318
  %321 = load ptr, ptr %320, align 8, !tbaa !11
  %322 = getelementptr inbounds i8, ptr %321, i64 64
  %323 = load ptr, ptr %322, align 8, !tbaa !32
  %324 = icmp eq ptr %323, null
  br i1 %324, label %330, label %325

325:                                              ; preds = %317, %325
  %326 = phi ptr [ %328, %325 ], [ %323, %317 ]
  store ptr %326, ptr %320, align 8, !tbaa !11
  %327 = getelementptr inbounds i8, ptr %326, i64 64
  %328 = load ptr, ptr %327, align 8, !tbaa !32
  %329 = icmp eq ptr %328, null
  br i1 %329, label %330, label %325, !llvm.loop !33

330:                                              ; preds = %325, %317
  %331 = phi ptr [ %321, %317 ], [ %326, %325 ]
  %332 = load i32, ptr %331, align 8, !tbaa !17
  %333 = icmp eq i32 %332, 22
  br i1 %333, label %334, label %338

334:                                              ; preds = %330
  %335 = getelementptr inbounds i8, ptr %331, i64 8
  %336 = load i32, ptr %335, align 8, !tbaa !24
  %337 = trunc nuw i64 %319 to i32
  tail call fastcc void @load_constant(i32 noundef signext %337, i32 noundef signext %336) #5
  br label %374

338:                                              ; preds = %330
  %339 = getelementptr inbounds i8, ptr %331, i64 20
  %340 = load i32, ptr %339, align 4, !tbaa !20
  %341 = icmp eq i32 %340, 0
  br i1 %341, label %342, label %347

342:                                              ; preds = %338
  %343 = load i32, ptr getelementptr inbounds (i8, ptr @function, i64 2068), align 4, !tbaa !5
  store i32 %343, ptr %339, align 4, !tbaa !20
  %344 = icmp eq i32 %332, 23
  %345 = select i1 %344, i32 2, i32 1
  %346 = add nsw i32 %343, %345
  store i32 %346, ptr getelementptr inbounds (i8, ptr @function, i64 2068), align 4, !tbaa !5
  br label %347

347:                                              ; preds = %342, %338
  %348 = phi i32 [ %343, %342 ], [ %340, %338 ]
  %349 = load ptr, ptr @pool, align 8, !tbaa !21
  %350 = load ptr, ptr getelementptr inbounds (i8, ptr @pool, i64 8), align 8, !tbaa !23
  %351 = ptrtoint ptr %350 to i64
  %352 = ptrtoint ptr %349 to i64
  %353 = sub i64 %351, %352
  %354 = icmp ugt i64 %353, 48
  br i1 %354, label %356, label %355

355:                                              ; preds = %347
  tail call void @fail(ptr noundef nonnull @.str) #3
  unreachable

356:                                              ; preds = %347
  %357 = getelementptr inbounds i8, ptr %349, i64 56
  store ptr %357, ptr @pool, align 8, !tbaa !21
  store i64 17, ptr %349, align 8, !tbaa !25
  %358 = getelementptr inbounds i8, ptr %349, i64 8
  %359 = getelementptr inbounds i8, ptr %349, i64 16
  store i64 0, ptr %359, align 8, !tbaa !25
  %360 = getelementptr inbounds i8, ptr %349, i64 24
  store i64 0, ptr %360, align 8, !tbaa !25
  %361 = getelementptr inbounds i8, ptr %349, i64 32
  store i64 0, ptr %361, align 8, !tbaa !25
  %362 = getelementptr inbounds i8, ptr %349, i64 40
  store i64 0, ptr %362, align 8, !tbaa !25
  %363 = getelementptr inbounds i8, ptr %349, i64 48
  %364 = getelementptr inbounds i8, ptr %349, i64 4
  %365 = trunc nuw i64 %319 to i32
  store i32 %365, ptr %364, align 4, !tbaa !26
  store i32 %348, ptr %358, align 8, !tbaa !28
  %366 = getelementptr inbounds i8, ptr %349, i64 12
  store i32 0, ptr %366, align 4, !tbaa !28
  %367 = load ptr, ptr @current, align 8, !tbaa !11
  store ptr null, ptr %363, align 8, !tbaa !29
  %368 = getelementptr inbounds i8, ptr %367, i64 136
  %369 = load ptr, ptr %368, align 8, !tbaa !30
  store ptr %369, ptr %362, align 8, !tbaa !31
  %370 = icmp eq ptr %369, null
  %371 = getelementptr inbounds i8, ptr %369, i64 48
  %372 = getelementptr inbounds i8, ptr %367, i64 128
  %373 = select i1 %370, ptr %372, ptr %371
  store ptr %349, ptr %373, align 8, !tbaa !11
  store ptr %349, ptr %368, align 8, !tbaa !11
  br label %374

374:                                              ; preds = %356, %334
  %375 = add nuw nsw i64 %318, 1
  %376 = load i32, ptr %269, align 4, !tbaa !39
  %377 = sext i32 %376 to i64
  %378 = icmp slt i64 %375, %377
  br i1 %378, label %317, label %274, !llvm.loop !41

379:                                              ; preds = %308
  %380 = getelementptr inbounds i8, ptr %310, i64 56
  store ptr %380, ptr @pool, align 8, !tbaa !21
  store i64 17, ptr %310, align 8, !tbaa !25
  %381 = getelementptr inbounds i8, ptr %310, i64 8
  store i64 10, ptr %381, align 8, !tbaa !25
  %382 = getelementptr inbounds i8, ptr %310, i64 16
  store i64 0, ptr %382, align 8, !tbaa !25
  %383 = getelementptr inbounds i8, ptr %310, i64 24
  store i64 0, ptr %383, align 8, !tbaa !25
  %384 = getelementptr inbounds i8, ptr %310, i64 32
  store i64 0, ptr %384, align 8, !tbaa !25
  %385 = getelementptr inbounds i8, ptr %310, i64 40
  store i64 0, ptr %385, align 8, !tbaa !25
  %386 = getelementptr inbounds i8, ptr %310, i64 48
  %387 = getelementptr inbounds i8, ptr %310, i64 4
  store i32 %309, ptr %387, align 4, !tbaa !26
  store ptr null, ptr %386, align 8, !tbaa !29
  %388 = load ptr, ptr %293, align 8, !tbaa !30
  store ptr %388, ptr %385, align 8, !tbaa !31
  %389 = icmp eq ptr %388, null
  %390 = getelementptr inbounds i8, ptr %388, i64 48
  %391 = select i1 %389, ptr %297, ptr %390
  store ptr %310, ptr %391, align 8, !tbaa !11
  store ptr %310, ptr %293, align 8, !tbaa !11
  br label %896

392:                                              ; preds = %9, %9
  %393 = load ptr, ptr @current, align 8, !tbaa !11
  %394 = getelementptr inbounds i8, ptr %393, i64 52
  %395 = load i32, ptr %394, align 4, !tbaa !42
  %396 = icmp sgt i32 %395, 0
  br i1 %396, label %403, label %399

397:                                              ; preds = %416
  %398 = load i32, ptr %10, align 8, !tbaa !17
  br label %399

399:                                              ; preds = %397, %392
  %400 = phi i32 [ %13, %392 ], [ %398, %397 ]
  %401 = phi ptr [ %393, %392 ], [ %417, %397 ]
  %402 = icmp eq i32 %400, 31
  br i1 %402, label %496, label %681

403:                                              ; preds = %392, %416
  %404 = phi ptr [ %417, %416 ], [ %393, %392 ]
  %405 = phi i64 [ %418, %416 ], [ 0, %392 ]
  %406 = getelementptr inbounds i8, ptr %404, i64 32
  %407 = getelementptr inbounds [2 x ptr], ptr %406, i64 0, i64 %405
  %408 = load ptr, ptr %407, align 8, !tbaa !11
  %409 = load ptr, ptr %408, align 8, !tbaa !11
  %410 = load i32, ptr %409, align 8, !tbaa !17
  %411 = icmp eq i32 %410, 23
  br i1 %411, label %412, label %416

412:                                              ; preds = %403
  %413 = getelementptr inbounds i8, ptr %408, i64 16
  br label %423

414:                                              ; preds = %491
  %415 = load ptr, ptr @current, align 8, !tbaa !11
  br label %416

416:                                              ; preds = %414, %403
  %417 = phi ptr [ %415, %414 ], [ %404, %403 ]
  %418 = add nuw nsw i64 %405, 1
  %419 = getelementptr inbounds i8, ptr %417, i64 52
  %420 = load i32, ptr %419, align 4, !tbaa !42
  %421 = sext i32 %420 to i64
  %422 = icmp slt i64 %418, %421
  br i1 %422, label %403, label %397, !llvm.loop !43

423:                                              ; preds = %491, %412
  %424 = phi ptr [ %409, %412 ], [ %493, %491 ]
  %425 = getelementptr inbounds i8, ptr %424, i64 20
  %426 = load i32, ptr %425, align 4, !tbaa !20
  %427 = icmp eq i32 %426, 0
  br i1 %427, label %428, label %431

428:                                              ; preds = %423
  %429 = load i32, ptr getelementptr inbounds (i8, ptr @function, i64 2068), align 4, !tbaa !5
  store i32 %429, ptr %425, align 4, !tbaa !20
  %430 = add nsw i32 %429, 2
  store i32 %430, ptr getelementptr inbounds (i8, ptr @function, i64 2068), align 4, !tbaa !5
  br label %431

431:                                              ; preds = %428, %423
  %432 = phi i32 [ %426, %423 ], [ %429, %428 ]
  %433 = add nsw i32 %432, 1
  %434 = load ptr, ptr %413, align 8, !tbaa !11
  %435 = load ptr, ptr @current, align 8, !tbaa !11
  %436 = icmp ne ptr %434, %435
  %437 = getelementptr inbounds i8, ptr %424, i64 40
  %438 = zext i1 %436 to i64
  %439 = getelementptr inbounds [3 x ptr], ptr %437, i64 0, i64 %438
  %440 = load ptr, ptr %439, align 8, !tbaa !11
  %441 = getelementptr inbounds i8, ptr %440, i64 64
  %442 = load ptr, ptr %441, align 8, !tbaa !32
  %443 = icmp eq ptr %442, null
  br i1 %443, label %449, label %444

444:                                              ; preds = %431, %444
  %445 = phi ptr [ %447, %444 ], [ %442, %431 ]
  store ptr %445, ptr %439, align 8, !tbaa !11
  %446 = getelementptr inbounds i8, ptr %445, i64 64
  %447 = load ptr, ptr %446, align 8, !tbaa !32
  %448 = icmp eq ptr %447, null
  br i1 %448, label %449, label %444, !llvm.loop !33

449:                                              ; preds = %444, %431
  %450 = phi ptr [ %440, %431 ], [ %445, %444 ]
  %451 = load i32, ptr %450, align 8, !tbaa !17
  %452 = icmp eq i32 %451, 22
  br i1 %452, label %453, label %456

453:                                              ; preds = %449
  %454 = getelementptr inbounds i8, ptr %450, i64 8
  %455 = load i32, ptr %454, align 8, !tbaa !24
  tail call fastcc void @load_constant(i32 noundef signext %433, i32 noundef signext %455) #5
  br label %491

456:                                              ; preds = %449
  %457 = getelementptr inbounds i8, ptr %450, i64 20
  %458 = load i32, ptr %457, align 4, !tbaa !20
  %459 = icmp eq i32 %458, 0
  br i1 %459, label %460, label %465

460:                                              ; preds = %456
  %461 = load i32, ptr getelementptr inbounds (i8, ptr @function, i64 2068), align 4, !tbaa !5
  store i32 %461, ptr %457, align 4, !tbaa !20
  %462 = icmp eq i32 %451, 23
  %463 = select i1 %462, i32 2, i32 1
  %464 = add nsw i32 %461, %463
  store i32 %464, ptr getelementptr inbounds (i8, ptr @function, i64 2068), align 4, !tbaa !5
  br label %465

465:                                              ; preds = %460, %456
  %466 = phi i32 [ %461, %460 ], [ %458, %456 ]
  %467 = load ptr, ptr @pool, align 8, !tbaa !21
  %468 = load ptr, ptr getelementptr inbounds (i8, ptr @pool, i64 8), align 8, !tbaa !23
  %469 = ptrtoint ptr %468 to i64
  %470 = ptrtoint ptr %467 to i64
  %471 = sub i64 %469, %470
  %472 = icmp ugt i64 %471, 48
  br i1 %472, label %474, label %473

473:                                              ; preds = %465
  tail call void @fail(ptr noundef nonnull @.str) #3
  unreachable

474:                                              ; preds = %465
  %475 = getelementptr inbounds i8, ptr %467, i64 56
  store ptr %475, ptr @pool, align 8, !tbaa !21
  store i64 17, ptr %467, align 8, !tbaa !25
  %476 = getelementptr inbounds i8, ptr %467, i64 8
  %477 = getelementptr inbounds i8, ptr %467, i64 16
  store i64 0, ptr %477, align 8, !tbaa !25
  %478 = getelementptr inbounds i8, ptr %467, i64 24
  store i64 0, ptr %478, align 8, !tbaa !25
  %479 = getelementptr inbounds i8, ptr %467, i64 32
  store i64 0, ptr %479, align 8, !tbaa !25
  %480 = getelementptr inbounds i8, ptr %467, i64 40
  store i64 0, ptr %480, align 8, !tbaa !25
  %481 = getelementptr inbounds i8, ptr %467, i64 48
  %482 = getelementptr inbounds i8, ptr %467, i64 4
  store i32 %433, ptr %482, align 4, !tbaa !26
  store i32 %466, ptr %476, align 8, !tbaa !28
  %483 = getelementptr inbounds i8, ptr %467, i64 12
  store i32 0, ptr %483, align 4, !tbaa !28
  %484 = load ptr, ptr @current, align 8, !tbaa !11
  store ptr null, ptr %481, align 8, !tbaa !29
  %485 = getelementptr inbounds i8, ptr %484, i64 136
  %486 = load ptr, ptr %485, align 8, !tbaa !30
  store ptr %486, ptr %480, align 8, !tbaa !31
  %487 = icmp eq ptr %486, null
  %488 = getelementptr inbounds i8, ptr %486, i64 48
  %489 = getelementptr inbounds i8, ptr %484, i64 128
  %490 = select i1 %487, ptr %489, ptr %488
  store ptr %467, ptr %490, align 8, !tbaa !11
  store ptr %467, ptr %485, align 8, !tbaa !11
  br label %491

491:                                              ; preds = %474, %453
  %492 = getelementptr inbounds i8, ptr %424, i64 80
  %493 = load ptr, ptr %492, align 8, !tbaa !11
  %494 = load i32, ptr %493, align 8, !tbaa !17
  %495 = icmp eq i32 %494, 23
  br i1 %495, label %423, label %414, !llvm.loop !44

496:                                              ; preds = %399
  %497 = getelementptr inbounds i8, ptr %10, i64 40
  %498 = load ptr, ptr %497, align 8, !tbaa !11
  %499 = getelementptr inbounds i8, ptr %498, i64 64
  %500 = load ptr, ptr %499, align 8, !tbaa !32
  %501 = icmp eq ptr %500, null
  br i1 %501, label %507, label %502

502:                                              ; preds = %496, %502
  %503 = phi ptr [ %505, %502 ], [ %500, %496 ]
  store ptr %503, ptr %497, align 8, !tbaa !11
  %504 = getelementptr inbounds i8, ptr %503, i64 64
  %505 = load ptr, ptr %504, align 8, !tbaa !32
  %506 = icmp eq ptr %505, null
  br i1 %506, label %507, label %502, !llvm.loop !33

507:                                              ; preds = %502, %496
  %508 = phi ptr [ %498, %496 ], [ %503, %502 ]
  %509 = load i32, ptr %508, align 8, !tbaa !17
  %510 = add i32 %509, -5
  %511 = icmp ult i32 %510, 6
  br i1 %511, label %512, label %519

512:                                              ; preds = %507
  %513 = getelementptr inbounds i8, ptr %508, i64 16
  %514 = load i32, ptr %513, align 8, !tbaa !45
  %515 = icmp sgt i32 %514, 1
  br i1 %515, label %516, label %571

516:                                              ; preds = %512
  %517 = getelementptr inbounds i8, ptr %401, i64 32
  %518 = load ptr, ptr %517, align 8, !tbaa !11
  br label %523

519:                                              ; preds = %507
  %520 = getelementptr inbounds i8, ptr %401, i64 32
  %521 = load ptr, ptr %520, align 8, !tbaa !11
  %522 = icmp eq i32 %509, 22
  br i1 %522, label %533, label %523

523:                                              ; preds = %519, %516
  %524 = phi ptr [ %518, %516 ], [ %521, %519 ]
  %525 = getelementptr inbounds i8, ptr %508, i64 20
  %526 = load i32, ptr %525, align 4, !tbaa !20
  %527 = icmp eq i32 %526, 0
  br i1 %527, label %528, label %545

528:                                              ; preds = %523
  %529 = load i32, ptr getelementptr inbounds (i8, ptr @function, i64 2068), align 4, !tbaa !5
  store i32 %529, ptr %525, align 4, !tbaa !20
  %530 = icmp eq i32 %509, 23
  %531 = select i1 %530, i32 2, i32 1
  %532 = add nsw i32 %529, %531
  br label %541

533:                                              ; preds = %519
  %534 = getelementptr inbounds i8, ptr %508, i64 8
  %535 = load i32, ptr %534, align 8, !tbaa !24
  %536 = icmp eq i32 %535, 0
  br i1 %536, label %545, label %537

537:                                              ; preds = %533
  %538 = load i32, ptr getelementptr inbounds (i8, ptr @function, i64 2068), align 4, !tbaa !5
  tail call fastcc void @load_constant(i32 noundef signext %538, i32 noundef signext %535) #5
  %539 = load i32, ptr getelementptr inbounds (i8, ptr @function, i64 2068), align 4, !tbaa !5
  %540 = add nsw i32 %539, 1
  br label %541

541:                                              ; preds = %537, %528
  %542 = phi i32 [ %532, %528 ], [ %540, %537 ]
  %543 = phi ptr [ %524, %528 ], [ %521, %537 ]
  %544 = phi i32 [ %529, %528 ], [ %539, %537 ]
  store i32 %542, ptr getelementptr inbounds (i8, ptr @function, i64 2068), align 4, !tbaa !5
  br label %545

545:                                              ; preds = %541, %533, %523
  %546 = phi ptr [ %521, %533 ], [ %524, %523 ], [ %543, %541 ]
  %547 = phi i32 [ 0, %533 ], [ %526, %523 ], [ %544, %541 ]
  %548 = load ptr, ptr @pool, align 8, !tbaa !21
  %549 = load ptr, ptr getelementptr inbounds (i8, ptr @pool, i64 8), align 8, !tbaa !23
  %550 = ptrtoint ptr %549 to i64
  %551 = ptrtoint ptr %548 to i64
  %552 = sub i64 %550, %551
  %553 = icmp ugt i64 %552, 48
  br i1 %553, label %555, label %554

554:                                              ; preds = %545
  tail call void @fail(ptr noundef nonnull @.str) #3
  unreachable

555:                                              ; preds = %545
  %556 = getelementptr inbounds i8, ptr %548, i64 56
  store ptr %556, ptr @pool, align 8, !tbaa !21
  store i64 34, ptr %548, align 8, !tbaa !25
  %557 = getelementptr inbounds i8, ptr %548, i64 8
  %558 = getelementptr inbounds i8, ptr %548, i64 16
  store i64 0, ptr %558, align 8, !tbaa !25
  %559 = getelementptr inbounds i8, ptr %548, i64 24
  store i64 0, ptr %559, align 8, !tbaa !25
  %560 = getelementptr inbounds i8, ptr %548, i64 32
  store i64 0, ptr %560, align 8, !tbaa !25
  %561 = getelementptr inbounds i8, ptr %548, i64 40
  store i64 0, ptr %561, align 8, !tbaa !25
  %562 = getelementptr inbounds i8, ptr %548, i64 48
  store i32 %547, ptr %557, align 8, !tbaa !28
  %563 = getelementptr inbounds i8, ptr %548, i64 12
  store i32 0, ptr %563, align 4, !tbaa !28
  %564 = load ptr, ptr @current, align 8, !tbaa !11
  store ptr null, ptr %562, align 8, !tbaa !29
  %565 = getelementptr inbounds i8, ptr %564, i64 136
  %566 = load ptr, ptr %565, align 8, !tbaa !30
  store ptr %566, ptr %561, align 8, !tbaa !31
  %567 = icmp eq ptr %566, null
  %568 = getelementptr inbounds i8, ptr %566, i64 48
  %569 = getelementptr inbounds i8, ptr %564, i64 128
  %570 = select i1 %567, ptr %569, ptr %568
  store ptr %548, ptr %570, align 8, !tbaa !11
  store ptr %548, ptr %565, align 8, !tbaa !11
  store ptr %546, ptr %559, align 8, !tbaa !46
  br label %681

571:                                              ; preds = %512
  %572 = and i32 %509, 13
  %573 = icmp eq i32 %572, 8
  %574 = getelementptr inbounds i8, ptr %508, i64 40
  %575 = zext i1 %573 to i64
  %576 = getelementptr inbounds [3 x ptr], ptr %574, i64 0, i64 %575
  %577 = load ptr, ptr %576, align 8, !tbaa !11
  %578 = getelementptr inbounds i8, ptr %577, i64 64
  %579 = load ptr, ptr %578, align 8, !tbaa !32
  %580 = icmp eq ptr %579, null
  br i1 %580, label %586, label %581

581:                                              ; preds = %571, %581
  %582 = phi ptr [ %584, %581 ], [ %579, %571 ]
  store ptr %582, ptr %576, align 8, !tbaa !11
  %583 = getelementptr inbounds i8, ptr %582, i64 64
  %584 = load ptr, ptr %583, align 8, !tbaa !32
  %585 = icmp eq ptr %584, null
  br i1 %585, label %586, label %581, !llvm.loop !33

586:                                              ; preds = %581, %571
  %587 = phi ptr [ %577, %571 ], [ %582, %581 ]
  %588 = load i32, ptr %587, align 8, !tbaa !17
  %589 = icmp eq i32 %588, 22
  br i1 %589, label %599, label %590

590:                                              ; preds = %586
  %591 = getelementptr inbounds i8, ptr %587, i64 20
  %592 = load i32, ptr %591, align 4, !tbaa !20
  %593 = icmp eq i32 %592, 0
  br i1 %593, label %594, label %610

594:                                              ; preds = %590
  %595 = load i32, ptr getelementptr inbounds (i8, ptr @function, i64 2068), align 4, !tbaa !5
  store i32 %595, ptr %591, align 4, !tbaa !20
  %596 = icmp eq i32 %588, 23
  %597 = select i1 %596, i32 2, i32 1
  %598 = add nsw i32 %595, %597
  br label %607

599:                                              ; preds = %586
  %600 = getelementptr inbounds i8, ptr %587, i64 8
  %601 = load i32, ptr %600, align 8, !tbaa !24
  %602 = icmp eq i32 %601, 0
  br i1 %602, label %610, label %603

603:                                              ; preds = %599
  %604 = load i32, ptr getelementptr inbounds (i8, ptr @function, i64 2068), align 4, !tbaa !5
  tail call fastcc void @load_constant(i32 noundef signext %604, i32 noundef signext %601) #5
  %605 = load i32, ptr getelementptr inbounds (i8, ptr @function, i64 2068), align 4, !tbaa !5
  %606 = add nsw i32 %605, 1
  br label %607

607:                                              ; preds = %603, %594
  %608 = phi i32 [ %598, %594 ], [ %606, %603 ]
  %609 = phi i32 [ %595, %594 ], [ %605, %603 ]
  store i32 %608, ptr getelementptr inbounds (i8, ptr @function, i64 2068), align 4, !tbaa !5
  br label %610

610:                                              ; preds = %607, %599, %590
  %611 = phi i32 [ 0, %599 ], [ %592, %590 ], [ %609, %607 ]
  %612 = xor i1 %573, true
  %613 = zext i1 %612 to i64
  %614 = getelementptr inbounds [3 x ptr], ptr %574, i64 0, i64 %613
  %615 = load ptr, ptr %614, align 8, !tbaa !11
  %616 = getelementptr inbounds i8, ptr %615, i64 64
  %617 = load ptr, ptr %616, align 8, !tbaa !32
  %618 = icmp eq ptr %617, null
  br i1 %618, label %624, label %619

619:                                              ; preds = %610, %619
  %620 = phi ptr [ %622, %619 ], [ %617, %610 ]
  store ptr %620, ptr %614, align 8, !tbaa !11
  %621 = getelementptr inbounds i8, ptr %620, i64 64
  %622 = load ptr, ptr %621, align 8, !tbaa !32
  %623 = icmp eq ptr %622, null
  br i1 %623, label %624, label %619, !llvm.loop !33

624:                                              ; preds = %619, %610
  %625 = phi ptr [ %615, %610 ], [ %620, %619 ]
  %626 = load i32, ptr %625, align 8, !tbaa !17
  %627 = icmp eq i32 %626, 22
  br i1 %627, label %637, label %628

628:                                              ; preds = %624
  %629 = getelementptr inbounds i8, ptr %625, i64 20
  %630 = load i32, ptr %629, align 4, !tbaa !20
  %631 = icmp eq i32 %630, 0
  br i1 %631, label %632, label %648

632:                                              ; preds = %628
  %633 = load i32, ptr getelementptr inbounds (i8, ptr @function, i64 2068), align 4, !tbaa !5
  store i32 %633, ptr %629, align 4, !tbaa !20
  %634 = icmp eq i32 %626, 23
  %635 = select i1 %634, i32 2, i32 1
  %636 = add nsw i32 %633, %635
  br label %645

637:                                              ; preds = %624
  %638 = getelementptr inbounds i8, ptr %625, i64 8
  %639 = load i32, ptr %638, align 8, !tbaa !24
  %640 = icmp eq i32 %639, 0
  br i1 %640, label %648, label %641

641:                                              ; preds = %637
  %642 = load i32, ptr getelementptr inbounds (i8, ptr @function, i64 2068), align 4, !tbaa !5
  tail call fastcc void @load_constant(i32 noundef signext %642, i32 noundef signext %639) #5
  %643 = load i32, ptr getelementptr inbounds (i8, ptr @function, i64 2068), align 4, !tbaa !5
  %644 = add nsw i32 %643, 1
  br label %645

645:                                              ; preds = %641, %632
  %646 = phi i32 [ %636, %632 ], [ %644, %641 ]
  %647 = phi i32 [ %633, %632 ], [ %643, %641 ]
  store i32 %646, ptr getelementptr inbounds (i8, ptr @function, i64 2068), align 4, !tbaa !5
  br label %648

648:                                              ; preds = %645, %637, %628
  %649 = phi i32 [ 0, %637 ], [ %630, %628 ], [ %647, %645 ]
  %650 = load ptr, ptr @pool, align 8, !tbaa !21
  %651 = load ptr, ptr getelementptr inbounds (i8, ptr @pool, i64 8), align 8, !tbaa !23
  %652 = ptrtoint ptr %651 to i64
  %653 = ptrtoint ptr %650 to i64
  %654 = sub i64 %652, %653
  %655 = icmp ugt i64 %654, 48
  br i1 %655, label %657, label %656

656:                                              ; preds = %648
  tail call void @fail(ptr noundef nonnull @.str) #3
  unreachable

657:                                              ; preds = %648
  %658 = load i32, ptr %508, align 8, !tbaa !17
  %659 = zext i32 %658 to i64
  %660 = getelementptr inbounds [11 x i8], ptr @BRANCHES, i64 0, i64 %659
  %661 = load i8, ptr %660, align 1, !tbaa !25
  %662 = zext i8 %661 to i32
  %663 = load ptr, ptr @current, align 8, !tbaa !11
  %664 = getelementptr inbounds i8, ptr %663, i64 32
  %665 = load ptr, ptr %664, align 8, !tbaa !11
  %666 = getelementptr inbounds i8, ptr %650, i64 56
  store ptr %666, ptr @pool, align 8, !tbaa !21
  %667 = getelementptr inbounds i8, ptr %650, i64 8
  %668 = getelementptr inbounds i8, ptr %650, i64 16
  store i64 0, ptr %668, align 8, !tbaa !25
  %669 = getelementptr inbounds i8, ptr %650, i64 24
  store i64 0, ptr %669, align 8, !tbaa !25
  %670 = getelementptr inbounds i8, ptr %650, i64 32
  store i64 0, ptr %670, align 8, !tbaa !25
  %671 = getelementptr inbounds i8, ptr %650, i64 40
  store i64 0, ptr %671, align 8, !tbaa !25
  %672 = getelementptr inbounds i8, ptr %650, i64 48
  store i32 %662, ptr %650, align 8, !tbaa !37
  %673 = getelementptr inbounds i8, ptr %650, i64 4
  store i32 0, ptr %673, align 4, !tbaa !26
  store i32 %611, ptr %667, align 8, !tbaa !28
  %674 = getelementptr inbounds i8, ptr %650, i64 12
  store i32 %649, ptr %674, align 4, !tbaa !28
  store ptr null, ptr %672, align 8, !tbaa !29
  %675 = getelementptr inbounds i8, ptr %663, i64 136
  %676 = load ptr, ptr %675, align 8, !tbaa !30
  store ptr %676, ptr %671, align 8, !tbaa !31
  %677 = icmp eq ptr %676, null
  %678 = getelementptr inbounds i8, ptr %676, i64 48
  %679 = getelementptr inbounds i8, ptr %663, i64 128
  %680 = select i1 %677, ptr %679, ptr %678
  store ptr %650, ptr %680, align 8, !tbaa !11
  store ptr %650, ptr %675, align 8, !tbaa !11
  store ptr %665, ptr %669, align 8, !tbaa !46
  br label %681

681:                                              ; preds = %657, %555, %399
  %682 = phi ptr [ %663, %657 ], [ %564, %555 ], [ %401, %399 ]
  %683 = load ptr, ptr @pool, align 8, !tbaa !21
  %684 = load ptr, ptr getelementptr inbounds (i8, ptr @pool, i64 8), align 8, !tbaa !23
  %685 = ptrtoint ptr %684 to i64
  %686 = ptrtoint ptr %683 to i64
  %687 = sub i64 %685, %686
  %688 = icmp ugt i64 %687, 48
  br i1 %688, label %690, label %689

689:                                              ; preds = %681
  tail call void @fail(ptr noundef nonnull @.str) #3
  unreachable

690:                                              ; preds = %681
  %691 = getelementptr inbounds i8, ptr %682, i64 32
  %692 = getelementptr inbounds i8, ptr %682, i64 52
  %693 = load i32, ptr %692, align 4, !tbaa !42
  %694 = add nsw i32 %693, -1
  %695 = sext i32 %694 to i64
  %696 = getelementptr inbounds [2 x ptr], ptr %691, i64 0, i64 %695
  %697 = load ptr, ptr %696, align 8, !tbaa !11
  %698 = getelementptr inbounds i8, ptr %683, i64 56
  store ptr %698, ptr @pool, align 8, !tbaa !21
  store i64 39, ptr %683, align 8, !tbaa !25
  %699 = getelementptr inbounds i8, ptr %683, i64 8
  store i64 0, ptr %699, align 8, !tbaa !25
  %700 = getelementptr inbounds i8, ptr %683, i64 16
  store i64 0, ptr %700, align 8, !tbaa !25
  %701 = getelementptr inbounds i8, ptr %683, i64 24
  store i64 0, ptr %701, align 8, !tbaa !25
  %702 = getelementptr inbounds i8, ptr %683, i64 32
  store i64 0, ptr %702, align 8, !tbaa !25
  %703 = getelementptr inbounds i8, ptr %683, i64 40
  store i64 0, ptr %703, align 8, !tbaa !25
  %704 = getelementptr inbounds i8, ptr %683, i64 48
  store ptr null, ptr %704, align 8, !tbaa !29
  %705 = getelementptr inbounds i8, ptr %682, i64 136
  %706 = load ptr, ptr %705, align 8, !tbaa !30
  store ptr %706, ptr %703, align 8, !tbaa !31
  %707 = icmp eq ptr %706, null
  %708 = getelementptr inbounds i8, ptr %706, i64 48
  %709 = getelementptr inbounds i8, ptr %682, i64 128
  %710 = select i1 %707, ptr %709, ptr %708
  store ptr %683, ptr %710, align 8, !tbaa !11
  store ptr %683, ptr %705, align 8, !tbaa !11
  store ptr %697, ptr %701, align 8, !tbaa !46
  br label %896

711:                                              ; preds = %9
  %712 = getelementptr inbounds i8, ptr %10, i64 40
  %713 = load ptr, ptr %712, align 8, !tbaa !11
  %714 = getelementptr inbounds i8, ptr %713, i64 64
  %715 = load ptr, ptr %714, align 8, !tbaa !32
  %716 = icmp eq ptr %715, null
  br i1 %716, label %722, label %717

717:                                              ; preds = %711, %717
  %718 = phi ptr [ %720, %717 ], [ %715, %711 ]
  store ptr %718, ptr %712, align 8, !tbaa !11
  %719 = getelementptr inbounds i8, ptr %718, i64 64
  %720 = load ptr, ptr %719, align 8, !tbaa !32
  %721 = icmp eq ptr %720, null
  br i1 %721, label %722, label %717, !llvm.loop !33

722:                                              ; preds = %717, %711
  %723 = phi ptr [ %713, %711 ], [ %718, %717 ]
  %724 = load i32, ptr %723, align 8, !tbaa !17
  %725 = icmp eq i32 %724, 22
  br i1 %725, label %726, label %729

726:                                              ; preds = %722
  %727 = getelementptr inbounds i8, ptr %723, i64 8
  %728 = load i32, ptr %727, align 8, !tbaa !24
  tail call fastcc void @load_constant(i32 noundef signext 10, i32 noundef signext %728) #5
  br label %763

729:                                              ; preds = %722
  %730 = getelementptr inbounds i8, ptr %723, i64 20
  %731 = load i32, ptr %730, align 4, !tbaa !20
  %732 = icmp eq i32 %731, 0
  br i1 %732, label %733, label %738

733:                                              ; preds = %729
  %734 = load i32, ptr getelementptr inbounds (i8, ptr @function, i64 2068), align 4, !tbaa !5
  store i32 %734, ptr %730, align 4, !tbaa !20
  %735 = icmp eq i32 %724, 23
  %736 = select i1 %735, i32 2, i32 1
  %737 = add nsw i32 %734, %736
  store i32 %737, ptr getelementptr inbounds (i8, ptr @function, i64 2068), align 4, !tbaa !5
  br label %738

738:                                              ; preds = %733, %729
  %739 = phi i32 [ %734, %733 ], [ %731, %729 ]
  %740 = load ptr, ptr @pool, align 8, !tbaa !21
  %741 = load ptr, ptr getelementptr inbounds (i8, ptr @pool, i64 8), align 8, !tbaa !23
  %742 = ptrtoint ptr %741 to i64
  %743 = ptrtoint ptr %740 to i64
  %744 = sub i64 %742, %743
  %745 = icmp ugt i64 %744, 48
  br i1 %745, label %747, label %746

746:                                              ; preds = %738
  tail call void @fail(ptr noundef nonnull @.str) #3
  unreachable

747:                                              ; preds = %738
  %748 = getelementptr inbounds i8, ptr %740, i64 56
  store ptr %748, ptr @pool, align 8, !tbaa !21
  store i64 42949672977, ptr %740, align 8, !tbaa !25
  %749 = getelementptr inbounds i8, ptr %740, i64 8
  %750 = getelementptr inbounds i8, ptr %740, i64 16
  store i64 0, ptr %750, align 8, !tbaa !25
  %751 = getelementptr inbounds i8, ptr %740, i64 24
  store i64 0, ptr %751, align 8, !tbaa !25
  %752 = getelementptr inbounds i8, ptr %740, i64 32
  store i64 0, ptr %752, align 8, !tbaa !25
  %753 = getelementptr inbounds i8, ptr %740, i64 40
  store i64 0, ptr %753, align 8, !tbaa !25
  %754 = getelementptr inbounds i8, ptr %740, i64 48
  store i32 %739, ptr %749, align 8, !tbaa !28
  %755 = getelementptr inbounds i8, ptr %740, i64 12
  store i32 0, ptr %755, align 4, !tbaa !28
  %756 = load ptr, ptr @current, align 8, !tbaa !11
  store ptr null, ptr %754, align 8, !tbaa !29
  %757 = getelementptr inbounds i8, ptr %756, i64 136
  %758 = load ptr, ptr %757, align 8, !tbaa !30
  store ptr %758, ptr %753, align 8, !tbaa !31
  %759 = icmp eq ptr %758, null
  %760 = getelementptr inbounds i8, ptr %758, i64 48
  %761 = getelementptr inbounds i8, ptr %756, i64 128
  %762 = select i1 %759, ptr %761, ptr %760
  store ptr %740, ptr %762, align 8, !tbaa !11
  store ptr %740, ptr %757, align 8, !tbaa !11
  br label %763

763:                                              ; preds = %726, %747
  %764 = load ptr, ptr @pool, align 8, !tbaa !21
  %765 = load ptr, ptr getelementptr inbounds (i8, ptr @pool, i64 8), align 8, !tbaa !23
  %766 = ptrtoint ptr %765 to i64
  %767 = ptrtoint ptr %764 to i64
  %768 = sub i64 %766, %767
  %769 = icmp ugt i64 %768, 48
  br i1 %769, label %771, label %770

770:                                              ; preds = %763
  tail call void @fail(ptr noundef nonnull @.str) #3
  unreachable

771:                                              ; preds = %763
  %772 = getelementptr inbounds i8, ptr %764, i64 56
  store ptr %772, ptr @pool, align 8, !tbaa !21
  store i64 41, ptr %764, align 8, !tbaa !25
  %773 = getelementptr inbounds i8, ptr %764, i64 8
  store i64 0, ptr %773, align 8, !tbaa !25
  %774 = getelementptr inbounds i8, ptr %764, i64 16
  store i64 0, ptr %774, align 8, !tbaa !25
  %775 = getelementptr inbounds i8, ptr %764, i64 24
  store i64 0, ptr %775, align 8, !tbaa !25
  %776 = getelementptr inbounds i8, ptr %764, i64 32
  store i64 0, ptr %776, align 8, !tbaa !25
  %777 = getelementptr inbounds i8, ptr %764, i64 40
  store i64 0, ptr %777, align 8, !tbaa !25
  %778 = getelementptr inbounds i8, ptr %764, i64 48
  %779 = load ptr, ptr @current, align 8, !tbaa !11
  store ptr null, ptr %778, align 8, !tbaa !29
  %780 = getelementptr inbounds i8, ptr %779, i64 136
  %781 = load ptr, ptr %780, align 8, !tbaa !30
  store ptr %781, ptr %777, align 8, !tbaa !31
  %782 = icmp eq ptr %781, null
  %783 = getelementptr inbounds i8, ptr %781, i64 48
  %784 = getelementptr inbounds i8, ptr %779, i64 128
  %785 = select i1 %782, ptr %784, ptr %783
  store ptr %764, ptr %785, align 8, !tbaa !11
  store ptr %764, ptr %780, align 8, !tbaa !11
  br label %896

786:                                              ; preds = %9
  %787 = getelementptr inbounds i8, ptr %10, i64 40
  %788 = load ptr, ptr %787, align 8, !tbaa !11
  %789 = getelementptr inbounds i8, ptr %788, i64 64
  %790 = load ptr, ptr %789, align 8, !tbaa !32
  %791 = icmp eq ptr %790, null
  br i1 %791, label %797, label %792

792:                                              ; preds = %786, %792
  %793 = phi ptr [ %795, %792 ], [ %790, %786 ]
  store ptr %793, ptr %787, align 8, !tbaa !11
  %794 = getelementptr inbounds i8, ptr %793, i64 64
  %795 = load ptr, ptr %794, align 8, !tbaa !32
  %796 = icmp eq ptr %795, null
  br i1 %796, label %797, label %792, !llvm.loop !33

797:                                              ; preds = %792, %786
  %798 = phi ptr [ %788, %786 ], [ %793, %792 ]
  %799 = getelementptr inbounds i8, ptr %10, i64 48
  %800 = load ptr, ptr %799, align 8, !tbaa !11
  %801 = getelementptr inbounds i8, ptr %800, i64 64
  %802 = load ptr, ptr %801, align 8, !tbaa !32
  %803 = icmp eq ptr %802, null
  br i1 %803, label %809, label %804

804:                                              ; preds = %797, %804
  %805 = phi ptr [ %807, %804 ], [ %802, %797 ]
  store ptr %805, ptr %799, align 8, !tbaa !11
  %806 = getelementptr inbounds i8, ptr %805, i64 64
  %807 = load ptr, ptr %806, align 8, !tbaa !32
  %808 = icmp eq ptr %807, null
  br i1 %808, label %809, label %804, !llvm.loop !33

809:                                              ; preds = %804, %797
  %810 = phi ptr [ %800, %797 ], [ %805, %804 ]
  %811 = getelementptr inbounds i8, ptr %10, i64 20
  %812 = load i32, ptr %811, align 4, !tbaa !20
  %813 = icmp eq i32 %812, 0
  br i1 %813, label %814, label %819

814:                                              ; preds = %809
  %815 = load i32, ptr getelementptr inbounds (i8, ptr @function, i64 2068), align 4, !tbaa !5
  store i32 %815, ptr %811, align 4, !tbaa !20
  %816 = icmp eq i32 %13, 23
  %817 = select i1 %816, i32 2, i32 1
  %818 = add nsw i32 %815, %817
  store i32 %818, ptr getelementptr inbounds (i8, ptr @function, i64 2068), align 4, !tbaa !5
  br label %819

819:                                              ; preds = %809, %814
  %820 = phi i32 [ %815, %814 ], [ %812, %809 ]
  switch i32 %13, label %895 [
    i32 5, label %821
    i32 6, label %821
    i32 8, label %868
    i32 10, label %868
  ]

821:                                              ; preds = %819, %819
  tail call fastcc void @select_binary(i32 noundef signext 4, i32 noundef signext %820, ptr noundef %798, ptr noundef nonnull %810) #5
  %822 = load i32, ptr %10, align 8, !tbaa !17
  %823 = icmp eq i32 %822, 5
  %824 = load ptr, ptr @pool, align 8, !tbaa !21
  %825 = load ptr, ptr getelementptr inbounds (i8, ptr @pool, i64 8), align 8, !tbaa !23
  %826 = ptrtoint ptr %825 to i64
  %827 = ptrtoint ptr %824 to i64
  %828 = sub i64 %826, %827
  %829 = icmp ugt i64 %828, 48
  br i1 %823, label %830, label %849

830:                                              ; preds = %821
  br i1 %829, label %832, label %831

831:                                              ; preds = %830
  tail call void @fail(ptr noundef nonnull @.str) #3
  unreachable

832:                                              ; preds = %830
  %833 = getelementptr inbounds i8, ptr %824, i64 56
  store ptr %833, ptr @pool, align 8, !tbaa !21
  store i64 19, ptr %824, align 8, !tbaa !25
  %834 = getelementptr inbounds i8, ptr %824, i64 8
  %835 = getelementptr inbounds i8, ptr %824, i64 16
  store i64 1, ptr %835, align 8, !tbaa !25
  %836 = getelementptr inbounds i8, ptr %824, i64 24
  store i64 0, ptr %836, align 8, !tbaa !25
  %837 = getelementptr inbounds i8, ptr %824, i64 32
  store i64 0, ptr %837, align 8, !tbaa !25
  %838 = getelementptr inbounds i8, ptr %824, i64 40
  store i64 0, ptr %838, align 8, !tbaa !25
  %839 = getelementptr inbounds i8, ptr %824, i64 48
  %840 = getelementptr inbounds i8, ptr %824, i64 4
  store i32 %820, ptr %840, align 4, !tbaa !26
  store i32 %820, ptr %834, align 8, !tbaa !28
  %841 = getelementptr inbounds i8, ptr %824, i64 12
  store i32 0, ptr %841, align 4, !tbaa !28
  %842 = load ptr, ptr @current, align 8, !tbaa !11
  store ptr null, ptr %839, align 8, !tbaa !29
  %843 = getelementptr inbounds i8, ptr %842, i64 136
  %844 = load ptr, ptr %843, align 8, !tbaa !30
  store ptr %844, ptr %838, align 8, !tbaa !31
  %845 = icmp eq ptr %844, null
  %846 = getelementptr inbounds i8, ptr %844, i64 48
  %847 = getelementptr inbounds i8, ptr %842, i64 128
  %848 = select i1 %845, ptr %847, ptr %846
  store ptr %824, ptr %848, align 8, !tbaa !11
  store ptr %824, ptr %843, align 8, !tbaa !11
  br label %896

849:                                              ; preds = %821
  br i1 %829, label %851, label %850

850:                                              ; preds = %849
  tail call void @fail(ptr noundef nonnull @.str) #3
  unreachable

851:                                              ; preds = %849
  %852 = getelementptr inbounds i8, ptr %824, i64 56
  store ptr %852, ptr @pool, align 8, !tbaa !21
  store i64 4, ptr %824, align 8, !tbaa !25
  %853 = getelementptr inbounds i8, ptr %824, i64 8
  store i64 0, ptr %853, align 8, !tbaa !25
  %854 = getelementptr inbounds i8, ptr %824, i64 16
  store i64 0, ptr %854, align 8, !tbaa !25
  %855 = getelementptr inbounds i8, ptr %824, i64 24
  store i64 0, ptr %855, align 8, !tbaa !25
  %856 = getelementptr inbounds i8, ptr %824, i64 32
  store i64 0, ptr %856, align 8, !tbaa !25
  %857 = getelementptr inbounds i8, ptr %824, i64 40
  store i64 0, ptr %857, align 8, !tbaa !25
  %858 = getelementptr inbounds i8, ptr %824, i64 48
  %859 = getelementptr inbounds i8, ptr %824, i64 4
  store i32 %820, ptr %859, align 4, !tbaa !26
  %860 = getelementptr inbounds i8, ptr %824, i64 12
  store i32 %820, ptr %860, align 4, !tbaa !28
  %861 = load ptr, ptr @current, align 8, !tbaa !11
  store ptr null, ptr %858, align 8, !tbaa !29
  %862 = getelementptr inbounds i8, ptr %861, i64 136
  %863 = load ptr, ptr %862, align 8, !tbaa !30
  store ptr %863, ptr %857, align 8, !tbaa !31
  %864 = icmp eq ptr %863, null
  %865 = getelementptr inbounds i8, ptr %863, i64 48
  %866 = getelementptr inbounds i8, ptr %861, i64 128
  %867 = select i1 %864, ptr %866, ptr %865
  store ptr %824, ptr %867, align 8, !tbaa !11
  store ptr %824, ptr %862, align 8, !tbaa !11
  br label %896

868:                                              ; preds = %819, %819
  %869 = icmp eq i32 %13, 8
  %870 = select i1 %869, i32 7, i32 9
  tail call fastcc void @select_binary(i32 noundef signext %870, i32 noundef signext %820, ptr noundef nonnull %810, ptr noundef %798) #5
  %871 = load ptr, ptr @pool, align 8, !tbaa !21
  %872 = load ptr, ptr getelementptr inbounds (i8, ptr @pool, i64 8), align 8, !tbaa !23
  %873 = ptrtoint ptr %872 to i64
  %874 = ptrtoint ptr %871 to i64
  %875 = sub i64 %873, %874
  %876 = icmp ugt i64 %875, 48
  br i1 %876, label %878, label %877

877:                                              ; preds = %868
  tail call void @fail(ptr noundef nonnull @.str) #3
  unreachable

878:                                              ; preds = %868
  %879 = getelementptr inbounds i8, ptr %871, i64 56
  store ptr %879, ptr @pool, align 8, !tbaa !21
  store i64 20, ptr %871, align 8, !tbaa !25
  %880 = getelementptr inbounds i8, ptr %871, i64 8
  %881 = getelementptr inbounds i8, ptr %871, i64 16
  store i64 1, ptr %881, align 8, !tbaa !25
  %882 = getelementptr inbounds i8, ptr %871, i64 24
  store i64 0, ptr %882, align 8, !tbaa !25
  %883 = getelementptr inbounds i8, ptr %871, i64 32
  store i64 0, ptr %883, align 8, !tbaa !25
  %884 = getelementptr inbounds i8, ptr %871, i64 40
  store i64 0, ptr %884, align 8, !tbaa !25
  %885 = getelementptr inbounds i8, ptr %871, i64 48
  %886 = getelementptr inbounds i8, ptr %871, i64 4
  store i32 %820, ptr %886, align 4, !tbaa !26
  store i32 %820, ptr %880, align 8, !tbaa !28
  %887 = getelementptr inbounds i8, ptr %871, i64 12
  store i32 0, ptr %887, align 4, !tbaa !28
  %888 = load ptr, ptr @current, align 8, !tbaa !11
  store ptr null, ptr %885, align 8, !tbaa !29
  %889 = getelementptr inbounds i8, ptr %888, i64 136
  %890 = load ptr, ptr %889, align 8, !tbaa !30
  store ptr %890, ptr %884, align 8, !tbaa !31
  %891 = icmp eq ptr %890, null
  %892 = getelementptr inbounds i8, ptr %890, i64 48
  %893 = getelementptr inbounds i8, ptr %888, i64 128
  %894 = select i1 %891, ptr %893, ptr %892
  store ptr %871, ptr %894, align 8, !tbaa !11
  store ptr %871, ptr %889, align 8, !tbaa !11
  br label %896

895:                                              ; preds = %819
  tail call fastcc void @select_binary(i32 noundef signext %13, i32 noundef signext %820, ptr noundef %798, ptr noundef nonnull %810) #5
  br label %896

896:                                              ; preds = %895, %878, %851, %832, %771, %690, %379, %251, %70, %34
  %897 = icmp eq ptr %12, null
  br i1 %897, label %14, label %9, !llvm.loop !47
}

; Function Attrs: noreturn
declare dso_local void @fail(ptr noundef) local_unnamed_addr #1

declare dso_local ptr @constant(i32 noundef signext) local_unnamed_addr #2

; Function Attrs: nounwind
define internal fastcc void @load_constant(i32 noundef signext %0, i32 noundef signext %1) unnamed_addr #0 {
  %3 = add i32 %1, 2048
  %4 = icmp ult i32 %3, 4096
  br i1 %4, label %5, label %29

5:                                                ; preds = %2
  %6 = load ptr, ptr @pool, align 8, !tbaa !21
  %7 = load ptr, ptr getelementptr inbounds (i8, ptr @pool, i64 8), align 8, !tbaa !23
  %8 = ptrtoint ptr %7 to i64
  %9 = ptrtoint ptr %6 to i64
  %10 = sub i64 %8, %9
  %11 = icmp ugt i64 %10, 48
  br i1 %11, label %13, label %12

12:                                               ; preds = %5
  tail call void @fail(ptr noundef nonnull @.str) #3
  unreachable

13:                                               ; preds = %5
  %14 = getelementptr inbounds i8, ptr %6, i64 56
  store ptr %14, ptr @pool, align 8, !tbaa !21
  store i64 17, ptr %6, align 8, !tbaa !25
  %15 = getelementptr inbounds i8, ptr %6, i64 8
  store i64 0, ptr %15, align 8, !tbaa !25
  %16 = getelementptr inbounds i8, ptr %6, i64 16
  store i64 0, ptr %16, align 8, !tbaa !25
  %17 = getelementptr inbounds i8, ptr %6, i64 24
  store i64 0, ptr %17, align 8, !tbaa !25
  %18 = getelementptr inbounds i8, ptr %6, i64 32
  store i64 0, ptr %18, align 8, !tbaa !25
  %19 = getelementptr inbounds i8, ptr %6, i64 40
  store i64 0, ptr %19, align 8, !tbaa !25
  %20 = getelementptr inbounds i8, ptr %6, i64 48
  %21 = getelementptr inbounds i8, ptr %6, i64 4
  store i32 %0, ptr %21, align 4, !tbaa !26
  store i32 %1, ptr %16, align 8, !tbaa !38
  %22 = load ptr, ptr @current, align 8, !tbaa !11
  store ptr null, ptr %20, align 8, !tbaa !29
  %23 = getelementptr inbounds i8, ptr %22, i64 136
  %24 = load ptr, ptr %23, align 8, !tbaa !30
  store ptr %24, ptr %19, align 8, !tbaa !31
  %25 = icmp eq ptr %24, null
  %26 = getelementptr inbounds i8, ptr %24, i64 48
  %27 = getelementptr inbounds i8, ptr %22, i64 128
  %28 = select i1 %25, ptr %27, ptr %26
  store ptr %6, ptr %28, align 8, !tbaa !11
  store ptr %6, ptr %23, align 8, !tbaa !11
  br label %80

29:                                               ; preds = %2
  %30 = shl i32 %1, 20
  %31 = ashr exact i32 %30, 20
  %32 = load ptr, ptr @pool, align 8, !tbaa !21
  %33 = load ptr, ptr getelementptr inbounds (i8, ptr @pool, i64 8), align 8, !tbaa !23
  %34 = ptrtoint ptr %33 to i64
  %35 = ptrtoint ptr %32 to i64
  %36 = sub i64 %34, %35
  %37 = icmp ugt i64 %36, 48
  br i1 %37, label %39, label %38

38:                                               ; preds = %29
  tail call void @fail(ptr noundef nonnull @.str) #3
  unreachable

39:                                               ; preds = %29
  %40 = sub i32 %1, %31
  %41 = lshr i32 %40, 12
  %42 = getelementptr inbounds i8, ptr %32, i64 56
  store ptr %42, ptr @pool, align 8, !tbaa !21
  store i64 26, ptr %32, align 8, !tbaa !25
  %43 = getelementptr inbounds i8, ptr %32, i64 8
  store i64 0, ptr %43, align 8, !tbaa !25
  %44 = getelementptr inbounds i8, ptr %32, i64 16
  store i64 0, ptr %44, align 8, !tbaa !25
  %45 = getelementptr inbounds i8, ptr %32, i64 24
  store i64 0, ptr %45, align 8, !tbaa !25
  %46 = getelementptr inbounds i8, ptr %32, i64 32
  store i64 0, ptr %46, align 8, !tbaa !25
  %47 = getelementptr inbounds i8, ptr %32, i64 40
  store i64 0, ptr %47, align 8, !tbaa !25
  %48 = getelementptr inbounds i8, ptr %32, i64 48
  %49 = getelementptr inbounds i8, ptr %32, i64 4
  store i32 %0, ptr %49, align 4, !tbaa !26
  store i32 %41, ptr %44, align 8, !tbaa !38
  %50 = load ptr, ptr @current, align 8, !tbaa !11
  store ptr null, ptr %48, align 8, !tbaa !29
  %51 = getelementptr inbounds i8, ptr %50, i64 136
  %52 = load ptr, ptr %51, align 8, !tbaa !30
  store ptr %52, ptr %47, align 8, !tbaa !31
  %53 = icmp eq ptr %52, null
  %54 = getelementptr inbounds i8, ptr %52, i64 48
  %55 = getelementptr inbounds i8, ptr %50, i64 128
  %56 = select i1 %53, ptr %55, ptr %54
  store ptr %32, ptr %56, align 8, !tbaa !11
  store ptr %32, ptr %51, align 8, !tbaa !11
  %57 = icmp eq i32 %30, 0
  br i1 %57, label %80, label %58

58:                                               ; preds = %39
  %59 = load ptr, ptr @pool, align 8, !tbaa !21
  %60 = load ptr, ptr getelementptr inbounds (i8, ptr @pool, i64 8), align 8, !tbaa !23
  %61 = ptrtoint ptr %60 to i64
  %62 = ptrtoint ptr %59 to i64
  %63 = sub i64 %61, %62
  %64 = icmp ugt i64 %63, 48
  br i1 %64, label %66, label %65

65:                                               ; preds = %58
  tail call void @fail(ptr noundef nonnull @.str) #3
  unreachable

66:                                               ; preds = %58
  %67 = getelementptr inbounds i8, ptr %59, i64 56
  store ptr %67, ptr @pool, align 8, !tbaa !21
  store i64 17, ptr %59, align 8, !tbaa !25
  %68 = getelementptr inbounds i8, ptr %59, i64 8
  %69 = getelementptr inbounds i8, ptr %59, i64 16
  store i64 0, ptr %69, align 8, !tbaa !25
  %70 = getelementptr inbounds i8, ptr %59, i64 24
  store i64 0, ptr %70, align 8, !tbaa !25
  %71 = getelementptr inbounds i8, ptr %59, i64 32
  store i64 0, ptr %71, align 8, !tbaa !25
  %72 = getelementptr inbounds i8, ptr %59, i64 40
  store i64 0, ptr %72, align 8, !tbaa !25
  %73 = getelementptr inbounds i8, ptr %59, i64 48
  %74 = getelementptr inbounds i8, ptr %59, i64 4
  store i32 %0, ptr %74, align 4, !tbaa !26
  store i32 %0, ptr %68, align 8, !tbaa !28
  %75 = getelementptr inbounds i8, ptr %59, i64 12
  store i32 0, ptr %75, align 4, !tbaa !28
  store i32 %31, ptr %69, align 8, !tbaa !38
  store ptr null, ptr %73, align 8, !tbaa !29
  %76 = load ptr, ptr %51, align 8, !tbaa !30
  store ptr %76, ptr %72, align 8, !tbaa !31
  %77 = icmp eq ptr %76, null
  %78 = getelementptr inbounds i8, ptr %76, i64 48
  %79 = select i1 %77, ptr %55, ptr %78
  store ptr %59, ptr %79, align 8, !tbaa !11
  store ptr %59, ptr %51, align 8, !tbaa !11
  br label %80

80:                                               ; preds = %39, %66, %13
  ret void
}

; Function Attrs: nounwind
define internal fastcc void @select_binary(i32 noundef signext %0, i32 noundef signext %1, ptr nocapture noundef %2, ptr nocapture noundef %3) unnamed_addr #0 {
  %5 = load i32, ptr %2, align 8, !tbaa !17
  %6 = icmp eq i32 %5, 22
  br i1 %6, label %16, label %7

7:                                                ; preds = %4
  %8 = getelementptr inbounds i8, ptr %2, i64 20
  %9 = load i32, ptr %8, align 4, !tbaa !20
  %10 = icmp eq i32 %9, 0
  br i1 %10, label %11, label %27

11:                                               ; preds = %7
  %12 = load i32, ptr getelementptr inbounds (i8, ptr @function, i64 2068), align 4, !tbaa !5
  store i32 %12, ptr %8, align 4, !tbaa !20
  %13 = icmp eq i32 %5, 23
  %14 = select i1 %13, i32 2, i32 1
  %15 = add nsw i32 %12, %14
  br label %24

16:                                               ; preds = %4
  %17 = getelementptr inbounds i8, ptr %2, i64 8
  %18 = load i32, ptr %17, align 8, !tbaa !24
  %19 = icmp eq i32 %18, 0
  br i1 %19, label %27, label %20

20:                                               ; preds = %16
  %21 = load i32, ptr getelementptr inbounds (i8, ptr @function, i64 2068), align 4, !tbaa !5
  tail call fastcc void @load_constant(i32 noundef signext %21, i32 noundef signext %18) #5
  %22 = load i32, ptr getelementptr inbounds (i8, ptr @function, i64 2068), align 4, !tbaa !5
  %23 = add nsw i32 %22, 1
  br label %24

24:                                               ; preds = %20, %11
  %25 = phi i32 [ %15, %11 ], [ %23, %20 ]
  %26 = phi i32 [ %12, %11 ], [ %22, %20 ]
  store i32 %25, ptr getelementptr inbounds (i8, ptr @function, i64 2068), align 4, !tbaa !5
  br label %27

27:                                               ; preds = %24, %7, %16
  %28 = phi i32 [ 0, %16 ], [ %9, %7 ], [ %26, %24 ]
  %29 = load i32, ptr %3, align 8, !tbaa !17
  %30 = icmp eq i32 %29, 22
  %31 = zext i32 %0 to i64
  br i1 %30, label %32, label %67

32:                                               ; preds = %27
  %33 = getelementptr inbounds [21 x i8], ptr @IMMEDIATE_FORMS, i64 0, i64 %31
  %34 = lshr i64 1637730, %31
  %35 = and i64 %34, 1
  %36 = icmp eq i64 %35, 0
  %37 = getelementptr inbounds i8, ptr %3, i64 8
  %38 = load i32, ptr %37, align 8, !tbaa !24
  br i1 %36, label %39, label %78

39:                                               ; preds = %32
  %40 = add i32 %38, 2048
  %41 = icmp ult i32 %40, 4096
  br i1 %41, label %45, label %42

42:                                               ; preds = %39
  %43 = getelementptr inbounds [21 x i8], ptr @REGISTER_FORMS, i64 0, i64 %31
  %44 = load i8, ptr %43, align 1, !tbaa !25
  br label %82

45:                                               ; preds = %39
  %46 = load ptr, ptr @pool, align 8, !tbaa !21
  %47 = load ptr, ptr getelementptr inbounds (i8, ptr @pool, i64 8), align 8, !tbaa !23
  %48 = ptrtoint ptr %47 to i64
  %49 = ptrtoint ptr %46 to i64
  %50 = sub i64 %48, %49
  %51 = icmp ugt i64 %50, 48
  br i1 %51, label %53, label %52

52:                                               ; preds = %45
  tail call void @fail(ptr noundef nonnull @.str) #3
  unreachable

53:                                               ; preds = %45
  %54 = icmp ugt i32 %0, 15
  %55 = and i32 %38, 31
  %56 = select i1 %54, i32 %55, i32 %38
  %57 = load i8, ptr %33, align 1, !tbaa !25
  %58 = zext i8 %57 to i32
  %59 = getelementptr inbounds i8, ptr %46, i64 56
  store ptr %59, ptr @pool, align 8, !tbaa !21
  %60 = getelementptr inbounds i8, ptr %46, i64 8
  %61 = getelementptr inbounds i8, ptr %46, i64 16
  store i64 0, ptr %61, align 8, !tbaa !25
  %62 = getelementptr inbounds i8, ptr %46, i64 24
  store i64 0, ptr %62, align 8, !tbaa !25
  %63 = getelementptr inbounds i8, ptr %46, i64 32
  store i64 0, ptr %63, align 8, !tbaa !25
  %64 = getelementptr inbounds i8, ptr %46, i64 40
  store i64 0, ptr %64, align 8, !tbaa !25
  store i32 %58, ptr %46, align 8, !tbaa !37
  %65 = getelementptr inbounds i8, ptr %46, i64 4
  store i32 %1, ptr %65, align 4, !tbaa !26
  store i32 %28, ptr %60, align 8, !tbaa !28
  %66 = getelementptr inbounds i8, ptr %46, i64 12
  store i32 0, ptr %66, align 4, !tbaa !28
  store i32 %56, ptr %61, align 8, !tbaa !38
  br label %111

67:                                               ; preds = %27
  %68 = getelementptr inbounds [21 x i8], ptr @REGISTER_FORMS, i64 0, i64 %31
  %69 = load i8, ptr %68, align 1, !tbaa !25
  %70 = getelementptr inbounds i8, ptr %3, i64 20
  %71 = load i32, ptr %70, align 4, !tbaa !20
  %72 = icmp eq i32 %71, 0
  br i1 %72, label %73, label %91

73:                                               ; preds = %67
  %74 = load i32, ptr getelementptr inbounds (i8, ptr @function, i64 2068), align 4, !tbaa !5
  store i32 %74, ptr %70, align 4, !tbaa !20
  %75 = icmp eq i32 %29, 23
  %76 = select i1 %75, i32 2, i32 1
  %77 = add nsw i32 %74, %76
  br label %87

78:                                               ; preds = %32
  %79 = getelementptr inbounds [21 x i8], ptr @REGISTER_FORMS, i64 0, i64 %31
  %80 = load i8, ptr %79, align 1, !tbaa !25
  %81 = icmp eq i32 %38, 0
  br i1 %81, label %91, label %82

82:                                               ; preds = %42, %78
  %83 = phi i8 [ %44, %42 ], [ %80, %78 ]
  %84 = load i32, ptr getelementptr inbounds (i8, ptr @function, i64 2068), align 4, !tbaa !5
  tail call fastcc void @load_constant(i32 noundef signext %84, i32 noundef signext %38) #5
  %85 = load i32, ptr getelementptr inbounds (i8, ptr @function, i64 2068), align 4, !tbaa !5
  %86 = add nsw i32 %85, 1
  br label %87

87:                                               ; preds = %82, %73
  %88 = phi i32 [ %77, %73 ], [ %86, %82 ]
  %89 = phi i8 [ %69, %73 ], [ %83, %82 ]
  %90 = phi i32 [ %74, %73 ], [ %85, %82 ]
  store i32 %88, ptr getelementptr inbounds (i8, ptr @function, i64 2068), align 4, !tbaa !5
  br label %91

91:                                               ; preds = %87, %67, %78
  %92 = phi i8 [ %80, %78 ], [ %69, %67 ], [ %89, %87 ]
  %93 = phi i32 [ 0, %78 ], [ %71, %67 ], [ %90, %87 ]
  %94 = load ptr, ptr @pool, align 8, !tbaa !21
  %95 = load ptr, ptr getelementptr inbounds (i8, ptr @pool, i64 8), align 8, !tbaa !23
  %96 = ptrtoint ptr %95 to i64
  %97 = ptrtoint ptr %94 to i64
  %98 = sub i64 %96, %97
  %99 = icmp ugt i64 %98, 48
  br i1 %99, label %101, label %100

100:                                              ; preds = %91
  tail call void @fail(ptr noundef nonnull @.str) #3
  unreachable

101:                                              ; preds = %91
  %102 = zext i8 %92 to i32
  %103 = getelementptr inbounds i8, ptr %94, i64 56
  store ptr %103, ptr @pool, align 8, !tbaa !21
  %104 = getelementptr inbounds i8, ptr %94, i64 8
  %105 = getelementptr inbounds i8, ptr %94, i64 16
  store i64 0, ptr %105, align 8, !tbaa !25
  %106 = getelementptr inbounds i8, ptr %94, i64 24
  store i64 0, ptr %106, align 8, !tbaa !25
  %107 = getelementptr inbounds i8, ptr %94, i64 32
  store i64 0, ptr %107, align 8, !tbaa !25
  %108 = getelementptr inbounds i8, ptr %94, i64 40
  store i64 0, ptr %108, align 8, !tbaa !25
  store i32 %102, ptr %94, align 8, !tbaa !37
  %109 = getelementptr inbounds i8, ptr %94, i64 4
  store i32 %1, ptr %109, align 4, !tbaa !26
  store i32 %28, ptr %104, align 8, !tbaa !28
  %110 = getelementptr inbounds i8, ptr %94, i64 12
  store i32 %93, ptr %110, align 4, !tbaa !28
  br label %111

111:                                              ; preds = %101, %53
  %112 = phi ptr [ %108, %101 ], [ %64, %53 ]
  %113 = phi ptr [ %94, %101 ], [ %46, %53 ]
  %114 = getelementptr inbounds i8, ptr %113, i64 48
  %115 = load ptr, ptr @current, align 8, !tbaa !11
  store ptr null, ptr %114, align 8, !tbaa !29
  %116 = getelementptr inbounds i8, ptr %115, i64 136
  %117 = load ptr, ptr %116, align 8, !tbaa !30
  store ptr %117, ptr %112, align 8, !tbaa !31
  %118 = icmp eq ptr %117, null
  %119 = getelementptr inbounds i8, ptr %117, i64 48
  %120 = getelementptr inbounds i8, ptr %115, i64 128
  %121 = select i1 %118, ptr %120, ptr %119
  store ptr %113, ptr %121, align 8, !tbaa !11
  store ptr %113, ptr %116, align 8, !tbaa !11
  ret void
}

attributes #0 = { nounwind "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #1 = { noreturn "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #2 = { "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #3 = { nobuiltin noreturn nounwind "no-builtins" }
attributes #4 = { nobuiltin nounwind "no-builtins" }
attributes #5 = { nobuiltin "no-builtins" }

!llvm.module.flags = !{!0, !1, !2, !4}

!0 = !{i32 1, !"wchar_size", i32 4}
!1 = !{i32 1, !"target-abi", !"lp64d"}
!2 = !{i32 6, !"riscv-isa", !3}
!3 = !{!"rv64i2p1_m2p0_a2p1_f2p2_d2p2_c2p0_zicsr2p0_zifencei2p0_zmmul1p0"}
!4 = !{i32 8, !"SmallDataLimit", i32 8}
!5 = !{!6, !10, i64 2068}
!6 = !{!"", !7, i64 0, !8, i64 8, !10, i64 2056, !10, i64 2060, !10, i64 2064, !10, i64 2068, !7, i64 2072, !7, i64 2080}
!7 = !{!"any pointer", !8, i64 0}
!8 = !{!"omnipotent char", !9, i64 0}
!9 = !{!"Simple C/C++ TBAA"}
!10 = !{!"int", !8, i64 0}
!11 = !{!7, !7, i64 0}
!12 = !{!13, !7, i64 0}
!13 = !{!"Block", !7, i64 0, !7, i64 8, !8, i64 16, !8, i64 32, !10, i64 48, !10, i64 52, !10, i64 56, !10, i64 60, !10, i64 64, !10, i64 68, !7, i64 72, !7, i64 80, !7, i64 88, !14, i64 96, !14, i64 104, !14, i64 112, !7, i64 120, !7, i64 128, !7, i64 136, !7, i64 144}
!14 = !{!"long", !8, i64 0}
!15 = !{!16, !7, i64 80}
!16 = !{!"Value", !10, i64 0, !10, i64 4, !10, i64 8, !10, i64 12, !10, i64 16, !10, i64 20, !10, i64 24, !10, i64 28, !10, i64 32, !8, i64 40, !7, i64 64, !7, i64 72, !7, i64 80, !7, i64 88, !7, i64 96, !7, i64 104}
!17 = !{!16, !10, i64 0}
!18 = distinct !{!18, !19}
!19 = !{!"llvm.loop.mustprogress"}
!20 = !{!16, !10, i64 20}
!21 = !{!22, !7, i64 0}
!22 = !{!"", !7, i64 0, !7, i64 8}
!23 = !{!22, !7, i64 8}
!24 = !{!16, !10, i64 8}
!25 = !{!8, !8, i64 0}
!26 = !{!27, !10, i64 4}
!27 = !{!"Instruction", !10, i64 0, !10, i64 4, !8, i64 8, !10, i64 16, !7, i64 24, !7, i64 32, !7, i64 40, !7, i64 48}
!28 = !{!10, !10, i64 0}
!29 = !{!27, !7, i64 48}
!30 = !{!13, !7, i64 136}
!31 = !{!27, !7, i64 40}
!32 = !{!16, !7, i64 64}
!33 = distinct !{!33, !19}
!34 = !{!16, !7, i64 104}
!35 = !{!36, !10, i64 32}
!36 = !{!"Symbol", !7, i64 0, !7, i64 8, !7, i64 16, !7, i64 24, !10, i64 32, !10, i64 36, !10, i64 40, !10, i64 44, !10, i64 48, !10, i64 52, !10, i64 56, !10, i64 60}
!37 = !{!27, !10, i64 0}
!38 = !{!27, !10, i64 16}
!39 = !{!16, !10, i64 4}
!40 = !{!27, !7, i64 32}
!41 = distinct !{!41, !19}
!42 = !{!13, !10, i64 52}
!43 = distinct !{!43, !19}
!44 = distinct !{!44, !19}
!45 = !{!16, !10, i64 16}
!46 = !{!27, !7, i64 24}
!47 = distinct !{!47, !19}
