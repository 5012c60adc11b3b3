; ModuleID = 'int/compiler/expand.c'
source_filename = "int/compiler/expand.c"
target datalayout = "e-m:e-p:64:64-i64:64-i128:128-n32:64-S128"
target triple = "riscv64-unknown-unknown-elf"

%struct.Function = type { ptr, [256 x ptr], i32, i32, i32, i32, ptr, ptr }
%struct.Pool = type { ptr, ptr }

@function = external dso_local local_unnamed_addr global %struct.Function, align 8
@pool = external dso_local local_unnamed_addr global %struct.Pool, align 8
@.str = private unnamed_addr constant [18 x i8] c"the pool has room\00", align 1

; Function Attrs: nounwind
define dso_local void @expand_arithmetic() local_unnamed_addr #0 {
  %1 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 8), align 8, !tbaa !5
  %2 = icmp eq ptr %1, null
  br i1 %2, label %3, label %4

3:                                                ; preds = %15, %0
  ret void

4:                                                ; preds = %0, %15
  %5 = phi ptr [ %17, %15 ], [ %1, %0 ]
  %6 = phi ptr [ %16, %15 ], [ getelementptr inbounds (i8, ptr @function, i64 8), %0 ]
  %7 = load ptr, ptr %5, align 8, !tbaa !9
  %8 = icmp eq ptr %7, null
  br i1 %8, label %15, label %9

9:                                                ; preds = %4, %783
  %10 = phi ptr [ %12, %783 ], [ %7, %4 ]
  %11 = getelementptr inbounds i8, ptr %10, i64 80
  %12 = load ptr, ptr %11, align 8, !tbaa !13
  %13 = load i32, ptr %10, align 8, !tbaa !15
  %14 = icmp ult i32 %13, 22
  br i1 %14, label %19, label %783

15:                                               ; preds = %783, %4
  %16 = getelementptr inbounds i8, ptr %6, i64 8
  %17 = load ptr, ptr %16, align 8, !tbaa !5
  %18 = icmp eq ptr %17, null
  br i1 %18, label %3, label %4, !llvm.loop !16

19:                                               ; preds = %9
  %20 = getelementptr inbounds i8, ptr %10, i64 40
  %21 = load ptr, ptr %20, align 8, !tbaa !5
  %22 = getelementptr inbounds i8, ptr %21, i64 64
  %23 = load ptr, ptr %22, align 8, !tbaa !18
  %24 = icmp eq ptr %23, null
  br i1 %24, label %30, label %25

25:                                               ; preds = %19, %25
  %26 = phi ptr [ %28, %25 ], [ %23, %19 ]
  store ptr %26, ptr %20, align 8, !tbaa !5
  %27 = getelementptr inbounds i8, ptr %26, i64 64
  %28 = load ptr, ptr %27, align 8, !tbaa !18
  %29 = icmp eq ptr %28, null
  br i1 %29, label %30, label %25, !llvm.loop !19

30:                                               ; preds = %25, %19
  %31 = phi ptr [ %21, %19 ], [ %26, %25 ]
  %32 = getelementptr inbounds i8, ptr %10, i64 48
  %33 = load ptr, ptr %32, align 8, !tbaa !5
  %34 = getelementptr inbounds i8, ptr %33, i64 64
  %35 = load ptr, ptr %34, align 8, !tbaa !18
  %36 = icmp eq ptr %35, null
  br i1 %36, label %42, label %37

37:                                               ; preds = %30, %37
  %38 = phi ptr [ %40, %37 ], [ %35, %30 ]
  store ptr %38, ptr %32, align 8, !tbaa !5
  %39 = getelementptr inbounds i8, ptr %38, i64 64
  %40 = load ptr, ptr %39, align 8, !tbaa !18
  %41 = icmp eq ptr %40, null
  br i1 %41, label %42, label %37, !llvm.loop !19

42:                                               ; preds = %37, %30
  %43 = phi ptr [ %33, %30 ], [ %38, %37 ]
  %44 = getelementptr inbounds i8, ptr %10, i64 96
  %45 = load ptr, ptr %44, align 8, !tbaa !20
  store ptr %45, ptr getelementptr inbounds (i8, ptr @function, i64 2072), align 8, !tbaa !21
  store ptr %10, ptr getelementptr inbounds (i8, ptr @function, i64 2080), align 8, !tbaa !23
  %46 = icmp eq i32 %13, 21
  br i1 %46, label %47, label %181

47:                                               ; preds = %42
  %48 = getelementptr inbounds i8, ptr %10, i64 56
  %49 = load ptr, ptr %48, align 8, !tbaa !5
  %50 = getelementptr inbounds i8, ptr %49, i64 64
  %51 = load ptr, ptr %50, align 8, !tbaa !18
  %52 = icmp eq ptr %51, null
  br i1 %52, label %58, label %53

53:                                               ; preds = %47, %53
  %54 = phi ptr [ %56, %53 ], [ %51, %47 ]
  store ptr %54, ptr %48, align 8, !tbaa !5
  %55 = getelementptr inbounds i8, ptr %54, i64 64
  %56 = load ptr, ptr %55, align 8, !tbaa !18
  %57 = icmp eq ptr %56, null
  br i1 %57, label %58, label %53, !llvm.loop !19

58:                                               ; preds = %53, %47
  %59 = phi ptr [ %49, %47 ], [ %54, %53 ]
  %60 = tail call ptr @constant(i32 noundef signext 0) #4
  %61 = load ptr, ptr @pool, align 8, !tbaa !24
  %62 = load ptr, ptr getelementptr inbounds (i8, ptr @pool, i64 8), align 8, !tbaa !26
  %63 = ptrtoint ptr %62 to i64
  %64 = ptrtoint ptr %61 to i64
  %65 = sub i64 %63, %64
  %66 = icmp ugt i64 %65, 104
  br i1 %66, label %68, label %67

67:                                               ; preds = %58
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

68:                                               ; preds = %58
  %69 = getelementptr inbounds i8, ptr %61, i64 112
  store ptr %69, ptr @pool, align 8, !tbaa !24
  store i64 11, ptr %61, align 8, !tbaa !27
  %70 = getelementptr inbounds i8, ptr %61, i64 8
  store i64 0, ptr %70, align 8, !tbaa !27
  %71 = getelementptr inbounds i8, ptr %61, i64 16
  store i64 0, ptr %71, align 8, !tbaa !27
  %72 = getelementptr inbounds i8, ptr %61, i64 24
  store i64 0, ptr %72, align 8, !tbaa !27
  %73 = getelementptr inbounds i8, ptr %61, i64 32
  store i64 0, ptr %73, align 8, !tbaa !27
  %74 = getelementptr inbounds i8, ptr %61, i64 40
  store i64 0, ptr %74, align 8, !tbaa !27
  %75 = getelementptr inbounds i8, ptr %61, i64 48
  store i64 0, ptr %75, align 8, !tbaa !27
  %76 = getelementptr inbounds i8, ptr %61, i64 56
  store i64 0, ptr %76, align 8, !tbaa !27
  %77 = getelementptr inbounds i8, ptr %61, i64 64
  store i64 0, ptr %77, align 8, !tbaa !27
  %78 = getelementptr inbounds i8, ptr %61, i64 72
  store i64 0, ptr %78, align 8, !tbaa !27
  %79 = getelementptr inbounds i8, ptr %61, i64 80
  store i64 0, ptr %79, align 8, !tbaa !27
  %80 = getelementptr inbounds i8, ptr %61, i64 88
  store i64 0, ptr %80, align 8, !tbaa !27
  %81 = getelementptr inbounds i8, ptr %61, i64 96
  store i64 0, ptr %81, align 8, !tbaa !27
  %82 = getelementptr inbounds i8, ptr %61, i64 104
  store i64 0, ptr %82, align 8, !tbaa !27
  %83 = load i32, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !28
  %84 = add nsw i32 %83, 1
  store i32 %84, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !28
  %85 = getelementptr inbounds i8, ptr %61, i64 12
  store i32 %83, ptr %85, align 4, !tbaa !29
  %86 = getelementptr inbounds i8, ptr %61, i64 4
  store i32 2, ptr %86, align 4, !tbaa !30
  store ptr %60, ptr %74, align 8, !tbaa !5
  store ptr %31, ptr %75, align 8, !tbaa !5
  store i32 -2147483648, ptr %72, align 8, !tbaa !31
  %87 = getelementptr inbounds i8, ptr %61, i64 28
  store i32 2147483647, ptr %87, align 4, !tbaa !32
  %88 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2072), align 8, !tbaa !21
  %89 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2080), align 8, !tbaa !23
  store ptr %88, ptr %81, align 8, !tbaa !20
  store ptr %89, ptr %79, align 8, !tbaa !13
  %90 = icmp eq ptr %89, null
  %91 = getelementptr inbounds i8, ptr %89, i64 72
  %92 = getelementptr inbounds i8, ptr %88, i64 8
  %93 = select i1 %90, ptr %92, ptr %91
  %94 = load ptr, ptr %93, align 8, !tbaa !5
  store ptr %94, ptr %78, align 8, !tbaa !33
  %95 = icmp eq ptr %94, null
  %96 = getelementptr inbounds i8, ptr %94, i64 80
  %97 = select i1 %95, ptr %88, ptr %96
  store ptr %61, ptr %97, align 8, !tbaa !5
  store ptr %61, ptr %93, align 8, !tbaa !5
  %98 = load ptr, ptr @pool, align 8, !tbaa !24
  %99 = load ptr, ptr getelementptr inbounds (i8, ptr @pool, i64 8), align 8, !tbaa !26
  %100 = ptrtoint ptr %99 to i64
  %101 = ptrtoint ptr %98 to i64
  %102 = sub i64 %100, %101
  %103 = icmp ugt i64 %102, 104
  br i1 %103, label %105, label %104

104:                                              ; preds = %68
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

105:                                              ; preds = %68
  %106 = getelementptr inbounds i8, ptr %98, i64 112
  store ptr %106, ptr @pool, align 8, !tbaa !24
  store i64 4, ptr %98, align 8, !tbaa !27
  %107 = getelementptr inbounds i8, ptr %98, i64 8
  store i64 0, ptr %107, align 8, !tbaa !27
  %108 = getelementptr inbounds i8, ptr %98, i64 16
  store i64 0, ptr %108, align 8, !tbaa !27
  %109 = getelementptr inbounds i8, ptr %98, i64 24
  store i64 0, ptr %109, align 8, !tbaa !27
  %110 = getelementptr inbounds i8, ptr %98, i64 32
  store i64 0, ptr %110, align 8, !tbaa !27
  %111 = getelementptr inbounds i8, ptr %98, i64 40
  store i64 0, ptr %111, align 8, !tbaa !27
  %112 = getelementptr inbounds i8, ptr %98, i64 48
  store i64 0, ptr %112, align 8, !tbaa !27
  %113 = getelementptr inbounds i8, ptr %98, i64 56
  store i64 0, ptr %113, align 8, !tbaa !27
  %114 = getelementptr inbounds i8, ptr %98, i64 64
  store i64 0, ptr %114, align 8, !tbaa !27
  %115 = getelementptr inbounds i8, ptr %98, i64 72
  store i64 0, ptr %115, align 8, !tbaa !27
  %116 = getelementptr inbounds i8, ptr %98, i64 80
  store i64 0, ptr %116, align 8, !tbaa !27
  %117 = getelementptr inbounds i8, ptr %98, i64 88
  store i64 0, ptr %117, align 8, !tbaa !27
  %118 = getelementptr inbounds i8, ptr %98, i64 96
  store i64 0, ptr %118, align 8, !tbaa !27
  %119 = getelementptr inbounds i8, ptr %98, i64 104
  store i64 0, ptr %119, align 8, !tbaa !27
  %120 = load i32, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !28
  %121 = add nsw i32 %120, 1
  store i32 %121, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !28
  %122 = getelementptr inbounds i8, ptr %98, i64 12
  store i32 %120, ptr %122, align 4, !tbaa !29
  %123 = getelementptr inbounds i8, ptr %98, i64 4
  store i32 2, ptr %123, align 4, !tbaa !30
  store ptr %43, ptr %111, align 8, !tbaa !5
  store ptr %59, ptr %112, align 8, !tbaa !5
  store i32 -2147483648, ptr %109, align 8, !tbaa !31
  %124 = getelementptr inbounds i8, ptr %98, i64 28
  store i32 2147483647, ptr %124, align 4, !tbaa !32
  %125 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2072), align 8, !tbaa !21
  %126 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2080), align 8, !tbaa !23
  store ptr %125, ptr %118, align 8, !tbaa !20
  store ptr %126, ptr %116, align 8, !tbaa !13
  %127 = icmp eq ptr %126, null
  %128 = getelementptr inbounds i8, ptr %126, i64 72
  %129 = getelementptr inbounds i8, ptr %125, i64 8
  %130 = select i1 %127, ptr %129, ptr %128
  %131 = load ptr, ptr %130, align 8, !tbaa !5
  store ptr %131, ptr %115, align 8, !tbaa !33
  %132 = icmp eq ptr %131, null
  %133 = getelementptr inbounds i8, ptr %131, i64 80
  %134 = select i1 %132, ptr %125, ptr %133
  store ptr %98, ptr %134, align 8, !tbaa !5
  store ptr %98, ptr %130, align 8, !tbaa !5
  %135 = load ptr, ptr @pool, align 8, !tbaa !24
  %136 = load ptr, ptr getelementptr inbounds (i8, ptr @pool, i64 8), align 8, !tbaa !26
  %137 = ptrtoint ptr %136 to i64
  %138 = ptrtoint ptr %135 to i64
  %139 = sub i64 %137, %138
  %140 = icmp ugt i64 %139, 104
  br i1 %140, label %142, label %141

