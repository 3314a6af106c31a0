package org.fraceeg;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fraceeg.testing.Shared;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses CORE =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.fraceeg");

  @Test
  void packagesHaveNoCycles() {
    slices().matching("org.(**)").should().beFreeOfCycles().check(CORE);
  }

  @Test
  void dataFlowsOneWay() {
    List<String> stages =
        List.of(
            "recording",
            "preprocess",
            "epoch",
            "features",
            "inference",
            "learning",
            "study",
            "reproduce");
    for (int s = 0; s < stages.size() - 1; s++) {
      noClasses()
          .that()
          .resideInAPackage("org.fraceeg." + stages.get(s) + "..")
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(
              stages.stream()
                  .skip(s + 1)
                  .map(later -> "org.fraceeg." + later + "..")
                  .toArray(String[]::new))
          .allowEmptyShould(true)
          .check(CORE);
    }
    noClasses()
        .that()
        .resideInAnyPackage(
            "..numerics..",
            "..method..",
            "..fluctuation..",
            "..measure..",
            "..wavelet..",
            "..dimension..",
            "..spectral..",
            "..entropy..",
            "..classic..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "org.fraceeg.recording..",
            "org.fraceeg.analysis..",
            "org.fraceeg.table..",
            "org.fraceeg.report..")
        .check(CORE);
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
        .resideInAnyPackage("java.awt..", "javax.swing..", "ij..", "picocli..")
        .check(CORE);
    noClasses()
        .should()
        .accessField(System.class, "out")
        .orShould()
        .accessField(System.class, "err")
        .check(CORE);
  }
}
