package org.fraceeg.foundation.text;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.security.CodeSource;
import java.util.stream.Collectors;

/** Facts about this build of the product. */
public final class Build {
  private Build() {}

  /** The release, such as 0.1.0. */
  public static String version() {
    return resource("/org/fraceeg/version.txt").trim();
  }

  /** A text file that ships inside the jar. */
  public static String resource(String name) {
    try (BufferedReader reader =
        new BufferedReader(
            new InputStreamReader(Build.class.getResourceAsStream(name), StandardCharsets.UTF_8))) {
      return reader.lines().collect(Collectors.joining("\n", "", "\n"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * Tells builds of one release apart, so that none takes over what another has computed: the
   * release and the size of the jar.
   */
  public static String identity() {
    CodeSource source = Build.class.getProtectionDomain().getCodeSource();
    try {
      File jar = source == null ? new File("") : new File(source.getLocation().toURI());
      return version() + "+" + (jar.isFile() ? jar.length() : 0);
    } catch (URISyntaxException | IllegalArgumentException e) {
      return version();
    }
  }
}
