package org.fraceeg.recording.internal;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fraceeg.FracEegException;
import org.fraceeg.foundation.parameter.Advice;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.recording.Channel;

/** Gives channels the names that the user states. */
public final class ChannelNames {
  private ChannelNames() {}

  /** Applies the setting channelNames. A file's own names stay, unless header is false. */
  public static void apply(Contents contents) {
    List<String> given = contents.options().channelNames();
    List<Channel> channels = contents.channels();
    if (given.isEmpty() || channels.isEmpty()) {
      return;
    }
    if (contents.hasNames() && contents.options().header().orElse(true)) {
      List<String> own = channels.stream().map(Channel::name).collect(Collectors.toList());
      if (!String.join("\n", own).equalsIgnoreCase(String.join("\n", given))) {
        contents.warn(
            Advice.REPLACE_HEADER.after(
                "The file names its own channels, "
                    + Words.quoted(String.join(", ", own))
                    + ", and these names are used in place of those that were given."));
      }
      return;
    }
    // The counter and the clock of a device's log need no name from the user.
    List<Integer> targets =
        given.size() == contents.unnamed().size()
            ? contents.unnamed()
            : IntStream.range(0, channels.size()).boxed().collect(Collectors.toList());
    if (targets.size() != given.size()) {
      throw new FracEegException(
          "badLayout",
          "channelNames has "
              + Words.count(given.size(), "name")
              + ", but the file has "
              + Words.count(channels.size(), "channel")
              + ". Give one name for each"
              + (channels.size() == 1
                  ? ", and set stacked if the channels lie one after another."
                  : "."));
    }
    for (int i = 0; i < given.size(); i++) {
      int c = targets.get(i);
      channels.set(c, renamed(channels.get(c), Words.channelName(given.get(i), c)));
    }
  }

  /** A channel under another name, from which its type follows. Its filters and its mark stay. */
  public static Channel renamed(Channel channel, String name) {
    Channel renamed =
        new Channel(name, channel.rate(), channel.samples(), channel.unit())
            .filtered(channel.highpass(), channel.lowpass())
            .notched(channel.notches());
    return channel.isBad() ? renamed.markedBad() : renamed;
  }
}
