package org.fraceeg.trust.internal;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.fraceeg.Estimate;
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
              "The same seed gives the same surrogates and resamples.")
          .orElse(1);
  public static final Parameter<String> CONVERT =
      Parameter.choice(
              "convert",
              Conversion.NAMES,
              "Turn the signal into a noise first, and shift the exponents back; auto follows"
                  + " Ihlen's table.")
          .orElse("none");

  public static final Parameter<Boolean> SPECTRA =
      Parameter.flag(
          "spectra",
          false,
          "Add 11 points of each spectrum to the table, for the mean spectra of compare.");
  public static final int SPECTRUM_POINTS = 11;

  /** All of them. A method has those that suit it. */
  public static final List<Parameter<?>> PARAMETERS =
      Collections.unmodifiableList(
          Arrays.asList(
              Options.AUTO_SCALES, CONVERT, SURROGATES, SURROGATE, FDR, BOOTSTRAP, SEED, SPECTRA));

  /** The ending of the columns that an analysis adjusts once all its rows are known. */
  public static final String ADJUSTED = "_fdr";

  private Trust() {}

  /**
   * Whether a method has an interval for this output. A fit's quality is no estimate, and an
   * extreme cannot be resampled.
   */
  static boolean hasInterval(Output<?> output) {
    return output.feature()
        ? output.role() == Role.ESTIMATE && !output.name().equals("hmin")
        : output.name().matches("hurst|zeta|alpha");
  }

  public static <R extends Estimate> Method<Appraised> extend(Method<R> base) {
    Declaration<Appraised> method =
        Method.named(base.name(), (Setup setup) -> new Appraiser<>(base, setup))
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
      method.output(output.<Appraised>from(result -> result.value(output.name())));
    }
    method.column(
        "shift",
        Role.DIAGNOSTIC,
        "",
        "What convert added to the exponents.",
        options -> !options.get(CONVERT).equals("none"),
        Appraised::shift);
    base.features().forEach(feature -> declareColumns(method, feature));
    for (int i = 0; i < 2 * SPECTRUM_POINTS; i++) {
      String name = i < SPECTRUM_POINTS ? "alpha" : "f";
      int point = i % SPECTRUM_POINTS;
      method.column(
          name + point(point),
          Role.DIAGNOSTIC,
          "",
          name + " at place " + (point + 1) + " of 11, evenly through the q.",
          options -> options.get(SPECTRA),
          result -> {
            double[] curve = result.numbers(name);
            return curve[Math.round(point * (curve.length - 1f) / (SPECTRUM_POINTS - 1))];
          });
    }
    return method
        .describedFurtherBy(Appraised::findings)
        .plottedBy(result -> withBand(base.plot(result.values()), result));
  }

  /** The ending of the columns of a point of the spectrum, counted from 0. */
  public static String point(int index) {
    return String.format(Locale.ROOT, "%02d", index + 1);
  }

  private static boolean suits(Parameter<?> parameter, Method<?> base) {
    if (parameter.equals(SPECTRA)) {
      return base.outputs().stream().anyMatch(output -> output.name().equals("f"));
    }
    if (parameter.equals(Options.AUTO_SCALES)) {
      return !base.scaleParameters().isEmpty();
    }
    return parameter.equals(CONVERT)
        ? base.has(Method.Trait.SUMS)
        : !parameter.equals(BOOTSTRAP) || base.has(Method.Trait.RESAMPLES);
  }

  private static void declareColumns(Declaration<Appraised> method, Output<?> feature) {
    String name = feature.name();
    Predicate<Options> tested = options -> options.find(SURROGATES).orElse(0) > 0;
    Predicate<Options> resampled =
        options -> options.find(BOOTSTRAP).orElse(0) > 0 && hasInterval(feature);
    method
        .column(
            name + "_mean",
            Role.DIAGNOSTIC,
            feature.unit(),
            "Mean of " + name + " over the surrogates.",
            tested,
            result -> result.test(name, "mean"))
        .column(
            name + "_z",
            Role.DIAGNOSTIC,
            "",
            "Distance of " + name + " from that mean, in their standard deviations.",
            tested,
            result -> result.test(name, "z"))
        .column(
            name + "_p",
            Role.P_VALUE,
            "",
            "One-sided rank p of " + name + " among the surrogates.",
            tested,
            result -> result.test(name, "p"))
        .column(
            name + ADJUSTED,
            Role.P_VALUE,
            "",
            "That p, adjusted for the false discovery rate.",
            tested.and(options -> options.get(FDR)),
            result -> result.test(name, "p"))
        .column(
            name + "_low",
            Role.INTERVAL,
            feature.unit(),
            "Lower end of the 95% interval of " + name + ".",
            resampled,
            result -> result.interval(name)[0][0])
        .column(
            name + "_high",
            Role.INTERVAL,
            feature.unit(),
            "Its upper end.",
            resampled,
            result -> result.interval(name)[0][1]);
  }

  /** A spectrum is the last panel of its method's figure. */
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
