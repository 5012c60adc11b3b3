/** Checks what types.ts promises the back ends. A failure is a bug in the compiler. */
import { OPCODES } from '../../isa/distance/opcodes.js';
import { dominators, reversePostorder, successorsOf } from './cfg.js';
import {
  type Block,
  MAX_ARGUMENTS,
  MAX_FRAME_BYTES,
  type Operation,
  type SsaFunction,
  type Value,
  ZERO,
} from './types.js';

type Ensure = (holds: boolean, line: number, rule: string) => void;

export function checkFunction(fn: SsaFunction): void {
  const ensure: Ensure = (holds, line, rule) => {
    if (!holds) throw new Error(`${fn.file}:${line}: the SSA form of ${fn.name} breaks a rule: ${rule}`);
  };
  ensure(fn.parameters.length <= MAX_ARGUMENTS, fn.line, 'parameters are few');
  ensure(fn.frameBytes % 16 === 0 && fn.frameBytes <= MAX_FRAME_BYTES, fn.line, 'a frame is small and aligned');
  checkEdges(fn, ensure);
  checkValues(fn, ensure);
  for (const instruction of fn.blocks.flatMap((block) => block.instructions)) {
    if (instruction.kind === 'operation')
      ensure(isLegal(instruction), instruction.line, `${instruction.opcode} is legal`);
    if (instruction.kind !== 'call') continue;
    ensure(
      instruction.operands.length <= MAX_ARGUMENTS + (instruction.callee ? 0 : 1),
      instruction.line,
      'arguments are few',
    );
  }
}

function isLegal({ opcode, operands, immediate, result }: Operation): boolean {
  const { operands: count, immediate: range, hasResult } = OPCODES[opcode];
  if (operands.length !== count || hasResult !== (result !== undefined)) return false;
  if (!range || immediate === undefined) return !range && immediate === undefined;
  if (typeof immediate === 'object') return range.symbolPart !== undefined;
  return Number.isInteger(immediate) && immediate >= range.min && immediate <= range.max;
}

function checkEdges(fn: SsaFunction, ensure: Ensure): void {
  const incoming = fn.blocks.map(() => new Set<Block>());
  fn.blocks.forEach((block, index) => {
    ensure(block.index === index && block.terminator !== undefined, fn.line, `${block.label} is numbered and ends`);
    const { kind, line, operands } = block.terminator;
    for (const target of successorsOf(block)) {
      ensure(
        fn.blocks[target.index] === target && !incoming[target.index].has(block),
        line,
        'targets are distinct blocks',
      );
      ensure(kind !== 'indirect' || target.predecessors.length === 1, line, "an indirect jump's targets are its own");
      incoming[target.index].add(block);
    }
    ensure(kind !== 'return' || fn.returnsValue === operands.length > 0, line, 'all returns are alike');
  });
  for (const { index, predecessors, phis, terminator } of fn.blocks) {
    const listed =
      predecessors.length === incoming[index].size && predecessors.every((each) => incoming[index].has(each));
    ensure(listed && (index > 0 || predecessors.length === 0), terminator.line, 'predecessors match edges');
    for (const { inputs, line } of phis) {
      ensure(
        inputs.length === predecessors.length && inputs.length > 1,
        line,
        'a phi has an input for each of several edges',
      );
    }
  }
  ensure(reversePostorder(fn).length === fn.blocks.length, fn.line, 'every block is reachable');
}

function checkValues(fn: SsaFunction, ensure: Ensure): void {
  const { dominates } = dominators(fn);
  const home = new Map<Value, { block: Block; position: number }>();
  const define = (value: Value | undefined, block: Block, position: number, line: number): void => {
    if (value === undefined) return;
    ensure(value > ZERO && value < fn.valueCount && !home.has(value), line, 'a value is defined once');
    home.set(value, { block, position });
  };
  const read = (value: Value, block: Block, position: number, line: number): void => {
    const from = home.get(value);
    const reaches =
      from !== undefined && (from.block === block ? from.position < position : dominates(from.block, block));
    ensure(reaches, line, 'a definition dominates its uses');
  };
  for (const parameter of fn.parameters) define(parameter, fn.blocks[0], -1, fn.line);
  for (const block of fn.blocks) {
    for (const { result, line } of block.phis) define(result, block, -1, line);
    for (const [position, { result, line }] of block.instructions.entries()) define(result, block, position, line);
  }
  for (const block of fn.blocks) {
    for (const { inputs, line } of block.phis) {
      for (const [i, input] of inputs.entries()) read(input, block.predecessors[i], Infinity, line);
    }
    for (const [position, { kind, operands, line }] of [...block.instructions, block.terminator].entries()) {
      const readsZero = kind === 'operation' || kind === 'branch';
      for (const operand of operands) if (operand !== ZERO || !readsZero) read(operand, block, position, line);
    }
  }
}
