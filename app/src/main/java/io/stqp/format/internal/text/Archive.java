package io.stqp.format.internal.text;

import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;

/**
 * The files of a zip archive, by its central directory (PKWARE's APPNOTE, section 4.3). The JDK's
 * own readers do not serve: {@code ZipFile} takes no pipe and checks no checksum, and {@code
 * ZipInputStream} rejects workbooks that were written as a stream.
 */
public final class Archive {
  static final String MAGIC = "PK\u0003\u0004";

  private static final int END_BYTES = 22;
  private static final int MAX_COMMENT_BYTES = 0xffff;
  private static final int MAX_DIRECTORY_BYTES = 16 << 20;

  /** A 32-bit field with this value has its true one among the Zip64 fields. */
  private static final long IN_ZIP64 = 0xffffffffL;

  private final Source source;
  private final Storage storage;
  private final long length;
  private final List<Member> members = new ArrayList<>();

  /** One file of the archive, whose {@code size} is that after unpacking. */
  public record Member(String name, long size, long offset, int method, boolean locked, int crc) {}

  private interface Storage {
    InputStream from(long offset) throws IOException;
  }

  private Archive(Source source, Storage storage, long length) throws IOException {
    this.source = source;
    this.storage = storage;
    this.length = length;
    try {
      readMembers(directory());
    } catch (IndexOutOfBoundsException e) {
      throw new ZipException("the directory is cut short");
    }
  }

  static Archive onDisk(Source source, Path file) throws IOException {
    Storage storage =
        offset -> {
          SeekableByteChannel channel = Files.newByteChannel(file);
          return Channels.newInputStream(channel.position(offset));
        };
    return new Archive(source, storage, Files.size(file));
  }

  static Archive inMemory(Source source, byte[] bytes) throws IOException {
    Storage storage = offset -> new ByteArrayInputStream(bytes, (int) offset, bytes.length);
    return new Archive(source, storage, bytes.length);
  }

  /** Lists the files, without folders and without what macOS adds. */
  public List<Member> members() {
    return members;
  }

  /** Finds a file by its name in any letter case. */
  public @Nullable Member find(String name) {
    return members.stream().filter(m -> m.name().equalsIgnoreCase(name)).findFirst().orElse(null);
  }

  public boolean holdsNumPyArrays() {
    return !members.isEmpty() && members.stream().allMatch(m -> m.name().endsWith(".npy"));
  }

  /** Returns a file's content, which is checked against its checksum when its last byte is read. */
  public InputStream open(Member member) throws IOException {
    if (member.locked() || (member.method() != 0 && member.method() != 8)) {
      throw source.fault(
          Source.quote(member.name())
              + (member.locked() ? " has a password" : " is packed by another method than Deflate")
              + "; unpack it first");
    }
    Containers.requireWithinLimit(source, member.size());
    ByteBuffer header = read(member.offset(), 30);
    long start = member.offset() + 30 + header.getChar(26) + header.getChar(28);
    require(header.getInt(0) == 0x04034b50 && start <= length);
    return new Content(storage.from(start), member);
  }

  private ByteBuffer directory() throws IOException {
    int span = (int) Math.min(length, END_BYTES + MAX_COMMENT_BYTES);
    ByteBuffer tail = read(length - span, span);
    int end = span - END_BYTES;
    while (tail.getInt(end) != 0x06054b50) {
      end--;
    }
    long size = unsigned(tail, end + 12);
    long offset = unsigned(tail, end + 16);
    if (end >= 20 && tail.getInt(end - 20) == 0x07064b50) {
      ByteBuffer zip64 = read(tail.getLong(end - 12), 56);
      size = zip64.getLong(40);
      offset = zip64.getLong(48);
    }
    require(size >= 0 && size <= MAX_DIRECTORY_BYTES);
    return read(offset, (int) size);
  }

  private void readMembers(ByteBuffer directory) throws IOException {
    for (int at = 0; at < directory.limit(); ) {
      require(directory.getInt(at) == 0x02014b50);
      int nameBytes = directory.getChar(at + 28);
      String name =
          StandardCharsets.UTF_8
              .decode(directory.slice(at + 46, nameBytes))
              .toString()
              .replace('\\', '/');
      int extras = at + 46 + nameBytes;
      int extrasEnd = extras + directory.getChar(at + 30);
      // The unpacked size, the packed size and the offset, in the order of their Zip64 fields.
      long[] fields = {
        unsigned(directory, at + 24), unsigned(directory, at + 20), unsigned(directory, at + 42)
      };
      for (int extra = extras; extra + 4 <= extrasEnd; extra += 4 + directory.getChar(extra + 2)) {
        for (int k = 0, next = extra + 4; directory.getChar(extra) == 1 && k < fields.length; k++) {
          if (fields[k] == IN_ZIP64) {
            fields[k] = directory.getLong(next);
            next += Long.BYTES;
          }
        }
      }
      require(fields[0] >= 0);
      if (!name.endsWith("/") && !name.startsWith("__MACOSX/") && !name.endsWith(".DS_Store")) {
        boolean locked = (directory.getChar(at + 8) & 1) != 0;
        int method = directory.getChar(at + 10);
        int crc = directory.getInt(at + 16);
        members.add(new Member(name, fields[0], fields[2], method, locked, crc));
      }
      at = extrasEnd + directory.getChar(at + 32);
    }
  }

  private ByteBuffer read(long offset, int count) throws IOException {
    require(offset >= 0 && offset <= length - count);
    try (InputStream in = storage.from(offset)) {
      return ByteBuffer.wrap(in.readNBytes(count)).order(ByteOrder.LITTLE_ENDIAN);
    }
  }

  private static long unsigned(ByteBuffer bytes, int at) {
    return Integer.toUnsignedLong(bytes.getInt(at));
  }

  private static void require(boolean sound) throws ZipException {
    if (!sound) {
      throw new ZipException("the archive contradicts itself");
    }
  }

  /** Exactly the bytes that the directory declares for a file. */
  private static final class Content extends BlockStream {
    private final Inflater inflater = new Inflater(true);
    private final CRC32 checksum = new CRC32();
    private final InputStream in;
    private final Member member;
    private long left;

    Content(InputStream packed, Member member) {
      this.in = member.method() == 0 ? packed : new InflaterInputStream(packed, inflater, 1 << 16);
      this.member = member;
      this.left = member.size();
    }

    @Override
    int readBlock(byte[] target, int offset, int length) throws IOException {
      if (left == 0) {
        require((int) checksum.getValue() == member.crc());
        return -1;
      }
      int count = in.read(target, offset, (int) Math.min(length, left));
      if (count < 0) {
        throw new EOFException();
      }
      checksum.update(target, offset, count);
      left -= count;
      require(left > 0 || (int) checksum.getValue() == member.crc());
      return count;
    }

    @Override
    public void close() throws IOException {
      inflater.end();
      in.close();
    }
  }
}
