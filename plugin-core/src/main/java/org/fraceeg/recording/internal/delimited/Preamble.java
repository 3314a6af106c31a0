package org.fraceeg.recording.internal.delimited;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fraceeg.foundation.text.Cells;
import org.fraceeg.foundation.text.Words;

/**
 * What the lines above a table state: the rate, the number of channels, and their names and units.
 */
final class Preamble {
  private static final String NUMBER = "(\\d{1,9}(?:\\.\\d+|,\\d{1,2}(?!\\d))?(?:e[+-]?\\d{1,3})?)";
  private static final Pattern RATE =
      Pattern.compile(
          "(?i)(?:sampl(?:e|ing)[ _]?(?:rate|freq(?:uency)?)|\\b(?:srate|sfreq|fs)|^[#%"
              + " ]*(?:rate|time(?=:\\d+hz)))[ _.]*(?:\\(hz\\))?[ ]*[:=,;\\t][\\s,;=\"]*(?:eeg_)?"
              + NUMBER
              + " ?(k?)");
  private static final Pattern INTERVAL =
      Pattern.compile("(?i)^Interval=\\s*" + NUMBER + " ?(m?)s|^" + NUMBER + " (m?)sec/sample");
  private static final Pattern CHANNELS =
      Pattern.compile("(?i)number of channels\\W*(\\d{1,4})|^(\\d{1,4}) channels\\W*$");
  private static final Pattern UNIT =
      Pattern.compile("(?i)units?\\W+([num\u00B5\u03BC]?V)\\b|in (micro)volts");

  /** A setting of LabChart, which stands above each block of rows, or one of BioSPPy. */
  private static final Pattern SETTING = Pattern.compile("(?s)[A-Za-z]+=.*|#[^:]*:=.*");

  private static final Pattern LABELS = Pattern.compile("(?i)^#\\s*Labels:=\\s*(\\S.*)");

  private final List<String> lines;
  private final char separator;

  Preamble(List<String> lines, char separator) {
    this.lines = lines;
    this.separator = separator;
  }

  static boolean isSetting(String line) {
    return SETTING.matcher(line).matches();
  }

  private Optional<Matcher> find(Pattern pattern) {
    return lines.stream().map(pattern::matcher).filter(Matcher::find).findFirst();
  }

  /** In Hz, or NaN. */
  double rate() {
    double rate =
        find(RATE)
            .map(found -> Cells.number(found.group(1)) * (found.group(2).isEmpty() ? 1 : 1000))
            .orElseGet(
                () ->
                    find(INTERVAL)
                        .map(
                            found -> {
                              int group = found.group(1) == null ? 3 : 1;
                              return (found.group(group + 1).isEmpty() ? 1 : 1000)
                                  / Cells.number(found.group(group));
                            })
                        .orElse(Double.NaN));
    return rate > 0 && Double.isFinite(rate)
        ? Double.parseDouble(Words.rounded(rate, 12))
        : Double.NaN;
  }

  /** The number of signals, or 0. */
  int channels() {
    return find(CHANNELS)
        .map(found -> Integer.parseInt(found.group(found.group(1) == null ? 2 : 1)))
        .orElse(0);
  }

  /** The unit of all signals, or nothing. */
  String unit() {
    return find(UNIT).map(found -> found.group(1) == null ? "\u00B5V" : found.group(1)).orElse("");
  }

  /**
   * The names of the signals if they are listed apart from the table, as LabChart and BIOPAC do.
   */
  List<String> names() {
    return find(LABELS)
        .map(found -> Arrays.asList(found.group(1).trim().split("\\s*[\\t,;]\\s*", -1)))
        .orElseGet(() -> pairs(0).isEmpty() ? setting("ChannelTitle") : pairs(0));
  }

  /** The unit of one of {@link #names}. */
  String unit(int signal) {
    if (!pairs(1).isEmpty()) {
      return pairs(1)
          .get(signal)
          .replaceFirst("(?i)^microV(olts?)?$", "\u00B5V")
          .replaceFirst("(?i)^volts?$", "V");
    }
    return Stream.of("UnitName", "Range")
        .map(this::setting)
        .filter(all -> signal < all.size())
        .map(all -> all.get(signal).replaceFirst("^[-\\d.,*]*\\s*", ""))
        .filter(unit -> !unit.isEmpty())
        .findFirst()
        .orElse("");
  }

  private List<String> setting(String key) {
    return lines.stream()
        .filter(line -> line.startsWith(key + "="))
        .findFirst()
        .map(line -> Cells.split(line, separator))
        .map(cells -> cells.subList(1, cells.size()))
        .orElse(Collections.emptyList());
  }

  /** After "2 channels", BIOPAC gives each a line with its name and one with its unit. */
  private List<String> pairs(int which) {
    int at =
        IntStream.range(0, lines.size())
            .filter(i -> lines.get(i).matches("\\d{1,4} channels?\\W*"))
            .findFirst()
            .orElse(lines.size());
    int count = at < lines.size() ? Integer.parseInt(lines.get(at).replaceFirst(" .*", "")) : 0;
    return at + 2 * count >= lines.size()
        ? Collections.emptyList()
        : IntStream.range(0, count)
            .mapToObj(
                c ->
                    Cells.split(
                            lines.get(at + 1 + 2 * c + which), separator == ' ' ? '\t' : separator)
                        .get(0))
            .collect(Collectors.toList());
  }

  /** Whether the first row only gives each column's number of samples, as in BIOPAC's export. */
  boolean isCounts(List<String> row) {
    return !pairs(0).isEmpty() && row.stream().allMatch(cell -> cell.matches("|[1-9]\\d+"));
  }
}
