; ModuleID = 'int/compiler/generator.c'
source_filename = "int/compiler/generator.c"
target datalayout = "e-m:e-p:64:64-i64:64-i128:128-n32:64-S128"
target triple = "riscv64-unknown-unknown-elf"

@out = internal unnamed_addr global ptr null, align 8
@random = internal unnamed_addr global ptr null, align 8
@LOCALS = internal unnamed_addr constant [5 x ptr] [ptr @.str, ptr @.str.1, ptr @.str.2, ptr @.str.3, ptr @.str.4], align 8
@subjects.0 = internal unnamed_addr global ptr null, align 8
@subjects.1 = internal unnamed_addr global ptr null, align 8
@UNIT = internal constant [484 x i8] c"/* Settings. */\0A##define TRACE 0\0A##define STRIDE #n\0A##define SCALE 1\0A##define LIMIT (STRIDE * #p - 1)\0Aint total = #d;\0Aunsigned state = 0x9e37#n1;\0Achar flags;\0Aint table[8] = {#d, #d, -#d, #d};\0Achar text[16] = {'a', 'z', '\\n'};\0Ashort samples[8] = {-#d, #d};\0A\0Aint mix(int count, unsigned key) {#Iint sum = count + key, value = #d, limit = LIMIT;#H#Nreturn #e;#O}\0A\0Aint main(int count, unsigned key, int limit) {#Iint sum = total, value = limit - count;#M#Nreturn sum + value ^ count;#O}\0A\00", align 1
@.str = private unnamed_addr constant [4 x i8] c"sum\00", align 1
@.str.1 = private unnamed_addr constant [6 x i8] c"value\00", align 1
@.str.2 = private unnamed_addr constant [6 x i8] c"count\00", align 1
@.str.3 = private unnamed_addr constant [4 x i8] c"key\00", align 1
@.str.4 = private unnamed_addr constant [6 x i8] c"limit\00", align 1
@nesting = internal unnamed_addr global i32 0, align 4
@EXPRESSIONS = internal unnamed_addr constant [35 x ptr] [ptr @.str.10, ptr @.str.11, ptr @.str.12, ptr @.str.13, ptr @.str.14, ptr @.str.15, ptr @.str.16, ptr @.str.17, ptr @.str.18, ptr @.str.19, ptr @.str.20, ptr @.str.21, ptr @.str.22, ptr @.str.23, ptr @.str.24, ptr @.str.25, ptr @.str.26, ptr @.str.27, ptr @.str.28, ptr @.str.29, ptr @.str.30, ptr @.str.31, ptr @.str.32, ptr @.str.33, ptr @.str.34, ptr @.str.35, ptr @.str.36, ptr @.str.37, ptr @.str.38, ptr @.str.39, ptr @.str.40, ptr @.str.41, ptr @.str.42, ptr @.str.43, ptr @.str.44], align 8
@.str.5 = private unnamed_addr constant [3 x i8] c"#a\00", align 1
@CONDITIONS = internal unnamed_addr constant [18 x ptr] [ptr @.str.45, ptr @.str.46, ptr @.str.47, ptr @.str.48, ptr @.str.49, ptr @.str.50, ptr @.str.51, ptr @.str.52, ptr @.str.53, ptr @.str.54, ptr @.str.55, ptr @.str.56, ptr @.str.57, ptr @.str.58, ptr @.str.59, ptr @.str.60, ptr @.str.61, ptr @.str.62], align 8
@.str.6 = private unnamed_addr constant [8 x i8] c"#v < #a\00", align 1
@ATOMS = internal unnamed_addr constant [8 x ptr] [ptr @.str.63, ptr @.str.64, ptr @.str.63, ptr @.str.64, ptr @.str.65, ptr @.str.66, ptr @.str.67, ptr @.str.67], align 8
@ELEMENTS = internal unnamed_addr constant [4 x ptr] [ptr @.str.68, ptr @.str.69, ptr @.str.70, ptr @.str.71], align 8
@CONSTANTS = internal unnamed_addr constant [12 x ptr] [ptr @.str.72, ptr @.str.73, ptr @.str.74, ptr @.str.75, ptr @.str.76, ptr @.str.76, ptr @.str.77, ptr @.str.78, ptr @.str.79, ptr @.str.80, ptr @.str.81, ptr @.str.82], align 8
@in_main = internal unnamed_addr global i1 false, align 1
@.str.7 = private unnamed_addr constant [12 x i8] c"mix(#a, #a)\00", align 1
@.str.8 = private unnamed_addr constant [3 x i8] c"#e\00", align 1
@GLOBALS = internal unnamed_addr constant [3 x ptr] [ptr @.str.83, ptr @.str.84, ptr @.str.85], align 8
@POSITIVES = internal unnamed_addr constant [10 x ptr] [ptr @.str.74, ptr @.str.75, ptr @.str.86, ptr @.str.87, ptr @.str.88, ptr @.str.89, ptr @.str.90, ptr @.str.91, ptr @.str.92, ptr @.str.93], align 8
@MASKS = internal unnamed_addr constant [6 x ptr] [ptr @.str.73, ptr @.str.94, ptr @.str.95, ptr @.str.96, ptr @.str.97, ptr @.str.98], align 8
@.str.9 = private unnamed_addr constant [7 x i8] c"{#S#N}\00", align 1
@indent = internal unnamed_addr global i32 0, align 4
@.str.10 = private unnamed_addr constant [8 x i8] c"#e + #e\00", align 1
@.str.11 = private unnamed_addr constant [8 x i8] c"#e - #e\00", align 1
@.str.12 = private unnamed_addr constant [8 x i8] c"#a * #a\00", align 1
@.str.13 = private unnamed_addr constant [10 x i8] c"(#e & #a)\00", align 1
@.str.14 = private unnamed_addr constant [10 x i8] c"(#e | #a)\00", align 1
@.str.15 = private unnamed_addr constant [10 x i8] c"(#a ^ #e)\00", align 1
@.str.16 = private unnamed_addr constant [11 x i8] c"(#a << #s)\00", align 1
@.str.17 = private unnamed_addr constant [11 x i8] c"(#a >> #s)\00", align 1
@.str.18 = private unnamed_addr constant [8 x i8] c"#a * #k\00", align 1
@.str.19 = private unnamed_addr constant [8 x i8] c"#a / #p\00", align 1
@.str.20 = private unnamed_addr constant [8 x i8] c"#a % #p\00", align 1
@.str.21 = private unnamed_addr constant [18 x i8] c"(unsigned)#a / #p\00", align 1
@.str.22 = private unnamed_addr constant [18 x i8] c"(unsigned)#a % #p\00", align 1
@.str.23 = private unnamed_addr constant [14 x i8] c"#a / (#a | 1)\00", align 1
@.str.24 = private unnamed_addr constant [15 x i8] c"(#c ? #a : #a)\00", align 1
@.str.25 = private unnamed_addr constant [4 x i8] c"-#a\00", align 1
@.str.26 = private unnamed_addr constant [4 x i8] c"~#a\00", align 1
@.str.27 = private unnamed_addr constant [20 x i8] c"(#v < #w ? #v : #w)\00", align 1
@.str.28 = private unnamed_addr constant [20 x i8] c"(#v < 0 ? -#v : #v)\00", align 1
@.str.29 = private unnamed_addr constant [11 x i8] c"(char)(#e)\00", align 1
@.str.30 = private unnamed_addr constant [12 x i8] c"(short)(#e)\00", align 1
@.str.31 = private unnamed_addr constant [18 x i8] c"(#a >> #s & 0xff)\00", align 1
@.str.32 = private unnamed_addr constant [5 x i8] c"(#c)\00", align 1
@.str.33 = private unnamed_addr constant [8 x i8] c"#k - #a\00", align 1
@.str.34 = private unnamed_addr constant [31 x i8] c"(#v << 5 | (unsigned)#v >> 27)\00", align 1
@.str.35 = private unnamed_addr constant [13 x i8] c"#v * #k + #v\00", align 1
@.str.36 = private unnamed_addr constant [20 x i8] c"(#v + #k) - #w + #k\00", align 1
@.str.37 = private unnamed_addr constant [21 x i8] c"(#v & ~#m | #w & #m)\00", align 1
@.str.38 = private unnamed_addr constant [4 x i8] c"!#a\00", align 1
@.str.39 = private unnamed_addr constant [19 x i8] c"(#a + #p - 1) / #p\00", align 1
@.str.40 = private unnamed_addr constant [15 x i8] c"#v - (#v - #w)\00", align 1
@.str.41 = private unnamed_addr constant [16 x i8] c"(1 << (#a & 7))\00", align 1
@.str.42 = private unnamed_addr constant [14 x i8] c"(#v + 1) * #k\00", align 1
@.str.43 = private unnamed_addr constant [9 x i8] c"#a + -#a\00", align 1
@.str.44 = private unnamed_addr constant [15 x i8] c"(#v & #m & #k)\00", align 1
@.str.45 = private unnamed_addr constant [8 x i8] c"#e < #a\00", align 1
@.str.46 = private unnamed_addr constant [8 x i8] c"#a > #k\00", align 1
@.str.47 = private unnamed_addr constant [9 x i8] c"#a == #a\00", align 1
@.str.48 = private unnamed_addr constant [8 x i8] c"#e != 0\00", align 1
@.str.49 = private unnamed_addr constant [9 x i8] c"#a >= #a\00", align 1
@.str.50 = private unnamed_addr constant [9 x i8] c"#a <= #k\00", align 1
@.str.51 = private unnamed_addr constant [10 x i8] c"(#a & #m)\00", align 1
@.str.52 = private unnamed_addr constant [6 x i8] c"!(#c)\00", align 1
@.str.53 = private unnamed_addr constant [9 x i8] c"#c && #c\00", align 1
@.str.54 = private unnamed_addr constant [11 x i8] c"(#c || #c)\00", align 1
@.str.55 = private unnamed_addr constant [19 x i8] c"#v >= 0 && #v < #p\00", align 1
@.str.56 = private unnamed_addr constant [18 x i8] c"(unsigned)#a < #p\00", align 1
@.str.57 = private unnamed_addr constant [13 x i8] c"#v - #w == 0\00", align 1
@.str.58 = private unnamed_addr constant [12 x i8] c"#a % 2 == 0\00", align 1
@.str.59 = private unnamed_addr constant [12 x i8] c"TRACE && #c\00", align 1
@.str.60 = private unnamed_addr constant [14 x i8] c"#v + #k == #k\00", align 1
@.str.61 = private unnamed_addr constant [15 x i8] c"(#a & 15) < 16\00", align 1
@.str.62 = private unnamed_addr constant [19 x i8] c"(unsigned)#v >= #w\00", align 1
@.str.63 = private unnamed_addr constant [3 x i8] c"#v\00", align 1
@.str.64 = private unnamed_addr constant [3 x i8] c"#w\00", align 1
@.str.65 = private unnamed_addr constant [3 x i8] c"#k\00", align 1
@.str.66 = private unnamed_addr constant [3 x i8] c"#g\00", align 1
@.str.67 = private unnamed_addr constant [3 x i8] c"#x\00", align 1
@.str.68 = private unnamed_addr constant [14 x i8] c"table[#v & 7]\00", align 1
@.str.69 = private unnamed_addr constant [14 x i8] c"text[#w & 15]\00", align 1
@.str.70 = private unnamed_addr constant [20 x i8] c"samples[#v + 1 & 7]\00", align 1
@.str.71 = private unnamed_addr constant [14 x i8] c"table[STRIDE]\00", align 1
@.str.72 = private unnamed_addr constant [2 x i8] c"0\00", align 1
@.str.73 = private unnamed_addr constant [2 x i8] c"1\00", align 1
@.str.74 = private unnamed_addr constant [2 x i8] c"2\00", align 1
@.str.75 = private unnamed_addr constant [2 x i8] c"3\00", align 1
@.str.76 = private unnamed_addr constant [3 x i8] c"#d\00", align 1
@.str.77 = private unnamed_addr constant [3 x i8] c"#p\00", align 1
@.str.78 = private unnamed_addr constant [5 x i8] c"(-1)\00", align 1
@.str.79 = private unnamed_addr constant [6 x i8] c"SCALE\00", align 1
@.str.80 = private unnamed_addr constant [7 x i8] c"STRIDE\00", align 1
@.str.81 = private unnamed_addr constant [6 x i8] c"LIMIT\00", align 1
@.str.82 = private unnamed_addr constant [4 x i8] c"'0'\00", align 1
@.str.83 = private unnamed_addr constant [6 x i8] c"total\00", align 1
@.str.84 = private unnamed_addr constant [6 x i8] c"state\00", align 1
@.str.85 = private unnamed_addr constant [6 x i8] c"flags\00", align 1
@.str.86 = private unnamed_addr constant [2 x i8] c"4\00", align 1
@.str.87 = private unnamed_addr constant [2 x i8] c"7\00", align 1
@.str.88 = private unnamed_addr constant [2 x i8] c"8\00", align 1
@.str.89 = private unnamed_addr constant [3 x i8] c"10\00", align 1
@.str.90 = private unnamed_addr constant [3 x i8] c"16\00", align 1
@.str.91 = private unnamed_addr constant [4 x i8] c"100\00", align 1
@.str.92 = private unnamed_addr constant [4 x i8] c"256\00", align 1
@.str.93 = private unnamed_addr constant [5 x i8] c"4096\00", align 1
@.str.94 = private unnamed_addr constant [5 x i8] c"0x0f\00", align 1
@.str.95 = private unnamed_addr constant [5 x i8] c"0xff\00", align 1
@.str.96 = private unnamed_addr constant [5 x i8] c"0x80\00", align 1
@.str.97 = private unnamed_addr constant [7 x i8] c"0xff00\00", align 1
@.str.98 = private unnamed_addr constant [11 x i8] c"0x7fffffff\00", align 1
@COMPOUNDS = internal unnamed_addr constant [11 x ptr] [ptr @.str.99, ptr @.str.100, ptr @.str.101, ptr @.str.102, ptr @.str.103, ptr @.str.104, ptr @.str.105, ptr @.str.106, ptr @.str.107, ptr @.str.108, ptr @.str.109], align 8
@STATEMENTS = internal unnamed_addr constant [15 x ptr] [ptr @.str.110, ptr @.str.111, ptr @.str.112, ptr @.str.113, ptr @.str.114, ptr @.str.115, ptr @.str.116, ptr @.str.117, ptr @.str.118, ptr @.str.119, ptr @.str.120, ptr @.str.121, ptr @.str.122, ptr @.str.123, ptr @.str.124], align 8
@.str.99 = private unnamed_addr constant [11 x i8] c"if (#c) #B\00", align 1
@.str.100 = private unnamed_addr constant [19 x i8] c"if (#c) #B else #B\00", align 1
@.str.101 = private unnamed_addr constant [31 x i8] c"if (#c) #l = #a; else #l = #a;\00", align 1
@.str.102 = private unnamed_addr constant [22 x i8] c"if (#v > #k) #v = #k;\00", align 1
@.str.103 = private unnamed_addr constant [19 x i8] c"if (#c) return #e;\00", align 1
@.str.104 = private unnamed_addr constant [60 x i8] c"for (int i = 0; i < #n; i++) {#I#S#N#l += table[i] * #w;#O}\00", align 1
@.str.105 = private unnamed_addr constant [70 x i8] c"for (int i = #n; i > 0; i--) {#Iif (#c) continue;#S#Ntext[i] = #e;#O}\00", align 1
@.str.106 = private unnamed_addr constant [75 x i8] c"{#Iint left = #a & 3;#Nwhile (left > 0) {#Ileft--;#S#Nif (#c) break;#O}#O}\00", align 1
@.str.107 = private unnamed_addr constant [83 x i8] c"{#Iunsigned bits = #a & 7;#Ndo {#I#l += bits & 1;#Nbits >>= 1;#O} while (bits);#O}\00", align 1
@.str.108 = private unnamed_addr constant [91 x i8] c"switch (#a & 3) {#Ncase 0:#S break;#Ncase 1:#Ncase 3:#S /* falls through */#Ndefault:#S#N}\00", align 1
@.str.109 = private unnamed_addr constant [39 x i8] c"{#Ishort saved = #v;#S#N#l = saved;#O}\00", align 1
@.str.110 = private unnamed_addr constant [9 x i8] c"#l = #e;\00", align 1
@.str.111 = private unnamed_addr constant [10 x i8] c"#l += #e;\00", align 1
@.str.112 = private unnamed_addr constant [10 x i8] c"#l ^= #e;\00", align 1
@.str.113 = private unnamed_addr constant [9 x i8] c"#x = #e;\00", align 1
@.str.114 = private unnamed_addr constant [10 x i8] c"#x += #a;\00", align 1
@.str.115 = private unnamed_addr constant [9 x i8] c"#g = #e;\00", align 1
@.str.116 = private unnamed_addr constant [6 x i8] c"#g++;\00", align 1
@.str.117 = private unnamed_addr constant [10 x i8] c"#l -= #a;\00", align 1
@.str.118 = private unnamed_addr constant [11 x i8] c"#l <<= #s;\00", align 1
@.str.119 = private unnamed_addr constant [15 x i8] c"#l |= #a & #m;\00", align 1
@.str.120 = private unnamed_addr constant [19 x i8] c"#g = #a; #l += #g;\00", align 1
@.str.121 = private unnamed_addr constant [9 x i8] c"#l = #f;\00", align 1
@.str.122 = private unnamed_addr constant [26 x i8] c"#g += #f; // keep a tally\00", align 1
@.str.123 = private unnamed_addr constant [10 x i8] c"#l *= #k;\00", align 1
@.str.124 = private unnamed_addr constant [6 x i8] c"#l--;\00", align 1
@.str.125 = private unnamed_addr constant [18 x i8] c"the text has room\00", align 1

