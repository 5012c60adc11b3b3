; ModuleID = 'int/parser/chart.c'
source_filename = "int/parser/chart.c"
target datalayout = "e-m:e-p:64:64-i64:64-i128:128-n32:64-S128"
target triple = "riscv64-unknown-unknown-elf"

%struct.Span = type { ptr, i64, [48 x i16] }
%struct.Phrase = type { i32, i32, ptr, ptr, ptr, ptr, ptr }
%struct.Category = type { ptr, ptr, ptr, ptr, i32, i32, ptr }

@pool_used = internal unnamed_addr global i64 0, align 8
@chart = internal global [41 x [41 x %struct.Span]] zeroinitializer, align 8
@phrases_built = dso_local local_unnamed_addr global i64 0, align 8
@.str = private unnamed_addr constant [19 x i8] c"the chart has room\00", align 1
@pool = internal global [8192 x %struct.Phrase] zeroinitializer, align 8
@categories = external dso_local local_unnamed_addr global [48 x %struct.Category], align 8

; Function Attrs: nounwind
define dso_local ptr @parse_sentence(ptr noundef %0) local_unnamed_addr #0 {
  %2 = alloca ptr, align 8
  store ptr %0, ptr %2, align 8, !tbaa !5
  store i64 0, ptr @pool_used, align 8, !tbaa !9
  %3 = load i8, ptr %0, align 1, !tbaa !11
  %4 = icmp eq i8 %3, 46
  br i1 %4, label %168, label %9

5:                                                ; preds = %69
  %6 = load ptr, ptr %2, align 8, !tbaa !5
  %7 = load i8, ptr %6, align 1, !tbaa !11
  %8 = icmp eq i8 %7, 46
  br i1 %8, label %165, label %9, !llvm.loop !12

9:                                                ; preds = %1, %5
  %10 = phi i64 [ %14, %5 ], [ 0, %1 ]
  %11 = call ptr @look_up(ptr noundef nonnull %2) #3
  %12 = icmp eq ptr %11, null
  br i1 %12, label %183, label %13

13:                                               ; preds = %9
  %14 = add nuw nsw i64 %10, 1
  %15 = icmp eq i64 %10, 40
  br i1 %15, label %183, label %16

16:                                               ; preds = %13, %69
  %17 = phi i64 [ %71, %69 ], [ %10, %13 ]
  %18 = getelementptr inbounds [41 x [41 x %struct.Span]], ptr @chart, i64 0, i64 %17, i64 %14
  store ptr null, ptr %18, align 8, !tbaa !14
  %19 = getelementptr inbounds i8, ptr %18, i64 8
  store i64 0, ptr %19, align 8, !tbaa !16
  %20 = icmp eq i64 %17, %10
  br i1 %20, label %21, label %65

21:                                               ; preds = %16
  %22 = getelementptr inbounds i8, ptr %18, i64 16
  br label %23

23:                                               ; preds = %61, %21
  %24 = phi ptr [ %11, %21 ], [ %63, %61 ]
  %25 = getelementptr inbounds i8, ptr %24, i64 16
  %26 = load i32, ptr %25, align 8, !tbaa !17
  %27 = getelementptr inbounds i8, ptr %24, i64 20
  %28 = load i32, ptr %27, align 4, !tbaa !20
  %29 = load i64, ptr %19, align 8, !tbaa !16
  %30 = zext nneg i32 %26 to i64
  %31 = shl nuw i64 1, %30
  %32 = and i64 %29, %31
  %33 = icmp eq i64 %32, 0
  br i1 %33, label %43, label %34

34:                                               ; preds = %23
  %35 = sext i32 %26 to i64
  %36 = getelementptr inbounds [48 x i16], ptr %22, i64 0, i64 %35
  %37 = load i16, ptr %36, align 2, !tbaa !21
  %38 = zext i16 %37 to i64
  %39 = getelementptr inbounds [8192 x %struct.Phrase], ptr @pool, i64 0, i64 %38
  %40 = getelementptr inbounds i8, ptr %39, i64 4
  %41 = load i32, ptr %40, align 4, !tbaa !23
  %42 = icmp sgt i32 %41, %28
  br i1 %42, label %56, label %61

43:                                               ; preds = %23
  %44 = load i64, ptr @pool_used, align 8, !tbaa !9
  %45 = icmp ult i64 %44, 8192
  br i1 %45, label %47, label %46

46:                                               ; preds = %43
  call void @fail(ptr noundef nonnull @.str) #4
  unreachable

