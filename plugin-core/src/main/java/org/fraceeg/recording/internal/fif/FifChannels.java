package org.fraceeg.recording.internal.fif;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.recording.internal.Contents;
import org.fraceeg.recording.internal.Limits;
import org.fraceeg.recording.internal.Pieces;
import org.fraceeg.recording.internal.Samples;
import org.fraceeg.recording.internal.clock.Markers;
import org.fraceeg.recording.internal.clock.SampleTimes;
import org.fraceeg.recording.internal.scalp.Locations;

/**
 * The channels that the measurement info of a FIF file describes. Voltages are given in microvolts.
 */
final class FifChannels {
  private static final int INFO = 101;
  private static final int VOLT = 107;
  private static final int STIMULUS = 3;
  private static final int EEG = 2;

  double rate = Double.NaN;
  private final List<Tag> channels = new ArrayList<>();
  private final List<String> longNames = new ArrayList<>();
  private final Set<String> bad = new HashSet<>();

  /** When the amplifier began, in seconds since 1970. */
  double date = Double.NaN;

  private final double[] band = {0, 0};

  void take(Tag tag) {
    if (tag.is(INFO, 203) && channels.size() <= Limits.CHANNELS) {
      channels.add(tag);
    } else if (tag.is(INFO, 201)) {
      rate = Double.parseDouble(Words.rounded(Limits.rate(tag.number()), 7));
    } else if (tag.is(INFO, 223) || tag.is(INFO, 219)) {
      band[tag.kind == 223 ? 0 : 1] = tag.number();
    } else if (tag.is(INFO, 204) && tag.size == 8) {
      double[] parts = tag.numbers();
      date = parts[0] > 0 && parts.length == 2 ? parts[0] + parts[1] / 1e6 : Double.NaN;
    } else if (tag.is(113, 258)) {
      longNames.add(tag.text());
    } else if (tag.is(359, 3507)) {
      bad.addAll(tag.names());
    }
  }

  int count() {
    return channels.size();
  }

  /** Adds them to a recording. Epochs are stored without the amplifier's range. */
  void addTo(Contents contents, Pieces data, boolean epoched, SampleTimes times) {
    long stimuli = channels.stream().filter(tag -> tag.bytes(8, 4).getInt() == STIMULUS).count();
    List<String> types = new ArrayList<>();
    Map<String, double[]> points = new LinkedHashMap<>();
    for (int c = 0; c < channels.size(); c++) {
      ByteBuffer info = channels.get(c).bytes(0, 80);
      int kind = info.getInt(8);
      String name =
          longNames.size() == channels.size() ? longNames.get(c) : channels.get(c).text(80, 16);
      boolean volts = info.getInt(72) == VOLT && kind != STIMULUS;
      Samples samples =
          data.channel(c)
              .calibrated(
                  0,
                  (epoched ? 1 : (double) info.getFloat(12))
                      * info.getFloat(16)
                      * (volts ? 1e6 : 1));
      contents.channel(
          name, rate, data.length(), volts ? "\u00B5V" : unit(info.getInt(72)), samples);
      types.add(type(kind));
      if (kind == EEG) {
        points.put(name, new double[] {info.getFloat(24), info.getFloat(28), info.getFloat(32)});
      }
      contents.amend(
          channel ->
              (bad.contains(name) ? channel.markedBad() : channel)
                  .filtered(band[0], band[1] < rate / 2 ? band[1] : 0));
      if (kind == STIMULUS && !epoched && (stimuli == 1 || name.matches("STI ?(014|101)"))) {
        Markers.read(samples, data.length(), times, contents);
      }
    }
    contents.types(types);
    contents.unitsAreFixed();
    contents.locations(Locations.onScalp(points));
  }

  private static String unit(int code) {
    return code == 112 ? "T" : code == 201 ? "T/m" : "";
  }

  private static String type(int kind) {
    switch (kind) {
      case EEG:
        return "eeg";
      case STIMULUS:
        return "stim";
      case 202:
        return "eog";
      case 302:
        return "emg";
      case 402:
        return "ecg";
      case 502:
        return "misc";
      case 802:
      case 803:
      case 902:
        return "ieeg";
      default:
        return "other";
    }
  }
}
