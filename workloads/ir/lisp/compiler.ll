; ModuleID = 'int/lisp/compiler.c'
source_filename = "int/lisp/compiler.c"
target datalayout = "e-m:e-p:64:64-i64:64-i128:128-n32:64-S128"
target triple = "riscv64-unknown-unknown-elf"

%struct.Heap = type { ptr, ptr, i64, i64, i64, i64, [256 x i64], [4096 x i64] }

@.str = private unnamed_addr constant [7 x i8] c"define\00", align 1
@.str.1 = private unnamed_addr constant [35 x i8] c"a program is a list of definitions\00", align 1
@depth = internal unnamed_addr global i64 0, align 8
@heap = external dso_local local_unnamed_addr global %struct.Heap, align 8
@next = internal unnamed_addr global ptr @code, align 8
@.str.2 = private unnamed_addr constant [34 x i8] c"only a pair has a head and a tail\00", align 1
@.str.3 = private unnamed_addr constant [15 x i8] c"the frame fits\00", align 1
@slots = internal unnamed_addr global [64 x i64] zeroinitializer, align 8
@code = internal global [4096 x i8] zeroinitializer, align 1
@.str.4 = private unnamed_addr constant [6 x i8] c"quote\00", align 1
@.str.5 = private unnamed_addr constant [3 x i8] c"if\00", align 1
@.str.6 = private unnamed_addr constant [4 x i8] c"let\00", align 1
@.str.7 = private unnamed_addr constant [18 x i8] c"the constants fit\00", align 1
@.str.8 = private unnamed_addr constant [15 x i8] c"a jump reaches\00", align 1
@.str.9 = private unnamed_addr constant [30 x i8] c"a primitive has its arguments\00", align 1
@.str.10 = private unnamed_addr constant [4 x i8] c"car\00", align 1
@.str.11 = private unnamed_addr constant [4 x i8] c"cdr\00", align 1
@.str.12 = private unnamed_addr constant [6 x i8] c"pair?\00", align 1
@.str.13 = private unnamed_addr constant [6 x i8] c"null?\00", align 1
@.str.14 = private unnamed_addr constant [8 x i8] c"number?\00", align 1
@.str.15 = private unnamed_addr constant [5 x i8] c"cons\00", align 1
@.str.16 = private unnamed_addr constant [2 x i8] c"+\00", align 1
@.str.17 = private unnamed_addr constant [2 x i8] c"-\00", align 1
@.str.18 = private unnamed_addr constant [2 x i8] c"*\00", align 1
@.str.19 = private unnamed_addr constant [2 x i8] c"/\00", align 1
@.str.20 = private unnamed_addr constant [2 x i8] c"%\00", align 1
@.str.21 = private unnamed_addr constant [2 x i8] c"<\00", align 1
@.str.22 = private unnamed_addr constant [2 x i8] c"=\00", align 1
@.str.23 = private unnamed_addr constant [14 x i8] c"the code fits\00", align 1

; Function Attrs: nounwind
define dso_local void @compile_definition(i64 noundef %0) local_unnamed_addr #0 {
  %2 = and i64 %0, 7
  %3 = icmp eq i64 %2, 0
  br i1 %3, label %5, label %4

4:                                                ; preds = %1
  tail call void @fail(ptr noundef nonnull @.str.2) #3
  unreachable

5:                                                ; preds = %1
  %6 = inttoptr i64 %0 to ptr
  %7 = load i64, ptr %6, align 8, !tbaa !5
  %8 = tail call i64 @intern(ptr noundef nonnull @.str) #4
  %9 = icmp eq i64 %7, %8
  br i1 %9, label %11, label %10

10:                                               ; preds = %5
  tail call void @fail(ptr noundef nonnull @.str.1) #3
  unreachable

11:                                               ; preds = %5
  %12 = getelementptr inbounds i8, ptr %6, i64 8
  %13 = load i64, ptr %12, align 8, !tbaa !10
  %14 = and i64 %13, 7
  %15 = icmp eq i64 %14, 0
  br i1 %15, label %17, label %16

16:                                               ; preds = %11
  tail call void @fail(ptr noundef nonnull @.str.2) #3
  unreachable

17:                                               ; preds = %11
  %18 = inttoptr i64 %13 to ptr
  %19 = load i64, ptr %18, align 8, !tbaa !5
  store i64 0, ptr @depth, align 8, !tbaa !11
  %20 = and i64 %19, 7
  %21 = icmp eq i64 %20, 0
  br i1 %21, label %23, label %22

22:                                               ; preds = %17
  tail call void @fail(ptr noundef nonnull @.str.2) #3
  unreachable

23:                                               ; preds = %17
  %24 = inttoptr i64 %19 to ptr
  %25 = load i64, ptr getelementptr inbounds (i8, ptr @heap, i64 16), align 8, !tbaa !12
  %26 = getelementptr inbounds i8, ptr %24, i64 8
  %27 = load i64, ptr %26, align 8, !tbaa !10
  %28 = icmp eq i64 %27, %25
  br i1 %28, label %29, label %54

