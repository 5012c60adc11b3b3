; ModuleID = 'int/compiler/parser.c'
source_filename = "int/compiler/parser.c"
target datalayout = "e-m:e-p:64:64-i64:64-i128:128-n32:64-S128"
target triple = "riscv64-unknown-unknown-elf"

%struct.Pool = type { ptr, ptr }

@token = internal unnamed_addr global ptr null, align 8
@pool = external dso_local local_unnamed_addr global %struct.Pool, align 8
@.str = private unnamed_addr constant [18 x i8] c"the pool has room\00", align 1
@.str.1 = private unnamed_addr constant [33 x i8] c"a declaration starts with a type\00", align 1
@.str.2 = private unnamed_addr constant [32 x i8] c"the program follows the grammar\00", align 1
@PRECEDENCE = internal unnamed_addr constant [51 x i8] c"\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\09\09\0A\0A\0A\05\03\04\08\08\06\06\07\07\07\07\02\01", align 1

; Function Attrs: nounwind
define dso_local ptr @parse(ptr noundef %0) local_unnamed_addr #0 {
  %2 = alloca ptr, align 8
  %3 = alloca ptr, align 8
  call void @llvm.lifetime.start.p0(i64 8, ptr nonnull %3)
  store ptr null, ptr %3, align 8, !tbaa !5
  store ptr %0, ptr @token, align 8, !tbaa !5
  %4 = load i32, ptr %0, align 8, !tbaa !9
  %5 = icmp eq i32 %4, 0
  br i1 %5, label %8, label %10

6:                                                ; preds = %162
  %7 = load ptr, ptr %3, align 8, !tbaa !5
  br label %8

8:                                                ; preds = %6, %1
  %9 = phi ptr [ %7, %6 ], [ null, %1 ]
  call void @llvm.lifetime.end.p0(i64 8, ptr nonnull %3)
  ret ptr %9

10:                                               ; preds = %1, %162
  %11 = phi i32 [ %164, %162 ], [ %4, %1 ]
  %12 = phi ptr [ %163, %162 ], [ %0, %1 ]
  %13 = phi ptr [ %36, %162 ], [ %3, %1 ]
  %14 = add i32 %11, -3
  %15 = icmp ult i32 %14, 4
  br i1 %15, label %17, label %16

16:                                               ; preds = %10
  tail call void @fail(ptr noundef nonnull @.str.1) #3
  unreachable

17:                                               ; preds = %10
  %18 = getelementptr inbounds i8, ptr %12, i64 16
  store ptr %18, ptr @token, align 8, !tbaa !5
  %19 = load ptr, ptr @pool, align 8, !tbaa !12
  %20 = load ptr, ptr getelementptr inbounds (i8, ptr @pool, i64 8), align 8, !tbaa !14
  %21 = ptrtoint ptr %20 to i64
  %22 = ptrtoint ptr %19 to i64
  %23 = sub i64 %21, %22
  %24 = icmp ugt i64 %23, 72
  br i1 %24, label %26, label %25

25:                                               ; preds = %17
  tail call void @fail(ptr noundef nonnull @.str) #3
  unreachable

26:                                               ; preds = %17
  %27 = getelementptr inbounds i8, ptr %19, i64 80
  store ptr %27, ptr @pool, align 8, !tbaa !12
  store i64 21, ptr %19, align 8, !tbaa !15
  %28 = getelementptr inbounds i8, ptr %19, i64 8
  store i64 0, ptr %28, align 8, !tbaa !15
  %29 = getelementptr inbounds i8, ptr %19, i64 16
  store i64 0, ptr %29, align 8, !tbaa !15
  %30 = getelementptr inbounds i8, ptr %19, i64 24
  store i64 0, ptr %30, align 8, !tbaa !15
  %31 = getelementptr inbounds i8, ptr %19, i64 32
  store i64 0, ptr %31, align 8, !tbaa !15
  %32 = getelementptr inbounds i8, ptr %19, i64 40
  %33 = getelementptr inbounds i8, ptr %19, i64 48
  store i64 0, ptr %33, align 8, !tbaa !15
  %34 = getelementptr inbounds i8, ptr %19, i64 56
  store i64 0, ptr %34, align 8, !tbaa !15
  %35 = getelementptr inbounds i8, ptr %19, i64 64
  store i64 0, ptr %35, align 8, !tbaa !15
  %36 = getelementptr inbounds i8, ptr %19, i64 72
  store i64 0, ptr %36, align 8, !tbaa !15
  store ptr null, ptr %32, align 8, !tbaa !16
  store i32 %14, ptr %28, align 8, !tbaa !19
  %37 = load i32, ptr %18, align 8, !tbaa !9
  %38 = icmp eq i32 %37, 2
  br i1 %38, label %40, label %39

39:                                               ; preds = %26
  tail call void @fail(ptr noundef nonnull @.str.2) #3
  unreachable

40:                                               ; preds = %26
  %41 = getelementptr inbounds i8, ptr %12, i64 32
  store ptr %41, ptr @token, align 8, !tbaa !5
  %42 = getelementptr inbounds i8, ptr %12, i64 24
  %43 = load ptr, ptr %42, align 8, !tbaa !20
  store ptr %43, ptr %30, align 8, !tbaa !21
  %44 = load i32, ptr %41, align 8, !tbaa !9
  switch i32 %44, label %111 [
    i32 18, label %45
    i32 22, label %101
  ]

45:                                               ; preds = %40
  %46 = getelementptr inbounds i8, ptr %12, i64 48
  store ptr %46, ptr @token, align 8, !tbaa !5
  store i32 22, ptr %19, align 8, !tbaa !22
  %47 = load i32, ptr %46, align 8, !tbaa !9
  %48 = icmp eq i32 %47, 19
  br i1 %48, label %49, label %54

49:                                               ; preds = %95, %45
  %50 = phi ptr [ %46, %45 ], [ %96, %95 ]
  %51 = getelementptr inbounds i8, ptr %50, i64 16
  store ptr %51, ptr @token, align 8, !tbaa !5
  %52 = tail call fastcc ptr @parse_statement() #4
  store ptr %52, ptr %35, align 8, !tbaa !23
  %53 = load ptr, ptr @token, align 8, !tbaa !5
  br label %162

54:                                               ; preds = %45, %95
  %55 = phi i32 [ %99, %95 ], [ %47, %45 ]
  %56 = phi ptr [ %91, %95 ], [ %32, %45 ]
  %57 = phi ptr [ %96, %95 ], [ %46, %45 ]
  %58 = load ptr, ptr %32, align 8, !tbaa !16
  %59 = icmp eq ptr %58, null
  br i1 %59, label %66, label %60

60:                                               ; preds = %54
  %61 = icmp eq i32 %55, 24
  br i1 %61, label %63, label %62

62:                                               ; preds = %60
  tail call void @fail(ptr noundef nonnull @.str.2) #3
  unreachable

63:                                               ; preds = %60
  %64 = getelementptr inbounds i8, ptr %57, i64 16
  store ptr %64, ptr @token, align 8, !tbaa !5
  %65 = load i32, ptr %64, align 8, !tbaa !9
  br label %66

66:                                               ; preds = %63, %54
  %67 = phi i32 [ %65, %63 ], [ %55, %54 ]
  %68 = phi ptr [ %64, %63 ], [ %57, %54 ]
  %69 = add i32 %67, -3
  %70 = icmp ult i32 %69, 4
  br i1 %70, label %72, label %71

71:                                               ; preds = %66
  tail call void @fail(ptr noundef nonnull @.str.1) #3
  unreachable

72:                                               ; preds = %66
  %73 = getelementptr inbounds i8, ptr %68, i64 16
  store ptr %73, ptr @token, align 8, !tbaa !5
  %74 = load ptr, ptr @pool, align 8, !tbaa !12
  %75 = load ptr, ptr getelementptr inbounds (i8, ptr @pool, i64 8), align 8, !tbaa !14
  %76 = ptrtoint ptr %75 to i64
  %77 = ptrtoint ptr %74 to i64
  %78 = sub i64 %76, %77
  %79 = icmp ugt i64 %78, 72
  br i1 %79, label %81, label %80

80:                                               ; preds = %72
  tail call void @fail(ptr noundef nonnull @.str) #3
  unreachable

81:                                               ; preds = %72
  %82 = getelementptr inbounds i8, ptr %74, i64 80
  store ptr %82, ptr @pool, align 8, !tbaa !12
  store i64 9, ptr %74, align 8, !tbaa !15
  %83 = getelementptr inbounds i8, ptr %74, i64 8
  store i64 0, ptr %83, align 8, !tbaa !15
  %84 = getelementptr inbounds i8, ptr %74, i64 16
  store i64 0, ptr %84, align 8, !tbaa !15
  %85 = getelementptr inbounds i8, ptr %74, i64 24
  store i64 0, ptr %85, align 8, !tbaa !15
  %86 = getelementptr inbounds i8, ptr %74, i64 32
  store i64 0, ptr %86, align 8, !tbaa !15
  %87 = getelementptr inbounds i8, ptr %74, i64 40
  %88 = getelementptr inbounds i8, ptr %74, i64 48
  store i64 0, ptr %88, align 8, !tbaa !15
  %89 = getelementptr inbounds i8, ptr %74, i64 56
  store i64 0, ptr %89, align 8, !tbaa !15
  %90 = getelementptr inbounds i8, ptr %74, i64 64
  store i64 0, ptr %90, align 8, !tbaa !15
  %91 = getelementptr inbounds i8, ptr %74, i64 72
  store i64 0, ptr %91, align 8, !tbaa !15
  store ptr null, ptr %87, align 8, !tbaa !16
  store i32 %69, ptr %83, align 8, !tbaa !19
  %92 = load i32, ptr %73, align 8, !tbaa !9
  %93 = icmp eq i32 %92, 2
  br i1 %93, label %95, label %94

94:                                               ; preds = %81
  tail call void @fail(ptr noundef nonnull @.str.2) #3
  unreachable

95:                                               ; preds = %81
  %96 = getelementptr inbounds i8, ptr %68, i64 32
  store ptr %96, ptr @token, align 8, !tbaa !5
  %97 = getelementptr inbounds i8, ptr %68, i64 24
  %98 = load ptr, ptr %97, align 8, !tbaa !20
  store ptr %98, ptr %85, align 8, !tbaa !21
  store ptr %74, ptr %56, align 8, !tbaa !5
  %99 = load i32, ptr %96, align 8, !tbaa !9
  %100 = icmp eq i32 %99, 19
  br i1 %100, label %49, label %54, !llvm.loop !24

101:                                              ; preds = %40
  %102 = getelementptr inbounds i8, ptr %12, i64 48
  store ptr %102, ptr @token, align 8, !tbaa !5
  %103 = tail call fastcc ptr @parse_expression() #4
  store ptr %103, ptr %33, align 8, !tbaa !26
  %104 = load ptr, ptr @token, align 8, !tbaa !5
  %105 = load i32, ptr %104, align 8, !tbaa !9
  %106 = icmp eq i32 %105, 23
  br i1 %106, label %108, label %107

107:                                              ; preds = %101
  tail call void @fail(ptr noundef nonnull @.str.2) #3
  unreachable

108:                                              ; preds = %101
  %109 = getelementptr inbounds i8, ptr %104, i64 16
  store ptr %109, ptr @token, align 8, !tbaa !5
  %110 = load i32, ptr %109, align 8, !tbaa !9
  br label %111

111:                                              ; preds = %108, %40
  %112 = phi i32 [ %110, %108 ], [ %44, %40 ]
  %113 = phi ptr [ %109, %108 ], [ %41, %40 ]
  %114 = icmp eq i32 %112, 28
  br i1 %114, label %115, label %155

