package org.fraceeg.live;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fraceeg.Figure;
import org.fraceeg.FracEegException;
import org.fraceeg.Warning;
import org.fraceeg.epoch.internal.Epochs;
import org.fraceeg.features.internal.Plan;
import org.fraceeg.features.internal.Row;
import org.fraceeg.features.internal.StreamPlans;
import org.fraceeg.features.internal.Tabulator;
import org.fraceeg.foundation.parameter.Advice;
import org.fraceeg.foundation.parameter.Common;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.foundation.parameter.SetBy;
import org.fraceeg.foundation.text.Disk;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.learning.internal.Predictor;
import org.fraceeg.learning.internal.StoredModel;
import org.fraceeg.live.internal.MonitorOptions;
import org.fraceeg.numerics.internal.Vectors;
import org.fraceeg.option.LabelBy;
import org.fraceeg.recording.Channel;
import org.fraceeg.recording.Event;
import org.fraceeg.recording.spi.ReadOptions;
import org.fraceeg.settings.internal.Settings;
import org.fraceeg.table.Findings;
import org.fraceeg.table.Table;
import org.fraceeg.table.internal.FindingsDraft;
import org.fraceeg.timecourse.internal.CourseOptions;
import org.jspecify.annotations.Nullable;

/**
 * One stream that is being monitored. The work is done on the thread that pushes. How the samples
 * are divided into pieces changes no row.
 *
 * @since 0.3.0
 */
public final class MonitorSession implements AutoCloseable {
  static final String GAP = "streamGap";
  static final String SKIPPED = "skipped";

  /** The share of the filters' response that may lie beyond an epoch's margins. */
  private static final double NEGLECTED = 1e-5;

  private final String name;
  private final int width;
  private final Settings settings;
  private final double needed;
  private final EpochWindows windows;
  private final StreamPlans plans;
  private final List<String> channels;
  private final Announcer announcer;
  private final MonitorLog log;
  private final String feature;
  private final @Nullable MonitorFolder folder;
  private MonitorUpdate update = new MonitorUpdate();
  private boolean skipping;
  private boolean closed;

  MonitorSession(
      String name, List<Channel> stored, Settings asked, Options own, @Nullable StoredModel model) {
    this.name = name;
    width = stored.size();
    double rate = stored.isEmpty() ? Double.NaN : stored.get(0).rate();
    if (!(rate > 0) || stored.stream().anyMatch(channel -> channel.rate() != rate)) {
      throw new FracEegException(
          "noRate",
          "A stream needs at least one channel, and one sampling rate for all. Give each channel"
              + " that rate, in Hz.");
    }
    // No event is about the whole of a stream, however much of a window it covers.
    settings =
        asked.find(Common.EVENTS).isPresent() || asked.labelBy() == LabelBy.COVER
            ? asked
            : asked.with(Common.EVENTS, "*", SetBy.COMMAND);
    needed =
        Stream.concat(Stream.of(settings), settings.branches().values().stream())
            .mapToDouble(one -> one.preprocessing().reach(rate, NEGLECTED))
            .max()
            .orElse(0);
    windows =
        new EpochWindows(
            named(stored), settings, needed, own.find(MonitorOptions.DELAY).orElse(needed));
    plans = new StreamPlans(settings);
    EpochWindows.Window noise = windows.trial();
    Plan trial = plans.plan(noise.samples, noise.span, noise.start);
    channels = trial.channels();
    feature =
        settings
            .columns()
            .get(Common.column(own.find(CourseOptions.FEATURE).orElse(""), settings.columns()));
    announcer = new Announcer(name, feature, own, model);
    log = new MonitorLog(name, channels, feature);
    Table tried = table(0, "", plans.rows(trial), "");
    if (model != null) {
      model.origin().checkFit(trial.inForce());
      Predictor.checkChannels(model, tried).ifPresent(this::warn);
    }
    folder =
        own.find(Common.OUT)
            .map(out -> new MonitorFolder(Disk.path(out), own.get(Common.OVERWRITE), name, trial))
            .orElse(null);
  }

