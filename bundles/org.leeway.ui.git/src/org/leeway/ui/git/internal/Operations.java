package org.leeway.ui.git.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.leeway.git.FileState;
import org.leeway.git.GitException;
import org.leeway.git.GitFolder;
import org.leeway.git.GitSetup;
import org.leeway.git.InstalledSteps;
import org.leeway.git.Pulled;
import org.leeway.ui.editing.ActiveSession;
import org.leeway.ui.internal.PathList;
import org.leeway.ui.internal.Services;
import org.leeway.ui.internal.Texts;
import org.leeway.ui.internal.editor.Editors;

/** What the items of the Git menu do, for one file or folder. */
final class Operations {
  private static final int MOST_LINES = 12;

  private final IWorkbenchPage page;
  private final Shell window;
  private final Path path;
  private final String title;

  Operations(IWorkbenchPage page, Path path, String title) {
    this.page = page;
    this.path = path;
    this.title = title;
    window = page.getWorkbenchWindow().getShell();
  }

  void commit() {
    repository()
        .filter(git -> isSaved())
        .ifPresent(
            git ->
                start(
                    progress ->
                        new CommitDialog.Draft(git.changes(), git.mergeMessage(), git.author()),
                    draft -> askToCommit(git, draft)));
  }

  private void askToCommit(GitFolder git, CommitDialog.Draft draft) {
    List<Path> unsettled =
        draft.changes().keySet().stream()
            .filter(file -> draft.changes().get(file) == FileState.CONFLICT)
            .toList();
    if (!unsettled.isEmpty()) {
      tell(conflictAdvice(git, unsettled));
    } else if (draft.changes().isEmpty() && draft.mergeMessage().isEmpty()) {
      tell("Nothing has changed since the last commit.");
    } else {
      new CommitDialog(window, git, draft).open();
      HistoryView.renew(page);
    }
  }

  void pull() {
    InstalledSteps steps = new InstalledSteps(Services.catalog());
    repository()
        .filter(git -> isSaved())
        .ifPresent(
            git ->
                withRemote(
                    git,
                    progress -> git.pull(steps, LoginDialog.logins(window), progress),
                    pulled -> report(git, pulled)));
  }

  private void report(GitFolder git, Pulled pulled) {
    HistoryView.renew(page);
    List<String> parts = new ArrayList<>();
    parts.add(
        pulled.changed().isEmpty()
            ? "Your files are up to date."
            : "The pull changed "
                + Texts.count(pulled.changed().size(), "file")
                + ":\n"
                + lines(names(git, pulled.changed())));
    if (!pulled.notes().isEmpty()) {
      parts.add("Look at these:\n" + lines(pulled.notes()));
    }
    if (!pulled.conflicts().isEmpty()) {
      parts.add(conflictAdvice(git, pulled.conflicts()));
      pulled.conflicts().forEach(file -> Editors.open(page, file));
    }
    boolean allWell = pulled.notes().isEmpty() && pulled.conflicts().isEmpty();
    MessageDialog.open(
        allWell ? MessageDialog.INFORMATION : MessageDialog.WARNING,
        window,
        title,
        Texts.literal(String.join("\n\n", parts)),
        SWT.NONE);
    pulled.conflicts().stream().reduce((first, last) -> last).ifPresent(this::turnToConflicts);
  }

  private void turnToConflicts(Path file) {
    ActiveSession.of(page)
        .filter(session -> session.file().equals(file))
        .ifPresent(
            session ->
                session.root().getConflicts().stream().findFirst().ifPresent(session::reveal));
  }

  private static String conflictAdvice(GitFolder git, List<Path> files) {
    return "There are conflicts in "
        + String.join(", ", names(git, files))
        + (files.stream().allMatch(Editors::isModelFile)
            ? ". Settle them on the editor's Conflicts page, then commit."
            : ". Settle those of models on the editor's Conflicts page, and the others with git.");
  }

  void push() {
    repository()
        .ifPresent(
            git ->
                withRemote(
                    git,
                    progress -> {
                      boolean sent = git.push(LoginDialog.logins(window), progress);
                      return (sent
                              ? "Your commits are pushed."
                              : "There was no new commit to push.")
                          + (git.changes().isEmpty()
                              ? ""
                              : " Your uncommitted changes were not sent.");
                    },
                    this::tell));
  }

  void history() {
    repository().ifPresent(git -> HistoryView.show(page, git, path, Optional.empty()));
  }

