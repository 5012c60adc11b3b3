/** What a plug-in is written against. All of it is a promise: add to it, and change nothing. */
import type { Parameters } from '../../core/declarations.js';
import type { Circuits } from '../../cost/circuits.js';
import type { Structure } from '../../cost/hardware.js';

/** The default export of a plug-in's file: a `Mechanism`, less what would tie it to the core's insides. */
export interface Plugin {
  /** The parameter that turns it on: `scheduler.select`, or a new one, which is `off` by default. */
  readonly axis: string;
  /** The values of `axis` that do, each with a few words on what it means. */
  readonly choices: Readonly<Record<string, string>>;
  readonly parameters?: readonly PluginParameter[];
  /** Each becomes a column of the results. */
  readonly counters?: readonly { readonly name: string; readonly unit: string; readonly description: string }[];
  /** Required, so that nothing is free by omission. */
  hardware(parameters: Parameters, circuits: PluginCircuits): readonly PluginStructure[];
  /** Why this machine makes no sense, if it does not. */
  refusal?(parameters: Parameters): string | undefined;
  /** Called before the first cycle of each run. Keep all state in here: a thread does many runs. */
  attach(core: PluginCore): void;
}

export type PluginParameter = { readonly name: string; readonly description: string } & (
  | {
      readonly type: 'integer' | 'real';
      readonly default: number;
      readonly min: number;
      readonly max: number;
      readonly unit: string;
    }
  | { readonly type: 'choice'; readonly default: string; readonly choices: readonly string[] }
  | { readonly type: 'flag'; readonly default: boolean }
);

export type PluginCircuits = Pick<Circuits, 'array' | 'selectTree' | 'gates'>;

export interface PluginStructure
  extends Pick<
    Structure,
    'name' | 'component' | 'circuit' | 'copies' | 'reads' | 'writes' | 'searches' | 'operations'
  > {
  /** Its delay adds to that of select, and so may slow the clock. */
  readonly inSelect?: boolean;
}

export type OperationKind =
  | 'alu'
  | 'branch'
  | 'mul'
  | 'div'
  | 'fp-add'
  | 'fp-mul'
  | 'fp-div'
  | 'fp-sqrt'
  | 'load'
  | 'store'
  | 'atomic'
  | 'system'
  | 'address';

export interface PluginListeners {
  /** Once a cycle, between wakeup and select. */
  cycle?(): void;
  dispatched?(op: number): void;
  issued?(op: number): void;
  /** Its consumers have been told that its result is coming. */
  woke?(op: number): void;
  /** It goes back to waiting, having issued too early. */
  replayed?(op: number): void;
  committed?(op: number): void;
  /** The youngest first. */
  squashed?(op: number): void;
}

export interface PluginDecisions {
  /** Takes the place of select, for a plug-in on `scheduler.select`. `ready` is oldest first, and the plug-in's to sort. */
  pick?(ready: number[]): void;
  /** Whether the next instruction may dispatch in this cycle. */
  admits?(): boolean;
}

/** An op is a number below `opCount`, which a later op takes over once this one has committed or been squashed. */
export interface PluginCore {
  readonly parameters: Parameters;
  readonly opCount: number;
  listen(listeners: PluginListeners): void;
  decide(decisions: PluginDecisions): void;
  /** In `pick`: issues a ready op if an issue slot and a unit are free, and returns whether it did. */
  offer(op: number): boolean;
  count(counter: string, amount?: number): void;
  pcOf(op: number): number;
  kindOf(op: number): OperationKind;
  /** Instructions in the reorder buffer that are older. */
  positionOf(op: number): number;
  /** The ops in the reorder buffer that it waits or waited for. */
  producersOf(op: number): number[];
}
