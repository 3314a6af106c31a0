package org.fraceeg.matlab.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fraceeg.FracEegException;
import org.fraceeg.Warning;
import org.fraceeg.foundation.parameter.Common;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.recording.Channel;
import org.fraceeg.recording.Event;
import org.fraceeg.recording.Gap;
import org.fraceeg.recording.Recording;
import org.fraceeg.recording.spi.BadMarks;
import org.fraceeg.recording.spi.ChannelChoice;
import org.fraceeg.recording.spi.EventFields;
import org.fraceeg.recording.spi.Latencies;
import org.fraceeg.recording.spi.ReadOptions;
import org.fraceeg.recording.spi.StatedFilters;
import org.jspecify.annotations.Nullable;

/** A matrix that stays in MATLAB. Its samples are fetched in chunks, of which a few are kept. */
final class HostRecording extends Recording implements EventFields.Holder, BadMarks.Holder {
  /** With more rows than this and fewer columns, a matrix is surely time × channels. */
  private static final int MOST_LIKELY_CHANNELS = 512;

  private static final int KEPT_SAMPLES = 2 << 20;

  private final Job job;
  private final int chunk;
  private Chunks chunks = new Chunks();

  /** The host's number of the first channel, from 0. */
  private int before;

  private @Nullable EventFields eventFields;

  private final List<Event> badSpans = new ArrayList<>();

  private int lastFetched = -1;

  /** The samples that are kept, which the recordings of one job share. */
  static final class Chunks {
    private final Map<List<Long>, double[]> latest = new LinkedHashMap<>(16, 0.75f, true);
    private long samples;
  }

  private HostRecording(
      Job job, List<Channel> channels, List<Event> events, List<Gap> gaps, List<Warning> warnings) {
    super(channels, events, gaps, warnings);
    this.job = job;
    // Unless all of it can be kept, two chunks of each channel must be.
    int share = KEPT_SAMPLES / channels.size();
    this.chunk =
        Math.max(256, Math.min(Job.PIECE, channels.get(0).samples() <= share ? share : share / 2));
  }

  /**
   * The recording that describeData.m describes. Names that {@code channels} gives are taken out.
   */
  static HostRecording of(Request source, Map<String, Object> options, Job job) {
    int rows = source.whole("rows");
    long samples = (long) source.numbers("samples")[0];
    List<Warning> warnings = new ArrayList<>();
    if (rows == 0 || samples == 0) {
      throw new FracEegException("noData", "The data is empty. Give a matrix of channels by time.");
    } else if (rows > samples) {
      String doubt =
          "The data has "
              + rows
              + " rows and "
              + samples
              + " columns, and each row is taken for a channel."
              + " If time runs down the rows, transpose it.";
      if (rows > MOST_LIKELY_CHANNELS) {
        throw new FracEegException("transposed", doubt);
      }
      warnings.add(new Warning("transposed", doubt));
    }
    Object stated =
        source.has("srate") && !Double.isNaN(source.numbers("srate")[0])
            ? source.get("srate")
            : null;
    Optional<Object> given = Request.take(options, "srate");
    given.ifPresent(value -> options.put("srate", value));
    double rate =
        (stated == null ? given : Optional.of(stated))
            .map(ReadOptions.SRATE::read)
            .orElse(Double.NaN);
    given
        .flatMap(value -> ReadOptions.overruled(rate, ReadOptions.SRATE.read(value)))
        .ifPresent(warnings::add);
    List<String> names = names(source, options, rows);
    // EEGLAB keeps its data in microvolts.
    List<String> units =
        source.has("latencies") ? Collections.nCopies(rows, "µV") : each(source, "units", rows);
    List<String> types = each(source, "channelTypes", rows);
    List<Channel> channels =
        IntStream.range(0, rows)
            .mapToObj(c -> new Channel(names.get(c), rate, samples, units.get(c)))
            .map(StatedFilters.ofEeglab(Datasets.history(source)))
            .collect(Collectors.toList());
    // A dataset's types are its file's, and those in a struct are the user's.
    if (source.has("latencies")) {
      ChannelChoice.type(channels, ChannelChoice.deliberate(types), warnings::add);
    } else {
      ChannelChoice.typeByNames(channels);
      IntStream.range(0, rows)
          .forEach(c -> channels.set(c, ChannelChoice.typed(channels.get(c), types.get(c))));
    }
    if (source.has("bad")) {
      Arrays.stream(source.numbers("bad"))
          .mapToInt(row -> (int) row - 1)
          .filter(c -> c < rows)
          .forEach(c -> channels.set(c, channels.get(c).markedBad()));
    }
    double pace = Double.isNaN(rate) ? 1 : rate;
    if (!source.has("latencies")) {
      HostRecording matrix =
          new HostRecording(job, channels, events(source), gaps(source, pace), warnings);
      matrix.badSpans.addAll(marks(source));
      return matrix;
    }
    return dataset(source, job, channels, pace, warnings);
  }

  private static HostRecording dataset(
      Request source, Job job, List<Channel> channels, double rate, List<Warning> warnings) {
    BadMarks.components(source.numbers("flagged")).ifPresent(warnings::add);
    HostRecording dataset =
        new HostRecording(
            job, channels, Datasets.events(source, rate), Datasets.gaps(source, rate), warnings);
    dataset.badSpans.addAll(Datasets.marks(source, rate));
    dataset.eventFields = Datasets.fields(source, rate);
    return dataset;
  }

