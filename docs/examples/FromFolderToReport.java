import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import org.fraceeg.analysis.Analysis;
import org.fraceeg.classifier.Training;
import org.fraceeg.report.Report;
import org.fraceeg.statistics.Comparison;
import org.fraceeg.table.Table;

/**
 * From a folder of labelled recordings, one for each person, to a comparison, a model and a report.
 */
public final class FromFolderToReport {
  public static void main(String[] args) throws IOException {
    Path out = Files.createDirectories(Paths.get(args[1]));
    Table features =
        Analysis.of("mfdfa", "higuchi")
            .with("epoch", 4)
            .with("labels", "beside")
            .run(Paths.get(args[0]));
    Comparison.Result states = Comparison.withDefaults().withSubject("file").run(features);
    Training.Result training = Training.withDefaults().withSubject("file").run(features);

    states.tests().write(out.resolve("compare.csv"));
    training.classifier().write(out.resolve("model.json"));
    Report.of(states, training).write(out.resolve("report.html"));
  }
}
