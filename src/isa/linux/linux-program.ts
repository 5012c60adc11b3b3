import { RunError } from '../../support/errors.js';
import type { InstructionSource, StartOptions } from '../instruction-source.js';
import { views } from '../memory/arena.js';
import type { OperationLog } from '../operation.js';
import { entryFields } from '../riscv/code-cache.js';
import { disassemble } from '../riscv/disassemble.js';
import { addressHigh, type Hart, Trap, type TrapReport } from '../riscv/hart.js';
import { interpret } from '../riscv/interpreter.js';
import { Abi } from '../riscv/names.js';
import { Recorder } from '../riscv/recorder.js';
import { rehearseOnce } from '../riscv/rehearsal.js';
import { restoreCheckpoint, saveCheckpoint } from './checkpoint.js';
import { CodeNames } from './code-names.js';
import { Termination } from './errno.js';
import type { Executable } from './executable.js';
import { explainFault } from './faults.js';
import { loadProgram } from './loader.js';
import { Process } from './process.js';
import { makeSystemCall } from './system-calls.js';

const { pcOf, firstOf, immediateOf, nextOf } = entryFields;

/** Short enough that V8 optimises `interpret` between calls: code that it swaps in mid-loop is slower. */
const BURST = 1000;

/** A RISC-V Linux program as an `InstructionSource`. */
export class LinuxProgram implements InstructionSource {
  exitCode: number | null;
  private readonly process: Process;
  private readonly hart: Hart;
  private readonly names: CodeNames;
  private recorder!: Recorder;
  private disposed = false;

  constructor(
    private readonly executable: Executable,
    options: StartOptions,
  ) {
    rehearseOnce();
    this.process = new Process(executable.host, options);
    this.hart = this.process.hart;
    this.names = new CodeNames(this.process);
    try {
      if (options.checkpoint) restoreCheckpoint(this.process, executable, options.checkpoint);
      else loadProgram(this.process, executable);
    } catch (error) {
      this.dispose();
      throw error;
    }
    this.exitCode = this.process.state.exitCode;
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
  }

  advance(slot: number, limit: number, bytes: number): number {
    return this.recorder.advance(slot, limit, bytes);
  }

  rewind(slot: number, count: number): void {
    this.recorder.rewind(slot, count);
  }

  complete(slot: number): void {
    this.handleTrap(this.recorder.trapAt(slot));
  }

  run(limit: number): number {
    this.checkAlive();
    const { hart } = this;
    const start = hart.instructionCount;
    while (hart.instructionCount - start < limit && this.exitCode === null) {
      const count = Math.ceil(Math.min(start + limit - hart.instructionCount, BURST)) | 0;
      const next = interpret(hart, hart.code.find(hart.pc), count, null, 0, 1);
      if (next < 0) {
        this.runTrap(-next);
      } else {
        hart.instructionCount += count;
        hart.pc = pcOf[next];
      }
    }
    return hart.instructionCount - start;
  }

  read(address: number, length: number): Uint8Array {
    return this.hart.memory.read(address, length);
  }

  disassemble(pc: number): string {
    const bits = this.hart.code.fetch(pc);
    return bits === undefined ? '(not executable)' : disassemble(bits, pc);
  }

  describe(pc: number): string {
    return this.names.describe(pc);
  }

  checkpoint(): Uint8Array {
    this.checkAlive();
    return saveCheckpoint(this.process, this.executable);
  }

  /** The files that the guest has made or changed, by their guest paths. */
  writtenFiles(): [path: string, contents: Uint8Array][] {
    return [...this.process.files.known()].flatMap(([path, { data, size }]) =>
      data ? [[path, data.subarray(0, size)]] : [],
    );
  }

  dispose(): void {
    if (this.disposed) return;
    this.disposed = true;
    this.recorder?.dispose();
    this.hart.dispose();
  }

  /** Its memory may be another guest's by now. */
  private checkAlive(): void {
    if (this.disposed) throw new Error('the program has been disposed of');
  }

  private runTrap(at: number): void {
    const { hart } = this;
    const { trap } = hart;
    const faulted = trap >= Trap.Fetch;
    hart.instructionCount += hart.executed + (faulted ? 0 : 1);
    hart.pc = pcOf[faulted ? at : nextOf[at]];
    this.handleTrap({
      trap,
      pc: pcOf[at],
      addressLow: views.low[firstOf[at]] + immediateOf[at],
      addressHigh: addressHigh(firstOf[at], immediateOf[at]),
    });
  }

  private handleTrap(fault: TrapReport): void {
    try {
      if (fault.trap >= Trap.Fetch) throw explainFault(this.hart, fault);
      if (fault.trap === Trap.SystemCall) makeSystemCall(this.process);
      this.exitCode = this.process.state.exitCode;
    } catch (error) {
      if (!(error instanceof Termination)) throw error;
      // Nothing is fetched past these two, so the registers are as they were at the instruction.
      const showsCaller = fault.trap === Trap.Fetch || fault.trap === Trap.SystemCall;
      const returnAddress = this.hart.get(Abi.ReturnAddress) | 0;
      const caller =
        showsCaller && returnAddress !== 0 && returnAddress !== fault.pc
          ? `, with return address ${this.describe(returnAddress)}`
          : '';
      const advice = error.advice && `: ${error.advice}`;
      throw new RunError(
        `the program ${this.executable.name} ${error.what} at ${this.describe(fault.pc)}${caller}${advice}`,
      );
    }
  }
}
