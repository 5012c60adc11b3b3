/** Every parameter and every column of the results, gathered from the core and the mechanisms. */
import { COUNTERS, ISSUE_HISTOGRAM, OCCUPANCY_HISTOGRAM } from '../core/counters.js';
import type { MetricDeclaration, ParameterDeclaration } from '../core/declarations.js';
import { onlyWhen } from '../core/declare.js';
import { type Mechanism, whenChosen } from '../core/mechanism.js';
import { CORE_METRICS, type DerivedMetric, IPC } from '../core/metrics.js';
import { CORE_PARAMETERS } from '../core/parameters/index.js';
import { MECHANISMS } from '../mechanisms/registry.js';
import { COST_PARAMETERS, withLatencyInNs } from './cost.js';
import { COST_METRICS } from './cost-metrics.js';

function declaredBy<Declaration extends ParameterDeclaration | MetricDeclaration>(
  mechanisms: readonly Mechanism[],
  declarations: (mechanism: Mechanism) => readonly Declaration[] | undefined,
): Declaration[] {
  return mechanisms.flatMap((mechanism) => onlyWhen(whenChosen(mechanism), declarations(mechanism) ?? []));
}

/** Adds the values that choose mechanisms to the choices of their parameter. */
function withChoicesOf(mechanisms: readonly Mechanism[], parameter: ParameterDeclaration): ParameterDeclaration {
  const chosen = mechanisms.flatMap(({ axis, choices }) => (axis === parameter.name ? Object.entries(choices) : []));
  if (parameter.type !== 'choice' || chosen.length === 0) return parameter;
  const choices = [...parameter.choices, ...chosen.map(([value]) => value)];
  const twice = choices.find((value, index) => choices.indexOf(value) !== index);
  if (twice) throw new Error(`${parameter.name} already has the choice ${twice}`);
  return {
    ...parameter,
    choices,
    description: [parameter.description, ...chosen.map(([value, summary]) => `${value}: ${summary}.`)].join(' '),
  };
}

function byName<Declaration extends { readonly name: string }>(
  declarations: readonly Declaration[],
): Map<string, Declaration> {
  const named = new Map(declarations.map((declaration) => [declaration.name, declaration]));
  const twice = declarations.find((declaration) => named.get(declaration.name) !== declaration);
  if (twice) throw new Error(`${twice.name} is declared twice`);
  return named;
}

function gatherParameters(mechanisms: readonly Mechanism[]): Map<string, ParameterDeclaration> {
  return byName(
    [
      ...CORE_PARAMETERS.flatMap(({ parameters }) => parameters),
      ...new Set(mechanisms.flatMap(({ newAxis }) => newAxis ?? [])),
      ...declaredBy(mechanisms, ({ parameters }) => parameters),
      ...COST_PARAMETERS.parameters,
    ]
      .map((parameter) => withChoicesOf(mechanisms, parameter))
      .map(withLatencyInNs),
  );
}

function gatherMetrics(mechanisms: readonly Mechanism[]): Map<string, MetricDeclaration | DerivedMetric> {
  const [instructions, cycles, ...otherCounters] = Object.values(COUNTERS);
  return byName([
    instructions,
    cycles,
    IPC,
    ...COST_METRICS,
    ...CORE_METRICS,
    ...declaredBy(mechanisms, ({ metrics }) => metrics),
    ...otherCounters,
    ...declaredBy(mechanisms, ({ counters }) => counters),
    ISSUE_HISTOGRAM,
    OCCUPANCY_HISTOGRAM,
  ]);
}

const allParameters = gatherParameters(MECHANISMS);
const allMetrics = gatherMetrics(MECHANISMS);

export const PARAMETERS: ReadonlyMap<string, ParameterDeclaration> = allParameters;

/** In the order of the CSV's columns. */
export const METRICS: ReadonlyMap<string, MetricDeclaration | DerivedMetric> = allMetrics;

/** Columns that are not metrics. */
export const RESERVED_COLUMNS = ['workload', 'category', 'status', 'error', 'exit_code', 'histogram', 'bin', 'count'];

/** Registers a plug-in's mechanism. If one of its names is taken, this throws and nothing changes. */
export function addMechanism(mechanism: Mechanism): void {
  const mechanisms = [...MECHANISMS, mechanism];
  const parameters = gatherParameters(mechanisms);
  const metrics = gatherMetrics(mechanisms);
  for (const name of RESERVED_COLUMNS) if (metrics.has(name)) throw new Error(`${name} is declared twice`);
  for (const name of parameters.keys()) {
    const group = [...parameters.keys()].find((other) => name.startsWith(`${other}.`));
    if (group) throw new Error(`${name} cannot be nested in a file, since ${group} is a parameter too`);
  }
  MECHANISMS.push(mechanism);
  for (const [name, parameter] of parameters) allParameters.set(name, parameter);
  for (const [name, metric] of metrics) allMetrics.set(name, metric);
}
