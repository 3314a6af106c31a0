package org.fraceeg;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fraceeg.testing.Shared;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses CORE =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.fraceeg");

  /** The top-level packages from the bottom up. Each may use only those of the lines before it. */
  private static final List<List<String>> LAYERS =
      Stream.of(
              "option numerics",
              "foundation",
              "method synthetic recording",
              "fluctuation measure wavelet dimension spectral entropy classic provenance"
                  + " preprocess",
              "trust epoch",
              "catalogue",
              "table settings",
              "dataset episode",
              "features inference",
              "learning",
              "report",
              "batch",
              "analysis check statistics classifier study timecourse",
              "reproduce live",
              "lsl",
              "host")
          .map(line -> List.of(line.split(" ")))
          .toList();

  /**
   * Outside host, the classes that read or write JSON, take typed names, or keep a released
   * signature.
   */
  private static final List<String> EDGE =
      List.of(
          ("AbstractEstimate Batch Check Description Design Encoder Estimate FeatureTable Fields"
                  + " FittedModel Forest InForce Job Json Logistic Method ModelOrigin Notes Options"
                  + " Prepared Provenance Scaling SettingsFile SettingsInForce StoredModel Table"
                  + " TestedEstimate Values")
              .split(" "));

  /** The top-level package of a class; nothing for one of the root package. */
  private static String top(JavaClass type) {
    return type.getPackageName().replaceFirst("^org\\.fraceeg\\.?", "").replaceFirst("\\..*", "");
  }

  private static int layer(JavaClass type) {
    return top(type).isEmpty()
        ? -1
        : IntStream.range(0, LAYERS.size())
            .filter(layer -> LAYERS.get(layer).contains(top(type)))
            .findFirst()
            .orElseThrow(() -> new AssertionError(top(type) + " has no place among the layers."));
  }

  @Test
  void noPackageIsInACycle() {
    slices().matching("org.fraceeg.(*)..").should().beFreeOfCycles().check(CORE);
    slices().matching("org.(**)").should().beFreeOfCycles().check(CORE);
  }

  @Test
  void eachPackageUsesOnlyThoseBelowIt() {
    assertThat(CORE.stream().flatMap(type -> type.getDirectDependenciesFromSelf().stream()))
        .isNotEmpty()
        .filteredOn(use -> use.getTargetClass().getPackageName().startsWith("org.fraceeg"))
        .filteredOn(use -> !top(use.getOriginClass()).equals(top(use.getTargetClass())))
        .filteredOn(use -> layer(use.getTargetClass()) >= layer(use.getOriginClass()))
        .isEmpty();
  }

  @Test
  void statisticsGiveNumbersAndLeaveFiguresAndFindingsToTheReport() {
    noClasses()
        .that()
        .resideInAnyPackage("org.fraceeg.inference..", "org.fraceeg.learning..")
        .should()
        .dependOnClassesThat()
        .haveNameMatching(".*\\.(figure\\..*|Findings.*)")
        .check(CORE);
  }

  @Test
  void mapsOfSettingsStayAtTheEdge() throws IOException {
    Path source = Shared.ROOT.resolve("plugin-core/src/main/java/org/fraceeg");
    try (Stream<Path> files = Files.walk(source)) {
      List<String> found = new ArrayList<>();
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        String name = source.relativize(file).toString().replace(File.separatorChar, '/');
        if (!name.startsWith("host/") && Files.readString(file).contains("Map<String, Object>")) {
          found.add(file.getFileName().toString().replace(".java", ""));
        }
      }
      assertThat(found).isSubsetOf(EDGE);
    }
  }

  @Test
  void noAdapterReachesIntoTheCore() throws IOException {
    Pattern inside = Pattern.compile("org\\.fraceeg\\.(?!matlab|imagej|internal)[.\\w]*internal");
    for (String module : List.of("cli", "matlab-bridge", "eeglab-plugin", "imagej-plugin")) {
      try (Stream<Path> files = Files.walk(Shared.ROOT.resolve(module + "/src"))) {
        assertThat(files.filter(file -> file.toString().endsWith(".java")))
            .isNotEmpty()
            .allSatisfy(
                file ->
                    assertThat(
                            inside
                                .matcher(Files.readString(file))
                                .results()
                                .map(found -> found.group()))
                        .as(file.toString())
                        .isEmpty());
      }
    }
  }

  @Test
  void theCoreKnowsNoHostAndOpensNoWindow() {
    noClasses()
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("javax.swing..", "ij..", "picocli..")
        .check(CORE);
    // Figures are painted into images, by these two classes alone.
    noClasses()
        .that()
        .haveNameNotMatching(".*\\.(ImageCanvas|Drawing)")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("java.awt..")
        .check(CORE);
    noClasses()
        .should()
        .dependOnClassesThat()
        .areAssignableTo(java.awt.Component.class)
        .check(CORE);
    noClasses()
        .should()
        .accessField(System.class, "out")
        .orShould()
        .accessField(System.class, "err")
        .check(CORE);
  }
}
