package org.fraceeg.foundation.work;

import org.fraceeg.Progress;

/** A {@link Progress} that also shows lines of text while the work goes on. */
public interface Listener extends Progress {
  void say(String line);

  /** Says a line to whoever follows the progress, if they listen. */
  static void say(Progress progress, String line) {
    if (progress instanceof Listener) {
      ((Listener) progress).say(line);
    }
  }

  /** The progress of a step that takes from one share of the whole work to another. */
  static Listener part(Progress whole, double from, double to) {
    return new Listener() {
      @Override
      public boolean advance(double share) {
        return whole.advance(from + share * (to - from));
      }

      @Override
      public void say(String line) {
        Listener.say(whole, line);
      }
    };
  }
}
