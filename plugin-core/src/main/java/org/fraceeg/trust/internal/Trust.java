package org.fraceeg.trust.internal;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fraceeg.Estimate;
import org.fraceeg.Estimator;
import org.fraceeg.FracEegException;
import org.fraceeg.Role;
import org.fraceeg.foundation.figure.Panel;
import org.fraceeg.foundation.figure.Trace;
import org.fraceeg.foundation.parameter.Fields;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.foundation.parameter.Output;
import org.fraceeg.foundation.parameter.Parameter;
import org.fraceeg.method.internal.Declaration;
import org.fraceeg.method.internal.Extent;
import org.fraceeg.method.internal.Method;
import org.fraceeg.method.internal.Setup;
import org.fraceeg.numerics.internal.Series;
import org.fraceeg.numerics.internal.Surrogates;

/** Adds to a method's declaration the options that test its numbers, with their outputs. */
public final class Trust {
  public static final Parameter<Integer> SURROGATES =
      Parameter.integer(
              "surrogates", 0, 100_000, "Test each number against so many surrogates, such as 199.")
          .byDefault("none");
  public static final Parameter<String> SURROGATE =
      Parameter.choice(
              "surrogate",
              Surrogates.KINDS,
              "What they keep of the signal: iaaft its values and spectrum, phase its spectrum,"
                  + " shuffle its values.")
          .orElse("iaaft");
  public static final Parameter<Integer> TWINS =
      Parameter.integer(
              "twins",
              0,
              100_000,
              "Give each number's excess over so many copies of the signal with random phases, such"
                  + " as 8.")
          .byDefault("none");
  public static final Parameter<Boolean> FDR =
      Parameter.flag(
          "fdr",
          false,
          "Adjust each p for the false discovery rate over a recording's channels and epochs.");
  public static final Parameter<Integer> BOOTSTRAP =
      Parameter.integer(
              "bootstrap", 0, 100_000, "Give 95% intervals from so many resamples, such as 200.")
          .byDefault("none");
  public static final Parameter<Integer> SEED =
      Parameter.integer(
              "seed",
              0,
              Integer.MAX_VALUE,
              "The same seed gives the same surrogates, twins and resamples.")
          .orElse(1);
  public static final Parameter<String> CONVERT =
      Parameter.choice(
              "convert",
              Stream.of(Conversion.Choice.values())
                  .map(Conversion.Choice::word)
                  .collect(Collectors.toList()),
              "Turn the signal into a noise first, and shift the exponents back; auto follows"
                  + " Ihlen's table.")
          .orElse("none");

  public static final Parameter<Boolean> SPECTRA =
      Parameter.flag(
          "spectra",
          false,
          "Add 11 points of each spectrum to the table, for the mean spectra of compare.");
  public static final int SPECTRUM_POINTS = 11;

  /**
   * Their draw then adds an eighth to the variance of an epoch's excess, and decides no verdict.
   */
  public static final int USUAL_TWINS = 8;

  /** All of them. A method has those that suit it. */
  public static final List<Parameter<?>> PARAMETERS =
      Collections.unmodifiableList(
          Arrays.asList(
              Options.AUTO_SCALES,
              CONVERT,
              SURROGATES,
              SURROGATE,
              FDR,
              TWINS,
              BOOTSTRAP,
              SEED,
              SPECTRA));

  /** The ending of the columns that an analysis adjusts once all its rows are known. */
  public static final String ADJUSTED = "_fdr";

  /** The ending of the column of a feature's excess over its twins. */
  public static final String EXCESS = "_excess";

  /** The ending of the columns of the twins' spectrum. */
  public static final String OF_TWINS = "_twins";

  private static final int FEWEST_REPLICATES = 19;

  private Trust() {}

