package org.leeway.site.internal.vine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.correlation.KendallsCorrelation;
import org.apache.commons.math3.stat.ranking.NaturalRanking;
import org.leeway.fitting.KernelDensity;
import org.leeway.fitting.Sample;
import org.leeway.probability.Argument;
import org.leeway.probability.Distribution;
import org.leeway.probability.DistributionFamily;
import org.leeway.probability.DistributionSpec;
import org.leeway.probability.Families;
import org.leeway.probability.JointDistribution;
import org.leeway.probability.Parameterisation;
import org.leeway.probability.StandardNormal;
import org.leeway.probability.Support;
import org.leeway.site.FitChoice;
import org.leeway.site.FitPlan;
import org.leeway.site.SiteException;
import org.leeway.site.SiteNames;

/**
 * Fits kernel marginals and a C- or D-vine, tree by tree (Aas et al., 2009). The first variable
 * stays first in the chain, so that it keeps a marginal law.
 */
public final class VineFit {
  /** The copulas are fitted to at most this many states, evenly spread over the record. */
  private static final int MOST_STATES = 3000;

  private static final int MOST_VARIABLES = 7;

  private final List<String> names;
  private final List<Distribution> marginals = new ArrayList<>();
  private final double[][] scores;
  private final double[][] strength;

  /** The copulas of the first tree, which the candidates share. */
  private final Map<List<Integer>, Pair> firstTree = new HashMap<>();

  private VineFit(List<String> names, double[][] x) {
    this.names = names;
    int all = x[0].length;
    int used = Math.min(all, MOST_STATES);
    scores = new double[x.length][];
    for (int i = 0; i < x.length; i++) {
      marginals.add(marginal(names.get(i), x[i]));
      double[] column = x[i];
      // A golden-ratio stride cannot fall in step with the day or the year.
      double[] thinned =
          used == all
              ? column
              : IntStream.range(0, used)
                  .mapToDouble(k -> column[(int) (k * 0.6180339887498949 % 1 * all)])
                  .toArray();
      scores[i] =
          Arrays.stream(new NaturalRanking().rank(thinned))
              .map(rank -> StandardNormal.quantile(rank / (used + 1)))
              .toArray();
    }
    strength = new double[x.length][x.length];
    for (int i = 0; i < x.length; i++) {
      for (int j = 0; j < i; j++) {
        strength[i][j] = Math.abs(new KendallsCorrelation().correlation(scores[i], scores[j]));
        strength[j][i] = strength[i][j];
      }
    }
  }

  /** Fits the columns {@code x[variable][state]}, and notes the vines and copulas. */
  public static JointDistribution joint(
      List<String> names, double[][] x, Set<FitPlan.VineShape> shapes, List<FitChoice> choices) {
    if (x.length > MOST_VARIABLES) {
      throw new SiteException(
          "A vine takes at most " + MOST_VARIABLES + " variables. Leave some out.");
    }
    VineFit fit = new VineFit(names, x);
    Map<String, Vine> tried = new LinkedHashMap<>();
    if (shapes.contains(FitPlan.VineShape.C)) {
      List<Integer> roots = fit.roots();
      tried.put("C-vine with the roots " + fit.list(roots), fit.vine(roots, true));
    }
    if (shapes.contains(FitPlan.VineShape.D)) {
      List<Integer> path = fit.path(List.of());
      tried.put("D-vine along " + fit.list(path), fit.vine(path, false));
    }
    Vine best = tried.values().stream().min(Comparator.comparingDouble(Vine::aic)).orElseThrow();
    if (!Double.isFinite(best.aic())) {
      throw new SiteException(
          "The likelihood of the vine is not finite. Check the record for wrong values.");
    }
    tried.forEach(
        (label, vine) ->
            choices.add(new FitChoice("vine", label, "AIC", vine.aic(), vine == best)));
    best.links().forEach(link -> fit.describe(link, choices));
    return fit.joint(best);
  }

  /** Silverman's bandwidth, but no less than the step to which the record was rounded. */
  private static Distribution marginal(String name, double[] values) {
    Sample sample = Sample.of(values);
    double[] gaps =
        IntStream.range(1, sample.size())
            .mapToDouble(k -> sample.value(k) - sample.value(k - 1))
            .filter(gap -> gap > 0)
            .sorted()
            .toArray();
    double bandwidth =
        Math.max(KernelDensity.silvermanBandwidth(sample), 0.6 * gaps[gaps.length / 2]);
    return KernelDensity.of(
        sample,
        bandwidth,
        SiteNames.isMagnitude(name) ? new Support(0, Double.POSITIVE_INFINITY) : Support.ALL);
  }

