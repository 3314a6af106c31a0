package org.fraceeg.batch.internal;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.fraceeg.Warning;
import org.fraceeg.foundation.text.Disk;

/**
 * Tables of ours whose names a user's own may have, such as subjects.csv. A user's is never
 * replaced or removed.
 */
final class Namesakes {
  private static final Map<String, Pattern> HEADERS = new HashMap<>();

  static {
    HEADERS.put(ResultKind.RECORDINGS, Pattern.compile("file,used,reason,.*"));
    HEADERS.put("subjects.csv", Pattern.compile("subject,.*,recordings,epochs,.*"));
    HEADERS.put("groups.csv", Pattern.compile("feature,state,n,.*"));
    HEADERS.put("balance.csv", Pattern.compile("what,.*,p,differs"));
    HEADERS.put("robustness.csv", Pattern.compile(".*epoch,reference,n,.*"));
    HEADERS.put("score.csv", Pattern.compile("file,(marked,hits|epochs,accuracy),.*"));
    HEADERS.put("predict/episodes.csv", Pattern.compile("file,onset,duration,label,probability"));
    HEADERS.put("timecourse/episodes.csv", Pattern.compile("file,onset,duration,label,peak"));
    HEADERS.put("monitor/episodes.csv", Pattern.compile("file,onset,duration,label"));
    HEADERS.put("reliability.csv", Pattern.compile("feature,n,icc,.*"));
  }

  private Namesakes() {}

  /** Whether a file has the name of one of those tables, and another header. */
  static boolean isTheUsers(Path file, ResultKind kind) {
    Pattern header =
        HEADERS.getOrDefault(kind.command() + "/" + Disk.name(file), HEADERS.get(Disk.name(file)));
    if (header == null || !Files.exists(file)) {
      return false;
    }
    try (BufferedReader in = Files.newBufferedReader(file)) {
      return !header.matcher(String.valueOf(in.readLine())).matches();
    } catch (IOException e) {
      return true;
    }
  }

  /** Gives our files another name where a user's is in the way, and says so. */
  static List<Warning> avoid(Path folder, ResultKind kind, Map<String, Consumer<Path>> writers) {
    List<Warning> warnings = new ArrayList<>();
    for (String name : new ArrayList<>(writers.keySet())) {
      if (isTheUsers(folder.resolve(name), kind)) {
        writers.put("fraceeg-" + name, Objects.requireNonNull(writers.remove(name)));
        warnings.add(
            new Warning(
                "nameTaken",
                "The folder holds a "
                    + name
                    + " that this command did not write. That is left as it is, and the new table"
                    + " is fraceeg-"
                    + name
                    + "."));
      }
    }
    return warnings;
  }
}