29:                                               ; preds = %63, %23
  %30 = tail call ptr @allocate(i64 noundef 16) #4
  %31 = load ptr, ptr @next, align 8, !tbaa !15
  %32 = load i64, ptr @depth, align 8, !tbaa !11
  store ptr %31, ptr %30, align 8, !tbaa !15
  %33 = getelementptr inbounds i8, ptr %30, i64 8
  store i64 %32, ptr %33, align 8, !tbaa !11
  %34 = ptrtoint ptr %30 to i64
  %35 = add i64 %34, 4
  %36 = load i64, ptr %24, align 8, !tbaa !5
  %37 = add i64 %36, -2
  %38 = inttoptr i64 %37 to ptr
  %39 = getelementptr inbounds i8, ptr %38, i64 8
  store i64 %35, ptr %39, align 8, !tbaa !16
  %40 = load i64, ptr %12, align 8, !tbaa !10
  %41 = and i64 %40, 7
  %42 = icmp eq i64 %41, 0
  br i1 %42, label %44, label %43

43:                                               ; preds = %29
  tail call void @fail(ptr noundef nonnull @.str.2) #3
  unreachable

44:                                               ; preds = %29
  %45 = inttoptr i64 %40 to ptr
  %46 = getelementptr inbounds i8, ptr %45, i64 8
  %47 = load i64, ptr %46, align 8, !tbaa !10
  %48 = and i64 %47, 7
  %49 = icmp eq i64 %48, 0
  br i1 %49, label %51, label %50

50:                                               ; preds = %44
  tail call void @fail(ptr noundef nonnull @.str.2) #3
  unreachable

51:                                               ; preds = %44
  %52 = inttoptr i64 %47 to ptr
  %53 = load i64, ptr %52, align 8, !tbaa !5
  tail call fastcc void @compile(i64 noundef %53, i1 noundef zeroext true) #5
  ret void

54:                                               ; preds = %23, %63
  %55 = phi i64 [ %69, %63 ], [ %27, %23 ]
  %56 = phi i64 [ %66, %63 ], [ 0, %23 ]
  %57 = and i64 %55, 7
  %58 = icmp eq i64 %57, 0
  br i1 %58, label %60, label %59

59:                                               ; preds = %54
  tail call void @fail(ptr noundef nonnull @.str.2) #3
  unreachable

60:                                               ; preds = %54
  %61 = icmp eq i64 %56, 64
  br i1 %61, label %62, label %63

62:                                               ; preds = %60
  tail call void @fail(ptr noundef nonnull @.str.3) #3
  unreachable

63:                                               ; preds = %60
  %64 = inttoptr i64 %55 to ptr
  %65 = load i64, ptr %64, align 8, !tbaa !5
  %66 = add i64 %56, 1
  store i64 %66, ptr @depth, align 8, !tbaa !11
  %67 = getelementptr inbounds [64 x i64], ptr @slots, i64 0, i64 %56
  store i64 %65, ptr %67, align 8, !tbaa !11
  %68 = getelementptr inbounds i8, ptr %64, i64 8
  %69 = load i64, ptr %68, align 8, !tbaa !10
  %70 = icmp eq i64 %69, %25
  br i1 %70, label %29, label %54, !llvm.loop !18
}

declare dso_local i64 @intern(ptr noundef) local_unnamed_addr #1

declare dso_local ptr @allocate(i64 noundef) local_unnamed_addr #1

; Function Attrs: nounwind
define internal fastcc void @compile(i64 noundef %0, i1 noundef zeroext %1) unnamed_addr #0 {
  %3 = and i64 %0, 7
  %4 = icmp eq i64 %3, 0
  br i1 %4, label %6, label %5

5:                                                ; preds = %2
  tail call fastcc void @compile_atom(i64 noundef %0) #5
  br label %206

6:                                                ; preds = %2
  %7 = inttoptr i64 %0 to ptr
  %8 = load i64, ptr %7, align 8, !tbaa !5
  %9 = tail call i64 @intern(ptr noundef nonnull @.str.4) #4
  %10 = icmp eq i64 %8, %9
  br i1 %10, label %11, label %51

11:                                               ; preds = %6
  %12 = getelementptr inbounds i8, ptr %7, i64 8
  %13 = load i64, ptr %12, align 8, !tbaa !10
  %14 = and i64 %13, 7
  %15 = icmp eq i64 %14, 0
  br i1 %15, label %17, label %16

16:                                               ; preds = %11
  tail call void @fail(ptr noundef nonnull @.str.2) #3
  unreachable

17:                                               ; preds = %11
  %18 = inttoptr i64 %13 to ptr
  %19 = load i64, ptr %18, align 8, !tbaa !5
  %20 = load i64, ptr getelementptr inbounds (i8, ptr @heap, i64 40), align 8, !tbaa !20
  %21 = icmp eq i64 %20, 0
  br i1 %21, label %34, label %22

