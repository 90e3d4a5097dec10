package org.leeway.git;

import java.time.Instant;

/**
 * A commit.
 *
 * @param id its full hash
 * @param summary the first line of its message
 */
public record Revision(String id, String summary, String author, Instant time) {
  /** The hash as people quote it. */
  public String shortId() {
    return id.substring(0, 7);
  }
}
