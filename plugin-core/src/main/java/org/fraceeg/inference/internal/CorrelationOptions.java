package org.fraceeg.inference.internal;

import java.util.Arrays;
import java.util.List;
import org.fraceeg.Warning;
import org.fraceeg.dataset.internal.design.TableDesign;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.foundation.parameter.Parameter;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.table.Table;
import org.fraceeg.table.internal.Layout;
import org.fraceeg.table.internal.NumericColumn;
import org.fraceeg.table.internal.SharedChannels;

/** The settings of a correlation. */
public final class CorrelationOptions {
  public static final Parameter<String[]> CHANNELS =
      Parameter.names("channels", "The rows to use, by their channel's name or pattern.")
          .byDefault("all, pooled");
  public static final Parameter<String> WITH =
      Parameter.text(
              "with",
              "A column of numbers, such as age: correlate each feature with it, over subjects.")
          .byDefault("each other");
  public static final Parameter<String> BY =
      Parameter.text("by", "With it: a column of states, each of which is taken by itself.");

  public static final List<Parameter<?>> PARAMETERS =
      Parameter.join(
          Arrays.asList(Layout.FEATURES, CHANNELS, WITH, BY, Layout.SUBJECT),
          Layout.DESIGNING,
          Arrays.asList(ComparisonOptions.PERMUTATIONS, Layout.SEED));

  private CorrelationOptions() {}

  /** The rows that the options choose, with the columns of their design. */
  public static Table rows(Table given, Options options, List<Warning> warnings) {
    Table table = TableDesign.applied(given, options, warnings);
    if (options.isGiven(WITH)) {
      table =
          SharedChannels.merged(
              NumericColumn.converted(table, options.get(WITH), options, warnings));
    }
    String[] channels = new Layout(table, options).optional("channel");
    String[] wishes = options.find(CHANNELS).orElse(new String[] {"*"});
    return table.where(
        row -> Arrays.stream(wishes).anyMatch(wish -> Words.matches(wish, channels[row])));
  }
}
