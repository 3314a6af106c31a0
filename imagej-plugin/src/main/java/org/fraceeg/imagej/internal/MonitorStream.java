package org.fraceeg.imagej.internal;

import ij.IJ;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fraceeg.foundation.parameter.Common;
import org.fraceeg.foundation.parameter.Parameter;
import org.fraceeg.foundation.text.Disk;
import org.fraceeg.host.LiveDisplay;
import org.fraceeg.host.LiveMonitor;
import org.fraceeg.host.LiveNews;
import org.fraceeg.host.ResultFolders;
import org.fraceeg.host.StreamSource;
import org.fraceeg.host.command.CommandOutput;
import org.fraceeg.table.Table;

/** Monitors an LSL stream in a live window, and then shows what it found. */
final class MonitorStream implements MenuEntry {
  static final String NAME = "Monitor";
  private static final int POLL_MILLIS = 100;
  private static final Parameter<Boolean> MORE =
      Parameter.flag("more", false, "Go on to further settings.");

  private final StreamSource source;

  MonitorStream(StreamSource source) {
    this.source = source;
  }

  @Override
  public boolean ask(Form form) {
    IJ.showStatus("FracEEG: looking for streams");
    String seen = LiveDisplay.seen(source.streams());
    IJ.showStatus("");
    form.put(Estimates.PLOT.name(), "true");
    return form.details(
            LiveDisplay.PURPOSE + " " + LiveDisplay.NO_ALARM + " " + seen,
            Parameter.join(LiveDisplay.OPENING, Collections.singletonList(MORE)))
        && (form.take(MORE.name()).isEmpty()
            || form.details("Further settings.", LiveDisplay.FURTHER))
        && Replacement.settleMonitor(form);
  }

  @Override
  public void run(Given given) {
    boolean plots = given.options(Estimates.PLOT).get(Estimates.PLOT);
    Tables tables = new Tables(given);
    Map<String, Object> settings = given.rest();
    settings.put(Common.OVERWRITE.name(), tables.overwrites());
    boolean watched = !Host.headless() && IJ.getInstance() != null;
    Signal.require(
        watched || settings.keySet().stream().anyMatch("duration"::equalsIgnoreCase),
        "Without ImageJ's window, nobody can stop the monitor. Give duration, in seconds.");
    LiveMonitor monitor = source.start(settings);
    CommandOutput output = LiveDisplay.withRows(follow(monitor, given, watched));

    Map<String, Table> further = new LinkedHashMap<>(output.tables());
    further.keySet().removeIf(name -> given.compact() || name.equals("course"));
    tables.showWith(output.main(), further);
    if (!given.isByHand()) {
      IJ.log("FracEEG: " + output.headline());
    }
    if (plots) {
      Figures.showOfCommand(output.panels(), output.title(), given.compact(), true);
    }
    Optional<Path> out = given.options(Common.OUT).find(Common.OUT).map(Disk::path);
    finding(output, out).tell(given);
  }

  /** Whatever ends the watch, the monitor is stopped, and so writes its report. */
  private static CommandOutput follow(LiveMonitor monitor, Given given, boolean watched) {
    IJ.resetEscape();
    LiveWindow window = null;
    CommandOutput output;
    try {
      window = watched ? LiveWindow.open() : null;
      while (monitor.isRunning()
          && !IJ.escapePressed()
          && !Thread.currentThread().isInterrupted()
          && (window == null || !window.isStopped())) {
        LiveNews news = new LiveNews(monitor, given.wording());
        log(news.lines(), given);
        if (window != null) {
          window.show(news, monitor);
        }
        IJ.wait(POLL_MILLIS);
      }
    } finally {
      if (window != null) {
        window.dismiss();
      }
      output = monitor.stop();
    }
    log(new LiveNews(monitor, given.wording()).lines(), given);
    return output;
  }

  private static void log(List<String> lines, Given given) {
    if (!given.isByHand()) {
      lines.forEach(line -> IJ.log("FracEEG: " + line));
    }
  }

  private static Finding finding(CommandOutput output, Optional<Path> out) {
    Finding finding = new Finding(output.title());
    finding.answer.add(output.headline());
    output.notes().stream().skip(1).forEach(finding.notes::add);
    finding.warnings.addAll(output.warnings());
    finding.tables.putAll(output.tables());
    finding.figures.addAll(Figures.split(output.panels()));
    out.ifPresent(
        folder -> {
          finding.reportIn(folder.resolve(ResultFolders.MONITOR_PAGE));
          finding.thenAskOfTable(folder.toString());
        });
    return finding.then(NAME + " again", NAME);
  }
}
