package org.fraceeg.analysis.internal;

import org.fraceeg.Warning;
import org.fraceeg.text.internal.Words;

/** How often one kind of warning was given, with its first case. */
public final class Tally {
  private final String code;
  private final String message;
  private final String where;
  private long count;

  /** Starts from the first case of a row's warning. */
  public Tally(Warning first, Plan plan, Row row) {
    this(
        first,
        plan.channels().get(row.channel())
            + " at "
            + Words.exact(plan.epochs().start(row.epoch()))
            + " s");
  }

  public Tally(Warning first, String where) {
    this.code = first.code();
    this.message = first.message();
    this.where = where;
  }

  public void add(long cases) {
    count += cases;
  }

  public String code() {
    return code;
  }

  /** The message of the first case. */
  public String message() {
    return message;
  }

  /** The channel and time of the first case; nothing if it concerns the whole recording. */
  public String where() {
    return where;
  }

  public long count() {
    return count;
  }

  /** The count and the first case, in a sentence. */
  public String summary() {
    return Words.count(count, "row") + ", first " + where + ": " + message;
  }
}
