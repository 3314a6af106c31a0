package org.fraceeg;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fraceeg.catalogue.internal.Catalogue;
import org.fraceeg.foundation.parameter.Parameter;
import org.fraceeg.host.Commands;
import org.fraceeg.live.internal.MonitorOptions;
import org.fraceeg.lsl.internal.Replay;
import org.fraceeg.lsl.internal.StreamOptions;
import org.fraceeg.method.internal.Method;
import org.fraceeg.preprocess.internal.Preprocessing;
import org.fraceeg.recording.spi.ReadOptions;
import org.fraceeg.settings.internal.Settings;
import org.fraceeg.synthetic.spi.SignalModels;
import org.fraceeg.testing.Shared;
import org.fraceeg.trust.internal.Trust;
import org.junit.jupiter.api.Test;

/**
 * The manual agrees with the code. Its tables of parameters and outputs stand between a comment
 * with a name and one that says "end"; {@code mvn -pl plugin-core test -Dtest=DocsTest
 * -Ddocs=write} renews them.
 */
class DocsTest {
  private static final Pattern TABLE = Pattern.compile("(?s)<!-- (\\w+) -->\n.*?<!-- end -->");
  private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([^)#]+)");
  private static final Pattern CODE =
      Pattern.compile("(?:warn|new Warning|new FracEegException)\\(\\s*\"(\\w+)\"");

  private static List<Path> files(Path folder, String ending) throws IOException {
    try (Stream<Path> all = Files.walk(folder)) {
      return all.filter(file -> file.toString().endsWith(ending)).toList();
    }
  }

  private static String parameters(List<Parameter<?>> parameters) {
    return parameters.stream()
        .map(
            p ->
                row(
                    "`" + p.name() + "`",
                    p.defaultText(),
                    p.help() + (p.unit().isEmpty() ? "" : " Unit: " + p.unit() + "."),
                    p.allowed()))
        .collect(
            Collectors.joining(
                "", "| Name | Default | Meaning | Takes |\n|---|---|---|---|\n", ""));
  }

  private static String row(String... cells) {
    return Stream.of(cells)
        .map(cell -> cell.replace("|", "\\|").replace("*", "\\*"))
        .collect(Collectors.joining(" | ", "| ", " |\n"));
  }

  private static String table(String name) {
    if (name.equals("analysis")) {
      return parameters(
          Settings.PARAMETERS.stream().filter(p -> !Preprocessing.PARAMETERS.contains(p)).toList());
    } else if (name.equals("preprocessing")) {
      return parameters(Preprocessing.PARAMETERS);
    } else if (name.equals("commands")) {
      return Commands.all().stream()
          .map(c -> row("`" + c.name() + "`", c.help(), c.gives()))
          .collect(Collectors.joining("", "| Command | Does | Gives |\n|---|---|---|\n", ""));
    } else if (Commands.names().contains(name)) {
      return parameters(Commands.find(name).parameters());
    } else if (name.equals("monitor")) {
      return parameters(Parameter.join(StreamOptions.PARAMETERS, MonitorOptions.PARAMETERS));
    } else if (name.equals("replay")) {
      return parameters(
          Replay.PARAMETERS.stream().filter(p -> !ReadOptions.PARAMETERS.contains(p)).toList());
    } else if (name.equals("trust")) {
      return parameters(Trust.PARAMETERS);
    } else if (name.equals("generators")) {
      return SignalModels.all().stream()
          .map(
              m ->
                  row(
                      "`" + m.name() + "`",
                      m.help(),
                      m.own().stream()
                          .map(p -> "`" + p.name() + "`: " + p.summary())
                          .collect(Collectors.joining(" "))))
          .collect(Collectors.joining("", "| Kind | Is | Options |\n|---|---|---|\n", ""));
    }
    Method<?> method =
        Catalogue.find(name, name.endsWith("2d") ? Catalogue.images() : Catalogue.methods());
    return parameters(
            method.parameters().stream().filter(p -> !Trust.PARAMETERS.contains(p)).toList())
        + method.outputs().stream()
            .map(o -> row("`" + o.name() + "`", o.help(), o.feature() ? "yes" : ""))
            .collect(
                Collectors.joining("", "\n| Output | Meaning | In tables |\n|---|---|---|\n", ""));
  }

  @Test
  void tablesComeFromTheCatalogue() throws IOException {
    for (Path page : files(Shared.ROOT.resolve("docs"), ".md")) {
      String current =
          TABLE
              .matcher(Files.readString(page))
              .replaceAll(
                  found ->
                      Matcher.quoteReplacement(
                          "<!-- "
                              + found.group(1)
                              + " -->\n"
                              + table(found.group(1))
                              + "<!-- end -->"));
      if ("write".equals(System.getProperty("docs"))) {
        Files.writeString(page, current);
      }
      assertThat(page).content(StandardCharsets.UTF_8).isEqualTo(current);
    }
  }

  @Test
  void everyMethodHasAPage() {
    Catalogue.methods()
        .forEach(
            method ->
                assertThat(Shared.ROOT.resolve("docs/methods/" + method.name() + ".md"))
                    .content(StandardCharsets.UTF_8)
                    .contains("<!-- " + method.name() + " -->"));
  }

  @Test
  void linksLeadSomewhere() throws IOException {
    List<Path> pages = new ArrayList<>(files(Shared.ROOT.resolve("docs"), ".md"));
    pages.add(Shared.ROOT.resolve("README.md"));
    for (Path page : pages) {
      LINK.matcher(Files.readString(page))
          .results()
          .forEach(
              link ->
                  assertThat(page.resolveSibling(link.group(1))).as("a link in " + page).exists());
    }
  }

  @Test
  void everyCodeIsExplained() throws IOException {
    Set<String> codes = new TreeSet<>();
    for (Path source : files(Shared.ROOT, ".java")) {
      if (source.toString().contains(Path.of("src", "main").toString())) {
        CODE.matcher(Files.readString(source))
            .results()
            .forEach(code -> codes.add("`" + code.group(1) + "`"));
      }
    }
    assertThat(codes).contains("`flat`");
    String page = Files.readString(Shared.ROOT.resolve("docs/warnings.md"));
    assertThat(codes.stream().filter(code -> !page.contains(code))).isEmpty();
  }
}
