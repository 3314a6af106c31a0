package org.fraceeg.foundation.figure;

import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.numerics.internal.Vectors;

/** Maps values onto pixels, with ticks at round numbers. */
public final class Axis {
  private final double low;
  private final double high;
  private final double from;
  private final double to;

  public Axis(double low, double high, double from, double to) {
    this.low = low;
    this.high = high;
    this.from = from;
    this.to = to;
  }

  /** An axis with a little room around the finite values. */
  public static Axis around(DoubleStream values, double from, double to) {
    DoubleSummaryStatistics range = values.filter(Double::isFinite).summaryStatistics();
    double min = range.getCount() == 0 ? 0 : range.getMin();
    double max = range.getCount() == 0 ? 1 : range.getMax();
    double size = Math.max(Math.abs(min), Math.abs(max));
    double room = max - min > 1e-6 * size ? 0.06 * (max - min) : size == 0 ? 1 : 0.05 * size;
    return new Axis(min - room, max + room, from, to);
  }

  public double pixel(double value) {
    return from + (value - low) / (high - low) * (to - from);
  }

  /** At most about so many ticks. */
  public double[] ticks(int most) {
    double rough = (high - low) / most;
    double decade = Math.pow(10, Math.floor(Math.log10(rough)));
    double step =
        decade * DoubleStream.of(1, 2, 5).filter(m -> m * decade >= rough).findFirst().orElse(10);
    double first = Math.ceil(low / step);
    return Vectors.of((int) (Math.floor(high / step) - first) + 1, i -> (first + i) * step);
  }

  public static String number(double value) {
    return Words.rounded(value + 0.0, 7).replaceFirst("^-", "−");
  }

  /** The ticks' numbers, all with as many decimals. */
  static List<String> numbers(double[] ticks) {
    List<String> texts = Arrays.stream(ticks).mapToObj(Axis::number).collect(Collectors.toList());
    ToIntFunction<String> decimals =
        text -> text.contains(".") ? text.length() - text.indexOf('.') - 1 : 0;
    int most = texts.stream().mapToInt(decimals).max().orElse(0);
    if (texts.stream().noneMatch(text -> text.contains("e"))) {
      texts.replaceAll(
          text ->
              text
                  + (most > 0 && !text.contains(".") ? "." : "")
                  + String.join("", Collections.nCopies(most - decimals.applyAsInt(text), "0")));
    }
    return texts;
  }

  /** As many ticks with their numbers as fit side by side into so many pixels. */
  Map<Double, String> namedTicks(double room) {
    int most = (int) Math.min(14, room / 32);
    while (most > 2 && ticks(most).length * (Label.widest(numbers(ticks(most))) + 12) > room) {
      most--;
    }
    double[] places = ticks(most);
    List<String> texts = numbers(places);
    Map<Double, String> named = new TreeMap<>();
    IntStream.range(0, places.length).forEach(i -> named.put(places[i], texts.get(i)));
    return named;
  }
}
