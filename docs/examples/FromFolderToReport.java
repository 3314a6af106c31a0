import java.nio.file.Paths;
import org.fraceeg.dimension.Higuchi;
import org.fraceeg.fluctuation.Mfdfa;
import org.fraceeg.option.LabelSource;
import org.fraceeg.study.Study;

/**
 * From a folder of labelled recordings, one for each person, to a study's tables and its report.
 */
public final class FromFolderToReport {
  public static void main(String[] args) {
    Study.Result result =
        Study.withDefaults()
            .withMethods(Mfdfa.withDefaults().withOrder(2), Higuchi.withDefaults())
            .withNames("{subject}.edf")
            .withLabels(LabelSource.BESIDE)
            .withEpoch(4)
            .withOut(Paths.get(args[1]))
            .run(Paths.get(args[0]));

    result.notes().forEach(System.out::println);
    result.warnings().forEach(System.err::println);
  }
}
