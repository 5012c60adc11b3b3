// Livermore loop 24: m = the first k at which x(k) is least.
#include "../../common/livermore.h"

enum { N = 1001, PASSES = 350 };

double x[N];
long place;

void kernel(long n) {
  long m = 0;
  for (long k = 1; k < n; k++) {
    if (x[k] < x[m]) m = k;
  }
  place = m;
}

int main(void) {
  Random random = random_seeded(24);
  fill(&random, EVERY(x), 0, 1);
  x[N / 2] = x[N - 2] = -1;
  repeat_kernel(N, PASSES);

  check(place == N / 2, "the first of two minima is found");
  report("place", place);
  return 0;
}
