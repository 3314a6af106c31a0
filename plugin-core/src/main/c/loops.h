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

/* The sums of one segment, or of one segment a lane. */
typedef struct { VECTOR centre, sum, moment, bend, squares; } NAME(sums);

/* Two values a turn, with their distances from the middle, since each addition waits for the last. */
INLINE void NAME(add)(NAME(sums) *s, VECTOR a, VECTOR b, VECTOR armA, VECTOR armB, int order) {
  s->sum += a + b;
  s->moment += armA * a + armB * b;
  s->squares += a * a + b * b;
  if (order == 2) s->bend += armA * armA * a + armB * armB * b;
}

/* One long segment, along its length, into one lane. */
INLINE void NAME(along)(const double *y, int scale, int order, NAME(sums) *into, int lane) {
  NAME(sums) s = {ALL(y[scale / 2]), {0}, {0}, {0}, {0}};
  VECTOR arm = AT(COUNTING) - (scale - 1) / 2.0;
  int i = 0;
  for (; i <= scale - 2 * LANES; i += 2 * LANES, arm += 2 * LANES)
    NAME(add)(&s, AT(y + i) - s.centre, AT(y + i + LANES) - s.centre, arm, arm + LANES, order);
  for (; i < scale; i += LANES, arm += LANES) NAME(add)(&s, KEEP(FIRST(scale - i), AT(y + i) - s.centre), ALL(0.0), arm, arm, order);
  into->centre[lane] = y[scale / 2];
  into->sum[lane] = NAME(total)(s.sum);
  into->moment[lane] = NAME(total)(s.moment);
  into->squares[lane] = NAME(total)(s.squares);
  if (order == 2) into->bend[lane] = NAME(total)(s.bend);
}

/* Short segments, one a lane, which needs no sum across lanes. Windows one sample apart load as they lie.
 * Points as far left as right of the middle share the multiplications by their distance. */
INLINE NAME(sums) NAME(across)(const double *const *y, int sliding, int scale, int order) {
#define COLUMN(i) (sliding ? (VECTOR)AT(y[0] + (i)) : (VECTOR){GATHER(y, i)})
  NAME(sums) s = {COLUMN(scale / 2), {0}, {0}, {0}, {0}};
  VECTOR arm = ALL((scale - 1) / 2.0);
  for (long i = 0, j = scale - 1; i < j; i++, j--, arm -= 1) {
    VECTOR left = COLUMN(i) - s.centre, right = COLUMN(j) - s.centre;
    s.sum += left + right;
    s.moment += arm * (right - left);
    s.squares += left * left + right * right;
    if (order == 2) s.bend += arm * arm * (left + right);
  }
  return s;
#undef COLUMN
}

INLINE void NAME(detrend)(const double *y, const int32_t *starts, int count, int scale, int order, double *into) {
  double n = scale, spread = n * (n * n - 1) / 12;
  double perPoint = 1 / n, perSpread = 1 / spread, perBend = order == 2 ? 15 / (spread * (n * n - 4)) : 0;
  for (int v = 0; v < count; v += LANES) {
    const double *rows[LANES];
    int sliding = 1;
#pragma GCC unroll 8
    for (int l = 0; l < LANES; l++) rows[l] = y + starts[v + l < count ? v + l : v], sliding &= rows[l] == rows[0] + l;
    NAME(sums) s;
    if (sliding) {
      s = NAME(across)(rows, 1, scale, order);
    } else if (scale < LONG_SEGMENT) {
      for (int i = 0; i < LANES * scale; i += 8) __builtin_prefetch(rows[LANES - 1] + AHEAD + i);
      s = NAME(across)(rows, 0, scale, order);
    } else {
      NAME(sums) lanes = {{0}, {0}, {0}, {0}, {0}};
      for (int l = 0; l < LANES && v + l < count; l++) NAME(along)(y + starts[v + l], scale, order, &lanes, l);
      s = lanes;
    }
    VECTOR bend = s.bend - s.sum * (spread * perPoint);
    VECTOR residual = s.squares - s.sum * s.sum * perPoint - s.moment * s.moment * perSpread - bend * bend * perBend;
    BITS sound = (BITS)(residual > CANCELLATION * s.squares + DRIFT * n * s.centre * s.centre);
    AT(into + v) = PICK(sound, residual * perPoint, ALL(-1));
  }
}

static TARGET void NAME(variances)(const double *y, const int32_t *starts, int count, int scale, int order, double *into) {
  if (order == 1) NAME(detrend)(y, starts, count, scale, 1, into);
  else NAME(detrend)(y, starts, count, scale, 2, into);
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

/* ladder holds the steps, then the orders. scratch has room for 2 * MOST_LANES values an order. */
static TARGET void NAME(moments)(const double *logs, int count, const double *ladder, int negatives, int orders,
                                 int tilts, double *scratch, double *into) {
  double least, greatest, *tilted = scratch + orders * LANES;
  NAME(survey)(logs, count, into, &least, &greatest);
  for (int j = 0; j < (tilts ? 2 : 1) * orders; j++) AT(scratch + j * LANES) = ALL(0);
  for (int side = 0; side < 2; side++) {
    int from = side ? negatives : 0, to = side ? orders : negatives;
    if (tilts) NAME(side)(logs, count, side ? greatest : least, ladder, from, to, scratch, tilted);
    else NAME(side)(logs, count, side ? greatest : least, ladder, from, to, scratch, 0);
  }
  double *means = into + 3, perValue = 1.0 / count;
  for (int j = 0; j < orders; j++) means[j] = scratch[j] = NAME(total)(AT(scratch + j * LANES));
  for (int j = 0; j < orders; j += LANES) {
    VECTOR log = NAME(log)(NAME(some)(means + j, orders - j, 1) * perValue);
    AT(means + j) = PICK(FIRST(negatives - j), ALL(least), ALL(greatest)) + log / NAME(some)(ladder + orders + j, orders - j, 1);
  }
  for (int j = 0; tilts && j < orders; j++)
    means[orders + j] = (j < negatives ? least : greatest) + NAME(total)(AT(tilted + j * LANES)) / scratch[j];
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

static const struct loops NAME(loops) = {NAME(logs), NAME(logistic), NAME(variances), NAME(moments), NAME(steps)};

#undef NAME
#undef LANES
#undef TARGET
#undef GATHER
