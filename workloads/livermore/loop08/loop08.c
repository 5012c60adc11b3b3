// Livermore loop 8: three fields are coupled by their slopes along y, and each diffuses along x.
#include "../../common/livermore.h"

enum { N = 100, WIDTH = 4, PASSES = 160 };

// By time level, y and x.
typedef double Field[2][N + 1][WIDTH];

Field u1, u2, u3;
double du1[N], du2[N], du3[N], a[3][3], sigma;

static ALWAYS_INLINE void advance(Field u, const double *coupling, long y, long x) {
  double curvature = u[0][y][x + 1] - 2 * u[0][y][x] + u[0][y][x - 1];
  u[1][y][x] = u[0][y][x] + coupling[0] * du1[y] + coupling[1] * du2[y] + coupling[2] * du3[y] + sigma * curvature;
}

void kernel(long n) {
  for (long x = 1; x < WIDTH - 1; x++) {
    for (long y = 1; y < n; y++) {
      du1[y] = u1[0][y + 1][x] - u1[0][y - 1][x];
      du2[y] = u2[0][y + 1][x] - u2[0][y - 1][x];
      du3[y] = u3[0][y + 1][x] - u3[0][y - 1][x];
      advance(u1, a[0], y, x);
      advance(u2, a[1], y, x);
      advance(u3, a[2], y, x);
    }
  }
}

static double column_total(double level[][WIDTH], long x) {
  double total = 0;
  for (long y = 1; y < N; y++) total += level[y][x];
  return total;
}

// The slopes of a column add up to what its ends differ by.
static double rise(Field u, long x) { return u[0][N][x] + u[0][N - 1][x] - u[0][1][x] - u[0][0][x]; }

static void check_field(Field u, const double *coupling) {
  for (long x = 1; x < WIDTH - 1; x++) {
    double sides = column_total(u[0], x - 1) + column_total(u[0], x + 1);
    double coupled = coupling[0] * rise(u1, x) + coupling[1] * rise(u2, x) + coupling[2] * rise(u3, x);
    double expected = (1 - 2 * sigma) * column_total(u[0], x) + sigma * sides + coupled;
    check_close(column_total(u[1], x), expected, "a column gains what crosses its boundary");
  }
  report_bits("u", EVERY(u[1]));
}

int main(void) {
  Random random = random_seeded(8);
  fill(&random, EVERY(u1), 0, 1);
  fill(&random, EVERY(u2), 0, 1);
  fill(&random, EVERY(u3), 0, 1);
  fill(&random, EVERY(a), -0.2, 0.2);
  sigma = 0.15;
  repeat_kernel(N, PASSES);

  check_field(u1, a[0]);
  check_field(u2, a[1]);
  check_field(u3, a[2]);
  return 0;
}
