/**
 * `history` holds the last 32 conditional outcomes as of fetch, the latest in bit 0, and `older` the 32 before them.
 * Training happens at commit.
 */
export interface DirectionPredictor {
  predict(pc: number, history: number, older: number): boolean;
  train(pc: number, history: number, taken: boolean, older: number): void;
  /** For a predictor with a longer history of its own: `older` is then whatever this makes of it, starting from 0. */
  extend?(older: number, taken: boolean): number;
}
