package org.fraceeg.study.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.IntToLongFunction;
import java.util.stream.Collectors;
import org.fraceeg.FracEegException;
import org.fraceeg.Progress;
import org.fraceeg.catalogue.internal.Catalogue;
import org.fraceeg.dataset.Inputs;
import org.fraceeg.dataset.internal.Dataset;
import org.fraceeg.dataset.internal.EventFacts;
import org.fraceeg.dataset.internal.Inventory;
import org.fraceeg.dataset.internal.Memory;
import org.fraceeg.dataset.internal.RecordingFacts;
import org.fraceeg.dataset.internal.Understanding;
import org.fraceeg.dataset.internal.design.Design;
import org.fraceeg.dataset.internal.design.PatternOffer;
import org.fraceeg.foundation.parameter.Common;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.foundation.parameter.SetBy;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.foundation.work.Listener;
import org.fraceeg.inference.internal.ComparisonOptions;
import org.fraceeg.option.LabelBy;
import org.fraceeg.preprocess.internal.Preprocessing;
import org.fraceeg.settings.internal.Settings;
import org.fraceeg.settings.internal.UserSettings;
import org.fraceeg.table.Table;
import org.fraceeg.table.internal.Layout;
import org.fraceeg.table.internal.People;
import org.fraceeg.table.internal.SharedChannels;
import org.fraceeg.trust.internal.Trust;

/** What a study asks, from what the user said and what all its recordings show. */
final class Question {
  private static final String SHORT = "dfaShort: dfa order=2 scaleRange=0.05,0.2";
  private static final String LONG = "; dfaLong: dfa scaleRange=0.25,1";
  private static final String DROPPED =
      " Since scales are given, dfaShort and dfaLong, which have their own, are left out. To keep"
          + " them, set variants to "
          + SHORT
          + LONG
          + ".";
  private static final int MOST_NAMED = 12;
  private static final String NOTHING =
      "There is nothing to compare: the recordings have no events, and the design has no condition"
          + " or group. Give names, design or labels, and by if the column has another name.";

  final Dataset dataset;
  final Settings settings;

  /** What the user calls the column of the states. */
  final String factor;

  private final Options own;
  private final String dropped;

  Question(Inputs inputs, UserSettings asked, Options own, Memory memory, Progress progress) {
    this.own = own;
    Options typed = asked.general();
    UserSettings general =
        asked
            .withoutMethodSettings()
            .withGeneral(StudyOptions.withDefaults(typed))
            .orElse(Common.METHODS, StudyOptions.METHODS);
    Settings first = Settings.of(general);
    Function<UserSettings, Dataset> look =
        so ->
            Dataset.of(
                inOrder(inputs),
                Settings.of(so.orElse(Common.LABEL_BY, LabelBy.MAJORITY)),
                memory,
                progress);
    Dataset seen = look.apply(general);
    Design design = seen.inventory().used(seen.design());
    factor = own.find(StudyOptions.BY).map(seen.design()::column).orElseGet(design::usualFactor);
    if (!column(seen.design(), factor).equals(factor)) {
      general = general.orElse(Common.LABEL_COLUMN, factor);
      seen = look.apply(general);
      checkColumnOfEvents(seen, factor);
    }
    dataset =
        own.isGiven(ComparisonOptions.REGIONS)
            ? seen
            : seen.without(strangers(seen.inventory().facts()));
    if (typed.isGiven(Common.PRESET) && first.find(Common.EPOCH).isPresent()) {
      general = general.orElse(Common.EPOCH, first.general().get(Common.EPOCH));
    }
    general =
        EpochChoice.of(
            general,
            dataset.inventory().facts().values(),
            column(dataset.design(), factor).equals("label"));
    boolean usual = !typed.isGiven(Common.METHODS) && !typed.isGiven(Preprocessing.ENVELOPE);
    dropped = usual && asked.setsScales() && !typed.isGiven(Settings.VARIANTS) ? DROPPED : "";
    if (usual && !asked.setsScales()) {
      general =
          general.orElse(
              Settings.VARIANTS,
              SHORT
                  + (general.general().get(Common.EPOCH) >= StudyOptions.USUAL_EPOCH ? LONG : ""));
    }
    Set<String> methods = new LinkedHashSet<>(Arrays.asList(first.general().get(Common.METHODS)));
    methods.add(StudyOptions.CONTROL);
    general =
        general.withGeneral(
            general
                .general()
                .with(Common.METHODS, methods, general.general().origin(Common.METHODS)));
    if (Catalogue.names(first.methods()).contains("mfdfa")) {
      general = general.with("mfdfa.spectra", true, SetBy.COMMAND);
    }
    settings = Settings.of(withTwins(general)).with(asked.methodSettings()).checked();
  }

