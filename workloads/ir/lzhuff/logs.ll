; ModuleID = 'int/lzhuff/logs.c'
source_filename = "int/lzhuff/logs.c"
target datalayout = "e-m:e-p:64:64-i64:64-i128:128-n32:64-S128"
target triple = "riscv64-unknown-unknown-elf"

%struct.Visitor = type { [80 x i8], ptr, i32 }

@random.0 = internal unnamed_addr global i64 0, align 8
@pages = internal unnamed_addr global [700 x [80 x i8]] zeroinitializer, align 1
@page_sizes = internal unnamed_addr global [700 x i32] zeroinitializer, align 4
@visitors = internal global [48 x %struct.Visitor] zeroinitializer, align 8
@.str = private unnamed_addr constant [2 x i8] c"/\00", align 1
@FOLDERS = internal unnamed_addr constant [16 x ptr] [ptr @.str.1, ptr @.str.2, ptr @.str.3, ptr @.str.4, ptr @.str.5, ptr @.str.6, ptr @.str.7, ptr @.str.8, ptr @.str.9, ptr @.str.10, ptr @.str.11, ptr @.str.12, ptr @.str.13, ptr @.str.14, ptr @.str.15, ptr @.str.16], align 8
@SYLLABLES = internal unnamed_addr constant [22 x ptr] [ptr @.str.17, ptr @.str.18, ptr @.str.19, ptr @.str.20, ptr @.str.21, ptr @.str.22, ptr @.str.23, ptr @.str.24, ptr @.str.25, ptr @.str.26, ptr @.str.27, ptr @.str.28, ptr @.str.29, ptr @.str.30, ptr @.str.31, ptr @.str.32, ptr @.str.33, ptr @.str.34, ptr @.str.35, ptr @.str.36, ptr @.str.37, ptr @.str.38], align 8
@EXTENSIONS = internal unnamed_addr constant [8 x ptr] [ptr @.str.39, ptr @.str.39, ptr @.str.40, ptr @.str.41, ptr @.str.42, ptr @.str.43, ptr @.str, ptr @.str.44], align 8
@.str.1 = private unnamed_addr constant [5 x i8] c"news\00", align 1
@.str.2 = private unnamed_addr constant [6 x i8] c"sport\00", align 1
@.str.3 = private unnamed_addr constant [7 x i8] c"images\00", align 1
@.str.4 = private unnamed_addr constant [7 x i8] c"static\00", align 1
@.str.5 = private unnamed_addr constant [8 x i8] c"archive\00", align 1
@.str.6 = private unnamed_addr constant [9 x i8] c"products\00", align 1
@.str.7 = private unnamed_addr constant [7 x i8] c"search\00", align 1
@.str.8 = private unnamed_addr constant [5 x i8] c"help\00", align 1
@.str.9 = private unnamed_addr constant [7 x i8] c"forums\00", align 1
@.str.10 = private unnamed_addr constant [8 x i8] c"weather\00", align 1
@.str.11 = private unnamed_addr constant [8 x i8] c"account\00", align 1
@.str.12 = private unnamed_addr constant [7 x i8] c"travel\00", align 1
@.str.13 = private unnamed_addr constant [8 x i8] c"reviews\00", align 1
@.str.14 = private unnamed_addr constant [6 x i8] c"video\00", align 1
@.str.15 = private unnamed_addr constant [4 x i8] c"api\00", align 1
@.str.16 = private unnamed_addr constant [5 x i8] c"maps\00", align 1
@.str.17 = private unnamed_addr constant [3 x i8] c"an\00", align 1
@.str.18 = private unnamed_addr constant [4 x i8] c"ber\00", align 1
@.str.19 = private unnamed_addr constant [4 x i8] c"con\00", align 1
@.str.20 = private unnamed_addr constant [3 x i8] c"de\00", align 1
@.str.21 = private unnamed_addr constant [3 x i8] c"el\00", align 1
@.str.22 = private unnamed_addr constant [4 x i8] c"for\00", align 1
@.str.23 = private unnamed_addr constant [4 x i8] c"gra\00", align 1
@.str.24 = private unnamed_addr constant [3 x i8] c"hi\00", align 1
@.str.25 = private unnamed_addr constant [3 x i8] c"in\00", align 1
@.str.26 = private unnamed_addr constant [4 x i8] c"ker\00", align 1
@.str.27 = private unnamed_addr constant [3 x i8] c"lo\00", align 1
@.str.28 = private unnamed_addr constant [3 x i8] c"ma\00", align 1
@.str.29 = private unnamed_addr constant [3 x i8] c"ne\00", align 1
@.str.30 = private unnamed_addr constant [3 x i8] c"or\00", align 1
@.str.31 = private unnamed_addr constant [3 x i8] c"pa\00", align 1
@.str.32 = private unnamed_addr constant [4 x i8] c"qui\00", align 1
@.str.33 = private unnamed_addr constant [3 x i8] c"re\00", align 1
@.str.34 = private unnamed_addr constant [4 x i8] c"sta\00", align 1
@.str.35 = private unnamed_addr constant [4 x i8] c"ter\00", align 1
@.str.36 = private unnamed_addr constant [5 x i8] c"tion\00", align 1
@.str.37 = private unnamed_addr constant [3 x i8] c"un\00", align 1
@.str.38 = private unnamed_addr constant [3 x i8] c"ve\00", align 1
@.str.39 = private unnamed_addr constant [6 x i8] c".html\00", align 1
@.str.40 = private unnamed_addr constant [5 x i8] c".png\00", align 1
@.str.41 = private unnamed_addr constant [5 x i8] c".jpg\00", align 1
@.str.42 = private unnamed_addr constant [5 x i8] c".css\00", align 1
@.str.43 = private unnamed_addr constant [4 x i8] c".js\00", align 1
@.str.44 = private unnamed_addr constant [6 x i8] c".json\00", align 1
@AGENTS = internal unnamed_addr constant [5 x ptr] [ptr @.str.47, ptr @.str.48, ptr @.str.49, ptr @.str.50, ptr @.str.51], align 8
@.str.47 = private unnamed_addr constant [25 x i8] c"Browser/5.0 (X11; Linux)\00", align 1
@.str.48 = private unnamed_addr constant [20 x i8] c"Browser/4.2 (Phone)\00", align 1
@.str.49 = private unnamed_addr constant [12 x i8] c"Crawler/2.1\00", align 1
@.str.50 = private unnamed_addr constant [11 x i8] c"fetch/7.88\00", align 1
@.str.51 = private unnamed_addr constant [28 x i8] c"Reader/11.0 (Tablet; en-GB)\00", align 1
@.str.54 = private unnamed_addr constant [9 x i8] c"] \22POST \00", align 1
@.str.55 = private unnamed_addr constant [8 x i8] c"] \22GET \00", align 1
@STATUSES = internal unnamed_addr constant [10 x ptr] [ptr @.str.62, ptr @.str.62, ptr @.str.62, ptr @.str.62, ptr @.str.62, ptr @.str.63, ptr @.str.63, ptr @.str.64, ptr @.str.65, ptr @.str.66], align 8
@.str.62 = private unnamed_addr constant [4 x i8] c"200\00", align 1
@.str.63 = private unnamed_addr constant [4 x i8] c"304\00", align 1
@.str.64 = private unnamed_addr constant [4 x i8] c"302\00", align 1
@.str.65 = private unnamed_addr constant [4 x i8] c"404\00", align 1
@.str.66 = private unnamed_addr constant [4 x i8] c"500\00", align 1

