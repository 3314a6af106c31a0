/* The Fourier transform of a power of two of real values, included by loops.h.
 *
 * The values are taken as half as many complex ones. Lane l of all vectors holds every LANES-th of those from l on, so
 * the lanes are transformed side by side, by Stockham's scheme; a last step then combines them.
 * turns holds the cosines of -2 pi k / size for k below size, then the sines; then for each lane l and each k below
 * size / 2 / LANES the cosine of -2 pi l k / (size / 2), and then those sines. */

#define COMPLEX NAME(complex)
#define BACKWARD(l, unused) LANES - 1 - l
#define ZIPPED(l, half) half * LANES / 2 + l / 2 + l % 2 * LANES

typedef struct { VECTOR re, im; } COMPLEX;

INLINE COMPLEX NAME(plus)(COMPLEX a, COMPLEX b) { return (COMPLEX){a.re + b.re, a.im + b.im}; }
INLINE COMPLEX NAME(minus)(COMPLEX a, COMPLEX b) { return (COMPLEX){a.re - b.re, a.im - b.im}; }
INLINE COMPLEX NAME(times)(COMPLEX a, VECTOR re, VECTOR im) { return (COMPLEX){a.re * re - a.im * im, a.re * im + a.im * re}; }
INLINE COMPLEX NAME(turned)(COMPLEX a, const double *turns, int size, int k) { return NAME(times)(a, ALL(turns[k]), ALL(turns[size + k])); }

/* Transforms so many vectors, each lane by itself. Returns the one of the two buffers that holds the result. */
INLINE COMPLEX *NAME(stages)(COMPLEX *x, COMPLEX *y, int count, const double *turns, int size) {
  int left = count, stride = 1;
  for (; left >= 4; left /= 4, stride *= 4) {
    for (int p = 0, k = 0; p < left / 4; p++, k += size / left) {
      const COMPLEX *from = x + stride * p;
      COMPLEX *to = y + 4 * stride * p;
      for (int q = 0; q < stride; q++) {
        COMPLEX a = from[q], b = from[q + count / 4], c = from[q + count / 2], d = from[q + 3 * (count / 4)];
        COMPLEX sum = NAME(plus)(a, c), rest = NAME(minus)(a, c), other = NAME(plus)(b, d), across = {b.im - d.im, d.re - b.re};
        to[q] = NAME(plus)(sum, other);
        to[q + stride] = NAME(turned)(NAME(plus)(rest, across), turns, size, k);
        to[q + 2 * stride] = NAME(turned)(NAME(minus)(sum, other), turns, size, 2 * k);
        to[q + 3 * stride] = NAME(turned)(NAME(minus)(rest, across), turns, size, 3 * k);
      }
    }
    COMPLEX *used = x;
    x = y, y = used;
  }
  for (int q = 0; left == 2 && q < stride; q++) {
    COMPLEX a = x[q], b = x[q + stride];
    x[q] = NAME(plus)(a, b), x[q + stride] = NAME(minus)(a, b);
  }
  return x;
}

