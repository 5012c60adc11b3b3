import { Control, controlOf, Info, lengthOf } from '../../isa/operation.js';
import type { Context } from '../context.js';
import { Counter } from '../counters.js';
import { TagArray, Way } from '../memory/tag-array.js';
import { TALLIES } from '../statistics.js';
import { permanentInts } from '../storage.js';
import { SLOTS } from '../window.js';
import { createDirectionPredictor } from './direction.js';
import type { DirectionPredictor } from './direction-predictor.js';
import { extendPath, IndirectTargets, visitKey } from './indirect-targets.js';
import { ReturnStack } from './return-stack.js';

const { pc: pcOf, info: infoOf, address: targetOf } = SLOTS;
const { counts } = TALLIES;

/** By slot, to undo a prediction. */
const historyBefore = permanentInts();
const olderBefore = permanentInts();
const pathBefore = permanentInts();
const overwrittenReturn = permanentInts();

/** The bits of what `predict` returns. */
export const enum Guess {
  Taken = 1,
  Wrong = 2,
  /** The BTB did not know the branch, so fetch turns only when decode has seen it. */
  Late = 4,
}

/** Where execution goes after the instruction in `slot`. */
export function successorOf(slot: number): number {
  const info = infoOf[slot];
  return info & Info.Taken ? targetOf[slot] : (pcOf[slot] + lengthOf(info)) | 0;
}

/** Predicts at fetch, updating its histories speculatively; repairs them on a squash; trains its tables at commit. */
export class BranchUnit {
  /** Where the last branch predicted goes, if it is predicted taken. */
  target = 0;
  private history = 0;
  private olderHistory = 0;
  private path = 0;
  private readonly direction: DirectionPredictor;
  private readonly btb: TagArray;
  private readonly btbTargets: Int32Array;
  private readonly returns: ReturnStack;
  private readonly indirect: IndirectTargets;

  constructor({ parameters, window }: Context) {
    this.direction = createDirectionPredictor(parameters, window.log.capacity);
    this.btb = new TagArray(parameters.number('branch.btb.entries'), parameters.number('branch.btb.ways'));
    this.btbTargets = new Int32Array(this.btb.entries);
    this.returns = new ReturnStack(parameters.number('branch.return_stack'));
    this.indirect = new IndirectTargets(parameters.number('branch.indirect.entries'));
  }

  predict(slot: number): number {
    const { history, olderHistory } = this;
    const pc = pcOf[slot];
    const info = infoOf[slot];
    historyBefore[slot] = history;
    olderBefore[slot] = olderHistory;
    pathBefore[slot] = this.path;
    if (controlOf(info) !== Control.Conditional) return this.predictJump(slot, pc, info);
    const taken = this.direction.predict(pc, history, olderHistory);
    const wrong = taken === ((info & Info.Taken) !== 0) ? 0 : Guess.Wrong;
    this.extendHistory(history, olderHistory, taken);
    if (!taken) return wrong;
    this.target = targetOf[slot];
    return wrong | this.taken(this.btb.find(pc >>> 1));
  }

  /** Takes back the prediction of a squashed branch. Call it for the youngest first. */
  undo(slot: number): void {
    this.history = historyBefore[slot];
    this.olderHistory = olderBefore[slot];
    this.path = pathBefore[slot];
    const control = controlOf(infoOf[slot]);
    if (this.pushes(control)) this.returns.undoPush(overwrittenReturn[slot]);
    else if (this.pops(control)) this.returns.undoPop();
  }

  /** Puts a mispredicted branch's outcome in the histories, once everything after it has been undone. */
  correct(slot: number): void {
    const info = infoOf[slot];
    const control = controlOf(info);
    if (control === Control.Conditional)
      this.extendHistory(historyBefore[slot], olderBefore[slot], (info & Info.Taken) !== 0);
    else if (this.isIndirect(control)) this.path = extendPath(pathBefore[slot], targetOf[slot]);
  }

  train(slot: number): void {
    const { btb } = this;
    const pc = pcOf[slot];
    const info = infoOf[slot];
    const control = controlOf(info);
    const taken = (info & Info.Taken) !== 0;
    if (control === Control.Conditional) this.direction.train(pc, historyBefore[slot], taken, olderBefore[slot]);
    else if (this.isIndirect(control))
      this.indirect.train(visitKey(pc, pathBefore[slot], historyBefore[slot]), targetOf[slot]);
    if (!taken) return;
    let entry = btb.find(pc >>> 1);
    if (entry === Way.Absent) {
      entry = btb.victim(pc >>> 1);
      btb.fill(entry, pc >>> 1);
    }
    this.btbTargets[entry] = targetOf[slot];
  }

  private extendHistory(history: number, older: number, taken: boolean): void {
    this.history = (history << 1) | (taken ? 1 : 0);
    this.olderHistory = this.direction.extend?.(older, taken) ?? (older << 1) | (history >>> 31);
  }

  private predictJump(slot: number, pc: number, info: number): number {
    const control = controlOf(info);
    const next = (pc + lengthOf(info)) | 0;
    const entry = this.btb.find(pc >>> 1);
    if (this.pops(control)) {
      this.target = this.returns.pop();
    } else if (this.isIndirect(control)) {
      const lastTarget = entry === Way.Absent ? next : this.btbTargets[entry];
      this.target = this.indirect.predict(visitKey(pc, this.path, this.history), lastTarget);
      this.path = extendPath(this.path, this.target);
    } else {
      this.target = targetOf[slot];
    }
    if (this.pushes(control)) overwrittenReturn[slot] = this.returns.push(next);
    return (this.target === targetOf[slot] ? 0 : Guess.Wrong) | this.taken(entry);
  }

  private taken(btbEntry: number): number {
    if (btbEntry !== Way.Absent) return Guess.Taken;
    counts[Counter.BtbMisses]++;
    return Guess.Taken | Guess.Late;
  }

  private pushes(control: Control): boolean {
    return (control === Control.Call || control === Control.IndirectCall) && this.returns.entries > 0;
  }

  private pops(control: Control): boolean {
    return control === Control.Return && this.returns.entries > 0;
  }

  private isIndirect(control: Control): boolean {
    return control >= Control.IndirectJump && !this.pops(control);
  }
}
