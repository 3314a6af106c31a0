package org.fraceeg.testing;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.condition.EnabledIf;

/**
 * Marks a test that reads ../shared. Without that folder the test is skipped, and in CI it fails.
 * {@code -Dgroups=data} runs these tests alone.
 */
@Target({ElementType.TYPE, ElementType.METHOD})
@Retention(RetentionPolicy.RUNTIME)
@Tag(Shared.TAG)
@EnabledIf(value = "org.fraceeg.testing.Shared#isDue", disabledReason = Shared.ABSENT)
public @interface NeedsData {}
