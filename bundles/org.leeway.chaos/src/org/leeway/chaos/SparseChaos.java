package org.leeway.chaos;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.leeway.parallel.Progress;
import org.leeway.parallel.Workers;
import org.leeway.probability.RandomStream;

/**
 * Fits a sparse polynomial chaos expansion after Blatman and Sudret (2011). For each of three
 * q-norms it raises the degree while the corrected leave-one-out error falls, and keeps the best.
 */
public final class SparseChaos {
  /** The fewest rows that leave any to validate with. */
  public static final int MIN_ROWS = 5;

  private static final double[] Q_NORMS = {0.5, 0.75, 1};
  private static final int MOST_CANDIDATES = 5000;
  private static final int MOST_CELLS = 10_000_000;
  private static final int FOLDS = 10;

  /** An odd or even function gains nothing at every second degree, so one setback proves little. */
  private static final int MOST_SETBACKS = 3;

  /** An error of a millionth of the standard deviation ends the search. */
  private static final double ENOUGH = 1e-12;

  private static final double LEAST_GAIN = 0.9;
  private static final double SHARE_OF_SEARCH = 0.75;

  private record Trial(List<Polynomials> polynomials, List<Term> terms, NestedFits.Fit fit) {}

  private final double[][] x;
  private final double[] y;
  private final double mean;
  private final double scale;
  private final Workers workers;
  private final Progress progress;

  private SparseChaos(double[][] x, double[] given, Workers workers, Progress progress) {
    this.x = x;
    this.workers = workers;
    this.progress = progress;
    mean = StatUtils.mean(given);
    scale = Math.sqrt(StatUtils.variance(given));
    y = Arrays.stream(given).map(value -> (value - mean) / scale).toArray();
  }

  /**
   * Fits y to {@code x[argument][row]}. Rows should differ, or the errors will be too low. The
   * digits are the same with any workers.
   *
   * @throws IllegalArgumentException if rows are too few, a value is not finite, or y is constant
   */
  public static ChaosFit fit(
      List<Marginal> marginals,
      double[][] x,
      double[] y,
      int highestDegree,
      Workers workers,
      Progress progress) {
    SparseChaos chaos = new SparseChaos(x, y, workers, progress);
    if (y.length < MIN_ROWS || x.length != marginals.size() || highestDegree < 1) {
      throw new IllegalArgumentException(
          "A fit needs 5 rows, a degree, and a law for each argument");
    }
    if (!Stream.concat(Arrays.stream(x), Stream.of(chaos.y))
        .allMatch(row -> row.length == y.length && Arrays.stream(row).allMatch(Double::isFinite))) {
      throw new IllegalArgumentException("Each row needs finite values, and y must vary");
    }
    Trial best = chaos.search(marginals, highestDegree);
    return new ChaosFit(
        chaos.expansion(best),
        best.fit().error(),
        y,
        chaos.crossValidate(best),
        best.terms().size());
  }

  private Trial search(List<Marginal> marginals, int highestDegree) {
    List<List<Polynomials>> bases = new ArrayList<>();
    for (boolean logarithmic : new boolean[] {false, true}) {
      List<Polynomials> basis =
          IntStream.range(0, x.length)
              .mapToObj(i -> marginals.get(i).polynomials(highestDegree, x[i], logarithmic))
              .toList();
      if (!logarithmic || basis.stream().anyMatch(Polynomials::logarithmic)) {
        bases.add(basis);
      }
    }
    Trial best = trial(bases.get(0), List.of());
    int searches = bases.size() * Q_NORMS.length;
    for (int done = 0; done < searches && best.fit().error() > ENOUGH; done++) {
      progress.report(SHARE_OF_SEARCH * done / searches);
      double q = Q_NORMS[done % Q_NORMS.length];
      best = better(best, raiseDegree(bases.get(done / Q_NORMS.length), q, highestDegree));
    }
    return best;
  }

  private Trial raiseDegree(List<Polynomials> basis, double q, int highestDegree) {
    int[] highest = basis.stream().mapToInt(Polynomials::degree).toArray();
    int most = Math.max(x.length, Math.min(MOST_CANDIDATES, MOST_CELLS / y.length));
    Trial best = trial(basis, List.of());
    int setbacks = 0;
    for (int degree = 1; degree <= highestDegree && setbacks < MOST_SETBACKS; degree++) {
      Optional<List<Term>> terms = Term.upTo(degree, q, highest, most);
      if (terms.isEmpty() || best.fit().error() <= ENOUGH) {
        break;
      }
      Trial next = trial(basis, terms.get());
      setbacks = next.fit().error() < LEAST_GAIN * best.fit().error() ? 0 : setbacks + 1;
      best = better(best, next);
    }
    return best;
  }

  private static Trial better(Trial old, Trial next) {
    return next.fit().error() < old.fit().error() ? next : old;
  }

  private Trial trial(List<Polynomials> basis, List<Term> terms) {
    int[] all = IntStream.range(0, y.length).toArray();
    return new Trial(
        basis, terms, LeastAngle.fit(columns(basis, terms, all), y, workers, progress));
  }

  private double[][] columns(List<Polynomials> basis, List<Term> terms, int[] rows) {
    double[][][] p = new double[x.length][][];
    Arrays.setAll(
        p, i -> basis.get(i).values(pick(x[i], rows), rows.length, basis.get(i).degree()));
    double[][] columns = new double[terms.size()][rows.length];
    for (int term = 0; term < columns.length; term++) {
      terms.get(term).evaluate(p, columns[term]);
    }
    return columns;
  }

  private Expansion expansion(Trial trial) {
    double[] coefficients = trial.fit().coefficients();
    return new Expansion(
        trial.polynomials(),
        Arrays.stream(trial.fit().columns()).mapToObj(trial.terms()::get).toList(),
        Arrays.stream(coefficients).skip(1).map(coefficient -> scale * coefficient).toArray(),
        mean + scale * coefficients[0]);
  }

  private double[] crossValidate(Trial chosen) {
    // A fixed shuffle, since every tenth row of a grid or a Sobol sequence is no fair sample.
    RandomStream stream = RandomStream.of(1, 0);
    int folds = Math.min(FOLDS, y.length);
    int[] foldOf = new int[y.length];
    for (int row = 0; row < y.length; row++) {
      int other = stream.nextInt(row + 1);
      foldOf[row] = foldOf[other];
      foldOf[other] = row % folds;
    }
    double[] predictions = new double[y.length];
    for (int fold = 0; fold < folds; fold++) {
      progress.report(SHARE_OF_SEARCH + (1 - SHARE_OF_SEARCH) * fold / folds);
      int held = fold;
      int[] kept = IntStream.range(0, y.length).filter(row -> foldOf[row] != held).toArray();
      NestedFits.Fit fit =
          LeastAngle.fit(
              columns(chosen.polynomials(), chosen.terms(), kept),
              pick(y, kept),
              workers,
              progress);
      double[] values = new double[y.length];
      expansion(new Trial(chosen.polynomials(), chosen.terms(), fit)).evaluate(x, y.length, values);
      Arrays.setAll(predictions, row -> foldOf[row] == held ? values[row] : predictions[row]);
    }
    return predictions;
  }

  private static double[] pick(double[] values, int[] rows) {
    return Arrays.stream(rows).mapToDouble(row -> values[row]).toArray();
  }
}
