package org.leeway.ports;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.leeway.longterm.AnnualMaximum;
import org.leeway.longterm.Integrand;
import org.leeway.longterm.LongTermLaw;
import org.leeway.longterm.Resistance;
import org.leeway.longterm.ShortTermLaw;
import org.leeway.longterm.States;
import org.leeway.step.Input;
import org.leeway.step.Output;
import org.leeway.step.PortType;
import org.leeway.step.data.Data;
import org.leeway.units.Unit;

/** The law of a response's annual maximum, with what it takes to judge and reweight it. */
public final class LongTermResponse {
  /** The port at which it travels. */
  public static final PortType<LongTermResponse> PORT =
      PortType.of("org.leeway.long-term-response", "long-term response", LongTermResponse.class)
          .storedAs(LongTermResponse::toStored, LongTermResponse::fromStored);

  /** The input of a step that takes one. */
  public static final Input<LongTermResponse> INPUT =
      Input.of("response", PORT, "The law of the annual maximum response.");

  /** The output of a step that gives one. */
  public static final Output<LongTermResponse> OUTPUT =
      Output.of("response", PORT, "The law of the annual maximum response.");

  /**
   * What was asked.
   *
   * @param name the response's column
   * @param returnPeriod in years
   */
  public record Question(
      String name, Unit unit, double returnPeriod, Optional<Resistance> resistance) {}

  /**
   * The site over which it was integrated.
   *
   * @param variables those of the states; the site's own come first
   * @param ofSite how many of them are the site's
   * @param logDensities the log density of the site's variables at each of the law's states
   */
  public record Setting(List<String> variables, int ofSite, double[] logDensities) {}

  /**
   * How far it can be trusted.
   *
   * @param samplingError the standard error of ln p; NaN where the method does not tell
   * @param seedShare the share of the draws' variance that is the seeds' noise; NaN likewise
   */
  public record Standing(long calls, double samplingError, double seedShare, List<String> doubts) {}

  private final LongTermLaw law;
  private final Question question;
  private final Setting setting;
  private final Standing standing;

  private LongTermResponse(LongTermLaw law, Question question, Setting setting, Standing standing) {
    this.law = law;
    this.question = question;
    this.setting = setting;
    this.standing = standing;
  }

  /** A law with its circumstances. */
  public static LongTermResponse of(
      LongTermLaw law, Question question, Setting setting, Standing standing) {
    return new LongTermResponse(law, question, setting, standing);
  }

  /** The law of the annual maximum. */
  public AnnualMaximum annual() {
    return law.annual();
  }

  /** The same, with the states that it comes from. */
  public LongTermLaw law() {
    return law;
  }

  /** The name of the response. */
  public String name() {
    return question.name();
  }

  /** The unit to show it in. */
  public Unit unit() {
    return question.unit();
  }

  /** The years of the return value that the runs were aimed at. */
  public double returnPeriod() {
    return question.returnPeriod();
  }

  /** The resistance that the runs were aimed at, if there was one. */
  public Optional<Resistance> resistance() {
    return question.resistance();
  }

  /** The site over which it was integrated. */
  public Setting setting() {
    return setting;
  }

  /** How far it can be trusted. */
  public Standing standing() {
    return standing;
  }

  /** The number of runs behind it. */
  public long calls() {
    return standing.calls();
  }

  /** The reasons to doubt it, which every result made from it repeats. */
  public List<String> doubts() {
    return standing.doubts();
  }

  private Data toStored() {
    Integrand integrand = law.integrand();
    States states = integrand.states();
    return Data.builder()
        .put("name", name())
        .put("unit", unit().symbol())
        .put("return_years", returnPeriod())
        .put("resistances", resistance().map(Resistance::values).orElse(new double[0]))
        .put("resistance_weights", resistance().map(Resistance::weights).orElse(new double[0]))
        .putTexts("variables", setting.variables())
        .put("of_site", setting.ofSite())
        .put("log_densities", setting.logDensities())
        .put("calls", calls())
        .put("sampling_error", standing.samplingError())
        .put("seed_share", standing.seedShare())
        .putTexts("doubts", doubts())
        .put("states_a_year", annual().statesPerYear())
        .put("levels", annual().levels())
        .put("logs", annual().logs())
        .putObjects("draws", stored(annual().draws().toArray(double[][]::new)))
        .put("law", integrand.law().name())
        .put("blocks", integrand.blocks())
        .putObjects("parameters", stored(integrand.parameters()))
        .putObjects("u", stored(states.u()))
        .putObjects("x", stored(states.x()))
        .put("sectors", Arrays.stream(states.sector()).asDoubleStream().toArray())
        .put("regimes", Arrays.stream(states.regime()).asDoubleStream().toArray())
        .put("weights", states.weight())
        .build();
  }

  private static LongTermResponse fromStored(Data data) {
    States states =
        new States(
            rows(data, "u"),
            rows(data, "x"),
            indices(data, "sectors"),
            indices(data, "regimes"),
            data.numbers("weights"));
    LongTermLaw law =
        new LongTermLaw(
            AnnualMaximum.of(
                data.number("states_a_year"),
                data.numbers("levels"),
                data.numbers("logs"),
                List.of(rows(data, "draws"))),
            new Integrand(
                states,
                ShortTermLaw.valueOf(data.text("law")),
                rows(data, "parameters"),
                data.number("blocks")));
    Optional<Resistance> resistance =
        Optional.of(data.numbers("resistances"))
            .filter(values -> values.length > 0)
            .map(values -> Resistance.weighted(values, data.numbers("resistance_weights")));
    return of(
        law,
        new Question(
            data.text("name"),
            Unit.parse(data.text("unit")),
            data.number("return_years"),
            resistance),
        new Setting(
            data.texts("variables"), (int) data.count("of_site"), data.numbers("log_densities")),
        new Standing(
            data.count("calls"),
            data.number("sampling_error"),
            data.number("seed_share"),
            data.texts("doubts")));
  }

  private static List<Data> stored(double[][] rows) {
    return Arrays.stream(rows).map(row -> Data.builder().put("values", row).build()).toList();
  }

  private static double[][] rows(Data data, String key) {
    return data.objects(key).stream().map(row -> row.numbers("values")).toArray(double[][]::new);
  }

  private static int[] indices(Data data, String key) {
    return Arrays.stream(data.numbers(key)).mapToInt(value -> (int) value).toArray();
  }
}
