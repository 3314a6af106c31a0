package org.fraceeg.report.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.fraceeg.catalogue.internal.Catalogue;
import org.fraceeg.features.internal.Plan;
import org.fraceeg.foundation.parameter.Common;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.foundation.parameter.Parameter;
import org.fraceeg.foundation.parameter.Values;
import org.fraceeg.foundation.text.Build;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.method.internal.Method;
import org.fraceeg.preprocess.internal.Preprocessing;
import org.fraceeg.provenance.internal.InForce;
import org.fraceeg.settings.internal.Settings;
import org.fraceeg.trust.internal.Trust;

/** The paragraph on methods for a paper, from the settings in force. */
public final class MethodsText {
  private static final String COUNTING =
      "Blinks were found as brief deflections of one sign in a vertical EOG channel, or else in the"
          + " most frontal channels. Muscle activity was found in each channel as a burst of power"
          + " at 27 to 37 Hz, or as a lasting log-log slope above -0.59 between 14 and 37 Hz"
          + " (adapted from Fitzgibbon et al. (2016), Clin. Neurophysiol. 127, 1781).";

  private MethodsText() {}

  /** Describes each kind of input, as {@link Plan#inForce} lists them; of many, the first. */
  public static String of(Settings settings, List<InForce> kinds) {
    InForce input = kinds.get(0);
    double rate = input.rate();
    List<String> sentences = new ArrayList<>();
    sentences.add("Signals were analysed with FracEEG " + Build.version() + ".");
    settings
        .find(Common.TIME_RANGE)
        .ifPresent(
            range ->
                sentences.add(
                    "Only the time from "
                        + Words.exact(range[0])
                        + " to "
                        + Words.exact(range[1])
                        + " s was used."));
    settings
        .find(Common.TYPES)
        .ifPresent(
            types ->
                sentences.add("The channels of type " + String.join(", ", types) + " were used."));
    sentences.addAll(preprocessing(settings, rate));
    sentences.add(epochs(settings, input, rate));
    settings
        .find(Common.REJECT)
        .filter(rule -> !rule.equalsIgnoreCase("none"))
        .ifPresent(rule -> sentences.add(rejection(rule, settings)));
    if (!settings.countColumns().isEmpty()
        || settings.find(Common.REJECT).orElse("").equalsIgnoreCase("strict")) {
      sentences.add(COUNTING);
    }
    input
        .foundScales()
        .ifPresent(
            scales ->
                sentences.add(
                    "One range of scales for all epochs, "
                        + Values.show(scales).replace(",", " to ")
                        + " samples, was chosen as the widest over which their mean DFA curve was"
                        + " straight."));
    for (Method<?> method : settings.methods()) {
      input
          .method(method.name())
          .ifPresent(
              values ->
                  sentences.add(
                      method.title()
                          + (Catalogue.methods().contains(method)
                              ? ""
                              : ", as " + method.name() + ",")
                          + " ("
                          + method.citation()
                          + (") was run with "
                                  + list(
                                      method.parameters().stream()
                                          .filter(p -> !Trust.PARAMETERS.contains(p))
                                          .collect(Collectors.toList()),
                                      values.values(),
                                      rate))
                              .replaceFirst(" with $", "")
                          + "."
                          + ownSteps(settings, method, rate)
                          + tests(settings.options(method), settings.hasExcess(method))));
    }
    if (kinds.size() > 1) {
      sentences.add(
          "[Other recordings differ in rate or length, and so in the values that follow from those:"
              + " see settings.json.]");
    }
    return String.join(" ", sentences);
  }

  private static String list(List<Parameter<?>> parameters, Map<String, ?> values, double rate) {
    return parameters.stream()
        .filter(p -> values.containsKey(p.name()))
        .map(p -> value(p, Objects.requireNonNull(values.get(p.name())), rate))
        .filter(text -> !text.isEmpty())
        .collect(Collectors.joining(", "));
  }

  private static String value(Parameter<?> parameter, Object value, double rate) {
    double[] numbers = Values.numbers(value);
    String unit = parameter.unit().isEmpty() ? "" : " " + parameter.unit();
    String text = Values.show(value);
    if (text.equals("none") || (parameter.name().equals("minRms") && text.equals("0"))) {
      return "";
    } else if (numbers != null
        && numbers.length > 2
        && (text.contains(":") || parameter.name().equals("scales"))) {
      double first = numbers[0];
      double last = numbers[numbers.length - 1];
      String seconds =
          unit.equals(" samples") && !Double.isNaN(rate)
              ? " ("
                  + Words.rounded(first / rate, 3)
                  + " to "
                  + Words.rounded(last / rate, 3)
                  + " s)"
              : "";
      return numbers.length
          + (parameter.name().endsWith("s") ? " " : " values of ")
          + parameter.name()
          + " from "
          + Words.exact(first)
          + " to "
          + Words.exact(last)
          + unit
          + seconds;
    }
    return parameter.name()
        + " = "
        + text.replace(",", numbers != null && numbers.length == 2 ? " to " : "/")
        + unit;
  }

