package org.leeway.openfast.internal;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Says why OpenFAST or TurbSim stopped, from what it printed. */
public final class RunLog {
  /** Messages are broken at this column, inside a word if they have no space. */
  private static final int WIDTH = 98;

  private static final int LONGEST = 400;
  private static final Pattern END =
      Pattern.compile("OpenFAST encountered an error|Aborting (OpenFAST|TurbSim)");
  private static final Pattern TIME =
      Pattern.compile("at simulation time ([\\d.E+-]+) of ([\\d.E+-]+) seconds");
  private static final Pattern DIVERGED =
      Pattern.compile(
          "(?i)Mach number exceeds 1|NaN|Small angle assumption violated|Tower strike"
              + "|not a number|singular|Infinity");

  /** The chain of routines before a message, such as "FAST_Solution:CalcOutput(node 1):". */
  private static final Pattern ROUTINES =
      Pattern.compile("(?:[A-Za-z]\\w*+(?:\\([^()]*+\\))?:){2,}+|^[A-Za-z]\\w*+:");

  private RunLog() {}

  /** The reason with its cure; empty if the log tells of no abort. */
  public static Optional<String> failure(String log) {
    Matcher end = END.matcher(log);
    if (!end.find()) {
      return Optional.empty();
    }
    String message = lastMessage(log.substring(0, end.start()));
    String closing = log.substring(end.start()).replaceAll("\\s+", " ");
    if (closing.startsWith("Aborting TurbSim")) {
      return Optional.of("TurbSim stopped: " + message);
    }
    Matcher time = TIME.matcher(closing);
    if (!time.find()) {
      return Optional.of("OpenFAST could not start: " + message + cure(message));
    }
    String when = " at " + time.group(1) + " of " + time.group(2) + " s: ";
    return Optional.of(
        DIVERGED.matcher(message).find()
            ? ("OpenFAST diverged" + when + message)
                + " Set a smaller main:DT, or look at the initial state."
            : "OpenFAST stopped" + when + message + cure(message));
  }

  private static String cure(String message) {
    if (message.contains("dynamic library")) {
      return " \"leeway doctor\" shows which controller was found.";
    }
    if (message.matches("(?i).*(grid too small|boundaries violated).*")) {
      return " Widen the wind's grid by the keys GridWidth and GridHeight.";
    }
    return message.matches(".*(was not assigned|Invalid \\w+ input|Premature EOF).*")
        ? " The deck's layout must be that of the installed version."
        : "";
  }

  private static String lastMessage(String before) {
    // A bell comes before TurbSim's message, but after OpenFAST's.
    String rung = before.replaceFirst("[\\a\\s]++$", "");
    List<String> lines = rung.substring(rung.lastIndexOf('\u0007') + 1).lines().toList();
    int first = lines.size();
    while (first > 0 && !lines.get(first - 1).isBlank() && lines.size() - first < 40) {
      first--;
    }
    StringBuilder text = new StringBuilder();
    for (String line : lines.subList(first, lines.size())) {
      String part = line.strip();
      text.append(part).append(part.length() >= WIDTH && !part.contains(" ") ? "" : " ");
    }
    // Several routines may report; the last is the one that gave up.
    String[] reports = ROUTINES.split(text);
    String message = reports.length == 0 ? "" : reports[reports.length - 1].strip();
    message = message.length() > LONGEST ? message.substring(0, LONGEST) + "..." : message;
    return message.endsWith(".") ? message : message + ".";
  }
}
