; ModuleID = 'int/blocksort/prose.c'
source_filename = "int/blocksort/prose.c"
target datalayout = "e-m:e-p:64:64-i64:64-i128:128-n32:64-S128"
target triple = "riscv64-unknown-unknown-elf"

@random.0 = internal unnamed_addr global i64 0, align 8
@lexicon = internal unnamed_addr global [600 x [16 x i8]] zeroinitializer, align 1
@ONSETS = internal unnamed_addr constant [16 x ptr] [ptr @.str, ptr @.str.1, ptr @.str.2, ptr @.str.3, ptr @.str.4, ptr @.str.5, ptr @.str.6, ptr @.str.7, ptr @.str.8, ptr @.str.9, ptr @.str.10, ptr @.str.11, ptr @.str.12, ptr @.str.13, ptr @.str.14, ptr @.str.15], align 8
@RIMES = internal unnamed_addr constant [14 x ptr] [ptr @.str.16, ptr @.str.17, ptr @.str.18, ptr @.str.19, ptr @.str.20, ptr @.str.21, ptr @.str.22, ptr @.str.23, ptr @.str.24, ptr @.str.25, ptr @.str.26, ptr @.str.27, ptr @.str.28, ptr @.str.29], align 8
@line_start = internal unnamed_addr global ptr null, align 8
@next = internal unnamed_addr global ptr null, align 8
@.str = private unnamed_addr constant [2 x i8] c"b\00", align 1
@.str.1 = private unnamed_addr constant [2 x i8] c"c\00", align 1
@.str.2 = private unnamed_addr constant [2 x i8] c"d\00", align 1
@.str.3 = private unnamed_addr constant [2 x i8] c"f\00", align 1
@.str.4 = private unnamed_addr constant [2 x i8] c"g\00", align 1
@.str.5 = private unnamed_addr constant [2 x i8] c"h\00", align 1
@.str.6 = private unnamed_addr constant [2 x i8] c"l\00", align 1
@.str.7 = private unnamed_addr constant [2 x i8] c"m\00", align 1
@.str.8 = private unnamed_addr constant [2 x i8] c"n\00", align 1
@.str.9 = private unnamed_addr constant [2 x i8] c"p\00", align 1
@.str.10 = private unnamed_addr constant [2 x i8] c"r\00", align 1
@.str.11 = private unnamed_addr constant [2 x i8] c"s\00", align 1
@.str.12 = private unnamed_addr constant [2 x i8] c"t\00", align 1
@.str.13 = private unnamed_addr constant [2 x i8] c"w\00", align 1
@.str.14 = private unnamed_addr constant [3 x i8] c"st\00", align 1
@.str.15 = private unnamed_addr constant [3 x i8] c"th\00", align 1
@.str.16 = private unnamed_addr constant [2 x i8] c"a\00", align 1
@.str.17 = private unnamed_addr constant [2 x i8] c"e\00", align 1
@.str.18 = private unnamed_addr constant [2 x i8] c"i\00", align 1
@.str.19 = private unnamed_addr constant [2 x i8] c"o\00", align 1
@.str.20 = private unnamed_addr constant [3 x i8] c"ea\00", align 1
@.str.21 = private unnamed_addr constant [3 x i8] c"ou\00", align 1
@.str.22 = private unnamed_addr constant [3 x i8] c"er\00", align 1
@.str.23 = private unnamed_addr constant [3 x i8] c"an\00", align 1
@.str.24 = private unnamed_addr constant [3 x i8] c"in\00", align 1
@.str.25 = private unnamed_addr constant [3 x i8] c"or\00", align 1
@.str.26 = private unnamed_addr constant [3 x i8] c"ar\00", align 1
@.str.27 = private unnamed_addr constant [3 x i8] c"en\00", align 1
@.str.28 = private unnamed_addr constant [3 x i8] c"el\00", align 1
@.str.29 = private unnamed_addr constant [5 x i8] c"ight\00", align 1
@VERB_ENDINGS = internal unnamed_addr constant [3 x ptr] [ptr @.str.48, ptr @.str.48, ptr @.str.11], align 8
@CONJUNCTIONS = internal unnamed_addr constant [7 x ptr] [ptr @.str.49, ptr @.str.49, ptr @.str.50, ptr @.str.51, ptr @.str.52, ptr @.str.53, ptr @.str.54], align 8
@ARTICLES = internal unnamed_addr constant [10 x ptr] [ptr @.str.30, ptr @.str.30, ptr @.str.30, ptr @.str.16, ptr @.str.16, ptr @.str.31, ptr @.str.32, ptr @.str.33, ptr @.str.34, ptr @.str.35], align 8
@ADJECTIVE_ENDINGS = internal unnamed_addr constant [4 x ptr] [ptr @.str.36, ptr @.str.37, ptr @.str.38, ptr @.str.39], align 8
@PREPOSITIONS = internal unnamed_addr constant [10 x ptr] [ptr @.str.40, ptr @.str.40, ptr @.str.24, ptr @.str.41, ptr @.str.42, ptr @.str.43, ptr @.str.44, ptr @.str.45, ptr @.str.46, ptr @.str.47], align 8
@.str.30 = private unnamed_addr constant [4 x i8] c"the\00", align 1
@.str.31 = private unnamed_addr constant [5 x i8] c"this\00", align 1
@.str.32 = private unnamed_addr constant [6 x i8] c"every\00", align 1
@.str.33 = private unnamed_addr constant [4 x i8] c"her\00", align 1
@.str.34 = private unnamed_addr constant [4 x i8] c"his\00", align 1
@.str.35 = private unnamed_addr constant [6 x i8] c"their\00", align 1
@.str.36 = private unnamed_addr constant [2 x i8] c"y\00", align 1
@.str.37 = private unnamed_addr constant [4 x i8] c"ful\00", align 1
@.str.38 = private unnamed_addr constant [4 x i8] c"ing\00", align 1
@.str.39 = private unnamed_addr constant [5 x i8] c"less\00", align 1
@.str.40 = private unnamed_addr constant [3 x i8] c"of\00", align 1
@.str.41 = private unnamed_addr constant [3 x i8] c"to\00", align 1
@.str.42 = private unnamed_addr constant [5 x i8] c"with\00", align 1
@.str.43 = private unnamed_addr constant [3 x i8] c"on\00", align 1
@.str.44 = private unnamed_addr constant [5 x i8] c"from\00", align 1
@.str.45 = private unnamed_addr constant [6 x i8] c"under\00", align 1
@.str.46 = private unnamed_addr constant [4 x i8] c"for\00", align 1
@.str.47 = private unnamed_addr constant [7 x i8] c"before\00", align 1
@.str.48 = private unnamed_addr constant [3 x i8] c"ed\00", align 1
@.str.49 = private unnamed_addr constant [4 x i8] c"and\00", align 1
@.str.50 = private unnamed_addr constant [4 x i8] c"but\00", align 1
@.str.51 = private unnamed_addr constant [8 x i8] c"because\00", align 1
@.str.52 = private unnamed_addr constant [6 x i8] c"while\00", align 1
@.str.53 = private unnamed_addr constant [9 x i8] c"although\00", align 1
@.str.54 = private unnamed_addr constant [8 x i8] c"so that\00", align 1

