import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { sweep } from '../../../src/analysis/reported-sweep.js';
import { entryFrom } from '../../../src/input/entry.js';
import { resolveMachine } from '../../../src/machine/machine.js';
import { loadMachine, readPlugins, valuesOf } from '../../../src/machine/machine-file.js';
import { HAZARDS } from '../../support/hazards.js';
import { scratch } from '../../support/scratch.js';
import { IDEAL, simulateChecked, steadyLoop, times } from '../../support/simulation.js';
import { chain } from '../../sweep/programs.js';

let made = 0;

/** A process keeps every plug-in, so each gets names of its own: `NAME` in its text. */
function source(body, axis = 'mine.NAME') {
  const name = `p${made++}`;
  const head = `axis: '${axis}', choices: { NAME: 'mine' }, hardware: () => [], attach() {},`;
  const text = `export default { ${head}\n${body} };`.replaceAll('NAME', name);
  return { name, text, chosen: { [axis.replace('NAME', name)]: name } };
}

function plugin(body, axis) {
  const { name, text, chosen } = source(body, axis);
  const { folder } = scratch({ 'mine.mjs': text });
  const listed = valuesOf(readPlugins(entryFrom('mine.mjs', 'sweep.yaml:1'), folder));
  return { name, listed, chosen, on: { ...listed, ...chosen } };
}

const selecting = (pick) => plugin(`attach(core) { core.decide({ pick(ready) { ${pick} } }); }`, 'scheduler.select');
const hazards = (settings) => simulateChecked(HAZARDS, settings, { measure: 1500 });

describe('what a plug-in can do', () => {
  test.each([{}, { 'memory.split': 'all', 'scheduler.wakeup': 'pipelined' }])(
    'offering the oldest first takes the cycles of the built-in select, with %o',
    (settings) => {
      const oldest = selecting('for (const op of ready) core.offer(op);');
      const youngest = selecting('for (const op of ready.reverse()) core.offer(op);');
      const narrow = { 'core.issue_width': 2, ...settings };
      expect(hazards({ ...narrow, ...oldest.on }).cycles).toBe(hazards(narrow).cycles);
      expect(hazards({ ...narrow, ...youngest.on }).cycles).not.toBe(hazards(narrow).cycles);
    },
  );

  test('it sees every cycle, and each op from dispatch until it leaves', () => {
    const events = ['cycle', 'dispatched', 'issued', 'replayed', 'committed', 'squashed'];
    const { name, on } = plugin(`
      counters: ${JSON.stringify([...events, 'loads'])}.map((event) => ({ name: 'NAME_' + event, unit: '', description: '' })),
      attach(core) {
        for (const event of ${JSON.stringify(events)}) core.listen({ [event]: () => core.count('NAME_' + event) });
        core.listen({ committed: (op) => core.count('NAME_loads', core.kindOf(op) === 'load' ? 1 + core.positionOf(op) : 0) });
      }`);
    const row = hazards(on);
    const seen = (event) => row[`${name}_${event}`];
    expect(row.cycles).toBe(hazards({}).cycles);
    expect(events.slice(0, 5).map(seen)).toEqual([row.cycles, row.dispatched, row.issued, row.replayed, 1500]);
    expect(seen('squashed')).toBeGreaterThan(0);
    expect(seen('dispatched') - seen('committed') - seen('squashed')).toBeLessThanOrEqual(128);
    expect(seen('loads')).toBeGreaterThan(0);
    expect(seen('loads')).toBeLessThanOrEqual(row.loads);
  });

  test('it can hold dispatch to an instruction every other cycle', () => {
    const { on } = plugin(`attach(core) {
      let credit = 0;
      core.listen({ cycle: () => (credit = Math.min(2, credit + 1)), dispatched: () => (credit = 0) });
      core.decide({ admits: () => credit === 2 });
    }`);
    expect(steadyLoop(times(7, 'nop'), { ...IDEAL, ...on }).cyclesPerTurn).toBe(16);
  });
});

