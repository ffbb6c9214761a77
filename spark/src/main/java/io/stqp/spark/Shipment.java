package io.stqp.spark;

import com.google.common.hash.Hashing;
import com.google.common.io.MoreFiles;
import io.stqp.engine.Workload;
import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import org.apache.spark.SparkFiles;
import org.apache.spark.api.java.JavaSparkContext;

/**
 * A packed workload that Spark unpacks on every executor. One archive keeps the files' own names,
 * whereas Spark's single files must all differ in name for as long as the context lives.
 *
 * @param archive the archive's name, which holds a checksum, so that equal ones are sent once
 */
record Shipment(String archive, String fingerprint) implements Serializable {
  /** A later executor fetches the archive too, so it lies where Spark deletes it at the end. */
  static Shipment send(JavaSparkContext spark, Workload workload) {
    Path folder = Path.of(SparkFault.guard(SparkFiles::getRootDirectory), "stqp-archives");
    Path archive = pack(workload, folder);
    SparkFault.guard(
        () -> {
          spark.sc().addArchive(archive.toUri().toString());
          return archive;
        });
    return new Shipment(String.valueOf(archive.getFileName()), workload.fingerprint());
  }

  /** Returns the folder with the archive's contents. Call it in a task. */
  Path unpacked() {
    return Path.of(SparkFiles.get(archive));
  }

  private static Path pack(Workload workload, Path folder) {
    try {
      Path draft = Files.createTempFile(Files.createDirectories(folder), "draft", null);
      try {
        workload.pack(draft);
        Path archive =
            folder.resolve("stqp-" + MoreFiles.asByteSource(draft).hash(Hashing.sha256()) + ".zip");
        return Files.move(draft, archive, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(draft);
      }
    } catch (IOException e) {
      throw new UncheckedIOException("cannot pack the inputs in " + folder + ": " + e, e);
    }
  }
}
