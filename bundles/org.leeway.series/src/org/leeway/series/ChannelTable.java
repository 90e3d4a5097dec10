package org.leeway.series;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Channels of one length, each with a name of its own. Immutable. */
public final class ChannelTable {
  private final List<Channel> channels;
  private final List<String> warnings;

  private ChannelTable(List<Channel> channels, List<String> warnings) {
    this.channels = List.copyOf(channels);
    this.warnings = List.copyOf(warnings);
  }

  /**
   * A table of these channels.
   *
   * @throws IllegalArgumentException if their lengths differ or a name is used twice
   */
  public static ChannelTable of(List<Channel> channels) {
    Set<String> names = new HashSet<>();
    for (Channel channel : channels) {
      if (!names.add(channel.name())) {
        throw new IllegalArgumentException("Two channels are named " + channel.name());
      }
      if (channel.size() != channels.get(0).size()) {
        throw new IllegalArgumentException(
            channel.name() + " and " + channels.get(0).name() + " differ in length");
      }
    }
    return new ChannelTable(channels, List.of());
  }

  /** The same table with these warnings. */
  public ChannelTable withWarnings(List<String> messages) {
    return new ChannelTable(channels, messages);
  }

  /** The number of rows. */
  public int rows() {
    return channels.isEmpty() ? 0 : channels.get(0).size();
  }

  /** The channels, in order. */
  public List<Channel> channels() {
    return channels;
  }

  /** The channel of exactly this name. */
  public Optional<Channel> find(String name) {
    return channels.stream().filter(channel -> channel.name().equals(name)).findFirst();
  }

  /** What the user should know before relying on the values. */
  public List<String> warnings() {
    return warnings;
  }
}
