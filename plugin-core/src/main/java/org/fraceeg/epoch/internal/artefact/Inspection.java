package org.fraceeg.epoch.internal.artefact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fraceeg.epoch.internal.Epochs;
import org.fraceeg.foundation.work.Threads;
import org.fraceeg.numerics.internal.Statistics;
import org.fraceeg.numerics.internal.Vectors;
import org.fraceeg.preprocess.internal.DropoutMask;
import org.fraceeg.preprocess.internal.Lead;
import org.fraceeg.preprocess.internal.Track;
import org.fraceeg.recording.spi.ChannelChoice;

/** Finds what is wrong with each epoch of some channels, by the setting reject. */
public final class Inspection {
  /** A channel is bad if it is this many times larger than the median channel in all states. */
  private static final double LOUD = 4;

  private static final double FAINT = 10;
  private static final double ROUGH = 6;
  private static final int FEWEST_PEERS = 4;
  private static final int PIECE = 1 << 16;

  private final Epochs epochs;
  private final List<String> labels;
  private final String[] marked;
  private final int threads;

  /**
   * Epochs with a label each. Those of one label are judged together, against those that have no
   * mark.
   */
  public Inspection(Epochs epochs, List<String> labels, String[] marked, int threads) {
    this.marked = marked;
    this.epochs = epochs;
    this.labels = labels;
    this.threads = threads;
  }

  /**
   * For each channel and epoch its fault, or nothing: above a limit from peak to peak, which is one
   * for each channel.
   */
  public List<String[]> beyond(List<Track> tracks, double[] limits) {
    return each(
            tracks,
            (c, first, count) ->
                cut(tracks.get(c), first, count)
                    .map(x -> Vectors.max(x) - Vectors.min(x) > limits[c] ? "over the limit" : ""))
        .stream()
        .map(faults -> faults.toArray(new String[0]))
        .collect(Collectors.toList());
  }

  /**
   * For each channel and epoch its fault, or nothing, from the recording itself.
   *
   * @param filtered the channels as preset eeg filters them, so that rate and hum do not matter
   * @param follower gets the last epoch of each part that has been read in all channels
   */
  public Judgement automatic(
      List<Lead> leads, List<DropoutMask> mended, List<Track> filtered, IntConsumer follower) {
    List<List<Marks>> marks = measured(leads, mended, filtered, follower, Function.identity());
    List<String[]> labelled = judged(leads, marks, labels);
    return new Judgement(
        labelled,
        labels.stream().distinct().count() < 2
            ? labelled
            : judged(leads, marks, Collections.nCopies(labels.size(), "")));
  }

  /** For each channel and epoch its fault, or nothing. */
  public static final class Judgement {
    /** With each epoch judged against those of its label. */
    public final List<String[]> byLabel;

    /** With each judged against all, as a prediction must. */
    public final List<String[]> unlabelled;

    public Judgement(List<String[]> byLabel, List<String[]> unlabelled) {
      this.byLabel = byLabel;
      this.unlabelled = unlabelled;
    }
  }

  /**
   * For each channel and epoch the fault of its electrode or amplifier, or nothing. Each epoch is
   * judged by itself.
   */
  public List<String[]> technical(
      List<Lead> leads, List<DropoutMask> mended, List<Track> filtered, IntConsumer follower) {
    return measured(leads, mended, filtered, follower, Norm::technicalFault).stream()
        .map(faults -> faults.toArray(new String[0]))
        .collect(Collectors.toList());
  }

  /**
   * For each channel of a stream, the faults of its earlier epochs and then that of the one epoch
   * here. With {@code technical} each is judged by itself, and else against the others.
   */
  public List<String[]> afterEarlier(
      List<Lead> leads,
      List<DropoutMask> mended,
      List<Track> filtered,
      EarlierEpochs earlier,
      boolean technical) {
    List<List<Marks>> latest = measured(leads, mended, filtered, epoch -> {}, Function.identity());
    List<String> names = ChannelChoice.uniqueNames(Lead.channels(leads));
    List<List<Marks>> all =
        IntStream.range(0, leads.size())
            .mapToObj(c -> earlier.with(names.get(c), latest.get(c).get(0)))
            .collect(Collectors.toList());
    if (technical) {
      return all.stream()
          .map(own -> own.stream().map(Norm::technicalFault).toArray(String[]::new))
          .collect(Collectors.toList());
    }
    List<String> none = Collections.nCopies(all.stream().mapToInt(List::size).max().orElse(0), "");
    return new Inspection(epochs, none, none.toArray(new String[0]), threads)
        .judged(leads, all, none);
  }