141:                                              ; preds = %105
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

142:                                              ; preds = %105
  %143 = getelementptr inbounds i8, ptr %135, i64 112
  store ptr %143, ptr @pool, align 8, !tbaa !24
  store i64 2, ptr %135, align 8, !tbaa !27
  %144 = getelementptr inbounds i8, ptr %135, i64 8
  store i64 0, ptr %144, align 8, !tbaa !27
  %145 = getelementptr inbounds i8, ptr %135, i64 16
  store i64 0, ptr %145, align 8, !tbaa !27
  %146 = getelementptr inbounds i8, ptr %135, i64 24
  store i64 0, ptr %146, align 8, !tbaa !27
  %147 = getelementptr inbounds i8, ptr %135, i64 32
  store i64 0, ptr %147, align 8, !tbaa !27
  %148 = getelementptr inbounds i8, ptr %135, i64 40
  store i64 0, ptr %148, align 8, !tbaa !27
  %149 = getelementptr inbounds i8, ptr %135, i64 48
  store i64 0, ptr %149, align 8, !tbaa !27
  %150 = getelementptr inbounds i8, ptr %135, i64 56
  store i64 0, ptr %150, align 8, !tbaa !27
  %151 = getelementptr inbounds i8, ptr %135, i64 64
  store i64 0, ptr %151, align 8, !tbaa !27
  %152 = getelementptr inbounds i8, ptr %135, i64 72
  store i64 0, ptr %152, align 8, !tbaa !27
  %153 = getelementptr inbounds i8, ptr %135, i64 80
  store i64 0, ptr %153, align 8, !tbaa !27
  %154 = getelementptr inbounds i8, ptr %135, i64 88
  store i64 0, ptr %154, align 8, !tbaa !27
  %155 = getelementptr inbounds i8, ptr %135, i64 96
  store i64 0, ptr %155, align 8, !tbaa !27
  %156 = getelementptr inbounds i8, ptr %135, i64 104
  store i64 0, ptr %156, align 8, !tbaa !27
  %157 = load i32, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !28
  %158 = add nsw i32 %157, 1
  store i32 %158, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !28
  %159 = getelementptr inbounds i8, ptr %135, i64 12
  store i32 %157, ptr %159, align 4, !tbaa !29
  %160 = getelementptr inbounds i8, ptr %135, i64 4
  store i32 2, ptr %160, align 4, !tbaa !30
  store ptr %98, ptr %148, align 8, !tbaa !5
  store ptr %61, ptr %149, align 8, !tbaa !5
  store i32 -2147483648, ptr %146, align 8, !tbaa !31
  %161 = getelementptr inbounds i8, ptr %135, i64 28
  store i32 2147483647, ptr %161, align 4, !tbaa !32
  %162 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2072), align 8, !tbaa !21
  %163 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2080), align 8, !tbaa !23
  store ptr %162, ptr %155, align 8, !tbaa !20
  store ptr %163, ptr %153, align 8, !tbaa !13
  %164 = icmp eq ptr %163, null
  %165 = getelementptr inbounds i8, ptr %163, i64 72
  %166 = getelementptr inbounds i8, ptr %162, i64 8
  %167 = select i1 %164, ptr %166, ptr %165
  %168 = load ptr, ptr %167, align 8, !tbaa !5
  store ptr %168, ptr %152, align 8, !tbaa !33
  %169 = icmp eq ptr %168, null
  %170 = getelementptr inbounds i8, ptr %168, i64 80
  %171 = select i1 %169, ptr %162, ptr %170
  store ptr %135, ptr %171, align 8, !tbaa !5
  store ptr %135, ptr %167, align 8, !tbaa !5
  %172 = load ptr, ptr @pool, align 8, !tbaa !24
  %173 = load ptr, ptr getelementptr inbounds (i8, ptr @pool, i64 8), align 8, !tbaa !26
  %174 = ptrtoint ptr %173 to i64
  %175 = ptrtoint ptr %172 to i64
  %176 = sub i64 %174, %175
  %177 = icmp ugt i64 %176, 104
  br i1 %177, label %179, label %178

178:                                              ; preds = %142
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

179:                                              ; preds = %142
  %180 = getelementptr inbounds i8, ptr %172, i64 112
  store ptr %180, ptr @pool, align 8, !tbaa !24
  store i64 4, ptr %172, align 8, !tbaa !27
  br label %728

181:                                              ; preds = %42
  %182 = load i32, ptr %43, align 8, !tbaa !15
  %183 = icmp eq i32 %182, 22
  br i1 %183, label %184, label %783

184:                                              ; preds = %181
  %185 = getelementptr inbounds i8, ptr %43, i64 8
  %186 = load i32, ptr %185, align 8, !tbaa !34
  %187 = icmp slt i32 %186, 2
  br i1 %187, label %783, label %188

188:                                              ; preds = %184
  %189 = icmp eq i32 %13, 1
  br i1 %189, label %725, label %190

190:                                              ; preds = %188
  %191 = add nsw i32 %13, -16
  %192 = icmp ult i32 %191, -4
  br i1 %192, label %783, label %193

193:                                              ; preds = %190
  switch i32 %13, label %460 [
    i32 14, label %194
    i32 12, label %194
  ]

194:                                              ; preds = %193, %193
  %195 = icmp eq i32 %186, 2
  br i1 %195, label %200, label %196

196:                                              ; preds = %194
  %197 = add nsw i32 %186, -1
  %198 = tail call range(i32 0, 33) i32 @llvm.ctlz.i32(i32 %197, i1 true)
  %199 = xor i32 %198, 31
  br label %200

200:                                              ; preds = %196, %194
  %201 = phi i32 [ 0, %194 ], [ %199, %196 ]
  %202 = tail call ptr @constant(i32 noundef signext 31) #4
  %203 = load ptr, ptr @pool, align 8, !tbaa !24
  %204 = load ptr, ptr getelementptr inbounds (i8, ptr @pool, i64 8), align 8, !tbaa !26
  %205 = ptrtoint ptr %204 to i64
  %206 = ptrtoint ptr %203 to i64
  %207 = sub i64 %205, %206
  %208 = icmp ugt i64 %207, 104
  br i1 %208, label %210, label %209

209:                                              ; preds = %200
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

210:                                              ; preds = %200
  %211 = getelementptr inbounds i8, ptr %203, i64 112
  store ptr %211, ptr @pool, align 8, !tbaa !24
  store i64 17, ptr %203, align 8, !tbaa !27
  %212 = getelementptr inbounds i8, ptr %203, i64 8
  store i64 0, ptr %212, align 8, !tbaa !27
  %213 = getelementptr inbounds i8, ptr %203, i64 16
  store i64 0, ptr %213, align 8, !tbaa !27
  %214 = getelementptr inbounds i8, ptr %203, i64 24
  store i64 0, ptr %214, align 8, !tbaa !27
  %215 = getelementptr inbounds i8, ptr %203, i64 32
  store i64 0, ptr %215, align 8, !tbaa !27
  %216 = getelementptr inbounds i8, ptr %203, i64 40
  store i64 0, ptr %216, align 8, !tbaa !27
  %217 = getelementptr inbounds i8, ptr %203, i64 48
  store i64 0, ptr %217, align 8, !tbaa !27
  %218 = getelementptr inbounds i8, ptr %203, i64 56
  store i64 0, ptr %218, align 8, !tbaa !27
  %219 = getelementptr inbounds i8, ptr %203, i64 64
  store i64 0, ptr %219, align 8, !tbaa !27
  %220 = getelementptr inbounds i8, ptr %203, i64 72
  store i64 0, ptr %220, align 8, !tbaa !27
  %221 = getelementptr inbounds i8, ptr %203, i64 80
  store i64 0, ptr %221, align 8, !tbaa !27
  %222 = getelementptr inbounds i8, ptr %203, i64 88
  store i64 0, ptr %222, align 8, !tbaa !27
  %223 = getelementptr inbounds i8, ptr %203, i64 96
  store i64 0, ptr %223, align 8, !tbaa !27
  %224 = getelementptr inbounds i8, ptr %203, i64 104
  store i64 0, ptr %224, align 8, !tbaa !27
  %225 = load i32, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !28
  %226 = add nsw i32 %225, 1
  store i32 %226, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !28
  %227 = getelementptr inbounds i8, ptr %203, i64 12
  store i32 %225, ptr %227, align 4, !tbaa !29
  %228 = getelementptr inbounds i8, ptr %203, i64 4
  store i32 2, ptr %228, align 4, !tbaa !30
  store ptr %31, ptr %216, align 8, !tbaa !5
  store ptr %202, ptr %217, align 8, !tbaa !5
  store i32 -2147483648, ptr %214, align 8, !tbaa !31
  %229 = getelementptr inbounds i8, ptr %203, i64 28
  store i32 2147483647, ptr %229, align 4, !tbaa !32
  %230 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2072), align 8, !tbaa !21
  %231 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2080), align 8, !tbaa !23
  store ptr %230, ptr %223, align 8, !tbaa !20
  store ptr %231, ptr %221, align 8, !tbaa !13
  %232 = icmp eq ptr %231, null
  %233 = getelementptr inbounds i8, ptr %231, i64 72
  %234 = getelementptr inbounds i8, ptr %230, i64 8
  %235 = select i1 %232, ptr %234, ptr %233
  %236 = load ptr, ptr %235, align 8, !tbaa !5
  store ptr %236, ptr %220, align 8, !tbaa !33
  %237 = icmp eq ptr %236, null
  %238 = getelementptr inbounds i8, ptr %236, i64 80
  %239 = select i1 %237, ptr %230, ptr %238
  store ptr %203, ptr %239, align 8, !tbaa !5
  store ptr %203, ptr %235, align 8, !tbaa !5
  %240 = tail call range(i32 0, 33) i32 @llvm.ctpop.i32(i32 %186)
  %241 = icmp eq i32 %240, 1
  br i1 %241, label %242, label %330

242:                                              ; preds = %210
  %243 = add nuw nsw i32 %201, 1
  %244 = sub nuw nsw i32 31, %201
  %245 = tail call ptr @constant(i32 noundef signext %244) #4
  %246 = load ptr, ptr @pool, align 8, !tbaa !24
  %247 = load ptr, ptr getelementptr inbounds (i8, ptr @pool, i64 8), align 8, !tbaa !26
  %248 = ptrtoint ptr %247 to i64
  %249 = ptrtoint ptr %246 to i64
  %250 = sub i64 %248, %249
  %251 = icmp ugt i64 %250, 104
  br i1 %251, label %253, label %252

252:                                              ; preds = %242
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

