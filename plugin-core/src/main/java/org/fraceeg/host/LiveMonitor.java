package org.fraceeg.host;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;
import org.fraceeg.FracEegException;
import org.fraceeg.Progress;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.foundation.parameter.Parameter;
import org.fraceeg.foundation.work.Listener;
import org.fraceeg.foundation.work.Threads;
import org.fraceeg.host.command.CommandOutput;
import org.fraceeg.live.Monitor;
import org.fraceeg.live.MonitorSession;
import org.fraceeg.live.MonitorUpdate;
import org.fraceeg.live.internal.MonitorOptions;
import org.fraceeg.lsl.internal.Lsl;
import org.fraceeg.lsl.internal.LslLocator;
import org.fraceeg.lsl.internal.Receiver;
import org.fraceeg.lsl.internal.Replay;
import org.fraceeg.lsl.internal.StreamOptions;
import org.fraceeg.recording.Recording;
import org.fraceeg.recording.internal.formats.Formats;
import org.fraceeg.recording.spi.ReadOptions;
import org.fraceeg.table.Findings;
import org.jspecify.annotations.Nullable;

/** Monitors an LSL stream on a thread of its own. A host asks it for news, and stops it. */
public final class LiveMonitor {
  /** All that it takes, besides the settings of the methods. */
  public static final List<Parameter<?>> PARAMETERS =
      Parameter.join(
          StreamOptions.PARAMETERS, MonitorOptions.PARAMETERS, MonitorOptions.OF_THE_ANALYSIS);

  /** Those that only a stream from the network takes. */
  public static final List<Parameter<?>> OF_THE_NETWORK = StreamOptions.PARAMETERS;

  /** The settings of {@link #replay}. */
  public static final List<Parameter<?>> OF_REPLAY = Replay.PARAMETERS;

  /** A host that does not ask loses the oldest news beyond so many. features.csv has all rows. */
  private static final int MOST_WAITING = 1000;

  private final Deque<MonitorUpdate> updates = new ArrayDeque<>();
  private final Deque<String> lines = new ArrayDeque<>();
  private final FutureTask<Findings> work;
  private volatile boolean stopped;
  private volatile @Nullable MonitorSession session;
  private boolean overrun;

  private LiveMonitor(Supplier<Lsl> library, Map<String, ?> typed) {
    Map<String, Object> rest = new LinkedHashMap<>(typed);
    Options network = Options.of(OF_THE_NETWORK).withAll(Options.take(rest, OF_THE_NETWORK));
    Monitor monitor = monitor(rest);
    Lsl lsl = library.get();
    work =
        new FutureTask<>(
            () -> {
              try (Receiver receiver = new Receiver(lsl, network, new News())) {
                return receiver.run(monitor, started -> session = started);
              }
            });
  }

  /** The monitor for the values that a user typed, into which a host pushes samples of its own. */
  public static Monitor monitor(Map<String, ?> typed) {
    Monitor monitor = Monitor.withDefaults();
    for (Map.Entry<String, ?> entry : typed.entrySet()) {
      monitor = monitor.with(entry.getKey(), entry.getValue());
    }
    return monitor.checked();
  }

  /** Checks the settings, loads liblsl, and begins to look for the stream. */
  public static LiveMonitor start(Map<String, ?> typed) {
    return start(LslLocator::load, typed);
  }

  /** The same with a given library. */
  public static LiveMonitor start(Supplier<Lsl> library, Map<String, ?> typed) {
    LiveMonitor monitor = new LiveMonitor(library, typed);
    Thread thread = new Thread(monitor.work, "fraceeg-monitor");
    thread.setDaemon(true);
    thread.start();
    return monitor;
  }

  /** Plays a file as a stream, until its end or until the progress says to stop. */
  public static void replay(Path file, Map<String, ?> typed, Progress progress) {
    Options options = Options.of(OF_REPLAY).withAll(typed);
    try (Recording recording = Formats.open(file, new ReadOptions(options))) {
      recording.warnings().forEach(warning -> Listener.say(progress, "Warning " + warning));
      new Replay(LslLocator.load(), recording, options, progress).run();
    }
  }

  /** The sentences that announce an update's episodes, as the stream of episodes has them. */
  public static List<String> announcements(MonitorUpdate update) {
    return Receiver.announcements(update);
  }

  /** Collects what the receiver says. */
  private final class News implements Receiver.Observer {
    @Override
    public void say(String line) {
      synchronized (LiveMonitor.this) {
        lines.add(line);
        if (lines.size() > MOST_WAITING) {
          lines.remove();
        }
      }
    }

    @Override
    public void update(MonitorUpdate update) {
      synchronized (LiveMonitor.this) {
        updates.add(update);
        if (updates.size() > MOST_WAITING) {
          updates.remove();
          if (!overrun) {
            say(
                "The program that shows the rows cannot keep up, so it misses some. features.csv"
                    + " has all.");
          }
          overrun = true;
        }
      }
    }

    @Override
    public boolean goesOn() {
      return !stopped;
    }
  }

  private synchronized <T> List<T> drained(Deque<T> waiting) {
    List<T> taken = new ArrayList<>(waiting);
    waiting.clear();
    return taken;
  }

  /** The sentences on the stream since this was last asked. */
  public List<String> lines() {
    return drained(lines);
  }

  /** The rows, episodes and warnings since this was last asked. */
  public List<MonitorUpdate> updates() {
    return drained(updates);
  }

  /** The session, once the stream is found. */
  public Optional<MonitorSession> session() {
    return Optional.ofNullable(session);
  }

  /** False once it has ended, by its duration, by {@link #stop} or by a fault. */
  public boolean isRunning() {
    return !work.isDone();
  }

  /**
   * Ends it, and waits for the report. News that came on the way can still be asked for.
   *
   * @throws FracEegException with the fault that ended it
   */
  public CommandOutput stop() {
    stopped = true;
    return new CommandOutput(Threads.await(work, () -> true));
  }
}
