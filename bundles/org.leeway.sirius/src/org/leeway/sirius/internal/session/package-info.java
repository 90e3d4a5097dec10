/** Joins a Sirius editor to Leeway's views, runs and files. */
@NonNullByDefault
package org.leeway.sirius.internal.session;

import org.eclipse.jdt.annotation.NonNullByDefault;
