package org.fraceeg.recording.file;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.fraceeg.analysis.Analysis;
import org.fraceeg.foundation.text.Json;
import org.fraceeg.recording.Channel;
import org.fraceeg.recording.ChannelType;
import org.fraceeg.recording.Recording;
import org.fraceeg.recording.internal.Contents;
import org.fraceeg.recording.internal.formats.Formats;
import org.fraceeg.recording.spi.ChannelChoice;
import org.fraceeg.recording.spi.ReadOptions;
import org.fraceeg.table.Table;
import org.fraceeg.testing.Checks;
import org.fraceeg.testing.EdfFile;
import org.fraceeg.testing.Signals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.Cell;
import us.hebi.matlab.mat.types.Struct;

class ChannelFactsTest {
  @TempDir Path folder;

  private static Contents.FileRecording open(Path file, Object... options) {
    try (Contents.FileRecording recording =
        Formats.open(file, ReadOptions.of(Json.object(options)))) {
      return recording;
    }
  }

  private static List<String> facts(Recording recording) {
    return recording.channels().stream()
        .map(c -> ChannelChoice.type(c) + " " + c.unit() + (c.isBad() ? " bad" : ""))
        .toList();
  }

  private Path bids(String unit, String rows) throws IOException {
    Files.writeString(folder.resolve("sub-1_channels.tsv"), "name\ttype\tunits\tstatus\n" + rows);
    return new EdfFile(2)
        .inUnit(unit, 1)
        .channel("LAT1", 100, i -> i * 37 % 400)
        .channel("Fz", 100, i -> i * 53 % 400)
        .write(folder.resolve("sub-1_ieeg.edf"));
  }

  @Test
  void theUserIsAboveTheSidecarWhichIsAboveTheName() throws IOException {
    Path file = bids("uV", "LAT1\tSEEG\tµV\tgood\nFz\tVEOG\tn/a\tbad\n");
    assertThat(facts(open(file))).containsExactly("eeg uV", "eog uV bad");
    assertThat(open(file).warnings()).isEmpty();
    assertThat(facts(open(file, "channelInfo", "*=mV,lat?=bad,Fz=good,Fz=eeg")))
        .containsExactly("eeg mV bad", "eeg mV");
    Checks.fails("badSetting", () -> open(file, "channelInfo", "Fz=brain"), "Fz=brain", "eog");
    Recording stated = open(bids("uV", "LAT1\tEEG\tuV\tgood\n"));
    assertThat(facts(stated)).containsOnly("eeg uV");
    assertThat(Checks.codes(stated.warnings())).containsExactly("doubtfulType");
  }

  @Test
  void theUserAlsoSpeaksForDataThatHasNoFile() {
    Recording held =
        Recording.of(100, List.of("LAT1", "Fz"), Signals.noise(500, 1), Signals.noise(500, 2));
    Table table =
        Analysis.of("higuchi")
            .with("types", "eeg")
            .with("channelInfo", "LAT1=eeg,Fz=eog,Fzz=bad")
            .run(held)
            .table();
    assertThat(table.texts("channel")).containsExactly("LAT1");
    assertThat(Checks.codes(table.warnings())).contains("noSuchChannel");
  }

  @Test
  void theSidecarsUnitHoldsUnlessTheValuesRuleItOut() throws IOException {
    String rows = "LAT1\tSEEG\t%1$s\tgood\nFz\tEEG\t%1$s\tgood\n";
    assertThat(facts(open(bids("", rows.formatted("uV"))))).containsOnly("eeg uV");
    Recording mended = open(bids("mV", rows.formatted("uV")));
    assertThat(facts(mended)).containsOnly("eeg uV");
    Recording kept = open(bids("uV", rows.formatted("V")));
    assertThat(facts(kept)).containsOnly("eeg uV");
    assertThat(List.of(mended, kept))
        .allSatisfy(
            recording ->
                assertThat(Checks.codes(recording.warnings())).containsExactly("unitConflict"));
  }

  private static Cell words(String... words) {
    Cell cell = Mat5.newCell(words.length, 1);
    IntStream.range(0, words.length).forEach(i -> cell.set(i, Mat5.newString(words[i])));
    return cell;
  }

  private Recording fieldTrip(String first, String second) throws IOException {
    Struct data =
        Mat5.newStruct()
            .set("label", words("LOC1", "X2"))
            .set("fsample", Mat5.newScalar(100))
            .set("trial", Mat5.newCell(1, 1).set(0, SampleFiles.matrix(false)))
            .set(
                "hdr",
                Mat5.newStruct()
                    .set("label", words("gone", "X2", "LOC1"))
                    .set("chantype", words("eeg", second, first))
                    .set("chanunit", words("uV", "unknown", "mV")));
    return open(
        SampleFiles.save(Mat5.newMatFile().addArray("data", data), folder.resolve("a.mat"), false));
  }

  @Test
  void aFilesTypesHoldUnlessTheyAreAllItsExportersDefault() throws IOException {
    assertThat(facts(fieldTrip("seeg", "meggrad"))).containsExactly("eeg mV", "other ");
    assertThat(facts(fieldTrip("eeg", "ecg"))).containsExactly("eeg mV", "ecg ");
    assertThat(facts(fieldTrip("eeg", "eeg"))).containsExactly("eog mV", "eeg ");
  }

