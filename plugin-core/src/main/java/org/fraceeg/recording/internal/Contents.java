package org.fraceeg.recording.internal;

import java.io.Closeable;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.fraceeg.FracEegException;
import org.fraceeg.Warning;
import org.fraceeg.foundation.text.Faults;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.recording.Channel;
import org.fraceeg.recording.Event;
import org.fraceeg.recording.Gap;
import org.fraceeg.recording.Recording;
import org.fraceeg.recording.spi.BadMarks;
import org.fraceeg.recording.spi.ChannelChoice;
import org.fraceeg.recording.spi.EventFields;
import org.fraceeg.recording.spi.ReadOptions;
import org.jspecify.annotations.Nullable;

/** What a reader has found in a file so far. It owns the files that the reader opens. */
public final class Contents implements Closeable {
  private final List<Channel> channels = new ArrayList<>();
  private final List<Samples> samples = new ArrayList<>();
  private final List<Event> events = new ArrayList<>();
  private final List<Gap> gaps = new ArrayList<>();
  private final List<Event> badSpans = new ArrayList<>();
  private final List<Warning> warnings = new ArrayList<>();
  private final List<AutoCloseable> open = new ArrayList<>();
  private final Set<Path> files = new LinkedHashSet<>();
  private final List<String> inferred = new ArrayList<>();
  private final ReadOptions options;
  private @Nullable Path unpacked;
  private @Nullable EventFields eventFields;
  private final List<Integer> unnamed = new ArrayList<>();
  private List<String> locations = Collections.emptyList();
  private boolean namesAreStandIns;
  private boolean unitsAreFixed;
  private boolean numbersItsColumns;
  private boolean typed;
  private double clockOffset;
  private double start = Double.NaN;

  public Contents(ReadOptions options) {
    this.options = options;
  }

  public ReadOptions options() {
    return options;
  }

  /** Notes that the recording depends on a file, and returns it. */
  public Path use(Path file) {
    if (unpacked == null || !file.startsWith(unpacked)) {
      files.add(file);
    }
    return file;
  }

  /** States the folder into which an archive was unpacked. Its files are none of the user's. */
  public void unpackedIn(Path folder) {
    unpacked = folder;
  }

  /** Notes what the file does not say outright, and from what it was concluded. */
  public void infer(String sentence) {
    inferred.add(sentence);
  }

  /** A rate that the file states, or else the user's. */
  public double inForce(double rate) {
    return Double.isNaN(rate) ? options.rate() : rate;
  }

  /** Warns if text was probably decoded by the wrong code page. */
  public void doubtEncoding(boolean doubtful) {
    if (doubtful) {
      warn(
          "codePage",
          "Some text is not UTF-8, and may be garbled: it is read as Windows' Western code page."
              + " Numbers are not affected. Save the file as UTF-8.");
    }
  }

  public ByteSource open(Path file) throws IOException {
    return new ByteSource(own(new RandomAccessFile(use(file).toFile(), "r")));
  }

  public Spool spool() {
    return own(new Spool());
  }

  /** Takes something over, to be closed with the recording. */
  public <T extends AutoCloseable> T own(T resource) {
    open.add(resource);
    return resource;
  }

  /** Changes what is known of the channel that was added last. */
  public void amend(UnaryOperator<Channel> change) {
    channels.add(change.apply(channels.remove(channels.size() - 1)));
  }

  /** The channels so far, which a file beside the recording may say more of. */
  public List<Channel> channels() {
    return channels;
  }

  /** Adds a channel. A rate of NaN, which the file does not state, becomes the user's. */
  public void channel(String name, double rate, long count, String unit, Samples values) {
    if (channels.size() == Limits.CHANNELS) {
      throw new FracEegException(
          "badFile", "The file has over " + Limits.CHANNELS + " channels. Export fewer at a time.");
    }
    if (name.trim().isEmpty()) {
      unnamed.add(channels.size());
    }
    channels.add(
        new Channel(
            Words.channelName(name, channels.size()),
            Double.isNaN(rate) ? options.rate() : Limits.rate(rate),
            count,
            unit));
    samples.add(values);
  }

  /** States that the names so far, such as the numbers of columns, are none that a person chose. */
  public void namesAreStandIns() {
    namesAreStandIns = true;
  }

  /** Whether the file has names of its own for its channels. */
  boolean hasNames() {
    return !namesAreStandIns && unnamed.size() < channels.size();
  }

  /** The indices of the channels that came without a name. */
  List<Integer> unnamed() {
    return unnamed;
  }

  /** States whether the first row of a text file counts up from 0 or 1. */
  public void numbersItsColumns(boolean does) {
    numbersItsColumns = does;
  }

  /**
   * States the places of the channels, as the setting locations takes them, in place of any so far.
   */
  public void locations(List<String> places) {
    locations = places;
  }

  /** Settles the types by all names together, unless the file has stated them. */
  public void typeByNames() {
    if (!typed) {
      ChannelChoice.typeByNames(channels);
    }
  }

  /** Gives the channels so far the types that the file states, one word for each. */
  public void types(List<String> stated) {
    typed = true;
    ChannelChoice.type(channels, ChannelChoice.deliberate(stated), this::warn);
  }

  /**
   * States that the format fixes the units, so that the reader has brought voltages to microvolts.
   */
  public void unitsAreFixed() {
    unitsAreFixed = true;
  }

  public boolean hasFixedUnits() {
    return unitsAreFixed;
  }

  /** The values of a channel. */
  public Samples samples(int channel) {
    return samples.get(channel);
  }

