/**
 * Random programs in SSA text whose blocks branch to any other, so that most loops are irreducible, with the word that
 * each should write. Variables are reassigned and swapped at random; a counter of fuel ends the run.
 */
import type { DataObject } from '../../../src/compiler/ssa/types.js';

export interface Shape {
  blocks: number;
  variables: number;
  /** The most statements in a block. */
  length: number;
  /** The share of statements that are calls. */
  calls: number;
}

type Statement = { kind: string; to: number; from: number[] };

const ARITHMETIC: Record<string, (a: bigint, b: bigint) => bigint> = {
  add: (a, b) => a + b,
  sub: (a, b) => a - b,
  xor: (a, b) => a ^ b,
};
const FUEL = 60;
const wrap = (value: bigint) => BigInt.asIntN(64, value);
const mix = (values: bigint[]) => values.reduce((sum, value) => wrap(sum * 3n + value));
const range = (count: number) => Array.from({ length: count }, (_, i) => i);

function mixText(prefix: string, names: string[]): string[] {
  const steps = names.slice(1).flatMap((name, i) => {
    const sum = i === 0 ? names[0] : `${prefix}${i}`;
    return [`${prefix}t${i} = mul ${sum}, ${prefix}three`, `${prefix}${i + 1} = add ${prefix}t${i}, ${name}`];
  });
  return [`${prefix}three = li 3`, ...steps];
}

