/* The hot loops, on vectors of LANES doubles. kernel.c includes this file once for each instruction
 * set, with NAME() and TARGET to match. Kernel.java says what each loop computes. Every array has SPARE
 * values after its end, which may be read or overwritten, so that no loop needs a scalar tail. */

#define VECTOR NAME(vector)
#define BITS NAME(bits)
#define INLINE static inline __attribute__((always_inline)) TARGET
#define PICK(mask, yes, no) ((VECTOR)(((BITS)(mask) & (BITS)(yes)) | (~(BITS)(mask) & (BITS)(no))))
#define KEEP(mask, value) ((VECTOR)((BITS)(mask) & (BITS)(value)))
#define ALL(value) ((value) - (VECTOR){0})
#define FIRST(count) (AT(COUNTING) < (double)(count))

#define EVEN(l, unused) 2 * l
#define ODD(l, unused) 2 * l + 1
#define SHIFTED(l, by) LANES + l - by
#define EVENS EACH(EVEN, 0)
#define ODDS EACH(ODD, 0)
#define LATER(by) EACH(SHIFTED, by)
#ifdef __clang__
#define SHUFFLE(a, b, ...) __builtin_shufflevector(a, b, __VA_ARGS__)
#else
#define SHUFFLE(a, b, ...) __builtin_shuffle(a, b, (BITS){__VA_ARGS__})
#endif

typedef double VECTOR __attribute__((vector_size(8 * LANES), aligned(8), may_alias));
typedef uint64_t BITS __attribute__((vector_size(8 * LANES), aligned(8), may_alias));

#define AT(pointer) (*(VECTOR *)(pointer))

/* Loads so many values, and fills the other lanes. */
INLINE VECTOR NAME(some)(const double *from, int count, double rest) {
  return count >= LANES ? AT(from) : PICK(FIRST(count), AT(from), ALL(rest));
}

INLINE double NAME(total)(VECTOR v) {
  pair sum = {v[0], v[1]};
#pragma GCC unroll 4
  for (int l = 2; l < LANES; l += 2) sum += (pair){v[l], v[l + 1]};
  return sum[0] + sum[1];
}

/* The sums of neighbouring lanes, a's and then b's. A tree of folds gives the totals of LANES vectors. */
INLINE VECTOR NAME(fold)(VECTOR a, VECTOR b) { return SHUFFLE(a, b, EVENS) + SHUFFLE(a, b, ODDS); }

/* Writes no more than so many values. */
INLINE void NAME(store)(double *into, int count, VECTOR v) { AT(into) = count >= LANES ? v : PICK(FIRST(count), v, AT(into)); }

/* Of positive, normal values: x = 2^e m with m near 1, and ln m = 2 atanh((m - 1) / (m + 1)). */
INLINE VECTOR NAME(log)(VECTOR x) {
  BITS field = ((BITS)x + (0x3FF0000000000000 - 0x3FE6A09E667F3BCD)) >> 52;
  VECTOR m = (VECTOR)((BITS)x - ((field - 1023) << 52));
  VECTOR e = (VECTOR)(field | 0x4330000000000000) - (0x1p52 + 1023);
  VECTOR s = (m - 1) / (m + 1), z = s * s, w = z * z;
  VECTOR even = 1. / 3 + w * (1. / 7 + w * (1. / 11 + w * (1. / 15 + w * (1. / 19))));
  VECTOR odd = 1. / 5 + w * (1. / 9 + w * (1. / 13 + w * (1. / 17 + w * (1. / 21))));
  return e * LN2_HIGH + (2 * s + (2 * s * z * (even + z * odd) + e * LN2_LOW));
}

/* 0 below -708, and no more than e^709. Adding ROUNDER leaves the nearest whole number in the low bits. */
INLINE VECTOR NAME(exp)(VECTOR x) {
  BITS large = (BITS)(x >= -708);
  x = KEEP(large, PICK(x > 709, ALL(709), x));
  VECTOR rounded = x * 1.4426950408889634 + ROUNDER, k = rounded - ROUNDER;
  VECTOR r = x - k * LN2_HIGH - k * LN2_LOW, z = r * r;
  VECTOR even = 1. / 2 + z * (1. / 24 + z * (1. / 720 + z * (1. / 40320 + z * (1. / 3628800 + z * (1. / 479001600)))));
  VECTOR odd = 1. / 6 + z * (1. / 120 + z * (1. / 5040 + z * (1. / 362880 + z * (1. / 39916800 + z * (1. / 6227020800)))));
  return KEEP(large, (1 + (r + z * (even + r * odd))) * (VECTOR)(((BITS)rounded + 1023) << 52));
}

