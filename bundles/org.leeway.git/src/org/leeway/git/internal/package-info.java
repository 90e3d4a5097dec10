/** The work with JGit. */
@NonNullByDefault
package org.leeway.git.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
