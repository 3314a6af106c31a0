package org.fraceeg.statistics;

import java.nio.file.Path;
import java.util.List;
import org.fraceeg.FracEegException;
import org.fraceeg.Progress;
import org.fraceeg.Warning;
import org.fraceeg.batch.internal.ResultFiles;
import org.fraceeg.batch.internal.ResultFolder;
import org.fraceeg.batch.internal.ResultKind;
import org.fraceeg.foundation.parameter.Common;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.foundation.parameter.Parameter;
import org.fraceeg.inference.internal.Compare;
import org.fraceeg.inference.internal.ComparisonOptions;
import org.fraceeg.report.internal.StatisticsReport;
import org.fraceeg.table.Findings;
import org.fraceeg.table.Table;
import org.fraceeg.table.internal.Layout;

/**
 * Tests each state against the reference, by feature and channel. Immutable.
 *
 * <pre>{@code
 * Table tests = Comparison.withDefaults().by("condition").withSubject("subject").run(table).tests();
 * }</pre>
 *
 * @since 0.2.0
 */
public final class Comparison {
  private final Options options;

  private Comparison(Options options) {
    this.options = options;
  }

  /** All settings at their defaults. */
  public static Comparison withDefaults() {
    return new Comparison(Options.of(ComparisonOptions.PARAMETERS));
  }

  private Comparison set(Parameter<?> parameter, Object value) {
    return new Comparison(options.with(parameter, value));
  }

  /** The columns to use, by name or pattern, in place of all estimates. */
  public Comparison withFeatures(String... features) {
    return set(Layout.FEATURES, features);
  }

  /** The column that holds the states, in place of label. */
  public Comparison by(String column) {
    return set(Layout.BY, column);
  }

  /** The states, by name or pattern, the reference first. */
  public Comparison withStates(String... states) {
    return set(Layout.STATES, states);
  }

  /** The column of subjects, each of whom then counts once. */
  public Comparison withSubject(String column) {
    return set(Layout.SUBJECT, column);
  }

  /**
   * A pattern for the paths, whose fields in braces become columns.
   *
   * @since 0.3.0
   */
  public Comparison withNames(String pattern) {
    return set(Common.NAMES, pattern);
  }

  /**
   * A table of further columns, joined by file or by subject.
   *
   * @since 0.3.0
   */
  public Comparison withDesign(Path table) {
    return set(Common.DESIGN, table);
  }

  /**
   * Whether to pair each subject's two states. Subjects that lack one are then left out.
   *
   * @since 0.3.0
   */
  public Comparison withPaired(boolean paired) {
    return set(Layout.PAIRED, paired);
  }

  /**
   * Columns of the design to allow for, such as age.
   *
   * @since 0.3.0
   */
  public Comparison withCovariates(String... columns) {
    return set(ComparisonOptions.COVARIATES, columns);
  }

  /**
   * A column of groups. It also tests whether the change between states differs between them.
   *
   * @since 0.3.0
   */
  public Comparison withBetween(String column) {
    return set(ComparisonOptions.BETWEEN, column);
  }

  /**
   * The most permutations for the corrected p values.
   *
   * @since 0.3.0
   */
  public Comparison withPermutations(int count) {
    return set(ComparisonOptions.PERMUTATIONS, count);
  }

  /**
   * The same seed gives the same permutations, folds and trees.
   *
   * @since 0.3.0
   */
  public Comparison withSeed(int seed) {
    return set(Layout.SEED, seed);
  }

  /**
   * Any setting, by the name that all hosts share. The value is a number, an array, a boolean, or
   * text as on the command line.
   *
   * @throws FracEegException if the name is unknown or the value is not allowed
   */
  public Comparison with(String name, Object value) {
    return new Comparison(options.with(name, value));
  }

  /** Compares the states in a feature table. */
  public Result run(Table table) {
    return run(table, share -> true);
  }

  /**
   * As {@link #run(Table)}, with progress and a way to cancel.
   *
   * @since 0.3.0
   */
  public Result run(Table table, Progress progress) {
    return new Result(StatisticsReport.of(new Compare(table, options, progress)), table);
  }

  /** The tests of a comparison. */
  public static final class Result extends Findings {
    private final Table source;

    private Result(Findings findings, Table source) {
      super(findings);
      this.source = source;
    }

    /** A row for each feature, channel and state, as compare.csv has them. */
    public Table tests() {
      return table("tests");
    }

    /** A row for each feature and state, over all channels. */
    public Table summary() {
      return table("summary");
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
          ResultKind.COMPARISON,
          ResultFiles.of(ResultKind.COMPARISON, this).madeFrom(source));
    }
  }
}
