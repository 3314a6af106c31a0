package org.fraceeg.report.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.fraceeg.features.internal.WarningCount;

/** What the report keeps of one recording. It is stored as JSON until a batch is complete. */
public final class Summary {
  private final String name;
  private final String error;
  int channels;
  int epochs;
  String label = "";

  /** The mean of each method's headline feature. */
  double[] means = {};

  /** For each state, its rows and then those that each channel lost to artefacts. */
  Map<String, long[]> losses = new TreeMap<>();

  List<String> channelNames = new ArrayList<>();

  List<WarningCount> tallies = new ArrayList<>();
  List<Map<String, Object>> inForce = new ArrayList<>();

  /** Maps and fits as HTML; nothing for a recording that is only listed. */
  String figures = "";

  Summary(String name, String error) {
    this.name = name;
    this.error = error;
  }

  /** The summary of a recording that could not be analysed. */
  public static Summary failed(String name, String error) {
    return new Summary(name, error);
  }

  public String name() {
    return name;
  }

  /** Why there are no rows; nothing if there are. */
  public String error() {
    return error;
  }

  public long rows() {
    return (long) channels * epochs;
  }

  public List<WarningCount> tallies() {
    return tallies;
  }

  public List<Map<String, Object>> inForce() {
    return inForce;
  }
}