253:                                              ; preds = %242
  %254 = getelementptr inbounds i8, ptr %246, i64 112
  store ptr %254, ptr @pool, align 8, !tbaa !24
  store i64 18, ptr %246, align 8, !tbaa !27
  %255 = getelementptr inbounds i8, ptr %246, i64 8
  store i64 0, ptr %255, align 8, !tbaa !27
  %256 = getelementptr inbounds i8, ptr %246, i64 16
  store i64 0, ptr %256, align 8, !tbaa !27
  %257 = getelementptr inbounds i8, ptr %246, i64 24
  store i64 0, ptr %257, align 8, !tbaa !27
  %258 = getelementptr inbounds i8, ptr %246, i64 32
  store i64 0, ptr %258, align 8, !tbaa !27
  %259 = getelementptr inbounds i8, ptr %246, i64 40
  store i64 0, ptr %259, align 8, !tbaa !27
  %260 = getelementptr inbounds i8, ptr %246, i64 48
  store i64 0, ptr %260, align 8, !tbaa !27
  %261 = getelementptr inbounds i8, ptr %246, i64 56
  store i64 0, ptr %261, align 8, !tbaa !27
  %262 = getelementptr inbounds i8, ptr %246, i64 64
  store i64 0, ptr %262, align 8, !tbaa !27
  %263 = getelementptr inbounds i8, ptr %246, i64 72
  store i64 0, ptr %263, align 8, !tbaa !27
  %264 = getelementptr inbounds i8, ptr %246, i64 80
  store i64 0, ptr %264, align 8, !tbaa !27
  %265 = getelementptr inbounds i8, ptr %246, i64 88
  store i64 0, ptr %265, align 8, !tbaa !27
  %266 = getelementptr inbounds i8, ptr %246, i64 96
  store i64 0, ptr %266, align 8, !tbaa !27
  %267 = getelementptr inbounds i8, ptr %246, i64 104
  store i64 0, ptr %267, align 8, !tbaa !27
  %268 = load i32, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !28
  %269 = add nsw i32 %268, 1
  store i32 %269, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !28
  %270 = getelementptr inbounds i8, ptr %246, i64 12
  store i32 %268, ptr %270, align 4, !tbaa !29
  %271 = getelementptr inbounds i8, ptr %246, i64 4
  store i32 2, ptr %271, align 4, !tbaa !30
  store ptr %203, ptr %259, align 8, !tbaa !5
  store ptr %245, ptr %260, align 8, !tbaa !5
  store i32 -2147483648, ptr %257, align 8, !tbaa !31
  %272 = getelementptr inbounds i8, ptr %246, i64 28
  store i32 2147483647, ptr %272, align 4, !tbaa !32
  %273 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2072), align 8, !tbaa !21
  %274 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2080), align 8, !tbaa !23
  store ptr %273, ptr %266, align 8, !tbaa !20
  store ptr %274, ptr %264, align 8, !tbaa !13
  %275 = icmp eq ptr %274, null
  %276 = getelementptr inbounds i8, ptr %274, i64 72
  %277 = getelementptr inbounds i8, ptr %273, i64 8
  %278 = select i1 %275, ptr %277, ptr %276
  %279 = load ptr, ptr %278, align 8, !tbaa !5
  store ptr %279, ptr %263, align 8, !tbaa !33
  %280 = icmp eq ptr %279, null
  %281 = getelementptr inbounds i8, ptr %279, i64 80
  %282 = select i1 %280, ptr %273, ptr %281
  store ptr %246, ptr %282, align 8, !tbaa !5
  store ptr %246, ptr %278, align 8, !tbaa !5
  %283 = load ptr, ptr @pool, align 8, !tbaa !24
  %284 = load ptr, ptr getelementptr inbounds (i8, ptr @pool, i64 8), align 8, !tbaa !26
  %285 = ptrtoint ptr %284 to i64
  %286 = ptrtoint ptr %283 to i64
  %287 = sub i64 %285, %286
  %288 = icmp ugt i64 %287, 104
  br i1 %288, label %290, label %289

289:                                              ; preds = %253
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

290:                                              ; preds = %253
  %291 = getelementptr inbounds i8, ptr %283, i64 112
  store ptr %291, ptr @pool, align 8, !tbaa !24
  store i64 0, ptr %283, align 8, !tbaa !27
  %292 = getelementptr inbounds i8, ptr %283, i64 8
  store i64 0, ptr %292, align 8, !tbaa !27
  %293 = getelementptr inbounds i8, ptr %283, i64 16
  store i64 0, ptr %293, align 8, !tbaa !27
  %294 = getelementptr inbounds i8, ptr %283, i64 24
  store i64 0, ptr %294, align 8, !tbaa !27
  %295 = getelementptr inbounds i8, ptr %283, i64 32
  store i64 0, ptr %295, align 8, !tbaa !27
  %296 = getelementptr inbounds i8, ptr %283, i64 40
  store i64 0, ptr %296, align 8, !tbaa !27
  %297 = getelementptr inbounds i8, ptr %283, i64 48
  store i64 0, ptr %297, align 8, !tbaa !27
  %298 = getelementptr inbounds i8, ptr %283, i64 56
  store i64 0, ptr %298, align 8, !tbaa !27
  %299 = getelementptr inbounds i8, ptr %283, i64 64
  store i64 0, ptr %299, align 8, !tbaa !27
  %300 = getelementptr inbounds i8, ptr %283, i64 72
  store i64 0, ptr %300, align 8, !tbaa !27
  %301 = getelementptr inbounds i8, ptr %283, i64 80
  store i64 0, ptr %301, align 8, !tbaa !27
  %302 = getelementptr inbounds i8, ptr %283, i64 88
  store i64 0, ptr %302, align 8, !tbaa !27
  %303 = getelementptr inbounds i8, ptr %283, i64 96
  store i64 0, ptr %303, align 8, !tbaa !27
  %304 = getelementptr inbounds i8, ptr %283, i64 104
  store i64 0, ptr %304, align 8, !tbaa !27
  %305 = load i32, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !28
  %306 = add nsw i32 %305, 1
  store i32 %306, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !28
  %307 = getelementptr inbounds i8, ptr %283, i64 12
  store i32 %305, ptr %307, align 4, !tbaa !29
  %308 = getelementptr inbounds i8, ptr %283, i64 4
  store i32 2, ptr %308, align 4, !tbaa !30
  store ptr %31, ptr %296, align 8, !tbaa !5
  store ptr %246, ptr %297, align 8, !tbaa !5
  store i32 -2147483648, ptr %294, align 8, !tbaa !31
  %309 = getelementptr inbounds i8, ptr %283, i64 28
  store i32 2147483647, ptr %309, align 4, !tbaa !32
  %310 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2072), align 8, !tbaa !21
  %311 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2080), align 8, !tbaa !23
  store ptr %310, ptr %303, align 8, !tbaa !20
  store ptr %311, ptr %301, align 8, !tbaa !13
  %312 = icmp eq ptr %311, null
  %313 = getelementptr inbounds i8, ptr %311, i64 72
  %314 = getelementptr inbounds i8, ptr %310, i64 8
  %315 = select i1 %312, ptr %314, ptr %313
  %316 = load ptr, ptr %315, align 8, !tbaa !5
  store ptr %316, ptr %300, align 8, !tbaa !33
  %317 = icmp eq ptr %316, null
  %318 = getelementptr inbounds i8, ptr %316, i64 80
  %319 = select i1 %317, ptr %310, ptr %318
  store ptr %283, ptr %319, align 8, !tbaa !5
  store ptr %283, ptr %315, align 8, !tbaa !5
  %320 = tail call ptr @constant(i32 noundef signext %243) #4
  %321 = load ptr, ptr @pool, align 8, !tbaa !24
  %322 = load ptr, ptr getelementptr inbounds (i8, ptr @pool, i64 8), align 8, !tbaa !26
  %323 = ptrtoint ptr %322 to i64
  %324 = ptrtoint ptr %321 to i64
  %325 = sub i64 %323, %324
  %326 = icmp ugt i64 %325, 104
  br i1 %326, label %328, label %327

327:                                              ; preds = %290
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

328:                                              ; preds = %290
  %329 = getelementptr inbounds i8, ptr %321, i64 112
  store ptr %329, ptr @pool, align 8, !tbaa !24
  store i64 17, ptr %321, align 8, !tbaa !27
  br label %637

330:                                              ; preds = %210
  %331 = add nuw nsw i32 %201, 32
  %332 = zext nneg i32 %331 to i64
  %333 = shl nuw nsw i64 1, %332
  %334 = zext nneg i32 %186 to i64
  %335 = udiv i64 %333, %334
  %336 = trunc i64 %335 to i32
  %337 = add i32 %336, 1
  %338 = tail call ptr @constant(i32 noundef signext %337) #4
  %339 = load ptr, ptr @pool, align 8, !tbaa !24
  %340 = load ptr, ptr getelementptr inbounds (i8, ptr @pool, i64 8), align 8, !tbaa !26
  %341 = ptrtoint ptr %340 to i64
  %342 = ptrtoint ptr %339 to i64
  %343 = sub i64 %341, %342
  %344 = icmp ugt i64 %343, 104
  br i1 %344, label %346, label %345

345:                                              ; preds = %330
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

346:                                              ; preds = %330
  %347 = getelementptr inbounds i8, ptr %339, i64 112
  store ptr %347, ptr @pool, align 8, !tbaa !24
  store i64 19, ptr %339, align 8, !tbaa !27
  %348 = getelementptr inbounds i8, ptr %339, i64 8
  store i64 0, ptr %348, align 8, !tbaa !27
  %349 = getelementptr inbounds i8, ptr %339, i64 16
  store i64 0, ptr %349, align 8, !tbaa !27
  %350 = getelementptr inbounds i8, ptr %339, i64 24
  store i64 0, ptr %350, align 8, !tbaa !27
  %351 = getelementptr inbounds i8, ptr %339, i64 32
  store i64 0, ptr %351, align 8, !tbaa !27
  %352 = getelementptr inbounds i8, ptr %339, i64 40
  store i64 0, ptr %352, align 8, !tbaa !27
  %353 = getelementptr inbounds i8, ptr %339, i64 48
  store i64 0, ptr %353, align 8, !tbaa !27
  %354 = getelementptr inbounds i8, ptr %339, i64 56
  store i64 0, ptr %354, align 8, !tbaa !27
  %355 = getelementptr inbounds i8, ptr %339, i64 64
  store i64 0, ptr %355, align 8, !tbaa !27
  %356 = getelementptr inbounds i8, ptr %339, i64 72
  store i64 0, ptr %356, align 8, !tbaa !27
  %357 = getelementptr inbounds i8, ptr %339, i64 80
  store i64 0, ptr %357, align 8, !tbaa !27
  %358 = getelementptr inbounds i8, ptr %339, i64 88
  store i64 0, ptr %358, align 8, !tbaa !27
  %359 = getelementptr inbounds i8, ptr %339, i64 96
  store i64 0, ptr %359, align 8, !tbaa !27
  %360 = getelementptr inbounds i8, ptr %339, i64 104
  store i64 0, ptr %360, align 8, !tbaa !27
  %361 = load i32, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !28
  %362 = add nsw i32 %361, 1
  store i32 %362, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !28
  %363 = getelementptr inbounds i8, ptr %339, i64 12
  store i32 %361, ptr %363, align 4, !tbaa !29
  %364 = getelementptr inbounds i8, ptr %339, i64 4
  store i32 2, ptr %364, align 4, !tbaa !30
  store ptr %31, ptr %352, align 8, !tbaa !5
  store ptr %338, ptr %353, align 8, !tbaa !5
  store i32 -2147483648, ptr %350, align 8, !tbaa !31
  %365 = getelementptr inbounds i8, ptr %339, i64 28
  store i32 2147483647, ptr %365, align 4, !tbaa !32
  %366 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2072), align 8, !tbaa !21
  %367 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2080), align 8, !tbaa !23
  store ptr %366, ptr %359, align 8, !tbaa !20
  store ptr %367, ptr %357, align 8, !tbaa !13
  %368 = icmp eq ptr %367, null
  %369 = getelementptr inbounds i8, ptr %367, i64 72
  %370 = getelementptr inbounds i8, ptr %366, i64 8
  %371 = select i1 %368, ptr %370, ptr %369
  %372 = load ptr, ptr %371, align 8, !tbaa !5
  store ptr %372, ptr %356, align 8, !tbaa !33
  %373 = icmp eq ptr %372, null
  %374 = getelementptr inbounds i8, ptr %372, i64 80
  %375 = select i1 %373, ptr %366, ptr %374
  store ptr %339, ptr %375, align 8, !tbaa !5
  store ptr %339, ptr %371, align 8, !tbaa !5
  %376 = load ptr, ptr @pool, align 8, !tbaa !24
  %377 = load ptr, ptr getelementptr inbounds (i8, ptr @pool, i64 8), align 8, !tbaa !26
  %378 = ptrtoint ptr %377 to i64
  %379 = ptrtoint ptr %376 to i64
  %380 = sub i64 %378, %379
  %381 = icmp ugt i64 %380, 104
  br i1 %381, label %383, label %382

382:                                              ; preds = %346
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

