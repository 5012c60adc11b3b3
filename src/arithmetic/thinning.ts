/** A scatter plot of very many points draws only those that would not hide behind another. */

export const MOST_MARKS = 2000;

/**
 * At most `most` of the items: one for each cell of the finest grid that allows it, so that outliers and the outline
 * stay. `placeOf` gives an item's x and y, on the scale of its axis.
 */
export function thinned<T>(
  items: readonly T[],
  placeOf: (item: T) => readonly number[],
  most = MOST_MARKS,
): readonly T[] {
  if (items.length <= most) return items;
  const places = items.map(placeOf);
  const [across, up] = [0, 1].map((side) => shares(places.map((place) => place[side])));
  let kept = items.map((_, index) => index);
  // A fixed scramble picks a cell's item: the first or the last in grid order would favour one colour.
  const rank = (index: number): number => Math.imul(index + 1, 0x9e3779b1) >>> 0;
  for (let cells = 256; kept.length > most; cells = Math.floor(cells * 0.8)) {
    const chosen = new Map<number, number>();
    for (const index of kept) {
      const cell = Math.round(across[index] * cells) * (cells + 1) + Math.round(up[index] * cells);
      const rival = chosen.get(cell);
      if (rival === undefined || rank(index) < rank(rival)) chosen.set(cell, index);
    }
    kept = [...chosen.values()];
  }
  return kept.sort((a, b) => a - b).map((index) => items[index]);
}

function shares(values: number[]): number[] {
  const finite = values.filter(Number.isFinite);
  const low = finite.reduce((least, value) => Math.min(least, value), Number.POSITIVE_INFINITY);
  const high = finite.reduce((most, value) => Math.max(most, value), low);
  return values.map((value) => (value - low) / (high - low || 1));
}
