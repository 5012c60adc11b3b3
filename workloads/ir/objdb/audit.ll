; ModuleID = 'int/objdb/audit.c'
source_filename = "int/objdb/audit.c"
target datalayout = "e-m:e-p:64:64-i64:64-i128:128-n32:64-S128"
target triple = "riscv64-unknown-unknown-elf"

%struct.Relation = type { i32, i32, i64, i64 }
%struct.Company = type { [10 x i64], [5 x i64], i64, i64, [3 x i64], [24 x i64], [30 x i64], [4 x i64], %struct.Index, %struct.Index, %struct.Index, %struct.Index, i64, i64, %struct.Random }
%struct.Index = type { ptr, i64, i64 }
%struct.Random = type { i64 }
%struct.Slot = type { i64, i32, i32, ptr }
%struct.Cursor = type { ptr, i64 }

@CUSTOMER_ORDERS = external dso_local constant %struct.Relation, align 8
@ORDER_LINES = external dso_local constant %struct.Relation, align 8
@company = external dso_local global %struct.Company, align 8
@.str = private unnamed_addr constant [37 x i8] c"the ledger agrees with the suppliers\00", align 1
@.str.1 = private unnamed_addr constant [18 x i8] c"the books balance\00", align 1
@.str.2 = private unnamed_addr constant [31 x i8] c"a customer owes their invoices\00", align 1
@.str.3 = private unnamed_addr constant [45 x i8] c"a customer is committed to their open orders\00", align 1
@.str.4 = private unnamed_addr constant [37 x i8] c"the ledger agrees with the customers\00", align 1
@.str.5 = private unnamed_addr constant [29 x i8] c"only live orders are indexed\00", align 1
@reserved = internal unnamed_addr global [65536 x i64] zeroinitializer, align 8
@.str.6 = private unnamed_addr constant [33 x i8] c"an order is the sum of its lines\00", align 1
@.str.7 = private unnamed_addr constant [33 x i8] c"an order is in its stage's queue\00", align 1
@.str.8 = private unnamed_addr constant [20 x i8] c"an order is indexed\00", align 1
@on_order = internal unnamed_addr global [65536 x i64] zeroinitializer, align 8
@.str.9 = private unnamed_addr constant [42 x i8] c"reservations are those of unpicked orders\00", align 1
@.str.10 = private unnamed_addr constant [43 x i8] c"goods on order are those of open purchases\00", align 1
@.str.11 = private unnamed_addr constant [22 x i8] c"nothing is sold twice\00", align 1
@.str.12 = private unnamed_addr constant [33 x i8] c"the ledger agrees with the stock\00", align 1
@.str.13 = private unnamed_addr constant [30 x i8] c"the warehouses hold the stock\00", align 1
@.str.14 = private unnamed_addr constant [26 x i8] c"the catalogue is in order\00", align 1
@.str.15 = private unnamed_addr constant [34 x i8] c"the catalogue lists every product\00", align 1
@slots = external dso_local local_unnamed_addr global [65536 x %struct.Slot], align 8
@.str.16 = private unnamed_addr constant [47 x i8] c"an identifier names a live object of its class\00", align 1

; Function Attrs: nounwind
define dso_local void @audit() local_unnamed_addr #0 {
  %1 = alloca %struct.Cursor, align 8
  tail call void @audit_relation(ptr noundef nonnull @CUSTOMER_ORDERS) #4
  tail call void @audit_relation(ptr noundef nonnull @ORDER_LINES) #4
  %2 = tail call i64 @next_of_class(i32 noundef signext 3, i64 noundef 0) #4
  %3 = icmp eq i64 %2, 0
  br i1 %3, label %8, label %31

4:                                                ; preds = %66
  %5 = add nsw i64 %59, %34
  %6 = tail call i64 @next_of_class(i32 noundef signext 3, i64 noundef %32) #4
  %7 = icmp eq i64 %6, 0
  br i1 %7, label %8, label %31, !llvm.loop !5

8:                                                ; preds = %4, %0
  %9 = phi i64 [ 0, %0 ], [ %5, %4 ]
  %10 = phi i64 [ 0, %0 ], [ %58, %4 ]
  %11 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 8), align 8, !tbaa !7
  %12 = and i64 %11, 65535
  %13 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %12
  %14 = load i64, ptr %13, align 8, !tbaa !11
  %15 = icmp eq i64 %14, %11
  br i1 %15, label %16, label %20

16:                                               ; preds = %8
  %17 = getelementptr inbounds i8, ptr %13, i64 8
  %18 = load i32, ptr %17, align 8, !tbaa !15
  %19 = icmp eq i32 %18, 1
  br i1 %19, label %21, label %20

20:                                               ; preds = %16, %8
  tail call void @fail(ptr noundef nonnull @.str.16) #5
  unreachable

21:                                               ; preds = %16
  %22 = getelementptr inbounds i8, ptr %13, i64 16
  %23 = load ptr, ptr %22, align 8, !tbaa !16
  %24 = load i64, ptr %23, align 8, !tbaa !17
  %25 = icmp eq i64 %9, %24
  br i1 %25, label %27, label %26

26:                                               ; preds = %21
  tail call void @fail(ptr noundef nonnull @.str.4) #5
  unreachable

27:                                               ; preds = %21
  %28 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 712), align 8, !tbaa !19
  %29 = icmp eq i64 %10, %28
  br i1 %29, label %192, label %30

30:                                               ; preds = %27
  tail call void @fail(ptr noundef nonnull @.str.5) #5
  unreachable

31:                                               ; preds = %0, %4
  %32 = phi i64 [ %6, %4 ], [ %2, %0 ]
  %33 = phi i64 [ %58, %4 ], [ 0, %0 ]
  %34 = phi i64 [ %5, %4 ], [ 0, %0 ]
  %35 = and i64 %32, 65535
  %36 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %35
  %37 = load i64, ptr %36, align 8, !tbaa !11
  %38 = icmp eq i64 %37, %32
  br i1 %38, label %39, label %43

