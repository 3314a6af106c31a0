package org.fraceeg.statistics;

import java.util.Collections;
import java.util.Map;
import org.fraceeg.FracEegException;
import org.fraceeg.host.command.Answer;
import org.fraceeg.host.command.Source;
import org.fraceeg.inference.internal.Correlate;
import org.fraceeg.table.Findings;
import org.fraceeg.table.Table;

/** Says whether one feature adds anything to another. Immutable. */
public final class Correlation {
  private final Map<String, Object> given;

  private Correlation(Map<String, Object> given) {
    this.given = given;
  }

  /** All settings at their defaults. */
  public static Correlation withDefaults() {
    return new Correlation(Collections.emptyMap());
  }

  /** The columns to use, by name or pattern, in place of all estimates. */
  public Correlation withFeatures(String... features) {
    return with("features", features);
  }

  /** The rows to use, by their channel's name or pattern. */
  public Correlation withChannels(String... channels) {
    return with("channels", channels);
  }

  /**
   * Any setting, by the name that all hosts share. The value is a number, an array, a boolean, or
   * text as on the command line.
   *
   * @throws FracEegException if the name is unknown or the value is not allowed
   */
  public Correlation with(String name, Object value) {
    return new Correlation(Correlate.COMMAND.checked(given, name, value));
  }

  /** Correlates the features of a table. */
  public Result run(Table table) {
    return new Result(Correlate.COMMAND.run(Source.of(table), given, share -> true));
  }

  /** The correlations of a table. */
  public static final class Result extends Findings {

    private Result(Answer answer) {
      super(answer.findings());
    }

    /** A row for each pair, with Pearson's r and the mutual information in bits. */
    public Table pairs() {
      return table("pairs");
    }
  }
}
