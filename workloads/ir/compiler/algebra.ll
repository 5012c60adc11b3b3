; ModuleID = 'int/compiler/algebra.c'
source_filename = "int/compiler/algebra.c"
target datalayout = "e-m:e-p:64:64-i64:64-i128:128-n32:64-S128"
target triple = "riscv64-unknown-unknown-elf"

%struct.Function = type { ptr, [256 x ptr], i32, i32, i32, i32, ptr, ptr }
%struct.Pool = type { ptr, ptr }

@function = external dso_local local_unnamed_addr global %struct.Function, align 8
@pool = external dso_local local_unnamed_addr global %struct.Pool, align 8
@.str = private unnamed_addr constant [18 x i8] c"the pool has room\00", align 1
@opposite_of.OPPOSITES = internal unnamed_addr constant [11 x i8] c"\00\00\00\00\00\06\05\08\07\0A\09", align 1

; Function Attrs: nounwind
define dso_local void @simplify_algebra() local_unnamed_addr #0 {
  %1 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 8), align 8, !tbaa !5
  %2 = icmp eq ptr %1, null
  br i1 %2, label %3, label %4

3:                                                ; preds = %2927, %0
  ret void

4:                                                ; preds = %0, %2927
  %5 = phi ptr [ %2929, %2927 ], [ %1, %0 ]
  %6 = phi ptr [ %2928, %2927 ], [ getelementptr inbounds (i8, ptr @function, i64 8), %0 ]
  %7 = load ptr, ptr %5, align 8, !tbaa !9
  %8 = icmp eq ptr %7, null
  br i1 %8, label %2927, label %9

9:                                                ; preds = %4, %2956
  %10 = phi ptr [ %12, %2956 ], [ %7, %4 ]
  %11 = getelementptr inbounds i8, ptr %10, i64 80
  %12 = load ptr, ptr %11, align 8, !tbaa !13
  %13 = load i32, ptr %10, align 8, !tbaa !15
  %14 = icmp eq i32 %13, 23
  %15 = icmp ult i32 %13, 22
  %16 = or i1 %14, %15
  br i1 %16, label %17, label %2956

17:                                               ; preds = %9
  %18 = getelementptr inbounds i8, ptr %10, i64 40
  %19 = load ptr, ptr %18, align 8, !tbaa !5
  %20 = getelementptr inbounds i8, ptr %19, i64 64
  %21 = load ptr, ptr %20, align 8, !tbaa !16
  %22 = icmp eq ptr %21, null
  br i1 %22, label %28, label %23

23:                                               ; preds = %17, %23
  %24 = phi ptr [ %26, %23 ], [ %21, %17 ]
  store ptr %24, ptr %18, align 8, !tbaa !5
  %25 = getelementptr inbounds i8, ptr %24, i64 64
  %26 = load ptr, ptr %25, align 8, !tbaa !16
  %27 = icmp eq ptr %26, null
  br i1 %27, label %28, label %23, !llvm.loop !17

28:                                               ; preds = %23, %17
  %29 = phi ptr [ %19, %17 ], [ %24, %23 ]
  %30 = getelementptr inbounds i8, ptr %10, i64 48
  %31 = load ptr, ptr %30, align 8, !tbaa !5
  %32 = getelementptr inbounds i8, ptr %31, i64 64
  %33 = load ptr, ptr %32, align 8, !tbaa !16
  %34 = icmp eq ptr %33, null
  br i1 %34, label %40, label %35

35:                                               ; preds = %28, %35
  %36 = phi ptr [ %38, %35 ], [ %33, %28 ]
  store ptr %36, ptr %30, align 8, !tbaa !5
  %37 = getelementptr inbounds i8, ptr %36, i64 64
  %38 = load ptr, ptr %37, align 8, !tbaa !16
  %39 = icmp eq ptr %38, null
  br i1 %39, label %40, label %35, !llvm.loop !17

40:                                               ; preds = %35, %28
  %41 = phi ptr [ %31, %28 ], [ %36, %35 ]
  br i1 %14, label %42, label %46

42:                                               ; preds = %40
  %43 = icmp eq ptr %29, %41
  %44 = icmp eq ptr %41, %10
  %45 = or i1 %43, %44
  br i1 %45, label %2924, label %2956

46:                                               ; preds = %40
  %47 = getelementptr inbounds i8, ptr %10, i64 96
  %48 = load ptr, ptr %47, align 8, !tbaa !19
  store ptr %48, ptr getelementptr inbounds (i8, ptr @function, i64 2072), align 8, !tbaa !20
  store ptr %10, ptr getelementptr inbounds (i8, ptr @function, i64 2080), align 8, !tbaa !22
  %49 = icmp eq i32 %13, 21
  br i1 %49, label %50, label %244

50:                                               ; preds = %46
  %51 = getelementptr inbounds i8, ptr %10, i64 56
  %52 = load ptr, ptr %51, align 8, !tbaa !5
  %53 = getelementptr inbounds i8, ptr %52, i64 64
  %54 = load ptr, ptr %53, align 8, !tbaa !16
  %55 = icmp eq ptr %54, null
  br i1 %55, label %61, label %56

56:                                               ; preds = %50, %56
  %57 = phi ptr [ %59, %56 ], [ %54, %50 ]
  store ptr %57, ptr %51, align 8, !tbaa !5
  %58 = getelementptr inbounds i8, ptr %57, i64 64
  %59 = load ptr, ptr %58, align 8, !tbaa !16
  %60 = icmp eq ptr %59, null
  br i1 %60, label %61, label %56, !llvm.loop !17

61:                                               ; preds = %56, %50
  %62 = phi ptr [ %52, %50 ], [ %57, %56 ]
  %63 = load i32, ptr %29, align 8, !tbaa !15
  %64 = icmp eq i32 %63, 22
  br i1 %64, label %65, label %69

65:                                               ; preds = %61
  %66 = getelementptr inbounds i8, ptr %29, i64 8
  %67 = load i32, ptr %66, align 8, !tbaa !23
  %68 = icmp eq i32 %67, 0
  br i1 %68, label %2931, label %2924

69:                                               ; preds = %61
  %70 = icmp eq ptr %41, %62
  br i1 %70, label %2924, label %71

71:                                               ; preds = %69
  %72 = load i32, ptr %62, align 8, !tbaa !15
  %73 = icmp eq i32 %72, 22
  br i1 %73, label %74, label %161

74:                                               ; preds = %71
  %75 = getelementptr inbounds i8, ptr %62, i64 8
  %76 = load i32, ptr %75, align 8, !tbaa !23
  %77 = icmp eq i32 %76, 0
  br i1 %77, label %78, label %161

78:                                               ; preds = %74
  %79 = load i32, ptr %41, align 8, !tbaa !15
  %80 = icmp eq i32 %79, 22
  br i1 %80, label %81, label %85

81:                                               ; preds = %78
  %82 = getelementptr inbounds i8, ptr %41, i64 8
  %83 = load i32, ptr %82, align 8, !tbaa !23
  %84 = icmp eq i32 %83, 1
  br i1 %84, label %2931, label %85

85:                                               ; preds = %81, %78
  %86 = tail call ptr @constant(i32 noundef signext 0) #4
  %87 = load ptr, ptr @pool, align 8, !tbaa !24
  %88 = load ptr, ptr getelementptr inbounds (i8, ptr @pool, i64 8), align 8, !tbaa !26
  %89 = ptrtoint ptr %88 to i64
  %90 = ptrtoint ptr %87 to i64
  %91 = sub i64 %89, %90
  %92 = icmp ugt i64 %91, 104
  br i1 %92, label %94, label %93

93:                                               ; preds = %85
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

94:                                               ; preds = %85
  %95 = getelementptr inbounds i8, ptr %87, i64 112
  store ptr %95, ptr @pool, align 8, !tbaa !24
  store i64 11, ptr %87, align 8, !tbaa !27
  %96 = getelementptr inbounds i8, ptr %87, i64 8
  store i64 0, ptr %96, align 8, !tbaa !27
  %97 = getelementptr inbounds i8, ptr %87, i64 16
  store i64 0, ptr %97, align 8, !tbaa !27
  %98 = getelementptr inbounds i8, ptr %87, i64 24
  store i64 0, ptr %98, align 8, !tbaa !27
  %99 = getelementptr inbounds i8, ptr %87, i64 32
  store i64 0, ptr %99, align 8, !tbaa !27
  %100 = getelementptr inbounds i8, ptr %87, i64 40
  store i64 0, ptr %100, align 8, !tbaa !27
  %101 = getelementptr inbounds i8, ptr %87, i64 48
  store i64 0, ptr %101, align 8, !tbaa !27
  %102 = getelementptr inbounds i8, ptr %87, i64 56
  store i64 0, ptr %102, align 8, !tbaa !27
  %103 = getelementptr inbounds i8, ptr %87, i64 64
  store i64 0, ptr %103, align 8, !tbaa !27
  %104 = getelementptr inbounds i8, ptr %87, i64 72
  store i64 0, ptr %104, align 8, !tbaa !27
  %105 = getelementptr inbounds i8, ptr %87, i64 80
  store i64 0, ptr %105, align 8, !tbaa !27
  %106 = getelementptr inbounds i8, ptr %87, i64 88
  store i64 0, ptr %106, align 8, !tbaa !27
  %107 = getelementptr inbounds i8, ptr %87, i64 96
  store i64 0, ptr %107, align 8, !tbaa !27
  %108 = getelementptr inbounds i8, ptr %87, i64 104
  store i64 0, ptr %108, align 8, !tbaa !27
  %109 = load i32, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !28
  %110 = add nsw i32 %109, 1
  store i32 %110, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !28
  %111 = getelementptr inbounds i8, ptr %87, i64 12
  store i32 %109, ptr %111, align 4, !tbaa !29
  %112 = getelementptr inbounds i8, ptr %87, i64 4
  store i32 2, ptr %112, align 4, !tbaa !30
  store ptr %86, ptr %100, align 8, !tbaa !5
  store ptr %29, ptr %101, align 8, !tbaa !5
  store i32 -2147483648, ptr %98, align 8, !tbaa !31
  %113 = getelementptr inbounds i8, ptr %87, i64 28
  store i32 2147483647, ptr %113, align 4, !tbaa !32
  %114 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2072), align 8, !tbaa !20
  %115 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2080), align 8, !tbaa !22
  store ptr %114, ptr %107, align 8, !tbaa !19
  store ptr %115, ptr %105, align 8, !tbaa !13
  %116 = icmp eq ptr %115, null
  %117 = getelementptr inbounds i8, ptr %115, i64 72
  %118 = getelementptr inbounds i8, ptr %114, i64 8
  %119 = select i1 %116, ptr %118, ptr %117
  %120 = load ptr, ptr %119, align 8, !tbaa !5
  store ptr %120, ptr %104, align 8, !tbaa !33
  %121 = icmp eq ptr %120, null
  %122 = getelementptr inbounds i8, ptr %120, i64 80
  %123 = select i1 %121, ptr %114, ptr %122
  store ptr %87, ptr %123, align 8, !tbaa !5
  store ptr %87, ptr %119, align 8, !tbaa !5
  %124 = load ptr, ptr @pool, align 8, !tbaa !24
  %125 = load ptr, ptr getelementptr inbounds (i8, ptr @pool, i64 8), align 8, !tbaa !26
  %126 = ptrtoint ptr %125 to i64
  %127 = ptrtoint ptr %124 to i64
  %128 = sub i64 %126, %127
  %129 = icmp ugt i64 %128, 104
  br i1 %129, label %131, label %130

130:                                              ; preds = %94
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

131:                                              ; preds = %94
  %132 = getelementptr inbounds i8, ptr %124, i64 112
  store ptr %132, ptr @pool, align 8, !tbaa !24
  store i64 2, ptr %124, align 8, !tbaa !27
  %133 = getelementptr inbounds i8, ptr %124, i64 8
  store i64 0, ptr %133, align 8, !tbaa !27
  %134 = getelementptr inbounds i8, ptr %124, i64 16
  store i64 0, ptr %134, align 8, !tbaa !27
  %135 = getelementptr inbounds i8, ptr %124, i64 24
  store i64 0, ptr %135, align 8, !tbaa !27
  %136 = getelementptr inbounds i8, ptr %124, i64 32
  store i64 0, ptr %136, align 8, !tbaa !27
  %137 = getelementptr inbounds i8, ptr %124, i64 40
  store i64 0, ptr %137, align 8, !tbaa !27
  %138 = getelementptr inbounds i8, ptr %124, i64 48
  store i64 0, ptr %138, align 8, !tbaa !27
  %139 = getelementptr inbounds i8, ptr %124, i64 56
  store i64 0, ptr %139, align 8, !tbaa !27
  %140 = getelementptr inbounds i8, ptr %124, i64 64
  store i64 0, ptr %140, align 8, !tbaa !27
  %141 = getelementptr inbounds i8, ptr %124, i64 72
  store i64 0, ptr %141, align 8, !tbaa !27
  %142 = getelementptr inbounds i8, ptr %124, i64 80
  store i64 0, ptr %142, align 8, !tbaa !27
  %143 = getelementptr inbounds i8, ptr %124, i64 88
  store i64 0, ptr %143, align 8, !tbaa !27
  %144 = getelementptr inbounds i8, ptr %124, i64 96
  store i64 0, ptr %144, align 8, !tbaa !27
  %145 = getelementptr inbounds i8, ptr %124, i64 104
  store i64 0, ptr %145, align 8, !tbaa !27
  %146 = load i32, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !28
  %147 = add nsw i32 %146, 1
  store i32 %147, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !28
  %148 = getelementptr inbounds i8, ptr %124, i64 12
  store i32 %146, ptr %148, align 4, !tbaa !29
  %149 = getelementptr inbounds i8, ptr %124, i64 4
  store i32 2, ptr %149, align 4, !tbaa !30
  store ptr %87, ptr %137, align 8, !tbaa !5
  store ptr %41, ptr %138, align 8, !tbaa !5
  store i32 -2147483648, ptr %135, align 8, !tbaa !31
  %150 = getelementptr inbounds i8, ptr %124, i64 28
  store i32 2147483647, ptr %150, align 4, !tbaa !32
  %151 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2072), align 8, !tbaa !20
  %152 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2080), align 8, !tbaa !22
  store ptr %151, ptr %144, align 8, !tbaa !19
  store ptr %152, ptr %142, align 8, !tbaa !13
  %153 = icmp eq ptr %152, null
  %154 = getelementptr inbounds i8, ptr %152, i64 72
  %155 = getelementptr inbounds i8, ptr %151, i64 8
  %156 = select i1 %153, ptr %155, ptr %154
  %157 = load ptr, ptr %156, align 8, !tbaa !5
  store ptr %157, ptr %141, align 8, !tbaa !33
  %158 = icmp eq ptr %157, null
  %159 = getelementptr inbounds i8, ptr %157, i64 80
  %160 = select i1 %158, ptr %151, ptr %159
  store ptr %124, ptr %160, align 8, !tbaa !5
  store ptr %124, ptr %156, align 8, !tbaa !5
  br label %2931

161:                                              ; preds = %74, %71
  %162 = load i32, ptr %41, align 8, !tbaa !15
  %163 = icmp eq i32 %162, 22
  br i1 %163, label %164, label %2956

164:                                              ; preds = %161
  %165 = getelementptr inbounds i8, ptr %41, i64 8
  %166 = load i32, ptr %165, align 8, !tbaa !23
  %167 = icmp eq i32 %166, 0
  br i1 %167, label %168, label %2956

168:                                              ; preds = %164
  %169 = tail call ptr @constant(i32 noundef signext -1) #4
  %170 = load ptr, ptr @pool, align 8, !tbaa !24
  %171 = load ptr, ptr getelementptr inbounds (i8, ptr @pool, i64 8), align 8, !tbaa !26
  %172 = ptrtoint ptr %171 to i64
  %173 = ptrtoint ptr %170 to i64
  %174 = sub i64 %172, %173
  %175 = icmp ugt i64 %174, 104
  br i1 %175, label %177, label %176

176:                                              ; preds = %168
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

177:                                              ; preds = %168
  %178 = getelementptr inbounds i8, ptr %170, i64 112
  store ptr %178, ptr @pool, align 8, !tbaa !24
  store i64 0, ptr %170, align 8, !tbaa !27
  %179 = getelementptr inbounds i8, ptr %170, i64 8
  store i64 0, ptr %179, align 8, !tbaa !27
  %180 = getelementptr inbounds i8, ptr %170, i64 16
  store i64 0, ptr %180, align 8, !tbaa !27
  %181 = getelementptr inbounds i8, ptr %170, i64 24
  store i64 0, ptr %181, align 8, !tbaa !27
  %182 = getelementptr inbounds i8, ptr %170, i64 32
  store i64 0, ptr %182, align 8, !tbaa !27
  %183 = getelementptr inbounds i8, ptr %170, i64 40
  store i64 0, ptr %183, align 8, !tbaa !27
  %184 = getelementptr inbounds i8, ptr %170, i64 48
  store i64 0, ptr %184, align 8, !tbaa !27
  %185 = getelementptr inbounds i8, ptr %170, i64 56
  store i64 0, ptr %185, align 8, !tbaa !27
  %186 = getelementptr inbounds i8, ptr %170, i64 64
  store i64 0, ptr %186, align 8, !tbaa !27
  %187 = getelementptr inbounds i8, ptr %170, i64 72
  store i64 0, ptr %187, align 8, !tbaa !27
  %188 = getelementptr inbounds i8, ptr %170, i64 80
  store i64 0, ptr %188, align 8, !tbaa !27
  %189 = getelementptr inbounds i8, ptr %170, i64 88
  store i64 0, ptr %189, align 8, !tbaa !27
  %190 = getelementptr inbounds i8, ptr %170, i64 96
  store i64 0, ptr %190, align 8, !tbaa !27
  %191 = getelementptr inbounds i8, ptr %170, i64 104
  store i64 0, ptr %191, align 8, !tbaa !27
  %192 = load i32, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !28
  %193 = add nsw i32 %192, 1
  store i32 %193, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !28
  %194 = getelementptr inbounds i8, ptr %170, i64 12
  store i32 %192, ptr %194, align 4, !tbaa !29
  %195 = getelementptr inbounds i8, ptr %170, i64 4
  store i32 2, ptr %195, align 4, !tbaa !30
  store ptr %29, ptr %183, align 8, !tbaa !5
  store ptr %169, ptr %184, align 8, !tbaa !5
  store i32 -2147483648, ptr %181, align 8, !tbaa !31
  %196 = getelementptr inbounds i8, ptr %170, i64 28
  store i32 2147483647, ptr %196, align 4, !tbaa !32
  %197 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2072), align 8, !tbaa !20
  %198 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2080), align 8, !tbaa !22
  store ptr %197, ptr %190, align 8, !tbaa !19
  store ptr %198, ptr %188, align 8, !tbaa !13
  %199 = icmp eq ptr %198, null
  %200 = getelementptr inbounds i8, ptr %198, i64 72
  %201 = getelementptr inbounds i8, ptr %197, i64 8
  %202 = select i1 %199, ptr %201, ptr %200
  %203 = load ptr, ptr %202, align 8, !tbaa !5
  store ptr %203, ptr %187, align 8, !tbaa !33
  %204 = icmp eq ptr %203, null
  %205 = getelementptr inbounds i8, ptr %203, i64 80
  %206 = select i1 %204, ptr %197, ptr %205
  store ptr %170, ptr %206, align 8, !tbaa !5
  store ptr %170, ptr %202, align 8, !tbaa !5
  %207 = load ptr, ptr @pool, align 8, !tbaa !24
  %208 = load ptr, ptr getelementptr inbounds (i8, ptr @pool, i64 8), align 8, !tbaa !26
  %209 = ptrtoint ptr %208 to i64
  %210 = ptrtoint ptr %207 to i64
  %211 = sub i64 %209, %210
  %212 = icmp ugt i64 %211, 104
  br i1 %212, label %214, label %213

213:                                              ; preds = %177
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

214:                                              ; preds = %177
  %215 = getelementptr inbounds i8, ptr %207, i64 112
  store ptr %215, ptr @pool, align 8, !tbaa !24
  store i64 2, ptr %207, align 8, !tbaa !27
  %216 = getelementptr inbounds i8, ptr %207, i64 8
  store i64 0, ptr %216, align 8, !tbaa !27
  %217 = getelementptr inbounds i8, ptr %207, i64 16
  store i64 0, ptr %217, align 8, !tbaa !27
  %218 = getelementptr inbounds i8, ptr %207, i64 24
  store i64 0, ptr %218, align 8, !tbaa !27
  %219 = getelementptr inbounds i8, ptr %207, i64 32
  store i64 0, ptr %219, align 8, !tbaa !27
  %220 = getelementptr inbounds i8, ptr %207, i64 40
  store i64 0, ptr %220, align 8, !tbaa !27
  %221 = getelementptr inbounds i8, ptr %207, i64 48
  store i64 0, ptr %221, align 8, !tbaa !27
  %222 = getelementptr inbounds i8, ptr %207, i64 56
  store i64 0, ptr %222, align 8, !tbaa !27
  %223 = getelementptr inbounds i8, ptr %207, i64 64
  store i64 0, ptr %223, align 8, !tbaa !27
  %224 = getelementptr inbounds i8, ptr %207, i64 72
  store i64 0, ptr %224, align 8, !tbaa !27
  %225 = getelementptr inbounds i8, ptr %207, i64 80
  store i64 0, ptr %225, align 8, !tbaa !27
  %226 = getelementptr inbounds i8, ptr %207, i64 88
  store i64 0, ptr %226, align 8, !tbaa !27
  %227 = getelementptr inbounds i8, ptr %207, i64 96
  store i64 0, ptr %227, align 8, !tbaa !27
  %228 = getelementptr inbounds i8, ptr %207, i64 104
  store i64 0, ptr %228, align 8, !tbaa !27
  %229 = load i32, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !28
  %230 = add nsw i32 %229, 1
  store i32 %230, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !28
  %231 = getelementptr inbounds i8, ptr %207, i64 12
  store i32 %229, ptr %231, align 4, !tbaa !29
  %232 = getelementptr inbounds i8, ptr %207, i64 4
  store i32 2, ptr %232, align 4, !tbaa !30
  store ptr %170, ptr %220, align 8, !tbaa !5
  store ptr %62, ptr %221, align 8, !tbaa !5
  store i32 -2147483648, ptr %218, align 8, !tbaa !31
  %233 = getelementptr inbounds i8, ptr %207, i64 28
  store i32 2147483647, ptr %233, align 4, !tbaa !32
  %234 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2072), align 8, !tbaa !20
  %235 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2080), align 8, !tbaa !22
  store ptr %234, ptr %227, align 8, !tbaa !19
  store ptr %235, ptr %225, align 8, !tbaa !13
  %236 = icmp eq ptr %235, null
  %237 = getelementptr inbounds i8, ptr %235, i64 72
  %238 = getelementptr inbounds i8, ptr %234, i64 8
  %239 = select i1 %236, ptr %238, ptr %237
  %240 = load ptr, ptr %239, align 8, !tbaa !5
  store ptr %240, ptr %224, align 8, !tbaa !33
  %241 = icmp eq ptr %240, null
  %242 = getelementptr inbounds i8, ptr %240, i64 80
  %243 = select i1 %241, ptr %234, ptr %242
  store ptr %207, ptr %243, align 8, !tbaa !5
  store ptr %207, ptr %239, align 8, !tbaa !5
  br label %2931

244:                                              ; preds = %46
  %245 = load i32, ptr %29, align 8, !tbaa !15
  %246 = icmp eq i32 %245, 22
  br i1 %246, label %247, label %259

247:                                              ; preds = %244
  %248 = load i32, ptr %41, align 8, !tbaa !15
  %249 = icmp eq i32 %248, 22
  br i1 %249, label %250, label %256

250:                                              ; preds = %247
  %251 = getelementptr inbounds i8, ptr %29, i64 8
  %252 = load i32, ptr %251, align 8, !tbaa !23
  %253 = getelementptr inbounds i8, ptr %41, i64 8
  %254 = load i32, ptr %253, align 8, !tbaa !23
  %255 = tail call signext i32 @fold(i32 noundef signext %13, i32 noundef signext %252, i32 noundef signext %254) #4
  br label %2921

256:                                              ; preds = %247
  %257 = icmp ult i32 %13, 7
  br i1 %257, label %258, label %259

258:                                              ; preds = %256
  store ptr %29, ptr %30, align 8, !tbaa !5
  store ptr %41, ptr %18, align 8, !tbaa !5
  br label %259

259:                                              ; preds = %258, %256, %244
  %260 = phi ptr [ %41, %258 ], [ %29, %256 ], [ %29, %244 ]
  %261 = phi ptr [ %29, %258 ], [ %41, %256 ], [ %41, %244 ]
  switch i32 %13, label %2956 [
    i32 0, label %262
    i32 11, label %748
    i32 1, label %1212
    i32 12, label %1462
    i32 13, label %1462
    i32 14, label %1462
    i32 15, label %1462
    i32 2, label %1560
    i32 3, label %1560
    i32 4, label %1560
    i32 16, label %2062
    i32 17, label %2062
    i32 18, label %2062
    i32 5, label %2406
    i32 6, label %2406
    i32 7, label %2762
    i32 8, label %2762
    i32 9, label %2762
    i32 10, label %2762
  ]

262:                                              ; preds = %259
  %263 = load i32, ptr %261, align 8, !tbaa !15
  %264 = icmp eq i32 %263, 22
  br i1 %264, label %265, label %363

265:                                              ; preds = %262
  %266 = getelementptr inbounds i8, ptr %261, i64 8
  %267 = load i32, ptr %266, align 8, !tbaa !23
  %268 = icmp eq i32 %267, 0
  br i1 %268, label %2931, label %269

269:                                              ; preds = %265
  %270 = load i32, ptr %260, align 8, !tbaa !15
  switch i32 %270, label %2956 [
    i32 0, label %271
    i32 11, label %322
  ]

271:                                              ; preds = %269
  %272 = getelementptr inbounds i8, ptr %260, i64 48
  %273 = load ptr, ptr %272, align 8, !tbaa !5
  %274 = getelementptr inbounds i8, ptr %273, i64 64
  %275 = load ptr, ptr %274, align 8, !tbaa !16
  %276 = icmp eq ptr %275, null
  br i1 %276, label %282, label %277

277:                                              ; preds = %271, %277
  %278 = phi ptr [ %280, %277 ], [ %275, %271 ]
  store ptr %278, ptr %272, align 8, !tbaa !5
  %279 = getelementptr inbounds i8, ptr %278, i64 64
  %280 = load ptr, ptr %279, align 8, !tbaa !16
  %281 = icmp eq ptr %280, null
  br i1 %281, label %282, label %277, !llvm.loop !17

282:                                              ; preds = %277, %271
  %283 = phi ptr [ %273, %271 ], [ %278, %277 ]
  %284 = load i32, ptr %283, align 8, !tbaa !15
  %285 = icmp eq i32 %284, 22
  br i1 %285, label %286, label %2956

286:                                              ; preds = %282
  %287 = getelementptr inbounds i8, ptr %260, i64 40
  %288 = load ptr, ptr %287, align 8, !tbaa !5
  %289 = getelementptr inbounds i8, ptr %288, i64 64
  %290 = load ptr, ptr %289, align 8, !tbaa !16
  %291 = icmp eq ptr %290, null
  br i1 %291, label %306, label %292

292:                                              ; preds = %286, %292
  %293 = phi ptr [ %295, %292 ], [ %290, %286 ]
  store ptr %293, ptr %287, align 8, !tbaa !5
  %294 = getelementptr inbounds i8, ptr %293, i64 64
  %295 = load ptr, ptr %294, align 8, !tbaa !16
  %296 = icmp eq ptr %295, null
  br i1 %296, label %297, label %292, !llvm.loop !17

297:                                              ; preds = %292
  %298 = getelementptr inbounds i8, ptr %283, i64 64
  %299 = load ptr, ptr %298, align 8, !tbaa !16
  %300 = icmp eq ptr %299, null
  br i1 %300, label %306, label %301

301:                                              ; preds = %297, %301
  %302 = phi ptr [ %304, %301 ], [ %299, %297 ]
  store ptr %302, ptr %272, align 8, !tbaa !5
  %303 = getelementptr inbounds i8, ptr %302, i64 64
  %304 = load ptr, ptr %303, align 8, !tbaa !16
  %305 = icmp eq ptr %304, null
  br i1 %305, label %306, label %301, !llvm.loop !17

306:                                              ; preds = %301, %297, %286
  %307 = phi ptr [ %293, %297 ], [ %288, %286 ], [ %293, %301 ]
  %308 = phi ptr [ %283, %297 ], [ %283, %286 ], [ %302, %301 ]
  %309 = getelementptr inbounds i8, ptr %308, i64 8
  %310 = load i32, ptr %309, align 8, !tbaa !23
  %311 = add i32 %310, %267
  %312 = tail call ptr @constant(i32 noundef signext %311) #4
  %313 = load ptr, ptr @pool, align 8, !tbaa !24
  %314 = load ptr, ptr getelementptr inbounds (i8, ptr @pool, i64 8), align 8, !tbaa !26
  %315 = ptrtoint ptr %314 to i64
  %316 = ptrtoint ptr %313 to i64
  %317 = sub i64 %315, %316
  %318 = icmp ugt i64 %317, 104
  br i1 %318, label %320, label %319

319:                                              ; preds = %306
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

320:                                              ; preds = %306
  %321 = getelementptr inbounds i8, ptr %313, i64 112
  store ptr %321, ptr @pool, align 8, !tbaa !24
  store i64 0, ptr %313, align 8, !tbaa !27
  br label %716

322:                                              ; preds = %269
  %323 = getelementptr inbounds i8, ptr %260, i64 40
  %324 = load ptr, ptr %323, align 8, !tbaa !5
  %325 = getelementptr inbounds i8, ptr %324, i64 64
  %326 = load ptr, ptr %325, align 8, !tbaa !16
  %327 = icmp eq ptr %326, null
  br i1 %327, label %333, label %328

328:                                              ; preds = %322, %328
  %329 = phi ptr [ %331, %328 ], [ %326, %322 ]
  store ptr %329, ptr %323, align 8, !tbaa !5
  %330 = getelementptr inbounds i8, ptr %329, i64 64
  %331 = load ptr, ptr %330, align 8, !tbaa !16
  %332 = icmp eq ptr %331, null
  br i1 %332, label %333, label %328, !llvm.loop !17

333:                                              ; preds = %328, %322
  %334 = phi ptr [ %324, %322 ], [ %329, %328 ]
  %335 = load i32, ptr %334, align 8, !tbaa !15
  %336 = icmp eq i32 %335, 22
  br i1 %336, label %337, label %2956

337:                                              ; preds = %333
  %338 = getelementptr inbounds i8, ptr %334, i64 8
  %339 = load i32, ptr %338, align 8, !tbaa !23
  %340 = add i32 %339, %267
  %341 = tail call ptr @constant(i32 noundef signext %340) #4
  %342 = getelementptr inbounds i8, ptr %260, i64 48
  %343 = load ptr, ptr %342, align 8, !tbaa !5
  %344 = getelementptr inbounds i8, ptr %343, i64 64
  %345 = load ptr, ptr %344, align 8, !tbaa !16
  %346 = icmp eq ptr %345, null
  br i1 %346, label %352, label %347

347:                                              ; preds = %337, %347
  %348 = phi ptr [ %350, %347 ], [ %345, %337 ]
  store ptr %348, ptr %342, align 8, !tbaa !5
  %349 = getelementptr inbounds i8, ptr %348, i64 64
  %350 = load ptr, ptr %349, align 8, !tbaa !16
  %351 = icmp eq ptr %350, null
  br i1 %351, label %352, label %347, !llvm.loop !17

352:                                              ; preds = %347, %337
  %353 = phi ptr [ %343, %337 ], [ %348, %347 ]
  %354 = load ptr, ptr @pool, align 8, !tbaa !24
  %355 = load ptr, ptr getelementptr inbounds (i8, ptr @pool, i64 8), align 8, !tbaa !26
  %356 = ptrtoint ptr %355 to i64
  %357 = ptrtoint ptr %354 to i64
  %358 = sub i64 %356, %357
  %359 = icmp ugt i64 %358, 104
  br i1 %359, label %361, label %360

360:                                              ; preds = %352
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

361:                                              ; preds = %352
  %362 = getelementptr inbounds i8, ptr %354, i64 112
  store ptr %362, ptr @pool, align 8, !tbaa !24
  store i64 11, ptr %354, align 8, !tbaa !27
  br label %716

363:                                              ; preds = %262
  %364 = icmp eq ptr %41, %29
  br i1 %364, label %365, label %376

365:                                              ; preds = %363
  %366 = tail call ptr @constant(i32 noundef signext 1) #4
  %367 = load ptr, ptr @pool, align 8, !tbaa !24
  %368 = load ptr, ptr getelementptr inbounds (i8, ptr @pool, i64 8), align 8, !tbaa !26
  %369 = ptrtoint ptr %368 to i64
  %370 = ptrtoint ptr %367 to i64
  %371 = sub i64 %369, %370
  %372 = icmp ugt i64 %371, 104
  br i1 %372, label %374, label %373

373:                                              ; preds = %365
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

374:                                              ; preds = %365
  %375 = getelementptr inbounds i8, ptr %367, i64 112
  store ptr %375, ptr @pool, align 8, !tbaa !24
  store i64 16, ptr %367, align 8, !tbaa !27
  br label %716

376:                                              ; preds = %363
  %377 = icmp eq i32 %263, 11
  br i1 %377, label %378, label %419

378:                                              ; preds = %376
  %379 = getelementptr inbounds i8, ptr %261, i64 40
  %380 = load ptr, ptr %379, align 8, !tbaa !5
  %381 = getelementptr inbounds i8, ptr %380, i64 64
  %382 = load ptr, ptr %381, align 8, !tbaa !16
  %383 = icmp eq ptr %382, null
  br i1 %383, label %389, label %384

384:                                              ; preds = %378, %384
  %385 = phi ptr [ %387, %384 ], [ %382, %378 ]
  store ptr %385, ptr %379, align 8, !tbaa !5
  %386 = getelementptr inbounds i8, ptr %385, i64 64
  %387 = load ptr, ptr %386, align 8, !tbaa !16
  %388 = icmp eq ptr %387, null
  br i1 %388, label %389, label %384, !llvm.loop !17

389:                                              ; preds = %384, %378
  %390 = phi ptr [ %380, %378 ], [ %385, %384 ]
  %391 = load i32, ptr %390, align 8, !tbaa !15
  %392 = icmp eq i32 %391, 22
  br i1 %392, label %393, label %419

393:                                              ; preds = %389
  %394 = getelementptr inbounds i8, ptr %390, i64 8
  %395 = load i32, ptr %394, align 8, !tbaa !23
  %396 = icmp eq i32 %395, 0
  br i1 %396, label %397, label %419

397:                                              ; preds = %393
  %398 = getelementptr inbounds i8, ptr %261, i64 48
  %399 = load ptr, ptr %398, align 8, !tbaa !5
  %400 = getelementptr inbounds i8, ptr %399, i64 64
  %401 = load ptr, ptr %400, align 8, !tbaa !16
  %402 = icmp eq ptr %401, null
  br i1 %402, label %408, label %403

