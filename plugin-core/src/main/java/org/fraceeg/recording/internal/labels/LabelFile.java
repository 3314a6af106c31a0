package org.fraceeg.recording.internal.labels;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.fraceeg.FracEegException;
import org.fraceeg.Warning;
import org.fraceeg.foundation.parameter.Common;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.foundation.text.Disk;
import org.fraceeg.foundation.text.Sheet;
import org.fraceeg.foundation.text.TextLines;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.recording.Channel;
import org.fraceeg.recording.Event;
import org.fraceeg.recording.Recording;
import org.fraceeg.recording.internal.ByteSource;
import org.fraceeg.recording.internal.Contents;
import org.fraceeg.recording.internal.Limits;
import org.fraceeg.recording.internal.formats.Formats;
import org.fraceeg.recording.internal.wfdb.WfdbAnnotations;
import org.fraceeg.recording.spi.ReadOptions;

/** Reads a file of labels for one recording, and tells its kind by its name and its first lines. */
final class LabelFile {
  private static final Pattern SEIZURE_TIME =
      Pattern.compile("Seizure( \\d+)? (Start|End) Time: *(\\d{1,9}) *sec.*");
  private static final String FILE_NAME = "File Name:";
  private static final int FURTHEST_START = 2 * 86400;

  private final Path file;
  private final Recording recording;
  private final Options options;
  private final Contents found = new Contents(ReadOptions.of(Collections.emptyMap()));

  private final ScoringTimes times;

  LabelFile(Path file, Recording recording, Options options) {
    this.file = file;
    this.recording = recording;
    this.options = options;
    times =
        new ScoringTimes(
            recording,
            options.isGiven(Common.STAGE) ? options.find(Common.STAGE) : Optional.empty(),
            found);
  }

  /** How the labels were placed, in sentences. */
  List<String> placement() {
    return found.finish().inferred();
  }

  List<Event> read(List<Warning> warnings) {
    double rate = recording.channels().stream().mapToDouble(Channel::rate).min().orElse(Double.NaN);
    if (Double.isNaN(rate)) {
      throw new FracEegException(
          "noRate",
          "Labels from a file need the sampling rate, which the data does not state. Give srate, in"
              + " Hz.");
    }
    if (recording instanceof Contents.FileRecording) {
      ((Contents.FileRecording) recording).dependOn(file);
    }
    try {
      String extension = Disk.extension(file);
      if (extension.matches("[eb]df")) {
        annotations();
      } else if (WfdbAnnotations.ANNOTATORS.contains(extension) && isBinary()) {
        WfdbAnnotations.read(file, rate, found);
      } else {
        text(rate);
      }
      times.checkWithin(found.finish().events());
      Recording result = found.finish();
      warnings.addAll(result.warnings());
      return extension.equals("seizures")
          ? seizures(result.events().stream().mapToDouble(Event::onset).toArray())
          : result.events();
    } catch (IOException e) {
      throw Disk.failure("read the labels", e);
    } catch (FracEegException e) {
      throw new FracEegException(
          e.code(), "In the labels " + Words.quoted(Disk.name(file)) + ": " + e.getMessage(), e);
    }
  }

  /** An annotation file ends in two zero bytes, and text in any encoding does not. */
  private boolean isBinary() throws IOException {
    try (Contents probe = new Contents(found.options())) {
      ByteSource bytes = probe.open(file);
      return bytes.size() >= 2 && Arrays.equals(bytes.bytes(bytes.size() - 2, 2), new byte[2]);
    }
  }

  /** A hypnogram in EDF+ has a clock of its own. */
  private void annotations() {
    try (Contents.FileRecording other = Formats.open(file, found.options())) {
      double own =
          recording instanceof Contents.FileRecording
              ? ((Contents.FileRecording) recording).start()
              : Double.NaN;
      boolean known = Math.abs(other.start() - own) < FURTHEST_START;
      if (!known) {
        found.warn(
            "labelClock",
            "The start times of the recording and its labels are unknown or days apart, so both are"
                + " taken to start together.");
      }
      found.infer(
          "The labels are placed "
              + (known
                  ? "by their own start, against the recording's."
                  : "from the first sample on."));
      other
          .events()
          .forEach(
              e ->
                  found.event(
                      e.onset() + (known ? other.start() - own : 0), e.duration(), e.label()));
    }
  }

