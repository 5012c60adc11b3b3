import { BOOLEAN, type IrInstruction, type Operand, POINTER, refuse, type Type, VOID } from './ir.js';
import { bitsOf, memberCount } from './layout.js';
import { TypeReader } from './parse-types.js';

const words = (text: string): ReadonlySet<string> => new Set(text.split(' '));

export const INTEGER_OPCODES = words('add sub mul udiv sdiv urem srem shl lshr ashr and or xor');
export const FLOAT_OPCODES = words('fadd fsub fmul fdiv');
export const CASTS = words('trunc zext sext fptrunc fpext fptoui fptosi uitofp sitofp ptrtoint inttoptr bitcast');
const OTHER_EXPRESSIONS = words('getelementptr icmp fcmp select');
const ZEROS = words('zeroinitializer null undef poison false');
const FLAGS = words('nuw nsw nusw exact disjoint nneg inbounds volatile fast nnan ninf nsz arcp contract afn reassoc');
const REFUSED_CONSTANTS: ReadonlyMap<string, string> = new Map([
  ['blockaddress', 'the address of a label (computed goto)'],
  ['asm', 'inline assembly'],
]);

const isExpression = (word: string): boolean =>
  INTEGER_OPCODES.has(word) || CASTS.has(word) || OTHER_EXPRESSIONS.has(word);

/** Reads operands, and the instructions that can also be constant expressions. */
export class OperandReader extends TypeReader {
  get atOperand(): boolean {
    const word = this.current;
    return (
      !/^[a-z_]+$/.test(word) || word === 'true' || ZEROS.has(word) || isExpression(word) || REFUSED_CONSTANTS.has(word)
    );
  }

  typedOperand(): Operand {
    return this.operand(this.type());
  }

  operand(type: Type): Operand {
    if (type.kind === 'unsupported') refuse(`${type.what} is not supported`);
    const word = this.current;
    if (word[0] === '%') return { kind: 'local', type, name: this.name('%') };
    if (word[0] === '@') return { kind: 'global', type, name: this.name('@') };
    if (/^-?\d/.test(word)) return { kind: 'number', type, value: parseNumber(this.next(), type) };
    if (word.startsWith('c"')) return { kind: 'bytes', type, bytes: parseBytes(this.next().slice(2, -1)) };
    if (this.accept('true')) return { kind: 'number', type, value: 1n };
    if (ZEROS.has(word) && this.next()) return { kind: 'zero', type };
    if (word === '[' || word === '{' || word === '<') return this.aggregate(type);
    if (REFUSED_CONSTANTS.has(word)) refuse(`${REFUSED_CONSTANTS.get(word)} is not supported`);
    if (!isExpression(word)) this.unexpected('a value');
    const expression = this.start();
    this.expect('(');
    this.list(')', () => this.expressionBody(expression, true));
    if (expression.operands.length === 0) this.unexpected('an operand');
    return { kind: 'expression', type, expression };
  }

  /** Reads an opcode and its flags. */
  start(): IrInstruction {
    const [line, opcode] = [this.line, this.next()];
    const flags: string[] = [];
    while (FLAGS.has(this.current)) flags.push(this.next());
    if (opcode === 'icmp' || opcode === 'fcmp') flags.push(this.next());
    return { opcode, line, flags, type: VOID, operands: [], labels: [] };
  }

  /** A comma that an operand follows, and not an attachment such as `!dbg`. */
  acceptOperandComma(): boolean {
    return this.accept(',') && this.current[0] !== '!';
  }

  /** False if the opcode is of another kind. A constant expression repeats the type for its second operand. */
  expressionBody(instruction: IrInstruction, isConstant: boolean): boolean {
    const { opcode, operands } = instruction;
    if (!isExpression(opcode) && !FLOAT_OPCODES.has(opcode)) return false;
    if (opcode === 'getelementptr') {
      instruction.subject = this.type();
      instruction.type = POINTER;
      while (this.acceptOperandComma()) operands.push(this.typedOperand());
      if (operands.length === 0) this.unexpected('a pointer');
      return true;
    }
    const first = this.typedOperand();
    operands.push(first);
    if (CASTS.has(opcode)) {
      this.expect('to');
      instruction.type = this.type();
      return true;
    }
    for (let more = opcode === 'select' ? 2 : 1; more > 0; more--) {
      this.expect(',');
      operands.push(isConstant || opcode === 'select' ? this.typedOperand() : this.operand(first.type));
    }
    instruction.type = opcode.endsWith('cmp') ? BOOLEAN : operands[1].type;
    return true;
  }

  private aggregate(type: Type): Operand {
    const packed = this.accept('<');
    const elements = this.list(this.next() === '[' ? ']' : '}', () => this.typedOperand());
    if (packed) this.expect('>');
    if (elements.length !== memberCount(type)) refuse(`${elements.length} members do not match the type`);
    return { kind: 'aggregate', type, elements };
  }
}

/** LLVM writes a float as the double of the same value, in decimal or as hexadecimal bits. */
function parseNumber(text: string, type: Type): bigint {
  const isFloat = type.kind === 'float' || type.kind === 'double';
  if (!(isFloat ? /^(0x[\dA-F]{1,16}|-?\d+\.\d*(e[-+]?\d+)?)$/i : /^-?\d{1,400}$/).test(text))
    refuse(`'${text.slice(0, 40)}' is not a number of this type`);
  if (!isFloat) return BigInt.asUintN(bitsOf(type), BigInt(text));
  const view = new DataView(new ArrayBuffer(8));
  if (text.startsWith('0x')) view.setBigUint64(0, BigInt(text));
  else view.setFloat64(0, Number(text));
  const [bits, value] = [view.getBigUint64(0), view.getFloat64(0)];
  if (type.kind === 'double') return bits;
  if (Number.isNaN(value)) return ((bits >> 63n) << 31n) | (0xffn << 23n) | ((bits >> 29n) & 0x7fffffn);
  view.setFloat32(0, value);
  return BigInt(view.getUint32(0));
}

function parseBytes(text: string): Uint8Array {
  const unescaped = Buffer.from(text)
    .toString('latin1')
    .replace(/\\(\\|[\dA-Fa-f]{2})/g, (_, code) =>
      code === '\\' ? code : String.fromCharCode(Number.parseInt(code, 16)),
    );
  return Buffer.from(unescaped, 'latin1');
}
