// Livermore loop 1: x(k) = q + y(k) (r z(k + 10) + t z(k + 11)).
#include "../../common/livermore.h"

enum { N = 1001, PASSES = 200 };

double x[N], y[N], z[N + 11], q, r, t;

void kernel(long n) {
  for (long k = 0; k < n; k++) x[k] = q + y[k] * (r * z[k + 10] + t * z[k + 11]);
}

int main(void) {
  Random random = random_seeded(1);
  fill(&random, EVERY(y), 0, 1);
  fill(&random, EVERY(z), 0, 1);
  q = 0.3, r = 0.7, t = 0.2;
  repeat_kernel(N, PASSES);

  double near = 0, far = 0;
  for (long k = 0; k < N; k++) near += y[k] * z[k + 10], far += y[k] * z[k + 11];
  check_close(total_of(EVERY(x)), N * q + r * near + t * far, "the total is that of two inner products");
  report_bits("x", EVERY(x));
  return 0;
}
