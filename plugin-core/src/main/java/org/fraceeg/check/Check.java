package org.fraceeg.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.fraceeg.FracEegException;
import org.fraceeg.Progress;
import org.fraceeg.Warning;
import org.fraceeg.check.internal.CheckParameters;
import org.fraceeg.features.spi.Excerpt;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.foundation.text.Codes;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.recording.Channel;
import org.fraceeg.recording.Recording;
import org.fraceeg.recording.spi.ChannelChoice;
import org.fraceeg.recording.spi.ReadOptions;
import org.fraceeg.table.Findings;
import org.fraceeg.table.Table;
import org.fraceeg.table.internal.Rows;
import org.fraceeg.trust.internal.Conversion;
import org.fraceeg.trust.internal.Trust;

/**
 * Says whether the numbers of one channel can be trusted, and which settings to use. Immutable.
 *
 * @since 0.2.0
 */
public final class Check {
  private final Options options;

  private Check(Options options) {
    this.options = options;
  }

  /** All settings at their defaults. */
  public static Check withDefaults() {
    return new Check(
        Options.of(
            Arrays.asList(CheckParameters.CHANNEL, CheckParameters.TIME_RANGE, ReadOptions.SRATE)));
  }

  /** The channel, by name or by number from 1, in place of the first. */
  public Check withChannel(String channel) {
    return new Check(options.with(CheckParameters.CHANNEL, new String[] {channel}));
  }

  /** The part to check, in seconds. At most 32768 samples are used. */
  public Check withTimeRange(double from, double to) {
    return new Check(options.with(CheckParameters.TIME_RANGE, new double[] {from, to}));
  }

  /**
   * The sampling rate in Hz of a recording that states none. One that does keeps its own, with a
   * warning.
   *
   * @since 0.3.0
   */
  public Check withRate(double rate) {
    return new Check(options.with(ReadOptions.SRATE, rate));
  }

  /**
   * Any setting, by the name that all hosts share: {@code channel}, {@code timeRange} or {@code
   * srate}. The value is a number, an array, or text as on the command line.
   *
   * @throws FracEegException if the name is unknown or the value is not allowed
   */
  public Check with(String name, Object value) {
    if (!options.parameter(name).isPresent()
        && Options.of(ReadOptions.PARAMETERS).parameter(name).isPresent()) {
      throw new FracEegException(
          FracEegException.BAD_SETTING,
          name
              + " says how to read a file, and a check takes a recording that is already open. Give"
              + " it to Recordings.open.");
    }
    return new Check(options.with(name, value));
  }

  /** Checks one channel of a recording. */
  public Result run(Recording recording) {
    return run(recording, share -> true);
  }

  /**
   * Checks one channel of a recording, and reports to a listener that may cancel the work.
   *
   * @since 0.3.0
   */
  public Result run(Recording recording, Progress progress) {
    List<Channel> channels = recording.channels();
    int index = CheckParameters.channel(channels, options);
    double stated = channels.get(index).rate();
    double given = options.find(ReadOptions.SRATE).orElse(Double.NaN);
    double rate = Double.isNaN(stated) ? given : stated;
    boolean timed = !Double.isNaN(rate);
    double[] range =
        options.find(CheckParameters.TIME_RANGE).orElse(new double[] {0, Double.POSITIVE_INFINITY});
    double end = Math.min(range[1], range[0] + SignalCheck.MOST_SAMPLES / (timed ? rate : 1));
    Recording source = timed && Double.isNaN(stated) ? atRate(recording, rate) : recording;
    Table excerpt = new Excerpt(source, index, new double[] {range[0], end}).table();
    double[] values = excerpt.numbers(excerpt.names().get(timed ? 1 : 0));

    String title =
        "Check of "
            + Words.printable(ChannelChoice.uniqueNames(channels).get(index))
            + (channels.size() > 1 ? ", one of " + channels.size() + " channels" : "")
            + (values.length < channels.get(index).samples()
                ? ", "
                    + Words.rounded(range[0], 6)
                    + " to "
                    + Words.rounded(end, 6)
                    + (timed ? " s" : " samples")
                    + " only"
                : "");
    List<Warning> warnings = new ArrayList<>(recording.warnings());
    ReadOptions.overruled(stated, given)
        .filter(
            overruled ->
                warnings.stream().noneMatch(known -> known.code().equals(overruled.code())))
        .ifPresent(warnings::add);
    warnings.sort(Codes.byGravity(Warning::code));
    return new Result(title, warnings, new SignalCheck(values, rate, progress), rate);
  }

  /** A view of a recording in which all channels have this sampling rate. */
  private static Recording atRate(Recording recording, double rate) {
    List<Channel> channels =
        recording.channels().stream()
            .map(channel -> new Channel(channel.name(), rate, channel.samples(), channel.unit()))
            .collect(Collectors.toList());
    return new Recording(channels, recording.events(), recording.gaps(), recording.warnings()) {
      @Override
      public void read(int channel, long from, double[] into, int offset, int count) {
        recording.read(channel, from, into, offset, count);
      }
    };
  }

  /**
   * The verdict on a channel.
   *
   * @since 0.2.0
   */
  public static final class Result extends Findings {
    private final String verdict;
    private final List<Finding> findings;
    private final Optional<Advice> advice;
    private final double rate;

    private Result(String title, List<Warning> warnings, SignalCheck check, double rate) {
      super(
          title,
          Collections.singletonList(check.verdict()),
          warnings,
          Collections.singletonMap("findings", tabulate(check.findings())),
          check.panels());
      this.verdict = check.verdict();
      this.findings = Collections.unmodifiableList(check.findings());
      this.advice = check.advice();
      this.rate = rate;
    }

    private static Table tabulate(List<Finding> findings) {
      Rows rows = new Rows();
      findings.forEach(
          one ->
              rows.add(
                  "topic",
                  one.topic(),
                  "result",
                  one.result(),
                  "ok",
                  one.isOk(),
                  "text",
                  one.text()));
      return rows.table();
    }

    /** The verdict, in a sentence or two. */
    public String verdict() {
      return verdict;
    }

    /**
     * The outcome of each check, in the order in which they ran.
     *
     * @since 0.3.0
     */
    public List<Finding> findings() {
      return findings;
    }

    /**
     * The sampling rate in Hz at which the channel was checked, or NaN if it is unknown.
     *
     * @since 0.3.0
     */
    public double rate() {
      return rate;
    }

    /** What speaks against the numbers. The code is the topic, such as {@code spectrum}. */
    public List<Warning> doubts() {
      return findings.stream()
          .filter(one -> !one.isOk())
          .map(one -> new Warning(one.topic(), one.text()))
          .collect(Collectors.toList());
    }

    /**
     * The settings to use; absent if the channel is constant or too short for any.
     *
     * @since 0.3.0
     */
    public Optional<Advice> advised() {
      return advice;
    }

    /** The settings to use, by the names that an analysis takes. */
    public Map<String, Object> advice() {
      Map<String, Object> settings = new LinkedHashMap<>();
      advice.ifPresent(
          advised -> {
            if (advised.differences() != 0) {
              settings.put(Trust.CONVERT.name(), Conversion.nameOf(advised.differences()));
            }
            if (advised.scales().length > 0) {
              settings.put("scales", advised.scales());
            }
            advised.notch().ifPresent(hertz -> settings.put("notch", hertz));
            settings.put("order", advised.order());
          });
      return settings;
    }
  }
}
