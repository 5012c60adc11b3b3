// Random freestanding C programs with no undefined behaviour. Each ends soon, and prints a hash of all that it computed.
import { scramble } from '../../dist/support/scramble.js';

const ARRAY_LENGTH = 32;
const DEEPEST_BLOCK = 3;
const LABELS = 3;

const integer = (name, bits, signed) => {
  const wide = bits > 64 ? 'unsigned __int128' : bits > 32 ? 'unsigned long' : 'unsigned';
  return { name, bits, signed, wide };
};
const COMMON_TYPES = [8, 16, 32, 32, 32, 64, 64, 64].flatMap((bits) => [
  integer(`i${bits}`, bits, true),
  integer(`u${bits}`, bits, false),
]);
const FLOAT_TYPES = ['double', 'double', 'float'].map((name) => ({ name, isFloat: true }));
const U64 = integer('u64', 64, false);

const PRELUDE = `${[8, 16, 32, 64].map((n) => `typedef __INT${n}_TYPE__ i${n}; typedef __UINT${n}_TYPE__ u${n};`).join('\n')}
long write(int, const void *, unsigned long);
static u64 hash;
static int fuel = 40;
static inline u64 mix(u64 sum, u64 value) { return (sum ^ sum >> 29) * 33 + value; }
static inline u64 bits_of(double x) { union { double x; u64 bits; } u = {x}; return x == x ? u.bits : 1; }
static inline i64 whole(double x) { return __builtin_fabs(x) < 1e18 ? (i64)x : 7; }`;

export const randomProgram = (seed) => new Generator(seed).program();

export function seededChoices(seed) {
  let draws = 0;
  const below = (limit) => scramble(scramble(seed) + Math.imul(++draws, 0x9e3779b9)) % limit;
  return { below, pick: (choices) => choices[below(choices.length)] };
}

const times = (count, make) => Array.from({ length: count }, (_, i) => make(i));

class Generator {
  functions = [];

  constructor(seed) {
    Object.assign(this, seededChoices(seed));
  }

  type() {
    const kind = this.below(32);
    if (kind < 4) return this.pick(FLOAT_TYPES);
    if (kind > 4) return this.pick(COMMON_TYPES);
    const [bits, signed] = [this.pick([128, 2 + this.below(127)]), this.below(2) === 0];
    return integer(`${signed ? 'signed' : 'unsigned'} _BitInt(${bits})`, bits, signed);
  }

  number() {
    const bits = BigInt(this.pick([2, 3, 4, 6, 8, 11, 12, 16, 31, 32, 33, 63, 64]));
    const any = BigInt(this.below(2 ** 30)) * 0x4_0000_0401n * 0x9e37_79b9n;
    return BigInt.asUintN(
      64,
      this.pick([any % 2n ** bits, any % 2n ** bits, 2n ** bits - 1n, 2n ** (bits - 1n), -(any % 2n ** bits)]),
    );
  }

  constant(type) {
    return type.isFloat
      ? `(${type.name})${(this.below(4001) - 2000) / this.pick([1, 8, 10])}`
      : `(${type.name})${this.number()}ul`;
  }

  convert(text, from, to) {
    if (from.isFloat && !to.isFloat) return `(${to.name})whole(${text})`;
    return from.name === to.name ? text : `(${to.name})${text}`;
  }

  /** Something that can be read and assigned. */
  place() {
    const kind = this.below(10);
    if (kind < 7) return this.pick(this.variables);
    const counter = this.counters.length > 0 && this.below(4) > 0 ? this.pick(this.counters) : undefined;
    const index = counter
      ? `${this.pick([1, 1, 2, 3])} * ${counter} + ${this.below(8)}`
      : `${this.expression(U64, 0, true)} % ${ARRAY_LENGTH}`;
    const { name, field = '', type } = this.pick(this.arrays);
    return { name: `${name}[${index}]${field}`, type };
  }

  expression(type, depth, isPlain = false) {
    if (depth === 0 || this.below(8) === 0) {
      if (this.below(7) === 0) return this.constant(type);
      const source = isPlain ? this.pick(this.variables) : this.place();
      return this.convert(source.name, source.type, type);
    }
    const [a, b] = times(2, () => this.expression(type, depth - 1));
    if (this.below(10) === 0) return `(${this.condition()} ? ${a} : ${b})`;
    if (type.isFloat) return `(${a} ${this.pick(['+', '-', '*', '+', '/'])} ${b})`;
    const { name, wide, bits } = type;
    const [x, y, mask] = [`(${wide})${a}`, `(${wide})${b}`, 2 ** Math.floor(Math.log2(bits)) - 1];
    const forms = [
      ...['+', '+', '-', '^', '^', '*', '&', '|'].map((operator) => () => `${x} ${operator} ${y}`),
      () => `${x} << ${this.pick([this.below(bits), `((int)${b} & ${mask})`])}`,
      () => `${a} >> ${this.pick([this.below(bits), `((int)${b} & ${mask})`])}`,
      // The divisor is odd and positive, or else a positive constant.
      () => `${a} ${this.pick(['/', '%'])} (${name})((${y} << 1 | 1) & ((${wide})1 << ${bits - 1}) - 1)`,
      () => `${a} ${this.pick(['/', '%'])} (${name})${BigInt.asUintN(bits - 1, this.number()) || 1n}ul`,
      () => `${x} + (${this.condition()})`,
    ];
    return `(${name})(${this.pick(forms)()})`;
  }

