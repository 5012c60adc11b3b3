/**
 * The computing operations that STRAIGHT and Dualflow share. Each means what the RV64IMFD instruction of its name
 * means, so that instruction counts compare, except that:
 *
 * - values are untyped 64-bit words, so `ld` and `sd` move doubles too. A single is NaN-boxed, as in an FP register;
 * - conversions to an integer round toward zero, and all else to nearest even; there are no exception flags;
 * - nothing has three operands, so there is no fused multiply-add.
 */
import { OpClass } from '../operation.js';

export interface ImmediateRange {
  readonly min: number;
  readonly max: number;
  /** The part of a symbol's address that may stand for the number, as `%hi(name+8)` or `%lo(name+8)`. */
  readonly symbolPart?: 'hi' | 'lo';
}

export interface OpcodeInfo {
  /** How many values it reads. A memory operation's first is the address base, and a store's second the data. */
  readonly operands: 0 | 1 | 2;
  readonly immediate?: ImmediateRange;
  readonly hasResult: boolean;
  readonly opClass: OpClass;
  /** The size of a load's or a store's access. */
  readonly bytes?: 1 | 2 | 4 | 8;
  /** The two operands can be exchanged. */
  readonly commutes?: boolean;
}

export const SHORT_IMMEDIATE: ImmediateRange = { min: -2048, max: 2047, symbolPart: 'lo' };
/** `lui` gives this signed number times 4,096. */
export const UPPER_IMMEDIATE: ImmediateRange = { min: -(2 ** 19), max: 2 ** 19 - 1, symbolPart: 'hi' };

const unary = (opClass: OpClass): OpcodeInfo => ({ operands: 1, hasResult: true, opClass });
const binary = (opClass: OpClass): OpcodeInfo => ({ operands: 2, hasResult: true, opClass });
const commuting = (opClass: OpClass): OpcodeInfo => ({ ...binary(opClass), commutes: true });
const constant = (immediate: ImmediateRange): OpcodeInfo => ({ ...unary(OpClass.Alu), operands: 0, immediate });
const shift = (bits: number): OpcodeInfo => ({ ...unary(OpClass.Alu), immediate: { min: 0, max: bits - 1 } });
const withImmediate: OpcodeInfo = { ...unary(OpClass.Alu), immediate: SHORT_IMMEDIATE };
const load = (bytes: 1 | 2 | 4 | 8): OpcodeInfo => ({ ...unary(OpClass.Load), immediate: SHORT_IMMEDIATE, bytes });
const store = (bytes: 1 | 2 | 4 | 8): OpcodeInfo => ({
  operands: 2,
  immediate: SHORT_IMMEDIATE,
  hasResult: false,
  opClass: OpClass.Store,
  bytes,
});
const branch: OpcodeInfo = { operands: 2, hasResult: false, opClass: OpClass.Branch };

function each<const Name extends string>(names: readonly Name[], info: OpcodeInfo): Record<Name, OpcodeInfo> {
  return Object.fromEntries(names.map((name) => [name, info])) as Record<Name, OpcodeInfo>;
}

/** Everything but control transfers. */
export const OPCODES = {
  li: constant(SHORT_IMMEDIATE),
  lui: constant(UPPER_IMMEDIATE),
  ...each(['add', 'addw', 'and', 'or', 'xor'], commuting(OpClass.Alu)),
  ...each(['sub', 'subw', 'sll', 'sllw', 'srl', 'srlw', 'sra', 'sraw', 'slt', 'sltu'], binary(OpClass.Alu)),
  ...each(['addi', 'addiw', 'andi', 'ori', 'xori', 'slti', 'sltiu'], withImmediate),
  ...each(['slli', 'srli', 'srai'], shift(64)),
  ...each(['slliw', 'srliw', 'sraiw'], shift(32)),
  ...each(['mul', 'mulw', 'mulh', 'mulhu'], commuting(OpClass.Mul)),
  ...each(['div', 'divu', 'rem', 'remu', 'divw', 'divuw', 'remw', 'remuw'], binary(OpClass.Div)),
  ...each(['lb', 'lbu'], load(1)),
  ...each(['lh', 'lhu'], load(2)),
  ...each(['lw', 'lwu', 'flw'], load(4)),
  ld: load(8),
  sb: store(1),
  sh: store(2),
  ...each(['sw', 'fsw'], store(4)),
  sd: store(8),
  ...each(['fadd.s', 'fadd.d', 'fmin.s', 'fmin.d', 'fmax.s', 'fmax.d', 'feq.s', 'feq.d'], commuting(OpClass.FpAdd)),
  ...each(['fsub.s', 'fsub.d', 'flt.s', 'flt.d', 'fle.s', 'fle.d', 'fsgnj.s', 'fsgnj.d'], binary(OpClass.FpAdd)),
  ...each(['fmul.s', 'fmul.d'], commuting(OpClass.FpMul)),
  ...each(['fdiv.s', 'fdiv.d'], binary(OpClass.FpDiv)),
  ...each(['fsqrt.s', 'fsqrt.d'], unary(OpClass.FpSqrt)),
  ...each(['fneg.s', 'fneg.d', 'fabs.s', 'fabs.d', 'fcvt.s.d', 'fcvt.d.s'], unary(OpClass.FpAdd)),
  ...each(['fmv.w.x', 'fmv.x.w'], unary(OpClass.FpAdd)),
  ...each(['fcvt.s.w', 'fcvt.s.wu', 'fcvt.s.l', 'fcvt.s.lu'], unary(OpClass.FpAdd)),
  ...each(['fcvt.d.w', 'fcvt.d.wu', 'fcvt.d.l', 'fcvt.d.lu'], unary(OpClass.FpAdd)),
  ...each(['fcvt.w.s', 'fcvt.wu.s', 'fcvt.l.s', 'fcvt.lu.s'], unary(OpClass.FpAdd)),
  ...each(['fcvt.w.d', 'fcvt.wu.d', 'fcvt.l.d', 'fcvt.lu.d'], unary(OpClass.FpAdd)),
} satisfies Record<string, OpcodeInfo>;
export type Opcode = keyof typeof OPCODES;

/** Compare two values and branch. Jumps, calls and returns belong to each ISA. */
export const BRANCHES = each(['beq', 'bne', 'blt', 'bge', 'bltu', 'bgeu'], branch);
export type BranchOpcode = keyof typeof BRANCHES;

/** The branch that is taken exactly when this one is not. */
export const OPPOSITE_BRANCH: Readonly<Record<BranchOpcode, BranchOpcode>> = {
  beq: 'bne',
  bne: 'beq',
  blt: 'bge',
  bge: 'blt',
  bltu: 'bgeu',
  bgeu: 'bltu',
};

export const isOpcode = (name: string): name is Opcode => Object.hasOwn(OPCODES, name);
export const isBranchOpcode = (name: string): name is BranchOpcode => Object.hasOwn(BRANCHES, name);
