package org.fraceeg.dataset.internal.design;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.fraceeg.FracEegException;
import org.fraceeg.foundation.text.Words;

/**
 * A pattern such as {@code Subject{subject}_{condition}.edf}, which the end of a path must fit. A
 * star is any text, and the extension may be left out.
 */
public final class PathPattern {
  private static final String CHANNEL = "channel";
  private static final Pattern PART = Pattern.compile("\\{([^{}]*)}|(\\*)|([^{}*]+)|(.)");
  private static final String EXTENSION = "(?:\\.[a-z]\\w{1,4})?(?:\\.gz|\\.zip)?";
  private static final Pattern ENDING = Pattern.compile("(?i)" + EXTENSION + "$");

  /** Two fields with nothing between them part where letters and digits meet, as in h01. */
  private static final String SEAM = "(?:(?<=\\p{L})(?=\\d)|(?<=\\d)(?=\\p{L}))";

  /** The field of each group of the expression. One may stand twice. */
  private final List<String> fields = new ArrayList<>();

  private final Pattern pattern;

  public PathPattern(String text) {
    StringBuilder regex = new StringBuilder("(?is)(?:.*/)?");
    boolean afterField = false;
    for (Matcher part = PART.matcher(text.replace('\\', '/')); part.find(); ) {
      String field = part.group(1) == null ? "" : Design.heading(part.group(1));
      if (part.group(4) != null
          || (part.group(1) != null && !field.matches("\\p{L}[\\p{L}\\d_]*"))) {
        throw bad(text, "Each field needs a name in braces");
      } else if (field.isEmpty()) {
        regex.append(part.group(2) != null ? "[^/]*" : Pattern.quote(part.group(3)));
      } else {
        regex
            .append(afterField ? SEAM : "")
            .append(
                fields.contains(field) ? "(\\" + (fields.indexOf(field) + 1) + ")" : "([^/]+?)");
        fields.add(field);
      }
      afterField = !field.isEmpty();
    }
    if (fields.isEmpty()) {
      throw bad(text, "It has no field");
    }
    pattern = Pattern.compile(regex + EXTENSION);
  }

  private static FracEegException bad(String text, String cause) {
    return new FracEegException(
        FracEegException.BAD_SETTING,
        "names is "
            + Words.quoted(text)
            + ". "
            + cause
            + ": write it as Subject{subject}_{condition}.edf.");
  }

  /** A path without its extension. */
  public static String stem(String path) {
    return ENDING.matcher(path).replaceFirst("");
  }

  /** The fields of a path whose parts are joined by slashes, if it fits. */
  public Optional<Map<String, String>> read(String path) {
    Matcher found = pattern.matcher(path);
    if (!found.matches()) {
      return Optional.empty();
    }
    Map<String, String> values = new LinkedHashMap<>();
    IntStream.range(0, fields.size())
        .forEach(f -> values.putIfAbsent(fields.get(f), found.group(f + 1)));
    return Optional.of(values);
  }

  /** The channel that a path names, if the pattern has that field and the path fits. */
  public Optional<String> channel(String path) {
    return fields.contains(CHANNEL)
        ? read(path).map(values -> values.get(CHANNEL))
        : Optional.empty();
  }

  /**
   * The last so many letters of a path, with the field in place of its channel. The files of one
   * recording agree in that.
   */
  public String withoutChannel(String path, int letters) {
    Matcher found = pattern.matcher(path);
    StringBuilder text = new StringBuilder(path);
    int from = path.length() - letters;
    for (int f = found.matches() ? fields.size() : 0; f > 0; f--) {
      if (fields.get(f - 1).equals(CHANNEL) && found.start(f) >= from) {
        text.replace(found.start(f), found.end(f), "{" + CHANNEL + "}");
      }
    }
    return text.substring(from);
  }
}