; Function Attrs: nounwind
define dso_local void @generate_log(ptr noundef %0, i64 noundef %1) local_unnamed_addr #0 {
  %3 = ptrtoint ptr %0 to i64
  br label %4

4:                                                ; preds = %2, %113
  %5 = phi i64 [ 8692654548214528579, %2 ], [ %121, %113 ]
  %6 = phi i64 [ 0, %2 ], [ %129, %113 ]
  %7 = getelementptr inbounds [700 x [80 x i8]], ptr @pages, i64 0, i64 %6
  %8 = lshr i64 %5, 12
  %9 = xor i64 %8, %5
  %10 = shl i64 %9, 25
  %11 = xor i64 %10, %9
  %12 = lshr i64 %11, 27
  %13 = xor i64 %12, %11
  store i64 %13, ptr @random.0, align 8, !tbaa !5
  %14 = mul i64 %13, 2685821657736338717
  %15 = lshr i64 %14, 63
  %16 = trunc nuw nsw i64 %15 to i32
  %17 = add nuw nsw i32 %16, 1
  %18 = load i64, ptr @random.0, align 8, !tbaa !5
  br label %19

19:                                               ; preds = %44, %4
  %20 = phi i64 [ %18, %4 ], [ %29, %44 ]
  %21 = phi i32 [ %17, %4 ], [ %46, %44 ]
  %22 = phi ptr [ %7, %4 ], [ %45, %44 ]
  %23 = getelementptr inbounds i8, ptr %22, i64 1
  store i8 47, ptr %22, align 1, !tbaa !10
  store i8 0, ptr %23, align 1, !tbaa !10
  %24 = lshr i64 %20, 12
  %25 = xor i64 %24, %20
  %26 = shl i64 %25, 25
  %27 = xor i64 %26, %25
  %28 = lshr i64 %27, 27
  %29 = xor i64 %28, %27
  %30 = mul i64 %29, 2685821657736338717
  %31 = lshr i64 %30, 60
  %32 = getelementptr inbounds [16 x ptr], ptr @FOLDERS, i64 0, i64 %31
  %33 = load ptr, ptr %32, align 8, !tbaa !11
  %34 = load i8, ptr %33, align 1, !tbaa !10
  %35 = icmp eq i8 %34, 0
  br i1 %35, label %44, label %36

36:                                               ; preds = %19, %36
  %37 = phi i8 [ %42, %36 ], [ %34, %19 ]
  %38 = phi ptr [ %40, %36 ], [ %33, %19 ]
  %39 = phi ptr [ %41, %36 ], [ %23, %19 ]
  %40 = getelementptr inbounds i8, ptr %38, i64 1
  %41 = getelementptr inbounds i8, ptr %39, i64 1
  store i8 %37, ptr %39, align 1, !tbaa !10
  %42 = load i8, ptr %40, align 1, !tbaa !10
  %43 = icmp eq i8 %42, 0
  br i1 %43, label %44, label %36, !llvm.loop !13

44:                                               ; preds = %36, %19
  %45 = phi ptr [ %23, %19 ], [ %41, %36 ]
  store i8 0, ptr %45, align 1, !tbaa !10
  %46 = add nsw i32 %21, -1
  %47 = icmp ugt i32 %21, 1
  br i1 %47, label %19, label %48, !llvm.loop !15

