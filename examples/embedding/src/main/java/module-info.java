/** An application that embeds stqp. */
module com.example.embedding {
  requires io.stqp.app;
  requires jakarta.inject;

  opens com.example.embedding;
}
