; ModuleID = 'int/compiler/listing.c'
source_filename = "int/compiler/listing.c"
target datalayout = "e-m:e-p:64:64-i64:64-i128:128-n32:64-S128"
target triple = "riscv64-unknown-unknown-elf"

%struct.Function = type { ptr, [256 x ptr], i32, i32, i32, i32, ptr, ptr }

@function = external dso_local local_unnamed_addr global %struct.Function, align 8
@.str.1 = private unnamed_addr constant [18 x i8] c"the text has room\00", align 1
@.str.3 = private unnamed_addr constant [3 x i8] c"li\00", align 1
@.str.4 = private unnamed_addr constant [3 x i8] c"mv\00", align 1
@MNEMONICS = internal unnamed_addr constant [42 x ptr] [ptr @.str.5, ptr @.str.6, ptr @.str.7, ptr @.str.8, ptr @.str.9, ptr @.str.10, ptr @.str.11, ptr @.str.12, ptr @.str.13, ptr @.str.14, ptr @.str.15, ptr @.str.16, ptr @.str.17, ptr @.str.18, ptr @.str.19, ptr @.str.20, ptr @.str.21, ptr @.str.22, ptr @.str.23, ptr @.str.24, ptr @.str.25, ptr @.str.26, ptr @.str.27, ptr @.str.28, ptr @.str.29, ptr @.str.30, ptr @.str.31, ptr @.str.32, ptr @.str.33, ptr @.str.34, ptr @.str.35, ptr @.str.36, ptr @.str.37, ptr @.str.38, ptr @.str.39, ptr @.str.40, ptr @.str.41, ptr @.str.42, ptr @.str.43, ptr @.str.44, ptr @.str.45, ptr @.str.46], align 8
@.str.5 = private unnamed_addr constant [4 x i8] c"add\00", align 1
@.str.6 = private unnamed_addr constant [4 x i8] c"sub\00", align 1
@.str.7 = private unnamed_addr constant [4 x i8] c"sll\00", align 1
@.str.8 = private unnamed_addr constant [4 x i8] c"slt\00", align 1
@.str.9 = private unnamed_addr constant [5 x i8] c"sltu\00", align 1
@.str.10 = private unnamed_addr constant [4 x i8] c"xor\00", align 1
@.str.11 = private unnamed_addr constant [4 x i8] c"srl\00", align 1
@.str.12 = private unnamed_addr constant [4 x i8] c"sra\00", align 1
@.str.13 = private unnamed_addr constant [3 x i8] c"or\00", align 1
@.str.14 = private unnamed_addr constant [4 x i8] c"and\00", align 1
@.str.15 = private unnamed_addr constant [4 x i8] c"mul\00", align 1
@.str.16 = private unnamed_addr constant [5 x i8] c"mulh\00", align 1
@.str.17 = private unnamed_addr constant [6 x i8] c"mulhu\00", align 1
@.str.18 = private unnamed_addr constant [4 x i8] c"div\00", align 1
@.str.19 = private unnamed_addr constant [5 x i8] c"divu\00", align 1
@.str.20 = private unnamed_addr constant [4 x i8] c"rem\00", align 1
@.str.21 = private unnamed_addr constant [5 x i8] c"remu\00", align 1
@.str.22 = private unnamed_addr constant [5 x i8] c"addi\00", align 1
@.str.23 = private unnamed_addr constant [5 x i8] c"slti\00", align 1
@.str.24 = private unnamed_addr constant [6 x i8] c"sltiu\00", align 1
@.str.25 = private unnamed_addr constant [5 x i8] c"xori\00", align 1
@.str.26 = private unnamed_addr constant [4 x i8] c"ori\00", align 1
@.str.27 = private unnamed_addr constant [5 x i8] c"andi\00", align 1
@.str.28 = private unnamed_addr constant [5 x i8] c"slli\00", align 1
@.str.29 = private unnamed_addr constant [5 x i8] c"srli\00", align 1
@.str.30 = private unnamed_addr constant [5 x i8] c"srai\00", align 1
@.str.31 = private unnamed_addr constant [4 x i8] c"lui\00", align 1
@.str.32 = private unnamed_addr constant [3 x i8] c"lw\00", align 1
@.str.33 = private unnamed_addr constant [3 x i8] c"lh\00", align 1
@.str.34 = private unnamed_addr constant [4 x i8] c"lbu\00", align 1
@.str.35 = private unnamed_addr constant [3 x i8] c"sw\00", align 1
@.str.36 = private unnamed_addr constant [3 x i8] c"sh\00", align 1
@.str.37 = private unnamed_addr constant [3 x i8] c"sb\00", align 1
@.str.38 = private unnamed_addr constant [4 x i8] c"beq\00", align 1
@.str.39 = private unnamed_addr constant [4 x i8] c"bne\00", align 1
@.str.40 = private unnamed_addr constant [4 x i8] c"blt\00", align 1
@.str.41 = private unnamed_addr constant [4 x i8] c"bge\00", align 1
@.str.42 = private unnamed_addr constant [5 x i8] c"bltu\00", align 1
@.str.43 = private unnamed_addr constant [5 x i8] c"bgeu\00", align 1
@.str.44 = private unnamed_addr constant [2 x i8] c"j\00", align 1
@.str.45 = private unnamed_addr constant [5 x i8] c"call\00", align 1
@.str.46 = private unnamed_addr constant [4 x i8] c"ret\00", align 1
@REGISTERS = internal unnamed_addr constant [32 x ptr] [ptr @.str.47, ptr @.str.48, ptr @.str.49, ptr @.str.50, ptr @.str.51, ptr @.str.52, ptr @.str.53, ptr @.str.54, ptr @.str.55, ptr @.str.56, ptr @.str.57, ptr @.str.58, ptr @.str.59, ptr @.str.60, ptr @.str.61, ptr @.str.62, ptr @.str.63, ptr @.str.64, ptr @.str.65, ptr @.str.66, ptr @.str.67, ptr @.str.68, ptr @.str.69, ptr @.str.70, ptr @.str.71, ptr @.str.72, ptr @.str.73, ptr @.str.74, ptr @.str.75, ptr @.str.76, ptr @.str.77, ptr @.str.78], align 8
@.str.47 = private unnamed_addr constant [5 x i8] c"zero\00", align 1
@.str.48 = private unnamed_addr constant [3 x i8] c"ra\00", align 1
@.str.49 = private unnamed_addr constant [3 x i8] c"sp\00", align 1
@.str.50 = private unnamed_addr constant [3 x i8] c"gp\00", align 1
@.str.51 = private unnamed_addr constant [3 x i8] c"tp\00", align 1
@.str.52 = private unnamed_addr constant [3 x i8] c"t0\00", align 1
@.str.53 = private unnamed_addr constant [3 x i8] c"t1\00", align 1
@.str.54 = private unnamed_addr constant [3 x i8] c"t2\00", align 1
@.str.55 = private unnamed_addr constant [3 x i8] c"s0\00", align 1
@.str.56 = private unnamed_addr constant [3 x i8] c"s1\00", align 1
@.str.57 = private unnamed_addr constant [3 x i8] c"a0\00", align 1
@.str.58 = private unnamed_addr constant [3 x i8] c"a1\00", align 1
@.str.59 = private unnamed_addr constant [3 x i8] c"a2\00", align 1
@.str.60 = private unnamed_addr constant [3 x i8] c"a3\00", align 1
@.str.61 = private unnamed_addr constant [3 x i8] c"a4\00", align 1
@.str.62 = private unnamed_addr constant [3 x i8] c"a5\00", align 1
@.str.63 = private unnamed_addr constant [3 x i8] c"a6\00", align 1
@.str.64 = private unnamed_addr constant [3 x i8] c"a7\00", align 1
@.str.65 = private unnamed_addr constant [3 x i8] c"s2\00", align 1
@.str.66 = private unnamed_addr constant [3 x i8] c"s3\00", align 1
@.str.67 = private unnamed_addr constant [3 x i8] c"s4\00", align 1
@.str.68 = private unnamed_addr constant [3 x i8] c"s5\00", align 1
@.str.69 = private unnamed_addr constant [3 x i8] c"s6\00", align 1
@.str.70 = private unnamed_addr constant [3 x i8] c"s7\00", align 1
@.str.71 = private unnamed_addr constant [3 x i8] c"s8\00", align 1
@.str.72 = private unnamed_addr constant [3 x i8] c"s9\00", align 1
@.str.73 = private unnamed_addr constant [4 x i8] c"s10\00", align 1
@.str.74 = private unnamed_addr constant [4 x i8] c"s11\00", align 1
@.str.75 = private unnamed_addr constant [3 x i8] c"t3\00", align 1
@.str.76 = private unnamed_addr constant [3 x i8] c"t4\00", align 1
@.str.77 = private unnamed_addr constant [3 x i8] c"t5\00", align 1
@.str.78 = private unnamed_addr constant [3 x i8] c"t6\00", align 1

