package org.fraceeg.preprocess.internal;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.fraceeg.recording.Channel;
import org.fraceeg.recording.ChannelType;

/** A channel with its samples, as stored or against a new reference. */
public final class Lead {
  public final Channel channel;
  public final Track track;

  Lead(Channel channel, Track track) {
    this.channel = channel;
    this.track = track;
  }

  /** The microvolts in one unit; NaN for what is not known to be a voltage. */
  public static double microvolts(String unit) {
    String plain =
        unit.trim()
            .replaceFirst("(?i)volts?$", "V")
            .replaceFirst("(?i)^micro|^[µμ\uFFFD]+|^Âµ", "u")
            .replaceFirst("(?i)^milli", "m")
            .replaceFirst("(?i)^nano", "n");
    int place = Arrays.asList("nv", "uv", "mv", "v").indexOf(plain.toLowerCase(Locale.ROOT));
    return place < 0 ? Double.NaN : Math.pow(1000, place - 1.0);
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

  public boolean isEeg() {
    return channel.type() == ChannelType.EEG;
  }

  public static List<Channel> channels(List<Lead> leads) {
    return leads.stream().map(lead -> lead.channel).collect(Collectors.toList());
  }
}
