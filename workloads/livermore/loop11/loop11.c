// Livermore loop 11: x(k) = x(k - 1) + y(k).
#include "../../common/livermore.h"

enum { N = 1001, PASSES = 350 };

double x[N], y[N];

void kernel(long n) {
  x[0] = y[0];
  for (long k = 1; k < n; k++) x[k] = x[k - 1] + y[k];
}

int main(void) {
  Random random = random_seeded(11);
  fill(&random, EVERY(y), 0, 1);
  repeat_kernel(N, PASSES);

  double weighted = 0;
  for (long k = 0; k < N; k++) weighted += (double)(N - k) * y[k];
  check_close(total_of(EVERY(x)), weighted, "each term is in every sum from its own on");
  report_bits("x", EVERY(x));
  return 0;
}
