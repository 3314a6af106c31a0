package org.fraceeg.imagej.internal;

import ij.IJ;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.stream.Stream;
import org.fraceeg.analysis.internal.ChannelCheck;
import org.fraceeg.analysis.internal.Columns;
import org.fraceeg.method.internal.Options;
import org.fraceeg.recording.Recording;
import org.fraceeg.recording.internal.ReadOptions;
import org.fraceeg.text.internal.Words;

/** "Check Signal": the verdict in the Log, and the findings as a table. */
final class CheckSignal implements Command {
  @Override
  public boolean ask(Form form) {
    boolean accepted = Signal.ask(form, ReadOptions.SRATE, Estimates.PLOT_BOX);
    Estimates.recordPlot(form);
    return accepted;
  }

  @Override
  public void run(Given given) {
    Options own = given.options(ReadOptions.SRATE, Estimates.PLOT);
    Tables tables = new Tables(given);
    Signal signal = Signal.of(given);
    ChannelCheck check =
        new ChannelCheck(
            Recording.of(own.find(ReadOptions.SRATE).orElse(signal.rate), signal.values),
            given.rest());
    Map<String, Object> result = check.describe();
    IJ.log(
        String.valueOf(result.get("text"))
            .replaceFirst("ch1", Matcher.quoteReplacement(Words.printable(signal.name))));
    List<?> findings = (List<?>) Objects.requireNonNull(result.get("findings"));
    Columns table = new Columns();
    Stream.of("topic", "result", "ok", "text")
        .forEach(
            name ->
                table.put(
                    name,
                    findings.size(),
                    row -> String.valueOf(((Map<?, ?>) findings.get(row)).get(name))));
    tables.show(Tables.RESULTS, table);
    if (own.get(Estimates.PLOT)) {
      Pictures.plot(check.panels());
    }
  }
}