; Function Attrs: nounwind
define dso_local void @list_function(ptr noundef %0) local_unnamed_addr #0 {
  %2 = alloca [10 x i8], align 1
  %3 = alloca [10 x i8], align 1
  %4 = alloca [10 x i8], align 1
  %5 = alloca [10 x i8], align 1
  %6 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 8), align 8, !tbaa !5
  %7 = icmp eq ptr %6, null
  br i1 %7, label %10, label %8

8:                                                ; preds = %1
  %9 = getelementptr inbounds i8, ptr %0, i64 8
  br label %11

10:                                               ; preds = %588, %1
  ret void

11:                                               ; preds = %8, %588
  %12 = phi ptr [ %6, %8 ], [ %590, %588 ]
  %13 = phi ptr [ getelementptr inbounds (i8, ptr @function, i64 8), %8 ], [ %589, %588 ]
  %14 = load ptr, ptr getelementptr inbounds (i8, ptr @function, i64 8), align 8, !tbaa !5
  %15 = icmp eq ptr %12, %14
  br i1 %15, label %16, label %39

16:                                               ; preds = %11
  %17 = load ptr, ptr @function, align 8, !tbaa !9
  %18 = load ptr, ptr %17, align 8, !tbaa !12
  %19 = getelementptr inbounds i8, ptr %18, i64 16
  %20 = load i32, ptr %19, align 8, !tbaa !14
  %21 = icmp sgt i32 %20, 0
  br i1 %21, label %22, label %93

22:                                               ; preds = %16
  %23 = getelementptr inbounds i8, ptr %18, i64 8
  br label %24

24:                                               ; preds = %30, %22
  %25 = phi i64 [ 0, %22 ], [ %35, %30 ]
  %26 = load ptr, ptr %0, align 8, !tbaa !16
  %27 = load ptr, ptr %9, align 8, !tbaa !18
  %28 = icmp ult ptr %26, %27
  br i1 %28, label %30, label %29

29:                                               ; preds = %24
  tail call void @fail(ptr noundef nonnull @.str.1) #4
  unreachable

30:                                               ; preds = %24
  %31 = load ptr, ptr %23, align 8, !tbaa !19
  %32 = getelementptr inbounds i8, ptr %31, i64 %25
  %33 = load i8, ptr %32, align 1, !tbaa !20
  %34 = getelementptr inbounds i8, ptr %26, i64 1
  store ptr %34, ptr %0, align 8, !tbaa !16
  store i8 %33, ptr %26, align 1, !tbaa !20
  %35 = add nuw nsw i64 %25, 1
  %36 = load i32, ptr %19, align 8, !tbaa !14
  %37 = sext i32 %36 to i64
  %38 = icmp slt i64 %35, %37
  br i1 %38, label %24, label %93, !llvm.loop !21

39:                                               ; preds = %11
  %40 = load ptr, ptr %0, align 8, !tbaa !16
  %41 = load ptr, ptr %9, align 8, !tbaa !18
  %42 = icmp ult ptr %40, %41
  br i1 %42, label %44, label %43

43:                                               ; preds = %44, %39
  tail call void @fail(ptr noundef nonnull @.str.1) #4
  unreachable

44:                                               ; preds = %39
  %45 = getelementptr inbounds i8, ptr %40, i64 1
  store ptr %45, ptr %0, align 8, !tbaa !16
  store i8 46, ptr %40, align 1, !tbaa !20
  %46 = load ptr, ptr %0, align 8, !tbaa !16
  %47 = load ptr, ptr %9, align 8, !tbaa !18
  %48 = icmp ult ptr %46, %47
  br i1 %48, label %49, label %43

49:                                               ; preds = %44
  %50 = getelementptr inbounds i8, ptr %46, i64 1
  store ptr %50, ptr %0, align 8, !tbaa !16
  store i8 76, ptr %46, align 1, !tbaa !20
  %51 = getelementptr inbounds i8, ptr %12, i64 68
  %52 = load i32, ptr %51, align 4, !tbaa !23
  call void @llvm.lifetime.start.p0(i64 10, ptr nonnull %5) #5
  %53 = icmp slt i32 %52, 0
  br i1 %53, label %54, label %61

54:                                               ; preds = %49
  %55 = load ptr, ptr %0, align 8, !tbaa !16
  %56 = load ptr, ptr %9, align 8, !tbaa !18
  %57 = icmp ult ptr %55, %56
  br i1 %57, label %59, label %58

58:                                               ; preds = %54
  tail call void @fail(ptr noundef nonnull @.str.1) #4
  unreachable

59:                                               ; preds = %54
  %60 = getelementptr inbounds i8, ptr %55, i64 1
  store ptr %60, ptr %0, align 8, !tbaa !16
  store i8 45, ptr %55, align 1, !tbaa !20
  br label %61

61:                                               ; preds = %59, %49
  %62 = tail call i32 @llvm.abs.i32(i32 %52, i1 false)
  br label %63

63:                                               ; preds = %63, %61
  %64 = phi i64 [ %76, %63 ], [ 1, %61 ]
  %65 = phi i64 [ %73, %63 ], [ 0, %61 ]
  %66 = phi i32 [ %68, %63 ], [ %62, %61 ]
  %67 = freeze i32 %66
  %68 = udiv i32 %67, 10
  %69 = mul i32 %68, 10
  %70 = sub i32 %67, %69
  %71 = trunc nuw nsw i32 %70 to i8
  %72 = or disjoint i8 %71, 48
  %73 = add nuw nsw i64 %65, 1
  %74 = getelementptr inbounds [10 x i8], ptr %5, i64 0, i64 %65
  store i8 %72, ptr %74, align 1, !tbaa !20
  %75 = icmp ult i32 %66, 10
  %76 = add nuw i64 %64, 1
  br i1 %75, label %77, label %63, !llvm.loop !26