22:                                               ; preds = %17, %27
  %23 = phi i64 [ %28, %27 ], [ 0, %17 ]
  %24 = getelementptr inbounds [256 x i64], ptr getelementptr inbounds (i8, ptr @heap, i64 48), i64 0, i64 %23
  %25 = load i64, ptr %24, align 8, !tbaa !11
  %26 = icmp eq i64 %25, %19
  br i1 %26, label %30, label %27

27:                                               ; preds = %22
  %28 = add nuw i64 %23, 1
  %29 = icmp eq i64 %28, %20
  br i1 %29, label %30, label %22, !llvm.loop !21

30:                                               ; preds = %27, %22
  %31 = phi i64 [ %23, %22 ], [ %20, %27 ]
  %32 = icmp ult i64 %31, 256
  br i1 %32, label %34, label %33

33:                                               ; preds = %30
  tail call void @fail(ptr noundef nonnull @.str.7) #3
  unreachable

34:                                               ; preds = %30, %17
  %35 = phi i64 [ %31, %30 ], [ 0, %17 ]
  %36 = icmp eq i64 %35, %20
  br i1 %36, label %37, label %40

37:                                               ; preds = %34
  %38 = add nuw nsw i64 %20, 1
  store i64 %38, ptr getelementptr inbounds (i8, ptr @heap, i64 40), align 8, !tbaa !20
  %39 = getelementptr inbounds [256 x i64], ptr getelementptr inbounds (i8, ptr @heap, i64 48), i64 0, i64 %20
  store i64 %19, ptr %39, align 8, !tbaa !11
  br label %40

40:                                               ; preds = %34, %37
  %41 = load ptr, ptr @next, align 8, !tbaa !15
  %42 = icmp ult ptr %41, getelementptr inbounds (i8, ptr @code, i64 4096)
  br i1 %42, label %44, label %43

43:                                               ; preds = %40
  tail call void @fail(ptr noundef nonnull @.str.23) #3
  unreachable

44:                                               ; preds = %40
  %45 = getelementptr inbounds i8, ptr %41, i64 1
  store ptr %45, ptr @next, align 8, !tbaa !15
  store i8 0, ptr %41, align 1, !tbaa !22
  %46 = icmp ult ptr %45, getelementptr inbounds (i8, ptr @code, i64 4096)
  br i1 %46, label %48, label %47

47:                                               ; preds = %44
  tail call void @fail(ptr noundef nonnull @.str.23) #3
  unreachable

48:                                               ; preds = %44
  %49 = trunc nuw i64 %35 to i8
  %50 = getelementptr inbounds i8, ptr %41, i64 2
  store ptr %50, ptr @next, align 8, !tbaa !15
  store i8 %49, ptr %45, align 1, !tbaa !22
  br label %206

51:                                               ; preds = %6
  %52 = load i64, ptr %7, align 8, !tbaa !5
  %53 = tail call i64 @intern(ptr noundef nonnull @.str.5) #4
  %54 = icmp eq i64 %52, %53
  br i1 %54, label %55, label %58

55:                                               ; preds = %51
  %56 = getelementptr inbounds i8, ptr %7, i64 8
  %57 = load i64, ptr %56, align 8, !tbaa !10
  tail call fastcc void @compile_if(i64 noundef %57, i1 noundef zeroext %1) #5
  br label %216

58:                                               ; preds = %51
  %59 = load i64, ptr %7, align 8, !tbaa !5
  %60 = tail call i64 @intern(ptr noundef nonnull @.str.6) #4
  %61 = icmp eq i64 %59, %60
  br i1 %61, label %62, label %111

62:                                               ; preds = %58
  %63 = getelementptr inbounds i8, ptr %7, i64 8
  %64 = load i64, ptr %63, align 8, !tbaa !10
  %65 = and i64 %64, 7
  %66 = icmp eq i64 %65, 0
  br i1 %66, label %68, label %67

67:                                               ; preds = %62
  tail call void @fail(ptr noundef nonnull @.str.2) #3
  unreachable

68:                                               ; preds = %62
  %69 = inttoptr i64 %64 to ptr
  %70 = load i64, ptr %69, align 8, !tbaa !5
  %71 = getelementptr inbounds i8, ptr %69, i64 8
  %72 = load i64, ptr %71, align 8, !tbaa !10
  %73 = and i64 %72, 7
  %74 = icmp eq i64 %73, 0
  br i1 %74, label %76, label %75

75:                                               ; preds = %68
  tail call void @fail(ptr noundef nonnull @.str.2) #3
  unreachable

76:                                               ; preds = %68
  %77 = inttoptr i64 %72 to ptr
  %78 = load i64, ptr %77, align 8, !tbaa !5
  %79 = and i64 %70, 7
  %80 = icmp eq i64 %79, 0
  br i1 %80, label %82, label %81

81:                                               ; preds = %76
  tail call void @fail(ptr noundef nonnull @.str.2) #3
  unreachable

82:                                               ; preds = %76
  %83 = inttoptr i64 %70 to ptr
  %84 = getelementptr inbounds i8, ptr %83, i64 8
  %85 = load i64, ptr %84, align 8, !tbaa !10
  %86 = and i64 %85, 7
  %87 = icmp eq i64 %86, 0
  br i1 %87, label %89, label %88