115:                                              ; preds = %111
  %116 = getelementptr inbounds i8, ptr %113, i64 16
  store ptr %116, ptr @token, align 8, !tbaa !5
  %117 = load i32, ptr %116, align 8, !tbaa !9
  %118 = icmp eq i32 %117, 20
  br i1 %118, label %119, label %148

119:                                              ; preds = %115
  %120 = getelementptr inbounds i8, ptr %113, i64 32
  store ptr %120, ptr @token, align 8, !tbaa !5
  call void @llvm.lifetime.start.p0(i64 8, ptr nonnull %2)
  store ptr null, ptr %2, align 8, !tbaa !5
  %121 = load i32, ptr %120, align 8, !tbaa !9
  %122 = icmp eq i32 %121, 21
  br i1 %122, label %144, label %128

123:                                              ; preds = %139
  %124 = load ptr, ptr %2, align 8, !tbaa !5
  br label %144

125:                                              ; preds = %139
  %126 = getelementptr inbounds i8, ptr %140, i64 72
  %127 = load ptr, ptr %2, align 8, !tbaa !5
  br label %128

128:                                              ; preds = %119, %125
  %129 = phi ptr [ %127, %125 ], [ null, %119 ]
  %130 = phi i32 [ %142, %125 ], [ %121, %119 ]
  %131 = phi ptr [ %141, %125 ], [ %120, %119 ]
  %132 = phi ptr [ %126, %125 ], [ %2, %119 ]
  %133 = icmp eq ptr %129, null
  br i1 %133, label %139, label %134

134:                                              ; preds = %128
  %135 = icmp eq i32 %130, 24
  br i1 %135, label %137, label %136

136:                                              ; preds = %134
  tail call void @fail(ptr noundef nonnull @.str.2) #3
  unreachable

137:                                              ; preds = %134
  %138 = getelementptr inbounds i8, ptr %131, i64 16
  store ptr %138, ptr @token, align 8, !tbaa !5
  br label %139

139:                                              ; preds = %137, %128
  %140 = tail call fastcc ptr @parse_expression() #4
  store ptr %140, ptr %132, align 8, !tbaa !5
  %141 = load ptr, ptr @token, align 8, !tbaa !5
  %142 = load i32, ptr %141, align 8, !tbaa !9
  %143 = icmp eq i32 %142, 21
  br i1 %143, label %123, label %125, !llvm.loop !27

144:                                              ; preds = %123, %119
  %145 = phi ptr [ null, %119 ], [ %124, %123 ]
  %146 = phi ptr [ %120, %119 ], [ %141, %123 ]
  %147 = getelementptr inbounds i8, ptr %146, i64 16
  store ptr %147, ptr @token, align 8, !tbaa !5
  call void @llvm.lifetime.end.p0(i64 8, ptr nonnull %2)
  br label %151

148:                                              ; preds = %115
  %149 = tail call fastcc ptr @parse_expression() #4
  %150 = load ptr, ptr @token, align 8, !tbaa !5
  br label %151

151:                                              ; preds = %148, %144
  %152 = phi ptr [ %147, %144 ], [ %150, %148 ]
  %153 = phi ptr [ %145, %144 ], [ %149, %148 ]
  store ptr %153, ptr %32, align 8, !tbaa !16
  %154 = load i32, ptr %152, align 8, !tbaa !9
  br label %155

155:                                              ; preds = %151, %111
  %156 = phi i32 [ %112, %111 ], [ %154, %151 ]
  %157 = phi ptr [ %113, %111 ], [ %152, %151 ]
  %158 = icmp eq i32 %156, 25
  br i1 %158, label %160, label %159

159:                                              ; preds = %155
  tail call void @fail(ptr noundef nonnull @.str.2) #3
  unreachable

160:                                              ; preds = %155
  %161 = getelementptr inbounds i8, ptr %157, i64 16
  store ptr %161, ptr @token, align 8, !tbaa !5
  br label %162

162:                                              ; preds = %49, %160
  %163 = phi ptr [ %53, %49 ], [ %161, %160 ]
  store ptr %19, ptr %13, align 8, !tbaa !5
  %164 = load i32, ptr %163, align 8, !tbaa !9
  %165 = icmp eq i32 %164, 0
  br i1 %165, label %6, label %10, !llvm.loop !28
}

; Function Attrs: mustprogress nocallback nofree nosync nounwind willreturn memory(argmem: readwrite)
declare void @llvm.lifetime.start.p0(i64 immarg, ptr nocapture) #1

; Function Attrs: mustprogress nocallback nofree nosync nounwind willreturn memory(argmem: readwrite)
declare void @llvm.lifetime.end.p0(i64 immarg, ptr nocapture) #1

; Function Attrs: nounwind
define internal fastcc ptr @parse_statement() unnamed_addr #0 {
  %1 = alloca ptr, align 8
  %2 = alloca ptr, align 8
  %3 = load ptr, ptr @token, align 8, !tbaa !5
  %4 = getelementptr inbounds i8, ptr %3, i64 16
  store ptr %4, ptr @token, align 8, !tbaa !5
  %5 = load i32, ptr %3, align 8, !tbaa !9
  switch i32 %5, label %409 [
    i32 20, label %6
    i32 7, label %56
    i32 9, label %96
    i32 11, label %128
    i32 12, label %199
    i32 10, label %313
    i32 15, label %351
    i32 16, label %370
    i32 17, label %389
  ]

6:                                                ; preds = %0
  %7 = load ptr, ptr @pool, align 8, !tbaa !12
  %8 = load ptr, ptr getelementptr inbounds (i8, ptr @pool, i64 8), align 8, !tbaa !14
  %9 = ptrtoint ptr %8 to i64
  %10 = ptrtoint ptr %7 to i64
  %11 = sub i64 %9, %10
  %12 = icmp ugt i64 %11, 72
  br i1 %12, label %14, label %13

13:                                               ; preds = %6
  tail call void @fail(ptr noundef nonnull @.str) #3
  unreachable

14:                                               ; preds = %6
  %15 = getelementptr inbounds i8, ptr %7, i64 80
  store ptr %15, ptr @pool, align 8, !tbaa !12
  store i64 11, ptr %7, align 8, !tbaa !15
  %16 = getelementptr inbounds i8, ptr %7, i64 8
  store i64 0, ptr %16, align 8, !tbaa !15
  %17 = getelementptr inbounds i8, ptr %7, i64 16
  store i64 0, ptr %17, align 8, !tbaa !15
  %18 = getelementptr inbounds i8, ptr %7, i64 24
  store i64 0, ptr %18, align 8, !tbaa !15
  %19 = getelementptr inbounds i8, ptr %7, i64 32
  store i64 0, ptr %19, align 8, !tbaa !15
  %20 = getelementptr inbounds i8, ptr %7, i64 40
  %21 = getelementptr inbounds i8, ptr %7, i64 48
  store i64 0, ptr %21, align 8, !tbaa !15
  %22 = getelementptr inbounds i8, ptr %7, i64 56
  store i64 0, ptr %22, align 8, !tbaa !15
  %23 = getelementptr inbounds i8, ptr %7, i64 64
  store i64 0, ptr %23, align 8, !tbaa !15
  %24 = getelementptr inbounds i8, ptr %7, i64 72
  store i64 0, ptr %24, align 8, !tbaa !15
  store ptr null, ptr %20, align 8, !tbaa !16
  call void @llvm.lifetime.start.p0(i64 8, ptr nonnull %2)
  store ptr null, ptr %2, align 8, !tbaa !5
  br label %30

25:                                               ; preds = %45
  %26 = getelementptr inbounds i8, ptr %46, i64 72
  br label %27

27:                                               ; preds = %25, %42
  %28 = phi ptr [ %32, %42 ], [ %26, %25 ]
  %29 = load ptr, ptr @token, align 8, !tbaa !5
  br label %30, !llvm.loop !29

30:                                               ; preds = %27, %14
  %31 = phi ptr [ %4, %14 ], [ %29, %27 ]
  %32 = phi ptr [ %2, %14 ], [ %28, %27 ]
  %33 = load i32, ptr %31, align 8, !tbaa !9
  switch i32 %33, label %34 [
    i32 21, label %50
    i32 13, label %50
    i32 14, label %50
  ]

34:                                               ; preds = %30
  %35 = add i32 %33, -3
  %36 = icmp ult i32 %35, 4
  br i1 %36, label %37, label %40

37:                                               ; preds = %34
  %38 = getelementptr inbounds i8, ptr %31, i64 16
  store ptr %38, ptr @token, align 8, !tbaa !5
  %39 = tail call fastcc ptr @parse_declaration(i32 noundef signext %35) #4
  br label %42

40:                                               ; preds = %34
  %41 = tail call fastcc ptr @parse_statement() #4
  br label %42

42:                                               ; preds = %40, %37
  %43 = phi ptr [ %39, %37 ], [ %41, %40 ]
  store ptr %43, ptr %32, align 8, !tbaa !5
  %44 = icmp eq ptr %43, null
  br i1 %44, label %27, label %45

45:                                               ; preds = %42, %45
  %46 = phi ptr [ %48, %45 ], [ %43, %42 ]
  %47 = getelementptr inbounds i8, ptr %46, i64 72
  %48 = load ptr, ptr %47, align 8, !tbaa !5
  %49 = icmp eq ptr %48, null
  br i1 %49, label %25, label %45, !llvm.loop !30

50:                                               ; preds = %30, %30, %30
  %51 = load ptr, ptr %2, align 8, !tbaa !5
  call void @llvm.lifetime.end.p0(i64 8, ptr nonnull %2)
  store ptr %51, ptr %23, align 8, !tbaa !23
  %52 = icmp eq i32 %33, 21
  br i1 %52, label %54, label %53

53:                                               ; preds = %50
  tail call void @fail(ptr noundef nonnull @.str.2) #3
  unreachable

54:                                               ; preds = %50
  %55 = getelementptr inbounds i8, ptr %31, i64 16
  store ptr %55, ptr @token, align 8, !tbaa !5
  br label %91

56:                                               ; preds = %0
  %57 = load i32, ptr %4, align 8, !tbaa !9
  %58 = icmp eq i32 %57, 18
  br i1 %58, label %60, label %59

59:                                               ; preds = %56
  tail call void @fail(ptr noundef nonnull @.str.2) #3
  unreachable

60:                                               ; preds = %56
  %61 = getelementptr inbounds i8, ptr %3, i64 32
  store ptr %61, ptr @token, align 8, !tbaa !5
  %62 = tail call fastcc ptr @parse_expression() #4
  %63 = load ptr, ptr @token, align 8, !tbaa !5
  %64 = load i32, ptr %63, align 8, !tbaa !9
  %65 = icmp eq i32 %64, 19
  br i1 %65, label %67, label %66

66:                                               ; preds = %60
  tail call void @fail(ptr noundef nonnull @.str.2) #3
  unreachable

67:                                               ; preds = %60
  %68 = getelementptr inbounds i8, ptr %63, i64 16
  store ptr %68, ptr @token, align 8, !tbaa !5
  %69 = load ptr, ptr @pool, align 8, !tbaa !12
  %70 = load ptr, ptr getelementptr inbounds (i8, ptr @pool, i64 8), align 8, !tbaa !14
  %71 = ptrtoint ptr %70 to i64
  %72 = ptrtoint ptr %69 to i64
  %73 = sub i64 %71, %72
  %74 = icmp ugt i64 %73, 72
  br i1 %74, label %76, label %75

