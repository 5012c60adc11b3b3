// Livermore loop 21: adds the product of c (101 by 25) and v (25 by 25) to p.
#include "../../common/livermore.h"

enum { N = 101, SIDE = 25, PASSES = 5 };

double p[N][SIDE], c[N][SIDE], v[SIDE][SIDE];

void kernel(long n) {
  for (long k = 0; k < SIDE; k++) {
    for (long i = 0; i < SIDE; i++) {
      for (long j = 0; j < n; j++) p[j][i] += v[k][i] * c[j][k];
    }
  }
}

static double dot(const double *left, const double *right) {
  double sum = 0;
  for (long i = 0; i < SIDE; i++) sum += left[i] * right[i];
  return sum;
}

int main(void) {
  Random random = random_seeded(21);
  fill(&random, EVERY(c), 0, 1);
  fill(&random, EVERY(v), 0, 1);
  repeat_kernel(N, PASSES);

  double probe[SIDE], image[SIDE];
  fill(&random, EVERY(probe), 0, 1);
  for (long k = 0; k < SIDE; k++) image[k] = dot(v[k], probe);
  for (long j = 0; j < N; j++) check_close(dot(p[j], probe), PASSES * dot(c[j], image), "Freivalds's test passes");
  report_bits("p", EVERY(p));
  return 0;
}