/* Combines the lanes, and writes the real and the imaginary parts of the whole transform in their order. */
INLINE void NAME(combine)(const COMPLEX *x, int count, const double *turns, int size, double *re, double *im) {
  const double *cosines = turns + 2 * size, *sines = cosines + size / 2;
  for (int k = 0; k < count; k += LANES) {
    COMPLEX a[LANES], b[LANES];
#pragma GCC unroll 8
    for (int l = 0; l < LANES; l++) a[l] = x[k + l];
#pragma GCC unroll 3
    for (int round = 1; round < LANES; round *= 2) {
#pragma GCC unroll 4
      for (int l = 0; l < LANES / 2; l++) {
        b[l] = (COMPLEX){SHUFFLE(a[2 * l].re, a[2 * l + 1].re, EVENS), SHUFFLE(a[2 * l].im, a[2 * l + 1].im, EVENS)};
        b[l + LANES / 2] = (COMPLEX){SHUFFLE(a[2 * l].re, a[2 * l + 1].re, ODDS), SHUFFLE(a[2 * l].im, a[2 * l + 1].im, ODDS)};
      }
#pragma GCC unroll 8
      for (int l = 0; l < LANES; l++) a[l] = b[l];
    }
#pragma GCC unroll 8
    for (int l = 1; l < LANES; l++) a[l] = NAME(times)(a[l], AT(cosines + l * count + k), AT(sines + l * count + k));
#pragma GCC unroll 3
    for (int stride = 1; stride < LANES; stride *= 2) {
#pragma GCC unroll 4
      for (int l = 0; l < LANES / 2; l++) {
        int q = l % stride;
        COMPLEX rest = NAME(minus)(a[l], a[l + LANES / 2]);
        b[2 * l - q] = NAME(plus)(a[l], a[l + LANES / 2]);
        b[2 * l - q + stride] = l == q ? rest : NAME(turned)(rest, turns, size, (l - q) * (size / LANES));
      }
#pragma GCC unroll 8
      for (int l = 0; l < LANES; l++) a[l] = b[l];
    }
#pragma GCC unroll 8
    for (int l = 0; l < LANES; l++) AT(re + l * count + k) = a[l].re, AT(im + l * count + k) = a[l].im;
  }
}

INLINE void NAME(zip)(double *into, VECTOR re, VECTOR im) {
  AT(into) = SHUFFLE(re, im, EACH(ZIPPED, 0));
  AT(into + LANES) = SHUFFLE(re, im, EACH(ZIPPED, 1));
}

INLINE COMPLEX NAME(unzip)(const double *from) {
  return (COMPLEX){SHUFFLE(AT(from), AT(from + LANES), EVENS), SHUFFLE(AT(from), AT(from + LANES), ODDS)};
}

INLINE VECTOR NAME(reversed)(VECTOR v) { return SHUFFLE(v, v, EACH(BACKWARD, 0)); }

/* In place, with the spectrum packed as Kernel.java says; a scale of 0 means forward. scratch holds 2 size + 4 SPARE values. */
static TARGET void NAME(fourier)(double *values, int size, double scale, const double *turns, double *scratch) {
  const int half = size / 2, count = half / LANES;
  COMPLEX *x = (COMPLEX *)scratch, *y = (COMPLEX *)(scratch + size + 2 * SPARE);
  if (scale == 0) {
    for (int v = 0; v < count; v++) x[v] = NAME(unzip)(values + 2 * LANES * v);
  } else {
    values[size] = values[1], values[1] = values[size + 1] = 0;
    /* With its parts swapped, a forward transform is an inverse one. */
    for (int k = 0; k < half; k += LANES) {
      COMPLEX a = NAME(unzip)(values + 2 * k), b = NAME(unzip)(values + size - 2 * (k + LANES - 1));
      b = (COMPLEX){NAME(reversed)(b.re), -NAME(reversed)(b.im)};
      COMPLEX even = NAME(plus)(a, b), odd = NAME(times)(NAME(minus)(a, b), AT(turns + k), -AT(turns + size + k));
      x[k / LANES] = (COMPLEX){(even.im + odd.re) * (scale / 2), (even.re - odd.im) * (scale / 2)};
    }
  }
  COMPLEX *done = NAME(stages)(x, y, count, turns, size);
  double *re = (double *)(done == x ? y : x), *im = re + half + SPARE;
  NAME(combine)(done, count, turns, size, re, im);
  if (scale != 0) {
    for (int k = 0; k < half; k += LANES) NAME(zip)(values + 2 * k, AT(im + k), AT(re + k));
    return;
  }
  re[half] = re[0], im[half] = im[0];
  for (int k = 0; k < half; k += LANES) {
    COMPLEX a = {AT(re + k), AT(im + k)};
    COMPLEX b = {NAME(reversed)(AT(re + half - k - (LANES - 1))), -NAME(reversed)(AT(im + half - k - (LANES - 1)))};
    COMPLEX even = NAME(plus)(a, b), odd = NAME(times)(NAME(minus)(a, b), AT(turns + k), AT(turns + size + k));
    NAME(zip)(values + 2 * k, (even.re + odd.im) * 0.5, (even.im - odd.re) * 0.5);
  }
  values[1] = re[0] - im[0];
}