  /** The band powers need no twins, and under extended they would take nine times as long. */
  private UserSettings withTwins(UserSettings general) {
    boolean extended =
        Arrays.stream(general.general().get(Common.METHODS)).anyMatch("extended"::equalsIgnoreCase);
    UserSettings all = general;
    for (String method : Catalogue.names(Settings.of(general).methods())) {
      if (extended ? method.equals("mfdfa") : !method.equals(StudyOptions.CONTROL)) {
        all = all.with(method + "." + Trust.TWINS.name(), Trust.USUAL_TWINS, SetBy.COMMAND);
        all =
            own.isGiven(Layout.SEED)
                ? all.with(method + "." + Trust.SEED.name(), own.get(Layout.SEED), SetBy.COMMAND)
                : all;
      }
    }
    return all;
  }

  /**
   * Folds and resamples follow the order of the rows, so the order of the arguments must not reach
   * them.
   */
  private static Inputs inOrder(Inputs inputs) {
    return inputs.recordings().isEmpty()
        ? Inputs.of(
            inputs.paths().stream()
                .sorted(Comparator.comparing(path -> path.toAbsolutePath().normalize().toString()))
                .collect(Collectors.toList()))
        : inputs;
  }

  /** The column of the table that holds the states of a factor. One of the events fills label. */
  static String column(Design design, String factor) {
    return design.columns().contains(factor) || factor.equals("file") ? factor : "label";
  }

  /** A factor that is no column of the design must be one of the events of some recording. */
  private static void checkColumnOfEvents(Dataset dataset, String factor) {
    List<EventFacts> tabled =
        dataset.inventory().facts().values().stream()
            .map(RecordingFacts::events)
            .filter(EventFacts::areTabled)
            .collect(Collectors.toList());
    if (tabled.isEmpty() && !dataset.inventory().facts().isEmpty()) {
      List<String> known = new ArrayList<>(dataset.design().columns());
      Collections.addAll(known, "label", "file");
      throw new FracEegException(
          FracEegException.BAD_SETTING,
          Words.unknown("column", factor, known)
              + " Columns come from names or design."
              + (known.contains("subject")
                  ? ""
                  : PatternOffer.sentence(new ArrayList<>(dataset.inventory().facts().keySet()))));
    } else if (!tabled.isEmpty() && tabled.stream().noneMatch(events -> events.error().isEmpty())) {
      throw new FracEegException("badLabels", tabled.get(0).error());
    }
  }

  /**
   * The recordings that share no channel with any other, where most do share one. No test could
   * take them.
   */
  private static Map<String, String> strangers(Map<String, RecordingFacts> all) {
    Map<String, Set<String>> channels = new LinkedHashMap<>();
    all.forEach(
        (name, own) ->
            channels.put(
                name,
                own.channels().stream().map(SharedChannels::key).collect(Collectors.toSet())));
    Map<String, Long> counts =
        channels.values().stream()
            .flatMap(Set::stream)
            .collect(Collectors.groupingBy(key -> key, Collectors.counting()));
    Map<String, String> reasons = new LinkedHashMap<>();
    if (counts.values().stream().anyMatch(count -> 2 * count > all.size() && count > 1)
        && channels.values().stream().anyMatch(own -> own.size() > 1)) {
      channels.forEach(
          (name, own) -> {
            if (own.stream().allMatch(key -> counts.getOrDefault(key, 0L) == 1)) {
              reasons.put(name, "It shares no channel with any other recording.");
            }
          });
    }
    return reasons;
  }