77:                                               ; preds = %63, %83
  %78 = phi i64 [ %91, %83 ], [ %64, %63 ]
  %79 = load ptr, ptr %0, align 8, !tbaa !16
  %80 = load ptr, ptr %9, align 8, !tbaa !18
  %81 = icmp ult ptr %79, %80
  br i1 %81, label %83, label %82

82:                                               ; preds = %77
  tail call void @fail(ptr noundef nonnull @.str.1) #4
  unreachable

83:                                               ; preds = %77
  %84 = trunc nuw i64 %78 to i32
  %85 = add i64 %78, 4294967295
  %86 = and i64 %85, 4294967295
  %87 = getelementptr inbounds [10 x i8], ptr %5, i64 0, i64 %86
  %88 = load i8, ptr %87, align 1, !tbaa !20
  %89 = getelementptr inbounds i8, ptr %79, i64 1
  store ptr %89, ptr %0, align 8, !tbaa !16
  store i8 %88, ptr %79, align 1, !tbaa !20
  %90 = icmp sgt i32 %84, 1
  %91 = add nsw i64 %78, -1
  br i1 %90, label %77, label %92, !llvm.loop !27

92:                                               ; preds = %83
  call void @llvm.lifetime.end.p0(i64 10, ptr nonnull %5) #5
  br label %93

93:                                               ; preds = %30, %16, %92
  %94 = load ptr, ptr %0, align 8, !tbaa !16
  %95 = load ptr, ptr %9, align 8, !tbaa !18
  %96 = icmp ult ptr %94, %95
  br i1 %96, label %98, label %97

97:                                               ; preds = %98, %93
  tail call void @fail(ptr noundef nonnull @.str.1) #4
  unreachable

98:                                               ; preds = %93
  %99 = getelementptr inbounds i8, ptr %94, i64 1
  store ptr %99, ptr %0, align 8, !tbaa !16
  store i8 58, ptr %94, align 1, !tbaa !20
  %100 = load ptr, ptr %0, align 8, !tbaa !16
  %101 = load ptr, ptr %9, align 8, !tbaa !18
  %102 = icmp ult ptr %100, %101
  br i1 %102, label %103, label %97

103:                                              ; preds = %98
  %104 = getelementptr inbounds i8, ptr %100, i64 1
  store ptr %104, ptr %0, align 8, !tbaa !16
  store i8 10, ptr %100, align 1, !tbaa !20
  %105 = getelementptr inbounds i8, ptr %12, i64 128
  %106 = load ptr, ptr %105, align 8, !tbaa !28
  %107 = icmp eq ptr %106, null
  br i1 %107, label %588, label %108

108:                                              ; preds = %103, %584
  %109 = phi ptr [ %111, %584 ], [ %106, %103 ]
  %110 = getelementptr inbounds i8, ptr %109, i64 48
  %111 = load ptr, ptr %110, align 8, !tbaa !29
  %112 = load i32, ptr %109, align 8, !tbaa !31
  %113 = icmp eq i32 %112, 17
  %114 = load ptr, ptr %0, align 8, !tbaa !16
  %115 = load ptr, ptr %9, align 8, !tbaa !18
  %116 = icmp ult ptr %114, %115
  br i1 %113, label %117, label %118

117:                                              ; preds = %108
  br i1 %116, label %122, label %121

118:                                              ; preds = %108
  br i1 %116, label %119, label %121

119:                                              ; preds = %118
  %120 = getelementptr inbounds i8, ptr %114, i64 1
  store ptr %120, ptr %0, align 8, !tbaa !16
  store i8 9, ptr %114, align 1, !tbaa !20
  br label %127

121:                                              ; preds = %118, %117
  tail call void @fail(ptr noundef nonnull @.str.1) #4
  unreachable

122:                                              ; preds = %117
  %123 = getelementptr inbounds i8, ptr %109, i64 8
  %124 = load i32, ptr %123, align 8, !tbaa !32
  %125 = icmp eq i32 %124, 0
  %126 = getelementptr inbounds i8, ptr %114, i64 1
  store ptr %126, ptr %0, align 8, !tbaa !16
  store i8 9, ptr %114, align 1, !tbaa !20
  br i1 %125, label %138, label %127

127:                                              ; preds = %122, %119
  %128 = load i32, ptr %109, align 8, !tbaa !31
  %129 = icmp eq i32 %128, 17
  br i1 %129, label %130, label %134

130:                                              ; preds = %127
  %131 = getelementptr inbounds i8, ptr %109, i64 16
  %132 = load i32, ptr %131, align 8, !tbaa !33
  %133 = icmp eq i32 %132, 0
  br i1 %133, label %138, label %134

134:                                              ; preds = %130, %127
  %135 = zext i32 %128 to i64
  %136 = getelementptr inbounds [42 x ptr], ptr @MNEMONICS, i64 0, i64 %135
  %137 = load ptr, ptr %136, align 8, !tbaa !5
  br label %138

138:                                              ; preds = %134, %130, %122
  %139 = phi i1 [ true, %122 ], [ false, %134 ], [ false, %130 ]
  %140 = phi ptr [ @.str.3, %122 ], [ %137, %134 ], [ @.str.4, %130 ]
  %141 = load i8, ptr %140, align 1, !tbaa !20
  %142 = icmp eq i8 %141, 0
  br i1 %142, label %155, label %143

143:                                              ; preds = %138, %150
  %144 = phi i8 [ %153, %150 ], [ %141, %138 ]
  %145 = phi ptr [ %151, %150 ], [ %140, %138 ]
  %146 = load ptr, ptr %0, align 8, !tbaa !16
  %147 = load ptr, ptr %9, align 8, !tbaa !18
  %148 = icmp ult ptr %146, %147
  br i1 %148, label %150, label %149

149:                                              ; preds = %143
  tail call void @fail(ptr noundef nonnull @.str.1) #4
  unreachable

150:                                              ; preds = %143
  %151 = getelementptr inbounds i8, ptr %145, i64 1
  %152 = getelementptr inbounds i8, ptr %146, i64 1
  store ptr %152, ptr %0, align 8, !tbaa !16
  store i8 %144, ptr %146, align 1, !tbaa !20
  %153 = load i8, ptr %151, align 1, !tbaa !20
  %154 = icmp eq i8 %153, 0
  br i1 %154, label %155, label %143, !llvm.loop !34

155:                                              ; preds = %150, %138
  %156 = load ptr, ptr %0, align 8, !tbaa !16
  %157 = load ptr, ptr %9, align 8, !tbaa !18
  %158 = icmp ult ptr %156, %157
  br i1 %158, label %160, label %159

159:                                              ; preds = %155
  tail call void @fail(ptr noundef nonnull @.str.1) #4
  unreachable

160:                                              ; preds = %155
  %161 = getelementptr inbounds i8, ptr %156, i64 1
  store ptr %161, ptr %0, align 8, !tbaa !16
  store i8 9, ptr %156, align 1, !tbaa !20
  %162 = load i32, ptr %109, align 8, !tbaa !31
  %163 = icmp ugt i32 %162, 32
  br i1 %163, label %164, label %309

164:                                              ; preds = %160
  %165 = add i32 %162, -33
  %166 = icmp ult i32 %165, 6
  br i1 %166, label %167, label %220

