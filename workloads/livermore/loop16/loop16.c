// Livermore loop 16: finds the zone that holds the point (r, s, t). A zone is a list of surfaces, each with
// the side of it on which the zone lies. Surfaces below N are planes across one of the axes, those above are
// ellipsoids, and N ends the list.
#include "../../common/livermore.h"

enum { N = 75, ZONES = 8, ELLIPSOIDS = 40, HOME = ZONES - 1, PASSES = 400 };

struct {
  long side, surface;
} zones[ZONES][N];
double plane[N], shape[N + 1 + ELLIPSOIDS], r, s, t;
long zone_count, first_zone, found, surfaces_tried, ellipsoids_tried;

void kernel(long n) {
  long third = n / 3, zone = first_zone, tried = 0, curved = 0;
next_zone:
  for (long k = 0; k < n; k++) {
    long j = zones[zone][k].surface, side = zones[zone][k].side;
    double beyond;
    tried++;
    if (j == n) break;
    if (j > n) {
      curved++;
      double along = shape[j - 1] * square(t - shape[j - 2]);
      beyond = shape[j] - (along + square(s - shape[j - 3]) + square(r - shape[j - 4]));
    } else if (j + 2 * third < n) {
      beyond = plane[j] - t;
    } else if (j + third < n) {
      beyond = plane[j] - s;
    } else {
      beyond = plane[j] - r;
    }
    if (beyond < 0) {
      if (side < 0) continue;
    } else if (beyond > 0) {
      if (side > 0) continue;
    } else {
      break;
    }
    if (side == 0) break;
    if (++zone == zone_count) zone = 0;
    if (zone != first_zone) goto next_zone;
    break;
  }
  found = zone, surfaces_tried = tried, ellipsoids_tried = curved;
}

static long side_of_point(long j) {
  double point[3] = {t, s, r};
  if (j < N) return plane[j] > point[j / (N / 3)] ? 1 : -1;
  double distance = 0;
  for (long axis = 0; axis < 3; axis++) {
    distance += (axis == 0 ? shape[j - 1] : 1) * square(point[axis] - shape[j - 2 - axis]);
  }
  return shape[j] > distance ? 1 : -1;
}

int main(void) {
  Random random = random_seeded(16);
  fill(&random, EVERY(plane), 0, 1);
  fill(&random, EVERY(shape), 0, 1);
  r = 0.4, s = 0.5, t = 0.6;
  zone_count = ZONES;
  // The point is on the right side of every surface, but for the last of each zone that is not its own.
  long surfaces = 0;
  for (long zone = 0; zone < ZONES; zone++) {
    long last = random_between(&random, 5, N - 1);
    for (long k = 0; k <= last; k++) {
      long j = random_below(&random, N + ELLIPSOIDS);
      if (j >= N) j++;
      zones[zone][k].surface = k == last && zone == HOME ? N : j;
      zones[zone][k].side = k == last ? -side_of_point(j) : side_of_point(j);
    }
    surfaces += last + 1;
  }
  repeat_kernel(N, PASSES);

  check(found == HOME, "the point's own zone is found");
  check(surfaces_tried == surfaces, "each other zone is left at its last surface");
  report("surfaces", surfaces_tried);
  report("ellipsoids", ellipsoids_tried);
  return 0;
}
