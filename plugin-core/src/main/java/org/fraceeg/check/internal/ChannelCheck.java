package org.fraceeg.check.internal;

import java.util.Arrays;
import java.util.List;
import org.fraceeg.features.spi.Excerpt;
import org.fraceeg.foundation.parameter.Common;
import org.fraceeg.foundation.parameter.Fields;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.foundation.parameter.Parameter;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.host.command.Answer;
import org.fraceeg.host.command.Call;
import org.fraceeg.host.command.Command;
import org.fraceeg.recording.Channel;
import org.fraceeg.recording.Recording;
import org.fraceeg.recording.internal.formats.Formats;
import org.fraceeg.recording.spi.ChannelChoice;
import org.fraceeg.recording.spi.ReadOptions;
import org.fraceeg.table.Table;
import org.fraceeg.table.internal.Rows;
import org.fraceeg.trust.internal.Checkup;

/** The checkup of one channel of a recording. */
public final class ChannelCheck {
  private static final Parameter<String[]> CHANNEL =
      Parameter.names("channel", "The channel, by name or number.")
          .byDefault("the first")
          .picks(Parameter.Pick.CHANNEL);

  public static final Command COMMAND =
      Command.named("check", Command.Input.SIGNAL, ChannelCheck::run)
          .about(
              "Check a channel",
              "Say whether one channel's numbers can be trusted, and which settings to use.",
              "verdict; findings, each with topic, result, ok and text; settings, the ones to use;"
                  + " analysis, the same as an analysis takes them; and text, all of it as a page.")
          .taking(Arrays.asList(CHANNEL, Common.TIME_RANGE.byDefault("from the start")))
          .taking(ReadOptions.PARAMETERS)
          .with(Command.Trait.SPEAKS);

  private ChannelCheck() {}

  private static Answer run(Call call) {
    if (!call.source().recordings().isEmpty()) {
      return of(call.source().recordings().values().iterator().next(), call);
    }
    try (Recording recording =
        Formats.open(call.source().paths().get(0), new ReadOptions(call.options()))) {
      return of(recording, call);
    }
  }

  private static Answer of(Recording recording, Call call) {
    Options options = call.options();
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
        options.find(Common.TIME_RANGE).orElse(new double[] {0, Double.POSITIVE_INFINITY});
    double end = Math.min(range[1], range[0] + Checkup.MOST_SAMPLES / pace);
    Table excerpt = new Excerpt(recording, index, new double[] {range[0], end}).table();
    double[] values = excerpt.numbers(excerpt.names().get(Double.isNaN(rate) ? 0 : 1));
    Checkup checkup = new Checkup(values, rate, call.progress());
    String subject =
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
    Answer answer = new Answer(subject.replaceFirst("\\.$", ""));
    answer.fields().putAll(checkup.describe(subject));
    Fields fields = new Fields(answer.fields());
    Rows findings = new Rows();
    fields.parts("findings").forEach(finding -> findings.add().putAll(finding.values()));
    answer.put("findings", findings.table());
    answer.note(fields.text("verdict"));
    answer.warnings().addAll(recording.warnings());
    checkup.panels().forEach(answer::draw);
    return answer;
  }
}
