package org.fraceeg;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.fraceeg.analysis.Analysis;
import org.fraceeg.check.Check;
import org.fraceeg.classifier.Classifier;
import org.fraceeg.preprocess.Preprocessor;
import org.fraceeg.recording.Event;
import org.fraceeg.recording.Recording;
import org.fraceeg.recording.file.Recordings;
import org.fraceeg.statistics.Comparison;
import org.fraceeg.statistics.Correlation;
import org.fraceeg.statistics.Sweep;
import org.fraceeg.table.Table;
import org.fraceeg.testing.Checks;
import org.fraceeg.testing.EdfFile;
import org.fraceeg.testing.Shared;
import org.fraceeg.testing.Signals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The public API as a Java user meets it: the example, the entry of each stage, and the Javadoc.
 */
class JavaApiTest {
  @TempDir Path folder;

  private static void run(String tool, Object... arguments) {
    StringWriter said = new StringWriter();
    int status =
        ToolProvider.findFirst(tool)
            .orElseThrow()
            .run(
                new PrintWriter(said),
                new PrintWriter(said),
                Stream.of(arguments).map(Object::toString).toArray(String[]::new));
    assertThat(status).as(said.toString()).isZero();
  }

  /** Noise for 40 s, then a walk. */
  private Path person(int seed) throws IOException {
    double[] noise = Signals.noise(80 * 128, seed);
    double[] walk = Signals.walk(noise);
    Path people = Files.createDirectories(folder.resolve("people"));
    Files.writeString(
        people.resolve(seed + "_events.tsv"),
        "onset\tduration\tlabel\n0\t40\tbaseline\n40\t40\twalk\n");
    return new EdfFile(80)
        .channel("Cz", 128, i -> 40 * (i < 40 * 128 ? noise : walk)[(int) i])
        .write(people.resolve(seed + ".edf"));
  }

  @Test
  void theExampleGoesFromAFolderToAReport() throws Exception {
    Path example = Shared.ROOT.resolve("docs/examples/FromFolderToReport.java");
    assertThat(Files.readAllLines(example))
        .hasSizeLessThan(30)
        .noneMatch(line -> line.contains(".with("))
        .noneMatch(line -> line.matches(".*\\.(internal|host|foundation|spi)\\..*"));
    for (int seed = 1; seed <= 4; seed++) {
      person(seed);
    }
    run(
        "javac",
        "--release",
        8,
        "-proc:none",
        "-cp",
        System.getProperty("java.class.path"),
        "-d",
        folder,
        example);
    try (URLClassLoader loader =
        new URLClassLoader(new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
      loader
          .loadClass("FromFolderToReport")
          .getMethod("main", String[].class)
          .invoke(
              null, (Object) new String[] {folder.resolve("people").toString(), folder.toString()});
    }
    assertThat(Table.read(folder.resolve("compare.csv")).texts("unit")).containsOnly("pairs");
    assertThat(folder.resolve("report.html"))
        .content(StandardCharsets.UTF_8)
        .contains("A study by label", "order = 2", "ROC", "<svg");
    try (Recording fresh = Recordings.open(person(5))) {
      assertThat(Classifier.read(folder.resolve("model.json")).predict(fresh).episodes())
          .allMatch(episode -> episode.label().equals(episode.onset() < 40 ? "baseline" : "walk"))
          .extracting(Event::label)
          .contains("baseline", "walk");
    }
  }

  @Test
  void eachOtherStageHasItsEntry() throws IOException {
    Recording noise = Recording.of(256, Signals.noise(8192, 1));
    Recording slower = Preprocessor.withDefaults().withLowpass(40).withResample(128).apply(noise);
    assertThat(slower.read(0)).hasSize(4096);
    assertThat(Check.withDefaults().run(noise).advice()).isNotEmpty();
    Table table = Analysis.of("dfa", "mfdfa").with("epoch", 2).run(noise).table();
    assertThat(
            Correlation.withDefaults()
                .withFeatures("dfa_hurst", "mfdfa_h2")
                .run(table)
                .pairs()
                .numbers("pearson")[0])
        .isGreaterThan(0.9);
    assertThat(
            Sweep.withDefaults()
                .withRates(128)
                .withLengths(64, 512)
                .with("methods", "higuchi")
                .with("labels", "beside")
                .run(List.of(person(1)), share -> true)
                .bestSeconds())
        .isEqualTo(4);
    Checks.fails(
        "badSetting", () -> Comparison.withDefaults().with("subjetc", "file"), "'subject'");
  }

  @Test
  void theJavadocBuildsWithoutWarningsAndShowsNoInternalType() throws IOException {
    Path source = Shared.ROOT.resolve("plugin-core/src/main/java");
    List<Object> arguments =
        new ArrayList<>(
            List.of(
                "-quiet",
                "-Werror",
                "-Xdoclint:all,-missing",
                "-encoding",
                "UTF-8",
                "-d",
                folder,
                "-sourcepath",
                source,
                "-cp",
                System.getProperty("java.class.path")));
    try (Stream<Path> all = Files.walk(source)) {
      all.filter(file -> file.endsWith("package-info.java"))
          .map(
              file ->
                  source.relativize(file.getParent()).toString().replace(File.separatorChar, '.'))
          .filter(name -> !name.contains(".host"))
          .forEach(arguments::add);
    }
    run("javadoc", arguments.toArray());
    try (Stream<Path> all = Files.walk(folder)) {
      List<Path> pages = all.filter(file -> file.toString().endsWith(".html")).toList();
      assertThat(pages)
          .hasSizeGreaterThan(50)
          .allSatisfy(
              page ->
                  assertThat(
                          Pattern.compile(
                                  "org\\.fraceeg[.\\w]*\\.(internal|host|foundation|spi)\\.[.\\w]*")
                              .matcher(Files.readString(page))
                              .results()
                              .map(found -> found.group()))
                      .as(page.toString())
                      .isEmpty());
    }
  }
}
