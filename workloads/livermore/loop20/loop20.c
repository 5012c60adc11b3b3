// Livermore loop 20: the flux at each edge follows from the one before, by a weight that is kept in a range.
#include "../../common/livermore.h"

enum { N = 1000, PASSES = 70 };

double x[N], edge[N + 1], g[N], u[N], v[N], w[N], y[N], z[N], removal[N], offset, lowest, highest;

void kernel(long n) {
  for (long k = 0; k < n; k++) {
    double divisor = y[k] - g[k] / (edge[k] + offset), weight = 0.2;
    if (divisor != 0) weight = larger(lowest, smaller(highest, z[k] / divisor));
    x[k] = ((w[k] + v[k] * weight) * edge[k] + u[k]) / (removal[k] + v[k] * weight);
    edge[k + 1] = (x[k] - edge[k]) * weight + edge[k];
  }
}

int main(void) {
  Random random = random_seeded(20);
  fill(&random, EVERY(g), 0, 1);
  fill(&random, EVERY(u), 0, 1);
  fill(&random, EVERY(v), 0, 1);
  fill(&random, EVERY(w), 0, 1);
  fill(&random, EVERY(y), 1, 2);
  fill(&random, EVERY(z), 0, 1);
  fill(&random, EVERY(removal), 1, 2);
  edge[0] = 1, offset = 1, lowest = 0.1, highest = 0.9;
  repeat_kernel(N, PASSES);

  for (long k = 0; k < N; k++) {
    double gained = w[k] * edge[k] + u[k], lost = removal[k] * x[k];
    check_close(v[k] * (edge[k + 1] - edge[k]), gained - lost, "each cell's flux balances");
    check((edge[k + 1] - edge[k]) * (x[k] - edge[k + 1]) >= 0, "an edge lies between the one before and its cell");
  }
  report_bits("edge", EVERY(edge));
  return 0;
}
