package org.fraceeg.study.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fraceeg.FracEegException;
import org.fraceeg.Role;
import org.fraceeg.Warning;
import org.fraceeg.features.internal.Settings;
import org.fraceeg.foundation.parameter.Common;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.foundation.parameter.Parameter;
import org.fraceeg.foundation.parameter.Renaming;
import org.fraceeg.foundation.text.Json;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.host.command.Answer;
import org.fraceeg.host.command.Call;
import org.fraceeg.host.command.Command;
import org.fraceeg.inference.internal.Compare;
import org.fraceeg.learning.internal.Train;
import org.fraceeg.table.Column;
import org.fraceeg.table.Table;
import org.fraceeg.table.internal.Layout;
import org.fraceeg.table.internal.design.Design;

/**
 * From recordings to a finding: the analysis, the comparison and the classifier, at settings that
 * suit a study.
 */
public final class WholeStudy {
  static final Parameter<String> BY =
      Parameter.text(
              "by",
              "The column whose states are compared: one of the design, label, or a column of the"
                  + " events.")
          .byDefault("condition, task, group, session or label");

  private static final Parameter<Boolean> CLASSIFY =
      Parameter.flag("classify", true, "Also validate a classifier.");
  private static final List<Parameter<?>> ASKED =
      Arrays.asList(
          BY,
          Layout.STATES.byDefault("all, rest or the like first"),
          Layout.FEATURES.byDefault("all but classic; for the classifier, all"));

  /** The settings of its stages whose defaults differ here. */
  private static final Map<String, String> DEFAULTS = new HashMap<>();

  static {
    DEFAULTS.put("preset", "eeg");
    DEFAULTS.put(
        "methods", "mfdfa, higuchi, and dfa over short and long scales; classic is always added");
    DEFAULTS.put("epoch", "4, or 30 for sleep stages");
    DEFAULTS.put("labels", "auto");
    DEFAULTS.put("labelBy", "majority, or onset for events that last no time");
    DEFAULTS.put("subject", "subject, else file");
    DEFAULTS.put("adjust", "bands");
    DEFAULTS.put("examples", "epoch");
    DEFAULTS.put("learner", "logistic");
    DEFAULTS.put("normalize", "subject, if each has files of all states");
    DEFAULTS.put("balance", "true");
    DEFAULTS.put("folds", "one a subject, at most 20");
  }

  private static final List<Parameter<?>> OWN =
      Parameter.join(
          Arrays.asList(Common.NAMES, Common.DESIGN),
          ASKED,
          Arrays.asList(
              Common.RENAME, restated(Common.EPOCH), CLASSIFY, Common.OUT, Common.OVERWRITE));

  public static final Command COMMAND =
      Command.named("study", Command.Input.RECORDINGS, call -> new WholeStudy(call).run())
          .about(
              "Study",
              "From a folder of people to a finding: analyse, compare over subjects, control for"
                  + " band power, and classify.",
              "tests and summary as compare gives them, features, and classifier with the other"
                  + " tables of train.")
          .taking(OWN)
          .analysing(
              Parameter.join(
                      Compare.COMMAND.parameters(), Train.COMMAND.parameters(), Settings.PARAMETERS)
                  .stream()
                  .filter(
                      p ->
                          !Options.of(OWN).parameter(p.name()).isPresent()
                              && !p.equals(Train.MODEL))
                  .map(WholeStudy::restated)
                  .collect(Collectors.toList()))
          .with(Command.Trait.MANY)
          .asking("names", "by", "states", "methods", "epoch", "out", "classify")
          .writing(
              "compare.csv",
              "report.html",
              "features.csv",
              "settings.json",
              "methods.txt",
              "model.json",
              "correlate.csv",
              "compare-summary.csv",
              "compare-omnibus.csv",
              "compare-interaction.csv",
              "train.csv",
              "train-states.csv",
              "train-confusion.csv",
              "train-rows.csv",
              "train-importance.csv");

