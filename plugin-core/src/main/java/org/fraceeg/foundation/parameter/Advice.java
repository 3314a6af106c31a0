package org.fraceeg.foundation.parameter;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.fraceeg.Remedy;
import org.fraceeg.Warning;

/**
 * Every remedy that a warning can carry: the warning's code, a condition, the setting, its value if
 * that is always the same, and the purpose. RemediesTest applies each, and sees the warning go.
 */
@SuppressWarnings("ImmutableEnumChecker") // A Remedy is immutable, but has no such annotation.
public enum Advice {
  // The scales of a fit. MethodAdvice finds the setting that holds them.
  STRAIGHT_SCALES("poorFit", "", "scales", "", "to a range where the plot is straight"),
  AUTOMATIC_SCALES("poorFit", "", "scales", "auto", "to have that range found"),
  SMALLER_SCALES("fewSegments", "", "scales", "", "so that the largest scale is smaller"),
  WIDER_SCALES("narrowScales", "", "scales", "", "so that the scales span more"),
  RANGE_CLEAR_OF_FILTERS(
      "filterScales", "", "scaleRange", "", "to fit only the seconds that are clear of that"),
  SCALES_CLEAR_OF_FILTERS("filterScales", "", "scales", "", "to keep the scales clear of that"),
  STEPS_CLEAR_OF_FILTERS("filterScales", "", "kmax", "", "to keep the steps clear of that"),
  RANGE_ABOVE_ENVELOPE("filterScales", "", "scaleRange", "", "so that it starts above that"),

  // Other settings of a method.
  NARROW_Q_FOR_FOLDS(
      "spectrumFolds", "", "q", "-1:0.25:2", "for a spectrum that folds far less often"),
  NARROW_Q_FOR_DIMENSION(
      "dimensionAboveOne", "", "q", "-1:0.25:2", "to leave out the orders that are least sure"),
  DEMEAN("offset", "Unless the mean belongs to the signal", "demean", "true", ""),
  GAMMA_FOR_LEADERS("gammaTooSmall", "", "gamma", "", "and mind that it adds to c1"),
  GAMMA_FOR_NORMS("gammaTooSmall", "", "gamma", "", "to a larger value"),
  SHORTER_PATTERNS("fewSegments", "", "m", "", "to a smaller value, for fewer kinds of pattern"),
  MORE_MATCHES("fewSegments", "", "r", "", "to a larger value, so that more of them match"),
  SOME_MATCHES("undefined", "", "r", "", "to a larger value, so that some of them match"),
  TOLERANCE_OVER_STEP("quantised", "Failing that", "r", "", "so that it spans enough steps"),
  LONGER_DELAY("quantised", "Failing that", "delay", "", "to a larger value"),
  RATE_FOR_BANDS("noRate", "", "srate", "", "to the rate in hertz"),
  CLEAR_BAND("filterScales", "", "band", "", "to keep the fit clear of that"),
  SKIP_NOTCH("filterScales", "", "skip", "", "to leave the hole out of the fit"),
  STRAIGHT_BAND("poorFit", "", "band", "", "so that it lies to one side of the bend"),
  FIT_KNEE("poorFit", "", "knee", "true", "to fit the bend too"),
  FIT_NO_KNEE("poorFit", "", "knee", "false", "to fit a straight line"),

  // Reading a recording.
  SPLIT_STACK("stacked", "If they are channels", "stacked", "", ""),
  SPLIT_WRAPPED(
      "stacked",
      "If they do",
      "stacked",
      "",
      "to the number of channels that lie one after another"),
  SINGLE_SIGNAL("stacked", "If it is a single signal", "stacked", "1", ""),
  REPLACE_HEADER("channelNamesIgnored", "", "header", "false", "to replace them"),
  RATE_FOR_UNIT("timeUnit", "If that is wrong", "srate", "", "to the true rate in hertz"),
  RATE_FOR_TIMES("timeIgnored", "", "srate", "", "to the rate in hertz"),
  STATE_UNIT("unitConflict", "", "channelInfo", "", "to state the unit, as *=uV does"),
  STATE_TYPE("doubtfulType", "If that is wrong", "channelInfo", "", ""),
  STATE_TYPES(
      "doubtfulType", "If some hold motion or counters", "channelInfo", "", "to state their types"),
  STAGE_LENGTH(
      "labelLength",
      "If a stage has another length",
      "stageLength",
      "",
      "to that length in seconds"),
  JOIN_CHANNEL_FILES("channelFiles", "", "names", "", "to read them as the channels of recordings"),

