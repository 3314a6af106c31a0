package org.fraceeg.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.fraceeg.FracEegException;
import org.fraceeg.Warning;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.foundation.text.Json;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.host.MethodSpec;
import org.fraceeg.recording.Channel;
import org.fraceeg.recording.Recording;
import org.fraceeg.recording.file.Recordings;
import org.fraceeg.recording.spi.ChannelChoice;
import org.fraceeg.recording.spi.ReadOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code fraceeg estimate}. */
@Command(name = "estimate", header = "Print one method's full result for one channel, as JSON.")
final class EstimateCommand extends Subcommand {
  @Parameters(
      index = "0",
      paramLabel = "METHOD",
      completionCandidates = MethodNames.class,
      description = "One of ${COMPLETION-CANDIDATES}.")
  private String methodName;

  @Parameters(index = "1", paramLabel = "FILE", description = "A recording or a series.")
  private Path file;

  @Parameters(
      index = "2",
      arity = "0..1",
      paramLabel = "SECOND",
      description = "For a method of two series, the file of the second.")
  private @Nullable Path secondFile;

  @Option(
      names = "--second",
      paramLabel = "NAME",
      description = "For a method of two series, the second channel.")
  private @Nullable String second;

  @Option(
      names = "--channel",
      paramLabel = "NAME",
      description = "The channel, by name or number, if there are several.")
  private @Nullable String channel;

  @Override
  void declare() {
    flags(ReadOptions.PARAMETERS);
    methodFlags(MethodSpec.ofSeries());
  }

  @Override
  public Integer call() throws IOException {
    MethodSpec method = MethodSpec.find(methodName);
    Map<String, Object> reading = take(ReadOptions.PARAMETERS);
    Options.of(method.parameters()).withAll(given()); // A wrong flag is named before a wrong file.
    try (Recording recording = Recordings.open(file, reading)) {
      Map<String, Object> result = report(method, recording, reading);
      List<Object> warnings = new ArrayList<>(recording.warnings());
      warnings.addAll((List<?>) Objects.requireNonNull(result.get("warnings")));
      result.put("warnings", warnings);
      warnings.forEach(warning -> err().println(BatchConsole.line((Warning) warning)));
      Json.write(result, out());
    }
    return Main.DONE;
  }

  private Map<String, Object> report(
      MethodSpec method, Recording recording, Map<String, Object> reading) {
    if (secondFile != null) {
      try (Recording other = Recordings.open(secondFile, reading)) {
        return method.report(
            given(),
            recording,
            choose(recording.channels(), channel),
            other,
            choose(other.channels(), second));
      }
    } else if (second != null) {
      return method.report(
          given(),
          recording,
          choose(recording.channels(), channel),
          recording,
          choose(recording.channels(), second));
    } else if (method.takesPairs()) {
      int[] both =
          channel == null
              ? ChannelChoice.signals(recording.channels())
              : ChannelChoice.matching(recording.channels(), channel.split("[:,]", -1));
      if (both.length != 2) {
        throw new FracEegException(
            FracEegException.BAD_SETTING,
            method.name() + " takes two series. Give a second file, or --channel and --second.");
      }
      return method.report(given(), recording, both[0], recording, both[1]);
    }
    return method.report(given(), recording, choose(recording.channels(), channel));
  }

  private int choose(List<Channel> channels, @Nullable String channel) {
    int[] chosen =
        channel == null
            ? ChannelChoice.signals(channels)
            : ChannelChoice.matching(channels, channel);
    List<String> names = ChannelChoice.uniqueNames(channels);
    if (chosen.length > 1 && !names.get(chosen[0]).equalsIgnoreCase(channel)) {
      throw new FracEegException(
          FracEegException.BAD_SETTING,
          "estimate takes one series, and there are "
              + chosen.length
              + ". Choose one, as in --channel "
              + Words.quoted(names.get(chosen[0]))
              + ", or use analyze for all.");
    } else if (chosen.length > 1) {
      err()
          .println(
              "Several channels have that name. This is the first; the next is "
                  + Words.quoted(names.get(chosen[1]))
                  + ".");
    }
    return chosen[0];
  }

  /** The names for the help. */
  static final class MethodNames implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return MethodSpec.names(MethodSpec.ofSeries()).iterator();
    }
  }
}
