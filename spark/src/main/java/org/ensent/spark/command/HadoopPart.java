package org.ensent.spark.command;

import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.nio.file.NoSuchFileException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.io.compress.CompressionCodec;
import org.apache.hadoop.io.compress.CompressionCodecFactory;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.util.SerializableConfiguration;
import org.ensent.io.internal.format.Part;

/** A file on any storage that the cluster reaches. */
record HadoopPart(
    String path, String name, long size, Broadcast<SerializableConfiguration> settings)
    implements Part, Serializable {
  /**
   * The files that a path or a pattern names, and all those below its folders. Only a lone file has
   * no name.
   */
  static List<HadoopPart> list(JavaSparkContext spark, String pattern) throws IOException {
    Configuration own = spark.hadoopConfiguration();
    Broadcast<SerializableConfiguration> settings =
        spark.broadcast(new SerializableConfiguration(own));
    FileSystem files = new Path(pattern).getFileSystem(own);
    FileStatus[] matches = files.globStatus(new Path(pattern));
    if (matches == null || matches.length == 0) {
      throw new NoSuchFileException(pattern);
    }
    List<HadoopPart> parts = new ArrayList<>();
    int depth = matches[0].getPath().depth();
    // Names start at the first level in which the matches differ.
    while (depth > 0 && !isBelowOneFolder(matches, depth)) {
      depth--;
    }
    Deque<FileStatus> waiting = new ArrayDeque<>(List.of(matches));
    while (!waiting.isEmpty()) {
      FileStatus file = waiting.pop();
      if (file.isDirectory()) {
        waiting.addAll(List.of(files.listStatus(file.getPath())));
      } else {
        parts.add(
            new HadoopPart(
                file.getPath().toString(),
                levels(file).skip(depth).collect(Collectors.joining("/")),
                file.getLen(),
                settings));
      }
    }
    return parts;
  }

  private static boolean isBelowOneFolder(FileStatus[] files, int depth) {
    return Arrays.stream(files).map(file -> levels(file).limit(depth).toList()).distinct().count()
        == 1;
  }

  private static Stream<String> levels(FileStatus file) {
    return Arrays.stream(file.getPath().toUri().getPath().split("/", -1)).skip(1);
  }

  /** What its name says that it is packed with. */
  Optional<CompressionCodec> codec() {
    return Optional.ofNullable(
        new CompressionCodecFactory(settings.value().value()).getCodec(new Path(path)));
  }

  @Override
  public InputStream open(long offset) throws IOException {
    FSDataInputStream in =
        new Path(path).getFileSystem(settings.value().value()).open(new Path(path));
    in.seek(offset);
    Optional<CompressionCodec> codec = offset == 0 ? codec() : Optional.empty();
    return codec.isPresent() ? codec.get().createInputStream(in) : in;
  }
}
