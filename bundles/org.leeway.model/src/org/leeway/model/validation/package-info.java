/** Finds what is wrong with a model, and says where and how to mend it. */
@NonNullByDefault
package org.leeway.model.validation;

import org.eclipse.jdt.annotation.NonNullByDefault;