48:                                               ; preds = %44
  store i64 %29, ptr @random.0, align 8, !tbaa !5
  %49 = getelementptr inbounds i8, ptr %45, i64 1
  store i8 47, ptr %45, align 1, !tbaa !10
  store i8 0, ptr %49, align 1, !tbaa !10
  %50 = load i64, ptr @random.0, align 8, !tbaa !5
  %51 = lshr i64 %50, 12
  %52 = xor i64 %51, %50
  %53 = shl i64 %52, 25
  %54 = xor i64 %53, %52
  %55 = lshr i64 %54, 27
  %56 = xor i64 %55, %54
  store i64 %56, ptr @random.0, align 8, !tbaa !5
  %57 = mul i64 %56, 2685821657736338717
  %58 = lshr i64 %57, 62
  %59 = trunc nuw nsw i64 %58 to i32
  %60 = add nuw nsw i32 %59, 2
  br label %83

61:                                               ; preds = %109
  %62 = load i64, ptr @random.0, align 8, !tbaa !5
  %63 = lshr i64 %62, 12
  %64 = xor i64 %63, %62
  %65 = shl i64 %64, 25
  %66 = xor i64 %65, %64
  %67 = lshr i64 %66, 27
  %68 = xor i64 %67, %66
  store i64 %68, ptr @random.0, align 8, !tbaa !5
  %69 = mul i64 %68, 2685821657736338717
  %70 = lshr i64 %69, 61
  %71 = getelementptr inbounds [8 x ptr], ptr @EXTENSIONS, i64 0, i64 %70
  %72 = load ptr, ptr %71, align 8, !tbaa !11
  %73 = load i8, ptr %72, align 1, !tbaa !10
  %74 = icmp eq i8 %73, 0
  br i1 %74, label %113, label %75

75:                                               ; preds = %61, %75
  %76 = phi i8 [ %81, %75 ], [ %73, %61 ]
  %77 = phi ptr [ %79, %75 ], [ %72, %61 ]
  %78 = phi ptr [ %80, %75 ], [ %110, %61 ]
  %79 = getelementptr inbounds i8, ptr %77, i64 1
  %80 = getelementptr inbounds i8, ptr %78, i64 1
  store i8 %76, ptr %78, align 1, !tbaa !10
  %81 = load i8, ptr %79, align 1, !tbaa !10
  %82 = icmp eq i8 %81, 0
  br i1 %82, label %113, label %75, !llvm.loop !13

83:                                               ; preds = %109, %48
  %84 = phi i32 [ %60, %48 ], [ %111, %109 ]
  %85 = phi ptr [ %49, %48 ], [ %110, %109 ]
  %86 = load i64, ptr @random.0, align 8, !tbaa !5
  %87 = lshr i64 %86, 12
  %88 = xor i64 %87, %86
  %89 = shl i64 %88, 25
  %90 = xor i64 %89, %88
  %91 = lshr i64 %90, 27
  %92 = xor i64 %91, %90
  store i64 %92, ptr @random.0, align 8, !tbaa !5
  %93 = mul i64 %92, 2685821657736338717
  %94 = lshr i64 %93, 32
  %95 = mul nuw nsw i64 %94, 22
  %96 = lshr i64 %95, 32
  %97 = getelementptr inbounds [22 x ptr], ptr @SYLLABLES, i64 0, i64 %96
  %98 = load ptr, ptr %97, align 8, !tbaa !11
  %99 = load i8, ptr %98, align 1, !tbaa !10
  %100 = icmp eq i8 %99, 0
  br i1 %100, label %109, label %101

101:                                              ; preds = %83, %101
  %102 = phi i8 [ %107, %101 ], [ %99, %83 ]
  %103 = phi ptr [ %105, %101 ], [ %98, %83 ]
  %104 = phi ptr [ %106, %101 ], [ %85, %83 ]
  %105 = getelementptr inbounds i8, ptr %103, i64 1
  %106 = getelementptr inbounds i8, ptr %104, i64 1
  store i8 %102, ptr %104, align 1, !tbaa !10
  %107 = load i8, ptr %105, align 1, !tbaa !10
  %108 = icmp eq i8 %107, 0
  br i1 %108, label %109, label %101, !llvm.loop !13

109:                                              ; preds = %101, %83
  %110 = phi ptr [ %85, %83 ], [ %106, %101 ]
  store i8 0, ptr %110, align 1, !tbaa !10
  %111 = add nsw i32 %84, -1
  %112 = icmp sgt i32 %84, 1
  br i1 %112, label %83, label %61, !llvm.loop !16

113:                                              ; preds = %75, %61
  %114 = phi ptr [ %110, %61 ], [ %80, %75 ]
  store i8 0, ptr %114, align 1, !tbaa !10
  %115 = load i64, ptr @random.0, align 8, !tbaa !5
  %116 = lshr i64 %115, 12
  %117 = xor i64 %116, %115
  %118 = shl i64 %117, 25
  %119 = xor i64 %118, %117
  %120 = lshr i64 %119, 27
  %121 = xor i64 %120, %119
  store i64 %121, ptr @random.0, align 8, !tbaa !5
  %122 = mul i64 %121, 2685821657736338717
  %123 = lshr i64 %122, 32
  %124 = mul nuw nsw i64 %123, 60000
  %125 = lshr i64 %124, 32
  %126 = trunc nuw nsw i64 %125 to i32
  %127 = add nuw nsw i32 %126, 200
  %128 = getelementptr inbounds [700 x i32], ptr @page_sizes, i64 0, i64 %6
  store i32 %127, ptr %128, align 4, !tbaa !17
  %129 = add nuw nsw i64 %6, 1
  %130 = icmp eq i64 %129, 700
  br i1 %130, label %133, label %4, !llvm.loop !19

