// Compares random programs on RISC-V, on STRAIGHT under both algorithms and on Dualflow. See docs/compiler.md.
import { Command, InvalidArgumentError } from 'commander';
import { FEATURE_NAMES, featuresOf } from './coverage.js';
import { CLANGS, Differential } from './differential.js';
import { randomProgram } from './random-program.js';
import { targetsFor } from './targets.js';

// Programs for each start of clang.
const BATCH = 20;

function wholeNumber(text) {
  if (!/^\d{1,9}$/.test(text)) throw new InvalidArgumentError('It must be a whole number.');
  return Number(text);
}

const { first, count, show } = new Command('node scripts/compiler/fuzz.js')
  .option('--first <seed>', 'the first seed', wholeNumber, 0)
  .option('--count <programs>', 'how many seeds', wholeNumber, 2000)
  .option('--show <seed>', "print a seed's program, and run nothing", wholeNumber)
  .parse()
  .opts();

function fuzz() {
  const seen = Object.fromEntries(FEATURE_NAMES.map((name) => [name, 0]));
  const differential = new Differential();
  let differing = 0;
  try {
    for (let start = first; start < first + count; start += BATCH * CLANGS.length) {
      const seeds = Array.from({ length: Math.min(BATCH * CLANGS.length, first + count - start) }, (_, i) => start + i);
      for (const [turn, clang] of CLANGS.entries()) {
        const programs = seeds
          .filter((seed) => seed % CLANGS.length === turn)
          .map((seed) => ({ name: `seed${seed}`, source: randomProgram(seed), targets: targetsFor(seed) }));
        for (const { module, differences } of programs.length > 0 ? differential.compare(clang, programs) : []) {
          for (const feature of module ? featuresOf(module) : []) seen[feature]++;
          for (const difference of differences) console.log(difference);
          if (differences.length > 0) differing++;
        }
      }
      console.error(`seeds to ${seeds.at(-1)}: ${differing} differ`);
    }
  } finally {
    differential.dispose();
  }
  for (const [feature, programs] of Object.entries(seen)) console.log(`${programs} with ${feature}`);
  console.log(`${differing} of ${count} programs differ`);
  if (differing > 0) process.exitCode = 1;
}

if (show === undefined) fuzz();
else process.stdout.write(randomProgram(show));
