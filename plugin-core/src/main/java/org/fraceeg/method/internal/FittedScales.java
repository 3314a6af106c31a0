package org.fraceeg.method.internal;

import java.util.Map;
import org.fraceeg.foundation.parameter.Fields;
import org.fraceeg.foundation.parameter.Parameter;
import org.fraceeg.numerics.internal.Vectors;

/** Which of a method's settings say over what scales it fits, and how. Immutable. */
public final class FittedScales {
  enum Kind {
    /** A list of scales, in samples. */
    LIST,
    /** The first and last level j, whose scale is 2^j samples. */
    LEVELS,
    /** The longest of steps that begin at one sample by definition. */
    STEPS
  }

  final Kind kind;
  private final Parameter<?> first;
  private final Parameter<?> last;

  private FittedScales(Kind kind, Parameter<?> first, Parameter<?> last) {
    this.kind = kind;
    this.first = first;
    this.last = last;
  }

  public static FittedScales listedIn(Parameter<int[]> scales) {
    return new FittedScales(Kind.LIST, scales, scales);
  }

  public static FittedScales levels(Parameter<Integer> finest, Parameter<Integer> coarsest) {
    return new FittedScales(Kind.LEVELS, finest, coarsest);
  }

  public static FittedScales stepsUpTo(Parameter<Integer> longest) {
    return new FittedScales(Kind.STEPS, longest, longest);
  }

  /** The setting that holds the largest scale. */
  String setting() {
    return last.name();
  }

  /** The smallest and largest scale in samples, from a method's values in force. */
  public double[] range(Map<String, ?> inForce) {
    Fields values = new Fields(inForce);
    double[] ends = {
      kind == Kind.STEPS ? 1 : Vectors.min(values.vector(first.name())),
      Vectors.max(values.vector(last.name()))
    };
    return kind == Kind.LEVELS ? Vectors.map(ends, level -> Math.pow(2, level)) : ends;
  }
}
