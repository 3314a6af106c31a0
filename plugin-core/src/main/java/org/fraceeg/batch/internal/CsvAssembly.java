package org.fraceeg.batch.internal;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fraceeg.Warning;
import org.fraceeg.dataset.internal.design.Design;
import org.fraceeg.foundation.parameter.Common;
import org.fraceeg.foundation.text.Codes;
import org.fraceeg.foundation.text.Disk;
import org.fraceeg.foundation.text.FeatureCsv;
import org.fraceeg.foundation.work.Threads;
import org.fraceeg.settings.internal.Settings;

/** Writes stored parts as one features.csv. Printing numbers is slow, so all cores share it. */
final class CsvAssembly {
  private static final int BLOCKS_AT_ONCE = 8;

  private final Design design;
  private final Settings settings;
  private final List<String> columns;
  private final List<Warning> ofAllRows;
  private final List<Supplier<String>> waiting = new ArrayList<>();

  CsvAssembly(Design design, Settings settings, List<Warning> ofAllRows) {
    this.design = design;
    this.settings = settings;
    this.columns = design.columns();
    this.ofAllRows = ofAllRows;
  }

  void write(List<Part> parts, Writer out) throws IOException {
    List<String> features = settings.columns();
    out.write(FeatureCsv.header(leading("file", name -> name), features, settings.countColumns()));
    for (Part part : parts) {
      PartRows.read(
          part,
          settings.width(),
          (cells, first) -> {
            waiting.add(() -> lines(part, cells, first, features.size()));
            if (waiting.size() == BLOCKS_AT_ONCE) {
              flush(out);
            }
          });
    }
    flush(out);
  }

  private List<String> leading(String file, UnaryOperator<String> cell) {
    return Stream.concat(Stream.of(file), columns.stream().map(cell)).collect(Collectors.toList());
  }

  private void flush(Writer out) {
    int threads = settings.find(Common.THREADS).orElse(Integer.MAX_VALUE);
    try {
      for (String text :
          Threads.map(waiting.size(), threads, share -> true, b -> waiting.get(b).get())) {
        out.write(text);
      }
    } catch (IOException e) {
      throw Disk.failure("write the results", e);
    }
    waiting.clear();
  }

  private String lines(Part part, double[] cells, int first, int features) {
    Map<String, String> fields = design.row(part.summary.name());
    List<String> leading = leading(part.summary.name(), name -> fields.getOrDefault(name, ""));
    List<String> channels = part.summary.channels();
    String[] origins = new String[channels.size()];
    int counts = PartRows.FEATURES + features;
    int width = counts + settings.countColumns().size();
    StringBuilder text = new StringBuilder(20 * cells.length);
    String epoch = "";
    for (int at = 0; at < cells.length; at += width) {
      int channel = (first + at / width) % channels.size();
      if (origins[channel] == null) {
        origins[channel] = FeatureCsv.origin(leading, channels.get(channel));
      }
      if (at == 0 || channel == 0) {
        String label =
            fields.getOrDefault("label", part.texts.get((int) cells[at + PartRows.LABEL]));
        epoch = FeatureCsv.epoch(cells[at + PartRows.START], cells[at + PartRows.END], label);
      }
      String codes = part.texts.get((int) cells[at + PartRows.CODES]);
      text.append(
          FeatureCsv.line(
              origins[channel],
              epoch,
              Arrays.copyOfRange(cells, at + PartRows.FEATURES, at + counts),
              Stream.of(ofAllRows.isEmpty() ? codes : Codes.with(codes, ofAllRows)),
              Arrays.copyOfRange(cells, at + counts, at + width)));
    }
    return text.toString();
  }
}
