// Livermore loop 13: each particle feels the field of its cell, moves, and leaves its charge in another.
#include "../../common/livermore.h"

enum { N = 64, SIDE = 64, WRAP = SIDE - 1, PASSES = 650 };

struct {
  double x, y, vx, vy;
} particles[N];
double field_x[SIDE][SIDE], field_y[SIDE][SIDE], drift_x[SIDE], drift_y[SIDE], charge[SIDE + 1][SIDE + 1];
long shift_x[SIDE], shift_y[SIDE];

void kernel(long n) {
  for (long p = 0; p < n; p++) {
    long i = (long)particles[p].x & WRAP, j = (long)particles[p].y & WRAP;
    particles[p].vx += field_x[j][i];
    particles[p].vy += field_y[j][i];
    particles[p].x += particles[p].vx;
    particles[p].y += particles[p].vy;
    i = (long)particles[p].x & WRAP, j = (long)particles[p].y & WRAP;
    particles[p].x += drift_x[i];
    particles[p].y += drift_y[j];
    charge[j + shift_y[j]][i + shift_x[i]] += 1;
  }
}

int main(void) {
  Random random = random_seeded(13);
  fill(&random, EVERY(field_x), -0.1, 0.1);
  fill(&random, EVERY(field_y), -0.1, 0.1);
  fill(&random, EVERY(drift_x), 0, 1);
  fill(&random, EVERY(drift_y), 0, 1);
  for (long i = 0; i < SIDE; i++) shift_x[i] = random_below(&random, 2), shift_y[i] = random_below(&random, 2);
  for (long p = 0; p < N; p++) {
    particles[p].x = random_from(&random, 0, SIDE);
    particles[p].y = random_from(&random, 0, SIDE);
  }
  repeat_kernel(N, PASSES);

  check(total_of(EVERY(charge)) == N * PASSES, "charge is conserved");
  report_bits("charge", EVERY(charge));
  return 0;
}
