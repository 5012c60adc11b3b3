// Initialisers, structs, local objects of every kind, and each way to call.
#include "show.h"

struct Node { const struct Node *next; const char *name; short weight; };
struct Pair { long a, b; };
struct Mixed { float x; int n; };
struct Big { char tag; double values[20]; struct Pair pair; };
struct __attribute__((packed)) Packed { char c; long l; short s; };
struct Fields { uint64_t a : 3, b : 61; int c : 17; } __attribute__((packed));

static volatile int three = 3;
static const struct Node ring[3] = {{&ring[1], "one", -1}, {&ring[2], "t\"w\\o\n", 2}, {ring, &"\xffthree"[0] + 1, 3}};
const struct Node *volatile cursor = ring + 1;
int grid[40][50] = {[3] = {[7] = 1, 2}, [39][49] = -5};
int *volatile corner = &grid[39][49];
volatile uintptr_t inside = (uintptr_t)grid + 8;
struct Packed packed[2] = {{1, -2, 3}, {4, 5, -6}};
struct Fields fields = {5, 1ull << 60, -9};
union { float f; char bytes[12]; } either = {1.5f};
_Alignas(256) char aligned[3];

static NOINLINE struct Pair swap(struct Pair p) { return (struct Pair){p.b, p.a}; }
NOINLINE struct Mixed scale(struct Mixed m) { return (struct Mixed){m.x * m.n, m.n + 1}; }
NOINLINE struct Big grow(struct Big big, int by) { big.values[by] += big.pair.b; big.tag++; return big; }

NOINLINE __int128 many(int8_t a, uint16_t b, float c, double d, long e, __int128 f, int g, bool h, struct Pair i, int8_t j) {
  return g > 0 ? many(j, b + 1, d, c, e, f * 3, g - 1, !h, swap(i), a) + i.a : f + a + b + (long)(c + d) + e + h;
}

static NOINLINE long sum(const char *kinds, ...) {
  va_list list, again;
  va_start(list, kinds);
  va_copy(again, list);
  long total = va_arg(again, int);
  for (; *kinds; kinds++) {
    total *= 3;
    if (*kinds == 'i') total += va_arg(list, int);
    if (*kinds == 'd') total += va_arg(list, double);
    if (*kinds == 'w') total += va_arg(list, __int128) >> 64;
    if (*kinds == 'p') total += va_arg(list, struct Pair).b;
    if (*kinds == 'b') total += va_arg(list, struct Big).tag;
  }
  va_end(again), va_end(list);
  return total;
}

static NOINLINE void fill(int *values, int count) { for (int i = 0; i < count; i++) values[i] = i * count; }

static NOINLINE int large_frames(int depth) {
  int values[3000];
  _Alignas(64) int line[4];
  fill(values, 3000 - depth), fill(line, 4);
  return (depth ? large_frames(depth - 1) : 0) + values[depth * 700] + line[depth] + (uintptr_t)line % 64;
}

// Without the release at the end of each iteration, this would take 400 MB.
static NOINLINE int variable_frames(int count) {
  int total = 0;
  for (int i = 0; i < 100; i++) {
    int values[(1 << 20) + count + i];
    fill(values, count + i);
    total += values[i];
  }
  int *more = __builtin_alloca(count * sizeof(int));
  fill(more, count);
  return total + more[2];
}

static NOINLINE const char *name_of(int n) {
  switch (n) {
    case 0: return "zero";
    case 1: return "one";
    case 2: return "two";
    case 3: return "three";
    default: return "many";
  }
}

static NOINLINE long column(int rows, int width, const int *matrix) {
  long total = 0;
  for (long row = rows - 1; row >= 0; row--) total = total * 2 + matrix[row * width + 7] + matrix[row * width + 8];
  return total;
}

static NOINLINE int ackermann(int m, int n) { return !m ? n + 1 : ackermann(m - 1, n ? ackermann(m, n - 1) : 1); }

int main(int argc, char **argv) {
  for (int i = 0; i < 4; i++, cursor = cursor->next) mix(cursor->weight), show(cursor->name);
  mix(*corner), mix(inside - (uintptr_t)grid), mix(grid[three][8]), mix(either.bytes[three]), mix((uintptr_t)aligned % 256);
  packed[three - 2].l += packed[three - 3].l, fields.c *= three, fields.b += fields.a;
  mix(packed[1].l), mix(packed[three - 2].s), mix(fields.b), mix(fields.c);
  show("globals");

  struct Big big = {.tag = 'a', .pair = swap((struct Pair){three, 9})};
  struct Big bigger = grow(big, three);
  __builtin_memmove(bigger.values + 1, bigger.values, 5 * sizeof(double));
  __builtin_memmove(big.values, big.values + 1, three * sizeof(double));
  __builtin_memset(&big.pair, three, sizeof big.pair);
  mix(big.tag), mix(bigger.values[4]), mix(big.pair.b), mix(scale((struct Mixed){1.5f, three}).x * 2);
  mix(__builtin_memcmp(ring[0].name, ring[2].name, three) < 0), mix(!__builtin_memcmp(name_of(three), ring[2].name, three));
  show("structs");

  mix(many(-1, 65535, 2.5f, -8, 1l << 40, (__int128)1 << 70, three, true, bigger.pair, -7) >> 8);
  mix(sum("iwdpbiiiiii", -three, (__int128)5 << 64, 2.5, bigger.pair, bigger, 1, 2, 3, 4, 5, 6));
  mix(ackermann(2, three)), mix(column(three + 2, 47 + three, grid[0]));
  show("calls");
  mix(large_frames(three)), mix(variable_frames(three));
  show("frames");
  for (int i = 0; i < three + 2; i++) show(name_of(i));
  exit(three);
}
