package org.fraceeg;

/**
 * A reason to doubt a result, or a note on how it was reached.
 *
 * @since 0.1.0
 */
public final class Warning {
  private final String code;
  private final String message;

  public Warning(String code, String message) {
    this.code = code;
    this.message = message;
  }

  /** A stable name, such as {@code fewSegments}, for programs to test. */
  public String code() {
    return code;
  }

  /** A sentence for people; its wording may change. */
  public String message() {
    return message;
  }

  @Override
  public String toString() {
    return code + ": " + message;
  }
}
