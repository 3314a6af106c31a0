package org.fraceeg.host;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.fraceeg.Warning;
import org.fraceeg.foundation.parameter.Advice;
import org.fraceeg.host.command.Source;
import org.fraceeg.numerics.internal.Vectors;
import org.fraceeg.recording.Channel;
import org.fraceeg.recording.Recording;
import org.fraceeg.testing.EdfFile;
import org.fraceeg.testing.Signals;
import org.fraceeg.testing.SimulatedSeizures;

/** For each remedy, data and settings that give a warning which carries it. */
final class RemedyCases extends RemedyData {
  private static final double NONE = Double.NaN;
  private static final String QUICK = "methods=higuchi ";

  /**
   * A run under any settings, the settings that give the warning, and what a user would choose
   * where the remedy leaves the value open.
   */
  record Case(Function<Map<String, Object>, List<Warning>> run, String settings, String chosen) {
    Case(Function<Map<String, Object>, List<Warning>> run, String settings) {
      this(run, settings, "");
    }

    Map<String, Object> given() {
      Map<String, Object> given = new LinkedHashMap<>();
      Arrays.stream(settings.split(" +", -1))
          .filter(pair -> !pair.isEmpty())
          .forEach(pair -> given.put(pair.split("=", 2)[0], pair.split("=", 2)[1]));
      return given;
    }
  }

  RemedyCases(Path folder) {
    super(folder);
  }

  /** A remedy that has no case is a failure. */
  Case of(Advice advice) throws IOException {
    return switch (advice) {
      case STRAIGHT_SCALES ->
          new Case(series("dfa", rhythm()), "scales=8,32,128,512,2000", "16,24,32,48,64");
      case AUTOMATIC_SCALES -> new Case(analysis(one(rhythm())), "methods=dfa");
      case SMALLER_SCALES ->
          new Case(analysis(one(noise(0))), "methods=dfa epoch=4 scaleRange=0.1,3", "0.1,0.5");
      case WIDER_SCALES -> new Case(series("dfa", noise(0)), "scales=16,24,32", "16,32,64,128");
      case RANGE_CLEAR_OF_FILTERS -> new Case(analysis(one(noise(0))), "methods=dfa highpass=2");
      case SCALES_CLEAR_OF_FILTERS ->
          new Case(analysis(one(noise(0))), "methods=dfa highpass=2 scales=8,16,32,64,128");
      case STEPS_CLEAR_OF_FILTERS ->
          new Case(analysis(one(noise(0))), QUICK + "highpass=4 kmax=40");
      case RANGE_ABOVE_ENVELOPE ->
          new Case(
              analysis(one(Signals.noise(120 * RATE, 1))),
              "methods=dfa envelope=8,13 scaleRange=0.1,10",
              "2,10");
      case NARROW_Q_FOR_FOLDS -> new Case(analysis(one(brief())), "methods=mfdfa");
      case NARROW_Q_FOR_DIMENSION -> new Case(series("mfdfa", brief()), "");
      case DEMEAN -> new Case(series("mfdma", Vectors.map(noise(0), x -> x + 500)), "");
      case GAMMA_FOR_LEADERS -> new Case(series("leaders", noise(0)), "gamma=0");
      case GAMMA_FOR_NORMS -> new Case(series("leaders", noise(0)), "gamma=0 p=2", "1");
      case SHORTER_PATTERNS -> new Case(series("permen", Signals.noise(1000, 1)), "m=6", "3");
      case MORE_MATCHES -> new Case(series("sampen", Signals.noise(100, 1)), "r=0.2", "0.8");
      case SOME_MATCHES -> new Case(series("sampen", Signals.noise(100, 1)), "r=0.001", "0.8");
      case TOLERANCE_OVER_STEP ->
          new Case(series("sampen", Vectors.map(noise(0), x -> Math.rint(x / 2))), "");
      case LONGER_DELAY ->
          new Case(
              series(
                  "permen",
                  Vectors.map(Signals.autoregressive(4096, 0.99, 1), x -> Math.rint(1.5 * x))),
              "",
              "40");
      case RATE_FOR_BANDS -> new Case(series("classic", noise(0)), "", "128");
      case CLEAR_BAND -> new Case(analysis(one(brown())), "methods=aperiodic lowpass=30 band=1,40");
      case SKIP_NOTCH -> new Case(series("aperiodic", notched()), "srate=256 band=2,70");
      case STRAIGHT_BAND -> new Case(series("aperiodic", knee()), "srate=512 band=1,100", "35,100");
      case FIT_KNEE -> new Case(series("aperiodic", knee()), "srate=512 band=1,100");
      case FIT_NO_KNEE -> new Case(series("aperiodic", brown()), "srate=128 band=4,30 knee=true");
      default -> ofReading(advice);
    };
  }

