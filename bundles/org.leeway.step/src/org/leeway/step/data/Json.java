package org.leeway.step.data;

import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import com.google.gson.stream.JsonWriter;
import com.google.gson.stream.MalformedJsonException;
import java.io.EOFException;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.eclipse.jdt.annotation.Nullable;

/** Converts {@link Data} to and from JSON text. */
final class Json {
  private static final Pattern WHOLE_NUMBER = Pattern.compile("-?\\d+");

  private Json() {}

  static String write(Data data) {
    StringWriter text = new StringWriter();
    try {
      write(data, text);
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return text.toString();
  }

  static void write(Data data, Writer text) throws IOException {
    JsonWriter out = new JsonWriter(text);
    out.setIndent("  ");
    write(data, out);
  }

  static Data read(String json) {
    try {
      return read(new StringReader(json));
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
  }

  static Data read(Reader json) throws IOException {
    JsonReader in = new JsonReader(json);
    in.setStrictness(Strictness.STRICT);
    try {
      if (readValue(in) instanceof Data data && in.peek() == JsonToken.END_DOCUMENT) {
        return data;
      }
      throw new IllegalArgumentException("The text is not one JSON object.");
    } catch (MalformedJsonException | EOFException | IllegalStateException malformed) {
      throw new IllegalArgumentException("The text is not complete JSON.", malformed);
    }
  }

  private static void write(@Nullable Object value, JsonWriter out) throws IOException {
    if (value instanceof Data data) {
      out.beginObject();
      for (Map.Entry<String, Object> entry : data.values().entrySet()) {
        write(entry.getValue(), out.name(entry.getKey()));
      }
      out.endObject();
    } else if (value instanceof List<?> items) {
      out.beginArray();
      for (Object item : items) {
        write(item, out);
      }
      out.endArray();
    } else if (value instanceof String text) {
      out.value(text);
    } else if (value instanceof Boolean flag) {
      out.value(flag.booleanValue());
    } else if (value instanceof Number number && !Data.NULL.equals(number)) {
      // Gson would match the text of a boxed double against a pattern.
      out.jsonValue(number.toString());
    } else {
      out.nullValue();
    }
  }

  private static Object readValue(JsonReader in) throws IOException {
    return switch (in.peek()) {
      case BEGIN_OBJECT -> readObject(in);
      case BEGIN_ARRAY -> readArray(in);
      case STRING -> in.nextString();
      case BOOLEAN -> in.nextBoolean();
      case NUMBER -> number(in.nextString());
      default -> {
        in.nextNull();
        yield Data.NULL;
      }
    };
  }

  private static Data readObject(JsonReader in) throws IOException {
    Map<String, Object> values = new LinkedHashMap<>();
    in.beginObject();
    while (in.hasNext()) {
      values.put(in.nextName(), readValue(in));
    }
    in.endObject();
    return new Data(values);
  }

  private static List<?> readArray(JsonReader in) throws IOException {
    DoubleStream.Builder leading = DoubleStream.builder();
    List<Object> rest = new ArrayList<>();
    in.beginArray();
    while (in.hasNext()) {
      Object item = readValue(in);
      if (rest.isEmpty() && item instanceof Double number) {
        leading.add(number);
      } else {
        rest.add(item);
      }
    }
    in.endArray();
    Numbers numbers = new Numbers(leading.build().toArray());
    rest.addAll(0, rest.isEmpty() ? List.of() : numbers);
    return rest.isEmpty() ? numbers : List.copyOf(rest);
  }

  private static Object number(String text) {
    if (text.indexOf('.') < 0 && WHOLE_NUMBER.matcher(text).matches()) {
      return Long.valueOf(text);
    }
    return Double.valueOf(text);
  }
}