static TARGET void NAME(logs)(double *values, int count, double factor, double shift) {
  for (int i = 0; i < count; i += LANES) {
    VECTOR x = NAME(some)(values + i, count - i, 1);
    BITS tiny = (BITS)(x < 0x1p-1022);
    AT(values + i) = (NAME(log)(x * PICK(tiny, ALL(0x1p52), ALL(1))) - KEEP(tiny, ALL(52 * (LN2_HIGH + LN2_LOW)))) * factor + shift;
  }
}

static TARGET void NAME(logistic)(double *values, int count) {
  for (int i = 0; i < count; i += LANES) AT(values + i) = 1 / (1 + NAME(exp)(NAME(some)(values + i, count - i, 0)));
}

/* The running sum within a vector takes three shifts at most, and only its total waits for the last vector. */
static TARGET void NAME(profile)(double *x, int count, double centre, double rest, double unit, int integrate) {
  VECTOR walk = {0}, zero = {0};
  for (int i = 0; i < count; i += LANES) {
    VECTOR v = KEEP(FIRST(count - i), (AT(x + i) - centre - rest) * unit);
    if (integrate) {
      v += SHUFFLE(zero, v, LATER(1));
#if LANES > 2
      v += SHUFFLE(zero, v, LATER(2));
#endif
#if LANES > 4
      v += SHUFFLE(zero, v, LATER(4));
#endif
    }
    NAME(store)(x + i, count - i, v + walk);
    if (integrate) walk += v[LANES - 1];
  }
}

/* The sums of one segment, or of one segment a lane. */
typedef struct { VECTOR centre, sum, moment, bend, squares; } NAME(sums);

INLINE void NAME(add)(NAME(sums) *s, VECTOR y, VECTOR arm, int order) {
  s->sum += y;
  s->moment += arm * y;
  s->squares += y * y;
  if (order == 2) s->bend += arm * arm * y;
}

INLINE NAME(sums) NAME(merge)(NAME(sums) s, NAME(sums) t) {
  return (NAME(sums)){SHUFFLE(s.centre, t.centre, EVENS), NAME(fold)(s.sum, t.sum), NAME(fold)(s.moment, t.moment),
                      NAME(fold)(s.bend, t.bend), NAME(fold)(s.squares, t.squares)};
}

/* Two segments along their length, since each addition waits for the last. */
INLINE NAME(sums) NAME(two)(const double *a, const double *b, int scale, int order) {
  NAME(sums) s = {ALL(a[scale / 2]), {0}, {0}, {0}, {0}}, t = {ALL(b[scale / 2]), {0}, {0}, {0}, {0}};
  VECTOR arm = AT(COUNTING) - (scale - 1) / 2.0;
  long i = 0;
  for (; i <= scale - LANES; i += LANES, arm += LANES) {
    NAME(add)(&s, AT(a + i) - s.centre, arm, order);
    NAME(add)(&t, AT(b + i) - t.centre, arm, order);
  }
  if (i < scale) {
    NAME(add)(&s, KEEP(FIRST(scale % LANES), AT(a + i) - s.centre), arm, order);
    NAME(add)(&t, KEEP(FIRST(scale % LANES), AT(b + i) - t.centre), arm, order);
  }
  return NAME(merge)(s, t);
}

/* Up to LANES segments, into one lane each. */
INLINE NAME(sums) NAME(along)(const double *y, const int32_t *starts, int count, int scale, int order) {
  NAME(sums) s[LANES / 2];
#pragma GCC unroll 4
  for (int l = 0; l < LANES; l += 2)
    s[l / 2] = l == 0 || l < count ? NAME(two)(y + starts[l], y + starts[l + (l + 1 < count)], scale, order) : s[0];
#pragma GCC unroll 2
  for (int l = 0; l < LANES / 4; l++) s[l] = NAME(merge)(s[2 * l], s[2 * l + 1]);
  return LANES == 8 ? NAME(merge)(s[0], s[LANES / 8]) : s[0];
}

/* Windows one sample apart load as they lie, one a lane. Points as far left as right of the middle share the
 * multiplications by their distance. */
INLINE NAME(sums) NAME(across)(const double *y, int scale, int order) {
  NAME(sums) s = {AT(y + scale / 2), {0}, {0}, {0}, {0}};
  VECTOR arm = ALL((scale - 1) / 2.0);
  for (long i = 0, j = scale - 1; i < j; i++, j--, arm -= 1) {
    VECTOR left = AT(y + i) - s.centre, right = AT(y + j) - s.centre;
    s.sum += left + right;
    s.moment += arm * (right - left);
    s.squares += left * left + right * right;
    if (order == 2) s.bend += arm * arm * (left + right);
  }
  return s;
}

