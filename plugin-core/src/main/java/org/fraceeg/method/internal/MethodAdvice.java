package org.fraceeg.method.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.fraceeg.Remedy;
import org.fraceeg.Warning;
import org.fraceeg.foundation.parameter.Advice;
import org.fraceeg.foundation.parameter.Common;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.foundation.parameter.Parameter;
import org.fraceeg.foundation.parameter.SetBy;
import org.jspecify.annotations.Nullable;

/**
 * Fits the remedies of a method's warnings to the way it was run. A method advises "scales" without
 * knowing whether its scales came from its own setting, from the range of an analysis or from the
 * data, and only the one that is in charge can change them.
 */
public final class MethodAdvice {
  private static final String SCALES = "scales";

  private final Method<?> method;
  private final Options own;
  private final @Nullable Options analysis;
  private final boolean ranged;

  private MethodAdvice(Method<?> method, Options own, @Nullable Options analysis, boolean ranged) {
    this.method = method;
    this.own = own;
    this.analysis = analysis;
    this.ranged = ranged;
  }

  /** For a method that runs by itself, and so has no settings but its own. */
  static MethodAdvice forSeries(Method<?> method, Options own) {
    return new MethodAdvice(method, own, null, false);
  }

  /**
   * For a method in an analysis, whose own settings then carry its name.
   *
   * @param ranged whether the analysis' scaleRange would set its scales
   */
  public static MethodAdvice inAnalysis(
      Method<?> method, Options own, Options general, boolean ranged) {
    return new MethodAdvice(method, own, general, ranged);
  }

  /** The warning with those remedies that would change something, under the names to type. */
  public Warning fit(Warning warning) {
    if (warning.remedies().isEmpty()) {
      return warning;
    }
    List<Remedy> fitted = new ArrayList<>();
    for (Remedy remedy : Advice.under(own.values(), warning).remedies()) {
      fit(remedy).filter(next -> !isCoveredBy(fitted, next)).ifPresent(fitted::add);
    }
    return new Warning(warning.code(), warning.cause(), fitted);
  }

  /** Where a range in seconds has been worked out, a list of scales would only repeat it. */
  private static boolean isCoveredBy(List<Remedy> earlier, Remedy next) {
    return Advice.SCALES_CLEAR_OF_FILTERS.isGivenBy(next)
        && earlier.stream().anyMatch(Advice.RANGE_CLEAR_OF_FILTERS::isGivenBy);
  }

  private Optional<Remedy> fit(Remedy remedy) {
    boolean automatic = own.get(Options.AUTO_SCALES);
    String range = Common.SCALE_RANGE.name();
    if (Advice.AUTOMATIC_SCALES.isGivenBy(remedy)) {
      boolean possible =
          !automatic
              && own.parameter(Options.AUTO_SCALES.name()).isPresent()
              && (analysis == null
                  || (method.scaleParameters().stream().noneMatch(own::isGiven)
                      && analysis.origin(Common.SCALE_RANGE) != SetBy.USER));
      return Optional.of(remedy).filter(one -> possible);
    } else if (remedy.setting().equals(SCALES)) {
      if (automatic) {
        return Optional.empty();
      }
      return ranged
          ? Optional.of(remedy.withSetting(range).withValue(""))
          : scalesSetting().map(name -> qualified(remedy.withSetting(name)));
    } else if (own.parameter(remedy.setting()).isPresent()) {
      return Optional.of(qualified(remedy));
    } else if (remedy.setting().equals(range)) {
      return Optional.of(remedy).filter(one -> ranged && !automatic);
    }
    return Optional.of(remedy)
        .filter(one -> analysis != null && analysis.parameter(one.setting()).isPresent());
  }

  private Optional<String> scalesSetting() {
    Optional<String> fitted = method.fittedScales().map(FittedScales::setting);
    return fitted.isPresent()
        ? fitted
        : own.parameters().stream()
            .map(Parameter::name)
            .filter(name -> name.equals(SCALES) || name.equals(Common.SCALE_RANGE.name()))
            .findFirst();
  }

  /** The rate of an analysis is that of its recordings, whichever method reads it. */
  private Remedy qualified(Remedy remedy) {
    return analysis == null || remedy.setting().equals(Frequencies.SRATE.name())
        ? remedy
        : remedy.withSetting(method.name() + "." + remedy.setting());
  }
}
