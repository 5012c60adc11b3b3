; ModuleID = 'int/lisp/main.c'
source_filename = "int/lisp/main.c"
target datalayout = "e-m:e-p:64:64-i64:64-i128:128-n32:64-S128"
target triple = "riscv64-unknown-unknown-elf"

%struct.Heap = type { ptr, ptr, i64, i64, i64, i64, [256 x i64], [4096 x i64] }

@PROGRAM = internal unnamed_addr constant [23 x ptr] [ptr @.str.10, ptr @.str.11, ptr @.str.12, ptr @.str.13, ptr @.str.14, ptr @.str.15, ptr @.str.16, ptr @.str.17, ptr @.str.18, ptr @.str.19, ptr @.str.20, ptr @.str.21, ptr @.str.22, ptr @.str.23, ptr @.str.24, ptr @.str.25, ptr @.str.26, ptr @.str.27, ptr @.str.28, ptr @.str.29, ptr @.str.30, ptr @.str.31, ptr @.str.32], align 8
@.str = private unnamed_addr constant [11 x i8] c"merge-sort\00", align 1
@.str.1 = private unnamed_addr constant [10 x i8] c"tree-sort\00", align 1
@.str.2 = private unnamed_addr constant [10 x i8] c"factorial\00", align 1
@.str.3 = private unnamed_addr constant [7 x i8] c"queens\00", align 1
@.str.4 = private unnamed_addr constant [5 x i8] c"jerk\00", align 1
@.str.5 = private unnamed_addr constant [30 x i8] c"five queens stand in ten ways\00", align 1
@.str.6 = private unnamed_addr constant [22 x i8] c"a derivative is right\00", align 1
@.str.7 = private unnamed_addr constant [7 x i8] c"rounds\00", align 1
@.str.8 = private unnamed_addr constant [12 x i8] c"collections\00", align 1
@heap = external dso_local local_unnamed_addr global %struct.Heap, align 8
@.str.9 = private unnamed_addr constant [9 x i8] c"checksum\00", align 1
@sum = internal unnamed_addr global i64 -3750763034362895579, align 8
@.str.10 = private unnamed_addr constant [54 x i8] c"(define (list3 a b c) (cons a (cons b (cons c nil))))\00", align 1
@.str.11 = private unnamed_addr constant [34 x i8] c"(define (second l) (car (cdr l)))\00", align 1
@.str.12 = private unnamed_addr constant [39 x i8] c"(define (third l) (car (cdr (cdr l))))\00", align 1
@.str.13 = private unnamed_addr constant [76 x i8] c"(define (fold f sum l) (if (null? l) sum (fold f (f sum (car l)) (cdr l))))\00", align 1
@.str.14 = private unnamed_addr constant [50 x i8] c"(define (next-seed s) (% (* s 48271) 2147483647))\00", align 1
@.str.15 = private unnamed_addr constant [90 x i8] c"(define (randoms n s) (if (= n 0) nil (cons (% s 1000) (randoms (- n 1) (next-seed s)))))\00", align 1
@.str.16 = private unnamed_addr constant [93 x i8] c"(define (evens l) (if (null? l) nil (null? (cdr l)) l (cons (car l) (evens (cdr (cdr l))))))\00", align 1
@.str.17 = private unnamed_addr constant [137 x i8] c"(define (merge a b) (if (null? a) b (null? b) a (< (car b) (car a)) (cons (car b) (merge a (cdr b)))  (cons (car a) (merge (cdr a) b))))\00", align 1
@.str.18 = private unnamed_addr constant [89 x i8] c"(define (sort l) (if (null? (cdr l)) l (merge (sort (evens l)) (sort (evens (cdr l))))))\00", align 1
@.str.19 = private unnamed_addr constant [52 x i8] c"(define (merge-sort seed) (sort (randoms 24 seed)))\00", align 1
@.str.20 = private unnamed_addr constant [204 x i8] c"(define (insert tree key) (if (null? tree) (list3 key nil nil)  (< key (car tree)) (list3 (car tree) (insert (second tree) key) (third tree))  (list3 (car tree) (second tree) (insert (third tree) key))))\00", align 1
@.str.21 = private unnamed_addr constant [123 x i8] c"(define (flatten tree rest) (if (null? tree) rest  (flatten (second tree) (cons (car tree) (flatten (third tree) rest)))))\00", align 1
@.str.22 = private unnamed_addr constant [76 x i8] c"(define (tree-sort seed) (flatten (fold insert nil (randoms 24 seed)) nil))\00", align 1
@.str.23 = private unnamed_addr constant [181 x i8] c"(define (safe? row gap placed) (if (null? placed) t (= (car placed) row) nil (= (car placed) (+ row gap)) nil  (= (car placed) (- row gap)) nil (safe? row (+ gap 1) (cdr placed))))\00", align 1
@.str.24 = private unnamed_addr constant [171 x i8] c"(define (place n left row placed) (if (= left 0) 1 (= row 0) 0  (+ (if (safe? row 1 placed) (place n (- left 1) n (cons row placed)) 0) (place n left (- row 1) placed))))\00", align 1
@.str.25 = private unnamed_addr constant [38 x i8] c"(define (queens n) (place n n n nil))\00", align 1
@.str.26 = private unnamed_addr constant [59 x i8] c"(define (sum a b) (if (= a 0) b (= b 0) a (list3 '+ a b)))\00", align 1
@.str.27 = private unnamed_addr constant [83 x i8] c"(define (product a b) (if (= a 0) 0 (= b 0) 0 (= a 1) b (= b 1) a (list3 '* a b)))\00", align 1
@.str.28 = private unnamed_addr constant [192 x i8] c"(define (derive e) (if (number? e) 0 (= e 'x) 1 (let (a (second e)) (let (b (third e))  (if (= (car e) '+) (sum (derive a) (derive b)) (sum (product (derive a) b) (product a (derive b))))))))\00", align 1
@.str.29 = private unnamed_addr constant [147 x i8] c"(define (value e x) (if (pair? e) (let (a (value (second e) x)) (let (b (value (third e) x))  (if (= (car e) '+) (+ a b) (* a b)))) (= e 'x) x e))\00", align 1
@.str.30 = private unnamed_addr constant [106 x i8] c"(define (jerk x) (value (derive (derive (derive '(* (* (+ x 1) (+ (* x x) 2)) (+ (* 3 (* x x)) x))))) x))\00", align 1
@.str.31 = private unnamed_addr constant [179 x i8] c"(define (scale digits k carry) (if (pair? digits) (let (d (+ (* (car digits) k) carry))  (cons (% d 10000) (scale (cdr digits) k (/ d 10000)))) (= carry 0) nil (cons carry nil)))\00", align 1
@.str.32 = private unnamed_addr constant [73 x i8] c"(define (factorial n) (if (= n 0) '(1) (scale (factorial (- n 1)) n 0)))\00", align 1
@check_sort.tally = internal unnamed_addr global [1000 x i32] zeroinitializer, align 4
@.str.33 = private unnamed_addr constant [34 x i8] c"a sort puts its own keys in order\00", align 1
@.str.34 = private unnamed_addr constant [23 x i8] c"a sort keeps every key\00", align 1
@.str.35 = private unnamed_addr constant [34 x i8] c"only a pair has a head and a tail\00", align 1
@.str.36 = private unnamed_addr constant [34 x i8] c"a factorial has the right residue\00", align 1

