package org.leeway.engine.internal.plan;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.leeway.step.Versions;

/** The hash of all that each step's result depends on, for one set of parameter values. */
public final class Keys {
  private final Map<Node, String> keys = new HashMap<>();
  private final Map<Node, String> ofSettings = new HashMap<>();

  /** Takes nodes in running order, each with all that feed it. */
  public Keys(List<Node> nodes, Parameters parameters) {
    for (Node node : nodes) {
      ofSettings.put(node, hashSettings(node, parameters));
      keys.put(node, hash(node, parameters));
    }
  }

  /** The key of one of the nodes. */
  public String of(Node node) {
    return Objects.requireNonNull(keys.get(node));
  }

  /** The hash of a node's type and of what feeds it, without its own settings. */
  public String ofInputs(Node node) {
    Digest digest = type(node);
    node.feeds().forEach(feed -> add(feed, digest));
    return digest.toString();
  }

  /** The hash of a node's type, its settings and all that they reach, without what feeds it. */
  public String ofSettings(Node node) {
    return Objects.requireNonNull(ofSettings.get(node));
  }

  private static Digest type(Node node) {
    // The engine's build stands for the kernels', so that a corrected solver is never outvoted by
    // an old result.
    return new Digest()
        .add(Versions.of(Keys.class))
        .add(node.provider())
        .add(node.description().id() + " " + node.description().version())
        .add(node.externalVersions());
  }

  private static String hashSettings(Node node, Parameters parameters) {
    Digest digest = type(node).add(node.sources().hash()).add(node.files().hashes().toJson());
    node.mentioned(parameters).forEach(name -> digest.add(name + "=" + parameters.get(name)));
    return digest.toString();
  }

  private void add(Node.Feed feed, Digest digest) {
    digest.add(feed.input().name()).add(of(feed.source())).add(feed.output().name());
  }

  private String hash(Node node, Parameters parameters) {
    Digest digest = new Digest().add(ofSettings(node));
    for (Node.Feed feed : node.feeds()) {
      add(feed, digest);
      if (feed.input().isMultiple()) {
        digest.add(feed.source().name());
      }
      if (feed.input().isRepeated()) {
        node.parametersBehind(feed.input(), parameters)
            .forEach(name -> digest.add(name + ":=" + parameters.definition(name)));
      }
    }
    return digest.toString();
  }
}