39:                                               ; preds = %31
  %40 = getelementptr inbounds i8, ptr %36, i64 8
  %41 = load i32, ptr %40, align 8, !tbaa !15
  %42 = icmp eq i32 %41, 3
  br i1 %42, label %44, label %43

43:                                               ; preds = %39, %31
  tail call void @fail(ptr noundef nonnull @.str.16) #5
  unreachable

44:                                               ; preds = %39
  %45 = getelementptr inbounds i8, ptr %36, i64 16
  %46 = load ptr, ptr %45, align 8, !tbaa !16
  %47 = getelementptr inbounds i8, ptr %46, i64 136
  %48 = load i64, ptr %47, align 8, !tbaa !7
  %49 = icmp eq i64 %48, 0
  br i1 %49, label %57, label %71

50:                                               ; preds = %185
  %51 = load i64, ptr %36, align 8, !tbaa !11
  %52 = icmp eq i64 %51, %32
  br i1 %52, label %53, label %56

53:                                               ; preds = %50
  %54 = load i32, ptr %40, align 8, !tbaa !15
  %55 = icmp eq i32 %54, 3
  br i1 %55, label %57, label %56

56:                                               ; preds = %53, %50
  tail call void @fail(ptr noundef nonnull @.str.16) #5
  unreachable

57:                                               ; preds = %44, %53
  %58 = phi i64 [ %188, %53 ], [ %33, %44 ]
  %59 = phi i64 [ %186, %53 ], [ 0, %44 ]
  %60 = phi i64 [ %187, %53 ], [ 0, %44 ]
  %61 = load ptr, ptr %45, align 8, !tbaa !16
  %62 = getelementptr inbounds i8, ptr %61, i64 72
  %63 = load i64, ptr %62, align 8, !tbaa !23
  %64 = icmp eq i64 %59, %63
  br i1 %64, label %66, label %65

65:                                               ; preds = %57
  tail call void @fail(ptr noundef nonnull @.str.2) #5
  unreachable

66:                                               ; preds = %57
  %67 = getelementptr inbounds i8, ptr %61, i64 80
  %68 = load i64, ptr %67, align 8, !tbaa !26
  %69 = icmp eq i64 %60, %68
  br i1 %69, label %4, label %70

70:                                               ; preds = %66
  tail call void @fail(ptr noundef nonnull @.str.3) #5
  unreachable

71:                                               ; preds = %44, %185
  %72 = phi i64 [ %190, %185 ], [ %48, %44 ]
  %73 = phi i64 [ %187, %185 ], [ 0, %44 ]
  %74 = phi i64 [ %186, %185 ], [ 0, %44 ]
  %75 = phi i64 [ %188, %185 ], [ %33, %44 ]
  %76 = and i64 %72, 65535
  %77 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %76
  %78 = load i64, ptr %77, align 8, !tbaa !11
  %79 = icmp eq i64 %78, %72
  br i1 %79, label %80, label %84

80:                                               ; preds = %71
  %81 = getelementptr inbounds i8, ptr %77, i64 8
  %82 = load i32, ptr %81, align 8, !tbaa !15
  %83 = icmp eq i32 %82, 10
  br i1 %83, label %85, label %84

84:                                               ; preds = %80, %71
  tail call void @fail(ptr noundef nonnull @.str.16) #5
  unreachable

85:                                               ; preds = %80
  %86 = getelementptr inbounds i8, ptr %77, i64 16
  %87 = load ptr, ptr %86, align 8, !tbaa !16
  %88 = getelementptr inbounds i8, ptr %87, i64 128
  %89 = load i64, ptr %88, align 8, !tbaa !7
  %90 = icmp eq i64 %89, 0
  br i1 %90, label %97, label %91

91:                                               ; preds = %85
  %92 = getelementptr inbounds i8, ptr %87, i64 8
  br label %117

93:                                               ; preds = %140, %129
  %94 = getelementptr inbounds i8, ptr %131, i64 40
  %95 = load i64, ptr %94, align 8, !tbaa !7
  %96 = icmp eq i64 %95, 0
  br i1 %96, label %97, label %117, !llvm.loop !27

97:                                               ; preds = %93, %85
  %98 = phi i64 [ 0, %85 ], [ %137, %93 ]
  %99 = getelementptr inbounds i8, ptr %87, i64 40
  %100 = load i64, ptr %99, align 8, !tbaa !28
  %101 = icmp eq i64 %98, %100
  br i1 %101, label %103, label %102

102:                                              ; preds = %97
  tail call void @fail(ptr noundef nonnull @.str.6) #5
  unreachable

103:                                              ; preds = %97
  %104 = getelementptr inbounds i8, ptr %87, i64 104
  %105 = load i64, ptr %104, align 8, !tbaa !30
  %106 = getelementptr inbounds i8, ptr %87, i64 8
  %107 = load i64, ptr %106, align 8, !tbaa !31
  %108 = getelementptr inbounds [5 x i64], ptr getelementptr inbounds (i8, ptr @company, i64 80), i64 0, i64 %107
  %109 = load i64, ptr %108, align 8, !tbaa !7
  %110 = icmp eq i64 %105, %109
  br i1 %110, label %112, label %111

111:                                              ; preds = %103
  tail call void @fail(ptr noundef nonnull @.str.7) #5
  unreachable

112:                                              ; preds = %103
  %113 = load i64, ptr %87, align 8, !tbaa !32
  %114 = tail call i64 @index_find(ptr noundef nonnull getelementptr inbounds (i8, ptr @company, i64 696), i64 noundef %113) #4
  %115 = icmp eq i64 %114, %72
  br i1 %115, label %147, label %116

116:                                              ; preds = %112
  tail call void @fail(ptr noundef nonnull @.str.8) #5
  unreachable