  // Channels, references and artefacts.
  ONLY_EEG("notEeg", "", "types", "eeg", "to leave it out"),
  ALL_TYPES("notEeg", "", "types", "all", "to keep it"),
  ANALYSE_ONLY_EEG("notEeg", "In the analysis", "types", "eeg", ""),
  DEAD_ELECTRODE("zeroChannel", "If it is a dead electrode", "channelInfo", "", ""),
  STORED_REFERENCES(
      "mixedReferences", "", "reference", "none", "to keep them as they were recorded"),
  ONE_REFERENCE(
      "referencesDiffer",
      "To give them all the same one in the analysis",
      "reference",
      "average",
      ""),
  REJECT_BAD_CHANNEL("markedBad", "", "reject", "marked", "to leave it out"),
  REJECT_MARKED("marked", "", "reject", "marked", "to leave out what is marked"),
  REJECT_FLAT(
      "flat", "", "reject", "technical", "to leave out the epochs that are flat or clipped"),
  KEEP_ARTEFACT("artefact", "", "reject", "none", "to keep it"),
  KEEP_TRIALS("markedTrials", "", "reject", "none", "to keep them"),
  KEEP_IN_PREDICTION(
      "keptByLabel",
      "For seizures or sleep",
      "reject",
      "technical",
      "so that nothing that a brain can do is rejected"),
  KEEP_LARGE_WAVES(
      "unequalLoss",
      "Large waves of the brain may have passed for artefacts. In the analysis",
      "reject",
      "technical",
      "to keep them"),
  KEEP_ALL_STATES(
      "unequalLoss",
      "To see whether a finding holds without the rejection",
      "reject",
      "none",
      "in the analysis"),
  SEE_EPOCHS(
      "artefactsCut", "", "epoch", "", "to a length in seconds, to see which epochs have them"),
  NAME_EYE_CHANNEL(
      "notCounted",
      "If there is a channel near the eyes",
      "channelInfo",
      "",
      "to give it the type eog"),

  // Rows that are unlike each other.
  ONE_RATE("settingsDiffer", "In the analysis", "resample", "", "to make the rates alike"),
  ONE_LENGTH("settingsDiffer", "In the analysis", "epoch", "", "to make the lengths alike"),
  ONE_RANGE(
      "settingsDiffer", "In the analysis", "scaleRange", "", "to one range in seconds for all"),
  MICROVOLTS("unitsDiffer", "In the analysis", "unit", "uV", ""),
  WITHOUT_UNITS("unitsDiffer", "For a unit that is no voltage", "zscore", "channel", ""),

  // Studies, models and time courses.
  METHOD_WITH_EXCESS("noExcess", "", "methods", "", "so that it holds one such as mfdfa"),
  NAME_SUBJECT_COLUMN("noSubjects", "If a column says who is who", "subject", "", "to its name"),
  NAME_SUBJECT_FIELD(
      "noSubjects",
      "If the names of the files say who is who",
      "names",
      "",
      "to a pattern with the field {subject}"),
  TEST_ALL_THE_SAME(
      "methodLeftOut",
      "To test it all the same",
      "features",
      "",
      "so that it names those of that method"),
  LIST_MISSING("oddCells", "If they stand for no value", "missing", "", "to a list of them"),
  NOTHING_MISSING("oddCells", "If every number is meant", "missing", "none", ""),
  JOIN_STATES(
      "peopleLeftOut", "If it is", "states", "", "so that it joins the two with a plus sign"),
  LEAVE_OUT_STATE("loneState", "Failing that", "states", "", "so that it is not among them"),
  TRAIN_UNSCALED(
      "needsAllStates", "To ask whether a state occurs", "normalize", "none", "and train again"),
  POOL_TWO("focalEpisode", "", "pool", "2", "to see it"),
  SCORE_LARGE_WAVES("unscored", "", "reject", "technical", "to keep them"),
  MATCH_LABELS("otherLabels", "If they are", "rename", "", "to say which mark is which state"),
  ANOTHER_BASELINE(
      "badBaseline", "", "baseline", "", "to a quiet part that is typical of the recording");

