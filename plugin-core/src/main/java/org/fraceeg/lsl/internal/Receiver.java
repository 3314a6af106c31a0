package org.fraceeg.lsl.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.fraceeg.Warning;
import org.fraceeg.epoch.internal.Epochs;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.foundation.text.Faults;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.live.Monitor;
import org.fraceeg.live.MonitorSession;
import org.fraceeg.live.MonitorUpdate;
import org.fraceeg.recording.Event;
import org.fraceeg.recording.internal.xdf.XdfStream;
import org.fraceeg.table.Findings;
import org.jspecify.annotations.Nullable;

/**
 * Feeds a monitor from a stream, through gaps and restarts, until it is stopped or its duration is
 * over.
 */
public final class Receiver implements AutoCloseable {
  private static final double POLL = 0.005;
  private static final double STALL = 2;
  private static final double LISTING = 0.5;

  /** It skips once so many seconds of samples have been waiting for so many seconds on end. */
  private static final double BACKLOG = 2;

  private static final double PATIENCE = 3;

  /**
   * The nominal rate is doubted if the stamps differ from it by this share over so many seconds.
   */
  private static final double RATE_ERROR = 0.02;

  private static final double RATE_SECONDS = 20;

  /** Gets all that happens, on the thread that receives. */
  public interface Observer {
    void say(String line);

    void update(MonitorUpdate update);

    boolean goesOn();
  }

  private final Lsl lsl;
  private final Options options;
  private final Observer observer;
  private final Deque<AutoCloseable> owned = new ArrayDeque<>();
  private final List<double[]> block = new ArrayList<>();

  private @Nullable FeatureOutlets outlets;

  /**
   * The stamp of the latest sample and of its stretch's first, on the sender's clock, and that
   * clock's correction.
   */
  private double stamp = Double.NaN;

  private double firstStamp = Double.NaN;
  private double correction;
  private long inStretch;
  private long received;
  private boolean behind;
  private double period;

  /** When few samples last waited, and when the latest came, on this machine's clock. */
  private double drained;

  private double arrived;

  public Receiver(Lsl lsl, Options options, Observer observer) {
    this.lsl = lsl;
    this.options = options;
    this.observer = observer;
  }

  /** The markers that announce an update's episodes, in the order of time. */
  public static List<String> announcements(MonitorUpdate update) {
    Map<Double, List<String>> all = new TreeMap<>();
    BiConsumer<Double, String> add =
        (time, text) ->
            all.computeIfAbsent(time, key -> new ArrayList<>())
                .add(text + Words.exact(Epochs.tidy(time)) + " s");
    update
        .ended()
        .forEach(
            episode ->
                add.accept(
                    episode.onset() + episode.duration(),
                    Words.printable(episode.label()) + " ended at "));
    update
        .begun()
        .forEach(
            episode ->
                add.accept(episode.onset(), Words.printable(episode.label()) + " began at "));
    return all.values().stream().flatMap(List::stream).collect(Collectors.toList());
  }

  private <T extends AutoCloseable> T own(T resource) {
    owned.push(resource);
    return resource;
  }

  /** Finds the stream, tells the session to whoever shows it, and runs to the end. */
  public Findings run(Monitor monitor, Consumer<MonitorSession> started) {
    Resolver resolver = own(new Resolver(lsl));
    Connection connection = own(new Connection(lsl, resolver, options, observer));
    XdfStream header = connection.header;
    period = 1 / header.rate;
    List<Warning> warnings = new ArrayList<>();
    MonitorSession session = own(monitor.start(header.name, header.channels(warnings::add)));
    warnings.forEach(session::warn);
    observer.say(
        "The stream "
            + Words.quoted(header.name)
            + " has "
            + Words.count(header.count, "channel")
            + " at "
            + Words.rounded(header.rate, 6)
            + " Hz. The channels that are analysed are "
            + Words.listed(session.channels(), 24)
            + ".");
    session.notes().forEach(observer::say);
    if (options.get(StreamOptions.OFFER)) {
      outlets = own(new FeatureOutlets(lsl, header.name, session));
      observer.say(outlets.words());
    }
    started.accept(session);
    MarkerInlets markers = own(new MarkerInlets(lsl, options));
    markers.connect(resolver.list(), observer::say);
    connection.subscribe();
    receive(session, connection, resolver, markers);
    hand(session, session.end());
    return session.finish();
  }

