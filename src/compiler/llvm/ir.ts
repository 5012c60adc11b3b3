/** The part of LLVM IR that the compiler reads. */
import { InputError } from '../../support/errors.js';

export interface StructType {
  readonly kind: 'struct';
  /** Absent while a named type is opaque. */
  fields?: readonly Type[];
  packed: boolean;
}

export type Type =
  | { readonly kind: 'integer'; readonly bits: number }
  | { readonly kind: 'float' | 'double' | 'pointer' | 'void' | 'metadata' }
  | { readonly kind: 'array'; readonly length: number; readonly element: Type }
  | { readonly kind: 'function'; readonly result: Type; readonly fixedCount: number; readonly variadic: boolean }
  /** A vector, `long double` and the like. A pointer to one is harmless, so it is refused only where it is used. */
  | { readonly kind: 'unsupported'; readonly what: string }
  | StructType;

export const VOID: Type = { kind: 'void' };
export const POINTER: Type = { kind: 'pointer' };
export const BOOLEAN: Type = { kind: 'integer', bits: 1 };

export type Operand = { readonly type: Type } & (
  | { readonly kind: 'local' | 'global'; readonly name: string }
  /** An integer, or the bits of a float or a double. */
  | { readonly kind: 'number'; readonly value: bigint }
  /** `zeroinitializer` and `null`, and also `undef` and `poison`, which may be anything. */
  | { readonly kind: 'zero' }
  | { readonly kind: 'bytes'; readonly bytes: Uint8Array }
  | { readonly kind: 'aggregate'; readonly elements: readonly Operand[] }
  | { readonly kind: 'expression'; readonly expression: IrInstruction }
);

export interface IrInstruction {
  readonly opcode: string;
  readonly line: number;
  result?: string;
  /** Of the result. */
  type: Type;
  /** A call's are its arguments and then its callee; a switch's are its value and then its cases. */
  operands: Operand[];
  /** Such as `volatile`, `exact`, `nneg` and `disjoint`. A comparison's last is its predicate. */
  readonly flags: readonly string[];
  /** A terminator's targets, with a switch's default first; or where a phi's operands come from. */
  labels: string[];
  /** What `alloca` allocates, what `getelementptr` indexes, or the type of a call's callee. */
  subject?: Type;
  /** Of `extractvalue` and `insertvalue`. */
  path?: number[];
  /** Of an `alloca`, or the least among a call's pointer arguments. */
  alignment?: number;
}

export interface IrBlock {
  readonly label: string;
  readonly instructions: IrInstruction[];
}

interface Definition {
  readonly name: string;
  readonly line: number;
  readonly linkage: 'internal' | 'weak' | 'external';
}

export interface IrFunction extends Definition {
  readonly kind: 'function';
  readonly result: Type;
  readonly parameters: readonly { readonly name: string; readonly type: Type }[];
  readonly variadic: boolean;
  readonly blocks: readonly IrBlock[];
}

export interface IrVariable extends Definition {
  readonly kind: 'variable';
  readonly readOnly: boolean;
  readonly alignment?: number;
  readonly initializer: Operand;
}

export interface IrModule {
  readonly file: string;
  readonly definitions: ReadonlyMap<string, IrFunction | IrVariable>;
}

export class IrError extends InputError {
  constructor(
    readonly file: string,
    readonly line: number,
    readonly problem: string,
  ) {
    super(`${file}:${line}: ${problem}`);
  }
}

/** Thrown where the place is not known. `locating` adds it. */
export class Refusal extends Error {}

export function refuse(problem: string): never {
  throw new Refusal(problem);
}

export function locating<T>(file: string, currentLine: () => number, action: () => T): T {
  try {
    return action();
  } catch (error) {
    if (error instanceof Refusal) throw new IrError(file, currentLine(), error.message);
    throw error;
  }
}