  @Override
  public Optional<EventFields> eventFields() {
    return Optional.ofNullable(eventFields);
  }

  @Override
  public List<Event> badSpans() {
    return badSpans;
  }

  /** One of several, whose channels the host numbers after so many others. */
  static Recording of(
      Request source, Map<String, Object> options, Job job, Chunks shared, int before) {
    HostRecording recording = of(source, options, job);
    recording.chunks = shared;
    recording.before = before;
    return recording;
  }

  /** A bare matrix has no names to choose by, so there {@code channels} may name all its rows. */
  private static List<String> names(Request source, Map<String, Object> options, int rows) {
    List<String> names = new ArrayList<>(source.texts("channels"));
    if (names.isEmpty()) {
      Optional<Object> wishes = Request.take(options, "channels");
      if (wishes.isPresent()
          && wishes.get() instanceof List
          && ((List<?>) wishes.get()).size() == rows) {
        names.addAll(Arrays.asList(Common.CHANNELS.read(wishes.get())));
      } else {
        wishes.ifPresent(value -> options.put("channels", value));
        names.addAll(Collections.nCopies(rows, ""));
      }
    }
    if (names.size() != rows) {
      throw new FracEegException(
          "badInput",
          "There are "
              + names.size()
              + " channel names for "
              + Words.count(rows, "row")
              + " of data. Give one for each.");
    }
    return IntStream.range(0, rows)
        .mapToObj(c -> Words.channelName(names.get(c), c))
        .collect(Collectors.toList());
  }

  /** A text for each row, or else empty ones. */
  private static List<String> each(Request source, String field, int rows) {
    return source.texts(field).size() == rows ? source.texts(field) : Collections.nCopies(rows, "");
  }

  private static List<Event> events(Request source) {
    return spans(source, "event");
  }

  private static List<Event> marks(Request source) {
    return source.has("markLabels") ? spans(source, "mark") : Collections.emptyList();
  }

  private static List<Event> spans(Request source, String kind) {
    List<String> labels = source.texts(kind + "Labels");
    double[] onsets = source.numbers(kind + "Onsets");
    double[] durations = source.numbers(kind + "Durations");
    if (onsets.length != labels.size() || durations.length != labels.size()) {
      throw new FracEegException(
          "badInput", "Each " + kind + " needs one onset, one duration and a label.");
    }
    return IntStream.range(0, onsets.length)
        .filter(i -> Double.isFinite(onsets[i]))
        .mapToObj(i -> new Event(onsets[i], durations[i] > 0 ? durations[i] : 0, labels.get(i)))
        .collect(Collectors.toList());
  }

  private static List<Gap> gaps(Request source, double rate) {
    double[] onsets = source.numbers("gapOnsets");
    double[] durations = source.numbers("gapDurations");
    if (onsets.length != durations.length) {
      throw new FracEegException("badInput", "Each gap needs one onset and one duration.");
    }
    List<Gap> gaps = new ArrayList<>();
    Arrays.stream(source.numbers("boundaries"))
        .forEach(latency -> gaps.add(new Gap(Latencies.cut(latency, rate), 0)));
    IntStream.range(0, onsets.length).forEach(i -> gaps.add(new Gap(onsets[i], durations[i])));
    return gaps;
  }

  @Override
  public void read(int channel, long from, double[] into, int offset, int count) {
    for (int done = 0; done < count; ) {
      long number = (from + done) / chunk;
      double[] values = chunk(channel, number, (from + count - 1) / chunk);
      int start = (int) (from + done - number * chunk);
      int length = Math.min(count - done, values.length - start);
      System.arraycopy(values, start, into, offset + done, length);
      done += length;
    }
  }

  private List<Long> key(int channel, long number) {
    return Arrays.asList((long) before + channel, number);
  }

  /** A chunk. If it must be fetched, the missing ones after it, up to the last, come along. */
  private double[] chunk(int channel, long number, long last) {
    double[] kept = chunks.latest.get(key(channel, number));
    if (kept != null) {
      return kept;
    }
    int count = 1;
    while (number + count <= last
        && (count + 1) * chunk <= Job.PIECE
        && !chunks.latest.containsKey(key(channel, number + count))) {
      count++;
    }
    long from = number * chunk;
    double[] values =
        job.fetch(
            before + channel,
            from,
            (int) Math.min((long) count * chunk, channels().get(channel).samples() - from));
    if (channel == lastFetched + 1
        && channel + 1 < channels().size()
        && !chunks.latest.containsKey(key(channel + 1, number))) {
      job.ask(before + channel + 1, from, values.length);
    }
    lastFetched = channel;

    for (Iterator<double[]> oldest = chunks.latest.values().iterator();
        chunks.samples + values.length > KEPT_SAMPLES;
        oldest.remove()) {
      chunks.samples -= oldest.next().length;
    }
    for (int i = 0; i < count; i++) {
      chunks.latest.put(
          key(channel, number + i),
          count == 1
              ? values
              : Arrays.copyOfRange(values, i * chunk, Math.min(values.length, (i + 1) * chunk)));
    }
    chunks.samples += values.length;
    return Objects.requireNonNull(chunks.latest.get(key(channel, number)));
  }
}
