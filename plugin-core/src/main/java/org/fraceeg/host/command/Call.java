package org.fraceeg.host.command;

import java.util.Map;
import org.fraceeg.Progress;
import org.fraceeg.foundation.parameter.Options;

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

  /** The settings of an analysis that were given too, as they were typed. */
  public Map<String, Object> analysis() {
    return analysis;
  }

  public Progress progress() {
    return progress;
  }

  /** Tells the user something before the work is done, if the host listens. */
  public void say(String line) {
    if (progress instanceof Listener) {
      ((Listener) progress).say(line);
    }
  }

  /** A host that shows lines as they come. */
  public interface Listener extends Progress {
    void say(String line);
  }
}