403:                                              ; preds = %397, %403
  %404 = phi ptr [ %406, %403 ], [ %401, %397 ]
  store ptr %404, ptr %398, align 8, !tbaa !5
  %405 = getelementptr inbounds i8, ptr %404, i64 64
  %406 = load ptr, ptr %405, align 8, !tbaa !16
  %407 = icmp eq ptr %406, null
  br i1 %407, label %408, label %403, !llvm.loop !17

408:                                              ; preds = %403, %397
  %409 = phi ptr [ %399, %397 ], [ %404, %403 ]
  %410 = load ptr, ptr @pool, align 8, !tbaa !24
  %411 = load ptr, ptr getelementptr inbounds (i8, ptr @pool, i64 8), align 8, !tbaa !26
  %412 = ptrtoint ptr %411 to i64
  %413 = ptrtoint ptr %410 to i64
  %414 = sub i64 %412, %413
  %415 = icmp ugt i64 %414, 104
  br i1 %415, label %417, label %416

416:                                              ; preds = %408
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

417:                                              ; preds = %408
  %418 = getelementptr inbounds i8, ptr %410, i64 112
  store ptr %418, ptr @pool, align 8, !tbaa !24
  store i64 11, ptr %410, align 8, !tbaa !27
  br label %716

419:                                              ; preds = %393, %389, %376
  %420 = load i32, ptr %260, align 8, !tbaa !15
  switch i32 %420, label %626 [
    i32 11, label %421
    i32 1, label %485
    i32 0, label %538
  ]

421:                                              ; preds = %419
  %422 = getelementptr inbounds i8, ptr %260, i64 40
  %423 = load ptr, ptr %422, align 8, !tbaa !5
  %424 = getelementptr inbounds i8, ptr %423, i64 64
  %425 = load ptr, ptr %424, align 8, !tbaa !16
  %426 = icmp eq ptr %425, null
  br i1 %426, label %432, label %427

427:                                              ; preds = %421, %427
  %428 = phi ptr [ %430, %427 ], [ %425, %421 ]
  store ptr %428, ptr %422, align 8, !tbaa !5
  %429 = getelementptr inbounds i8, ptr %428, i64 64
  %430 = load ptr, ptr %429, align 8, !tbaa !16
  %431 = icmp eq ptr %430, null
  br i1 %431, label %432, label %427, !llvm.loop !17

432:                                              ; preds = %427, %421
  %433 = phi ptr [ %423, %421 ], [ %428, %427 ]
  %434 = load i32, ptr %433, align 8, !tbaa !15
  %435 = icmp eq i32 %434, 22
  br i1 %435, label %436, label %462

436:                                              ; preds = %432
  %437 = getelementptr inbounds i8, ptr %433, i64 8
  %438 = load i32, ptr %437, align 8, !tbaa !23
  %439 = icmp eq i32 %438, 0
  br i1 %439, label %440, label %462

440:                                              ; preds = %436
  %441 = getelementptr inbounds i8, ptr %260, i64 48
  %442 = load ptr, ptr %441, align 8, !tbaa !5
  %443 = getelementptr inbounds i8, ptr %442, i64 64
  %444 = load ptr, ptr %443, align 8, !tbaa !16
  %445 = icmp eq ptr %444, null
  br i1 %445, label %451, label %446

446:                                              ; preds = %440, %446
  %447 = phi ptr [ %449, %446 ], [ %444, %440 ]
  store ptr %447, ptr %441, align 8, !tbaa !5
  %448 = getelementptr inbounds i8, ptr %447, i64 64
  %449 = load ptr, ptr %448, align 8, !tbaa !16
  %450 = icmp eq ptr %449, null
  br i1 %450, label %451, label %446, !llvm.loop !17

451:                                              ; preds = %446, %440
  %452 = phi ptr [ %442, %440 ], [ %447, %446 ]
  %453 = load ptr, ptr @pool, align 8, !tbaa !24
  %454 = load ptr, ptr getelementptr inbounds (i8, ptr @pool, i64 8), align 8, !tbaa !26
  %455 = ptrtoint ptr %454 to i64
  %456 = ptrtoint ptr %453 to i64
  %457 = sub i64 %455, %456
  %458 = icmp ugt i64 %457, 104
  br i1 %458, label %460, label %459

459:                                              ; preds = %451
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

460:                                              ; preds = %451
  %461 = getelementptr inbounds i8, ptr %453, i64 112
  store ptr %461, ptr @pool, align 8, !tbaa !24
  store i64 11, ptr %453, align 8, !tbaa !27
  br label %716

462:                                              ; preds = %436, %432
  %463 = getelementptr inbounds i8, ptr %260, i64 48
  %464 = load ptr, ptr %463, align 8, !tbaa !5
  %465 = getelementptr inbounds i8, ptr %464, i64 64
  %466 = load ptr, ptr %465, align 8, !tbaa !16
  %467 = icmp eq ptr %466, null
  br i1 %467, label %473, label %468

468:                                              ; preds = %462, %468
  %469 = phi ptr [ %471, %468 ], [ %466, %462 ]
  store ptr %469, ptr %463, align 8, !tbaa !5
  %470 = getelementptr inbounds i8, ptr %469, i64 64
  %471 = load ptr, ptr %470, align 8, !tbaa !16
  %472 = icmp eq ptr %471, null
  br i1 %472, label %473, label %468, !llvm.loop !17

473:                                              ; preds = %468, %462
  %474 = phi ptr [ %464, %462 ], [ %469, %468 ]
  %475 = icmp eq ptr %474, %261
  br i1 %475, label %476, label %626

476:                                              ; preds = %473
  %477 = getelementptr inbounds i8, ptr %433, i64 64
  %478 = load ptr, ptr %477, align 8, !tbaa !16
  %479 = icmp eq ptr %478, null
  br i1 %479, label %2931, label %480

480:                                              ; preds = %476, %480
  %481 = phi ptr [ %483, %480 ], [ %478, %476 ]
  store ptr %481, ptr %422, align 8, !tbaa !5
  %482 = getelementptr inbounds i8, ptr %481, i64 64
  %483 = load ptr, ptr %482, align 8, !tbaa !16
  %484 = icmp eq ptr %483, null
  br i1 %484, label %2931, label %480, !llvm.loop !17

485:                                              ; preds = %419
  %486 = getelementptr inbounds i8, ptr %260, i64 48
  %487 = load ptr, ptr %486, align 8, !tbaa !5
  %488 = getelementptr inbounds i8, ptr %487, i64 64
  %489 = load ptr, ptr %488, align 8, !tbaa !16
  %490 = icmp eq ptr %489, null
  br i1 %490, label %496, label %491

491:                                              ; preds = %485, %491
  %492 = phi ptr [ %494, %491 ], [ %489, %485 ]
  store ptr %492, ptr %486, align 8, !tbaa !5
  %493 = getelementptr inbounds i8, ptr %492, i64 64
  %494 = load ptr, ptr %493, align 8, !tbaa !16
  %495 = icmp eq ptr %494, null
  br i1 %495, label %496, label %491, !llvm.loop !17

496:                                              ; preds = %491, %485
  %497 = phi ptr [ %487, %485 ], [ %492, %491 ]
  %498 = load i32, ptr %497, align 8, !tbaa !15
  %499 = icmp eq i32 %498, 22
  br i1 %499, label %500, label %626

500:                                              ; preds = %496
  %501 = getelementptr inbounds i8, ptr %260, i64 40
  %502 = load ptr, ptr %501, align 8, !tbaa !5
  %503 = getelementptr inbounds i8, ptr %502, i64 64
  %504 = load ptr, ptr %503, align 8, !tbaa !16
  %505 = icmp eq ptr %504, null
  br i1 %505, label %511, label %506

506:                                              ; preds = %500, %506
  %507 = phi ptr [ %509, %506 ], [ %504, %500 ]
  store ptr %507, ptr %501, align 8, !tbaa !5
  %508 = getelementptr inbounds i8, ptr %507, i64 64
  %509 = load ptr, ptr %508, align 8, !tbaa !16
  %510 = icmp eq ptr %509, null
  br i1 %510, label %511, label %506, !llvm.loop !17

511:                                              ; preds = %506, %500
  %512 = phi ptr [ %502, %500 ], [ %507, %506 ]
  %513 = icmp eq ptr %512, %261
  br i1 %513, label %514, label %626

514:                                              ; preds = %511
  %515 = getelementptr inbounds i8, ptr %497, i64 64
  %516 = load ptr, ptr %515, align 8, !tbaa !16
  %517 = icmp eq ptr %516, null
  br i1 %517, label %523, label %518

518:                                              ; preds = %514, %518
  %519 = phi ptr [ %521, %518 ], [ %516, %514 ]
  store ptr %519, ptr %486, align 8, !tbaa !5
  %520 = getelementptr inbounds i8, ptr %519, i64 64
  %521 = load ptr, ptr %520, align 8, !tbaa !16
  %522 = icmp eq ptr %521, null
  br i1 %522, label %523, label %518, !llvm.loop !17

523:                                              ; preds = %518, %514
  %524 = phi ptr [ %497, %514 ], [ %519, %518 ]
  %525 = getelementptr inbounds i8, ptr %524, i64 8
  %526 = load i32, ptr %525, align 8, !tbaa !23
  %527 = add i32 %526, 1
  %528 = tail call ptr @constant(i32 noundef signext %527) #4
  %529 = load ptr, ptr @pool, align 8, !tbaa !24
  %530 = load ptr, ptr getelementptr inbounds (i8, ptr @pool, i64 8), align 8, !tbaa !26
  %531 = ptrtoint ptr %530 to i64
  %532 = ptrtoint ptr %529 to i64
  %533 = sub i64 %531, %532
  %534 = icmp ugt i64 %533, 104
  br i1 %534, label %536, label %535

535:                                              ; preds = %523
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

536:                                              ; preds = %523
  %537 = getelementptr inbounds i8, ptr %529, i64 112
  store ptr %537, ptr @pool, align 8, !tbaa !24
  store i64 1, ptr %529, align 8, !tbaa !27
  br label %716

538:                                              ; preds = %419
  %539 = getelementptr inbounds i8, ptr %260, i64 48
  %540 = load ptr, ptr %539, align 8, !tbaa !5
  %541 = getelementptr inbounds i8, ptr %540, i64 64
  %542 = load ptr, ptr %541, align 8, !tbaa !16
  %543 = icmp eq ptr %542, null
  br i1 %543, label %549, label %544

544:                                              ; preds = %538, %544
  %545 = phi ptr [ %547, %544 ], [ %542, %538 ]
  store ptr %545, ptr %539, align 8, !tbaa !5
  %546 = getelementptr inbounds i8, ptr %545, i64 64
  %547 = load ptr, ptr %546, align 8, !tbaa !16
  %548 = icmp eq ptr %547, null
  br i1 %548, label %549, label %544, !llvm.loop !17

549:                                              ; preds = %544, %538
  %550 = phi ptr [ %540, %538 ], [ %545, %544 ]
  %551 = load i32, ptr %550, align 8, !tbaa !15
  %552 = icmp eq i32 %551, 22
  br i1 %552, label %553, label %626

553:                                              ; preds = %549
  %554 = getelementptr inbounds i8, ptr %260, i64 40
  %555 = load ptr, ptr %554, align 8, !tbaa !5
  %556 = getelementptr inbounds i8, ptr %555, i64 64
  %557 = load ptr, ptr %556, align 8, !tbaa !16
  %558 = icmp eq ptr %557, null
  br i1 %558, label %564, label %559

559:                                              ; preds = %553, %559
  %560 = phi ptr [ %562, %559 ], [ %557, %553 ]
  store ptr %560, ptr %554, align 8, !tbaa !5
  %561 = getelementptr inbounds i8, ptr %560, i64 64
  %562 = load ptr, ptr %561, align 8, !tbaa !16
  %563 = icmp eq ptr %562, null
  br i1 %563, label %564, label %559, !llvm.loop !17

564:                                              ; preds = %559, %553
  %565 = phi ptr [ %555, %553 ], [ %560, %559 ]
  %566 = load ptr, ptr @pool, align 8, !tbaa !24
  %567 = load ptr, ptr getelementptr inbounds (i8, ptr @pool, i64 8), align 8, !tbaa !26
  %568 = ptrtoint ptr %567 to i64
  %569 = ptrtoint ptr %566 to i64
  %570 = sub i64 %568, %569
  %571 = icmp ugt i64 %570, 104
  br i1 %571, label %573, label %572

572:                                              ; preds = %564
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

573:                                              ; preds = %564
  %574 = getelementptr inbounds i8, ptr %566, i64 112
  store ptr %574, ptr @pool, align 8, !tbaa !24
  store i64 0, ptr %566, align 8, !tbaa !27
  %575 = getelementptr inbounds i8, ptr %566, i64 8
  store i64 0, ptr %575, align 8, !tbaa !27
  %576 = getelementptr inbounds i8, ptr %566, i64 16
  store i64 0, ptr %576, align 8, !tbaa !27
  %577 = getelementptr inbounds i8, ptr %566, i64 24
  store i64 0, ptr %577, align 8, !tbaa !27
  %578 = getelementptr inbounds i8, ptr %566, i64 32
  store i64 0, ptr %578, align 8, !tbaa !27
  %579 = getelementptr inbounds i8, ptr %566, i64 40
  store i64 0, ptr %579, align 8, !tbaa !27
  %580 = getelementptr inbounds i8, ptr %566, i64 48
  store i64 0, ptr %580, align 8, !tbaa !27
  %581 = getelementptr inbounds i8, ptr %566, i64 56
  store i64 0, ptr %581, align 8, !tbaa !27
  %582 = getelementptr inbounds i8, ptr %566, i64 64
  store i64 0, ptr %582, align 8, !tbaa !27
  %583 = getelementptr inbounds i8, ptr %566, i64 72
  store i64 0, ptr %583, align 8, !tbaa !27
  %584 = getelementptr inbounds i8, ptr %566, i64 80
  store i64 0, ptr %584, align 8, !tbaa !27
  %585 = getelementptr inbounds i8, ptr %566, i64 88
  store i64 0, ptr %585, align 8, !tbaa !27
  %586 = getelementptr inbounds i8, ptr %566, i64 96
  store i64 0, ptr %586, align 8, !tbaa !27
  %587 = getelementptr inbounds i8, ptr %566, i64 104
  store i64 0, ptr %587, align 8, !tbaa !27
  %588 = load i32, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !28
  %589 = add nsw i32 %588, 1
  store i32 %589, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !28
  %590 = getelementptr inbounds i8, ptr %566, i64 12
  store i32 %588, ptr %590, align 4, !tbaa !29
  %591 = getelementptr inbounds i8, ptr %566, i64 4
  store i32 2, ptr %591, align 4, !tbaa !30
  store ptr %565, ptr %579, align 8, !tbaa !5
  store ptr %261, ptr %580, align 8, !tbaa !5
  store i32 -2147483648, ptr %577, align 8, !tbaa !31
  %592 = getelementptr inbounds i8, ptr %566, i64 28
  store i32 2147483647, ptr %592, align 4, !tbaa !32
  %593 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2072), align 8, !tbaa !20
  %594 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2080), align 8, !tbaa !22
  store ptr %593, ptr %586, align 8, !tbaa !19
  store ptr %594, ptr %584, align 8, !tbaa !13
  %595 = icmp eq ptr %594, null
  %596 = getelementptr inbounds i8, ptr %594, i64 72
  %597 = getelementptr inbounds i8, ptr %593, i64 8
  %598 = select i1 %595, ptr %597, ptr %596
  %599 = load ptr, ptr %598, align 8, !tbaa !5
  store ptr %599, ptr %583, align 8, !tbaa !33
  %600 = icmp eq ptr %599, null
  %601 = getelementptr inbounds i8, ptr %599, i64 80
  %602 = select i1 %600, ptr %593, ptr %601
  store ptr %566, ptr %602, align 8, !tbaa !5
  store ptr %566, ptr %598, align 8, !tbaa !5
  %603 = load ptr, ptr %539, align 8, !tbaa !5
  %604 = getelementptr inbounds i8, ptr %603, i64 64
  %605 = load ptr, ptr %604, align 8, !tbaa !16
  %606 = icmp eq ptr %605, null
  br i1 %606, label %612, label %607

607:                                              ; preds = %573, %607
  %608 = phi ptr [ %610, %607 ], [ %605, %573 ]
  store ptr %608, ptr %539, align 8, !tbaa !5
  %609 = getelementptr inbounds i8, ptr %608, i64 64
  %610 = load ptr, ptr %609, align 8, !tbaa !16
  %611 = icmp eq ptr %610, null
  br i1 %611, label %612, label %607, !llvm.loop !17

612:                                              ; preds = %607, %573
  %613 = phi ptr [ %603, %573 ], [ %608, %607 ]
  %614 = getelementptr inbounds i8, ptr %613, i64 8
  %615 = load i32, ptr %614, align 8, !tbaa !23
  %616 = tail call ptr @constant(i32 noundef signext %615) #4
  %617 = load ptr, ptr @pool, align 8, !tbaa !24
  %618 = load ptr, ptr getelementptr inbounds (i8, ptr @pool, i64 8), align 8, !tbaa !26
  %619 = ptrtoint ptr %618 to i64
  %620 = ptrtoint ptr %617 to i64
  %621 = sub i64 %619, %620
  %622 = icmp ugt i64 %621, 104
  br i1 %622, label %624, label %623

623:                                              ; preds = %612
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

624:                                              ; preds = %612
  %625 = getelementptr inbounds i8, ptr %617, i64 112
  store ptr %625, ptr @pool, align 8, !tbaa !24
  store i64 0, ptr %617, align 8, !tbaa !27
  br label %716

626:                                              ; preds = %549, %511, %496, %473, %419
  %627 = icmp eq i32 %263, 0
  br i1 %627, label %628, label %2956

628:                                              ; preds = %626
  %629 = getelementptr inbounds i8, ptr %261, i64 48
  %630 = load ptr, ptr %629, align 8, !tbaa !5
  %631 = getelementptr inbounds i8, ptr %630, i64 64
  %632 = load ptr, ptr %631, align 8, !tbaa !16
  %633 = icmp eq ptr %632, null
  br i1 %633, label %639, label %634

634:                                              ; preds = %628, %634
  %635 = phi ptr [ %637, %634 ], [ %632, %628 ]
  store ptr %635, ptr %629, align 8, !tbaa !5
  %636 = getelementptr inbounds i8, ptr %635, i64 64
  %637 = load ptr, ptr %636, align 8, !tbaa !16
  %638 = icmp eq ptr %637, null
  br i1 %638, label %639, label %634, !llvm.loop !17

639:                                              ; preds = %634, %628
  %640 = phi ptr [ %630, %628 ], [ %635, %634 ]
  %641 = load i32, ptr %640, align 8, !tbaa !15
  %642 = icmp eq i32 %641, 22
  br i1 %642, label %643, label %2956

643:                                              ; preds = %639
  %644 = getelementptr inbounds i8, ptr %261, i64 40
  %645 = load ptr, ptr %644, align 8, !tbaa !5
  %646 = getelementptr inbounds i8, ptr %645, i64 64
  %647 = load ptr, ptr %646, align 8, !tbaa !16
  %648 = icmp eq ptr %647, null
  br i1 %648, label %654, label %649

649:                                              ; preds = %643, %649
  %650 = phi ptr [ %652, %649 ], [ %647, %643 ]
  store ptr %650, ptr %644, align 8, !tbaa !5
  %651 = getelementptr inbounds i8, ptr %650, i64 64
  %652 = load ptr, ptr %651, align 8, !tbaa !16
  %653 = icmp eq ptr %652, null
  br i1 %653, label %654, label %649, !llvm.loop !17

654:                                              ; preds = %649, %643
  %655 = phi ptr [ %645, %643 ], [ %650, %649 ]
  %656 = load ptr, ptr @pool, align 8, !tbaa !24
  %657 = load ptr, ptr getelementptr inbounds (i8, ptr @pool, i64 8), align 8, !tbaa !26
  %658 = ptrtoint ptr %657 to i64
  %659 = ptrtoint ptr %656 to i64
  %660 = sub i64 %658, %659
  %661 = icmp ugt i64 %660, 104
  br i1 %661, label %663, label %662

662:                                              ; preds = %654
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

663:                                              ; preds = %654
  %664 = getelementptr inbounds i8, ptr %656, i64 112
  store ptr %664, ptr @pool, align 8, !tbaa !24
  store i64 0, ptr %656, align 8, !tbaa !27
  %665 = getelementptr inbounds i8, ptr %656, i64 8
  store i64 0, ptr %665, align 8, !tbaa !27
  %666 = getelementptr inbounds i8, ptr %656, i64 16
  store i64 0, ptr %666, align 8, !tbaa !27
  %667 = getelementptr inbounds i8, ptr %656, i64 24
  store i64 0, ptr %667, align 8, !tbaa !27
  %668 = getelementptr inbounds i8, ptr %656, i64 32
  store i64 0, ptr %668, align 8, !tbaa !27
  %669 = getelementptr inbounds i8, ptr %656, i64 40
  store i64 0, ptr %669, align 8, !tbaa !27
  %670 = getelementptr inbounds i8, ptr %656, i64 48
  store i64 0, ptr %670, align 8, !tbaa !27
  %671 = getelementptr inbounds i8, ptr %656, i64 56
  store i64 0, ptr %671, align 8, !tbaa !27
  %672 = getelementptr inbounds i8, ptr %656, i64 64
  store i64 0, ptr %672, align 8, !tbaa !27
  %673 = getelementptr inbounds i8, ptr %656, i64 72
  store i64 0, ptr %673, align 8, !tbaa !27
  %674 = getelementptr inbounds i8, ptr %656, i64 80
  store i64 0, ptr %674, align 8, !tbaa !27
  %675 = getelementptr inbounds i8, ptr %656, i64 88
  store i64 0, ptr %675, align 8, !tbaa !27
  %676 = getelementptr inbounds i8, ptr %656, i64 96
  store i64 0, ptr %676, align 8, !tbaa !27
  %677 = getelementptr inbounds i8, ptr %656, i64 104
  store i64 0, ptr %677, align 8, !tbaa !27
  %678 = load i32, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !28
  %679 = add nsw i32 %678, 1
  store i32 %679, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !28
  %680 = getelementptr inbounds i8, ptr %656, i64 12
  store i32 %678, ptr %680, align 4, !tbaa !29
  %681 = getelementptr inbounds i8, ptr %656, i64 4
  store i32 2, ptr %681, align 4, !tbaa !30
  store ptr %260, ptr %669, align 8, !tbaa !5
  store ptr %655, ptr %670, align 8, !tbaa !5
  store i32 -2147483648, ptr %667, align 8, !tbaa !31
  %682 = getelementptr inbounds i8, ptr %656, i64 28
  store i32 2147483647, ptr %682, align 4, !tbaa !32
  %683 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2072), align 8, !tbaa !20
  %684 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2080), align 8, !tbaa !22
  store ptr %683, ptr %676, align 8, !tbaa !19
  store ptr %684, ptr %674, align 8, !tbaa !13
  %685 = icmp eq ptr %684, null
  %686 = getelementptr inbounds i8, ptr %684, i64 72
  %687 = getelementptr inbounds i8, ptr %683, i64 8
  %688 = select i1 %685, ptr %687, ptr %686
  %689 = load ptr, ptr %688, align 8, !tbaa !5
  store ptr %689, ptr %673, align 8, !tbaa !33
  %690 = icmp eq ptr %689, null
  %691 = getelementptr inbounds i8, ptr %689, i64 80
  %692 = select i1 %690, ptr %683, ptr %691
  store ptr %656, ptr %692, align 8, !tbaa !5
  store ptr %656, ptr %688, align 8, !tbaa !5
  %693 = load ptr, ptr %629, align 8, !tbaa !5
  %694 = getelementptr inbounds i8, ptr %693, i64 64
  %695 = load ptr, ptr %694, align 8, !tbaa !16
  %696 = icmp eq ptr %695, null
  br i1 %696, label %702, label %697

697:                                              ; preds = %663, %697
  %698 = phi ptr [ %700, %697 ], [ %695, %663 ]
  store ptr %698, ptr %629, align 8, !tbaa !5
  %699 = getelementptr inbounds i8, ptr %698, i64 64
  %700 = load ptr, ptr %699, align 8, !tbaa !16
  %701 = icmp eq ptr %700, null
  br i1 %701, label %702, label %697, !llvm.loop !17

702:                                              ; preds = %697, %663
  %703 = phi ptr [ %693, %663 ], [ %698, %697 ]
  %704 = getelementptr inbounds i8, ptr %703, i64 8
  %705 = load i32, ptr %704, align 8, !tbaa !23
  %706 = tail call ptr @constant(i32 noundef signext %705) #4
  %707 = load ptr, ptr @pool, align 8, !tbaa !24
  %708 = load ptr, ptr getelementptr inbounds (i8, ptr @pool, i64 8), align 8, !tbaa !26
  %709 = ptrtoint ptr %708 to i64
  %710 = ptrtoint ptr %707 to i64
  %711 = sub i64 %709, %710
  %712 = icmp ugt i64 %711, 104
  br i1 %712, label %714, label %713

713:                                              ; preds = %702
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

714:                                              ; preds = %702
  %715 = getelementptr inbounds i8, ptr %707, i64 112
  store ptr %715, ptr @pool, align 8, !tbaa !24
  store i64 0, ptr %707, align 8, !tbaa !27
  br label %716

716:                                              ; preds = %714, %624, %536, %460, %417, %374, %361, %320
  %717 = phi ptr [ %707, %714 ], [ %617, %624 ], [ %529, %536 ], [ %453, %460 ], [ %410, %417 ], [ %367, %374 ], [ %354, %361 ], [ %313, %320 ]
  %718 = phi ptr [ %656, %714 ], [ %566, %624 ], [ %261, %536 ], [ %261, %460 ], [ %260, %417 ], [ %260, %374 ], [ %341, %361 ], [ %307, %320 ]
  %719 = phi ptr [ %706, %714 ], [ %616, %624 ], [ %528, %536 ], [ %452, %460 ], [ %409, %417 ], [ %366, %374 ], [ %353, %361 ], [ %312, %320 ]
  %720 = getelementptr inbounds i8, ptr %717, i64 8
  store i64 0, ptr %720, align 8, !tbaa !27
  %721 = getelementptr inbounds i8, ptr %717, i64 16
  store i64 0, ptr %721, align 8, !tbaa !27
  %722 = getelementptr inbounds i8, ptr %717, i64 24
  store i64 0, ptr %722, align 8, !tbaa !27
  %723 = getelementptr inbounds i8, ptr %717, i64 32
  store i64 0, ptr %723, align 8, !tbaa !27
  %724 = getelementptr inbounds i8, ptr %717, i64 40
  store i64 0, ptr %724, align 8, !tbaa !27
  %725 = getelementptr inbounds i8, ptr %717, i64 48
  store i64 0, ptr %725, align 8, !tbaa !27
  %726 = getelementptr inbounds i8, ptr %717, i64 56
  store i64 0, ptr %726, align 8, !tbaa !27
  %727 = getelementptr inbounds i8, ptr %717, i64 64
  store i64 0, ptr %727, align 8, !tbaa !27
  %728 = getelementptr inbounds i8, ptr %717, i64 72
  store i64 0, ptr %728, align 8, !tbaa !27
  %729 = getelementptr inbounds i8, ptr %717, i64 80
  store i64 0, ptr %729, align 8, !tbaa !27
  %730 = getelementptr inbounds i8, ptr %717, i64 88
  store i64 0, ptr %730, align 8, !tbaa !27
  %731 = getelementptr inbounds i8, ptr %717, i64 96
  store i64 0, ptr %731, align 8, !tbaa !27
  %732 = getelementptr inbounds i8, ptr %717, i64 104
  store i64 0, ptr %732, align 8, !tbaa !27
  %733 = load i32, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !28
  %734 = add nsw i32 %733, 1
  store i32 %734, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !28
  %735 = getelementptr inbounds i8, ptr %717, i64 12
  store i32 %733, ptr %735, align 4, !tbaa !29
  %736 = getelementptr inbounds i8, ptr %717, i64 4
  store i32 2, ptr %736, align 4, !tbaa !30
  store ptr %718, ptr %724, align 8, !tbaa !5
  store ptr %719, ptr %725, align 8, !tbaa !5
  store i32 -2147483648, ptr %722, align 8, !tbaa !31
  %737 = getelementptr inbounds i8, ptr %717, i64 28
  store i32 2147483647, ptr %737, align 4, !tbaa !32
  %738 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2072), align 8, !tbaa !20
  %739 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2080), align 8, !tbaa !22
  store ptr %738, ptr %731, align 8, !tbaa !19
  store ptr %739, ptr %729, align 8, !tbaa !13
  %740 = icmp eq ptr %739, null
  %741 = getelementptr inbounds i8, ptr %739, i64 72
  %742 = getelementptr inbounds i8, ptr %738, i64 8
  %743 = select i1 %740, ptr %742, ptr %741
  %744 = load ptr, ptr %743, align 8, !tbaa !5
  store ptr %744, ptr %728, align 8, !tbaa !33
  %745 = icmp eq ptr %744, null
  %746 = getelementptr inbounds i8, ptr %744, i64 80
  %747 = select i1 %745, ptr %738, ptr %746
  store ptr %717, ptr %747, align 8, !tbaa !5
  store ptr %717, ptr %743, align 8, !tbaa !5
  br label %2931

748:                                              ; preds = %259
  %749 = icmp eq ptr %41, %29
  br i1 %749, label %2921, label %750

750:                                              ; preds = %748
  %751 = load i32, ptr %261, align 8, !tbaa !15
  switch i32 %751, label %752 [
    i32 22, label %754
    i32 11, label %796
  ]

752:                                              ; preds = %750
  %753 = load i32, ptr %260, align 8, !tbaa !15
  br label %945

754:                                              ; preds = %750
  %755 = getelementptr inbounds i8, ptr %261, i64 8
  %756 = load i32, ptr %755, align 8, !tbaa !23
  %757 = sub i32 0, %756
  %758 = tail call ptr @constant(i32 noundef signext %757) #4
  %759 = load ptr, ptr @pool, align 8, !tbaa !24
  %760 = load ptr, ptr getelementptr inbounds (i8, ptr @pool, i64 8), align 8, !tbaa !26
  %761 = ptrtoint ptr %760 to i64
  %762 = ptrtoint ptr %759 to i64
  %763 = sub i64 %761, %762
  %764 = icmp ugt i64 %763, 104
  br i1 %764, label %766, label %765

765:                                              ; preds = %754
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

766:                                              ; preds = %754
  %767 = getelementptr inbounds i8, ptr %759, i64 112
  store ptr %767, ptr @pool, align 8, !tbaa !24
  store i64 0, ptr %759, align 8, !tbaa !27
  %768 = getelementptr inbounds i8, ptr %759, i64 8
  store i64 0, ptr %768, align 8, !tbaa !27
  %769 = getelementptr inbounds i8, ptr %759, i64 16
  store i64 0, ptr %769, align 8, !tbaa !27
  %770 = getelementptr inbounds i8, ptr %759, i64 24
  store i64 0, ptr %770, align 8, !tbaa !27
  %771 = getelementptr inbounds i8, ptr %759, i64 32
  store i64 0, ptr %771, align 8, !tbaa !27
  %772 = getelementptr inbounds i8, ptr %759, i64 40
  store i64 0, ptr %772, align 8, !tbaa !27
  %773 = getelementptr inbounds i8, ptr %759, i64 48
  store i64 0, ptr %773, align 8, !tbaa !27
  %774 = getelementptr inbounds i8, ptr %759, i64 56
  store i64 0, ptr %774, align 8, !tbaa !27
  %775 = getelementptr inbounds i8, ptr %759, i64 64
  store i64 0, ptr %775, align 8, !tbaa !27
  %776 = getelementptr inbounds i8, ptr %759, i64 72
  store i64 0, ptr %776, align 8, !tbaa !27
  %777 = getelementptr inbounds i8, ptr %759, i64 80
  store i64 0, ptr %777, align 8, !tbaa !27
  %778 = getelementptr inbounds i8, ptr %759, i64 88
  store i64 0, ptr %778, align 8, !tbaa !27
  %779 = getelementptr inbounds i8, ptr %759, i64 96
  store i64 0, ptr %779, align 8, !tbaa !27
  %780 = getelementptr inbounds i8, ptr %759, i64 104
  store i64 0, ptr %780, align 8, !tbaa !27
  %781 = load i32, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !28
  %782 = add nsw i32 %781, 1
  store i32 %782, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !28
  %783 = getelementptr inbounds i8, ptr %759, i64 12
  store i32 %781, ptr %783, align 4, !tbaa !29
  %784 = getelementptr inbounds i8, ptr %759, i64 4
  store i32 2, ptr %784, align 4, !tbaa !30
  store ptr %260, ptr %772, align 8, !tbaa !5
  store ptr %758, ptr %773, align 8, !tbaa !5
  store i32 -2147483648, ptr %770, align 8, !tbaa !31
  %785 = getelementptr inbounds i8, ptr %759, i64 28
  store i32 2147483647, ptr %785, align 4, !tbaa !32
  %786 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2072), align 8, !tbaa !20
  %787 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2080), align 8, !tbaa !22
  store ptr %786, ptr %779, align 8, !tbaa !19
  store ptr %787, ptr %777, align 8, !tbaa !13
  %788 = icmp eq ptr %787, null
  %789 = getelementptr inbounds i8, ptr %787, i64 72
  %790 = getelementptr inbounds i8, ptr %786, i64 8
  %791 = select i1 %788, ptr %790, ptr %789
  %792 = load ptr, ptr %791, align 8, !tbaa !5
  store ptr %792, ptr %776, align 8, !tbaa !33
  %793 = icmp eq ptr %792, null
  %794 = getelementptr inbounds i8, ptr %792, i64 80
  %795 = select i1 %793, ptr %786, ptr %794
  store ptr %759, ptr %795, align 8, !tbaa !5
  store ptr %759, ptr %791, align 8, !tbaa !5
  br label %2931

796:                                              ; preds = %750
  %797 = getelementptr inbounds i8, ptr %261, i64 40
  %798 = load ptr, ptr %797, align 8, !tbaa !5
  %799 = getelementptr inbounds i8, ptr %798, i64 64
  %800 = load ptr, ptr %799, align 8, !tbaa !16
  %801 = icmp eq ptr %800, null
  br i1 %801, label %807, label %802

802:                                              ; preds = %796, %802
  %803 = phi ptr [ %805, %802 ], [ %800, %796 ]
  store ptr %803, ptr %797, align 8, !tbaa !5
  %804 = getelementptr inbounds i8, ptr %803, i64 64
  %805 = load ptr, ptr %804, align 8, !tbaa !16
  %806 = icmp eq ptr %805, null
  br i1 %806, label %807, label %802, !llvm.loop !17

807:                                              ; preds = %802, %796
  %808 = phi ptr [ %798, %796 ], [ %803, %802 ]
  %809 = load i32, ptr %808, align 8, !tbaa !15
  %810 = icmp eq i32 %809, 22
  br i1 %810, label %811, label %865

