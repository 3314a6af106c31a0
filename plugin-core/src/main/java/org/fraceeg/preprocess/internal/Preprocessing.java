package org.fraceeg.preprocess.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fraceeg.FracEegException;
import org.fraceeg.Warning;
import org.fraceeg.foundation.parameter.Common;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.foundation.parameter.Parameter;
import org.fraceeg.foundation.parameter.PresetValue;
import org.fraceeg.foundation.parameter.SetBy;
import org.fraceeg.foundation.parameter.Values;
import org.fraceeg.method.internal.Sampling;
import org.fraceeg.numerics.internal.Daubechies;
import org.fraceeg.numerics.internal.Vectors;
import org.fraceeg.option.Preset;
import org.fraceeg.recording.Channel;
import org.fraceeg.recording.Recording;
import org.fraceeg.recording.spi.ChannelChoice;
import org.fraceeg.recording.spi.ReadOptions;

/** The steps that come before the methods, in the order in which their parameters are listed. */
public final class Preprocessing {
  private static final Parameter<String> UNIT =
      Parameter.choice(
              "unit",
              Arrays.asList("stored", "uV"),
              "uV brings all channels with a known voltage unit to microvolts.")
          .byDefault("stored");
  public static final Parameter<String[]> REFERENCE =
      Parameter.names(
          "reference",
          "A new reference for the EEG channels: average, bipolar (the longitudinal montage), or"
              + " the channels whose mean it is.");
  public static final Parameter<Double> HIGHPASS =
      Parameter.positive("highpass", "Edge of a zero-phase high-pass filter.").in("Hz");
  public static final Parameter<Double> LOWPASS =
      Parameter.positive("lowpass", "Edge of a zero-phase low-pass filter.").in("Hz");
  static final Parameter<double[]> BANDPASS =
      Parameter.ranges("bandpass", 1, "Edges of a zero-phase band-pass filter.").in("Hz");
  static final Parameter<Integer> ORDER =
      Parameter.integer(
              "filterOrder", 1, 10, "Order of the Butterworth filters, in each direction.")
          .byDefault("4");
  public static final Parameter<double[]> NOTCH =
      Parameter.numbers("notch", 2, 1e6, "Centres of zero-phase notches 2 Hz wide, such as 50,100.")
          .in("Hz");
  public static final Parameter<Double> RESAMPLE =
      Parameter.number("resample", 1e-3, 1e6, "A new sampling rate, reached without aliasing.")
          .in("Hz");
  static final Parameter<String> DENOISE =
      Parameter.choice(
          "denoise",
          Denoiser.KINDS,
          "Wavelet denoising: keep only the approximation, or threshold the details (soft or"
              + " hard).");
  static final Parameter<Integer> LEVEL =
      Parameter.integer("denoiseLevel", 1, 14, "Levels of the wavelet decomposition.")
          .byDefault("5");
  private static final Parameter<String> WAVELET =
      Parameter.choice("denoiseWavelet", Daubechies.NAMES, "The wavelet for denoising.")
          .byDefault("db4");
  public static final Parameter<double[]> ENVELOPE =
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
              Common.PRESET,
              UNIT,
              REFERENCE,
              HIGHPASS,
              LOWPASS,
              BANDPASS,
              ORDER,
              NOTCH,
              RESAMPLE,
              DENOISE,
              LEVEL,
              WAVELET,
              ENVELOPE,
              ZSCORE));

  /**
   * Below so many times 1/bandwidth, an envelope's fluctuation shows the filter and not the signal.
   */
  private static final double FILTER_MEMORY = 10;

  /** The steps that leave a recording's channels and epochs as they are. */
  public static final List<Parameter<?>> OF_ONE_CHANNEL =
      Collections.unmodifiableList(
          Arrays.asList(
              HIGHPASS, LOWPASS, BANDPASS, ORDER, NOTCH, DENOISE, LEVEL, WAVELET, ENVELOPE,
              ZSCORE));

  private final Options options;

  /** Takes the preprocessing options from among others, and fills in what follows from them. */
  public Preprocessing(Options given) {
    Options all = given;
    for (PresetValue line : PresetValue.inForce(given)) {
      if (line.method().isEmpty() && Options.of(PARAMETERS).parameter(line.setting()).isPresent()) {
        all = line.addTo(all, Double.NaN);
      }
    }
    // Resampling to a low rate has already removed all that the preset's low-pass would.
    if (all.origin(LOWPASS) == SetBy.PRESET
        && all.find(RESAMPLE).orElse(Double.POSITIVE_INFINITY) <= 2 * all.get(LOWPASS)) {
      all = all.without(LOWPASS);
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
    return options.find(parameter).isPresent()
        ? options
        : options.with(parameter, value, SetBy.DEFAULT);
  }

  private static boolean is(Options options, Parameter<String> choice) {
    return !options.find(choice).orElse("none").equals("none");
  }

  public static boolean isEeg(Options options) {
    return PresetValue.isForEeg(options);
  }

  /** Options with other steps in the place of theirs. A band replaces every edge that they have. */
  public static Options replaced(Options general, Options steps) {
    Options all = general;
    if (steps.find(BANDPASS).isPresent() || steps.find(ENVELOPE).isPresent()) {
      all = all.without(HIGHPASS).without(LOWPASS).without(BANDPASS).without(ENVELOPE);
    }
    return all.withAll(steps);
  }

  /** The steps of preset eeg alone. */
  public static Preprocessing eeg() {
    return Usual.EEG;
  }

  /** Made on first use, since a monitor asks for it at every epoch. */
  private static final class Usual {
    static final Preprocessing EEG =
        new Preprocessing(Options.of(PARAMETERS).with(Common.PRESET, Preset.EEG));
  }

  /** Whether the filters and the rate are just those of preset eeg. */
  public boolean filtersAsEeg() {
    Options usual = eeg().options;
    return isEeg(options)
        && Stream.of(HIGHPASS, LOWPASS, BANDPASS, ORDER, NOTCH, RESAMPLE)
            .allMatch(
                p -> Objects.deepEquals(options.find(p).orElse(null), usual.find(p).orElse(null)));
  }

  /** The rate after resampling, if there is any. */
  public Optional<Double> rate() {
    return options.find(RESAMPLE);
  }

  /** The channels of a recording, in the unit wanted. */
  public List<Lead> leads(Recording recording, Timeline timeline) {
    boolean converts = options.find(UNIT).equals(Optional.of("uV"));
    return IntStream.range(0, recording.channels().size())
        .mapToObj(
            c ->
                new Lead(
                    ChannelChoice.declared(recording.channels().get(c), new ReadOptions(options)),
                    timeline.track(c)))
        .map(lead -> converts ? lead.inMicrovolts() : lead)
        .collect(Collectors.toList());
  }

  public boolean references() {
    return options
        .find(REFERENCE)
        .filter(names -> !Values.show(names).equalsIgnoreCase("none"))
        .isPresent();
  }

  /** The channels against the reference wanted. Those marked as bad are no part of it. */
  public List<Lead> referenced(List<Lead> leads, List<Warning> warnings) {
    return references() ? Montage.of(leads, options.get(REFERENCE), warnings) : leads;
  }

  /**
   * The rate of a channel after the steps, and the band that its own filters and these leave. An
   * envelope has a rule of its own.
   */
  public Sampling sampling(Channel stored) {
    double rate = options.find(RESAMPLE).orElse(stored.rate());
    Channel channel =
        stored.filtered(
            options.find(HIGHPASS).orElse(0.0),
            options.find(LOWPASS).orElse(Double.POSITIVE_INFINITY));
    channel =
        options.find(BANDPASS).isPresent()
            ? channel.filtered(options.get(BANDPASS)[0], options.get(BANDPASS)[1])
            : channel;
    channel =
        rate > stored.rate() ? channel.filtered(0, Resampler.CUTOFF * stored.rate()) : channel;
    channel =
        options.find(DENOISE).equals(Optional.of("approximation"))
            ? channel.filtered(0, rate / (2 << options.get(LEVEL)))
            : channel;
    // An edge at half the rate or above is the guard against aliasing that every signal has had.
    return options.find(ENVELOPE).isPresent()
        ? Sampling.at(rate)
        : new Sampling(
            rate,
            channel.highpass(),
            channel.lowpass() < rate / 2 ? channel.lowpass() : Double.POSITIVE_INFINITY,
            KnownFilters.of(stored, options));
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
            (isEeg(options)
                    ? "preset " + Values.show(options.get(Common.PRESET))
                    : parameter.name())
                + " needs the sampling rate, which the data does not state. Give srate, in Hz.");
      }
    }
  }

  /** A channel after all steps but z-scoring by epoch; the channel itself if there is none. */
  public Track apply(Track channel) {
    return shaped(linear(channel));
  }

  /**
   * The filters and the change of rate. Preset eeg resamples first, so that its filters are the
   * same at every stored rate.
   */
  public Track linear(Track channel) {
    return isEeg(options) ? filtered(resampled(channel)) : resampled(filtered(channel));
  }

  private Track resampled(Track track) {
    return options.find(RESAMPLE).orElse(track.rate()) == track.rate()
        ? track
        : new Resampler(track, options.get(RESAMPLE));
  }

  /** The steps after those of {@link #linear}. */
  public Track shaped(Track filtered) {
    Track track = filtered;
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
      // What lies above half the new rate is gone already.
      track =
          isEeg(options) && frequency + 1 >= track.rate() / 2
              ? track
              : Filter.notch(track, frequency);
    }
    return track;
  }

  /**
   * The step that takes something from a whole channel, as its setting and value; if there is one.
   */
  public Optional<String> wholeChannelStep() {
    return options.find(ZSCORE).filter("channel"::equals).isPresent()
        ? Optional.of("zscore channel")
        : options
            .find(DENOISE)
            .filter(kind -> kind.matches("soft|hard"))
            .map(kind -> "denoise " + kind);
  }

  /**
   * The seconds on either side that bear on a value, at a stored rate. The filters' response to an
   * impulse has only this share of its size beyond them.
   */
  public double reach(double rate, double share) {
    Track probe = linear(Tracks.of(rate, new double[1], new int[] {1}));
    double after = (shaped(probe).margin() - probe.margin()) / probe.rate();
    int half =
        (int) Math.min(Filter.MOST_REACH, Math.ceil((probe.margin() + 2) * rate / probe.rate()));
    double[] impulse = new double[2 * half + 1];
    impulse[half] = 1;
    Track track = linear(Tracks.of(rate, impulse, new int[] {impulse.length}));
    double[] response = track.read(0, 0, (int) track.length(0));
    double allowed = share * share * Vectors.dot(response, response);
    int first = 0;
    for (double tail = response[0] * response[0];
        tail <= allowed;
        tail += response[first] * response[first]) {
      first++;
    }
    return after + Math.max(0, half / rate - first / track.rate());
  }

  public boolean scores() {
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
