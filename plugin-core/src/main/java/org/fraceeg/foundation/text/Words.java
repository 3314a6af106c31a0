package org.fraceeg.foundation.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fraceeg.FracEegException;

/** Numbers and names as they appear in messages, the same in every locale. */
public final class Words {
  private Words() {}

  /** All the digits of a number, with no ".0" after a whole one. */
  public static String exact(double value) {
    return value == (long) value && Math.abs(value) < 1e15
        ? Long.toString((long) value)
        : Double.toString(value);
  }

  /** A number rounded to so many significant digits, without trailing zeros. */
  public static String rounded(double value, int digits) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    BigDecimal number = new BigDecimal(value).round(new MathContext(digits)).stripTrailingZeros();
    double size = Math.abs(value);
    return size < 1e-5 || size >= 1e9
        ? number.toString().replace('E', 'e')
        : number.toPlainString();
  }

  /** "1 segment" or "3 segments". */
  public static String count(long number, String noun) {
    String ending = noun.endsWith("tch") || noun.endsWith("x") ? "es" : "s";
    return number + " " + noun + (number == 1 ? "" : ending);
  }

  /** Text from a user or a file in quotes, cut short and made printable. */
  public static String quoted(String text) {
    return "'" + printable(text.length() > 60 ? text.substring(0, 57) + "..." : text) + "'";
  }

  /** Text with control characters replaced, so that it cannot steer a terminal. */
  public static String printable(String text) {
    char[] letters = text.toCharArray();
    for (int i = 0; i < letters.length; i++) {
      letters[i] = Character.isISOControl(letters[i]) ? '?' : letters[i];
    }
    return new String(letters);
  }

  /** Text as it stands within HTML or SVG. */
  public static String escaped(String text) {
    return printable(text)
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }

  /** Text with a capital at its start. */
  public static String capitalised(String text) {
    return text.isEmpty() ? text : Character.toUpperCase(text.charAt(0)) + text.substring(1);
  }

  /** The message for a name that is not among the known ones. It offers the nearest, then all. */
  public static String unknown(String kind, String name, Collection<String> known) {
    String list = printable(known.stream().limit(40).collect(Collectors.joining(", ")));
    return nearest(kind, name, known)
        + (known.isEmpty() ? "" : " Choose from: " + list + (known.size() > 40 ? ", ..." : "."));
  }

  /**
   * As {@link #unknown}, without the list. A name from another toolbox leads to ours, and a name
   * that resembles none gets no guess.
   */
  public static String nearest(String kind, String name, Collection<String> known) {
    String lead = "There is no " + kind + " " + quoted(name) + ".";
    Optional<String> ours = ForeignNames.among(name, known);
    if (ours.isPresent()) {
      return lead + " Did you mean " + quoted(ours.get()) + "?";
    } else if (ForeignNames.isRate(name) && kind.equals("parameter")) {
      return lead + " No sampling rate is needed here.";
    }
    String wanted = name.toLowerCase(Locale.ROOT);
    ToIntFunction<String> edits = other -> distance(wanted, other.toLowerCase(Locale.ROOT));
    return lead
        + known.stream()
            .filter(other -> 3 * edits.applyAsInt(other) <= 2 * longer(wanted, other))
            .min(Comparator.comparingInt(edits))
            .map(best -> " Did you mean " + quoted(best) + "?")
            .orElse("");
  }

  private static int longer(String a, String b) {
    return Math.max(a.length(), b.length());
  }

  /** Levenshtein's edit distance. */
  private static int distance(String a, String b) {
    int[] row = IntStream.rangeClosed(0, b.length()).toArray();
    for (int i = 1; i <= a.length(); i++) {
      int diagonal = row[0];
      row[0] = i;
      for (int j = 1; j <= b.length(); j++) {
        int swap = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(swap, Math.min(row[j], row[j - 1]) + 1);
      }
    }
    return row[b.length()];
  }

  /** The place of a name among the known ones, in any letter case. */
  public static int indexOf(String kind, String name, List<String> known) {
    return IntStream.range(0, known.size())
        .filter(i -> known.get(i).equalsIgnoreCase(name))
        .findFirst()
        .orElseThrow(
            () -> new FracEegException(FracEegException.BAD_SETTING, unknown(kind, name, known)));
  }

  /** Whether text fits a pattern in which * is any text and ? any character, in any letter case. */
  public static boolean matches(String pattern, String text) {
    int p = 0;
    int star = -1;
    int resume = 0;
    for (int t = 0; t < text.length(); ) {
      if (pattern.startsWith("*", p)) {
        star = ++p;
        resume = t;
      } else if (pattern.startsWith("?", p) || pattern.regionMatches(true, p, text, t, 1)) {
        p++;
        t++;
      } else if (star >= 0) {
        p = star;
        t = ++resume;
      } else {
        return false;
      }
    }
    return pattern.substring(p).replace("*", "").isEmpty();
  }

  /** A channel's name or, if it has none, ch1, ch2 and so on. */
  public static String channelName(String name, int index) {
    return name.isEmpty() ? "ch" + (index + 1) : name;
  }

  /**
   * Text in lines of at most about 96 characters, the first after a lead and the others indented as
   * far.
   */
  public static String wrapped(String lead, String text) {
    String indent = lead.replaceAll("\\S", " ");
    return lead
        + text.replaceAll("(.{1," + (96 - lead.length()) + "})(?: |$)", "$1\n" + indent).trim()
        + "\n";
  }

  /** "a", "a and b" or "a, b and c"; of a long list, the first few and the count of the rest. */
  public static String listed(Collection<String> items, int most) {
    List<String> shown =
        items.stream().limit(most).map(Words::printable).collect(Collectors.toList());
    if (items.size() > most) {
      shown.add(items.size() - most + " more");
    }
    int last = shown.size() - 1;
    return last < 1
        ? String.join("", shown)
        : String.join(", ", shown.subList(0, last)) + " and " + shown.get(last);
  }

  /** "1 person" or "3 people". */
  public static String people(long number) {
    return number + (number == 1 ? " person" : " people");
  }
}
