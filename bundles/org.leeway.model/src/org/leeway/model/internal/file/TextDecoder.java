package org.leeway.model.internal.file;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.emf.common.util.URI;
import org.leeway.model.io.ModelFileException;

/**
 * Turns a file's bytes into text with LF line ends. An XML parser would trust the declared
 * encoding, which editors leave as it is when they save in another.
 */
final class TextDecoder {
  private static final Pattern DECLARED =
      Pattern.compile("^<\\?xml[^>]*encoding\\s*=\\s*[\"']([A-Za-z][\\w.-]*)");
  private static final int DECLARATION_BYTES = 120;
  private static final char BYTE_ORDER_MARK = 0xFEFF;

  private TextDecoder() {}

  static String decode(URI file, byte[] bytes) throws ModelFileException {
    Charset charset = charset(bytes);
    CharBuffer chars = CharBuffer.allocate(bytes.length);
    boolean failed = charset.newDecoder().decode(ByteBuffer.wrap(bytes), chars, true).isError();
    String text = chars.flip().toString().replace("\r\n", "\n").replace('\r', '\n');
    if (failed) {
      int line = 1 + (int) text.chars().filter(c -> c == '\n').count();
      throw Locations.fault(
          file, line, "This is not " + charset + " text. Save the file with the encoding UTF-8.");
    }
    return !text.isEmpty() && text.charAt(0) == BYTE_ORDER_MARK ? text.substring(1) : text;
  }

  private static Charset charset(byte[] bytes) {
    if (bytes.length >= 2) {
      int first = bytes[0] & 0xFF;
      int second = bytes[1] & 0xFF;
      if (first == 0xFF && second == 0xFE || first == '<' && second == 0) {
        return UTF_16LE;
      }
      if (first == 0xFE && second == 0xFF || first == 0 && second == '<') {
        return UTF_16BE;
      }
    }
    String start = new String(bytes, 0, Math.min(bytes.length, DECLARATION_BYTES), ISO_8859_1);
    Matcher declaration = DECLARED.matcher(start);
    if (declaration.find() && Charset.isSupported(declaration.group(1))) {
      Charset declared = Charset.forName(declaration.group(1));
      // Believed only if the declaration itself is written in that encoding.
      if (new String(bytes, 0, declaration.end(), declared).startsWith("<?xml")) {
        return declared;
      }
    }
    return UTF_8;
  }
}
