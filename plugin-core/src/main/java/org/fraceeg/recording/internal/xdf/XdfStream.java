package org.fraceeg.recording.internal.xdf;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.fraceeg.recording.internal.Encoding;
import org.fraceeg.recording.internal.Limits;
import org.fraceeg.recording.internal.Xml;
import org.jspecify.annotations.Nullable;

/**
 * One stream of an XDF file: what its header says, and how far its clock is from the recorder's.
 */
final class XdfStream {
  private static final List<String> FORMATS =
      Arrays.asList("int8", "int16", "int32", "int64", "float32", "double64");
  private static final Encoding[] ENCODINGS = {
    Encoding.INT8,
    Encoding.INT16,
    Encoding.INT32,
    Encoding.INT64,
    Encoding.FLOAT32,
    Encoding.FLOAT64
  };

  final String name;
  final String type;
  final int count;
  final double rate;

  /** Null for a stream of text. */
  final @Nullable Encoding encoding;

  final TreeMap<Double, Double> offsets = new TreeMap<>();

  /** The time of the last sample, on its own clock. */
  double time;

  private final List<Map<String, String>> channels = new ArrayList<>();

  XdfStream(String xml) {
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

  /** The time of the last sample, on the recorder's clock. */
  double shared() {
    Map.Entry<Double, Double> before = offsets.floorEntry(time);
    return time
        + (offsets.isEmpty()
            ? 0
            : Objects.requireNonNull(before == null ? offsets.firstEntry() : before).getValue());
  }
}
