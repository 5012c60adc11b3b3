import { POINTER, refuse, type StructType, type Type, VOID } from './ir.js';
import { Tokens } from './tokens.js';

export const WIDEST_INTEGER = 1024;

const unsupported = (what: string): Type => ({ kind: 'unsupported', what });

const SIMPLE_TYPES: ReadonlyMap<string, Type> = new Map([
  ['void', VOID],
  ['ptr', POINTER],
  ['float', { kind: 'float' }],
  ['double', { kind: 'double' }],
  ['metadata', { kind: 'metadata' }],
  ['fp128', unsupported('long double (fp128)')],
  ...['half', 'bfloat', 'x86_fp80', 'ppc_fp128', 'token'].map(
    (name) => [name, unsupported(`the type ${name}`)] as const,
  ),
]);

/** Reads types, whether pointers are typed (clang 14) or opaque. */
export class TypeReader extends Tokens {
  private readonly structs = new Map<string, StructType>();

  get atType(): boolean {
    return SIMPLE_TYPES.has(this.current) || /^(i\d+$|[%[{<])/.test(this.current);
  }

  /** A name may be used before it is defined. */
  namedStruct(name: string): StructType {
    const struct = this.structs.get(name) ?? { kind: 'struct', packed: false };
    this.structs.set(name, struct);
    return struct;
  }

  type(): Type {
    let type = this.baseType();
    for (;;) {
      if (this.at('addrspace')) refuse('address spaces are not supported');
      if (this.accept('*')) type = POINTER;
      else if (this.accept('(')) {
        const parameters = this.list(')', () => (this.accept('...') ? undefined : this.type()));
        const fixedCount = parameters.filter(Boolean).length;
        type = { kind: 'function', result: type, fixedCount, variadic: fixedCount < parameters.length };
      } else return type;
    }
  }

  private baseType(): Type {
    if (!this.atType) this.unexpected('a type');
    if (this.current[0] === '%') return this.namedStruct(this.name('%'));
    const token = this.next();
    if (token === '[') return this.list(']', () => this.sequence())[0] ?? this.unexpected('a length');
    if (token === '{') return { kind: 'struct', packed: false, fields: this.list('}', () => this.type()) };
    if (token === '<') {
      if (!this.accept('{')) {
        if (this.accept('vscale')) this.expect('x');
        this.list('>', () => this.sequence());
        return unsupported('a vector');
      }
      const fields = this.list('}', () => this.type());
      this.expect('>');
      return { kind: 'struct', packed: true, fields };
    }
    const simple = SIMPLE_TYPES.get(token);
    if (simple) return simple;
    const bits = Number(token.slice(1));
    if (bits < 1 || bits > WIDEST_INTEGER) refuse(`an integer has 1 to ${WIDEST_INTEGER} bits, not ${bits}`);
    return { kind: 'integer', bits };
  }

  private sequence(): Type {
    const length = this.count();
    this.expect('x');
    return { kind: 'array', length, element: this.type() };
  }
}