  private List<Channel> named(List<Channel> stored) {
    List<String> names = new ReadOptions(settings.general()).channelNames();
    if (names.isEmpty()) {
      return stored;
    } else if (names.size() != stored.size()) {
      throw new FracEegException(
          FracEegException.BAD_SETTING,
          "channelNames has "
              + Words.count(names.size(), "name")
              + ", and the stream "
              + Words.count(stored.size(), "channel")
              + ". Give one name for each.");
    }
    return IntStream.range(0, names.size())
        .mapToObj(c -> new Channel(names.get(c), stored.get(c).rate(), 0, stored.get(c).unit()))
        .collect(Collectors.toList());
  }

  static Warning skipping(String what) {
    return new Warning(
        SKIPPED,
        "The analysis cannot keep up with the stream, so "
            + what
            + ". A longer step, fewer channels or fewer methods would let it.");
  }

  /**
   * The seconds that a row waits after the end of its epoch, since the filters look so far ahead.
   */
  public double delay() {
    return windows.delay();
  }

  /** The time of the next sample: the seconds since the first, gaps included. */
  public synchronized double seconds() {
    return windows.seconds();
  }

  /** The names of the channels that are analysed, in the order of each epoch's rows. */
  public List<String> channels() {
    return channels;
  }

  /** The names of the columns of numbers that each epoch has, besides its times. */
  public List<String> features() {
    return settings.columns();
  }

  /** The one of those that the figures show, and that a baseline is taken of. */
  public String feature() {
    return feature;
  }

  /** The seconds from one epoch to the next. */
  public double step() {
    return settings.find(Common.STEP).orElse(settings.general().get(Common.EPOCH));
  }

  /** What it does, and where that differs from an analysis of the whole recording, in sentences. */
  public List<String> notes() {
    return MonitorNotes.of(this, settings, needed, announcer);
  }

  /**
   * Takes the next samples, one array for each channel, and analyses the epochs that they complete.
   * NaN is a missing value.
   *
   * @throws FracEegException if the arrays are not one for each channel, all of one length
   */
  public synchronized MonitorUpdate push(double[]... samples) {
    windows.add(checked(samples), this::analyse);
    return taken();
  }

  /**
   * As {@link #push}, but the epochs are skipped. This is for a caller that has fallen behind its
   * stream.
   */
  public synchronized MonitorUpdate skip(double[]... samples) {
    windows.add(
        checked(samples),
        window -> {
          log.skip();
          if (!skipping) {
            update.warnings.add(
                skipping("epochs are skipped from " + Words.rounded(window.start, 7) + " s"));
          }
          skipping = true;
        });
    return taken();
  }

  /** Says that the next sample does not follow from the last, and how many seconds are missing. */
  public synchronized MonitorUpdate gap(double seconds) {
    checkOpen();
    if (!(seconds >= 0 && Double.isFinite(seconds))) {
      throw new FracEegException("badInput", "A gap lasts 0 s or more, but got " + seconds + ".");
    }
    log.gap(new Event(windows.seconds(), seconds, "gap"));
    update.warnings.add(
        new Warning(
            GAP,
            "The stream has a gap of "
                + Words.rounded(seconds, 3)
                + " s at "
                + Words.rounded(windows.seconds(), 7)
                + " s. The epochs begin afresh after it."));
    windows.gap(seconds, this::analyse);
    return taken();
  }

  /** Adds an event, which labels the epochs that are still to come, or marks them as bad. */
  public synchronized void mark(Event event) {
    windows.mark(event, MonitorLog.MOST_EVENTS);
    log.mark(event);
  }

  /**
   * Adds a warning about the stream to the next update and to the report, unless there is one of
   * its kind.
   */
  public synchronized void warn(Warning warning) {
    if (log.warn(warning)) {
      update.warnings.add(warning);
    }
  }

  /** The feature through the latest epochs. */
  public synchronized List<Figure> figures() {
    return new ArrayList<>(log.panels(true));
  }

  /** Ends the stream. The last epochs have no more to wait for, and any episode is over. */
  public synchronized MonitorUpdate end() {
    if (!closed) {
      closed = true;
      windows.gap(0, this::analyse);
      announcer.finish(update);
    }
    return taken();
  }

