package org.fraceeg.imagej.internal;

import java.util.Arrays;
import java.util.Collections;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fraceeg.foundation.figure.Panel;
import org.fraceeg.foundation.figure.Trace;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.foundation.parameter.Parameter;
import org.fraceeg.synthetic.spi.SignalModel;
import org.fraceeg.synthetic.spi.SignalModels;
import org.fraceeg.table.Table;

/** "Generate": a synthetic signal as a table. */
final class Generate implements MenuEntry {
  private static final Parameter<String> KIND =
      Parameter.choice(
              "kind",
              SignalModels.all().stream().map(SignalModel::name).collect(Collectors.toList()),
              SignalModels.all().stream()
                  .map(model -> model.name() + ": " + model.help())
                  .collect(Collectors.joining(" ")))
          .orElse(SignalModels.all().get(0).name());

  @Override
  public boolean ask(Form form) {
    if (!form.page(
        "Make a signal whose scaling is known.", Arrays.asList(KIND, Estimates.PLOT_BOX))) {
      return false;
    }
    Estimates.recordPlot(form);
    SignalModel model = SignalModels.find(form.get(KIND.name()));
    return form.details(model.help(), model.parameters());
  }

  @Override
  public void run(Given given) {
    Options own = given.options(KIND, Estimates.PLOT);
    Tables tables = new Tables(given);
    String kind = own.get(KIND);
    double[] series = SignalModels.find(kind).generate(given.rest());
    tables.show(kind, Table.empty().with(kind, series));
    if (own.get(Estimates.PLOT)) {
      Panel panel =
          new Panel("Plot of " + kind, "Sample", kind)
              .add(
                  Trace.Style.LINE,
                  0,
                  "",
                  IntStream.range(0, series.length).mapToDouble(i -> i + 1).toArray(),
                  series);
      if (given.compact()) {
        Figures.show(Collections.singletonList(panel.wide(200)), kind, true);
      } else {
        Figures.showSignal(panel);
      }
    }
  }
}
