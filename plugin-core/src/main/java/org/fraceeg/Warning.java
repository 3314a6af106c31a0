package org.fraceeg;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;

/**
 * A reason to doubt a result, or a note on how it was reached. Immutable.
 *
 * @since 0.1.0
 */
public final class Warning {
  private final String code;
  private final String cause;
  private final List<Remedy> remedies;

  public Warning(String code, String message) {
    this(code, message, Collections.emptyList());
  }

  /**
   * A warning that some changes of settings answer.
   *
   * @throws IllegalArgumentException if a remedy is that of another code
   * @since 0.3.0
   */
  public Warning(String code, String cause, List<Remedy> remedies) {
    for (Remedy remedy : remedies) {
      if (!code.endsWith(remedy.code())) {
        throw new IllegalArgumentException(
            "A remedy for " + remedy.code() + " does not answer " + code + ".");
      }
    }
    this.code = code;
    this.cause = cause;
    this.remedies = remedies.isEmpty() ? Collections.emptyList() : new ArrayList<>(remedies);
  }

  /** A stable name, such as {@code fewSegments}, for programs to test. */
  public String code() {
    return code;
  }

  /** Sentences for people: the cause, and then each remedy. Their wording may change. */
  public String message() {
    return message(Remedy::change);
  }

  /**
   * The message with a host's own words for each change, such as "use --reject none".
   *
   * @since 0.3.0
   */
  public String message(Function<Remedy, String> change) {
    StringBuilder text = new StringBuilder(cause);
    for (int r = 0; r < remedies.size(); r++) {
      text.append(' ').append(remedies.get(r).sentence(change.apply(remedies.get(r)), r > 0));
    }
    return text.toString();
  }

  /**
   * The message without its remedies.
   *
   * @since 0.3.0
   */
  public String cause() {
    return cause;
  }

  /**
   * The changes of settings that answer it, each by itself. None of them is in force already.
   *
   * @since 0.3.0
   */
  public List<Remedy> remedies() {
    return Collections.unmodifiableList(remedies);
  }

  @Override
  public String toString() {
    return code + ": " + message();
  }
}
