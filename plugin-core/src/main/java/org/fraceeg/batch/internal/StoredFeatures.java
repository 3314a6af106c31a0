package org.fraceeg.batch.internal;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.fraceeg.FracEegException;
import org.fraceeg.Warning;
import org.fraceeg.dataset.internal.Inventory;
import org.fraceeg.dataset.internal.design.Design;
import org.fraceeg.dataset.internal.design.Where;
import org.fraceeg.features.internal.RecordingSummary;
import org.fraceeg.foundation.text.Codes;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.provenance.internal.Comparability;
import org.fraceeg.provenance.internal.InForce;
import org.fraceeg.provenance.internal.Provenance;
import org.fraceeg.report.internal.QualitySample;
import org.fraceeg.report.internal.RecordingFigures;
import org.fraceeg.settings.internal.Settings;
import org.fraceeg.settings.internal.SettingsFile;
import org.fraceeg.table.Table;

/** The outcome of a batch. Its rows stay in the store until they are asked for. */
public final class StoredFeatures {
  private final Design design;
  private final Inventory inventory;
  private final Settings settings;
  private final List<Part> parts;
  private final List<Part> done;

  StoredFeatures(Design design, Inventory inventory, Settings settings, List<Part> parts) {
    Map<String, String> failed = new LinkedHashMap<>();
    parts.stream()
        .filter(part -> part.summary.hasFailed())
        .forEach(part -> failed.put(part.summary.name(), part.summary.error()));
    this.inventory = inventory.failing(failed);
    this.design = design;
    this.settings = settings;
    this.parts = parts;
    done = parts.stream().filter(part -> !part.summary.hasFailed()).collect(Collectors.toList());
  }

  /** What the shards of a job have stored. The recordings themselves are not looked at. */
  public static StoredFeatures merged(Job job, FeatureStore store) {
    Design design = job.design();
    Settings settings = job.settings();
    String shelf = Batch.shelf(design, settings, store);
    int features = settings.width();
    List<Part> parts = new ArrayList<>();
    for (String name : design.names()) {
      Optional<Part> best =
          store.find(shelf, Batch.key(design, settings, name), features).stream()
              .min(Comparator.comparing(part -> part.summary.hasFailed()));
      if (!best.isPresent()) {
        throw new FracEegException(
            "badShards",
            "No shard has finished input "
                + (parts.size() + 1)
                + ", "
                + Words.quoted(name)
                + ". Wait for all shards, or run the missing one again.");
      }
      parts.add(best.get());
    }
    return new StoredFeatures(design, job.inventory(), settings, parts);
  }

  static Warning failure(RecordingSummary failed) {
    return new Warning(Codes.NOT_ANALYSED, String.valueOf(failed.fault().getMessage()));
  }

  public Design design() {
    return design;
  }

  /** The account of all files, in which those that failed are left out. */
  public Inventory inventory() {
    return inventory;
  }

  /** The table for recordings.csv. */
  public Table recordings() {
    Map<String, double[]> artefacts = new HashMap<>();
    done.forEach(part -> artefacts.put(part.summary.name(), part.summary.artefacts()));
    return inventory.table(design, artefacts);
  }

  public Settings settings() {
    return settings;
  }

  /** One for each recording, those that failed included. */
  public List<RecordingSummary> summaries() {
    return summaries(parts);
  }

  private static List<RecordingSummary> summaries(List<Part> some) {
    return some.stream().map(part -> part.summary).collect(Collectors.toList());
  }

  /** A warning for each recording that could not be analysed, with its name and the reason. */
  public List<Warning> failures() {
    return summaries().stream()
        .filter(RecordingSummary::hasFailed)
        .map(StoredFeatures::failure)
        .collect(Collectors.toList());
  }

  /** These features, or the error of the first recording that failed in a way that matters. */
  public StoredFeatures unless(Predicate<FracEegException> matters) {
    for (Part part : parts) {
      if (part.summary.hasFailed() && (done.isEmpty() || matters.test(part.summary.fault()))) {
        throw part.summary.fault();
      }
    }
    return this;
  }

  /** The fits and maps of those recordings that have any, by name. */
  Map<String, RecordingFigures.Drawn> figures() {
    Map<String, RecordingFigures.Drawn> all = new LinkedHashMap<>();
    done.forEach(part -> all.compute(part.summary.name(), (name, none) -> part.figures));
    return all;
  }

  /** What each recording's signals look like, by name. */
  public Map<String, QualitySample> samples() {
    Map<String, QualitySample> all = new LinkedHashMap<>();
    done.forEach(part -> all.compute(part.summary.name(), (name, none) -> part.sample));
    return all;
  }

  public Provenance provenance() {
    Map<String, List<InForce>> inForce = new LinkedHashMap<>();
    done.forEach(part -> inForce.put(part.summary.name(), part.summary.inForce()));
    return SettingsFile.provenance(settings, design.columns(), inForce)
        .withRecordings(inventory.references(), inventory.locations());
  }

  /**
   * All rows with the columns of the design. Large columns of numbers lie outside the heap.
   *
   * @throws FracEegException if no recording could be analysed
   */
  public Table table() {
    List<RecordingSummary> summaries = summaries(unless(fault -> false).done);
    Table table = new TableAssembly(done, settings).table().withProvenance(provenance().toJson());
    List<Warning> warnings = inventory.warnings();
    warnings.addAll(RecordingSummary.warnings(summaries));
    return Where.of(settings.general())
        .ofRows()
        .apply(Table.concat(Collections.singletonList(design.addTo(table).withWarnings(warnings))));
  }

  /** Writes features.csv. Unless rows are to be chosen, it never holds the table. */
  void writeCsv(Writer out) throws IOException {
    if (!Where.of(settings.general()).ofRows().keepsAll()) {
      table().write(out, ',');
      return;
    }
    new CsvAssembly(
            design,
            settings,
            Comparability.of(RecordingSummary.kinds(summaries(done)), settings.general().values()))
        .write(done, out);
  }
}
