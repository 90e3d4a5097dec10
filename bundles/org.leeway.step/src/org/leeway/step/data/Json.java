package org.leeway.step.data;

import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.Nullable;

/** Converts {@link Data} to and from JSON text. */
final class Json {
  private static final Pattern WHOLE_NUMBER = Pattern.compile("-?\\d+");

  private Json() {}

  static String write(Data data) {
    StringWriter text = new StringWriter();
    try (JsonWriter out = new JsonWriter(text)) {
      out.setIndent("  ");
      write(data, out);
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return text.toString();
  }

  static Data read(String json) {
    try (JsonReader in = new JsonReader(new StringReader(json))) {
      in.setStrictness(Strictness.STRICT);
      if (readValue(in) instanceof Data data && in.peek() == JsonToken.END_DOCUMENT) {
        return data;
      }
      throw new IllegalArgumentException("The text is not one JSON object.");
    } catch (IOException | IllegalStateException malformed) {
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
      out.value(number);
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

  private static List<Object> readArray(JsonReader in) throws IOException {
    List<Object> items = new ArrayList<>();
    in.beginArray();
    while (in.hasNext()) {
      items.add(readValue(in));
    }
    in.endArray();
    return List.copyOf(items);
  }

  private static Object number(String text) {
    if (WHOLE_NUMBER.matcher(text).matches()) {
      return Long.valueOf(text);
    }
    return Double.valueOf(text);
  }
}
