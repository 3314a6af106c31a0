package org.fraceeg.imagej.internal;

import ij.IJ;
import ij.ImagePlus;
import ij.measure.Calibration;
import ij.process.FloatProcessor;
import ij.process.ImageProcessor;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.fraceeg.FracEegException;
import org.fraceeg.foundation.parameter.Common;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.foundation.parameter.Parameter;
import org.fraceeg.foundation.text.Json;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.host.PixelMaps;
import org.fraceeg.host.Recipe;
import org.fraceeg.recording.spi.ReadOptions;

/** "Feature Map": any methods on each pixel's time course. */
final class FeatureMap implements MenuEntry {
  private static final List<Parameter<?>> MORE =
      Arrays.asList(ReadOptions.SRATE, Common.TIME_RANGE, Common.SCALE_RANGE, Common.THREADS);

  private static final String NO_STACK =
      "The image is no stack. Select one whose slices or frames are time.";

  @Override
  public boolean ask(Form form) {
    Parameter<String> stacks =
        Sources.choice(
            image -> Pictures.length(image) > 1,
            "There is no stack. Open one whose slices or frames are time.");
    if (!form.page(
        "Map the time course of each pixel, within the selection if there is one.",
        Parameter.join(Arrays.asList(stacks, AnalysisPages.MAPS), Sources.managerBox()))) {
      return false;
    }
    ImagePlus image = Sources.image(Given.parse(form.options(), false).options(Sources.IMAGE));
    return AnalysisPages.ask(form, MORE, Pictures.length(image), Pictures.rate(image));
  }

  @Override
  public void run(Given given) {
    Options own = given.options(AnalysisPages.MAPS, Sources.IMAGE, Sources.ROIS);
    ImagePlus image = Sources.image(own);
    Signal.require(Pictures.length(image) > 1, NO_STACK);
    BitSet chosen = new BitSet();
    Sources.regions(image, own)
        .forEach(region -> Arrays.stream(Sources.pixels(image, region)).forEach(chosen::set));
    int[] inside = chosen.stream().toArray();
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
                courses[i][time] =
                    frame.getPixelValue(inside[first + i] % width, inside[first + i] / width);
              }
            },
            inside.length,
            Pictures.length(image),
            settings.find(ReadOptions.SRATE).orElse(Pictures.rate(image)),
            settings,
            columns,
            Host.progress());
    IJ.showProgress(1.0);
    Calibration scale = image.getCalibration().copy();
    scale.disableDensityCalibration();
    Maps shown = new Maps(scale, Json.of(settings.stated()), Collections.emptyList());
    for (int m = 0; m < columns.length; m++) {
      float[] all = new float[width * image.getHeight()];
      Arrays.fill(all, Float.NaN);
      for (int i = 0; i < inside.length; i++) {
        all[inside[i]] = maps.map(m)[i];
      }
      shown.add(
          settings.columns().get(columns[m]), new FloatProcessor(width, image.getHeight(), all));
    }
    shown.show(image.getTitle(), given.compact());
    Finding finding = new Finding("Maps of " + image.getTitle());
    finding.answer.add(
        "The time courses of "
            + Words.count(inside.length, "pixel")
            + " are mapped. Pixels without a value are grey.");
    finding.warnings.addAll(maps.warnings());
    finding
        .then("Feature Map again", "Feature Map")
        .then("Analyze the mean course", "Analyze Signal")
        .tell(given);
  }
}
