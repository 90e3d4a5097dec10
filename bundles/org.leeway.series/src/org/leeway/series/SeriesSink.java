package org.leeway.series;

import java.util.Optional;
import java.util.function.DoubleConsumer;

/** Takes what a reader finds, on the reader's thread. Leeway implements it; it may grow. */
public interface SeriesSink {
  /**
   * Declares the file's next channel. Values may then come row by row or channel by channel, as the
   * file has them. Each channel takes one for every row, in the file's own unit, with NaN where the
   * file says that a value is missing.
   *
   * @param name unique in the file
   * @param unit as the file spells it, without brackets; empty if it names none
   * @return where the values go; empty if nobody asks for them
   */
  Optional<DoubleConsumer> channel(String name, String unit);

  /**
   * Declares a column that cannot be a channel, such as one of text. Whoever asks for it by name is
   * refused with the reason, which is a sentence.
   */
  default void leaveOut(String name, String reason) {
    warn("\"" + name + "\" is left out. " + reason);
  }

  /** Notes something that the user should know, such as a guess about the layout. */
  void warn(String message);
}
