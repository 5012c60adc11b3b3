/** The basic algorithm (section 3): every edge into a join ends with an RMOV for each live value, in one order. */
import { type CodeFunction, joinsOf, newMove, newNode } from './code.js';

export function makeFixedRegions(code: CodeFunction): void {
  for (const { predecessors, phis } of joinsOf(code)) {
    if (phis.length === 0) continue;
    predecessors.forEach((from, edge) => {
      const moves = phis.map(({ inputs }) => newMove(from, inputs[edge], 'move_f'));
      // A NOP stands for the branch that an edge which falls through does not have.
      from.fixed = [...moves, from.fixed[0] ?? newNode(from, 'nop', { cause: 'nop' })];
    });
    phis.forEach((phi, i) => {
      phi.distance = phis.length + 1 - i;
    });
  }
}