811:                                              ; preds = %807
  %812 = getelementptr inbounds i8, ptr %808, i64 8
  %813 = load i32, ptr %812, align 8, !tbaa !23
  %814 = icmp eq i32 %813, 0
  br i1 %814, label %815, label %865

815:                                              ; preds = %811
  %816 = getelementptr inbounds i8, ptr %261, i64 48
  %817 = load ptr, ptr %816, align 8, !tbaa !5
  %818 = getelementptr inbounds i8, ptr %817, i64 64
  %819 = load ptr, ptr %818, align 8, !tbaa !16
  %820 = icmp eq ptr %819, null
  br i1 %820, label %826, label %821

821:                                              ; preds = %815, %821
  %822 = phi ptr [ %824, %821 ], [ %819, %815 ]
  store ptr %822, ptr %816, align 8, !tbaa !5
  %823 = getelementptr inbounds i8, ptr %822, i64 64
  %824 = load ptr, ptr %823, align 8, !tbaa !16
  %825 = icmp eq ptr %824, null
  br i1 %825, label %826, label %821, !llvm.loop !17

826:                                              ; preds = %821, %815
  %827 = phi ptr [ %817, %815 ], [ %822, %821 ]
  %828 = load ptr, ptr @pool, align 8, !tbaa !24
  %829 = load ptr, ptr getelementptr inbounds (i8, ptr @pool, i64 8), align 8, !tbaa !26
  %830 = ptrtoint ptr %829 to i64
  %831 = ptrtoint ptr %828 to i64
  %832 = sub i64 %830, %831
  %833 = icmp ugt i64 %832, 104
  br i1 %833, label %835, label %834

834:                                              ; preds = %826
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

835:                                              ; preds = %826
  %836 = getelementptr inbounds i8, ptr %828, i64 112
  store ptr %836, ptr @pool, align 8, !tbaa !24
  store i64 0, ptr %828, align 8, !tbaa !27
  %837 = getelementptr inbounds i8, ptr %828, i64 8
  store i64 0, ptr %837, align 8, !tbaa !27
  %838 = getelementptr inbounds i8, ptr %828, i64 16
  store i64 0, ptr %838, align 8, !tbaa !27
  %839 = getelementptr inbounds i8, ptr %828, i64 24
  store i64 0, ptr %839, align 8, !tbaa !27
  %840 = getelementptr inbounds i8, ptr %828, i64 32
  store i64 0, ptr %840, align 8, !tbaa !27
  %841 = getelementptr inbounds i8, ptr %828, i64 40
  store i64 0, ptr %841, align 8, !tbaa !27
  %842 = getelementptr inbounds i8, ptr %828, i64 48
  store i64 0, ptr %842, align 8, !tbaa !27
  %843 = getelementptr inbounds i8, ptr %828, i64 56
  store i64 0, ptr %843, align 8, !tbaa !27
  %844 = getelementptr inbounds i8, ptr %828, i64 64
  store i64 0, ptr %844, align 8, !tbaa !27
  %845 = getelementptr inbounds i8, ptr %828, i64 72
  store i64 0, ptr %845, align 8, !tbaa !27
  %846 = getelementptr inbounds i8, ptr %828, i64 80
  store i64 0, ptr %846, align 8, !tbaa !27
  %847 = getelementptr inbounds i8, ptr %828, i64 88
  store i64 0, ptr %847, align 8, !tbaa !27
  %848 = getelementptr inbounds i8, ptr %828, i64 96
  store i64 0, ptr %848, align 8, !tbaa !27
  %849 = getelementptr inbounds i8, ptr %828, i64 104
  store i64 0, ptr %849, align 8, !tbaa !27
  %850 = load i32, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !28
  %851 = add nsw i32 %850, 1
  store i32 %851, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !28
  %852 = getelementptr inbounds i8, ptr %828, i64 12
  store i32 %850, ptr %852, align 4, !tbaa !29
  %853 = getelementptr inbounds i8, ptr %828, i64 4
  store i32 2, ptr %853, align 4, !tbaa !30
  store ptr %260, ptr %841, align 8, !tbaa !5
  store ptr %827, ptr %842, align 8, !tbaa !5
  store i32 -2147483648, ptr %839, align 8, !tbaa !31
  %854 = getelementptr inbounds i8, ptr %828, i64 28
  store i32 2147483647, ptr %854, align 4, !tbaa !32
  %855 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2072), align 8, !tbaa !20
  %856 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2080), align 8, !tbaa !22
  store ptr %855, ptr %848, align 8, !tbaa !19
  store ptr %856, ptr %846, align 8, !tbaa !13
  %857 = icmp eq ptr %856, null
  %858 = getelementptr inbounds i8, ptr %856, i64 72
  %859 = getelementptr inbounds i8, ptr %855, i64 8
  %860 = select i1 %857, ptr %859, ptr %858
  %861 = load ptr, ptr %860, align 8, !tbaa !5
  store ptr %861, ptr %845, align 8, !tbaa !33
  %862 = icmp eq ptr %861, null
  %863 = getelementptr inbounds i8, ptr %861, i64 80
  %864 = select i1 %862, ptr %855, ptr %863
  store ptr %828, ptr %864, align 8, !tbaa !5
  store ptr %828, ptr %860, align 8, !tbaa !5
  br label %2931

865:                                              ; preds = %811, %807
  %866 = getelementptr inbounds i8, ptr %808, i64 64
  %867 = icmp eq ptr %808, %260
  br i1 %867, label %868, label %879

868:                                              ; preds = %865
  %869 = getelementptr inbounds i8, ptr %261, i64 48
  %870 = load ptr, ptr %869, align 8, !tbaa !5
  %871 = getelementptr inbounds i8, ptr %870, i64 64
  %872 = load ptr, ptr %871, align 8, !tbaa !16
  %873 = icmp eq ptr %872, null
  br i1 %873, label %2931, label %874

874:                                              ; preds = %868, %874
  %875 = phi ptr [ %877, %874 ], [ %872, %868 ]
  store ptr %875, ptr %869, align 8, !tbaa !5
  %876 = getelementptr inbounds i8, ptr %875, i64 64
  %877 = load ptr, ptr %876, align 8, !tbaa !16
  %878 = icmp eq ptr %877, null
  br i1 %878, label %2931, label %874, !llvm.loop !17

879:                                              ; preds = %865
  %880 = load i32, ptr %260, align 8, !tbaa !15
  %881 = icmp eq i32 %880, 22
  br i1 %881, label %882, label %945

882:                                              ; preds = %879
  %883 = getelementptr inbounds i8, ptr %260, i64 8
  %884 = load i32, ptr %883, align 8, !tbaa !23
  %885 = icmp eq i32 %884, 0
  br i1 %885, label %886, label %1093

886:                                              ; preds = %882
  %887 = getelementptr inbounds i8, ptr %261, i64 48
  %888 = load ptr, ptr %887, align 8, !tbaa !5
  %889 = getelementptr inbounds i8, ptr %888, i64 64
  %890 = load ptr, ptr %889, align 8, !tbaa !16
  %891 = icmp eq ptr %890, null
  br i1 %891, label %905, label %892

892:                                              ; preds = %886, %892
  %893 = phi ptr [ %895, %892 ], [ %890, %886 ]
  store ptr %893, ptr %887, align 8, !tbaa !5
  %894 = getelementptr inbounds i8, ptr %893, i64 64
  %895 = load ptr, ptr %894, align 8, !tbaa !16
  %896 = icmp eq ptr %895, null
  br i1 %896, label %897, label %892, !llvm.loop !17

897:                                              ; preds = %892
  %898 = load ptr, ptr %866, align 8, !tbaa !16
  %899 = icmp eq ptr %898, null
  br i1 %899, label %905, label %900

900:                                              ; preds = %897, %900
  %901 = phi ptr [ %903, %900 ], [ %898, %897 ]
  store ptr %901, ptr %797, align 8, !tbaa !5
  %902 = getelementptr inbounds i8, ptr %901, i64 64
  %903 = load ptr, ptr %902, align 8, !tbaa !16
  %904 = icmp eq ptr %903, null
  br i1 %904, label %905, label %900, !llvm.loop !17

905:                                              ; preds = %900, %897, %886
  %906 = phi ptr [ %893, %897 ], [ %888, %886 ], [ %893, %900 ]
  %907 = phi ptr [ %808, %897 ], [ %808, %886 ], [ %901, %900 ]
  %908 = load ptr, ptr @pool, align 8, !tbaa !24
  %909 = load ptr, ptr getelementptr inbounds (i8, ptr @pool, i64 8), align 8, !tbaa !26
  %910 = ptrtoint ptr %909 to i64
  %911 = ptrtoint ptr %908 to i64
  %912 = sub i64 %910, %911
  %913 = icmp ugt i64 %912, 104
  br i1 %913, label %915, label %914

914:                                              ; preds = %905
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

915:                                              ; preds = %905
  %916 = getelementptr inbounds i8, ptr %908, i64 112
  store ptr %916, ptr @pool, align 8, !tbaa !24
  store i64 11, ptr %908, align 8, !tbaa !27
  %917 = getelementptr inbounds i8, ptr %908, i64 8
  store i64 0, ptr %917, align 8, !tbaa !27
  %918 = getelementptr inbounds i8, ptr %908, i64 16
  store i64 0, ptr %918, align 8, !tbaa !27
  %919 = getelementptr inbounds i8, ptr %908, i64 24
  store i64 0, ptr %919, align 8, !tbaa !27
  %920 = getelementptr inbounds i8, ptr %908, i64 32
  store i64 0, ptr %920, align 8, !tbaa !27
  %921 = getelementptr inbounds i8, ptr %908, i64 40
  store i64 0, ptr %921, align 8, !tbaa !27
  %922 = getelementptr inbounds i8, ptr %908, i64 48
  store i64 0, ptr %922, align 8, !tbaa !27
  %923 = getelementptr inbounds i8, ptr %908, i64 56
  store i64 0, ptr %923, align 8, !tbaa !27
  %924 = getelementptr inbounds i8, ptr %908, i64 64
  store i64 0, ptr %924, align 8, !tbaa !27
  %925 = getelementptr inbounds i8, ptr %908, i64 72
  store i64 0, ptr %925, align 8, !tbaa !27
  %926 = getelementptr inbounds i8, ptr %908, i64 80
  store i64 0, ptr %926, align 8, !tbaa !27
  %927 = getelementptr inbounds i8, ptr %908, i64 88
  store i64 0, ptr %927, align 8, !tbaa !27
  %928 = getelementptr inbounds i8, ptr %908, i64 96
  store i64 0, ptr %928, align 8, !tbaa !27
  %929 = getelementptr inbounds i8, ptr %908, i64 104
  store i64 0, ptr %929, align 8, !tbaa !27
  %930 = load i32, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !28
  %931 = add nsw i32 %930, 1
  store i32 %931, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !28
  %932 = getelementptr inbounds i8, ptr %908, i64 12
  store i32 %930, ptr %932, align 4, !tbaa !29
  %933 = getelementptr inbounds i8, ptr %908, i64 4
  store i32 2, ptr %933, align 4, !tbaa !30
  store ptr %906, ptr %921, align 8, !tbaa !5
  store ptr %907, ptr %922, align 8, !tbaa !5
  store i32 -2147483648, ptr %919, align 8, !tbaa !31
  %934 = getelementptr inbounds i8, ptr %908, i64 28
  store i32 2147483647, ptr %934, align 4, !tbaa !32
  %935 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2072), align 8, !tbaa !20
  %936 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2080), align 8, !tbaa !22
  store ptr %935, ptr %928, align 8, !tbaa !19
  store ptr %936, ptr %926, align 8, !tbaa !13
  %937 = icmp eq ptr %936, null
  %938 = getelementptr inbounds i8, ptr %936, i64 72
  %939 = getelementptr inbounds i8, ptr %935, i64 8
  %940 = select i1 %937, ptr %939, ptr %938
  %941 = load ptr, ptr %940, align 8, !tbaa !5
  store ptr %941, ptr %925, align 8, !tbaa !33
  %942 = icmp eq ptr %941, null
  %943 = getelementptr inbounds i8, ptr %941, i64 80
  %944 = select i1 %942, ptr %935, ptr %943
  store ptr %908, ptr %944, align 8, !tbaa !5
  store ptr %908, ptr %940, align 8, !tbaa !5
  br label %2931

945:                                              ; preds = %879, %752
  %946 = phi i32 [ %880, %879 ], [ %753, %752 ]
  %947 = icmp eq i32 %946, 0
  br i1 %947, label %948, label %1093

948:                                              ; preds = %945
  %949 = getelementptr inbounds i8, ptr %260, i64 40
  %950 = load ptr, ptr %949, align 8, !tbaa !5
  %951 = getelementptr inbounds i8, ptr %950, i64 64
  %952 = load ptr, ptr %951, align 8, !tbaa !16
  %953 = icmp eq ptr %952, null
  br i1 %953, label %959, label %954

954:                                              ; preds = %948, %954
  %955 = phi ptr [ %957, %954 ], [ %952, %948 ]
  store ptr %955, ptr %949, align 8, !tbaa !5
  %956 = getelementptr inbounds i8, ptr %955, i64 64
  %957 = load ptr, ptr %956, align 8, !tbaa !16
  %958 = icmp eq ptr %957, null
  br i1 %958, label %959, label %954, !llvm.loop !17

959:                                              ; preds = %954, %948
  %960 = phi ptr [ %950, %948 ], [ %955, %954 ]
  %961 = icmp eq ptr %960, %261
  %962 = getelementptr inbounds i8, ptr %260, i64 48
  %963 = load ptr, ptr %962, align 8, !tbaa !5
  %964 = getelementptr inbounds i8, ptr %963, i64 64
  %965 = load ptr, ptr %964, align 8, !tbaa !16
  %966 = icmp eq ptr %965, null
  br i1 %961, label %967, label %973

967:                                              ; preds = %959
  br i1 %966, label %2931, label %968

968:                                              ; preds = %967, %968
  %969 = phi ptr [ %971, %968 ], [ %965, %967 ]
  store ptr %969, ptr %962, align 8, !tbaa !5
  %970 = getelementptr inbounds i8, ptr %969, i64 64
  %971 = load ptr, ptr %970, align 8, !tbaa !16
  %972 = icmp eq ptr %971, null
  br i1 %972, label %2931, label %968, !llvm.loop !17

973:                                              ; preds = %959
  br i1 %966, label %979, label %974

974:                                              ; preds = %973, %974
  %975 = phi ptr [ %977, %974 ], [ %965, %973 ]
  store ptr %975, ptr %962, align 8, !tbaa !5
  %976 = getelementptr inbounds i8, ptr %975, i64 64
  %977 = load ptr, ptr %976, align 8, !tbaa !16
  %978 = icmp eq ptr %977, null
  br i1 %978, label %979, label %974, !llvm.loop !17

979:                                              ; preds = %974, %973
  %980 = phi ptr [ %963, %973 ], [ %975, %974 ]
  %981 = icmp eq ptr %980, %261
  br i1 %981, label %982, label %991

982:                                              ; preds = %979
  %983 = getelementptr inbounds i8, ptr %960, i64 64
  %984 = load ptr, ptr %983, align 8, !tbaa !16
  %985 = icmp eq ptr %984, null
  br i1 %985, label %2931, label %986

986:                                              ; preds = %982, %986
  %987 = phi ptr [ %989, %986 ], [ %984, %982 ]
  store ptr %987, ptr %949, align 8, !tbaa !5
  %988 = getelementptr inbounds i8, ptr %987, i64 64
  %989 = load ptr, ptr %988, align 8, !tbaa !16
  %990 = icmp eq ptr %989, null
  br i1 %990, label %2931, label %986, !llvm.loop !17

991:                                              ; preds = %979
  %992 = load i32, ptr %980, align 8, !tbaa !15
  %993 = icmp eq i32 %992, 22
  br i1 %993, label %994, label %1093

994:                                              ; preds = %991
  %995 = getelementptr inbounds i8, ptr %960, i64 64
  %996 = load ptr, ptr %995, align 8, !tbaa !16
  %997 = icmp eq ptr %996, null
  br i1 %997, label %1003, label %998

998:                                              ; preds = %994, %998
  %999 = phi ptr [ %1001, %998 ], [ %996, %994 ]
  store ptr %999, ptr %949, align 8, !tbaa !5
  %1000 = getelementptr inbounds i8, ptr %999, i64 64
  %1001 = load ptr, ptr %1000, align 8, !tbaa !16
  %1002 = icmp eq ptr %1001, null
  br i1 %1002, label %1003, label %998, !llvm.loop !17

1003:                                             ; preds = %998, %994
  %1004 = phi ptr [ %960, %994 ], [ %999, %998 ]
  %1005 = load ptr, ptr @pool, align 8, !tbaa !24
  %1006 = load ptr, ptr getelementptr inbounds (i8, ptr @pool, i64 8), align 8, !tbaa !26
  %1007 = ptrtoint ptr %1006 to i64
  %1008 = ptrtoint ptr %1005 to i64
  %1009 = sub i64 %1007, %1008
  %1010 = icmp ugt i64 %1009, 104
  br i1 %1010, label %1012, label %1011

1011:                                             ; preds = %1003
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

1012:                                             ; preds = %1003
  %1013 = getelementptr inbounds i8, ptr %1005, i64 112
  store ptr %1013, ptr @pool, align 8, !tbaa !24
  store i64 11, ptr %1005, align 8, !tbaa !27
  %1014 = getelementptr inbounds i8, ptr %1005, i64 8
  store i64 0, ptr %1014, align 8, !tbaa !27
  %1015 = getelementptr inbounds i8, ptr %1005, i64 16
  store i64 0, ptr %1015, align 8, !tbaa !27
  %1016 = getelementptr inbounds i8, ptr %1005, i64 24
  store i64 0, ptr %1016, align 8, !tbaa !27
  %1017 = getelementptr inbounds i8, ptr %1005, i64 32
  store i64 0, ptr %1017, align 8, !tbaa !27
  %1018 = getelementptr inbounds i8, ptr %1005, i64 40
  store i64 0, ptr %1018, align 8, !tbaa !27
  %1019 = getelementptr inbounds i8, ptr %1005, i64 48
  store i64 0, ptr %1019, align 8, !tbaa !27
  %1020 = getelementptr inbounds i8, ptr %1005, i64 56
  store i64 0, ptr %1020, align 8, !tbaa !27
  %1021 = getelementptr inbounds i8, ptr %1005, i64 64
  store i64 0, ptr %1021, align 8, !tbaa !27
  %1022 = getelementptr inbounds i8, ptr %1005, i64 72
  store i64 0, ptr %1022, align 8, !tbaa !27
  %1023 = getelementptr inbounds i8, ptr %1005, i64 80
  store i64 0, ptr %1023, align 8, !tbaa !27
  %1024 = getelementptr inbounds i8, ptr %1005, i64 88
  store i64 0, ptr %1024, align 8, !tbaa !27
  %1025 = getelementptr inbounds i8, ptr %1005, i64 96
  store i64 0, ptr %1025, align 8, !tbaa !27
  %1026 = getelementptr inbounds i8, ptr %1005, i64 104
  store i64 0, ptr %1026, align 8, !tbaa !27
  %1027 = load i32, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !28
  %1028 = add nsw i32 %1027, 1
  store i32 %1028, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !28
  %1029 = getelementptr inbounds i8, ptr %1005, i64 12
  store i32 %1027, ptr %1029, align 4, !tbaa !29
  %1030 = getelementptr inbounds i8, ptr %1005, i64 4
  store i32 2, ptr %1030, align 4, !tbaa !30
  store ptr %1004, ptr %1018, align 8, !tbaa !5
  store ptr %261, ptr %1019, align 8, !tbaa !5
  store i32 -2147483648, ptr %1016, align 8, !tbaa !31
  %1031 = getelementptr inbounds i8, ptr %1005, i64 28
  store i32 2147483647, ptr %1031, align 4, !tbaa !32
  %1032 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2072), align 8, !tbaa !20
  %1033 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2080), align 8, !tbaa !22
  store ptr %1032, ptr %1025, align 8, !tbaa !19
  store ptr %1033, ptr %1023, align 8, !tbaa !13
  %1034 = icmp eq ptr %1033, null
  %1035 = getelementptr inbounds i8, ptr %1033, i64 72
  %1036 = getelementptr inbounds i8, ptr %1032, i64 8
  %1037 = select i1 %1034, ptr %1036, ptr %1035
  %1038 = load ptr, ptr %1037, align 8, !tbaa !5
  store ptr %1038, ptr %1022, align 8, !tbaa !33
  %1039 = icmp eq ptr %1038, null
  %1040 = getelementptr inbounds i8, ptr %1038, i64 80
  %1041 = select i1 %1039, ptr %1032, ptr %1040
  store ptr %1005, ptr %1041, align 8, !tbaa !5
  store ptr %1005, ptr %1037, align 8, !tbaa !5
  %1042 = load ptr, ptr %962, align 8, !tbaa !5
  %1043 = getelementptr inbounds i8, ptr %1042, i64 64
  %1044 = load ptr, ptr %1043, align 8, !tbaa !16
  %1045 = icmp eq ptr %1044, null
  br i1 %1045, label %1051, label %1046

1046:                                             ; preds = %1012, %1046
  %1047 = phi ptr [ %1049, %1046 ], [ %1044, %1012 ]
  store ptr %1047, ptr %962, align 8, !tbaa !5
  %1048 = getelementptr inbounds i8, ptr %1047, i64 64
  %1049 = load ptr, ptr %1048, align 8, !tbaa !16
  %1050 = icmp eq ptr %1049, null
  br i1 %1050, label %1051, label %1046, !llvm.loop !17

1051:                                             ; preds = %1046, %1012
  %1052 = phi ptr [ %1042, %1012 ], [ %1047, %1046 ]
  %1053 = getelementptr inbounds i8, ptr %1052, i64 8
  %1054 = load i32, ptr %1053, align 8, !tbaa !23
  %1055 = tail call ptr @constant(i32 noundef signext %1054) #4
  %1056 = load ptr, ptr @pool, align 8, !tbaa !24
  %1057 = load ptr, ptr getelementptr inbounds (i8, ptr @pool, i64 8), align 8, !tbaa !26
  %1058 = ptrtoint ptr %1057 to i64
  %1059 = ptrtoint ptr %1056 to i64
  %1060 = sub i64 %1058, %1059
  %1061 = icmp ugt i64 %1060, 104
  br i1 %1061, label %1063, label %1062

1062:                                             ; preds = %1051
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

1063:                                             ; preds = %1051
  %1064 = getelementptr inbounds i8, ptr %1056, i64 112
  store ptr %1064, ptr @pool, align 8, !tbaa !24
  store i64 0, ptr %1056, align 8, !tbaa !27
  %1065 = getelementptr inbounds i8, ptr %1056, i64 8
  store i64 0, ptr %1065, align 8, !tbaa !27
  %1066 = getelementptr inbounds i8, ptr %1056, i64 16
  store i64 0, ptr %1066, align 8, !tbaa !27
  %1067 = getelementptr inbounds i8, ptr %1056, i64 24
  store i64 0, ptr %1067, align 8, !tbaa !27
  %1068 = getelementptr inbounds i8, ptr %1056, i64 32
  store i64 0, ptr %1068, align 8, !tbaa !27
  %1069 = getelementptr inbounds i8, ptr %1056, i64 40
  store i64 0, ptr %1069, align 8, !tbaa !27
  %1070 = getelementptr inbounds i8, ptr %1056, i64 48
  store i64 0, ptr %1070, align 8, !tbaa !27
  %1071 = getelementptr inbounds i8, ptr %1056, i64 56
  store i64 0, ptr %1071, align 8, !tbaa !27
  %1072 = getelementptr inbounds i8, ptr %1056, i64 64
  store i64 0, ptr %1072, align 8, !tbaa !27
  %1073 = getelementptr inbounds i8, ptr %1056, i64 72
  store i64 0, ptr %1073, align 8, !tbaa !27
  %1074 = getelementptr inbounds i8, ptr %1056, i64 80
  store i64 0, ptr %1074, align 8, !tbaa !27
  %1075 = getelementptr inbounds i8, ptr %1056, i64 88
  store i64 0, ptr %1075, align 8, !tbaa !27
  %1076 = getelementptr inbounds i8, ptr %1056, i64 96
  store i64 0, ptr %1076, align 8, !tbaa !27
  %1077 = getelementptr inbounds i8, ptr %1056, i64 104
  store i64 0, ptr %1077, align 8, !tbaa !27
  %1078 = load i32, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !28
  %1079 = add nsw i32 %1078, 1
  store i32 %1079, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !28
  %1080 = getelementptr inbounds i8, ptr %1056, i64 12
  store i32 %1078, ptr %1080, align 4, !tbaa !29
  %1081 = getelementptr inbounds i8, ptr %1056, i64 4
  store i32 2, ptr %1081, align 4, !tbaa !30
  store ptr %1005, ptr %1069, align 8, !tbaa !5
  store ptr %1055, ptr %1070, align 8, !tbaa !5
  store i32 -2147483648, ptr %1067, align 8, !tbaa !31
  %1082 = getelementptr inbounds i8, ptr %1056, i64 28
  store i32 2147483647, ptr %1082, align 4, !tbaa !32
  %1083 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2072), align 8, !tbaa !20
  %1084 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2080), align 8, !tbaa !22
  store ptr %1083, ptr %1076, align 8, !tbaa !19
  store ptr %1084, ptr %1074, align 8, !tbaa !13
  %1085 = icmp eq ptr %1084, null
  %1086 = getelementptr inbounds i8, ptr %1084, i64 72
  %1087 = getelementptr inbounds i8, ptr %1083, i64 8
  %1088 = select i1 %1085, ptr %1087, ptr %1086
  %1089 = load ptr, ptr %1088, align 8, !tbaa !5
  store ptr %1089, ptr %1073, align 8, !tbaa !33
  %1090 = icmp eq ptr %1089, null
  %1091 = getelementptr inbounds i8, ptr %1089, i64 80
  %1092 = select i1 %1090, ptr %1083, ptr %1091
  store ptr %1056, ptr %1092, align 8, !tbaa !5
  store ptr %1056, ptr %1088, align 8, !tbaa !5
  br label %2931

1093:                                             ; preds = %991, %945, %882
  %1094 = icmp eq i32 %751, 0
  br i1 %1094, label %1095, label %2956

1095:                                             ; preds = %1093
  %1096 = getelementptr inbounds i8, ptr %261, i64 48
  %1097 = load ptr, ptr %1096, align 8, !tbaa !5
  %1098 = getelementptr inbounds i8, ptr %1097, i64 64
  %1099 = load ptr, ptr %1098, align 8, !tbaa !16
  %1100 = icmp eq ptr %1099, null
  br i1 %1100, label %1106, label %1101

1101:                                             ; preds = %1095, %1101
  %1102 = phi ptr [ %1104, %1101 ], [ %1099, %1095 ]
  store ptr %1102, ptr %1096, align 8, !tbaa !5
  %1103 = getelementptr inbounds i8, ptr %1102, i64 64
  %1104 = load ptr, ptr %1103, align 8, !tbaa !16
  %1105 = icmp eq ptr %1104, null
  br i1 %1105, label %1106, label %1101, !llvm.loop !17

1106:                                             ; preds = %1101, %1095
  %1107 = phi ptr [ %1097, %1095 ], [ %1102, %1101 ]
  %1108 = load i32, ptr %1107, align 8, !tbaa !15
  %1109 = icmp eq i32 %1108, 22
  br i1 %1109, label %1110, label %2956

1110:                                             ; preds = %1106
  %1111 = getelementptr inbounds i8, ptr %261, i64 40
  %1112 = load ptr, ptr %1111, align 8, !tbaa !5
  %1113 = getelementptr inbounds i8, ptr %1112, i64 64
  %1114 = load ptr, ptr %1113, align 8, !tbaa !16
  %1115 = icmp eq ptr %1114, null
  br i1 %1115, label %1121, label %1116

1116:                                             ; preds = %1110, %1116
  %1117 = phi ptr [ %1119, %1116 ], [ %1114, %1110 ]
  store ptr %1117, ptr %1111, align 8, !tbaa !5
  %1118 = getelementptr inbounds i8, ptr %1117, i64 64
  %1119 = load ptr, ptr %1118, align 8, !tbaa !16
  %1120 = icmp eq ptr %1119, null
  br i1 %1120, label %1121, label %1116, !llvm.loop !17

1121:                                             ; preds = %1116, %1110
  %1122 = phi ptr [ %1112, %1110 ], [ %1117, %1116 ]
  %1123 = load ptr, ptr @pool, align 8, !tbaa !24
  %1124 = load ptr, ptr getelementptr inbounds (i8, ptr @pool, i64 8), align 8, !tbaa !26
  %1125 = ptrtoint ptr %1124 to i64
  %1126 = ptrtoint ptr %1123 to i64
  %1127 = sub i64 %1125, %1126
  %1128 = icmp ugt i64 %1127, 104
  br i1 %1128, label %1130, label %1129

1129:                                             ; preds = %1121
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

1130:                                             ; preds = %1121
  %1131 = getelementptr inbounds i8, ptr %1123, i64 112
  store ptr %1131, ptr @pool, align 8, !tbaa !24
  store i64 11, ptr %1123, align 8, !tbaa !27
  %1132 = getelementptr inbounds i8, ptr %1123, i64 8
  store i64 0, ptr %1132, align 8, !tbaa !27
  %1133 = getelementptr inbounds i8, ptr %1123, i64 16
  store i64 0, ptr %1133, align 8, !tbaa !27
  %1134 = getelementptr inbounds i8, ptr %1123, i64 24
  store i64 0, ptr %1134, align 8, !tbaa !27
  %1135 = getelementptr inbounds i8, ptr %1123, i64 32
  store i64 0, ptr %1135, align 8, !tbaa !27
  %1136 = getelementptr inbounds i8, ptr %1123, i64 40
  store i64 0, ptr %1136, align 8, !tbaa !27
  %1137 = getelementptr inbounds i8, ptr %1123, i64 48
  store i64 0, ptr %1137, align 8, !tbaa !27
  %1138 = getelementptr inbounds i8, ptr %1123, i64 56
  store i64 0, ptr %1138, align 8, !tbaa !27
  %1139 = getelementptr inbounds i8, ptr %1123, i64 64
  store i64 0, ptr %1139, align 8, !tbaa !27
  %1140 = getelementptr inbounds i8, ptr %1123, i64 72
  store i64 0, ptr %1140, align 8, !tbaa !27
  %1141 = getelementptr inbounds i8, ptr %1123, i64 80
  store i64 0, ptr %1141, align 8, !tbaa !27
  %1142 = getelementptr inbounds i8, ptr %1123, i64 88
  store i64 0, ptr %1142, align 8, !tbaa !27
  %1143 = getelementptr inbounds i8, ptr %1123, i64 96
  store i64 0, ptr %1143, align 8, !tbaa !27
  %1144 = getelementptr inbounds i8, ptr %1123, i64 104
  store i64 0, ptr %1144, align 8, !tbaa !27
  %1145 = load i32, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !28
  %1146 = add nsw i32 %1145, 1
  store i32 %1146, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !28
  %1147 = getelementptr inbounds i8, ptr %1123, i64 12
  store i32 %1145, ptr %1147, align 4, !tbaa !29
  %1148 = getelementptr inbounds i8, ptr %1123, i64 4
  store i32 2, ptr %1148, align 4, !tbaa !30
  store ptr %260, ptr %1136, align 8, !tbaa !5
  store ptr %1122, ptr %1137, align 8, !tbaa !5
  store i32 -2147483648, ptr %1134, align 8, !tbaa !31
  %1149 = getelementptr inbounds i8, ptr %1123, i64 28
  store i32 2147483647, ptr %1149, align 4, !tbaa !32
  %1150 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2072), align 8, !tbaa !20
  %1151 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2080), align 8, !tbaa !22
  store ptr %1150, ptr %1143, align 8, !tbaa !19
  store ptr %1151, ptr %1141, align 8, !tbaa !13
  %1152 = icmp eq ptr %1151, null
  %1153 = getelementptr inbounds i8, ptr %1151, i64 72
  %1154 = getelementptr inbounds i8, ptr %1150, i64 8
  %1155 = select i1 %1152, ptr %1154, ptr %1153
  %1156 = load ptr, ptr %1155, align 8, !tbaa !5
  store ptr %1156, ptr %1140, align 8, !tbaa !33
  %1157 = icmp eq ptr %1156, null
  %1158 = getelementptr inbounds i8, ptr %1156, i64 80
  %1159 = select i1 %1157, ptr %1150, ptr %1158
  store ptr %1123, ptr %1159, align 8, !tbaa !5
  store ptr %1123, ptr %1155, align 8, !tbaa !5
  %1160 = load ptr, ptr %1096, align 8, !tbaa !5
  %1161 = getelementptr inbounds i8, ptr %1160, i64 64
  %1162 = load ptr, ptr %1161, align 8, !tbaa !16
  %1163 = icmp eq ptr %1162, null
  br i1 %1163, label %1169, label %1164

1164:                                             ; preds = %1130, %1164
  %1165 = phi ptr [ %1167, %1164 ], [ %1162, %1130 ]
  store ptr %1165, ptr %1096, align 8, !tbaa !5
  %1166 = getelementptr inbounds i8, ptr %1165, i64 64
  %1167 = load ptr, ptr %1166, align 8, !tbaa !16
  %1168 = icmp eq ptr %1167, null
  br i1 %1168, label %1169, label %1164, !llvm.loop !17

1169:                                             ; preds = %1164, %1130
  %1170 = phi ptr [ %1160, %1130 ], [ %1165, %1164 ]
  %1171 = getelementptr inbounds i8, ptr %1170, i64 8
  %1172 = load i32, ptr %1171, align 8, !tbaa !23
  %1173 = sub i32 0, %1172
  %1174 = tail call ptr @constant(i32 noundef signext %1173) #4
  %1175 = load ptr, ptr @pool, align 8, !tbaa !24
  %1176 = load ptr, ptr getelementptr inbounds (i8, ptr @pool, i64 8), align 8, !tbaa !26
  %1177 = ptrtoint ptr %1176 to i64
  %1178 = ptrtoint ptr %1175 to i64
  %1179 = sub i64 %1177, %1178
  %1180 = icmp ugt i64 %1179, 104
  br i1 %1180, label %1182, label %1181

1181:                                             ; preds = %1169
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

