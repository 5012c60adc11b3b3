// Livermore loop 19: b(k) = p(k) + s q(k), and then s = b(k) - s, up the vectors and down again.
#include "../../common/livermore.h"

enum { N = 101, PASSES = 1200 };

double b[N], p[N], q[N], state;

void kernel(long n) {
  double s = state;
  for (long k = 0; k < n; k++) {
    b[k] = p[k] + s * q[k];
    s = b[k] - s;
  }
  for (long k = n - 1; k >= 0; k--) {
    b[k] = p[k] + s * q[k];
    s = b[k] - s;
  }
  state = s;
}

int main(void) {
  Random random = random_seeded(19);
  fill(&random, EVERY(p), 0, 1);
  fill(&random, EVERY(q), 0.1, 0.9);
  repeat_kernel(N, PASSES);

  // A pass is an affine map of the state, composed here from its last step to its first.
  double factor = 1, offset = 0;
  for (long step = 0; step < 2 * N; step++) {
    long k = step < N ? step : 2 * N - 1 - step;
    offset += factor * p[k];
    factor *= q[k] - 1;
  }
  check_close(state, offset / (1 - factor), "the state is the fixed point of a pass");
  report_bits("b", EVERY(b));
  return 0;
}
