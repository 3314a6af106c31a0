package org.fraceeg.recording.spi;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fraceeg.Warning;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.foundation.parameter.Parameter;
import org.fraceeg.foundation.text.Words;

/** What a user may have to say about a file that does not say it itself. */
public final class ReadOptions {
  public static final double LOWEST_RATE = 1e-6;
  public static final double HIGHEST_RATE = 1e9;
  public static final Parameter<Double> SRATE =
      Parameter.number(
              "srate",
              "a number above 0",
              rate -> rate >= LOWEST_RATE && rate <= HIGHEST_RATE,
              "Sampling rate of data that does not state one.")
          .in("Hz");
  public static final Parameter<String> DECIMAL =
      Parameter.choice(
              "decimal", Arrays.asList("point", "comma"), "The decimal mark of a text file.")
          .byDefault("found from the file");

  public static final Parameter<String> VARIABLE =
      Parameter.text(
              "variable",
              "The variable of a MAT file that holds the signal, such as x or rec.data; or the"
                  + " stream of an XDF file.")
          .byDefault("the only one that can");
  public static final List<Parameter<?>> PARAMETERS =
      Collections.unmodifiableList(Arrays.asList(SRATE, DECIMAL, VARIABLE));

  private final Options options;

  /** Takes the reading options from among others. */
  public ReadOptions(Options options) {
    this.options = options;
  }

  public static ReadOptions of(Map<String, ?> given) {
    return new ReadOptions(Options.of(PARAMETERS).withAll(given));
  }

  /** The rate given, or NaN. */
  public double rate() {
    return options.find(SRATE).orElse(Double.NaN);
  }

  public Optional<String> decimal() {
    return options.find(DECIMAL);
  }

  public Optional<String> variable() {
    return options.find(VARIABLE);
  }

  /** The warning for data that states another rate than the user gave. */
  public static Optional<Warning> overruled(double stated, double given) {
    return Math.abs(stated / given - 1) > 1e-4
        ? Optional.of(
            new Warning(
                "srateIgnored",
                "The data states its own rate, "
                    + Words.rounded(stated, 8)
                    + " Hz, which is used in place of srate "
                    + Words.exact(given)
                    + "."))
        : Optional.empty();
  }
}
