package org.fraceeg.recording.spi;

import java.util.Arrays;
import java.util.Locale;

/** Units of voltage, in their many spellings. */
public final class Units {
  private Units() {}

  /** The microvolts in one unit; NaN for what is not known to be a voltage. */
  public static double microvolts(String unit) {
    String plain =
        unit.trim()
            .replaceFirst("(?i)volts?$", "V")
            .replaceFirst("(?i)^micro|^[µμ\uFFFD]+|^Âµ", "u")
            .replaceFirst("(?i)^milli", "m")
            .replaceFirst("(?i)^nano", "n");
    int place = Arrays.asList("nv", "uv", "mv", "v").indexOf(plain.toLowerCase(Locale.ROOT));
    return place < 0 ? Double.NaN : Math.pow(1000, place - 1.0);
  }
}
