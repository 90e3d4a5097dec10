package org.leeway.presentation.output;

/** A chart cannot be drawn, as on a machine without fonts. The message is for users. */
public final class ChartException extends Exception {
  private static final long serialVersionUID = 1L;

  private ChartException(String message, Throwable cause) {
    super(message, cause);
  }

  /** Java reports missing fonts and graphics libraries as errors of several kinds. */
  static ChartException of(Throwable fault) {
    boolean machine = fault instanceof Error || String.valueOf(fault).contains("Fontconfig");
    return new ChartException(
        machine
            ? "Charts cannot be drawn here, since Java finds no fonts or no graphics libraries."
                + " Install fontconfig, a font such as DejaVu, and a full Java runtime."
            : "The chart cannot be drawn: " + fault.getMessage(),
        fault);
  }
}
