// Livermore loop 10: each row takes a new sample, and updates its backward differences up to the ninth.
#include "../../common/livermore.h"

enum { N = 101, COLUMNS = 25, SAMPLE = 4, ORDER = 9, PASSES = 700 };

double p[N][COLUMNS], c[N][COLUMNS];

// Stores a difference, and gives the next higher one.
static ALWAYS_INLINE double replace(double *entry, double value) {
  double higher = value - *entry;
  *entry = value;
  return higher;
}

void kernel(long n) {
  for (long i = 0; i < n; i++) {
    double *d = &p[i][SAMPLE];
    double third = replace(d + 2, replace(d + 1, replace(d, c[i][SAMPLE])));
    double sixth = replace(d + 5, replace(d + 4, replace(d + 3, third)));
    d[ORDER] = replace(d + 8, replace(d + 7, replace(d + 6, sixth)));
  }
}

int main(void) {
  Random random = random_seeded(10);
  fill(&random, EVERY(p), 0, 1);
  fill(&random, EVERY(c), 0, 1);
  repeat_kernel(N, PASSES);

  for (long time = 1; time <= ORDER + 1; time++) {
    long cube = time * time * time;
    for (long i = 0; i < N; i++) c[i][SAMPLE] = (double)(i * cube * cube * cube);
    kernel(N);
  }
  for (long i = 0; i < N; i++) check(p[i][SAMPLE + ORDER] == 362880.0 * i, "the ninth difference of t^9 is 9!");
  report_bits("p", EVERY(p));
  return 0;
}
