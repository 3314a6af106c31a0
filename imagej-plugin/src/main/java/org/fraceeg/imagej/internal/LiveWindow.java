package org.fraceeg.imagej.internal;

import ij.IJ;
import ij.Prefs;
import ij.WindowManager;
import ij.gui.GUI;
import ij.plugin.frame.PlugInFrame;
import java.awt.BorderLayout;
import java.awt.Button;
import java.awt.Color;
import java.awt.Component;
import java.awt.Container;
import java.awt.Dimension;
import java.awt.FlowLayout;
import java.awt.Font;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.GridLayout;
import java.awt.Label;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.TextArea;
import java.awt.event.KeyAdapter;
import java.awt.event.KeyEvent;
import java.awt.event.WindowEvent;
import java.awt.image.BufferedImage;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.TimeUnit;
import javax.swing.JPanel;
import org.fraceeg.foundation.figure.Panel;
import org.fraceeg.host.LiveDisplay;
import org.fraceeg.host.LiveMonitor;
import org.fraceeg.host.LiveNews;
import org.jspecify.annotations.Nullable;

/** The window of a running monitor: its plot, its status, what it has announced, and Stop. */
final class LiveWindow {
  static final String TITLE = "FracEEG Live";
  private static final int MOST_LINES = 200;

  /** Painting takes far longer than an epoch's analysis, so it is done only this often. */
  private static final long PAINT_NANOS = TimeUnit.MILLISECONDS.toNanos(500);

  private final Label status = new Label(LiveDisplay.SEEKING);
  private final TextArea log = new TextArea("", 5, 60, TextArea.SCROLLBARS_VERTICAL_ONLY);
  private final Deque<String> lines = new ArrayDeque<>();
  private final Picture picture = new Picture();
  private final PlugInFrame frame = new StoppingFrame();
  private volatile boolean stopped;
  private boolean stale;
  private long painted = System.nanoTime() - PAINT_NANOS;

  /** Closing asks the monitor to stop. ImageJ would also record it as a line of the macro. */
  @SuppressWarnings("serial")
  private final class StoppingFrame extends PlugInFrame {
    StoppingFrame() {
      super(TITLE);
    }

    @Override
    public void windowClosing(WindowEvent event) {
      stopped = true;
    }

    @Override
    public void close() {
      stopped = true;
      super.close();
    }
  }

  /** The latest figure, made smaller if the window has no room for it. */
  @SuppressWarnings("serial")
  private static final class Picture extends JPanel {
    private transient volatile @Nullable BufferedImage image;

    @Override
    protected void paintComponent(Graphics graphics) {
      super.paintComponent(graphics);
      BufferedImage shown = image;
      if (shown != null) {
        double fit =
            Math.min(
                getWidth() / (double) shown.getWidth(), getHeight() / (double) shown.getHeight());
        int width = (int) (Math.min(1, fit) * shown.getWidth());
        int height = (int) (Math.min(1, fit) * shown.getHeight());
        ((Graphics2D) graphics)
            .setRenderingHint(
                RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BICUBIC);
        graphics.drawImage(shown, (getWidth() - width) / 2, 0, width, height, null);
      }
    }
  }

  private LiveWindow() {}

  static LiveWindow open() {
    LiveWindow window = new LiveWindow();
    Host.onScreenThread(window::lay);
    return window;
  }

  private void lay() {
    Button stop = new Button("Stop");
    stop.addActionListener(event -> stopped = true);
    double scale = Prefs.getGuiScale();
    stop.setPreferredSize(new Dimension((int) (110 * scale), (int) (34 * scale)));
    status.setFont(new Font(Font.SANS_SERIF, Font.BOLD, 13));
    status.setName("status");
    log.setEditable(false);
    Container words = new java.awt.Panel(new GridLayout(0, 1));
    words.add(status);
    words.add(new Label(LiveDisplay.NO_ALARM));
    Container right = new java.awt.Panel(new FlowLayout(FlowLayout.RIGHT, 10, 8));
    right.add(stop);
    Container below = new java.awt.Panel(new BorderLayout(8, 0));
    below.add(log, BorderLayout.NORTH);
    below.add(new Label(), BorderLayout.WEST);
    below.add(words, BorderLayout.CENTER);
    below.add(right, BorderLayout.EAST);
    GUI.scale(below);
    picture.setBackground(Color.WHITE);
    picture.setPreferredSize(new Dimension((int) (1150 * scale), (int) (500 * scale)));
    frame.add(picture, BorderLayout.CENTER);
    frame.add(below, BorderLayout.SOUTH);
    for (Component part : new Component[] {frame, picture, log, stop}) {
      part.addKeyListener(
          new KeyAdapter() {
            @Override
            public void keyPressed(KeyEvent event) {
              if (event.getKeyCode() == KeyEvent.VK_ESCAPE) {
                stopped = true;
              }
            }
          });
    }
    frame.pack();
    Rectangle screen = GUI.getMaxWindowBounds(IJ.getInstance());
    frame.setSize(
        Math.min(frame.getWidth(), screen.width), Math.min(frame.getHeight(), screen.height));
    GUI.centerOnImageJScreen(frame);
    WindowManager.addWindow(frame);
    frame.setVisible(true);
  }

  /** Whether the user has pressed Stop or Esc, or has closed the window. */
  boolean isStopped() {
    return stopped;
  }

  /** Shows the news. The figure is painted on the caller's thread, so that Stop always answers. */
  void show(LiveNews news, LiveMonitor monitor) {
    stale |= news.status().isPresent();
    if (stale && System.nanoTime() - painted >= PAINT_NANOS) {
      monitor.session().ifPresent(session -> paint(Panel.of(session.figures())));
    }
    Host.onScreenThread(
        () -> {
          if (monitor.session().isPresent() && status.getText().equals(LiveDisplay.SEEKING)) {
            status.setText(LiveDisplay.WAITING);
          }
          news.status().ifPresent(status::setText);
          write(news.lines());
        });
  }

  private void paint(List<Panel> panels) {
    picture.image = Figures.picture(panels);
    picture.repaint();
    painted = System.nanoTime();
    stale = false;
  }

  private void write(List<String> more) {
    if (!more.isEmpty()) {
      lines.addAll(more);
      while (lines.size() > MOST_LINES) {
        lines.remove();
      }
      String text = String.join("\n", lines);
      log.setText(text);
      log.setCaretPosition(text.length());
    }
  }

  /** Closes the window without waiting, so that nothing keeps the monitor from being stopped. */
  void dismiss() {
    java.awt.EventQueue.invokeLater(frame::close);
  }
}