; Function Attrs: nounwind
define dso_local void @generate_prose(ptr noundef %0, i64 noundef %1) local_unnamed_addr #0 {
  store i64 -409378334096164953, ptr @random.0, align 8, !tbaa !5
  br label %7

3:                                                ; preds = %27
  %4 = getelementptr inbounds i8, ptr %0, i64 %1
  store ptr %0, ptr @line_start, align 8, !tbaa !9
  store ptr %0, ptr @next, align 8, !tbaa !9
  %5 = ptrtoint ptr %4 to i64
  %6 = icmp sgt i64 %1, 1024
  br i1 %6, label %85, label %89

7:                                                ; preds = %2, %27
  %8 = phi i64 [ 0, %2 ], [ %28, %27 ]
  %9 = getelementptr inbounds [600 x [16 x i8]], ptr @lexicon, i64 0, i64 %8
  %10 = icmp ult i64 %8, 20
  %11 = select i1 %10, i32 1, i32 2
  %12 = xor i32 %11, 3
  %13 = load i64, ptr @random.0, align 8, !tbaa !11
  %14 = lshr i64 %13, 12
  %15 = xor i64 %14, %13
  %16 = shl i64 %15, 25
  %17 = xor i64 %16, %15
  %18 = lshr i64 %17, 27
  %19 = xor i64 %18, %17
  store i64 %19, ptr @random.0, align 8, !tbaa !11
  %20 = mul i64 %19, 2685821657736338717
  %21 = lshr i64 %20, 32
  %22 = zext nneg i32 %12 to i64
  %23 = mul nuw nsw i64 %21, %22
  %24 = lshr i64 %23, 32
  %25 = trunc nuw nsw i64 %24 to i32
  %26 = add nuw nsw i32 %11, %25
  br label %30

27:                                               ; preds = %81
  %28 = add nuw nsw i64 %8, 1
  %29 = icmp eq i64 %28, 600
  br i1 %29, label %3, label %7, !llvm.loop !13

30:                                               ; preds = %7, %81
  %31 = phi i32 [ %26, %7 ], [ %83, %81 ]
  %32 = phi ptr [ %9, %7 ], [ %82, %81 ]
  %33 = load i64, ptr @random.0, align 8, !tbaa !11
  %34 = lshr i64 %33, 12
  %35 = xor i64 %34, %33
  %36 = shl i64 %35, 25
  %37 = xor i64 %36, %35
  %38 = lshr i64 %37, 27
  %39 = xor i64 %38, %37
  store i64 %39, ptr @random.0, align 8, !tbaa !11
  %40 = mul i64 %39, 2685821657736338717
  %41 = lshr i64 %40, 60
  %42 = getelementptr inbounds [16 x ptr], ptr @ONSETS, i64 0, i64 %41
  %43 = load ptr, ptr %42, align 8, !tbaa !9
  %44 = load i8, ptr %43, align 1, !tbaa !15
  %45 = icmp eq i8 %44, 0
  br i1 %45, label %56, label %46

46:                                               ; preds = %30, %46
  %47 = phi i8 [ %52, %46 ], [ %44, %30 ]
  %48 = phi ptr [ %50, %46 ], [ %43, %30 ]
  %49 = phi ptr [ %51, %46 ], [ %32, %30 ]
  %50 = getelementptr inbounds i8, ptr %48, i64 1
  %51 = getelementptr inbounds i8, ptr %49, i64 1
  store i8 %47, ptr %49, align 1, !tbaa !15
  %52 = load i8, ptr %50, align 1, !tbaa !15
  %53 = icmp eq i8 %52, 0
  br i1 %53, label %54, label %46, !llvm.loop !16

54:                                               ; preds = %46
  %55 = load i64, ptr @random.0, align 8, !tbaa !11
  br label %56

