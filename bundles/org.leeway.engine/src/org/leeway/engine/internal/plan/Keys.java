package org.leeway.engine.internal.plan;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.leeway.step.Versions;

/** The hash of all that each step's result depends on, for one set of parameter values. */
public final class Keys {
  private final Map<Node, String> keys = new HashMap<>();

  /** Takes nodes in running order, each with all that feed it. */
  public Keys(List<Node> nodes, Parameters parameters) {
    nodes.forEach(node -> keys.put(node, hash(node, parameters)));
  }

  /** The key of one of the nodes. */
  public String of(Node node) {
    return Objects.requireNonNull(keys.get(node));
  }

  /** The hash of a node's type and of what feeds it, without its own settings. */
  public String ofInputs(Node node) {
    Digest digest =
        new Digest()
            .add(Versions.of(Keys.class))
            .add(node.provider())
            .add(node.description().id() + " " + node.description().version());
    for (Node.Feed feed : node.feeds()) {
      digest.add(feed.input().name()).add(of(feed.source())).add(feed.output().name());
    }
    return digest.toString();
  }

  private String hash(Node node, Parameters parameters) {
    // The engine's build stands for the kernels', so that a corrected solver is never outvoted by
    // an old result.
    Digest digest =
        new Digest()
            .add(Versions.of(Keys.class))
            .add(node.provider())
            .add(node.description().id() + " " + node.description().version())
            .add(node.externalVersions())
            .add(node.sources().hash())
            .add(node.fileHashes().toJson());
    node.mentioned(parameters).forEach(name -> digest.add(name + "=" + parameters.get(name)));
    for (Node.Feed feed : node.feeds()) {
      digest.add(feed.input().name()).add(of(feed.source())).add(feed.output().name());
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
