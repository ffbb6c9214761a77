package io.stqp.format.internal.matrix;

import io.stqp.format.internal.text.Table;
import java.io.IOException;

/** A matrix, a vector or an edge list on a sheet of a workbook. */
final class SheetTable implements MatrixFormat {
  @Override
  public boolean recognises(MatrixInput input) {
    return input.source().isArchive();
  }

  @Override
  public RawMatrix read(MatrixInput input) throws IOException {
    return Table.read(
        input.source(),
        (source, table) ->
            EdgeListLayout.fits(input, table.preview())
                ? EdgeList.read(input, table)
                : DelimitedText.readCells(input, table));
  }
}
