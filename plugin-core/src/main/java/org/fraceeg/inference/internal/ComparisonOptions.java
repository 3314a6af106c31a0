package org.fraceeg.inference.internal;

import java.util.Arrays;
import java.util.List;
import org.fraceeg.foundation.parameter.Common;
import org.fraceeg.foundation.parameter.Parameter;
import org.fraceeg.table.internal.Layout;

/** The settings of a comparison of states. */
public final class ComparisonOptions {
  public static final Parameter<String[]> COVARIATES =
      Parameter.names("covariates", "Columns of the design to allow for, such as age.");
  public static final Parameter<String[]> ADJUST =
      Parameter.names(
          "adjust",
          "Repeat each test with these regressed out: bands (the band powers of classic), or"
              + " features.");
  public static final Parameter<Integer> PERMUTATIONS =
      Parameter.integer(
              "permutations",
              99,
              1_000_000,
              "The most arrangements for the corrected p values; if there are no more, all are"
                  + " used.")
          .orElse(10_000);
  public static final Parameter<String> BETWEEN =
      Parameter.text(
          "between",
          "A column of groups: also test whether the change between states differs between them.");
  public static final Parameter<String[]> REGIONS =
      Parameter.names(
          "regions", "Test means over channels: lobes, or a list such as front=Fp*+Fz,back=O1+O2.");

  public static final List<Parameter<?>> PARAMETERS =
      Parameter.join(
          Arrays.asList(Layout.FEATURES, Layout.BY, Layout.STATES, Layout.SUBJECT, Layout.PAIRED),
          Layout.DESIGNING,
          Arrays.asList(
              COVARIATES, ADJUST, BETWEEN, REGIONS, Common.LOCATIONS, PERMUTATIONS, Layout.SEED));

  private ComparisonOptions() {}
}
