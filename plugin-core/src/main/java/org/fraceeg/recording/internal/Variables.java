package org.fraceeg.recording.internal;

import java.util.List;
import java.util.regex.Pattern;
import org.fraceeg.FracEegException;
import org.fraceeg.foundation.text.Words;

/** What the names of the variables in a MAT or .npz file say of them. */
public final class Variables {
  public static final Pattern RATE =
      Pattern.compile("(?i)fs|sf|srate|sfreq|fsample|rate|sampl(e|ing)_?(rate|freq(uency)?)");
  public static final Pattern NAMES =
      Pattern.compile("(?i)(ch(an(nel)?)?_?)?(names|labels?)|channels");
  public static final Pattern TIMES = Pattern.compile("(?i)t|times?");

  /** A shorter array is a setting, not a signal. */
  public static final int SHORTEST = 16;

  private Variables() {}

  /** The error for a file in which more than one variable may be the signal. */
  public static FracEegException several(List<String> names) {
    return new FracEegException(
        "noChannels",
        "Several variables may be the signal: "
            + Words.quoted(String.join(", ", names))
            + ". Name one in variable.");
  }
}
