/**
 * Long, independent pieces of a step's work, such as simulations. To add a place where they run,
 * start at {@link org.leeway.step.jobs.JobExecutor}.
 */
@NonNullByDefault
package org.leeway.step.jobs;

import org.eclipse.jdt.annotation.NonNullByDefault;
