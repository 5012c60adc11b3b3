import type { InstructionSource, StartOptions } from '../instruction-source.js';
import { pageOf, pagesFor } from '../memory/address-space.js';
import { views } from '../memory/arena.js';
import { Access } from '../memory/mappings.js';
import type { OperationLog } from '../operation.js';
import { entryFields } from '../riscv/code-cache.js';
import { addressHigh, Hart, Trap, type TrapReport } from '../riscv/hart.js';
import { interpret } from '../riscv/interpreter.js';
import { Op } from '../riscv/op.js';
import { Recorder } from '../riscv/recorder.js';
import { rehearseOnce } from '../riscv/rehearsal.js';
import { restoreCheckpoint, saveCheckpoint } from './checkpoint.js';
import { DecodedCode, UNRUNNABLE_INFO } from './code.js';
import { faultError } from './faults.js';
import { describeAddress, type Image, instructionAt, STACK_BYTES, STACK_TOP } from './image.js';
import { INSTRUCTION_BYTES } from './isa.js';
import { Lack, Router } from './router.js';
import { routesOf } from './routes.js';

const { low, high } = views;
const { opOf, decodedOpOf, destOf, firstOf, secondOf, immediateOf, pcOf, infoOf, sourcesOf } = entryFields;

const BURST = 10_000;
const NOT_RECORDED = -1;
const WHOLE_BLOCK = 1 << 29;

/** What `write` returns, as on Linux. */
const BAD_DESCRIPTOR = -9;
const BAD_ADDRESS = -14;

/** A program of a distance ISA as an `InstructionSource`. Its registers are cyclic result numbers. */
export class DistanceProgram implements InstructionSource {
  exitCode: number | null = null;
  private readonly code: DecodedCode;
  private readonly hart: Hart;
  private readonly router: Router;
  private recorder!: Recorder;
  private log!: OperationLog;
  private disposed = false;

  constructor(
    readonly image: Image,
    private readonly options: StartOptions = {},
  ) {
    rehearseOnce();
    this.code = new DecodedCode(image);
    this.hart = new Hart(this.code);
    this.router = new Router(this.code, routesOf(image.code));
    try {
      this.load(options.checkpoint);
    } catch (error) {
      this.dispose();
      throw error;
    }
  }

  get pc(): number {
    return this.hart.pc;
  }

  set pc(pc: number) {
    this.hart.pc = pc | 0;
  }

  get instructionCount(): number {
    return this.hart.instructionCount;
  }

  attach(log: OperationLog): void {
    this.checkAlive();
    this.recorder?.dispose();
    this.recorder = new Recorder(this.hart, log);
    this.router.attach(log);
    this.log = log;
  }

  advance(slot: number, limit: number, bytes: number): number {
    const { code, router, recorder } = this;
    const index = code.indexOf(this.hart.pc);
    if (index < 0) return recorder.advance(slot, 1, WHOLE_BLOCK);
    const count = router.route(index, Math.max(1, Math.min(limit, Math.ceil(bytes / INSTRUCTION_BYTES))) | 0, slot);
    const runnable = router.lack === Lack.None ? count : count - 1;
    // A load or a store that faults stops the recorder short.
    for (let done = 0; done < runnable; )
      done += recorder.advance((slot + done) & this.log.mask, runnable - done, WHOLE_BLOCK);
    if (runnable < count) this.recordLack(code.entryAt(index + runnable), (slot + runnable) & this.log.mask);
    return count;
  }

  rewind(slot: number, count: number): void {
    const { code, router, log } = this;
    for (let i = count - 1; i >= 0; i--) {
      const undone = (slot + i) & log.mask;
      router.undo(code.indexOf(log.pc[undone]), undone);
    }
    this.recorder.rewind(slot, count);
  }

  complete(slot: number): void {
    this.handleTrap(this.recorder.trapAt(slot));
  }

  run(limit: number): number {
    this.checkAlive();
    const { hart } = this;
    const start = hart.instructionCount;
    while (hart.instructionCount - start < limit && this.exitCode === null)
      this.runBurst(Math.ceil(Math.min(start + limit - hart.instructionCount, BURST)) | 0);
    return hart.instructionCount - start;
  }

  read(address: number, length: number): Uint8Array {
    return this.hart.memory.read(address, length);
  }

