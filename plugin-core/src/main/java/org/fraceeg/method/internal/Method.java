package org.fraceeg.method.internal;

import java.util.AbstractMap;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fraceeg.Estimate;
import org.fraceeg.Estimator;
import org.fraceeg.FracEegException;
import org.fraceeg.ImageEstimator;
import org.fraceeg.PairEstimator;
import org.fraceeg.foundation.figure.Panel;
import org.fraceeg.foundation.parameter.Fields;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.foundation.parameter.Output;
import org.fraceeg.foundation.parameter.Parameter;
import org.fraceeg.numerics.internal.Series;
import org.fraceeg.numerics.internal.Spares;
import org.jspecify.annotations.Nullable;

/**
 * The one declaration of a method. Flags, name-value pairs, dialogs, validation, table columns,
 * plots and the reference tables in the docs all come from it.
 */
public final class Method<R extends Estimate> {
  /** The declaration of each estimator class. A public class cannot expose this internal type. */
  static final Map<Class<?>, Method<?>> DECLARED = new ConcurrentHashMap<>();

  final Declaration<R> declaration;
  private final String name;
  private final String title;
  private final String help;
  private final String citation;
  private final List<Parameter<?>> parameters;
  private final List<Output<R>> outputs;
  private final Function<Setup, Algorithm<R>> planner;
  private final Function<Fields, List<Panel>> plotter;
  private final List<Parameter<?>> scaleParameters;
  private final List<Output<R>> features;
  private final Map<Output<R>, Predicate<Options>> optional;
  private final Set<Trait> traits;
  private final Predicate<Options> flatsAreData;
  private final Function<R, Map<String, ?>> further;

  /** The properties of a method on which options such as convert and bootstrap depend. */
  public enum Trait {
    /** It takes its input for a noise, and sums it. */
    SUMS,
    /** It passes its measures through {@link Series#draw}. */
    RESAMPLES,
    /** Its scales are widths of a wavelet, which responds to periods several times as long. */
    WIDTHS,
    /** It takes two series: the second is the first's {@link Series#partner}. */
    PAIRS
  }

  /** The last plan is kept, because a loop over epochs asks for the same one again and again. */
  private volatile Map.@Nullable Entry<List<Object>, Prepared<R>> lastPlan;

  Method(Declaration<R> builder, String name, Function<Fields, List<Panel>> plotter) {
    this.declaration = builder;
    this.name = name;
    this.title = builder.title;
    this.help = builder.help;
    this.citation = builder.citation;
    this.parameters = Collections.unmodifiableList(builder.parameters);
    this.outputs = Collections.unmodifiableList(builder.outputs);
    this.planner = builder.planner;
    this.plotter = plotter;
    this.optional = builder.optional;
    this.traits = builder.traits;
    this.flatsAreData = builder.flatsAreData;
    this.further = builder.further;
    this.scaleParameters = Collections.unmodifiableList(builder.scaleParameters);
    this.features =
        Collections.unmodifiableList(
            outputs.stream().filter(Output::feature).collect(Collectors.toList()));
  }

  /** This method under another name, so that one analysis can run it twice. */
  public Method<R> alias(String other) {
    return new Method<>(declaration, other, plotter);
  }

  /** Starts a declaration. The planner checks the settings against the extent of the input. */
  public static <R extends Estimate> Declaration<R> named(
      String name, Function<Setup, Algorithm<R>> planner) {
    return new Declaration<>(name, planner);
  }

  /** The declaration behind an estimator of the Java API. */
  public static <R extends Estimate> Method<R> of(Estimator<R> estimator) {
    return declaredBy(estimator.getClass());
  }

  /** The declaration behind an estimator for two series. */
  public static <R extends Estimate> Method<R> ofPairs(PairEstimator<R> estimator) {
    return declaredBy(estimator.getClass());
  }

