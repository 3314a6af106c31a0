package org.fraceeg.learning.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.IntStream;
import org.fraceeg.foundation.text.Json;
import org.fraceeg.numerics.internal.Vectors;
import org.fraceeg.synthetic.internal.Gaussian;
import org.tribuo.ImmutableFeatureMap;
import org.tribuo.ImmutableOutputInfo;
import org.tribuo.MutableDataset;
import org.tribuo.classification.Label;
import org.tribuo.classification.LabelFactory;
import org.tribuo.classification.dtree.CARTClassificationTrainer;
import org.tribuo.classification.dtree.impurity.GiniIndex;
import org.tribuo.common.tree.LeafNode;
import org.tribuo.common.tree.Node;
import org.tribuo.common.tree.SplitNode;
import org.tribuo.common.tree.TreeModel;
import org.tribuo.dataset.DatasetView;
import org.tribuo.impl.ArrayExample;
import org.tribuo.provenance.SimpleDataSourceProvenance;

/**
 * A random forest, grown by Tribuo and kept as plain numbers, so that a stored one runs no code and
 * outlives the library's formats. A node is {feature, threshold, left, right}, or a leaf {−1, the
 * share of each class}.
 */
final class Forest implements FittedModel {
  /** Held, or the setting would be collected with it. */
  private static final Logger LIBRARY = Logger.getLogger("org.tribuo");

  /**
   * The library's time grows with the distinct values of a feature, and a forest gains little from
   * more.
   */
  private static final int BINS = 40;

  /** What stands in for a missing value of each feature. */
  private final double[] medians;

  private final List<double[][]> trees;
  private final int classes;

  Forest(double[] medians, List<double[][]> trees, int classes) {
    this.medians = medians;
    this.trees = trees;
    this.classes = classes;
  }

  /** Each class has a weight. */
  static Forest grow(TrainingSet set, double[] weights, int count, int depth, long seed) {
    int[] labels = set.labels;
    int classes = weights.length;
    LIBRARY.setLevel(Level.SEVERE);
    int features = set.width();
    double[] medians = set.medians();
    Forest forest = new Forest(medians, new ArrayList<>(), classes);
    String[] names =
        IntStream.range(0, features)
            .mapToObj(f -> Integer.toString(100_000 + f))
            .toArray(String[]::new);
    double[][] cuts =
        IntStream.range(0, features)
            .mapToObj(
                f ->
                    cuts(
                        Vectors.map(
                            set.column(f), value -> Double.isFinite(value) ? value : medians[f])))
            .toArray(double[][]::new);
    LabelFactory factory = new LabelFactory();
    MutableDataset<Label> data =
        new MutableDataset<>(new SimpleDataSourceProvenance("features", factory), factory);
    for (int r = 0; r < set.size(); r++) {
      double[] row = forest.filled(set.example(r));
      // Bins count from 1, since the library keeps zeros apart.
      data.add(
          new ArrayExample<>(
              new Label(Integer.toString(labels[r])),
              names,
              Vectors.of(
                  features,
                  f -> 1.0 + Arrays.stream(cuts[f]).filter(cut -> row[f] > cut).count())));
    }
    // Each split tries the root of the number of features.
    float share = (float) (Math.floor(Math.sqrt(features)) / features);
    CARTClassificationTrainer tree =
        new CARTClassificationTrainer(depth, 1f, 0f, share, new GiniIndex(), seed);
    // The library's own ensemble does the same, and does not give its trees out.
    Random random = Gaussian.random(seed);
    ImmutableFeatureMap featureIds = data.getFeatureIDMap();
    ImmutableOutputInfo<Label> labelIds = data.getOutputIDInfo();
    for (int t = 0; t < count; t++) {
      // A row that is drawn twice weighs twice, which spares the library a third of its rows.
      int[] draws = new int[set.size()];
      Arrays.stream(labels).forEach(row -> draws[random.nextInt(set.size())]++);
      int[] drawn = IntStream.range(0, set.size()).filter(r -> draws[r] > 0).toArray();
      Arrays.stream(drawn)
          .forEach(r -> data.getExample(r).setWeight((float) (draws[r] * weights[labels[r]])));
      TreeModel<Label> model =
          tree.train(new DatasetView<>(data, drawn, featureIds, labelIds, "bootstrap"));
      List<double[]> nodes = new ArrayList<>();
      forest.copy(model.getRoot(), model.getFeatureIDMap(), nodes);
      nodes.stream()
          .filter(node -> node[0] >= 0)
          .forEach(node -> node[1] = cuts[(int) node[0]][(int) node[1] - 1]);
      forest.trees.add(nodes.toArray(new double[0][]));
    }
    return forest;
  }

