package org.fraceeg.foundation.figure;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.Locale;
import java.util.stream.Stream;

/** Draws a figure into an image by Java 2D, which opens no window. */
final class ImageCanvas implements Canvas {
  /** These have the same widths, for which the layout is made. */
  private static final String FAMILY =
      Stream.of("Arial", "Helvetica", "Liberation Sans", "Nimbus Sans", "FreeSans")
          .filter(name -> new Font(name, Font.PLAIN, 1).getFamily(Locale.ROOT).equals(name))
          .findFirst()
          .orElse(Font.SANS_SERIF);

  private final BufferedImage image;
  private final Graphics2D pen;
  private final double scale;

  ImageCanvas(int width, int height, double scale) {
    this.scale = scale;
    image =
        new BufferedImage(
            (int) Math.ceil(width * scale),
            (int) Math.ceil(height * scale),
            BufferedImage.TYPE_INT_RGB);
    pen = image.createGraphics();
    pen.setColor(Color.WHITE);
    pen.fillRect(0, 0, image.getWidth(), image.getHeight());
    pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    pen.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    pen.setRenderingHint(
        RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
  }

  private static Path2D path(double[] x, double[] y) {
    Path2D path = new Path2D.Float();
    boolean joined = false;
    for (int i = 0; i < x.length; i++) {
      boolean finite = Double.isFinite(x[i] + y[i]);
      if (finite && joined) {
        path.lineTo(x[i], y[i]);
      } else if (finite) {
        path.moveTo(x[i], y[i]);
      }
      joined = finite;
    }
    return path;
  }

  @Override
  public void origin(double x, double y) {
    pen.setTransform(new AffineTransform(scale, 0, 0, scale, x * scale, y * scale));
  }

  @Override
  public void line(double[] x, double[] y, int rgb, double width, boolean dashed) {
    pen.setColor(new Color(rgb));
    pen.setStroke(
        new BasicStroke(
            (float) width,
            BasicStroke.CAP_BUTT,
            BasicStroke.JOIN_BEVEL,
            1,
            dashed ? new float[] {5, 3} : null,
            0));
    pen.draw(path(x, y));
  }

  @Override
  public void fill(double[] x, double[] y, int rgb, double opacity) {
    pen.setColor(new Color(((int) (255 * opacity) << 24) | rgb, true));
    pen.fill(path(x, y));
  }

  @Override
  public void dots(double[] x, double[] y, int rgb, double radius) {
    pen.setColor(new Color(rgb));
    for (int i = 0; i < x.length; i++) {
      if (Double.isFinite(x[i] + y[i])) {
        pen.fill(new Ellipse2D.Double(x[i] - radius, y[i] - radius, 2 * radius, 2 * radius));
      }
    }
  }

  @Override
  public void text(double x, double y, Label label) {
    int style = label.bold ? Font.BOLD : Font.PLAIN;
    Font usual = new Font(FAMILY, style, 1);
    Font font =
        (usual.canDisplayUpTo(label.text) < 0 ? usual : new Font(Font.SANS_SERIF, style, 1))
            .deriveFont((float) label.size);
    AffineTransform before = pen.getTransform();
    double width = font.getStringBounds(label.text, pen.getFontRenderContext()).getWidth();
    pen.translate(x, y);
    pen.transform(AffineTransform.getQuadrantRotateInstance(label.upright ? -1 : 0));
    if (width > label.width()) {
      pen.scale(label.width() / width, 1); // A wider font keeps to the room that the layout gave.
    }
    pen.setFont(font);
    pen.setColor(new Color(label.rgb));
    pen.drawString(label.text, (float) (-label.anchor * width), 0);
    pen.setTransform(before);
  }

  @Override
  public void image(double[] box, int columns, int[] pixels, boolean smooth) {
    BufferedImage source =
        new BufferedImage(columns, pixels.length / columns, BufferedImage.TYPE_INT_RGB);
    source.getRaster().setDataElements(0, 0, columns, source.getHeight(), pixels);
    pen.drawImage(
        source,
        new AffineTransform(box[2] / columns, 0, 0, box[3] / source.getHeight(), box[0], box[1]),
        null);
  }

  @Override
  public double resolution() {
    return scale;
  }

  BufferedImage finish() {
    pen.dispose();
    return image;
  }

  /** Ends the drawing, and returns it as a PNG file. */
  byte[] png(int dotsPerInch, String description) {
    return Png.of(
        image.getWidth(),
        ((DataBufferInt) finish().getRaster().getDataBuffer()).getData(),
        dotsPerInch,
        description);
  }
}