/* Goes on from segment v while they start before the limit, and returns the next. */
INLINE int NAME(detrend)(const double *y, const int32_t *starts, int v, int end, int limit, int scale, int order, double *into) {
  double n = scale, spread = n * (n * n - 1) / 12;
  double perPoint = 1 / n, perSpread = 1 / spread, perBend = order == 2 ? 15 / (spread * (n * n - 4)) : 0;
  while (v < end && starts[v] < limit) {
    int count = end - v < LANES ? end - v : LANES;
    while (scale > LONG_SEGMENT && count > 2 && starts[v + count - 2] >= limit) count -= 2;
    int sliding = count == LANES;
    for (int l = 1; sliding && l < LANES; l++) sliding = starts[v + l] == starts[v] + l;
    NAME(sums) s = sliding ? NAME(across)(y + starts[v], scale, order) : NAME(along)(y, starts + v, count, scale, order);
    VECTOR residual = s.squares - s.sum * s.sum * perPoint - s.moment * s.moment * perSpread;
    VECTOR bend = s.bend - s.sum * (spread * perPoint);
    if (order == 2) residual -= bend * bend * perBend;
    BITS sound = (BITS)(residual > CANCELLATION * s.squares + DRIFT * n * s.centre * s.centre);
    NAME(store)(into + v, end - v, PICK(sound, residual * perPoint, ALL(-1)));
    v += count;
  }
  return v;
}

static TARGET int NAME(variances)(const double *y, const int32_t *starts, int v, int end, int limit, int scale, int order, double *into) {
  return order == 1 ? NAME(detrend)(y, starts, v, end, limit, scale, 1, into) : NAME(detrend)(y, starts, v, end, limit, scale, 2, into);
}

/* Takes so many vectors of values through the orders of one side. Unused lanes have the power 0. */
INLINE void NAME(raise)(const double *logs, int count, int width, double extreme, const double *steps,
                        int from, int to, double *sums, double *tilted) {
  VECTOR log[4], power[4], ratio[4];
#pragma GCC unroll 4
  for (int w = 0; w < width; w++) {
    log[w] = NAME(some)(logs + w * LANES, count - w * LANES, extreme) - extreme;
    power[w] = KEEP(FIRST(count - w * LANES), ALL(1));
  }
  for (int j = from; j < to;) {
#pragma GCC unroll 4
    for (int w = 0; w < width; w++) ratio[w] = NAME(exp)(steps[j] * log[w]);
    do {
      VECTOR sum = AT(sums + j * LANES), tilt = tilted ? AT(tilted + j * LANES) : sum;
#pragma GCC unroll 4
      for (int w = 0; w < width; w++) {
        power[w] *= ratio[w];
        sum += power[w];
        tilt += power[w] * log[w];
      }
      AT(sums + j * LANES) = sum;
      if (tilted) AT(tilted + j * LANES) = tilt;
    } while (++j < to && IS_ZERO(steps + j));
  }
}

INLINE void NAME(side)(const double *logs, int count, double extreme, const double *steps, int from, int to,
                       double *sums, double *tilted) {
  int v = 0;
  for (; count - v > 3 * LANES; v += 4 * LANES) NAME(raise)(logs + v, count - v, 4, extreme, steps, from, to, sums, tilted);
  if (count - v > 2 * LANES) NAME(raise)(logs + v, count - v, 3, extreme, steps, from, to, sums, tilted);
  else if (count - v > LANES) NAME(raise)(logs + v, count - v, 2, extreme, steps, from, to, sums, tilted);
  else if (count > v) NAME(raise)(logs + v, count - v, 1, extreme, steps, from, to, sums, tilted);
}

/* Writes the mean, and the sums of the squared and cubed deviations; returns the least and the greatest. */
INLINE void NAME(survey)(const double *logs, int count, double *into, double *least, double *greatest) {
  VECTOR low = ALL(logs[0]), high = low, sum = {0}, second = {0}, third = {0};
  for (int v = 0; v < count; v += LANES) {
    VECTOR x = NAME(some)(logs + v, count - v, logs[0]);
    low = PICK(x < low, x, low);
    high = PICK(x > high, x, high);
    sum += x - logs[0];
  }
  *least = low[0], *greatest = high[0];
  for (int l = 1; l < LANES; l++) {
    *least = low[l] < *least ? low[l] : *least;
    *greatest = high[l] > *greatest ? high[l] : *greatest;
  }
  double mean = logs[0] + NAME(total)(sum) / count;
  for (int v = 0; v < count; v += LANES) {
    VECTOR d = NAME(some)(logs + v, count - v, mean) - mean;
    second += d * d;
    third += d * d * d;
  }
  into[0] = mean, into[1] = NAME(total)(second), into[2] = NAME(total)(third);
}