  /**
   * Who is compared with whom, as far as that is known before the work.
   *
   * @param progress hears what was understood, if the question is then refused
   * @throws FracEegException if a state is misspelt, or it is doubtful who is who
   */
  Understanding understanding(Progress progress) {
    Inventory inventory = dataset.foreseen(settings);
    Understanding understanding = new Understanding(dataset.design(), inventory);
    String by = column(dataset.design(), factor);
    if (inventory.facts().isEmpty() || by.equals("file")) {
      return understanding;
    }
    try {
      if (inventory.facts().values().stream().noneMatch(RecordingFacts::hasRate)) {
        throw new FracEegException(
            "noRate",
            "A study needs the sampling rate, which the data does not state. Give srate, in Hz.");
      }
      if (isByEvents()) {
        return understanding.asking(ofEvents(inventory) + dropped);
      }
      Table files = StudyStages.renamed(inventory.used(dataset.design()).table(), by, settings);
      Options asked = StudyStages.asked(files, by, own, rows(files, inventory));
      Layout layout = new Layout(files, asked);
      People people =
          new People(files, asked, layout.states(), layout.stateOfRows(layout.states()));
      return understanding
          .of(people, by)
          .warning(people.check())
          .asking(
              sentence(factor, layout.states(), settings)
                  + dropped
                  + (own.isGiven(StudyOptions.BY) || factor.equals("group") || !files.has("group")
                      ? ""
                      : " To compare the groups instead, set by to group."));
    } catch (FracEegException e) {
      understanding.lines().stream()
          .filter(line -> !String.valueOf(e.getMessage()).contains(line))
          .forEach(line -> Listener.say(progress, line));
      throw e;
    }
  }

  /** As {@link #understanding}, but a dataset with no states yet is described, and not refused. */
  Understanding preview(Progress progress) {
    Inventory inventory = dataset.foreseen(settings);
    return isByEvents() && !inventory.facts().isEmpty() && hasNoEvents(inventory)
        ? new Understanding(dataset.design(), inventory).asking(NOTHING)
        : understanding(progress);
  }

  private boolean isByEvents() {
    Design design = dataset.design();
    return column(design, factor).equals("label")
        && design.names().stream().noneMatch(name -> design.row(name).containsKey("label"));
  }

  private static boolean hasNoEvents(Inventory inventory) {
    return inventory.facts().values().stream()
        .map(RecordingFacts::events)
        .allMatch(events -> events.labels().isEmpty() && events.error().isEmpty());
  }

  /** The rows that each recording will give. */
  private IntToLongFunction rows(Table files, Inventory inventory) {
    double epoch = settings.general().get(Common.EPOCH);
    return row -> {
      RecordingFacts facts = inventory.facts().get(files.column("file").text(row));
      return facts == null ? 0 : facts.channels().size() * (long) (facts.longest() / epoch + 1e-9);
    };
  }

  private String ofEvents(Inventory inventory) {
    Set<String> labels =
        inventory.facts().values().stream()
            .flatMap(facts -> facts.events().labels().stream())
            .collect(Collectors.toCollection(TreeSet::new));
    if (hasNoEvents(inventory)) {
      throw new FracEegException(
          "badLabels",
          NOTHING
              + (settings.find(Common.NAMES).isPresent()
                  ? ""
                  : PatternOffer.sentence(new ArrayList<>(inventory.facts().keySet()))));
    }
    return "The states are the labels of the events, "
        + Words.listed(labels, MOST_NAMED)
        + ", in "
        + epochs(settings)
        + ".";
  }

  private static String epochs(Settings settings) {
    return "epochs of "
        + Words.rounded(settings.general().get(Common.EPOCH), 6)
        + " s"
        + (settings.labelBy() == LabelBy.ONSET ? " from each event" : "");
  }

  /** The question in words. */
  static String sentence(String factor, List<String> states, Settings settings) {
    return "By "
        + Words.printable(factor)
        + ", "
        + Words.listed(
            states.stream().skip(1).map(Words::quoted).collect(Collectors.toList()), MOST_NAMED)
        + (states.size() > 2 ? " are" : " is")
        + " compared with the reference "
        + Words.quoted(states.get(0))
        + ", in "
        + epochs(settings)
        + ".";
  }
}
