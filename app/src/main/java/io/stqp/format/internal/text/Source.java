package io.stqp.format.internal.text;

import io.stqp.format.internal.Heap;
import io.stqp.problem.InvalidInputException;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;

/**
 * An open file, unpacked if it is a gzip or a zip of one file, and the place that its faults and
 * warnings name. It is read once from start to end, so a pipe serves as well.
 */
public final class Source {
  private static final int HEAD_BYTES = 8192;
  private static final int QUOTED_CHARACTERS = 40;

  private final String name;
  private final ReadRequest request;
  private InputStream bytes = InputStream.nullInputStream();
  private String head = "";
  private long size = Long.MAX_VALUE;
  private @Nullable Archive archive;

  /** Turns a source into a value. */
  public interface Parser<T> {
    T parse(Source source) throws IOException;
  }

  private Source(String name, ReadRequest request) {
    this.name = name;
    this.request = request;
  }

  /** Runs a parser on a file, and turns every failure to read it into a message. */
  public static <T> T read(Path file, ReadRequest request, Parser<T> parser) {
    Source source = new Source(file.toString(), request);
    if (Files.isDirectory(file)) {
      throw source.fault("this is a folder, not a file");
    }
    try (Containers containers = new Containers(source)) {
      containers.open(file);
      T result = parser.parse(source);
      containers.verify();
      return result;
    } catch (IOException e) {
      throw new InvalidInputException(source.name + ": " + describe(e), e);
    } catch (OutOfMemoryError e) {
      // Sizes are checked ahead where a file declares them. This catches the rest.
      throw new InvalidInputException(
          source.name + ": the content does not fit in the Java heap; raise it with -Xmx", e);
    }
  }

  private static String describe(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "there is no such file";
    }
    if (failure instanceof AccessDeniedException) {
      return "permission to read the file is denied";
    }
    if (failure instanceof EOFException || failure instanceof ZipException) {
      return "the compressed data are damaged or cut short";
    }
    return "the file cannot be read: " + failure.getMessage();
  }

  /** Goes on with this content, whose size is {@code Long.MAX_VALUE} if it is unknown. */
  void start(InputStream stream, long length) throws IOException {
    byte[] first = new byte[HEAD_BYTES];
    int count = stream.readNBytes(first, 0, first.length);
    PushbackInputStream rewound =
        new PushbackInputStream(stream, HEAD_BYTES) {
          @Override
          public int available() {
            // GZIPInputStream looks for a further member only if this is positive, and the stream
            // of a pipe throws when asked.
            return 1;
          }
        };
    rewound.unread(first, 0, count);
    bytes = rewound;
    size = length;
    head = new String(first, 0, count, StandardCharsets.ISO_8859_1);
  }

  void keep(Archive zip) {
    archive = zip;
  }

  /** Tells whether the content is a zip that is a format of its own: a workbook or an .npz file. */
  public boolean isArchive() {
    return archive != null;
  }

  /** Returns the parts of a source that {@link #isArchive}. */
  public Archive archive() {
    return Objects.requireNonNull(archive);
  }

  public String name() {
    return name;
  }

  /** Returns the number of bytes, or {@link Long#MAX_VALUE} if that is not known ahead. */
  public long size() {
    return size;
  }

  public ReadRequest request() {
    return request;
  }

  public InputStream bytes() {
    return bytes;
  }

  /** Returns the first bytes, one character each. */
  public String head() {
    return head;
  }

  public boolean startsWith(String magic) {
    return head.startsWith(magic);
  }

  /** Refuses a header whose entries, at their shortest, take more bytes than the file has. */
  public void requireRoom(double leastBytes, String claim) {
    if (leastBytes > (double) size) {
      throw fault("the header claims " + claim + ", more than the file's " + size + " bytes hold");
    }
  }

  /** Refuses a matrix that cannot fit in the heap. */
  public void requireHeap(long rows, long columns) {
    Heap.require(
        (double) rows * (8.0 * (double) columns + 24),
        name + ": a " + rows + " x " + columns + " matrix");
  }

  /** Returns a matrix of zeros, if it fits in the heap. */
  public double[][] allocate(long rows, long columns) {
    if (rows < 1 || columns < 1) {
      throw fault("the matrix is " + rows + " x " + columns + ", so it has no entries");
    }
    requireHeap(rows, columns);
    if (Math.max(rows, columns) > Integer.MAX_VALUE - 8) {
      throw fault("a " + rows + " x " + columns + " matrix is beyond the length of a Java array");
    }
    return new double[(int) rows][(int) columns];
  }

  public void warn(String message) {
    request.warnings().accept(name + ": " + message);
  }

  /** Records one choice of the reading, such as the form or the separator, for an inspection. */
  public void note(String aspect, String choice) {
    request.notes().accept(aspect, choice);
  }

  public InvalidInputException fault(String cause) {
    return new InvalidInputException(name + ": " + cause);
  }

  public InvalidInputException fault(int line, String cause) {
    return new InvalidInputException(name + ", line " + line + ": " + cause);
  }

  /** Names a cell by its column, counted from 0. */
  public InvalidInputException fault(Row row, int column, String cause) {
    return new InvalidInputException(
        name + ", line " + row.line() + ", column " + (row.margin() + column + 1) + ": " + cause);
  }

  /** Quotes text from a file for a message: short, and without control characters. */
  public static String quote(String text) {
    StringBuilder shown = new StringBuilder("'");
    for (int i = 0; i < Math.min(text.length(), QUOTED_CHARACTERS); i++) {
      shown.append(Character.isISOControl(text.charAt(i)) ? '?' : text.charAt(i));
    }
    return shown.append(text.length() > QUOTED_CHARACTERS ? "...'" : "'").toString();
  }

  /** Returns "1 row" or "2 rows". */
  public static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }
}
