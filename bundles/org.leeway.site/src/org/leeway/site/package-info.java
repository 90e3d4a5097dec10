/**
 * The long-term climate of a site. A {@link org.leeway.site.SiteModel} is declared, or fitted to a
 * {@link org.leeway.site.StateRecord} by a {@link org.leeway.site.FitPlan}; contours and lumped
 * states follow from it. Values are in SI.
 */
@NonNullByDefault
package org.leeway.site;

import org.eclipse.jdt.annotation.NonNullByDefault;
