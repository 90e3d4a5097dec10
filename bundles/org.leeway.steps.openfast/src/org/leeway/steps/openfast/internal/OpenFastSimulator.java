package org.leeway.steps.openfast.internal;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.leeway.openfast.internal.Deck;
import org.leeway.openfast.internal.DeckException;
import org.leeway.openfast.internal.DeckRun;
import org.leeway.openfast.internal.Installation;
import org.leeway.openfast.internal.RunLog;
import org.leeway.openfast.internal.RunSettings;
import org.leeway.series.ChannelTable;
import org.leeway.series.SeriesReader;
import org.leeway.simulation.Condition;
import org.leeway.simulation.ProgramSimulator;
import org.leeway.simulation.Simulation;
import org.leeway.simulation.SimulationException;
import org.leeway.step.Versions;
import org.leeway.step.jobs.Permit;
import org.leeway.step.jobs.ProgramCall;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicyOption;

/** Simulates a user's deck with TurbSim and OpenFAST. */
@Component(service = ProgramSimulator.class)
public final class OpenFastSimulator implements ProgramSimulator {
  private static final int DECKS_KEPT = 8;

  private final List<SeriesReader> readers;
  private final Installation programs = Installation.system();

  /** As they were when their files were listed for hashing, the newest first. */
  private final Deque<Deck> decks = new ArrayDeque<>();

  @Activate
  public OpenFastSimulator(
      @Reference(
              name = "readers",
              cardinality = ReferenceCardinality.MULTIPLE,
              policyOption = ReferencePolicyOption.GREEDY)
          List<SeriesReader> readers) {
    this.readers = List.copyOf(readers);
  }

  @Override
  public String name() {
    return "openfast";
  }

  @Override
  public String description() {
    return "OpenFAST 4 on a copy of your deck, with wind from TurbSim. Turbulence and shear that"
        + " are left out come from the site; any other condition stays as the deck has it.";
  }

  @Override
  public List<Condition> conditions() {
    return Conditions.ALL;
  }

  @Override
  public String externalVersions() {
    return programs.fingerprint()
        + readers.stream()
            .map(reader -> ", " + Versions.of(reader.getClass()))
            .distinct()
            .sorted()
            .collect(Collectors.joining());
  }

  @Override
  public List<Path> deckFiles(Path folder, String text) {
    if (!text.startsWith(Installation.SHIPPED) && !text.strip().matches("(?i).*\\.fst")) {
      return List.of();
    }
    // Read anew each time, since a file that was missing may have come.
    return keep(refusing(() -> Deck.read(programs.deck(folder, text.strip())))).files();
  }

  private synchronized Deck keep(Deck read) {
    Deck deck = decks.stream().filter(read::isSameAs).findFirst().orElse(read);
    decks.remove(deck);
    decks.addFirst(deck);
    if (decks.size() > DECKS_KEPT) {
      decks.removeLast();
    }
    return deck;
  }

  @Override
  public void check(Simulation simulation) {
    plan(simulation, Conditions.knownOf(simulation));
  }

  @Override
  public Permit permit(Simulation simulation) {
    // Every run's permit is asked for first, so one that lacks a condition stops them all.
    Conditions.of(simulation);
    Deck deck = deck(simulation);
    String libraries =
        deck.libraries().stream()
            .map(library -> ", loading " + library)
            .collect(Collectors.joining());
    return Permit.of(
        "The installed TurbSim and OpenFAST on copies of " + deck.main() + libraries,
        deck.libraries());
  }

  @Override
  public List<ProgramCall> prepare(Simulation simulation, Path folder) throws IOException {
    if (!deck(simulation).isCurrent()) {
      throw new SimulationException("The deck has changed since the run began. Run again.");
    }
    DeckRun run = plan(simulation, Conditions.of(simulation));
    run.write(folder);
    return run.commands().stream().map(ProgramCall::of).toList();
  }

  @Override
  public ChannelTable read(Simulation simulation, Path folder) {
    DeckRun run = plan(simulation, Conditions.of(simulation));
    return OutputReader.read(readers, folder.resolve(run.output()), run.channels())
        .withWarnings(run.warnings());
  }

  @Override
  public String explain(String log) {
    return RunLog.failure(log).orElse("");
  }

  @Override
  public boolean keeps(String file) {
    return !file.matches("(?i).*\\.(bts|dbg\\d?|\\d{1,2}[ds]?|hst|ss|ssexctn)");
  }

  private synchronized Deck deck(Simulation simulation) {
    if (simulation.deck().isEmpty()) {
      throw new SimulationException("OpenFAST needs a deck. Name its .fst file.");
    }
    Path main = simulation.deck().get(0);
    // By identity first: a deck that is edited and checked during a run must not pass for the one
    // whose hash the run is stored under.
    return decks.stream()
        .filter(deck -> deck.main() == main)
        .findFirst()
        .or(() -> decks.stream().filter(deck -> deck.main().equals(main)).findFirst())
        .orElseGet(() -> keep(refusing(() -> Deck.read(main))));
  }

  private DeckRun plan(Simulation simulation, RunSettings settings) {
    return refusing(() -> DeckRun.of(deck(simulation), settings, programs));
  }

  private static <T> T refusing(Supplier<T> call) {
    try {
      return call.get();
    } catch (DeckException | InvalidPathException refusal) {
      throw new SimulationException(String.valueOf(refusal.getMessage()));
    }
  }
}
