import { type IrInstruction, type Operand, refuse } from '../llvm/ir.js';
import { bitsOf } from '../llvm/layout.js';
import { type Value, ZERO } from '../ssa/types.js';
import { condition } from './builder.js';
import { callWords } from './calls.js';
import { FLOAT_INTRINSICS, formatOf } from './floats.js';
import { INTEGER_INTRINSICS } from './integer-intrinsics.js';
import { type Piece, piecesOf, STORES, UNSIGNED_LOADS } from './memory.js';
import { haveSameShape, type Scope } from './scope.js';

/** These only inform an optimiser or a debugger. */
const WITHOUT_EFFECT =
  /^(lifetime\.|dbg\.|invariant\.end|experimental\.noalias\.|(assume|donothing|sideeffect|prefetch|va_end)$)/;
/** A longer copy or fill calls the library, as on RISC-V. */
const MOST_INLINE_ACCESSES = 8;

/** `llvm.memcpy.p0.p0.i64` is `memcpy`. Undefined for a call of anything else. */
export function intrinsicOf({ opcode, operands }: IrInstruction): string | undefined {
  const callee = operands[operands.length - 1];
  if (opcode !== 'call' || callee.kind !== 'global' || !callee.name.startsWith('llvm.')) return undefined;
  return callee.name.slice('llvm.'.length).replace(/\.[ifpv]\d.*/, '');
}

/** `variableArguments` is their address, in a function that has them. */
export function lowerIntrinsic(
  scope: Scope,
  name: string,
  call: IrInstruction,
  variableArguments?: Value,
): readonly Value[] {
  const { builder, ints, frame } = scope;
  if (WITHOUT_EFFECT.test(name)) return [];
  const take = (count: number): Operand[] =>
    count < call.operands.length ? call.operands.slice(0, count) : refuse(`llvm.${name} needs ${count} operands`);
  const words = (count: number): Value[] => take(count).map((operand) => scope.word(operand));

  const onIntegers = INTEGER_INTRINSICS.get(name);
  if (onIntegers) {
    const operands = take(onIntegers[0]).map((operand) => scope.int(operand));
    if (operands.some(({ bits }) => bits !== operands[0].bits)) refuse(`the operands of llvm.${name} differ in width`);
    return [onIntegers[1](ints, operands)].flat().flatMap((member) => member.words);
  }
  const onFloats = FLOAT_INTRINSICS.get(name);
  if (onFloats) return [onFloats[1](builder, formatOf(take(1)[0].type), words(onFloats[0]))];

  switch (name) {
    case 'memcpy':
    case 'memcpy.inline':
    case 'memmove':
    case 'memset':
    case 'memset.inline':
      moveBytes(scope, name.replace('.inline', ''), take(4), call.alignment ?? 1);
      return [];
    case 'scmp':
    case 'ucmp': {
      const operands = take(2);
      if (!haveSameShape(operands[0].type, operands[1].type)) refuse(`the operands of llvm.${name} differ in width`);
      const [a, b] = operands.map((operand) => scope.int(operand));
      const [above, below] = ['gt', 'lt'].map((order) => builder.flag(ints.compare(name[0] + order, a, b)));
      return ints.resize({ bits: 64, words: [builder.op('sub', above, below)] }, bitsOf(call.type), true).words;
    }
    case 'load.relative':
      return [builder.load('lw', builder.op('add', ...words(2)))];
    case 'objectsize':
      return ints.constant(bitsOf(call.type), words(2)[1] === ZERO ? -1 : 0).words;
    case 'invariant.start':
      return [ZERO];
    case 'stacksave':
      return [frame.level()];
    case 'stackrestore':
      frame.setLevel(words(1)[0]);
      return [];
    case 'va_start':
      builder.store(
        'sd',
        words(1)[0],
        0,
        variableArguments ?? refuse('va_start is in a function with no variable arguments'),
      );
      return [];
    case 'va_copy': {
      const [to, from] = words(2);
      builder.store('sd', to, 0, builder.load('ld', from));
      return [];
    }
    case 'trap':
    case 'debugtrap':
    case 'ubsantrap':
      // A new block is unreachable until it is given another end, and that traps.
      builder.leaveIf(condition('beq', ZERO, ZERO), builder.newBlock());
      return [];
    default:
      return refuse(`the intrinsic llvm.${name} is not supported`);
  }
}

function moveBytes(scope: Scope, name: string, operands: readonly Operand[], alignment: number): void {
  const { builder, ints } = scope;
  const [to, source, isVolatile] = [0, 1, 3].map((i) => scope.word(operands[i]));
  const [length] = ints.resize(scope.int(operands[2]), 64).words;
  const known = builder.draft.numberOf(length);
  const isShort = known !== undefined && known >= 0n && known <= 8 * MOST_INLINE_ACCESSES;
  const pieces: Piece[] | undefined = isShort ? piecesOf(Number(known), alignment) : undefined;
  const volatile = isVolatile !== ZERO;
  if (!pieces || pieces.length > MOST_INLINE_ACCESSES) {
    callWords(scope, builder.constant(0, scope.linker.resolve(name)), [to, source, length], 0);
  } else if (name === 'memset') {
    const pattern = builder.op('mul', source, 0x0101_0101_0101_0101n);
    for (const { offset, size } of pieces)
      builder.store(STORES[size], to, offset, size === 1 ? source : pattern, volatile);
  } else {
    // The two ends of a memmove may overlap, so it reads everything first.
    for (const batch of name === 'memmove' ? [pieces] : pieces.map((piece) => [piece])) {
      const values = batch.map(({ offset, size }) => builder.load(UNSIGNED_LOADS[size], source, offset, volatile));
      for (const [i, { offset, size }] of batch.entries()) builder.store(STORES[size], to, offset, values[i], volatile);
    }
  }
}