117:                                              ; preds = %93, %91
  %118 = phi i64 [ %89, %91 ], [ %95, %93 ]
  %119 = phi i64 [ 0, %91 ], [ %137, %93 ]
  %120 = and i64 %118, 65535
  %121 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %120
  %122 = load i64, ptr %121, align 8, !tbaa !11
  %123 = icmp eq i64 %122, %118
  br i1 %123, label %124, label %128

124:                                              ; preds = %117
  %125 = getelementptr inbounds i8, ptr %121, i64 8
  %126 = load i32, ptr %125, align 8, !tbaa !15
  %127 = icmp eq i32 %126, 11
  br i1 %127, label %129, label %128

128:                                              ; preds = %124, %117
  tail call void @fail(ptr noundef nonnull @.str.16) #5
  unreachable

129:                                              ; preds = %124
  %130 = getelementptr inbounds i8, ptr %121, i64 16
  %131 = load ptr, ptr %130, align 8, !tbaa !16
  %132 = getelementptr inbounds i8, ptr %131, i64 16
  %133 = load i64, ptr %132, align 8, !tbaa !33
  %134 = getelementptr inbounds i8, ptr %131, i64 24
  %135 = load i64, ptr %134, align 8, !tbaa !35
  %136 = mul nsw i64 %135, %133
  %137 = add nsw i64 %136, %119
  %138 = load i64, ptr %92, align 8, !tbaa !31
  %139 = icmp eq i64 %138, 0
  br i1 %139, label %140, label %93

140:                                              ; preds = %129
  %141 = getelementptr inbounds i8, ptr %131, i64 8
  %142 = load i64, ptr %141, align 8, !tbaa !36
  %143 = srem i64 %142, 65536
  %144 = getelementptr inbounds [65536 x i64], ptr @reserved, i64 0, i64 %143
  %145 = load i64, ptr %144, align 8, !tbaa !7
  %146 = add nsw i64 %145, %133
  store i64 %146, ptr %144, align 8, !tbaa !7
  br label %93

147:                                              ; preds = %112
  %148 = load i64, ptr %77, align 8, !tbaa !11
  %149 = icmp eq i64 %148, %72
  br i1 %149, label %150, label %153

150:                                              ; preds = %147
  %151 = load i32, ptr %81, align 8, !tbaa !15
  %152 = icmp eq i32 %151, 10
  br i1 %152, label %154, label %153

153:                                              ; preds = %150, %147
  tail call void @fail(ptr noundef nonnull @.str.16) #5
  unreachable

154:                                              ; preds = %150
  %155 = load ptr, ptr %86, align 8, !tbaa !16
  %156 = getelementptr inbounds i8, ptr %155, i64 72
  %157 = load i64, ptr %156, align 8, !tbaa !37
  %158 = icmp eq i64 %157, 0
  br i1 %158, label %178, label %159

159:                                              ; preds = %154
  %160 = and i64 %157, 65535
  %161 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %160
  %162 = load i64, ptr %161, align 8, !tbaa !11
  %163 = icmp eq i64 %162, %157
  br i1 %163, label %164, label %168

164:                                              ; preds = %159
  %165 = getelementptr inbounds i8, ptr %161, i64 8
  %166 = load i32, ptr %165, align 8, !tbaa !15
  %167 = icmp eq i32 %166, 13
  br i1 %167, label %169, label %168

168:                                              ; preds = %164, %159
  tail call void @fail(ptr noundef nonnull @.str.16) #5
  unreachable

169:                                              ; preds = %164
  %170 = getelementptr inbounds i8, ptr %161, i64 16
  %171 = load ptr, ptr %170, align 8, !tbaa !16
  %172 = getelementptr inbounds i8, ptr %171, i64 16
  %173 = load i64, ptr %172, align 8, !tbaa !38
  %174 = getelementptr inbounds i8, ptr %171, i64 24
  %175 = load i64, ptr %174, align 8, !tbaa !40
  %176 = add i64 %173, %74
  %177 = sub i64 %176, %175
  br label %185

178:                                              ; preds = %154
  %179 = getelementptr inbounds i8, ptr %155, i64 40
  %180 = load i64, ptr %179, align 8, !tbaa !28
  %181 = getelementptr inbounds i8, ptr %155, i64 48
  %182 = load i64, ptr %181, align 8, !tbaa !41
  %183 = add i64 %180, %73
  %184 = add i64 %183, %182
  br label %185

185:                                              ; preds = %178, %169
  %186 = phi i64 [ %177, %169 ], [ %74, %178 ]
  %187 = phi i64 [ %73, %169 ], [ %184, %178 ]
  %188 = add nsw i64 %75, 1
  %189 = getelementptr inbounds i8, ptr %155, i64 88
  %190 = load i64, ptr %189, align 8, !tbaa !7
  %191 = icmp eq i64 %190, 0
  br i1 %191, label %50, label %71, !llvm.loop !42

192:                                              ; preds = %27
  %193 = tail call i64 @next_of_class(i32 noundef signext 14, i64 noundef 0) #4
  %194 = icmp eq i64 %193, 0
  br i1 %194, label %195, label %198

195:                                              ; preds = %209, %192
  %196 = tail call i64 @next_of_class(i32 noundef signext 9, i64 noundef 0) #4
  %197 = icmp eq i64 %196, 0
  br i1 %197, label %221, label %229

198:                                              ; preds = %192, %209
  %199 = phi i64 [ %219, %209 ], [ %193, %192 ]
  %200 = and i64 %199, 65535
  %201 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %200
  %202 = load i64, ptr %201, align 8, !tbaa !11
  %203 = icmp eq i64 %202, %199
  br i1 %203, label %204, label %208

204:                                              ; preds = %198
  %205 = getelementptr inbounds i8, ptr %201, i64 8
  %206 = load i32, ptr %205, align 8, !tbaa !15
  %207 = icmp eq i32 %206, 14
  br i1 %207, label %209, label %208

