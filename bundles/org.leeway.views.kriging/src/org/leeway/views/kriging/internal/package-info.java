/** The result views of surrogates. */
@NonNullByDefault
package org.leeway.views.kriging.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
