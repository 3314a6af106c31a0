package org.fraceeg;

/**
 * An input or a setting that cannot be used. The message names the cause and the remedy.
 *
 * @since 0.1.0
 */
public final class FracEegException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** The code of a setting that is wrong whatever the data. */
  public static final String BAD_SETTING = "badSetting";

  private final String code;

  public FracEegException(String code, String message) {
    super(message);
    this.code = code;
  }

  public FracEegException(String code, String message, Throwable cause) {
    super(message, cause);
    this.code = code;
  }

  /** A stable name for the kind of fault, such as {@code tooShort}. */
  public String code() {
    return code;
  }
}