; Function Attrs: nounwind
define dso_local noundef signext i32 @main() local_unnamed_addr #0 {
  %1 = alloca ptr, align 8
  tail call void @start_heap() #4
  br label %8

2:                                                ; preds = %8
  %3 = call i64 @intern(ptr noundef nonnull @.str) #4
  %4 = call i64 @intern(ptr noundef nonnull @.str.1) #4
  %5 = call i64 @intern(ptr noundef nonnull @.str.2) #4
  %6 = call i64 @intern(ptr noundef nonnull @.str.3) #4
  %7 = call i64 @intern(ptr noundef nonnull @.str.4) #4
  call void @begin_work() #4
  br label %21

8:                                                ; preds = %0, %8
  %9 = phi i64 [ 0, %0 ], [ %13, %8 ]
  call void @llvm.lifetime.start.p0(i64 8, ptr nonnull %1) #5
  %10 = getelementptr inbounds [23 x ptr], ptr @PROGRAM, i64 0, i64 %9
  %11 = load ptr, ptr %10, align 8, !tbaa !5
  store ptr %11, ptr %1, align 8, !tbaa !5
  %12 = call i64 @read_expression(ptr noundef nonnull %1) #4
  call void @compile_definition(i64 noundef %12) #4
  call void @llvm.lifetime.end.p0(i64 8, ptr nonnull %1) #5
  %13 = add nuw nsw i64 %9, 1
  %14 = icmp eq i64 %13, 23
  br i1 %14, label %2, label %8, !llvm.loop !9