208:                                              ; preds = %204, %198
  tail call void @fail(ptr noundef nonnull @.str.16) #5
  unreachable

209:                                              ; preds = %204
  %210 = getelementptr inbounds i8, ptr %201, i64 16
  %211 = load ptr, ptr %210, align 8, !tbaa !16
  %212 = getelementptr inbounds i8, ptr %211, i64 16
  %213 = load i64, ptr %212, align 8, !tbaa !33
  %214 = load i64, ptr %211, align 8, !tbaa !43
  %215 = srem i64 %214, 65536
  %216 = getelementptr inbounds [65536 x i64], ptr @on_order, i64 0, i64 %215
  %217 = load i64, ptr %216, align 8, !tbaa !7
  %218 = add nsw i64 %217, %213
  store i64 %218, ptr %216, align 8, !tbaa !7
  %219 = tail call i64 @next_of_class(i32 noundef signext 14, i64 noundef %199) #4
  %220 = icmp eq i64 %219, 0
  br i1 %220, label %195, label %198, !llvm.loop !44

221:                                              ; preds = %275, %195
  %222 = phi i64 [ 0, %195 ], [ %281, %275 ]
  %223 = phi i64 [ 0, %195 ], [ %285, %275 ]
  %224 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 136), align 8, !tbaa !7
  %225 = and i64 %224, 65535
  %226 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %225
  %227 = load i64, ptr %226, align 8, !tbaa !11
  %228 = icmp eq i64 %227, %224
  br i1 %228, label %302, label %306

229:                                              ; preds = %195, %275
  %230 = phi i64 [ %286, %275 ], [ %196, %195 ]
  %231 = phi i64 [ %285, %275 ], [ 0, %195 ]
  %232 = phi i64 [ %281, %275 ], [ 0, %195 ]
  %233 = and i64 %230, 65535
  %234 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %233
  %235 = load i64, ptr %234, align 8, !tbaa !11
  %236 = icmp eq i64 %235, %230
  br i1 %236, label %237, label %241

237:                                              ; preds = %229
  %238 = getelementptr inbounds i8, ptr %234, i64 8
  %239 = load i32, ptr %238, align 8, !tbaa !15
  %240 = icmp eq i32 %239, 9
  br i1 %240, label %242, label %241

241:                                              ; preds = %237, %229
  tail call void @fail(ptr noundef nonnull @.str.16) #5
  unreachable

242:                                              ; preds = %237
  %243 = getelementptr inbounds i8, ptr %234, i64 16
  %244 = load ptr, ptr %243, align 8, !tbaa !16
  %245 = getelementptr inbounds i8, ptr %244, i64 24
  %246 = load i64, ptr %245, align 8, !tbaa !45
  %247 = srem i64 %230, 65536
  %248 = getelementptr inbounds [65536 x i64], ptr @reserved, i64 0, i64 %247
  %249 = load i64, ptr %248, align 8, !tbaa !7
  %250 = icmp eq i64 %246, %249
  br i1 %250, label %252, label %251

251:                                              ; preds = %242
  tail call void @fail(ptr noundef nonnull @.str.9) #5
  unreachable

252:                                              ; preds = %242
  %253 = getelementptr inbounds i8, ptr %244, i64 32
  %254 = load i64, ptr %253, align 8, !tbaa !47
  %255 = getelementptr inbounds [65536 x i64], ptr @on_order, i64 0, i64 %247
  %256 = load i64, ptr %255, align 8, !tbaa !7
  %257 = icmp eq i64 %254, %256
  br i1 %257, label %259, label %258

258:                                              ; preds = %252
  tail call void @fail(ptr noundef nonnull @.str.10) #5
  unreachable

259:                                              ; preds = %252
  %260 = getelementptr inbounds i8, ptr %244, i64 16
  %261 = load i64, ptr %260, align 8, !tbaa !48
  %262 = icmp slt i64 %261, %246
  br i1 %262, label %263, label %264

263:                                              ; preds = %259
  tail call void @fail(ptr noundef nonnull @.str.11) #5
  unreachable

264:                                              ; preds = %259
  %265 = load i64, ptr %244, align 8, !tbaa !49
  %266 = and i64 %265, 65535
  %267 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %266
  %268 = load i64, ptr %267, align 8, !tbaa !11
  %269 = icmp eq i64 %268, %265
  br i1 %269, label %270, label %274

270:                                              ; preds = %264
  %271 = getelementptr inbounds i8, ptr %267, i64 8
  %272 = load i32, ptr %271, align 8, !tbaa !15
  %273 = icmp eq i32 %272, 8
  br i1 %273, label %275, label %274

274:                                              ; preds = %270, %264
  tail call void @fail(ptr noundef nonnull @.str.16) #5
  unreachable

275:                                              ; preds = %270
  %276 = getelementptr inbounds i8, ptr %267, i64 16
  %277 = load ptr, ptr %276, align 8, !tbaa !16
  %278 = getelementptr inbounds i8, ptr %277, i64 24
  %279 = load i64, ptr %278, align 8, !tbaa !50
  %280 = mul nsw i64 %279, %261
  %281 = add nsw i64 %280, %232
  %282 = getelementptr inbounds i8, ptr %277, i64 32
  %283 = load i64, ptr %282, align 8, !tbaa !52
  %284 = mul nsw i64 %283, %261
  %285 = add nsw i64 %284, %231
  %286 = tail call i64 @next_of_class(i32 noundef signext 9, i64 noundef %230) #4
  %287 = icmp eq i64 %286, 0
  br i1 %287, label %221, label %229, !llvm.loop !53

288:                                              ; preds = %336
  %289 = getelementptr inbounds i8, ptr %344, i64 8
  %290 = load i32, ptr %289, align 8, !tbaa !15
  %291 = icmp eq i32 %290, 1
  br i1 %291, label %293, label %292

