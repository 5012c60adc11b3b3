// Measures how fast schedlab simulates. docs/performance.md has the method and the figures.
import { cpus } from 'node:os';
import { Argument, Command } from 'commander';
import { compileTimes } from './bench/compile.js';
import { detailedRates, fastForwardRates, scaling } from './bench/engine.js';
import { largeReport } from './bench/large-report.js';
import { largeSweeps } from './bench/large-sweeps.js';
import { peerRatio } from './bench/peer.js';
import { mechanismRates, startUp, sweepThroughput } from './bench/processes.js';

const SECTIONS = {
  rates: detailedRates,
  peer: peerRatio,
  'fast-forward': fastForwardRates,
  scaling,
  mechanisms: mechanismRates,
  sweep: sweepThroughput,
  'start-up': startUp,
  compile: compileTimes,
  'large-sweeps': largeSweeps,
  report: largeReport,
};

const collect = (value, earlier = []) => [...earlier, value];

const command = new Command('npm run bench --')
  .addArgument(new Argument('[section...]', 'what to measure; default: everything').choices(Object.keys(SECTIONS)))
  .option('--peer <command>', 'a shell command that runs another simulator; repeatable', collect, [])
  .option('--peer-instructions <count>', 'the instructions that each peer command commits', Number)
  .option('--set <key=value>', 'a parameter for every machine of the rates section; repeatable', collect, [])
  .option('--only <name>', 'a design for the mechanisms section; repeatable', collect, [])
  .option('--runs <count>', 'a size for the large-sweeps section, in thousands; repeatable', collect, [])
  .parse();
const options = command.opts();
if (options.peer.length > 0 && !(options.peerInstructions > 0))
  command.error('--peer needs --peer-instructions, as a plain number', { exitCode: 2 });
if (command.args.includes('peer') && options.peer.length === 0)
  command.error('the peer section needs --peer', { exitCode: 2 });

console.log(`${cpus()[0]?.model}, ${cpus().length} processors, Node ${process.versions.node}`);
const usual = Object.keys(SECTIONS).filter((name) => name !== 'peer' || options.peer.length > 0);
for (const name of command.args.length > 0 ? command.args : usual) await SECTIONS[name](options);
