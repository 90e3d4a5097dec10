package org.leeway.git.internal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jgit.lib.Config;
import org.eclipse.jgit.transport.CredentialsProvider;
import org.eclipse.jgit.transport.RemoteSession;
import org.eclipse.jgit.transport.SshSessionFactory;
import org.eclipse.jgit.transport.URIish;
import org.eclipse.jgit.util.FS;

/** Connects through the system's ssh program, which has the user's keys, agent and known hosts. */
@NonNullByDefault({})
final class SystemSsh extends SshSessionFactory {
  private final Config config;

  SystemSsh(Config config) {
    this.config = config;
  }

  @Override
  public String getType() {
    return "system";
  }

  @Override
  public RemoteSession getSession(URIish uri, CredentialsProvider logins, FS system, int timeout) {
    return new RemoteSession() {
      @Override
      public Process exec(String command, int seconds) throws IOException {
        // There is no terminal in which ssh could ask for a passphrase.
        List<String> arguments = new ArrayList<>(List.of("-o", "BatchMode=yes"));
        if (uri.getPort() > 0) {
          arguments.addAll(List.of("-p", String.valueOf(uri.getPort())));
        }
        String host = (uri.getUser() == null ? "" : uri.getUser() + "@") + uri.getHost();
        arguments.addAll(List.of("--", host, command));
        String program = Objects.toString(config.getString("core", null, "sshCommand"), "");
        if (!program.isEmpty()) {
          return system.runInShell(program, arguments.toArray(String[]::new)).start();
        }
        arguments.add(0, "ssh");
        return new ProcessBuilder(arguments).start();
      }

      @Override
      public void disconnect() {
        // JGit ends the process, and there is nothing else.
      }
    };
  }
}
