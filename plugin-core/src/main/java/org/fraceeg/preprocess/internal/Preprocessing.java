package org.fraceeg.preprocess.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.fraceeg.FracEegException;
import org.fraceeg.host.declaration.Options;
import org.fraceeg.host.declaration.Parameter;
import org.fraceeg.numerics.internal.Daubechies;

/** The steps that come before the methods, in the order in which their parameters are listed. */
public final class Preprocessing {
  private static final Parameter<String> PRESET =
      Parameter.choice(
          "preset",
          Arrays.asList("none", "li"),
          "li is the chain of Li et al. (2021): bandpass 0.7,45 and denoise approximation.");
  private static final Parameter<Double> HIGHPASS =
      Parameter.positive("highpass", "Edge of a zero-phase high-pass filter.").in("Hz");
  private static final Parameter<Double> LOWPASS =
      Parameter.positive("lowpass", "Edge of a zero-phase low-pass filter.").in("Hz");
  private static final Parameter<double[]> BANDPASS =
      Parameter.ranges("bandpass", 1, "Edges of a zero-phase band-pass filter.").in("Hz");
  private static final Parameter<Integer> ORDER =
      Parameter.integer(
              "filterOrder", 1, 10, "Order of the Butterworth filters, in each direction.")
          .byDefault("4");
  private static final Parameter<double[]> NOTCH =
      Parameter.numbers("notch", 2, 1e6, "Centres of zero-phase notches 2 Hz wide, such as 50,100.")
          .in("Hz");
  private static final Parameter<Double> RESAMPLE =
      Parameter.number("resample", 1e-3, 1e6, "A new sampling rate, reached without aliasing.")
          .in("Hz");
  private static final Parameter<String> DENOISE =
      Parameter.choice(
          "denoise",
          Denoiser.KINDS,
          "Wavelet denoising: keep only the approximation, or threshold the details (soft or"
              + " hard).");
  private static final Parameter<Integer> LEVEL =
      Parameter.integer("denoiseLevel", 1, 14, "Levels of the wavelet decomposition.")
          .byDefault("5");
  private static final Parameter<String> WAVELET =
      Parameter.choice("denoiseWavelet", Daubechies.NAMES, "The wavelet for denoising.")
          .byDefault("db4");
  private static final Parameter<double[]> ENVELOPE =
      Parameter.ranges("envelope", 1, "Take the amplitude envelope of this band, such as 8,13.")
          .in("Hz");
  private static final Parameter<String> ZSCORE =
      Parameter.choice(
          "zscore",
          Arrays.asList("none", "channel", "epoch"),
          "Subtract the mean and divide by the standard deviation of each channel or each epoch.");

  public static final List<Parameter<?>> PARAMETERS =
      Collections.unmodifiableList(
          Arrays.asList(
              PRESET, HIGHPASS, LOWPASS, BANDPASS, ORDER, NOTCH, RESAMPLE, DENOISE, LEVEL, WAVELET,
              ENVELOPE, ZSCORE));

  /**
   * Below so many times 1/bandwidth, an envelope's fluctuation shows the filter and not the signal.
   */
  private static final double FILTER_MEMORY = 10;

  private final Options options;

  /** Takes the preprocessing options from among others, and fills in what follows from them. */
  public Preprocessing(Options given) {
    Options all = given;
    if (is(all, PRESET)) {
      all = orElse(orElse(all, BANDPASS, "0.7,45"), DENOISE, "approximation");
    }
    if (Stream.of(HIGHPASS, LOWPASS, BANDPASS, ENVELOPE)
        .map(all::find)
        .anyMatch(Optional::isPresent)) {
      all = orElse(all, ORDER, ORDER.defaultText());
    }
    if (is(all, DENOISE)) {
      all = orElse(orElse(all, LEVEL, LEVEL.defaultText()), WAVELET, WAVELET.defaultText());
    }
    options = all;
  }

  private static Options orElse(Options options, Parameter<?> parameter, String value) {
    return options.find(parameter).isPresent() ? options : options.with(parameter, value);
  }

  private static boolean is(Options options, Parameter<String> choice) {
    return !options.find(choice).orElse("none").equals("none");
  }

  /** The options given, with those that follow from them. */
  public Options inForce() {
    return options;
  }

  /** Fails if the steps contradict each other. */
  public void check() {
    if (options.find(HIGHPASS).orElse(0.0)
        >= options.find(LOWPASS).orElse(Double.POSITIVE_INFINITY)) {
      throw new FracEegException(
          FracEegException.BAD_SETTING,
          "highpass is not below lowpass, so nothing would pass. Swap them.");
    }
    if (options.find(ENVELOPE).filter(band -> band[0] == 0).isPresent()) {
      throw new FracEegException(
          FracEegException.BAD_SETTING, "The band of an envelope must begin above 0 Hz.");
    }
    if (!is(options, DENOISE)
        && (options.find(LEVEL).isPresent() || options.find(WAVELET).isPresent())
        && !options.find(DENOISE).isPresent()) {
      throw new FracEegException(
          FracEegException.BAD_SETTING,
          "denoiseLevel and denoiseWavelet do nothing without denoise. Give denoise too.");
    }
  }

  /**
   * Fails if one of these parameters is in seconds or hertz and is given, for data without a rate.
   */
  public static void checkNeedsNoRate(Options options, List<Parameter<?>> parameters) {
    for (Parameter<?> parameter : parameters) {
      if (parameter.unit().matches("s|Hz") && options.find(parameter).isPresent()) {
        throw new FracEegException(
            "noRate",
            parameter.name()
                + " needs the sampling rate, which the data does not state. Give srate, in Hz.");
      }
    }
  }

  /** A channel after all steps but z-scoring by epoch; the channel itself if there is none. */
  public Track apply(Track channel) {
    Track track = filtered(channel);
    if (options.find(RESAMPLE).orElse(track.rate()) != track.rate()) {
      track = new Resampler(track, options.get(RESAMPLE));
    }
    if (is(options, DENOISE)) {
      track =
          new Denoiser(
              track,
              options.get(DENOISE),
              Daubechies.named(options.get(WAVELET)),
              options.get(LEVEL));
    }
    if (options.find(ENVELOPE).isPresent()) {
      double[] band = options.get(ENVELOPE);
      track =
          new Envelope(Filter.pass(track, options.get(ORDER), band[0], band[1]), band[0], band[1]);
    }
    return options.find(ZSCORE).equals(Optional.of("channel")) ? new ZScore(track) : track;
  }

  private Track filtered(Track channel) {
    List<double[]> bands = new ArrayList<>();
    options
        .find(HIGHPASS)
        .ifPresent(edge -> bands.add(new double[] {edge, Double.POSITIVE_INFINITY}));
    options.find(LOWPASS).ifPresent(edge -> bands.add(new double[] {0, edge}));
    options.find(BANDPASS).ifPresent(bands::add);
    Track track = channel;
    for (double[] band : bands) {
      track = Filter.pass(track, options.get(ORDER), band[0], band[1]);
    }
    for (double frequency : options.find(NOTCH).orElse(new double[0])) {
      track = Filter.notch(track, frequency);
    }
    return track;
  }

  boolean scores() {
    return is(options, ZSCORE);
  }

  public boolean scoresEpochs() {
    return options.find(ZSCORE).equals(Optional.of("epoch"));
  }

  /**
   * The seconds below which an envelope's scaling is that of its filter, if there is an envelope.
   */
  public Optional<Double> shortestScale() {
    return options.find(ENVELOPE).map(band -> FILTER_MEMORY / (band[1] - band[0]));
  }
}
