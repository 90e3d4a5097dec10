package org.leeway.sirius.internal.session;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageGcDrawer;
import org.eclipse.swt.graphics.TextLayout;
import org.eclipse.swt.widgets.Display;
import org.leeway.engine.StepRecord;
import org.leeway.model.workflow.Step;
import org.leeway.model.workflow.Study;
import org.leeway.step.Status;
import org.leeway.step.StepResult;
import org.leeway.ui.editing.Icon;
import org.leeway.ui.editing.ModelSession;
import org.leeway.ui.editing.StepState;

/** Draws the states of steps. Sirius's diagrams are light in every theme. */
final class Badges {
  private static final int WIDTH = 184;
  private static final int HEIGHT = 32;
  private static final int ICON_SIZE = 16;
  private static final int TEXT_LEFT = 24;
  private static final Color INK = new Color(0x1c, 0x24, 0x30);

  /** What a badge shows. */
  record Badge(Icon icon, String text) {
    /** A result's numbers show only while they stand for the study as it is. */
    static Badge of(StepState state, Optional<StepResult> result) {
      return switch (state) {
        case INVALID -> new Badge(Icon.ERROR, state.label());
        case READY -> new Badge(Icon.INFO, state.label());
        case RUNNING -> new Badge(Icon.RUN, state.label());
        case STALE -> new Badge(Icon.WARNING, state.label());
        case FAILED -> new Badge(Icon.ERROR, result.orElseThrow().status().label());
        case DONE -> ofResult(result.orElseThrow());
      };
    }

    private static Badge ofResult(StepResult result) {
      if (result.status() != Status.OK) {
        return new Badge(Icon.WARNING, result.status().label());
      }
      return new Badge(
          Icon.DONE, result.headline().isEmpty() ? StepState.DONE.label() : result.headline());
    }
  }

  private final Display display;
  private final ModelSession session;
  private final Map<Badge, Image> images = new HashMap<>();
  private Map<Step, Badge> shown = Map.of();

  Badges(Display display, ModelSession session) {
    this.display = display;
    this.session = session;
  }

  Image image(Step step) {
    return images.computeIfAbsent(badge(step), this::draw);
  }

  /** Whether any badge is another than at the last call. */
  boolean haveChanged() {
    Map<Step, Badge> before = shown;
    shown =
        ((Study) session.root())
            .getSteps().stream().collect(Collectors.toMap(step -> step, this::badge));
    return !shown.equals(before);
  }

  void dispose() {
    images.values().forEach(Image::dispose);
  }

  private Badge badge(Step step) {
    return Badge.of(session.state(step), session.record(step).map(StepRecord::result));
  }

  private Image draw(Badge badge) {
    ImageGcDrawer drawer =
        (gc, width, height) -> {
          gc.setBackground(display.getSystemColor(SWT.COLOR_WHITE));
          gc.fillRectangle(0, 0, width, height);
          gc.drawImage(badge.icon().image(), 4, (height - ICON_SIZE) / 2);
          gc.setForeground(INK);
          Font font = JFaceResources.getDialogFontDescriptor().setHeight(8).createFont(display);
          TextLayout text = new TextLayout(display);
          text.setFont(font);
          text.setWidth(width - TEXT_LEFT);
          text.setText(badge.text());
          // A verdict or a number that is cut short would be another one.
          if (text.getLineCount() > 2) {
            text.setText("see the Result view");
          }
          text.draw(gc, TEXT_LEFT, (height - text.getBounds().height) / 2);
          text.dispose();
          font.dispose();
        };
    return new Image(display, drawer, WIDTH, HEIGHT);
  }
}
