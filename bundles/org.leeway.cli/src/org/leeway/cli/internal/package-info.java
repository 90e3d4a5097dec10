/** The commands. They hold no logic of their own: each builds or loads a study for the engine. */
@NonNullByDefault
package org.leeway.cli.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