75:                                               ; preds = %67
  tail call void @fail(ptr noundef nonnull @.str) #3
  unreachable

76:                                               ; preds = %67
  %77 = getelementptr inbounds i8, ptr %69, i64 80
  store ptr %77, ptr @pool, align 8, !tbaa !12
  store i64 12, ptr %69, align 8, !tbaa !15
  %78 = getelementptr inbounds i8, ptr %69, i64 8
  store i64 0, ptr %78, align 8, !tbaa !15
  %79 = getelementptr inbounds i8, ptr %69, i64 16
  store i64 0, ptr %79, align 8, !tbaa !15
  %80 = getelementptr inbounds i8, ptr %69, i64 24
  store i64 0, ptr %80, align 8, !tbaa !15
  %81 = getelementptr inbounds i8, ptr %69, i64 32
  store i64 0, ptr %81, align 8, !tbaa !15
  %82 = getelementptr inbounds i8, ptr %69, i64 40
  %83 = getelementptr inbounds i8, ptr %69, i64 48
  store i64 0, ptr %83, align 8, !tbaa !15
  %84 = getelementptr inbounds i8, ptr %69, i64 56
  store i64 0, ptr %84, align 8, !tbaa !15
  %85 = getelementptr inbounds i8, ptr %69, i64 64
  store i64 0, ptr %85, align 8, !tbaa !15
  %86 = getelementptr inbounds i8, ptr %69, i64 72
  store i64 0, ptr %86, align 8, !tbaa !15
  store ptr %62, ptr %82, align 8, !tbaa !16
  %87 = tail call fastcc ptr @parse_statement() #4
  store ptr %87, ptr %83, align 8, !tbaa !26
  %88 = load ptr, ptr @token, align 8, !tbaa !5
  %89 = load i32, ptr %88, align 8, !tbaa !9
  %90 = icmp eq i32 %89, 8
  br i1 %90, label %93, label %91

91:                                               ; preds = %76, %417, %310, %54, %196, %116, %93
  %92 = phi ptr [ %69, %93 ], [ %109, %116 ], [ %134, %196 ], [ %412, %417 ], [ %212, %310 ], [ %7, %54 ], [ %69, %76 ]
  ret ptr %92

93:                                               ; preds = %76
  %94 = getelementptr inbounds i8, ptr %88, i64 16
  store ptr %94, ptr @token, align 8, !tbaa !5
  %95 = tail call fastcc ptr @parse_statement() #4
  store ptr %95, ptr %84, align 8, !tbaa !31
  br label %91

96:                                               ; preds = %0
  %97 = load i32, ptr %4, align 8, !tbaa !9
  %98 = icmp eq i32 %97, 18
  br i1 %98, label %100, label %99

99:                                               ; preds = %96
  tail call void @fail(ptr noundef nonnull @.str.2) #3
  unreachable

100:                                              ; preds = %96
  %101 = getelementptr inbounds i8, ptr %3, i64 32
  store ptr %101, ptr @token, align 8, !tbaa !5
  %102 = tail call fastcc ptr @parse_expression() #4
  %103 = load ptr, ptr @token, align 8, !tbaa !5
  %104 = load i32, ptr %103, align 8, !tbaa !9
  %105 = icmp eq i32 %104, 19
  br i1 %105, label %107, label %106

106:                                              ; preds = %100
  tail call void @fail(ptr noundef nonnull @.str.2) #3
  unreachable

107:                                              ; preds = %100
  %108 = getelementptr inbounds i8, ptr %103, i64 16
  store ptr %108, ptr @token, align 8, !tbaa !5
  %109 = load ptr, ptr @pool, align 8, !tbaa !12
  %110 = load ptr, ptr getelementptr inbounds (i8, ptr @pool, i64 8), align 8, !tbaa !14
  %111 = ptrtoint ptr %110 to i64
  %112 = ptrtoint ptr %109 to i64
  %113 = sub i64 %111, %112
  %114 = icmp ugt i64 %113, 72
  br i1 %114, label %116, label %115

115:                                              ; preds = %107
  tail call void @fail(ptr noundef nonnull @.str) #3
  unreachable

116:                                              ; preds = %107
  %117 = getelementptr inbounds i8, ptr %109, i64 80
  store ptr %117, ptr @pool, align 8, !tbaa !12
  store i64 13, ptr %109, align 8, !tbaa !15
  %118 = getelementptr inbounds i8, ptr %109, i64 8
  store i64 0, ptr %118, align 8, !tbaa !15
  %119 = getelementptr inbounds i8, ptr %109, i64 16
  store i64 0, ptr %119, align 8, !tbaa !15
  %120 = getelementptr inbounds i8, ptr %109, i64 24
  store i64 0, ptr %120, align 8, !tbaa !15
  %121 = getelementptr inbounds i8, ptr %109, i64 32
  store i64 0, ptr %121, align 8, !tbaa !15
  %122 = getelementptr inbounds i8, ptr %109, i64 40
  %123 = getelementptr inbounds i8, ptr %109, i64 48
  store i64 0, ptr %123, align 8, !tbaa !15
  %124 = getelementptr inbounds i8, ptr %109, i64 56
  store i64 0, ptr %124, align 8, !tbaa !15
  %125 = getelementptr inbounds i8, ptr %109, i64 64
  store i64 0, ptr %125, align 8, !tbaa !15
  %126 = getelementptr inbounds i8, ptr %109, i64 72
  store i64 0, ptr %126, align 8, !tbaa !15
  store ptr %102, ptr %122, align 8, !tbaa !16
  %127 = tail call fastcc ptr @parse_statement() #4
  store ptr %127, ptr %125, align 8, !tbaa !23
  br label %91

128:                                              ; preds = %0
  %129 = load i32, ptr %4, align 8, !tbaa !9
  %130 = icmp eq i32 %129, 18
  br i1 %130, label %132, label %131

131:                                              ; preds = %128
  tail call void @fail(ptr noundef nonnull @.str.2) #3
  unreachable

132:                                              ; preds = %128
  %133 = getelementptr inbounds i8, ptr %3, i64 32
  store ptr %133, ptr @token, align 8, !tbaa !5
  %134 = load ptr, ptr @pool, align 8, !tbaa !12
  %135 = load ptr, ptr getelementptr inbounds (i8, ptr @pool, i64 8), align 8, !tbaa !14
  %136 = ptrtoint ptr %135 to i64
  %137 = ptrtoint ptr %134 to i64
  %138 = sub i64 %136, %137
  %139 = icmp ugt i64 %138, 72
  br i1 %139, label %141, label %140

140:                                              ; preds = %132
  tail call void @fail(ptr noundef nonnull @.str) #3
  unreachable

141:                                              ; preds = %132
  %142 = getelementptr inbounds i8, ptr %134, i64 80
  store ptr %142, ptr @pool, align 8, !tbaa !12
  store i64 11, ptr %134, align 8, !tbaa !15
  %143 = getelementptr inbounds i8, ptr %134, i64 8
  store i64 0, ptr %143, align 8, !tbaa !15
  %144 = getelementptr inbounds i8, ptr %134, i64 16
  store i64 0, ptr %144, align 8, !tbaa !15
  %145 = getelementptr inbounds i8, ptr %134, i64 24
  store i64 0, ptr %145, align 8, !tbaa !15
  %146 = getelementptr inbounds i8, ptr %134, i64 32
  store i64 0, ptr %146, align 8, !tbaa !15
  %147 = getelementptr inbounds i8, ptr %134, i64 40
  %148 = getelementptr inbounds i8, ptr %134, i64 48
  store i64 0, ptr %148, align 8, !tbaa !15
  %149 = getelementptr inbounds i8, ptr %134, i64 56
  store i64 0, ptr %149, align 8, !tbaa !15
  %150 = getelementptr inbounds i8, ptr %134, i64 64
  store i64 0, ptr %150, align 8, !tbaa !15
  %151 = getelementptr inbounds i8, ptr %134, i64 72
  store i64 0, ptr %151, align 8, !tbaa !15
  store ptr null, ptr %147, align 8, !tbaa !16
  %152 = load ptr, ptr @pool, align 8, !tbaa !12
  %153 = load ptr, ptr getelementptr inbounds (i8, ptr @pool, i64 8), align 8, !tbaa !14
  %154 = ptrtoint ptr %153 to i64
  %155 = ptrtoint ptr %152 to i64
  %156 = sub i64 %154, %155
  %157 = icmp ugt i64 %156, 72
  br i1 %157, label %159, label %158

158:                                              ; preds = %141
  tail call void @fail(ptr noundef nonnull @.str) #3
  unreachable

159:                                              ; preds = %141
  %160 = getelementptr inbounds i8, ptr %152, i64 80
  store ptr %160, ptr @pool, align 8, !tbaa !12
  store i64 13, ptr %152, align 8, !tbaa !15
  %161 = getelementptr inbounds i8, ptr %152, i64 8
  store i64 0, ptr %161, align 8, !tbaa !15
  %162 = getelementptr inbounds i8, ptr %152, i64 16
  store i64 0, ptr %162, align 8, !tbaa !15
  %163 = getelementptr inbounds i8, ptr %152, i64 24
  store i64 0, ptr %163, align 8, !tbaa !15
  %164 = getelementptr inbounds i8, ptr %152, i64 32
  store i64 0, ptr %164, align 8, !tbaa !15
  %165 = getelementptr inbounds i8, ptr %152, i64 40
  %166 = getelementptr inbounds i8, ptr %152, i64 48
  store i64 0, ptr %166, align 8, !tbaa !15
  %167 = getelementptr inbounds i8, ptr %152, i64 56
  store i64 0, ptr %167, align 8, !tbaa !15
  %168 = getelementptr inbounds i8, ptr %152, i64 64
  store i64 0, ptr %168, align 8, !tbaa !15
  %169 = getelementptr inbounds i8, ptr %152, i64 72
  store i64 0, ptr %169, align 8, !tbaa !15
  store ptr null, ptr %165, align 8, !tbaa !16
  %170 = load i32, ptr %133, align 8, !tbaa !9
  %171 = add i32 %170, -3
  %172 = icmp ult i32 %171, 4
  br i1 %172, label %174, label %173

173:                                              ; preds = %159
  tail call void @fail(ptr noundef nonnull @.str.1) #3
  unreachable

174:                                              ; preds = %159
  %175 = getelementptr inbounds i8, ptr %3, i64 48
  store ptr %175, ptr @token, align 8, !tbaa !5
  %176 = tail call fastcc ptr @parse_declaration(i32 noundef signext %171) #4
  store ptr %176, ptr %150, align 8, !tbaa !23
  br label %177

177:                                              ; preds = %177, %174
  %178 = phi ptr [ %176, %174 ], [ %180, %177 ]
  %179 = getelementptr inbounds i8, ptr %178, i64 72
  %180 = load ptr, ptr %179, align 8, !tbaa !32
  %181 = icmp eq ptr %180, null
  br i1 %181, label %182, label %177, !llvm.loop !33

182:                                              ; preds = %177
  %183 = getelementptr inbounds i8, ptr %178, i64 72
  store ptr %152, ptr %183, align 8, !tbaa !32
  %184 = tail call fastcc ptr @parse_expression() #4
  store ptr %184, ptr %165, align 8, !tbaa !16
  %185 = load ptr, ptr @token, align 8, !tbaa !5
  %186 = load i32, ptr %185, align 8, !tbaa !9
  %187 = icmp eq i32 %186, 25
  br i1 %187, label %189, label %188

188:                                              ; preds = %182
  tail call void @fail(ptr noundef nonnull @.str.2) #3
  unreachable

