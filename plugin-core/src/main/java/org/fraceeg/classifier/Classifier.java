package org.fraceeg.classifier;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.fraceeg.FracEegException;
import org.fraceeg.Progress;
import org.fraceeg.batch.internal.Batch;
import org.fraceeg.batch.internal.OutputOptions;
import org.fraceeg.batch.internal.ResultFiles;
import org.fraceeg.batch.internal.ResultKind;
import org.fraceeg.batch.internal.StoredFeatures;
import org.fraceeg.batch.internal.Workplace;
import org.fraceeg.dataset.Inputs;
import org.fraceeg.dataset.internal.Dataset;
import org.fraceeg.dataset.internal.RecordingMarks;
import org.fraceeg.dataset.internal.Understanding;
import org.fraceeg.foundation.parameter.Common;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.foundation.parameter.Parameter;
import org.fraceeg.learning.internal.Predictor;
import org.fraceeg.learning.internal.StoredModel;
import org.fraceeg.option.LabelSource;
import org.fraceeg.option.Reject;
import org.fraceeg.recording.Recording;
import org.fraceeg.report.internal.PredictionReport;
import org.fraceeg.settings.internal.Settings;
import org.fraceeg.table.Findings;
import org.fraceeg.table.Table;
import org.fraceeg.table.internal.FindingsDraft;

/**
 * A trained model, with the settings that compute its features from a new recording. Immutable.
 *
 * @since 0.2.0
 */
public final class Classifier {
  private final StoredModel model;
  private final Options options;

  Classifier(StoredModel model) {
    this(model, Options.of(Parameter.join(Predictor.PARAMETERS, OutputOptions.PARAMETERS)));
  }

  private Classifier(StoredModel model, Options options) {
    this.model = model;
    this.options = options;
  }

  private Classifier set(Parameter<?> parameter, Object value) {
    return new Classifier(model, options.with(parameter, value));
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
   * The channels to predict from, in place of the model's.
   *
   * @since 0.3.0
   */
  public Classifier withChannels(String... channels) {
    return set(Common.CHANNELS, channels);
  }

  /**
   * The part of each recording to analyse, in seconds.
   *
   * @since 0.3.0
   */
  public Classifier withTimeRange(double from, double to) {
    return set(Common.TIME_RANGE, new double[] {from, to});
  }

  /**
   * Which artefacts are left out, in place of the model's rule.
   *
   * @since 0.3.0
   */
  public Classifier withReject(Reject rule) {
    return set(Common.REJECT, rule);
  }

  /**
   * Where the marks are that the prediction is scored against.
   *
   * @since 0.3.0
   */
  public Classifier withLabels(LabelSource source) {
    return set(Common.LABELS, source);
  }

  /**
   * A folder for the results. The features are stored there too, so that an interrupted run resumes
   * and a further question reads no recording again.
   *
   * @since 0.3.0
   */
  public Classifier withOut(Path folder) {
    return set(Common.OUT, folder);
  }

  /**
   * Whether earlier results in that folder may be replaced.
   *
   * @since 0.3.0
   */
  public Classifier withOverwrite(boolean overwrite) {
    return set(Common.OVERWRITE, overwrite);
  }

  /**
   * Any setting of {@code predict}, by the name that all hosts share.
   *
   * @since 0.3.0
   */
  public Classifier with(String name, Object value) {
    return new Classifier(model, options.with(name, value));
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
    return predict(Inputs.of(recording), progress);
  }

  /**
   * Predicts the states of any recordings. One that cannot be analysed is left out, with the
   * warning {@code notAnalysed}.
   *
   * @since 0.3.0
   */
  public Prediction predict(Inputs inputs, Progress progress) {
    Settings settings = model.origin().settings(options);
    Predictor.rule(options);
    Settings marking = model.origin().marking(options).checked();
    try (Workplace place = new Workplace(ResultKind.PREDICTION, options, null)) {
      Dataset dataset = Dataset.of(inputs, settings, place.store(), progress);
      Understanding.ofAnalysis(dataset.design(), dataset.foreseen(settings), settings)
          .sayTo(progress);
      StoredFeatures features =
          new Batch(dataset, settings, place.store())
              .checking(model.origin()::checkFit)
              .run(progress);
      Table table = features.table();
      Map<String, RecordingMarks> marks =
          RecordingMarks.of(dataset, features.inventory().facts().keySet(), marking, place.store());
      Findings findings =
          PredictionReport.of(new Predictor(model, table, marks, options), features.failures());
      return new Prediction(
          FindingsDraft.warned(
              findings,
              place.publish(
                  ResultFiles.of(ResultKind.PREDICTION, findings)
                      .recordings(ResultKind.PREDICTION, features.recordings()))));
    }
  }

  /**
   * What is understood of some recordings, without analysing them: a few sentences, the warnings,
   * and the table {@code recordings}, which accounts for every file.
   *
   * @since 0.3.0
   */
  public Findings preview(Inputs inputs, Progress progress) {
    return Understanding.ofAnalysis(inputs, model.origin().settings(options), progress).findings();
  }
}
