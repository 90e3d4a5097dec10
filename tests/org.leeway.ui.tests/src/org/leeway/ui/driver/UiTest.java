package org.leeway.ui.driver;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.extension.ExtendWith;

/**
 * Marks a class whose tests drive the window. Each test starts with no editor open, and fails if
 * anything is written to the Error Log. A test that fails leaves a screenshot.
 */
@Target(ElementType.TYPE)
@Retention(RetentionPolicy.RUNTIME)
@EnabledOnOs(value = OS.LINUX, disabledReason = "The mouse and keys are driven through X11.")
@ExtendWith(CleanWindow.class)
public @interface UiTest {}