  /** The declaration behind an estimator for images. */
  public static <R extends Estimate> Method<R> ofImages(ImageEstimator<R> estimator) {
    return declaredBy(estimator.getClass());
  }

  /** The options that an estimator of this method holds. */
  public Options optionsOf(Object estimator) {
    return declaration.optionsOf.apply(estimator);
  }

  @SuppressWarnings("unchecked") // An estimator declares the method whose result it returns.
  private static <R extends Estimate> Method<R> declaredBy(Class<?> estimator) {
    Method<?> method = DECLARED.get(estimator);
    if (method == null) {
      throw new FracEegException(
          FracEegException.BAD_SETTING,
          estimator.getName() + " is not one of FracEEG's estimators. Give one such as Mfdfa.");
    }
    return (Method<R>) method;
  }

  public String name() {
    return name;
  }

  public String title() {
    return title;
  }

  public String help() {
    return help;
  }

  public String citation() {
    return citation;
  }

  public List<Parameter<?>> parameters() {
    return parameters;
  }

  public List<Output<R>> outputs() {
    return outputs;
  }

  /** The output that measures a quantity, if the method has one. */
  public Optional<Output<R>> output(Output.Quantity quantity) {
    return outputs.stream().filter(output -> output.quantity() == quantity).findFirst();
  }

  /** The outputs that are columns of a feature table. The first is the method's headline. */
  public List<Output<R>> features() {
    return features;
  }

  /** The parameters that an analysis' {@code scaleRange} sets, unless one of them is given. */
  public List<Parameter<?>> scaleParameters() {
    return scaleParameters;
  }

  /** The scales of its fit, if it fits over scales. */
  public Optional<FittedScales> fittedScales() {
    return Optional.ofNullable(declaration.fittedScales);
  }

  /** The features, and after them the columns that these options add. */
  public List<Output<R>> columns(Options options) {
    return Stream.of(
            features.stream(),
            declaration.numbered.stream().flatMap(columns -> columns.under(options)),
            optional.entrySet().stream()
                .filter(entry -> entry.getValue().test(options))
                .map(Map.Entry::getKey))
        .flatMap(columns -> columns)
        .collect(Collectors.toList());
  }

  /** The column of this name, under whatever options. */
  public Optional<Output<R>> column(String output) {
    return Stream.of(
            features.stream(),
            declaration.numbered.stream().flatMap(columns -> columns.named(output)),
            optional.keySet().stream())
        .flatMap(columns -> columns)
        .filter(column -> column.name().equals(output))
        .findFirst();
  }

  public boolean has(Trait trait) {
    return traits.contains(trait);
  }

  /** The computation alone, for a method that wraps this one. */
  public Algorithm<R> plan(Setup setup) {
    return planner.apply(setup);
  }

  public Options defaults() {
    return Options.of(parameters);
  }

  /** Settles all defaults for inputs of one extent, and checks that the settings suit it. */
  public Prepared<R> prepare(Options options, Extent extent) {
    Setup setup = new Setup(options, extent);
    Algorithm<R> algorithm = planner.apply(setup);
    fittedScales().ifPresent(scales -> FilterScales.check(this, scales, setup));
    return new Prepared<>(this, options, algorithm, setup.inForce(), setup.warnings());
  }

  /** The series with its drop-outs turned into gaps, unless the method takes them for data. */
  Series usable(Options options, Series series) {
    return flatsAreData.test(options) ? series : series.withoutDropouts();
  }

  /** Whether runs of equal or tiny values are no fault under some options. */
  public Predicate<Options> flatsAreData() {
    return flatsAreData;
  }

  /** Analyses one series, in which a value that is not finite is an error. */
  public R estimate(Options options, double[] values) {
    return estimate(options, values, new int[0], Sampling.UNKNOWN);
  }

  /** Analyses one channel of a recording, with a gap before each of the indices in breaks. */
  public R estimate(Options options, double[] values, int[] breaks, Sampling sampling) {
    Series series = Spares.borrow().load(values, values.length, breaks);
    try {
      return estimate(options, series, sampling);
    } finally {
      Spares.giveBack(series);
    }
  }

