package org.fraceeg.foundation.text;

import com.google.gson.Gson;
import com.google.gson.JsonParseException;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.fraceeg.FracEegException;
import org.fraceeg.Remedy;
import org.fraceeg.Warning;

/**
 * Writes plain values as strict JSON, with a list of numbers on one line. A number that is not
 * finite becomes the text "NaN", "Infinity" or "-Infinity".
 */
public final class Json {
  private static final long LARGEST = 64 << 20;

  private Json() {}

  /** The object that a file holds, in any common encoding. The remedy ends an error's message. */
  public static Map<String, Object> read(Path file, String remedy) {
    StringBuilder text = new StringBuilder();
    String cause = "It is not a JSON object";
    try (TextLines lines = new TextLines(file, TextLines.LONGEST)) {
      for (String line = lines.next();
          line != null && text.length() < LARGEST;
          line = lines.next()) {
        text.append(line).append('\n');
      }
      Object content = new Gson().fromJson(text.toString(), Object.class);
      if (content instanceof Map) {
        Map<String, Object> object = new LinkedHashMap<>();
        ((Map<?, ?>) content).forEach((name, value) -> object.put(name.toString(), value));
        object.values().removeIf(Objects::isNull);
        return object;
      }
    } catch (JsonParseException e) {
      Matcher place =
          Pattern.compile("line \\d+ column \\d+").matcher(String.valueOf(e.getMessage()));
      cause = "It is not valid JSON" + (place.find() ? " at " + place.group() : "");
    } catch (IOException e) {
      throw Disk.failure("read " + Words.quoted(Disk.name(file)), e);
    }
    throw new FracEegException(
        FracEegException.BAD_SETTING,
        "Cannot use " + Words.quoted(Disk.name(file)) + ". " + cause + ". " + remedy);
  }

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
      Map<String, Object> parts = object("code", warning.code(), "message", warning.message());
      if (!warning.remedies().isEmpty()) {
        parts.put("remedies", warning.remedies());
      }
      write(parts, json);
    } else if (value instanceof Remedy) {
      Map<String, Object> parts = object("setting", ((Remedy) value).setting());
      ((Remedy) value).value().ifPresent(given -> parts.put("value", given));
      write(parts, json);
    } else if (value instanceof double[] || value instanceof int[]) {
      double[] numbers =
          value instanceof int[]
              ? Arrays.stream((int[]) value).asDoubleStream().toArray()
              : (double[]) value;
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

  /** A warning with all its parts, from which {@link #restored} makes it again. */
  public static String stored(Warning warning) {
    return new Gson().toJson(warning);
  }

  /** The warning that {@link #stored} wrote; nothing if the text is empty or damaged. */
  public static Optional<Warning> restored(String text) {
    try {
      // Gson leaves null in a field that the text lacks.
      return Optional.ofNullable(new Gson().fromJson(text, Warning.class))
          .filter(read -> read.code() != null && read.cause() != null)
          .filter(read -> !read.message().isEmpty());
    } catch (RuntimeException e) {
      return Optional.empty();
    }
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
