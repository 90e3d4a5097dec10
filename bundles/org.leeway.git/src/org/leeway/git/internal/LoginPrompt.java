package org.leeway.git.internal;

import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jgit.transport.CredentialItem;
import org.eclipse.jgit.transport.CredentialsProvider;
import org.eclipse.jgit.transport.URIish;
import org.leeway.git.Logins;

/** Gets a user name and password from the user. It answers no other question, so never a waiver. */
@NonNullByDefault({})
final class LoginPrompt extends CredentialsProvider {
  private final Logins logins;

  LoginPrompt(Logins logins) {
    this.logins = logins;
  }

  @Override
  public boolean isInteractive() {
    return true;
  }

  @Override
  public boolean supports(CredentialItem... items) {
    return Stream.of(items)
        .allMatch(
            i -> i instanceof CredentialItem.Username || i instanceof CredentialItem.Password);
  }

  @Override
  public boolean get(URIish uri, CredentialItem... items) {
    if (!supports(items)) {
      return false;
    }
    Optional<Logins.Login> login = logins.ask(String.valueOf(uri));
    for (CredentialItem item : login.isPresent() ? items : new CredentialItem[0]) {
      if (item instanceof CredentialItem.Username user) {
        user.setValue(login.get().user());
      } else if (item instanceof CredentialItem.Password password) {
        password.setValue(login.get().password());
      }
    }
    return login.isPresent();
  }
}
