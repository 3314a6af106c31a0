package org.fraceeg.batch.internal;

import java.util.Arrays;
import java.util.List;

/** The files that each command writes into a folder of results. */
public enum ResultKind {
  ANALYSIS("analyze", "features.csv", "report.html", "settings.json", "methods.txt"),
  STUDY(
      "study",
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
      "train-importance.csv"),
  COMPARISON("compare", "compare.csv", "compare.html"),
  CORRELATION("correlate", "correlate.csv", "correlate.html"),
  SWEEP("sweep", "sweep.csv", "sweep.html"),
  TRAINING("train", "train.csv", "train.html"),
  PREDICTION("predict", "predict.csv", "predict.html"),
  TIMECOURSE(
      "timecourse",
      "timecourse.csv",
      "timecourse.html",
      "features.csv",
      "settings.json",
      "episodes.csv",
      "onsets.csv"),
  MONITORING(
      "monitor",
      "monitor.csv",
      "report.html",
      "features.csv",
      "settings.json",
      "methods.txt",
      "episodes.csv",
      "monitor-gaps.csv",
      "monitor-markers.csv"),
  CHECK("check", "check.csv", "check.html"),
  REPRODUCTION("reproduce", "results.csv", "report.html"),
  DOCTOR("doctor", "doctor.csv", "doctor.html");

  /** The table of features, from which the other results of a folder are taken to come. */
  public static final String FEATURES = "features.csv";

  public static final String RECORDINGS = "recordings.csv";
  public static final String METHODS = "methods.txt";
  public static final String MODEL = "model.json";

  /** The tables of a comparison that go by their own names. */
  private static final List<String> FOR_A_PAPER =
      Arrays.asList("subjects", "groups", "balance", "reliability", "robustness");

  private static final String FURTHER_TABLES =
      "-(summary|omnibus|interaction|states|confusion|rows|importance|best|sweep|stages|recordings|primary|excess|unscored|around|clusters)";

  private final String command;
  private final String table;
  private final String page;
  private final String others;

  ResultKind(String command, String table, String page, String... others) {
    this.command = command;
    this.table = table;
    this.page = page;
    this.others = String.join(" ", others);
  }

  /** The kind that a command of this name writes. */
  public static ResultKind of(String command) {
    return Arrays.stream(values())
        .filter(kind -> kind.command.equals(command))
        .findFirst()
        .orElseThrow(IllegalArgumentException::new);
  }

  public String command() {
    return command;
  }

  /** The file of the main table, which is put in place last and so marks a run as complete. */
  public String tableFile() {
    return table;
  }

  public String pageFile() {
    return page;
  }

  /** The file of a further table. */
  String tableFile(String name) {
    return FOR_A_PAPER.contains(name) || name.matches("episodes|onsets|score")
        ? name + ".csv"
        : table.replace(".csv", "-" + name + ".csv");
  }

  /** The files that are not replaced unasked. */
  List<String> guarded() {
    return Arrays.asList((table + " " + page + " " + others).trim().split(" ", -1));
  }

  /** Whether a file is one that this command may write, and so replaces or removes. */
  boolean owns(String name) {
    return guarded().contains(name)
        || FigureFiles.owns(this, name)
        || name.matches(table.replace(".csv", FURTHER_TABLES + "\\.csv"))
        || ((this == STUDY || this == COMPARISON)
            && FOR_A_PAPER.contains(name.replaceFirst("\\.csv$", "")))
        || (this == PREDICTION && name.matches("(episodes|score)\\.csv"))
        || name.matches(command + "-.+_(events\\.tsv|annotations\\.edf)")
        || (guarded().contains(FEATURES) && name.equals(RECORDINGS))
        || (guarded().contains(FEATURES) && name.equals("features.settings.json"));
  }
}
