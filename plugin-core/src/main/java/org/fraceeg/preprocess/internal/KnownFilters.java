package org.fraceeg.preprocess.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.method.internal.FilterResponse;
import org.fraceeg.method.internal.Sampling;
import org.fraceeg.numerics.internal.Vectors;
import org.fraceeg.recording.Channel;

/** Lists the filters that a channel has been through: those that its file states, and ours. */
final class KnownFilters {
  private KnownFilters() {}

  static List<FilterResponse> of(Channel stored, Options steps) {
    List<FilterResponse> filters = stated(stored);
    double after = steps.find(Preprocessing.RESAMPLE).orElse(stored.rate());
    double rate = Preprocessing.isEeg(steps) ? after : stored.rate();
    int order = steps.find(Preprocessing.ORDER).orElse(0);
    steps
        .find(Preprocessing.HIGHPASS)
        .ifPresent(
            edge ->
                filters.add(
                    FilterResponse.butterworth(edge, Double.POSITIVE_INFINITY, order, rate)));
    steps
        .find(Preprocessing.LOWPASS)
        .ifPresent(edge -> filters.add(FilterResponse.butterworth(0, edge, order, rate)));
    steps
        .find(Preprocessing.BANDPASS)
        .ifPresent(band -> filters.add(FilterResponse.butterworth(band[0], band[1], order, rate)));
    // Preset eeg leaves out a notch that the rate has no room for.
    Arrays.stream(steps.find(Preprocessing.NOTCH).orElse(new double[0]))
        .filter(centre -> centre + 1 < rate / 2)
        .forEach(centre -> filters.add(Filter.notchResponse(centre, rate)));
    if (Math.abs(after - stored.rate()) > 0) {
      filters.add(FilterResponse.resampling(Math.min(after, stored.rate()), Resampler::gain));
    }
    if (!steps.find(Preprocessing.DENOISE).orElse("none").equals("none")) {
      filters.add(FilterResponse.denoising(after / (2 << steps.get(Preprocessing.LEVEL))));
    }
    return filters;
  }

  /** Our own notches among some filters, as a channel states them. */
  static double[] ownNotches(Sampling signal) {
    return signal.filters.stream()
        .filter(FilterResponse::isExact)
        .map(FilterResponse::skirts)
        .filter(ends -> ends.length > 0)
        .mapToDouble(Vectors::mean)
        .flatMap(centre -> DoubleStream.of(centre, centre))
        .toArray();
  }

  private static List<FilterResponse> stated(Channel channel) {
    List<FilterResponse> filters = new ArrayList<>();
    if (channel.highpass() > 0) {
      filters.add(FilterResponse.statedHighPass(channel.highpass()));
    }
    // Writers give half the rate where they know of no low-pass.
    if (channel.lowpass() < channel.rate() / 2) {
      filters.add(FilterResponse.statedLowPass(channel.lowpass()));
    }
    double[] edges = channel.notches();
    for (int i = 0; i < edges.length; i += 2) {
      filters.add(FilterResponse.statedNotch(edges[i], edges[i + 1]));
    }
    return filters;
  }
}
