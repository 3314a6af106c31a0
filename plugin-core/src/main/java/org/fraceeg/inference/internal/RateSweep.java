package org.fraceeg.inference.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import org.fraceeg.FracEegException;
import org.fraceeg.Progress;
import org.fraceeg.Warning;
import org.fraceeg.features.internal.Corpus;
import org.fraceeg.features.internal.Settings;
import org.fraceeg.foundation.figure.Panel;
import org.fraceeg.foundation.figure.Trace;
import org.fraceeg.foundation.parameter.Common;
import org.fraceeg.foundation.parameter.Fields;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.foundation.parameter.Parameter;
import org.fraceeg.foundation.text.Json;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.host.command.Answer;
import org.fraceeg.host.command.Call;
import org.fraceeg.host.command.Command;
import org.fraceeg.method.internal.Plots;
import org.fraceeg.numerics.internal.Vectors;
import org.fraceeg.table.Table;
import org.fraceeg.table.internal.Layout;
import org.fraceeg.table.internal.Rows;

/**
 * The effect size of one feature over sampling rates and epoch lengths (França et al. 2018,
 * experiment 4).
 */
public final class RateSweep {
  private static final Parameter<double[]> RATES =
      Parameter.numbers("rates", 1, 1e6, "The sampling rates to try.")
          .in("Hz")
          .byDefault("the data's, a half and a quarter");
  private static final Parameter<int[]> LENGTHS =
      Parameter.integers("lengths", "The lengths of epoch to try.")
          .in("samples")
          .orElse("128,256,512,1024,2048,4096");
  private static final Parameter<String> FEATURE =
      Parameter.text("feature", "The feature.").byDefault("the first");

  /** The method unless another is given: that of the paper. */
  private static final String METHOD = "chhabrajensen";

  public static final Command COMMAND =
      Command.named("sweep", Command.Input.RECORDINGS, RateSweep::run)
          .about(
              "Sweep rates and epochs",
              "Find the sampling rate and epoch length at which two states differ most.",
              "effects and best.")
          .taking(Arrays.asList(RATES, LENGTHS, FEATURE, Layout.BY, Layout.STATES))
          .analysing(
              Settings.PARAMETERS.stream()
                  .filter(p -> !p.name().matches("epoch|step|resample"))
                  .map(p -> p.equals(Common.METHODS) ? Common.METHODS.orElse(METHOD) : p)
                  .collect(Collectors.toList()));

  private static final int FEWEST_EPOCHS = 5;

  private RateSweep() {}

  private static Answer run(Call call) {
    Map<String, Object> analysis = Json.object(Common.METHODS.name(), METHOD);
    analysis.putAll(call.analysis());
    return of(Corpus.of(call.source()), call.options(), Settings.of(analysis), call.progress());
  }

  public static Answer of(Corpus corpus, Options options, Settings settings, Progress progress) {
    if (settings.find(Common.EPOCH).isPresent() || settings.replay().containsKey("resample")) {
      throw new FracEegException(
          FracEegException.BAD_SETTING,
          "A sweep sets epoch and resample itself. Give lengths and rates instead.");
    }
    String feature =
        settings.columns().get(Common.column(options.find(FEATURE).orElse(""), settings.columns()));
    double[] rates = options.find(RATES).orElseGet(() -> usualRates(corpus, settings));
    int[] lengths = options.get(LENGTHS);
    Answer findings = new Answer("Sweep of " + feature);
    Panel panel = new Panel(feature, "log₂ epoch duration (s)", "effect size, mean of channels");
    Rows rows = new Rows();
    Map<Long, List<double[]>> byDuration = new TreeMap<>();
    Options comparing =
        Options.of(Compare.COMMAND.parameters())
            .with(Layout.BY, options.get(Layout.BY))
            .with(Layout.FEATURES, feature)
            .with(Layout.SUBJECT, "none")
            .with(GroupTests.PERMUTATIONS, 99);
    List<String> states =
        new ArrayList<>(
            options.find(Layout.STATES).map(Arrays::asList).orElse(Collections.emptyList()));
    for (int r = 0; r < rates.length; r++) {
      double rate = rates[r];
      double[] effects = new double[lengths.length];
      for (int l = 0; l < lengths.length; l++) {
        double done = r * lengths.length + (double) l;
        double seconds = lengths[l] / rate;
        effects[l] =
            effect(
                () ->
                    corpus.analyse(
                        settings.with(Json.object("resample", rate, "epoch", seconds)),
                        plan -> {},
                        share -> progress.advance((done + share) / rates.length / lengths.length)),
                comparing,
                states,
                findings);
        rows.add("rate", rate, "samples", lengths[l], "seconds", seconds, "effect", effects[l]);
        if (Double.isFinite(effects[l])) {
          byDuration
              .computeIfAbsent(Math.round(2 * Vectors.log2(seconds)), key -> new ArrayList<>())
              .add(new double[] {seconds, effects[l]});
        }
      }
      panel.add(
          Trace.Style.LINE_AND_POINTS,
          r,
          Words.exact(rate) + " Hz",
          Vectors.of(lengths.length, l -> Vectors.log2(lengths[l] / rate)),
          effects);
    }
    findings.put("effects", rows.table());
    findings.draw(panel);
    conclude(byDuration, states, findings);
    return findings;
  }

