package org.leeway.edit;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.leeway.edit.internal.Copying;
import org.leeway.model.workflow.Study;
import org.leeway.step.data.Data;

/** Copied steps and notes, with the wires between those steps. It outlives their study. */
public final class Clip {
  private final Data data;

  private Clip(Data data) {
    this.data = data;
  }

  /** Copies the steps and notes of a study that are among some objects. */
  public static Clip of(Study study, Collection<? extends EObject> objects) {
    return new Clip(Copying.describe(study, objects));
  }

  /** Reads {@link #toText()}; empty for any other text. */
  public static Optional<Clip> parse(String text) {
    try {
      Data data = Data.fromJson(text);
      return Copying.isClip(data) ? Optional.of(new Clip(data)) : Optional.empty();
    } catch (IllegalArgumentException notAClip) {
      return Optional.empty();
    }
  }

  /** The clip as a text for the system's clipboard. It is not meant to be stored. */
  public String toText() {
    return data.toJson();
  }

  /** The ids that the steps, and then the notes, had when they were copied. */
  public List<String> ids() {
    return Stream.concat(data.objects("steps").stream(), data.objects("notes").stream())
        .map(element -> element.text("id"))
        .toList();
  }

  Data data() {
    return data;
  }
}