56:                                               ; preds = %54, %30
  %57 = phi i64 [ %39, %30 ], [ %55, %54 ]
  %58 = phi ptr [ %32, %30 ], [ %51, %54 ]
  %59 = lshr i64 %57, 12
  %60 = xor i64 %59, %57
  %61 = shl i64 %60, 25
  %62 = xor i64 %61, %60
  %63 = lshr i64 %62, 27
  %64 = xor i64 %63, %62
  store i64 %64, ptr @random.0, align 8, !tbaa !11
  %65 = mul i64 %64, 2685821657736338717
  %66 = lshr i64 %65, 32
  %67 = mul nuw nsw i64 %66, 14
  %68 = lshr i64 %67, 32
  %69 = getelementptr inbounds [14 x ptr], ptr @RIMES, i64 0, i64 %68
  %70 = load ptr, ptr %69, align 8, !tbaa !9
  %71 = load i8, ptr %70, align 1, !tbaa !15
  %72 = icmp eq i8 %71, 0
  br i1 %72, label %81, label %73

73:                                               ; preds = %56, %73
  %74 = phi i8 [ %79, %73 ], [ %71, %56 ]
  %75 = phi ptr [ %77, %73 ], [ %70, %56 ]
  %76 = phi ptr [ %78, %73 ], [ %58, %56 ]
  %77 = getelementptr inbounds i8, ptr %75, i64 1
  %78 = getelementptr inbounds i8, ptr %76, i64 1
  store i8 %74, ptr %76, align 1, !tbaa !15
  %79 = load i8, ptr %77, align 1, !tbaa !15
  %80 = icmp eq i8 %79, 0
  br i1 %80, label %81, label %73, !llvm.loop !16

81:                                               ; preds = %73, %56
  %82 = phi ptr [ %58, %56 ], [ %78, %73 ]
  %83 = add nsw i32 %31, -1
  %84 = icmp sgt i32 %31, 1
  br i1 %84, label %30, label %27, !llvm.loop !17

85:                                               ; preds = %3, %227
  %86 = phi ptr [ %232, %227 ], [ %0, %3 ]
  br label %95

87:                                               ; preds = %227
  %88 = load ptr, ptr @line_start, align 8, !tbaa !9
  br label %89

89:                                               ; preds = %3, %87
  %90 = phi ptr [ %88, %87 ], [ %0, %3 ]
  %91 = phi ptr [ %232, %87 ], [ %0, %3 ]
  %92 = ptrtoint ptr %91 to i64
  %93 = sub i64 %5, %92
  %94 = icmp sgt i64 %93, 16
  br i1 %94, label %236, label %298

95:                                               ; preds = %85, %224
  %96 = phi i32 [ %226, %224 ], [ 1, %85 ]
  tail call fastcc void @say_noun_phrase(i32 noundef signext 0) #4
  %97 = load i64, ptr @random.0, align 8, !tbaa !11
  %98 = lshr i64 %97, 12
  %99 = xor i64 %98, %97
  %100 = shl i64 %99, 25
  %101 = xor i64 %100, %99
  %102 = lshr i64 %101, 27
  %103 = xor i64 %102, %101
  %104 = mul i64 %103, 2685821657736338717
  %105 = lshr i64 %104, 32
  %106 = mul nuw nsw i64 %105, 600
  %107 = lshr i64 %106, 32
  %108 = add nuw nsw i64 %107, 1
  %109 = lshr i64 %103, 12
  %110 = xor i64 %109, %103
  %111 = shl i64 %110, 25
  %112 = xor i64 %111, %110
  %113 = lshr i64 %112, 27
  %114 = xor i64 %113, %112
  %115 = mul i64 %114, 2685821657736338717
  %116 = lshr i64 %115, 32
  %117 = mul nuw nsw i64 %116, %108
  %118 = lshr i64 %117, 32
  %119 = add nuw nsw i64 %118, 1
  %120 = lshr i64 %114, 12
  %121 = xor i64 %120, %114
  %122 = shl i64 %121, 25
  %123 = xor i64 %122, %121
  %124 = lshr i64 %123, 27
  %125 = xor i64 %124, %123
  %126 = mul i64 %125, 2685821657736338717
  %127 = lshr i64 %126, 32
  %128 = mul nuw nsw i64 %127, %119
  %129 = lshr i64 %128, 32
  store i64 %125, ptr @random.0, align 8, !tbaa !11
  %130 = getelementptr inbounds [600 x [16 x i8]], ptr @lexicon, i64 0, i64 %129
  %131 = load ptr, ptr @next, align 8, !tbaa !9
  %132 = load ptr, ptr @line_start, align 8, !tbaa !9
  %133 = ptrtoint ptr %131 to i64
  %134 = ptrtoint ptr %132 to i64
  %135 = sub i64 %133, %134
  %136 = icmp sgt i64 %135, 72
  %137 = getelementptr inbounds i8, ptr %131, i64 1
  br i1 %136, label %138, label %139

138:                                              ; preds = %95
  store ptr %137, ptr @line_start, align 8, !tbaa !9
  br label %139

139:                                              ; preds = %138, %95
  %140 = phi i8 [ 10, %138 ], [ 32, %95 ]
  store i8 %140, ptr %131, align 1
  %141 = load i8, ptr %130, align 1, !tbaa !15
  %142 = icmp eq i8 %141, 0
  br i1 %142, label %151, label %143

