package io.stqp.scenario.internal.yaml;

import io.stqp.problem.InvalidInputException;

/** A fault at a known place in a YAML text. */
public final class YamlException extends InvalidInputException {
  private static final long serialVersionUID = 1L;

  private final int line;
  private final int column;

  /** Creates the exception for a line and a column, which count from 1. */
  public YamlException(int line, int column, String cause) {
    super(cause);
    this.line = line;
    this.column = column;
  }

  /** Creates the exception for the start of a value. */
  public YamlException(Node node, String cause) {
    this(node.line(), node.column(), cause);
  }

  /** Creates the exception for the character at an index of the text. */
  static YamlException at(String text, int index, String cause) {
    int line = 1 + (int) text.chars().limit(index).filter(character -> character == '\n').count();
    return new YamlException(line, index - text.lastIndexOf('\n', index - 1), cause);
  }

  /** Returns the line. */
  public int line() {
    return line;
  }

  /** Returns the column. */
  public int column() {
    return column;
  }
}
