/** Committed results must be what today's code gives. If not, run `schedlab reproduce`, or the sweep that it names. */
import { existsSync } from 'node:fs';
import { expect, test } from 'vitest';
import { listPapers } from '../../src/analysis/papers.js';
import { PARAMETERS } from '../../src/machine/schema.js';
import { cellText } from '../../src/support/cells.js';
import { readCsv } from '../../src/support/csv.js';
import { packagePath } from '../../src/support/package-root.js';
import { Cache } from '../../src/sweep/cache.js';
import { readManifest } from '../../src/sweep/manifest.js';
import { cellsOf, columnsOf, manifestOf } from '../../src/sweep/results-folder.js';
import { rowOf } from '../../src/sweep/row.js';
import { runsOf } from '../../src/sweep/runs.js';
import { seededRandom } from '../../src/sweep/simulation/clustering.js';
import { simulateTarget } from '../../src/sweep/simulation/simulate.js';
import { loadSweep } from '../../src/sweep/sweep-file.js';

const SAMPLE_SIZE = Number(process.env.SCHEDLAB_SAMPLE ?? 4);

const EXAMPLES = ['dvfs', 'energy-vs-performance'];

const papers = listPapers().flatMap(({ id, sweeps }) => sweeps.map((name) => `papers/${id}/${name}`));
const committed = [...EXAMPLES, ...papers].map((label) => ({
  label,
  file: packagePath('sweeps', `${label}.yaml`),
  folder: packagePath('results', label),
}));

function defaultOf(name, parameters) {
  const declared = PARAMETERS.get(name).default;
  const read = (other) => parameters[other] ?? defaultOf(other, parameters);
  return declared.value?.({ number: read, choice: read, flag: read }) ?? declared;
}

test("each of these sweeps has results, made from today's machines, programs and regions", () => {
  expect(papers.length).toBeGreaterThan(0);
  for (const { label, file, folder } of committed) {
    expect(existsSync(folder), `${label} has no results`).toBe(true);
    const sweep = loadSweep(file);
    const { axes, workloads, parameters, points } = JSON.parse(JSON.stringify(manifestOf(sweep, folder, '')));
    const stored = readManifest(folder);
    expect(stored, label).toMatchObject({ axes, workloads, points: points.map(({ at }) => ({ at })) });
    for (const [index, point] of points.entries()) {
      const today = { ...parameters, ...point.parameters };
      // A parameter that is newer than the results leaves them current, as long as the sweep does not use it.
      const defaults = Object.fromEntries(Object.keys(today).map((name) => [name, defaultOf(name, today)]));
      expect({ ...defaults, ...stored.parameters, ...stored.points[index].parameters }, label).toEqual(today);
    }
    const { columns, rows } = readCsv(`${folder}/results.csv`);
    expect(columns, label).toEqual(columnsOf(sweep));
    expect(rows.length, label).toBe(points.length * workloads.length);
  }
});

test('a sample of the rows, simulated again, is the same in every column', () => {
  const rows = committed.flatMap(({ label, file, folder }) => {
    const { columns, rows } = readCsv(`${folder}/results.csv`);
    return rows.map((cells, index) => ({ label, file, columns, cells, index }));
  });
  expect(rows.length).toBeGreaterThan(0);
  // One version of the engine always draws the same rows, and the next version draws others.
  const cache = new Cache();
  const random = seededRandom(Number.parseInt(cache.engine.slice(0, 8), 16));
  for (let drawn = 0; drawn < SAMPLE_SIZE && rows.length > 0; drawn++) {
    const [{ label, file, columns, cells, index }] = rows.splice(Math.floor(random() * rows.length), 1);
    const sweep = loadSweep(file);
    const run = [...runsOf(sweep, cache)][index];
    const fresh = cellsOf(sweep, run, rowOf(run.machine, simulateTarget(run.target, run.machine))).map(cellText);
    const named = (names: string[], values: string[]) =>
      Object.fromEntries(names.map((name, at) => [name, values[at]]));
    expect(named(columns, cells), `${label}, line ${index + 2}`).toEqual(named(columnsOf(sweep), fresh));
  }
});
