package org.fraceeg.imagej.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.fraceeg.foundation.figure.Panel;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.foundation.parameter.Parameter;
import org.fraceeg.host.MethodSpec;

/** "Analyze Signal", and with a single method "MFDFA1" and "MFDFA2". */
final class AnalyzeSignal implements MenuEntry {
  private static final Parameter<String> SECOND =
      Parameter.text("second", "The table's other column, for a method of two signals.");

  private final List<MethodSpec> methods;
  private final Parameter<String> choice;

  AnalyzeSignal(List<MethodSpec> methods) {
    this.methods = methods;
    this.choice = Estimates.choice(methods);
  }

  @Override
  public boolean ask(Form form) {
    List<Parameter<?>> fields =
        methods.size() == 1
            ? Collections.singletonList(Estimates.PLOT_BOX)
            : Parameter.join(Arrays.asList(choice, Estimates.PLOT_BOX), Sources.managerBox());
    if (!Signal.ask(form, fields)) {
      return false;
    }
    Estimates.recordPlot(form);
    Given given = Given.parse(form.options(), false);
    Options source = Signal.take(given);
    Signal signal = Signal.of(source).get(0);
    MethodSpec method = MethodSpec.find(given.options(choice).get(choice), methods);
    if (!method.features().isEmpty()) {
      form.put(Given.APPEND.name(), "true");
    }
    if (method.takesPairs()) {
      List<String> others =
          source.get(Signal.SOURCE).equals("table")
              ? Signal.signals(Tables.find(Signal.table(source)))
              : new ArrayList<>();
      others.remove(signal.name);
      Signal.require(!others.isEmpty(), needsTwo(method));
      if (!form.page(
          "Choose the second signal.",
          Collections.singletonList(
              Parameter.choice(SECOND.name(), others, SECOND.help()).orElse(others.get(0))))) {
        return false;
      }
    }
    return form.method(method, "", signal.values.length, signal.rate);
  }

  private static String needsTwo(MethodSpec method) {
    return method.name()
        + " takes two columns of one table. Choose one as the signal, and name the other in"
        + " second.";
  }

  @Override
  public void run(Given given) {
    Options own = given.options(choice, Estimates.PLOT, SECOND);
    MethodSpec method = MethodSpec.find(own.get(choice), methods);
    Tables tables = new Tables(given);
    Options source = Signal.take(given);
    Signal.require(
        method.takesPairs() == own.isGiven(SECOND),
        method.takesPairs()
            ? needsTwo(method)
            : method.name() + " takes one signal. Leave out second.");
    List<Signal> signals = Signal.of(source);
    Estimates estimates = new Estimates(method, signals.size());
    for (Signal signal : signals) {
      String other = own.find(SECOND).map(name -> ":" + name).orElse("");
      estimates.add(
          signal.name + other,
          signal.label + other,
          () -> {
            Map<String, Object> result =
                method.takesPairs()
                    ? method.report(
                        given.rest(),
                        signal.values,
                        Tables.find(Signal.table(source)).numbers(own.get(SECOND)),
                        new int[0],
                        signal.rate)
                    : method.report(given.rest(), signal.values, new int[0], signal.rate);
            result.put("signal", signal.values);
            return result;
          });
    }
    Map<String, Object> last = estimates.show(tables);
    List<Panel> figure =
        own.get(Estimates.PLOT) || given.isByHand() ? method.plot(last) : Collections.emptyList();
    if (own.get(Estimates.PLOT)) {
      Figures.show(figure, estimates.lastLabel(), given.compact());
    }
    estimates
        .finding(figure)
        .then("Check the signal", "Check Signal")
        .then("Another method", "Analyze Signal")
        .tell(given);
  }
}
