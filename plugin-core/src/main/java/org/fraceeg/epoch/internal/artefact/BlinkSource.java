package org.fraceeg.epoch.internal.artefact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fraceeg.numerics.internal.Statistics;
import org.fraceeg.numerics.internal.Vectors;
import org.fraceeg.preprocess.internal.Lead;
import org.fraceeg.preprocess.internal.Track;
import org.fraceeg.preprocess.internal.Tracks;
import org.fraceeg.recording.Channel;
import org.fraceeg.recording.ChannelType;
import org.fraceeg.recording.internal.scalp.Electrodes;
import org.jspecify.annotations.Nullable;

/** Some channels in which blinks may show, and the deflections that they have shown. */
final class BlinkSource {
  /** A deflection of this size is a blink even if it is the only one. */
  private static final double SURE = 5.5;

  /**
   * A smaller one is a blink if, within a minute, those of its sign outnumber the others so many
   * times.
   */
  private static final int ODDS = 4;

  private static final int NEAR = 60 * TimeGrid.TICKS;
  private static final double[] SIZES = {Deflections.LEAST, 3.5, 4};

  /**
   * How far toward the nose the rows Fp and AF, and F, begin. P begins as far behind as F before.
   */
  private static final double POLAR = 0.55;

  private static final double FRONTAL = 0.35;
  private static final int MOST_CHANNELS = 8;

  // In Hz: a channel shows blinks if it keeps what lies between.
  private static final double SLOWEST = 3;
  private static final double FASTEST = 8;

  private static final Pattern VERTICAL =
      Pattern.compile("(?i)(?<![a-z])(veo|vert|v[-_ ]eog|eog[-_ ]?v)");
  private static final Pattern HORIZONTAL =
      Pattern.compile("(?i)(?<![a-z])(heo|hori|h[-_ ]eog|eog[-_ ]?h)");

  final List<Track> front;
  final List<Track> back;
  private final NavigableMap<Integer, Deflections.Peak> peaks = new TreeMap<>();

  private BlinkSource(List<Track> front, List<Track> back) {
    this.front = front;
    this.back = back;
  }

  /**
   * The sources of a recording by rank. A rank is asked where none before it has a signal. An EOG
   * channel that does not say its direction ranks with the most frontal EEG.
   */
  static List<List<BlinkSource>> ranked(
      List<Lead> all, String[] locations, Function<Lead, Track> filtered) {
    List<Lead> leads =
        all.stream()
            .filter(lead -> suits(lead.channel))
            .sorted(Comparator.comparing(lead -> lead.channel.name()))
            .collect(Collectors.toList());
    List<BlinkSource> vertical = new ArrayList<>();
    List<BlinkSource> others = new ArrayList<>();
    for (Lead lead : leads) {
      String name = lead.channel.name();
      if (lead.channel.type() == ChannelType.EOG && !HORIZONTAL.matcher(name).find()) {
        (VERTICAL.matcher(name).find() ? vertical : others)
            .add(
                new BlinkSource(
                    Collections.singletonList(filtered.apply(lead)), Collections.emptyList()));
      }
    }
    List<Lead> eeg = leads.stream().filter(Lead::isEeg).collect(Collectors.toList());
    double[] forward = forward(eeg, locations);
    List<Track> back = tracks(eeg, c -> forward[c] <= -FRONTAL, filtered);
    List<BlinkSource> rows =
        Stream.of(
                tracks(eeg, c -> forward[c] >= POLAR, filtered),
                tracks(eeg, c -> forward[c] >= FRONTAL && forward[c] < POLAR, filtered))
            .filter(row -> !row.isEmpty())
            .map(row -> new BlinkSource(row, back))
            .collect(Collectors.toList());
    if (!rows.isEmpty()) {
      others.add(rows.remove(0));
    }
    return Arrays.asList(vertical, others, rows);
  }

  private static boolean suits(Channel channel) {
    return !channel.isBad()
        && channel.highpass() <= SLOWEST
        && Math.min(channel.lowpass(), channel.rate() / 2) >= FASTEST;
  }

  /** How far toward the nose each channel lies; NaN if it has no place, or one on the face. */
  private static double[] forward(List<Lead> eeg, String[] locations) {
    List<String> names = eeg.stream().map(lead -> lead.channel.name()).collect(Collectors.toList());
    List<double @Nullable []> places = Electrodes.places(names, locations);
    // A frontal channel counts even if most others have names that mean nothing.
    boolean byName = places.stream().allMatch(Objects::isNull) && !Electrodes.isNumberedCap(names);
    return Vectors.of(
        names.size(),
        c -> {
          double[] place = byName ? Electrodes.place(names.get(c)).orElse(null) : places.get(c);
          return place == null || Math.hypot(place[0], place[1]) > 1.01 ? Double.NaN : place[1];
        });
  }

  /** A few of the channels that pass a test, in one unit. */
  private static List<Track> tracks(
      List<Lead> eeg, IntPredicate test, Function<Lead, Track> filtered) {
    int[] all = IntStream.range(0, eeg.size()).filter(test).toArray();
    int count = Math.min(MOST_CHANNELS, all.length);
    return IntStream.range(0, count)
        .mapToObj(i -> eeg.get(all[i * all.length / count]))
        .map(lead -> Tracks.inMicrovolts(filtered.apply(lead), lead.channel.unit()))
        .collect(Collectors.toList());
  }

  synchronized void add(List<Deflections.Peak> found) {
    found.forEach(peak -> peaks.put(peak.tick, peak));
  }

  /**
   * The blinks among the deflections. They all have one sign, and the brain's deflections have
   * either, so those of the other sign show how many of each size are chance.
   */
  synchronized List<Deflections.Peak> blinks() {
    double sign =
        Math.signum(
            peaks.values().stream()
                .mapToDouble(peak -> peak.size - Math.copySign(Deflections.LEAST, peak.size))
                .sum());
    return peaks.values().stream()
        .filter(peak -> sign * peak.size >= SURE || isOneOfMany(peak, sign))
        .collect(Collectors.toList());
  }

  private boolean isOneOfMany(Deflections.Peak peak, double sign) {
    double own = sign * peak.size;
    double[] near =
        peaks.subMap(peak.tick - NEAR, peak.tick + NEAR).values().stream()
            .mapToDouble(other -> sign * other.size)
            .toArray();
    // A person's blinks are alike in size, so large ones do not vouch for a small one.
    return 2 * own >= Statistics.median(Arrays.stream(near).filter(size -> size > 0).toArray())
        && Arrays.stream(SIZES)
            .anyMatch(
                least ->
                    own >= least
                        && Arrays.stream(near).filter(size -> size >= least).count()
                            >= ODDS
                                * (1 + Arrays.stream(near).filter(size -> size <= -least).count()));
  }
}