131:                                              ; preds = %133
  %132 = icmp ugt i64 %1, 400
  br i1 %132, label %138, label %384

133:                                              ; preds = %113, %133
  %134 = phi i64 [ %136, %133 ], [ 0, %113 ]
  %135 = getelementptr inbounds [48 x %struct.Visitor], ptr @visitors, i64 0, i64 %134
  tail call fastcc void @admit_visitor(ptr noundef nonnull %135) #4
  %136 = add nuw nsw i64 %134, 1
  %137 = icmp eq i64 %136, 48
  br i1 %137, label %131, label %133, !llvm.loop !20

138:                                              ; preds = %131, %375
  %139 = phi i64 [ %381, %375 ], [ 0, %131 ]
  %140 = phi i32 [ %151, %375 ], [ 28800, %131 ]
  %141 = load i64, ptr @random.0, align 8, !tbaa !5
  %142 = lshr i64 %141, 12
  %143 = xor i64 %142, %141
  %144 = shl i64 %143, 25
  %145 = xor i64 %144, %143
  %146 = lshr i64 %145, 27
  %147 = xor i64 %146, %145
  %148 = mul i64 %147, 2685821657736338717
  %149 = lshr i64 %148, 62
  %150 = trunc nuw nsw i64 %149 to i32
  %151 = add i32 %140, %150
  %152 = getelementptr inbounds i8, ptr %0, i64 %139
  %153 = lshr i64 %147, 12
  %154 = xor i64 %153, %147
  %155 = shl i64 %154, 25
  %156 = xor i64 %155, %154
  %157 = lshr i64 %156, 27
  %158 = xor i64 %157, %156
  %159 = mul i64 %158, 2685821657736338717
  %160 = lshr i64 %159, 32
  %161 = mul nuw nsw i64 %160, 48
  %162 = lshr i64 %161, 32
  %163 = getelementptr inbounds [48 x %struct.Visitor], ptr @visitors, i64 0, i64 %162
  %164 = lshr i64 %158, 12
  %165 = xor i64 %164, %158
  %166 = shl i64 %165, 25
  %167 = xor i64 %166, %165
  %168 = lshr i64 %167, 27
  %169 = xor i64 %168, %167
  store i64 %169, ptr @random.0, align 8, !tbaa !5
  %170 = mul i64 %169, 2685821657736338717
  %171 = icmp ult i64 %170, 3074457347049914368
  br i1 %171, label %172, label %174

172:                                              ; preds = %138
  tail call fastcc void @admit_visitor(ptr noundef nonnull %163) #4
  %173 = load i64, ptr @random.0, align 8, !tbaa !5
  br label %174

174:                                              ; preds = %172, %138
  %175 = phi i64 [ %173, %172 ], [ %169, %138 ]
  %176 = lshr i64 %175, 12
  %177 = xor i64 %176, %175
  %178 = shl i64 %177, 25
  %179 = xor i64 %178, %177
  %180 = lshr i64 %179, 27
  %181 = xor i64 %180, %179
  %182 = mul i64 %181, 2685821657736338717
  %183 = lshr i64 %182, 32
  %184 = mul nuw nsw i64 %183, 700
  %185 = lshr i64 %184, 32
  %186 = add nuw nsw i64 %185, 1
  %187 = lshr i64 %181, 12
  %188 = xor i64 %187, %181
  %189 = shl i64 %188, 25
  %190 = xor i64 %189, %188
  %191 = lshr i64 %190, 27
  %192 = xor i64 %191, %190
  store i64 %192, ptr @random.0, align 8, !tbaa !5
  %193 = mul i64 %192, 2685821657736338717
  %194 = lshr i64 %193, 32
  %195 = mul nuw nsw i64 %194, %186
  %196 = lshr i64 %195, 32
  %197 = load i8, ptr %163, align 8, !tbaa !10
  %198 = icmp eq i8 %197, 0
  br i1 %198, label %207, label %199

199:                                              ; preds = %174, %199
  %200 = phi i8 [ %205, %199 ], [ %197, %174 ]
  %201 = phi ptr [ %203, %199 ], [ %163, %174 ]
  %202 = phi ptr [ %204, %199 ], [ %152, %174 ]
  %203 = getelementptr inbounds i8, ptr %201, i64 1
  %204 = getelementptr inbounds i8, ptr %202, i64 1
  store i8 %200, ptr %202, align 1, !tbaa !10
  %205 = load i8, ptr %203, align 1, !tbaa !10
  %206 = icmp eq i8 %205, 0
  br i1 %206, label %207, label %199, !llvm.loop !13

