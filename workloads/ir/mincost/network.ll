; ModuleID = 'int/mincost/network.c'
source_filename = "int/mincost/network.c"
target datalayout = "e-m:e-p:64:64-i64:64-i128:128-n32:64-S128"
target triple = "riscv64-unknown-unknown-elf"

%struct.Node = type { i64, i64, ptr, ptr, ptr, ptr, ptr, ptr, ptr, ptr, i64, i32, i32 }
%struct.Arc = type { ptr, ptr, i64, i64, i64, i64, i64, ptr }

; Function Attrs: nounwind
define dso_local void @generate_network(ptr nocapture noundef %0, ptr nocapture noundef %1) local_unnamed_addr #0 {
  %3 = getelementptr inbounds i8, ptr %0, i64 16
  store i32 4097, ptr %3, align 8, !tbaa !5
  %4 = tail call ptr @allocate(i64 noundef 393312) #4
  store ptr %4, ptr %0, align 8, !tbaa !11
  %5 = tail call ptr @allocate(i64 noundef 9437184) #4
  %6 = getelementptr inbounds i8, ptr %0, i64 8
  store ptr %5, ptr %6, align 8, !tbaa !12
  %7 = load ptr, ptr %0, align 8, !tbaa !11
  %8 = getelementptr inbounds i8, ptr %7, i64 96
  %9 = load i64, ptr %1, align 8, !tbaa !13
  br label %16

10:                                               ; preds = %75
  store i64 %64, ptr %1, align 8, !tbaa !13
  %11 = getelementptr inbounds i8, ptr %0, i64 20
  %12 = getelementptr inbounds i8, ptr %7, i64 56
  %13 = getelementptr inbounds i8, ptr %7, i64 80
  %14 = load i32, ptr %11, align 4, !tbaa !16
  %15 = load i64, ptr %13, align 8, !tbaa !17
  br label %81

16:                                               ; preds = %2, %75
  %17 = phi i64 [ 0, %2 ], [ %78, %75 ]
  %18 = phi i64 [ %9, %2 ], [ %64, %75 ]
  %19 = trunc nuw nsw i64 %17 to i32
  %20 = and i32 %19, 63
  %21 = mul nuw nsw i32 %20, 100
  %22 = lshr i64 %18, 12
  %23 = xor i64 %22, %18
  %24 = shl i64 %23, 25
  %25 = xor i64 %24, %23
  %26 = lshr i64 %25, 27
  %27 = xor i64 %26, %25
  %28 = mul i64 %27, 2685821657736338717
  %29 = lshr i64 %28, 32
  %30 = mul nuw nsw i64 %29, 100
  %31 = lshr i64 %30, 32
  %32 = trunc nuw nsw i64 %31 to i32
  %33 = add nuw nsw i32 %21, %32
  %34 = getelementptr inbounds %struct.Node, ptr %8, i64 %17
  %35 = getelementptr inbounds i8, ptr %34, i64 88
  store i32 %33, ptr %35, align 8, !tbaa !19
  %36 = lshr i32 %19, 6
  %37 = mul nuw nsw i32 %36, 100
  %38 = lshr i64 %27, 12
  %39 = xor i64 %38, %27
  %40 = shl i64 %39, 25
  %41 = xor i64 %40, %39
  %42 = lshr i64 %41, 27
  %43 = xor i64 %42, %41
  %44 = mul i64 %43, 2685821657736338717
  %45 = lshr i64 %44, 32
  %46 = mul nuw nsw i64 %45, 100
  %47 = lshr i64 %46, 32
  %48 = trunc nuw nsw i64 %47 to i32
  %49 = add nuw nsw i32 %37, %48
  %50 = getelementptr inbounds i8, ptr %34, i64 92
  store i32 %49, ptr %50, align 4, !tbaa !20
  %51 = lshr i64 %43, 12
  %52 = xor i64 %51, %43
  %53 = shl i64 %52, 25
  %54 = xor i64 %53, %52
  %55 = lshr i64 %54, 27
  %56 = xor i64 %55, %54
  %57 = mul i64 %56, 2685821657736338717
  %58 = icmp ult i64 %57, 4611686018427387904
  %59 = lshr i64 %56, 12
  %60 = xor i64 %59, %56
  %61 = shl i64 %60, 25
  %62 = xor i64 %61, %60
  %63 = lshr i64 %62, 27
  %64 = xor i64 %63, %62
  %65 = mul i64 %64, 2685821657736338717
  %66 = lshr i64 %65, 32
  br i1 %58, label %67, label %71

