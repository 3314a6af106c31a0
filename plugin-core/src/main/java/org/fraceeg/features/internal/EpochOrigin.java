package org.fraceeg.features.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.fraceeg.numerics.internal.Origin;
import org.fraceeg.numerics.internal.Series;
import org.fraceeg.preprocess.internal.Preprocessing;
import org.fraceeg.preprocess.internal.Track;
import org.fraceeg.preprocess.internal.Tracks;
import org.fraceeg.preprocess.internal.ZScore;

/** Where one epoch of one lane came from, so that its surrogates can take the same way. */
final class EpochOrigin implements Origin {
  private final Plan plan;
  private final ChannelPlan lane;
  private final Series series;

  /** Each of its parts as a stretch, a first sample and a count, after preprocessing. */
  private final List<long[]> parts;

  EpochOrigin(Plan plan, ChannelPlan lane, Series series, List<long[]> parts) {
    this.plan = plan;
    this.lane = lane;
    this.series = series;
    this.parts = parts;
  }

  @Override
  public double channelHurst() {
    return plan.epochs().whole() ? Double.NaN : lane.hurst(plan);
  }

  private long first(long[] part) {
    return (long) (part[1] * lane.input().rate() / lane.track().rate());
  }

  private int[] lengths() {
    double step = lane.input().rate() / lane.track().rate();
    return parts.stream()
        .mapToInt(
            part ->
                (int)
                    Math.min(
                        Math.ceil(part[2] * step),
                        lane.input().length((int) part[0]) - (double) first(part)))
        .toArray();
  }

  @Override
  public Optional<Series> stored() {
    if (!lane.isProcessed()) {
      return Optional.empty();
    }
    int[] ends = lengths();
    double[] values = new double[Arrays.stream(ends).sum()];
    for (int p = 0, filled = 0; p < ends.length; filled = ends[p++]) {
      System.arraycopy(
          lane.input().read((int) parts.get(p)[0], first(parts.get(p)), ends[p]),
          0,
          values,
          filled,
          ends[p]);
      ends[p] += filled;
    }
    return Optional.of(series.sibling().load(values, values.length, ends));
  }

  @Override
  public double[] process(double[] samples) {
    Preprocessing steps = lane.steps;
    Track track = steps.apply(Tracks.of(lane.input().rate(), samples, lengths()));
    double[] values = new double[series.length()];
    Arrays.fill(values, Double.NaN);
    for (int p = 0, filled = 0; p < parts.size(); filled += (int) parts.get(p++)[2]) {
      int count = (int) Math.min(parts.get(p)[2], track.length(p));
      System.arraycopy(track.read(p, 0, count), 0, values, filled, count);
    }
    if (steps.scoresEpochs()) {
      ZScore.epoch(values, values.length);
    }
    return values;
  }
}
