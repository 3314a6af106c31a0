package org.fraceeg.batch.internal;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.fraceeg.Warning;
import org.fraceeg.foundation.figure.Drawing;
import org.fraceeg.foundation.text.Disk;
import org.fraceeg.foundation.text.Words;

/** The folder figures: each figure of a page as SVG and as PNG, and their captions. */
final class FigureFiles {
  static final String FOLDER = "figures";
  private static final int LONGEST_NAME = 40;

  private FigureFiles() {}

  /** Several commands can share a folder, so each name begins with that of the page. */
  private static String prefix(ResultKind kind) {
    return FOLDER + "/" + kind.pageFile().replace(".html", "-");
  }

  static boolean owns(ResultKind kind, String name) {
    return name.matches(prefix(kind) + "(captions\\.md|\\d{2,}-[a-z0-9-]*\\.(svg|png))");
  }

  /** Adds the files, and returns a warning if this Java cannot make the PNGs. */
  static List<Warning> add(ResultKind kind, List<Drawing> figures, ResultFiles files) {
    if (figures.isEmpty()) {
      return Collections.emptyList();
    }
    boolean painted = Drawing.canPaint();
    StringBuilder captions = new StringBuilder();
    for (int i = 0; i < figures.size(); i++) {
      Drawing figure = figures.get(i);
      String words =
          figure
              .caption()
              .toLowerCase(Locale.ROOT)
              .replaceFirst("[.,;:] .*", "")
              .replaceAll("^the |'s\\b", "")
              .replaceAll("[^a-z0-9]+", "-");
      String stem =
          prefix(kind)
              + (i < 9 ? "0" : "")
              + (i + 1)
              + "-"
              + (words.length() > LONGEST_NAME
                      ? words.substring(0, LONGEST_NAME).replaceFirst("-[^-]*$", "")
                      : words)
                  .replaceAll("^-|-$", "");
      // A figure can be drawn again from the tables, so it need not wait for the disk.
      files.file(
          stem + ".svg", path -> Disk.writeBytes(path, false, out -> out.write(figure.svgFile())));
      if (painted) {
        files.file(
            stem + ".png", path -> Disk.writeBytes(path, false, out -> out.write(figure.png())));
      }
      captions
          .append("Figure ")
          .append(i + 1)
          .append(" (")
          .append(stem.substring(FOLDER.length() + 1))
          .append("). ")
          .append(Words.printable(figure.caption()))
          .append("\n\n");
    }
    files.text(prefix(kind) + "captions.md", out -> out.append(captions));
    return painted
        ? Collections.emptyList()
        : Collections.singletonList(
            new Warning(
                "noPng",
                "This Java cannot draw text, so the figures are written as SVG alone. For PNG too,"
                    + " install a full Java with fonts (on Linux, the package fontconfig), and"
                    + " unset a DISPLAY that does not work."));
  }
}
