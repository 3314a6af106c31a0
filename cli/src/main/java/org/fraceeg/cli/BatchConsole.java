package org.fraceeg.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.LongSupplier;
import java.util.stream.Stream;
import org.fraceeg.Warning;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.foundation.work.Listener;
import org.fraceeg.host.FolderAnalysis;
import org.fraceeg.host.Wording;
import org.fraceeg.host.command.Command;
import org.fraceeg.host.command.CommandOutput;

/**
 * Shows the progress and the outcome of a batch: a bar on a terminal, and sparse lines in a log.
 */
final class BatchConsole implements Listener {
  private static final int BAR = 30;
  private static final Wording FLAGS = Wording.of(Wording.Host.COMMAND_LINE);

  private final PrintWriter err;
  private final LongSupplier millis;
  private final boolean terminal;
  private final long begun;
  private long shown;
  private int drawn;
  private int failures;
  private final Set<String> said = new HashSet<>();

  BatchConsole(PrintWriter err) {
    this(err, () -> System.nanoTime() / 1_000_000, Terminal.isInteractive());
  }

  BatchConsole(PrintWriter err, LongSupplier millis, boolean terminal) {
    this.err = err;
    this.millis = millis;
    this.terminal = terminal;
    this.begun = millis.getAsLong();
    this.shown = begun;
  }

  @Override
  public boolean advance(double share) {
    long now = millis.getAsLong();
    if (now - shown >= (terminal ? 250 : 5000) && share > 0) {
      shown = now;
      long left = Math.round((now - begun) * (1 - share) / share / 1000);
      int filled = (int) (share * BAR);
      // The first moments are mostly the start, and say little of the pace.
      boolean early = share < 0.02 && now - begun < 60_000;
      String line =
          String.format(
              Locale.ROOT,
              "[%s%s] %3d%%%s",
              repeat("#", filled),
              repeat(".", BAR - filled),
              (int) (100 * share),
              early
                  ? ""
                  : String.format(
                      Locale.ROOT, ", %d:%02d:%02d left", left / 3600, left / 60 % 60, left % 60));
      err.print(terminal ? "\r" + line : line + System.lineSeparator());
      err.flush();
      drawn = terminal ? line.length() : 0;
    }
    return true;
  }

  private static String repeat(String text, int times) {
    return String.join("", Collections.nCopies(times, text));
  }

  /** A warning as every subcommand prints it, with flags in its remedies. */
  static String line(Warning warning) {
    return "Warning " + FLAGS.withCode(warning);
  }

  /** Writes a line in place of the bar. */
  @Override
  public void say(String message) {
    said.add(message);
    err.println((drawn > 0 ? "\r" + repeat(" ", drawn) + "\r" : "") + Words.printable(message));
    drawn = 0;
  }

  /** Says a line, unless it was said before the work. */
  void sayOnce(String message) {
    if (!said.contains(message)) {
      say(message);
    }
  }

  /** Shows what a dry run has understood, below its table, so that it stays in sight. */
  int preview(CommandOutput understood, PrintWriter out) throws IOException {
    understood.main().write(out, ',');
    out.flush();
    understood.notes().forEach(this::say);
    understood.warnings().forEach(warning -> say(line(warning)));
    return Main.DONE;
  }

  /** Names the recordings that could not be analysed. */
  void failed(List<Warning> recordings) {
    failures += recordings.size();
    recordings.forEach(failure -> say("fraceeg: " + failure.message()));
  }

  int status() {
    return failures == 0 ? Main.DONE : Main.FAILED;
  }

  /** Sums up a complete batch, lists its files, and gives the exit status. */
  int conclude(FolderAnalysis summary, Path folder, PrintWriter out) {
    failed(summary.failures());
    long rows = summary.rows();
    if (rows == 0) {
      say("Nothing was written.");
      return Main.FAILED;
    }
    summary
        .warnings()
        .forEach(warning -> say("Warning " + warning.code() + ", " + FLAGS.say(warning)));
    say(
        Words.count(rows, "row")
            + " from "
            + Words.count(summary.recordings(), "recording")
            + (failures == 0
                ? "."
                : "; "
                    + failures
                    + " failed. Once they are mended, --overwrite analyses only those."));
    FolderAnalysis.FILES.stream().map(folder::resolve).forEach(out::println);
    return status();
  }

  /** Sums up a command that has written into a folder, and lists its main files. */
  void conclude(Command command, CommandOutput output, Path folder, PrintWriter out) {
    output.notes().forEach(this::say);
    if (!output.tables().isEmpty()) {
      Aligned.print(output.brief(), out);
      Stream.of(command.tableFile(), command.pageFile()).map(folder::resolve).forEach(out::println);
    }
  }
}