292:                                              ; preds = %336, %288
  tail call void @fail(ptr noundef nonnull @.str.16) #5
  unreachable

293:                                              ; preds = %288
  %294 = getelementptr inbounds i8, ptr %344, i64 16
  %295 = load ptr, ptr %294, align 8, !tbaa !16
  %296 = load i64, ptr %295, align 8, !tbaa !17
  %297 = icmp eq i64 %222, %296
  br i1 %297, label %299, label %298

298:                                              ; preds = %293
  tail call void @fail(ptr noundef nonnull @.str.12) #5
  unreachable

299:                                              ; preds = %293
  %300 = icmp eq i64 %223, %341
  br i1 %300, label %347, label %301

301:                                              ; preds = %299
  tail call void @fail(ptr noundef nonnull @.str.13) #5
  unreachable

302:                                              ; preds = %221
  %303 = getelementptr inbounds i8, ptr %226, i64 8
  %304 = load i32, ptr %303, align 8, !tbaa !15
  %305 = icmp eq i32 %304, 7
  br i1 %305, label %307, label %306

306:                                              ; preds = %332, %321, %317, %307, %302, %221
  tail call void @fail(ptr noundef nonnull @.str.16) #5
  unreachable

307:                                              ; preds = %302
  %308 = getelementptr inbounds i8, ptr %226, i64 16
  %309 = load ptr, ptr %308, align 8, !tbaa !16
  %310 = getelementptr inbounds i8, ptr %309, i64 16
  %311 = load i64, ptr %310, align 8, !tbaa !54
  %312 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 144), align 8, !tbaa !7
  %313 = and i64 %312, 65535
  %314 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %313
  %315 = load i64, ptr %314, align 8, !tbaa !11
  %316 = icmp eq i64 %315, %312
  br i1 %316, label %317, label %306

317:                                              ; preds = %307
  %318 = getelementptr inbounds i8, ptr %314, i64 8
  %319 = load i32, ptr %318, align 8, !tbaa !15
  %320 = icmp eq i32 %319, 7
  br i1 %320, label %321, label %306

321:                                              ; preds = %317
  %322 = getelementptr inbounds i8, ptr %314, i64 16
  %323 = load ptr, ptr %322, align 8, !tbaa !16
  %324 = getelementptr inbounds i8, ptr %323, i64 16
  %325 = load i64, ptr %324, align 8, !tbaa !54
  %326 = add i64 %325, %311
  %327 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 152), align 8, !tbaa !7
  %328 = and i64 %327, 65535
  %329 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %328
  %330 = load i64, ptr %329, align 8, !tbaa !11
  %331 = icmp eq i64 %330, %327
  br i1 %331, label %332, label %306

332:                                              ; preds = %321
  %333 = getelementptr inbounds i8, ptr %329, i64 8
  %334 = load i32, ptr %333, align 8, !tbaa !15
  %335 = icmp eq i32 %334, 7
  br i1 %335, label %336, label %306

336:                                              ; preds = %332
  %337 = getelementptr inbounds i8, ptr %329, i64 16
  %338 = load ptr, ptr %337, align 8, !tbaa !16
  %339 = getelementptr inbounds i8, ptr %338, i64 16
  %340 = load i64, ptr %339, align 8, !tbaa !54
  %341 = add i64 %326, %340
  %342 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 16), align 8, !tbaa !7
  %343 = and i64 %342, 65535
  %344 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %343
  %345 = load i64, ptr %344, align 8, !tbaa !11
  %346 = icmp eq i64 %345, %342
  br i1 %346, label %288, label %292

347:                                              ; preds = %299
  call void @llvm.lifetime.start.p0(i64 16, ptr nonnull %1) #6
  %348 = tail call [2 x i64] @index_seek(ptr noundef nonnull getelementptr inbounds (i8, ptr @company, i64 672), i64 noundef 0) #4
  %349 = extractvalue [2 x i64] %348, 0
  store i64 %349, ptr %1, align 8
  %350 = extractvalue [2 x i64] %348, 1
  %351 = getelementptr inbounds i8, ptr %1, i64 8
  store i64 %350, ptr %351, align 8
  %352 = call i64 @cursor_next(ptr noundef nonnull %1) #4
  %353 = icmp eq i64 %352, 0
  br i1 %353, label %356, label %357

354:                                              ; preds = %384
  %355 = icmp eq i64 %385, 500
  br i1 %355, label %388, label %356

356:                                              ; preds = %354, %347
  call void @fail(ptr noundef nonnull @.str.15) #5
  unreachable

357:                                              ; preds = %347, %384
  %358 = phi i64 [ %386, %384 ], [ %352, %347 ]
  %359 = phi i64 [ %385, %384 ], [ 0, %347 ]
  %360 = phi i64 [ %381, %384 ], [ -1, %347 ]
  %361 = and i64 %358, 65535
  %362 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %361
  %363 = load i64, ptr %362, align 8, !tbaa !11
  %364 = icmp eq i64 %363, %358
  br i1 %364, label %365, label %369

365:                                              ; preds = %357
  %366 = getelementptr inbounds i8, ptr %362, i64 8
  %367 = load i32, ptr %366, align 8, !tbaa !15
  %368 = icmp eq i32 %367, 8
  br i1 %368, label %370, label %369

369:                                              ; preds = %365, %357
  call void @fail(ptr noundef nonnull @.str.16) #5
  unreachable

370:                                              ; preds = %365
  %371 = getelementptr inbounds i8, ptr %362, i64 16
  %372 = load ptr, ptr %371, align 8, !tbaa !16
  %373 = getelementptr inbounds i8, ptr %372, i64 8
  %374 = load i64, ptr %373, align 8, !tbaa !56
  %375 = shl i64 %374, 48
  %376 = getelementptr inbounds i8, ptr %372, i64 16
  %377 = load i64, ptr %376, align 8, !tbaa !57
  %378 = shl i64 %377, 16
  %379 = or i64 %378, %375
  %380 = load i64, ptr %372, align 8, !tbaa !58
  %381 = or i64 %379, %380
  %382 = icmp sgt i64 %381, %360
  br i1 %382, label %384, label %383