  private Case ofReading(Advice advice) throws IOException {
    return switch (advice) {
      case SPLIT_STACK, SINGLE_SIGNAL -> new Case(file(stacked(1)), QUICK + "srate=128");
      case SPLIT_WRAPPED -> new Case(file(stacked(4)), QUICK + "srate=128", "4");
      case REPLACE_HEADER ->
          new Case(
              file(text("a.csv", "one,two", 500, i -> i % 7 + "," + i % 5)),
              QUICK + "channelNames=C3,C4");
      case RATE_FOR_UNIT ->
          new Case(file(text("a.csv", "time,Cz", 500, i -> 4 * i + "," + i % 7)), QUICK, "200");
      case RATE_FOR_TIMES ->
          new Case(file(text("a.csv", "time,Cz", 500, i -> 7 * i + "," + i % 5)), QUICK, "200");
      case STATE_UNIT -> new Case(file(described("Fz\tEEG\tV")), QUICK, "*=uV");
      case STATE_TYPE -> new Case(file(described("ECG\tEEG\tuV")), QUICK + "channelInfo=Fz=bad");
      case STATE_TYPES -> new Case(file(namelessStream()), QUICK, "*=eeg");
      case STAGE_LENGTH ->
          new Case(
              file(edf("a", 40, RATE, "Cz")),
              QUICK + "epoch=5 labels=" + text("h.txt", "Stage", 4, i -> "N" + (1 + i % 2)),
              "10");
      case JOIN_CHANNEL_FILES -> new Case(command("analyze", channelFiles()), QUICK + "srate=128");
      default -> ofChannels(advice);
    };
  }

  private Case ofChannels(Advice advice) throws IOException {
    return switch (advice) {
      case ONLY_EEG, ALL_TYPES -> new Case(analysis(named("Cz", "EOG")), QUICK);
      case ANALYSE_ONLY_EEG ->
          new Case(
              compared(labelled(named("Cz", "EOG"), "a", "b")),
              QUICK + "epoch=1 labels=annotations");
      case DEAD_ELECTRODE ->
          new Case(
              analysis(
                  Recording.of(
                      RATE, List.of("C3", "C4", "Cz"), noise(0), noise(1), new double[4096])),
              QUICK + "reference=average");
      case STORED_REFERENCES ->
          new Case(analysis(named("C3-A1", "C4-A2", "O1-A1")), QUICK + "reference=average");
      case ONE_REFERENCE ->
          new Case(
              command(
                  "analyze",
                  edf("a", 4, RATE, "C3-REF", "C4-REF"),
                  edf("b", 4, RATE, "C3-LE", "C4-LE")),
              QUICK);
      case REJECT_BAD_CHANNEL ->
          new Case(
              analysis(
                  held(
                      new Channel("C3", RATE, 4096, "uV").markedBad(),
                      new Channel("C4", RATE, 4096, "uV"))),
              QUICK + "epoch=4");
      case REJECT_MARKED -> new Case(analysis(marked("BAD_move")), QUICK + "epoch=4");
      case REJECT_FLAT -> new Case(analysis(one(changed(600, 1000, i -> 3.0))), QUICK + "epoch=4");
      case KEEP_ARTEFACT -> new Case(analysis(marked("BAD_move")), QUICK + "epoch=4 reject=marked");
      case KEEP_TRIALS -> new Case(analysis(markedTrial()), QUICK + "epoch=4 reject=marked");
      case KEEP_IN_PREDICTION ->
          new Case(
              analysis(seizure(0, 150, "task")), QUICK + "preset=eeg epoch=2 labels=annotations");
      case KEEP_LARGE_WAVES ->
          new Case(
              analysis(labelled(one(bursts()), "N3", "W")),
              QUICK + "preset=eeg epoch=1 labels=annotations");
      case KEEP_ALL_STATES ->
          new Case(
              compared(labelled(one(bursts()), "a", "b")),
              QUICK + "preset=eeg epoch=1 labels=annotations");
      case SEE_EPOCHS -> new Case(analysis(marked("BAD_move")), QUICK + "reject=marked", "4");
      case NAME_EYE_CHANNEL ->
          new Case(analysis(named("Cz", "X1")), QUICK + "reject=strict epoch=4", "X1=eog");
      default -> ofStudies(advice);
    };
  }

