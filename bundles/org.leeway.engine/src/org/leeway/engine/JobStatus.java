package org.leeway.engine;

import java.nio.file.Path;
import java.util.Optional;

/** Where one job stood at some moment. Leeway implements it; it may grow. */
public interface JobStatus {
  /** The stations of a job. More may be added. */
  enum State {
    /** Not yet handed to anything. */
    WAITING,
    /** In a cluster's queue. */
    QUEUED,
    /** At work. */
    RUNNING,
    /** It has a result. */
    DONE,
    /** It has the result of an earlier run. */
    REUSED,
    /** Its last attempt gave no result. */
    FAILED,
    /** The user stopped it. */
    CANCELLED
  }

  /** Its place in its batch, from 1. */
  int number();

  /** The label of its task. */
  String name();

  /** Where it stands. */
  State state();

  /** How often it has been started. */
  int attempts();

  /** The seconds for which its last attempt has run. */
  double seconds();

  /** Why its last attempt failed; empty if it did not. */
  String reason();

  /** What its programs print, if it has any. The file comes when they start. */
  Optional<Path> log();
}