; Function Attrs: nounwind
define dso_local void @generate_source(ptr noundef %0, ptr noundef %1) local_unnamed_addr #0 {
  store ptr %0, ptr @out, align 8, !tbaa !5
  store ptr %1, ptr @random, align 8, !tbaa !5
  store ptr @.str, ptr @subjects.0, align 8, !tbaa !5
  store ptr @.str.1, ptr @subjects.1, align 8, !tbaa !5
  tail call fastcc void @write_pattern(ptr noundef nonnull @UNIT) #4
  %3 = load ptr, ptr @out, align 8, !tbaa !5
  %4 = load ptr, ptr %3, align 8, !tbaa !9
  %5 = getelementptr inbounds i8, ptr %3, i64 8
  %6 = load ptr, ptr %5, align 8, !tbaa !11
  %7 = icmp ult ptr %4, %6
  br i1 %7, label %9, label %8

8:                                                ; preds = %2
  tail call void @fail(ptr noundef nonnull @.str.125) #5
  unreachable

9:                                                ; preds = %2
  %10 = getelementptr inbounds i8, ptr %4, i64 1
  store ptr %10, ptr %3, align 8, !tbaa !9
  store i8 0, ptr %4, align 1, !tbaa !12
  ret void
}

; Function Attrs: nounwind
define internal fastcc void @write_pattern(ptr nocapture noundef readonly %0) unnamed_addr #0 {
  %2 = alloca [10 x i8], align 1
  %3 = alloca [10 x i8], align 1
  br label %4

