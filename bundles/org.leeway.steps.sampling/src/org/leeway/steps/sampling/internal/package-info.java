/** The steps that count failures among samples. */
@NonNullByDefault
package org.leeway.steps.sampling.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
