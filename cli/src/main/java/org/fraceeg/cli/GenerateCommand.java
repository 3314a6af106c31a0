package org.fraceeg.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fraceeg.foundation.parameter.Parameter;
import org.fraceeg.foundation.text.Disk;
import org.fraceeg.synthetic.spi.SignalModel;
import org.fraceeg.synthetic.spi.SignalModels;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code fraceeg generate}. */
@Command(name = "generate", header = "Write a signal whose scaling is known, one value a line.")
final class GenerateCommand extends Subcommand {
  @Parameters(paramLabel = "KIND", description = "One of the kinds below.")
  private String kind;

  @Option(
      names = "--out",
      paramLabel = "FILE",
      description = "The file. Default: the standard output.")
  private @Nullable Path file;

  @Option(names = "--overwrite", description = "Replace FILE if it exists.")
  private boolean overwrite;

  @Override
  void declare() {
    flags(Arrays.asList(SignalModel.LENGTH, SignalModel.SEED));
    Map<String, List<Parameter<?>>> owners = new LinkedHashMap<>();
    SignalModels.all().forEach(model -> owners.put(model.name(), model.own()));
    sharedFlags(owners);
    footer(
        SignalModels.all().stream()
            .map(model -> String.format("  %-12s %s", model.name(), model.help())));
  }

  @Override
  public Integer call() throws IOException {
    if (file != null) {
      Disk.checkVacant(file, overwrite);
    }
    double[] series = SignalModels.find(kind).generate(given());
    Disk.Content lines =
        writer -> {
          for (double value : series) {
            writer.write(value + "\n");
          }
        };
    if (file == null) {
      lines.writeTo(out());
    } else {
      Disk.write(file, lines);
    }
    return Main.DONE;
  }
}
