package org.fraceeg.recording.internal.labels;

import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fraceeg.FracEegException;
import org.fraceeg.foundation.text.Cells;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.recording.Recording;
import org.fraceeg.recording.internal.Contents;

/** Labels as delimited text: a row for each event, or one stage a line. */
final class LabelTable {
  private static final String UNIT =
      "(?:[ _]?time)?(?:[ _]*[(\\[]?(?:in"
          + " )?(?:s|secs?|seconds|ms|msec|mins?|minutes|h|hours|samples?|epochs?|clock|hh?:mm(?::ss)?)[)\\]]?)?";
  static final String ONSET = "(?:onset|start|begin)" + UNIT;
  static final String DURATION = "(?:duration|dur|length)" + UNIT;
  static final String END = "(?:end|stop|offset)" + UNIT;

  /** The columns that may say where a row lies, the likeliest first. */
  private static final List<String> PLACE =
      Arrays.asList(
          ONSET,
          "(?:(?:clock|elapsed|relative|absolute|date|epoch[ _]?start)[ _]?)?time(?:[ _]?stamp| of"
              + " day)?"
              + UNIT
              + "|clock|elapsed|epoch[ _]?(?:start|onset)"
              + UNIT
              + "|sec(?:ond)?s?|min(?:ute)?s?|hours?",
          "(?:epoch|page)s?[ _]?(?:#|no\\.?|nr\\.?|num|number|index)?",
          "samples?(?:[ _]?(?:index|number))?|latency");

  private static final String STAGES = ".*(?:stage|hypno|scor(?:e|ing)).*";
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
          "value",
          STAGES);

  private static final char[] SEPARATORS = {'\t', ';', ',', '|', ' '};

  private final List<String> lines;
  private final int[] filled;
  private final Recording recording;
  private final Contents into;
  private final ScoringTimes times;

  /** The column of labels, or nothing for the usual one. */
  private final String wanted;

  LabelTable(
      List<String> lines, Recording recording, ScoringTimes times, Contents into, String wanted) {
    this.times = times;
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
        if (isHeader(header, row, separator)) {
          rows(row + 1, separator, header);
          return;
        }
      }
    }
    for (char separator : SEPARATORS) {
      List<String> first = filled.length == 0 ? Collections.emptyList() : cells(0, separator);
      if (first.size() == 3
          && (Cells.isNumber(first.get(0)) || ScoringTimes.ofDay(first.get(0)) >= 0)
          && Cells.isNumber(first.get(1))) {
        rows(0, separator, Arrays.asList("onset", "duration", "label"));
        return;
      }
    }
    int[] empty = new int[lines.size() + 1];
    IntStream.range(0, lines.size())
        .forEach(i -> empty[i + 1] = empty[i] + (lines.get(i).matches("[\\s\"]*") ? 1 : 0));
    otherwise.read(
        Arrays.stream(filled).mapToObj(i -> lines.get(i).trim()).collect(Collectors.toList()),
        Arrays.stream(filled).map(i -> empty[i] - empty[filled[0]]).toArray(),
        this::wrong);
  }

  private boolean isHeader(List<String> header, int row, char separator) {
    boolean labelled =
        labelColumn(header) >= 0
            || (!wanted.isEmpty()
                && column(header, Pattern.quote(wanted.toLowerCase(Locale.ROOT))) >= 0);
    if (column(header, ONSET) >= 0) {
      return header.size() > 1 && (separator != ' ' || labelled);
    }
    // After the stage, a bare time that does not begin at 0 is where it ends, as Visbrain has it.
    boolean ends =
        header.size() == 2
            && header.get(1).matches("(?i)time( ?\\(s\\))?")
            && row + 1 < filled.length
            && cells(row + 1, separator).stream()
                .skip(1)
                .anyMatch(cell -> Cells.isNumber(cell) && Cells.number(cell) > 0);
    return labelled
        && placeColumn(header) >= 0
        && !ends
        && row + 1 < filled.length
        && cells(row + 1, separator).size() >= header.size();
  }

  private static int placeColumn(List<String> header) {
    return PLACE.stream()
        .mapToInt(name -> column(header, name))
        .filter(c -> c >= 0)
        .findFirst()
        .orElse(-1);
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

  private void rows(int first, char separator, List<String> header) {
    int label =
        wanted.isEmpty()
            ? filledLabelColumn(first, separator, header)
            : column(header, Pattern.quote(wanted.toLowerCase(Locale.ROOT)));

    if (label < 0) {
      throw new FracEegException(
          "badLabels",
          wanted.isEmpty()
              ? "No column is named label, trial_type or stage. Set labelColumn to the one that"
                  + " holds the labels."
              : Words.unknown("column", wanted, header));
    }
    Map<Integer, List<String>> rows = own(first, separator, header);
    int place = placeColumn(header);
    // Stages last though no column says how long. Other events without such a column are moments.
    boolean stages =
        column(header, DURATION + "|" + END) < 0
            && (header.get(label).toLowerCase(Locale.ROOT).matches(STAGES)
                || ScoringTimes.countsEpochs(header.get(place))
                || (column(header, ONSET) < 0 && header.get(label).matches("(?i)label|state")));
    rows.values().removeIf(cells -> !stages && cells.get(label).matches("|n/a"));
    int sample = column(header, "sample");
    for (Iterator<Map.Entry<Integer, List<String>>> all = rows.entrySet().iterator();
        all.hasNext(); ) {
      Map.Entry<Integer, List<String>> row = all.next();
      if (row.getValue().get(place).matches("(?i)|n/?a|nan")
          && (sample < 0 || !Cells.isNumber(row.getValue().get(sample)))) {
        into.warn(
            "badAnnotation",
            "Line " + (filled[row.getKey()] + 1) + " of the labels has no onset, and is left out.");
        all.remove();
      }
    }
    if (!rows.isEmpty()) {
      new LabelColumns(
              header,
              rows,
              times,
              (row, column) ->
                  number(row, rows.getOrDefault(row, header).get(column), header.get(column)),
              this::wrong)
          .read(place, label, stages, into);
    }
  }

  /** The rows that concern the recording, by their numbers. */
  private Map<Integer, List<String>> own(int first, char separator, List<String> header) {
    int file = column(header, "file([ _]?name)?|recording");
    Map<Integer, List<String>> rows = new LinkedHashMap<>();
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
      if (file < 0 || concerns(cells.get(file))) {
        rows.put(row, cells);
      }
    }
    return rows;
  }

  /** Whether a name, with or without folders and extension, is that of the recording. */
  private boolean concerns(String name) {
    String path = Labels.path(recording).toAbsolutePath().toString().replace('\\', '/');
    String tail = "/" + name.replace('\\', '/').replaceFirst("^/", "");
    return path.endsWith(tail) || path.replaceFirst("\\.[^./]*$", "").endsWith(tail);
  }

  private double number(int row, String cell, String heading) {
    if (!Cells.isNumber(cell) || !Double.isFinite(Cells.number(cell))) {
      throw wrong(
          row,
          "has "
              + Words.quoted(cell)
              + " for "
              + heading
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
    return Cells.number(cell);
  }

  private FracEegException wrong(int row, String fault) {
    return new FracEegException("badLabels", "Line " + (filled[row] + 1) + " " + fault);
  }
}
