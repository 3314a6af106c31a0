package org.fraceeg.episode.internal;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import org.fraceeg.Role;
import org.fraceeg.recording.Event;
import org.fraceeg.table.Column;
import org.fraceeg.table.Table;
import org.fraceeg.table.internal.Rows;

/** Writes the episodes of one recording in the forms that other programs read. */
public final class EventFiles {
  private static final int HEADER_BYTES = 512;

  private EventFiles() {}

  /**
   * A row for each event, with the name of its recording. It has its columns even if there is none.
   */
  public static Table table(List<Event> events, IntFunction<String> file) {
    return Table.empty()
        .with("file", events.size(), file)
        .with(Rows.column("onset", events.stream().mapToDouble(Event::onset).toArray()))
        .with(Rows.column("duration", events.stream().mapToDouble(Event::duration).toArray()))
        .with(
            Column.of(
                "label",
                Role.IDENTIFIER,
                events.stream().map(Event::label).toArray(String[]::new)));
  }

  /** The columns onset, duration and label, as an events.tsv of BIDS. */
  public static void bids(Table episodes, Writer out) throws IOException {
    Table.empty()
        .with(episodes.column("onset"))
        .with(episodes.column("duration"))
        .with("trial_type", episodes.texts("label"))
        .write(out, '\t');
  }

  /**
   * The same as a file of EDF+ that holds only annotations, as the hypnograms of Sleep-EDF do. Its
   * start is that of the recording, and is not stated.
   */
  public static byte[] edf(Table episodes) {
    StringBuilder lists = new StringBuilder("+0\u0014\u0014\0");
    for (int row = 0; row < episodes.rows(); row++) {
      lists
          .append('+')
          .append(plain(episodes.column("onset").number(row)))
          .append('\u0015')
          .append(plain(episodes.column("duration").number(row)))
          .append('\u0014')
          .append(episodes.column("label").text(row).replaceAll("\\p{Cntrl}", " "))
          .append("\u0014\0");
    }
    byte[] record = lists.toString().getBytes(StandardCharsets.UTF_8);
    int samples = (record.length + 1) / 2;
    byte[] header =
        String.format(
                Locale.ROOT,
                "%-8s%-80s%-80s%-8s%-8s%-8d%-44s%-8d%-8d%-4d%-16s%-80s%-8s%-8d%-8d%-8d%-8d%-80s%-8d%-32s",
                "0",
                "X X X X",
                "Startdate X X X X",
                "01.01.85",
                "00.00.00",
                HEADER_BYTES,
                "EDF+C",
                1,
                0,
                1,
                "EDF Annotations",
                "",
                "",
                0,
                1,
                -32768,
                32767,
                "",
                samples,
                "")
            .getBytes(StandardCharsets.US_ASCII);
    byte[] file = Arrays.copyOf(header, HEADER_BYTES + 2 * samples);
    System.arraycopy(record, 0, file, HEADER_BYTES, record.length);
    return file;
  }

  private static String plain(double seconds) {
    return BigDecimal.valueOf(Math.round(seconds * 1e6), 6).stripTrailingZeros().toPlainString();
  }
}
