package org.fraceeg.recording.internal.mat;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.recording.internal.Contents;
import org.fraceeg.recording.internal.Limits;
import org.fraceeg.recording.internal.Pieces;
import org.fraceeg.recording.internal.clock.TimeColumn;

/**
 * FieldTrip's raw struct, with a matrix of channels by time for each trial. Trials follow each
 * other, with a cut between them.
 */
final class FieldTrip {
  private final MatValue trials;
  private int latest = -1;
  private MatValue latestTrial = MatValue.NOTHING;

  private FieldTrip(MatValue trials) {
    this.trials = trials;
  }

  static boolean is(MatValue value) {
    return value.fields().containsAll(Arrays.asList("trial", "label"))
        && value.field("trial").kind() == MatValue.Kind.CELL;
  }

  /** Only one trial is kept at hand, since each may hold unpacked samples. */
  private MatValue trial(int index) {
    if (index != latest) {
      latestTrial = trials.cell(index);
      latest = index;
    }
    return latestTrial;
  }

  static void read(MatValue data, Contents contents) {
    FieldTrip reader = new FieldTrip(data.field("trial"));
    MatValue labels = data.field("label");
    int channels =
        (int) Limits.whole(Long.toString(labels.count()), "number of channels", 1, Limits.CHANNELS);
    long count =
        Limits.whole(Long.toString(reader.trials.count()), "number of trials", 1, Limits.EVENTS);
    double rate = rate(data, contents);
    MatValue info = data.field("trialinfo");
    double[] codes =
        info.kind() == MatValue.Kind.NUMBERS && info.size()[0] == count && info.count() > 0
            ? info.samples(0, 1).first((int) count, count)
            : new double[0];
    Pieces pieces = new Pieces();
    for (int t = 0; t < count; t++) {
      int index = t;
      MatValue trial = reader.trial(t);
      if (trial.kind() != MatValue.Kind.NUMBERS
          || trial.size()[0] != channels
          || trial.count() == 0) {
        throw Limits.damaged(
            "Trial " + (t + 1) + " has no row of numbers for each of the " + channels + " labels.");
      }
      // Fails now if the trial claims more than it holds.
      trial.samples(0, channels);
      long length = trial.count() / channels;
      if (t > 0) {
        contents.gap(pieces.length() / rate, 0);
      }
      if (t < codes.length) {
        contents.event(pieces.length() / rate, length / rate, Words.exact(codes[t]));
      }
      pieces.add(length, c -> reader.trial(index).samples(c, channels));
    }
    Map<String, String> units = stated(data, "chanunit");
    Map<String, String> types = stated(data, "chantype");
    for (int c = 0; c < channels; c++) {
      String name = labels.cell(c).text();
      contents.channel(
          name, rate, pieces.length(), units.getOrDefault(name, ""), pieces.channel(c));
    }
    contents.types(
        contents.channels().stream()
            .map(channel -> types.getOrDefault(channel.name(), ""))
            .collect(Collectors.toList()));
  }

  /**
   * The type or the unit of each channel by its label. The header and the sensors may list other
   * channels than the data has. The units of electrodes are FieldTrip's default, and say nothing of
   * the data.
   */
  private static Map<String, String> stated(MatValue data, String field) {
    Map<String, String> known = new HashMap<>();
    for (MatValue part :
        Arrays.asList(
            field.equals("chantype") ? data.field("elec") : MatValue.NOTHING,
            data.field("grad"),
            data.field("hdr"),
            data)) {
      MatValue labels = part.field("label");
      MatValue words = part.field(field);
      for (int c = 0;
          words.count() == labels.count() && c < Math.min(labels.count(), Limits.CHANNELS);
          c++) {
        String word = words.cell(c).text();
        if (!word.matches("|unknown")) {
          known.put(labels.cell(c).text(), word);
        }
      }
    }
    return known;
  }

  private static double rate(MatValue data, Contents contents) {
    MatValue time = data.field("time").count() > 0 ? data.field("time").cell(0) : MatValue.NOTHING;
    double stated = data.field("fsample").number();
    return Limits.rate(
        contents.inForce(
            Double.isNaN(stated) && time.kind() == MatValue.Kind.NUMBERS
                ? new TimeColumn(time.samples(0, 1), time.count()).rate(1, Double.NaN, contents)
                : stated));
  }
}
