package org.fraceeg.features.internal;

import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fraceeg.FracEegException;
import org.fraceeg.Progress;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.host.command.Source;
import org.fraceeg.recording.Recording;
import org.fraceeg.recording.internal.bids.Bids;
import org.fraceeg.table.Table;
import org.fraceeg.table.internal.Stacking;
import org.fraceeg.table.internal.design.Design;

/** The recordings of a batch or a study, with their design. */
public final class Cohort {
  private final Design design;
  private final List<Input> inputs;

  private Cohort(
      Map<String, Path> files,
      Map<String, Recording> held,
      Function<String, Map<String, String>> known,
      Options options) {
    Map<String, String> paths = new LinkedHashMap<>();
    files.forEach(
        (name, file) ->
            paths.put(name, file.toAbsolutePath().toString().replace(File.separatorChar, '/')));
    held.keySet().forEach(name -> paths.put(name, name));
    design = new Design(paths, known, options);
    inputs =
        design.names().stream()
            .map(name -> new Input(name, files.get(name), held.get(name), design.row(name)))
            .collect(Collectors.toList());
  }

  /** Files by name. If all are named by BIDS, their dataset gives a design. */
  public static Cohort of(Map<String, Path> files, Options options) {
    boolean bids = files.values().stream().noneMatch(file -> Bids.entities(file).isEmpty());
    return new Cohort(
        files,
        Collections.emptyMap(),
        name ->
            bids ? Design.ofBids(Objects.requireNonNull(files.get(name))) : Collections.emptyMap(),
        options);
  }

  /** The recordings that a host holds. */
  public static Cohort held(Source source, Options options) {
    return new Cohort(Collections.emptyMap(), source.recordings(), source::design, options);
  }

  public Design design() {
    return design;
  }

  public List<Input> inputs() {
    return inputs;
  }

  /**
   * The feature table of all recordings.
   *
   * @param check sees each plan before it runs
   * @param failed hears of each recording that cannot be analysed, and may throw to stop the rest
   */
  public Table analyse(
      Settings settings,
      Consumer<Plan> check,
      Consumer<FracEegException> failed,
      Progress progress) {
    Settings settled = ScaleSurvey.over(inputs, settings);
    boolean held = inputs.get(0).isHeld();
    FracEegException[] failures = new FracEegException[inputs.size()];
    Table[] tables = new Table[inputs.size()];
    ParallelRecordings all =
        new ParallelRecordings(
            inputs,
            (index, shared, own) -> tables[index] = analyse(inputs.get(index), shared, check, own),
            progress,
            (e, index) -> {
              failures[index] =
                  held && inputs.size() == 1
                      ? e
                      : new FracEegException(
                          e.code(),
                          Words.printable(inputs.get(index).name()) + ": " + e.getMessage(),
                          e);
              if (e.code().equals(FracEegException.BAD_SETTING)) {
                throw failures[index];
              }
            });
    if (held) {
      all.inTurn(settled); // A host answers one at a time.
    } else {
      all.run(settled);
    }
    List<Table> filled =
        Arrays.stream(tables).filter(Objects::nonNull).collect(Collectors.toList());
    Arrays.fill(tables, null);
    if (filled.isEmpty()) {
      throw failures[0];
    }
    Arrays.stream(failures).filter(Objects::nonNull).forEach(failed);
    return joined(filled, settled);
  }

  private Table analyse(Input input, Settings settings, Consumer<Plan> check, Progress progress) {
    return input.read(
        settings,
        (recording, own) -> {
          Plan plan = new Plan(recording, own);
          synchronized (this) {
            check.accept(plan);
          }
          return Tabulator.run(plan, input.name(), progress);
        });
  }

  /** What the design says of single files is no difference in the settings. */
  private Table joined(List<Table> tables, Settings settings) {
    Map<String, Object> common =
        SettingsFile.content(settings, design.columns(), Collections.emptyMap());
    common.remove("inForce");
    tables.replaceAll(
        table -> {
          Map<String, Object> provenance = new LinkedHashMap<>(table.provenance());
          provenance.putAll(common);
          return table.withProvenance(provenance);
        });
    Table all = design.addTo(Stacking.consume(tables));
    return all.withWarnings(
        Stream.concat(design.warnings().stream(), all.warnings().stream())
            .collect(Collectors.toList()));
  }
}