1182:                                             ; preds = %1169
  %1183 = getelementptr inbounds i8, ptr %1175, i64 112
  store ptr %1183, ptr @pool, align 8, !tbaa !24
  store i64 0, ptr %1175, align 8, !tbaa !27
  %1184 = getelementptr inbounds i8, ptr %1175, i64 8
  store i64 0, ptr %1184, align 8, !tbaa !27
  %1185 = getelementptr inbounds i8, ptr %1175, i64 16
  store i64 0, ptr %1185, align 8, !tbaa !27
  %1186 = getelementptr inbounds i8, ptr %1175, i64 24
  store i64 0, ptr %1186, align 8, !tbaa !27
  %1187 = getelementptr inbounds i8, ptr %1175, i64 32
  store i64 0, ptr %1187, align 8, !tbaa !27
  %1188 = getelementptr inbounds i8, ptr %1175, i64 40
  store i64 0, ptr %1188, align 8, !tbaa !27
  %1189 = getelementptr inbounds i8, ptr %1175, i64 48
  store i64 0, ptr %1189, align 8, !tbaa !27
  %1190 = getelementptr inbounds i8, ptr %1175, i64 56
  store i64 0, ptr %1190, align 8, !tbaa !27
  %1191 = getelementptr inbounds i8, ptr %1175, i64 64
  store i64 0, ptr %1191, align 8, !tbaa !27
  %1192 = getelementptr inbounds i8, ptr %1175, i64 72
  store i64 0, ptr %1192, align 8, !tbaa !27
  %1193 = getelementptr inbounds i8, ptr %1175, i64 80
  store i64 0, ptr %1193, align 8, !tbaa !27
  %1194 = getelementptr inbounds i8, ptr %1175, i64 88
  store i64 0, ptr %1194, align 8, !tbaa !27
  %1195 = getelementptr inbounds i8, ptr %1175, i64 96
  store i64 0, ptr %1195, align 8, !tbaa !27
  %1196 = getelementptr inbounds i8, ptr %1175, i64 104
  store i64 0, ptr %1196, align 8, !tbaa !27
  %1197 = load i32, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !28
  %1198 = add nsw i32 %1197, 1
  store i32 %1198, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !28
  %1199 = getelementptr inbounds i8, ptr %1175, i64 12
  store i32 %1197, ptr %1199, align 4, !tbaa !29
  %1200 = getelementptr inbounds i8, ptr %1175, i64 4
  store i32 2, ptr %1200, align 4, !tbaa !30
  store ptr %1123, ptr %1188, align 8, !tbaa !5
  store ptr %1174, ptr %1189, align 8, !tbaa !5
  store i32 -2147483648, ptr %1186, align 8, !tbaa !31
  %1201 = getelementptr inbounds i8, ptr %1175, i64 28
  store i32 2147483647, ptr %1201, align 4, !tbaa !32
  %1202 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2072), align 8, !tbaa !20
  %1203 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2080), align 8, !tbaa !22
  store ptr %1202, ptr %1195, align 8, !tbaa !19
  store ptr %1203, ptr %1193, align 8, !tbaa !13
  %1204 = icmp eq ptr %1203, null
  %1205 = getelementptr inbounds i8, ptr %1203, i64 72
  %1206 = getelementptr inbounds i8, ptr %1202, i64 8
  %1207 = select i1 %1204, ptr %1206, ptr %1205
  %1208 = load ptr, ptr %1207, align 8, !tbaa !5
  store ptr %1208, ptr %1192, align 8, !tbaa !33
  %1209 = icmp eq ptr %1208, null
  %1210 = getelementptr inbounds i8, ptr %1208, i64 80
  %1211 = select i1 %1209, ptr %1202, ptr %1210
  store ptr %1175, ptr %1211, align 8, !tbaa !5
  store ptr %1175, ptr %1207, align 8, !tbaa !5
  br label %2931

1212:                                             ; preds = %259
  %1213 = load i32, ptr %261, align 8, !tbaa !15
  %1214 = icmp eq i32 %1213, 22
  br i1 %1214, label %1215, label %2956

1215:                                             ; preds = %1212
  %1216 = getelementptr inbounds i8, ptr %261, i64 8
  %1217 = load i32, ptr %1216, align 8, !tbaa !23
  %1218 = icmp ult i32 %1217, 2
  br i1 %1218, label %1219, label %1222

1219:                                             ; preds = %1215
  %1220 = icmp eq i32 %1217, 0
  %1221 = select i1 %1220, ptr %261, ptr %260
  br label %2931

1222:                                             ; preds = %1215
  %1223 = icmp eq i32 %1217, -1
  br i1 %1223, label %1224, label %1263

1224:                                             ; preds = %1222
  %1225 = tail call ptr @constant(i32 noundef signext 0) #4
  %1226 = load ptr, ptr @pool, align 8, !tbaa !24
  %1227 = load ptr, ptr getelementptr inbounds (i8, ptr @pool, i64 8), align 8, !tbaa !26
  %1228 = ptrtoint ptr %1227 to i64
  %1229 = ptrtoint ptr %1226 to i64
  %1230 = sub i64 %1228, %1229
  %1231 = icmp ugt i64 %1230, 104
  br i1 %1231, label %1233, label %1232

1232:                                             ; preds = %1224
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

1233:                                             ; preds = %1224
  %1234 = getelementptr inbounds i8, ptr %1226, i64 112
  store ptr %1234, ptr @pool, align 8, !tbaa !24
  store i64 11, ptr %1226, align 8, !tbaa !27
  %1235 = getelementptr inbounds i8, ptr %1226, i64 8
  store i64 0, ptr %1235, align 8, !tbaa !27
  %1236 = getelementptr inbounds i8, ptr %1226, i64 16
  store i64 0, ptr %1236, align 8, !tbaa !27
  %1237 = getelementptr inbounds i8, ptr %1226, i64 24
  store i64 0, ptr %1237, align 8, !tbaa !27
  %1238 = getelementptr inbounds i8, ptr %1226, i64 32
  store i64 0, ptr %1238, align 8, !tbaa !27
  %1239 = getelementptr inbounds i8, ptr %1226, i64 40
  store i64 0, ptr %1239, align 8, !tbaa !27
  %1240 = getelementptr inbounds i8, ptr %1226, i64 48
  store i64 0, ptr %1240, align 8, !tbaa !27
  %1241 = getelementptr inbounds i8, ptr %1226, i64 56
  store i64 0, ptr %1241, align 8, !tbaa !27
  %1242 = getelementptr inbounds i8, ptr %1226, i64 64
  store i64 0, ptr %1242, align 8, !tbaa !27
  %1243 = getelementptr inbounds i8, ptr %1226, i64 72
  store i64 0, ptr %1243, align 8, !tbaa !27
  %1244 = getelementptr inbounds i8, ptr %1226, i64 80
  store i64 0, ptr %1244, align 8, !tbaa !27
  %1245 = getelementptr inbounds i8, ptr %1226, i64 88
  store i64 0, ptr %1245, align 8, !tbaa !27
  %1246 = getelementptr inbounds i8, ptr %1226, i64 96
  store i64 0, ptr %1246, align 8, !tbaa !27
  %1247 = getelementptr inbounds i8, ptr %1226, i64 104
  store i64 0, ptr %1247, align 8, !tbaa !27
  %1248 = load i32, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !28
  %1249 = add nsw i32 %1248, 1
  store i32 %1249, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !28
  %1250 = getelementptr inbounds i8, ptr %1226, i64 12
  store i32 %1248, ptr %1250, align 4, !tbaa !29
  %1251 = getelementptr inbounds i8, ptr %1226, i64 4
  store i32 2, ptr %1251, align 4, !tbaa !30
  store ptr %1225, ptr %1239, align 8, !tbaa !5
  store ptr %260, ptr %1240, align 8, !tbaa !5
  store i32 -2147483648, ptr %1237, align 8, !tbaa !31
  %1252 = getelementptr inbounds i8, ptr %1226, i64 28
  store i32 2147483647, ptr %1252, align 4, !tbaa !32
  %1253 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2072), align 8, !tbaa !20
  %1254 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2080), align 8, !tbaa !22
  store ptr %1253, ptr %1246, align 8, !tbaa !19
  store ptr %1254, ptr %1244, align 8, !tbaa !13
  %1255 = icmp eq ptr %1254, null
  %1256 = getelementptr inbounds i8, ptr %1254, i64 72
  %1257 = getelementptr inbounds i8, ptr %1253, i64 8
  %1258 = select i1 %1255, ptr %1257, ptr %1256
  %1259 = load ptr, ptr %1258, align 8, !tbaa !5
  store ptr %1259, ptr %1243, align 8, !tbaa !33
  %1260 = icmp eq ptr %1259, null
  %1261 = getelementptr inbounds i8, ptr %1259, i64 80
  %1262 = select i1 %1260, ptr %1253, ptr %1261
  store ptr %1226, ptr %1262, align 8, !tbaa !5
  store ptr %1226, ptr %1258, align 8, !tbaa !5
  br label %2931

1263:                                             ; preds = %1222
  %1264 = load i32, ptr %260, align 8, !tbaa !15
  switch i32 %1264, label %2956 [
    i32 1, label %1265
    i32 0, label %1344
  ]

1265:                                             ; preds = %1263
  %1266 = getelementptr inbounds i8, ptr %260, i64 48
  %1267 = load ptr, ptr %1266, align 8, !tbaa !5
  %1268 = getelementptr inbounds i8, ptr %1267, i64 64
  %1269 = load ptr, ptr %1268, align 8, !tbaa !16
  %1270 = icmp eq ptr %1269, null
  br i1 %1270, label %1276, label %1271

1271:                                             ; preds = %1265, %1271
  %1272 = phi ptr [ %1274, %1271 ], [ %1269, %1265 ]
  store ptr %1272, ptr %1266, align 8, !tbaa !5
  %1273 = getelementptr inbounds i8, ptr %1272, i64 64
  %1274 = load ptr, ptr %1273, align 8, !tbaa !16
  %1275 = icmp eq ptr %1274, null
  br i1 %1275, label %1276, label %1271, !llvm.loop !17

1276:                                             ; preds = %1271, %1265
  %1277 = phi ptr [ %1267, %1265 ], [ %1272, %1271 ]
  %1278 = load i32, ptr %1277, align 8, !tbaa !15
  %1279 = icmp eq i32 %1278, 22
  br i1 %1279, label %1280, label %2956

1280:                                             ; preds = %1276
  %1281 = getelementptr inbounds i8, ptr %260, i64 40
  %1282 = load ptr, ptr %1281, align 8, !tbaa !5
  %1283 = getelementptr inbounds i8, ptr %1282, i64 64
  %1284 = load ptr, ptr %1283, align 8, !tbaa !16
  %1285 = icmp eq ptr %1284, null
  br i1 %1285, label %1300, label %1286

1286:                                             ; preds = %1280, %1286
  %1287 = phi ptr [ %1289, %1286 ], [ %1284, %1280 ]
  store ptr %1287, ptr %1281, align 8, !tbaa !5
  %1288 = getelementptr inbounds i8, ptr %1287, i64 64
  %1289 = load ptr, ptr %1288, align 8, !tbaa !16
  %1290 = icmp eq ptr %1289, null
  br i1 %1290, label %1291, label %1286, !llvm.loop !17

1291:                                             ; preds = %1286
  %1292 = getelementptr inbounds i8, ptr %1277, i64 64
  %1293 = load ptr, ptr %1292, align 8, !tbaa !16
  %1294 = icmp eq ptr %1293, null
  br i1 %1294, label %1300, label %1295

1295:                                             ; preds = %1291, %1295
  %1296 = phi ptr [ %1298, %1295 ], [ %1293, %1291 ]
  store ptr %1296, ptr %1266, align 8, !tbaa !5
  %1297 = getelementptr inbounds i8, ptr %1296, i64 64
  %1298 = load ptr, ptr %1297, align 8, !tbaa !16
  %1299 = icmp eq ptr %1298, null
  br i1 %1299, label %1300, label %1295, !llvm.loop !17

1300:                                             ; preds = %1295, %1291, %1280
  %1301 = phi ptr [ %1287, %1291 ], [ %1282, %1280 ], [ %1287, %1295 ]
  %1302 = phi ptr [ %1277, %1291 ], [ %1277, %1280 ], [ %1296, %1295 ]
  %1303 = getelementptr inbounds i8, ptr %1302, i64 8
  %1304 = load i32, ptr %1303, align 8, !tbaa !23
  %1305 = mul i32 %1304, %1217
  %1306 = tail call ptr @constant(i32 noundef signext %1305) #4
  %1307 = load ptr, ptr @pool, align 8, !tbaa !24
  %1308 = load ptr, ptr getelementptr inbounds (i8, ptr @pool, i64 8), align 8, !tbaa !26
  %1309 = ptrtoint ptr %1308 to i64
  %1310 = ptrtoint ptr %1307 to i64
  %1311 = sub i64 %1309, %1310
  %1312 = icmp ugt i64 %1311, 104
  br i1 %1312, label %1314, label %1313

1313:                                             ; preds = %1300
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

1314:                                             ; preds = %1300
  %1315 = getelementptr inbounds i8, ptr %1307, i64 112
  store ptr %1315, ptr @pool, align 8, !tbaa !24
  store i64 1, ptr %1307, align 8, !tbaa !27
  %1316 = getelementptr inbounds i8, ptr %1307, i64 8
  store i64 0, ptr %1316, align 8, !tbaa !27
  %1317 = getelementptr inbounds i8, ptr %1307, i64 16
  store i64 0, ptr %1317, align 8, !tbaa !27
  %1318 = getelementptr inbounds i8, ptr %1307, i64 24
  store i64 0, ptr %1318, align 8, !tbaa !27
  %1319 = getelementptr inbounds i8, ptr %1307, i64 32
  store i64 0, ptr %1319, align 8, !tbaa !27
  %1320 = getelementptr inbounds i8, ptr %1307, i64 40
  store i64 0, ptr %1320, align 8, !tbaa !27
  %1321 = getelementptr inbounds i8, ptr %1307, i64 48
  store i64 0, ptr %1321, align 8, !tbaa !27
  %1322 = getelementptr inbounds i8, ptr %1307, i64 56
  store i64 0, ptr %1322, align 8, !tbaa !27
  %1323 = getelementptr inbounds i8, ptr %1307, i64 64
  store i64 0, ptr %1323, align 8, !tbaa !27
  %1324 = getelementptr inbounds i8, ptr %1307, i64 72
  store i64 0, ptr %1324, align 8, !tbaa !27
  %1325 = getelementptr inbounds i8, ptr %1307, i64 80
  store i64 0, ptr %1325, align 8, !tbaa !27
  %1326 = getelementptr inbounds i8, ptr %1307, i64 88
  store i64 0, ptr %1326, align 8, !tbaa !27
  %1327 = getelementptr inbounds i8, ptr %1307, i64 96
  store i64 0, ptr %1327, align 8, !tbaa !27
  %1328 = getelementptr inbounds i8, ptr %1307, i64 104
  store i64 0, ptr %1328, align 8, !tbaa !27
  %1329 = load i32, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !28
  %1330 = add nsw i32 %1329, 1
  store i32 %1330, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !28
  %1331 = getelementptr inbounds i8, ptr %1307, i64 12
  store i32 %1329, ptr %1331, align 4, !tbaa !29
  %1332 = getelementptr inbounds i8, ptr %1307, i64 4
  store i32 2, ptr %1332, align 4, !tbaa !30
  store ptr %1301, ptr %1320, align 8, !tbaa !5
  store ptr %1306, ptr %1321, align 8, !tbaa !5
  store i32 -2147483648, ptr %1318, align 8, !tbaa !31
  %1333 = getelementptr inbounds i8, ptr %1307, i64 28
  store i32 2147483647, ptr %1333, align 4, !tbaa !32
  %1334 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2072), align 8, !tbaa !20
  %1335 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2080), align 8, !tbaa !22
  store ptr %1334, ptr %1327, align 8, !tbaa !19
  store ptr %1335, ptr %1325, align 8, !tbaa !13
  %1336 = icmp eq ptr %1335, null
  %1337 = getelementptr inbounds i8, ptr %1335, i64 72
  %1338 = getelementptr inbounds i8, ptr %1334, i64 8
  %1339 = select i1 %1336, ptr %1338, ptr %1337
  %1340 = load ptr, ptr %1339, align 8, !tbaa !5
  store ptr %1340, ptr %1324, align 8, !tbaa !33
  %1341 = icmp eq ptr %1340, null
  %1342 = getelementptr inbounds i8, ptr %1340, i64 80
  %1343 = select i1 %1341, ptr %1334, ptr %1342
  store ptr %1307, ptr %1343, align 8, !tbaa !5
  store ptr %1307, ptr %1339, align 8, !tbaa !5
  br label %2931

1344:                                             ; preds = %1263
  %1345 = getelementptr inbounds i8, ptr %260, i64 48
  %1346 = load ptr, ptr %1345, align 8, !tbaa !5
  %1347 = getelementptr inbounds i8, ptr %1346, i64 64
  %1348 = load ptr, ptr %1347, align 8, !tbaa !16
  %1349 = icmp eq ptr %1348, null
  br i1 %1349, label %1355, label %1350

1350:                                             ; preds = %1344, %1350
  %1351 = phi ptr [ %1353, %1350 ], [ %1348, %1344 ]
  store ptr %1351, ptr %1345, align 8, !tbaa !5
  %1352 = getelementptr inbounds i8, ptr %1351, i64 64
  %1353 = load ptr, ptr %1352, align 8, !tbaa !16
  %1354 = icmp eq ptr %1353, null
  br i1 %1354, label %1355, label %1350, !llvm.loop !17

1355:                                             ; preds = %1350, %1344
  %1356 = phi ptr [ %1346, %1344 ], [ %1351, %1350 ]
  %1357 = load i32, ptr %1356, align 8, !tbaa !15
  %1358 = icmp eq i32 %1357, 22
  br i1 %1358, label %1359, label %2956

1359:                                             ; preds = %1355
  %1360 = getelementptr inbounds i8, ptr %260, i64 40
  %1361 = load ptr, ptr %1360, align 8, !tbaa !5
  %1362 = getelementptr inbounds i8, ptr %1361, i64 64
  %1363 = load ptr, ptr %1362, align 8, !tbaa !16
  %1364 = icmp eq ptr %1363, null
  br i1 %1364, label %1370, label %1365

1365:                                             ; preds = %1359, %1365
  %1366 = phi ptr [ %1368, %1365 ], [ %1363, %1359 ]
  store ptr %1366, ptr %1360, align 8, !tbaa !5
  %1367 = getelementptr inbounds i8, ptr %1366, i64 64
  %1368 = load ptr, ptr %1367, align 8, !tbaa !16
  %1369 = icmp eq ptr %1368, null
  br i1 %1369, label %1370, label %1365, !llvm.loop !17

1370:                                             ; preds = %1365, %1359
  %1371 = phi ptr [ %1361, %1359 ], [ %1366, %1365 ]
  %1372 = tail call ptr @constant(i32 noundef signext %1217) #4
  %1373 = load ptr, ptr @pool, align 8, !tbaa !24
  %1374 = load ptr, ptr getelementptr inbounds (i8, ptr @pool, i64 8), align 8, !tbaa !26
  %1375 = ptrtoint ptr %1374 to i64
  %1376 = ptrtoint ptr %1373 to i64
  %1377 = sub i64 %1375, %1376
  %1378 = icmp ugt i64 %1377, 104
  br i1 %1378, label %1380, label %1379

1379:                                             ; preds = %1370
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

1380:                                             ; preds = %1370
  %1381 = getelementptr inbounds i8, ptr %1373, i64 112
  store ptr %1381, ptr @pool, align 8, !tbaa !24
  store i64 1, ptr %1373, align 8, !tbaa !27
  %1382 = getelementptr inbounds i8, ptr %1373, i64 8
  store i64 0, ptr %1382, align 8, !tbaa !27
  %1383 = getelementptr inbounds i8, ptr %1373, i64 16
  store i64 0, ptr %1383, align 8, !tbaa !27
  %1384 = getelementptr inbounds i8, ptr %1373, i64 24
  store i64 0, ptr %1384, align 8, !tbaa !27
  %1385 = getelementptr inbounds i8, ptr %1373, i64 32
  store i64 0, ptr %1385, align 8, !tbaa !27
  %1386 = getelementptr inbounds i8, ptr %1373, i64 40
  store i64 0, ptr %1386, align 8, !tbaa !27
  %1387 = getelementptr inbounds i8, ptr %1373, i64 48
  store i64 0, ptr %1387, align 8, !tbaa !27
  %1388 = getelementptr inbounds i8, ptr %1373, i64 56
  store i64 0, ptr %1388, align 8, !tbaa !27
  %1389 = getelementptr inbounds i8, ptr %1373, i64 64
  store i64 0, ptr %1389, align 8, !tbaa !27
  %1390 = getelementptr inbounds i8, ptr %1373, i64 72
  store i64 0, ptr %1390, align 8, !tbaa !27
  %1391 = getelementptr inbounds i8, ptr %1373, i64 80
  store i64 0, ptr %1391, align 8, !tbaa !27
  %1392 = getelementptr inbounds i8, ptr %1373, i64 88
  store i64 0, ptr %1392, align 8, !tbaa !27
  %1393 = getelementptr inbounds i8, ptr %1373, i64 96
  store i64 0, ptr %1393, align 8, !tbaa !27
  %1394 = getelementptr inbounds i8, ptr %1373, i64 104
  store i64 0, ptr %1394, align 8, !tbaa !27
  %1395 = load i32, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !28
  %1396 = add nsw i32 %1395, 1
  store i32 %1396, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !28
  %1397 = getelementptr inbounds i8, ptr %1373, i64 12
  store i32 %1395, ptr %1397, align 4, !tbaa !29
  %1398 = getelementptr inbounds i8, ptr %1373, i64 4
  store i32 2, ptr %1398, align 4, !tbaa !30
  store ptr %1371, ptr %1386, align 8, !tbaa !5
  store ptr %1372, ptr %1387, align 8, !tbaa !5
  store i32 -2147483648, ptr %1384, align 8, !tbaa !31
  %1399 = getelementptr inbounds i8, ptr %1373, i64 28
  store i32 2147483647, ptr %1399, align 4, !tbaa !32
  %1400 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2072), align 8, !tbaa !20
  %1401 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2080), align 8, !tbaa !22
  store ptr %1400, ptr %1393, align 8, !tbaa !19
  store ptr %1401, ptr %1391, align 8, !tbaa !13
  %1402 = icmp eq ptr %1401, null
  %1403 = getelementptr inbounds i8, ptr %1401, i64 72
  %1404 = getelementptr inbounds i8, ptr %1400, i64 8
  %1405 = select i1 %1402, ptr %1404, ptr %1403
  %1406 = load ptr, ptr %1405, align 8, !tbaa !5
  store ptr %1406, ptr %1390, align 8, !tbaa !33
  %1407 = icmp eq ptr %1406, null
  %1408 = getelementptr inbounds i8, ptr %1406, i64 80
  %1409 = select i1 %1407, ptr %1400, ptr %1408
  store ptr %1373, ptr %1409, align 8, !tbaa !5
  store ptr %1373, ptr %1405, align 8, !tbaa !5
  %1410 = load ptr, ptr %1345, align 8, !tbaa !5
  %1411 = getelementptr inbounds i8, ptr %1410, i64 64
  %1412 = load ptr, ptr %1411, align 8, !tbaa !16
  %1413 = icmp eq ptr %1412, null
  br i1 %1413, label %1419, label %1414

1414:                                             ; preds = %1380, %1414
  %1415 = phi ptr [ %1417, %1414 ], [ %1412, %1380 ]
  store ptr %1415, ptr %1345, align 8, !tbaa !5
  %1416 = getelementptr inbounds i8, ptr %1415, i64 64
  %1417 = load ptr, ptr %1416, align 8, !tbaa !16
  %1418 = icmp eq ptr %1417, null
  br i1 %1418, label %1419, label %1414, !llvm.loop !17

1419:                                             ; preds = %1414, %1380
  %1420 = phi ptr [ %1410, %1380 ], [ %1415, %1414 ]
  %1421 = getelementptr inbounds i8, ptr %1420, i64 8
  %1422 = load i32, ptr %1421, align 8, !tbaa !23
  %1423 = mul i32 %1422, %1217
  %1424 = tail call ptr @constant(i32 noundef signext %1423) #4
  %1425 = load ptr, ptr @pool, align 8, !tbaa !24
  %1426 = load ptr, ptr getelementptr inbounds (i8, ptr @pool, i64 8), align 8, !tbaa !26
  %1427 = ptrtoint ptr %1426 to i64
  %1428 = ptrtoint ptr %1425 to i64
  %1429 = sub i64 %1427, %1428
  %1430 = icmp ugt i64 %1429, 104
  br i1 %1430, label %1432, label %1431

1431:                                             ; preds = %1419
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

1432:                                             ; preds = %1419
  %1433 = getelementptr inbounds i8, ptr %1425, i64 112
  store ptr %1433, ptr @pool, align 8, !tbaa !24
  store i64 0, ptr %1425, align 8, !tbaa !27
  %1434 = getelementptr inbounds i8, ptr %1425, i64 8
  store i64 0, ptr %1434, align 8, !tbaa !27
  %1435 = getelementptr inbounds i8, ptr %1425, i64 16
  store i64 0, ptr %1435, align 8, !tbaa !27
  %1436 = getelementptr inbounds i8, ptr %1425, i64 24
  store i64 0, ptr %1436, align 8, !tbaa !27
  %1437 = getelementptr inbounds i8, ptr %1425, i64 32
  store i64 0, ptr %1437, align 8, !tbaa !27
  %1438 = getelementptr inbounds i8, ptr %1425, i64 40
  store i64 0, ptr %1438, align 8, !tbaa !27
  %1439 = getelementptr inbounds i8, ptr %1425, i64 48
  store i64 0, ptr %1439, align 8, !tbaa !27
  %1440 = getelementptr inbounds i8, ptr %1425, i64 56
  store i64 0, ptr %1440, align 8, !tbaa !27
  %1441 = getelementptr inbounds i8, ptr %1425, i64 64
  store i64 0, ptr %1441, align 8, !tbaa !27
  %1442 = getelementptr inbounds i8, ptr %1425, i64 72
  store i64 0, ptr %1442, align 8, !tbaa !27
  %1443 = getelementptr inbounds i8, ptr %1425, i64 80
  store i64 0, ptr %1443, align 8, !tbaa !27
  %1444 = getelementptr inbounds i8, ptr %1425, i64 88
  store i64 0, ptr %1444, align 8, !tbaa !27
  %1445 = getelementptr inbounds i8, ptr %1425, i64 96
  store i64 0, ptr %1445, align 8, !tbaa !27
  %1446 = getelementptr inbounds i8, ptr %1425, i64 104
  store i64 0, ptr %1446, align 8, !tbaa !27
  %1447 = load i32, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !28
  %1448 = add nsw i32 %1447, 1
  store i32 %1448, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !28
  %1449 = getelementptr inbounds i8, ptr %1425, i64 12
  store i32 %1447, ptr %1449, align 4, !tbaa !29
  %1450 = getelementptr inbounds i8, ptr %1425, i64 4
  store i32 2, ptr %1450, align 4, !tbaa !30
  store ptr %1373, ptr %1438, align 8, !tbaa !5
  store ptr %1424, ptr %1439, align 8, !tbaa !5
  store i32 -2147483648, ptr %1436, align 8, !tbaa !31
  %1451 = getelementptr inbounds i8, ptr %1425, i64 28
  store i32 2147483647, ptr %1451, align 4, !tbaa !32
  %1452 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2072), align 8, !tbaa !20
  %1453 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2080), align 8, !tbaa !22
  store ptr %1452, ptr %1445, align 8, !tbaa !19
  store ptr %1453, ptr %1443, align 8, !tbaa !13
  %1454 = icmp eq ptr %1453, null
  %1455 = getelementptr inbounds i8, ptr %1453, i64 72
  %1456 = getelementptr inbounds i8, ptr %1452, i64 8
  %1457 = select i1 %1454, ptr %1456, ptr %1455
  %1458 = load ptr, ptr %1457, align 8, !tbaa !5
  store ptr %1458, ptr %1442, align 8, !tbaa !33
  %1459 = icmp eq ptr %1458, null
  %1460 = getelementptr inbounds i8, ptr %1458, i64 80
  %1461 = select i1 %1459, ptr %1452, ptr %1460
  store ptr %1425, ptr %1461, align 8, !tbaa !5
  store ptr %1425, ptr %1457, align 8, !tbaa !5
  br label %2931

1462:                                             ; preds = %259, %259, %259, %259
  %1463 = load i32, ptr %261, align 8, !tbaa !15
  %1464 = icmp eq i32 %1463, 22
  br i1 %1464, label %1465, label %2956

1465:                                             ; preds = %1462
  %1466 = getelementptr inbounds i8, ptr %261, i64 8
  %1467 = load i32, ptr %1466, align 8, !tbaa !23
  %1468 = tail call range(i32 0, 33) i32 @llvm.ctpop.i32(i32 %1467)
  %1469 = icmp eq i32 %1468, 1
  br i1 %1469, label %1470, label %2956

1470:                                             ; preds = %1465
  switch i32 %13, label %1556 [
    i32 13, label %1471
    i32 15, label %1516
  ]

1471:                                             ; preds = %1470
  %1472 = icmp ult i32 %1467, 2
  br i1 %1472, label %1476, label %1473

1473:                                             ; preds = %1471
  %1474 = tail call range(i32 0, 33) i32 @llvm.ctlz.i32(i32 %1467, i1 true)
  %1475 = xor i32 %1474, 31
  br label %1476

1476:                                             ; preds = %1473, %1471
  %1477 = phi i32 [ 0, %1471 ], [ %1475, %1473 ]
  %1478 = tail call ptr @constant(i32 noundef signext %1477) #4
  %1479 = load ptr, ptr @pool, align 8, !tbaa !24
  %1480 = load ptr, ptr getelementptr inbounds (i8, ptr @pool, i64 8), align 8, !tbaa !26
  %1481 = ptrtoint ptr %1480 to i64
  %1482 = ptrtoint ptr %1479 to i64
  %1483 = sub i64 %1481, %1482
  %1484 = icmp ugt i64 %1483, 104
  br i1 %1484, label %1486, label %1485

1485:                                             ; preds = %1476
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

1486:                                             ; preds = %1476
  %1487 = getelementptr inbounds i8, ptr %1479, i64 112
  store ptr %1487, ptr @pool, align 8, !tbaa !24
  store i64 18, ptr %1479, align 8, !tbaa !27
  %1488 = getelementptr inbounds i8, ptr %1479, i64 8
  store i64 0, ptr %1488, align 8, !tbaa !27
  %1489 = getelementptr inbounds i8, ptr %1479, i64 16
  store i64 0, ptr %1489, align 8, !tbaa !27
  %1490 = getelementptr inbounds i8, ptr %1479, i64 24
  store i64 0, ptr %1490, align 8, !tbaa !27
  %1491 = getelementptr inbounds i8, ptr %1479, i64 32
  store i64 0, ptr %1491, align 8, !tbaa !27
  %1492 = getelementptr inbounds i8, ptr %1479, i64 40
  store i64 0, ptr %1492, align 8, !tbaa !27
  %1493 = getelementptr inbounds i8, ptr %1479, i64 48
  store i64 0, ptr %1493, align 8, !tbaa !27
  %1494 = getelementptr inbounds i8, ptr %1479, i64 56
  store i64 0, ptr %1494, align 8, !tbaa !27
  %1495 = getelementptr inbounds i8, ptr %1479, i64 64
  store i64 0, ptr %1495, align 8, !tbaa !27
  %1496 = getelementptr inbounds i8, ptr %1479, i64 72
  store i64 0, ptr %1496, align 8, !tbaa !27
  %1497 = getelementptr inbounds i8, ptr %1479, i64 80
  store i64 0, ptr %1497, align 8, !tbaa !27
  %1498 = getelementptr inbounds i8, ptr %1479, i64 88
  store i64 0, ptr %1498, align 8, !tbaa !27
  %1499 = getelementptr inbounds i8, ptr %1479, i64 96
  store i64 0, ptr %1499, align 8, !tbaa !27
  %1500 = getelementptr inbounds i8, ptr %1479, i64 104
  store i64 0, ptr %1500, align 8, !tbaa !27
  %1501 = load i32, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !28
  %1502 = add nsw i32 %1501, 1
  store i32 %1502, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !28
  %1503 = getelementptr inbounds i8, ptr %1479, i64 12
  store i32 %1501, ptr %1503, align 4, !tbaa !29
  %1504 = getelementptr inbounds i8, ptr %1479, i64 4
  store i32 2, ptr %1504, align 4, !tbaa !30
  store ptr %260, ptr %1492, align 8, !tbaa !5
  store ptr %1478, ptr %1493, align 8, !tbaa !5
  store i32 -2147483648, ptr %1490, align 8, !tbaa !31
  %1505 = getelementptr inbounds i8, ptr %1479, i64 28
  store i32 2147483647, ptr %1505, align 4, !tbaa !32
  %1506 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2072), align 8, !tbaa !20
  %1507 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2080), align 8, !tbaa !22
  store ptr %1506, ptr %1499, align 8, !tbaa !19
  store ptr %1507, ptr %1497, align 8, !tbaa !13
  %1508 = icmp eq ptr %1507, null
  %1509 = getelementptr inbounds i8, ptr %1507, i64 72
  %1510 = getelementptr inbounds i8, ptr %1506, i64 8
  %1511 = select i1 %1508, ptr %1510, ptr %1509
  %1512 = load ptr, ptr %1511, align 8, !tbaa !5
  store ptr %1512, ptr %1496, align 8, !tbaa !33
  %1513 = icmp eq ptr %1512, null
  %1514 = getelementptr inbounds i8, ptr %1512, i64 80
  %1515 = select i1 %1513, ptr %1506, ptr %1514
  store ptr %1479, ptr %1515, align 8, !tbaa !5
  store ptr %1479, ptr %1511, align 8, !tbaa !5
  br label %2931

1516:                                             ; preds = %1470
  %1517 = add i32 %1467, -1
  %1518 = tail call ptr @constant(i32 noundef signext %1517) #4
  %1519 = load ptr, ptr @pool, align 8, !tbaa !24
  %1520 = load ptr, ptr getelementptr inbounds (i8, ptr @pool, i64 8), align 8, !tbaa !26
  %1521 = ptrtoint ptr %1520 to i64
  %1522 = ptrtoint ptr %1519 to i64
  %1523 = sub i64 %1521, %1522
  %1524 = icmp ugt i64 %1523, 104
  br i1 %1524, label %1526, label %1525

1525:                                             ; preds = %1516
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

