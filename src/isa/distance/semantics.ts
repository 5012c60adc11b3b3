/** Each operation as the RISC-V interpreter executes it, so that arithmetic and memory are written once. */
import { Control, OpClass } from '../operation.js';
import { FloatImmediate } from '../riscv/code-cache.js';
import { ENCODINGS } from '../riscv/encodings.js';
import { Rounding } from '../riscv/float/format.js';
import { Op } from '../riscv/op.js';
import type { Instruction, Operation } from './isa.js';
import { infoOfOperation } from './operations.js';

export interface Semantics {
  readonly op: Op;
  readonly immediate: number;
  /** The second operand of the RISC-V instruction, where the operation has only one. */
  readonly second: number;
}

const OPS: ReadonlyMap<string, Op> = new Map([
  ...ENCODINGS.map(({ mnemonic, op }) => [mnemonic, op] as const),
  ['li', Op.Addi],
  ['nop', Op.Fence],
  ['write', Op.Ecall],
  ['exit', Op.Ecall],
  ['trap', Op.Ebreak],
  // With the sign of 0 and of -1.
  ['fabs.s', Op.Fsgnj],
  ['fabs.d', Op.Fsgnj],
  ['fneg.s', Op.Fsgnjx],
  ['fneg.d', Op.Fsgnjx],
]);

export function semanticsOf({ operation, immediate = 0 }: Instruction): Semantics {
  const { opClass, control = Control.None, operands } = infoOfOperation(operation);
  if (control > Control.Conditional) return { op: operands === 0 ? Op.Jal : Op.Jalr, immediate, second: 0 };
  const op = OPS.get(operation) as Op;
  if (opClass < OpClass.FpAdd || opClass > OpClass.FpSqrt)
    return { op, immediate: op === Op.Lui ? immediate << 12 : immediate, second: 0 };
  return { op, immediate: floatImmediate(operation, op), second: op === Op.Fsgnjx ? -1 : 0 };
}

function floatImmediate(operation: Operation, op: Op): number {
  const [, resultType, operandType] = operation.split('.');
  if (op >= Op.FcvtToW && op <= Op.FcvtToLu)
    return Rounding.TowardZero | (operandType === 's' ? FloatImmediate.Single : 0);
  const single = resultType === 's' || op === Op.FmvToX || op === Op.FmvFromX;
  return Rounding.NearestEven | (single ? FloatImmediate.Single : 0);
}
