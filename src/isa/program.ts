/** Starts programs. Importing this file reserves address space for their memory, so import it only to run one. */
import { DistanceProgram } from './distance/distance-program.js';
import { isaOfFile } from './distance/isas.js';
import { loadImage } from './distance/load.js';
import type { InstructionSource, ProgramSpec, StartOptions } from './instruction-source.js';
import { digestExecutable } from './linux/digest.js';
import { openExecutable } from './linux/executable.js';
import { LinuxProgram } from './linux/linux-program.js';

/** Throws an `InputError` if the program, something that it is given or the checkpoint cannot be used. */
export function startProgram(spec: ProgramSpec, options: StartOptions = {}): InstructionSource {
  const isa = isaOfFile(spec.path);
  return isa ? new DistanceProgram(loadImage(isa, spec), options) : new LinuxProgram(openExecutable(spec), options);
}

/** Covers the binary and its name, the arguments, the files, standard input and the sysroot's libraries. */
export function programDigest(spec: ProgramSpec): string {
  const isa = isaOfFile(spec.path);
  return isa ? loadImage(isa, spec).digest : digestExecutable(openExecutable(spec));
}
