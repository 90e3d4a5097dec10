package org.leeway.series;

import java.util.List;

/** The statistics of a file's channels. Immutable. */
public final class SeriesSummary {
  private final String format;
  private final long rows;
  private final List<ChannelStatistics> channels;
  private final List<String> warnings;

  SeriesSummary(String format, long rows, List<ChannelStatistics> channels, List<String> warnings) {
    this.format = format;
    this.rows = rows;
    this.channels = List.copyOf(channels);
    this.warnings = List.copyOf(warnings);
  }

  /** The format that the file was read as. */
  public String format() {
    return format;
  }

  /** The number of rows. */
  public long rows() {
    return rows;
  }

  /** The channels that were asked for, in the file's order. */
  public List<ChannelStatistics> channels() {
    return channels;
  }

  /** What the user should know before relying on the statistics. */
  public List<String> warnings() {
    return warnings;
  }
}
