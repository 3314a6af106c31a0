package org.fraceeg.imagej.internal;

import ij.IJ;
import ij.ImagePlus;
import ij.measure.Calibration;
import ij.process.FloatProcessor;
import ij.process.ImageProcessor;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.fraceeg.FracEegException;
import org.fraceeg.host.PixelMaps;
import org.fraceeg.host.Recipe;
import org.fraceeg.host.declaration.Common;
import org.fraceeg.host.declaration.Options;
import org.fraceeg.host.declaration.Parameter;
import org.fraceeg.host.recording.ReadOptions;
import org.fraceeg.host.text.Json;

/** "Feature Map": any methods on each pixel's time course. */
final class FeatureMap implements MenuEntry {
  private static final List<Parameter<?>> MORE =
      Arrays.asList(ReadOptions.SRATE, Common.TIME_RANGE, Common.SCALE_RANGE, Common.THREADS);

  private static ImagePlus stack() {
    ImagePlus image = Pictures.current();
    if (Pictures.length(image) < 2) {
      throw new FracEegException(
          "badInput", "The image is no stack. Select one whose slices or frames are time.");
    }
    return image;
  }

  @Override
  public boolean ask(Form form) {
    int length = Pictures.length(stack());
    return form.page(
            "Map the " + length + " time points of each pixel of " + stack().getTitle() + ".",
            Collections.singletonList(AnalysisPages.MAPS))
        && AnalysisPages.ask(form, MORE, length, Pictures.rate(stack()));
  }

  @Override
  public void run(Given given) {
    ImagePlus image = stack();
    Options own = given.options(AnalysisPages.MAPS);
    Recipe settings = Recipe.of(given.rest());
    if (settings.find(Common.EPOCH).isPresent() || settings.find(Common.CHANNELS).isPresent()) {
      throw new FracEegException(
          FracEegException.BAD_SETTING,
          "A map takes each pixel's whole time course. Leave out epoch and channels.");
    }
    int[] columns = AnalysisPages.maps(own, settings);
    int width = image.getWidth();
    PixelMaps maps =
        new PixelMaps(
            (time, first, courses) -> {
              ImageProcessor frame = Pictures.frame(image, time);
              for (int i = 0; i < courses.length; i++) {
                courses[i][time] = frame.getPixelValue((first + i) % width, (first + i) / width);
              }
            },
            width * image.getHeight(),
            Pictures.length(image),
            settings.find(ReadOptions.SRATE).orElse(Pictures.rate(image)),
            settings,
            columns,
            Host.progress());
    IJ.showProgress(1.0);
    for (int m = 0; m < columns.length; m++) {
      Calibration scale = image.getCalibration().copy();
      scale.disableDensityCalibration();
      Pictures.show(
          settings.columns().get(columns[m]),
          new FloatProcessor(width, image.getHeight(), maps.map(m)),
          scale,
          Json.of(settings.stated()));
    }
    Host.warn(maps.warnings());
  }
}
