; ModuleID = 'int/objdb/main.c'
source_filename = "int/objdb/main.c"
target datalayout = "e-m:e-p:64:64-i64:64-i128:128-n32:64-S128"
target triple = "riscv64-unknown-unknown-elf"

%struct.Company = type { [10 x i64], [5 x i64], i64, i64, [3 x i64], [24 x i64], [30 x i64], [4 x i64], %struct.Index, %struct.Index, %struct.Index, %struct.Index, i64, i64, %struct.Random }
%struct.Index = type { ptr, i64, i64 }
%struct.Random = type { i64 }
%struct.Duty = type { ptr, i32 }
%struct.Slot = type { i64, i32, i32, ptr }

@.str = private unnamed_addr constant [10 x i8] c"committed\00", align 1
@committed = internal unnamed_addr global i64 0, align 8
@.str.1 = private unnamed_addr constant [12 x i8] c"rolled back\00", align 1
@rolled_back = internal unnamed_addr global i64 0, align 8
@.str.2 = private unnamed_addr constant [12 x i8] c"orders kept\00", align 1
@company = external dso_local local_unnamed_addr global %struct.Company, align 8
@.str.3 = private unnamed_addr constant [6 x i8] c"sales\00", align 1
@.str.4 = private unnamed_addr constant [9 x i8] c"checksum\00", align 1
@digest = internal unnamed_addr global i64 -3750763034362895579, align 8
@documents_checksum = external dso_local local_unnamed_addr global i64, align 8
@DUTIES = internal unnamed_addr constant [38 x %struct.Duty] [%struct.Duty { ptr @register_customer, i32 2 }, %struct.Duty { ptr @browse_catalogue, i32 5 }, %struct.Duty { ptr @place_order, i32 10 }, %struct.Duty { ptr @amend_order, i32 3 }, %struct.Duty { ptr @cancel_order, i32 2 }, %struct.Duty { ptr @open_ticket, i32 3 }, %struct.Duty { ptr @pick_order, i32 9 }, %struct.Duty { ptr @ship_order, i32 9 }, %struct.Duty { ptr @deliver_order, i32 9 }, %struct.Duty { ptr @print_invoice, i32 2 }, %struct.Duty { ptr @chase_invoice, i32 3 }, %struct.Duty { ptr @take_payment, i32 11 }, %struct.Duty { ptr @return_goods, i32 3 }, %struct.Duty { ptr @review_product, i32 3 }, %struct.Duty { ptr @answer_ticket, i32 5 }, %struct.Duty { ptr @archive_order, i32 9 }, %struct.Duty { ptr @count_stock, i32 3 }, %struct.Duty { ptr @transfer_stock, i32 3 }, %struct.Duty { ptr @reorder_stock, i32 6 }, %struct.Duty { ptr @receive_goods, i32 5 }, %struct.Duty { ptr @reprice_product, i32 3 }, %struct.Duty { ptr @pay_supplier, i32 3 }, %struct.Duty { ptr @pay_employee, i32 3 }, %struct.Duty { ptr @review_carrier, i32 2 }, %struct.Duty { ptr @review_credit, i32 4 }, %struct.Duty { ptr @move_customer, i32 2 }, %struct.Duty { ptr @print_statement, i32 2 }, %struct.Duty { ptr @print_stock_report, i32 2 }, %struct.Duty { ptr @offer_samples, i32 2 }, %struct.Duty { ptr @redeem_points, i32 3 }, %struct.Duty { ptr @settle_claim, i32 3 }, %struct.Duty { ptr @write_off_debt, i32 2 }, %struct.Duty { ptr @close_books, i32 2 }, %struct.Duty { ptr @substitute_product, i32 3 }, %struct.Duty { ptr @change_supplier, i32 3 }, %struct.Duty { ptr @return_surplus, i32 3 }, %struct.Duty { ptr @expedite_purchase, i32 3 }, %struct.Duty { ptr @reassign_customer, i32 3 }], align 8
@slots = external dso_local local_unnamed_addr global [65536 x %struct.Slot], align 8
@.str.5 = private unnamed_addr constant [47 x i8] c"an identifier names a live object of its class\00", align 1

