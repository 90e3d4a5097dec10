package org.leeway.step.jobs;

/**
 * A step under whose settings and inputs a task's result is stored, whichever later step executes
 * the task. Get one from {@link org.leeway.step.StepContext#asOwner}; only Leeway implements it.
 */
public interface TaskOwner {}