  condition() {
    const test = () => {
      const { name, type } = this.place();
      if (!type.isFloat && this.below(2) === 0) return `(u32)${name} & ${1 << this.below(5)}`;
      return `(${type.name})${name} ${this.pick(['<', '<=', '>', '>=', '==', '!='])} ${this.expression(type, 0)}`;
    };
    return this.below(4) === 0 ? `(${test()}) ${this.pick(['&&', '||'])} (${test()})` : `(${test()})`;
  }

  block(depth) {
    return times(1 + this.below(3), () => this.statement(depth)).join('\n');
  }

  statement(depth) {
    // A jump into a counted loop would skip the start of its counter.
    const isLabelled = this.labels < LABELS && this.counters.length === 0 && this.below(4) === 0;
    const label = isLabelled ? `L${this.labels++}:; ` : '';
    const simple = ['assign', 'assign', 'assign', 'swap', 'call', 'jump'];
    const compound = ['choice', 'countedLoop', 'countedLoop', 'freeLoop', 'cases', 'tangle'];
    const nests = depth < DEEPEST_BLOCK && this.size-- > 0 && this.below(4) < 3;
    return label + this[this.pick(nests ? compound : simple)](depth + 1);
  }

  assign() {
    const { name, type } = this.place();
    return `${name} = ${this.expression(type, 1 + this.below(2))};`;
  }

  /** Rotates several variables, which in a loop makes a cycle of phis. */
  swap() {
    const { type } = this.pick(this.variables);
    const ring = this.variables.filter((each) => each.type.name === type.name).slice(0, 2 + this.below(4));
    const moves = ring.map(({ name }, i) => `${name} = ${ring[i + 1]?.name ?? 'first'};`);
    return `{ ${type.name} first = ${ring[0].name}; ${moves.join(' ')} }`;
  }

  call() {
    const callee = this.pick(this.functions);
    const target = this.below(3) === 0 ? `(*${callee.name}_pointer)` : callee.name;
    const call = `${target}(${callee.parameters.map(({ type }) => this.expression(type, 0)).join(', ')})`;
    const { name, type } = this.pick(this.variables);
    return callee.result ? `${name} = ${this.convert(call, callee.result, type)};` : `${call};`;
  }

  jump() {
    const exits = this.loops > 0 ? ['break', 'continue'] : [];
    return `if ((${this.condition()}) && steps-- > 0) ${this.pick([...exits, `goto L${this.below(LABELS)}`])};`;
  }

  choice(depth) {
    return `if (${this.condition()}) {\n${this.block(depth)}\n}${this.below(2) ? ` else {\n${this.block(depth)}\n}` : ''}`;
  }

  loopBody(depth) {
    this.loops++;
    const body = this.block(depth);
    this.loops--;
    return `{\n${body}\n}`;
  }

  countedLoop(depth) {
    const [counter, limit] = [`i${depth}`, `n${depth}`];
    const start = `for (${this.pick(['int', 'long', 'u8'])} ${limit} = ${this.expression(U64, 0)} % 8, ${counter} =`;
    const head = this.pick([
      `0; ${counter} < ${limit}; ${counter}++`,
      `${limit}; ${counter} > 0; ${counter}--`,
      `0; ${counter} <= ${limit}; ${counter} += 2`,
    ]);
    this.counters.push(counter);
    const body = this.loopBody(depth);
    this.counters.pop();
    return `${start} ${head}) ${body}`;
  }

  freeLoop(depth) {
    return `do ${this.loopBody(depth)} while (steps-- > 0 && (${this.condition()} || steps & 3));`;
  }

  /** A loop with two ways in, which is irreducible. */
  tangle(depth) {
    const inside = `T${this.tangles++}`;
    return `if (${this.condition()}) goto ${inside};\ndo {\n${this.assign()}\n${inside}:;\n${this.loopBody(depth)}\n} while (steps-- > 0 && steps & 3);`;
  }

