/** From the LLVM IR of a program's files to the SSA form of the whole. */
import { readTextFile } from '../support/text-file.js';
import { locating } from './llvm/ir.js';
import { parseIr } from './llvm/parse.js';
import { lowerVariable } from './lower/data.js';
import { lowerFunction } from './lower/function.js';
import { Linker } from './lower/linker.js';
import { finishDraft } from './optimize/finish.js';
import type { DataObject, SsaFunction, SsaModule } from './ssa/types.js';

export const LARGEST_IR_BYTES = 64 * 2 ** 20;

export interface IrSource {
  /** Its name in messages. */
  readonly file: string;
  readonly text: string;
}

export const readIr = (paths: readonly string[]): IrSource[] =>
  paths.map((file) => ({ file, text: readTextFile(file, LARGEST_IR_BYTES) }));

/** Links the files, and keeps what `main` can reach. */
export function lowerProgram(sources: readonly IrSource[]): SsaModule {
  const linker = new Linker(sources.map(({ file, text }) => parseIr(text, file)));
  const functions: SsaFunction[] = [];
  const data: DataObject[] = [];
  for (const { definition, symbol, module } of linker.reached) {
    if (definition.kind === 'function') {
      functions.push(finishDraft(lowerFunction(definition, symbol, module, linker), (bits) => linker.pooled(bits)));
    } else {
      data.push(
        locating(
          module.file,
          () => definition.line,
          () => lowerVariable(definition, symbol, module, linker),
        ),
      );
    }
  }
  return { functions, data: [...data, ...linker.ownData], imports: [...linker.imports] };
}