  private Case ofStudies(Advice advice) throws IOException {
    return switch (advice) {
      case ONE_RATE ->
          new Case(command("analyze", edf("a", 8, RATE, "Cz"), edf("b", 8, 256, "Cz")), QUICK);
      case ONE_LENGTH ->
          new Case(command("analyze", edf("a", 8, RATE, "Cz"), edf("b", 12, RATE, "Cz")), QUICK);
      case ONE_RANGE ->
          new Case(
              command("analyze", edf("a", 27, RATE, "Cz"), edf("b", 28, RATE, "Cz")),
              "methods=leaders",
              "0.1,0.5");
      case MICROVOLTS, WITHOUT_UNITS ->
          new Case(
              command(
                  "analyze",
                  edf("a", 8, RATE, "Cz"),
                  new EdfFile(8)
                      .inUnit("mV", 1000)
                      .noise("Cz", RATE)
                      .write(folder.resolve("b.edf"))),
              "methods=classic");
      case METHOD_WITH_EXCESS ->
          new Case(analysis(one(noise(0))), "methods=aperiodic twins=2", "mfdfa");
      case NAME_SUBJECT_COLUMN ->
          new Case(
              onTable("compare", people("a a a a b b b b")),
              "by=state features=value permutations=99",
              "who");
      case NAME_SUBJECT_FIELD ->
          new Case(
              command("study", group(6)),
              QUICK + "names={group}_* classify=false twins=0 permutations=99",
              "{group}_{subject}");
      case TEST_ALL_THE_SAME ->
          new Case(
              command("study", group(6)),
              "methods=higuchi,whittle names={group}_{subject} classify=false twins=0"
                  + " permutations=99",
              "whittle_hurst");
      case LIST_MISSING -> new Case(command("analyze", group(5)), QUICK + aged(), "999");
      case NOTHING_MISSING -> new Case(command("analyze", group(5)), QUICK + aged());
      case JOIN_STATES ->
          new Case(
              onTable("compare", people("a a a a b b b bb")),
              "by=state subject=who features=value permutations=99",
              "a,b+bb");
      case LEAVE_OUT_STATE ->
          new Case(
              onTable("train", people("a a a a b b b c")),
              "by=state subject=who features=value learner=logistic",
              "a,b");
      default -> ofEpisodes(advice);
    };
  }

  private Case ofEpisodes(Advice advice) throws IOException {
    return switch (advice) {
      case TRAIN_UNSCALED ->
          new Case(
              given ->
                  model("seizure", given).predict(SimulatedSeizures.recording(1, 9)).warnings(),
              "normalize=subject");
      case POOL_TWO ->
          new Case(
              predicted("seizure", SimulatedSeizures.recording(3, 9, NONE, NONE, 60, NONE, 60)),
              "");
      case SCORE_LARGE_WAVES -> new Case(predicted("eeg", seizure(9, 60, "ictal")), "");
      case MATCH_LABELS ->
          new Case(
              predicted("seizure", seizure(9, 60, "event7")), "labels=annotations", "event7=ictal");
      case ANOTHER_BASELINE ->
          new Case(
              given -> run("timecourse", Source.of(SimulatedSeizures.recording(2, 1, 80)), given),
              "baseline=0,118",
              "0,60");
      default -> throw new AssertionError(advice + " has no case. Add one that provokes it.");
    };
  }
}
