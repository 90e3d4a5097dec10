/** The handlers behind the menus, the toolbar and the keys. */
@NonNullByDefault
package org.leeway.ui.internal.commands;

import org.eclipse.jdt.annotation.NonNullByDefault;
