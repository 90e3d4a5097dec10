package org.leeway.step.data;

import java.io.IOException;
import java.io.Reader;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;

/**
 * An immutable JSON object whose keys keep their order.
 *
 * <p>A number that is not finite is held as JSON's null and read back as NaN, so "no answer" looks
 * the same before and after storing. Reading a key that is absent gives NaN or an empty value;
 * reading one of another kind throws {@link IllegalArgumentException}.
 */
public final class Data {
  /** The object with no keys. */
  public static final Data EMPTY = builder().build();

  /** Stands for JSON's null among the values. */
  static final Double NULL = Double.NaN;

  private final Map<String, Object> values;

  Data(Map<String, Object> values) {
    this.values = Collections.unmodifiableMap(new LinkedHashMap<>(values));
  }

  /** Starts an empty object. */
  public static Builder builder() {
    return new Builder();
  }

  /** Reads one JSON object; throws {@link IllegalArgumentException} for any other text. */
  public static Data fromJson(String json) {
    return Json.read(json);
  }

  /** As {@link #fromJson}, from a stream, which may start with a byte-order mark. */
  public static Data readJson(Reader json) throws IOException {
    return Json.read(json);
  }

  /** As {@link #toJson}, to a stream, which stays open. */
  public void writeJson(Writer json) throws IOException {
    Json.write(this, json);
  }

  /** A SHA-256 hash of the keys and values in their order, which writing and reading keep. */
  public String checksum() {
    return Checksum.of(this);
  }

  /** Indented JSON that reads back to an equal object, digit for digit. */
  public String toJson() {
    return Json.write(this);
  }

  /** The keys, in the order in which they were put. */
  public Set<String> keys() {
    return values.keySet();
  }

  /** Whether the key is there with a value other than null. */
  public boolean has(String key) {
    return values.containsKey(key) && !NULL.equals(values.get(key));
  }

  /** A number, or NaN if there is none. */
  public double number(String key) {
    return find(key, Number.class).map(Number::doubleValue).orElse(Double.NaN);
  }

  /** A whole number with all its digits, or 0 if there is none. */
  public long count(String key) {
    return find(key, Number.class).map(Number::longValue).orElse(0L);
  }

  /** A text, or the empty one. */
  public String text(String key) {
    return find(key, String.class).orElse("");
  }

  /** A flag, or false. */
  public boolean flag(String key) {
    return find(key, Boolean.class).orElse(false);
  }

  /** A nested object, or the empty one. */
  public Data object(String key) {
    return find(key, Data.class).orElse(EMPTY);
  }

  /** An array of numbers, with NaN for each null. */
  public double[] numbers(String key) {
    if (values.get(key) instanceof Numbers numbers) {
      return numbers.copy();
    }
    return list(key, Number.class).stream().mapToDouble(Number::doubleValue).toArray();
  }

  /** An array of texts. */
  public List<String> texts(String key) {
    return list(key, String.class);
  }

  /** An array of objects. */
  public List<Data> objects(String key) {
    return list(key, Data.class);
  }

  /** A copy without these keys. */
  public Data without(Collection<String> keys) {
    Map<String, Object> kept = new LinkedHashMap<>(values);
    kept.keySet().removeAll(keys);
    return new Data(kept);
  }

  Map<String, Object> values() {
    return values;
  }

  private <T> Optional<T> find(String key, Class<T> kind) {
    return Optional.ofNullable(values.get(key))
        .filter(value -> !NULL.equals(value))
        .map(value -> cast(key, value, kind));
  }

  private <T> List<T> list(String key, Class<T> kind) {
    List<T> items = new ArrayList<>();
    if (has(key)) {
      for (Object item : cast(key, values.getOrDefault(key, NULL), List.class)) {
        items.add(cast(key, item, kind));
      }
    }
    return List.copyOf(items);
  }

  private static <T> T cast(String key, @Nullable Object value, Class<T> kind) {
    if (!kind.isInstance(value)) {
      throw new IllegalArgumentException("\"" + key + "\" holds no " + kind.getSimpleName());
    }
    return kind.cast(value);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Data data && values.equals(data.values);
  }

  @Override
  public int hashCode() {
    return values.hashCode();
  }

  @Override
  public String toString() {
    return toJson();
  }

  /** Collects keys; a key that is put again keeps its place and takes the new value. */
  public static final class Builder {
    private final Map<String, Object> values = new LinkedHashMap<>();

    private Builder() {}

    /** Puts a number, or null if it is not finite. */
    public Builder put(String key, double value) {
      return set(key, finiteOrNull(value));
    }

    /** Puts a whole number. */
    public Builder put(String key, long value) {
      return set(key, value);
    }

    /** Puts a flag. */
    public Builder put(String key, boolean value) {
      return set(key, value);
    }

    /** Puts a text. */
    public Builder put(String key, String value) {
      return set(key, value);
    }

    /** Puts a nested object. */
    public Builder put(String key, Data value) {
      return set(key, value);
    }

    /** Puts an array of numbers. */
    public Builder put(String key, double[] numbers) {
      return set(
          key,
          new Numbers(
              Arrays.stream(numbers).map(x -> Double.isFinite(x) ? x : Double.NaN).toArray()));
    }

    /** Puts an array of texts. */
    public Builder putTexts(String key, Collection<String> texts) {
      return set(key, List.copyOf(texts));
    }

    /** Puts an array of objects. */
    public Builder putObjects(String key, Collection<Data> objects) {
      return set(key, List.copyOf(objects));
    }

    /** Puts every key of another object. */
    public Builder putAll(Data other) {
      values.putAll(other.values);
      return this;
    }

    /** The object as it stands now. */
    public Data build() {
      return new Data(values);
    }

    private Builder set(String key, Object value) {
      values.put(key, value);
      return this;
    }

    private static Double finiteOrNull(double value) {
      return Double.isFinite(value) ? Double.valueOf(value) : NULL;
    }
  }
}
