package org.fraceeg.preprocess.internal;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.fraceeg.numerics.internal.Dropouts;
import org.fraceeg.numerics.internal.Vectors;
import org.fraceeg.recording.Channel;
import org.fraceeg.recording.ChannelType;
import org.fraceeg.recording.spi.Units;

/** A channel with its samples, as stored or against a new reference. */
public final class Lead {
  /** In microvolts. The scale of an EDF file seldom has a step at zero itself. */
  private static final double ZERO = 0.501;

  public final Channel channel;
  public final Track track;

  Lead(Channel channel, Track track) {
    this.channel = channel;
    this.track = track;
  }

  /** The microvolts in one unit; NaN for what is not known to be a voltage. */
  public static double microvolts(String unit) {
    return Units.microvolts(unit);
  }

  /** A unit in one spelling. */
  public static String spelled(String unit) {
    double size = microvolts(unit);
    return Double.isNaN(size)
        ? unit.trim()
        : Arrays.asList("nV", "µV", "mV", "V").get(1 + (int) Math.round(Math.log10(size) / 3));
  }

  Lead inMicrovolts() {
    double size = microvolts(channel.unit());
    return Double.isNaN(size) || size == 1
        ? this
        : as(channel.name(), "µV", Tracks.sum(Collections.singletonList(track), size));
  }

  /** Other samples, of which all else that is known of this channel holds. */
  Lead as(String name, String unit, Track samples) {
    Channel other =
        new Channel(
                name,
                Double.isNaN(channel.rate()) ? Double.NaN : samples.rate(),
                samples.total(),
                unit)
            .withType(channel.type())
            .filtered(channel.highpass(), channel.lowpass())
            .notched(channel.notches());
    return new Lead(channel.isBad() ? other.markedBad() : other, samples);
  }

  /** This lead as one that no reference may use. */
  public Lead markedBad() {
    return new Lead(channel.markedBad(), track);
  }

  /**
   * The channel against which the others were recorded, if it is stored: the only EEG channel that
   * is zero throughout. Several such are inputs that were not in use.
   */
  public static Optional<Lead> storedReference(List<Lead> leads) {
    List<Lead> zero =
        leads.stream()
            .filter(lead -> lead.isEeg() && !lead.channel.isBad() && lead.isZero())
            .limit(2)
            .collect(Collectors.toList());
    return zero.size() == 1 ? Optional.of(zero.get(0)) : Optional.empty();
  }

  private boolean isZero() {
    double size = microvolts(channel.unit());
    return track.length(0) > 0
        && Math.abs(track.read(0, 0, 1)[0]) <= (size > 0 ? ZERO / size : 0)
        && !varies();
  }

  /** Whether it has two valid samples that differ. */
  boolean varies() {
    for (int s = 0; s < track.stretches(); s++) {
      for (long from = 0; from < track.length(s); from += Dropouts.LONG) {
        double[] piece = track.read(s, from, (int) Math.min(Dropouts.LONG, track.length(s) - from));
        if (Vectors.max(piece) > Vectors.min(piece)) {
          return true;
        }
      }
    }
    return false;
  }

  public boolean isEeg() {
    return channel.type() == ChannelType.EEG;
  }

  public static List<Channel> channels(List<Lead> leads) {
    return leads.stream().map(lead -> lead.channel).collect(Collectors.toList());
  }
}