67:                                               ; preds = %16
  %68 = mul nuw nsw i64 %66, 81
  %69 = lshr i64 %68, 32
  %70 = add nuw nsw i64 %69, 20
  br label %75

71:                                               ; preds = %16
  %72 = mul nuw nsw i64 %66, 41
  %73 = lshr i64 %72, 32
  %74 = sub nsw i64 0, %73
  br label %75

75:                                               ; preds = %71, %67
  %76 = phi i64 [ %70, %67 ], [ %74, %71 ]
  %77 = getelementptr inbounds i8, ptr %34, i64 80
  store i64 %76, ptr %77, align 8, !tbaa !17
  %78 = add nuw nsw i64 %17, 1
  %79 = icmp eq i64 %78, 4096
  br i1 %79, label %10, label %16, !llvm.loop !21

80:                                               ; preds = %225
  store i32 %221, ptr %11, align 4, !tbaa !16
  store i64 %226, ptr %13, align 8, !tbaa !17
  store i64 %222, ptr %1, align 8, !tbaa !13
  ret void

81:                                               ; preds = %10, %225
  %82 = phi i64 [ 0, %10 ], [ %230, %225 ]
  %83 = phi i32 [ %14, %10 ], [ %221, %225 ]
  %84 = phi i64 [ %15, %10 ], [ %226, %225 ]
  %85 = phi i64 [ %64, %10 ], [ %222, %225 ]
  %86 = sext i32 %83 to i64
  %87 = getelementptr inbounds %struct.Arc, ptr %5, i64 %86
  %88 = getelementptr inbounds %struct.Node, ptr %8, i64 %82
  %89 = getelementptr inbounds i8, ptr %88, i64 64
  store ptr %87, ptr %89, align 8, !tbaa !23
  store ptr %88, ptr %87, align 8, !tbaa !24
  %90 = getelementptr inbounds i8, ptr %87, i64 8
  store ptr %7, ptr %90, align 8, !tbaa !26
  %91 = getelementptr inbounds i8, ptr %87, i64 16
  store i64 780, ptr %91, align 8, !tbaa !27
  %92 = getelementptr inbounds i8, ptr %87, i64 48
  store i64 2147483647, ptr %92, align 8, !tbaa !28
  %93 = getelementptr inbounds i8, ptr %87, i64 24
  store i64 1, ptr %93, align 8, !tbaa !29
  %94 = load ptr, ptr %12, align 8, !tbaa !30
  %95 = getelementptr inbounds i8, ptr %87, i64 56
  store ptr %94, ptr %95, align 8, !tbaa !31
  store ptr %87, ptr %12, align 8, !tbaa !30
  %96 = add nsw i32 %83, 2
  %97 = getelementptr i8, ptr %87, i64 64
  store ptr %7, ptr %97, align 8, !tbaa !24
  %98 = getelementptr i8, ptr %87, i64 72
  store ptr %88, ptr %98, align 8, !tbaa !26
  %99 = getelementptr i8, ptr %87, i64 80
  store i64 780, ptr %99, align 8, !tbaa !27
  %100 = getelementptr i8, ptr %87, i64 112
  store i64 2147483647, ptr %100, align 8, !tbaa !28
  %101 = getelementptr i8, ptr %87, i64 88
  store i64 1, ptr %101, align 8, !tbaa !29
  %102 = getelementptr inbounds i8, ptr %88, i64 56
  %103 = load ptr, ptr %102, align 8, !tbaa !30
  %104 = getelementptr i8, ptr %87, i64 120
  store ptr %103, ptr %104, align 8, !tbaa !31
  store ptr %97, ptr %102, align 8, !tbaa !30
  %105 = getelementptr inbounds i8, ptr %88, i64 80
  %106 = load i64, ptr %105, align 8, !tbaa !17
  %107 = icmp slt i64 %106, 0
  %108 = select i1 %107, ptr %97, ptr %87
  %109 = getelementptr inbounds i8, ptr %88, i64 48
  store ptr %108, ptr %109, align 8, !tbaa !32
  %110 = tail call i64 @llvm.abs.i64(i64 %106, i1 true)
  %111 = getelementptr inbounds i8, ptr %108, i64 40
  store i64 %110, ptr %111, align 8, !tbaa !33
  %112 = lshr i64 %85, 12
  %113 = xor i64 %112, %85
  %114 = shl i64 %113, 25
  %115 = xor i64 %114, %113
  %116 = lshr i64 %115, 27
  %117 = xor i64 %116, %115
  %118 = mul i64 %117, 2685821657736338717
  %119 = lshr i64 %118, 32
  %120 = mul nuw nsw i64 %119, 25
  %121 = lshr i64 %120, 32
  %122 = trunc nuw nsw i64 %121 to i32
  %123 = add nuw nsw i32 %122, 10
  %124 = trunc nuw nsw i64 %82 to i32
  %125 = and i32 %124, 63
  %126 = add nsw i32 %125, -12
  %127 = lshr i32 %124, 6
  %128 = add nsw i32 %127, -12
  %129 = getelementptr inbounds i8, ptr %88, i64 88
  %130 = getelementptr inbounds i8, ptr %88, i64 92
  br label %131

