/** Each option of an ISA's compiler is a parameter of the machine: `distanceBits` is `straight.distance_bits`. */
import type { BackEnd, OptionValues } from '../../compiler/back-end.js';
import { BACK_ENDS } from '../../compiler/back-ends.js';
import type { ParameterDeclaration, Parameters } from '../../core/declarations.js';
import { choice, integer, isOneOf, onlyWhen } from '../../core/declare.js';

export const CYCLIC_REGISTERS = 'core.cyclic_registers';

const parameterOf = (isa: string, option: string): string =>
  `${isa}.${option.replace(/[A-Z]/g, (capital) => `_${capital.toLowerCase()}`)}`;

const asSentence = (text: string): string => `${text[0].toUpperCase()}${text.slice(1).replace(/\.$/, '')}.`;

function optionsOf({ isa, options }: BackEnd): ParameterDeclaration[] {
  const declarations = Object.entries(options).map(([key, option]) => {
    const [name, description] = [parameterOf(isa, key), asSentence(option.description)];
    if ('choices' in option) return choice(name, option.default, option.choices, description);
    return integer(name, option.default, [option.min, option.max], name.split(/[._]/).at(-1) ?? '', description);
  });
  return onlyWhen(isOneOf('core.isa', isa), declarations);
}

/** What to compile for this machine with. */
export function compilerOptions(parameters: Parameters): OptionValues {
  const isa = parameters.choice('core.isa');
  const options = Object.entries(BACK_ENDS.find((backEnd) => backEnd.isa === isa)?.options ?? {});
  return Object.fromEntries(
    options.map(([key, option]) => [key, parameters['choices' in option ? 'choice' : 'number'](parameterOf(isa, key))]),
  );
}

/** 2^n: the places whose values an instruction can still need once everything older has committed. */
export function reachOf(parameters: Parameters): number {
  return 2 ** parameters.number(`${parameters.choice('core.isa')}.distance_bits`);
}

export const COMPILER_PARAMETERS: readonly ParameterDeclaration[] = BACK_ENDS.flatMap(optionsOf);

export const DISTANCE_PARAMETERS: readonly ParameterDeclaration[] = [
  ...COMPILER_PARAMETERS,
  {
    ...integer(
      CYCLIC_REGISTERS,
      {
        rule: '2^straight.distance_bits + core.rob',
        value: (parameters) => reachOf(parameters) + parameters.number('core.rob'),
      },
      [2, 8192],
      'registers',
      'Entries of the cyclic register file: 2^straight.distance_bits, and one for each place in flight.',
    ),
    when: isOneOf('core.isa', 'straight'),
  },
];
