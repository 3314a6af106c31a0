package org.fraceeg.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.fraceeg.catalogue.internal.Catalogue;
import org.fraceeg.catalogue.internal.FeatureNames;
import org.fraceeg.foundation.figure.Drawing;
import org.fraceeg.foundation.figure.Grid;
import org.fraceeg.foundation.figure.Panel;
import org.fraceeg.foundation.figure.Trace;
import org.fraceeg.host.Captions;
import org.fraceeg.inference.internal.Effect;
import org.fraceeg.numerics.internal.Vectors;
import org.fraceeg.statistics.Comparison;
import org.fraceeg.study.Study;
import org.fraceeg.table.Findings;
import org.fraceeg.table.Table;
import org.fraceeg.testing.NeedsData;
import org.fraceeg.testing.ScalpStudy;
import org.fraceeg.testing.Shared;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportTest {
  @TempDir static Path folder;
  private static Study.Result study;

  @BeforeAll
  static void run() throws IOException {
    study =
        Study.withDefaults()
            .withNames("s{subject}_{condition}.edf")
            .run(ScalpStudy.write(folder.resolve("data"), 10));
  }

  private static List<String> figures(Path results) throws IOException {
    try (Stream<Path> files = Files.list(results.resolve("figures"))) {
      return files.map(file -> file.getFileName().toString()).sorted().toList();
    }
  }

  @Test
  void everyFeatureHasANameOfItsOwn() {
    List<String> names =
        Catalogue.methods().stream()
            .flatMap(
                method ->
                    method.features().stream()
                        .map(output -> FeatureNames.of(method.name() + "_" + output.name())))
            .toList();
    assertThat(names).doesNotHaveDuplicates().noneMatch(name -> name.contains("_"));
    assertThat(Captions.ofFeature("classic_alpha", "uV")).isEqualTo("Alpha power (µV²)");
    assertThat(FeatureNames.of("slow_width_excess"))
        .isEqualTo("Excess in width of the multifractal spectrum (slow)");
    assertThat(FeatureNames.of("my_own")).isEqualTo("my_own");
    assertThat(Captions.ofColumn("t_fwer")).isEqualTo("Corrected p");
  }

  @Test
  void noSentenceOrHeadingNamesAColumn() {
    String text =
        study
            .report()
            .html()
            .replaceAll("(?s)<style>.*?</style>|<[^>]*>", " ")
            .replaceAll("s\\d+_(rest|task)\\.edf", "");
    assertThat(text)
        .contains("The states differ", "Quality of the EEG", "Power spectrum", "Typical, task")
        .doesNotContain("_");
  }

  @Test
  void featuresThatSayTheSameAreShownOnce() {
    long passing = Effect.ranked(study.tests()).stream().filter(Effect::isFinding).count();
    List<String> spelled =
        study.notes().stream().filter(note -> note.contains(", the strongest, ")).toList();
    assertThat(spelled)
        .isNotEmpty()
        .hasSizeLessThan((int) passing)
        .anyMatch(note -> note.endsWith("much the same."));
  }

  @Test
  void eachFigureIsWrittenWithItsCaptionAndReplacedWithItsPage(@TempDir Path out) throws Exception {
    Files.createDirectories(out.resolve("figures"));
    Files.writeString(out.resolve("figures/mine.png"), "mine");
    Files.writeString(out.resolve("figures/report-99-of-an-earlier-run.svg"), "old");
    study.write(out);

    int count = Files.readString(out.resolve("report.html")).split("<figure>").length - 1;
    assertThat(figures(out)).contains("mine.png").hasSize(2 * count + 2);
    assertThat(Files.readString(out.resolve("figures/report-captions.md")).split("\n\n"))
        .hasSize(count);
    for (String name : figures(out).stream().filter(own -> own.endsWith(".svg")).toList()) {
      Path svg = out.resolve("figures").resolve(name);
      org.w3c.dom.Element root =
          DocumentBuilderFactory.newInstance()
              .newDocumentBuilder()
              .parse(svg.toFile())
              .getDocumentElement();
      Path png = svg.resolveSibling(name.replace(".svg", ".png"));
      BufferedImage image = ImageIO.read(png.toFile());
      assertThat(image.getWidth())
          .isEqualTo((int) Math.ceil(2.5 * Integer.parseInt(root.getAttribute("width"))));
      // 300 dots per inch, in the metres that PNG counts by.
      assertThat(ByteBuffer.wrap(Files.readAllBytes(png)).getInt(41)).isEqualTo(11811);
      assertThat(rim(image)).as(name).containsOnly(0xFFFFFFFF);
    }
  }

  private static int[] rim(BufferedImage image) {
    int right = image.getWidth() - 1;
    int bottom = image.getHeight() - 1;
    return IntStream.concat(
            IntStream.rangeClosed(0, right)
                .flatMap(x -> IntStream.of(image.getRGB(x, 0), image.getRGB(x, bottom))),
            IntStream.rangeClosed(0, bottom)
                .flatMap(y -> IntStream.of(image.getRGB(0, y), image.getRGB(right, y))))
        .distinct()
        .toArray();
  }

  @Test
  void longNamesAreNotClippedAndStayText() {
    String name = "<script>a very long name that a user gave to a state or to a channel</script>";
    List<String> names = IntStream.range(0, 40).mapToObj(i -> i + name).toList();
    double[] x = Vectors.of(40, i -> i + 1);
    List<Panel> panels =
        List.of(
            new Panel(name, name, name)
                .naming(names)
                .add(Trace.Style.POINTS, 0, name, x, Vectors.map(x, value -> -1e7 * value)),
            new Panel(name, name, new Grid(names.subList(0, 2), new double[2][2], -1, 1)),
            new Panel(name, name, name)
                .asStrip(new double[] {0, 41}, 120)
                .add(Trace.Style.LINE, 1, name, x, x));
    for (Panel panel : panels) {
      assertThat(rim(Drawing.image(List.of(panel), 1))).containsOnly(0xFFFFFFFF);
    }
    assertThat(Report.of(new Findings(name, List.of(name), List.of(), Map.of(), panels)).html())
        .doesNotContain("<script>");
  }

  @Test
  void anInteractionGetsItsFigure() {
    Table table = study.features();
    Table grouped =
        table.with(
            "sex",
            table.rows(),
            row -> Integer.parseInt(table.column("subject").text(row)) % 2 == 0 ? "f" : "m");
    Panel figure =
        Panel.of(
                Comparison.withDefaults()
                    .by("condition")
                    .withFeatures("higuchi_dimension")
                    .withBetween("sex")
                    .run(grouped)
                    .figures())
            .stream()
            .filter(panel -> panel.title().equals("The change in each sex"))
            .findFirst()
            .orElseThrow();
    assertThat(figure.traces()).extracting(Trace::label).contains("f (n = 5)", "m (n = 5)");
  }

  @Test
  @NeedsData
  void thePatientsReportOpensOnItsAnswer(@TempDir Path scratch) throws Exception {
    Study.Result patients =
        Study.withDefaults()
            .withNames("{group}/{subject}.eea")
            .with("srate", 128)
            .with("stacked", 16)
            .with("channelNames", "F7,F3,F4,F8,T3,C3,Cz,C4,T4,T5,P3,Pz,P4,T6,O1,O2")
            .by("group")
            .run(Shared.path("data/studies/schizophrenia"));

    FirstScreen.of(patients.report(), scratch).checkIsReadable();
    Table excess = patients.table("excess");
    Table own =
        excess.where(row -> excess.column("feature").text(row).equals("mfdfa_intermittency"));
    assertThat(own.numbers("t")[0]).isPositive();
    assertThat(own.numbers("t_p")[0]).isLessThan(0.05);
    assertThat(patients.table("classifier").numbers("subject_balanced_accuracy")[0])
        .isGreaterThanOrEqualTo(0.70);
  }
}