207:                                              ; preds = %199, %174
  %208 = phi ptr [ %152, %174 ], [ %204, %199 ]
  %209 = getelementptr inbounds i8, ptr %208, i64 1
  store i8 32, ptr %208, align 1, !tbaa !10
  %210 = getelementptr inbounds i8, ptr %208, i64 2
  store i8 45, ptr %209, align 1, !tbaa !10
  %211 = getelementptr inbounds i8, ptr %208, i64 3
  store i8 32, ptr %210, align 1, !tbaa !10
  %212 = getelementptr inbounds i8, ptr %208, i64 4
  store i8 91, ptr %211, align 1, !tbaa !10
  %213 = getelementptr inbounds i8, ptr %208, i64 5
  store i8 49, ptr %212, align 1, !tbaa !10
  %214 = getelementptr inbounds i8, ptr %208, i64 6
  store i8 52, ptr %213, align 1, !tbaa !10
  %215 = getelementptr inbounds i8, ptr %208, i64 7
  store i8 47, ptr %214, align 1, !tbaa !10
  %216 = getelementptr inbounds i8, ptr %208, i64 8
  store i8 77, ptr %215, align 1, !tbaa !10
  %217 = getelementptr inbounds i8, ptr %208, i64 9
  store i8 97, ptr %216, align 1, !tbaa !10
  %218 = getelementptr inbounds i8, ptr %208, i64 10
  store i8 114, ptr %217, align 1, !tbaa !10
  %219 = getelementptr inbounds i8, ptr %208, i64 11
  store i8 58, ptr %218, align 1, !tbaa !10
  store i8 0, ptr %219, align 1, !tbaa !10
  %220 = udiv i32 %151, 3600
  %221 = tail call fastcc ptr @append_number(ptr noundef nonnull %219, i32 noundef signext %220, i32 noundef signext 2) #4
  %222 = getelementptr inbounds i8, ptr %221, i64 1
  store i8 58, ptr %221, align 1, !tbaa !10
  store i8 0, ptr %222, align 1, !tbaa !10
  %223 = freeze i32 %151
  %224 = udiv i32 %223, 60
  %225 = urem i32 %224, 60
  %226 = tail call fastcc ptr @append_number(ptr noundef nonnull %222, i32 noundef signext %225, i32 noundef signext 2) #4
  %227 = getelementptr inbounds i8, ptr %226, i64 1
  store i8 58, ptr %226, align 1, !tbaa !10
  store i8 0, ptr %227, align 1, !tbaa !10
  %228 = mul i32 %224, 60
  %229 = sub i32 %223, %228
  %230 = tail call fastcc ptr @append_number(ptr noundef nonnull %227, i32 noundef signext %229, i32 noundef signext 2) #4
  %231 = load i64, ptr @random.0, align 8, !tbaa !5
  %232 = lshr i64 %231, 12
  %233 = xor i64 %232, %231
  %234 = shl i64 %233, 25
  %235 = xor i64 %234, %233
  %236 = lshr i64 %235, 27
  %237 = xor i64 %236, %235
  store i64 %237, ptr @random.0, align 8, !tbaa !5
  %238 = mul i64 %237, 2685821657736338717
  %239 = icmp ult i64 %238, 1844674409088942080
  %240 = select i1 %239, ptr @.str.54, ptr @.str.55
  %241 = load i8, ptr %240, align 1, !tbaa !10
  %242 = icmp eq i8 %241, 0
  br i1 %242, label %251, label %243

243:                                              ; preds = %207, %243
  %244 = phi i8 [ %249, %243 ], [ %241, %207 ]
  %245 = phi ptr [ %247, %243 ], [ %240, %207 ]
  %246 = phi ptr [ %248, %243 ], [ %230, %207 ]
  %247 = getelementptr inbounds i8, ptr %245, i64 1
  %248 = getelementptr inbounds i8, ptr %246, i64 1
  store i8 %244, ptr %246, align 1, !tbaa !10
  %249 = load i8, ptr %247, align 1, !tbaa !10
  %250 = icmp eq i8 %249, 0
  br i1 %250, label %251, label %243, !llvm.loop !13

251:                                              ; preds = %243, %207
  %252 = phi ptr [ %230, %207 ], [ %248, %243 ]
  store i8 0, ptr %252, align 1, !tbaa !10
  %253 = getelementptr inbounds [700 x [80 x i8]], ptr @pages, i64 0, i64 %196
  %254 = load i8, ptr %253, align 1, !tbaa !10
  %255 = icmp eq i8 %254, 0
  br i1 %255, label %264, label %256

256:                                              ; preds = %251, %256
  %257 = phi i8 [ %262, %256 ], [ %254, %251 ]
  %258 = phi ptr [ %260, %256 ], [ %253, %251 ]
  %259 = phi ptr [ %261, %256 ], [ %252, %251 ]
  %260 = getelementptr inbounds i8, ptr %258, i64 1
  %261 = getelementptr inbounds i8, ptr %259, i64 1
  store i8 %257, ptr %259, align 1, !tbaa !10
  %262 = load i8, ptr %260, align 1, !tbaa !10
  %263 = icmp eq i8 %262, 0
  br i1 %263, label %264, label %256, !llvm.loop !13

264:                                              ; preds = %256, %251
  %265 = phi ptr [ %252, %251 ], [ %261, %256 ]
  store i8 0, ptr %265, align 1, !tbaa !10
  %266 = load i64, ptr @random.0, align 8, !tbaa !5
  %267 = lshr i64 %266, 12
  %268 = xor i64 %267, %266
  %269 = shl i64 %268, 25
  %270 = xor i64 %269, %268
  %271 = lshr i64 %270, 27
  %272 = xor i64 %271, %270
  store i64 %272, ptr @random.0, align 8, !tbaa !5
  %273 = mul i64 %272, 2685821657736338717
  %274 = icmp ult i64 %273, 4611686018427387904
  br i1 %274, label %275, label %293

