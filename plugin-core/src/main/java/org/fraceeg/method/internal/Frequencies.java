package org.fraceeg.method.internal;

import org.fraceeg.FracEegException;
import org.fraceeg.foundation.parameter.Advice;
import org.fraceeg.foundation.parameter.Parameter;
import org.fraceeg.foundation.text.Words;

/** The parameters of methods that work in hertz. */
public final class Frequencies {
  public static final Parameter<Double> SRATE =
      Parameter.positive("srate", "Sampling rate of a single series.")
          .in("Hz")
          .byDefault("that of the recording");
  public static final Parameter<double[]> BAND =
      Parameter.ranges("band", 1, "Lowest and highest frequency.").in("Hz");

  private Frequencies() {}

  /** The recording's rate, or else the one given, or NaN. */
  public static double rateIfKnown(Setup setup) {
    return Double.isNaN(setup.extent().rate())
        ? setup.find(SRATE).orElse(Double.NaN)
        : setup.use(SRATE, setup.extent().rate());
  }

  public static double rate(Setup setup) {
    double rate = rateIfKnown(setup);
    if (Double.isNaN(rate)) {
      throw new FracEegException(
          "noRate",
          "A band needs the sampling rate, which the data does not state. Give srate, in Hz.");
    }
    return rate;
  }

  /**
   * The band, with a warning if what is read of the spectrum, so many times further out, is
   * filtered or absent.
   */
  public static double[] band(Setup setup, Parameter<double[]> parameter, double reach) {
    double[] band = setup.get(parameter);
    double nyquist = rate(setup) / 2;
    if (band[0] <= 0 || band[1] > nyquist) {
      throw new FracEegException(
          "badFilter",
          "The band must lie above 0 and within half the sampling rate, "
              + Words.rounded(nyquist, 6)
              + " Hz. Narrow band.");
    }
    Sampling signal = setup.extent().sampling();
    if (band[0] / reach < signal.low || band[1] * reach > Math.min(nyquist, signal.high)) {
      setup.warn(
          Advice.CLEAR_BAND.after(
              "The method reads "
                  + Words.rounded(band[0] / reach, 3)
                  + " to "
                  + Words.rounded(band[1] * reach, 3)
                  + " Hz, and the signal is whole only from "
                  + Words.rounded(signal.low, 3)
                  + " to "
                  + Words.rounded(Math.min(nyquist, signal.high), 3)
                  + " Hz."));
    }
    return band;
  }
}
