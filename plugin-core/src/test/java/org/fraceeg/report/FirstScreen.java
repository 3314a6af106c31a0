package org.fraceeg.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.fraceeg.testing.Outcome;
import org.fraceeg.testing.Shared;

/** What Chromium shows of a page at 1280 by 800 pixels, before anyone scrolls. */
public record FirstScreen(String answer, int figures, String words) {
  private static final String PROBE =
      """
      <script>
      const whole = box => box.width > 0 && box.bottom <= 800 && box.right <= 1280;
      const seen = kind => [...document.querySelectorAll(kind)].filter(e => whole(e.getBoundingClientRect()));
      const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
      let words = '';
      while (walker.nextNode()) {
        const range = document.createRange();
        range.selectNode(walker.currentNode);
        const box = range.getBoundingClientRect();
        words += box.width > 0 && box.top < 800 ? walker.currentNode.data + ' ' : '';
      }
      document.body.textContent = ['', seen('.answer').map(e => e.textContent), seen('figure').length, words, ''].join('@@');
      </script>
      """;

  public static FirstScreen of(Report report, Path scratch)
      throws IOException, InterruptedException {
    Shared.require(Outcome.installed("chromium"), "Chromium is not installed");
    Path page =
        Files.writeString(
            scratch.resolve("page.html"), report.html().replace("</body>", PROBE + "</body>"));
    List<String> command =
        new ArrayList<>(
            List.of(
                ("chromium --headless --disable-gpu --disable-quic --no-first-run"
                     + " --disable-background-networking --disable-component-update --disable-sync"
                     + " --window-size=1280,800 --dump-dom")
                    .split(" ")));
    if (System.getProperty("user.name").equals("root")) {
      command.add("--no-sandbox");
    }
    command.addAll(
        List.of("--user-data-dir=" + scratch.resolve("profile"), page.toUri().toString()));
    String[] parts = Outcome.of(new ProcessBuilder(command)).succeeded().out().split("@@");
    return new FirstScreen(parts[1], Integer.parseInt(parts[2]), parts[3]);
  }

  /** Holds it to what a reader needs: a short answer, a figure, and no name of a column. */
  public void checkIsReadable() {
    assertThat(answer).startsWith("The states differ");
    assertThat(answer.split("(?<=\\.) ")).hasSizeLessThanOrEqualTo(3);
    assertThat(figures).isPositive();
    assertThat(words).contains("Keep in mind", "Hedges' g").doesNotContain("_");
  }
}
