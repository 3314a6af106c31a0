package org.fraceeg.testing;

import static org.assertj.core.api.Assertions.fail;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The reference results and real recordings that may lie beside the checkout. */
public final class Shared {
  /** The checkout. */
  public static final Path ROOT =
      Path.of(System.getProperty("fraceeg.root", "..")).toAbsolutePath().normalize();

  private Shared() {}

  /** A path under ../shared. Without that folder the test is skipped, and in CI it fails. */
  public static Path path(String name) {
    Path folder = ROOT.resolveSibling("shared");
    require(Files.isDirectory(folder.resolve("reference")), "The folder ../shared is absent");
    return folder.resolve(name);
  }

  /** Skips a test whose needs are not met, except in CI, which must run everything. */
  public static void require(boolean met, String otherwise) {
    if (!met && "true".equals(System.getenv("CI"))) {
      fail(otherwise + ", and CI may not skip this test.");
    }
    assumeTrue(met, otherwise + ", so this test is skipped.");
  }

  /** A series with one value a line, read without the product's own reader. */
  public static double[] series(String name) throws IOException {
    return Files.readAllLines(path(name)).stream()
        .filter(line -> !line.isBlank())
        .mapToDouble(Double::parseDouble)
        .toArray();
  }
}
