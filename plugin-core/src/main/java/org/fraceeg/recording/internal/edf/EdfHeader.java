package org.fraceeg.recording.internal.edf;

import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.temporal.ChronoField;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fraceeg.foundation.text.Cells;
import org.fraceeg.foundation.text.TextLines;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.recording.internal.ByteSource;
import org.fraceeg.recording.internal.Limits;
import org.fraceeg.recording.spi.StatedFilters;

/** The fields of an EDF or BDF header that describe the signals. Personal fields are never read. */
final class EdfHeader {
  private static final int BLOCK = 256;

  /** A record of a day at 1 kHz. Some exporters put a whole recording into one. */
  private static final int MOST_IN_RECORD = 99_999_999;

  /** The years of EDF run from 1985 to 2084. */
  private static final DateTimeFormatter DATE =
      new DateTimeFormatterBuilder()
          .appendPattern("ddMM")
          .appendValueReduced(ChronoField.YEAR, 2, 2, 1985)
          .appendPattern("HHmmss")
          .toFormatter(Locale.ROOT);

  final boolean biosemi;
  final boolean discontinuous;
  final long records;
  final double duration;
  final int length;

  /** In seconds since 1970, or NaN. */
  final double start;

  final List<Signal> signals = new ArrayList<>();

  /** The samples of all signals in one record. */
  final long stride;

  EdfHeader(ByteSource file) {
    byte[] fixed = file.bytes(0, BLOCK);
    biosemi = fixed[0] == (byte) 0xFF;
    // Some programs write their own version there, so the header's length decides.
    if (!biosemi && !text(fixed, 0, 8).equals("0") && !text(fixed, 184, 8).matches("\\d+")) {
      throw Limits.damaged("The file does not begin as EDF or BDF does.");
    }
    discontinuous = text(fixed, 192, 44).matches("(?s)[EB]DF\\+D.*");
    start = start(text(fixed, 168, 16));
    records = Limits.whole(text(fixed, 236, 8), "number of records", -1, 99_999_999);
    duration = Limits.number(text(fixed, 244, 8), "duration of a record");
    int count = (int) Limits.whole(text(fixed, 252, 4), "number of signals", 1, Limits.CHANNELS);
    length = BLOCK * (count + 1);
    if (Limits.number(text(fixed, 184, 8), "length of the header") != length) {
      throw Limits.damaged(
          "The header's length is not the "
              + length
              + " bytes that "
              + Words.count(count, "signal")
              + " take.");
    }
    byte[] fields = file.bytes(BLOCK, BLOCK * count);
    long first = 0;
    for (int i = 0; i < count; i++) {
      Signal signal = new Signal(fields, i, first);
      signals.add(signal);
      first += signal.samples;
    }
    if (first == 0) {
      throw Limits.damaged("No signal has any sample in a record.");
    }
    stride = first;
  }

  private static double start(String dateAndTime) {
    String digits = dateAndTime.replaceAll("\\D", "");
    try {
      return (double) LocalDateTime.parse(digits, DATE).toEpochSecond(ZoneOffset.UTC);
    } catch (DateTimeException e) {
      return Double.NaN;
    }
  }

  private static String text(byte[] bytes, int from, int count) {
    return TextLines.decode(bytes, from, count).trim();
  }

  /** One signal. The header stores each field for all signals before the next field. */
  static final class Signal {
    final String label;
    final String unit;
    final int samples;

    /** The place of its first sample in a record. */
    final long first;

    private final byte[] fields;
    private final int index;

    private Signal(byte[] fields, int index, long first) {
      this.fields = fields;
      this.index = index;
      this.first = first;
      label = field(0, 16);
      unit = field(96, 8);
      samples = (int) Limits.whole(field(216, 8), of("number of samples"), 0, MOST_IN_RECORD);
    }

    /**
     * The edge in Hz that the field on filters states after HP or LP, or NaN. An edge in seconds is
     * a time constant.
     */
    double edge(String filter) {
      Matcher found =
          Pattern.compile(
                  "(?i)\\b" + filter + "F?\\s*[:=]?\\s*(\\d{0,9}[.,]?\\d{1,9})\\s*(k?)(s\\b)?")
              .matcher(field(136, 80));
      if (!found.find()) {
        return Double.NaN;
      }
      double value = Cells.number(found.group(1)) * (found.group(2).isEmpty() ? 1 : 1000);
      return found.group(3) == null || value == 0 ? value : 1 / (2 * Math.PI * value);
    }

    double[] notches() {
      return StatedFilters.notchesInField(field(136, 80));
    }

    boolean holdsAnnotations() {
      return label.matches("[EB]DF Annotations");
    }

    /** The physical value of one digital step; not finite if the digital range is empty. */
    double gain() {
      return (number(112, "physical maximum") - physicalMinimum())
          / (number(128, "digital maximum") - digitalMinimum());
    }

    double physicalMinimum() {
      return number(104, "physical minimum");
    }

    double digitalMinimum() {
      return number(120, "digital minimum");
    }

    private double number(int offset, String name) {
      return Limits.number(field(offset, 8), of(name));
    }

    private String of(String name) {
      return name + " of signal " + (index + 1);
    }

    private String field(int offset, int width) {
      return text(fields, offset * (fields.length / BLOCK) + index * width, width);
    }
  }
}
