package org.fraceeg.host.batch;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fraceeg.FracEegException;
import org.fraceeg.Warning;
import org.fraceeg.features.internal.Settings;
import org.fraceeg.features.internal.SettingsFile;
import org.fraceeg.foundation.text.Codes;
import org.fraceeg.foundation.text.Disk;
import org.fraceeg.foundation.text.FeatureCsv;
import org.fraceeg.foundation.text.Json;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.report.internal.AnalysisPage;
import org.fraceeg.report.internal.Summary;

/** The files of an analysis, put together from its parts. */
public final class Results {
  public static final String FEATURES = "features.csv";
  public static final String SETTINGS = SettingsFile.NAME;
  public static final String METHODS = "methods.txt";
  public static final String REPORT = "report.html";

  /** In the order in which they are put in place: the table marks a job as complete. */
  private static final List<String> FILES = Arrays.asList(SETTINGS, METHODS, REPORT, FEATURES);

  private Results() {}

  /** Fails if a folder holds results. A job that was cut off may replace its own. */
  static void checkVacant(Path out, boolean resuming) {
    for (String name : resuming ? Collections.singletonList(FEATURES) : FILES) {
      if (Files.exists(out.resolve(name))) {
        throw occupied(out, "earlier results");
      }
    }
  }

  static FracEegException occupied(Path out, String what) {
    return new FracEegException(
        "outputExists",
        Words.printable(out.toString())
            + " holds "
            + what
            + ". Choose another folder, or ask to overwrite.");
  }

  /** Joins the parts that shards left in these folders, and sums them up. */
  public static BatchSummary merge(List<Path> folders, Path out, boolean overwrite) {
    List<Parts> shards =
        folders.stream().flatMap(folder -> Parts.in(folder).stream()).collect(Collectors.toList());
    long jobs = shards.stream().map(Parts::id).distinct().count();
    if (jobs != 1) {
      throw new FracEegException(
          "badShards",
          jobs == 0
              ? "There is nothing to merge. Give the output folders of analyze with --shard."
              : "The shards differ in their settings, inputs or release. Run them all alike.");
    }
    Parts desk = new Parts(out.resolve(Parts.FOLDER).resolve(shards.get(0).id()));
    if (!overwrite) {
      checkVacant(out, Files.exists(desk.file(Parts.JOB)));
    }
    return assemble(shards, desk, out);
  }

  /** Drafts the files among the parts of {@code desk}, and only then moves them into place. */
  static BatchSummary assemble(List<Parts> shards, Parts desk, Path out) {
    Path jobFile = shards.get(0).file(Parts.JOB);
    Map<?, ?> job = SettingsFile.parse(jobFile);
    Settings settings = SettingsFile.settings(job, jobFile);
    List<Summary> summaries = new ArrayList<>();
    List<Path> tables = new ArrayList<>();
    for (Object name : (List<?>) Objects.requireNonNull(job.get("inputs"))) {
      int input = summaries.size();
      Map<Parts, Summary> found = new LinkedHashMap<>();
      shards.forEach(parts -> parts.summary(input).ifPresent(summary -> found.put(parts, summary)));
      Map.Entry<Parts, Summary> best =
          found.entrySet().stream()
              .min(Comparator.comparing(entry -> !entry.getValue().error().isEmpty()))
              .orElseThrow(
                  () ->
                      new FracEegException(
                          "badShards",
                          "No shard has finished input "
                              + (input + 1)
                              + ", "
                              + Words.quoted(name.toString())
                              + ". Wait for all shards, or run the missing one again."));
      summaries.add(best.getValue());
      if (best.getValue().error().isEmpty()) {
        tables.add(best.getKey().rows(input));
      }
    }
    if (!tables.isEmpty()) {
      Map<String, List<Map<String, Object>>> inForce = new LinkedHashMap<>();
      summaries.forEach(summary -> inForce.put(summary.name(), summary.inForce()));
      List<String> design =
          job.get("columns") instanceof List
              ? ((List<?>) job.get("columns"))
                  .stream().map(String::valueOf).collect(Collectors.toList())
              : Collections.emptyList();
      List<String> leading =
          Stream.concat(Stream.of("file"), design.stream()).collect(Collectors.toList());
      desk.create();
      Disk.write(
          desk.file(FEATURES),
          writer ->
              concatenate(
                  FeatureCsv.header(leading, settings.columns()),
                  tables,
                  AnalysisPage.unlike(summaries),
                  writer));
      Disk.write(
          desk.file(SETTINGS),
          writer -> Json.write(SettingsFile.content(settings, design, inForce), writer));
      Disk.write(
          desk.file(REPORT),
          writer ->
              writer.write(AnalysisPage.of(settings, summaries, String.valueOf(job.get("note")))));
      Disk.write(
          desk.file(METHODS),
          writer -> writer.write(AnalysisPage.paragraph(settings, summaries) + "\n"));
      Map<String, Consumer<Path>> drafts = new LinkedHashMap<>();
      FILES.forEach(name -> drafts.put(name, target -> move(desk.file(name), target)));
      Disk.writeAll(out, drafts, Collections.emptyList());
    }
    // After a failure the good parts stay, so that mending one file does not cost the whole batch.
    if (tables.isEmpty() || tables.size() == summaries.size()) {
      desk.delete();
    }
    return new BatchSummary(summaries);
  }

  private static void concatenate(String header, List<Path> tables, List<Warning> more, Writer out)
      throws IOException {
    out.write(header);
    for (Path table : tables) {
      try (BufferedReader in = Files.newBufferedReader(table)) {
        if (more.isEmpty()) {
          copy(in, out);
        } else {
          mark(in, more, out);
        }
      }
    }
  }

  private static void copy(Reader in, Writer out) throws IOException {
    char[] buffer = new char[1 << 16];
    for (int count = in.read(buffer); count > 0; count = in.read(buffer)) {
      out.write(buffer, 0, count);
    }
  }

  /** Adds codes to the last cell of each row. A line with a quote open ends within a cell. */
  private static void mark(BufferedReader in, List<Warning> more, Writer out) throws IOException {
    long quotes = 0;
    for (String line = in.readLine(); line != null; line = in.readLine()) {
      quotes += line.chars().filter(c -> c == '"').count();
      int last = line.lastIndexOf(',') + 1;
      out.write(
          quotes % 2 == 1
              ? line + "\n"
              : line.substring(0, last) + Codes.with(line.substring(last), more) + "\n");
    }
  }

  private static void move(Path draft, Path target) {
    try {
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      throw Disk.failure("write " + target, e);
    }
  }
}
