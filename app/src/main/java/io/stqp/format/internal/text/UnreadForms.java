package io.stqp.format.internal.text;

import java.util.List;

/** Names the binary forms that are met where text is expected, each with the way out. */
final class UnreadForms {
  private static final String SAVE_SHEET = "save it as .xlsx or CSV";
  private static final String SAVE_TABLE = "save the table as CSV";
  private static final String UNPACK = "unpack it first, or pack it with gzip or zip";

  /**
   * One form.
   *
   * @param mark a pattern for the first bytes, or the name of a file that its zip holds
   */
  private record Form(String mark, String name, String remedy) {}

  private static final List<Form> BY_FIRST_BYTES =
      List.of(
          new Form(
              "\\xd0\\xcf\\x11\\xe0", "an old .xls or a password-protected workbook", SAVE_SHEET),
          new Form("PAR1[\\x00-\\x1f]", "a Parquet file", SAVE_TABLE),
          new Form("ARROW1\\x00|FEA1\\x00", "a Feather or Arrow file", SAVE_TABLE),
          new Form("MATLAB 7\\.3 MAT", "a MATLAB 7.3 file, which is HDF5", "save it with -v7"),
          new Form("MATLAB 5\\.0 MAT", "a MATLAB file, which is read only as an array", SAVE_TABLE),
          new Form("\\x93NUMPY", "a NumPy file, which is read only as an array", SAVE_TABLE),
          new Form("\\x89HDF|HDF5-based Julia", "an HDF5 file", "save it as .npy or CSV"),
          new Form("Octave-1-[LB]", "one of Octave's binary files", "save it with -v7"),
          new Form("\\x80[\\x02-\\x05]", "a Python pickle", "save it as .npy or CSV"),
          new Form("RD[XA][23]\\n|X\\n\\x00\\x00", "one of R's data files", "use write.csv"),
          new Form("<stata_dta>", "a Stata file", SAVE_TABLE),
          new Form("\\$FL[23]@", "an SPSS file", SAVE_TABLE),
          new Form("\\x00{12}\\xc2\\xea\\x81\\x60", "a SAS file", SAVE_TABLE),
          new Form("SQLite format 3", "an SQLite database", SAVE_TABLE),
          new Form("%PDF-", "a PDF file", SAVE_TABLE),
          new Form("BZh[1-9]1AY", "a bzip2 file", UNPACK),
          new Form("\\xfd7zXZ", "an xz file", UNPACK),
          new Form("\\x28\\xb5\\x2f\\xfd", "a Zstandard file", UNPACK),
          new Form("7z\\xbc\\xaf", "a 7-Zip archive", UNPACK),
          new Form("Rar!\\x1a", "a RAR archive", UNPACK),
          new Form("PK\\x05\\x06", "an empty zip", "pack the file again"),
          new Form(".{256}\\x00ustar", "a tar archive", "unpack it first"));

  private static final List<Form> BY_MEMBER =
      List.of(
          new Form("META-INF/manifest.xml", "an OpenDocument file, such as .ods", SAVE_SHEET),
          new Form("xl/workbook.bin", "a binary .xlsb workbook", SAVE_SHEET),
          new Form("Index/Document.iwa", "an Apple Numbers file", SAVE_SHEET),
          new Form("word/document.xml", "a Word document", SAVE_TABLE));

  private UnreadForms() {}

  static void refuse(Source source) {
    for (Form form : BY_FIRST_BYTES) {
      refuseIf(source.head().matches("(?s)(" + form.mark() + ").*"), source, form);
    }
  }

  static void refuse(Source source, Archive archive) {
    for (Form form : BY_MEMBER) {
      refuseIf(archive.find(form.mark()) != null, source, form);
    }
  }

  private static void refuseIf(boolean found, Source source, Form form) {
    if (found) {
      throw source.fault("this is " + form.name() + "; " + form.remedy());
    }
  }
}
