package org.fraceeg.recording.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fraceeg.analysis.Analysis;
import org.fraceeg.foundation.text.Json;
import org.fraceeg.numerics.internal.Statistics;
import org.fraceeg.numerics.internal.Vectors;
import org.fraceeg.recording.Channel;
import org.fraceeg.recording.ChannelType;
import org.fraceeg.recording.Event;
import org.fraceeg.recording.Gap;
import org.fraceeg.recording.Recording;
import org.fraceeg.table.Table;
import org.fraceeg.testing.Checks;
import org.fraceeg.testing.NeedsData;
import org.fraceeg.testing.Shared;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files that 0.2.0 misread. The expected values are those of data/traps/README.md. */
@NeedsData
class SignalTrapsTest {
  private static Path trap(String name) {
    return Shared.path("data/traps/signals/" + name);
  }

  /** What a file states; its samples cannot be read any more. */
  private static Recording facts(String name, Object... options) {
    try (Recording recording = Recordings.open(trap(name), Json.object(options))) {
      return recording;
    }
  }

  private static Table run(String name, String methods, Object... settings) {
    Analysis analysis = Analysis.of(methods.split(","));
    for (int i = 0; i < settings.length; i += 2) {
      analysis = analysis.with((String) settings[i], settings[i + 1]);
    }
    try (Recording recording = Recordings.open(trap(name))) {
      return analysis.run(recording).table();
    }
  }

  private static double value(Table table, String channel, String column) {
    return table.numbers(column)[List.of(table.texts("channel")).indexOf(channel)];
  }

  private static List<String> eeg(String name) {
    return facts(name).channels().stream()
        .filter(c -> c.type() == ChannelType.EEG)
        .map(Channel::name)
        .toList();
  }

  @Test
  void aBadSpanIsLeftOut() {
    Table table = run("bad_raw.fif", "dfa,higuchi,aperiodic", "preset", "eeg");
    assertThat(
            Stream.of("dfa_hurst", "higuchi_dimension", "aperiodic_exponent")
                .mapToDouble(column -> value(table, "Cz", column))
                .toArray())
        .containsExactly(new double[] {1.05, 1.71, 1.02}, within(0.01));
  }

  @Test
  void markedTrialsHaveNoValues() {
    Table table = run("marked.set", "dfa", "preset", "eeg", "epoch", 4, "channels", "Fz");
    assertThat(IntStream.range(0, 6).filter(e -> Double.isNaN(table.numbers("dfa_hurst")[e])))
        .containsExactly(1, 4);
    assertThat(table.warnings()).anyMatch(warning -> warning.message().contains("component 1."));
  }

  @Test
  void statedTypesAndStatusHold() {
    assertThat(facts("status/sub-01/eeg/sub-01_task-r_eeg.fif").channels())
        .filteredOn(Channel::isBad)
        .extracting(Channel::name)
        .containsExactly("C3");
    for (String name :
        List.of("bids_ieeg/sub-01/ieeg/sub-01_task-rest_ieeg.edf", "seeg_names_raw.fif")) {
      assertThat(run(name, "dfa", "preset", "eeg").rows()).isEqualTo(9);
    }
    assertThat(facts("bids_meg/sub-01/meg/sub-01_task-rest_meg.fif").channels())
        .extracting(Channel::type, Channel::unit, Channel::isBad)
        .containsExactly(
            tuple(ChannelType.EEG, "µV", true),
            tuple(ChannelType.EOG, "µV", false),
            tuple(ChannelType.ECG, "µV", false));
    assertThat(eeg("fieldtrip_ctf_epoched_v7.mat")).isEmpty();
    assertThat(facts("fieldtrip_ctf_epoched_v7.mat").channels())
        .filteredOn(c -> c.unit().equals("T"))
        .hasSize(295);
  }

  @Test
  void eyesAndBreathingAreNoEeg() {
    assertThat(eeg("polysomnogram.edf")).containsExactly("O1-A1", "C3-A1", "FP1-A1");
    Table table = run("veo.edf", "dfa", "preset", "eeg", "reference", "average");
    assertThat(table.rows()).isEqualTo(6);
    assertThat(value(table, "F3", "dfa_hurst")).isCloseTo(1.046, within(0.001));
  }

