package org.fraceeg.host.command;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import org.fraceeg.Progress;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.foundation.parameter.Parameter;

/** One run of a command: its data, its options, and whom to tell how far it has come. */
public final class Call {
  private final Source source;
  private final Options options;
  private final Map<String, Object> analysis;
  private final Progress progress;

  Call(Source source, Options options, Map<String, Object> analysis, Progress progress) {
    this.source = source;
    this.options = options;
    this.analysis = analysis;
    this.progress = progress;
  }

  public Source source() {
    return source;
  }

  public Options options() {
    return options;
  }

  /** A typed entry with all that the user gave, except the settings that the command handles. */
  public <E> E configure(E entry, Setter<E> setter, Parameter<?>... handled) {
    Map<String, Object> all = new LinkedHashMap<>(options.given());
    all.putAll(analysis);
    Options.take(all, Arrays.asList(handled));
    E configured = entry;
    for (Map.Entry<String, Object> setting : all.entrySet()) {
      configured = setter.with(configured, setting.getKey(), setting.getValue());
    }
    return configured;
  }

  /** The method by which an entry takes a setting by its name. */
  @FunctionalInterface
  public interface Setter<E> {
    E with(E entry, String name, Object value);
  }

  public Progress progress() {
    return progress;
  }
}
