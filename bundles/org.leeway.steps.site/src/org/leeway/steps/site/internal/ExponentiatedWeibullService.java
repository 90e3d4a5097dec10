package org.leeway.steps.site.internal;

import org.leeway.probability.DistributionFamily;
import org.leeway.site.ExponentiatedWeibull;
import org.osgi.service.component.annotations.Component;

/** Lets any model name the family that a site's fit may choose. */
@Component(service = DistributionFamily.class)
public final class ExponentiatedWeibullService extends ExponentiatedWeibull {}
