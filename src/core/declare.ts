/** Shorthands for writing declarations. */
import type {
  ChoiceParameter,
  Condition,
  DerivedDefault,
  FlagParameter,
  MetricDeclaration,
  NumberParameter,
  ParameterDeclaration,
  Parameters,
} from './declarations.js';

type Range = readonly [min: number, max: number];
type NumberDefault = number | DerivedDefault<number>;

export function integer(
  name: string,
  fallback: NumberDefault,
  [min, max]: Range,
  unit: string,
  description: string,
): NumberParameter {
  return { type: 'integer', name, default: fallback, min, max, unit, description };
}

export function bytes(name: string, fallback: NumberDefault, range: Range, description: string): NumberParameter {
  return { ...integer(name, fallback, range, 'bytes', description), type: 'bytes' };
}

export function powerOfTwo(parameter: NumberParameter): NumberParameter {
  return { ...parameter, powerOfTwo: true };
}

export function choice(
  name: string,
  fallback: string | DerivedDefault<string>,
  choices: readonly string[],
  description: string,
): ChoiceParameter {
  return { type: 'choice', name, default: fallback, choices, description };
}

export function flag(name: string, fallback: boolean, description: string): FlagParameter {
  return { type: 'flag', name, default: fallback, description };
}

export function counter(name: string, unit: string, description: string): MetricDeclaration {
  return { name, unit, description };
}

export function histogram(name: string, unit: string, description: string): MetricDeclaration {
  return { name, unit, description, histogram: true };
}

/** A default that is another parameter's value, divided and rounded up. */
export function follows(name: string, divisor = 1): DerivedDefault<number> {
  return {
    rule: divisor === 1 ? name : `${name} / ${divisor}, rounded up`,
    value: (parameters) => Math.ceil(parameters.number(name) / divisor),
  };
}

export function isOneOf(name: string, ...choices: string[]): Condition {
  return {
    text: `${name} is ${choices.join(' or ')}`,
    holds: (parameters) => choices.includes(parameters.choice(name)),
    listsChoicesOf: name,
  };
}

export function isNot(name: string, excluded: string): Condition {
  return { text: `${name} is not ${excluded}`, holds: (parameters) => parameters.choice(name) !== excluded };
}

export function isPositive(name: string): Condition {
  return { text: `${name} is above 0`, holds: (parameters) => parameters.number(name) > 0 };
}

export function both(first: Condition, second: Condition | undefined): Condition {
  if (!second) return first;
  const narrows = second.listsChoicesOf !== undefined && second.listsChoicesOf === first.listsChoicesOf;
  return {
    text: narrows ? second.text : `${first.text} and ${second.text}`,
    holds: (parameters) => first.holds(parameters) && second.holds(parameters),
  };
}

/** Adds `condition` to each declaration's own. */
export function onlyWhen<Declaration extends { readonly when?: Condition }>(
  condition: Condition,
  declarations: readonly Declaration[],
): Declaration[] {
  return declarations.map((declaration) => ({ ...declaration, when: both(condition, declaration.when) }));
}

/** Why a combination of parameters makes no sense in hardware, and which of them are involved. */
export interface Refusal {
  readonly reason: string;
  readonly parameters: readonly string[];
}

/** A parameter, the values of it that a mechanism works with, and why. */
export type Need = readonly [parameter: string, choices: readonly string[], why: string];

/** Refuses the first of `needs` that the machine does not meet, on behalf of the mechanism chosen on `axis`. */
export function unmetNeed(parameters: Parameters, axis: string, needs: readonly Need[]): Refusal | undefined {
  const unmet = needs.find(([name, choices]) => !choices.includes(parameters.choice(name)));
  if (!unmet) return undefined;
  const [name, choices, why] = unmet;
  return {
    reason: `${axis} ${parameters.choice(axis)} needs ${name} ${choices.join(' or ')}: ${why}`,
    parameters: [name, axis],
  };
}

/** Some parameters, with the rules that tie them together. */
export interface ParameterGroup {
  readonly parameters: readonly ParameterDeclaration[];
  refusal?(parameters: Parameters): Refusal | undefined;
}
