// What the Livermore loops share (McMahon, "The Livermore Fortran Kernels", UCRL-53745, 1986). Each program has the
// loop in `kernel`, which it repeats on random data and then checks.
#ifndef LIVERMORE_H
#define LIVERMORE_H

#include "maths.h"
#include "runtime.h"

// Not static, and never inlined, so that no compiler knows the trip count or merges two passes.
NOINLINE void kernel(long n);

static volatile long passes_done;

static inline void repeat_kernel(long n, long passes) {
  begin_work();
  for (long pass = 1; pass <= passes; pass++) {
    kernel(n);
    passes_done = pass;
  }
}

static inline double random_from(Random *random, double low, double high) {
  return low + (high - low) * random_unit(random);
}

// An array of doubles of any rank, as a pointer to its first and their count.
#define EVERY(array) (double *)(array), sizeof(array) / sizeof(double)

static inline void fill(Random *random, double *values, size_t count, double low, double high) {
  for (size_t i = 0; i < count; i++) values[i] = random_from(random, low, high);
}

static inline double total_of(const double *values, size_t count) {
  double total = 0;
  for (size_t i = 0; i < count; i++) total += values[i];
  return total;
}

static inline void check_close(double got, double expected, const char *message) {
  check(absolute(got - expected) <= 1e-9 * (1 + absolute(expected)), message);
}

// Covers every bit, so two builds agree only if they round alike.
static inline void report_bits(const char *label, const double *values, size_t count) {
  uint64_t sum = CHECKSUM_START;
  for (size_t i = 0; i < count; i++) {
    union {
      double value;
      uint64_t bits;
    } word = {values[i]};
    sum = checksum_word(sum, word.bits);
  }
  report_hex(label, sum);
}

#endif