383:                                              ; preds = %346
  %384 = getelementptr inbounds i8, ptr %376, i64 112
  store ptr %384, ptr @pool, align 8, !tbaa !24
  store i64 0, ptr %376, align 8, !tbaa !27
  %385 = getelementptr inbounds i8, ptr %376, i64 8
  store i64 0, ptr %385, align 8, !tbaa !27
  %386 = getelementptr inbounds i8, ptr %376, i64 16
  store i64 0, ptr %386, align 8, !tbaa !27
  %387 = getelementptr inbounds i8, ptr %376, i64 24
  store i64 0, ptr %387, align 8, !tbaa !27
  %388 = getelementptr inbounds i8, ptr %376, i64 32
  store i64 0, ptr %388, align 8, !tbaa !27
  %389 = getelementptr inbounds i8, ptr %376, i64 40
  store i64 0, ptr %389, align 8, !tbaa !27
  %390 = getelementptr inbounds i8, ptr %376, i64 48
  store i64 0, ptr %390, align 8, !tbaa !27
  %391 = getelementptr inbounds i8, ptr %376, i64 56
  store i64 0, ptr %391, align 8, !tbaa !27
  %392 = getelementptr inbounds i8, ptr %376, i64 64
  store i64 0, ptr %392, align 8, !tbaa !27
  %393 = getelementptr inbounds i8, ptr %376, i64 72
  store i64 0, ptr %393, align 8, !tbaa !27
  %394 = getelementptr inbounds i8, ptr %376, i64 80
  store i64 0, ptr %394, align 8, !tbaa !27
  %395 = getelementptr inbounds i8, ptr %376, i64 88
  store i64 0, ptr %395, align 8, !tbaa !27
  %396 = getelementptr inbounds i8, ptr %376, i64 96
  store i64 0, ptr %396, align 8, !tbaa !27
  %397 = getelementptr inbounds i8, ptr %376, i64 104
  store i64 0, ptr %397, align 8, !tbaa !27
  %398 = load i32, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !28
  %399 = add nsw i32 %398, 1
  store i32 %399, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !28
  %400 = getelementptr inbounds i8, ptr %376, i64 12
  store i32 %398, ptr %400, align 4, !tbaa !29
  %401 = getelementptr inbounds i8, ptr %376, i64 4
  store i32 2, ptr %401, align 4, !tbaa !30
  store ptr %339, ptr %389, align 8, !tbaa !5
  store ptr %31, ptr %390, align 8, !tbaa !5
  store i32 -2147483648, ptr %387, align 8, !tbaa !31
  %402 = getelementptr inbounds i8, ptr %376, i64 28
  store i32 2147483647, ptr %402, align 4, !tbaa !32
  %403 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2072), align 8, !tbaa !21
  %404 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2080), align 8, !tbaa !23
  store ptr %403, ptr %396, align 8, !tbaa !20
  store ptr %404, ptr %394, align 8, !tbaa !13
  %405 = icmp eq ptr %404, null
  %406 = getelementptr inbounds i8, ptr %404, i64 72
  %407 = getelementptr inbounds i8, ptr %403, i64 8
  %408 = select i1 %405, ptr %407, ptr %406
  %409 = load ptr, ptr %408, align 8, !tbaa !5
  store ptr %409, ptr %393, align 8, !tbaa !33
  %410 = icmp eq ptr %409, null
  %411 = getelementptr inbounds i8, ptr %409, i64 80
  %412 = select i1 %410, ptr %403, ptr %411
  store ptr %376, ptr %412, align 8, !tbaa !5
  store ptr %376, ptr %408, align 8, !tbaa !5
  %413 = tail call ptr @constant(i32 noundef signext %201) #4
  %414 = load ptr, ptr @pool, align 8, !tbaa !24
  %415 = load ptr, ptr getelementptr inbounds (i8, ptr @pool, i64 8), align 8, !tbaa !26
  %416 = ptrtoint ptr %415 to i64
  %417 = ptrtoint ptr %414 to i64
  %418 = sub i64 %416, %417
  %419 = icmp ugt i64 %418, 104
  br i1 %419, label %421, label %420

420:                                              ; preds = %383
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

421:                                              ; preds = %383
  %422 = getelementptr inbounds i8, ptr %414, i64 112
  store ptr %422, ptr @pool, align 8, !tbaa !24
  store i64 17, ptr %414, align 8, !tbaa !27
  %423 = getelementptr inbounds i8, ptr %414, i64 8
  store i64 0, ptr %423, align 8, !tbaa !27
  %424 = getelementptr inbounds i8, ptr %414, i64 16
  store i64 0, ptr %424, align 8, !tbaa !27
  %425 = getelementptr inbounds i8, ptr %414, i64 24
  store i64 0, ptr %425, align 8, !tbaa !27
  %426 = getelementptr inbounds i8, ptr %414, i64 32
  store i64 0, ptr %426, align 8, !tbaa !27
  %427 = getelementptr inbounds i8, ptr %414, i64 40
  store i64 0, ptr %427, align 8, !tbaa !27
  %428 = getelementptr inbounds i8, ptr %414, i64 48
  store i64 0, ptr %428, align 8, !tbaa !27
  %429 = getelementptr inbounds i8, ptr %414, i64 56
  store i64 0, ptr %429, align 8, !tbaa !27
  %430 = getelementptr inbounds i8, ptr %414, i64 64
  store i64 0, ptr %430, align 8, !tbaa !27
  %431 = getelementptr inbounds i8, ptr %414, i64 72
  store i64 0, ptr %431, align 8, !tbaa !27
  %432 = getelementptr inbounds i8, ptr %414, i64 80
  store i64 0, ptr %432, align 8, !tbaa !27
  %433 = getelementptr inbounds i8, ptr %414, i64 88
  store i64 0, ptr %433, align 8, !tbaa !27
  %434 = getelementptr inbounds i8, ptr %414, i64 96
  store i64 0, ptr %434, align 8, !tbaa !27
  %435 = getelementptr inbounds i8, ptr %414, i64 104
  store i64 0, ptr %435, align 8, !tbaa !27
  %436 = load i32, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !28
  %437 = add nsw i32 %436, 1
  store i32 %437, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !28
  %438 = getelementptr inbounds i8, ptr %414, i64 12
  store i32 %436, ptr %438, align 4, !tbaa !29
  %439 = getelementptr inbounds i8, ptr %414, i64 4
  store i32 2, ptr %439, align 4, !tbaa !30
  store ptr %376, ptr %427, align 8, !tbaa !5
  store ptr %413, ptr %428, align 8, !tbaa !5
  store i32 -2147483648, ptr %425, align 8, !tbaa !31
  %440 = getelementptr inbounds i8, ptr %414, i64 28
  store i32 2147483647, ptr %440, align 4, !tbaa !32
  %441 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2072), align 8, !tbaa !21
  %442 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2080), align 8, !tbaa !23
  store ptr %441, ptr %434, align 8, !tbaa !20
  store ptr %442, ptr %432, align 8, !tbaa !13
  %443 = icmp eq ptr %442, null
  %444 = getelementptr inbounds i8, ptr %442, i64 72
  %445 = getelementptr inbounds i8, ptr %441, i64 8
  %446 = select i1 %443, ptr %445, ptr %444
  %447 = load ptr, ptr %446, align 8, !tbaa !5
  store ptr %447, ptr %431, align 8, !tbaa !33
  %448 = icmp eq ptr %447, null
  %449 = getelementptr inbounds i8, ptr %447, i64 80
  %450 = select i1 %448, ptr %441, ptr %449
  store ptr %414, ptr %450, align 8, !tbaa !5
  store ptr %414, ptr %446, align 8, !tbaa !5
  %451 = load ptr, ptr @pool, align 8, !tbaa !24
  %452 = load ptr, ptr getelementptr inbounds (i8, ptr @pool, i64 8), align 8, !tbaa !26
  %453 = ptrtoint ptr %452 to i64
  %454 = ptrtoint ptr %451 to i64
  %455 = sub i64 %453, %454
  %456 = icmp ugt i64 %455, 104
  br i1 %456, label %458, label %457

457:                                              ; preds = %421
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

458:                                              ; preds = %421
  %459 = getelementptr inbounds i8, ptr %451, i64 112
  store ptr %459, ptr @pool, align 8, !tbaa !24
  store i64 11, ptr %451, align 8, !tbaa !27
  br label %637

460:                                              ; preds = %193
  %461 = icmp eq i32 %186, 2
  br i1 %461, label %466, label %462

462:                                              ; preds = %460
  %463 = add nsw i32 %186, -1
  %464 = tail call range(i32 0, 33) i32 @llvm.ctlz.i32(i32 %463, i1 true)
  %465 = xor i32 %464, 31
  br label %466

466:                                              ; preds = %462, %460
  %467 = phi i32 [ 0, %460 ], [ %465, %462 ]
  %468 = add nuw nsw i32 %467, 1
  %469 = zext nneg i32 %468 to i64
  %470 = shl nuw nsw i64 1, %469
  %471 = zext nneg i32 %186 to i64
  %472 = sub nsw i64 %470, %471
  %473 = shl nsw i64 %472, 32
  %474 = udiv i64 %473, %471
  %475 = trunc i64 %474 to i32
  %476 = add i32 %475, 1
  %477 = tail call ptr @constant(i32 noundef signext %476) #4
  %478 = load ptr, ptr @pool, align 8, !tbaa !24
  %479 = load ptr, ptr getelementptr inbounds (i8, ptr @pool, i64 8), align 8, !tbaa !26
  %480 = ptrtoint ptr %479 to i64
  %481 = ptrtoint ptr %478 to i64
  %482 = sub i64 %480, %481
  %483 = icmp ugt i64 %482, 104
  br i1 %483, label %485, label %484

484:                                              ; preds = %466
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

485:                                              ; preds = %466
  %486 = getelementptr inbounds i8, ptr %478, i64 112
  store ptr %486, ptr @pool, align 8, !tbaa !24
  store i64 20, ptr %478, align 8, !tbaa !27
  %487 = getelementptr inbounds i8, ptr %478, i64 8
  store i64 0, ptr %487, align 8, !tbaa !27
  %488 = getelementptr inbounds i8, ptr %478, i64 16
  store i64 0, ptr %488, align 8, !tbaa !27
  %489 = getelementptr inbounds i8, ptr %478, i64 24
  store i64 0, ptr %489, align 8, !tbaa !27
  %490 = getelementptr inbounds i8, ptr %478, i64 32
  store i64 0, ptr %490, align 8, !tbaa !27
  %491 = getelementptr inbounds i8, ptr %478, i64 40
  store i64 0, ptr %491, align 8, !tbaa !27
  %492 = getelementptr inbounds i8, ptr %478, i64 48
  store i64 0, ptr %492, align 8, !tbaa !27
  %493 = getelementptr inbounds i8, ptr %478, i64 56
  store i64 0, ptr %493, align 8, !tbaa !27
  %494 = getelementptr inbounds i8, ptr %478, i64 64
  store i64 0, ptr %494, align 8, !tbaa !27
  %495 = getelementptr inbounds i8, ptr %478, i64 72
  store i64 0, ptr %495, align 8, !tbaa !27
  %496 = getelementptr inbounds i8, ptr %478, i64 80
  store i64 0, ptr %496, align 8, !tbaa !27
  %497 = getelementptr inbounds i8, ptr %478, i64 88
  store i64 0, ptr %497, align 8, !tbaa !27
  %498 = getelementptr inbounds i8, ptr %478, i64 96
  store i64 0, ptr %498, align 8, !tbaa !27
  %499 = getelementptr inbounds i8, ptr %478, i64 104
  store i64 0, ptr %499, align 8, !tbaa !27
  %500 = load i32, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !28
  %501 = add nsw i32 %500, 1
  store i32 %501, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !28
  %502 = getelementptr inbounds i8, ptr %478, i64 12
  store i32 %500, ptr %502, align 4, !tbaa !29
  %503 = getelementptr inbounds i8, ptr %478, i64 4
  store i32 2, ptr %503, align 4, !tbaa !30
  store ptr %31, ptr %491, align 8, !tbaa !5
  store ptr %477, ptr %492, align 8, !tbaa !5
  store i32 -2147483648, ptr %489, align 8, !tbaa !31
  %504 = getelementptr inbounds i8, ptr %478, i64 28
  store i32 2147483647, ptr %504, align 4, !tbaa !32
  %505 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2072), align 8, !tbaa !21
  %506 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2080), align 8, !tbaa !23
  store ptr %505, ptr %498, align 8, !tbaa !20
  store ptr %506, ptr %496, align 8, !tbaa !13
  %507 = icmp eq ptr %506, null
  %508 = getelementptr inbounds i8, ptr %506, i64 72
  %509 = getelementptr inbounds i8, ptr %505, i64 8
  %510 = select i1 %507, ptr %509, ptr %508
  %511 = load ptr, ptr %510, align 8, !tbaa !5
  store ptr %511, ptr %495, align 8, !tbaa !33
  %512 = icmp eq ptr %511, null
  %513 = getelementptr inbounds i8, ptr %511, i64 80
  %514 = select i1 %512, ptr %505, ptr %513
  store ptr %478, ptr %514, align 8, !tbaa !5
  store ptr %478, ptr %510, align 8, !tbaa !5
  %515 = load ptr, ptr @pool, align 8, !tbaa !24
  %516 = load ptr, ptr getelementptr inbounds (i8, ptr @pool, i64 8), align 8, !tbaa !26
  %517 = ptrtoint ptr %516 to i64
  %518 = ptrtoint ptr %515 to i64
  %519 = sub i64 %517, %518
  %520 = icmp ugt i64 %519, 104
  br i1 %520, label %522, label %521

521:                                              ; preds = %485
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

