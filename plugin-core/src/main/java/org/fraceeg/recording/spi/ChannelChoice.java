package org.fraceeg.recording.spi;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fraceeg.FracEegException;
import org.fraceeg.foundation.parameter.Common;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.recording.Channel;
import org.fraceeg.recording.ChannelType;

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
      throw channels.isEmpty()
          ? noSignal()
          : new FracEegException(
              "noChannels",
              "The recording has only status channels. Name them in channels to analyse them.");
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

  /**
   * A channel with the type that a file states in words, such as VEOG. EEG says little, as it is
   * every exporter's default.
   */
  public static Channel typed(Channel channel, String stated) {
    String word = stated.trim();
    if (word.matches("(?i)|n/?a|s?eeg|ecog|dbs|ieeg|ref|unknown|\\d+")) {
      return channel;
    }
    ChannelType type = new Channel(word, 1, 0, "").type();
    return channel.withType(
        type != ChannelType.EEG || word.matches("(?i).*eeg.*|scalp|depth|grid|strip")
            ? type
            : ChannelType.OTHER);
  }

  /** The word by which users know a channel's type. */
  public static String type(Channel channel) {
    return channel.type().name().toLowerCase(Locale.ROOT);
  }

  /** The channels that the settings channels and types choose. */
  public static int[] chosen(List<Channel> channels, Options options) {
    int[] named =
        options
            .find(Common.CHANNELS)
            .map(wishes -> matching(channels, wishes))
            .orElseGet(() -> signals(channels));
    List<String> types = Arrays.asList(options.find(Common.TYPES).orElse(new String[] {"all"}));
    int[] chosen =
        Arrays.stream(named)
            .filter(c -> types.contains("all") || types.contains(type(channels.get(c))))
            .toArray();
    if (chosen.length == 0) {
      throw new FracEegException(
          "noChannels",
          "No channel is of the type "
              + String.join(" or ", types)
              + "; there are "
              + Arrays.stream(named)
                  .mapToObj(c -> type(channels.get(c)))
                  .distinct()
                  .collect(Collectors.joining(", "))
              + ". Set types to all, or name the channels.");
    }
    return chosen;
  }

  /** The error for a recording with no channel. */
  public static FracEegException noSignal() {
    return new FracEegException(
        "noChannels", "The recording has no signal, only annotations. Give it as labels instead.");
  }
}
