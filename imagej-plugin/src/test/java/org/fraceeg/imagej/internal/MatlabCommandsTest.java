package org.fraceeg.imagej.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.fraceeg.host.MethodSpec;
import org.fraceeg.matlab.internal.link.MatlabLink;
import org.fraceeg.table.Table;
import org.fraceeg.testing.Checks;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class MatlabCommandsTest {
  private OctaveDouble octave;

  @BeforeEach
  void start() throws IOException {
    octave = new OctaveDouble();
  }

  @AfterEach
  void stop() {
    if (octave != null) {
      octave.close();
    }
  }

  private void get(String options) {
    new GetFromMatlab((program, seconds) -> new MatlabLink(octave, seconds))
        .run(Given.parse(options, true));
  }

  private void send(String options) {
    new SendToMatlab((program, seconds) -> new MatlabLink(octave, seconds))
        .run(Given.parse(options, true));
  }

  @Test
  void aDatasetComesWithItsNamesTimesAndCutsAndGoesBackAsAStruct() {
    octave.eval(
        "EEG = struct('data', single([1:4; 5:8]), 'srate', 2, 'nbchan', 2); EEG.chanlocs ="
            + " struct('labels', {'Fp1''s', '2'}); EEG.event = struct('type', {'go', -99},"
            + " 'latency', {1, 2.5});");
    get("");
    Table table = Tables.find("EEG");
    assertThat(table.names()).containsExactly("time (s)", "Fp1's", "2");
    Checks.close("time", table.numbers("time (s)"), new double[] {0, 0.5, Double.NaN, 1, 1.5}, 0);
    send("table=EEG variable=precious");
    assertThat(octave.evaluated)
        .noneMatch(code -> code.contains("precious") || code.contains("Fp1_s"));
    Checks.close(
        "back",
        (double[]) octave.getVariable("[precious.Fp1_s; precious.x2(5)]"),
        new double[] {1, 2, Double.NaN, 3, 4, 8},
        0);
    Checks.fails("outputExists", () -> send("table=EEG variable=precious"));
    send("table=EEG variable=precious overwrite");
    assertThat((double[]) octave.getVariable("numel(who('fraceeg_*'))")).containsExactly(0);
  }

  @Test
  void aColumnIsOneSignalAndTextGoesAsCells() {
    octave.eval("x = cumsum(sin((1:500).^2)).' / 3;");
    get("variable=x");
    assertThat(Tables.find("x").numbers("ch1")).containsExactly((double[]) octave.getVariable("x"));
    new AnalyzeSignal(MethodSpec.ofAnalyses()).run(Given.parse("table=x method=higuchi", true));
    send("");
    assertThat((double[]) octave.getVariable("[results.dimension, strcmp(results.input, 'ch1')]"))
        .containsExactly(Tables.find("Results").numbers("dimension")[0], 1);
  }

  @Test
  void whatCannotBeFetchedIsNamed() {
    octave.eval("words = 'abc';");
    Checks.fails("badInput", () -> get("variable=words"), "neither real numbers");
    Checks.fails("badInput", () -> get("variable=quit"), "no variable 'quit'");
    Checks.fails("badSetting", () -> get("variable=[x;quit]"));
    octave.eval("function y = exist(varargin), pause(30); end");
    Checks.fails("noMatlab", () -> get("variable=words timeout=0.5"), "within 0.5 s");
  }
}
