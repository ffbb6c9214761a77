package io.stqp.format.internal.matrix;

import io.stqp.format.internal.text.Archive;
import io.stqp.format.internal.text.Source;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.stream.Stream;

/** NumPy's .npz file: named arrays, or the parts of one of SciPy's sparse matrices. */
final class Npz implements MatrixFormat {
  @Override
  public boolean recognises(MatrixInput input) {
    return input.source().isArchive() && input.source().archive().holdsNumPyArrays();
  }

  @Override
  public RawMatrix read(MatrixInput input) throws IOException {
    Source source = input.source();
    Archive archive = source.archive();
    if (Stream.of("format.npy", "shape.npy", "data.npy").allMatch(n -> archive.find(n) != null)) {
      source.note("form", "SciPy sparse .npz");
      return new RawMatrix(readSparse(source));
    }
    source.note("form", "NumPy .npz");
    ArrayChoice choice = new ArrayChoice(input);
    for (Archive.Member member : archive.members()) {
      String name = member.name().substring(0, member.name().length() - ".npy".length());
      try (InputStream in = archive.open(member)) {
        NpyArray array = new NpyArray(source, in);
        if (array.isNumeric()) {
          choice.offer(name, array.height(), array.width(), () -> new RawMatrix(array.read()));
        } else {
          choice.offerOther(name, "no real numbers on one or two axes");
        }
      }
    }
    return choice.chosen();
  }

  private static double[][] readSparse(Source source) throws IOException {
    String format;
    try (InputStream in = open(source, "format")) {
      String text = new String(in.readNBytes(1024), StandardCharsets.ISO_8859_1);
      format = text.substring(text.lastIndexOf('\n') + 1).replace("\0", "");
    }
    if (!format.matches("csr|csc|coo")) {
      throw source.fault(
          "the sparse matrix has the format " + Source.quote(format) + "; save it after tocsr()");
    }
    double[] shape = part(source, "shape");
    SparseEntries.require(source, shape.length == 2);
    double[] values = part(source, "data");
    boolean coordinates = format.equals("coo");
    double[] major =
        coordinates
            ? part(source, "row")
            : SparseEntries.expand(source, part(source, "indptr"), values.length);
    double[] minor = part(source, coordinates ? "col" : "indices");
    long height = (long) shape[0];
    long width = (long) shape[1];
    return format.equals("csc")
        ? SparseEntries.spread(source, height, width, minor, major, values)
        : SparseEntries.spread(source, height, width, major, minor, values);
  }

  private static double[] part(Source source, String name) throws IOException {
    try (InputStream in = open(source, name)) {
      NpyArray array = new NpyArray(source, in);
      return array.size() == 0 ? new double[0] : array.read()[0];
    }
  }

  private static InputStream open(Source source, String name) throws IOException {
    Archive.Member member = source.archive().find(name + ".npy");
    if (member == null) {
      throw source.fault("the sparse matrix lacks its array '" + name + "'");
    }
    return source.archive().open(member);
  }
}
