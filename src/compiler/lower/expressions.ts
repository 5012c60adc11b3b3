/** The instructions that compute a value from values, which can also be constant expressions. */
import { type IrInstruction, refuse, type Type } from '../llvm/ir.js';
import { bitsOf, memberOf, wordCount } from '../llvm/layout.js';
import { CASTS, FLOAT_OPCODES, INTEGER_OPCODES } from '../llvm/parse-operands.js';
import { type Value, ZERO } from '../ssa/types.js';
import { compareFloats, floatToInteger, formatOf, integerToFloat } from './floats.js';
import type { IntegerOpcode } from './integers.js';
import { elementAddress } from './memory.js';
import { haveSameShape, type Scope } from './scope.js';

export function lowerExpression(scope: Scope, instruction: IrInstruction): readonly Value[] {
  const { builder, ints } = scope;
  const { opcode, operands, type, flags } = instruction;
  const [a, b] = operands;
  if (CASTS.has(opcode)) return lowerCast(scope, instruction);
  const isPair = INTEGER_OPCODES.has(opcode) || opcode === 'icmp' || opcode === 'select';
  if (isPair && !haveSameShape(b.type, (operands[2] ?? a).type)) refuse(`the operands of ${opcode} differ in type`);
  if (INTEGER_OPCODES.has(opcode)) {
    // As a sum, it can become part of an address.
    const isSum = flags.includes('disjoint') && bitsOf(type) === 64;
    return ints.binary(isSum ? 'add' : (opcode as IntegerOpcode), scope.int(a), scope.int(b), flags.includes('exact'))
      .words;
  }
  if (FLOAT_OPCODES.has(opcode))
    return [builder.op(`${opcode as 'fadd'}.${formatOf(type)}`, scope.word(a), scope.word(b))];
  const predicate = flags[flags.length - 1];
  switch (opcode) {
    case 'fneg':
      return [builder.op(`fneg.${formatOf(type)}`, scope.word(a))];
    case 'icmp':
      return [scope.flag(ints.compare(predicate, scope.int(a), scope.int(b)))];
    case 'fcmp':
      return [scope.flag(compareFloats(builder, predicate, formatOf(a.type), scope.word(a), scope.word(b)))];
    case 'select':
      return lowerSelect(scope, instruction);
    case 'getelementptr': {
      const indices = operands.slice(1).map((index) => ints.resize(scope.int(index), 64, true).words[0]);
      return [elementAddress(builder, instruction.subject as Type, scope.word(a), indices)];
    }
    case 'extractvalue': {
      const { first, count } = wordsOfMember(a.type, instruction.path ?? []);
      return scope.words(a).slice(first, first + count);
    }
    case 'insertvalue': {
      const { first, count } = wordsOfMember(a.type, instruction.path ?? []);
      return scope.words(a).toSpliced(first, count, ...scope.words(b));
    }
    case 'freeze':
      return scope.words(a);
    default:
      return refuse(`${opcode} is out of place here`);
  }
}

function lowerSelect(scope: Scope, { operands: [test, ...arms], type }: IrInstruction): readonly Value[] {
  const { builder } = scope;
  const [ifTrue, ifFalse] = arms.map((arm) => scope.words(arm));
  if (type.kind === 'integer' && type.bits === 1) {
    if (ifFalse[0] === ZERO) return [builder.op('and', scope.word(test), ifTrue[0])];
    if (ifTrue[0] === builder.constant(1)) return [builder.op('or', scope.word(test), ifFalse[0])];
  }
  return builder.choose(scope.condition(test), ifTrue, ifFalse);
}

function lowerCast(scope: Scope, { opcode, operands: [source], type, flags }: IrInstruction): readonly Value[] {
  const { builder, ints } = scope;
  const [value, bits] = [scope.int(source), bitsOf(type)];
  const [word] = value.words;
  switch (opcode) {
    case 'fpext':
      return [builder.op('fcvt.d.s', word)];
    case 'fptrunc':
      return [builder.op('fcvt.s.d', word)];
    case 'sitofp':
    case 'uitofp':
      return [integerToFloat(ints, value, opcode === 'sitofp', formatOf(type))];
    case 'fptosi':
    case 'fptoui':
      return floatToInteger(ints, word, formatOf(source.type), bits, opcode === 'fptosi').words;
    case 'bitcast':
      if (bits !== 32 || type.kind === source.type.kind) return value.words;
      return [builder.op(type.kind === 'float' ? 'fmv.w.x' : 'fmv.x.w', word)];
    default:
      return ints.resize(value, bits, opcode === 'sext' || (flags.includes('nneg') && value.bits === 32 && bits >= 64))
        .words;
  }
}

function wordsOfMember(whole: Type, path: readonly number[]): { first: number; count: number } {
  let [type, first] = [whole, 0];
  for (const index of path) {
    if (type.kind === 'array' && index >= type.length) refuse(`the type has no member ${index}`);
    for (let before = 0; before < index; before++) first += wordCount(memberOf(type, before).type);
    type = memberOf(type, index).type;
  }
  return { first, count: wordCount(type) };
}