88:                                               ; preds = %82
  tail call void @fail(ptr noundef nonnull @.str.2) #3
  unreachable

89:                                               ; preds = %82
  %90 = inttoptr i64 %85 to ptr
  %91 = load i64, ptr %90, align 8, !tbaa !5
  tail call fastcc void @compile(i64 noundef %91, i1 noundef zeroext false) #5
  %92 = load i64, ptr @depth, align 8, !tbaa !11
  %93 = icmp ult i64 %92, 64
  br i1 %93, label %95, label %94

94:                                               ; preds = %89
  tail call void @fail(ptr noundef nonnull @.str.3) #3
  unreachable

95:                                               ; preds = %89
  %96 = load i64, ptr %83, align 8, !tbaa !5
  %97 = add nuw nsw i64 %92, 1
  store i64 %97, ptr @depth, align 8, !tbaa !11
  %98 = getelementptr inbounds [64 x i64], ptr @slots, i64 0, i64 %92
  store i64 %96, ptr %98, align 8, !tbaa !11
  tail call fastcc void @compile(i64 noundef %78, i1 noundef zeroext %1) #5
  %99 = load i64, ptr @depth, align 8, !tbaa !11
  %100 = add i64 %99, -1
  store i64 %100, ptr @depth, align 8, !tbaa !11
  br i1 %1, label %216, label %101

101:                                              ; preds = %95
  %102 = load ptr, ptr @next, align 8, !tbaa !15
  %103 = icmp ult ptr %102, getelementptr inbounds (i8, ptr @code, i64 4096)
  br i1 %103, label %105, label %104

104:                                              ; preds = %101
  tail call void @fail(ptr noundef nonnull @.str.23) #3
  unreachable

105:                                              ; preds = %101
  %106 = getelementptr inbounds i8, ptr %102, i64 1
  store ptr %106, ptr @next, align 8, !tbaa !15
  store i8 5, ptr %102, align 1, !tbaa !22
  %107 = icmp ult ptr %106, getelementptr inbounds (i8, ptr @code, i64 4096)
  br i1 %107, label %109, label %108

108:                                              ; preds = %105
  tail call void @fail(ptr noundef nonnull @.str.23) #3
  unreachable

109:                                              ; preds = %105
  %110 = getelementptr inbounds i8, ptr %102, i64 2
  store ptr %110, ptr @next, align 8, !tbaa !15
  store i8 1, ptr %106, align 1, !tbaa !22
  br label %216

111:                                              ; preds = %58
  %112 = load i64, ptr %7, align 8, !tbaa !5
  %113 = getelementptr inbounds i8, ptr %7, i64 8
  %114 = load i64, ptr %113, align 8, !tbaa !10
  %115 = load i64, ptr getelementptr inbounds (i8, ptr @heap, i64 16), align 8, !tbaa !12
  %116 = icmp eq i64 %114, %115
  br i1 %116, label %117, label %119

117:                                              ; preds = %111
  %118 = load i64, ptr @depth, align 8, !tbaa !11
  br label %139

119:                                              ; preds = %111, %131
  %120 = phi i64 [ %136, %131 ], [ %114, %111 ]
  %121 = phi i64 [ %134, %131 ], [ 0, %111 ]
  %122 = and i64 %120, 7
  %123 = icmp eq i64 %122, 0
  br i1 %123, label %125, label %124

124:                                              ; preds = %119
  tail call void @fail(ptr noundef nonnull @.str.2) #3
  unreachable

125:                                              ; preds = %119
  %126 = inttoptr i64 %120 to ptr
  %127 = load i64, ptr %126, align 8, !tbaa !5
  tail call fastcc void @compile(i64 noundef %127, i1 noundef zeroext false) #5
  %128 = load i64, ptr @depth, align 8, !tbaa !11
  %129 = icmp ult i64 %128, 64
  br i1 %129, label %131, label %130

130:                                              ; preds = %125
  tail call void @fail(ptr noundef nonnull @.str.3) #3
  unreachable

131:                                              ; preds = %125
  %132 = add nuw nsw i64 %128, 1
  store i64 %132, ptr @depth, align 8, !tbaa !11
  %133 = getelementptr inbounds [64 x i64], ptr @slots, i64 0, i64 %128
  store i64 0, ptr %133, align 8, !tbaa !11
  %134 = add i64 %121, 1
  %135 = getelementptr inbounds i8, ptr %126, i64 8
  %136 = load i64, ptr %135, align 8, !tbaa !10
  %137 = load i64, ptr getelementptr inbounds (i8, ptr @heap, i64 16), align 8, !tbaa !12
  %138 = icmp eq i64 %136, %137
  br i1 %138, label %139, label %119, !llvm.loop !23

139:                                              ; preds = %131, %117
  %140 = phi i64 [ %118, %117 ], [ %132, %131 ]
  %141 = phi i64 [ 0, %117 ], [ %134, %131 ]
  %142 = sub i64 %140, %141
  store i64 %142, ptr @depth, align 8, !tbaa !11
  %143 = tail call i64 @intern(ptr noundef nonnull @.str.10) #4
  %144 = icmp eq i64 %143, %112
  br i1 %144, label %184, label %145

