package org.leeway.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.leeway.step.data.Data;
import org.leeway.testing.Checkout;

class GustExampleTest {
  @Test
  void runsAtAReducedSize(@TempDir Path folder) {
    Call call =
        Call.of(
            "run",
            Checkout.file("examples/gust-transient").toString(),
            "--json",
            "--out=" + folder,
            "--cache=" + folder.resolve("cache"),
            "--set",
            "samples=4",
            "--set",
            "Failure.learning-runs=0",
            "--set",
            "Failure.most-runs=110");
    Data steps = call.json().object("steps");
    List<Data> events = steps.object("Events").objects("events");
    assertEquals(4, events.size(), call.err());
    // A gust or a shutdown adds to the same run, and so cannot lower the mean of its largest stress
    // by much.
    events.stream()
        .skip(1)
        .forEach(event -> assertTrue(event.number("excess") > -1e6, event.text("name")));
    assertEquals(
        events.get(2).number("mean"),
        steps.object("Gust models").objects("events").get(0).number("mean"));
    Data failure = steps.object("Failure");
    assertEquals(1.9e-4, failure.number("grid_loss_probability"), 1e-6);
    DoubleBinaryOperator operating =
        (shape, scale) ->
            Math.exp(-Math.pow(3 / scale, shape)) - Math.exp(-Math.pow(25 / scale, shape));
    assertEquals(
        0.274 * operating.applyAsDouble(2, 10) + 0.726 * operating.applyAsDouble(2.2, 9),
        failure.number("operating_share"),
        1e-9);
    double sum =
        failure.objects("cases").stream()
            .mapToDouble(each -> each.number("weight") * each.number("pf"))
            .sum();
    assertEquals(sum, failure.number("pf"), 1e-9 * sum);
    // Some twenty counted runs must not pass for an answer.
    assertEquals("unconfirmed", failure.text("status"));
  }
}
