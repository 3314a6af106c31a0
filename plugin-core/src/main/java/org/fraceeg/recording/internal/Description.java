package org.fraceeg.recording.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.fraceeg.foundation.text.Json;
import org.fraceeg.recording.Channel;
import org.fraceeg.recording.Event;
import org.fraceeg.recording.Recording;
import org.fraceeg.recording.spi.ChannelChoice;

/** What a recording holds, as plain values. */
public final class Description {
  private static final int PIECE = 1 << 14;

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
              ChannelChoice.type(c)));
    }
    if (statistics) {
      List<SummaryStatistics> all = measure(recording);
      for (int c = 0; c < all.size(); c++) {
        SummaryStatistics valid = all.get(c);
        channels.get(c).put("mean", valid.getMean());
        channels.get(c).put("sd", Math.sqrt(valid.getPopulationVariance()));
        channels.get(c).put("invalid", recording.channels().get(c).samples() - valid.getN());
      }
    }
    return Json.object(
        "channels",
        channels,
        "events",
        recording.events().stream().map(Description::of).collect(Collectors.toList()),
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

  public static Map<String, Object> of(Event event) {
    return Json.object(
        "onset", event.onset(), "duration", event.duration(), "label", event.label());
  }

  /** Goes through all channels abreast, so that each page of the file is read once. */
  private static List<SummaryStatistics> measure(Recording recording) {
    List<Channel> channels = recording.channels();
    List<SummaryStatistics> all =
        channels.stream().map(c -> new SummaryStatistics()).collect(Collectors.toList());
    long longest = channels.stream().mapToLong(Channel::samples).max().orElse(0);
    double[] piece = new double[PIECE];
    for (long from = 0; from < longest; from += PIECE) {
      for (int c = 0; c < channels.size(); c++) {
        int count = (int) Math.min(PIECE, channels.get(c).samples() - from);
        if (count > 0) {
          recording.read(c, from, piece, 0, count);
          Arrays.stream(piece, 0, count).filter(Double::isFinite).forEach(all.get(c)::addValue);
        }
      }
    }
    return all;
  }
}
