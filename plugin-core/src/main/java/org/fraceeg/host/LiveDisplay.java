package org.fraceeg.host;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.fraceeg.FracEegException;
import org.fraceeg.foundation.parameter.Common;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.foundation.parameter.Parameter;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.host.command.CommandOutput;
import org.fraceeg.live.internal.MonitorOptions;
import org.fraceeg.table.Table;

/** The fields and the words that the dialogs and live windows of all hosts share. */
public final class LiveDisplay {
  /** Every live window shows this for as long as it is open. */
  public static final String NO_ALARM = MonitorOptions.NO_ALARM;

  /** What a monitor does, for the head of its dialog. */
  public static final String PURPOSE =
      "Compute features from a Lab Streaming Layer stream, as it is recorded.";

  /** The status until the stream is found. */
  public static final String SEEKING = "Looking for the stream.";

  /** The status from then until the first row. */
  public static final String WAITING = "Waiting for the first epoch.";

  /** The fields that a dialog opens on. */
  public static final List<Parameter<?>> OPENING =
      named("stream preset methods epoch step baseline model duration offer out");

  /** The fields behind those. */
  public static final List<Parameter<?>> FURTHER =
      named(
          "channels channelNames reject highpass lowpass notch delay feature threshold minDuration"
              + " merge pool markers wait");

  private LiveDisplay() {}

  /** The methods follow from a baseline or a model, so their field opens empty. */
  private static List<Parameter<?>> named(String names) {
    Options all = Options.of(LiveMonitor.PARAMETERS);
    return Collections.unmodifiableList(
        Arrays.stream(names.split(" ", -1))
            .<Parameter<?>>map(
                name ->
                    name.equals(Common.METHODS.name())
                        ? Parameter.names(name, Common.METHODS.help())
                            .byDefault(
                                Common.METHODS.defaultText()
                                    + ", unless a baseline or a model sets them")
                        : all.parameter(name).orElseThrow(IllegalStateException::new))
            .collect(Collectors.toList()));
  }

  /** A sentence on the streams that can be seen. */
  public static String seen(List<String> streams) {
    return streams.isEmpty()
        ? "No stream can be seen yet."
        : "Streams that can be seen: "
            + Words.listed(streams.stream().map(Words::quoted).collect(Collectors.toList()), 6)
            + ".";
  }

  /** One line on the latest epoch: its time, the feature's mean, and the channels that have one. */
  public static String status(Table epoch, String feature) {
    double[] known = Arrays.stream(epoch.numbers(feature)).filter(Double::isFinite).toArray();
    return String.format(
        Locale.ROOT,
        "%.1f s.  %s: %s",
        epoch.column("end_s").number(0),
        Captions.ofFeature(feature, ""),
        known.length == 0
            ? "no channel has a value."
            : Words.rounded(Arrays.stream(known).sum() / known.length, 3)
                + ", the mean of "
                + known.length
                + " of "
                + Words.count(epoch.rows(), "channel")
                + ".");
  }

  /**
   * Returns what a monitor gave.
   *
   * @throws FracEegException if it ended before its first epoch
   */
  public static CommandOutput withRows(CommandOutput output) {
    if (output.main().rows() == 0) {
      throw new FracEegException(
          "badInput",
          "No epoch was complete, so there is no result. Monitor for longer than one epoch.");
    }
    return output;
  }
}
