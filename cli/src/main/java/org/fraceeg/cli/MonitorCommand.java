package org.fraceeg.cli;

import java.io.PrintWriter;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.fraceeg.foundation.parameter.Common;
import org.fraceeg.foundation.text.Disk;
import org.fraceeg.host.LiveMonitor;
import org.fraceeg.host.command.CommandOutput;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;

/** {@code fraceeg monitor}. */
@Command(
    name = "monitor",
    header = "Compute features from a Lab Streaming Layer stream, as it is recorded.",
    description = {
      "Writes features.csv as it goes, and the report on Ctrl-C or at --duration. It is for"
          + " research, and never an alarm for patients.",
      ""
    })
final class MonitorCommand extends Subcommand {
  private static final long POLL_MILLIS = 100;

  @Override
  void declare() {
    analysisFlags(LiveMonitor.PARAMETERS);
  }

  @Override
  public Integer call() throws InterruptedException {
    return follow(LiveMonitor.start(given()), given().get(Common.OUT.name()), out(), err());
  }

  /** Shows a monitor until it ends. Java runs the hook on Ctrl-C, and exits when that returns. */
  static int follow(LiveMonitor monitor, @Nullable Object folder, PrintWriter out, PrintWriter err)
      throws InterruptedException {
    CountDownLatch asked = new CountDownLatch(1);
    CompletableFuture<Integer> status = new CompletableFuture<>();
    Thread hook =
        new Thread(
            () -> {
              asked.countDown();
              Runtime.getRuntime().halt(status.join());
            });
    Runtime.getRuntime().addShutdownHook(hook);
    LiveView view = new LiveView(monitor, err, Terminal.isInteractive());
    int outcome = Main.FAILED;
    try {
      while (monitor.isRunning() && !asked.await(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
        view.refresh();
      }
      outcome = conclude(monitor, view, folder, out);
      return outcome;
    } finally {
      out.flush();
      if (asked.getCount() > 0) {
        Runtime.getRuntime().removeShutdownHook(hook);
      }
      status.complete(outcome);
    }
  }

  private static int conclude(
      LiveMonitor monitor, LiveView view, @Nullable Object folder, PrintWriter out) {
    CommandOutput output;
    try {
      output = monitor.stop();
    } finally {
      view.refresh();
      view.clear();
    }
    view.say(output.headline());
    output.warnings().forEach(warning -> view.say(BatchConsole.line(warning)));
    if (output.main().rows() == 0) {
      view.say("No epoch was complete, so nothing was written.");
      return Main.FAILED;
    } else if (folder != null) {
      Stream.of("features.csv", "report.html")
          .map(Disk.path(folder.toString())::resolve)
          .forEach(out::println);
    }
    return Main.DONE;
  }
}
