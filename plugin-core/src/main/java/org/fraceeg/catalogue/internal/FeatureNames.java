package org.fraceeg.catalogue.internal;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.fraceeg.foundation.parameter.Output;
import org.fraceeg.foundation.text.Build;
import org.fraceeg.foundation.text.Words;

/** What people call each feature and statistic. They are declared in names.txt. */
public final class FeatureNames {
  private static final Map<String, String> NAMES =
      Arrays.stream(Build.resource("/org/fraceeg/names.txt").split("\\R"))
          .filter(line -> !line.startsWith("#"))
          .collect(
              Collectors.toMap(
                  line -> line.substring(0, line.indexOf('|')),
                  line -> line.substring(line.indexOf('|') + 1)));

  private FeatureNames() {}

  /** A feature within a sentence, with its article. A column that is not ours keeps its name. */
  public static String inSentence(String column) {
    return feature(column).orElse(Words.printable(column));
  }

  /** A feature at the start of a sentence. */
  public static String opening(String column) {
    return feature(column).map(Words::capitalised).orElse(Words.printable(column));
  }

  /** A feature as a heading, such as "Width of the multifractal spectrum". */
  public static String of(String column) {
    return feature(column).map(FeatureNames::heading).orElse(Words.printable(column));
  }

  /** A feature with its unit, for an axis. The unit of the signal may be unknown, and empty. */
  public static String withUnit(String column, String unit, String signalUnit) {
    String own =
        (signalUnit.isEmpty() ? unit : unit.replace(Output.SIGNAL_UNIT, signalUnit))
            .replace("^2", "²")
            .replace("uV", "µV")
            .replace("log10", "log₁₀");
    return of(column) + (own.isEmpty() ? "" : " (" + own + ")");
  }

  /** The same for a feature of the catalogue, which knows its unit. */
  public static String withUnit(String column, String signalUnit) {
    String unit =
        Catalogue.methods().stream()
            .flatMap(
                method ->
                    method.features().stream()
                        .filter(output -> column.equals(method.name() + "_" + output.name())))
            .map(Output::unit)
            .findFirst()
            .orElse("");
    return withUnit(column, unit, signalUnit);
  }

  /** The heading of any column of a result, such as "Corrected p". */
  public static String ofColumn(String column) {
    Optional<String> known =
        NAMES.containsKey(column) ? Optional.ofNullable(NAMES.get(column)) : feature(column);
    return known
        .map(FeatureNames::heading)
        .orElseGet(
            () ->
                column.matches("[a-z]{2,}(_[a-z]+)*")
                    ? Words.capitalised(
                        column
                            .replaceFirst("_low$", ", lower limit")
                            .replaceFirst("_high$", ", upper limit")
                            .replace('_', ' '))
                    : Words.printable(column));
  }

  /** Symbols, such as p and g, keep their case. */
  private static String heading(String words) {
    String bare = words.replaceFirst("^the ", "");
    return bare.matches("(\\w|df)\\b.*") ? bare : Words.capitalised(bare);
  }

  private static Optional<String> feature(String column) {
    int first = column.indexOf('_');
    int last = column.lastIndexOf('_');
    if (first < 1 || NAMES.containsKey(column)) {
      return first < 1 ? Optional.empty() : Optional.ofNullable(NAMES.get(column));
    } else if (last > first) {
      return Optional.ofNullable(NAMES.get("ending " + column.substring(last)))
          .flatMap(
              ending ->
                  feature(column.substring(0, last))
                      .map(name -> ending.replace("%", name.replaceFirst("^the ", ""))));
    } else if (column.matches(".*_entropy\\d+")) {
      String stem = column.replaceFirst("\\d+$", "");
      return feature(stem).map(name -> name + " at scale " + column.substring(stem.length()));
    }
    String method = column.substring(0, first);
    String tag = NAMES.getOrDefault("method " + method, Words.printable(method));
    return Optional.ofNullable(NAMES.get("*" + column.substring(first)))
        .map(name -> name + (tag.isEmpty() ? "" : " (" + tag + ")"));
  }
}
