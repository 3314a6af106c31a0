package org.fraceeg.imagej.internal;

import ij.ImagePlus;
import ij.WindowManager;
import ij.gui.Plot;
import ij.gui.Roi;
import ij.macro.Interpreter;
import ij.plugin.frame.RoiManager;
import ij.process.ImageProcessor;
import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fraceeg.FracEegException;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.foundation.parameter.Parameter;
import org.fraceeg.foundation.text.Words;

/** Finds the user's own images, plots and selections among the windows. */
final class Sources {
  static final Parameter<String> IMAGE =
      Parameter.text("image", "The title of the image, stack or plot.")
          .byDefault("the one in front");
  static final Parameter<Boolean> ROIS =
      Parameter.flag("rois", false, "Take each ROI of the ROI Manager, in place of the selection.");

  private static final String OURS = "fraceeg.shows";

  private static final String LAST = "fraceeg.analysed";

  private Sources() {}

  /** Marks a picture of results, which is never taken as a source unless it is named. */
  static ImagePlus markAsResult(ImagePlus image) {
    image.setProperty(OURS, "results");
    return image;
  }

  static boolean isResult(ImagePlus image) {
    return image.getProperty(OURS) != null;
  }

  static boolean isPlot(ImagePlus image) {
    return image.getProperty(Plot.PROPERTY_KEY) instanceof Plot;
  }

  /**
   * The user's images: the current one, then the one that was last analysed, then the newest first.
   */
  static List<ImagePlus> all() {
    List<ImagePlus> images = new ArrayList<>();
    int[] ids = WindowManager.getIDList();
    Arrays.stream(ids == null ? new int[0] : ids)
        .sorted()
        .mapToObj(WindowManager::getImage)
        .filter(Objects::nonNull)
        .forEach(images::add);
    images.sort(
        Comparator.comparing(
            (ImagePlus image) ->
                image.getProperty(LAST) instanceof Long ? -(Long) image.getProperty(LAST) : 0));
    Optional.ofNullable(WindowManager.getCurrentImage())
        .ifPresent(current -> images.add(0, current));
    return images.stream()
        .distinct()
        .filter(image -> !isResult(image))
        .collect(Collectors.toList());
  }

  /**
   * The image that is named, or else the one in front. Behind a window of ours, that is the user's.
   */
  static ImagePlus image(Options options) {
    ImagePlus image;
    if (options.find(IMAGE).isPresent()) {
      image = WindowManager.getImage(options.get(IMAGE));
      if (image == null) {
        throw new FracEegException(
            "badInput",
            Words.unknown(
                "image", options.get(IMAGE), Arrays.asList(WindowManager.getImageTitles())));
      }
    } else {
      image =
          all().stream()
              .findFirst()
              .orElseThrow(
                  () -> new FracEegException("badInput", "No image is open. Open one first."));
    }
    image.setProperty(LAST, System.currentTimeMillis());
    return image;
  }

  /** A field that offers some of the user's images by title. */
  static Parameter<String> choice(Predicate<ImagePlus> fits, String otherwise) {
    List<String> titles =
        all().stream()
            .filter(image -> !isPlot(image))
            .filter(fits)
            .map(ImagePlus::getTitle)
            .distinct()
            .collect(Collectors.toList());
    if (titles.isEmpty()) {
      throw new FracEegException("badInput", otherwise);
    }
    return Parameter.choice(IMAGE.name(), titles, IMAGE.help()).orElse(titles.get(0));
  }

  /** The box for the ROI Manager, if that holds any. */
  static List<Parameter<?>> managerBox() {
    return managed().length == 0 ? Collections.emptyList() : Collections.singletonList(ROIS);
  }

  private static Roi[] managed() {
    RoiManager manager =
        Host.headless()
            ? null
            : RoiManager.getInstance() != null
                ? RoiManager.getInstance()
                : Interpreter.getBatchModeRoiManager();
    return manager == null ? new Roi[0] : manager.getRoisAsArray();
  }

  /** The ROIs of the manager if they are asked for; or else the selection, or the whole image. */
  static List<Roi> regions(ImagePlus image, Options options) {
    if (options.get(ROIS) && managed().length == 0) {
      throw new FracEegException(
          "badInput", "The ROI Manager is empty. Add selections to it, or leave out rois.");
    }
    return options.get(ROIS)
        ? Arrays.asList(managed())
        : Collections.singletonList(
            image.getRoi() != null
                ? image.getRoi()
                : new Roi(0, 0, image.getWidth(), image.getHeight()));
  }

  /** The image's title, with the region's name as ImageJ's own labels have it. */
  static String name(ImagePlus image, Roi region) {
    return image.getTitle() + (region.getName() == null ? "" : ":" + region.getName());
  }

  /** The indices of the pixels within a region. */
  static int[] pixels(ImagePlus image, Roi region) {
    Rectangle all = new Rectangle(image.getWidth(), image.getHeight());
    Rectangle box = region.getBounds().intersection(all);
    ImageProcessor mask = region.isArea() ? region.getMask() : null;
    Rectangle own = region.getBounds();
    int[] inside =
        region.isArea()
            ? IntStream.range(0, box.isEmpty() ? 0 : box.width * box.height)
                .map(i -> (box.y + i / box.width) * all.width + box.x + i % box.width)
                .filter(
                    p ->
                        mask == null
                            || mask.getPixel(p % all.width - own.x, p / all.width - own.y) != 0)
                .toArray()
            : Arrays.stream(region.getContainedPoints())
                .filter(all::contains)
                .mapToInt(point -> point.y * all.width + point.x)
                .toArray();
    if (inside.length == 0) {
      throw new FracEegException(
          "badInput",
          "The selection "
              + Words.quoted(name(image, region))
              + " holds no pixel of the image. Move it, or select none.");
    }
    return inside;
  }
}
