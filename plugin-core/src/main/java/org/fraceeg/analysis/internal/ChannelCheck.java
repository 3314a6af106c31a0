package org.fraceeg.analysis.internal;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.fraceeg.method.internal.Options;
import org.fraceeg.method.internal.Parameter;
import org.fraceeg.plot.internal.Panel;
import org.fraceeg.recording.Channel;
import org.fraceeg.recording.Recording;
import org.fraceeg.text.internal.Words;
import org.fraceeg.trust.internal.Checkup;

/** The checkup of one channel of a recording. */
public final class ChannelCheck {
  public static final Parameter<String[]> CHANNEL =
      Parameter.names("channel", "The channel, by name or number.").byDefault("the first");

  /** What chooses the samples. */
  public static final List<Parameter<?>> PARAMETERS =
      Collections.unmodifiableList(
          Arrays.asList(CHANNEL, Settings.TIME_RANGE.byDefault("from the start")));

  private final Checkup checkup;
  private final String subject;

  public ChannelCheck(Recording recording, Map<String, ?> given) {
    Options options = Options.of(PARAMETERS).withAll(given);
    List<Channel> channels = recording.channels();
    int index =
        options
            .find(CHANNEL)
            .map(wish -> ChannelChoice.matching(channels, wish))
            .orElseGet(() -> ChannelChoice.signals(channels))[0];
    String name = ChannelChoice.uniqueNames(channels).get(index);
    double rate = channels.get(index).rate();
    double pace = Double.isNaN(rate) ? 1 : rate;
    double[] range =
        options.find(Settings.TIME_RANGE).orElse(new double[] {0, Double.POSITIVE_INFINITY});
    double end = Math.min(range[1], range[0] + Checkup.MOST_SAMPLES / pace);
    Columns excerpt = new Excerpt(recording, index, new double[] {range[0], end}).columns();
    double[] values = excerpt.numbers(excerpt.names().get(Double.isNaN(rate) ? 0 : 1));
    checkup = new Checkup(values, rate);
    subject =
        "Check of "
            + Words.printable(name)
            + (channels.size() > 1 ? ", one of " + channels.size() + " channels" : "")
            + (values.length < channels.get(index).samples()
                ? ", "
                    + Words.rounded(range[0], 6)
                    + " to "
                    + Words.rounded(end, 6)
                    + (Double.isNaN(rate) ? " samples" : " s")
                    + " only"
                : "")
            + ".";
  }

  public Map<String, Object> describe() {
    return checkup.describe(subject);
  }

  public List<Panel> panels() {
    return checkup.panels();
  }
}
