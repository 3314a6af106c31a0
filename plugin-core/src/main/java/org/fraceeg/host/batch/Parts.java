package org.fraceeg.host.batch;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonParseException;
import java.io.File;
import java.io.IOException;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fraceeg.features.internal.Inputs;
import org.fraceeg.foundation.text.Disk;
import org.fraceeg.report.internal.Summary;

/**
 * The finished recordings of an unfinished job: for each, its rows and its summary. They lie in a
 * folder named by a hash of the job, so that parts of different jobs never mix.
 */
final class Parts {
  static final String FOLDER = Inputs.PARTS;
  static final String JOB = "job.json";

  private static final Gson GSON =
      new GsonBuilder().serializeSpecialFloatingPointValues().disableHtmlEscaping().create();

  private final Path folder;

  Parts(Path folder) {
    this.folder = folder;
  }

  /** The place in an output folder for the job that this text describes. */
  static Parts of(Path out, String job) {
    UUID hash = UUID.nameUUIDFromBytes(job.getBytes(StandardCharsets.UTF_8));
    return new Parts(out.resolve(FOLDER).resolve(hash.toString()));
  }

  /** All jobs that have parts in an output folder. */
  static List<Parts> in(Path out) {
    File[] jobs = out.resolve(FOLDER).toFile().listFiles(job -> new File(job, JOB).isFile());
    return jobs == null
        ? Collections.emptyList()
        : Arrays.stream(jobs).map(job -> new Parts(job.toPath())).collect(Collectors.toList());
  }

  String id() {
    return Disk.name(folder);
  }

  Path file(String name) {
    return folder.resolve(name);
  }

  Path rows(int input) {
    return file(input + ".csv");
  }

  void create() {
    Disk.makeFolder(folder);
  }

  /** Marks a part as finished, with the state of the files that it was made from. */
  void save(int input, Summary summary, Map<String, String> stamps) {
    Disk.write(file(input + ".json"), out -> GSON.toJson(new Part(summary, stamps), out));
  }

  /** The summary of a part, if it was finished, well or not. */
  Optional<Summary> summary(int input) {
    return load(input).map(part -> part.summary);
  }

  /** Whether a part succeeded, from files that have not changed since. */
  boolean isCurrent(int input, Path file) {
    return load(input)
        .filter(part -> part.summary.error().isEmpty() && part.stamps.containsKey(file.toString()))
        .filter(part -> part.stamps.equals(stamps(part.stamps.keySet().stream().map(Disk::path))))
        .isPresent();
  }

  static Map<String, String> stamps(Stream<Path> files) {
    Map<String, String> stamps = new TreeMap<>();
    files.forEach(
        file ->
            stamps.put(
                file.toString(),
                file.toFile().length() + " bytes at " + file.toFile().lastModified()));
    return stamps;
  }

  private Optional<Part> load(int input) {
    try (Reader in = Files.newBufferedReader(file(input + ".json"))) {
      return Optional.ofNullable(GSON.fromJson(in, Part.class))
          .filter(part -> !part.summary.error().isEmpty() || Files.exists(rows(input)));
    } catch (IOException | JsonParseException e) {
      return Optional.empty();
    }
  }

  /** Removes these parts. One that cannot be removed does no harm. */
  void delete() {
    File[] files = folder.toFile().listFiles(File::isFile);
    for (File file : files == null ? new File[0] : files) {
      file.delete();
    }
    folder.toFile().delete();
    folder.resolve("..").normalize().toFile().delete();
  }

  private static final class Part {
    final Summary summary;
    final Map<String, String> stamps;

    Part(Summary summary, Map<String, String> stamps) {
      this.summary = summary;
      this.stamps = stamps;
    }
  }
}
