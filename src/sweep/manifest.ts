/** manifest.json: what a results folder holds and how it was made. Free of heavy imports. */
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { ParameterValue } from '../core/declarations.js';
import { InputError } from '../support/errors.js';
import { readTextFile } from '../support/text-file.js';
import type { Category } from '../workloads/catalog.js';
import type { PlotSpec } from './plot-spec.js';
import type { SampleSpec, SearchSpec } from './search/spec.js';

export const MANIFEST_FILE = 'manifest.json';
export const RESULTS_FILE = 'results.csv';
export const HISTOGRAMS_FILE = 'histograms.csv';

/** The version of the whole folder: the manifest, and the layout of the two CSV files. */
export const RESULTS_FORMAT = 1;

export interface Axis {
  /** Its column in the CSV. */
  readonly name: string;
  /** A `parameter` axis takes that parameter's values; a `named` axis takes labels, which are always text. */
  readonly kind: 'parameter' | 'named';
  readonly values: readonly ParameterValue[];
}

/** In instructions. The functional warm-up is the last part of the skip. */
export interface Region {
  readonly skip: number;
  readonly functional_warmup: number;
  readonly warmup: number;
  /** Null: until the program ends. */
  readonly measure: number | null;
}

/** How `region: simpoints` samples a program. */
export interface SimPointOptions {
  readonly interval: number;
  readonly clusters: number;
  readonly functional_warmup: number;
  readonly warmup: number;
  readonly seed: number;
}

export type RegionChoice = Region | { readonly simpoints: SimPointOptions };

export interface ManifestWorkload {
  readonly name: string;
  /** Absent for a user's program that names none. */
  readonly category?: Category;
  /** Of the binary, its arguments and its inputs. */
  readonly digest: string;
  readonly region: RegionChoice;
  /** What a file of a distance ISA declares. It fills in what a point's machine leaves open. */
  readonly parameters?: Readonly<Record<string, ParameterValue>>;
}

export interface ManifestPoint {
  /** Its value on each axis. */
  readonly at: Readonly<Record<string, ParameterValue>>;
  /** The parameters in effect here that `Manifest.parameters` does not give. */
  readonly parameters: Readonly<Record<string, ParameterValue>>;
}

export interface Manifest {
  readonly format: typeof RESULTS_FORMAT;
  /** The sweep file's name, without its extension. */
  readonly name: string;
  readonly description?: string;
  /** The sweep file, relative to the results folder. Absent for a sweep that was given as an object. */
  readonly source?: string;
  /** `engine` is a digest of the code that determines the counters. */
  readonly versions: { readonly schedlab: string; readonly engine: string };
  /** A digest of what the sweep asks for. It tells a sweep that goes on from another of the same name. */
  readonly identity?: string;
  /** Set until the sweep has finished. Meanwhile, the CSV files hold only the finished runs. */
  readonly partial?: true;
  readonly axes: readonly Axis[];
  /** Values of some or all of the axes. */
  readonly baseline?: Readonly<Record<string, ParameterValue>>;
  /** With either, `points` are only some of the grid's. */
  readonly sample?: SampleSpec;
  readonly search?: SearchSpec;
  readonly plots: readonly PlotSpec[];
  readonly workloads: readonly ManifestWorkload[];
  /** The parameters that have one value at every point. With a point's own, they are its resolved machine. */
  readonly parameters: Readonly<Record<string, ParameterValue>>;
  /** In grid order (the last axis varies fastest). The CSV has a row for each workload of each point in turn. */
  readonly points: readonly ManifestPoint[];
}

export function readManifest(folder: string): Manifest {
  const file = join(folder, MANIFEST_FILE);
  if (!existsSync(file)) throw new InputError(`${folder} is not a results folder: it has no ${MANIFEST_FILE}`);
  const manifest = parseJson(file);
  if (typeof manifest?.format === 'number' && manifest.format > RESULTS_FORMAT) {
    throw new InputError(`${file} has format ${manifest.format}, which needs a newer schedlab`);
  }
  const lists = [manifest?.axes, manifest?.plots, manifest?.workloads, manifest?.points];
  if (manifest?.format !== RESULTS_FORMAT || !lists.every(Array.isArray)) {
    throw new InputError(`${file} is not the manifest of a sweep`);
  }
  return manifest as Manifest;
}

function parseJson(file: string): Partial<Manifest> | null {
  const text = readTextFile(file);
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new InputError(`${file} is damaged: ${(error as Error).message}`);
  }
}