167:                                              ; preds = %164
  %168 = getelementptr inbounds i8, ptr %109, i64 8
  %169 = load i32, ptr %168, align 8, !tbaa !32
  %170 = sext i32 %169 to i64
  %171 = getelementptr inbounds [32 x ptr], ptr @REGISTERS, i64 0, i64 %170
  %172 = load ptr, ptr %171, align 8, !tbaa !5
  %173 = load i8, ptr %172, align 1, !tbaa !20
  %174 = icmp eq i8 %173, 0
  br i1 %174, label %187, label %175

175:                                              ; preds = %167, %182
  %176 = phi i8 [ %185, %182 ], [ %173, %167 ]
  %177 = phi ptr [ %183, %182 ], [ %172, %167 ]
  %178 = load ptr, ptr %0, align 8, !tbaa !16
  %179 = load ptr, ptr %9, align 8, !tbaa !18
  %180 = icmp ult ptr %178, %179
  br i1 %180, label %182, label %181

181:                                              ; preds = %175
  tail call void @fail(ptr noundef nonnull @.str.1) #4
  unreachable

182:                                              ; preds = %175
  %183 = getelementptr inbounds i8, ptr %177, i64 1
  %184 = getelementptr inbounds i8, ptr %178, i64 1
  store ptr %184, ptr %0, align 8, !tbaa !16
  store i8 %176, ptr %178, align 1, !tbaa !20
  %185 = load i8, ptr %183, align 1, !tbaa !20
  %186 = icmp eq i8 %185, 0
  br i1 %186, label %187, label %175, !llvm.loop !34

187:                                              ; preds = %182, %167
  %188 = load ptr, ptr %0, align 8, !tbaa !16
  %189 = load ptr, ptr %9, align 8, !tbaa !18
  %190 = icmp ult ptr %188, %189
  br i1 %190, label %192, label %191

191:                                              ; preds = %187
  tail call void @fail(ptr noundef nonnull @.str.1) #4
  unreachable

192:                                              ; preds = %187
  %193 = getelementptr inbounds i8, ptr %188, i64 1
  store ptr %193, ptr %0, align 8, !tbaa !16
  store i8 44, ptr %188, align 1, !tbaa !20
  %194 = getelementptr inbounds i8, ptr %109, i64 12
  %195 = load i32, ptr %194, align 4, !tbaa !32
  %196 = sext i32 %195 to i64
  %197 = getelementptr inbounds [32 x ptr], ptr @REGISTERS, i64 0, i64 %196
  %198 = load ptr, ptr %197, align 8, !tbaa !5
  %199 = load i8, ptr %198, align 1, !tbaa !20
  %200 = icmp eq i8 %199, 0
  br i1 %200, label %213, label %201

201:                                              ; preds = %192, %208
  %202 = phi i8 [ %211, %208 ], [ %199, %192 ]
  %203 = phi ptr [ %209, %208 ], [ %198, %192 ]
  %204 = load ptr, ptr %0, align 8, !tbaa !16
  %205 = load ptr, ptr %9, align 8, !tbaa !18
  %206 = icmp ult ptr %204, %205
  br i1 %206, label %208, label %207

207:                                              ; preds = %201
  tail call void @fail(ptr noundef nonnull @.str.1) #4
  unreachable

208:                                              ; preds = %201
  %209 = getelementptr inbounds i8, ptr %203, i64 1
  %210 = getelementptr inbounds i8, ptr %204, i64 1
  store ptr %210, ptr %0, align 8, !tbaa !16
  store i8 %202, ptr %204, align 1, !tbaa !20
  %211 = load i8, ptr %209, align 1, !tbaa !20
  %212 = icmp eq i8 %211, 0
  br i1 %212, label %213, label %201, !llvm.loop !34

213:                                              ; preds = %208, %192
  %214 = load ptr, ptr %0, align 8, !tbaa !16
  %215 = load ptr, ptr %9, align 8, !tbaa !18
  %216 = icmp ult ptr %214, %215
  br i1 %216, label %218, label %217

217:                                              ; preds = %213
  tail call void @fail(ptr noundef nonnull @.str.1) #4
  unreachable

218:                                              ; preds = %213
  %219 = getelementptr inbounds i8, ptr %214, i64 1
  store ptr %219, ptr %0, align 8, !tbaa !16
  store i8 44, ptr %214, align 1, !tbaa !20
  br label %220

220:                                              ; preds = %218, %164
  %221 = getelementptr inbounds i8, ptr %109, i64 24
  %222 = load ptr, ptr %221, align 8, !tbaa !35
  %223 = icmp eq ptr %222, null
  br i1 %223, label %278, label %224

224:                                              ; preds = %220
  %225 = load ptr, ptr %0, align 8, !tbaa !16
  %226 = load ptr, ptr %9, align 8, !tbaa !18
  %227 = icmp ult ptr %225, %226
  br i1 %227, label %229, label %228

228:                                              ; preds = %229, %224
  tail call void @fail(ptr noundef nonnull @.str.1) #4
  unreachable

229:                                              ; preds = %224
  %230 = getelementptr inbounds i8, ptr %225, i64 1
  store ptr %230, ptr %0, align 8, !tbaa !16
  store i8 46, ptr %225, align 1, !tbaa !20
  %231 = load ptr, ptr %0, align 8, !tbaa !16
  %232 = load ptr, ptr %9, align 8, !tbaa !18
  %233 = icmp ult ptr %231, %232
  br i1 %233, label %234, label %228

234:                                              ; preds = %229
  %235 = getelementptr inbounds i8, ptr %231, i64 1
  store ptr %235, ptr %0, align 8, !tbaa !16
  store i8 76, ptr %231, align 1, !tbaa !20
  %236 = getelementptr inbounds i8, ptr %222, i64 68
  %237 = load i32, ptr %236, align 4, !tbaa !23
  call void @llvm.lifetime.start.p0(i64 10, ptr nonnull %4) #5
  %238 = icmp slt i32 %237, 0
  br i1 %238, label %239, label %246

239:                                              ; preds = %234
  %240 = load ptr, ptr %0, align 8, !tbaa !16
  %241 = load ptr, ptr %9, align 8, !tbaa !18
  %242 = icmp ult ptr %240, %241
  br i1 %242, label %244, label %243

243:                                              ; preds = %239
  tail call void @fail(ptr noundef nonnull @.str.1) #4
  unreachable

244:                                              ; preds = %239
  %245 = getelementptr inbounds i8, ptr %240, i64 1
  store ptr %245, ptr %0, align 8, !tbaa !16
  store i8 45, ptr %240, align 1, !tbaa !20
  br label %246

246:                                              ; preds = %244, %234
  %247 = tail call i32 @llvm.abs.i32(i32 %237, i1 false)
  br label %248

248:                                              ; preds = %248, %246
  %249 = phi i64 [ %261, %248 ], [ 1, %246 ]
  %250 = phi i64 [ %258, %248 ], [ 0, %246 ]
  %251 = phi i32 [ %253, %248 ], [ %247, %246 ]
  %252 = freeze i32 %251
  %253 = udiv i32 %252, 10
  %254 = mul i32 %253, 10
  %255 = sub i32 %252, %254
  %256 = trunc nuw nsw i32 %255 to i8
  %257 = or disjoint i8 %256, 48
  %258 = add nuw nsw i64 %250, 1
  %259 = getelementptr inbounds [10 x i8], ptr %4, i64 0, i64 %250
  store i8 %257, ptr %259, align 1, !tbaa !20
  %260 = icmp ult i32 %251, 10
  %261 = add nuw i64 %249, 1
  br i1 %260, label %262, label %248, !llvm.loop !26

