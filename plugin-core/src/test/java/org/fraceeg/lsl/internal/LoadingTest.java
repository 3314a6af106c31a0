package org.fraceeg.lsl.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.fraceeg.testing.Checks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LoadingTest {
  private static final String C = com.sun.jna.Platform.C_LIBRARY_NAME;
  private static final byte[] TEXT = "seven 7\0".getBytes(StandardCharsets.UTF_8);

  @Test
  void ourJnaRunsBesideAnother() throws Exception {
    assertThat(JnaLoader.open(C).call(Integer.class, "strlen", (Object) TEXT)).isEqualTo(7);
    try (InputStream jar =
        com.sun.jna.Native.class.getProtectionDomain().getCodeSource().getLocation().openStream()) {
      ClassLoader apart = JnaLoader.unpacked(jar);
      CLibrary library =
          (CLibrary)
              apart
                  .loadClass(JnaLibrary.class.getName())
                  .getConstructor(String.class)
                  .newInstance(C);

      assertThat(apart.loadClass("com.sun.jna.Native")).isNotSameAs(com.sun.jna.Native.class);
      assertThat(library.getClass().getClassLoader()).isSameAs(apart);
      assertThat(library.call(Integer.class, "strlen", (Object) TEXT)).isEqualTo(7);
    }
  }

  @Test
  void aMissingLibraryIsNamedWithTheWayToGetIt(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("liblsl.so");
    Checks.fails(
        "noLsl",
        () -> LslLocator.load(Map.of("FRACEEG_LSL", file.toString())),
        "is no file",
        "conda-forge",
        "FRACEEG_LSL");
    Files.writeString(file, "text");
    Checks.fails(
        "noLsl", () -> LslLocator.load(Map.of("FRACEEG_LSL", file.toString())), "cannot be loaded");
  }

  @Test
  void itIsSoughtWherePylslPutsIt(@TempDir Path folder) throws IOException {
    Path file =
        Files.createFile(
            Files.createDirectories(folder.resolve("lib/python3.12/site-packages/pylsl/lib"))
                .resolve("liblsl.1.16.2.dylib"));
    assertThat(LslLocator.candidates(Map.of("VIRTUAL_ENV", folder.toString())))
        .contains(file.toString())
        .endsWith("lsl");
  }
}
