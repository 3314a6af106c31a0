package org.fraceeg.matlab.internal.link;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import matlabcontrol.MatlabOperations;
import org.fraceeg.FracEegException;
import org.fraceeg.foundation.text.Cells;
import org.fraceeg.foundation.text.Faults;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.recording.Channel;
import org.fraceeg.recording.Gap;
import org.fraceeg.recording.Recording;
import org.fraceeg.recording.spi.Latencies;
import org.fraceeg.recording.spi.StatedFilters;
import org.fraceeg.table.Table;

/**
 * Fetches signals from a running MATLAB and sends tables to it. Names travel as values, never
 * within code.
 */
public final class MatlabLink {
  private static final Pattern NAME = Pattern.compile("[A-Za-z][A-Za-z0-9_]{0,62}");
  private static final String CLEAR = "clear fraceeg_name fraceeg_value fraceeg_part";
  private static final int PIECE = 1 << 18;

  private final MatlabOperations matlab;
  private final double seconds;

  /** Each call must be answered within so many seconds. */
  public MatlabLink(MatlabOperations matlab, double seconds) {
    this.matlab = matlab;
    this.seconds = seconds;
  }

  /** Fails unless this can be the name of a variable. */
  public static String checked(String name) {
    if (!NAME.matcher(name).matches() || name.startsWith("fraceeg_")) {
      throw new FracEegException(
          FracEegException.BAD_SETTING,
          Words.quoted(name)
              + " is no name for a MATLAB variable. Use a letter, then letters, digits or _, and do"
              + " not begin with fraceeg_.");
    }
    return name;
  }

  /** Gives a vector, a matrix whose longer side is time, or an EEGLAB dataset to a reader. */
  public <T> T read(String name, Function<Recording, T> reader) {
    set("fraceeg_name", checked(name));
    return tidily(
        () -> {
          if (!exists()) {
            throw new FracEegException(
                "badInput",
                "MATLAB's workspace has no variable "
                    + Words.quoted(name)
                    + ". Make it in the MATLAB that the link has started.");
          }
          run(
              "fraceeg_value = evalin('base', fraceeg_name); if ~isstruct(fraceeg_value),"
                  + " fraceeg_value = struct('data', {fraceeg_value}, 'srate', NaN); end");
          if (numbers(
                  "double(isscalar(fraceeg_value) && all(isfield(fraceeg_value, {'data', 'srate'}))"
                      + " && isnumeric(fraceeg_value.data) && isreal(fraceeg_value.data) &&"
                      + " ~isempty(fraceeg_value.data))")[0]
              == 0) {
            throw new FracEegException(
                "badInput",
                Words.quoted(name)
                    + " is neither real numbers nor one EEGLAB dataset with its data loaded.");
          }
          run(
              "if ismatrix(fraceeg_value.data) && ~isfield(fraceeg_value, 'nbchan') &&"
                  + " diff(size(fraceeg_value.data)) < 0, fraceeg_value.data ="
                  + " fraceeg_value.data.'; end");
          return reader.apply(recording());
        });
  }

  private Recording recording() {
    double[] shape =
        numbers(
            "[size(fraceeg_value.data, 1), size(fraceeg_value.data, 2), size(fraceeg_value.data,"
                + " 3), double(fraceeg_value.srate)]");
    double rate = shape[3];
    long samples = (long) (shape[1] * shape[2]);
    List<String> labels = texts("chanlocs", "labels");
    List<Channel> channels =
        IntStream.range(0, (int) shape[0])
            .mapToObj(
                c ->
                    new Channel(
                        Words.channelName(c < labels.size() ? labels.get(c) : "", c),
                        rate,
                        samples,
                        ""))
            .map(StatedFilters.ofEeglab(history()))
            .collect(Collectors.toList());
    double pace = Double.isNaN(rate) ? 1 : rate;
    List<Gap> gaps = new ArrayList<>();
    IntStream.range(1, (int) shape[2])
        .forEach(trial -> gaps.add(new Gap(trial * shape[1] / pace, 0)));
    List<String> types = texts("event", "type");
    List<String> latencies = texts("event", "latency");
    IntStream.range(0, Math.min(types.size(), latencies.size()))
        .filter(e -> Latencies.isBoundary(types.get(e)) && Cells.isNumber(latencies.get(e)))
        .forEach(e -> gaps.add(new Gap(Latencies.cut(Cells.number(latencies.get(e)), pace), 0)));
    return new Recording(channels, Collections.emptyList(), gaps, Collections.emptyList()) {
      @Override
      public void read(int channel, long from, double[] into, int offset, int count) {
        for (int done = 0; done < count; done += PIECE) {
          int length = Math.min(PIECE, count - done);
          double[] piece =
              numbers(
                  "full(double(fraceeg_value.data("
                      + (channel + 1)
                      + ", "
                      + (from + done + 1)
                      + ":"
                      + (from + done + length)
                      + ")))");
          System.arraycopy(piece, 0, into, offset + done, length);
        }
      }
    };
  }

  /** A field of each element of one of the dataset's struct arrays, as text. */
  private List<String> texts(String array, String field) {
    String items = "fraceeg_value." + array;
    if (numbers(
            "double(isfield(fraceeg_value, '"
                + array
                + "') && isfield("
                + items
                + ", '"
                + field
                + "') && ~isempty("
                + items
                + "))")[0]
        == 0) {
      return Collections.emptyList();
    }
    return lines(
        "strjoin(cellfun(@(v) [num2str(v, 15), ' '], {"
            + items
            + "."
            + field
            + "}, 'UniformOutput', false), char(10))");
  }

