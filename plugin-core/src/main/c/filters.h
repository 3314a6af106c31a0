/* The loops of preprocessing, included by loops.h. */

/* Eight new samples that share their weights at a time. Each is summed alike, whichever others it goes with. */
static TARGET void NAME(resample)(const double *x, const double *weights, int taps, int old, int period, int phase, int count, double *into) {
  for (int block = 0; block < count; block += 8 * period) {
    for (int i = block; i < block + period && i < count; i++) {
      const double *own = weights + (int64_t)((phase + i) % period) * taps, *from[8];
      int64_t first = (int64_t)(phase + i) * old / period - (int64_t)phase * old / period;
      int last = (count - 1 - i) / period;
      VECTOR sums[8];
#pragma GCC unroll 8
      for (int n = 0; n < 8; n++) from[n] = x + first + (int64_t)(n < last ? n : last) * old, sums[n] = ALL(0);
      for (int w = 0; w < taps; w += LANES) {
        VECTOR weight = AT(own + w);
#pragma GCC unroll 8
        for (int n = 0; n < 8; n++) sums[n] += weight * AT(from[n] + w);
      }
#pragma GCC unroll 8
      for (int n = 0; n < 8; n++)
        if (n <= last) into[i + n * period] = NAME(total)(sums[n]);
    }
  }
}

/* Pairs of sections, each b0, b1, b2, a1 and a2, forward and then backward. */
static TARGET void NAME(filter)(double *values, int count, const double *sections, int pairs) {
  for (int pass = 0; pass < 2 * pairs; pass++) {
    const double *c = sections + 10 * (pass % pairs);
    const double b0 = c[0], b1 = c[1], b2 = c[2], a1 = c[3], a2 = c[4], d0 = c[5], d1 = c[6], d2 = c[7], c1 = c[8], c2 = c[9];
    double x1 = 0, x2 = 0, y1 = 0, y2 = 0, z1 = 0, z2 = 0;
    int64_t step = pass < pairs ? 1 : -1, i = pass < pairs ? 0 : count - 1;
#pragma GCC unroll 2
    for (int n = 0; n < count; n++, i += step) {
      double x = values[i];
      double y = b0 * x + b1 * x1 + b2 * x2 - a2 * y2 - a1 * y1;
      double z = d0 * y + d1 * y1 + d2 * y2 - c2 * z2 - c1 * z1;
      values[i] = z;
      x2 = x1, x1 = x, y2 = y1, y1 = y, z2 = z1, z1 = z;
    }
  }
}
