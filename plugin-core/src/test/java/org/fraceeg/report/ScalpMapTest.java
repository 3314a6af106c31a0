package org.fraceeg.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.fraceeg.foundation.figure.Colours;
import org.fraceeg.foundation.figure.Scalp;
import org.fraceeg.foundation.text.Build;
import org.fraceeg.host.MethodSpec;
import org.fraceeg.numerics.internal.Vectors;
import org.fraceeg.testing.Signals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScalpMapTest {
  private static final List<String> TEN_TWENTY =
      List.of("Fp1 Fp2 F7 F3 Fz F4 F8 T7 C3 Cz C4 T8 P7 P3 Pz P4 P8 O1 O2".split(" "));

  private static Scalp map(List<String> channels, double[] values) {
    return MethodSpec.scalpMap("", "", channels, new String[0], values)
        .get(0)
        .scalp()
        .orElseThrow();
  }

  @ParameterizedTest
  @CsvSource({"19, 0", "64, 2"})
  void aSmoothFieldIsWithinFivePercentOfMnes(int electrodes, int line) {
    List<String> lines =
        Build.resource("/mne-maps.txt").lines().filter(text -> !text.startsWith("#")).toList();
    List<String[]> cells =
        Arrays.stream(lines.get(line).split(" ")).map(cell -> cell.split("=")).toList();
    double[] values = cells.stream().mapToDouble(cell -> Double.parseDouble(cell[1])).toArray();
    double[] mne =
        Arrays.stream(lines.get(line + 1).split(" ")).mapToDouble(Double::parseDouble).toArray();
    double[] ours = map(cells.stream().map(cell -> cell[0]).toList(), values).values(15);

    assertThat(values).hasSize(electrodes);
    double[] errors =
        IntStream.range(0, mne.length)
            .filter(i -> !Double.isNaN(mne[i]))
            .mapToDouble(i -> Math.abs(ours[i] - mne[i]))
            .toArray();
    assertThat(errors).hasSizeGreaterThan(100);
    System.out.println(
        "Largest difference from MNE, as a share of the range: "
            + Vectors.max(errors) / (Vectors.max(values) - Vectors.min(values)));
    assertThat(Arrays.stream(errors))
        .allMatch(error -> error < 0.05 * (Vectors.max(values) - Vectors.min(values)));
  }

  @Test
  void itPassesThroughItsElectrodes() {
    double[] values = Signals.noise(19, 1);
    Scalp scalp = map(TEN_TWENTY, values);
    double[] pixels = scalp.values(1000);
    for (int c = 0; c < values.length; c++) {
      double[] at = scalp.places().get(c);
      assertThat(pixels[(int) (500 - 500 * at[1]) * 1000 + (int) (500 + 500 * at[0])])
          .isCloseTo(values[c], within(0.05));
    }
  }

  @Test
  void nothingIsDrawnFarFromAnElectrode() {
    Scalp scalp =
        map(List.of("P3", "Pz", "P4", "O1", "O2", "unknown"), new double[] {1, 2, 3, 4, 5, 1000});
    double[] pixels = scalp.values(20);

    assertThat(Arrays.stream(pixels, 0, 200)).allMatch(value -> value.isNaN());
    assertThat(pixels[16 * 20 + 10]).isBetween(2.0, 5.0);
    assertThat(scalp.range()).containsExactly(1, 5);
    assertThat(scalp.contours()).isNotEmpty().allMatch(contour -> Vectors.max(contour[1]) < 0);
  }

  @Test
  void valuesOfBothSignsPartAtZero() {
    Scalp scalp = map(TEN_TWENTY, Vectors.of(19, c -> c - 4));
    assertThat(scalp.range()).containsExactly(-14, 14);
    assertThat(scalp.colour(0.5)).isEqualTo(Colours.signed(0.5));
  }
}
