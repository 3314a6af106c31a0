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

  private Tail tail = Tail.UPPER;
  private Quantity quantity = Quantity.OTHER;
  private double lowerBound = Double.NEGATIVE_INFINITY;
  private double upperBound = Double.POSITIVE_INFINITY;
  private boolean interval;
  private Source source = Source.OTHER;

  /** The side of its surrogates on which an output is evidence of structure that they lack. */
  public enum Tail {
    /** Structure raises the output, as it widens a spectrum. */
    UPPER,
    /** Structure lowers the output, as it does an entropy. */
    LOWER
  }

  /** What an output measures, where code that serves all methods has to know. */
  public enum Quantity {
    /** A scaling exponent, which rises by 1 when the signal is summed. */
    EXPONENT,
    /** The moment orders q of a spectrum. */
    MOMENT_ORDERS,
    /** The mass exponents τ(q), which rise by q when the signal is summed. */
    MASS_EXPONENTS,
    /** The singularity exponents α(q), which rise by 1 when the signal is summed. */
    SINGULARITY_EXPONENTS,
    /** The dimensions f(α) of a spectrum. */
    DIMENSIONS,
    /** Anything else. */
    OTHER
  }

  /** What of a signal an output responds to, which decides what its twins can show. */
  public enum Source {
    /** The power spectrum alone. Twins have the same, so its excess is zero and no test. */
    SPECTRUM,
    /** The clustering of amplitudes: it is meant as a measure of multifractality. */
    CLUSTERING,
    /** Anything else. */
    OTHER
  }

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
    this.interval = feature && role == Role.ESTIMATE;
  }

  /** This output, read from another kind of result. */
  public <S> Output<S> from(Function<? super S, Object> other) {
    Output<S> copy = new Output<>(name, help, other, feature, role, unit);
    copy.tail = tail;
    copy.quantity = quantity;
    copy.lowerBound = lowerBound;
    copy.upperBound = upperBound;
    copy.interval = interval;
    copy.source = source;
    return copy;
  }

  /** A copy whose surrogate test has this tail. The default is the upper one. */
  public Output<R> withTail(Tail side) {
    Output<R> copy = from(getter);
    copy.tail = side;
    return copy;
  }

  /** A copy that measures this quantity. */
  public Output<R> withQuantity(Quantity measured) {
    Output<R> copy = from(getter);
    copy.quantity = measured;
    return copy;
  }

  /** A copy whose intervals end at these bounds. By default there are none. */
  public Output<R> withBounds(double lower, double upper) {
    Output<R> copy = from(getter);
    copy.lowerBound = lower;
    copy.upperBound = upper;
    return copy;
  }

  /** A copy with or without an interval. By default only estimates that are one number have one. */
  public Output<R> withInterval(boolean has) {
    Output<R> copy = from(getter);
    copy.interval = has;
    return copy;
  }

  /** A copy that responds to this. */
  public Output<R> withSource(Source cause) {
    Output<R> copy = from(getter);
    copy.source = cause;
    return copy;
  }

  public Source source() {
    return source;
  }

  public Tail tail() {
    return tail;
  }

  public Quantity quantity() {
    return quantity;
  }

  public double lowerBound() {
    return lowerBound;
  }

  public double upperBound() {
    return upperBound;
  }

  /** Whether the bootstrap gives this output an interval, in a method that can be resampled. */
  public boolean hasInterval() {
    return interval;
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
