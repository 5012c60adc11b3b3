// Floats and doubles: comparisons, conversions and builtins, on corner values.
#include "show.h"

static volatile double corners[] = {0, -0.0, 0.49999999999999994, -0.5, 1.5, 2.5, -3.75, 1e-310, 1e-40, 16777217,
                                    0x1p52 + 1, -0x1p63, 3e19, -1e30, 1e300, __builtin_inf(), __builtin_nan("")};
static volatile uint64_t words[] = {0, 1, 0x80000001, 0x20000000000001, 0x8000008000000000, 0x8000000000000400, -1ull};

static NOINLINE void mix_double(double x) {
  union { double x; uint64_t bits; } both = {x};
  mix(x == x ? both.bits : 1);
}

static NOINLINE void mix_float(float x) {
  union { float x; int32_t bits; } both = {x};
  mix(x == x ? both.bits : 1);
  both.bits ^= 0x400000;
  mix(both.x > 1);
}

// The unoptimised RISC-V code calls the C library for these, and the optimised IR has intrinsics.
#ifndef __OPTIMIZE__
double trunc(double x) { return __builtin_fabs(x) < 0x1p52 ? __builtin_copysign((long)x, x) : x; }
double floor(double x) { return trunc(x) > x ? trunc(x) - 1 : trunc(x); }
double ceil(double x) { return -floor(-x); }
double round(double x) { return __builtin_fabs(x - trunc(x)) >= 0.5 ? trunc(x) + __builtin_copysign(1, x) : trunc(x); }
double rint(double x) { return __builtin_fabs(x - trunc(x)) == 0.5 ? 2 * round(x / 2) : round(x); }
float floorf(float x) { return floor(x); }
float roundf(float x) { return round(x); }
#endif

#define COMPARE(a, b) \
  mix(a < b), mix(a <= b), mix(a > b), mix(a >= b), mix(a == b), mix(a != b), mix(!(a < b)), mix(!(a >= b)), \
  mix(__builtin_isunordered(a, b)), mix(__builtin_islessgreater(a, b)), mix(!__builtin_islessgreater(a, b))
#define CLASSIFY(x) \
  mix(!!__builtin_isnan(x)), mix(!!__builtin_isinf(x)), mix(!!__builtin_isfinite(x)), mix(!!__builtin_isnormal(x)), \
  mix(__builtin_fpclassify(1, 2, 3, 4, 5, x)), mix(x == x && __builtin_signbit(x))
#define EACH(label, body) \
  for (size_t i = 0; i < COUNT_OF(corners); i++) { double x = corners[i]; float f = x; body; } \
  show(label)
#define EACH_PAIR(label, body) \
  EACH(label, for (size_t j = 0; j < COUNT_OF(corners); j++) { double y = corners[j]; float g = y; body; })
#define CONVERT(T, x) (mix_double((T)(x)), mix_float((T)(x)))
#define MIX_WIDE(x) (mix(x), mix((x) >> 64))

int main(void) {
  EACH_PAIR("comparisons", (COMPARE(x, y), COMPARE(f, g)));
  EACH_PAIR("arithmetic", (mix_double((x + y) / -(x * y) - y), mix_float((f + g) / -(f * g) - 0.1f)));
  EACH_PAIR("choices", (mix_double(x < y ? x : 0.0), mix_float(f < g ? 0.0f : g)));
  EACH_PAIR("extremes", if (x != y) (mix_double(__builtin_fmin(x, y)), mix_float(__builtin_fmaxf(f, g) + 0.0f)));
  EACH("roots", (mix_double(__builtin_sqrt(x)), mix_float(__builtin_sqrtf(__builtin_fabsf(f))), mix_double(f)));
  EACH("classes", (CLASSIFY(x), CLASSIFY(f)));
  EACH("rounding", (mix_double(__builtin_floor(x)), mix_double(__builtin_ceil(x)), mix_double(__builtin_trunc(x)),
                    mix_double(__builtin_round(x)), mix_double(__builtin_rint(x)), mix_float(__builtin_floorf(f)),
                    mix_float(__builtin_roundf(f))));
  EACH("to narrow", if (__builtin_fabs(x) < 100) (mix((int8_t)x), mix((int)f), mix((unsigned)(x + 3e9))));
  EACH("to long", if (x > -1 && x < 1e19) (mix((uint64_t)x), mix((long)-f)));
  EACH("to wide", if (__builtin_fabs(x) < 1e38) (MIX_WIDE((__int128)x), MIX_WIDE((unsigned __int128)__builtin_fabsf(f))));
  for (size_t i = 0; i < COUNT_OF(words); i++) {
    uint64_t w = words[i];
    CONVERT(int8_t, w), CONVERT(uint16_t, w), CONVERT(int, w), CONVERT(unsigned, w), CONVERT(long, w), CONVERT(uint64_t, w);
    for (size_t j = 0; j < COUNT_OF(words); j++) {
      unsigned __int128 wide = (unsigned __int128)w << 64 | words[j];
      CONVERT(__int128, wide), CONVERT(unsigned __int128, wide);
    }
  }
  show("from integers");
}