4:                                                ; preds = %530, %1
  %5 = phi ptr [ %0, %1 ], [ %532, %530 ]
  %6 = load i8, ptr %5, align 1, !tbaa !12
  switch i8 %6, label %521 [
    i8 0, label %533
    i8 35, label %7
  ]

7:                                                ; preds = %4
  %8 = getelementptr inbounds i8, ptr %5, i64 1
  %9 = load i8, ptr %8, align 1, !tbaa !12
  switch i8 %9, label %512 [
    i8 101, label %10
    i8 99, label %44
    i8 97, label %67
    i8 120, label %80
    i8 107, label %93
    i8 102, label %108
    i8 118, label %111
    i8 119, label %130
    i8 108, label %149
    i8 103, label %181
    i8 112, label %213
    i8 109, label %245
    i8 100, label %277
    i8 115, label %335
    i8 110, label %383
    i8 66, label %407
    i8 83, label %408
    i8 72, label %409
    i8 77, label %423
    i8 73, label %438
    i8 79, label %463
    i8 78, label %488
  ]

10:                                               ; preds = %7
  %11 = load i32, ptr @nesting, align 4, !tbaa !13
  %12 = icmp slt i32 %11, 2
  br i1 %12, label %13, label %39

13:                                               ; preds = %10
  %14 = load ptr, ptr @random, align 8, !tbaa !5
  %15 = load i64, ptr %14, align 8, !tbaa !15
  %16 = lshr i64 %15, 12
  %17 = xor i64 %16, %15
  %18 = shl i64 %17, 25
  %19 = xor i64 %18, %17
  %20 = lshr i64 %19, 27
  %21 = xor i64 %20, %19
  store i64 %21, ptr %14, align 8, !tbaa !15
  %22 = mul i64 %21, 2685821657736338717
  %23 = lshr i64 %22, 62
  %24 = trunc nuw nsw i64 %23 to i32
  %25 = icmp ult i32 %11, %24
  br i1 %25, label %26, label %39

26:                                               ; preds = %13
  %27 = lshr i64 %21, 12
  %28 = xor i64 %27, %21
  %29 = shl i64 %28, 25
  %30 = xor i64 %29, %28
  %31 = lshr i64 %30, 27
  %32 = xor i64 %31, %30
  store i64 %32, ptr %14, align 8, !tbaa !15
  %33 = mul i64 %32, 2685821657736338717
  %34 = lshr i64 %33, 32
  %35 = mul nuw nsw i64 %34, 35
  %36 = lshr i64 %35, 32
  %37 = getelementptr inbounds [35 x ptr], ptr @EXPRESSIONS, i64 0, i64 %36
  %38 = load ptr, ptr %37, align 8, !tbaa !5
  br label %39

39:                                               ; preds = %26, %13, %10
  %40 = phi ptr [ %38, %26 ], [ @.str.5, %13 ], [ @.str.5, %10 ]
  %41 = add nsw i32 %11, 1
  store i32 %41, ptr @nesting, align 4, !tbaa !13
  tail call fastcc void @write_pattern(ptr noundef %40) #4
  %42 = load i32, ptr @nesting, align 4, !tbaa !13
  %43 = add nsw i32 %42, -1
  store i32 %43, ptr @nesting, align 4, !tbaa !13
  br label %530

44:                                               ; preds = %7
  %45 = load i32, ptr @nesting, align 4, !tbaa !13
  %46 = icmp slt i32 %45, 2
  br i1 %46, label %47, label %62

47:                                               ; preds = %44
  %48 = load ptr, ptr @random, align 8, !tbaa !5
  %49 = load i64, ptr %48, align 8, !tbaa !15
  %50 = lshr i64 %49, 12
  %51 = xor i64 %50, %49
  %52 = shl i64 %51, 25
  %53 = xor i64 %52, %51
  %54 = lshr i64 %53, 27
  %55 = xor i64 %54, %53
  store i64 %55, ptr %48, align 8, !tbaa !15
  %56 = mul i64 %55, 2685821657736338717
  %57 = lshr i64 %56, 32
  %58 = mul nuw nsw i64 %57, 18
  %59 = lshr i64 %58, 32
  %60 = getelementptr inbounds [18 x ptr], ptr @CONDITIONS, i64 0, i64 %59
  %61 = load ptr, ptr %60, align 8, !tbaa !5
  br label %62

62:                                               ; preds = %47, %44
  %63 = phi ptr [ %61, %47 ], [ @.str.6, %44 ]
  %64 = add nsw i32 %45, 1
  store i32 %64, ptr @nesting, align 4, !tbaa !13
  tail call fastcc void @write_pattern(ptr noundef %63) #4
  %65 = load i32, ptr @nesting, align 4, !tbaa !13
  %66 = add nsw i32 %65, -1
  store i32 %66, ptr @nesting, align 4, !tbaa !13
  br label %530

67:                                               ; preds = %7
  %68 = load ptr, ptr @random, align 8, !tbaa !5
  %69 = load i64, ptr %68, align 8, !tbaa !15
  %70 = lshr i64 %69, 12
  %71 = xor i64 %70, %69
  %72 = shl i64 %71, 25
  %73 = xor i64 %72, %71
  %74 = lshr i64 %73, 27
  %75 = xor i64 %74, %73
  store i64 %75, ptr %68, align 8, !tbaa !15
  %76 = mul i64 %75, 2685821657736338717
  %77 = lshr i64 %76, 61
  %78 = getelementptr inbounds [8 x ptr], ptr @ATOMS, i64 0, i64 %77
  %79 = load ptr, ptr %78, align 8, !tbaa !5
  tail call fastcc void @write_pattern(ptr noundef %79) #4
  br label %530

