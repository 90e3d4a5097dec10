package org.leeway.ui.internal.session;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.leeway.ui.internal.Texts;
import org.leeway.ui.internal.files.Document;

/**
 * Follows changes on disk. It reloads when nothing can be lost, and otherwise lets the user say.
 */
final class DiskSync {
  private final Session session;
  private final SessionHost host;
  private boolean deleted;

  DiskSync(Session session, SessionHost host) {
    this.session = session;
    this.host = host;
  }

  /** Whether the editor holds the only copy of its file. */
  boolean isDeleted() {
    return deleted;
  }

  void look() {
    Document document = session.document();
    deleted = document.isDeleted();
    host.dirtyChanged();
    if (deleted) {
      offer(
          document.file().getFileName() + " was deleted or moved. Saving writes it again.",
          List.of());
    } else if (document.changedOnDisk().isEmpty()) {
      host.clear(Notice.Topic.DISK);
    } else {
      session.commit();
      List<Path> conflicts = document.conflicts();
      if (conflicts.isEmpty()) {
        reload();
      } else {
        ask(names(conflicts) + " changed on disk while you were editing.", conflicts, this::reload);
      }
    }
  }

  private void reload() {
    Document document = session.document();
    try {
      session.replace(document.readAgain());
      host.clear(Notice.Topic.DISK);
    } catch (IOException failure) {
      if (document.isEdited()) {
        List<Path> changed = document.changedOnDisk();
        String text = names(changed) + " changed on disk, but reloading failed. ";
        ask(text + Texts.reason(failure), changed, host::unreadable);
      } else {
        host.unreadable();
      }
    }
  }

  private void ask(String text, List<Path> files, Runnable drop) {
    offer(
        text,
        List.of(
            new Notice.Choice("Drop My Edits", drop),
            new Notice.Choice("Keep My Version", () -> keep(files))));
  }

  private void keep(List<Path> files) {
    session.document().overrule(files);
    session.markDirty();
    look();
  }

  private void offer(String text, List<Notice.Choice> choices) {
    List<Notice.Choice> all = new ArrayList<>(choices);
    all.add(new Notice.Choice("Save As\u2026", host::askToSaveAs));
    host.show(Notice.Topic.DISK, new Notice(false, text, all));
  }

  private static String names(List<Path> files) {
    return files.stream()
        .map(file -> file.getFileName().toString())
        .collect(Collectors.joining(" and "));
  }
}
