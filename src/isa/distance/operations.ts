import { Control, OpClass } from '../operation.js';
import type { Operation, OwnOperation } from './isa.js';
import { BRANCHES, isBranchOpcode, isOpcode, OPCODES, type OpcodeInfo } from './opcodes.js';

export interface OperationInfo extends OpcodeInfo {
  readonly control?: Control;
}

const transfer = (control: Control, operands: 0 | 1, hasResult: boolean): OperationInfo => ({
  operands,
  hasResult,
  opClass: OpClass.Branch,
  control,
});

const OWN_OPERATIONS: Readonly<Record<OwnOperation, OperationInfo>> = {
  jump: transfer(Control.Jump, 0, false),
  call: transfer(Control.Call, 0, true),
  'jump-indirect': transfer(Control.IndirectJump, 1, false),
  'call-indirect': transfer(Control.IndirectCall, 1, true),
  return: transfer(Control.Return, 1, false),
  write: { operands: 2, hasResult: true, opClass: OpClass.System },
  exit: { operands: 1, hasResult: false, opClass: OpClass.System },
  trap: { operands: 0, hasResult: false, opClass: OpClass.System },
  nop: { operands: 0, hasResult: false, opClass: OpClass.Alu },
};

export function infoOfOperation(operation: Operation): OperationInfo {
  if (isOpcode(operation)) return OPCODES[operation];
  if (isBranchOpcode(operation)) return { ...BRANCHES[operation], control: Control.Conditional };
  return OWN_OPERATIONS[operation];
}
