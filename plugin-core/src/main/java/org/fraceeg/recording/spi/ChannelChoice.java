package org.fraceeg.recording.spi;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fraceeg.FracEegException;
import org.fraceeg.Remedy;
import org.fraceeg.Warning;
import org.fraceeg.foundation.parameter.Advice;
import org.fraceeg.foundation.parameter.Common;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.recording.Channel;
import org.fraceeg.recording.ChannelType;
import org.fraceeg.recording.internal.scalp.Electrodes;

/** Names channels so that no two are alike, and picks those that a user asks for. */
public final class ChannelChoice {
  private static final String NO_TYPE = "(?i)|n/?a|ref|unknown|\\d+";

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
        found =
            where(names.size(), c -> Electrodes.plain(wish).equals(Electrodes.plain(names.get(c))));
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
   * A channel with the type that is stated in words, such as VEOG or SEEG, whatever its name
   * suggests.
   */
  public static Channel typed(Channel channel, String stated) {
    String word = stated.trim();
    if (word.matches(NO_TYPE)) {
      return channel;
    }
    ChannelType type = new Channel(word, 1, 0, "").type();
    return channel.withType(
        type != ChannelType.EEG
                || word.matches("(?i).*eeg.*|ecog|dbs|lfp|csd|scalp|depth|grid|strip")
            ? type
            : ChannelType.OTHER);
  }

  /**
   * The types that a file states, without its exporter's default. A file that calls every channel
   * EEG, triggers aside, has not been told their types.
   */
  public static List<String> deliberate(List<String> stated) {
    boolean untouched =
        stated.stream()
            .map(String::trim)
            .allMatch(
                word -> word.matches(NO_TYPE) || word.matches("(?i)eeg|stim|trig.*|status|misc"));
    return stated.stream()
        .map(word -> untouched && word.trim().equalsIgnoreCase("eeg") ? "" : word)
        .collect(Collectors.toList());
  }

  /**
   * Gives channels the types that are stated for them, and warns of any that is called EEG against
   * its name.
   */
  public static void type(List<Channel> channels, List<String> stated, Consumer<Warning> warnings) {
    List<String> doubtful = new ArrayList<>();
    List<ChannelType> byName = NumberedNames.types(channels);
    for (int c = 0; c < channels.size(); c++) {
      Channel channel = channels.get(c).withType(byName.get(c));
      if (stated.get(c).trim().equalsIgnoreCase("eeg")
          && channel.type() != ChannelType.EEG
          && new Channel(channel.name(), 1, 0, "").type() != ChannelType.EEG) {
        doubtful.add(channel.name());
      }
      channels.set(c, typed(channel, stated.get(c)));
    }
    if (!doubtful.isEmpty()) {
      warnings.accept(
          Advice.warning(
              "Taken for EEG as stated, although the name suggests otherwise: "
                  + Words.quoted(String.join(", ", doubtful))
                  + ".",
              Advice.STATE_TYPE.to(
                  doubtful.stream()
                      .map(name -> Words.printable(name) + "=other")
                      .collect(Collectors.joining(",")))));
    }
  }

  /** Gives channels that state no type the ones that all their names together point to. */
  public static void typeByNames(List<Channel> channels) {
    type(channels, Collections.nCopies(channels.size(), ""), warning -> {});
  }

  /** A channel with what the setting channelInfo says of it, which overrules all else. */
  public static Channel declared(Channel channel, ReadOptions options) {
    Channel known = channel;
    for (String[] entry : options.channelInfo()) {
      if (isAbout(entry[0], channel.name())) {
        String word = entry[1];
        known =
            word.equalsIgnoreCase("bad")
                ? known.markedBad()
                : word.equalsIgnoreCase("good")
                    ? known.markedGood()
                    : Double.isNaN(Units.microvolts(word))
                        ? typed(known, word)
                        : known.withUnit(word);
      }
    }
    return known;
  }

  /** Whether channelInfo gives the unit of a channel. */
  public static boolean statesUnit(String channel, ReadOptions options) {
    return options.channelInfo().stream()
        .anyMatch(entry -> isAbout(entry[0], channel) && Units.microvolts(entry[1]) > 0);
  }

  /** Whether a warning doubts the types of channels, and channelInfo has settled them. */
  public static boolean isSettled(Warning warning, ReadOptions options) {
    for (Remedy remedy : warning.remedies()) {
      if (Advice.STATE_TYPE.isGivenBy(remedy) || Advice.STATE_TYPES.isGivenBy(remedy)) {
        List<String> typed =
            options.channelInfo().stream()
                .filter(entry -> entry[1].matches("(?i)e[eocm]g|other"))
                .map(entry -> entry[0])
                .collect(Collectors.toList());
        return remedy
            .value()
            .map(
                entries ->
                    Arrays.stream(entries.split(",", -1))
                        .map(entry -> entry.replaceFirst("=[^=]*$", ""))
                        .allMatch(name -> typed.stream().anyMatch(wish -> isAbout(wish, name))))
            .orElse(!typed.isEmpty());
      }
    }
    return false;
  }

  private static boolean isAbout(String wish, String channel) {
    return Words.matches(wish, channel) || Words.matches(wish, Electrodes.bare(channel));
  }

  /** The warning for an entry of channelInfo that is about none of the channels. */
  public static Optional<Warning> undeclared(List<Channel> channels, ReadOptions options) {
    List<String> names = uniqueNames(channels);
    return options.channelInfo().stream()
        .map(entry -> entry[0])
        .filter(wish -> names.stream().noneMatch(name -> isAbout(wish, name)))
        .findFirst()
        .map(
            wish ->
                new Warning(
                    "noSuchChannel", "In channelInfo: " + Words.unknown("channel", wish, names)));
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
