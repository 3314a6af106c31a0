package org.fraceeg.imagej.internal;

import ij.IJ;
import java.util.function.BiFunction;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.foundation.parameter.Parameter;
import org.fraceeg.matlab.internal.link.MatlabLink;

/** What the two commands that reach MATLAB share. */
abstract class MatlabCommand implements MenuEntry {
  static final Parameter<String> PROGRAM =
      Parameter.text("matlab", "The full path of MATLAB's program.")
          .byDefault("the usual places")
          .picks(Parameter.Pick.FILE);
  static final Parameter<Double> TIMEOUT =
      Parameter.number("timeout", 0.1, 3600, "How long to wait for MATLAB.").in("s").orElse(90);

  private final BiFunction<String, Double, MatlabLink> connector;

  MatlabCommand(BiFunction<String, Double, MatlabLink> connector) {
    this.connector = connector;
  }

  final MatlabLink connect(Options options) {
    IJ.showStatus("FracEEG: waiting for MATLAB");
    return connector.apply(options.find(PROGRAM).orElse(""), options.get(TIMEOUT));
  }
}
