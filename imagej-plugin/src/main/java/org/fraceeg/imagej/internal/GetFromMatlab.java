package org.fraceeg.imagej.internal;

import java.util.Arrays;
import java.util.function.BiFunction;
import org.fraceeg.foundation.parameter.Common;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.foundation.parameter.Parameter;
import org.fraceeg.matlab.internal.link.MatlabLink;

/** "Get From MATLAB": a variable, or EEGLAB's current dataset, opened as a recording is. */
final class GetFromMatlab extends MatlabCommand {
  private static final Parameter<String> VARIABLE =
      Parameter.text("variable", "A vector, a matrix or an EEGLAB dataset.").orElse("EEG");

  GetFromMatlab(BiFunction<String, Double, MatlabLink> connector) {
    super(connector);
  }

  @Override
  public boolean ask(Form form) {
    return form.page(
        "Fetch a variable. The first use starts MATLAB, in which you then work.",
        Arrays.asList(
            VARIABLE, OpenRecording.AS, Common.CHANNELS, Common.TIME_RANGE, PROGRAM, TIMEOUT));
  }

  @Override
  public void run(Given given) {
    Options own = given.options(VARIABLE, PROGRAM, TIMEOUT);
    String name = MatlabLink.checked(own.get(VARIABLE));
    connect(own).read(name, recording -> OpenRecording.show(name, recording, given));
  }
}
