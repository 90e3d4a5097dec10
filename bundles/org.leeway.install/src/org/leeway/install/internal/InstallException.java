package org.leeway.install.internal;

/** Says why nothing was installed, in words for users. */
public final class InstallException extends Exception {
  private static final long serialVersionUID = 1L;

  private final boolean siteAtFault;

  private InstallException(String message, boolean siteAtFault) {
    super(message);
    this.siteAtFault = siteAtFault;
  }

  static InstallException ofSite(String message) {
    return new InstallException(message, true);
  }

  static InstallException ofInstallation(String message) {
    return new InstallException(message, false);
  }

  /** Whether the cure is another address. */
  public boolean isSiteAtFault() {
    return siteAtFault;
  }
}
