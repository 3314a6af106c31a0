package org.fraceeg.imagej.internal;

import java.util.Arrays;
import java.util.Collections;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fraceeg.host.declaration.Options;
import org.fraceeg.host.declaration.Parameter;
import org.fraceeg.host.figure.Panel;
import org.fraceeg.host.figure.Trace;
import org.fraceeg.host.signal.Model;
import org.fraceeg.host.signal.Models;
import org.fraceeg.table.Table;

/** "Generate": a synthetic signal as a table. */
final class Generate implements MenuEntry {
  private static final Parameter<String> KIND =
      Parameter.choice(
              "kind",
              Models.all().stream().map(Model::name).collect(Collectors.toList()),
              Models.all().stream()
                  .map(model -> model.name() + ": " + model.help())
                  .collect(Collectors.joining(" ")))
          .orElse(Models.all().get(0).name());

  @Override
  public boolean ask(Form form) {
    if (!form.page(
        "Make a signal whose scaling is known.", Arrays.asList(KIND, Estimates.PLOT_BOX))) {
      return false;
    }
    Estimates.recordPlot(form);
    Model model = Models.find(form.get(KIND.name()));
    return form.details(model.help(), model.parameters());
  }

  @Override
  public void run(Given given) {
    Options own = given.options(KIND, Estimates.PLOT);
    Tables tables = new Tables(given);
    String kind = own.get(KIND);
    double[] series = Models.find(kind).generate(given.rest());
    tables.show(kind, Table.empty().with(kind, series));
    if (own.get(Estimates.PLOT)) {
      Panel panel =
          new Panel("Plot of " + kind, "sample", kind)
              .add(
                  Trace.Style.LINE,
                  0,
                  "",
                  IntStream.range(0, series.length).mapToDouble(i -> i + 1).toArray(),
                  series);
      if (given.compact()) {
        Figures.show(Collections.singletonList(panel), kind, true);
      } else {
        Figures.showSignal(panel);
      }
    }
  }
}