522:                                              ; preds = %485
  %523 = getelementptr inbounds i8, ptr %515, i64 112
  store ptr %523, ptr @pool, align 8, !tbaa !24
  store i64 11, ptr %515, align 8, !tbaa !27
  %524 = getelementptr inbounds i8, ptr %515, i64 8
  store i64 0, ptr %524, align 8, !tbaa !27
  %525 = getelementptr inbounds i8, ptr %515, i64 16
  store i64 0, ptr %525, align 8, !tbaa !27
  %526 = getelementptr inbounds i8, ptr %515, i64 24
  store i64 0, ptr %526, align 8, !tbaa !27
  %527 = getelementptr inbounds i8, ptr %515, i64 32
  store i64 0, ptr %527, align 8, !tbaa !27
  %528 = getelementptr inbounds i8, ptr %515, i64 40
  store i64 0, ptr %528, align 8, !tbaa !27
  %529 = getelementptr inbounds i8, ptr %515, i64 48
  store i64 0, ptr %529, align 8, !tbaa !27
  %530 = getelementptr inbounds i8, ptr %515, i64 56
  store i64 0, ptr %530, align 8, !tbaa !27
  %531 = getelementptr inbounds i8, ptr %515, i64 64
  store i64 0, ptr %531, align 8, !tbaa !27
  %532 = getelementptr inbounds i8, ptr %515, i64 72
  store i64 0, ptr %532, align 8, !tbaa !27
  %533 = getelementptr inbounds i8, ptr %515, i64 80
  store i64 0, ptr %533, align 8, !tbaa !27
  %534 = getelementptr inbounds i8, ptr %515, i64 88
  store i64 0, ptr %534, align 8, !tbaa !27
  %535 = getelementptr inbounds i8, ptr %515, i64 96
  store i64 0, ptr %535, align 8, !tbaa !27
  %536 = getelementptr inbounds i8, ptr %515, i64 104
  store i64 0, ptr %536, align 8, !tbaa !27
  %537 = load i32, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !28
  %538 = add nsw i32 %537, 1
  store i32 %538, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !28
  %539 = getelementptr inbounds i8, ptr %515, i64 12
  store i32 %537, ptr %539, align 4, !tbaa !29
  %540 = getelementptr inbounds i8, ptr %515, i64 4
  store i32 2, ptr %540, align 4, !tbaa !30
  store ptr %31, ptr %528, align 8, !tbaa !5
  store ptr %478, ptr %529, align 8, !tbaa !5
  store i32 -2147483648, ptr %526, align 8, !tbaa !31
  %541 = getelementptr inbounds i8, ptr %515, i64 28
  store i32 2147483647, ptr %541, align 4, !tbaa !32
  %542 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2072), align 8, !tbaa !21
  %543 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2080), align 8, !tbaa !23
  store ptr %542, ptr %535, align 8, !tbaa !20
  store ptr %543, ptr %533, align 8, !tbaa !13
  %544 = icmp eq ptr %543, null
  %545 = getelementptr inbounds i8, ptr %543, i64 72
  %546 = getelementptr inbounds i8, ptr %542, i64 8
  %547 = select i1 %544, ptr %546, ptr %545
  %548 = load ptr, ptr %547, align 8, !tbaa !5
  store ptr %548, ptr %532, align 8, !tbaa !33
  %549 = icmp eq ptr %548, null
  %550 = getelementptr inbounds i8, ptr %548, i64 80
  %551 = select i1 %549, ptr %542, ptr %550
  store ptr %515, ptr %551, align 8, !tbaa !5
  store ptr %515, ptr %547, align 8, !tbaa !5
  %552 = tail call ptr @constant(i32 noundef signext 1) #4
  %553 = load ptr, ptr @pool, align 8, !tbaa !24
  %554 = load ptr, ptr getelementptr inbounds (i8, ptr @pool, i64 8), align 8, !tbaa !26
  %555 = ptrtoint ptr %554 to i64
  %556 = ptrtoint ptr %553 to i64
  %557 = sub i64 %555, %556
  %558 = icmp ugt i64 %557, 104
  br i1 %558, label %560, label %559

559:                                              ; preds = %522
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

560:                                              ; preds = %522
  %561 = getelementptr inbounds i8, ptr %553, i64 112
  store ptr %561, ptr @pool, align 8, !tbaa !24
  store i64 18, ptr %553, align 8, !tbaa !27
  %562 = getelementptr inbounds i8, ptr %553, i64 8
  store i64 0, ptr %562, align 8, !tbaa !27
  %563 = getelementptr inbounds i8, ptr %553, i64 16
  store i64 0, ptr %563, align 8, !tbaa !27
  %564 = getelementptr inbounds i8, ptr %553, i64 24
  store i64 0, ptr %564, align 8, !tbaa !27
  %565 = getelementptr inbounds i8, ptr %553, i64 32
  store i64 0, ptr %565, align 8, !tbaa !27
  %566 = getelementptr inbounds i8, ptr %553, i64 40
  store i64 0, ptr %566, align 8, !tbaa !27
  %567 = getelementptr inbounds i8, ptr %553, i64 48
  store i64 0, ptr %567, align 8, !tbaa !27
  %568 = getelementptr inbounds i8, ptr %553, i64 56
  store i64 0, ptr %568, align 8, !tbaa !27
  %569 = getelementptr inbounds i8, ptr %553, i64 64
  store i64 0, ptr %569, align 8, !tbaa !27
  %570 = getelementptr inbounds i8, ptr %553, i64 72
  store i64 0, ptr %570, align 8, !tbaa !27
  %571 = getelementptr inbounds i8, ptr %553, i64 80
  store i64 0, ptr %571, align 8, !tbaa !27
  %572 = getelementptr inbounds i8, ptr %553, i64 88
  store i64 0, ptr %572, align 8, !tbaa !27
  %573 = getelementptr inbounds i8, ptr %553, i64 96
  store i64 0, ptr %573, align 8, !tbaa !27
  %574 = getelementptr inbounds i8, ptr %553, i64 104
  store i64 0, ptr %574, align 8, !tbaa !27
  %575 = load i32, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !28
  %576 = add nsw i32 %575, 1
  store i32 %576, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !28
  %577 = getelementptr inbounds i8, ptr %553, i64 12
  store i32 %575, ptr %577, align 4, !tbaa !29
  %578 = getelementptr inbounds i8, ptr %553, i64 4
  store i32 2, ptr %578, align 4, !tbaa !30
  store ptr %515, ptr %566, align 8, !tbaa !5
  store ptr %552, ptr %567, align 8, !tbaa !5
  store i32 -2147483648, ptr %564, align 8, !tbaa !31
  %579 = getelementptr inbounds i8, ptr %553, i64 28
  store i32 2147483647, ptr %579, align 4, !tbaa !32
  %580 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2072), align 8, !tbaa !21
  %581 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2080), align 8, !tbaa !23
  store ptr %580, ptr %573, align 8, !tbaa !20
  store ptr %581, ptr %571, align 8, !tbaa !13
  %582 = icmp eq ptr %581, null
  %583 = getelementptr inbounds i8, ptr %581, i64 72
  %584 = getelementptr inbounds i8, ptr %580, i64 8
  %585 = select i1 %582, ptr %584, ptr %583
  %586 = load ptr, ptr %585, align 8, !tbaa !5
  store ptr %586, ptr %570, align 8, !tbaa !33
  %587 = icmp eq ptr %586, null
  %588 = getelementptr inbounds i8, ptr %586, i64 80
  %589 = select i1 %587, ptr %580, ptr %588
  store ptr %553, ptr %589, align 8, !tbaa !5
  store ptr %553, ptr %585, align 8, !tbaa !5
  %590 = load ptr, ptr @pool, align 8, !tbaa !24
  %591 = load ptr, ptr getelementptr inbounds (i8, ptr @pool, i64 8), align 8, !tbaa !26
  %592 = ptrtoint ptr %591 to i64
  %593 = ptrtoint ptr %590 to i64
  %594 = sub i64 %592, %593
  %595 = icmp ugt i64 %594, 104
  br i1 %595, label %597, label %596

596:                                              ; preds = %560
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

597:                                              ; preds = %560
  %598 = getelementptr inbounds i8, ptr %590, i64 112
  store ptr %598, ptr @pool, align 8, !tbaa !24
  store i64 0, ptr %590, align 8, !tbaa !27
  %599 = getelementptr inbounds i8, ptr %590, i64 8
  store i64 0, ptr %599, align 8, !tbaa !27
  %600 = getelementptr inbounds i8, ptr %590, i64 16
  store i64 0, ptr %600, align 8, !tbaa !27
  %601 = getelementptr inbounds i8, ptr %590, i64 24
  store i64 0, ptr %601, align 8, !tbaa !27
  %602 = getelementptr inbounds i8, ptr %590, i64 32
  store i64 0, ptr %602, align 8, !tbaa !27
  %603 = getelementptr inbounds i8, ptr %590, i64 40
  store i64 0, ptr %603, align 8, !tbaa !27
  %604 = getelementptr inbounds i8, ptr %590, i64 48
  store i64 0, ptr %604, align 8, !tbaa !27
  %605 = getelementptr inbounds i8, ptr %590, i64 56
  store i64 0, ptr %605, align 8, !tbaa !27
  %606 = getelementptr inbounds i8, ptr %590, i64 64
  store i64 0, ptr %606, align 8, !tbaa !27
  %607 = getelementptr inbounds i8, ptr %590, i64 72
  store i64 0, ptr %607, align 8, !tbaa !27
  %608 = getelementptr inbounds i8, ptr %590, i64 80
  store i64 0, ptr %608, align 8, !tbaa !27
  %609 = getelementptr inbounds i8, ptr %590, i64 88
  store i64 0, ptr %609, align 8, !tbaa !27
  %610 = getelementptr inbounds i8, ptr %590, i64 96
  store i64 0, ptr %610, align 8, !tbaa !27
  %611 = getelementptr inbounds i8, ptr %590, i64 104
  store i64 0, ptr %611, align 8, !tbaa !27
  %612 = load i32, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !28
  %613 = add nsw i32 %612, 1
  store i32 %613, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !28
  %614 = getelementptr inbounds i8, ptr %590, i64 12
  store i32 %612, ptr %614, align 4, !tbaa !29
  %615 = getelementptr inbounds i8, ptr %590, i64 4
  store i32 2, ptr %615, align 4, !tbaa !30
  store ptr %553, ptr %603, align 8, !tbaa !5
  store ptr %478, ptr %604, align 8, !tbaa !5
  store i32 -2147483648, ptr %601, align 8, !tbaa !31
  %616 = getelementptr inbounds i8, ptr %590, i64 28
  store i32 2147483647, ptr %616, align 4, !tbaa !32
  %617 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2072), align 8, !tbaa !21
  %618 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2080), align 8, !tbaa !23
  store ptr %617, ptr %610, align 8, !tbaa !20
  store ptr %618, ptr %608, align 8, !tbaa !13
  %619 = icmp eq ptr %618, null
  %620 = getelementptr inbounds i8, ptr %618, i64 72
  %621 = getelementptr inbounds i8, ptr %617, i64 8
  %622 = select i1 %619, ptr %621, ptr %620
  %623 = load ptr, ptr %622, align 8, !tbaa !5
  store ptr %623, ptr %607, align 8, !tbaa !33
  %624 = icmp eq ptr %623, null
  %625 = getelementptr inbounds i8, ptr %623, i64 80
  %626 = select i1 %624, ptr %617, ptr %625
  store ptr %590, ptr %626, align 8, !tbaa !5
  store ptr %590, ptr %622, align 8, !tbaa !5
  %627 = tail call ptr @constant(i32 noundef signext %467) #4
  %628 = load ptr, ptr @pool, align 8, !tbaa !24
  %629 = load ptr, ptr getelementptr inbounds (i8, ptr @pool, i64 8), align 8, !tbaa !26
  %630 = ptrtoint ptr %629 to i64
  %631 = ptrtoint ptr %628 to i64
  %632 = sub i64 %630, %631
  %633 = icmp ugt i64 %632, 104
  br i1 %633, label %635, label %634

634:                                              ; preds = %597
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

635:                                              ; preds = %597
  %636 = getelementptr inbounds i8, ptr %628, i64 112
  store ptr %636, ptr @pool, align 8, !tbaa !24
  store i64 18, ptr %628, align 8, !tbaa !27
  br label %637