143:                                              ; preds = %139, %143
  %144 = phi i8 [ %149, %143 ], [ %141, %139 ]
  %145 = phi ptr [ %147, %143 ], [ %130, %139 ]
  %146 = phi ptr [ %148, %143 ], [ %137, %139 ]
  %147 = getelementptr inbounds i8, ptr %145, i64 1
  %148 = getelementptr inbounds i8, ptr %146, i64 1
  store i8 %144, ptr %146, align 1, !tbaa !15
  %149 = load i8, ptr %147, align 1, !tbaa !15
  %150 = icmp eq i8 %149, 0
  br i1 %150, label %151, label %143, !llvm.loop !16

151:                                              ; preds = %143, %139
  %152 = phi ptr [ %137, %139 ], [ %148, %143 ]
  %153 = load i64, ptr @random.0, align 8, !tbaa !11
  %154 = lshr i64 %153, 12
  %155 = xor i64 %154, %153
  %156 = shl i64 %155, 25
  %157 = xor i64 %156, %155
  %158 = lshr i64 %157, 27
  %159 = xor i64 %158, %157
  store i64 %159, ptr @random.0, align 8, !tbaa !11
  %160 = mul i64 %159, 2685821657736338717
  %161 = lshr i64 %160, 32
  %162 = mul nuw nsw i64 %161, 3
  %163 = lshr i64 %162, 32
  %164 = getelementptr inbounds [3 x ptr], ptr @VERB_ENDINGS, i64 0, i64 %163
  %165 = load ptr, ptr %164, align 8, !tbaa !9
  %166 = load i8, ptr %165, align 1, !tbaa !15
  %167 = icmp eq i8 %166, 0
  br i1 %167, label %176, label %168

168:                                              ; preds = %151, %168
  %169 = phi i8 [ %174, %168 ], [ %166, %151 ]
  %170 = phi ptr [ %172, %168 ], [ %165, %151 ]
  %171 = phi ptr [ %173, %168 ], [ %152, %151 ]
  %172 = getelementptr inbounds i8, ptr %170, i64 1
  %173 = getelementptr inbounds i8, ptr %171, i64 1
  store i8 %169, ptr %171, align 1, !tbaa !15
  %174 = load i8, ptr %172, align 1, !tbaa !15
  %175 = icmp eq i8 %174, 0
  br i1 %175, label %176, label %168, !llvm.loop !16

176:                                              ; preds = %168, %151
  %177 = phi ptr [ %152, %151 ], [ %173, %168 ]
  store ptr %177, ptr @next, align 8, !tbaa !9
  tail call fastcc void @say_noun_phrase(i32 noundef signext 0) #4
  %178 = icmp eq i32 %96, 3
  br i1 %178, label %227, label %179

179:                                              ; preds = %176
  %180 = load i64, ptr @random.0, align 8, !tbaa !11
  %181 = lshr i64 %180, 12
  %182 = xor i64 %181, %180
  %183 = shl i64 %182, 25
  %184 = xor i64 %183, %182
  %185 = lshr i64 %184, 27
  %186 = xor i64 %185, %184
  store i64 %186, ptr @random.0, align 8, !tbaa !11
  %187 = mul i64 %186, 2685821657736338717
  %188 = icmp ult i64 %187, -7378697627765833728
  br i1 %188, label %227, label %189

189:                                              ; preds = %179
  %190 = load ptr, ptr @next, align 8, !tbaa !9
  %191 = getelementptr inbounds i8, ptr %190, i64 1
  store i8 44, ptr %190, align 1, !tbaa !15
  %192 = load i64, ptr @random.0, align 8, !tbaa !11
  %193 = lshr i64 %192, 12
  %194 = xor i64 %193, %192
  %195 = shl i64 %194, 25
  %196 = xor i64 %195, %194
  %197 = lshr i64 %196, 27
  %198 = xor i64 %197, %196
  store i64 %198, ptr @random.0, align 8, !tbaa !11
  %199 = mul i64 %198, 2685821657736338717
  %200 = lshr i64 %199, 32
  %201 = mul nuw nsw i64 %200, 7
  %202 = lshr i64 %201, 32
  %203 = getelementptr inbounds [7 x ptr], ptr @CONJUNCTIONS, i64 0, i64 %202
  %204 = load ptr, ptr %203, align 8, !tbaa !9
  %205 = load ptr, ptr @line_start, align 8, !tbaa !9
  %206 = ptrtoint ptr %191 to i64
  %207 = ptrtoint ptr %205 to i64
  %208 = sub i64 %206, %207
  %209 = icmp sgt i64 %208, 72
  %210 = getelementptr inbounds i8, ptr %190, i64 2
  br i1 %209, label %211, label %212

211:                                              ; preds = %189
  store ptr %210, ptr @line_start, align 8, !tbaa !9
  br label %212

212:                                              ; preds = %211, %189
  %213 = phi i8 [ 10, %211 ], [ 32, %189 ]
  store i8 %213, ptr %191, align 1
  %214 = load i8, ptr %204, align 1, !tbaa !15
  %215 = icmp eq i8 %214, 0
  br i1 %215, label %224, label %216

216:                                              ; preds = %212, %216
  %217 = phi i8 [ %222, %216 ], [ %214, %212 ]
  %218 = phi ptr [ %220, %216 ], [ %204, %212 ]
  %219 = phi ptr [ %221, %216 ], [ %210, %212 ]
  %220 = getelementptr inbounds i8, ptr %218, i64 1
  %221 = getelementptr inbounds i8, ptr %219, i64 1
  store i8 %217, ptr %219, align 1, !tbaa !15
  %222 = load i8, ptr %220, align 1, !tbaa !15
  %223 = icmp eq i8 %222, 0
  br i1 %223, label %224, label %216, !llvm.loop !16

