package org.leeway.structure.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;

/** Beam elements with cubic Hermite shapes. Each node has a deflection and then a slope. */
final class Mesh {
  /** Where the three Gauss points lie in an element, and the share of it that each stands for. */
  static final double[] POINTS = {0.5 - Math.sqrt(0.15), 0.5, 0.5 + Math.sqrt(0.15)};

  static final double[] WEIGHTS = {5.0 / 18, 8.0 / 18, 5.0 / 18};

  /** A much shorter element would spoil the condition of the stiffness matrix. */
  private static final double SHORTEST_SHARE = 5e-4;

  private final double[] nodes;

  private Mesh(double[] nodes) {
    this.nodes = nodes;
  }

  /** At least so many elements, with a node at each of the edges that lie between the ends. */
  static Mesh of(double base, double top, DoubleStream edges, int elements) {
    double shortest = SHORTEST_SHARE * (top - base);
    DoubleStream inside = edges.filter(z -> z > base && z < top - shortest).sorted();
    List<Double> nodes = new ArrayList<>(List.of(base));
    for (double edge : DoubleStream.concat(inside, DoubleStream.of(top)).toArray()) {
      double from = nodes.get(nodes.size() - 1);
      if (edge - from >= shortest) {
        int count = (int) Math.ceil((edge - from) / (top - base) * elements - 1e-9);
        for (int i = 1; i <= count; i++) {
          nodes.add(from + (edge - from) * i / count);
        }
      }
    }
    return new Mesh(nodes.stream().mapToDouble(Double::doubleValue).toArray());
  }

  int elements() {
    return nodes.length - 1;
  }

  int size() {
    return 2 * nodes.length;
  }

  double node(int index) {
    return nodes[index];
  }

  double top() {
    return nodes[elements()];
  }

  /** Adds a weight times the square of a derivative of the deflection to an energy's matrix. */
  void add(double[][] matrix, double z, int derivative, double weight) {
    int element = elementAt(z);
    double[] shape = shapes(element, z, derivative);
    for (int i = 0; i < 4; i++) {
      for (int j = 0; j < 4; j++) {
        matrix[2 * element + i][2 * element + j] += weight * shape[i] * shape[j];
      }
    }
  }

  /** A derivative of the deflection that these nodal values describe. */
  double interpolate(double[] values, double z, int derivative) {
    int element = elementAt(z);
    double[] shape = shapes(element, z, derivative);
    double sum = 0;
    for (int i = 0; i < 4; i++) {
      sum += shape[i] * values[2 * element + i];
    }
    return sum;
  }

  private int elementAt(double z) {
    int found = Arrays.binarySearch(nodes, z);
    return Math.max(0, Math.min(elements() - 1, found >= 0 ? found : -found - 2));
  }

  private double[] shapes(int element, double z, int derivative) {
    double h = nodes[element + 1] - nodes[element];
    double s = (z - nodes[element]) / h;
    return switch (derivative) {
      case 0 ->
          new double[] {
            1 - s * s * (3 - 2 * s),
            h * s * (1 - s) * (1 - s),
            s * s * (3 - 2 * s),
            h * s * s * (s - 1)
          };
      case 1 ->
          new double[] {
            6 * s * (s - 1) / h, (1 - s) * (1 - 3 * s), 6 * s * (1 - s) / h, s * (3 * s - 2)
          };
      default ->
          new double[] {
            (12 * s - 6) / (h * h), (6 * s - 4) / h, (6 - 12 * s) / (h * h), (6 * s - 2) / h
          };
    };
  }
}