80:                                               ; preds = %7
  %81 = load ptr, ptr @random, align 8, !tbaa !5
  %82 = load i64, ptr %81, align 8, !tbaa !15
  %83 = lshr i64 %82, 12
  %84 = xor i64 %83, %82
  %85 = shl i64 %84, 25
  %86 = xor i64 %85, %84
  %87 = lshr i64 %86, 27
  %88 = xor i64 %87, %86
  store i64 %88, ptr %81, align 8, !tbaa !15
  %89 = mul i64 %88, 2685821657736338717
  %90 = lshr i64 %89, 62
  %91 = getelementptr inbounds [4 x ptr], ptr @ELEMENTS, i64 0, i64 %90
  %92 = load ptr, ptr %91, align 8, !tbaa !5
  tail call fastcc void @write_pattern(ptr noundef %92) #4
  br label %530

93:                                               ; preds = %7
  %94 = load ptr, ptr @random, align 8, !tbaa !5
  %95 = load i64, ptr %94, align 8, !tbaa !15
  %96 = lshr i64 %95, 12
  %97 = xor i64 %96, %95
  %98 = shl i64 %97, 25
  %99 = xor i64 %98, %97
  %100 = lshr i64 %99, 27
  %101 = xor i64 %100, %99
  store i64 %101, ptr %94, align 8, !tbaa !15
  %102 = mul i64 %101, 2685821657736338717
  %103 = lshr i64 %102, 32
  %104 = mul nuw nsw i64 %103, 12
  %105 = lshr i64 %104, 32
  %106 = getelementptr inbounds [12 x ptr], ptr @CONSTANTS, i64 0, i64 %105
  %107 = load ptr, ptr %106, align 8, !tbaa !5
  tail call fastcc void @write_pattern(ptr noundef %107) #4
  br label %530

108:                                              ; preds = %7
  %109 = load i1, ptr @in_main, align 1
  %110 = select i1 %109, ptr @.str.7, ptr @.str.8
  tail call fastcc void @write_pattern(ptr noundef nonnull %110) #4
  br label %530

111:                                              ; preds = %7
  %112 = load ptr, ptr @out, align 8, !tbaa !5
  %113 = load ptr, ptr @subjects.0, align 8, !tbaa !5
  %114 = load i8, ptr %113, align 1, !tbaa !12
  %115 = icmp eq i8 %114, 0
  br i1 %115, label %530, label %116

116:                                              ; preds = %111
  %117 = getelementptr inbounds i8, ptr %112, i64 8
  br label %118

118:                                              ; preds = %116, %125
  %119 = phi i8 [ %114, %116 ], [ %128, %125 ]
  %120 = phi ptr [ %113, %116 ], [ %126, %125 ]
  %121 = load ptr, ptr %112, align 8, !tbaa !9
  %122 = load ptr, ptr %117, align 8, !tbaa !11
  %123 = icmp ult ptr %121, %122
  br i1 %123, label %125, label %124

124:                                              ; preds = %118
  tail call void @fail(ptr noundef nonnull @.str.125) #5
  unreachable

125:                                              ; preds = %118
  %126 = getelementptr inbounds i8, ptr %120, i64 1
  %127 = getelementptr inbounds i8, ptr %121, i64 1
  store ptr %127, ptr %112, align 8, !tbaa !9
  store i8 %119, ptr %121, align 1, !tbaa !12
  %128 = load i8, ptr %126, align 1, !tbaa !12
  %129 = icmp eq i8 %128, 0
  br i1 %129, label %530, label %118, !llvm.loop !18

130:                                              ; preds = %7
  %131 = load ptr, ptr @out, align 8, !tbaa !5
  %132 = load ptr, ptr @subjects.1, align 8, !tbaa !5
  %133 = load i8, ptr %132, align 1, !tbaa !12
  %134 = icmp eq i8 %133, 0
  br i1 %134, label %530, label %135

135:                                              ; preds = %130
  %136 = getelementptr inbounds i8, ptr %131, i64 8
  br label %137

137:                                              ; preds = %135, %144
  %138 = phi i8 [ %133, %135 ], [ %147, %144 ]
  %139 = phi ptr [ %132, %135 ], [ %145, %144 ]
  %140 = load ptr, ptr %131, align 8, !tbaa !9
  %141 = load ptr, ptr %136, align 8, !tbaa !11
  %142 = icmp ult ptr %140, %141
  br i1 %142, label %144, label %143

143:                                              ; preds = %137
  tail call void @fail(ptr noundef nonnull @.str.125) #5
  unreachable

144:                                              ; preds = %137
  %145 = getelementptr inbounds i8, ptr %139, i64 1
  %146 = getelementptr inbounds i8, ptr %140, i64 1
  store ptr %146, ptr %131, align 8, !tbaa !9
  store i8 %138, ptr %140, align 1, !tbaa !12
  %147 = load i8, ptr %145, align 1, !tbaa !12
  %148 = icmp eq i8 %147, 0
  br i1 %148, label %530, label %137, !llvm.loop !18

149:                                              ; preds = %7
  %150 = load ptr, ptr @out, align 8, !tbaa !5
  %151 = load ptr, ptr @random, align 8, !tbaa !5
  %152 = load i64, ptr %151, align 8, !tbaa !15
  %153 = lshr i64 %152, 12
  %154 = xor i64 %153, %152
  %155 = shl i64 %154, 25
  %156 = xor i64 %155, %154
  %157 = lshr i64 %156, 27
  %158 = xor i64 %157, %156
  store i64 %158, ptr %151, align 8, !tbaa !15
  %159 = mul i64 %158, 2685821657736338717
  %160 = lshr i64 %159, 32
  %161 = mul nuw nsw i64 %160, 3
  %162 = lshr i64 %161, 32
  %163 = getelementptr inbounds [5 x ptr], ptr @LOCALS, i64 0, i64 %162
  %164 = load ptr, ptr %163, align 8, !tbaa !5
  %165 = load i8, ptr %164, align 1, !tbaa !12
  %166 = icmp eq i8 %165, 0
  br i1 %166, label %530, label %167

167:                                              ; preds = %149
  %168 = getelementptr inbounds i8, ptr %150, i64 8
  br label %169

169:                                              ; preds = %167, %176
  %170 = phi i8 [ %165, %167 ], [ %179, %176 ]
  %171 = phi ptr [ %164, %167 ], [ %177, %176 ]
  %172 = load ptr, ptr %150, align 8, !tbaa !9
  %173 = load ptr, ptr %168, align 8, !tbaa !11
  %174 = icmp ult ptr %172, %173
  br i1 %174, label %176, label %175

175:                                              ; preds = %169
  tail call void @fail(ptr noundef nonnull @.str.125) #5
  unreachable

176:                                              ; preds = %169
  %177 = getelementptr inbounds i8, ptr %171, i64 1
  %178 = getelementptr inbounds i8, ptr %172, i64 1
  store ptr %178, ptr %150, align 8, !tbaa !9
  store i8 %170, ptr %172, align 1, !tbaa !12
  %179 = load i8, ptr %177, align 1, !tbaa !12
  %180 = icmp eq i8 %179, 0
  br i1 %180, label %530, label %169, !llvm.loop !18

181:                                              ; preds = %7
  %182 = load ptr, ptr @out, align 8, !tbaa !5
  %183 = load ptr, ptr @random, align 8, !tbaa !5
  %184 = load i64, ptr %183, align 8, !tbaa !15
  %185 = lshr i64 %184, 12
  %186 = xor i64 %185, %184
  %187 = shl i64 %186, 25
  %188 = xor i64 %187, %186
  %189 = lshr i64 %188, 27
  %190 = xor i64 %189, %188
  store i64 %190, ptr %183, align 8, !tbaa !15
  %191 = mul i64 %190, 2685821657736338717
  %192 = lshr i64 %191, 32
  %193 = mul nuw nsw i64 %192, 3
  %194 = lshr i64 %193, 32
  %195 = getelementptr inbounds [3 x ptr], ptr @GLOBALS, i64 0, i64 %194
  %196 = load ptr, ptr %195, align 8, !tbaa !5
  %197 = load i8, ptr %196, align 1, !tbaa !12
  %198 = icmp eq i8 %197, 0
  br i1 %198, label %530, label %199

