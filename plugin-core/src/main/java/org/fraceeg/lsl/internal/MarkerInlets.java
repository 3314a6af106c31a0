package org.fraceeg.lsl.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.recording.Event;

/** The streams of markers, which may come and go while a stream is monitored. */
final class MarkerInlets implements AutoCloseable {
  /** A flood of markers must not keep the samples waiting. */
  private static final int MOST_AT_ONCE = 1000;

  private final Lsl lsl;
  private final String[] wishes;
  private final List<Inlet> inlets = new ArrayList<>();

  /** Each is tried once, since one that does not answer holds all up. */
  private final Set<String> tried = new HashSet<>();

  MarkerInlets(Lsl lsl, Options options) {
    this.lsl = lsl;
    wishes = options.find(StreamOptions.MARKERS).orElse(new String[] {"*"});
  }

  /** Connects to those that are new, and says so. */
  void connect(List<Resolver.Found> all, Consumer<String> say) {
    tried.retainAll(all.stream().map(stream -> stream.uid).collect(Collectors.toSet()));
    for (Resolver.Found stream : all) {
      if (stream.header.holdsMarkers()
          && stream.header.rate == 0
          && !stream.isOurs()
          && Arrays.stream(wishes)
              .anyMatch(
                  wish -> wish.equalsIgnoreCase("all") || Words.matches(wish, stream.header.name))
          && inlets.stream().noneMatch(inlet -> inlet.uid.equals(stream.uid))
          && tried.add(stream.uid)) {
        Optional<Inlet> inlet = Inlet.open(lsl, stream).map(Inlet::subscribe);
        inlet.ifPresent(
            one -> {
              one.correction(); // The first call begins the measurement.
              inlets.add(one);
            });
        say.accept(
            inlet.isPresent()
                ? "The markers of " + stream + " are taken as events."
                : "The markers of " + stream + " cannot be reached.");
      }
    }
  }

  /** Hands over the markers that wait, at this machine's time. */
  void pull(Consumer<Event> sink) {
    for (Inlet inlet : new ArrayList<>(inlets)) {
      for (int count = 0; count < MOST_AT_ONCE; count++) {
        Optional<Event> marker = inlet.marker();
        if (!marker.isPresent()) {
          break;
        }
        sink.accept(marker.get());
      }
      if (inlet.isLost()) {
        inlets.remove(inlet);
        inlet.close();
      }
    }
  }

  @Override
  public void close() {
    inlets.forEach(Inlet::close);
  }
}
