package org.leeway.model.internal.file;

import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.leeway.model.Ids;
import org.leeway.model.internal.Words;
import org.leeway.model.io.ModelFileException;
import org.leeway.model.io.ModelFiles;

/** Links as files spell them: {@code id} within a file and {@code path#id} between files. */
public final class LinkText {
  private LinkText() {}

  /**
   * The absolute URI of a link. One that is not local is refused here, so that no resource set,
   * however it is set up, gets to follow it.
   */
  static URI parse(URI file, String text, int line) throws ModelFileException {
    int hash = text.lastIndexOf('#');
    String id = text.substring(hash + 1);
    String path =
        text.substring(0, Math.max(hash, 0)).replace('\\', '/').replaceFirst("^file:///", "file:/");
    String link = "The link " + Words.quote(text);
    if (!isLocal(hash < 0 ? text : path)) {
      throw Locations.fault(
          file,
          line,
          link
              + " does not lead to a local file, and is not followed. Copy the file next to this"
              + " one and link to it as name.leeway#id.");
    }
    if (!Ids.isLegal(id) || !(path.isEmpty() || path.endsWith("." + ModelFiles.EXTENSION))) {
      throw Locations.fault(
          file,
          line,
          link + " is malformed. Write the id of an element in this file, or path.leeway#id.");
    }
    if (path.isEmpty()) {
      return file.appendFragment(id);
    }
    try {
      URI target = URI.createURI(path.replace("?", "%3F"), true, URI.FRAGMENT_NONE);
      return (file.isRelative() ? target : target.resolve(file)).appendFragment(id);
    } catch (IllegalArgumentException e) {
      throw Locations.fault(file, line, link + " is not a valid path. Write it as path.leeway#id.");
    }
  }

  private static boolean isLocal(String path) {
    // A path to another drive cannot be relative, and is written file:/D:/folder/name.leeway.
    String rest = path.replaceFirst("^file:/([A-Za-z]:(?=/))?", "/");
    return !rest.contains(":") && !URI.decode(rest).replace('\\', '/').contains("//");
  }

  /** The text of a link from a file. A deleted target keeps its id, as a dangling link. */
  public static String of(EObject target, Resource from) {
    if (!target.eIsProxy() && (target.eResource() == null || target.eResource() == from)) {
      return String.valueOf(EcoreUtil.getID(target));
    }
    URI uri = EcoreUtil.getURI(target);
    URI targetFile = uri.trimFragment();
    if (targetFile.isEmpty() || targetFile.equals(from.getURI())) {
      return uri.fragment();
    }
    // A colon in a folder's name would make the path read as a remote address.
    URI path = targetFile.deresolve(from.getURI(), true, true, false);
    return (path.isRelative() ? path.toString().replace(":", "%3A") : path) + "#" + uri.fragment();
  }
}
