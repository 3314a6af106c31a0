package org.fraceeg.foundation.parameter;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fraceeg.FracEegException;
import org.fraceeg.foundation.text.Words;
import org.jspecify.annotations.Nullable;

/** One setting, declared once for every host: its name, values, default, unit and help. */
public final class Parameter<T> {
  private final String name;
  private final String help;
  private final Class<T> type;
  private final String allowed;
  private final Function<Object, @Nullable T> reader;
  private final @Nullable T fallback;
  private final String defaultText;
  private final String unit;
  private final List<String> choices;
  private final Pick pick;

  /** What a dialog lets the user pick the value from. */
  public enum Pick {
    NOTHING,
    FILE,
    NEW_FILE,
    FOLDER,
    CHANNEL
  }

  private Parameter(
      String name,
      String help,
      Class<T> type,
      String allowed,
      Function<Object, @Nullable T> reader,
      String... choices) {
    this.choices = Collections.unmodifiableList(Arrays.asList(choices));
    this.name = name;
    this.help = help;
    this.type = type;
    this.allowed = allowed;
    this.reader = reader;
    this.fallback = null;
    this.defaultText = "none";
    this.unit = "";
    this.pick = Pick.NOTHING;
  }

  private Parameter(
      Parameter<T> base, @Nullable T fallback, String defaultText, String unit, Pick pick) {
    this.pick = pick;
    this.choices = base.choices;
    this.name = base.name;
    this.help = base.help;
    this.type = base.type;
    this.allowed = base.allowed;
    this.reader = base.reader;
    this.fallback = fallback;
    this.defaultText = defaultText;
    this.unit = unit;
  }

  public static Parameter<Integer> integer(String name, int min, int max, String help) {
    String bounds = max == Integer.MAX_VALUE ? "from " + min + " up" : "from " + min + " to " + max;
    return new Parameter<>(
        name,
        help,
        Integer.class,
        "a whole number " + bounds,
        raw -> {
          double[] v = numbers(raw, 1, x -> x == Math.rint(x) && x >= min && x <= max);
          return v == null ? null : Integer.valueOf((int) v[0]);
        });
  }

  public static Parameter<Double> number(String name, double min, double max, String help) {
    String top = max == Double.POSITIVE_INFINITY ? " up" : " to " + Words.exact(max);
    return number(name, "a number from " + Words.exact(min) + top, x -> x >= min && x <= max, help);
  }

  public static Parameter<Double> positive(String name, String help) {
    return number(name, "a number above 0", x -> x > 0, help);
  }

  /** A number that passes a test, which {@code allowed} puts into words. */
  public static Parameter<Double> number(
      String name, String allowed, DoublePredicate test, String help) {
    return new Parameter<>(
        name,
        help,
        Double.class,
        allowed,
        raw -> {
          double[] v = numbers(raw, 1, test);
          return v == null ? null : Double.valueOf(v[0]);
        });
  }

  public static Parameter<double[]> numbers(String name, double min, double max, String help) {
    String allowed = "numbers from " + Words.exact(min) + " to " + Words.exact(max);
    return new Parameter<>(
        name, help, double[].class, allowed, raw -> numbers(raw, 0, x -> x >= min && x <= max));
  }

  /**
   * So many pairs of numbers, or any number of them for 0, none negative, that rise: low, high,
   * low, high.
   */
  public static Parameter<double[]> ranges(String name, int pairs, String help) {
    String allowed =
        pairs == 1
            ? "two numbers, low then high"
            : (pairs == 0 ? "" : pairs + " ") + "pairs of numbers, low then high";
    return new Parameter<>(
        name,
        help,
        double[].class,
        allowed,
        raw -> {
          double[] v = numbers(raw, 2 * pairs, x -> x >= 0);
          return v != null
                  && v.length % 2 == 0
                  && IntStream.range(0, v.length / 2).allMatch(i -> v[2 * i] < v[2 * i + 1])
              ? v
              : null;
        });
  }

  public static Parameter<int[]> integers(String name, String help) {
    return new Parameter<>(
        name,
        help,
        int[].class,
        "whole numbers from 1 up",
        raw -> {
          double[] v = numbers(raw, 0, x -> x == Math.rint(x) && x >= 1 && x < Integer.MAX_VALUE);
          return v == null ? null : Arrays.stream(v).mapToInt(x -> (int) x).toArray();
        });
  }

  public static Parameter<Boolean> flag(String name, boolean fallback, String help) {
    return new Parameter<>(name, help, Boolean.class, "true or false", Values::flag)
        .orElse(fallback);
  }

  public static Parameter<String> choice(String name, List<String> choices, String help) {
    return new Parameter<>(
        name,
        help,
        String.class,
        "one of " + String.join(", ", choices),
        raw ->
            choices.stream()
                .filter(Values.show(raw).trim()::equalsIgnoreCase)
                .findFirst()
                .orElse(null),
        choices.toArray(new String[0]));
  }