383:                                              ; preds = %370
  call void @fail(ptr noundef nonnull @.str.14) #5
  unreachable

384:                                              ; preds = %370
  %385 = add nuw nsw i64 %359, 1
  %386 = call i64 @cursor_next(ptr noundef nonnull %1) #4
  %387 = icmp eq i64 %386, 0
  br i1 %387, label %354, label %357, !llvm.loop !59

388:                                              ; preds = %354
  call void @llvm.lifetime.end.p0(i64 16, ptr nonnull %1) #6
  br label %395

389:                                              ; preds = %409
  %390 = load i64, ptr @company, align 8, !tbaa !7
  %391 = and i64 %390, 65535
  %392 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %391
  %393 = load i64, ptr %392, align 8, !tbaa !11
  %394 = icmp eq i64 %393, %390
  br i1 %394, label %429, label %433

395:                                              ; preds = %388, %409
  %396 = phi i64 [ 0, %388 ], [ %415, %409 ]
  %397 = phi i64 [ 0, %388 ], [ %414, %409 ]
  %398 = getelementptr inbounds [24 x i64], ptr getelementptr inbounds (i8, ptr @company, i64 160), i64 0, i64 %396
  %399 = load i64, ptr %398, align 8, !tbaa !7
  %400 = and i64 %399, 65535
  %401 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %400
  %402 = load i64, ptr %401, align 8, !tbaa !11
  %403 = icmp eq i64 %402, %399
  br i1 %403, label %404, label %408

404:                                              ; preds = %395
  %405 = getelementptr inbounds i8, ptr %401, i64 8
  %406 = load i32, ptr %405, align 8, !tbaa !15
  %407 = icmp eq i32 %406, 4
  br i1 %407, label %409, label %408

408:                                              ; preds = %395, %404
  call void @fail(ptr noundef nonnull @.str.16) #5
  unreachable

409:                                              ; preds = %404
  %410 = getelementptr inbounds i8, ptr %401, i64 16
  %411 = load ptr, ptr %410, align 8, !tbaa !16
  %412 = getelementptr inbounds i8, ptr %411, i64 16
  %413 = load i64, ptr %412, align 8, !tbaa !60
  %414 = add nsw i64 %413, %397
  %415 = add nuw nsw i64 %396, 1
  %416 = icmp eq i64 %415, 24
  br i1 %416, label %389, label %395, !llvm.loop !62

417:                                              ; preds = %555
  %418 = sub nsw i64 0, %478
  %419 = icmp eq i64 %414, %418
  br i1 %419, label %421, label %420

420:                                              ; preds = %417
  call void @fail(ptr noundef nonnull @.str) #5
  unreachable

421:                                              ; preds = %417
  %422 = getelementptr inbounds i8, ptr %552, i64 16
  %423 = load ptr, ptr %422, align 8, !tbaa !16
  %424 = load i64, ptr %423, align 8, !tbaa !17
  %425 = sub i64 0, %549
  %426 = icmp eq i64 %424, %425
  br i1 %426, label %428, label %427

427:                                              ; preds = %421
  call void @fail(ptr noundef nonnull @.str.1) #5
  unreachable

428:                                              ; preds = %421
  ret void

429:                                              ; preds = %389
  %430 = getelementptr inbounds i8, ptr %392, i64 8
  %431 = load i32, ptr %430, align 8, !tbaa !15
  %432 = icmp eq i32 %431, 1
  br i1 %432, label %434, label %433

433:                                              ; preds = %555, %545, %541, %531, %527, %517, %513, %503, %499, %489, %485, %475, %471, %461, %457, %447, %443, %434, %429, %389
  call void @fail(ptr noundef nonnull @.str.16) #5
  unreachable

434:                                              ; preds = %429
  %435 = getelementptr inbounds i8, ptr %392, i64 16
  %436 = load ptr, ptr %435, align 8, !tbaa !16
  %437 = load i64, ptr %436, align 8, !tbaa !17
  %438 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 8), align 8, !tbaa !7
  %439 = and i64 %438, 65535
  %440 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %439
  %441 = load i64, ptr %440, align 8, !tbaa !11
  %442 = icmp eq i64 %441, %438
  br i1 %442, label %443, label %433

443:                                              ; preds = %434
  %444 = getelementptr inbounds i8, ptr %440, i64 8
  %445 = load i32, ptr %444, align 8, !tbaa !15
  %446 = icmp eq i32 %445, 1
  br i1 %446, label %447, label %433

447:                                              ; preds = %443
  %448 = getelementptr inbounds i8, ptr %440, i64 16
  %449 = load ptr, ptr %448, align 8, !tbaa !16
  %450 = load i64, ptr %449, align 8, !tbaa !17
  %451 = add nsw i64 %450, %437
  %452 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 16), align 8, !tbaa !7
  %453 = and i64 %452, 65535
  %454 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %453
  %455 = load i64, ptr %454, align 8, !tbaa !11
  %456 = icmp eq i64 %455, %452
  br i1 %456, label %457, label %433

457:                                              ; preds = %447
  %458 = getelementptr inbounds i8, ptr %454, i64 8
  %459 = load i32, ptr %458, align 8, !tbaa !15
  %460 = icmp eq i32 %459, 1
  br i1 %460, label %461, label %433

461:                                              ; preds = %457
  %462 = getelementptr inbounds i8, ptr %454, i64 16
  %463 = load ptr, ptr %462, align 8, !tbaa !16
  %464 = load i64, ptr %463, align 8, !tbaa !17
  %465 = add nsw i64 %464, %451
  %466 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 24), align 8, !tbaa !7
  %467 = and i64 %466, 65535
  %468 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %467
  %469 = load i64, ptr %468, align 8, !tbaa !11
  %470 = icmp eq i64 %469, %466
  br i1 %470, label %471, label %433

