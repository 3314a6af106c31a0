package org.fraceeg.dataset.internal.design;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The spellings of one person's id. A spreadsheet drops leading zeros, and a pattern the word
 * before them.
 */
final class Ids {
  private static final Pattern ZEROS = Pattern.compile("(?<!\\d)0+(?=\\d)|(?<=^\\d{1,9})[.,]0$");
  private static final Pattern ENTITY = Pattern.compile("^(sub|ses)-");
  private static final Pattern NUMBERED = Pattern.compile("(\\D*)(\\d+)");

  private Ids() {}

  /**
   * An id without its letter case, blanks and leading zeros: sub-007 and 7.0 are 7, and S07 is s7.
   */
  static String plain(String id) {
    return ZEROS.matcher(ENTITY.matcher(Levels.key(id)).replaceFirst("")).replaceAll("");
  }

  /** The number in an id that is a number after at most a word. */
  static Optional<String> number(String id) {
    Matcher parts = NUMBERED.matcher(plain(id));
    return parts.matches() ? Optional.of(parts.group(2)) : Optional.empty();
  }

  static boolean isBareNumber(String id) {
    return number(id).filter(plain(id)::equals).isPresent();
  }

  /** 7, 007 and Subject07 may be one, but P7 and C7 are two. */
  static boolean mayBeOne(String a, String b) {
    return plain(a).equals(plain(b))
        || ((isBareNumber(a) || isBareNumber(b)) && number(a).equals(number(b)));
  }
}
