package org.leeway.ui.internal;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.leeway.model.base.Model;

/** Words that several parts of the workbench use. */
public final class Texts {
  private Texts() {}

  /** A count with its noun, such as "1 error" or "2 errors". */
  public static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  /** A text for a label, tab or menu item, which would take an ampersand for a mnemonic. */
  public static String literal(String text) {
    return text.replace("&", "&&");
  }

  /** A model's name, or its file's if it has none. */
  public static String name(Model model, Path file) {
    String name = model.getName();
    return name == null || name.isBlank() ? file.getFileName().toString() : name;
  }

  /** Why a file operation failed. The JDK's own message is often only the path. */
  public static String reason(IOException failure) {
    if (failure instanceof AccessDeniedException denied) {
      return "Permission is denied for " + denied.getFile() + ".";
    }
    if (failure instanceof FileAlreadyExistsException inTheWay) {
      return inTheWay.getFile() + " is in the way.";
    }
    if (failure instanceof NoSuchFileException missing) {
      return missing.getFile() + " does not exist.";
    }
    String message = String.valueOf(failure.getMessage());
    return message.endsWith(".") ? message : message + ".";
  }
}