; Function Attrs: nounwind
define dso_local noundef signext i32 @main() local_unnamed_addr #0 {
  tail call void @found_company() #3
  br label %1

1:                                                ; preds = %5, %0
  %2 = phi i32 [ %6, %5 ], [ 24, %0 ]
  br label %3

3:                                                ; preds = %10, %1
  %4 = phi i32 [ 0, %1 ], [ %11, %10 ]
  br label %13

5:                                                ; preds = %10
  %6 = add nsw i32 %2, -1
  %7 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 720), align 8, !tbaa !5
  %8 = add nsw i64 %7, 1
  store i64 %8, ptr getelementptr inbounds (i8, ptr @company, i64 720), align 8, !tbaa !5
  %9 = icmp ugt i32 %2, 1
  br i1 %9, label %1, label %37, !llvm.loop !13

10:                                               ; preds = %34
  %11 = add nuw nsw i32 %4, 1
  %12 = icmp eq i32 %11, 11
  br i1 %12, label %5, label %3, !llvm.loop !15

13:                                               ; preds = %34, %3
  %14 = phi i64 [ 0, %3 ], [ %35, %34 ]
  %15 = getelementptr inbounds i8, ptr @DUTIES, i64 %14
  %16 = getelementptr inbounds i8, ptr %15, i64 8
  %17 = load i32, ptr %16, align 8, !tbaa !16
  %18 = icmp slt i32 %4, %17
  br i1 %18, label %19, label %34

19:                                               ; preds = %13
  %20 = load ptr, ptr %15, align 8, !tbaa !19
  tail call void @begin_transaction() #3
  %21 = tail call zeroext i1 %20() #3
  br i1 %21, label %22, label %29

22:                                               ; preds = %19
  %23 = load i64, ptr @digest, align 8, !tbaa !20
  %24 = tail call i64 @commit() #3
  %25 = xor i64 %24, %23
  %26 = mul i64 %25, 1099511628211
  %27 = lshr i64 %26, 32
  %28 = xor i64 %27, %26
  store i64 %28, ptr @digest, align 8, !tbaa !20
  br label %30

29:                                               ; preds = %19
  tail call void @roll_back() #3
  br label %30

30:                                               ; preds = %29, %22
  %31 = phi ptr [ @rolled_back, %29 ], [ @committed, %22 ]
  %32 = load i64, ptr %31, align 8, !tbaa !20
  %33 = add nsw i64 %32, 1
  store i64 %33, ptr %31, align 8, !tbaa !20
  br label %34

34:                                               ; preds = %30, %13
  %35 = add nuw nsw i64 %14, 16
  %36 = icmp ult i64 %14, 592
  br i1 %36, label %13, label %10, !llvm.loop !21

37:                                               ; preds = %5
  tail call void @begin_work() #3
  br label %38

38:                                               ; preds = %42, %37
  %39 = phi i32 [ %43, %42 ], [ 300, %37 ]
  br label %40

40:                                               ; preds = %47, %38
  %41 = phi i32 [ 0, %38 ], [ %48, %47 ]
  br label %50

42:                                               ; preds = %47
  %43 = add nsw i32 %39, -1
  %44 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 720), align 8, !tbaa !5
  %45 = add nsw i64 %44, 1
  store i64 %45, ptr getelementptr inbounds (i8, ptr @company, i64 720), align 8, !tbaa !5
  %46 = icmp ugt i32 %39, 1
  br i1 %46, label %38, label %74, !llvm.loop !13

47:                                               ; preds = %71
  %48 = add nuw nsw i32 %41, 1
  %49 = icmp eq i32 %48, 11
  br i1 %49, label %42, label %40, !llvm.loop !15

50:                                               ; preds = %71, %40
  %51 = phi i64 [ 0, %40 ], [ %72, %71 ]
  %52 = getelementptr inbounds i8, ptr @DUTIES, i64 %51
  %53 = getelementptr inbounds i8, ptr %52, i64 8
  %54 = load i32, ptr %53, align 8, !tbaa !16
  %55 = icmp slt i32 %41, %54
  br i1 %55, label %56, label %71

56:                                               ; preds = %50
  %57 = load ptr, ptr %52, align 8, !tbaa !19
  tail call void @begin_transaction() #3
  %58 = tail call zeroext i1 %57() #3
  br i1 %58, label %59, label %66

