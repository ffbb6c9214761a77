package io.stqp.format.internal.text;

import io.stqp.format.internal.text.Archive.Member;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.GZIPInputStream;

/** Takes the gzip and zip wrappers off a source, and closes them afterwards. */
final class Containers implements Closeable {
  private static final String GZIP_MAGIC = "\u001f\u008b";
  private static final int MAX_DEPTH = 3;

  /** No format spends more than 64 bytes on a number, which takes 8 in the heap. */
  private static final int MAX_UNPACKED_HEAPS = 8;

  private static final int CHECKED_TAIL_BYTES = 1 << 20;

  private final Source source;
  private final List<InputStream> opened = new ArrayList<>();

  Containers(Source source) {
    this.source = source;
  }

  /** Opens the file. A workbook or an .npz file stays a zip, as the source's archive. */
  void open(Path file) throws IOException {
    boolean regular = Files.isRegularFile(file);
    enter(Files.newInputStream(file), regular ? Files.size(file) : Long.MAX_VALUE);
    List<String> wrappers = new ArrayList<>();
    while (source.startsWith(GZIP_MAGIC) || source.startsWith(Archive.MAGIC)) {
      if (wrappers.size() == MAX_DEPTH) {
        throw source.fault("the file is packed more than " + MAX_DEPTH + " times; unpack it first");
      }
      if (source.startsWith(GZIP_MAGIC)) {
        enter(new Limited(new GZIPInputStream(source.bytes(), 1 << 16)), Long.MAX_VALUE);
        wrappers.add("gzip");
        continue;
      }
      Archive archive =
          regular && wrappers.isEmpty()
              ? Archive.onDisk(source, file)
              : Archive.inMemory(source, source.bytes().readAllBytes());
      UnreadForms.refuse(source, archive);
      if (archive.holdsNumPyArrays() || Workbook.isIn(archive)) {
        source.keep(archive);
        break;
      }
      Member member = onlyMember(archive);
      enter(archive.open(member), member.size());
      wrappers.add("zip that holds " + Source.quote(member.name()));
    }
    if (!wrappers.isEmpty()) {
      source.note("container", String.join(", then ", wrappers));
    }
  }

  /** A checksum comes last, so it is verified only if what a parser left unread is read too. */
  void verify() throws IOException {
    if (opened.size() > 1) {
      source.bytes().readNBytes(CHECKED_TAIL_BYTES);
    }
  }

  static void requireWithinLimit(Source source, long unpackedBytes) {
    long heap = Runtime.getRuntime().maxMemory();
    if (unpackedBytes / MAX_UNPACKED_HEAPS > heap) {
      throw source.fault(
          "the file unpacks to more than "
              + MAX_UNPACKED_HEAPS
              + " times the Java heap of "
              + (heap >> 20)
              + " MB; unpack it first, or raise the heap with -Xmx");
    }
  }

  private Member onlyMember(Archive archive) {
    List<Member> members = archive.members();
    if (members.size() == 1) {
      return members.get(0);
    }
    List<String> names = members.stream().limit(3).map(m -> Source.quote(m.name())).toList();
    throw source.fault(
        "a zip must hold one file, but this one holds "
            + members.size()
            + (names.isEmpty()
                ? ""
                : ", such as " + String.join(", ", names) + "; unpack it first"));
  }

  private void enter(InputStream content, long size) throws IOException {
    opened.add(content);
    source.start(content, size);
  }

  @Override
  public void close() throws IOException {
    for (InputStream stream : opened) {
      stream.close();
    }
  }

  /** Applies the limit to content that does not declare its size. */
  private final class Limited extends BlockStream {
    private final InputStream in;
    private long total;

    Limited(InputStream in) {
      this.in = in;
    }

    @Override
    int readBlock(byte[] target, int offset, int length) throws IOException {
      int count = in.read(target, offset, length);
      total += Math.max(0, count);
      requireWithinLimit(source, total);
      return count;
    }

    @Override
    public void close() throws IOException {
      in.close();
    }
  }
}
