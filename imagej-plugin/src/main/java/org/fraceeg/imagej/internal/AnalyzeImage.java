package org.fraceeg.imagej.internal;

import ij.ImagePlus;
import ij.gui.Roi;
import ij.process.ImageProcessor;
import java.awt.Rectangle;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;
import org.fraceeg.FracEegException;
import org.fraceeg.host.MethodSpec;
import org.fraceeg.host.declaration.Options;
import org.fraceeg.host.declaration.Parameter;
import org.fraceeg.host.figure.Panel;

/** "Analyze Image": a two-dimensional method on the current image or its selection. */
final class AnalyzeImage implements MenuEntry {
  private static final Parameter<String> METHOD = Estimates.choice(MethodSpec.ofImages());

  @Override
  public boolean ask(Form form) {
    Rectangle box = region(Pictures.current());
    if (!form.page(
        "Analyse "
            + box.width
            + " × "
            + box.height
            + " pixels of "
            + Pictures.current().getTitle()
            + ".",
        Arrays.asList(METHOD, Estimates.PLOT_BOX))) {
      return false;
    }
    Estimates.recordPlot(form);
    int side = Math.min(box.width, box.height);
    return form.method(
        MethodSpec.find(form.get(METHOD.name()), MethodSpec.ofImages()), "", side, Double.NaN);
  }

  private static Rectangle region(ImagePlus image) {
    Rectangle all = new Rectangle(image.getWidth(), image.getHeight());
    Roi roi = image.getRoi();
    if (roi != null && (roi.getType() != Roi.RECTANGLE || roi.getCornerDiameter() > 0)) {
      throw new FracEegException(
          "badInput", "The selection is no rectangle. Draw one, or select none.");
    }
    return roi == null ? all : roi.getBounds().intersection(all);
  }

  @Override
  public void run(Given given) {
    Options own = given.options(METHOD, Estimates.PLOT);
    MethodSpec method = MethodSpec.find(own.get(METHOD), MethodSpec.ofImages());
    Tables tables = new Tables(given);
    ImagePlus image = Pictures.current();
    Rectangle box = region(image);
    ImageProcessor plane = image.getProcessor();
    plane.setCalibrationTable(image.getCalibration().getCTable());
    double[] pixels = new double[box.width * box.height];
    Arrays.setAll(pixels, i -> plane.getPixelValue(box.x + i % box.width, box.y + i / box.width));
    Map<String, Object> result = method.reportImage(given.rest(), pixels, box.width);
    Estimates.show(image.getTitle(), method, result, tables);
    if (own.get(Estimates.PLOT)) {
      Pictures.plot(method.plot(result).stream().map(Panel::inPixels).collect(Collectors.toList()));
    }
  }
}