471:                                              ; preds = %461
  %472 = getelementptr inbounds i8, ptr %468, i64 8
  %473 = load i32, ptr %472, align 8, !tbaa !15
  %474 = icmp eq i32 %473, 1
  br i1 %474, label %475, label %433

475:                                              ; preds = %471
  %476 = getelementptr inbounds i8, ptr %468, i64 16
  %477 = load ptr, ptr %476, align 8, !tbaa !16
  %478 = load i64, ptr %477, align 8, !tbaa !17
  %479 = add nsw i64 %478, %465
  %480 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 32), align 8, !tbaa !7
  %481 = and i64 %480, 65535
  %482 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %481
  %483 = load i64, ptr %482, align 8, !tbaa !11
  %484 = icmp eq i64 %483, %480
  br i1 %484, label %485, label %433

485:                                              ; preds = %475
  %486 = getelementptr inbounds i8, ptr %482, i64 8
  %487 = load i32, ptr %486, align 8, !tbaa !15
  %488 = icmp eq i32 %487, 1
  br i1 %488, label %489, label %433

489:                                              ; preds = %485
  %490 = getelementptr inbounds i8, ptr %482, i64 16
  %491 = load ptr, ptr %490, align 8, !tbaa !16
  %492 = load i64, ptr %491, align 8, !tbaa !17
  %493 = add nsw i64 %492, %479
  %494 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 40), align 8, !tbaa !7
  %495 = and i64 %494, 65535
  %496 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %495
  %497 = load i64, ptr %496, align 8, !tbaa !11
  %498 = icmp eq i64 %497, %494
  br i1 %498, label %499, label %433

499:                                              ; preds = %489
  %500 = getelementptr inbounds i8, ptr %496, i64 8
  %501 = load i32, ptr %500, align 8, !tbaa !15
  %502 = icmp eq i32 %501, 1
  br i1 %502, label %503, label %433

503:                                              ; preds = %499
  %504 = getelementptr inbounds i8, ptr %496, i64 16
  %505 = load ptr, ptr %504, align 8, !tbaa !16
  %506 = load i64, ptr %505, align 8, !tbaa !17
  %507 = add nsw i64 %506, %493
  %508 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 48), align 8, !tbaa !7
  %509 = and i64 %508, 65535
  %510 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %509
  %511 = load i64, ptr %510, align 8, !tbaa !11
  %512 = icmp eq i64 %511, %508
  br i1 %512, label %513, label %433

513:                                              ; preds = %503
  %514 = getelementptr inbounds i8, ptr %510, i64 8
  %515 = load i32, ptr %514, align 8, !tbaa !15
  %516 = icmp eq i32 %515, 1
  br i1 %516, label %517, label %433

517:                                              ; preds = %513
  %518 = getelementptr inbounds i8, ptr %510, i64 16
  %519 = load ptr, ptr %518, align 8, !tbaa !16
  %520 = load i64, ptr %519, align 8, !tbaa !17
  %521 = add nsw i64 %520, %507
  %522 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 56), align 8, !tbaa !7
  %523 = and i64 %522, 65535
  %524 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %523
  %525 = load i64, ptr %524, align 8, !tbaa !11
  %526 = icmp eq i64 %525, %522
  br i1 %526, label %527, label %433

527:                                              ; preds = %517
  %528 = getelementptr inbounds i8, ptr %524, i64 8
  %529 = load i32, ptr %528, align 8, !tbaa !15
  %530 = icmp eq i32 %529, 1
  br i1 %530, label %531, label %433

531:                                              ; preds = %527
  %532 = getelementptr inbounds i8, ptr %524, i64 16
  %533 = load ptr, ptr %532, align 8, !tbaa !16
  %534 = load i64, ptr %533, align 8, !tbaa !17
  %535 = add nsw i64 %534, %521
  %536 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 64), align 8, !tbaa !7
  %537 = and i64 %536, 65535
  %538 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %537
  %539 = load i64, ptr %538, align 8, !tbaa !11
  %540 = icmp eq i64 %539, %536
  br i1 %540, label %541, label %433

541:                                              ; preds = %531
  %542 = getelementptr inbounds i8, ptr %538, i64 8
  %543 = load i32, ptr %542, align 8, !tbaa !15
  %544 = icmp eq i32 %543, 1
  br i1 %544, label %545, label %433

545:                                              ; preds = %541
  %546 = getelementptr inbounds i8, ptr %538, i64 16
  %547 = load ptr, ptr %546, align 8, !tbaa !16
  %548 = load i64, ptr %547, align 8, !tbaa !17
  %549 = add nsw i64 %548, %535
  %550 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 72), align 8, !tbaa !7
  %551 = and i64 %550, 65535
  %552 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %551
  %553 = load i64, ptr %552, align 8, !tbaa !11
  %554 = icmp eq i64 %553, %550
  br i1 %554, label %555, label %433

555:                                              ; preds = %545
  %556 = getelementptr inbounds i8, ptr %552, i64 8
  %557 = load i32, ptr %556, align 8, !tbaa !15
  %558 = icmp eq i32 %557, 1
  br i1 %558, label %417, label %433
}

declare dso_local void @audit_relation(ptr noundef) local_unnamed_addr #1

; Function Attrs: mustprogress nocallback nofree nosync nounwind willreturn memory(argmem: readwrite)
declare void @llvm.lifetime.start.p0(i64 immarg, ptr nocapture) #2

; Function Attrs: mustprogress nocallback nofree nosync nounwind willreturn memory(argmem: readwrite)
declare void @llvm.lifetime.end.p0(i64 immarg, ptr nocapture) #2

