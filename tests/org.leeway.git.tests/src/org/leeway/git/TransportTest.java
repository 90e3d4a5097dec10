package org.leeway.git;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.net.httpserver.BasicAuthenticator;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.leeway.engine.StepCatalog;
import org.leeway.parallel.Progress;

/** Pull and push through a server of the test's own, and through a stand-in for ssh. */
@EnabledOnOs(OS.LINUX)
class TransportTest {
  @TempDir Path folder;

  @Test
  void httpAsksForALogin() throws Exception {
    Path bare = Clone.bare(folder.resolve("shared.git"));
    HttpServer server =
        HttpServer.create(new InetSocketAddress(InetAddress.getByName("127.0.0.1"), 0), 0);
    server
        .createContext("/", exchange -> serve(bare, exchange))
        .setAuthenticator(
            new BasicAuthenticator("git") {
              @Override
              public boolean checkCredentials(String user, String password) {
                return user.equals("first") && password.equals("token");
              }
            });
    server.start();
    try {
      String address = "http://127.0.0.1:" + server.getAddress().getPort() + "/shared.git";
      Clone first =
          Clone.empty(folder.resolve("first"), address).write("a.txt", "a").commit("Start");
      String refusal = assertThrows(GitException.class, first::push).getMessage();
      assertTrue(refusal.contains("not authorized"), refusal);

      Logins logins = asked -> Optional.of(new Logins.Login("first", "token".toCharArray()));
      assertTrue(first.git().push(logins, Progress.NONE));
      Clone second = Clone.empty(folder.resolve("second"), address);
      second.git().pull(new InstalledSteps(StepCatalog.of()), logins, Progress.NONE);
      assertEquals("a", second.read("a.txt"));
    } finally {
      server.stop(0);
    }
  }

  /** Git's smart HTTP protocol, with the real git behind it. */
  private static void serve(Path bare, HttpExchange exchange) throws IOException {
    boolean greeting = exchange.getRequestMethod().equals("GET");
    String service =
        exchange.getRequestURI().toString().contains("upload") ? "upload-pack" : "receive-pack";
    List<String> command =
        new ArrayList<>(List.of("git", service, "--stateless-rpc", bare.toString()));
    if (greeting) {
      command.add(3, "--advertise-refs");
    }
    Process git = new ProcessBuilder(command).start();
    boolean zipped = exchange.getRequestHeaders().containsKey("Content-Encoding");
    try (OutputStream in = git.getOutputStream()) {
      (zipped ? new GZIPInputStream(exchange.getRequestBody()) : exchange.getRequestBody())
          .transferTo(in);
    }
    exchange
        .getResponseHeaders()
        .set(
            "Content-Type",
            "application/x-git-" + service + (greeting ? "-advertisement" : "-result"));
    exchange.sendResponseHeaders(200, 0);
    try (OutputStream out = exchange.getResponseBody()) {
      if (greeting) {
        String line = "# service=git-" + service + "\n";
        out.write(
            String.format(Locale.ROOT, "%04x%s0000", line.length() + 4, line).getBytes(UTF_8));
      }
      git.getInputStream().transferTo(out);
    }
  }

  @Test
  void sshGoesThroughTheConfiguredProgram() throws Exception {
    Path bare = Clone.bare(folder.resolve("shared.git"));
    Path calls = folder.resolve("calls");
    Path ssh =
        Files.writeString(
            folder.resolve("ssh"),
            "echo \"$@\" >> '"
                + calls
                + "'\nfor last; do :; done\nexec sh -c \"git ${last#git-}\"\n");
    List<Clone> clones = new ArrayList<>();
    for (String name : List.of("first", "second")) {
      Clone clone = Clone.empty(folder.resolve(name), "ssh://git@stand-in.invalid:2222" + bare);
      clones.add(
          clone.write(
              ".git/config", clone.read(".git/config") + "[core]\nsshCommand = sh " + ssh + "\n"));
    }
    assertTrue(clones.get(0).write("a.txt", "a").commit("Start").push());
    clones.get(1).pull();
    assertEquals("a", clones.get(1).read("a.txt"));
    assertEquals(
        "-o BatchMode=yes -p 2222 -- git@stand-in.invalid git-receive-pack '" + bare + "'",
        Files.readAllLines(calls).get(0));
  }
}
