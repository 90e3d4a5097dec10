/** The step that brings a user's own data into a study. */
@NonNullByDefault
package org.leeway.steps.data.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
