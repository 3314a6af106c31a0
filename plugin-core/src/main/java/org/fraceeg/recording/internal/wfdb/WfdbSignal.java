package org.fraceeg.recording.internal.wfdb;

import java.nio.ByteOrder;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fraceeg.FracEegException;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.recording.internal.Contents;
import org.fraceeg.recording.internal.Encoding;
import org.fraceeg.recording.internal.Limits;
import org.fraceeg.recording.internal.Samples;
import org.jspecify.annotations.Nullable;

/** One signal line of a WFDB header, as header(5) describes it. */
final class WfdbSignal {
  private static final Pattern FORMAT =
      Pattern.compile("(\\d{1,4})(?:x(\\d{1,6}))?(?::(\\d{1,12}))?(?:\\+(\\d{1,15}))?");
  private static final Pattern GAIN = Pattern.compile("([^(/]+)(?:\\(([^)]*)\\))?(?:/(.*))?");
  private static final double USUAL_GAIN = 200;

  final String file;
  final String name;
  final String unit;
  final Encoding encoding;
  final ByteOrder order;
  final int perFrame;
  final long skew;
  final long offset;
  private final double gain;
  private final double baseline;

  WfdbSignal(String line, Contents contents) {
    String[] fields = line.split("\\s+", 9);
    Matcher format = FORMAT.matcher(fields.length > 1 ? fields[1] : "");
    Matcher calibration = GAIN.matcher(fields.length > 2 ? fields[2] : "0");
    if (!format.matches() || !calibration.matches()) {
      throw Limits.damaged("A signal's line in the header is malformed.");
    }
    file = fields[0];
    name = fields.length > 8 ? fields[8] : "";
    unit = or(calibration.group(3), "mV");
    encoding = encoding(format.group(1));
    order = format.group(1).equals("61") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
    perFrame = Math.max(1, Integer.parseInt(or(format.group(2), "1")));
    skew = Long.parseLong(or(format.group(3), "0"));
    offset = Long.parseLong(or(format.group(4), "0"));
    baseline =
        Limits.number(
            or(calibration.group(2), fields.length > 4 ? fields[4] : "0"), "baseline of a signal");
    double stated = Limits.number(calibration.group(1), "gain of a signal");
    gain = stated == 0 ? USUAL_GAIN : stated;
    if (stated == 0) {
      contents.warn(
          "uncalibrated",
          "Channel " + Words.quoted(name) + " has no gain, so WFDB's usual 200 a unit is taken.");
    }
  }

  private static String or(@Nullable String text, String otherwise) {
    return text == null ? otherwise : text;
  }

  private static Encoding encoding(String format) {
    switch (format) {
      case "16":
      case "61":
        return Encoding.INT16;
      case "24":
        return Encoding.INT24;
      case "32":
        return Encoding.INT32;
      case "212":
        return Encoding.PACKED12;
      default:
        throw new FracEegException(
            "badFile",
            "A signal has WFDB format "
                + format
                + ". Convert it with WFDB's xform to 16, 24, 32, 61 or 212.");
    }
  }

  /**
   * The physical values, from so many stored ones. The lowest code is invalid, as is what the skew
   * leaves at the end.
   */
  Samples physical(Samples stored, long present) {
    double invalid = -Math.pow(2, encoding.bits() - 1);
    long shift = skew * perFrame;
    return (from, into, at, count) -> {
      int real = (int) Math.max(0, Math.min(count, present - from - shift));
      stored.read(from + shift, into, at, real);
      for (int i = 0; i < count; i++) {
        into[at + i] =
            i >= real || into[at + i] == invalid ? Double.NaN : (into[at + i] - baseline) / gain;
      }
    };
  }
}
