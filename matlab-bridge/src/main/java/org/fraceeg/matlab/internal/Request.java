package org.fraceeg.matlab.internal;

import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.fraceeg.FracEegException;
import org.fraceeg.foundation.parameter.Values;
import org.fraceeg.foundation.text.Words;

/** A struct that the toolbox sent, read field by field. */
final class Request {
  private final Map<?, ?> fields;

  Request(Object struct) {
    this.fields = (Map<?, ?>) struct;
  }

  boolean has(String name) {
    return fields.containsKey(name);
  }

  Object get(String name) {
    Object value = fields.get(name);
    if (value == null) {
      throw new FracEegException(
          "badInput", "The struct has no field '" + name + "'. Pass it as FracEEG returned it.");
    }
    return value;
  }

  private <T> T get(String name, Class<T> type, String kind) {
    if (!type.isInstance(get(name))) {
      throw new FracEegException("badInput", name + " must be " + kind + ".");
    }
    return type.cast(get(name));
  }

  String text(String name) {
    return get(name, String.class, "text");
  }

  double[] numbers(String name) {
    return get(name, double[].class, "a vector of numbers");
  }

  int whole(String name) {
    return (int) numbers(name)[0];
  }

  List<?> list(String name) {
    return get(name, List.class, "a cell array");
  }

  List<String> texts(String name) {
    return list(name).stream().map(Values::show).collect(Collectors.toList());
  }

  Map<String, Object> fields() {
    Map<String, Object> all = new LinkedHashMap<>();
    fields.forEach((name, value) -> all.put(name.toString(), value));
    return all;
  }

  /** Name-value pairs, among which a struct stands for its fields. An empty value is left out. */
  Map<String, Object> options() {
    Map<String, Object> options = new LinkedHashMap<>();
    for (Iterator<?> items = list("options").iterator(); items.hasNext(); ) {
      Object item = items.next();
      if (item instanceof Map) {
        flatten("", item, options);
      } else if (item instanceof String && items.hasNext()) {
        flatten((String) item, items.next(), options);
      } else {
        throw new FracEegException(
            FracEegException.BAD_SETTING,
            item instanceof String
                ? Words.quoted((String) item) + " has no value. Give options as name, value pairs."
                : "Expected the name of an option, but got "
                    + Words.quoted(Values.show(item))
                    + ". Give options as name, value pairs.");
      }
    }
    return options;
  }

  private static void flatten(String name, Object value, Map<String, Object> into) {
    if (value instanceof Map) {
      String prefix = name.isEmpty() || name.equalsIgnoreCase("settings") ? "" : name + ".";
      ((Map<?, ?>) value).forEach((field, inner) -> flatten(prefix + field, inner, into));
      return;
    }
    into.keySet().removeIf(name::equalsIgnoreCase);
    if (value instanceof double[][]) {
      into.put(name, Arrays.stream((double[][]) value).flatMapToDouble(Arrays::stream).toArray());
    } else if (!(value instanceof double[]) || ((double[]) value).length > 0) {
      into.put(name, value);
    }
  }

  /** Takes an option out by its name in any letter case. */
  static Optional<Object> take(Map<String, Object> options, String name) {
    return options.keySet().stream()
        .filter(name::equalsIgnoreCase)
        .findFirst()
        .map(options::remove);
  }
}
