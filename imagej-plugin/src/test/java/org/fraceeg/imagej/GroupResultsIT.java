package org.fraceeg.imagej;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import javax.imageio.ImageIO;
import org.fraceeg.foundation.figure.Drawing;
import org.fraceeg.foundation.figure.Panel;
import org.fraceeg.host.Commands;
import org.fraceeg.host.command.Source;
import org.fraceeg.testing.ScalpStudy;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The plugin on the recordings of {@link ScalpStudy}, whose effect lies in O1 and O2. */
class GroupResultsIT {
  @TempDir Path folder;
  private ImageJ imagej;

  @BeforeEach
  void prepare() throws IOException {
    imagej = new ImageJ(folder);
    ScalpStudy.write(folder.resolve("people"), 8);
  }

  private BufferedImage picture(String name) throws IOException {
    return ImageIO.read(folder.resolve(name).toFile());
  }

  /** A short stand-in for all pixels, so that a failure is readable. */
  private static String pixels(BufferedImage image) {
    int width = image.getWidth();
    return width
        + " by "
        + image.getHeight()
        + ": "
        + Arrays.hashCode(image.getRGB(0, 0, width, image.getHeight(), null, 0, width));
  }

  @Test
  void figuresAreThoseOfEveryOtherHost() throws Exception {
    imagej.run(
        true,
        """
        run('FracEEG Analyze File', 'file=people names={subject}_{condition}.edf maps=none out=table '
          + 'methods=higuchi,dcca pairs=C3:O1,C3:O2,O1:O2');
        run('FracEEG Compare', 'by=condition states=rest,task features=higuchi_dimension plot');
        selectImage('FracEEG Scalp');
        saveAs('png', 'scalp.png');
        run('FracEEG Compare', 'by=condition states=rest,task features=dcca_rhoMean plot compact');
        selectImage('FracEEG Figure');
        saveAs('png', 'pairs.png');
        """);
    assertThat(pixels(picture("scalp.png")))
        .isEqualTo(
            pixels(
                Drawing.image(
                    panels("higuchi_dimension").stream()
                        .filter(panel -> panel.scalp().isPresent())
                        .limit(1)
                        .toList(),
                    1)));
    List<Panel> pairs = panels("dcca_rhoMean");
    assertThat(pixels(picture("pairs.png")))
        .isEqualTo(
            pixels(
                Drawing.image(
                    pairs.subList(
                        0, 1 + (int) pairs.stream().skip(1).takeWhile(Panel::isJoined).count()),
                    1)));
  }

  /** What the core draws for the same comparison. */
  private List<Panel> panels(String feature) {
    return Commands.find("compare")
        .run(
            Source.files(List.of(folder.resolve("table"))),
            Map.of("by", "condition", "states", "rest,task", "features", feature),
            share -> true)
        .panels();
  }

  @Test
  void aStudyIsCarriedOnFromUntilItsRecordingsChange() throws Exception {
    String printed =
        imagej.print(
            false,
"""
function fraceeg(command, options) { call('org.fraceeg.imagej.Macro.run', command, options); }
fraceeg('Study', 'file=people names={subject}_{condition}.edf methods=katz channels=O1,O2 twins=0 classify=false');
fraceeg('Compare', 'features=katz_dimension');
print('people ' + getResult('n', 0));
File.append('more', 'people/s3_task.edf');
fraceeg('Compare', 'by=condition');
""");
    assertThat(printed)
        .contains("people 8", "s3_task.edf has been changed", "Run FracEEG Study again")
        .doesNotContain(ImageJ.END);
  }

  @Test
  void aWarningInAMacroNamesItsKey() throws Exception {
    assertThat(
            imagej.run(
                false,
                "call('org.fraceeg.imagej.Macro.analyze', 'file=people/s1_rest.edf methods=higuchi"
                    + " highpass=4 kmax=40');"))
        .containsPattern("Use higuchi.kmax=\\d+ ");
  }

  @Test
  void aBrokenFileInAFolderIsNamedAndTheOthersAreAnalysed() throws Exception {
    Files.writeString(folder.resolve("people/broken.edf"), "no recording");
    String printed =
        imagej.run(
            false,
            """
            call('org.fraceeg.imagej.Macro.analyze', 'file=people methods=katz channels=O1 out=done');
            print('rows ' + nResults);
            """);
    assertThat(printed).contains("broken.edf", "rows 16");
  }

  @Test
  void extEstimatesAPair() throws Exception {
    String printed =
        imagej.run(
            false,
            """
            call('org.fraceeg.imagej.Macro.extensions');
            x = newArray(1024); y = newArray(1024);
            for (i = 0; i < 1024; i++) { x[i] = random; y[i] = -2 * x[i]; }
            Ext.estimatePair('dcca', x, y, 'order=2');
            Ext.get('rhoMean', rho);
            print('rho ' + d2s(rho, 6));
            """);
    assertThat(printed).contains("rho -1.000000");
  }
}
