package org.fraceeg.recording.internal.mat;

import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.fraceeg.FracEegException;
import org.fraceeg.foundation.text.Disk;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.recording.internal.ByteSource;
import org.fraceeg.recording.internal.Contents;
import org.fraceeg.recording.internal.Limits;
import org.fraceeg.recording.internal.Stack;
import org.fraceeg.recording.internal.Variables;
import org.fraceeg.recording.internal.clock.TimeColumn;

/** Reads a MAT file: an EEGLAB dataset, or a matrix with the rate and names that lie beside it. */
public final class MatReader {

  private MatReader() {}

  public static void read(Path path, Contents contents) throws IOException {
    MatValue file = variables(path, contents);
    Optional<String> wish =
        contents.options().variable().filter(name -> !Disk.extension(path).equals("set"));
    MatValue dataset =
        wish.isPresent()
            ? at(file, wish.get())
            : file.fields().contains("EEG") ? file.field("EEG") : file;
    if (dataset.fields().containsAll(Arrays.asList("data", "nbchan", "srate"))) {
      new EeglabSet(dataset, contents).read(path);
      return;
    } else if (Disk.extension(path).equals("set")) {
      throw Limits.damaged("The file holds no EEGLAB dataset.");
    }
    List<String> structs =
        file.fields().stream()
            .filter(own -> !wish.isPresent() && FieldTrip.is(file.field(own)))
            .collect(Collectors.toList());
    if (structs.size() > 1) {
      throw Variables.several(structs);
    } else if (structs.size() == 1 || FieldTrip.is(dataset)) {
      FieldTrip.read(structs.isEmpty() ? dataset : file.field(structs.get(0)), contents);
      return;
    }
    if (!objects(file).isEmpty()) {
      contents.infer("Passed over, as no arrays of real numbers: " + objects(file) + ".");
    }
    String name =
        wish.filter(w -> at(file, w).kind() == MatValue.Kind.NUMBERS)
            .orElseGet(() -> only(file, wish));
    MatValue parent =
        name.contains(".") ? at(file, name.substring(0, name.lastIndexOf('.'))) : file;
    matrix(at(file, name), parent, contents);
    Stack.apply(contents);
  }

  private static MatValue variables(Path path, Contents contents) throws IOException {
    ByteSource file = contents.open(path);
    byte[] head = file.size() < 128 ? new byte[4] : file.bytes(124, 4);
    boolean little = head[2] == 'I' && head[3] == 'M';
    if (!little && !(head[2] == 'M' && head[3] == 'I')) {
      throw new FracEegException(
          "badFile",
          "The file does not begin as a MAT file of version 5 or later does. Save it again with the"
              + " option -v7.");
    }
    return head[little ? 1 : 0] == 2
        ? Mat73Value.variables(path, file, contents)
        : Mat5Value.variables(
            file, little ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN, contents);
  }

  private static MatValue at(MatValue file, String dotted) {
    MatValue value = file;
    for (String name : dotted.split("\\.", -1)) {
      value = value.field(name);
    }
    return value;
  }

  /** The one variable, or field of a struct, that can be the signal. */
  private static String only(MatValue file, Optional<String> wish) {
    List<String> names = new ArrayList<>();
    for (String name : file.fields()) {
      names.add(name);
      if (file.field(name).count() == 1) {
        file.field(name).fields().forEach(field -> names.add(name + "." + field));
      }
    }
    names.removeIf(
        name ->
            at(file, name).kind() != MatValue.Kind.NUMBERS
                || at(file, name).count() < Variables.SHORTEST
                || Variables.TIMES.matcher(name.replaceFirst(".*\\.", "")).matches());
    if (wish.isPresent()) {
      throw new FracEegException(
          "noChannels", Words.unknown("numeric variable", wish.get(), names));
    } else if (names.isEmpty()) {
      throw new FracEegException(
          "noChannels",
          "The file holds no array of real numbers"
              + (objects(file).isEmpty()
                  ? ". Save the signal as a matrix."
                  : ", and "
                      + objects(file)
                      + " cannot be read. Save the signal as a matrix; table2array makes one of a"
                      + " table."));
    } else if (names.size() > 1) {
      throw Variables.several(names);
    }
    return names.get(0);
  }

  /** The names of tables, strings and other objects. */
  private static String objects(MatValue file) {
    return file.fields().stream()
        .filter(name -> file.field(name).kind() == MatValue.Kind.OTHER)
        .limit(5)
        .map(Words::quoted)
        .collect(Collectors.joining(", "));
  }

  private static Stream<MatValue> siblings(MatValue parent, Pattern name) {
    return parent.fields().stream()
        .filter(field -> name.matcher(field).matches())
        .map(parent::field);
  }

  private static void matrix(MatValue data, MatValue parent, Contents contents) {
    long[] size = data.size();
    if (data.count() == 0 || size.length > 3) {
      throw new FracEegException(
          "noChannels",
          "The variable is empty or has over 3 dimensions. Save it as channels by time.");
    }
    boolean down = size.length == 2 && size[0] > size[1];
    long channels = size[down ? 1 : 0];
    long samples = data.count() / channels;
    double[] rates =
        siblings(parent, Variables.RATE)
            .filter(value -> value.count() == 1)
            .mapToDouble(MatValue::number)
            .filter(value -> value > 0)
            .distinct()
            .toArray();
    double rate =
        rates.length == 1
            ? rates[0]
            : siblings(parent, Variables.TIMES)
                .filter(
                    time ->
                        time.kind() == MatValue.Kind.NUMBERS
                            && time.count() == samples
                            && size.length == 2
                            && Double.isNaN(contents.options().rate()))
                .findFirst()
                .map(
                    time ->
                        new TimeColumn(time.samples(0, 1), samples)
                            .apply(Double.NaN, Double.NaN, contents))
                .orElse(Double.NaN);
    MatValue names =
        siblings(parent, Variables.NAMES)
            .filter(value -> value.count() == channels)
            .findFirst()
            .orElse(MatValue.NOTHING);
    for (int c = 0; c < channels; c++) {
      contents.channel(
          names.cell(c).text(),
          rate,
          samples,
          "",
          down ? data.samples(c * samples, 1) : data.samples(c, channels));
    }
    double pace =
        DoubleStream.of(rate, contents.options().rate(), 1)
            .filter(value -> value > 0)
            .findFirst()
            .orElse(1);
    for (long cut = size[1]; size.length == 3 && cut < samples; cut += size[1]) {
      contents.gap(cut / pace, 0);
    }
  }
}
