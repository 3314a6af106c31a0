package org.fraceeg.entropy;

import java.util.List;
import org.fraceeg.foundation.figure.Panel;
import org.fraceeg.foundation.parameter.Advice;
import org.fraceeg.foundation.parameter.Fields;
import org.fraceeg.foundation.parameter.Output;
import org.fraceeg.foundation.parameter.Parameter;
import org.fraceeg.method.internal.Declaration;
import org.fraceeg.method.internal.Notes;
import org.fraceeg.method.internal.Setup;

/** What the entropies that match runs of samples share. */
final class Templates {
  static final int FEWEST = 20;
  static final Parameter<Integer> M =
      Parameter.integer("m", 1, 10, "The samples in a template.").orElse(2);
  static final Parameter<Double> R =
      Parameter.positive("r", "The tolerance, for a signal with a standard deviation of 1.")
          .orElse(0.2);

  private Templates() {}

  static int length(Setup setup) {
    setup.requireLength(FEWEST, "Matching templates", "Use a longer signal or epoch.");
    return setup.get(M);
  }

  /** From the matches over m samples and over one more. */
  static Entropy result(Notes notes, int m, double[] matches) {
    if (matches[1] == 0) {
      notes.warn(
          Advice.SOME_MATCHES.after(
              "No two templates match, so the entropy is undefined. A longer signal or shorter"
                  + " templates have more matches."));
    } else if (matches[1] < FEWEST) {
      notes.warn(
          Advice.MORE_MATCHES.after(
              "Under "
                  + FEWEST
                  + " pairs of templates match, so the entropy is rough. A longer signal or shorter"
                  + " templates have more matches."));
    }
    return new Entropy(
        notes,
        matches[1] == 0 ? Double.NaN : Math.log(matches[0] / matches[1]),
        new double[] {m, m + 1},
        matches);
  }

  static void declareOutputs(Declaration<Entropy> method) {
    method
        .feature("entropy", "ln of the matches over m samples by those over m + 1.", Entropy::value)
        .tail(Output.Tail.LOWER)
        .output("lengths", "m and m + 1.", Entropy::places)
        .output("matches", "The pairs that match at each.", Entropy::curve);
  }

  static List<Panel> plot(Fields result) {
    return Entropy.plot(
        result, "entropy", "lengths", "matches", "samples in a template", "pairs that match");
  }
}
