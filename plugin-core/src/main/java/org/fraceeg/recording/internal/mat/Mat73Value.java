package org.fraceeg.recording.internal.mat;

import io.jhdf.HdfFile;
import io.jhdf.api.Attribute;
import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import io.jhdf.api.Node;
import io.jhdf.object.datatype.Reference;
import java.lang.reflect.Array;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.fraceeg.FracEegException;
import org.fraceeg.recording.internal.ByteSource;
import org.fraceeg.recording.internal.Contents;
import org.fraceeg.recording.internal.Limits;
import org.fraceeg.recording.internal.Samples;
import org.jspecify.annotations.Nullable;

/** A node of a MAT file of version 7.3, which is HDF5 with MATLAB's class as an attribute. */
final class Mat73Value extends MatValue {
  private static final String CLASS = "MATLAB_class";

  private final Node node;

  /** A node that was reached by a reference does not know its own file. */
  private final HdfFile root;

  private final ByteSource file;
  private final String type;
  private final long[] size;
  private final Map<String, long[]> references = new HashMap<>();
  private @Nullable HdfArray array;

  private Mat73Value(Node node, HdfFile root, ByteSource file) {
    this.node = node;
    this.root = root;
    this.file = file;
    Attribute attribute = node.getAttribute(CLASS);
    type =
        attribute == null || node.getAttribute("MATLAB_empty") != null
            ? ""
            : String.valueOf(attribute.getData());
    // A struct array keeps each field as an array of references, which has no class.
    Optional<Node> shaped =
        node instanceof Group
            ? ((Group) node)
                .getChildren().values().stream().findFirst().filter(Mat73Value::listsElements)
            : Optional.of(node);
    int[] lengths =
        type.isEmpty()
            ? new int[] {0, 0}
            : shaped.map(n -> ((Dataset) n).getDimensions()).orElse(new int[0]);
    size =
        IntStream.range(0, Math.max(2, lengths.length))
            .mapToLong(i -> i < lengths.length ? lengths[lengths.length - 1 - i] : 1)
            .toArray();
  }

  private static boolean listsElements(Node node) {
    return node instanceof Dataset
        && node.getAttribute(CLASS) == null
        && ((Dataset) node).getDataType() instanceof Reference;
  }

  static MatValue variables(Path path, ByteSource file, Contents contents) {
    return guarded(
        () -> {
          HdfFile root = contents.own(new HdfFile(contents.own(new Unmapped(path)), path.toUri()));
          Map<String, Supplier<MatValue>> variables = new LinkedHashMap<>();
          root.getChildren()
              .forEach(
                  (name, node) -> variables.put(name, () -> guarded(() -> of(node, root, file))));
          return file(variables);
        });
  }

  /** A link may lead into another file, and MATLAB writes none. */
  private static MatValue of(@Nullable Node node, HdfFile root, ByteSource file) {
    return node == null || node.isLink() ? NOTHING : new Mat73Value(node, root, file);
  }

  /** The library trusts the file, and fails in many ways where it is damaged. */
  static <T> T guarded(Supplier<T> reading) {
    try {
      return reading.get();
    } catch (FracEegException e) {
      throw e;
    } catch (RuntimeException | VirtualMachineError | LinkageError e) {
      throw Limits.damaged("Its HDF5 structure cannot be read.");
    }
  }

  @Override
  Kind kind() {
    if (type.matches("double|single|logical|u?int\\d+")) {
      return node instanceof Dataset && !((Dataset) node).isCompound() ? Kind.NUMBERS : Kind.OTHER;
    }
    boolean group = node instanceof Group;
    return type.equals("struct") && group
        ? Kind.STRUCT
        : group
            ? Kind.OTHER
            : type.equals("char") ? Kind.TEXT : type.equals("cell") ? Kind.CELL : Kind.OTHER;
  }

  @Override
  long[] size() {
    return size;
  }

  @Override
  Samples samples(long first, long stride) {
    if (kind() != Kind.NUMBERS && kind() != Kind.TEXT) {
      return super.samples(first, stride);
    }
    if (array == null) {
      array = guarded(() -> new HdfArray((Dataset) node, file, root.getUserBlockSize()));
    }
    return array.samples(first, stride);
  }

  @Override
  List<String> fields() {
    return kind() == Kind.STRUCT
        ? new ArrayList<>(((Group) node).getChildren().keySet())
        : Collections.emptyList();
  }

  @Override
  MatValue field(int element, String name) {
    return guarded(
        () -> {
          Node child = kind() == Kind.STRUCT ? ((Group) node).getChildren().get(name) : null;
          return child != null && listsElements(child)
              ? follow((Dataset) child, element)
              : of(child, root, file);
        });
  }

  @Override
  MatValue cell(int element) {
    return kind() == Kind.CELL ? guarded(() -> follow((Dataset) node, element)) : NOTHING;
  }

  private MatValue follow(Dataset list, int element) {
    long[] addresses =
        references.computeIfAbsent(
            list.getName(),
            name -> {
              if (list.getSize() > Limits.EVENTS) {
                throw Limits.damaged(
                    "A struct or cell array claims over " + Limits.EVENTS + " elements.");
              }
              Object flat = list.getDataFlat();
              return IntStream.range(0, Array.getLength(flat))
                  .mapToLong(i -> Array.getLong(flat, i))
                  .toArray();
            });
    return of(root.getNodeByAddress(addresses[element]), root, file);
  }
}
