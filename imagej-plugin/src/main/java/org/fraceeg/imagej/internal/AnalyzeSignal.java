package org.fraceeg.imagej.internal;

import java.util.List;
import java.util.Map;
import org.fraceeg.analysis.internal.Catalogue;
import org.fraceeg.method.internal.Extent;
import org.fraceeg.method.internal.Method;
import org.fraceeg.method.internal.Options;
import org.fraceeg.method.internal.Parameter;

/** "Analyze Signal", and with a single method "MFDFA1" and "MFDFA2". */
final class AnalyzeSignal implements Command {
  private final List<Method<?>> methods;
  private final Parameter<String> choice;

  AnalyzeSignal(List<Method<?>> methods) {
    this.methods = methods;
    this.choice = Estimates.choice(methods);
  }

  @Override
  public boolean ask(Form form) {
    if (!(methods.size() == 1
        ? Signal.ask(form, Estimates.PLOT_BOX)
        : Signal.ask(form, choice, Estimates.PLOT_BOX))) {
      return false;
    }
    Estimates.recordPlot(form);
    Given given = Given.parse(form.options(), false);
    Signal signal = Signal.of(given);
    return form.method(
        Catalogue.find(given.options(choice).get(choice), methods),
        "",
        new Extent(signal.values.length, signal.values.length, signal.rate));
  }

  @Override
  public void run(Given given) {
    Options own = given.options(choice, Estimates.PLOT);
    Method<?> method = Catalogue.find(own.get(choice), methods);
    Tables tables = new Tables(given);
    Signal signal = Signal.of(given);
    Map<String, Object> result =
        method.report(
            method.defaults().withAll(given.rest()), signal.values, new int[0], signal.rate);
    Estimates.show(signal.name, method, result, tables);
    if (own.get(Estimates.PLOT)) {
      result.put("signal", signal.values);
      Pictures.plot(method.plot(result));
    }
  }
}
