/** The public types of `simulate` and `sweep`. A notebook's older TypeScript reads them, so they stay clear of zod. */
import type { ParameterValue } from '../core/declarations.js';

/** A number, or text such as `'500k'`. */
type Count = number | string;

interface ParameterTree {
  readonly [name: string]: ParameterValue | ParameterTree;
}

export interface SimulateRequest {
  /** A bundled program's name, the path of an executable, or a program with its inputs. */
  readonly workload:
    | string
    | {
        readonly program: string;
        readonly name?: string;
        readonly args?: readonly string[];
        readonly files?: readonly string[];
        readonly stdin?: string;
        readonly sysroot?: string;
      };
  /** Files that each add a mechanism. */
  readonly plugins?: string | readonly string[];
  /** A preset or a machine file. */
  readonly machine?: string;
  readonly set?: ParameterTree;
  readonly region?:
    | { readonly [Key in 'skip' | 'functional_warmup' | 'warmup' | 'measure']?: Count }
    | 'simpoints'
    | {
        readonly simpoints: {
          readonly [Key in 'interval' | 'clusters' | 'functional_warmup' | 'warmup' | 'seed']?: Count;
        };
      };
  /** Attaches the checker. */
  readonly check?: boolean;
  /** Receives the pipeline log, piece by piece. */
  readonly kanata?: (text: string) => void;
}

/** What `schedlab run --json` prints. */
export interface SimulateResult {
  readonly workload: string;
  /** `failed` if the program exited with a code other than 0. */
  readonly status: 'ok' | 'failed';
  readonly error: string;
  readonly instructions: number;
  readonly cycles: number;
  readonly ipc: number;
  readonly [column: string]: number | string | null;
}

export interface SweepOptions {
  /** The results folder. Default: results/<the file's name>, or results/sweep. */
  readonly out?: string;
  /** Runs at once. Default: one for each processor. */
  readonly jobs?: number;
  /** Shows progress and notes on standard error. Default: true. */
  readonly progress?: boolean;
}

export interface SweepSummary {
  readonly folder: string;
  /** Rows in results.csv. */
  readonly runs: number;
  readonly simulated: number;
  /** Rows whose counters were in the cache at the start. */
  readonly cached: number;
  readonly failures: readonly { readonly label: string; readonly error: string }[];
}

export interface SweepResult extends SweepSummary {
  /** The path of report.html. */
  readonly report: string;
}
