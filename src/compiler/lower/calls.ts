/**
 * Calls. The back ends carry `MAX_ARGUMENTS` words in and one out. Further words cross in a global buffer, which the
 * other side reads at once. Variable arguments are in the caller's frame, and their address is a last argument.
 */
import { type IrFunction, type IrInstruction, type Operand, refuse } from '../llvm/ir.js';
import { alignUp, layoutOf, wordCount } from '../llvm/layout.js';
import { FRAME } from '../optimize/draft.js';
import { MAX_ARGUMENTS, type Value } from '../ssa/types.js';
import { MOST_OVERFLOW_WORDS } from './linker.js';
import { storeValue } from './memory.js';
import type { Scope } from './scope.js';

const RUNTIME_SIGNATURES: Readonly<Record<string, [number, number]>> = { write: [3, 1], exit: [1, 0] };

function overflowBuffer({ builder, linker }: Scope, words: number): Value {
  if (words > MOST_OVERFLOW_WORDS) refuse(`more than ${MOST_OVERFLOW_WORDS} words of arguments are not supported`);
  return builder.constant(0, linker.ownDatum('overflow_words'));
}

/** Stores the words after the first `direct`, and gives those first ones. */
export function sendWords(scope: Scope, words: readonly Value[], direct: number): Value[] {
  for (const [i, word] of words.slice(direct).entries())
    scope.builder.store('sd', overflowBuffer(scope, words.length), 8 * i, word);
  return words.slice(0, direct);
}

/** Gives `count` words: those that came directly, and then the rest. */
export function receiveWords(scope: Scope, direct: readonly Value[], count: number): Value[] {
  const load = (_: unknown, i: number): Value => scope.builder.load('ld', overflowBuffer(scope, count), 8 * i);
  return [...direct, ...Array.from({ length: count - direct.length }, load)];
}

export const parameterWords = ({ parameters, variadic }: IrFunction): number =>
  parameters.reduce((sum, { type }) => sum + wordCount(type), variadic ? 1 : 0);

/** Where `va_arg` looks for each argument: in slots of 8 bytes, aligned to 16 if the type is. */
export function variableArguments({
  subject,
  operands,
}: IrInstruction): { places: [Operand, number][]; size: number } | undefined {
  if (subject?.kind !== 'function' || !subject.variadic) return undefined;
  let size = 0;
  const places = operands.slice(subject.fixedCount, -1).map((operand): [Operand, number] => {
    const layout = layoutOf(operand.type);
    const offset = alignUp(size, Math.max(8, layout.alignment));
    size = offset + layout.size;
    return [operand, offset];
  });
  return { places, size: alignUp(size, 8) };
}

/** `area` has room for the variable arguments. */
export function lowerCall(scope: Scope, call: IrInstruction, area: Value): Value[] {
  const variable = variableArguments(call);
  const fixed = call.operands.slice(0, -1 - (variable?.places.length ?? 0)).flatMap((operand) => scope.words(operand));
  for (const [operand, offset] of variable?.places ?? []) {
    storeValue(scope.builder, operand.type, scope.builder.op('add', area, BigInt(offset)), scope.words(operand), false);
  }
  const target = scope.word(call.operands[call.operands.length - 1]);
  return callWords(scope, target, variable ? [...fixed, area] : fixed, wordCount(call.type));
}

export function callWords(scope: Scope, target: Value, words: readonly Value[], resultWords: number): Value[] {
  const { builder } = scope;
  const constant = builder.draft.constants.get(target);
  const callee = constant?.number === 0n && constant.symbol !== FRAME ? constant.symbol : undefined;
  if (callee) checkSignature(scope, callee, words.length, resultWords);
  const operands = callee === 'main' ? [] : sendWords(scope, words, MAX_ARGUMENTS);
  const result = resultWords > 0 ? builder.newValue() : undefined;
  builder.block.instructions.push({
    kind: 'call',
    callee,
    operands: callee ? operands : [...operands, target],
    result,
    line: builder.line,
  });
  return result ? receiveWords(scope, [result], resultWords) : [];
}

/** With distances for operands, a call that disagrees with its callee would read the wrong values. */
function checkSignature({ linker }: Scope, callee: string, argumentWords: number, resultWords: number): void {
  const definition = linker.definitionOf(callee);
  if (definition?.kind === 'variable') refuse(`${definition.name} is called, but it is not a function`);
  const [parameters, results] = definition
    ? [parameterWords(definition), wordCount(definition.result)]
    : RUNTIME_SIGNATURES[callee];
  if (argumentWords !== parameters || resultWords > results)
    refuse(`this call does not match the definition of ${definition?.name ?? callee}`);
}
