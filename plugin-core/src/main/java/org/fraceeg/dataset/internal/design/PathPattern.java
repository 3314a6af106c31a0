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
final class PathPattern {
  private static final Pattern PART = Pattern.compile("\\{([^{}]*)}|(\\*)|([^{}*]+)|(.)");
  private final List<String> fields = new ArrayList<>();
  private final Pattern pattern;

  PathPattern(String text) {
    StringBuilder regex = new StringBuilder("(?is)(?:.*/)?");
    for (Matcher part = PART.matcher(text.replace('\\', '/')); part.find(); ) {
      String field = part.group(1) == null ? "" : Design.heading(part.group(1));
      if (part.group(4) != null
          || (part.group(1) != null && !field.matches("\\p{L}[\\p{L}\\d_]*"))) {
        throw bad(text, "Each field needs a name in braces");
      } else if (fields.contains(field)) {
        regex.append("(?:\\").append(fields.indexOf(field) + 1).append(')');
      } else if (!field.isEmpty()) {
        fields.add(field);
        regex.append("([^/]+?)");
      } else {
        regex.append(part.group(2) != null ? "[^/]*" : Pattern.quote(part.group(3)));
      }
    }
    if (fields.isEmpty() || text.contains("}{")) {
      throw bad(text, fields.isEmpty() ? "It has no field" : "Nothing parts two of its fields");
    }
    pattern = Pattern.compile(regex + "(?:\\.[a-z]\\w{1,4})?(?:\\.gz|\\.zip)?");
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

  /** The fields of a path whose parts are joined by slashes, if it fits. */
  Optional<Map<String, String>> read(String path) {
    Matcher found = pattern.matcher(path);
    if (!found.matches()) {
      return Optional.empty();
    }
    Map<String, String> values = new LinkedHashMap<>();
    IntStream.range(0, fields.size()).forEach(f -> values.put(fields.get(f), found.group(f + 1)));
    return Optional.of(values);
  }
}
