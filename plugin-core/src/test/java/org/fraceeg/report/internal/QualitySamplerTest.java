package org.fraceeg.report.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import org.fraceeg.features.internal.EpochRunner;
import org.fraceeg.features.internal.Plan;
import org.fraceeg.numerics.internal.Statistics;
import org.fraceeg.numerics.internal.Vectors;
import org.fraceeg.recording.Recording;
import org.fraceeg.settings.internal.Settings;
import org.fraceeg.testing.Signals;
import org.junit.jupiter.api.Test;

class QualitySamplerTest {
  @Test
  void whiteNoiseHasItsDensityAndATraceItsSamples() {
    double[] x = Vectors.map(Signals.noise(200 * 160, 1), value -> 10 * value);
    Plan plan =
        new Plan(Recording.of(200, x), Settings.of(Map.of("epoch", 4, "methods", "higuchi")));
    QualitySampler sampler = new QualitySampler(plan);
    new EpochRunner(plan).run(sampler, share -> true);
    QualitySample sample = sampler.sample();

    // A variance of 100 over 100 Hz is 0 dB.
    float[] decibels = sample.spectra.get("");
    assertThat(
            IntStream.range(4, decibels.length)
                .mapToDouble(k -> decibels[k])
                .average()
                .orElseThrow())
        .isCloseTo(0, within(0.15));
    QualitySample.Epoch typical = sample.epochs.get(0);
    int first = (int) Math.round(200 * typical.times()[0]);
    double[] own = Arrays.copyOfRange(x, first, first + 800);
    double level = Statistics.median(own);
    assertThat(typical.values())
        .containsExactly(Vectors.map(own, value -> value - level), within(0.05));
  }
}