  private void text(double rate) throws IOException {
    List<String> lines = new ArrayList<>();
    try (TextLines in = new TextLines(file, TextLines.LONGEST)) {
      for (String line = Sheet.next(in); line != null; line = Sheet.next(in)) {
        if (in.number() > Limits.EVENTS) {
          throw Limits.damaged("It has over " + Limits.EVENTS + " lines.");
        }
        lines.add(line);
        // A row that runs over several lines keeps the later ones at their numbers.
        lines.addAll(Collections.nCopies((int) in.number() - lines.size(), ""));
      }
      found.doubtEncoding(in.isDoubtful());
    }
    Hypnogram hypnogram = new Hypnogram(times, found);
    if (Disk.extension(file).equals("xml")) {
      hypnogram.readXml(String.join("\n", lines));
    } else if (lines.stream().anyMatch(line -> line.startsWith(FILE_NAME))) {
      summary(lines);
    } else if (lines.stream().limit(1).anyMatch(line -> line.contains("Sample #"))) {
      listing(lines, rate);
    } else {
      new LabelTable(lines, recording, times, found, options.find(Common.LABEL_COLUMN).orElse(""))
          .read(hypnogram);
    }
  }

  /** The text that WFDB's rdann prints. */
  private void listing(List<String> lines, double rate) {
    for (String line : lines.subList(1, lines.size())) {
      String[] cells = line.trim().replaceFirst("^\\[.*?]", "time").split("\\s+", 7);
      if (cells.length > 2) {
        WfdbAnnotations.addNote(
            Limits.number(cells[1], "sample of an annotation") / rate,
            cells[cells.length == 7 ? 6 : 2],
            found);
      }
    }
  }

  /** The summary of one CHB-MIT patient, which lists each file with its seizures. */
  private void summary(List<String> lines) {
    String name = Disk.name(Labels.path(recording));
    int at =
        IntStream.range(0, lines.size())
            .filter(
                i ->
                    lines.get(i).startsWith(FILE_NAME)
                        && lines.get(i).substring(FILE_NAME.length()).trim().equalsIgnoreCase(name))
            .findFirst()
            .orElse(-1);
    String unlisted =
        "The summary does not list "
            + Words.quoted(name)
            + ". Its times hold only for the whole files, under their own names.";
    if (at < 0 && options.find(Common.LABELS).orElse("").equalsIgnoreCase("auto")) {
      found.warn("noLabels", unlisted); // Nobody has asked for this file, so it stops nothing.
      return;
    } else if (at < 0) {
      throw new FracEegException("badLabels", unlisted);
    }
    DoubleStream.Builder edges = DoubleStream.builder();
    for (int i = at + 1; i < lines.size() && !lines.get(i).startsWith(FILE_NAME); i++) {
      Matcher time = SEIZURE_TIME.matcher(lines.get(i).trim());
      if (time.matches()) {
        edges.add(Double.parseDouble(time.group(3)));
      } else if (lines.get(i).trim().startsWith("Seizure")) {
        throw Limits.damaged("Line " + (i + 1) + " is not the time of a seizure in seconds.");
      }
    }
    seizures(edges.build().toArray())
        .forEach(event -> found.event(event.onset(), event.duration(), event.label()));
  }

  /** Seizures from their starts and ends in turn, and the time between them. */
  private static List<Event> seizures(double[] times) {
    List<Event> events = new ArrayList<>();
    for (int i = 0; i <= times.length; i++) {
      double start = i == 0 ? 0 : times[i - 1];
      double end = i == times.length ? Double.POSITIVE_INFINITY : times[i];
      if (times.length % 2 != 0 || end < start) {
        throw Limits.damaged("The seizures do not each have a start and then an end.");
      }
      if (end > start) {
        events.add(new Event(start, end - start, i % 2 == 0 ? "interictal" : "seizure"));
      }
    }
    return events;
  }
}
