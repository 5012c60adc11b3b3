/** Puts a guest's fault into words that show it to be the guest's, and not the simulator's. */
import { RunError } from '../../support/errors.js';
import type { AddressSpace } from '../memory/address-space.js';
import { Access } from '../memory/mappings.js';
import { Trap, type TrapReport } from '../riscv/hart.js';
import { DATA_CEILING, describeAddress, type Image, instructionAt, STACK_BYTES, STACK_TOP } from './image.js';
import { Lack } from './router.js';

const LACKS: Readonly<Record<Lack, string>> = {
  [Lack.None]: 'cannot run',
  [Lack.NoResult]: 'reads a place that holds no result',
  [Lack.NothingSent]: 'reads a slot to which nothing was sent',
  [Lack.SentTwice]: 'reads a slot to which two values were sent',
};

const NULL_POINTER_REACH = 0x1000;

export function faultError(image: Image, memory: AddressSpace, fault: TrapReport, lack: Lack): RunError {
  const { trap, pc } = fault;
  const instruction = instructionAt(image, pc);
  const place = describeAddress(image, pc);
  if (!instruction) return new RunError(`the program ${image.name} went to ${place}, where there is no instruction`);
  const address = (BigInt(fault.addressHigh >>> 0) << 32n) | BigInt(fault.addressLow >>> 0);
  const hex = `0x${address.toString(16)}`;
  let cause = LACKS[lack];
  if (trap === Trap.Load) cause = `read ${hex}, ${whyInaccessible(memory, Number(address))}`;
  if (trap === Trap.Store) cause = `wrote to ${hex}, ${whyInaccessible(memory, Number(address))}`;
  if (trap === Trap.Jump) cause = `went to ${hex}, where there is no instruction`;
  if (trap === Trap.Breakpoint) cause = 'stands for a trap or for undefined behaviour';
  return new RunError(
    `the program ${image.name} had a fault at ${place}, line ${instruction.line}: "${instruction.text}" ${cause}`,
  );
}

function whyInaccessible(memory: AddressSpace, address: number): string {
  if (address < NULL_POINTER_REACH) return 'through a null pointer';
  if (address >= DATA_CEILING && address < STACK_TOP - STACK_BYTES)
    return `past the end of its ${STACK_BYTES >> 20} MB stack`;
  const access = address < 2 ** 32 ? memory.accessAt(address) : Access.None;
  if (access === Access.None) return 'which is not mapped';
  return access & Access.Write ? 'which runs off the end of its memory' : 'which is read-only';
}
