/* Runs every loop at every width on arrays of exactly the size that NativeKernel.java grants, for the
 * sanitizers to watch, and compares the widths with each other and with the C library. */
#include "kernel.c"
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

enum { ORDERS = 5, NEGATIVES = 2 };
static const double LADDER[2 * ORDERS + SPARE] = {-1, 0, 0.5, 0, 69, -1, -2, 0.5, 1, 70};

static double *noise(int count) {
  double *x = malloc((count + SPARE) * sizeof *x);
  for (int i = 0; i < count + SPARE; i++) x[i] = i < count ? sin(i * i + count) * 20 : NAN;
  return x;
}

static void expect(const char *what, int n, double got, double wanted) {
  if (fabs(got - wanted) <= 1e-10 * fmax(1, fabs(wanted))) return;
  printf("%s of %d: %.17g, not %.17g\n", what, n, got, wanted);
  exit(1);
}

static void preprocessing(int level, int n) {
  enum { TAPS = 16, OLD = 5, PERIOD = 3, PHASE = 2 };
  double *x = noise((PHASE + n - 1) * OLD / PERIOD - PHASE * OLD / PERIOD + TAPS), *weights = noise(PERIOD * TAPS), *y = noise(n);
  LEVELS[level]->resample(x, weights, TAPS, OLD, PERIOD, PHASE, n, y);
  for (int i = 0; i < n; i++) {
    double sum = 0;
    for (int w = 0; w < TAPS; w++) sum += weights[(PHASE + i) % PERIOD * TAPS + w] * x[(PHASE + i) * OLD / PERIOD - PHASE * OLD / PERIOD + w];
    expect("resampled", n, y[i], sum);
  }
  double first = y[0];
  LEVELS[level]->filter(y, n, (double[]){2, 0, 0, 0, 0, 3, 0, 0, 0, 0}, 1);
  expect("filtered", n, y[0], 36 * first);
  free(x), free(weights), free(y);
}

static void transform(int level, int size) {
  double *x = noise(size), *y = noise(size), *turns = noise(3 * size), *scratch = noise(2 * size + 4 * SPARE), third = 0;
  for (int k = 0, count = size / 2 / (2 << level); k < size; k++) {
    turns[k] = cos(2 * M_PI * k / size), turns[size + k] = -sin(2 * M_PI * k / size);
    if (k < size / 2) turns[2 * size + k] = cos(4 * M_PI * (k / count) * (k % count) / size);
    if (k < size / 2) turns[5 * size / 2 + k] = -sin(4 * M_PI * (k / count) * (k % count) / size);
    third += x[k] * cos(6 * M_PI * k / size);
  }
  LEVELS[level]->fourier(y, size, 0, turns, scratch);
  expect("spectrum", size, y[6], third);
  LEVELS[level]->fourier(y, size, 2.0 / size, turns, scratch);
  for (int i = 0; i < size; i++) expect("there and back", size, y[i], x[i]);
  free(x), free(y), free(turns), free(scratch);
}

static void elementwise(int level, int n) {
  double *x = noise(n), *y = noise(n);
  fraceeg_logistic(level, y, n);
  fraceeg_logs(level, y, n, 2, 1);
  for (int i = 0; i < n; i++) expect("logs of logistic", n, y[i], 1 - 2 * log(1 + exp(x[i])));
  free(x), free(y);
}

static void profile(int level, int n, int integrate) {
  double *x = noise(n + 1), *y = noise(n + 1), walk = 0;
  fraceeg_profile(level, y, n, 3, 1, 0.5, integrate);
  for (int i = 0; i < n; i++) expect("profile", n, y[i], walk = integrate * walk + (x[i] - 4) / 2);
  expect("the value after a profile", n, y[n], x[n]);
  free(x), free(y);
}

/* Two columns, whose last segments end with the profile. */
static void variances(int level, int n, int scale, int hop) {
  int count = (n - scale) / hop + 1;
  double *x = noise(n), *got = noise(2 * count), *plain = noise(2 * count);
  int32_t *plan = malloc((9 + 2 * count) * sizeof *plan);
  plan[0] = n, plan[2] = 2, plan[3] = plan[5] = scale, plan[4] = count, plan[6] = 2 * count;
  for (int v = 0; v < 2 * count; v++) plan[8 + 2 * count - v] = n - scale - v % count * hop;
  for (plan[1] = 1; plan[1] <= 2 && plan[1] + 2 <= scale; plan[1]++) {
    fraceeg_variances(level, x, plan, got);
    fraceeg_variances(0, x, plan, plain);
    for (int v = 0; v < 2 * count; v++) expect("variance", n, got[v], plain[v % count]);
  }
  free(x), free(got), free(plain), free(plan);
}

static void moments(int level, int32_t n, int tilts) {
  double *x = noise(n), *scratch = noise(2 * MOST_LANES * (ORDERS + MOST_LANES)), *got = noise(3 + (1 + tilts) * ORDERS);
  fraceeg_moments(level, x, (int32_t[]){1, NEGATIVES, ORDERS, tilts, n}, LADDER, scratch, got);
  for (int j = 0; j < ORDERS; j++) {
    long double sum = 0, tilt = 0, q = LADDER[ORDERS + j];
    for (int i = 0; i < n; i++) sum += expl(q * x[i]), tilt += expl(q * x[i]) * x[i];
    expect("moment", n, got[3 + j], logl(sum / n) / q);
    if (tilts) expect("tilted mean", n, got[3 + ORDERS + j], tilt / sum);
  }
  free(x), free(scratch), free(got);
}

static void steps(int level, int n) {
  int kmax = n < 200 ? n / 2 : 50;
  double *x = noise(n), *got = noise(kmax);
  fraceeg_steps(level, x, n, kmax, got);
  for (int k = 1; k <= kmax; k++) {
    double mean = 0;
    for (int i = k; i < n; i++) mean += fabs(x[i] - x[i - k]) / ((n - 1 - i % k) / k) / k;
    expect("steps", n, got[k - 1], mean);
  }
  free(x), free(got);
}

int main(void) {
  for (int level = 0; level <= fraceeg_level(); level++) {
    for (int n = 1; n <= 90; n++) {
      elementwise(level, n);
      preprocessing(level, n);
      profile(level, n, 0), profile(level, n, 1);
      moments(level, n, 0), moments(level, n, 1);
      if (n >= 2) steps(level, n);
      for (int scale = 3; scale <= n; scale++) variances(level, n, scale, 1), variances(level, n, scale, 3);
    }
    steps(level, 2 * PAGE + 7);
    for (int size = 128; size <= 1024; size *= 2) transform(level, size);
    variances(level, 3 * PAGE, 20, 7), variances(level, 3 * PAGE, LONG_SEGMENT + 1, 500);
    printf("level %d is clean\n", level);
  }
  return 0;
}
