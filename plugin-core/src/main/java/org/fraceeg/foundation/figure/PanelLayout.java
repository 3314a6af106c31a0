package org.fraceeg.foundation.figure;

/**
 * Where the parts of one panel lie. Each kind of panel has its own, and makes room for its text.
 */
interface PanelLayout {
  double width();

  double height();

  void draw(Canvas canvas);
}