47:                                               ; preds = %43
  %48 = or i64 %29, %31
  store i64 %48, ptr %19, align 8, !tbaa !16
  %49 = trunc nuw i64 %44 to i16
  %50 = sext i32 %26 to i64
  %51 = getelementptr inbounds [48 x i16], ptr %22, i64 0, i64 %50
  store i16 %49, ptr %51, align 2, !tbaa !21
  %52 = add nuw nsw i64 %44, 1
  store i64 %52, ptr @pool_used, align 8, !tbaa !9
  %53 = getelementptr inbounds [8192 x %struct.Phrase], ptr @pool, i64 0, i64 %44
  store i32 %26, ptr %53, align 8, !tbaa !25
  %54 = load ptr, ptr %18, align 8, !tbaa !14
  %55 = getelementptr inbounds i8, ptr %53, i64 40
  store ptr %54, ptr %55, align 8, !tbaa !26
  store ptr %53, ptr %18, align 8, !tbaa !14
  br label %56

56:                                               ; preds = %47, %34
  %57 = phi ptr [ %53, %47 ], [ %39, %34 ]
  %58 = getelementptr inbounds i8, ptr %57, i64 4
  store i32 %28, ptr %58, align 4, !tbaa !23
  %59 = getelementptr inbounds i8, ptr %57, i64 8
  store ptr null, ptr %59, align 8, !tbaa !27
  %60 = getelementptr inbounds i8, ptr %57, i64 16
  store ptr %24, ptr %60, align 8, !tbaa !28
  call fastcc void @promote(ptr noundef nonnull %18, ptr noundef nonnull %57) #5
  br label %61

61:                                               ; preds = %56, %34
  %62 = getelementptr inbounds i8, ptr %24, i64 24
  %63 = load ptr, ptr %62, align 8, !tbaa !29
  %64 = icmp eq ptr %63, null
  br i1 %64, label %65, label %23, !llvm.loop !30

65:                                               ; preds = %61, %16
  %66 = icmp slt i64 %17, %10
  br i1 %66, label %67, label %69

67:                                               ; preds = %65
  %68 = getelementptr inbounds i8, ptr %18, i64 16
  br label %72

69:                                               ; preds = %163, %65
  %70 = icmp sgt i64 %17, 0
  %71 = add nsw i64 %17, -1
  br i1 %70, label %16, label %5, !llvm.loop !31

72:                                               ; preds = %67, %163
  %73 = phi i64 [ %17, %67 ], [ %74, %163 ]
  %74 = add nuw nsw i64 %73, 1
  %75 = getelementptr inbounds [41 x [41 x %struct.Span]], ptr @chart, i64 0, i64 %74, i64 %14
  %76 = load ptr, ptr %75, align 8, !tbaa !14
  %77 = icmp eq ptr %76, null
  br i1 %77, label %163, label %78

78:                                               ; preds = %72
  %79 = getelementptr inbounds [41 x [41 x %struct.Span]], ptr @chart, i64 0, i64 %17, i64 %74
  %80 = load ptr, ptr %79, align 8, !tbaa !5
  %81 = icmp eq ptr %80, null
  br i1 %81, label %163, label %82

82:                                               ; preds = %78
  %83 = getelementptr inbounds i8, ptr %75, i64 8
  %84 = getelementptr inbounds i8, ptr %75, i64 16
  br label %85

85:                                               ; preds = %94, %82
  %86 = phi ptr [ %80, %82 ], [ %96, %94 ]
  %87 = load i32, ptr %86, align 8, !tbaa !25
  %88 = sext i32 %87 to i64
  %89 = getelementptr inbounds [48 x %struct.Category], ptr @categories, i64 0, i64 %88, i32 2
  %90 = load ptr, ptr %89, align 8, !tbaa !5
  %91 = icmp eq ptr %90, null
  br i1 %91, label %94, label %92

92:                                               ; preds = %85
  %93 = getelementptr inbounds i8, ptr %86, i64 4
  br label %98

94:                                               ; preds = %159, %85
  %95 = getelementptr inbounds i8, ptr %86, i64 40
  %96 = load ptr, ptr %95, align 8, !tbaa !5
  %97 = icmp eq ptr %96, null
  br i1 %97, label %163, label %85, !llvm.loop !32

98:                                               ; preds = %159, %92
  %99 = phi ptr [ %90, %92 ], [ %161, %159 ]
  %100 = getelementptr inbounds i8, ptr %99, i64 8
  %101 = load i32, ptr %100, align 8, !tbaa !33
  %102 = load i64, ptr %83, align 8, !tbaa !16
  %103 = zext nneg i32 %101 to i64
  %104 = shl nuw i64 1, %103
  %105 = and i64 %104, %102
  %106 = icmp eq i64 %105, 0
  br i1 %106, label %159, label %107