262:                                              ; preds = %248, %268
  %263 = phi i64 [ %276, %268 ], [ %249, %248 ]
  %264 = load ptr, ptr %0, align 8, !tbaa !16
  %265 = load ptr, ptr %9, align 8, !tbaa !18
  %266 = icmp ult ptr %264, %265
  br i1 %266, label %268, label %267

267:                                              ; preds = %262
  tail call void @fail(ptr noundef nonnull @.str.1) #4
  unreachable

268:                                              ; preds = %262
  %269 = trunc nuw i64 %263 to i32
  %270 = add i64 %263, 4294967295
  %271 = and i64 %270, 4294967295
  %272 = getelementptr inbounds [10 x i8], ptr %4, i64 0, i64 %271
  %273 = load i8, ptr %272, align 1, !tbaa !20
  %274 = getelementptr inbounds i8, ptr %264, i64 1
  store ptr %274, ptr %0, align 8, !tbaa !16
  store i8 %273, ptr %264, align 1, !tbaa !20
  %275 = icmp sgt i32 %269, 1
  %276 = add nsw i64 %263, -1
  br i1 %275, label %262, label %277, !llvm.loop !27

277:                                              ; preds = %268
  call void @llvm.lifetime.end.p0(i64 10, ptr nonnull %4) #5
  br label %304

278:                                              ; preds = %220
  %279 = getelementptr inbounds i8, ptr %109, i64 32
  %280 = load ptr, ptr %279, align 8, !tbaa !36
  %281 = icmp eq ptr %280, null
  br i1 %281, label %304, label %282

282:                                              ; preds = %278
  %283 = load ptr, ptr %280, align 8, !tbaa !12
  %284 = getelementptr inbounds i8, ptr %283, i64 16
  %285 = load i32, ptr %284, align 8, !tbaa !14
  %286 = icmp sgt i32 %285, 0
  br i1 %286, label %287, label %304

287:                                              ; preds = %282
  %288 = getelementptr inbounds i8, ptr %283, i64 8
  br label %289

289:                                              ; preds = %295, %287
  %290 = phi i64 [ 0, %287 ], [ %300, %295 ]
  %291 = load ptr, ptr %0, align 8, !tbaa !16
  %292 = load ptr, ptr %9, align 8, !tbaa !18
  %293 = icmp ult ptr %291, %292
  br i1 %293, label %295, label %294

294:                                              ; preds = %289
  tail call void @fail(ptr noundef nonnull @.str.1) #4
  unreachable

295:                                              ; preds = %289
  %296 = load ptr, ptr %288, align 8, !tbaa !19
  %297 = getelementptr inbounds i8, ptr %296, i64 %290
  %298 = load i8, ptr %297, align 1, !tbaa !20
  %299 = getelementptr inbounds i8, ptr %291, i64 1
  store ptr %299, ptr %0, align 8, !tbaa !16
  store i8 %298, ptr %291, align 1, !tbaa !20
  %300 = add nuw nsw i64 %290, 1
  %301 = load i32, ptr %284, align 8, !tbaa !14
  %302 = sext i32 %301 to i64
  %303 = icmp slt i64 %300, %302
  br i1 %303, label %289, label %304, !llvm.loop !21

304:                                              ; preds = %295, %282, %278, %277
  %305 = load ptr, ptr %0, align 8, !tbaa !16
  %306 = load ptr, ptr %9, align 8, !tbaa !18
  %307 = icmp ult ptr %305, %306
  br i1 %307, label %584, label %308

308:                                              ; preds = %304
  tail call void @fail(ptr noundef nonnull @.str.1) #4
  unreachable

309:                                              ; preds = %160
  %310 = add nsw i32 %162, -30
  %311 = icmp ult i32 %310, 3
  %312 = getelementptr inbounds i8, ptr %109, i64 12
  %313 = getelementptr inbounds i8, ptr %109, i64 4
  %314 = select i1 %311, ptr %312, ptr %313
  %315 = load i32, ptr %314, align 4, !tbaa !32
  %316 = sext i32 %315 to i64
  %317 = getelementptr inbounds [32 x ptr], ptr @REGISTERS, i64 0, i64 %316
  %318 = load ptr, ptr %317, align 8, !tbaa !5
  %319 = load i8, ptr %318, align 1, !tbaa !20
  %320 = icmp eq i8 %319, 0
  br i1 %320, label %333, label %321

321:                                              ; preds = %309, %328
  %322 = phi i8 [ %331, %328 ], [ %319, %309 ]
  %323 = phi ptr [ %329, %328 ], [ %318, %309 ]
  %324 = load ptr, ptr %0, align 8, !tbaa !16
  %325 = load ptr, ptr %9, align 8, !tbaa !18
  %326 = icmp ult ptr %324, %325
  br i1 %326, label %328, label %327

327:                                              ; preds = %321
  tail call void @fail(ptr noundef nonnull @.str.1) #4
  unreachable

328:                                              ; preds = %321
  %329 = getelementptr inbounds i8, ptr %323, i64 1
  %330 = getelementptr inbounds i8, ptr %324, i64 1
  store ptr %330, ptr %0, align 8, !tbaa !16
  store i8 %322, ptr %324, align 1, !tbaa !20
  %331 = load i8, ptr %329, align 1, !tbaa !20
  %332 = icmp eq i8 %331, 0
  br i1 %332, label %333, label %321, !llvm.loop !34

333:                                              ; preds = %328, %309
  %334 = load ptr, ptr %0, align 8, !tbaa !16
  %335 = load ptr, ptr %9, align 8, !tbaa !18
  %336 = icmp ult ptr %334, %335
  br i1 %336, label %338, label %337

337:                                              ; preds = %333
  tail call void @fail(ptr noundef nonnull @.str.1) #4
  unreachable

338:                                              ; preds = %333
  %339 = getelementptr inbounds i8, ptr %334, i64 1
  store ptr %339, ptr %0, align 8, !tbaa !16
  store i8 44, ptr %334, align 1, !tbaa !20
  %340 = load i32, ptr %109, align 8, !tbaa !31
  %341 = add i32 %340, -27
  %342 = icmp ult i32 %341, 6
  br i1 %342, label %343, label %422

343:                                              ; preds = %338
  %344 = getelementptr inbounds i8, ptr %109, i64 16
  %345 = load i32, ptr %344, align 8, !tbaa !33
  call void @llvm.lifetime.start.p0(i64 10, ptr nonnull %3) #5
  %346 = icmp slt i32 %345, 0
  br i1 %346, label %347, label %354

347:                                              ; preds = %343
  %348 = load ptr, ptr %0, align 8, !tbaa !16
  %349 = load ptr, ptr %9, align 8, !tbaa !18
  %350 = icmp ult ptr %348, %349
  br i1 %350, label %352, label %351

351:                                              ; preds = %347
  tail call void @fail(ptr noundef nonnull @.str.1) #4
  unreachable

352:                                              ; preds = %347
  %353 = getelementptr inbounds i8, ptr %348, i64 1
  store ptr %353, ptr %0, align 8, !tbaa !16
  store i8 45, ptr %348, align 1, !tbaa !20
  br label %354