15:                                               ; preds = %76
  %16 = add nuw nsw i32 %22, 1
  %17 = icmp eq i32 %16, 100
  br i1 %17, label %18, label %21, !llvm.loop !11

18:                                               ; preds = %15
  call void @report(ptr noundef nonnull @.str.7, i64 noundef 100) #4
  %19 = load i64, ptr getelementptr inbounds (i8, ptr @heap, i64 32), align 8, !tbaa !12
  call void @report(ptr noundef nonnull @.str.8, i64 noundef %19) #4
  %20 = load i64, ptr @sum, align 8, !tbaa !15
  call void @report_hex(ptr noundef nonnull @.str.9, i64 noundef %20) #4
  ret i32 0

21:                                               ; preds = %2, %15
  %22 = phi i32 [ 0, %2 ], [ %16, %15 ]
  %23 = phi i64 [ -652056643184329507, %2 ], [ %82, %15 ]
  %24 = lshr i64 %23, 12
  %25 = xor i64 %24, %23
  %26 = shl i64 %25, 25
  %27 = xor i64 %26, %25
  %28 = lshr i64 %27, 27
  %29 = xor i64 %28, %27
  %30 = mul i64 %29, 2685821657736338717
  %31 = lshr i64 %30, 34
  %32 = add nuw nsw i64 %31, 1
  call fastcc void @check_sort(i64 noundef %3, i64 noundef %32) #6
  %33 = lshr i64 %29, 12
  %34 = xor i64 %33, %29
  %35 = shl i64 %34, 25
  %36 = xor i64 %35, %34
  %37 = lshr i64 %36, 27
  %38 = xor i64 %37, %36
  %39 = mul i64 %38, 2685821657736338717
  %40 = lshr i64 %39, 34
  %41 = add nuw nsw i64 %40, 1
  call fastcc void @check_sort(i64 noundef %4, i64 noundef %41) #6
  %42 = lshr i64 %38, 12
  %43 = xor i64 %42, %38
  %44 = shl i64 %43, 25
  %45 = xor i64 %44, %43
  %46 = lshr i64 %45, 27
  %47 = xor i64 %46, %45
  %48 = mul i64 %47, 2685821657736338717
  %49 = lshr i64 %48, 32
  %50 = mul nuw nsw i64 %49, 21
  %51 = lshr i64 %50, 32
  %52 = add nuw nsw i64 %51, 30
  br label %60

53:                                               ; preds = %60
  %54 = shl nuw nsw i64 %52, 1
  %55 = or disjoint i64 %54, 1
  %56 = call i64 @apply(i64 noundef %5, i64 noundef %55) #4
  %57 = call fastcc i64 @residue_of(i64 noundef %56) #6
  %58 = icmp eq i64 %57, %64
  br i1 %58, label %67, label %59

59:                                               ; preds = %53
  call void @fail(ptr noundef nonnull @.str.36) #7
  unreachable

60:                                               ; preds = %21, %60
  %61 = phi i64 [ %65, %60 ], [ 2, %21 ]
  %62 = phi i64 [ %64, %60 ], [ 1, %21 ]
  %63 = mul nsw i64 %62, %61
  %64 = srem i64 %63, 1000003
  %65 = add nuw nsw i64 %61, 1
  %66 = icmp eq i64 %61, %52
  br i1 %66, label %53, label %60, !llvm.loop !16

67:                                               ; preds = %53
  %68 = load i64, ptr @sum, align 8, !tbaa !15
  %69 = xor i64 %68, %64
  %70 = mul i64 %69, 1099511628211
  %71 = lshr i64 %70, 32
  %72 = xor i64 %71, %70
  store i64 %72, ptr @sum, align 8, !tbaa !15
  %73 = call i64 @apply(i64 noundef %6, i64 noundef 11) #4
  %74 = icmp eq i64 %73, 21
  br i1 %74, label %76, label %75

75:                                               ; preds = %67
  call void @fail(ptr noundef nonnull @.str.5) #7
  unreachable