199:                                              ; preds = %181
  %200 = getelementptr inbounds i8, ptr %182, i64 8
  br label %201

201:                                              ; preds = %199, %208
  %202 = phi i8 [ %197, %199 ], [ %211, %208 ]
  %203 = phi ptr [ %196, %199 ], [ %209, %208 ]
  %204 = load ptr, ptr %182, align 8, !tbaa !9
  %205 = load ptr, ptr %200, align 8, !tbaa !11
  %206 = icmp ult ptr %204, %205
  br i1 %206, label %208, label %207

207:                                              ; preds = %201
  tail call void @fail(ptr noundef nonnull @.str.125) #5
  unreachable

208:                                              ; preds = %201
  %209 = getelementptr inbounds i8, ptr %203, i64 1
  %210 = getelementptr inbounds i8, ptr %204, i64 1
  store ptr %210, ptr %182, align 8, !tbaa !9
  store i8 %202, ptr %204, align 1, !tbaa !12
  %211 = load i8, ptr %209, align 1, !tbaa !12
  %212 = icmp eq i8 %211, 0
  br i1 %212, label %530, label %201, !llvm.loop !18

213:                                              ; preds = %7
  %214 = load ptr, ptr @out, align 8, !tbaa !5
  %215 = load ptr, ptr @random, align 8, !tbaa !5
  %216 = load i64, ptr %215, align 8, !tbaa !15
  %217 = lshr i64 %216, 12
  %218 = xor i64 %217, %216
  %219 = shl i64 %218, 25
  %220 = xor i64 %219, %218
  %221 = lshr i64 %220, 27
  %222 = xor i64 %221, %220
  store i64 %222, ptr %215, align 8, !tbaa !15
  %223 = mul i64 %222, 2685821657736338717
  %224 = lshr i64 %223, 32
  %225 = mul nuw nsw i64 %224, 10
  %226 = lshr i64 %225, 32
  %227 = getelementptr inbounds [10 x ptr], ptr @POSITIVES, i64 0, i64 %226
  %228 = load ptr, ptr %227, align 8, !tbaa !5
  %229 = load i8, ptr %228, align 1, !tbaa !12
  %230 = icmp eq i8 %229, 0
  br i1 %230, label %530, label %231

231:                                              ; preds = %213
  %232 = getelementptr inbounds i8, ptr %214, i64 8
  br label %233

233:                                              ; preds = %231, %240
  %234 = phi i8 [ %229, %231 ], [ %243, %240 ]
  %235 = phi ptr [ %228, %231 ], [ %241, %240 ]
  %236 = load ptr, ptr %214, align 8, !tbaa !9
  %237 = load ptr, ptr %232, align 8, !tbaa !11
  %238 = icmp ult ptr %236, %237
  br i1 %238, label %240, label %239

239:                                              ; preds = %233
  tail call void @fail(ptr noundef nonnull @.str.125) #5
  unreachable

240:                                              ; preds = %233
  %241 = getelementptr inbounds i8, ptr %235, i64 1
  %242 = getelementptr inbounds i8, ptr %236, i64 1
  store ptr %242, ptr %214, align 8, !tbaa !9
  store i8 %234, ptr %236, align 1, !tbaa !12
  %243 = load i8, ptr %241, align 1, !tbaa !12
  %244 = icmp eq i8 %243, 0
  br i1 %244, label %530, label %233, !llvm.loop !18

245:                                              ; preds = %7
  %246 = load ptr, ptr @out, align 8, !tbaa !5
  %247 = load ptr, ptr @random, align 8, !tbaa !5
  %248 = load i64, ptr %247, align 8, !tbaa !15
  %249 = lshr i64 %248, 12
  %250 = xor i64 %249, %248
  %251 = shl i64 %250, 25
  %252 = xor i64 %251, %250
  %253 = lshr i64 %252, 27
  %254 = xor i64 %253, %252
  store i64 %254, ptr %247, align 8, !tbaa !15
  %255 = mul i64 %254, 2685821657736338717
  %256 = lshr i64 %255, 32
  %257 = mul nuw nsw i64 %256, 6
  %258 = lshr i64 %257, 32
  %259 = getelementptr inbounds [6 x ptr], ptr @MASKS, i64 0, i64 %258
  %260 = load ptr, ptr %259, align 8, !tbaa !5
  %261 = load i8, ptr %260, align 1, !tbaa !12
  %262 = icmp eq i8 %261, 0
  br i1 %262, label %530, label %263

263:                                              ; preds = %245
  %264 = getelementptr inbounds i8, ptr %246, i64 8
  br label %265

265:                                              ; preds = %263, %272
  %266 = phi i8 [ %261, %263 ], [ %275, %272 ]
  %267 = phi ptr [ %260, %263 ], [ %273, %272 ]
  %268 = load ptr, ptr %246, align 8, !tbaa !9
  %269 = load ptr, ptr %264, align 8, !tbaa !11
  %270 = icmp ult ptr %268, %269
  br i1 %270, label %272, label %271

271:                                              ; preds = %265
  tail call void @fail(ptr noundef nonnull @.str.125) #5
  unreachable

272:                                              ; preds = %265
  %273 = getelementptr inbounds i8, ptr %267, i64 1
  %274 = getelementptr inbounds i8, ptr %268, i64 1
  store ptr %274, ptr %246, align 8, !tbaa !9
  store i8 %266, ptr %268, align 1, !tbaa !12
  %275 = load i8, ptr %273, align 1, !tbaa !12
  %276 = icmp eq i8 %275, 0
  br i1 %276, label %530, label %265, !llvm.loop !18

277:                                              ; preds = %7
  %278 = load ptr, ptr @out, align 8, !tbaa !5
  %279 = load ptr, ptr @random, align 8, !tbaa !5
  %280 = load i64, ptr %279, align 8, !tbaa !15
  %281 = lshr i64 %280, 12
  %282 = xor i64 %281, %280
  %283 = shl i64 %282, 25
  %284 = xor i64 %283, %282
  %285 = lshr i64 %284, 27
  %286 = xor i64 %285, %284
  %287 = mul i64 %286, 2685821657736338717
  %288 = lshr i64 %287, 32
  %289 = mul nuw nsw i64 %288, 5000
  %290 = lshr i64 %289, 32
  %291 = add nuw nsw i64 %290, 1
  %292 = lshr i64 %286, 12
  %293 = xor i64 %292, %286
  %294 = shl i64 %293, 25
  %295 = xor i64 %294, %293
  %296 = lshr i64 %295, 27
  %297 = xor i64 %296, %295
  store i64 %297, ptr %279, align 8, !tbaa !15
  %298 = mul i64 %297, 2685821657736338717
  %299 = lshr i64 %298, 32
  %300 = mul nuw nsw i64 %299, %291
  %301 = lshr i64 %300, 32
  %302 = trunc nuw nsw i64 %301 to i32
  call void @llvm.lifetime.start.p0(i64 10, ptr nonnull %2) #6
  br label %303

303:                                              ; preds = %303, %277
  %304 = phi i64 [ %316, %303 ], [ 1, %277 ]
  %305 = phi i64 [ %313, %303 ], [ 0, %277 ]
  %306 = phi i32 [ %308, %303 ], [ %302, %277 ]
  %307 = freeze i32 %306
  %308 = udiv i32 %307, 10
  %309 = mul i32 %308, 10
  %310 = sub i32 %307, %309
  %311 = trunc nuw nsw i32 %310 to i8
  %312 = or disjoint i8 %311, 48
  %313 = add nuw nsw i64 %305, 1
  %314 = getelementptr inbounds [10 x i8], ptr %2, i64 0, i64 %305
  store i8 %312, ptr %314, align 1, !tbaa !12
  %315 = icmp ult i32 %306, 10
  %316 = add nuw i64 %304, 1
  br i1 %315, label %317, label %303, !llvm.loop !20

317:                                              ; preds = %303
  %318 = getelementptr inbounds i8, ptr %278, i64 8
  br label %319

319:                                              ; preds = %325, %317
  %320 = phi i64 [ %304, %317 ], [ %333, %325 ]
  %321 = load ptr, ptr %278, align 8, !tbaa !9
  %322 = load ptr, ptr %318, align 8, !tbaa !11
  %323 = icmp ult ptr %321, %322
  br i1 %323, label %325, label %324