354:                                              ; preds = %352, %343
  %355 = tail call i32 @llvm.abs.i32(i32 %345, i1 false)
  br label %356

356:                                              ; preds = %356, %354
  %357 = phi i64 [ %369, %356 ], [ 1, %354 ]
  %358 = phi i64 [ %366, %356 ], [ 0, %354 ]
  %359 = phi i32 [ %361, %356 ], [ %355, %354 ]
  %360 = freeze i32 %359
  %361 = udiv i32 %360, 10
  %362 = mul i32 %361, 10
  %363 = sub i32 %360, %362
  %364 = trunc nuw nsw i32 %363 to i8
  %365 = or disjoint i8 %364, 48
  %366 = add nuw nsw i64 %358, 1
  %367 = getelementptr inbounds [10 x i8], ptr %3, i64 0, i64 %358
  store i8 %365, ptr %367, align 1, !tbaa !20
  %368 = icmp ult i32 %359, 10
  %369 = add nuw i64 %357, 1
  br i1 %368, label %370, label %356, !llvm.loop !26

370:                                              ; preds = %356, %376
  %371 = phi i64 [ %384, %376 ], [ %357, %356 ]
  %372 = load ptr, ptr %0, align 8, !tbaa !16
  %373 = load ptr, ptr %9, align 8, !tbaa !18
  %374 = icmp ult ptr %372, %373
  br i1 %374, label %376, label %375

375:                                              ; preds = %370
  tail call void @fail(ptr noundef nonnull @.str.1) #4
  unreachable

376:                                              ; preds = %370
  %377 = trunc nuw i64 %371 to i32
  %378 = add i64 %371, 4294967295
  %379 = and i64 %378, 4294967295
  %380 = getelementptr inbounds [10 x i8], ptr %3, i64 0, i64 %379
  %381 = load i8, ptr %380, align 1, !tbaa !20
  %382 = getelementptr inbounds i8, ptr %372, i64 1
  store ptr %382, ptr %0, align 8, !tbaa !16
  store i8 %381, ptr %372, align 1, !tbaa !20
  %383 = icmp sgt i32 %377, 1
  %384 = add nsw i64 %371, -1
  br i1 %383, label %370, label %385, !llvm.loop !27

385:                                              ; preds = %376
  call void @llvm.lifetime.end.p0(i64 10, ptr nonnull %3) #5
  %386 = load ptr, ptr %0, align 8, !tbaa !16
  %387 = load ptr, ptr %9, align 8, !tbaa !18
  %388 = icmp ult ptr %386, %387
  br i1 %388, label %390, label %389

389:                                              ; preds = %385
  tail call void @fail(ptr noundef nonnull @.str.1) #4
  unreachable

390:                                              ; preds = %385
  %391 = getelementptr inbounds i8, ptr %386, i64 1
  store ptr %391, ptr %0, align 8, !tbaa !16
  store i8 40, ptr %386, align 1, !tbaa !20
  %392 = getelementptr inbounds i8, ptr %109, i64 8
  %393 = load i32, ptr %392, align 8, !tbaa !32
  %394 = sext i32 %393 to i64
  %395 = getelementptr inbounds [32 x ptr], ptr @REGISTERS, i64 0, i64 %394
  %396 = load ptr, ptr %395, align 8, !tbaa !5
  %397 = load i8, ptr %396, align 1, !tbaa !20
  %398 = icmp eq i8 %397, 0
  br i1 %398, label %411, label %399

399:                                              ; preds = %390, %406
  %400 = phi i8 [ %409, %406 ], [ %397, %390 ]
  %401 = phi ptr [ %407, %406 ], [ %396, %390 ]
  %402 = load ptr, ptr %0, align 8, !tbaa !16
  %403 = load ptr, ptr %9, align 8, !tbaa !18
  %404 = icmp ult ptr %402, %403
  br i1 %404, label %406, label %405

405:                                              ; preds = %399
  tail call void @fail(ptr noundef nonnull @.str.1) #4
  unreachable

406:                                              ; preds = %399
  %407 = getelementptr inbounds i8, ptr %401, i64 1
  %408 = getelementptr inbounds i8, ptr %402, i64 1
  store ptr %408, ptr %0, align 8, !tbaa !16
  store i8 %400, ptr %402, align 1, !tbaa !20
  %409 = load i8, ptr %407, align 1, !tbaa !20
  %410 = icmp eq i8 %409, 0
  br i1 %410, label %411, label %399, !llvm.loop !34

411:                                              ; preds = %406, %390
  %412 = load ptr, ptr %0, align 8, !tbaa !16
  %413 = load ptr, ptr %9, align 8, !tbaa !18
  %414 = icmp ult ptr %412, %413
  br i1 %414, label %416, label %415

415:                                              ; preds = %411
  tail call void @fail(ptr noundef nonnull @.str.1) #4
  unreachable

416:                                              ; preds = %411
  %417 = getelementptr inbounds i8, ptr %412, i64 1
  store ptr %417, ptr %0, align 8, !tbaa !16
  store i8 41, ptr %412, align 1, !tbaa !20
  %418 = load ptr, ptr %0, align 8, !tbaa !16
  %419 = load ptr, ptr %9, align 8, !tbaa !18
  %420 = icmp ult ptr %418, %419
  br i1 %420, label %584, label %421

421:                                              ; preds = %416
  tail call void @fail(ptr noundef nonnull @.str.1) #4
  unreachable

422:                                              ; preds = %338
  %423 = icmp ult i32 %340, 17
  br i1 %423, label %424, label %474

424:                                              ; preds = %422
  %425 = getelementptr inbounds i8, ptr %109, i64 8
  %426 = load i32, ptr %425, align 8, !tbaa !32
  %427 = sext i32 %426 to i64
  %428 = getelementptr inbounds [32 x ptr], ptr @REGISTERS, i64 0, i64 %427
  %429 = load ptr, ptr %428, align 8, !tbaa !5
  %430 = load i8, ptr %429, align 1, !tbaa !20
  %431 = icmp eq i8 %430, 0
  br i1 %431, label %444, label %432

432:                                              ; preds = %424, %439
  %433 = phi i8 [ %442, %439 ], [ %430, %424 ]
  %434 = phi ptr [ %440, %439 ], [ %429, %424 ]
  %435 = load ptr, ptr %0, align 8, !tbaa !16
  %436 = load ptr, ptr %9, align 8, !tbaa !18
  %437 = icmp ult ptr %435, %436
  br i1 %437, label %439, label %438

438:                                              ; preds = %432
  tail call void @fail(ptr noundef nonnull @.str.1) #4
  unreachable

439:                                              ; preds = %432
  %440 = getelementptr inbounds i8, ptr %434, i64 1
  %441 = getelementptr inbounds i8, ptr %435, i64 1
  store ptr %441, ptr %0, align 8, !tbaa !16
  store i8 %433, ptr %435, align 1, !tbaa !20
  %442 = load i8, ptr %440, align 1, !tbaa !20
  %443 = icmp eq i8 %442, 0
  br i1 %443, label %444, label %432, !llvm.loop !34

444:                                              ; preds = %439, %424
  %445 = load ptr, ptr %0, align 8, !tbaa !16
  %446 = load ptr, ptr %9, align 8, !tbaa !18
  %447 = icmp ult ptr %445, %446
  br i1 %447, label %449, label %448

448:                                              ; preds = %444
  tail call void @fail(ptr noundef nonnull @.str.1) #4
  unreachable

