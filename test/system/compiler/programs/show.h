// Prints one line a result, so that a difference from RISC-V says where it is.
#include <stdarg.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#define NOINLINE __attribute__((noinline))
#define COUNT_OF(array) (sizeof(array) / sizeof((array)[0]))

long write(int descriptor, const void *bytes, size_t length);
_Noreturn void exit(int status);

static uint64_t hash;

static NOINLINE void mix(uint64_t value) {
  hash = (hash ^ value) * 0x100000001b3;
  hash ^= hash >> 32;
}

static NOINLINE void show(const char *label) {
  size_t length = 0;
  while (label[length]) length++;
  write(1, label, length);
  char digits[18] = {[0] = ' ', [17] = '\n'};
  for (int i = 16; i > 0; i--, hash >>= 4) digits[i] = "0123456789abcdef"[hash & 15];
  write(1, digits, sizeof digits);
}
