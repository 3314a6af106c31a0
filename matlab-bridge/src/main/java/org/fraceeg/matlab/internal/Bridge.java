package org.fraceeg.matlab.internal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import org.fraceeg.FracEegException;
import org.fraceeg.foundation.parameter.Common;
import org.fraceeg.foundation.text.Faults;
import org.fraceeg.host.Commands;
import org.fraceeg.host.MethodSpec;
import org.fraceeg.host.StreamSource;
import org.fraceeg.host.command.CommandOutput;

/** All that the toolbox calls. A failure comes back as data, so no Java trace reaches the user. */
public final class Bridge {
  private final Map<Integer, Job> jobs = new HashMap<>();
  private final Monitors monitors = new Monitors(StreamSource.LIBLSL);
  private int lastJob;

  /** Answers a struct whose {@code op} says what to do, with {code, message or answer}. */
  public synchronized double[] call(double[] wire) {
    return guarded(() -> reply(answer(new Request(WireReader.read(wire)))));
  }

  /**
   * Gives a job so many samples, and answers with the next thing for the host to do: as {@link
   * #call} does, or with {-1, share done, channel, first, last} if the job needs samples.
   */
  public synchronized double[] poll(double job, double count, double[] samples) {
    return guarded(
        () -> {
          Map<String, Object> next =
              Objects.requireNonNull(jobs.get((int) job))
                  .poll(count == samples.length ? samples : Arrays.copyOf(samples, (int) count));
          double[] need = (double[]) next.get("need");
          return need == null ? reply(next) : need;
        });
  }

  private static double[] reply(Object answer) {
    return WireWriter.write(Arrays.asList("", answer));
  }

  private static double[] guarded(Supplier<double[]> work) {
    try {
      return work.get();
    } catch (RuntimeException | OutOfMemoryError e) {
      FracEegException fault = Faults.explained(e);
      return WireWriter.write(Arrays.asList(fault.code(), String.valueOf(fault.getMessage())));
    }
  }

  private Object answer(Request request) {
    switch (request.text("op")) {
      case "estimate":
        return estimate(request);
      case "panels":
        return Figures.panels(new Request(request.get("result")));
      case "pairs":
        return Figures.pairs(request);
      case "scalp":
        return Figures.scalpMap(request);
      case "colours":
        return Figures.colours(request.numbers("values"));
      case "feature":
        return Common.column(request.text("wish"), request.texts("names")) + 1;
      case "analyze":
        return start(job -> Analyses.analyze(request, job));
      case "about":
        return HostCommands.about(Commands.find(request.text("name")));
      case "command":
        return start(job -> HostCommands.run(request, job));
      case "fit":
        return start(job -> Analyses.fit(request, job));
      case "export":
        return start(job -> HostTables.export(request, job));

      case "survey":
        return Datasets.survey(request);
      case "generate":
        return start(job -> HostSignals.generate(request, job));
      case "read":
        return start(job -> HostSignals.read(request, job));
      case "preprocess":
        return start(job -> HostSignals.preprocess(request, job));
      case "monitor":
        return monitors.answer(request);
      case "monitored":
        CommandOutput found = monitors.output(request);
        return start(job -> HostCommands.struct(found, job));
      case "result":
        return job(request).result();
      case "stop":
        job(request).stop();
        jobs.remove(request.whole("job"));
        return true;
      default:
        return Forms.answer(request);
    }
  }

  private int start(Function<Job, Object> work) {
    Job job = new Job(work);
    jobs.put(++lastJob, job);
    job.start();
    return lastJob;
  }

  private Job job(Request request) {
    return Objects.requireNonNull(jobs.get(request.whole("job")));
  }

  private static Map<String, Object> estimate(Request request) {
    MethodSpec method = MethodSpec.find(request.text("method"));
    int[] breaks =
        request.has("breaks")
            ? Arrays.stream(request.numbers("breaks")).mapToInt(index -> (int) index).toArray()
            : new int[0];
    Map<String, Object> result =
        method.takesPairs()
            ? method.report(
                request.options(),
                request.numbers("series"),
                request.numbers("second"),
                breaks,
                Double.NaN)
            : method.report(request.options(), request.numbers("series"), breaks, Double.NaN);
    result.put(
        "warnings", Warnings.records((List<?>) Objects.requireNonNull(result.get("warnings"))));
    if (request.has("only")) {
      result.keySet().retainAll(request.texts("only"));
    }
    return result;
  }
}