189:                                              ; preds = %182
  %190 = getelementptr inbounds i8, ptr %185, i64 16
  store ptr %190, ptr @token, align 8, !tbaa !5
  %191 = tail call fastcc ptr @parse_assignment() #4
  store ptr %191, ptr %166, align 8, !tbaa !26
  %192 = load ptr, ptr @token, align 8, !tbaa !5
  %193 = load i32, ptr %192, align 8, !tbaa !9
  %194 = icmp eq i32 %193, 19
  br i1 %194, label %196, label %195

195:                                              ; preds = %189
  tail call void @fail(ptr noundef nonnull @.str.2) #3
  unreachable

196:                                              ; preds = %189
  %197 = getelementptr inbounds i8, ptr %192, i64 16
  store ptr %197, ptr @token, align 8, !tbaa !5
  %198 = tail call fastcc ptr @parse_statement() #4
  store ptr %198, ptr %168, align 8, !tbaa !23
  br label %91

199:                                              ; preds = %0
  %200 = load i32, ptr %4, align 8, !tbaa !9
  %201 = icmp eq i32 %200, 18
  br i1 %201, label %203, label %202

202:                                              ; preds = %199
  tail call void @fail(ptr noundef nonnull @.str.2) #3
  unreachable

203:                                              ; preds = %199
  %204 = getelementptr inbounds i8, ptr %3, i64 32
  store ptr %204, ptr @token, align 8, !tbaa !5
  %205 = tail call fastcc ptr @parse_expression() #4
  %206 = load ptr, ptr @token, align 8, !tbaa !5
  %207 = load i32, ptr %206, align 8, !tbaa !9
  %208 = icmp eq i32 %207, 19
  br i1 %208, label %210, label %209

209:                                              ; preds = %203
  tail call void @fail(ptr noundef nonnull @.str.2) #3
  unreachable

210:                                              ; preds = %203
  %211 = getelementptr inbounds i8, ptr %206, i64 16
  store ptr %211, ptr @token, align 8, !tbaa !5
  %212 = load ptr, ptr @pool, align 8, !tbaa !12
  %213 = load ptr, ptr getelementptr inbounds (i8, ptr @pool, i64 8), align 8, !tbaa !14
  %214 = ptrtoint ptr %213 to i64
  %215 = ptrtoint ptr %212 to i64
  %216 = sub i64 %214, %215
  %217 = icmp ugt i64 %216, 72
  br i1 %217, label %219, label %218

218:                                              ; preds = %210
  tail call void @fail(ptr noundef nonnull @.str) #3
  unreachable

219:                                              ; preds = %210
  %220 = getelementptr inbounds i8, ptr %212, i64 80
  store ptr %220, ptr @pool, align 8, !tbaa !12
  store i64 15, ptr %212, align 8, !tbaa !15
  %221 = getelementptr inbounds i8, ptr %212, i64 8
  store i64 0, ptr %221, align 8, !tbaa !15
  %222 = getelementptr inbounds i8, ptr %212, i64 16
  store i64 0, ptr %222, align 8, !tbaa !15
  %223 = getelementptr inbounds i8, ptr %212, i64 24
  store i64 0, ptr %223, align 8, !tbaa !15
  %224 = getelementptr inbounds i8, ptr %212, i64 32
  store i64 0, ptr %224, align 8, !tbaa !15
  %225 = getelementptr inbounds i8, ptr %212, i64 40
  %226 = getelementptr inbounds i8, ptr %212, i64 48
  store i64 0, ptr %226, align 8, !tbaa !15
  %227 = getelementptr inbounds i8, ptr %212, i64 56
  store i64 0, ptr %227, align 8, !tbaa !15
  %228 = getelementptr inbounds i8, ptr %212, i64 64
  store i64 0, ptr %228, align 8, !tbaa !15
  %229 = getelementptr inbounds i8, ptr %212, i64 72
  store i64 0, ptr %229, align 8, !tbaa !15
  store ptr %205, ptr %225, align 8, !tbaa !16
  %230 = load i32, ptr %211, align 8, !tbaa !9
  %231 = icmp eq i32 %230, 20
  br i1 %231, label %233, label %232

232:                                              ; preds = %219
  tail call void @fail(ptr noundef nonnull @.str.2) #3
  unreachable

233:                                              ; preds = %219
  %234 = getelementptr inbounds i8, ptr %206, i64 32
  store ptr %234, ptr @token, align 8, !tbaa !5
  %235 = load i32, ptr %234, align 8, !tbaa !9
  %236 = icmp eq i32 %235, 21
  br i1 %236, label %310, label %237

237:                                              ; preds = %233, %305
  %238 = phi i32 [ %288, %305 ], [ %235, %233 ]
  %239 = phi ptr [ %286, %305 ], [ %234, %233 ]
  %240 = phi ptr [ %308, %305 ], [ %228, %233 ]
  %241 = icmp eq i32 %238, 14
  br i1 %241, label %242, label %244

242:                                              ; preds = %237
  %243 = getelementptr inbounds i8, ptr %239, i64 16
  store ptr %243, ptr @token, align 8, !tbaa !5
  br label %244

244:                                              ; preds = %242, %237
  %245 = phi ptr [ %243, %242 ], [ %239, %237 ]
  %246 = phi i32 [ 17, %242 ], [ 16, %237 ]
  %247 = load ptr, ptr @pool, align 8, !tbaa !12
  %248 = load ptr, ptr getelementptr inbounds (i8, ptr @pool, i64 8), align 8, !tbaa !14
  %249 = ptrtoint ptr %248 to i64
  %250 = ptrtoint ptr %247 to i64
  %251 = sub i64 %249, %250
  %252 = icmp ugt i64 %251, 72
  br i1 %252, label %254, label %253

253:                                              ; preds = %244
  tail call void @fail(ptr noundef nonnull @.str) #3
  unreachable

254:                                              ; preds = %244
  %255 = getelementptr inbounds i8, ptr %247, i64 80
  store ptr %255, ptr @pool, align 8, !tbaa !12
  store i64 0, ptr %247, align 8, !tbaa !15
  %256 = getelementptr inbounds i8, ptr %247, i64 8
  store i64 0, ptr %256, align 8, !tbaa !15
  %257 = getelementptr inbounds i8, ptr %247, i64 16
  store i64 0, ptr %257, align 8, !tbaa !15
  %258 = getelementptr inbounds i8, ptr %247, i64 24
  store i64 0, ptr %258, align 8, !tbaa !15
  %259 = getelementptr inbounds i8, ptr %247, i64 32
  store i64 0, ptr %259, align 8, !tbaa !15
  %260 = getelementptr inbounds i8, ptr %247, i64 40
  %261 = getelementptr inbounds i8, ptr %247, i64 48
  store i64 0, ptr %261, align 8, !tbaa !15
  %262 = getelementptr inbounds i8, ptr %247, i64 56
  store i64 0, ptr %262, align 8, !tbaa !15
  %263 = getelementptr inbounds i8, ptr %247, i64 64
  store i64 0, ptr %263, align 8, !tbaa !15
  %264 = getelementptr inbounds i8, ptr %247, i64 72
  store i64 0, ptr %264, align 8, !tbaa !15
  store i32 %246, ptr %247, align 8, !tbaa !22
  store ptr null, ptr %260, align 8, !tbaa !16
  store ptr %247, ptr %240, align 8, !tbaa !5
  br i1 %241, label %273, label %265

265:                                              ; preds = %254
  %266 = load i32, ptr %245, align 8, !tbaa !9
  %267 = icmp eq i32 %266, 13
  br i1 %267, label %269, label %268

268:                                              ; preds = %265
  tail call void @fail(ptr noundef nonnull @.str.2) #3
  unreachable

269:                                              ; preds = %265
  %270 = getelementptr inbounds i8, ptr %245, i64 16
  store ptr %270, ptr @token, align 8, !tbaa !5
  %271 = tail call fastcc ptr @parse_binary(i32 noundef signext 1) #4
  store ptr %271, ptr %260, align 8, !tbaa !16
  %272 = load ptr, ptr @token, align 8, !tbaa !5
  br label %273

273:                                              ; preds = %269, %254
  %274 = phi ptr [ %272, %269 ], [ %245, %254 ]
  %275 = load i32, ptr %274, align 8, !tbaa !9
  %276 = icmp eq i32 %275, 27
  br i1 %276, label %278, label %277

277:                                              ; preds = %273
  tail call void @fail(ptr noundef nonnull @.str.2) #3
  unreachable

278:                                              ; preds = %273
  %279 = getelementptr inbounds i8, ptr %274, i64 16
  store ptr %279, ptr @token, align 8, !tbaa !5
  call void @llvm.lifetime.start.p0(i64 8, ptr nonnull %1)
  store ptr null, ptr %1, align 8, !tbaa !5
  br label %285

280:                                              ; preds = %300
  %281 = getelementptr inbounds i8, ptr %301, i64 72
  br label %282

282:                                              ; preds = %280, %297
  %283 = phi ptr [ %287, %297 ], [ %281, %280 ]
  %284 = load ptr, ptr @token, align 8, !tbaa !5
  br label %285, !llvm.loop !29

285:                                              ; preds = %282, %278
  %286 = phi ptr [ %279, %278 ], [ %284, %282 ]
  %287 = phi ptr [ %1, %278 ], [ %283, %282 ]
  %288 = load i32, ptr %286, align 8, !tbaa !9
  switch i32 %288, label %289 [
    i32 21, label %305
    i32 13, label %305
    i32 14, label %305
  ]

289:                                              ; preds = %285
  %290 = add i32 %288, -3
  %291 = icmp ult i32 %290, 4
  br i1 %291, label %292, label %295

292:                                              ; preds = %289
  %293 = getelementptr inbounds i8, ptr %286, i64 16
  store ptr %293, ptr @token, align 8, !tbaa !5
  %294 = tail call fastcc ptr @parse_declaration(i32 noundef signext %290) #4
  br label %297

295:                                              ; preds = %289
  %296 = tail call fastcc ptr @parse_statement() #4
  br label %297

297:                                              ; preds = %295, %292
  %298 = phi ptr [ %294, %292 ], [ %296, %295 ]
  store ptr %298, ptr %287, align 8, !tbaa !5
  %299 = icmp eq ptr %298, null
  br i1 %299, label %282, label %300

300:                                              ; preds = %297, %300
  %301 = phi ptr [ %303, %300 ], [ %298, %297 ]
  %302 = getelementptr inbounds i8, ptr %301, i64 72
  %303 = load ptr, ptr %302, align 8, !tbaa !5
  %304 = icmp eq ptr %303, null
  br i1 %304, label %280, label %300, !llvm.loop !30

305:                                              ; preds = %285, %285, %285
  %306 = load ptr, ptr %1, align 8, !tbaa !5
  call void @llvm.lifetime.end.p0(i64 8, ptr nonnull %1)
  store ptr %306, ptr %263, align 8, !tbaa !23
  %307 = load ptr, ptr %240, align 8, !tbaa !5
  %308 = getelementptr inbounds i8, ptr %307, i64 72
  %309 = icmp eq i32 %288, 21
  br i1 %309, label %310, label %237, !llvm.loop !34

310:                                              ; preds = %305, %233
  %311 = phi ptr [ %234, %233 ], [ %286, %305 ]
  %312 = getelementptr inbounds i8, ptr %311, i64 16
  store ptr %312, ptr @token, align 8, !tbaa !5
  br label %91