637:                                              ; preds = %328, %458, %635
  %638 = phi ptr [ %628, %635 ], [ %451, %458 ], [ %321, %328 ]
  %639 = phi ptr [ %590, %635 ], [ %414, %458 ], [ %283, %328 ]
  %640 = phi ptr [ %627, %635 ], [ %203, %458 ], [ %320, %328 ]
  %641 = getelementptr inbounds i8, ptr %638, i64 8
  store i64 0, ptr %641, align 8, !tbaa !27
  %642 = getelementptr inbounds i8, ptr %638, i64 16
  store i64 0, ptr %642, align 8, !tbaa !27
  %643 = getelementptr inbounds i8, ptr %638, i64 24
  store i64 0, ptr %643, align 8, !tbaa !27
  %644 = getelementptr inbounds i8, ptr %638, i64 32
  store i64 0, ptr %644, align 8, !tbaa !27
  %645 = getelementptr inbounds i8, ptr %638, i64 40
  store i64 0, ptr %645, align 8, !tbaa !27
  %646 = getelementptr inbounds i8, ptr %638, i64 48
  store i64 0, ptr %646, align 8, !tbaa !27
  %647 = getelementptr inbounds i8, ptr %638, i64 56
  store i64 0, ptr %647, align 8, !tbaa !27
  %648 = getelementptr inbounds i8, ptr %638, i64 64
  store i64 0, ptr %648, align 8, !tbaa !27
  %649 = getelementptr inbounds i8, ptr %638, i64 72
  store i64 0, ptr %649, align 8, !tbaa !27
  %650 = getelementptr inbounds i8, ptr %638, i64 80
  store i64 0, ptr %650, align 8, !tbaa !27
  %651 = getelementptr inbounds i8, ptr %638, i64 88
  store i64 0, ptr %651, align 8, !tbaa !27
  %652 = getelementptr inbounds i8, ptr %638, i64 96
  store i64 0, ptr %652, align 8, !tbaa !27
  %653 = getelementptr inbounds i8, ptr %638, i64 104
  store i64 0, ptr %653, align 8, !tbaa !27
  %654 = load i32, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !28
  %655 = add nsw i32 %654, 1
  store i32 %655, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !28
  %656 = getelementptr inbounds i8, ptr %638, i64 12
  store i32 %654, ptr %656, align 4, !tbaa !29
  %657 = getelementptr inbounds i8, ptr %638, i64 4
  store i32 2, ptr %657, align 4, !tbaa !30
  store ptr %639, ptr %645, align 8, !tbaa !5
  store ptr %640, ptr %646, align 8, !tbaa !5
  store i32 -2147483648, ptr %643, align 8, !tbaa !31
  %658 = getelementptr inbounds i8, ptr %638, i64 28
  store i32 2147483647, ptr %658, align 4, !tbaa !32
  %659 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2072), align 8, !tbaa !21
  %660 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2080), align 8, !tbaa !23
  store ptr %659, ptr %652, align 8, !tbaa !20
  store ptr %660, ptr %650, align 8, !tbaa !13
  %661 = icmp eq ptr %660, null
  %662 = getelementptr inbounds i8, ptr %660, i64 72
  %663 = getelementptr inbounds i8, ptr %659, i64 8
  %664 = select i1 %661, ptr %663, ptr %662
  %665 = load ptr, ptr %664, align 8, !tbaa !5
  store ptr %665, ptr %649, align 8, !tbaa !33
  %666 = icmp eq ptr %665, null
  %667 = getelementptr inbounds i8, ptr %665, i64 80
  %668 = select i1 %666, ptr %659, ptr %667
  store ptr %638, ptr %668, align 8, !tbaa !5
  store ptr %638, ptr %664, align 8, !tbaa !5
  %669 = load i32, ptr %10, align 8, !tbaa !15
  %670 = and i32 %669, -2
  %671 = icmp eq i32 %670, 12
  br i1 %671, label %760, label %672

672:                                              ; preds = %637
  %673 = load i32, ptr %185, align 8, !tbaa !34
  %674 = tail call fastcc ptr @expand_product(ptr noundef nonnull %638, i32 noundef signext %673) #6
  %675 = icmp eq ptr %674, null
  br i1 %675, label %676, label %714

676:                                              ; preds = %672
  %677 = load ptr, ptr @pool, align 8, !tbaa !24
  %678 = load ptr, ptr getelementptr inbounds (i8, ptr @pool, i64 8), align 8, !tbaa !26
  %679 = ptrtoint ptr %678 to i64
  %680 = ptrtoint ptr %677 to i64
  %681 = sub i64 %679, %680
  %682 = icmp ugt i64 %681, 104
  br i1 %682, label %684, label %683

683:                                              ; preds = %676
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

684:                                              ; preds = %676
  %685 = getelementptr inbounds i8, ptr %677, i64 112
  store ptr %685, ptr @pool, align 8, !tbaa !24
  store i64 1, ptr %677, align 8, !tbaa !27
  %686 = getelementptr inbounds i8, ptr %677, i64 8
  store i64 0, ptr %686, align 8, !tbaa !27
  %687 = getelementptr inbounds i8, ptr %677, i64 16
  store i64 0, ptr %687, align 8, !tbaa !27
  %688 = getelementptr inbounds i8, ptr %677, i64 24
  store i64 0, ptr %688, align 8, !tbaa !27
  %689 = getelementptr inbounds i8, ptr %677, i64 32
  store i64 0, ptr %689, align 8, !tbaa !27
  %690 = getelementptr inbounds i8, ptr %677, i64 40
  store i64 0, ptr %690, align 8, !tbaa !27
  %691 = getelementptr inbounds i8, ptr %677, i64 48
  store i64 0, ptr %691, align 8, !tbaa !27
  %692 = getelementptr inbounds i8, ptr %677, i64 56
  store i64 0, ptr %692, align 8, !tbaa !27
  %693 = getelementptr inbounds i8, ptr %677, i64 64
  store i64 0, ptr %693, align 8, !tbaa !27
  %694 = getelementptr inbounds i8, ptr %677, i64 72
  store i64 0, ptr %694, align 8, !tbaa !27
  %695 = getelementptr inbounds i8, ptr %677, i64 80
  store i64 0, ptr %695, align 8, !tbaa !27
  %696 = getelementptr inbounds i8, ptr %677, i64 88
  store i64 0, ptr %696, align 8, !tbaa !27
  %697 = getelementptr inbounds i8, ptr %677, i64 96
  store i64 0, ptr %697, align 8, !tbaa !27
  %698 = getelementptr inbounds i8, ptr %677, i64 104
  store i64 0, ptr %698, align 8, !tbaa !27
  %699 = load i32, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !28
  %700 = add nsw i32 %699, 1
  store i32 %700, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !28
  %701 = getelementptr inbounds i8, ptr %677, i64 12
  store i32 %699, ptr %701, align 4, !tbaa !29
  %702 = getelementptr inbounds i8, ptr %677, i64 4
  store i32 2, ptr %702, align 4, !tbaa !30
  store ptr %638, ptr %690, align 8, !tbaa !5
  store ptr %43, ptr %691, align 8, !tbaa !5
  store i32 -2147483648, ptr %688, align 8, !tbaa !31
  %703 = getelementptr inbounds i8, ptr %677, i64 28
  store i32 2147483647, ptr %703, align 4, !tbaa !32
  %704 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2072), align 8, !tbaa !21
  %705 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2080), align 8, !tbaa !23
  store ptr %704, ptr %697, align 8, !tbaa !20
  store ptr %705, ptr %695, align 8, !tbaa !13
  %706 = icmp eq ptr %705, null
  %707 = getelementptr inbounds i8, ptr %705, i64 72
  %708 = getelementptr inbounds i8, ptr %704, i64 8
  %709 = select i1 %706, ptr %708, ptr %707
  %710 = load ptr, ptr %709, align 8, !tbaa !5
  store ptr %710, ptr %694, align 8, !tbaa !33
  %711 = icmp eq ptr %710, null
  %712 = getelementptr inbounds i8, ptr %710, i64 80
  %713 = select i1 %711, ptr %704, ptr %712
  store ptr %677, ptr %713, align 8, !tbaa !5
  store ptr %677, ptr %709, align 8, !tbaa !5
  br label %714

714:                                              ; preds = %684, %672
  %715 = phi ptr [ %677, %684 ], [ %674, %672 ]
  %716 = load ptr, ptr @pool, align 8, !tbaa !24
  %717 = load ptr, ptr getelementptr inbounds (i8, ptr @pool, i64 8), align 8, !tbaa !26
  %718 = ptrtoint ptr %717 to i64
  %719 = ptrtoint ptr %716 to i64
  %720 = sub i64 %718, %719
  %721 = icmp ugt i64 %720, 104
  br i1 %721, label %723, label %722

722:                                              ; preds = %714
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

723:                                              ; preds = %714
  %724 = getelementptr inbounds i8, ptr %716, i64 112
  store ptr %724, ptr @pool, align 8, !tbaa !24
  store i64 11, ptr %716, align 8, !tbaa !27
  br label %728

725:                                              ; preds = %188
  %726 = tail call fastcc ptr @expand_product(ptr noundef %31, i32 noundef signext %186) #6
  %727 = icmp eq ptr %726, null
  br i1 %727, label %783, label %760

728:                                              ; preds = %179, %723
  %729 = phi ptr [ %716, %723 ], [ %172, %179 ]
  %730 = phi ptr [ %31, %723 ], [ %135, %179 ]
  %731 = phi ptr [ %715, %723 ], [ %59, %179 ]
  %732 = getelementptr inbounds i8, ptr %729, i64 8
  store i64 0, ptr %732, align 8, !tbaa !27
  %733 = getelementptr inbounds i8, ptr %729, i64 16
  store i64 0, ptr %733, align 8, !tbaa !27
  %734 = getelementptr inbounds i8, ptr %729, i64 24
  store i64 0, ptr %734, align 8, !tbaa !27
  %735 = getelementptr inbounds i8, ptr %729, i64 32
  store i64 0, ptr %735, align 8, !tbaa !27
  %736 = getelementptr inbounds i8, ptr %729, i64 40
  store i64 0, ptr %736, align 8, !tbaa !27
  %737 = getelementptr inbounds i8, ptr %729, i64 48
  store i64 0, ptr %737, align 8, !tbaa !27
  %738 = getelementptr inbounds i8, ptr %729, i64 56
  store i64 0, ptr %738, align 8, !tbaa !27
  %739 = getelementptr inbounds i8, ptr %729, i64 64
  store i64 0, ptr %739, align 8, !tbaa !27
  %740 = getelementptr inbounds i8, ptr %729, i64 72
  store i64 0, ptr %740, align 8, !tbaa !27
  %741 = getelementptr inbounds i8, ptr %729, i64 80
  store i64 0, ptr %741, align 8, !tbaa !27
  %742 = getelementptr inbounds i8, ptr %729, i64 88
  store i64 0, ptr %742, align 8, !tbaa !27
  %743 = getelementptr inbounds i8, ptr %729, i64 96
  store i64 0, ptr %743, align 8, !tbaa !27
  %744 = getelementptr inbounds i8, ptr %729, i64 104
  store i64 0, ptr %744, align 8, !tbaa !27
  %745 = load i32, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !28
  %746 = add nsw i32 %745, 1
  store i32 %746, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !28
  %747 = getelementptr inbounds i8, ptr %729, i64 12
  store i32 %745, ptr %747, align 4, !tbaa !29
  %748 = getelementptr inbounds i8, ptr %729, i64 4
  store i32 2, ptr %748, align 4, !tbaa !30
  store ptr %730, ptr %736, align 8, !tbaa !5
  store ptr %731, ptr %737, align 8, !tbaa !5
  store i32 -2147483648, ptr %734, align 8, !tbaa !31
  %749 = getelementptr inbounds i8, ptr %729, i64 28
  store i32 2147483647, ptr %749, align 4, !tbaa !32
  %750 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2072), align 8, !tbaa !21
  %751 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2080), align 8, !tbaa !23
  store ptr %750, ptr %743, align 8, !tbaa !20
  store ptr %751, ptr %741, align 8, !tbaa !13
  %752 = icmp eq ptr %751, null
  %753 = getelementptr inbounds i8, ptr %751, i64 72
  %754 = getelementptr inbounds i8, ptr %750, i64 8
  %755 = select i1 %752, ptr %754, ptr %753
  %756 = load ptr, ptr %755, align 8, !tbaa !5
  store ptr %756, ptr %740, align 8, !tbaa !33
  %757 = icmp eq ptr %756, null
  %758 = getelementptr inbounds i8, ptr %756, i64 80
  %759 = select i1 %757, ptr %750, ptr %758
  store ptr %729, ptr %759, align 8, !tbaa !5
  store ptr %729, ptr %755, align 8, !tbaa !5
  br label %760

760:                                              ; preds = %728, %637, %725
  %761 = phi ptr [ %726, %725 ], [ %638, %637 ], [ %729, %728 ]
  %762 = load ptr, ptr %11, align 8, !tbaa !13
  %763 = getelementptr inbounds i8, ptr %10, i64 72
  %764 = load ptr, ptr %763, align 8, !tbaa !33
  %765 = icmp eq ptr %764, null
  br i1 %765, label %768, label %766

