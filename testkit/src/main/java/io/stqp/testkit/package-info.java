/**
 * JUnit 5 contract tests for plugins. Extend the contract of your kind of plugin in a test class,
 * and its tests run against your provider.
 */
@NullMarked
package io.stqp.testkit;

import org.jspecify.annotations.NullMarked;
