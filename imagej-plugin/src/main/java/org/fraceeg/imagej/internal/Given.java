package org.fraceeg.imagej.internal;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fraceeg.FracEegException;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.foundation.parameter.Parameter;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.host.Wording;

/** The options of one command, as a macro writes them: {@code key=value key=[with spaces] flag}. */
final class Given {
  static final Parameter<Boolean> APPEND =
      Parameter.flag("append", false, "Add to Results, in place of replacing it.");
  static final Parameter<Boolean> COMPACT =
      Parameter.flag("compact", false, "Use one window each for figure, maps and table.")
          .byDefault("as append");

  private final Map<String, Object> values = new LinkedHashMap<>();
  private final boolean inMacro;
  private boolean fromDialog;
  private boolean appends;
  private boolean compact;

  private Given(boolean inMacro) {
    this.inMacro = inMacro;
  }

  /** ImageJ's own reader only looks keys up, so it would pass over a misspelt one in silence. */
  static Given parse(String text, boolean inMacro) {
    Given given = new Given(inMacro);
    Matcher key = Pattern.compile("\\s*([^\\s=]*)(=?)").matcher(text);
    for (int at = 0;
        at < text.length()
            && key.region(at, text.length()).lookingAt()
            && !key.group().trim().isEmpty(); ) {
      boolean bare = key.group(2).isEmpty();
      at = bare ? key.end() : end(text, key.end());
      String value = bare ? "true" : unwrap(text.substring(key.end(), at));
      if (!value.isEmpty() && given.values.put(key.group(1), value) != null) {
        throw new FracEegException(
            FracEegException.BAD_SETTING,
            Words.quoted(key.group(1)) + " is given twice. Give a list with commas.");
      }
    }
    return given;
  }

  private static int end(String text, int start) {
    if (!text.startsWith("[", start)) {
      Matcher value =
          Pattern.compile("'(?:[^']|'')*+'|\\S*").matcher(text).region(start, text.length());
      return value.lookingAt() ? value.end() : start;
    }
    int end = closing(text, start);
    if (end < 0) {
      throw new FracEegException(
          FracEegException.BAD_SETTING,
          "The [ in "
              + Words.quoted(text.substring(start))
              + " is never closed. Close it, or put the value in single quotes.");
    }
    return end;
  }

  /** The index after the bracket that closes the one at start, or -1. */
  private static int closing(String text, int start) {
    int depth = 0;
    for (int i = start; i < text.length(); i++) {
      depth += text.charAt(i) == '[' ? 1 : text.charAt(i) == ']' ? -1 : 0;
      if (depth == 0) {
        return i + 1;
      }
    }
    return -1;
  }

  private static String unwrap(String value) {
    boolean quoted = value.length() > 1 && value.startsWith("'") && value.endsWith("'");
    String inner = quoted || value.startsWith("[") ? value.substring(1, value.length() - 1) : value;
    return quoted ? inner.replace("''", "'") : inner;
  }

  /** One option as text that {@link #parse} reads back unchanged. */
  static String format(String key, String value) {
    return Wording.macroOption(key, value);
  }

  /** Takes out the keys that say how any command shows its results. */
  Given forCommand() {
    Options manner = options(APPEND, COMPACT);
    appends = manner.get(APPEND);
    compact = manner.find(COMPACT).orElse(appends);
    return this;
  }

  /** Notes that these options were typed into a dialog. */
  Given fromDialog() {
    fromDialog = true;
    return this;
  }

  /** Whether a person has started the command, and is there to read a window. */
  boolean isByHand() {
    return fromDialog && !inMacro;
  }

  /** The words in which warnings name a setting: by its field, or by its key. */
  Wording wording() {
    return Wording.of(fromDialog ? Wording.Host.DIALOG : Wording.Host.MACRO);
  }

  boolean appends() {
    return appends;
  }

  boolean compact() {
    return compact;
  }

  boolean inMacro() {
    return inMacro;
  }

  /** Takes out the values of some parameters. */
  Map<String, Object> take(List<Parameter<?>> parameters) {
    return Options.take(values, parameters);
  }

  /** Takes out the values of some parameters, and checks them. */
  Options options(Parameter<?>... parameters) {
    return Options.of(Arrays.asList(parameters)).withAll(take(Arrays.asList(parameters)));
  }

  /** All that has not been taken. */
  Map<String, Object> rest() {
    return values;
  }
}
