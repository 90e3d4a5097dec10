package org.leeway.rare;

/**
 * Holds an answer of importance sampling against independent estimates, the cheapest first, until
 * one is sharp enough and agrees. None may find clearly more probability than the answer.
 */
final class Confirmation {
  private static final int LARGER = 4;
  private static final int SAMPLES_PER_DECADE = 700;

  private final Run run;
  private final Effort effort;
  private final Journal journal;
  private final Atlas atlas;

  Confirmation(Run run, Effort effort, Journal journal, Atlas atlas) {
    this.run = run;
    this.effort = effort;
    this.journal = journal;
    this.atlas = atlas;
  }

  /** A run of subset simulation within the calls that are left. */
  Splitting.Outcome split(Splitting.Guide guide, int size) {
    long calls = effort.spareCalls() / 2;
    int fitting = (int) Math.min(SubsetSimulation.largestSize(run), calls / 5);
    return Splitting.run(run, guide, Math.max(1, Math.min(size, fitting)), calls);
  }

  /** Returns the last check that was made, starting from that of subset simulation. */
  Check of(Findings answer, Check first) {
    if (first.confirms(answer)) {
      return first;
    }
    if (first.exceeds(answer)) {
      return again(first, answer, false);
    }
    Tally lines =
        LineSampling.sample(
            run, mixture(), effort.fewestLines(), effort.lineCov(), effort.lineCalls());
    journal.add(
        "Line sampling",
        lines.estimate(),
        first.compare(answer) + " So the regions were measured again, along lines through them.");
    Check second = Check.of(LineSampling.METHOD, "line sampling", lines);
    if (second.confirms(answer)) {
      return second;
    }
    boolean led = first.fallsShortOf(answer) && !second.exceeds(answer);
    Check third = again(second, answer, led);
    return third.confirms(answer) || third.exceeds(answer) ? third : again(third, answer, !led);
  }

  /** A larger subset simulation, led towards the known regions or else down g. */
  private Check again(Check last, Findings answer, boolean led) {
    double decades = -Math.log10(answer.estimate.orElseThrow().lower());
    int size = (int) Math.max(LARGER * effort.levelSize(), SAMPLES_PER_DECADE * decades);
    Mixture mixture = mixture();
    Splitting.Outcome again =
        split(led ? (u, g) -> mixture.logWeight(u) : Splitting.Guide.LIMIT_STATE, size);
    Check check = Check.of(SubsetSimulation.METHOD, "a larger subset simulation", again.tally());
    if (last.exceeds(answer) || check.exceeds(answer)) {
      atlas.addChains(again.failures());
      atlas.settle();
    }
    journal.add(
        "Subset simulation",
        again.tally().estimate(),
        last.compare(answer)
            + (led
                ? " So a larger subset simulation was led towards the known regions, not down g."
                : " So a larger subset simulation followed g down."));
    return check;
  }

  private Mixture mixture() {
    return atlas.adapted().orElseThrow().mixture();
  }
}
