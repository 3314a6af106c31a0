package org.fraceeg.synthetic.spi;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.foundation.parameter.Parameter;
import org.fraceeg.synthetic.internal.Gaussian;

/** The one declaration of a kind of synthetic signal. */
public final class SignalModel {
  public static final Parameter<Integer> LENGTH =
      Parameter.integer("length", 2, 1 << 26, "Number of samples.").orElse(16384);
  public static final Parameter<Integer> SEED =
      Parameter.integer("seed", 0, Integer.MAX_VALUE, "The same seed gives the same series.")
          .orElse(1);

  private final String name;
  private final String help;
  private final Recipe recipe;
  private final List<Parameter<?>> own;

  @FunctionalInterface
  interface Recipe {
    double[] make(int length, Options options, Random random);
  }

  SignalModel(String name, String help, Recipe recipe, Parameter<?>... own) {
    this.name = name;
    this.help = help;
    this.recipe = recipe;
    this.own = Collections.unmodifiableList(Arrays.asList(own));
  }

  public String name() {
    return name;
  }

  public String help() {
    return help;
  }

  /** The parameters beyond the length and the seed. */
  public List<Parameter<?>> own() {
    return own;
  }

  public List<Parameter<?>> parameters() {
    return Stream.concat(Stream.of(LENGTH, SEED), own.stream()).collect(Collectors.toList());
  }

  public double[] generate(Options options) {
    return recipe.make(options.get(LENGTH), options, Gaussian.random(options.get(SEED)));
  }

  /** The series for the names and values that a user typed. */
  public double[] generate(Map<String, ?> given) {
    return generate(Options.of(parameters()).withAll(given));
  }
}
