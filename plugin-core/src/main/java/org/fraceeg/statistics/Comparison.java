package org.fraceeg.statistics;

import java.util.Collections;
import java.util.Map;
import org.fraceeg.FracEegException;
import org.fraceeg.host.command.Answer;
import org.fraceeg.host.command.Source;
import org.fraceeg.inference.internal.Compare;
import org.fraceeg.table.Findings;
import org.fraceeg.table.Table;

/**
 * Tests each state against the reference, by feature and channel. Immutable.
 *
 * <pre>{@code
 * Table tests = Comparison.withDefaults().by("condition").withSubject("subject").run(table).tests();
 * }</pre>
 */
public final class Comparison {
  private final Map<String, Object> given;

  private Comparison(Map<String, Object> given) {
    this.given = given;
  }

  /** All settings at their defaults. */
  public static Comparison withDefaults() {
    return new Comparison(Collections.emptyMap());
  }

  /** The columns to use, by name or pattern, in place of all estimates. */
  public Comparison withFeatures(String... features) {
    return with("features", features);
  }

  /** The column that holds the states, in place of label. */
  public Comparison by(String column) {
    return with("by", column);
  }

  /** The states, by name or pattern, the reference first. */
  public Comparison withStates(String... states) {
    return with("states", states);
  }

  /** The column of subjects, each of whom then counts once. */
  public Comparison withSubject(String column) {
    return with("subject", column);
  }

  /**
   * Any setting, by the name that all hosts share. The value is a number, an array, a boolean, or
   * text as on the command line.
   *
   * @throws FracEegException if the name is unknown or the value is not allowed
   */
  public Comparison with(String name, Object value) {
    return new Comparison(Compare.COMMAND.checked(given, name, value));
  }

  /** Compares the states in a feature table. */
  public Result run(Table table) {
    return new Result(Compare.COMMAND.run(Source.of(table), given, share -> true));
  }

  /** The tests of a comparison. */
  public static final class Result extends Findings {

    private Result(Answer answer) {
      super(answer.findings());
    }

    /** A row for each feature, channel and state, as compare.csv has them. */
    public Table tests() {
      return table("tests");
    }

    /** A row for each feature and state, over all channels. */
    public Table summary() {
      return table("summary");
    }
  }
}
