package org.fraceeg.report.internal;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fraceeg.catalogue.internal.FeatureNames;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.inference.internal.Effect;
import org.fraceeg.method.internal.Plots;
import org.fraceeg.recording.internal.scalp.Electrodes;
import org.fraceeg.table.Table;

/** Puts the tests of one feature and one contrast into sentences. */
final class EffectText {
  private final Effect effect;
  private final Table own;
  private final int top;

  EffectText(Effect effect) {
    this.effect = effect;
    own = effect.rows();
    top = effect.strongest();
  }

  private String text(String column) {
    return own.column(column).text(top);
  }

  private double number(String column) {
    return own.column(column).number(top);
  }

  private String channels(IntPredicate test, boolean named) {
    List<String> names =
        IntStream.range(0, own.rows())
            .filter(test)
            .mapToObj(own.column("channel")::text)
            .map(Electrodes::bare)
            .collect(Collectors.toList());
    return own.rows() == 1
        ? ""
        : " at "
            + names.size()
            + " of "
            + own.rows()
            + (names.size() > (named ? 12 : 4)
                ? " channels"
                : " channels (" + Words.printable(String.join(", ", names)) + ")");
  }

  /** Which way it differs, and where. */
  private String claim(boolean named) {
    double[] t = own.numbers("t");
    IntPredicate passes = effect::passes;
    IntPredicate opposed = passes.and(c -> t[c] * t[top] < 0);
    String feature = FeatureNames.inSentence(effect.feature());
    String contrast =
        own.has("group")
            ? "The change of "
                + feature
                + " from "
                + Words.quoted(text("reference"))
                + " to "
                + Words.quoted(text("state"))
                + " is "
                + (t[top] > 0 ? "more positive" : "more negative")
                + " in "
                + Words.quoted(text("group"))
                + " than in "
                + Words.quoted(text("group_reference"))
            : FeatureNames.opening(effect.feature())
                + " is "
                + (t[top] > 0 ? "higher" : "lower")
                + " in "
                + Words.quoted(text("state"))
                + " than in "
                + Words.quoted(text("reference"));
    return contrast
        + channels(passes.and(opposed.negate()), named)
        + (IntStream.range(0, t.length).anyMatch(opposed)
            ? ", and the reverse" + channels(opposed, named)
            : "");
  }

  /** One sentence, for the answer. A spectral feature is a function of the power spectrum. */
  String brief(boolean spectral) {
    return claim(false)
        + ", with an effect size of "
        + (own.rows() == 1 ? "" : "up to ")
        + "g = "
        + Plots.number(number("g"))
        + (spectral ? ", and it reflects the power spectrum alone." : ".");
  }

  /** The finding with all its numbers. */
  String full() {
    return claim(true)
        + (own.rows() == 1
            ? ": "
            : ". At " + Words.printable(Electrodes.bare(text("channel"))) + ", the strongest, ")
        + "g = "
        + Plots.number(number("g"))
        + " (95% interval "
        + Plots.number(number("g_low"))
        + " to "
        + Plots.number(number("g_high"))
        + "), t("
        + Words.rounded(number("df"), 3)
        + ") = "
        + Plots.number(number("t"))
        + ", n = "
        + text("n")
        + (own.has("unit") && text("unit").equals("pairs")
            ? " pairs"
            : " and " + text("n_reference"))
        + ", corrected p = "
        + Words.rounded(number("t_fwer_all"), 2)
        + ".";
  }

  /**
   * Whether it is still there once something else is regressed out. The subject is how it is
   * referred to.
   */
  String survival(String subject, String control) {
    double best = effect.pUnderControl();
    if (Double.isNaN(best)) {
      return subject
          + " cannot be tested apart from "
          + control
          + ": it is one of them, or the subjects are too few.";
    }
    return IntStream.range(0, own.rows()).anyMatch(effect::survives)
        ? subject
            + " survives the control for "
            + control
            + channels(effect::survives, true)
                .replaceFirst(" of \\d+ channels", " of those channels")
            + " (corrected p = "
            + Words.rounded(best, 2)
            + ")."
        : subject
            + " does not survive the control for "
            + control
            + " (corrected p = "
            + Words.rounded(best, 2)
            + " at best), so it is not shown to add to that.";
  }
}
