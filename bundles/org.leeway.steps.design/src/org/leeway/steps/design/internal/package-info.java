/** Steps that make tables of points and add columns to them. */
@NonNullByDefault
package org.leeway.steps.design.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