  /** Analyses two series that were sampled together. */
  public R estimate(
      Options options, double[] first, double[] second, int[] breaks, Sampling sampling) {
    if (!has(Trait.PAIRS)) {
      throw new FracEegException(
          "badInput", name + " takes one series, and got two. Leave out the second.");
    } else if (first.length != second.length) {
      throw new FracEegException(
          "badInput",
          "The series have "
              + first.length
              + " and "
              + second.length
              + " samples. Give two of one length and time.");
    }
    Series series = Spares.borrow().load(first, first.length, breaks);
    try {
      Series partner = series.sibling().load(second, second.length, breaks);
      checkFinite(partner, " in the second series");
      return estimate(options, series.beside(partner), sampling);
    } finally {
      Spares.giveBack(series.beside(null));
    }
  }

  private static void checkFinite(Series series, String where) {
    double[] values = series.values();
    if (series.stretches().total() < values.length) {
      int index = 0;
      while (Double.isFinite(values[index])) {
        index++;
      }
      throw new FracEegException(
          "notFinite",
          "Sample "
              + (index + 1)
              + " of "
              + values.length
              + where
              + " (counting from 1) is "
              + values[index]
              + ". Use a stretch without it, or use analyze,"
              + " which treats it as a gap.");
    }
  }

  private R estimate(Options options, Series series, Sampling sampling) {
    checkFinite(series, "");
    int length = series.length();
    int longest = (series.constant() ? series : usable(options, series)).stretches().longest();
    List<Object> key = Arrays.asList(options, length, longest, sampling);
    Map.Entry<List<Object>, Prepared<R>> plan = lastPlan;
    if (plan == null || !plan.getKey().equals(key)) {
      plan =
          new AbstractMap.SimpleImmutableEntry<>(
              key, prepare(options, new Extent(length, longest, sampling)));
      lastPlan = plan;
    }
    return plan.getValue().run(series);
  }

  /** Analyses rows of pixels, by a method for images. */
  public R estimateImage(Options options, double[][] rows) {
    int width = rows.length == 0 ? 0 : rows[0].length;
    if (Arrays.stream(rows).anyMatch(row -> row.length != width)) {
      throw new FracEegException("badInput", "The rows differ in length. Fill them up with NaN.");
    }
    return estimateImage(
        options, Arrays.stream(rows).flatMapToDouble(Arrays::stream).toArray(), width);
  }

  private R estimateImage(Options options, double[] pixels, int width) {
    int side = width == 0 ? 0 : Math.min(width, pixels.length / width);
    return prepare(options, new Extent(side, side, Double.NaN))
        .runOnImage(new Series().loadImage(pixels, width));
  }

  /** Analyses an image, and returns what {@link #describe} does. */
  public Map<String, Object> reportImage(Options options, double[] pixels, int width) {
    return describe(estimateImage(options, pixels, width));
  }

  /** Analyses one series, and returns what {@link #describe} does. */
  public Map<String, Object> report(Options options, double[] values, int[] breaks, double rate) {
    return report(options, values, breaks, Sampling.at(rate));
  }

  public Map<String, Object> report(
      Options options, double[] values, int[] breaks, Sampling sampling) {
    return describe(estimate(options, values, breaks, sampling));
  }

  /**
   * A result in plain values: {@code method}, the outputs, {@code warnings} and {@code settings}.
   */
  public Map<String, Object> describe(R result) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("method", name);
    outputs.forEach(output -> fields.put(output.name(), output.of(result)));
    fields.putAll(further.apply(result));
    fields.put("warnings", result.warnings());
    fields.put("settings", result.settings());
    return fields;
  }

  /** The figure of a result that {@link #describe} gave. */
  public List<Panel> plot(Map<String, ?> fields) {
    return plotter.apply(new Fields(fields));
  }
}
