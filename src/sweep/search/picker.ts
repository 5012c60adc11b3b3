/** Finds points that can run and have not been chosen yet, in a space that may be far too large to list. */
import type { Factor } from '../../support/additive-model.js';
import type { Point } from '../grid.js';

/** Points with one `identity` are the same machine. Of a point that cannot run, `blamed` are the axes at fault. */
export type Verdict = { readonly identity: string } | { readonly blamed: readonly number[] };

export interface SearchSpace {
  readonly axes: readonly Factor[];
  judge(point: Point): Verdict;
}

const REPAIR_STEPS = 50;
/** For so many of them, the rarest value at fault is kept. */
const KEEPING_STEPS = 30;
/** A refusal need not name every parameter that could lift it, so a repair sometimes changes another axis. */
const STRAY_CHANCE = 0.05;
const DRAWS_BEFORE_GIVING_UP = 200;
/** When draws find nothing new, a space up to this size is walked, so that none of its points is missed. */
const LARGEST_WALKED = 100_000;
const VERDICTS_KEPT = 100_000;

export class Picker {
  private readonly taken = new Set<string>();
  private readonly points: Point[] = [];
  /** For each axis and value, how many of the points have it. */
  private readonly uses: Uint32Array[];
  private readonly verdicts = new Map<string, Verdict>();
  private readonly varying: readonly number[];
  private readonly size: number;
  /** How far the walk has come, once draws have given up. */
  private walked: number | undefined;

  constructor(
    private readonly space: SearchSpace,
    readonly random: () => number,
  ) {
    this.varying = space.axes.flatMap(({ size }, axis) => (size > 1 ? [axis] : []));
    this.uses = space.axes.map(({ size }) => new Uint32Array(size));
    this.size = space.axes.reduce((product, { size }) => product * size, 1);
  }

  get axes(): readonly Factor[] {
    return this.space.axes;
  }

  below(limit: number): number {
    return Math.floor(this.random() * limit);
  }

  /** Chooses the point, unless it cannot run or its machine has been chosen. */
  take(point: Point): boolean {
    const verdict = this.judge(point);
    if ('blamed' in verdict || this.taken.has(verdict.identity)) return false;
    this.taken.add(verdict.identity);
    this.points.push(point);
    for (const [axis, value] of point.entries()) this.uses[axis][value]++;
    return true;
  }

  /** Undefined if the point could be taken. Otherwise the axes that its refusal names, or else all that vary. */
  faultsOf(point: Point): readonly number[] | undefined {
    const verdict = this.judge(point);
    if ('identity' in verdict) return this.taken.has(verdict.identity) ? this.varying : undefined;
    const blamed = verdict.blamed.filter((axis) => this.axes[axis].size > 1);
    return blamed.length > 0 ? blamed : this.varying;
  }

  /**
   * Changes one axis at fault after another, until the point could be taken. The rarest value at fault stays, and the
   * others give way to it: otherwise a mechanism that refuses most others would hardly ever be tried.
   */
  repair(start: Point): Point | undefined {
    const point = [...start];
    let kept: number | undefined;
    for (let step = 0; step < REPAIR_STEPS; step++) {
      const faults = this.faultsOf(point);
      if (!faults) return point;
      if (faults.length === 0) break;
      const named = faults !== this.varying;
      const original = faults.filter((axis) => named && point[axis] === start[axis]);
      if (original.length > 0) kept = this.rarest(start, [kept ?? original[0], ...original]);
      const free = faults.filter((axis) => axis !== kept || step >= KEEPING_STEPS);
      const choices = free.length > 0 && this.random() >= STRAY_CHANCE ? free : this.varying;
      const axis = choices[this.below(choices.length)];
      // What has run before is the likeliest to be accepted.
      const proven = this.points[this.below(this.points.length)]?.[axis] ?? point[axis];
      point[axis] = named && proven !== point[axis] ? proven : this.otherValue(axis, point[axis]);
    }
    return undefined;
  }

  /** Any other label. On an ordered axis, mostly a value nearby: each doubling of the distance is half as likely. */
  otherValue(axis: number, value: number): number {
    const { size, ordered } = this.axes[axis];
    if (!ordered) return (value + 1 + this.below(size - 1)) % size;
    let reach = Math.ceil(size / 16);
    while (reach < size && this.random() < 0.5) reach *= 2;
    const [low, high] = [Math.max(0, value - reach), Math.min(size - 1, value + reach)];
    const other = low + this.below(high - low);
    return other >= value ? other + 1 : other;
  }

  /** Takes some new point. Undefined if none can be found. */
  takeAny(): Point | undefined {
    for (let draw = 0; this.walked === undefined && draw < DRAWS_BEFORE_GIVING_UP; draw++) {
      const point = this.repair(this.axes.map(({ size }) => this.below(size)));
      if (point && this.take(point)) return point;
    }
    this.walked ??= 0;
    while (this.size <= LARGEST_WALKED && this.walked < this.size) {
      const point = this.pointAt(this.walked++);
      if (this.take(point)) return point;
    }
    return undefined;
  }

  private rarest(point: Point, axes: readonly number[]): number {
    const frequency = (axis: number): number => this.uses[axis][point[axis]] * this.axes[axis].size;
    return axes.reduce((best, axis) => (frequency(axis) < frequency(best) ? axis : best));
  }

  private pointAt(ordinal: number): Point {
    let stride = this.size;
    return this.axes.map(({ size }) => {
      stride /= size;
      return Math.floor(ordinal / stride) % size;
    });
  }

  private judge(point: Point): Verdict {
    const key = point.join();
    const verdict = this.verdicts.get(key) ?? this.space.judge(point);
    if (this.verdicts.size >= VERDICTS_KEPT) this.verdicts.clear();
    this.verdicts.set(key, verdict);
    return verdict;
  }
}
