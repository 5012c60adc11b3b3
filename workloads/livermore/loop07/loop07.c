// Livermore loop 7: a polynomial in q, r and t, whose coefficients are y, z and seven neighbours in u.
#include "../../common/livermore.h"

enum { N = 995, PASSES = 90 };

double x[N], y[N], z[N], u[N + 6], q, r, t;

void kernel(long n) {
  for (long k = 0; k < n; k++) {
    double inner = u[k + 6] + q * (u[k + 5] + q * u[k + 4]);
    double middle = u[k + 3] + r * (u[k + 2] + r * u[k + 1]);
    x[k] = u[k] + r * (z[k] + r * y[k]) + t * (middle + t * inner);
  }
}

int main(void) {
  Random random = random_seeded(7);
  fill(&random, EVERY(y), 0, 1);
  fill(&random, EVERY(z), 0, 1);
  fill(&random, EVERY(u), 0, 1);
  q = 0.3, r = 0.7, t = 0.2;
  repeat_kernel(N, PASSES);

  double weights[7] = {1, t * r * r, t * r, t, t * t * q * q, t * t * q, t * t};
  double expected = r * total_of(EVERY(z)) + r * r * total_of(EVERY(y));
  for (long shift = 0; shift < 7; shift++) expected += weights[shift] * total_of(u + shift, N);
  check_close(total_of(EVERY(x)), expected, "the total is that of the expanded polynomial");
  report_bits("x", EVERY(x));
  return 0;
}