  private void receive(
      MonitorSession session, Connection connection, Resolver resolver, MarkerInlets markers) {
    XdfStream header = connection.header;
    double duration = options.find(StreamOptions.DURATION).orElse(Double.POSITIVE_INFINITY);
    double wanted = Math.rint(duration * header.rate);
    GapFinder finder = new GapFinder(header.rate, sink(session, wanted));
    double[] stamps =
        new double[(int) Math.max(1, Math.min(0.1 * header.rate, 1e5 / header.count))];
    double[] values = new double[stamps.length * header.count];
    double begun = lsl.now();
    double heard = begun;
    double listed = begun;
    boolean stalled = false;
    drained = begun;
    // Samples that keep coming end it exactly, and the clock ends it if they do not.
    while (observer.goesOn() && received < wanted && lsl.now() < begun + duration + STALL) {
      int count = connection.pull(values, stamps);
      if (count > 0) {
        heard = lsl.now();
        stalled = false;
        take(session, connection, finder, values, Arrays.copyOf(stamps, count));
      } else if (!stalled && lsl.now() > heard + STALL) {
        stalled = true;
        finder.settle();
        observer.say(
            "No sample has come for " + Words.exact(STALL) + " s. Waiting for the stream.");
      }
      mark(session, markers);
      pace(session, header.rate, count == stamps.length ? connection.waiting() : 0);
      flush(session);
      if (lsl.now() > listed + LISTING) {
        listed = lsl.now();
        List<Resolver.Found> all = resolver.list();
        markers.connect(all, observer::say);
        connection
            .renew(all, stalled)
            .ifPresent(
                warning -> {
                  session.warn(warning);
                  hand(session, session.push(new double[header.count][0]));
                });
      }
      if (count < stamps.length) {
        lsl.pause(POLL);
      }
    }
    finder.settle();
    flush(session);
  }

  private GapFinder.Sink sink(MonitorSession session, double wanted) {
    return new GapFinder.Sink() {
      @Override
      public void sample(double[] values, double time) {
        if (received < wanted) {
          block.add(values);
          firstStamp = inStretch++ == 0 ? time : firstStamp;
          stamp = time;
          received++;
        }
      }

      @Override
      public void gap(double seconds) {
        if (received < wanted) {
          cut(session, seconds);
        }
      }
    };
  }

  private void cut(MonitorSession session, double seconds) {
    flush(session);
    double zero = zero(session);
    MonitorUpdate update = session.gap(seconds);
    hand(update, zero, session.seconds() - seconds);
    stamp += seconds;
    inStretch = 0;
  }

  private void take(
      MonitorSession session,
      Connection connection,
      GapFinder finder,
      double[] values,
      double[] stamps) {
    int width = connection.header.count;
    if (connection.takeRestart() && received > 0) {
      finder.restart();
      // The new run may have another clock, so the gap is measured on this machine's.
      cut(
          session,
          Math.max(0, lsl.now() - (stamps.length + connection.waiting()) * period - arrived));
    }
    arrived = lsl.now();
    correction = connection.correction();
    for (int i = 0; i < stamps.length; i++) {
      finder.add(Arrays.copyOfRange(values, i * width, (i + 1) * width), stamps[i]);
    }
  }

  /** This machine's time at the stream's second 0, as its latest sample has it. */
  private double zero(MonitorSession session) {
    return stamp + correction + period - session.seconds() - block.size() * period;
  }

  private void mark(MonitorSession session, MarkerInlets markers) {
    if (received > 0) {
      markers.pull(
          marker ->
              session.mark(
                  new Event(
                      Math.rint(1e6 * (marker.onset() - zero(session))) / 1e6, 0, marker.label())));
    }
  }

  /** Decides from the samples that wait whether to skip epochs, until none waits. */
  private void pace(MonitorSession session, double rate, int waiting) {
    drained = waiting < BACKLOG * rate ? lsl.now() : drained;
    behind = behind ? waiting > 0 : lsl.now() > drained + PATIENCE;
    double measured = (inStretch - 1) / (stamp - firstStamp);
    if (inStretch > RATE_SECONDS * rate && Math.abs(measured / rate - 1) > RATE_ERROR) {
      session.warn(
          new Warning(
              "srateDiffers",
              "By its time stamps the stream has "
                  + Words.rounded(measured, 4)
                  + " samples a second, and it states "
                  + Words.rounded(rate, 6)
                  + ". The stated rate is used, so times and frequencies may be wrong. Check the"
                  + " program that sends it."));
    }
  }

  private void flush(MonitorSession session) {
    if (!block.isEmpty()) {
      double[][] samples = new double[block.get(0).length][block.size()];
      for (int i = 0; i < block.size(); i++) {
        for (int c = 0; c < samples.length; c++) {
          samples[c][i] = block.get(i)[c];
        }
      }
      block.clear();
      hand(session, behind ? session.skip(samples) : session.push(samples));
    }
  }

  private void hand(MonitorSession session, MonitorUpdate update) {
    hand(update, zero(session), session.seconds());
  }

  private void hand(MonitorUpdate update, double zero, double seconds) {
    if (outlets != null) {
      outlets.push(update, zero, seconds);
    }
    if (!update.epochs().isEmpty() || !update.warnings().isEmpty() || !update.ended().isEmpty()) {
      observer.update(update);
    }
  }

  @Override
  public void close() {
    try {
      while (!owned.isEmpty()) {
        owned.pop().close();
      }
    } catch (Exception e) {
      throw Faults.explained(e);
    }
  }
}
