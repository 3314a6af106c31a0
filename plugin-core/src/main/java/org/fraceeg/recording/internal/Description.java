package org.fraceeg.recording.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.fraceeg.foundation.text.Json;
import org.fraceeg.recording.Channel;
import org.fraceeg.recording.Event;
import org.fraceeg.recording.spi.ChannelChoice;

/** Turns what a recording holds into the plain values that hosts show and write as JSON. */
public final class Description {

  private Description() {}

  /** Channels, events, gaps and warnings; with statistics, each channel is read through. */
  public static Map<String, Object> of(Contents.FileRecording recording, boolean statistics) {
    List<Map<String, Object>> channels = new ArrayList<>();
    for (Channel c : recording.channels()) {
      channels.add(
          Json.object(
              "name",
              c.name(),
              "rate",
              c.rate(),
              "samples",
              c.samples(),
              "unit",
              c.unit(),
              "type",
              ChannelChoice.type(c),
              "status",
              c.isBad() ? "bad" : "good"));
    }
    if (statistics) {
      List<ChannelStatistics> all = ChannelStatistics.of(recording);
      for (int c = 0; c < all.size(); c++) {

        channels.get(c).put("mean", all.get(c).mean);
        channels.get(c).put("sd", all.get(c).sd);
        channels.get(c).put("invalid", all.get(c).invalid);
      }
    }
    return Json.object(
        "channels",
        channels,
        "events",
        of(recording.events()),
        "marks",
        of(recording.badSpans()),
        "gaps",
        recording.gaps().stream()
            .map(g -> Json.object("onset", g.onset(), "duration", g.duration()))
            .collect(Collectors.toList()),
        "clockOffset",
        recording.clockOffset(),
        "inferred",
        recording.inferred(),
        "warnings",
        recording.warnings());
  }

  /** Events as plain values. */
  public static List<Map<String, Object>> of(List<Event> events) {
    return events.stream()
        .map(
            event ->
                Json.object(
                    "onset", event.onset(), "duration", event.duration(), "label", event.label()))
        .collect(Collectors.toList());
  }
}