  /**
   * Ends the stream if that is not done, and writes the report if there is a folder.
   *
   * @return the tables {@code course}, and where there are any {@code episodes}, {@code gaps} and
   *     {@code markers}
   */
  public synchronized Findings finish() {
    try {
      end();
      Findings findings = log.findings(windows.seconds(), announcer, notes());
      return folder == null
          ? findings
          : FindingsDraft.warned(findings, folder.publish(findings, name));
    } finally {
      close();
    }
  }

  /** Releases the folder. The rows so far stay in it; only {@link #finish} writes a report. */
  @Override
  public synchronized void close() {
    closed = true;
    if (folder != null) {
      folder.close();
    }
  }

  private void checkOpen() {
    if (closed) {
      throw new FracEegException("badInput", "The session has ended. Start a new one.");
    }
  }

  private double[][] checked(double[][] samples) {
    checkOpen();
    if (samples.length != width
        || Arrays.stream(samples).anyMatch(own -> own.length != samples[0].length)) {
      throw new FracEegException(
          "badInput",
          "The stream has "
              + Words.count(width, "channel")
              + ", but got "
              + Words.count(samples.length, "array")
              + (samples.length == width ? " of unequal length" : "")
              + ". Give the same number of samples for each channel.");
    }
    return samples;
  }

  private MonitorUpdate taken() {
    MonitorUpdate done = update;
    log.episodes(done);
    update = new MonitorUpdate();
    return done;
  }

  private void analyse(EpochWindows.Window window) {
    skipping = false;
    Table epoch;
    try {
      Plan plan = plans.plan(window.samples, window.span, window.start);
      // A window knows only its own events, so that it lacks some is no fault of the stream.
      plan.warnings().stream()
          .filter(warning -> !warning.code().matches("noSuchEvent|noLabels"))
          .forEach(this::warn);
      List<Row> rows = plans.rows(plan);
      rows.forEach(row -> row.warnings().forEach(warning -> count(warning, row, window.start)));
      epoch = table(window.start, plan.labels().get(0), rows, "");
    } catch (FracEegException e) {
      // Such as a reference that has gone flat. The stream may well recover.
      warn(
          new Warning(
              e.code(),
              "From "
                  + Words.rounded(window.start, 7)
                  + " s, some epochs have no values. "
                  + e.getMessage()));
      epoch = table(window.start, "", Collections.emptyList(), e.code());
    }
    if (folder != null) {
      folder.append(epoch);
    }
    log.add(epoch);
    announcer.add(epoch, update);
    update.epochs.add(epoch);
  }

  private void count(Warning warning, Row row, double start) {
    if (!log.count(warning)) {
      // Automatic scales need the whole recording.
      Warning advised =
          Advice.keeping(
              settings.advised(warning, true),
              remedy -> !Advice.AUTOMATIC_SCALES.isGivenBy(remedy));
      log.first(advised, channels.get(row.channel()) + " at " + Words.exact(start) + " s");
      update.warnings.add(advised);
    }
  }

  /** An epoch's table. Without rows, each channel has no values and the code of the fault. */
  private Table table(double start, String label, List<Row> rows, String fault) {
    int count = channels.size();
    double end = Epochs.tidy(start + settings.general().get(Common.EPOCH));
    Table leading =
        Table.empty()
            .with("file", count, row -> name)
            .with("channel", count, channels::get)
            .with("start_s", Vectors.of(count, row -> start))
            .with("end_s", Vectors.of(count, row -> end))
            .with("label", count, row -> label);
    return Tabulator.withFeatures(
        leading,
        settings,
        IntStream.range(0, settings.width())
            .mapToObj(
                c ->
                    Vectors.of(
                        count, row -> rows.isEmpty() ? Double.NaN : rows.get(row).values()[c]))
            .toArray(double[][]::new),
        IntStream.range(0, count)
            .mapToObj(row -> rows.isEmpty() ? fault : rows.get(row).codes())
            .toArray(String[]::new));
  }
}
