package org.fraceeg.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class TerminalTest {
  @Test
  void windowsArgumentsKeepTheirLettersAndLoseSingleQuotes() {
    assertThat(
            Terminal.mended(
                new String[] {"info", "my ??.edf", "'C?-*'"}, "info \"my 脳波.edf\" 'C?-*'"))
        .containsExactly("info", "my 脳波.edf", "C?-*");
    assertThat(Terminal.mended(new String[] {"a.edf", "b.edf"}, "*.edf"))
        .containsExactly("a.edf", "b.edf");
  }
}
