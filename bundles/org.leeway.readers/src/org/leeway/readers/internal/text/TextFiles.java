package org.leeway.readers.internal.text;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** Opens text in the encoding that its first bytes show. */
public final class TextFiles {
  private static final int HEAD_BYTES = 1 << 16;

  private TextFiles() {}

  /** Whether the file's name ends in one of these extensions, in any letter case. */
  public static boolean hasExtension(Path file, String... extensions) {
    String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    return Arrays.stream(extensions).anyMatch(extension -> name.endsWith("." + extension));
  }

  /** The text, without its byte-order mark. */
  public static BufferedReader open(Path file) throws IOException {
    Charset charset = charsetOf(firstBytes(file));
    return open(Files.newInputStream(file), charset);
  }

  /** The text in a stream, without its byte-order mark. */
  public static BufferedReader open(InputStream in, Charset charset) throws IOException {
    BufferedReader text = new BufferedReader(new InputStreamReader(in, charset));
    text.mark(1);
    if (text.read() != '\uFEFF') {
      text.reset();
    }
    return text;
  }

  /** The lines at the start of the file, of which the last may be incomplete. */
  public static List<String> firstLines(Path file) throws IOException {
    byte[] head = firstBytes(file);
    return plainSpaces(new String(head, charsetOf(head))).replace("\uFEFF", "").lines().toList();
  }

  /** Text copied from a web page has no-break spaces. */
  public static String plainSpaces(String text) {
    return text.replace('\u00A0', ' ');
  }

  /** Whether the start of the file holds more control characters than any text would. */
  public static boolean isBinary(Path file) throws IOException {
    String head = String.join("", firstLines(file));
    return head.chars().filter(c -> c < ' ' && c != '\t').count() > 4 + head.length() / 50;
  }

  /** Whether the last line has its line end. */
  public static boolean endsWithLineEnd(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      in.skipNBytes(Math.max(0, Files.size(file) - 4));
      String end = new String(in.readAllBytes(), StandardCharsets.ISO_8859_1);
      return end.matches("(?s).*[\r\n][\0 \t]*");
    }
  }

  /** Bytes as UTF-8 if they are that, and otherwise as Windows extends Latin-1. */
  public static String decode(byte[] bytes) {
    return new String(bytes, narrowCharset(bytes, true));
  }

  /** A user's text for a message: in quotes, on one line, and short. */
  public static String quoted(String text) {
    String shown = text.length() > 40 ? text.substring(0, 40) + "..." : text;
    return "\"" + shown.replaceAll("\\p{Cntrl}", " ") + "\"";
  }

  private static byte[] firstBytes(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return in.readNBytes(HEAD_BYTES);
    }
  }

  private static Charset charsetOf(byte[] head) {
    int mark = head.length < 4 ? 0 : ByteBuffer.wrap(head).getInt();
    if (mark == 0xFFFE0000 || mark == 0x0000FEFF) {
      return Charset.forName("UTF-32");
    }
    if (mark >>> 16 == 0xFFFE || mark >>> 16 == 0xFEFF) {
      return StandardCharsets.UTF_16;
    }
    // Without a mark, UTF-16 shows by the zero half of each digit.
    int[] zeros = new int[2];
    for (int i = 0; i < head.length; i++) {
      zeros[i % 2] += head[i] == 0 ? 1 : 0;
    }
    if (Math.abs(zeros[0] - zeros[1]) > head.length / 4) {
      return zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
    }
    return narrowCharset(head, head.length < HEAD_BYTES);
  }

  private static Charset narrowCharset(byte[] bytes, boolean whole) {
    boolean isUtf8 =
        !StandardCharsets.UTF_8
            .newDecoder()
            .decode(ByteBuffer.wrap(bytes), CharBuffer.allocate(bytes.length), whole)
            .isError();
    return isUtf8 ? StandardCharsets.UTF_8 : Charset.forName("windows-1252");
  }
}
