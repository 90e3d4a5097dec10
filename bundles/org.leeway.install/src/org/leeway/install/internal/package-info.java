/** Installs Sirius through p2, for the command line and the workbench alike. */
@NonNullByDefault
package org.leeway.install.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
