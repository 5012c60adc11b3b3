// Livermore loop 14: gathers each particle's field, pushes it, and shares its charge between two cells.
#include "../../common/livermore.h"

enum { N = 1001, CELLS = 2048, PASSES = 45 };

double start[N], velocity[N], position[N], origin[N], felt[N], felt_slope[N], fraction[N];
double field[N], slope[N], charge[CELLS + 1], flow;
long first_cell[N], cell[N];

void kernel(long n) {
  for (long k = 0; k < n; k++) {
    velocity[k] = 0;
    position[k] = 0;
    first_cell[k] = (long)start[k];
    origin[k] = (double)first_cell[k];
    felt[k] = field[first_cell[k] - 1];
    felt_slope[k] = slope[first_cell[k] - 1];
  }
  for (long k = 0; k < n; k++) {
    velocity[k] += felt[k] + (position[k] - origin[k]) * felt_slope[k];
    position[k] += velocity[k] + flow;
    long whole = (long)position[k];
    fraction[k] = position[k] - (double)whole;
    cell[k] = (whole & (CELLS - 1)) + 1;
    position[k] = fraction[k] + (double)cell[k];
  }
  for (long k = 0; k < n; k++) {
    charge[cell[k] - 1] += 1 - fraction[k];
    charge[cell[k]] += fraction[k];
  }
}

int main(void) {
  Random random = random_seeded(14);
  fill(&random, EVERY(start), 1, N);
  fill(&random, EVERY(field), 0, 1);
  fill(&random, EVERY(slope), -2, 0);
  flow = 0.001;
  repeat_kernel(N, PASSES);

  double moment = 0;
  for (long i = 0; i <= CELLS; i++) moment += (double)(i + 1) * charge[i];
  check_close(total_of(EVERY(charge)), N * PASSES, "charge is conserved");
  check_close(moment, PASSES * total_of(EVERY(position)), "the charge has the particles' centre");
  report_bits("charge", EVERY(charge));
  return 0;
}
