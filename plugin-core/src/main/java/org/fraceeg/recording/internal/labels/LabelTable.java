package org.fraceeg.recording.internal.labels;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fraceeg.FracEegException;
import org.fraceeg.foundation.text.Cells;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.recording.Recording;
import org.fraceeg.recording.internal.Contents;
import org.fraceeg.recording.internal.clock.TimeText;

/** Labels as delimited text: a row for each event, or one stage a line. */
final class LabelTable {
  private static final String UNIT = "(?:[ _]?time)?(?:[ _]*[(\\[]?(?:s|secs?|seconds|ms)[)\\]]?)?";
  private static final String ONSET = "(?:onset|start|begin)" + UNIT;
  private static final String DURATION = "(?:duration|dur|length)" + UNIT;
  private static final String END = "(?:end|stop|offset)" + UNIT;
  private static final List<String> LABEL =
      Arrays.asList(
          "label",
          "trial_type",
          "(sleep[ _]?)?stage",
          "description",
          "annotation",
          "event([ _]?type)?",
          "state",
          "type",
          "text",
          "name",
          "value");

  private static final double LONGEST_RECORDING = 31 * 86400;
  private static final char[] SEPARATORS = {'\t', ';', ',', '|', ' '};

  private final List<String> lines;
  private final int[] filled;
  private final Recording recording;
  private final Contents into;

  /** The column of labels, or nothing for the usual one. */
  private final String wanted;

  LabelTable(List<String> lines, Recording recording, Contents into, String wanted) {
    this.wanted = wanted;
    this.lines = lines;
    this.filled =
        IntStream.range(0, lines.size())
            .filter(
                i ->
                    !lines
                        .get(i)
                        .matches(
                            "[\\s,;|\"\\x1A]*|\\s*([%*]|#(?!(?i:div/0!|value!|num!|ref!|name\\?|n/a))).*"))
            .toArray();
    this.recording = recording;
    this.into = into;
  }

  private List<String> cells(int row, char separator) {
    return Cells.split(lines.get(filled[row]), separator);
  }

  static int column(List<String> header, String pattern) {
    return IntStream.range(0, header.size())
        .filter(c -> header.get(c).toLowerCase(Locale.ROOT).matches(pattern))
        .findFirst()
        .orElse(-1);
  }

  void read(Hypnogram otherwise) {
    for (int row = 0; row < Math.min(filled.length, 50); row++) {
      for (char separator : SEPARATORS) {
        List<String> header = cells(row, separator);
        if (column(header, ONSET) >= 0
            && header.size() > 1
            && (separator != ' ' || labelColumn(header) >= 0)) {
          rows(row + 1, separator, header);
          return;
        }
      }
    }
    for (char separator : SEPARATORS) {
      List<String> first = filled.length == 0 ? Collections.emptyList() : cells(0, separator);
      if (first.size() == 3 && Cells.isNumber(first.get(0)) && Cells.isNumber(first.get(1))) {
        rows(0, separator, Arrays.asList("onset", "duration", "label"));
        return;
      }
    }
    otherwise.read(
        Arrays.stream(filled).mapToObj(i -> lines.get(i).trim()).collect(Collectors.toList()),
        this::wrong);
  }

  private static int labelColumn(List<String> header) {
    return LABEL.stream()
        .mapToInt(name -> column(header, name))
        .filter(c -> c >= 0)
        .findFirst()
        .orElse(-1);
  }

  /** The likeliest column of labels that holds any. */
  private int filledLabelColumn(int first, char separator, List<String> header) {
    return LABEL.stream()
        .mapToInt(name -> column(header, name))
        .filter(
            c ->
                c >= 0
                    && IntStream.range(first, filled.length)
                        .mapToObj(row -> cells(row, separator))
                        .anyMatch(cells -> c < cells.size() && !cells.get(c).matches("|n/a")))
        .findFirst()
        .orElse(labelColumn(header));
  }