1526:                                             ; preds = %1516
  %1527 = getelementptr inbounds i8, ptr %1519, i64 112
  store ptr %1527, ptr @pool, align 8, !tbaa !24
  store i64 2, ptr %1519, align 8, !tbaa !27
  %1528 = getelementptr inbounds i8, ptr %1519, i64 8
  store i64 0, ptr %1528, align 8, !tbaa !27
  %1529 = getelementptr inbounds i8, ptr %1519, i64 16
  store i64 0, ptr %1529, align 8, !tbaa !27
  %1530 = getelementptr inbounds i8, ptr %1519, i64 24
  store i64 0, ptr %1530, align 8, !tbaa !27
  %1531 = getelementptr inbounds i8, ptr %1519, i64 32
  store i64 0, ptr %1531, align 8, !tbaa !27
  %1532 = getelementptr inbounds i8, ptr %1519, i64 40
  store i64 0, ptr %1532, align 8, !tbaa !27
  %1533 = getelementptr inbounds i8, ptr %1519, i64 48
  store i64 0, ptr %1533, align 8, !tbaa !27
  %1534 = getelementptr inbounds i8, ptr %1519, i64 56
  store i64 0, ptr %1534, align 8, !tbaa !27
  %1535 = getelementptr inbounds i8, ptr %1519, i64 64
  store i64 0, ptr %1535, align 8, !tbaa !27
  %1536 = getelementptr inbounds i8, ptr %1519, i64 72
  store i64 0, ptr %1536, align 8, !tbaa !27
  %1537 = getelementptr inbounds i8, ptr %1519, i64 80
  store i64 0, ptr %1537, align 8, !tbaa !27
  %1538 = getelementptr inbounds i8, ptr %1519, i64 88
  store i64 0, ptr %1538, align 8, !tbaa !27
  %1539 = getelementptr inbounds i8, ptr %1519, i64 96
  store i64 0, ptr %1539, align 8, !tbaa !27
  %1540 = getelementptr inbounds i8, ptr %1519, i64 104
  store i64 0, ptr %1540, align 8, !tbaa !27
  %1541 = load i32, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !28
  %1542 = add nsw i32 %1541, 1
  store i32 %1542, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !28
  %1543 = getelementptr inbounds i8, ptr %1519, i64 12
  store i32 %1541, ptr %1543, align 4, !tbaa !29
  %1544 = getelementptr inbounds i8, ptr %1519, i64 4
  store i32 2, ptr %1544, align 4, !tbaa !30
  store ptr %260, ptr %1532, align 8, !tbaa !5
  store ptr %1518, ptr %1533, align 8, !tbaa !5
  store i32 -2147483648, ptr %1530, align 8, !tbaa !31
  %1545 = getelementptr inbounds i8, ptr %1519, i64 28
  store i32 2147483647, ptr %1545, align 4, !tbaa !32
  %1546 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2072), align 8, !tbaa !20
  %1547 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2080), align 8, !tbaa !22
  store ptr %1546, ptr %1539, align 8, !tbaa !19
  store ptr %1547, ptr %1537, align 8, !tbaa !13
  %1548 = icmp eq ptr %1547, null
  %1549 = getelementptr inbounds i8, ptr %1547, i64 72
  %1550 = getelementptr inbounds i8, ptr %1546, i64 8
  %1551 = select i1 %1548, ptr %1550, ptr %1549
  %1552 = load ptr, ptr %1551, align 8, !tbaa !5
  store ptr %1552, ptr %1536, align 8, !tbaa !33
  %1553 = icmp eq ptr %1552, null
  %1554 = getelementptr inbounds i8, ptr %1552, i64 80
  %1555 = select i1 %1553, ptr %1546, ptr %1554
  store ptr %1519, ptr %1555, align 8, !tbaa !5
  store ptr %1519, ptr %1551, align 8, !tbaa !5
  br label %2931

1556:                                             ; preds = %1470
  %1557 = icmp eq i32 %1467, 1
  br i1 %1557, label %1558, label %2956

1558:                                             ; preds = %1556
  %1559 = icmp eq i32 %13, 12
  br i1 %1559, label %2931, label %2921

1560:                                             ; preds = %259, %259, %259
  %1561 = icmp eq ptr %41, %29
  br i1 %1561, label %1562, label %1564

1562:                                             ; preds = %1560
  %1563 = icmp eq i32 %13, 4
  br i1 %1563, label %2921, label %2931

1564:                                             ; preds = %1560
  %1565 = load i32, ptr %261, align 8, !tbaa !15
  %1566 = icmp eq i32 %1565, 22
  br i1 %1566, label %1569, label %1567

1567:                                             ; preds = %1564
  %1568 = load i32, ptr %260, align 8, !tbaa !15
  br label %1665

1569:                                             ; preds = %1564
  %1570 = getelementptr inbounds i8, ptr %261, i64 8
  %1571 = load i32, ptr %1570, align 8, !tbaa !23
  %1572 = icmp eq i32 %1571, 0
  br i1 %1572, label %1573, label %1576

1573:                                             ; preds = %1569
  %1574 = icmp eq i32 %13, 2
  %1575 = select i1 %1574, ptr %261, ptr %260
  br label %2931

1576:                                             ; preds = %1569
  %1577 = icmp eq i32 %1571, -1
  %1578 = icmp ne i32 %13, 4
  %1579 = and i1 %1578, %1577
  br i1 %1579, label %1580, label %1583

1580:                                             ; preds = %1576
  %1581 = icmp eq i32 %13, 2
  %1582 = select i1 %1581, ptr %260, ptr %261
  br label %2931

1583:                                             ; preds = %1576
  %1584 = load i32, ptr %260, align 8, !tbaa !15
  %1585 = icmp eq i32 %1584, %13
  br i1 %1585, label %1586, label %1665

1586:                                             ; preds = %1583
  %1587 = getelementptr inbounds i8, ptr %260, i64 48
  %1588 = load ptr, ptr %1587, align 8, !tbaa !5
  %1589 = getelementptr inbounds i8, ptr %1588, i64 64
  %1590 = load ptr, ptr %1589, align 8, !tbaa !16
  %1591 = icmp eq ptr %1590, null
  br i1 %1591, label %1597, label %1592

1592:                                             ; preds = %1586, %1592
  %1593 = phi ptr [ %1595, %1592 ], [ %1590, %1586 ]
  store ptr %1593, ptr %1587, align 8, !tbaa !5
  %1594 = getelementptr inbounds i8, ptr %1593, i64 64
  %1595 = load ptr, ptr %1594, align 8, !tbaa !16
  %1596 = icmp eq ptr %1595, null
  br i1 %1596, label %1597, label %1592, !llvm.loop !17

1597:                                             ; preds = %1592, %1586
  %1598 = phi ptr [ %1588, %1586 ], [ %1593, %1592 ]
  %1599 = load i32, ptr %1598, align 8, !tbaa !15
  %1600 = icmp eq i32 %1599, 22
  br i1 %1600, label %1601, label %1668

1601:                                             ; preds = %1597
  %1602 = getelementptr inbounds i8, ptr %260, i64 40
  %1603 = load ptr, ptr %1602, align 8, !tbaa !5
  %1604 = getelementptr inbounds i8, ptr %1603, i64 64
  %1605 = load ptr, ptr %1604, align 8, !tbaa !16
  %1606 = icmp eq ptr %1605, null
  br i1 %1606, label %1621, label %1607

1607:                                             ; preds = %1601, %1607
  %1608 = phi ptr [ %1610, %1607 ], [ %1605, %1601 ]
  store ptr %1608, ptr %1602, align 8, !tbaa !5
  %1609 = getelementptr inbounds i8, ptr %1608, i64 64
  %1610 = load ptr, ptr %1609, align 8, !tbaa !16
  %1611 = icmp eq ptr %1610, null
  br i1 %1611, label %1612, label %1607, !llvm.loop !17

1612:                                             ; preds = %1607
  %1613 = getelementptr inbounds i8, ptr %1598, i64 64
  %1614 = load ptr, ptr %1613, align 8, !tbaa !16
  %1615 = icmp eq ptr %1614, null
  br i1 %1615, label %1621, label %1616

1616:                                             ; preds = %1612, %1616
  %1617 = phi ptr [ %1619, %1616 ], [ %1614, %1612 ]
  store ptr %1617, ptr %1587, align 8, !tbaa !5
  %1618 = getelementptr inbounds i8, ptr %1617, i64 64
  %1619 = load ptr, ptr %1618, align 8, !tbaa !16
  %1620 = icmp eq ptr %1619, null
  br i1 %1620, label %1621, label %1616, !llvm.loop !17

1621:                                             ; preds = %1616, %1612, %1601
  %1622 = phi ptr [ %1608, %1612 ], [ %1603, %1601 ], [ %1608, %1616 ]
  %1623 = phi ptr [ %1598, %1612 ], [ %1598, %1601 ], [ %1617, %1616 ]
  %1624 = getelementptr inbounds i8, ptr %1623, i64 8
  %1625 = load i32, ptr %1624, align 8, !tbaa !23
  %1626 = tail call signext i32 @fold(i32 noundef signext %13, i32 noundef signext %1625, i32 noundef signext %1571) #4
  %1627 = tail call ptr @constant(i32 noundef signext %1626) #4
  %1628 = load ptr, ptr @pool, align 8, !tbaa !24
  %1629 = load ptr, ptr getelementptr inbounds (i8, ptr @pool, i64 8), align 8, !tbaa !26
  %1630 = ptrtoint ptr %1629 to i64
  %1631 = ptrtoint ptr %1628 to i64
  %1632 = sub i64 %1630, %1631
  %1633 = icmp ugt i64 %1632, 104
  br i1 %1633, label %1635, label %1634

1634:                                             ; preds = %1621
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

1635:                                             ; preds = %1621
  %1636 = getelementptr inbounds i8, ptr %1628, i64 112
  store ptr %1636, ptr @pool, align 8, !tbaa !24
  store i64 0, ptr %1628, align 8, !tbaa !27
  %1637 = getelementptr inbounds i8, ptr %1628, i64 8
  store i64 0, ptr %1637, align 8, !tbaa !27
  %1638 = getelementptr inbounds i8, ptr %1628, i64 16
  store i64 0, ptr %1638, align 8, !tbaa !27
  %1639 = getelementptr inbounds i8, ptr %1628, i64 24
  store i64 0, ptr %1639, align 8, !tbaa !27
  %1640 = getelementptr inbounds i8, ptr %1628, i64 32
  store i64 0, ptr %1640, align 8, !tbaa !27
  %1641 = getelementptr inbounds i8, ptr %1628, i64 40
  store i64 0, ptr %1641, align 8, !tbaa !27
  %1642 = getelementptr inbounds i8, ptr %1628, i64 48
  store i64 0, ptr %1642, align 8, !tbaa !27
  %1643 = getelementptr inbounds i8, ptr %1628, i64 56
  store i64 0, ptr %1643, align 8, !tbaa !27
  %1644 = getelementptr inbounds i8, ptr %1628, i64 64
  store i64 0, ptr %1644, align 8, !tbaa !27
  %1645 = getelementptr inbounds i8, ptr %1628, i64 72
  store i64 0, ptr %1645, align 8, !tbaa !27
  %1646 = getelementptr inbounds i8, ptr %1628, i64 80
  store i64 0, ptr %1646, align 8, !tbaa !27
  %1647 = getelementptr inbounds i8, ptr %1628, i64 88
  store i64 0, ptr %1647, align 8, !tbaa !27
  %1648 = getelementptr inbounds i8, ptr %1628, i64 96
  store i64 0, ptr %1648, align 8, !tbaa !27
  %1649 = getelementptr inbounds i8, ptr %1628, i64 104
  store i64 0, ptr %1649, align 8, !tbaa !27
  store i32 %13, ptr %1628, align 8, !tbaa !15
  %1650 = load i32, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !28
  %1651 = add nsw i32 %1650, 1
  store i32 %1651, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !28
  %1652 = getelementptr inbounds i8, ptr %1628, i64 12
  store i32 %1650, ptr %1652, align 4, !tbaa !29
  %1653 = getelementptr inbounds i8, ptr %1628, i64 4
  store i32 2, ptr %1653, align 4, !tbaa !30
  store ptr %1622, ptr %1641, align 8, !tbaa !5
  store ptr %1627, ptr %1642, align 8, !tbaa !5
  store i32 -2147483648, ptr %1639, align 8, !tbaa !31
  %1654 = getelementptr inbounds i8, ptr %1628, i64 28
  store i32 2147483647, ptr %1654, align 4, !tbaa !32
  %1655 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2072), align 8, !tbaa !20
  %1656 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2080), align 8, !tbaa !22
  store ptr %1655, ptr %1648, align 8, !tbaa !19
  store ptr %1656, ptr %1646, align 8, !tbaa !13
  %1657 = icmp eq ptr %1656, null
  %1658 = getelementptr inbounds i8, ptr %1656, i64 72
  %1659 = getelementptr inbounds i8, ptr %1655, i64 8
  %1660 = select i1 %1657, ptr %1659, ptr %1658
  %1661 = load ptr, ptr %1660, align 8, !tbaa !5
  store ptr %1661, ptr %1645, align 8, !tbaa !33
  %1662 = icmp eq ptr %1661, null
  %1663 = getelementptr inbounds i8, ptr %1661, i64 80
  %1664 = select i1 %1662, ptr %1655, ptr %1663
  store ptr %1628, ptr %1664, align 8, !tbaa !5
  store ptr %1628, ptr %1660, align 8, !tbaa !5
  br label %2931

1665:                                             ; preds = %1583, %1567
  %1666 = phi i32 [ %1584, %1583 ], [ %1568, %1567 ]
  %1667 = icmp eq i32 %1666, %13
  br i1 %1667, label %1668, label %1695

1668:                                             ; preds = %1665, %1597
  %1669 = getelementptr inbounds i8, ptr %260, i64 40
  %1670 = load ptr, ptr %1669, align 8, !tbaa !5
  %1671 = getelementptr inbounds i8, ptr %1670, i64 64
  %1672 = load ptr, ptr %1671, align 8, !tbaa !16
  %1673 = icmp eq ptr %1672, null
  br i1 %1673, label %1679, label %1674

1674:                                             ; preds = %1668, %1674
  %1675 = phi ptr [ %1677, %1674 ], [ %1672, %1668 ]
  store ptr %1675, ptr %1669, align 8, !tbaa !5
  %1676 = getelementptr inbounds i8, ptr %1675, i64 64
  %1677 = load ptr, ptr %1676, align 8, !tbaa !16
  %1678 = icmp eq ptr %1677, null
  br i1 %1678, label %1679, label %1674, !llvm.loop !17

1679:                                             ; preds = %1674, %1668
  %1680 = phi ptr [ %1670, %1668 ], [ %1675, %1674 ]
  %1681 = icmp eq ptr %1680, %261
  br i1 %1681, label %1682, label %1695

1682:                                             ; preds = %1679
  %1683 = icmp eq i32 %13, 4
  br i1 %1683, label %1684, label %2931

1684:                                             ; preds = %1682
  %1685 = getelementptr inbounds i8, ptr %260, i64 48
  %1686 = load ptr, ptr %1685, align 8, !tbaa !5
  %1687 = getelementptr inbounds i8, ptr %1686, i64 64
  %1688 = load ptr, ptr %1687, align 8, !tbaa !16
  %1689 = icmp eq ptr %1688, null
  br i1 %1689, label %2931, label %1690

1690:                                             ; preds = %1684, %1690
  %1691 = phi ptr [ %1693, %1690 ], [ %1688, %1684 ]
  store ptr %1691, ptr %1685, align 8, !tbaa !5
  %1692 = getelementptr inbounds i8, ptr %1691, i64 64
  %1693 = load ptr, ptr %1692, align 8, !tbaa !16
  %1694 = icmp eq ptr %1693, null
  br i1 %1694, label %2931, label %1690, !llvm.loop !17

1695:                                             ; preds = %1679, %1665
  %1696 = phi i32 [ %13, %1679 ], [ %1666, %1665 ]
  %1697 = icmp eq i32 %13, 2
  br i1 %1697, label %1945, label %1698

1698:                                             ; preds = %1695
  %1699 = icmp eq i32 %1696, 2
  br i1 %1699, label %1700, label %1835

1700:                                             ; preds = %1698
  %1701 = getelementptr inbounds i8, ptr %260, i64 48
  %1702 = load ptr, ptr %1701, align 8, !tbaa !5
  %1703 = getelementptr inbounds i8, ptr %1702, i64 64
  %1704 = load ptr, ptr %1703, align 8, !tbaa !16
  %1705 = icmp eq ptr %1704, null
  br i1 %1705, label %1711, label %1706

1706:                                             ; preds = %1700, %1706
  %1707 = phi ptr [ %1709, %1706 ], [ %1704, %1700 ]
  store ptr %1707, ptr %1701, align 8, !tbaa !5
  %1708 = getelementptr inbounds i8, ptr %1707, i64 64
  %1709 = load ptr, ptr %1708, align 8, !tbaa !16
  %1710 = icmp eq ptr %1709, null
  br i1 %1710, label %1711, label %1706, !llvm.loop !17

1711:                                             ; preds = %1706, %1700
  %1712 = phi ptr [ %1702, %1700 ], [ %1707, %1706 ]
  %1713 = load i32, ptr %1712, align 8, !tbaa !15
  %1714 = icmp eq i32 %1713, 22
  %1715 = icmp eq i32 %1565, 2
  %1716 = and i1 %1715, %1714
  br i1 %1716, label %1717, label %1835

1717:                                             ; preds = %1711
  %1718 = getelementptr inbounds i8, ptr %261, i64 48
  %1719 = load ptr, ptr %1718, align 8, !tbaa !5
  %1720 = getelementptr inbounds i8, ptr %1719, i64 64
  %1721 = load ptr, ptr %1720, align 8, !tbaa !16
  %1722 = icmp eq ptr %1721, null
  br i1 %1722, label %1728, label %1723

1723:                                             ; preds = %1717, %1723
  %1724 = phi ptr [ %1726, %1723 ], [ %1721, %1717 ]
  store ptr %1724, ptr %1718, align 8, !tbaa !5
  %1725 = getelementptr inbounds i8, ptr %1724, i64 64
  %1726 = load ptr, ptr %1725, align 8, !tbaa !16
  %1727 = icmp eq ptr %1726, null
  br i1 %1727, label %1728, label %1723, !llvm.loop !17

1728:                                             ; preds = %1723, %1717
  %1729 = phi ptr [ %1719, %1717 ], [ %1724, %1723 ]
  %1730 = load i32, ptr %1729, align 8, !tbaa !15
  %1731 = icmp eq i32 %1730, 22
  br i1 %1731, label %1732, label %1835

1732:                                             ; preds = %1728
  %1733 = getelementptr inbounds i8, ptr %260, i64 40
  %1734 = load ptr, ptr %1733, align 8, !tbaa !5
  %1735 = getelementptr inbounds i8, ptr %1734, i64 64
  %1736 = load ptr, ptr %1735, align 8, !tbaa !16
  %1737 = icmp eq ptr %1736, null
  br i1 %1737, label %1743, label %1738

1738:                                             ; preds = %1732, %1738
  %1739 = phi ptr [ %1741, %1738 ], [ %1736, %1732 ]
  store ptr %1739, ptr %1733, align 8, !tbaa !5
  %1740 = getelementptr inbounds i8, ptr %1739, i64 64
  %1741 = load ptr, ptr %1740, align 8, !tbaa !16
  %1742 = icmp eq ptr %1741, null
  br i1 %1742, label %1743, label %1738, !llvm.loop !17

1743:                                             ; preds = %1738, %1732
  %1744 = phi ptr [ %1734, %1732 ], [ %1739, %1738 ]
  %1745 = getelementptr inbounds i8, ptr %261, i64 40
  %1746 = load ptr, ptr %1745, align 8, !tbaa !5
  %1747 = getelementptr inbounds i8, ptr %1746, i64 64
  %1748 = load ptr, ptr %1747, align 8, !tbaa !16
  %1749 = icmp eq ptr %1748, null
  br i1 %1749, label %1755, label %1750

1750:                                             ; preds = %1743, %1750
  %1751 = phi ptr [ %1753, %1750 ], [ %1748, %1743 ]
  store ptr %1751, ptr %1745, align 8, !tbaa !5
  %1752 = getelementptr inbounds i8, ptr %1751, i64 64
  %1753 = load ptr, ptr %1752, align 8, !tbaa !16
  %1754 = icmp eq ptr %1753, null
  br i1 %1754, label %1755, label %1750, !llvm.loop !17

1755:                                             ; preds = %1750, %1743
  %1756 = phi ptr [ %1746, %1743 ], [ %1751, %1750 ]
  %1757 = icmp eq ptr %1744, %1756
  br i1 %1757, label %1758, label %1835

1758:                                             ; preds = %1755
  %1759 = load ptr, ptr %1733, align 8, !tbaa !5
  %1760 = getelementptr inbounds i8, ptr %1759, i64 64
  %1761 = load ptr, ptr %1760, align 8, !tbaa !16
  %1762 = icmp eq ptr %1761, null
  br i1 %1762, label %1768, label %1763

1763:                                             ; preds = %1758, %1763
  %1764 = phi ptr [ %1766, %1763 ], [ %1761, %1758 ]
  store ptr %1764, ptr %1733, align 8, !tbaa !5
  %1765 = getelementptr inbounds i8, ptr %1764, i64 64
  %1766 = load ptr, ptr %1765, align 8, !tbaa !16
  %1767 = icmp eq ptr %1766, null
  br i1 %1767, label %1768, label %1763, !llvm.loop !17

1768:                                             ; preds = %1763, %1758
  %1769 = phi ptr [ %1759, %1758 ], [ %1764, %1763 ]
  %1770 = load ptr, ptr %1701, align 8, !tbaa !5
  %1771 = getelementptr inbounds i8, ptr %1770, i64 64
  %1772 = load ptr, ptr %1771, align 8, !tbaa !16
  %1773 = icmp eq ptr %1772, null
  br i1 %1773, label %1779, label %1774

1774:                                             ; preds = %1768, %1774
  %1775 = phi ptr [ %1777, %1774 ], [ %1772, %1768 ]
  store ptr %1775, ptr %1701, align 8, !tbaa !5
  %1776 = getelementptr inbounds i8, ptr %1775, i64 64
  %1777 = load ptr, ptr %1776, align 8, !tbaa !16
  %1778 = icmp eq ptr %1777, null
  br i1 %1778, label %1779, label %1774, !llvm.loop !17

1779:                                             ; preds = %1774, %1768
  %1780 = phi ptr [ %1770, %1768 ], [ %1775, %1774 ]
  %1781 = getelementptr inbounds i8, ptr %1780, i64 8
  %1782 = load i32, ptr %1781, align 8, !tbaa !23
  %1783 = load ptr, ptr %1718, align 8, !tbaa !5
  %1784 = getelementptr inbounds i8, ptr %1783, i64 64
  %1785 = load ptr, ptr %1784, align 8, !tbaa !16
  %1786 = icmp eq ptr %1785, null
  br i1 %1786, label %1792, label %1787

1787:                                             ; preds = %1779, %1787
  %1788 = phi ptr [ %1790, %1787 ], [ %1785, %1779 ]
  store ptr %1788, ptr %1718, align 8, !tbaa !5
  %1789 = getelementptr inbounds i8, ptr %1788, i64 64
  %1790 = load ptr, ptr %1789, align 8, !tbaa !16
  %1791 = icmp eq ptr %1790, null
  br i1 %1791, label %1792, label %1787, !llvm.loop !17

1792:                                             ; preds = %1787, %1779
  %1793 = phi ptr [ %1783, %1779 ], [ %1788, %1787 ]
  %1794 = getelementptr inbounds i8, ptr %1793, i64 8
  %1795 = load i32, ptr %1794, align 8, !tbaa !23
  %1796 = tail call signext i32 @fold(i32 noundef signext %13, i32 noundef signext %1782, i32 noundef signext %1795) #4
  %1797 = tail call ptr @constant(i32 noundef signext %1796) #4
  %1798 = load ptr, ptr @pool, align 8, !tbaa !24
  %1799 = load ptr, ptr getelementptr inbounds (i8, ptr @pool, i64 8), align 8, !tbaa !26
  %1800 = ptrtoint ptr %1799 to i64
  %1801 = ptrtoint ptr %1798 to i64
  %1802 = sub i64 %1800, %1801
  %1803 = icmp ugt i64 %1802, 104
  br i1 %1803, label %1805, label %1804

1804:                                             ; preds = %1792
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

1805:                                             ; preds = %1792
  %1806 = getelementptr inbounds i8, ptr %1798, i64 112
  store ptr %1806, ptr @pool, align 8, !tbaa !24
  store i64 2, ptr %1798, align 8, !tbaa !27
  %1807 = getelementptr inbounds i8, ptr %1798, i64 8
  store i64 0, ptr %1807, align 8, !tbaa !27
  %1808 = getelementptr inbounds i8, ptr %1798, i64 16
  store i64 0, ptr %1808, align 8, !tbaa !27
  %1809 = getelementptr inbounds i8, ptr %1798, i64 24
  store i64 0, ptr %1809, align 8, !tbaa !27
  %1810 = getelementptr inbounds i8, ptr %1798, i64 32
  store i64 0, ptr %1810, align 8, !tbaa !27
  %1811 = getelementptr inbounds i8, ptr %1798, i64 40
  store i64 0, ptr %1811, align 8, !tbaa !27
  %1812 = getelementptr inbounds i8, ptr %1798, i64 48
  store i64 0, ptr %1812, align 8, !tbaa !27
  %1813 = getelementptr inbounds i8, ptr %1798, i64 56
  store i64 0, ptr %1813, align 8, !tbaa !27
  %1814 = getelementptr inbounds i8, ptr %1798, i64 64
  store i64 0, ptr %1814, align 8, !tbaa !27
  %1815 = getelementptr inbounds i8, ptr %1798, i64 72
  store i64 0, ptr %1815, align 8, !tbaa !27
  %1816 = getelementptr inbounds i8, ptr %1798, i64 80
  store i64 0, ptr %1816, align 8, !tbaa !27
  %1817 = getelementptr inbounds i8, ptr %1798, i64 88
  store i64 0, ptr %1817, align 8, !tbaa !27
  %1818 = getelementptr inbounds i8, ptr %1798, i64 96
  store i64 0, ptr %1818, align 8, !tbaa !27
  %1819 = getelementptr inbounds i8, ptr %1798, i64 104
  store i64 0, ptr %1819, align 8, !tbaa !27
  %1820 = load i32, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !28
  %1821 = add nsw i32 %1820, 1
  store i32 %1821, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !28
  %1822 = getelementptr inbounds i8, ptr %1798, i64 12
  store i32 %1820, ptr %1822, align 4, !tbaa !29
  %1823 = getelementptr inbounds i8, ptr %1798, i64 4
  store i32 2, ptr %1823, align 4, !tbaa !30
  store ptr %1769, ptr %1811, align 8, !tbaa !5
  store ptr %1797, ptr %1812, align 8, !tbaa !5
  store i32 -2147483648, ptr %1809, align 8, !tbaa !31
  %1824 = getelementptr inbounds i8, ptr %1798, i64 28
  store i32 2147483647, ptr %1824, align 4, !tbaa !32
  %1825 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2072), align 8, !tbaa !20
  %1826 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2080), align 8, !tbaa !22
  store ptr %1825, ptr %1818, align 8, !tbaa !19
  store ptr %1826, ptr %1816, align 8, !tbaa !13
  %1827 = icmp eq ptr %1826, null
  %1828 = getelementptr inbounds i8, ptr %1826, i64 72
  %1829 = getelementptr inbounds i8, ptr %1825, i64 8
  %1830 = select i1 %1827, ptr %1829, ptr %1828
  %1831 = load ptr, ptr %1830, align 8, !tbaa !5
  store ptr %1831, ptr %1815, align 8, !tbaa !33
  %1832 = icmp eq ptr %1831, null
  %1833 = getelementptr inbounds i8, ptr %1831, i64 80
  %1834 = select i1 %1832, ptr %1825, ptr %1833
  store ptr %1798, ptr %1834, align 8, !tbaa !5
  store ptr %1798, ptr %1830, align 8, !tbaa !5
  br label %2931

1835:                                             ; preds = %1755, %1728, %1711, %1698
  switch i32 %13, label %2956 [
    i32 4, label %1836
    i32 2, label %1945
  ]

1836:                                             ; preds = %1835
  %1837 = icmp eq i32 %1696, 4
  br i1 %1837, label %1838, label %2956

1838:                                             ; preds = %1836
  %1839 = getelementptr inbounds i8, ptr %260, i64 48
  %1840 = load ptr, ptr %1839, align 8, !tbaa !5
  %1841 = getelementptr inbounds i8, ptr %1840, i64 64
  %1842 = load ptr, ptr %1841, align 8, !tbaa !16
  %1843 = icmp eq ptr %1842, null
  br i1 %1843, label %1849, label %1844

1844:                                             ; preds = %1838, %1844
  %1845 = phi ptr [ %1847, %1844 ], [ %1842, %1838 ]
  store ptr %1845, ptr %1839, align 8, !tbaa !5
  %1846 = getelementptr inbounds i8, ptr %1845, i64 64
  %1847 = load ptr, ptr %1846, align 8, !tbaa !16
  %1848 = icmp eq ptr %1847, null
  br i1 %1848, label %1849, label %1844, !llvm.loop !17

1849:                                             ; preds = %1844, %1838
  %1850 = phi ptr [ %1840, %1838 ], [ %1845, %1844 ]
  %1851 = load i32, ptr %1850, align 8, !tbaa !15
  %1852 = icmp eq i32 %1851, 22
  br i1 %1852, label %1853, label %2956

1853:                                             ; preds = %1849
  %1854 = getelementptr inbounds i8, ptr %1850, i64 8
  %1855 = load i32, ptr %1854, align 8, !tbaa !23
  %1856 = icmp eq i32 %1855, -1
  br i1 %1856, label %1857, label %2956

1857:                                             ; preds = %1853
  %1858 = getelementptr inbounds i8, ptr %260, i64 40
  %1859 = load ptr, ptr %1858, align 8, !tbaa !5
  %1860 = getelementptr inbounds i8, ptr %1859, i64 64
  %1861 = load ptr, ptr %1860, align 8, !tbaa !16
  %1862 = icmp eq ptr %1861, null
  br i1 %1862, label %1868, label %1863

1863:                                             ; preds = %1857, %1863
  %1864 = phi ptr [ %1866, %1863 ], [ %1861, %1857 ]
  store ptr %1864, ptr %1858, align 8, !tbaa !5
  %1865 = getelementptr inbounds i8, ptr %1864, i64 64
  %1866 = load ptr, ptr %1865, align 8, !tbaa !16
  %1867 = icmp eq ptr %1866, null
  br i1 %1867, label %1868, label %1863, !llvm.loop !17

1868:                                             ; preds = %1863, %1857
  %1869 = phi ptr [ %1859, %1857 ], [ %1864, %1863 ]
  %1870 = load ptr, ptr @pool, align 8, !tbaa !24
  %1871 = load ptr, ptr getelementptr inbounds (i8, ptr @pool, i64 8), align 8, !tbaa !26
  %1872 = ptrtoint ptr %1871 to i64
  %1873 = ptrtoint ptr %1870 to i64
  %1874 = sub i64 %1872, %1873
  %1875 = icmp ugt i64 %1874, 104
  br i1 %1875, label %1877, label %1876

1876:                                             ; preds = %1868
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

1877:                                             ; preds = %1868
  %1878 = getelementptr inbounds i8, ptr %1870, i64 112
  store ptr %1878, ptr @pool, align 8, !tbaa !24
  store i64 4, ptr %1870, align 8, !tbaa !27
  %1879 = getelementptr inbounds i8, ptr %1870, i64 8
  store i64 0, ptr %1879, align 8, !tbaa !27
  %1880 = getelementptr inbounds i8, ptr %1870, i64 16
  store i64 0, ptr %1880, align 8, !tbaa !27
  %1881 = getelementptr inbounds i8, ptr %1870, i64 24
  store i64 0, ptr %1881, align 8, !tbaa !27
  %1882 = getelementptr inbounds i8, ptr %1870, i64 32
  store i64 0, ptr %1882, align 8, !tbaa !27
  %1883 = getelementptr inbounds i8, ptr %1870, i64 40
  store i64 0, ptr %1883, align 8, !tbaa !27
  %1884 = getelementptr inbounds i8, ptr %1870, i64 48
  store i64 0, ptr %1884, align 8, !tbaa !27
  %1885 = getelementptr inbounds i8, ptr %1870, i64 56
  store i64 0, ptr %1885, align 8, !tbaa !27
  %1886 = getelementptr inbounds i8, ptr %1870, i64 64
  store i64 0, ptr %1886, align 8, !tbaa !27
  %1887 = getelementptr inbounds i8, ptr %1870, i64 72
  store i64 0, ptr %1887, align 8, !tbaa !27
  %1888 = getelementptr inbounds i8, ptr %1870, i64 80
  store i64 0, ptr %1888, align 8, !tbaa !27
  %1889 = getelementptr inbounds i8, ptr %1870, i64 88
  store i64 0, ptr %1889, align 8, !tbaa !27
  %1890 = getelementptr inbounds i8, ptr %1870, i64 96
  store i64 0, ptr %1890, align 8, !tbaa !27
  %1891 = getelementptr inbounds i8, ptr %1870, i64 104
  store i64 0, ptr %1891, align 8, !tbaa !27
  %1892 = load i32, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !28
  %1893 = add nsw i32 %1892, 1
  store i32 %1893, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !28
  %1894 = getelementptr inbounds i8, ptr %1870, i64 12
  store i32 %1892, ptr %1894, align 4, !tbaa !29
  %1895 = getelementptr inbounds i8, ptr %1870, i64 4
  store i32 2, ptr %1895, align 4, !tbaa !30
  store ptr %1869, ptr %1883, align 8, !tbaa !5
  store ptr %261, ptr %1884, align 8, !tbaa !5
  store i32 -2147483648, ptr %1881, align 8, !tbaa !31
  %1896 = getelementptr inbounds i8, ptr %1870, i64 28
  store i32 2147483647, ptr %1896, align 4, !tbaa !32
  %1897 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2072), align 8, !tbaa !20
  %1898 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2080), align 8, !tbaa !22
  store ptr %1897, ptr %1890, align 8, !tbaa !19
  store ptr %1898, ptr %1888, align 8, !tbaa !13
  %1899 = icmp eq ptr %1898, null
  %1900 = getelementptr inbounds i8, ptr %1898, i64 72
  %1901 = getelementptr inbounds i8, ptr %1897, i64 8
  %1902 = select i1 %1899, ptr %1901, ptr %1900
  %1903 = load ptr, ptr %1902, align 8, !tbaa !5
  store ptr %1903, ptr %1887, align 8, !tbaa !33
  %1904 = icmp eq ptr %1903, null
  %1905 = getelementptr inbounds i8, ptr %1903, i64 80
  %1906 = select i1 %1904, ptr %1897, ptr %1905
  store ptr %1870, ptr %1906, align 8, !tbaa !5
  store ptr %1870, ptr %1902, align 8, !tbaa !5
  %1907 = tail call ptr @constant(i32 noundef signext -1) #4
  %1908 = load ptr, ptr @pool, align 8, !tbaa !24
  %1909 = load ptr, ptr getelementptr inbounds (i8, ptr @pool, i64 8), align 8, !tbaa !26
  %1910 = ptrtoint ptr %1909 to i64
  %1911 = ptrtoint ptr %1908 to i64
  %1912 = sub i64 %1910, %1911
  %1913 = icmp ugt i64 %1912, 104
  br i1 %1913, label %1915, label %1914

1914:                                             ; preds = %1877
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

