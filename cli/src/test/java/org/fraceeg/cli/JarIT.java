package org.fraceeg.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.commons.csv.CSVRecord;
import org.fraceeg.testing.Checks;
import org.fraceeg.testing.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The jar as it ships. */
class JarIT {
  @TempDir Path folder;

  @Test
  void writesDecimalPointsInAnyLocale() throws Exception {
    ProcessBuilder demo = Outcome.fraceeg("128m", "demo", "--out", folder);
    demo.environment().put("JAVA_TOOL_OPTIONS", "-Duser.language=tr -Duser.country=TR");
    assertThat(Outcome.of(demo).succeeded().out()).containsPattern("C3 +0\\.\\d\\d +0\\.\\d\\d");
    assertThat(Checks.rows(folder.resolve("features.csv")))
        .hasSize(8 * 30)
        .allMatch(CSVRecord::isConsistent);
  }

  @Test
  void holdsNothingButJava8Bytecode() throws IOException {
    try (ZipFile jar = new ZipFile("target/fraceeg.jar")) {
      List<? extends ZipEntry> classes =
          jar.stream().filter(entry -> entry.getName().endsWith(".class")).toList();
      assertThat(classes).isNotEmpty();
      for (ZipEntry entry : classes) {
        assertThat(jar.getInputStream(entry).readNBytes(8)[7])
            .as(entry.getName())
            .isLessThanOrEqualTo((byte) 52);
      }
    }
  }
}
