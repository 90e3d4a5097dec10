package org.leeway.linear;

/**
 * Finds the JDK's Vector API. With {@code --add-modules} the runtime prints a warning at every
 * start, so the launchers export {@code jdk.internal.module} instead, and the module is loaded here
 * the way the JDK loads its own agents. A layer of our own would not do: the JIT trusts the API
 * only when the boot loader defines it.
 */
final class VectorModule {
  private static final String NAME = "jdk.incubator.vector";

  private VectorModule() {}

  static Loops loops() {
    if ("false".equals(System.getProperty("leeway.vectors"))) {
      return ScalarLoops.INSTANCE;
    }
    try {
      if (ModuleLayer.boot().findModule(NAME).isEmpty()) {
        Class.forName("jdk.internal.module.Modules", true, null)
            .getMethod("loadModule", String.class)
            .invoke(null, NAME);
      }
      return VectorLoops.ifFaster();
    } catch (ReflectiveOperationException | LinkageError absent) {
      return ScalarLoops.INSTANCE;
    }
  }
}
