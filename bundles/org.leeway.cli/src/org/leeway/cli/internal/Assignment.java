package org.leeway.cli.internal;

/** An option's {@code NAME=VALUE}. */
record Assignment(String name, String value) {
  static Assignment parse(String option, String text, String example) {
    int equals = text.indexOf('=');
    if (equals < 0 || text.substring(0, equals).isBlank() || text.substring(equals + 1).isBlank()) {
      throw BadInput.of(
          option + " '" + text + "'", "Write it like " + option + " '" + example + "'.");
    }
    return new Assignment(text.substring(0, equals).strip(), text.substring(equals + 1).strip());
  }
}
