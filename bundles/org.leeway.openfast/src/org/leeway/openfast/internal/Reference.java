package org.leeway.openfast.internal;

import java.nio.file.Path;

/**
 * A place where one file names another.
 *
 * @param index which of the line's values it is
 * @param target the file, or the root to which a program adds extensions
 */
record Reference(Path from, int line, int index, Path target) {}