145:                                              ; preds = %139
  %146 = tail call i64 @intern(ptr noundef nonnull @.str.11) #4
  %147 = icmp eq i64 %146, %112
  br i1 %147, label %184, label %148

148:                                              ; preds = %145
  %149 = tail call i64 @intern(ptr noundef nonnull @.str.12) #4
  %150 = icmp eq i64 %149, %112
  br i1 %150, label %184, label %151

151:                                              ; preds = %148
  %152 = tail call i64 @intern(ptr noundef nonnull @.str.13) #4
  %153 = icmp eq i64 %152, %112
  br i1 %153, label %184, label %154

154:                                              ; preds = %151
  %155 = tail call i64 @intern(ptr noundef nonnull @.str.14) #4
  %156 = icmp eq i64 %155, %112
  br i1 %156, label %184, label %157

157:                                              ; preds = %154
  %158 = tail call i64 @intern(ptr noundef nonnull @.str.15) #4
  %159 = icmp eq i64 %158, %112
  br i1 %159, label %184, label %160

160:                                              ; preds = %157
  %161 = tail call i64 @intern(ptr noundef nonnull @.str.16) #4
  %162 = icmp eq i64 %161, %112
  br i1 %162, label %184, label %163

163:                                              ; preds = %160
  %164 = tail call i64 @intern(ptr noundef nonnull @.str.17) #4
  %165 = icmp eq i64 %164, %112
  br i1 %165, label %184, label %166

166:                                              ; preds = %163
  %167 = tail call i64 @intern(ptr noundef nonnull @.str.18) #4
  %168 = icmp eq i64 %167, %112
  br i1 %168, label %184, label %169

169:                                              ; preds = %166
  %170 = tail call i64 @intern(ptr noundef nonnull @.str.19) #4
  %171 = icmp eq i64 %170, %112
  br i1 %171, label %184, label %172

172:                                              ; preds = %169
  %173 = tail call i64 @intern(ptr noundef nonnull @.str.20) #4
  %174 = icmp eq i64 %173, %112
  br i1 %174, label %184, label %175

175:                                              ; preds = %172
  %176 = tail call i64 @intern(ptr noundef nonnull @.str.21) #4
  %177 = icmp eq i64 %176, %112
  br i1 %177, label %184, label %178

178:                                              ; preds = %175
  %179 = tail call i64 @intern(ptr noundef nonnull @.str.22) #4
  %180 = icmp eq i64 %179, %112
  br i1 %180, label %184, label %181

181:                                              ; preds = %178
  tail call fastcc void @compile_atom(i64 noundef %112) #5
  %182 = load ptr, ptr @next, align 8, !tbaa !15
  %183 = icmp ult ptr %182, getelementptr inbounds (i8, ptr @code, i64 4096)
  br i1 %183, label %196, label %195

184:                                              ; preds = %178, %175, %172, %169, %166, %163, %160, %157, %154, %151, %148, %145, %139
  %185 = phi i64 [ 1, %139 ], [ 1, %145 ], [ 1, %148 ], [ 1, %151 ], [ 1, %154 ], [ 2, %157 ], [ 2, %160 ], [ 2, %163 ], [ 2, %166 ], [ 2, %169 ], [ 2, %172 ], [ 2, %175 ], [ 2, %178 ]
  %186 = phi i8 [ 9, %139 ], [ 10, %145 ], [ 11, %148 ], [ 12, %151 ], [ 13, %154 ], [ 14, %157 ], [ 15, %160 ], [ 16, %163 ], [ 17, %166 ], [ 18, %169 ], [ 19, %172 ], [ 20, %175 ], [ 21, %178 ]
  %187 = icmp eq i64 %141, %185
  br i1 %187, label %189, label %188

188:                                              ; preds = %184
  tail call void @fail(ptr noundef nonnull @.str.9) #3
  unreachable

189:                                              ; preds = %184
  %190 = load ptr, ptr @next, align 8, !tbaa !15
  %191 = icmp ult ptr %190, getelementptr inbounds (i8, ptr @code, i64 4096)
  br i1 %191, label %193, label %192

192:                                              ; preds = %189
  tail call void @fail(ptr noundef nonnull @.str.23) #3
  unreachable

193:                                              ; preds = %189
  %194 = getelementptr inbounds i8, ptr %190, i64 1
  store ptr %194, ptr @next, align 8, !tbaa !15
  store i8 %186, ptr %190, align 1, !tbaa !22
  br label %206

195:                                              ; preds = %181
  tail call void @fail(ptr noundef nonnull @.str.23) #3
  unreachable

