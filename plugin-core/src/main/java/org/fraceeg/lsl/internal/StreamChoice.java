package org.fraceeg.lsl.internal;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fraceeg.FracEegException;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.foundation.text.Faults;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.recording.internal.xdf.XdfStream;

/** Finds the one stream of samples that a user means. */
public final class StreamChoice {
  /** Streams answer within so many seconds, so that a second one of a name is seen too. */
  private static final double SETTLING = 1;

  private StreamChoice() {}

  /** The names of the streams of samples that can be seen. */
  public static List<String> names(Lsl lsl) {
    try (Resolver resolver = new Resolver(lsl)) {
      lsl.pause(SETTLING);
      return signals(resolver.list())
          .map(stream -> stream.header.name)
          .distinct()
          .collect(Collectors.toList());
    }
  }

  private static Stream<Resolver.Found> signals(List<Resolver.Found> all) {
    return all.stream().filter(stream -> stream.isSignal() && !stream.isOurs());
  }

  /**
   * A name counts before a source, and that before a type. With no wish, EEG counts before all
   * else.
   */
  private static List<Resolver.Found> fitting(List<Resolver.Found> all, String wish) {
    List<Predicate<XdfStream>> tests =
        wish.isEmpty()
            ? Arrays.asList(one -> one.type.equalsIgnoreCase("EEG"), one -> true)
            : Arrays.asList(
                one -> one.name.equals(wish),
                one -> one.name.equalsIgnoreCase(wish),
                one -> one.source.equals(wish),
                one -> one.type.equalsIgnoreCase(wish));
    return tests.stream()
        .map(
            test ->
                signals(all)
                    .filter(stream -> test.test(stream.header))
                    .collect(Collectors.toList()))
        .filter(found -> !found.isEmpty())
        .findFirst()
        .orElse(Collections.emptyList());
  }

  /**
   * Connects to the stream.
   *
   * @throws FracEegException with the list of streams, if none or several fit
   */
  static Inlet open(Lsl lsl, Resolver resolver, Options options, BooleanSupplier going) {
    String wish = options.find(StreamOptions.STREAM).orElse("");
    double end = lsl.now() + options.get(StreamOptions.WAIT);
    lsl.pause(SETTLING);
    while (going.getAsBoolean()) {
      List<Resolver.Found> all = resolver.list();
      List<Resolver.Found> found = fitting(all, wish);
      Optional<Inlet> inlet = found.size() == 1 ? Inlet.open(lsl, found.get(0)) : Optional.empty();
      if (inlet.isPresent()) {
        return inlet.get();
      } else if (found.size() > 1) {
        throw new FracEegException(
            "noStream",
            "Several streams fit: "
                + listed(found)
                + ". Give the name or the source of one in stream.");
      } else if (lsl.now() >= end) {
        throw new FracEegException(
            "noStream",
            found.size() == 1
                ? "The stream "
                    + found.get(0)
                    + " is seen, but does not answer. Check the firewall of its machine."
                : "There is no stream of samples at a regular rate"
                    + (wish.isEmpty() ? "" : " with the name, source or type " + Words.quoted(wish))
                    + ". "
                    + (all.isEmpty()
                        ? "No stream can be seen at all: start the amplifier's program, or check"
                            + " the firewall."
                        : "These can be seen: " + listed(all) + "."));
      }
      lsl.pause(0.2);
    }
    throw Faults.cancelled();
  }

  private static String listed(List<Resolver.Found> streams) {
    return Words.listed(
        streams.stream().map(Resolver.Found::toString).collect(Collectors.toList()), 30);
  }
}