224:                                              ; preds = %216, %212
  %225 = phi ptr [ %210, %212 ], [ %221, %216 ]
  store ptr %225, ptr @next, align 8, !tbaa !9
  %226 = add nuw nsw i32 %96, 1
  br label %95

227:                                              ; preds = %176, %179
  %228 = getelementptr inbounds i8, ptr %86, i64 1
  %229 = load i8, ptr %228, align 1, !tbaa !15
  %230 = add i8 %229, -32
  store i8 %230, ptr %228, align 1, !tbaa !15
  %231 = load ptr, ptr @next, align 8, !tbaa !9
  %232 = getelementptr inbounds i8, ptr %231, i64 1
  store ptr %232, ptr @next, align 8, !tbaa !9
  store i8 46, ptr %231, align 1, !tbaa !15
  %233 = ptrtoint ptr %232 to i64
  %234 = sub i64 %5, %233
  %235 = icmp sgt i64 %234, 1024
  br i1 %235, label %85, label %87, !llvm.loop !18

236:                                              ; preds = %89, %292
  %237 = phi i64 [ %294, %292 ], [ %92, %89 ]
  %238 = phi ptr [ %293, %292 ], [ %91, %89 ]
  %239 = phi ptr [ %280, %292 ], [ %90, %89 ]
  %240 = load i64, ptr @random.0, align 8, !tbaa !11
  %241 = lshr i64 %240, 12
  %242 = xor i64 %241, %240
  %243 = shl i64 %242, 25
  %244 = xor i64 %243, %242
  %245 = lshr i64 %244, 27
  %246 = xor i64 %245, %244
  %247 = mul i64 %246, 2685821657736338717
  %248 = lshr i64 %247, 32
  %249 = mul nuw nsw i64 %248, 600
  %250 = lshr i64 %249, 32
  %251 = add nuw nsw i64 %250, 1
  %252 = lshr i64 %246, 12
  %253 = xor i64 %252, %246
  %254 = shl i64 %253, 25
  %255 = xor i64 %254, %253
  %256 = lshr i64 %255, 27
  %257 = xor i64 %256, %255
  %258 = mul i64 %257, 2685821657736338717
  %259 = lshr i64 %258, 32
  %260 = mul nuw nsw i64 %259, %251
  %261 = lshr i64 %260, 32
  %262 = add nuw nsw i64 %261, 1
  %263 = lshr i64 %257, 12
  %264 = xor i64 %263, %257
  %265 = shl i64 %264, 25
  %266 = xor i64 %265, %264
  %267 = lshr i64 %266, 27
  %268 = xor i64 %267, %266
  %269 = mul i64 %268, 2685821657736338717
  %270 = lshr i64 %269, 32
  %271 = mul nuw nsw i64 %270, %262
  %272 = lshr i64 %271, 32
  store i64 %268, ptr @random.0, align 8, !tbaa !11
  %273 = getelementptr inbounds [600 x [16 x i8]], ptr @lexicon, i64 0, i64 %272
  %274 = ptrtoint ptr %239 to i64
  %275 = sub i64 %237, %274
  %276 = icmp sgt i64 %275, 72
  %277 = getelementptr inbounds i8, ptr %238, i64 1
  br i1 %276, label %278, label %279

278:                                              ; preds = %236
  store ptr %277, ptr @line_start, align 8, !tbaa !9
  br label %279

279:                                              ; preds = %278, %236
  %280 = phi ptr [ %277, %278 ], [ %239, %236 ]
  %281 = phi i8 [ 10, %278 ], [ 32, %236 ]
  store i8 %281, ptr %238, align 1
  %282 = load i8, ptr %273, align 1, !tbaa !15
  %283 = icmp eq i8 %282, 0
  br i1 %283, label %292, label %284

284:                                              ; preds = %279, %284
  %285 = phi i8 [ %290, %284 ], [ %282, %279 ]
  %286 = phi ptr [ %288, %284 ], [ %273, %279 ]
  %287 = phi ptr [ %289, %284 ], [ %277, %279 ]
  %288 = getelementptr inbounds i8, ptr %286, i64 1
  %289 = getelementptr inbounds i8, ptr %287, i64 1
  store i8 %285, ptr %287, align 1, !tbaa !15
  %290 = load i8, ptr %288, align 1, !tbaa !15
  %291 = icmp eq i8 %290, 0
  br i1 %291, label %292, label %284, !llvm.loop !16

292:                                              ; preds = %284, %279
  %293 = phi ptr [ %277, %279 ], [ %289, %284 ]
  %294 = ptrtoint ptr %293 to i64
  %295 = sub i64 %5, %294
  %296 = icmp sgt i64 %295, 16
  br i1 %296, label %236, label %297, !llvm.loop !19

297:                                              ; preds = %292
  store ptr %293, ptr @next, align 8, !tbaa !9
  br label %298

298:                                              ; preds = %297, %89
  %299 = phi ptr [ %293, %297 ], [ %91, %89 ]
  %300 = phi i64 [ %295, %297 ], [ %93, %89 ]
  %301 = tail call ptr @memset(ptr noundef %299, i32 noundef signext 32, i64 noundef %300) #5
  ret void
}

declare dso_local ptr @memset(ptr noundef, i32 noundef signext, i64 noundef) local_unnamed_addr #1

; Function Attrs: nofree norecurse nosync nounwind memory(readwrite, inaccessiblemem: none)
define internal fastcc void @say_noun_phrase(i32 noundef signext %0) unnamed_addr #2 {
  %2 = tail call i32 @llvm.smax.i32(i32 %0, i32 2)
  %3 = load ptr, ptr @next, align 8, !tbaa !9
  %4 = load ptr, ptr @line_start, align 8, !tbaa !9
  br label %5

