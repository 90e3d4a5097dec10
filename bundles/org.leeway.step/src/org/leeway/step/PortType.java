package org.leeway.step;

import java.util.Optional;
import java.util.function.Function;
import org.eclipse.jdt.annotation.Nullable;
import org.leeway.model.Wires;
import org.leeway.step.data.Data;

/**
 * What travels along a wire. Values must be immutable.
 *
 * @param <T> the Java type of the values
 */
public final class PortType<T> {
  /** For inputs that take any output. */
  public static final PortType<Object> ANY = of(Wires.ANY_TYPE, "any result", Object.class);

  private final String id;
  private final String label;
  private final Class<T> javaType;
  private final @Nullable Codec<T> codec;

  /**
   * Converts values to and from their stored form, losing nothing.
   *
   * @param <T> the Java type of the values
   */
  public record Codec<T>(Function<T, Data> encoder, Function<Data, T> decoder) {}

  private PortType(String id, String label, Class<T> javaType, @Nullable Codec<T> codec) {
    this.id = id;
    this.label = label;
    this.javaType = javaType;
    this.codec = codec;
  }

  /**
   * A type whose values live in memory only, so the steps that give them run every time.
   *
   * @param id stored in studies, so never change it; start it with your bundle's name
   * @param label a noun in lower case, such as "failure probability"
   */
  public static <T> PortType<T> of(String id, String label, Class<T> javaType) {
    return new PortType<>(id, label, javaType, null);
  }

  /** The same type with a stored form, so that the steps that give it are not computed twice. */
  public PortType<T> storedAs(Function<T, Data> encoder, Function<Data, T> decoder) {
    return new PortType<>(id, label, javaType, new Codec<>(encoder, decoder));
  }

  /** The id that studies store. */
  public String id() {
    return id;
  }

  /** The name for people. */
  public String label() {
    return label;
  }

  /** The class of the values. */
  public Class<T> javaType() {
    return javaType;
  }

  /** The stored form, if there is one. */
  public Optional<Codec<T>> codec() {
    return codec != null ? Optional.of(codec) : Optional.empty();
  }

  /** Whether an input of this type can be wired to an output of the other. */
  public boolean accepts(PortType<?> source) {
    return id.equals(ANY.id) || id.equals(source.id);
  }
}
