/** Runs the programs of a campaign as Slurm job arrays. */
@NonNullByDefault
package org.leeway.slurm.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
