/** Where each instruction's operands come from and where its result goes, flattened for the router. */
import { OpClass } from '../operation.js';
import type { Instruction, Operand } from './isa.js';
import { infoOfOperation } from './operations.js';

/** The words of an instruction's route. */
export const enum Route {
  /** A distance, or a `From`. */
  First,
  Second,
  /** How many places it takes if it has no result; 0 if it has one. */
  EmptyPlaces,
  StackStep,
  /** The instructions from this one up to the next control transfer or system operation, both included. */
  BlockLength,
  SendCount,
  /** Each is twice the distance, plus the slot. */
  Sends,
  Words = Sends + 4,
}

export const enum From {
  /** A constant, or no operand. */
  Itself = 0,
  LeftSlot = -1,
  RightSlot = -2,
  StackPointer = -3,
}

function sourceOf(operand: Operand | undefined): number {
  if (operand === 'sp') return From.StackPointer;
  if (operand === undefined || 'constant' in operand) return From.Itself;
  return 'distance' in operand ? operand.distance : From.LeftSlot - operand.slot;
}

export function routesOf(code: readonly Instruction[]): Int32Array {
  const routes = new Int32Array(code.length * Route.Words);
  let blockLength = 0;
  for (let index = code.length - 1; index >= 0; index--) {
    const { operation, operands = [], sends = [], places = 1, movesStack, immediate = 0 } = code[index];
    const { opClass, hasResult } = infoOfOperation(operation);
    const route = routes.subarray(index * Route.Words);
    blockLength = opClass === OpClass.Branch || opClass === OpClass.System ? 1 : blockLength + 1;
    route[Route.First] = sourceOf(operands[0]);
    route[Route.Second] = sourceOf(operands[1]);
    route[Route.EmptyPlaces] = hasResult ? 0 : places;
    route[Route.StackStep] = movesStack ? immediate : 0;
    route[Route.BlockLength] = blockLength;
    route[Route.SendCount] = sends.length;
    for (const [i, { distance, slot }] of sends.entries()) route[Route.Sends + i] = 2 * distance + slot;
  }
  return routes;
}
