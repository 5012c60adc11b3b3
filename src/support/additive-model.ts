/** Least squares for `value = mean + an effect of each factor`, from points that need not be balanced. */

export interface Factor {
  /** How many levels it has. */
  readonly size: number;
  /** Its levels are numbers in ascending order, and not labels. */
  readonly ordered: boolean;
}

export interface ModelOptions {
  /** Added to the diagonal. It must be above zero, since every factor can also stand in for the mean. */
  readonly ridge: number;
  /** An ordered factor with more levels than this has an effect that is linear between so many of them. */
  readonly knots: number;
}

export interface Fit {
  readonly residuals: readonly number[];
  /** Only the differences between the levels of one factor mean something. */
  effect(factor: number, level: number): number;
  predict(levels: readonly number[]): number;
}

/** Further labels share one effect, which bounds the time of a fit. */
const MOST_LABELS = 256;

type Term = readonly [column: number, weight: number];

export class AdditiveModel {
  /** How many numbers a fit chooses freely, the mean among them. */
  readonly freedom: number;
  private readonly widths: number[];
  private readonly starts: number[] = [];
  /** The Cholesky factor of the normal equations, by rows. */
  private readonly lower: Float64Array[];

  constructor(
    private readonly factors: readonly Factor[],
    private readonly points: readonly (readonly number[])[],
    { ridge, knots }: ModelOptions,
  ) {
    this.widths = factors.map(({ size, ordered }) => Math.min(size, ordered ? knots : MOST_LABELS));
    let columns = 0;
    for (const width of this.widths) {
      this.starts.push(columns);
      columns += width;
    }
    this.freedom = 1 + columns - factors.length;
    const normal = Array.from({ length: columns }, (_, row) => new Float64Array(row + 1).fill(ridge, row));
    for (const point of points) {
      const terms = this.termsOf(point);
      for (const [row, weight] of terms) {
        for (const [column, other] of terms) if (column <= row) normal[row][column] += weight * other;
      }
    }
    this.lower = cholesky(normal);
  }

  /** `values` has one for each point. */
  fit(values: readonly number[]): Fit {
    const mean = values.reduce((sum, value) => sum + value, 0) / values.length;
    const sums = new Float64Array(this.lower.length);
    for (const [index, point] of this.points.entries()) {
      for (const [column, weight] of this.termsOf(point)) sums[column] += weight * (values[index] - mean);
    }
    const coefficients = solveUpper(this.lower, solveLower(this.lower, sums));
    const total = (terms: readonly Term[]): number =>
      terms.reduce((sum, [column, weight]) => sum + weight * coefficients[column], 0);
    const predict = (levels: readonly number[]): number => mean + total(this.termsOf(levels));
    return {
      residuals: this.points.map((point, index) => values[index] - predict(point)),
      effect: (factor, level) => total(this.termsAt(factor, level)),
      predict,
    };
  }

  /** The variance that residuals of variance 1 would leave among a factor's fitted effects, were there no true one. */
  noiseIn(factor: number): number {
    const [start, width] = [this.starts[factor], this.widths[factor]];
    let sum = 0;
    for (let column = start; column < start + width; column++) {
      const contrast = new Float64Array(this.lower.length).fill(-1 / width, start, start + width);
      contrast[column] += 1;
      for (const value of solveLower(this.lower, contrast)) sum += value ** 2;
    }
    return sum / width;
  }

  private termsOf(levels: readonly number[]): Term[] {
    const terms: Term[] = [];
    for (let factor = 0; factor < levels.length; factor++) terms.push(...this.termsAt(factor, levels[factor]));
    return terms;
  }

  private termsAt(factor: number, level: number): Term[] {
    const [{ size, ordered }, start, width] = [this.factors[factor], this.starts[factor], this.widths[factor]];
    if (!ordered || size === width) return [[start + Math.min(level, width - 1), 1]];
    const position = (level * (width - 1)) / (size - 1);
    const knot = Math.min(Math.floor(position), width - 2);
    return [
      [start + knot, 1 - (position - knot)],
      [start + knot + 1, position - knot],
    ];
  }
}

/** In place, on the lower triangle. */
function cholesky(rows: Float64Array[]): Float64Array[] {
  for (const [index, row] of rows.entries()) {
    for (let column = 0; column <= index; column++) {
      let rest = row[column];
      for (let earlier = 0; earlier < column; earlier++) rest -= row[earlier] * rows[column][earlier];
      row[column] = column < index ? rest / rows[column][column] : Math.sqrt(rest);
    }
  }
  return rows;
}

function solveLower(lower: readonly Float64Array[], values: Float64Array): Float64Array {
  for (const [index, row] of lower.entries()) {
    for (let column = 0; column < index; column++) values[index] -= row[column] * values[column];
    values[index] /= row[index];
  }
  return values;
}

/** With the transpose of `lower`. */
function solveUpper(lower: readonly Float64Array[], values: Float64Array): Float64Array {
  for (let index = lower.length - 1; index >= 0; index--) {
    values[index] /= lower[index][index];
    for (let column = 0; column < index; column++) values[column] -= lower[index][column] * values[index];
  }
  return values;
}