107:                                              ; preds = %98
  %108 = sext i32 %101 to i64
  %109 = getelementptr inbounds [48 x i16], ptr %84, i64 0, i64 %108
  %110 = load i16, ptr %109, align 2, !tbaa !21
  %111 = zext i16 %110 to i64
  %112 = getelementptr inbounds [8192 x %struct.Phrase], ptr @pool, i64 0, i64 %111
  %113 = load i32, ptr %99, align 8, !tbaa !35
  %114 = getelementptr inbounds i8, ptr %99, i64 16
  %115 = load i32, ptr %114, align 8, !tbaa !36
  %116 = load i32, ptr %93, align 4, !tbaa !23
  %117 = add nsw i32 %116, %115
  %118 = getelementptr inbounds i8, ptr %112, i64 4
  %119 = load i32, ptr %118, align 4, !tbaa !23
  %120 = add nsw i32 %117, %119
  %121 = load i64, ptr %19, align 8, !tbaa !16
  %122 = zext nneg i32 %113 to i64
  %123 = shl nuw i64 1, %122
  %124 = and i64 %121, %123
  %125 = icmp eq i64 %124, 0
  br i1 %125, label %135, label %126

126:                                              ; preds = %107
  %127 = sext i32 %113 to i64
  %128 = getelementptr inbounds [48 x i16], ptr %68, i64 0, i64 %127
  %129 = load i16, ptr %128, align 2, !tbaa !21
  %130 = zext i16 %129 to i64
  %131 = getelementptr inbounds [8192 x %struct.Phrase], ptr @pool, i64 0, i64 %130
  %132 = getelementptr inbounds i8, ptr %131, i64 4
  %133 = load i32, ptr %132, align 4, !tbaa !23
  %134 = icmp sgt i32 %133, %120
  br i1 %134, label %148, label %159

135:                                              ; preds = %107
  %136 = load i64, ptr @pool_used, align 8, !tbaa !9
  %137 = icmp ult i64 %136, 8192
  br i1 %137, label %139, label %138

138:                                              ; preds = %135
  call void @fail(ptr noundef nonnull @.str) #4
  unreachable

139:                                              ; preds = %135
  %140 = or i64 %121, %123
  store i64 %140, ptr %19, align 8, !tbaa !16
  %141 = trunc nuw i64 %136 to i16
  %142 = sext i32 %113 to i64
  %143 = getelementptr inbounds [48 x i16], ptr %68, i64 0, i64 %142
  store i16 %141, ptr %143, align 2, !tbaa !21
  %144 = add nuw nsw i64 %136, 1
  store i64 %144, ptr @pool_used, align 8, !tbaa !9
  %145 = getelementptr inbounds [8192 x %struct.Phrase], ptr @pool, i64 0, i64 %136
  store i32 %113, ptr %145, align 8, !tbaa !25
  %146 = load ptr, ptr %18, align 8, !tbaa !14
  %147 = getelementptr inbounds i8, ptr %145, i64 40
  store ptr %146, ptr %147, align 8, !tbaa !26
  store ptr %145, ptr %18, align 8, !tbaa !14
  br label %148

148:                                              ; preds = %139, %126
  %149 = phi i64 [ %142, %139 ], [ %127, %126 ]
  %150 = phi ptr [ %145, %139 ], [ %131, %126 ]
  %151 = getelementptr inbounds i8, ptr %150, i64 4
  store i32 %120, ptr %151, align 4, !tbaa !23
  %152 = getelementptr inbounds i8, ptr %150, i64 8
  store ptr %99, ptr %152, align 8, !tbaa !27
  %153 = getelementptr inbounds i8, ptr %150, i64 24
  store ptr %86, ptr %153, align 8, !tbaa !37
  %154 = getelementptr inbounds i8, ptr %150, i64 32
  store ptr %112, ptr %154, align 8, !tbaa !38
  %155 = getelementptr inbounds [48 x %struct.Category], ptr @categories, i64 0, i64 %149, i32 3
  %156 = load ptr, ptr %155, align 8, !tbaa !39
  %157 = icmp eq ptr %156, null
  br i1 %157, label %159, label %158

158:                                              ; preds = %148
  call fastcc void @promote(ptr noundef nonnull %18, ptr noundef nonnull %150) #5
  br label %159

159:                                              ; preds = %158, %148, %126, %98
  %160 = getelementptr inbounds i8, ptr %99, i64 32
  %161 = load ptr, ptr %160, align 8, !tbaa !5
  %162 = icmp eq ptr %161, null
  br i1 %162, label %94, label %98, !llvm.loop !41