  /** Cuts the only channel into so many without names, of one length. */
  void split(int count) {
    Channel whole = channels.remove(0);
    Samples values = samples.remove(0);
    long length = whole.samples() / count;
    // A clock that starts again with each channel has left a cut there.
    gaps.removeIf(
        gap -> gap.duration() == 0 && Math.round(gap.onset() * whole.rate()) % length == 0);
    if (!gaps.isEmpty() || !events.isEmpty()) {
      throw new FracEegException(
          "badLayout",
          "The signal has gaps or events, so stacked cannot cut it into channels. Save it with a"
              + " column for each channel.");
    }
    unnamed.clear();
    for (int c = 0; c < count; c++) {
      long first = c * length;
      channel(
          "",
          whole.rate(),
          length,
          whole.unit(),
          (from, into, offset, part) -> values.read(first + from, into, offset, part));
    }
  }

  public void event(double onset, double duration, String label) {
    if (events.size() == Limits.EVENTS) {
      throw Limits.damaged("The file has over " + Limits.EVENTS + " events.");
    }
    events.add(new Event(onset, duration > 0 ? duration : 0, label));
  }

  /** Adds a span that the file marks as bad otherwise than by an event's label. */
  public void badSpan(Event span) {
    if (badSpans.size() == Limits.EVENTS) {
      throw Limits.damaged("The file has over " + Limits.EVENTS + " marks.");
    }
    badSpans.add(span);
  }

  /** States the further fields of the events so far. */
  public void eventFields(
      List<String> names, Function<String, List<String>> values, double... trials) {
    eventFields = new EventFields(events, names, values, trials);
  }

  public void gap(double onset, double duration) {
    if (gaps.size() == Limits.EVENTS) {
      throw Limits.damaged("The file has over " + Limits.EVENTS + " gaps.");
    }
    gaps.add(new Gap(onset, duration));
  }

  /** Adds a warning, unless there is one of its kind. */
  public void warn(String code, String message) {
    warn(new Warning(code, message));
  }

  public void warn(Warning warning) {
    if (!ChannelChoice.isSettled(warning, options())
        && warnings.stream().noneMatch(known -> known.code().equals(warning.code()))) {
      warnings.add(warning);
    }
  }

  /** How many of the units that a header claims can be read; warns if the file was cut short. */
  public long readable(long claimed, long present, String unit) {
    if (present == 0) {
      throw Limits.damaged("The file ends before its first whole " + unit + ".");
    }
    if (claimed > present) {
      warn(
          "truncated",
          "The header claims "
              + Words.count(claimed, unit)
              + ", but the file holds "
              + present
              + ". It was cut short; what is whole is used.");
    }
    return claimed <= 0 ? present : Math.min(claimed, present);
  }

  /** States the time of the first sample on the file's own clock. */
  public void clockOffset(double seconds) {
    clockOffset = seconds;
  }

  /** States when the file's clock began, in seconds since 1970. */
  public void start(double seconds) {
    start = seconds;
  }

  /** The recording, which takes over the open files. */
  public FileRecording finish() {
    channels.stream()
        .min(Comparator.comparingDouble(channel -> Math.abs(channel.rate() - options.rate())))
        .flatMap(nearest -> ReadOptions.overruled(nearest.rate(), options.rate()))
        .ifPresent(this::warn);
    channels.replaceAll(channel -> ChannelChoice.declared(channel, options));
    Boundaries.cut(this, events, gaps);
    return new FileRecording();
  }

  @Override
  public void close() {
    try {
      // Last first, so that a folder is emptied after its files are closed.
      while (!open.isEmpty()) {
        open.remove(open.size() - 1).close();
      }
    } catch (Exception e) {
      throw Faults.explained(e);
    }
  }

  /** A recording that lies in files. */
  public final class FileRecording extends Recording
      implements EventFields.Holder, BadMarks.Holder {
    private FileRecording() {
      super(channels, events, gaps, warnings);
    }

    /** All the files that it was read from, the one that was opened first. */
    public Set<Path> files() {
      return Collections.unmodifiableSet(files);
    }

    @Override
    public Optional<EventFields> eventFields() {
      return Optional.ofNullable(eventFields);
    }

    @Override
    public List<Event> badSpans() {
      return Collections.unmodifiableList(badSpans);
    }

    /** What was concluded of the file, in sentences. */
    public List<String> inferred() {
      return Collections.unmodifiableList(inferred);
    }

    /**
     * Whether it is text whose first row is 0 to n − 1 or 1 to n, with n of 2 or more, however that
     * row was read.
     */
    public boolean numbersItsColumns() {
      return numbersItsColumns;
    }

    /** The places that a sidecar or else the file gives, as the setting locations takes them. */
    public List<String> locations() {
      return Collections.unmodifiableList(locations);
    }

    /** Notes one more file that its results depend on. */
    public void dependOn(Path file) {
      files.add(file);
    }

    /**
     * The time of the first sample in seconds since 1970, or NaN. It may identify a patient, so no
     * output states it.
     */
    public double start() {
      return start + clockOffset;
    }

    /** The time of the first sample on the clock by which the file gives its events. */
    public double clockOffset() {
      return clockOffset;
    }

    @Override
    public synchronized void read(int channel, long from, double[] into, int offset, int count) {
      if (from < 0 || from + count > channels().get(channel).samples()) {
        throw new IndexOutOfBoundsException("Samples " + from + " to " + (from + count));
      }
      samples.get(channel).read(from, into, offset, count);
    }

    @Override
    public void close() {
      Contents.this.close();
    }
  }
}