59:                                               ; preds = %56
  %60 = load i64, ptr @digest, align 8, !tbaa !20
  %61 = tail call i64 @commit() #3
  %62 = xor i64 %61, %60
  %63 = mul i64 %62, 1099511628211
  %64 = lshr i64 %63, 32
  %65 = xor i64 %64, %63
  store i64 %65, ptr @digest, align 8, !tbaa !20
  br label %67

66:                                               ; preds = %56
  tail call void @roll_back() #3
  br label %67

67:                                               ; preds = %66, %59
  %68 = phi ptr [ @rolled_back, %66 ], [ @committed, %59 ]
  %69 = load i64, ptr %68, align 8, !tbaa !20
  %70 = add nsw i64 %69, 1
  store i64 %70, ptr %68, align 8, !tbaa !20
  br label %71

71:                                               ; preds = %67, %50
  %72 = add nuw nsw i64 %51, 16
  %73 = icmp ult i64 %51, 592
  br i1 %73, label %50, label %47, !llvm.loop !21

74:                                               ; preds = %42
  tail call void @audit() #3
  %75 = load i64, ptr @committed, align 8, !tbaa !20
  tail call void @report(ptr noundef nonnull @.str, i64 noundef %75) #3
  %76 = load i64, ptr @rolled_back, align 8, !tbaa !20
  tail call void @report(ptr noundef nonnull @.str.1, i64 noundef %76) #3
  %77 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 712), align 8, !tbaa !22
  tail call void @report(ptr noundef nonnull @.str.2, i64 noundef %77) #3
  %78 = load i64, ptr getelementptr inbounds (i8, ptr @company, i64 40), align 8, !tbaa !20
  %79 = and i64 %78, 65535
  %80 = getelementptr inbounds [65536 x %struct.Slot], ptr @slots, i64 0, i64 %79
  %81 = load i64, ptr %80, align 8, !tbaa !23
  %82 = icmp eq i64 %81, %78
  br i1 %82, label %83, label %87

83:                                               ; preds = %74
  %84 = getelementptr inbounds i8, ptr %80, i64 8
  %85 = load i32, ptr %84, align 8, !tbaa !25
  %86 = icmp eq i32 %85, 1
  br i1 %86, label %88, label %87

87:                                               ; preds = %74, %83
  tail call void @fail(ptr noundef nonnull @.str.5) #4
  unreachable

88:                                               ; preds = %83
  %89 = getelementptr inbounds i8, ptr %80, i64 16
  %90 = load ptr, ptr %89, align 8, !tbaa !26
  %91 = load i64, ptr %90, align 8, !tbaa !27
  %92 = sub nsw i64 0, %91
  tail call void @report(ptr noundef nonnull @.str.3, i64 noundef %92) #3
  %93 = load i64, ptr @digest, align 8, !tbaa !20
  %94 = load i64, ptr @documents_checksum, align 8, !tbaa !20
  %95 = xor i64 %94, %93
  %96 = mul i64 %95, 1099511628211
  %97 = lshr i64 %96, 32
  %98 = xor i64 %97, %96
  tail call void @report_hex(ptr noundef nonnull @.str.4, i64 noundef %98) #3
  ret i32 0
}

declare dso_local void @found_company() local_unnamed_addr #1

declare dso_local void @begin_work() local_unnamed_addr #1

declare dso_local void @audit() local_unnamed_addr #1

declare dso_local void @report(ptr noundef, i64 noundef) local_unnamed_addr #1

declare dso_local void @report_hex(ptr noundef, i64 noundef) local_unnamed_addr #1

declare dso_local zeroext i1 @register_customer() #1

declare dso_local zeroext i1 @browse_catalogue() #1

declare dso_local zeroext i1 @place_order() #1

declare dso_local zeroext i1 @amend_order() #1

declare dso_local zeroext i1 @cancel_order() #1

declare dso_local zeroext i1 @open_ticket() #1

declare dso_local zeroext i1 @pick_order() #1

declare dso_local zeroext i1 @ship_order() #1

declare dso_local zeroext i1 @deliver_order() #1

declare dso_local zeroext i1 @print_invoice() #1

