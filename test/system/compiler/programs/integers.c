// The builtins and idioms that clang turns into intrinsics, on corner values.
#include "show.h"

typedef unsigned __int128 u128;
typedef __int128 i128;

static volatile uint64_t corners[] = {0, 1, 7, 0x80, 0xff, 0x8000, 0x7fffffff, 0x80000000, 0xffffffff,
                                      0x123456789abcdef, INT64_MAX, (uint64_t)INT64_MIN, -77ull, -1ull};

static void over_pairs(const char *label, uint64_t (*function)(uint64_t, uint64_t)) {
  for (size_t i = 0; i < COUNT_OF(corners); i++)
    for (size_t j = 0; j < COUNT_OF(corners); j++) mix(function(corners[i], corners[j]));
  show(label);
}

#define CHECKED(T, builtin) ({ T r; bool over = builtin((T)a, (T)b, &r); (uint64_t)r * 2 + over; })
#define OVERFLOWS(T) CHECKED(T, __builtin_add_overflow) + 3 * CHECKED(T, __builtin_sub_overflow) + 5 * CHECKED(T, __builtin_mul_overflow)
#define WIDE(a, b) ((u128)(a) << 64 | (b))
#define FOLD(x) ({ u128 w = (x); (uint64_t)w * 3 + (uint64_t)(w >> 64); })
#define CLAMP(x, low, high) ((x) < (low) ? (low) : (x) > (high) ? (high) : (x))

#define CASES(X) \
  X(ones, __builtin_popcountl(a) + 100 * __builtin_popcount(b)) \
  X(leading, (a ? __builtin_clzl(a) : 64) + 100 * ((uint32_t)b ? __builtin_clz(b) : 32)) \
  X(trailing, (a ? __builtin_ctzl(a) : 64) + 100 * __builtin_ffs(b)) \
  X(bytes, __builtin_bswap64(a) + __builtin_bswap32(b) + __builtin_bswap16(a ^ b)) \
  X(bits, __builtin_bitreverse64(a) + __builtin_bitreverse32(b) + __builtin_bitreverse8(a ^ b)) \
  X(rotations, __builtin_rotateleft64(a, b) + __builtin_rotateright32(a, b) + __builtin_rotateleft8(a, b) + __builtin_rotateleft32(b, 5)) \
  X(funnel, b % 64 ? a << b % 64 | ~b >> (64 - b % 64) : a) \
  X(extremes, (a < b ? a : b) + 3ul * ((int)a > (int)b ? (int)a : (int)b) + 5ul * ((int8_t)a < (int8_t)b ? (int8_t)a : (int8_t)b)) \
  X(magnitude, (int16_t)a < 0 ? -(int16_t)a : (int16_t)a) \
  X(saturation, (a > b ? a - b : 0) ^ (a + b < a ? -1ul : a + b) ^ (int16_t)CLAMP((int16_t)a + (int16_t)b, -32768, 32767)) \
  X(order, (a > b) - (a < b)) \
  X(overflow8, OVERFLOWS(int8_t) + OVERFLOWS(uint8_t)) \
  X(overflow32, OVERFLOWS(int32_t) + OVERFLOWS(uint32_t)) \
  X(overflow64, OVERFLOWS(int64_t) + OVERFLOWS(uint64_t)) \
  X(mixed_overflow, ({ int64_t r; __builtin_add_overflow(a, (int64_t)b, &r) + (uint64_t)r * 2; })) \
  X(products, FOLD((u128)a * b) ^ FOLD((i128)(int64_t)a * (int64_t)b) ^ FOLD(WIDE(a, b) * WIDE(b, ~a))) \
  X(wide_shifts, FOLD(WIDE(a, b) << b % 128) + FOLD(WIDE(b, a) >> a % 128) * 3 + FOLD((i128)WIDE(a, b) >> b % 128) * 7) \
  X(wide_quotients, FOLD(WIDE(a, b) / WIDE(b >> 9, a | 1)) + FOLD((i128)WIDE(b, a) % (i128)(int64_t)((a | 1) & ~2ul))) \
  X(series, ({ uint64_t sum = 0; for (uint64_t i = 0; i < a % 50; i++) sum += i * i; sum; })) \
  X(pointer_difference, ({ static struct { char c[24]; } rows[9]; __typeof__(&rows[0]) volatile p = &rows[a % 9]; p - &rows[b % 9]; }))

#define DEFINE(name, value) static uint64_t name(uint64_t a, uint64_t b) { return value; }
#define RUN(name, value) over_pairs(#name, name);
CASES(DEFINE)

int main(void) {
  CASES(RUN)
  return 41;
}
