package org.fraceeg.host.command;

import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.fraceeg.Progress;
import org.fraceeg.batch.internal.OutputOptions;
import org.fraceeg.batch.internal.ResultFolder;
import org.fraceeg.batch.internal.ResultKind;
import org.fraceeg.foundation.parameter.Common;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.foundation.parameter.Parameter;
import org.fraceeg.foundation.parameter.Values;
import org.fraceeg.foundation.text.Disk;
import org.fraceeg.table.Findings;
import org.jspecify.annotations.Nullable;

/**
 * The one declaration of a command. The subcommand, the MATLAB function, the dialogs and menu
 * entries of EEGLAB and ImageJ, and the table in the docs all come from it.
 */
public final class Command {
  /** Which share of the recordings to analyse, for a command that can be spread over a cluster. */
  public static final Parameter<String> SHARD =
      Parameter.text(
          "shard", "Analyse only share I of N, written I/N and counted from 1. Then run merge.");

  /** Settings for scripts, which no dialog asks for. */
  private static final List<Parameter<?>> UNASKED =
      Arrays.asList(SHARD, OutputOptions.REUSE, Common.DRY_RUN);

  private final String name;
  private final Input input;
  private final Function<Call, CommandOutput> work;
  private @Nullable Function<Call, Findings> preview;
  private String label = "";
  private String help = "";
  private String gives = "";
  private List<Parameter<?>> parameters = Collections.emptyList();
  private List<Parameter<?>> further = Collections.emptyList();
  private final Set<Trait> traits = EnumSet.noneOf(Trait.class);

  private List<String> first = Collections.emptyList();
  private Map<String, String> suggested = Collections.emptyMap();

  /** What a command works on. */
  public enum Input {
    /** Nothing but its parameters. The first of them is given without its name. */
    NONE,
    /** One recording, or one series that a host holds. */
    SIGNAL,
    /** One or more recordings. */
    RECORDINGS,
    /** The results of an analysis. */
    TABLE
  }

  /** What makes hosts treat a command in a way of its own. */
  public enum Trait {
    /** It answers with a page of text and with fields, rather than with its main table. */
    SPEAKS,
    /** Its table "events" can be added to a continuous recording. */
    MARKS_EVENTS,
    /** It takes many recordings at once, with their design, as an EEGLAB STUDY holds them. */
    MANY,
    /** It keeps its features in the folder out while it works, and so writes there by itself. */
    RESUMES,
    /** It needs no input and no dialog. The host gives its own name as the first parameter. */
    ALONE,
    /** It is called, and has no menu entry. */
    NO_MENU
  }

  private Command(String name, Input input, Function<Call, CommandOutput> work) {
    this.name = name;
    this.input = input;
    this.work = work;
  }

  /** Starts a declaration. Each further step gives a new one. */
  public static Command named(String name, Input input, Function<Call, CommandOutput> work) {
    return new Command(name, input, work);
  }

  private Command changed(Consumer<Command> change) {
    Command copy = new Command(name, input, work);
    copy.label = label;
    copy.preview = preview;
    copy.help = help;
    copy.gives = gives;
    copy.parameters = parameters;
    copy.further = further;
    copy.traits.addAll(traits);

    copy.first = first;
    copy.suggested = suggested;

    change.accept(copy);
    return copy;
  }

  /** The words of its menu entry, a sentence on what it does, and one on its tables. */
  public Command about(String menuLabel, String sentence, String tables) {
    return changed(
        copy -> {
          copy.label = menuLabel;
          copy.help = sentence;
          copy.gives = tables;
        });
  }

  public Command taking(List<? extends Parameter<?>> declared) {
    return changed(copy -> copy.parameters = Parameter.join(parameters, declared));
  }

  /**
   * It also takes these settings of an analysis, and those of the methods. Dialogs leave most of
   * them out.
   */
  public Command analysing(List<Parameter<?>> settings) {
    return changed(copy -> copy.further = settings);
  }