  @Test
  void references() {
    Table average = run("cz_reference.edf", "classic", "reference", "average");
    assertThat(value(average, "Cz", "classic_sd")).isCloseTo(19.127, within(0.005));
    assertThat(value(average, "Fz", "classic_sd")).isCloseTo(18.578, within(0.005));
    assertThat(
            value(
                run("cz_reference.edf", "classic", "reference", "bipolar"), "Fz-Cz", "classic_sd"))
        .isCloseTo(30.67, within(0.01));
    assertThat(value(run("cz_reference.edf", "classic", "reference", "Cz"), "Fz", "classic_sd"))
        .isCloseTo(value(run("cz_reference.edf", "classic"), "Fz", "classic_sd"), within(1e-9));
    Checks.fails(
        "noChannels", () -> run("biosemi256.edf", "higuchi", "reference", "bipolar"), "BioSemi");
    Checks.fails(
        "badInput",
        () -> run("chb_pairs.edf", "higuchi", "reference", "average"),
        "bipolar already");
  }

  @ParameterizedTest
  @CsvSource({
    "night_clock.csv,------WW1122223333RR",
    "night_numbered.csv,WWWWWWWW--22223333RR",
    "night_minutes.csv,WWWW111122223333RRRR",
    "night_short.txt,WW112222------------",
    "nan_onset_events.tsv,rrtt----------------"
  })
  void scorings(String scoring, String expected) {
    assertThat(
            Arrays.stream(
                    run("night.edf", "higuchi", "epoch", 30, "labels", trap(scoring).toString())
                        .texts("label"))
                .map(label -> (label.replace("N", "") + "-").substring(0, 1))
                .collect(Collectors.joining()))
        .isEqualTo(expected);
  }

  @Test
  void xdfClocks() {
    assertThat(List.of("chunk_jitter.xdf", "chunk_clean.xdf", "one_bad_offset.xdf"))
        .allSatisfy(name -> assertThat(facts(name).gaps()).isEmpty());
    assertThat(facts("clock_reset.xdf").gaps())
        .extracting(Gap::onset, Gap::duration)
        .containsExactly(tuple(20.0, 10.0));
    Recording resets = facts("clock_resets.xdf");
    assertThat(resets.gaps())
        .singleElement()
        .satisfies(gap -> assertThat(gap.duration()).isCloseTo(273.9, within(0.05)));
    assertThat(resets.events()).hasSize(175);
    // A marker keeps its place among the samples, so it is within one sample of pyxdf's time.
    assertThat(resets.events().get(0).onset()).isCloseTo(2.898, within(0.011));
    assertThat(resets.events().get(174).onset()).isCloseTo(570.79, within(0.011));
    assertThat(facts("markers_with_rate.xdf").events())
        .extracting(Event::onset)
        .containsExactly(10.0, 20.0);
    assertThat(Checks.codes(facts("other_clock.xdf").warnings())).containsExactly("labelClock");
  }

  @Test
  void xdfStreams() {
    assertThat(
            Statistics.finite(
                run("unicorn_type_data.xdf", "dfa", "preset", "eeg").numbers("dfa_hurst")))
        .isNotEmpty();
    assertThat(List.of("1", "2"))
        .allSatisfy(id -> assertThat(facts("same_name.xdf", "variable", id).channels()).hasSize(1));
    assertThat(facts("zero_tail.xdf").channels().get(0).samples()).isEqualTo(2500);
  }

  @Test
  void otherFormats() {
    assertThat(facts("kit_backlink_raw.fif").channels())
        .hasSize(158)
        .allMatch(c -> c.samples() == 2000);
    assertThat(facts("mode1_ends.gdf").events())
        .extracting(Event::label, Event::onset, Event::duration)
        .containsExactly(tuple("276", 1.0, 40.0), tuple("277", 60.0, 40.0));
    Checks.fails("badFile", () -> facts("damaged.zip"), "checksum");
    assertThat(facts("late_marker.csv").channels())
        .extracting(Channel::samples, Channel::rate)
        .containsExactly(tuple(1500L, 256.0), tuple(1500L, 256.0));
    assertThat(facts("stated_rate.txt").channels())
        .extracting(Channel::name, Channel::rate)
        .containsExactly(tuple("EEG", 200.0));
  }

  /** The first deviation is stated over N − 1, and the second over N. */
  @ParameterizedTest
  @CsvSource({"bvextra.vhdr,57.44,1", "edf_empty_annot.edf,17.475,0"})
  void headersWithAChannelTooMany(String name, double sd, int lessThanN) {
    try (Recording recording = Recordings.open(trap(name))) {
      assertThat(recording.channels()).hasSize(2);
      double[] x = recording.read(0);
      double mean = Vectors.mean(x);
      assertThat(
              Math.sqrt(
                  Vectors.mean(Vectors.map(x, value -> (value - mean) * (value - mean)))
                      * x.length
                      / (x.length - lessThanN)))
          .isCloseTo(sd, within(0.005));
    }
  }
}
