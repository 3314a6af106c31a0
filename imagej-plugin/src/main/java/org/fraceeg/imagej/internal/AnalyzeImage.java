package org.fraceeg.imagej.internal;

import ij.ImagePlus;
import ij.gui.Roi;
import ij.process.ImageProcessor;
import java.awt.Rectangle;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.fraceeg.foundation.figure.Panel;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.foundation.parameter.Parameter;
import org.fraceeg.host.MethodSpec;

/** "Analyze Image": a two-dimensional method on an image, its selection, or each ROI. */
final class AnalyzeImage implements MenuEntry {
  private static final Parameter<String> METHOD = Estimates.choice(MethodSpec.ofImages());

  @Override
  public boolean ask(Form form) {
    Parameter<String> images = Sources.choice(image -> true, "No image is open. Open one first.");
    if (!form.page(
        "Analyse an image, or its selection if it has one.",
        Parameter.join(Arrays.asList(images, METHOD, Estimates.PLOT_BOX), Sources.managerBox()))) {
      return false;
    }
    Estimates.recordPlot(form);
    form.put(Given.APPEND.name(), "true");
    Options source = Given.parse(form.options(), false).options(Sources.IMAGE, Sources.ROIS);
    ImagePlus image = Sources.image(source);
    Rectangle box = box(image, Sources.regions(image, source).get(0));
    return form.method(
        MethodSpec.find(form.get(METHOD.name()), MethodSpec.ofImages()),
        "",
        Math.min(box.width, box.height),
        Double.NaN);
  }

  private static Rectangle box(ImagePlus image, Roi region) {
    Signal.require(
        region.isArea(),
        "The selection has no area. Draw a rectangle, an oval or an outline, or select none.");
    return region.getBounds().intersection(new Rectangle(image.getWidth(), image.getHeight()));
  }

  @Override
  public void run(Given given) {
    Options own = given.options(METHOD, Estimates.PLOT, Sources.IMAGE, Sources.ROIS);
    MethodSpec method = MethodSpec.find(own.get(METHOD), MethodSpec.ofImages());
    Tables tables = new Tables(given);
    ImagePlus image = Sources.image(own);
    List<Roi> regions = Sources.regions(image, own);
    Estimates estimates = new Estimates(method, regions.size());
    for (Roi region : regions) {
      String label = Sources.name(image, region);
      estimates.add(
          own.get(Sources.ROIS) ? label : image.getTitle(),
          label,
          () -> method.reportImage(given.rest(), masked(image, region), box(image, region).width));
    }
    Map<String, Object> last = estimates.show(tables);
    List<Panel> figure =
        own.get(Estimates.PLOT) || given.isByHand()
            ? method.plot(last).stream().map(Panel::inPixels).collect(Collectors.toList())
            : Collections.emptyList();
    if (own.get(Estimates.PLOT)) {
      Figures.show(figure, estimates.lastLabel(), given.compact());
    }
    estimates.finding(figure).then("Another method", "Analyze Image").tell(given);
  }

  /** The pixels of a region's box, with NaN outside the region. */
  private static double[] masked(ImagePlus image, Roi region) {
    Rectangle box = box(image, region);
    int[] inside = Sources.pixels(image, region);
    ImageProcessor plane = image.getProcessor();
    plane.setCalibrationTable(image.getCalibration().getCTable());
    double[] pixels = new double[box.width * box.height];
    Arrays.fill(pixels, Double.NaN);
    for (int pixel : inside) {
      int x = pixel % image.getWidth();
      int y = pixel / image.getWidth();
      pixels[(y - box.y) * box.width + x - box.x] = plane.getPixelValue(x, y);
    }
    return pixels;
  }
}
