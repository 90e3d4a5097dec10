/** The file format: bytes to XML to model objects, and back. */
@NonNullByDefault
package org.leeway.model.internal.file;

import org.eclipse.jdt.annotation.NonNullByDefault;