  private static final Pattern REFERENCE =
      Pattern.compile(
          "(?i).*(rest|base|background|control|healthy|inter-?ictal|non-?seizure|sham|placebo|wake|before).*|pre|hc|w|.*stage"
              + " w");

  private final Call call;
  private final Map<String, Object> comparing;
  private final Map<String, Object> training;
  private final Question question;
  private final List<Warning> failures = new ArrayList<>();
  private Set<String> saturated = Collections.emptySet();

  private WholeStudy(Call call) {
    this.call = call;
    Map<String, Object> rest = new LinkedHashMap<>(call.analysis());
    Map<String, Object> own = call.options().given();
    comparing =
        Options.of(Compare.COMMAND.parameters())
            .withAll(Options.take(new LinkedHashMap<>(rest), Compare.COMMAND.parameters()))
            .given();
    training =
        Options.of(Train.COMMAND.parameters())
            .withAll(Options.take(new LinkedHashMap<>(rest), Train.COMMAND.parameters()))
            .given();
    Options.take(rest, Parameter.join(Compare.COMMAND.parameters(), Train.COMMAND.parameters()));
    rest.putAll(Options.take(own, Settings.PARAMETERS));
    question = new Question(call, rest);
  }

  private static Parameter<?> restated(Parameter<?> parameter) {
    return DEFAULTS.containsKey(parameter.name())
        ? parameter.byDefault(DEFAULTS.getOrDefault(parameter.name(), ""))
        : parameter;
  }

  private Answer run() {
    Design design = question.cohort.design();
    design.overview(question.by).forEach(call::say);
    design.warnings().forEach(warning -> call.say("Warning " + warning));
    if (!question.by.matches("label|file")) {
      // A state that is misspelt fails here, before the long work.
      states(design.addTo(Table.empty().with("file", design.names().toArray(new String[0]))), true);
    }
    call.say(
        "Analysing epochs of "
            + Words.rounded(question.settings.general().get(Common.EPOCH), 6)
            + " s...");
    Table table =
        Layout.withOneName(
            question.cohort.analyse(
                question.settings,
                plan -> {},
                e -> failures.add(new Warning("notAnalysed", "Left out: " + e.getMessage())),
                share -> call.progress().advance(0.85 * share)));
    if (!question.by.matches("label|condition")) {
      table =
          table.with(
              Column.of(
                  question.by,
                  Role.DESIGN,
                  new Renaming(call.options()).apply(table.texts(question.by))));
    }
    saturated = saturated(table);
    ask(table);
    Options compared = Options.of(Compare.COMMAND.parameters()).withAll(comparing);
    compared =
        new Layout(table, compared).subjects().isPresent() && !Layout.bands(table).isEmpty()
            ? compared.orElse("adjust", "bands")
            : compared;
    Answer comparison =
        Compare.of(table, compared, share -> call.progress().advance(0.85 + 0.05 * share));
    if (!table.has("subject")
        && design.names().size() > 1
        && comparing.getOrDefault(Layout.SUBJECT.name(), "").equals("file")) {
      comparison.warn(
          "noSubjects",
          "No subjects are given, so each file counts as one person. If people have several files,"
              + " give names with a field {subject}: else the test is unpaired and counts them"
              + " twice.");
    }
    StudyResults results = new StudyResults(question, table, compared, comparison, failures);
    if (call.options().get(CLASSIFY)) {
      classify(table, compared, results);
    }
    return results.answer();
  }

  /**
   * The methods that mostly run to their bound: what differs there is how often, and no estimate.
   */
  private Set<String> saturated(Table table) {
    String[] codes = table.texts("warnings");
    Set<String> methods =
        table.columns().stream()
            .map(Column::method)
            .distinct()
            .filter(
                method ->
                    2
                                * Arrays.stream(codes)
                                    .filter(cell -> cell.contains(method + ":atBound"))
                                    .count()
                            > codes.length
                        && !method.isEmpty())
            .collect(Collectors.toCollection(TreeSet::new));
    if (!methods.isEmpty() && !call.options().isGiven(Layout.FEATURES)) {
      failures.add(
          new Warning(
              "methodLeftOut",
              "The tests leave out "
                  + String.join(", ", methods)
                  + ", which runs to its bound in most rows, so does not fit these signals. To test"
                  + " it all the same, name it in features."));
    }
    return methods;
  }

