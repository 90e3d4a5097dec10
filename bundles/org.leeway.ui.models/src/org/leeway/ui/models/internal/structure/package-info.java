/** The pages of turbines and sites, made from their metamodels. */
@NonNullByDefault
package org.leeway.ui.models.internal.structure;

import org.eclipse.jdt.annotation.NonNullByDefault;
