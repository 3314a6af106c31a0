package org.fraceeg.analysis;

import java.util.HashMap;
import java.util.Map;
import org.fraceeg.foundation.parameter.Values;
import org.fraceeg.host.MethodSpec;
import org.fraceeg.numerics.internal.Vectors;
import org.fraceeg.testing.Checks;
import org.fraceeg.testing.Signals;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.CsvFileSource;

/** The authors' numbers for inputs that need no data, so that every clone checks some. */
class BinomialCascadeTest {
  @ParameterizedTest(name = "{0} {1} {4} {5}")
  @CsvFileSource(resources = "/binomial-cascades.txt", delimiter = '|')
  void theAuthorsNumbersAreMet(ArgumentsAccessor row) {
    Map<String, Object> options = new HashMap<>();
    for (String option : row.getString(4).split(" ")) {
      options.put(option.split("=")[0], option.split("=")[1]);
    }
    double[] cascade = Signals.binomial(row.getInteger(2), row.getDouble(1));
    double[] all =
        Checks.numbers(
            MethodSpec.find(row.getString(0))
                .report(options, cascade, new int[0], Double.NaN)
                .get(row.getString(5)));
    int step = row.getInteger(6);
    Checks.close(
        row.getString(5),
        Vectors.of((all.length + step - 1) / step, i -> all[i * step]),
        Values.numbers(row.getString(7)),
        row.getDouble(3));
  }
}