  private <T> List<List<T>> measured(
      List<Lead> leads,
      List<DropoutMask> mended,
      List<Track> filtered,
      IntConsumer follower,
      Function<Marks, T> keep) {
    return each(
        mended,
        (c, first, count) -> {
          Iterator<double[]> smooth = cut(filtered.get(c), first, count).iterator();
          DropoutMask track = mended.get(c);
          Iterator<double[]> valid = cut(track, first, count).iterator();
          if (c == mended.size() - 1) {
            follower.accept(first + count - 1);
          }
          return IntStream.range(first, first + count)
              .mapToObj(
                  e -> {
                    long start = epochs.first(track, e);
                    long[] doubtful =
                        track.doubtful(
                            epochs.stretch(e),
                            start,
                            Math.min(
                                track.length(epochs.stretch(e)), start + epochs.samples(track)));
                    double[] stored =
                        doubtful[0] == doubtful[1]
                            ? new double[0]
                            : cut(leads.get(c).track, e, 1).iterator().next();
                    return keep.apply(
                        new Marks(
                            smooth.next(),
                            filtered.get(c).rate(),
                            stored,
                            valid.next(),
                            track.rate()));
                  });
        });
  }

  private List<String[]> judged(List<Lead> leads, List<List<Marks>> marks, List<String> states) {
    List<Map<String, Norm>> norms =
        marks.stream().map(own -> norms(own, states)).collect(Collectors.toList());
    double[] units =
        leads.stream()
            .mapToDouble(lead -> Lead.microvolts(lead.channel.unit()))
            .map(size -> Double.isNaN(size) ? 1 : size)
            .toArray();
    double[] levels = least(norms, units, norm -> norm.level);
    double[] roughness = least(norms, units, norm -> norm.roughness);
    List<String[]> faults = new ArrayList<>();
    for (int c = 0; c < leads.size(); c++) {
      Map<String, Norm> own = norms.get(c);
      List<Marks> measured = marks.get(c);
      String[] found =
          IntStream.range(0, measured.size())
              .mapToObj(e -> Objects.requireNonNull(own.get(states.get(e))).fault(measured.get(e)))
              .toArray(String[]::new);
      String whole = channelFault(levels, roughness, c);
      if (!whole.isEmpty()) {
        Arrays.fill(found, whole);
      }
      faults.add(found);
    }
    return faults;
  }

  private Map<String, Norm> norms(List<Marks> marks, List<String> states) {
    return IntStream.range(0, marks.size())
        .boxed()
        .collect(
            Collectors.groupingBy(
                states::get,
                Collectors.collectingAndThen(
                    Collectors.toList(),
                    own ->
                        new Norm(
                            own.stream()
                                .filter(e -> marked[e].isEmpty())
                                .map(marks::get)
                                .collect(Collectors.toList())))));
  }

  /** Each channel in its calmest state, so that a focal seizure does not make its channels bad. */
  private static double[] least(
      List<Map<String, Norm>> norms, double[] units, ToDoubleFunction<Norm> measure) {
    return Vectors.of(
        units.length,
        c -> units[c] * Vectors.min(norms.get(c).values().stream().mapToDouble(measure).toArray()));
  }

  private static String channelFault(double[] levels, double[] roughness, int c) {
    if (Statistics.finite(levels).length < FEWEST_PEERS) {
      return "";
    } else if (levels[c] < Statistics.median(levels) / FAINT) {
      return "faint channel";
    }
    boolean rough = roughness[c] > ROUGH * Statistics.median(roughness) && roughness[c] > levels[c];
    return rough || levels[c] > LOUD * Statistics.median(levels) ? "noisy channel" : "";
  }

  @FunctionalInterface
  private interface Block<T> {
    Stream<T> of(int channel, int first, int count);
  }

  /** Goes through all channels abreast, so that each page of the file is read once. */
  private <T> List<List<T>> each(List<? extends Track> tracks, Block<T> block) {
    double seconds = PIECE / tracks.stream().mapToDouble(Track::rate).max().orElse(1);
    List<int[]> jobs = new ArrayList<>();
    for (int first = 0; first < epochs.count(); first += epochs.run(first, seconds)) {
      for (int c = 0; c < tracks.size(); c++) {
        jobs.add(new int[] {c, first, epochs.run(first, seconds)});
      }
    }
    List<List<T>> parts =
        Threads.map(
            jobs.size(),
            threads,
            share -> true,
            j ->
                block
                    .of(jobs.get(j)[0], jobs.get(j)[1], jobs.get(j)[2])
                    .collect(Collectors.toList()));
    List<List<T>> all =
        tracks.stream().map(track -> new ArrayList<T>()).collect(Collectors.toList());
    IntStream.range(0, jobs.size()).forEach(j -> all.get(jobs.get(j)[0]).addAll(parts.get(j)));
    return all;
  }

  /** So many epochs of one stretch. At another rate than theirs, the last may lack a sample. */
  private Stream<double[]> cut(Track track, int first, int count) {
    int stretch = epochs.stretch(first);
    long start = Math.min(track.length(stretch), epochs.first(track, first));
    long end =
        Math.min(
            track.length(stretch), epochs.first(track, first + count - 1) + epochs.samples(track));
    double[] piece = track.read(stretch, start, (int) (end - start));
    return IntStream.range(first, first + count)
        .mapToObj(
            e -> {
              int from = (int) Math.min(piece.length, epochs.first(track, e) - start);
              return Arrays.copyOfRange(
                  piece,
                  from,
                  (int) Math.max(from + 1L, Math.min(piece.length, from + epochs.samples(track))));
            });
  }
}
