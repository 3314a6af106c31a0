package org.fraceeg.batch.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.fraceeg.FracEegException;
import org.fraceeg.dataset.internal.FileSearch;
import org.fraceeg.foundation.parameter.Common;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.foundation.parameter.Parameter;
import org.fraceeg.foundation.text.Disk;
import org.fraceeg.foundation.text.Words;

/** The settings that say where a run puts its results, and where it finds stored features. */
public final class OutputOptions {
  public static final Parameter<String> REUSE =
      Parameter.text(
              "reuse",
              "The results of an earlier run, whose stored features are used where they still"
                  + " hold.")
          .byDefault("those in out")
          .picks(Parameter.Pick.FOLDER);

  public static final List<Parameter<?>> PARAMETERS =
      Collections.unmodifiableList(Arrays.asList(Common.OUT, Common.OVERWRITE, REUSE));

  private OutputOptions() {}

  /** The folder that {@code reuse} names, if it names one. */
  static List<Path> reused(Options options) {
    Optional<Path> folder = options.find(REUSE).map(Disk::path);
    if (folder.isPresent() && !Files.isDirectory(folder.get().resolve(FileSearch.PARTS))) {
      throw new FracEegException(
          FracEegException.BAD_SETTING,
          "reuse is "
              + Words.printable(folder.get().toString())
              + ", which holds no stored features. Give the folder out of an earlier run of this"
              + " command.");
    }
    return folder.map(Collections::singletonList).orElse(Collections.emptyList());
  }
}
