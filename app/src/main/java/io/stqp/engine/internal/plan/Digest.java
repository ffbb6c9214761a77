package io.stqp.engine.internal.plan;

import io.stqp.problem.InvalidInputException;
import io.stqp.problem.SymmetricMatrix;
import io.stqp.scenario.internal.yaml.UntypedText;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;

/** A SHA-256 sum of plain data, in which no two different values run together. */
public final class Digest {
  private final MessageDigest digest;

  public Digest() {
    try {
      digest = MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java has SHA-256", e);
    }
  }

  /** Returns the sum of a file's bytes, in hexadecimal. */
  public static String ofFile(Path file) {
    Digest sum = new Digest();
    byte[] buffer = new byte[1 << 16];
    try (InputStream in = Files.newInputStream(file)) {
      for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
        sum.digest.update(buffer, 0, read);
      }
    } catch (IOException e) {
      throw new InvalidInputException(file + ": cannot be read (" + e.getMessage() + ")", e);
    }
    return sum.finish();
  }

  /** Adds plain data, as a scenario is written. Of a path, only the file's name counts. */
  public Digest add(Object value) {
    if (value instanceof Map<?, ?> map) {
      mark('{', map.size());
      map.forEach((key, entry) -> add(key).add(entry));
    } else if (value instanceof List<?> list) {
      mark('[', list.size());
      list.forEach(this::add);
    } else if (value instanceof double[] numbers) {
      mark('#', numbers.length).update(bytes(fold(0, numbers)));
    } else if (value instanceof double[][] rows) {
      long folded = 0;
      for (double[] row : rows) {
        folded = fold(folded + row.length, row);
      }
      mark('#', rows.length).update(bytes(folded));
    } else if (value instanceof SymmetricMatrix matrix) {
      double[] row = new double[matrix.dimension()];
      for (int i = 0; i < row.length; i++) {
        matrix.copyRow(i, row);
        add(Arrays.copyOf(row, i + 1));
      }
    } else {
      byte[] text = text(value).getBytes(StandardCharsets.UTF_8);
      mark('"', text.length).update(text);
    }
    return this;
  }

  /** Returns the sum in hexadecimal, and starts afresh. */
  public String finish() {
    return HexFormat.of().formatHex(digest.digest());
  }

  /**
   * Folds numbers into 64 bits, since SHA-256 of a large table would take a fifth as long as its
   * reading. Each step can be undone, so a change of any one number changes the result.
   */
  private static long fold(long start, double[] numbers) {
    long folded = start;
    for (double number : numbers) {
      folded = (folded ^ Double.doubleToRawLongBits(number)) * 0x9E3779B97F4A7C15L;
      folded ^= folded >>> 32;
    }
    return folded;
  }

  private static byte[] bytes(long number) {
    return ByteBuffer.allocate(Long.BYTES).putLong(number).array();
  }

  /** A plugin's text may be a path too. */
  private static String text(Object value) {
    if (value instanceof UntypedText untyped) {
      return untyped
          .text()
          .substring(
              Math.max(untyped.text().lastIndexOf('/'), untyped.text().lastIndexOf('\\')) + 1);
    }
    return String.valueOf(value instanceof Path path ? path.getFileName() : value);
  }

  private MessageDigest mark(char kind, int size) {
    digest.update(
        ByteBuffer.allocate(Character.BYTES + Integer.BYTES).putChar(kind).putInt(size).array());
    return digest;
  }
}
