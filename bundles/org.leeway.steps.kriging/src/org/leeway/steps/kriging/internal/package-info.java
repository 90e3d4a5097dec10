/** The steps that fit, compare and judge surrogates. */
@NonNullByDefault
package org.leeway.steps.kriging.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
