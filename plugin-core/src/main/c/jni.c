/* The kernel under the names by which Java finds the methods of JniLibrary.java. This is the file to compile.
 * It passes numbers alone, so it needs no jni.h, and builds for any system from any other. */
#include "kernel.c"

#ifdef _WIN32
#define EXPORT __declspec(dllexport)
#else
#define EXPORT __attribute__((visibility("default")))
#endif

#define METHOD(type, name, ...) EXPORT type Java_org_fraceeg_numerics_internal_JniLibrary_##name(void *env, void *self, ##__VA_ARGS__)
#define MEMORY(address) ((void *)(intptr_t)(address))

/* The JNI specification fixes this place in the table of functions. */
enum { GET_DIRECT_BUFFER_ADDRESS = 230 };
typedef void *(*function)(void *, void *);

METHOD(int64_t, address, void *buffer) { return (intptr_t)(*(function **)env)[GET_DIRECT_BUFFER_ADDRESS](env, buffer); }

METHOD(int, level) { return fraceeg_level(); }

METHOD(void, logs, int level, int64_t values, int count, double factor, double shift) {
  fraceeg_logs(level, MEMORY(values), count, factor, shift);
}

METHOD(void, logistic, int level, int64_t values, int count) { fraceeg_logistic(level, MEMORY(values), count); }

METHOD(void, profile, int level, int64_t x, int count, double centre, double rest, double unit, int sums) {
  fraceeg_profile(level, MEMORY(x), count, centre, rest, unit, sums);
}

METHOD(void, variances, int level, int64_t profile, int64_t plan, int64_t into) {
  fraceeg_variances(level, MEMORY(profile), MEMORY(plan), MEMORY(into));
}

METHOD(void, moments, int level, int64_t logs, int64_t sizes, int64_t ladder, int64_t scratch, int64_t into) {
  fraceeg_moments(level, MEMORY(logs), MEMORY(sizes), MEMORY(ladder), MEMORY(scratch), MEMORY(into));
}

METHOD(void, steps, int level, int64_t x, int length, int kmax, int64_t into) {
  fraceeg_steps(level, MEMORY(x), length, kmax, MEMORY(into));
}

METHOD(void, resample, int level, int64_t x, int64_t weights, int64_t sizes, int64_t into) {
  const int32_t *size = MEMORY(sizes);
  LEVELS[level]->resample(MEMORY(x), MEMORY(weights), size[0], size[1], size[2], size[3], size[4], MEMORY(into));
}

METHOD(void, filter, int level, int64_t values, int count, int64_t sections, int pairs) {
  LEVELS[level]->filter(MEMORY(values), count, MEMORY(sections), pairs);
}

METHOD(void, fourier, int level, int64_t values, int size, double scale, int64_t turns, int64_t scratch) {
  LEVELS[level]->fourier(MEMORY(values), size, scale, MEMORY(turns), MEMORY(scratch));
}