1915:                                             ; preds = %1877
  %1916 = getelementptr inbounds i8, ptr %1908, i64 112
  store ptr %1916, ptr @pool, align 8, !tbaa !24
  store i64 4, ptr %1908, align 8, !tbaa !27
  %1917 = getelementptr inbounds i8, ptr %1908, i64 8
  store i64 0, ptr %1917, align 8, !tbaa !27
  %1918 = getelementptr inbounds i8, ptr %1908, i64 16
  store i64 0, ptr %1918, align 8, !tbaa !27
  %1919 = getelementptr inbounds i8, ptr %1908, i64 24
  store i64 0, ptr %1919, align 8, !tbaa !27
  %1920 = getelementptr inbounds i8, ptr %1908, i64 32
  store i64 0, ptr %1920, align 8, !tbaa !27
  %1921 = getelementptr inbounds i8, ptr %1908, i64 40
  store i64 0, ptr %1921, align 8, !tbaa !27
  %1922 = getelementptr inbounds i8, ptr %1908, i64 48
  store i64 0, ptr %1922, align 8, !tbaa !27
  %1923 = getelementptr inbounds i8, ptr %1908, i64 56
  store i64 0, ptr %1923, align 8, !tbaa !27
  %1924 = getelementptr inbounds i8, ptr %1908, i64 64
  store i64 0, ptr %1924, align 8, !tbaa !27
  %1925 = getelementptr inbounds i8, ptr %1908, i64 72
  store i64 0, ptr %1925, align 8, !tbaa !27
  %1926 = getelementptr inbounds i8, ptr %1908, i64 80
  store i64 0, ptr %1926, align 8, !tbaa !27
  %1927 = getelementptr inbounds i8, ptr %1908, i64 88
  store i64 0, ptr %1927, align 8, !tbaa !27
  %1928 = getelementptr inbounds i8, ptr %1908, i64 96
  store i64 0, ptr %1928, align 8, !tbaa !27
  %1929 = getelementptr inbounds i8, ptr %1908, i64 104
  store i64 0, ptr %1929, align 8, !tbaa !27
  %1930 = load i32, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !28
  %1931 = add nsw i32 %1930, 1
  store i32 %1931, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !28
  %1932 = getelementptr inbounds i8, ptr %1908, i64 12
  store i32 %1930, ptr %1932, align 4, !tbaa !29
  %1933 = getelementptr inbounds i8, ptr %1908, i64 4
  store i32 2, ptr %1933, align 4, !tbaa !30
  store ptr %1870, ptr %1921, align 8, !tbaa !5
  store ptr %1907, ptr %1922, align 8, !tbaa !5
  store i32 -2147483648, ptr %1919, align 8, !tbaa !31
  %1934 = getelementptr inbounds i8, ptr %1908, i64 28
  store i32 2147483647, ptr %1934, align 4, !tbaa !32
  %1935 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2072), align 8, !tbaa !20
  %1936 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2080), align 8, !tbaa !22
  store ptr %1935, ptr %1928, align 8, !tbaa !19
  store ptr %1936, ptr %1926, align 8, !tbaa !13
  %1937 = icmp eq ptr %1936, null
  %1938 = getelementptr inbounds i8, ptr %1936, i64 72
  %1939 = getelementptr inbounds i8, ptr %1935, i64 8
  %1940 = select i1 %1937, ptr %1939, ptr %1938
  %1941 = load ptr, ptr %1940, align 8, !tbaa !5
  store ptr %1941, ptr %1925, align 8, !tbaa !33
  %1942 = icmp eq ptr %1941, null
  %1943 = getelementptr inbounds i8, ptr %1941, i64 80
  %1944 = select i1 %1942, ptr %1935, ptr %1943
  store ptr %1908, ptr %1944, align 8, !tbaa !5
  store ptr %1908, ptr %1940, align 8, !tbaa !5
  br label %2931

1945:                                             ; preds = %1835, %1695
  %1946 = icmp eq i32 %1696, 0
  %1947 = and i1 %1566, %1946
  br i1 %1947, label %1948, label %2956

1948:                                             ; preds = %1945
  %1949 = getelementptr inbounds i8, ptr %260, i64 48
  %1950 = load ptr, ptr %1949, align 8, !tbaa !5
  %1951 = getelementptr inbounds i8, ptr %1950, i64 64
  %1952 = load ptr, ptr %1951, align 8, !tbaa !16
  %1953 = icmp eq ptr %1952, null
  br i1 %1953, label %1959, label %1954

1954:                                             ; preds = %1948, %1954
  %1955 = phi ptr [ %1957, %1954 ], [ %1952, %1948 ]
  store ptr %1955, ptr %1949, align 8, !tbaa !5
  %1956 = getelementptr inbounds i8, ptr %1955, i64 64
  %1957 = load ptr, ptr %1956, align 8, !tbaa !16
  %1958 = icmp eq ptr %1957, null
  br i1 %1958, label %1959, label %1954, !llvm.loop !17

1959:                                             ; preds = %1954, %1948
  %1960 = phi ptr [ %1950, %1948 ], [ %1955, %1954 ]
  %1961 = load i32, ptr %1960, align 8, !tbaa !15
  %1962 = icmp eq i32 %1961, 22
  br i1 %1962, label %1963, label %2956

1963:                                             ; preds = %1959
  %1964 = getelementptr inbounds i8, ptr %261, i64 8
  %1965 = load i32, ptr %1964, align 8, !tbaa !23
  %1966 = add i32 %1965, 1
  %1967 = tail call range(i32 0, 33) i32 @llvm.ctpop.i32(i32 %1966)
  %1968 = icmp eq i32 %1967, 1
  br i1 %1968, label %1969, label %2956

1969:                                             ; preds = %1963
  %1970 = getelementptr inbounds i8, ptr %260, i64 40
  %1971 = getelementptr inbounds i8, ptr %1960, i64 8
  %1972 = load i32, ptr %1971, align 8, !tbaa !23
  %1973 = and i32 %1972, %1965
  %1974 = icmp eq i32 %1973, %1972
  br i1 %1974, label %2956, label %1975

1975:                                             ; preds = %1969
  %1976 = load ptr, ptr %1970, align 8, !tbaa !5
  %1977 = getelementptr inbounds i8, ptr %1976, i64 64
  %1978 = load ptr, ptr %1977, align 8, !tbaa !16
  %1979 = icmp eq ptr %1978, null
  br i1 %1979, label %1985, label %1980

1980:                                             ; preds = %1975, %1980
  %1981 = phi ptr [ %1983, %1980 ], [ %1978, %1975 ]
  store ptr %1981, ptr %1970, align 8, !tbaa !5
  %1982 = getelementptr inbounds i8, ptr %1981, i64 64
  %1983 = load ptr, ptr %1982, align 8, !tbaa !16
  %1984 = icmp eq ptr %1983, null
  br i1 %1984, label %1985, label %1980, !llvm.loop !17

1985:                                             ; preds = %1980, %1975
  %1986 = phi ptr [ %1976, %1975 ], [ %1981, %1980 ]
  %1987 = tail call ptr @constant(i32 noundef signext %1973) #4
  %1988 = load ptr, ptr @pool, align 8, !tbaa !24
  %1989 = load ptr, ptr getelementptr inbounds (i8, ptr @pool, i64 8), align 8, !tbaa !26
  %1990 = ptrtoint ptr %1989 to i64
  %1991 = ptrtoint ptr %1988 to i64
  %1992 = sub i64 %1990, %1991
  %1993 = icmp ugt i64 %1992, 104
  br i1 %1993, label %1995, label %1994

1994:                                             ; preds = %1985
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

1995:                                             ; preds = %1985
  %1996 = getelementptr inbounds i8, ptr %1988, i64 112
  store ptr %1996, ptr @pool, align 8, !tbaa !24
  store i64 0, ptr %1988, align 8, !tbaa !27
  %1997 = getelementptr inbounds i8, ptr %1988, i64 8
  store i64 0, ptr %1997, align 8, !tbaa !27
  %1998 = getelementptr inbounds i8, ptr %1988, i64 16
  store i64 0, ptr %1998, align 8, !tbaa !27
  %1999 = getelementptr inbounds i8, ptr %1988, i64 24
  store i64 0, ptr %1999, align 8, !tbaa !27
  %2000 = getelementptr inbounds i8, ptr %1988, i64 32
  store i64 0, ptr %2000, align 8, !tbaa !27
  %2001 = getelementptr inbounds i8, ptr %1988, i64 40
  store i64 0, ptr %2001, align 8, !tbaa !27
  %2002 = getelementptr inbounds i8, ptr %1988, i64 48
  store i64 0, ptr %2002, align 8, !tbaa !27
  %2003 = getelementptr inbounds i8, ptr %1988, i64 56
  store i64 0, ptr %2003, align 8, !tbaa !27
  %2004 = getelementptr inbounds i8, ptr %1988, i64 64
  store i64 0, ptr %2004, align 8, !tbaa !27
  %2005 = getelementptr inbounds i8, ptr %1988, i64 72
  store i64 0, ptr %2005, align 8, !tbaa !27
  %2006 = getelementptr inbounds i8, ptr %1988, i64 80
  store i64 0, ptr %2006, align 8, !tbaa !27
  %2007 = getelementptr inbounds i8, ptr %1988, i64 88
  store i64 0, ptr %2007, align 8, !tbaa !27
  %2008 = getelementptr inbounds i8, ptr %1988, i64 96
  store i64 0, ptr %2008, align 8, !tbaa !27
  %2009 = getelementptr inbounds i8, ptr %1988, i64 104
  store i64 0, ptr %2009, align 8, !tbaa !27
  %2010 = load i32, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !28
  %2011 = add nsw i32 %2010, 1
  store i32 %2011, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !28
  %2012 = getelementptr inbounds i8, ptr %1988, i64 12
  store i32 %2010, ptr %2012, align 4, !tbaa !29
  %2013 = getelementptr inbounds i8, ptr %1988, i64 4
  store i32 2, ptr %2013, align 4, !tbaa !30
  store ptr %1986, ptr %2001, align 8, !tbaa !5
  store ptr %1987, ptr %2002, align 8, !tbaa !5
  store i32 -2147483648, ptr %1999, align 8, !tbaa !31
  %2014 = getelementptr inbounds i8, ptr %1988, i64 28
  store i32 2147483647, ptr %2014, align 4, !tbaa !32
  %2015 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2072), align 8, !tbaa !20
  %2016 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2080), align 8, !tbaa !22
  store ptr %2015, ptr %2008, align 8, !tbaa !19
  store ptr %2016, ptr %2006, align 8, !tbaa !13
  %2017 = icmp eq ptr %2016, null
  %2018 = getelementptr inbounds i8, ptr %2016, i64 72
  %2019 = getelementptr inbounds i8, ptr %2015, i64 8
  %2020 = select i1 %2017, ptr %2019, ptr %2018
  %2021 = load ptr, ptr %2020, align 8, !tbaa !5
  store ptr %2021, ptr %2005, align 8, !tbaa !33
  %2022 = icmp eq ptr %2021, null
  %2023 = getelementptr inbounds i8, ptr %2021, i64 80
  %2024 = select i1 %2022, ptr %2015, ptr %2023
  store ptr %1988, ptr %2024, align 8, !tbaa !5
  store ptr %1988, ptr %2020, align 8, !tbaa !5
  %2025 = load ptr, ptr @pool, align 8, !tbaa !24
  %2026 = load ptr, ptr getelementptr inbounds (i8, ptr @pool, i64 8), align 8, !tbaa !26
  %2027 = ptrtoint ptr %2026 to i64
  %2028 = ptrtoint ptr %2025 to i64
  %2029 = sub i64 %2027, %2028
  %2030 = icmp ugt i64 %2029, 104
  br i1 %2030, label %2032, label %2031

2031:                                             ; preds = %1995
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

2032:                                             ; preds = %1995
  %2033 = getelementptr inbounds i8, ptr %2025, i64 112
  store ptr %2033, ptr @pool, align 8, !tbaa !24
  store i64 2, ptr %2025, align 8, !tbaa !27
  %2034 = getelementptr inbounds i8, ptr %2025, i64 8
  store i64 0, ptr %2034, align 8, !tbaa !27
  %2035 = getelementptr inbounds i8, ptr %2025, i64 16
  store i64 0, ptr %2035, align 8, !tbaa !27
  %2036 = getelementptr inbounds i8, ptr %2025, i64 24
  store i64 0, ptr %2036, align 8, !tbaa !27
  %2037 = getelementptr inbounds i8, ptr %2025, i64 32
  store i64 0, ptr %2037, align 8, !tbaa !27
  %2038 = getelementptr inbounds i8, ptr %2025, i64 40
  store i64 0, ptr %2038, align 8, !tbaa !27
  %2039 = getelementptr inbounds i8, ptr %2025, i64 48
  store i64 0, ptr %2039, align 8, !tbaa !27
  %2040 = getelementptr inbounds i8, ptr %2025, i64 56
  store i64 0, ptr %2040, align 8, !tbaa !27
  %2041 = getelementptr inbounds i8, ptr %2025, i64 64
  store i64 0, ptr %2041, align 8, !tbaa !27
  %2042 = getelementptr inbounds i8, ptr %2025, i64 72
  store i64 0, ptr %2042, align 8, !tbaa !27
  %2043 = getelementptr inbounds i8, ptr %2025, i64 80
  store i64 0, ptr %2043, align 8, !tbaa !27
  %2044 = getelementptr inbounds i8, ptr %2025, i64 88
  store i64 0, ptr %2044, align 8, !tbaa !27
  %2045 = getelementptr inbounds i8, ptr %2025, i64 96
  store i64 0, ptr %2045, align 8, !tbaa !27
  %2046 = getelementptr inbounds i8, ptr %2025, i64 104
  store i64 0, ptr %2046, align 8, !tbaa !27
  %2047 = load i32, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !28
  %2048 = add nsw i32 %2047, 1
  store i32 %2048, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !28
  %2049 = getelementptr inbounds i8, ptr %2025, i64 12
  store i32 %2047, ptr %2049, align 4, !tbaa !29
  %2050 = getelementptr inbounds i8, ptr %2025, i64 4
  store i32 2, ptr %2050, align 4, !tbaa !30
  store ptr %1988, ptr %2038, align 8, !tbaa !5
  store ptr %261, ptr %2039, align 8, !tbaa !5
  store i32 -2147483648, ptr %2036, align 8, !tbaa !31
  %2051 = getelementptr inbounds i8, ptr %2025, i64 28
  store i32 2147483647, ptr %2051, align 4, !tbaa !32
  %2052 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2072), align 8, !tbaa !20
  %2053 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2080), align 8, !tbaa !22
  store ptr %2052, ptr %2045, align 8, !tbaa !19
  store ptr %2053, ptr %2043, align 8, !tbaa !13
  %2054 = icmp eq ptr %2053, null
  %2055 = getelementptr inbounds i8, ptr %2053, i64 72
  %2056 = getelementptr inbounds i8, ptr %2052, i64 8
  %2057 = select i1 %2054, ptr %2056, ptr %2055
  %2058 = load ptr, ptr %2057, align 8, !tbaa !5
  store ptr %2058, ptr %2042, align 8, !tbaa !33
  %2059 = icmp eq ptr %2058, null
  %2060 = getelementptr inbounds i8, ptr %2058, i64 80
  %2061 = select i1 %2059, ptr %2052, ptr %2060
  store ptr %2025, ptr %2061, align 8, !tbaa !5
  store ptr %2025, ptr %2057, align 8, !tbaa !5
  br label %2931

2062:                                             ; preds = %259, %259, %259
  %2063 = load i32, ptr %260, align 8, !tbaa !15
  %2064 = icmp eq i32 %2063, 22
  br i1 %2064, label %2065, label %2069

2065:                                             ; preds = %2062
  %2066 = getelementptr inbounds i8, ptr %260, i64 8
  %2067 = load i32, ptr %2066, align 8, !tbaa !23
  %2068 = icmp eq i32 %2067, 0
  br i1 %2068, label %2931, label %2069

2069:                                             ; preds = %2065, %2062
  %2070 = load i32, ptr %261, align 8, !tbaa !15
  %2071 = icmp eq i32 %2070, 22
  br i1 %2071, label %2072, label %2956

2072:                                             ; preds = %2069
  %2073 = getelementptr inbounds i8, ptr %261, i64 8
  %2074 = load i32, ptr %2073, align 8, !tbaa !23
  %2075 = icmp eq i32 %2074, 0
  br i1 %2075, label %2931, label %2076

2076:                                             ; preds = %2072
  %2077 = icmp ugt i32 %2074, 31
  br i1 %2077, label %2956, label %2078

2078:                                             ; preds = %2076
  %2079 = icmp eq i32 %2063, %13
  br i1 %2079, label %2080, label %2154

2080:                                             ; preds = %2078
  %2081 = getelementptr inbounds i8, ptr %260, i64 48
  %2082 = load ptr, ptr %2081, align 8, !tbaa !5
  %2083 = getelementptr inbounds i8, ptr %2082, i64 64
  %2084 = load ptr, ptr %2083, align 8, !tbaa !16
  %2085 = icmp eq ptr %2084, null
  br i1 %2085, label %2091, label %2086

2086:                                             ; preds = %2080, %2086
  %2087 = phi ptr [ %2089, %2086 ], [ %2084, %2080 ]
  store ptr %2087, ptr %2081, align 8, !tbaa !5
  %2088 = getelementptr inbounds i8, ptr %2087, i64 64
  %2089 = load ptr, ptr %2088, align 8, !tbaa !16
  %2090 = icmp eq ptr %2089, null
  br i1 %2090, label %2091, label %2086, !llvm.loop !17

2091:                                             ; preds = %2086, %2080
  %2092 = phi ptr [ %2082, %2080 ], [ %2087, %2086 ]
  %2093 = load i32, ptr %2092, align 8, !tbaa !15
  %2094 = icmp eq i32 %2093, 22
  br i1 %2094, label %2095, label %2154

2095:                                             ; preds = %2091
  %2096 = getelementptr inbounds i8, ptr %260, i64 40
  %2097 = getelementptr inbounds i8, ptr %2092, i64 64
  %2098 = getelementptr inbounds i8, ptr %2092, i64 8
  %2099 = load i32, ptr %2098, align 8, !tbaa !23
  %2100 = sub nuw nsw i32 32, %2074
  %2101 = icmp ult i32 %2099, %2100
  br i1 %2101, label %2102, label %2154

2102:                                             ; preds = %2095
  %2103 = load ptr, ptr %2096, align 8, !tbaa !5
  %2104 = getelementptr inbounds i8, ptr %2103, i64 64
  %2105 = load ptr, ptr %2104, align 8, !tbaa !16
  %2106 = icmp eq ptr %2105, null
  br i1 %2106, label %2123, label %2107

2107:                                             ; preds = %2102, %2107
  %2108 = phi ptr [ %2110, %2107 ], [ %2105, %2102 ]
  store ptr %2108, ptr %2096, align 8, !tbaa !5
  %2109 = getelementptr inbounds i8, ptr %2108, i64 64
  %2110 = load ptr, ptr %2109, align 8, !tbaa !16
  %2111 = icmp eq ptr %2110, null
  br i1 %2111, label %2112, label %2107, !llvm.loop !17

2112:                                             ; preds = %2107
  %2113 = load ptr, ptr %2097, align 8, !tbaa !16
  %2114 = icmp eq ptr %2113, null
  br i1 %2114, label %2123, label %2115

2115:                                             ; preds = %2112, %2115
  %2116 = phi ptr [ %2118, %2115 ], [ %2113, %2112 ]
  store ptr %2116, ptr %2081, align 8, !tbaa !5
  %2117 = getelementptr inbounds i8, ptr %2116, i64 64
  %2118 = load ptr, ptr %2117, align 8, !tbaa !16
  %2119 = icmp eq ptr %2118, null
  br i1 %2119, label %2120, label %2115, !llvm.loop !17

2120:                                             ; preds = %2115
  %2121 = getelementptr inbounds i8, ptr %2116, i64 8
  %2122 = load i32, ptr %2121, align 8, !tbaa !23
  br label %2123

2123:                                             ; preds = %2120, %2112, %2102
  %2124 = phi ptr [ %2108, %2112 ], [ %2108, %2120 ], [ %2103, %2102 ]
  %2125 = phi i32 [ %2099, %2112 ], [ %2122, %2120 ], [ %2099, %2102 ]
  %2126 = add i32 %2125, %2074
  %2127 = tail call ptr @constant(i32 noundef signext %2126) #4
  %2128 = load ptr, ptr @pool, align 8, !tbaa !24
  %2129 = load ptr, ptr getelementptr inbounds (i8, ptr @pool, i64 8), align 8, !tbaa !26
  %2130 = ptrtoint ptr %2129 to i64
  %2131 = ptrtoint ptr %2128 to i64
  %2132 = sub i64 %2130, %2131
  %2133 = icmp ugt i64 %2132, 104
  br i1 %2133, label %2135, label %2134

2134:                                             ; preds = %2123
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

2135:                                             ; preds = %2123
  %2136 = getelementptr inbounds i8, ptr %2128, i64 112
  store ptr %2136, ptr @pool, align 8, !tbaa !24
  store i64 0, ptr %2128, align 8, !tbaa !27
  %2137 = getelementptr inbounds i8, ptr %2128, i64 8
  store i64 0, ptr %2137, align 8, !tbaa !27
  %2138 = getelementptr inbounds i8, ptr %2128, i64 16
  store i64 0, ptr %2138, align 8, !tbaa !27
  %2139 = getelementptr inbounds i8, ptr %2128, i64 24
  store i64 0, ptr %2139, align 8, !tbaa !27
  %2140 = getelementptr inbounds i8, ptr %2128, i64 32
  store i64 0, ptr %2140, align 8, !tbaa !27
  %2141 = getelementptr inbounds i8, ptr %2128, i64 40
  store i64 0, ptr %2141, align 8, !tbaa !27
  %2142 = getelementptr inbounds i8, ptr %2128, i64 48
  store i64 0, ptr %2142, align 8, !tbaa !27
  %2143 = getelementptr inbounds i8, ptr %2128, i64 56
  store i64 0, ptr %2143, align 8, !tbaa !27
  %2144 = getelementptr inbounds i8, ptr %2128, i64 64
  store i64 0, ptr %2144, align 8, !tbaa !27
  %2145 = getelementptr inbounds i8, ptr %2128, i64 72
  store i64 0, ptr %2145, align 8, !tbaa !27
  %2146 = getelementptr inbounds i8, ptr %2128, i64 80
  store i64 0, ptr %2146, align 8, !tbaa !27
  %2147 = getelementptr inbounds i8, ptr %2128, i64 88
  store i64 0, ptr %2147, align 8, !tbaa !27
  %2148 = getelementptr inbounds i8, ptr %2128, i64 96
  store i64 0, ptr %2148, align 8, !tbaa !27
  %2149 = getelementptr inbounds i8, ptr %2128, i64 104
  store i64 0, ptr %2149, align 8, !tbaa !27
  store i32 %13, ptr %2128, align 8, !tbaa !15
  %2150 = load i32, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !28
  %2151 = add nsw i32 %2150, 1
  store i32 %2151, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !28
  %2152 = getelementptr inbounds i8, ptr %2128, i64 12
  store i32 %2150, ptr %2152, align 4, !tbaa !29
  %2153 = getelementptr inbounds i8, ptr %2128, i64 4
  store i32 2, ptr %2153, align 4, !tbaa !30
  store ptr %2124, ptr %2141, align 8, !tbaa !5
  store ptr %2127, ptr %2142, align 8, !tbaa !5
  br label %2389

2154:                                             ; preds = %2095, %2091, %2078
  %2155 = icmp eq i32 %13, 16
  br i1 %2155, label %2156, label %2956

2156:                                             ; preds = %2154
  switch i32 %2063, label %2331 [
    i32 1, label %2157
    i32 0, label %2225
  ]

2157:                                             ; preds = %2156
  %2158 = getelementptr inbounds i8, ptr %260, i64 48
  %2159 = load ptr, ptr %2158, align 8, !tbaa !5
  %2160 = getelementptr inbounds i8, ptr %2159, i64 64
  %2161 = load ptr, ptr %2160, align 8, !tbaa !16
  %2162 = icmp eq ptr %2161, null
  br i1 %2162, label %2168, label %2163

2163:                                             ; preds = %2157, %2163
  %2164 = phi ptr [ %2166, %2163 ], [ %2161, %2157 ]
  store ptr %2164, ptr %2158, align 8, !tbaa !5
  %2165 = getelementptr inbounds i8, ptr %2164, i64 64
  %2166 = load ptr, ptr %2165, align 8, !tbaa !16
  %2167 = icmp eq ptr %2166, null
  br i1 %2167, label %2168, label %2163, !llvm.loop !17

2168:                                             ; preds = %2163, %2157
  %2169 = phi ptr [ %2159, %2157 ], [ %2164, %2163 ]
  %2170 = load i32, ptr %2169, align 8, !tbaa !15
  %2171 = icmp eq i32 %2170, 22
  br i1 %2171, label %2172, label %2331

2172:                                             ; preds = %2168
  %2173 = getelementptr inbounds i8, ptr %260, i64 40
  %2174 = load ptr, ptr %2173, align 8, !tbaa !5
  %2175 = getelementptr inbounds i8, ptr %2174, i64 64
  %2176 = load ptr, ptr %2175, align 8, !tbaa !16
  %2177 = icmp eq ptr %2176, null
  br i1 %2177, label %2192, label %2178

2178:                                             ; preds = %2172, %2178
  %2179 = phi ptr [ %2181, %2178 ], [ %2176, %2172 ]
  store ptr %2179, ptr %2173, align 8, !tbaa !5
  %2180 = getelementptr inbounds i8, ptr %2179, i64 64
  %2181 = load ptr, ptr %2180, align 8, !tbaa !16
  %2182 = icmp eq ptr %2181, null
  br i1 %2182, label %2183, label %2178, !llvm.loop !17

2183:                                             ; preds = %2178
  %2184 = getelementptr inbounds i8, ptr %2169, i64 64
  %2185 = load ptr, ptr %2184, align 8, !tbaa !16
  %2186 = icmp eq ptr %2185, null
  br i1 %2186, label %2192, label %2187

2187:                                             ; preds = %2183, %2187
  %2188 = phi ptr [ %2190, %2187 ], [ %2185, %2183 ]
  store ptr %2188, ptr %2158, align 8, !tbaa !5
  %2189 = getelementptr inbounds i8, ptr %2188, i64 64
  %2190 = load ptr, ptr %2189, align 8, !tbaa !16
  %2191 = icmp eq ptr %2190, null
  br i1 %2191, label %2192, label %2187, !llvm.loop !17

2192:                                             ; preds = %2187, %2183, %2172
  %2193 = phi ptr [ %2179, %2183 ], [ %2174, %2172 ], [ %2179, %2187 ]
  %2194 = phi ptr [ %2169, %2183 ], [ %2169, %2172 ], [ %2188, %2187 ]
  %2195 = getelementptr inbounds i8, ptr %2194, i64 8
  %2196 = load i32, ptr %2195, align 8, !tbaa !23
  %2197 = shl i32 %2196, %2074
  %2198 = tail call ptr @constant(i32 noundef signext %2197) #4
  %2199 = load ptr, ptr @pool, align 8, !tbaa !24
  %2200 = load ptr, ptr getelementptr inbounds (i8, ptr @pool, i64 8), align 8, !tbaa !26
  %2201 = ptrtoint ptr %2200 to i64
  %2202 = ptrtoint ptr %2199 to i64
  %2203 = sub i64 %2201, %2202
  %2204 = icmp ugt i64 %2203, 104
  br i1 %2204, label %2206, label %2205

2205:                                             ; preds = %2192
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

2206:                                             ; preds = %2192
  %2207 = getelementptr inbounds i8, ptr %2199, i64 112
  store ptr %2207, ptr @pool, align 8, !tbaa !24
  store i64 1, ptr %2199, align 8, !tbaa !27
  %2208 = getelementptr inbounds i8, ptr %2199, i64 8
  store i64 0, ptr %2208, align 8, !tbaa !27
  %2209 = getelementptr inbounds i8, ptr %2199, i64 16
  store i64 0, ptr %2209, align 8, !tbaa !27
  %2210 = getelementptr inbounds i8, ptr %2199, i64 24
  store i64 0, ptr %2210, align 8, !tbaa !27
  %2211 = getelementptr inbounds i8, ptr %2199, i64 32
  store i64 0, ptr %2211, align 8, !tbaa !27
  %2212 = getelementptr inbounds i8, ptr %2199, i64 40
  store i64 0, ptr %2212, align 8, !tbaa !27
  %2213 = getelementptr inbounds i8, ptr %2199, i64 48
  store i64 0, ptr %2213, align 8, !tbaa !27
  %2214 = getelementptr inbounds i8, ptr %2199, i64 56
  store i64 0, ptr %2214, align 8, !tbaa !27
  %2215 = getelementptr inbounds i8, ptr %2199, i64 64
  store i64 0, ptr %2215, align 8, !tbaa !27
  %2216 = getelementptr inbounds i8, ptr %2199, i64 72
  store i64 0, ptr %2216, align 8, !tbaa !27
  %2217 = getelementptr inbounds i8, ptr %2199, i64 80
  store i64 0, ptr %2217, align 8, !tbaa !27
  %2218 = getelementptr inbounds i8, ptr %2199, i64 88
  store i64 0, ptr %2218, align 8, !tbaa !27
  %2219 = getelementptr inbounds i8, ptr %2199, i64 96
  store i64 0, ptr %2219, align 8, !tbaa !27
  %2220 = getelementptr inbounds i8, ptr %2199, i64 104
  store i64 0, ptr %2220, align 8, !tbaa !27
  %2221 = load i32, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !28
  %2222 = add nsw i32 %2221, 1
  store i32 %2222, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !28
  %2223 = getelementptr inbounds i8, ptr %2199, i64 12
  store i32 %2221, ptr %2223, align 4, !tbaa !29
  %2224 = getelementptr inbounds i8, ptr %2199, i64 4
  store i32 2, ptr %2224, align 4, !tbaa !30
  store ptr %2193, ptr %2212, align 8, !tbaa !5
  store ptr %2198, ptr %2213, align 8, !tbaa !5
  br label %2389

2225:                                             ; preds = %2156
  %2226 = getelementptr inbounds i8, ptr %260, i64 48
  %2227 = load ptr, ptr %2226, align 8, !tbaa !5
  %2228 = getelementptr inbounds i8, ptr %2227, i64 64
  %2229 = load ptr, ptr %2228, align 8, !tbaa !16
  %2230 = icmp eq ptr %2229, null
  br i1 %2230, label %2236, label %2231

2231:                                             ; preds = %2225, %2231
  %2232 = phi ptr [ %2234, %2231 ], [ %2229, %2225 ]
  store ptr %2232, ptr %2226, align 8, !tbaa !5
  %2233 = getelementptr inbounds i8, ptr %2232, i64 64
  %2234 = load ptr, ptr %2233, align 8, !tbaa !16
  %2235 = icmp eq ptr %2234, null
  br i1 %2235, label %2236, label %2231, !llvm.loop !17

2236:                                             ; preds = %2231, %2225
  %2237 = phi ptr [ %2227, %2225 ], [ %2232, %2231 ]
  %2238 = load i32, ptr %2237, align 8, !tbaa !15
  %2239 = icmp eq i32 %2238, 22
  br i1 %2239, label %2240, label %2331

2240:                                             ; preds = %2236
  %2241 = getelementptr inbounds i8, ptr %260, i64 40
  %2242 = load ptr, ptr %2241, align 8, !tbaa !5
  %2243 = getelementptr inbounds i8, ptr %2242, i64 64
  %2244 = load ptr, ptr %2243, align 8, !tbaa !16
  %2245 = icmp eq ptr %2244, null
  br i1 %2245, label %2251, label %2246

2246:                                             ; preds = %2240, %2246
  %2247 = phi ptr [ %2249, %2246 ], [ %2244, %2240 ]
  store ptr %2247, ptr %2241, align 8, !tbaa !5
  %2248 = getelementptr inbounds i8, ptr %2247, i64 64
  %2249 = load ptr, ptr %2248, align 8, !tbaa !16
  %2250 = icmp eq ptr %2249, null
  br i1 %2250, label %2251, label %2246, !llvm.loop !17

2251:                                             ; preds = %2246, %2240
  %2252 = phi ptr [ %2242, %2240 ], [ %2247, %2246 ]
  %2253 = load ptr, ptr @pool, align 8, !tbaa !24
  %2254 = load ptr, ptr getelementptr inbounds (i8, ptr @pool, i64 8), align 8, !tbaa !26
  %2255 = ptrtoint ptr %2254 to i64
  %2256 = ptrtoint ptr %2253 to i64
  %2257 = sub i64 %2255, %2256
  %2258 = icmp ugt i64 %2257, 104
  br i1 %2258, label %2260, label %2259

2259:                                             ; preds = %2251
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

2260:                                             ; preds = %2251
  %2261 = getelementptr inbounds i8, ptr %2253, i64 112
  store ptr %2261, ptr @pool, align 8, !tbaa !24
  store i64 16, ptr %2253, align 8, !tbaa !27
  %2262 = getelementptr inbounds i8, ptr %2253, i64 8
  store i64 0, ptr %2262, align 8, !tbaa !27
  %2263 = getelementptr inbounds i8, ptr %2253, i64 16
  store i64 0, ptr %2263, align 8, !tbaa !27
  %2264 = getelementptr inbounds i8, ptr %2253, i64 24
  store i64 0, ptr %2264, align 8, !tbaa !27
  %2265 = getelementptr inbounds i8, ptr %2253, i64 32
  store i64 0, ptr %2265, align 8, !tbaa !27
  %2266 = getelementptr inbounds i8, ptr %2253, i64 40
  store i64 0, ptr %2266, align 8, !tbaa !27
  %2267 = getelementptr inbounds i8, ptr %2253, i64 48
  store i64 0, ptr %2267, align 8, !tbaa !27
  %2268 = getelementptr inbounds i8, ptr %2253, i64 56
  store i64 0, ptr %2268, align 8, !tbaa !27
  %2269 = getelementptr inbounds i8, ptr %2253, i64 64
  store i64 0, ptr %2269, align 8, !tbaa !27
  %2270 = getelementptr inbounds i8, ptr %2253, i64 72
  store i64 0, ptr %2270, align 8, !tbaa !27
  %2271 = getelementptr inbounds i8, ptr %2253, i64 80
  store i64 0, ptr %2271, align 8, !tbaa !27
  %2272 = getelementptr inbounds i8, ptr %2253, i64 88
  store i64 0, ptr %2272, align 8, !tbaa !27
  %2273 = getelementptr inbounds i8, ptr %2253, i64 96
  store i64 0, ptr %2273, align 8, !tbaa !27
  %2274 = getelementptr inbounds i8, ptr %2253, i64 104
  store i64 0, ptr %2274, align 8, !tbaa !27
  %2275 = load i32, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !28
  %2276 = add nsw i32 %2275, 1
  store i32 %2276, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !28
  %2277 = getelementptr inbounds i8, ptr %2253, i64 12
  store i32 %2275, ptr %2277, align 4, !tbaa !29
  %2278 = getelementptr inbounds i8, ptr %2253, i64 4
  store i32 2, ptr %2278, align 4, !tbaa !30
  store ptr %2252, ptr %2266, align 8, !tbaa !5
  store ptr %261, ptr %2267, align 8, !tbaa !5
  store i32 -2147483648, ptr %2264, align 8, !tbaa !31
  %2279 = getelementptr inbounds i8, ptr %2253, i64 28
  store i32 2147483647, ptr %2279, align 4, !tbaa !32
  %2280 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2072), align 8, !tbaa !20
  %2281 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2080), align 8, !tbaa !22
  store ptr %2280, ptr %2273, align 8, !tbaa !19
  store ptr %2281, ptr %2271, align 8, !tbaa !13
  %2282 = icmp eq ptr %2281, null
  %2283 = getelementptr inbounds i8, ptr %2281, i64 72
  %2284 = getelementptr inbounds i8, ptr %2280, i64 8
  %2285 = select i1 %2282, ptr %2284, ptr %2283
  %2286 = load ptr, ptr %2285, align 8, !tbaa !5
  store ptr %2286, ptr %2270, align 8, !tbaa !33
  %2287 = icmp eq ptr %2286, null
  %2288 = getelementptr inbounds i8, ptr %2286, i64 80
  %2289 = select i1 %2287, ptr %2280, ptr %2288
  store ptr %2253, ptr %2289, align 8, !tbaa !5
  store ptr %2253, ptr %2285, align 8, !tbaa !5
  %2290 = load ptr, ptr %2226, align 8, !tbaa !5
  %2291 = getelementptr inbounds i8, ptr %2290, i64 64
  %2292 = load ptr, ptr %2291, align 8, !tbaa !16
  %2293 = icmp eq ptr %2292, null
  br i1 %2293, label %2299, label %2294