  void compare() {
    repository()
        .ifPresent(
            git ->
                ask(
                        "Compare " + path.getFileName() + " with this commit, branch or tag:",
                        "HEAD",
                        false)
                    .ifPresent(
                        revision -> HistoryView.show(page, git, path, Optional.of(revision))));
  }

  void setUp() {
    Optional<GitFolder> existing = GitFolder.holding(path);
    // Studies share libraries, so a new repository takes in the whole folder that the user listed.
    Path folder =
        existing
            .map(GitFolder::root)
            .or(
                () ->
                    PathList.studyFolders().get().stream()
                        .filter(path::startsWith)
                        .min(Comparator.comparingInt(Path::getNameCount)))
            .orElse(Files.isDirectory(path) ? path : path.getParent());
    String question =
        (existing.isPresent()
                ? "Git will merge models by element in\n"
                : "This makes a git repository of\n")
            + folder
            + "\n\nAddress of the shared repository (a folder, https or ssh), if there is one:";
    start(
        progress -> existing.isPresent() ? existing.get().remoteAddress() : "",
        old ->
            ask(question, old, true)
                .ifPresent(address -> start(progress -> setUp(folder, old, address), this::tell)));
  }

  private static String setUp(Path folder, String oldAddress, String address) throws GitException {
    GitSetup setup =
        GitSetup.apply(folder, GitSetup.installedLauncher().map(Path::toString).orElse("leeway"));
    List<String> done = new ArrayList<>(setup.changes());
    if (!address.isEmpty() && !address.equals(oldAddress)) {
      GitFolder.holding(folder).orElseThrow().setRemote(address);
      done.add("Pull and push now use " + address + ".");
    }
    return done.isEmpty() ? "All was set up already." : String.join("\n", done);
  }

  /** Runs work that needs the remote, and asks for its address first if there is none. */
  private <T> void withRemote(GitFolder git, GitJob.Work<T> work, Consumer<T> then) {
    start(
        progress -> git.remoteAddress(),
        known ->
            (known.isEmpty()
                    ? ask("Address of the shared repository (a folder, https or ssh):", "", false)
                    : Optional.of(known))
                .ifPresent(
                    address -> {
                      GitJob.Work<T> both =
                          progress -> {
                            if (known.isEmpty()) {
                              git.setRemote(address);
                            }
                            return work.run(progress);
                          };
                      Job job = new GitJob<>(window, title, both, then);
                      // A slow one then shows its progress, with a button to cancel.
                      job.setUser(true);
                      job.schedule();
                    }));
  }

  private Optional<GitFolder> repository() {
    Optional<GitFolder> git = GitFolder.holding(path);
    if (git.isEmpty()) {
      tell(path.getFileName() + " is in no git repository. Choose Git > Set Up Repository first.");
    }
    return git;
  }

  /** Git sees only what is on disk, so edits are saved first, or nothing is done. */
  private boolean isSaved() {
    Editors.commitFields(page);
    List<IEditorPart> dirty = List.of(page.getDirtyEditors());
    if (dirty.isEmpty()) {
      return true;
    }
    String names = dirty.stream().map(IEditorPart::getTitle).collect(Collectors.joining(", "));
    String question = Texts.literal("Your edits in " + names + " must be saved first.");
    if (MessageDialog.open(
            MessageDialog.CONFIRM, window, title, question, SWT.NONE, "Save and Continue", "Cancel")
        != Window.OK) {
      return false;
    }
    dirty.forEach(editor -> page.saveEditor(editor, false));
    return page.getDirtyEditors().length == 0;
  }

  private Optional<String> ask(String question, String suggestion, boolean mayBeEmpty) {
    InputDialog dialog = new InputDialog(window, title, Texts.literal(question), suggestion, null);
    return dialog.open() == Window.OK && (mayBeEmpty || !dialog.getValue().isBlank())
        ? Optional.of(dialog.getValue().strip())
        : Optional.empty();
  }

  private <T> void start(GitJob.Work<T> work, Consumer<T> then) {
    new GitJob<>(window, title, work, then).schedule();
  }

  private void tell(String message) {
    MessageDialog.openInformation(window, title, Texts.literal(message));
  }

  private static List<String> names(GitFolder git, List<Path> files) {
    return files.stream().map(file -> git.root().relativize(file).toString()).toList();
  }

  private static String lines(List<String> lines) {
    return lines.stream()
            .limit(MOST_LINES)
            .map(line -> "\u2022 " + line)
            .collect(Collectors.joining("\n"))
        + (lines.size() > MOST_LINES ? "\nand " + (lines.size() - MOST_LINES) + " more" : "");
  }
}