5:                                                ; preds = %230, %1
  %6 = phi ptr [ %4, %1 ], [ %218, %230 ]
  %7 = phi ptr [ %3, %1 ], [ %231, %230 ]
  %8 = phi i32 [ %0, %1 ], [ %232, %230 ]
  %9 = load i64, ptr @random.0, align 8, !tbaa !11
  %10 = lshr i64 %9, 12
  %11 = xor i64 %10, %9
  %12 = shl i64 %11, 25
  %13 = xor i64 %12, %11
  %14 = lshr i64 %13, 27
  %15 = xor i64 %14, %13
  store i64 %15, ptr @random.0, align 8, !tbaa !11
  %16 = mul i64 %15, 2685821657736338717
  %17 = lshr i64 %16, 32
  %18 = mul nuw nsw i64 %17, 10
  %19 = lshr i64 %18, 32
  %20 = getelementptr inbounds [10 x ptr], ptr @ARTICLES, i64 0, i64 %19
  %21 = load ptr, ptr %20, align 8, !tbaa !9
  %22 = ptrtoint ptr %7 to i64
  %23 = ptrtoint ptr %6 to i64
  %24 = sub i64 %22, %23
  %25 = icmp sgt i64 %24, 72
  %26 = getelementptr inbounds i8, ptr %7, i64 1
  br i1 %25, label %27, label %28

27:                                               ; preds = %5
  store ptr %26, ptr @line_start, align 8, !tbaa !9
  br label %28

28:                                               ; preds = %27, %5
  %29 = phi i8 [ 10, %27 ], [ 32, %5 ]
  store i8 %29, ptr %7, align 1
  %30 = load i8, ptr %21, align 1, !tbaa !15
  %31 = icmp eq i8 %30, 0
  br i1 %31, label %40, label %32

32:                                               ; preds = %28, %32
  %33 = phi i8 [ %38, %32 ], [ %30, %28 ]
  %34 = phi ptr [ %36, %32 ], [ %21, %28 ]
  %35 = phi ptr [ %37, %32 ], [ %26, %28 ]
  %36 = getelementptr inbounds i8, ptr %34, i64 1
  %37 = getelementptr inbounds i8, ptr %35, i64 1
  store i8 %33, ptr %35, align 1, !tbaa !15
  %38 = load i8, ptr %36, align 1, !tbaa !15
  %39 = icmp eq i8 %38, 0
  br i1 %39, label %40, label %32, !llvm.loop !16

40:                                               ; preds = %32, %28
  %41 = phi ptr [ %26, %28 ], [ %37, %32 ]
  %42 = load i64, ptr @random.0, align 8, !tbaa !11
  %43 = lshr i64 %42, 12
  %44 = xor i64 %43, %42
  %45 = shl i64 %44, 25
  %46 = xor i64 %45, %44
  %47 = lshr i64 %46, 27
  %48 = xor i64 %47, %46
  %49 = mul i64 %48, 2685821657736338717
  %50 = icmp ult i64 %49, 6148914694099828736
  br i1 %50, label %51, label %129

51:                                               ; preds = %40
  %52 = lshr i64 %48, 12
  %53 = xor i64 %52, %48
  %54 = shl i64 %53, 25
  %55 = xor i64 %54, %53
  %56 = lshr i64 %55, 27
  %57 = xor i64 %56, %55
  %58 = mul i64 %57, 2685821657736338717
  %59 = lshr i64 %58, 32
  %60 = mul nuw nsw i64 %59, 600
  %61 = lshr i64 %60, 32
  %62 = add nuw nsw i64 %61, 1
  %63 = lshr i64 %57, 12
  %64 = xor i64 %63, %57
  %65 = shl i64 %64, 25
  %66 = xor i64 %65, %64
  %67 = lshr i64 %66, 27
  %68 = xor i64 %67, %66
  %69 = mul i64 %68, 2685821657736338717
  %70 = lshr i64 %69, 32
  %71 = mul nuw nsw i64 %70, %62
  %72 = lshr i64 %71, 32
  %73 = add nuw nsw i64 %72, 1
  %74 = lshr i64 %68, 12
  %75 = xor i64 %74, %68
  %76 = shl i64 %75, 25
  %77 = xor i64 %76, %75
  %78 = lshr i64 %77, 27
  %79 = xor i64 %78, %77
  %80 = mul i64 %79, 2685821657736338717
  %81 = lshr i64 %80, 32
  %82 = mul nuw nsw i64 %81, %73
  %83 = lshr i64 %82, 32
  store i64 %79, ptr @random.0, align 8, !tbaa !11
  %84 = getelementptr inbounds [600 x [16 x i8]], ptr @lexicon, i64 0, i64 %83
  %85 = load ptr, ptr @line_start, align 8, !tbaa !9
  %86 = ptrtoint ptr %41 to i64
  %87 = ptrtoint ptr %85 to i64
  %88 = sub i64 %86, %87
  %89 = icmp sgt i64 %88, 72
  %90 = getelementptr inbounds i8, ptr %41, i64 1
  br i1 %89, label %91, label %92

91:                                               ; preds = %51
  store ptr %90, ptr @line_start, align 8, !tbaa !9
  br label %92

92:                                               ; preds = %91, %51
  %93 = phi i8 [ 10, %91 ], [ 32, %51 ]
  store i8 %93, ptr %41, align 1
  %94 = load i8, ptr %84, align 1, !tbaa !15
  %95 = icmp eq i8 %94, 0
  br i1 %95, label %104, label %96

