package org.leeway.cli.internal;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.leeway.engine.OutputFiles;
import org.leeway.series.Channel;
import org.leeway.series.ChannelTable;

/** Writes OpenFAST's binary output with FileID 3, which keeps every digit. */
final class OutbFile {
  private static final short UNPACKED = 3;
  private static final int NAME_LENGTH = 10;

  private OutbFile() {}

  /** The table's first channel holds evenly spaced times, and no name is longer than ten. */
  static void write(Path file, String description, ChannelTable table) throws IOException {
    List<Channel> channels = table.channels();
    Channel time = channels.get(0);
    byte[] text = description.getBytes(StandardCharsets.US_ASCII);
    int perChannel = 2 * NAME_LENGTH + Double.BYTES * table.rows();
    ByteBuffer out =
        ByteBuffer.allocate(30 + text.length + channels.size() * perChannel - 8 * table.rows())
            .order(ByteOrder.LITTLE_ENDIAN);
    out.putShort(UNPACKED).putInt(channels.size() - 1).putInt(table.rows());
    out.putDouble(time.value(0)).putDouble(time.value(1) - time.value(0));
    out.putInt(text.length).put(text);
    channels.forEach(channel -> out.put(padded(channel.name())));
    channels.forEach(channel -> out.put(padded("(" + channel.unit() + ")")));
    for (int row = 0; row < table.rows(); row++) {
      for (Channel channel : channels.subList(1, channels.size())) {
        out.putDouble(channel.value(row));
      }
    }
    OutputFiles.write(file, out.array());
  }

  private static byte[] padded(String text) {
    return (text + " ".repeat(NAME_LENGTH - text.length())).getBytes(StandardCharsets.US_ASCII);
  }
}
