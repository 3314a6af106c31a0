package org.fraceeg.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Runs programs with real liblsl, which would otherwise call out to the whole site, where there is
 * only loopback.
 */
public final class LslNamespace {
  private static final String CONFIGURATION =
      """
      [ports]
      IPv6 = disable
      [multicast]
      ResolveScope = machine
      MachineAddresses = {127.0.0.1}
      ListenAddress = 127.0.0.1
      [lab]
      KnownPeers = {127.0.0.1}
      [log]
      level = -2
      """;

  /** It ends all that it has started, and gives the script two ways to wait. */
  private static final String PROLOGUE =
      """
      set -e
      ip link set lo up
      trap 'kill -9 $(jobs -p) 2> /dev/null || true; cat log.txt >&2 || true' EXIT
      until_true() { for _ in $(seq 900); do "$@" && return; sleep 0.1; done; return 1; }
      has_rows() { [ -f out/features.csv ] && [ "$(wc -l < out/features.csv)" -gt "$1" ]; }
      rows() { until_true has_rows "$1"; }
      wait_for() { until_true grep -q "$1" "$2"; }
      """;

  private LslNamespace() {}

  /**
   * A script of bash in a folder, which gets the program ./peer of test-support/lsl. FRACEEG_LSL
   * must name liblsl.
   */
  public static ProcessBuilder around(Path folder, String script)
      throws IOException, InterruptedException {
    String library = System.getenv("FRACEEG_LSL");
    org.junit.jupiter.api.Assumptions.assumeTrue(
        library != null, "FRACEEG_LSL is not set, so this test is skipped.");
    Path libraries = Path.of(library).getParent();
    Outcome.of(
            new ProcessBuilder(
                "cc",
                Shared.ROOT.resolve("test-support/lsl/peer.c").toString(),
                "-I" + libraries.resolveSibling("include"),
                library,
                "-Wl,-rpath," + libraries,
                "-o",
                folder.resolve("peer").toString()))
        .succeeded();
    ProcessBuilder command =
        new ProcessBuilder(
                "unshare",
                System.getProperty("user.name").equals("root") ? "-n" : "-rn",
                "bash",
                "-c",
                PROLOGUE + script)
            .directory(folder.toFile());
    command
        .environment()
        .put(
            "LSLAPICFG",
            Files.writeString(folder.resolve("lsl_api.cfg"), CONFIGURATION).toString());
    if (Files.exists(libraries.resolve("libstdc++.so.6"))) {
      command.environment().put("LD_PRELOAD", libraries.resolve("libstdc++.so.6").toString());
    }
    return command;
  }
}
