package org.fraceeg.features.internal;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.fraceeg.Warning;
import org.fraceeg.foundation.parameter.Advice;
import org.fraceeg.foundation.text.Codes;
import org.fraceeg.numerics.internal.Vectors;

/** Follows the rows of one recording as they come, and sums them up. */
public final class Summariser implements Consumer<Row> {
  private final Plan plan;
  private final Map<String, WarningCount> counts = new TreeMap<>();
  private final Map<String, long[]> losses = new TreeMap<>();

  /** For each method: the column of its first feature, and the sum and count of its values. */
  private final int[] headlines;

  private final double[] sums;
  private final long[] defined;

  public Summariser(Plan plan) {
    this.plan = plan;
    List<String> columns = plan.settings().columns();
    headlines =
        plan.settings().methods().stream()
            .mapToInt(
                method -> columns.indexOf(method.name() + "_" + method.features().get(0).name()))
            .toArray();
    sums = new double[headlines.length];
    defined = new long[headlines.length];
  }

  @Override
  public void accept(Row row) {
    for (int m = 0; m < headlines.length; m++) {
      if (Double.isFinite(row.values()[headlines[m]])) {
        sums[m] += row.values()[headlines[m]];
        defined[m]++;
      }
    }
    long[] lost =
        losses.computeIfAbsent(
            plan.labels().get(row.epoch()), state -> new long[1 + plan.channels().size()]);
    lost[0]++;
    for (Warning warning : row.warnings()) {
      WarningCount.count(counts, warning, plan, row);
      lost[1 + row.channel()] += warning.code().equals(Codes.ARTEFACT) ? 1 : 0;
    }
  }

  /** The summary of the rows so far, under the recording's name. */
  public RecordingSummary summary(String name) {
    RecordingSummary summary = new RecordingSummary(name, "", "");
    summary.channels = plan.channels();
    summary.epochs = plan.epochs().count();
    summary.label = plan.labels().stream().distinct().count() == 1 ? plan.labels().get(0) : "";
    summary.means = Vectors.of(sums.length, m -> sums[m] / defined[m]);
    plan.warnings().forEach(warning -> summary.counts.add(new WarningCount(warning, "", 1)));
    summary.counts.addAll(counts.values());
    summary.inForce = plan.inForce();
    summary.losses = losses;
    summary.taken = Advice.named(plan.settings().general());
    double blinks = plan.contamination().blinksPerMinute();
    double muscle = plan.contamination().muscleShare();
    summary.blinks = Double.isNaN(blinks) ? null : blinks;
    summary.muscle = Double.isNaN(muscle) ? null : muscle;
    return summary;
  }
}
