package org.fraceeg.host.recording;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fraceeg.FracEegException;
import org.fraceeg.host.text.Words;
import org.fraceeg.recording.Channel;

/** Names channels so that no two are alike, and picks those that a user asks for. */
public final class ChannelChoice {
  private ChannelChoice() {}

  /** The names, with #2, #3 and so on after one that has occurred before. */
  public static List<String> uniqueNames(List<Channel> channels) {
    Set<String> taken =
        channels.stream().map(Channel::name).collect(Collectors.toCollection(HashSet::new));
    Map<String, Integer> seen = new HashMap<>();
    List<String> names = new ArrayList<>();
    for (Channel channel : channels) {
      String name = channel.name();
      if (seen.putIfAbsent(name, 1) != null) {
        do {
          name = channel.name() + "#" + seen.merge(channel.name(), 1, Integer::sum);
        } while (!taken.add(name));
      }
      names.add(name);
    }
    return names;
  }

  /** All but the status channels. */
  public static int[] signals(List<Channel> channels) {
    int[] chosen =
        IntStream.range(0, channels.size()).filter(c -> !channels.get(c).isStatus()).toArray();
    if (chosen.length == 0) {
      throw new FracEegException(
          "noChannels",
          channels.isEmpty()
              ? "The recording has no signal, only annotations. Give it as labels instead."
              : "The recording has only status channels. Name them in channels to analyse them.");
    }
    return chosen;
  }

  /** The channels that match, in the order asked for. Each wish must match at least one. */
  public static int[] matching(List<Channel> channels, String... wishes) {
    List<String> names = uniqueNames(channels);
    Set<Integer> chosen = new LinkedHashSet<>();
    for (String wish : wishes) {
      List<Integer> found =
          where(
              names.size(),
              c ->
                  wish.equalsIgnoreCase(channels.get(c).name())
                      || wish.equalsIgnoreCase(names.get(c)));
      if (found.isEmpty()) {
        found =
            where(
                names.size(),
                c -> Words.matches(wish, names.get(c)) && !channels.get(c).isStatus());
      }
      if (found.isEmpty()) {
        found = where(names.size(), c -> wish.equals(Integer.toString(c + 1)));
      }
      if (found.isEmpty()) {
        throw new FracEegException("noChannels", Words.unknown("channel", wish, names));
      }
      chosen.addAll(found);
    }
    return chosen.stream().mapToInt(Integer::intValue).toArray();
  }

  private static List<Integer> where(int count, IntPredicate test) {
    return IntStream.range(0, count).filter(test).boxed().collect(Collectors.toList());
  }
}
