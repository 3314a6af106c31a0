package org.fraceeg.matlab.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.fraceeg.testing.MatlabSyntax;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The functions and help texts that the build writes from the declarations. */
class ToolboxWriterTest {
  @TempDir Path folder;

  @Test
  void writesAFunctionForEachMethodAndCommandAndFillsTheListsOfHelp() throws IOException {
    Path functions = Files.createDirectories(folder.resolve("toolbox/+fraceeg"));
    Path eeglab = folder.resolve("eeglab");
    Files.writeString(functions.resolve("read.m"), "function read()\n%<read>\nend\n");

    ToolboxWriter.main(new String[] {functions.getParent().toString(), eeglab.toString()});

    assertThat(Files.readString(functions.resolve("higuchi.m")))
        .startsWith("function r = higuchi(x, varargin)\n%FRACEEG.HIGUCHI ")
        .containsSubsequence("Options", "%     kmax ", "Fields of R", "%     dimension ")
        .contains("fraceeg.internal.estimate('higuchi', x, varargin)");
    assertThat(Files.readString(functions.resolve("compare.m")))
        .contains("%     permutations ", "fraceeg.internal.command('compare', varargin)");
    assertThat(Files.readString(functions.resolve("read.m")))
        .contains("%     srate ", "Unit: Hz.")
        .doesNotContain("%<");
    assertThat(Files.readString(eeglab.resolve("+fraceeg/+eeglab/commands.m")))
        .contains("'compare'")
        .doesNotContain("'reproduce'");
    assertThat(eeglab.resolve("pop_fraceeg_compare.m")).isNotEmptyFile();
    assertThat(MatlabSyntax.slipsIn(folder)).isEmpty();
  }
}
