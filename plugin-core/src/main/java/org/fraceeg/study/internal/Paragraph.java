package org.fraceeg.study.internal;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.fraceeg.features.internal.MethodsText;
import org.fraceeg.features.internal.Settings;
import org.fraceeg.foundation.parameter.Fields;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.host.command.Answer;
import org.fraceeg.inference.internal.Verdicts;
import org.fraceeg.numerics.internal.Statistics;
import org.fraceeg.table.Table;

/** The paragraph on a study's methods, with citations. */
final class Paragraph {
  private Paragraph() {}

  static String analysis(Settings settings, Table table) {
    List<Map<String, Object>> kinds =
        new Fields(table.provenance())
            .parts("inForce").stream()
                .<Map<String, Object>>map(kind -> new LinkedHashMap<>(kind.values()))
                .collect(Collectors.toList());
    return MethodsText.of(settings, kinds);
  }

  static String comparison(Options options, Answer comparison) {
    Table tests = comparison.main();
    Fields values = new Fields(options.values());
    if (Verdicts.ranked(tests).isEmpty()) {
      return "States were compared across epochs by Welch's t test and the rank sum test, with the"
          + " false discovery rate controlled (Benjamini and Hochberg (1995), J. R. Stat."
          + " Soc. B 57, 289).";
    }
    return "Features were averaged within each subject, state and channel, and states were compared"
        + " by "
        + (Arrays.asList(tests.texts("unit")).contains("pairs")
            ? "paired t tests"
            : "Welch's t tests")
        + (values.text("covariates").isEmpty()
            ? ""
            : ", replaced by linear models with " + values.text("covariates") + " as covariates")
        + ", with Hedges' g as the effect size (Hedges and Olkin (1985), Statistical Methods for"
        + " Meta-Analysis). The family-wise error was controlled by the largest |t| over channels,"
        + " and over channels and features, in up to "
        + values.text("permutations")
        + " permutations (Nichols and Holmes (2002), Hum. Brain Mapp. 15, 1; seed "
        + values.text("seed")
        + ")"
        + (Statistics.finite(tests.numbers("cluster")).length == 0
            ? "."
            : ", and clusters of neighbouring channels were tested by their mass (Maris and"
                + " Oostenveld (2007), J. Neurosci. Methods 164, 177).")
        + (tests.has("t_adjusted")
            ? " Each test was repeated with "
                + values
                    .text("adjust")
                    .replace("bands", "the logarithms of that channel's band powers")
                + " as regressors."
            : "");
  }

  static String classifier(Options options, Answer validation) {
    Fields values = new Fields(options.values());
    return " "
        + (values.text("learner").equals("logistic")
            ? "A logistic regression with a fixed ridge penalty"
            : "A random forest of "
                + values.text("trees")
                + " trees (Breiman (2001), Mach. Learn. 45, 5)")
        + " was trained on single "
        + (values.text("examples").equals("epoch") ? "epochs" : "channels and epochs")
        + (values.text("normalize").equals("subject")
            ? ", with features z-scored within each subject"
            : "")
        + (values.text("balance").equals("true") ? ", weighing all states alike" : "")
        + ", and validated in "
        + validation.main().column("rounds").text(0)
        + " rounds. "
        + validation.notes().stream()
            .filter(note -> note.endsWith("in both training and test."))
            .findFirst()
            .orElse("")
            .replace(" is in ", " was in ")
        + " Intervals came from a bootstrap over those units.";
  }
}
