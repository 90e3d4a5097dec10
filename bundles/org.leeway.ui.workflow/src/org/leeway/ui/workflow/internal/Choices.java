package org.leeway.ui.workflow.internal;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.eclipse.jface.util.Util;
import org.leeway.diagram.internal.layout.Layout;
import org.leeway.model.workflow.Note;
import org.leeway.model.workflow.Step;
import org.leeway.model.workflow.Study;
import org.leeway.model.workflow.Wire;
import org.leeway.ui.editing.EditAction;
import org.leeway.ui.editing.Icon;
import org.leeway.ui.editing.ModelSession;
import org.leeway.ui.workflow.internal.canvas.DiagramView;
import org.leeway.ui.workflow.internal.input.Choice;
import org.leeway.ui.workflow.internal.input.Operations;
import org.leeway.ui.workflow.internal.state.Workflow;

/** Everything that the page offers, each thing once for the tool bar, the menus and the keys. */
final class Choices {
  static final String COMMAND_KEY = Util.isMac() ? "⌘" : "Ctrl+";

  private static final double ZOOM_STEP = 1.25;

  private final Map<EditAction, Choice> editing = new EnumMap<>(EditAction.class);
  private final List<Choice> running;
  private final List<Choice> building;
  private final List<Choice> selected;
  private final List<Choice> viewing;
  private final List<Choice> exporting;

  Choices(Workflow workflow, DiagramView view, Operations operations, Runnable search) {
    ModelSession session = workflow.session();
    Study study = workflow.study();
    BooleanSupplier isDrawn = () -> !Layout.placeable(study).isEmpty();
    BooleanSupplier oneStep = () -> workflow.selected(Step.class).isPresent();
    running =
        List.of(
            Choice.of("Run all", "F9", session::runAll)
                .with(Icon.RUN)
                .when(() -> !session.isRunning() && !study.getSteps().isEmpty()),
            Choice.of(
                    "Run up to here",
                    "Shift+F9",
                    () -> workflow.selected(Step.class).ifPresent(session::runUpTo))
                .with(Icon.RUN_UP_TO)
                .when(() -> !session.isRunning() && oneStep.getAsBoolean()),
            Choice.of("Cancel", COMMAND_KEY + "F9", session::cancel)
                .with(Icon.CANCEL)
                .when(session::isRunning));
    building =
        List.of(
            Choice.of("Add step", "A", search),
            Choice.of("Add note", "N", operations::addNote).with(Icon.NOTE),
            Choice.of("Arrange", "L", operations::arrange).with(Icon.ARRANGE).when(isDrawn));
    selected =
        List.of(
            Choice.of("Rename or edit text", "F2", operations::editText)
                .when(() -> oneStep.getAsBoolean() || workflow.selected(Note.class).isPresent()),
            Choice.of("Wire with the keys", "W", operations::startWiring)
                .when(() -> oneStep.getAsBoolean() || workflow.selected(Wire.class).isPresent()),
            Choice.of("Select next wire", "C", operations::selectNextWire)
                .when(() -> !study.getWires().isEmpty()));
    viewing =
        List.of(
            Choice.of("Zoom out", "-", () -> view.zoomTo(view.viewport().zoom() / ZOOM_STEP))
                .with(Icon.ZOOM_OUT),
            Choice.of("Zoom in", "+", () -> view.zoomTo(view.viewport().zoom() * ZOOM_STEP))
                .with(Icon.ZOOM_IN),
            Choice.of("Full size", "1", () -> view.zoomTo(1)),
            Choice.of("Fit in view", "F", view::fit).with(Icon.FIT));
    Export export = new Export(workflow, view);
    exporting =
        List.of(
            Choice.of("Export as PNG…", "", export::png).when(isDrawn),
            Choice.of("Export as SVG…", "", export::svg).when(isDrawn));
    editing.put(
        EditAction.CUT,
        Choice.of("Cut", COMMAND_KEY + "X", operations::cut).when(operations::canCopy));
    editing.put(
        EditAction.COPY,
        Choice.of("Copy", COMMAND_KEY + "C", operations::copy).when(operations::canCopy));
    editing.put(EditAction.PASTE, Choice.of("Paste", COMMAND_KEY + "V", operations::paste));
    editing.put(
        EditAction.DELETE,
        Choice.of("Delete", "Delete", operations::delete)
            .when(() -> !workflow.selection().isEmpty()));
    editing.put(
        EditAction.SELECT_ALL,
        Choice.of("Select all", COMMAND_KEY + "A", operations::selectAll).when(isDrawn));
  }

  Optional<Choice> of(EditAction action) {
    return editing.containsKey(action) ? Optional.of(editing.get(action)) : Optional.empty();
  }

  List<Choice> running() {
    return running;
  }

  List<Choice> building() {
    return building;
  }

  List<Choice> viewing() {
    return viewing;
  }

  List<Choice> exporting() {
    return exporting;
  }

  /** The groups of the context menu. */
  List<List<Choice>> groups() {
    return List.of(running, selected, List.copyOf(editing.values()), building, viewing, exporting);
  }

  List<Choice> all() {
    return groups().stream().flatMap(List::stream).toList();
  }
}
