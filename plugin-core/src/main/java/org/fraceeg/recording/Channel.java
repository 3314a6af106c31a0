package org.fraceeg.recording;

import java.util.Arrays;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * One signal of a recording. Immutable.
 *
 * @since 0.1.0
 */
public final class Channel {
  private static final Pattern STATUS =
      Pattern.compile(
          "status|trig(ger)?s?|sti ?\\d+|stim|(event"
              + " )?markers?|events?|.*annotations?|clock|(eeg\\.)?(counter|interpolated)|sample"
              + " index|marker ?(channel|index|value.*|type)|event"
              + " (id|date|duration)|epoch|adc_(status|sequence)|time_offset|sampling rate",
          Pattern.CASE_INSENSITIVE);

  private final String name;
  private final double rate;
  private final long samples;
  private final String unit;

  private final ChannelType type;

  /** The edges of the high-pass and the low-pass, and then the two of each notch. */
  private final double[] band;

  private final boolean bad;

  /** A channel whose type follows from its name and unit, and which states no filter. */
  public Channel(String name, double rate, long samples, String unit) {
    this(
        name,
        rate,
        samples,
        unit,
        ChannelType.guess(name, unit),
        new double[] {0, Double.POSITIVE_INFINITY},
        false);
  }

  private Channel(
      String name,
      double rate,
      long samples,
      String unit,
      ChannelType type,
      double[] band,
      boolean bad) {
    this.name = name;
    this.rate = rate;
    this.samples = samples;
    this.unit = unit;
    this.type = type;
    this.band = band;
    this.bad = bad;
  }

  /**
   * This channel as of a known type.
   *
   * @since 0.2.0
   */
  public Channel withType(ChannelType known) {
    return new Channel(name, rate, samples, unit, known, band, bad);
  }

  /**
   * This channel after a filter that passes from one frequency to another, in Hz; 0 and infinity
   * are no edge.
   *
   * @since 0.2.0
   */
  public Channel filtered(double low, double high) {
    double[] edges = band.clone();
    edges[0] = low > band[0] ? low : band[0];
    edges[1] = high > 0 && high < band[1] ? high : band[1];
    return new Channel(name, rate, samples, unit, type, edges, bad);
  }

  /**
   * This channel after notches, each given by its low and high edge in Hz, or by its centre twice.
   * A pair that is not above 0, finite and in order is no notch.
   *
   * @since 0.3.0
   */
  public Channel notched(double... edges) {
    DoubleStream more =
        IntStream.range(0, edges.length / 2)
            .mapToObj(i -> new double[] {edges[2 * i], edges[2 * i + 1]})
            .filter(pair -> pair[0] > 0 && pair[0] <= pair[1] && Double.isFinite(pair[1]))
            .flatMapToDouble(Arrays::stream);
    return new Channel(
        name,
        rate,
        samples,
        unit,
        type,
        DoubleStream.concat(Arrays.stream(band), more).toArray(),
        bad);
  }

  /**
   * The low and high edge in Hz of each notch that it has been through; both are the centre if the
   * width is unknown.
   *
   * @since 0.3.0
   */
  public double[] notches() {
    return Arrays.copyOfRange(band, 2, band.length);
  }

  /**
   * This channel as one that a person has marked as bad.
   *
   * @since 0.2.0
   */
  public Channel markedBad() {
    return new Channel(name, rate, samples, unit, type, band, true);
  }

  /**
   * This channel as one that is sound, whatever its file marks.
   *
   * @since 0.3.0
   */
  public Channel markedGood() {
    return new Channel(name, rate, samples, unit, type, band, false);
  }

  /**
   * This channel with its values taken to be in another unit. They are not converted.
   *
   * @since 0.3.0
   */
  public Channel withUnit(String stated) {
    return new Channel(name, rate, samples, stated, type, band, bad);
  }

  /**
   * What it measures, as its file says, or else as its name and unit do.
   *
   * @since 0.2.0
   */
  public ChannelType type() {
    return type;
  }

  /**
   * The edge of the high-pass filter that it has been through, in Hz; 0 if none is known.
   *
   * @since 0.2.0
   */
  public double highpass() {
    return band[0];
  }

  /**
   * The edge of its low-pass filter, in Hz; infinite if none is known.
   *
   * @since 0.2.0
   */
  public double lowpass() {
    return band[1];
  }

  /**
   * Whether it is marked as bad.
   *
   * @since 0.2.0
   */
  public boolean isBad() {
    return bad;
  }

  /** The name as the file has it. Two channels may share one. */
  public String name() {
    return name;
  }

  /** Samples a second; NaN if neither the file nor the user gave it. */
  public double rate() {
    return rate;
  }

  public long samples() {
    return samples;
  }

  /** The physical unit of the values, or nothing. */
  public String unit() {
    return unit;
  }

  /** Whether its name marks it as a channel of codes, which is analysed only when asked for. */
  public boolean isStatus() {
    // A depth electrode may be called STI too.
    return STATUS.matcher(name).matches()
        && !(type == ChannelType.EEG && name.matches("(?i)sti\\d\\d?"));
  }
}
