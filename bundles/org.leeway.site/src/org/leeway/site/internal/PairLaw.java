package org.leeway.site.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.leeway.probability.Distribution;
import org.leeway.probability.JointDistribution;
import org.leeway.probability.StandardNormal;
import org.leeway.site.Sector;
import org.leeway.site.SiteException;

/**
 * The law of two of a site's variables, as that of the leader and that of the follower given it.
 * Sectors are summed, and other variables on which the two depend are integrated out by the
 * trapezoidal rule in standard normal space.
 */
public final class PairLaw {
  private static final int MOST_INTEGRATED = 2;
  private static final double REACH = 7.6;
  private static final double NEGLIGIBLE = 1e-12;

  private final int leader;
  private final int follower;
  private final List<Node> nodes = new ArrayList<>();
  private final Distribution leaderLaw;

  /** A sector and values of the integrated variables, with a weight and a law there. */
  private record Node(JointDistribution joint, double[] u, double weight, Distribution law) {}

  /**
   * The law of two variables, of which the one that comes first in the chain leads.
   *
   * @throws SiteException if they depend on too many others, or are not continuous
   */
  public PairLaw(List<Sector> sectors, int one, int other) {
    boolean swapped =
        sectors.stream().anyMatch(each -> Conditionals.ancestors(each.joint(), one).contains(other))
            || one > other
                && sectors.stream()
                    .noneMatch(each -> Conditionals.ancestors(each.joint(), other).contains(one));
    leader = swapped ? other : one;
    follower = swapped ? one : other;
    for (Sector sector : sectors) {
      List<Integer> integrated = integrated(sector.joint());
      addNodes(
          sector.joint(),
          integrated,
          integrated.size() > 1 ? 0.4 : 0.2,
          new double[sector.joint().dimension()],
          sector.probability());
    }
    leaderLaw = mixture(nodes);
  }

  private List<Integer> integrated(JointDistribution joint) {
    Set<Integer> all = new TreeSet<>(Conditionals.ancestors(joint, leader));
    if (all.contains(follower)) {
      throw new SiteException(
          "The sectors chain these two variables in different orders. Draw one sector at a time.");
    }
    all.addAll(Conditionals.ancestors(joint, follower));
    all.removeIf(i -> i == leader || joint.variable(i).isConstant());
    if (all.size() > MOST_INTEGRATED) {
      throw new SiteException(
          "These two variables depend on "
              + all.size()
              + " others, and at most "
              + MOST_INTEGRATED
              + " can be integrated out. Use a site model with fewer variables.");
    }
    Stream.concat(all.stream(), Stream.of(leader, follower))
        .map(joint::variable)
        .filter(each -> each.isDiscrete() || each.isConstant())
        .findFirst()
        .ifPresent(
            each -> {
              throw new SiteException(
                  "A contour needs continuous variables, which "
                      + each.name()
                      + " is not. Choose others.");
            });
    return List.copyOf(all);
  }

  private void addNodes(
      JointDistribution joint, List<Integer> left, double step, double[] u, double weight) {
    if (left.isEmpty()) {
      if (Arrays.stream(u).map(each -> each * each).sum() <= REACH * REACH + 1e-9) {
        nodes.add(new Node(joint, u, weight, Conditionals.lawAt(joint, leader, u)));
      }
      return;
    }
    for (long k = -Math.round(REACH / step); k <= Math.round(REACH / step); k++) {
      double[] moved = u.clone();
      moved[left.get(0)] = k * step;
      addNodes(
          joint,
          left.subList(1, left.size()),
          step,
          moved,
          weight * step * StandardNormal.density(k * step));
    }
  }

  /** The place of the variable that comes first. */
  public int leader() {
    return leader;
  }

  /** The leader's marginal law. */
  public Distribution leaderLaw() {
    return leaderLaw;
  }

  /** The follower's law at a value of the leader. */
  public Distribution followerLaw(double lead) {
    return mixture(given(nodes, leader, lead).stream().map(this::withFollower).toList());
  }

  /**
   * A whole state with these two values. The integrated variables have their means given both, and
   * the others their medians.
   */
  public double[] state(double lead, double follow) {
    List<Node> fixed =
        given(
            given(nodes, leader, lead).stream().map(this::withFollower).toList(), follower, follow);
    double total = fixed.stream().mapToDouble(Node::weight).sum();
    double[] state = new double[nodes.get(0).u().length];
    double[] x = new double[state.length];
    for (Node node : fixed) {
      node.joint().toPhysical(node.u(), x);
      Arrays.setAll(state, i -> state[i] + x[i] * node.weight() / total);
    }
    state[leader] = lead;
    state[follower] = follow;
    return state;
  }

  private Node withFollower(Node node) {
    return new Node(
        node.joint(),
        node.u(),
        node.weight(),
        Conditionals.lawAt(node.joint(), follower, node.u()));
  }

  /** Bayes' rule. A corner of a convex contour may lie where there is no density to weight by. */
  private static List<Node> given(List<Node> nodes, int variable, double value) {
    double[] logs =
        nodes.stream()
            .mapToDouble(node -> Math.log(node.weight()) + node.law().logDensity(value))
            .toArray();
    if (!Double.isFinite(Arrays.stream(logs).max().orElseThrow())) {
      Arrays.setAll(logs, k -> Math.log(nodes.get(k).weight()));
    }
    double largest = Arrays.stream(logs).max().orElseThrow();
    List<Node> kept = new ArrayList<>();
    for (int k = 0; k < logs.length; k++) {
      Node node = nodes.get(k);
      double weight = Math.exp(logs[k] - largest);
      if (weight > NEGLIGIBLE) {
        double[] u = node.u().clone();
        u[variable] = Math.max(-10, Math.min(10, node.law().toStandardNormal(value)));
        kept.add(new Node(node.joint(), u, weight, node.law()));
      }
    }
    return kept;
  }

  private static Distribution mixture(List<Node> nodes) {
    return Mixture.of(
        nodes.stream().map(Node::law).toList(), nodes.stream().mapToDouble(Node::weight).toArray());
  }
}