/* The totals of LANES vectors, which are cleared for the next column. */
INLINE VECTOR NAME(drain)(double *vectors) {
  VECTOR v[LANES];
#pragma GCC unroll 8
  for (int l = 0; l < LANES; l++) v[l] = AT(vectors + l * LANES), AT(vectors + l * LANES) = ALL(0);
#pragma GCC unroll 3
  for (int left = LANES / 2; left > 0; left /= 2) {
#pragma GCC unroll 4
    for (int l = 0; l < left; l++) v[l] = NAME(fold)(v[2 * l], v[2 * l + 1]);
  }
  return v[0];
}

/* ladder holds the steps, then the orders. sums and tilted, unless null, hold zeros before and after. */
static TARGET void NAME(moments)(const double *logs, int count, const double *ladder, int negatives, int orders,
                                 double *sums, double *tilted, double *into) {
  double least, greatest;
  NAME(survey)(logs, count, into, &least, &greatest);
  for (int side = 0; side < 2; side++) {
    int from = side ? negatives : 0, to = side ? orders : negatives;
    if (tilted) NAME(side)(logs, count, side ? greatest : least, ladder, from, to, sums, tilted);
    else NAME(side)(logs, count, side ? greatest : least, ladder, from, to, sums, 0);
  }
  for (int j = 0; j < orders; j += LANES) {
    VECTOR extreme = PICK(FIRST(negatives - j), ALL(least), ALL(greatest));
    VECTOR sum = PICK(FIRST(orders - j), NAME(drain)(sums + j * LANES), ALL(1));
    VECTOR log = NAME(log)(sum * (1.0 / count));
    NAME(store)(into + 3 + j, orders - j, extreme + log / NAME(some)(ladder + orders + j, orders - j, 1));
    if (tilted) AT(into + 3 + orders + j) = extreme + NAME(drain)(tilted + j * LANES) / sum;
  }
}

#define STEP(here, there) ((VECTOR)((BITS)((there) - (here)) & 0x7FFFFFFFFFFFFFFF))

/* The steps from one starting point are a column of a table with rows of k. Going down some columns at once,
 * each row is loaded once. Of the count columns that are left, the first few take the light weight. */
INLINE VECTOR NAME(columns)(const double *x, int k, int rows, int count, int few, double light, double heavy, int width) {
  VECTOR last[4], sums[4], sum = {0};
#pragma GCC unroll 4
  for (int w = 0; w < width; w++) last[w] = AT(x + w * LANES), sums[w] = ALL(0);
#pragma GCC unroll 2
  for (int row = 0; row < rows; row++) {
    x += k;
#pragma GCC unroll 4
    for (int w = 0; w < width; w++) {
      VECTOR next = AT(x + w * LANES);
      sums[w] += STEP(last[w], next);
      last[w] = next;
    }
  }
#pragma GCC unroll 4
  for (int w = 0; w < width; w++)
    sum += KEEP(FIRST(count - w * LANES), sums[w]) * PICK(FIRST(few - w * LANES), ALL(light), ALL(heavy));
  return sum;
}

INLINE double NAME(table)(const double *x, int k, int rows, int few, double light, double heavy) {
  VECTOR sum = {0};
  int count = k;
  for (; count > 3 * LANES; count -= 4 * LANES, few -= 4 * LANES, x += 4 * LANES)
    sum += NAME(columns)(x, k, rows, count, few, light, heavy, 4);
  if (count > 2 * LANES) sum += NAME(columns)(x, k, rows, count, few, light, heavy, 3);
  else if (count > LANES) sum += NAME(columns)(x, k, rows, count, few, light, heavy, 2);
  else if (count > 0) sum += NAME(columns)(x, k, rows, count, few, light, heavy, 1);
  return NAME(total)(sum);
}

/* The first few starting points have one step more. All k take each page in turn, while it is in the cache. */
static TARGET void NAME(steps)(const double *x, int length, int kmax, double *into) {
  for (int k = 1; k <= kmax; k++) into[k - 1] = 0;
  for (int from = 0; from < length; from += PAGE) {
    for (int k = 1; k <= kmax; k++) {
      int rows = length / k - 1, few = length % k, first = (from + k - 1) / k, end = (from + PAGE + k - 1) / k;
      double light = 1 / ((rows + 1.0) * k), heavy = 1 / ((double)rows * k);
      if (first < rows) into[k - 1] += NAME(table)(x + first * k, k, (end < rows ? end : rows) - first, few, light, heavy);
      for (int i = 0; from == 0 && i < few; i += LANES)
        into[k - 1] += light * NAME(total)(KEEP(FIRST(few - i), STEP(AT(x + rows * k + i), AT(x + rows * k + k + i))));
    }
  }
}

#include "filters.h"
#include "fourier.h"

static const struct loops NAME(loops) = {NAME(logs),  NAME(logistic), NAME(profile), NAME(variances), NAME(moments),
                                         NAME(steps), NAME(resample), NAME(filter),  NAME(fourier)};

#undef NAME
#undef LANES
#undef TARGET
#undef EACH
