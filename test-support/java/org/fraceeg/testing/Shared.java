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

  /** The tag of the tests that read ../shared. */
  public static final String TAG = "data";

  /** Why those tests are skipped in a user's clone. */
  public static final String ABSENT = "The folder ../shared is absent.";

  private static final Path FOLDER = ROOT.resolveSibling("shared");

  private Shared() {}

  private static boolean isPresent() {
    return Files.isDirectory(FOLDER.resolve("reference"));
  }

  private static boolean inCi() {
    return "true".equals(System.getenv("CI"));
  }

  /** Whether the tests that read ../shared must run: it is there, or CI expects it to be. */
  public static boolean isDue() {
    return isPresent() || inCi();
  }

  /** A path under ../shared, for a test that is marked with {@link NeedsData}. */
  public static Path path(String name) {
    if (!isPresent()) {
      fail(ABSENT + " A test that reads it is marked @NeedsData, and CI may not skip it.");
    }
    return FOLDER.resolve(name);
  }

  /** Skips a test whose needs are not met, except in CI, which must run everything. */
  public static void require(boolean met, String otherwise) {
    if (!met && inCi()) {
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
