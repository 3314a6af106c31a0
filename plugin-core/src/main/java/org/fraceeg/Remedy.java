package org.fraceeg;

import java.util.Objects;
import java.util.Optional;

/**
 * A change of one setting that answers a {@link Warning}. Its setting and value can be handed to
 * the {@code with(name, value)} of the entry that gave the warning. Immutable.
 *
 * @since 0.3.0
 */
public final class Remedy {
  private final String code;
  private final String condition;
  private final String setting;
  private final String value;
  private final String purpose;

  /**
   * Takes the parts of the sentence "<i>condition</i>, set <i>setting</i> to <i>value</i>
   * <i>purpose</i>". The condition, the value and the purpose may be empty.
   *
   * @param code that of the warning which it answers, without a method's name
   */
  public Remedy(String code, String condition, String setting, String value, String purpose) {
    this.code = code;
    this.condition = condition;
    this.setting = setting;
    this.value = value;
    this.purpose = purpose;
  }

  /** The code of the warning that it answers, without a method's name. */
  public String code() {
    return code;
  }

  /** The name that all hosts share, such as {@code reject} or {@code mfdfa.q}. */
  public String setting() {
    return setting;
  }

  /** The value as it would be typed, or nothing where only the user can know it. */
  public Optional<String> value() {
    return value.isEmpty() ? Optional.empty() : Optional.of(value);
  }

  /** The same advice for the setting under another name, such as that of one method. */
  public Remedy withSetting(String name) {
    return new Remedy(code, condition, name, value, purpose);
  }

  /** The same advice with another value, or with none if that is empty. */
  public Remedy withValue(String typed) {
    return new Remedy(code, condition, setting, typed, purpose);
  }

  /** The change with the setting under its own name. */
  String change() {
    return "set " + setting + (value.isEmpty() ? "" : " to " + value);
  }

  /** The sentence around some words for the change. One that follows another is an alternative. */
  String sentence(String change, boolean follows) {
    String start =
        !condition.isEmpty()
            ? condition + ", " + change
            : follows
                ? "Or " + change
                : Character.toUpperCase(change.charAt(0)) + change.substring(1);
    return start + (purpose.isEmpty() ? "" : " " + purpose) + ".";
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Remedy
        && code.equals(((Remedy) other).code)
        && toString().equals(other.toString());
  }

  @Override
  public int hashCode() {
    return Objects.hash(code, toString());
  }

  /** The sentence, with the setting under its own name. */
  @Override
  public String toString() {
    return sentence(change(), false);
  }
}
