package org.fraceeg.recording.spi;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.fraceeg.recording.Channel;
import org.fraceeg.recording.ChannelType;
import org.fraceeg.recording.internal.scalp.Electrodes;

/** Names whose meaning only the other channels show. */
final class NumberedNames {
  /** Short for a leg, an eye or a sensor, and also for places in the brain. */
  private static final Pattern ALSO_A_SHAFT =
      Pattern.compile("([LR]AT|[LR]OC|[ISL]O|HR|POS|MOT|CM)'?\\d+");

  private static final int FEWEST_CONTACTS = 4;

  private NumberedNames() {}

  /**
   * The type of each channel. LAT1 beside LAT2, LAT3 and LAT4 is a contact of a depth electrode. E1
   * and E2 among electrodes of the 10-20 system are the eyes of a polysomnogram, and not of a cap.
   */
  static List<ChannelType> types(List<Channel> channels) {
    List<String> names =
        channels.stream().map(channel -> first(channel.name())).collect(Collectors.toList());
    Map<String, Long> contacts =
        names.stream()
            .distinct()
            .filter(ALSO_A_SHAFT.asPredicate())
            .collect(Collectors.groupingBy(NumberedNames::shaft, Collectors.counting()));
    boolean eyes =
        names.stream().noneMatch(name -> name.matches("E\\d+") && !name.matches("E[12]"))
            && names.stream().anyMatch(name -> Electrodes.place(name).isPresent());
    return channels.stream()
        .map(
            channel -> {
              String name = first(channel.name());
              return eyes && name.matches("E[12]")
                  ? ChannelType.EOG
                  : ALSO_A_SHAFT.matcher(name).matches()
                          && contacts.getOrDefault(shaft(name), 0L) >= FEWEST_CONTACTS
                      ? ChannelType.EEG
                      : channel.type();
            })
        .collect(Collectors.toList());
  }

  /** The electrode of a name, or the first of a pair. */
  private static String first(String name) {
    return Electrodes.bare(name)
        .toUpperCase(Locale.ROOT)
        .replaceFirst("^POL ", "")
        .replaceFirst("-.*", "");
  }

  private static String shaft(String contact) {
    return contact.replaceFirst("\\d+$", "");
  }
}
