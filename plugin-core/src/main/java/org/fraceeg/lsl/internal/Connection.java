package org.fraceeg.lsl.internal;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.fraceeg.Warning;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.recording.internal.xdf.XdfStream;
import org.jspecify.annotations.Nullable;

/** The link to the stream of samples, which is made again when the stream restarts. */
final class Connection implements AutoCloseable {
  final XdfStream header;

  private final Lsl lsl;
  private final Receiver.Observer observer;

  /**
   * Streams of this name that are not this one: those that ran beside it, or have other channels.
   */
  private final Set<String> others = new HashSet<>();

  private @Nullable Inlet inlet;
  private String uid;
  private boolean restarted;

  Connection(Lsl lsl, Resolver resolver, Options options, Receiver.Observer observer) {
    this.lsl = lsl;
    this.observer = observer;
    Inlet first = StreamChoice.open(lsl, resolver, options, observer::goesOn);
    inlet = first;
    uid = first.uid;
    header = first.header;
  }

  void subscribe() {
    Objects.requireNonNull(inlet).subscribe();
  }

  /** As {@link Inlet#pull}. A stream that is lost has no samples. */
  int pull(double[] values, double[] stamps) {
    int count = inlet == null ? 0 : inlet.pull(values, stamps);
    if (count == 0 && inlet != null && inlet.isLost()) {
      observer.say("The stream is lost. Waiting for it to come back.");
      close();
    }
    return count;
  }

  int waiting() {
    return inlet == null ? 0 : inlet.waiting();
  }

  double correction() {
    return inlet == null ? 0 : inlet.correction();
  }

  /** Whether the stream has restarted since this was last asked. */
  boolean takeRestart() {
    boolean was = restarted;
    restarted = false;
    return was;
  }

  /**
   * Takes up a new run of a stream that is lost or has stalled. Gives a warning if that run does
   * not fit.
   */
  Optional<Warning> renew(List<Resolver.Found> all, boolean stalled) {
    List<Resolver.Found> namesakes =
        all.stream()
            .filter(one -> one.header.name.equals(header.name) && !others.contains(one.uid))
            .collect(Collectors.toList());
    if (inlet != null && !stalled) {
      // Another amplifier of the same name must never take this one's place.
      namesakes.stream()
          .filter(one -> !one.uid.equals(uid) && !one.header.source.equals(header.source))
          .forEach(one -> others.add(one.uid));
      return Optional.empty();
    }
    // The run that has ended stays in the list for a while, so a new one goes first.
    Inlet next =
        namesakes.stream()
            .filter(one -> inlet == null || !one.uid.equals(uid))
            .min(Comparator.comparing(one -> one.uid.equals(uid)))
            .flatMap(one -> Inlet.open(lsl, one))
            .orElse(null);
    if (next == null) {
      return Optional.empty();
    } else if (!layout(next.header).equals(layout(header))) {
      others.add(next.uid);
      next.close();
      return Optional.of(
          new Warning(
              "streamChanged",
              "The stream came back with other channels, units or another rate, and is not used."
                  + " Start it as before, or start a new monitor."));
    }
    close();
    inlet = next.subscribe();
    uid = next.uid;
    restarted = true;
    observer.say("The stream is back.");
    return Optional.empty();
  }

  private static List<String> layout(XdfStream stream) {
    return stream.channels(warning -> {}).stream()
        .map(channel -> channel.name() + " " + channel.unit() + " " + channel.rate())
        .collect(Collectors.toList());
  }

  @Override
  public void close() {
    if (inlet != null) {
      inlet.close();
      inlet = null;
    }
  }
}
