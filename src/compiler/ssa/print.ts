/** The SSA form as text, which `parseSsa` reads back. */
import { OPCODES } from '../../isa/distance/opcodes.js';
import {
  type Block,
  type Instruction,
  type Operation,
  type SsaFunction,
  type SymbolAddress,
  type Terminator,
  type Value,
  ZERO,
} from './types.js';

export function formatAddress({ symbol, offset }: SymbolAddress): string {
  return offset === 0 ? symbol : `${symbol}${offset > 0 ? '+' : ''}${offset}`;
}

/** As assembly writes it: `12`, `%hi(table+8)` or `%lo(table+8)`. */
export function formatImmediate({ opcode, immediate }: Pick<Operation, 'opcode' | 'immediate'>): string | undefined {
  if (typeof immediate !== 'object') return immediate?.toString();
  return `%${OPCODES[opcode].immediate?.symbolPart}(${formatAddress(immediate)})`;
}

const name = (value: Value): string => (value === ZERO ? 'zero' : `v${value}`);
const statement = (head: string, parts: (string | undefined)[]): string =>
  `${head} ${parts.filter((part) => part !== undefined).join(', ')}`.trimEnd();

function printInstruction(instruction: Instruction): string {
  const result = instruction.result === undefined ? '' : `${name(instruction.result)} = `;
  const operands = instruction.operands.map(name);
  if (instruction.kind === 'frame') return `${result}frame`;
  if (instruction.kind === 'operation') {
    return result + statement(instruction.opcode, [...operands, formatImmediate(instruction)]);
  }
  return (
    result + (instruction.callee ? statement('call', [instruction.callee, ...operands]) : statement('icall', operands))
  );
}

function printTerminator(terminator: Terminator): string {
  const head = terminator.kind === 'branch' ? terminator.opcode : terminator.kind;
  return statement(head, [...terminator.operands.map(name), ...terminator.targets.map(({ label }) => label)]);
}

function printBlock({ label, predecessors, phis, instructions, terminator }: Block): string[] {
  const phiLines = phis.map(({ result, inputs }) => {
    const pairs = inputs.map((input, i) => `${predecessors[i].label} ${name(input)}`);
    return `${name(result)} = ${statement('phi', pairs)}`;
  });
  const lines = [...phiLines, ...instructions.map(printInstruction), printTerminator(terminator)];
  return [`${label}:`, ...lines.map((line) => `  ${line}`)];
}

export function printFunction(fn: SsaFunction): string {
  const frame = fn.frameBytes > 0 ? ` frame ${fn.frameBytes}` : '';
  const head = `function ${fn.name}(${fn.parameters.map(name).join(', ')})${frame}`;
  return `${[head, ...fn.blocks.flatMap(printBlock)].join('\n')}\n`;
}