  /** Returns a count of surrogates or resamples, or refuses it if it is too small. */
  public static int enough(Parameter<Integer> parameter, int count) {
    if (count < FEWEST_REPLICATES) {
      throw new FracEegException(
          FracEegException.BAD_SETTING,
          parameter.name()
              + " is "
              + count
              + ", and the 5% level needs at least "
              + FEWEST_REPLICATES
              + ". Give 199, say.");
    }
    return count;
  }

  /** The method with the further parameters and columns that suit it. */
  public static <R extends Estimate> Method<TestedEstimate<R>> extend(Method<R> base) {
    Declaration<TestedEstimate<R>> method =
        Method.named(base.name(), (Setup setup) -> new TestedAlgorithm<>(base, setup))
            .about(base.title(), base.help(), base.citation())
            .parameters(base.parameters().toArray(new Parameter<?>[0]))
            .parameters(
                PARAMETERS.stream()
                    .filter(parameter -> suits(parameter, base))
                    .toArray(Parameter<?>[]::new))
            .takesFlatsForData(base.flatsAreData())
            .traits(Stream.of(Method.Trait.PAIRS).filter(base::has).toArray(Method.Trait[]::new))
            .scaleRangeSets(base.scaleParameters().toArray(new Parameter<?>[0]));
    for (Output<R> output : base.outputs()) {
      method.output(output.<TestedEstimate<R>>from(result -> result.value(output)));
    }
    base.fittedScales().ifPresent(method::fitsOver);
    method.columnsOf(base, TestedEstimate::estimate);
    method.column(
        "shift",
        Role.DIAGNOSTIC,
        "",
        "What convert added to the exponents.",
        options -> Conversion.Choice.in(options) != Conversion.Choice.NONE,
        TestedEstimate::shift);
    base.features().forEach(feature -> declareColumns(method, feature));
    base.output(Output.Quantity.SINGULARITY_EXPONENTS)
        .ifPresent(alpha -> declarePoints(method, alpha));
    base.output(Output.Quantity.DIMENSIONS).ifPresent(f -> declarePoints(method, f));
    declareTwins(method, base);
    return method
        .describedFurtherBy(TestedEstimate::describe)
        .plottedBy(result -> withTwins(withBand(base.plot(result.values()), result), result));
  }

  /** Whether some options ask for twins. */
  public static boolean hasTwins(Options options) {
    return options.find(TWINS).orElse(0) > 0;
  }

  private static <R extends Estimate> void declareTwins(
      Declaration<TestedEstimate<R>> method, Method<R> base) {
    for (Output<R> feature : TwinMeans.features(base)) {
      method.column(
          feature.name() + EXCESS,
          Role.SUPPLEMENT,
          feature.unit(),
          feature.name() + " less its mean over the twins.",
          Trust::hasTwins,
          result -> result.excess(feature));
    }
    for (Output.Quantity quantity :
        Arrays.asList(Output.Quantity.SINGULARITY_EXPONENTS, Output.Quantity.DIMENSIONS)) {
      Output<R> curve = base.output(quantity).orElse(null);
      for (int i = 0; curve != null && i < SPECTRUM_POINTS; i++) {
        int point = i;
        method.column(
            curve.name() + point(point) + OF_TWINS,
            Role.DIAGNOSTIC,
            "",
            "The twins' mean " + curve.name() + " at place " + (point + 1) + " of 11.",
            options -> options.get(SPECTRA) && hasTwins(options),
            result -> at(point, result.ofTwins(curve)));
      }
    }
  }

  private static double at(int point, double[] values) {
    return values[Math.round(point * (values.length - 1f) / (SPECTRUM_POINTS - 1))];
  }

  /** Draws the mean spectrum of the twins into the last panel of a figure. */
  private static List<Panel> withTwins(List<Panel> panels, Fields result) {
    result
        .part("twins")
        .filter(twins -> twins.values().containsKey("alpha") && twins.values().containsKey("f"))
        .ifPresent(
            twins ->
                panels
                    .get(panels.size() - 1)
                    .add(
                        Trace.Style.LINE,
                        Trace.GREY,
                        "mean of the twins",
                        twins.vector("alpha"),
                        twins.vector("f")));
    return panels;
  }

