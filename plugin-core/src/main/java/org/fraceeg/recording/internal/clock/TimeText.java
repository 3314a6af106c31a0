package org.fraceeg.recording.internal.clock;

import java.text.Normalizer;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fraceeg.foundation.text.Cells;

/** Times and their units as text. */
public final class TimeText {
  private static final Pattern NAME =
      Pattern.compile(
          "(?iu)(?:(?:elapsed|original|unix|lsl)[ _]?)?(t|times?|(?:date)?time["
              + " _]?stamps?|datetime|zeit|temps|tiempo|tempo|sec(?:ond)?s?|ms|min|millisec)["
              + " _/]*[(\\[]?(?:in"
              + " )?(s|secs?|seconds|ms|msec|milliseconds|[u\u00B5\u03BC]s|min|formatted|:\\d+hz|)[)\\]]?");
  private static final Pattern CLOCK =
      Pattern.compile(
          "(?:(\\d{4}[-/]\\d\\d[-/]\\d\\d)[T"
              + " ])?(\\d\\d?):(\\d\\d):(\\d\\d(?:[.,]\\d{1,9})?)(?:Z|[+-]\\d\\d:\\d\\d)?");

  private TimeText() {}

  public static boolean isName(String name) {
    return NAME.matcher(Normalizer.normalize(name, Normalizer.Form.NFKC)).matches();
  }

  public static boolean isClock(String cell) {
    return CLOCK.matcher(cell).matches();
  }

  /** The seconds in a time of day with or without a date; NaN for other text. */
  public static double clock(String cell) {
    Matcher parts = CLOCK.matcher(cell);
    if (!parts.matches()) {
      return Double.NaN;
    }
    try {
      long day =
          parts.group(1) == null
              ? 0
              : LocalDate.parse(parts.group(1).replace('/', '-')).toEpochDay();
      return day * 86400
          + Cells.number(parts.group(2)) * 3600
          + Cells.number(parts.group(3)) * 60
          + Cells.number(parts.group(4));
    } catch (DateTimeException e) {
      return Double.NaN;
    }
  }

  /** The seconds in the unit that a column's name or unit states; NaN if they state none. */
  public static double unit(String name, String unit) {
    String text =
        (name + " " + unit).toLowerCase(Locale.ROOT).replaceAll("[^a-z\u00B5\u03BC]+", " ");
    if (text.matches("(.* )?(ms|msec|millisec(onds)?) ?")) {
      return 1e-3;
    } else if (text.matches(".* [u\u00B5\u03BC]s ?")) {
      return 1e-6;
    } else if (text.matches("(.* )?min ?")) {
      return 60;
    }
    return text.matches("(.* )?(s|secs?|seconds?) ?") ? 1 : Double.NaN;
  }

  /**
   * The seconds since 1970 in a date such as 20030201230000, with any further digits as a fraction;
   * NaN for other text.
   */
  public static double compact(String digits) {
    return digits.matches("\\d{14,20}")
        ? clock(digits.replaceFirst("(....)(..)(..)(..)(..)(..)(.*)", "$1-$2-$3 $4:$5:$6.$70"))
        : Double.NaN;
  }
}