declare dso_local i64 @next_of_class(i32 noundef signext, i64 noundef) local_unnamed_addr #1

declare dso_local i64 @index_find(ptr noundef, i64 noundef) local_unnamed_addr #1

declare dso_local [2 x i64] @index_seek(ptr noundef, i64 noundef) local_unnamed_addr #1

declare dso_local i64 @cursor_next(ptr noundef) local_unnamed_addr #1

; Function Attrs: noreturn
declare dso_local void @fail(ptr noundef) local_unnamed_addr #3

attributes #0 = { nounwind "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #1 = { "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #2 = { mustprogress nocallback nofree nosync nounwind willreturn memory(argmem: readwrite) }
attributes #3 = { noreturn "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #4 = { nobuiltin nounwind "no-builtins" }
attributes #5 = { nobuiltin noreturn nounwind "no-builtins" }
attributes #6 = { nounwind }

!llvm.module.flags = !{!0, !1, !2, !4}

!0 = !{i32 1, !"wchar_size", i32 4}
!1 = !{i32 1, !"target-abi", !"lp64d"}
!2 = !{i32 6, !"riscv-isa", !3}
!3 = !{!"rv64i2p1_m2p0_a2p1_f2p2_d2p2_c2p0_zicsr2p0_zifencei2p0_zmmul1p0"}
!4 = !{i32 8, !"SmallDataLimit", i32 8}
!5 = distinct !{!5, !6}
!6 = !{!"llvm.loop.mustprogress"}
!7 = !{!8, !8, i64 0}
!8 = !{!"long", !9, i64 0}
!9 = !{!"omnipotent char", !10, i64 0}
!10 = !{!"Simple C/C++ TBAA"}
!11 = !{!12, !8, i64 0}
!12 = !{!"", !8, i64 0, !13, i64 8, !13, i64 12, !14, i64 16}
!13 = !{!"int", !9, i64 0}
!14 = !{!"any pointer", !9, i64 0}
!15 = !{!12, !13, i64 8}
!16 = !{!12, !14, i64 16}
!17 = !{!18, !8, i64 0}
!18 = !{!"", !8, i64 0, !8, i64 8}
!19 = !{!20, !8, i64 712}
!20 = !{!"", !9, i64 0, !9, i64 80, !8, i64 120, !8, i64 128, !9, i64 136, !9, i64 160, !9, i64 352, !9, i64 592, !21, i64 624, !21, i64 648, !21, i64 672, !21, i64 696, !8, i64 720, !8, i64 728, !22, i64 736}
!21 = !{!"", !14, i64 0, !8, i64 8, !8, i64 16}
!22 = !{!"", !8, i64 0}
!23 = !{!24, !8, i64 72}
!24 = !{!"", !8, i64 0, !8, i64 8, !8, i64 16, !8, i64 24, !8, i64 32, !8, i64 40, !8, i64 48, !8, i64 56, !8, i64 64, !8, i64 72, !8, i64 80, !8, i64 88, !8, i64 96, !8, i64 104, !8, i64 112, !8, i64 120, !8, i64 128, !25, i64 136}
!25 = !{!"", !8, i64 0, !8, i64 8, !8, i64 16}
!26 = !{!24, !8, i64 80}
!27 = distinct !{!27, !6}
!28 = !{!29, !8, i64 40}
!29 = !{!"", !8, i64 0, !8, i64 8, !8, i64 16, !8, i64 24, !8, i64 32, !8, i64 40, !8, i64 48, !8, i64 56, !8, i64 64, !8, i64 72, !25, i64 80, !25, i64 104, !25, i64 128}
!30 = !{!29, !8, i64 104}
!31 = !{!29, !8, i64 8}
!32 = !{!29, !8, i64 0}
!33 = !{!34, !8, i64 16}
!34 = !{!"", !8, i64 0, !8, i64 8, !8, i64 16, !8, i64 24, !25, i64 32}
!35 = !{!34, !8, i64 24}
!36 = !{!34, !8, i64 8}
!37 = !{!29, !8, i64 72}
!38 = !{!39, !8, i64 16}
!39 = !{!"", !8, i64 0, !8, i64 8, !8, i64 16, !8, i64 24, !8, i64 32}
!40 = !{!39, !8, i64 24}
!41 = !{!29, !8, i64 48}
!42 = distinct !{!42, !6}
!43 = !{!34, !8, i64 0}
!44 = distinct !{!44, !6}
!45 = !{!46, !8, i64 24}
!46 = !{!"", !8, i64 0, !8, i64 8, !8, i64 16, !8, i64 24, !8, i64 32, !8, i64 40, !8, i64 48, !8, i64 56, !8, i64 64}
!47 = !{!46, !8, i64 32}
!48 = !{!46, !8, i64 16}
!49 = !{!46, !8, i64 0}
!50 = !{!51, !8, i64 24}
!51 = !{!"", !8, i64 0, !8, i64 8, !8, i64 16, !8, i64 24, !8, i64 32, !8, i64 40, !8, i64 48, !8, i64 56, !8, i64 64, !8, i64 72, !8, i64 80, !8, i64 88, !8, i64 96, !8, i64 104, !8, i64 112, !9, i64 120}
!52 = !{!51, !8, i64 32}
!53 = distinct !{!53, !6}
!54 = !{!55, !8, i64 16}
!55 = !{!"", !8, i64 0, !8, i64 8, !8, i64 16, !8, i64 24, !8, i64 32, !8, i64 40, !8, i64 48}
!56 = !{!51, !8, i64 8}
!57 = !{!51, !8, i64 16}
!58 = !{!51, !8, i64 0}
!59 = distinct !{!59, !6}
!60 = !{!61, !8, i64 16}
!61 = !{!"", !8, i64 0, !8, i64 8, !8, i64 16, !8, i64 24, !8, i64 32, !8, i64 40, !8, i64 48, !8, i64 56}
!62 = distinct !{!62, !6}