324:                                              ; preds = %319
  tail call void @fail(ptr noundef nonnull @.str.125) #5
  unreachable

325:                                              ; preds = %319
  %326 = trunc nuw i64 %320 to i32
  %327 = add i64 %320, 4294967295
  %328 = and i64 %327, 4294967295
  %329 = getelementptr inbounds [10 x i8], ptr %2, i64 0, i64 %328
  %330 = load i8, ptr %329, align 1, !tbaa !12
  %331 = getelementptr inbounds i8, ptr %321, i64 1
  store ptr %331, ptr %278, align 8, !tbaa !9
  store i8 %330, ptr %321, align 1, !tbaa !12
  %332 = icmp sgt i32 %326, 1
  %333 = add nsw i64 %320, -1
  br i1 %332, label %319, label %334, !llvm.loop !21

334:                                              ; preds = %325
  call void @llvm.lifetime.end.p0(i64 10, ptr nonnull %2) #6
  br label %530

335:                                              ; preds = %7
  %336 = load ptr, ptr @out, align 8, !tbaa !5
  %337 = load ptr, ptr @random, align 8, !tbaa !5
  %338 = load i64, ptr %337, align 8, !tbaa !15
  %339 = lshr i64 %338, 12
  %340 = xor i64 %339, %338
  %341 = shl i64 %340, 25
  %342 = xor i64 %341, %340
  %343 = lshr i64 %342, 27
  %344 = xor i64 %343, %342
  store i64 %344, ptr %337, align 8, !tbaa !15
  %345 = mul i64 %344, 2685821657736338717
  %346 = lshr i64 %345, 32
  %347 = mul nuw nsw i64 %346, 12
  %348 = lshr i64 %347, 32
  %349 = trunc nuw nsw i64 %348 to i32
  %350 = add nuw nsw i32 %349, 1
  call void @llvm.lifetime.start.p0(i64 10, ptr nonnull %3) #6
  br label %351

351:                                              ; preds = %351, %335
  %352 = phi i64 [ %364, %351 ], [ 1, %335 ]
  %353 = phi i64 [ %361, %351 ], [ 0, %335 ]
  %354 = phi i32 [ %356, %351 ], [ %350, %335 ]
  %355 = freeze i32 %354
  %356 = udiv i32 %355, 10
  %357 = mul i32 %356, 10
  %358 = sub i32 %355, %357
  %359 = trunc nuw nsw i32 %358 to i8
  %360 = or disjoint i8 %359, 48
  %361 = add nuw nsw i64 %353, 1
  %362 = getelementptr inbounds [10 x i8], ptr %3, i64 0, i64 %353
  store i8 %360, ptr %362, align 1, !tbaa !12
  %363 = icmp ult i32 %354, 10
  %364 = add nuw i64 %352, 1
  br i1 %363, label %365, label %351, !llvm.loop !20

365:                                              ; preds = %351
  %366 = getelementptr inbounds i8, ptr %336, i64 8
  br label %367

367:                                              ; preds = %373, %365
  %368 = phi i64 [ %352, %365 ], [ %381, %373 ]
  %369 = load ptr, ptr %336, align 8, !tbaa !9
  %370 = load ptr, ptr %366, align 8, !tbaa !11
  %371 = icmp ult ptr %369, %370
  br i1 %371, label %373, label %372

372:                                              ; preds = %367
  tail call void @fail(ptr noundef nonnull @.str.125) #5
  unreachable

373:                                              ; preds = %367
  %374 = trunc nuw i64 %368 to i32
  %375 = add i64 %368, 4294967295
  %376 = and i64 %375, 4294967295
  %377 = getelementptr inbounds [10 x i8], ptr %3, i64 0, i64 %376
  %378 = load i8, ptr %377, align 1, !tbaa !12
  %379 = getelementptr inbounds i8, ptr %369, i64 1
  store ptr %379, ptr %336, align 8, !tbaa !9
  store i8 %378, ptr %369, align 1, !tbaa !12
  %380 = icmp sgt i32 %374, 1
  %381 = add nsw i64 %368, -1
  br i1 %380, label %367, label %382, !llvm.loop !21

382:                                              ; preds = %373
  call void @llvm.lifetime.end.p0(i64 10, ptr nonnull %3) #6
  br label %530

383:                                              ; preds = %7
  %384 = load ptr, ptr @out, align 8, !tbaa !5
  %385 = load ptr, ptr @random, align 8, !tbaa !5
  %386 = load i64, ptr %385, align 8, !tbaa !15
  %387 = lshr i64 %386, 12
  %388 = xor i64 %387, %386
  %389 = shl i64 %388, 25
  %390 = xor i64 %389, %388
  %391 = lshr i64 %390, 27
  %392 = xor i64 %391, %390
  store i64 %392, ptr %385, align 8, !tbaa !15
  %393 = getelementptr inbounds i8, ptr %384, i64 8
  %394 = load ptr, ptr %384, align 8, !tbaa !9
  %395 = load ptr, ptr %393, align 8, !tbaa !11
  %396 = icmp ult ptr %394, %395
  br i1 %396, label %398, label %397

397:                                              ; preds = %383
  tail call void @fail(ptr noundef nonnull @.str.125) #5
  unreachable

398:                                              ; preds = %383
  %399 = mul i64 %392, 2685821657736338717
  %400 = lshr i64 %399, 32
  %401 = mul nuw nsw i64 %400, 3
  %402 = lshr i64 %401, 32
  %403 = trunc nuw nsw i64 %402 to i8
  %404 = add nuw nsw i8 %403, 2
  %405 = or disjoint i8 %404, 48
  %406 = getelementptr inbounds i8, ptr %394, i64 1
  store ptr %406, ptr %384, align 8, !tbaa !9
  store i8 %405, ptr %394, align 1, !tbaa !12
  br label %530

407:                                              ; preds = %7
  tail call fastcc void @write_pattern(ptr noundef nonnull @.str.9) #4
  br label %530

408:                                              ; preds = %7
  tail call fastcc void @write_statements(i32 noundef signext 1) #4
  br label %530

409:                                              ; preds = %7
  store i1 false, ptr @in_main, align 1
  %410 = load ptr, ptr @random, align 8, !tbaa !5
  %411 = load i64, ptr %410, align 8, !tbaa !15
  %412 = lshr i64 %411, 12
  %413 = xor i64 %412, %411
  %414 = shl i64 %413, 25
  %415 = xor i64 %414, %413
  %416 = lshr i64 %415, 27
  %417 = xor i64 %416, %415
  store i64 %417, ptr %410, align 8, !tbaa !15
  %418 = mul i64 %417, 2685821657736338717
  %419 = lshr i64 %418, 32
  %420 = mul nuw nsw i64 %419, 3
  %421 = lshr i64 %420, 32
  %422 = trunc nuw nsw i64 %421 to i32
  tail call fastcc void @write_statements(i32 noundef signext %422) #4
  br label %530

423:                                              ; preds = %7
  store i1 true, ptr @in_main, align 1
  %424 = load ptr, ptr @random, align 8, !tbaa !5
  %425 = load i64, ptr %424, align 8, !tbaa !15
  %426 = lshr i64 %425, 12
  %427 = xor i64 %426, %425
  %428 = shl i64 %427, 25
  %429 = xor i64 %428, %427
  %430 = lshr i64 %429, 27
  %431 = xor i64 %430, %429
  store i64 %431, ptr %424, align 8, !tbaa !15
  %432 = mul i64 %431, 2685821657736338717
  %433 = lshr i64 %432, 32
  %434 = mul nuw nsw i64 %433, 5
  %435 = lshr i64 %434, 32
  %436 = trunc nuw nsw i64 %435 to i32
  %437 = add nuw nsw i32 %436, 7
  tail call fastcc void @write_statements(i32 noundef signext %437) #4
  br label %530

438:                                              ; preds = %7
  %439 = load i32, ptr @indent, align 4, !tbaa !13
  %440 = add nsw i32 %439, 1
  store i32 %440, ptr @indent, align 4, !tbaa !13
  %441 = load ptr, ptr @out, align 8, !tbaa !5
  %442 = load ptr, ptr %441, align 8, !tbaa !9
  %443 = getelementptr inbounds i8, ptr %441, i64 8
  %444 = load ptr, ptr %443, align 8, !tbaa !11
  %445 = icmp ult ptr %442, %444
  br i1 %445, label %447, label %446

