import type { SsaModule } from './ssa/types.js';

/** One declaration gives an option its default, its check and its flag: `distanceBits` is `--distance-bits`. */
export type OptionDeclaration = { readonly description: string } & (
  | { readonly default: number; readonly min: number; readonly max: number }
  | { readonly default: string; readonly choices: readonly string[] }
);

export type OptionValues = Record<string, number | string>;

export interface Compiled {
  /** The whole program, with its start-up code and its imports. */
  readonly assembly: string;
  /** Static instruction counts by cause. They add up to the program's instructions. */
  readonly statistics: Readonly<Record<string, number>>;
}

export interface BackEnd<Options extends OptionValues = OptionValues> {
  /** The value of `--isa`, and the extension of its files. */
  readonly isa: string;
  readonly options: { readonly [Name in keyof Options]: OptionDeclaration };
  /** Verifies what it emits. It may change `module`, so each call needs a module of its own. */
  compile(module: SsaModule, options: Options): Compiled;
}
