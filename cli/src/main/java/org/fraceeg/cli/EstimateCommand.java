package org.fraceeg.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.fraceeg.FracEegException;
import org.fraceeg.analysis.internal.Catalogue;
import org.fraceeg.analysis.internal.ChannelChoice;
import org.fraceeg.analysis.internal.Timeline;
import org.fraceeg.method.internal.Method;
import org.fraceeg.method.internal.Options;
import org.fraceeg.recording.Channel;
import org.fraceeg.recording.Recording;
import org.fraceeg.recording.internal.ReadOptions;
import org.fraceeg.recording.internal.formats.Formats;
import org.fraceeg.text.internal.Json;
import org.fraceeg.text.internal.Words;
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

  @Option(
      names = "--channel",
      paramLabel = "NAME",
      description = "The channel, by name or number, if there are several.")
  private @Nullable String channel;

  @Override
  void declare() {
    flags(ReadOptions.PARAMETERS);
    methodFlags(Catalogue.all());
  }

  @Override
  public Integer call() throws IOException {
    Method<?> method = Catalogue.find(methodName, Catalogue.all());
    ReadOptions reading = ReadOptions.of(take(ReadOptions.PARAMETERS));
    Options options = method.defaults().withAll(given());
    try (Recording recording = Formats.open(file, reading)) {
      int index = choose(recording.channels());
      Map<String, Object> result =
          method.report(
              options,
              recording.read(index),
              new Timeline(recording).breaks(index),
              recording.channels().get(index).rate());
      List<Object> warnings = new ArrayList<>(recording.warnings());
      warnings.addAll((List<?>) Objects.requireNonNull(result.get("warnings")));
      result.put("warnings", warnings);
      warnings.forEach(warning -> err().println("Warning " + warning));
      Json.write(result, out());
    }
    return Main.DONE;
  }

  private int choose(List<Channel> channels) {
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
      return Catalogue.names(Catalogue.all()).iterator();
    }
  }
}