131:                                              ; preds = %220, %81
  %132 = phi i32 [ %96, %81 ], [ %221, %220 ]
  %133 = phi i32 [ %123, %81 ], [ %223, %220 ]
  %134 = phi i64 [ %117, %81 ], [ %222, %220 ]
  %135 = lshr i64 %134, 12
  %136 = xor i64 %135, %134
  %137 = shl i64 %136, 25
  %138 = xor i64 %137, %136
  %139 = lshr i64 %138, 27
  %140 = xor i64 %139, %138
  %141 = mul i64 %140, 2685821657736338717
  %142 = lshr i64 %141, 32
  %143 = mul nuw nsw i64 %142, 25
  %144 = lshr i64 %143, 32
  %145 = trunc nuw nsw i64 %144 to i32
  %146 = add nsw i32 %126, %145
  %147 = icmp slt i32 %146, 0
  %148 = sub nsw i32 0, %146
  %149 = icmp ugt i32 %146, 63
  %150 = sub nsw i32 127, %146
  %151 = select i1 %149, i32 %150, i32 %146
  %152 = select i1 %147, i32 %148, i32 %151
  %153 = lshr i64 %140, 12
  %154 = xor i64 %153, %140
  %155 = shl i64 %154, 25
  %156 = xor i64 %155, %154
  %157 = lshr i64 %156, 27
  %158 = xor i64 %157, %156
  %159 = mul i64 %158, 2685821657736338717
  %160 = lshr i64 %159, 32
  %161 = mul nuw nsw i64 %160, 25
  %162 = lshr i64 %161, 32
  %163 = trunc nuw nsw i64 %162 to i32
  %164 = add nsw i32 %128, %163
  %165 = icmp slt i32 %164, 0
  %166 = sub nsw i32 0, %164
  %167 = icmp ugt i32 %164, 63
  %168 = sub nsw i32 127, %164
  %169 = select i1 %167, i32 %168, i32 %164
  %170 = select i1 %165, i32 %166, i32 %169
  %171 = shl nsw i32 %170, 6
  %172 = add nsw i32 %171, %152
  %173 = zext i32 %172 to i64
  %174 = icmp eq i64 %82, %173
  br i1 %174, label %220, label %175

175:                                              ; preds = %131
  %176 = sext i32 %172 to i64
  %177 = getelementptr inbounds %struct.Node, ptr %8, i64 %176
  %178 = lshr i64 %158, 12
  %179 = xor i64 %178, %158
  %180 = shl i64 %179, 25
  %181 = xor i64 %180, %179
  %182 = lshr i64 %181, 27
  %183 = xor i64 %182, %181
  %184 = mul i64 %183, 2685821657736338717
  %185 = lshr i64 %184, 58
  %186 = add nuw nsw i64 %185, 8
  %187 = add nsw i32 %132, 1
  %188 = sext i32 %132 to i64
  %189 = getelementptr inbounds %struct.Arc, ptr %5, i64 %188
  store ptr %88, ptr %189, align 8, !tbaa !24
  %190 = getelementptr inbounds i8, ptr %189, i64 8
  store ptr %177, ptr %190, align 8, !tbaa !26
  %191 = getelementptr inbounds i8, ptr %189, i64 16
  %192 = getelementptr inbounds i8, ptr %189, i64 48
  store i64 %186, ptr %192, align 8, !tbaa !28
  %193 = getelementptr inbounds i8, ptr %189, i64 24
  store i64 1, ptr %193, align 8, !tbaa !29
  %194 = getelementptr inbounds i8, ptr %177, i64 56
  %195 = load ptr, ptr %194, align 8, !tbaa !30
  %196 = getelementptr inbounds i8, ptr %189, i64 56
  store ptr %195, ptr %196, align 8, !tbaa !31
  store ptr %189, ptr %194, align 8, !tbaa !30
  %197 = load i32, ptr %129, align 8, !tbaa !19
  %198 = getelementptr inbounds i8, ptr %177, i64 88
  %199 = load i32, ptr %198, align 8, !tbaa !19
  %200 = sub nsw i32 %197, %199
  %201 = tail call i32 @llvm.abs.i32(i32 %200, i1 true)
  %202 = load i32, ptr %130, align 4, !tbaa !20
  %203 = getelementptr inbounds i8, ptr %177, i64 92
  %204 = load i32, ptr %203, align 4, !tbaa !20
  %205 = sub nsw i32 %202, %204
  %206 = tail call i32 @llvm.abs.i32(i32 %205, i1 true)
  %207 = add nuw nsw i32 %206, %201
  %208 = zext nneg i32 %207 to i64
  %209 = getelementptr inbounds i8, ptr %189, i64 32
  store i64 %208, ptr %209, align 8, !tbaa !34
  %210 = lshr i64 %183, 12
  %211 = xor i64 %210, %183
  %212 = shl i64 %211, 25
  %213 = xor i64 %212, %211
  %214 = lshr i64 %213, 27
  %215 = xor i64 %214, %213
  %216 = mul i64 %215, 2685821657736338717
  %217 = lshr i64 %216, 56
  %218 = add nuw nsw i64 %217, 20
  %219 = add nuw nsw i64 %218, %208
  store i64 %219, ptr %191, align 8, !tbaa !27
  br label %220

