/** One of each kind of thing that a plug-in can add to Leeway. */
@NonNullByDefault
package com.example.leeway;

import org.eclipse.jdt.annotation.NonNullByDefault;
