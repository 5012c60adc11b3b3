import type { InstructionSource } from '../isa/instruction-source.js';
import { Info, lengthOf, OpClass } from '../isa/operation.js';
import { type BranchUnit, Guess } from './branch/branch-unit.js';
import { type Clock, type Shift, Time } from './clock.js';
import type { Context } from './context.js';
import { Blame, Counter } from './counters.js';
import type { Hooks } from './hooks.js';
import type { Memory } from './memory/hierarchy.js';
import { TALLIES } from './statistics.js';
import { SLOTS, type Window } from './window.js';

const { dispatchAt, mispredicted, arrivalBlame, pc: pcOf, info } = SLOTS;
const { counts } = TALLIES;

/** What a mechanism puts in front of the instruction cache. It builds fetch groups from `Fetch.room` and `Fetch.enter`. */
export interface Supplier {
  /** Takes fetch's turn in each cycle that is not skipped. */
  tick(): void;
  /** Sees each instruction of a functional warm-up, and whether fetch would have gone the wrong way after it. */
  warm(slot: number, redirects: boolean): void;
}

/** Fetches along the predicted path. The program executes here, so a wrong guess really runs the wrong path. */
export class Fetch {
  supplier: Supplier | null = null;
  /** Why the next instruction will be late, if it is. */
  private cause: Blame = Blame.Frontend;
  private resumeAt = 0;
  /** Fetch is waiting for the line at the PC, and will not have to look it up again. */
  private missed = false;
  private readonly width: number;
  private readonly linesPerCycle: number;
  private readonly takenPerCycle: number;
  private readonly lineBytes: number;
  private readonly toDispatch: number;
  private readonly toDecoded: number;
  private readonly takesRobEntries: boolean;
  private readonly followsWrongPath: boolean;
  private readonly window: Window;
  private readonly clock: Clock;
  private readonly hooks: Hooks;

  /** `branches` is null where prediction is perfect. */
  constructor(
    { parameters, timing, window, clock, hooks }: Context,
    private readonly source: InstructionSource,
    private readonly memory: Memory,
    private readonly branches: BranchUnit | null,
  ) {
    this.width = parameters.number('core.fetch_width');
    this.linesPerCycle = parameters.number('core.fetch_lines');
    this.takenPerCycle = parameters.number('core.fetch_taken_branches');
    this.lineBytes = parameters.number('memory.line');
    this.toDispatch = timing.frontEnd - 1;
    this.toDecoded = parameters.number('core.stages.fetch') + 1;
    this.takesRobEntries = parameters.choice('core.rob_allocation') === 'fetch';
    this.followsWrongPath = parameters.flag('branch.wrong_path');
    this.window = window;
    this.clock = clock;
    this.hooks = hooks;
  }

  rebase(shift: Shift): void {
    this.resumeAt = shift(this.resumeAt);
  }

  /** Why nothing is on its way to dispatch. */
  get blame(): Blame {
    return this.missed ? Blame.InstructionCache : this.cause;
  }

  /** Starts again from the source's PC in cycle `time`. */
  restart(time: number, cause: Blame): void {
    this.resumeAt = time;
    this.cause = cause;
    this.missed = false;
  }

  tick(): void {
    if (this.supplier !== null) {
      this.supplier.tick();
      return;
    }
    const room = this.room();
    if (room === 0) return;
    this.clock.stayAwake();
    this.fetchGroup(room);
  }

  /** How many instructions can enter in this cycle. */
  room(): number {
    const { clock, window } = this;
    if (this.waits) {
      clock.wakeBy(this.resumeAt);
      return 0;
    }
    const room = Math.min(this.width, window.frontEndEntries - window.frontEndSize);
    return this.takesRobEntries === true ? Math.min(room, window.robEntries - window.size - window.frontEndSize) : room;
  }

  /** Whether nothing more can enter until a later cycle, or until a restart. */
  get waits(): boolean {
    return this.resumeAt > this.clock.now;
  }

  /** What entered `cycles` ago has come only now, so any wait for its decoding is that much longer. */
  postpone(cycles: number): void {
    if (this.resumeAt !== Time.Never) this.resumeAt += cycles;
  }

  private fetchGroup(width: number): void {
    const { source, window, lineBytes } = this;
    let room = width;
    let takenLeft = this.takenPerCycle;
    for (let lines = this.linesPerCycle; lines > 0 && room > 0 && this.readLine(source.pc); lines--) {
      const lineEnd = ((source.pc | (lineBytes - 1)) + 1) | 0;
      let bytesLeft = (lineEnd - source.pc) | 0;
      while (room > 0 && bytesLeft > 0) {
        const first = window.end;
        const count = source.advance(first, room, bytesLeft);
        room -= count;
        const taken = this.enter(first, count);
        if (this.waits || (taken && --takenLeft === 0)) return;
        bytesLeft = taken ? 0 : (lineEnd - source.pc) | 0;
      }
    }
  }

  private readLine(pc: number): boolean {
    if (this.missed === true) {
      this.missed = false;
      return true;
    }
    const delay = this.memory.fetch(pc);
    if (delay === 0) return true;
    this.missed = true;
    this.resumeAt = this.clock.now + delay;
    if (this.cause === Blame.Frontend) this.cause = Blame.InstructionCache;
    return false;
  }

  /** Puts a run of instructions in the front end. Returns whether it ends in a branch that is predicted taken. */
  enter(first: number, count: number): boolean {
    const { window } = this;
    const { slotMask } = window;
    const slot = (first + count - 1) & slotMask;
    dispatchAt[first] = this.clock.now + this.toDispatch;
    arrivalBlame[first] = this.cause;
    this.cause = Blame.Frontend;
    window.end = (slot + 1) & slotMask;
    counts[Counter.Fetched] += count;

    const opClass = info[slot] & Info.ClassMask;
    if (opClass === OpClass.System) this.resumeAt = Time.Never;
    const taken = opClass === OpClass.Branch && this.steer(slot);
    const { fetched } = this.hooks;
    for (let index = 0; fetched !== null && index < count; index++) fetched((first + index) & slotMask);
    return taken;
  }

  /** Follows the prediction for the branch in `slot`, and returns whether that is "taken". */
  private steer(slot: number): boolean {
    const { branches } = this;
    counts[Counter.Predictions]++;
    if (branches === null) return (info[slot] & Info.Taken) !== 0;
    let guess = branches.predict(slot);
    if (guess & Guess.Wrong && this.hooks.corrects?.(slot)) {
      branches.correct(slot);
      guess = info[slot] & Info.Taken ? Guess.Taken : 0;
    }
    mispredicted[slot] = guess & Guess.Wrong ? 1 : 0;
    if (guess & Guess.Late) this.resumeAt = this.clock.now + this.toDecoded;
    if (guess & Guess.Wrong) {
      if (!this.followsWrongPath) this.resumeAt = Time.Never;
      else this.source.pc = guess & Guess.Taken ? branches.target : (pcOf[slot] + lengthOf(info[slot])) | 0;
    }
    return (guess & Guess.Taken) !== 0;
  }
}
