// Livermore loop 12: x(k) = y(k + 1) - y(k).
#include "../../common/livermore.h"

enum { N = 1000, PASSES = 300 };

double x[N], y[N + 1];

void kernel(long n) {
  for (long k = 0; k < n; k++) x[k] = y[k + 1] - y[k];
}

int main(void) {
  Random random = random_seeded(12);
  fill(&random, EVERY(y), 0, 1);
  repeat_kernel(N, PASSES);

  check_close(total_of(EVERY(x)), y[N] - y[0], "the differences telescope");
  report_bits("x", EVERY(x));
  return 0;
}