  /** The few settings that its dialog opens on; the rest are a click away. */
  public Command asking(String... names) {
    return changed(copy -> copy.first = Arrays.asList(names));
  }

  /**
   * A value that its dialog opens on, where the released default serves few users. The dialog
   * passes it on.
   */
  public Command suggesting(Parameter<?> parameter, Object value) {
    Map<String, String> all = new LinkedHashMap<>(suggested);
    all.put(parameter.name(), Values.show(value));
    return changed(copy -> copy.suggested = Collections.unmodifiableMap(all));
  }

  /** Those values, by name. */
  public Map<String, String> suggested() {
    return suggested;
  }

  /** The fields of its dialog: those that it opens on, or else the rest. */
  public List<Parameter<?>> fields(boolean opening) {
    Options all =
        Options.of(
            Parameter.join(parameters, Arrays.asList(Common.OUT, Common.OVERWRITE), further));
    if (first.isEmpty()) {
      return opening
          ? parameters.stream().filter(p -> !UNASKED.contains(p)).collect(Collectors.toList())
          : Collections.emptyList();
    }
    return opening
        ? first.stream()
            .<Parameter<?>>map(one -> all.parameter(one).orElseThrow(IllegalStateException::new))
            .collect(Collectors.toList())
        : Parameter.join(
                parameters,
                Arrays.asList(Common.OUT, Common.OVERWRITE),
                further.stream()
                    .filter(
                        p ->
                            p.name()
                                .matches(
                                    "primary|covariates|between|regions|paired|channels|events|reference|reject|srate|stacked|channelNames|epoch"))
                    .collect(Collectors.toList()))
            .stream()
            .filter(
                p ->
                    !first.contains(p.name())
                        && !p.equals(Common.LOCATIONS)
                        && !UNASKED.contains(p))
            .collect(Collectors.toList());
  }

  /** What it understands of a call, without doing the work. The command then takes dryRun. */
  public Command previewing(Function<Call, Findings> understanding) {
    return taking(Collections.singletonList(Common.DRY_RUN))
        .changed(copy -> copy.preview = understanding);
  }

  public Command with(Trait trait) {
    return changed(copy -> copy.traits.add(trait));
  }

  public String name() {
    return name;
  }

  public Input input() {
    return input;
  }

  public String label() {
    return label;
  }

  public String help() {
    return help;
  }

  /** Its tables or fields, in a sentence. */
  public String gives() {
    return gives;
  }

  public List<Parameter<?>> parameters() {
    return parameters;
  }

  /** The settings of an analysis that it takes too; none if it runs no analysis of the user's. */
  public List<Parameter<?>> further() {
    return further;
  }

  public boolean has(Trait trait) {
    return traits.contains(trait);
  }

  public String tableFile() {
    return ResultKind.of(name).tableFile();
  }

  public String pageFile() {
    return ResultKind.of(name).pageFile();
  }

  /** Checks the values that a user typed, does the work, and writes the results if out is given. */
  public CommandOutput run(Source source, Map<String, ?> given, Progress progress) {
    Map<String, Object> rest = new LinkedHashMap<>(given);
    List<Parameter<?>> own =
        Parameter.join(parameters, Arrays.asList(Common.OUT, Common.OVERWRITE));
    Options options = Options.of(own).withAll(further.isEmpty() ? given : Options.take(rest, own));
    Call call =
        new Call(
            source,
            options.without(Common.DRY_RUN),
            further.isEmpty() ? Collections.emptyMap() : rest,
            progress);
    if (preview != null && options.get(Common.DRY_RUN)) {
      return new CommandOutput(preview.apply(call));
    } else if (has(Trait.RESUMES) || !options.isGiven(Common.OUT)) {
      return work.apply(call);
    }
    ResultKind kind = ResultKind.of(name);
    try (ResultFolder folder =
        ResultFolder.claim(
            Disk.path(options.get(Common.OUT)), kind, options.get(Common.OVERWRITE))) {
      return work.apply(call).publishedIn(folder, kind);
    }
  }
}
