package org.leeway.merge.internal;

import java.util.List;
import java.util.Optional;
import org.leeway.merge.Difference;
import org.leeway.merge.SettingSyntax;
import org.leeway.merge.Version;
import org.leeway.model.base.BasePackage;
import org.leeway.model.base.Model;
import org.leeway.model.internal.Words;
import org.leeway.model.internal.file.Detached;
import org.leeway.model.io.ModelFileException;

/** Compares and merges versions of a model file. */
public final class ModelVersions {
  private ModelVersions() {}

  /** A merged model in a resource of its own, and what the merge decided by itself. */
  public record Merged(Model model, List<String> notes) {}

  /** Merges three versions, of which the base may be empty. */
  public static Merged merge(Version base, Version ours, Version theirs, SettingSyntax syntax)
      throws ModelFileException {
    Node our = read(ours, syntax);
    Node their = read(theirs, syntax);
    if (our.type != their.type) {
      throw new ModelFileException(
          theirs.name(),
          0,
          "It holds "
              + Words.withArticle(their.type)
              + " and ours "
              + Words.withArticle(our.type)
              + ", so they cannot be merged. Give one of the two files another name.");
    }
    Optional<Node> before = base.isEmpty() ? Optional.empty() : Optional.of(read(base, syntax));
    Versions versions = new Versions(before.filter(node -> node.type == our.type), our, their);
    TreeMerge.Result result = TreeMerge.of(versions);
    List<String> notes = NameChecks.apply(versions, result);
    Builder builder = new Builder(result.root());
    Model model = builder.build(versions);
    ConflictWriter.write(result, builder, model);
    return new Merged(model, notes);
  }

  /** The differences between two versions, of which either may be empty. */
  public static List<Difference> compare(Version before, Version after) throws ModelFileException {
    return TreeDiff.of(readIfAny(before), readIfAny(after));
  }

  /** The model of a version, in no folder. */
  public static Model model(Version version) throws ModelFileException {
    try {
      return (Model) Detached.read(version.bytes(), BasePackage.Literals.MODEL);
    } catch (ModelFileException fault) {
      throw new ModelFileException(version.name(), fault.getLine(), fault.reason());
    }
  }

  private static Optional<Node> readIfAny(Version version) throws ModelFileException {
    return version.isEmpty() ? Optional.empty() : Optional.of(read(version, SettingSyntax.UNKNOWN));
  }

  private static Node read(Version version, SettingSyntax syntax) throws ModelFileException {
    Node root = Node.of(model(version));
    Binder.bind(root, syntax);
    return root;
  }
}
