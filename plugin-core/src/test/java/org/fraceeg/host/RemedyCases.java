package org.fraceeg.host;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fraceeg.Warning;
import org.fraceeg.classifier.Classifier;
import org.fraceeg.classifier.Training;
import org.fraceeg.foundation.parameter.Advice;
import org.fraceeg.host.command.Source;
import org.fraceeg.numerics.internal.Vectors;
import org.fraceeg.recording.Channel;
import org.fraceeg.recording.Event;
import org.fraceeg.recording.Recording;
import org.fraceeg.recording.spi.BadMarks;
import org.fraceeg.table.Table;
import org.fraceeg.testing.EdfFile;
import org.fraceeg.testing.Signals;
import org.fraceeg.testing.SimulatedSeizures;

/** For each remedy, data and settings that give a warning which carries it. */
final class RemedyCases {
  private static final int RATE = 128;
  private static final double NONE = Double.NaN;
  private static final String QUICK = "methods=higuchi ";

  private final Path folder;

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
    this.folder = folder;
  }

  /** The switch has no default, so a remedy without a case does not compile. */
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
    };
  }

  static Function<Map<String, Object>, List<Warning>> series(String method, double[] values) {
    return given ->
        ((List<?>)
                MethodSpec.find(method)
                    .report(given, values, new int[0], Double.NaN)
                    .get("warnings"))
            .stream().map(Warning.class::cast).toList();
  }

  static Function<Map<String, Object>, List<Warning>> analysis(Recording recording) {
    return given -> table(recording, given).warnings();
  }

  private static Table table(Recording recording, Map<String, Object> given) {
    return Recipe.of(given).run(recording, "a", share -> true);
  }

  private static Function<Map<String, Object>, List<Warning>> file(Path file) {
    return given -> {
      try (Recording recording = Recipe.of(given).open(file)) {
        return table(recording, given).warnings();
      }
    };
  }

  static Function<Map<String, Object>, List<Warning>> command(String name, Path... files) {
    return given -> run(name, Source.files(List.of(files)), given);
  }

  private static Function<Map<String, Object>, List<Warning>> onTable(String name, Table table) {
    return given -> run(name, Source.of(table), given);
  }

  /** The settings are those of the analysis, and the warnings those of a comparison after it. */
  private static Function<Map<String, Object>, List<Warning>> compared(Recording recording) {
    return given -> run("compare", Source.of(table(recording, given)), Map.of("permutations", 99));
  }

  private static List<Warning> run(String name, Source source, Map<String, Object> given) {
    return Commands.find(name).run(source, given, share -> true).warnings();
  }

  private static Function<Map<String, Object>, List<Warning>> predicted(
      String preset, Recording recording) {
    Classifier trained = model(preset, Map.of());
    return given -> {
      Classifier model = trained;
      for (Map.Entry<String, Object> setting : given.entrySet()) {
        model = model.with(setting.getKey(), setting.getValue());
      }
      return model.predict(recording).warnings();
    };
  }

  private static Classifier model(String preset, Map<String, Object> given) {
    Training training = Training.withDefaults().with("learner", "logistic").with("subject", "file");
    for (Map.Entry<String, Object> setting : given.entrySet()) {
      training = training.with(setting.getKey(), setting.getValue());
    }
    Recipe recipe =
        Recipe.of(
            Map.of(
                "methods",
                "higuchi,classic",
                "preset",
                preset,
                "epoch",
                2,
                "labels",
                "annotations"));
    return training
        .run(
            Table.concat(
                IntStream.range(0, 3)
                    .mapToObj(k -> recipe.run(seizure(k, 90, "ictal"), "file" + k, share -> true))
                    .toList()))
        .classifier();
  }

  /** Three minutes with half a minute of large waves in all channels, which has a label. */
  private static Recording seizure(long seed, double onset, String label) {
    return Recording.of(
        RATE,
        SimulatedSeizures.CHANNELS,
        SimulatedSeizures.signals(3, seed, Vectors.of(8, c -> onset)),
        List.of(
            new Event(0, onset, "interictal"),
            new Event(onset, 30, label),
            new Event(onset + 30, 150 - onset, "interictal")));
  }

  /** 32 s of white noise of 20 µV. */
  static double[] noise(long seed) {
    return Vectors.map(Signals.noise(4096, seed), x -> 20 * x);
  }

  private static double[] changed(int from, int to, IntFunction<Double> value) {
    double[] x = noise(0);
    IntStream.range(from, to).forEach(i -> x[i] = value.apply(i));
    return x;
  }

  /** Large waves in the first six seconds. */
  static double[] bursts() {
    double[] x = noise(0);
    return changed(0, 6 * RATE, i -> x[i] + 300 * Math.sin(2 * Math.PI * 3 * i / RATE));
  }

  private static double[] rhythm() {
    double[] x = Signals.noise(8192, 1);
    return Vectors.of(x.length, i -> x[i] + 20 * Math.sin(2 * Math.PI * i / 150.3));
  }

  /** Noise that is too short for a sure spectrum at the far orders. */
  private static double[] brief() {
    return Signals.noise(1024, 16);
  }

  private static double[] brown() {
    return Signals.walk(Signals.noise(120 * RATE, 1));
  }

  /** Flat up to about 12 Hz at a rate of 512 Hz, and falling above. */
  private static double[] knee() {
    return Signals.autoregressive(60 * 512, 0.86, 1);
  }

  /** A walk at 256 Hz, through a notch at 50 Hz. */
  private static double[] notched() {
    double[] x = Signals.walk(Signals.noise(120 * 256, 1));
    double[] y = new double[x.length];
    double c = 2 * Math.cos(2 * Math.PI * 50 / 256);
    for (int i = 2; i < x.length; i++) {
      y[i] = x[i] - c * x[i - 1] + x[i - 2] + 0.97 * c * y[i - 1] - 0.97 * 0.97 * y[i - 2];
    }
    return y;
  }

  static Recording one(double[] values) {
    return Recording.of(RATE, List.of("Cz"), values);
  }

  private static Recording named(String... names) {
    return Recording.of(
        RATE,
        List.of(names),
        IntStream.range(0, names.length).mapToObj(RemedyCases::noise).toArray(double[][]::new));
  }

  /** The two halves of 32 s, each with a label. */
  static Recording labelled(Recording recording, String first, String second) {
    return Recording.of(
        RATE,
        recording.channels().stream().map(Channel::name).toList(),
        IntStream.range(0, recording.channels().size())
            .mapToObj(recording::read)
            .toArray(double[][]::new),
        List.of(new Event(0, 16, first), new Event(16, 16, second)));
  }

  private static Recording marked(String label) {
    return Recording.of(
        RATE, List.of("Cz"), new double[][] {noise(0)}, List.of(new Event(4, 4, label)));
  }

  private static Recording held(Channel... channels) {
    return new Held(List.of(), channels);
  }

  private static Recording markedTrial() {
    return new Held(
        List.of(BadMarks.trial(1, 4 * RATE, RATE)), new Channel("Cz", RATE, 4096, "uV"));
  }

  /** Noise in channels that say more than their names, with marks apart from the events. */
  private static final class Held extends Recording implements BadMarks.Holder {
    private final List<Event> marks;

    Held(List<Event> marks, Channel... channels) {
      super(List.of(channels), List.of(), List.of(), List.of());
      this.marks = marks;
    }

    @Override
    public void read(int channel, long from, double[] into, int offset, int count) {
      System.arraycopy(noise(channel), (int) from, into, offset, count);
    }

    @Override
    public List<Event> badSpans() {
      return marks;
    }
  }

  /** Ten rows for each person, who is in the state that one word names. */
  private static Table people(String words) {
    String[] states = words.split(" ", -1);
    int rows = 10 * states.length;
    return Table.empty()
        .with("who", rows, row -> "p" + row / 10)
        .with("state", rows, row -> states[row / 10])
        .with("channel", rows, row -> "Cz")
        .with("value", Signals.noise(rows, 1));
  }

  private Path text(String name, String heading, int lines, IntFunction<String> line)
      throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(
        file,
        IntStream.range(0, lines)
            .mapToObj(line)
            .collect(Collectors.joining("\n", heading.isEmpty() ? "" : heading + "\n", "\n")));
  }

  /** Four channels that rise and fall together, one after another, with so many values a line. */
  private Path stacked(int width) throws IOException {
    double[] shared = Signals.autoregressive(2048, 0.9, 1);
    double[] own = Signals.noise(4 * 2048, 2);
    return text(
        "a.txt",
        "",
        own.length / width,
        line ->
            IntStream.range(line * width, (line + 1) * width)
                .mapToObj(i -> String.valueOf(shared[i % 2048] + 0.3 * own[i]))
                .collect(Collectors.joining(" ")));
  }

  private Path channelFiles() throws IOException {
    for (int file = 0; file < 12; file++) {
      double[] x = noise(file);
      text(
          "p" + file / 3 + "/" + List.of("C3", "C4", "Pz").get(file % 3) + ".dat",
          "",
          512,
          i -> String.valueOf(x[i]));
    }
    return folder;
  }

  private Path edf(String name, int seconds, int rate, String... channels) throws IOException {
    EdfFile file = new EdfFile(seconds);
    for (String channel : channels) {
      double[] x = Signals.noise(seconds * rate, (name + channel).hashCode());
      file.channel(channel, rate, i -> 40 * x[(int) i]);
    }
    return file.write(folder.resolve(name + ".edf"));
  }

  /** People in two states, whose signals are too smooth for a fractional Gaussian noise. */
  Path group(int people) throws IOException {
    Path group = Files.createDirectories(folder.resolve("group"));
    for (int person = 0; person < people; person++) {
      double[] x = Signals.autoregressive(8 * RATE, 0.9, person);
      new EdfFile(8)
          .channel("Cz", RATE, i -> 10 * x[(int) i])
          .write(group.resolve("ab".charAt(person % 2) + "_" + person + ".edf"));
    }
    return group;
  }

  private String aged() throws IOException {
    return "names={group}_{subject} design="
        + text("ages.csv", "subject,age", 5, i -> i + "," + (i == 1 ? 999 : 25 + 3 * i));
  }

  /** A recording with one row in its channels.tsv. */
  private Path described(String row) throws IOException {
    text("sub-1_channels.tsv", "name\ttype\tunits", 1, i -> row);
    return edf("sub-1_eeg", 4, RATE, "Fz", "ECG");
  }

  /** An XDF file with two channels that have neither names nor types. */
  private Path namelessStream() throws IOException {
    byte[] header =
        "<info><name>amp</name><type>Data</type><channel_count>2</channel_count><nominal_srate>128</nominal_srate><channel_format>double64</channel_format></info>"
            .getBytes(StandardCharsets.US_ASCII);
    int samples = 512;
    int body = 5 + 25 * samples;
    ByteBuffer bytes =
        ByteBuffer.allocate(4 + 22 + header.length + body).order(ByteOrder.LITTLE_ENDIAN);
    bytes.put("XDF:".getBytes(StandardCharsets.US_ASCII));
    bytes.put((byte) 4).putInt(header.length + 6).putShort((short) 2).putInt(1).put(header);
    bytes
        .put((byte) 4)
        .putInt(body + 6)
        .putShort((short) 3)
        .putInt(1)
        .put((byte) 4)
        .putInt(samples);
    double[] x = noise(0);
    for (int i = 0; i < samples; i++) {
      bytes.put((byte) 8).putDouble(i / (double) RATE).putDouble(x[i]).putDouble(x[samples + i]);
    }
    return Files.write(folder.resolve("a.xdf"), bytes.array());
  }
}
