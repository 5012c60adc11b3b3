/** NSGA-II's order of points: by constraint violation, then by non-dominated front, then the least crowded first. */
import type { Point } from '../grid.js';

export interface Standing {
  /** The objectives, turned so that less is better. */
  readonly costs: readonly number[];
  readonly violation: number;
}

export interface Scored extends Standing {
  readonly point: Point;
}

/** The best first: all of the first front, up to `most`, and from the fronts behind it enough to make `least`. */
export function survivors(scored: readonly Scored[], least: number, most: number): Scored[] {
  const kept: Scored[] = [];
  let rest = scored.filter(({ violation }) => violation === 0);
  while (rest.length > 0 && kept.length < least) {
    const front = new Set(frontOf(rest));
    kept.push(...byCrowding([...front]).slice(0, kept.length === 0 ? most : least - kept.length));
    rest = rest.filter((member) => !front.has(member));
  }
  const infeasible = scored.filter(({ violation }) => violation > 0).sort((a, b) => a.violation - b.violation);
  return [...kept, ...infeasible.slice(0, Math.max(0, least - kept.length))];
}

export function frontOf<Member extends Standing>(members: readonly Member[]): Member[] {
  return members.filter(({ costs }) => !members.some((other) => dominates(other.costs, costs)));
}

function dominates(a: readonly number[], b: readonly number[]): boolean {
  return a.every((cost, index) => cost <= b[index]) && a.some((cost, index) => cost < b[index]);
}

function byCrowding(front: readonly Scored[]): Scored[] {
  const spaced = front.map((member) => ({ member, room: 0 }));
  for (const objective of front[0].costs.keys()) {
    const line = spaced.toSorted((a, b) => a.member.costs[objective] - b.member.costs[objective]);
    const costs = line.map(({ member }) => member.costs[objective]);
    const range = costs[costs.length - 1] - costs[0];
    if (range === 0) continue;
    for (const [index, place] of line.entries()) {
      // An end of the front counts for more than any sum of gaps can.
      const isEnd = index === 0 || index === line.length - 1;
      place.room += isEnd ? front[0].costs.length + 1 : (costs[index + 1] - costs[index - 1]) / range;
    }
  }
  return spaced.sort((a, b) => b.room - a.room).map(({ member }) => member);
}
