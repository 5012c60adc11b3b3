; ModuleID = 'runtime/arena.c'
source_filename = "runtime/arena.c"
target datalayout = "e-m:e-p:64:64-i64:64-i128:128-n32:64-S128"
target triple = "riscv64-unknown-unknown-elf"

@room = internal unnamed_addr global i64 67108864, align 8
@.str = private unnamed_addr constant [19 x i8] c"the arena has room\00", align 1
@arena = internal global [67108864 x i8] zeroinitializer, align 64

; Function Attrs: nounwind
define dso_local nonnull ptr @allocate(i64 noundef %0) local_unnamed_addr #0 {
  %2 = load i64, ptr @room, align 8, !tbaa !5
  %3 = icmp ult i64 %2, %0
  br i1 %3, label %4, label %5

4:                                                ; preds = %1
  tail call void @fail(ptr noundef nonnull @.str) #2
  unreachable

5:                                                ; preds = %1
  %6 = sub i64 67108864, %2
  %7 = getelementptr inbounds i8, ptr @arena, i64 %6
  %8 = add i64 %0, 15
  %9 = and i64 %8, -16
  %10 = sub i64 %2, %9
  store i64 %10, ptr @room, align 8, !tbaa !5
  ret ptr %7
}

; Function Attrs: noreturn
declare dso_local void @fail(ptr noundef) local_unnamed_addr #1

attributes #0 = { nounwind "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #1 = { noreturn "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #2 = { nobuiltin noreturn nounwind "no-builtins" }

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
