package org.fraceeg.lsl.internal;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.fraceeg.foundation.parameter.Parameter;

/** The settings that say which stream is monitored, for how long, and what is offered. */
public final class StreamOptions {
  public static final Parameter<String> STREAM =
      Parameter.text(
              "stream",
              "text",
              text -> !text.isEmpty(),
              "The name, type or source of the LSL stream.")
          .byDefault("the only stream of EEG");
  public static final Parameter<String[]> MARKERS =
      Parameter.names(
              "markers", "The streams of markers that are taken as events, by name; or none.")
          .byDefault("all");
  public static final Parameter<Double> DURATION =
      Parameter.positive("duration", "How long to monitor.")
          .in("s")
          .byDefault("until it is stopped");
  public static final Parameter<Double> WAIT =
      Parameter.number("wait", 0, 1e6, "How long to look for the stream at the start.")
          .in("s")
          .orElse(10);
  public static final Parameter<Boolean> OFFER =
      Parameter.flag(
          "offer",
          true,
          "Offer the features and the episodes as LSL streams, to the whole network.");

  public static final List<Parameter<?>> PARAMETERS =
      Collections.unmodifiableList(Arrays.asList(STREAM, MARKERS, DURATION, WAIT, OFFER));

  private StreamOptions() {}
}