275:                                              ; preds = %264
  %276 = getelementptr inbounds i8, ptr %265, i64 1
  store i8 63, ptr %265, align 1, !tbaa !10
  %277 = getelementptr inbounds i8, ptr %265, i64 2
  store i8 105, ptr %276, align 1, !tbaa !10
  %278 = getelementptr inbounds i8, ptr %265, i64 3
  store i8 100, ptr %277, align 1, !tbaa !10
  %279 = getelementptr inbounds i8, ptr %265, i64 4
  store i8 61, ptr %278, align 1, !tbaa !10
  store i8 0, ptr %279, align 1, !tbaa !10
  %280 = load i64, ptr @random.0, align 8, !tbaa !5
  %281 = lshr i64 %280, 12
  %282 = xor i64 %281, %280
  %283 = shl i64 %282, 25
  %284 = xor i64 %283, %282
  %285 = lshr i64 %284, 27
  %286 = xor i64 %285, %284
  store i64 %286, ptr @random.0, align 8, !tbaa !5
  %287 = mul i64 %286, 2685821657736338717
  %288 = lshr i64 %287, 32
  %289 = mul nuw nsw i64 %288, 100000000
  %290 = lshr i64 %289, 32
  %291 = trunc nuw nsw i64 %290 to i32
  %292 = tail call fastcc ptr @append_number(ptr noundef nonnull %279, i32 noundef signext %291, i32 noundef signext 1) #4
  br label %293

293:                                              ; preds = %275, %264
  %294 = phi ptr [ %292, %275 ], [ %265, %264 ]
  %295 = getelementptr inbounds i8, ptr %294, i64 1
  store i8 34, ptr %294, align 1, !tbaa !10
  %296 = getelementptr inbounds i8, ptr %294, i64 2
  store i8 32, ptr %295, align 1, !tbaa !10
  store i8 0, ptr %296, align 1, !tbaa !10
  %297 = load i64, ptr @random.0, align 8, !tbaa !5
  %298 = lshr i64 %297, 12
  %299 = xor i64 %298, %297
  %300 = shl i64 %299, 25
  %301 = xor i64 %300, %299
  %302 = lshr i64 %301, 27
  %303 = xor i64 %302, %301
  store i64 %303, ptr @random.0, align 8, !tbaa !5
  %304 = mul i64 %303, 2685821657736338717
  %305 = lshr i64 %304, 32
  %306 = mul nuw nsw i64 %305, 10
  %307 = lshr i64 %306, 32
  %308 = getelementptr inbounds [10 x ptr], ptr @STATUSES, i64 0, i64 %307
  %309 = load ptr, ptr %308, align 8, !tbaa !11
  %310 = load i8, ptr %309, align 1, !tbaa !10
  %311 = icmp eq i8 %310, 0
  br i1 %311, label %320, label %312

312:                                              ; preds = %293, %312
  %313 = phi i8 [ %318, %312 ], [ %310, %293 ]
  %314 = phi ptr [ %316, %312 ], [ %309, %293 ]
  %315 = phi ptr [ %317, %312 ], [ %296, %293 ]
  %316 = getelementptr inbounds i8, ptr %314, i64 1
  %317 = getelementptr inbounds i8, ptr %315, i64 1
  store i8 %313, ptr %315, align 1, !tbaa !10
  %318 = load i8, ptr %316, align 1, !tbaa !10
  %319 = icmp eq i8 %318, 0
  br i1 %319, label %320, label %312, !llvm.loop !13

320:                                              ; preds = %312, %293
  %321 = phi ptr [ %296, %293 ], [ %317, %312 ]
  %322 = getelementptr inbounds i8, ptr %321, i64 1
  store i8 32, ptr %321, align 1, !tbaa !10
  store i8 0, ptr %322, align 1, !tbaa !10
  %323 = getelementptr inbounds [700 x i32], ptr @page_sizes, i64 0, i64 %196
  %324 = load i32, ptr %323, align 4, !tbaa !17
  %325 = tail call fastcc ptr @append_number(ptr noundef nonnull %322, i32 noundef signext %324, i32 noundef signext 1) #4
  %326 = getelementptr inbounds i8, ptr %325, i64 1
  store i8 32, ptr %325, align 1, !tbaa !10
  store i8 0, ptr %326, align 1, !tbaa !10
  %327 = load i64, ptr @random.0, align 8, !tbaa !5
  %328 = lshr i64 %327, 12
  %329 = xor i64 %328, %327
  %330 = shl i64 %329, 25
  %331 = xor i64 %330, %329
  %332 = lshr i64 %331, 27
  %333 = xor i64 %332, %331
  store i64 %333, ptr @random.0, align 8, !tbaa !5
  %334 = mul i64 %333, 2685821657736338717
  %335 = lshr i64 %334, 32
  %336 = mul nuw nsw i64 %335, 90000
  %337 = lshr i64 %336, 32
  %338 = trunc nuw nsw i64 %337 to i32
  %339 = tail call fastcc ptr @append_number(ptr noundef nonnull %326, i32 noundef signext %338, i32 noundef signext 1) #4
  %340 = getelementptr inbounds i8, ptr %339, i64 1
  store i8 117, ptr %339, align 1, !tbaa !10
  %341 = getelementptr inbounds i8, ptr %339, i64 2
  store i8 115, ptr %340, align 1, !tbaa !10
  %342 = getelementptr inbounds i8, ptr %339, i64 3
  store i8 32, ptr %341, align 1, !tbaa !10
  %343 = getelementptr inbounds i8, ptr %339, i64 4
  store i8 34, ptr %342, align 1, !tbaa !10
  store i8 0, ptr %343, align 1, !tbaa !10
  %344 = getelementptr inbounds i8, ptr %163, i64 88
  %345 = load i32, ptr %344, align 8, !tbaa !21
  %346 = zext i32 %345 to i64
  %347 = getelementptr inbounds [700 x [80 x i8]], ptr @pages, i64 0, i64 %346
  %348 = load i8, ptr %347, align 1, !tbaa !10
  %349 = icmp eq i8 %348, 0
  br i1 %349, label %358, label %350

