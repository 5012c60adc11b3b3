import { type IrInstruction, type Operand, POINTER, refuse, type Type } from './ir.js';
import { memberOf } from './layout.js';
import { OperandReader } from './parse-operands.js';

const EXPLANATIONS: ReadonlyMap<string, string> = new Map([
  ...['atomicrmw', 'cmpxchg', 'fence'].map((name) => [name, 'an atomic operation'] as const),
  ...['extractelement', 'insertelement', 'shufflevector'].map((name) => [name, 'a vector'] as const),
  ...['invoke', 'landingpad', 'resume'].map((name) => [name, 'exception handling'] as const),
  ['indirectbr', 'computed goto'],
  ['callbr', 'inline assembly'],
  ['frem', 'the floating-point remainder'],
]);

/** These change what a parameter means. Clang uses none of them for C on RISC-V. */
const REFUSED_ATTRIBUTES = ['byval', 'inalloca', 'preallocated', 'nest'];

export class InstructionReader extends OperandReader {
  /** Reads one line, or the lines of a switch. */
  instruction(): IrInstruction {
    let result: string | undefined;
    if (this.current[0] === '%') {
      result = this.name('%');
      this.expect('=');
    }
    if (this.at('musttail')) refuse('a guaranteed tail call (musttail) is not supported');
    if (!this.accept('tail')) this.accept('notail');
    if (!/^[a-z_]+$/.test(this.current)) this.unexpected('an instruction');
    const instruction = this.start();
    instruction.result = result;
    if (this.at('atomic')) refuse('an atomic operation is not supported');
    if (!this.expressionBody(instruction, false)) this.body(instruction);
    if (!this.atLineEnd && !/^([,!#]|align$)/.test(this.current)) this.unexpected('the end of the line');
    this.skipLine();
    return instruction;
  }

  /** Skips words such as `noundef` and `dereferenceable(8)`. Gives the alignment among them, or 1. */
  attributes(isOver: () => boolean): number {
    let alignment = 1;
    while (!isOver()) {
      if (!/^[a-z]/.test(this.current)) this.unexpected('a type or a value');
      const word = this.next();
      if (REFUSED_ATTRIBUTES.includes(word)) refuse(`the attribute ${word} is not supported`);
      if (word === 'align') alignment = this.count();
      else this.skipParentheses();
    }
    return alignment;
  }

  private body(instruction: IrInstruction): void {
    const { opcode, operands } = instruction;
    switch (opcode) {
      case 'fneg':
      case 'freeze':
        operands.push(this.typedOperand());
        instruction.type = operands[0].type;
        break;
      case 'load':
        instruction.type = this.type();
        operands.push(this.afterComma());
        break;
      case 'store':
        operands.push(this.typedOperand(), this.afterComma());
        break;
      case 'alloca':
        this.alloca(instruction);
        break;
      case 'extractvalue':
      case 'insertvalue':
        this.member(instruction);
        break;
      case 'phi':
        this.phi(instruction);
        break;
      case 'call':
        this.call(instruction);
        break;
      case 'ret': {
        const type = this.type();
        if (type.kind !== 'void') operands.push(this.operand(type));
        break;
      }
      case 'br':
        if (!this.at('label')) operands.push(this.typedOperand());
        instruction.labels = operands.length > 0 ? [this.label(','), this.label(',')] : [this.label()];
        break;
      case 'switch':
        this.cases(instruction);
        break;
      case 'unreachable':
        break;
      default:
        refuse(`${EXPLANATIONS.get(opcode) ?? 'this instruction'} (${opcode.slice(0, 40)}) is not supported`);
    }
  }

  private afterComma(): Operand {
    this.expect(',');
    return this.typedOperand();
  }

  private label(before?: string): string {
    if (before) this.expect(before);
    this.expect('label');
    return this.name('%');
  }

  private alloca(instruction: IrInstruction): void {
    instruction.subject = this.type();
    instruction.type = POINTER;
    while (this.acceptOperandComma()) {
      if (this.accept('align')) instruction.alignment = this.count();
      else instruction.operands.push(this.typedOperand());
    }
  }

  private member(instruction: IrInstruction): void {
    const whole = this.typedOperand();
    const inserts = instruction.opcode === 'insertvalue';
    instruction.operands = inserts ? [whole, this.afterComma()] : [whole];
    instruction.path = [];
    while (this.acceptOperandComma()) instruction.path.push(this.count());
    instruction.type = inserts ? whole.type : instruction.path.reduce((type, i) => memberOf(type, i).type, whole.type);
  }

  private phi(instruction: IrInstruction): void {
    instruction.type = this.type();
    do {
      this.expect('[');
      instruction.operands.push(this.operand(instruction.type));
      this.expect(',');
      instruction.labels.push(this.name('%'));
      this.expect(']');
    } while (this.acceptOperandComma());
  }

  private cases({ operands, labels }: IrInstruction): void {
    operands.push(this.typedOperand());
    labels.push(this.label(','));
    this.expect('[');
    for (this.skipBlankLines(); !this.accept(']'); this.skipBlankLines()) {
      operands.push(this.typedOperand());
      labels.push(this.label(','));
    }
  }

  private call(instruction: IrInstruction): void {
    this.attributes(() => this.atType);
    const written = this.type();
    const callee = this.operand(POINTER);
    if (callee.kind === 'global' && callee.name.startsWith('llvm.dbg.')) this.skipLine();
    else {
      this.expect('(');
      instruction.operands = this.list(')', () => this.argument(instruction));
    }
    const fixedCount = instruction.operands.length;
    const signature: Type & { kind: 'function' } =
      written.kind === 'function' ? written : { kind: 'function', result: written, fixedCount, variadic: false };
    instruction.operands.push(callee);
    instruction.subject = signature;
    instruction.type = signature.result;
    // Attributes and the operand bundles of llvm.assume follow.
    this.skipLine();
  }

  private argument(call: IrInstruction): Operand {
    const type = this.type();
    if (type.kind === 'metadata' && this.next()) return { kind: 'zero', type };
    const alignment = this.attributes(() => this.atOperand);
    if (type.kind === 'pointer') call.alignment = Math.min(call.alignment ?? alignment, alignment);
    return this.operand(type);
  }
}