  /** By falling sum of Kendall's tau, but with the first variable among the first two. */
  private List<Integer> roots() {
    List<Integer> order = new ArrayList<>(IntStream.range(0, scores.length).boxed().toList());
    order.sort(Comparator.comparingDouble(i -> -Arrays.stream(strength[i]).sum()));
    if (order.indexOf(0) > 1) {
      order.remove(Integer.valueOf(0));
      order.add(1, 0);
    }
    return order;
  }

  /** The path with this start whose neighbours have the largest sum of Kendall's tau. */
  private List<Integer> path(List<Integer> start) {
    return IntStream.range(0, scores.length)
        .filter(next -> !start.contains(next))
        .mapToObj(next -> path(Stream.concat(start.stream(), Stream.of(next)).toList()))
        .max(
            Comparator.comparingDouble(
                path ->
                    IntStream.range(1, path.size())
                        .mapToDouble(k -> strength[path.get(k - 1)][path.get(k)])
                        .sum()))
        .orElse(start);
  }

  /** The chain grows from the first variable to the start of the order, then to its end. */
  private Vine vine(List<Integer> order, boolean stars) {
    int home = order.indexOf(0);
    List<Integer> chain =
        IntStream.range(0, order.size())
            .mapToObj(k -> order.get(k <= home ? home - k : k))
            .toList();
    double[][][] known = new double[scores.length][1 << scores.length][];
    List<Vine.Link> links = new ArrayList<>();
    for (int own : chain) {
      known[own][0] = scores[own];
      int[] partners =
          chain.subList(0, links.size()).stream()
              .sorted(
                  Comparator.comparingInt(
                      other ->
                          stars
                              ? order.indexOf(other)
                              : Math.abs(order.indexOf(other) - order.indexOf(own))))
              .mapToInt(Integer::intValue)
              .toArray();
      List<Pair> pairs = new ArrayList<>();
      int given = 0;
      for (int partner : partners) {
        double[] a = known[own][given];
        double[] b = known[partner][given];
        Pair pair =
            given == 0
                ? firstTree.computeIfAbsent(List.of(own, partner), key -> Pair.select(a, b))
                : Pair.select(a, b);
        known[own][given | 1 << partner] =
            IntStream.range(0, a.length).mapToDouble(k -> pair.firstGiven(a[k], b[k])).toArray();
        known[partner][given | 1 << own] =
            IntStream.range(0, a.length).mapToDouble(k -> pair.secondGiven(a[k], b[k])).toArray();
        pairs.add(pair);
        given |= 1 << partner;
      }
      links.add(new Vine.Link(own, partners, List.copyOf(pairs)));
    }
    return new Vine(List.copyOf(marginals), List.copyOf(links));
  }

  private void describe(Vine.Link link, List<FitChoice> choices) {
    List<Integer> partners = Arrays.stream(link.partners()).boxed().toList();
    for (int tree = 0; tree < partners.size(); tree++) {
      String subject =
          list(List.of(link.variable(), partners.get(tree)))
              + (tree == 0 ? "" : " | " + list(partners.subList(0, tree)));
      Pair pair = link.pairs().get(tree);
      choices.add(new FitChoice(subject, pair.description(), "AIC", pair.aic(), true));
    }
  }

  private String list(List<Integer> variables) {
    return variables.stream().map(names::get).collect(Collectors.joining(", "));
  }

  /** Each link becomes a family whose arguments are the variables before it. */
  private JointDistribution joint(Vine vine) {
    Families families = Families.builtIn();
    DistributionSpec[] specs = new DistributionSpec[names.size()];
    Map<String, String> before = new LinkedHashMap<>();
    for (Vine.Link link : vine.links()) {
      LinkFamily family = new LinkFamily(vine, before.size());
      families = families.with(family);
      specs[link.variable()] = new DistributionSpec(family.name(), before);
      before.put(LinkFamily.argument(before.size()), names.get(link.variable()));
    }
    JointDistribution.Builder joint = JointDistribution.builder(families);
    for (int i = 0; i < specs.length; i++) {
      joint.variable(names.get(i), specs[i], SiteNames.unit(names.get(i)));
    }
    return joint.build();
  }

  private record LinkFamily(Vine vine, int place) implements DistributionFamily {
    static String argument(int place) {
      return "given" + (place + 1);
    }

    @Override
    public String name() {
      return place == 0 ? "kernel" : "kernel_in_vine" + place;
    }

    @Override
    public String description() {
      return "A kernel density, given the variables before it in a vine copula.";
    }

    @Override
    public List<Parameterisation> parameterisations() {
      Argument[] before =
          IntStream.range(0, place)
              .mapToObj(
                  k ->
                      Argument.of(
                          argument(k), Argument.Kind.NUMBER, "the value of a variable before it"))
              .toArray(Argument[]::new);
      return List.of(Parameterisation.of(values -> vine.lawOf(place, values), before));
    }
  }
}
