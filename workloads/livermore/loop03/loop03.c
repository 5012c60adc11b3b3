// Livermore loop 3: q = the sum of z(k) x(k).
#include "../../common/livermore.h"

enum { N = 1001, PASSES = 300 };

double x[N], z[N], q;

void kernel(long n) {
  double sum = 0;
  for (long k = 0; k < n; k++) sum += z[k] * x[k];
  q = sum;
}

int main(void) {
  Random random = random_seeded(3);
  fill(&random, EVERY(x), 0, 1);
  fill(&random, EVERY(z), 0, 1);
  repeat_kernel(N, PASSES);

  double difference = 0;
  for (long k = 0; k < N; k++) difference += square(x[k] + z[k]) - square(x[k] - z[k]);
  check_close(q, difference / 4, "the polarisation identity holds");
  report_bits("q", &q, 1);
  return 0;
}