  disassemble(pc: number): string {
    return instructionAt(this.image, pc)?.text ?? '(not executable)';
  }

  describe(pc: number): string {
    return describeAddress(this.image, pc);
  }

  checkpoint(): Uint8Array {
    this.checkAlive();
    const { pc, instructionCount, exitCode } = this;
    return saveCheckpoint(this.image, this.hart.memory, { pc, instructionCount, exitCode, router: this.router.save() });
  }

  dispose(): void {
    if (this.disposed) return;
    this.disposed = true;
    this.recorder?.dispose();
    this.router.dispose();
    this.hart.dispose();
  }

  /** Its memory may be another guest's by now. */
  private checkAlive(): void {
    if (this.disposed) throw new Error('the program has been disposed of');
  }

  private load(checkpoint: Uint8Array | undefined): void {
    const { image, hart } = this;
    const { memory } = hart;
    memory.map(pageOf(STACK_TOP - STACK_BYTES), pageOf(STACK_TOP), Access.Write);
    for (const { start, size, writable } of image.segments) {
      if (size > 0) memory.map(pageOf(start), pagesFor(start + size), writable ? Access.Write : Access.Read);
    }
    if (!checkpoint) {
      for (const { address, bytes } of image.segments.flatMap(({ pieces }) => pieces)) memory.write(address, bytes);
      hart.pc = image.entry;
      return;
    }
    const { pc, instructionCount, exitCode, router } = restoreCheckpoint(image, memory, checkpoint);
    hart.pc = pc | 0;
    hart.instructionCount = instructionCount;
    this.exitCode = exitCode;
    this.router.restore(router);
  }

  /** Stops early at a trap. */
  private runBurst(length: number): void {
    const { hart, code, router } = this;
    let left = length;
    let next = code.find(hart.pc);
    while (left > 0 && next > 0) {
      const index = code.indexOf(pcOf[next]);
      const count = index < 0 ? 1 : router.route(index, left, NOT_RECORDED);
      const entry = index < 0 ? next : code.entryAt(index);
      if (router.lack !== Lack.None) opOf[code.entryAt(index + count - 1)] = Op.Illegal;
      next = interpret(hart, entry, count, null, 0, 1);
      left -= hart.executed;
    }
    hart.instructionCount += length - left;
    hart.pc = pcOf[Math.abs(next)];
    if (next > 0) return;
    const [base, offset] = [firstOf[-next], immediateOf[-next]];
    const { trap, pc } = hart;
    this.handleTrap({ trap, pc, addressLow: low[base] + offset, addressHigh: addressHigh(base, offset) });
    hart.instructionCount++;
    hart.pc += INSTRUCTION_BYTES;
  }

  /** An instruction whose operand would never come is recorded as an illegal one, past which nothing is fetched. */
  private recordLack(entry: number, slot: number): void {
    const info = infoOf[entry];
    opOf[entry] = Op.Illegal;
    infoOf[entry] = UNRUNNABLE_INFO;
    sourcesOf[entry] = 0;
    this.recorder.advance(slot, 1, WHOLE_BLOCK);
    opOf[entry] = decodedOpOf[entry];
    infoOf[entry] = info;
  }

  /** Nothing has been routed since a system call or a lack, so its entry is as it ran. */
  private handleTrap(report: TrapReport): void {
    if (report.trap !== Trap.SystemCall) throw faultError(this.image, this.hart.memory, report, this.router.lack);
    const entry = this.code.find(report.pc);
    if (instructionAt(this.image, report.pc)?.operation === 'exit') {
      this.exitCode = low[firstOf[entry]] & 0xff;
      return;
    }
    const result = this.write(firstOf[entry], secondOf[entry]);
    low[destOf[entry]] = result;
    high[destOf[entry]] = result >> 31;
  }

  private write(addressAt: number, lengthAt: number): number {
    const { memory } = this.hart;
    const [address, length, descriptor] = [low[addressAt] >>> 0, low[lengthAt] >>> 0, high[lengthAt]];
    if (descriptor !== 1 && descriptor !== 2) return BAD_DESCRIPTOR;
    if (length === 0) return 0;
    if (high[addressAt] !== 0 || !memory.allows(address, length, Access.Read)) return BAD_ADDRESS;
    this.options.onOutput?.(descriptor, memory.read(address, length));
    return length;
  }
}
