package org.fraceeg.recording.internal.delimited;

import java.text.Normalizer;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fraceeg.host.text.Cells;
import org.fraceeg.host.text.Words;
import org.fraceeg.numerics.internal.Vectors;
import org.fraceeg.recording.internal.Contents;
import org.fraceeg.recording.internal.Limits;
import org.fraceeg.recording.internal.Samples;

/** A column of times, which gives the sampling rate and the gaps. */
final class TimeColumn {
  private static final Pattern NAME =
      Pattern.compile(
          "(?iu)(?:elapsed[ _])?(t|times?|time["
              + " _]?stamps?|zeit|temps|tiempo|tempo|sec(?:ond)?s?|ms)[ _/]*[(\\[]?(?:in"
              + " )?(s|secs?|seconds|ms|msec|milliseconds|[u\u00B5\u03BC]s|)[)\\]]?");
  private static final Pattern CLOCK =
      Pattern.compile(
          "(?:(\\d{4}-\\d\\d-\\d\\d)[T ])?(\\d\\d?):(\\d\\d):(\\d\\d(?:[.,]\\d{1,9})?)Z?");

  /** Times without a unit that give a lower rate are more likely milliseconds or row numbers. */
  private static final double LOWEST_PLAUSIBLE = 10;

  private static final int PIECE = 4096;

  private final Samples times;
  private final long count;

  TimeColumn(Samples times, long count) {
    this.times = times;
    this.count = count;
  }

  static boolean isName(String name) {
    return NAME.matcher(Normalizer.normalize(name, Normalizer.Form.NFKC)).matches();
  }

  static boolean isClock(String cell) {
    return CLOCK.matcher(cell).matches();
  }

  /** The seconds in a time of day with or without a date; NaN for other text. */
  static double clock(String cell) {
    Matcher parts = CLOCK.matcher(cell);
    if (!parts.matches()) {
      return Double.NaN;
    }
    try {
      long day = parts.group(1) == null ? 0 : LocalDate.parse(parts.group(1)).toEpochDay();
      return day * 86400
          + Cells.number(parts.group(2)) * 3600
          + Cells.number(parts.group(3)) * 60
          + Cells.number(parts.group(4));
    } catch (DateTimeException e) {
      return Double.NaN;
    }
  }

  /** The seconds in the unit that a column's name or unit states; NaN if they state none. */
  static double unit(String name, String unit) {
    String text =
        (name + " " + unit).toLowerCase(Locale.ROOT).replaceAll("[^a-z\u00B5\u03BC]+", " ");
    if (text.matches("(.* )?(ms|msec|milliseconds) ?")) {
      return 1e-3;
    } else if (text.matches(".* [u\u00B5\u03BC]s ?")) {
      return 1e-6;
    }
    return text.matches("(.* )?(s|secs?|seconds?) ?") ? 1 : Double.NaN;
  }

  /** Whether the first values rise in steps that are even but for rounding. */
  boolean isEven() {
    double[] steps = firstSteps();
    return steps.length > 2 && steps[0] > 0 && steps[steps.length * 9 / 10] <= 1.6 * steps[0];
  }

  private double[] firstSteps() {
    double[] first = new double[(int) Math.min(PIECE, count)];
    times.read(0, first, 0, first.length);
    double[] steps = Vectors.of(first.length - 1, i -> first[i + 1] - first[i]);
    Arrays.sort(steps);
    return steps;
  }

  /** The sampling rate, or NaN if the times cannot give it. Adds the gaps that they show. */
  double rate(double unit, Contents contents) {
    double[] steps = firstSteps();
    double median = steps.length == 0 ? 0 : steps[steps.length / 2];
    double usual = Arrays.stream(steps).filter(s -> s >= 0 && s < 2.5 * median).average().orElse(0);
    Survey survey = new Survey(usual);
    if (!survey.walk()) {
      contents.warn(
          "timeIgnored", "The times repeat or are missing, so they give neither rate nor gaps.");
      return Double.NaN;
    }
    double rate = survey.rate(Double.isNaN(unit) ? 1 : unit);
    boolean unclear = Double.isNaN(unit) && rate < LOWEST_PLAUSIBLE;
    double used = unclear ? contents.options().rate() : rate;
    if (Double.isNaN(used)) {
      contents.warn(
          "timeIgnored",
          "The times step by "
              + Words.rounded(usual, 6)
              + ", which may not be seconds."
              + " Name the column 'time (ms)' or 'time (s)', or give srate.");
    }
    // Without a rate, a recording's time counts in samples.
    survey.addGaps(Double.isNaN(used) ? 1 : used, contents);
    return unclear ? Double.NaN : rate;
  }

  /** One pass over the times, which parts the even steps from the jumps. */
  private final class Survey {
    private final double usual;
    private final Map<Long, Double> jumps = new LinkedHashMap<>();
    private double span;
    private long even;
    private double shortest = Double.POSITIVE_INFINITY;
    private double longest;

    Survey(double usual) {
      this.usual = usual;
    }

    boolean walk() {
      double[] piece = new double[PIECE + 1];
      for (long from = 0; from < count - 1; from += PIECE) {
        int size = (int) Math.min(piece.length, count - from);
        times.read(from, piece, 0, size);
        for (int i = 1; i < size; i++) {
          double step = piece[i] - piece[i - 1];
          if (step == 0 || !Double.isFinite(step) || jumps.size() > Limits.EVENTS) {
            return false;
          } else if (step < 0 || step > 1.7 * usual) {
            jumps.put(from + i, step);
          } else {
            span += step;
            even++;
            shortest = Math.min(shortest, step);
            longest = Math.max(longest, step);
          }
        }
      }
      return even > 0;
    }

    /** The roundest rate that the rounding of the times allows: 256, not 255.9991. */
    double rate(double unit) {
      double measured = even / (span * unit);
      double doubt = (longest - shortest) * (jumps.size() + 1) / span + 1e-12;
      for (int digits = 3; digits < 13; digits++) {
        double round = Double.parseDouble(Words.rounded(measured, digits));
        if (Math.abs(round / measured - 1) <= doubt) {
          return round;
        }
      }
      return measured;
    }

    void addGaps(double rate, Contents contents) {
      double lost = 0;
      for (Map.Entry<Long, Double> jump : jumps.entrySet()) {
        double missing = Math.max(0, Math.rint(jump.getValue() * even / span) - 1);
        contents.gap((jump.getKey() + lost) / rate, missing / rate);
        lost += missing;
      }
    }
  }
}
