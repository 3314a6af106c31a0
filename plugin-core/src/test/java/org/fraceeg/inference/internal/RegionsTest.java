package org.fraceeg.inference.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.foundation.text.Json;
import org.fraceeg.recording.internal.scalp.Electrodes;
import org.fraceeg.statistics.Comparison;
import org.fraceeg.table.Table;
import org.fraceeg.testing.Checks;
import org.fraceeg.testing.NeedsData;
import org.fraceeg.testing.Shared;
import org.junit.jupiter.api.Test;

class RegionsTest {
  private static Map<String, Set<String>> lobes(String channels, Object... locations) {
    return Regions.of(
        Table.empty().with("channel", channels.split(" ")),
        Options.of(ComparisonOptions.PARAMETERS)
            .withAll(Json.object(locations))
            .withAll(Map.of("regions", "lobes")));
  }

  @Test
  void theNamesOfANumberedCapGiveNoPlaceAndNoLobe() {
    for (String cap : List.of("A1 A2 B7 C1 C2 C3 C4 F3", "C3 C4 C17", "E3 E4 E5 Cz")) {
      assertThat(Electrodes.places(List.of(cap.split(" ")))).containsOnlyNulls();
      Checks.fails("noChannels", () -> lobes(cap), "BioSemi", "locations", "list the regions");
    }
  }

  @Test
  void aClinicalMontageIsNoNumberedCap() {
    assertThat(lobes("C3 C4 F3 A1 A2 E1 E2"))
        .isEqualTo(Map.of("central", Set.of("C3", "C4"), "frontal", Set.of("F3")));
    assertThat(Electrodes.isNumberedCap(List.of("Fz", "Pz", "O1", "D1", "D2"))).isFalse();
  }

  @Test
  void placesGiveTheLobesOfANumberedCap() {
    assertThat(
            lobes(
                "C3 A1 A19 A23 D23 D32",
                "locations",
                "C3=10/0.4,A1=0/0,A19=180/0.25,A23=180/0.51,D23=-90/0.51,D32=-90/0.8"))
        .isEqualTo(
            Map.of(
                "frontal",
                Set.of("C3"),
                "central",
                Set.of("A1"),
                "parietal",
                Set.of("A19"),
                "occipital",
                Set.of("A23"),
                "temporal",
                Set.of("D23")));
  }

  @Test
  @NeedsData
  void bankCOfBiosemiIsNotCentral() {
    Table table = Table.read(Shared.path("data/traps/studies/biosemi128/features.csv"));
    Checks.fails(
        "noChannels",
        () ->
            Comparison.withDefaults()
                .withNames("s{subject}_{condition}.edf")
                .by("condition")
                .with("regions", "lobes")
                .run(table),
        "BioSemi");
  }
}
