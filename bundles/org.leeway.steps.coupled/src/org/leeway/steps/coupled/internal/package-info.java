/** The simulator named built-in: it reads the turbine and site models for the coupled kernel. */
@NonNullByDefault
package org.leeway.steps.coupled.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