2294:                                             ; preds = %2260, %2294
  %2295 = phi ptr [ %2297, %2294 ], [ %2292, %2260 ]
  store ptr %2295, ptr %2226, align 8, !tbaa !5
  %2296 = getelementptr inbounds i8, ptr %2295, i64 64
  %2297 = load ptr, ptr %2296, align 8, !tbaa !16
  %2298 = icmp eq ptr %2297, null
  br i1 %2298, label %2299, label %2294, !llvm.loop !17

2299:                                             ; preds = %2294, %2260
  %2300 = phi ptr [ %2290, %2260 ], [ %2295, %2294 ]
  %2301 = getelementptr inbounds i8, ptr %2300, i64 8
  %2302 = load i32, ptr %2301, align 8, !tbaa !23
  %2303 = shl i32 %2302, %2074
  %2304 = tail call ptr @constant(i32 noundef signext %2303) #4
  %2305 = load ptr, ptr @pool, align 8, !tbaa !24
  %2306 = load ptr, ptr getelementptr inbounds (i8, ptr @pool, i64 8), align 8, !tbaa !26
  %2307 = ptrtoint ptr %2306 to i64
  %2308 = ptrtoint ptr %2305 to i64
  %2309 = sub i64 %2307, %2308
  %2310 = icmp ugt i64 %2309, 104
  br i1 %2310, label %2312, label %2311

2311:                                             ; preds = %2299
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

2312:                                             ; preds = %2299
  %2313 = getelementptr inbounds i8, ptr %2305, i64 112
  store ptr %2313, ptr @pool, align 8, !tbaa !24
  store i64 0, ptr %2305, align 8, !tbaa !27
  %2314 = getelementptr inbounds i8, ptr %2305, i64 8
  store i64 0, ptr %2314, align 8, !tbaa !27
  %2315 = getelementptr inbounds i8, ptr %2305, i64 16
  store i64 0, ptr %2315, align 8, !tbaa !27
  %2316 = getelementptr inbounds i8, ptr %2305, i64 24
  store i64 0, ptr %2316, align 8, !tbaa !27
  %2317 = getelementptr inbounds i8, ptr %2305, i64 32
  store i64 0, ptr %2317, align 8, !tbaa !27
  %2318 = getelementptr inbounds i8, ptr %2305, i64 40
  store i64 0, ptr %2318, align 8, !tbaa !27
  %2319 = getelementptr inbounds i8, ptr %2305, i64 48
  store i64 0, ptr %2319, align 8, !tbaa !27
  %2320 = getelementptr inbounds i8, ptr %2305, i64 56
  store i64 0, ptr %2320, align 8, !tbaa !27
  %2321 = getelementptr inbounds i8, ptr %2305, i64 64
  store i64 0, ptr %2321, align 8, !tbaa !27
  %2322 = getelementptr inbounds i8, ptr %2305, i64 72
  store i64 0, ptr %2322, align 8, !tbaa !27
  %2323 = getelementptr inbounds i8, ptr %2305, i64 80
  store i64 0, ptr %2323, align 8, !tbaa !27
  %2324 = getelementptr inbounds i8, ptr %2305, i64 88
  store i64 0, ptr %2324, align 8, !tbaa !27
  %2325 = getelementptr inbounds i8, ptr %2305, i64 96
  store i64 0, ptr %2325, align 8, !tbaa !27
  %2326 = getelementptr inbounds i8, ptr %2305, i64 104
  store i64 0, ptr %2326, align 8, !tbaa !27
  %2327 = load i32, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !28
  %2328 = add nsw i32 %2327, 1
  store i32 %2328, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !28
  %2329 = getelementptr inbounds i8, ptr %2305, i64 12
  store i32 %2327, ptr %2329, align 4, !tbaa !29
  %2330 = getelementptr inbounds i8, ptr %2305, i64 4
  store i32 2, ptr %2330, align 4, !tbaa !30
  store ptr %2253, ptr %2318, align 8, !tbaa !5
  store ptr %2304, ptr %2319, align 8, !tbaa !5
  br label %2389

2331:                                             ; preds = %2236, %2168, %2156
  %2332 = add i32 %2063, -17
  %2333 = icmp ult i32 %2332, 2
  br i1 %2333, label %2334, label %2956

2334:                                             ; preds = %2331
  %2335 = getelementptr inbounds i8, ptr %260, i64 40
  %2336 = getelementptr inbounds i8, ptr %260, i64 48
  %2337 = load ptr, ptr %2336, align 8, !tbaa !5
  %2338 = getelementptr inbounds i8, ptr %2337, i64 64
  %2339 = load ptr, ptr %2338, align 8, !tbaa !16
  %2340 = icmp eq ptr %2339, null
  br i1 %2340, label %2346, label %2341

2341:                                             ; preds = %2334, %2341
  %2342 = phi ptr [ %2344, %2341 ], [ %2339, %2334 ]
  store ptr %2342, ptr %2336, align 8, !tbaa !5
  %2343 = getelementptr inbounds i8, ptr %2342, i64 64
  %2344 = load ptr, ptr %2343, align 8, !tbaa !16
  %2345 = icmp eq ptr %2344, null
  br i1 %2345, label %2346, label %2341, !llvm.loop !17

2346:                                             ; preds = %2341, %2334
  %2347 = phi ptr [ %2337, %2334 ], [ %2342, %2341 ]
  %2348 = icmp eq ptr %2347, %261
  br i1 %2348, label %2349, label %2956

2349:                                             ; preds = %2346
  %2350 = load ptr, ptr %2335, align 8, !tbaa !5
  %2351 = getelementptr inbounds i8, ptr %2350, i64 64
  %2352 = load ptr, ptr %2351, align 8, !tbaa !16
  %2353 = icmp eq ptr %2352, null
  br i1 %2353, label %2359, label %2354

2354:                                             ; preds = %2349, %2354
  %2355 = phi ptr [ %2357, %2354 ], [ %2352, %2349 ]
  store ptr %2355, ptr %2335, align 8, !tbaa !5
  %2356 = getelementptr inbounds i8, ptr %2355, i64 64
  %2357 = load ptr, ptr %2356, align 8, !tbaa !16
  %2358 = icmp eq ptr %2357, null
  br i1 %2358, label %2359, label %2354, !llvm.loop !17

2359:                                             ; preds = %2354, %2349
  %2360 = phi ptr [ %2350, %2349 ], [ %2355, %2354 ]
  %2361 = shl nsw i32 -1, %2074
  %2362 = tail call ptr @constant(i32 noundef signext %2361) #4
  %2363 = load ptr, ptr @pool, align 8, !tbaa !24
  %2364 = load ptr, ptr getelementptr inbounds (i8, ptr @pool, i64 8), align 8, !tbaa !26
  %2365 = ptrtoint ptr %2364 to i64
  %2366 = ptrtoint ptr %2363 to i64
  %2367 = sub i64 %2365, %2366
  %2368 = icmp ugt i64 %2367, 104
  br i1 %2368, label %2370, label %2369

2369:                                             ; preds = %2359
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

2370:                                             ; preds = %2359
  %2371 = getelementptr inbounds i8, ptr %2363, i64 112
  store ptr %2371, ptr @pool, align 8, !tbaa !24
  store i64 2, ptr %2363, align 8, !tbaa !27
  %2372 = getelementptr inbounds i8, ptr %2363, i64 8
  store i64 0, ptr %2372, align 8, !tbaa !27
  %2373 = getelementptr inbounds i8, ptr %2363, i64 16
  store i64 0, ptr %2373, align 8, !tbaa !27
  %2374 = getelementptr inbounds i8, ptr %2363, i64 24
  store i64 0, ptr %2374, align 8, !tbaa !27
  %2375 = getelementptr inbounds i8, ptr %2363, i64 32
  store i64 0, ptr %2375, align 8, !tbaa !27
  %2376 = getelementptr inbounds i8, ptr %2363, i64 40
  store i64 0, ptr %2376, align 8, !tbaa !27
  %2377 = getelementptr inbounds i8, ptr %2363, i64 48
  store i64 0, ptr %2377, align 8, !tbaa !27
  %2378 = getelementptr inbounds i8, ptr %2363, i64 56
  store i64 0, ptr %2378, align 8, !tbaa !27
  %2379 = getelementptr inbounds i8, ptr %2363, i64 64
  store i64 0, ptr %2379, align 8, !tbaa !27
  %2380 = getelementptr inbounds i8, ptr %2363, i64 72
  store i64 0, ptr %2380, align 8, !tbaa !27
  %2381 = getelementptr inbounds i8, ptr %2363, i64 80
  store i64 0, ptr %2381, align 8, !tbaa !27
  %2382 = getelementptr inbounds i8, ptr %2363, i64 88
  store i64 0, ptr %2382, align 8, !tbaa !27
  %2383 = getelementptr inbounds i8, ptr %2363, i64 96
  store i64 0, ptr %2383, align 8, !tbaa !27
  %2384 = getelementptr inbounds i8, ptr %2363, i64 104
  store i64 0, ptr %2384, align 8, !tbaa !27
  %2385 = load i32, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !28
  %2386 = add nsw i32 %2385, 1
  store i32 %2386, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !28
  %2387 = getelementptr inbounds i8, ptr %2363, i64 12
  store i32 %2385, ptr %2387, align 4, !tbaa !29
  %2388 = getelementptr inbounds i8, ptr %2363, i64 4
  store i32 2, ptr %2388, align 4, !tbaa !30
  store ptr %2360, ptr %2376, align 8, !tbaa !5
  store ptr %2362, ptr %2377, align 8, !tbaa !5
  br label %2389

2389:                                             ; preds = %2370, %2312, %2206, %2135
  %2390 = phi ptr [ %2139, %2135 ], [ %2210, %2206 ], [ %2316, %2312 ], [ %2374, %2370 ]
  %2391 = phi ptr [ %2128, %2135 ], [ %2199, %2206 ], [ %2305, %2312 ], [ %2363, %2370 ]
  %2392 = phi ptr [ %2148, %2135 ], [ %2219, %2206 ], [ %2325, %2312 ], [ %2383, %2370 ]
  %2393 = phi ptr [ %2146, %2135 ], [ %2217, %2206 ], [ %2323, %2312 ], [ %2381, %2370 ]
  %2394 = phi ptr [ %2145, %2135 ], [ %2216, %2206 ], [ %2322, %2312 ], [ %2380, %2370 ]
  store i32 -2147483648, ptr %2390, align 8, !tbaa !31
  %2395 = getelementptr inbounds i8, ptr %2391, i64 28
  store i32 2147483647, ptr %2395, align 4, !tbaa !32
  %2396 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2072), align 8, !tbaa !20
  %2397 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2080), align 8, !tbaa !22
  store ptr %2396, ptr %2392, align 8, !tbaa !19
  store ptr %2397, ptr %2393, align 8, !tbaa !13
  %2398 = icmp eq ptr %2397, null
  %2399 = getelementptr inbounds i8, ptr %2397, i64 72
  %2400 = getelementptr inbounds i8, ptr %2396, i64 8
  %2401 = select i1 %2398, ptr %2400, ptr %2399
  %2402 = load ptr, ptr %2401, align 8, !tbaa !5
  store ptr %2402, ptr %2394, align 8, !tbaa !33
  %2403 = icmp eq ptr %2402, null
  %2404 = getelementptr inbounds i8, ptr %2402, i64 80
  %2405 = select i1 %2403, ptr %2396, ptr %2404
  store ptr %2391, ptr %2405, align 8, !tbaa !5
  store ptr %2391, ptr %2401, align 8, !tbaa !5
  br label %2931

2406:                                             ; preds = %259, %259
  %2407 = icmp eq ptr %41, %29
  br i1 %2407, label %2408, label %2411

2408:                                             ; preds = %2406
  %2409 = icmp eq i32 %13, 5
  %2410 = zext i1 %2409 to i32
  br label %2921

2411:                                             ; preds = %2406
  %2412 = load i32, ptr %261, align 8, !tbaa !15
  %2413 = icmp eq i32 %2412, 22
  br i1 %2413, label %2414, label %2956

2414:                                             ; preds = %2411
  %2415 = load i32, ptr %260, align 8, !tbaa !15
  %2416 = icmp eq i32 %2415, 0
  br i1 %2416, label %2417, label %2502

2417:                                             ; preds = %2414
  %2418 = getelementptr inbounds i8, ptr %260, i64 48
  %2419 = load ptr, ptr %2418, align 8, !tbaa !5
  %2420 = getelementptr inbounds i8, ptr %2419, i64 64
  %2421 = load ptr, ptr %2420, align 8, !tbaa !16
  %2422 = icmp eq ptr %2421, null
  br i1 %2422, label %2428, label %2423

2423:                                             ; preds = %2417, %2423
  %2424 = phi ptr [ %2426, %2423 ], [ %2421, %2417 ]
  store ptr %2424, ptr %2418, align 8, !tbaa !5
  %2425 = getelementptr inbounds i8, ptr %2424, i64 64
  %2426 = load ptr, ptr %2425, align 8, !tbaa !16
  %2427 = icmp eq ptr %2426, null
  br i1 %2427, label %2428, label %2423, !llvm.loop !17

2428:                                             ; preds = %2423, %2417
  %2429 = phi ptr [ %2419, %2417 ], [ %2424, %2423 ]
  %2430 = load i32, ptr %2429, align 8, !tbaa !15
  %2431 = icmp eq i32 %2430, 22
  br i1 %2431, label %2432, label %2502

2432:                                             ; preds = %2428
  %2433 = getelementptr inbounds i8, ptr %260, i64 40
  %2434 = load ptr, ptr %2433, align 8, !tbaa !5
  %2435 = getelementptr inbounds i8, ptr %2434, i64 64
  %2436 = load ptr, ptr %2435, align 8, !tbaa !16
  %2437 = icmp eq ptr %2436, null
  br i1 %2437, label %2438, label %2441

2438:                                             ; preds = %2432
  %2439 = getelementptr inbounds i8, ptr %261, i64 8
  %2440 = load i32, ptr %2439, align 8, !tbaa !23
  br label %2457

2441:                                             ; preds = %2432, %2441
  %2442 = phi ptr [ %2444, %2441 ], [ %2436, %2432 ]
  store ptr %2442, ptr %2433, align 8, !tbaa !5
  %2443 = getelementptr inbounds i8, ptr %2442, i64 64
  %2444 = load ptr, ptr %2443, align 8, !tbaa !16
  %2445 = icmp eq ptr %2444, null
  br i1 %2445, label %2446, label %2441, !llvm.loop !17

2446:                                             ; preds = %2441
  %2447 = getelementptr inbounds i8, ptr %2429, i64 64
  %2448 = load ptr, ptr %2447, align 8, !tbaa !16
  %2449 = getelementptr inbounds i8, ptr %261, i64 8
  %2450 = load i32, ptr %2449, align 8, !tbaa !23
  %2451 = icmp eq ptr %2448, null
  br i1 %2451, label %2457, label %2452

2452:                                             ; preds = %2446, %2452
  %2453 = phi ptr [ %2455, %2452 ], [ %2448, %2446 ]
  store ptr %2453, ptr %2418, align 8, !tbaa !5
  %2454 = getelementptr inbounds i8, ptr %2453, i64 64
  %2455 = load ptr, ptr %2454, align 8, !tbaa !16
  %2456 = icmp eq ptr %2455, null
  br i1 %2456, label %2457, label %2452, !llvm.loop !17

2457:                                             ; preds = %2452, %2446, %2438
  %2458 = phi i32 [ %2450, %2446 ], [ %2440, %2438 ], [ %2450, %2452 ]
  %2459 = phi ptr [ %2442, %2446 ], [ %2434, %2438 ], [ %2442, %2452 ]
  %2460 = phi ptr [ %2429, %2446 ], [ %2429, %2438 ], [ %2453, %2452 ]
  %2461 = getelementptr inbounds i8, ptr %2460, i64 8
  %2462 = load i32, ptr %2461, align 8, !tbaa !23
  %2463 = sub i32 %2458, %2462
  %2464 = tail call ptr @constant(i32 noundef signext %2463) #4
  %2465 = load ptr, ptr @pool, align 8, !tbaa !24
  %2466 = load ptr, ptr getelementptr inbounds (i8, ptr @pool, i64 8), align 8, !tbaa !26
  %2467 = ptrtoint ptr %2466 to i64
  %2468 = ptrtoint ptr %2465 to i64
  %2469 = sub i64 %2467, %2468
  %2470 = icmp ugt i64 %2469, 104
  br i1 %2470, label %2472, label %2471

2471:                                             ; preds = %2457
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

2472:                                             ; preds = %2457
  %2473 = getelementptr inbounds i8, ptr %2465, i64 112
  store ptr %2473, ptr @pool, align 8, !tbaa !24
  store i64 0, ptr %2465, align 8, !tbaa !27
  %2474 = getelementptr inbounds i8, ptr %2465, i64 8
  store i64 0, ptr %2474, align 8, !tbaa !27
  %2475 = getelementptr inbounds i8, ptr %2465, i64 16
  store i64 0, ptr %2475, align 8, !tbaa !27
  %2476 = getelementptr inbounds i8, ptr %2465, i64 24
  store i64 0, ptr %2476, align 8, !tbaa !27
  %2477 = getelementptr inbounds i8, ptr %2465, i64 32
  store i64 0, ptr %2477, align 8, !tbaa !27
  %2478 = getelementptr inbounds i8, ptr %2465, i64 40
  store i64 0, ptr %2478, align 8, !tbaa !27
  %2479 = getelementptr inbounds i8, ptr %2465, i64 48
  store i64 0, ptr %2479, align 8, !tbaa !27
  %2480 = getelementptr inbounds i8, ptr %2465, i64 56
  store i64 0, ptr %2480, align 8, !tbaa !27
  %2481 = getelementptr inbounds i8, ptr %2465, i64 64
  store i64 0, ptr %2481, align 8, !tbaa !27
  %2482 = getelementptr inbounds i8, ptr %2465, i64 72
  store i64 0, ptr %2482, align 8, !tbaa !27
  %2483 = getelementptr inbounds i8, ptr %2465, i64 80
  store i64 0, ptr %2483, align 8, !tbaa !27
  %2484 = getelementptr inbounds i8, ptr %2465, i64 88
  store i64 0, ptr %2484, align 8, !tbaa !27
  %2485 = getelementptr inbounds i8, ptr %2465, i64 96
  store i64 0, ptr %2485, align 8, !tbaa !27
  %2486 = getelementptr inbounds i8, ptr %2465, i64 104
  store i64 0, ptr %2486, align 8, !tbaa !27
  store i32 %13, ptr %2465, align 8, !tbaa !15
  %2487 = load i32, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !28
  %2488 = add nsw i32 %2487, 1
  store i32 %2488, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !28
  %2489 = getelementptr inbounds i8, ptr %2465, i64 12
  store i32 %2487, ptr %2489, align 4, !tbaa !29
  %2490 = getelementptr inbounds i8, ptr %2465, i64 4
  store i32 2, ptr %2490, align 4, !tbaa !30
  store ptr %2459, ptr %2478, align 8, !tbaa !5
  store ptr %2464, ptr %2479, align 8, !tbaa !5
  store i32 -2147483648, ptr %2476, align 8, !tbaa !31
  %2491 = getelementptr inbounds i8, ptr %2465, i64 28
  store i32 2147483647, ptr %2491, align 4, !tbaa !32
  %2492 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2072), align 8, !tbaa !20
  %2493 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2080), align 8, !tbaa !22
  store ptr %2492, ptr %2485, align 8, !tbaa !19
  store ptr %2493, ptr %2483, align 8, !tbaa !13
  %2494 = icmp eq ptr %2493, null
  %2495 = getelementptr inbounds i8, ptr %2493, i64 72
  %2496 = getelementptr inbounds i8, ptr %2492, i64 8
  %2497 = select i1 %2494, ptr %2496, ptr %2495
  %2498 = load ptr, ptr %2497, align 8, !tbaa !5
  store ptr %2498, ptr %2482, align 8, !tbaa !33
  %2499 = icmp eq ptr %2498, null
  %2500 = getelementptr inbounds i8, ptr %2498, i64 80
  %2501 = select i1 %2499, ptr %2492, ptr %2500
  store ptr %2465, ptr %2501, align 8, !tbaa !5
  store ptr %2465, ptr %2497, align 8, !tbaa !5
  br label %2931

2502:                                             ; preds = %2428, %2414
  %2503 = getelementptr inbounds i8, ptr %261, i64 8
  %2504 = load i32, ptr %2503, align 8, !tbaa !23
  %2505 = icmp eq i32 %2504, 0
  br i1 %2505, label %2506, label %2956

2506:                                             ; preds = %2502
  %2507 = add i32 %2415, -5
  %2508 = icmp ult i32 %2507, 6
  br i1 %2508, label %2509, label %2577

2509:                                             ; preds = %2506
  %2510 = icmp eq i32 %13, 6
  br i1 %2510, label %2931, label %2511

2511:                                             ; preds = %2509
  %2512 = zext nneg i32 %2415 to i64
  %2513 = getelementptr inbounds [11 x i8], ptr @opposite_of.OPPOSITES, i64 0, i64 %2512
  %2514 = load i8, ptr %2513, align 1, !tbaa !27
  %2515 = getelementptr inbounds i8, ptr %260, i64 40
  %2516 = getelementptr inbounds i8, ptr %260, i64 48
  %2517 = load ptr, ptr %2516, align 8, !tbaa !5
  %2518 = getelementptr inbounds i8, ptr %2517, i64 64
  %2519 = load ptr, ptr %2518, align 8, !tbaa !16
  %2520 = icmp eq ptr %2519, null
  br i1 %2520, label %2526, label %2521

2521:                                             ; preds = %2511, %2521
  %2522 = phi ptr [ %2524, %2521 ], [ %2519, %2511 ]
  store ptr %2522, ptr %2516, align 8, !tbaa !5
  %2523 = getelementptr inbounds i8, ptr %2522, i64 64
  %2524 = load ptr, ptr %2523, align 8, !tbaa !16
  %2525 = icmp eq ptr %2524, null
  br i1 %2525, label %2526, label %2521, !llvm.loop !17

2526:                                             ; preds = %2521, %2511
  %2527 = phi ptr [ %2517, %2511 ], [ %2522, %2521 ]
  %2528 = load ptr, ptr %2515, align 8, !tbaa !5
  %2529 = getelementptr inbounds i8, ptr %2528, i64 64
  %2530 = load ptr, ptr %2529, align 8, !tbaa !16
  %2531 = icmp eq ptr %2530, null
  br i1 %2531, label %2537, label %2532

2532:                                             ; preds = %2526, %2532
  %2533 = phi ptr [ %2535, %2532 ], [ %2530, %2526 ]
  store ptr %2533, ptr %2515, align 8, !tbaa !5
  %2534 = getelementptr inbounds i8, ptr %2533, i64 64
  %2535 = load ptr, ptr %2534, align 8, !tbaa !16
  %2536 = icmp eq ptr %2535, null
  br i1 %2536, label %2537, label %2532, !llvm.loop !17

2537:                                             ; preds = %2532, %2526
  %2538 = phi ptr [ %2528, %2526 ], [ %2533, %2532 ]
  %2539 = load ptr, ptr @pool, align 8, !tbaa !24
  %2540 = load ptr, ptr getelementptr inbounds (i8, ptr @pool, i64 8), align 8, !tbaa !26
  %2541 = ptrtoint ptr %2540 to i64
  %2542 = ptrtoint ptr %2539 to i64
  %2543 = sub i64 %2541, %2542
  %2544 = icmp ugt i64 %2543, 104
  br i1 %2544, label %2546, label %2545

2545:                                             ; preds = %2537
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

2546:                                             ; preds = %2537
  %2547 = getelementptr inbounds i8, ptr %2539, i64 112
  store ptr %2547, ptr @pool, align 8, !tbaa !24
  store i64 0, ptr %2539, align 8, !tbaa !27
  %2548 = getelementptr inbounds i8, ptr %2539, i64 8
  store i64 0, ptr %2548, align 8, !tbaa !27
  %2549 = getelementptr inbounds i8, ptr %2539, i64 16
  store i64 0, ptr %2549, align 8, !tbaa !27
  %2550 = getelementptr inbounds i8, ptr %2539, i64 24
  store i64 0, ptr %2550, align 8, !tbaa !27
  %2551 = getelementptr inbounds i8, ptr %2539, i64 32
  store i64 0, ptr %2551, align 8, !tbaa !27
  %2552 = getelementptr inbounds i8, ptr %2539, i64 40
  store i64 0, ptr %2552, align 8, !tbaa !27
  %2553 = getelementptr inbounds i8, ptr %2539, i64 48
  store i64 0, ptr %2553, align 8, !tbaa !27
  %2554 = getelementptr inbounds i8, ptr %2539, i64 56
  store i64 0, ptr %2554, align 8, !tbaa !27
  %2555 = getelementptr inbounds i8, ptr %2539, i64 64
  store i64 0, ptr %2555, align 8, !tbaa !27
  %2556 = getelementptr inbounds i8, ptr %2539, i64 72
  store i64 0, ptr %2556, align 8, !tbaa !27
  %2557 = getelementptr inbounds i8, ptr %2539, i64 80
  store i64 0, ptr %2557, align 8, !tbaa !27
  %2558 = getelementptr inbounds i8, ptr %2539, i64 88
  store i64 0, ptr %2558, align 8, !tbaa !27
  %2559 = getelementptr inbounds i8, ptr %2539, i64 96
  store i64 0, ptr %2559, align 8, !tbaa !27
  %2560 = getelementptr inbounds i8, ptr %2539, i64 104
  store i64 0, ptr %2560, align 8, !tbaa !27
  %2561 = zext i8 %2514 to i32
  store i32 %2561, ptr %2539, align 8, !tbaa !15
  %2562 = load i32, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !28
  %2563 = add nsw i32 %2562, 1
  store i32 %2563, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !28
  %2564 = getelementptr inbounds i8, ptr %2539, i64 12
  store i32 %2562, ptr %2564, align 4, !tbaa !29
  %2565 = getelementptr inbounds i8, ptr %2539, i64 4
  store i32 2, ptr %2565, align 4, !tbaa !30
  store ptr %2527, ptr %2552, align 8, !tbaa !5
  store ptr %2538, ptr %2553, align 8, !tbaa !5
  store i32 -2147483648, ptr %2550, align 8, !tbaa !31
  %2566 = getelementptr inbounds i8, ptr %2539, i64 28
  store i32 2147483647, ptr %2566, align 4, !tbaa !32
  %2567 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2072), align 8, !tbaa !20
  %2568 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2080), align 8, !tbaa !22
  store ptr %2567, ptr %2559, align 8, !tbaa !19
  store ptr %2568, ptr %2557, align 8, !tbaa !13
  %2569 = icmp eq ptr %2568, null
  %2570 = getelementptr inbounds i8, ptr %2568, i64 72
  %2571 = getelementptr inbounds i8, ptr %2567, i64 8
  %2572 = select i1 %2569, ptr %2571, ptr %2570
  %2573 = load ptr, ptr %2572, align 8, !tbaa !5
  store ptr %2573, ptr %2556, align 8, !tbaa !33
  %2574 = icmp eq ptr %2573, null
  %2575 = getelementptr inbounds i8, ptr %2573, i64 80
  %2576 = select i1 %2574, ptr %2567, ptr %2575
  store ptr %2539, ptr %2576, align 8, !tbaa !5
  store ptr %2539, ptr %2572, align 8, !tbaa !5
  br label %2931

2577:                                             ; preds = %2506
  switch i32 %2415, label %2956 [
    i32 11, label %2578
    i32 4, label %2578
    i32 14, label %2640
  ]

2578:                                             ; preds = %2577, %2577
  %2579 = getelementptr inbounds i8, ptr %260, i64 40
  %2580 = load ptr, ptr %2579, align 8, !tbaa !5
  %2581 = getelementptr inbounds i8, ptr %2580, i64 64
  %2582 = load ptr, ptr %2581, align 8, !tbaa !16
  %2583 = icmp eq ptr %2582, null
  br i1 %2583, label %2589, label %2584

2584:                                             ; preds = %2578, %2584
  %2585 = phi ptr [ %2587, %2584 ], [ %2582, %2578 ]
  store ptr %2585, ptr %2579, align 8, !tbaa !5
  %2586 = getelementptr inbounds i8, ptr %2585, i64 64
  %2587 = load ptr, ptr %2586, align 8, !tbaa !16
  %2588 = icmp eq ptr %2587, null
  br i1 %2588, label %2589, label %2584, !llvm.loop !17

2589:                                             ; preds = %2584, %2578
  %2590 = phi ptr [ %2580, %2578 ], [ %2585, %2584 ]
  %2591 = getelementptr inbounds i8, ptr %260, i64 48
  %2592 = load ptr, ptr %2591, align 8, !tbaa !5
  %2593 = getelementptr inbounds i8, ptr %2592, i64 64
  %2594 = load ptr, ptr %2593, align 8, !tbaa !16
  %2595 = icmp eq ptr %2594, null
  br i1 %2595, label %2601, label %2596

2596:                                             ; preds = %2589, %2596
  %2597 = phi ptr [ %2599, %2596 ], [ %2594, %2589 ]
  store ptr %2597, ptr %2591, align 8, !tbaa !5
  %2598 = getelementptr inbounds i8, ptr %2597, i64 64
  %2599 = load ptr, ptr %2598, align 8, !tbaa !16
  %2600 = icmp eq ptr %2599, null
  br i1 %2600, label %2601, label %2596, !llvm.loop !17

2601:                                             ; preds = %2596, %2589
  %2602 = phi ptr [ %2592, %2589 ], [ %2597, %2596 ]
  %2603 = load ptr, ptr @pool, align 8, !tbaa !24
  %2604 = load ptr, ptr getelementptr inbounds (i8, ptr @pool, i64 8), align 8, !tbaa !26
  %2605 = ptrtoint ptr %2604 to i64
  %2606 = ptrtoint ptr %2603 to i64
  %2607 = sub i64 %2605, %2606
  %2608 = icmp ugt i64 %2607, 104
  br i1 %2608, label %2610, label %2609

2609:                                             ; preds = %2601
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

2610:                                             ; preds = %2601
  %2611 = getelementptr inbounds i8, ptr %2603, i64 112
  store ptr %2611, ptr @pool, align 8, !tbaa !24
  store i64 0, ptr %2603, align 8, !tbaa !27
  %2612 = getelementptr inbounds i8, ptr %2603, i64 8
  store i64 0, ptr %2612, align 8, !tbaa !27
  %2613 = getelementptr inbounds i8, ptr %2603, i64 16
  store i64 0, ptr %2613, align 8, !tbaa !27
  %2614 = getelementptr inbounds i8, ptr %2603, i64 24
  store i64 0, ptr %2614, align 8, !tbaa !27
  %2615 = getelementptr inbounds i8, ptr %2603, i64 32
  store i64 0, ptr %2615, align 8, !tbaa !27
  %2616 = getelementptr inbounds i8, ptr %2603, i64 40
  store i64 0, ptr %2616, align 8, !tbaa !27
  %2617 = getelementptr inbounds i8, ptr %2603, i64 48
  store i64 0, ptr %2617, align 8, !tbaa !27
  %2618 = getelementptr inbounds i8, ptr %2603, i64 56
  store i64 0, ptr %2618, align 8, !tbaa !27
  %2619 = getelementptr inbounds i8, ptr %2603, i64 64
  store i64 0, ptr %2619, align 8, !tbaa !27
  %2620 = getelementptr inbounds i8, ptr %2603, i64 72
  store i64 0, ptr %2620, align 8, !tbaa !27
  %2621 = getelementptr inbounds i8, ptr %2603, i64 80
  store i64 0, ptr %2621, align 8, !tbaa !27
  %2622 = getelementptr inbounds i8, ptr %2603, i64 88
  store i64 0, ptr %2622, align 8, !tbaa !27
  %2623 = getelementptr inbounds i8, ptr %2603, i64 96
  store i64 0, ptr %2623, align 8, !tbaa !27
  %2624 = getelementptr inbounds i8, ptr %2603, i64 104
  store i64 0, ptr %2624, align 8, !tbaa !27
  store i32 %13, ptr %2603, align 8, !tbaa !15
  %2625 = load i32, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !28
  %2626 = add nsw i32 %2625, 1
  store i32 %2626, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !28
  %2627 = getelementptr inbounds i8, ptr %2603, i64 12
  store i32 %2625, ptr %2627, align 4, !tbaa !29
  %2628 = getelementptr inbounds i8, ptr %2603, i64 4
  store i32 2, ptr %2628, align 4, !tbaa !30
  store ptr %2590, ptr %2616, align 8, !tbaa !5
  store ptr %2602, ptr %2617, align 8, !tbaa !5
  store i32 -2147483648, ptr %2614, align 8, !tbaa !31
  %2629 = getelementptr inbounds i8, ptr %2603, i64 28
  store i32 2147483647, ptr %2629, align 4, !tbaa !32
  %2630 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2072), align 8, !tbaa !20
  %2631 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2080), align 8, !tbaa !22
  store ptr %2630, ptr %2623, align 8, !tbaa !19
  store ptr %2631, ptr %2621, align 8, !tbaa !13
  %2632 = icmp eq ptr %2631, null
  %2633 = getelementptr inbounds i8, ptr %2631, i64 72
  %2634 = getelementptr inbounds i8, ptr %2630, i64 8
  %2635 = select i1 %2632, ptr %2634, ptr %2633
  %2636 = load ptr, ptr %2635, align 8, !tbaa !5
  store ptr %2636, ptr %2620, align 8, !tbaa !33
  %2637 = icmp eq ptr %2636, null
  %2638 = getelementptr inbounds i8, ptr %2636, i64 80
  %2639 = select i1 %2637, ptr %2630, ptr %2638
  store ptr %2603, ptr %2639, align 8, !tbaa !5
  store ptr %2603, ptr %2635, align 8, !tbaa !5
  br label %2931

2640:                                             ; preds = %2577
  %2641 = getelementptr inbounds i8, ptr %260, i64 48
  %2642 = load ptr, ptr %2641, align 8, !tbaa !5
  %2643 = getelementptr inbounds i8, ptr %2642, i64 64
  %2644 = load ptr, ptr %2643, align 8, !tbaa !16
  %2645 = icmp eq ptr %2644, null
  br i1 %2645, label %2651, label %2646

