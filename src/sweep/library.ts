/** The library's `simulate`, and its `sweep` up to the report. They take what a sweep file takes, and check it the same way. */
import { entryFrom, fieldsOf } from '../input/entry.js';
import { validate } from '../input/validate.js';
import { DEFAULT_MACHINE, loadMachine, overlay, readPlugins, readSettings } from '../machine/machine-file.js';
import { InputError } from '../support/errors.js';
import type { SimulateRequest, SimulateResult, SweepOptions, SweepSummary } from './library-types.js';
import { runSweep } from './run-sweep.js';
import { onlyTarget, type RunResult, runOnce } from './single-run.js';
import { loadSweep, readSweep } from './sweep-file.js';
import { readRegion, simulateSchema, sweepOptionsSchema } from './sweep-schema.js';
import { readWorkloads } from './workload-entries.js';

/** Runs one workload on one machine. */
export async function simulate(request: SimulateRequest): Promise<SimulateResult> {
  const root = entryFrom(request, 'simulate');
  const { machine = DEFAULT_MACHINE, check } = validate(root, simulateSchema, 'the request');
  const fields = fieldsOf(root, 'the request');
  const settings = overlay(
    readPlugins(fields.get('plugins'), '.'),
    loadMachine(entryFrom(machine, 'simulate.machine'), '.'),
    readSettings(fieldsOf(fields.get('set'), '"set"'), '.'),
  );
  const { kanata } = request;
  if (kanata !== undefined && typeof kanata !== 'function') throw new InputError('simulate.kanata must be a function');
  const note = (message: string): void => console.error(`note: ${message}`);
  const context = { folder: '.', region: readRegion(fields.get('region')), note };
  const targets = readWorkloads([entryFrom(request.workload, 'simulate.workload')], context);
  const { result, remarks } = runOnce(onlyTarget(String(request.workload), targets), settings, { check, kanata });
  remarks.forEach(note);
  return result as RunResult & SimulateResult;
}

export function sweepWithoutReport(source: string | object, options: SweepOptions): Promise<SweepSummary> {
  const { out, jobs, progress } = validate(entryFrom(options, 'options'), sweepOptionsSchema, 'the options');
  const loaded = typeof source === 'string' ? loadSweep(source) : readSweep(entryFrom(source, 'sweep'), '.');
  return runSweep(loaded, { out, jobs, progress });
}
