// Livermore loop 23: a sweep of under-relaxation with a five-point stencil, whose weights vary from cell to cell.
#include "../../common/livermore.h"

enum { N = 100, ROWS = 6, PASSES = 200 };

static const double RELAXATION = 0.175;

typedef double Mesh[ROWS + 1][N + 1];

Mesh a, north, south, east, west, source;

static ALWAYS_INLINE double wanted(long j, long k) {
  return a[j + 1][k] * north[j][k] + a[j - 1][k] * south[j][k] + a[j][k + 1] * east[j][k] + a[j][k - 1] * west[j][k] +
         source[j][k];
}

void kernel(long n) {
  for (long j = 1; j < ROWS; j++) {
    for (long k = 1; k < n; k++) a[j][k] += RELAXATION * (wanted(j, k) - a[j][k]);
  }
}

int main(void) {
  Random random = random_seeded(23);
  fill(&random, EVERY(a), 0, 1);
  fill(&random, EVERY(north), 0, 0.15);
  fill(&random, EVERY(south), 0, 0.15);
  fill(&random, EVERY(east), 0, 0.15);
  fill(&random, EVERY(west), 0, 0.15);
  fill(&random, EVERY(source), 0, 1);
  repeat_kernel(N, PASSES);

  for (long j = 1; j < ROWS; j++) {
    for (long k = 1; k < N; k++) check_close(a[j][k], wanted(j, k), "the sweeps have converged");
  }
  report_bits("a", EVERY(a));
  return 0;
}
