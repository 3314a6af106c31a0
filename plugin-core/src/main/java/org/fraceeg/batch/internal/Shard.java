package org.fraceeg.batch.internal;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fraceeg.FracEegException;
import org.fraceeg.foundation.text.Words;

/** One share of a run that is spread over several processes: every so manyth recording. */
public final class Shard {
  /** All recordings. */
  static final Shard WHOLE = new Shard(1, 1);

  private final int number;
  private final int count;

  /** Share {@code number} of {@code count}, from 1. */
  public Shard(int number, int count) {
    if (number < 1 || number > count) {
      throw refusal(number + "/" + count);
    }
    this.number = number;
    this.count = count;
  }

  /** From text such as 2/10. */
  public static Shard parse(String text) {
    Matcher parts = Pattern.compile("([1-9]\\d{0,8})/([1-9]\\d{0,8})").matcher(text);
    if (!parts.matches()) {
      throw refusal(text);
    }
    return new Shard(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)));
  }

  private static FracEegException refusal(String text) {
    return new FracEegException(
        FracEegException.BAD_SETTING,
        "--shard must be I/N with I from 1 to N, such as 2/10, but got "
            + Words.quoted(text)
            + ".");
  }

  public int number() {
    return number;
  }

  public int count() {
    return count;
  }

  boolean takes(int index) {
    return index % count == number - 1;
  }
}
