package org.fraceeg.report.internal;

import java.util.List;
import org.fraceeg.foundation.figure.Panel;
import org.fraceeg.table.Findings;
import org.fraceeg.table.internal.FindingsDraft;

/** The page on the findings of commands. */
public final class FindingsPage {
  private FindingsPage() {}

  /** Carries a finished page through the public entry of reports, which takes only findings. */
  private static final class Ready extends Findings {
    private final Page page;

    Ready(Page page) {
      super(new FindingsDraft("").findings());
      this.page = page;
    }
  }

  /** Findings whose page is this one. */
  public static Findings ready(Page page) {
    return new Ready(page);
  }

  /**
   * The first part gives the title, the answer and the first figure. Each other part is a section.
   */
  public static Page of(List<Findings> parts) {
    Findings first = parts.get(0);
    if (first instanceof Ready) {
      return ((Ready) first).page;
    }
    Page page = new Page(first.title());
    first.notes().stream().limit(1).forEach(page::answer);
    first.warnings().forEach(page::qualifier);
    List<Panel> further = page.lead(Panel.of(first.figures()));
    if (first.notes().size() > 1) {
      page.section("In detail");
      first.notes().stream().skip(1).forEach(page::paragraph);
    }
    if (!further.isEmpty()) {
      page.section("More figures").figures(further);
    }
    if (!first.tables().isEmpty()) {
      first.tables().forEach(page.section("Tables")::table);
    }
    parts.stream().skip(1).forEach(page::section);
    return page;
  }
}