  /** Gives the comparison and the classifier the same question. */
  private void ask(Table table) {
    Map<String, Object> shared =
        Json.object(
            Layout.BY.name(),
            question.by,
            Layout.STATES.name(),
            states(table, false),
            Layout.FEATURES.name(),
            features(table));
    // One recording has no other to be set against, so there its epochs are all the units that
    // there are.
    shared.put(
        Layout.SUBJECT.name(),
        table.has("subject")
            ? "subject"
            : question.cohort.design().names().size() > 1 ? "file" : "none");
    shared.forEach(comparing::putIfAbsent);
    // The classifier has the band powers too, so that its baseline shows what the rest adds to
    // them. An offset means nothing.
    shared.put(
        Layout.FEATURES.name(),
        call.options()
            .find(Layout.FEATURES)
            .map(Arrays::asList)
            .orElse(
                table.names(Role.ESTIMATE).stream()
                    .filter(name -> !name.equals("classic_mean"))
                    .filter(name -> !saturated.contains(table.column(name).method()))
                    .collect(Collectors.toList())));
    shared.forEach(training::putIfAbsent);
  }

  private List<String> features(Table table) {
    List<String> fractal =
        table.names(Role.ESTIMATE).stream()
            .filter(name -> !table.column(name).method().equals("classic"))
            .filter(name -> !saturated.contains(table.column(name).method()))
            .collect(Collectors.toList());
    return call.options()
        .find(Layout.FEATURES)
        .map(Arrays::asList)
        .orElse(fractal.isEmpty() ? table.names(Role.ESTIMATE) : fractal);
  }

  private List<String> states(Table table, boolean renames) {
    Options options =
        Options.of(Compare.COMMAND.parameters())
            .withAll(
                Options.take(
                    call.options().given(),
                    renames && !question.by.equals("condition")
                        ? Arrays.asList(Layout.STATES, Common.RENAME)
                        : Collections.singletonList(Layout.STATES)))
            .with(Layout.BY, question.by);
    List<String> states = new ArrayList<>(new Layout(table, options).states());
    if (!options.isGiven(Layout.STATES)) {
      states.sort(
          Comparator.comparing((String state) -> !REFERENCE.matcher(state).matches())
              .thenComparing(state -> state));
    }
    return states;
  }

  private void classify(Table table, Options compared, StudyResults results) {
    Layout layout = new Layout(table, compared);
    int[] state = layout.stateOfRows(layout.states());
    Collection<List<Integer>> people =
        Layout.grouped(
                IntStream.range(0, state.length).filter(row -> state[row] >= 0),
                layout.subjects().orElseGet(() -> table.texts("file")))
            .values();
    boolean within =
        people.size() > 1
            && !question.by.equals("label")
            && people.stream()
                .allMatch(
                    rows ->
                        rows.stream().map(row -> state[row]).distinct().count()
                            == layout.states().size());
    Options options =
        Options.of(Train.COMMAND.parameters())
            .withAll(training)
            .orElse("examples", "epoch")
            .orElse("learner", "logistic")
            .orElse("balance", true)
            .orElse("normalize", within ? "subject" : "none")
            .orElse("folds", people.size() > 1 ? Math.min(20, people.size()) : 5);
    try {
      Train train = new Train(table, options);
      results.add(
          train.validate(share -> call.progress().advance(0.9 + 0.1 * share)), train, options);
    } catch (FracEegException e) {
      if (!e.code().matches("badLabels|badInput")) {
        throw e;
      }
      failures.add(new Warning("noClassifier", "There is no classifier. " + e.getMessage()));
    }
  }
}
