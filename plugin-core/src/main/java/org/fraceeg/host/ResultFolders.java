package org.fraceeg.host;

import java.nio.file.Files;
import java.nio.file.Path;
import org.fraceeg.FracEegException;
import org.fraceeg.batch.internal.ResultFolder;
import org.fraceeg.batch.internal.ResultKind;
import org.fraceeg.host.command.Command;
import org.fraceeg.host.command.CommandOutput;

/** What a dialog needs to know of a folder of results before a run, and to do with one after it. */
public final class ResultFolders {
  /** The name of the model in a folder of results. */
  public static final String MODEL = ResultKind.MODEL;

  /** The name of the report in a monitor's folder. */
  public static final String MONITOR_PAGE = ResultKind.MONITORING.pageFile();

  private ResultFolders() {}

  /** Whether a command would refuse a folder, because it holds files that it would replace. */
  public static boolean isOccupied(Path folder, Command command) {
    return isOccupied(folder, ResultKind.of(command.name()));
  }

  /** Whether a monitor would refuse a folder, because it holds files that it would replace. */
  public static boolean isOccupiedForMonitor(Path folder) {
    return isOccupied(folder, ResultKind.MONITORING);
  }

  private static boolean isOccupied(Path folder, ResultKind kind) {
    if (!Files.isDirectory(folder)) {
      return false;
    }
    try {
      ResultFolder.claim(folder, kind, false).close();
      return false;
    } catch (FracEegException e) {
      if (e.code().equals("outputExists")) {
        return true;
      }
      throw e;
    }
  }

  /** Writes what a command gave into a folder that holds no such results, and gives its page. */
  public static Path write(CommandOutput output, Command command, Path folder) {
    ResultKind kind = ResultKind.of(command.name());
    try (ResultFolder claimed = ResultFolder.claim(folder, kind, false)) {
      output.publishedIn(claimed, kind);
    }
    return folder.resolve(kind.pageFile());
  }
}
