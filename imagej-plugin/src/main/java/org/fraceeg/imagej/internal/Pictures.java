package org.fraceeg.imagej.internal;

import ij.ImagePlus;
import ij.measure.Calibration;
import ij.process.ImageProcessor;
import java.util.Locale;

/** Reads the user's stacks as time. */
final class Pictures {

  private Pictures() {}

  /** The frames of a hyperstack, or else the slices. */
  static int length(ImagePlus image) {
    return image.getNFrames() > 1 ? image.getNFrames() : image.getNSlices();
  }

  /**
   * One moment of the current channel, whose getPixelValue is calibrated, or brightness for colour.
   */
  static ImageProcessor frame(ImagePlus image, int frame) {
    int index =
        image.getNFrames() > 1
            ? image.getStackIndex(image.getC(), image.getZ(), frame + 1)
            : image.getStackIndex(image.getC(), frame + 1, 1);
    ImageProcessor pixels = image.getStack().getProcessor(index);
    pixels.setCalibrationTable(image.getCalibration().getCTable());
    return pixels;
  }

  /** Frames a second, or NaN. */
  static double rate(ImagePlus image) {
    Calibration scale = image.getCalibration();
    String unit = scale.getTimeUnit().toLowerCase(Locale.ROOT);
    double seconds =
        unit.matches("s|sec(onds?)?")
            ? 1
            : unit.matches("ms(ec)?") ? 1e-3 : unit.matches("min(utes?)?") ? 60 : Double.NaN;
    return scale.frameInterval > 0 ? 1 / (scale.frameInterval * seconds) : Double.NaN;
  }
}
