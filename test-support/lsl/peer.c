/* The other end of a stream, for tests.
 *   peer send RUN       offers two channels at 100 Hz as "amp", and a marker each second as "keys"
 *   peer receive NAME   prints the first value of each sample of a stream
 *   peer listen NAME    prints each marker of a stream
 */
#include <lsl_c.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static int send(long long state) {
  lsl_streaminfo info = lsl_create_streaminfo("amp", "EEG", 2, 100, cft_float32, "peer");
  lsl_xml_ptr channels = lsl_append_child(lsl_get_desc(info), "channels");
  for (int c = 0; c < 2; c++) {
    lsl_xml_ptr channel = lsl_append_child(channels, "channel");
    lsl_append_child_value(channel, "label", c ? "Cz" : "Fz");
    lsl_append_child_value(channel, "unit", "microvolts");
  }
  lsl_outlet samples = lsl_create_outlet(info, 0, 360);
  lsl_outlet keys = lsl_create_outlet(lsl_create_streaminfo("keys", "Markers", 1, 0, cft_string, "keys"), 0, 360);
  lsl_wait_for_consumers(samples, 120);
  double start = lsl_local_clock();
  for (int i = 0; i < 12000; i++) {
    float sample[2];
    for (int c = 0; c < 2; c++) {
      state = (state * 1103515245 + 12345) % 2147483648;
      sample[c] = state % 2001 - 1000;
    }
    while (lsl_local_clock() < start + i / 100.0) usleep(1000);
    const char *tick = "tick";
    if (i % 100 == 50) lsl_push_sample_strt(keys, &tick, start + i / 100.0);
    lsl_push_sample_ft(samples, sample, start + i / 100.0);
  }
  return 0;
}

static int receive(const char *name, int as_text) {
  lsl_streaminfo info;
  if (lsl_resolve_byprop(&info, 1, "name", name, 1, 120) < 1) return 1;
  int count = lsl_get_channel_count(info), fault = 0;
  lsl_inlet inlet = lsl_create_inlet(info, 360, 0, 0);
  double *values = calloc(count, sizeof *values);
  while (!fault) {
    char *text;
    if (as_text && lsl_pull_sample_str(inlet, &text, 1, 120, &fault)) puts(text);
    if (!as_text && lsl_pull_sample_d(inlet, values, count, 120, &fault)) printf("%.17g\n", values[0]);
    fflush(stdout);
  }
  return 0;
}

int main(int count, char **words) {
  if (count != 3) return 2;
  return strcmp(words[1], "send") ? receive(words[2], !strcmp(words[1], "listen")) : send(atoll(words[2]));
}
