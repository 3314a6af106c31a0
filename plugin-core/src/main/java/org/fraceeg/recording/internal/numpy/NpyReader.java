package org.fraceeg.recording.internal.numpy;

import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import org.fraceeg.FracEegException;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.foundation.text.Zip;
import org.fraceeg.recording.internal.Contents;
import org.fraceeg.recording.internal.Limits;
import org.fraceeg.recording.internal.Pieces;
import org.fraceeg.recording.internal.SampleGrid;
import org.fraceeg.recording.internal.Spool;
import org.fraceeg.recording.internal.Stack;
import org.fraceeg.recording.internal.Variables;
import org.fraceeg.recording.internal.clock.SampleTimes;
import org.fraceeg.recording.internal.clock.TimeColumn;

/**
 * Reads NumPy's .npy and .npz: one signal, a matrix whose longer side is time, or epochs by
 * channels by time as MNE gives them.
 */
public final class NpyReader {
  private static final int MOST_ARRAYS = 1000;

  private NpyReader() {}

  public static void read(Path path, Contents contents) throws IOException {
    channels(new NpyArray(contents.open(path)), Collections.emptyMap(), contents);
  }

  /**
   * Reads the signal among the arrays of a .npz file, with the rate and the names that lie beside
   * it.
   */
  public static void readPacked(Path path, Contents contents) throws IOException {
    Map<String, NpyArray> arrays = new LinkedHashMap<>();
    try (Zip zip = new Zip(contents.use(path))) {
      for (ZipEntry entry :
          zip.entries()
              .filter(own -> own.getName().endsWith(".npy"))
              .limit(MOST_ARRAYS + 1L)
              .collect(Collectors.toList())) {
        if (arrays.size() == MOST_ARRAYS) {
          throw new FracEegException(
              "badFile",
              "The file holds over "
                  + MOST_ARRAYS
                  + " arrays. Save the signal in a file of its own.");
        }
        Spool spool = contents.spool();
        zip.copy(entry, spool::add);
        arrays.put(entry.getName().replaceFirst("\\.npy$", ""), new NpyArray(spool.bytes()));
      }
    } catch (ZipException | EOFException | IllegalArgumentException e) {
      throw Limits.damaged("The archive cannot be unpacked.");
    }
    channels(signal(arrays, contents), arrays, contents);
  }

  private static NpyArray signal(Map<String, NpyArray> arrays, Contents contents) {
    Optional<String> wish = contents.options().variable();
    Map<String, NpyArray> numeric = new LinkedHashMap<>(arrays);
    numeric.values().removeIf(array -> array.count() == 0);
    if (wish.isPresent()) {
      return Optional.ofNullable(numeric.get(wish.get()))
          .orElseThrow(
              () ->
                  new FracEegException(
                      "noChannels",
                      Words.unknown(
                          "numeric variable", wish.get(), new ArrayList<>(numeric.keySet()))));
    }
    numeric
        .entrySet()
        .removeIf(
            entry ->
                entry.getValue().count() < Variables.SHORTEST
                    || Variables.TIMES.matcher(entry.getKey()).matches());
    if (numeric.size() > 1) {
      throw Variables.several(new ArrayList<>(numeric.keySet()));
    }
    return numeric.values().stream().findFirst().orElseThrow(NpyArray::noSignal);
  }

  private static Stream<NpyArray> named(Map<String, NpyArray> arrays, Pattern name) {
    return arrays.entrySet().stream()
        .filter(entry -> name.matcher(entry.getKey()).matches())
        .map(Map.Entry::getValue);
  }

  /** The rate that a number or a vector of times beside the signal gives, or NaN. */
  private static double rate(Map<String, NpyArray> beside, long samples, Contents contents) {
    double[] rates =
        named(beside, Variables.RATE)
            .filter(array -> array.count() == 1)
            .mapToDouble(array -> array.numbers().contiguous(0).first(1, 1)[0])
            .filter(rate -> rate > 0)
            .distinct()
            .toArray();
    return rates.length == 1
        ? rates[0]
        : named(beside, Variables.TIMES)
            .filter(
                times ->
                    times.count() == (double) samples && Double.isNaN(contents.options().rate()))
            .findFirst()
            .map(
                times ->
                    new TimeColumn(times.numbers().contiguous(0), samples)
                        .apply(Double.NaN, Double.NaN, contents))
            .orElse(Double.NaN);
  }

  private static void channels(NpyArray array, Map<String, NpyArray> beside, Contents contents) {
    SampleGrid grid = array.numbers();
    long[] given = array.shape();
    if (given.length == 0) {
      throw NpyArray.noSignal();
    }
    long[] size =
        LongStream.concat(LongStream.of(1, 1).limit(3L - given.length), Arrays.stream(given))
            .toArray();
    long[] stride =
        array.isFortran()
            ? new long[] {1, size[0], size[0] * size[1]}
            : new long[] {size[1] * size[2], size[2], 1};
    int time = given.length == 2 && size[1] > size[2] ? 1 : 2;
    double rate = rate(beside, size[time], contents);
    List<String> names =
        named(beside, Variables.NAMES)
            .map(NpyArray::texts)
            .filter(texts -> texts.size() == size[3 - time])
            .findFirst()
            .orElse(Collections.emptyList());
    Pieces trials = new Pieces();
    SampleTimes times = new SampleTimes(contents.inForce(rate));
    for (long trial = 0; trial < size[0]; trial++) {
      long first = trial * stride[0];
      if (trial > 0) {
        times.lose(trials.length(), 0);
      }
      trials.add(size[time], c -> grid.channel(first + c * stride[3 - time], 1, stride[time]));
    }
    times.settle(contents);
    for (int c = 0; c < size[3 - time]; c++) {
      contents.channel(
          names.isEmpty() ? "" : names.get(c), rate, trials.length(), "", trials.channel(c));
    }
    if (given.length > 1) {
      contents.infer(
          given.length == 2
              ? "Time runs along the longer side."
              : "The array is taken for epochs by channels by time.");
    }
    Stack.apply(contents);
  }
}