  @Test
  void theUsualNamesOfASleepLabAreKnown() {
    Map.of(
            ChannelType.EOG,
            "HEO,VEO,VEOU,EOGleft,E1:M2",
            ChannelType.EMG,
            "Mentalis,Chin 1",
            ChannelType.OTHER,
            "NAF1,VAB,VTH,PHONO,hypnogram_aut,Therm,CPAP Flow,EtCO2,PR,HLC0011",
            ChannelType.EEG,
            "PO3,P9,E1,RR2,Cz-A1,SO3,BP3")
        .forEach(
            (type, names) ->
                assertThat(names.split(","))
                    .allSatisfy(
                        name ->
                            assertThat(new Channel(name, 1, 1, "uV").type())
                                .as(name)
                                .isEqualTo(type)));
  }

  @Test
  void placesComeFromTheSidecarOrElseFromTheFile() throws IOException {
    Path header = SampleFiles.brainVision(folder, true);
    Files.writeString(
        header, "[Coordinates]\nCh1=1,-90,-72\nCh2=0,0,0\n", StandardOpenOption.APPEND);
    assertThat(open(header).locations()).containsExactly("Fp1=-18/0.5");
    Files.writeString(
        folder.resolve("sub-1_space-CapTrak_electrodes.tsv"), "name\tx\ty\tz\nCz\t1\t0\t1\n");
    Files.move(folder.resolve("a.eeg"), folder.resolve("sub-1_eeg.eeg"));
    assertThat(open(Files.move(header, folder.resolve("sub-1_eeg.vhdr"))).locations())
        .containsExactly("Cz=90/0.25");
  }

  private List<String> types(String names) throws IOException {
    EdfFile file = new EdfFile(2);
    for (String name : names.split(",")) {
      file = file.channel(name, 100, i -> i * 37 % 400);
    }
    return open(file.write(folder.resolve("names.edf"))).channels().stream()
        .map(ChannelChoice::type)
        .toList();
  }

  @Test
  void aNameIsReadBesideTheOthers() throws IOException {
    assertThat(types("SEEG LAT1,ECoG LOC1,DBS HR1")).containsOnly("eeg");
    assertThat(types("LAT1,LAT2,LAT3,LAT4,LO1-LO2,LO2-LO3,LO3-LO4,LO4-LO5")).containsOnly("eeg");
    assertThat(types("LAT1,LAT2,EMG1,EMG2,EMG3,EMG4,Lchin,PLMl")).containsOnly("emg");
    assertThat(types("E1,E2,IO1,LHEOG,C3")).containsExactly("eog", "eog", "eog", "eog", "eeg");
    assertThat(types("E1,E2,E3,Cz")).containsOnly("eeg");
    assertThat(types("Heart Rate,OX stat,RIP Sum,Capno,Pes")).containsOnly("other");
  }

  @Test
  void anElectrodeIsFoundWithoutItsTypeAndReference() {
    Recording held =
        Recording.of(
            100, List.of("EEG FZ-REF", "EEG T3-REF"), Signals.noise(500, 1), Signals.noise(500, 2));
    Table table =
        Analysis.of("higuchi")
            .with("channels", "T7,Fz")
            .with("channelInfo", "Fz=bad")
            .with("reject", "marked")
            .run(held)
            .table();
    assertThat(table.texts("channel")).containsExactly("EEG T3-REF", "EEG FZ-REF");
    assertThat(table.texts("warnings")).containsExactly("", "artefact");
  }

  @Test
  void aDoubtfulReferenceIsNamed() {
    double[] zero = new double[500];
    Analysis average = Analysis.of("higuchi").with("reference", "average");
    Recording dead =
        Recording.of(
            100, List.of("Fz", "Cz", "T3"), Signals.noise(500, 1), Signals.noise(500, 2), zero);
    assertThat(Checks.codes(average.run(dead).table().warnings())).contains("zeroChannel");
    Recording two = Recording.of(100, List.of("Fz", "Cz", "T3"), Signals.noise(500, 1), zero, zero);
    Checks.fails("noChannels", () -> average.with("reference", "Cz").run(two), "flat");
    Recording pairs =
        Recording.of(100, List.of("Fp1F7", "F7T3"), Signals.noise(500, 1), Signals.noise(500, 2));
    Checks.fails("badInput", () -> average.run(pairs), "bipolar already");
  }

  @Test
  void aSpectralFitKnowsOfDenoisingAndWhatAKneeMakesOfAFilter() {
    Recording noise = Recording.of(256, Signals.noise(256 * 60, 1));
    Analysis fit = Analysis.of("aperiodic");
    assertThat(fit.with("denoise", "soft").run(noise).table().texts("warnings")[0])
        .contains("filterScales");
    Analysis low = fit.with("lowpass", 40).with("band", "1,26");
    assertThat(low.run(noise).table().texts("warnings")[0]).doesNotContain("filterScales");
    assertThat(low.with("knee", true).run(noise).table().texts("warnings")[0])
        .contains("filterScales");
  }
}
