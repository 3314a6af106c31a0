package org.fraceeg.recording.internal.scalp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.fraceeg.FracEegException;
import org.fraceeg.foundation.text.Words;
import org.jspecify.annotations.Nullable;

/** Pairs of channels, which are named as in O1:O2. */
public final class ChannelPairs {
  private ChannelPairs() {}

  public static String name(String first, String second) {
    return first + ":" + second;
  }

  /** The indices of the pairs that the setting pairs asks for, none twice. */
  public static List<int[]> chosen(String[] wishes, List<String> channels) {
    Map<List<Integer>, int[]> pairs = new LinkedHashMap<>();
    for (String wish : wishes) {
      List<int[]> found =
          wish.contains(":")
              ? Collections.singletonList(listed(wish, channels))
              : byRule(wish, channels);
      if (found.isEmpty()) {
        throw new FracEegException(
            "noChannels",
            "pairs "
                + Words.quoted(wish)
                + " finds no pair among "
                + Words.count(channels.size(), "channel")
                + (channels.size() < 2
                    ? ". Choose at least two."
                    : ". It needs names of the 10-10 system; else list the pairs, as in "
                        + name(channels.get(0), channels.get(1))
                        + "."));
      }
      found.forEach(
          pair ->
              pairs.putIfAbsent(
                  Arrays.asList(Math.min(pair[0], pair[1]), Math.max(pair[0], pair[1])), pair));
    }
    return new ArrayList<>(pairs.values());
  }

  private static List<int[]> byRule(String wish, List<String> channels) {
    int rule =
        Words.indexOf(
            "kind of pairs",
            wish.replaceFirst("(?i)^neighbors$", "neighbours"),
            Arrays.asList("all", "neighbours", "homologous"));
    List<int[]> near = Electrodes.neighbours(channels);
    List<double @Nullable []> places = Electrodes.places(channels);
    List<int[]> pairs = new ArrayList<>();
    for (int a = 0; a < channels.size(); a++) {
      for (int b = a + 1; b < channels.size(); b++) {
        if (rule == 0
            || (rule == 1
                ? Arrays.binarySearch(near.get(a), b) >= 0
                : mirror(places.get(a), places.get(b)))) {
          // In one order whatever that of the file, so that recordings agree on the names.
          pairs.add(
              Electrodes.plain(channels.get(a)).compareTo(Electrodes.plain(channels.get(b))) > 0
                  ? new int[] {b, a}
                  : new int[] {a, b});
        }
      }
    }
    return pairs;
  }

  private static boolean mirror(double @Nullable [] a, double @Nullable [] b) {
    return a != null
        && b != null
        && Math.abs(a[0]) > 1e-9
        && Math.hypot(a[0] + b[0], a[1] - b[1]) < 1e-9;
  }

  private static int[] listed(String wish, List<String> channels) {
    String[] members = members(wish, name -> find(name, channels) >= 0);
    int[] pair = Arrays.stream(members).mapToInt(name -> find(name, channels)).toArray();
    for (int side = 0; side < 2; side++) {
      if (pair[side] < 0) {
        throw new FracEegException("noChannels", Words.unknown("channel", members[side], channels));
      }
    }
    if (pair[0] == pair[1]) {
      throw new FracEegException(
          FracEegException.BAD_SETTING, Words.quoted(wish) + " names one channel twice. Name two.");
    }
    return pair;
  }

  /** By its own name, or else by its electrode's if only one has that; −1 for none. */
  private static int find(String name, List<String> channels) {
    int[] alike =
        IntStream.range(0, channels.size())
            .filter(c -> Electrodes.plain(channels.get(c)).equals(Electrodes.plain(name)))
            .toArray();
    return IntStream.range(0, channels.size())
        .filter(c -> channels.get(c).equalsIgnoreCase(name.trim()))
        .findFirst()
        .orElse(alike.length == 1 ? alike[0] : -1);
  }

  /**
   * The two names in one that has a colon. Where it has several: so that both are known, or else at
   * the middle one.
   */
  public static String[] members(String pair, Predicate<String> known) {
    int[] colons = IntStream.range(0, pair.length()).filter(i -> pair.charAt(i) == ':').toArray();
    int cut =
        Arrays.stream(colons)
            .filter(i -> known.test(pair.substring(0, i)) && known.test(pair.substring(i + 1)))
            .findFirst()
            .orElse(colons[colons.length / 2]);
    return new String[] {pair.substring(0, cut), pair.substring(cut + 1)};
  }

  /** Of some names, those that are pairs of two others, with the indices of those. */
  public static Map<String, int[]> among(List<String> names) {
    Map<String, Integer> index = new HashMap<>();
    names.forEach(name -> index.putIfAbsent(name, index.size()));
    Map<String, int[]> pairs = new HashMap<>();
    index.keySet().stream()
        .filter(name -> name.contains(":"))
        .forEach(
            name ->
                pairs.put(
                    name,
                    Arrays.stream(members(name, index::containsKey))
                        .mapToInt(one -> index.getOrDefault(one, -1))
                        .toArray()));
    pairs.values().removeIf(pair -> pair[0] < 0 || pair[1] < 0);
    return pairs;
  }
}