  /** The calls that made the dataset, among them its filters. */
  private String history() {
    boolean has =
        numbers(
                "double(isfield(fraceeg_value, 'history') && ischar(fraceeg_value.history) &&"
                    + " ~isempty(fraceeg_value.history))")[0]
            != 0;
    return has
        ? String.join("\n", lines("strjoin(cellstr(fraceeg_value.history).', char(10))"))
        : "";
  }

  /** The lines of an expression that gives text. */
  private List<String> lines(String expression) {
    // Character codes cross unchanged, where a cell array's Java type depends on what it holds.
    double[] codes = numbers("double(" + expression + ")");
    boolean bytes = numbers("exist('OCTAVE_VERSION', 'builtin')")[0] != 0;
    StringBuilder text = new StringBuilder();
    Arrays.stream(codes).forEach(code -> text.append((char) code));
    String all =
        bytes
            ? new String(
                text.toString().getBytes(StandardCharsets.ISO_8859_1), StandardCharsets.UTF_8)
            : text.toString();
    return Arrays.stream(all.split("\n", -1)).map(String::trim).collect(Collectors.toList());
  }

  /** Makes a struct with a field for each column: a column vector, or a cell array of text. */
  public void send(String name, Table table, boolean overwrite) {
    set("fraceeg_name", checked(name));
    tidily(
        () -> {
          if (numbers("double(isvarname(fraceeg_name))")[0] == 0) {
            throw new FracEegException(
                FracEegException.BAD_SETTING,
                Words.quoted(name) + " is a word of MATLAB's own. Choose another name.");
          } else if (!overwrite && exists()) {
            throw new FracEegException(
                "outputExists",
                "MATLAB has a variable "
                    + Words.quoted(name)
                    + ". Choose another name, or ask to overwrite.");
          }
          run("fraceeg_value = struct();");
          Set<String> taken = new HashSet<>();
          for (String column : table.names()) {
            set(
                "fraceeg_part",
                table.column(column).isNumeric() ? table.numbers(column) : table.texts(column));
            run(
                "fraceeg_value.fraceeg_new = "
                    + (table.column(column).isNumeric()
                        ? "double(fraceeg_part(:));"
                        : textColumn(table.texts(column))));
            set("fraceeg_part", field(column, taken));
            run(
                "fraceeg_value.(fraceeg_part) = fraceeg_value.fraceeg_new; fraceeg_value ="
                    + " rmfield(fraceeg_value, 'fraceeg_new');");
          }
          run("assignin('base', fraceeg_name, fraceeg_value);");
          return true;
        });
  }

  /** MATLAB's cellstr makes one cell of any number of empty rows. */
  private static String textColumn(String[] texts) {
    return Arrays.stream(texts).allMatch(String::isEmpty)
        ? "repmat({''}, " + texts.length + ", 1);"
        : "cellstr(char(fraceeg_part));";
  }

  private static String field(String column, Set<String> taken) {
    String plain =
        column
            .replaceAll("[^A-Za-z0-9]+", "_")
            .replaceFirst("_$", "")
            .replaceFirst("^(?![A-Za-z])|^(?=fraceeg_)", "x");
    String stem = plain.substring(0, Math.min(56, plain.length()));
    String name = stem;
    for (int n = 2; !taken.add(name); n++) {
      name = stem + "_" + n;
    }
    return name;
  }

  private boolean exists() {
    return numbers("exist(fraceeg_name, 'var')")[0] == 1;
  }

  /** Clears the link's own variables after some work, unless MATLAB has stopped answering. */
  private <T> T tidily(Supplier<T> work) {
    boolean answers = true;
    try {
      return work.get();
    } catch (FracEegException e) {
      answers = !e.code().equals("noMatlab");
      throw e;
    } finally {
      if (answers) {
        run(CLEAR);
      }
    }
  }

  private void set(String variable, Object value) {
    call(
        () -> {
          matlab.setVariable(variable, value);
          return true;
        });
  }

  private void run(String code) {
    call(
        () -> {
          matlab.eval(code);
          return true;
        });
  }

  private double[] numbers(String expression) {
    return call(() -> (double[]) matlab.returningEval(expression, 1)[0]);
  }

  private <T> T call(Callable<T> call) {
    FutureTask<T> task = new FutureTask<>(call);
    Thread thread = new Thread(task, "fraceeg-matlab");
    thread.setDaemon(true);
    thread.start();
    try {
      return task.get((long) (1000 * seconds), TimeUnit.MILLISECONDS);
    } catch (TimeoutException e) {
      task.cancel(true);
      throw new FracEegException(
          "noMatlab",
          "MATLAB did not answer within "
              + Words.exact(seconds)
              + " s. Wait until it is idle, or raise timeout.",
          e);
    } catch (ExecutionException e) {
      Throwable cause = e;
      while (cause.getCause() != null) {
        cause = cause.getCause();
      }
      throw new FracEegException(
          "matlabFailed", "MATLAB could not do it: " + cause.getMessage(), e);
    } catch (InterruptedException e) {
      throw Faults.interrupted();
    }
  }
}
