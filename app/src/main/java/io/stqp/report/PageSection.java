package io.stqp.report;

import java.util.List;

/** A part of the page. It is left out if it has neither figures nor tables. */
record PageSection(
    String id, String title, String introduction, List<Figure> figures, List<PageTable> tables) {}
