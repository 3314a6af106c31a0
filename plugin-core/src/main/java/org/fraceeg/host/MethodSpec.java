package org.fraceeg.host;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fraceeg.Estimate;
import org.fraceeg.FracEegException;
import org.fraceeg.catalogue.internal.Catalogue;
import org.fraceeg.foundation.figure.Panel;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.foundation.parameter.Output;
import org.fraceeg.foundation.parameter.Parameter;
import org.fraceeg.foundation.parameter.Values;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.method.internal.Extent;
import org.fraceeg.method.internal.Method;
import org.fraceeg.method.internal.Sampling;
import org.fraceeg.preprocess.internal.Preprocessing;
import org.fraceeg.preprocess.internal.Timeline;
import org.fraceeg.recording.Recording;
import org.fraceeg.report.internal.PairGrid;
import org.fraceeg.report.internal.ScalpMaps;

/** A method as the adapters see it: its declaration, and its result as plain values. */
public final class MethodSpec {
  private final Method<?> method;

  private MethodSpec(Method<?> method) {
    this.method = method;
  }

  static List<MethodSpec> of(List<Method<?>> methods) {
    return methods.stream().map(MethodSpec::new).collect(Collectors.toList());
  }

  /** The methods that an analysis can run. */
  public static List<MethodSpec> ofAnalyses() {
    return of(Catalogue.methods());
  }

  /** The methods for one series: those of an analysis, then MFDFA1 and MFDFA2. */
  public static List<MethodSpec> ofSeries() {
    return of(Catalogue.all());
  }

  public static List<MethodSpec> ofImages() {
    return of(Catalogue.images());
  }

  public static List<String> names(List<MethodSpec> methods) {
    return methods.stream().map(MethodSpec::name).collect(Collectors.toList());
  }

  /** The method of this name among some, in any letter case. */
  public static MethodSpec find(String name, List<MethodSpec> among) {
    return among.get(Words.indexOf("method", name, names(among)));
  }

  /** The method for one series that has this name. */
  public static MethodSpec find(String name) {
    return new MethodSpec(Catalogue.find(name, Catalogue.all()));
  }

  public String name() {
    return method.name();
  }

  public String title() {
    return method.title();
  }

  public String help() {
    return method.help();
  }

  public String citation() {
    return method.citation();
  }

  public List<Parameter<?>> parameters() {
    return method.parameters();
  }

  public List<Output<?>> outputs() {
    return new ArrayList<>(method.outputs());
  }

  /** The outputs that are single numbers. The first is the headline. */
  public List<Output<?>> features() {
    return new ArrayList<>(method.features());
  }

  /** Analyses one series, with a gap before each of the indices in breaks. The rate may be NaN. */
  public Map<String, Object> report(
      Map<String, ?> given, double[] values, int[] breaks, double rate) {
    return method.report(method.defaults().withAll(given), values, breaks, rate);
  }

  /** Whether it takes two series, or in an analysis pairs of channels. */
  public boolean takesPairs() {
    return method.has(Method.Trait.PAIRS);
  }

  /** Analyses two series that were sampled together. */
  public Map<String, Object> report(
      Map<String, ?> given, double[] first, double[] second, int[] breaks, double rate) {
    return report(method, given, first, second, breaks, rate);
  }

  private static <R extends Estimate> Map<String, Object> report(
      Method<R> method,
      Map<String, ?> given,
      double[] first,
      double[] second,
      int[] breaks,
      double rate) {
    return method.describe(
        method.estimate(
            method.defaults().withAll(given), first, second, breaks, Sampling.at(rate)));
  }

  /** Analyses the pixels of an image, row after row. */
  public Map<String, Object> reportImage(Map<String, ?> given, double[] pixels, int width) {
    return method.reportImage(method.defaults().withAll(given), pixels, width);
  }

  /** The figure of a result. */
  public List<Panel> plot(Map<String, ?> result) {
    return method.plot(result);
  }

  /**
   * In a few words, the value of each parameter that follows the input; none if that is too short.
   */
  public Map<String, String> hints(int length, int longest, double rate) {
    Map<String, String> hints = new HashMap<>();
    try {
      method
          .prepare(method.defaults(), new Extent(length, longest, rate))
          .settings()
          .forEach(
              (name, value) -> {
                int[] list = value instanceof int[] ? (int[]) value : new int[0];
                hints.put(
                    name,
                    list.length > 3
                        ? list[0] + " to " + list[list.length - 1]
                        : Values.show(value));
              });
    } catch (FracEegException e) {
      return hints;
    }
    hints.keySet().removeAll(method.defaults().values().keySet());
    return hints;
  }

  /** Analyses one channel of a recording, minding its gaps and the filters that its file states. */
  public Map<String, Object> report(Map<String, ?> given, Recording recording, int channel) {
    Sampling sampling =
        new Preprocessing(Options.of(Preprocessing.PARAMETERS))
            .sampling(recording.channels().get(channel));
    return method.report(
        method.defaults().withAll(given),
        recording.read(channel),
        new Timeline(recording).breaks(channel),
        sampling);
  }

  /** Analyses two channels, of one recording or of two, minding the gaps of both. */
  public Map<String, Object> report(
      Map<String, ?> given, Recording recording, int channel, Recording other, int second) {
    double rate = recording.channels().get(channel).rate();
    if (Math.abs(rate - other.channels().get(second).rate()) > 0) {
      throw new FracEegException(
          "badInput", "The two channels differ in their sampling rate. Use analyze with resample.");
    }
    return report(
        given,
        recording.read(channel),
        other.read(second),
        IntStream.concat(
                Arrays.stream(new Timeline(recording).breaks(channel)),
                Arrays.stream(new Timeline(other).breaks(second)))
            .sorted()
            .distinct()
            .toArray(),
        rate);
  }

  /**
   * Channels by channels, from a value for each row that names a pair; nothing if none that does
   * has one.
   */
  public static List<Panel> pairGrid(String title, List<String> rows, double[] values) {
    return PairGrid.of(title, "", rows, values)
        .map(Collections::singletonList)
        .orElse(Collections.emptyList());
  }

  /**
   * A value for each channel on the scalp; nothing if too few of them have a place.
   *
   * @param locations as the setting of that name; without any, the names give the places
   */
  public static List<Panel> scalpMap(
      String title, String key, List<String> channels, String[] locations, double[] values) {
    return ScalpMaps.of(channels, locations)
        .filter(maps -> maps.canShow(values))
        .map(maps -> Collections.singletonList(maps.panel(title, key, values)))
        .orElse(Collections.emptyList());
  }
}
