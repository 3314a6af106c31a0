package org.fraceeg.host;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fraceeg.Warning;
import org.fraceeg.classifier.Classifier;
import org.fraceeg.classifier.Training;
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

/** The signals, files and runs that provoke warnings. */
class RemedyData {
  static final int RATE = 128;

  final Path folder;

  RemedyData(Path folder) {
    this.folder = folder;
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

  static Table table(Recording recording, Map<String, Object> given) {
    return Recipe.of(given).run(recording, "a", share -> true);
  }

  static Function<Map<String, Object>, List<Warning>> file(Path file) {
    return given -> {
      try (Recording recording = Recipe.of(given).open(file)) {
        return table(recording, given).warnings();
      }
    };
  }

  static Function<Map<String, Object>, List<Warning>> command(String name, Path... files) {
    return given -> run(name, Source.files(List.of(files)), given);
  }

  static Function<Map<String, Object>, List<Warning>> onTable(String name, Table table) {
    return given -> run(name, Source.of(table), given);
  }

  /** The settings are those of the analysis, and the warnings those of a comparison after it. */
  static Function<Map<String, Object>, List<Warning>> compared(Recording recording) {
    return given -> run("compare", Source.of(table(recording, given)), Map.of("permutations", 99));
  }

  static List<Warning> run(String name, Source source, Map<String, Object> given) {
    return Commands.find(name).run(source, given, share -> true).warnings();
  }

  static Function<Map<String, Object>, List<Warning>> predicted(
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

  static Classifier model(String preset, Map<String, Object> given) {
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
  static Recording seizure(long seed, double onset, String label) {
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

  static double[] changed(int from, int to, IntFunction<Double> value) {
    double[] x = noise(0);
    IntStream.range(from, to).forEach(i -> x[i] = value.apply(i));
    return x;
  }

  /** Large waves in the first six seconds. */
  static double[] bursts() {
    double[] x = noise(0);
    return changed(0, 6 * RATE, i -> x[i] + 300 * Math.sin(2 * Math.PI * 3 * i / RATE));
  }

  static double[] rhythm() {
    double[] x = Signals.noise(8192, 1);
    return Vectors.of(x.length, i -> x[i] + 20 * Math.sin(2 * Math.PI * i / 150.3));
  }

  /** Noise that is too short for a sure spectrum at the far orders. */
  static double[] brief() {
    return Signals.noise(1024, 16);
  }

  static double[] brown() {
    return Signals.walk(Signals.noise(120 * RATE, 1));
  }

  /** Flat up to about 12 Hz at a rate of 512 Hz, and falling above. */
  static double[] knee() {
    return Signals.autoregressive(60 * 512, 0.86, 1);
  }

  /** A walk at 256 Hz, through a notch at 50 Hz. */
  static double[] notched() {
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

  static Recording named(String... names) {
    return Recording.of(
        RATE,
        List.of(names),
        IntStream.range(0, names.length).mapToObj(RemedyData::noise).toArray(double[][]::new));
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

  static Recording marked(String label) {
    return Recording.of(
        RATE, List.of("Cz"), new double[][] {noise(0)}, List.of(new Event(4, 4, label)));
  }

  static Recording held(Channel... channels) {
    return new Held(List.of(), channels);
  }

  static Recording markedTrial() {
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
  static Table people(String words) {
    String[] states = words.split(" ", -1);
    int rows = 10 * states.length;
    return Table.empty()
        .with("who", rows, row -> "p" + row / 10)
        .with("state", rows, row -> states[row / 10])
        .with("channel", rows, row -> "Cz")
        .with("value", Signals.noise(rows, 1));
  }

  Path text(String name, String heading, int lines, IntFunction<String> line) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(
        file,
        IntStream.range(0, lines)
            .mapToObj(line)
            .collect(Collectors.joining("\n", heading.isEmpty() ? "" : heading + "\n", "\n")));
  }

  /** Four channels that rise and fall together, one after another, with so many values a line. */
  Path stacked(int width) throws IOException {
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

  Path channelFiles() throws IOException {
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

  Path edf(String name, int seconds, int rate, String... channels) throws IOException {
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

  String aged() throws IOException {
    return "names={group}_{subject} design="
        + text("ages.csv", "subject,age", 5, i -> i + "," + (i == 1 ? 999 : 25 + 3 * i));
  }

  /** A recording with one row in its channels.tsv. */
  Path described(String row) throws IOException {
    text("sub-1_channels.tsv", "name\ttype\tunits", 1, i -> row);
    return edf("sub-1_eeg", 4, RATE, "Fz", "ECG");
  }

  /** An XDF file with two channels that have neither names nor types. */
  Path namelessStream() throws IOException {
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
