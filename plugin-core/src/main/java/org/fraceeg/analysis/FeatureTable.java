package org.fraceeg.analysis;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fraceeg.Warning;
import org.fraceeg.features.internal.Plan;
import org.fraceeg.features.internal.SingleAnalysis;
import org.fraceeg.foundation.parameter.Values;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.numerics.internal.Vectors;
import org.fraceeg.report.internal.MethodsText;
import org.fraceeg.settings.internal.SettingsFile;
import org.fraceeg.table.Table;

/**
 * The {@link Table} of one recording, seen as channels × epochs.
 *
 * @since 0.1.0
 */
public final class FeatureTable {
  private final Table table;
  private final Plan plan;
  private final List<String> channels;

  FeatureTable(SingleAnalysis analysis) {
    this.table = analysis.table();
    this.plan = analysis.plan();
    this.channels = plan.channels();
  }

  /** The same as rows, epoch by epoch, which statistics and classifiers take. */
  public Table table() {
    return table;
  }

  /** The channels' names. One that repeats an earlier name ends in #2, #3 and so on. */
  public List<String> channels() {
    return channels;
  }

  /** The start of each epoch, in seconds from the first sample. */
  public double[] start() {
    return Vectors.of(plan.epochs().count(), plan.epochs()::start);
  }

  /** The end of each epoch; NaN if the sampling rate is unknown. */
  public double[] end() {
    return Vectors.of(plan.epochs().count(), plan.epochs()::end);
  }

  /** The label of each epoch, or nothing. */
  public List<String> labels() {
    return Collections.unmodifiableList(
        IntStream.range(0, plan.epochs().count())
            .mapToObj(e -> table.column("label").text(e * channels.size()))
            .collect(Collectors.toList()));
  }

  /** The names of the features, such as {@code mfdfa_width}. */
  public List<String> features() {
    return plan.settings().columns();
  }

  /** A feature with a row for each channel and a column for each epoch; NaN where undefined. */
  public double[][] values(String feature) {
    double[] cells = table.numbers(features().get(Words.indexOf("feature", feature, features())));
    double[][] rows = new double[channels.size()][];
    Arrays.setAll(rows, c -> Vectors.of(plan.epochs().count(), e -> cells[c + rows.length * e]));
    return rows;
  }

  /** Those of the recording, then one for each kind that occurs in the rows, with its count. */
  public List<Warning> warnings() {
    return table.warnings();
  }

  /** The warnings of one channel and epoch, such as {@code mfdfa:poorFit}. */
  public List<String> warningCodes(int channel, int epoch) {
    if (channel < 0 || channel >= channels.size() || epoch < 0 || epoch >= plan.epochs().count()) {
      throw new IndexOutOfBoundsException("Channel " + channel + ", epoch " + epoch);
    }
    String codes = table.column("warnings").text(channel + channels.size() * epoch);
    return codes.isEmpty() ? Collections.emptyList() : Arrays.asList(codes.split(" ", -1));
  }

  /** The settings by the names that {@link Analysis#with} takes, fixed defaults included. */
  public Map<String, Object> settings() {
    return Values.copies(SettingsFile.stated(plan.settings()));
  }

  /** A paragraph on the methods for a paper, from the settings in force, with citations. */
  public String paragraph() {
    return MethodsText.of(plan.settings(), plan.inForce());
  }
}
