package org.fraceeg.recording.internal.formats;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.fraceeg.FracEegException;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.recording.Channel;
import org.fraceeg.recording.ChannelType;
import org.fraceeg.recording.Event;
import org.fraceeg.recording.internal.ChannelNames;
import org.fraceeg.recording.internal.Contents;

/** Joins files that each hold one channel into one recording. */
final class ChannelFiles {
  private ChannelFiles() {}

  /** Adds the channels in the map's order, with the events of all the files. */
  static void read(Map<String, Path> files, Contents contents) {
    Contents.FileRecording first = null;
    Set<List<Object>> seen = new HashSet<>();
    for (Map.Entry<String, Path> entry : files.entrySet()) {
      Contents.FileRecording part = contents.own(open(entry.getValue(), contents));
      if (first == null) {
        first = part;
        part.gaps().forEach(gap -> contents.gap(gap.onset(), gap.duration()));
        contents.clockOffset(part.clockOffset());
        contents.start(part.start() - part.clockOffset());
        part.inferred().forEach(contents::infer);
      }
      checkTimes(first, part);
      add(entry.getKey(), part, contents);
      part.events().stream()
          .filter(event -> !seen.contains(key(event)))
          .forEach(event -> contents.event(event.onset(), event.duration(), event.label()));
      part.events().forEach(event -> seen.add(key(event)));
    }
    if (first == null) {
      throw new FracEegException("noInput", "No file was given. Give one for each channel.");
    }
    contents.infer("Each channel comes from a file of its own.");
  }

  private static List<Object> key(Event event) {
    return Arrays.asList(event.onset(), event.duration(), event.label());
  }

  private static Contents.FileRecording open(Path file, Contents contents) {
    try {
      return Formats.open(file, contents.options().withoutChannelNames());
    } catch (FracEegException e) {
      throw new FracEegException(e.code(), shown(file) + ": " + e.getMessage(), e);
    }
  }

  private static void add(String name, Contents.FileRecording part, Contents contents) {
    Channel own = part.channels().get(0);
    Channel renamed = ChannelNames.renamed(own, name);
    ChannelType byName = ChannelNames.renamed(own, own.name()).type();
    contents.channel(
        name,
        own.rate(),
        own.samples(),
        own.unit(),
        (from, into, offset, count) -> part.read(0, from, into, offset, count));
    // A type that the old name does not explain was stated by the file.
    contents.amend(added -> own.type() == byName ? renamed : renamed.withType(own.type()));
    part.files().forEach(contents::use);
    part.badSpans().forEach(contents::badSpan);
    part.warnings().forEach(contents::warn);
  }

  private static void checkTimes(Contents.FileRecording first, Contents.FileRecording part) {
    if (part.channels().size() != 1) {
      throw new FracEegException(
          "badLayout",
          shown(part)
              + " holds "
              + Words.count(part.channels().size(), "channel")
              + ", but is taken for the file of one. Leave {channel} out of names, or give files of"
              + " one channel each.");
    }
    Channel a = first.channels().get(0);
    Channel b = part.channels().get(0);
    boolean same =
        Double.isNaN(a.rate() + b.rate())
            ? a.samples() == b.samples()
            : Math.abs(a.samples() / a.rate() - b.samples() / b.rate())
                < 0.99 / Math.min(a.rate(), b.rate());
    if (!same) {
      throw new FracEegException(
          "badLayout",
          "The channels of one recording differ in length: "
              + shown(first)
              + " has "
              + length(a)
              + ", and "
              + shown(part)
              + " has "
              + length(b)
              + ". Give files that cover the same time.");
    }
    if (!gaps(first).equals(gaps(part))) {
      throw new FracEegException(
          "badLayout",
          shown(first)
              + " and "
              + shown(part)
              + " have different gaps. Give files that cover the same time.");
    }
  }

  private static List<String> gaps(Contents.FileRecording part) {
    return part.gaps().stream()
        .map(gap -> Words.rounded(gap.onset(), 8) + " " + Words.rounded(gap.duration(), 8))
        .collect(Collectors.toList());
  }

  private static String length(Channel channel) {
    return Words.count(channel.samples(), "sample")
        + (Double.isNaN(channel.rate())
            ? ""
            : " (" + Words.rounded(channel.samples() / channel.rate(), 6) + " s)");
  }

  private static String shown(Contents.FileRecording part) {
    return shown(part.files().iterator().next());
  }

  /** The files may differ only in their folders, so the whole path is shown. */
  private static String shown(Path file) {
    return Words.printable(file.toString());
  }
}
