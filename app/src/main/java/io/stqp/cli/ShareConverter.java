package io.stqp.cli;

import io.stqp.scenario.internal.Words;
import java.math.BigDecimal;
import picocli.CommandLine;

/** Reads a flag's number, which may be written in percent: 0.1 or 10%. */
final class ShareConverter implements CommandLine.ITypeConverter<Double> {
  @Override
  public Double convert(String text) {
    boolean percent = text.endsWith("%");
    String digits = (percent ? text.substring(0, text.length() - 1) : text).strip();
    try {
      return new BigDecimal(digits).movePointLeft(percent ? 2 : 0).doubleValue();
    } catch (NumberFormatException | ArithmeticException e) {
      throw new CommandLine.TypeConversionException(
          Words.quote(text) + " is not a number like 0.1 or 10%");
    }
  }
}
