/**
 * Time series and tables as named channels. To add a file format, start at {@link
 * org.leeway.series.SeriesReader}.
 */
@NonNullByDefault
package org.leeway.series;

import org.eclipse.jdt.annotation.NonNullByDefault;
