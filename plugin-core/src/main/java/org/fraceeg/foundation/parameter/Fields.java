package org.fraceeg.foundation.parameter;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fraceeg.FracEegException;

/** A result as named values, read back for plotting. It may have been through a host. */
public final class Fields {
  private final Map<String, ?> values;

  public Fields(Map<String, ?> values) {
    this.values = values;
  }

  public Map<String, ?> values() {
    return values;
  }

  /** The fields within a field, if it has any. */
  public Optional<Fields> part(String name) {
    Object value = values.get(name);
    Map<String, Object> inner = new LinkedHashMap<>();
    if (value instanceof Map) {
      ((Map<?, ?>) value).forEach((key, field) -> inner.put(key.toString(), field));
    }
    return inner.isEmpty() ? Optional.empty() : Optional.of(new Fields(inner));
  }

  public double number(String name) {
    double[] numbers = vector(name);
    if (numbers.length != 1) {
      throw missing(name);
    }
    return numbers[0];
  }

  public double[] vector(String name) {
    Object value = values.get(name);
    double[] numbers = value == null ? null : Values.numbers(value);
    if (numbers == null) {
      throw missing(name);
    }
    return numbers;
  }

  /** Rows, where a plain vector counts as one row. */
  public double[][] matrix(String name) {
    Object value = values.get(name);
    return value instanceof double[][] ? (double[][]) value : new double[][] {vector(name)};
  }

  private static FracEegException missing(String name) {
    return new FracEegException(
        "badResult",
        "The result has no usable field '" + name + "'. Pass it as the method returned it.");
  }

  /** The fields within each item of a list. */
  public List<Fields> parts(String name) {
    Object items = values.get(name);
    List<Fields> parts = new ArrayList<>();
    if (items instanceof List) {
      ((List<?>) items)
          .forEach(
              item ->
                  new Fields(Collections.singletonMap(name, item))
                      .part(name)
                      .ifPresent(parts::add));
    }
    return parts;
  }

  /** A field as text; nothing if it is absent. */
  public String text(String name) {
    Object value = values.get(name);
    return value == null ? "" : Values.show(value);
  }
}