  /**
   * Thresholds that part the values into bins of about equal count, each half-way between two
   * values.
   */
  private static double[] cuts(double[] values) {
    Arrays.sort(values);
    double[] distinct = Arrays.stream(values).distinct().toArray();
    IntStream after =
        distinct.length <= BINS
            ? IntStream.range(1, distinct.length)
            : IntStream.range(1, BINS)
                .map(
                    b ->
                        Math.max(
                            1,
                            Arrays.binarySearch(
                                distinct, values[(int) ((long) b * values.length / BINS)])))
                .distinct();
    return after.mapToDouble(i -> distinct[i - 1] / 2 + distinct[i] / 2).toArray();
  }

  private int copy(Node<Label> node, ImmutableFeatureMap features, List<double[]> nodes) {
    int index = nodes.size();
    double[] copy = new double[node.isLeaf() ? 1 + classes : 4];
    nodes.add(copy);
    if (node.isLeaf()) {
      copy[0] = -1;
      ((LeafNode<Label>) node)
          .getDistribution()
          .forEach((name, label) -> copy[1 + Integer.parseInt(name)] = label.getScore());
    } else {
      SplitNode<Label> split = (SplitNode<Label>) node;
      copy[0] = Integer.parseInt(features.get(split.getFeatureID()).getName()) - 100_000.0;
      copy[1] = split.splitValue();
      copy[2] = copy(split.getLessThanOrEqual(), features, nodes);
      copy[3] = copy(split.getGreaterThan(), features, nodes);
    }
    return index;
  }

  @Override
  public Map<String, Object> toJson() {
    return Json.object("medians", medians, "trees", trees);
  }

  /** Every walk through the trees must end in a leaf. */
  @Override
  public boolean isSound(int inputs) {
    return medians.length == inputs
        && !trees.isEmpty()
        && trees.stream()
            .allMatch(
                tree ->
                    tree.length > 0
                        && IntStream.range(0, tree.length)
                            .allMatch(
                                n -> {
                                  double[] node = tree[n];
                                  boolean leaf = node.length == 1 + classes && node[0] == -1;
                                  return Arrays.stream(node).allMatch(Double::isFinite)
                                      && (leaf
                                          || (node.length == 4
                                              && node[0] >= 0
                                              && node[0] < medians.length
                                              && Math.min(node[2], node[3]) >= n + 1
                                              && Math.max(node[2], node[3]) < tree.length));
                                }));
  }

  private double[] filled(double[] row) {
    return Vectors.of(row.length, f -> Double.isFinite(row[f]) ? row[f] : medians[f]);
  }

  /** The mean over the trees of each class's share in the row's leaf. */
  @Override
  public double[] probabilities(double[] row) {
    double[] x = filled(row);
    double[] shares = new double[classes];
    for (double[][] tree : trees) {
      double[] node = tree[0];
      while (node[0] >= 0) {
        node = tree[(int) (x[(int) node[0]] > node[1] ? node[3] : node[2])];
      }
      for (int c = 0; c < classes; c++) {
        shares[c] += node[1 + c] / trees.size();
      }
    }
    return shares;
  }
}
