package org.fraceeg.statistics;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.fraceeg.FracEegException;
import org.fraceeg.Warning;
import org.fraceeg.batch.internal.ResultFiles;
import org.fraceeg.batch.internal.ResultFolder;
import org.fraceeg.batch.internal.ResultKind;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.foundation.parameter.Parameter;
import org.fraceeg.inference.internal.Correlate;
import org.fraceeg.inference.internal.CorrelateWith;
import org.fraceeg.inference.internal.CorrelationOptions;
import org.fraceeg.report.internal.StatisticsReport;
import org.fraceeg.table.Findings;
import org.fraceeg.table.Table;
import org.fraceeg.table.internal.Layout;

/**
 * Says whether one feature adds anything to another. Immutable.
 *
 * @since 0.2.0
 */
public final class Correlation {
  private final Options options;

  private Correlation(Options options) {
    this.options = options;
  }

  /** All settings at their defaults. */
  public static Correlation withDefaults() {
    return new Correlation(Options.of(CorrelationOptions.PARAMETERS));
  }

  private Correlation set(Parameter<?> parameter, Object value) {
    return new Correlation(options.with(parameter, value));
  }

  /** The columns to use, by name or pattern, in place of all estimates. */
  public Correlation withFeatures(String... features) {
    return set(Layout.FEATURES, features);
  }

  /** The rows to use, by their channel's name or pattern. */
  public Correlation withChannels(String... channels) {
    return set(CorrelationOptions.CHANNELS, channels);
  }

  /**
   * Correlates each feature with a column of numbers, such as age, over subjects.
   *
   * @since 0.3.0
   */
  public Correlation against(String column) {
    return set(CorrelationOptions.WITH, column);
  }

  /**
   * The column of subjects, each of whom then counts once.
   *
   * @since 0.3.0
   */
  public Correlation withSubject(String column) {
    return set(Layout.SUBJECT, column);
  }

  /**
   * Any setting, by the name that all hosts share. The value is a number, an array, a boolean, or
   * text as on the command line.
   *
   * @throws FracEegException if the name is unknown or the value is not allowed
   */
  public Correlation with(String name, Object value) {
    return new Correlation(options.with(name, value));
  }

  /** Correlates the features of a table. */
  public Result run(Table table) {
    List<Warning> warnings = new ArrayList<>();
    Table rows = CorrelationOptions.rows(table, options, warnings);
    return new Result(
        options.isGiven(CorrelationOptions.WITH) && rows.rows() > 0
            ? StatisticsReport.of(new CorrelateWith(rows, options), warnings)
            : StatisticsReport.of(new Correlate(rows, options), warnings),
        table);
  }

  /** The correlations of a table. */
  public static final class Result extends Findings {
    private final Table source;

    private Result(Findings findings, Table source) {
      super(findings);
      this.source = source;
    }

    /** A row for each pair, with Pearson's r and the mutual information in bits. */
    public Table pairs() {
      return table("pairs");
    }

    /**
     * Writes all tables and a page into a folder, in the place of earlier results of this kind.
     *
     * @return a warning if other files in the folder are now out of date
     * @since 0.3.0
     */
    public List<Warning> write(Path folder) {
      return ResultFolder.write(
          folder,
          ResultKind.CORRELATION,
          ResultFiles.of(ResultKind.CORRELATION, this).madeFrom(source));
    }
  }
}
