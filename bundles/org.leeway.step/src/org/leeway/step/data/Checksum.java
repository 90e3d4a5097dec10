package org.leeway.step.data;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;

/** Hashes values as they are held, which is far quicker than printing their digits. */
final class Checksum {
  private final MessageDigest sha = MessageDigest.getInstance("SHA-256");
  private final ByteBuffer word = ByteBuffer.allocate(1 + Long.BYTES);

  private Checksum() throws NoSuchAlgorithmException {}

  static String of(Data data) {
    try {
      Checksum sum = new Checksum();
      sum.add(data);
      return HexFormat.of().formatHex(sum.sha.digest());
    } catch (NoSuchAlgorithmException requiredOfEveryJvm) {
      throw new IllegalStateException(requiredOfEveryJvm);
    }
  }

  private void add(@Nullable Object value) {
    if (value instanceof Double number) {
      add('d', Double.doubleToLongBits(number));
    } else if (value instanceof Long count) {
      add('l', count);
    } else if (value instanceof Boolean flag) {
      add('b', flag ? 1 : 0);
    } else if (value instanceof Data data) {
      add('{', data.values().size());
      data.values()
          .forEach(
              (key, each) -> {
                add(key);
                add(each);
              });
    } else if (value instanceof List<?> items) {
      add('[', items.size());
      items.forEach(this::add);
    } else {
      byte[] text = String.valueOf(value).getBytes(StandardCharsets.UTF_8);
      add('t', text.length);
      sha.update(text);
    }
  }

  private void add(char kind, long bits) {
    sha.update(word.put(0, (byte) kind).putLong(1, bits).array());
  }
}
