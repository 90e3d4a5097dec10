package org.leeway.ui.editing;

import java.time.Instant;
import org.leeway.engine.RunResult;

/**
 * A run that has ended.
 *
 * @param number counts the runs of a session from 1; the run that was read on opening has 0
 * @param ended when it ended
 * @param result what it found
 */
public record PastRun(int number, Instant ended, RunResult result) {}
