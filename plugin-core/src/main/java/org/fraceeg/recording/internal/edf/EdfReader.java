package org.fraceeg.recording.internal.edf;

import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.recording.internal.ByteSource;
import org.fraceeg.recording.internal.Contents;
import org.fraceeg.recording.internal.Encoding;
import org.fraceeg.recording.internal.Limits;
import org.fraceeg.recording.internal.SampleGrid;
import org.fraceeg.recording.internal.Samples;

/** Reads EDF, EDF+ and their 24-bit twins BDF and BDF+ (Kemp et al. 1992; Kemp and Olivan 2003). */
public final class EdfReader {
  private static final int MOST_ANNOTATION_BYTES = 16 << 20;

  private EdfReader() {}

  public static void read(Path path, Contents contents) throws IOException {
    ByteSource file = contents.open(path);
    EdfHeader header = new EdfHeader(file);
    contents.start(header.start);
    Encoding encoding = header.biosemi ? Encoding.INT24 : Encoding.INT16;
    SampleGrid grid = new SampleGrid(file, header.length, encoding, ByteOrder.LITTLE_ENDIAN);
    long records = records(header, grid.size(), contents);
    List<EdfHeader.Signal> annotations = new ArrayList<>();
    int fastest = 0;
    for (EdfHeader.Signal signal : header.signals) {
      if (signal.samples == 0) {
        leaveOut(signal, contents);
      } else if (signal.holdsAnnotations()) {
        annotations.add(signal);
      } else {
        fastest = Math.max(fastest, signal.samples);
        Samples digital = grid.channel(signal.first, signal.samples, header.stride);
        if (header.duration <= 0) {
          throw Limits.damaged(
              "The duration of a record, at byte 244 of the header, is "
                  + Words.exact(header.duration)
                  + " s.");
        }
        double rate = signal.samples / header.duration;
        contents.channel(
            signal.label,
            rate,
            records * signal.samples,
            signal.unit,
            physical(signal, digital, contents));
        contents.amend(channel -> channel.notched(signal.notches()));
        // Where the edges cross, as for a rectified EMG, they tell of several steps and of no band.
        if (!(signal.edge("HP") >= signal.edge("LP"))) {
          contents.amend(channel -> channel.filtered(signal.edge("HP"), signal.edge("LP")));
        }
        if (header.biosemi && !header.discontinuous && signal.label.equalsIgnoreCase("Status")) {
          BiosemiStatus.read(digital, records * signal.samples, rate, contents);
        }
      }
    }
    boolean timed = header.discontinuous && fastest > 0;
    if (timed && annotations.isEmpty()) {
      throw Limits.damaged(
          "The file is discontinuous, but has no annotations to time its records.");
    }
    annotate(
        file,
        header,
        records,
        annotations,
        new Annotations(contents, header.duration, fastest, timed));
  }

  private static void annotate(
      ByteSource file,
      EdfHeader header,
      long records,
      List<EdfHeader.Signal> annotations,
      Annotations lists) {
    int width = header.biosemi ? 3 : 2;
    for (long record = 0; record < records && !annotations.isEmpty(); record++) {
      for (int a = 0; a < annotations.size(); a++) {
        EdfHeader.Signal signal = annotations.get(a);
        if (signal.samples > MOST_ANNOTATION_BYTES / width) {
          throw Limits.damaged("One record claims over 16 MB of annotations.");
        }
        long position = header.length + (record * header.stride + signal.first) * width;
        lists.read(file.bytes(position, signal.samples * width), record, a == 0);
      }
    }
  }

  private static void leaveOut(EdfHeader.Signal empty, Contents contents) {
    if (!empty.holdsAnnotations()) {
      contents.warn(
          "extraChannels",
          "Channels with no samples are left out, first " + Words.quoted(empty.label) + ".");
    }
  }

  private static long records(EdfHeader header, long samples, Contents contents) {
    long present = samples / header.stride;
    long records = contents.readable(header.records, present, "record");
    if (records == 1 && present > 1 && samples % header.stride == 0) {
      contents.warn(
          "extraData",
          "The header claims 1 record, as when a recorder was not stopped. All "
              + present
              + " in the file are used.");
      return present;
    } else if (records < present) {
      contents.warn(
          "extraData",
          "The header claims "
              + Words.count(records, "record")
              + ", but the file has room for "
              + present
              + ". The rest is left out; if it is signal, set the count to -1.");
    } else if (samples % header.stride != 0) {
      contents.warn("truncated", "The file ends within a record; its whole records are used.");
    }
    return records;
  }

  private static Samples physical(EdfHeader.Signal signal, Samples digital, Contents contents) {
    double gain = signal.gain();
    if (!Double.isFinite(gain) || gain == 0) {
      contents.warn(
          "uncalibrated",
          "Channel "
              + Words.quoted(signal.label)
              + " has an empty digital or physical range, so its values are taken as stored.");
      return digital;
    }
    return digital.calibrated(signal.digitalMinimum() - signal.physicalMinimum() / gain, gain);
  }
}