  /** Takes pairs of seconds and effect size, by half-octaves of the seconds. */
  private static void conclude(
      Map<Long, List<double[]>> byDuration, List<String> states, Answer findings) {
    ToDoubleBiFunction<List<double[]>, Integer> mean =
        (cells, part) -> cells.stream().mapToDouble(cell -> cell[part]).average().orElse(0);
    List<double[]> best =
        byDuration.values().stream()
            .max(Comparator.comparingDouble(cells -> Math.abs(mean.applyAsDouble(cells, 1))))
            .orElseThrow(
                () ->
                    new FracEegException(
                        "badLabels",
                        "No rate and length gives "
                            + FEWEST_EPOCHS
                            + " epochs of two states. "
                            + findings.warnings().stream()
                                .findFirst()
                                .map(Warning::message)
                                .orElse("Use shorter lengths.")));
    findings.put(
        "best",
        Table.empty()
            .with("seconds", new double[] {mean.applyAsDouble(best, 0)})
            .with("effect", new double[] {mean.applyAsDouble(best, 1)}));
    findings.note(
        Words.quoted(states.get(1))
            + " differs most from "
            + Words.quoted(states.get(0))
            + " with epochs of about "
            + Words.rounded(mean.applyAsDouble(best, 0), 3)
            + " s: a mean effect size of "
            + Plots.number(mean.applyAsDouble(best, 1))
            + ". The best of many is optimistic, so confirm it on other data.");
  }

  /** The first table settles the two states for all. */
  private static double effect(
      Supplier<Table> analysis, Options comparing, List<String> states, Answer findings) {
    try {
      Table table = analysis.get();
      if (states.isEmpty()) {
        states.addAll(new Layout(table, comparing).states());
      }
      Answer result =
          Compare.of(
              table,
              comparing.with(Layout.STATES, states.subList(0, Math.min(2, states.size()))),
              share -> true);
      boolean enough =
          Math.min(
                  Vectors.max(result.main().numbers("n")),
                  Vectors.max(result.main().numbers("n_reference")))
              >= FEWEST_EPOCHS;
      return enough ? result.table("summary").numbers("effect")[0] : Double.NaN;
    } catch (FracEegException e) {
      if (!e.code().matches("tooShort|badLabels|badFilter")) {
        throw e;
      } else if (findings.warnings().stream()
          .noneMatch(warning -> warning.code().equals(e.code()))) {
        findings.warn(e.code(), "Some combinations have no value: " + e.getMessage());
      }
      return Double.NaN;
    }
  }

  private static double[] usualRates(Corpus corpus, Settings settings) {
    double[] lowest = {Double.POSITIVE_INFINITY};
    corpus.analyse(
        settings.with(
            Json.object("methods", "classic", "epoch", 1, "timeRange", "0,1", "labels", "none")),
        plan ->
            plan.inForce()
                .forEach(kind -> lowest[0] = Math.min(lowest[0], new Fields(kind).number("srate"))),
        share -> true);
    return new double[] {lowest[0], lowest[0] / 2, lowest[0] / 4};
  }
}
