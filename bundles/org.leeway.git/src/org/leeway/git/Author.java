package org.leeway.git;

/** Who makes a commit. */
public record Author(String name, String email) {}