163:                                              ; preds = %94, %78, %72
  %164 = icmp eq i64 %74, %10
  br i1 %164, label %69, label %72, !llvm.loop !42

165:                                              ; preds = %5
  %166 = load i64, ptr @pool_used, align 8, !tbaa !9
  %167 = and i64 %14, 4294967295
  br label %168

168:                                              ; preds = %165, %1
  %169 = phi i64 [ 0, %1 ], [ %166, %165 ]
  %170 = phi i64 [ 0, %1 ], [ %167, %165 ]
  %171 = load i64, ptr @phrases_built, align 8, !tbaa !9
  %172 = add nsw i64 %171, %169
  store i64 %172, ptr @phrases_built, align 8, !tbaa !9
  %173 = getelementptr inbounds [41 x %struct.Span], ptr @chart, i64 0, i64 %170
  %174 = getelementptr inbounds i8, ptr %173, i64 8
  %175 = load i64, ptr %174, align 8, !tbaa !16
  %176 = and i64 %175, 1
  %177 = icmp eq i64 %176, 0
  br i1 %177, label %183, label %178

178:                                              ; preds = %168
  %179 = getelementptr inbounds i8, ptr %173, i64 16
  %180 = load i16, ptr %179, align 8, !tbaa !21
  %181 = zext i16 %180 to i64
  %182 = getelementptr inbounds [8192 x %struct.Phrase], ptr @pool, i64 0, i64 %181
  br label %183

183:                                              ; preds = %9, %13, %178, %168
  %184 = phi ptr [ %182, %178 ], [ null, %168 ], [ null, %13 ], [ null, %9 ]
  ret ptr %184
}

declare dso_local ptr @look_up(ptr noundef) local_unnamed_addr #1

; Function Attrs: nounwind
define internal fastcc void @promote(ptr nocapture noundef %0, ptr noundef %1) unnamed_addr #0 {
  %3 = load i32, ptr %1, align 8, !tbaa !25
  %4 = sext i32 %3 to i64
  %5 = getelementptr inbounds [48 x %struct.Category], ptr @categories, i64 0, i64 %4, i32 3
  %6 = load ptr, ptr %5, align 8, !tbaa !5
  %7 = icmp eq ptr %6, null
  br i1 %7, label %12, label %8

8:                                                ; preds = %2
  %9 = getelementptr inbounds i8, ptr %1, i64 4
  %10 = getelementptr inbounds i8, ptr %0, i64 8
  %11 = getelementptr inbounds i8, ptr %0, i64 16
  br label %13

12:                                               ; preds = %58, %2
  ret void

13:                                               ; preds = %8, %58
  %14 = phi ptr [ %6, %8 ], [ %60, %58 ]
  %15 = load i32, ptr %14, align 8, !tbaa !35
  %16 = getelementptr inbounds i8, ptr %14, i64 16
  %17 = load i32, ptr %16, align 8, !tbaa !36
  %18 = load i32, ptr %9, align 4, !tbaa !23
  %19 = add nsw i32 %18, %17
  %20 = load i64, ptr %10, align 8, !tbaa !16
  %21 = zext nneg i32 %15 to i64
  %22 = shl nuw i64 1, %21
  %23 = and i64 %20, %22
  %24 = icmp eq i64 %23, 0
  br i1 %24, label %34, label %25

25:                                               ; preds = %13
  %26 = sext i32 %15 to i64
  %27 = getelementptr inbounds [48 x i16], ptr %11, i64 0, i64 %26
  %28 = load i16, ptr %27, align 2, !tbaa !21
  %29 = zext i16 %28 to i64
  %30 = getelementptr inbounds [8192 x %struct.Phrase], ptr @pool, i64 0, i64 %29
  %31 = getelementptr inbounds i8, ptr %30, i64 4
  %32 = load i32, ptr %31, align 4, !tbaa !23
  %33 = icmp sgt i32 %32, %19
  br i1 %33, label %47, label %58

34:                                               ; preds = %13
  %35 = load i64, ptr @pool_used, align 8, !tbaa !9
  %36 = icmp ult i64 %35, 8192
  br i1 %36, label %38, label %37

37:                                               ; preds = %34
  tail call void @fail(ptr noundef nonnull @.str) #4
  unreachable