449:                                              ; preds = %444
  %450 = getelementptr inbounds i8, ptr %445, i64 1
  store ptr %450, ptr %0, align 8, !tbaa !16
  store i8 44, ptr %445, align 1, !tbaa !20
  %451 = load i32, ptr %312, align 4, !tbaa !32
  %452 = sext i32 %451 to i64
  %453 = getelementptr inbounds [32 x ptr], ptr @REGISTERS, i64 0, i64 %452
  %454 = load ptr, ptr %453, align 8, !tbaa !5
  %455 = load i8, ptr %454, align 1, !tbaa !20
  %456 = icmp eq i8 %455, 0
  br i1 %456, label %469, label %457

457:                                              ; preds = %449, %464
  %458 = phi i8 [ %467, %464 ], [ %455, %449 ]
  %459 = phi ptr [ %465, %464 ], [ %454, %449 ]
  %460 = load ptr, ptr %0, align 8, !tbaa !16
  %461 = load ptr, ptr %9, align 8, !tbaa !18
  %462 = icmp ult ptr %460, %461
  br i1 %462, label %464, label %463

463:                                              ; preds = %457
  tail call void @fail(ptr noundef nonnull @.str.1) #4
  unreachable

464:                                              ; preds = %457
  %465 = getelementptr inbounds i8, ptr %459, i64 1
  %466 = getelementptr inbounds i8, ptr %460, i64 1
  store ptr %466, ptr %0, align 8, !tbaa !16
  store i8 %458, ptr %460, align 1, !tbaa !20
  %467 = load i8, ptr %465, align 1, !tbaa !20
  %468 = icmp eq i8 %467, 0
  br i1 %468, label %469, label %457, !llvm.loop !34

469:                                              ; preds = %464, %449
  %470 = load ptr, ptr %0, align 8, !tbaa !16
  %471 = load ptr, ptr %9, align 8, !tbaa !18
  %472 = icmp ult ptr %470, %471
  br i1 %472, label %584, label %473

473:                                              ; preds = %469
  tail call void @fail(ptr noundef nonnull @.str.1) #4
  unreachable

474:                                              ; preds = %422
  %475 = icmp eq i32 %340, 17
  br i1 %475, label %476, label %506

476:                                              ; preds = %474
  %477 = getelementptr inbounds i8, ptr %109, i64 16
  %478 = load i32, ptr %477, align 8, !tbaa !33
  %479 = icmp ne i32 %478, 0
  %480 = or i1 %139, %479
  br i1 %480, label %509, label %481

481:                                              ; preds = %476
  %482 = getelementptr inbounds i8, ptr %109, i64 8
  %483 = load i32, ptr %482, align 8, !tbaa !32
  %484 = sext i32 %483 to i64
  %485 = getelementptr inbounds [32 x ptr], ptr @REGISTERS, i64 0, i64 %484
  %486 = load ptr, ptr %485, align 8, !tbaa !5
  %487 = load i8, ptr %486, align 1, !tbaa !20
  %488 = icmp eq i8 %487, 0
  br i1 %488, label %501, label %489

489:                                              ; preds = %481, %496
  %490 = phi i8 [ %499, %496 ], [ %487, %481 ]
  %491 = phi ptr [ %497, %496 ], [ %486, %481 ]
  %492 = load ptr, ptr %0, align 8, !tbaa !16
  %493 = load ptr, ptr %9, align 8, !tbaa !18
  %494 = icmp ult ptr %492, %493
  br i1 %494, label %496, label %495

495:                                              ; preds = %489
  tail call void @fail(ptr noundef nonnull @.str.1) #4
  unreachable

496:                                              ; preds = %489
  %497 = getelementptr inbounds i8, ptr %491, i64 1
  %498 = getelementptr inbounds i8, ptr %492, i64 1
  store ptr %498, ptr %0, align 8, !tbaa !16
  store i8 %490, ptr %492, align 1, !tbaa !20
  %499 = load i8, ptr %497, align 1, !tbaa !20
  %500 = icmp eq i8 %499, 0
  br i1 %500, label %501, label %489, !llvm.loop !34

501:                                              ; preds = %496, %481
  %502 = load ptr, ptr %0, align 8, !tbaa !16
  %503 = load ptr, ptr %9, align 8, !tbaa !18
  %504 = icmp ult ptr %502, %503
  br i1 %504, label %584, label %505

505:                                              ; preds = %501
  tail call void @fail(ptr noundef nonnull @.str.1) #4
  unreachable

506:                                              ; preds = %474
  %507 = icmp eq i32 %340, 26
  %508 = or i1 %139, %507
  br i1 %508, label %537, label %510

509:                                              ; preds = %476
  br i1 %139, label %537, label %510

510:                                              ; preds = %509, %506
  %511 = getelementptr inbounds i8, ptr %109, i64 8
  %512 = load i32, ptr %511, align 8, !tbaa !32
  %513 = sext i32 %512 to i64
  %514 = getelementptr inbounds [32 x ptr], ptr @REGISTERS, i64 0, i64 %513
  %515 = load ptr, ptr %514, align 8, !tbaa !5
  %516 = load i8, ptr %515, align 1, !tbaa !20
  %517 = icmp eq i8 %516, 0
  br i1 %517, label %530, label %518

518:                                              ; preds = %510, %525
  %519 = phi i8 [ %528, %525 ], [ %516, %510 ]
  %520 = phi ptr [ %526, %525 ], [ %515, %510 ]
  %521 = load ptr, ptr %0, align 8, !tbaa !16
  %522 = load ptr, ptr %9, align 8, !tbaa !18
  %523 = icmp ult ptr %521, %522
  br i1 %523, label %525, label %524

524:                                              ; preds = %518
  tail call void @fail(ptr noundef nonnull @.str.1) #4
  unreachable

525:                                              ; preds = %518
  %526 = getelementptr inbounds i8, ptr %520, i64 1
  %527 = getelementptr inbounds i8, ptr %521, i64 1
  store ptr %527, ptr %0, align 8, !tbaa !16
  store i8 %519, ptr %521, align 1, !tbaa !20
  %528 = load i8, ptr %526, align 1, !tbaa !20
  %529 = icmp eq i8 %528, 0
  br i1 %529, label %530, label %518, !llvm.loop !34

530:                                              ; preds = %525, %510
  %531 = load ptr, ptr %0, align 8, !tbaa !16
  %532 = load ptr, ptr %9, align 8, !tbaa !18
  %533 = icmp ult ptr %531, %532
  br i1 %533, label %535, label %534

534:                                              ; preds = %530
  tail call void @fail(ptr noundef nonnull @.str.1) #4
  unreachable

535:                                              ; preds = %530
  %536 = getelementptr inbounds i8, ptr %531, i64 1
  store ptr %536, ptr %0, align 8, !tbaa !16
  store i8 44, ptr %531, align 1, !tbaa !20
  br label %537

537:                                              ; preds = %535, %509, %506
  %538 = getelementptr inbounds i8, ptr %109, i64 16
  %539 = load i32, ptr %538, align 8, !tbaa !33
  call void @llvm.lifetime.start.p0(i64 10, ptr nonnull %2) #5
  %540 = icmp slt i32 %539, 0
  br i1 %540, label %541, label %548

