; ModuleID = 'runtime/program.c'
source_filename = "runtime/program.c"
target datalayout = "e-m:e-p:64:64-i64:64-i128:128-n32:64-S128"
target triple = "riscv64-unknown-unknown-elf"

@work_has_begun = internal global i8 0, align 1
@.str = private unnamed_addr constant [26 x i8] c"begin_work is called once\00", align 1
@fail.prefix = internal constant [15 x i8] c"check failed: \00", align 1
@.str.1 = private unnamed_addr constant [2 x i8] c"\0A\00", align 1

; Function Attrs: noinline nounwind
define dso_local void @begin_work() local_unnamed_addr #0 {
  %1 = load volatile i8, ptr @work_has_begun, align 1, !tbaa !5, !range !9, !noundef !10
  %2 = trunc nuw i8 %1 to i1
  br i1 %2, label %3, label %4

3:                                                ; preds = %0
  tail call void @fail(ptr noundef nonnull @.str) #4
  unreachable

4:                                                ; preds = %0
  store volatile i8 1, ptr @work_has_begun, align 1, !tbaa !5
  ret void
}

; Function Attrs: noreturn nounwind
define dso_local void @fail(ptr noundef %0) local_unnamed_addr #1 {
  %2 = tail call i64 @write(i32 noundef signext 2, ptr noundef nonnull @fail.prefix, i64 noundef 14) #5
  %3 = tail call i64 @strlen(ptr noundef %0) #5
  %4 = tail call i64 @write(i32 noundef signext 2, ptr noundef %0, i64 noundef %3) #5
  %5 = tail call i64 @write(i32 noundef signext 2, ptr noundef nonnull @.str.1, i64 noundef 1) #5
  tail call void @exit(i32 noundef signext 1) #6
  unreachable
}

declare dso_local i64 @write(i32 noundef signext, ptr noundef, i64 noundef) local_unnamed_addr #2

declare dso_local i64 @strlen(ptr noundef) local_unnamed_addr #2

; Function Attrs: noreturn
declare dso_local void @exit(i32 noundef signext) local_unnamed_addr #3

attributes #0 = { noinline nounwind "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #1 = { noreturn nounwind "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #2 = { "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #3 = { noreturn "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #4 = { nobuiltin noreturn "no-builtins" }
attributes #5 = { nobuiltin nounwind "no-builtins" }
attributes #6 = { nobuiltin noreturn nounwind "no-builtins" }

!llvm.module.flags = !{!0, !1, !2, !4}

!0 = !{i32 1, !"wchar_size", i32 4}
!1 = !{i32 1, !"target-abi", !"lp64d"}
!2 = !{i32 6, !"riscv-isa", !3}
!3 = !{!"rv64i2p1_m2p0_a2p1_f2p2_d2p2_c2p0_zicsr2p0_zifencei2p0_zmmul1p0"}
!4 = !{i32 8, !"SmallDataLimit", i32 8}
!5 = !{!6, !6, i64 0}
!6 = !{!"_Bool", !7, i64 0}
!7 = !{!"omnipotent char", !8, i64 0}
!8 = !{!"Simple C/C++ TBAA"}
!9 = !{i8 0, i8 2}
!10 = !{}
