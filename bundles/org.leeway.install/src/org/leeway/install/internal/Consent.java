package org.leeway.install.internal;

import java.security.cert.Certificate;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.bouncycastle.openpgp.PGPPublicKey;
import org.eclipse.equinox.p2.core.UIServices;
import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * Answers p2's questions on the command line, where naming a site is the user's consent. Checksums
 * and signatures are still verified, and the trust is not remembered.
 */
@NonNullByDefault({})
final class Consent extends UIServices {
  @Override
  public AuthenticationInfo getUsernamePassword(String location) {
    return AUTHENTICATION_PROMPT_CANCELED;
  }

  @Override
  public AuthenticationInfo getUsernamePassword(String location, AuthenticationInfo previous) {
    return AUTHENTICATION_PROMPT_CANCELED;
  }

  @Override
  @Deprecated
  public TrustInfo getTrustInfo(Certificate[][] chains, String[] unsigned) {
    return getTrustInfo(chains, List.of(), unsigned);
  }

  @Override
  public TrustInfo getTrustInfo(
      Certificate[][] chains, Collection<PGPPublicKey> keys, String[] unsigned) {
    List<Certificate> signers =
        chains == null ? List.of() : Stream.of(chains).map(chain -> chain[0]).toList();
    return new TrustInfo(signers, keys, false, true);
  }
}
