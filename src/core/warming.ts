import { accessBytesOf, Info, OpClass } from '../isa/operation.js';
import { Guess } from './branch/branch-unit.js';
import type { Core } from './core.js';
import { Line } from './memory/cache.js';
import { Kinds } from './op-kind.js';
import { SLOTS } from './window.js';

const { info, address } = SLOTS;

/** Instructions between two clearings of the memory system's queues, which keeps their times small. */
const BATCH = 4096;

/**
 * Runs up to `instructions` with no timing, through the caches, the TLBs, the prefetcher, the branch predictor and
 * fetch's supplier. The window must be empty. Returns how many ran: fewer only if the program ended.
 */
export function warmFunctionally(core: Core, instructions: number): number {
  core.memory.setWarming(true);
  let done = 0;
  while (done < instructions && core.source.exitCode === null) {
    done += warmBatch(core, Math.min(BATCH, instructions - done) | 0);
    core.memory.settle();
  }
  core.memory.setWarming(false);
  return done;
}

function warmBatch({ source, memory, branches, fetch, context }: Core, instructions: number): number {
  const { log } = context.window;
  const { supplier } = fetch;
  const lineMask = context.parameters.number('memory.line') - 1;
  let lastLine = -2;
  let done = 0;
  while (done < instructions && source.exitCode === null) {
    const { pc } = source;
    if ((pc | lineMask) !== lastLine) memory.fetch(pc);
    lastLine = pc | lineMask;
    const count = source.advance(0, Math.min(instructions - done, log.capacity), lineMask + 1 - (pc & lineMask));
    done += count;
    for (let slot = 0; slot < count; slot++) {
      const opClass = info[slot] & Info.ClassMask;
      let redirects = false;
      if (opClass === OpClass.System || info[slot] & Info.Faulted) {
        source.complete(slot);
      } else if ((1 << opClass) & Kinds.Memory) {
        memory.access(address[slot], accessBytesOf(info[slot]), opClass === OpClass.Load ? Line.Clean : Line.Dirty);
      } else if (opClass === OpClass.Branch && branches !== null) {
        redirects = (branches.predict(slot) & Guess.Wrong) !== 0;
        if (redirects) branches.correct(slot);
        branches.train(slot);
      }
      if (supplier !== null) supplier.warm(slot, redirects);
    }
  }
  return done;
}
