package org.fraceeg.check;

/**
 * The outcome of one of the checks of a channel. Immutable.
 *
 * @since 0.3.0
 */
public final class Finding {
  private final String topic;
  private final String result;
  private final boolean ok;
  private final String text;

  Finding(String topic, String result, boolean ok, String text) {
    this.topic = topic;
    this.result = result;
    this.ok = ok;
    this.text = text;
  }

  /** A stable name for what was checked, such as {@code spectrum}. */
  public String topic() {
    return topic;
  }

  /** A stable name for what was found, such as {@code mains}. */
  public String result() {
    return result;
  }

  /** False if this is a reason to doubt the channel's numbers. */
  public boolean isOk() {
    return ok;
  }

  /** A sentence for people; its wording may change. */
  public String text() {
    return text;
  }
}
