// How closely the default regions of compiled programs cover the work of the RISC-V ones: docs/distance-isas.md.
// Usage: node scripts/validate-regions.js [workload or suite]...   (default: int livermore)
import { resolveMachine } from '../dist/machine/machine.js';
import { compileFor } from '../dist/sweep/simulation/compiled.js';
import { survey, withProgram } from '../dist/sweep/simulation/same-work/landmarks.js';
import { agreeing, locate, sight } from '../dist/sweep/simulation/same-work/locate.js';
import { catalogTargets } from '../dist/sweep/workloads.js';

const machine = resolveMachine({ 'core.isa': 'straight' });
const names = process.argv.length > 2 ? process.argv.slice(2) : ['int', 'livermore'];

console.log('| program | landmarks | found | agreeing | gap at the start | gap at the end |');
console.log(`| --- |${' ---: |'.repeat(5)}`);
for (const { name, program, ir, region } of names.flatMap((some) => catalogTargets(some, []))) {
  const start = region.skip + region.warmup;
  const boundaries = [start, start + region.measure];
  const { landmarks } = survey(program, boundaries);
  const sightings = withProgram(compileFor(machine, name, ir), (source) => sight(source, landmarks));
  const chains = sightings.map(agreeing);
  const counts = [landmarks, sightings, chains].map((lists) => lists.flat().length);
  const gaps = boundaries.map((boundary, index) => locate(boundary, sightings[index])?.gap ?? 'not found');
  console.log(`| ${[name, ...counts, ...gaps].join(' | ')} |`);
}
