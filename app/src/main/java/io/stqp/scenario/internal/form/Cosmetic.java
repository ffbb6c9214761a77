package io.stqp.scenario.internal.form;

/** A written value that changes no unit of work, and so is no part of a run's fingerprint. */
public record Cosmetic(Object value) {}
