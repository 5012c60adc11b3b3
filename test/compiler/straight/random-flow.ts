/**
 * Random control flow that C compilers seldom leave: any block can jump to any other, and variables are copied and
 * swapped. The expected result comes from running the variables, not their SSA form.
 */
import type { DataObject } from '../../../src/compiler/ssa/types.js';

export interface Shape {
  blocks: number;
  variables: number;
  /** The most in a block. */
  steps: number;
  calls: boolean;
}

type Step = { op: 'add' | 'xor' | 'sub' | 'copy' | 'swap' | 'li' | 'ld' | 'sd' | 'call'; to: number; from: number[] };
type Exit = { kind: 'jump' | 'branch' | 'switch' | 'return'; on: number; targets: number[] };
type Flow = { steps: Step[]; exit: Exit }[];

const FUEL = 200;
const OPS = ['add', 'add', 'xor', 'sub', 'sub', 'copy', 'swap', 'li', 'ld', 'sd'] as const;
const CALLEE = `function mix(a, b, c, d, e, f, g, h)
mix.0:
  x = sub a, b
  y = xor x, h
  z = add y, d
  return z`;

export function randomProgram(seed: number, shape: Shape) {
  const flow = randomFlow(seed, shape);
  return { ...textOf(flow, shape), expected: evaluate(flow, shape) };
}

function randomFlow(seed: number, { blocks, variables, steps, calls }: Shape): Flow {
  let state = Math.imul(seed + 1, 0x9e3779b1) | 1;
  const below = (limit: number) => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return (state >>> 0) % limit;
  };
  const near = (at: number) => (below(8) === 0 ? 1 + below(blocks - 1) : at - 3 + below(8));
  return Array.from({ length: blocks }, (_, at) => {
    const body = Array.from({ length: below(steps + 1) }, (): Step => {
      const op = calls && below(15) === 0 ? 'call' : OPS[below(OPS.length)];
      return { op, to: below(variables), from: Array.from({ length: 8 }, () => below(variables)) };
    });
    const others = [near(at), near(at), near(at)].map((to) => Math.min(Math.max(to, 1), blocks - 1));
    const choice = below(10);
    const kind = at === blocks - 1 ? 'return' : choice === 0 ? 'switch' : choice < 7 ? 'branch' : 'jump';
    const targets = {
      return: [],
      jump: [at + 1],
      branch: [...new Set([at + 1, others[0]])],
      switch: [at + 1, ...others],
    }[kind];
    return { steps: body, exit: { kind: targets.length === 1 ? 'jump' : kind, on: below(variables), targets } };
  });
}

function evaluate(flow: Flow, { variables }: Shape): bigint {
  const v = Array.from({ length: variables }, (_, i) => BigInt(3 * i + 1));
  const memory = [0n, 0n];
  let fuel = FUEL;
  for (let at = 0; ; ) {
    const { steps, exit } = flow[at];
    for (const { op, to, from } of steps) {
      const [a, b, , d, , , , h] = from.map((i) => v[i]);
      const cell = from[1] % 2;
      if (op === 'swap') v[from[0]] = v[to];
      if (op === 'sd') memory[cell] = a;
      else {
        const results = { add: a + b, xor: a ^ b, sub: a - b, copy: a, swap: a, li: BigInt(from[0]), ld: memory[cell] };
        v[to] = BigInt.asIntN(64, op === 'call' ? ((a - b) ^ h) + d : results[op]);
      }
    }
    if (exit.kind === 'return')
      return BigInt.asIntN(
        64,
        v.reduce((sum, each) => sum * 2n + each),
      );
    if (exit.kind === 'jump') at = exit.targets[0];
    else at = exit.targets[--fuel > 0 ? Number((v[exit.on] + BigInt(fuel)) & BigInt(exit.targets.length - 1)) : 0];
  }
}