  private static String tests(Options options, boolean twinned) {
    StringBuilder text = new StringBuilder();
    String convert = options.get(Trust.CONVERT);
    if (!convert.equals("none")) {
      text.append(
              convert.equals("auto")
                  ? " Each series was converted to a noise as its DFA exponent required"
                  : " Each series was converted by " + convert)
          .append(
              ", and the exponents were shifted back (Ihlen (2012), Front. Physiol. 3, 141, Table"
                  + " 1).");
    }
    options
        .find(Trust.SURROGATES)
        .filter(count -> count > 0)
        .ifPresent(
            count ->
                text.append(" Its outputs were ranked, one-sided, among those of ")
                    .append(count)
                    .append(
                        options.get(Trust.SURROGATE).equals("iaaft")
                            ? " IAAFT surrogates (Schreiber and Schmitz (1996), Phys. Rev. Lett."
                                + " 77, 635; seed "
                            : options.get(Trust.SURROGATE).equals("phase")
                                ? " phase-randomised surrogates (seed "
                                : " shuffled surrogates (seed ")
                    .append(options.get(Trust.SEED))
                    .append(")")
                    .append(
                        options.get(Trust.FDR)
                            ? ", with p adjusted over each recording's channels and epochs"
                                + " (Benjamini and Hochberg (1995), J. R. Stat. Soc. B 57, 289)."
                            : "."));
    if (twinned) {
      text.append(" It was also run on ")
          .append(Words.count(options.get(Trust.TWINS), "twin"))
          .append(
              " of each preprocessed epoch, which had its cosine transform with random signs (after"
                  + " Theiler et al. (1992), Physica D 58, 77; seed ")
          .append(options.get(Trust.SEED))
          .append("); the excess is a feature less their mean.");
    }
    options
        .find(Trust.BOOTSTRAP)
        .filter(count -> count > 0)
        .ifPresent(
            count ->
                text.append(" Its 95% intervals came from ")
                    .append(count)
                    .append(
                        " time-scale block bootstrap resamples (Wendt, Abry and Jaffard (2007),"
                            + " IEEE Signal Process. Mag. 24(4), 38; seed ")
                    .append(options.get(Trust.SEED))
                    .append(")."));
    return text.toString();
  }

  private static String epochs(Settings settings, InForce input, double rate) {
    String size =
        Words.count((long) input.samples(), "sample")
            + (Double.isNaN(rate) ? "" : " at " + Words.exact(rate) + " Hz");
    return settings
            .find(Common.EPOCH)
            .map(
                epoch ->
                    "Each channel was cut into epochs of "
                        + Words.exact(epoch)
                        + " s ("
                        + size
                        + ")"
                        + settings
                            .find(Common.STEP)
                            .map(step -> " that began " + Words.exact(step) + " s apart")
                            .orElse(""))
            .orElse("Each channel was analysed whole (" + size + ")")
        + "; no segment spanned a gap, and segments that were over a quarter flat were left out"
        + " of scaling fits.";
  }

  private static String steps(Settings settings, double rate) {
    return list(Preprocessing.PARAMETERS, settings.preprocessing().inForce().values(), rate)
        .replaceFirst("(notch = [\\d.]+) to ", "$1 and ");
  }

  private static String ownSteps(Settings settings, Method<?> method, double rate) {
    Settings own = settings.branches().get(method);
    return own == null
        ? ""
        : " For it the signals were preprocessed in their own way (" + steps(own, rate) + ").";
  }

  private static List<String> preprocessing(Settings settings, double rate) {
    String steps = steps(settings, rate);
    return steps.isEmpty()
        ? Collections.emptyList()
        : Collections.singletonList(
            "They were preprocessed, with zero-phase filters that ran across no gap ("
                + steps
                + ").");
  }

  private static String rejection(String rule, Settings settings) {
    String marked = "What the recordings marked as bad was left out.";
    if (rule.equalsIgnoreCase("marked")) {
      return marked;
    }
    return marked
        + " "
        + (settings.find(Common.EPOCH).isPresent() ? "Epochs" : "Windows of 2 s")
        + " of a channel were rejected if they "
        + (rule.equalsIgnoreCase("technical")
            ? "were flat or clipped, or held little but hum."
            : rule.matches("(?i)auto|strict")
                ? "were flat or clipped, or stood out from that channel's others in the same state"
                    + " by amplitude, jumps or muscle activity; so were channels that stood out"
                    + " from the rest."
                : "exceeded " + rule + " µV from peak to peak.")
        + (rule.equalsIgnoreCase("strict")
            ? " Those with a blink or any muscle activity were rejected too."
            : "");
  }
}
