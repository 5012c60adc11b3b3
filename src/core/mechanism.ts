import type { HardwareDeclaration } from '../cost/hardware.js';
import type { Core } from './core.js';
import type {
  ChoiceParameter,
  Condition,
  MetricDeclaration,
  ParameterDeclaration,
  Parameters,
} from './declarations.js';
import { isOneOf, type Refusal } from './declare.js';
import type { EntrySharing } from './entry-sharing.js';
import type { DerivedMetric } from './metrics.js';
import type { TimingChanges } from './timing.js';

/** One idea: its parameters, counters and behaviour. All of it applies only on a machine that chooses it. */
export interface Mechanism extends EntrySharing {
  /** The name of the choice parameter that turns it on. */
  readonly axis: string;
  /** The values of `axis` that do, each with what completes "<value>: ..." in the parameter's description. */
  readonly choices: Readonly<Record<string, string>>;
  /** Declares `axis`, if the core does not, with the choices that turn no mechanism on. */
  readonly newAxis?: ChoiceParameter;
  readonly parameters?: readonly ParameterDeclaration[];
  readonly counters?: readonly MetricDeclaration[];
  readonly metrics?: readonly DerivedMetric[];
  /** Its structures and loops. Required, so that nothing is free by omission. */
  readonly hardware: HardwareDeclaration;
  /** Names a combination that makes no sense in hardware. */
  refusal?(parameters: Parameters): Refusal | undefined;
  timing?(parameters: Parameters): TimingChanges;
  /** Takes its hooks, before the first cycle. */
  attach?(core: Core): void;
}

/** Of a machine that has chosen its mechanisms. */
export function timingChanges(machine: Parameters & { readonly mechanisms?: readonly Mechanism[] }): TimingChanges {
  return Object.assign({}, ...(machine.mechanisms ?? []).map((mechanism) => mechanism.timing?.(machine)));
}

export function whenChosen({ axis, choices }: Mechanism): Condition {
  return isOneOf(axis, ...Object.keys(choices));
}