  private static <R extends Estimate> void declarePoints(
      Declaration<TestedEstimate<R>> method, Output<R> curve) {
    for (int i = 0; i < SPECTRUM_POINTS; i++) {
      int point = i;
      method.column(
          curve.name() + point(point),
          Role.DIAGNOSTIC,
          "",
          curve.name() + " at place " + (point + 1) + " of 11, evenly through the q.",
          options -> options.get(SPECTRA),
          result -> at(point, result.numbers(curve)));
    }
  }

  /** The options of an estimator, as options of the extended method. */
  public static <R extends Estimate> Options optionsOf(
      Estimator<R> estimator, Method<TestedEstimate<R>> extended) {
    return extended.defaults().withAll(Method.of(estimator).optionsOf(estimator).given());
  }

  /** The ending of the columns of a point of the spectrum, counted from 0. */
  public static String point(int index) {
    return String.format(Locale.ROOT, "%02d", index + 1);
  }

  private static boolean suits(Parameter<?> parameter, Method<?> base) {
    if (parameter.equals(SPECTRA)) {
      return base.output(Output.Quantity.DIMENSIONS).isPresent();
    }
    if (parameter.equals(Options.AUTO_SCALES)) {
      return !base.scaleParameters().isEmpty();
    }
    return parameter.equals(CONVERT)
        ? base.has(Method.Trait.SUMS)
        : !parameter.equals(BOOTSTRAP) || base.has(Method.Trait.RESAMPLES);
  }

  private static <R extends Estimate> void declareColumns(
      Declaration<TestedEstimate<R>> method, Output<R> feature) {
    String name = feature.name();
    Predicate<Options> tested = options -> options.find(SURROGATES).orElse(0) > 0;
    Predicate<Options> resampled =
        options -> options.find(BOOTSTRAP).orElse(0) > 0 && feature.hasInterval();
    method
        .column(
            name + "_mean",
            Role.DIAGNOSTIC,
            feature.unit(),
            "Mean of " + name + " over the surrogates.",
            tested,
            result -> result.rank(feature).mean())
        .column(
            name + "_z",
            Role.DIAGNOSTIC,
            "",
            "Distance of " + name + " from that mean, in their standard deviations.",
            tested,
            result -> result.rank(feature).z())
        .column(
            name + "_p",
            Role.P_VALUE,
            "",
            "One-sided rank p of " + name + " among the surrogates.",
            tested,
            result -> result.rank(feature).p())
        .column(
            name + ADJUSTED,
            Role.P_VALUE,
            "",
            "That p, adjusted for the false discovery rate.",
            tested.and(options -> options.get(FDR)),
            result -> result.rank(feature).p())
        .column(
            name + "_low",
            Role.INTERVAL,
            feature.unit(),
            "Lower end of the 95% interval of " + name + ".",
            resampled,
            result -> result.interval(feature)[0][0])
        .column(
            name + "_high",
            Role.INTERVAL,
            feature.unit(),
            "Its upper end.",
            resampled,
            result -> result.interval(feature)[0][1]);
  }

  /** Draws the band of the surrogates into the spectrum, which is the last panel of a figure. */
  private static List<Panel> withBand(List<Panel> panels, Fields result) {
    result
        .part("surrogate")
        .flatMap(surrogate -> surrogate.part("band"))
        .ifPresent(
            band -> {
              for (int side = 0; side < 2; side++) {
                panels
                    .get(panels.size() - 1)
                    .add(
                        Trace.Style.DASHED,
                        Trace.GREY,
                        side == 0 ? "95% of surrogates" : "",
                        band.matrix("alpha")[side],
                        band.vector("f"));
              }
            });
    return panels;
  }

  /** The exponent by which convert auto decides. */
  public static double hurst(Series series, Extent extent) {
    return Conversion.hurst(series, extent);
  }
}
