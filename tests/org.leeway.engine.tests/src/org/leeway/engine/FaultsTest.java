package org.leeway.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.leeway.engine.Bench.number;
import static org.leeway.engine.Bench.result;
import static org.leeway.engine.Bench.type;
import static org.leeway.engine.Bench.value;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.leeway.step.ParameterValue;
import org.leeway.step.SettingSpec;
import org.leeway.step.Status;
import org.leeway.step.StepResult;
import org.leeway.testing.Damage;
import org.leeway.units.Unit;

class FaultsTest {
  private final Bench bench = new Bench();
  private final Random random = new Random(10);
  @TempDir Path folder;

  private RunResult run() {
    return bench
        .plan()
        .run(RunOptions.defaults().withThreads(1).withCache(folder.resolve("cache")));
  }

  private Path entryOf(String step) {
    String key = bench.plan().keys().getOrDefault(step, "");
    return folder.resolve("cache/" + key.substring(0, 2) + "/" + key + ".json");
  }

  @Test
  void noDamageToAnEntryChangesAResult() throws IOException {
    bench.sum("step", "1234.5");
    bench.sum("other", "7");
    StepResult sound = result(run(), "step");
    Path entry = entryOf("step");
    String text = Files.readString(entry);
    List<String> damaged = new ArrayList<>();
    damaged.addAll(List.of("", "\0".repeat(text.length()), text.substring(0, text.length() / 2)));
    damaged.addAll(
        List.of("{\"entry\": " + "[".repeat(100_000), Files.readString(entryOf("other"))));
    for (int trial = 0; trial < 150; trial++) {
      damaged.add(Damage.to(text, random));
    }

    for (String each : damaged) {
      Files.writeString(entry, each);
      StepResult again = result(run(), "step");
      assertEquals(Status.OK, again.status(), again.message());
      assertEquals(sound.data(), again.data());
    }

    assertTrue(bench.takeRuns().getOrDefault("step", 0) > 100);
    assertTrue(run().steps().get(0).isReused());
  }

  @Test
  void damagedResultsAreReadOrRefusedByName() throws IOException {
    bench.sum("step", "1234.5");
    run().write(folder);
    Path file = folder.resolve(RunResult.FILE_NAME);
    String text = Files.readString(file);
    int refused = 0;
    for (int trial = 0; trial < 500; trial++) {
      try {
        RunResult.read(Files.writeString(file, Damage.to(text, random))).toData();
      } catch (IOException refusal) {
        assertTrue(refusal.getMessage().startsWith(file.toString()), refusal.getMessage());
        refused++;
      }
    }
    assertTrue(refused > 100 && refused < 500);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aFileThatChangesUnderAStepGivesNoResult(boolean changedBack) throws IOException {
    Path input = Files.writeString(folder.resolve("input.txt"), "1");
    Files.setLastModifiedTime(input, FileTime.fromMillis(0));
    AtomicBoolean first = new AtomicBoolean(true);
    bench
        .step(
            type("read").settings(SettingSpec.file("file", "File", "")),
            context -> first.getAndSet(false) ? readEdited(input, changedBack) : number(1))
        .getSettings()
        .add(StepElements.setting("file", input.toString()));

    StepResult disturbed = result(run(), "read");

    assertEquals(Status.FAILED, disturbed.status());
    assertTrue(disturbed.message().contains("input.txt changed during"), disturbed.message());
    Files.writeString(input, "1");
    assertEquals(1, value(run(), "read"));
  }

  private static StepResult readEdited(Path input, boolean changedBack) {
    try {
      double read = Double.parseDouble(Files.readString(Files.writeString(input, "2")));
      Files.writeString(input, changedBack ? "1" : "2");
      return number(read);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  @Test
  void aKernelsRefusalThatAStepLetsThroughIsShownInItsOwnWords() {
    bench.step(type("step"), context -> number(Unit.parse("furlong").toSi(1)));

    String message = result(run(), "step").message();

    assertTrue(message.contains("furlong") && !message.contains("Exception"), message);
  }

  @Test
  void whatAKillLeftBehindGoesOnceItIsOld() throws IOException {
    Path old = Files.createFile(folder.resolve(".leeway-old.tmp"));
    Path inUse = Files.createFile(folder.resolve(".leeway-new.tmp"));
    Path users = Files.createFile(folder.resolve("mine.tmp"));
    Files.setLastModifiedTime(old, FileTime.fromMillis(0));
    Files.setLastModifiedTime(users, FileTime.fromMillis(0));

    run().write(folder);

    assertFalse(Files.exists(old));
    assertTrue(Files.exists(inUse) && Files.exists(users));
  }

  @Test
  void theLongestChainOfParametersIsComputedAndALongerOneRefused() {
    for (int index = 1; index <= 10_000; index++) {
      bench.parameter("p" + index, index == 1 ? "1 mm" : "p" + (index - 1) + " + p1");
    }
    ParameterValue last = bench.plan().parameters().get("p10000");
    assertEquals(10, last.si(), 1e-9);
    assertEquals("m", last.unit().symbol());

    bench.parameter("last", "1");
    assertTrue(bench.errors(Map.of()).contains("10000 parameters, but this has 0 and 10001"));
  }
}
