package org.fraceeg.report.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fraceeg.catalogue.internal.FeatureNames;
import org.fraceeg.foundation.figure.Panel;
import org.fraceeg.foundation.figure.Trace;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.numerics.internal.Statistics;
import org.fraceeg.numerics.internal.Vectors;

/**
 * The EEG behind the numbers: each state's power spectrum, and typical, extreme and rejected
 * epochs.
 */
final class QualityFigures {
  static final String TITLE = "Quality of the EEG";
  private static final int MOST_STATES = 6;
  private static final int MOST_REJECTED = 2;

  private final List<String> states;
  private final Map<String, List<float[]>> spectra = new HashMap<>();
  private final List<Example> examples = new ArrayList<>();
  private final boolean oneFile;
  private final String feature;
  private final String unit;

  /** An epoch with its recording and its state. */
  private static final class Example {
    final QualitySample.Epoch epoch;
    final String file;
    final String state;

    Example(QualitySample.Epoch epoch, String file, String state) {
      this.epoch = epoch;
      this.file = file;
      this.state = state;
    }
  }

  /** The function gives the state of a file's label. What has none of the states is left out. */
  QualityFigures(
      Map<String, QualitySample> samples, List<String> states, BinaryOperator<String> stateOf) {
    this.states = states.subList(0, Math.min(MOST_STATES, states.size()));
    samples.forEach(
        (file, sample) -> {
          sample.spectra.forEach(
              (label, power) ->
                  spectra
                      .computeIfAbsent(stateOf.apply(file, label), state -> new ArrayList<>())
                      .add(power));
          sample.epochs.stream()
              .filter(epoch -> states.contains(stateOf.apply(file, epoch.label)))
              .forEach(
                  epoch ->
                      examples.add(new Example(epoch, file, stateOf.apply(file, epoch.label))));
        });
    oneFile = samples.size() == 1;
    feature = samples.values().stream().map(sample -> sample.feature).findFirst().orElse("");
    unit =
        samples.values().stream()
                .allMatch(sample -> sample.epochs.isEmpty() || !sample.unit.isEmpty())
            ? "µV"
            : "unit";
  }

  List<Panel> panels() {
    List<Panel> panels = new ArrayList<>();
    if (states.stream().anyMatch(spectra::containsKey)) {
      panels.add(spectra());
    }
    panels.addAll(traces());
    return panels;
  }

  private Panel spectra() {
    Panel panel = new Panel("Power spectrum", "Frequency (Hz)", "Power (dB of " + unit + "²/Hz)");
    for (int s = 0; s < states.size(); s++) {
      List<float[]> own = spectra.getOrDefault(states.get(s), Collections.emptyList());
      int count = own.stream().mapToInt(power -> power.length).min().orElse(0);
      double[][] at =
          IntStream.range(0, count)
              .mapToObj(k -> Vectors.of(own.size(), r -> own.get(r)[k]))
              .toArray(double[][]::new);
      double[] x = Vectors.of(count, k -> (k + 1) * QualitySample.STEP);
      if (own.size() > 3) {
        panel.addBand(
            s,
            "",
            x,
            Vectors.of(count, k -> Statistics.quantile(at[k], 0.25)),
            Vectors.of(count, k -> Statistics.quantile(at[k], 0.75)));
      }
      if (count > 0) {
        panel.add(
            Trace.Style.LINE,
            s,
            states.get(s),
            x,
            Vectors.of(count, k -> Statistics.median(at[k])));
      }
    }
    return panel
        .wide(200)
        .captioned(
            "The power spectrum before any filter of the analysis, from a sample of the epochs and"
                + " channels that were kept."
                + (oneFile
                    ? ""
                    : " A line is the median over the recordings, and a band holds their middle"
                        + " half.")
                + " Muscle raises the power above 20 Hz, and the mains gives a spike at 50 or 60"
                + " Hz.");
  }

  private List<Example> of(QualitySample.Kind kind) {
    return examples.stream()
        .filter(one -> one.epoch.kind == kind)
        .sorted(Comparator.comparingDouble(one -> one.epoch.value))
        .collect(Collectors.toList());
  }

  private List<Panel> traces() {
    List<Panel> panels = new ArrayList<>();
    for (String state : states) {
      List<Example> own = of(QualitySample.Kind.TYPICAL);
      own.removeIf(one -> !one.state.equals(state));
      own.stream().skip(own.size() / 2).limit(1).forEach(one -> panels.add(trace("Typical", one)));
    }
    of(QualitySample.Kind.LOWEST).stream()
        .limit(1)
        .forEach(one -> panels.add(trace("Lowest", one)));
    of(QualitySample.Kind.HIGHEST).stream()
        .reduce((first, later) -> later)
        .ifPresent(one -> panels.add(trace("Highest", one)));
    List<Example> rejected = of(QualitySample.Kind.REJECTED);
    IntStream.range(0, MOST_REJECTED)
        .map(i -> i * rejected.size() / MOST_REJECTED)
        .distinct()
        .filter(i -> i < rejected.size())
        .forEach(i -> panels.add(trace("Rejected", rejected.get(i))));
    return Panel.figure(
        "Epochs before any filter of the analysis, each on its own scale. They are those in which "
            + FeatureNames.inSentence(feature)
            + " is typical, lowest and highest"
            + (rejected.isEmpty() ? "." : ", and examples of what was rejected.")
            + " If an extreme epoch is an artefact, the feature responds to artefacts that were"
            + " kept.",
        panels);
  }

  private Panel trace(String kind, Example one) {
    String title =
        kind
            + (one.state.isEmpty() ? "" : ", " + one.state)
            + (Double.isNaN(one.epoch.value) ? "" : " (" + Words.rounded(one.epoch.value, 2) + ")")
            + ": "
            + one.epoch.channel
            + (oneFile ? "" : " of " + one.file.replaceFirst(".*/", ""));
    return new Panel(title, "Time (s)", unit.equals("unit") ? "Signal" : unit)
        .wide(80)
        .add(
            Trace.Style.LINE,
            kind.equals("Rejected") ? Trace.GREY : Math.min(Trace.GREY, states.indexOf(one.state)),
            "",
            one.epoch.times(),
            one.epoch.values());
  }
}