196:                                              ; preds = %181
  %197 = select i1 %1, i8 7, i8 6
  %198 = getelementptr inbounds i8, ptr %182, i64 1
  store ptr %198, ptr @next, align 8, !tbaa !15
  store i8 %197, ptr %182, align 1, !tbaa !22
  %199 = icmp ult ptr %198, getelementptr inbounds (i8, ptr @code, i64 4096)
  %200 = icmp ult i64 %141, 256
  %201 = and i1 %200, %199
  br i1 %201, label %203, label %202

202:                                              ; preds = %196
  tail call void @fail(ptr noundef nonnull @.str.23) #3
  unreachable

203:                                              ; preds = %196
  %204 = trunc nuw i64 %141 to i8
  %205 = getelementptr inbounds i8, ptr %182, i64 2
  store ptr %205, ptr @next, align 8, !tbaa !15
  store i8 %204, ptr %198, align 1, !tbaa !22
  br label %206

206:                                              ; preds = %203, %193, %48, %5
  %207 = phi i1 [ false, %48 ], [ false, %5 ], [ false, %193 ], [ %1, %203 ]
  %208 = xor i1 %1, true
  %209 = or i1 %207, %208
  br i1 %209, label %216, label %210

210:                                              ; preds = %206
  %211 = load ptr, ptr @next, align 8, !tbaa !15
  %212 = icmp ult ptr %211, getelementptr inbounds (i8, ptr @code, i64 4096)
  br i1 %212, label %214, label %213

213:                                              ; preds = %210
  tail call void @fail(ptr noundef nonnull @.str.23) #3
  unreachable

214:                                              ; preds = %210
  %215 = getelementptr inbounds i8, ptr %211, i64 1
  store ptr %215, ptr @next, align 8, !tbaa !15
  store i8 8, ptr %211, align 1, !tbaa !22
  br label %216

216:                                              ; preds = %109, %95, %55, %206, %214
  ret void
}

; Function Attrs: noreturn
declare dso_local void @fail(ptr noundef) local_unnamed_addr #2

; Function Attrs: nounwind
define internal fastcc void @compile_atom(i64 noundef %0) unnamed_addr #0 {
  %2 = load i64, ptr @depth, align 8, !tbaa !11
  br label %3

3:                                                ; preds = %6, %1
  %4 = phi i64 [ %2, %1 ], [ %7, %6 ]
  %5 = icmp eq i64 %4, 0
  br i1 %5, label %21, label %6

6:                                                ; preds = %3
  %7 = add i64 %4, -1
  %8 = getelementptr inbounds [64 x i64], ptr @slots, i64 0, i64 %7
  %9 = load i64, ptr %8, align 8, !tbaa !11
  %10 = icmp eq i64 %9, %0
  br i1 %10, label %11, label %3, !llvm.loop !24

11:                                               ; preds = %6
  %12 = load ptr, ptr @next, align 8, !tbaa !15
  %13 = icmp ult ptr %12, getelementptr inbounds (i8, ptr @code, i64 4096)
  br i1 %13, label %15, label %14

14:                                               ; preds = %11
  tail call void @fail(ptr noundef nonnull @.str.23) #3
  unreachable

15:                                               ; preds = %11
  %16 = getelementptr inbounds i8, ptr %12, i64 1
  store ptr %16, ptr @next, align 8, !tbaa !15
  store i8 1, ptr %12, align 1, !tbaa !22
  %17 = icmp ult ptr %16, getelementptr inbounds (i8, ptr @code, i64 4096)
  %18 = icmp ult i64 %4, 257
  %19 = and i1 %18, %17
  br i1 %19, label %59, label %20

20:                                               ; preds = %15
  tail call void @fail(ptr noundef nonnull @.str.23) #3
  unreachable

21:                                               ; preds = %3
  %22 = and i64 %0, 7
  %23 = icmp ne i64 %22, 2
  %24 = load i64, ptr getelementptr inbounds (i8, ptr @heap, i64 16), align 8
  %25 = icmp eq i64 %24, %0
  %26 = select i1 %23, i1 true, i1 %25
  %27 = load i64, ptr getelementptr inbounds (i8, ptr @heap, i64 24), align 8
  %28 = icmp eq i64 %27, %0
  %29 = select i1 %26, i1 true, i1 %28
  %30 = load i64, ptr getelementptr inbounds (i8, ptr @heap, i64 40), align 8, !tbaa !20
  %31 = icmp eq i64 %30, 0
  br i1 %31, label %44, label %32

32:                                               ; preds = %21, %37
  %33 = phi i64 [ %38, %37 ], [ 0, %21 ]
  %34 = getelementptr inbounds [256 x i64], ptr getelementptr inbounds (i8, ptr @heap, i64 48), i64 0, i64 %33
  %35 = load i64, ptr %34, align 8, !tbaa !11
  %36 = icmp eq i64 %35, %0
  br i1 %36, label %40, label %37

37:                                               ; preds = %32
  %38 = add nuw i64 %33, 1
  %39 = icmp eq i64 %38, %30
  br i1 %39, label %40, label %32, !llvm.loop !21

40:                                               ; preds = %37, %32
  %41 = phi i64 [ %33, %32 ], [ %30, %37 ]
  %42 = icmp ult i64 %41, 256
  br i1 %42, label %44, label %43

