/** The page of a study's parameters and models. */
@NonNullByDefault
package org.leeway.ui.models.internal.study;

import org.eclipse.jdt.annotation.NonNullByDefault;
