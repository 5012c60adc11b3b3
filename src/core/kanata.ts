/** Writes the pipeline as a Kanata log (version 4), which the Konata viewer opens. */
import type { Core } from './core.js';
import { timingChanges } from './mechanism.js';
import { Kind } from './op-kind.js';
import { stageCycles } from './timing.js';
import { Operand } from './wakeup.js';
import { Flag, OPS, Op } from './window.js';

const { flags, latency, issuedAt } = OPS;

const FRONT_END_STAGES = { fetch: 'F', decode: 'Dc', rename: 'Rn', dispatch: 'Ds' };
const CHUNK_LINES = 8192;

/** An instruction's row. The main op is lane 0, and the address half of a split one is lane 1. */
interface Row {
  readonly id: number;
  /** By lane: raised whenever the stages that were expected of it no longer apply. */
  readonly plan: [number, number];
}

interface Planned {
  readonly row: Row;
  readonly lane: number;
  readonly plan: number;
  readonly line: string;
}

/** The owner of the lines that nothing can call off. */
const ALWAYS: Row = { id: -1, plan: [0, 0] };

export class KanataWriter {
  /** By slot; undefined outside the logged range. */
  private readonly rows: (Row | undefined)[] = [];
  /** By cycle: the lines that lie ahead, since a log cannot go back in time. */
  private readonly planned = new Map<number, Planned[]>();
  private lines: string[] = ['Kanata\t0004'];
  private writtenCycle: number | undefined;
  private caughtUpTo = -1;
  private nextId = 0;
  private committed = 0;

  /** Logs the `count` instructions that commit after the next `skip`, and the wrong paths among them. */
  constructor(
    private readonly core: Core,
    private readonly write: (text: string) => void,
    private readonly skip: number,
    private readonly count: number,
  ) {
    core.context.hooks.listen({
      fetched: (slot) => this.fetched(slot),
      dispatched: (op) => this.stage(op, this.now + 1, flags[op] & Flag.Deferred ? 'Ps' : 'Wt'),
      bypassed: (slot) => this.stage(core.context.window.mainOp(slot), this.now + 1, 'Wb'),
      joined: (op) => this.joined(op),
      issued: (op) => this.issued(op),
      loaded: (op, store, usableAt) => this.loaded(op, store, usableAt),
      replayed: (op) => this.replayed(op),
      committed: (slot) => this.retired(slot),
      squashed: (slot) => this.squashed(slot),
    });
  }

  finish(): void {
    this.catchUp(this.now + 1);
    this.flush();
  }

  private get now(): number {
    return this.core.context.clock.elapsed;
  }

  private fetched(slot: number): void {
    const { source, context } = this.core;
    const index = this.committed + context.window.positionOf(slot) - this.skip;
    const row: Row | undefined = index >= 0 && index < this.count ? { id: this.nextId++, plan: [0, 0] } : undefined;
    this.rows[slot] = row;
    if (!row) return;
    const pc = context.window.log.pc[slot];
    this.emit(`I\t${row.id}\t${index}\t0`);
    this.emit(`L\t${row.id}\t0\t${(pc >>> 0).toString(16)}: ${source.disassemble(pc).replace(/\s+/g, ' ')}`);
    this.emit(`L\t${row.id}\t1\t${source.describe(pc).replace(/\s+/g, ' ')}`);
    const changes = timingChanges(context.parameters);
    let cycle = this.now;
    for (const [stage, name] of Object.entries(FRONT_END_STAGES)) {
      const cycles = stageCycles(context.parameters, changes, stage);
      if (cycles > 0) this.at(cycle, row, 0, `S\t${row.id}\t0\t${name}`);
      cycle += cycles;
    }
  }

  /** An op that joins as it is dispatched has no stage in the prescheduler. */
  private joined(op: number): void {
    const row = this.rowOf(op);
    const next = this.now + 1;
    const others = this.planned.get(next)?.filter((other) => other.row !== row || other.lane !== this.laneOf(op));
    if (others) this.planned.set(next, others);
    this.stage(op, next, 'Wt');
  }

