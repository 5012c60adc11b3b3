// Livermore loop 17: a recurrence down a column, which extrapolates where it is smooth and steps where it is not.
#include "../../common/livermore.h"

enum { N = 101, PASSES = 1100 };

static const double SCALE = 5.0 / 3, FIRST_INFLOW = 1.0 / 3, FIRST_EDGE = 1.03 / 3.07;

double gain[N], source[N], step_gain[N], step_source[N], side[N], edge[N], centre[N];

void kernel(long n) {
  double inflow = FIRST_INFLOW, outflow = FIRST_EDGE;
  for (long i = n - 1; i > 0; i--) {
    double mean = inflow * gain[i] + source[i], across = side[i], limit = SCALE * mean;
    edge[i] = outflow;
    if (inflow > limit || across > limit) {
      outflow = inflow * step_gain[i] + step_source[i];
      side[i] = outflow;
      centre[i] = outflow;
    } else {
      centre[i] = mean;
      outflow = mean + mean - inflow;
      side[i] = mean + mean - across;
    }
    inflow = outflow;
  }
}

int main(void) {
  Random random = random_seeded(17);
  fill(&random, EVERY(gain), 0, 0.5);
  fill(&random, EVERY(source), 0, 1);
  fill(&random, EVERY(step_gain), 0, 0.5);
  fill(&random, EVERY(step_source), 0, 1);
  fill(&random, EVERY(side), 0, 1);
  repeat_kernel(N, PASSES);

  long steps = 0;
  for (long i = N - 2; i > 1; i--) {
    bool stepped = centre[i] == edge[i - 1];
    steps += stepped;
    if (stepped) check_close(centre[i], edge[i] * step_gain[i] + step_source[i], "a step follows its own model");
    else check_close(centre[i], (edge[i] + edge[i - 1]) / 2, "a smooth cell is the mean of its edges");
  }
  check(steps > N / 10 && steps < N - N / 10, "both models are used");
  report_bits("centre", EVERY(centre));
  report_bits("side", EVERY(side));
  return 0;
}
