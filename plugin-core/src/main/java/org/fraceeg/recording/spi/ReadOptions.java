package org.fraceeg.recording.spi;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fraceeg.FracEegException;
import org.fraceeg.Warning;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.foundation.parameter.Parameter;
import org.fraceeg.foundation.parameter.Values;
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
              "The variable of a MAT or .npz file that holds the signal, such as x or rec.data; or"
                  + " the stream of an XDF file.")
          .byDefault("the only one that can");
  public static final Parameter<String> HEADER =
      Parameter.text(
              "header",
              "auto, true or false",
              word -> word.equalsIgnoreCase("auto") || Values.flag(word) != null,
              "Whether the first row of a text table holds names: auto, true or false.")
          .byDefault("auto");
  public static final Parameter<String[]> CHANNEL_NAMES =
      Parameter.names(
              "channelNames", "The names of the channels, in order, for files that have none.")
          .byDefault("the file's own");
  public static final Parameter<Integer> STACKED =
      Parameter.integer(
              "stacked",
              1,
              4096,
              "The number of channels that a text file or a vector holds one after another; 1 for a"
                  + " single signal.")
          .byDefault("a column is a channel");
  public static final Parameter<String[]> CHANNEL_INFO =
      Parameter.names(
              "channelInfo",
              "What you know of channels, above what files and names say: a type, a unit of"
                  + " voltage, good or bad, as in LAT*=eeg,Fz=bad,*=uV.")
          .byDefault("the sidecar's, the file's, or by the name");
  public static final List<Parameter<?>> PARAMETERS =
      Collections.unmodifiableList(
          Arrays.asList(SRATE, DECIMAL, VARIABLE, HEADER, CHANNEL_NAMES, STACKED, CHANNEL_INFO));

  private final Options options;
  private final boolean naming;

  /** Takes the reading options from among others. */
  public ReadOptions(Options options) {
    this(options, true);
  }

  private ReadOptions(Options options, boolean naming) {
    this.options = options;
    this.naming = naming;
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

  /** Whether the first row holds names; nothing if the file is to show it. */
  public Optional<Boolean> header() {
    return options.find(HEADER).map(Values::flag);
  }

  /** The names given for the channels, or none. */
  public List<String> channelNames() {
    return options
        .find(CHANNEL_NAMES)
        .filter(names -> naming)
        .map(Arrays::asList)
        .orElse(Collections.emptyList());
  }

  /** These options for a file whose channels get their names elsewhere. */
  public ReadOptions withoutChannelNames() {
    return new ReadOptions(options, false);
  }

  /** Each entry of channelInfo as the name or pattern of channels, and what is said of them. */
  public List<String[]> channelInfo() {
    List<String[]> entries = new ArrayList<>();
    for (String entry : options.find(CHANNEL_INFO).orElse(new String[0])) {
      int sign = entry.lastIndexOf('=');
      String word = entry.substring(sign + 1).trim();
      if (sign < 1
          || !(word.matches("(?i)e[eocm]g|other|good|bad") || Units.microvolts(word) > 0)) {
        throw new FracEegException(
            FracEegException.BAD_SETTING,
            "channelInfo takes a channel, = and one of eeg, eog, ecg, emg, other, good, bad, nV,"
                + " uV, mV and V, but got "
                + Words.quoted(entry)
                + ".");
      }
      entries.add(new String[] {entry.substring(0, sign).trim(), word});
    }
    return entries;
  }

  public Optional<Integer> stacked() {
    return options.find(STACKED);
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
