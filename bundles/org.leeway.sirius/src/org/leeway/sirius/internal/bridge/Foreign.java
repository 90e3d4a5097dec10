package org.leeway.sirius.internal.bridge;

import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jdt.annotation.Nullable;

/** An object or a class of Sirius, whose public members are called by name. */
final class Foreign {
  private final Class<?> type;
  private final @Nullable Object target;

  private Foreign(Class<?> type, @Nullable Object target) {
    this.type = type;
    this.target = target;
  }

  static Foreign of(Object object) {
    return new Foreign(object.getClass(), object);
  }

  /** A class, by the rest of its name after that of its bundle. */
  static Foreign type(String bundle, String rest) {
    try {
      return new Foreign(Platform.getBundle(bundle).loadClass(bundle + "." + rest), null);
    } catch (ClassNotFoundException missing) {
      throw misfit(bundle + "." + rest, missing);
    }
  }

  /** The value of a static field. */
  Foreign constant(String name) {
    try {
      return wrap(type.getField(name).get(null));
    } catch (ReflectiveOperationException missing) {
      throw misfit(type.getName() + "." + name, missing);
    }
  }

  Foreign create(Object... arguments) {
    Constructor<?> constructor = fitting(Stream.of(type.getConstructors()), "new", arguments);
    try {
      return wrap(constructor.newInstance(arguments));
    } catch (ReflectiveOperationException failure) {
      throw failed(constructor, failure);
    }
  }

  Foreign call(String name, @Nullable Object... arguments) {
    Method method =
        fitting(
            Stream.of(type.getMethods()).filter(each -> each.getName().equals(name)),
            name,
            arguments);
    try {
      // The method is public, but the class that implements it need not be.
      method.trySetAccessible();
      return wrap(method.invoke(target, arguments));
    } catch (ReflectiveOperationException failure) {
      throw failed(method, failure);
    }
  }

  /** Implements this interface, which has one method. */
  Object implement(Function<Object[], @Nullable Object> method) {
    InvocationHandler handler =
        (proxy, called, arguments) ->
            called.getDeclaringClass() == Object.class
                ? called.invoke(method, arguments)
                : method.apply(Objects.requireNonNull(arguments));
    return Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, handler);
  }

  boolean is(Object other) {
    return other.equals(target);
  }

  boolean isNull() {
    return target == null;
  }

  <T> T as(Class<T> wanted) {
    return wanted.cast(Objects.requireNonNull(target));
  }

  Object value() {
    return as(Object.class);
  }

  /** The members of a collection. */
  List<Object> members() {
    return new ArrayList<>((Collection<?>) value());
  }

  private static Foreign wrap(@Nullable Object result) {
    return result == null ? new Foreign(Void.class, null) : of(result);
  }

  private <E extends Executable> E fitting(
      Stream<E> members, String name, @Nullable Object[] arguments) {
    return members
        .filter(member -> accepts(member.getParameterTypes(), arguments))
        .findFirst()
        .orElseThrow(() -> misfit(type.getName() + "." + name, null));
  }

  private static boolean accepts(Class<?>[] parameters, @Nullable Object[] arguments) {
    return parameters.length == arguments.length
        && IntStream.range(0, parameters.length)
            .allMatch(
                at ->
                    arguments[at] == null
                        || parameters[at].isInstance(arguments[at])
                        || parameters[at] == boolean.class && arguments[at] instanceof Boolean);
  }

  private static RuntimeException failed(Executable member, ReflectiveOperationException failure) {
    Throwable cause = Objects.requireNonNullElse(failure.getCause(), failure);
    return cause instanceof RuntimeException unchecked
        ? unchecked
        : new IllegalStateException(member.getName() + ": " + cause.getMessage(), cause);
  }

  private static IllegalStateException misfit(String member, @Nullable Throwable cause) {
    return new IllegalStateException("This version of Sirius has no " + member + ".", cause);
  }
}