43:                                               ; preds = %40
  tail call void @fail(ptr noundef nonnull @.str.7) #3
  unreachable

44:                                               ; preds = %40, %21
  %45 = phi i64 [ %41, %40 ], [ 0, %21 ]
  %46 = icmp eq i64 %45, %30
  br i1 %46, label %47, label %50

47:                                               ; preds = %44
  %48 = add nuw nsw i64 %30, 1
  store i64 %48, ptr getelementptr inbounds (i8, ptr @heap, i64 40), align 8, !tbaa !20
  %49 = getelementptr inbounds [256 x i64], ptr getelementptr inbounds (i8, ptr @heap, i64 48), i64 0, i64 %30
  store i64 %0, ptr %49, align 8, !tbaa !11
  br label %50

50:                                               ; preds = %44, %47
  %51 = load ptr, ptr @next, align 8, !tbaa !15
  %52 = icmp ult ptr %51, getelementptr inbounds (i8, ptr @code, i64 4096)
  br i1 %52, label %54, label %53

53:                                               ; preds = %50
  tail call void @fail(ptr noundef nonnull @.str.23) #3
  unreachable

54:                                               ; preds = %50
  %55 = select i1 %29, i8 0, i8 2
  %56 = getelementptr inbounds i8, ptr %51, i64 1
  store ptr %56, ptr @next, align 8, !tbaa !15
  store i8 %55, ptr %51, align 1, !tbaa !22
  %57 = icmp ult ptr %56, getelementptr inbounds (i8, ptr @code, i64 4096)
  br i1 %57, label %59, label %58

58:                                               ; preds = %54
  tail call void @fail(ptr noundef nonnull @.str.23) #3
  unreachable

59:                                               ; preds = %54, %15
  %60 = phi i64 [ %7, %15 ], [ %45, %54 ]
  %61 = phi ptr [ %12, %15 ], [ %51, %54 ]
  %62 = phi ptr [ %16, %15 ], [ %56, %54 ]
  %63 = trunc nuw i64 %60 to i8
  %64 = getelementptr inbounds i8, ptr %61, i64 2
  store ptr %64, ptr @next, align 8, !tbaa !15
  store i8 %63, ptr %62, align 1, !tbaa !22
  ret void
}

; Function Attrs: nounwind
define internal fastcc void @compile_if(i64 noundef %0, i1 noundef zeroext %1) unnamed_addr #0 {
  %3 = and i64 %0, 7
  %4 = icmp eq i64 %3, 0
  br i1 %4, label %6, label %5

5:                                                ; preds = %2
  tail call void @fail(ptr noundef nonnull @.str.2) #3
  unreachable

6:                                                ; preds = %2
  %7 = inttoptr i64 %0 to ptr
  %8 = getelementptr inbounds i8, ptr %7, i64 8
  %9 = load i64, ptr %8, align 8, !tbaa !10
  %10 = load i64, ptr getelementptr inbounds (i8, ptr @heap, i64 16), align 8, !tbaa !12
  %11 = icmp eq i64 %9, %10
  %12 = load i64, ptr %7, align 8, !tbaa !5
  br i1 %11, label %13, label %14

13:                                               ; preds = %6
  tail call fastcc void @compile(i64 noundef %12, i1 noundef zeroext %1) #5
  br label %67

14:                                               ; preds = %6
  tail call fastcc void @compile(i64 noundef %12, i1 noundef zeroext false) #5
  %15 = load ptr, ptr @next, align 8, !tbaa !15
  %16 = icmp ult ptr %15, getelementptr inbounds (i8, ptr @code, i64 4096)
  br i1 %16, label %18, label %17

17:                                               ; preds = %14
  tail call void @fail(ptr noundef nonnull @.str.23) #3
  unreachable

18:                                               ; preds = %14
  %19 = getelementptr inbounds i8, ptr %15, i64 1
  store ptr %19, ptr @next, align 8, !tbaa !15
  store i8 4, ptr %15, align 1, !tbaa !22
  %20 = icmp ult ptr %19, getelementptr inbounds (i8, ptr @code, i64 4096)
  br i1 %20, label %22, label %21

21:                                               ; preds = %18
  tail call void @fail(ptr noundef nonnull @.str.23) #3
  unreachable

22:                                               ; preds = %18
  %23 = getelementptr inbounds i8, ptr %15, i64 2
  store ptr %23, ptr @next, align 8, !tbaa !15
  store i8 0, ptr %19, align 1, !tbaa !22
  %24 = load i64, ptr %8, align 8, !tbaa !10
  %25 = and i64 %24, 7
  %26 = icmp eq i64 %25, 0
  br i1 %26, label %28, label %27

27:                                               ; preds = %22
  tail call void @fail(ptr noundef nonnull @.str.2) #3
  unreachable

28:                                               ; preds = %22
  %29 = inttoptr i64 %24 to ptr
  %30 = load i64, ptr %29, align 8, !tbaa !5
  tail call fastcc void @compile(i64 noundef %30, i1 noundef zeroext %1) #5
  %31 = load ptr, ptr @next, align 8, !tbaa !15
  br i1 %1, label %41, label %32

