package org.fraceeg.classifier;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import org.fraceeg.FracEegException;
import org.fraceeg.Progress;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.host.command.Source;
import org.fraceeg.learning.internal.Predict;
import org.fraceeg.learning.internal.StoredModel;
import org.fraceeg.recording.Recording;

/** A trained model, with the settings that compute its features from a new recording. Immutable. */
public final class Classifier {
  private final StoredModel model;

  Classifier(StoredModel model) {
    this.model = model;
  }

  /**
   * Reads a model that this release or an earlier one wrote.
   *
   * @throws FracEegException if the file is missing or is no model
   */
  public static Classifier read(Path file) {
    return new Classifier(StoredModel.read(file));
  }

  /** Writes the model as JSON, in the place of any file of that name. */
  public void write(Path file) {
    model.write(file.toAbsolutePath());
  }

  /** The states that it tells apart. */
  public List<String> states() {
    return Collections.unmodifiableList(model.classes());
  }

  /**
   * Predicts the states of a recording. For research, not for diagnosis.
   *
   * @throws FracEegException if its features would mean something else than those that were learnt
   */
  public Prediction predict(Recording recording) {
    return predict(recording, share -> true);
  }

  /** As {@link #predict(Recording)}, with progress and a way to cancel. */
  public Prediction predict(Recording recording, Progress progress) {
    return new Prediction(
        Predict.of(model, Source.of(recording), Options.of(Predict.COMMAND.parameters()), progress)
            .findings());
  }
}
