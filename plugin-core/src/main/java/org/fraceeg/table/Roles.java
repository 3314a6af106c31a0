package org.fraceeg.table;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.fraceeg.Role;
import org.fraceeg.catalogue.internal.Catalogue;
import org.fraceeg.foundation.parameter.Fields;
import org.fraceeg.foundation.parameter.Output;
import org.fraceeg.foundation.text.FeatureCsv;
import org.fraceeg.method.internal.Method;

/** Describes the columns of a file, which holds only their names. */
final class Roles {
  private static final Pattern TIME = Pattern.compile("(?i)(start|end)_s");

  /**
   * For columns that no method declares, as after they were retyped: the endings that ours have.
   */
  private static final Map<Role, Pattern> ENDINGS = new EnumMap<>(Role.class);

  static {
    ENDINGS.put(
        Role.DIAGNOSTIC, Pattern.compile("(?i)[^_]+_(r2.*|shift|(alpha|f)\\d\\d|.+_(mean|z))"));
    ENDINGS.put(Role.INTERVAL, Pattern.compile("(?i)[^_]+_.+_(low|high)"));
    ENDINGS.put(Role.P_VALUE, Pattern.compile("(?i)[^_]+_.+_(p|fdr)"));
  }

  private Roles() {}

  /** A column as its settings.json describes it, or else as its name does. */
  static Column described(Column column, List<Fields> stated) {
    for (Fields entry : stated) {
      for (Role role : Role.values()) {
        if (entry.text("name").equals(column.name())
            && entry.text("role").equalsIgnoreCase(role.name())) {
          return column.as(role).in(entry.text("unit")).from(entry.text("method"));
        }
      }
    }
    return described(column);
  }

  static Column described(Column column) {
    String name = column.name().replace(' ', '_');
    if (!column.isNumeric()) {
      return column.as(
          name.matches("file|channel")
              ? Role.IDENTIFIER
              : name.equals("warnings") ? Role.DIAGNOSTIC : Role.DESIGN);
    } else if (TIME.matcher(name).matches()) {
      return column.as(Role.IDENTIFIER).in("s");
    } else if (FeatureCsv.COUNTS.contains(name)) {
      return column.as(Role.DIAGNOSTIC);
    }
    for (Method<?> method : Catalogue.methods()) {
      Output<?> output =
          name.startsWith(method.name() + "_")
              ? method.column(name.substring(method.name().length() + 1)).orElse(null)
              : null;
      if (output != null) {
        return column.as(output.role()).in(output.unit()).from(method.name());
      }
    }
    return column.as(
        ENDINGS.entrySet().stream()
            .filter(ending -> ending.getValue().matcher(name).matches())
            .map(Map.Entry::getKey)
            .findFirst()
            .orElse(Role.ESTIMATE));
  }

  static boolean isOfMethod(String name) {
    return Catalogue.methods().stream().anyMatch(method -> name.startsWith(method.name() + "_"));
  }
}
