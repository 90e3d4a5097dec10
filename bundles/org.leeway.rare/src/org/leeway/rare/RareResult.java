package org.leeway.rare;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.leeway.reliability.Estimate;
import org.leeway.reliability.ReliabilityResult;
import org.leeway.reliability.Status;
import org.leeway.reliability.Warning;

/** The result of a method of this package. Lists that a method has no use for are empty. */
public final class RareResult implements ReliabilityResult {
  /**
   * The estimate as it stood after a round of samples.
   *
   * @param calls all calls of the limit state until then
   * @param estimate the probability and its interval
   */
  public record Snapshot(long calls, Estimate estimate) {}

  /**
   * A level on the way to failure.
   *
   * @param threshold a value of g, in SI
   * @param probability the estimate of P(g &le; threshold)
   */
  public record Level(double threshold, double probability) {}

  /** A part of the failure domain that importance samples were centred on. */
  public static final class Region {
    private final double share;
    private final double distance;
    private final double[] x;

    Region(double share, double distance, double[] x) {
      this.share = share;
      this.distance = distance;
      this.x = x;
    }

    /** Returns the rough share of the failure probability by which it was given samples. */
    public double share() {
      return share;
    }

    /** Returns how far its centre is from the origin of standard normal space. */
    public double distance() {
      return distance;
    }

    /** Returns the values of the variables at its centre, in SI. */
    public double[] x() {
      return x.clone();
    }
  }

  /** One thing that {@link Auto} did. */
  public static final class Stage {
    private final String name;
    private final long calls;
    private final Optional<Estimate> estimate;
    private final String finding;

    Stage(String name, long calls, Optional<Estimate> estimate, String finding) {
      this.name = name;
      this.calls = calls;
      this.estimate = estimate;
      this.finding = finding;
    }

    /** Returns its name, for users. */
    public String name() {
      return name;
    }

    /** Returns the calls that it took. Those of all stages add up to the result's. */
    public long calls() {
      return calls;
    }

    /** Returns its own estimate of the failure probability, if it made one. */
    public Optional<Estimate> estimate() {
      return estimate;
    }

    /** Returns why it was done and what came of it, for users. */
    public String finding() {
      return finding;
    }
  }

  private final String method;
  private final Status status;
  private final String message;
  private final Optional<Estimate> estimate;
  private final OptionalDouble cov;
  private final Optional<double[]> invalidPoint;
  private final long seed;
  private final long samples;
  private final long calls;
  private final List<Warning> warnings;
  private final List<Snapshot> history;
  private final List<Region> regions;
  private final List<Level> levels;
  private final List<Stage> stages;
  private final String confirmedBy;

  RareResult(Findings findings, List<Stage> stages, String confirmedBy) {
    this.method = findings.method;
    this.status = findings.status;
    this.message = findings.message;
    this.estimate = findings.estimate;
    this.cov = findings.cov;
    this.invalidPoint = findings.invalidPoint;
    this.seed = findings.run.seed();
    this.samples = findings.samples;
    this.calls = findings.run.calls();
    this.warnings = List.copyOf(findings.warnings);
    this.history = List.copyOf(findings.history);
    this.regions = List.copyOf(findings.regions);
    this.levels = List.copyOf(findings.levels);
    this.stages = List.copyOf(stages);
    this.confirmedBy = confirmedBy;
  }

  /**
   * Returns the method that gave the answer: {@code is}, {@code cross-entropy}, {@code subset},
   * {@code directional} or {@code mc}.
   */
  public String method() {
    return method;
  }

  @Override
  public Status status() {
    return status;
  }

  @Override
  public String message() {
    return message;
  }

  @Override
  public Optional<Estimate> estimate() {
    return estimate;
  }

  /** Returns all calls of the limit state, with searches and checks. An exact gradient is one. */
  @Override
  public long calls() {
    return calls;
  }

  @Override
  public List<Warning> warnings() {
    return warnings;
  }

  @Override
  public Optional<double[]> invalidPoint() {
    return invalidPoint.map(double[]::clone);
  }

  /** Returns the coefficient of variation of the probability, if there is one. */
  public OptionalDouble cov() {
    return cov;
  }

  /** Returns the seed. */
  public long seed() {
    return seed;
  }

  /** Returns the samples behind the estimate: points, points a level, or lines. */
  public long samples() {
    return samples;
  }

  /** Returns how the estimate settled. */
  public List<Snapshot> history() {
    return history;
  }

  /** Returns where importance samples were centred, the largest share first. */
  public List<Region> regions() {
    return regions;
  }

  /** Returns the levels of g that led to failure; in subset simulation, those of the first run. */
  public List<Level> levels() {
    return levels;
  }

  /** Returns what {@link Auto} did, in order. */
  public List<Stage> stages() {
    return stages;
  }

  /** Returns the method by which {@link Auto} confirmed the answer; empty if none did. */
  public String confirmedBy() {
    return confirmedBy;
  }
}
