package org.leeway.ui.workflow.internal.input;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.custom.BusyIndicator;
import org.leeway.diagram.internal.layout.Layout;
import org.leeway.diagram.internal.layout.Place;
import org.leeway.diagram.internal.scene.Arranger;
import org.leeway.diagram.internal.scene.Box;
import org.leeway.diagram.internal.scene.NodeFigure;
import org.leeway.diagram.internal.scene.Spot;
import org.leeway.edit.Clip;
import org.leeway.edit.Edit;
import org.leeway.model.base.Element;
import org.leeway.model.workflow.Note;
import org.leeway.model.workflow.Port;
import org.leeway.model.workflow.Step;
import org.leeway.model.workflow.Wire;
import org.leeway.step.StepDescription;
import org.leeway.ui.workflow.internal.canvas.DiagramView;
import org.leeway.ui.workflow.internal.state.Workflow;

/** What a user can do to the diagram, by whatever means. It decides where new things go. */
public final class Operations {
  private final Workflow workflow;
  private final DiagramView view;
  private final KeyboardWiring wiring;
  private Optional<TextEditor> editor = Optional.empty();
  private Optional<Spot> aim = Optional.empty();
  private List<Wire> wireTour = List.of();

  /** The operations on a workflow in a view. */
  public Operations(Workflow workflow, DiagramView view) {
    this.workflow = workflow;
    this.view = view;
    wiring = new KeyboardWiring(workflow, view);
    view.follow(() -> editor.ifPresent(TextEditor::place));
  }

  /** Adds a step at a free place: beside the selected one, or else in view. */
  public void addStep(StepDescription type) {
    addStep(type, freePlace(NodeFigure.WIDTH, NodeFigure.HEIGHT));
    revealSelection();
  }

  /** Adds a step with its middle at a point. */
  public void dropStep(StepDescription type, Spot middle) {
    addStep(type, cornerFor(middle));
  }

  /** The place of a node that is dropped at a point. */
  public static Place cornerFor(Spot middle) {
    return Grid.snap(middle.x() - NodeFigure.WIDTH / 2.0, middle.y() - NodeFigure.HEIGHT / 2.0);
  }

  /** Opens a field for a new note, which is added once it has a text. */
  public void addNote() {
    Place place = freePlace(NodeFigure.WIDTH, NodeFigure.HEIGHT / 2.0);
    Box box = new Box(place.x(), place.y(), NodeFigure.WIDTH, NodeFigure.HEIGHT / 2.0);
    List<Element> added = new ArrayList<>();
    edit(
        box,
        "",
        true,
        text -> {
          if (!added.isEmpty()) {
            return make(workflow.edits().setText((Note) added.get(0), text));
          }
          if (text.isBlank()) {
            return Optional.empty();
          }
          Edit edit = workflow.edits().addNote(text);
          added.addAll(edit.created());
          return add(edit, place);
        });
  }

  /** Opens a field on the name of the selected step, or the text of the selected note. */
  public void editText() {
    workflow.selected(Step.class).ifPresent(this::rename);
    workflow.selected(Note.class).ifPresent(this::rewrite);
  }

  /** Takes the text of the open field, if there is one, and leaves it open. */
  public void commitText() {
    editor.ifPresent(TextEditor::commit);
  }

  /** Takes the text of the open field, if there is one, and closes it. */
  public void finishText() {
    editor.ifPresent(TextEditor::finish);
  }

  /** Starts to wire the selected step, or to move the selected wire, by keys. */
  public void startWiring() {
    workflow.selected(Element.class).ifPresent(wiring::start);
  }

  /** Ends wiring by keys. */
  public void stopWiring() {
    wiring.cancel();
  }

  /** Selects the first wire of the selected step, or of the study, and then each next one. */
  public void selectNextWire() {
    List<Element> selection = workflow.selection();
    int at = workflow.selected(Wire.class).map(wire -> wireTour.indexOf(wire)).orElse(-1);
    if (at < 0 || wireTour.stream().anyMatch(wire -> wire.eContainer() == null)) {
      at = -1;
      wireTour =
          workflow.study().getWires().stream()
              .filter(
                  wire ->
                      selection.stream().noneMatch(Step.class::isInstance)
                          || isOn(wire.getSource(), selection)
                          || isOn(wire.getTarget(), selection))
              .toList();
    }
    if (!wireTour.isEmpty()) {
      workflow.session().select(List.of(wireTour.get((at + 1) % wireTour.size())));
      revealSelection();
    }
  }

  /** Deletes the selection. */
  public void delete() {
    List<Element> kept = new ArrayList<>(Layout.placeable(workflow.study()));
    kept.removeAll(new HashSet<>(workflow.selection()));
    Edit edit = workflow.edits().delete(workflow.selection());
    workflow.make(edit, workflow.layout().only(kept));
    view.refuse(edit.refusal(), view.visible().centre());
  }

  /** Whether a step or a note is selected. */
  public boolean canCopy() {
    return workflow.selection().stream().anyMatch(element -> !(element instanceof Wire));
  }