76:                                               ; preds = %67
  %77 = lshr i64 %47, 12
  %78 = xor i64 %77, %47
  %79 = shl i64 %78, 25
  %80 = xor i64 %79, %78
  %81 = lshr i64 %80, 27
  %82 = xor i64 %81, %80
  %83 = mul i64 %82, 2685821657736338717
  %84 = lshr i64 %83, 32
  %85 = mul nuw nsw i64 %84, 201
  %86 = lshr i64 %85, 32
  %87 = add nsw i64 %86, -100
  %88 = shl nsw i64 %87, 1
  %89 = or disjoint i64 %88, 1
  %90 = call i64 @apply(i64 noundef %7, i64 noundef %89) #4
  %91 = mul nsw i64 %87, 180
  %92 = add nsw i64 %91, 96
  %93 = mul nsw i64 %88, %92
  %94 = add nsw i64 %93, 85
  %95 = icmp eq i64 %90, %94
  br i1 %95, label %15, label %96

96:                                               ; preds = %76
  call void @fail(ptr noundef nonnull @.str.6) #7
  unreachable
}

declare dso_local void @start_heap() local_unnamed_addr #1

; Function Attrs: mustprogress nocallback nofree nosync nounwind willreturn memory(argmem: readwrite)
declare void @llvm.lifetime.start.p0(i64 immarg, ptr nocapture) #2

declare dso_local void @compile_definition(i64 noundef) local_unnamed_addr #1

declare dso_local i64 @read_expression(ptr noundef) local_unnamed_addr #1

; Function Attrs: mustprogress nocallback nofree nosync nounwind willreturn memory(argmem: readwrite)
declare void @llvm.lifetime.end.p0(i64 immarg, ptr nocapture) #2

declare dso_local i64 @intern(ptr noundef) local_unnamed_addr #1

declare dso_local void @begin_work() local_unnamed_addr #1

; Function Attrs: nounwind
define internal fastcc void @check_sort(i64 noundef %0, i64 noundef %1) unnamed_addr #0 {
  br label %11

3:                                                ; preds = %11
  %4 = shl i64 %1, 1
  %5 = or disjoint i64 %4, 1
  %6 = tail call i64 @apply(i64 noundef %0, i64 noundef %5) #4
  %7 = load i64, ptr getelementptr inbounds (i8, ptr @heap, i64 16), align 8, !tbaa !17
  %8 = icmp eq i64 %6, %7
  br i1 %8, label %24, label %9

9:                                                ; preds = %3
  %10 = load i64, ptr @sum, align 8, !tbaa !15
  br label %26

11:                                               ; preds = %2, %11
  %12 = phi i32 [ 0, %2 ], [ %18, %11 ]
  %13 = phi i64 [ %1, %2 ], [ %20, %11 ]
  %14 = srem i64 %13, 1000
  %15 = getelementptr inbounds [1000 x i32], ptr @check_sort.tally, i64 0, i64 %14
  %16 = load i32, ptr %15, align 4, !tbaa !18
  %17 = add nsw i32 %16, 1
  store i32 %17, ptr %15, align 4, !tbaa !18
  %18 = add nuw nsw i32 %12, 1
  %19 = mul nsw i64 %13, 48271
  %20 = srem i64 %19, 2147483647
  %21 = icmp eq i32 %18, 24
  br i1 %21, label %3, label %11, !llvm.loop !20

22:                                               ; preds = %47
  %23 = icmp eq i64 %54, 24
  br i1 %23, label %25, label %24

24:                                               ; preds = %3, %22
  tail call void @fail(ptr noundef nonnull @.str.34) #7
  unreachable

25:                                               ; preds = %22
  ret void

26:                                               ; preds = %9, %47
  %27 = phi i64 [ %37, %47 ], [ 0, %9 ]
  %28 = phi i64 [ %53, %47 ], [ %6, %9 ]
  %29 = phi i64 [ %54, %47 ], [ 0, %9 ]
  %30 = phi i64 [ %51, %47 ], [ %10, %9 ]
  %31 = and i64 %28, 7
  %32 = icmp eq i64 %31, 0
  br i1 %32, label %34, label %33

33:                                               ; preds = %26
  tail call void @fail(ptr noundef nonnull @.str.35) #7
  unreachable

34:                                               ; preds = %26
  %35 = inttoptr i64 %28 to ptr
  %36 = load i64, ptr %35, align 8, !tbaa !21
  %37 = ashr i64 %36, 1
  %38 = icmp sge i64 %37, %27
  %39 = icmp slt i64 %37, 1000
  %40 = and i1 %38, %39
  br i1 %40, label %41, label %46

