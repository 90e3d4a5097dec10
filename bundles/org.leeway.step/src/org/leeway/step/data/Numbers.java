package org.leeway.step.data;

import java.util.AbstractList;
import java.util.RandomAccess;

/** An array of numbers at 8 bytes each, with NaN for null. It owns the array. */
final class Numbers extends AbstractList<Double> implements RandomAccess {
  private final double[] values;

  Numbers(double[] values) {
    this.values = values;
  }

  double[] copy() {
    return values.clone();
  }

  @Override
  public Double get(int index) {
    return values[index];
  }

  @Override
  public int size() {
    return values.length;
  }
}
