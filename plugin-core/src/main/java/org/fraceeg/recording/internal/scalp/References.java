package org.fraceeg.recording.internal.scalp;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.fraceeg.Warning;
import org.fraceeg.foundation.parameter.Advice;
import org.fraceeg.foundation.text.NaturalOrder;
import org.fraceeg.foundation.text.Words;

/** What recordings were measured against, and whether that is the same for all. */
public final class References {
  private static final int MOST_NAMED = 2;

  private References() {}

  /**
   * The reference that most of a recording's channel names end in, in words. It is empty where they
   * state none, as Fp1 and Fp1-REF do.
   */
  public static String ofNames(List<String> channels) {
    List<String> each = channels.stream().map(References::ofName).collect(Collectors.toList());
    if (!each.isEmpty() && Electrodes.places(channels).stream().anyMatch(Objects::nonNull)) {
      List<String> seconds =
          channels.stream()
              .map(Electrodes::plain)
              .filter(name -> name.matches("[^-]+-[^-]+"))
              .map(name -> name.replaceFirst(".*-", ""))
              .collect(Collectors.toList());
      if (2 * seconds.size() > channels.size()) {
        return seconds.stream().distinct().count() > 1 ? "bipolar" : worded(seconds.get(0));
      }
    }
    return NaturalOrder.commonest(each.stream()).orElse("");
  }

  private static String ofName(String channel) {
    String bare = Electrodes.bare(channel);
    return worded(
        channel
            .substring(Math.min(channel.length(), channel.indexOf(bare) + bare.length()))
            .replaceFirst("#\\d+$", ""));
  }

  /** One wording for the ways in which files write one reference. */
  public static String worded(String stated) {
    String word =
        stated.toLowerCase(Locale.ROOT).replaceAll("ref(erenced?)?|electrodes?|[^\\p{L}\\d]", "");
    if (word.matches("|na|unknown|common|g\\d?")) {
      return "";
    } else if (word.matches("avg?|ave|car|(common)?average")) {
      return "average";
    } else if (word.matches("le|[am]1(and)?[am]2|linked(ears?|earlobes?|mastoids?)")) {
      return "linked ears";
    }
    return word.matches("[am][12]")
        ? "one ear"
        : word.toUpperCase(Locale.ROOT).equals("CZ") ? "Cz" : word;
  }

  /** The warning, if the references of some files, by their names, are not all the same. */
  public static Optional<Warning> differing(Map<String, String> byFile) {
    Map<String, List<String>> files = new TreeMap<>();
    byFile.forEach(
        (file, reference) -> files.computeIfAbsent(reference, key -> new ArrayList<>()).add(file));
    if (files.size() < 2) {
      return Optional.empty();
    }
    List<String> parts = new ArrayList<>();
    files.forEach(
        (reference, own) -> {
          own.sort(NaturalOrder.OF_NAMES);
          parts.add(
              (reference.isEmpty() ? "not stated" : Words.printable(reference))
                  + " in "
                  + Words.listed(own, MOST_NAMED));
        });
    return Optional.of(
        Advice.ONE_REFERENCE.after(
            "The recordings differ in their reference: "
                + String.join("; ", parts)
                + ". That alone changes every feature, and can make states differ. Compare only"
                + " recordings of one reference."));
  }
}
