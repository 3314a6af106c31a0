package org.fraceeg.matlab.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.fraceeg.host.StreamSource;
import org.fraceeg.testing.FakeLsl;
import org.fraceeg.testing.Signals;
import org.junit.jupiter.api.Test;

/** What monitor.m asks about a stream, on a scripted one. */
class MonitorsTest {
  private final FakeLsl lsl = new FakeLsl();
  private final Monitors monitors = new Monitors(new StreamSource(lsl::library));

  private Request ask(String step, Object... options) {
    return new Request(
        monitors.answer(
            new Request(
                Map.of("step", step, "id", new double[] {1}, "options", List.of(options)))));
  }

  @Test
  void eachRowOfAStreamComesOnceAndInOrder() throws InterruptedException {
    lsl.stream("amp", 128, 0, 99, "Fz", "Cz")
        .samples(3, 128, 0, Signals.noise(2000, 1), Signals.noise(2000, 2));
    assertThat(ask("dialog").texts("streams")).containsExactly("amp");
    ask("start", "methods", "higuchi", "duration", "12");
    List<Object> rows = new ArrayList<>();
    List<String> said = new ArrayList<>();
    for (boolean running = true; running; Thread.sleep(10)) {
      Request news = ask("news");
      rows.addAll(news.list("rows"));
      said.addAll(news.texts("said"));
      running = (Boolean) news.get("running");
    }
    Request last = ask("end");
    rows.addAll(last.list("rows"));
    said.addAll(last.texts("said"));
    assertThat(rows)
        .extracting(row -> new Request(row).get("stop"))
        .containsExactly(4.0, 8.0, 12.0);
    assertThat(said).anyMatch(line -> line.contains("never an alarm"));
  }
}
