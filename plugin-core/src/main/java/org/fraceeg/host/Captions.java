package org.fraceeg.host;

import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.fraceeg.catalogue.internal.FeatureNames;
import org.fraceeg.foundation.parameter.Parameter;
import org.fraceeg.foundation.text.Build;

/** The words by which dialogs and figures name settings and features. */
public final class Captions {
  private static final Map<String, String[]> FIELDS =
      Arrays.stream(Build.resource("/org/fraceeg/captions.txt").split("\\R"))
          .filter(line -> !line.startsWith("#"))
          .map(line -> line.split("\\|", -1))
          .collect(Collectors.toMap(cells -> cells[0], cells -> cells));

  private Captions() {}

  /** A field's caption, with its unit. A setting that has none goes by its name. */
  public static String of(Parameter<?> parameter) {
    String name = parameter.name();
    String[] cells =
        FIELDS.getOrDefault(
            name,
            new String[] {name, name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1)});
    return cells[1] + (parameter.unit().isEmpty() ? "" : " (" + parameter.unit() + ")");
  }

  /**
   * What its values are picked from: column, columns, states, features, channels, events, methods,
   * streams, or nothing.
   */
  public static String list(Parameter<?> parameter) {
    String[] cells = FIELDS.getOrDefault(parameter.name(), new String[0]);
    return cells.length > 2 ? cells[2] : "";
  }

  /**
   * A feature's name with its unit, for an axis. The unit of the signal may be unknown, and empty.
   */
  public static String ofFeature(String column, String signalUnit) {
    return FeatureNames.withUnit(column, signalUnit);
  }

  /** The heading for people of any column of a result. */
  public static String ofColumn(String name) {
    return FeatureNames.ofColumn(name);
  }
}
