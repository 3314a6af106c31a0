package org.fraceeg.features.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.fraceeg.Progress;
import org.fraceeg.Warning;
import org.fraceeg.dataset.Inputs;
import org.fraceeg.dataset.internal.Dataset;
import org.fraceeg.dataset.internal.design.Where;
import org.fraceeg.recording.Channel;
import org.fraceeg.recording.Recording;
import org.fraceeg.recording.spi.ReadOptions;
import org.fraceeg.settings.internal.Settings;
import org.fraceeg.table.Table;

/** The analysis of one open recording into a table in memory, with the design that it is given. */
public final class SingleAnalysis {
  private final Plan plan;
  private final Table table;

  private SingleAnalysis(Plan plan, Table table) {
    this.plan = plan;
    this.table = table;
  }

  /** The name goes into the column file. */
  public static SingleAnalysis of(
      Recording recording, String name, Settings settings, Progress progress) {
    Dataset dataset =
        Dataset.held(Inputs.of().with(name, recording, Collections.emptyMap()), settings.general());
    Settings own = dataset.sources().get(0).settings(settings);
    Plan plan = new Plan(withRate(recording, new ReadOptions(own.general()).rate()), own);
    Table table = Tabulator.run(plan, name, progress);
    List<Warning> warnings = new ArrayList<>(dataset.design().warnings());
    warnings.addAll(table.warnings());
    unusedReading(recording, new ReadOptions(own.general())).ifPresent(warnings::add);
    return new SingleAnalysis(
        plan,
        Where.of(settings.general())
            .ofRows()
            .apply(dataset.design().addTo(table).withWarnings(warnings)));
  }

  /** The recording at a rate that is given, if it states none itself. */
  private static Recording withRate(Recording recording, double rate) {
    if (Double.isNaN(rate)
        || recording.channels().stream().anyMatch(one -> !Double.isNaN(one.rate()))) {
      return recording;
    }
    List<Channel> channels = new ArrayList<>();
    for (Channel old : recording.channels()) {
      Channel timed = new Channel(old.name(), rate, old.samples(), old.unit()).withType(old.type());
      channels.add(old.isBad() ? timed.markedBad() : timed);
    }
    return new Recording(channels, recording.events(), recording.gaps(), recording.warnings()) {
      @Override
      public void read(int channel, long from, double[] into, int offset, int count) {
        recording.read(channel, from, into, offset, count);
      }
    };
  }

  /** The warning for a rate that the recording overrules, unless it has that already. */
  private static Optional<Warning> unusedReading(Recording recording, ReadOptions options) {
    return ReadOptions.overruled(recording.channels().get(0).rate(), options.rate())
        .filter(
            warning ->
                recording.warnings().stream()
                    .noneMatch(known -> known.code().equals(warning.code())));
  }

  public Plan plan() {
    return plan;
  }

  public Table table() {
    return table;
  }
}