  cases(depth) {
    const [count, stride, first] = [2 + this.below(7), this.pick([1, 1, 2, 100]), this.below(9) - 4];
    const arms = times(count, (i) => {
      const body = i < 2 ? this.block(depth) : this.statement(DEEPEST_BLOCK);
      return `${i === 1 ? 'default' : `case ${(first + i) * stride}`}:; ${body}${this.below(4) ? ' break;' : ''}`;
    });
    return `switch (((int)(${this.expression(U64, 0)} % ${count + 2}) + ${first - 1}) * ${stride}) {\n${arms.join('\n')}\n}`;
  }

  digest({ name, type }) {
    return type.isFloat ? `bits_of(${name})` : type.bits > 64 ? `(u64)(${name} ^ ${name} >> 64)` : `(u64)${name}`;
  }

  function(index) {
    const favourite = this.pick(COMMON_TYPES);
    const declare = (prefix) => (i) => ({ name: `${prefix}${i}`, type: this.below(2) ? favourite : this.type() });
    const self = {
      name: `f${index}`,
      parameters: times(this.pick([0, 1, 1, 2, 2, 3, 5, 11]), declare('p')),
      result: this.below(5) ? this.type() : undefined,
    };
    const locals = times(this.pick([2, 2, 3, 3, 4, 5, 8, 12, 36]), declare('v'));
    this.functions.push(self);
    Object.assign(this, {
      variables: [...self.parameters, ...locals],
      counters: [],
      labels: 0,
      tangles: 0,
      loops: 0,
      size: 3,
    });
    const scratch = { name: 'scratch', type: favourite };
    const hasScratch = this.below(4) === 0;
    this.arrays = hasScratch ? [...this.globals, scratch] : this.globals;
    const signature = (name) =>
      `${self.result?.name ?? 'void'} ${name}(${self.parameters.map(({ name, type }) => `${type.name} ${name}`).join(', ') || 'void'})`;
    return [
      `static ${signature(self.name)};`,
      `static ${signature(`(*volatile ${self.name}_pointer)`)} = ${self.name};`,
      `${this.below(4) ? '__attribute__((noinline)) ' : ''}static ${signature(self.name)} {`,
      `if (fuel-- < 0) return${self.result ? ' 1' : ''};`,
      'int steps = 24;',
      hasScratch ? `${favourite.name} scratch[${ARRAY_LENGTH * this.pick([1, 9])}] = {1, 2};` : '',
      ...locals.map(
        ({ name, type }, i) => `${type.name} ${name} = (${type.name})inputs[${(i + index) % ARRAY_LENGTH}];`,
      ),
      ...times(2, () => this.statement(0)),
      ...times(LABELS - this.labels, (i) => `L${this.labels + i}:;`),
      ...this.variables.map((variable) => `hash = mix(hash, ${this.digest(variable)});`),
      self.result ? `return ${this.expression(self.result, 1)};\n}` : '}',
    ].join('\n');
  }

  program() {
    const arrays = times(2, (i) => ({ name: `a${i}`, type: this.type() }));
    const fields = times(3, (i) => ({ name: 'records', field: `.m${i}`, type: this.pick(COMMON_TYPES) }));
    this.globals = [...arrays, ...fields];
    const members = fields.map(
      ({ field, type }) =>
        `${type.name} ${field.slice(1)}${this.below(3) ? '' : ` : ${2 + this.below(type.bits - 1)}`};`,
    );
    const functions = times(this.pick([1, 1, 2]), (i) => this.function(i));
    const runs = this.functions.map(({ name, parameters, result }) => {
      const call = `${name}(${parameters.map(({ type }, i) => `(${type.name})inputs[run + ${i}]`).join(', ')})`;
      return `fuel = 12; ${result ? `{ ${result.name} r = ${call}; hash = mix(hash, ${this.digest({ name: 'r', type: result })}); }` : `${call};`}`;
    });
    return `${PRELUDE}
i64 inputs[${ARRAY_LENGTH}] = {${times(ARRAY_LENGTH, () => `(i64)${this.number()}ul`).join(', ')}};
${arrays.map(({ name, type }) => `${type.name} ${name}[${ARRAY_LENGTH}] = {${times(this.pick([1, 12, ARRAY_LENGTH]), () => this.constant(type)).join(', ')}};`).join('\n')}
struct { ${members.join(' ')} } records[${ARRAY_LENGTH}] = {{1, 0, 1}, {0, 1}};
${functions.join('\n')}
int main(void) {
#pragma nounroll
for (int run = 0; run < 3; run++) {
${runs.join('\n')}
}
#pragma nounroll
for (int i = 0; i < ${ARRAY_LENGTH}; i++) {
${this.globals.map(({ name, field = '', type }) => `hash = mix(hash, ${this.digest({ name: `${name}[i]${field}`, type })});`).join('\n')}
}
write(1, &hash, sizeof hash);
return hash & 127;
}
`;
  }
}
