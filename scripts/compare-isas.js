// Runs programs whole on RISC-V, on STRAIGHT under both algorithms and on Dualflow, and compares what they print.
// The table gives each target's instructions as a multiple of RISC-V's.
// Usage: node scripts/compare-isas.js [workload or suite]...   (default: int livermore)
import { startProgram } from '../dist/isa/program.js';
import { resolveMachine } from '../dist/machine/machine.js';
import { compileFor } from '../dist/sweep/simulation/compiled.js';
import { catalogTargets } from '../dist/sweep/workloads.js';

const MACHINES = {
  'STRAIGHT, fixed': { 'core.isa': 'straight', 'straight.algorithm': 'fixed' },
  'STRAIGHT, motion': { 'core.isa': 'straight', 'straight.algorithm': 'motion' },
  Dualflow: { 'core.isa': 'dualflow' },
};
/** A wrongly compiled program may never end. */
const MOST_GROWTH = 20;

function execute(program, limit) {
  const output = { 1: '', 2: '' };
  const source = startProgram(program, {
    onOutput(descriptor, bytes) {
      output[descriptor] += Buffer.from(bytes).toString('latin1');
    },
  });
  try {
    const length = source.run(limit);
    return { length, outcome: JSON.stringify({ exitCode: source.exitCode, stdout: output[1], stderr: output[2] }) };
  } finally {
    source.dispose();
  }
}

function compare({ name, ir }, riscv, label) {
  try {
    const program = compileFor(resolveMachine(MACHINES[label]), name, ir);
    const { length, outcome } = execute(program, MOST_GROWTH * riscv.length);
    if (outcome === riscv.outcome) return (length / riscv.length).toFixed(2);
    console.error(`${name} on ${label} gives ${outcome}, and on RISC-V ${riscv.outcome}`);
  } catch (error) {
    console.error(`${name} on ${label}: ${error.message}`);
  }
  process.exitCode = 1;
  return 'DIFFERS';
}

const names = process.argv.length > 2 ? process.argv.slice(2) : ['int', 'livermore'];
const targets = names.flatMap((name) => catalogTargets(name, []) ?? [{ name }]);
const stranger = targets.find(({ ir }) => !ir);
if (stranger) {
  console.error(`${stranger.name} is not a program of the int or livermore suite`);
  process.exit(2);
}

const labels = Object.keys(MACHINES);
console.log(`| program | RISC-V instructions | ${labels.join(' | ')} |\n| --- |${' ---: |'.repeat(labels.length + 1)}`);
for (const target of targets) {
  const riscv = execute(target.program, Infinity);
  const cells = labels.map((label) => compare(target, riscv, label));
  console.log(`| ${target.name} | ${(riscv.length / 1e6).toFixed(1)}M | ${cells.join(' | ')} |`);
}
if (!process.exitCode) console.log(`\nEach of the ${targets.length} programs gives the same output on every target.`);
