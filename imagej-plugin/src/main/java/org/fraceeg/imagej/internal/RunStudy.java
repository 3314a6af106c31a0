package org.fraceeg.imagej.internal;

import ij.IJ;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.fraceeg.method.internal.Options;
import org.fraceeg.method.internal.Parameter;
import org.fraceeg.study.internal.Findings;
import org.fraceeg.study.internal.Study;
import org.fraceeg.study.internal.Training;
import org.fraceeg.text.internal.Disk;

/** "Compare", "Train" and "Predict". */
final class RunStudy implements Command {
  private static final Parameter<String> FILE =
      Parameter.text(
          "file", "A recording to predict; to compare or train, results of Analyze File with out.");

  private final Study study;

  RunStudy(Study study) {
    this.study = study;
  }

  @Override
  public boolean ask(Form form) {
    List<Parameter<?>> fields = new ArrayList<>(study.parameters());
    fields.add(0, study.takesRecordings() ? FILE : FILE.byDefault("the last Analyze File"));
    fields.add(Estimates.PLOT_BOX);
    boolean accepted = form.details(study.help(), fields);
    Estimates.recordPlot(form);
    return accepted;
  }

  @Override
  public void run(Given given) {
    Options own = given.options(FILE, Estimates.PLOT);
    Tables tables = new Tables(given);
    if (study == Study.TRAIN) {
      given.rest().put(Training.OVERWRITE.name(), tables.overwrites());
    }
    Study.Input input =
        own.find(FILE).isPresent() || study.takesRecordings()
            ? Study.files(Collections.singletonList(Disk.path(own.get(FILE))))
            : AnalyzeFile.last();
    Findings findings = study.run(input, given.rest(), Host.progress());
    IJ.showProgress(1.0);
    findings
        .tables()
        .forEach(
            (name, table) -> {
              if (!table.equals(findings.main())) {
                tables.showBeside("FracEEG " + name, table);
              }
            });
    tables.show(Tables.RESULTS, findings.main());
    findings.notes().forEach(note -> IJ.log("FracEEG: " + note));
    Host.warn(findings.warnings());
    if (own.get(Estimates.PLOT)) {
      Pictures.plot(
          findings.panels().stream()
              .filter(panel -> !panel.grid().isPresent())
              .limit(6)
              .collect(Collectors.toList()));
    }
  }
}