96:                                               ; preds = %92, %96
  %97 = phi i8 [ %102, %96 ], [ %94, %92 ]
  %98 = phi ptr [ %100, %96 ], [ %84, %92 ]
  %99 = phi ptr [ %101, %96 ], [ %90, %92 ]
  %100 = getelementptr inbounds i8, ptr %98, i64 1
  %101 = getelementptr inbounds i8, ptr %99, i64 1
  store i8 %97, ptr %99, align 1, !tbaa !15
  %102 = load i8, ptr %100, align 1, !tbaa !15
  %103 = icmp eq i8 %102, 0
  br i1 %103, label %104, label %96, !llvm.loop !16

104:                                              ; preds = %96, %92
  %105 = phi ptr [ %90, %92 ], [ %101, %96 ]
  store ptr %105, ptr @next, align 8, !tbaa !9
  %106 = load i64, ptr @random.0, align 8, !tbaa !11
  %107 = lshr i64 %106, 12
  %108 = xor i64 %107, %106
  %109 = shl i64 %108, 25
  %110 = xor i64 %109, %108
  %111 = lshr i64 %110, 27
  %112 = xor i64 %111, %110
  store i64 %112, ptr @random.0, align 8, !tbaa !11
  %113 = mul i64 %112, 2685821657736338717
  %114 = lshr i64 %113, 62
  %115 = getelementptr inbounds [4 x ptr], ptr @ADJECTIVE_ENDINGS, i64 0, i64 %114
  %116 = load ptr, ptr %115, align 8, !tbaa !9
  %117 = load i8, ptr %116, align 1, !tbaa !15
  %118 = icmp eq i8 %117, 0
  br i1 %118, label %129, label %119

119:                                              ; preds = %104, %119
  %120 = phi i8 [ %125, %119 ], [ %117, %104 ]
  %121 = phi ptr [ %123, %119 ], [ %116, %104 ]
  %122 = phi ptr [ %124, %119 ], [ %105, %104 ]
  %123 = getelementptr inbounds i8, ptr %121, i64 1
  %124 = getelementptr inbounds i8, ptr %122, i64 1
  store i8 %120, ptr %122, align 1, !tbaa !15
  %125 = load i8, ptr %123, align 1, !tbaa !15
  %126 = icmp eq i8 %125, 0
  br i1 %126, label %127, label %119, !llvm.loop !16

127:                                              ; preds = %119
  %128 = load i64, ptr @random.0, align 8, !tbaa !11
  br label %129

129:                                              ; preds = %104, %127, %40
  %130 = phi ptr [ %41, %40 ], [ %105, %104 ], [ %124, %127 ]
  %131 = phi i64 [ %48, %40 ], [ %112, %104 ], [ %128, %127 ]
  %132 = lshr i64 %131, 12
  %133 = xor i64 %132, %131
  %134 = shl i64 %133, 25
  %135 = xor i64 %134, %133
  %136 = lshr i64 %135, 27
  %137 = xor i64 %136, %135
  %138 = mul i64 %137, 2685821657736338717
  %139 = lshr i64 %138, 32
  %140 = mul nuw nsw i64 %139, 600
  %141 = lshr i64 %140, 32
  %142 = add nuw nsw i64 %141, 1
  %143 = lshr i64 %137, 12
  %144 = xor i64 %143, %137
  %145 = shl i64 %144, 25
  %146 = xor i64 %145, %144
  %147 = lshr i64 %146, 27
  %148 = xor i64 %147, %146
  %149 = mul i64 %148, 2685821657736338717
  %150 = lshr i64 %149, 32
  %151 = mul nuw nsw i64 %150, %142
  %152 = lshr i64 %151, 32
  %153 = add nuw nsw i64 %152, 1
  %154 = lshr i64 %148, 12
  %155 = xor i64 %154, %148
  %156 = shl i64 %155, 25
  %157 = xor i64 %156, %155
  %158 = lshr i64 %157, 27
  %159 = xor i64 %158, %157
  %160 = mul i64 %159, 2685821657736338717
  %161 = lshr i64 %160, 32
  %162 = mul nuw nsw i64 %161, %153
  %163 = lshr i64 %162, 32
  store i64 %159, ptr @random.0, align 8, !tbaa !11
  %164 = getelementptr inbounds [600 x [16 x i8]], ptr @lexicon, i64 0, i64 %163
  %165 = load ptr, ptr @line_start, align 8, !tbaa !9
  %166 = ptrtoint ptr %130 to i64
  %167 = ptrtoint ptr %165 to i64
  %168 = sub i64 %166, %167
  %169 = icmp sgt i64 %168, 72
  %170 = getelementptr inbounds i8, ptr %130, i64 1
  br i1 %169, label %171, label %172

171:                                              ; preds = %129
  store ptr %170, ptr @line_start, align 8, !tbaa !9
  br label %172

172:                                              ; preds = %171, %129
  %173 = phi i8 [ 10, %171 ], [ 32, %129 ]
  store i8 %173, ptr %130, align 1
  %174 = load i8, ptr %164, align 1, !tbaa !15
  %175 = icmp eq i8 %174, 0
  br i1 %175, label %184, label %176

