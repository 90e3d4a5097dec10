package org.leeway.series;

import java.io.IOException;
import java.nio.file.Path;

/**
 * Reads one format of time series or tables. Register an implementation as an OSGi service, and
 * {@code leeway stats} reads that format. One instance serves all files on any thread.
 */
public interface SeriesReader {
  /** The rank of a reader that does not choose one. */
  int USUAL_RANK = 100;

  /** The format, for people, such as "OpenFAST binary output (.outb)". */
  String format();

  /** Whether the file is of this format, judged by its name and first bytes. */
  boolean accepts(Path file) throws IOException;

  /**
   * Of the readers that accept a file, the one with the lowest rank reads it. A reader of a general
   * format, such as any table of text, takes a higher rank than those of its dialects.
   */
  default int rank() {
    return USUAL_RANK;
  }

  /**
   * Declares every channel to the sink, and passes on the values of those that it asks for as they
   * are read. Keep none of them, so that memory follows the channels asked for and not the file.
   *
   * @throws SeriesException if the file is damaged, cut short or ambiguous; name the place in it
   */
  void read(Path file, SeriesSink sink) throws IOException;
}
