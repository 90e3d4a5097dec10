package org.leeway.site;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.leeway.probability.RandomStream;

/** The complete states of a measured or hindcast record, in their order in time. Immutable. */
public final class StateRecord {
  /** The fewest states to which a sector's model is fitted. */
  public static final int FEWEST_STATES = 100;

  private static final int FEWEST_BLOCKS = 12;

  private final List<String> names;
  private final double[][] values;
  private final List<String> sectorNames;
  private final int[] sectors;
  private final double stateDuration;
  private final double interval;
  private final List<String> notes;

  StateRecord(
      List<String> names,
      double[][] values,
      List<String> sectorNames,
      int[] sectors,
      double stateDuration,
      double interval,
      List<String> notes) {
    this.names = List.copyOf(names);
    this.values = values;
    this.sectorNames = List.copyOf(sectorNames);
    this.sectors = sectors;
    this.stateDuration = stateDuration;
    this.interval = interval;
    this.notes = List.copyOf(notes);
  }

  /**
   * Takes the rows in which no column is NaN. The wind's direction only sorts them into sectors,
   * and with the waves' bearing gives their misalignment.
   *
   * @param columns SI values by their {@link SiteNames names}, in the order of the chain
   * @param times of the rows, in seconds; without them a row stands for one state's duration
   * @param sectors none for a model of all directions together
   * @throws SiteException if a value is impossible, or the sectors leave a direction out
   */
  public static StateRecord of(
      Map<String, double[]> columns,
      Optional<double[]> times,
      double stateDuration,
      List<Bearings> sectors) {
    return new RecordCleaning(columns, sectors).record(times, stateDuration);
  }

  /** The names of the variables. */
  public List<String> names() {
    return names;
  }

  /** The number of states. */
  public int size() {
    return sectors.length;
  }

  /** A copy of one variable's values. */
  public double[] values(int variable) {
    return values[variable].clone();
  }

  /** One variable's values in the sector of a name. */
  public double[] values(int variable, String sector) {
    int place = sectorNames.indexOf(sector);
    return IntStream.range(0, size())
        .filter(k -> sectors[k] == place)
        .mapToDouble(k -> values[variable][k])
        .toArray();
  }

  /** The time that the states cover, without gaps, in seconds. */
  public double length() {
    return size() * interval;
  }

  /** The time that a block of the bootstrap covers: a year, or a twelfth of a shorter record. */
  public double blockLength() {
    return blockRows() * interval;
  }

  /** What was left out or mended, each a sentence for users. */
  public List<String> notes() {
    return notes;
  }

  List<String> sectorNames() {
    return sectorNames;
  }

  double stateDuration() {
    return stateDuration;
  }

  /**
   * A circular block bootstrap. Storms last for days, so single states would scatter too little.
   */
  StateRecord resample(RandomStream stream) {
    int block = blockRows();
    int[] rows = new int[size()];
    for (int k = 0; k < rows.length; k++) {
      rows[k] =
          k % block == 0
              ? (int) (stream.nextOpenUniform() * rows.length)
              : (rows[k - 1] + 1) % rows.length;
    }
    double[][] drawn = new double[values.length][];
    Arrays.setAll(drawn, i -> Arrays.stream(rows).mapToDouble(k -> values[i][k]).toArray());
    return new StateRecord(
        names,
        drawn,
        sectorNames,
        Arrays.stream(rows).map(k -> sectors[k]).toArray(),
        stateDuration,
        interval,
        notes);
  }

  private int blockRows() {
    return (int)
        Math.max(1, Math.min(Math.round(SiteModel.YEAR / interval), size() / FEWEST_BLOCKS));
  }
}
