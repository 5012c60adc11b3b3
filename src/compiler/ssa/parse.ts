/**
 * Reads functions in SSA text, for tests and for the papers' examples:
 *
 *     function sum(n) frame 16
 *     start:
 *       none = li 0
 *       jump loop
 *     loop:
 *       i = phi start n, loop next
 *       total = phi start none, loop more
 *       more = add total, i
 *       next = addi i, -1
 *       bne next, zero, loop, done
 *     done:
 *       return more
 *
 * The rest: `p = frame`, `sd base, data, 8`, `h = lui %hi(name+8)`, `r = call name, a, b`, `r = icall a, b, address`,
 * `indirect address, label, label`, `unreachable`, and `#` before a comment. Labels are unique in the whole text.
 */
import { isBranchOpcode, isOpcode, OPCODES } from '../../isa/distance/opcodes.js';
import { checkFunction } from './check.js';
import {
  type Block,
  type DataObject,
  type Immediate,
  type Instruction,
  RUNTIME_FUNCTIONS,
  type SsaFunction,
  type SsaModule,
  type Terminator,
  type Value,
  ZERO,
} from './types.js';

interface Line {
  readonly line: number;
  readonly words: string[];
}

export function parseSsa(text: string, data: DataObject[] = []): SsaModule {
  const groups: Line[][] = [];
  text.split('\n').forEach((source, i) => {
    const words = source.replace(/#.*/, '').match(/%\w+\(.*?\)|[^\s,()]+/g);
    if (words?.[0] === 'function') groups.push([]);
    if (words) groups[groups.length - 1].push({ line: i + 1, words });
  });
  const functions = groups.map(parseFunction);
  const named = (name: string): boolean => new RegExp(`(call +|\\()${name}\\b`).test(text);
  const imports = RUNTIME_FUNCTIONS.filter((name) => named(name) && !functions.some((fn) => fn.name === name));
  return { functions, data, imports };
}

function parseImmediate(word: string): Immediate {
  const symbolic = /^%\w+\(([\w.]+)([+-]\d+)?\)$/.exec(word);
  return symbolic ? { symbol: symbolic[1], offset: Number(symbolic[2] ?? 0) } : Number(word);
}

function parseFunction([head, ...body]: Line[]): SsaFunction {
  const values = new Map([['zero', ZERO]]);
  const value = (name: string): Value => values.get(name) ?? values.set(name, values.size).size - 1;
  const [, name, ...rest] = head.words;
  const frameBytes = rest.at(-2) === 'frame' ? Number(rest.splice(-2)[1]) : 0;
  const parameters = rest.map(value);
  const labelOf = ({ words }: Line): string | undefined => /^(.*):$/.exec(words[0])?.[1];
  const blocks = body
    .flatMap((line) => labelOf(line) ?? [])
    .map((label, index) => ({ index, label, predecessors: [], phis: [], instructions: [] }) as unknown as Block);
  const byLabel = new Map(blocks.map((block) => [block.label, block]));
  const blockNamed = (label: string): Block => {
    const block = byLabel.get(label);
    if (!block) throw new Error(`${name} has no block ${label}`);
    return block;
  };

  const phis: (() => void)[] = [];
  let current = blocks[0];
  for (const source of body) {
    const { line, words } = source;
    const label = labelOf(source);
    if (label) {
      current = blockNamed(label);
      continue;
    }
    const block = current;
    const result = words[1] === '=' ? value(words.splice(0, 2)[0]) : undefined;
    const [word, ...parts] = words;
    const add = (fields: object, operands: string[]): void => {
      block.instructions.push({ ...fields, operands: operands.map(value), result, line } as Instruction);
    };
    const end = (fields: object, operandCount: number): void => {
      const operands = parts.slice(0, operandCount).map(value);
      const targets = parts.slice(operandCount).map(blockNamed);
      block.terminator = { ...fields, operands, targets, line } as Terminator;
      for (const target of targets) target.predecessors.push(block);
    };
    if (isOpcode(word)) {
      const immediate = OPCODES[word].immediate && parseImmediate(parts.pop() ?? '');
      add({ kind: 'operation', opcode: word, immediate }, parts);
    } else if (word === 'phi' && result) {
      const inputFrom = ({ label }: Block): Value =>
        value(parts[parts.findIndex((p, i) => p === label && i % 2 === 0) + 1]);
      phis.push(() => block.phis.push({ result, inputs: block.predecessors.map(inputFrom), line }));
    } else if (word === 'frame') add({ kind: 'frame' }, []);
    else if (word === 'call') add({ kind: 'call', callee: parts[0] }, parts.slice(1));
    else if (word === 'icall') add({ kind: 'call' }, parts);
    else if (isBranchOpcode(word)) end({ kind: 'branch', opcode: word }, 2);
    else if (word === 'jump' || word === 'unreachable') end({ kind: word }, 0);
    else if (word === 'indirect' || word === 'return') end({ kind: word }, 1);
    else throw new Error(`line ${line}: cannot read '${word}'`);
  }
  for (const finish of phis) finish();

  const returnsValue = blocks.some(({ terminator }) => terminator?.kind === 'return' && terminator.operands.length > 0);
  const fn = {
    name,
    file: 'ssa',
    line: head.line,
    parameters,
    returnsValue,
    blocks,
    valueCount: values.size,
    frameBytes,
  };
  checkFunction(fn);
  return fn;
}