  /** The onset of a row, from its sample if it has no other; NaN if it has neither. */
  private double onset(int row, List<String> cells, List<String> header, int onset) {
    int sample = column(header, "sample");
    if (cells.get(onset).matches("\\d{4}-.*") && TimeText.isClock(cells.get(onset))) {
      // MNE writes dates, which count from 1970 if the recording has none.
      double date = TimeText.clock(cells.get(onset));
      double start =
          cells.get(onset).startsWith("1970-")
              ? 0
              : recording instanceof Contents.FileRecording
                  ? ((Contents.FileRecording) recording).start()
                  : Double.NaN;
      if (!(Math.abs(date - start) < LONGEST_RECORDING)) {
        throw wrong(
            row,
            "has a date, and the recording states no start near it. Give times as seconds from the"
                + " first sample.");
      }
      return date - start;
    } else if (!cells.get(onset).equals("n/a")) {
      return seconds(row, cells, header, onset);
    } else if (sample >= 0 && Cells.isNumber(cells.get(sample))) {
      return Cells.number(cells.get(sample)) / recording.channels().get(0).rate();
    }
    into.warn(
        "badAnnotation",
        "Line " + (filled[row] + 1) + " of the labels has no onset, and is left out.");
    return Double.NaN;
  }

  private void rows(int first, char separator, List<String> header) {
    int onset = column(header, ONSET);
    int duration = column(header, DURATION);
    int end = column(header, END);
    int label =
        wanted.isEmpty()
            ? filledLabelColumn(first, separator, header)
            : column(header, Pattern.quote(wanted.toLowerCase(Locale.ROOT)));
    int file = column(header, "file([ _]?name)?|recording");
    if (label < 0) {
      throw new FracEegException(
          "badLabels",
          wanted.isEmpty()
              ? "No column is named label, trial_type or stage. Set labelColumn to the one that"
                  + " holds the labels."
              : Words.unknown("column", wanted, header));
    }
    for (int row = first; row < filled.length; row++) {
      List<String> cells = cells(row, separator);
      if (cells.size() < header.size()
          || cells.stream().skip(header.size()).anyMatch(cell -> !cell.isEmpty())) {
        throw wrong(
            row,
            "has "
                + Words.count(cells.size(), "cell")
                + " where "
                + header.size()
                + " are due. Mend it, and put labels that hold the separator in quotes.");
      }
      double start =
          (file < 0 || concerns(cells.get(file))) && !cells.get(label).matches("|n/a")
              ? onset(row, cells, header, onset)
              : Double.NaN;
      if (!Double.isNaN(start)) {
        double length =
            duration >= 0
                ? (Cells.isMissing(cells.get(duration)) ? 0 : seconds(row, cells, header, duration))
                : end >= 0 ? seconds(row, cells, header, end) - start : 0;
        if (length < 0) {
          throw wrong(row, "ends before it starts. Mend it.");
        }
        into.event(start, length, cells.get(label).replace('\n', ' '));
      }
    }
  }

  /** Whether a name, with or without folders and extension, is that of the recording. */
  private boolean concerns(String name) {
    String path = Labels.path(recording).toAbsolutePath().toString().replace('\\', '/');
    String tail = "/" + name.replace('\\', '/').replaceFirst("^/", "");
    return path.endsWith(tail) || path.replaceFirst("\\.[^./]*$", "").endsWith(tail);
  }

  private double seconds(int row, List<String> cells, List<String> header, int column) {
    String cell = cells.get(column);
    if (!Cells.isNumber(cell) || !Double.isFinite(Cells.number(cell))) {
      throw wrong(
          row,
          "has "
              + Words.quoted(cell)
              + " for "
              + header.get(column)
              + ". Give times as seconds from the first sample.");
    } else if (cell.matches("[1-9]\\d{0,2},\\d{3}")
        && lines.stream()
            .noneMatch(line -> line.matches(".*\\d,(\\d\\d?|\\d{4,})\\b.*|(.*\\D)?0,\\d.*"))) {
      throw new FracEegException(
          "ambiguousText",
          "The comma in "
              + Words.quoted(cell)
              + " may mark decimals or thousands. Write times with a decimal point, and nothing"
              + " between thousands.");
    }
    return Cells.number(cell)
        * (header.get(column).toLowerCase(Locale.ROOT).matches(".*ms[)\\]]?") ? 1e-3 : 1);
  }

  private FracEegException wrong(int row, String fault) {
    return new FracEegException("badLabels", "Line " + (filled[row] + 1) + " " + fault);
  }
}
