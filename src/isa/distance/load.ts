import { InputError } from '../../support/errors.js';
import { readTextFile } from '../../support/text-file.js';
import type { ProgramSpec } from '../instruction-source.js';
import { assemble } from './assembler.js';
import type { Image } from './image.js';
import type { DistanceIsa } from './isa.js';

const LARGEST_FILE_BYTES = 64 * 2 ** 20;

/** A run starts its program several times, and a sweep's next run often starts the same. */
let latest: { readonly path: string; readonly text: string; readonly image: Image } | undefined;

export function loadImage(isa: DistanceIsa, spec: ProgramSpec): Image {
  const { path, args = [], files = [], stdin, sysroot } = spec;
  if (args.length > 0 || files.length > 0 || stdin !== undefined || sysroot !== undefined)
    throw new InputError(`${path} is a freestanding ${isa.name} program: it takes no arguments, files or input`);
  const text = spec.assembly ?? readTextFile(path, LARGEST_FILE_BYTES);
  if (latest?.path !== path || latest.text !== text) latest = { path, text, image: assemble(isa, text, path) };
  return latest.image;
}
