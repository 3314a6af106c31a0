/* FracEEG's native kernel. It keeps no state, allocates nothing, and leaves the floating-point mode
 * alone: never build it with -ffast-math, whose start-up code would change that mode for the host.
 * NativeKernel.java checks all bounds before it calls. */
#include <stdint.h>
#ifdef __x86_64__
#include <cpuid.h>
#endif

#define HAS(register, bits) (((register) & (bits)) == (bits))

#define LN2_HIGH 0x1.62e42fee00000p-1
#define LN2_LOW 0x1.a39ef35793c76p-33
#define ROUNDER 0x1.8p52
/* As in JavaKernel.java. */
#define CANCELLATION 1e-5
#define DRIFT 1e-11

#define IS_ZERO(pointer) (*(const word *)(pointer) == 0)

enum { MOST_LANES = 8, SPARE = MOST_LANES, LONG_SEGMENT = 512, PAGE = 3000 };
typedef double pair __attribute__((vector_size(16)));
typedef uint64_t word __attribute__((may_alias));
static const double COUNTING[MOST_LANES] = {0, 1, 2, 3, 4, 5, 6, 7};

struct loops {
  void (*logs)(double *, int, double, double);
  void (*logistic)(double *, int);
  void (*profile)(double *, int, double, double, double, int);
  int (*variances)(const double *, const int32_t *, int, int, int, int, int, double *);
  void (*moments)(const double *, int, const double *, int, int, double *, double *, double *);
  void (*steps)(const double *, int, int, double *);
  void (*resample)(const double *, const double *, int, int, int, int, int, double *);
  void (*filter)(double *, int, const double *, int);
  void (*fourier)(double *, int, double, const double *, double *);
};

/* Two lanes are SSE2 on x86-64 and NEON on ARM, with no flag. */
#define NAME(name) plain_##name
#define LANES 2
#define EACH(f, x) f(0, x), f(1, x)
#define TARGET
#include "loops.h"

/* With ANY_WIDTH the wide loops are built of plain instructions, so that any machine can test them. */
#if defined(__x86_64__) && !defined(ANY_WIDTH)
#define USING(set) __attribute__((target(set)))
#else
#define USING(set)
#endif

#define NAME(name) avx2_##name
#define LANES 4
#define EACH(f, x) f(0, x), f(1, x), f(2, x), f(3, x)
#define TARGET USING("avx2,fma")
#include "loops.h"

#define NAME(name) avx512_##name
#define LANES 8
#define EACH(f, x) f(0, x), f(1, x), f(2, x), f(3, x), f(4, x), f(5, x), f(6, x), f(7, x)
#define TARGET USING("avx512f,avx512dq,fma")
#include "loops.h"

static const struct loops *const LEVELS[] = {&plain_loops, &avx2_loops, &avx512_loops};

/* The highest index into LEVELS that this processor and its operating system support. */
int fraceeg_level(void) {
#if defined(ANY_WIDTH)
  return 2;
#elif defined(__x86_64__)
  unsigned a, b, c, d, saved;
  if (!__get_cpuid(1, &a, &b, &c, &d) || !HAS(c, bit_OSXSAVE | bit_AVX | bit_FMA)) return 0;
  /* The registers that the system saves between threads. */
  __asm__ volatile("xgetbv" : "=a"(saved), "=d"(d) : "c"(0));
  if (!HAS(saved, 0x06u) || !__get_cpuid_count(7, 0, &a, &b, &c, &d) || !HAS(b, bit_AVX2)) return 0;
  return HAS(saved, 0xE6u) && HAS(b, bit_AVX512F | bit_AVX512DQ) ? 2 : 1;
#else
  return 0;
#endif
}

void fraceeg_logs(int level, double *values, int count, double factor, double shift) {
  LEVELS[level]->logs(values, count, factor, shift);
}

void fraceeg_logistic(int level, double *values, int count) { LEVELS[level]->logistic(values, count); }

void fraceeg_profile(int level, double *x, int count, double centre, double rest, double unit, int integrate) {
  LEVELS[level]->profile(x, count, centre, rest, unit, integrate);
}

/* plan holds three numbers, each column's scale and end, room for a number a column, and the starts.
 * All columns take each page in turn, while it is in the cache. */
void fraceeg_variances(int level, const double *y, int32_t *plan, double *into) {
  const int32_t length = plan[0], order = plan[1], count = plan[2], *columns = plan + 3, *starts = columns + 3 * count;
  int32_t *next = plan + 3 + 2 * count;
  for (int c = 0; c < count; c++) next[c] = c ? columns[2 * c - 1] : 0;
  for (int from = 0; from < length; from += PAGE) {
    for (int c = 0; c < count; c++) {
      int end = columns[2 * c + 1];
      if (next[c] < end && starts[next[c]] < from + PAGE)
        next[c] = LEVELS[level]->variances(y, starts, next[c], end, from + PAGE, columns[2 * c], order, into);
    }
  }
}

/* sizes holds four numbers and then each column's count. The columns follow each other, as do their results.
 * scratch has room for two tables of MOST_LANES * (orders + MOST_LANES) values. */
void fraceeg_moments(int level, const double *logs, const int32_t *sizes, const double *ladder, double *scratch, double *into) {
  const int32_t columns = sizes[0], negatives = sizes[1], orders = sizes[2], tilts = sizes[3], *counts = sizes + 4;
  int table = MOST_LANES * (orders + MOST_LANES);
  for (int i = 0; i < (tilts ? 2 : 1) * table; i++) scratch[i] = 0;
  for (int c = 0; c < columns; logs += counts[c++], into += 3 + (tilts ? 2 : 1) * orders)
    LEVELS[level]->moments(logs, counts[c], ladder, negatives, orders, scratch, tilts ? scratch + table : 0, into);
}

void fraceeg_steps(int level, const double *x, int length, int kmax, double *into) {
  LEVELS[level]->steps(x, length, kmax, into);
}
