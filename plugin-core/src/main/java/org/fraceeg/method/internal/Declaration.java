package org.fraceeg.method.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.fraceeg.Estimate;
import org.fraceeg.Role;
import org.fraceeg.foundation.figure.Panel;
import org.fraceeg.foundation.parameter.Fields;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.foundation.parameter.Output;
import org.fraceeg.foundation.parameter.Parameter;
import org.jspecify.annotations.Nullable;

/** Collects the declaration of a method; {@link #plottedBy} ends it. */
public final class Declaration<R extends Estimate> {
  final String name;
  final Function<Setup, Algorithm<R>> planner;
  final List<Parameter<?>> parameters = new ArrayList<>();
  final List<Output<R>> outputs = new ArrayList<>();
  final Map<Output<R>, Predicate<Options>> optional = new LinkedHashMap<>();
  final Set<Method.Trait> traits = new HashSet<>();
  Function<R, Map<String, ?>> further = result -> Collections.emptyMap();
  Predicate<Options> flatsAreData = options -> false;
  @Nullable Class<?> estimator;
  Function<Object, Options> optionsOf = instance -> Options.of(parameters);
  String title = "";
  String help = "";
  String citation = "";
  final List<Parameter<?>> scaleParameters = new ArrayList<>();
  final List<NumberedColumns<R>> numbered = new ArrayList<>();
  @Nullable FittedScales fittedScales;

  Declaration(String name, Function<Setup, Algorithm<R>> planner) {
    this.name = name;
    this.planner = planner;
  }

  /** Names the class of the Java API that this is the method of, and how to read its options. */
  public <E> Declaration<R> declaredBy(Class<E> type, Function<E, Options> options) {
    estimator = type;
    optionsOf = instance -> options.apply(type.cast(instance));
    return this;
  }

  public Declaration<R> about(String newTitle, String newHelp, String newCitation) {
    title = newTitle;
    help = newHelp;
    citation = newCitation;
    return this;
  }

  public Declaration<R> parameters(Parameter<?>... declared) {
    Collections.addAll(parameters, declared);
    return this;
  }

  public Declaration<R> scaleRangeSets(Parameter<?>... declared) {
    Collections.addAll(scaleParameters, declared);
    return this;
  }

  /** Names the scales of the fit, which are then held against the signal's filters. */
  public Declaration<R> fitsOver(FittedScales scales) {
    fittedScales = scales;
    return this;
  }

  /** Names a list as the scales of the fit, and as what an analysis' {@code scaleRange} sets. */
  public Declaration<R> scales(Parameter<int[]> list) {
    return scaleRangeSets(list).fitsOver(FittedScales.listedIn(list));
  }

  /** Declares a single number, which also becomes a column of feature tables. */
  public Declaration<R> feature(String output, String meaning, ToDoubleFunction<? super R> getter) {
    return feature(output, "", meaning, getter);
  }

  /** Declares a feature that has a unit. */
  public Declaration<R> feature(
      String output, String unit, String meaning, ToDoubleFunction<? super R> getter) {
    return output(new Output<R>(output, meaning, Role.ESTIMATE, unit, getter::applyAsDouble));
  }

  /** Declares a column that helps to judge the estimates, and is none itself. */
  public Declaration<R> diagnostic(
      String output, String meaning, ToDoubleFunction<? super R> getter) {
    return output(new Output<R>(output, meaning, Role.DIAGNOSTIC, "", getter::applyAsDouble));
  }

  /** Declares a measure that is a column, but stands outside the default set of features. */
  public Declaration<R> supplement(
      String output, String unit, String meaning, ToDoubleFunction<? super R> getter) {
    return output(new Output<R>(output, meaning, Role.SUPPLEMENT, unit, getter::applyAsDouble));
  }

  /** As {@link #supplement}, for a number that tables have only under some options. */
  public Declaration<R> supplementWhen(
      Predicate<Options> when,
      String output,
      String unit,
      String meaning,
      ToDoubleFunction<? super R> getter) {
    return output(output, meaning, getter::applyAsDouble)
        .column(output, Role.SUPPLEMENT, unit, meaning, when, getter);
  }

  /** Gives tables the vector that was declared last, as one supplement for each of some numbers. */
  public Declaration<R> columnsBy(Parameter<int[]> numbers, String meaning) {
    numbered.add(new NumberedColumns<>(outputs.get(outputs.size() - 1), numbers, meaning));
    return this;
  }

  /** Takes over the columns that depend on the options of a method which this one wraps. */
  public <S extends Estimate> Declaration<R> columnsOf(Method<S> base, Function<R, S> inner) {
    base.declaration.numbered.forEach(columns -> numbered.add(columns.from(inner)));
    base.declaration.optional.forEach(
        (column, when) ->
            optional.put(column.<R>from(result -> column.of(inner.apply(result))), when));
    return this;
  }

  public Declaration<R> output(Output<R> output) {
    outputs.add(output);
    return this;
  }

  /** Declares an output that only the full result holds. */
  public Declaration<R> output(String output, String meaning, Function<? super R, Object> getter) {
    return output(new Output<R>(output, meaning, getter));
  }

  /** States the tail of the surrogate test of the output that was declared last. */
  public Declaration<R> tail(Output.Tail tail) {
    return amend(output -> output.withTail(tail));
  }

  /** States that the output that was declared last is a function of the power spectrum alone. */
  public Declaration<R> spectral() {
    return amend(output -> output.withSource(Output.Source.SPECTRUM));
  }

  /** States that the output that was declared last is a measure of multifractality. */
  public Declaration<R> multifractal() {
    return amend(output -> output.withSource(Output.Source.CLUSTERING));
  }

  /** States what the output that was declared last measures. */
  public Declaration<R> quantity(Output.Quantity quantity) {
    return amend(output -> output.withQuantity(quantity));
  }

  /** States the bounds at which the intervals of the output that was declared last end. */
  public Declaration<R> bounds(double lower, double upper) {
    return amend(output -> output.withBounds(lower, upper));
  }

  /** States whether the output that was declared last has an interval. */
  public Declaration<R> interval(boolean has) {
    return amend(output -> output.withInterval(has));
  }

  private Declaration<R> amend(UnaryOperator<Output<R>> change) {
    outputs.add(change.apply(outputs.remove(outputs.size() - 1)));
    return this;
  }

  /** Declares a column that tables have only under some options. */
  public Declaration<R> column(
      String column,
      Role role,
      String unit,
      String meaning,
      Predicate<Options> when,
      ToDoubleFunction<? super R> getter) {
    optional.put(new Output<R>(column, meaning, role, unit, getter::applyAsDouble), when);
    return this;
  }

  /** Gives the full result more fields, which may differ from run to run. */
  public Declaration<R> describedFurtherBy(Function<R, Map<String, ?>> fields) {
    further = fields;
    return this;
  }

  /** Under these options, a run of equal or tiny values is no drop-out. */
  public Declaration<R> takesFlatsForData(Predicate<Options> when) {
    flatsAreData = when;
    return this;
  }

  public Declaration<R> traits(Method.Trait... declared) {
    Collections.addAll(traits, declared);
    return this;
  }

  /** Adds the declarations that a family of methods shares. */
  public Declaration<R> with(Consumer<Declaration<R>> shared) {
    shared.accept(this);
    return this;
  }

  public Method<R> plottedBy(Function<Fields, List<Panel>> plotter) {
    Method<R> method = new Method<>(this, name, plotter);
    if (estimator != null) {
      Method.DECLARED.put(estimator, method);
    }
    return method;
  }
}
