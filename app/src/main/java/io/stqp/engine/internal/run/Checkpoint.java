package io.stqp.engine.internal.run;

import io.stqp.engine.Journal;
import io.stqp.problem.InvalidInputException;
import io.stqp.study.Unit;
import io.stqp.study.UnitResult;
import java.io.BufferedInputStream;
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
import java.util.HexFormat;
import java.util.Map;
import java.util.Optional;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/**
 * A journal's entries in a file: a header, then one record for each finished unit. The header has
 * the start of the run's fingerprint and a checksum, which tells damage from a changed scenario. A
 * record has its length, its unit, its result and a checksum, so that a torn tail is left out. It
 * is written at once, so a kill loses no finished unit.
 */
final class Checkpoint implements Journal.Entries {
  private static final int HEADER_BYTES = 32;
  private static final int FINGERPRINT_BYTES = HEADER_BYTES - Integer.BYTES;

  private final Path file;
  private final byte[] header;
  private final Map<String, UnitResult> earlier = new HashMap<>();

  private long soundLength;
  private @Nullable RandomAccessFile out;

  private Checkpoint(Path file, byte[] fingerprint) {
    this.file = file;
    this.header = headerFor(fingerprint);
  }

  /** Without {@code resume} the work of the same run stays in the file, but is done again. */
  static Checkpoint open(Path file, String fingerprint, boolean resume) {
    Checkpoint checkpoint = new Checkpoint(file, HexFormat.of().parseHex(fingerprint));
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
  public Optional<UnitResult> find(Unit unit) {
    return earlier.isEmpty() ? Optional.empty() : Optional.ofNullable(earlier.get(key(unit)));
  }

  @Override
  public synchronized void keep(Unit unit, UnitResult result) {
    byte[] name = key(unit).getBytes(StandardCharsets.UTF_8);
    byte[] bytes = result.bytes();
    int length = Integer.BYTES + name.length + bytes.length;
    ByteBuffer record = ByteBuffer.allocate(length + 2 * Integer.BYTES);
    record.putInt(length).putInt(name.length).put(name).put(bytes);
    record.putInt(checksum(record.array(), Integer.BYTES, length));
    try {
      opened().write(record.array());
    } catch (IOException e) {
      throw unwritable(e);
    }
  }

  @Override
  public synchronized void close() {
    try {
      if (out != null) {
        out.close();
      }
    } catch (IOException e) {
      throw unwritable(e);
    }
  }

  /** A solve that a time limit ended may end elsewhere next time, and so change later inputs. */
  private static String key(Unit unit) {
    CRC32 input = new CRC32();
    input.update(unit.input());
    return unit.name() + "#" + Long.toHexString(input.getValue());
  }

  private static byte[] headerFor(byte[] fingerprint) {
    CRC32 crc = new CRC32();
    crc.update(fingerprint, 0, FINGERPRINT_BYTES);
    return ByteBuffer.allocate(HEADER_BYTES)
        .put(fingerprint, 0, FINGERPRINT_BYTES)
        .putInt((int) crc.getValue())
        .array();
  }

  private void load(DataInputStream in, long size, boolean resume) throws IOException {
    byte[] stored = in.readNBytes(HEADER_BYTES);
    if (!Arrays.equals(stored, header)) {
      if (resume && stored.length == HEADER_BYTES) {
        String cause =
            Arrays.equals(stored, headerFor(stored))
                ? "the scenario, an input or stqp itself has changed"
                : "this checkpoint is damaged, or was written by an earlier stqp";
        throw new InvalidInputException(
            file + ": cannot resume, since " + cause + "; run without --resume to start afresh");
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
    byte[] result = new byte[body.remaining()];
    body.get(result);
    earlier.put(new String(name, StandardCharsets.UTF_8), new UnitResult(result));
  }

  /** It covers the fingerprint too, so a record of another run in the same file is never used. */
  private int checksum(byte[] bytes, int offset, int length) {
    CRC32 crc = new CRC32();
    crc.update(header);
    crc.update(bytes, offset, length);
    return (int) crc.getValue();
  }

  /** Returns the file at the end of its sound records. One that was deleted is begun again. */
  private RandomAccessFile opened() throws IOException {
    boolean exists = Files.exists(file);
    if (out != null && exists) {
      return out;
    }
    close();
    Path folder = file.toAbsolutePath().getParent();
    if (folder != null && !Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    long length = exists ? soundLength : 0;
    RandomAccessFile opened = new RandomAccessFile(file.toFile(), "rw");
    out = opened;
    opened.setLength(length);
    opened.seek(length);
    if (length == 0) {
      opened.write(header);
    }
    return opened;
  }

  private UncheckedIOException unwritable(IOException cause) {
    return new UncheckedIOException("cannot write " + file + ": " + cause.getMessage(), cause);
  }
}