313:                                              ; preds = %0
  %314 = load ptr, ptr @pool, align 8, !tbaa !12
  %315 = load ptr, ptr getelementptr inbounds (i8, ptr @pool, i64 8), align 8, !tbaa !14
  %316 = ptrtoint ptr %315 to i64
  %317 = ptrtoint ptr %314 to i64
  %318 = sub i64 %316, %317
  %319 = icmp ugt i64 %318, 72
  br i1 %319, label %321, label %320

320:                                              ; preds = %313
  tail call void @fail(ptr noundef nonnull @.str) #3
  unreachable

321:                                              ; preds = %313
  %322 = getelementptr inbounds i8, ptr %314, i64 80
  store ptr %322, ptr @pool, align 8, !tbaa !12
  store i64 14, ptr %314, align 8, !tbaa !15
  %323 = getelementptr inbounds i8, ptr %314, i64 8
  store i64 0, ptr %323, align 8, !tbaa !15
  %324 = getelementptr inbounds i8, ptr %314, i64 16
  store i64 0, ptr %324, align 8, !tbaa !15
  %325 = getelementptr inbounds i8, ptr %314, i64 24
  store i64 0, ptr %325, align 8, !tbaa !15
  %326 = getelementptr inbounds i8, ptr %314, i64 32
  store i64 0, ptr %326, align 8, !tbaa !15
  %327 = getelementptr inbounds i8, ptr %314, i64 40
  %328 = getelementptr inbounds i8, ptr %314, i64 48
  store i64 0, ptr %328, align 8, !tbaa !15
  %329 = getelementptr inbounds i8, ptr %314, i64 56
  store i64 0, ptr %329, align 8, !tbaa !15
  %330 = getelementptr inbounds i8, ptr %314, i64 64
  store i64 0, ptr %330, align 8, !tbaa !15
  %331 = getelementptr inbounds i8, ptr %314, i64 72
  store i64 0, ptr %331, align 8, !tbaa !15
  store ptr null, ptr %327, align 8, !tbaa !16
  %332 = tail call fastcc ptr @parse_statement() #4
  store ptr %332, ptr %330, align 8, !tbaa !23
  %333 = load ptr, ptr @token, align 8, !tbaa !5
  %334 = load i32, ptr %333, align 8, !tbaa !9
  %335 = icmp eq i32 %334, 9
  br i1 %335, label %337, label %336

336:                                              ; preds = %321
  tail call void @fail(ptr noundef nonnull @.str.2) #3
  unreachable

337:                                              ; preds = %321
  %338 = getelementptr inbounds i8, ptr %333, i64 16
  store ptr %338, ptr @token, align 8, !tbaa !5
  %339 = load i32, ptr %338, align 8, !tbaa !9
  %340 = icmp eq i32 %339, 18
  br i1 %340, label %342, label %341

341:                                              ; preds = %337
  tail call void @fail(ptr noundef nonnull @.str.2) #3
  unreachable

342:                                              ; preds = %337
  %343 = getelementptr inbounds i8, ptr %333, i64 32
  store ptr %343, ptr @token, align 8, !tbaa !5
  %344 = tail call fastcc ptr @parse_expression() #4
  %345 = load ptr, ptr @token, align 8, !tbaa !5
  %346 = load i32, ptr %345, align 8, !tbaa !9
  %347 = icmp eq i32 %346, 19
  br i1 %347, label %349, label %348

348:                                              ; preds = %342
  tail call void @fail(ptr noundef nonnull @.str.2) #3
  unreachable

349:                                              ; preds = %342
  %350 = getelementptr inbounds i8, ptr %345, i64 16
  store ptr %350, ptr @token, align 8, !tbaa !5
  store ptr %344, ptr %327, align 8, !tbaa !16
  br label %411

351:                                              ; preds = %0
  %352 = load ptr, ptr @pool, align 8, !tbaa !12
  %353 = load ptr, ptr getelementptr inbounds (i8, ptr @pool, i64 8), align 8, !tbaa !14
  %354 = ptrtoint ptr %353 to i64
  %355 = ptrtoint ptr %352 to i64
  %356 = sub i64 %354, %355
  %357 = icmp ugt i64 %356, 72
  br i1 %357, label %359, label %358

358:                                              ; preds = %351
  tail call void @fail(ptr noundef nonnull @.str) #3
  unreachable

359:                                              ; preds = %351
  %360 = getelementptr inbounds i8, ptr %352, i64 80
  store ptr %360, ptr @pool, align 8, !tbaa !12
  store i64 18, ptr %352, align 8, !tbaa !15
  %361 = getelementptr inbounds i8, ptr %352, i64 8
  store i64 0, ptr %361, align 8, !tbaa !15
  %362 = getelementptr inbounds i8, ptr %352, i64 16
  store i64 0, ptr %362, align 8, !tbaa !15
  %363 = getelementptr inbounds i8, ptr %352, i64 24
  store i64 0, ptr %363, align 8, !tbaa !15
  %364 = getelementptr inbounds i8, ptr %352, i64 32
  store i64 0, ptr %364, align 8, !tbaa !15
  %365 = getelementptr inbounds i8, ptr %352, i64 40
  %366 = getelementptr inbounds i8, ptr %352, i64 48
  store i64 0, ptr %366, align 8, !tbaa !15
  %367 = getelementptr inbounds i8, ptr %352, i64 56
  store i64 0, ptr %367, align 8, !tbaa !15
  %368 = getelementptr inbounds i8, ptr %352, i64 64
  store i64 0, ptr %368, align 8, !tbaa !15
  %369 = getelementptr inbounds i8, ptr %352, i64 72
  store i64 0, ptr %369, align 8, !tbaa !15
  store ptr null, ptr %365, align 8, !tbaa !16
  br label %411

370:                                              ; preds = %0
  %371 = load ptr, ptr @pool, align 8, !tbaa !12
  %372 = load ptr, ptr getelementptr inbounds (i8, ptr @pool, i64 8), align 8, !tbaa !14
  %373 = ptrtoint ptr %372 to i64
  %374 = ptrtoint ptr %371 to i64
  %375 = sub i64 %373, %374
  %376 = icmp ugt i64 %375, 72
  br i1 %376, label %378, label %377

377:                                              ; preds = %370
  tail call void @fail(ptr noundef nonnull @.str) #3
  unreachable

378:                                              ; preds = %370
  %379 = getelementptr inbounds i8, ptr %371, i64 80
  store ptr %379, ptr @pool, align 8, !tbaa !12
  store i64 19, ptr %371, align 8, !tbaa !15
  %380 = getelementptr inbounds i8, ptr %371, i64 8
  store i64 0, ptr %380, align 8, !tbaa !15
  %381 = getelementptr inbounds i8, ptr %371, i64 16
  store i64 0, ptr %381, align 8, !tbaa !15
  %382 = getelementptr inbounds i8, ptr %371, i64 24
  store i64 0, ptr %382, align 8, !tbaa !15
  %383 = getelementptr inbounds i8, ptr %371, i64 32
  store i64 0, ptr %383, align 8, !tbaa !15
  %384 = getelementptr inbounds i8, ptr %371, i64 40
  %385 = getelementptr inbounds i8, ptr %371, i64 48
  store i64 0, ptr %385, align 8, !tbaa !15
  %386 = getelementptr inbounds i8, ptr %371, i64 56
  store i64 0, ptr %386, align 8, !tbaa !15
  %387 = getelementptr inbounds i8, ptr %371, i64 64
  store i64 0, ptr %387, align 8, !tbaa !15
  %388 = getelementptr inbounds i8, ptr %371, i64 72
  store i64 0, ptr %388, align 8, !tbaa !15
  store ptr null, ptr %384, align 8, !tbaa !16
  br label %411

389:                                              ; preds = %0
  %390 = tail call fastcc ptr @parse_expression() #4
  %391 = load ptr, ptr @pool, align 8, !tbaa !12
  %392 = load ptr, ptr getelementptr inbounds (i8, ptr @pool, i64 8), align 8, !tbaa !14
  %393 = ptrtoint ptr %392 to i64
  %394 = ptrtoint ptr %391 to i64
  %395 = sub i64 %393, %394
  %396 = icmp ugt i64 %395, 72
  br i1 %396, label %398, label %397

397:                                              ; preds = %389
  tail call void @fail(ptr noundef nonnull @.str) #3
  unreachable

398:                                              ; preds = %389
  %399 = getelementptr inbounds i8, ptr %391, i64 80
  store ptr %399, ptr @pool, align 8, !tbaa !12
  store i64 20, ptr %391, align 8, !tbaa !15
  %400 = getelementptr inbounds i8, ptr %391, i64 8
  store i64 0, ptr %400, align 8, !tbaa !15
  %401 = getelementptr inbounds i8, ptr %391, i64 16
  store i64 0, ptr %401, align 8, !tbaa !15
  %402 = getelementptr inbounds i8, ptr %391, i64 24
  store i64 0, ptr %402, align 8, !tbaa !15
  %403 = getelementptr inbounds i8, ptr %391, i64 32
  store i64 0, ptr %403, align 8, !tbaa !15
  %404 = getelementptr inbounds i8, ptr %391, i64 40
  %405 = getelementptr inbounds i8, ptr %391, i64 48
  store i64 0, ptr %405, align 8, !tbaa !15
  %406 = getelementptr inbounds i8, ptr %391, i64 56
  store i64 0, ptr %406, align 8, !tbaa !15
  %407 = getelementptr inbounds i8, ptr %391, i64 64
  store i64 0, ptr %407, align 8, !tbaa !15
  %408 = getelementptr inbounds i8, ptr %391, i64 72
  store i64 0, ptr %408, align 8, !tbaa !15
  store ptr %390, ptr %404, align 8, !tbaa !16
  br label %411

409:                                              ; preds = %0
  store ptr %3, ptr @token, align 8, !tbaa !5
  %410 = tail call fastcc ptr @parse_assignment() #4
  br label %411

411:                                              ; preds = %409, %398, %378, %359, %349
  %412 = phi ptr [ %410, %409 ], [ %391, %398 ], [ %371, %378 ], [ %352, %359 ], [ %314, %349 ]
  %413 = load ptr, ptr @token, align 8, !tbaa !5
  %414 = load i32, ptr %413, align 8, !tbaa !9
  %415 = icmp eq i32 %414, 25
  br i1 %415, label %417, label %416

416:                                              ; preds = %411
  tail call void @fail(ptr noundef nonnull @.str.2) #3
  unreachable

417:                                              ; preds = %411
  %418 = getelementptr inbounds i8, ptr %413, i64 16
  store ptr %418, ptr @token, align 8, !tbaa !5
  br label %91
}

; Function Attrs: nounwind
define internal fastcc ptr @parse_expression() unnamed_addr #0 {
  %1 = tail call fastcc ptr @parse_binary(i32 noundef signext 1) #4
  %2 = load ptr, ptr @token, align 8, !tbaa !5
  %3 = load i32, ptr %2, align 8, !tbaa !9
  %4 = icmp eq i32 %3, 26
  br i1 %4, label %5, label %30

5:                                                ; preds = %0
  %6 = getelementptr inbounds i8, ptr %2, i64 16
  store ptr %6, ptr @token, align 8, !tbaa !5
  %7 = load ptr, ptr @pool, align 8, !tbaa !12
  %8 = load ptr, ptr getelementptr inbounds (i8, ptr @pool, i64 8), align 8, !tbaa !14
  %9 = ptrtoint ptr %8 to i64
  %10 = ptrtoint ptr %7 to i64
  %11 = sub i64 %9, %10
  %12 = icmp ugt i64 %11, 72
  br i1 %12, label %14, label %13