220:                                              ; preds = %175, %131
  %221 = phi i32 [ %132, %131 ], [ %187, %175 ]
  %222 = phi i64 [ %158, %131 ], [ %215, %175 ]
  %223 = add nsw i32 %133, -1
  %224 = icmp sgt i32 %133, 1
  br i1 %224, label %131, label %225, !llvm.loop !35

225:                                              ; preds = %220
  %226 = sub nsw i64 %84, %106
  %227 = sext i32 %221 to i64
  %228 = getelementptr inbounds %struct.Arc, ptr %5, i64 %227
  %229 = getelementptr inbounds i8, ptr %88, i64 72
  store ptr %228, ptr %229, align 8, !tbaa !36
  %230 = add nuw nsw i64 %82, 1
  %231 = icmp eq i64 %230, 4096
  br i1 %231, label %80, label %81, !llvm.loop !37
}

declare dso_local ptr @allocate(i64 noundef) local_unnamed_addr #1

; Function Attrs: nofree norecurse nosync nounwind memory(readwrite, inaccessiblemem: none)
define dso_local void @revise_offers(ptr nocapture noundef readonly %0, ptr nocapture noundef %1, i32 noundef signext %2) local_unnamed_addr #2 {
  %4 = icmp sgt i32 %2, 0
  br i1 %4, label %5, label %56

5:                                                ; preds = %3
  %6 = getelementptr inbounds i8, ptr %0, i64 8
  %7 = load ptr, ptr %6, align 8, !tbaa !12
  %8 = getelementptr inbounds i8, ptr %0, i64 20
  %9 = load i32, ptr %8, align 4, !tbaa !16
  %10 = zext i32 %9 to i64
  %11 = load i64, ptr %1, align 8, !tbaa !13
  br label %12

12:                                               ; preds = %5, %52
  %13 = phi i64 [ %11, %5 ], [ %53, %52 ]
  %14 = phi i32 [ %2, %5 ], [ %15, %52 ]
  %15 = add nsw i32 %14, -1
  %16 = lshr i64 %13, 12
  %17 = xor i64 %16, %13
  %18 = shl i64 %17, 25
  %19 = xor i64 %18, %17
  %20 = lshr i64 %19, 27
  %21 = xor i64 %20, %19
  %22 = mul i64 %21, 2685821657736338717
  %23 = lshr i64 %22, 32
  %24 = mul nuw i64 %23, %10
  %25 = lshr i64 %24, 32
  %26 = getelementptr inbounds %struct.Arc, ptr %7, i64 %25
  %27 = getelementptr inbounds i8, ptr %26, i64 24
  %28 = load i64, ptr %27, align 8, !tbaa !29
  %29 = icmp eq i64 %28, 0
  br i1 %29, label %52, label %30

30:                                               ; preds = %12
  %31 = load ptr, ptr %26, align 8, !tbaa !24
  %32 = load ptr, ptr %0, align 8, !tbaa !11
  %33 = icmp eq ptr %31, %32
  br i1 %33, label %52, label %34

34:                                               ; preds = %30
  %35 = getelementptr inbounds i8, ptr %26, i64 8
  %36 = load ptr, ptr %35, align 8, !tbaa !26
  %37 = icmp eq ptr %36, %32
  br i1 %37, label %52, label %38

