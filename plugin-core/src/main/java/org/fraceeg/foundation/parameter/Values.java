package org.fraceeg.foundation.parameter;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.numerics.internal.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * Reads a setting in whatever form a host gives it: text from a command line or a macro, arrays of
 * doubles from MATLAB, or the boxed values and lists of Java and JSON. Null means that it is not of
 * the form asked for.
 */
public final class Values {
  private static final int MOST_IN_RANGE = 100_000;
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?(\\d{1,30}(\\.\\d{0,30})?|\\.\\d{1,30})([eE][+-]?\\d{1,3})?");

  private Values() {}

  /** Numbers, where text may hold a list such as "16,32" and ranges such as "-5:0.5:5". */
  public static double @Nullable [] numbers(Object raw) {
    if (raw instanceof double[]) {
      return ((double[]) raw).clone();
    } else if (raw instanceof int[]) {
      return Vectors.of((int[]) raw);
    } else if (raw instanceof Number) {
      return new double[] {((Number) raw).doubleValue()};
    } else if (raw instanceof Collection) {
      Collection<?> items = (Collection<?>) raw;
      return items.stream().allMatch(Number.class::isInstance)
          ? items.stream().mapToDouble(item -> ((Number) item).doubleValue()).toArray()
          : null;
    }
    return raw instanceof String ? parse((String) raw) : null;
  }

  private static double @Nullable [] parse(String text) {
    String list = text.replaceAll("^\\s*\\[|]\\s*$", "").replaceAll("\\s*:\\s*", ":").trim();
    DoubleStream.Builder numbers = DoubleStream.builder();
    for (String item : list.split("[,;\\s]+", -1)) {
      String[] parts = item.split(":", -1);
      if (parts.length > 3 || !Arrays.stream(parts).allMatch(p -> NUMBER.matcher(p).matches())) {
        return null;
      }
      // Decimal arithmetic, so that -5:0.1:5 holds 0 and ends at 5 exactly.
      BigDecimal first = new BigDecimal(parts[0]);
      BigDecimal step = parts.length == 3 ? new BigDecimal(parts[1]) : BigDecimal.ONE;
      BigDecimal span = new BigDecimal(parts[parts.length - 1]).subtract(first);
      double steps =
          step.signum() == 0 ? -1 : span.divide(step, 0, RoundingMode.FLOOR).doubleValue();
      if (steps < 0 || steps > MOST_IN_RANGE) {
        return null;
      }
      for (int i = 0; i <= steps; i++) {
        numbers.add(first.add(step.multiply(BigDecimal.valueOf(i))).doubleValue());
      }
    }
    return numbers.build().toArray();
  }

  public static @Nullable Boolean flag(Object raw) {
    String text = show(raw).trim().toLowerCase(Locale.ROOT);
    if (Arrays.asList("true", "on", "yes", "1").contains(text)) {
      return true;
    }
    return Arrays.asList("false", "off", "no", "0").contains(text) ? false : null;
  }

  /** Names, where one text is split at its commas, and the items of a list are kept whole. */
  static String @Nullable [] names(Object raw) {
    if (raw instanceof String) {
      return Arrays.stream(((String) raw).split(",", -1)).map(String::trim).toArray(String[]::new);
    }
    double[] numbers =
        raw instanceof Collection && ((Collection<?>) raw).isEmpty() ? null : numbers(raw);
    if (numbers != null) {
      return Arrays.stream(numbers).mapToObj(Words::exact).toArray(String[]::new);
    }
    Object items = raw instanceof Object[] ? Arrays.asList((Object[]) raw) : raw;
    return items instanceof Collection
            && ((Collection<?>) items).stream().allMatch(String.class::isInstance)
        ? ((Collection<?>) items).stream().map(String.class::cast).toArray(String[]::new)
        : null;
  }

  /** A value in the form that JSON and the hosts take: a constant of an enum becomes its word. */
  public static Object plain(Object value) {
    return value instanceof Enum ? ((Enum<?>) value).name().toLowerCase(Locale.ROOT) : value;
  }

  /** A value as a user would type it. */
  public static String show(Object value) {
    double[] numbers = value instanceof String ? null : numbers(value);
    if (numbers != null) {
      return show(numbers);
    }
    String[] names = value instanceof String ? null : names(value);
    return names == null ? plain(value).toString() : String.join(",", names);
  }

  private static String show(double[] numbers) {
    if (numbers.length > 4) {
      String range =
          Words.exact(numbers[0])
              + ":"
              + Words.rounded(numbers[1] - numbers[0], 10)
              + ":"
              + Words.exact(numbers[numbers.length - 1]);
      if (Arrays.equals(numbers, parse(range))) {
        return range.replace(":1:", ":");
      }
    }
    return Arrays.stream(numbers).mapToObj(Words::exact).collect(Collectors.joining(","));
  }

  /** A value that the caller may change without harm. */
  public static Object copy(Object value) {
    if (value instanceof Map) {
      Map<Object, Object> copy = new LinkedHashMap<>();
      ((Map<?, ?>) value).forEach((name, item) -> copy.put(name, item == null ? null : copy(item)));
      return copy;
    }
    if (value instanceof List) {
      List<Object> copy = new ArrayList<>();
      ((List<?>) value).forEach(item -> copy.add(item == null ? null : copy(item)));
      return copy;
    }
    if (value instanceof String[]) {
      return ((String[]) value).clone();
    }
    if (value instanceof int[]) {
      return ((int[]) value).clone();
    }
    return value instanceof double[] ? ((double[]) value).clone() : value;
  }

  /** Named values that the caller may change without harm. */
  public static Map<String, Object> copies(Map<String, ?> values) {
    Map<String, Object> copies = new LinkedHashMap<>();
    values.forEach((name, value) -> copies.put(name, copy(value)));
    return copies;
  }
}
