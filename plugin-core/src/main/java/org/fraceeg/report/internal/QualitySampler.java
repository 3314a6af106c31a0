package org.fraceeg.report.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.fraceeg.epoch.internal.Epochs;
import org.fraceeg.features.internal.Plan;
import org.fraceeg.features.internal.Row;
import org.fraceeg.foundation.text.Codes;
import org.fraceeg.numerics.internal.Series;
import org.fraceeg.numerics.internal.Statistics;
import org.fraceeg.numerics.internal.Vectors;
import org.fraceeg.numerics.internal.Welch;
import org.fraceeg.preprocess.internal.Lead;
import org.fraceeg.preprocess.internal.Track;
import org.fraceeg.recording.internal.scalp.Electrodes;
import org.jspecify.annotations.Nullable;

/** Follows the rows of one recording as they come, and then looks at the samples of a few. */
public final class QualitySampler implements Consumer<Row> {
  private static final int MOST_LABELS = 12;
  private static final int ROWS_IN_SPECTRUM = 40;
  private static final double LONGEST_TRACE = 10;
  private static final double LONGEST_READ = 30;
  private static final double HIGHEST_FREQUENCY = 100;

  private final Plan plan;
  private final boolean[] shown;
  private final Map<String, ExampleRows> kept = new TreeMap<>();
  private @Nullable Row rejected;

  public QualitySampler(Plan plan) {
    this.plan = plan;
    shown = new boolean[plan.channels().size()];
    boolean anyEeg =
        IntStream.range(0, shown.length)
            .anyMatch(c -> plan.lead(c).filter(Lead::isEeg).isPresent());
    for (int c = 0; c < shown.length; c++) {
      shown[c] =
          plan.lead(c)
              .filter(lead -> (lead.isEeg() || !anyEeg) && lead.channel.rate() >= 4)
              .isPresent();
    }
  }

  @Override
  public void accept(Row row) {
    String label = plan.labels().get(row.epoch());
    if (shown[row.channel()] && (kept.size() < MOST_LABELS || kept.containsKey(label))) {
      kept.computeIfAbsent(label, key -> new ExampleRows(0)).add(row);
      if (rejected == null
          && Double.isNaN(row.values()[0])
          && Codes.has(row.codes(), Codes.ARTEFACT)) {
        rejected = row;
      }
    }
  }

  /** The recording must still be open. */
  public QualitySample sample() {
    QualitySample sample = new QualitySample();
    sample.feature = plan.settings().columns().get(0);
    List<Row> extremes = new ArrayList<>();
    kept.forEach(
        (label, rows) -> {
          extremes.addAll(rows.rows().keySet());
          rows.spread(1).forEach(row -> add(sample, QualitySample.Kind.TYPICAL, row));
          spectrum(rows.spread(ROWS_IN_SPECTRUM))
              .ifPresent(power -> sample.spectra.put(label, power));
        });
    Comparator<Row> byValue = Comparator.comparingDouble(row -> row.values()[0]);
    extremes.stream().min(byValue).ifPresent(row -> add(sample, QualitySample.Kind.LOWEST, row));
    extremes.stream().max(byValue).ifPresent(row -> add(sample, QualitySample.Kind.HIGHEST, row));
    if (rejected != null) {
      add(sample, QualitySample.Kind.REJECTED, rejected);
    }
    return sample;
  }

  private Lead lead(Row row) {
    return plan.lead(row.channel()).orElseThrow(IllegalStateException::new);
  }

  private void add(QualitySample sample, QualitySample.Kind kind, Row row) {
    // A rejected epoch is shown whole, since its fault may lie anywhere.
    double[] samples =
        read(row, kind == QualitySample.Kind.REJECTED ? LONGEST_READ : LONGEST_TRACE);
    if (Statistics.finite(samples).length > 1) {
      sample.unit = Lead.microvolts(lead(row).channel.unit()) > 0 ? "µV" : "";
      sample.epochs.add(
          new QualitySample.Epoch(
              kind,
              plan.labels().get(row.epoch()),
              Electrodes.bare(plan.channels().get(row.channel())),
              row.values()[0],
              new double[] {
                plan.epochs().start(row.epoch()), samples.length / lead(row).track.rate()
              },
              samples));
    }
  }

  /** The start of a row's epoch, before any filter. */
  private double[] read(Row row, double seconds) {
    Track track = lead(row).track;
    Epochs epochs = plan.epochs();
    int stretch =
        epochs.whole()
            ? IntStream.range(0, track.stretches())
                .filter(s -> epochs.to(track, s) > epochs.from(track, s))
                .findFirst()
                .orElse(0)
            : epochs.stretch(row.epoch());
    long first = epochs.whole() ? epochs.from(track, stretch) : epochs.first(track, row.epoch());
    long count =
        Math.min(
            Math.min(epochs.samples(track), track.length(stretch) - first),
            (long) (seconds * track.rate()));
    double factor = Lead.microvolts(lead(row).channel.unit());
    return count < 1
        ? new double[0]
        : Vectors.map(
            track.read(stretch, first, (int) count), value -> factor > 0 ? factor * value : value);
  }

  private Optional<float[]> spectrum(List<Row> rows) {
    double rate = rows.stream().mapToDouble(row -> lead(row).track.rate()).min().orElse(0);
    double[] sums =
        new double[(int) (Math.min(HIGHEST_FREQUENCY, 0.49 * rate) / QualitySample.STEP)];
    Map<Integer, Welch> windows = new HashMap<>();
    Series series = new Series();
    int count = 0;
    for (Row row : rows) {
      double own = lead(row).track.rate();
      double[] samples = read(row, LONGEST_READ);
      int window = (int) Math.min(samples.length, own / QualitySample.STEP);
      if (window >= 16
          && Double.isFinite(Vectors.mean(samples))
          && Vectors.max(samples) > Vectors.min(samples)) {
        series.load(samples, samples.length, new int[0]);
        double[] power =
            windows
                .computeIfAbsent(window, Welch::new)
                .power(series)
                .orElseThrow(IllegalStateException::new);
        double bin = own / 2 / (power.length - 1);
        for (int k = 0; k < sums.length; k++) {
          double place = (k + 1) * QualitySample.STEP / bin;
          int below = (int) place;
          sums[k] += (power[below] + (place - below) * (power[below + 1] - power[below])) / bin;
        }
        count++;
      }
    }
    float[] decibels = new float[sums.length];
    for (int k = 0; k < sums.length; k++) {
      decibels[k] = (float) (Math.rint(1000 * Math.log10(sums[k] / count)) / 100);
    }
    return count == 0 ? Optional.empty() : Optional.of(decibels);
  }
}
