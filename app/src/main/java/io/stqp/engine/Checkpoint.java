package io.stqp.engine;

import io.stqp.problem.InvalidInputException;
import io.stqp.study.internal.Journal;
import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/**
 * A journal in a file: the run's fingerprint, then one record for each finished unit. A record has
 * its length, its unit, its numbers and a checksum, so that a tail torn by a kill is left out.
 */
final class Checkpoint implements Journal, AutoCloseable {
  /** A kill loses no more finished work than this, and quick units share one write. */
  private static final long NANOS_BETWEEN_WRITES = 100_000_000;

  private final Path file;
  private final byte[] fingerprint;
  private final Map<String, double[]> earlier = new HashMap<>();
  private final ByteArrayOutputStream pending = new ByteArrayOutputStream();
  private long soundLength;
  private long lastWrite = System.nanoTime();

  private Checkpoint(Path file, byte[] fingerprint) {
    this.file = file;
    this.fingerprint = fingerprint;
  }

  /** Without {@code resume} the work of the same run stays in the file, but is done again. */
  static Checkpoint open(Path file, byte[] fingerprint, boolean resume) {
    Checkpoint checkpoint = new Checkpoint(file, fingerprint);
    if (Files.isRegularFile(file)) {
      try (DataInputStream in =
          new DataInputStream(new BufferedInputStream(Files.newInputStream(file)))) {
        checkpoint.load(in, Files.size(file), resume);
      } catch (IOException e) {
        throw new UncheckedIOException("cannot read " + file + ": " + e.getMessage(), e);
      }
    }
    return checkpoint;
  }

  @Override
  public double @Nullable [] find(String unit) {
    return earlier.get(unit);
  }

  @Override
  public synchronized void keep(String unit, double[] outcome) {
    byte[] name = unit.getBytes(StandardCharsets.UTF_8);
    int length = Integer.BYTES + name.length + Double.BYTES * outcome.length;
    ByteBuffer record = ByteBuffer.allocate(length + 2 * Integer.BYTES);
    record.putInt(length).putInt(name.length).put(name);
    for (double number : outcome) {
      record.putDouble(number);
    }
    record.putInt(checksum(record.array(), Integer.BYTES, length));
    pending.writeBytes(record.array());
    if (System.nanoTime() - lastWrite > NANOS_BETWEEN_WRITES) {
      write();
    }
  }

  @Override
  public synchronized void close() {
    write();
  }

  private void load(DataInputStream in, long size, boolean resume) throws IOException {
    byte[] stored = in.readNBytes(fingerprint.length);
    if (!Arrays.equals(stored, fingerprint)) {
      if (resume && stored.length == fingerprint.length) {
        throw new InvalidInputException(
            file
                + ": cannot resume, since the scenario, an input or stqp itself has changed;"
                + " run without --resume to start afresh");
      }
      return;
    }
    soundLength = stored.length;
    while (size - soundLength >= 3 * Integer.BYTES) {
      int length = in.readInt();
      if (length < Integer.BYTES || length > size - soundLength - 2 * Integer.BYTES) {
        return;
      }
      byte[] body = in.readNBytes(length);
      if (in.readInt() != checksum(body, 0, length)) {
        return;
      }
      soundLength += length + 2L * Integer.BYTES;
      if (resume) {
        restore(ByteBuffer.wrap(body));
      }
    }
  }

  private void restore(ByteBuffer body) {
    byte[] name = new byte[body.getInt()];
    body.get(name);
    double[] outcome = new double[body.remaining() / Double.BYTES];
    body.asDoubleBuffer().get(outcome);
    earlier.put(new String(name, StandardCharsets.UTF_8), outcome);
  }

  /** It covers the fingerprint too, so a record of another run in the same file is never used. */
  private int checksum(byte[] bytes, int offset, int length) {
    CRC32 crc = new CRC32();
    crc.update(fingerprint);
    crc.update(bytes, offset, length);
    return (int) crc.getValue();
  }

  private void write() {
    if (pending.size() == 0) {
      return;
    }
    byte[] records = pending.toByteArray();
    pending.reset();
    try {
      if (!Files.exists(file)) {
        soundLength = 0;
        Path folder = file.toAbsolutePath().getParent();
        if (folder != null && !Files.isDirectory(folder)) {
          Files.createDirectories(folder);
        }
      }
      try (RandomAccessFile out = new RandomAccessFile(file.toFile(), "rw")) {
        out.setLength(soundLength);
        out.seek(soundLength);
        if (soundLength == 0) {
          out.write(fingerprint);
        }
        out.write(records);
        soundLength = out.getFilePointer();
      }
    } catch (IOException e) {
      throw new UncheckedIOException("cannot write " + file + ": " + e.getMessage(), e);
    }
    lastWrite = System.nanoTime();
  }
}