function textOf(flow: Flow, { variables }: Shape): { text: string; data: DataObject[] } {
  const data: DataObject[] = [];
  const edges = flow.map((): { label: string; from: number }[] => []);
  flow.forEach(({ exit }, from) => {
    exit.targets.forEach(
      (to, i) => void edges[to].push({ label: exit.kind === 'switch' ? `b${from}.${i}` : `b${from}`, from }),
    );
  });
  const ends: string[][] = [];
  let count = 0;
  const bodies = flow.map(({ steps, exit }, at) => {
    const lines: string[] = [];
    const make = (text: string) => {
      lines.push(`t${++count} = ${text}`);
      return `t${count}`;
    };
    // The fuel is one more variable.
    const v = Array.from({ length: variables + 1 }, (_, i) => {
      if (at === 0) return make(`li ${i < variables ? 3 * i + 1 : FUEL}`);
      return edges[at].length > 1 ? `p${at}_${i}` : ends[at - 1][i];
    });
    if (at === 0) lines.push('cells = frame', 'sd cells, zero, 0', 'sd cells, zero, 8');
    for (const { op, to, from } of steps) {
      const names = from.map((i) => v[i]);
      const offset = 8 * (from[1] % 2);
      if (op === 'swap') v[from[0]] = v[to];
      if (op === 'sd') lines.push(`sd cells, ${names[0]}, ${offset}`);
      else if (op === 'copy' || op === 'swap') v[to] = names[0];
      else if (op === 'li') v[to] = make(`li ${from[0]}`);
      else if (op === 'ld') v[to] = make(`ld cells, ${offset}`);
      else v[to] = make(op === 'call' ? `call mix, ${names.join(', ')}` : `${op} ${names[0]}, ${names[1]}`);
    }
    ends.push(v);
    if (exit.kind === 'jump') return [...lines, `jump b${exit.targets[0]}`];
    if (exit.kind === 'return') {
      const sum = v.slice(0, variables).reduce((total, each) => make(`add ${make(`slli ${total}, 1`)}, ${each}`));
      lines.push(`sd cells, ${sum}, 0`);
      make(`call write, ${make('li 1')}, cells, ${make('li 8')}`);
      const code = make('li 0');
      return [...lines, `return ${code}`];
    }
    v[variables] = make(`addi ${v[variables]}, -1`);
    const mask = make(`sub zero, ${make(`slt zero, ${v[variables]}`)}`);
    const choice = make(
      `andi ${make(`and ${mask}, ${make(`add ${v[exit.on]}, ${v[variables]}`)}`)}, ${exit.targets.length - 1}`,
    );
    if (exit.kind === 'branch') return [...lines, `beq ${choice}, zero, b${exit.targets[0]}, b${exit.targets[1]}`];
    const labels = exit.targets.map((_, i) => `b${at}.${i}`);
    const items = labels.map((symbol) => ({ kind: 'address', size: 8, address: { symbol, offset: 0 } }) as const);
    data.push({ name: `table${at}`, alignment: 8, readOnly: true, items });
    const address = make(
      `ld ${make(`add ${make(`lui %hi(table${at})`)}, ${make(`slli ${choice}, 3`)}`)}, %lo(table${at})`,
    );
    return [
      ...lines,
      `indirect ${address}, ${labels.join(', ')}`,
      ...labels.flatMap((label, i) => [`${label}:`, `jump b${exit.targets[i]}`]),
    ];
  });

  const phis = edges.flatMap((list, at) =>
    list.length < 2
      ? []
      : ends[0].map((_, i) => ({ at, name: `p${at}_${i}`, inputs: list.map(({ from }) => ends[from][i]) })),
  );
  const same = new Map<string, string>();
  const resolve = (name: string): string => (same.has(name) ? resolve(same.get(name) as string) : name);
  for (let before = -1; before < same.size; ) {
    before = same.size;
    for (const { name, inputs } of phis.filter(({ name }) => !same.has(name))) {
      const others = [...new Set(inputs.map(resolve))].filter((input) => input !== name);
      if (others.length === 1) same.set(name, others[0]);
    }
  }
  for (const { at, name, inputs } of phis.filter(({ name }) => !same.has(name))) {
    bodies[at].unshift(`${name} = phi ${inputs.map((input, i) => `${edges[at][i].label} ${input}`).join(', ')}`);
  }
  const body = bodies.flatMap((lines, at) => [`b${at}:`, ...lines]).join('\n');
  return { text: `function main() frame 16\n${body.replace(/p\d+_\d+/g, resolve)}\n${CALLEE}`, data };
}
