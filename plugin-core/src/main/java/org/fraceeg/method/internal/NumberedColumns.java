package org.fraceeg.method.internal;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fraceeg.Role;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.foundation.parameter.Output;
import org.fraceeg.foundation.parameter.Parameter;

/** One column for each whole number that a parameter lists, such as entropy1 to entropy5. */
final class NumberedColumns<R> {
  private final Output<R> values;
  private final Parameter<int[]> numbers;
  private final String meaning;

  /** The output holds one value for each of the numbers. The meaning ends in a column's number. */
  NumberedColumns(Output<R> values, Parameter<int[]> numbers, String meaning) {
    this.values = values;
    this.numbers = numbers;
    this.meaning = meaning;
  }

  /** These columns, read from a result that holds the method's own. */
  <S> NumberedColumns<S> from(Function<S, R> inner) {
    return new NumberedColumns<>(
        values.<S>from(result -> values.of(inner.apply(result))), numbers, meaning);
  }

  Stream<Output<R>> under(Options options) {
    List<Integer> listed = Arrays.stream(options.get(numbers)).boxed().collect(Collectors.toList());
    return listed.stream()
        .distinct()
        .map(
            number ->
                column(
                    number.toString(),
                    result -> ((double[]) values.of(result))[listed.indexOf(number)]));
  }

  /** The description of the column of this name. Without options it has no place, and reads NaN. */
  Stream<Output<R>> named(String name) {
    return name.matches(Pattern.quote(values.name()) + "[1-9]\\d*")
        ? Stream.of(column(name.substring(values.name().length()), result -> Double.NaN))
        : Stream.empty();
  }

  private Output<R> column(String number, Function<R, Object> getter) {
    return new Output<>(
        values.name() + number, meaning + " " + number + ".", Role.SUPPLEMENT, "", getter);
  }
}
