/** The steps that search for a design point. */
@NonNullByDefault
package org.leeway.steps.form.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
