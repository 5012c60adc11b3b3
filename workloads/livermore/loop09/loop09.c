// Livermore loop 9: the first entry of each row becomes a weighted sum of ten others.
#include "../../common/livermore.h"

enum { N = 101, COLUMNS = 25, PASSES = 800 };

double p[N][COLUMNS], weight[7], shared_weight;

void kernel(long n) {
  for (long i = 0; i < n; i++) {
    p[i][0] = weight[6] * p[i][12] + weight[5] * p[i][11] + weight[4] * p[i][10] + weight[3] * p[i][9] +
              weight[2] * p[i][8] + weight[1] * p[i][7] + weight[0] * p[i][6] + shared_weight * (p[i][4] + p[i][5]) +
              p[i][2];
  }
}

int main(void) {
  Random random = random_seeded(9);
  fill(&random, EVERY(p), 0, 1);
  fill(&random, EVERY(weight), 0, 1);
  shared_weight = 0.4;
  repeat_kernel(N, PASSES);

  double row[13] = {-1, 0, 1, 0, shared_weight, shared_weight};
  for (long j = 0; j < 7; j++) row[6 + j] = weight[j];
  for (long i = 0; i < N; i++) {
    double product = 0;
    for (long j = 0; j < 13; j++) product += row[j] * p[i][j];
    check_close(product, 0, "each row is orthogonal to the weights");
  }
  report_bits("p", EVERY(p));
  return 0;
}