350:                                              ; preds = %320, %350
  %351 = phi i8 [ %356, %350 ], [ %348, %320 ]
  %352 = phi ptr [ %354, %350 ], [ %347, %320 ]
  %353 = phi ptr [ %355, %350 ], [ %343, %320 ]
  %354 = getelementptr inbounds i8, ptr %352, i64 1
  %355 = getelementptr inbounds i8, ptr %353, i64 1
  store i8 %351, ptr %353, align 1, !tbaa !10
  %356 = load i8, ptr %354, align 1, !tbaa !10
  %357 = icmp eq i8 %356, 0
  br i1 %357, label %358, label %350, !llvm.loop !13

358:                                              ; preds = %350, %320
  %359 = phi ptr [ %343, %320 ], [ %355, %350 ]
  %360 = getelementptr inbounds i8, ptr %359, i64 1
  store i8 34, ptr %359, align 1, !tbaa !10
  %361 = getelementptr inbounds i8, ptr %359, i64 2
  store i8 32, ptr %360, align 1, !tbaa !10
  %362 = getelementptr inbounds i8, ptr %359, i64 3
  store i8 34, ptr %361, align 1, !tbaa !10
  store i8 0, ptr %362, align 1, !tbaa !10
  %363 = getelementptr inbounds i8, ptr %163, i64 80
  %364 = load ptr, ptr %363, align 8, !tbaa !23
  %365 = load i8, ptr %364, align 1, !tbaa !10
  %366 = icmp eq i8 %365, 0
  br i1 %366, label %375, label %367

367:                                              ; preds = %358, %367
  %368 = phi i8 [ %373, %367 ], [ %365, %358 ]
  %369 = phi ptr [ %371, %367 ], [ %364, %358 ]
  %370 = phi ptr [ %372, %367 ], [ %362, %358 ]
  %371 = getelementptr inbounds i8, ptr %369, i64 1
  %372 = getelementptr inbounds i8, ptr %370, i64 1
  store i8 %368, ptr %370, align 1, !tbaa !10
  %373 = load i8, ptr %371, align 1, !tbaa !10
  %374 = icmp eq i8 %373, 0
  br i1 %374, label %375, label %367, !llvm.loop !13

375:                                              ; preds = %367, %358
  %376 = phi ptr [ %362, %358 ], [ %372, %367 ]
  %377 = getelementptr inbounds i8, ptr %376, i64 1
  store i8 34, ptr %376, align 1, !tbaa !10
  %378 = getelementptr inbounds i8, ptr %376, i64 2
  store i8 10, ptr %377, align 1, !tbaa !10
  %379 = trunc nuw nsw i64 %196 to i32
  store i8 0, ptr %378, align 1, !tbaa !10
  store i32 %379, ptr %344, align 8, !tbaa !21
  %380 = ptrtoint ptr %378 to i64
  %381 = sub i64 %380, %3
  %382 = add i64 %381, 400
  %383 = icmp ult i64 %382, %1
  br i1 %383, label %138, label %384, !llvm.loop !24

384:                                              ; preds = %375, %131
  %385 = phi i64 [ 0, %131 ], [ %381, %375 ]
  %386 = getelementptr inbounds i8, ptr %0, i64 %385
  %387 = sub i64 %1, %385
  %388 = tail call ptr @memset(ptr noundef %386, i32 noundef signext 10, i64 noundef %387) #5
  ret void
}

