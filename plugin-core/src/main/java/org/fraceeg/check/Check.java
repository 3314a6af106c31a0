package org.fraceeg.check;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.fraceeg.FracEegException;
import org.fraceeg.Warning;
import org.fraceeg.check.internal.ChannelCheck;
import org.fraceeg.foundation.parameter.Fields;
import org.fraceeg.foundation.parameter.Values;
import org.fraceeg.host.command.Answer;
import org.fraceeg.host.command.Source;
import org.fraceeg.recording.Recording;
import org.fraceeg.table.Findings;

/** Says whether the numbers of one channel can be trusted, and which settings to use. Immutable. */
public final class Check {
  private final Map<String, Object> given;

  private Check(Map<String, Object> given) {
    this.given = given;
  }

  /** All settings at their defaults. */
  public static Check withDefaults() {
    return new Check(Collections.emptyMap());
  }

  /** The channel, by name or by number from 1, in place of the first. */
  public Check withChannel(String channel) {
    return with("channel", new String[] {channel});
  }

  /** The part to check, in seconds. At most 32768 samples are used. */
  public Check withTimeRange(double from, double to) {
    return with("timeRange", new double[] {from, to});
  }

  /**
   * Any setting, by the name that all hosts share. The value is a number, an array, a boolean, or
   * text as on the command line.
   *
   * @throws FracEegException if the name is unknown or the value is not allowed
   */
  public Check with(String name, Object value) {
    return new Check(ChannelCheck.COMMAND.checked(given, name, value));
  }

  /** Checks one channel of a recording. */
  public Result run(Recording recording) {
    return new Result(ChannelCheck.COMMAND.run(Source.of(recording), given, share -> true));
  }

  /** The verdict on a channel. */
  public static final class Result extends Findings {
    private final Fields fields;

    private Result(Answer answer) {
      super(answer.findings());
      fields = new Fields(answer.fields());
    }

    /** The verdict, in a sentence or two. */
    public String verdict() {
      return fields.text("verdict");
    }

    /** What speaks against the numbers. The code is the topic, such as {@code spectrum}. */
    public List<Warning> doubts() {
      return fields.parts("findings").stream()
          .filter(one -> one.text("ok").equals("false"))
          .map(one -> new Warning(one.text("topic"), one.text("text")))
          .collect(Collectors.toList());
    }

    /** The settings to use, by the names that an analysis takes. */
    public Map<String, Object> advice() {
      return Values.copies(
          fields.part("settings").map(Fields::values).orElse(Collections.emptyMap()));
    }
  }
}