2646:                                             ; preds = %2640, %2646
  %2647 = phi ptr [ %2649, %2646 ], [ %2644, %2640 ]
  store ptr %2647, ptr %2641, align 8, !tbaa !5
  %2648 = getelementptr inbounds i8, ptr %2647, i64 64
  %2649 = load ptr, ptr %2648, align 8, !tbaa !16
  %2650 = icmp eq ptr %2649, null
  br i1 %2650, label %2651, label %2646, !llvm.loop !17

2651:                                             ; preds = %2646, %2640
  %2652 = phi ptr [ %2642, %2640 ], [ %2647, %2646 ]
  %2653 = load i32, ptr %2652, align 8, !tbaa !15
  %2654 = icmp eq i32 %2653, 22
  br i1 %2654, label %2655, label %2956

2655:                                             ; preds = %2651
  %2656 = getelementptr inbounds i8, ptr %260, i64 40
  %2657 = getelementptr inbounds i8, ptr %2652, i64 64
  %2658 = getelementptr inbounds i8, ptr %2652, i64 8
  %2659 = load i32, ptr %2658, align 8, !tbaa !23
  %2660 = tail call range(i32 0, 33) i32 @llvm.ctpop.i32(i32 %2659)
  %2661 = icmp eq i32 %2660, 1
  br i1 %2661, label %2662, label %2956

2662:                                             ; preds = %2655
  %2663 = load ptr, ptr %2656, align 8, !tbaa !5
  %2664 = getelementptr inbounds i8, ptr %2663, i64 64
  %2665 = load ptr, ptr %2664, align 8, !tbaa !16
  %2666 = icmp eq ptr %2665, null
  br i1 %2666, label %2683, label %2667

2667:                                             ; preds = %2662, %2667
  %2668 = phi ptr [ %2670, %2667 ], [ %2665, %2662 ]
  store ptr %2668, ptr %2656, align 8, !tbaa !5
  %2669 = getelementptr inbounds i8, ptr %2668, i64 64
  %2670 = load ptr, ptr %2669, align 8, !tbaa !16
  %2671 = icmp eq ptr %2670, null
  br i1 %2671, label %2672, label %2667, !llvm.loop !17

2672:                                             ; preds = %2667
  %2673 = load ptr, ptr %2657, align 8, !tbaa !16
  %2674 = icmp eq ptr %2673, null
  br i1 %2674, label %2683, label %2675

2675:                                             ; preds = %2672, %2675
  %2676 = phi ptr [ %2678, %2675 ], [ %2673, %2672 ]
  store ptr %2676, ptr %2641, align 8, !tbaa !5
  %2677 = getelementptr inbounds i8, ptr %2676, i64 64
  %2678 = load ptr, ptr %2677, align 8, !tbaa !16
  %2679 = icmp eq ptr %2678, null
  br i1 %2679, label %2680, label %2675, !llvm.loop !17

2680:                                             ; preds = %2675
  %2681 = getelementptr inbounds i8, ptr %2676, i64 8
  %2682 = load i32, ptr %2681, align 8, !tbaa !23
  br label %2683

2683:                                             ; preds = %2680, %2672, %2662
  %2684 = phi ptr [ %2668, %2672 ], [ %2668, %2680 ], [ %2663, %2662 ]
  %2685 = phi i32 [ %2659, %2672 ], [ %2682, %2680 ], [ %2659, %2662 ]
  %2686 = add i32 %2685, -1
  %2687 = tail call ptr @constant(i32 noundef signext %2686) #4
  %2688 = load ptr, ptr @pool, align 8, !tbaa !24
  %2689 = load ptr, ptr getelementptr inbounds (i8, ptr @pool, i64 8), align 8, !tbaa !26
  %2690 = ptrtoint ptr %2689 to i64
  %2691 = ptrtoint ptr %2688 to i64
  %2692 = sub i64 %2690, %2691
  %2693 = icmp ugt i64 %2692, 104
  br i1 %2693, label %2695, label %2694

2694:                                             ; preds = %2683
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

2695:                                             ; preds = %2683
  %2696 = getelementptr inbounds i8, ptr %2688, i64 112
  store ptr %2696, ptr @pool, align 8, !tbaa !24
  store i64 2, ptr %2688, align 8, !tbaa !27
  %2697 = getelementptr inbounds i8, ptr %2688, i64 8
  store i64 0, ptr %2697, align 8, !tbaa !27
  %2698 = getelementptr inbounds i8, ptr %2688, i64 16
  store i64 0, ptr %2698, align 8, !tbaa !27
  %2699 = getelementptr inbounds i8, ptr %2688, i64 24
  store i64 0, ptr %2699, align 8, !tbaa !27
  %2700 = getelementptr inbounds i8, ptr %2688, i64 32
  store i64 0, ptr %2700, align 8, !tbaa !27
  %2701 = getelementptr inbounds i8, ptr %2688, i64 40
  store i64 0, ptr %2701, align 8, !tbaa !27
  %2702 = getelementptr inbounds i8, ptr %2688, i64 48
  store i64 0, ptr %2702, align 8, !tbaa !27
  %2703 = getelementptr inbounds i8, ptr %2688, i64 56
  store i64 0, ptr %2703, align 8, !tbaa !27
  %2704 = getelementptr inbounds i8, ptr %2688, i64 64
  store i64 0, ptr %2704, align 8, !tbaa !27
  %2705 = getelementptr inbounds i8, ptr %2688, i64 72
  store i64 0, ptr %2705, align 8, !tbaa !27
  %2706 = getelementptr inbounds i8, ptr %2688, i64 80
  store i64 0, ptr %2706, align 8, !tbaa !27
  %2707 = getelementptr inbounds i8, ptr %2688, i64 88
  store i64 0, ptr %2707, align 8, !tbaa !27
  %2708 = getelementptr inbounds i8, ptr %2688, i64 96
  store i64 0, ptr %2708, align 8, !tbaa !27
  %2709 = getelementptr inbounds i8, ptr %2688, i64 104
  store i64 0, ptr %2709, align 8, !tbaa !27
  %2710 = load i32, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !28
  %2711 = add nsw i32 %2710, 1
  store i32 %2711, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !28
  %2712 = getelementptr inbounds i8, ptr %2688, i64 12
  store i32 %2710, ptr %2712, align 4, !tbaa !29
  %2713 = getelementptr inbounds i8, ptr %2688, i64 4
  store i32 2, ptr %2713, align 4, !tbaa !30
  store ptr %2684, ptr %2701, align 8, !tbaa !5
  store ptr %2687, ptr %2702, align 8, !tbaa !5
  store i32 -2147483648, ptr %2699, align 8, !tbaa !31
  %2714 = getelementptr inbounds i8, ptr %2688, i64 28
  store i32 2147483647, ptr %2714, align 4, !tbaa !32
  %2715 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2072), align 8, !tbaa !20
  %2716 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2080), align 8, !tbaa !22
  store ptr %2715, ptr %2708, align 8, !tbaa !19
  store ptr %2716, ptr %2706, align 8, !tbaa !13
  %2717 = icmp eq ptr %2716, null
  %2718 = getelementptr inbounds i8, ptr %2716, i64 72
  %2719 = getelementptr inbounds i8, ptr %2715, i64 8
  %2720 = select i1 %2717, ptr %2719, ptr %2718
  %2721 = load ptr, ptr %2720, align 8, !tbaa !5
  store ptr %2721, ptr %2705, align 8, !tbaa !33
  %2722 = icmp eq ptr %2721, null
  %2723 = getelementptr inbounds i8, ptr %2721, i64 80
  %2724 = select i1 %2722, ptr %2715, ptr %2723
  store ptr %2688, ptr %2724, align 8, !tbaa !5
  store ptr %2688, ptr %2720, align 8, !tbaa !5
  %2725 = load ptr, ptr @pool, align 8, !tbaa !24
  %2726 = load ptr, ptr getelementptr inbounds (i8, ptr @pool, i64 8), align 8, !tbaa !26
  %2727 = ptrtoint ptr %2726 to i64
  %2728 = ptrtoint ptr %2725 to i64
  %2729 = sub i64 %2727, %2728
  %2730 = icmp ugt i64 %2729, 104
  br i1 %2730, label %2732, label %2731

2731:                                             ; preds = %2695
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

2732:                                             ; preds = %2695
  %2733 = getelementptr inbounds i8, ptr %2725, i64 112
  store ptr %2733, ptr @pool, align 8, !tbaa !24
  store i64 0, ptr %2725, align 8, !tbaa !27
  %2734 = getelementptr inbounds i8, ptr %2725, i64 8
  store i64 0, ptr %2734, align 8, !tbaa !27
  %2735 = getelementptr inbounds i8, ptr %2725, i64 16
  store i64 0, ptr %2735, align 8, !tbaa !27
  %2736 = getelementptr inbounds i8, ptr %2725, i64 24
  store i64 0, ptr %2736, align 8, !tbaa !27
  %2737 = getelementptr inbounds i8, ptr %2725, i64 32
  store i64 0, ptr %2737, align 8, !tbaa !27
  %2738 = getelementptr inbounds i8, ptr %2725, i64 40
  store i64 0, ptr %2738, align 8, !tbaa !27
  %2739 = getelementptr inbounds i8, ptr %2725, i64 48
  store i64 0, ptr %2739, align 8, !tbaa !27
  %2740 = getelementptr inbounds i8, ptr %2725, i64 56
  store i64 0, ptr %2740, align 8, !tbaa !27
  %2741 = getelementptr inbounds i8, ptr %2725, i64 64
  store i64 0, ptr %2741, align 8, !tbaa !27
  %2742 = getelementptr inbounds i8, ptr %2725, i64 72
  store i64 0, ptr %2742, align 8, !tbaa !27
  %2743 = getelementptr inbounds i8, ptr %2725, i64 80
  store i64 0, ptr %2743, align 8, !tbaa !27
  %2744 = getelementptr inbounds i8, ptr %2725, i64 88
  store i64 0, ptr %2744, align 8, !tbaa !27
  %2745 = getelementptr inbounds i8, ptr %2725, i64 96
  store i64 0, ptr %2745, align 8, !tbaa !27
  %2746 = getelementptr inbounds i8, ptr %2725, i64 104
  store i64 0, ptr %2746, align 8, !tbaa !27
  store i32 %13, ptr %2725, align 8, !tbaa !15
  %2747 = load i32, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !28
  %2748 = add nsw i32 %2747, 1
  store i32 %2748, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !28
  %2749 = getelementptr inbounds i8, ptr %2725, i64 12
  store i32 %2747, ptr %2749, align 4, !tbaa !29
  %2750 = getelementptr inbounds i8, ptr %2725, i64 4
  store i32 2, ptr %2750, align 4, !tbaa !30
  store ptr %2688, ptr %2738, align 8, !tbaa !5
  store ptr %261, ptr %2739, align 8, !tbaa !5
  store i32 -2147483648, ptr %2736, align 8, !tbaa !31
  %2751 = getelementptr inbounds i8, ptr %2725, i64 28
  store i32 2147483647, ptr %2751, align 4, !tbaa !32
  %2752 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2072), align 8, !tbaa !20
  %2753 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2080), align 8, !tbaa !22
  store ptr %2752, ptr %2745, align 8, !tbaa !19
  store ptr %2753, ptr %2743, align 8, !tbaa !13
  %2754 = icmp eq ptr %2753, null
  %2755 = getelementptr inbounds i8, ptr %2753, i64 72
  %2756 = getelementptr inbounds i8, ptr %2752, i64 8
  %2757 = select i1 %2754, ptr %2756, ptr %2755
  %2758 = load ptr, ptr %2757, align 8, !tbaa !5
  store ptr %2758, ptr %2742, align 8, !tbaa !33
  %2759 = icmp eq ptr %2758, null
  %2760 = getelementptr inbounds i8, ptr %2758, i64 80
  %2761 = select i1 %2759, ptr %2752, ptr %2760
  store ptr %2725, ptr %2761, align 8, !tbaa !5
  store ptr %2725, ptr %2757, align 8, !tbaa !5
  br label %2931

2762:                                             ; preds = %259, %259, %259, %259
  %2763 = icmp eq ptr %41, %29
  br i1 %2763, label %2764, label %2768

2764:                                             ; preds = %2762
  %2765 = and i32 %13, 29
  %2766 = icmp eq i32 %2765, 8
  %2767 = zext i1 %2766 to i32
  br label %2921

2768:                                             ; preds = %2762
  switch i32 %13, label %2821 [
    i32 7, label %2956
    i32 9, label %2769
  ]

2769:                                             ; preds = %2768
  %2770 = load i32, ptr %261, align 8, !tbaa !15
  %2771 = icmp eq i32 %2770, 22
  br i1 %2771, label %2772, label %2776

2772:                                             ; preds = %2769
  %2773 = getelementptr inbounds i8, ptr %261, i64 8
  %2774 = load i32, ptr %2773, align 8, !tbaa !23
  %2775 = icmp eq i32 %2774, 0
  br i1 %2775, label %2931, label %2776

2776:                                             ; preds = %2772, %2769
  %2777 = load i32, ptr %260, align 8, !tbaa !15
  %2778 = icmp eq i32 %2777, 22
  br i1 %2778, label %2779, label %2956

2779:                                             ; preds = %2776
  %2780 = getelementptr inbounds i8, ptr %260, i64 8
  %2781 = load i32, ptr %2780, align 8, !tbaa !23
  %2782 = icmp eq i32 %2781, 0
  br i1 %2782, label %2783, label %2956

2783:                                             ; preds = %2779
  %2784 = load ptr, ptr @pool, align 8, !tbaa !24
  %2785 = load ptr, ptr getelementptr inbounds (i8, ptr @pool, i64 8), align 8, !tbaa !26
  %2786 = ptrtoint ptr %2785 to i64
  %2787 = ptrtoint ptr %2784 to i64
  %2788 = sub i64 %2786, %2787
  %2789 = icmp ugt i64 %2788, 104
  br i1 %2789, label %2791, label %2790

2790:                                             ; preds = %2783
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

2791:                                             ; preds = %2783
  %2792 = getelementptr inbounds i8, ptr %2784, i64 112
  store ptr %2792, ptr @pool, align 8, !tbaa !24
  store i64 6, ptr %2784, align 8, !tbaa !27
  %2793 = getelementptr inbounds i8, ptr %2784, i64 8
  store i64 0, ptr %2793, align 8, !tbaa !27
  %2794 = getelementptr inbounds i8, ptr %2784, i64 16
  store i64 0, ptr %2794, align 8, !tbaa !27
  %2795 = getelementptr inbounds i8, ptr %2784, i64 24
  store i64 0, ptr %2795, align 8, !tbaa !27
  %2796 = getelementptr inbounds i8, ptr %2784, i64 32
  store i64 0, ptr %2796, align 8, !tbaa !27
  %2797 = getelementptr inbounds i8, ptr %2784, i64 40
  store i64 0, ptr %2797, align 8, !tbaa !27
  %2798 = getelementptr inbounds i8, ptr %2784, i64 48
  store i64 0, ptr %2798, align 8, !tbaa !27
  %2799 = getelementptr inbounds i8, ptr %2784, i64 56
  store i64 0, ptr %2799, align 8, !tbaa !27
  %2800 = getelementptr inbounds i8, ptr %2784, i64 64
  store i64 0, ptr %2800, align 8, !tbaa !27
  %2801 = getelementptr inbounds i8, ptr %2784, i64 72
  store i64 0, ptr %2801, align 8, !tbaa !27
  %2802 = getelementptr inbounds i8, ptr %2784, i64 80
  store i64 0, ptr %2802, align 8, !tbaa !27
  %2803 = getelementptr inbounds i8, ptr %2784, i64 88
  store i64 0, ptr %2803, align 8, !tbaa !27
  %2804 = getelementptr inbounds i8, ptr %2784, i64 96
  store i64 0, ptr %2804, align 8, !tbaa !27
  %2805 = getelementptr inbounds i8, ptr %2784, i64 104
  store i64 0, ptr %2805, align 8, !tbaa !27
  %2806 = load i32, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !28
  %2807 = add nsw i32 %2806, 1
  store i32 %2807, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !28
  %2808 = getelementptr inbounds i8, ptr %2784, i64 12
  store i32 %2806, ptr %2808, align 4, !tbaa !29
  %2809 = getelementptr inbounds i8, ptr %2784, i64 4
  store i32 2, ptr %2809, align 4, !tbaa !30
  store ptr %261, ptr %2797, align 8, !tbaa !5
  store ptr %260, ptr %2798, align 8, !tbaa !5
  store i32 -2147483648, ptr %2795, align 8, !tbaa !31
  %2810 = getelementptr inbounds i8, ptr %2784, i64 28
  store i32 2147483647, ptr %2810, align 4, !tbaa !32
  %2811 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2072), align 8, !tbaa !20
  %2812 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2080), align 8, !tbaa !22
  store ptr %2811, ptr %2804, align 8, !tbaa !19
  store ptr %2812, ptr %2802, align 8, !tbaa !13
  %2813 = icmp eq ptr %2812, null
  %2814 = getelementptr inbounds i8, ptr %2812, i64 72
  %2815 = getelementptr inbounds i8, ptr %2811, i64 8
  %2816 = select i1 %2813, ptr %2815, ptr %2814
  %2817 = load ptr, ptr %2816, align 8, !tbaa !5
  store ptr %2817, ptr %2801, align 8, !tbaa !33
  %2818 = icmp eq ptr %2817, null
  %2819 = getelementptr inbounds i8, ptr %2817, i64 80
  %2820 = select i1 %2818, ptr %2811, ptr %2819
  store ptr %2784, ptr %2820, align 8, !tbaa !5
  store ptr %2784, ptr %2816, align 8, !tbaa !5
  br label %2931

2821:                                             ; preds = %2768
  %2822 = icmp eq i32 %13, 8
  %2823 = select i1 %2822, i32 2147483647, i32 -1
  %2824 = select i1 %2822, i32 7, i32 9
  %2825 = load i32, ptr %261, align 8, !tbaa !15
  %2826 = icmp eq i32 %2825, 22
  br i1 %2826, label %2827, label %2871

2827:                                             ; preds = %2821
  %2828 = getelementptr inbounds i8, ptr %261, i64 8
  %2829 = load i32, ptr %2828, align 8, !tbaa !23
  %2830 = icmp eq i32 %2829, %2823
  br i1 %2830, label %2921, label %2831

2831:                                             ; preds = %2827
  %2832 = add i32 %2829, 1
  %2833 = tail call ptr @constant(i32 noundef signext %2832) #4
  %2834 = load ptr, ptr @pool, align 8, !tbaa !24
  %2835 = load ptr, ptr getelementptr inbounds (i8, ptr @pool, i64 8), align 8, !tbaa !26
  %2836 = ptrtoint ptr %2835 to i64
  %2837 = ptrtoint ptr %2834 to i64
  %2838 = sub i64 %2836, %2837
  %2839 = icmp ugt i64 %2838, 104
  br i1 %2839, label %2841, label %2840

2840:                                             ; preds = %2831
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

2841:                                             ; preds = %2831
  %2842 = getelementptr inbounds i8, ptr %2834, i64 112
  store ptr %2842, ptr @pool, align 8, !tbaa !24
  store i64 0, ptr %2834, align 8, !tbaa !27
  %2843 = getelementptr inbounds i8, ptr %2834, i64 8
  store i64 0, ptr %2843, align 8, !tbaa !27
  %2844 = getelementptr inbounds i8, ptr %2834, i64 16
  store i64 0, ptr %2844, align 8, !tbaa !27
  %2845 = getelementptr inbounds i8, ptr %2834, i64 24
  store i64 0, ptr %2845, align 8, !tbaa !27
  %2846 = getelementptr inbounds i8, ptr %2834, i64 32
  store i64 0, ptr %2846, align 8, !tbaa !27
  %2847 = getelementptr inbounds i8, ptr %2834, i64 40
  store i64 0, ptr %2847, align 8, !tbaa !27
  %2848 = getelementptr inbounds i8, ptr %2834, i64 48
  store i64 0, ptr %2848, align 8, !tbaa !27
  %2849 = getelementptr inbounds i8, ptr %2834, i64 56
  store i64 0, ptr %2849, align 8, !tbaa !27
  %2850 = getelementptr inbounds i8, ptr %2834, i64 64
  store i64 0, ptr %2850, align 8, !tbaa !27
  %2851 = getelementptr inbounds i8, ptr %2834, i64 72
  store i64 0, ptr %2851, align 8, !tbaa !27
  %2852 = getelementptr inbounds i8, ptr %2834, i64 80
  store i64 0, ptr %2852, align 8, !tbaa !27
  %2853 = getelementptr inbounds i8, ptr %2834, i64 88
  store i64 0, ptr %2853, align 8, !tbaa !27
  %2854 = getelementptr inbounds i8, ptr %2834, i64 96
  store i64 0, ptr %2854, align 8, !tbaa !27
  %2855 = getelementptr inbounds i8, ptr %2834, i64 104
  store i64 0, ptr %2855, align 8, !tbaa !27
  store i32 %2824, ptr %2834, align 8, !tbaa !15
  %2856 = load i32, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !28
  %2857 = add nsw i32 %2856, 1
  store i32 %2857, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !28
  %2858 = getelementptr inbounds i8, ptr %2834, i64 12
  store i32 %2856, ptr %2858, align 4, !tbaa !29
  %2859 = getelementptr inbounds i8, ptr %2834, i64 4
  store i32 2, ptr %2859, align 4, !tbaa !30
  store ptr %260, ptr %2847, align 8, !tbaa !5
  store ptr %2833, ptr %2848, align 8, !tbaa !5
  store i32 -2147483648, ptr %2845, align 8, !tbaa !31
  %2860 = getelementptr inbounds i8, ptr %2834, i64 28
  store i32 2147483647, ptr %2860, align 4, !tbaa !32
  %2861 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2072), align 8, !tbaa !20
  %2862 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2080), align 8, !tbaa !22
  store ptr %2861, ptr %2854, align 8, !tbaa !19
  store ptr %2862, ptr %2852, align 8, !tbaa !13
  %2863 = icmp eq ptr %2862, null
  %2864 = getelementptr inbounds i8, ptr %2862, i64 72
  %2865 = getelementptr inbounds i8, ptr %2861, i64 8
  %2866 = select i1 %2863, ptr %2865, ptr %2864
  %2867 = load ptr, ptr %2866, align 8, !tbaa !5
  store ptr %2867, ptr %2851, align 8, !tbaa !33
  %2868 = icmp eq ptr %2867, null
  %2869 = getelementptr inbounds i8, ptr %2867, i64 80
  %2870 = select i1 %2868, ptr %2861, ptr %2869
  store ptr %2834, ptr %2870, align 8, !tbaa !5
  store ptr %2834, ptr %2866, align 8, !tbaa !5
  br label %2931

2871:                                             ; preds = %2821
  %2872 = load i32, ptr %260, align 8, !tbaa !15
  %2873 = icmp eq i32 %2872, 22
  br i1 %2873, label %2874, label %2956

2874:                                             ; preds = %2871
  %2875 = getelementptr inbounds i8, ptr %260, i64 8
  %2876 = load i32, ptr %2875, align 8, !tbaa !23
  %2877 = icmp eq i32 %2876, 0
  br i1 %2877, label %2956, label %2878

2878:                                             ; preds = %2874
  %2879 = add i32 %2823, 1
  %2880 = icmp eq i32 %2876, %2879
  br i1 %2880, label %2921, label %2881

2881:                                             ; preds = %2878
  %2882 = add i32 %2876, -1
  %2883 = tail call ptr @constant(i32 noundef signext %2882) #4
  %2884 = load ptr, ptr @pool, align 8, !tbaa !24
  %2885 = load ptr, ptr getelementptr inbounds (i8, ptr @pool, i64 8), align 8, !tbaa !26
  %2886 = ptrtoint ptr %2885 to i64
  %2887 = ptrtoint ptr %2884 to i64
  %2888 = sub i64 %2886, %2887
  %2889 = icmp ugt i64 %2888, 104
  br i1 %2889, label %2891, label %2890

2890:                                             ; preds = %2881
  tail call void @fail(ptr noundef nonnull @.str) #5
  unreachable

2891:                                             ; preds = %2881
  %2892 = getelementptr inbounds i8, ptr %2884, i64 112
  store ptr %2892, ptr @pool, align 8, !tbaa !24
  store i64 0, ptr %2884, align 8, !tbaa !27
  %2893 = getelementptr inbounds i8, ptr %2884, i64 8
  store i64 0, ptr %2893, align 8, !tbaa !27
  %2894 = getelementptr inbounds i8, ptr %2884, i64 16
  store i64 0, ptr %2894, align 8, !tbaa !27
  %2895 = getelementptr inbounds i8, ptr %2884, i64 24
  store i64 0, ptr %2895, align 8, !tbaa !27
  %2896 = getelementptr inbounds i8, ptr %2884, i64 32
  store i64 0, ptr %2896, align 8, !tbaa !27
  %2897 = getelementptr inbounds i8, ptr %2884, i64 40
  store i64 0, ptr %2897, align 8, !tbaa !27
  %2898 = getelementptr inbounds i8, ptr %2884, i64 48
  store i64 0, ptr %2898, align 8, !tbaa !27
  %2899 = getelementptr inbounds i8, ptr %2884, i64 56
  store i64 0, ptr %2899, align 8, !tbaa !27
  %2900 = getelementptr inbounds i8, ptr %2884, i64 64
  store i64 0, ptr %2900, align 8, !tbaa !27
  %2901 = getelementptr inbounds i8, ptr %2884, i64 72
  store i64 0, ptr %2901, align 8, !tbaa !27
  %2902 = getelementptr inbounds i8, ptr %2884, i64 80
  store i64 0, ptr %2902, align 8, !tbaa !27
  %2903 = getelementptr inbounds i8, ptr %2884, i64 88
  store i64 0, ptr %2903, align 8, !tbaa !27
  %2904 = getelementptr inbounds i8, ptr %2884, i64 96
  store i64 0, ptr %2904, align 8, !tbaa !27
  %2905 = getelementptr inbounds i8, ptr %2884, i64 104
  store i64 0, ptr %2905, align 8, !tbaa !27
  store i32 %2824, ptr %2884, align 8, !tbaa !15
  %2906 = load i32, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !28
  %2907 = add nsw i32 %2906, 1
  store i32 %2907, ptr getelementptr inbounds (i8, ptr @function, i64 2060), align 4, !tbaa !28
  %2908 = getelementptr inbounds i8, ptr %2884, i64 12
  store i32 %2906, ptr %2908, align 4, !tbaa !29
  %2909 = getelementptr inbounds i8, ptr %2884, i64 4
  store i32 2, ptr %2909, align 4, !tbaa !30
  store ptr %2883, ptr %2897, align 8, !tbaa !5
  store ptr %261, ptr %2898, align 8, !tbaa !5
  store i32 -2147483648, ptr %2895, align 8, !tbaa !31
  %2910 = getelementptr inbounds i8, ptr %2884, i64 28
  store i32 2147483647, ptr %2910, align 4, !tbaa !32
  %2911 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2072), align 8, !tbaa !20
  %2912 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 2080), align 8, !tbaa !22
  store ptr %2911, ptr %2904, align 8, !tbaa !19
  store ptr %2912, ptr %2902, align 8, !tbaa !13
  %2913 = icmp eq ptr %2912, null
  %2914 = getelementptr inbounds i8, ptr %2912, i64 72
  %2915 = getelementptr inbounds i8, ptr %2911, i64 8
  %2916 = select i1 %2913, ptr %2915, ptr %2914
  %2917 = load ptr, ptr %2916, align 8, !tbaa !5
  store ptr %2917, ptr %2901, align 8, !tbaa !33
  %2918 = icmp eq ptr %2917, null
  %2919 = getelementptr inbounds i8, ptr %2917, i64 80
  %2920 = select i1 %2918, ptr %2911, ptr %2919
  store ptr %2884, ptr %2920, align 8, !tbaa !5
  store ptr %2884, ptr %2916, align 8, !tbaa !5
  br label %2931

2921:                                             ; preds = %2878, %2827, %1562, %1558, %748, %2764, %250, %2408
  %2922 = phi i32 [ %2410, %2408 ], [ %255, %250 ], [ %2767, %2764 ], [ 0, %748 ], [ 0, %1558 ], [ 0, %1562 ], [ 1, %2827 ], [ 1, %2878 ]
  %2923 = tail call ptr @constant(i32 noundef signext %2922) #4
  br label %2924

2924:                                             ; preds = %2921, %42, %65, %69
  %2925 = phi ptr [ %41, %65 ], [ %41, %69 ], [ %29, %42 ], [ %2923, %2921 ]
  %2926 = icmp eq ptr %2925, null
  br i1 %2926, label %2956, label %2931

2927:                                             ; preds = %2956, %4
  %2928 = getelementptr inbounds i8, ptr %6, i64 8
  %2929 = load ptr, ptr %2928, align 8, !tbaa !5
  %2930 = icmp eq ptr %2929, null
  br i1 %2930, label %3, label %4, !llvm.loop !34

2931:                                             ; preds = %1690, %874, %986, %968, %480, %65, %2509, %2546, %2732, %2610, %2472, %1432, %1314, %1233, %1219, %982, %967, %868, %1182, %1063, %915, %835, %766, %716, %476, %265, %2891, %2841, %2772, %2791, %2389, %2065, %2072, %1684, %1682, %1562, %2032, %1915, %1805, %1635, %1580, %1573, %1558, %1526, %1486, %81, %131, %214, %2924
  %2932 = phi ptr [ %2925, %2924 ], [ %260, %2509 ], [ %2539, %2546 ], [ %2725, %2732 ], [ %2603, %2610 ], [ %2465, %2472 ], [ %1425, %1432 ], [ %1307, %1314 ], [ %1226, %1233 ], [ %1221, %1219 ], [ %960, %982 ], [ %963, %967 ], [ %870, %868 ], [ %1175, %1182 ], [ %1056, %1063 ], [ %908, %915 ], [ %828, %835 ], [ %759, %766 ], [ %717, %716 ], [ %433, %476 ], [ %260, %265 ], [ %2884, %2891 ], [ %2834, %2841 ], [ %261, %2772 ], [ %2784, %2791 ], [ %2391, %2389 ], [ %260, %2065 ], [ %260, %2072 ], [ %1686, %1684 ], [ %260, %1682 ], [ %260, %1562 ], [ %2025, %2032 ], [ %1908, %1915 ], [ %1798, %1805 ], [ %1628, %1635 ], [ %1582, %1580 ], [ %1575, %1573 ], [ %260, %1558 ], [ %1519, %1526 ], [ %1479, %1486 ], [ %29, %81 ], [ %124, %131 ], [ %207, %214 ], [ %62, %65 ], [ %481, %480 ], [ %969, %968 ], [ %987, %986 ], [ %875, %874 ], [ %1691, %1690 ]
  %2933 = load ptr, ptr %11, align 8, !tbaa !13
  %2934 = getelementptr inbounds i8, ptr %10, i64 72
  %2935 = load ptr, ptr %2934, align 8, !tbaa !33
  %2936 = icmp eq ptr %2935, null
  br i1 %2936, label %2939, label %2937

2937:                                             ; preds = %2931
  %2938 = getelementptr inbounds i8, ptr %2935, i64 80
  br label %2942

2939:                                             ; preds = %2931
  %2940 = getelementptr inbounds i8, ptr %10, i64 96
  %2941 = load ptr, ptr %2940, align 8, !tbaa !19
  br label %2942

2942:                                             ; preds = %2939, %2937
  %2943 = phi ptr [ %2938, %2937 ], [ %2941, %2939 ]
  store ptr %2933, ptr %2943, align 8, !tbaa !5
  %2944 = load ptr, ptr %2934, align 8, !tbaa !33
  %2945 = load ptr, ptr %11, align 8, !tbaa !13
  %2946 = icmp eq ptr %2945, null
  br i1 %2946, label %2949, label %2947

2947:                                             ; preds = %2942
  %2948 = getelementptr inbounds i8, ptr %2945, i64 72
  br label %2953

2949:                                             ; preds = %2942
  %2950 = getelementptr inbounds i8, ptr %10, i64 96
  %2951 = load ptr, ptr %2950, align 8, !tbaa !19
  %2952 = getelementptr inbounds i8, ptr %2951, i64 8
  br label %2953

2953:                                             ; preds = %2947, %2949
  %2954 = phi ptr [ %2948, %2947 ], [ %2952, %2949 ]
  store ptr %2944, ptr %2954, align 8, !tbaa !5
  %2955 = getelementptr inbounds i8, ptr %10, i64 64
  store ptr %2932, ptr %2955, align 8, !tbaa !16
  br label %2956

2956:                                             ; preds = %2577, %2655, %2651, %2502, %2411, %1276, %1263, %1355, %1212, %1093, %1106, %282, %269, %626, %639, %333, %9, %2776, %2871, %2874, %2779, %2768, %2069, %2346, %2331, %2154, %2076, %1945, %1959, %1835, %1853, %1836, %1849, %1963, %1969, %1465, %1556, %1462, %161, %164, %259, %42, %2953, %2924
  %2957 = icmp eq ptr %12, null
  br i1 %2957, label %2927, label %9, !llvm.loop !35
}

declare dso_local ptr @constant(i32 noundef signext) local_unnamed_addr #1

declare dso_local signext i32 @fold(i32 noundef signext, i32 noundef signext, i32 noundef signext) local_unnamed_addr #1

; Function Attrs: noreturn
declare dso_local void @fail(ptr noundef) local_unnamed_addr #2

; Function Attrs: nocallback nofree nosync nounwind speculatable willreturn memory(none)
declare i32 @llvm.ctpop.i32(i32) #3

; Function Attrs: nocallback nofree nosync nounwind speculatable willreturn memory(none)
declare i32 @llvm.ctlz.i32(i32, i1 immarg) #3

attributes #0 = { nounwind "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #1 = { "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #2 = { noreturn "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #3 = { nocallback nofree nosync nounwind speculatable willreturn memory(none) }
attributes #4 = { nobuiltin nounwind "no-builtins" }
attributes #5 = { nobuiltin noreturn nounwind "no-builtins" }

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
!16 = !{!14, !6, i64 64}
!17 = distinct !{!17, !18}
!18 = !{!"llvm.loop.mustprogress"}
!19 = !{!14, !6, i64 96}
!20 = !{!21, !6, i64 2072}
!21 = !{!"", !6, i64 0, !7, i64 8, !11, i64 2056, !11, i64 2060, !11, i64 2064, !11, i64 2068, !6, i64 2072, !6, i64 2080}
!22 = !{!21, !6, i64 2080}
!23 = !{!14, !11, i64 8}
!24 = !{!25, !6, i64 0}
!25 = !{!"", !6, i64 0, !6, i64 8}
!26 = !{!25, !6, i64 8}
!27 = !{!7, !7, i64 0}
!28 = !{!21, !11, i64 2060}
!29 = !{!14, !11, i64 12}
!30 = !{!14, !11, i64 4}
!31 = !{!14, !11, i64 24}
!32 = !{!14, !11, i64 28}
!33 = !{!14, !6, i64 72}
!34 = distinct !{!34, !18}
!35 = distinct !{!35, !18}
