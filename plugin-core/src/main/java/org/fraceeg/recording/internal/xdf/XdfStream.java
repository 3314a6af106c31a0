package org.fraceeg.recording.internal.xdf;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fraceeg.Warning;
import org.fraceeg.foundation.parameter.Advice;
import org.fraceeg.foundation.text.Cells;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.recording.Channel;
import org.fraceeg.recording.Event;
import org.fraceeg.recording.internal.Encoding;
import org.fraceeg.recording.internal.Limits;
import org.fraceeg.recording.internal.Xml;
import org.fraceeg.recording.spi.ChannelChoice;
import org.jspecify.annotations.Nullable;

/**
 * One stream of an XDF file: what its header says, and how far its clock is from the recorder's.
 */
public final class XdfStream {
  private static final List<String> FORMATS =
      Arrays.asList("int8", "int16", "int32", "int64", "float32", "double64");
  private static final double HELD_SECONDS = 0.1;
  private static final Encoding[] ENCODINGS = {
    Encoding.INT8,
    Encoding.INT16,
    Encoding.INT32,
    Encoding.INT64,
    Encoding.FLOAT32,
    Encoding.FLOAT64
  };

  final int id;
  public final String name;
  public final String source;
  public final String type;
  public final int count;
  public final double rate;

  /** Null for a stream of text. */
  final @Nullable Encoding encoding;

  final ClockOffsets offsets = new ClockOffsets();

  /** Its markers, at the recorder's times. */
  final List<Event> markers = new ArrayList<>();

  boolean hasSamples;

  /** The text of the last marker. */
  private String held = "";

  /** The time of the last sample, on its own clock. */
  double time;

  private final List<Map<String, String>> channels = new ArrayList<>();

  public XdfStream(int id, String xml) {
    this.id = id;
    Map<String, String> info = new HashMap<>();
    Map<String, String> channel = new HashMap<>();
    Xml.read(
        xml,
        (path, text) -> {
          if (path.equals("/info/desc/channels/channel")) {
            channels.add(new HashMap<>(channel));
            channel.clear();
          } else {
            (path.startsWith("/info/desc/channels/") ? channel : info)
                .put(path.replaceFirst("^/info/(desc/channels/channel/)?", ""), text);
          }
        });
    name = info.getOrDefault("name", "");
    type = info.getOrDefault("type", "");
    source = info.getOrDefault("source_id", "");
    count =
        (int)
            Limits.whole(
                info.getOrDefault("channel_count", ""), "number of channels", 1, Limits.CHANNELS);
    rate = Limits.number(info.getOrDefault("nominal_srate", "0"), "sampling rate");
    int format = FORMATS.indexOf(info.getOrDefault("channel_format", ""));
    encoding = format < 0 ? null : ENCODINGS[format];
  }

  /** A channel's label, unit or type; or nothing. */
  String of(int channel, String field) {
    return channel < channels.size() ? channels.get(channel).getOrDefault(field, "") : "";
  }

  /**
   * Whether its samples are events: text, single codes at no rate, or anything that calls itself
   * so.
   */
  public boolean holdsMarkers() {
    return encoding == null
        || (rate == 0 && count == 1)
        || type.matches("(?i)(marker|event|trigger|stim)s?");
  }

  /**
   * Takes a sample as a marker, and says whether it is one. At a regular rate a code is held, and
   * rests at zero.
   */
  boolean mark(String text, double sinceLast) {
    double shared = offsets.shared(time);
    boolean marks =
        rate == 0
            || (!text.matches("[0 ]*|NaN")
                && (!text.equals(held) || sinceLast > Math.max(HELD_SECONDS, 1.5 / rate)));
    held = text;
    if (marks) {
      markers.add(new Event(shared, 0, text));
    }
    return marks;
  }

  /** Whether the setting variable means this stream otherwise than by its name. */
  boolean answersTo(String wish) {
    return Stream.of(Integer.toString(id), type, source).anyMatch(wish::equalsIgnoreCase);
  }

  /**
   * The type of a channel, or nothing. Many apps call their stream Data or the like, which says
   * nothing.
   */
  String typeOf(int channel) {
    return Stream.of(of(channel, "type"), type)
        .filter(
            word ->
                !word.matches(
                    "(?i)|(bio|raw)?["
                        + " _]?(data|signals?|stream)|raw|exg|generic|mixed|unknown|undefined"))
        .findFirst()
        .orElse("");
  }

  /** The place of a channel, on axes that point to the right ear, to the nose and up. */
  double[] point(int channel) {
    return Stream.of("X", "Y", "Z")
        .map(axis -> of(channel, "location/" + axis))
        .mapToDouble(cell -> Cells.isNumber(cell) ? Cells.number(cell) : Double.NaN)
        .toArray();
  }

  /** A channel's unit, with the words that LSL recommends as symbols. */
  String unit(int channel) {
    return of(channel, "unit")
        .replaceFirst("(?i)^microvolts?$", "\u00B5V")
        .replaceFirst("(?i)^millivolts?$", "mV")
        .replaceFirst("(?i)^volts?$", "V");
  }

  /**
   * Each channel's stated type. The stream's own is that of most of its channels, and does not
   * overrule the name of one.
   */
  List<String> types() {
    return IntStream.range(0, count)
        .mapToObj(c -> of(c, "type").isEmpty() && type.equalsIgnoreCase("EEG") ? "" : typeOf(c))
        .collect(Collectors.toList());
  }

  /** The warning for a stream that says nothing of its channels. */
  Optional<Warning> unnamed() {
    return count > 1 && typeOf(0).isEmpty() && of(0, "label").isEmpty()
        ? Optional.of(
            Advice.STATE_TYPES.after(
                "The stream gives neither names nor types, so all "
                    + count
                    + " channels are taken for EEG."))
        : Optional.empty();
  }

  /** The channels of a live stream, whose header is that of a stream in a file. */
  public List<Channel> channels(Consumer<Warning> warnings) {
    List<Channel> all =
        IntStream.range(0, count)
            .mapToObj(c -> new Channel(Words.channelName(of(c, "label"), c), rate, 0, unit(c)))
            .collect(Collectors.toList());
    ChannelChoice.type(all, ChannelChoice.deliberate(types()), warnings);
    unnamed().ifPresent(warnings);
    return all;
  }
}