; Function Attrs: nofree nosync nounwind memory(readwrite, argmem: write, inaccessiblemem: none)
define internal fastcc void @admit_visitor(ptr noundef %0) unnamed_addr #1 {
  %2 = getelementptr inbounds i8, ptr %0, i64 1
  store i8 49, ptr %0, align 1, !tbaa !10
  %3 = getelementptr inbounds i8, ptr %0, i64 2
  store i8 48, ptr %2, align 1, !tbaa !10
  %4 = getelementptr inbounds i8, ptr %0, i64 3
  store i8 46, ptr %3, align 1, !tbaa !10
  store i8 0, ptr %4, align 1, !tbaa !10
  %5 = load i64, ptr @random.0, align 8, !tbaa !5
  %6 = lshr i64 %5, 12
  %7 = xor i64 %6, %5
  %8 = shl i64 %7, 25
  %9 = xor i64 %8, %7
  %10 = lshr i64 %9, 27
  %11 = xor i64 %10, %9
  store i64 %11, ptr @random.0, align 8, !tbaa !5
  %12 = mul i64 %11, 2685821657736338717
  %13 = lshr i64 %12, 56
  %14 = trunc nuw nsw i64 %13 to i32
  %15 = tail call fastcc ptr @append_number(ptr noundef nonnull %4, i32 noundef signext %14, i32 noundef signext 1) #4
  %16 = getelementptr inbounds i8, ptr %15, i64 1
  store i8 46, ptr %15, align 1, !tbaa !10
  store i8 0, ptr %16, align 1, !tbaa !10
  %17 = load i64, ptr @random.0, align 8, !tbaa !5
  %18 = lshr i64 %17, 12
  %19 = xor i64 %18, %17
  %20 = shl i64 %19, 25
  %21 = xor i64 %20, %19
  %22 = lshr i64 %21, 27
  %23 = xor i64 %22, %21
  store i64 %23, ptr @random.0, align 8, !tbaa !5
  %24 = mul i64 %23, 2685821657736338717
  %25 = lshr i64 %24, 56
  %26 = trunc nuw nsw i64 %25 to i32
  %27 = tail call fastcc ptr @append_number(ptr noundef nonnull %16, i32 noundef signext %26, i32 noundef signext 1) #4
  %28 = getelementptr inbounds i8, ptr %27, i64 1
  store i8 46, ptr %27, align 1, !tbaa !10
  store i8 0, ptr %28, align 1, !tbaa !10
  %29 = load i64, ptr @random.0, align 8, !tbaa !5
  %30 = lshr i64 %29, 12
  %31 = xor i64 %30, %29
  %32 = shl i64 %31, 25
  %33 = xor i64 %32, %31
  %34 = lshr i64 %33, 27
  %35 = xor i64 %34, %33
  store i64 %35, ptr @random.0, align 8, !tbaa !5
  %36 = mul i64 %35, 2685821657736338717
  %37 = lshr i64 %36, 56
  %38 = trunc nuw nsw i64 %37 to i32
  %39 = tail call fastcc ptr @append_number(ptr noundef nonnull %28, i32 noundef signext %38, i32 noundef signext 1) #4
  %40 = load i64, ptr @random.0, align 8, !tbaa !5
  %41 = lshr i64 %40, 12
  %42 = xor i64 %41, %40
  %43 = shl i64 %42, 25
  %44 = xor i64 %43, %42
  %45 = lshr i64 %44, 27
  %46 = xor i64 %45, %44
  store i64 %46, ptr @random.0, align 8, !tbaa !5
  %47 = mul i64 %46, 2685821657736338717
  %48 = lshr i64 %47, 32
  %49 = mul nuw nsw i64 %48, 5
  %50 = lshr i64 %49, 32
  %51 = getelementptr inbounds [5 x ptr], ptr @AGENTS, i64 0, i64 %50
  %52 = load ptr, ptr %51, align 8, !tbaa !11
  %53 = getelementptr inbounds i8, ptr %0, i64 80
  store ptr %52, ptr %53, align 8, !tbaa !23
  %54 = getelementptr inbounds i8, ptr %0, i64 88
  store i32 0, ptr %54, align 8, !tbaa !21
  ret void
}

declare dso_local ptr @memset(ptr noundef, i32 noundef signext, i64 noundef) local_unnamed_addr #2

; Function Attrs: nofree nosync nounwind memory(write, inaccessiblemem: none)
define internal fastcc noundef nonnull ptr @append_number(ptr noundef %0, i32 noundef signext %1, i32 noundef signext %2) unnamed_addr #3 {
  %4 = icmp ugt i32 %1, 9
  %5 = icmp sgt i32 %2, 1
  %6 = or i1 %4, %5
  br i1 %6, label %7, label %11

7:                                                ; preds = %3
  %8 = udiv i32 %1, 10
  %9 = add nsw i32 %2, -1
  %10 = tail call fastcc ptr @append_number(ptr noundef %0, i32 noundef signext %8, i32 noundef signext %9) #4
  br label %11

11:                                               ; preds = %3, %7
  %12 = phi ptr [ %10, %7 ], [ %0, %3 ]
  %13 = urem i32 %1, 10
  %14 = trunc nuw nsw i32 %13 to i8
  %15 = or disjoint i8 %14, 48
  %16 = getelementptr inbounds i8, ptr %12, i64 1
  store i8 %15, ptr %12, align 1, !tbaa !10
  store i8 0, ptr %16, align 1, !tbaa !10
  ret ptr %16
}

attributes #0 = { nounwind "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #1 = { nofree nosync nounwind memory(readwrite, argmem: write, inaccessiblemem: none) "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #2 = { "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #3 = { nofree nosync nounwind memory(write, inaccessiblemem: none) "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #4 = { nobuiltin "no-builtins" }
attributes #5 = { nobuiltin nounwind "no-builtins" }

!llvm.module.flags = !{!0, !1, !2, !4}

!0 = !{i32 1, !"wchar_size", i32 4}
!1 = !{i32 1, !"target-abi", !"lp64d"}
!2 = !{i32 6, !"riscv-isa", !3}
!3 = !{!"rv64i2p1_m2p0_a2p1_f2p2_d2p2_c2p0_zicsr2p0_zifencei2p0_zmmul1p0"}
!4 = !{i32 8, !"SmallDataLimit", i32 8}
!5 = !{!6, !7, i64 0}
!6 = !{!"", !7, i64 0}
!7 = !{!"long", !8, i64 0}
!8 = !{!"omnipotent char", !9, i64 0}
!9 = !{!"Simple C/C++ TBAA"}
!10 = !{!8, !8, i64 0}
!11 = !{!12, !12, i64 0}
!12 = !{!"any pointer", !8, i64 0}
!13 = distinct !{!13, !14}
!14 = !{!"llvm.loop.mustprogress"}
!15 = distinct !{!15, !14}
!16 = distinct !{!16, !14}
!17 = !{!18, !18, i64 0}
!18 = !{!"int", !8, i64 0}
!19 = distinct !{!19, !14}
!20 = distinct !{!20, !14}
!21 = !{!22, !18, i64 88}
!22 = !{!"", !8, i64 0, !12, i64 80, !18, i64 88}
!23 = !{!22, !12, i64 80}
!24 = distinct !{!24, !14}
