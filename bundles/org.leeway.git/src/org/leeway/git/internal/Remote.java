package org.leeway.git.internal;

import java.io.IOException;
import java.net.URISyntaxException;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.jgit.api.Git;
import org.eclipse.jgit.api.TransportCommand;
import org.eclipse.jgit.api.errors.GitAPIException;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.EmptyProgressMonitor;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.ProgressMonitor;
import org.eclipse.jgit.lib.Ref;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.lib.StoredConfig;
import org.eclipse.jgit.transport.FetchResult;
import org.eclipse.jgit.transport.PushResult;
import org.eclipse.jgit.transport.RefSpec;
import org.eclipse.jgit.transport.RemoteRefUpdate;
import org.eclipse.jgit.transport.SshTransport;
import org.eclipse.jgit.transport.URIish;
import org.leeway.git.GitException;
import org.leeway.git.Logins;
import org.leeway.parallel.Progress;

/** The branch of another repository that the current branch is shared through. */
public final class Remote {
  private static final int TIMEOUT_SECONDS = 60;

  private final Git git;
  private final Repository repository;
  private final Logins logins;
  private final Progress progress;
  private final String branch;
  private final String remoteRef;

  /** Refuses if no branch is checked out, or there is no remote. */
  public Remote(Git git, Logins logins, Progress progress) throws IOException, GitException {
    this.git = git;
    this.logins = logins;
    this.progress = progress;
    repository = git.getRepository();
    if (!String.valueOf(repository.getFullBranch()).startsWith(Constants.R_HEADS)) {
      throw new GitException("No branch is checked out. Choose one with \"git switch\".");
    }
    if (address(repository).isEmpty()) {
      throw new GitException("This repository has no remote. Give the address of a shared one.");
    }
    branch = String.valueOf(repository.getBranch());
    remoteRef =
        Objects.toString(
            repository.getConfig().getString("branch", branch, "merge"),
            Constants.R_HEADS + branch);
  }

  private static String name(Repository repository) throws IOException {
    return Objects.toString(
        repository.getConfig().getString("branch", repository.getBranch(), "remote"),
        Constants.DEFAULT_REMOTE_NAME);
  }

  /** The remote's address; empty if there is none. */
  public static String address(Repository repository) throws IOException {
    return Objects.toString(
        repository.getConfig().getString("remote", name(repository), "url"), "");
  }

  /** Sets the remote's address, and gives the remote's name. */
  public static String set(Repository repository, String address) throws IOException, GitException {
    try {
      new URIish(address);
    } catch (URISyntaxException malformed) {
      throw new GitException(
          "\"" + address + "\" is not an address. Give a folder, or an https or ssh address.",
          malformed);
    }
    String name = name(repository);
    StoredConfig config = repository.getConfig();
    config.setString("remote", name, "url", address);
    if (config.getString("remote", name, "fetch") == null) {
      config.setString("remote", name, "fetch", "+refs/heads/*:refs/remotes/" + name + "/*");
    }
    config.save();
    return name;
  }

  /** The branch as git names it, such as origin/main. */
  String label() throws IOException {
    return name(repository) + "/" + Repository.shortenRefName(remoteRef);
  }

  /** Fetches, and gives the newest commit of the branch if the remote has the branch. */
  Optional<ObjectId> fetch() throws IOException, GitAPIException {
    FetchResult result =
        connect(git.fetch()).setRemote(name(repository)).setProgressMonitor(monitor()).call();
    progress.checkCancelled();
    Ref ref = result.getAdvertisedRef(remoteRef);
    ObjectId id = ref == null ? null : ref.getObjectId();
    return id == null ? Optional.empty() : Optional.of(id);
  }

  /** Pushes the branch, and tells whether the remote lacked any of it. */
  public boolean push() throws IOException, GitAPIException, GitException {
    if (repository.resolve(Constants.HEAD) == null) {
      throw new GitException("There is no commit to push yet. Commit first.");
    }
    // A branch that merely started from another must not be pushed onto that one.
    String target = Constants.R_HEADS + branch;
    Optional<SharedFolder> folder = SharedFolder.at(address(repository), repository);
    if (folder.isPresent()) {
      folder.get().expect(target);
    }
    boolean sent = false;
    for (PushResult result :
        connect(git.push())
            .setRemote(name(repository))
            .setRefSpecs(new RefSpec(target + ":" + target))
            .setProgressMonitor(monitor())
            .call()) {
      for (RemoteRefUpdate update : result.getRemoteUpdates()) {
        sent |= wasSent(update, result.getMessages());
      }
    }
    StoredConfig config = repository.getConfig();
    if (config.getString("branch", branch, "merge") == null) {
      config.setString("branch", branch, "remote", name(repository));
      config.setString("branch", branch, "merge", target);
      config.save();
    }
    return sent;
  }

  private static boolean wasSent(RemoteRefUpdate update, String remarks) throws GitException {
    return switch (update.getStatus()) {
      case OK -> true;
      case UP_TO_DATE -> false;
      case REJECTED_NONFASTFORWARD, REJECTED_REMOTE_CHANGED ->
          throw new GitException("Others have pushed since your last pull. Pull, then push again.");
      default ->
          throw new GitException(
              ("The remote refused the push: "
                      + Objects.toString(update.getMessage(), update.getStatus().name())
                      + "\n"
                      + remarks)
                  .strip());
    };
  }

  private <C extends TransportCommand<C, ?>> C connect(C command) {
    command.setTimeout(TIMEOUT_SECONDS);
    command.setCredentialsProvider(new LoginPrompt(logins));
    command.setTransportConfigCallback(
        transport -> {
          if (transport instanceof SshTransport ssh) {
            ssh.setSshSessionFactory(new SystemSsh(repository.getConfig()));
          }
        });
    return command;
  }

  private ProgressMonitor monitor() {
    return new EmptyProgressMonitor() {
      @Override
      public boolean isCancelled() {
        return progress.isCancelled();
      }
    };
  }
}
