package org.nrsched.core.testing;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** Marks a test that is too slow for every build. CI runs it, with {@code -Dnrsched.strict}. */
@Retention(RetentionPolicy.RUNTIME)
@EnabledIfSystemProperty(
    named = "nrsched.strict",
    matches = "true",
    disabledReason = "it is slow; -Dnrsched.strict runs it")
public @interface Slow {}