41:                                               ; preds = %34
  %42 = getelementptr inbounds [1000 x i32], ptr @check_sort.tally, i64 0, i64 %37
  %43 = load i32, ptr %42, align 4, !tbaa !18
  %44 = add nsw i32 %43, -1
  store i32 %44, ptr %42, align 4, !tbaa !18
  %45 = icmp sgt i32 %43, 0
  br i1 %45, label %47, label %46

46:                                               ; preds = %34, %41
  tail call void @fail(ptr noundef nonnull @.str.33) #7
  unreachable

47:                                               ; preds = %41
  %48 = xor i64 %30, %37
  %49 = mul i64 %48, 1099511628211
  %50 = lshr i64 %49, 32
  %51 = xor i64 %50, %49
  store i64 %51, ptr @sum, align 8, !tbaa !15
  %52 = getelementptr inbounds i8, ptr %35, i64 8
  %53 = load i64, ptr %52, align 8, !tbaa !23
  %54 = add nuw nsw i64 %29, 1
  %55 = icmp eq i64 %53, %7
  br i1 %55, label %22, label %26, !llvm.loop !24
}

declare dso_local i64 @apply(i64 noundef, i64 noundef) local_unnamed_addr #1

declare dso_local void @report(ptr noundef, i64 noundef) local_unnamed_addr #1

declare dso_local void @report_hex(ptr noundef, i64 noundef) local_unnamed_addr #1

; Function Attrs: nounwind
define internal fastcc range(i64 -1000002, 1000003) i64 @residue_of(i64 noundef %0) unnamed_addr #0 {
  %2 = load i64, ptr getelementptr inbounds (i8, ptr @heap, i64 16), align 8, !tbaa !17
  %3 = icmp eq i64 %2, %0
  br i1 %3, label %8, label %4

4:                                                ; preds = %1
  %5 = and i64 %0, 7
  %6 = icmp eq i64 %5, 0
  br i1 %6, label %10, label %7

7:                                                ; preds = %4
  tail call void @fail(ptr noundef nonnull @.str.35) #7
  unreachable

8:                                                ; preds = %1, %10
  %9 = phi i64 [ %19, %10 ], [ 0, %1 ]
  ret i64 %9

10:                                               ; preds = %4
  %11 = inttoptr i64 %0 to ptr
  %12 = load i64, ptr %11, align 8, !tbaa !21
  %13 = ashr i64 %12, 1
  %14 = getelementptr inbounds i8, ptr %11, i64 8
  %15 = load i64, ptr %14, align 8, !tbaa !23
  %16 = tail call fastcc i64 @residue_of(i64 noundef %15) #6
  %17 = mul nsw i64 %16, 10000
  %18 = add nsw i64 %17, %13
  %19 = srem i64 %18, 1000003
  br label %8
}

; Function Attrs: noreturn
declare dso_local void @fail(ptr noundef) local_unnamed_addr #3

attributes #0 = { nounwind "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #1 = { "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #2 = { mustprogress nocallback nofree nosync nounwind willreturn memory(argmem: readwrite) }
attributes #3 = { noreturn "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #4 = { nobuiltin nounwind "no-builtins" }
attributes #5 = { nounwind }
attributes #6 = { nobuiltin "no-builtins" }
attributes #7 = { nobuiltin noreturn nounwind "no-builtins" }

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
!9 = distinct !{!9, !10}
!10 = !{!"llvm.loop.mustprogress"}
!11 = distinct !{!11, !10}
!12 = !{!13, !14, i64 32}
!13 = !{!"", !6, i64 0, !6, i64 8, !14, i64 16, !14, i64 24, !14, i64 32, !14, i64 40, !7, i64 48, !7, i64 2096}
!14 = !{!"long", !7, i64 0}
!15 = !{!14, !14, i64 0}
!16 = distinct !{!16, !10}
!17 = !{!13, !14, i64 16}
!18 = !{!19, !19, i64 0}
!19 = !{!"int", !7, i64 0}
!20 = distinct !{!20, !10}
!21 = !{!22, !14, i64 0}
!22 = !{!"", !14, i64 0, !14, i64 8}
!23 = !{!22, !14, i64 8}
!24 = distinct !{!24, !10}
