package org.leeway.sirius.internal;

import org.leeway.sirius.internal.bridge.SiriusSession;

/** Made by Sirius when it starts, and never without it. */
public final class Registrar {
  /** Registers the viewpoint. */
  public Registrar() {
    SiriusSession.registerViewpoint();
  }
}