13:                                               ; preds = %5
  tail call void @fail(ptr noundef nonnull @.str) #3
  unreachable

14:                                               ; preds = %5
  %15 = getelementptr inbounds i8, ptr %7, i64 80
  store ptr %15, ptr @pool, align 8, !tbaa !12
  store i64 8, ptr %7, align 8, !tbaa !15
  %16 = getelementptr inbounds i8, ptr %7, i64 8
  store i64 0, ptr %16, align 8, !tbaa !15
  %17 = getelementptr inbounds i8, ptr %7, i64 16
  store i64 0, ptr %17, align 8, !tbaa !15
  %18 = getelementptr inbounds i8, ptr %7, i64 24
  store i64 0, ptr %18, align 8, !tbaa !15
  %19 = getelementptr inbounds i8, ptr %7, i64 32
  store i64 0, ptr %19, align 8, !tbaa !15
  %20 = getelementptr inbounds i8, ptr %7, i64 40
  %21 = getelementptr inbounds i8, ptr %7, i64 48
  store i64 0, ptr %21, align 8, !tbaa !15
  %22 = getelementptr inbounds i8, ptr %7, i64 56
  store i64 0, ptr %22, align 8, !tbaa !15
  %23 = getelementptr inbounds i8, ptr %7, i64 64
  store i64 0, ptr %23, align 8, !tbaa !15
  %24 = getelementptr inbounds i8, ptr %7, i64 72
  store i64 0, ptr %24, align 8, !tbaa !15
  store ptr %1, ptr %20, align 8, !tbaa !16
  %25 = tail call fastcc ptr @parse_expression() #4
  store ptr %25, ptr %21, align 8, !tbaa !26
  %26 = load ptr, ptr @token, align 8, !tbaa !5
  %27 = load i32, ptr %26, align 8, !tbaa !9
  %28 = icmp eq i32 %27, 27
  br i1 %28, label %32, label %29

29:                                               ; preds = %14
  tail call void @fail(ptr noundef nonnull @.str.2) #3
  unreachable

30:                                               ; preds = %0, %32
  %31 = phi ptr [ %7, %32 ], [ %1, %0 ]
  ret ptr %31

32:                                               ; preds = %14
  %33 = getelementptr inbounds i8, ptr %26, i64 16
  store ptr %33, ptr @token, align 8, !tbaa !5
  %34 = tail call fastcc ptr @parse_expression() #4
  store ptr %34, ptr %22, align 8, !tbaa !31
  br label %30
}

; Function Attrs: noreturn
declare dso_local void @fail(ptr noundef) local_unnamed_addr #2

; Function Attrs: nounwind
define internal fastcc ptr @parse_assignment() unnamed_addr #0 {
  %1 = tail call fastcc ptr @parse_reference() #4
  %2 = load ptr, ptr @pool, align 8, !tbaa !12
  %3 = load ptr, ptr getelementptr inbounds (i8, ptr @pool, i64 8), align 8, !tbaa !14
  %4 = ptrtoint ptr %3 to i64
  %5 = ptrtoint ptr %2 to i64
  %6 = sub i64 %4, %5
  %7 = icmp ugt i64 %6, 72
  br i1 %7, label %9, label %8

8:                                                ; preds = %0
  tail call void @fail(ptr noundef nonnull @.str) #3
  unreachable

9:                                                ; preds = %0
  %10 = getelementptr inbounds i8, ptr %2, i64 80
  store ptr %10, ptr @pool, align 8, !tbaa !12
  store i64 10, ptr %2, align 8, !tbaa !15
  %11 = getelementptr inbounds i8, ptr %2, i64 8
  store i64 0, ptr %11, align 8, !tbaa !15
  %12 = getelementptr inbounds i8, ptr %2, i64 16
  store i64 0, ptr %12, align 8, !tbaa !15
  %13 = getelementptr inbounds i8, ptr %2, i64 24
  store i64 0, ptr %13, align 8, !tbaa !15
  %14 = getelementptr inbounds i8, ptr %2, i64 32
  store i64 0, ptr %14, align 8, !tbaa !15
  %15 = getelementptr inbounds i8, ptr %2, i64 40
  %16 = getelementptr inbounds i8, ptr %2, i64 48
  store i64 0, ptr %16, align 8, !tbaa !15
  %17 = getelementptr inbounds i8, ptr %2, i64 56
  store i64 0, ptr %17, align 8, !tbaa !15
  %18 = getelementptr inbounds i8, ptr %2, i64 64
  store i64 0, ptr %18, align 8, !tbaa !15
  %19 = getelementptr inbounds i8, ptr %2, i64 72
  store i64 0, ptr %19, align 8, !tbaa !15
  store ptr %1, ptr %15, align 8, !tbaa !16
  %20 = load ptr, ptr @token, align 8, !tbaa !5
  %21 = load i32, ptr %20, align 8, !tbaa !9
  %22 = icmp eq i32 %21, 28
  br i1 %22, label %23, label %25

23:                                               ; preds = %9
  %24 = getelementptr inbounds i8, ptr %2, i64 4
  store i32 28, ptr %24, align 4, !tbaa !35
  br label %50

25:                                               ; preds = %9
  %26 = getelementptr inbounds i8, ptr %20, i64 4
  %27 = load i32, ptr %26, align 4, !tbaa !36
  %28 = getelementptr inbounds i8, ptr %2, i64 4
  store i32 %27, ptr %28, align 4, !tbaa !35
  switch i32 %21, label %49 [
    i32 30, label %29
    i32 29, label %50
  ]

29:                                               ; preds = %25
  %30 = getelementptr inbounds i8, ptr %20, i64 16
  store ptr %30, ptr @token, align 8, !tbaa !5
  %31 = load ptr, ptr @pool, align 8, !tbaa !12
  %32 = load ptr, ptr getelementptr inbounds (i8, ptr @pool, i64 8), align 8, !tbaa !14
  %33 = ptrtoint ptr %32 to i64
  %34 = ptrtoint ptr %31 to i64
  %35 = sub i64 %33, %34
  %36 = icmp ugt i64 %35, 72
  br i1 %36, label %38, label %37

37:                                               ; preds = %29
  tail call void @fail(ptr noundef nonnull @.str) #3
  unreachable

38:                                               ; preds = %29
  %39 = getelementptr inbounds i8, ptr %31, i64 80
  store ptr %39, ptr @pool, align 8, !tbaa !12
  store i64 0, ptr %31, align 8, !tbaa !15
  %40 = getelementptr inbounds i8, ptr %31, i64 8
  store i64 0, ptr %40, align 8, !tbaa !15
  %41 = getelementptr inbounds i8, ptr %31, i64 16
  store i64 1, ptr %41, align 8, !tbaa !15
  %42 = getelementptr inbounds i8, ptr %31, i64 24
  store i64 0, ptr %42, align 8, !tbaa !15
  %43 = getelementptr inbounds i8, ptr %31, i64 32
  store i64 0, ptr %43, align 8, !tbaa !15
  %44 = getelementptr inbounds i8, ptr %31, i64 40
  %45 = getelementptr inbounds i8, ptr %31, i64 48
  store i64 0, ptr %45, align 8, !tbaa !15
  %46 = getelementptr inbounds i8, ptr %31, i64 56
  store i64 0, ptr %46, align 8, !tbaa !15
  %47 = getelementptr inbounds i8, ptr %31, i64 64
  store i64 0, ptr %47, align 8, !tbaa !15
  %48 = getelementptr inbounds i8, ptr %31, i64 72
  store i64 0, ptr %48, align 8, !tbaa !15
  store ptr null, ptr %44, align 8, !tbaa !16
  br label %53

49:                                               ; preds = %25
  tail call void @fail(ptr noundef nonnull @.str.2) #3
  unreachable

50:                                               ; preds = %25, %23
  %51 = getelementptr inbounds i8, ptr %20, i64 16
  store ptr %51, ptr @token, align 8, !tbaa !5
  %52 = tail call fastcc ptr @parse_expression() #4
  br label %53

53:                                               ; preds = %50, %38
  %54 = phi ptr [ %52, %50 ], [ %31, %38 ]
  store ptr %54, ptr %16, align 8, !tbaa !26
  ret ptr %2
}

; Function Attrs: nounwind
define internal fastcc ptr @parse_declaration(i32 noundef signext %0) unnamed_addr #0 {
  %2 = load ptr, ptr @pool, align 8, !tbaa !12
  %3 = load ptr, ptr getelementptr inbounds (i8, ptr @pool, i64 8), align 8, !tbaa !14
  %4 = ptrtoint ptr %3 to i64
  %5 = ptrtoint ptr %2 to i64
  %6 = sub i64 %4, %5
  %7 = icmp ugt i64 %6, 72
  br i1 %7, label %9, label %8

8:                                                ; preds = %1
  tail call void @fail(ptr noundef nonnull @.str) #3
  unreachable

9:                                                ; preds = %1
  %10 = getelementptr inbounds i8, ptr %2, i64 80
  store ptr %10, ptr @pool, align 8, !tbaa !12
  store i64 9, ptr %2, align 8, !tbaa !15
  %11 = getelementptr inbounds i8, ptr %2, i64 8
  store i64 0, ptr %11, align 8, !tbaa !15
  %12 = getelementptr inbounds i8, ptr %2, i64 16
  store i64 0, ptr %12, align 8, !tbaa !15
  %13 = getelementptr inbounds i8, ptr %2, i64 24
  store i64 0, ptr %13, align 8, !tbaa !15
  %14 = getelementptr inbounds i8, ptr %2, i64 32
  store i64 0, ptr %14, align 8, !tbaa !15
  %15 = getelementptr inbounds i8, ptr %2, i64 40
  %16 = getelementptr inbounds i8, ptr %2, i64 48
  store i64 0, ptr %16, align 8, !tbaa !15
  %17 = getelementptr inbounds i8, ptr %2, i64 56
  store i64 0, ptr %17, align 8, !tbaa !15
  %18 = getelementptr inbounds i8, ptr %2, i64 64
  store i64 0, ptr %18, align 8, !tbaa !15
  %19 = getelementptr inbounds i8, ptr %2, i64 72
  store i64 0, ptr %19, align 8, !tbaa !15
  store ptr null, ptr %15, align 8, !tbaa !16
  store i32 %0, ptr %11, align 8, !tbaa !19
  %20 = load ptr, ptr @token, align 8, !tbaa !5
  %21 = load i32, ptr %20, align 8, !tbaa !9
  %22 = icmp eq i32 %21, 2
  br i1 %22, label %24, label %23

23:                                               ; preds = %9
  tail call void @fail(ptr noundef nonnull @.str.2) #3
  unreachable

24:                                               ; preds = %9
  %25 = getelementptr inbounds i8, ptr %20, i64 16
  store ptr %25, ptr @token, align 8, !tbaa !5
  %26 = getelementptr inbounds i8, ptr %20, i64 8
  %27 = load ptr, ptr %26, align 8, !tbaa !20
  store ptr %27, ptr %13, align 8, !tbaa !21
  %28 = load i32, ptr %25, align 8, !tbaa !9
  %29 = icmp eq i32 %28, 28
  br i1 %29, label %31, label %30

30:                                               ; preds = %24
  tail call void @fail(ptr noundef nonnull @.str.2) #3
  unreachable

31:                                               ; preds = %24
  %32 = getelementptr inbounds i8, ptr %20, i64 32
  store ptr %32, ptr @token, align 8, !tbaa !5
  %33 = tail call fastcc ptr @parse_expression() #4
  store ptr %33, ptr %15, align 8, !tbaa !16
  %34 = load ptr, ptr @token, align 8, !tbaa !5
  %35 = load i32, ptr %34, align 8, !tbaa !9
  switch i32 %35, label %41 [
    i32 24, label %38
    i32 25, label %42
  ]