446:                                              ; preds = %438
  tail call void @fail(ptr noundef nonnull @.str.125) #5
  unreachable

447:                                              ; preds = %438
  %448 = getelementptr inbounds i8, ptr %442, i64 1
  store ptr %448, ptr %441, align 8, !tbaa !9
  store i8 10, ptr %442, align 1, !tbaa !12
  %449 = icmp sgt i32 %439, -1
  br i1 %449, label %450, label %530

450:                                              ; preds = %447
  %451 = shl nuw i32 %440, 1
  %452 = tail call i32 @llvm.smax.i32(i32 %451, i32 1)
  br label %453

453:                                              ; preds = %459, %450
  %454 = phi i32 [ %461, %459 ], [ 0, %450 ]
  %455 = load ptr, ptr %441, align 8, !tbaa !9
  %456 = load ptr, ptr %443, align 8, !tbaa !11
  %457 = icmp ult ptr %455, %456
  br i1 %457, label %459, label %458

458:                                              ; preds = %453
  tail call void @fail(ptr noundef nonnull @.str.125) #5
  unreachable

459:                                              ; preds = %453
  %460 = getelementptr inbounds i8, ptr %455, i64 1
  store ptr %460, ptr %441, align 8, !tbaa !9
  store i8 32, ptr %455, align 1, !tbaa !12
  %461 = add nuw nsw i32 %454, 1
  %462 = icmp eq i32 %461, %452
  br i1 %462, label %530, label %453, !llvm.loop !22

463:                                              ; preds = %7
  %464 = load i32, ptr @indent, align 4, !tbaa !13
  %465 = add nsw i32 %464, -1
  store i32 %465, ptr @indent, align 4, !tbaa !13
  %466 = load ptr, ptr @out, align 8, !tbaa !5
  %467 = load ptr, ptr %466, align 8, !tbaa !9
  %468 = getelementptr inbounds i8, ptr %466, i64 8
  %469 = load ptr, ptr %468, align 8, !tbaa !11
  %470 = icmp ult ptr %467, %469
  br i1 %470, label %472, label %471

471:                                              ; preds = %463
  tail call void @fail(ptr noundef nonnull @.str.125) #5
  unreachable

472:                                              ; preds = %463
  %473 = getelementptr inbounds i8, ptr %467, i64 1
  store ptr %473, ptr %466, align 8, !tbaa !9
  store i8 10, ptr %467, align 1, !tbaa !12
  %474 = icmp sgt i32 %464, 1
  br i1 %474, label %475, label %530

475:                                              ; preds = %472
  %476 = shl nuw i32 %465, 1
  %477 = tail call i32 @llvm.smax.i32(i32 %476, i32 1)
  br label %478

478:                                              ; preds = %484, %475
  %479 = phi i32 [ %486, %484 ], [ 0, %475 ]
  %480 = load ptr, ptr %466, align 8, !tbaa !9
  %481 = load ptr, ptr %468, align 8, !tbaa !11
  %482 = icmp ult ptr %480, %481
  br i1 %482, label %484, label %483

483:                                              ; preds = %478
  tail call void @fail(ptr noundef nonnull @.str.125) #5
  unreachable

484:                                              ; preds = %478
  %485 = getelementptr inbounds i8, ptr %480, i64 1
  store ptr %485, ptr %466, align 8, !tbaa !9
  store i8 32, ptr %480, align 1, !tbaa !12
  %486 = add nuw nsw i32 %479, 1
  %487 = icmp eq i32 %486, %477
  br i1 %487, label %530, label %478, !llvm.loop !22

488:                                              ; preds = %7
  %489 = load ptr, ptr @out, align 8, !tbaa !5
  %490 = load ptr, ptr %489, align 8, !tbaa !9
  %491 = getelementptr inbounds i8, ptr %489, i64 8
  %492 = load ptr, ptr %491, align 8, !tbaa !11
  %493 = icmp ult ptr %490, %492
  br i1 %493, label %495, label %494

494:                                              ; preds = %488
  tail call void @fail(ptr noundef nonnull @.str.125) #5
  unreachable

495:                                              ; preds = %488
  %496 = getelementptr inbounds i8, ptr %490, i64 1
  store ptr %496, ptr %489, align 8, !tbaa !9
  store i8 10, ptr %490, align 1, !tbaa !12
  %497 = load i32, ptr @indent, align 4, !tbaa !13
  %498 = icmp sgt i32 %497, 0
  br i1 %498, label %499, label %530

499:                                              ; preds = %495
  %500 = shl nuw i32 %497, 1
  %501 = tail call i32 @llvm.smax.i32(i32 %500, i32 1)
  br label %502

502:                                              ; preds = %508, %499
  %503 = phi i32 [ %510, %508 ], [ 0, %499 ]
  %504 = load ptr, ptr %489, align 8, !tbaa !9
  %505 = load ptr, ptr %491, align 8, !tbaa !11
  %506 = icmp ult ptr %504, %505
  br i1 %506, label %508, label %507

507:                                              ; preds = %502
  tail call void @fail(ptr noundef nonnull @.str.125) #5
  unreachable

508:                                              ; preds = %502
  %509 = getelementptr inbounds i8, ptr %504, i64 1
  store ptr %509, ptr %489, align 8, !tbaa !9
  store i8 32, ptr %504, align 1, !tbaa !12
  %510 = add nuw nsw i32 %503, 1
  %511 = icmp eq i32 %510, %501
  br i1 %511, label %530, label %502, !llvm.loop !22

512:                                              ; preds = %7
  %513 = load ptr, ptr @out, align 8, !tbaa !5
  %514 = load ptr, ptr %513, align 8, !tbaa !9
  %515 = getelementptr inbounds i8, ptr %513, i64 8
  %516 = load ptr, ptr %515, align 8, !tbaa !11
  %517 = icmp ult ptr %514, %516
  br i1 %517, label %519, label %518

518:                                              ; preds = %512
  tail call void @fail(ptr noundef nonnull @.str.125) #5
  unreachable

519:                                              ; preds = %512
  %520 = getelementptr inbounds i8, ptr %514, i64 1
  store ptr %520, ptr %513, align 8, !tbaa !9
  store i8 %9, ptr %514, align 1, !tbaa !12
  br label %530

521:                                              ; preds = %4
  %522 = load ptr, ptr @out, align 8, !tbaa !5
  %523 = load ptr, ptr %522, align 8, !tbaa !9
  %524 = getelementptr inbounds i8, ptr %522, i64 8
  %525 = load ptr, ptr %524, align 8, !tbaa !11
  %526 = icmp ult ptr %523, %525
  br i1 %526, label %528, label %527

527:                                              ; preds = %521
  tail call void @fail(ptr noundef nonnull @.str.125) #5
  unreachable

528:                                              ; preds = %521
  %529 = getelementptr inbounds i8, ptr %523, i64 1
  store ptr %529, ptr %522, align 8, !tbaa !9
  store i8 %6, ptr %523, align 1, !tbaa !12
  br label %530

530:                                              ; preds = %508, %484, %459, %272, %240, %208, %176, %144, %125, %245, %213, %181, %149, %130, %111, %519, %423, %409, %408, %407, %398, %382, %334, %108, %93, %80, %67, %62, %39, %447, %472, %495, %528
  %531 = phi ptr [ %5, %528 ], [ %8, %495 ], [ %8, %472 ], [ %8, %447 ], [ %8, %39 ], [ %8, %62 ], [ %8, %67 ], [ %8, %80 ], [ %8, %93 ], [ %8, %108 ], [ %8, %334 ], [ %8, %382 ], [ %8, %398 ], [ %8, %407 ], [ %8, %408 ], [ %8, %409 ], [ %8, %423 ], [ %8, %519 ], [ %8, %111 ], [ %8, %130 ], [ %8, %149 ], [ %8, %181 ], [ %8, %213 ], [ %8, %245 ], [ %8, %125 ], [ %8, %144 ], [ %8, %176 ], [ %8, %208 ], [ %8, %240 ], [ %8, %272 ], [ %8, %459 ], [ %8, %484 ], [ %8, %508 ]
  %532 = getelementptr inbounds i8, ptr %531, i64 1
  br label %4, !llvm.loop !23

533:                                              ; preds = %4
  ret void
}

