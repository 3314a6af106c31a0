package org.fraceeg.testing;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.lsl.internal.CLibrary;
import org.fraceeg.lsl.internal.Lsl;

/**
 * Stands in for liblsl, with streams that follow a script and a clock that runs only when it is
 * told to wait.
 */
public final class FakeLsl implements CLibrary {
  private static final double START = 1000;

  /**
   * What was pushed into each outlet, by its name: texts, or arrays of values, each with its first
   * stamp.
   */
  public final Map<String, List<Sent>> sent = new HashMap<>();

  private final List<Source> sources = new ArrayList<>();
  private final List<Object> objects = new ArrayList<>(List.of(""));
  private double now = START;

  /** The seconds that it takes to work through one pulled sample. */
  public double cost;

  /** From so many seconds after the start, a pause takes its time, so that a user can act. */
  public double realTimeFrom = Double.POSITIVE_INFINITY;

  /** One push. */
  public record Sent(Object content, double stamp) {}

  /** One run of a stream, between two times from the start. Each sample arrives at its time. */
  public static final class Source {
    final String xml;
    final int count;
    final double from;
    final double to;
    final List<double[]> times = new ArrayList<>();
    final List<Object> samples = new ArrayList<>();

    Source(String xml, int count, double from, double to) {
      this.xml = xml;
      this.count = count;
      this.from = START + from;
      this.to = START + to;
    }

    /**
     * Adds samples by channel, of which the first arrives at a time, with stamps that are off by
     * some seconds.
     */
    public Source samples(double time, double rate, double clock, double[]... data) {
      for (int i = 0; i < data[0].length; i++) {
        int sample = i;
        times.add(new double[] {START + time + i / rate, START + time + i / rate + clock});
        samples.add(Arrays.stream(data).mapToDouble(own -> own[sample]).toArray());
      }
      return this;
    }

    public Source marker(double time, String text) {
      times.add(new double[] {START + time, START + time});
      samples.add(text);
      return this;
    }
  }

  /** An inlet, with the index of its next sample. */
  private static final class Link {
    Source source;
    int next;
  }

  /** A stream of EEG in microvolts, or of markers if the rate is 0. */
  public Source stream(String name, double rate, double from, double to, String... channels) {
    String described =
        Arrays.stream(channels)
            .map(
                label ->
                    "<channel><label>"
                        + Words.escaped(label)
                        + "</label><unit>microvolts</unit></channel>")
            .collect(Collectors.joining());
    sources.add(
        new Source(
            "<info><name>%s</name><type>%s</type><channel_count>%d</channel_count><nominal_srate>%s</nominal_srate><channel_format>%s</channel_format><desc><channels>%s</channels></desc></info>"
                .formatted(
                    Words.escaped(name),
                    rate > 0 ? "EEG" : "Markers",
                    channels.length,
                    rate,
                    rate > 0 ? "double64" : "string",
                    described),
            channels.length,
            from,
            to));
    return sources.get(sources.size() - 1);
  }

  public Lsl library() {
    return new Lsl(this, "a stand-in");
  }

  private long address(Object object) {
    objects.add(object);
    return objects.size() - 1;
  }

  private Object at(Object address) {
    return objects.get(((Long) address).intValue());
  }

  @Override
  public String text(long address) {
    return (String) at(address);
  }

  @Override
  public void pause(double seconds) throws InterruptedException {
    if (now >= START + realTimeFrom) {
      CLibrary.super.pause(seconds);
    }
    now += seconds;
  }

  @Override
  public <T> T call(Class<T> result, String function, Object... arguments) {
    Object answer =
        function.matches(".*(inlet|pull|available|open|fullinfo|correction).*")
                && !function.contains("destroy")
            ? ofInlet(function, arguments)
            : other(function, arguments);
    return result.cast(
        answer != null
            ? answer
            : Map.of(Integer.class, 0, Long.class, 1L, Double.class, 0.0).get(result));
  }

  private Object other(String function, Object[] a) {
    return switch (function) {
      case "lsl_local_clock" -> now;
      case "lsl_have_consumers" -> 1;
      case "lsl_get_xml" -> address(((Source) at(a[0])).xml);
      case "lsl_get_uid" -> address("run " + sources.indexOf((Source) at(a[0])));
      case "lsl_create_streaminfo" ->
          address(new String((byte[]) a[0], StandardCharsets.UTF_8).trim());
      case "lsl_create_outlet" ->
          address(sent.computeIfAbsent((String) at(a[0]), name -> new ArrayList<>()));
      case "lsl_push_chunk_dtn" -> record(a[0], new Sent(a[1], ((double[]) a[3])[0]));
      case "lsl_push_sample_strt" -> record(a[0], new Sent(((String[]) a[1])[0], (Double) a[2]));
      case "lsl_resolver_results" -> {
        List<Source> alive =
            sources.stream().filter(source -> source.from <= now && now < source.to).toList();
        Arrays.setAll((long[]) a[1], i -> i < alive.size() ? address(alive.get(i)) : 0);
        yield alive.size();
      }
      default -> null;
    };
  }

  @SuppressWarnings("unchecked")
  private int record(Object outlet, Sent push) {
    ((List<Sent>) at(outlet)).add(push);
    return 0;
  }

  private Object ofInlet(String function, Object[] a) {
    if (function.equals("lsl_create_inlet")) {
      Link link = new Link();
      link.source = (Source) at(a[0]);
      return address(link);
    }
    Link link = (Link) at(a[0]);
    int waiting = 0;
    while (link.next + waiting < link.source.times.size()
        && link.source.times.get(link.next + waiting)[0] <= now) {
      waiting++;
    }
    if (a[a.length - 1] instanceof int[] fault) {
      fault[0] = now >= link.source.to && waiting == 0 ? -2 : 0;
    }
    return switch (function) {
      case "lsl_get_fullinfo" -> address(link.source);
      case "lsl_time_correction" ->
          link.source.times.stream().mapToDouble(time -> time[0] - time[1]).findFirst().orElse(0);
      case "lsl_samples_available" -> waiting;
      case "lsl_open_stream" -> link.next += waiting;
      case "lsl_pull_chunk_d" ->
          pull(link, Math.min(waiting, ((double[]) a[2]).length), (double[]) a[1], (double[]) a[2]);
      default -> {
        ((long[]) a[1])[0] = waiting == 0 ? 0 : address(link.source.samples.get(link.next));
        yield waiting == 0 ? 0.0 : link.source.times.get(link.next++)[1];
      }
    };
  }

  private int pull(Link link, int count, double[] values, double[] stamps) {
    for (int i = 0; i < count; i++, link.next++) {
      System.arraycopy(
          link.source.samples.get(link.next), 0, values, i * link.source.count, link.source.count);
      stamps[i] = link.source.times.get(link.next)[1];
    }
    now += cost * count;
    return count * link.source.count;
  }
}