36:                                               ; preds = %38, %42
  %37 = phi ptr [ %2, %42 ], [ %2, %38 ]
  ret ptr %37

38:                                               ; preds = %31
  %39 = getelementptr inbounds i8, ptr %34, i64 16
  store ptr %39, ptr @token, align 8, !tbaa !5
  %40 = tail call fastcc ptr @parse_declaration(i32 noundef signext %0) #4
  store ptr %40, ptr %19, align 8, !tbaa !32
  br label %36

41:                                               ; preds = %31
  tail call void @fail(ptr noundef nonnull @.str.2) #3
  unreachable

42:                                               ; preds = %31
  %43 = getelementptr inbounds i8, ptr %34, i64 16
  store ptr %43, ptr @token, align 8, !tbaa !5
  br label %36
}

; Function Attrs: nounwind
define internal fastcc ptr @parse_binary(i32 noundef signext %0) unnamed_addr #0 {
  %2 = tail call fastcc ptr @parse_unary() #4
  %3 = load ptr, ptr @token, align 8, !tbaa !5
  %4 = load i32, ptr %3, align 8, !tbaa !9
  %5 = zext i32 %4 to i64
  %6 = getelementptr inbounds [51 x i8], ptr @PRECEDENCE, i64 0, i64 %5
  %7 = load i8, ptr %6, align 1, !tbaa !15
  %8 = zext i8 %7 to i32
  %9 = icmp slt i32 %8, %0
  br i1 %9, label %46, label %10

10:                                               ; preds = %1, %23
  %11 = phi i32 [ %44, %23 ], [ %8, %1 ]
  %12 = phi i32 [ %40, %23 ], [ %4, %1 ]
  %13 = phi ptr [ %39, %23 ], [ %3, %1 ]
  %14 = phi ptr [ %16, %23 ], [ %2, %1 ]
  %15 = getelementptr inbounds i8, ptr %13, i64 16
  store ptr %15, ptr @token, align 8, !tbaa !5
  %16 = load ptr, ptr @pool, align 8, !tbaa !12
  %17 = load ptr, ptr getelementptr inbounds (i8, ptr @pool, i64 8), align 8, !tbaa !14
  %18 = ptrtoint ptr %17 to i64
  %19 = ptrtoint ptr %16 to i64
  %20 = sub i64 %18, %19
  %21 = icmp ugt i64 %20, 72
  br i1 %21, label %23, label %22

22:                                               ; preds = %10
  tail call void @fail(ptr noundef nonnull @.str) #3
  unreachable

23:                                               ; preds = %10
  %24 = icmp ugt i32 %12, 48
  %25 = select i1 %24, i32 7, i32 6
  %26 = getelementptr inbounds i8, ptr %16, i64 80
  store ptr %26, ptr @pool, align 8, !tbaa !12
  %27 = getelementptr inbounds i8, ptr %16, i64 8
  store i64 0, ptr %27, align 8, !tbaa !15
  %28 = getelementptr inbounds i8, ptr %16, i64 16
  store i64 0, ptr %28, align 8, !tbaa !15
  %29 = getelementptr inbounds i8, ptr %16, i64 24
  store i64 0, ptr %29, align 8, !tbaa !15
  %30 = getelementptr inbounds i8, ptr %16, i64 32
  store i64 0, ptr %30, align 8, !tbaa !15
  %31 = getelementptr inbounds i8, ptr %16, i64 40
  %32 = getelementptr inbounds i8, ptr %16, i64 48
  store i64 0, ptr %32, align 8, !tbaa !15
  %33 = getelementptr inbounds i8, ptr %16, i64 56
  store i64 0, ptr %33, align 8, !tbaa !15
  %34 = getelementptr inbounds i8, ptr %16, i64 64
  store i64 0, ptr %34, align 8, !tbaa !15
  %35 = getelementptr inbounds i8, ptr %16, i64 72
  store i64 0, ptr %35, align 8, !tbaa !15
  store i32 %25, ptr %16, align 8, !tbaa !22
  store ptr %14, ptr %31, align 8, !tbaa !16
  %36 = getelementptr inbounds i8, ptr %16, i64 4
  store i32 %12, ptr %36, align 4, !tbaa !35
  %37 = add nuw nsw i32 %11, 1
  %38 = tail call fastcc ptr @parse_binary(i32 noundef signext %37) #4
  store ptr %38, ptr %32, align 8, !tbaa !26
  %39 = load ptr, ptr @token, align 8, !tbaa !5
  %40 = load i32, ptr %39, align 8, !tbaa !9
  %41 = zext i32 %40 to i64
  %42 = getelementptr inbounds [51 x i8], ptr @PRECEDENCE, i64 0, i64 %41
  %43 = load i8, ptr %42, align 1, !tbaa !15
  %44 = zext i8 %43 to i32
  %45 = icmp slt i32 %44, %0
  br i1 %45, label %46, label %10, !llvm.loop !37

46:                                               ; preds = %23, %1
  %47 = phi ptr [ %2, %1 ], [ %16, %23 ]
  ret ptr %47
}

; Function Attrs: nounwind
define internal fastcc ptr @parse_unary() unnamed_addr #0 {
  %1 = load ptr, ptr @token, align 8, !tbaa !5
  %2 = load i32, ptr %1, align 8, !tbaa !9
  switch i32 %2, label %94 [
    i32 1, label %3
    i32 34, label %25
    i32 31, label %25
    i32 32, label %25
    i32 18, label %50
  ]

3:                                                ; preds = %0
  %4 = load ptr, ptr @pool, align 8, !tbaa !12
  %5 = load ptr, ptr getelementptr inbounds (i8, ptr @pool, i64 8), align 8, !tbaa !14
  %6 = ptrtoint ptr %5 to i64
  %7 = ptrtoint ptr %4 to i64
  %8 = sub i64 %6, %7
  %9 = icmp ugt i64 %8, 72
  br i1 %9, label %11, label %10

10:                                               ; preds = %3
  tail call void @fail(ptr noundef nonnull @.str) #3
  unreachable

11:                                               ; preds = %3
  %12 = getelementptr inbounds i8, ptr %4, i64 80
  store ptr %12, ptr @pool, align 8, !tbaa !12
  store i64 0, ptr %4, align 8, !tbaa !15
  %13 = getelementptr inbounds i8, ptr %4, i64 8
  store i64 0, ptr %13, align 8, !tbaa !15
  %14 = getelementptr inbounds i8, ptr %4, i64 16
  store i64 0, ptr %14, align 8, !tbaa !15
  %15 = getelementptr inbounds i8, ptr %4, i64 24
  store i64 0, ptr %15, align 8, !tbaa !15
  %16 = getelementptr inbounds i8, ptr %4, i64 32
  store i64 0, ptr %16, align 8, !tbaa !15
  %17 = getelementptr inbounds i8, ptr %4, i64 40
  %18 = getelementptr inbounds i8, ptr %4, i64 48
  store i64 0, ptr %18, align 8, !tbaa !15
  %19 = getelementptr inbounds i8, ptr %4, i64 56
  store i64 0, ptr %19, align 8, !tbaa !15
  %20 = getelementptr inbounds i8, ptr %4, i64 64
  store i64 0, ptr %20, align 8, !tbaa !15
  %21 = getelementptr inbounds i8, ptr %4, i64 72
  store i64 0, ptr %21, align 8, !tbaa !15
  store ptr null, ptr %17, align 8, !tbaa !16
  %22 = getelementptr inbounds i8, ptr %1, i64 16
  store ptr %22, ptr @token, align 8, !tbaa !5
  %23 = getelementptr inbounds i8, ptr %1, i64 4
  %24 = load i32, ptr %23, align 4, !tbaa !36
  store i32 %24, ptr %14, align 8, !tbaa !38
  br label %33

25:                                               ; preds = %0, %0, %0
  %26 = load ptr, ptr @pool, align 8, !tbaa !12
  %27 = load ptr, ptr getelementptr inbounds (i8, ptr @pool, i64 8), align 8, !tbaa !14
  %28 = ptrtoint ptr %27 to i64
  %29 = ptrtoint ptr %26 to i64
  %30 = sub i64 %28, %29
  %31 = icmp ugt i64 %30, 72
  br i1 %31, label %35, label %32

32:                                               ; preds = %25
  tail call void @fail(ptr noundef nonnull @.str) #3
  unreachable

33:                                               ; preds = %94, %61, %11, %91, %35
  %34 = phi ptr [ %26, %35 ], [ %64, %91 ], [ %95, %94 ], [ %56, %61 ], [ %4, %11 ]
  ret ptr %34

35:                                               ; preds = %25
  %36 = getelementptr inbounds i8, ptr %26, i64 80
  store ptr %36, ptr @pool, align 8, !tbaa !12
  store i64 5, ptr %26, align 8, !tbaa !15
  %37 = getelementptr inbounds i8, ptr %26, i64 8
  store i64 0, ptr %37, align 8, !tbaa !15
  %38 = getelementptr inbounds i8, ptr %26, i64 16
  store i64 0, ptr %38, align 8, !tbaa !15
  %39 = getelementptr inbounds i8, ptr %26, i64 24
  store i64 0, ptr %39, align 8, !tbaa !15
  %40 = getelementptr inbounds i8, ptr %26, i64 32
  store i64 0, ptr %40, align 8, !tbaa !15
  %41 = getelementptr inbounds i8, ptr %26, i64 40
  %42 = getelementptr inbounds i8, ptr %26, i64 48
  store i64 0, ptr %42, align 8, !tbaa !15
  %43 = getelementptr inbounds i8, ptr %26, i64 56
  store i64 0, ptr %43, align 8, !tbaa !15
  %44 = getelementptr inbounds i8, ptr %26, i64 64
  store i64 0, ptr %44, align 8, !tbaa !15
  %45 = getelementptr inbounds i8, ptr %26, i64 72
  store i64 0, ptr %45, align 8, !tbaa !15
  store ptr null, ptr %41, align 8, !tbaa !16
  %46 = getelementptr inbounds i8, ptr %1, i64 16
  store ptr %46, ptr @token, align 8, !tbaa !5
  %47 = load i32, ptr %1, align 8, !tbaa !9
  %48 = getelementptr inbounds i8, ptr %26, i64 4
  store i32 %47, ptr %48, align 4, !tbaa !35
  %49 = tail call fastcc ptr @parse_unary() #4
  store ptr %49, ptr %41, align 8, !tbaa !16
  br label %33

50:                                               ; preds = %0
  %51 = getelementptr inbounds i8, ptr %1, i64 16
  %52 = load i32, ptr %51, align 8, !tbaa !9
  %53 = add i32 %52, -3
  %54 = icmp ult i32 %53, 4
  store ptr %51, ptr @token, align 8, !tbaa !5
  br i1 %54, label %63, label %55

55:                                               ; preds = %50
  %56 = tail call fastcc ptr @parse_expression() #4
  %57 = load ptr, ptr @token, align 8, !tbaa !5
  %58 = load i32, ptr %57, align 8, !tbaa !9
  %59 = icmp eq i32 %58, 19
  br i1 %59, label %61, label %60

60:                                               ; preds = %55
  tail call void @fail(ptr noundef nonnull @.str.2) #3
  unreachable

61:                                               ; preds = %55
  %62 = getelementptr inbounds i8, ptr %57, i64 16
  store ptr %62, ptr @token, align 8, !tbaa !5
  br label %33

