package org.fraceeg.host.batch;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.fraceeg.Warning;
import org.fraceeg.features.internal.WarningCount;
import org.fraceeg.report.internal.AnalysisPage;
import org.fraceeg.report.internal.Summary;

/** How a batch went. */
public final class BatchSummary {
  private final List<Summary> summaries;

  BatchSummary(List<Summary> summaries) {
    this.summaries = summaries;
  }

  /** The rows that were written; 0 if every recording failed. */
  public long rows() {
    return summaries.stream().mapToLong(Summary::rows).sum();
  }

  /** The recordings that were analysed. */
  public int recordings() {
    return summaries.size() - failures().size();
  }

  /** Each recording that failed, with the reason. */
  public List<String> failures() {
    return summaries.stream()
        .filter(one -> !one.error().isEmpty())
        .map(one -> one.name() + ": " + one.error())
        .collect(Collectors.toList());
  }

  /** One for each kind, however many methods gave it, with its count and its first case. */
  public List<Warning> warnings() {
    Map<String, List<WarningCount>> kinds =
        AnalysisPage.tallies(summaries).stream()
            .collect(
                Collectors.groupingBy(
                    tally -> tally.code().replaceFirst(".*:", ""),
                    LinkedHashMap::new,
                    Collectors.toList()));
    List<Warning> warnings = new ArrayList<>();
    for (List<WarningCount> kind : kinds.values()) {
      String others =
          kind.stream()
              .skip(1)
              .map(t -> t.code().replaceFirst(":.*", "") + " (" + t.count() + ")")
              .collect(Collectors.joining(", "));
      warnings.add(
          new Warning(
              kind.get(0).code(),
              kind.get(0).summary(rows()) + (others.isEmpty() ? "" : " Also in " + others + ".")));
    }
    return warnings;
  }
}
