package org.fraceeg.table.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.fraceeg.Role;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.table.Column;
import org.fraceeg.table.Table;

/** Tells people apart who share an id, because each group numbers its own from 1. */
public final class Identities {
  private static final Pattern OF_A_PERSON =
      Pattern.compile("(?i)group|diagnosis|dx|cohort|sex|gender|site|cent(re|er)|hospital");
  private static final Pattern KIND_OF_PERSON =
      Pattern.compile("(?i)(.*[^a-z])?(patients?|pat|healthy|hc)([^a-z].*)?");

  private final String[] ids;
  private final List<String> columns = new ArrayList<>();

  /**
   * Looks for columns in which one id has two values, though a person can have only one.
   *
   * @param oneEach whether the user says that each id is one person
   */
  Identities(Table table, String[] given, boolean oneEach) {
    String[] own = given;
    for (Column column : table.columns()) {
      if (!oneEach
          && column.method().isEmpty()
          && table.has("file")
          && separates(column, table.column("file"), own)) {
        String[] before = own;
        Map<String, String> made = new HashMap<>();
        own = new String[before.length];
        Arrays.setAll(
            own,
            row -> made.computeIfAbsent(before[row] + " (" + column.text(row) + ")", id -> id));
        columns.add(column.name());
      }
    }
    ids = own;
  }

  /** Whether a column's name says that it holds categories, of which a person has one. */
  public static boolean isOfAPerson(String column) {
    return OF_A_PERSON.matcher(column).matches();
  }

  /** Whether a state's name says what kind of person has it, so that nobody has another too. */
  public static boolean namesAKindOfPerson(String state) {
    return KIND_OF_PERSON.matcher(state).matches();
  }

  /** Whether one person cannot have these two values of a column. */
  public static boolean tellsApart(String column, String value, String other) {
    return isOfAPerson(column)
        || (!People.isRepeated(column) && (namesAKindOfPerson(value) || namesAKindOfPerson(other)));
  }

  private static boolean separates(Column column, Column files, String[] ids) {
    boolean named = isOfAPerson(column.name());
    if (!named && (column.isNumeric() || column.role() != Role.DESIGN)) {
      return false;
    }
    Map<String, String> ofFile = new HashMap<>();
    Map<String, String> ofId = new HashMap<>();
    boolean clash = false;
    for (int row = 0; row < ids.length; row++) {
      String value = column.text(row);
      if (!value.isEmpty() && !value.equals("NaN")) {
        if (!ofFile.computeIfAbsent(files.text(row), key -> value).equals(value)) {
          return false;
        }
        String other = ofId.computeIfAbsent(ids[row], key -> value);
        clash |= !other.equals(value) && tellsApart(column.name(), value, other);
      }
    }
    return clash;
  }

  /** Each row's person. */
  String[] ids() {
    return ids;
  }

  /** What was inferred, with its ground; nothing if every id is one person. */
  Optional<String> inference() {
    return columns.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "The same ids occur under several values of "
                + Words.listed(columns, columns.size())
                + ", and are taken for different people. If they are the same people, set paired to"
                + " true.");
  }
}
