/** The Java services that leeway.odesign calls. They need EMF, but no Sirius and no window. */
@NonNullByDefault
package org.leeway.sirius.internal.services;

import org.eclipse.jdt.annotation.NonNullByDefault;
