// Livermore loop 4: three unknowns each lose the product of a band of x with every fifth y, and are scaled.
#include "../../common/livermore.h"

enum { N = 1001, FIRST = 6, STRIDE = (N - FIRST - 1) / 2, BAND = N / 5, PASSES = 500 };

double x[N + BAND], y[N];

void kernel(long n) {
  for (long k = FIRST; k < N; k += STRIDE) {
    long column = k - FIRST;
    double rest = x[k - 1];
    for (long j = 4; j < n; j += 5) rest -= x[column++] * y[j];
    x[k - 1] = y[4] * rest;
  }
}

int main(void) {
  Random random = random_seeded(4);
  fill(&random, EVERY(x), 0, 1);
  fill(&random, EVERY(y), 0.1, 0.4);
  repeat_kernel(N, PASSES);

  for (long k = FIRST; k < N; k += STRIDE) {
    double band = 0;
    for (long i = BAND - 1; i >= 0; i--) band += x[k - FIRST + i] * y[5 * i + 4];
    check_close(x[k - 1] / y[4] + band, x[k - 1], "the passes have reached the solution");
  }
  report_bits("x", EVERY(x));
  return 0;
}
