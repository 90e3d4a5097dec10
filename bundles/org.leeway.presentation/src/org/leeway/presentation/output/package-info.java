/** Turns tables into CSV and charts into pictures. */
@NonNullByDefault
package org.leeway.presentation.output;

import org.eclipse.jdt.annotation.NonNullByDefault;
