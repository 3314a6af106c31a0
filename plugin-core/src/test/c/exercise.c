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

static void elementwise(int level, int n) {
  double *x = noise(n), *y = noise(n);
  fraceeg_logistic(level, y, n);
  fraceeg_logs(level, y, n, 2, 1);
  for (int i = 0; i < n; i++) expect("logs of logistic", n, y[i], 1 - 2 * log(1 + exp(x[i])));
  free(x), free(y);
}

static void variances(int level, int n, int scale, int hop) {
  int count = (n - scale) / hop + 1;
  double *x = noise(n), *got = noise(count), *plain = noise(count);
  int32_t *starts = malloc(count * sizeof *starts);
  for (int v = 0; v < count; v++) starts[count - 1 - v] = n - scale - v * hop;
  for (int order = 1; order <= 2 && order + 2 <= scale; order++) {
    fraceeg_variances(level, x, starts, count, scale, order, got);
    fraceeg_variances(0, x, starts, count, scale, order, plain);
    for (int v = 0; v < count; v++) expect("variance", n, got[v], plain[v]);
  }
  free(x), free(got), free(plain), free(starts);
}

static void moments(int level, int32_t n, int tilts) {
  double *x = noise(n), *scratch = noise(2 * MOST_LANES * ORDERS), *got = noise(3 + (1 + tilts) * ORDERS);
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
      moments(level, n, 0), moments(level, n, 1);
      if (n >= 2) steps(level, n);
      for (int scale = 3; scale <= n; scale++) variances(level, n, scale, 1), variances(level, n, scale, 3);
    }
    steps(level, 2 * PAGE + 7);
    printf("level %d is clean\n", level);
  }
  return 0;
}