766:                                              ; preds = %760
  %767 = getelementptr inbounds i8, ptr %764, i64 80
  br label %770

768:                                              ; preds = %760
  %769 = load ptr, ptr %44, align 8, !tbaa !20
  br label %770

770:                                              ; preds = %768, %766
  %771 = phi ptr [ %767, %766 ], [ %769, %768 ]
  store ptr %762, ptr %771, align 8, !tbaa !5
  %772 = load ptr, ptr %763, align 8, !tbaa !33
  %773 = load ptr, ptr %11, align 8, !tbaa !13
  %774 = icmp eq ptr %773, null
  br i1 %774, label %777, label %775

775:                                              ; preds = %770
  %776 = getelementptr inbounds i8, ptr %773, i64 72
  br label %780

777:                                              ; preds = %770
  %778 = load ptr, ptr %44, align 8, !tbaa !20
  %779 = getelementptr inbounds i8, ptr %778, i64 8
  br label %780

780:                                              ; preds = %775, %777
  %781 = phi ptr [ %776, %775 ], [ %779, %777 ]
  store ptr %772, ptr %781, align 8, !tbaa !5
  %782 = getelementptr inbounds i8, ptr %10, i64 64
  store ptr %761, ptr %782, align 8, !tbaa !18
  br label %783

783:                                              ; preds = %190, %181, %184, %9, %780, %725
  %784 = icmp eq ptr %12, null
  br i1 %784, label %15, label %9, !llvm.loop !35
}

; Function Attrs: nounwind
define internal fastcc ptr @expand_product(ptr noundef %0, i32 noundef signext %1) unnamed_addr #0 {
  %3 = icmp eq i32 %1, 0
  br i1 %3, label %31, label %4

4:                                                ; preds = %2
  %5 = tail call range(i32 0, 33) i32 @llvm.ctpop.i32(i32 %1)
  %6 = icmp ult i32 %5, 2
  br i1 %6, label %7, label %24

7:                                                ; preds = %4
  %8 = icmp eq i32 %1, 1
  br i1 %8, label %12, label %9

9:                                                ; preds = %7
  %10 = tail call range(i32 0, 33) i32 @llvm.ctlz.i32(i32 %1, i1 true)
  %11 = xor i32 %10, 31
  br label %12

12:                                               ; preds = %7, %9
  %13 = phi i32 [ 0, %7 ], [ %11, %9 ]
  %14 = tail call ptr @constant(i32 noundef signext %13) #4
  %15 = load ptr, ptr @pool, align 8, !tbaa !24
  %16 = load ptr, ptr getelementptr inbounds (i8, ptr @pool, i64 8), align 8, !tbaa !26
  %17 = ptrtoint ptr %16 to i64
  %18 = ptrtoint ptr %15 to i64
  %19 = sub i64 %17, %18
  %20 = icmp ugt i64 %19, 104
  br i1 %20, label %22, label %21

21:                                               ; preds = %12
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

22:                                               ; preds = %12
  %23 = getelementptr inbounds i8, ptr %15, i64 112
  store ptr %23, ptr @pool, align 8, !tbaa !24
  store i64 16, ptr %15, align 8, !tbaa !27
  br label %186

24:                                               ; preds = %4
  %25 = add i32 %1, 1
  %26 = tail call range(i32 0, 33) i32 @llvm.ctpop.i32(i32 %25)
  %27 = icmp eq i32 %26, 1
  br i1 %27, label %28, label %80

28:                                               ; preds = %24
  %29 = tail call range(i32 0, 33) i32 @llvm.ctlz.i32(i32 %25, i1 true)
  %30 = xor i32 %29, 31
  br label %31

31:                                               ; preds = %2, %28
  %32 = phi i32 [ %30, %28 ], [ 0, %2 ]
  %33 = tail call ptr @constant(i32 noundef signext %32) #4
  %34 = load ptr, ptr @pool, align 8, !tbaa !24
  %35 = load ptr, ptr getelementptr inbounds (i8, ptr @pool, i64 8), align 8, !tbaa !26
  %36 = ptrtoint ptr %35 to i64
  %37 = ptrtoint ptr %34 to i64
  %38 = sub i64 %36, %37
  %39 = icmp ugt i64 %38, 104
  br i1 %39, label %41, label %40

40:                                               ; preds = %31
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

41:                                               ; preds = %31
  %42 = getelementptr inbounds i8, ptr %34, i64 112
  store ptr %42, ptr @pool, align 8, !tbaa !24
  store i64 16, ptr %34, align 8, !tbaa !27
  %43 = getelementptr inbounds i8, ptr %34, i64 8
  store i64 0, ptr %43, align 8, !tbaa !27
  %44 = getelementptr inbounds i8, ptr %34, i64 16
  store i64 0, ptr %44, align 8, !tbaa !27
  %45 = getelementptr inbounds i8, ptr %34, i64 24
  store i64 0, ptr %45, align 8, !tbaa !27
  %46 = getelementptr inbounds i8, ptr %34, i64 32
  store i64 0, ptr %46, align 8, !tbaa !27
  %47 = getelementptr inbounds i8, ptr %34, i64 40
  store i64 0, ptr %47, align 8, !tbaa !27
  %48 = getelementptr inbounds i8, ptr %34, i64 48
  store i64 0, ptr %48, align 8, !tbaa !27
  %49 = getelementptr inbounds i8, ptr %34, i64 56
  store i64 0, ptr %49, align 8, !tbaa !27
  %50 = getelementptr inbounds i8, ptr %34, i64 64
  store i64 0, ptr %50, align 8, !tbaa !27
  %51 = getelementptr inbounds i8, ptr %34, i64 72
  store i64 0, ptr %51, align 8, !tbaa !27
  %52 = getelementptr inbounds i8, ptr %34, i64 80
  store i64 0, ptr %52, align 8, !tbaa !27
  %53 = getelementptr inbounds i8, ptr %34, i64 88
  store i64 0, ptr %53, align 8, !tbaa !27
  %54 = getelementptr inbounds i8, ptr %34, i64 96
  store i64 0, ptr %54, align 8, !tbaa !27
  %55 = getelementptr inbounds i8, ptr %34, i64 104
  store i64 0, ptr %55, align 8, !tbaa !27
  %56 = load i32, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !28
  %57 = add nsw i32 %56, 1
  store i32 %57, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !28
  %58 = getelementptr inbounds i8, ptr %34, i64 12
  store i32 %56, ptr %58, align 4, !tbaa !29
  %59 = getelementptr inbounds i8, ptr %34, i64 4
  store i32 2, ptr %59, align 4, !tbaa !30
  store ptr %0, ptr %47, align 8, !tbaa !5
  store ptr %33, ptr %48, align 8, !tbaa !5
  store i32 -2147483648, ptr %45, align 8, !tbaa !31
  %60 = getelementptr inbounds i8, ptr %34, i64 28
  store i32 2147483647, ptr %60, align 4, !tbaa !32
  %61 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2072), align 8, !tbaa !21
  %62 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2080), align 8, !tbaa !23
  store ptr %61, ptr %54, align 8, !tbaa !20
  store ptr %62, ptr %52, align 8, !tbaa !13
  %63 = icmp eq ptr %62, null
  %64 = getelementptr inbounds i8, ptr %62, i64 72
  %65 = getelementptr inbounds i8, ptr %61, i64 8
  %66 = select i1 %63, ptr %65, ptr %64
  %67 = load ptr, ptr %66, align 8, !tbaa !5
  store ptr %67, ptr %51, align 8, !tbaa !33
  %68 = icmp eq ptr %67, null
  %69 = getelementptr inbounds i8, ptr %67, i64 80
  %70 = select i1 %68, ptr %61, ptr %69
  store ptr %34, ptr %70, align 8, !tbaa !5
  store ptr %34, ptr %66, align 8, !tbaa !5
  %71 = load ptr, ptr @pool, align 8, !tbaa !24
  %72 = load ptr, ptr getelementptr inbounds (i8, ptr @pool, i64 8), align 8, !tbaa !26
  %73 = ptrtoint ptr %72 to i64
  %74 = ptrtoint ptr %71 to i64
  %75 = sub i64 %73, %74
  %76 = icmp ugt i64 %75, 104
  br i1 %76, label %78, label %77

77:                                               ; preds = %41
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

78:                                               ; preds = %41
  %79 = getelementptr inbounds i8, ptr %71, i64 112
  store ptr %79, ptr @pool, align 8, !tbaa !24
  store i64 11, ptr %71, align 8, !tbaa !27
  br label %186

80:                                               ; preds = %24
  %81 = sub i32 0, %1
  %82 = and i32 %81, %1
  %83 = sub i32 %1, %82
  %84 = icmp ne i32 %82, %1
  %85 = tail call range(i32 0, 33) i32 @llvm.ctpop.i32(i32 %83)
  %86 = icmp ult i32 %85, 2
  %87 = select i1 %84, i1 %86, i1 false
  br i1 %87, label %88, label %218

88:                                               ; preds = %80
  switch i32 %82, label %89 [
    i32 1, label %131
    i32 0, label %91
  ]

89:                                               ; preds = %88
  %90 = tail call range(i32 0, 33) i32 @llvm.cttz.i32(i32 %1, i1 true)
  br label %91

91:                                               ; preds = %88, %89
  %92 = phi i32 [ %90, %89 ], [ %82, %88 ]
  %93 = tail call ptr @constant(i32 noundef signext %92) #4
  %94 = load ptr, ptr @pool, align 8, !tbaa !24
  %95 = load ptr, ptr getelementptr inbounds (i8, ptr @pool, i64 8), align 8, !tbaa !26
  %96 = ptrtoint ptr %95 to i64
  %97 = ptrtoint ptr %94 to i64
  %98 = sub i64 %96, %97
  %99 = icmp ugt i64 %98, 104
  br i1 %99, label %101, label %100

100:                                              ; preds = %91
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

101:                                              ; preds = %91
  %102 = getelementptr inbounds i8, ptr %94, i64 112
  store ptr %102, ptr @pool, align 8, !tbaa !24
  store i64 16, ptr %94, align 8, !tbaa !27
  %103 = getelementptr inbounds i8, ptr %94, i64 8
  store i64 0, ptr %103, align 8, !tbaa !27
  %104 = getelementptr inbounds i8, ptr %94, i64 16
  store i64 0, ptr %104, align 8, !tbaa !27
  %105 = getelementptr inbounds i8, ptr %94, i64 24
  store i64 0, ptr %105, align 8, !tbaa !27
  %106 = getelementptr inbounds i8, ptr %94, i64 32
  store i64 0, ptr %106, align 8, !tbaa !27
  %107 = getelementptr inbounds i8, ptr %94, i64 40
  store i64 0, ptr %107, align 8, !tbaa !27
  %108 = getelementptr inbounds i8, ptr %94, i64 48
  store i64 0, ptr %108, align 8, !tbaa !27
  %109 = getelementptr inbounds i8, ptr %94, i64 56
  store i64 0, ptr %109, align 8, !tbaa !27
  %110 = getelementptr inbounds i8, ptr %94, i64 64
  store i64 0, ptr %110, align 8, !tbaa !27
  %111 = getelementptr inbounds i8, ptr %94, i64 72
  store i64 0, ptr %111, align 8, !tbaa !27
  %112 = getelementptr inbounds i8, ptr %94, i64 80
  store i64 0, ptr %112, align 8, !tbaa !27
  %113 = getelementptr inbounds i8, ptr %94, i64 88
  store i64 0, ptr %113, align 8, !tbaa !27
  %114 = getelementptr inbounds i8, ptr %94, i64 96
  store i64 0, ptr %114, align 8, !tbaa !27
  %115 = getelementptr inbounds i8, ptr %94, i64 104
  store i64 0, ptr %115, align 8, !tbaa !27
  %116 = load i32, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !28
  %117 = add nsw i32 %116, 1
  store i32 %117, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !28
  %118 = getelementptr inbounds i8, ptr %94, i64 12
  store i32 %116, ptr %118, align 4, !tbaa !29
  %119 = getelementptr inbounds i8, ptr %94, i64 4
  store i32 2, ptr %119, align 4, !tbaa !30
  store ptr %0, ptr %107, align 8, !tbaa !5
  store ptr %93, ptr %108, align 8, !tbaa !5
  store i32 -2147483648, ptr %105, align 8, !tbaa !31
  %120 = getelementptr inbounds i8, ptr %94, i64 28
  store i32 2147483647, ptr %120, align 4, !tbaa !32
  %121 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2072), align 8, !tbaa !21
  %122 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2080), align 8, !tbaa !23
  store ptr %121, ptr %114, align 8, !tbaa !20
  store ptr %122, ptr %112, align 8, !tbaa !13
  %123 = icmp eq ptr %122, null
  %124 = getelementptr inbounds i8, ptr %122, i64 72
  %125 = getelementptr inbounds i8, ptr %121, i64 8
  %126 = select i1 %123, ptr %125, ptr %124
  %127 = load ptr, ptr %126, align 8, !tbaa !5
  store ptr %127, ptr %111, align 8, !tbaa !33
  %128 = icmp eq ptr %127, null
  %129 = getelementptr inbounds i8, ptr %127, i64 80
  %130 = select i1 %128, ptr %121, ptr %129
  store ptr %94, ptr %130, align 8, !tbaa !5
  store ptr %94, ptr %126, align 8, !tbaa !5
  br label %131

