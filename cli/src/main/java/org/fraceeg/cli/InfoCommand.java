package org.fraceeg.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.fraceeg.Warning;
import org.fraceeg.foundation.text.Json;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.host.HostData;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code fraceeg info}. */
@Command(
    name = "info",
    header = "List the channels, events and gaps of a recording, and how its labels are placed.")
final class InfoCommand extends Subcommand {
  private static final int MOST_LISTED = 20;

  @Parameters(paramLabel = "FILE", description = "A recording.")
  private Path file;

  @Option(names = "--json", description = "Print JSON, with all events and gaps.")
  private boolean json;

  @Option(
      names = "--stats",
      description =
          "Read all samples, for each channel's mean, standard deviation (over N) and count of"
              + " invalid ones.")
  private boolean stats;

  @Override
  void declare() {
    flags(HostData.DESCRIBING);
  }

  @Override
  public Integer call() throws IOException {
    Map<String, Object> description = HostData.describe(file, given(), stats);
    ((List<?>) Objects.requireNonNull(description.get("warnings")))
        .forEach(warning -> err().println(BatchConsole.line((Warning) warning)));
    if (json) {
      Json.write(description, out());
    } else {
      ((List<?>) Objects.requireNonNull(description.get("inferred"))).forEach(out()::println);
      list(description, "channel", Integer.MAX_VALUE);
      list(description, "event", MOST_LISTED);
      list(description, "gap", MOST_LISTED);
      for (String noun : new String[] {"mark", "label"}) {
        if (!((List<?>) description.getOrDefault(noun + "s", Collections.emptyList())).isEmpty()) {
          list(description, noun, MOST_LISTED);
        }
      }
    }
    return Main.DONE;
  }

  private void list(Map<String, Object> description, String noun, int most) {
    List<?> items = (List<?>) Objects.requireNonNull(description.get(noun + "s"));
    out()
        .println(
            Words.count(items.size(), noun)
                + (items.size() > most ? ", the first " + most + " (--json has all)" : ""));
    List<List<String>> rows = new ArrayList<>();
    for (Object item : items.subList(0, Math.min(most, items.size()))) {
      Map<?, ?> fields = (Map<?, ?>) item;
      if (rows.isEmpty()) {
        rows.add(fields.keySet().stream().map(InfoCommand::heading).collect(Collectors.toList()));
      }
      rows.add(fields.values().stream().map(InfoCommand::cell).collect(Collectors.toList()));
    }
    Aligned.print(rows, out());
  }

  private static String heading(Object key) {
    return key
        + (key.equals("rate") ? " (Hz)" : key.toString().matches("onset|duration") ? " (s)" : "");
  }

  private static String cell(Object value) {
    if (value instanceof Double) {
      return ((Double) value).isNaN() ? "unknown" : Words.rounded((Double) value, 8);
    }
    return Words.printable(value.toString());
  }
}
