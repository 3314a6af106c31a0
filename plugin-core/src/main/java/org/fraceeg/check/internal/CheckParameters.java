package org.fraceeg.check.internal;

import java.util.List;
import org.fraceeg.foundation.parameter.Common;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.foundation.parameter.Parameter;
import org.fraceeg.recording.Channel;
import org.fraceeg.recording.spi.ChannelChoice;

/** The parameters of the check of a channel, which the Java API and the command share. */
public final class CheckParameters {
  public static final Parameter<String[]> CHANNEL =
      Parameter.names("channel", "The channel, by name or number.")
          .byDefault("the first")
          .picks(Parameter.Pick.CHANNEL);

  public static final Parameter<double[]> TIME_RANGE =
      Common.TIME_RANGE.byDefault("from the start");

  private CheckParameters() {}

  /** The index of the channel that is checked. */
  public static int channel(List<Channel> channels, Options options) {
    return options
        .find(CHANNEL)
        .map(wish -> ChannelChoice.matching(channels, wish))
        .orElseGet(() -> ChannelChoice.signals(channels))[0];
  }
}
