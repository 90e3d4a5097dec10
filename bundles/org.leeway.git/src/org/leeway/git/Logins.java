package org.leeway.git;

import java.util.Optional;

/** Asks the user to log in to a server. Nothing is stored. */
public interface Logins {
  /** Never logs in. */
  Logins NONE = address -> Optional.empty();

  /** A user name with its password or access token. */
  record Login(String user, char[] password) {}

  /** The login for a server; empty if the user declines. It is called on the working thread. */
  Optional<Login> ask(String address);
}
