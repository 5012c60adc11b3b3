// Livermore loop 18: differences of pressure and viscosity accelerate the nodes of a mesh, which then move.
#include "../../common/livermore.h"

enum { N = 100, ROWS = 6, PASSES = 50 };

static const double MOVE = 0.0037, PUSH = 0.0041;

typedef double Mesh[ROWS + 1][N + 1];

Mesh pressure, viscosity, mass, r, z, u, v, a, b;

static ALWAYS_INLINE double force(Mesh w, long k, long j) {
  return a[k][j] * (w[k][j] - w[k][j + 1]) - a[k][j - 1] * (w[k][j] - w[k][j - 1]) - b[k][j] * (w[k][j] - w[k - 1][j]) +
         b[k + 1][j] * (w[k][j] - w[k + 1][j]);
}

void kernel(long n) {
  for (long k = 1; k < ROWS; k++) {
    for (long j = 1; j < n; j++) {
      a[k][j] = (pressure[k + 1][j - 1] + viscosity[k + 1][j - 1] - pressure[k][j - 1] - viscosity[k][j - 1]) *
                (r[k][j] + r[k][j - 1]) / (mass[k][j - 1] + mass[k + 1][j - 1]);
      b[k][j] = (pressure[k][j - 1] + viscosity[k][j - 1] - pressure[k][j] - viscosity[k][j]) *
                (r[k][j] + r[k - 1][j]) / (mass[k][j] + mass[k][j - 1]);
    }
  }
  for (long k = 1; k < ROWS; k++) {
    for (long j = 1; j < n; j++) {
      u[k][j] += PUSH * force(z, k, j);
      v[k][j] += PUSH * force(r, k, j);
    }
  }
  for (long k = 1; k < ROWS; k++) {
    for (long j = 1; j < n; j++) {
      r[k][j] += MOVE * u[k][j];
      z[k][j] += MOVE * v[k][j];
    }
  }
}

int main(void) {
  Random random = random_seeded(18);
  fill(&random, EVERY(pressure), 0, 1);
  fill(&random, EVERY(viscosity), 0, 1);
  fill(&random, EVERY(mass), 1, 2);
  fill(&random, EVERY(r), 0, 1);
  fill(&random, EVERY(z), 0, 1);
  repeat_kernel(N, PASSES);

  double momentum = total_of(EVERY(u)), place = total_of(EVERY(r));
  check(absolute(momentum) > 1e-3, "the mesh has been set in motion");
  for (long k = 0; k <= ROWS; k++) {
    for (long j = 0; j <= N; j++) viscosity[k][j] = 1 - pressure[k][j];
  }
  kernel(N);
  check_close(total_of(EVERY(u)), momentum, "a uniform stress exerts no force");
  check_close(total_of(EVERY(r)), place + MOVE * momentum, "the mesh then coasts");
  report_bits("r", EVERY(r));
  report_bits("z", EVERY(z));
  return 0;
}
