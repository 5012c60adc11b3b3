// Functions of any size in LLVM IR, in the shapes that make a compiler slow.
import { seededChoices } from './random-program.js';

const times = (count, make) => Array.from({ length: count }, (_, i) => make(i));

/** Writes a function whose `state` is a list of live values. */
class Writer {
  lines = [];
  instructions = 0;
  names = 0;
  block = 'entry';

  constructor(live) {
    Object.assign(this, seededChoices(live));
    this.state = times(live, (i) => this.value(`load volatile i64, ptr getelementptr (i64, ptr @cells, i64 ${i})`));
  }

  add(text) {
    this.instructions++;
    return this.lines.push(`  ${text}`) - 1;
  }

  value(text) {
    const name = `%v${this.names++}`;
    this.add(`${name} = ${text}`);
    return name;
  }

  label() {
    return `b${this.names++}`;
  }

  open(label) {
    this.lines.push(`${label}:`);
    this.block = label;
  }

  /** Changes `count` of the values, each by another. */
  work(count) {
    for (let step = 0; step < count; step++) {
      const i = this.below(this.state.length);
      this.state = this.state.with(
        i,
        this.value(
          `${this.pick(['add', 'xor', 'sub'])} i64 ${this.state[i]}, ${this.pick(this.state.toSpliced(i, 1))}`,
        ),
      );
    }
  }

  branch(taken, otherwise) {
    this.add(`br i1 ${this.value(`icmp slt i64 ${this.pick(this.state)}, 0`)}, label %${taken}, label %${otherwise}`);
  }

  edge() {
    return { block: this.block, state: this.state };
  }

  /** Opens a block with a phi for each value that differs between the edges, or for all. Gives a way to add an edge. */
  join(label, edges, all = false) {
    this.open(label);
    const phis = [];
    this.state = this.state.map((_, i) => {
      if (!all && edges.every(({ state }) => state[i] === edges[0].state[i])) return edges[0].state[i];
      const name = this.value(`phi i64 ${edges.map(({ block, state }) => `[ ${state[i]}, %${block} ]`).join(', ')}`);
      phis.push([this.lines.length - 1, i]);
      return name;
    });
    return () => {
      for (const [line, i] of phis) this.lines[line] += `, [ ${this.state[i]}, %${this.block} ]`;
    };
  }

  optional(body) {
    const [side, end, before] = [this.label(), this.label(), this.edge()];
    this.branch(side, end);
    this.open(side);
    body();
    this.add(`br label %${end}`);
    this.join(end, [before, this.edge()]);
  }

  loop(body) {
    const [head, end] = [this.label(), this.label()];
    this.add(`br label %${head}`);
    const close = this.join(head, [this.edge()], true);
    body();
    this.branch(head, end);
    close();
    this.open(end);
  }

  /** A loop that can be entered at either of its two blocks. */
  tangle() {
    const [first, second, end, before] = [this.label(), this.label(), this.label(), this.edge()];
    this.branch(first, second);
    const close = this.join(first, [before], true);
    this.work(6);
    this.add(`br label %${second}`);
    this.join(second, [before, this.edge()]);
    this.work(6);
    this.branch(first, end);
    close();
    this.open(end);
  }

  /** A switch with cases until `isFull`. */
  dispatch(isFull) {
    const [end, before, line] = [this.label(), this.edge(), this.add('')];
    const edges = [before];
    while (!isFull()) {
      this.state = before.state;
      this.open(this.label());
      this.work(6);
      this.add(`br label %${end}`);
      edges.push(this.edge());
    }
    const cases = edges.slice(1).map(({ block }, i) => `    i64 ${i}, label %${block}\n`);
    this.lines[line] = `  switch i64 ${before.state[0]}, label %${end} [\n${cases.join('')}  ]`;
    this.join(end, edges);
  }
}

const repeat = (piece) => (writer, isFull) => {
  while (!isFull()) piece(writer);
};
const inLoop = (body) => (writer, isFull) => writer.loop(() => body(writer, isFull));
const nest = (writer, depth) =>
  writer.loop(() => {
    writer.work(4);
    if (depth > 1) nest(writer, depth - 1);
  });
const swap = (writer) =>
  writer.loop(() => {
    writer.work(4);
    writer.state = writer.state.toReversed();
  });
const call = (writer) => {
  writer.work(3);
  writer.add(`call void @note(i64 ${writer.pick(writer.state)})`);
};
const chain = repeat((writer) => writer.work(1));
const diamonds = repeat((writer) => writer.optional(() => writer.work(3)));

/** How many values are live throughout, and what fills the function. */
export const SHAPES = {
  'one block': [16, chain],
  'one loop': [24, inLoop(chain)],
  'one loop, 300 live values': [300, inLoop(chain)],
  'branches in a loop': [16, inLoop(diamonds)],
  'branches, 100 live values': [100, diamonds],
  'loops nested 8 deep': [8, repeat((writer) => nest(writer, 8))],
  'irreducible loops': [12, repeat((writer) => writer.tangle())],
  'a switch in a loop': [12, inLoop((writer, isFull) => writer.dispatch(isFull))],
  'swaps in loops': [24, repeat(swap)],
  calls: [16, repeat(call)],
};

export function largeFunction(shape, size) {
  const [live, fill] = SHAPES[shape];
  const writer = new Writer(live);
  fill(writer, () => writer.instructions + live >= size);
  for (const value of writer.state) writer.add(`store volatile i64 ${value}, ptr @cells`);
  writer.add('ret i32 0');
  const text = `@cells = global [${live} x i64] zeroinitializer
define void @note(i64 %value) {
  ret void
}
define i32 @main() {
entry:
${writer.lines.join('\n')}
}
`;
  return { text, instructions: writer.instructions };
}