131:                                              ; preds = %88, %101
  %132 = phi ptr [ %94, %101 ], [ %0, %88 ]
  %133 = icmp eq i32 %1, 1
  br i1 %133, label %137, label %134

134:                                              ; preds = %131
  %135 = tail call range(i32 0, 33) i32 @llvm.ctlz.i32(i32 %1, i1 true)
  %136 = xor i32 %135, 31
  br label %137

137:                                              ; preds = %131, %134
  %138 = phi i32 [ 0, %131 ], [ %136, %134 ]
  %139 = tail call ptr @constant(i32 noundef signext %138) #4
  %140 = load ptr, ptr @pool, align 8, !tbaa !24
  %141 = load ptr, ptr getelementptr inbounds (i8, ptr @pool, i64 8), align 8, !tbaa !26
  %142 = ptrtoint ptr %141 to i64
  %143 = ptrtoint ptr %140 to i64
  %144 = sub i64 %142, %143
  %145 = icmp ugt i64 %144, 104
  br i1 %145, label %147, label %146

146:                                              ; preds = %137
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

147:                                              ; preds = %137
  %148 = getelementptr inbounds i8, ptr %140, i64 112
  store ptr %148, ptr @pool, align 8, !tbaa !24
  store i64 16, ptr %140, align 8, !tbaa !27
  %149 = getelementptr inbounds i8, ptr %140, i64 8
  store i64 0, ptr %149, align 8, !tbaa !27
  %150 = getelementptr inbounds i8, ptr %140, i64 16
  store i64 0, ptr %150, align 8, !tbaa !27
  %151 = getelementptr inbounds i8, ptr %140, i64 24
  store i64 0, ptr %151, align 8, !tbaa !27
  %152 = getelementptr inbounds i8, ptr %140, i64 32
  store i64 0, ptr %152, align 8, !tbaa !27
  %153 = getelementptr inbounds i8, ptr %140, i64 40
  store i64 0, ptr %153, align 8, !tbaa !27
  %154 = getelementptr inbounds i8, ptr %140, i64 48
  store i64 0, ptr %154, align 8, !tbaa !27
  %155 = getelementptr inbounds i8, ptr %140, i64 56
  store i64 0, ptr %155, align 8, !tbaa !27
  %156 = getelementptr inbounds i8, ptr %140, i64 64
  store i64 0, ptr %156, align 8, !tbaa !27
  %157 = getelementptr inbounds i8, ptr %140, i64 72
  store i64 0, ptr %157, align 8, !tbaa !27
  %158 = getelementptr inbounds i8, ptr %140, i64 80
  store i64 0, ptr %158, align 8, !tbaa !27
  %159 = getelementptr inbounds i8, ptr %140, i64 88
  store i64 0, ptr %159, align 8, !tbaa !27
  %160 = getelementptr inbounds i8, ptr %140, i64 96
  store i64 0, ptr %160, align 8, !tbaa !27
  %161 = getelementptr inbounds i8, ptr %140, i64 104
  store i64 0, ptr %161, align 8, !tbaa !27
  %162 = load i32, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !28
  %163 = add nsw i32 %162, 1
  store i32 %163, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !28
  %164 = getelementptr inbounds i8, ptr %140, i64 12
  store i32 %162, ptr %164, align 4, !tbaa !29
  %165 = getelementptr inbounds i8, ptr %140, i64 4
  store i32 2, ptr %165, align 4, !tbaa !30
  store ptr %0, ptr %153, align 8, !tbaa !5
  store ptr %139, ptr %154, align 8, !tbaa !5
  store i32 -2147483648, ptr %151, align 8, !tbaa !31
  %166 = getelementptr inbounds i8, ptr %140, i64 28
  store i32 2147483647, ptr %166, align 4, !tbaa !32
  %167 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2072), align 8, !tbaa !21
  %168 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2080), align 8, !tbaa !23
  store ptr %167, ptr %160, align 8, !tbaa !20
  store ptr %168, ptr %158, align 8, !tbaa !13
  %169 = icmp eq ptr %168, null
  %170 = getelementptr inbounds i8, ptr %168, i64 72
  %171 = getelementptr inbounds i8, ptr %167, i64 8
  %172 = select i1 %169, ptr %171, ptr %170
  %173 = load ptr, ptr %172, align 8, !tbaa !5
  store ptr %173, ptr %157, align 8, !tbaa !33
  %174 = icmp eq ptr %173, null
  %175 = getelementptr inbounds i8, ptr %173, i64 80
  %176 = select i1 %174, ptr %167, ptr %175
  store ptr %140, ptr %176, align 8, !tbaa !5
  store ptr %140, ptr %172, align 8, !tbaa !5
  %177 = load ptr, ptr @pool, align 8, !tbaa !24
  %178 = load ptr, ptr getelementptr inbounds (i8, ptr @pool, i64 8), align 8, !tbaa !26
  %179 = ptrtoint ptr %178 to i64
  %180 = ptrtoint ptr %177 to i64
  %181 = sub i64 %179, %180
  %182 = icmp ugt i64 %181, 104
  br i1 %182, label %184, label %183

183:                                              ; preds = %147
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

184:                                              ; preds = %147
  %185 = getelementptr inbounds i8, ptr %177, i64 112
  store ptr %185, ptr @pool, align 8, !tbaa !24
  store i64 0, ptr %177, align 8, !tbaa !27
  br label %186

186:                                              ; preds = %22, %78, %184
  %187 = phi ptr [ %177, %184 ], [ %71, %78 ], [ %15, %22 ]
  %188 = phi ptr [ %140, %184 ], [ %34, %78 ], [ %0, %22 ]
  %189 = phi ptr [ %132, %184 ], [ %0, %78 ], [ %14, %22 ]
  %190 = getelementptr inbounds i8, ptr %187, i64 8
  store i64 0, ptr %190, align 8, !tbaa !27
  %191 = getelementptr inbounds i8, ptr %187, i64 16
  store i64 0, ptr %191, align 8, !tbaa !27
  %192 = getelementptr inbounds i8, ptr %187, i64 24
  store i64 0, ptr %192, align 8, !tbaa !27
  %193 = getelementptr inbounds i8, ptr %187, i64 32
  store i64 0, ptr %193, align 8, !tbaa !27
  %194 = getelementptr inbounds i8, ptr %187, i64 40
  store i64 0, ptr %194, align 8, !tbaa !27
  %195 = getelementptr inbounds i8, ptr %187, i64 48
  store i64 0, ptr %195, align 8, !tbaa !27
  %196 = getelementptr inbounds i8, ptr %187, i64 56
  store i64 0, ptr %196, align 8, !tbaa !27
  %197 = getelementptr inbounds i8, ptr %187, i64 64
  store i64 0, ptr %197, align 8, !tbaa !27
  %198 = getelementptr inbounds i8, ptr %187, i64 72
  store i64 0, ptr %198, align 8, !tbaa !27
  %199 = getelementptr inbounds i8, ptr %187, i64 80
  store i64 0, ptr %199, align 8, !tbaa !27
  %200 = getelementptr inbounds i8, ptr %187, i64 88
  store i64 0, ptr %200, align 8, !tbaa !27
  %201 = getelementptr inbounds i8, ptr %187, i64 96
  store i64 0, ptr %201, align 8, !tbaa !27
  %202 = getelementptr inbounds i8, ptr %187, i64 104
  store i64 0, ptr %202, align 8, !tbaa !27
  %203 = load i32, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !28
  %204 = add nsw i32 %203, 1
  store i32 %204, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !28
  %205 = getelementptr inbounds i8, ptr %187, i64 12
  store i32 %203, ptr %205, align 4, !tbaa !29
  %206 = getelementptr inbounds i8, ptr %187, i64 4
  store i32 2, ptr %206, align 4, !tbaa !30
  store ptr %188, ptr %194, align 8, !tbaa !5
  store ptr %189, ptr %195, align 8, !tbaa !5
  store i32 -2147483648, ptr %192, align 8, !tbaa !31
  %207 = getelementptr inbounds i8, ptr %187, i64 28
  store i32 2147483647, ptr %207, align 4, !tbaa !32
  %208 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2072), align 8, !tbaa !21
  %209 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2080), align 8, !tbaa !23
  store ptr %208, ptr %201, align 8, !tbaa !20
  store ptr %209, ptr %199, align 8, !tbaa !13
  %210 = icmp eq ptr %209, null
  %211 = getelementptr inbounds i8, ptr %209, i64 72
  %212 = getelementptr inbounds i8, ptr %208, i64 8
  %213 = select i1 %210, ptr %212, ptr %211
  %214 = load ptr, ptr %213, align 8, !tbaa !5
  store ptr %214, ptr %198, align 8, !tbaa !33
  %215 = icmp eq ptr %214, null
  %216 = getelementptr inbounds i8, ptr %214, i64 80
  %217 = select i1 %215, ptr %208, ptr %216
  store ptr %187, ptr %217, align 8, !tbaa !5
  store ptr %187, ptr %213, align 8, !tbaa !5
  br label %218

218:                                              ; preds = %186, %80
  %219 = phi ptr [ null, %80 ], [ %187, %186 ]
  ret ptr %219
}

declare dso_local ptr @constant(i32 noundef signext) local_unnamed_addr #1

; Function Attrs: noreturn
declare dso_local void @fail(ptr noundef) local_unnamed_addr #2

; Function Attrs: nocallback nofree nosync nounwind speculatable willreturn memory(none)
declare i32 @llvm.ctpop.i32(i32) #3

; Function Attrs: nocallback nofree nosync nounwind speculatable willreturn memory(none)
declare i32 @llvm.ctlz.i32(i32, i1 immarg) #3

; Function Attrs: nocallback nofree nosync nounwind speculatable willreturn memory(none)
declare i32 @llvm.cttz.i32(i32, i1 immarg) #3

attributes #0 = { nounwind "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #1 = { "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #2 = { noreturn "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #3 = { nocallback nofree nosync nounwind speculatable willreturn memory(none) }
attributes #4 = { nobuiltin nounwind "no-builtins" }
attributes #5 = { nobuiltin noreturn nounwind "no-builtins" }
attributes #6 = { nobuiltin "no-builtins" }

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
!9 = !{!10, !6, i64 0}
!10 = !{!"Block", !6, i64 0, !6, i64 8, !7, i64 16, !7, i64 32, !11, i64 48, !11, i64 52, !11, i64 56, !11, i64 60, !11, i64 64, !11, i64 68, !6, i64 72, !6, i64 80, !6, i64 88, !12, i64 96, !12, i64 104, !12, i64 112, !6, i64 120, !6, i64 128, !6, i64 136, !6, i64 144}
!11 = !{!"int", !7, i64 0}
!12 = !{!"long", !7, i64 0}
!13 = !{!14, !6, i64 80}
!14 = !{!"Value", !11, i64 0, !11, i64 4, !11, i64 8, !11, i64 12, !11, i64 16, !11, i64 20, !11, i64 24, !11, i64 28, !11, i64 32, !7, i64 40, !6, i64 64, !6, i64 72, !6, i64 80, !6, i64 88, !6, i64 96, !6, i64 104}
!15 = !{!14, !11, i64 0}
!16 = distinct !{!16, !17}
!17 = !{!"llvm.loop.mustprogress"}
!18 = !{!14, !6, i64 64}
!19 = distinct !{!19, !17}
!20 = !{!14, !6, i64 96}
!21 = !{!22, !6, i64 2072}
!22 = !{!"", !6, i64 0, !7, i64 8, !11, i64 2056, !11, i64 2060, !11, i64 2064, !11, i64 2068, !6, i64 2072, !6, i64 2080}
!23 = !{!22, !6, i64 2080}
!24 = !{!25, !6, i64 0}
!25 = !{!"", !6, i64 0, !6, i64 8}
!26 = !{!25, !6, i64 8}
!27 = !{!7, !7, i64 0}
!28 = !{!22, !11, i64 2060}
!29 = !{!14, !11, i64 12}
!30 = !{!14, !11, i64 4}
!31 = !{!14, !11, i64 24}
!32 = !{!14, !11, i64 28}
!33 = !{!14, !6, i64 72}
!34 = !{!14, !11, i64 8}
!35 = distinct !{!35, !17}
