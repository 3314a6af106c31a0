package org.fraceeg.method.internal;

import java.util.function.Function;

/** One named part of a method's result. */
public final class Output<R> {
  private final String name;
  private final String help;
  private final Function<? super R, Object> getter;
  private final boolean feature;

  Output(String name, String help, Function<? super R, Object> getter, boolean feature) {
    this.name = name;
    this.help = help;
    this.getter = getter;
    this.feature = feature;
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
