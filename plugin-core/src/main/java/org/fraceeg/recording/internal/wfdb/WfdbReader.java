package org.fraceeg.recording.internal.wfdb;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fraceeg.FracEegException;
import org.fraceeg.foundation.text.Disk;
import org.fraceeg.foundation.text.TextLines;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.recording.internal.ByteSource;
import org.fraceeg.recording.internal.Companions;
import org.fraceeg.recording.internal.Contents;
import org.fraceeg.recording.internal.Limits;
import org.fraceeg.recording.internal.SampleGrid;
import org.fraceeg.recording.internal.clock.TimeText;

/** Reads a PhysioNet record from its header (.hea), with the annotation files beside it. */
public final class WfdbReader {
  private static final double USUAL_RATE = 250;

  private WfdbReader() {}

  public static void read(Path path, Contents contents) throws IOException {
    List<String> lines = lines(contents.use(path));
    String[] record = lines.get(0).split("\\s+", -1);
    if (record[0].contains("/")) {
      throw new FracEegException(
          "badFile",
          "This record is made of segments. Give the headers of the segments themselves.");
    }
    int count =
        (int)
            Limits.whole(
                record.length > 1 ? record[1] : "", "number of signals", 0, Limits.CHANNELS);
    double rate =
        record.length > 2
            ? Limits.rate(Limits.number(record[2].replaceFirst("/.*", ""), "sampling rate"))
            : USUAL_RATE;
    long frames = record.length > 3 ? Limits.whole(record[3], "number of samples", 0, 1L << 48) : 0;
    contents.start(start(record));
    if (lines.size() != count + 1) {
      throw Limits.damaged(
          "The header claims "
              + Words.count(count, "signal")
              + ", and lists "
              + (lines.size() - 1)
              + ".");
    }
    Map<String, List<WfdbSignal>> files = new LinkedHashMap<>();
    for (String line : lines.subList(1, lines.size())) {
      WfdbSignal signal = new WfdbSignal(line, contents);
      files.computeIfAbsent(signal.file, name -> new ArrayList<>()).add(signal);
    }
    for (List<WfdbSignal> signals : files.values()) {
      String[] fallback = files.size() == 1 ? new String[] {"dat"} : new String[0];
      signals(
          contents.open(Companions.require(path, signals.get(0).file, contents, fallback)),
          signals,
          rate,
          frames,
          contents);
    }
    for (String annotator : WfdbAnnotations.ANNOTATORS) {
      Path file = path.resolveSibling(Disk.stem(path) + "." + annotator);
      if (Files.isRegularFile(file) && !files.containsKey(Disk.name(file))) {
        WfdbAnnotations.read(file, rate, contents);
      }
    }
  }

  /** The time of day at the first sample, or NaN. */
  private static double start(String[] record) {
    return record.length > 4
        ? TimeText.clock(record[4].replaceAll("\\b(\\d)\\b", "0$1"))
        : Double.NaN;
  }

  /**
   * The lines that are no comments. Those hold what is known of the patient, and are never kept.
   */
  private static List<String> lines(Path path) throws IOException {
    List<String> kept = new ArrayList<>();
    try (TextLines lines = new TextLines(path, TextLines.LONGEST)) {
      for (String line = lines.next();
          line != null && kept.size() <= Limits.CHANNELS + 1;
          line = lines.next()) {
        if (!line.trim().isEmpty() && !line.trim().startsWith("#")) {
          kept.add(line.trim());
        }
      }
    }
    if (kept.isEmpty()) {
      throw Limits.damaged("The header is empty.");
    }
    return kept;
  }

  private static void signals(
      ByteSource file, List<WfdbSignal> signals, double rate, long claimed, Contents contents) {
    WfdbSignal first = signals.get(0);
    if (signals.stream().anyMatch(signal -> signal.encoding != first.encoding)) {
      throw Limits.damaged("The signals of one file differ in their format.");
    }
    SampleGrid grid = new SampleGrid(file, first.offset, first.encoding, first.order);
    long stride = signals.stream().mapToLong(signal -> signal.perFrame).sum();
    long present = grid.size() / stride;
    long frames = contents.readable(claimed, present, "frame");
    long place = 0;
    for (WfdbSignal signal : signals) {
      contents.channel(
          signal.name,
          rate * signal.perFrame,
          frames * signal.perFrame,
          signal.unit,
          signal.physical(grid.channel(place, signal.perFrame, stride), present * signal.perFrame));
      place += signal.perFrame;
    }
  }
}
