package org.fraceeg.foundation.parameter;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.fraceeg.foundation.text.Cells;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.option.LabelBy;
import org.fraceeg.option.Preset;

/** The parameters that several stages and hosts share. */
public final class Common {
  public static final Parameter<String[]> METHODS =
      Parameter.names(
              "methods",
              "The methods to run; or all, those of the five papers; or extended, those and the"
                  + " further measures.")
          .orElse("mfdfa");
  public static final Parameter<Double> EPOCH =
      Parameter.positive("epoch", "Length of an epoch.").in("s").byDefault("each channel whole");
  public static final Parameter<Double> STEP =
      Parameter.positive(
              "step", "From the start of one epoch to the next; less makes them overlap.")
          .in("s")
          .byDefault("the epoch");
  public static final Parameter<String[]> CHANNELS =
      Parameter.names("channels", "Channels by name, by pattern with * and ?, or by number from 1.")
          .byDefault("all but status channels");
  public static final Parameter<String[]> TYPES =
      Parameter.several(
              "types",
              Arrays.asList("eeg", "eog", "ecg", "emg", "other", "all"),
              "The types of channel to analyse.")
          .byDefault("all, with a warning");
  public static final Parameter<String[]> PAIRS =
      Parameter.names(
              "pairs",
              "For methods of two channels: all, neighbours, homologous, or a list such as O1:O2.")
          .byDefault("all");
  public static final Parameter<String> REJECT =
      Parameter.text(
              "reject",
              "none, marked, technical, auto, strict, or a number above 0",
              text ->
                  text.matches("(?i)none|marked|technical|auto|strict")
                      || (Cells.isNumber(text) && Cells.number(text) > 0),
              "Leave out artefacts: marked takes the spans, trials and channels that the file marks"
                  + " as bad; technical also what is flat, clipped or disconnected; auto also finds"
                  + " bad channels and epochs; strict also blinks and muscle; a number adds a limit"
                  + " from peak to peak in µV.")
          .byDefault("none");

  public static final Parameter<Boolean> COUNT_ARTEFACTS =
      Parameter.flag(
              "countArtefacts",
              false,
              "Add the columns blinks and muscle: the blinks in each epoch, and the share of it"
                  + " with muscle activity.")
          .byDefault("only under reject strict");
  public static final Parameter<Preset> PRESET =
      Parameter.choice(
          "preset",
          Preset.class,
          "eeg gives numbers that compare across rates, lengths and devices; sleep and seizure do"
              + " so and reject nothing that a brain can do; li is the chain of Li et al. (2021). A"
              + " setting given beside it wins.");
  public static final Parameter<double[]> TIME_RANGE =
      Parameter.ranges("timeRange", 1, "The part of each recording to analyse.")
          .in("s")
          .byDefault("all");
  public static final Parameter<double[]> SCALE_RANGE =
      Parameter.ranges(
              "scaleRange",
              1,
              "Smallest and largest scale, for methods whose scales are not given.")
          .in("s")
          .byDefault("each method's own");
  public static final Parameter<String[]> EVENTS =
      Parameter.names("events", "The events that label epochs, by name or pattern.")
          .byDefault("all");
  public static final Parameter<String[]> RENAME =
      Parameter.names("rename", "New names for labels and states, such as 5=wake,1=N3,0=N3.");
  public static final Parameter<String> NAMES =
      Parameter.text(
          "names",
          "A pattern for the path, whose fields become columns, such as"
              + " Subject{subject}_{condition}.edf.");
  public static final Parameter<String> DESIGN =
      Parameter.text(
              "design",
              "A table of further columns, joined by file or by subject. Columns srate and labels"
                  + " give a file's own.")
          .picks(Parameter.Pick.FILE);
  public static final Parameter<String[]> WHERE =
      Parameter.names(
              "where",
              "Keep only the recordings or rows with these values, such as"
                  + " condition=closed,site=A+B.")
          .byDefault("all");
  public static final Parameter<String[]> MISSING =
      Parameter.names(
              "missing",
              "Values of the design that stand for no value, such as -99; or none, if every number"
                  + " is meant.")
          .byDefault("likely codes, with a warning");
  public static final Parameter<Boolean> DRY_RUN =
      Parameter.flag("dryRun", false, "Show what was understood and what would be done, and stop.");
  public static final Parameter<LabelBy> LABEL_BY =
      Parameter.choice(
              "labelBy",
              LabelBy.class,
              "An epoch takes the label of one event that covers half of it, or the label that"
                  + " holds most of it; or it begins at each event.")
          .byDefault("cover");
  public static final Parameter<String> LABEL_COLUMN =
      Parameter.text(
              "labelColumn",
              "The column of a table of events, or the field of EEGLAB's events, that holds the"
                  + " labels.")
          .byDefault("label, trial_type or the like");
  public static final Parameter<String[]> LOCATIONS =
      Parameter.names(
              "locations",
              "Places for maps and clusters, as EEGLAB's angle and radius: E1=-18/0.51.")
          .byDefault("by 10-10 names");
  public static final Parameter<Integer> THREADS =
      Parameter.integer("threads", 1, 4096, "The most threads to use. Results do not depend on it.")
          .byDefault("one a core");

  public static final Parameter<String> LABELS =
      Parameter.text(
              "labels",
              "Where labels come from: annotations (the recording's own), folder (its name), beside"
                  + " (the label file next to each recording), auto (that, or else annotations),"
                  + " none, or the path of a label file.")
          .byDefault("annotations");
  public static final Parameter<Double> STAGE =
      Parameter.positive(
              "stageLength",
              "Time that each line stands for, in a hypnogram with one stage a line.")
          .in("s")
          .byDefault("30");

  public static final Parameter<Boolean> OVERWRITE =
      Parameter.flag("overwrite", false, "Replace what exists.");
  public static final Parameter<String> OUT =
      Parameter.text("out", "A folder for all tables and a page with the figures.")
          .byDefault("write no files")
          .picks(Parameter.Pick.FOLDER);

  private Common() {}

  /** The index of a column, named in full or, if only one method has it, by its feature alone. */
  public static int column(String wish, List<String> columns) {
    String name = wish.replace('.', '_');
    List<String> ending =
        columns.stream()
            .filter(column -> Words.matches("*_" + name, column))
            .collect(Collectors.toList());
    return wish.isEmpty()
        ? 0
        : Words.indexOf("feature", ending.size() == 1 ? ending.get(0) : name, columns);
  }
}
