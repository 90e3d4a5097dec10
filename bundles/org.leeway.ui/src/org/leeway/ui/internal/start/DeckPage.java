package org.leeway.ui.internal.start;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.leeway.openfast.internal.Deck;
import org.leeway.openfast.internal.DeckException;
import org.leeway.openfast.internal.DeckSummary;
import org.leeway.openfast.internal.Installation;
import org.leeway.step.NumberText;
import org.leeway.ui.internal.Texts;

/** Asks for a deck, shows what is in it, and offers its load cases. */
final class DeckPage extends WizardPage {
  /** A deck that could be read, under the text that named it. */
  record Found(String text, Path main, DeckSummary summary) {}

  private static final String FIRST_CASE = "DLC 1.3";

  private final Installation programs = Installation.system();
  private final List<Button> boxes = new ArrayList<>();
  private Optional<Found> found = Optional.empty();

  DeckPage() {
    super("deck");
    setTitle("Import OpenFAST deck");
    setDescription("The deck stays where it is, unchanged. Each run gets a copy of it.");
    setPageComplete(false);
  }

  Found found() {
    return found.orElseThrow();
  }

  List<String> cases() {
    return boxes.stream().filter(Button::getSelection).map(Button::getText).toList();
  }

  @Override
  @NonNullByDefault({})
  public void createControl(Composite parent) {
    Composite form = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(3).margins(12, 10).spacing(10, 8).applyTo(form);
    new Label(form, SWT.NONE).setText("&Deck");
    Combo deck = new Combo(form, SWT.DROP_DOWN);
    deck.setToolTipText("The whole path of a .fst file, or a deck that came with ROSCO");
    programs.shippedNames().forEach(deck::add);
    GridDataFactory.fillDefaults().grab(true, false).hint(300, SWT.DEFAULT).applyTo(deck);
    Button browse = new Button(form, SWT.PUSH);
    browse.setText("B&rowse\u2026");
    browse.addListener(SWT.Selection, event -> browse(deck));

    Label heading = new Label(form, SWT.NONE);
    heading.setText("Found");
    GridDataFactory.swtDefaults().align(SWT.BEGINNING, SWT.TOP).applyTo(heading);
    Text report = new Text(form, SWT.BORDER | SWT.MULTI | SWT.WRAP | SWT.READ_ONLY | SWT.V_SCROLL);
    GridDataFactory.fillDefaults().span(2, 1).grab(true, true).hint(640, 340).applyTo(report);

    new Label(form, SWT.NONE).setText("Load cases");
    Composite cases = new Composite(form, SWT.NONE);
    GridDataFactory.fillDefaults().span(2, 1).applyTo(cases);
    RowLayoutFactory.fillDefaults().spacing(14).applyTo(cases);
    for (String name : DeckStudy.CASES) {
      Button box = new Button(cases, SWT.CHECK);
      box.setText(name);
      box.setSelection(name.equals(FIRST_CASE));
      box.addListener(SWT.Selection, event -> judge());
      boxes.add(box);
    }
    deck.addListener(SWT.Modify, event -> report.setText(read(deck.getText().strip())));
    setControl(form);
    deck.setFocus();
  }

  private void browse(Combo deck) {
    FileDialog dialog = new FileDialog(getShell(), SWT.OPEN);
    dialog.setFilterExtensions("*.fst");
    Optional.ofNullable(dialog.open()).ifPresent(deck::setText);
  }

  private String read(String text) {
    found = Optional.empty();
    String report = "";
    try {
      if (!text.startsWith(Installation.SHIPPED)
          && !(Path.of(text).isAbsolute() && text.matches("(?i).*\\.fst"))) {
        setErrorMessage("Give the whole path of a .fst file, or choose one with Browse.");
      } else {
        Deck deck = Deck.read(programs.deck(Path.of(""), text));
        found = Optional.of(new Found(text, deck.main(), deck.summary()));
        report = describe(found().summary(), deck.files().size());
      }
    } catch (DeckException | InvalidPathException fault) {
      report = String.valueOf(fault.getMessage());
      setErrorMessage(Texts.literal(report));
    }
    judge();
    return report;
  }

  private void judge() {
    if (found.isPresent()) {
      setErrorMessage(cases().isEmpty() ? "Choose at least one load case." : null);
    }
    setPageComplete(found.isPresent() && !cases().isEmpty());
  }

  private String describe(DeckSummary deck, int files) {
    List<String> lines = new ArrayList<>(List.of(deck.title(), ""));
    lines.add(
        ("Rotor of " + NumberText.of(deck.rotorDiameter(), 4) + " m at a hub height of ")
            + (NumberText.of(deck.hubHeight(), 4) + " m"));
    deck.ratedWindSpeed().ifPresent(u -> lines.add("Rated at about " + NumberText.of(u) + " m/s"));
    deck.waterDepth().ifPresent(depth -> lines.add("Water depth " + NumberText.of(depth) + " m"));
    lines.add(
        (files + " files, " + deck.channels().size() + " output channels, time step ")
            + (NumberText.of(deck.timeStep()) + " s"));
    lines.add("");
    lines.addAll(deck.notes());
    Stream.of(Installation.Program.values())
        .filter(program -> programs.find(program).isEmpty())
        .forEach(program -> lines.add(programs.whyMissing(program)));
    lines.add("");
    deck.modules().forEach((module, file) -> lines.add(module + ": " + file));
    return String.join("\n", lines).replaceAll("\n{3,}", "\n\n");
  }
}
