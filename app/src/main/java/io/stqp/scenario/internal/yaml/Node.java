package io.stqp.scenario.internal.yaml;

import java.util.List;
import java.util.Map;

/** A YAML value with aliases and merge keys expanded. Lines and columns count from 1. */
public sealed interface Node {
  /** Returns the line on which the value starts. */
  int line();

  /** Returns the column at which the value starts. */
  int column();

  /** A scalar, as it was written: its key decides whether it is a number, a switch or a label. */
  record Scalar(String text, int line, int column) implements Node {}

  /** A list. */
  record Sequence(List<Node> items, int line, int column) implements Node {}

  /** A map, in the order written. */
  record Mapping(Map<String, Entry> entries, int line, int column) implements Node {}

  /** A key of a map, and its value. */
  record Entry(Scalar key, Node value) {}
}
