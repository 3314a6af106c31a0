package org.fraceeg.imagej.internal;

import java.util.List;
import java.util.Map;
import org.fraceeg.host.MethodSpec;
import org.fraceeg.host.declaration.Options;
import org.fraceeg.host.declaration.Parameter;

/** "Analyze Signal", and with a single method "MFDFA1" and "MFDFA2". */
final class AnalyzeSignal implements MenuEntry {
  private final List<MethodSpec> methods;
  private final Parameter<String> choice;

  AnalyzeSignal(List<MethodSpec> methods) {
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
        MethodSpec.find(given.options(choice).get(choice), methods),
        "",
        signal.values.length,
        signal.rate);
  }

  @Override
  public void run(Given given) {
    Options own = given.options(choice, Estimates.PLOT);
    MethodSpec method = MethodSpec.find(own.get(choice), methods);
    Tables tables = new Tables(given);
    Signal signal = Signal.of(given);
    Map<String, Object> result =
        method.report(given.rest(), signal.values, new int[0], signal.rate);
    Estimates.show(signal.name, method, result, tables);
    if (own.get(Estimates.PLOT)) {
      result.put("signal", signal.values);
      Pictures.plot(method.plot(result));
    }
  }
}
