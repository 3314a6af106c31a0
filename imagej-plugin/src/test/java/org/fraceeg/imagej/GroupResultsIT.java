package org.fraceeg.imagej;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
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

  /** How much more blue than red a pixel is. A map is blue where a feature falls. */
  private static int blueness(BufferedImage image, int x, int y) {
    Color colour = new Color(image.getRGB(x, y));
    return colour.getBlue() - colour.getRed();
  }

  @Test
  void picturesShowTheEffectWhereItIs() throws Exception {
    imagej.run(
        true,
        """
        run('FracEEG Analyze File', 'file=people names={subject}_{condition}.edf maps=none out=table '
          + 'methods=higuchi,dcca pairs=C3:O1,C3:O2,O1:O2');
        run('FracEEG Compare', 'by=condition states=rest,task features=higuchi_dimension plot');
        selectImage('FracEEG Scalp-2');
        saveAs('png', 'scalp.png');
        run('FracEEG Compare', 'by=condition states=rest,task features=dcca_rhoMean plot compact');
        selectImage('FracEEG Figure');
        saveAs('png', 'pairs.png');
        """);
    // The head has its centre at 186, 186 and a radius of 150, with the nose up.
    BufferedImage scalp = picture("scalp.png");
    assertThat(blueness(scalp, 165, 310)).as("beside O1").isGreaterThan(80);
    assertThat(blueness(scalp, 207, 310)).as("beside O2").isGreaterThan(80);
    assertThat(blueness(scalp, 186, 100)).as("at the front").isBetween(-25, 25);

    // The grid of C3, O1 and O2 has cells of 93 pixels from 140, 56. Its largest value is yellow.
    BufferedImage pairs = picture("pairs.png");
    assertThat(
            IntStream.range(0, 9)
                .filter(
                    cell -> blueness(pairs, 150 + 93 * (cell % 3), 66 + 93 * (cell / 3)) < -150))
        .containsExactly(5, 7);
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
