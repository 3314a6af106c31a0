package org.fraceeg.check.internal;

import org.fraceeg.foundation.parameter.Common;
import org.fraceeg.foundation.parameter.Parameter;

/** The parameters of the check of a channel, which the Java API and the command share. */
public final class CheckParameters {
  public static final Parameter<String[]> CHANNEL =
      Parameter.names("channel", "The channel, by name or number.")
          .byDefault("the first")
          .picks(Parameter.Pick.CHANNEL);

  public static final Parameter<double[]> TIME_RANGE =
      Common.TIME_RANGE.byDefault("from the start");

  private CheckParameters() {}
}
