package org.fraceeg.recording;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.fraceeg.recording.internal.ChannelNames;
import org.fraceeg.recording.spi.StatedFilters;
import org.junit.jupiter.api.Test;

class StatedFiltersTest {
  private static final double NONE = Double.POSITIVE_INFINITY;

  private static double[] edges(String history) {
    Channel channel = StatedFilters.ofEeglab(history).apply(new Channel("Cz", 256, 1, ""));
    return DoubleStream.concat(
            DoubleStream.of(channel.highpass(), channel.lowpass()),
            Arrays.stream(channel.notches()))
        .toArray();
  }

  @Test
  void notchesInAHeader() {
    for (String field :
        List.of(
            "HP:0.1Hz LP:75Hz N:50Hz",
            "N: 50",
            "RF:50Hz HP:16Hz",
            "Notch=50.0 Hz; LP:70",
            "notch filter 50")) {
      assertThat(StatedFilters.notchesInField(field)).as(field).containsExactly(50, 50);
    }
    for (String field :
        List.of("", "HP:16Hz Rectification LP:70Hz", "N:0Hz", "N:off LP:50Hz", "Gain:100")) {
      assertThat(StatedFilters.notchesInField(field)).as(field).isEmpty();
    }
    assertThat(StatedFilters.notchesInField("N:48-52Hz N:100Hz")).containsExactly(48, 52, 100, 100);
    assertThat(StatedFilters.notches("[60, 120]")).containsExactly(60, 60, 120, 120);
    assertThat(StatedFilters.notches("n/a")).isEmpty();
  }

  @Test
  void filtersInEeglabsHistory() {
    assertThat(
            edges(
                "EEG = pop_eegfiltnew(EEG, 'locutoff',1,'plotfreqz',1);\n"
                    + "EEG = pop_eegfiltnew(EEG, 'hicutoff',40);"))
        .containsExactly(0.5, 45);
    assertThat(edges("EEG = pop_eegfiltnew(EEG, 1, 40, 846, 0, [], 1);")).containsExactly(1, 40);
    assertThat(edges("EEG = pop_eegfiltnew(EEG, 'locutoff',45,'hicutoff',55,'revfilt',1);"))
        .containsExactly(0, NONE, 45, 55);
    assertThat(edges("EEG = pop_eegfilt( EEG, 0, 30, [], [0]);")).containsExactly(0, 30);
    assertThat(
            edges("EEG = pop_firws(EEG, 'fcutoff', [48 52], 'ftype', 'bandstop', 'forder', 400);"))
        .containsExactly(0, NONE, 48, 52);
    assertThat(edges("EEG = pop_firws(EEG, 'fcutoff', 0.5, 'ftype', 'highpass', 'forder', 400);"))
        .containsExactly(0.5, NONE);
  }

  @Test
  void aCommentAVariableOrSomeChannelsStateNothing() {
    assertThat(
            edges(
                "% EEG = pop_eegfiltnew(EEG, 1, 40);\n"
                    + "EEG = pop_eegfiltnew(EEG, low, high);\n"
                    + "EEG = pop_eegfiltnew(EEG, 'hicutoff',10,'channels',{'EOG'});"))
        .containsExactly(0, NONE);
  }

  @Test
  void aNotchOutlastsOtherFiltersAndANewName() {
    Channel notched =
        new Channel("Cz", 256, 1, "").notched(50, 50, 0, 0, Double.NaN, Double.NaN).filtered(1, 70);
    assertThat(ChannelNames.renamed(notched, "Pz").notches()).containsExactly(50, 50);
  }
}
