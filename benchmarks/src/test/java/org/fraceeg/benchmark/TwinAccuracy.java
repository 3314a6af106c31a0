package org.fraceeg.benchmark;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.fraceeg.analysis.Analysis;
import org.fraceeg.recording.Channel;
import org.fraceeg.recording.Recording;
import org.fraceeg.recording.file.Recordings;
import org.fraceeg.table.Table;
import org.fraceeg.testing.Shared;
import org.fraceeg.testing.SimulatedEeg;
import org.fraceeg.testing.SimulatedTwins;
import org.jtransforms.fft.DoubleFFT_1D;

/** How often a study says that something is left beyond the power spectrum. */
final class TwinAccuracy {
  private static final int STUDIES = Integer.getInteger("studies", 200);
  private static final int OF_OTHER_METHODS = STUDIES / 4;
  private static final List<String> CHANNELS = List.of("EEG F3", "EEG Cz", "EEG P4", "EEG O1");

  private TwinAccuracy() {}

  private static String share(
      List<SimulatedTwins.Verdict> verdicts, Predicate<SimulatedTwins.Verdict> test) {
    return Accuracy.percent(verdicts.stream().filter(test).count() / (double) verdicts.size());
  }

  private static List<List<SimulatedTwins.Verdict>> simulate(Analysis analysis, int studies) {
    List<SimulatedEeg.Change> changes = List.of(SimulatedEeg.Change.values());
    List<List<SimulatedTwins.Verdict>> all =
        IntStream.range(0, studies)
            .parallel()
            .mapToObj(study -> SimulatedTwins.study(analysis, changes, study))
            .toList();
    return IntStream.range(0, changes.size())
        .mapToObj(c -> all.stream().map(study -> study.get(c)).toList())
        .toList();
  }

  private static void print(String what, List<SimulatedTwins.Verdict> verdicts) {
    Accuracy.row(
        what,
        share(verdicts, SimulatedTwins.Verdict::multifractal),
        share(verdicts, SimulatedTwins.Verdict::differs),
        share(verdicts, SimulatedTwins.Verdict::left));
  }

  static void twins() {
    Accuracy.header(
        "What the second state has",
        "Called multifractal",
        "The width differs",
        "Something is left");
    List<List<SimulatedTwins.Verdict>> rows = simulate(SimulatedTwins.MFDFA, STUDIES);
    for (SimulatedEeg.Change change : SimulatedEeg.Change.values()) {
      print(change.words, rows.get(change.ordinal()));
    }
    Path folder = Shared.ROOT.resolve("../shared/data/studies/arithmetic");
    if (Files.isDirectory(folder)) {
      print("the spectra of the tutorial's task, against those of its rest", arithmetic(folder));
    }
  }

  static void twinMethods() {
    Accuracy.header(
        "What the second state has",
        "`chhabrajensen`: the width differs",
        "something is left",
        "`leaders`: c2 differs",
        "something is left");
    List<List<SimulatedTwins.Verdict>> direct =
        simulate(SimulatedTwins.analysis("chhabrajensen"), OF_OTHER_METHODS);
    List<List<SimulatedTwins.Verdict>> leaders =
        simulate(SimulatedTwins.analysis("leaders"), OF_OTHER_METHODS);
    for (SimulatedEeg.Change change : SimulatedEeg.Change.values()) {
      int c = change.ordinal();
      Accuracy.row(
          change.words,
          share(direct.get(c), SimulatedTwins.Verdict::differs),
          share(direct.get(c), SimulatedTwins.Verdict::left),
          share(leaders.get(c), SimulatedTwins.Verdict::differs),
          share(leaders.get(c), SimulatedTwins.Verdict::left));
    }
  }

  private static List<SimulatedTwins.Verdict> arithmetic(Path folder) {
    double[][][][] spectra = new double[2][SimulatedTwins.PEOPLE][][];
    for (int state = 0; state < 2; state++) {
      for (int person = 0; person < SimulatedTwins.PEOPLE; person++) {
        spectra[state][person] =
            spectra(
                folder.resolve(
                    String.format(Locale.ROOT, "Subject%02d_%d.edf", 2 * person, state + 1)));
      }
    }
    return IntStream.range(0, STUDIES)
        .parallel()
        .mapToObj(
            study -> {
              Random random = new Random(study * 7919L + 1);
              IntFunction<Table> state =
                  s ->
                      SimulatedTwins.state(
                          SimulatedTwins.MFDFA,
                          s == 0 ? "rest" : "task",
                          person ->
                              Arrays.stream(spectra[s][person])
                                  .map(spectrum -> withRandomPhases(spectrum, random))
                                  .toArray(double[][]::new));
              return SimulatedTwins.judge(state.apply(0), state.apply(1));
            })
        .toList();
  }

  /** The transform of the first minute of each channel, up to half of the simulated rate. */
  private static double[][] spectra(Path file) {
    try (Recording recording = Recordings.open(file)) {
      List<String> names = recording.channels().stream().map(Channel::name).toList();
      return CHANNELS.stream()
          .map(
              name -> {
                double[] x = new double[(int) (60 * recording.channels().get(0).rate())];
                recording.read(names.indexOf(name), 0, x, 0, x.length);
                new DoubleFFT_1D(x.length).realForward(x);
                return Arrays.copyOf(x, SimulatedEeg.SAMPLES);
              })
          .toArray(double[][]::new);
    }
  }

  private static double[] withRandomPhases(double[] spectrum, Random random) {
    double[] y = new double[spectrum.length];
    for (int k = 2; k < y.length; k += 2) {
      double size = Math.hypot(spectrum[k], spectrum[k + 1]);
      double phase = 2 * Math.PI * random.nextDouble();
      y[k] = size * Math.cos(phase);
      y[k + 1] = size * Math.sin(phase);
    }
    new DoubleFFT_1D(y.length).realInverse(y, true);
    return y;
  }
}
