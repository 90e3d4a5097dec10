/** Result views: how a result becomes sections that the workbench and the report both show. */
@NonNullByDefault
package org.leeway.presentation;

import org.eclipse.jdt.annotation.NonNullByDefault;
