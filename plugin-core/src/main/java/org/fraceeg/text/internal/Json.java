package org.fraceeg.text.internal;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.fraceeg.Warning;
import org.fraceeg.numerics.internal.Vectors;

/**
 * Writes plain values as strict JSON, with a list of numbers on one line. A number that is not
 * finite becomes the text "NaN", "Infinity" or "-Infinity".
 */
public final class Json {
  private Json() {}

  public static String of(Object value) {
    StringWriter text = new StringWriter();
    try {
      write(value, text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  public static void write(Object value, Writer out) throws IOException {
    JsonWriter json = new JsonWriter(out);
    json.setIndent("  ");
    write(value, json);
    out.write('\n');
    out.flush();
  }

  private static void write(Object value, JsonWriter json) throws IOException {
    if (value instanceof Map) {
      json.beginObject();
      for (Map.Entry<?, ?> entry : ((Map<?, ?>) value).entrySet()) {
        write(entry.getValue(), json.name(entry.getKey().toString()));
      }
      json.endObject();
    } else if (value instanceof Warning) {
      Warning warning = (Warning) value;
      write(object("code", warning.code(), "message", warning.message()), json);
    } else if (value instanceof double[] || value instanceof int[]) {
      double[] numbers = value instanceof int[] ? Vectors.of((int[]) value) : (double[]) value;
      json.jsonValue(
          Arrays.stream(numbers)
              .mapToObj(Json::number)
              .collect(Collectors.joining(", ", "[", "]")));
    } else if (value instanceof Object[]) {
      write(Arrays.asList((Object[]) value), json);
    } else if (value instanceof Collection) {
      writeList((Collection<?>) value, json);
    } else if (value instanceof Number) {
      json.jsonValue(number(((Number) value).doubleValue()));
    } else if (value instanceof Boolean) {
      json.value((Boolean) value);
    } else {
      json.value(value.toString());
    }
  }

  private static void writeList(Collection<?> items, JsonWriter json) throws IOException {
    if (items.stream().allMatch(Number.class::isInstance)) {
      write(items.stream().mapToDouble(item -> ((Number) item).doubleValue()).toArray(), json);
      return;
    }
    json.beginArray();
    for (Object item : items) {
      write(item, json);
    }
    json.endArray();
  }

  private static String number(double value) {
    return Double.isFinite(value) ? Words.exact(value) : "\"" + value + "\"";
  }

  /** An object of names and values in turn, which keeps their order. */
  public static Map<String, Object> object(Object... namesAndValues) {
    Map<String, Object> object = new LinkedHashMap<>();
    for (int i = 0; i < namesAndValues.length; i += 2) {
      object.put((String) namesAndValues[i], namesAndValues[i + 1]);
    }
    return object;
  }
}
