import { dominators } from '../ssa/cfg.js';
import { findLoops } from '../ssa/loops.js';
import type { Block, Value } from '../ssa/types.js';
import { retarget } from './control-flow.js';
import type { Draft } from './draft.js';

/** A loop with one way in, one way round, and no loop or call inside. Only there is it cheap to keep more values. */
export interface InnerLoop {
  readonly preheader: Block;
  readonly header: Block;
  readonly latch: Block;
  /** In reverse postorder. */
  readonly blocks: readonly Block[];
  /** Those that every full iteration runs. */
  readonly always: ReadonlySet<Block>;
}

/** Gives each of them a preheader, which `tidyBlocks` removes if it stays empty. */
export function prepareInnerLoops(draft: Draft): InnerLoop[] {
  const { loops } = findLoops(draft.fn);
  const outer = new Set(loops.map(({ parent }) => parent));
  const { dominates } = dominators(draft.fn);
  const found = loops.flatMap((loop) => {
    const { header, blocks } = loop;
    const latches = header.predecessors.filter((each) => blocks.includes(each));
    if (outer.has(loop) || latches.length > 1 || !blocks.every((block) => dominates(header, block))) return [];
    if (blocks.some(({ instructions }) => instructions.some(({ kind }) => kind === 'call'))) return [];
    const [latch] = latches;
    return [{ header, latch, blocks, always: new Set(blocks.filter((block) => dominates(block, latch))) }];
  });
  return found.flatMap((loop) => {
    const entries = loop.header.predecessors.filter((each) => each !== loop.latch);
    return entries.length === 1 ? [{ ...loop, preheader: splitEntry(draft, entries[0], loop.header) }] : [];
  });
}

function splitEntry(draft: Draft, entry: Block, header: Block): Block {
  const { kind, line } = entry.terminator;
  if (kind === 'jump') return entry;
  const preheader = draft.newBlock(line);
  preheader.predecessors = [entry];
  preheader.terminator = { kind: 'jump', operands: [], targets: [header], line };
  retarget(entry, header, preheader);
  header.predecessors[header.predecessors.indexOf(entry)] = preheader;
  return preheader;
}

export const valuesMadeIn = ({ blocks }: InnerLoop): Set<Value | undefined> =>
  new Set(blocks.flatMap(({ phis, instructions }) => [...phis, ...instructions].map(({ result }) => result)));