export function tangle(seed: number, shape: Shape) {
  let state = Math.imul(seed + 1, 0x9e3779b1);
  const below = (count: number) => {
    state = Math.imul(state ^ (state >>> 15), 0x2c1b3c6d) + 0x297a2d39;
    return (state >>> 8) % count;
  };
  const { variables } = shape;
  // The others never change, so they need no phi.
  const changing = 1 + below(variables);
  const statement = (): Statement => {
    const call = below(100) < 100 * shape.calls;
    const kind = call ? ['call', 'icall'][below(2)] : ['add', 'sub', 'xor', 'add', 'swap', 'sd', 'ld', 'li'][below(8)];
    return { kind, to: below(changing), from: range(8).map(() => below(kind === 'swap' ? changing : variables)) };
  };
  const blocks = range(shape.blocks).map((index) => ({
    statements: range(below(shape.length + 1)).map(statement),
    kind: ['jump', 'blt', 'blt', 'indirect'][below(4)],
    tested: [below(variables), below(variables)],
    targets: [(index + 1) % shape.blocks, below(shape.blocks), below(shape.blocks), below(shape.blocks)],
    fuelled: false,
  }));
  for (const [index, block] of blocks.entries()) {
    if (block.kind === 'blt' && block.targets[0] === block.targets[1]) block.kind = 'jump';
    block.targets.length = { jump: 1, blt: 2, indirect: 4 }[block.kind] as number;
    for (const target of block.targets) if (target <= index) blocks[target].fuelled = true;
  }

  const values = range(variables).map((i) => BigInt(i * 7 + 1));
  const cells = [0n, 0n];
  for (let at = 0, fuel = FUEL; !blocks[at].fuelled || --fuel > 0; ) {
    const { statements, kind, tested, targets } = blocks[at];
    for (const { kind, to, from } of statements) {
      const read = from.map((i) => values[i]);
      if (kind === 'swap') [values[to], values[from[0]]] = [read[0], values[to]];
      else if (kind === 'sd') cells[to & 1] = read[0];
      else if (kind === 'ld') values[to] = cells[from[0] & 1];
      else if (kind === 'li') values[to] = BigInt(from[0]);
      else values[to] = kind.endsWith('call') ? mix(read) : wrap(ARITHMETIC[kind](read[0], read[1]));
    }
    const [a, b] = tested.map((i) => values[i]);
    at = targets[kind === 'indirect' ? Number(a & 3n) : Number(kind === 'blt' && a >= b)];
  }

  const data: DataObject[] = [];
  const fuelAt = variables;
  const carried = [...range(changing), fuelAt];
  const initial = range(variables + 1).map((i) => `i${i}`);
  const incoming = range(shape.blocks + 1).map((): [string, string[]][] => []);
  incoming[0].push(['entry', initial]);
  const phisOf = (index: number) =>
    carried.map(
      (i) => `p${index}v${i} = phi ${incoming[index].map(([from, names]) => `${from} ${names[i]}`).join(', ')}`,
    );
  const namesAt = (index: number, joins: boolean) =>
    joins ? initial.map((name, i) => (carried.includes(i) ? `p${index}v${i}` : name)) : [...incoming[index][0][1]];
  const bodies = blocks.map(({ statements, kind, tested, targets, fuelled }, index) => {
    const names = namesAt(index, fuelled || incoming[index].length > 1);
    const lines: string[] = [];
    const label = fuelled ? `w${index}` : `b${index}`;
    if (fuelled) {
      lines.push(`f${index} = addi ${names[fuelAt]}, -1`, `beq f${index}, zero, done, ${label}`, `${label}:`);
      names[fuelAt] = `f${index}`;
      incoming[shape.blocks].push([`b${index}`, [...names]]);
    }
    for (const [i, { kind, to, from }] of statements.entries()) {
      const [result, read] = [`s${index}n${i}`, from.map((each) => names[each])];
      if (kind === 'swap') [names[to], names[from[0]]] = [read[0], names[to]];
      else if (kind === 'sd') lines.push(`sd cells, ${read[0]}, ${8 * (to & 1)}`);
      else {
        const special = {
          ld: `cells, ${8 * (from[0] & 1)}`,
          li: `${from[0]}`,
          call: `mix, ${read}`,
          icall: `${read}, mixer`,
        };
        lines.push(`${result} = ${kind} ${special[kind as 'ld'] ?? read.slice(0, 2)}`);
        names[to] = result;
      }
    }
    const labels = targets.map((target, i) => (kind === 'indirect' ? `c${index}n${i}` : `b${target}`));
    for (const [i, target] of targets.entries())
      incoming[target].push([kind === 'indirect' ? labels[i] : label, names]);
    if (kind !== 'indirect')
      return [...lines, `${kind} ${kind === 'blt' ? tested.map((i) => names[i]) : ''} ${labels}`];
    const items = labels.map((symbol) => ({ kind: 'address', size: 8, address: { symbol, offset: 0 } }) as const);
    data.push({ name: `table${index}`, alignment: 8, readOnly: true, items });
    const x = `x${index}n`;
    return [
      ...lines,
      ...[`${x}0 = andi ${names[tested[0]]}, 3`, `${x}1 = slli ${x}0, 3`, `${x}2 = lui %hi(table${index})`],
      ...[`${x}3 = add ${x}1, ${x}2`, `${x}4 = ld ${x}3, %lo(table${index})`, `indirect ${x}4, ${labels}`],
      ...labels.flatMap((each, i) => [`${each}:`, `jump b${targets[i]}`]),
    ];
  });
  const head = (index: number) => (incoming[index].length > 1 ? phisOf(index) : []);
  const parameters = range(8).map((i) => `a${i}`);
  const text = [
    ...['function main() frame 16', 'entry:', 'cells = frame', 'sd cells, zero, 0', 'sd cells, zero, 8'],
    ...['high = lui %hi(mix)', 'mixer = addi high, %lo(mix)', `i${fuelAt} = li ${FUEL}`],
    ...range(variables).map((i) => `i${i} = ${i === 0 ? 'li 1' : `addi i${i - 1}, 7`}`),
    'jump b0',
    ...bodies.flatMap((body, index) => [`b${index}:`, ...head(index), ...body]),
    ...['done:', ...head(shape.blocks)],
    ...mixText('r', namesAt(shape.blocks, incoming[shape.blocks].length > 1).slice(0, variables)),
    ...[
      `sd cells, r${variables - 1}, 0`,
      'one = li 1',
      'eight = li 8',
      'n = call write, one, cells, eight',
      'return n',
    ],
    ...[`function mix(${parameters})`, 'start:', ...mixText('m', parameters), 'return m7'],
  ].join('\n');
  return { text, data, expected: mix(values) };
}