38:                                               ; preds = %34
  %39 = or i64 %20, %22
  store i64 %39, ptr %10, align 8, !tbaa !16
  %40 = trunc nuw i64 %35 to i16
  %41 = sext i32 %15 to i64
  %42 = getelementptr inbounds [48 x i16], ptr %11, i64 0, i64 %41
  store i16 %40, ptr %42, align 2, !tbaa !21
  %43 = add nuw nsw i64 %35, 1
  store i64 %43, ptr @pool_used, align 8, !tbaa !9
  %44 = getelementptr inbounds [8192 x %struct.Phrase], ptr @pool, i64 0, i64 %35
  store i32 %15, ptr %44, align 8, !tbaa !25
  %45 = load ptr, ptr %0, align 8, !tbaa !14
  %46 = getelementptr inbounds i8, ptr %44, i64 40
  store ptr %45, ptr %46, align 8, !tbaa !26
  store ptr %44, ptr %0, align 8, !tbaa !14
  br label %47

47:                                               ; preds = %38, %25
  %48 = phi i64 [ %41, %38 ], [ %26, %25 ]
  %49 = phi ptr [ %44, %38 ], [ %30, %25 ]
  %50 = getelementptr inbounds i8, ptr %49, i64 4
  store i32 %19, ptr %50, align 4, !tbaa !23
  %51 = getelementptr inbounds i8, ptr %49, i64 8
  store ptr %14, ptr %51, align 8, !tbaa !27
  %52 = getelementptr inbounds i8, ptr %49, i64 24
  store ptr %1, ptr %52, align 8, !tbaa !37
  %53 = getelementptr inbounds i8, ptr %49, i64 32
  store ptr null, ptr %53, align 8, !tbaa !38
  %54 = getelementptr inbounds [48 x %struct.Category], ptr @categories, i64 0, i64 %48, i32 3
  %55 = load ptr, ptr %54, align 8, !tbaa !39
  %56 = icmp eq ptr %55, null
  br i1 %56, label %58, label %57

57:                                               ; preds = %47
  tail call fastcc void @promote(ptr noundef nonnull %0, ptr noundef nonnull %49) #5
  br label %58

58:                                               ; preds = %25, %47, %57
  %59 = getelementptr inbounds i8, ptr %14, i64 32
  %60 = load ptr, ptr %59, align 8, !tbaa !5
  %61 = icmp eq ptr %60, null
  br i1 %61, label %12, label %13, !llvm.loop !43
}

; Function Attrs: noreturn
declare dso_local void @fail(ptr noundef) local_unnamed_addr #2

attributes #0 = { nounwind "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #1 = { "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #2 = { noreturn "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #3 = { nobuiltin nounwind "no-builtins" }
attributes #4 = { nobuiltin noreturn nounwind "no-builtins" }
attributes #5 = { nobuiltin "no-builtins" }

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
!9 = !{!10, !10, i64 0}
!10 = !{!"long", !7, i64 0}
!11 = !{!7, !7, i64 0}
!12 = distinct !{!12, !13}
!13 = !{!"llvm.loop.mustprogress"}
!14 = !{!15, !6, i64 0}
!15 = !{!"", !6, i64 0, !10, i64 8, !7, i64 16}
!16 = !{!15, !10, i64 8}
!17 = !{!18, !19, i64 16}
!18 = !{!"Entry", !7, i64 0, !19, i64 16, !19, i64 20, !6, i64 24}
!19 = !{!"int", !7, i64 0}
!20 = !{!18, !19, i64 20}
!21 = !{!22, !22, i64 0}
!22 = !{!"short", !7, i64 0}
!23 = !{!24, !19, i64 4}
!24 = !{!"Phrase", !19, i64 0, !19, i64 4, !6, i64 8, !6, i64 16, !6, i64 24, !6, i64 32, !6, i64 40}
!25 = !{!24, !19, i64 0}
!26 = !{!24, !6, i64 40}
!27 = !{!24, !6, i64 8}
!28 = !{!24, !6, i64 16}
!29 = !{!18, !6, i64 24}
!30 = distinct !{!30, !13}
!31 = distinct !{!31, !13}
!32 = distinct !{!32, !13}
!33 = !{!34, !19, i64 8}
!34 = !{!"Rule", !19, i64 0, !19, i64 4, !19, i64 8, !19, i64 12, !19, i64 16, !6, i64 24, !6, i64 32}
!35 = !{!34, !19, i64 0}
!36 = !{!34, !19, i64 16}
!37 = !{!24, !6, i64 24}
!38 = !{!24, !6, i64 32}
!39 = !{!40, !6, i64 24}
!40 = !{!"", !6, i64 0, !6, i64 8, !6, i64 16, !6, i64 24, !19, i64 32, !19, i64 36, !6, i64 40}
!41 = distinct !{!41, !13}
!42 = distinct !{!42, !13}
!43 = distinct !{!43, !13}