; Function Attrs: nounwind
define internal fastcc void @write_statements(i32 noundef signext %0) unnamed_addr #0 {
  %2 = icmp sgt i32 %0, 0
  br i1 %2, label %3, label %100

3:                                                ; preds = %1, %93
  %4 = phi i32 [ %5, %93 ], [ %0, %1 ]
  %5 = add nsw i32 %4, -1
  %6 = load ptr, ptr @out, align 8, !tbaa !5
  %7 = load ptr, ptr %6, align 8, !tbaa !9
  %8 = getelementptr inbounds i8, ptr %6, i64 8
  %9 = load ptr, ptr %8, align 8, !tbaa !11
  %10 = icmp ult ptr %7, %9
  br i1 %10, label %12, label %11

11:                                               ; preds = %3
  tail call void @fail(ptr noundef nonnull @.str.125) #5
  unreachable

12:                                               ; preds = %3
  %13 = getelementptr inbounds i8, ptr %7, i64 1
  store ptr %13, ptr %6, align 8, !tbaa !9
  store i8 10, ptr %7, align 1, !tbaa !12
  %14 = load i32, ptr @indent, align 4, !tbaa !13
  %15 = icmp sgt i32 %14, 0
  br i1 %15, label %16, label %29

16:                                               ; preds = %12
  %17 = shl nuw i32 %14, 1
  %18 = tail call i32 @llvm.smax.i32(i32 %17, i32 1)
  br label %19

19:                                               ; preds = %25, %16
  %20 = phi i32 [ %27, %25 ], [ 0, %16 ]
  %21 = load ptr, ptr %6, align 8, !tbaa !9
  %22 = load ptr, ptr %8, align 8, !tbaa !11
  %23 = icmp ult ptr %21, %22
  br i1 %23, label %25, label %24

24:                                               ; preds = %19
  tail call void @fail(ptr noundef nonnull @.str.125) #5
  unreachable

25:                                               ; preds = %19
  %26 = getelementptr inbounds i8, ptr %21, i64 1
  store ptr %26, ptr %6, align 8, !tbaa !9
  store i8 32, ptr %21, align 1, !tbaa !12
  %27 = add nuw nsw i32 %20, 1
  %28 = icmp eq i32 %27, %18
  br i1 %28, label %29, label %19, !llvm.loop !22

29:                                               ; preds = %25, %12
  %30 = load ptr, ptr @random, align 8, !tbaa !5
  %31 = load i64, ptr %30, align 8, !tbaa !15
  %32 = lshr i64 %31, 12
  %33 = xor i64 %32, %31
  %34 = shl i64 %33, 25
  %35 = xor i64 %34, %33
  %36 = lshr i64 %35, 27
  %37 = xor i64 %36, %35
  %38 = mul i64 %37, 2685821657736338717
  %39 = lshr i64 %38, 32
  %40 = mul nuw nsw i64 %39, 5
  %41 = lshr i64 %40, 32
  %42 = getelementptr inbounds [5 x ptr], ptr @LOCALS, i64 0, i64 %41
  %43 = load ptr, ptr %42, align 8, !tbaa !5
  store ptr %43, ptr @subjects.0, align 8, !tbaa !5
  %44 = lshr i64 %37, 12
  %45 = xor i64 %44, %37
  %46 = shl i64 %45, 25
  %47 = xor i64 %46, %45
  %48 = lshr i64 %47, 27
  %49 = xor i64 %48, %47
  %50 = mul i64 %49, 2685821657736338717
  %51 = lshr i64 %50, 32
  %52 = mul nuw nsw i64 %51, 5
  %53 = lshr i64 %52, 32
  %54 = getelementptr inbounds [5 x ptr], ptr @LOCALS, i64 0, i64 %53
  %55 = load ptr, ptr %54, align 8, !tbaa !5
  store ptr %55, ptr @subjects.1, align 8, !tbaa !5
  %56 = icmp eq i32 %14, 1
  br i1 %56, label %58, label %57

57:                                               ; preds = %29
  store i32 %14, ptr @indent, align 4, !tbaa !13
  br label %80

58:                                               ; preds = %29
  %59 = lshr i64 %49, 12
  %60 = xor i64 %59, %49
  %61 = shl i64 %60, 25
  %62 = xor i64 %61, %60
  %63 = lshr i64 %62, 27
  %64 = xor i64 %63, %62
  %65 = mul i64 %64, 2685821657736338717
  %66 = icmp ult i64 %65, -7378697627765833728
  %67 = select i1 %66, i32 2, i32 1
  store i32 %67, ptr @indent, align 4, !tbaa !13
  br i1 %66, label %68, label %80

68:                                               ; preds = %58
  %69 = lshr i64 %64, 12
  %70 = xor i64 %69, %64
  %71 = shl i64 %70, 25
  %72 = xor i64 %71, %70
  %73 = lshr i64 %72, 27
  %74 = xor i64 %73, %72
  store i64 %74, ptr %30, align 8, !tbaa !15
  %75 = mul i64 %74, 2685821657736338717
  %76 = lshr i64 %75, 32
  %77 = mul nuw nsw i64 %76, 11
  %78 = lshr i64 %77, 32
  %79 = getelementptr inbounds [11 x ptr], ptr @COMPOUNDS, i64 0, i64 %78
  br label %93

80:                                               ; preds = %57, %58
  %81 = phi i64 [ %49, %57 ], [ %64, %58 ]
  %82 = lshr i64 %81, 12
  %83 = xor i64 %82, %81
  %84 = shl i64 %83, 25
  %85 = xor i64 %84, %83
  %86 = lshr i64 %85, 27
  %87 = xor i64 %86, %85
  store i64 %87, ptr %30, align 8, !tbaa !15
  %88 = mul i64 %87, 2685821657736338717
  %89 = lshr i64 %88, 32
  %90 = mul nuw nsw i64 %89, 15
  %91 = lshr i64 %90, 32
  %92 = getelementptr inbounds [15 x ptr], ptr @STATEMENTS, i64 0, i64 %91
  br label %93

93:                                               ; preds = %80, %68
  %94 = phi i32 [ -1, %68 ], [ 0, %80 ]
  %95 = phi ptr [ %79, %68 ], [ %92, %80 ]
  %96 = load ptr, ptr %95, align 8, !tbaa !5
  tail call fastcc void @write_pattern(ptr noundef %96) #4
  %97 = load i32, ptr @indent, align 4, !tbaa !13
  %98 = add i32 %97, %94
  store i32 %98, ptr @indent, align 4, !tbaa !13
  %99 = icmp sgt i32 %4, 1
  br i1 %99, label %3, label %100, !llvm.loop !24

100:                                              ; preds = %93, %1
  ret void
}

; Function Attrs: mustprogress nocallback nofree nosync nounwind willreturn memory(argmem: readwrite)
declare void @llvm.lifetime.start.p0(i64 immarg, ptr nocapture) #1

; Function Attrs: mustprogress nocallback nofree nosync nounwind willreturn memory(argmem: readwrite)
declare void @llvm.lifetime.end.p0(i64 immarg, ptr nocapture) #1

; Function Attrs: noreturn
declare dso_local void @fail(ptr noundef) local_unnamed_addr #2

; Function Attrs: nocallback nofree nosync nounwind speculatable willreturn memory(none)
declare i32 @llvm.smax.i32(i32, i32) #3

attributes #0 = { nounwind "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #1 = { mustprogress nocallback nofree nosync nounwind willreturn memory(argmem: readwrite) }
attributes #2 = { noreturn "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #3 = { nocallback nofree nosync nounwind speculatable willreturn memory(none) }
attributes #4 = { nobuiltin "no-builtins" }
attributes #5 = { nobuiltin noreturn nounwind "no-builtins" }
attributes #6 = { nounwind }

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
!10 = !{!"", !6, i64 0, !6, i64 8}
!11 = !{!10, !6, i64 8}
!12 = !{!7, !7, i64 0}
!13 = !{!14, !14, i64 0}
!14 = !{!"int", !7, i64 0}
!15 = !{!16, !17, i64 0}
!16 = !{!"", !17, i64 0}
!17 = !{!"long", !7, i64 0}
!18 = distinct !{!18, !19}
!19 = !{!"llvm.loop.mustprogress"}
!20 = distinct !{!20, !19}
!21 = distinct !{!21, !19}
!22 = distinct !{!22, !19}
!23 = distinct !{!23, !19}
!24 = distinct !{!24, !19}