  /** Copies the selected steps and notes, with the wires between the steps. */
  public void copy() {
    Clip clip = Clip.of(workflow.study(), workflow.selection());
    Layout places = workflow.layout().only(workflow.selection());
    ClipTransfer.put(view.canvas().getDisplay(), new ClipTransfer.Content(clip, places));
  }

  /** Copies and deletes the selection. */
  public void cut() {
    copy();
    delete();
  }

  /** Adds what was copied, in the same formation, at a free place. */
  public void paste() {
    Optional<ClipTransfer.Content> content = ClipTransfer.get(view.canvas().getDisplay());
    if (content.isEmpty()) {
      view.refuse(
          Optional.of("There is nothing to paste. Copy steps or notes first."),
          view.visible().centre());
      return;
    }
    Edit edit = workflow.edits().paste(content.get().clip());
    view.refuse(edit.refusal(), view.visible().centre());
    if (!edit.created().isEmpty()) {
      workflow.make(edit, workflow.layout().with(placesOfCopies(edit, content.get())));
      revealSelection();
    }
  }

  /** Selects every step and note. */
  public void selectAll() {
    workflow.session().select(Layout.placeable(workflow.study()));
  }

  /** Gives everything a new place, and shows the whole. */
  public void arrange() {
    BusyIndicator.showWhile(
        view.canvas().getDisplay(),
        () -> workflow.place("Arrange", Arranger.arrange(workflow.study(), workflow.layout())));
    view.fit();
  }

  /** Gives every step the ports of its installed type. */
  public void updatePorts() {
    Edit edit = workflow.edits().updatePorts(workflow.edits().outdatedSteps());
    workflow.make(edit);
    view.refuse(edit.refusal(), view.visible().centre());
  }

  /** Sets the point at which the context menu was opened, where its next new thing goes. */
  public void aimAt(Optional<Spot> spot) {
    aim = spot;
  }

  KeyboardWiring wiring() {
    return wiring;
  }

  void revealSelection() {
    List<Element> selection = workflow.selection();
    if (!selection.isEmpty()) {
      workflow.diagram().box(selection.get(selection.size() - 1)).ifPresent(view::reveal);
    }
  }

  private void addStep(StepDescription type, Place place) {
    view.refuse(add(workflow.edits().addStep(type), place), new Spot(place.x(), place.y()));
    view.canvas().forceFocus();
  }

  private Optional<String> add(Edit edit, Place place) {
    edit.created().forEach(added -> workflow.make(edit, workflow.layout().with(added, place)));
    return edit.refusal();
  }

  private void rename(Step step) {
    Box box = workflow.diagram().node(step).orElseThrow().nameBox();
    edit(
        box,
        Objects.toString(step.getName(), ""),
        false,
        name -> make(workflow.edits().rename(step, name)));
  }

  private void rewrite(Note note) {
    Box box = workflow.diagram().box(note).orElseThrow();
    edit(
        box,
        Objects.toString(note.getText(), ""),
        true,
        text -> make(workflow.edits().setText(note, text)));
  }

  private Optional<String> make(Edit edit) {
    workflow.make(edit);
    return edit.refusal();
  }

  private void edit(
      Box box, String text, boolean multiline, Function<String, Optional<String>> apply) {
    finishText();
    editor = Optional.of(new TextEditor(view, box, text, multiline, apply));
  }

  private Layout placesOfCopies(Edit edit, ClipTransfer.Content content) {
    List<String> ids = content.clip().ids();
    Layout places = Layout.EMPTY;
    for (int index = 0; index < ids.size(); index++) {
      places =
          places.with(
              edit.created().get(index),
              content.layout().of(ids.get(index)).orElse(Place.at(0, 0)));
    }
    Box all = Arranger.occupied(edit.created(), places).orElseThrow();
    // What was cut goes back where it was, and a copy below its original, if that is in view.
    Place target =
        aim.isEmpty() && view.visible().touches(all)
            ? freeFrom(Place.at(all.x(), all.y()), all.width(), all.height())
            : freePlace(all.width(), all.height());
    return places.movedBy(target.x() - all.x(), target.y() - all.y());
  }

  private Place freePlace(double width, double height) {
    Optional<Spot> aimed = aim;
    aim = Optional.empty();
    if (aimed.isPresent()) {
      return Grid.snap(aimed.get().x(), aimed.get().y());
    }
    Box seen = view.visible();
    Place start =
        workflow
            .selected(Step.class)
            .flatMap(workflow.diagram()::box)
            .filter(seen::touches)
            .map(box -> Place.at(box.right() + Arranger.COLUMN_GAP, box.y()))
            .orElse(Grid.snap(seen.x() + Arranger.COLUMN_GAP, seen.y() + Arranger.ROW_GAP));
    return freeFrom(start, width, height);
  }

  private Place freeFrom(Place start, double width, double height) {
    Box box = new Box(start.x(), start.y(), width, height);
    while (!workflow.diagram().isFree(box.grown(Arranger.ROW_GAP - 1))) {
      box = new Box(box.x(), box.y() + Grid.PITCH, width, height);
    }
    return Place.at(box.x(), box.y());
  }

  private static boolean isOn(@Nullable Port port, List<Element> steps) {
    return port != null && port.eContainer() instanceof Step step && steps.contains(step);
  }
}