63:                                               ; preds = %50
  %64 = load ptr, ptr @pool, align 8, !tbaa !12
  %65 = load ptr, ptr getelementptr inbounds (i8, ptr @pool, i64 8), align 8, !tbaa !14
  %66 = ptrtoint ptr %65 to i64
  %67 = ptrtoint ptr %64 to i64
  %68 = sub i64 %66, %67
  %69 = icmp ugt i64 %68, 72
  br i1 %69, label %71, label %70

70:                                               ; preds = %63
  tail call void @fail(ptr noundef nonnull @.str) #3
  unreachable

71:                                               ; preds = %63
  %72 = getelementptr inbounds i8, ptr %64, i64 80
  store ptr %72, ptr @pool, align 8, !tbaa !12
  store i64 4, ptr %64, align 8, !tbaa !15
  %73 = getelementptr inbounds i8, ptr %64, i64 8
  store i64 0, ptr %73, align 8, !tbaa !15
  %74 = getelementptr inbounds i8, ptr %64, i64 16
  store i64 0, ptr %74, align 8, !tbaa !15
  %75 = getelementptr inbounds i8, ptr %64, i64 24
  store i64 0, ptr %75, align 8, !tbaa !15
  %76 = getelementptr inbounds i8, ptr %64, i64 32
  store i64 0, ptr %76, align 8, !tbaa !15
  %77 = getelementptr inbounds i8, ptr %64, i64 40
  %78 = getelementptr inbounds i8, ptr %64, i64 48
  store i64 0, ptr %78, align 8, !tbaa !15
  %79 = getelementptr inbounds i8, ptr %64, i64 56
  store i64 0, ptr %79, align 8, !tbaa !15
  %80 = getelementptr inbounds i8, ptr %64, i64 64
  store i64 0, ptr %80, align 8, !tbaa !15
  %81 = getelementptr inbounds i8, ptr %64, i64 72
  store i64 0, ptr %81, align 8, !tbaa !15
  store ptr null, ptr %77, align 8, !tbaa !16
  %82 = load i32, ptr %51, align 8, !tbaa !9
  %83 = add i32 %82, -3
  %84 = icmp ult i32 %83, 4
  br i1 %84, label %86, label %85

85:                                               ; preds = %71
  tail call void @fail(ptr noundef nonnull @.str.1) #3
  unreachable

86:                                               ; preds = %71
  %87 = getelementptr inbounds i8, ptr %1, i64 32
  store ptr %87, ptr @token, align 8, !tbaa !5
  store i32 %83, ptr %73, align 8, !tbaa !19
  %88 = load i32, ptr %87, align 8, !tbaa !9
  %89 = icmp eq i32 %88, 19
  br i1 %89, label %91, label %90

90:                                               ; preds = %86
  tail call void @fail(ptr noundef nonnull @.str.2) #3
  unreachable

91:                                               ; preds = %86
  %92 = getelementptr inbounds i8, ptr %1, i64 48
  store ptr %92, ptr @token, align 8, !tbaa !5
  %93 = tail call fastcc ptr @parse_unary() #4
  store ptr %93, ptr %77, align 8, !tbaa !16
  br label %33

94:                                               ; preds = %0
  %95 = tail call fastcc ptr @parse_reference() #4
  br label %33
}

; Function Attrs: nounwind
define internal fastcc ptr @parse_reference() unnamed_addr #0 {
  %1 = alloca ptr, align 8
  %2 = load ptr, ptr @pool, align 8, !tbaa !12
  %3 = load ptr, ptr getelementptr inbounds (i8, ptr @pool, i64 8), align 8, !tbaa !14
  %4 = ptrtoint ptr %3 to i64
  %5 = ptrtoint ptr %2 to i64
  %6 = sub i64 %4, %5
  %7 = icmp ugt i64 %6, 72
  br i1 %7, label %9, label %8

8:                                                ; preds = %0
  tail call void @fail(ptr noundef nonnull @.str) #3
  unreachable

9:                                                ; preds = %0
  %10 = getelementptr inbounds i8, ptr %2, i64 80
  store ptr %10, ptr @pool, align 8, !tbaa !12
  store i64 1, ptr %2, align 8, !tbaa !15
  %11 = getelementptr inbounds i8, ptr %2, i64 8
  store i64 0, ptr %11, align 8, !tbaa !15
  %12 = getelementptr inbounds i8, ptr %2, i64 16
  store i64 0, ptr %12, align 8, !tbaa !15
  %13 = getelementptr inbounds i8, ptr %2, i64 24
  store i64 0, ptr %13, align 8, !tbaa !15
  %14 = getelementptr inbounds i8, ptr %2, i64 32
  store i64 0, ptr %14, align 8, !tbaa !15
  %15 = getelementptr inbounds i8, ptr %2, i64 40
  %16 = getelementptr inbounds i8, ptr %2, i64 48
  store i64 0, ptr %16, align 8, !tbaa !15
  %17 = getelementptr inbounds i8, ptr %2, i64 56
  store i64 0, ptr %17, align 8, !tbaa !15
  %18 = getelementptr inbounds i8, ptr %2, i64 64
  store i64 0, ptr %18, align 8, !tbaa !15
  %19 = getelementptr inbounds i8, ptr %2, i64 72
  store i64 0, ptr %19, align 8, !tbaa !15
  store ptr null, ptr %15, align 8, !tbaa !16
  %20 = load ptr, ptr @token, align 8, !tbaa !5
  %21 = load i32, ptr %20, align 8, !tbaa !9
  %22 = icmp eq i32 %21, 2
  br i1 %22, label %24, label %23

23:                                               ; preds = %9
  tail call void @fail(ptr noundef nonnull @.str.2) #3
  unreachable

24:                                               ; preds = %9
  %25 = getelementptr inbounds i8, ptr %20, i64 16
  store ptr %25, ptr @token, align 8, !tbaa !5
  %26 = getelementptr inbounds i8, ptr %20, i64 8
  %27 = load ptr, ptr %26, align 8, !tbaa !20
  store ptr %27, ptr %13, align 8, !tbaa !21
  %28 = load i32, ptr %25, align 8, !tbaa !9
  switch i32 %28, label %67 [
    i32 22, label %29
    i32 18, label %38
  ]

29:                                               ; preds = %24
  %30 = getelementptr inbounds i8, ptr %20, i64 32
  store ptr %30, ptr @token, align 8, !tbaa !5
  store i32 2, ptr %2, align 8, !tbaa !22
  %31 = tail call fastcc ptr @parse_expression() #4
  store ptr %31, ptr %15, align 8, !tbaa !16
  %32 = load ptr, ptr @token, align 8, !tbaa !5
  %33 = load i32, ptr %32, align 8, !tbaa !9
  %34 = icmp eq i32 %33, 23
  br i1 %34, label %36, label %35

35:                                               ; preds = %29
  tail call void @fail(ptr noundef nonnull @.str.2) #3
  unreachable

36:                                               ; preds = %29
  %37 = getelementptr inbounds i8, ptr %32, i64 16
  store ptr %37, ptr @token, align 8, !tbaa !5
  br label %67

38:                                               ; preds = %24
  %39 = getelementptr inbounds i8, ptr %20, i64 32
  store ptr %39, ptr @token, align 8, !tbaa !5
  store i32 3, ptr %2, align 8, !tbaa !22
  call void @llvm.lifetime.start.p0(i64 8, ptr nonnull %1)
  store ptr null, ptr %1, align 8, !tbaa !5
  %40 = load i32, ptr %39, align 8, !tbaa !9
  %41 = icmp eq i32 %40, 19
  br i1 %41, label %63, label %45

42:                                               ; preds = %56
  %43 = getelementptr inbounds i8, ptr %57, i64 72
  %44 = load ptr, ptr %1, align 8, !tbaa !5
  br label %45

45:                                               ; preds = %38, %42
  %46 = phi ptr [ %44, %42 ], [ null, %38 ]
  %47 = phi i32 [ %59, %42 ], [ %40, %38 ]
  %48 = phi ptr [ %58, %42 ], [ %39, %38 ]
  %49 = phi ptr [ %43, %42 ], [ %1, %38 ]
  %50 = icmp eq ptr %46, null
  br i1 %50, label %56, label %51

51:                                               ; preds = %45
  %52 = icmp eq i32 %47, 24
  br i1 %52, label %54, label %53

53:                                               ; preds = %51
  tail call void @fail(ptr noundef nonnull @.str.2) #3
  unreachable

54:                                               ; preds = %51
  %55 = getelementptr inbounds i8, ptr %48, i64 16
  store ptr %55, ptr @token, align 8, !tbaa !5
  br label %56

56:                                               ; preds = %54, %45
  %57 = tail call fastcc ptr @parse_expression() #4
  store ptr %57, ptr %49, align 8, !tbaa !5
  %58 = load ptr, ptr @token, align 8, !tbaa !5
  %59 = load i32, ptr %58, align 8, !tbaa !9
  %60 = icmp eq i32 %59, 19
  br i1 %60, label %61, label %42, !llvm.loop !27

61:                                               ; preds = %56
  %62 = load ptr, ptr %1, align 8, !tbaa !5
  br label %63

63:                                               ; preds = %61, %38
  %64 = phi ptr [ null, %38 ], [ %62, %61 ]
  %65 = phi ptr [ %39, %38 ], [ %58, %61 ]
  %66 = getelementptr inbounds i8, ptr %65, i64 16
  store ptr %66, ptr @token, align 8, !tbaa !5
  call void @llvm.lifetime.end.p0(i64 8, ptr nonnull %1)
  store ptr %64, ptr %15, align 8, !tbaa !16
  br label %67

67:                                               ; preds = %24, %63, %36
  ret ptr %2
}

attributes #0 = { nounwind "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #1 = { mustprogress nocallback nofree nosync nounwind willreturn memory(argmem: readwrite) }
attributes #2 = { noreturn "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #3 = { nobuiltin noreturn nounwind "no-builtins" }
attributes #4 = { nobuiltin "no-builtins" }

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
!9 = !{!10, !11, i64 0}
!10 = !{!"", !11, i64 0, !11, i64 4, !6, i64 8}
!11 = !{!"int", !7, i64 0}
!12 = !{!13, !6, i64 0}
!13 = !{!"", !6, i64 0, !6, i64 8}
!14 = !{!13, !6, i64 8}
!15 = !{!7, !7, i64 0}
!16 = !{!17, !6, i64 40}
!17 = !{!"Node", !11, i64 0, !11, i64 4, !11, i64 8, !18, i64 12, !11, i64 16, !6, i64 24, !6, i64 32, !6, i64 40, !6, i64 48, !6, i64 56, !6, i64 64, !6, i64 72}
!18 = !{!"_Bool", !7, i64 0}
!19 = !{!17, !11, i64 8}
!20 = !{!10, !6, i64 8}
!21 = !{!17, !6, i64 24}
!22 = !{!17, !11, i64 0}
!23 = !{!17, !6, i64 64}
!24 = distinct !{!24, !25}
!25 = !{!"llvm.loop.mustprogress"}
!26 = !{!17, !6, i64 48}
!27 = distinct !{!27, !25}
!28 = distinct !{!28, !25}
!29 = distinct !{!29, !25}
!30 = distinct !{!30, !25}
!31 = !{!17, !6, i64 56}
!32 = !{!17, !6, i64 72}
!33 = distinct !{!33, !25}
!34 = distinct !{!34, !25}
!35 = !{!17, !11, i64 4}
!36 = !{!10, !11, i64 4}
!37 = distinct !{!37, !25}
!38 = !{!17, !11, i64 16}
