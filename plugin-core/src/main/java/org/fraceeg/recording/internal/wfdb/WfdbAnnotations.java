package org.fraceeg.recording.internal.wfdb;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fraceeg.foundation.text.Disk;
import org.fraceeg.foundation.text.TextLines;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.recording.internal.Contents;
import org.fraceeg.recording.internal.Limits;

/** Reads an annotation file in the MIT format of annot(5). */
public final class WfdbAnnotations {
  /** The extensions under which annotations are looked for. */
  public static final List<String> ANNOTATORS =
      Collections.unmodifiableList(
          Arrays.asList(
              "atr",
              "st",
              "apn",
              "hyp",
              "ari",
              "qrs",
              "sqrs",
              "wqrs",
              "gqrs",
              "xqrs",
              "ecg",
              "seizures"));

  /** A note of a sleep stage, perhaps with other findings after it. */
  private static final Pattern STAGE = Pattern.compile("(W|[1-4]|R|MT?)( .*)?");

  private static final double STAGE_SECONDS = 30;
  private static final String SYMBOLS = " NLRaVFJASEj/Q~ | sT*D\"=pB^t+u?![]en@xf()r";
  private static final String RESOLUTION = "## time resolution:";
  private static final int NOTE = 22;
  private static final int SKIP = 59;
  private static final int AUX = 63;

  private final Contents contents;
  private double rate;
  private long sample;
  private long markedSample;
  private int code;
  private String note = "";

  private WfdbAnnotations(double rate, Contents contents) {
    this.rate = rate;
    this.contents = contents;
  }

  /** Adds the events of a file, whose times count at this rate unless it states its own. */
  public static void read(Path file, double rate, Contents contents) throws IOException {
    WfdbAnnotations annotations = new WfdbAnnotations(rate, contents);
    try (DataInputStream in =
        new DataInputStream(new BufferedInputStream(Files.newInputStream(contents.use(file))))) {
      for (int word = word(in); word != 0; word = word(in)) {
        annotations.take(word >> 10, word & 0x3FF, in);
      }
    } catch (EOFException e) {
      contents.warn(
          "badAnnotation",
          Words.quoted(Disk.name(file)) + " ends too soon; its whole annotations are used.");
    }
    annotations.flush();
  }

  private static int word(DataInputStream in) throws IOException {
    return Character.reverseBytes(in.readChar());
  }

  private void take(int kind, int value, DataInputStream in) throws IOException {
    if (kind == SKIP) {
      sample += (word(in) << 16) | word(in);
    } else if (kind == AUX) {
      byte[] bytes = new byte[value + value % 2];
      in.readFully(bytes);
      note = TextLines.decode(bytes, 0, value).replaceFirst("(?s)\0.*", "").trim();
    } else if (kind < SKIP) {
      flush();
      sample += value;
      markedSample = sample;
      code = kind;
    }
  }

  /** An annotation is whole once the next begins, for its note follows it. */
  private void flush() {
    if (note.startsWith(RESOLUTION)) {
      rate =
          Limits.rate(
              Limits.number(
                  note.substring(RESOLUTION.length()), "time resolution of the annotations"));
    } else if (code == NOTE) {
      if (!note.startsWith("##")) {
        addNote(markedSample / rate, note, contents);
      }
    } else if (code != 0) {
      boolean named = code < SYMBOLS.length() && SYMBOLS.charAt(code) != ' ';
      contents.event(
          markedSample / rate,
          0,
          !note.isEmpty() ? note : named ? SYMBOLS.substring(code, code + 1) : "code " + code);
    }
    code = 0;
    note = "";
  }

  /**
   * Adds a note as an event. One that names a sleep stage lasts 30 s, and is labelled by the stage
   * alone.
   */
  public static void addNote(double onset, String note, Contents contents) {
    Matcher stage = STAGE.matcher(note);
    boolean staged = stage.matches();
    contents.event(onset, staged ? STAGE_SECONDS : 0, staged ? stage.group(1) : note);
  }
}
