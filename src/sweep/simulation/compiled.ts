/** A bundled program on a distance ISA: compiled from its IR for the machine, with regions that cover the same work. */
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { compileIr } from '../../compiler/back-ends.js';
import { readIr } from '../../compiler/front-end.js';
import type { Parameters } from '../../core/declarations.js';
import type { ProgramSpec } from '../../isa/instruction-source.js';
import { programDigest } from '../../isa/program.js';
import { compilerOptions } from '../../mechanisms/distance/parameters.js';
import { RunError } from '../../support/errors.js';
import type { Cache } from '../cache.js';
import type { Region } from '../manifest.js';
import { fastForwardOf } from './region.js';
import { SEARCH_RADIUS, survey, withProgram } from './same-work/landmarks.js';
import { type Location, locate, sight } from './same-work/locate.js';
import type { Ir, Target } from './target.js';

/** A region to simulate. */
export interface Part {
  readonly target: Target & { readonly region: Region };
  /** The RISC-V instructions that do the work of what it measures, if it is of a compiled program. */
  readonly work?: number;
  readonly warnings?: readonly string[];
}

export function irDigest(files: readonly string[]): string {
  const hash = createHash('sha256');
  for (const file of files) hash.update(`${basename(file)}\0`).update(readFileSync(file));
  return hash.digest('hex');
}

function cached<Value>(cache: Cache | undefined, inputs: unknown[], make: () => Value): Value {
  if (!cache) return make();
  const key = cache.keyOf(...inputs);
  const known = cache.readJson<Value>('compiled', key);
  if (known !== undefined) return known;
  const value = make();
  cache.writeJson('compiled', key, value);
  return value;
}

export function compileFor(machine: Parameters, name: string, ir: Ir, cache?: Cache): ProgramSpec {
  const [isa, options] = [machine.choice('core.isa'), compilerOptions(machine)];
  const assembly = cached(cache, ['assembly', ir.digest, isa, options], () => {
    if (irDigest(ir.files) !== ir.digest) throw new RunError("the program's IR changed while the sweep ran");
    return compileIr(readIr(ir.files), isa, options).assembly;
  });
  return { path: `${name}.${isa}`, assembly };
}

/** `regions` are in the instructions of `riscv`, and `program` is another build of the same source. */
export function sameWorkIn(program: ProgramSpec, riscv: Target, regions: readonly Region[], cache?: Cache): Part[] {
  const digest = programDigest(program);
  const wanted = regions.map(boundariesOf);
  const boundaries = [...new Set(wanted.flat())].filter((boundary) => boundary > 0).sort((a, b) => a - b);
  const key = [riscv.digest, boundaries.map(String)];
  const { landmarks, length = Infinity } = cached(cache, ['landmarks', ...key], () =>
    survey(riscv.program, boundaries),
  );
  const lastStart = Math.max(...wanted.map(([, , start]) => start));
  if (lastStart >= length) {
    const [ends, starts] = [length, lastStart].map((count) => count.toLocaleString('en'));
    throw new RunError(
      `the program ends after ${ends} RISC-V instructions, before its measured region, which starts at ${starts}`,
    );
  }
  const sightings = cached(cache, ['sightings', digest, ...key], () =>
    withProgram(program, (source) => sight(source, landmarks)),
  );

  const locationOf = (boundary: number): Location => {
    if (boundary === 0 || boundary >= length) return { position: boundary && Infinity, gap: 0 };
    const location = locate(boundary, sightings[boundaries.indexOf(boundary)]);
    if (location) return location;
    throw new RunError(
      `instruction ${boundary.toLocaleString('en')} of the RISC-V program cannot be found in ${program.path}: too few of the stores around it match. Move the region, or measure the whole program`,
    );
  };
  return wanted.map((some) => {
    const locations = some.map(locationOf);
    const gap = Math.max(...locations.slice(2).map((location) => location.gap));
    const doubt = `an end of the region lies in ${gap.toLocaleString('en')} instructions that store nothing to compare, so its work on ${program.path} is an estimate`;
    return {
      target: { program, digest, region: regionBetween(locations.map(({ position }) => position)) },
      work: Math.min(some[3], length) - some[2],
      warnings: gap > SEARCH_RADIUS ? [doubt] : [],
    };
  });
}

/** Where the functional warm-up, the warm-up and the measurement start, and where that ends. */
function boundariesOf(region: Region): number[] {
  const start = region.skip + region.warmup;
  return [fastForwardOf(region), region.skip, start, start + (region.measure ?? Infinity)];
}

/** Boundaries that are a few instructions apart can change places. */
function regionBetween([warming, detailed, start, end]: readonly number[]): Region {
  const skip = Math.min(detailed, start);
  return {
    skip,
    functional_warmup: Math.max(0, skip - warming),
    warmup: start - skip,
    measure: end === Infinity ? null : Math.max(1, end - start),
  };
}
