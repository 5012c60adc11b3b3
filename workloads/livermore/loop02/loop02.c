// Livermore loop 2: each level eliminates every other unknown of the one before, and is stored after it.
#include "../../common/livermore.h"

enum { N = 101, PASSES = 1400 };

double x[2 * N], v[2 * N];

void kernel(long n) {
  long start = 0;
  for (long size = n; size > 1; size /= 2) {
    long end = start + size, next = end;
    for (long k = start + 1; k < end; k += 2) x[next++] = x[k] - v[k] * x[k - 1] - v[k + 1] * x[k + 1];
    start = end;
  }
}

int main(void) {
  Random random = random_seeded(2);
  fill(&random, EVERY(x), 0, 1);
  fill(&random, EVERY(v), 0, 0.4);
  repeat_kernel(N, PASSES);

  for (long start = 0, size = N; size > 1; start += size, size /= 2) {
    for (long i = 0; i < size / 2; i++) {
      long k = start + 2 * i + 1;
      check_close(x[start + size + i] + v[k + 1] * x[k + 1] + v[k] * x[k - 1], x[k], "a level restores its parent");
    }
  }
  report_bits("x", EVERY(x));
  return 0;
}
