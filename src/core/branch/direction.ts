/** Direction predictors, after McFarling, "Combining Branch Predictors" (DEC WRL TN-36, 1993). */
import type { Parameters } from '../declarations.js';
import type { DirectionPredictor } from './direction-predictor.js';
import { EnhancedGskew } from './gskew.js';
import { Perceptron } from './perceptron.js';
import { Tage } from './tage.js';

const enum Strength {
  WeaklyNotTaken = 1,
  WeaklyTaken = 2,
}

/** Two-bit counters indexed by the address, with `historyBits` of history folded in. With none it is bimodal. */
class Gshare implements DirectionPredictor {
  private readonly counters: Uint8Array;
  private readonly mask: number;
  private readonly historyMask: number;
  /** A short history goes to the top of the index, where the address varies least. */
  private readonly historyShift: number;

  constructor(entries: number, historyBits: number, initial = Strength.WeaklyTaken) {
    this.counters = new Uint8Array(entries).fill(initial);
    this.mask = entries - 1;
    this.historyMask = (1 << historyBits) - 1;
    this.historyShift = 31 - Math.clz32(entries) - historyBits;
  }

  predict(pc: number, history: number): boolean {
    return this.counters[this.indexOf(pc, history)] >= 2;
  }

  train(pc: number, history: number, taken: boolean): void {
    const index = this.indexOf(pc, history);
    const counter = this.counters[index];
    this.counters[index] = taken ? Math.min(3, counter + 1) : Math.max(0, counter - 1);
  }

  private indexOf(pc: number, history: number): number {
    return ((pc >> 1) ^ ((history & this.historyMask) << this.historyShift)) & this.mask;
  }
}

class Tournament implements DirectionPredictor {
  private readonly bimodal: Gshare;
  private readonly gshare: Gshare;
  private readonly prefersGshare: Gshare;

  constructor(entries: number, historyBits: number) {
    this.bimodal = new Gshare(entries, 0);
    this.gshare = new Gshare(entries, historyBits);
    this.prefersGshare = new Gshare(entries, 0);
  }

  predict(pc: number, history: number): boolean {
    return (this.prefersGshare.predict(pc, history) ? this.gshare : this.bimodal).predict(pc, history);
  }

  train(pc: number, history: number, taken: boolean): void {
    const global = this.gshare.predict(pc, history);
    if (global !== this.bimodal.predict(pc, history)) this.prefersGshare.train(pc, history, global === taken);
    this.bimodal.train(pc, history, taken);
    this.gshare.train(pc, history, taken);
  }
}

/**
 * Lee, Chen and Mudge, "The Bi-Mode Branch Predictor" (MICRO 1997). A branch's bias sends it to one of two gshare
 * tables, so that branches which share a counter mostly agree.
 */
class BiMode implements DirectionPredictor {
  private readonly bias: Gshare;
  private readonly mostlyTaken: Gshare;
  private readonly mostlyNotTaken: Gshare;

  constructor(entries: number, historyBits: number, choiceEntries: number) {
    this.bias = new Gshare(choiceEntries, 0);
    this.mostlyTaken = new Gshare(entries, historyBits);
    this.mostlyNotTaken = new Gshare(entries, historyBits, Strength.WeaklyNotTaken);
  }

  predict(pc: number, history: number): boolean {
    return (this.bias.predict(pc, history) ? this.mostlyTaken : this.mostlyNotTaken).predict(pc, history);
  }

  train(pc: number, history: number, taken: boolean): void {
    const bias = this.bias.predict(pc, history);
    const table = bias ? this.mostlyTaken : this.mostlyNotTaken;
    // An exception that the chosen table foresaw is no reason to choose the other.
    if (bias === taken || table.predict(pc, history) !== taken) this.bias.train(pc, history, taken);
    table.train(pc, history, taken);
  }
}

/** `inFlight` bounds the branches that can have been predicted and not trained. */
export function createDirectionPredictor(parameters: Parameters, inFlight: number): DirectionPredictor {
  const entries = parameters.number('branch.entries');
  const history = parameters.number('branch.history');
  const name = parameters.choice('branch.predictor');
  if (name === 'perceptron')
    return new Perceptron(
      parameters.number('branch.perceptron.entries'),
      parameters.number('branch.perceptron.history'),
    );
  if (name === 'tage') return new Tage(parameters, new Gshare(entries, 0), inFlight);
  if (name === 'tournament') return new Tournament(entries, history);
  if (name === 'e-gskew') return new EnhancedGskew(entries, history);
  if (name === 'bi-mode') return new BiMode(entries, history, parameters.number('branch.choice_entries'));
  return new Gshare(entries, name === 'gshare' ? history : 0);
}