declare dso_local zeroext i1 @chase_invoice() #1

declare dso_local zeroext i1 @take_payment() #1

declare dso_local zeroext i1 @return_goods() #1

declare dso_local zeroext i1 @review_product() #1

declare dso_local zeroext i1 @answer_ticket() #1

declare dso_local zeroext i1 @archive_order() #1

declare dso_local zeroext i1 @count_stock() #1

declare dso_local zeroext i1 @transfer_stock() #1

declare dso_local zeroext i1 @reorder_stock() #1

declare dso_local zeroext i1 @receive_goods() #1

declare dso_local zeroext i1 @reprice_product() #1

declare dso_local zeroext i1 @pay_supplier() #1

declare dso_local zeroext i1 @pay_employee() #1

declare dso_local zeroext i1 @review_carrier() #1

declare dso_local zeroext i1 @review_credit() #1

declare dso_local zeroext i1 @move_customer() #1

declare dso_local zeroext i1 @print_statement() #1

declare dso_local zeroext i1 @print_stock_report() #1

declare dso_local zeroext i1 @offer_samples() #1

declare dso_local zeroext i1 @redeem_points() #1

declare dso_local zeroext i1 @settle_claim() #1

declare dso_local zeroext i1 @write_off_debt() #1

declare dso_local zeroext i1 @close_books() #1

declare dso_local zeroext i1 @substitute_product() #1

declare dso_local zeroext i1 @change_supplier() #1

declare dso_local zeroext i1 @return_surplus() #1

declare dso_local zeroext i1 @expedite_purchase() #1

declare dso_local zeroext i1 @reassign_customer() #1

declare dso_local void @begin_transaction() local_unnamed_addr #1

declare dso_local i64 @commit() local_unnamed_addr #1

declare dso_local void @roll_back() local_unnamed_addr #1

; Function Attrs: noreturn
declare dso_local void @fail(ptr noundef) local_unnamed_addr #2

attributes #0 = { nounwind "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #1 = { "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #2 = { noreturn "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #3 = { nobuiltin nounwind "no-builtins" }
attributes #4 = { nobuiltin noreturn nounwind "no-builtins" }

!llvm.module.flags = !{!0, !1, !2, !4}

!0 = !{i32 1, !"wchar_size", i32 4}
!1 = !{i32 1, !"target-abi", !"lp64d"}
!2 = !{i32 6, !"riscv-isa", !3}
!3 = !{!"rv64i2p1_m2p0_a2p1_f2p2_d2p2_c2p0_zicsr2p0_zifencei2p0_zmmul1p0"}
!4 = !{i32 8, !"SmallDataLimit", i32 8}
!5 = !{!6, !9, i64 720}
!6 = !{!"", !7, i64 0, !7, i64 80, !9, i64 120, !9, i64 128, !7, i64 136, !7, i64 160, !7, i64 352, !7, i64 592, !10, i64 624, !10, i64 648, !10, i64 672, !10, i64 696, !9, i64 720, !9, i64 728, !12, i64 736}
!7 = !{!"omnipotent char", !8, i64 0}
!8 = !{!"Simple C/C++ TBAA"}
!9 = !{!"long", !7, i64 0}
!10 = !{!"", !11, i64 0, !9, i64 8, !9, i64 16}
!11 = !{!"any pointer", !7, i64 0}
!12 = !{!"", !9, i64 0}
!13 = distinct !{!13, !14}
!14 = !{!"llvm.loop.mustprogress"}
!15 = distinct !{!15, !14}
!16 = !{!17, !18, i64 8}
!17 = !{!"", !11, i64 0, !18, i64 8}
!18 = !{!"int", !7, i64 0}
!19 = !{!17, !11, i64 0}
!20 = !{!9, !9, i64 0}
!21 = distinct !{!21, !14}
!22 = !{!6, !9, i64 712}
!23 = !{!24, !9, i64 0}
!24 = !{!"", !9, i64 0, !18, i64 8, !18, i64 12, !11, i64 16}
!25 = !{!24, !18, i64 8}
!26 = !{!24, !11, i64 16}
!27 = !{!28, !9, i64 0}
!28 = !{!"", !9, i64 0, !9, i64 8}
