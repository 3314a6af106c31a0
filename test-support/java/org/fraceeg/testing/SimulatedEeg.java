package org.fraceeg.testing;

import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.jtransforms.fft.DoubleFFT_1D;

/** A minute of Gaussian noise with the spectrum of resting EEG, and ways to change it. */
public final class SimulatedEeg {
  public static final int RATE = 128;
  public static final int SAMPLES = 60 * RATE;
  private static final int DRAWN = 8192;
  private static final DoubleFFT_1D FOURIER = new DoubleFFT_1D(DRAWN);

  /** What the second state has, and the first has not. */
  public enum Change {
    NOTHING("nothing"),
    ALPHA_HEIGHT("the height of the alpha peak"),
    ALPHA_FREQUENCY("its frequency"),
    SLOPE("the 1/f slope"),
    DRIFT("a spectrum that drifts through the recording"),
    CASCADE("a log-normal cascade on the amplitude"),
    CASCADE_AND_LESS_ALPHA("that cascade, and less alpha"),
    BURSTS("alpha that comes in bursts");

    public final String words;

    Change(String words) {
      this.words = words;
    }
  }

  /** A person's 1/f exponent, and the frequency and relative amplitude of their alpha. */
  public record Person(double exponent, double frequency, double alpha) {
    public static Person draw(Random random) {
      return new Person(
          1.3 + 0.2 * random.nextGaussian(),
          10 + 0.7 * random.nextGaussian(),
          Math.exp(0.3 * random.nextGaussian()));
    }

    /** The same person on another occasion. */
    public Person again(Random random) {
      return new Person(
          exponent + 0.05 * random.nextGaussian(),
          frequency + 0.1 * random.nextGaussian(),
          alpha * Math.exp(0.1 * random.nextGaussian()));
    }
  }

  private SimulatedEeg() {}

  /** One channel, in µV. */
  public static double[] channel(Person person, Change change, Random random) {
    double exponent = person.exponent() + (change == Change.SLOPE ? 0.3 : 0);
    double centre = person.frequency() - (change == Change.ALPHA_FREQUENCY ? 1.5 : 0);
    double height =
        person.alpha()
            * (change == Change.ALPHA_HEIGHT || change == Change.CASCADE_AND_LESS_ALPHA ? 0.6 : 1);
    double[] x = shaped(f -> Math.pow(f * f + 1, -exponent / 4), random);
    double[] alpha = shaped(f -> Math.exp(-Math.pow(f - centre, 2) / 4), random);
    double[] logAlpha = new double[SAMPLES];
    double[] logAll = new double[SAMPLES];
    if (change == Change.BURSTS) {
      logAlpha = scaled(shaped(f -> Math.exp(-f * f), random), 0.3);
    } else if (change == Change.DRIFT) {
      for (int i = 0; i < SAMPLES; i++) {
        logAlpha[i] = Math.log(3) * (i / (double) SAMPLES - 0.5);
      }
    } else if (change == Change.CASCADE || change == Change.CASCADE_AND_LESS_ALPHA) {
      // The variance of the logarithm grows by λ² = 0.005 with each factor of e in scale.
      logAll =
          scaled(
              shaped(f -> f >= 0.125 && f <= 16 ? 1 / Math.sqrt(f) : 0, random),
              Math.sqrt(0.005 * Math.log(128)));
    }
    for (int i = 0; i < SAMPLES; i++) {
      x[i] = 15 * (x[i] + height * alpha[i] * Math.exp(logAlpha[i])) * Math.exp(logAll[i]);
    }
    return x;
  }

  /** Gaussian noise with these amplitudes at each frequency, and an expected variance of 1. */
  private static double[] shaped(DoubleUnaryOperator amplitude, Random random) {
    double[] y = new double[DRAWN];
    double power = 0;
    for (int k = 1; k < DRAWN / 2; k++) {
      double size = amplitude.applyAsDouble(k * (double) RATE / DRAWN);
      if (size > 1e-9) {
        y[2 * k] = size * random.nextGaussian();
        y[2 * k + 1] = size * random.nextGaussian();
        power += size * size;
      }
    }
    FOURIER.realInverse(y, true);
    return scaled(Arrays.copyOf(y, SAMPLES), DRAWN / 2.0 / Math.sqrt(power));
  }

  private static double[] scaled(double[] x, double factor) {
    for (int i = 0; i < x.length; i++) {
      x[i] *= factor;
    }
    return x;
  }
}
