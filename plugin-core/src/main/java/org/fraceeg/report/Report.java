package org.fraceeg.report;

import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fraceeg.foundation.text.Disk;
import org.fraceeg.report.internal.FindingsPage;
import org.fraceeg.table.Findings;

/**
 * One self-contained page on some findings. It runs no script and fetches nothing.
 *
 * <pre>{@code
 * Report.of(comparison, training).write(Paths.get("report.html"));
 * }</pre>
 *
 * @since 0.2.0
 */
public final class Report {
  private final String html;

  private Report(String html) {
    this.html = html;
  }

  /** A page with a part for each of the findings. */
  public static Report of(Findings first, Findings... more) {
    return new Report(
        FindingsPage.of(
                Stream.concat(Stream.of(first), Stream.of(more)).collect(Collectors.toList()))
            .html());
  }

  /** The page as HTML. */
  public String html() {
    return html;
  }

  /** Writes the whole page or none, in the place of any file of that name. */
  public void write(Path file) {
    Disk.write(file.toAbsolutePath(), out -> out.write(html));
  }
}