176:                                              ; preds = %172, %176
  %177 = phi i8 [ %182, %176 ], [ %174, %172 ]
  %178 = phi ptr [ %180, %176 ], [ %164, %172 ]
  %179 = phi ptr [ %181, %176 ], [ %170, %172 ]
  %180 = getelementptr inbounds i8, ptr %178, i64 1
  %181 = getelementptr inbounds i8, ptr %179, i64 1
  store i8 %177, ptr %179, align 1, !tbaa !15
  %182 = load i8, ptr %180, align 1, !tbaa !15
  %183 = icmp eq i8 %182, 0
  br i1 %183, label %184, label %176, !llvm.loop !16

184:                                              ; preds = %176, %172
  %185 = phi ptr [ %170, %172 ], [ %181, %176 ]
  store ptr %185, ptr @next, align 8, !tbaa !9
  %186 = icmp eq i32 %8, %2
  br i1 %186, label %233, label %187

187:                                              ; preds = %184
  %188 = load i64, ptr @random.0, align 8, !tbaa !11
  %189 = lshr i64 %188, 12
  %190 = xor i64 %189, %188
  %191 = shl i64 %190, 25
  %192 = xor i64 %191, %190
  %193 = lshr i64 %192, 27
  %194 = xor i64 %193, %192
  store i64 %194, ptr @random.0, align 8, !tbaa !11
  %195 = mul i64 %194, 2685821657736338717
  %196 = icmp ult i64 %195, 6148914694099828736
  br i1 %196, label %197, label %233

197:                                              ; preds = %187
  %198 = lshr i64 %194, 12
  %199 = xor i64 %198, %194
  %200 = shl i64 %199, 25
  %201 = xor i64 %200, %199
  %202 = lshr i64 %201, 27
  %203 = xor i64 %202, %201
  store i64 %203, ptr @random.0, align 8, !tbaa !11
  %204 = mul i64 %203, 2685821657736338717
  %205 = lshr i64 %204, 32
  %206 = mul nuw nsw i64 %205, 10
  %207 = lshr i64 %206, 32
  %208 = getelementptr inbounds [10 x ptr], ptr @PREPOSITIONS, i64 0, i64 %207
  %209 = load ptr, ptr %208, align 8, !tbaa !9
  %210 = load ptr, ptr @line_start, align 8, !tbaa !9
  %211 = ptrtoint ptr %185 to i64
  %212 = ptrtoint ptr %210 to i64
  %213 = sub i64 %211, %212
  %214 = icmp sgt i64 %213, 72
  %215 = getelementptr inbounds i8, ptr %185, i64 1
  br i1 %214, label %216, label %217

216:                                              ; preds = %197
  store ptr %215, ptr @line_start, align 8, !tbaa !9
  br label %217

217:                                              ; preds = %216, %197
  %218 = phi ptr [ %215, %216 ], [ %210, %197 ]
  %219 = phi i8 [ 10, %216 ], [ 32, %197 ]
  store i8 %219, ptr %185, align 1
  %220 = load i8, ptr %209, align 1, !tbaa !15
  %221 = icmp eq i8 %220, 0
  br i1 %221, label %230, label %222

222:                                              ; preds = %217, %222
  %223 = phi i8 [ %228, %222 ], [ %220, %217 ]
  %224 = phi ptr [ %226, %222 ], [ %209, %217 ]
  %225 = phi ptr [ %227, %222 ], [ %215, %217 ]
  %226 = getelementptr inbounds i8, ptr %224, i64 1
  %227 = getelementptr inbounds i8, ptr %225, i64 1
  store i8 %223, ptr %225, align 1, !tbaa !15
  %228 = load i8, ptr %226, align 1, !tbaa !15
  %229 = icmp eq i8 %228, 0
  br i1 %229, label %230, label %222, !llvm.loop !16

230:                                              ; preds = %222, %217
  %231 = phi ptr [ %215, %217 ], [ %227, %222 ]
  store ptr %231, ptr @next, align 8, !tbaa !9
  %232 = add i32 %8, 1
  br label %5

233:                                              ; preds = %187, %184
  ret void
}

; Function Attrs: nocallback nofree nosync nounwind speculatable willreturn memory(none)
declare i32 @llvm.smax.i32(i32, i32) #3

attributes #0 = { nounwind "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #1 = { "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #2 = { nofree norecurse nosync nounwind memory(readwrite, inaccessiblemem: none) "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #3 = { nocallback nofree nosync nounwind speculatable willreturn memory(none) }
attributes #4 = { nobuiltin "no-builtins" }
attributes #5 = { nobuiltin nounwind "no-builtins" }

!llvm.module.flags = !{!0, !1, !2, !4}

!0 = !{i32 1, !"wchar_size", i32 4}
!1 = !{i32 1, !"target-abi", !"lp64d"}
!2 = !{i32 6, !"riscv-isa", !3}
!3 = !{!"rv64i2p1_m2p0_a2p1_f2p2_d2p2_c2p0_zicsr2p0_zifencei2p0_zmmul1p0"}
!4 = !{i32 8, !"SmallDataLimit", i32 8}
!5 = !{!6, !6, i64 0}
!6 = !{!"long", !7, i64 0}
!7 = !{!"omnipotent char", !8, i64 0}
!8 = !{!"Simple C/C++ TBAA"}
!9 = !{!10, !10, i64 0}
!10 = !{!"any pointer", !7, i64 0}
!11 = !{!12, !6, i64 0}
!12 = !{!"", !6, i64 0}
!13 = distinct !{!13, !14}
!14 = !{!"llvm.loop.mustprogress"}
!15 = !{!7, !7, i64 0}
!16 = distinct !{!16, !14}
!17 = distinct !{!17, !14}
!18 = distinct !{!18, !14}
!19 = distinct !{!19, !14}
