// Livermore loop 6: w(i) = 0.01 + the sum over k < i of b(k, i) w(i - k - 1).
#include "../../common/livermore.h"

enum { N = 64, PASSES = 150 };

double w[N], b[N][N];

void kernel(long n) {
  for (long i = 1; i < n; i++) {
    w[i] = 0.01;
    for (long k = 0; k < i; k++) w[i] += b[k][i] * w[i - k - 1];
  }
}

int main(void) {
  Random random = random_seeded(6);
  fill(&random, EVERY(b), 0, 0.05);
  w[0] = 1;
  repeat_kernel(N, PASSES);

  // By columns: each term, once it is known, is added to all that follow.
  double sums[N] = {1};
  for (long j = 0; j < N; j++) {
    if (j > 0) sums[j] += 0.01;
    check_close(w[j], sums[j], "substitution by columns agrees");
    for (long i = j + 1; i < N; i++) sums[i] += b[i - j - 1][i] * sums[j];
  }
  report_bits("w", EVERY(w));
  return 0;
}