32:                                               ; preds = %28
  %33 = icmp ult ptr %31, getelementptr inbounds (i8, ptr @code, i64 4096)
  br i1 %33, label %35, label %34

34:                                               ; preds = %32
  tail call void @fail(ptr noundef nonnull @.str.23) #3
  unreachable

35:                                               ; preds = %32
  %36 = getelementptr inbounds i8, ptr %31, i64 1
  store ptr %36, ptr @next, align 8, !tbaa !15
  store i8 3, ptr %31, align 1, !tbaa !22
  %37 = icmp ult ptr %36, getelementptr inbounds (i8, ptr @code, i64 4096)
  br i1 %37, label %39, label %38

38:                                               ; preds = %35
  tail call void @fail(ptr noundef nonnull @.str.23) #3
  unreachable

39:                                               ; preds = %35
  %40 = getelementptr inbounds i8, ptr %31, i64 2
  store ptr %40, ptr @next, align 8, !tbaa !15
  store i8 0, ptr %36, align 1, !tbaa !22
  br label %41

41:                                               ; preds = %39, %28
  %42 = phi ptr [ %40, %39 ], [ %31, %28 ]
  %43 = ptrtoint ptr %42 to i64
  %44 = ptrtoint ptr %23 to i64
  %45 = sub i64 %43, %44
  %46 = icmp slt i64 %45, 256
  br i1 %46, label %48, label %47

47:                                               ; preds = %41
  tail call void @fail(ptr noundef nonnull @.str.8) #3
  unreachable

48:                                               ; preds = %41
  %49 = trunc i64 %45 to i8
  store i8 %49, ptr %19, align 1, !tbaa !22
  %50 = load i64, ptr %8, align 8, !tbaa !10
  %51 = and i64 %50, 7
  %52 = icmp eq i64 %51, 0
  br i1 %52, label %54, label %53

53:                                               ; preds = %48
  tail call void @fail(ptr noundef nonnull @.str.2) #3
  unreachable

54:                                               ; preds = %48
  %55 = inttoptr i64 %50 to ptr
  %56 = getelementptr inbounds i8, ptr %55, i64 8
  %57 = load i64, ptr %56, align 8, !tbaa !10
  tail call fastcc void @compile_if(i64 noundef %57, i1 noundef zeroext %1) #5
  br i1 %1, label %67, label %58

58:                                               ; preds = %54
  %59 = load ptr, ptr @next, align 8, !tbaa !15
  %60 = ptrtoint ptr %59 to i64
  %61 = sub i64 %60, %43
  %62 = icmp slt i64 %61, 256
  br i1 %62, label %64, label %63

63:                                               ; preds = %58
  tail call void @fail(ptr noundef nonnull @.str.8) #3
  unreachable

64:                                               ; preds = %58
  %65 = trunc i64 %61 to i8
  %66 = getelementptr inbounds i8, ptr %42, i64 -1
  store i8 %65, ptr %66, align 1, !tbaa !22
  br label %67

67:                                               ; preds = %54, %64, %13
  ret void
}

attributes #0 = { nounwind "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #1 = { "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #2 = { noreturn "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #3 = { nobuiltin noreturn nounwind "no-builtins" }
attributes #4 = { nobuiltin nounwind "no-builtins" }
attributes #5 = { nobuiltin "no-builtins" }

!llvm.module.flags = !{!0, !1, !2, !4}

!0 = !{i32 1, !"wchar_size", i32 4}
!1 = !{i32 1, !"target-abi", !"lp64d"}
!2 = !{i32 6, !"riscv-isa", !3}
!3 = !{!"rv64i2p1_m2p0_a2p1_f2p2_d2p2_c2p0_zicsr2p0_zifencei2p0_zmmul1p0"}
!4 = !{i32 8, !"SmallDataLimit", i32 8}
!5 = !{!6, !7, i64 0}
!6 = !{!"", !7, i64 0, !7, i64 8}
!7 = !{!"long", !8, i64 0}
!8 = !{!"omnipotent char", !9, i64 0}
!9 = !{!"Simple C/C++ TBAA"}
!10 = !{!6, !7, i64 8}
!11 = !{!7, !7, i64 0}
!12 = !{!13, !7, i64 16}
!13 = !{!"", !14, i64 0, !14, i64 8, !7, i64 16, !7, i64 24, !7, i64 32, !7, i64 40, !8, i64 48, !8, i64 2096}
!14 = !{!"any pointer", !8, i64 0}
!15 = !{!14, !14, i64 0}
!16 = !{!17, !7, i64 8}
!17 = !{!"Symbol", !14, i64 0, !7, i64 8, !8, i64 16}
!18 = distinct !{!18, !19}
!19 = !{!"llvm.loop.mustprogress"}
!20 = !{!13, !7, i64 40}
!21 = distinct !{!21, !19}
!22 = !{!8, !8, i64 0}
!23 = distinct !{!23, !19}
!24 = distinct !{!24, !19}
