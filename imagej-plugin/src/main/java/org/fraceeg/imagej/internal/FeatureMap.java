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
import org.fraceeg.analysis.internal.PixelMaps;
import org.fraceeg.analysis.internal.Settings;
import org.fraceeg.method.internal.Extent;
import org.fraceeg.method.internal.Options;
import org.fraceeg.method.internal.Parameter;
import org.fraceeg.recording.internal.ReadOptions;
import org.fraceeg.text.internal.Json;

/** "Feature Map": any methods on each pixel's time course. */
final class FeatureMap implements Command {
  private static final List<Parameter<?>> MORE =
      Arrays.asList(ReadOptions.SRATE, Settings.TIME_RANGE, Settings.SCALE_RANGE, Settings.THREADS);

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
        && AnalysisPages.ask(form, MORE, new Extent(length, length, Pictures.rate(stack())));
  }

  @Override
  public void run(Given given) {
    ImagePlus image = stack();
    Options own = given.options(AnalysisPages.MAPS);
    Settings settings = Settings.of(given.rest());
    if (settings.find(Settings.EPOCH).isPresent() || settings.find(Settings.CHANNELS).isPresent()) {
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
