package org.fraceeg.foundation.parameter;

import java.util.function.Function;
import org.fraceeg.Role;

/** One named part of a method's result. */
public final class Output<R> {
  /** The unit of an output that grows with the signal's amplitude. Its square is this with "^2". */
  public static final String SIGNAL_UNIT = "signal unit";

  private final String name;
  private final String help;
  private final Function<? super R, Object> getter;
  private final boolean feature;
  private final Role role;
  private final String unit;

  /** An output that is one number, and so can be a column. */
  public Output(
      String name, String help, Role role, String unit, Function<? super R, Object> getter) {
    this(name, help, getter, true, role, unit);
  }

  /** An output that only the full result holds. */
  public Output(String name, String help, Function<? super R, Object> getter) {
    this(name, help, getter, false, Role.ESTIMATE, "");
  }

  private Output(
      String name,
      String help,
      Function<? super R, Object> getter,
      boolean feature,
      Role role,
      String unit) {
    this.name = name;
    this.help = help;
    this.getter = getter;
    this.feature = feature;
    this.role = role;
    this.unit = unit;
  }

  /** This output, read from another kind of result. */
  public <S> Output<S> from(Function<? super S, Object> other) {
    return new Output<>(name, help, other, feature, role, unit);
  }

  public Role role() {
    return role;
  }

  /** The unit, or nothing. */
  public String unit() {
    return unit;
  }

  public String name() {
    return name;
  }

  public String help() {
    return help;
  }

  /** Whether this is a single number that has a column in feature tables. */
  public boolean feature() {
    return feature;
  }

  /** A Double, or an int[], double[] or double[][] (a list of rows). */
  public Object of(R result) {
    return getter.apply(result);
  }
}
