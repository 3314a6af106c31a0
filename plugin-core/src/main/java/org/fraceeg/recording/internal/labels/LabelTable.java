package org.fraceeg.recording.internal.labels;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.fraceeg.FracEegException;
import org.fraceeg.host.text.Cells;
import org.fraceeg.host.text.Words;
import org.fraceeg.recording.Channel;
import org.fraceeg.recording.Gap;
import org.fraceeg.recording.Recording;
import org.fraceeg.recording.internal.Contents;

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
  private static final Pattern STAGE_HEADER =
      Pattern.compile("(?i).*(hypno|stages?$|label|score).*");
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
            .filter(i -> !lines.get(i).matches("[\\s,;|\"\\x1A]*|\\s*[#%].*"))
            .toArray();
    this.recording = recording;
    this.into = into;
  }

  private List<String> cells(int row, char separator) {
    return Cells.split(lines.get(filled[row]), separator);
  }

  private static int column(List<String> header, String pattern) {
    return IntStream.range(0, header.size())
        .filter(c -> header.get(c).toLowerCase(Locale.ROOT).matches(pattern))
        .findFirst()
        .orElse(-1);
  }

  void read(double stageSeconds) {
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
    stages(stageSeconds);
  }

  private static int labelColumn(List<String> header) {
    return LABEL.stream()
        .mapToInt(name -> column(header, name))
        .filter(c -> c >= 0)
        .findFirst()
        .orElse(-1);
  }

  private void rows(int first, char separator, List<String> header) {
    int onset = column(header, ONSET);
    int duration = column(header, DURATION);
    int end = column(header, END);
    int label =
        wanted.isEmpty()
            ? labelColumn(header)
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
      if ((file < 0 || concerns(cells.get(file)))
          && !cells.get(label).matches("|n/a")
          && !cells.get(onset).equals("n/a")) {
        double start = seconds(row, cells, header, onset);
        double length =
            duration >= 0
                ? (Cells.isMissing(cells.get(duration)) ? 0 : seconds(row, cells, header, duration))
                : end >= 0 ? seconds(row, cells, header, end) - start : 0;
        if (length < 0) {
          throw wrong(row, "ends before it starts. Mend it.");
        }
        into.event(start, length, cells.get(label));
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

  private void stages(double seconds) {
    int first =
        filled.length > 0 && STAGE_HEADER.matcher(lines.get(filled[0]).trim()).matches() ? 1 : 0;
    if (filled.length == first) {
      throw new FracEegException(
          "badLabels", "It holds no label. Give a table of onset, duration and label.");
    }
    for (int row = first; row < filled.length; row++) {
      String stage = Cells.split(lines.get(filled[row]), '\t').get(0);
      if (lines.get(filled[row]).trim().matches(".*[\\t;,|].*|[\\d.:]+ .*")) {
        throw wrong(
            row,
            "is no single stage, and the file has no header. Name its columns onset, duration and"
                + " label.");
      }
      // NumPy writes stage 2 as 2.000000000000000000e+00.
      into.event(
          (row - first) * seconds,
          seconds,
          Cells.isNumber(stage) ? Words.exact(Cells.number(stage)) : stage);
    }
    Channel channel = recording.channels().get(0);
    double duration =
        channel.samples() / channel.rate()
            + recording.gaps().stream().mapToDouble(Gap::duration).sum();
    if (Math.abs((filled.length - first) * seconds - duration) > seconds) {
      into.warn(
          "labelLength",
          Words.count(filled.length - first, "stage")
              + " of "
              + Words.exact(seconds)
              + " s do not match the recording's "
              + Words.rounded(duration, 6)
              + " s. Check the file and stageLength.");
    }
  }

  private FracEegException wrong(int row, String fault) {
    return new FracEegException("badLabels", "Line " + (filled[row] + 1) + " " + fault);
  }
}
