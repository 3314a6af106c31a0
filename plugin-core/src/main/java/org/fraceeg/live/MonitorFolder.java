package org.fraceeg.live;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.fraceeg.Role;
import org.fraceeg.Warning;
import org.fraceeg.batch.internal.ResultFiles;
import org.fraceeg.batch.internal.ResultFolder;
import org.fraceeg.batch.internal.ResultKind;
import org.fraceeg.features.internal.Plan;
import org.fraceeg.foundation.figure.Drawing;
import org.fraceeg.foundation.text.Disk;
import org.fraceeg.foundation.text.FeatureCsv;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.numerics.internal.Vectors;
import org.fraceeg.provenance.internal.InForce;
import org.fraceeg.provenance.internal.Provenance;
import org.fraceeg.report.internal.FindingsPage;
import org.fraceeg.report.internal.MethodsText;
import org.fraceeg.settings.internal.Settings;
import org.fraceeg.settings.internal.SettingsFile;
import org.fraceeg.table.Column;
import org.fraceeg.table.Findings;
import org.fraceeg.table.Table;
import org.jspecify.annotations.Nullable;

/**
 * The folder of a session: features.csv, which grows by whole epochs, and at the end the report.
 */
final class MonitorFolder implements AutoCloseable {
  private static final ResultKind KIND = ResultKind.MONITORING;

  private final ResultFolder folder;
  private final Settings settings;
  private final List<InForce> kinds;
  private final Provenance provenance;
  private @Nullable OutputStream features;
  private boolean claimed = true;

  MonitorFolder(Path path, boolean overwrite, String name, Plan trial) {
    settings = trial.settings();
    kinds = trial.inForce();
    provenance =
        SettingsFile.provenance(
            settings, Collections.emptyList(), Collections.singletonMap(name, kinds));
    // Java cannot load its fonts any more once Ctrl-C has been pressed.
    Drawing.canPaint();
    folder = ResultFolder.claim(path, KIND, overwrite);
  }

  private ResultFiles described(ResultFiles files) {
    return files
        .file(Provenance.FILE, provenance::write)
        .text(ResultKind.METHODS, out -> out.write(MethodsText.of(settings, kinds) + "\n"));
  }

  /**
   * Adds an epoch by one write, so that a process that is killed leaves whole rows. Earlier results
   * go with the first.
   */
  void append(Table epoch) {
    List<String> columns = settings.columns();
    double[][] values = columns.stream().map(epoch::numbers).toArray(double[][]::new);
    String time =
        FeatureCsv.epoch(
            epoch.column("start_s").number(0),
            epoch.column("end_s").number(0),
            epoch.column("label").text(0));
    List<String> file = Collections.singletonList(epoch.column("file").text(0));
    StringBuilder lines = new StringBuilder();
    for (int r = 0; r < epoch.rows(); r++) {
      int row = r;
      lines.append(
          FeatureCsv.line(
              FeatureCsv.origin(file, epoch.column("channel").text(row)),
              time,
              Vectors.of(values.length, c -> values[c][row]),
              Stream.of(epoch.column("warnings").text(row))));
    }
    Path path = folder.path().resolve(ResultKind.FEATURES);
    try {
      if (features == null) {
        folder.publish(
            described(new ResultFiles())
                .text(
                    ResultKind.FEATURES,
                    out ->
                        out.write(
                            FeatureCsv.header(
                                Collections.singletonList("file"),
                                columns,
                                Collections.emptyList()))));
        features = new FileOutputStream(path.toFile(), true);
      }
      features.write(lines.toString().getBytes(StandardCharsets.UTF_8));
    } catch (IOException e) {
      throw Disk.failure("write " + Words.printable(path.toString()), e);
    }
  }

  /** Writes the report, unless no epoch was complete. */
  List<Warning> publish(Findings findings, String name) {
    if (features == null) {
      return Collections.emptyList();
    }
    ResultFiles files =
        new ResultFiles()
            .tables(KIND, findings)
            .page(KIND, FindingsPage.of(Collections.singletonList(findings)));
    if (findings.tables().containsKey("episodes")) {
      files.episodes(
          KIND,
          findings.table("episodes"),
          Column.of("file", Role.IDENTIFIER, new String[] {name}));
    }
    return folder.publish(described(files).keeping(ResultKind.FEATURES));
  }

  @Override
  public void close() {
    try {
      if (features != null) {
        features.close();
      }
    } catch (IOException e) {
      throw Disk.failure("close " + ResultKind.FEATURES, e);
    } finally {
      if (claimed) {
        claimed = false;
        folder.close();
      }
    }
  }
}
