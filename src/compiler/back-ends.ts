/** The back ends, and the whole compiler from IR to assembly. */
import { InputError } from '../support/errors.js';
import { suggestion } from '../support/suggestions.js';
import type { BackEnd, Compiled, OptionDeclaration, OptionValues } from './back-end.js';
import { dualflowBackEnd } from './dualflow/index.js';
import { type IrSource, lowerProgram } from './front-end.js';
import { straightBackEnd } from './straight/index.js';

export const BACK_ENDS: readonly BackEnd[] = [straightBackEnd, dualflowBackEnd];

export function backEndFor(isa: string): BackEnd {
  const found = BACK_ENDS.find((backEnd) => backEnd.isa === isa);
  const names = BACK_ENDS.map((backEnd) => backEnd.isa);
  if (!found) throw new InputError(`unknown ISA "${isa}"${suggestion(isa, names, `Choose ${names.join(' or ')}`)}`);
  return found;
}

export const flagOf = (option: string): string =>
  `--${option.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;

export const describeValues = (declaration: OptionDeclaration): string =>
  'choices' in declaration ? declaration.choices.join(' or ') : `${declaration.min} to ${declaration.max}`;

/** Checks what was given, which may be text, and adds the defaults. */
export function resolveOptions({ isa, options }: BackEnd, given: Readonly<OptionValues>): OptionValues {
  const foreign = Object.keys(given).find((name) => !Object.hasOwn(options, name));
  if (foreign)
    throw new InputError(
      `${isa} has no option ${flagOf(foreign)}. It has ${Object.keys(options).map(flagOf).join(', ')}`,
    );
  return Object.fromEntries(
    Object.entries(options).map(([name, declaration]) => {
      const text = String(given[name] ?? declaration.default);
      if ('choices' in declaration) {
        if (declaration.choices.includes(text)) return [name, text];
      } else if (/^\d+$/.test(text) && Number(text) >= declaration.min && Number(text) <= declaration.max)
        return [name, Number(text)];
      throw new InputError(`${flagOf(name)} is ${describeValues(declaration)} for ${isa}, not "${text}"`);
    }),
  );
}

export function compileIr(sources: readonly IrSource[], isa: string, options: Readonly<OptionValues> = {}): Compiled {
  const backEnd = backEndFor(isa);
  const resolved = resolveOptions(backEnd, options);
  return backEnd.compile(lowerProgram(sources), resolved);
}
