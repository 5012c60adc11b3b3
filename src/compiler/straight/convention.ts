/**
 * The calling convention. A function finds its return address at [1] and its arguments from [2] on, the first nearest.
 * Its result comes just before its RET, so the caller finds it at [2]. No other distance survives a call.
 */
import type { RuntimeFunction, SsaFunction } from '../ssa/types.js';
import { type CodeBlock, type Definition, newMove } from './code.js';
import { dependentsOf, sink } from './motion.js';

export const RETURN_ADDRESS_DISTANCE = 1;
export const RESULT_DISTANCE = 2;
export const parameterDistance = (index: number): number => index + 2;

/** Lines `values` up before the call or return that ends `block`. One that nothing else there reads needs no move. */
export function passValues(block: CodeBlock, values: readonly Definition[]): void {
  for (const value of values) {
    const isAlone = values.indexOf(value) === values.lastIndexOf(value);
    if (value.kind === 'node' && value.block === block && isAlone && dependentsOf(value).size === 0) sink(value);
    else block.fixed = [newMove(block, value, 'argument'), ...block.fixed];
  }
}

/** `main` gets zeros for any parameters. */
export function startUp({ parameters, returnsValue }: SsaFunction): string[] {
  return [...parameters.map(() => 'ADDi $zero, 0'), 'JAL main', `EXIT ${returnsValue ? '[2]' : '$zero'}`];
}

export const RUNTIME: Readonly<Record<RuntimeFunction, readonly string[]>> = {
  write: ['SLLi [2], 32', 'ADD [5], [1]', 'WRITE [5], [1]', 'RET [4]'],
  exit: ['EXIT [2]'],
};