describe('a slip in a plug-in is an error with its place', () => {
  test.each([
    ['hardware: undefined', /^sweep.yaml:1: the plug-in .*mine.mjs: default.hardware: must be a function/],
    ['atach() {}', /Unrecognized key: "atach"/],
    ['oops oops', /mine.mjs:2: Unexpected identifier/],
    ['x: await 1', /cannot await at its top level/],
    ["axis: 'scheduler.wakeup'", /scheduler.wakeup is declared twice/],
    ["axis: 'core.rob.mine'", /core.rob is a parameter too/],
    ["axis: 'scheduler.select', choices: { oldest: '' }", /already has the choice oldest/],
    ["counters: [{ name: 'cycles', unit: '', description: '' }]", /cycles is declared twice/],
    ["counters: [{ name: 'status', unit: '', description: '' }]", /status is declared twice/],
    [
      "parameters: [{ name: 'a.b', type: 'integer', default: 9, min: 1, max: 2, unit: '', description: '' }]",
      /parameters\[0\]: the default must lie between/,
    ],
  ])('as it loads: %s', (body, message) => {
    expect(() => plugin(body)).toThrow(message);
  });

  test.each([
    ["refusal: () => 'it is too narrow'", /it is too narrow/],
    ["hardware: (p) => [p.number('core.wdth')]", /mine.mjs:2: the parameter core.wdth is not declared/],
    ["hardware: (p, c) => [{ name: 't', component: 'select', circuit: c.gates(NaN) }]", /circuit.accessPs/],
    [
      "hardware: (p, c) => [{ name: 't', component: 'select', circuit: c.selectTree(8, 1), operations: { isued: 1 } }]",
      /Did you mean "issued"/,
    ],
  ])('before any run: %s', (body, message) => {
    expect(() => resolveMachine(plugin(body).on)).toThrow(message);
  });

  test.each([
    ['core.offer(ready[0]); core.offer(ready[0]);', /mine.mjs:2: \d+ cannot be offered/],
    ["core.count('nothing');", /declares no counter "nothing"/],
    ['core.pcOf(-1);', /-1 is not an op in flight/],
    ['core.listen({ isued() {} });', /Did you mean "issued"/],
    ['', /deadlock/i],
  ])('as it runs: %s', (pick, message) => {
    expect(() => hazards(selecting(pick).on)).toThrow(message);
  });

  test('only the select axis can pick', () => {
    expect(() => hazards(plugin('attach: (core) => core.decide({ pick() {} })').on)).toThrow(/scheduler.select/);
  });
});

describe('a machine depends only on what it lists', () => {
  test('a plug-in that another machine loaded changes nothing, and cannot be chosen', () => {
    const before = resolveMachine({}).values;
    const { chosen } = plugin('');
    expect(resolveMachine({}).values).toEqual(before);
    expect(() => resolveMachine(chosen)).toThrow(/needs .*mine.mjs under "plugins"/);
  });

  test('a machine file can set what the plug-in of its parent declares', () => {
    const { name, text, chosen } = source('');
    const { folder } = scratch({
      'lib/mine.mjs': text,
      'lib/parent.yaml': 'plugins: mine.mjs',
      'child.yaml': `extends: lib/parent.yaml\nmine.${name}: ${name}`,
    });
    const settings = valuesOf(loadMachine(entryFrom('child.yaml', '-m'), folder));
    expect(resolveMachine(settings).values).toMatchObject(chosen);
  });

  test('an edit to a file that it imports is simulated anew, and refused by the process that has the old code', async () => {
    const { name, text } = source(`counters: [{ name: 'NAME', unit: '', description: '' }],
      attach: (core) => core.listen({ committed: () => core.count('NAME', step) })`);
    const { schedlab, path, write } = scratch({
      'a.out': chain(),
      'mine.mjs': `import { step } from './step.mjs';\n${text}`,
      'step.mjs': 'export const step = 1;',
      's.yaml': `plugins: [mine.mjs]\nworkloads: [{program: a.out}]\ngrid: {mine.${name}: [off, ${name}]}`,
    });
    const results = () => readFileSync(path('out', 'results.csv'), 'utf8');
    const again = () => sweep(path('s.yaml'), { out: path('out'), progress: false, jobs: 1 });
    await again();
    const before = results();
    write('step.mjs', 'export const step = 2;');
    await expect(again()).rejects.toThrow(/restart the kernel/);
    expect(schedlab('sweep', 's.yaml', '--out', 'out').stderr).toContain('1 cached, 1 to simulate');
    expect(results()).not.toBe(before);
  });
});
