package org.fraceeg.testing;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.function.LongToDoubleFunction;

/** Writes small or large EDF and EDF+ files, in which a physical value is half the digital one. */
public final class EdfFile {
  /** What the personal fields of the header hold. */
  public static final String PATIENT = "Private-Patient-Name";

  private static final int ANNOTATION_SAMPLES = 60;

  private final List<String> names = new ArrayList<>();
  private final List<Integer> rates = new ArrayList<>();
  private final List<LongToDoubleFunction> signals = new ArrayList<>();
  private final int records;
  private String kind = "";
  private List<String> scaling = List.of("uV", "-16384", "16383.5", "-32768", "32767");
  private IntFunction<String> annotations;

  /** A file of so many records of one second. */
  public EdfFile(int records) {
    this.records = records;
  }

  /** Adds a channel, from its digital value at each sample. */
  public EdfFile channel(String name, int rate, LongToDoubleFunction digital) {
    names.add(name);
    rates.add(rate);
    signals.add(digital);
    return this;
  }

  /** Makes a digital step a twentieth of a microvolt, stated in a unit of so many microvolts. */
  public EdfFile inUnit(String unit, int microvolts) {
    double most = 1600.0 / microvolts;
    scaling = List.of(unit, "" + -most, "" + most, "-32000", "32000");
    return this;
  }

  /** Adds a channel of white noise. */
  public EdfFile noise(String name, int rate) {
    long seed = names.size() * 1_000_000_007L;
    return channel(name, rate, i -> new SplittableRandom(seed + i).nextInt(-2000, 2000));
  }

  /** Makes it EDF+C or EDF+D, with each record's lists, in which | ends a text and ~ an onset. */
  public EdfFile annotated(String plus, IntFunction<String> lists) {
    kind = plus;
    annotations = lists;
    return channel("EDF Annotations", ANNOTATION_SAMPLES, null);
  }

  public Path write(Path file) throws IOException {
    try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file), 1 << 16)) {
      header(out);
      for (int record = 0; record < records; record++) {
        for (int c = 0; c < names.size(); c++) {
          out.write(block(c, record));
        }
      }
    }
    return file;
  }

  private byte[] block(int channel, int record) {
    int rate = rates.get(channel);
    ByteBuffer block = ByteBuffer.allocate(2 * rate).order(ByteOrder.LITTLE_ENDIAN);
    if (signals.get(channel) == null) {
      String lists = annotations.apply(record).replace('|', '\u0014').replace('~', '\u0015');
      return block.put(lists.getBytes(StandardCharsets.UTF_8)).array();
    }
    for (int i = 0; i < rate; i++) {
      block.putShort(
          (short) Math.round(signals.get(channel).applyAsDouble((long) record * rate + i)));
    }
    return block.array();
  }

  private void header(OutputStream out) throws IOException {
    int count = names.size();
    StringBuilder text =
        new StringBuilder(
            String.format(
                Locale.ROOT,
                "%-8d%-80s%-80s01.02.0323.00.00%-8d%-44s%-8d%-8d%-4d",
                0,
                PATIENT,
                PATIENT,
                256 * (count + 1),
                kind,
                records,
                1,
                count));
    names.forEach(name -> text.append(String.format("%-16s", name)));
    text.append(" ".repeat(80 * count));
    for (String field : scaling) {
      text.append(String.format("%-8s", field).repeat(count));
    }
    text.append(" ".repeat(80 * count));
    rates.forEach(rate -> text.append(String.format("%-8s", rate)));
    text.append(" ".repeat(32 * count));
    out.write(text.toString().getBytes(StandardCharsets.ISO_8859_1));
  }
}
