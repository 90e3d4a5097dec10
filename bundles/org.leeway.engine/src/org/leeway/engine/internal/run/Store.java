package org.leeway.engine.internal.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.leeway.engine.OutputFiles;
import org.leeway.engine.internal.plan.Digest;
import org.leeway.step.Output;
import org.leeway.step.PortType;
import org.leeway.step.StepDescription;
import org.leeway.step.StepResult;
import org.leeway.step.data.Data;

/** Results on disk, a file for each key. An entry that cannot be read counts as absent. */
public final class Store {
  private final Path folder;

  /** Uses a folder, which is made when the first result is stored. */
  public Store(Path folder) {
    this.folder = folder;
  }

  /** Whether a step's results can be stored. */
  static boolean takes(StepDescription step) {
    return !step.isInstant()
        && step.outputs().stream().allMatch(port -> port.type().codec().isPresent());
  }

  Optional<Computed> read(String key, StepDescription step) {
    try {
      return readEntry(key).map(entry -> computed(entry, step));
    } catch (RuntimeException | LinkageError | AssertionError undecodable) {
      return Optional.empty();
    }
  }

  Optional<Data> readEntry(String key) {
    try {
      Data file = JsonFiles.read(fileOf(key));
      return Optional.of(file.object("entry"))
          .filter(entry -> checksum(key, entry).equals(file.text("checksum")));
    } catch (IOException | IllegalArgumentException absentOrDamaged) {
      return Optional.empty();
    }
  }

  private static Computed computed(Data entry, StepDescription step) {
    StepResult.Builder result = ResultFormat.read(entry.object("result")).toBuilder();
    step.outputs().forEach(port -> decode(port, entry.object("outputs"), result));
    return new Computed(result.build(), entry.number("seconds"), entry.text("computed_at"), true);
  }

  void write(String key, StepDescription step, Computed computed) throws IOException {
    Data.Builder outputs = Data.builder();
    step.outputs().forEach(port -> encode(port, computed.result(), outputs));
    Data entry =
        Data.builder()
            .put("step_type", step.id())
            .put("computed_at", computed.at())
            .put("seconds", computed.seconds())
            .put("result", ResultFormat.write(computed.result()))
            .put("outputs", outputs.build())
            .build();
    writeEntry(key, entry);
  }

  void writeEntry(String key, Data entry) throws IOException {
    Data file = Data.builder().put("checksum", checksum(key, entry)).put("entry", entry).build();
    JsonFiles.write(fileOf(key), file);
    if (!Files.exists(folder.resolve(".gitignore"))) {
      OutputFiles.write(folder.resolve(".gitignore"), "*\n");
    }
  }

  private Path fileOf(String key) {
    return folder.resolve(key.substring(0, 2)).resolve(key + ".json");
  }

  private static String checksum(String key, Data entry) {
    return new Digest().add(key).add(entry.checksum()).toString();
  }

  private static <T> void encode(Output<T> port, StepResult result, Data.Builder outputs) {
    PortType.Codec<T> codec = port.type().codec().orElseThrow();
    result
        .output(port.name(), port.type())
        .ifPresent(value -> outputs.put(port.name(), codec.encoder().apply(value)));
  }

  private static <T> void decode(Output<T> port, Data outputs, StepResult.Builder result) {
    if (outputs.has(port.name())) {
      PortType.Codec<T> codec = port.type().codec().orElseThrow();
      result.output(port, codec.decoder().apply(outputs.object(port.name())));
    }
  }
}
