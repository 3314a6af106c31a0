package org.fraceeg.report.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fraceeg.foundation.figure.Colours;
import org.fraceeg.foundation.figure.Panel;
import org.fraceeg.foundation.figure.Scalp;
import org.fraceeg.numerics.internal.Statistics;
import org.fraceeg.numerics.internal.Vectors;
import org.fraceeg.recording.internal.scalp.Electrodes;
import org.jspecify.annotations.Nullable;

/** Maps of the scalp for one list of channels. A channel with no place is on none of them. */
public final class ScalpMaps {
  private static final int FEWEST_PLACES = 4;

  private final int[] placed;
  private final List<double[]> places;

  private ScalpMaps(List<double @Nullable []> all) {
    placed = IntStream.range(0, all.size()).filter(c -> all.get(c) != null).toArray();
    places =
        Arrays.stream(placed)
            .mapToObj(c -> Objects.requireNonNull(all.get(c)))
            .collect(Collectors.toList());
  }

  /** Empty if too few of the channels have a place. */
  public static Optional<ScalpMaps> of(List<String> channels, String[] locations) {
    return Optional.of(new ScalpMaps(Electrodes.places(channels, locations)))
        .filter(maps -> maps.placed.length >= FEWEST_PLACES);
  }

  /** Of a value for each channel, those that are on the map. */
  double[] shown(double[] values) {
    return Vectors.of(placed.length, c -> values[placed[c]]);
  }

  /** Whether enough of the channels that have a place have a value. */
  public boolean canShow(double[] values) {
    return Statistics.finite(shown(values)).length >= FEWEST_PLACES;
  }

  Scalp map(double[] values, IntPredicate ringed, double[] range, boolean signed) {
    boolean[] marked = new boolean[placed.length];
    IntStream.range(0, placed.length).forEach(c -> marked[c] = ringed.test(placed[c]));
    return new Scalp(places, shown(values), marked, range, signed);
  }

  /** A map on the scale of some values. If they have both signs, its colours part at zero. */
  Scalp map(double[] values, double[] scale) {
    boolean signed = Colours.areSigned(scale);
    return map(
        values, c -> false, signed ? Colours.aboutZero(scale, 0) : Colours.range(scale), signed);
  }

  public Panel panel(String title, String key, double[] values) {
    return new Panel(title, key, map(values, shown(values)));
  }
}
