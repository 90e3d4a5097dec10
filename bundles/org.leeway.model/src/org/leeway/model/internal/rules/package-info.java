/** The validation rules, one class for each subject. */
@NonNullByDefault
package org.leeway.model.internal.rules;

import org.eclipse.jdt.annotation.NonNullByDefault;
