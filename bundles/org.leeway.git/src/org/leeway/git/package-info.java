/** Studies in git repositories: set-up, commits, history, pull and push, with no window. */
@NonNullByDefault
package org.leeway.git;

import org.eclipse.jdt.annotation.NonNullByDefault;
