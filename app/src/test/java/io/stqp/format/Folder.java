package io.stqp.format;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.junit.jupiter.api.io.TempDir;

/** Gives a test a folder for its files, and ways to make and read them. */
abstract class Folder {
  @TempDir Path folder;

  final List<String> warnings = new ArrayList<>();
  ReadOptions options = ReadOptions.defaults();

  /** Writes text in which each ~ ends a line. */
  Path file(String text) {
    return file(bytes(text));
  }

  Path file(byte[] content) {
    try {
      return Files.write(folder.resolve("input"), content);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  LabelledMatrix matrix(String text) {
    return matrix(bytes(text));
  }

  LabelledMatrix matrix(byte[] content) {
    return MatrixFiles.read(file(content), options, warnings::add);
  }

  static byte[] bytes(String text) {
    return text.replace('~', '\n').getBytes(StandardCharsets.UTF_8);
  }

  static byte[] gzip(byte[] content) {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(content);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return packed.toByteArray();
  }

  /** Packs names and contents, which alternate. A content is bytes or text. */
  static byte[] zip(Object... members) {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (ZipOutputStream out = new ZipOutputStream(packed)) {
      for (int k = 0; k < members.length; k += 2) {
        ZipEntry entry = new ZipEntry((String) members[k]);
        entry.setTime(0);
        out.putNextEntry(entry);
        out.write(members[k + 1] instanceof byte[] raw ? raw : bytes((String) members[k + 1]));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return packed.toByteArray();
  }

  static byte[] npy(String type, boolean byColumns, String shape, Consumer<ByteBuffer> entries) {
    String header =
        "{'descr': '%s', 'fortran_order': %s, 'shape': %s, }\n"
            .formatted(type, byColumns ? "True" : "False", shape);
    ByteBuffer file = ByteBuffer.allocate(1000).order(ByteOrder.LITTLE_ENDIAN);
    file.put("\u0093NUMPY\1\0".getBytes(StandardCharsets.ISO_8859_1));
    file.putShort((short) header.length()).put(bytes(header));
    entries.accept(file.order(type.startsWith(">") ? ByteOrder.BIG_ENDIAN : file.order()));
    return java.util.Arrays.copyOf(file.array(), file.position());
  }

  static byte[] workbook(Consumer<Workbook> content) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (Workbook workbook = new Workbook(out, "test", "1.0")) {
      content.accept(workbook);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toByteArray();
  }
}