  private final Remedy remedy;

  Advice(String code, String condition, String setting, String value, String purpose) {
    remedy = new Remedy(code, condition, setting, value, purpose);
  }

  public Remedy remedy() {
    return remedy;
  }

  /** The remedy with a value that was worked out for the case at hand. */
  public Remedy to(Object value) {
    return remedy.withValue(Values.show(value));
  }

  /** Whether a remedy is this advice, whatever its value and the name of its setting. */
  public boolean isGivenBy(Remedy given) {
    return given.withSetting(remedy.setting()).withValue("").equals(remedy.withValue(""));
  }

  /** The warning that this advice answers, with any further ones. */
  public Warning after(String cause, Advice... more) {
    Remedy[] all = new Remedy[1 + more.length];
    Arrays.setAll(all, i -> i == 0 ? remedy : more[i - 1].remedy);
    return warning(cause, all);
  }

  /** The warning that one or more remedies answer. */
  public static Warning warning(String cause, Remedy... remedies) {
    return new Warning(remedies[0].code(), cause, Arrays.asList(remedies));
  }

  /** The same advice for what is not set by its name, but in the text of another setting. */
  public static Remedy within(String setting, Remedy inner) {
    String change = inner.toString();
    return new Remedy(
        inner.code(),
        "",
        setting,
        "",
        "anew, and there "
            + Character.toLowerCase(change.charAt(0))
            + change.substring(1, change.length() - 1));
  }

  /** A warning with only some of its remedies. */
  public static Warning keeping(Warning warning, Predicate<Remedy> kept) {
    return new Warning(
        warning.code(),
        warning.cause(),
        warning.remedies().stream().filter(kept).collect(Collectors.toList()));
  }

  /** A warning without the remedies that these settings, by name, have taken already. */
  public static Warning under(Map<String, ?> inForce, Warning warning) {
    return new Warning(
        warning.code(),
        warning.cause(),
        warning.remedies().stream()
            .filter(remedy -> !isTaken(remedy, inForce))
            .map(remedy -> added(remedy, inForce))
            .collect(Collectors.toList()));
  }

  /** What is said of one channel joins what has been said of others, and does not replace it. */
  private static Remedy added(Remedy remedy, Map<String, ?> inForce) {
    Object said = remedy.setting().equals("channelInfo") ? inForce.get(remedy.setting()) : null;
    return said == null
        ? remedy
        : remedy.withValue(remedy.value().map(more -> Values.show(said) + "," + more).orElse(""));
  }

  /** Warnings without the remedies that these settings, by name, have taken already. */
  public static List<Warning> under(Map<String, ?> inForce, List<Warning> warnings) {
    return warnings.stream().map(one -> under(inForce, one)).collect(Collectors.toList());
  }

  /**
   * The values that some options hold for the settings that remedies for whole tables name, as they
   * are typed.
   */
  public static Map<String, String> named(Options options) {
    Map<String, String> named = new LinkedHashMap<>();
    options
        .values()
        .forEach(
            (name, value) -> {
              if (Arrays.stream(values())
                  .anyMatch(
                      advice ->
                          advice.remedy.setting().equals(name)
                              && advice
                                  .remedy
                                  .code()
                                  .matches("unequalLoss|settingsDiffer|unitsDiffer"))) {
                named.put(name, Values.show(value));
              }
            });
    return named;
  }

  private static boolean isTaken(Remedy remedy, Map<String, ?> inForce) {
    Object value = inForce.get(remedy.setting());
    String set = value == null ? "" : Values.show(value);
    if (REJECT_FLAT.isGivenBy(remedy)) {
      // The stricter rules include the technical one.
      return set.matches("(?i)technical|auto|strict");
    } else if (ONE_RANGE.isGivenBy(remedy)) {
      // A range cannot be given beside automatic scales.
      return inForce.entrySet().stream()
          .anyMatch(
              one ->
                  one.getKey().endsWith(Options.AUTO_SCALES.name())
                      && Boolean.TRUE.equals(one.getValue()));
    } else if (KEEP_LARGE_WAVES.isGivenBy(remedy)) {
      // The milder rules keep large waves too.
      return set.matches("(?i)technical|marked|none");
    }
    return remedy.value().filter(set::equalsIgnoreCase).isPresent();
  }
}
