package org.fraceeg.foundation.figure;

import java.util.ArrayList;
import java.util.List;
import org.fraceeg.foundation.text.Words;

/** A line of text in a figure. Immutable. */
final class Label {
  static final double SIZE = 12;

  /** The distance between two lines. */
  static final double LEADING = 15;

  final String text;
  final double size;
  final boolean bold;

  /** The share of the text that lies before its anchor: 0, 0.5 or 1. */
  final double anchor;

  /** Whether it runs upwards. */
  final boolean upright;

  final int rgb;

  private Label(String text, double size, boolean bold, double anchor, boolean upright, int rgb) {
    this.text = text;
    this.size = size;
    this.bold = bold;
    this.anchor = anchor;
    this.upright = upright;
    this.rgb = rgb;
  }

  static Label of(String text) {
    return new Label(Words.printable(text), SIZE, false, 0, false, Canvas.INK);
  }

  static Label title(String text) {
    return new Label(Words.printable(text), SIZE + 1, true, 0, false, Canvas.INK);
  }

  Label centred() {
    return new Label(text, size, bold, 0.5, upright, rgb);
  }

  Label ending() {
    return new Label(text, size, bold, 1, upright, rgb);
  }

  Label turned() {
    return new Label(text, size, bold, anchor, true, rgb);
  }

  Label in(double newSize, int colour) {
    return new Label(text, newSize, bold, anchor, upright, colour);
  }

  private Label saying(String other) {
    return new Label(other, size, bold, anchor, upright, rgb);
  }

  /** About its width in Helvetica, and rather more. No font is asked, so that all layouts agree. */
  double width() {
    double sum = 0;
    for (int i = 0; i < text.length(); i++) {
      char letter = text.charAt(i);
      sum +=
          "iljtfrI.,:;'!|()[]/- ".indexOf(letter) >= 0
              ? 0.31
              : "mwMW%@…".indexOf(letter) >= 0
                  ? 0.9
                  : letter > 0x2E80 ? 1 : Character.isUpperCase(letter) ? 0.72 : 0.57;
    }
    return sum * size * (bold ? 1.08 : 1);
  }

  static double widest(List<String> texts) {
    return texts.stream().mapToDouble(text -> of(text).width()).max().orElse(0);
  }

  /** Lines that each fit a width. They break at blanks, or else within a word. */
  List<Label> wrapped(double width) {
    List<Label> lines = new ArrayList<>();
    for (String rest = text.trim(); !rest.isEmpty(); ) {
      int end = Math.min(rest.length(), (int) width);
      while (end > 1 && saying(rest.substring(0, end)).width() > width) {
        end--;
      }
      int blank = rest.lastIndexOf(' ', end);
      end = end < rest.length() && blank > 0 ? blank : end;
      lines.add(saying(rest.substring(0, end)));
      rest = rest.substring(end).trim();
    }
    return lines;
  }

  /** This label, cut short with an ellipsis if it is wider than this. */
  Label within(double width) {
    int end = Math.min(text.length(), (int) width);
    while (width() > width && end > 1 && saying(text.substring(0, end) + "…").width() > width) {
      end--;
    }
    return width() > width ? saying(text.substring(0, end) + "…") : this;
  }

  /** Writes lines one after another, the first at a point. */
  static void write(Canvas canvas, double x, double y, List<Label> lines) {
    for (int i = 0; i < lines.size(); i++) {
      Label line = lines.get(i);
      canvas.text(x + (line.upright ? i * LEADING : 0), y + (line.upright ? 0 : i * LEADING), line);
    }
  }
}
