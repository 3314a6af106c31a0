package org.fraceeg.host;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.fraceeg.Remedy;
import org.fraceeg.Warning;
import org.fraceeg.foundation.parameter.Parameter;
import org.fraceeg.foundation.text.Cells;
import org.fraceeg.foundation.text.Json;

/** Says warnings in the words of a host: each remedy names the field or the flag to change. */
public final class Wording {
  private static final List<String> TRUTH = Arrays.asList("true", "false");

  /** The ways in which a user gives a setting. */
  public enum Host {
    /** A field with a caption. */
    DIALOG,
    /** {@code 'name', value} */
    MATLAB,
    /** {@code name=value} */
    MACRO,
    /** {@code --name value} */
    COMMAND_LINE
  }

  private final Host host;

  private Wording(Host host) {
    this.host = host;
  }

  public static Wording of(Host host) {
    return new Wording(host);
  }

  /** The cause, and then each remedy as this host's user would apply it. */
  public String say(Warning warning) {
    return warning.message(this::change);
  }

  /** The code, a colon, and what {@link #say} gives. */
  public String withCode(Warning warning) {
    return warning.code() + ": " + say(warning);
  }

  /** A warning with its remedies as text, for a host that keeps results and words them later. */
  public static String stored(Warning warning) {
    return Json.stored(warning);
  }

  /** The warning that {@link #stored} wrote; nothing if the text is empty or damaged. */
  public static Optional<Warning> restored(String text) {
    return Json.restored(text);
  }

  private String change(Remedy remedy) {
    String name = remedy.setting();
    Optional<String> value = remedy.value();
    switch (host) {
      case DIALOG:
        return inDialog(name, value);
      case MATLAB:
        return value
            .map(given -> "use '" + name + "', " + forMatlab(given))
            .orElse("set '" + name + "'");
      case MACRO:
        return value.map(given -> "use " + macroOption(name, given)).orElse("set " + name);
      default:
        return value.map(given -> "use --" + name + " " + forShell(given)).orElse("set --" + name);
    }
  }

  private static String inDialog(String name, Optional<String> value) {
    int dot = name.indexOf('.');
    String field =
        "\""
            + Captions.of(Parameter.text(name.substring(dot + 1), ""))
            + "\""
            + (dot < 0 ? "" : " of " + name.substring(0, dot));
    // Whether a file has a header is a choice of three, and no box.
    if (value.filter(TRUTH::contains).isPresent() && !name.equals("header")) {
      return (value.get().equals("true") ? "tick " : "untick ") + field;
    }
    return "set " + field + value.map(given -> " to " + given).orElse("");
  }

  private static String forMatlab(String value) {
    String[] parts = value.split("[,:]", -1);
    if (TRUTH.contains(value) || Arrays.stream(parts).allMatch(Cells::isNumber)) {
      return value.contains(",") ? "[" + value.replace(',', ' ') + "]" : value;
    }
    return "'" + value.replace("'", "''") + "'";
  }

  /** Double quotes are the only ones that the shells of all platforms share. */
  private static String forShell(String value) {
    if (value.matches("[\\w.,:=+/-]+")) {
      return value;
    }
    return value.matches(".*[\"$`\\\\!].*")
        ? "'" + value.replace("'", "'\\''") + "'"
        : "\"" + value + "\"";
  }

  /** One option of an ImageJ macro, in brackets or quotes where its value needs them. */
  public static String macroOption(String key, String value) {
    if (value.matches("[^\\s\\[']+")) {
      return key + "=" + value;
    }
    int depth = 0;
    for (int i = 0; i < value.length() && depth >= 0; i++) {
      depth += value.charAt(i) == '[' ? 1 : value.charAt(i) == ']' ? -1 : 0;
    }
    return key + "=" + (depth == 0 ? "[" + value + "]" : "'" + value.replace("'", "''") + "'");
  }
}
