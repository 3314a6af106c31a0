package org.fraceeg.features.internal;

import java.util.Map;
import org.fraceeg.Warning;
import org.fraceeg.foundation.text.Codes;
import org.fraceeg.foundation.text.Words;
import org.jspecify.annotations.Nullable;

/** How often one kind of warning was given, with its first case. */
public final class WarningCount {
  private final String code;
  private final String message;
  private final String where;
  private long count;

  /** The first case with its remedies. A count that a release up to 0.2 stored has none. */
  private final @Nullable Warning first;

  public WarningCount(Warning first, String where, long count) {
    this.code = first.code();
    this.message = first.message();
    this.first = first;
    this.where = where;
    this.count = count;
  }

  /** Counts a warning of a row, under its code. */
  public static void count(Map<String, WarningCount> tallies, Warning warning, Plan plan, Row row) {
    tallies.computeIfAbsent(
            warning.code(),
            code -> {
              String time = " at " + Words.exact(plan.epochs().start(row.epoch())) + " s";
              return new WarningCount(
                  plan.advised(warning),
                  plan.channels().get(row.channel()) + (plan.epochs().whole() ? "" : time),
                  0);
            })
        .count++;
  }

  /** This tally with the recording of its first case named. */
  public WarningCount in(String recording) {
    return new WarningCount(first(), where.isEmpty() ? recording : recording + ", " + where, count);
  }

  /** This tally with later cases added. */
  public WarningCount plus(WarningCount later) {
    return new WarningCount(first(), where, count + later.count);
  }

  /** The method and its code, as in {@code mfdfa:flat}; or a code that concerns a recording. */
  public String code() {
    return code;
  }

  /** The first case. */
  public Warning first() {
    return first == null ? new Warning(code, message) : first;
  }

  /** The message of the first case. */
  public String message() {
    return message;
  }

  /** The place of the first case. */
  public String where() {
    return where;
  }

  public long count() {
    return count;
  }

  /** Whether it counts rows rather than recordings. */
  public boolean ofRows() {
    return Codes.isOfRows(code);
  }

  /** The count in words, out of so many rows. */
  public String extent(long rows) {
    return ofRows() ? count + " of " + Words.count(rows, "row") : Words.count(count, "recording");
  }

  /** The count and the first case, in one warning. */
  public Warning summary(long rows) {
    return new Warning(
        code,
        extent(rows) + (where.isEmpty() ? "" : ", first " + where) + ": " + first().cause(),
        first().remedies());
  }
}