  /** One of the constants of an enum, which users type by its name in lower case. */
  public static <E extends Enum<E>> Parameter<E> choice(String name, Class<E> type, String help) {
    List<E> constants = Arrays.asList(type.getEnumConstants());
    Parameter<String> words =
        choice(name, constants.stream().map(Values::show).collect(Collectors.toList()), help);
    return new Parameter<>(
        name,
        help,
        type,
        words.allowed,
        raw -> {
          String word = words.reader.apply(raw);
          return word == null ? null : constants.get(words.choices.indexOf(word));
        },
        words.choices.toArray(new String[0]));
  }

  /** One or more of some words. */
  public static Parameter<String[]> several(String name, List<String> words, String help) {
    return new Parameter<>(
        name,
        help,
        String[].class,
        "any of " + String.join(", ", words),
        raw -> {
          String[] given = Values.names(raw);
          String[] lower =
              given == null
                  ? new String[0]
                  : Arrays.stream(given)
                      .map(word -> word.toLowerCase(Locale.ROOT))
                      .toArray(String[]::new);
          return lower.length > 0 && words.containsAll(Arrays.asList(lower)) ? lower : null;
        });
  }

  /** Text, or a number as text, that passes a test, which {@code allowed} puts into words. */
  public static Parameter<String> text(
      String name, String allowed, Predicate<String> test, String help) {
    return new Parameter<>(
        name,
        help,
        String.class,
        allowed,
        raw -> test.test(Values.show(raw).trim()) ? Values.show(raw).trim() : null);
  }

  public static Parameter<String> text(String name, String help) {
    return new Parameter<>(
        name,
        help,
        String.class,
        "text",
        raw ->
            raw instanceof String || raw instanceof Path || raw instanceof Enum
                ? Values.plain(raw).toString()
                : null);
  }

  public static Parameter<String[]> names(String name, String help) {
    return new Parameter<>(
        name,
        help,
        String[].class,
        "a list of names",
        raw -> {
          String[] names = Values.names(raw);
          return names == null || names.length == 0 ? null : names;
        });
  }

  /** Finite numbers that all pass a test: exactly {@code count}, or at least one if that is 0. */
  private static double @Nullable [] numbers(Object raw, int count, DoublePredicate test) {
    double[] values = Values.numbers(raw);
    if (values == null || values.length == 0 || (count > 0 && values.length != count)) {
      return null;
    }
    return Arrays.stream(values).allMatch(x -> Double.isFinite(x) && test.test(x)) ? values : null;
  }

  /** This parameter with a fixed default, given in any form that a user could give it. */
  public Parameter<T> orElse(Object value) {
    return new Parameter<>(this, read(value), Values.show(value), unit, pick);
  }

  /** This parameter with a default that follows from the input, as the text says. */
  public Parameter<T> byDefault(String rule) {
    return new Parameter<>(this, null, rule, unit, pick);
  }

  public Parameter<T> in(String newUnit) {
    return new Parameter<>(this, fallback, defaultText, newUnit, pick);
  }

  public Parameter<T> picks(Pick kind) {
    return new Parameter<>(this, fallback, defaultText, unit, kind);
  }

  public Pick pick() {
    return pick;
  }

  /** Lists of parameters one after the other. Of two with one name, the first stays. */
  @SafeVarargs
  public static List<Parameter<?>> join(List<? extends Parameter<?>>... lists) {
    Map<String, Parameter<?>> byName = new LinkedHashMap<>();
    for (List<? extends Parameter<?>> list : lists) {
      list.forEach(parameter -> byName.putIfAbsent(parameter.name(), parameter));
    }
    return Collections.unmodifiableList(new ArrayList<>(byName.values()));
  }

  /** Converts and checks a user's value. */
  public T read(Object raw) {
    T value = reader.apply(raw);
    if (value == null) {
      throw new FracEegException(
          FracEegException.BAD_SETTING,
          name
              + " must be "
              + allowed
              + (unit.isEmpty() ? "" : " (" + unit + ")")
              + ", but got "
              + Words.quoted(Values.show(raw))
              + ".");
    }
    return value;
  }

  public String name() {
    return name;
  }

  public String help() {
    return help;
  }

  public Class<T> type() {
    return type;
  }

  /** The values that it takes, in words. */
  public String allowed() {
    return allowed;
  }

  /** The words to choose from, if it is a choice. */
  public List<String> choices() {
    return choices;
  }

  public String defaultText() {
    return defaultText;
  }

  /** The unit, or nothing. */
  public String unit() {
    return unit;
  }

  /** The help with its unit and default, as one paragraph. */
  public String summary() {
    return help + (unit.isEmpty() ? "" : " Unit: " + unit + ".") + " Default: " + defaultText + ".";
  }

  @Nullable T fallback() {
    return fallback;
  }

  /** Whether the value names a file or a folder. */
  public boolean isPath() {
    return pick == Pick.FILE || pick == Pick.NEW_FILE || pick == Pick.FOLDER;
  }
}