38:                                               ; preds = %34
  %39 = getelementptr inbounds i8, ptr %26, i64 32
  %40 = load i64, ptr %39, align 8, !tbaa !34
  %41 = lshr i64 %21, 12
  %42 = xor i64 %41, %21
  %43 = shl i64 %42, 25
  %44 = xor i64 %43, %42
  %45 = lshr i64 %44, 27
  %46 = xor i64 %45, %44
  %47 = mul i64 %46, 2685821657736338717
  %48 = lshr i64 %47, 56
  %49 = add nuw nsw i64 %48, 20
  %50 = add i64 %49, %40
  %51 = getelementptr inbounds i8, ptr %26, i64 16
  store i64 %50, ptr %51, align 8, !tbaa !27
  br label %52

52:                                               ; preds = %38, %34, %30, %12
  %53 = phi i64 [ %46, %38 ], [ %21, %34 ], [ %21, %30 ], [ %21, %12 ]
  %54 = icmp ugt i32 %14, 1
  br i1 %54, label %12, label %55, !llvm.loop !38

55:                                               ; preds = %52
  store i64 %53, ptr %1, align 8, !tbaa !13
  br label %56

56:                                               ; preds = %55, %3
  ret void
}

; Function Attrs: nocallback nofree nosync nounwind speculatable willreturn memory(none)
declare i32 @llvm.abs.i32(i32, i1 immarg) #3

; Function Attrs: nocallback nofree nosync nounwind speculatable willreturn memory(none)
declare i64 @llvm.abs.i64(i64, i1 immarg) #3

attributes #0 = { nounwind "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #1 = { "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #2 = { nofree norecurse nosync nounwind memory(readwrite, inaccessiblemem: none) "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic-rv64" "target-features"="+64bit,+a,+c,+d,+f,+m,+relax,+zicsr,+zifencei,+zmmul" }
attributes #3 = { nocallback nofree nosync nounwind speculatable willreturn memory(none) }
attributes #4 = { nobuiltin nounwind "no-builtins" }

!llvm.module.flags = !{!0, !1, !2, !4}

!0 = !{i32 1, !"wchar_size", i32 4}
!1 = !{i32 1, !"target-abi", !"lp64d"}
!2 = !{i32 6, !"riscv-isa", !3}
!3 = !{!"rv64i2p1_m2p0_a2p1_f2p2_d2p2_c2p0_zicsr2p0_zifencei2p0_zmmul1p0"}
!4 = !{i32 8, !"SmallDataLimit", i32 8}
!5 = !{!6, !10, i64 16}
!6 = !{!"", !7, i64 0, !7, i64 8, !10, i64 16, !10, i64 20}
!7 = !{!"any pointer", !8, i64 0}
!8 = !{!"omnipotent char", !9, i64 0}
!9 = !{!"Simple C/C++ TBAA"}
!10 = !{!"int", !8, i64 0}
!11 = !{!6, !7, i64 0}
!12 = !{!6, !7, i64 8}
!13 = !{!14, !15, i64 0}
!14 = !{!"", !15, i64 0}
!15 = !{!"long", !8, i64 0}
!16 = !{!6, !10, i64 20}
!17 = !{!18, !15, i64 80}
!18 = !{!"Node", !15, i64 0, !15, i64 8, !7, i64 16, !7, i64 24, !7, i64 32, !7, i64 40, !7, i64 48, !7, i64 56, !7, i64 64, !7, i64 72, !15, i64 80, !10, i64 88, !10, i64 92}
!19 = !{!18, !10, i64 88}
!20 = !{!18, !10, i64 92}
!21 = distinct !{!21, !22}
!22 = !{!"llvm.loop.mustprogress"}
!23 = !{!18, !7, i64 64}
!24 = !{!25, !7, i64 0}
!25 = !{!"Arc", !7, i64 0, !7, i64 8, !15, i64 16, !15, i64 24, !15, i64 32, !15, i64 40, !15, i64 48, !7, i64 56}
!26 = !{!25, !7, i64 8}
!27 = !{!25, !15, i64 16}
!28 = !{!25, !15, i64 48}
!29 = !{!25, !15, i64 24}
!30 = !{!18, !7, i64 56}
!31 = !{!25, !7, i64 56}
!32 = !{!18, !7, i64 48}
!33 = !{!25, !15, i64 40}
!34 = !{!25, !15, i64 32}
!35 = distinct !{!35, !22}
!36 = !{!18, !7, i64 72}
!37 = distinct !{!37, !22}
!38 = distinct !{!38, !22}
