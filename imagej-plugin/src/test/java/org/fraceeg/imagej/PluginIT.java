package org.fraceeg.imagej;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.fraceeg.FracEegException;
import org.fraceeg.host.Recipe;
import org.fraceeg.table.Table;
import org.fraceeg.testing.Checks;
import org.fraceeg.testing.EdfFile;
import org.fraceeg.testing.NeedsData;
import org.fraceeg.testing.Outcome;
import org.fraceeg.testing.ScalpStudy;
import org.fraceeg.testing.Shared;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PluginIT {
  @TempDir Path folder;
  private ImageJ imagej;

  @BeforeEach
  void prepare() throws IOException {
    imagej = new ImageJ(folder);
    new EdfFile(40).noise("=1+1", 256).noise("B", 256).write(folder.resolve("a night.edf"));
  }

  private static String macro(String path) throws IOException {
    return Files.readString(Path.of(path));
  }

  @Test
  void holdsNoClassThatFijiMayHaveToo() throws IOException {
    try (ZipFile jar = new ZipFile("target/FracEEG_.jar")) {
      assertThat(jar.stream().map(ZipEntry::getName).filter(name -> name.endsWith(".class")))
          .isNotEmpty()
          .allMatch(name -> name.startsWith("org/fraceeg/"));
    }
  }

  @Test
  void everyCommandRunsFromAMacro() throws Exception {
    imagej.run(true, macro("src/test/macros/commands.ijm"));
  }

  @ParameterizedTest
  @CsvSource({
    "signal, h(2) = 0.8",
    "arrays, Hq at q = 2: 0.5",
    "arrays, dimension: 2.0",
    "map, H: 0.5 and 1.5"
  })
  void theExamplesRun(String name, String printed) throws Exception {
    assertThat(imagej.run(true, macro("examples/" + name + ".ijm"))).contains(printed);
  }

  @Test
  void callsNeedNoDisplay() throws Exception {
    assertThat(imagej.run(false, macro("src/test/macros/headless.ijm")))
        .contains(
            "rows 20, =1+1",
            "hurst 0.8",
            "higuchi_dimension",
            "16 scales=16,",
            "kernel=" + Recipe.of(Map.of()).stated().get("kernel"));
    assertThat(folder.resolve("the results/report.html")).exists();
    assertThat(Checks.column(Checks.rows(folder.resolve("dfa.csv")), "hurst")[0])
        .isCloseTo(0.8, within(0.05));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          true  | run('FracEEG Analyze File', 'file=[a night.edf] epok=4');         | Did you mean 'epoch'?
          true  | run('FracEEG Feature Map');                                       | No image is open
          true  | run('FracEEG Get From MATLAB', 'matlab=absent');                  | Cannot start MATLAB
          true  | run('FracEEG Get From MATLAB', 'variable=[x; quit]');             | no name for a MATLAB
          true  | setResult('a', 0, 1); run('FracEEG Send To MATLAB', 'matlab=R2025a'); | works up to MATLAB R2024a
          false | call('org.fraceeg.imagej.Macro.analyze', 'file=none.edf');        | none.edf
          false | call('org.fraceeg.imagej.Macro.extensions'); Ext.estimate('dfa', newArray(99)); | constant
          """)
  void aFailureStopsTheMacroWithAMessage(boolean display, String macro, String message)
      throws Exception {
    assertThat(imagej.print(display, macro))
        .contains("FracEEG error: ", message)
        .doesNotContain(ImageJ.END);
  }

  @Test
  void aMatlabThatNeverAnswersIsGivenUp() throws Exception {
    Path program =
        Files.writeString(
            folder.resolve("matlab"), "#!/bin/sh\necho \"$@\" > launched\nexec sleep 20\n");
    assumeTrue(program.toFile().setExecutable(true) && Outcome.installed("sh"));
    assertThat(
            imagej.print(
                false,
                "call('org.fraceeg.imagej.Macro.run', 'Get From MATLAB', 'matlab=["
                    + program
                    + "] timeout=1');"))
        .contains("did not answer within 1 s");
    assertThat(folder.resolve("launched"))
        .content()
        .contains(
            "FracEEG_.jar", "org.fraceeg.internal.matlabcontrol.MatlabConnector.connectFromMatlab");
  }

  @Test
  @NeedsData
  void extGivesTheAuthorsNumbers() throws Exception {
    JsonObject reference;
    try (Stream<Path> files = Files.list(Shared.path("reference"))) {
      reference =
          JsonParser.parseString(
                  Files.readString(
                      files
                          .filter(f -> f.getFileName().toString().matches("(?i)mfdfa1.*json"))
                          .sorted()
                          .findFirst()
                          .orElseThrow()))
              .getAsJsonObject();
    }
    Function<String, String> list =
        name ->
            Arrays.toString(Checks.numbers(reference.getAsJsonObject("parameters").get(name)))
                .replaceAll("[\\[\\]]", "");
    String printed =
        imagej.run(
            true,
            """
            run('FracEEG Macro Extensions');
            x = split(File.openAsString('%s'));
            for (i = 0; i < x.length; i++) x[i] = parseFloat(x[i]);
            Ext.MFDFA1(x, newArray(%s), newArray(%s), %s, Hq, tq, hq, Dq, Fq);
            function show(a) { for (i = 0; i < a.length; i++) print('value ' + String.format('%%.17e', a[i])); }
            show(Hq); show(tq); show(hq); show(Dq); show(Fq);
            """
                .formatted(
                    Shared.path(reference.get("input").getAsString()),
                    list.apply("scale"),
                    list.apply("q"),
                    list.apply("m")));
    Checks.close(
        "outputs",
        printed
            .lines()
            .filter(line -> line.startsWith("value "))
            .mapToDouble(line -> Double.parseDouble(line.substring(6)))
            .toArray(),
        Stream.of("Hq", "tq", "hq", "Dq", "Fq")
            .flatMapToDouble(
                name ->
                    Arrays.stream(Checks.numbers(reference.getAsJsonObject("expected").get(name))))
            .toArray(),
        reference.get("tolerance").getAsDouble());
  }

  @Test
  @NeedsData
  void analyzeFileEqualsTheCommandLine() throws Exception {
    Path edf = Shared.path("data/seizure/chbmit/chb01_03_Seizure.edf");
    Outcome.of(
            Outcome.fraceeg(
                "128m",
                "analyze",
                edf,
                "--methods",
                "all",
                "--epoch",
                4,
                "--out",
                folder.resolve("cli")))
        .succeeded();
    imagej.run(
        true,
        "run('FracEEG Analyze File', 'file=["
            + edf
            + "] methods=all epoch=4'); saveAs('Results', 'ij.csv');");
    assertThat(Table.read(folder.resolve("ij.csv")).columns())
        .usingRecursiveComparison()
        .withComparatorForType(Double::compare, Double.class)
        .isEqualTo(Table.read(folder.resolve("cli")).columns());
  }

  @Test
  void dialogsRememberAndWhatTheyRecordReplays() throws Exception {
    Files.writeString(
        folder.resolve("states.csv"), "onset,duration,label\n0,20,rest\n20,20,task\n");
    new EdfFile(80)
        .noise("Cz", 256)
        .annotated(
            "EDF+C",
            r ->
                "+"
                    + r
                    + "\24\24\0"
                    + (r % 40 != 0
                        ? ""
                        : "+" + r + "\25" + "40\24" + (r == 0 ? "rest" : "task") + "\24\0"))
        .write(folder.resolve("states.edf"));
    ScalpStudy.write(folder.resolve("people"), 2);
    assertThat(imagej.start(true, DialogUser.class.getName()).out())
        .contains(ImageJ.END)
        .contains(
            "Study again finds: A study by condition", "Compare after Study finds: Comparison")
        .doesNotContain("FracEEG Table-1")
        .containsPattern("Windows: [1-9] ")
        .doesNotContain("Exception");
    assertThat(Files.readString(folder.resolve("tour.ijm")).lines())
        .filteredOn(line -> line.startsWith("run(\"FracEEG Study"))
        .hasSize(2);
    Path tests = folder.resolve("study-2/compare.csv");
    String clicked = Files.readString(tests);
    Files.writeString(tests, "to be made again");
    imagej.run(
        true,
        "open('noise.tif'); open('movie.tif');\n"
            + Files.readString(folder.resolve("tour.ijm"))
            + ImageJ.RESULTS
            + "File.saveString(all, 'replayed.txt');");
    assertThat(folder.resolve("replayed.txt"))
        .content()
        .contains("fgn:fgn", "noise.tif", "a night.edf:B")
        .isEqualTo(Files.readString(folder.resolve("clicked.txt")));
    assertThat(tests).hasContent(clicked);
    assertThat(Table.read(tests).texts("reference")).containsOnly("task");
  }

  @Test
  void okOnEveryDialogGivesAResultOrSaysWhatIsMissing() throws Exception {
    String printed = imagej.start(true, DialogUser.class.getName(), "defaults").out();
    List<String> lines =
        printed.lines().filter(line -> line.matches("(table|plot|image|stack), .*")).toList();
    assertThat(lines)
        .hasSize(4 * 15)
        .allSatisfy(
            line ->
                assertThat(line)
                    .matches(
                        line.matches(
                                "(table|plot|stack), (.* Signal|MFDFA.):.*|(image|stack), Analyze"
                                    + " Image.*|stack, Feature Map.*")
                            ? ".*: done run.*(image|table)=mine.*"
                            : ".*: says (There is no|No (image|file)) .*"));
  }

  @Test
  void selectionsAndRoisLimitWhatIsMeasured() throws Exception {
    imagej.run(true, macro("src/test/macros/selections.ijm"));
  }

  @Test
  void aScriptInAnotherLanguageGetsAnException() {
    assertThatThrownBy(() -> Macro.analyze("file=none.edf"))
        .isInstanceOf(FracEegException.class)
        .hasMessageContaining("none.edf");
  }

  @Test
  @NeedsData
  void opensWhatDevicesAndOtherProgramsWrite() throws Exception {
    StringBuilder macro = new StringBuilder();
    List<String> due = new ArrayList<>();
    for (String name :
        List.of(
            "other/test_bin_raw.fif",
            "other/test_1ch.gdf",
            "mat/fieldtrip_CNT_raw_v73.mat",
            "muse/mindmonitor_256Hz.zip",
            "made/export_gz.csv.gz",
            "openbci/gui_v6.txt")) {
      Path file = Shared.path("data/exports/" + name);
      macro.append(
          "call('org.fraceeg.imagej.Macro.run', 'Open Recording', 'title=Results file=["
              + file
              + "] channels=1'); if (nResults > 50) print('"
              + name
              + " 1');\n");
      due.add(name + " 1");
    }
    assertThat(imagej.run(false, macro.toString())).contains(due);
  }
}
