// Livermore loop 5: x(i) = z(i) (y(i) - x(i - 1)).
#include "../../common/livermore.h"

enum { N = 1001, PASSES = 250 };

double x[N], y[N], z[N];

void kernel(long n) {
  for (long i = 1; i < n; i++) x[i] = z[i] * (y[i] - x[i - 1]);
}

int main(void) {
  Random random = random_seeded(5);
  fill(&random, EVERY(y), 0, 1);
  fill(&random, EVERY(z), 0.1, 0.9);
  x[0] = 0.5;
  repeat_kernel(N, PASSES);

  for (long i = 1; i < N; i++) check_close(x[i - 1] + x[i] / z[i], y[i], "x solves the bidiagonal system");
  report_bits("x", EVERY(x));
  return 0;
}
