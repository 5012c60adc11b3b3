/** What `schedlab run` prints for a person. `--json` has every column. */
import { METRICS } from '../machine/schema.js';
import type { RegionChoice } from '../sweep/manifest.js';
import type { RunResult } from '../sweep/single-run.js';
import { alignColumns } from './columns.js';

const HEADLINES = [
  ...['instructions', 'cycles', 'ipc', 'clock_ghz', 'clock_limit', 'bips', 'energy_per_instruction_pj', 'area_mm2'],
  ...['native_instructions', 'inserted_instructions', 'native_ipc'],
  ...['branch_accuracy', 'branch_mpki', 'l1i_mpki', 'l1d_mpki', 'l2_mpki', 'rob_occupancy', 'queue_occupancy'],
];
const WORK_NOTE =
  'instructions, ipc and the figures per instruction count the work done, without inserted instructions.';
const BAR_WIDTH = 30;

export function summarizeRun(result: RunResult, machine: string, region: RegionChoice, checked: boolean): string {
  const headlines = HEADLINES.filter((name) => name in result).map((name) => {
    const unit = METRICS.get(name)?.unit ?? '';
    return [`  ${name}`, formatted(result[name]), unit === name || typeof result[name] === 'string' ? '' : unit];
  });
  const sections = [
    `${result.workload} on ${machine}: ${describeRegion(region)}`,
    alignColumns(headlines),
    cpiStack(result),
  ];
  if ('native_ipc' in result) sections.push(WORK_NOTE);
  if (checked) sections.push('The checker found nothing wrong.');
  return sections.join('\n\n');
}

function cpiStack(result: RunResult): string {
  const total = Number(result.cpi);
  const parts = Object.keys(result).filter((name) => name.startsWith('cpi_') && Number(result[name]) >= 0.0005);
  const rows = parts.map((name) => {
    const part = Number(result[name]);
    return [`  ${name}`, part.toFixed(3), '#'.repeat(Math.round((BAR_WIDTH * part) / total))];
  });
  return alignColumns([...rows, ['  cpi', total.toFixed(3), '']]);
}

function describeRegion(region: RegionChoice): string {
  if ('simpoints' in region) return 'the whole program, estimated from SimPoints';
  const { skip, warmup, measure } = region;
  if (skip === 0 && warmup === 0 && measure === null) return 'the whole program';
  return `skip ${formatted(skip)}, warm up ${formatted(warmup)}, measure ${formatted(measure ?? 'the rest')}`;
}

function formatted(value: number | string | null): string {
  if (typeof value !== 'number') return String(value);
  // Loading the locale data for toLocaleString would take longer than a short run.
  if (Number.isInteger(value) || value >= 1000) return value.toFixed(0).replace(/\B(?=(\d{3})+$)/g, ',');
  return value.toPrecision(4);
}