541:                                              ; preds = %537
  %542 = load ptr, ptr %0, align 8, !tbaa !16
  %543 = load ptr, ptr %9, align 8, !tbaa !18
  %544 = icmp ult ptr %542, %543
  br i1 %544, label %546, label %545

545:                                              ; preds = %541
  tail call void @fail(ptr noundef nonnull @.str.1) #4
  unreachable

546:                                              ; preds = %541
  %547 = getelementptr inbounds i8, ptr %542, i64 1
  store ptr %547, ptr %0, align 8, !tbaa !16
  store i8 45, ptr %542, align 1, !tbaa !20
  br label %548

548:                                              ; preds = %546, %537
  %549 = tail call i32 @llvm.abs.i32(i32 %539, i1 false)
  br label %550

550:                                              ; preds = %550, %548
  %551 = phi i64 [ %563, %550 ], [ 1, %548 ]
  %552 = phi i64 [ %560, %550 ], [ 0, %548 ]
  %553 = phi i32 [ %555, %550 ], [ %549, %548 ]
  %554 = freeze i32 %553
  %555 = udiv i32 %554, 10
  %556 = mul i32 %555, 10
  %557 = sub i32 %554, %556
  %558 = trunc nuw nsw i32 %557 to i8
  %559 = or disjoint i8 %558, 48
  %560 = add nuw nsw i64 %552, 1
  %561 = getelementptr inbounds [10 x i8], ptr %2, i64 0, i64 %552
  store i8 %559, ptr %561, align 1, !tbaa !20
  %562 = icmp ult i32 %553, 10
  %563 = add nuw i64 %551, 1
  br i1 %562, label %564, label %550, !llvm.loop !26

564:                                              ; preds = %550, %570
  %565 = phi i64 [ %578, %570 ], [ %551, %550 ]
  %566 = load ptr, ptr %0, align 8, !tbaa !16
  %567 = load ptr, ptr %9, align 8, !tbaa !18
  %568 = icmp ult ptr %566, %567
  br i1 %568, label %570, label %569

569:                                              ; preds = %564
  tail call void @fail(ptr noundef nonnull @.str.1) #4
  unreachable

570:                                              ; preds = %564
  %571 = trunc nuw i64 %565 to i32
  %572 = add i64 %565, 4294967295
  %573 = and i64 %572, 4294967295
  %574 = getelementptr inbounds [10 x i8], ptr %2, i64 0, i64 %573
  %575 = load i8, ptr %574, align 1, !tbaa !20
  %576 = getelementptr inbounds i8, ptr %566, i64 1
  store ptr %576, ptr %0, align 8, !tbaa !16
  store i8 %575, ptr %566, align 1, !tbaa !20
  %577 = icmp sgt i32 %571, 1
  %578 = add nsw i64 %565, -1
  br i1 %577, label %564, label %579, !llvm.loop !27

579:                                              ; preds = %570
  call void @llvm.lifetime.end.p0(i64 10, ptr nonnull %2) #5
  %580 = load ptr, ptr %0, align 8, !tbaa !16
  %581 = load ptr, ptr %9, align 8, !tbaa !18
  %582 = icmp ult ptr %580, %581
  br i1 %582, label %584, label %583

583:                                              ; preds = %579
  tail call void @fail(ptr noundef nonnull @.str.1) #4
  unreachable

584:                                              ; preds = %304, %416, %469, %501, %579
  %585 = phi ptr [ %305, %304 ], [ %418, %416 ], [ %470, %469 ], [ %502, %501 ], [ %580, %579 ]
  %586 = getelementptr inbounds i8, ptr %585, i64 1
  store ptr %586, ptr %0, align 8, !tbaa !16
  store i8 10, ptr %585, align 1, !tbaa !20
  %587 = icmp eq ptr %111, null
  br i1 %587, label %588, label %108, !llvm.loop !37

588:                                              ; preds = %584, %103
  %589 = getelementptr inbounds i8, ptr %13, i64 8
  %590 = load ptr, ptr %589, align 8, !tbaa !5
  %591 = icmp eq ptr %590, null
  br i1 %591, label %10, label %11, !llvm.loop !38
}

; Function Attrs: mustprogress nocallback nofree nosync nounwind willreturn memory(argmem: readwrite)
declare void @llvm.lifetime.start.p0(i64 immarg, ptr nocapture) #1

; Function Attrs: mustprogress nocallback nofree nosync nounwind willreturn memory(argmem: readwrite)
declare void @llvm.lifetime.end.p0(i64 immarg, ptr nocapture) #1

; Function Attrs: noreturn
declare dso_local void @fail(ptr noundef) local_unnamed_addr #2

; Function Attrs: nocallback nofree nosync nounwind speculatable willreturn memory(none)
declare i32 @llvm.abs.i32(i32, i1 immarg) #3

attributes #0 = { nounwind "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #1 = { mustprogress nocallback nofree nosync nounwind willreturn memory(argmem: readwrite) }
attributes #2 = { noreturn "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #3 = { nocallback nofree nosync nounwind speculatable willreturn memory(none) }
attributes #4 = { nobuiltin noreturn nounwind "no-builtins" }
attributes #5 = { nounwind }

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
!10 = !{!"", !6, i64 0, !7, i64 8, !11, i64 2056, !11, i64 2060, !11, i64 2064, !11, i64 2068, !6, i64 2072, !6, i64 2080}
!11 = !{!"int", !7, i64 0}
!12 = !{!13, !6, i64 0}
!13 = !{!"Symbol", !6, i64 0, !6, i64 8, !6, i64 16, !6, i64 24, !11, i64 32, !11, i64 36, !11, i64 40, !11, i64 44, !11, i64 48, !11, i64 52, !11, i64 56, !11, i64 60}
!14 = !{!15, !11, i64 16}
!15 = !{!"Name", !6, i64 0, !6, i64 8, !11, i64 16, !11, i64 20, !6, i64 24, !11, i64 32, !6, i64 40}
!16 = !{!17, !6, i64 0}
!17 = !{!"", !6, i64 0, !6, i64 8}
!18 = !{!17, !6, i64 8}
!19 = !{!15, !6, i64 8}
!20 = !{!7, !7, i64 0}
!21 = distinct !{!21, !22}
!22 = !{!"llvm.loop.mustprogress"}
!23 = !{!24, !11, i64 68}
!24 = !{!"Block", !6, i64 0, !6, i64 8, !7, i64 16, !7, i64 32, !11, i64 48, !11, i64 52, !11, i64 56, !11, i64 60, !11, i64 64, !11, i64 68, !6, i64 72, !6, i64 80, !6, i64 88, !25, i64 96, !25, i64 104, !25, i64 112, !6, i64 120, !6, i64 128, !6, i64 136, !6, i64 144}
!25 = !{!"long", !7, i64 0}
!26 = distinct !{!26, !22}
!27 = distinct !{!27, !22}
!28 = !{!24, !6, i64 128}
!29 = !{!30, !6, i64 48}
!30 = !{!"Instruction", !11, i64 0, !11, i64 4, !7, i64 8, !11, i64 16, !6, i64 24, !6, i64 32, !6, i64 40, !6, i64 48}
!31 = !{!30, !11, i64 0}
!32 = !{!11, !11, i64 0}
!33 = !{!30, !11, i64 16}
!34 = distinct !{!34, !22}
!35 = !{!30, !6, i64 24}
!36 = !{!30, !6, i64 32}
!37 = distinct !{!37, !22}
!38 = distinct !{!38, !22}
