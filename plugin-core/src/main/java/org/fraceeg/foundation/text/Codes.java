package org.fraceeg.foundation.text;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fraceeg.Warning;

/** The warnings that a row has whatever its method, and the order of gravity of all. */
public final class Codes {
  public static final String KEPT_BY_LABEL = "keptByLabel";
  public static final String UNSCORED = "unscored";
  public static final String ARTEFACT = "artefact";
  public static final String ARTEFACTS_CUT = "artefactsCut";
  public static final String NOT_EEG = "notEeg";
  public static final String MARKED = "marked";
  public static final String MARKED_BAD = "markedBad";
  public static final String SETTINGS_DIFFER = "settingsDiffer";
  public static final String UNITS_DIFFER = "unitsDiffer";
  public static final String UNEQUAL_LOSS = "unequalLoss";
  public static final String NOT_ANALYSED = "notAnalysed";
  public static final String REFERENCES_DIFFER = "referencesDiffer";
  public static final String DUPLICATE = "duplicate";
  public static final String IMBALANCE = "imbalance";
  public static final String STACKED = "stacked";
  public static final String PEOPLE_LEFT_OUT = "peopleLeftOut";

  /** First what makes a finding out of nothing, then what bends a number, then what leaves none. */
  private static final List<String> GRAVEST =
      Arrays.asList(
          STACKED,
          "channelFiles",
          REFERENCES_DIFFER,
          SETTINGS_DIFFER,
          UNITS_DIFFER,
          IMBALANCE,
          DUPLICATE,
          "noSubjects",
          "noGroups",
          UNEQUAL_LOSS,
          NOT_EEG,
          MARKED_BAD,
          MARKED,
          "markedComponents",
          "stacked",
          "transposed",
          "truncated",
          "uncalibrated",
          "srateIgnored",
          "noLabels",
          "filterScales",
          "offset",
          "gammaTooSmall",
          "poorFit",
          "quantised",
          "narrowScales",
          "fewSegments",
          "flat",
          "constant",
          "noData",
          "tooShort",
          "noSegments",
          "badFilter",
          ARTEFACT,
          "spectrumFolds",
          "dimensionAboveOne");

  private Codes() {}

  /** Whether a code, such as mfdfa:flat, is one that rows have. The others concern a recording. */
  public static boolean isOfRows(String code) {
    return code.contains(":")
        || Arrays.asList(
                KEPT_BY_LABEL,
                ARTEFACT,
                ARTEFACTS_CUT,
                NOT_EEG,
                MARKED,
                MARKED_BAD,
                SETTINGS_DIFFER,
                UNITS_DIFFER)
            .contains(code);
  }

  /** Orders things by their code, the gravest first. */
  public static <T> Comparator<T> byGravity(Function<T, String> code) {
    return Comparator.comparingInt(
        thing -> {
          int place = GRAVEST.indexOf(code.apply(thing).replaceFirst(".*:", ""));
          return place < 0 ? GRAVEST.size() : place;
        });
  }

  /** A cell of the column warnings with more codes. */
  public static String with(String cell, List<Warning> more) {
    return Stream.concat(Arrays.stream(cell.split(" ", -1)), more.stream().map(Warning::code))
        .filter(code -> !code.isEmpty())
        .distinct()
        .sorted()
        .collect(Collectors.joining(" "));
  }

  /** Whether a cell of the column warnings holds a code. */
  public static boolean has(String cell, String code) {
    return cell.contains(code) && (" " + cell + " ").contains(" " + code + " ");
  }
}
