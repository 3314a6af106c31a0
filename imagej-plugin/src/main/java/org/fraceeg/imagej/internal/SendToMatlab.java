package org.fraceeg.imagej.internal;

import ij.IJ;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import org.fraceeg.FracEegException;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.foundation.parameter.Parameter;
import org.fraceeg.matlab.internal.link.MatlabLink;
import org.fraceeg.table.Table;

/** "Send To MATLAB": a table as a struct. */
final class SendToMatlab extends MatlabCommand {
  private static final Parameter<String> TABLE = Signal.TABLE.orElse(Tables.RESULTS);
  private static final Parameter<String> VARIABLE =
      Parameter.text("variable", "The name of the struct.").orElse("results");

  SendToMatlab(BiFunction<String, Double, MatlabLink> connector) {
    super(connector);
  }

  @Override
  public boolean ask(Form form) {
    List<String> titles = Tables.titles();
    if (titles.isEmpty()) {
      throw new FracEegException("badInput", "No table is open. Analyse something first.");
    }
    return form.page(
        "Send a table as a struct, with a field for each column.",
        Arrays.asList(
            Parameter.choice(TABLE.name(), titles, TABLE.help()).orElse(titles.get(0)),
            VARIABLE,
            Tables.OVERWRITE,
            PROGRAM,
            TIMEOUT));
  }

  @Override
  public void run(Given given) {
    Options own =
        Options.of(Arrays.asList(TABLE, VARIABLE, Tables.OVERWRITE, PROGRAM, TIMEOUT))
            .withAll(given.rest());
    String name = MatlabLink.checked(own.get(VARIABLE));
    Table table = Tables.find(own.get(TABLE));
    connect(own).send(name, table, own.get(Tables.OVERWRITE));
    IJ.showStatus("FracEEG: MATLAB has " + name);
  }
}
