package org.fraceeg.imagej.internal;

import ij.Prefs;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.Insets;
import javax.swing.JScrollPane;
import javax.swing.JTextPane;
import javax.swing.text.BadLocationException;
import javax.swing.text.DefaultStyledDocument;
import javax.swing.text.SimpleAttributeSet;
import javax.swing.text.StyleConstants;
import org.fraceeg.foundation.text.Words;

/** Paragraphs that wrap, scroll if they are long, and can be copied. No text is read as markup. */
final class Prose {
  private static final int WIDTH = 620;
  private static final int MOST_HEIGHT = 380;
  private static final Color WARNING = new Color(0xA0, 0x40, 0x00);

  private final DefaultStyledDocument text = new DefaultStyledDocument();

  /** The answer, which stands out. */
  void lead(String paragraph) {
    add(paragraph, style(15, Color.BLACK));
  }

  void plain(String paragraph) {
    add(paragraph, style(12, Color.DARK_GRAY));
  }

  void warning(String paragraph) {
    add("Warning: " + paragraph, style(12, WARNING));
  }

  private static SimpleAttributeSet style(int size, Color colour) {
    SimpleAttributeSet style = new SimpleAttributeSet();
    StyleConstants.setFontFamily(style, Font.SANS_SERIF);
    StyleConstants.setFontSize(style, (int) (size * Prefs.getGuiScale()));
    StyleConstants.setForeground(style, colour);
    StyleConstants.setSpaceBelow(style, 7);
    return style;
  }

  private void add(String paragraph, SimpleAttributeSet style) {
    int start = text.getLength();
    try {
      text.insertString(start, (start == 0 ? "" : "\n") + Words.printable(paragraph), style);
    } catch (BadLocationException e) {
      throw new IllegalStateException(e);
    }
    text.setParagraphAttributes(start + 1, text.getLength() - start, style, false);
  }

  /** A component that is as high as the text, up to what a small screen has room for. */
  JScrollPane shown() {
    JTextPane pane = new JTextPane(text);
    pane.setEditable(false);
    pane.setBackground(Color.WHITE);
    pane.setMargin(new Insets(12, 14, 6, 14));
    pane.setCaretPosition(0);
    int width = (int) (WIDTH * Prefs.getGuiScale());
    pane.setSize(width, Short.MAX_VALUE);
    JScrollPane scrolled = new JScrollPane(pane);
    scrolled.setHorizontalScrollBarPolicy(JScrollPane.HORIZONTAL_SCROLLBAR_NEVER);
    scrolled.setPreferredSize(
        new Dimension(width + 20, Math.min(MOST_HEIGHT, pane.getPreferredSize().height + 8)));
    return scrolled;
  }
}
