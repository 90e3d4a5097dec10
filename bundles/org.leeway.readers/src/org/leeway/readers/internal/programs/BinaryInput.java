package org.leeway.readers.internal.programs;

import java.io.Closeable;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import org.leeway.readers.internal.text.TextFiles;
import org.leeway.series.SeriesException;

/** Little-endian numbers from a file, through a small buffer. */
final class BinaryInput implements Closeable {
  private final FileChannel channel;
  private final ByteBuffer buffer = ByteBuffer.allocate(1 << 16).order(ByteOrder.LITTLE_ENDIAN);

  BinaryInput(Path file) throws IOException {
    channel = FileChannel.open(file);
    buffer.limit(0);
  }

  short int16() throws IOException {
    return filled(Short.BYTES).getShort();
  }

  int int32() throws IOException {
    return filled(Integer.BYTES).getInt();
  }

  float float32() throws IOException {
    return filled(Float.BYTES).getFloat();
  }

  double float64() throws IOException {
    return filled(Double.BYTES).getDouble();
  }

  /** A text of at most 32,767 bytes, without its padding. */
  String text(int length) throws IOException {
    byte[] bytes = new byte[length];
    filled(length).get(bytes);
    return TextFiles.decode(bytes).trim();
  }

  /** A count from the header, which must lie in a range and fit into the file. */
  int count(String what, int least, int bytesEach) throws IOException {
    long at = position();
    int count = int32();
    if (count < least || (long) count * bytesEach > remaining()) {
      throw new SeriesException(
          ("Byte " + at + " gives " + count + " as the number of " + what + ", which a file of ")
              + (channel.size() + " bytes cannot hold. It is damaged or cut short; get it again."));
    }
    return count;
  }

  /** Refuses a file that ends before these rows do, or more than some bytes after them. */
  void requireRows(long rows, long bytesEach, long spare) throws IOException {
    long whole = remaining() / bytesEach;
    if (whole < rows) {
      throw new SeriesException(
          ("It is cut short at byte " + channel.size() + ": it has room for " + whole + " of its ")
              + (rows + " time steps. Copy it again, or repeat the run."));
    }
    if (remaining() - rows * bytesEach > spare) {
      throw new SeriesException(
          ("It goes on after byte " + (position() + rows * bytesEach) + ", where its " + rows)
              + " time steps should end, so it is damaged. Copy it again, or repeat the run.");
    }
  }

  void skip(long bytes) throws IOException {
    if (bytes >= 0 && bytes <= buffer.remaining()) {
      buffer.position(buffer.position() + (int) bytes);
    } else {
      channel.position(position() + bytes);
      buffer.limit(0);
    }
  }

  /** The decimal that a number in single precision was rounded from, if it is a short one. */
  static double asTyped(double value) {
    if (!Double.isFinite(value) || (float) value != value) {
      return value;
    }
    BigDecimal typed = new BigDecimal(Float.toString((float) value)).stripTrailingZeros();
    return typed.precision() <= 6 ? typed.doubleValue() : value;
  }

  @Override
  public void close() throws IOException {
    channel.close();
  }

  private long position() throws IOException {
    return channel.position() - buffer.remaining();
  }

  long remaining() throws IOException {
    return Math.max(0, channel.size() - position());
  }

  private ByteBuffer filled(int bytes) throws IOException {
    while (buffer.remaining() < bytes) {
      int read = channel.read(buffer.compact());
      buffer.flip();
      if (read < 0) {
        throw new SeriesException(
            "It is cut short at byte " + channel.size() + ". Copy it again, or repeat the run.");
      }
    }
    return buffer;
  }
}
