import { spawnSync } from 'node:child_process';
import { selectWorkloads } from '../../dist/workloads/catalog.js';
import { REFERENCE_MACHINE, timeRegion, warmUpCompiler } from './engine.js';
import { geometricMean, median, printTable, secondsOf } from './report.js';

// On a shared host, one round's ratio can be a quarter off.
const ROUNDS = 9;

function timePeer(command) {
  return secondsOf(() => {
    const { status, stderr } = spawnSync(command, {
      shell: true,
      stdio: ['ignore', 'ignore', 'pipe'],
      encoding: 'utf8',
    });
    if (status === 0) return;
    console.error(`the peer command failed with exit code ${status}: ${command}\n${stderr.slice(-1000)}`);
    process.exit(1);
  });
}

/** The two simulators take turns, so that a machine whose speed drifts slows both. */
export function peerRatio({ peer, peerInstructions }) {
  const workloads = selectWorkloads('int');
  warmUpCompiler([...workloads, ...workloads], [REFERENCE_MACHINE]);
  const rounds = Array.from({ length: ROUNDS }, () => {
    const runs = workloads.map((workload) => timeRegion(workload, REFERENCE_MACHINE));
    const own = geometricMean(runs.map(({ mips }) => mips));
    const theirs = geometricMean(peer.map((command) => peerInstructions / timePeer(command) / 1e6));
    return [own, theirs, own / theirs, geometricMean(runs.map(({ fetchedMips }) => fetchedMips))];
  });
  printTable('Against the peer: int, 8-wide, 128 entries', [
    ['round', 'committed MIPS', "peer's committed MIPS", 'ratio', 'executed MIPS, wrong path included'],
    ...rounds.map((round, index) => [`${index + 1}`, ...round]),
    ['median', ...rounds[0].map((_, column) => median(rounds.map((round) => round[column])))],
  ]);
}