  private issued(op: number): void {
    const { wakeup, context } = this.core;
    const { window, timing } = context;
    const row = this.rowOf(op);
    if (!row) return;
    this.replan(op, 'Sl');
    const producers = Array.from({ length: Operand.Count }, (_, operand) => wakeup.producerOf(op, operand));
    for (const producer of new Set(producers.map((other) => (other === Op.None ? undefined : this.rowOf(other))))) {
      if (producer && producer !== row) this.emit(`W\t${row.id}\t${producer.id}\t0`);
    }
    if (timing.toExecute > 1) this.stage(op, this.now + 1, 'Rr');
    this.stage(op, this.now + timing.toExecute, 'X');
    const kind = window.kindOf(op);
    const end = this.now + timing.toExecute + latency[op];
    this.stage(op, end, kind === Kind.Load || kind === Kind.Atomic ? 'Ms' : 'Wb');
    if (this.laneOf(op) === 1) this.at(end + 1, row, 1, `E\t${row.id}\t1\tWb`);
  }

  private loaded(op: number, store: number | undefined, time: number): void {
    const { clock, window, timing } = this.core.context;
    const row = this.rowOf(op);
    if (!row) return;
    const arrival = clock.elapsedAt(time) + timing.toExecute;
    const asHit = clock.elapsedAt(issuedAt[op]) + timing.toExecute + latency[op];
    if (arrival === asHit)
      this.planned.set(asHit, this.planned.get(asHit)?.filter((other) => other.row !== row || other.lane !== 0) ?? []);
    this.stage(op, arrival, 'Wb');
    const address = (window.log.address[window.slotOf(op)] >>> 0).toString(16);
    this.emit(`L\t${row.id}\t1\t; ${store === undefined ? 'read' : 'forwarded'} 0x${address}`);
  }

  private replayed(op: number): void {
    const row = this.rowOf(op);
    if (!row) return;
    this.replan(op, 'Rp');
    this.emit(`L\t${row.id}\t1\t; replayed in cycle ${this.now}`);
  }

  private retired(slot: number): void {
    const row = this.rows[slot];
    const index = this.committed++ - this.skip;
    if (!row) return;
    const { window } = this.core.context;
    this.replan(window.mainOp(slot), 'Cm');
    this.at(this.now + 1, row, 0, `R\t${row.id}\t${index}\t0`);
  }

  private squashed(slot: number): void {
    const row = this.rows[slot];
    if (!row) return;
    this.catchUp(this.now - 1);
    row.plan[0]++;
    row.plan[1]++;
    this.emit(`R\t${row.id}\t${Math.max(0, this.committed - this.skip)}\t1`);
  }

  private rowOf(op: number): Row | undefined {
    return this.rows[this.core.context.window.slotOf(op)];
  }

  private laneOf(op: number): number {
    const { window } = this.core.context;
    return op === window.mainOp(window.slotOf(op)) ? 0 : 1;
  }

  /** Starts a stage now, in place of whatever was expected of the op from now on. */
  private replan(op: number, name: string): void {
    const row = this.rowOf(op);
    if (!row) return;
    this.catchUp(this.now - 1);
    row.plan[this.laneOf(op)]++;
    this.stage(op, this.now, name);
  }

  private stage(op: number, cycle: number, name: string): void {
    const row = this.rowOf(op);
    if (row) this.at(cycle, row, this.laneOf(op), `S\t${row.id}\t${this.laneOf(op)}\t${name}`);
  }

  private emit(line: string): void {
    this.at(this.now, ALWAYS, 0, line);
  }

  private at(cycle: number, row: Row, lane: number, line: string): void {
    const lines = this.planned.get(cycle) ?? [];
    lines.push({ row, lane, plan: row.plan[lane], line });
    this.planned.set(cycle, lines);
  }

  /** Writes out the cycles up to `last`. */
  private catchUp(last: number): void {
    if (last === this.caughtUpTo) return;
    this.caughtUpTo = last;
    const due = [...this.planned.keys()].filter((cycle) => cycle <= last).sort((first, second) => first - second);
    for (const cycle of due) {
      const lines = this.planned.get(cycle)?.filter(({ row, lane, plan }) => row.plan[lane] === plan) ?? [];
      this.planned.delete(cycle);
      if (lines.length > 0 && cycle !== this.writtenCycle) {
        this.lines.push(this.writtenCycle === undefined ? `C=\t${cycle}` : `C\t${cycle - this.writtenCycle}`);
        this.writtenCycle = cycle;
      }
      for (const { line } of lines) this.lines.push(line);
    }
    if (this.lines.length > CHUNK_LINES) this.flush();
  }

  private flush(): void {
    if (this.lines.length > 0) this.write(`${this.lines.join('\n')}\n`);
    this.lines = [];
  }
}
