/** An open model with its checks and runs. */
@NonNullByDefault
package org.leeway.ui.internal.session;

import org.eclipse.jdt.annotation.NonNullByDefault;
